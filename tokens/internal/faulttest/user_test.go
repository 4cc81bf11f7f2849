package faulttest

import (
	"errors"
	"fmt"
	"math/rand/v2"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens"
)

var (
	readerBinding = relaybind.NewHeaderReader()
	bookBinding   = relaybind.NewRequestBook()
)

// user reads headers, deposits and redeems, and remembers what it paid on Bitcoin.
type user struct {
	*system
	random            *rand.Rand
	deposits, payouts map[chainhash.Hash]tokens.Amount
}

func (s *system) newUser(random *rand.Rand) *user {
	return &user{s, random, map[chainhash.Hash]tokens.Amount{}, map[chainhash.Hash]tokens.Amount{}}
}

func (u *user) tip() uint32 {
	height, _, err := u.node.Tip(u.t.Context())
	check(err)
	return height
}

// read asks for a buried header that may be replicated, or for whichever will be at a height near the tip.
func (u *user) read() {
	height, offered := u.tip()-u.random.Uint32N(12), []byte(nil)
	if height+5 <= u.tip() {
		offered = must(u.node.Headers(u.t.Context(), height, 1))[0][:]
	}
	must(u.Chain.Sender(userAccount).Send(u.t.Context(), eth.Tx{To: &u.reader, Data: readerBinding.PackRead(height, 6, offered, nil), Value: requestFee}))
}

func (u *user) deposit() {
	amount := tokens.Amount(100_000 + u.random.IntN(100_000))
	order := must(u.token.Deposit(u.Chain.Signer(userAccount).Address(), amount))
	u.deposits[must(u.node.Pay(order.TxOuts()...))] = amount - u.token.Terms().DepositFee
}

// redeem also plays the custodian, who pays once the redemption is final.
func (u *user) redeem() {
	const amount = 30_000
	if must(u.token.Balance(u.t.Context(), u.Chain.Signer(userAccount).Address())) < amount {
		return
	}
	_, _, err := u.token.Redeem(u.t.Context(), u.Chain.Sender(userAccount), payeeAddress, amount, 1000)
	check(err)
	check(u.Chain.Finalize())
	u.payOut()
}

func (u *user) mined(payments map[chainhash.Hash]tokens.Amount) (total tokens.Amount) {
	for txid, amount := range payments {
		if _, err := u.node.TxHeight(u.t.Context(), txid); err == nil {
			total += amount
		}
	}
	return total
}

func (u *user) logsOf(address common.Address) []types.Log {
	head := must(u.Chain.Client().Head(u.t.Context()))
	return must(u.Chain.Client().Logs(u.t.Context(), eth.Filter{Addresses: []common.Address{address}}, 0, head.Number))
}

// unsettled says how the chains differ from what they should come to once every payment is buried.
func (u *user) unsettled() error {
	ctx := u.t.Context()
	height, hash, err := u.Contract.Tip(ctx)
	if _, best, _ := u.node.Tip(ctx); err != nil || hash != best {
		return errors.Join(err, fmt.Errorf("the contract is at %d %s, and Bitcoin at %d %s", height, hash, u.tip(), best))
	}
	if supply, want := must(u.token.Supply(ctx)), u.mined(u.deposits)-u.mined(u.payouts); supply != want {
		return fmt.Errorf("the supply is %s, want %s", supply, want)
	}
	callbacks := map[uint64]int{}
	for _, log := range u.logsOf(u.Contract.Address) {
		if event, err := bookBinding.UnpackRequestedEvent(&log); err == nil {
			callbacks[event.Id] = 0
		} else if event, err := bookBinding.UnpackDeliveredEvent(&log); err == nil && event.Accepted {
			callbacks[event.Id]++
		}
	}
	for id, count := range callbacks {
		if count != 1 {
			return fmt.Errorf("request %d was answered %d times", id, count)
		}
	}
	for _, log := range u.logsOf(u.reader) {
		event, err := readerBinding.UnpackHeaderReadEvent(&log)
		if err != nil {
			return err
		}
		if truth := must(u.node.Headers(ctx, event.Height, 1))[0]; event.Fingerprint != crypto.Keccak256Hash(truth[:]) {
			return fmt.Errorf("a read of height %d got another header", event.Height)
		}
	}
	return nil
}
