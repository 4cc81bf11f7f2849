package eth

import (
	"context"
	"crypto/tls"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/rpc"
)

// fault is a failed call. It keeps no cause, since causes quote the URL.
type fault struct {
	text     string
	kind     error  // one of the exported kinds, or nil
	failover bool   // another endpoint may do better
	answered bool   // the node read the request and refused it
	unknown  bool   // nothing tells why it refused
	timedOut bool   // the request may have been too heavy
	message  string // the node's words, in lower case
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
	case errors.As(err, &syntax), errors.As(err, &mismatch):
		f.text = "did not answer " + method + " in Ethereum's JSON-RPC"
	case errors.As(err, &badCert):
		f.kind, f.text = nil, "has a certificate that is not trusted ("+e.scrub(badCert.Err.Error())+"); check --eth-url"
	default:
		if errors.As(err, &request) {
			err = request.Err
		}
		f.text = "cannot be reached (" + e.scrub(err.Error()) + "); check that the node is running and that --eth-url is right"
	}
	f.text = "Ethereum endpoint " + e.name + " " + f.text
	e.reset()
	return f
}

func (e *endpoint) classifyStatus(method string, status rpc.HTTPError) error {
	// Hosted endpoints put ordinary JSON-RPC errors under an HTTP 400.
	var body struct{ Error *wireError }
	if status.StatusCode == http.StatusBadRequest && json.Unmarshal(status.Body, &body) == nil && body.Error != nil {
		return e.classifyAnswer(method, body.Error)
	}
	f := &fault{failover: true, text: fmt.Sprintf("Ethereum endpoint %s answered HTTP %d %s",
		e.name, status.StatusCode, http.StatusText(status.StatusCode))}
	switch code := status.StatusCode; {
	case code == http.StatusUnauthorized, code == http.StatusForbidden:
		f.text += "; check the password or API key in --eth-url"
	case code == http.StatusRequestEntityTooLarge:
		f.kind, f.answered = ErrTooLarge, true
	case code == http.StatusPaymentRequired:
		f.kind = ErrUnavailable
		f.text += ": the plan's quota is spent; wait, or add a spare endpoint"
	case code == http.StatusTooManyRequests, code == http.StatusRequestTimeout, code >= 500:
		f.kind, f.timedOut = ErrUnavailable, code == http.StatusGatewayTimeout
	case !e.proven.Load() && (code < http.StatusBadRequest || code == http.StatusNotFound || code == http.StatusMethodNotAllowed):
		f.text += "; check --eth-url"
	default:
		f.kind, f.answered, f.unknown = ErrUnavailable, true, true
	}
	return f
}

func (e *endpoint) classifyAnswer(method string, answer rpc.Error) error {
	const codeReverted, codePruned, codeNoMethod = 3, 4444, -32601
	words := e.scrub(answer.Error())
	f := &fault{answered: true, message: strings.ToLower(words),
		text: fmt.Sprintf("Ethereum endpoint %s refused %s: %s", e.name, method, words)}
	executes := method == "eth_call" || method == "eth_estimateGas"
	data, hasData := revertData(answer)
	switch {
	case executes && (answer.ErrorCode() == codeReverted || hasData || f.says("revert", "invalid opcode", "invalidfeopcode")):
		return newRevertError(data)
	case answer.ErrorCode() == codePruned, !executes && f.says("pruned", "history is not available", "history has been"):
		f.kind, f.failover = ErrLogsPruned, true
	case answer.ErrorCode() == http.StatusTooManyRequests, f.says("rate limit", "request rate", "too many requests", "request count", "capacity"):
		f.kind, f.failover, f.answered = ErrUnavailable, true, false
	case f.says("header not found", "unknown block", "block not found", "header for hash not found", "beyond current head",
		"blockoutofrange", "indexing is in progress", "missing trie node", "historical state", "syncing", "timed out", "timeout"):
		f.kind, f.failover = ErrUnavailable, true
	case f.says("insufficient funds", "insufficientfunds", "outoffunds"):
		f.kind = ErrUnfunded
	case f.says("exceeds allowance", "out of gas", "outofgas", "gas limit too high", "exceeds block gas limit",
		"oversized data", "exceeds the configured cap", "size exceeded", "floor data gas"):
		f.kind = ErrTooLarge
	case answer.ErrorCode() == codeNoMethod && !e.proven.Load():
		f.failover = true
		f.text += "; check that --eth-url is an Ethereum node with the eth API on"
	default:
		// Whatever it means, a spare or a later try may do better.
		f.kind, f.failover, f.unknown = ErrUnavailable, true, true
	}
	return f
}

// revertData reads what a contract reverted with. Nethermind adds a prefix.
func revertData(answer rpc.Error) ([]byte, bool) {
	var carrier rpc.DataError
	if !errors.As(answer, &carrier) {
		return nil, false
	}
	text, _ := carrier.ErrorData().(string)
	data, err := hexutil.Decode(strings.TrimPrefix(text, "Reverted "))
	return data, err == nil && len(data) > 0
}

// wireError is a JSON-RPC error object.
type wireError struct {
	Code    int
	Message string
	Data    any
}

func (e *wireError) Error() string  { return e.Message }
func (e *wireError) ErrorCode() int { return e.Code }
func (e *wireError) ErrorData() any { return e.Data }
