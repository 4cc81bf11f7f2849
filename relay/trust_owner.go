package relay

import (
	"context"
	"math"
	"math/big"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

// ownerMode serves OwnerRelay.sol, which believes its owner's digests.
type ownerMode struct{ headMode }

func (ownerMode) checksRules() bool { return false }

func (ownerMode) creation(network btc.Network, anchor btc.State, options DeployOptions) ([]byte, error) {
	arguments := ownerBinding.PackConstructor(network.Genesis, calldata.ChainState(anchor), big.NewInt(int64(options.PoolSize)))
	return append(common.FromHex(relaybind.OwnerRelayMetaData.Bin), arguments...), nil
}

func (ownerMode) plan(_ context.Context, s situation) (plan, error) {
	// An unknown tip above the node's may be this very chain, further on.
	return s.sized(s.follow(s.tip != nil || s.best >= s.latest.Height), math.MaxUint32), nil
}

func (ownerMode) encode(s situation, next plan) (eth.Tx, error) {
	tip, err := s.headers.At(next.last)
	if err != nil {
		return eth.Tx{}, err
	}
	posted := calldata.Posted(s.latest, tip)
	if next.move == fork {
		return s.call(ownerBinding.PackReorganize(posted, tip.Hash, next.parent)), nil
	}
	if len(next.replicas) == 0 {
		return s.call(ownerBinding.PackCommit(posted, tip.Hash)), nil
	}
	words := make([][32]byte, len(next.replicas))
	for i, replica := range next.replicas {
		entry, err := s.headers.At(replica.height)
		if err != nil {
			return eth.Tx{}, err
		}
		words[i] = calldata.Replica(entry)
	}
	return s.call(ownerBinding.PackCommitAndReplicate(posted, tip.Hash, words)), nil
}
