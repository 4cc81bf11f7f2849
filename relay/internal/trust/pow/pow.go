// Package pow serves PowRelay.sol, which checks every header.
package pow

import (
	"encoding/binary"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
)

// PackedRevision is the first that takes a batch without ABI encoding.
const PackedRevision = 2

var binding = relaybind.NewPowRelay()

// Kind describes the mode.
var Kind = trust.Kind{
	ChecksRules: true,
	Creation:    creation,
	Surcharge:   trust.NoSurcharge,
	New:         func(setup trust.Setup) trust.Mode { return mode{trust.HeadMode{Setup: setup}} },
}

func creation(network btc.Network, terms trust.Terms) ([]byte, error) {
	anchor, poolSize := calldata.ChainState(terms.Anchor), big.NewInt(int64(terms.PoolSize))
	arguments := binding.PackConstructor(network.Genesis, anchor, poolSize, calldata.Rules(network))
	return append(common.FromHex(relaybind.PowRelayMetaData.Bin), arguments...), nil
}

type mode struct{ trust.HeadMode }

type view struct {
	trust.Setup
	trust.Facts
	// staged is where our fork goes on: after what we have staged, or else at its base.
	staged uint32
}

func (m mode) Observe(call trust.Caller, s trust.Facts) (_ trust.View, err error) {
	v := view{m.Setup, s, s.Shared}
	commit, commits := v.Next().(trust.Commit)
	if commits && commit.Kind == trust.Fork {
		v.staged, err = m.stagedHeight(call, s)
	}
	return v, err
}

func (m mode) stagedHeight(call trust.Caller, s trust.Facts) (uint32, error) {
	reply, err := call(binding.PackStagedForks(m.Account))
	if err != nil {
		return 0, err
	}
	if len(reply) != 32 {
		return 0, trust.ErrNotShown
	}
	word := [32]byte(reply)
	height := calldata.StagedHeight(word)
	if height <= s.Shared || height >= s.Best {
		return s.Shared, nil
	}
	base, err := m.Headers.At(s.Shared)
	if err != nil {
		return 0, err
	}
	tip, err := m.Headers.At(height)
	if err != nil || calldata.Staged(base, tip) != word {
		return s.Shared, err
	}
	return height, nil
}

func (v view) Next() trust.Action {
	return v.Follow(v.Synced && v.outweighs(), v.staged, trust.MaxCheckedHeaders)
}

// outweighs reports whether the node's branch can be shown to have more work than the contract's.
func (v view) outweighs() bool {
	if v.Tip != nil {
		return v.BestWork.Cmp(calldata.Work(v.Tip.Header)) > 0
	}
	return v.WitnessTip != nil && v.BestWork.Cmp(v.Latest.WorkCeiling()) > 0
}

func (v view) Encode(action trust.Action, replicas []uint32) (eth.Tx, error) {
	commit := action.(trust.Commit)
	batch, err := calldata.Batch(v.Headers, commit.Parent, commit.Last)
	packed := v.Revision >= PackedRevision
	switch {
	case err != nil:
		return eth.Tx{}, err
	case commit.Kind == trust.Fork:
		return v.encodeFork(batch)
	case len(replicas) == 0 && packed:
		return v.Tx(slices.Concat(binding.PackSubmitPacked3836(), batch)), nil
	case len(replicas) == 0:
		return v.Tx(binding.PackSubmit(batch)), nil
	}
	var positions []byte
	var older [][]byte
	for _, height := range replicas {
		if height > commit.Parent {
			positions = binary.BigEndian.AppendUint16(positions, uint16(height-commit.Parent-1))
			continue
		}
		proof, err := v.Prove(v.Headers, height)
		if err != nil {
			return eth.Tx{}, err
		}
		older = append(older, proof.OfBlock())
	}
	if len(older) == 0 && packed {
		// A call without arguments is the binding's own selector, which every relay of the process shares. Never append to it.
		length := binary.BigEndian.AppendUint16(nil, uint16(len(positions)))
		return v.Tx(slices.Concat(binding.PackSubmitPackedAndReplicate117(), length, positions, batch)), nil
	}
	return v.Tx(binding.PackSubmitAndReplicate(batch, positions, older)), nil
}

func (v view) encodeFork(batch []byte) (eth.Tx, error) {
	base, err := v.Prove(v.Headers, v.Shared)
	var rival []byte
	if v.Tip != nil {
		rival = calldata.Rival(*v.Tip)
	}
	return v.Tx(binding.PackSubmitFork(base.OfBlock(), batch, rival)), err
}
