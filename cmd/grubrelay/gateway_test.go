package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
)

// nodeCall is a call that a gateway has received. A batch has no method.
type nodeCall struct {
	ID     json.RawMessage
	Method string
	Params []json.RawMessage
	// nth counts the calls of this method, from 1.
	nth int
}

// nodeReply is a gateway's own answer. The zero value leaves the call to the node.
type nodeReply struct {
	status int
	body   string
}

func (c nodeCall) result(value string) nodeReply {
	return nodeReply{http.StatusOK, fmt.Sprintf(`{"jsonrpc":"2.0","id":%s,"result":%s}`, c.ID, value)}
}

func (c nodeCall) refusal(words string) nodeReply {
	return nodeReply{http.StatusOK, fmt.Sprintf(`{"jsonrpc":"2.0","id":%s,"error":{"code":-32000,"message":%q}}`, c.ID, words)}
}

func (c nodeCall) signedTx() *types.Transaction {
	var signed hexutil.Bytes
	tx := new(types.Transaction)
	if json.Unmarshal(c.Params[0], &signed) != nil || tx.UnmarshalBinary(signed) != nil {
		panic("not a transaction")
	}
	return tx
}

// gateway serves a node through answer, which gets one call at a time.
func (r *rig) gateway(node string, answer func(nodeCall) nodeReply) string {
	var mu sync.Mutex
	counts, forward := map[string]int{}, httputil.NewSingleHostReverseProxy(must(url.Parse(node)))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		body, _ := io.ReadAll(request.Body)
		var call nodeCall
		_ = json.Unmarshal(body, &call)
		mu.Lock()
		counts[call.Method]++
		call.nth = counts[call.Method]
		reply := answer(call)
		mu.Unlock()
		if reply.status == 0 {
			request.Body = io.NopCloser(bytes.NewReader(body))
			forward.ServeHTTP(w, request)
			return
		}
		w.WriteHeader(reply.status)
		_, _ = io.WriteString(w, reply.body)
	}))
	r.t.Cleanup(server.Close)
	return server.URL
}

// faulty is a gateway that fails the test unless it has answered some call in the node's place.
func (r *rig) faulty(node string, answer func(nodeCall) nodeReply) string {
	var fired atomic.Bool
	r.t.Cleanup(func() {
		if !fired.Load() {
			r.t.Errorf("the fault in front of %s never fired", node)
		}
	})
	return r.gateway(node, func(c nodeCall) nodeReply {
		reply := answer(c)
		if reply.status != 0 {
			fired.Store(true)
		}
		return reply
	})
}

// refusing returns a gateway that gives a reply to the first calls of some methods.
func (r *rig) refusing(node string, calls int, reply func(nodeCall) nodeReply, methods ...string) string {
	return r.faulty(node, func(c nodeCall) nodeReply {
		if c.nth > calls || !slices.Contains(methods, c.Method) {
			return nodeReply{}
		}
		return reply(c)
	})
}

func withStatus(status int, body string) func(nodeCall) nodeReply {
	return func(nodeCall) nodeReply { return nodeReply{status, body} }
}

func inWords(words string) func(nodeCall) nodeReply {
	return func(c nodeCall) nodeReply { return c.refusal(words) }
}
