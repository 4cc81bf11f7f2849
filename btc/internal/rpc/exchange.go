package rpc

import (
	"context"
	"encoding/json"

	"github.com/btcsuite/btcd/rpcclient"
)

// exchange sends calls through an rpcclient of their own. That costs little, as
// rpcclient opens a connection per request anyway. In return the host name is
// resolved afresh, calls do not queue behind each other, and shutting the
// client down, the only way to cancel a call, touches no other.
func exchange(ctx context.Context, config *rpcclient.ConnConfig, method string, calls []Params) ([]json.RawMessage, error) {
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

func exchangeBatch(ctx context.Context, config *rpcclient.ConnConfig, method string, calls []Params) ([]json.RawMessage, error) {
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
				sent <- ErrBadReply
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
			return nil, ErrBadReply
		}
		if replies[i], err = future.Receive(); err != nil {
			return nil, err
		}
	}
	return replies, nil
}
