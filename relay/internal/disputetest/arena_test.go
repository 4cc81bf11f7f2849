package disputetest

import (
	"context"
	"encoding/json"
	"errors"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/store"
)

// arena is the Ethereum of a game, and the way in which honest players run on it.
type arena interface {
	address(account int) common.Address
	balance(address common.Address) *big.Int
	call(to common.Address, data []byte) ([]byte, error)
	// send mines a transaction, unless it would revert.
	send(account int, tx eth.Tx) (*types.Receipt, error)
	logs(address common.Address) []types.Log
	// skip lets time pass. No reorg reaches back across that.
	skip(d time.Duration)
	setBaseFee(wei *big.Int)
	// reorg loses up to so many of the last transactions, and reports whether there were any.
	reorg(depth int) bool
	// start returns the step of a player that has just been started.
	start(contract *relay.Contract, p *player) func() (worked bool, err error)
}

// player is an honest claimer or watcher, and what outlasts its restarts.
type player struct {
	account int
	node    btc.Source
	store   *store.Store
	// given is all the wei that its operator has put in.
	given *big.Int
	// ahead is shown each transaction after it is signed, and before it is mined.
	ahead func(eth.Tx)
	step  func() (bool, error)
}

// fullArena is geth, and its players are the daemon.
type fullArena struct {
	*devchain.Chain
	ctx context.Context
}

func (a fullArena) address(account int) common.Address { return a.Signer(account).Address() }

func (a fullArena) balance(address common.Address) *big.Int {
	return must(a.Client().Balance(a.ctx, address))
}

func (a fullArena) call(to common.Address, data []byte) ([]byte, error) {
	return a.Client().Call(a.ctx, to, data)
}

// send uses a new sender, which will not send again what a reorg has lost.
func (a fullArena) send(account int, tx eth.Tx) (*types.Receipt, error) {
	sender := eth.NewSender(a.Client(), a.Signer(account), eth.SenderConfig{MaxFeePerGas: big.NewInt(1000e9)})
	return sender.Send(eth.WithPriority(a.ctx, eth.Urgent), tx)
}

func (a fullArena) logs(address common.Address) []types.Log {
	head := must(a.Client().Head(a.ctx))
	return must(a.Client().Logs(a.ctx, eth.Filter{Addresses: []common.Address{address}}, 0, head.Number))
}

func (a fullArena) skip(d time.Duration) {
	check(a.AdvanceTime(d))
	check(a.Finalize())
}

func (a fullArena) setBaseFee(wei *big.Int) { check(a.SetBaseFee(wei)) }

func (a fullArena) reorg(depth int) bool {
	open := int(must(a.Client().Head(a.ctx)).Number - must(a.Client().Finalized(a.ctx)).Number)
	if open > 0 {
		check(a.Reorg(min(depth, open), false))
	}
	return open > 0
}

func (a fullArena) start(contract *relay.Contract, p *player) func() (bool, error) {
	journal := &mempool{Journal: p.store.Record("sender"), show: p.ahead}
	config := relay.Config{Bitcoin: p.node, Contract: contract, Store: p.store, PostBond: true}
	config.Sender = eth.NewSender(a.Client(), a.Signer(p.account), eth.SenderConfig{Journal: journal, BumpAfter: 120 * time.Millisecond})
	if p.account == watcher {
		config.Role = relay.RoleWatcher
	}
	daemon := must(relay.New(a.ctx, config))
	return func() (bool, error) { return daemon.Step(a.ctx) }
}

// mempool is a journal that gives each signed transaction away before it is broadcast.
type mempool struct {
	eth.Journal
	show func(eth.Tx)
}

func (m *mempool) Save(data []byte) error {
	var record struct{ Flight *struct{ Signed []byte } }
	err := json.Unmarshal(data, &record)
	if record.Flight != nil {
		var tx types.Transaction
		check(tx.UnmarshalBinary(record.Flight.Signed))
		m.show(eth.Tx{To: tx.To(), Data: tx.Data(), Value: tx.Value()})
	}
	return errors.Join(err, m.Journal.Save(data))
}
