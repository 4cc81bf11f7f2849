package regtest

import (
	"errors"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/mining"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
)

// blockRoom is the weight that a block has left beside its header and coinbase.
const blockRoom = blockchain.MaxBlockWeight - 4000

// mempool holds transactions that could be in the next block, parents first.
// Its only relay policy is that a replacement pays more: fees, dust and output types are free.
type mempool struct {
	chain      *blockchain.BlockChain
	signatures *txscript.SigCache

	queue    []pending
	byID     map[chainhash.Hash]*btcutil.Tx
	spenders map[wire.OutPoint]*chainhash.Hash
}

type pending struct {
	tx  *wire.MsgTx
	fee int64
}

// reset refills the pool with those of txs that are valid on the present chain.
func (p *mempool) reset(txs []*wire.MsgTx) {
	p.queue, p.byID, p.spenders = nil, map[chainhash.Hash]*btcutil.Tx{}, map[wire.OutPoint]*chainhash.Hash{}
	for _, tx := range txs {
		_ = p.add(tx) // What is mined or has lost its inputs drops out.
	}
}

func (p *mempool) add(msg *wire.MsgTx) error {
	tx := btcutil.NewTx(msg)
	if p.byID[*tx.Hash()] != nil {
		return nil
	}
	fee, err := p.check(tx)
	if err == nil {
		err = p.makeRoom(tx, fee)
	}
	if err != nil {
		return fmt.Errorf("transaction %s is refused: %w", tx.Hash(), err)
	}
	p.queue = append(p.queue, pending{msg, fee})
	p.byID[*tx.Hash()] = tx
	for _, in := range msg.TxIn {
		p.spenders[in.PreviousOutPoint] = tx.Hash()
	}
	return nil
}

// makeRoom evicts what spends the coins of tx, with its descendants, if tx
// pays all of their fees and a satoshi more for each of its own virtual bytes.
func (p *mempool) makeRoom(tx *btcutil.Tx, fee int64) error {
	evicted := map[chainhash.Hash]bool{}
	for _, in := range tx.MsgTx().TxIn {
		rival := p.spenders[in.PreviousOutPoint]
		if rival != nil {
			evicted[*rival] = true
		}
	}
	if len(evicted) == 0 {
		return nil
	}
	descends := func(tx *wire.MsgTx) bool {
		return slices.ContainsFunc(tx.TxIn, func(in *wire.TxIn) bool { return evicted[in.PreviousOutPoint.Hash] })
	}
	least := (blockchain.GetTransactionWeight(tx) + blockchain.WitnessScaleFactor - 1) / blockchain.WitnessScaleFactor
	var kept []*wire.MsgTx
	for _, entry := range p.queue {
		txid := entry.tx.TxHash()
		if evicted[txid] || descends(entry.tx) {
			evicted[txid], least = true, least+entry.fee
		} else {
			kept = append(kept, entry.tx)
		}
	}
	if descends(tx.MsgTx()) {
		return errors.New("it spends from a transaction that it would replace")
	}
	if fee < least {
		return fmt.Errorf("a transaction in the mempool already spends its coins, and replacing that takes a fee of %d satoshis, not %d",
			least, fee)
	}
	p.reset(kept)
	return nil
}

func (p *mempool) check(tx *btcutil.Tx) (fee int64, err error) {
	if err := blockchain.CheckTransactionSanity(tx); err != nil {
		return 0, err
	}
	if blockchain.IsCoinBase(tx) || blockchain.GetTransactionWeight(tx) > blockRoom {
		return 0, errors.New("it is a coinbase or too large for a block")
	}
	view, err := p.chain.FetchUtxoView(tx)
	if err != nil {
		return 0, err
	}
	for _, in := range tx.MsgTx().TxIn {
		parent := p.byID[in.PreviousOutPoint.Hash]
		if parent != nil {
			view.AddTxOut(parent, in.PreviousOutPoint.Index, mining.UnminedHeight)
		}
	}
	best := p.chain.BestSnapshot()
	if fee, err = blockchain.CheckTransactionInputs(tx, best.Height+1, view, btc.Regtest.Params); err != nil {
		return 0, err
	}
	lock, err := p.chain.CalcSequenceLock(tx, view, true)
	if err != nil {
		return 0, err
	}
	if !blockchain.IsFinalizedTransaction(tx, best.Height+1, best.MedianTime) ||
		!blockchain.SequenceLockActive(lock, best.Height+1, best.MedianTime) {
		return 0, errors.New("its time lock has not passed")
	}
	return fee, blockchain.ValidateTransactionScripts(tx, view, txscript.StandardVerifyFlags, p.signatures, txscript.NewHashCache(1))
}

// oldest returns the oldest transactions that fit in a weight, and their fees.
func (p *mempool) oldest(weight int64) (txs []*wire.MsgTx, fees int64) {
	for _, entry := range p.queue {
		weight -= blockchain.GetTransactionWeight(btcutil.NewTx(entry.tx))
		if weight < 0 {
			break
		}
		txs, fees = append(txs, entry.tx), fees+entry.fee
	}
	return txs, fees
}

func (p *mempool) all() []*wire.MsgTx {
	txs := make([]*wire.MsgTx, len(p.queue))
	for i, entry := range p.queue {
		txs[i] = entry.tx
	}
	return txs
}
