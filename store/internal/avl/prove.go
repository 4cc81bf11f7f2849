package avl

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"slices"
)

// The steps of a post-order walk over the shown part of a tree.
const (
	stepJoin    = 0
	stepSubtree = 1
	stepEdge    = 2
	stepRecord  = 3
)

// onLeft marks, in the height of a sibling's word, that it is the left one.
const onLeft = 0x80

// Range asks for the first page of the records with Start <= key < End. An empty End is no bound.
type Range struct {
	Start, End []byte
	Limit      int
}

// Check reports why the contract would refuse the range.
func (r Range) Check() error {
	longest := max(len(r.Start), len(r.End))
	if longest > MaxKeyBytes {
		return fmt.Errorf("a bound of the range has %d bytes, and may have at most %d", longest, MaxKeyBytes)
	}
	if r.Limit < 1 || r.Limit > MaxPageRecords {
		return fmt.Errorf("the limit is %d, and a page holds 1 to %d records", r.Limit, MaxPageRecords)
	}
	return nil
}

// only is the range that holds one key.
func only(key []byte) Range { return Range{key, slices.Concat(key, []byte{0}), 1} }

func (r Range) endsAfter(key []byte) bool { return len(r.End) == 0 || bytes.Compare(key, r.End) < 0 }

func (r Range) isFull(records, size int) bool { return records >= r.Limit || size >= pageBytes }

// ProveValue proves the value of a key, or that it has none.
func (t *Tree) ProveValue(key []byte) ([]byte, error) {
	var siblings []word
	n := t.root
	for n != nil {
		if err := t.open(n); err != nil {
			return nil, err
		}
		if n.isLeaf() {
			break
		}
		sibling := n.right.word
		if bytes.Compare(key, n.right.least) < 0 {
			n = n.left
		} else {
			sibling, n = n.left.word, n.right
			sibling[31] |= onLeft
		}
		siblings = append(siblings, sibling)
	}
	if n == nil || !bytes.Equal(n.least, key) {
		return t.ProveRange(only(key))
	}
	proof := withContent(n.value)
	for _, sibling := range slices.Backward(siblings) {
		proof = append(proof, sibling[:]...)
	}
	return proof, nil
}

// ProveRange proves the first page of a range.
func (t *Tree) ProveRange(r Range) ([]byte, error) {
	var records []byte
	inPage := map[*node]bool{}
	// A record with Start for its key needs no leaf before it, unless the range is empty.
	_, err := t.visit(t.root, r.Start, r.endsAfter(r.Start), func(leaf *node) bool {
		if bytes.Compare(leaf.least, r.Start) < 0 {
			return true
		}
		if !r.endsAfter(leaf.least) || r.isFull(len(inPage), len(records)) {
			return false
		}
		records, inPage[leaf] = appendRecord(records, leaf.least, leaf.value), true
		return true
	})
	if err != nil {
		return nil, err
	}
	return appendSteps(withContent(records), t.root, inPage), nil
}

// visit opens leaves in order for as long as more returns true. It starts at the last
// leaf before from, or at from itself if that is there and exact is set.
func (t *Tree) visit(n *node, from []byte, exact bool, more func(leaf *node) bool) (bool, error) {
	if n == nil {
		return false, nil
	}
	if err := t.open(n); err != nil {
		return false, err
	}
	if n.isLeaf() {
		return more(n), nil
	}
	order := bytes.Compare(from, n.right.least)
	if order < 0 || order == 0 && !exact {
		goOn, err := t.visit(n.left, from, exact, more)
		if !goOn {
			return false, err
		}
	}
	return t.visit(n.right, from, exact, more)
}

func withContent(content []byte) []byte {
	return append(binary.BigEndian.AppendUint16(nil, uint16(len(content))), content...)
}

// appendSteps writes the opened part of a stored tree.
func appendSteps(steps []byte, n *node, inPage map[*node]bool) []byte {
	switch {
	case n == nil:
		return steps
	case !n.open:
		return append(append(steps, stepSubtree), n.word[:]...)
	case !n.isLeaf():
		return append(appendSteps(appendSteps(steps, n.left, inPage), n.right, inPage), stepJoin)
	case inPage[n]:
		return append(steps, stepRecord)
	}
	return append(append(append(steps, stepEdge, byte(len(n.least))), n.least...), n.valueHash[:]...)
}
