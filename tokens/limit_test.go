package tokens

import (
	"errors"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/wire/v2"
)

func (w *world) pass(duration time.Duration) {
	w.t.Helper()
	check(w.t, w.Chain.AdvanceTime(duration))
}

func (w *world) wantDelayed(err error) {
	w.t.Helper()
	if !errors.Is(err, ErrMintDelayed) {
		w.t.Fatalf("got %v, want a delay", err)
	}
}

func TestADepositOverADaysLimitIsMintedInPartsAndInFull(t *testing.T) {
	w := addressWorld(t, "never", Terms{NoDepositFee: true})
	holder := w.account(alice)
	large, small := w.confirm(w.pay(holder, 40*Bitcoin)), w.confirm(w.pay(holder, Bitcoin))
	if outcome := w.must(w.mintFor(holder, large)); outcome.Amount != 18*Bitcoin || outcome.Delayed != 22*Bitcoin {
		t.Fatalf("minted %s and delayed %s", outcome.Amount, outcome.Delayed)
	}
	_, err := w.requestFor(holder, small)
	if w.wantDelayed(err); !strings.Contains(err.Error(), "1 h 20 min") {
		t.Errorf("the wait for 1 of 18 a day is worded %v", err)
	}
	_, err = w.mintOutputs(small, w.claim(0, holder))
	refused(t, err, "MintLimitReached")

	// What fits goes ahead, and no part is below a quarter of the limit.
	w.pass(2 * time.Hour)
	_, err = w.mintOutputs(large, w.claim(0, holder))
	refused(t, err, "MintLimitReached")
	w.must(w.mintFor(holder, small))

	// An idle week saves up no more than a day.
	w.pass(7 * 24 * time.Hour)
	w.must(w.requestFor(holder, large))
	w.sync()
	w.wantSupply(37 * Bitcoin)
	w.pass(6 * time.Hour)
	if outcome := w.must(w.mintFor(holder, large)); outcome.Amount != 4*Bitcoin || outcome.Delayed != 0 {
		t.Fatalf("minted %s and delayed %s", outcome.Amount, outcome.Delayed)
	}
	w.pass(24 * time.Hour)
	_, err = w.mintOutputs(large, w.claim(0, holder))
	refused(t, err, "AlreadyMinted")
	w.wantBalance(holder, 41*Bitcoin)
}

func TestAForgedBranchWinsOneLimitAndBlocksNoLaterMint(t *testing.T) {
	w := addressWorld(t, "never", Terms{Custody: regtestAddress(p2wpkh, custodySeed), MintLimit: DefaultMintLimit})
	outputs := w.deposit(bob, math.MaxInt64)
	forged := w.confirm(append([]*wire.TxOut{outputs[0]}, outputs...)...)
	proof := w.prove(forged)
	w.must(w.carried(w.token.Mint, forged))
	w.refuses(w.token.Mint, forged, "MintLimitReached")
	if minted, err := w.token.Minted(w.ctx, forged.txid, w.account(bob)); err != nil || minted {
		t.Errorf("a delayed deposit counts as minted (%v)", err)
	}

	w.btc.reorg(DefaultConfirmations)
	w.sync()
	w.pass(24 * time.Hour)
	_, err := w.token.Mint(w.ctx, w.Chain.Sender(bob), proof.Tx, proof.Carried(), nil)
	refused(t, err, "HeaderNotProven")
	w.fund(alice, Bitcoin)
	w.wantSupply(DefaultMintLimit + Bitcoin)
}
