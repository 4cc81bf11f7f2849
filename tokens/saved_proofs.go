package tokens

import (
	"context"
	"strings"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/payments"
)

// SavedProofs returns a task that does no work. It lets a relay without a Keeper prove the
// payments that any token's ledger in a store holds unsettled, though the node has pruned their blocks.
func SavedProofs(db *store.Store) relay.Task { return savedProofs{db} }

type savedProofs struct{ db *store.Store }

func (savedProofs) Step(context.Context, relay.Prover) (bool, error) { return false, nil }

func (s savedProofs) SavedProof(txid chainhash.Hash) (btc.TxProof, uint32, error) {
	names, err := s.db.Tables(storePrefix)
	if err != nil {
		return btc.TxProof{}, 0, err
	}
	for _, name := range names {
		if !strings.HasSuffix(name, "/"+payments.ProofsTable) {
			continue
		}
		proof, height, err := payments.FindProof(s.db.Table(name), txid)
		if err == nil {
			return proof, height, nil
		}
	}
	return btc.TxProof{}, 0, btc.ErrNotFound
}

// SavedProof lets the relay prove a payment that is not yet settled, though the
// node has pruned its block. It gives the block's height too, or btc.ErrNotFound.
func (k *Keeper) SavedProof(txid chainhash.Hash) (btc.TxProof, uint32, error) {
	return k.ledger.payments.SavedProof(txid)
}
