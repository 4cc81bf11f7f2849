package watchlist

import (
	"maps"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/blockscan"
)

const (
	// LookBack is how many blocks are searched for payments to an account that is added.
	LookBack = 144
	// tagBytes of a script's hash are enough to tell which block to read again.
	tagBytes = 8
)

type tag [tagBytes]byte

func tagOf(script []byte) tag { return tag(script[len(script)-tagBytes:]) }

// Connect notes the outputs of a block that may pay a deposit address. It must come before the
// indexers that ask AccountOf, so that an account that is added meanwhile is found either way.
func (l *List) Connect(block blockscan.Block) error {
	if l.addresses == nil {
		return nil
	}
	var tags []byte
	for _, tx := range block.Transactions {
		for _, out := range tx.TxOut {
			if l.addresses.MayReceive(out.PkScript) {
				t := tagOf(out.PkScript)
				tags = append(tags, t[:]...)
			}
		}
	}
	expired := store.Change{Key: blockscan.Key(block.Height - LookBack)}
	return l.unclaimed.Write(expired, store.Change{Key: blockscan.Key(block.Height), Value: tags})
}

// Disconnect forgets no account, since a payment that a reorg removes is likely to return.
func (l *List) Disconnect(from uint32) error { return blockscan.DropFrom(from, l.unclaimed) }

// Unsearched returns the accounts whose earlier payments have yet to be looked for.
func (l *List) Unsearched() (accounts []common.Address, err error) {
	err = l.change(func() error {
		accounts = slices.Collect(maps.Keys(l.unsearched))
		return nil
	})
	return accounts, err
}

// Search calls revisit for each recent block that seems to pay one of some accounts that are unsearched.
// If that fails they stay so. No lock is held meanwhile, so it may call a node.
func (l *List) Search(accounts []common.Address, revisit func(height uint32) error) error {
	wanted := map[tag]bool{}
	l.mu.RLock()
	for _, account := range accounts {
		if l.unsearched[account] {
			wanted[tagOf([]byte(l.accounts[account].script))] = true
		}
	}
	l.mu.RUnlock()
	if len(wanted) == 0 {
		return nil
	}
	heights, err := l.blocksWith(wanted)
	if err != nil {
		return err
	}
	for _, height := range heights {
		if err := revisit(height); err != nil {
			return err
		}
	}
	return l.markSearched(accounts)
}

func (l *List) blocksWith(wanted map[tag]bool) (heights []uint32, err error) {
	err = l.unclaimed.Scan(func(key, tags []byte) error {
		for each := range slices.Chunk(tags, tagBytes) {
			if len(each) == tagBytes && wanted[tag(each)] {
				heights = append(heights, blockscan.HeightOf(key))
				break
			}
		}
		return nil
	})
	return heights, err
}

func (l *List) markSearched(accounts []common.Address) error {
	return l.change(func() error {
		var searched []watched
		for _, account := range accounts {
			w := l.accounts[account]
			if w.Unsearched {
				w.Unsearched = false
				searched = append(searched, w)
			}
		}
		return l.put(searched...)
	})
}
