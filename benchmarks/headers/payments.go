package headers

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

const leastDepth, mostDepth = 6, 99

// paidBlocks is a relay.Watcher that expects reads of exactly these blocks.
type paidBlocks map[chainhash.Hash]*wire.MsgBlock

func (p paidBlocks) Expect(_ context.Context, block *relay.Block) (reads int, _ error) {
	if p[block.Hash] != nil {
		reads = 1
	}
	return reads, nil
}

func (p paidBlocks) load(hash chainhash.Hash) (*wire.MsgBlock, error) {
	if p[hash] == nil {
		return nil, btc.ErrPruned
	}
	return p[hash], nil
}

// market is a relay, a consumer, and a generated chain to which blocks with payments are added.
type market struct {
	*sandbox.Sandbox
	bench    bench
	consumer common.Address

	bitcoin *regtest.Playback
	miner   *regtest.Miner
	tip     btc.State
	blocks  paidBlocks
	source  *rand.ChaCha8
}

func (b bench) openMarket(ctx context.Context, consumer *bind.MetaData, policyName string) (*market, error) {
	network, genesis, state := regtest.Genesis(btc.Regtest, generatedStart)
	m := &market{bench: b, miner: regtest.NewMiner(network, 1), tip: state, blocks: paidBlocks{}, source: rand.NewChaCha8([32]byte{})}
	m.bitcoin = regtest.NewPlayback(network, 0, []btc.Header{genesis}, m.blocks.load)
	placement, err := policy.New(policyName, policy.Options{})
	if err != nil {
		return nil, err
	}
	m.Sandbox, err = sandbox.Start(ctx, sandbox.Options{
		Bitcoin: m.bitcoin,
		Chain:   devchain.Options{Fork: b.fork},
		Deploy:  relay.DeployOptions{PoolSize: relay.MaxPoolSize},
		Relay:   relay.Config{Policy: placement, Watchers: []relay.Watcher{m.blocks}},
	})
	if err != nil {
		return nil, err
	}
	if m.consumer, err = m.DeployConsumer(ctx, consumer); err != nil {
		return nil, errors.Join(err, m.Close())
	}
	return m, nil
}

func (m *market) mineEmpty(count int) {
	headers, tip := m.miner.Headers(m.tip, count)
	m.bitcoin.Switch(m.tip.Height+1, headers)
	m.tip = tip
}

// paid is a payment in its block.
type paid struct {
	txid   chainhash.Hash
	height uint32
}

// minePayments adds a block with payments at random places.
func (m *market) minePayments(count int) (mined []paid) {
	txs := make([]*wire.MsgTx, count)
	for i := range txs {
		txs[i] = payment(m.source)
		mined = append(mined, paid{txs[i].TxHash(), m.tip.Height + 1})
	}
	block := m.miner.Block(m.tip, max(m.tip.Times[0], m.tip.MedianTime())+600, txs...)
	m.blocks[block.BlockHash()] = block
	header := btc.HeaderOf(&block.Header)
	m.bitcoin.Switch(m.tip.Height+1, []btc.Header{header})
	m.tip = m.tip.Extend(header)
	return mined
}

// prove relays the chain, and then proves the payments.
func (m *market) prove(ctx context.Context, payments []paid) (proofs []relay.TxProof, err error) {
	if err := m.Relay.CatchUp(ctx); err != nil {
		return nil, err
	}
	for _, p := range payments {
		proof, err := m.Relay.ProveTx(ctx, p.txid, p.height)
		if err != nil {
			return nil, err
		}
		if len(proof.Tx) != 225 || len(proof.Branch) != 12 {
			return nil, fmt.Errorf("the payment has %d bytes and a branch %d deep, so it is not the one that peers were measured on",
				len(proof.Tx), len(proof.Branch))
		}
		proofs = append(proofs, proof)
	}
	return proofs, nil
}

// send calls the consumer, and returns the gas of that.
func (m *market) send(ctx context.Context, call []byte) (uint64, error) {
	receipt, err := m.Chain.Sender(1).Send(ctx, eth.Tx{To: &m.consumer, Data: call})
	if err != nil {
		return 0, fmt.Errorf("verifying payments below height %d: %w", m.tip.Height, eth.Explain(err, &relaybind.PowRelayMetaData))
	}
	return m.bench.gasOf(m.Chain, receipt), nil
}

// payments returns the gas of verifying a payment at each depth from 6 to 99.
// A proof's length varies with the accumulator, so each meets it at another size.
func (b bench) payments(ctx context.Context) (carried, replicated []uint64, err error) {
	m, err := b.openMarket(ctx, &relaybind.PaymentVerifierMetaData, "lookahead")
	if err != nil {
		return nil, nil, err
	}
	defer m.Close()
	random, verifier := rand.New(m.source), relaybind.NewPaymentVerifier()
	for _, extraDepth := range random.Perm(mostDepth - leastDepth + 1) {
		m.mineEmpty(random.IntN(64))
		mined := m.minePayments(2)
		m.mineEmpty(leastDepth + extraDepth - 1)
		proofs, err := m.prove(ctx, mined)
		if err != nil {
			return nil, nil, err
		}
		byProof, err := m.send(ctx, verifier.PackRecord(proofs[0].Tx, proofs[0].Carried()))
		if err != nil {
			return nil, nil, err
		}
		byReplica, err := m.send(ctx, verifier.PackRecord(proofs[1].Tx, proofs[1].Bare()))
		if err != nil {
			return nil, nil, err
		}
		carried, replicated = append(carried, byProof), append(replicated, byReplica)
	}
	return carried, replicated, nil
}

// payment has the shape of a P2PKH payment with change, and random bytes, which cost the most calldata.
func payment(random *rand.ChaCha8) *wire.MsgTx {
	filled := func(size int) []byte {
		field := make([]byte, size)
		_, _ = random.Read(field) // It never fails.
		return field
	}
	tx := wire.NewMsgTx(2)
	tx.AddTxIn(wire.NewTxIn(&wire.OutPoint{Hash: chainhash.Hash(filled(32))}, filled(106), nil))
	tx.AddTxOut(wire.NewTxOut(50_000, filled(25)))
	tx.AddTxOut(wire.NewTxOut(1_234_567, filled(25)))
	return tx
}
