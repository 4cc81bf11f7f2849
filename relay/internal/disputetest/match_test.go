package disputetest

import (
	"cmp"
	"flag"
	"fmt"
	"maps"
	"math/big"
	"math/rand/v2"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/sandbox"
	"github.com/grubrelay/grubrelay/store"
)

var (
	quickGames = flag.Int("games", 300, "the games in which the trust mode plays on a bare EVM")
	fullGames  = flag.Int("daemon-games", 6, "the games in which the whole daemon plays on geth")
	stories    = flag.Int("stories", 1, "the lost games of each kind whose moves are told")
	firstSeed  = flag.Uint64("first-seed", 1, "the seed of the first game of each kind")
)

const (
	movesPerGame = 10
	// longAnchor is for the games that start late in a period, where an audit is dear.
	longAnchor = 1
)

// match is a game whose moves are drawn from a seed, and what it takes to judge it.
type match struct {
	*game
	random  *rand.Rand
	players []*player
	// playing says that the honest players are online, and lag is the blocks that their nodes lack.
	playing bool
	lag     uint32
	adversary
	referee
	fired map[string]int
	story []string
}

// lost ends a game.
type lost string

func (m *match) Fatalf(format string, args ...any) { panic(lost(fmt.Sprintf(format, args...))) }

// tally adds up the games of one test.
type tally struct {
	sync.Mutex
	fired, failures map[string]int
}

func TestGamesOfTheTrustMode(t *testing.T) {
	t.Parallel()
	fired := playGames(t, *quickGames, false)
	for _, name := range everyMove() {
		if *quickGames >= 300 && fired[name] == 0 {
			t.Errorf("this never fired, and so tests nothing: %s", name)
		}
	}
}

func TestGamesOfTheDaemon(t *testing.T) {
	t.Parallel()
	playGames(t, *fullGames, true)
}

func playGames(t *testing.T, count int, full bool) map[string]int {
	total := tally{fired: map[string]int{}, failures: map[string]int{}}
	var played atomic.Uint64
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			stores := storePool{}
			defer stores.close()
			for game := played.Add(1); game <= uint64(count); game = played.Add(1) {
				if full || game%64 == 0 {
					stores.close() // Orphans pile up in them.
				}
				playGame(t, *firstSeed+game-1, full, stores, &total)
			}
		})
	}
	workers.Wait()
	for _, name := range slices.Sorted(maps.Keys(total.fired)) {
		t.Logf("%7d  %s", total.fired[name], name)
	}
	for _, kind := range slices.Sorted(maps.Keys(total.failures)) {
		t.Errorf("%d of %d games: %s", total.failures[kind], count, kind)
	}
	return total.fired
}

func playGame(t *testing.T, seed uint64, full bool, stores storePool, total *tally) {
	m := &match{random: rand.New(rand.NewPCG(seed, 0)), fired: map[string]int{}}
	defer func() {
		failure := recover()
		total.Lock()
		defer total.Unlock()
		for name, count := range m.fired {
			total.fired[name] += count
		}
		if failure == nil {
			return
		}
		_, judged := failure.(lost)
		if !judged {
			m.note("%s", debug.Stack())
		}
		kind, _, _ := strings.Cut(fmt.Sprint(failure), " (")
		total.failures[kind]++
		if total.failures[kind] <= *stories {
			t.Errorf("-first-seed %d: %v\n%s", seed, failure, strings.Join(m.story, "\n"))
		}
	}()
	defer m.setUp(t, seed, full, stores)()
	for range movesPerGame {
		m.pick(worldMoves).make(m)
		m.judge()
		m.judgeBalances()
	}
	m.finish()
}

// setUp deploys a relay of either revision, early or late in its period, and returns what closes it.
func (m *match) setUp(t *testing.T, seed uint64, full bool, stores storePool) (tearDown func()) {
	network, headers := generated()
	first, revision := uint32(anchor), m.oneOf(c7344e4Revision, currentRevision, currentRevision, currentRevision)
	if m.chance(12) {
		first = longAnchor
	}
	m.game = &game{t: matchTester{t, m}, network: network, miner: regtest.NewMiner(network, seed+2), revision: revision}
	m.node = regtest.NewPlayback(network, 0, slices.Clone(headers), nil)
	opening := openings()[first]
	m.truth, m.opened, m.scratch = opening.chain, opening.chain, stores.at(liar, opening).HeaderLog()
	m.valid, m.told = maps.Clone(opening.valid), map[[20]byte]statement{}
	m.due, m.replicated = map[uint32]uint64{}, map[[32]byte]uint32{}

	now, tearDown := time.Unix(int64(headers[anchor].Time()), 0).AddDate(0, 2, 0), func() {}
	if full {
		m.Sandbox = &sandbox.Sandbox{Chain: must(devchain.Start(devchain.Options{Time: now, Frozen: true}))}
		m.arena, tearDown = fullArena{m.Chain, t.Context()}, func() { check(m.Chain.Close()) }
	} else {
		m.Sandbox, m.arena = &sandbox.Sandbox{}, newQuickArena(t.Context(), now, revision)
	}
	address := must(m.arena.send(owner, creation(t.Context(), m.node, first, revision))).ContractAddress
	m.Contract = &relay.Contract{Address: address, Anchor: calldata.State(m.truth[0]), ChallengeWindow: window, Bond: big.NewInt(1e18)}
	if full {
		m.Contract = must(relay.Attach(t.Context(), m.Chain.Client(), address))
	}
	m.note("revision %d, anchored at %d", revision, first)
	m.fired[fmt.Sprint("a game of revision ", revision)]++

	m.mineBlocks(m.oneOf(4, 4, 30, 50))
	check(m.claim(claimer, m.stating(m.truth, 0)))
	m.skip(window)
	accounts := [][]int{{claimer}, {watcher}, {claimer, watcher}, {watcher, claimer}}[m.random.IntN(4)]
	for _, account := range accounts {
		p := &player{account: account, node: m.node, store: stores.at(account, opening), ahead: m.goAhead}
		m.players = append(m.players, p)
		m.leave(account, funds)
		m.restart(p)
		p.given = m.wealth(p)
	}
	m.playing = true
	return tearDown
}

func (m *match) restart(p *player) { p.step = m.arena.start(m.Contract, p) }

func (m *match) note(format string, args ...any) {
	m.story = append(m.story, fmt.Sprintf(format, args...))
}

// fire counts a move that took effect.
func (m *match) fire(name string) {
	m.fired[name]++
	m.note("%s", name)
}

func (m *match) chance(oneIn int) bool   { return m.random.IntN(oneIn) == 0 }
func (m *match) oneOf(values ...int) int { return values[m.random.IntN(len(values))] }

// move is something that the world or the adversary does.
type move struct {
	name   string
	weight int
	make   func(m *match)
}

func (m *match) pick(moves []move) move {
	var total int
	for _, move := range moves {
		total += move.weight
	}
	drawn := m.random.IntN(total)
	return moves[slices.IndexFunc(moves, func(move move) bool {
		drawn -= move.weight
		return drawn < 0
	})]
}

// matchTester ends one game on a failure, and not the test.
type matchTester struct {
	*testing.T
	match *match
}

func (t matchTester) Fatalf(format string, args ...any) { t.match.Fatalf(format, args...) }

// opening is the generated chain from an anchor.
type opening struct {
	chain chain
	// valid has the chain up to each of its blocks, by digest.
	valid map[[20]byte]chain
}

var openings = sync.OnceValue(func() map[uint32]opening {
	network, headers := generated()
	all := map[uint32]opening{}
	for _, first := range []uint32{anchor, longAnchor} {
		state := must(btc.Anchor(background, regtest.NewPlayback(network, 0, headers, nil), first))
		c := chain{calldata.Stored(headers[first], state)}.with(headers[first+1:]...)
		made, stores := opening{c, map[[20]byte]chain{}}, storePool{}
		for _, entry := range must(stores.at(liar, made).HeaderLog().Range(first, anchor)) {
			made.valid[entry.Digest()] = c.upTo(entry.Height)
		}
		all[first] = made
		stores.close()
	}
	return all
})

// storePool lets a worker's games share stores, which take longer to open than a game takes to play.
type storePool map[[2]int]*store.Store

// at returns an account's store, which holds an opening and remembers nothing else.
func (p storePool) at(account int, from opening) *store.Store {
	opening := from.chain
	key := [2]int{account, len(opening)}
	if p[key] == nil {
		p[key] = must(store.OpenInMemory())
		check(p[key].HeaderLog().Start(opening[:1].height(), opening[0]))
		check(p[key].HeaderLog().Append(opening[1:]))
	}
	log := p[key].HeaderLog()
	// Most games leave all but the end of the opening alone.
	shared := opening[:max(len(opening)-64, 1)]
	entry, err := log.At(shared.height())
	if err != nil || from.valid[entry.Digest()] == nil {
		shared = opening[:1]
	}
	check(log.Rollback(shared.height()))
	check(cmp.Or(log.Append(opening[len(shared):]), p[key].Record("mode").Save(nil)))
	return p[key]
}

func (p storePool) close() {
	for key, opened := range p {
		check(opened.Close())
		delete(p, key)
	}
}
