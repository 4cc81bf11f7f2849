package feed

import (
	"github.com/ethereum/go-ethereum/common"
)

// What the changes to replicas may take of one transaction, below its caps of 2^24 gas and 128 KiB.
const (
	commitGas   = 15_000_000
	commitBytes = 120 << 10
)

// commitPlan is the changes to replicas that go with a digest.
type commitPlan struct {
	reload bool // Evict every replica at once.
	write  []common.Hash
	evict  []common.Hash
	more   bool // Wanted replicas did not fit.
}

// planCommit rewrites or evicts every live replica that the epoch outdates, and then adds as
// many new ones as fit in gas. keys holds the changed and the wanted keys, in a fixed order.
func planCommit(e epoch, keys [][32]byte, state chainState, p *placement, gas uint64) commitPlan {
	outdated := func(keyHash common.Hash) bool { return e.changed[keyHash].Key != nil && state.replicas[keyHash].Live }
	var spent uint64
	var size int
	for _, keyHash := range keys {
		if outdated(keyHash) {
			spent, size = spent+p.evict(), size+changeBytes
		}
	}
	if e.Bulk || spent > gas || size > commitBytes {
		return commitPlan{reload: true, more: len(p.wanted) > 0}
	}
	var plan commitPlan
	for _, keyHash := range keys {
		replica, record := state.replicas[keyHash], p.wanted[keyHash]
		if p.wants(keyHash) && (outdated(keyHash) || !replica.Live) {
			extraGas, extraSize := p.write(record.Shape, shape{replica.Form, replica.Length}), changeBytes+int(record.Shape.Length)
			if outdated(keyHash) {
				extraGas, extraSize = extraGas-p.evict(), extraSize-changeBytes
			}
			if spent+extraGas <= gas && size+extraSize <= commitBytes {
				spent, size, plan.write = spent+extraGas, size+extraSize, append(plan.write, keyHash)
				continue
			}
			plan.more = plan.more || extraGas+p.evict() <= gas // Or else it never fits.
		}
		if outdated(keyHash) {
			plan.evict = append(plan.evict, keyHash)
		}
	}
	return plan
}
