package requests

import (
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
)

// FailedCallbacks returns the requests that a transaction settled although their
// consumer's callback reverted or ran out of gas. Their fees are spent.
func FailedCallbacks(contract common.Address, receipt *types.Receipt) (ids []uint64) {
	for _, log := range receipt.Logs {
		if log.Address != contract || len(log.Topics) == 0 {
			continue
		}
		event, err := binding.UnpackDeliveredEvent(log)
		if err == nil && !event.Accepted {
			ids = append(ids, event.Id)
		}
	}
	return ids
}
