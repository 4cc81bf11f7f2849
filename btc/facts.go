package btc

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/wire/v2"
)

// Transaction parses the proven transaction, which has no witness. Its block's time is Header.Time.
func (p TxProof) Transaction() (*wire.MsgTx, error) {
	tx, rest := new(wire.MsgTx), bytes.NewReader(p.Tx)
	err := tx.DeserializeNoWitness(rest)
	if err == nil && (rest.Len() > 0 || len(tx.TxIn) == 0) {
		err = errors.New("it has no input, or bytes after its end")
	}
	if err != nil {
		return nil, fmt.Errorf("%s is not a transaction without its witness: %w", p.TxID(), err)
	}
	return tx, nil
}

// Spends reports whether the proven transaction spends an outpoint.
func (p TxProof) Spends(outpoint wire.OutPoint) bool {
	tx, err := p.Transaction()
	return err == nil && spends(tx, outpoint)
}

func spends(tx *wire.MsgTx, outpoint wire.OutPoint) bool {
	return slices.ContainsFunc(tx.TxIn, func(in *wire.TxIn) bool { return in.PreviousOutPoint == outpoint })
}
