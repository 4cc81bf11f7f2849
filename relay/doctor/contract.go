package doctor

import (
	"context"
	"errors"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/runway"
)

func (e *exam) attach(ctx context.Context) finding {
	if e.ethereum == nil {
		return needs("an Ethereum node")
	}
	contract, err := e.Attach(ctx, e.ethereum)
	if err != nil {
		return failed(err)
	}
	e.contract = contract
	return ok("%s relays %s from height %d, with trust %s", contract.Address, contract.NetworkName(), contract.Anchor.Height, contract.Trust)
}

func (e *exam) sameNetwork(ctx context.Context) finding {
	if e.contract == nil || e.bitcoin == nil {
		return needs("the contract and a Bitcoin node")
	}
	if e.network.Genesis != e.contract.Genesis {
		return fail("the node is on %s, but the contract relays %s: use the %s of a node of that network",
			e.network.Name, e.contract.NetworkName(), setting.BitcoinURL)
	}
	anchor := e.contract.Anchor
	headers, err := e.bitcoin.Headers(ctx, anchor.Height, 1)
	if err != nil {
		return failed(err)
	}
	if len(headers) == 1 && headers[0].Hash() != anchor.Hash {
		return fail("the contract's anchor, %s, is not the node's block %d: use a node of the contract's chain, or deploy anew",
			anchor.Hash, anchor.Height)
	}
	height, err := e.contract.Height(ctx)
	if err != nil {
		return failed(err)
	}
	if height > e.tip {
		return warn("the node is at height %d, behind the contract at %d: let it sync", e.tip, height)
	}
	at, hash, err := e.contract.Tip(ctx)
	if errors.Is(err, eth.ErrLogsPruned) && e.Tip != nil {
		at, hash, err = e.Tip(ctx, e.contract)
	}
	// Other checks report on the logs and the store, where the hash comes from.
	if err == nil && hash != (chainhash.Hash{}) {
		if best, err := e.bitcoin.Headers(ctx, at, 1); err == nil && len(best) == 1 && best[0].Hash() != hash {
			return warn("the contract's tip, %s, is not the node's block %d: it is on another branch, until a relayer has one with more work",
				hash, at)
		}
	}
	return ok("the node has the contract's anchor; the contract is at height %d of %d", height, e.tip)
}

// loadKey sets the signer, or says why there is none.
func (e *exam) loadKey() finding {
	if e.signer != nil { // A keystore asks for its password only once.
		return finding{}
	}
	signer, err := e.Signer()
	switch {
	case err != nil:
		return failed(err)
	case signer == nil && e.Role == relay.RoleProvider:
		return warn("there is none, so this provider serves proofs but answers no requests: set a %s or a %s",
			setting.KeyFile, setting.Keystore)
	case signer == nil:
		return fail("there is none: set a %s or a %s", setting.KeyFile, setting.Keystore)
	}
	e.signer = signer
	return finding{}
}

func (e *exam) key(ctx context.Context) finding {
	missing := e.loadKey()
	signer := e.signer
	if signer == nil {
		return missing
	}
	if e.contract == nil || e.Role == relay.RoleProvider || e.Role == relay.RoleWatcher {
		return ok("of account %s", signer.Address())
	}
	owner, err := e.contract.Owner(ctx)
	switch {
	case err != nil:
		return failed(err)
	case owner == signer.Address():
		return ok("of account %s, the contract's owner", owner)
	case e.contract.Trust == relay.TrustOwner:
		return fail("it is that of %s, but only the owner, %s, may commit: use the owner's key, or the %s",
			signer.Address(), owner, setting.ProviderRole)
	}
	return ok("of account %s, which may commit but, not being the owner, places no replicas", signer.Address())
}

func (e *exam) balance(ctx context.Context) finding { return e.funds(ctx, runway.Funds.Daily) }

// funds judges the account's balance by what a day costs.
func (e *exam) funds(ctx context.Context, costOfDay func(runway.Funds) float64) finding {
	if e.signer == nil || e.ethereum == nil {
		return needs("the key and an Ethereum node")
	}
	account := e.signer.Address()
	funds, err := runway.Read(ctx, e.ethereum, account)
	if err != nil {
		return failed(err)
	}
	const week = "send it about %.2g ETH for each week"
	daily := costOfDay(funds)
	days, gwei := funds.Balance/daily, funds.GasPrice*1e9
	switch {
	// A node wants the whole gas limit paid for at the fee cap, which is up to four times the cost.
	case funds.Balance <= 4*funds.Commit:
		return fail("%s has %.9f ETH, too little for a commit: "+week, account, funds.Balance, 7*daily)
	case days < runway.LowDays:
		return warn("%s has %.6f ETH, enough for %.1f days at %.3g gwei: "+week, account, funds.Balance, days, gwei, 7*daily)
	case e.MaxFeeGwei > 0 && gwei > e.MaxFeeGwei:
		return warn("gas costs %.3g gwei, above the ceiling of %g, so transactions will wait: raise the %s",
			gwei, e.MaxFeeGwei, setting.FeeCeiling)
	case days > 3650:
		return ok("%.4f ETH, enough for over 10 years at %.3g gwei", funds.Balance, gwei)
	}
	return ok("%.4f ETH, enough for %.0f days at %.3g gwei", funds.Balance, days, gwei)
}
