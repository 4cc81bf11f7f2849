package store

import (
	"fmt"
	"math/bits"

	"github.com/ethereum/go-ethereum/crypto"
)

// The accumulator is a Merkle mountain range whose root folds the peaks from the
// oldest to the newest, starting at zero. All the peaks before a leaf therefore
// fold to the root that the log had just before it.

// Path shows that a header is in the accumulator as it was at some tip.
type Path struct {
	Entry Entry
	// Prefix is the fold of the peaks before the header's own.
	Prefix [32]byte
	// Nodes holds the siblings up to the header's peak, then the later peaks.
	Nodes [][32]byte
}

// Prove returns the path of one of the chain's headers in the accumulator as it
// was at tip. The tip may be an orphan whose branch starts at or above height.
// To prove a header of that branch itself, call it on the log Along the tip.
func (l HeaderLog) Prove(height uint32, tip Entry) (path Path, err error) {
	err = l.read(func(v logView) error {
		top := tip.Height
		if l.last == nil || l.last.Hash != tip.Hash {
			if v, err = v.along(tip); err != nil {
				return err
			}
			top = v.tip
		}
		if height > top {
			return fmt.Errorf("header %d %w below the tip given", height, ErrNotFound)
		}
		if path.Entry, err = v.at(height); err != nil {
			return err
		}
		index, size := uint64(height-v.anchor), uint64(tip.Height-v.anchor)+1
		peakLevel := bits.Len64(index^size) - 1
		peakStart := index >> peakLevel << peakLevel
		if path.Prefix, err = v.root(peakStart); err != nil {
			return err
		}
		for level := range peakLevel {
			sibling, err := v.node(level, (index>>level^1)<<level)
			if err != nil {
				return err
			}
			path.Nodes = append(path.Nodes, sibling)
		}
		later, err := v.peaks(peakStart+1<<peakLevel, size)
		path.Nodes = append(path.Nodes, later...)
		return err
	})
	return path, err
}

// Frontier returns the least that is needed to append count headers after
// parent: the peaks that they merge with, and the fold of the older ones.
func (l HeaderLog) Frontier(parent uint32, count int) (prefix [32]byte, peaks [][32]byte, err error) {
	err = l.read(func(v logView) error {
		if _, err := v.at(parent); err != nil || count < 1 {
			return err
		}
		size := uint64(parent-v.anchor) + 1
		level := bits.Len64(size^(size+uint64(count))) - 1
		untouched := size >> level << level
		if prefix, err = v.root(untouched); err != nil {
			return err
		}
		peaks, err = v.peaks(untouched, size)
		return err
	})
	return prefix, peaks, err
}

// root returns the root of the first size leaves.
func (v logView) root(size uint64) ([32]byte, error) {
	if size == 0 {
		return [32]byte{}, nil
	}
	entry, err := v.at(v.anchor + uint32(size-1))
	return entry.Root, err
}

// node returns the root of the 2^level leaves from start on.
func (v logView) node(level int, start uint64) ([32]byte, error) {
	entry, err := v.at(v.anchor + uint32(start+1<<level-1))
	if err != nil {
		return [32]byte{}, err
	}
	return entry.nodes[level], nil
}

// peaks returns the peaks of a log of the given size, from the one that starts at start.
func (v logView) peaks(start, size uint64) (peaks [][32]byte, err error) {
	for start < size {
		level := bits.Len64(size-start) - 1
		peak, err := v.node(level, start)
		if err != nil {
			return nil, err
		}
		peaks, start = append(peaks, peak), start+1<<level
	}
	return peaks, nil
}

// frontier is the growing edge of the accumulator.
type frontier struct {
	size  uint64
	peaks [][32]byte
	folds [][32]byte // folds[i] folds the peaks up to and including peaks[i].
}

func (v logView) frontier() (frontier, error) {
	f := frontier{size: uint64(v.tip-v.anchor) + 1}
	peaks, err := v.peaks(0, f.size)
	for _, peak := range peaks {
		f.addPeak(peak)
	}
	return f, err
}

func (f *frontier) push(height uint32, header Header) Entry {
	node := join(header.Hash, header.StateHash())
	nodes := [][32]byte{node}
	for index := f.size; index&1 == 1; index >>= 1 {
		last := len(f.peaks) - 1
		node = join(f.peaks[last], node)
		nodes, f.peaks, f.folds = append(nodes, node), f.peaks[:last], f.folds[:last]
	}
	f.size++
	return Entry{Header: header, Height: height, Root: f.addPeak(node), nodes: nodes}
}

func (f *frontier) addPeak(peak [32]byte) (root [32]byte) {
	if len(f.folds) > 0 {
		root = f.folds[len(f.folds)-1]
	}
	root = join(root, peak)
	f.peaks, f.folds = append(f.peaks, peak), append(f.folds, root)
	return root
}

// NodeSize is the length of the accumulator's hashes. As words, they end in zeros.
const NodeSize = 20

func hashNode(data ...[]byte) [32]byte {
	node := crypto.Keccak256Hash(data...)
	clear(node[NodeSize:])
	return node
}

func join(left, right [32]byte) [32]byte { return hashNode(left[:], right[:]) }
