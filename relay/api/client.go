package api

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
	"unicode"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/httpserve"
)

const (
	// maxReplyBytes fits the proof of a transaction that fills a block.
	maxReplyBytes   = 16 << 20
	maxMessageRunes = 400
)

// Client is a relay.Prover that asks a provider. It checks that each reply is
// about what was asked; whether the proof holds is for the contract to say.
type Client struct{ base *url.URL }

// NewClient returns a client of the provider at a URL such as http://127.0.0.1:8339.
func NewClient(baseURL string) (*Client, error) {
	base, err := url.Parse(strings.TrimSpace(baseURL))
	if err != nil || base.Host == "" || base.Scheme != "http" && base.Scheme != "https" {
		return nil, errors.New("the provider's URL is malformed: write it as http://HOST:PORT")
	}
	return &Client{base}, nil
}

// Status returns what the provider's last step saw.
func (c *Client) Status(ctx context.Context) (Status, error) {
	status, err := get[Status](ctx, c, "status", "")
	status.Waiting = printable(status.Waiting)
	return status, err
}

// ProveHeader implements relay.Prover.
func (c *Client) ProveHeader(ctx context.Context, height uint32) (relay.HeaderProof, error) {
	reply, err := get[headerProof](ctx, c, fmt.Sprintf("headers/%d/proof", height), confirmationsQuery(ctx))
	if err != nil {
		return relay.HeaderProof{}, err
	}
	header, err := parseHeader(reply.Header)
	return relay.HeaderProof{Height: height, Header: header, Proof: reply.HeaderProof, TipHeight: height + reply.Confirmations - 1}, err
}

// ProveTx implements relay.Prover.
func (c *Client) ProveTx(ctx context.Context, txid chainhash.Hash, height uint32) (relay.TxProof, error) {
	reply, err := get[TxProof](ctx, c, fmt.Sprintf("transactions/%s/proof", txid), fmt.Sprintf("height=%d&%s", height, confirmationsQuery(ctx)))
	if err != nil {
		return relay.TxProof{}, err
	}
	header, err := parseHeader(reply.Header)
	if err != nil {
		return relay.TxProof{}, err
	}
	proof := relay.TxProof{
		TxProof: btc.TxProof{
			Header: header, Index: reply.Index, Tx: reply.RawTx, Branch: reply.Branch,
			Coinbase: reply.Coinbase, CoinbaseBranch: reply.CoinbaseBranch,
		},
		Height: reply.Height, HeaderProof: reply.HeaderProof, TipHeight: reply.Height + reply.Confirmations - 1,
	}
	// A true proof of something else would pass the contract.
	if proof.TxID() != txid || height != 0 && proof.Height != height {
		return relay.TxProof{}, fmt.Errorf("the provider sent a proof of transaction %s at height %d instead: use another provider", proof.TxID(), proof.Height)
	}
	return proof, nil
}

func confirmationsQuery(ctx context.Context) string {
	return fmt.Sprintf("confirmations=%d", cmp.Or(relay.ConfirmationsOf(ctx), relay.DefaultConfirmations))
}

func get[T any](ctx context.Context, c *Client, path, query string) (reply T, err error) {
	ctx, cancel := context.WithTimeout(ctx, httpserve.RequestTimeout)
	defer cancel()
	target := c.base.JoinPath("v1", path)
	target.RawQuery = query
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, target.String(), nil)
	if err != nil {
		return reply, err
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		// The wrapper quotes the URL, which may hold a key.
		return reply, fmt.Errorf("the provider at %s is %w: %w", c.base.Host, btc.ErrUnavailable, errors.Unwrap(err))
	}
	defer response.Body.Close()
	decoder := json.NewDecoder(io.LimitReader(response.Body, maxReplyBytes))
	if response.StatusCode == http.StatusOK {
		if err := decoder.Decode(&reply); err == nil {
			return reply, nil
		}
	} else if failure := (httpserve.Failure{}); decoder.Decode(&failure) == nil && failure.Code != "" {
		return reply, remoteError{failure.Code, printable(failure.Message)}
	}
	return reply, fmt.Errorf("%s does not answer as a provider does (HTTP %d): check its URL", c.base.Host, response.StatusCode)
}

// printable keeps a stranger's text from steering the terminal.
func printable(text string) string {
	runes := []rune(text)
	return strings.Map(func(r rune) rune {
		if unicode.IsPrint(r) {
			return r
		}
		return ' '
	}, string(runes[:min(len(runes), maxMessageRunes)]))
}
