package feed_test

import (
	"bytes"
	"encoding/binary"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/contracts/feedbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/store"
)

var binding = feedbind.NewKeyValueFeed()

// verifiers puts each proof to the Go verifier and to the contract, which must agree.
type verifiers struct {
	*world
	digest            store.MapDigest
	accepted, refused int
}

func (v *verifiers) agree(goAnswer []byte, goErr error, answer []byte, err error) (_ []byte, accepted bool) {
	v.t.Helper()
	if err != nil && !revertedWith(err, "NotProven") {
		v.t.Fatalf("the contract fails with %v", err)
	}
	if (err == nil) != (goErr == nil) || err == nil && !bytes.Equal(answer, goAnswer) {
		v.t.Fatalf("the contract gives %x, %v; Go gives %x, %v", answer, err, goAnswer, goErr)
	}
	if err == nil {
		v.accepted++
	} else {
		v.refused++
	}
	return answer, err == nil
}

func (v *verifiers) value(key, proof []byte) ([]byte, bool) {
	v.t.Helper()
	value, goErr := v.digest.VerifyValue(key, proof)
	reply, err := eth.View(v.t.Context(), v.Chain.Client(), v.Contract.Address, binding.PackGGet(key, proof), binding.UnpackGGet)
	return v.agree(value, goErr, reply.Value, err)
}

func (v *verifiers) page(r store.Range, proof []byte) ([]byte, bool) {
	v.t.Helper()
	page, goErr := v.digest.VerifyRange(r, proof)
	call := binding.PackVerifyRange(r.Start, r.End, uint16(r.Limit), proof)
	reply, err := eth.View(v.t.Context(), v.Chain.Client(), v.Contract.Address, call, binding.UnpackVerifyRange)
	return v.agree(page.Packed(), goErr, reply.Page, err)
}

func revertedWith(err error, name string) bool {
	revert, ok := errors.AsType[*eth.RevertError](eth.Explain(err, &feedbind.KeyValueFeedMetaData))
	return ok && revert.Name == name
}

// model is the plain meaning of the feed's reads.
type model map[string][]byte

func (m model) apply(changes []store.Change) {
	for _, change := range changes {
		m[string(change.Key)] = change.Value
		if change.Value == nil {
			delete(m, string(change.Key))
		}
	}
}

func (m model) page(r store.Range) (page store.Page) {
	var keys []string
	for key := range m {
		if key >= string(r.Start) && (len(r.End) == 0 || key < string(r.End)) {
			keys = append(keys, key)
		}
	}
	slices.Sort(keys)
	size := 0
	for _, key := range keys {
		if len(page.Records) == r.Limit || size >= 32768 {
			page.Next = []byte(key)
			break
		}
		page.Records, size = append(page.Records, store.Change{Key: []byte(key), Value: m[key]}), size+3+len(key)+len(m[key])
	}
	return page
}

// awkwardKey makes keys that are prefixes and successors of each other, on both sides of a word's end.
func awkwardKey(random *rand.Rand) []byte {
	key := bytes.Repeat([]byte{0}, []int{0, 0, 30, 63, 125}[random.IntN(5)])
	for range 1 + random.IntN(3) {
		key = append(key, "\x00a\xff"[random.IntN(3)])
	}
	return key
}

func damage(random *rand.Rand, proof []byte) []byte {
	damaged, at := slices.Clone(proof), len(proof)-1-random.IntN(1+random.IntN(len(proof)))
	switch random.IntN(4) {
	case 0:
		return damaged[:max(at, 1)]
	case 1:
		return slices.Insert(damaged, at+1, byte(random.IntN(5)))
	}
	damaged[at] ^= 1 << random.IntN(8)
	return damaged
}

func TestGoAndSolidityVerifiersAgreeWithTheModel(t *testing.T) {
	v, records, random := &verifiers{world: newWorld(t, eth.Osaka, named("never"))}, model{}, rand.New(rand.NewPCG(1, 1))
	for round := range 24 {
		for range 15 {
			key := awkwardKey(random)
			proof := must(v.Provider.ProveValue(t.Context(), v.digest, key))
			value, ok := v.value(key, proof)
			if !ok || !bytes.Equal(value, records[string(key)]) {
				t.Fatalf("round %d: key %x gives %x", round, key, value)
			}
			_, ok = v.value(key, damage(random, proof))
			if ok {
				t.Fatalf("round %d: a damaged proof of key %x is accepted", round, key)
			}
			r := store.Range{Start: key[:len(key)*random.IntN(2)], End: awkwardKey(random), Limit: 1 + random.IntN(40)}
			r.End = r.End[:len(r.End)*random.IntN(2)]
			proof = must(v.Provider.ProveRange(t.Context(), v.digest, r))
			page, ok := v.page(r, proof)
			if !ok || !bytes.Equal(page, records.page(r).Packed()) {
				t.Fatalf("round %d: range %x gives %x", round, r, page)
			}
			_, ok = v.page(r, damage(random, proof))
			if ok {
				t.Fatalf("round %d: a damaged proof of range %x is accepted", round, r)
			}
		}
		changes := make([]store.Change, 1+round*round/4)
		for i := range changes {
			changes[i].Key = awkwardKey(random)
			if random.IntN(4) > 0 {
				changes[i].Value = noise([]int{1, 32, 64, 4096}[random.IntN(4)], i)
			}
		}
		v.put(changes...)
		v.commit()
		records.apply(changes)
		v.digest = v.Owner.Digest()
	}
}

// forgery is a subtree as a dishonest provider may show it. It is hashed here, by the
// format's description and with none of the map's code.
type forgery struct {
	word           []byte
	records, steps []byte
}

// forgeries returns every way to show a tree, given the proof that shows all of it.
func forgeries(whole []byte) (proofs [][]byte) {
	split := 2 + int(binary.BigEndian.Uint16(whole))
	records := whole[2:split]
	var stack [][]forgery
	for _, step := range whole[split:] {
		var ways []forgery
		if step == 3 {
			keyEnd := 3 + int(records[0])
			end := keyEnd + int(binary.BigEndian.Uint16(records[1:]))
			key, valueHash := records[3:keyEnd], crypto.Keccak256(records[keyEnd:end])
			word := append(crypto.Keccak256(crypto.Keccak256(key), valueHash, []byte{0})[:31], 0)
			ways = []forgery{{word, records[:end], []byte{3}}, {word, nil, slices.Concat([]byte{2, records[0]}, key, valueHash)}}
			records = records[end:]
		} else {
			lefts, rights := stack[len(stack)-2], stack[len(stack)-1]
			stack = stack[:len(stack)-2]
			word := append(crypto.Keccak256(lefts[0].word, rights[0].word)[:31], max(lefts[0].word[31], rights[0].word[31])+1)
			for _, left := range lefts {
				for _, right := range rights {
					ways = append(ways, forgery{word, slices.Concat(left.records, right.records), slices.Concat(left.steps, right.steps, []byte{0})})
				}
			}
		}
		stack = append(stack, append(ways, forgery{ways[0].word, nil, append([]byte{1}, ways[0].word...)}))
	}
	for _, way := range stack[0] {
		proofs = append(proofs, slices.Concat(binary.BigEndian.AppendUint16(nil, uint16(len(way.records))), way.records, way.steps))
	}
	return proofs
}

// Each of these proofs hashes to the true digest, so only the rules of completeness stand in its way.
func TestNoWayOfShowingATreeProvesAFalsehood(t *testing.T) {
	v, records := &verifiers{world: newWorld(t, eth.Osaka, named("never"))}, model{}
	changes := []store.Change{set("b", "1"), set("d", "2"), set("f", "3"), set("h", "4")}
	v.put(changes...)
	v.commit()
	records.apply(changes)
	v.digest = v.Owner.Digest()
	proofs := forgeries(must(v.Provider.ProveRange(t.Context(), v.digest, store.Range{Limit: 256})))
	for _, proof := range proofs {
		for _, key := range strings.Split("abcdefghi", "") {
			value, ok := v.value([]byte(key), proof)
			if ok && !bytes.Equal(value, records[key]) {
				t.Fatalf("%x proves that %q is %q", proof, key, value)
			}
		}
		for _, start := range []string{"", "b", "c", "d", "h", "i"} {
			for _, end := range []string{"", "b", "d", "g"} {
				for _, limit := range []int{1, 2, 9} {
					r := store.Range{Start: []byte(start), End: []byte(end), Limit: limit}
					page, ok := v.page(r, proof)
					if ok && !bytes.Equal(page, records.page(r).Packed()) {
						t.Fatalf("%x proves that %q to %q, limit %d, is %q", proof, start, end, limit, page)
					}
				}
			}
		}
	}
	if len(proofs) != 101 || v.accepted < 100 || v.refused < 7000 {
		t.Errorf("of %d proofs, %d uses were accepted and %d refused", len(proofs), v.accepted, v.refused)
	}
}
