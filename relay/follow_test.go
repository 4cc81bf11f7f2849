package relay_test

import (
	"errors"
	"math/big"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

func trusting(trust relay.Trust, config relay.Config) sandbox.Options {
	return sandbox.Options{Deploy: relay.DeployOptions{Trust: trust}, Relay: config}
}

func TestPaymentVerifiesUntilAReorgRemovesIt(t *testing.T) {
	inBothModes(t, func(t *testing.T, trust relay.Trust) {
		w := newWorld(t, trusting(trust, relay.Config{}))
		w.mine(20)
		txid, height := w.pay()
		for range 5 {
			w.mine(1)
			w.drain()
		}
		proof, err := w.Relay.ProveTx(t.Context(), txid, height)
		w.check(err)
		w.check(w.Contract.VerifyTx(t.Context(), proof, 6))
		if err := w.Contract.VerifyTx(t.Context(), proof, 7); err == nil || !strings.Contains(err.Error(), "TooFewConfirmations") {
			t.Fatalf("seven confirmations: %v", err)
		}

		w.events = nil
		w.reorg(6, 7)
		w.drain()
		w.wantContractAt(27)
		commits := w.eventsOf(relay.EventCommit)
		if len(commits) != 1 || commits[0].Headers != 7 {
			t.Errorf("the reorg took %+v, want one commit of the 7 new headers", commits)
		}
		_, refused := errors.AsType[*eth.RevertError](w.Contract.VerifyTx(t.Context(), proof, 1))
		if !refused {
			t.Error("a removed transaction still verifies")
		}
	})
}

func TestBatchBoundsEachCommit(t *testing.T) {
	inBothModes(t, func(t *testing.T, trust relay.Trust) {
		w := newWorld(t, trusting(trust, relay.Config{Schedule: relay.Schedule{Batch: 8}}))
		w.mine(20)
		w.drain()
		w.wantContractAt(20)
		w.wantCount(relay.EventCommit, 3)

		w.reorg(18, 19)
		w.drain()
		w.wantContractAt(21)
		w.wantCount(relay.EventCommit, 6)
	})
}

func TestLongBacklogIsSplitOnlyWhereItMustBe(t *testing.T) {
	for trust, commits := range map[relay.Trust]int{relay.TrustPoW: 3, relay.TrustOwner: 1} {
		w := newWorld(t, trusting(trust, relay.Config{}))
		w.mine(4500)
		w.drain()
		w.wantContractAt(4500)
		w.wantCount(relay.EventCommit, commits)
	}
}

func TestNewStoreRecoversFromATipThatItNeverSaw(t *testing.T) {
	inBothModes(t, func(t *testing.T, trust relay.Trust) {
		w := newWorld(t, trusting(trust, relay.Config{}))
		w.mine(2030)
		w.drain()
		for range 3 {
			w.mine(1)
			w.drain()
		}
		w.reorg(3, 4)
		w.check(w.another(relay.Config{}).Drain(t.Context()))
		w.wantContractAt(2034)
	})
}

func TestEqualBranchWaitsForItsNextBlock(t *testing.T) {
	w := newWorld(t, sandbox.Options{})
	w.mine(10)
	w.drain()
	w.reorg(2, 2)
	w.drain()
	w.wantCount(relay.EventCommit, 1)
	status := w.Relay.Status()
	if status.Notice == "" || status.Lag != 2 {
		t.Errorf("status %+v does not show the wait", status)
	}
	if _, err := w.Relay.ProveHeader(t.Context(), 9); !errors.Is(err, relay.ErrNotRelayed) {
		t.Errorf("proving a block that the contract lacks: %v", err)
	}
	proof, err := w.Relay.ProveHeader(t.Context(), 8)
	w.check(err)
	_, err = w.Chain.Client().Call(t.Context(), w.Contract.Address, relayBinding.PackVerifyHeader(8, 1, proof.Header[:], proof.Proof))
	w.check(err)
	w.mine(1)
	w.drain()
	w.wantContractAt(11)
}

func TestOwnerFollowsTheNodeToAShorterChain(t *testing.T) {
	w := newWorld(t, trusting(relay.TrustOwner, relay.Config{}))
	w.mine(10)
	w.drain()
	w.reorg(5, 1)
	w.drain()
	w.wantContractAt(6)
}

func TestNodeBehindTheContractIsWaitedFor(t *testing.T) {
	inBothModes(t, func(t *testing.T, trust relay.Trust) {
		w := newWorld(t, trusting(trust, relay.Config{}))
		w.mine(30)
		w.drain()
		w.bitcoin.SetTip(12)
		for _, r := range []*relay.Relay{w.Relay, w.another(relay.Config{})} {
			w.check(r.Drain(t.Context()))
			w.wantContractAt(30)
			notice := r.Status().Notice
			if !strings.Contains(notice, "behind the contract") {
				t.Errorf("notice %q", notice)
			}
		}
	})
}

func TestInvalidHeaderIsNamedAndNeverSent(t *testing.T) {
	inBothModes(t, func(t *testing.T, trust relay.Trust) {
		for rule, forge := range map[btc.Rule]func(*world) btc.Header{
			btc.RuleMedianTime: func(w *world) btc.Header {
				return w.miner.Header(w.states[15], w.states[0].Hash, w.states[15].MedianTime())
			},
			btc.RuleLinkage: func(w *world) btc.Header {
				return w.miner.Header(w.states[14], w.states[0].Hash, w.states[15].Times[0]+600)
			},
		} {
			w := newWorld(t, trusting(trust, relay.Config{}))
			w.mine(15)
			w.add(forge(w))
			w.mine(3)
			broken, ok := errors.AsType[*btc.RuleError](w.Relay.CatchUp(t.Context()))
			if !ok || broken.Height != 16 || broken.Rule != rule {
				t.Fatalf("got %v, want the %s rule at height 16", broken, rule)
			}
			w.wantContractAt(15)
		}
	})
}

func TestHeaderFromTheFutureIsSentLater(t *testing.T) {
	now := time.Now()
	w := newWorld(t, sandbox.Options{Relay: relay.Config{Now: func() time.Time { return now }}})
	w.mine(5)
	w.add(w.miner.Header(w.states[5], w.states[0].Hash, uint32(now.Add(3*time.Hour).Unix())))
	waits := func(whose string) {
		for range 3 {
			if worked, err := w.Relay.Step(t.Context()); !worked && !relay.Passing(err) {
				t.Fatalf("too early for %s clock: %v", whose, err)
			}
		}
		w.wantContractAt(5)
	}
	waits("our")
	now = now.Add(2 * time.Hour)
	waits("Ethereum's")
	w.check(w.Chain.AdvanceTime(2 * time.Hour))
	w.drain()
	w.wantContractAt(6)
}

func TestCommitLostInAnEthereumReorgIsSentAgain(t *testing.T) {
	inBothModes(t, func(t *testing.T, trust relay.Trust) {
		w := newWorld(t, trusting(trust, relay.Config{Policy: named(t, "always")}))
		w.mine(3)
		w.drain()
		w.check(w.Chain.Reorg(1, false))
		w.drain()
		w.wantContractAt(3)
		w.wantReplicas(1, 2, 3)
	})
}

func TestStandbyStepsInOnlyWhenTheContractLags(t *testing.T) {
	now := time.Now()
	w := newWorld(t, sandbox.Options{})
	var spent int
	spare := w.another(relay.Config{
		Sender: w.Chain.Sender(2), Schedule: relay.Schedule{Standby: time.Minute}, Now: func() time.Time { return now },
		Observer: func(event relay.Event) {
			if event.Receipt != nil {
				spent++
			}
		},
	})
	for range 3 {
		w.mine(1)
		w.check(spare.Drain(t.Context()))
		now = now.Add(50 * time.Second)
		w.check(spare.Drain(t.Context()))
		w.drain()
	}
	if spent != 0 {
		t.Fatalf("the standby sent %d transactions while the first relayer kept up", spent)
	}
	w.mine(1)
	w.check(spare.Drain(t.Context()))
	now = now.Add(time.Minute)
	w.check(spare.Drain(t.Context()))
	w.wantContractAt(4)
}

func TestMismatchedPartsAreRefusedAtTheStart(t *testing.T) {
	w := newWorld(t, trusting(relay.TrustOwner, relay.Config{}))
	for want, config := range map[string]relay.Config{
		"only the contract's owner":    {Sender: w.Chain.Sender(2)},
		"the Bitcoin node is on mainn": {Bitcoin: regtest.NewPlayback(btc.Mainnet, 0, w.headers, nil)},
		"unknown role":                 {Role: "miner"},
	} {
		if _, err := w.NewRelay(t.Context(), config); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	for want, address := range map[string][20]byte{"no contract at": {1}, "not a header relay": w.reader} {
		if _, err := relay.Attach(t.Context(), w.Chain.Client(), address); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestReorgBelowTheAnchorIsReported(t *testing.T) {
	w := newWorld(t, sandbox.Options{})
	w.mine(20)
	contract, _, err := relay.Deploy(t.Context(), w.Chain.Sender(0), w.bitcoin, relay.DeployOptions{})
	w.check(err)
	r := w.another(relay.Config{Contract: contract})
	w.check(r.Drain(t.Context()))
	w.reorg(13, 14)
	if err := r.Drain(t.Context()); err == nil || !strings.Contains(err.Error(), "anchor") {
		t.Fatalf("got %v", err)
	}
}

func TestRiggedDeploymentIsRefused(t *testing.T) {
	w := newWorld(t, sandbox.Options{})
	w.mine(20)
	for want, rig := range map[string]func(*btc.State, *relaybind.Rules){
		"not the rules of": func(_ *btc.State, rules *relaybind.Rules) { rules.MinDifficulty = true },
		"other times":      func(anchor *btc.State, _ *relaybind.Rules) { anchor.PeriodStart-- },
	} {
		anchor, err := btc.Anchor(t.Context(), w.bitcoin, 15)
		w.check(err)
		rules := calldata.Rules(btc.Regtest)
		rig(&anchor, &rules)
		arguments := relayBinding.PackConstructor(w.Contract.Genesis, calldata.ChainState(anchor), big.NewInt(8), rules)
		receipt, err := w.Chain.Sender(2).Send(t.Context(), eth.Tx{Data: append(common.FromHex(relaybind.PowRelayMetaData.Bin), arguments...)})
		w.check(err)
		contract, err := relay.Attach(t.Context(), w.Chain.Client(), receipt.ContractAddress)
		w.check(err)
		r, err := w.NewRelay(t.Context(), relay.Config{Contract: contract})
		if err == nil {
			err = r.Sync(t.Context())
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// A commit that outlived the one before it could skip a reorg's sweep, and would leave the two heads out of step.
func TestOwnerCommitCannotLandWithoutTheOneBeforeIt(t *testing.T) {
	w := newWorld(t, trusting(relay.TrustOwner, relay.Config{Policy: named(t, "always")}))
	w.mine(10)
	w.drain()
	w.reorg(3, 4)
	w.drain()
	w.mine(6)
	w.drain()
	commits := w.eventsOf(relay.EventCommit)
	_, mined, err := w.Chain.Client().Transactions(t.Context(), commits[2].Receipt.BlockNumber.Uint64())
	w.check(err)
	w.check(w.Chain.Reorg(2, false))
	w.wantRefusal("StaleCommit", 0, mined[0].Data)

	// Nor after another commit has taken that one's place.
	w.mine(1)
	w.check(w.another(relay.Config{Sender: eth.NewSender(w.Chain.Client(), w.Chain.Signer(0), eth.SenderConfig{})}).Drain(t.Context()))
	w.wantRefusal("StaleCommit", 0, mined[0].Data)
	w.wantContractAt(18)
}
