package relay_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"sync/atomic"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

const (
	noLogs      = `"result":[]`
	refusedLogs = `"error":{"code":-32000,"message":"the method is switched off"}`
	prunedLogs  = `"error":{"code":4444,"message":"pruned history unavailable"}`
)

// throughLogFault returns a configuration whose endpoint answers eth_getLogs with reply, while that is set.
// The test fails if it never does.
func (w *world) throughLogFault(reply *atomic.Value) relay.Config {
	var fired atomic.Bool
	w.t.Cleanup(func() {
		if !fired.Load() {
			w.t.Error("nothing asked for logs while the fault was set")
		}
	})
	target, err := url.Parse(w.serve())
	w.check(err)
	forward := httputil.NewSingleHostReverseProxy(target)
	server := httptest.NewServer(http.HandlerFunc(func(rw http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		var call struct {
			ID     json.RawMessage
			Method string
		}
		fault, _ := reply.Load().(string)
		if json.Unmarshal(body, &call) == nil && call.Method == "eth_getLogs" && fault != "" {
			fired.Store(true)
			fmt.Fprintf(rw, `{"jsonrpc":"2.0","id":%s,%s}`, call.ID, fault)
			return
		}
		r.Body = io.NopCloser(bytes.NewReader(body))
		forward.ServeHTTP(rw, r)
	}))
	w.t.Cleanup(server.Close)
	client, err := eth.Dial(eth.Config{URLs: []string{server.URL}, RatePeriod: time.Millisecond})
	w.check(err)
	w.t.Cleanup(client.Close)
	contract, err := relay.Attach(w.t.Context(), client, w.Contract.Address)
	w.check(err)
	return relay.Config{Contract: contract, Observer: w.observe}
}

func (w *world) step(r *relay.Relay, times int) (err error) {
	for range times {
		_, err = r.Step(w.t.Context())
	}
	return err
}

func TestRequestLeftOutOfTheLogsIsReadAgain(t *testing.T) {
	w := newWorld(t, sandbox.Options{})
	var reply atomic.Value
	r := w.another(w.throughLogFault(&reply))
	w.mine(20)
	w.check(r.Drain(t.Context()))
	w.read(3, ampleFee)
	reply.Store(noLogs)
	if err := w.step(r, 3); !errors.Is(err, eth.ErrUnavailable) {
		t.Fatalf("the missing request went unnoticed: %v", err)
	}
	reply.Store("")
	w.check(r.Drain(t.Context()))
	w.wantAnswers(w.truth(3))
}

func TestDeliveryLeftOutOfTheLogsIsNotRepeated(t *testing.T) {
	w := newWorld(t, sandbox.Options{})
	var reply atomic.Value
	config := w.throughLogFault(&reply)
	config.Role, config.Sender = relay.RoleProvider, w.Chain.Sender(2)
	r := w.another(config)
	w.mine(10)
	w.drain()
	w.read(10, ampleFee)
	w.check(r.Drain(t.Context()))

	reply.Store(noLogs)
	w.mine(5)
	w.drain()
	for range 5 {
		w.check(r.Drain(t.Context()))
		w.check(w.Chain.Mine(1))
	}
	w.wantCount(relay.EventDelivery, 1)
	w.check(r.Drain(t.Context()))
	pending := r.Status().Pending
	if len(pending) != 0 {
		t.Errorf("pending: %+v", pending)
	}
}

func TestNewStoreRelaysWithoutAnyOldLogs(t *testing.T) {
	inBothModes(t, func(t *testing.T, trust relay.Trust) {
		for _, fault := range []string{noLogs, refusedLogs, prunedLogs} {
			w := newWorld(t, trusting(trust, relay.Config{}))
			w.mine(20)
			w.drain()
			w.read(20, ampleFee)
			w.reorg(2, 5)

			var reply atomic.Value
			reply.Store(fault)
			r := w.another(w.throughLogFault(&reply))
			if err := w.step(r, 12); err != nil && fault == noLogs {
				t.Errorf("it never stops waiting for a log that is gone: %v", err)
			}
			w.wantContractAt(23)
			status := r.Status()
			if status.Hash != w.headers[23].Hash() {
				t.Errorf("status %+v", status)
			}
			reply.Store("")
			w.read(4, ampleFee)
			w.check(r.Drain(t.Context()))
			w.wantAnswers(w.truth(4))
		}
	})
}
