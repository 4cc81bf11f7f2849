package tokenapi

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/cenkalti/backoff/v5"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/internal/httpcall"
	"github.com/grubrelay/grubrelay/internal/safetext"
	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/tokens"
)

const (
	maxReplyBytes = 64 << 20
	// attempts is how often a request is made while the daemon says that there are too many.
	attempts = 5
)

// Client asks a daemon about one token. Unlike a proof, its answers cannot
// be checked: if bitcoin is paid on their word, ask only your own daemon.
type Client struct {
	DaemonURL string
	Token     common.Address
}

// List returns a listing, whose text is safe to show.
func (c Client) List(ctx context.Context, limit int) (tokens.Listing, error) {
	listing, err := call[tokens.Listing](ctx, c, http.MethodGet, "", url.Values{"limit": {fmt.Sprint(limit)}})
	for _, payments := range [][]tokens.Payment{listing.Deposits, listing.Payouts, listing.Refused} {
		for i, p := range payments {
			payments[i].State, payments[i].Reason = safetext.Printable(p.State), safetext.Printable(p.Reason)
		}
	}
	for i, text := range listing.Unknown {
		listing.Unknown[i] = safetext.Printable(text)
	}
	if listing.Controls != nil {
		listing.Controls.Custody = safetext.Printable(listing.Controls.Custody)
	}
	if listing.Controls != nil && listing.Controls.Rotation != nil {
		r := listing.Controls.Rotation
		r.Descriptor, r.Custody, r.Fault = safetext.Printable(r.Descriptor), safetext.Printable(r.Custody), safetext.Printable(r.Fault)
	}
	for i := range listing.Redemptions {
		r := &listing.Redemptions[i]
		r.State, r.Reason, r.Address = safetext.Printable(r.State), safetext.Printable(r.Reason), safetext.Printable(r.Address)
	}
	return listing, err
}

// Reserves returns the token's reserves.
func (c Client) Reserves(ctx context.Context) (tokens.Reserves, error) {
	return call[tokens.Reserves](ctx, c, http.MethodGet, "reserves", nil)
}

// Payout returns an unsigned payout, or tokens.ErrNothingToPay. The daemon takes no LeastMaxFee.
func (c Client) Payout(ctx context.Context, options tokens.PayoutOptions) (tokens.UnsignedPayout, error) {
	query := url.Values{"feeRate": {fmt.Sprint(options.FeeRate)}, "bump": {fmt.Sprint(options.Bump)}}
	query.Set("payHeld", fmt.Sprint(options.PayHeld))
	return call[tokens.UnsignedPayout](ctx, c, http.MethodGet, "payout", query)
}

// Watch has the daemon watch an account's deposit address, or issue it one. Trust
// nothing in the reply: derive the address, or have an AddressBook accept its assignment.
func (c Client) Watch(ctx context.Context, account common.Address) (tokens.DepositAddress, error) {
	return call[tokens.DepositAddress](ctx, c, http.MethodPost, "accounts/"+account.Hex(), nil)
}

func call[T any](ctx context.Context, c Client, method, path string, query url.Values) (value T, _ error) {
	daemon, err := url.Parse(strings.TrimSpace(c.DaemonURL))
	if err != nil { // Its text has the URL, which may hold a key.
		return value, errors.New("the " + setting.ProviderURL + " is malformed")
	}
	request := httpcall.Request{Method: method, URL: daemon.JoinPath("v1", "tokens", c.Token.Hex(), path)}
	request.URL.RawQuery = query.Encode()
	return backoff.Retry(ctx, func() (T, error) {
		value, err := httpcall.JSON[T](ctx, request, maxReplyBytes)
		refusal, refused := errors.AsType[*httpcall.Refusal](err)
		switch {
		case err == nil:
			return value, nil
		case !refused:
			err = fmt.Errorf("ask the daemon: %w", err)
		case refusal.Status == http.StatusTooManyRequests:
			return value, err
		case refusal.Status == http.StatusNotFound:
			err = ErrNotKept
		case refusal.Code == nothingToPay:
			err = fmt.Errorf("%w%.0w", err, tokens.ErrNothingToPay)
		case refusal.Code == notStarted:
			err = fmt.Errorf("%w%.0w", err, tokens.ErrNotStarted)
		}
		return value, backoff.Permanent(err)
	}, backoff.WithBackOff(backoff.NewConstantBackOff(time.Second)), backoff.WithMaxTries(attempts))
}
