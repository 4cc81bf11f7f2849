package btc

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"time"

	"github.com/btcsuite/btcd/rpcclient"
)

// probeDelay is how long a node that last answered may be quiet before we check
// that it still takes connections. It is shorter than rpcclient's first retry.
const probeDelay = 200 * time.Millisecond

// params is the JSON-encoded arguments of one call.
type params []json.RawMessage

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
	if method == searchMethod {
		return e.postSlow(parent, auth, method, calls[0])
	}
	ctx, cancel := context.WithTimeout(parent, e.timeout)
	defer cancel()

	type outcome struct {
		replies []json.RawMessage
		err     error
	}
	done := make(chan outcome, 2)
	go func() {
		replies, err := exchange(ctx, &rpcclient.ConnConfig{
			Host:         e.url.Host + e.url.RequestURI(),
			HTTPPostMode: true,
			DisableTLS:   e.url.Scheme == "http",
			Certificates: e.caCert,
			DisableAuth:  true,
			ExtraHeaders: auth,
		}, method, calls)
		done <- outcome{replies, err}
	}()
	var delay time.Duration
	if e.checked.Load() {
		delay = probeDelay
	}
	watchdog := time.AfterFunc(delay, func() {
		// The deadline has its own, clearer message.
		if err := e.probe(ctx); err != nil && !os.IsTimeout(err) {
			done <- outcome{err: err}
		}
	})
	defer watchdog.Stop()

	var result outcome
	select {
	case result = <-done:
	case <-ctx.Done():
		result.err = ctx.Err()
	}
	switch {
	case result.err == nil && slices.ContainsFunc(result.replies, func(reply json.RawMessage) bool { return isEmpty(method, reply) }):
		// rpcclient hides the status of a gateway's refusal whose body is JSON.
		return nil, fmt.Errorf("%w: it answered %s with JSON that holds no result", errRefused, method)
	case result.err == nil:
		return result.replies, nil
	case parent.Err() != nil:
		return nil, parent.Err()
	case ctx.Err() != nil:
		return nil, fmt.Errorf("%w: no answer to %s within %s", errSilent, method, e.timeout)
	default:
		return nil, e.classify(method, result.err)
	}
}

// isEmpty knows that null is gettxout's word for a spent output.
func isEmpty(method string, reply json.RawMessage) bool {
	return len(reply) == 0 || string(reply) == "null" && method != "gettxout"
}

// exchange sends calls through an rpcclient of their own. That costs little, as
// rpcclient opens a connection per request anyway. In return the host name is
// resolved afresh, calls do not queue behind each other, and shutting the
// client down, the only way to cancel a call, touches no other.
func exchange(ctx context.Context, config *rpcclient.ConnConfig, method string, calls []params) ([]json.RawMessage, error) {
	if len(calls) > 1 {
		return exchangeBatch(ctx, config, method, calls)
	}
	client, err := rpcclient.New(config, nil)
	if err != nil {
		return nil, err
	}
	defer client.Shutdown()
	future := client.RawRequestAsync(method, calls[0])
	defer context.AfterFunc(ctx, client.Shutdown)()
	reply, err := future.Receive()
	return []json.RawMessage{reply}, err
}

func exchangeBatch(ctx context.Context, config *rpcclient.ConnConfig, method string, calls []params) ([]json.RawMessage, error) {
	client, err := rpcclient.NewBatch(config)
	if err != nil {
		return nil, err
	}
	defer client.Shutdown()
	futures := make([]rpcclient.FutureRawResult, len(calls))
	for i, args := range calls {
		futures[i] = client.RawRequestAsync(method, args)
	}
	sent := make(chan error, 1)
	go func() {
		defer func() {
			if recover() != nil { // rpcclient dereferences a reply's id, which may be null.
				sent <- errBadReply
			}
		}()
		sent <- client.Send()
	}()
	select {
	case err = <-sent:
	case <-ctx.Done():
		err = ctx.Err()
	}
	if err != nil {
		return nil, err
	}
	replies := make([]json.RawMessage, len(futures))
	for i, future := range futures {
		if len(future) == 0 { // The reply left this call out, and Receive would wait for ever.
			return nil, errBadReply
		}
		if replies[i], err = future.Receive(); err != nil {
			return nil, err
		}
	}
	return replies, nil
}
