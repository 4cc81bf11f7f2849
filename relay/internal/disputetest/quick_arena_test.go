package disputetest

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core"
	"github.com/ethereum/go-ethereum/core/state"
	"github.com/ethereum/go-ethereum/core/tracing"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/core/vm"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"
	"github.com/holiman/uint256"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/follower"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
	"github.com/grubrelay/grubrelay/relay/internal/trust/optimistic"
)

var osaka = func() *params.ChainConfig {
	rules := *params.AllDevChainProtocolChanges
	rules.BogotaTime = nil
	return &rules
}()

// quickArena is geth's EVM with no blocks, signatures or RPC. Its players are the daemon's follower and trust mode.
type quickArena struct {
	ctx      context.Context
	revision int
	quickState
	baseFee *big.Int
	// undo has the state before each transaction that a reorg can lose.
	undo  []quickState
	jumps vm.JumpDestCache
}

type quickState struct {
	db      *state.StateDB
	time    uint64
	emitted []types.Log
}

func newQuickArena(ctx context.Context, now time.Time, revision int) *quickArena {
	a := &quickArena{ctx: ctx, revision: revision, baseFee: big.NewInt(7), jumps: core.NewJumpDestCache()}
	a.db, a.time = must(state.New(types.EmptyRootHash, state.NewDatabaseForTesting())), uint64(now.Unix())
	for account := range stranger + 1 {
		a.db.SetBalance(a.address(account), new(uint256.Int).Lsh(uint256.NewInt(1), 80), tracing.BalanceChangeUnspecified)
	}
	return a
}

func (a *quickArena) address(account int) common.Address { return common.Address{0xa0 + byte(account)} }

func (a *quickArena) balance(address common.Address) *big.Int {
	return a.db.GetBalance(address).ToBig()
}

func (a *quickArena) price() *big.Int { return new(big.Int).Add(a.baseFee, calm) }

// execute runs a transaction with as much gas as a node would let its sender offer.
func (a *quickArena) execute(from common.Address, tx eth.Tx, price *big.Int) (*core.ExecutionResult, error) {
	value := cmp.Or(tx.Value, new(big.Int))
	funds := new(big.Int).Sub(a.balance(from), value)
	gas := params.MaxTxGas
	if price.Sign() > 0 {
		funds = slices.MinFunc([]*big.Int{funds, big.NewInt(params.Ether)}, (*big.Int).Cmp)
		gas = min(gas, uint64(max(funds.Div(funds, price).Int64(), 0)))
	}
	block := vm.BlockContext{
		CanTransfer: core.CanTransfer, Transfer: core.Transfer, Coinbase: common.Address{0xc0}, Random: new(common.Hash),
		BlockNumber: new(big.Int).SetUint64(a.time), Time: a.time, GasLimit: params.MaxTxGas, BaseFee: a.baseFee, BlobBaseFee: new(big.Int),
	}
	evm := vm.NewEVM(block, a.db, osaka, vm.Config{NoBaseFee: true})
	defer evm.Release()
	evm.SetJumpDestCache(a.jumps)
	fee := uint256.MustFromBig(price)
	result, err := core.ApplyMessage(evm, &core.Message{
		From: from, To: tx.To, Nonce: a.db.GetNonce(from), Value: uint256.MustFromBig(value), Data: tx.Data,
		GasLimit: gas, GasPrice: fee, GasFeeCap: fee, GasTipCap: fee,
	}, core.NewGasPool(params.MaxTxGas))
	switch {
	case err != nil || result.Failed() && result.UsedGas > gas*9/10:
		return nil, errors.Join(eth.ErrUnfunded, err)
	case result.Failed():
		return result, &eth.RevertError{Data: result.Revert()}
	}
	return result, nil
}

func (a *quickArena) simulate(from common.Address, tx eth.Tx, price *big.Int) (*core.ExecutionResult, error) {
	defer a.db.RevertToSnapshot(a.db.Snapshot())
	return a.execute(from, tx, price)
}

func (a *quickArena) call(to common.Address, data []byte) ([]byte, error) {
	result, err := a.simulate(a.address(owner), eth.Tx{To: &to, Data: data}, new(big.Int))
	if err != nil {
		return nil, err
	}
	return result.ReturnData, nil
}

// mine runs a transaction for good. One that reverts pays for its gas only if it was already on its way.
func (a *quickArena) mine(account int, tx eth.Tx, onItsWay bool) (*types.Receipt, error) {
	before, from := a.quickState, a.address(account)
	before.db = a.db.Copy()
	a.time++
	hash, nonce := common.BigToHash(new(big.Int).SetUint64(a.time)), a.db.GetNonce(from)
	a.db.SetTxContext(hash, 0, 0)
	result, err := a.execute(from, tx, a.price())
	if result == nil || err != nil && !onItsWay {
		a.quickState = before
		return nil, err
	}
	a.undo = append(a.undo, before)
	a.db.Finalise(osaka.Rules(new(big.Int), true, a.time))
	for _, log := range a.db.GetLogs(hash, a.time, hash, a.time) {
		a.emitted = append(slices.Clip(a.emitted), *log)
	}
	return &types.Receipt{GasUsed: result.UsedGas, EffectiveGasPrice: a.price(), ContractAddress: crypto.CreateAddress(from, nonce)}, err
}

func (a *quickArena) send(account int, tx eth.Tx) (*types.Receipt, error) {
	return a.mine(account, tx, false)
}

func (a *quickArena) logs(common.Address) []types.Log { return a.emitted }

func (a *quickArena) skip(d time.Duration) { a.time, a.undo = a.time+uint64(d/time.Second), nil }

func (a *quickArena) setBaseFee(wei *big.Int) { a.baseFee = wei }

func (a *quickArena) reorg(depth int) bool {
	if len(a.undo) == 0 {
		return false
	}
	kept, now := max(len(a.undo)-depth, 0), a.time
	a.quickState, a.undo = a.undo[kept], a.undo[:kept]
	a.time = now
	return true
}

// quickPlayer is the relay's loop, less its requests, replicas and sender.
type quickPlayer struct {
	*player
	arena    *quickArena
	terms    trust.Terms
	mode     trust.Mode
	follower *follower.Follower
	// learned is the block of the last log that it has read.
	learned uint64
}

func (a *quickArena) start(c *relay.Contract, p *player) func() (bool, error) {
	terms := trust.Terms{Address: c.Address, Anchor: c.Anchor, Window: c.ChallengeWindow, Bond: c.Bond, Revision: a.revision}
	q := &quickPlayer{player: p, arena: a, terms: terms, learned: a.time}
	q.mode = optimistic.Kind.New(trust.Setup{
		Terms: terms, Headers: p.store.HeaderLog(), Account: a.address(p.account), Logger: slog.New(slog.DiscardHandler),
	})
	q.follower = &follower.Follower{
		Source: p.node, Network: must(p.node.Network(a.ctx)), Headers: p.store.HeaderLog(), Anchor: c.Anchor,
		Now: time.Now, Removed: func(uint32, int) {}, Stored: func(uint32, int) {},
	}
	record := p.store.Record("mode")
	stored := must(record.Load())
	if len(stored) > 0 {
		check(q.mode.Restore(stored))
	}
	var saved []byte
	return func() (bool, error) {
		worked, err := q.step()
		now := must(q.mode.Save())
		if !slices.Equal(now, saved) {
			saved = now
			check(record.Save(saved))
		}
		return worked, err
	}
}

func (q *quickPlayer) step() (worked bool, err error) {
	worked = must(q.follower.Step(q.arena.ctx))
	for _, defended := range []bool{false, true} {
		view := q.observe(defended)
		action := view.Next()
		sent, fault := q.carryOut(view, action)
		worked, err = worked || sent, cmp.Or(err, fault)
		call, _ := action.(trust.Call)
		if !call.Defends {
			break
		}
	}
	return worked, err
}

func (q *quickPlayer) observe(defended bool) trust.View {
	for _, log := range q.arena.emitted {
		if log.BlockNumber > q.learned {
			q.mode.Learn(&log)
		}
	}
	q.learned = q.arena.time
	call := func(data []byte) ([]byte, error) { return q.arena.call(q.terms.Address, data) }
	best := must(q.follower.Headers.At(q.follower.Node.Usable))
	return must(q.mode.Observe(call, trust.Facts{
		Standing: must(q.mode.Read(call)), Schedule: trust.Schedule{Confirmations: relay.DefaultConfirmations},
		Synced: q.follower.Node.Synced, Best: best.Height, BestWork: calldata.Work(best.Header),
		Watching: q.account == watcher, MayBond: true, Defended: defended, ReadFunds: q.funds,
	}))
}

func (q *quickPlayer) carryOut(view trust.View, action trust.Action) (bool, error) {
	switch action.(type) {
	case trust.Wait, trust.Replicate:
		return false, nil
	}
	tx := must(view.Encode(action, nil))
	if _, err := q.arena.simulate(q.arena.address(q.account), tx, q.offer(action)); err != nil {
		q.mode.Apply(action, nil)
		return false, err
	}
	q.ahead(tx)
	receipt, err := q.arena.mine(q.account, tx, true)
	if err != nil {
		receipt = nil
	}
	q.mode.Apply(action, receipt)
	return err == nil, err
}

func (q *quickPlayer) funds() (trust.Funds, error) {
	return trust.Funds{
		Balance: q.arena.balance(q.arena.address(q.account)), Price: q.arena.price(), MaxFee: big.NewInt(200e9), Gas: eth.Osaka,
	}, nil
}

// offer is the fee that the account must be able to pay. The sender fits an urgent one to the funds.
// Otherwise it offers twice the base fee on a fifth more gas.
func (q *quickPlayer) offer(action trust.Action) *big.Int {
	if trust.IsUrgent(action) {
		return q.arena.price()
	}
	offer := new(big.Int).Add(q.arena.price(), q.arena.baseFee)
	return offer.Add(offer, new(big.Int).Div(offer, big.NewInt(5)))
}
