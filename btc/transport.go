package btc

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"github.com/grubrelay/grubrelay/btc/internal/rpc"
)

const (
	searchMethod = "scantxoutset"
	// searchTimeout allows for a slow disk: the search reads every unspent output, which takes minutes on mainnet.
	searchTimeout = time.Hour
)

type params = rpc.Params

// paramsOf encodes strings, numbers and booleans.
func paramsOf(values ...any) params {
	encoded := make(params, len(values))
	for i, v := range values {
		encoded[i], _ = json.Marshal(v) // These types always encode.
	}
	return encoded
}

// call makes one call and decodes its result.
func call[T any](ctx context.Context, e *endpoint, method string, args ...any) (T, error) {
	results, err := callEach[T](ctx, e, method, []params{paramsOf(args...)})
	if err != nil {
		return *new(T), err
	}
	return results[0], nil
}

// callEach calls a method once for each set of arguments, in batches as large as
// the node accepts, and decodes the results. The first failure ends it.
func callEach[T any](ctx context.Context, e *endpoint, method string, calls []params) ([]T, error) {
	results := make([]T, 0, len(calls))
	for fetching := len(calls) > 1; len(calls) > 0; {
		replies, err := e.postFitting(ctx, method, calls, fetching)
		if err != nil {
			return nil, err
		}
		for _, reply := range replies {
			var result T
			if json.Unmarshal(reply, &result) != nil {
				return nil, fmt.Errorf("%w: its answer to %s is not a Bitcoin node's%s", errRefused, method, e.hint(hintNotANode))
			}
			results = append(results, result)
		}
		calls = calls[len(replies):]
	}
	return results, nil
}

// post sends one HTTP request under the endpoint's deadline.
func (e *endpoint) post(parent context.Context, method string, calls []params) ([]json.RawMessage, error) {
	if err := parent.Err(); err != nil {
		return nil, err
	}
	auth, err := e.authorization()
	if err != nil {
		return nil, err
	}
	node := rpc.Node{URL: e.url, CACert: e.caCert, Headers: auth, Answering: e.checked.Load()}
	send, timeout := node.Post, e.timeout
	if method == searchMethod {
		send, timeout = node.PostSlow, searchTimeout
	}
	ctx, cancel := context.WithTimeout(parent, timeout)
	defer cancel()
	replies, err := send(ctx, method, calls)
	switch {
	case err == nil && slices.ContainsFunc(replies, func(reply json.RawMessage) bool { return isEmpty(method, reply) }):
		// A gateway's refusal looks like this if its body is JSON.
		return nil, fmt.Errorf("%w: it answered %s with JSON that holds no result", errRefused, method)
	case err == nil:
		return replies, nil
	case parent.Err() != nil:
		return nil, parent.Err()
	case ctx.Err() != nil:
		return nil, fmt.Errorf("%w: no answer to %s within %s", errSilent, method, timeout)
	default:
		return nil, e.classify(method, err)
	}
}

// isEmpty knows that null is gettxout's word for a spent output.
func isEmpty(method string, reply json.RawMessage) bool {
	return len(reply) == 0 || string(reply) == "null" && method != "gettxout"
}
