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

// Limit answers 429 to a client address that makes more than perSecond
// requests a second, after a burst of as many.
func Limit(perSecond float64, next http.Handler) http.Handler {
	var mu sync.Mutex
	clients := map[string]*rate.Limiter{}
	allow := func(client string) bool {
		mu.Lock()
		defer mu.Unlock()
		if clients[client] == nil {
			if len(clients) >= maxClients {
				clear(clients)
			}
			clients[client] = rate.NewLimiter(rate.Limit(perSecond), int(math.Ceil(perSecond)))
		}
		return clients[client].Allow()
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if client, _, _ := net.SplitHostPort(r.RemoteAddr); !allow(client) {
			w.Header().Set("Retry-After", "1")
			Fail(w, http.StatusTooManyRequests, "rateLimited", fmt.Sprintf("more than %g requests a second: slow down", perSecond))
			return
		}
		next.ServeHTTP(w, r)
	})
}
