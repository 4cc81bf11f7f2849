package btc

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"time"

	"github.com/btcsuite/btcd/btcjson"
)

const (
	searchMethod = "scantxoutset"
	// searchTimeout allows for a slow disk: the search reads every unspent output, which takes minutes on mainnet.
	searchTimeout  = time.Hour
	maxSearchReply = 256 << 20
)

// postSlow makes one call without rpcclient, which gives up after a minute and then repeats the call.
func (e *endpoint) postSlow(ctx context.Context, auth map[string]string, method string, args params) ([]json.RawMessage, error) {
	body, _ := json.Marshal(btcjson.Request{Jsonrpc: btcjson.RpcVersion1, Method: method, Params: args, ID: 1}) // Plain data.
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, e.String()+e.url.RequestURI(), bytes.NewReader(body))
	if err != nil {
		return nil, e.classify(method, err)
	}
	request.Header.Set("Content-Type", "application/json")
	for name, value := range auth {
		request.Header.Set(name, value)
	}
	client := http.Client{Timeout: searchTimeout, Transport: &http.Transport{TLSClientConfig: e.tlsConfig(), DisableKeepAlives: true}}
	response, err := client.Do(request)
	if err != nil {
		return nil, e.classify(method, err)
	}
	defer response.Body.Close()
	var reply btcjson.Response
	err = json.NewDecoder(io.LimitReader(response.Body, maxSearchReply)).Decode(&reply)
	switch {
	case err == nil && reply.Error != nil && reply.Error.Code == btcjson.ErrRPCInvalidParameter:
		return nil, fmt.Errorf("%w: %s", ErrUnavailable, e.printable(reply.Error.Message)) // Core runs one search at a time.
	case err == nil && reply.Error != nil && response.StatusCode != http.StatusTooManyRequests && response.StatusCode != http.StatusServiceUnavailable:
		return nil, e.classify(method, reply.Error)
	case response.StatusCode != http.StatusOK:
		return nil, e.classify(method, fmt.Errorf("status code: %d, no reply", response.StatusCode))
	case err != nil || isEmpty(method, reply.Result):
		return nil, fmt.Errorf("%w: its reply to %s holds no result", errRefused, method)
	}
	return []json.RawMessage{reply.Result}, nil
}
