package tokenapi

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strconv"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/time/rate"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens"
)

const (
	// Each answer looks up every coin of custody, so all clients share a low rate.
	booksPerSecond = 4
	// booksPatience ends a request before its client or the server gives up on it.
	booksPatience = 50 * time.Second

	nothingToPay = "nothingToPay"
)

// HandleCustody serves each token's reserves and its unsigned payout. Both come
// from public data alone, and asking for them changes nothing.
func HandleCustody(mux *http.ServeMux, ledgers map[common.Address]*tokens.Ledger) {
	limiter := rate.NewLimiter(booksPerSecond, 2*booksPerSecond)
	mux.Handle("GET /v1/tokens/{address}/reserves", serveBooks(ledgers, limiter, func(ctx context.Context, l *tokens.Ledger, _ tokens.PayoutOptions) (tokens.Reserves, error) {
		return l.Reserves(ctx)
	}))
	mux.Handle("GET /v1/tokens/{address}/payout", serveBooks(ledgers, limiter, func(ctx context.Context, l *tokens.Ledger, options tokens.PayoutOptions) (tokens.UnsignedPayout, error) {
		return l.BuildPayout(ctx, options)
	}))
}

type fromBooks interface {
	tokens.Reserves | tokens.UnsignedPayout
}

func serveBooks[T fromBooks](ledgers map[common.Address]*tokens.Ledger, limiter *rate.Limiter, read func(context.Context, *tokens.Ledger, tokens.PayoutOptions) (T, error)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		ctx, cancel := context.WithTimeout(r.Context(), booksPatience)
		defer cancel()
		ledger := ledgers[common.HexToAddress(r.PathValue("address"))]
		options, err := parsePayoutOptions(r.URL.Query())
		if !common.IsHexAddress(r.PathValue("address")) {
			err = errors.New("name the token by 0x and 40 hex digits")
		}
		switch {
		case err != nil:
			reply(w, http.StatusBadRequest, failure{"badRequest", err.Error()})
		case ledger == nil:
			reply(w, http.StatusNotFound, failure{"notFound", ErrNotKept.Error()})
		case limiter.Wait(ctx) != nil:
			reply(w, http.StatusTooManyRequests, failure{"rateLimited", "too many requests are waiting: try again"})
		default:
			switch value, err := read(ctx, ledger, options); {
			case err == nil:
				reply(w, http.StatusOK, value)
			case errors.Is(err, tokens.ErrNothingToPay):
				reply(w, http.StatusConflict, failure{nothingToPay, err.Error()})
			case errors.Is(err, btc.ErrUnavailable) || errors.Is(err, eth.ErrUnavailable):
				reply(w, http.StatusServiceUnavailable, failure{"unavailable", err.Error()})
			case ctx.Err() != nil:
				reply(w, http.StatusServiceUnavailable, failure{"unavailable", "the daemon is still reading custody's coins: try again"})
			default:
				reply(w, http.StatusConflict, failure{"refused", err.Error()})
			}
		}
	}
}

func parsePayoutOptions(query url.Values) (options tokens.PayoutOptions, err error) {
	if query.Has("feeRate") {
		if options.FeeRate, err = strconv.ParseFloat(query.Get("feeRate"), 64); err != nil {
			return options, errors.New("feeRate must be a number of sat/vB")
		}
	}
	if query.Has("bump") {
		if options.Bump, err = strconv.ParseBool(query.Get("bump")); err != nil {
			return options, errors.New("bump must be true or false")
		}
	}
	return options, options.Check()
}

// Reserves asks the daemon at a URL for a token's reserves.
func Reserves(ctx context.Context, daemonURL string, token common.Address) (tokens.Reserves, error) {
	return askBooks[tokens.Reserves](ctx, fmt.Sprintf("%s/v1/tokens/%s/reserves", daemonURL, token))
}

// Payout asks the daemon at a URL for an unsigned payout. Bitcoin is paid on its word: ask only your own daemon.
func Payout(ctx context.Context, daemonURL string, token common.Address, options tokens.PayoutOptions) (tokens.UnsignedPayout, error) {
	return askBooks[tokens.UnsignedPayout](ctx, fmt.Sprintf("%s/v1/tokens/%s/payout?feeRate=%f&bump=%t", daemonURL, token, options.FeeRate, options.Bump))
}

func askBooks[T fromBooks](ctx context.Context, address string) (value T, err error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return value, err
	}
	response, err := (&http.Client{Timeout: replyTimeout}).Do(request)
	if err != nil {
		return value, fmt.Errorf("ask the daemon: %w", err)
	}
	defer response.Body.Close()
	decoder := json.NewDecoder(io.LimitReader(response.Body, maxReplyBytes))
	switch response.StatusCode {
	case http.StatusOK:
		return value, decoder.Decode(&value)
	case http.StatusNotFound:
		return value, ErrNotKept
	}
	refusal := failure{Message: "the daemon answers " + response.Status}
	_ = decoder.Decode(&refusal) // The status will do.
	if refusal.Code == nothingToPay {
		return value, fmt.Errorf("%s%.0w", refusal.Message, tokens.ErrNothingToPay)
	}
	return value, errors.New(refusal.Message)
}
