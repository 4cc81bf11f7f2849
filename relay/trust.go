package relay

import (
	"fmt"

	"github.com/grubrelay/grubrelay/relay/internal/trust"
	"github.com/grubrelay/grubrelay/relay/internal/trust/optimistic"
	"github.com/grubrelay/grubrelay/relay/internal/trust/owner"
	"github.com/grubrelay/grubrelay/relay/internal/trust/pow"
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

func (t Trust) kind() (trust.Kind, error) {
	switch t {
	case TrustPoW:
		return pow.Kind, nil
	case TrustOptimistic:
		return optimistic.Kind, nil
	case TrustOwner:
		return owner.Kind, nil
	}
	return trust.Kind{}, fmt.Errorf("unknown trust mode %q: use %s, %s or %s", t, TrustPoW, TrustOptimistic, TrustOwner)
}
