package main

import (
	"os"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/relaycmd"
	"github.com/grubrelay/grubrelay/internal/demo"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/api"
)

// asPublic has a process take the embedded chain for a public one.
const asPublic = "GRUBRELAY_TEST_AS_PUBLIC_CHAIN"

func init() {
	if os.Getenv(asPublic) != "" {
		cmdline.DevChainIDs = nil
	}
}

type stake struct {
	Bond   string `json:"bondEth"`
	Posted bool   `json:"posted"`
}

func (r *rig) passTime(d time.Duration) {
	if err := r.chain.AdvanceTime(d); err != nil {
		r.t.Fatal(err)
	}
}

func TestClaimVerifyAndWithdraw(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.fails("need trust optimistic", "deploy", "--bond", "2")
	r.fails("above zero", "deploy", "--trust", "optimistic", "--bond", "1e3")
	anchor := decode[relay.Deployment](r, "deploy", "--trust", "optimistic", "--challenge-window", "10m", "--bond", "0.25").AnchorHeight
	txid := r.pay()
	must(r.bitcoin.Node.Mine(1))
	output := r.ok("run", "--once")
	if !strings.Contains(output, "readable at") {
		t.Errorf("run does not name its claim:\n%s", output)
	}
	status := decode[relaycmd.StatusResult](r, "status")
	if status.Height != anchor || status.Claim == nil || status.Claim.Height != status.BitcoinHeight || status.WindowSeconds != 600 {
		t.Fatalf("in the window, the status is %+v", status)
	}
	got := decode[stake](r, "bond")
	if got != (stake{"0.25", true}) {
		t.Errorf("the bond is %+v", got)
	}
	r.fails("in its window", "bond", "--withdraw")
	r.fails("can be read from "+status.Claim.ReadableAt.Format(time.RFC3339), "verify", txid)
	must(r.bitcoin.Node.Mine(8))
	again := decode[relaycmd.RunTotals](r, "run", "--once")
	if again.Gas != 0 {
		t.Errorf("with a claim pending, run spent %d gas", again.Gas)
	}
	r.passTime(10 * time.Minute)
	after := decode[relaycmd.StatusResult](r, "status")
	if after.Height != status.Claim.Height || after.Claim != nil || after.Hash == (chainhash.Hash{}) {
		t.Errorf("after the window, the status is %+v", after)
	}
	verified := decode[struct{ Confirmations uint32 }](r, "verify", "--confirmations", "9", txid)
	if verified.Confirmations != 9 {
		t.Errorf("the proof carries %d confirmations", verified.Confirmations)
	}
	r.fails("9 of 10 confirmations", "verify", "--confirmations", "10", txid)
	if decode[stake](r, "bond", "--withdraw").Posted {
		t.Error("the bond is still posted")
	}
	r.fails("has no bond", "bond", "--withdraw")

	// A provider needs no bond, and the proof now comes through its API.
	r.start("run", "--role", "provider").awaitLog("running")
	var proof api.TxProof
	if !eventually(func() bool {
		proof = decode[api.TxProof](r, "proof", "--confirmations", "8", txid)
		return proof.Confirmations == 8
	}) {
		t.Fatalf("the provider's proof carries %d confirmations", proof.Confirmations)
	}
	if _, err := r.chain.Client().Call(t.Context(), status.Contract, proof.Calldata); err != nil {
		t.Errorf("the contract refuses the proof's calldata: %v", err)
	}
}

func TestOnAPublicChainTheBondNeedsConsent(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.ok("deploy", "--trust", "optimistic")
	r.env = append(r.env, asPublic+"=1")
	r.fails("a bond of 1 ETH", "run", "--once")
	r.fails("--yes", "bond", "--post")
	r.fails("not both", "bond", "--post", "--withdraw")
	if !decode[stake](r, "bond", "--post", "--yes").Posted {
		t.Fatal("no bond is posted")
	}
	totals := decode[relaycmd.RunTotals](r, "run", "--once")
	if totals.Claim == nil {
		t.Errorf("with its bond posted, run made no claim: %+v", totals)
	}
}

func TestAnAccountThatCannotAffordTheBondIsTold(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.ok("deploy", "--trust", "optimistic", "--bond", "999999999")
	r.fails("claims need a bond of 999999999 ETH", "run", "--once")
	r.diagnoses(nil, "fail bond: claims need a bond")
	r.diagnoses([]string{"--role", "watcher"}, "warn bond: the largest deposit")
}

func TestAWatcherDisputesAFalseClaimAndTakesHalfItsBond(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	contract := must(relay.Attach(t.Context(), r.chain.Client(), decode[relay.Deployment](r, "deploy", "--trust", "optimistic").Address))
	r.set("key-file", r.keyFile(1))
	r.set("role", "watcher")
	r.diagnoses(nil)
	idle := decode[relaycmd.RunTotals](r, "run", "--once")
	if idle.Gas != 0 {
		t.Errorf("with nothing false, the watcher spent %d gas", idle.Gas)
	}
	balance := func() float64 {
		wei, _ := must(r.chain.Client().Balance(t.Context(), r.chain.Signer(1).Address())).Float64()
		return wei / 1e18
	}
	before := balance()
	watcher := r.start("run")
	must(demo.ClaimFalsely(t.Context(), contract, r.chain.Sender(2)))
	watcher.awaitLog("disputed a claim")
	status := decode[relaycmd.StatusResult](r, "status")
	if status.Dispute == nil || status.Claim != nil {
		t.Errorf("in the dispute, the status is %+v", status)
	}
	r.diagnoses(nil, "warn disputes: must be shown by")
	r.passTime(5 * contract.ChallengeWindow)
	watcher.awaitLog("settled")
	won := balance() - before
	if won < 0.49 || won > 0.5 {
		t.Errorf("the watcher won %v ETH", won)
	}
}
