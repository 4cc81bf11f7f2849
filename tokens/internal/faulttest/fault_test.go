package faulttest

import (
	"flag"
	"fmt"
	"math/big"
	"math/rand/v2"
	"runtime"
	"runtime/debug"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/eth/faultproxy"
	"github.com/grubrelay/grubrelay/relay"
)

var (
	seeds     = flag.Uint64("seeds", 6, "how many seeds TestFaults runs")
	firstSeed = flag.Uint64("first-seed", 0, "the first of them")
)

var badNetwork = faultproxy.Faults{
	DropRequest: .01, DropReply: .02, Overload: .01, Duplicate: .03, Stale: .03,
	Refuse: .02, Lag: .04, Delay: .05, MaxDelay: 10 * time.Millisecond,
}

// A seed fixes what happens and in which order. Where it catches the relayers is up to the scheduler.
func TestFaults(t *testing.T) {
	t.Cleanup(func() { wantSeedsFreed(t) })
	for seed := *firstSeed; seed < *firstSeed+*seeds; seed++ {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			defer func() {
				cause := recover()
				if cause != nil { // It ends this seed, and not a long run.
					t.Errorf("%v\n%s", cause, debug.Stack())
				}
			}()
			runFaults(t, seed)
		})
	}
}

// wantSeedsFreed guards against t.Cleanup in a seed: package testing keeps a parallel
// subtest's cleanups, and so its chains and stores, until the last subtest has ended.
func wantSeedsFreed(t *testing.T) {
	const allowed = 48 << 20
	var memory runtime.MemStats
	for range 30 { // A closed store's last goroutine takes a second to end.
		runtime.GC()
		runtime.ReadMemStats(&memory)
		if memory.HeapAlloc < allowed+*seeds<<14 {
			t.Logf("%d MiB are in use after the last seed", memory.HeapAlloc>>20)
			return
		}
		time.Sleep(200 * time.Millisecond)
	}
	t.Errorf("%d MiB are still in use after the last seed", memory.HeapAlloc>>20)
}

// limitsOf gives each kind of limit to about a third of the endpoints.
func limitsOf(random *rand.Rand) faultproxy.Limits {
	sometimes := func(limit int) int { return []int{limit, 0, 0}[random.IntN(3)] }
	return faultproxy.Limits{
		Calls: sometimes(10 + random.IntN(30)), Period: ratePeriod, Batch: sometimes(1 + random.IntN(20)), LogRange: uint64(sometimes(10)),
		States: []uint64{64, 64, 8}[random.IntN(3)], // Eight make a need for old state show in a short run.
		Plain:  random.IntN(3) == 0,
	}
}

func runFaults(t *testing.T, seed uint64) {
	random := rand.New(rand.NewPCG(seed, 0))
	trust, secondRole := relay.TrustPoW, relay.RoleBoth
	switch seed % 4 {
	case 1:
		trust, secondRole = relay.TrustOptimistic, []relay.Role{relay.RoleBoth, relay.RoleWatcher}[random.IntN(2)]
	case 2:
		trust, secondRole = relay.TrustOwner, relay.RoleProvider
	}
	s := &system{t: t, random: random}
	defer s.close()
	s.start(trust, devchain.Options{})
	if seed%3 == 1 {
		s.useWallet()
	}
	policies := []string{"auto", "always", "memoryless", "lookahead"}
	s.addRelayer(relay.RoleBoth, policies[random.IntN(len(policies))])
	s.addRelayer(secondRole, "auto")
	u := s.newUser()
	u.depositWithMarker()
	u.payByMistake()
	u.settle()
	s.setFaults(badNetwork)

	mine := func() { must(s.node.Mine(1 + random.IntN(4))) }
	actions := []func(){
		mine, mine, mine, mine, mine, u.read, u.read, u.read, u.depositWithMarker, u.depositToAddresses, u.redeem, u.redeem, u.payOut, u.payOut,
		u.payByMistake, u.doChore, u.doChore,
		func() { // Shallower than the six confirmations that readers and the token ask for.
			depth := 1 + random.IntN(5)
			must(s.node.Reorg(depth, depth+1, regtest.TxFate(random.IntN(2))))
		},
		func() {
			head, final := must(s.Chain.Client().Head(t.Context())), must(s.Chain.Client().Finalized(t.Context()))
			depth, keepTxs := min(1+random.IntN(4), int(head.Number-final.Number)), random.IntN(2) == 0
			if depth > 0 {
				check(s.Chain.Reorg(depth, keepTxs))
			}
		},
		func() {
			check(s.Chain.SetTip(big.NewInt([]int64{1e9, 20e9, 90e9}[random.IntN(3)])))
			if random.IntN(12) == 0 {
				check(s.Chain.Mine(70))
			}
		},
		func() { s.relayers[random.IntN(2)].restart(random.IntN(4) == 0, random.IntN(2)*random.IntN(8)) },
	}
	if s.book != nil {
		actions = append(actions, u.togglePause, u.togglePause, u.rotate, u.rotate, u.rotate, u.rotate, u.rotate, u.rotate, u.depositToAddresses)
	}
	var lies int
	if trust == relay.TrustOptimistic {
		lie := func() {
			// The turn is free for a moment after a window.
			check(s.Chain.AdvanceTime(challengeWindow))
			if u.lie() {
				lies++
			}
		}
		pass := func() { check(s.Chain.AdvanceTime(challengeWindow / time.Duration(1+random.IntN(2)))) }
		actions = append(actions, pass, pass, pass, pass, lie, lie)
	}
	for range 40 {
		if random.IntN(4) == 0 {
			s.wake()
		}
		actions[random.IntN(len(actions))]()
		s.letRun(random.IntN(60))
	}
	s.setFaults(faultproxy.Faults{})
	underFaults := u.spendCounts()
	u.finish()
	u.audit()
	t.Logf("%s: %d relay events, %d false claims, %s minted, %s burned; sent %v, of which under faults %v; %+v",
		trust, len(u.logsOf(s.Contract.Address)), lies, u.minted(), u.paid(), u.spendCounts(), underFaults, s.met())
}
