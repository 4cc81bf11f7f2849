package doctor

import (
	"cmp"
	"context"
	"time"

	"github.com/ethereum/go-ethereum/common"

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
		return fail("a relay with trust %s has no claims to watch: use another --role", e.contract.Trust)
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
	bond, balance := runway.Ether(e.contract.Bond), runway.Ether(wei)
	reserve, toPost := runway.Reserve(e.contract.Bond), !claims.Bonded && e.Role != relay.RoleWatcher
	if toPost {
		reserve += bond
	}
	switch {
	case toPost && balance <= bond:
		return fail("claims need a bond of %g ETH, and disputes half as much: send %s over %.3g ETH", bond, account, reserve-balance)
	case balance < reserve:
		return warn("%s may be unable to open or answer a dispute, which takes up to half a bond: send it %.3g ETH", account, reserve-balance)
	case toPost:
		return ok("none is posted yet; `grubrelay run` asks to post %g ETH", bond)
	case e.Role == relay.RoleWatcher:
		return ok("a watcher needs none, and the account can pay any deposit")
	}
	return ok("%g ETH is posted, and the account can pay for any dispute", bond)
}

func (e *exam) disputes(ctx context.Context) finding {
	if e.contract == nil || e.contract.Trust != relay.TrustOptimistic {
		return needs("an optimistic relay")
	}
	claims, err := e.contract.Claims(ctx, common.Address{})
	if err != nil {
		return failed(err)
	}
	if open := cmp.Or(claims.Dispute, claims.Audit); open != nil {
		return warn("the headers up to %d must be shown by %s: if they are true, keep `grubrelay run` going until it has shown them",
			open.Height, open.Deadline.Format(time.RFC3339))
	}
	return ok("none is open")
}
