package httpserve

import (
	"fmt"
	"math"
	"net"
	"net/http"
	"sync"

	"golang.org/x/time/rate"
)

// maxClients bounds the limiter's memory. Past it, every client starts afresh.
const maxClients = 10_000

// Limiter gives each client address a rate of its own. It is safe for concurrent use.
type Limiter struct {
	perSecond float64
	burst     int

	mu      sync.Mutex
	clients map[string]*rate.Limiter
}

// NewLimiter allows each client perSecond requests a second, after a burst.
func NewLimiter(perSecond float64, burst int) *Limiter {
	return &Limiter{perSecond: perSecond, burst: burst, clients: map[string]*rate.Limiter{}}
}

// Allow counts a request, and reports whether its client is within its rate.
func (l *Limiter) Allow(r *http.Request) bool {
	client, _, _ := net.SplitHostPort(r.RemoteAddr)
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.clients[client] == nil {
		if len(l.clients) >= maxClients {
			clear(l.clients)
		}
		l.clients[client] = rate.NewLimiter(rate.Limit(l.perSecond), l.burst)
	}
	return l.clients[client].Allow()
}

// TooMany refuses a request that is over a limit.
func TooMany(w http.ResponseWriter, message string) {
	w.Header().Set("Retry-After", "1")
	Fail(w, http.StatusTooManyRequests, "rateLimited", message)
}

// Limit answers 429 to a client address that makes more than perSecond
// requests a second, after a burst of as many.
func Limit(perSecond float64, next http.Handler) http.Handler {
	limiter := NewLimiter(perSecond, int(math.Ceil(perSecond)))
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !limiter.Allow(r) {
			TooMany(w, fmt.Sprintf("more than %g requests a second: slow down", perSecond))
			return
		}
		next.ServeHTTP(w, r)
	})
}
