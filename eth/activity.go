package eth

import (
	"maps"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
)

// routineTopics are ERC-20's, which a token in use logs in nearly every block.
var routineTopics = []common.Hash{
	crypto.Keccak256Hash([]byte("Transfer(address,address,uint256)")),
	crypto.Keccak256Hash([]byte("Approval(address,address,uint256)")),
}

// activity counts the logs of contracts that ride along in Follow's queries.
type activity struct {
	mu   sync.Mutex
	logs map[common.Address]uint64
	// gaps counts the updates that left those contracts out, or were of a reorg.
	gaps uint64
	// failed leaves them out of the next update, so that a flood of their logs cannot hold Follow up.
	failed bool
}

// Activity returns a number that grows when a contract may have logged anything but an ERC-20 transfer or approval.
// It makes no call: from the first time that a contract is named, Follow asks for its logs beside its own.
func (c *Client) Activity(contract common.Address) uint64 {
	a := &c.activity
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.logs == nil {
		a.logs = map[common.Address]uint64{}
	}
	seen := a.logs[contract]
	a.logs[contract] = seen
	return seen + a.gaps
}

// widen returns a filter that also has the contracts, if it can.
func (a *activity) widen(own Filter) (_ Filter, widened bool) {
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.failed || len(own.Addresses) == 0 || len(own.Topics) > 0 {
		return own, false
	}
	return Filter{Addresses: slices.AppendSeq(slices.Clone(own.Addresses), maps.Keys(a.logs))}, true
}

// sift counts an update's logs, and leaves in it only those that were asked for.
func (a *activity) sift(update *Update, own Filter, widened bool, err error) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.failed = err != nil
	if err == nil && (!widened || update.Reorged) {
		a.gaps++
	}
	if !widened {
		return
	}
	for _, log := range update.Logs {
		_, counted := a.logs[log.Address]
		if counted && (len(log.Topics) == 0 || !slices.Contains(routineTopics, log.Topics[0])) {
			a.logs[log.Address]++
		}
	}
	update.Logs = slices.DeleteFunc(update.Logs, func(log types.Log) bool { return !slices.Contains(own.Addresses, log.Address) })
}
