package avl

import (
	"bytes"
	"slices"
)

// item is what a walk shows at the bottom of the tree: a subtree, an edge or a record.
type item struct {
	step int
	Record
}

// VerifyValue returns the value that a proof gives a key, or nil if it shows that there is none.
func VerifyValue(digest Digest, key, proof []byte) ([]byte, error) {
	fields := reader{rest: proof}
	value := fields.take(fields.uint16())
	if len(value) == 0 {
		_, _, err := VerifyRange(digest, only(key), proof)
		return nil, err
	}
	if len(fields.rest) > 32*maxHeight {
		return nil, ErrNotProven
	}
	hash := newLeaf(key, value).hash()
	for len(fields.rest) > 0 {
		sibling := fields.word()
		if sibling[31]&onLeft == 0 {
			hash = parentWord(hash, sibling)
		} else {
			sibling[31] &^= onLeft
			hash = parentWord(sibling, hash)
		}
	}
	if fields.short || Digest(hash[:]) != digest {
		return nil, ErrNotProven
	}
	return value, nil
}

// VerifyRange returns the first page of a range, and the key that starts the next if there is one.
func VerifyRange(digest Digest, r Range, proof []byte) (records []Record, next []byte, err error) {
	fields := reader{rest: proof}
	content := fields.take(fields.uint16())
	if fields.short {
		return nil, nil, ErrNotProven
	}
	_, items, err := parseSteps(digest, content, fields.rest)
	if err != nil || len(items) == 0 {
		return nil, nil, err
	}
	items, complete := r.trimBefore(items)
	size := 0
	for ; len(items) > 0 && items[0].step == stepRecord; items = items[1:] {
		record := items[0].Record
		complete = complete && !r.isFull(len(records), size) && bytes.Compare(record.Key, r.Start) >= 0 && r.endsAfter(record.Key)
		records, size = append(records, record), size+record.size()
	}
	if len(items) > 0 {
		complete = complete && items[0].step == stepEdge && !slices.ContainsFunc(items[1:], isLeafItem)
		if r.endsAfter(items[0].Key) {
			complete, next = complete && r.isFull(len(records), size), items[0].Key
		}
	}
	if !complete {
		return nil, nil, ErrNotProven
	}
	return records, next, nil
}

// trimBefore drops the items before the range, and reports whether they can hide none of its records.
func (r Range) trimBefore(items []item) (rest []item, complete bool) {
	first := slices.IndexFunc(items, isLeafItem)
	if first < 0 {
		return nil, false
	}
	order := bytes.Compare(items[first].Key, r.Start)
	if items[first].step == stepEdge && order < 0 {
		return items[first+1:], true
	}
	return items[first:], first == 0 || items[first].step == stepRecord && order == 0
}

func isLeafItem(i item) bool { return i.step != stepSubtree }

// parseSteps rebuilds the shown part of a tree, and checks it against digest.
func parseSteps(digest Digest, content, encoded []byte) (root *node, items []item, err error) {
	records, steps := reader{rest: content}, reader{rest: encoded}
	var stack []*node
	for len(steps.rest) > 0 && !records.short {
		var n *node
		step := steps.uint8()
		top := len(stack) - 2
		switch {
		case step == stepJoin && top >= 0:
			n, stack = join(stack[top], stack[top+1]), stack[:top]
		case step == stepSubtree:
			n = &node{word: steps.word(), hashed: true}
		case step == stepEdge:
			n = &node{least: steps.take(steps.uint8()), valueHash: steps.word(), open: true}
		case step == stepRecord:
			record := records.record()
			n = newLeaf(record.Key, record.Value)
		default:
			return nil, nil, ErrNotProven
		}
		if step != stepJoin {
			items = append(items, item{step, Record{n.least, n.value}})
		}
		n.hash() // Now, so that a lopsided forgery cannot make the hashing recurse.
		stack = append(stack, n)
		if len(stack) > maxHeight {
			return nil, nil, ErrNotProven
		}
	}
	if len(stack) == 1 {
		root = stack[0]
	}
	if steps.short || records.short || len(records.rest) > 0 || len(stack) > 1 || digestOf(root) != digest {
		return nil, nil, ErrNotProven
	}
	return root, items, nil
}
