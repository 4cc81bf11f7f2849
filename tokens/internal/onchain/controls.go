package onchain

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/contracts/walletbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/depositaddr"
	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
)

// NoEnd is the End of a range whose keys are the present ones.
const NoEnd = math.MaxUint32

// Range is some addresses of a token with wallet addresses.
type Range struct {
	depositaddr.Range
	// Tree is nil until the controls are learned.
	Tree    *depositaddr.Tree
	Custody []byte
	// Payments mint above the height Start, and up to End.
	Start, End  uint32
	ActivatedIn uint64
	// Redemptions is how many the token had when the range took effect.
	Redemptions uint32
	// ClosesAt is zero for the present keys. From then on nothing of the range mints, whenever it was paid.
	ClosesAt time.Time
	// Closed means that Ethereum has finalized that time, so the snapshot shows all that the range will ever have minted.
	Closed bool
}

// IsClosedIn reports whether an Ethereum block is too late to mint anything of the range.
func (r Range) IsClosedIn(block eth.Block) bool {
	return !r.ClosesAt.IsZero() && int64(block.Time) >= r.ClosesAt.Unix()
}

// Proposal is a range that the guardian has proposed.
type Proposal struct {
	Range
	ID    common.Hash
	Grace uint32
	// ActiveAt is zero until custody has consented.
	ActiveAt time.Time
	// Fault says what is wrong with it, as far as that has been looked at.
	Fault error
}

// Controls are all that can change about a token with wallet addresses. For any other they are zero.
type Controls struct {
	// Ranges are in order of their numbers.
	Ranges   []Range
	Proposal *Proposal
	// Final means that no reorg can undo the last range.
	Final bool

	Assigner, NextAssigner common.Address
	NextAssignerAt         time.Time
	// PausedUntil and LineUntil are zero once they have passed. Until LineUntil, no deposit above LineHeight mints.
	PausedUntil, LineUntil time.Time
	LineHeight             uint32
}

// Present returns the last range, whose keys are the present ones.
func (c Controls) Present() Range { return c.Ranges[len(c.Ranges)-1] }

// FirstRangeOf returns the number of the first range of the keys with a custody script, or -1. It puts keys in their order.
func (c Controls) FirstRangeOf(custody []byte) int {
	return slices.IndexFunc(c.Ranges, func(r Range) bool { return bytes.Equal(r.Custody, custody) })
}

// CouldPay reports whether a redemption was made before the keys with a custody script were replaced. Their signers pay no later one.
func (c Controls) CouldPay(custody []byte, redemption uint32) bool {
	for i := 1; i < len(c.Ranges); i++ {
		if bytes.Equal(c.Ranges[i-1].Custody, custody) && !bytes.Equal(c.Ranges[i].Custody, custody) {
			return redemption <= c.Ranges[i].Redemptions
		}
	}
	return true
}

// Locate returns the number of the active range that has a script, or -1, and the script's place there.
// A withdrawn proposal may have had the script too, so the tree in which it is found need not be the range's.
func (t *Token) Locate(c Controls, script []byte) (number int, _ depositaddr.Spot) {
	found, _ := t.Wallets.Find(script)
	for number, r := range c.Ranges {
		spot := depositaddr.Spot{Tree: r.Tree, Index: found.Index}
		if r.Has(spot.Index) && bytes.Equal(spot.Script(), script) {
			return number, spot
		}
	}
	return -1, depositaddr.Spot{}
}

// Custodies returns a token's custody scripts, the present one last.
func (t *Token) Custodies(c Controls) [][]byte {
	scripts := [][]byte{t.Custody}
	for _, r := range c.Ranges {
		scripts = append(scripts, r.Custody)
	}
	return slices.CompactFunc(scripts, bytes.Equal)
}

// Controls reads them, and has the token learn the addresses of each range that is active or has custody's consent.
// The first time that takes seconds. A range that is consented to cannot mint for a week, so a scan knows it in time.
func (s Snapshot) Controls(ctx context.Context) (Controls, error) {
	c, err := s.PeekControls(ctx)
	if err != nil {
		return c, err
	}
	for number, r := range c.Ranges {
		if c.Ranges[number].Tree, err = s.token.Wallets.Learn(r.Range); err != nil {
			return c, fmt.Errorf("do not use token %s, whose range %d is unsound: %w", s.token.Token, number, err)
		}
	}
	if c.Proposal != nil && c.Proposal.Fault == nil && !c.Proposal.ActiveAt.IsZero() {
		c.Proposal.Tree, c.Proposal.Fault = s.token.Wallets.Learn(c.Proposal.Range.Range)
	}
	c.Final = len(c.Ranges) <= 1
	if !c.Final {
		c.Final, _ = s.token.Client.IsFinal(ctx, c.Present().ActivatedIn) // What cannot be told is not final.
	}
	s.markClosed(ctx, c.Ranges)
	return c, nil
}

// markClosed makes a call only once the first range, which closes first, has reached its time.
func (s Snapshot) markClosed(ctx context.Context, ranges []Range) {
	if len(ranges) == 0 || !ranges[0].IsClosedIn(s.Block) {
		return
	}
	final, err := s.token.Client.Finalized(ctx)
	if err != nil || final.Number > s.Number { // A snapshot below it may be of a branch that has lost.
		return
	}
	for number, r := range ranges {
		ranges[number].Closed = r.IsClosedIn(final)
	}
}

// PeekControls derives no address, and so leaves every Tree nil, and Final and Closed false.
func (s Snapshot) PeekControls(ctx context.Context) (c Controls, _ error) {
	if s.token.Wallets == nil {
		return c, nil
	}
	state, err := read(ctx, s, s.token.KeysContract, KeysABI.PackState(), KeysABI.UnpackState)
	if err != nil {
		return c, err
	}
	if len(state.Ranges) == 0 {
		return c, fmt.Errorf("the Ethereum endpoint lags: it does not have token %s yet%.0w", s.token.Token, eth.ErrUnavailable)
	}
	now, err := read(ctx, s, s.token.Token, WalletABI.PackControls(), WalletABI.UnpackControls)
	if err != nil {
		return c, err
	}
	c = Controls{
		Assigner: now.Assigner, NextAssigner: state.NextAssigner.Account, NextAssignerAt: timeAfter(0, state.NextAssigner.ActiveAt),
		PausedUntil: timeAfter(s.Time, now.PausedUntil), LineUntil: timeAfter(s.Time, now.LineUntil), LineHeight: now.LineHeight,
	}
	for number, active := range state.Ranges {
		r, err := s.token.rangeOf(active.Range)
		if err != nil {
			return c, fmt.Errorf("do not use token %s, whose range %d is unsound: %w", s.token.Token, number, err)
		}
		r.End, r.ActivatedIn, r.Redemptions = active.EndHeight, active.ActivatedIn, active.Redemptions
		if r.End != NoEnd {
			r.ClosesAt = time.Unix(active.ClosesAt.Int64(), 0).UTC()
		}
		c.Ranges = append(c.Ranges, r)
	}
	if state.Proposal.Id != (common.Hash{}) {
		c.Proposal = &Proposal{ID: state.Proposal.Id, Grace: state.Proposal.GraceBlocks, ActiveAt: timeAfter(0, state.Proposal.ActiveAt)}
		c.Proposal.Range, c.Proposal.Fault = s.token.rangeOf(state.Proposal.Range)
	}
	return c, nil
}

// timeAfter returns zero for a time that is not after another.
func timeAfter(earlier uint64, seconds uint32) time.Time {
	if uint64(seconds) <= earlier {
		return time.Time{}
	}
	return time.Unix(int64(seconds), 0).UTC()
}

func (t *Token) rangeOf(stored walletbind.IWalletTokenRange) (Range, error) {
	wallet, err := descriptor.ParseWallet(stored.Descriptor, t.Network.Params)
	if err == nil && !bytes.Equal(wallet.Change().Script(), stored.CustodyScript) {
		err = errors.New("its custody script is not the first change address of its descriptor")
	}
	return Range{
		Range:   depositaddr.Range{Wallet: wallet, Root: stored.Root, First: stored.FirstIndex, Size: stored.Size},
		Custody: stored.CustodyScript, Start: stored.StartHeight, End: NoEnd,
	}, err
}

// PackRange returns a tree as the contracts take it.
func PackRange(tree *depositaddr.Tree, startHeight uint32) walletbind.IWalletTokenRange {
	return walletbind.IWalletTokenRange{
		Root: tree.Root(), FirstIndex: tree.First, Size: uint32(len(tree.Scripts)), StartHeight: startHeight,
		CustodyScript: tree.Wallet.Change().Script(), Descriptor: tree.Wallet.String(),
	}
}

// AccountOf returns whose address a script is recorded as, or zero.
func (s Snapshot) AccountOf(ctx context.Context, script []byte) (common.Address, error) {
	return read(ctx, s, s.token.Token, WalletABI.PackAccountOf(crypto.Keccak256Hash(script)), WalletABI.UnpackAccountOf)
}
