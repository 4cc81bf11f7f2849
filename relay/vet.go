package relay

import (
	"context"
	"fmt"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

// vetRules refuses a contract that is for another network, or that was deployed with other rules than its network's.
func (r *Relay) vetRules(ctx context.Context) error {
	c := r.contract
	if r.network.Genesis != c.Genesis {
		return fmt.Errorf("the Bitcoin node is on %s, but the contract relays %s: point --btc-url at a node of that network",
			r.network.Name, c.NetworkName())
	}
	if c.Trust != TrustPoW {
		return nil
	}
	rules, err := eth.View(ctx, c.client, c.Address, powBinding.PackRules(), powBinding.UnpackRules)
	if err == nil && rules != calldata.Rules(r.network) {
		return fmt.Errorf("the contract enforces %+v, which are not the rules of %s: do not trust it, and deploy another", rules, r.network.Name)
	}
	return err
}

// vetAnchor refuses an anchor whose state is not what the node's headers give. A
// false period start, say, would let the deployer choose the next difficulty.
func (r *Relay) vetAnchor(ctx context.Context) error {
	claimed := r.contract.Anchor
	actual, err := btc.Anchor(ctx, r.config.Bitcoin, claimed.Height)
	switch {
	case err != nil:
		return err
	case actual.Hash != claimed.Hash:
		return r.anchorLost()
	case r.contract.Trust == TrustPoW && actual.PeriodStart != 0 && actual != claimed:
		return fmt.Errorf("the contract's anchor has other times, difficulty or work than block %d has: do not trust it, and deploy another", claimed.Height)
	}
	return nil
}

func (r *Relay) anchorLost() error {
	return fmt.Errorf("the relay's anchor, block %s at height %d, is not in the Bitcoin node's best chain: check --btc-url, or deploy again",
		r.contract.Anchor.Hash, r.contract.Anchor.Height)
}

func (r *Relay) isOwner(ctx context.Context) (bool, error) {
	owner, err := r.contract.Owner(ctx)
	return err == nil && owner == r.config.Sender.Address(), err
}

func (r *Relay) requireOwner(ctx context.Context) error {
	owner, err := r.contract.Owner(ctx)
	if err == nil && owner != r.config.Sender.Address() {
		return fmt.Errorf("the key is that of %s, but only the contract's owner, %s, may commit: use the owner's key, or --role provider",
			r.config.Sender.Address(), owner)
	}
	return err
}
