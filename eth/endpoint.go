package eth

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/rpc"

	"github.com/grubrelay/grubrelay/internal/pace"
	"github.com/grubrelay/grubrelay/internal/safetext"
	"github.com/grubrelay/grubrelay/internal/setting"
)

// endpoint is one node. Its URL often holds an API key, so only name is shown.
type endpoint struct {
	url       string
	name      string
	secrets   safetext.Secrets
	transport *http.Transport

	chainID atomic.Uint64 // zero until it has answered
	proven  atomic.Bool   // it has once answered as an Ethereum node, so its URL is right
	faults  atomic.Uint64
	reached atomic.Uint64 // its head, when a log query last needed to know
	witness atomic.Pointer[witness]
	pace    pace.Pace

	mu     sync.Mutex
	conn   *rpc.Client
	closed bool
}

func parseEndpoint(raw string) (*endpoint, error) {
	raw = strings.TrimSpace(raw)
	if strings.HasSuffix(raw, ".ipc") && !strings.Contains(raw, "://") {
		return &endpoint{url: raw, name: raw}, nil
	}
	// The parser's own error would quote the URL.
	u, err := url.Parse(raw)
	if err != nil || u.Hostname() == "" || !slices.Contains([]string{"http", "https", "ws", "wss"}, u.Scheme) {
		return nil, errors.New("want an http://, https://, ws:// or wss:// URL, such as http://127.0.0.1:8545, or the path of an .ipc socket")
	}
	return &endpoint{
		url:       u.String(),
		name:      u.Scheme + "://" + u.Host,
		secrets:   safetext.SecretsOf(u),
		transport: &http.Transport{Proxy: http.ProxyFromEnvironment, ForceAttemptHTTP2: true, IdleConnTimeout: idleTimeout},
	}, nil
}

func (e *endpoint) connect(ctx context.Context) (*rpc.Client, error) {
	e.mu.Lock()
	conn, closed := e.conn, e.closed
	e.mu.Unlock()
	if closed {
		return nil, rpc.ErrClientQuit
	}
	if conn != nil {
		return conn, nil
	}
	// A redirect would carry the API key to another host in the Referer header.
	conn, err := rpc.DialOptions(ctx, e.url, rpc.WithHTTPClient(&http.Client{
		Transport:     e.transport,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}))
	if err != nil {
		return nil, err
	}
	e.mu.Lock()
	defer e.mu.Unlock()
	if e.conn != nil || e.closed {
		conn.Close()
	} else {
		e.conn = conn
	}
	if e.closed {
		return nil, rpc.ErrClientQuit
	}
	return e.conn, nil
}

func (e *endpoint) inProcess() bool { return e.url == "" }

// hint suggests a fix only for an endpoint that has never answered.
func (e *endpoint) hint(fix string) string {
	if e.proven.Load() {
		return ""
	}
	return "; if this lasts, " + fix
}

// reset forgets a connection that failed, so that the next call dials afresh
// and checks the chain again: another node may have taken the address.
func (e *endpoint) reset() {
	if e.inProcess() {
		return
	}
	e.chainID.Store(0)
	e.reached.Store(0)
	e.witness.Store(nil)
	e.disconnect(false)
}

func (e *endpoint) disconnect(forGood bool) {
	e.mu.Lock()
	conn := e.conn
	e.conn, e.closed = nil, e.closed || forGood
	e.mu.Unlock()
	if conn != nil {
		conn.Close()
	}
	if e.transport != nil {
		e.transport.CloseIdleConnections()
	}
}

// lacks is the fault of an answer that is well formed and not whole.
func (e *endpoint) lacks(kind error, what string) error {
	return &fault{kind: kind, failover: true, answered: errors.Is(kind, ErrLogsPruned), text: "Ethereum endpoint " + e.name + " " + what}
}

func (e *endpoint) wrongChain(have, want uint64) error {
	return &fault{failover: true, text: fmt.Sprintf(
		"Ethereum endpoint %s is on chain %d, not chain %d; every %s must serve the same chain", e.name, have, want, setting.EthereumURL)}
}
