package headers

import (
	"context"
	"fmt"
	"math/rand/v2"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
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

// payments returns the gas of verifying a payment at each depth from 6 to 99.
// A proof's length varies with the accumulator, so each meets it at another size.
func payments(ctx context.Context, fork eth.Schedule) (carried, replicated []uint64, err error) {
	network, genesis, state := regtest.Genesis(btc.Regtest, generatedStart)
	miner, source, blocks := regtest.NewMiner(network, 1), rand.NewChaCha8([32]byte{}), paidBlocks{}
	bitcoin := regtest.NewPlayback(network, 0, []btc.Header{genesis}, blocks.load)
	lookahead, err := policy.New("lookahead", policy.Options{})
	if err != nil {
		return nil, nil, err
	}
	box, err := sandbox.Start(ctx, sandbox.Options{
		Bitcoin: bitcoin,
		Chain:   devchain.Options{Fork: fork},
		Deploy:  relay.DeployOptions{PoolSize: relay.MaxPoolSize},
		Relay:   relay.Config{Policy: lookahead, Watchers: []relay.Watcher{blocks}},
	})
	if err != nil {
		return nil, nil, err
	}
	defer box.Close()
	consumer, err := box.DeployConsumer(ctx, &relaybind.PaymentVerifierMetaData)
	if err != nil {
		return nil, nil, err
	}

	random := rand.New(source)
	for _, extraDepth := range random.Perm(mostDepth - leastDepth + 1) {
		from := state.Height + 1
		before, parent := miner.Headers(state, random.IntN(64))
		txs := []*wire.MsgTx{payment(source), payment(source)}
		block := miner.Block(parent, max(parent.Times[0], parent.MedianTime())+600, txs...)
		blocks[block.BlockHash()] = block
		paid := btc.HeaderOf(&block.Header)
		var after []btc.Header
		after, state = miner.Headers(parent.Extend(paid), leastDepth+extraDepth-1)
		bitcoin.Switch(from, append(append(before, paid), after...))
		if err := box.Relay.CatchUp(ctx); err != nil {
			return nil, nil, err
		}

		byProof, err := record(ctx, box, consumer, txs[0], parent.Height+1, relay.TxProof.Carried)
		if err != nil {
			return nil, nil, err
		}
		byReplica, err := record(ctx, box, consumer, txs[1], parent.Height+1, relay.TxProof.Bare)
		if err != nil {
			return nil, nil, err
		}
		carried, replicated = append(carried, byProof), append(replicated, byReplica)
	}
	return carried, replicated, nil
}

// record has the consumer verify a payment, and returns the gas of that.
func record(ctx context.Context, box *sandbox.Sandbox, consumer common.Address, tx *wire.MsgTx, height uint32, pack func(relay.TxProof) []byte) (uint64, error) {
	proof, err := box.Relay.ProveTx(ctx, tx.TxHash(), height)
	if err != nil {
		return 0, err
	}
	if len(proof.Tx) != 225 || len(proof.Branch) != 12 {
		return 0, fmt.Errorf("the payment has %d bytes and a branch %d deep, so it is not the one that peers were measured on", len(proof.Tx), len(proof.Branch))
	}
	receipt, err := box.Chain.Sender(1).Send(ctx, eth.Tx{To: &consumer, Data: relaybind.NewPaymentVerifier().PackRecord(proof.Tx, pack(proof))})
	if err != nil {
		return 0, fmt.Errorf("verifying the payment at height %d: %w", height, eth.Explain(err, &relaybind.PowRelayMetaData))
	}
	return receipt.GasUsed, nil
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
