package faulttest

import (
	"flag"
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/eth/faultproxy"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/store"
)

var (
	seeds     = flag.Uint64("seeds", 12, "how many seeds TestFaults runs")
	firstSeed = flag.Uint64("first-seed", 0, "the first of them")
)

var badNetwork = faultproxy.Faults{DropRequest: .01, DropReply: .02, Overload: .01, Duplicate: .03, Stale: .03, Delay: .05, MaxDelay: 10 * time.Millisecond}

// A seed fixes what happens and in which order. Where it catches the relayers is up to the scheduler.
func TestFaults(t *testing.T) {
	for seed := *firstSeed; seed < *firstSeed+*seeds; seed++ {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			runFaults(t, seed)
		})
	}
}

func runFaults(t *testing.T, seed uint64) {
	random := rand.New(rand.NewPCG(seed, 0))
	trust, secondRole := relay.TrustPoW, relay.RoleBoth
	if seed%3 == 2 {
		trust, secondRole = relay.TrustOwner, relay.RoleProvider
	}
	s := newSystem(t, trust)
	u := s.newUser(random)
	policies := []string{"auto", "always", "memoryless", "lookahead"}
	relayers := []*relayer{
		s.newRelayer(0, relay.RoleBoth, policies[random.IntN(len(policies))], 2*seed),
		s.newRelayer(1, secondRole, "auto", 2*seed+1),
	}
	setNetwork := func(faults faultproxy.Faults) {
		for _, r := range relayers {
			r.bitcoin.Set(faults)
			r.ethereum.Set(faults)
		}
	}
	// The pause between two actions is counted in the relayers' calls, so a slow machine runs the same test.
	calls := func() (total int) {
		for _, r := range relayers {
			total += r.bitcoin.Counts().Requests + r.ethereum.Counts().Requests
		}
		return total
	}
	u.deposit()
	u.settle(relayers)
	setNetwork(badNetwork)

	mine := func() { must(s.node.Mine(1 + random.IntN(4))) }
	actions := []func(){
		mine, mine, mine, mine, u.read, u.read, u.read, u.deposit, u.deposit, u.redeem, u.redeem,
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
		func() { check(s.Chain.SetTip(big.NewInt([]int64{1e9, 20e9, 90e9}[random.IntN(3)]))) },
		func() {
			r := relayers[random.IntN(2)]
			r.kill()
			if random.IntN(4) == 0 {
				r.store.Close()
				r.store = must(store.OpenInMemory())
			}
			r.start()
		},
	}
	for range 40 {
		actions[random.IntN(len(actions))]()
		for until := calls() + random.IntN(60); calls() < until; {
			time.Sleep(time.Millisecond)
		}
	}
	setNetwork(faultproxy.Faults{})
	u.settle(relayers)
	u.audit()
	t.Logf("%d relay events, %s minted, %s burned", len(u.logsOf(s.Contract.Address)), u.mined(u.deposits), u.mined(u.payouts))
}

// settle buries every payment and request, and waits for the relayers to finish with them.
func (u *user) settle(relayers []*relayer) {
	must(u.node.Mine(7))
	err := u.unsettled()
	for deadline := time.Now().Add(time.Minute); err != nil && time.Now().Before(deadline); err = u.unsettled() {
		check(u.Chain.Mine(1))
		time.Sleep(50 * time.Millisecond)
	}
	if err != nil {
		u.t.Fatalf("%v\nlast faults: %v; %v", err, relayers[0].fault.Load(), relayers[1].fault.Load())
	}
}
