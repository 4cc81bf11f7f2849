// Package doctor checks that a relay or a feed has what it needs to run, and says how to
// fix what it lacks. It sends no transaction.
package doctor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

// nodeTimeout is shorter than the daemon's, since somebody is waiting.
const nodeTimeout = 10 * time.Second

// retryFor is how long one check outlasts a fault.
const retryFor = 5 * time.Second

// Result is how a check came out.
type Result string

// The results.
const (
	OK Result = "ok"
	// Warn is something that the relay runs with, but should not have to.
	Warn Result = "warn"
	Fail Result = "fail"
	// Skip is a check that needs something which an earlier one found missing.
	Skip Result = "skip"
)

// Check is one finding. The Detail of a warning or a failure includes the fix.
type Check struct {
	Name   string `json:"name"`
	Result Result `json:"result"`
	Detail string `json:"detail"`
}

// Setup is what the relay would be run with.
type Setup struct {
	Bitcoin  btc.Config
	Ethereum eth.Config
	// Attach finds the relay's contract. If it is nil, only the Feed is checked.
	Attach func(context.Context, *eth.Client) (*relay.Contract, error)
	// Tip, if set, stands in for the contract's own, to find a hash that no log has. A zero hash is an unknown one.
	Tip func(context.Context, *relay.Contract) (uint32, chainhash.Hash, error)
	// DaemonSafety, if set, returns what the running daemon has in its Status, or nil.
	DaemonSafety func(context.Context, *relay.Contract) *relay.Safety
	// Signer loads the key. It returns nil and nil if none is set.
	Signer func() (*eth.Signer, error)
	// SecretFiles are those that other users must not be able to read.
	SecretFiles []string
	Role        relay.Role
	MaxFeeGwei  float64
	// StoreDir is the store's folder, which need not exist yet.
	StoreDir string
	// DevChainIDs are the chains whose blocks need not keep time.
	DevChainIDs []uint64
	Now         func() time.Time
	// Feed, if set, adds the checks of a key-value feed.
	Feed *FeedSetup
}

// exam is a run of the checks. What a check could not obtain stays nil.
type exam struct {
	Setup
	checks []Check

	bitcoin  *btc.Client
	network  btc.Network
	tip      uint32
	ethereum *eth.Client
	contract *relay.Contract
	signer   *eth.Signer
}

// Run makes every check, whatever the earlier ones find.
func Run(ctx context.Context, setup Setup) []Check {
	e := &exam{Setup: setup}
	if e.Now == nil {
		e.Now = time.Now
	}
	e.Bitcoin.Timeout, e.Ethereum.Timeout = cmp.Or(e.Bitcoin.Timeout, nodeTimeout), cmp.Or(e.Ethereum.Timeout, nodeTimeout)
	if e.Attach != nil {
		e.checkBitcoinNodes(ctx)
		if e.bitcoin != nil {
			defer e.bitcoin.Close()
		}
		e.check(ctx, "bitcoin sync", e.bitcoinSync)
	}
	e.checkEthereumNodes(ctx)
	if e.ethereum != nil {
		defer e.ethereum.Close()
	}
	e.check(ctx, "ethereum sync", e.ethereumSync)
	e.check(ctx, "finality", e.finality)
	if e.Attach != nil {
		e.checkRelay(ctx)
	} else {
		e.note("secrets", e.secrets())
	}
	if e.Feed != nil {
		e.checkFeed(ctx)
	}
	return e.checks
}

func (e *exam) checkRelay(ctx context.Context) {
	e.check(ctx, "contract", e.attach)
	e.check(ctx, "code", e.code)
	e.check(ctx, "network", e.sameNetwork)
	e.check(ctx, "logs", e.logs)
	e.check(ctx, "key", e.key)
	e.note("secrets", e.secrets())
	e.check(ctx, "balance", e.balance)
	if e.Role == relay.RoleWatcher || e.contract != nil && e.contract.Trust == relay.TrustOptimistic {
		e.check(ctx, "bond", e.bond)
		e.check(ctx, "disputes", e.disputes)
		e.check(ctx, "budget", e.budget)
	}
	e.note("disk", disk(e.StoreDir))
	e.note("store", e.store())
}

type finding struct {
	result Result
	detail string
	// passing says that a node's fault caused it, which may be gone in a moment.
	passing bool
}

// check repeats a check for a few seconds while it meets a passing fault.
func (e *exam) check(ctx context.Context, name string, look func(context.Context) finding) {
	began, found := time.Now(), look(ctx)
	for pause := 200 * time.Millisecond; found.passing && time.Since(began)+pause < retryFor && ctx.Err() == nil; pause *= 2 {
		time.Sleep(pause)
		found = look(ctx)
	}
	e.note(name, found)
}

func (e *exam) note(name string, f finding) {
	e.checks = append(e.checks, Check{name, f.result, f.detail})
}

func ok(format string, args ...any) finding {
	return finding{result: OK, detail: fmt.Sprintf(format, args...)}
}
func warn(format string, args ...any) finding {
	return finding{result: Warn, detail: fmt.Sprintf(format, args...)}
}
func fail(format string, args ...any) finding {
	return finding{result: Fail, detail: fmt.Sprintf(format, args...)}
}
func needs(what string) finding { return finding{result: Skip, detail: "needs " + what} }

// failed reports an error of this project's packages, which name their own fixes.
func failed(err error) finding {
	return finding{Fail, err.Error(), relay.Passing(err) && !errors.Is(err, btc.ErrUnreachable)}
}

// numbered names one of several nodes.
func numbered(name string, i, of int) string {
	if of > 1 {
		return fmt.Sprint(name, " ", i+1)
	}
	return name
}
