package tokens

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/store"
)

const (
	// maxWatched bounds the accounts that are watched and have never been paid. The others cost bitcoin to add.
	maxWatched = 100_000
	// unpaidLife is how long such an account keeps its place in a full list.
	unpaidLife = 7 * 24 * time.Hour
	// sweepPause keeps requests from having a full list searched without end.
	sweepPause = time.Minute
	// tagBytes of a script's hash are enough to tell which block to read again.
	tagBytes = 8
)

// ErrWatchListFull means that a ledger takes no more accounts for now.
var ErrWatchListFull = errors.New("too many deposit addresses are watched that were never paid")

// watched is an account whose deposit address the scan looks for.
type watched struct {
	Account common.Address `json:"Account"`
	// Asked is the Unix time at which it was last asked for, or 0 once it has been paid.
	Asked int64 `json:"Asked,omitzero"`
}

// watchList is guarded by the ledger's mutex.
type watchList struct {
	table store.Table
	// unclaimed has, for each recent block, a tag of each output that may be an address which is not yet watched.
	unclaimed store.Table
	capacity  int

	// byScript is nil until the table has been read.
	byScript map[string]watched
	unpaid   int
	sweptAt  time.Time
}

func (w *watchList) accountOf(script []byte) (watched, bool) {
	account, known := w.byScript[string(script)]
	return watched{Account: account.Account}, known
}

// set adds or changes an account.
func (w *watchList) set(script []byte, account watched) error {
	if err := w.table.Write(store.Change{Key: script, Value: encode(account)}); err != nil {
		return err
	}
	w.remember(script, account)
	return nil
}

func (w *watchList) remember(script []byte, account watched) {
	if w.byScript[string(script)].Asked != 0 {
		w.unpaid--
	}
	if w.byScript[string(script)] = account; account.Asked != 0 {
		w.unpaid++
	}
}

// makeRoom forgets the accounts that have waited too long for a payment, if the list is full.
func (w *watchList) makeRoom(now time.Time) error {
	var removals []store.Change
	if w.unpaid >= w.capacity && now.Sub(w.sweptAt) >= sweepPause {
		w.sweptAt = now
		for script, account := range w.byScript {
			if account.Asked != 0 && account.Asked < now.Add(-unpaidLife).Unix() {
				removals = append(removals, store.Change{Key: []byte(script)})
				delete(w.byScript, script)
			}
		}
	}
	if w.unpaid -= len(removals); w.unpaid >= w.capacity {
		return ErrWatchListFull
	}
	return write(w.table, removals)
}

func (l *Ledger) loadWatched() error {
	if l.watch.byScript != nil {
		return nil
	}
	l.watch.byScript, l.watch.unpaid = map[string]watched{}, 0
	err := l.watch.table.Scan(func(script, value []byte) error {
		var account watched
		err := decode(value, &account)
		l.watch.remember(script, account)
		return err
	})
	if err != nil {
		l.watch.byScript = nil
	}
	return err
}

// Watch has the ledger find the payments to an account's deposit address, from
// 144 blocks back. It fails with ErrNoDepositAddresses or ErrWatchListFull.
// An address that nobody watches can still be minted, with MintTx.
func (l *Ledger) Watch(ctx context.Context, account common.Address) (DepositAddress, error) {
	address, err := l.token.DepositAddress(account)
	if err != nil {
		return address, err
	}
	return address, l.watchAccount(ctx, watched{account, time.Now().Unix()})
}

func (l *Ledger) watchAccount(ctx context.Context, account watched) error {
	script := l.token.depositScript(account.Account)
	l.mu.Lock()
	defer l.mu.Unlock()
	if err := l.loadWatched(); err != nil {
		return err
	}
	const renewal = 24 * 60 * 60
	earlier, known := l.watch.byScript[string(script)]
	if known && (earlier.Asked == 0 || account.Asked != 0 && account.Asked < earlier.Asked+renewal) {
		return nil
	}
	if !known && account.Asked != 0 {
		if err := l.watch.makeRoom(time.Unix(account.Asked, 0)); err != nil {
			return err
		}
	}
	if !known {
		if err := l.lookBack(ctx, script, account); err != nil {
			return err
		}
		if _, paid := l.watch.byScript[string(script)]; paid {
			return nil
		}
	}
	return l.watch.set(script, account)
}

// markPaid keeps an account watched for good.
func (l *Ledger) markPaid(account common.Address) error {
	script := l.token.depositScript(account)
	if earlier, known := l.watch.byScript[string(script)]; known && earlier.Asked == 0 {
		return nil
	}
	return l.watch.set(script, watched{Account: account})
}

func tagOf(script []byte) []byte { return script[len(script)-tagBytes:] }

func (l *Ledger) noteUnclaimed(height uint32, block *wire.MsgBlock) error {
	if l.token.custody == nil {
		return nil
	}
	var tags []byte
	for _, tx := range block.Transactions {
		for _, out := range tx.TxOut {
			if txscript.IsPayToWitnessScriptHash(out.PkScript) {
				tags = append(tags, tagOf(out.PkScript)...)
			}
		}
	}
	key := func(height uint32) []byte { return binary.BigEndian.AppendUint32(nil, ^height) }
	return l.watch.unclaimed.Write(store.Change{Key: key(height - rememberedBlocks)}, store.Change{Key: key(height), Value: tags})
}

// lookBack records the payments to a new address in blocks that are already scanned. It reads only blocks that have one.
func (l *Ledger) lookBack(ctx context.Context, script []byte, account watched) error {
	at, err := l.position()
	if err != nil {
		return err
	}
	var heights []uint32
	err = l.watch.unclaimed.Scan(func(key, tags []byte) error {
		if height := heightOf(key); height >= at.oldest() && height < at.Next && bytes.Contains(tags, tagOf(script)) {
			heights = append(heights, height)
		}
		return nil
	})
	if err != nil {
		return err
	}
	only := func(paid []byte) (watched, bool) { return account, slices.Equal(paid, script) }
	for _, height := range heights {
		if err := l.reread(ctx, at, height, only); err != nil && !errors.Is(err, btc.ErrPruned) {
			// Asking again must look again.
			delete(l.watch.byScript, string(script))
			return errors.Join(fmt.Errorf("read block %d for an earlier payment: %w", height, err), l.watch.table.Write(store.Change{Key: script}))
		}
	}
	return nil
}

func (l *Ledger) reread(ctx context.Context, at position, height uint32, accountOf func([]byte) (watched, bool)) error {
	hash := at.Recent[height-at.oldest()]
	block, err := l.bitcoin.Block(ctx, hash)
	if err != nil {
		return err
	}
	if block.BlockHash() != hash {
		return fmt.Errorf("asked for block %s, the node sent %s", hash, block.BlockHash())
	}
	prover, err := btc.NewProver(block)
	if err != nil {
		return err
	}
	return l.recordFound(height, block, prover, func(tx *wire.MsgTx) []entry { return l.token.addressEntries(tx, accountOf) })
}

// watchMinted watches every account that has minted from its address, so that a lost store forgets none of those.
func (l *Ledger) watchMinted(ctx context.Context) error {
	if l.token.custody == nil {
		return nil
	}
	head, err := l.token.latest(ctx)
	if err != nil {
		return err
	}
	outputs, err := l.mintedOutputs(ctx, head)
	if err != nil {
		return err
	}
	known := map[common.Address]bool{}
	l.mu.Lock()
	err = l.loadWatched()
	for _, account := range l.watch.byScript {
		known[account.Account] = account.Asked == 0
	}
	l.mu.Unlock()
	for _, output := range outputs {
		if err == nil && !known[output.Recipient] {
			known[output.Recipient], err = true, l.watchAccount(ctx, watched{Account: output.Recipient})
		}
	}
	return err
}
