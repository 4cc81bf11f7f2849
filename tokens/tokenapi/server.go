// Package tokenapi carries a token's listings, reserves and payouts over HTTP, between the daemon that holds its ledger and its clients.
package tokenapi

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strconv"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/sync/singleflight"
	"golang.org/x/time/rate"

	"github.com/grubrelay/grubrelay/internal/httpserve"
	"github.com/grubrelay/grubrelay/internal/safetext"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/tokens"
)

// DefaultLimit and MaxLimit are for the entries of each kind in a listing.
const DefaultLimit, MaxLimit = 50, 10_000

const (
	// Readings a second, for all clients together, since each makes calls to the nodes.
	listingsPerSecond, booksPerSecond = 10, 4
	// Registrations a second after a burst, for one client address and for all.
	clientRate, clientBurst = 1, 100
	totalRate, totalBurst   = 20, 1000

	nothingToPay = "nothingToPay"
	notStarted   = "notStarted"
)

// ErrNotKept means that the daemon does not run with this token.
var ErrNotKept = errors.New("the daemon does not keep this token")

// badRequest is an error in what a client sent.
type badRequest struct{ error }

// Server shows the tokens that a daemon keeps.
type Server struct {
	ledgers []*tokens.Ledger

	listings  *queue[tokens.Listing]
	reserves  *queue[tokens.Reserves]
	payouts   *queue[tokens.UnsignedPayout]
	addresses *queue[tokens.DepositAddress]
	pulse     singleflight.Group

	registrations         *rate.Limiter
	registrationsByClient *httpserve.Limiter
}

// NewServer returns the server of some ledgers, each of another token.
func NewServer(ledgers ...*tokens.Ledger) *Server {
	return &Server{
		ledgers:               ledgers,
		listings:              newQueue[tokens.Listing](listingsPerSecond),
		reserves:              newQueue[tokens.Reserves](booksPerSecond),
		payouts:               newQueue[tokens.UnsignedPayout](booksPerSecond),
		addresses:             newQueue[tokens.DepositAddress](booksPerSecond),
		registrations:         rate.NewLimiter(totalRate, totalBurst),
		registrationsByClient: httpserve.NewLimiter(clientRate, clientBurst),
	}
}

// Register adds the routes under /v1/tokens to a mux. All that they serve comes from public data.
func (s *Server) Register(mux *http.ServeMux) {
	mux.Handle("GET /v1/tokens/{address}", serve(s.serveListing, "unavailable"))
	mux.Handle("GET /v1/tokens/{address}/accounts/{account}", serve(s.serveListing, "unavailable"))
	mux.Handle("POST /v1/tokens/{address}/accounts/{account}", serve(s.serveWatch, "unavailable"))
	mux.Handle("GET /v1/tokens/{address}/reserves", serve(s.serveReserves, "refused"))
	mux.Handle("GET /v1/tokens/{address}/payout", serve(s.servePayout, "refused"))
}

// serve replies with an answer as JSON, or with its error. otherwise is the code for an error of no known kind.
func serve[T any](answer func(*http.Request) (T, error), otherwise string) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		value, err := answer(r)
		switch {
		case err == nil:
			httpserve.Reply(w, http.StatusOK, value)
		case errors.As(err, new(badRequest)):
			httpserve.Fail(w, http.StatusBadRequest, "badRequest", err.Error())
		case errors.Is(err, ErrNotKept):
			httpserve.Fail(w, http.StatusNotFound, "notFound", err.Error())
		case errors.Is(err, errTooMany), errors.Is(err, tokens.ErrIssueRate):
			httpserve.TooMany(w, err.Error())
		case errors.Is(err, tokens.ErrNothingToPay):
			httpserve.Fail(w, http.StatusConflict, nothingToPay, err.Error())
		case errors.Is(err, tokens.ErrNoDepositAddresses):
			httpserve.Fail(w, http.StatusConflict, "noDepositAddresses", err.Error())
		case errors.Is(err, tokens.ErrCannotIssue):
			httpserve.Fail(w, http.StatusConflict, "cannotIssue", err.Error())
		case errors.Is(err, tokens.ErrNotStarted):
			httpserve.Fail(w, http.StatusConflict, notStarted, err.Error())
		case errors.Is(err, tokens.ErrWatchListFull):
			httpserve.Fail(w, http.StatusInsufficientStorage, "watchListFull", err.Error())
		case errors.Is(err, context.DeadlineExceeded):
			httpserve.Fail(w, http.StatusServiceUnavailable, "unavailable", "the daemon is still reading the chains: try again")
		case relay.Passing(err) || otherwise == "unavailable":
			httpserve.Fail(w, http.StatusServiceUnavailable, "unavailable", err.Error())
		default:
			httpserve.Fail(w, http.StatusConflict, otherwise, err.Error())
		}
	}
}

func (s *Server) serveListing(r *http.Request) (tokens.Listing, error) {
	limit, err := parseLimit(r.URL.Query())
	if err != nil {
		return tokens.Listing{}, err
	}
	ledger, account, err := s.parsePath(r)
	if err != nil {
		return tokens.Listing{}, err
	}
	question := fmt.Sprint(ledger.Token().Address(), account, limit)
	ctx, stop := s.whileEthereumAnswers(r.Context(), ledger.Token())
	defer stop()
	return s.listings.ask(ctx, question, func(ctx context.Context) (tokens.Listing, error) {
		if account != nil {
			return withoutHosts(ledger.ListAccount(ctx, *account, limit))
		}
		return withoutHosts(ledger.List(ctx, limit))
	})
}

// withoutHosts cleans the reasons, since some are a node's errors.
func withoutHosts(listing tokens.Listing, err error) (tokens.Listing, error) {
	for _, payments := range [][]tokens.Payment{listing.Deposits, listing.Payouts} {
		for i := range payments {
			payments[i].Reason = safetext.WithoutHosts(payments[i].Reason)
		}
	}
	for i := range listing.Redemptions {
		listing.Redemptions[i].Reason = safetext.WithoutHosts(listing.Redemptions[i].Reason)
	}
	return listing, err
}

func (s *Server) serveWatch(r *http.Request) (tokens.DepositAddress, error) {
	ledger, account, err := s.parsePath(r)
	switch {
	case err != nil:
		return tokens.DepositAddress{}, err
	case *account == common.Address{} || *account == ledger.Token().Address():
		return tokens.DepositAddress{}, badRequest{errors.New("name an account, not the zero address or the token")}
	case !s.registrationsByClient.Allow(r) || !s.registrations.Allow():
		return tokens.DepositAddress{}, errTooMany
	}
	if !ledger.Token().Terms().WalletAddresses {
		return ledger.Watch(r.Context(), *account)
	}
	// Issuing asks Ethereum.
	question := fmt.Sprint(ledger.Token().Address(), account)
	return s.addresses.ask(r.Context(), question, func(ctx context.Context) (tokens.DepositAddress, error) {
		return ledger.Watch(ctx, *account)
	})
}

func (s *Server) serveReserves(r *http.Request) (tokens.Reserves, error) {
	ledger, _, err := s.parsePath(r)
	if err != nil {
		return tokens.Reserves{}, err
	}
	return s.reserves.ask(r.Context(), ledger.Token().Address().Hex(), ledger.Reserves)
}

func (s *Server) servePayout(r *http.Request) (tokens.UnsignedPayout, error) {
	options, err := parsePayoutOptions(r.URL.Query())
	if err != nil {
		return tokens.UnsignedPayout{}, badRequest{err}
	}
	ledger, _, err := s.parsePath(r)
	if err != nil {
		return tokens.UnsignedPayout{}, err
	}
	question := fmt.Sprint(ledger.Token().Address(), options)
	return s.payouts.ask(r.Context(), question, func(ctx context.Context) (tokens.UnsignedPayout, error) {
		return ledger.BuildPayout(ctx, options)
	})
}

// parsePath returns the token's ledger, and the account if the route has one.
func (s *Server) parsePath(r *http.Request) (_ *tokens.Ledger, account *common.Address, _ error) {
	if !common.IsHexAddress(r.PathValue("address")) {
		return nil, nil, badRequest{errors.New("name the token by 0x and 40 hex digits")}
	}
	text := r.PathValue("account")
	if text != "" && !common.IsHexAddress(text) {
		return nil, nil, badRequest{errors.New("name the account by 0x and 40 hex digits")}
	}
	if text != "" {
		account = new(common.HexToAddress(text))
	}
	for _, ledger := range s.ledgers {
		if ledger.Token().Address() == common.HexToAddress(r.PathValue("address")) {
			return ledger, account, nil
		}
	}
	return nil, nil, ErrNotKept
}

func parseLimit(query url.Values) (int, error) {
	if !query.Has("limit") {
		return DefaultLimit, nil
	}
	limit, err := strconv.Atoi(query.Get("limit"))
	if err != nil || limit < 1 || limit > MaxLimit {
		return 0, badRequest{fmt.Errorf("limit must be from 1 to %d", MaxLimit)}
	}
	return limit, nil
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
	if query.Has("payHeld") {
		id, err := strconv.ParseUint(query.Get("payHeld"), 10, 32)
		if err != nil {
			return options, errors.New("payHeld must be a redemption's id")
		}
		options.PayHeld = uint32(id)
	}
	return options, options.Check()
}
