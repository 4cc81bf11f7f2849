package feed

import (
	"context"
	"errors"
	"fmt"
	"net/http"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/store"
)

const (
	routePrefix = "/v1/feed/"
	// maxBodyBytes fits the largest update, and its witness, in hex.
	maxBodyBytes = 16 << 20
)

var (
	// ErrUnreachable means that a feed's server cannot answer now, which is worth waiting out.
	ErrUnreachable = errors.New("the feed's server is unavailable")
	// ErrNotOwner means that a write was not signed with the key of the contract's owner.
	ErrNotOwner = errors.New("only the feed's owner may do this")

	errBadRequest     = errors.New("bad request")
	errRateLimited    = fmt.Errorf("%w: too many requests", ErrUnreachable)
	errStaleChallenge = errors.New("the challenge has been used: fetch a new one")
)

// failureKinds maps errors to replies and back.
var failureKinds = []struct {
	code   string
	status int
	errors []error // A client gives the first.
}{
	{"badRequest", http.StatusBadRequest, []error{errBadRequest}},
	{"notOwner", http.StatusForbidden, []error{ErrNotOwner}},
	{"staleChallenge", http.StatusConflict, []error{errStaleChallenge}},
	{"unknownDigest", http.StatusNotFound, []error{store.ErrUnknownDigest}},
	{"notProven", http.StatusBadGateway, []error{store.ErrNotProven}},
	{"rateLimited", http.StatusTooManyRequests, []error{errRateLimited}},
	{"unavailable", http.StatusServiceUnavailable, []error{ErrUnreachable, eth.ErrUnavailable, eth.ErrPending, context.DeadlineExceeded}},
}

// Status is what a feed's server says of itself.
type Status struct {
	Contract common.Address `json:"contract"`
	ChainID  uint64         `json:"chainId"`
	Head
	// Written is the digest after the last write, if the server has the owner.
	Written *store.MapDigest `json:"written,omitempty"`
	// Problem says why the server cannot prove the records under the digest on chain, if it cannot.
	Problem string `json:"problem,omitempty"`
}

// Committed is the transaction that closed an epoch.
type Committed struct {
	Tx      common.Hash `json:"tx"`
	GasUsed uint64      `json:"gasUsed"`
}

type proofReply struct {
	Digest store.MapDigest `json:"digest"`
	Proof  hexutil.Bytes   `json:"proof"`
}

type challengeReply struct {
	Challenge common.Hash `json:"challenge"`
}

type changeMessage struct {
	Key   hexutil.Bytes  `json:"key"`
	Value *hexutil.Bytes `json:"value"` // Null deletes.
}

type applyRequest struct {
	Parent  store.MapDigest `json:"parent"`
	Changes []changeMessage `json:"changes"`
}

type applyReply struct {
	Witness hexutil.Bytes `json:"witness"`
}

type putRequest struct {
	Changes []changeMessage `json:"changes"`
	Bulk    bool            `json:"bulk"`
	Refresh bool            `json:"refresh,omitempty"`
}

func putRequestOf(part []store.Change, whole scale) putRequest {
	return putRequest{toMessages(part), whole == load, whole == refresh}
}

func (r putRequest) scale() scale {
	switch {
	case r.Bulk:
		return load
	case r.Refresh:
		return refresh
	}
	return ordinary
}

type replaceRequest struct {
	putRequest
	Start hexutil.Bytes    `json:"start"`
	End   hexutil.Bytes    `json:"end"`
	Draft *store.MapDigest `json:"draft"`
}

type replaceReply struct {
	Draft *store.MapDigest `json:"draft"`
}

type digestMessage struct {
	Digest store.MapDigest `json:"digest"`
}

func toMessages(changes []store.Change) []changeMessage {
	messages := make([]changeMessage, len(changes))
	for i, change := range changes {
		messages[i].Key = change.Key
		if change.Value != nil {
			messages[i].Value = (*hexutil.Bytes)(&change.Value)
		}
	}
	return messages
}

func fromMessages(messages []changeMessage) []store.Change {
	changes := make([]store.Change, len(messages))
	for i, message := range messages {
		changes[i].Key = message.Key
		if message.Value != nil {
			changes[i].Value = append([]byte{}, *message.Value...)
		}
	}
	return changes
}
