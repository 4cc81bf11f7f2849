package relay

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/store"
)

// Trust says whom a deployment believes about Bitcoin.
type Trust string

const (
	// TrustPoW has the contract check Bitcoin's header rules. Anyone may submit.
	TrustPoW Trust = "pow"
	// TrustOwner has the contract believe the digests that its owner posts.
	TrustOwner Trust = "owner"
	// TrustOptimistic has the contract check a header only when it is read or doubted. Anyone with a bond may claim.
	TrustOptimistic Trust = "optimistic"
)

// trustMode is all that differs between the relay's contracts. A mode knows
// nothing but its arguments, and sends nothing.
type trustMode interface {
	// creation returns the code that deploys the contract.
	creation(network btc.Network, anchor btc.State, options DeployOptions) ([]byte, error)
	// checksRules reports whether the contract holds headers to Bitcoin's rules.
	// One that does not takes commits from its owner alone.
	checksRules() bool
	// read asks the contract where it stands.
	read(c *Contract, call caller, account common.Address) (reading, error)
	// defend returns a move that has a deadline and needs no Bitcoin node, if there is one.
	defend(s situation) (plan, error)
	// plan returns the next move.
	plan(ctx context.Context, s situation) (plan, error)
	// encode returns the cheapest call that makes the move.
	encode(s situation, next plan) (eth.Tx, error)
	// prove returns the proof of a block that the contract has. Where proofs carry
	// their confirmations, it has as many of these as there are.
	prove(headers store.HeaderLog, now standing, height, confirmations uint32) (HeaderProof, error)
}

func (t Trust) mode() (trustMode, error) {
	switch t {
	case TrustPoW:
		return powMode{}, nil
	case TrustOptimistic:
		return optimisticMode{}, nil
	case TrustOwner:
		return ownerMode{}, nil
	}
	return nil, fmt.Errorf("unknown trust mode %q: use %s, %s or %s", t, TrustPoW, TrustOptimistic, TrustOwner)
}

// caller calls the contract in one Ethereum block.
type caller func(data []byte) ([]byte, error)

// reading is the heads that can be read, the tip's first, and an optimistic relay's claims.
type reading struct {
	heads  []calldata.Head
	claims *claimState
}

// headMode is what the modes of HeadRelay.sol share.
type headMode struct{}

func (headMode) read(_ *Contract, call caller, _ common.Address) (reading, error) {
	heads, err := parseHeads(call(powBinding.PackHeads()))
	return reading{heads: heads[:]}, err
}

func (headMode) defend(situation) (plan, error) { return plan{}, nil }

func (headMode) prove(headers store.HeaderLog, now standing, height, _ uint32) (HeaderProof, error) {
	return now.prove(headers, height)
}
