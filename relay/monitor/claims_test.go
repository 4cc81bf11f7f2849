package monitor_test

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

func (w *world) wantOnPage(texts ...string) {
	w.t.Helper()
	_, page := w.get("/")
	for _, text := range texts {
		if !strings.Contains(page, text) {
			w.t.Errorf("the page lacks %q:\n%s", text, page)
		}
	}
}

func TestAClaimAndItsDisputeAreShown(t *testing.T) {
	const deadline = `dispute_deadline_timestamp_seconds{kind="dispute"}`
	w := newWorldOf(t, relay.TrustOptimistic, relay.Schedule{})
	_, present := w.scrape()["bond_ether"]
	if present {
		t.Error("the bond is reported before it has been read")
	}
	w.drain()
	anchor, tip := w.Contract.Anchor.Height, w.Relay.Status().BitcoinHeight
	w.wantMetrics(map[string]float64{
		"ready": 1, "contract_height": float64(anchor), "claim_height": float64(tip), "challenge_window_seconds": 1800,
		"bond_ether": 1, "stakes_total": 1, deadline: 0,
		"bond_safe_fee_gwei": 200, "dispute_budget_left": 12, "dispute_budget": 12, "false_claim_height": 0, "false_claims_total": 0,
	})
	// The largest deposit is half a bond, and then there is its gas.
	needed := w.scrape()["dispute_reserve_ether"]
	if needed <= 0.5 || needed > 0.501 {
		t.Errorf("the account is said to need %v ETH", needed)
	}
	w.wantOnPage("the bond is safe up to 200", "12 <small>of 12 left")
	w.wantOnPage(fmt.Sprintf(">%d</p>\n    <p>can be read from", tip), "ETH, posted")

	binding, client := optimisticbind.NewOptimisticRelay(), w.Chain.Client()
	state := must(eth.View(t.Context(), client, w.Contract.Address, binding.PackState(common.Address{}), binding.UnpackState))
	deposit := must(eth.View(t.Context(), client, w.Contract.Address,
		binding.PackDepositFor(big.NewInt(int64(tip-anchor))), binding.UnpackDepositFor))
	must(w.Chain.Sender(2).Send(t.Context(), eth.Tx{To: &w.Contract.Address, Data: binding.PackDispute(state.Ring[0]), Value: deposit}))
	if err := w.Relay.Sync(t.Context()); err != nil {
		t.Fatal(err)
	}
	got, want := w.scrape()[deadline], must(client.Head(t.Context())).Time+4*1800
	if got != float64(want) {
		t.Errorf("the deadline is %v, want %d", got, want)
	}
	w.wantOnPage(fmt.Sprintf("An open dispute asks for the headers up to %d", tip))

	w.drain()
	w.wantMetrics(map[string]float64{"contract_height": float64(tip), "claim_height": 0, "bond_ether": 1, "stakes_total": 2, deadline: 0})
	w.wantOnPage("none is in its window of 30 min")
}
