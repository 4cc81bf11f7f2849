package custody

import (
	"slices"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/tokens/internal/blockscan"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/payout"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

func TestAStrangersWitnessIsNoSpendOfCustodys(t *testing.T) {
	public := []byte{txscript.OP_TRUE}
	token := &onchain.Token{Peg: pegtx.Peg{Custody: append([]byte{0, 32}, chainhash.HashB(public)...)}, Confirmations: 2}
	tx := wire.NewMsgTx(2)
	tx.AddTxIn(wire.NewTxIn(&wire.OutPoint{Index: 1}, nil, wire.TxWitness{public}))
	tx.AddTxOut(wire.NewTxOut(0, token.ChoreMarker(pegtx.Handover, pegtx.HandoverSubject(token.Custody))))
	tx.AddTxOut(wire.NewTxOut(5000, token.Custody))
	m, _ := movementOf(token, tx, 10, nil)
	booksAt := func(tip, searchedAt uint32) *Books {
		history := History{Scanned: blockscan.Position{Next: tip + 1}, moves: []movement{m}, outputs: m.coins(), searchedAt: searchedAt}
		b := (&Index{token: token}).Records(history, nil, nil, onchain.Controls{})
		b.Coins = []btc.Coin{{OutPoint: m.coins()[0], Sats: 5000, Height: 10}}
		return b
	}
	// A ledger that has not searched before the block cannot tell, and waits until it is buried.
	if _, _, err := booksAt(10, 0).Spendable(token.Custody, 0, nil); len(m.Spends) != 1 || err == nil {
		t.Errorf("an unburied spend of %v gives %v", m.Spends, err)
	}
	for _, b := range []*Books{booksAt(10, 5), booksAt(11, 0)} {
		coins, _, err := b.Spendable(token.Custody, 0, nil)
		hasChange := slices.ContainsFunc(coins, func(c payout.Coin) bool { return c.Queue == payout.Change })
		if err != nil || b.Handover(token.Custody) != 0 || hasChange {
			t.Errorf("it is taken for custody's: %+v (%v)", coins, err)
		}
	}
}
