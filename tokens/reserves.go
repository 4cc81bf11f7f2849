package tokens

import (
	"context"
	"errors"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/tokens/internal/custody"
)

// FindingKind says what is irregular about a transaction.
type FindingKind string

// The kinds of finding.
const (
	// FindingSpend spends custody's coins on something other than redemptions.
	FindingSpend FindingKind = custody.Spend
	// FindingOwnDeposit deposits custody's own coins, which mints tokens that nothing backs.
	FindingOwnDeposit FindingKind = custody.OwnDeposit
	// FindingDoublePayment pays a redemption that an earlier payout paid.
	FindingDoublePayment FindingKind = custody.DoublePayment
	// FindingRefundedPayment pays a redemption that was refunded too.
	FindingRefundedPayment FindingKind = custody.RefundedPayment
)

// Finding is a mined transaction that a custodian should have to explain.
type Finding struct {
	TxID   chainhash.Hash `json:"txid"`
	Height uint32         `json:"height"`
	Kind   FindingKind    `json:"kind"`
	Amount Amount         `json:"sats"`
	Reason string         `json:"reason"`
}

// Reserves compares what custody holds on Bitcoin with what it owes, which is
// the supply, plus PendingMint, less PendingBurn.
type Reserves struct {
	Token  common.Address `json:"token"`
	Symbol string         `json:"symbol"`
	// Held is the sum of the unspent Coins at the custody script and of minted deposits.
	Held   Amount `json:"reservesSats"`
	Coins  int    `json:"coins"`
	Supply Amount `json:"supplySats"`
	// PendingMint is what those coins have yet to mint, and PendingBurn the redemptions that are paid and not yet burned.
	PendingMint Amount `json:"pendingMintSats"`
	PendingBurn Amount `json:"pendingBurnSats"`
	// Unburned holds the open redemptions whose payouts have their confirmations. Until one is burned, its holder may get a refund too.
	Unburned []uint32 `json:"unburned"`
	// Returnable came in payments to custody's address that cannot mint, or was left to mint when an address closed.
	// It is held beside what is owed and the surplus.
	Returnable Amount `json:"returnableSats"`
	// One of Surplus and Shortfall is zero.
	Surplus   Amount `json:"surplusSats"`
	Shortfall Amount `json:"shortfallSats"`
	// PendingShortfall is what Shortfall will be once the mempool's spends of the coins are mined. It is nil if the node cannot show them.
	PendingShortfall *Amount `json:"pendingShortfallSats,omitempty"`
	// Height is the Bitcoin node's tip. Below RelayHeight, the node may lack a deposit.
	Height      uint32 `json:"height"`
	RelayHeight uint32 `json:"relayHeight"`
	// Pruned holds the blocks that the node no longer had. Their coins count, but their findings are missing.
	Pruned []Span `json:"pruned"`
	// Findings have the newest first.
	Findings []Finding `json:"findings"`
}

// Reserves adds up custody's coins from the node's set of unspent outputs. The
// ledger's source must be a *btc.Client, of a node that may be pruned and needs no wallet.
func (l *Ledger) Reserves(ctx context.Context) (Reserves, error) {
	return withBooks(ctx, l, func(b *books) (Reserves, error) {
		findings := []Finding{}
		for _, f := range slices.Backward(b.findings()) {
			findings = append(findings, Finding{TxID: f.TxID, Height: f.Height, Kind: FindingKind(f.Kind), Amount: Amount(f.Sats), Reason: f.Reason})
		}
		pendingShortfall, err := b.pendingShortfall(ctx)
		if err != nil {
			return Reserves{}, err
		}
		returnable := b.returnable()
		surplus := b.surplus() - returnable
		return Reserves{
			Token: l.token.Address(), Symbol: l.token.terms.Symbol,
			Held: Amount(b.coins.Held()), Coins: len(b.coins.Coins), Supply: b.supply, PendingMint: b.unminted, PendingBurn: b.unburned,
			Unburned: b.buriedAndOpen(), Returnable: Amount(returnable),
			Surplus: Amount(max(surplus, 0)), Shortfall: Amount(max(-surplus, 0)), PendingShortfall: pendingShortfall,
			Height: b.scanned.Height(), RelayHeight: b.relayHeight, Pruned: spansOf(b.history.Scanned), Findings: findings,
		}, nil
	})
}

func (b *books) findings() []custody.Finding {
	refused := map[wire.OutPoint]uint64{}
	for payment, r := range b.refusals() {
		refused[payment] = r.sats
	}
	return b.coins.Findings(b.first, refused, b.address(b.custody()))
}

func (b *books) pendingShortfall(ctx context.Context) (*Amount, error) {
	outflow, err := b.coins.Outflow(ctx, b.first)
	if errors.Is(err, errors.ErrUnsupported) {
		return nil, nil
	}
	return new(Amount(max(outflow-b.surplus(), 0))), err
}
