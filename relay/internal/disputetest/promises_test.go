package disputetest

import (
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/policy"
)

// play runs a game as a subtest.
func play(t *testing.T, name string, test func(g *game)) {
	t.Run(name, func(t *testing.T) {
		t.Parallel()
		test(newGame(t))
	})
}

func (g *game) wantBurned(halfBonds int64) {
	g.t.Helper()
	want := new(big.Int).Mul(new(big.Int).Rsh(g.Contract.Bond, 1), big.NewInt(halfBonds))
	got := g.balance(common.Address{})
	if got.Cmp(want) != 0 {
		g.t.Fatalf("%s wei were burned, want %s", got, want)
	}
}

func TestPromise1WithOneWatcherNoFalseClaimVouchesForABlock(t *testing.T) {
	for _, lie := range append(slices.Clone(lies), falseTime) {
		play(t, lie.name, func(g *game) {
			relayed, before := g.truth, g.balance(g.address(watcher))
			g.join(watcher, relay.Config{})
			g.mine(3)
			said := lie.tell(g, relayed.height())
			check(g.claim(liar, said))
			g.wait(window, func() { g.wantTip(relayed) })
			for _, shown := range []chain{said.chain, g.truth} {
				if shown != nil && g.answer(liar, ofClaim, shown) == nil {
					g.t.Fatalf("the liar answered the dispute")
				}
			}
			_, err := g.send(liar, abi.PackWithdrawBond(), nil)
			g.wantRefusal(err, "BondAtStake")
			g.wait(4*window, func() { g.wantTip(relayed) })
			if said.forged != 0 && g.vouchesFor(said.chain, said.forged) {
				g.t.Fatalf("the forged block is vouched for")
			}
			g.wantBond(liar, false)
			g.wantBurned(1)
			won := new(big.Int).Sub(g.balance(g.address(watcher)), before)
			if won.Cmp(big.NewInt(49e16)) < 0 {
				g.t.Fatalf("the watcher won %s wei, want half a bond less gas", won)
			}
		})
	}
	play(t, "a flood of audits as cover", func(g *game) {
		honest := g.daemon(claimer, relay.Config{})
		g.mine(1)
		check(g.claim(liar, garbage(g.best())))
		check(g.audit(liar))
		// The liar would open the next audit before the next step.
		must(honest.Step(g.t.Context()))
		if g.losses(liar) != 1 || g.standing().pending {
			g.t.Fatalf("one step has not both answered and disputed")
		}
	})
	play(t, "a dispute of one's own claim", func(g *game) {
		relayed, before := g.truth, g.balance(g.address(liar))
		g.join(watcher, relay.Config{})
		check(g.claim(liar, statement{digest: [20]byte{1}, height: g.best() + 1}))
		check(g.dispute(liar))
		g.wait(5*window, func() { g.wantTip(relayed) })
		check(g.settle(liar, ofClaim))
		lost := before.Sub(before, g.balance(g.address(liar)))
		if lost.Cmp(big.NewInt(5e17)) < 0 {
			g.t.Fatalf("the liar lost %s wei, want half a bond and gas", lost)
		}
	})
}

func TestPromise1WithOneWatcherTheRelayFollowsTheMostWork(t *testing.T) {
	play(t, "a stale branch that the watcher saw", func(g *game) {
		g.join(watcher, relay.Config{})
		g.mine(2)
		g.run()
		stale := g.truth
		g.reorg(2)
		check(g.claim(liar, g.stating(stale, 0)))
		g.wait(window)
		g.wantTip(g.truth)
		if g.losses(watcher) != 0 || g.vouchesFor(stale, stale.height()) {
			g.t.Fatalf("the watcher lost a deposit, or the stale block is vouched for")
		}
	})
	play(t, "a stale branch that only the liar has", func(g *game) {
		var config relay.Config
		log := logged(&config)
		g.join(watcher, config)
		stale := g.mined(g.truth, 2)
		g.mine(3)
		check(g.claim(liar, g.stating(stale, 0)))
		g.run()
		check(g.answer(liar, ofClaim, stale))
		g.wantTip(stale)
		g.run()
		if !strings.Contains(log.String(), "lost a deposit") {
			g.t.Fatalf("the watcher does not tell of its loss: %s", log)
		}
		g.wantTip(g.truth)
		if g.vouchesFor(stale, stale.height()) {
			g.t.Fatalf("the stale block is vouched for")
		}
	})
	play(t, "a lie on a stale block that was checked", func(g *game) {
		g.join(watcher, relay.Config{})
		stale := g.mined(g.truth, 1)
		g.mine(1)
		must(g.submit(liar, stale, stale.height()-1))
		check(g.claim(liar, g.stating(g.cheaply(stale, 6), 0)))
		g.wait(2*window, func() { g.wantTip(stale) })
		g.mine(1)
		g.run()
		g.wantTip(g.truth)
	})
}

func TestPromise2WithNoWatcherAForgedReadCostsMiningItsConfirmations(t *testing.T) {
	// read has a false claim of the next block pass, and asks for six confirmations.
	read := func(g *game, forged chain) error {
		height := g.best() + 1
		g.slip(g.stating(forged.upTo(height), height))
		return g.verify(forged.at(height), 6, g.proof(forged.upTo(height), g.standing().tip.Slot, height, forged.above(height)))
	}
	play(t, "six mined", func(g *game) { g.wantRefusal(read(g, g.mined(g.truth, 6)), "") })
	play(t, "five mined", func(g *game) { g.wantRefusal(read(g, g.mined(g.truth, 5)), "TooFewConfirmations") })
	play(t, "the last is cheap", func(g *game) { g.wantRefusal(read(g, g.cheaply(g.mined(g.truth, 5), 1)), "ConfirmationLacksWork") })
	play(t, "the first is cheap", func(g *game) {
		forged := g.cheaply(g.truth, 1)
		for range 5 {
			forged = forged.with(g.miner.Solve(forged.state().Hash, [32]byte{}, forged.state().Times[0], realBits))
		}
		g.wantRefusal(read(g, forged), "ConfirmationLacksWork")
	})
	play(t, "real headers that do not follow it", func(g *game) {
		// One in sixteen headers has the work by chance, so five in a row do not.
		forged := g.mined(g.truth, 6).replacing(g.best()+1, g.mined(g.truth, 1).at(g.best()+1).Raw)
		g.wantRefusal(read(g, forged), "ConfirmationLacksWork")
	})
	play(t, "an easier target", func(g *game) {
		eased := g.mined(g.truth, 1).eased()
		g.slip(g.stating(eased, 0))
		forged := g.cheaply(eased, 6)
		_, err := g.submit(liar, forged, eased.height())
		g.wantRefusal(err, "WrongPeriod")
		g.slip(g.stating(forged, 0))
		height := eased.height() + 1
		g.wantRefusal(g.verify(forged.at(height), 6, g.proof(forged, g.standing().tip.Slot, height, forged.above(height))),
			"ConfirmationLacksWork")
	})
	play(t, "a retarget of the liar's own", func(g *game) {
		forged := g.mined(g.truth, int(boundary+5-g.best()))
		g.wantRefusal(g.claim(liar, g.stating(forged, 0)), "BadHeight")
		last := forged.upTo(boundary - 1)
		g.slip(g.stating(last, 0))
		g.wantRefusal(g.verify(last.at(boundary-1), 6, g.proof(last, g.standing().tip.Slot, boundary-1, forged.above(boundary-1))),
			"TooFewConfirmations")
		_, err := g.submit(liar, g.mined(forged, 13), boundary-21)
		g.wantRefusal(err, "RetargetTooShort")
		forged = g.mined(forged, 14)
		_, err = g.submit(liar, forged, boundary-20)
		g.wantRefusal(err, "RetargetTooShort")
		must(g.submit(liar, forged, boundary-21))
	})
	play(t, "the target of an old period", func(g *game) {
		g.join(claimer, relay.Config{})
		g.mine(int(2*boundary + 19 - g.best()))
		g.wait(3 * window)
		g.wantTip(g.truth)
		g.mine(1)
		for height, want := range map[uint32]bool{boundary - 1: false, boundary + 1: true} {
			forged := g.mined(g.truth, int(g.standing().tip.Height+1-g.best())).replacing(height, g.mined(g.truth.upTo(height-1), 1).at(height).Raw)
			g.slip(g.stating(forged, height))
			if g.vouchesFor(forged, height) != want {
				g.t.Fatalf("a false digest places a block at %d: %t", height, !want)
			}
		}
	})
}

func TestPromise3ReplicasAndDeliveriesVouchOnlyForCheckedConfirmations(t *testing.T) {
	g := newGame(t)
	height := g.best() + 1
	g.mine(3)
	said := g.stating(g.cheaply(g.truth, 20), 0)
	g.slip(said)
	block, proof := g.truth.at(height), g.proof(said.chain, g.standing().tip.Slot, height, g.truth.above(height))
	must(g.send(owner, abi.PackReplicate([][]byte{calldata.BlockProof(block.Hash, height, proof)}), nil))
	g.wantRefusal(g.verify(block, 3, nil), "")
	g.wantRefusal(g.verify(block, 4, nil), "TooFewConfirmations")
	if must(abi.UnpackReadReplica(must(g.call(abi.PackReadReplica(height, 4, block.Raw[:]))))) {
		t.Fatal("the replica gives four confirmations")
	}
	padded := g.proof(said.chain, g.standing().tip.Slot, height, said.chain.upTo(height+5).above(height))
	_, err := g.send(owner, abi.PackReplicate([][]byte{calldata.BlockProof(block.Hash, height, padded)}), nil)
	g.wantRefusal(err, "ConfirmationLacksWork")

	deliver := func(confirmations uint32, proof []byte) error {
		receipt := must(g.send(stranger, abi.PackRequestHeader(height, confirmations, false, 10_000, g.address(stranger), nil), nil))
		ticket := must(abi.UnpackRequestedEvent(receipt.Logs[0])).Ticket
		_, err := g.send(owner,
			abi.PackDeliver([]optimisticbind.IRequestBookDelivery{{Ticket: ticket, Proof: slices.Concat(block.Raw[:], proof), Replicate: true}}),
			nil)
		return err
	}
	g.wantRefusal(deliver(4, proof), "TooFewConfirmations")
	g.wantRefusal(deliver(4, nil), "TooFewConfirmations")
	g.wantRefusal(deliver(4, padded), "ConfirmationLacksWork")
	// Only three of the padded proof's six are looked at.
	g.wantRefusal(deliver(3, padded), "")
	g.wantRefusal(g.verify(block, 4, nil), "TooFewConfirmations")
}

// The owner names a block by its hash alone, and a replica cannot keep all of that.
func TestPromise3AReplicaOfAMadeUpHashVouchesForNoHeader(t *testing.T) {
	t.Parallel()
	g := newGame(t)
	cheap := g.cheaply(g.truth, 1)
	madeUp, height := slices.Clone(cheap), cheap.height()
	clear(madeUp[len(madeUp)-1].Hash[27:])
	g.slip(g.stating(madeUp, height))
	proof := g.proof(madeUp, g.standing().tip.Slot, height, nil)
	must(g.send(owner, abi.PackReplicate([][]byte{calldata.BlockProof(madeUp.at(height).Hash, height, proof)}), nil))
	g.wantRefusal(g.verify(cheap.at(height), 1, nil), "NotReplicated")
}

func TestPromise5AnHonestClaimerKeepsItsBond(t *testing.T) {
	// survive has the claimer claim three blocks, suffer, and end with its bond and Bitcoin's tip.
	survive := func(name string, suffer func(g *game, honest *relay.Relay)) {
		play(t, name, func(g *game) {
			honest := g.join(claimer, relay.Config{})
			g.mine(3)
			g.run()
			suffer(g, honest)
			g.wait(5 * window)
			g.wantTip(g.truth)
			g.wantBurned(0)
			must(g.Contract.WithdrawBond(g.t.Context(), g.Chain.Sender(claimer)))
		})
	}
	survive("Bitcoin leaves the disputed claim", func(g *game, _ *relay.Relay) {
		check(g.dispute(liar))
		g.reorg(2)
	})
	survive("Bitcoin leaves its base, and the relay forks first", func(g *game, _ *relay.Relay) {
		check(g.dispute(liar))
		relayed := g.truth.upTo(g.best() - 3)
		g.reorg(5)
		check(g.fork(liar, relayed, g.truth, g.best()-6, g.best()-6))
	})
	survive("Ethereum loses its answer", func(g *game, _ *relay.Relay) {
		check(g.dispute(liar))
		g.run()
		check(g.Chain.Reorg(1, false))
	})
	survive("Ethereum offers its claim on another base", func(g *game, _ *relay.Relay) {
		check(g.Chain.Reorg(1, false))
		must(g.submit(liar, g.mined(g.truth.upTo(g.best()-3), 1), g.best()-3))
		g.run()
		_ = g.dispute(liar) // If the claim was made again.
	})
	survive("a flood of disputes and audits", func(g *game, _ *relay.Relay) {
		before := g.balance(g.address(claimer))
		for range 12 {
			check(g.dispute(liar))
			g.wantRefusal(g.dispute(stranger), "StaleCommit")
			check(g.audit(stranger))
			g.mine(1)
			g.run()
			g.mine(1)
			g.run()
		}
		if g.losses(liar) != 12 || g.losses(stranger) != 12 || g.balance(g.address(claimer)).Cmp(before) <= 0 {
			g.t.Fatalf("the flood did not pay the claimer")
		}
	})
	survive("offline for just under four windows", func(g *game, _ *relay.Relay) {
		check(g.dispute(liar))
		g.skip(4*window - window/100)
	})
	survive("its node is down", func(g *game, honest *relay.Relay) {
		check(g.dispute(liar))
		g.node.Switch(anchor, []btc.Header{{}})
		_ = g.work(honest)
		if g.losses(liar) != 1 {
			g.t.Fatalf("the dispute is not answered")
		}
		g.node.Switch(anchor, g.truth.headers())
	})
	survive("gas is above its ceiling for three windows", func(g *game, honest *relay.Relay) {
		check(g.dispute(liar))
		check(g.Chain.SetTip(spike))
		for range 3 {
			if g.work(honest) == nil {
				g.t.Fatalf("the claimer sees no fault")
			}
			g.skip(window)
		}
		check(g.Chain.SetTip(calm))
	})
}

func TestPromise6NobodyHoldsTheRelayUpForLongerThanAWindow(t *testing.T) {
	next := func(g *game) chain { return g.truth.upTo(min(g.standing().tip.Height+1, g.best())) }
	// Each move is made ahead of the claimer, four times a window.
	for name, move := range map[string]func(g *game){
		"tiny claims":             func(g *game) { _ = g.claim(liar, g.stating(next(g), 0)) },
		"disputes of true claims": func(g *game) { _ = g.dispute(liar) },
		"a dispute of one's own claim": func(g *game) {
			if g.claim(liar, g.stating(next(g), 0)) == nil {
				check(g.dispute(liar))
			}
		},
		"false claims": func(g *game) { _ = g.claim(liar, statement{digest: [20]byte{1}, height: g.best() + 1}) },
		"false claims that are dropped before they are disputed": func(g *game) {
			_, _ = g.submit(liar, g.truth.upTo(min(g.standing().tip.Height, g.best()-1)+1), min(g.standing().tip.Height, g.best()-1))
			_ = g.claim(liar, statement{digest: [20]byte{1}, height: g.best() + 1})
		},
		"tiny checked commits": func(g *game) {
			now := g.standing()
			if now.pending && now.latest.ReadableAt <= now.time+uint64(window.Seconds())/4 {
				must(g.submit(liar, next(g), now.tip.Height))
			}
		},
	} {
		play(t, name, func(g *game) {
			g.join(claimer, relay.Config{})
			g.mine(20)
			for range 4 {
				move(g)
				g.run()
				g.skip(window / 4)
			}
			move(g)
			g.run()
			g.wantTip(g.truth)
		})
	}
}

// The pegged token's refund clock has its test in package tokens.
func TestPromise7ConsumersWorkUnchanged(t *testing.T) {
	g, binding := newGame(t), relaybind.NewHeaderReader()
	reader := must(g.DeployConsumer(t.Context(), &relaybind.HeaderReaderMetaData))
	honest, height := g.join(owner, relay.Config{Policy: must(policy.New("always", policy.Options{}))}), g.best()+1
	var want []common.Hash
	read := func(height uint32, proof []byte) {
		raw := g.truth.at(height).Raw
		must(g.Chain.Sender(stranger).Send(t.Context(),
			eth.Tx{To: &reader, Data: binding.PackRead(height, 6, raw[:], proof), Value: big.NewInt(1e16)}))
		want = append(want, crypto.Keccak256Hash(raw[:]))
	}
	g.mine(1)
	g.wait(window)
	read(height, nil) // A request, which has to wait for its confirmations.
	g.mine(6)
	g.run()
	read(height, must(honest.ProveHeader(t.Context(), height)).Proof)
	g.wait(window)
	g.online = nil
	read(height+1, nil) // A replica, since nobody is left to deliver.

	var got []common.Hash
	for _, log := range g.logs(reader) {
		got = append(got, must(binding.UnpackHeaderReadEvent(&log)).Fingerprint)
	}
	if !slices.Equal(got, want) {
		t.Fatalf("the consumer read %v, want %v", got, want)
	}
}
