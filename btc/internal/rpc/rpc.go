// Package rpc sends JSON-RPC calls to a Bitcoin node through btcd's rpcclient, and holds what that needs
// worked around: it takes no context, retries in silence, gives up after a minute and reports errors as text.
package rpc

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/url"
	"os"
	"time"

	"github.com/btcsuite/btcd/rpcclient"
)

// probeDelay is how long a node that last answered may be quiet before we check
// that it still takes connections. It is shorter than rpcclient's first retry.
const probeDelay = 200 * time.Millisecond

// ErrBadReply marks an answer that no Bitcoin node gives. To a batch, it is
// also how gateways say that the batch is too large.
var ErrBadReply = errors.New("unexpected reply")

// StatusError is an HTTP reply that is not JSON-RPC.
type StatusError struct {
	Status int
	// Body may repeat the URL, so it is not for showing.
	Body string
}

func (e *StatusError) Error() string { return fmt.Sprintf("HTTP %d", e.Status) }

// Params is the JSON-encoded arguments of one call.
type Params []json.RawMessage

// Node says where to send calls, and how to log in.
type Node struct {
	URL     *url.URL // with a port
	CACert  []byte
	Headers map[string]string
	// Answering says that the node answered the last request.
	Answering bool
}

// Post sends calls of one method in one HTTP request, and returns the result of each, which may be empty.
// It fails with a *StatusError, a *btcjson.RPCError, ErrBadReply, or an error of the network or the context.
func (n Node) Post(ctx context.Context, method string, calls []Params) ([]json.RawMessage, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	type outcome struct {
		replies []json.RawMessage
		err     error
	}
	done := make(chan outcome, 2)
	go func() {
		replies, err := exchange(ctx, n.config(), method, calls)
		done <- outcome{replies, err}
	}()
	var delay time.Duration
	if n.Answering {
		delay = probeDelay
	}
	watchdog := time.AfterFunc(delay, func() {
		// The deadline has its own, clearer message.
		if err := n.probe(ctx); err != nil && !os.IsTimeout(err) {
			done <- outcome{err: err}
		}
	})
	defer watchdog.Stop()

	select {
	case result := <-done:
		return result.replies, typed(result.err)
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func (n Node) config() *rpcclient.ConnConfig {
	return &rpcclient.ConnConfig{
		Host:         n.URL.Host + n.URL.RequestURI(),
		HTTPPostMode: true,
		DisableTLS:   n.URL.Scheme == "http",
		Certificates: n.CACert,
		DisableAuth:  true,
		ExtraHeaders: n.Headers,
	}
}

// typed reads the causes that rpcclient gives only as text or as an accident of decoding.
func typed(err error) error {
	if err == nil {
		return nil
	}
	var status int
	_, scanErr := fmt.Sscanf(err.Error(), "status code: %d,", &status)
	if scanErr == nil {
		return &StatusError{status, err.Error()}
	}
	_, ok := errors.AsType[*json.UnmarshalTypeError](err)
	if ok {
		return ErrBadReply
	}
	return err
}

// probe opens a connection and closes it. It finds the errors that rpcclient
// would keep to itself through 22 seconds of retries.
func (n Node) probe(ctx context.Context) error {
	dial := new(net.Dialer).DialContext
	if n.URL.Scheme == "https" {
		dial = (&tls.Dialer{Config: n.tlsConfig()}).DialContext
	}
	conn, err := dial(ctx, "tcp", n.URL.Host)
	if err != nil {
		return err
	}
	_ = conn.Close() // Only the opening matters.
	return nil
}

func (n Node) tlsConfig() *tls.Config {
	config := new(tls.Config)
	if n.CACert != nil {
		config.RootCAs = x509.NewCertPool()
		config.RootCAs.AppendCertsFromPEM(n.CACert)
	}
	return config
}
