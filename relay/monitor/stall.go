package monitor

import (
	"errors"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
)

// Stall says why the relay is not ready, or is empty if it is. It is for the public, and names no node or account.
func (m *Monitor) Stall(sources Sources) string {
	status := sources.Status()
	problem, seen := m.ready(status), m.nodes.tips(m.config.Now)
	switch {
	case seen.Bitcoin.Err != nil || errors.Is(problem, btc.ErrUnavailable):
		return "its Bitcoin node does not answer"
	case seen.Ethereum.Err != nil || errors.Is(problem, eth.ErrUnavailable):
		return "its Ethereum endpoint does not answer"
	case m.silence(sources, status, seen) > 0:
		return "its Ethereum endpoint shows no new block"
	case problem == nil:
		return ""
	case status.Fault != nil || status.Notice != "":
		return "it needs its operator"
	}
	return problem.Error()
}
