package main

import (
	"math/rand/v2"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/relay"
)

// killOften starts the daemon and kills it, again and again, while Bitcoin grows and reorganises.
func (r *rig) killOften(afterKill func(round int)) {
	random := rand.New(rand.NewPCG(1, 0))
	for round := range 10 {
		if round%3 == 2 {
			must(r.bitcoin.Node.Reorg(4, 9, regtest.RemineTxs))
		} else {
			must(r.bitcoin.Node.Mine(12))
		}
		// With mining off, the kill leaves a transaction in flight.
		r.check(r.chain.SetAutomine(round%4 != 1))
		daemon := r.start("run", "--batch", "2", "--policy", "always")
		if round%5 != 0 {
			daemon.awaitLog("msg=running")
		}
		time.Sleep(time.Duration(random.IntN(150)) * time.Millisecond)
		daemon.kill()
		afterKill(round)
	}
	r.check(r.chain.SetAutomine(true))
}

func TestDaemonSurvivesKills(t *testing.T) {
	r := parallelRig(t)
	r.ok("deploy")
	r.killOften(func(int) {})
	daemon := r.start("run")
	r.awaitTip(daemon)
	daemon.stop()
}

func TestAClaimerSurvivesKillsAndPostsOneBond(t *testing.T) {
	const window = 10 * time.Minute
	r := parallelRig(t)
	address := decode[relay.Deployment](r, "deploy", "--trust", "optimistic", "--challenge-window", window.String()).Address
	r.killOften(func(round int) { // Every other start finds a claim still in its window.
		r.check(r.chain.AdvanceTime(window * time.Duration(round%2)))
	})
	daemon := r.start("run")
	if !eventually(func() bool {
		r.check(r.chain.AdvanceTime(window))
		return r.atTip()
	}) {
		t.Fatalf("the contract does not reach Bitcoin's tip:\n%s", &daemon.stderr)
	}
	daemon.stop()
	contract := must(relay.Attach(t.Context(), r.chain.Client(), address))
	held, claims := must(r.chain.Client().Balance(t.Context(), address)), must(contract.Claims(t.Context(), r.chain.Signer(0).Address()))
	if !claims.Bonded || held.Cmp(contract.Bond) != 0 {
		t.Errorf("bonded: %v, and the contract holds %s wei", claims.Bonded, held)
	}
}
