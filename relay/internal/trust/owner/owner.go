// Package owner serves OwnerRelay.sol, which believes its owner's digests.
package owner

import (
	"math"
	"math/big"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
)

var binding = relaybind.NewOwnerRelay()

// Kind describes the mode.
var Kind = trust.Kind{
	Creation:  creation,
	Surcharge: trust.NoSurcharge,
	New:       func(setup trust.Setup) trust.Mode { return mode{trust.HeadMode{Setup: setup}} },
}

func creation(network btc.Network, terms trust.Terms) ([]byte, error) {
	arguments := binding.PackConstructor(network.Genesis, calldata.ChainState(terms.Anchor), big.NewInt(int64(terms.PoolSize)))
	return append(common.FromHex(relaybind.OwnerRelayMetaData.Bin), arguments...), nil
}

type mode struct{ trust.HeadMode }

func (m mode) Observe(_ trust.Caller, s trust.Facts) (trust.View, error) {
	return view{m.Setup, s}, nil
}

type view struct {
	trust.Setup
	trust.Facts
}

func (v view) Next() trust.Action {
	// An unknown tip above the node's may be this very chain, further on.
	wins := v.Tip != nil || v.Best >= v.Latest.Height
	return v.Follow(wins, v.Shared, math.MaxUint32)
}

func (v view) Encode(action trust.Action, replicas []uint32) (eth.Tx, error) {
	commit := action.(trust.Commit)
	tip, err := v.Headers.At(commit.Last)
	if err != nil {
		return eth.Tx{}, err
	}
	posted := calldata.Posted(v.Latest, tip)
	if commit.Kind == trust.Fork {
		return v.Tx(binding.PackReorganize(posted, tip.Hash, commit.Base)), nil
	}
	if len(replicas) == 0 {
		return v.Tx(binding.PackCommit(posted, tip.Hash)), nil
	}
	words := make([][32]byte, len(replicas))
	for i, height := range replicas {
		entry, err := v.Headers.At(height)
		if err != nil {
			return eth.Tx{}, err
		}
		words[i] = calldata.Replica(entry)
	}
	return v.Tx(binding.PackCommitAndReplicate(posted, tip.Hash, words)), nil
}
