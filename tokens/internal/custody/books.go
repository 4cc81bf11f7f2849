package custody

import (
	"context"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/tokens/internal/mintlog"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/payable"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// The kinds of Finding. Package tokens describes each.
const (
	Spend           = "spend"
	OwnDeposit      = "ownDeposit"
	DoublePayment   = "doublePayment"
	RefundedPayment = "refundedPayment"
)

// Finding is a mined transaction that a custodian should have to explain.
type Finding struct {
	TxID         chainhash.Hash
	Height       uint32
	Kind, Reason string
	Sats         uint64
}

// Books are what custody holds as of one Bitcoin block, beside what the token shows as of one Ethereum block.
type Books struct {
	History
	// Coins are the unspent ones, of the custody script and of minted deposits.
	Coins []btc.Coin

	token       *onchain.Token
	node        Node
	redemptions onchain.Redemptions
	controls    onchain.Controls
	// minted is in order of the mints. mintedAt has each coin's place there, and mintedBy what each transaction paid.
	minted   []mintlog.Output
	mintedAt map[wire.OutPoint]int
	mintedBy map[chainhash.Hash]uint64
	// known is worked out when it is first needed.
	known spenders
}

// Records returns books without their Coins. It makes no call.
func (x *Index) Records(history History, minted []mintlog.Output, all onchain.Redemptions, controls onchain.Controls) *Books {
	b := &Books{
		History: history, token: x.token, node: x.node, redemptions: all, controls: controls,
		minted: minted, mintedAt: map[wire.OutPoint]int{}, mintedBy: map[chainhash.Hash]uint64{},
	}
	for i, output := range minted {
		b.mintedAt[output.OutPoint()] = i
		b.mintedBy[output.TxID] += output.Value
	}
	return b
}

// Books asks the node which coins are unspent. It fails unless the history ends at the node's tip.
func (x *Index) Books(
	ctx context.Context, history History, minted []mintlog.Output, all onchain.Redemptions, controls onchain.Controls,
) (b *Books, err error) {
	b = x.Records(history, minted, all, controls)
	unspent := setOf(history.outputs)
	for _, output := range minted {
		unspent[output.OutPoint()] = true
	}
	for _, m := range b.moves {
		for _, spent := range b.spentBy(m) {
			delete(unspent, spent)
		}
	}
	b.Coins, err = x.unspent(ctx, history.Scanned, unspent)
	return b, err
}

// Held returns the sum of the coins.
func (b *Books) Held() (sats uint64) {
	for _, coin := range b.Coins {
		sats += uint64(coin.Sats)
	}
	return sats
}

// spentBy returns custody's coins among those that a movement spends.
func (b *Books) spentBy(m movement) []wire.OutPoint {
	spent := slices.Clone(m.Spends)
	for _, outpoint := range m.MaySpend {
		_, minted := b.mintedAt[outpoint]
		if minted {
			spent = append(spent, outpoint)
		}
	}
	return spent
}

// Payouts returns the movements that pay redemptions.
func (b *Books) Payouts() (payouts []payable.Payout) {
	for _, m := range b.moves {
		paid, _ := b.redemptions.PaidBy(b.token.ReadRaw(m.Tx))
		if len(paid) > 0 {
			payouts = append(payouts, payable.Payout{TxID: m.TxID, Height: m.Height, Paid: paid.IDs()})
		}
	}
	return payouts
}

// unminted returns the payments to a wallet's addresses that have not minted, and are not refused.
func (b *Books) unminted(refused map[wire.OutPoint]uint64) map[wire.OutPoint]bool {
	payments := map[wire.OutPoint]bool{}
	for _, m := range b.moves {
		for _, payment := range m.outputsAt(m.Receives) {
			_, isMinted := b.mintedAt[payment]
			_, isRefused := refused[payment]
			payments[payment] = !isMinted && !isRefused && !b.isOutsideHeights(m, payment.Index)
		}
	}
	return payments
}

// isOutsideHeights reports whether an output is too early or too late for its range. It is refused only once every range is final.
func (b *Books) isOutsideHeights(m movement, index uint32) bool {
	outputs := pegtx.Parse(m.Tx).TxOut
	if int(index) >= len(outputs) {
		return false
	}
	number, _ := b.token.Locate(b.controls, outputs[index].PkScript)
	return number >= 0 && (m.Height <= b.controls.Ranges[number].Start || m.Height > b.controls.Ranges[number].End)
}

// Findings returns what needs explaining, the oldest first. It takes the first payout of each
// redemption, what each refused payment paid, and custody's address.
func (b *Books) Findings(first map[uint32]chainhash.Hash, refused map[wire.OutPoint]uint64, address string) (findings []Finding) {
	returned, unminted := b.Returned(), b.unminted(refused)
	const ownDeposit = "it is a deposit made from custody's own coins"
	for _, m := range b.moves {
		note := func(kind string, sats uint64, reason string) {
			findings = append(findings, Finding{TxID: m.TxID, Height: m.Height, Kind: kind, Reason: reason, Sats: sats})
		}
		reading := b.token.ReadRaw(m.Tx)
		paid, _ := b.redemptions.PaidBy(reading)
		unexplained := m.Elsewhere
		for _, r := range paid {
			unexplained -= min(unexplained, r.Amount)
			switch {
			case first[r.ID] != m.TxID:
				note(DoublePayment, r.Minimum, payable.Repeat{ID: r.ID, First: first[r.ID], Again: m.TxID}.Reason())
			case r.Status == onchain.Refunded:
				note(RefundedPayment, r.Minimum, fmt.Sprintf("it pays redemption %d, whose tokens were refunded too", r.ID))
			}
		}
		switch {
		case slices.ContainsFunc(m.MaySpend, func(coin wire.OutPoint) bool { return unminted[coin] }):
			note(Spend, m.Elsewhere, "it spends a payment to a deposit address that can still mint, and then nothing would back it")
		case len(b.spentBy(m)) == 0:
		case reading.Kind == pegtx.Deposit:
			note(OwnDeposit, reading.ToCustody, ownDeposit)
		case len(paid) == 0 && b.mintedBy[m.TxID] > 0 && reading.Purpose != pegtx.Return: // A payer may name his deposit address.
			note(OwnDeposit, b.mintedBy[m.TxID], ownDeposit)
		case reading.Kind == pegtx.Chore && m.Elsewhere == 0:
		case reading.Purpose == pegtx.Return && returned[reading.Returns()] == chainhash.Hash{}:
			note(Spend, m.Elsewhere, "it is a return by keys that no longer pay")
		case reading.Purpose == pegtx.Return && returned[reading.Returns()] != m.TxID:
			note(Spend, m.Elsewhere, fmt.Sprintf("it returns a payment that %s had returned", returned[reading.Returns()]))
		case reading.Purpose == pegtx.Return && m.Elsewhere > refused[reading.Returns()]:
			note(Spend, m.Elsewhere, "it returns more than any refused payment that a scanned block shows")
		case reading.Purpose == pegtx.Return && (b.isInReserves(reading.Returns()) || slices.Contains(m.MaySpend, reading.Returns())):
		case reading.Purpose == pegtx.Return:
			note(Spend, m.Elsewhere, "it takes from the reserves to return a payment that is not in them")
		case len(paid) == 0:
			note(Spend, m.Elsewhere, "it spends custody's coins and is no payout")
		case unexplained > 0:
			note(Spend, unexplained, "it is a payout that also sends bitcoin elsewhere: change must return to "+address)
		}
	}
	return findings
}
