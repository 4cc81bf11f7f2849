package relay

import (
	"context"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
)

// Watcher sees reads coming: a deposit is in its block well before anyone proves it.
type Watcher interface {
	// Expect returns how many reads a new block is likely to get. It is asked
	// about recent blocks only. After an error, the policy goes by history.
	Expect(ctx context.Context, block *Block) (reads int, err error)
}

// Block is a Bitcoin block that is fetched when the first watcher needs it.
type Block struct {
	Height uint32
	Hash   chainhash.Hash
	Source btc.Source

	loaded *wire.MsgBlock
}

// Load returns the block's transactions, or btc.ErrPruned.
func (b *Block) Load(ctx context.Context) (block *wire.MsgBlock, err error) {
	if b.loaded == nil {
		b.loaded, err = b.Source.Block(ctx, b.Hash)
	}
	return b.loaded, err
}

// WatchScripts expects one read for each transaction that pays any of the output scripts.
func WatchScripts(scripts ...[]byte) Watcher {
	watched := scriptSet{}
	for _, script := range scripts {
		watched[string(script)] = true
	}
	return watched
}

type scriptSet map[string]bool

func (s scriptSet) Expect(ctx context.Context, block *Block) (reads int, err error) {
	loaded, err := block.Load(ctx)
	if err != nil {
		return 0, err
	}
	for _, tx := range loaded.Transactions {
		for _, output := range tx.TxOut {
			if s[string(output.PkScript)] {
				reads++
				break
			}
		}
	}
	return reads, nil
}

// WatchOutpoints expects one read for each transaction that spends any of the outpoints, and tells found of each spend.
func WatchOutpoints(found func(wire.OutPoint, btc.Spend), outpoints ...wire.OutPoint) Watcher {
	watcher := outpointWatcher{map[wire.OutPoint]bool{}, found}
	for _, outpoint := range outpoints {
		watcher.watched[outpoint] = true
	}
	return watcher
}

type outpointWatcher struct {
	watched map[wire.OutPoint]bool
	found   func(wire.OutPoint, btc.Spend)
}

func (w outpointWatcher) Expect(ctx context.Context, block *Block) (reads int, err error) {
	loaded, err := block.Load(ctx)
	if err != nil {
		return 0, err
	}
	spenders := map[*wire.MsgTx]bool{}
	for _, tx := range loaded.Transactions {
		for _, in := range tx.TxIn {
			if !w.watched[in.PreviousOutPoint] {
				continue
			}
			spenders[tx] = true
			if w.found != nil {
				w.found(in.PreviousOutPoint, btc.Spend{TxID: tx.TxHash(), Height: block.Height})
			}
		}
	}
	return len(spenders), nil
}
