package trust

import (
	"errors"
	"fmt"
	"math/big"

	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/store"
)

// ErrNotRelayed means that the contract does not have a block yet.
var ErrNotRelayed = errors.New("not relayed yet")

// ErrNotShown is for a reply that is not the contract's.
var ErrNotShown = fmt.Errorf("%w: the Ethereum endpoint does not show the relay contract", eth.ErrUnavailable)

// Standing is how the contract's chain relates to the store's.
type Standing struct {
	Latest calldata.Head
	// Tip is the contract's tip, or nil if the store has never held it.
	Tip *store.Entry
	// Shared is the highest block that both chains are known to have.
	Shared uint32
	// Witness is a head that proves the blocks up to Shared, and WitnessTip its
	// tip. That is nil if the store can reproduce no head.
	Witness    calldata.Head
	WitnessTip *store.Entry
	// Claims is empty unless the contract takes claims.
	Claims Claims
}

// Claims is what a contract that takes claims holds beside its tip.
type Claims struct {
	Time    uint64
	Tip     calldata.Claim
	Pending *calldata.Claim
	// Earlier has the claims before the tip that can still be read, the latest first.
	Earlier    []calldata.Claim
	Checkpoint calldata.Head
	// Mark is where an audit starts: the checkpoint, or a block above it up to which the headers have been checked.
	Mark calldata.Head
	// Dropped is a claim that was taken off the chain, and can still be disputed.
	Dropped        *Doubt
	Work           *big.Int
	Dispute, Audit Doubt
	// Seat and Owed are those of the account that asked.
	Seat uint16
	Owed *big.Int
}

// Doubt is a dispute or an audit: it asks for the headers from Base to Claim.
type Doubt struct {
	Claim    calldata.Claim
	Base     calldata.Head
	Deadline uint64
	Disputer [20]byte
}

// ParseDoubt unpacks the contract's record.
func ParseDoubt(raw optimisticbind.Dispute) Doubt {
	return Doubt{calldata.ParseClaim(raw.Claim), calldata.HeadAt(raw.Base, raw.BaseHeight), uint64(raw.Deadline), raw.Disputer}
}

// IsOpen reports whether it has been neither answered nor settled.
func (d Doubt) IsOpen() bool { return d.Deadline != 0 }

// Headers returns the number that it asks for.
func (d Doubt) Headers() uint32 { return d.Claim.Height - d.Base.Height }

// OnBestChain reports whether the contract's tip is in the store's chain.
func (s Standing) OnBestChain() bool { return s.Tip != nil && s.Shared == s.Latest.Height }

// Locate finds the heads that can be read, the tip's first, in the store by their
// digests. That needs neither old logs nor a node that still serves orphans.
func (s Setup) Locate(heads []calldata.Head) (Standing, error) {
	now := Standing{Latest: heads[0], Shared: s.Anchor.Height}
	for i, head := range heads {
		tip, err := EntryOf(s.Headers, head)
		if err != nil {
			return now, err
		}
		if tip == nil {
			continue
		}
		shared, err := s.Headers.ForkPoint(*tip)
		if err != nil {
			return now, err
		}
		if now.WitnessTip == nil || shared > now.Shared {
			now.Shared, now.Witness, now.WitnessTip = shared, head, tip
		}
		if i == 0 {
			now.Tip = tip
			break
		}
	}
	return now, nil
}

// EntryOf returns the stored header, orphaned or not, whose digest the head holds, or nil.
func EntryOf(headers store.HeaderLog, head calldata.Head) (*store.Entry, error) {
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

// Prove returns the accumulator's proof of a shared block, against the witness.
func (s Standing) Prove(headers store.HeaderLog, height uint32) (Proof, error) {
	path, err := headers.Prove(height, *s.WitnessTip)
	if errors.Is(err, store.ErrNotFound) {
		return Proof{}, fmt.Errorf("block %d has just been replaced, and is %w", height, ErrNotRelayed)
	}
	if err != nil {
		return Proof{}, err
	}
	proof := calldata.HeaderProof(s.Witness.Slot, *s.WitnessTip, path)
	return Proof{Height: height, Header: path.Entry.Raw, Proof: proof, TipHeight: s.Shared}, nil
}
