package feedbench

import (
	"maps"
	"slices"

	"github.com/grubrelay/grubrelay/store"
)

// pageBytes is the size at which the feed ends a page.
const pageBytes = 32 << 10

// truth is the committed records, kept apart from the feed so that its answers can be checked.
type truth struct {
	values map[string][]byte
	sorted []string
}

func newTruth(records []record) *truth {
	t := &truth{values: make(map[string][]byte, len(records))}
	for _, r := range records {
		t.values[r.key] = r.value
	}
	t.sorted = slices.Sorted(maps.Keys(t.values))
	return t
}

func (t *truth) apply(change store.Change) {
	key := string(change.Key)
	i, present := slices.BinarySearch(t.sorted, key)
	if change.Value == nil {
		if present {
			t.sorted = slices.Delete(t.sorted, i, i+1)
		}
		delete(t.values, key)
		return
	}
	if !present {
		t.sorted = slices.Insert(t.sorted, i, key)
	}
	t.values[key] = change.Value
}

// page is the first page of a range that has no end.
func (t *truth) page(r store.Range) (page store.Page) {
	const lengthBytes = 3
	first, _ := slices.BinarySearch(t.sorted, string(r.Start))
	size := 0
	for _, key := range t.sorted[first:] {
		if len(page.Records) == r.Limit || size >= pageBytes {
			page.Next = []byte(key)
			break
		}
		page.Records = append(page.Records, store.Change{Key: []byte(key), Value: t.values[key]})
		size += lengthBytes + len(key) + len(t.values[key])
	}
	return page
}
