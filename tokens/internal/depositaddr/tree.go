package depositaddr

import (
	"encoding/binary"
	"fmt"
	"runtime"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
)

// MaxIndex bounds a wallet's addresses. Above it a Ledger warns of an unusual path.
const MaxIndex = 50_000

// Tree is the Merkle tree of some receive addresses of a wallet, as IWalletToken.sol describes it. It is never changed.
type Tree struct {
	Wallet *descriptor.Wallet
	First  uint32
	// Scripts has that of index First first.
	Scripts [][]byte
	// levels has the leaves first. The last node of an odd level moves up as it is.
	levels [][]common.Hash
}

// Grow derives the addresses, which takes about a second for each 10,000 keys.
func Grow(wallet *descriptor.Wallet, first, size uint32) (*Tree, error) {
	if size == 0 || uint64(first)+uint64(size) > MaxIndex {
		return nil, fmt.Errorf("%d addresses from index %d on are out of range: a wallet can have 1 to %d in all", size, first, MaxIndex)
	}
	t := &Tree{Wallet: wallet, First: first, Scripts: make([][]byte, size)}
	level := make([]common.Hash, size)
	var workers sync.WaitGroup
	stride := uint32(runtime.GOMAXPROCS(0))
	for start := range stride {
		workers.Go(func() {
			for i := start; i < size; i += stride {
				t.Scripts[i] = wallet.Receive(first + i).Script()
				level[i] = crypto.Keccak256Hash(binary.BigEndian.AppendUint32(nil, first+i), crypto.Keccak256(t.Scripts[i]))
			}
		})
	}
	workers.Wait()
	t.levels = append(t.levels, level)
	for len(level) > 1 {
		var above []common.Hash
		for pair := range slices.Chunk(level, 2) {
			above = append(above, parentOf(pair))
		}
		level, t.levels = above, append(t.levels, above)
	}
	return t, nil
}

func parentOf(pair []common.Hash) common.Hash {
	switch {
	case len(pair) == 1:
		return pair[0]
	case pair[0].Cmp(pair[1]) > 0:
		return crypto.Keccak256Hash(pair[1][:], pair[0][:])
	}
	return crypto.Keccak256Hash(pair[0][:], pair[1][:])
}

// Root returns what the token keeps of the tree.
func (t *Tree) Root() common.Hash { return t.levels[len(t.levels)-1][0] }

// Spot is one address of a tree.
type Spot struct {
	*Tree
	Index uint32
}

// Script returns the address's output script.
func (s Spot) Script() []byte { return s.Scripts[s.Index-s.First] }

// Proof returns the siblings of the address's leaf, the lowest first.
func (s Spot) Proof() []common.Hash {
	siblings, place := []common.Hash{}, int(s.Index-s.First)
	for _, level := range s.levels {
		if place^1 < len(level) {
			siblings = append(siblings, level[place^1])
		}
		place /= 2
	}
	return siblings
}
