package feed

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/contracts/feedbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/store"
)

// inspectBatch keeps one call well below the gas that endpoints allow.
const inspectBatch = 2048

var binding = feedbind.NewKeyValueFeed()

// Contract is a deployed feed. It is safe for concurrent use.
type Contract struct {
	Address common.Address
	ChainID uint64
	// DeployBlock is the Ethereum block that holds the deployment.
	DeployBlock uint64

	client    *eth.Client
	slotLimit int
	seen      *sightings
}

// Client returns the connection that the contract is read through.
func (c *Contract) Client() *eth.Client { return c.client }

// StoreIdentity names the deployment, for store.Open.
func (c *Contract) StoreIdentity() string {
	return fmt.Sprintf("feed %s on chain %d", c.Address, c.ChainID)
}

// Head is the feed's digest on chain.
type Head struct {
	Digest    store.MapDigest `json:"digest"`
	UpdatedAt time.Time       `json:"updatedAt"`
}

// DeployTx is the transaction that deploys a feed under a gas schedule.
func DeployTx(schedule eth.Schedule) eth.Tx {
	arguments := binding.PackConstructor(big.NewInt(int64(slotLimitFor(schedule))))
	return eth.Tx{Data: append(common.FromHex(feedbind.KeyValueFeedMetaData.Bin), arguments...)}
}

// Deploy deploys an empty feed that the sender owns.
func Deploy(ctx context.Context, sender *eth.Sender) (*Contract, *types.Receipt, error) {
	client := sender.Client()
	schedule, err := client.Schedule(ctx)
	if err != nil {
		return nil, nil, err
	}
	chainID, err := client.ChainID(ctx)
	if err != nil {
		return nil, nil, err
	}
	receipt, err := sender.Send(ctx, DeployTx(schedule))
	if err != nil {
		return nil, receipt, fmt.Errorf("deploy the feed: %w", err)
	}
	return &Contract{receipt.ContractAddress, chainID, receipt.BlockNumber.Uint64(), client, slotLimitFor(schedule), new(sightings)},
		receipt, nil
}

// Attach reads the feed at an address.
func Attach(ctx context.Context, client *eth.Client, address common.Address) (*Contract, error) {
	chainID, err := client.ChainID(ctx)
	if err != nil {
		return nil, err
	}
	reply, err := eth.View(ctx, client, address, binding.PackSLOTVALUELIMIT(), eth.Raw)
	_, reverted := errors.AsType[*eth.RevertError](err)
	if err != nil && !reverted && !errors.Is(err, eth.ErrNoContract) {
		return nil, err
	}
	limit, err := binding.UnpackSLOTVALUELIMIT(reply)
	if err != nil {
		return nil, fmt.Errorf("there is no key-value feed at %s on chain %d: check that and the %s", address, chainID, setting.EthereumURL)
	}
	block, err := eth.View(ctx, client, address, binding.PackDEPLOYBLOCK(), binding.UnpackDEPLOYBLOCK)
	if err != nil {
		return nil, err
	}
	deployedIn, err := client.FirstBlockAt(ctx, block.Uint64())
	if err != nil {
		return nil, err
	}
	return &Contract{address, chainID, deployedIn, client, int(limit.Int64()), new(sightings)}, nil
}

// Head returns the current digest and when it was committed.
func (c *Contract) Head(ctx context.Context) (Head, error) {
	seen, err := eth.View(ctx, c.client, c.Address, binding.PackInspect(nil), binding.UnpackInspect)
	return headOf(seen), err
}

func headOf(seen feedbind.InspectOutput) Head {
	return Head{seen.Current, time.Unix(int64(seen.AsOf), 0).UTC()}
}

// Owner returns the account that may write.
func (c *Contract) Owner(ctx context.Context) (common.Address, error) {
	return eth.View(ctx, c.client, c.Address, binding.PackOwner(), binding.UnpackOwner)
}

// chainState is the contract at one version, with the replicas of some keys.
type chainState struct {
	Head
	version  [8]byte
	replicas map[common.Hash]feedbind.RecordReplicasReplica
}

func (c *Contract) inspect(ctx context.Context, block uint64, keyHashes [][32]byte) (chainState, error) {
	batches := slices.Collect(slices.Chunk(keyHashes, inspectBatch))
	if len(batches) == 0 {
		batches = append(batches, nil)
	}
	state := chainState{replicas: make(map[common.Hash]feedbind.RecordReplicasReplica, len(keyHashes))}
	for i, batch := range batches {
		reply, err := c.client.CallAt(ctx, block, c.Address, binding.PackInspect(batch))
		if err != nil {
			return chainState{}, err
		}
		seen, err := binding.UnpackInspect(reply)
		if err != nil || i > 0 && seen.Version != state.version || len(seen.Replicas) != len(batch) {
			return chainState{}, errMoved
		}
		state.Head, state.version = headOf(seen), seen.Version
		for j, keyHash := range batch {
			state.replicas[keyHash] = seen.Replicas[j]
		}
	}
	return state, nil
}

var errMoved = fmt.Errorf("%w: the feed changed while it was being read", eth.ErrUnavailable)

func explain(err error) error { return eth.Explain(err, &feedbind.KeyValueFeedMetaData) }
