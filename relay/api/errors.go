package api

import (
	"context"
	"errors"
	"net/http"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/httpserve"
	"github.com/grubrelay/grubrelay/relay"
)

var errBadRequest = errors.New("bad request")

// failures maps errors to replies and back, so that a Client fails as a Relay does.
var failures = []struct {
	kind   error
	code   string
	status int
}{
	{errBadRequest, "badRequest", http.StatusBadRequest},
	{relay.ErrNotRelayed, "notRelayed", http.StatusNotFound},
	{btc.ErrUnconfirmed, "unconfirmed", http.StatusNotFound},
	{btc.ErrNotFound, "notFound", http.StatusNotFound},
	{btc.ErrPruned, "pruned", http.StatusGone},
	{btc.ErrUnavailable, "unavailable", http.StatusServiceUnavailable},
	{eth.ErrUnavailable, "unavailable", http.StatusServiceUnavailable},
	{context.DeadlineExceeded, "unavailable", http.StatusServiceUnavailable},
	{btc.ErrUnavailable, "rateLimited", http.StatusTooManyRequests},
}

func fail(w http.ResponseWriter, err error) {
	for _, failure := range failures {
		if errors.Is(err, failure.kind) {
			httpserve.Fail(w, failure.status, failure.code, err.Error())
			return
		}
	}
	httpserve.Fail(w, http.StatusInternalServerError, "internal", err.Error())
}

// remoteError is a provider's error reply.
type remoteError struct{ code, message string }

func (e remoteError) Error() string { return e.message }

func (e remoteError) Unwrap() error {
	for _, failure := range failures {
		if failure.code == e.code {
			return failure.kind
		}
	}
	return nil
}
