package regtest

import (
	"bytes"
	"context"
	"encoding/hex"
	"regexp"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/btcjson"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/mining"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc/regtest/internal/wallet"
)

// scanObject matches the two descriptors that scantxoutset takes here.
var scanObject = regexp.MustCompile(`^(raw|addr)\((\w+)\)(#\w{8})?$`)

// unspent returns an output of the best chain that no block spends, or nil. The caller holds the lock.
func (n *Node) unspent(outpoint wire.OutPoint) (*blockchain.UtxoEntry, error) {
	if n.closed {
		return nil, errClosed
	}
	entry, err := n.chain.FetchUtxoEntry(outpoint)
	if err != nil || entry == nil || entry.IsSpent() {
		return nil, err
	}
	return entry, nil
}

func (n *Node) getTxOut(_ context.Context, args *arguments) (any, error) {
	outpoint := wire.OutPoint{Hash: args.hash(0), Index: argument[uint32](args, 1)}
	withMempool := args.verbose(2, true)
	if args.err != nil {
		return nil, args.err
	}
	n.mu.Lock()
	defer n.mu.Unlock()
	entry, err := n.unspent(outpoint)
	parent := n.pool.byID[outpoint.Hash]
	if withMempool && parent != nil && int(outpoint.Index) < len(parent.MsgTx().TxOut) {
		entry = blockchain.NewUtxoEntry(parent.MsgTx().TxOut[outpoint.Index], mining.UnminedHeight, false)
	}
	if entry == nil || withMempool && n.pool.spenders[outpoint] != nil {
		return nil, err
	}
	return btcjson.GetTxOutResult{
		BestBlock:     n.states[len(n.states)-1].Hash.String(),
		Confirmations: max(int64(len(n.states))-int64(entry.BlockHeight()), 0),
		Value:         btcutil.Amount(entry.Amount()).ToBTC(),
		ScriptPubKey:  btcjson.ScriptPubKeyResult{Hex: hex.EncodeToString(entry.PkScript())},
		Coinbase:      entry.IsCoinBase(),
	}, nil
}

type prevout struct {
	TxID    chainhash.Hash  `json:"txid"`
	Index   uint32          `json:"vout"`
	Spender *chainhash.Hash `json:"spendingtxid,omitempty"`
}

func (n *Node) getTxSpendingPrevout(_ context.Context, args *arguments) (any, error) {
	prevouts := argument[[]prevout](args, 0)
	n.mu.Lock()
	defer n.mu.Unlock()
	for i, p := range prevouts {
		prevouts[i].Spender = n.pool.spenders[wire.OutPoint{Hash: p.TxID, Index: p.Index}]
	}
	return prevouts, args.err
}

func (n *Node) estimateSmartFee(_ context.Context, args *arguments) (any, error) {
	return btcjson.EstimateSmartFeeResult{FeeRate: new(btcutil.Amount(1000 * wallet.FeeRate).ToBTC()), Blocks: argument[int64](args, 0)},
		args.err
}

type foundCoin struct {
	prevout
	Script string  `json:"scriptPubKey"`
	Amount float64 `json:"amount"`
	Height int32   `json:"height"`
}

// scanTxOutSet reads every block, since btcd cannot list its unspent outputs.
func (n *Node) scanTxOutSet(_ context.Context, args *arguments) (any, error) {
	if argument[string](args, 0) != "start" {
		args.fail(btcjson.ErrRPCMisc, "The only action is start")
	}
	scripts := args.scanObjects(1)
	if args.err != nil {
		return nil, args.err
	}
	n.mu.Lock()
	defer n.mu.Unlock()
	found, total := []foundCoin{}, btcutil.Amount(0)
	for _, state := range n.states {
		block, err := n.readBlock(state.Hash)
		if err != nil {
			return nil, err
		}
		for _, tx := range block.Transactions {
			for i, out := range tx.TxOut {
				for _, script := range scripts {
					if !bytes.Equal(out.PkScript, script) {
						continue
					}
					at := prevout{TxID: tx.TxHash(), Index: uint32(i)}
					entry, err := n.unspent(wire.OutPoint{Hash: at.TxID, Index: at.Index})
					if err != nil {
						return nil, err
					}
					if entry != nil {
						found = append(found, foundCoin{at, hex.EncodeToString(script), btcutil.Amount(out.Value).ToBTC(), entry.BlockHeight()})
						total += btcutil.Amount(out.Value)
					}
				}
			}
		}
	}
	return struct {
		Success bool        `json:"success"`
		Height  int         `json:"height"`
		Found   []foundCoin `json:"unspents"`
		Total   float64     `json:"total_amount"`
	}{true, len(n.states) - 1, found, total.ToBTC()}, nil
}

func (a *arguments) scanObjects(i int) (scripts [][]byte) {
	for _, object := range argument[[]string](a, i) {
		parts := scanObject.FindStringSubmatch(object)
		if parts != nil && parts[1] == "addr" {
			scripts = append(scripts, a.script(parts[2]))
			continue
		}
		if parts != nil {
			if script, err := hex.DecodeString(parts[2]); err == nil {
				scripts = append(scripts, script)
				continue
			}
		}
		a.fail(btcjson.ErrRPCInvalidAddressOrKey, "This node scans only for addr(ADDRESS) and raw(HEX)")
	}
	return scripts
}
