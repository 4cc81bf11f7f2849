package relay

import (
	"context"
	"fmt"
	"math/big"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

// vetRules refuses a contract that is for another network, or that was deployed with other rules than its network's.
func (r *Relay) vetRules(ctx context.Context) error {
	c := r.contract
	if r.follower.Network.Genesis != c.Genesis {
		return fmt.Errorf("the Bitcoin node is on %s, but the contract relays %s: point --btc-url at a node of that network",
			r.follower.Network.Name, c.NetworkName())
	}
	if !r.kind.ChecksRules {
		return nil
	}
	rules, err := eth.View(ctx, c.client, c.Address, powBinding.PackRules(), powBinding.UnpackRules)
	if err == nil && rules != calldata.Rules(r.follower.Network) {
		return fmt.Errorf("the contract enforces %+v, which are not the rules of %s: do not trust it, and deploy another", rules, r.follower.Network.Name)
	}
	return err
}

// vetReserve warns of an account that lacks half a bond, which pays the largest deposit or the longest answer.
func (r *Relay) vetReserve(ctx context.Context) {
	if !r.commits() || r.contract.Bond == nil {
		return
	}
	reserve := new(big.Int).Rsh(r.contract.Bond, 1)
	if balance, err := r.contract.client.Balance(ctx, r.config.Sender.Address()); err == nil && balance.Cmp(reserve) < 0 {
		r.config.Logger.Warn("the account holds less than half a bond, so it may be unable to open or answer a dispute: fund it",
			"account", r.config.Sender.Address().Hex(), "wei", balance, "want", reserve)
	}
}

func (r *Relay) isOwner(ctx context.Context) (bool, error) {
	owner, err := r.contract.Owner(ctx)
	return err == nil && owner == r.config.Sender.Address(), err
}

// vetCommitter refuses a key whose commits the contract would not take.
func (r *Relay) vetCommitter(ctx context.Context) error {
	if !r.commits() || r.kind.ChecksRules {
		return nil
	}
	owner, err := r.contract.Owner(ctx)
	if err == nil && owner != r.config.Sender.Address() {
		return fmt.Errorf("the key is that of %s, but only the contract's owner, %s, may commit: use the owner's key, or --role provider",
			r.config.Sender.Address(), owner)
	}
	return err
}
