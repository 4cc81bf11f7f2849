package payments

import (
	"context"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// accountOf knows every address of a wallet, though not whose it is: that can be learned after its block is gone.
func (x *Index) accountOf(script []byte) (common.Address, bool) {
	if x.token.Wallets != nil {
		return common.Address{}, x.token.Wallets.Owns(script)
	}
	return x.watch.AccountOf(script)
}

// Resolve gives a payment to a wallet's address its recipient, or makes it a stray if some of it can never mint.
// Any other entry stays as it is. doubt says why it cannot be minted for now.
func (x *Index) Resolve(ctx context.Context, head onchain.Snapshot, c onchain.Controls, e Entry) (_ Entry, doubt string, _ error) {
	if len(e.Outputs) == 0 || e.Outputs[0].Script == nil {
		return e, "", nil
	}
	owner, err := x.issued.Owner(ctx, head, c, e.Outputs[0].Script, e.Height)
	if err != nil {
		return e, "", err
	}
	e.Recipient, e.Outputs = owner.Account, slices.Clone(e.Outputs)
	for i := range e.Outputs {
		e.Outputs[i].Recipient, e.Outputs[i].Assignment = owner.Account, owner.Assignment
	}
	if owner.Fault != "" && e.Kind == pegtx.Deposit {
		e, err = lapse(ctx, head, e, owner.Fault)
	}
	return e, owner.Doubt, err
}

// lapse takes a deposit that can mint no more, and notes what each output has minted. It is a stray unless that is everything.
func lapse(ctx context.Context, head onchain.Snapshot, e Entry, fault string) (Entry, error) {
	for i, output := range e.Outputs {
		owed, err := head.Owed(ctx, e.TxID, output)
		if err != nil {
			return e, err
		}
		e.Outputs[i].Minted = output.Mints - owed
		if owed != 0 {
			e.Kind, e.Reason = pegtx.Stray, fault
		}
	}
	return e, nil
}
