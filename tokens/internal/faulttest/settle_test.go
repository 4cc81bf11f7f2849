package faulttest

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/tokens"
)

// finish has every redemption paid, and does each of custody's chores that chance has left out. Then it reads Bitcoin's
// tip through the contract, which must hold that very block.
func (u *user) finish() {
	if u.book != nil {
		u.finishRotation()
	}
	for tries := 0; u.unpaid() > 0; tries++ {
		if tries == 20 {
			u.t.Fatalf("%d redemptions stay unpaid: %v", u.unpaid(), u.payFault)
		}
		u.payOut()
		if tries%4 == 3 { // Custody's coins may have to be minted first.
			u.settle()
		}
		must(u.node.Mine(1))
	}
	if u.book != nil {
		u.missTheClosing()
	}
	u.persist("the coins are joined", func() bool {
		return slices.ContainsFunc(u.sent[tokens.PurposeConsolidation], u.isMined) || errors.Is(u.choreFault, tokens.ErrNothingToPay)
	}, u.consolidate)
	u.insistOnReturn(0)
	must(u.node.Mine(6))
	u.request(u.tip(), 1, nil)
	u.await()
}

// persist takes a step and mines a block, until a goal is reached.
func (u *user) persist(goal string, isReached func() bool, step func()) {
	u.choreFault = nil
	for tries := 0; !isReached(); tries++ {
		if tries == 40 {
			u.t.Fatalf("it never happens that %s: %v", goal, u.choreFault)
		}
		step()
		must(u.node.Mine(1))
		if tries%8 == 7 {
			u.settle()
		}
	}
}

func (u *user) insistOnReturn(number int) {
	isReturned := func() bool {
		_, payments := u.readBlocks()
		return payments[string(scriptOf(refundee(number)))] > 0
	}
	u.persist("a payment is returned", isReturned, func() { u.giveBack(number) })
}

func (u *user) unpaid() (count int) {
	for _, log := range u.logsOf(u.token.Address()) {
		if _, err := tokenBinding.UnpackRedemptionRequestedEvent(&log); err == nil {
			count++
		}
	}
	return count - int(u.paid()/redeemed)
}

// settle buries every payment and request, and waits for the relayers to finish with them.
func (u *user) settle() {
	must(u.node.Mine(6))
	u.await()
}

func (u *user) await() {
	const rounds = 80
	for round := 0; ; round++ {
		u.letRun(math.MaxInt32)
		err := u.unsettled()
		if err == nil {
			return
		}
		if round == rounds {
			u.t.Fatalf("%s: %v\nlast faults: %v; %v", u.Contract.Trust, err, u.relayers[0].fault.Load(), u.relayers[1].fault.Load())
		}
		if u.Contract.Trust == relay.TrustOptimistic {
			check(u.Chain.AdvanceTime(challengeWindow))
		} else {
			check(u.Chain.Mine(1))
		}
		time.Sleep(time.Duration(round) * 10 * time.Millisecond) // The keepers' clocks must move too.
	}
}

// unsettled says how the chains differ from what they should come to once every payment is buried.
func (u *user) unsettled() error {
	ctx := u.t.Context()
	height := must(u.Contract.Height(ctx))
	if height != u.tip() {
		return fmt.Errorf("the contract is at %d, and Bitcoin at %d", height, u.tip())
	}
	supply, want := must(u.token.Supply(ctx)), u.minted()-u.paid()
	if supply != want {
		return fmt.Errorf("the supply is %s, want %s", supply, want)
	}
	callbacks := map[uint64]int{}
	for _, log := range u.logsOf(u.Contract.Address) {
		if event, err := bookBinding.UnpackRequestedEvent(&log); err == nil {
			callbacks[event.Id] = 0
		} else if event, err := bookBinding.UnpackDeliveredEvent(&log); err == nil && event.Accepted {
			callbacks[event.Id]++
		}
	}
	for id, count := range callbacks {
		if count != 1 {
			return fmt.Errorf("request %d was answered %d times", id, count)
		}
	}
	for _, log := range u.logsOf(u.reader) {
		event, err := readerBinding.UnpackHeaderReadEvent(&log)
		if err != nil {
			return err
		}
		truth := must(u.node.Headers(ctx, event.Height, 1))[0]
		if event.Fingerprint != crypto.Keccak256Hash(truth[:]) {
			return fmt.Errorf("a read of height %d got another header", event.Height)
		}
	}
	return nil
}
