package disputetest

import (
	"errors"
	"maps"
	"math/big"
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/policy"
)

// A block waits for the claim before its own, then for its own, and a liar may add a third window.
// The honest players act four times a window, which can add to each.
const longestWait = 3*window + 3*window/4

// match is a game whose moves are drawn, and what it takes to judge it. Its liars break none of the
// promises' premises: they mine no retarget, and too few stale branches to make a watcher wary.
type match struct {
	*game
	honest *relay.Relay
	// valid has every chain that was ever mined, and told what the liars have said of others.
	valid map[[20]byte]chain
	told  map[[20]byte]statement
	// tainted says that a lie passed while nobody watched, and still stands.
	tainted bool
	// due has the time by which a height must be readable.
	due map[uint32]uint64
	// checked has the most confirmations with which a block was replicated.
	checked map[[32]byte]uint32
	stale   int
	seen    map[string]int
}

func TestPromisesHoldWhateverIsPlayed(t *testing.T) {
	t.Parallel()
	seen := map[string]int{}
	rapid.Check(t, func(t *rapid.T) {
		m := &match{
			game: newGame(t), seen: seen, valid: map[[20]byte]chain{}, told: map[[20]byte]statement{},
			due: map[uint32]uint64{}, checked: map[[32]byte]uint32{},
		}
		m.learn(m.truth, anchor)
		m.honest = m.join(claimer, relay.Config{Policy: must(policy.New("never", policy.Options{}))})
		must(m.send(claimer, abi.PackPostBond(), m.Contract.Bond))
		check(m.Chain.Finalize())
		if m.join(watcher, relay.Config{}); rapid.Bool().Draw(t, "the watcher is quicker") {
			slices.Reverse(m.online)
		}
		t.Repeat(map[string]func(*rapid.T){
			"":               func(*rapid.T) { m.checkInvariants() },
			"mine":           m.mineSome,
			"Bitcoin reorg":  m.reorgBitcoin,
			"Ethereum reorg": m.reorgEthereum,
			"act":            func(*rapid.T) { m.run() },
			"wait":           func(t *rapid.T) { m.watch(window / 4 * time.Duration(rapid.IntRange(1, 8).Draw(t, "quarters"))) },
			"lie":            m.lie,
			"meddle":         m.meddle,
			"meddle in turn": func(t *rapid.T) { m.mineSome(t); m.run(); m.meddle(t) },
			"replicate":      m.replicate,
			"gas spike":      m.spike,
			"blackout":       m.blackout,
		})
		m.finish()
	})
	t.Log(seen)
	for _, want := range []string{"a lie passed", "a bond was lost", "a dispute was answered", "Ethereum reorg", "retarget", "replica"} {
		if seen[want] == 0 {
			t.Errorf("no case had this: %s", want)
		}
	}
}

func (m *match) learn(c chain, from uint32) {
	log := m.open(c)
	for _, entry := range must(log.Range(from, c.height())) {
		m.valid[entry.Digest()] = c.upTo(entry.Height)
	}
}

// try makes a liar's move, which the contract may refuse.
func (m *match) try(name string, err error) {
	if refusal(err) == "" {
		m.seen[name]++
	}
}

// readable is Bitcoin's height, short of a period's first blocks while they are too few for its retarget.
func (m *match) readable() uint32 {
	if m.best() >= boundary && m.best() < boundary+19 {
		return boundary - 1
	}
	return m.best()
}

// excuse starts every wait again.
func (m *match) excuse() {
	m.due = map[uint32]uint64{m.readable(): m.standing().time + uint64(longestWait.Seconds())}
}

func (m *match) mineSome(t *rapid.T) {
	from := m.best()
	m.mine(rapid.SampledFrom([]int{1, 1, 2, 3, 7, 30}).Draw(t, "blocks"))
	m.learn(m.truth, from)
	if _, has := m.due[m.readable()]; !has {
		m.due[m.readable()] = m.standing().time + uint64(longestWait.Seconds())
	}
}

func (m *match) reorgBitcoin(t *rapid.T) {
	depth := rapid.IntRange(1, 3).Draw(t, "depth")
	m.reorg(depth)
	m.learn(m.truth, m.best()-uint32(depth))
	m.excuse()
}

func (m *match) reorgEthereum(t *rapid.T) {
	client := m.Chain.Client()
	open := int(must(client.Head(t.Context())).Number - must(client.Finalized(t.Context())).Number)
	if open == 0 {
		t.Skip()
	}
	check(m.Chain.Reorg(rapid.IntRange(1, min(open, 4)).Draw(t, "depth"), rapid.Bool().Draw(t, "keeps transactions")))
	m.seen["Ethereum reorg"]++
	m.tainted = m.tainted || m.liesStand()
}

func (m *match) lie(t *rapid.T) {
	now := m.standing()
	if now.pending || now.tip.Height <= anchor || now.tip.Height > m.best() {
		return
	}
	for m.best() < now.tip.Height+2 {
		m.mineSome(t)
	}
	told := rapid.SampledFrom(append(slices.Clone(lies), falseTime)).Draw(t, "lie")
	said := told.tell(m.game, now.tip.Height)
	if said.forged != 0 {
		m.told[said.digest] = said
	}
	m.try("lie", m.claim(liar, said))
}

// meddle makes one of the moves that the contract's state seems to allow.
func (m *match) meddle(t *rapid.T) {
	now, account := m.standing(), rapid.SampledFrom([]int{liar, stranger}).Draw(t, "account")
	moves := map[string]func() error{"audit": func() error { return m.audit(account) }}
	if now.pending {
		moves["dispute"] = func() error { return m.dispute(account) }
	}
	if m.bonded(account) {
		moves["withdraw"] = func() error { return errOf(m.send(account, abi.PackWithdrawBond(), nil)) }
	}
	for kind, open := range now.disputes {
		if open.Deadline == 0 {
			continue
		}
		moves["settle"] = func() error { return m.settle(account, kind) }
		if shown := m.chainOf(calldata.ParseClaim(open.Claim)); shown != nil && shown.height() > open.BaseHeight {
			moves["answer"] = func() error { return m.answer(account, kind, shown) }
		}
	}
	if tip := m.chainOf(now.tip); tip != nil && tip.height() < m.best() {
		next := slices.Concat(tip, chain{m.truth.at(tip.height() + 1)})
		// On this easy network a header can have the work on another parent too, which would be mining.
		if tip.state().Hash == m.truth.at(tip.height()).Hash {
			moves["tiny commit"] = func() error { return errOf(m.submit(account, next, tip.height())) }
		}
		if !m.isTrue(now.tip) && tip.state().Hash == m.truth.at(tip.height()).Hash && tip.height() < boundary && m.best() >= boundary+19 {
			onward := slices.Concat(tip, m.truth.upTo(boundary+19).above(tip.height()))
			moves["false checkpoint"] = func() error { return errOf(m.submit(account, onward, min(tip.height(), boundary-21))) }
		}
		if !now.pending {
			moves["tiny claim"] = func() error { return m.claim(account, m.stating(m.truth.upTo(next.height()), 0)) }
		}
		if m.stale < 2 && m.isTrue(now.tip) {
			moves["stale branch"] = func() error { return m.offerStale(t, account, tip) }
		}
	}
	name := rapid.SampledFrom(slices.Sorted(maps.Keys(moves))).Draw(t, "move")
	m.try(name, moves[name]())
}

func errOf[T any](_ T, err error) error { return err }

func (m *match) offerStale(t *rapid.T, account int, tip chain) error {
	m.stale++
	stale := m.mined(tip, 1)
	m.learn(stale, stale.height())
	if m.standing().pending || rapid.Bool().Draw(t, "checked") {
		return errOf(m.submit(account, stale, tip.height()))
	}
	return m.claim(account, m.stating(stale, 0))
}

// replicate has a dishonest owner replicate a block with as few confirmations as it likes.
func (m *match) replicate(t *rapid.T) {
	now := m.standing()
	tip := m.chainOf(now.tip)
	if tip == nil {
		t.Skip()
	}
	height := rapid.Uint32Range(max(tip.height()-5, anchor), tip.height()).Draw(t, "height")
	confirming := tip.upTo(rapid.Uint32Range(height, tip.height()).Draw(t, "last")).above(height)
	block := tip.at(height)
	_, err := m.send(owner, abi.PackReplicate([][]byte{calldata.BlockProof(block.Hash, height, m.proof(tip, now.tip.Slot, height, confirming))}), nil)
	if m.try("replica", err); err == nil {
		m.checked[block.Hash] = max(m.checked[block.Hash], uint32(len(confirming)+1))
	}
	if m.verify(block, m.checked[block.Hash]+1, nil) == nil {
		t.Fatalf("promise 3: the replica of block %d gives more than %d confirmations", height, m.checked[block.Hash])
	}
}

// spike keeps the honest players' transactions out for a quarter of a window, just after a liar's move.
func (m *match) spike(t *rapid.T) {
	m.run()
	rapid.SampledFrom([]func(*rapid.T){m.lie, m.meddle}).Draw(t, "move")(t)
	check(m.Chain.SetTip(spike))
	for _, r := range m.online {
		if err := m.work(r); err != nil && !errors.Is(err, eth.ErrPending) && !errors.Is(err, eth.ErrUnavailable) {
			t.Fatalf("in a gas spike: %v", err)
		}
	}
	m.skip(window / 4)
	check(m.Chain.SetTip(calm))
	for _, r := range m.online {
		_ = m.work(r) // What was held back may have lost its race.
	}
	m.excuse()
}

// blackout has every honest player offline for up to three windows.
func (m *match) blackout(t *rapid.T) {
	m.run()
	for range rapid.IntRange(1, 3).Draw(t, "windows") {
		m.lie(t)
		for range rapid.IntRange(0, 2).Draw(t, "moves") {
			m.meddle(t)
		}
		m.skip(window)
		if m.liesStand() {
			m.tainted = true
			m.seen["a lie passed"]++
		}
		m.checkInvariants()
	}
	m.run()
	m.excuse()
}

// chainOf returns the chain behind a claim's digest, if anyone knows one.
func (m *match) chainOf(claim calldata.Claim) chain {
	c, ok := m.valid[claim.Digest]
	if !ok {
		c = m.told[claim.Digest].chain
	}
	if c == nil || c.height() != claim.Height {
		return nil
	}
	return c
}

func (m *match) isTrue(claim calldata.Claim) bool {
	c := m.valid[claim.Digest]
	return c != nil && c.height() == claim.Height && (claim.Seat == 0 || claim.Dates(m.entry(c)))
}

func (m *match) liesStand() bool {
	now := m.standing()
	return m.valid[now.checkpoint.Digest] == nil || slices.ContainsFunc(now.readable, func(claim calldata.Claim) bool {
		return claim.Height != 0 && !m.isTrue(claim) // A reorg empties slots.
	})
}

// watch lets time pass under the honest players' eyes.
func (m *match) watch(d time.Duration) {
	m.wait(d, func() {
		m.checkInvariants()
		now := m.standing()
		if !m.isTrue(now.tip) {
			m.excuse()
			return
		}
		if tip := m.chainOf(now.tip); tip.shares(m.truth) < len(tip) && m.readable() > tip.height() {
			m.t.Fatalf("promise 1: the relay stays on a stale branch at %d, and Bitcoin is at %d", tip.height(), m.best())
		}
		for height, deadline := range m.due {
			if now.tip.Height >= height {
				delete(m.due, height)
			} else if now.time > deadline {
				m.t.Fatalf("promise 6: the relay is held at %d, below %d", now.tip.Height, height)
			}
		}
	})
}

func (m *match) checkInvariants() {
	now := m.standing()
	if stand := m.liesStand(); stand && !m.tainted {
		m.t.Fatalf("promise 1: a false claim can be read: %+v", now.readable)
	} else if !stand && !now.pending {
		m.tainted = false
	}
	for _, claim := range now.readable {
		// No lie has more than one mined block of its own.
		if said, ok := m.told[claim.Digest]; ok {
			confirming := m.cheaply(said.chain.upTo(said.forged), 1).above(said.forged)
			if m.verify(said.chain.at(said.forged), 2, m.proof(said.chain, claim.Slot, said.forged, confirming)) == nil {
				m.t.Fatalf("promise 2: forged block %d has two confirmations", said.forged)
			}
		}
	}
	if !m.bonded(claimer) {
		m.t.Fatalf("promise 5: the honest claimer has lost its bond")
	}
	owes := new(big.Int)
	for _, account := range []int{claimer, watcher, liar, stranger} {
		stake := m.standingOf(account)
		if owes.Add(owes, stake.owed); stake.seat != 0 {
			owes.Add(owes, m.Contract.Bond)
		}
	}
	for _, open := range now.disputes {
		if open.Deadline != 0 {
			owes.Add(owes, m.deposit(calldata.ParseClaim(open.Claim).Height-open.BaseHeight))
		}
	}
	if holds := m.balance(m.Contract.Address); holds.Cmp(owes) != 0 {
		m.t.Fatalf("the contract holds %s wei and owes %s", holds, owes)
	}
}

// finish leaves the claimer alone with whatever the liars did, and then has everyone take their Ether out.
func (m *match) finish() {
	m.online = []*relay.Relay{m.honest}
	from := m.best()
	m.mine(2)
	for m.readable() < m.best() {
		m.mine(1)
	}
	m.learn(m.truth, from)
	m.excuse()
	m.watch(7 * window)
	if tip := m.standing().tip; tip.Digest != m.entry(m.truth).Digest() || tip.Height != m.best() {
		m.t.Fatalf("promise 4: the relay is at %d, and Bitcoin at %d", tip.Height, m.best())
	}
	if m.best() > btc.PeriodLength {
		m.seen["retarget"]++
	}

	check(m.honest.Sync(m.t.Context()))
	proof, reader := must(m.honest.ProveHeader(m.t.Context(), m.best()-5)), must(m.DeployConsumer(m.t.Context(), &relaybind.HeaderReaderMetaData))
	if _, err := m.Chain.Client().Call(m.t.Context(), reader, relaybind.NewHeaderReader().PackRead(proof.Height, 6, proof.Header[:], proof.Proof)); err != nil {
		m.t.Fatalf("promise 7: a consumer cannot read: %v", explain(err))
	}

	for _, account := range []int{claimer, watcher, liar, stranger} {
		if m.bonded(account) {
			must(m.send(account, abi.PackWithdrawBond(), nil))
		} else if m.standingOf(account).owed.Sign() > 0 {
			must(m.send(account, abi.PackCollect(), nil))
		}
	}
	if left := m.balance(m.Contract.Address); left.Sign() != 0 {
		m.t.Fatalf("%s wei are left in the contract", left)
	}
	var lost int64
	for _, log := range m.logs(m.Contract.Address) {
		if voided, err := abi.UnpackVoidedEvent(&log); err == nil && voided.Kind.Int64() == ofClaim {
			lost++
		}
	}
	m.wantBurned(lost)
	m.seen["a bond was lost"] += int(lost)
	m.seen["a dispute was answered"] += m.losses(liar) + m.losses(stranger)
}
