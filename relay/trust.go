package relay

import (
	"context"
	"fmt"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/store"
)

// Trust says whom a deployment believes about Bitcoin.
type Trust string

const (
	// TrustPoW has the contract check Bitcoin's header rules. Anyone may submit.
	TrustPoW Trust = "pow"
	// TrustOwner has the contract believe the digests that its owner posts.
	TrustOwner Trust = "owner"
)

// trustMode is all that differs between the relay's contracts. A mode knows
// nothing but its arguments, and sends nothing.
type trustMode interface {
	// creation returns the code that deploys the contract.
	creation(network btc.Network, anchor btc.State, options DeployOptions) ([]byte, error)
	// checksRules reports whether the contract holds headers to Bitcoin's rules.
	// One that does not takes commits from its owner alone.
	checksRules() bool
	// plan returns the next move.
	plan(ctx context.Context, s situation) (plan, error)
	// encode returns the cheapest call that makes the move.
	encode(s situation, next plan) (eth.Tx, error)
	// prove returns the proof of a block that the contract has.
	prove(headers store.HeaderLog, now standing, height uint32) (HeaderProof, error)
}

func (t Trust) mode() (trustMode, error) {
	switch t {
	case TrustPoW:
		return powMode{}, nil
	case TrustOwner:
		return ownerMode{}, nil
	}
	return nil, fmt.Errorf("unknown trust mode %q: use %s or %s", t, TrustPoW, TrustOwner)
}
