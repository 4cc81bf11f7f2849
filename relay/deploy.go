package relay

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
)

const (
	// DefaultPoolSize keeps a replica for about two days, within which nearly all reads come.
	DefaultPoolSize = 256
	// MaxPoolSize is the largest pool that a reorg can sweep in one transaction.
	MaxPoolSize = 1024

	defaultAnchorDepth = 12
)

// DeployOptions describes a new relay. The zero value is a good one.
type DeployOptions struct {
	// Trust defaults to TrustPoW.
	Trust Trust
	// FromHeight is the anchor. The default is 12 blocks below the source's tip.
	FromHeight *uint32
	// PoolSize defaults to DefaultPoolSize.
	PoolSize uint32
	// ChallengeWindow and Bond, in wei, are for TrustOptimistic. They default to DefaultChallengeWindow and 1 ETH.
	ChallengeWindow time.Duration
	Bond            *big.Int
}

// OnChain gives an optimistic relay on a rollup a window that outlasts the sequencer, as eth.Stack's SafeWait does.
// Deploy calls it. Call it yourself before DeployTx.
func (o DeployOptions) OnChain(ctx context.Context, client *eth.Client) (DeployOptions, error) {
	if o.Trust != TrustOptimistic {
		return o, nil
	}
	stack, err := client.Stack(ctx)
	if err != nil {
		return o, err
	}
	o.ChallengeWindow, err = stack.SafeWait("challenge window", o.ChallengeWindow)
	return o, err
}

// Deploy deploys a relay that is anchored in the source's best chain and owned by the sender.
func Deploy(ctx context.Context, sender *eth.Sender, source btc.Source, options DeployOptions) (*Contract, *types.Receipt, error) {
	options, err := options.OnChain(ctx, sender.Client())
	if err != nil {
		return nil, nil, err
	}
	tx, err := DeployTx(ctx, source, options)
	if err != nil {
		return nil, nil, err
	}
	receipt, err := sender.Send(ctx, tx)
	if err != nil {
		return nil, receipt, explain(err)
	}
	contract, err := Attach(ctx, sender.Client(), receipt.ContractAddress)
	return contract, receipt, err
}

// DeployTx returns the transaction that Deploy sends, for estimating its cost.
func DeployTx(ctx context.Context, source btc.Source, options DeployOptions) (eth.Tx, error) {
	kind, err := cmp.Or(options.Trust, TrustPoW).kind()
	if err != nil {
		return eth.Tx{}, err
	}
	if options.Trust != TrustOptimistic && (options.ChallengeWindow != 0 || options.Bond != nil) {
		return eth.Tx{}, fmt.Errorf("a challenge window and a bond need trust %s", TrustOptimistic)
	}
	options.PoolSize = cmp.Or(options.PoolSize, DefaultPoolSize)
	if options.PoolSize > MaxPoolSize {
		return eth.Tx{}, fmt.Errorf("a pool of %d replicas is too large: use at most %d", options.PoolSize, MaxPoolSize)
	}
	network, err := source.Network(ctx)
	if err != nil {
		return eth.Tx{}, err
	}
	anchor, err := chooseAnchor(ctx, source, options.FromHeight)
	if err != nil {
		return eth.Tx{}, err
	}
	if kind.ChecksRules && anchor.PeriodStart == 0 && !network.NoRetarget {
		return eth.Tx{}, fmt.Errorf("the next retarget cannot be checked without header %d, which the Bitcoin source lacks: "+
			"anchor at height %d or above",
			anchor.Height-anchor.Height%btc.PeriodLength, anchor.Height-anchor.Height%btc.PeriodLength+btc.PeriodLength)
	}
	code, err := kind.Creation(network,
		trust.Terms{Anchor: anchor, PoolSize: options.PoolSize, Window: options.ChallengeWindow, Bond: options.Bond})
	return eth.Tx{Data: code}, err
}

func chooseAnchor(ctx context.Context, source btc.Source, height *uint32) (btc.State, error) {
	if height != nil {
		return btc.Anchor(ctx, source, *height)
	}
	tip, _, err := source.Tip(ctx)
	if err != nil {
		return btc.State{}, err
	}
	return btc.Anchor(ctx, source, tip-min(tip, defaultAnchorDepth))
}
