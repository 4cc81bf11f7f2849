package eth_test

import (
	"bytes"
	"context"
	"errors"
	"math/big"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/internal/testcontract"
)

func mustSend(t *testing.T, sender *eth.Sender, tx eth.Tx) *types.Receipt {
	t.Helper()
	receipt, err := sender.Send(t.Context(), tx)
	check(t, err)
	return receipt
}

func wantNothingToResume(t *testing.T, sender *eth.Sender) {
	t.Helper()
	if receipt, err := sender.Resume(t.Context()); receipt != nil || err != nil {
		t.Errorf("Resume gave %v, %v, want nothing", receipt, err)
	}
}

// interrupt leaves tx journaled, as if the process died at its broadcast.
func (w *world) interrupt(sender *eth.Sender, tx eth.Tx, nodeGotIt bool) {
	w.t.Helper()
	ctx, die := context.WithCancel(w.t.Context())
	defer die()
	w.gateway.onFirst(1, sendRaw, func(c call) string {
		if nodeGotIt {
			c.pass()
		}
		die()
		return ""
	})
	_, err := sender.Send(ctx, tx)
	wantError(w.t, err, context.Canceled)
}

func TestATransactionIsJournaledBeforeItIsSent(t *testing.T) {
	w, j := newWorld(t), &journal{err: errors.New("disk full")}
	sender := w.sender(eth.SenderConfig{Journal: j})
	_, err := sender.Send(t.Context(), w.add(1))
	wantError(t, err, j.err, "journal")
	if w.gateway.count(sendRaw) != 0 {
		t.Fatal("sent what could not be journaled")
	}
	j.err = nil
	w.gateway.on(sendRaw, func(c call) string {
		data, _ := j.Load()
		if !bytes.Contains(data, []byte(c.tx().Hash().Hex())) {
			t.Error("the journal lacks the transaction being sent")
		}
		return c.pass()
	})
	mustSend(t, sender, w.add(2))
	w.wantSum(2)
	wantNothingToResume(t, w.sender(eth.SenderConfig{Journal: j}))
}

func TestARestartedSenderActsOnce(t *testing.T) {
	for _, nodeGotIt := range []bool{false, true} {
		w, j := newWorld(t), new(journal)
		restart := func() *eth.Sender { return w.sender(eth.SenderConfig{Journal: j}) }

		w.interrupt(restart(), w.add(1), nodeGotIt)
		if receipt, err := restart().Resume(t.Context()); receipt == nil || err != nil {
			t.Fatalf("Resume gave %v, %v", receipt, err)
		}
		w.interrupt(restart(), w.add(2), nodeGotIt)
		mustSend(t, restart(), w.add(2)) // a retry
		w.interrupt(restart(), w.add(4), nodeGotIt)
		mustSend(t, restart(), w.add(8))
		w.wantSum(15)
	}
}

func TestJournalsThatCannotBeUsed(t *testing.T) {
	w, j := newWorld(t), new(journal)
	w.interrupt(w.sender(eth.SenderConfig{Journal: j}), w.add(1), false)
	otherAttempt := regexp.MustCompile(`"hash":"\w+"`).ReplaceAllString(string(j.data), `"hash":"0x`+strings.Repeat("1", 64)+`"`)
	wantNothingToResume(t, eth.NewSender(w.client, w.Signer(2), eth.SenderConfig{Journal: j}))
	for data, want := range map[string]string{
		`{"version":2}`: "format 2", `{"vers`: "damaged", `{"version":1,"flight":{}}`: "damaged", otherAttempt: "do not include",
	} {
		_, err := w.sender(eth.SenderConfig{Journal: &journal{data: []byte(data)}}).Send(t.Context(), w.add(1))
		wantError(t, err, nil, want)
	}
	w.wantSum(0)
}

func TestOneThatWouldRevertIsNotSent(t *testing.T) {
	w := newWorld(t)
	_, err := w.sender(eth.SenderConfig{}).Send(t.Context(), w.tx(testcontract.Revert([]byte("no"))))
	revert := wantRevert(t, err)
	if string(revert.Data) != "no" || w.gateway.count(sendRaw) != 0 {
		t.Errorf("revert data %q after %d broadcasts", revert.Data, w.gateway.count(sendRaw))
	}
}

func TestOneThatRevertsWhenMinedGivesReceiptAndError(t *testing.T) {
	w := newWorld(t)
	claim := w.tx(testcontract.Claim(5))
	w.gateway.onFirst(1, sendRaw, func(c call) string {
		_, _ = w.Sender(1).Send(t.Context(), claim)
		return c.pass()
	})
	receipt, err := w.sender(eth.SenderConfig{}).Send(t.Context(), claim)
	_ = wantRevert(t, err)
	if receipt == nil || receipt.Status != types.ReceiptStatusFailed {
		t.Errorf("receipt is %+v", receipt)
	}
}

func TestOneThatComesToRevertIsCancelled(t *testing.T) {
	w := newWorld(t)
	sender, claim := w.sender(eth.SenderConfig{}), w.tx(testcontract.Claim(5))
	w.interrupt(sender, claim, false)
	mustSend(t, w.Sender(1), claim)
	receipt, err := sender.Resume(t.Context())
	_ = wantRevert(t, err)
	attempts := w.gateway.attempts()
	last := attempts[len(attempts)-1]
	if receipt != nil || *last.To() != sender.Address() || len(last.Data()) != 0 {
		t.Errorf("the nonce went to %s, with receipt %v", last.To(), receipt)
	}
	spent := sender.Spent()
	if spent.Gas != params.TxGas || spent.Fee.Cmp(gwei(21_000)) < 0 {
		t.Errorf("spent %+v, want the cost of an empty transfer", spent)
	}
	mustSend(t, sender, w.add(1))
}

// geth's own pool judges each replacement here.
func TestBumpsAreAcceptedAndStopAtTheCeiling(t *testing.T) {
	w := newWorld(t)
	check(t, w.SetAutomine(false))
	ceiling := gwei(2)
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	w.gateway.on(sendRaw, func(c call) string {
		reply := c.pass()
		if strings.Contains(reply, "underpriced") {
			t.Errorf("geth refused a bump: %s", reply)
		}
		// The market stays just ahead, until well after the ceiling is reached.
		_ = w.SetTip(new(big.Int).Add(c.tx().GasTipCap(), big.NewInt(1)))
		if w.gateway.count(sendRaw) > len(w.gateway.attempts())+40 {
			stop()
		}
		return reply
	})
	sender := w.sender(eth.SenderConfig{MaxFeePerGas: ceiling, BumpAfter: 3 * time.Millisecond})
	_, err := sender.Send(ctx, w.add(1))
	wantError(t, err, context.Canceled)
	attempts := w.gateway.attempts()
	last := attempts[len(attempts)-1]
	if len(attempts) != 8 || last.GasFeeCapIntCmp(ceiling) > 0 {
		t.Errorf("%d attempts, the last at %s wei; want 8, as 1.1^7 < 2 < 1.1^8", len(attempts), last.GasFeeCap())
	}
	w.gateway.on(sendRaw, nil)
	check(t, w.SetTip(gwei(1)))
	check(t, w.SetAutomine(true))
	mustSend(t, sender, w.add(1))
	w.wantSum(1)
}

func TestAFeeSpikeIsFollowedInOneBump(t *testing.T) {
	w := newWorld(t)
	w.gateway.onFirst(1, sendRaw, func(c call) string {
		_ = w.SetTip(gwei(50))
		return c.pass()
	})
	receipt := mustSend(t, w.sender(eth.SenderConfig{}), w.add(1))
	n := len(w.gateway.attempts())
	if n != 2 || receipt.EffectiveGasPrice.Cmp(gwei(50)) < 0 {
		t.Errorf("%d attempts, mined at %s wei", n, receipt.EffectiveGasPrice)
	}
}

func TestFeesAboveTheCeiling(t *testing.T) {
	w := newWorld(t)
	_, err := w.sender(eth.SenderConfig{MaxFeePerGas: big.NewInt(1)}).Send(t.Context(), w.add(1))
	wantError(t, err, eth.ErrUnavailable, "base fee", "fee ceiling")
	check(t, w.SetTip(gwei(9)))
	_, err = w.sender(eth.SenderConfig{MaxFeePerGas: gwei(3), Patience: 20 * time.Millisecond}).Send(t.Context(), w.add(1))
	wantError(t, err, eth.ErrPending, "3 gwei", "fee ceiling")
}

func TestAnEarlierAttemptMayBeTheOneMined(t *testing.T) {
	w := newWorld(t)
	var first call
	w.gateway.on(sendRaw, func(c call) string {
		if first.pass == nil {
			first = c
			_ = w.SetTip(gwei(2))
		}
		if c.tx().Hash() == first.tx().Hash() {
			return refusal(-32000, "already known")
		}
		_ = w.SetTip(gwei(1))
		first.pass()
		return c.pass() // nonce too low
	})
	receipt := mustSend(t, w.sender(eth.SenderConfig{}), w.add(1))
	attempts := w.gateway.attempts()
	if len(attempts) < 2 || receipt.TxHash != attempts[0].Hash() {
		t.Errorf("the receipt is not of the first of %d attempts", len(attempts))
	}
	w.wantSum(1)
}

func TestNoWordingOfARefusalDecidesTheFate(t *testing.T) {
	w := newWorld(t)
	wordings := []string{
		"already known", "AlreadyKnown", "nonce too low", "ReplacementNotAllowed", "could not replace existing tx",
		"replacement transaction underpriced", "insufficient funds", "oversized data", "words that no client has used yet",
	}
	sender := w.sender(eth.SenderConfig{})
	for _, wording := range wordings {
		// The node takes the transaction, says no, and mines it a while later.
		check(t, w.SetAutomine(false))
		w.gateway.on(sendRaw, func(c call) string { c.pass(); return refusal(-32000, wording) })
		polls := w.gateway.count(getReceipt)
		w.gateway.on(getReceipt, func(c call) string {
			if w.gateway.count(getReceipt) == polls+6 {
				_ = w.Mine(1)
			}
			return c.pass()
		})
		mustSend(t, sender, w.add(1))
	}
	w.wantSum(uint64(len(wordings)))
}

func TestOneThatTheNodeNeverTakesIsGivenUp(t *testing.T) {
	w := newWorld(t)
	sender := w.sender(eth.SenderConfig{Journal: new(journal)})
	w.gateway.on(sendRaw, always(refusal(-32000, "sender is not on the allow list")))
	_, err := sender.Send(t.Context(), w.add(1))
	wantError(t, err, nil, "allow list")
	w.gateway.on(sendRaw, nil)
	mustSend(t, sender, w.add(2))
	w.wantSum(2)
}

func TestADroppedTransactionIsSentAgain(t *testing.T) {
	w := newWorld(t)
	check(t, w.SetAutomine(false))
	w.gateway.onFirst(2, sendRaw, func(c call) string {
		reply := c.pass()
		_ = w.DropPending()
		if w.gateway.count(sendRaw) == 2 {
			_ = w.SetAutomine(true)
		}
		return reply
	})
	mustSend(t, w.sender(eth.SenderConfig{}), w.add(1))
	n := w.gateway.count(sendRaw)
	if n < 3 {
		t.Errorf("%d broadcasts", n)
	}
	w.wantSum(1)
}

func TestALateReceiptIsNotALostTransaction(t *testing.T) {
	w := newWorld(t)
	sender := w.sender(eth.SenderConfig{})
	for _, reply := range []string{refusal(-32000, "transaction indexing is in progress"), result("null")} {
		w.gateway.onFirst(12, getReceipt, always(reply))
		mustSend(t, sender, w.add(1))
	}
	n := len(w.gateway.attempts())
	if n != 2 {
		t.Errorf("signed %d transactions, want 2", n)
	}
	w.wantSum(2)
}

func TestANonceTakenFromElsewhereIsReported(t *testing.T) {
	w := newWorld(t)
	w.gateway.onFirst(1, sendRaw, func(c call) string {
		_, _ = w.Sender(0).Send(t.Context(), w.add(4))
		return c.pass()
	})
	sender := w.sender(eth.SenderConfig{})
	_, err := sender.Send(t.Context(), w.add(1))
	wantError(t, err, eth.ErrUnavailable, "took nonce 0")
	mustSend(t, sender, w.add(2))
	w.wantSum(6)
}

func TestResumeSendsAgainWhatAReorgRemoved(t *testing.T) {
	w := newWorld(t)
	sender, claim := w.sender(eth.SenderConfig{}), w.tx(testcontract.Claim(5))
	for _, tx := range []eth.Tx{w.add(1), w.add(2), w.add(4), claim} {
		mustSend(t, sender, tx)
	}
	wantNothingToResume(t, sender)
	check(t, w.Reorg(3, false))
	mustSend(t, w.Sender(1), claim) // ours would now revert
	receipt, err := sender.Resume(t.Context())
	check(t, err)
	if receipt.BlockNumber.Uint64() != w.head().Number || len(receipt.Logs) != 1 {
		t.Errorf("the last receipt is %+v", receipt)
	}
	w.wantSum(7)
	wantNothingToResume(t, sender)
}

func TestAReorgLeavesNoNonceGap(t *testing.T) {
	w := newWorld(t)
	sender := w.sender(eth.SenderConfig{BumpAfter: 10 * time.Second})
	mustSend(t, sender, w.add(1))
	mustSend(t, sender, w.add(2))
	check(t, w.Reorg(2, false))
	mustSend(t, sender, w.add(4)) // the caller has seen the reorg and chosen anew
	wantNothingToResume(t, sender)
	w.wantSum(4)

	mustSend(t, sender, w.add(8))
	w.gateway.onFirst(1, sendRaw, func(c call) string {
		_ = w.Reorg(2, false) // under a transaction that is already signed
		return c.pass()
	})
	mustSend(t, sender, w.add(16))
	w.wantSum(28)
}

func TestAGapThatOutlivesTheProcessBlocksNothing(t *testing.T) {
	w, j := newWorld(t), new(journal)
	sender := w.sender(eth.SenderConfig{Journal: j})
	mustSend(t, sender, w.add(1))
	w.interrupt(sender, w.add(2), true)
	check(t, w.Reorg(2, false))
	mustSend(t, w.sender(eth.SenderConfig{Journal: j}), w.add(4))
	w.wantSum(4)
}

func TestATransactionThatMustHappenOnceIsNotSignedAgainBelowAGap(t *testing.T) {
	w, j := newWorld(t), new(journal)
	sender, once := w.sender(eth.SenderConfig{Journal: j}), w.add(2)
	once.Once = true
	mustSend(t, sender, w.add(1))
	w.interrupt(sender, once, true)
	check(t, w.Reorg(2, false))
	again := w.sender(eth.SenderConfig{Journal: j, Patience: 500 * time.Millisecond, BumpAfter: 30 * time.Millisecond})
	_, err := again.Send(t.Context(), once)
	wantError(t, err, eth.ErrPending, "any other transaction")

	mustSend(t, w.sender(eth.SenderConfig{}), w.add(4))
	mustSend(t, w.sender(eth.SenderConfig{Journal: j}), once)
	w.wantSum(6)
}

func TestConfirmationsOutlastAReorg(t *testing.T) {
	w := newWorld(t)
	w.gateway.on(getReceipt, func(c call) string {
		reply := c.pass()
		if w.gateway.count(getReceipt) == 1 {
			_ = w.Reorg(1, false)
		} else if w.gateway.count(sendRaw) > 1 {
			_ = w.Mine(1)
		}
		return reply
	})
	receipt := mustSend(t, w.sender(eth.SenderConfig{Confirmations: 3}), w.add(1))
	depth := w.head().Number - receipt.BlockNumber.Uint64() + 1
	if depth < 3 {
		t.Errorf("returned at depth %d", depth)
	}
	w.wantSum(1)
}

func TestConcurrentSendsTakeTurns(t *testing.T) {
	w := newWorld(t)
	sender := w.sender(eth.SenderConfig{})
	var wg sync.WaitGroup
	for range 20 {
		wg.Go(func() {
			if _, err := sender.Send(t.Context(), w.add(1)); err != nil {
				t.Error(err)
			}
		})
	}
	wg.Wait()
	w.wantSum(20)
}

func TestAnUnfundedAccountIsNamed(t *testing.T) {
	w := newWorld(t)
	key, err := crypto.GenerateKey()
	check(t, err)
	sender := eth.NewSender(w.client, eth.NewSigner(key), eth.SenderConfig{Journal: new(journal)})
	address := sender.Address()
	for _, tx := range []eth.Tx{w.add(1), {To: &address, Value: big.NewInt(1)}} {
		_, err = sender.Send(t.Context(), tx)
		wantError(t, err, eth.ErrUnfunded, address.Hex())
	}
	mustSend(t, w.Sender(1), eth.Tx{To: &address, Value: big.NewInt(params.Ether)})
	mustSend(t, sender, w.add(2))
	w.wantSum(2)
}

func TestCapsOnGasSizeAndFee(t *testing.T) {
	for _, fork := range []eth.Schedule{eth.Osaka, eth.Amsterdam} {
		t.Run(fork.Name, func(t *testing.T) {
			w := newWorldUnder(t, fork)
			sender, account := w.sender(eth.SenderConfig{}), w.Signer(2).Address()
			tooLarge := func(tx eth.Tx) {
				t.Helper()
				_, err := sender.Send(t.Context(), tx)
				wantError(t, err, eth.ErrTooLarge)
			}
			tooLarge(w.tx(testcontract.Burn(params.MaxTxGas)))
			tooLarge(eth.Tx{To: &account, Data: make([]byte, 128<<10)})
			if fork == eth.Osaka {
				tooLarge(eth.Tx{Data: make([]byte, params.MaxInitCodeSize+1)})
			}
			mustSend(t, sender, eth.Tx{To: &account, Data: bytes.Repeat([]byte{1}, 128<<10-256)}) // priced by the floor
			mustSend(t, sender, w.tx(testcontract.Burn(16_000_000)))                              // headroom would pass the cap

			// 200 new slots are 4 million gas under Osaka, and above the cap under Amsterdam.
			used := mustSend(t, sender, w.tx(testcontract.Fill(200, 1))).GasUsed
			if (used > params.MaxTxGas) != (fork == eth.Amsterdam) {
				t.Errorf("used %d gas", used)
			}
			check(t, w.SetTip(gwei(150)))
			tooLarge(w.tx(testcontract.Burn(10_000_000))) // over geth's cap of 1 ETH
			mustSend(t, sender, w.add(1))
		})
	}
}

func TestHeadroomCoversAChangeOfState(t *testing.T) {
	w := newWorld(t)
	w.emit(1)
	w.gateway.onFirst(1, sendRaw, func(c call) string {
		_ = w.Reorg(1, false) // the overwrite becomes a new slot
		return c.pass()
	})
	mustSend(t, w.sender(eth.SenderConfig{}), w.add(2))
	w.wantSum(2)
}
