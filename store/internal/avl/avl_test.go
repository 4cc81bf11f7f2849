package avl

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// memory holds the newest version of a tree, and beside it the same records in a sorted slice.
type memory struct {
	nodes  map[uint64][]byte
	lastID uint64
	root   Root
	sorted []Record
}

func newMemory() *memory { return &memory{nodes: map[uint64][]byte{}} }

func (m *memory) sink(encoded []byte) (uint64, error) {
	m.lastID++
	m.nodes[m.lastID] = encoded
	return m.lastID, nil
}

func (m *memory) tree() *Tree {
	return Open(m.root, func(id uint64) ([]byte, error) {
		if m.nodes[id] == nil {
			return nil, errors.New("freed")
		}
		return m.nodes[id], nil
	})
}

func (m *memory) find(key []byte) (int, bool) {
	return slices.BinarySearchFunc(m.sorted, key, func(r Record, key []byte) int { return bytes.Compare(r.Key, key) })
}

// apply also checks that an owner reaches the same digest, and that exactly the unused nodes are dropped.
func (m *memory) apply(t testing.TB, changes []Record) Update {
	t.Helper()
	update, err := m.tree().Apply(changes, m.sink)
	if err != nil {
		t.Fatal(err)
	}
	if digest, err := Advance(m.root.Digest(), changes, update.Witness); err != nil || digest != update.Root.Digest() {
		t.Fatalf("the owner reaches %x, %v; the provider %x", digest, err, update.Root.Digest())
	}
	m.root = update.Root
	for _, id := range update.Dropped {
		delete(m.nodes, id)
	}
	for _, change := range changes {
		i, found := m.find(change.Key)
		if found {
			m.sorted = slices.Delete(m.sorted, i, i+1)
		}
		i, _ = m.find(change.Key)
		if change.Value != nil {
			m.sorted = slices.Insert(m.sorted, i, change)
		}
	}
	want := max(2*len(m.sorted)-1, 0)
	if len(m.nodes) != want {
		t.Fatalf("%d records take %d nodes, want %d", len(m.sorted), len(m.nodes), want)
	}
	return update
}

func (m *memory) value(key []byte) []byte {
	i, found := m.find(key)
	if found {
		return m.sorted[i].Value
	}
	return nil
}

func (m *memory) page(r Range) (records []Record, next []byte) {
	start, _ := m.find(r.Start)
	size := 0
	for _, record := range m.sorted[start:] {
		if len(r.End) > 0 && bytes.Compare(record.Key, r.End) >= 0 {
			break
		}
		if len(records) == r.Limit || size >= 32768 {
			return records, record.Key
		}
		records, size = append(records, record), size+3+len(record.Key)+len(record.Value)
	}
	return records, nil
}

// randomKey has few letters, so that keys repeat, and are prefixes and successors of each other.
func randomKey(random *rand.Rand, least int) []byte {
	key := make([]byte, least+random.IntN(5-least))
	for i := range key {
		key[i] = "\x00a\xff"[random.IntN(3)]
	}
	return key
}

func randomChanges(random *rand.Rand, deletePercent int) (changes []Record) {
	for range 1 + random.IntN(1+random.IntN(40)) {
		change := Record{Key: randomKey(random, 1)}
		if random.IntN(100) >= deletePercent {
			change.Value = bytes.Repeat([]byte{byte(random.Int())}, []int{1, 32, 64, MaxValueBytes}[random.IntN(4)])
		}
		changes = append(changes, change)
	}
	slices.SortFunc(changes, func(a, b Record) int { return bytes.Compare(a.Key, b.Key) })
	return slices.CompactFunc(changes, func(a, b Record) bool { return bytes.Equal(a.Key, b.Key) })
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestTreeMatchesASortedSlice(t *testing.T) {
	for seed := range uint64(30) {
		random, m := rand.New(rand.NewPCG(seed, 0)), newMemory()
		for step := range 40 {
			m.apply(t, randomChanges(random, []int{10, 50, 100, 100}[step/10]))
			digest := m.root.Digest()
			for range 4 {
				key := randomKey(random, 1)
				if value, err := VerifyValue(digest, key, must(m.tree().ProveValue(key))); err != nil || !bytes.Equal(value, m.value(key)) {
					t.Fatalf("seed %d: key %q gives %d bytes, %v", seed, key, len(value), err)
				}
				r := Range{randomKey(random, 0), randomKey(random, 0), 1 + random.IntN(60)}
				records, next, err := VerifyRange(digest, r, must(m.tree().ProveRange(r)))
				if err != nil || !bytes.Equal(PackPage(records, next), PackPage(m.page(r))) {
					t.Fatalf("seed %d: range %v gives %d records, next %q, %v", seed, r, len(records), next, err)
				}
			}
			var snapshot bytes.Buffer // Import refuses a tree that is out of order or balance.
			if err := m.tree().Export(&snapshot); err != nil {
				t.Fatal(err)
			}
			if _, count, err := Import(&snapshot, digest, newMemory().sink); err != nil || count != len(m.sorted) {
				t.Fatalf("seed %d: the snapshot has %d of %d records, %v", seed, count, len(m.sorted), err)
			}
		}
	}
}

func TestChosenKeysDoNotLengthenProofs(t *testing.T) {
	const count = 1000
	for name, key := range map[string]func(int) []byte{
		"rising":  func(i int) []byte { return fmt.Appendf(nil, "%05d", i) },
		"falling": func(i int) []byte { return fmt.Appendf(nil, "%05d", count-i) },
		"inward":  func(i int) []byte { return fmt.Appendf(nil, "%05d", i+i%2*(2*count-2*i)) },
		"nested":  func(i int) []byte { return append(make([]byte, i/8), 1<<(i%8)) },
	} {
		m := newMemory()
		for i := range count {
			m.apply(t, []Record{{key(i), []byte{1}}})
		}
		for _, record := range m.sorted {
			words := len(must(m.tree().ProveValue(record.Key))) / 32
			if float64(words) > 1.44*math.Log2(count) {
				t.Fatalf("%s keys give a proof of %d words", name, words)
			}
		}
	}
}

func sample(t testing.TB) *memory {
	m := newMemory()
	for _, key := range "hdlbfjnp" {
		m.apply(t, []Record{{[]byte{byte(key)}, fmt.Appendf(nil, "value of %c", key)}})
	}
	return m
}

var sampleChanges = []Record{{[]byte("b"), nil}, {[]byte("e"), []byte("new")}, {[]byte("k"), nil}}

func TestWitnessOfOtherChangesIsRefusedOrHarmless(t *testing.T) {
	refused := 0
	for seed := range uint64(400) {
		random, m := rand.New(rand.NewPCG(seed, 1)), newMemory()
		m.apply(t, randomChanges(random, 0))
		changes := randomChanges(random, 50)
		other := slices.DeleteFunc(slices.Clone(changes), func(Record) bool { return random.IntN(4) == 0 })
		witness := must(m.tree().Apply(other, m.sink)).Witness
		digest, err := Advance(m.root.Digest(), changes, witness)
		if errors.Is(err, ErrNotProven) {
			refused++
			continue
		}
		want := must(m.tree().Apply(changes, m.sink)).Root.Digest()
		if digest != want {
			t.Fatalf("seed %d: a partial witness leads to %x, %v; want %x", seed, digest, err, want)
		}
	}
	if refused < 100 || refused > 390 {
		t.Errorf("%d of 400 witnesses were refused, so one outcome is hardly tested", refused)
	}
}

func TestEveryDamagedWitnessAndSnapshotIsRefused(t *testing.T) {
	m := sample(t)
	var snapshot bytes.Buffer
	if err := m.tree().Export(&snapshot); err != nil {
		t.Fatal(err)
	}
	for name, c := range map[string]struct {
		good  []byte
		check func([]byte) error
	}{
		"witness": {must(m.tree().Apply(sampleChanges, m.sink)).Witness, func(data []byte) error {
			_, err := Advance(m.root.Digest(), sampleChanges, data)
			return err
		}},
		"snapshot": {snapshot.Bytes(), func(data []byte) error {
			_, _, err := Import(bytes.NewReader(data), m.root.Digest(), newMemory().sink)
			return err
		}},
	} {
		if c.check(c.good) != nil || c.check(append(slices.Clone(c.good), 0)) == nil {
			t.Errorf("the %s is refused whole, or accepted with a byte more", name)
		}
		for i := range c.good {
			flipped := slices.Clone(c.good)
			flipped[i] ^= 1
			if c.check(flipped) == nil || c.check(c.good[:i]) == nil {
				t.Errorf("a %s that is changed or cut at byte %d is accepted", name, i)
			}
		}
	}
}

func FuzzVerifyValue(f *testing.F) {
	m := sample(f)
	for _, key := range []string{"a", "d", "e", "p", "z"} {
		f.Add([]byte(key), must(m.tree().ProveValue([]byte(key))))
	}
	f.Fuzz(func(t *testing.T, key, proof []byte) {
		if value, err := VerifyValue(m.root.Digest(), key, proof); err == nil && !bytes.Equal(value, m.value(key)) {
			t.Errorf("%q is proven to be %q", key, value)
		}
	})
}

func FuzzVerifyRange(f *testing.F) {
	m := sample(f)
	for _, r := range []Range{{nil, nil, 256}, {[]byte("d"), []byte("k"), 9}, {[]byte("e"), nil, 2}} {
		f.Add(r.Start, r.End, uint8(r.Limit-1), must(m.tree().ProveRange(r)))
	}
	f.Fuzz(func(t *testing.T, start, end []byte, limit uint8, proof []byte) {
		r := Range{start, end, int(limit) + 1}
		if records, next, err := VerifyRange(m.root.Digest(), r, proof); err == nil &&
			!bytes.Equal(PackPage(records, next), PackPage(m.page(r))) {
			t.Errorf("%v is proven to be %q, then %q", r, records, next)
		}
	})
}

func FuzzAdvance(f *testing.F) {
	m := sample(f)
	honest := must(m.tree().Apply(sampleChanges, m.sink))
	f.Add(honest.Witness)
	f.Fuzz(func(t *testing.T, witness []byte) {
		if digest, err := Advance(m.root.Digest(), sampleChanges, witness); err == nil && digest != honest.Root.Digest() {
			t.Errorf("the owner is led to %x", digest)
		}
	})
}

func FuzzImport(f *testing.F) {
	m := sample(f)
	var honest bytes.Buffer
	if err := m.tree().Export(&honest); err != nil {
		f.Fatal(err)
	}
	f.Add(honest.Bytes())
	f.Fuzz(func(t *testing.T, snapshot []byte) {
		if _, _, err := Import(bytes.NewReader(snapshot), m.root.Digest(), newMemory().sink); err == nil &&
			!bytes.Equal(snapshot, honest.Bytes()) {
			t.Error("another snapshot has the same digest")
		}
	})
}
