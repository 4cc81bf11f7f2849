package tokens

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay"
)

// maxNamed keeps an error that names payments to a line.
const maxNamed = 3

// await returns a proof for an errand. A listing has the payments that are too
// old for a node without an index, and those that only a provider's node saw.
func (t *Token) await(ctx context.Context, txid chainhash.Hash, fetch Fetch, task errand) (relay.TxProof, error) {
	proof, err := t.follow(ctx, txid, fetch, task)
	if !errors.Is(err, btc.ErrNotFound) || fetch.Height != 0 || fetch.Listing == nil {
		return proof, err
	}
	listing, _ := fetch.Listing(ctx) // The node's own answer is the error to show.
	for _, payment := range slices.Concat(listing.Deposits, listing.Payouts, listing.Refused) {
		if payment.TxID == txid {
			fetch.Height = payment.Height
			return t.follow(ctx, txid, fetch, task)
		}
	}
	return proof, nameUnproven(err, task.verb, task.listed(listing))
}

// nameUnproven adds the newest mined payments that could be the replacement of one that is not found.
func nameUnproven(notFound error, verb string, payments []Payment) error {
	var txids []string
	for _, p := range payments {
		txid := p.TxID.String()
		if p.State != StateMinted && p.State != StateBurned && !strings.Contains(notFound.Error(), txid) {
			txids = append(txids, txid)
		}
	}
	if len(txids) == 0 {
		return notFound
	}
	txids = slices.Compact(txids)
	return fmt.Errorf("%w; still to %s: %s", notFound, verb, strings.Join(txids[:min(len(txids), maxNamed)], ", "))
}
