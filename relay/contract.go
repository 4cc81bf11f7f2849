package relay

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/knowncode"
	"github.com/grubrelay/grubrelay/relay/internal/replicas"
	"github.com/grubrelay/grubrelay/relay/internal/requests"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
	"github.com/grubrelay/grubrelay/relay/internal/trust/pow"
)

// The contracts share their read side, for which powBinding serves.
var powBinding = relaybind.NewPowRelay()

// Contract is a deployed relay. Its fields never change, and it is safe for concurrent use.
type Contract struct {
	Address common.Address
	ChainID uint64
	// DeployBlock is the Ethereum block that holds the deployment. On Arbitrum it may be a few seconds earlier.
	DeployBlock uint64
	Trust       Trust
	// Genesis names the Bitcoin network.
	Genesis chainhash.Hash
	// Anchor is the state at the lowest block that can be proven.
	Anchor btc.State
	// PoolSize is the number of replicas that the contract can hold.
	PoolSize uint32
	// ChallengeWindow and Bond, in wei, are set with TrustOptimistic.
	ChallengeWindow time.Duration
	Bond            *big.Int

	client    *eth.Client
	origin    *knowncode.Origin // A pointer keeps Contract comparable.
	knownCode bool
	revision  int
}

// Attach reads the relay at an address.
func Attach(ctx context.Context, client *eth.Client, address common.Address) (*Contract, error) {
	chainID, err := client.ChainID(ctx)
	if err != nil {
		return nil, err
	}
	code, err := client.Code(ctx, address)
	if err != nil {
		return nil, err
	}
	if len(code) == 0 {
		return nil, fmt.Errorf("chain %d has no contract at %s: check the %s and the address, or run `grubrelay deploy`",
			chainID, address, setting.EthereumURL)
	}
	c := &Contract{Address: address, ChainID: chainID, client: client}
	c.origin = new(knowncode.Origin)
	if *c.origin, c.knownCode, err = knowncode.Identify(ctx, client, address, code); err != nil {
		return nil, err
	}
	err = c.readConstants(ctx)
	if err != nil && !errors.Is(err, eth.ErrUnavailable) && ctx.Err() == nil {
		return nil, fmt.Errorf("the contract at %s is not a header relay (%w): check the address", address, err)
	}
	if err != nil {
		return nil, err
	}
	c.revision, err = c.probeRevision(ctx)
	return c, err
}

// probeRevision asks for what the earlier revisions lack. For TrustPoW it sends an
// empty batch, which only a contract that has the function can call malformed.
func (c *Contract) probeRevision(ctx context.Context) (int, error) {
	switch c.Trust {
	case TrustOptimistic:
		revision, err := eth.View(ctx, c.client, c.Address, claimsBinding.PackREVISION(), claimsBinding.UnpackREVISION)
		if isRevert(err) {
			return 1, nil
		}
		if err != nil {
			return 0, err
		}
		return int(revision.Int64()), nil
	case TrustPoW:
		_, err := c.client.Call(ctx, c.Address, powBinding.PackSubmitPacked3836())
		if refusalOf(explain(err)) == "MalformedBatch" {
			return pow.PackedRevision, nil
		}
	}
	return 1, ctx.Err()
}

func isRevert(err error) bool {
	_, reverted := errors.AsType[*eth.RevertError](err)
	return reverted
}

// Shortcomings lists the known faults of the release that deployed the contract. Only a new deployment removes them.
func (c *Contract) Shortcomings() []string {
	if c.origin == nil {
		return nil
	}
	return slices.Clone(c.origin.Faults)
}

func (c *Contract) terms() trust.Terms {
	network, _ := btc.NetworkByGenesis(c.Genesis) // A network without a name has mainnet's rules.
	return trust.Terms{
		Address: c.Address, Anchor: c.Anchor, PoolSize: c.PoolSize, Window: c.ChallengeWindow, Bond: c.Bond,
		Revision: c.revision, MinDifficulty: network.MinDifficulty,
	}
}

func (c *Contract) readConstants(ctx context.Context) error {
	checksWork, err := eth.View(ctx, c.client, c.Address, powBinding.PackChecksProofOfWork(), powBinding.UnpackChecksProofOfWork)
	if err != nil {
		return err
	}
	c.Trust = TrustOwner
	if checksWork {
		c.Trust = TrustPoW
		if err := c.readTerms(ctx); err != nil {
			return err
		}
	}
	if c.Genesis, err = eth.View(ctx, c.client, c.Address, powBinding.PackGenesisHash(), powBinding.UnpackGenesisHash); err != nil {
		return err
	}
	anchor, err := eth.View(ctx, c.client, c.Address, powBinding.PackAnchor(), powBinding.UnpackAnchor)
	if err != nil {
		return err
	}
	poolSize, err := eth.View(ctx, c.client, c.Address, powBinding.PackPOOLSIZE(), powBinding.UnpackPOOLSIZE)
	if err != nil {
		return err
	}
	if poolSize.Sign() == 0 || poolSize.Cmp(big.NewInt(MaxPoolSize)) > 0 {
		return fmt.Errorf("its pool size is %s", poolSize)
	}
	block, err := eth.View(ctx, c.client, c.Address, powBinding.PackDEPLOYBLOCK(), powBinding.UnpackDEPLOYBLOCK)
	if err != nil {
		return err
	}
	c.Anchor, c.PoolSize = calldata.ParseChainState(anchor), uint32(poolSize.Uint64())
	c.DeployBlock, err = c.client.FirstBlockAt(ctx, block.Uint64())
	return err
}

// Client returns the connection that the contract is read through.
func (c *Contract) Client() *eth.Client { return c.client }

// StoreIdentity names the deployment, for store.Open.
func (c *Contract) StoreIdentity() string {
	return fmt.Sprintf("relay %s on chain %d, anchored at %s", c.Address, c.ChainID, c.Anchor.Hash)
}

// NetworkName returns the name of the Bitcoin network, or its genesis hash if it has none.
func (c *Contract) NetworkName() string {
	if network, err := btc.NetworkByGenesis(c.Genesis); err == nil {
		return network.Name
	}
	return c.Genesis.String()
}

// Height returns the height of the contract's best block.
func (c *Contract) Height(ctx context.Context) (uint32, error) {
	return eth.View(ctx, c.client, c.Address, powBinding.PackTipHeight(), powBinding.UnpackTipHeight)
}

// Tip returns the contract's best block. The contract keeps only a digest, so
// the hash comes from the last commit's log. If the endpoint has dropped that,
// Tip returns the height with eth.ErrLogsPruned, and Relay.Status has the hash.
// So it does for an optimistic relay, whose claims name no block.
func (c *Contract) Tip(ctx context.Context) (uint32, chainhash.Hash, error) {
	if c.Trust == TrustOptimistic {
		height, err := c.Height(ctx)
		if err != nil || height == c.Anchor.Height {
			return height, c.Anchor.Hash, err
		}
		return height, chainhash.Hash{}, fmt.Errorf("a claim logs no block hash: %w", eth.ErrLogsPruned)
	}
	heads, err := trust.ReadHeads(c.latestCaller(ctx))
	if err != nil {
		return 0, chainhash.Hash{}, err
	}
	latest := heads.Latest()
	if latest.Height == c.Anchor.Height {
		return latest.Height, c.Anchor.Hash, nil
	}
	logs, err := c.client.Logs(ctx, eth.Filter{Addresses: []common.Address{c.Address}}, latest.Block, latest.Block)
	if err != nil {
		return latest.Height, chainhash.Hash{}, err
	}
	for _, log := range slices.Backward(logs) {
		if event, err := powBinding.UnpackCommittedEvent(&log); err == nil && event.Height == latest.Height {
			return event.Height, event.BlockHash, nil
		}
	}
	return latest.Height, chainhash.Hash{}, fmt.Errorf("the commit in Ethereum block %d: %w", latest.Block, eth.ErrLogsPruned)
}

// Owner returns the account that places replicas and, with TrustOwner, commits.
func (c *Contract) Owner(ctx context.Context) (common.Address, error) {
	return eth.View(ctx, c.client, c.Address, powBinding.PackOwner(), powBinding.UnpackOwner)
}

// Replicas returns the heights that are replicated, lowest first.
func (c *Contract) Replicas(ctx context.Context) ([]uint32, error) {
	slots := make([]uint32, c.PoolSize)
	for i := range slots {
		slots[i] = uint32(i)
	}
	heights, err := c.occupants(ctx, slots)
	heights = slices.DeleteFunc(heights, func(height uint32) bool { return height == replicas.Vacant })
	slices.Sort(heights)
	return heights, err
}

// VerifyTx checks a proof through the contract, without sending a transaction.
// If the contract refuses it, the error is an *eth.RevertError.
func (c *Contract) VerifyTx(ctx context.Context, proof TxProof, confirmations uint32) error {
	_, err := eth.View(ctx, c.client, c.Address, proof.Calldata(confirmations), eth.Raw) // A node that lacks the contract refuses nothing.
	return explain(err)
}

// RequestFee returns a fee that providers accept for a request with the given
// callback gas and bytes of context, even if prices double first.
func (c *Contract) RequestFee(ctx context.Context, callbackGas uint32, contextSize int) (*big.Int, error) {
	// A ticket, HeaderConsumer's own word, the header, and a proof among 2^22 headers.
	const fixedSize = 80 + 32 + 80 + 101 + 32*32
	prices, err := c.client.Prices(ctx)
	if err != nil {
		return nil, err
	}
	return new(big.Int).Lsh(requests.DeliveryCost(prices, fixedSize+contextSize, callbackGas), 1), nil
}

// occupants returns, for each height, the height whose replica has its slot.
func (c *Contract) occupants(ctx context.Context, heights []uint32) ([]uint32, error) {
	occupants, err := eth.View(ctx, c.client, c.Address, powBinding.PackReplicaOccupants(heights), powBinding.UnpackReplicaOccupants)
	if err == nil && len(occupants) != len(heights) {
		return nil, fmt.Errorf("the contract listed %d pool slots for %d heights", len(occupants), len(heights))
	}
	return occupants, err
}

func (c *Contract) latestCaller(ctx context.Context) trust.Caller {
	return func(data []byte) ([]byte, error) { return c.client.Call(ctx, c.Address, data) }
}

func explain(err error) error {
	return eth.Explain(err, &relaybind.PowRelayMetaData, &relaybind.OwnerRelayMetaData, &optimisticbind.OptimisticRelayMetaData,
		&optimisticbind.HeaderCheckerMetaData)
}
