package tokens

import (
	"errors"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// record stores the transactions of a block that concern the token.
func (l *Ledger) record(height uint32, block *wire.MsgBlock, prover *btc.Prover) error {
	var proofs, waiting, settled []store.Change
	for i, tx := range block.Transactions {
		reading := l.token.peg.Read(tx)
		if reading.Kind == pegtx.Unrelated {
			continue
		}
		e := entry{
			TxID: tx.TxHash(), Height: height, Kind: reading.Kind,
			ToCustody: Amount(reading.ToCustody), Recipient: reading.Recipient, Reason: reading.Reason,
		}
		if reading.Kind == pegtx.Stray {
			settled = append(settled, store.Change{Key: e.key(), Value: encode(e)})
			continue
		}
		proof, err := prover.ProveIndex(i)
		if err != nil {
			return err
		}
		proofs = append(proofs, store.Change{Key: e.key(), Value: encode(proof)})
		waiting = append(waiting, store.Change{Key: e.key(), Value: encode(e)})
	}
	if err := write(l.proofs, proofs); err != nil {
		return err
	}
	return errors.Join(write(l.waiting, waiting), write(l.settled, settled))
}
