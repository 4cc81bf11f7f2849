package feed

import (
	"bytes"
	"context"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"

	"github.com/cenkalti/backoff/v5"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/httpserve"
	"github.com/grubrelay/grubrelay/store"
)

const (
	// maxReplyBytes fits, in hex, the witness of the largest update to a map of a billion records.
	maxReplyBytes = 32 << 20
	// callTimeout outlasts the server's own, so that its reason comes through.
	callTimeout = httpserve.RequestTimeout + 5*time.Second
	// Writers that take the same challenge try again, and so does one that meets the rate limit.
	maxTries   = 50
	retryPause = 25 * time.Millisecond
)

// A provider is not trusted, so it may not send its client elsewhere.
var httpClient = &http.Client{CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}

// Client talks to a feed's HTTP API. Of a provider it is a Source, and of an owner it also writes.
type Client struct {
	base     *url.URL
	contract *Contract
	signer   *eth.Signer
}

// NewClient returns a client of the server at a URL such as http://127.0.0.1:8340.
// The signer is the owner's, or nil for a client that only reads.
func NewClient(baseURL string, contract *Contract, signer *eth.Signer) (*Client, error) {
	base, err := url.Parse(strings.TrimSpace(baseURL))
	if err != nil || base.Host == "" || base.Scheme != "http" && base.Scheme != "https" {
		return nil, errors.New("the feed server's URL is malformed: write it as http://HOST:PORT")
	}
	return &Client{base, contract, signer}, nil
}

// Status returns what the server says of itself, and checks that it serves this feed.
func (c *Client) Status(ctx context.Context) (Status, error) {
	status, err := fetch[Status](ctx, c, "status", nil)
	if err == nil && (status.Contract != c.contract.Address || status.ChainID != c.contract.ChainID) {
		err = fmt.Errorf("%s serves the feed %s on chain %d, not the %s: check its URL",
			c.base.Host, status.Contract, status.ChainID, c.contract.StoreIdentity())
	}
	return status, err
}

// ProveValue implements Prover.
func (c *Client) ProveValue(ctx context.Context, at store.MapDigest, key []byte) ([]byte, error) {
	reply, err := fetch[proofReply](ctx, c, "record", url.Values{"digest": {at.String()}, "key": {hex.EncodeToString(key)}})
	return reply.Proof, err
}

// ProveRange implements Prover.
func (c *Client) ProveRange(ctx context.Context, at store.MapDigest, r store.Range) ([]byte, error) {
	reply, err := fetch[proofReply](ctx, c, "range", url.Values{
		"digest": {at.String()}, "start": {hex.EncodeToString(r.Start)}, "end": {hex.EncodeToString(r.End)}, "limit": {strconv.Itoa(r.Limit)},
	})
	return reply.Proof, err
}

// Apply implements Source.
func (c *Client) Apply(ctx context.Context, parent store.MapDigest, changes []store.Change) ([]byte, error) {
	reply, err := submit[applyReply](ctx, c, "apply", applyRequest{parent, toMessages(changes)})
	return reply.Witness, err
}

// Export implements Source. It gives up on a server that falls silent, not on one that has much to send.
func (c *Client) Export(ctx context.Context, at store.MapDigest, w io.Writer) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	silence := time.AfterFunc(callTimeout, cancel)
	defer silence.Stop()
	body, err := post(ctx, c, "snapshot", digestMessage{at})
	if err != nil {
		return err
	}
	defer body.Close()
	for err == nil {
		silence.Reset(callTimeout)
		_, err = io.CopyN(w, body, 64<<10)
	}
	if errors.Is(err, io.EOF) {
		return nil
	}
	return err
}

// Put is Owner.Put at the server's owner. Over store.MaxChanges changes, or 4 MiB, go in
// several parts, each of which is durable and may be committed before the next.
func (c *Client) Put(ctx context.Context, changes ...store.Change) error {
	changes, err := store.SortChanges(changes)
	whole := scaleOf(changes)
	for rest := changes; err == nil && len(rest) > 0; {
		part, _ := firstPart(rest)
		_, err = submit[digestMessage](ctx, c, "put", putRequestOf(part, whole))
		if err != nil && len(rest) < len(changes) {
			return fmt.Errorf("only the first %d of %d keys are sure to be written, so put them all again: %w",
				len(changes)-len(rest), len(changes), err)
		}
		rest = rest[len(part):]
	}
	return err
}

// Replace is Owner.Replace at the server's owner, in parts as Put is. While the feed is sound,
// a part may be committed before the next. A feed that has lost its records changes only with the last.
func (c *Client) Replace(ctx context.Context, records []store.Change) error {
	records, err := store.SortChanges(records)
	if err != nil {
		return err
	}
	whole := scaleOf(records)
	var request replaceRequest
	for {
		part, _ := firstPart(records)
		records = records[len(part):]
		request.putRequest, request.Start, request.End = putRequestOf(part, whole), request.End, nil
		if len(records) > 0 {
			request.End = records[0].Key
		}
		reply, err := submit[replaceReply](ctx, c, "replace", request)
		if err != nil && request.Start != nil {
			return fmt.Errorf("the replacement stopped at the key %s, so run it again: %w", FormatBytes(request.Start), err)
		}
		if err != nil || len(records) == 0 {
			return err
		}
		request.Draft = reply.Draft
	}
}

// Commit is Owner.Commit at the server's owner.
func (c *Client) Commit(ctx context.Context) (Committed, error) {
	return submit[Committed](ctx, c, "commit", struct{}{})
}

func fetch[Reply any](ctx context.Context, c *Client, route string, query url.Values) (Reply, error) {
	ctx, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	return decode[Reply](persist(ctx, func() (io.ReadCloser, error) {
		return c.send(ctx, http.MethodGet, route, query, http.Header{}, nil)
	}))
}

func submit[Reply, Request any](ctx context.Context, c *Client, route string, request Request) (Reply, error) {
	ctx, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	return decode[Reply](post(ctx, c, route, request))
}

// post signs a request against the server's current challenge.
func post[Request any](ctx context.Context, c *Client, route string, request Request) (io.ReadCloser, error) {
	if c.signer == nil {
		return nil, fmt.Errorf("%w: give its key", ErrNotOwner)
	}
	body, err := json.Marshal(request)
	if err != nil {
		return nil, err
	}
	bodyHash := crypto.Keccak256Hash(body)
	return persist(ctx, func() (io.ReadCloser, error) {
		current, err := fetch[challengeReply](ctx, c, "challenge", nil)
		if err != nil {
			return nil, err
		}
		signature, err := c.signer.SignText(signedText(c.contract, route, current.Challenge, bodyHash))
		if err != nil {
			return nil, err
		}
		return c.send(ctx, http.MethodPost, route, nil, http.Header{
			"Content-Type":  {"application/json"},
			challengeHeader: {current.Challenge.Hex()}, bodyHashHeader: {bodyHash.Hex()}, signatureHeader: {hexutil.Encode(signature)},
		}, body)
	})
}

// persist repeats a request that the server turned away before acting on it.
func persist(ctx context.Context, try func() (io.ReadCloser, error)) (io.ReadCloser, error) {
	pauses := &backoff.ExponentialBackOff{InitialInterval: retryPause, MaxInterval: retryPause, Multiplier: 1, RandomizationFactor: 1}
	return backoff.Retry(ctx, func() (io.ReadCloser, error) {
		body, err := try()
		if err != nil && !errors.Is(err, errStaleChallenge) && !errors.Is(err, errRateLimited) {
			err = backoff.Permanent(err)
		}
		return body, err
	}, backoff.WithBackOff(pauses), backoff.WithMaxTries(maxTries))
}

// send returns the body of a reply that succeeded.
func (c *Client) send(ctx context.Context, method, route string, query url.Values, header http.Header, body []byte) (io.ReadCloser, error) {
	target := c.base.JoinPath(routePrefix, route)
	target.RawQuery = query.Encode()
	request, err := http.NewRequestWithContext(ctx, method, target.String(), bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	request.Header = header
	response, err := httpClient.Do(request)
	if err != nil {
		// The wrapper quotes the URL, which may hold a key.
		return nil, fmt.Errorf("%w at %s: %w", ErrUnreachable, c.base.Host, errors.Unwrap(err))
	}
	if response.StatusCode == http.StatusOK {
		return response.Body, nil
	}
	failure, _ := decode[httpserve.Failure](response.Body, nil)
	if failure.Code == "" {
		return nil, fmt.Errorf("%s does not answer as a feed does (HTTP %d): check its URL", c.base.Host, response.StatusCode)
	}
	return nil, remoteError{c.base.Host, failure}
}

func decode[Reply any](body io.ReadCloser, err error) (reply Reply, _ error) {
	if err != nil {
		return reply, err
	}
	defer body.Close()
	if json.NewDecoder(io.LimitReader(body, maxReplyBytes)).Decode(&reply) != nil {
		return reply, fmt.Errorf("%w: its reply is cut short, too long or not the feed's JSON", ErrUnreachable)
	}
	return reply, nil
}

// remoteError is a server's error reply.
type remoteError struct {
	host string
	httpserve.Failure
}

// Error escapes the message, since a stranger's text could steer the terminal.
func (e remoteError) Error() string {
	quoted := fmt.Sprintf("%.400q", e.Message)
	return e.host + " says: " + strings.ReplaceAll(quoted[1:len(quoted)-1], `\"`, `"`)
}

func (e remoteError) Unwrap() error {
	for _, kind := range failureKinds {
		if kind.code == e.Code {
			return kind.errors[0]
		}
	}
	return nil
}
