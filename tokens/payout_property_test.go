package tokens

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
)

// embeddedNode is a custodyNode whose mempool can be emptied.
type embeddedNode struct {
	t    *testing.T
	node *regtest.Node
}

func (n embeddedNode) Pay(outputs ...*wire.TxOut) chainhash.Hash {
	txid, err := n.node.Pay(outputs...)
	check(n.t, err)
	return txid
}

func (n embeddedNode) Send(tx *wire.MsgTx) chainhash.Hash {
	txid, err := n.node.Send(tx)
	check(n.t, err)
	return txid
}

func (n embeddedNode) Mine(count int) []chainhash.Hash {
	hashes, err := n.node.Mine(count)
	check(n.t, err)
	return hashes
}

func (n embeddedNode) evict() {
	n.Mine(1)
	_, err := n.node.Reorg(1, 0, regtest.DropTxs)
	check(n.t, err)
}

func startEmbeddedCustody(t *testing.T) (*custodyWorld, embeddedNode) {
	node, err := regtest.NewNode()
	check(t, err)
	t.Cleanup(func() { check(t, node.Close()) })
	server, err := regtest.Serve(node, "127.0.0.1:0")
	check(t, err)
	t.Cleanup(func() { check(t, server.Close()) })
	custodian, err := regtest.NewCustodian(1, 1)
	check(t, err)
	embedded := embeddedNode{t, node}
	return startCustody(t, embedded, btc.Config{URLs: []string{server.URL()}}, custodian.Descriptor(), signerOf(t, custodian)), embedded
}

// carelessCustodian signs every PSBT that it is ever given, and broadcasts any of them at any time.
type carelessCustodian struct {
	*custodyWorld
	node   embeddedNode
	random *rand.Rand
	db     *store.Store
	ledger *Ledger

	unminted []chainhash.Hash
	offers   []signedOffer
	// waiting is the offer in the mempool, and spent the coins that mined ones spent.
	waiting *signedOffer
	spent   map[string]bool
	seen    map[string]int
}

type signedOffer struct {
	UnsignedPayout
	tx *wire.MsgTx
}

func (o signedOffer) pays(id uint32) bool {
	return slices.ContainsFunc(o.Redemptions, func(r Redemption) bool { return r.ID == id })
}

func TestAnyTwoPSBTsForOneRedemptionSpendACommonCoin(t *testing.T) {
	t.Parallel()
	seen := map[string]int{}
	for seed := range (*pegSeeds + 1) / 2 {
		c := &carelessCustodian{random: rand.New(rand.NewPCG(seed, 13)), spent: map[string]bool{}, seen: seen}
		c.custodyWorld, c.node = startEmbeddedCustody(t)
		c.loseStore()
		c.mint(alice, 3_000_000)
		actions := []func(){
			c.deposit, c.mintAny, c.redeem, c.redeem, c.offer, c.offer, c.offer, c.offer, c.send, c.send, c.evict, c.mine, c.loseStore, c.list,
		}
		for range *pegSteps * 2 / 5 {
			actions[c.random.IntN(len(actions))]()
		}
		c.mine()
		r := c.reserves()
		if r.Shortfall > 0 || len(r.Findings) > 0 {
			t.Fatalf("seed %d ends with %+v", seed, r)
		}
		check(t, c.db.Close())
	}
	for _, event := range []string{"pair", "pair with other coins", "bump", "wait", "eviction", "payout mined", "paying"} {
		if seen[event] == 0 {
			t.Errorf("no seed had a %q: %v", event, seen)
		}
	}
}

func (c *carelessCustodian) loseStore() {
	if c.db != nil {
		check(c.t, c.db.Close())
	}
	var err error
	c.db, err = store.OpenInMemory()
	check(c.t, err)
	c.ledger = NewLedger(c.token, c.Bitcoin, c.db)
}

// deposit gets a payment mined while any payout still waits.
func (c *carelessCustodian) deposit() {
	amount := Amount(20_000 + c.random.IntN(2_000_000))
	outputs := []*wire.TxOut{c.pay(c.account(alice), amount)}
	if c.random.IntN(3) == 0 {
		outputs = c.world.deposit(alice, amount)
	}
	c.node.evict()
	c.unminted = append(c.unminted, c.node.Pay(outputs...))
	c.node.Mine(1)
	if c.waiting != nil {
		c.node.Send(c.waiting.tx)
	}
}

// mintAny mints deposits in another order than they were made in.
func (c *carelessCustodian) mintAny() {
	if len(c.unminted) == 0 {
		return
	}
	c.sync()
	i := c.random.IntN(len(c.unminted))
	_, err := c.token.MintTx(c.ctx, c.Chain.Sender(alice), c.unminted[i], Fetch{Prover: c.Relay})
	if onchain.RevertName(err) != "TooFewConfirmations" {
		check(c.t, err)
		c.unminted = slices.Delete(c.unminted, i, i+1)
	}
}

func (c *carelessCustodian) redeem() {
	balance, err := c.token.Balance(c.ctx, c.account(alice))
	check(c.t, err)
	if balance > 50_000 {
		c.redeemFinally(byte(c.random.IntN(8)), 10_000+Amount(c.random.Uint64N(uint64(balance/2))))
	}
}

func (c *carelessCustodian) offer() {
	options := PayoutOptions{FeeRate: float64(c.random.IntN(20)), Bump: c.waiting != nil && c.random.IntN(2) == 0}
	if options.Bump {
		options.FeeRate = 0
	}
	payout, err := c.ledger.BuildPayout(c.ctx, options)
	if err != nil {
		expected := func(words string) bool { return strings.Contains(err.Error(), words) }
		if expected("waits until") {
			c.seen["wait"]++
		}
		if !errors.Is(err, ErrNothingToPay) && !slices.ContainsFunc([]string{"below the supply", "above that", "short of the payout"}, expected) {
			c.t.Fatalf("%v", err)
		}
		return
	}
	for _, r := range payout.Redemptions {
		if c.waiting != nil && c.waiting.pays(r.ID) && !options.Bump {
			c.t.Fatalf("redemption %d is offered while its payout is in the mempool", r.ID)
		}
		for _, earlier := range c.offers {
			if !earlier.pays(r.ID) || c.isVoid(earlier) {
				continue
			}
			c.wantCommonCoin(earlier.UnsignedPayout, payout)
			c.seen["pair"]++
			if !slices.Equal(earlier.Inputs, payout.Inputs) {
				c.seen["pair with other coins"]++
			}
		}
	}
	c.offers = append(c.offers, signedOffer{payout, c.sign(payout.PSBT)})
	if options.Bump && c.random.IntN(4) > 0 {
		c.waiting = new(c.offers[len(c.offers)-1])
		c.node.Send(c.waiting.tx)
		c.seen["bump"]++
	}
}

// isVoid reports whether a block has spent one of an offer's coins.
func (c *carelessCustodian) isVoid(offer signedOffer) bool {
	return slices.ContainsFunc(offer.Inputs, func(coin string) bool { return c.spent[coin] })
}

func (c *carelessCustodian) send() {
	live := slices.DeleteFunc(slices.Clone(c.offers), c.isVoid)
	if len(live) == 0 {
		return
	}
	offer := live[c.random.IntN(len(live))]
	if _, err := c.node.node.Send(offer.tx); err == nil {
		c.waiting = &offer
	} else if c.waiting == nil {
		c.t.Fatalf("%v", err)
	}
}

func (c *carelessCustodian) evict() {
	if c.waiting != nil {
		c.node.evict()
		c.waiting = nil
		c.seen["eviction"]++
	}
}

func (c *carelessCustodian) mine() {
	c.node.Mine(1)
	if c.waiting != nil {
		for _, coin := range c.waiting.Inputs {
			c.spent[coin] = true
		}
		c.waiting = nil
		c.seen["payout mined"]++
	}
}

// list shows that no limit on a listing brings back the offer of a payout in the mempool.
func (c *carelessCustodian) list() {
	listing, err := c.ledger.List(c.ctx, 1+c.random.IntN(3))
	check(c.t, err)
	for _, r := range listing.Redemptions {
		paying := c.waiting != nil && c.waiting.pays(r.ID)
		if paying != (r.State == StatePaying) {
			c.t.Fatalf("redemption %d is %s", r.ID, r.State)
		} else if paying {
			c.seen["paying"]++
		}
	}
}
