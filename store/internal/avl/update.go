package avl

import (
	"bytes"
	"fmt"
)

// Update is the outcome of applying changes to a stored tree.
type Update struct {
	Root    Root
	Witness []byte   // The part of the old tree that Advance needs.
	Dropped []uint64 // The nodes of the old tree that the new one does not share.
}

// Apply makes changes, which are in key order, and stores the new nodes. The old tree stays whole.
func (t *Tree) Apply(changes []Record, sink Sink) (Update, error) {
	if err := checkChanges(changes); err != nil {
		return Update{}, err
	}
	present := make([]bool, len(changes))
	for i, change := range changes {
		// Open the key's leaf, or else both of its neighbours.
		_, err := t.visit(t.root, change.Key, true, func(leaf *node) bool {
			order := bytes.Compare(leaf.least, change.Key)
			present[i] = order == 0
			return order < 0
		})
		if err != nil {
			return Update{}, err
		}
	}
	root, err := t.apply(changes, present)
	if err != nil {
		return Update{}, err
	}
	kept := map[*node]bool{}
	if root != nil {
		if err := save(root, sink, kept); err != nil {
			return Update{}, err
		}
	}
	return Update{rootOf(root), appendSteps(nil, t.root, nil), appendDropped(nil, t.root, kept)}, nil
}

// Advance checks a provider's witness against digest, and returns the digest after the changes.
// It repeats Apply on the witness, and takes nothing on trust.
func Advance(digest Digest, changes []Record, witness []byte) (Digest, error) {
	if err := checkChanges(changes); err != nil {
		return Digest{}, err
	}
	root, items, err := parseSteps(digest, nil, witness)
	if err != nil {
		return Digest{}, err
	}
	present := make([]bool, len(changes))
	next, hidden := 0, false // The first leaf not below the key, and whether a subtree comes just before it.
	for i, change := range changes {
		for ; next < len(items) && (items[next].step == stepSubtree || bytes.Compare(items[next].Key, change.Key) < 0); next++ {
			hidden = items[next].step == stepSubtree
		}
		present[i] = next < len(items) && bytes.Equal(items[next].Key, change.Key)
		if hidden && !present[i] {
			return Digest{}, fmt.Errorf("%w: it does not show where key %q belongs", ErrNotProven, change.Key)
		}
	}
	if root, err = (&Tree{root: root}).apply(changes, present); err != nil {
		return Digest{}, err
	}
	return digestOf(root), nil
}

// CheckKey reports why a key cannot be stored.
func CheckKey(key []byte) error {
	if len(key) == 0 || len(key) > MaxKeyBytes {
		return fmt.Errorf("a key has %d bytes, and must have 1 to %d", len(key), MaxKeyBytes)
	}
	return nil
}

// Check reports why a change cannot be made.
func (r Record) Check() error {
	if err := CheckKey(r.Key); err != nil {
		return err
	}
	if r.Value != nil && (len(r.Value) == 0 || len(r.Value) > MaxValueBytes) {
		return fmt.Errorf("the value of %q has %d bytes, and must have 1 to %d", r.Key, len(r.Value), MaxValueBytes)
	}
	return nil
}

func checkChanges(changes []Record) error {
	for i, change := range changes {
		if err := change.Check(); err != nil {
			return err
		}
		if i > 0 && bytes.Compare(changes[i-1].Key, change.Key) >= 0 {
			return fmt.Errorf("key %q is repeated or out of order", change.Key)
		}
	}
	return nil
}

// apply deletes last, since a delete may remove the neighbour that a witness shows for a put.
func (t *Tree) apply(changes []Record, present []bool) (root *node, err error) {
	root = t.root
	for _, change := range changes {
		if change.Value != nil {
			if root, err = t.change(root, change); err != nil {
				return nil, err
			}
		}
	}
	for i, change := range changes {
		if change.Value == nil && present[i] {
			if root, err = t.change(root, change); err != nil {
				return nil, err
			}
		}
	}
	return root, nil
}

// change returns a copy of the subtree with one put, or one delete of a key that it has.
func (t *Tree) change(n *node, c Record) (*node, error) {
	if n == nil {
		return newLeaf(c.Key, c.Value), nil
	}
	if err := t.open(n); err != nil {
		return nil, err
	}
	if n.isLeaf() {
		return changeLeaf(n, c), nil
	}
	left, right := n.left, n.right
	var err error
	if right.least != nil && bytes.Compare(c.Key, right.least) >= 0 {
		right, err = t.change(right, c)
	} else {
		left, err = t.change(left, c)
	}
	switch {
	case err != nil:
		return nil, err
	case left == nil:
		return right, nil
	case right == nil:
		return left, nil
	case left.height() > right.height()+1:
		return t.rotateRight(left, right)
	case right.height() > left.height()+1:
		return t.rotateLeft(left, right)
	}
	return join(left, right), nil
}

func changeLeaf(leaf *node, c Record) *node {
	order := bytes.Compare(c.Key, leaf.least)
	switch {
	case c.Value == nil:
		return nil
	case order < 0:
		return join(newLeaf(c.Key, c.Value), leaf)
	case order > 0:
		return join(leaf, newLeaf(c.Key, c.Value))
	}
	return newLeaf(c.Key, c.Value)
}

// rotateRight joins two subtrees of which the left is too tall.
func (t *Tree) rotateRight(tall, short *node) (*node, error) {
	if err := t.open(tall); err != nil {
		return nil, err
	}
	outer, inner := tall.left, tall.right
	if outer.height() >= inner.height() {
		return join(outer, join(inner, short)), nil
	}
	if err := t.open(inner); err != nil {
		return nil, err
	}
	return join(join(outer, inner.left), join(inner.right, short)), nil
}

// rotateLeft is the mirror image of rotateRight.
func (t *Tree) rotateLeft(short, tall *node) (*node, error) {
	if err := t.open(tall); err != nil {
		return nil, err
	}
	inner, outer := tall.left, tall.right
	if outer.height() >= inner.height() {
		return join(join(short, inner), outer), nil
	}
	if err := t.open(inner); err != nil {
		return nil, err
	}
	return join(join(short, inner.left), join(inner.right, outer)), nil
}
