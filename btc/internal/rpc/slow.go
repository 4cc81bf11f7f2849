package rpc

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"net/http"

	"github.com/btcsuite/btcd/btcjson"
)

const maxSlowReply = 256 << 20

// PostSlow is Post for one call that may take longer than a minute, after which rpcclient would give up and repeat it.
func (n Node) PostSlow(ctx context.Context, method string, calls []Params) ([]json.RawMessage, error) {
	body, _ := json.Marshal(btcjson.Request{Jsonrpc: btcjson.RpcVersion1, Method: method, Params: calls[0], ID: 1}) // Plain data.
	target := n.URL.Scheme + "://" + n.URL.Host + n.URL.RequestURI()
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, target, bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	request.Header.Set("Content-Type", "application/json")
	for name, value := range n.Headers {
		request.Header.Set(name, value)
	}
	client := http.Client{Transport: &http.Transport{TLSClientConfig: n.tlsConfig(), DisableKeepAlives: true}}
	response, err := client.Do(request)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	var reply btcjson.Response
	if json.NewDecoder(io.LimitReader(response.Body, maxSlowReply)).Decode(&reply) != nil {
		reply = btcjson.Response{}
	}
	overloaded := response.StatusCode == http.StatusTooManyRequests || response.StatusCode == http.StatusServiceUnavailable
	switch {
	case reply.Error != nil && !overloaded:
		return nil, reply.Error
	case response.StatusCode != http.StatusOK:
		return nil, &StatusError{Status: response.StatusCode}
	}
	return []json.RawMessage{reply.Result}, nil
}
