package eth

import (
	"context"
	"crypto/tls"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/rpc"

	"github.com/grubrelay/grubrelay/internal/setting"
)

const (
	hintNotANode   = "check that the " + setting.EthereumURL + " is that of an Ethereum node with the eth API on"
	hintNotRunning = "check that the node is running and that the " + setting.EthereumURL + " is right"
)

// fault is a failed call. It keeps no cause, since causes quote the URL.
type fault struct {
	text    string
	kind    error  // one of the exported kinds, or nil
	message string // the node's words, in lower case

	failover   bool // another endpoint may do better
	answered   bool // the node read the request and refused it
	unknown    bool // nothing tells why it refused
	malformed  bool // but it blames the parameters
	partial    bool // and another endpoint gave no answer
	timedOut   bool // the request may have been too heavy
	limit      bool // it names a limit on the rate of calls
	mayBeLimit bool // a limit on rate or size may be what it means
}

// rank chooses among the failures of several endpoints. A caller can act on an unknown refusal,
// and an endpoint that is only down may yet have what another one surely lacks.
func (f *fault) rank() int {
	switch {
	case f.unknown:
		return 2
	case errors.Is(f.kind, ErrUnavailable):
		return 1
	}
	return 0
}

// mostTelling is the failure that stands for those of all endpoints.
func mostTelling(failures []*fault) *fault {
	chosen := *slices.MaxFunc(failures, func(a, b *fault) int { return a.rank() - b.rank() })
	chosen.partial = slices.ContainsFunc(failures, func(f *fault) bool { return !f.answered })
	// Otherwise the message would not say why a spare was needed, or that it was asked.
	if slices.ContainsFunc(failures, func(f *fault) bool { return errors.Is(f, ErrLogsPruned) }) {
		texts := make([]string, len(failures))
		for i, f := range failures {
			texts[i] = f.text
		}
		chosen.text = strings.Join(texts, "; ")
	}
	return &chosen
}

func (f *fault) Error() string { return f.text }
func (f *fault) Unwrap() error { return f.kind }

func (f *fault) says(phrases ...string) bool {
	for _, phrase := range phrases {
		if strings.Contains(f.message, phrase) {
			return true
		}
	}
	return false
}

// classify turns an error of the RPC library into a *RevertError or a *fault.
func (e *endpoint) classify(method string, err error) error {
	var (
		answer   rpc.Error
		status   rpc.HTTPError
		request  *url.Error
		syntax   *json.SyntaxError
		mismatch *json.UnmarshalTypeError
		badCert  *tls.CertificateVerificationError
	)
	f := &fault{kind: ErrUnavailable, failover: true}
	switch {
	case errors.As(err, &answer):
		return e.classifyAnswer(method, answer)
	case errors.As(err, &status):
		return e.classifyStatus(method, status)
	case errors.Is(err, context.DeadlineExceeded):
		f.timedOut, f.text = true, "did not answer "+method+" in time"
	case errors.As(err, &syntax), errors.As(err, &mismatch), errors.Is(err, rpc.ErrNoResult):
		f.mayBeLimit, f.text = true, "did not answer "+method+" in Ethereum's JSON-RPC"+e.hint(hintNotANode)
	case errors.As(err, &badCert):
		f.kind, f.text = nil, "has a certificate that is not trusted ("+e.secrets.Line(badCert.Err.Error())+"); check the "+setting.EthereumURL
	default:
		if errors.As(err, &request) {
			err = request.Err
		}
		f.text = "cannot be reached (" + e.secrets.Line(err.Error()) + ")" + e.hint(hintNotRunning)
	}
	f.text = "Ethereum endpoint " + e.name + " " + f.text
	e.reset()
	return f
}

func (e *endpoint) classifyStatus(method string, status rpc.HTTPError) error {
	f := &fault{kind: ErrUnavailable, failover: true, mayBeLimit: true, text: strings.TrimSpace(fmt.Sprintf(
		"Ethereum endpoint %s answered HTTP %d %s", e.name, status.StatusCode, http.StatusText(status.StatusCode)))}
	var body struct{ Error *wireError }
	code := status.StatusCode
	switch {
	case code == http.StatusUnauthorized:
		f.kind, f.mayBeLimit = nil, false
		f.text += "; check the password or API key in the " + setting.EthereumURL
	case code == http.StatusRequestEntityTooLarge:
		f.kind, f.answered, f.mayBeLimit = ErrTooLarge, true, false
	case code == http.StatusPaymentRequired:
		f.text += ": the plan's quota is spent; wait, or add a spare endpoint"
	case code == http.StatusTooManyRequests:
		f.limit = true
	case json.Unmarshal(status.Body, &body) == nil && body.Error != nil && body.Error.Message != "":
		// Hosted endpoints put ordinary JSON-RPC errors under any status.
		return e.classifyAnswer(method, body.Error)
	case code == http.StatusRequestTimeout, code >= http.StatusInternalServerError:
		f.timedOut = code == http.StatusGatewayTimeout
	case code == http.StatusForbidden: // Firewalls and spent plans answer so too, and that passes.
		f.answered, f.unknown = true, true
		f.text += e.hint("check the API key in the " + setting.EthereumURL)
	default:
		f.answered, f.unknown = true, true
		f.text += e.hint("check the " + setting.EthereumURL)
	}
	return f
}
