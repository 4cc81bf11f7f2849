package tokens

import (
	"errors"
	"math"
	"math/rand/v2"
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
	outcome := w.must(w.mintFor(holder, large))
	if outcome.Amount != 18*Bitcoin || outcome.Delayed != 22*Bitcoin {
		t.Fatalf("minted %s and delayed %s", outcome.Amount, outcome.Delayed)
	}
	_, err := w.requestFor(holder, small)
	w.wantDelayed(err)
	if !strings.Contains(err.Error(), "24 h 00 min") {
		t.Errorf("the wait is worded %v", err)
	}
	w.pass(23*time.Hour + 55*time.Minute)
	_, err = w.mintOutputs(small, w.claim(0, holder))
	refused(t, err, "MintLimitReached")
	w.pass(5 * time.Minute)
	w.must(w.mintFor(holder, small))

	// An idle week saves up no more than a day.
	w.pass(7 * 24 * time.Hour)
	w.must(w.requestFor(holder, large))
	w.sync()
	w.wantSupply(37 * Bitcoin)
	w.pass(24 * time.Hour)
	outcome = w.must(w.mintFor(holder, large))
	if outcome.Amount != 4*Bitcoin || outcome.Delayed != 0 {
		t.Fatalf("minted %s and delayed %s", outcome.Amount, outcome.Delayed)
	}
	_, err = w.mintOutputs(large, w.claim(0, holder))
	refused(t, err, "AlreadyMinted")
	w.wantBalance(holder, 41*Bitcoin)
}

func TestNoDayMintsMoreThanTheLimitOrHoldsBackMoreThanAnEighth(t *testing.T) {
	const limit, day, tick = Amount(1_000_003), 24 * time.Hour, 6 * time.Minute
	w := addressWorld(t, "never", Terms{MintLimit: limit, NoDepositFee: true})
	random, holder := rand.New(rand.NewPCG(1, 1)), w.account(alice)
	var outputs []*wire.TxOut
	for range 60 {
		outputs = append(outputs, w.pay(holder, 1+Amount(random.Uint64N(uint64(limit)>>random.UintN(6)))))
	}
	tx := w.confirm(outputs...)
	mints := map[uint64]Amount{}
	look := func() (allowance Amount, wait time.Duration) {
		head, err := w.token.contract.Client.Head(w.ctx)
		check(t, err)
		at, err := w.token.contract.Latest(w.ctx)
		check(t, err)
		sats, wait, err := at.Allowance(w.ctx)
		check(t, err)
		left := (*Amount)(sats)
		within := func(span time.Duration) (total Amount) {
			for when, amount := range mints {
				if time.Duration(head.Time-when)*time.Second < span {
					total += amount
				}
			}
			return total
		}
		if *left+within(day) > limit || *left+within(day+tick)+limit/8 < limit || (wait > 0) != (*left == 0) {
			t.Fatalf("the last day minted %s, and %s more is allowed in %s", within(day), *left, wait)
		}
		return *left, wait
	}
	waits := 0
	for i, out := range outputs {
		w.pass(time.Second + time.Duration(random.IntN(8*3600))*time.Second)
		allowance, wait := look()
		if wait > time.Minute {
			w.pass(wait - time.Minute)
			allowance, wait = look()
			waits++
			if allowance != 0 {
				t.Fatal("the wait ended early")
			}
		}
		if wait > 0 {
			w.pass(wait)
			allowance, _ = look()
		}
		minted := w.must(w.mintOutputs(tx, w.claim(uint32(i), holder))).Amount
		head, err := w.token.contract.Client.Head(w.ctx)
		check(t, err)
		if allowance == 0 || minted < min(allowance, Amount(out.Value)) {
			t.Fatalf("minted %s of %d with %s allowed", minted, out.Value, allowance)
		}
		mints[head.Time] += minted
		look()
	}
	if waits < 3 {
		t.Fatalf("the limit was reached only %d times", waits)
	}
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
