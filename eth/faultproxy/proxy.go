// Package faultproxy puts a bad network in front of a JSON-RPC server, Bitcoin's
// or Ethereum's, for tests. It listens on loopback only.
package faultproxy

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"math/rand/v2"
	"net"
	"net/http"
	"net/url"
	"sync"
	"time"
)

// Faults gives the chance, from 0 to 1, that a request meets each fault.
// The zero value passes everything through.
type Faults struct {
	DropRequest float64 // the connection is cut before the server sees the request
	DropReply   float64 // the server acts, and then the connection is cut
	Overload    float64 // the reply is HTTP 503
	Duplicate   float64 // the server gets the request twice; the second reply is sent
	Stale       float64 // the server acts, but the reply is an earlier one to the same request
	Delay       float64 // the reply waits up to MaxDelay

	// MaxDelay is the longest delay. Zero means 20 milliseconds.
	MaxDelay time.Duration
}

// Counts says how many requests arrived, and how many met each fault.
type Counts struct {
	Requests, DropRequest, DropReply, Overload, Duplicate, Stale, Delay int
}

// Proxy is a running proxy. The same seed gives the same faults to the same
// sequence of requests.
type Proxy struct {
	target    url.URL
	url       string
	server    *http.Server
	transport *http.Transport
	stopped   chan struct{}

	mu      sync.Mutex
	random  *rand.Rand
	faults  Faults
	counts  Counts
	replies history
}

// Start starts a proxy for the server at an http:// URL.
func Start(target string, seed uint64, faults Faults) (*Proxy, error) {
	u, err := url.Parse(target)
	if err != nil || u.Scheme != "http" || u.Host == "" {
		return nil, errors.New("the fault proxy needs an http:// URL as its target")
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	p := &Proxy{
		target: url.URL{Scheme: u.Scheme, Host: u.Host}, transport: new(http.Transport), stopped: make(chan struct{}),
		random: rand.New(rand.NewPCG(seed, 0)), faults: faults,
	}
	u.Host = listener.Addr().String()
	p.url = u.String()
	p.server = &http.Server{Handler: http.HandlerFunc(p.serve), ReadHeaderTimeout: 10 * time.Second}
	go func() {
		defer close(p.stopped)
		_ = p.server.Serve(listener)
	}()
	return p, nil
}

// URL is the target's URL, credentials and path included, at the proxy's address.
func (p *Proxy) URL() string { return p.url }

// Set changes the faults. Faults{} heals the network, and DropRequest 1 cuts it.
func (p *Proxy) Set(faults Faults) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.faults = faults
}

// Counts returns what has happened so far.
func (p *Proxy) Counts() Counts {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.counts
}

// Close stops the proxy and cuts its connections.
func (p *Proxy) Close() error {
	err := p.server.Close()
	<-p.stopped
	p.transport.CloseIdleConnections()
	return err
}

// fate is what happens to one request.
type fate struct {
	dropRequest, dropReply, overload, duplicate, stale bool
	delay                                              time.Duration
	pick                                               int // chooses among earlier replies
}

func (p *Proxy) roll() (f fate) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.counts.Requests++
	hit := func(chance float64, count *int) bool {
		if p.random.Float64() >= chance {
			return false
		}
		*count++
		return true
	}
	if f.dropRequest = hit(p.faults.DropRequest, &p.counts.DropRequest); f.dropRequest {
		return f
	}
	if f.overload = hit(p.faults.Overload, &p.counts.Overload); f.overload {
		return f
	}
	f.dropReply = hit(p.faults.DropReply, &p.counts.DropReply)
	f.duplicate = hit(p.faults.Duplicate, &p.counts.Duplicate)
	f.stale, f.pick = p.random.Float64() < p.faults.Stale, p.random.Int()
	if hit(p.faults.Delay, &p.counts.Delay) {
		f.delay = time.Duration(p.random.Int64N(int64(cmp.Or(p.faults.MaxDelay, 20*time.Millisecond))))
	}
	return f
}

func (p *Proxy) serve(w http.ResponseWriter, r *http.Request) {
	body, err := io.ReadAll(r.Body)
	f := p.roll()
	if err != nil || f.dropRequest {
		panic(http.ErrAbortHandler)
	}
	if f.overload {
		http.Error(w, "Work queue depth exceeded", http.StatusServiceUnavailable)
		return
	}
	status, reply, err := p.forward(r.Context(), r, body)
	if f.duplicate {
		status, reply, err = p.forward(r.Context(), r, body)
	}
	if err != nil || f.dropReply {
		panic(http.ErrAbortHandler)
	}
	if status == http.StatusOK {
		reply = p.age(body, reply, f)
	}
	select {
	case <-time.After(f.delay):
	case <-r.Context().Done():
	}
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_, _ = w.Write(reply)
}

func (p *Proxy) forward(ctx context.Context, r *http.Request, body []byte) (status int, reply []byte, err error) {
	target := p.target
	target.Path, target.RawQuery = r.URL.Path, r.URL.RawQuery
	request, err := http.NewRequestWithContext(ctx, r.Method, target.String(), bytes.NewReader(body))
	if err != nil {
		return 0, nil, err
	}
	request.Header = r.Header.Clone()
	request.Header.Del("Accept-Encoding")
	response, err := p.transport.RoundTrip(request)
	if err != nil {
		return 0, nil, err
	}
	defer response.Body.Close()
	reply, err = io.ReadAll(response.Body)
	return response.StatusCode, reply, err
}

// age records a reply, and swaps it for an earlier one if that is its fate.
func (p *Proxy) age(request, reply []byte, f fate) []byte {
	p.mu.Lock()
	defer p.mu.Unlock()
	if earlier := p.replies.exchange(request, reply, f.pick); f.stale && earlier != nil {
		p.counts.Stale++
		return earlier
	}
	return reply
}
