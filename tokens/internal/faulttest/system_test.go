package faulttest

import (
	"errors"
	"math/rand/v2"
	"net/http"
	"os"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/eth/faultproxy"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
	"github.com/grubrelay/grubrelay/tokens"
)

const (
	userAccount, otherAccount = 5, 6
	anchorHeight              = 104 // The oldest block that the user may read.
	rangeSize, keeperFee      = 4, 100
	challengeWindow           = 10 * time.Minute
	// ratePeriod stands for the second over which endpoints count calls.
	ratePeriod = 40 * time.Millisecond
)

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

// system is both chains with a relay contract, a token and a reader on them.
type system struct {
	*sandbox.Sandbox
	t         *testing.T
	random    *rand.Rand
	node      *regtest.Node
	btcServer *regtest.Server
	token     *tokens.Token
	custodian *regtest.Custodian
	// nextKeys and book are nil unless the token has wallet addresses, and books is the folder that the keepers read it from.
	nextKeys *regtest.Custodian
	book     *tokens.AddressBook
	books    string
	reader   common.Address

	relayers  []*relayer
	endpoints []*endpoint
	closers   []func() error
}

func (s *system) start(trust relay.Trust, chain devchain.Options) {
	s.node = must(regtest.NewNode())
	s.onClose(s.node.Close)
	s.btcServer = must(regtest.Serve(s.node, ""))
	s.onClose(s.btcServer.Close)
	options := relay.DeployOptions{Trust: trust, PoolSize: 16, FromHeight: new(uint32(anchorHeight))}
	if trust == relay.TrustOptimistic {
		options.ChallengeWindow = challengeWindow
	}
	s.Sandbox = must(sandbox.Start(s.t.Context(), sandbox.Options{Bitcoin: s.node, Deploy: options, Chain: chain}))
	s.onClose(s.Close)
	s.reader = must(s.DeployConsumer(s.t.Context(), &relaybind.HeaderReaderMetaData))
	s.custodian = must(regtest.NewCustodian(2, 3))
	token, _, err := tokens.Deploy(s.t.Context(), s.Chain.Sender(userAccount),
		tokens.Terms{Relay: s.Contract.Address, Custody: s.custodian.Descriptor()})
	check(err)
	s.token = token
	check(s.Chain.Finalize())
}

// useWallet replaces the token with one that has wallet addresses.
func (s *system) useWallet() {
	ctx, deployer := s.t.Context(), s.Chain.Sender(userAccount)
	token, _, err := tokens.Deploy(ctx, deployer, tokens.Terms{
		Relay: s.Contract.Address, Custody: s.custodian.Descriptor(), WalletAddresses: true, RangeSize: rangeSize, KeeperFee: keeperFee,
		Guardian: s.Chain.Signer(guardianAccount).Address(),
	})
	check(err)
	s.nextKeys = must(regtest.NewCustodian(1, 1))
	s.token, s.books = token, must(os.MkdirTemp("", "books"))
	s.onClose(func() error { return os.RemoveAll(s.books) })
	s.book = tokens.NewAddressBook(token, s.books)
	s.book.IssueWith(deployer.Signer(), 0)
	s.book.UseBitcoin(s.node)
	check(s.book.Resume(ctx, 0))
	check(s.Chain.Finalize())
}

func (s *system) onClose(closer func() error) { s.closers = append(s.closers, closer) }

func (s *system) close() {
	var err error
	for _, closer := range slices.Backward(s.closers) {
		err = errors.Join(err, closer())
	}
	if err != nil {
		s.t.Error(err)
	}
}

// endpoint is a node as one party reaches it. Its limits last, and its faults come and go.
type endpoint struct {
	*faultproxy.Proxy
	limits faultproxy.Limits
	faults faultproxy.Faults
}

func (s *system) newEndpoint(server http.Handler) *endpoint {
	e := &endpoint{limits: limitsOf(s.random)}
	e.Proxy = must(faultproxy.StartBefore(server, s.random.Uint64(), faultproxy.Faults{Limits: e.limits}))
	s.onClose(e.Close)
	s.endpoints = append(s.endpoints, e)
	return e
}

func (e *endpoint) set(faults faultproxy.Faults) {
	e.faults, faults.Limits = faults, e.limits
	e.Set(faults)
}

func (e *endpoint) dialBitcoin() *btc.Client {
	return must(btc.Dial(btc.Config{URLs: []string{e.URL()}, RatePeriod: ratePeriod}))
}

func (e *endpoint) dialEthereum() *eth.Client {
	return must(eth.Dial(eth.Config{URLs: []string{e.URL()}, RatePeriod: ratePeriod}))
}

func (s *system) setFaults(faults faultproxy.Faults) {
	for _, e := range s.endpoints {
		e.set(faults)
	}
}

// tally is what a seed's endpoints did.
type tally struct{ Requests, Refuse, Lag, OverRate, OverSize, OldState, Optional int }

func (s *system) met() (total tally) {
	for _, e := range s.endpoints {
		c := e.Counts()
		total = tally{
			total.Requests + c.Requests, total.Refuse + c.Refuse, total.Lag + c.Lag, total.OverRate + c.OverRate,
			total.OverSize + c.OverSize, total.OldState + c.OldState, total.Optional + c.Optional,
		}
	}
	return total
}

func (s *system) wake() {
	for _, r := range s.relayers {
		r.wake()
	}
}

// letRun gives the relayers some calls, or fewer if both run out of work. A pause that is
// counted in calls is the same on a slow machine, and none is spent on polling chains that stand still.
func (s *system) letRun(calls int) {
	until, deadline := s.met().Requests+calls, time.Now().Add(time.Minute)
	busy := func(r *relayer) bool { return !r.resting() }
	for s.wake(); s.met().Requests < until && slices.ContainsFunc(s.relayers, busy) && time.Now().Before(deadline); {
		time.Sleep(3 * time.Millisecond)
	}
}
