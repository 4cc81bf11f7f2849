package custody

import (
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// The kinds of Flow. docs/custodian.md describes each.
const (
	FlowDeposit    = "deposit"
	FlowReceipt    = "receipt"
	FlowPayout     = "payout"
	FlowReturn     = "return"
	FlowSpend      = "spend"
	FlowFee        = "bitcoin fee"
	FlowDepositFee = "deposit fee"
)

// Flow is one thing that a Bitcoin transaction did to the reserves.
type Flow struct {
	Kind string
	TxID chainhash.Hash
	// Height is 0 for a minted deposit whose block is unknown, and MintedIn is then the Ethereum block of its mint.
	Height   uint32
	MintedIn uint64
	// Output is set for a deposit at a deposit address.
	Output     *uint32
	Account    common.Address
	Redemption uint32
	// Sats is its amount, and Change what it added to the reserves or took from them.
	Sats   uint64
	Change int64
}

// Flows returns all that the books show, in no order. heights has the blocks of the deposits that the ledger has seen.
// Their changes add up to Held, unless a pruned block hides a spend.
func (b *Books) Flows(heights map[chainhash.Hash]uint32) (flows []Flow) {
	values := map[wire.OutPoint]int64{}
	for _, coin := range b.Coins {
		heights[coin.OutPoint.Hash] = coin.Height
	}
	for _, o := range b.minted {
		values[o.OutPoint()] = int64(o.Value)
		deposit := Flow{TxID: o.TxID, Height: heights[o.TxID], MintedIn: o.Block, Output: new(o.Index), Account: o.Recipient}
		flows = deposit.add(flows, FlowDeposit, int64(o.Value), 1)
		flows = deposit.add(flows, FlowDepositFee, int64(b.token.Fee), 0)
	}
	for _, m := range b.moves {
		outputs := pegtx.Parse(m.Tx).TxOut
		for _, coin := range m.coins() {
			if outputs != nil {
				values[coin] = outputs[coin.Index].Value
			}
		}
	}
	for _, m := range b.moves {
		flows = append(flows, b.flowsOf(m, values)...)
	}
	for _, coin := range b.Coins {
		_, shown := values[coin.OutPoint]
		if !shown {
			flows = Flow{TxID: coin.OutPoint.Hash, Height: coin.Height}.add(flows, FlowReceipt, coin.Sats, 1)
		}
	}
	return flows
}

// add appends the flow with a kind and an amount, unless that is none. sign is 1 for into the reserves, -1 for out of them, or 0.
func (f Flow) add(flows []Flow, kind string, sats, sign int64) []Flow {
	if sats <= 0 {
		return flows
	}
	f.Kind, f.Sats, f.Change = kind, uint64(sats), sign*sats
	return append(flows, f)
}

func (b *Books) flowsOf(m movement, values map[wire.OutPoint]int64) (flows []Flow) {
	var spent, received int64
	for _, coin := range b.spentBy(m) {
		spent += values[coin]
	}
	for _, coin := range m.coins() {
		received += values[coin]
	}
	reading := b.token.ReadRaw(m.Tx)
	flow, sign := Flow{TxID: m.TxID, Height: m.Height, Account: reading.Recipient}, int64(0)
	if b.isOwn(m.TxID) {
		sign = -1
	}
	paid, _ := b.redemptions.PaidBy(reading)
	elsewhere := int64(m.Elsewhere)
	for _, r := range paid {
		payout := flow
		payout.Account, payout.Redemption = r.Holder, r.ID
		flows = payout.add(flows, FlowPayout, int64(r.Minimum), sign)
		switch {
		case !b.token.IsCustody(r.Script):
			elsewhere -= min(elsewhere, int64(r.Minimum))
		case sign != 0: // The contract refuses only the first keys' address.
			flows = flow.add(flows, FlowReceipt, int64(r.Minimum), 1)
		}
	}
	switch {
	case reading.Purpose == pegtx.Return && (sign != 0 || slices.Contains(m.MaySpend, reading.Returns())):
		flows = flow.add(flows, FlowReturn, elsewhere, sign)
	case sign != 0:
		flows = flow.add(flows, FlowSpend, elsewhere, sign)
	case reading.Kind == pegtx.Deposit:
		flows = flow.add(flows, FlowDeposit, received, 1)
		return flow.add(flows, FlowDepositFee, int64(reading.ToCustody-reading.Mints), 0)
	}
	if sign == 0 {
		return flow.add(flows, FlowReceipt, received, 1)
	}
	// What is left is the fee or, if it is below zero, came from coins that the books do not show.
	rest := spent - received - int64(m.Elsewhere)
	return flow.add(flow.add(flows, FlowFee, rest, -1), FlowReceipt, -rest, 1)
}
