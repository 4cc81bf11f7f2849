package relay

import (
	"context"
	"fmt"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

// vetRules refuses a contract that is for another network, or that was deployed with other rules than its network's.
func (r *Relay) vetRules(ctx context.Context) error {
	c := r.contract
	if r.follower.Network.Genesis != c.Genesis {
		return fmt.Errorf("the Bitcoin node is on %s, but the contract relays %s: use the %s of a node of that network",
			r.follower.Network.Name, c.NetworkName(), setting.BitcoinURL)
	}
	if !r.kind.ChecksRules {
		return nil
	}
	rules, err := eth.View(ctx, c.client, c.Address, powBinding.PackRules(), powBinding.UnpackRules)
	if err == nil && rules != calldata.Rules(r.follower.Network) {
		return fmt.Errorf("the contract enforces %+v, which are not the rules of %s: do not trust it, and deploy another",
			rules, r.follower.Network.Name)
	}
	return err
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
		return fmt.Errorf("the key is that of %s, but only the contract's owner, %s, may commit: use the owner's key, or the %s",
			r.config.Sender.Address(), owner, setting.ProviderRole)
	}
	return err
}
