package doctor

import (
	"context"
	"strings"

	"github.com/grubrelay/grubrelay/relay/internal/knowncode"
)

func (e *exam) code(ctx context.Context) finding {
	if e.contract == nil {
		return needs("the contract")
	}
	deployed, err := e.ethereum.Code(ctx, e.contract.Address)
	if err != nil {
		return failed(err)
	}
	origin, known, err := knowncode.Identify(ctx, e.ethereum, e.contract.Address, deployed)
	switch {
	case err != nil:
		return failed(err)
	case !known:
		return warn("%s", knowncode.Unknown)
	case origin.Release == "":
		return ok("it is what this version deploys")
	case len(origin.Faults) == 0:
		return ok("it is that of release %s, with no known faults", origin.Release)
	default:
		return warn("it is that of release %s, in which %s: docs/running.md says how to move to a new deployment",
			origin.Release, strings.Join(origin.Faults, "; "))
	}
}
