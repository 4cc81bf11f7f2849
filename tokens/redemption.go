package tokens

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// Status is what the contract says of a redemption. It leaves StatusOpen once.
type Status string

// The statuses.
const (
	StatusOpen     Status = "open"
	StatusBurned   Status = "burned"
	StatusRefunded Status = "refunded"
)

var statuses = map[onchain.Status]Status{onchain.Open: StatusOpen, onchain.Burned: StatusBurned, onchain.Refunded: StatusRefunded}

// Redemption is a holder's claim to bitcoin.
type Redemption struct {
	ID     uint32         `json:"id"`
	Status Status         `json:"status"`
	Holder common.Address `json:"holder"`
	// Address is where the bitcoin goes.
	Address string `json:"address"`
	// Amount is what is in escrow, and Minimum that less the holder's maximum fee.
	Amount  Amount `json:"amountSats"`
	Minimum Amount `json:"minimumSats"`
	// PayByHeight is the last Bitcoin block in which a payout is safe from a refund.
	PayByHeight uint32 `json:"payByHeight"`
	// RefundAt is when the holder may take the tokens back. It is zero until it has expired.
	RefundAt time.Time `json:"refundAt,omitzero"`

	script []byte
	// seal includes blockhash(block.number - 1). On Arbitrum that is the last Arbitrum block before Ethereum's number
	// changed. It is not random, but it need only be a value that nobody but the block's maker knew long before.
	seal [16]byte
}

// Redeem escrows the sender's tokens for a payout of at least amount less maxFee to a Bitcoin address.
func (t *Token) Redeem(ctx context.Context, sender *eth.Sender, address string, amount, maxFee Amount) (Redemption, *types.Receipt, error) {
	script, err := ParseAddress(address, t.Network())
	if err != nil {
		return Redemption{}, nil, err
	}
	if err := t.checkNotLaterCustody(ctx, script); err != nil {
		return Redemption{}, nil, err
	}
	receipt, err := sender.Send(ctx,
		eth.Tx{To: new(t.Address()), Data: tokenABI.PackRedeem(uint64(amount), uint64(maxFee), script), Once: true})
	if err != nil {
		return Redemption{}, receipt, onchain.Explain(err)
	}
	var id uint32
	for request := range onchain.Events(receipt, t.Address(), tokenABI.UnpackRedemptionRequestedEvent) {
		id = request.Id
	}
	return t.redemptionAfter(ctx, receipt, id)
}

// checkNotLaterCustody refuses the custody address of new keys, as the contract does that of the first.
func (t *Token) checkNotLaterCustody(ctx context.Context, script []byte) error {
	if t.contract.Wallets == nil {
		return nil
	}
	controls, err := t.peekControls(ctx)
	if err == nil && controls.FirstRangeOf(script) > 0 {
		return errors.New("that is custody's own address, so the bitcoin would be a gift to it: name an address of yours")
	}
	return err
}

// Reclaim takes the next of the two steps that return an unpaid redemption's
// tokens. The first, once the time to pay is over, expires it and sets RefundAt.
// The second, from then on and only for the holder, refunds it.
func (t *Token) Reclaim(ctx context.Context, sender *eth.Sender, id uint32) (Redemption, *types.Receipt, error) {
	redemption, err := t.Redemption(ctx, id)
	if err != nil {
		return redemption, nil, err
	}
	step := tokenABI.PackRefund(id)
	if redemption.RefundAt.IsZero() {
		step = tokenABI.PackExpire(id)
	}
	receipt, err := t.contract.Send(ctx, sender, step, nil)
	if err != nil {
		return redemption, receipt, err
	}
	return t.redemptionAfter(ctx, receipt, id)
}

func (t *Token) redemptionAfter(ctx context.Context, receipt *types.Receipt, id uint32) (Redemption, *types.Receipt, error) {
	redemption, err := t.contract.At(eth.Block{Number: receipt.BlockNumber.Uint64(), Hash: receipt.BlockHash}).Redemption(ctx, id)
	if err == nil {
		return t.redemptionOf(redemption), receipt, nil
	}
	// A receipt that is found late can be older than the node's state. Failing would invite a second redemption.
	latest, err := t.Redemption(ctx, id)
	if err != nil {
		return Redemption{ID: id}, receipt,
			fmt.Errorf("transaction %s succeeded, so do not send it again, but its redemption %d cannot be read yet: %w", receipt.TxHash, id, err)
	}
	return latest, receipt, nil
}

// Redemption returns the redemption with an id, as of Ethereum's latest block.
func (t *Token) Redemption(ctx context.Context, id uint32) (Redemption, error) {
	head, err := t.contract.Latest(ctx)
	if err != nil {
		return Redemption{}, err
	}
	redemption, err := head.Redemption(ctx, id)
	return t.redemptionOf(redemption), err
}

func (t *Token) redemptionOf(r onchain.Redemption) Redemption {
	return Redemption{
		ID:          r.ID,
		Status:      statuses[r.Status],
		Holder:      r.Holder,
		Address:     addressOf(r.Script, t.Network()),
		Amount:      Amount(r.Amount),
		Minimum:     Amount(r.Minimum),
		PayByHeight: r.PayByHeight,
		RefundAt:    r.RefundAt,
		script:      r.Script,
		seal:        r.Seal,
	}
}

func claimsOf(redemptions []Redemption) []pegtx.Claim {
	claims := make([]pegtx.Claim, len(redemptions))
	for i, r := range redemptions {
		claims[i] = pegtx.Claim{ID: r.ID, Seal: r.seal, Script: r.script, Minimum: uint64(r.Minimum)}
	}
	return claims
}
