package tokens

import (
	"cmp"
	"encoding/hex"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// Output is one payment of a Bitcoin transaction.
type Output struct {
	Address string `json:"address"`
	Amount  Amount `json:"amountSats"`

	script []byte
}

// Order is a Bitcoin transaction for a wallet to make. The wallet may add
// inputs and change, sort the outputs and bump the fee, but must not take the
// fee out of these outputs or merge two orders.
type Order struct {
	Outputs []Output `json:"outputs"`
	// Data is the hex of what the OP_RETURN output pushes.
	Data string `json:"opReturn"`
	// Command makes the transaction with Bitcoin Core's wallet, in a POSIX shell.
	// It is empty if an address is paid twice, which Core refuses.
	Command string `json:"command"`

	marker []byte
}

// TxOuts returns the order's outputs, the OP_RETURN last.
func (o Order) TxOuts() []*wire.TxOut {
	var outs []*wire.TxOut
	for _, output := range o.Outputs {
		outs = append(outs, wire.NewTxOut(int64(output.Amount), output.script))
	}
	return append(outs, wire.NewTxOut(0, o.marker))
}

// Deposit returns the Bitcoin transaction that mints amount, less any deposit fee, for recipient.
func (t *Token) Deposit(recipient common.Address, amount Amount) (Order, error) {
	if t.contract.Wallets != nil {
		return Order{}, ErrAddressesAreIssued
	}
	if err := t.checkRecipient(recipient); err != nil {
		return Order{}, err
	}
	fee := t.terms.DepositFee
	if fee != 0 && amount <= fee {
		return Order{}, fmt.Errorf("a deposit of %s would mint nothing: pay more than the deposit fee of %s", amount, fee)
	}
	limit := dustLimit(t.contract.Custody)
	if amount < limit {
		return Order{}, fmt.Errorf("a deposit of %s is dust, which Bitcoin nodes do not relay: pay at least %s", amount, limit)
	}
	return t.order([]Output{{t.terms.Custody, amount, t.contract.Custody}}, t.contract.DepositMarker(recipient)), nil
}

// Payout returns the Bitcoin transaction that pays each redemption its minimum.
// Their ids must be less than 128 apart. It does not ask whether paying them is
// safe; a Listing does.
func (t *Token) Payout(redemptions ...Redemption) (Order, error) {
	if len(redemptions) == 0 {
		return Order{}, errors.New("a payout needs at least one redemption")
	}
	sorted := slices.SortedFunc(slices.Values(redemptions), func(a, b Redemption) int { return cmp.Compare(a.ID, b.ID) })
	var outputs []Output
	for _, redemption := range sorted {
		if redemption.script == nil {
			return Order{}, fmt.Errorf("redemption %d was not read from the token: get it from Token.Redemption", redemption.ID)
		}
		outputs = append(outputs, Output{redemption.Address, redemption.Minimum, redemption.script})
	}
	marker, err := t.contract.PayoutMarker(claimsOf(sorted))
	if err != nil {
		return Order{}, err
	}
	order := t.order(outputs, marker)
	if order.Command != "" { // The wallet would otherwise move custody's change to an address of its own.
		order.Command += fmt.Sprintf(` null unset null '{"change_address":"%s"}'`, t.terms.Custody)
	}
	return order, nil
}

func (t *Token) order(outputs []Output, marker []byte) Order {
	order := Order{Outputs: outputs, Data: hex.EncodeToString(pegtx.MarkerData(marker)), marker: marker}
	var entries []string
	for i, output := range outputs {
		if paysAddress(outputs[:i], output.Address) {
			return order
		}
		entries = append(entries, fmt.Sprintf(`{"%s":"%s"}`, output.Address, output.Amount))
	}
	order.Command = fmt.Sprintf(`bitcoin-cli%s send '[%s,{"data":"%s"}]'`, chainOption(t.Network()), strings.Join(entries, ","), order.Data)
	return order
}

func paysAddress(outputs []Output, address string) bool {
	return slices.ContainsFunc(outputs, func(o Output) bool { return o.Address == address })
}

func chainOption(network btc.Network) string {
	switch network.Name {
	case btc.Mainnet.Name:
		return ""
	case btc.Testnet3.Name:
		return " -testnet"
	}
	return " -" + network.Name
}

// payoutBatches splits redemptions, in ascending order of id, into as few
// transactions as one marker's span and one output an address allow.
func payoutBatches(redemptions []Redemption) (batches [][]Redemption) {
	for _, redemption := range redemptions {
		fits := slices.IndexFunc(batches, func(batch []Redemption) bool {
			return redemption.ID-batch[0].ID < pegtx.PayoutSpan &&
				!slices.ContainsFunc(batch, func(r Redemption) bool { return r.Address == redemption.Address })
		})
		if fits < 0 {
			fits, batches = len(batches), append(batches, nil)
		}
		batches[fits] = append(batches[fits], redemption)
	}
	return batches
}
