package btc

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/internal/setting"
)

// restAfterFailure is how long a failed node stays at the back of the queue.
const restAfterFailure = time.Minute

var (
	errWrongNetwork = errors.New("wrong network")
	errSyncing      = errors.New("it is in its initial download")
)

// ask runs do against one node after another until it succeeds. One node serves
// the whole of do, so its calls never mix two views of the chain.
func ask[T any](ctx context.Context, c *Client, do func(context.Context, *endpoint) (T, error)) (result T, _ error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	defer context.AfterFunc(c.open, cancel)()
	var failures []error
	for _, e := range c.byPreference() {
		err := c.open.Err()
		if err == nil {
			err = c.checkNetwork(ctx, e)
		}
		if err == nil {
			result, err = do(ctx, e)
		}
		switch {
		case err == nil:
			e.failedAt.Store(nil)
			return result, nil
		case c.open.Err() != nil:
			return result, errors.New("the Bitcoin client is closed")
		case ctx.Err() != nil:
			return result, ctx.Err()
		case errors.Is(err, ErrUnconfirmed):
			return result, err
		case !errors.Is(err, ErrNotFound) && !errors.Is(err, ErrPruned) &&
			!errors.Is(err, errChainMoved) && !errors.Is(err, errors.ErrUnsupported):
			// It may come back as another node, so its network is checked again.
			e.checked.Store(false)
			e.failedAt.Store(new(c.now()))
		}
		failures = append(failures, e.blame(err))
	}
	return result, joinFailures(failures)
}

// joinFailures makes one line, which is ErrUnreachable only if every node was.
func joinFailures(failures []error) (joined error) {
	reached := slices.ContainsFunc(failures, func(err error) bool { return !errors.Is(err, ErrUnreachable) })
	for _, err := range failures {
		if reached && errors.Is(err, ErrUnreachable) {
			err = fmt.Errorf("%s%.0w", err.Error(), ErrUnavailable) // Changes the kind and keeps the words.
		}
		if joined != nil {
			err = fmt.Errorf("%w; %w", joined, err)
		}
		joined = err
	}
	return joined
}

func (e *endpoint) blame(err error) error { return fmt.Errorf("the Bitcoin node at %s: %w", e, err) }

// byPreference lists the nodes as configured, but with recent failures last.
func (c *Client) byPreference() []*endpoint {
	var ready, resting []*endpoint
	for _, e := range c.endpoints {
		at := e.failedAt.Load()
		if at != nil && c.now().Sub(*at) < restAfterFailure {
			resting = append(resting, e)
		} else {
			ready = append(ready, e)
		}
	}
	return append(ready, resting...)
}

// checkNetwork holds a node to the genesis block of the first that answered.
func (c *Client) checkNetwork(ctx context.Context, e *endpoint) error {
	if e.checked.Load() {
		return nil
	}
	genesis, err := call[chainhash.Hash](ctx, e, "getblockhash", 0)
	if err != nil {
		return err
	}
	e.proven.Store(true)
	c.genesis.CompareAndSwap(nil, &genesis)
	want := *c.genesis.Load()
	if genesis != want {
		return fmt.Errorf("%w: it is on %s, not %s: every %s must be on the same network",
			errWrongNetwork, describeGenesis(genesis), describeGenesis(want), setting.BitcoinURL)
	}
	e.checked.Store(true)
	return nil
}

func describeGenesis(genesis chainhash.Hash) string {
	if n, err := NetworkByGenesis(genesis); err == nil {
		return n.Name
	}
	return "the chain of genesis block " + genesis.String()
}
