package faultproxy

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
)

// call is one JSON-RPC call.
type call struct {
	Version string            `json:"jsonrpc,omitempty"`
	ID      json.RawMessage   `json:"id"`
	Method  string            `json:"method"`
	Params  []json.RawMessage `json:"params"`
}

// request is a call or a batch. A body that is neither has one call without a method.
type request struct {
	calls []call
	batch bool
}

func parseRequest(body []byte) request {
	var r request
	r.batch = bytes.HasPrefix(body, []byte("[")) && json.Unmarshal(body, &r.calls) == nil && len(r.calls) > 0
	if !r.batch {
		r.calls = make([]call, 1)
		_ = json.Unmarshal(body, &r.calls[0])
	}
	return r
}

// answer is a reply that the proxy gives in the server's place.
type answer struct {
	status int
	body   []byte
}

func (c call) result(value string) *answer {
	return &answer{http.StatusOK, fmt.Appendf(nil, `{"jsonrpc":"2.0","id":%s,"result":%s}`, c.ID, value)}
}

// wordings are made up, so that no client can pass by knowing them.
var wordings = []string{
	"the gnomes are at lunch", "Easy now.", "upstream said no (ref 7f3a)", "E_SHELF_EMPTY", "not on this tier, sorry", "Kapazität erschöpft",
}

type shape int

const (
	errorForEach shape = iota // A JSON-RPC error for each call.
	errorForAll               // One, without an id.
	otherJSON
	page
)

// styles are the ways to refuse. Only the first lastingStyles suit a refusal that no wait will cure.
var styles = []struct {
	status int
	shape  shape
}{
	{http.StatusOK, errorForEach}, {http.StatusBadRequest, errorForEach}, {http.StatusInternalServerError, errorForEach},
	{http.StatusForbidden, errorForAll}, {http.StatusForbidden, page},
	{http.StatusUnprocessableEntity, otherJSON}, {http.StatusNotFound, page},

	{http.StatusOK, errorForAll}, {http.StatusOK, otherJSON}, {http.StatusOK, page}, {http.StatusPaymentRequired, page},
	{http.StatusTooManyRequests, page}, {http.StatusTooManyRequests, otherJSON}, {http.StatusTooManyRequests, errorForAll},
	{http.StatusServiceUnavailable, otherJSON}, {http.StatusBadGateway, page}, {420, page},
}

const lastingStyles = 7

// refuse declines in one of the first few styles. The pick chooses it, the wording and the code.
func (r request) refuse(few, pick int) *answer {
	style, words := styles[pick%few], wordings[pick/few%len(wordings)]
	failure := func(id json.RawMessage) json.RawMessage {
		return fmt.Appendf(nil, `{"jsonrpc":"2.0","id":%s,"error":{"code":%d,"message":%q}}`, id, -31000-pick%1000, words)
	}
	var body []byte
	switch {
	case style.shape == page:
		body = fmt.Appendf(nil, "<html><body>%s</body></html>", words)
	case style.shape == otherJSON:
		body = fmt.Appendf(nil, `{"message":%q}`, words)
	case style.shape == errorForAll:
		body = failure([]byte("null"))
	case !r.batch:
		body = failure(r.calls[0].ID)
	default:
		failures := make([]json.RawMessage, len(r.calls))
		for i, c := range r.calls {
			failures[i] = failure(c.ID)
		}
		body, _ = json.Marshal(failures)
	}
	return &answer{style.status, body}
}
