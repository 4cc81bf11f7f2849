package store

import (
	"encoding/binary"
	"encoding/hex"
	"errors"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/crypto"
)

const testAnchor = 1000

func linkedHeaders(random *rand.Rand, parent [32]byte, count int) []Header {
	headers := make([]Header, count)
	for i := range headers {
		copy(headers[i].Raw[4:], parent[:])
		binary.BigEndian.PutUint64(headers[i].Raw[40:], random.Uint64())
		binary.BigEndian.PutUint64(headers[i].State[:], random.Uint64())
		headers[i].Hash = crypto.Keccak256Hash(headers[i].Raw[:])
		parent = headers[i].Hash
	}
	return headers
}

func startLog(tb testing.TB, s *Store, random *rand.Rand) (HeaderLog, []Header) {
	chain := linkedHeaders(random, [32]byte{}, 1)
	if err := s.HeaderLog().Start(testAnchor, chain[0]); err != nil {
		tb.Fatal(err)
	}
	return s.HeaderLog(), chain
}

// plainRoot is the accumulator as its definition gives it.
func plainRoot(chain []Header) (root [32]byte) {
	var tree func([]Header) [32]byte
	tree = func(leaves []Header) [32]byte {
		if len(leaves) == 1 {
			return join(leaves[0].Hash, leaves[0].StateHash())
		}
		return join(tree(leaves[:len(leaves)/2]), tree(leaves[len(leaves)/2:]))
	}
	for len(chain) > 0 {
		size := 1 << (bits.Len(uint(len(chain))) - 1)
		root, chain = join(root, tree(chain[:size])), chain[size:]
	}
	return root
}

func climb(path Path, index, size int) [32]byte {
	node, levels := path.Entry.Leaf(), bits.Len(uint(index^size))-1
	for level, sibling := range path.Nodes[:levels] {
		if index>>level&1 == 1 {
			node = join(sibling, node)
		} else {
			node = join(node, sibling)
		}
	}
	node = join(path.Prefix, node)
	for _, peak := range path.Nodes[levels:] {
		node = join(node, peak)
	}
	return node
}

func TestHeaderLogAgreesWithAPlainModel(t *testing.T) {
	for seed := range uint64(8) {
		random := rand.New(rand.NewPCG(seed, 0))
		s, err := OpenInMemory()
		if err != nil {
			t.Fatal(err)
		}
		log, chain := startLog(t, s, random)
		type oldTip struct {
			entry Entry
			chain []Header
		}
		var tips []oldTip
		for range 60 {
			keep := 1 + random.IntN(len(chain))
			if random.IntN(4) == 0 {
				err, chain = log.Rollback(testAnchor+uint32(keep-1)), slices.Clone(chain[:keep])
			} else {
				added := linkedHeaders(random, chain[len(chain)-1].Hash, 1+random.IntN(40))
				err, chain = log.Append(added), append(chain, added...)
			}
			tip, tipErr := log.Tip()
			if err != nil || tipErr != nil || tip.Header != chain[len(chain)-1] || tip.Root != plainRoot(chain) {
				t.Fatalf("seed %d: the tip differs from the model's (%v, %v)", seed, err, tipErr)
			}
			tips = append(tips, oldTip{tip, chain})

			// Any earlier tip, orphaned or not, still proves the headers that it shares with the chain.
			old := tips[random.IntN(len(tips))]
			shared := 0
			for shared < min(len(chain), len(old.chain)) && chain[shared] == old.chain[shared] {
				shared++
			}
			if fork, err := log.ForkPoint(old.entry); err != nil || fork != testAnchor+uint32(shared-1) {
				t.Fatalf("seed %d: fork point %d, %v, with %d shared", seed, fork, err, shared)
			}
			index := random.IntN(shared)
			if path, err := log.Prove(testAnchor+uint32(index), old.entry); err != nil || climb(path, index, len(old.chain)) != old.entry.Root {
				t.Fatalf("seed %d: the path of %d in %d does not lead to the root (%v)", seed, index, len(old.chain), err)
			}
			if _, err := log.Prove(testAnchor+uint32(shared), old.entry); !errors.Is(err, ErrNotFound) {
				t.Fatalf("seed %d: proving past the fork: %v", seed, err)
			}
			if found, err := log.ByHash(old.entry.Hash); (shared == len(old.chain)) != (err == nil && found.Height == old.entry.Height) {
				t.Fatalf("seed %d: by hash: %d, %v", seed, found.Height, err)
			}
		}
		s.Close()
	}
}

func TestLargeChangesAreAtomic(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	s := openOrFail(t, t.TempDir(), "")
	log, chain := startLog(t, s, random)
	many := linkedHeaders(random, chain[0].Hash, 20_000) // Several times what one badger transaction holds.
	failingAtThirdWrite := func(change func() error, before, after uint32) {
		t.Helper()
		writes := 0
		s.freeBytes = func(string) (uint64, error) {
			writes++
			if writes == 3 {
				return 0, nil
			}
			return MinFreeBytes, nil
		}
		for _, want := range []uint32{before, after} {
			err := change()
			tip, _ := log.Tip()
			if tip.Height != want || (err == nil) != (want == after) {
				t.Fatalf("the tip is %d after %v, want %d", tip.Height, err, want)
			}
		}
	}
	failingAtThirdWrite(func() error { return log.Append(many) }, testAnchor, testAnchor+20_000)
	tip, _ := log.Tip()
	if tip.Root != plainRoot(append(chain, many...)) {
		t.Error("the root differs from the model's")
	}
	failingAtThirdWrite(func() error { return log.Rollback(testAnchor + 1) }, testAnchor+20_000, testAnchor+1)
}

// Changing these bytes needs a new format version and a migration.
func TestStoredHeaderFormat(t *testing.T) {
	s := openOrFail(t, t.TempDir(), "")
	log := s.HeaderLog()
	if err := errors.Join(log.Start(7, Header{Hash: [32]byte{1}}),
		log.Append([]Header{{Raw: [80]byte{2}, Hash: [32]byte{3}, State: [96]byte{4}}})); err != nil {
		t.Fatal(err)
	}
	var all []byte
	for _, key := range []string{"!format", "!headers", "h\x00\x00\x00\x07", "h\x00\x00\x00\x08", "x\x03" + string(make([]byte, 31))} {
		value, err := s.load([]byte(key))
		if err != nil || value == nil {
			t.Fatalf("key %q: %v", key, err)
		}
		all = append(all, value...)
	}
	got := hex.EncodeToString(crypto.Keccak256(all)[:8])
	if got != "054122039761e57f" {
		t.Errorf("the stored bytes hash to %s", got)
	}
}

func BenchmarkHeaderProof(b *testing.B) {
	const size = 1_000_000
	random := rand.New(rand.NewPCG(1, 0))
	log, chain := startLog(b, openOrFail(b, b.TempDir(), ""), random)
	for range size / 4000 {
		chain = linkedHeaders(random, chain[len(chain)-1].Hash, 4000)
		if err := log.Append(chain); err != nil {
			b.Fatal(err)
		}
	}
	tip, _ := log.Tip()
	for b.Loop() {
		if _, err := log.Prove(testAnchor+random.Uint32N(size), tip); err != nil {
			b.Fatal(err)
		}
	}
}
