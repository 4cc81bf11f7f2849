package tokens

import (
	"flag"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
)

var (
	pegSeeds = flag.Uint64("peg.seeds", 3, "how many seeds the peg's property test runs")
	pegSteps = flag.Int("peg.steps", 250, "how many actions each of them takes")
)

// transfer is a deposit or a payout as the model knows it.
type transfer struct {
	tx *wire.MsgTx
	// height is 0 while it is in no block.
	height    uint32
	recipient int
	amount    Amount
	minted    bool
	// pays holds the redemptions that a payout pays in full.
	pays []*claim
	// requested holds the heights of the blocks for which a request is pending.
	requested []uint32
}

type claim struct {
	Redemption
	holder  int
	expired bool
}

// pegModel predicts the token's state from the rules alone, never from the token.
type pegModel struct {
	*world
	random    *rand.Rand
	balances  map[int]Amount
	transfers []*transfer
	claims    []*claim
	// proven is the proven deposits less the proven payouts.
	proven Amount
	seen   map[string]int
}

func TestSupplyIsProvenDepositsLessProvenPayouts(t *testing.T) {
	t.Parallel()
	seen := map[string]int{}
	for seed := range *pegSeeds {
		m := &pegModel{random: rand.New(rand.NewPCG(seed, 4)), balances: map[int]Amount{}, seen: seen}
		m.world = startWorld(t, sandbox.Options{
			Deploy: relay.DeployOptions{PoolSize: 12, Trust: []relay.Trust{relay.TrustPoW, relay.TrustOwner}[seed%2]},
			Relay: relay.Config{Policy: policyNamed(t, "always"), Observer: func(event relay.Event) {
				seen["eviction"] += len(event.Evicted)
			}},
		})
		t.Log("seed", seed)
		actions := []func(){m.depositSome, m.prove, m.prove, m.prove, m.transferSome, m.redeemSome, m.paySome, m.refundOne, m.mineSome, m.reorg}
		for range *pegSteps {
			pick(m, actions)()
			m.wantSupply(m.proven)
		}
		m.checkAccounts()
		m.checkLedger(m.newLedger(t))
	}
	t.Log(seen)
	for _, want := range []string{
		"mint carried", "mint replica", "mint request", "burn carried", "burn replica", "burn request",
		"AlreadyMinted", "AlreadyBurned", "TooFewConfirmations", "refund", "eviction", "reorged out", "request voided",
	} {
		if seen[want] == 0 {
			t.Errorf("no run had a case of %q", want)
		}
	}
}

func pick[T any](m *pegModel, items []T) T { return items[m.random.IntN(len(items))] }

// recent favours the newest items, which are those near the tip.
func recent[T any](m *pegModel, items []T) T { return pick(m, items[max(len(items)-6, 0):]) }

func (m *pegModel) holder() int { return pick(m, []int{alice, bob, carol}) }

func (m *pegModel) buried(height uint32) bool {
	return m.token.contract.BuriedAt(height) <= m.btc.height()
}

func (m *pegModel) broadcast(t *transfer, outputs []*wire.TxOut) {
	t.tx = m.btc.tx(append(outputs, wire.NewTxOut(1, script(0, 99)))...)
	t.height = m.btc.mine(t.tx)
	m.transfers = append(m.transfers, t)
	m.relay()
}

// relay commits the new blocks, and applies the requests that a provider can then answer.
func (m *pegModel) relay() {
	m.sync()
	for _, t := range m.transfers {
		t.requested = slices.DeleteFunc(t.requested, func(height uint32) bool {
			if m.buried(height) {
				m.apply(t)
			}
			return m.buried(height)
		})
	}
}

func (m *pegModel) apply(t *transfer) {
	if t.pays == nil && !t.minted {
		t.minted = true
		m.balances[t.recipient] += t.amount
		m.proven += t.amount
	}
	for _, c := range t.pays {
		if c.Status == StatusOpen {
			c.Status = StatusBurned
			m.proven -= c.Amount
		}
	}
}

func (m *pegModel) depositSome() {
	t := &transfer{recipient: m.holder(), amount: 10_000 + Amount(m.random.Uint64N(1_000_000))}
	m.broadcast(t, m.deposit(t.recipient, t.amount))
}

func (m *pegModel) paySome() {
	if len(m.claims) == 0 {
		return
	}
	chosen := map[*claim]bool{recent(m, m.claims): true, recent(m, m.claims): true}
	t := &transfer{pays: slices.Collect(maps.Keys(chosen))}
	var redemptions []Redemption
	for _, c := range t.pays {
		redemptions = append(redemptions, c.Redemption)
	}
	m.broadcast(t, append(m.payout(redemptions...), wire.NewTxOut(5000, m.token.contract.Custody)))
}

func (m *pegModel) prove() {
	if len(m.transfers) == 0 {
		return
	}
	t, submit := recent(m, m.transfers), pick(m, []Path{PathCarried, PathReplica})
	if m.random.IntN(4) == 0 {
		t = pick(m, m.transfers)
	}
	if t.height == 0 {
		return
	}
	name, settle, spent := "mint", m.token.Mint, t.minted
	if t.pays != nil {
		name, settle = "burn", m.token.Burn
		spent = !slices.ContainsFunc(t.pays, func(c *claim) bool { return c.Status == StatusOpen })
	}
	send := m.bare
	if submit == PathCarried {
		send = m.carried
	}
	outcome, err := send(settle, mined{t.tx.TxHash(), t.height})
	m.seen[onchain.RevertName(err)]++
	switch {
	case spent:
		if !slices.Contains([]string{"AlreadyMinted", "AlreadyBurned", "AlreadyRefunded"}, onchain.RevertName(err)) {
			m.t.Fatalf("a spent %s gives %v", name, err)
		}
		return
	case submit == PathCarried && !m.buried(t.height):
		refused(m.t, err, "TooFewConfirmations")
		return
	}
	check(m.t, err)
	m.seen[name+" "+string(outcome.Path)]++
	if outcome.Path == PathRequest {
		t.requested = append(t.requested, t.height)
		return
	}
	m.apply(t)
	if !m.buried(t.height) {
		m.t.Fatalf("a replica confirmed a block that is not buried")
	}
}

func (m *pegModel) transferSome() {
	from, to := m.holder(), m.holder()
	amount := Amount(m.random.Uint64N(uint64(m.balances[from]) + 1))
	_, err := m.token.Transfer(m.ctx, m.Chain.Sender(from), m.account(to), amount)
	check(m.t, err)
	m.balances[from] -= amount
	m.balances[to] += amount
}

func (m *pegModel) redeemSome() {
	holder := m.holder()
	amount := m.balances[holder] / 3
	if amount > 2*testMaxFee {
		redemption := m.redeem(holder, regtestAddress(m.random.IntN(5), byte(m.random.IntN(2))), amount)
		m.claims = append(m.claims, &claim{Redemption: redemption, holder: holder})
		m.balances[holder] -= amount
	}
}

func (m *pegModel) refundOne() {
	at := slices.IndexFunc(m.claims, func(c *claim) bool { return c.Status == StatusOpen })
	if at < 0 {
		return
	}
	c := m.claims[at]
	if !c.expired {
		_, _, err := m.token.Reclaim(m.ctx, m.Chain.Sender(c.holder), c.ID)
		c.expired = err == nil
		if !m.buried(c.PayByHeight) {
			refused(m.t, err, "PayoutWindowOpen")
			return
		}
		check(m.t, err)
		return
	}
	check(m.t, m.Chain.AdvanceTime(DefaultRefundDelay))
	_, _, err := m.token.Reclaim(m.ctx, m.Chain.Sender(c.holder), c.ID)
	check(m.t, err)
	c.Status = StatusRefunded
	m.balances[c.holder] += c.Amount
	m.seen["refund"]++
}

func (m *pegModel) mineSome() {
	m.btc.skip(1 + m.random.IntN(6))
	m.relay()
}

// reorg is shallower than the confirmations. Half of what it removes is mined again.
func (m *pegModel) reorg() {
	depth := 1 + m.random.IntN(DefaultConfirmations-1)
	fork := m.btc.height() - uint32(depth)
	m.btc.reorg(depth)
	for _, t := range m.transfers {
		if t.height > fork {
			m.seen["reorged out"]++
			m.seen["request voided"] += len(t.requested)
			t.height, t.requested = 0, nil
			if m.random.IntN(2) == 0 {
				t.height = m.btc.mine(t.tx)
			}
		}
	}
	m.relay()
}

func (m *pegModel) checkAccounts() {
	escrow := Amount(0)
	for _, c := range m.claims {
		m.wantStatus(c.Redemption, c.Status)
		if c.Status == StatusOpen {
			escrow += c.Amount
		}
	}
	m.wantBalance(m.token.Address(), escrow)
	for holder, balance := range m.balances {
		m.wantBalance(m.account(holder), balance)
	}
}

// checkLedger has a new keeper finish everything that is left, and nothing else.
func (m *pegModel) checkLedger(ledger *Ledger) {
	m.keep(ledger, "never", m.completing())
	m.advance(DefaultConfirmations)
	for _, t := range m.transfers {
		if t.height != 0 {
			m.apply(t)
		}
	}
	m.wantSupply(m.proven)
	m.checkAccounts()
}
