package optimistic

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
	"github.com/grubrelay/grubrelay/store"
)

const (
	now, window        = 1_000_000, 1800
	ourSeat, otherSeat = 1, 2
)

var us, them = common.Address{1}, common.Address{2}

// calm is a bonded claimer with 0.6 ETH, whose node and contract are both at block 100.
func calm() view {
	terms := trust.Terms{Window: DefaultWindow, Bond: big.NewInt(1e18), Revision: MarkRevision}
	tip := calldata.Head{Digest: [20]byte{100}, Height: 100}
	claims := trust.Claims{Time: now, Tip: calldata.Claim{Head: tip}, Seat: ourSeat, Owed: new(big.Int)}
	v := view{Setup: trust.Setup{Terms: terms, Account: us}, judgement: judgement{knowsCheckpoint: true, tipIsChecked: true}}
	v.Facts = trust.Facts{Standing: trust.Standing{Latest: tip, Tip: &store.Entry{}, Shared: 100, Claims: claims}, Synced: true, Best: 100}
	v.purse = purse{trust.Funds{Balance: big.NewInt(6e17), Price: big.NewInt(1e9), MaxFee: big.NewInt(200e9), Gas: eth.Osaka}, terms}
	return v
}

// change is one fact of a rule.
type change func(v *view)

func best(height uint32) change { return func(v *view) { v.Best = height } }
func holding(wei int64) change  { return func(v *view) { v.purse.Balance = big.NewInt(wei) } }
func watching(v *view)          { v.Watching = true }
func released(v *view)          { v.Revision = 1 }
func budgetSpent(v *view)       { v.memory.Budget = v.memory.Budget.less(budgetSize, now, window) }
func forkTried(v *view)         { v.memory.triedFork = true }
func forkWins(v *view)          { v.fork = fork{needed: true, wins: true, base: 90, staged: 90, top: v.Best} }

func claimOf(height uint32, seat uint16, age uint64) calldata.Claim {
	return calldata.Claim{Head: calldata.Head{Height: height}, Seat: seat, ReadableAt: now + window - age}
}

func pending(is truth, height uint32, seat uint16, age uint64) change {
	return func(v *view) { v.pending, v.Claims.Pending = is, new(claimOf(height, seat, age)) }
}

func droppedLie(height uint32) change {
	return func(v *view) {
		v.dropped, v.knowsDroppedBase = isUnknown, true
		v.Claims.Dropped = &trust.Doubt{Claim: claimOf(height, otherSeat, 0), Base: calldata.Head{Height: 99}}
	}
}

// checkedTip is one that the store lacks, and whose headers the contract has checked.
func checkedTip(v *view) { v.Tip, v.Shared, v.fork.needed = nil, 90, true }

func falseTip(seenFor uint64) change {
	return func(v *view) {
		checkedTip(v)
		v.tipIsChecked, v.suspect, v.memory.SuspectSince = false, &block{Height: 100}, now-seenFor
	}
}

func doubtOf(by common.Address, seat uint16, age uint64) trust.Doubt {
	return trust.Doubt{Claim: claimOf(101, seat, 0), Base: calldata.Head{Height: 100}, Disputer: by, Deadline: now + 4*window - age}
}

func disputed(by common.Address, seat uint16, age uint64) change {
	return func(v *view) { v.Claims.Dispute = doubtOf(by, seat, age) }
}

func audited(by common.Address, age uint64) change {
	return func(v *view) { v.Claims.Audit = doubtOf(by, 0, age) }
}

func answerable(v *view) {
	if v.Claims.Dispute.IsOpen() {
		v.disputed = &showing{}
	}
	if v.Claims.Audit.IsOpen() {
		v.audited = &showing{}
	}
}

func describe(action trust.Action) string {
	switch action := action.(type) {
	case trust.Call:
		return string(action.Move)
	case trust.Commit:
		return fmt.Sprint([]string{"check", "fork", "claim"}[action.Kind], " to ", action.Last)
	}
	return "nothing"
}

func TestNext(t *testing.T) {
	const half, old = window / 2, window * 3 / 4
	lie := func(height uint32, age uint64) change { return pending(isUnknown, height, otherSeat, age) }
	for _, rule := range []struct {
		name, want string
		facts      []change
	}{
		{"a calm relay sends nothing", "nothing", nil},
		{"new blocks are claimed", "claim to 103", []change{best(103)}},
		{"a watcher claims nothing", "nothing", []change{best(103), watching}},
		{"one claim is pending at a time", "nothing", []change{best(103), pending(isTrue, 101, ourSeat, 0)}},
		{"a claim is no longer than the account can defend", "claim to 202", []change{best(900), holding(1e17)}},
		{"an account that can defend none has its headers checked", "check to 103", []change{best(103), holding(1e16)}},
		{"a bond is posted first", "postBond", []change{best(103), func(v *view) { v.Claims.Seat, v.MayBond = 0, true }}},
		{"without leave to post one, headers are checked", "check to 103", []change{best(103), func(v *view) { v.Claims.Seat = 0 }}},
		{"a relay that is held up is served by checked commits", "check to 103", []change{best(103), func(v *view) { v.heldUp = true }}},
		{"so is one whose claims an audit has stopped", "check to 103", []change{best(103), audited(them, 0)}},
		{"in c7344e4's contract an audit stops none", "claim to 103", []change{best(103), audited(them, 0), released}},
		{"a stale claim is dropped, not disputed", "check to 102", []change{best(102), pending(isStale, 101, otherSeat, 0)}},

		{"a claim that the node contradicts is disputed at once", "dispute", []change{best(101), lie(101, 0), watching}},
		{"even when the budget is spent", "dispute", []change{best(101), lie(101, 0), budgetSpent}},
		{"a claim above the node gets half its window", "nothing", []change{lie(101, half-1)}},
		{"and is then disputed", "dispute", []change{lie(101, half)}},
		{"unless the budget is spent", "nothing", []change{lie(101, half), budgetSpent}},
		{"and then a header drops it, if there is one", "check to 101", []change{best(101), lie(102, half), budgetSpent, watching}},
		{"nothing is doubted while the node is shown to be stuck", "nothing", []change{lie(107, half), func(v *view) {
			v.memory.Checked.Height = 106
		}}},
		{"the account's own claim is never disputed", "nothing", []change{pending(isUnknown, 101, ourSeat, half)}},
		{"a lie on a withheld block is disputed", "dispute", []change{checkedTip, lie(109, half)}},
		{"that goes before a fork, which a liar can outrun", "dispute", []change{best(101), checkedTip, forkWins, lie(109, half)}},
		{"a lie on a base that may be false is stopped by an audit", "audit", []change{falseTip(0), lie(109, half)}},
		{"in c7344e4's contract it is disputed", "dispute", []change{falseTip(0), lie(109, half), released}},
		{"but not after two such losses", "nothing", []change{falseTip(0), lie(109, half), released, func(v *view) { v.memory.BlindLosses = 2 }}},
		{"nor with the Ether that the audit will need", "nothing", []change{falseTip(0), lie(2015, half), released, holding(48e16)}},
		{"a withdrawn lie is disputed", "dispute", []change{droppedLie(100)}},
		{"but not with the last of the budget", "nothing", []change{droppedLie(100), budgetSpent}},

		{"a false tip is forked away if it can be", "fork to 101", []change{best(101), falseTip(old), forkWins}},
		{"and audited once a fork has failed", "audit", []change{best(101), falseTip(old), forkWins, forkTried}},
		{"a false tip gives Bitcoin time to pass it", "nothing", []change{best(99), falseTip(old - 1)}},
		{"and is then audited", "audit", []change{best(99), falseTip(old)}},
		{"a checked tip is never audited", "nothing", []change{best(99), checkedTip}},
		{"c7344e4's dear audit spares a node that may be late", "nothing", []change{best(99), falseTip(old), released}},
		{"but not a tip far above it", "audit", []change{best(97), falseTip(old), released}},
		{"a lie beside a true tip is pushed out", "check to 101", []change{best(105), watching, func(v *view) { v.earlierIsSuspect = true }}},

		{"a claimer answers at once", "answerDispute", []change{disputed(them, ourSeat, 0), answerable}},
		{"also while its node is down", "answerDispute", []change{disputed(them, ourSeat, 0), answerable, func(v *view) { v.Synced = false }}},
		{"another's claim is left to it for a window", "nothing", []change{disputed(them, otherSeat, window-1), answerable}},
		{"and then answered", "answerDispute", []change{disputed(them, otherSeat, window), answerable}},
		{"an unanswered dispute is settled", "settleDispute", []change{disputed(us, otherSeat, 4*window+1), watching}},
		{"a claimer answers an audit at once", "answerAudit", []change{audited(them, 0), answerable}},
		{"a watcher after a window", "nothing", []change{audited(them, window-1), answerable, watching}},
		{"a late answer is better than a rollback", "answerAudit", []change{audited(them, 4*window+1), answerable}},
		{"c7344e4's contract takes none", "settleAudit", []change{audited(them, 4*window+1), answerable, released}},
		{"another's overdue audit waits for the store", "nothing", []change{audited(them, 4*window+1), func(v *view) { v.Synced = false }}},
		{
			"an audit's answer leaves the reserve",
			"nothing", []change{audited(them, 0), answerable, pending(isTrue, 1100, ourSeat, 0), holding(5e17)},
		},
		{"what is owed waits for a dispute", "dispute", []change{lie(101, half), func(v *view) { v.Claims.Owed = big.NewInt(1) }}},
		{"unless the deposit needs it", "collect", []change{lie(101, half), holding(1e15), func(v *view) { v.Claims.Owed = big.NewInt(1) }}},
		{"what is owed is collected", "collect", []change{func(v *view) { v.Claims.Owed = big.NewInt(1) }}},
		{"one defence a step leaves room for a dispute", "dispute", []change{audited(them, 0), answerable, released, lie(101, half),
			func(v *view) { v.Defended = true }}},
	} {
		t.Run(rule.name, func(t *testing.T) {
			v := calm()
			for _, fact := range rule.facts {
				fact(&v)
			}
			got := describe(v.Next())
			if got != rule.want {
				t.Errorf("got %s, want %s", got, rule.want)
			}
		})
	}
}

func TestTheBudgetRefillsHoweverMuchWasLost(t *testing.T) {
	var b budget
	for lost := 1; lost <= 100; lost++ {
		b = b.less(1, now, window)
		got, want := b.left(now, window), max(budgetSize-lost, 0)
		if got != want {
			t.Fatalf("after %d losses %d are left, want %d", lost, got, want)
		}
	}
	for refills := range budgetSize + 2 {
		got := b.left(now+uint64(refills)*windowsPerRefill*window, window)
		if got != min(refills, budgetSize) {
			t.Errorf("after %d refills %d are left", refills, got)
		}
	}
}
