package main

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/chromedp/chromedp"

	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/contracts/testenv/chromium"
	"github.com/grubrelay/grubrelay/tokens"
)

// These redemptions of reachEveryState are late. The last is refundable too, and its payout is in the mempool.
const refunded, refundable, expired, paidLate = 2, 3, 4, 6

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
		{`A payout of at least 0.01 BTC is sent, and waits for a Bitcoin block`, ""},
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
	const usual, usualFee = 1_000_000, 10_000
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
	for range 5 {
		redeem(testWallet, usual, 0)
	}
	redeem(testWallet, 2_000_000, 1_500_000)
	r.payOut()
	r.depositUnseen(usual)
	r.relayBlocks(14)
	r.ok("token", "burn", burned)
	reclaim(refunded)
	reclaim(refundable)
	reclaim(paidLate)
	r.skip(tokens.DefaultRefundDelay)
	reclaim(refunded)
	reclaim(expired)

	redeem(testCustody, 100_000, usualFee)
	r.finalize()
	r.custodySends(r.attach(), (*tokens.Ledger).BuildPayout, withoutMarker)
	r.relayBlocks(1)
	for _, blocks := range []int{1, 1, 0} {
		redeem(testWallet, usual, usualFee)
		r.payOut()
		r.depositUnseen(usual)
		r.mine(blocks)
	}
	redeem(testWallet, usual, usualFee)
	r.payByHand(paidLate)
}

// payByHand pays a redemption from the node's own coins, however late it is.
func (r *pegRig) payByHand(id uint32) {
	token := r.attach()
	must(r.bitcoin.Node.Pay(must(token.Payout(must(token.Redemption(r.t.Context(), id)))).TxOuts()...))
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

// holdListings keeps the page from asking the daemon for a list until `listings` is resolved.
const holdListings = `(ask => {
	window.listings = Promise.withResolvers();
	return window.fetch = async (url, options) => (/accounts/.test(url) && await listings.promise, ask(url, options));
})(fetch)`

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
	status.Shows(".reserves", "less 0.04 paid out and not yet burned")
	status.Shows(".mints", "not known")
	status.Shows(".burns", "not seen")
	lines := map[string]*line{"Bitcoin": r.toBitcoin, "Ethereum": r.toEth, "daemon": r.toDaemon}
	for _, name := range slices.Sorted(maps.Keys(lines)) {
		cut := lines[name]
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

	// A payout comes between the last reading and the click.
	r.offers("Mint,Mint,Take the tokens back")
	r.v.Await(holdListings + ` && (document.querySelector("#redemptions li button").click(), true)`)
	r.payByHand(refundable)
	r.v.Await("(listings.resolve(), true)")
	r.v.Shows("#redemptions", "may have been paid, so nothing was sent")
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
		r.namesNoNode(hangs)
	}
	cut.mend()
	status.Await("!(" + inDoubt + ")")
	r.v.Await(`!document.querySelector("#notices .problem") && document.querySelector("#instructions").open`)
	r.awaitStates(isAsItShouldBe)
}

// namesNoNode asks the public API while a node is away. Only a listing answers before the daemon has given up on the node.
func (r *pegRig) namesNoNode(hangs bool) {
	token := "/v1/tokens/" + r.token
	wanted := map[string]string{token: `unavailable|does not answer`}
	if r.v.realTime && !hangs {
		wanted["/v1/status"], wanted[token+"/reserves"], wanted[token+"/payout"] = `"waiting"`, `"unavailable"`, `"unavailable"`
	}
	var asking sync.WaitGroup
	defer asking.Wait()
	for path, want := range wanted {
		asking.Go(func() {
			var reply string
			if !eventually(func() bool {
				reply = r.page(path)
				return regexp.MustCompile(want).MatchString(reply)
			}) || strings.Contains(reply, "127.0.0.1") {
				r.t.Errorf("%s answers %s", path, reply)
			}
		})
	}
}
