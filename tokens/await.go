package tokens

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/internal/pace"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/tokens/internal/lookout"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// The pause between two looks at a payment that is waited for grows from firstPoll to longestPoll.
const firstPoll, longestPoll = 200 * time.Millisecond, 10 * time.Second

// waiter follows one payment from the mempool until it is buried.
type waiter struct {
	errand
	fetch Fetch
	terms Terms
	txid  chainhash.Hash
	// seen is the transaction, once the node has shown it.
	seen *wire.MsgTx
	// told is the last reason to wait.
	told string
}

// follow waits for a proof. It simulates as early as it can, so that nobody waits an hour for a refusal.
func (t *Token) follow(ctx context.Context, txid chainhash.Hash, fetch Fetch, task errand) (relay.TxProof, error) {
	w := waiter{errand: task, fetch: fetch, terms: t.terms, txid: txid}
	for pause := firstPoll; ; pause = min(pause+pause/4, longestPoll) {
		proof, reason, err := w.look(ctx)
		if reason == "" || fetch.Wait == nil {
			return proof, err
		}
		if reason != w.told {
			fetch.Wait(reason)
			w.told = reason
		}
		if err := pace.Sleep(ctx, pause); err != nil {
			return relay.TxProof{}, err
		}
	}
}

// look gives a reason if its error is worth waiting out.
func (w *waiter) look(ctx context.Context) (proof relay.TxProof, reason string, err error) {
	proof, err = w.fetch.Prover.ProveTx(relay.WithConfirmations(ctx, w.terms.Confirmations), w.txid, w.fetch.Height)
	if err == nil && w.fetch.Wait != nil {
		w.seen = pegtx.Parse(proof.Tx)
		err = w.try(ctx, proof.Tx, proof.Carried())
	}
	switch {
	case onchain.RevertName(err) == "TooFewConfirmations":
		reason = fmt.Sprintf("%d of %d confirmations", proof.Confirmations(), w.terms.Confirmations)
	case onchain.RevertName(err) == "NotSettled", onchain.RevertName(err) == "TipTooOld":
		reason = onchain.Cause(err)
	case errors.Is(err, btc.ErrUnconfirmed), errors.Is(err, relay.ErrNotRelayed):
		refusal := w.preview(ctx)
		if refusal != nil {
			return proof, "", refusal
		}
		reason = err.Error()
	case errors.Is(err, btc.ErrNotFound) && w.fetch.Height == 0:
		reason, err = w.replaced(ctx, err)
	case w.told != "" && (relay.Passing(err) || onchain.RevertName(err) == "HeaderNotProven"):
		// What worked a moment ago is a node's hiccup or a race with a commit, not a wrong setting.
		reason = err.Error()
	}
	return proof, reason, err
}

// preview returns the contract's refusal of a transaction that has no proof yet, if the node shows it.
func (w *waiter) preview(ctx context.Context) error {
	if w.seen != nil || w.fetch.Bitcoin == nil {
		return nil
	}
	w.seen = lookout.Find(ctx, w.fetch.Bitcoin, w.txid, w.fetch.Height)
	if w.seen == nil {
		return nil
	}
	return w.refusal(ctx, w.seen)
}

// refusal tries a transaction with an empty proof, which the contract opens only after all else has passed.
func (w *waiter) refusal(ctx context.Context, tx *wire.MsgTx) error {
	err := w.try(ctx, pegtx.Stripped(tx), nil)
	name := onchain.RevertName(err)
	// An empty proof has no height, and a keeper lists an assignment only once it has scanned the block.
	if slices.Contains([]string{"", "MalformedProof", "OutsideHeights", "NotRecorded"}, name) {
		return nil
	}
	return err
}

// replaced deals with a transaction that the node does not know. Only one that was
// seen can be followed, by its inputs. Otherwise the likely replacements are named.
func (w *waiter) replaced(ctx context.Context, notFound error) (reason string, err error) {
	reversed := w.txid
	slices.Reverse(reversed[:])
	if w.seen == nil && w.exists(ctx, reversed) {
		return "", fmt.Errorf("transaction %s is %w, since its bytes are in reverse order: use the id %s", w.txid, btc.ErrNotFound, reversed)
	}
	var alike []*wire.MsgTx
	if w.fetch.Bitcoin != nil && w.seen != nil {
		next := lookout.Conflict(ctx, w.fetch.Bitcoin, w.seen)
		if next != nil {
			reason = fmt.Sprintf("transaction %s, which replaced %s", next.TxHash(), w.txid)
			if err := w.refusal(ctx, next); err != nil {
				return "", fmt.Errorf("%s: %w", reason, err)
			}
			w.txid, w.seen = next.TxHash(), next
			return reason, notFound
		}
	}
	if w.fetch.Bitcoin != nil {
		alike = lookout.Search(ctx, w.fetch.Bitcoin, func(tx *wire.MsgTx) bool { return w.resembles(tx) && w.refusal(ctx, tx) == nil })
	}
	var txids []string
	for _, tx := range alike {
		txids = append(txids, tx.TxHash().String())
	}
	switch {
	case slices.Contains(txids, w.txid.String()): // It came back, as after a reorg.
		return notFound.Error(), notFound
	case len(txids) == 0:
		return "", fmt.Errorf("%w; a payment whose fee was bumped has a new id, which its wallet shows", notFound)
	}
	return "", fmt.Errorf("transaction %s is %w, and may have been replaced by a fee bump: use the id %s",
		w.txid, btc.ErrNotFound, strings.Join(txids, " or "))
}

func (w *waiter) exists(ctx context.Context, txid chainhash.Hash) bool {
	_, err := w.fetch.Prover.ProveTx(ctx, txid, 0)
	return err == nil || errors.Is(err, btc.ErrUnconfirmed) || errors.Is(err, relay.ErrNotRelayed)
}

func paysScript(tx *wire.MsgTx, script []byte) bool {
	return slices.ContainsFunc(tx.TxOut, func(out *wire.TxOut) bool { return bytes.Equal(out.PkScript, script) })
}
