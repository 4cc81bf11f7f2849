package relay

import (
	"context"
	"encoding/binary"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

// maxProvenHeaders keeps a proof-of-work batch near 88 KB and 4.5M gas.
const maxProvenHeaders = 2000

// powMode serves PowRelay.sol, which checks every header.
type powMode struct{ headMode }

func (powMode) checksRules() bool { return true }

func (powMode) creation(network btc.Network, anchor btc.State, options DeployOptions) ([]byte, error) {
	arguments := powBinding.PackConstructor(network.Genesis, calldata.ChainState(anchor), big.NewInt(int64(options.PoolSize)), calldata.Rules(network))
	return append(common.FromHex(relaybind.PowRelayMetaData.Bin), arguments...), nil
}

func (m powMode) plan(ctx context.Context, s situation) (next plan, err error) {
	if next = s.follow(m.outweighs(s)); next.move == fork {
		next.parent, err = m.stagedHeight(ctx, s)
	}
	return s.sized(next, maxProvenHeaders), err
}

// outweighs reports whether the node's branch can be shown to have more work than the contract's.
func (powMode) outweighs(s situation) bool {
	if s.tip != nil {
		return s.bestWork.Cmp(calldata.Work(s.tip.Header)) > 0
	}
	return s.witnessTip != nil && s.bestWork.Cmp(s.latest.WorkCeiling()) > 0
}

// stagedHeight returns where our fork goes on: after what we staged, or else at its base.
func (powMode) stagedHeight(ctx context.Context, s situation) (uint32, error) {
	number, err := eth.View(ctx, s.contract.client, s.contract.Address, powBinding.PackStagedForks(s.account), powBinding.UnpackStagedForks)
	if err != nil {
		return 0, err
	}
	var word [32]byte
	number.FillBytes(word[:])
	height := calldata.StagedHeight(word)
	if height <= s.shared || height >= s.best {
		return s.shared, nil
	}
	base, err := s.headers.At(s.shared)
	if err != nil {
		return 0, err
	}
	if tip, err := s.headers.At(height); err != nil || calldata.Staged(base, tip) != word {
		return s.shared, err
	}
	return height, nil
}

func (m powMode) encode(s situation, next plan) (eth.Tx, error) {
	batch, err := calldata.Batch(s.headers, next.parent, next.last)
	switch {
	case err != nil:
		return eth.Tx{}, err
	case next.move == fork:
		return m.encodeFork(s, batch)
	case len(next.replicas) == 0 && s.contract.takesPacked:
		return s.call(append(powBinding.PackSubmitPacked3836(), batch...)), nil
	case len(next.replicas) == 0:
		return s.call(powBinding.PackSubmit(batch)), nil
	}
	var positions []byte
	var older [][]byte
	for _, replica := range next.replicas {
		if replica.height > next.parent {
			positions = binary.BigEndian.AppendUint16(positions, uint16(replica.height-next.parent-1))
			continue
		}
		proof, err := s.blockProof(s.headers, replica.height)
		if err != nil {
			return eth.Tx{}, err
		}
		older = append(older, proof)
	}
	if len(older) == 0 && s.contract.takesPacked {
		call := binary.BigEndian.AppendUint16(powBinding.PackSubmitPackedAndReplicate117(), uint16(len(positions)))
		return s.call(slices.Concat(call, positions, batch)), nil
	}
	return s.call(powBinding.PackSubmitAndReplicate(batch, positions, older)), nil
}

func (powMode) encodeFork(s situation, batch []byte) (eth.Tx, error) {
	base, err := s.blockProof(s.headers, s.shared)
	var rival []byte
	if s.tip != nil {
		rival = calldata.Rival(*s.tip)
	}
	return s.call(powBinding.PackSubmitFork(base, batch, rival)), err
}
