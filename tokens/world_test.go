package tokens

import (
	"bytes"
	"context"
	"encoding/binary"
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/relay/sandbox"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
)

// The devchain accounts. Account 0 runs the relay.
const alice, bob, carol, keeperAccount = 1, 2, 3, 4

const (
	testPayoutBlocks = 24
	testMaxFee       = Amount(1000)
)

// fataler is what *testing.T and *rapid.T share.
type fataler interface {
	Helper()
	Fatalf(format string, args ...any)
}

func check(t fataler, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("%v", err)
	}
}

func refused(t fataler, err error, name string) {
	t.Helper()
	if onchain.RevertName(err) != name {
		t.Fatalf("got %v, want the error %s", err, name)
	}
}

// script returns a standard script of each type by turns, with a hash made from the seed.
func script(kind int, seed byte) []byte {
	hash := chainhash.HashB([]byte{seed})
	return [][]byte{
		slices.Concat([]byte{0x76, 0xa9, 20}, hash[:20], []byte{0x88, 0xac}),
		slices.Concat([]byte{0xa9, 20}, hash[:20], []byte{0x87}),
		slices.Concat([]byte{0, 20}, hash[:20]),
		slices.Concat([]byte{0, 32}, hash),
		slices.Concat([]byte{0x51, 32}, hash),
	}[kind%5]
}

func regtestAddress(kind int, seed byte) string { return addressOf(script(kind, seed), btc.Regtest) }

const p2wpkh, custodySeed = 2, 255

// bitcoin is a generated chain that takes any transaction, signed or not.
type bitcoin struct {
	*regtest.Playback
	miner  *regtest.Miner
	states []btc.State
	blocks map[chainhash.Hash]*wire.MsgBlock
	// deep fills blocks that have transactions, so that branches are 12 deep.
	deep  bool
	nonce uint64
}

func newBitcoin() *bitcoin {
	network, genesis, state := regtest.Genesis(btc.Regtest, 1_700_000_000)
	b := &bitcoin{miner: regtest.NewMiner(network, 1), states: []btc.State{state}, blocks: map[chainhash.Hash]*wire.MsgBlock{}}
	b.Playback = regtest.NewPlayback(network, 0, []btc.Header{genesis}, func(hash chainhash.Hash) (*wire.MsgBlock, error) {
		block := b.blocks[hash]
		if block != nil {
			return block, nil
		}
		return nil, btc.ErrPruned
	})
	b.skip(20)
	return b
}

func (b *bitcoin) height() uint32 { return uint32(len(b.states) - 1) }

// tx returns a transaction that differs from every other.
func (b *bitcoin) tx(outputs ...*wire.TxOut) *wire.MsgTx {
	b.nonce++
	tx := &wire.MsgTx{Version: 2, TxOut: outputs}
	tx.AddTxIn(wire.NewTxIn(&wire.OutPoint{Hash: chainhash.HashH(binary.BigEndian.AppendUint64(nil, b.nonce))}, nil, nil))
	return tx
}

// mine mines one block and returns its height.
func (b *bitcoin) mine(txs ...*wire.MsgTx) uint32 {
	prev := b.states[b.height()]
	var block *wire.MsgBlock
	if b.deep && len(txs) > 0 {
		block = b.miner.Block(prev, prev.Times[0]+600, txs...)
	} else {
		block = &wire.MsgBlock{Transactions: append([]*wire.MsgTx{b.tx(wire.NewTxOut(0, nil))}, txs...)}
		header := b.miner.Header(prev, blockchain.CalcMerkleRoot(btcutil.NewBlock(block).Transactions(), false), prev.Times[0]+600)
		_ = block.Header.Deserialize(bytes.NewReader(header[:]))
	}
	header := btc.HeaderOf(&block.Header)
	b.blocks[header.Hash()] = block
	b.states = append(b.states, prev.Extend(header))
	b.Switch(b.height(), []btc.Header{header})
	return b.height()
}

func (b *bitcoin) skip(blocks int) {
	for range blocks {
		b.mine()
	}
}

// reorg replaces the last depth blocks with one more empty ones.
func (b *bitcoin) reorg(depth int) {
	b.states = b.states[:len(b.states)-depth]
	b.skip(depth + 1)
}

func (b *bitcoin) prune(height uint32) { delete(b.blocks, b.states[height].Hash) }

// world is a token on a real relay and a real EVM.
type world struct {
	*sandbox.Sandbox
	t     fataler
	ctx   context.Context
	btc   *bitcoin
	token *Token
	// now is the keeper's clock.
	now time.Time
}

func newWorld(t *testing.T, policyName string) *world {
	t.Helper()
	return startWorld(t, sandbox.Options{Relay: relay.Config{Policy: policyNamed(t, policyName)}})
}

// startWorld gives the world a generated Bitcoin, unless the options have another.
func startWorld(t *testing.T, options sandbox.Options) *world {
	t.Helper()
	w := &world{t: t, ctx: t.Context(), now: time.Now()}
	if options.Bitcoin == nil {
		w.btc = newBitcoin()
		options.Bitcoin = w.btc
	}
	var err error
	w.Sandbox, err = sandbox.Start(w.ctx, options)
	check(t, err)
	t.Cleanup(func() { check(t, w.Close()) })
	w.sync()
	w.token = w.deploy()
	return w
}

func policyNamed(t fataler, name string) policy.Policy {
	t.Helper()
	chosen, err := policy.New(name, policy.Options{})
	check(t, err)
	return chosen
}

func (w *world) deploy() *Token {
	w.t.Helper()
	terms := Terms{Relay: w.Contract.Address, Custody: regtestAddress(p2wpkh, custodySeed), PayoutBlocks: testPayoutBlocks}
	token, _, err := Deploy(w.ctx, w.Chain.Sender(0), terms)
	check(w.t, err)
	return token
}

func (w *world) account(i int) common.Address { return w.Chain.Signer(i).Address() }

func (w *world) sync() {
	w.t.Helper()
	check(w.t, w.Settle(w.ctx))
}

// advance mines empty blocks and relays them.
func (w *world) advance(blocks int) {
	w.t.Helper()
	w.btc.skip(blocks)
	w.sync()
}

// mined is a transaction and the height of its block.
type mined struct {
	txid   chainhash.Hash
	height uint32
}

func (w *world) mine(outputs ...*wire.TxOut) mined { return w.mineTx(w.btc.tx(outputs...)) }

func (w *world) mineTx(tx *wire.MsgTx) mined { return mined{tx.TxHash(), w.btc.mine(tx)} }

// confirm mines a transaction, buries it and relays the blocks.
func (w *world) confirm(outputs ...*wire.TxOut) mined {
	w.t.Helper()
	tx := w.mine(outputs...)
	w.advance(DefaultConfirmations - 1)
	return tx
}

func (w *world) prove(tx mined) relay.TxProof {
	w.t.Helper()
	proof, err := w.Relay.ProveTx(w.ctx, tx.txid, tx.height)
	check(w.t, err)
	return proof
}

func (w *world) deposit(account int, amount Amount) []*wire.TxOut {
	w.t.Helper()
	order, err := w.token.Deposit(w.account(account), amount)
	check(w.t, err)
	return order.TxOuts()
}

func (w *world) payout(redemptions ...Redemption) []*wire.TxOut {
	w.t.Helper()
	order, err := w.token.Payout(redemptions...)
	check(w.t, err)
	return order.TxOuts()
}

type settler func(context.Context, *eth.Sender, []byte, []byte, *big.Int) (Outcome, error)

// carried submits a transaction with its header's proof, as a stranger to it.
func (w *world) carried(settle settler, tx mined) (Outcome, error) {
	w.t.Helper()
	proof := w.prove(tx)
	return settle(w.ctx, w.Chain.Sender(carol), proof.Tx, proof.Carried(), nil)
}

// bare submits a transaction for a replica or else a provider to confirm.
func (w *world) bare(settle settler, tx mined) (Outcome, error) {
	w.t.Helper()
	proof := w.prove(tx)
	fee, err := w.token.RequestFee(w.ctx, proof.Tx)
	check(w.t, err)
	return settle(w.ctx, w.Chain.Sender(carol), proof.Tx, proof.Bare(), fee)
}

func (w *world) must(outcome Outcome, err error) Outcome {
	w.t.Helper()
	check(w.t, err)
	return outcome
}

func (w *world) refuses(settle settler, tx mined, name string) {
	w.t.Helper()
	_, err := w.carried(settle, tx)
	refused(w.t, err, name)
}

func (w *world) fund(account int, amount Amount) {
	w.t.Helper()
	w.must(w.carried(w.token.Mint, w.confirm(w.deposit(account, amount)...)))
}

func (w *world) redeem(account int, address string, amount Amount) Redemption {
	w.t.Helper()
	redemption, _, err := w.token.Redeem(w.ctx, w.Chain.Sender(account), address, amount, testMaxFee)
	check(w.t, err)
	return redemption
}

func (w *world) wantSupply(want Amount) {
	w.t.Helper()
	have, err := w.token.Supply(w.ctx)
	check(w.t, err)
	if have != want {
		w.t.Fatalf("the supply is %s, want %s", have, want)
	}
}

func (w *world) wantBalance(account common.Address, want Amount) {
	w.t.Helper()
	have, err := w.token.Balance(w.ctx, account)
	check(w.t, err)
	if have != want {
		w.t.Fatalf("%s holds %s, want %s", account, have, want)
	}
}

func (w *world) wantStatus(redemption Redemption, want Status) {
	w.t.Helper()
	have, err := w.token.Redemption(w.ctx, redemption.ID)
	check(w.t, err)
	if have.Status != want {
		w.t.Fatalf("redemption %d is %s, want %s", have.ID, have.Status, want)
	}
}

func eachFork(t *testing.T, test func(*testing.T, *world)) {
	for _, fork := range []eth.Schedule{eth.Osaka, eth.Amsterdam} {
		t.Run(fork.Name, func(t *testing.T) {
			t.Parallel()
			test(t, startWorld(t, sandbox.Options{Chain: devchain.Options{Fork: fork}, Relay: relay.Config{Policy: policyNamed(t, "never")}}))
		})
	}
}
