package btc

import (
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"strings"

	"github.com/btcsuite/btcd/btcjson"

	"github.com/grubrelay/grubrelay/btc/internal/rpc"
	"github.com/grubrelay/grubrelay/internal/setting"
)

// The kinds of ErrUnavailable that the client acts on.
var (
	// errRefused is any answer that declines, as one over a limit does.
	errRefused = fmt.Errorf("%w", ErrUnavailable)
	// errTooMany and errNoMethod are refusals that tell their cause by a standard code.
	errTooMany  = fmt.Errorf("%w", errRefused)
	errNoMethod = fmt.Errorf("%w", errRefused)
	errSilent   = fmt.Errorf("%w", ErrUnavailable)
)

const hintNotANode = "check that the " + setting.BitcoinURL + " is a Bitcoin node's JSON-RPC port"

// hint suggests a fix only for a node that has never answered.
func (e *endpoint) hint(fix string) string {
	if e.proven.Load() {
		return ""
	}
	return ": if this lasts, " + fix
}

// classify turns a failed request into one line that wraps the matching sentinel and holds no secret.
func (e *endpoint) classify(method string, err error) error {
	reply, ok := errors.AsType[*rpc.StatusError](err)
	if ok {
		return e.classifyStatus(reply.Status, reply.Body)
	}
	rpcErr, ok := errors.AsType[*btcjson.RPCError](err)
	if ok {
		return e.classifyRPC(method, rpcErr.Code, e.secrets.Line(rpcErr.Message))
	}
	certErr, ok := errors.AsType[*tls.CertificateVerificationError](err)
	if ok {
		return fmt.Errorf("its TLS certificate is not trusted (%w): give the right one as the %s", certErr.Err, setting.CertificatePath)
	}
	_, notTLS := errors.AsType[tls.RecordHeaderError](err)
	if notTLS || errors.Is(err, http.ErrSchemeMismatch) {
		return errors.New("it does not speak TLS: start the " + setting.BitcoinURL + " with http://")
	}
	if errors.Is(err, rpc.ErrBadReply) {
		return fmt.Errorf("%w to a batch of %s calls", rpc.ErrBadReply, method)
	}
	urlErr, ok := errors.AsType[*url.Error](err)
	if ok {
		err = urlErr.Err // The wrapper quotes the whole URL.
	}
	kind := ErrUnavailable
	_, noSuchHost := errors.AsType[*net.DNSError](err)
	if noSuchHost {
		kind = ErrUnreachable
	}
	opErr, ok := errors.AsType[*net.OpError](err)
	if ok {
		err = opErr.Err
		if opErr.Op == "dial" {
			kind = ErrUnreachable
		}
	}
	hint := e.hint("check that the node is running and that the " + setting.BitcoinURL + " is right")
	return fmt.Errorf("%w: %s%s", kind, e.secrets.Line(err.Error()), hint)
}

// classifyStatus handles a reply that is not JSON-RPC. Its body is never
// quoted, since error pages like to repeat the URL.
func (e *endpoint) classifyStatus(status int, body string) error {
	name := strings.TrimSpace(fmt.Sprintf("HTTP %d %s", status, http.StatusText(status)))
	switch {
	case status == http.StatusUnauthorized:
		return fmt.Errorf("%w (%s): check the user and password in the %s, or the %s", ErrAuth, name, setting.BitcoinURL, setting.CookiePath)
	case status == http.StatusForbidden: // Firewalls and spent plans answer so too, and that passes.
		return fmt.Errorf("%w%.0w (%s)%s", ErrAuth, errRefused, name, e.hint("check the API key, or the node's rpcallowip and rpcwhitelist"))
	case status == http.StatusTooManyRequests:
		return fmt.Errorf("%w (%s)", errTooMany, name)
	case status == http.StatusServiceUnavailable:
		return fmt.Errorf("%w (%s): its work queue is full, or it is stopping", errRefused, name)
	case status == http.StatusPaymentRequired:
		return fmt.Errorf("%w (%s): the plan's quota is spent", errRefused, name)
	case strings.Contains(body, "HTTP request to an HTTPS server"):
		return errors.New("it speaks TLS: start the " + setting.BitcoinURL + " with https://")
	case status >= http.StatusBadRequest && status != http.StatusNotFound && status != http.StatusMethodNotAllowed:
		return fmt.Errorf("%w (%s)", errRefused, name)
	default:
		return fmt.Errorf("%w (%s)%s", errRefused, name, e.hint(hintNotANode))
	}
}

// classifyRPC handles a JSON-RPC error. Core and btcd share few codes, and both
// use -1 for several things, so some cases go by the message.
func (e *endpoint) classifyRPC(method string, code btcjson.RPCErrorCode, message string) error {
	says := func(words string) bool { return strings.Contains(strings.ToLower(message), words) }
	switch {
	case code == btcjson.ErrRPCInWarmup:
		return fmt.Errorf("%w: it is warming up (%s)", ErrUnavailable, message)
	case code == btcjson.ErrRPCClientInInitialDownload, says("not fully downloaded"):
		return fmt.Errorf("%w: %s", ErrUnavailable, message)
	case method == searchMethod && code == btcjson.ErrRPCInvalidParameter: // Core runs one search at a time.
		return fmt.Errorf("%w: %s", ErrUnavailable, message)
	case says("pruned"):
		return fmt.Errorf("%w: it does not have that block any more: use a node that keeps older blocks", ErrPruned)
	case method == "getblockhash" && says("out of range"):
		return errChainMoved // We ask only for heights that the node has just reported.
	case says("not authorized"):
		return fmt.Errorf("%w%.0w to %s: %s", ErrAuth, errNoMethod, method, message)
	case code == btcjson.ErrRPCInvalidAddressOrKey:
		return fmt.Errorf("%w: %s", ErrNotFound, message)
	case code == btcjson.ErrRPCMethodNotFound.Code:
		return fmt.Errorf("%w: it refused %s (%s)%s", errNoMethod, method, message, e.hint(hintNotANode))
	case code == http.StatusTooManyRequests:
		return fmt.Errorf("%w: %s", errTooMany, message)
	default:
		return fmt.Errorf("%w: %s failed with code %d: %s", errRefused, method, code, message)
	}
}
