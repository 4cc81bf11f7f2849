package tokens

import (
	"bytes"
	"errors"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// record stores the transactions of a block that concern the token.
func (l *Ledger) record(height uint32, block *wire.MsgBlock, prover *btc.Prover) error {
	if err := l.loadWatched(); err != nil {
		return err
	}
	if err := l.noteUnclaimed(height, block); err != nil {
		return err
	}
	return l.recordFound(height, block, prover, func(tx *wire.MsgTx) []entry {
		return append(l.token.markerEntries(tx), l.token.addressEntries(tx, l.watch.accountOf)...)
	})
}

// recordFound stores the entries that find makes of each transaction, with a proof for those that wait.
func (l *Ledger) recordFound(height uint32, block *wire.MsgBlock, prover *btc.Prover, find func(*wire.MsgTx) []entry) error {
	var proofs, waiting, settled []store.Change
	for i, tx := range block.Transactions {
		found, waited := find(tx), len(waiting)
		if len(found) == 0 {
			continue
		}
		txid := tx.TxHash()
		for _, e := range found {
			e.TxID, e.Height = txid, height
			if change := (store.Change{Key: e.key(), Value: encode(e)}); e.Kind == pegtx.Stray {
				settled = append(settled, change)
			} else {
				waiting = append(waiting, change)
			}
			if len(e.Outputs) > 0 && e.Kind == pegtx.Deposit {
				if err := l.markPaid(e.Recipient); err != nil {
					return err
				}
			}
		}
		if len(waiting) == waited {
			continue
		}
		proof, err := prover.ProveIndex(i)
		if err != nil {
			return err
		}
		proofs = append(proofs, store.Change{Key: entry{TxID: txid, Height: height}.txKey(), Value: encode(proof)})
	}
	if err := write(l.proofs, proofs); err != nil {
		return err
	}
	return errors.Join(write(l.waiting, waiting), write(l.settled, settled))
}

// markerEntries returns what a transaction is by its marker and its outputs to custody, if anything.
func (t *Token) markerEntries(tx *wire.MsgTx) []entry {
	reading := t.peg.Read(tx)
	if reading.Kind == pegtx.Unrelated {
		return nil
	}
	e := entry{Kind: reading.Kind, ToCustody: Amount(reading.ToCustody), Recipient: reading.Recipient, Reason: reading.Reason}
	if e.Kind == pegtx.Deposit {
		e.Fee = Amount(reading.ToCustody - reading.Mints)
	}
	return []entry{e}
}

// addressEntries returns an entry for each known deposit address that a transaction
// pays, and a stray for each whose payments cannot be minted.
func (t *Token) addressEntries(tx *wire.MsgTx, accountOf func(script []byte) (watched, bool)) (found []entry) {
	type group struct {
		watched
		fault string
	}
	var places map[group]int
	var tooLarge string
	for i, out := range tx.TxOut {
		account, known := accountOf(out.PkScript)
		if !known {
			continue
		}
		if places == nil {
			places, tooLarge = map[group]int{}, pegtx.SizeFault(tx)
		}
		c, g, kind := t.creditOf(uint32(i), out, account.Account), group{account, tooLarge}, pegtx.Deposit
		if c.Mints == 0 {
			g.fault = t.peg.FeeFault()
		}
		if g.fault != "" {
			kind = pegtx.Stray
		}
		if _, placed := places[g]; !placed {
			places[g], found = len(found), append(found, entry{Kind: kind, Recipient: c.Recipient, Reason: g.fault})
		}
		e := &found[places[g]]
		e.Outputs, e.ToCustody = append(e.Outputs, c), e.ToCustody+c.Value
	}
	return found
}

// siblings returns the waiting entries of an entry's transaction.
func (l *Ledger) siblings(e entry) (found []entry, err error) {
	prefix := e.txKey()
	err = untilEnough(l.waiting.Scan(func(key, value []byte) error {
		switch order := bytes.Compare(key[:len(prefix)], prefix); {
		case order < 0:
			return nil
		case order > 0:
			return errEnough
		}
		found = append(found, entry{})
		return decode(value, &found[len(found)-1])
	}))
	return found, err
}
