package headers

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/grubrelay/grubrelay/benchmarks/internal/batchbind"
	"github.com/grubrelay/grubrelay/relay"
)

const batchSize, batchesOfAKind = 10, 8

// batches returns the gas of calls that verify ten payments by carried proof: all of one block, or each of its own.
// The blocks are at random depths from 6 to 99.
func (b bench) batches(ctx context.Context) (oneBlock, tenBlocks []uint64, err error) {
	m, err := b.openMarket(ctx, &batchbind.BatchVerifierMetaData, "never")
	if err != nil {
		return nil, nil, err
	}
	defer m.Close()
	random := rand.New(m.source)
	for range batchesOfAKind {
		extraDepths := random.Perm(mostDepth - leastDepth + 1)
		together, err := m.recordAll(ctx, m.mineAt(extraDepths[:1], batchSize))
		if err != nil {
			return nil, nil, err
		}
		apart, err := m.recordAll(ctx, m.mineAt(extraDepths[1:1+batchSize], 1))
		if err != nil {
			return nil, nil, err
		}
		oneBlock, tenBlocks = append(oneBlock, together), append(tenBlocks, apart)
	}
	return oneBlock, tenBlocks, nil
}

// mineAt extends the chain so that the blocks at these depths beyond the least have so many payments each.
func (m *market) mineAt(extraDepths []int, each int) (mined []paid) {
	for depth := mostDepth; depth > 0; depth-- {
		if slices.Contains(extraDepths, depth-leastDepth) {
			mined = append(mined, m.minePayments(each)...)
		} else {
			m.mineEmpty(1)
		}
	}
	return mined
}

func (m *market) recordAll(ctx context.Context, payments []paid) (uint64, error) {
	proofs, err := m.prove(ctx, payments)
	if err != nil {
		return 0, err
	}
	var rawTxs [][]byte
	for _, proof := range proofs {
		rawTxs = append(rawTxs, proof.Tx)
	}
	return m.send(ctx, batchbind.NewBatchVerifier().PackRecordAll(rawTxs, relay.ShareProofs(proofs)))
}
