package requests

import (
	"bytes"
	"context"
	"errors"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/contracts/depositbind"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/contracts/walletbind"
	"github.com/grubrelay/grubrelay/eth"
)

var token = depositbind.NewDepositAddressToken()

// The errors by which a consumer says that the work of a request is done or never can be, or cannot be done yet.
var (
	doneErrors = []common.Hash{
		depositbind.DepositAddressTokenAlreadyMintedErrorID(),
		depositbind.DepositAddressTokenAlreadyBurnedErrorID(),
		depositbind.DepositAddressTokenAlreadyRefundedErrorID(),
		walletbind.WalletTokenRangeClosedErrorID(),
		walletbind.WalletTokenOutsideHeightsErrorID(),
	}
	notYetErrors = []common.Hash{
		depositbind.DepositAddressTokenMintLimitReachedErrorID(),
		walletbind.WalletTokenMintPausedErrorID(),
		relaybind.PowRelayNotSettledErrorID(),
		relaybind.PowRelayTipTooOldErrorID(),
	}
)

// needless tries an answer on its consumer, and reports whether delivering it now would only
// take the requester's fee. Any other failure is the consumer's affair, and is delivered.
func (c Courier) needless(ctx context.Context, answer Answer) bool {
	if answer.Result == nil {
		return false
	}
	ticket := answer.Ticket
	callback := token.PackOnAnswer(ticket.ID, ticket.Query, answer.Result, ticket.Context)
	_, err := c.Sender.Client().Estimate(ctx, c.Book.Contract, eth.Tx{To: &ticket.Consumer, Data: callback})
	revert, reverted := errors.AsType[*eth.RevertError](err)
	is := func(id common.Hash) bool { return reverted && bytes.HasPrefix(revert.Data, id[:4]) }
	switch {
	case slices.ContainsFunc(doneErrors, is):
		c.Book.deny(ticket.ID)
	case slices.ContainsFunc(notYetErrors, is):
		c.Book.postpone(ticket.ID)
	default:
		return false
	}
	return true
}
