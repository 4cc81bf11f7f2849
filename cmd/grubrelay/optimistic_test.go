package main

import (
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/relaycmd"
	"github.com/grubrelay/grubrelay/relay"
)

func TestClaimVerifyAndWithdraw(t *testing.T) {
	t.Parallel()
	type stake struct {
		Bond   string `json:"bondEth"`
		Posted bool   `json:"posted"`
	}
	r := newRig(t)
	r.fails("need trust optimistic", "deploy", "--bond", "2")
	r.fails("above zero", "deploy", "--trust", "optimistic", "--bond", "1e3")
	anchor := decode[relay.Deployment](r, "deploy", "--trust", "optimistic", "--challenge-window", "10m", "--bond", "0.25").AnchorHeight
	txid := r.pay()
	must(r.bitcoin.Node.Mine(1))
	decode[relaycmd.RunTotals](r, "run", "--once")
	if status := decode[relaycmd.StatusResult](r, "status"); status.Height != anchor || status.Claim == nil || status.Claim.Height != status.BitcoinHeight {
		t.Fatalf("in the window, the status is %+v", status)
	}
	if got := decode[stake](r, "bond"); got != (stake{"0.25", true}) {
		t.Errorf("the bond is %+v", got)
	}
	r.fails("in its window", "bond", "--withdraw")
	if err := r.chain.AdvanceTime(10 * time.Minute); err != nil {
		t.Fatal(err)
	}
	if !r.atTip() {
		t.Error("after the window, the claim is not the tip")
	}
	must(r.bitcoin.Node.Mine(8))
	if got := decode[struct{ Confirmations uint32 }](r, "verify", "--confirmations", "9", txid); got.Confirmations != 9 {
		t.Errorf("the proof carries %d confirmations", got.Confirmations)
	}
	r.fails("confirmations", "verify", "--confirmations", "10", txid)
	if decode[stake](r, "bond", "--withdraw").Posted {
		t.Error("the bond is still posted")
	}
}
