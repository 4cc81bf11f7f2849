package btc

import (
	"crypto/tls"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"strings"

	"github.com/btcsuite/btcd/btcjson"
)

// errBadReply marks an answer that no Bitcoin node gives. To a batch, it is
// also how gateways say that the batch is too large.
var errBadReply = errors.New("unexpected reply")

const (
	hintNotANode = "check that --btc-url is a Bitcoin node's JSON-RPC port"
	hintLogin    = "check the user and password in --btc-url, or --btc-cookie"
)

// classify turns an error of rpcclient, which is mostly untyped text, into one
// line that wraps the matching sentinel and holds no secret.
func (e *endpoint) classify(method string, err error) error {
	var status int
	if _, scanErr := fmt.Sscanf(err.Error(), "status code: %d,", &status); scanErr == nil {
		return classifyStatus(status, err.Error())
	}
	if rpcErr, ok := errors.AsType[*btcjson.RPCError](err); ok {
		return classifyRPC(method, rpcErr.Code, e.printable(rpcErr.Message))
	}
	if certErr, ok := errors.AsType[*tls.CertificateVerificationError](err); ok {
		return fmt.Errorf("its TLS certificate is not trusted (%w): pass the right one with --btc-cert", certErr.Err)
	}
	if _, ok := errors.AsType[tls.RecordHeaderError](err); ok || errors.Is(err, http.ErrSchemeMismatch) {
		return errors.New("it does not speak TLS: start --btc-url with http://")
	}
	if _, ok := errors.AsType[*json.UnmarshalTypeError](err); ok || errors.Is(err, errBadReply) {
		return fmt.Errorf("%w to a batch of %s calls", errBadReply, method)
	}
	if urlErr, ok := errors.AsType[*url.Error](err); ok {
		err = urlErr.Err // The wrapper quotes the whole URL.
	}
	kind := ErrUnavailable
	if _, ok := errors.AsType[*net.DNSError](err); ok {
		kind = ErrUnreachable
	}
	if opErr, ok := errors.AsType[*net.OpError](err); ok {
		if err = opErr.Err; opErr.Op == "dial" {
			kind = ErrUnreachable
		}
	}
	return fmt.Errorf("%w: %s: check that the node is running and that --btc-url is right", kind, e.printable(err.Error()))
}

// classifyStatus handles a reply that is not JSON-RPC. Its body is never
// quoted, since error pages like to repeat the URL.
func classifyStatus(status int, body string) error {
	name := strings.TrimSpace(fmt.Sprintf("HTTP %d %s", status, http.StatusText(status)))
	switch {
	case status == http.StatusUnauthorized:
		return fmt.Errorf("%w (%s): %s", ErrAuth, name, hintLogin)
	case status == http.StatusForbidden:
		return fmt.Errorf("%w (%s): check the API key, or the node's rpcallowip and rpcwhitelist", ErrAuth, name)
	case status == http.StatusServiceUnavailable:
		return fmt.Errorf("%w (%s): its work queue is full, or it is stopping", errRefused, name)
	case status == http.StatusPaymentRequired:
		return fmt.Errorf("%w (%s): the plan's quota is spent", errRefused, name)
	case strings.Contains(body, "HTTP request to an HTTPS server"):
		return errors.New("it speaks TLS: start --btc-url with https://")
	case status >= http.StatusBadRequest && status != http.StatusNotFound && status != http.StatusMethodNotAllowed:
		return fmt.Errorf("%w (%s)", errRefused, name)
	default:
		return fmt.Errorf("%w (%s): %s", errBadReply, name, hintNotANode)
	}
}

// classifyRPC handles a JSON-RPC error. Core and btcd share few codes, and both
// use -1 for several things, so some cases go by the message.
func classifyRPC(method string, code btcjson.RPCErrorCode, message string) error {
	says := func(words string) bool { return strings.Contains(strings.ToLower(message), words) }
	switch {
	case code == btcjson.ErrRPCInWarmup:
		return fmt.Errorf("%w: it is warming up (%s)", ErrUnavailable, message)
	case code == btcjson.ErrRPCClientInInitialDownload, says("not fully downloaded"):
		return fmt.Errorf("%w: %s", ErrUnavailable, message)
	case says("pruned"):
		return fmt.Errorf("%w: it does not have that block any more: use a node that keeps older blocks", ErrPruned)
	case says("out of range"):
		return errChainMoved // We ask only for heights that the node has just reported.
	case says("not authorized"):
		return fmt.Errorf("%w to %s: %s", ErrAuth, method, message)
	case code == btcjson.ErrRPCInvalidAddressOrKey:
		return fmt.Errorf("%w: %s", ErrNotFound, message)
	case code == btcjson.ErrRPCMethodNotFound.Code, code == btcjson.ErrRPCUnimplemented && says("unimplemented"):
		return fmt.Errorf("%w to %s (%s): %s", errBadReply, method, message, hintNotANode)
	default:
		return fmt.Errorf("%w: %s failed with code %d: %s", errRefused, method, code, message)
	}
}
