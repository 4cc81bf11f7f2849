package tokens

import (
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
)

const (
	// payoutTarget is the blocks within which the node's fee rate should get a payout mined.
	payoutTarget = 6
	// Fee rates in sat/vB: the least that any node relays, and the most that Bitcoin Core sends.
	minFeeRate, maxFeeRate = 0.1, 10_000
)

// ErrNothingToPay means that no redemption is payable, that an earlier payout must be mined first, or that none waits to be replaced.
var ErrNothingToPay = errors.New("there is nothing to pay")

// PayoutOptions tune BuildPayout, and the first two custody's other spends. Every field may be left zero.
type PayoutOptions struct {
	// FeeRate is in sat/vB. Zero takes the node's estimate.
	FeeRate float64
	// Bump replaces custody's payouts that wait in the mempool, and adds what has become payable.
	Bump bool
	// LeastMaxFee leaves unpaid the redemptions whose holders allow a lower fee.
	LeastMaxFee Amount
	// PayHeld is the id of a held redemption that a person has decided to pay.
	PayHeld uint32
}

// Check reports a fee rate that is out of range.
func (o PayoutOptions) Check() error {
	if o.FeeRate == 0 || o.FeeRate >= minFeeRate && o.FeeRate <= maxFeeRate {
		return nil
	}
	return fmt.Errorf("a fee rate of %v is out of range: give it in sat/vB, from %v to %v", o.FeeRate, minFeeRate, maxFeeRate)
}

// UnsignedPayout is a payout, or another of custody's spends, for the custodian's wallets to sign.
type UnsignedPayout struct {
	// PSBT is in base64.
	PSBT        string       `json:"psbt"`
	Redemptions []Redemption `json:"redemptions"`
	// Inputs are outpoints, as TXID:VOUT.
	Inputs []string `json:"inputs"`
	Change Amount   `json:"changeSats"`
	// ChangeAddress is custody's, under the present keys.
	ChangeAddress string `json:"changeAddress,omitempty"`
	// Returns is set for a return.
	Returns *Output `json:"returns,omitempty"`
	Fee     Amount  `json:"feeSats"`
	// FeeRate is in sat/vB, for the VBytes that it should take once it is signed.
	FeeRate float64 `json:"feeRate"`
	VBytes  int64   `json:"vbytes"`
	// Replaces holds the transactions that a bump takes out of the mempool.
	Replaces []chainhash.Hash `json:"replaces"`
	// Left holds the redemptions that did not fit, for a later payout.
	Left []uint32 `json:"left"`
	// Notes are what the custodian should know before signing.
	Notes []string `json:"notes"`
}

// BuildPayout builds a payout of the payable redemptions from custody's coins. It
// keeps no record and needs none: any two that it builds for one redemption spend
// a common coin, unless a block has meanwhile spent a coin of the earlier. The fee
// takes no more than the surplus and the holders' maximum fees. The ledger's source
// must be a *btc.Client.
func (l *Ledger) BuildPayout(ctx context.Context, options PayoutOptions) (UnsignedPayout, error) {
	return l.spend(ctx, options, func(s *spender) error { return (&payer{spender: s}).build(ctx) })
}
