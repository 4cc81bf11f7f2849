package eth

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/grubrelay/grubrelay/internal/pace"
)

// unexplained reports whether the endpoint refused a request, and nothing tells why.
func unexplained(err error) bool {
	f, ok := errors.AsType[*fault](err)
	return ok && f.unknown
}

// singledOut tells a refusal of one request from an outage, whatever the words: the
// endpoint serves a plainer request of the same kind, and then refuses that one again.
func singledOut(refusal error, plainer, again func() error) bool {
	return unexplained(refusal) && plainer() == nil && unexplained(again())
}

// form is a way to write a request that is safer than the plain one, and that some endpoints do not take.
type form struct{ served, lacking atomic.Bool }

// inForm asks plainly if the endpoint has never served the form and calls it malformed.
func inForm[T any](f *form, preferred, plain func() (T, error)) (T, error) {
	if !f.lacking.Load() {
		result, err := preferred()
		if err == nil {
			f.served.Store(true)
		}
		refusal, ok := errors.AsType[*fault](err)
		if !ok || !refusal.malformed || f.served.Load() {
			return result, err
		}
	}
	result, err := plain()
	if err == nil {
		f.lacking.Store(true)
	}
	return result, err
}

// insist makes a read whose empty answer would mean that a contract is not there. A node
// that lags or syncs answers so too, so it takes that from every endpoint, several times.
func (c *Client) insist(ctx context.Context, method string, args ...any) ([]byte, error) {
	const readings = 3
	if reply, err := c.bytes(ctx, method, args...); err != nil || len(reply) > 0 || c.endpoints[0].inProcess() {
		return reply, err
	}
	for range readings {
		for i, e := range c.endpoints {
			var reply hexutil.Bytes
			if c.callOn(ctx, e, &reply, method, args...) == nil && len(reply) > 0 {
				c.activate(i)
				return reply, nil
			}
		}
		if err := pace.Sleep(ctx, c.period/readings); err != nil {
			return nil, err
		}
	}
	if err := c.checkSynced(ctx); err != nil {
		return nil, err
	}
	return c.bytes(ctx, method, args...)
}

// checkSynced fails only if the node says that it is behind.
func (c *Client) checkSynced(ctx context.Context) error {
	var reply json.RawMessage // It is false from a node that is in sync.
	var progress struct{ CurrentBlock, HighestBlock hexutil.Uint64 }
	if c.call(ctx, &reply, "eth_syncing") == nil && json.Unmarshal(reply, &progress) == nil && progress.CurrentBlock < progress.HighestBlock {
		return unavailable(fmt.Sprintf("the Ethereum node is still syncing, at block %d of %d", progress.CurrentBlock, progress.HighestBlock))
	}
	return ctx.Err()
}
