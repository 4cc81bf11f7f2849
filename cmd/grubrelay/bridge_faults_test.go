package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/chromedp/chromedp"

	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/contracts/testenv/chromium"
	"github.com/grubrelay/grubrelay/tokens"
)

// listRow is a row of one of the page's lists. In a table of states, Says is a pattern.
type listRow struct{ Says, Button string }

// The rows that reachEveryState leaves, the newest first. A deposit that is in the mempool has none.
var (
	depositStates = []listRow{
		{`It has 1 of 2 confirmations on Bitcoin`, ""},
		{`It has 2 confirmations on Bitcoin, and waits for the relay's next commit`, ""},
		{`Ready for you to mint`, "Mint"},
		{`Cannot be minted: .* Only the custodian can return it`, ""},
		{`Minted 0.1001 gBTC so far, and 0.1998 gBTC is left. Ready`, "Mint"},
		{`Minted 0.4999 gBTC\.$`, ""},
	}
	redemptionStates = []listRow{
		{`A payout of 0.0099 BTC is due by block \d+, \d+ blocks from now`, ""},
		{`A payout of at least 0.0099 BTC is sent, and waits for a Bitcoin block`, ""},
		{`You were paid at least 0.0099 BTC. It has 1 of 2 confirmations`, ""},
		{`You were paid at least 0.0099 BTC. It has 2 confirmations on Bitcoin, and waits for the relay's next commit`, ""},
		{`You may have been paid, and the custodian must settle it`, ""},
		{`You were paid (at least )?0.005 BTC. Burn the tokens`, "Burn the tokens"},
		{`Not paid by block \d+\.$`, "Start the refund"},
		{`Not paid by block \d+. You can take the tokens back from`, ""},
		{`Not paid by block \d+. The refund is ready`, "Take the tokens back"},
		{`The tokens were refunded\.$`, ""},
		{`You were paid (at least )?0.0099 BTC, and the tokens are burned`, ""},
	}
)

func withoutMarker(outputs []*wire.TxOut) []*wire.TxOut {
	return slices.DeleteFunc(outputs, func(out *wire.TxOut) bool { return txscript.IsNullData(out.PkScript) })
}

// reachEveryState ends with two Bitcoin blocks that the relay lacks.
func (r *pegRig) reachEveryState() {
	const usual, usualFee, refunded, refundable, expired = 1_000_000, 10_000, 2, 3, 4
	ctx, token, holder := r.t.Context(), r.attach(), r.sender(1)
	redeem := func(to string, amount, fee tokens.Amount) {
		_, _, err := token.Redeem(ctx, holder, to, amount, fee)
		r.check(err)
	}
	reclaim := func(id uint32) {
		_, _, err := token.Reclaim(ctx, holder, id)
		r.check(err)
	}
	whole := r.depositUnseen(50_000_000)
	r.mine(1)
	overLimit := r.depositUnseen(30_000_000)
	r.mine(1)
	r.depositUnseen(5_000)
	r.relayBlocks(1)
	r.ok("token", "mint", whole)
	r.ok("token", "mint", overLimit)

	redeem(testWallet, usual, usualFee)
	burned := r.payOut()
	r.mine(1)
	for range 4 {
		redeem(testWallet, usual, 0)
	}
	redeem(testWallet, 2_000_000, 1_500_000)
	r.payOut()
	r.depositUnseen(usual)
	r.relayBlocks(14)
	r.ok("token", "burn", burned)
	reclaim(refunded)
	reclaim(refundable)
	r.skip(tokens.DefaultRefundDelay)
	reclaim(refunded)
	reclaim(expired)

	redeem(testCustody, 100_000, usualFee)
	r.finalize()
	r.custodySends((*tokens.Ledger).BuildPayout, withoutMarker)
	r.relayBlocks(1)
	for _, blocks := range []int{1, 1, 0} {
		redeem(testWallet, usual, usualFee)
		r.payOut()
		r.depositUnseen(usual)
		r.mine(blocks)
	}
	redeem(testWallet, usual, usualFee)
}

// readRows turns a list's pages, and then turns them back.
const readRows = `(async list => {
	const turn = async label => {
		const button = [...list.querySelectorAll("nav button")].find(b => b.innerText == label);
		button?.click();
		await new Promise(rendered => setTimeout(rendered));
		return button;
	};
	const rows = [];
	do {
		for (const row of list.querySelectorAll("li")) {
			rows.push({ Says: row.querySelector(".state").innerText, Button: row.querySelector("button")?.innerText ?? "" });
		}
	} while (await turn("Older"));
	while (await turn("Newer"));
	window.rows = rows;
})(document.querySelector(%q)), true`

// awaitRows waits until each row of a list fits its state.
func (r *pegRig) awaitRows(list string, states []listRow, fits func(row, state listRow) bool) {
	r.t.Helper()
	var rows []listRow
	if !eventually(func() bool {
		r.v.Await(fmt.Sprintf("(window.rows = undefined, "+readRows+")", list))
		r.v.Await("window.rows")
		rows = chromium.Get(r.v.Browser, chromedp.Evaluate[[]listRow]("window.rows"))
		return slices.EqualFunc(rows, states, fits)
	}) {
		r.t.Fatalf("%s has\n%q\nfor the states\n%q", list, rows, states)
	}
}

func (r *pegRig) awaitStates(fits func(row, state listRow) bool) {
	r.t.Helper()
	r.awaitRows("#deposits", depositStates, fits)
	r.awaitRows("#redemptions", redemptionStates, fits)
}

func isAsItShouldBe(row, state listRow) bool {
	return regexp.MustCompile("^"+state.Says).MatchString(row.Says) && row.Button == state.Button
}

// isHonest lets a row say what is so, what was so, or that it does not know. Only the first may offer anything, and never a refund.
func isHonest(row, state listRow) bool {
	if row.Button != "" {
		return isAsItShouldBe(row, state) && (row.Button == "Mint" || row.Button == "Burn the tokens")
	}
	says := strings.TrimPrefix(row.Says, "When last read: ")
	return regexp.MustCompile("^"+state.Says).MatchString(says) || strings.Contains(says, "unknown just now")
}

func TestAnOutageNeverOffersTheRefundOfWhatWasPaid(t *testing.T) {
	cutInEveryState(onEthereum(t), newVisitor(t))
}

func TestSlowEveryOutageInEveryStateOnTwelveSecondBlocks(t *testing.T) {
	testenv.Slow(t)
	cutInEveryState(onEthereum(t), newVisitor(t).inRealTime())
}

// cutInEveryState cuts each node and the daemon, by refusal and by hanging. Unless it runs in real time, only Bitcoin refuses.
func cutInEveryState(chains *rollupRig, v visitor) {
	r := deployPeg(chains, v, "--payout-blocks", "12", "--mint-limit", "0.6")
	r.reachEveryState()
	if v.realTime {
		r.keepSlots()
	}
	r.serve("--every", "6")
	r.connectWallet()
	r.v.Shows("#mint", "You mint it yourself")
	r.v.Shows("#sum", "less 0.04 paid out and not yet burned")
	r.awaitStates(isAsItShouldBe)
	r.v.Await(`[...document.querySelectorAll(".rows li")].every(row => /block \d+, \w+ \d+, 20\d\d/.test(row.innerText))`)
	r.v.look("states", 1040)

	status := r.openStatusPage()
	for name, cut := range map[string]*line{"Bitcoin": r.toBitcoin, "Ethereum": r.toEth, "daemon": r.toDaemon} {
		for _, hangs := range []bool{false, true} {
			if v.realTime || cut == r.toBitcoin && !hangs {
				r.outlast(fmt.Sprintf("%s-%t", name, hangs), cut, hangs, status)
			}
		}
	}

	r.v.Await(`([...document.querySelectorAll("#redemptions nav button")].find(b => b.innerText == "Older").click(), true)`)
	r.v.press("Burn the tokens")
	r.v.Shows("#redemptions", "You were paid 0.005 BTC, and the tokens are burned")
	r.v.Await(`document.activeElement.tagName == "LI"`)
	r.v.press("Start the refund")
	r.v.Shows("#redemptions", "The refund has started")
}

// outlast cuts a line under both pages, and mends it.
func (r *pegRig) outlast(name string, cut *line, hangs bool, status visitor) {
	cut.sever(hangs)
	began := time.Now()
	status.soon("the status page doubts, "+name, began, inDoubt)
	r.v.soon("the bridge page warns, "+name, began,
		`document.querySelector("#notices .problem") && !document.querySelector("#instructions").open`)
	r.v.Await(`document.querySelector("#redeem [type=submit]").ariaDisabled == "true"`)
	r.awaitStates(isHonest)
	r.v.Await(`!/127\.0\.0\.1|None (yet|found)/.test(document.body.innerText)`)
	r.v.look("outage-"+name, 1040)
	status.look("status-"+name, 1280)
	if cut != r.toDaemon {
		r.namesNoNode(cut)
	}
	cut.mend()
	status.Await("!(" + inDoubt + ")")
	r.v.Await(`!document.querySelector("#notices .problem") && document.querySelector("#instructions").open`)
	r.awaitStates(isAsItShouldBe)
}

// namesNoNode asks the public API while a node is away. If that hangs, the errors take the node's deadline.
func (r *pegRig) namesNoNode(cut *line) {
	if cut.cut.Load().hangs {
		return
	}
	for path, want := range map[string]string{"/v1/status": `"waiting"`, "/v1/tokens/" + r.token + "/reserves": `"unavailable"`} {
		var reply string
		if !eventually(func() bool {
			reply = r.page(path)
			return strings.Contains(reply, want)
		}) || strings.Contains(reply, "127.0.0.1") {
			r.t.Errorf("%s answers %s", path, reply)
		}
	}
}
