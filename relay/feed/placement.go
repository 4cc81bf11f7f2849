package feed

import (
	"log/slog"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/lru"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/contracts/feedbind"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/store"
)

const (
	// maxWanted bounds the replicas that reads can queue for the next commit.
	maxWanted = 16_384
	// maxReadLately bounds the keys without a replica whose refreshes the policy hears of.
	maxReadLately = 16_384
	// batchMemory is about how many deliveries the usual batch is averaged over.
	batchMemory = 64
)

// placement puts reads and writes to the policy, with their prices, and keeps its answers.
// Nothing here bears on what a read returns: which replicas exist is read from the chain.
type placement struct {
	prices
	policy policy.Policy
	record store.Record
	logger *slog.Logger
	// wanted holds the records whose replica is yet to be written.
	wanted     map[common.Hash]write
	readLately lru.BasicLRU[common.Hash, struct{}]
	// judged is the last sequence of the ledger that the policy has been told of.
	judged uint64
}

func openPlacement(chosen policy.Policy, record store.Record, logger *slog.Logger) (*placement, error) {
	saved, err := record.Load()
	if err == nil && chosen == nil {
		chosen, err = policy.New(policy.Default, policy.Options{})
	}
	if err != nil {
		return nil, err
	}
	if saved != nil {
		if err := chosen.UnmarshalBinary(saved); err != nil {
			logger.Info("the feed's policy starts without history", "reason", err)
		}
	}
	return &placement{
		prices: prices{pathBytes: typicalPathBytes, batch: 1}, policy: chosen, record: record, logger: logger,
		wanted: map[common.Hash]write{}, readLately: lru.NewBasicLRU[common.Hash, struct{}](maxReadLately),
	}, nil
}

// save only warns of a failure, which costs some gas after a restart and nothing else.
func (p *placement) save() {
	state, err := p.policy.MarshalBinary()
	if err == nil {
		err = p.record.Save(state)
	}
	if err != nil {
		p.logger.Warn("the feed's policy was not saved", "error", err)
	}
}

func (p *placement) wants(keyHash common.Hash) bool { return p.wanted[keyHash].Key != nil }

// hit ignores the policy's answer: evicting costs the same now as at the next write, and forgoes hits.
func (p *placement) hit(keyHash common.Hash, replica feedbind.RecordReplicasReplica) {
	p.readLately.Add(keyHash, struct{}{})
	p.policy.Read(policy.Read{Key: policy.Key(keyHash[:]), Costs: p.costs(shape{replica.Form, replica.Length}, replica), Hit: true})
}

// read tells the policy of a read whose record is known, and notes if it wants a replica.
func (p *placement) read(keyHash common.Hash, record write, r policy.Read, live bool) {
	p.readLately.Add(keyHash, struct{}{})
	r.Key = policy.Key(keyHash[:])
	if p.policy.Read(r) && !live && len(p.wanted) < maxWanted {
		p.wanted[keyHash] = write{slices.Clone(record.Key), record.Shape}
	}
}

// judge tells the policy of each key that an epoch changes, once however often it was written,
// since only the commit costs gas.
func (p *placement) judge(e epoch, order [][32]byte, state chainState) {
	for _, keyHash := range order {
		change, replica := e.changed[keyHash], state.replicas[keyHash]
		if change.sequence <= p.judged {
			continue
		}
		delete(p.wanted, keyHash)
		if change.refresh && !replica.Live && !p.readLately.Contains(keyHash) {
			continue // Its thousands of unread keys would crowd the policy's memory.
		}
		if change.Shape.Length != 0 && p.policy.Write(policy.Write{
			Key: policy.Key(keyHash[:]), Costs: p.costs(change.Shape, replica), Replicated: replica.Live && !e.Bulk, Unscanned: true,
		}) {
			p.wanted[keyHash] = change.write
		}
	}
	p.judged = e.Sequence
}

// countBatches follows how many deliveries share a transaction, whoever sends them.
func (p *placement) countBatches(logs []types.Log) {
	sizes := map[common.Hash]int{}
	var deliveries []common.Hash
	for _, log := range logs {
		if _, err := binding.UnpackDeliveredEvent(&log); err == nil {
			sizes[log.TxHash]++
			deliveries = append(deliveries, log.TxHash)
		}
	}
	for _, tx := range deliveries {
		share := 1 / p.batch
		p.batch = 1 / (share + (1/float64(sizes[tx])-share)/batchMemory)
	}
}
