package relay

import (
	"context"
	"errors"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/store"
)

// standingLife is how long proofs are built without reading the contract again.
// A proof outlives the next commit, so that is safe.
const standingLife = time.Second

// standing is how the contract's chain relates to the store's.
type standing struct {
	latest calldata.Head
	// tip is the contract's tip, or nil if the store has never held it.
	tip *store.Entry
	// shared is the highest block that both chains are known to have.
	shared uint32
	// witness is a head that proves the blocks up to shared, and witnessTip its
	// tip. That is nil if the store can reproduce no head.
	witness    calldata.Head
	witnessTip *store.Entry
	// claims is nil unless the relay is optimistic.
	claims *claimState
	readAt time.Time
}

// onBestChain reports whether the contract's tip is in the store's chain.
func (s standing) onBestChain() bool { return s.tip != nil && s.shared == s.latest.Height }

// view finds where the contract stands in the header log. It is safe for concurrent use.
type view struct {
	contract *Contract
	mode     trustMode
	account  common.Address
	headers  store.HeaderLog
	now      func() time.Time

	last       atomic.Pointer[standing]
	refreshing sync.Mutex
}

// in reads the contract in a given block.
func (v *view) in(ctx context.Context, block eth.Block) (standing, error) {
	read, err := v.mode.read(v.contract, func(data []byte) ([]byte, error) {
		return v.contract.client.CallIn(ctx, block, v.contract.Address, data)
	}, v.account)
	if err != nil {
		return standing{}, err
	}
	read.heads[0].ReadIn = block
	return v.locate(read)
}

// latest reads the contract in Ethereum's latest block.
func (v *view) latest(ctx context.Context) (standing, error) {
	read, err := v.mode.read(v.contract, v.contract.latestCaller(ctx), v.account)
	if err != nil {
		return standing{}, err
	}
	return v.locate(read)
}

// recent reads the contract only if the loop has not just done so, being busy with a slow transaction, say.
func (v *view) recent(ctx context.Context) (standing, error) {
	v.refreshing.Lock()
	defer v.refreshing.Unlock()
	if last := v.last.Load(); last != nil && v.now().Sub(last.readAt) < standingLife {
		return *last, nil
	}
	return v.latest(ctx)
}

// locate finds the contract's heads in the store by their digests, which needs
// neither old logs nor a node that still serves orphans.
func (v *view) locate(read reading) (standing, error) {
	s := standing{latest: read.heads[0], claims: read.claims, shared: v.contract.Anchor.Height, readAt: v.now()}
	for i, head := range read.heads {
		tip, err := entryOf(v.headers, head)
		if err != nil {
			return s, err
		}
		if tip == nil {
			continue
		}
		shared, err := v.headers.ForkPoint(*tip)
		if err != nil {
			return s, err
		}
		if s.witnessTip == nil || shared > s.shared {
			s.shared, s.witness, s.witnessTip = shared, head, tip
		}
		if i == 0 {
			s.tip = tip
			break
		}
	}
	v.last.Store(&s)
	return s, nil
}

// entryOf returns the stored header, orphaned or not, whose digest the head holds.
func entryOf(headers store.HeaderLog, head calldata.Head) (*store.Entry, error) {
	entry, err := headers.At(head.Height)
	if err == nil && entry.Digest() == head.Digest {
		return &entry, nil
	}
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return nil, err
	}
	orphans, err := headers.Orphans(head.Height)
	for _, orphan := range orphans {
		if orphan.Digest() == head.Digest {
			return &orphan, nil
		}
	}
	return nil, err
}
