package eth_test

import (
	"context"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/internal/testcontract"
)

const getBlockReceipts = "eth_getBlockReceipts"

// killedLongAgo returns a journal whose transaction was mined, more blocks ago than the chain keeps states for.
func (w *world) killedLongAgo(tx eth.Tx) *journal {
	j := new(journal)
	w.interrupt(w.sender(eth.SenderConfig{Journal: j}), tx, true)
	check(w.t, w.Mine(140))
	return j
}

func TestAMinedTransactionWithoutAReceiptIsNotSentAgain(t *testing.T) {
	w := newWorld(t)
	withoutStatus := func(c call) string { return strings.Replace(c.pass(), `"status":"0x1"`, `"status":null`, 1) }
	lookups := []func(call) string{always(result("null")), always(refusal(-32000, "transaction indexing is in progress")), withoutStatus}
	for _, lookup := range lookups {
		w.gateway.on(getReceipt, lookup)
		j := w.killedLongAgo(w.add(1))
		receipt := mustSend(t, w.sender(eth.SenderConfig{Journal: j}), w.add(1))
		if len(receipt.Logs) != 1 {
			t.Errorf("the receipt is %+v", receipt)
		}
	}
	w.wantSum(uint64(len(lookups)))
}

func TestAnUnknownFateSendsNothingUntilASpareTells(t *testing.T) {
	for words, bodies := range map[string]func(call) string{
		"mined as": nil,
		"no endpoint shows": func(c call) string {
			if string(c.Params[1]) == "true" {
				return refusal(4444, "pruned history unavailable")
			}
			return c.pass()
		},
	} {
		w := newWorld(t)
		j := w.killedLongAgo(w.add(1))
		w.gateway.on(getReceipt, always(result("null")))
		w.gateway.on(getBlockReceipts, always(result("null")))
		w.gateway.on(getBlock, bodies)
		for range 2 {
			_, err := w.sender(eth.SenderConfig{Journal: j}).Send(t.Context(), w.add(1))
			wantError(t, err, eth.ErrFateUnknown, words, "Ethereum URL")
		}
		w.client = dial(t, eth.Config{URLs: []string{w.gateway.url, w.url}})
		mustSend(t, w.sender(eth.SenderConfig{Journal: j}), w.add(1))
		w.wantSum(1)
	}
}

func TestAnUnknownFateIsReportedOnceToThoseWhoGoOn(t *testing.T) {
	w := newWorld(t)
	lose := func(tx eth.Tx) *eth.Sender {
		sender := w.sender(eth.SenderConfig{Journal: new(journal)})
		w.interrupt(sender, tx, true)
		lost := w.gateway.attempts()[len(w.gateway.attempts())-1].Hash().Hex()
		w.gateway.on(getBlockReceipts, always(result("null")))
		w.gateway.on(getReceipt, func(c call) string {
			if strings.Contains(string(c.Params[0]), lost) {
				return result("null")
			}
			return c.pass()
		})
		return sender
	}
	resume := func(sender *eth.Sender) error {
		_, err := sender.Resume(t.Context())
		return err
	}
	send := func(ctx context.Context, sender *eth.Sender) error {
		_, err := sender.Send(ctx, w.add(10))
		return err
	}

	sender := lose(w.add(1))
	wantError(t, send(t.Context(), sender), eth.ErrFateUnknown)
	check(t, send(t.Context(), sender))

	check(t, send(eth.WithPriority(t.Context(), eth.Urgent), lose(w.add(1))))

	sender = lose(w.add(1))
	wantError(t, resume(sender), eth.ErrFateUnknown)
	check(t, resume(sender))
	w.wantSum(23)

	sender = lose(eth.Tx{Data: testcontract.Code()})
	for range 2 { // A deployment is never forgotten.
		wantError(t, resume(sender), eth.ErrFateUnknown)
	}
}

func TestANonceTakenLongAgoIsSeenToBe(t *testing.T) {
	w, j := newWorld(t), new(journal)
	w.interrupt(w.sender(eth.SenderConfig{Journal: j}), w.add(1), false)
	mustSend(t, w.Sender(0), w.add(4))
	check(t, w.Mine(140))
	mustSend(t, w.sender(eth.SenderConfig{Journal: j}), w.add(1))
	w.wantSum(5)
}
