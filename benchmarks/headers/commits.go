package headers

import (
	"context"
	"fmt"
	"time"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

const (
	// warmUp headers go first, one a commit. They fill the median window, and a pool of that size.
	warmUp = 16
	// maxCommits is a power of two, so that it takes in the accumulator's merges in proportion.
	maxCommits = 128
)

// afterAll is a time at which none of the chain's headers is from the future.
func afterAll(chain Chain) time.Time {
	var latest uint32
	for _, header := range chain.Headers {
		latest = max(latest, header.Time())
	}
	return time.Unix(int64(latest), 0)
}

// commits returns the gas of each commit of batch headers, in steady state.
func (b bench) commits(ctx context.Context, chain Chain, trust relay.Trust, policyName string, batch uint32) (gas []uint64, err error) {
	placement, err := policy.New(policyName, policy.Options{})
	if err != nil {
		return nil, err
	}
	count := min(maxCommits, (len(chain.Headers)-1-warmUp)/int(batch))
	bitcoin := regtest.NewPlayback(chain.Network, chain.First, chain.Headers[:1+warmUp+count*int(batch)], nil)
	bitcoin.SetTip(chain.First)
	var box *sandbox.Sandbox
	box, err = sandbox.Start(ctx, sandbox.Options{
		Bitcoin: bitcoin,
		// An owner's commit quotes an Ethereum block's hash, whose zero bytes would vary with a running clock.
		Chain:  devchain.Options{Fork: b.fork, Frozen: true, Time: afterAll(chain)},
		Deploy: relay.DeployOptions{Trust: trust, FromHeight: &chain.First, PoolSize: warmUp},
		Relay: relay.Config{Policy: placement, Observer: func(event relay.Event) {
			if event.Kind == relay.EventCommit && event.Height > chain.First+warmUp {
				gas = append(gas, b.gasOf(box.Chain, event.Receipt))
			}
		}},
	})
	if err != nil {
		return nil, err
	}
	defer box.Close()

	tip := chain.First
	for i := range warmUp + count {
		tip++
		if i >= warmUp {
			tip += batch - 1
		}
		bitcoin.SetTip(tip)
		if err := box.Relay.CatchUp(ctx); err != nil {
			return nil, fmt.Errorf("relaying %s as %s from height %d: %w", chain.Name, chain.Network.Name, chain.First, err)
		}
	}
	if len(gas) != count {
		return nil, fmt.Errorf("%d batches of %d headers took %d commits", count, batch, len(gas))
	}
	return gas, nil
}
