package doctor

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/internal/weimath"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/runway"
)

func (e *exam) bond(ctx context.Context) finding {
	switch {
	case e.Role == relay.RoleProvider:
		return ok("a provider needs none")
	case e.contract == nil || e.signer == nil:
		return needs("the contract and the key")
	case e.contract.Trust != relay.TrustOptimistic:
		return fail("a relay with trust %s has no claims to watch: use %s", e.contract.Trust, setting.AnotherRole)
	}
	account := e.signer.Address()
	claims, err := e.contract.Claims(ctx, account)
	if err != nil {
		return failed(err)
	}
	wei, err := e.ethereum.Balance(ctx, account)
	if err != nil {
		return failed(err)
	}
	maxFee, _ := big.NewFloat(cmp.Or(e.MaxFeeGwei, weimath.DefaultCeilingGwei) * params.GWei).Int(nil)
	safety, err := e.contract.Safety(ctx, account, maxFee)
	if err != nil {
		return failed(err)
	}
	bond, balance, needed := runway.Ether(e.contract.Bond), runway.Ether(wei), runway.Ether(safety.Needed)
	toPost, lacks := !claims.Bonded && e.Role != relay.RoleWatcher, needed-balance
	if toPost {
		lacks += bond
	}
	worst := fmt.Sprintf("the largest deposit or the longest answer takes %.3g ETH at today's fees", needed)
	safe := fmt.Sprintf("the bond is safe while gas costs up to %.4g gwei", runway.Ether(safety.SafeFee)*params.GWei)
	switch {
	case toPost && balance <= bond:
		return fail("claims need a bond of %g ETH, and %s: send %s over %.3g ETH", bond, worst, account, lacks)
	case lacks > 0 && claims.Bonded:
		return warn("%s, and %s: send %s over %.3g ETH", safe, worst, account, lacks)
	case lacks > 0:
		return warn("the account may be unable to open or answer a dispute, since %s: send %s over %.3g ETH", worst, account, lacks)
	case e.contract.Bond.Cmp(safety.SafeBond) < 0:
		return warn("at today's fees an answer costs more than a doubter's deposit repays: that takes a relay with a bond of %.3g ETH, not %g",
			runway.Ether(safety.SafeBond), bond)
	case toPost:
		return ok("none is posted yet; `grubrelay run` asks to post %g ETH, and beside that %s", bond, worst)
	case !claims.Bonded:
		return ok("a watcher needs none; %s, which the account has", worst)
	}
	return ok("%g ETH is posted, and %s; %s, which the account has", bond, safe, worst)
}

func (e *exam) budget(ctx context.Context) finding {
	if e.contract == nil || e.DaemonSafety == nil {
		return needs("a running daemon")
	}
	safety := e.DaemonSafety(ctx, e.contract)
	switch {
	case safety == nil:
		return needs("a running daemon that claims or watches")
	case safety.FalseHeight != 0:
		return warn("a false claim of height %d can be read, unless the Bitcoin node is behind: keep the daemon running to undo it",
			safety.FalseHeight)
	case safety.BudgetLeft <= safety.Budget/2:
		return warn("lost disputes have left %d of the daemon's %d: check that the Bitcoin node is in step", safety.BudgetLeft, safety.Budget)
	default:
		return ok("the daemon may lose %d more disputes, of %d", safety.BudgetLeft, safety.Budget)
	}
}

func (e *exam) disputes(ctx context.Context) finding {
	if e.contract == nil || e.contract.Trust != relay.TrustOptimistic {
		return needs("an optimistic relay")
	}
	claims, err := e.contract.Claims(ctx, common.Address{})
	if err != nil {
		return failed(err)
	}
	open := cmp.Or(claims.Dispute, claims.Audit)
	if open != nil {
		return warn("the headers up to %d must be shown by %s: if they are true, keep `grubrelay run` going until it has shown them",
			open.Height, open.Deadline.Format(time.RFC3339))
	}
	return ok("none is open")
}
