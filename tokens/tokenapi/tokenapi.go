// Package tokenapi carries a token's listings and deposit addresses between the daemon, which holds the store, and its clients.
package tokenapi

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/time/rate"

	"github.com/grubrelay/grubrelay/tokens"
)

const (
	// Route is the pattern to serve Handler at.
	Route = "GET /v1/tokens/{address}"
	// AccountRoute is the pattern to serve it at too, for one account's listing.
	AccountRoute = "GET " + accountPath
	accountPath  = "/v1/tokens/{address}/accounts/{account}"
	// DefaultLimit and MaxLimit are for the entries of each kind in a listing.
	DefaultLimit, MaxLimit = 50, 10_000

	// A listing makes many calls to the Ethereum endpoint, so all clients share a low rate.
	listingsPerSecond = 10
	maxReplyBytes     = 64 << 20
	replyTimeout      = 70 * time.Second
)

// ErrNotKept means that the daemon does not run with this token.
var ErrNotKept = errors.New("the daemon does not keep this token")

// failure has the shape of the provider API's errors.
type failure struct {
	Code    string `json:"code"`
	Message string `json:"error"`
}

// Handler serves the listings of the tokens that the daemon keeps.
func Handler(ledgers map[common.Address]*tokens.Ledger) http.Handler {
	limiter := rate.NewLimiter(listingsPerSecond, listingsPerSecond)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		address, limit, err := parseRequest(r)
		switch {
		case err != nil:
			reply(w, http.StatusBadRequest, failure{"badRequest", err.Error()})
		case ledgers[address] == nil:
			reply(w, http.StatusNotFound, failure{"notFound", ErrNotKept.Error()})
		case limiter.Wait(r.Context()) != nil:
			reply(w, http.StatusTooManyRequests, failure{"rateLimited", "too many listings are waiting: try again"})
		default:
			if listing, err := list(r, ledgers[address], limit); err != nil {
				reply(w, http.StatusServiceUnavailable, failure{"unavailable", err.Error()})
			} else {
				reply(w, http.StatusOK, listing)
			}
		}
	})
}

func list(r *http.Request, ledger *tokens.Ledger, limit int) (tokens.Listing, error) {
	if account := r.PathValue("account"); account != "" {
		return ledger.ListAccount(r.Context(), common.HexToAddress(account), limit)
	}
	return ledger.List(r.Context(), limit)
}

func parseRequest(r *http.Request) (address common.Address, limit int, err error) {
	if !common.IsHexAddress(r.PathValue("address")) {
		return address, 0, errors.New("name the token by 0x and 40 hex digits")
	}
	if account := r.PathValue("account"); account != "" && !common.IsHexAddress(account) {
		return address, 0, errors.New("name the account by 0x and 40 hex digits")
	}
	if limit = DefaultLimit; r.URL.Query().Has("limit") {
		if limit, err = strconv.Atoi(r.URL.Query().Get("limit")); err != nil || limit < 1 || limit > MaxLimit {
			return address, 0, fmt.Errorf("limit must be from 1 to %d", MaxLimit)
		}
	}
	return common.HexToAddress(r.PathValue("address")), limit, nil
}

func reply[T failure | tokens.Listing | tokens.DepositAddress | fromBooks](w http.ResponseWriter, status int, value T) {
	w.Header().Set("Content-Type", "application/json")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(value) // Only a client that has gone makes it fail.
}

// List asks the daemon at a URL for a listing. Unlike a proof, a listing must be
// trusted if bitcoin is paid on its word: for that, ask only your own daemon.
func List(ctx context.Context, daemonURL string, token common.Address, limit int) (listing tokens.Listing, err error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, fmt.Sprintf("%s/v1/tokens/%s?limit=%d", daemonURL, token, limit), nil)
	if err != nil {
		return listing, err
	}
	response, err := (&http.Client{Timeout: replyTimeout}).Do(request)
	if err != nil {
		return listing, fmt.Errorf("ask the daemon for the listing: %w", err)
	}
	defer response.Body.Close()
	decoder := json.NewDecoder(io.LimitReader(response.Body, maxReplyBytes))
	switch response.StatusCode {
	case http.StatusOK:
		return listing, decoder.Decode(&listing)
	case http.StatusNotFound:
		return listing, ErrNotKept
	}
	refusal := failure{Message: response.Status}
	_ = decoder.Decode(&refusal) // The status will do.
	return listing, fmt.Errorf("the daemon cannot list the token: %s", refusal.Message)
}
