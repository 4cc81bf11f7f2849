// Package faultproxy puts a bad network in front of a JSON-RPC server, Bitcoin's
// or Ethereum's, for tests. It listens on loopback only.
package faultproxy

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"
	"math/rand/v2"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strconv"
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
	Refuse      float64 // the request is refused, with a made-up wording and one of many statuses
	Lag         float64 // the reply is that of a node which lacks the last one to three blocks

	// MaxDelay is the longest delay. Zero means 20 milliseconds.
	MaxDelay time.Duration

	Limits Limits
}

// Counts says how many requests arrived, and how many met each fault.
type Counts struct {
	Requests, DropRequest, DropReply, Overload, Duplicate, Stale, Delay, Refuse, Lag int
	// OverSize is for batches and log ranges.
	OverRate, OverSize, OldState, Optional int
}

// Proxy is a running proxy. The same seed gives the same faults to the same
// sequence of requests.
type Proxy struct {
	target    url.URL
	url       string
	server    *http.Server
	transport http.RoundTripper
	hangUp    func()
	stopped   chan struct{}

	mu      sync.Mutex
	random  *rand.Rand
	faults  Faults
	counts  Counts
	replies history
	chain   chainView
	manner  int // chooses how limits are worded

	periodStart time.Time
	periodCalls int
}

// Start starts a proxy for the server at an http:// URL.
func Start(target string, seed uint64, faults Faults) (*Proxy, error) {
	u, err := url.Parse(target)
	if err != nil || u.Scheme != "http" || u.Host == "" {
		return nil, errors.New("the fault proxy needs an http:// URL as its target")
	}
	transport := &http.Transport{MaxIdleConnsPerHost: 8}
	return start(u, transport, transport.CloseIdleConnections, seed, faults)
}

// StartBefore starts a proxy for a server in this process, which spares each call a second trip through the network.
func StartBefore(server http.Handler, seed uint64, faults Faults) (*Proxy, error) {
	return start(&url.URL{Scheme: "http"}, inProcess{server}, func() {}, seed, faults)
}

type inProcess struct{ server http.Handler }

func (t inProcess) RoundTrip(r *http.Request) (*http.Response, error) {
	recorder := httptest.NewRecorder()
	t.server.ServeHTTP(recorder, r)
	return &http.Response{StatusCode: recorder.Code, Body: io.NopCloser(recorder.Body)}, nil
}

func start(u *url.URL, transport http.RoundTripper, hangUp func(), seed uint64, faults Faults) (*Proxy, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	p := &Proxy{
		target: url.URL{Scheme: u.Scheme, Host: u.Host}, transport: transport, hangUp: hangUp, stopped: make(chan struct{}),
		random: rand.New(rand.NewPCG(seed, 0)), faults: faults, manner: rand.New(rand.NewPCG(seed, 1)).Int(),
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
	p.hangUp()
	return err
}

// fate is what happens to one request.
type fate struct {
	dropRequest, dropReply, overload, duplicate, stale bool
	delay                                              time.Duration
	pick                                               int     // chooses among earlier replies
	own                                                *answer // is sent in the server's place
	rewritten                                          []byte  // is forwarded in the request's place
}

func (p *Proxy) roll(r request) (f fate) {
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
	f.dropRequest = hit(p.faults.DropRequest, &p.counts.DropRequest)
	if f.dropRequest {
		return f
	}
	f.overload = hit(p.faults.Overload, &p.counts.Overload)
	if f.overload {
		return f
	}
	f.own = p.enforce(r)
	if f.own != nil {
		return f
	}
	if p.faults.Refuse > 0 && hit(p.faults.Refuse, &p.counts.Refuse) {
		f.own = r.refuse(len(styles), p.random.Int())
		return f
	}
	if p.faults.Lag > 0 && hit(p.faults.Lag, &p.counts.Lag) {
		f.own, f.rewritten = p.chain.lag(r, p.random.Int())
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
	calls := parseRequest(body)
	f := p.roll(calls)
	if err != nil || f.dropRequest {
		panic(http.ErrAbortHandler)
	}
	if f.overload {
		http.Error(w, "Work queue depth exceeded", http.StatusServiceUnavailable)
		return
	}
	if f.own != nil {
		f.own.send(w)
		return
	}
	if f.rewritten != nil {
		body = f.rewritten
	}
	status, reply, err := p.forward(r.Context(), r, body)
	if f.duplicate {
		status, reply, err = p.forward(r.Context(), r, body)
	}
	if err != nil || f.dropReply {
		panic(http.ErrAbortHandler)
	}
	if status == http.StatusOK && !calls.batch && f.rewritten == nil {
		reply = p.age(calls.calls[0], reply, f)
	}
	if f.delay > 0 {
		select {
		case <-time.After(f.delay):
		case <-r.Context().Done():
		}
	}
	answer{status, reply}.send(w)
}

func (a answer) send(w http.ResponseWriter) {
	w.Header().Set("Content-Type", "application/json")
	w.Header().Set("Content-Length", strconv.Itoa(len(a.body)))
	w.WriteHeader(a.status)
	_, _ = w.Write(a.body)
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
	request.Header.Del("Connection")
	response, err := p.transport.RoundTrip(request)
	if err != nil {
		return 0, nil, err
	}
	defer response.Body.Close()
	reply, err = io.ReadAll(response.Body)
	return response.StatusCode, reply, err
}

// age records a reply, and swaps it for an earlier one if that is its fate.
func (p *Proxy) age(c call, reply []byte, f fate) []byte {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.chain.learn(c, reply)
	earlier := p.replies.exchange(c, reply, f.pick)
	var members map[string]json.RawMessage
	if !f.stale || json.Unmarshal(earlier, &members) != nil || members == nil {
		return reply
	}
	p.counts.Stale++
	members["id"] = c.ID
	stale, _ := json.Marshal(members)
	return stale
}
