package tokens

import (
	"bytes"
	"context"
	"strings"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/store"
)

// SavedProofs returns a task that does no work. It lets a relay without a Keeper prove the
// payments that any token's ledger in a store holds unsettled, though the node has pruned their blocks.
func SavedProofs(db *store.Store) relay.Task { return savedProofs{db} }

type savedProofs struct{ db *store.Store }

func (savedProofs) Step(context.Context, relay.Prover) (bool, error) { return false, nil }

func (s savedProofs) SavedProof(txid chainhash.Hash) (btc.TxProof, uint32, error) {
	names, err := s.db.Tables("token/")
	if err != nil {
		return btc.TxProof{}, 0, err
	}
	for _, name := range names {
		if strings.HasSuffix(name, "/proofs") {
			if proof, height, err := savedProof(s.db.Table(name), txid); err == nil {
				return proof, height, nil
			}
		}
	}
	return btc.TxProof{}, 0, btc.ErrNotFound
}

// SavedProof lets the relay prove a payment that is not yet settled, though the
// node has pruned its block. It gives the block's height too, or btc.ErrNotFound.
func (k *Keeper) SavedProof(txid chainhash.Hash) (btc.TxProof, uint32, error) {
	return savedProof(k.ledger.proofs, txid)
}

func savedProof(proofs store.Table, txid chainhash.Hash) (proof btc.TxProof, height uint32, err error) {
	err = proofs.Scan(func(key, value []byte) error {
		if !bytes.HasSuffix(key, txid[:]) {
			return nil
		}
		height = heightOf(key)
		if err := decode(value, &proof); err != nil {
			return err
		}
		return errEnough
	})
	if err == nil {
		return proof, 0, btc.ErrNotFound
	}
	return proof, height, untilEnough(err)
}
