// Package doctor checks that a relay has what it needs to run, and says how to
// fix what it lacks. It sends no transaction.
package doctor

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

// nodeTimeout is shorter than the daemon's, since somebody is waiting.
const nodeTimeout = 10 * time.Second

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
	// Attach finds the relay's contract.
	Attach func(context.Context, *eth.Client) (*relay.Contract, error)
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
	e.checkBitcoinNodes(ctx)
	if e.bitcoin != nil {
		defer e.bitcoin.Close()
	}
	e.note("bitcoin sync", e.bitcoinSync(ctx))
	e.checkEthereumNodes(ctx)
	if e.ethereum != nil {
		defer e.ethereum.Close()
	}
	e.note("ethereum sync", e.ethereumSync(ctx))
	e.note("finality", e.finality(ctx))
	e.note("contract", e.attach(ctx))
	e.note("code", e.code(ctx))
	e.note("network", e.sameNetwork(ctx))
	e.note("logs", e.logs(ctx))
	e.note("key", e.key(ctx))
	e.note("secrets", e.secrets())
	e.note("balance", e.balance(ctx))
	if e.Role == relay.RoleWatcher || e.contract != nil && e.contract.Trust == relay.TrustOptimistic {
		e.note("bond", e.bond(ctx))
		e.note("disputes", e.disputes(ctx))
	}
	e.note("disk", e.disk())
	e.note("store", e.store())
	return e.checks
}

type finding struct {
	result Result
	detail string
}

func (e *exam) note(name string, f finding) {
	e.checks = append(e.checks, Check{name, f.result, f.detail})
}

func ok(format string, args ...any) finding   { return finding{OK, fmt.Sprintf(format, args...)} }
func warn(format string, args ...any) finding { return finding{Warn, fmt.Sprintf(format, args...)} }
func fail(format string, args ...any) finding { return finding{Fail, fmt.Sprintf(format, args...)} }
func needs(what string) finding               { return finding{Skip, "needs " + what} }

// failed reports an error of this project's packages, which name their own fixes.
func failed(err error) finding { return finding{Fail, err.Error()} }

// numbered names one of several nodes.
func numbered(name string, i, of int) string {
	if of > 1 {
		return fmt.Sprint(name, " ", i+1)
	}
	return name
}
