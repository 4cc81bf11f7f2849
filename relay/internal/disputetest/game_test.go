package disputetest

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/contracts/release"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/sandbox"
	"github.com/grubrelay/grubrelay/store"
)

// The accounts.
const owner, claimer, watcher, liar, stranger = 0, 1, 2, 3, 4

const (
	window = relay.DefaultChallengeWindow
	// The generated chain's anchor is a little below its first retarget.
	anchor, boundary = 1960, btc.PeriodLength
	// easyBits is the generated network's limit, which takes an eighth of its blocks' work.
	realBits, easyBits = 0x200fffff, 0x207fffff
	// The indexes of the contract's two disputes.
	ofClaim, ofTip = 0, 1
)

var (
	abi = optimisticbind.NewOptimisticRelay()
	// A spike is above what the honest players pay for gas.
	calm, spike = big.NewInt(1e9), big.NewInt(300e9)
)

// The contract of release c7344e4 is still served.
const c7344e4Revision, currentRevision = 1, 2

var background = context.Background()

// creation returns the transaction that deploys a relay of a revision.
func creation(ctx context.Context, node btc.Source, anchor uint32, revision int) eth.Tx {
	tx := must(relay.DeployTx(ctx, node, relay.DeployOptions{Trust: relay.TrustOptimistic, FromHeight: &anchor, PoolSize: 16}))
	if revision == c7344e4Revision {
		arguments := tx.Data[len(common.FromHex(optimisticbind.OptimisticRelayMetaData.Bin)):]
		tx.Data = slices.Concat(must(release.Code("c7344e4", "OptimisticRelay")), arguments)
	}
	return tx
}

func methodOf(tx eth.Tx) string {
	method, err := must(optimisticbind.OptimisticRelayMetaData.ParseABI()).MethodById(tx.Data)
	if err != nil {
		return "Ether"
	}
	return method.Name
}

// tester is a *testing.T, or one of its many games.
type tester interface {
	Helper()
	Fatalf(format string, args ...any)
	Cleanup(func())
	Context() context.Context
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

// game is an optimistic relay, the true Bitcoin chain, and those honest players who are online.
type game struct {
	*sandbox.Sandbox
	t        tester
	arena    arena
	revision int
	network  btc.Network
	node     *regtest.Playback
	miner    *regtest.Miner
	// below has the node's headers up to the anchor, and truth is its chain from there.
	below  []btc.Header
	truth  chain
	online []*relay.Relay
	// scratch is the header log of the chain that was last opened.
	scratch store.HeaderLog
	opened  chain
}

// generated returns a network with mainnet's rules, and its headers up to the anchor.
var generated = sync.OnceValues(func() (btc.Network, []btc.Header) {
	rules := btc.Mainnet
	rules.PowLimitBits = realBits
	network, genesis, state := regtest.Genesis(rules, 1_600_000_000)
	network.PowLimitBits = easyBits
	headers, _ := regtest.NewMiner(network, 1).Headers(state, anchor)
	return network, append([]btc.Header{genesis}, headers...)
})

// newGame starts with four blocks relayed, and nobody online.
func newGame(t tester) *game {
	network, headers := generated()
	g := startGame(t, network, 0, headers, time.Unix(int64(headers[anchor].Time()), 0).AddDate(0, 2, 0))
	g.mine(4)
	must(g.submit(stranger, g.truth, anchor))
	return g
}

// startGame anchors a relay at the last of the headers.
func startGame(t tester, network btc.Network, first uint32, headers []btc.Header, now time.Time) *game {
	g := &game{t: t, network: network, miner: regtest.NewMiner(network, 2), below: headers}
	g.node = regtest.NewPlayback(network, first, slices.Clone(headers), nil)
	height := first + uint32(len(headers)) - 1
	g.Sandbox = must(sandbox.Start(t.Context(), sandbox.Options{
		Bitcoin: g.node, Chain: devchain.Options{Time: now, Frozen: true},
		Deploy: relay.DeployOptions{Trust: relay.TrustOptimistic, FromHeight: &height, PoolSize: 16},
	}))
	t.Cleanup(func() { check(g.Close()) })
	g.arena, g.revision = fullArena{g.Chain, t.Context()}, currentRevision
	g.truth = chain{calldata.Stored(headers[len(headers)-1], g.Contract.Anchor)}
	// The sandbox's own relay never runs, so its store is free.
	g.scratch, g.opened = g.Store.HeaderLog(), g.truth
	check(g.scratch.Start(height, g.truth[0]))
	return g
}

func (g *game) best() uint32 { return g.truth.height() }

// adopt makes a chain Bitcoin's best.
func (g *game) adopt(c chain) {
	shared := c.shares(g.truth)
	g.node.Switch(c[:shared].height()+1, c[shared:].headers())
	g.truth = c
}

func (g *game) mine(count int) { g.adopt(g.mined(g.truth, count)) }

// reorg replaces the last blocks with one more.
func (g *game) reorg(depth int) { g.adopt(g.mined(g.truth[:len(g.truth)-depth], depth+1)) }

// nodeOn returns another Bitcoin node of the generated network.
func (g *game) nodeOn(c chain) *regtest.Playback {
	return regtest.NewPlayback(g.network, 0, slices.Concat(g.below, c[1:].headers()), nil)
}

// daemon returns an honest player, with an empty store unless the configuration has one.
func (g *game) daemon(account int, config relay.Config) *relay.Relay {
	if config.Sender == nil {
		config.Sender = eth.NewSender(g.Chain.Client(), g.Chain.Signer(account), eth.SenderConfig{Patience: 5 * time.Millisecond})
	}
	if account == watcher {
		config.Role = relay.RoleWatcher
	}
	return must(g.NewRelay(g.t.Context(), config))
}

// join puts an honest player online. It first acts when time passes, or at run.
func (g *game) join(account int, config relay.Config) *relay.Relay {
	r := g.daemon(account, config)
	g.online = append(g.online, r)
	return r
}

// work steps a player until it has nothing to do, and returns the fault that it ends with.
func (g *game) work(r *relay.Relay) error {
	for range 100 {
		worked, err := r.Step(g.t.Context())
		if !worked {
			return err
		}
	}
	return errors.New("the daemon does not come to rest")
}

func (g *game) run() {
	g.t.Helper()
	for _, r := range g.online {
		if err := g.work(r); err != nil {
			g.t.Fatalf("an honest player fails: %v", err)
		}
	}
}

// skip lets time pass while nobody acts. No Ethereum reorg reaches back across that.
func (g *game) skip(d time.Duration) { g.arena.skip(d) }

// wait lets time pass while the honest players act, four times a window. Each check runs as often.
func (g *game) wait(d time.Duration, checks ...func()) {
	g.t.Helper()
	g.run()
	for ; d > 0; d -= window / 4 {
		g.skip(window / 4)
		g.run()
		for _, check := range checks {
			check()
		}
	}
}

// standing is the contract's state, and one account's stake.
type standing struct {
	// latest is the pending claim or else the tip, and readable has the tip first.
	latest, tip calldata.Claim
	readable    []calldata.Claim
	pending     bool
	disputes    [2]optimisticbind.Dispute
	checkpoint  calldata.Head
	// mark is where an audit starts, and dropped a claim that is off the chain and can still be disputed.
	mark    calldata.Head
	dropped bool
	time    uint64
	seat    uint16
	owed    *big.Int
}

func (g *game) standingOf(account int) standing {
	raw := must(abi.UnpackState(must(g.call(abi.PackState(g.address(account))))))
	ring, numbers := calldata.ParseRing(raw.Ring), raw.TimeWorkSeatOwed
	s := standing{
		latest: ring[0], readable: ring, disputes: raw.Disputes, time: numbers[0].Uint64(), seat: uint16(numbers[2].Uint64()), owed: numbers[3],
	}
	s.pending = s.latest.ReadableAt > s.time
	if s.pending {
		s.readable = ring[1:]
	}
	s.tip = s.readable[0]
	s.checkpoint = calldata.HeadAt(raw.Checkpoint, max(s.tip.Height-s.tip.Height%btc.PeriodLength, g.Contract.Anchor.Height))
	s.mark = s.checkpoint
	if g.revision != c7344e4Revision {
		mark := must(abi.UnpackMark(must(g.call(abi.PackMark()))))
		s.mark = calldata.HeadAt(mark.Digest, mark.Height)
		s.dropped = s.disputes[ofClaim].Deadline == 0 && calldata.ParseClaim(s.disputes[ofClaim].Claim).ReadableAt > s.time
	}
	return s
}

func (g *game) standing() standing      { return g.standingOf(liar) }
func (g *game) bonded(account int) bool { return g.standingOf(account).seat != 0 }

func (g *game) address(account int) common.Address      { return g.arena.address(account) }
func (g *game) balance(address common.Address) *big.Int { return g.arena.balance(address) }
func (g *game) logs(address common.Address) []types.Log { return g.arena.logs(address) }

func explain(err error) error {
	return eth.Explain(err, &optimisticbind.OptimisticRelayMetaData, &optimisticbind.HeaderCheckerMetaData)
}

func (g *game) call(data []byte) ([]byte, error) {
	reply, err := g.arena.call(g.Contract.Address, data)
	return reply, explain(err)
}

func (g *game) send(account int, data []byte, value *big.Int) (*types.Receipt, error) {
	receipt, err := g.arena.send(account, eth.Tx{To: &g.Contract.Address, Data: data, Value: value})
	return receipt, explain(err)
}

// losses counts the disputes and audits of an account that were answered.
func (g *game) losses(account int) (count int) {
	for _, log := range g.logs(g.Contract.Address) {
		if lost, err := abi.UnpackAnsweredEvent(&log); err == nil && lost.Disputer == g.address(account) {
			count++
		}
	}
	return count
}

// refusal returns the name of the contract's error, or "" for success.
func refusal(err error) string {
	revert, ok := errors.AsType[*eth.RevertError](err)
	if ok {
		return cmp.Or(revert.Name, revert.Error())
	}
	check(err)
	return ""
}

func (g *game) wantRefusal(err error, want string) {
	g.t.Helper()
	got := refusal(err)
	if got != want {
		g.t.Fatalf("got %v, want the refusal %q", err, want)
	}
}

// wantTip checks the contract's digest, which covers every header.
func (g *game) wantTip(c chain) {
	g.t.Helper()
	tip := g.standing().tip
	if tip.Height != c.height() || tip.Digest != g.entry(c).Digest() {
		g.t.Fatalf("the tip is %x at %d, want %x at %d", tip.Digest, tip.Height, g.entry(c).Digest(), c.height())
	}
}

func (g *game) wantBond(account int, want bool) {
	g.t.Helper()
	got := g.bonded(account)
	if got != want {
		g.t.Fatalf("account %d has a bond: %t, want %t", account, got, want)
	}
}
