package avl

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
)

// stepEnd closes a snapshot, which is a walk of a whole tree with each record after its step.
// The shape is kept because the digest depends on it.
const stepEnd = 0xff

// ErrBadSnapshot means that a snapshot is cut short or damaged.
var ErrBadSnapshot = errors.New("the snapshot is cut short or damaged")

// Export writes the whole tree, holding only one path of it in memory.
func (t *Tree) Export(w io.Writer) error {
	out := bufio.NewWriter(w)
	if t.root != nil {
		if err := t.export(*t.root, out); err != nil {
			return err
		}
	}
	return errors.Join(out.WriteByte(stepEnd), out.Flush())
}

// export takes a copy of the node, so that what it opens can be collected.
func (t *Tree) export(n node, out *bufio.Writer) error {
	if err := t.open(&n); err != nil {
		return err
	}
	if n.isLeaf() {
		_, err := out.Write(appendRecord([]byte{stepRecord}, n.least, n.value))
		return err
	}
	for _, child := range []*node{n.left, n.right} {
		if err := t.export(*child, out); err != nil {
			return err
		}
	}
	return out.WriteByte(stepJoin)
}

// Import stores the tree of a snapshot, which must be sorted, balanced and have the digest given.
func Import(r io.Reader, digest Digest, sink Sink) (root Root, records int, err error) {
	in := bufio.NewReader(r)
	var stack []*node
	var lastKey []byte
	for {
		step, err := in.ReadByte()
		if err != nil {
			return nil, 0, damaged(err)
		}
		var n *node
		top := len(stack) - 2
		switch {
		case step == stepEnd && len(stack) <= 1:
			return finishImport(in, stack, digest, records)
		case step == stepJoin && top >= 0 && isBalanced(stack[top], stack[top+1]):
			n, stack = join(stack[top], stack[top+1]), stack[:top]
		case step == stepRecord && len(stack) < maxHeight:
			record, err := readRecord(in)
			if err != nil || record.Check() != nil || bytes.Compare(lastKey, record.Key) >= 0 {
				return nil, 0, damaged(err)
			}
			n, lastKey = newLeaf(record.Key, record.Value), record.Key
			records++
		default:
			return nil, 0, ErrBadSnapshot
		}
		id, err := sink(n.encode())
		if err != nil {
			return nil, 0, err
		}
		stack = append(stack, &node{id: id, word: n.hash(), hashed: true, least: n.least})
	}
}

func finishImport(in *bufio.Reader, stack []*node, digest Digest, records int) (root Root, _ int, _ error) {
	if len(stack) == 1 {
		root = rootOf(stack[0])
	}
	if _, err := in.ReadByte(); !errors.Is(err, io.EOF) || root.Digest() != digest {
		return nil, 0, damaged(err)
	}
	return root, records, nil
}

func isBalanced(left, right *node) bool {
	return left.height() <= right.height()+1 && right.height() <= left.height()+1
}

func readRecord(in io.Reader) (Record, error) {
	lengths := reader{rest: make([]byte, 3)}
	if _, err := io.ReadFull(in, lengths.rest); err != nil {
		return Record{}, err
	}
	keyLength := lengths.uint8()
	both := make([]byte, keyLength+lengths.uint16())
	_, err := io.ReadFull(in, both)
	return Record{both[:keyLength:keyLength], both[keyLength:]}, err
}

// damaged keeps a fault of the reader apart from a fault of what was read.
func damaged(err error) error {
	if err == nil || errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return ErrBadSnapshot
	}
	return fmt.Errorf("read the snapshot: %w", err)
}
