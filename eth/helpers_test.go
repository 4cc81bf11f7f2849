package eth_test

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"math/big"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/eth/internal/testcontract"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// wantError checks an error's kind, if one is given, and its words.
func wantError(t *testing.T, err, kind error, words ...string) {
	t.Helper()
	if err == nil || kind != nil && !errors.Is(err, kind) {
		t.Fatalf("error is %v, want one of kind %v", err, kind)
	}
	for _, word := range words {
		if !strings.Contains(err.Error(), word) || strings.Contains(err.Error(), "\n") {
			t.Errorf("error %q is not one line with %q", err, word)
		}
	}
}

func wantRevert(t *testing.T, err error) *eth.RevertError {
	t.Helper()
	var revert *eth.RevertError
	if !errors.As(err, &revert) {
		t.Fatalf("error is %v, want a revert", err)
	}
	return revert
}

func gwei(n int64) *big.Int { return big.NewInt(n * params.GWei) }

// world is a chain with the test contract, reached through a gateway.
type world struct {
	*devchain.Chain
	t        *testing.T
	url      string
	contract common.Address
	gateway  *gateway
	client   *eth.Client
}

func newWorld(t *testing.T) *world { return newWorldUnder(t, eth.Osaka) }

func newWorldUnder(t *testing.T, fork eth.Schedule) *world {
	t.Helper()
	chain, err := devchain.Start(devchain.Options{Fork: fork})
	check(t, err)
	t.Cleanup(func() { check(t, chain.Close()) })
	w := &world{Chain: chain, t: t}
	w.url, err = chain.Serve("")
	check(t, err)
	receipt, err := chain.Sender(1).Send(t.Context(), eth.Tx{Data: testcontract.Code()})
	check(t, err)
	w.contract, w.gateway = receipt.ContractAddress, newGateway(t, w.url)
	w.client = dial(t, eth.Config{URLs: []string{w.gateway.url}})
	return w
}

func dial(t *testing.T, config eth.Config) *eth.Client {
	t.Helper()
	config.RatePeriod = cmp.Or(config.RatePeriod, 2*time.Millisecond)
	client, err := eth.Dial(config)
	check(t, err)
	t.Cleanup(client.Close)
	return client
}

// sender returns a quick sender for account 0, through the gateway.
func (w *world) sender(config eth.SenderConfig) *eth.Sender {
	config.PollInterval = 4 * time.Millisecond
	if config.BumpAfter == 0 {
		config.BumpAfter = 15 * time.Millisecond
	}
	if config.Patience == 0 {
		config.Patience = 30 * time.Second
	}
	return eth.NewSender(w.client, w.Signer(0), config)
}

func (w *world) tx(data []byte) eth.Tx { return eth.Tx{To: &w.contract, Data: data} }

func (w *world) add(amount uint64) eth.Tx { return w.tx(testcontract.Add(0, amount)) }

// emit has another account log the amounts, one a block.
func (w *world) emit(amounts ...uint64) {
	w.t.Helper()
	for _, amount := range amounts {
		_, err := w.Sender(1).Send(w.t.Context(), w.add(amount))
		check(w.t, err)
	}
}

func (w *world) wantSum(want uint64) {
	w.t.Helper()
	have, err := eth.View(w.t.Context(), w.Client(), w.contract, testcontract.Load(0), testcontract.Unpack)
	check(w.t, err)
	if have != want {
		w.t.Errorf("the contract's sum is %d, want %d", have, want)
	}
}

func (w *world) head() eth.Block {
	w.t.Helper()
	head, err := w.Client().Head(w.t.Context())
	check(w.t, err)
	return head
}

// call is a request that the gateway has received.
type call struct {
	Method string
	Params []json.RawMessage
	// pass asks the real node, and returns its reply.
	pass func() string
}

func (c call) tx() *types.Transaction {
	var signed hexutil.Bytes
	tx := new(types.Transaction)
	if json.Unmarshal(c.Params[0], &signed) != nil || tx.UnmarshalBinary(signed) != nil {
		panic("not a transaction")
	}
	return tx
}

// span returns a log query's range, which is zero for a query by hash.
func (c call) span() (from, to uint64) {
	var query struct{ FromBlock, ToBlock hexutil.Uint64 }
	_ = json.Unmarshal(c.Params[0], &query)
	return uint64(query.FromBlock), uint64(query.ToBlock)
}

func result(json string) string { return `{"jsonrpc":"2.0","id":1,"result":` + json + `}` }

func refusal(code int, message string) string {
	body, _ := json.Marshal(map[string]any{"jsonrpc": "2.0", "id": 1, "error": map[string]any{"code": code, "message": message}})
	return string(body)
}

// gateway stands before a node and answers chosen methods as other nodes would.
type gateway struct {
	url      string
	mu       sync.Mutex
	handlers map[string]func(call) string
	sent     []*types.Transaction
	calls    map[string]int
}

func newGateway(t *testing.T, target string) *gateway {
	g := &gateway{handlers: map[string]func(call) string{}, calls: map[string]int{}}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		c := call{pass: func() string { return post(target, body) }}
		if json.Unmarshal(body, &c) != nil {
			return
		}
		g.mu.Lock()
		handler := g.handlers[c.Method]
		g.calls[c.Method]++
		if c.Method == sendRaw {
			g.sent = append(g.sent, c.tx())
		}
		g.mu.Unlock()
		if handler == nil {
			handler = func(c call) string { return c.pass() }
		}
		reply := handler(c)
		if strings.Contains(reply, "Alchemy") {
			w.WriteHeader(http.StatusBadRequest)
		}
		_, _ = io.WriteString(w, reply)
	}))
	t.Cleanup(server.Close)
	g.url = server.URL
	return g
}

func post(url string, body []byte) string {
	response, err := http.Post(url, "application/json", bytes.NewReader(body))
	if err != nil {
		return ""
	}
	defer response.Body.Close()
	reply, _ := io.ReadAll(response.Body)
	return string(reply)
}

const (
	sendRaw    = "eth_sendRawTransaction"
	getReceipt = "eth_getTransactionReceipt"
	getLogs    = "eth_getLogs"
	getBlock   = "eth_getBlockByNumber"
)

// on sets a method's handler. Nil passes the method through again.
func (g *gateway) on(method string, handler func(call) string) {
	g.mu.Lock()
	defer g.mu.Unlock()
	g.handlers[method] = handler
}

// onFirst handles the next n calls of a method.
func (g *gateway) onFirst(n int, method string, handler func(call) string) {
	until := g.count(method) + n
	g.on(method, func(c call) string {
		if g.count(method) > until {
			return c.pass()
		}
		return handler(c)
	})
}

func (g *gateway) count(method string) int {
	g.mu.Lock()
	defer g.mu.Unlock()
	return g.calls[method]
}

// attempts returns the distinct transactions broadcast, in order.
func (g *gateway) attempts() (attempts []*types.Transaction) {
	g.mu.Lock()
	defer g.mu.Unlock()
	for _, tx := range g.sent {
		if len(attempts) == 0 || attempts[len(attempts)-1].Hash() != tx.Hash() {
			attempts = append(attempts, tx)
		}
	}
	return attempts
}

func always(reply string) func(call) string { return func(call) string { return reply } }

// journal is a Journal in memory.
type journal struct {
	mu   sync.Mutex
	data []byte
	err  error
}

func (j *journal) Load() ([]byte, error) {
	j.mu.Lock()
	defer j.mu.Unlock()
	return j.data, nil
}

func (j *journal) Save(data []byte) error {
	j.mu.Lock()
	defer j.mu.Unlock()
	if j.err == nil {
		j.data = data
	}
	return j.err
}
