package tokenapi

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/time/rate"

	"github.com/grubrelay/grubrelay/tokens"
)

const (
	// WatchRoute is the pattern to serve WatchHandler at.
	WatchRoute = "POST " + accountPath

	// Registrations a second after a burst, for one client address and for all.
	clientRate, clientBurst = 1, 100
	totalRate, totalBurst   = 20, 1000
	// maxClients bounds the limiter's memory. Past it, every client starts afresh.
	maxClients      = 10_000
	watchAttempts   = 5
	maxRefusalBytes = 4 << 10
)

type watchLimiter struct {
	mu      sync.Mutex
	total   *rate.Limiter
	clients map[string]*rate.Limiter
}

func (l *watchLimiter) allow(r *http.Request) bool {
	client, _, _ := net.SplitHostPort(r.RemoteAddr)
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.clients[client] == nil {
		if len(l.clients) >= maxClients {
			clear(l.clients)
		}
		l.clients[client] = rate.NewLimiter(clientRate, clientBurst)
	}
	return l.clients[client].Allow() && l.total.Allow()
}

// WatchHandler has the daemon watch an account's deposit address, and replies with it.
func WatchHandler(ledgers map[common.Address]*tokens.Ledger) http.Handler {
	limiter := &watchLimiter{total: rate.NewLimiter(totalRate, totalBurst), clients: map[string]*rate.Limiter{}}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		token, _, err := parseRequest(r)
		account := common.HexToAddress(r.PathValue("account"))
		switch {
		case err != nil:
			reply(w, http.StatusBadRequest, failure{"badRequest", err.Error()})
		case account == common.Address{} || account == token:
			reply(w, http.StatusBadRequest, failure{"badRequest", "name an account, not the zero address or the token"})
		case ledgers[token] == nil:
			reply(w, http.StatusNotFound, failure{"notFound", ErrNotKept.Error()})
		case !limiter.allow(r):
			w.Header().Set("Retry-After", "1")
			reply(w, http.StatusTooManyRequests, failure{"rateLimited", "too many addresses are being registered: try again"})
		default:
			serveWatch(r.Context(), w, ledgers[token], account)
		}
	})
}

func serveWatch(ctx context.Context, w http.ResponseWriter, ledger *tokens.Ledger, account common.Address) {
	switch address, err := ledger.Watch(ctx, account); {
	case err == nil:
		reply(w, http.StatusOK, address)
	case errors.Is(err, tokens.ErrNoDepositAddresses):
		reply(w, http.StatusConflict, failure{"noDepositAddresses", err.Error()})
	case errors.Is(err, tokens.ErrWatchListFull):
		reply(w, http.StatusInsufficientStorage, failure{"watchListFull", err.Error()})
	default:
		reply(w, http.StatusServiceUnavailable, failure{"unavailable", err.Error()})
	}
}

// Watch asks the daemon at a URL to watch an account's deposit address. It
// ignores the address in the reply: a client derives its own.
func Watch(ctx context.Context, daemonURL string, token, account common.Address) error {
	for attempt := 1; ; attempt++ {
		status, err := postWatch(ctx, fmt.Sprintf("%s/v1/tokens/%s/accounts/%s", daemonURL, token, account))
		if status != http.StatusTooManyRequests || attempt == watchAttempts {
			return err
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(time.Second):
		}
	}
}

func postWatch(ctx context.Context, url string) (status int, err error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, url, nil)
	if err != nil {
		return 0, errors.New("the provider's URL is malformed: check --provider")
	}
	response, err := (&http.Client{Timeout: replyTimeout}).Do(request)
	if err != nil { // Its text has the URL, which may hold a key.
		return 0, fmt.Errorf("the daemon does not answer: %w", errors.Unwrap(err))
	}
	defer response.Body.Close()
	switch response.StatusCode {
	case http.StatusOK:
		return response.StatusCode, nil
	case http.StatusNotFound:
		return response.StatusCode, ErrNotKept
	}
	refusal := failure{Message: response.Status}
	_ = json.NewDecoder(io.LimitReader(response.Body, maxRefusalBytes)).Decode(&refusal) // The status will do.
	return response.StatusCode, fmt.Errorf("the daemon refuses: %.200q", refusal.Message)
}
