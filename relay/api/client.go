package api

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/internal/httpcall"
	"github.com/grubrelay/grubrelay/internal/safetext"
	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/relay"
)

// maxReplyBytes fits the proof of a transaction that fills a block, with its witness.
const maxReplyBytes = 32 << 20

// Client is a relay.Prover that asks a provider. It checks that each reply is
// about what was asked; whether the proof holds is for the contract to say.
type Client struct{ base *url.URL }

// NewClient returns a client of the provider at a URL such as http://127.0.0.1:8339.
func NewClient(baseURL string) (*Client, error) {
	base, err := url.Parse(strings.TrimSpace(baseURL))
	if err != nil || base.Host == "" || base.Scheme != "http" && base.Scheme != "https" {
		return nil, errors.New("the " + setting.ProviderURL + " is malformed: write it as http://HOST:PORT")
	}
	return &Client{base}, nil
}

// Status returns what the provider's last step saw.
func (c *Client) Status(ctx context.Context) (Status, error) {
	status, err := get[Status](ctx, c, "status", "")
	status.Waiting = safetext.Line(status.Waiting)
	return status, err
}

// ProveHeader implements relay.Prover.
func (c *Client) ProveHeader(ctx context.Context, height uint32) (relay.HeaderProof, error) {
	reply, err := get[headerProof](ctx, c, fmt.Sprintf("headers/%d/proof", height), proofQuery(ctx))
	if err != nil {
		return relay.HeaderProof{}, err
	}
	header, err := parseHeader(reply.Header)
	return relay.HeaderProof{Height: height, Header: header, Proof: reply.HeaderProof, TipHeight: height + reply.Confirmations - 1}, err
}

// ProveTx implements relay.Prover.
func (c *Client) ProveTx(ctx context.Context, txid chainhash.Hash, height uint32) (relay.TxProof, error) {
	reply, err := get[TxProof](ctx, c, fmt.Sprintf("transactions/%s/proof", txid),
		fmt.Sprintf("height=%d&%s", height, proofQuery(ctx)))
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
		return relay.TxProof{},
			fmt.Errorf("the provider sent a proof of transaction %s at height %d instead: use another provider", proof.TxID(), proof.Height)
	}
	return proof, nil
}

// ProveWitness is [relay.Relay.ProveWitness], and checks the reply against the transaction's block.
func (c *Client) ProveWitness(ctx context.Context, of relay.TxProof) (btc.WitnessProof, error) {
	reply, err := get[TxProof](ctx, c, fmt.Sprintf("transactions/%s/proof", of.TxID()), fmt.Sprintf("height=%d&witness=true", of.Height))
	if err != nil {
		return btc.WitnessProof{}, err
	}
	if reply.Witness == nil {
		return btc.WitnessProof{}, errors.New("the provider is too old to prove a witness: use another provider")
	}
	proof := reply.Witness.parts()
	if err := proof.Check(of.TxProof); err != nil {
		return btc.WitnessProof{}, fmt.Errorf("%w: use another provider", err)
	}
	return proof, nil
}

// FindSpend is [relay.Relay.FindSpend], on the provider's word. Prove the transaction, and ask whether it Spends.
func (c *Client) FindSpend(ctx context.Context, outpoint wire.OutPoint, height uint32) (btc.Spend, error) {
	return get[btc.Spend](ctx, c, fmt.Sprintf("outpoints/%s/spend", outpoint), fmt.Sprintf("height=%d", height))
}

func proofQuery(ctx context.Context) string {
	query := fmt.Sprintf("confirmations=%d", cmp.Or(relay.ConfirmationsOf(ctx), relay.DefaultConfirmations))
	if relay.WantsWholeProof(ctx) {
		query += "&whole=true"
	}
	return query
}

func get[T any](ctx context.Context, c *Client, path, query string) (T, error) {
	target := c.base.JoinPath("v1", path)
	target.RawQuery = query
	reply, err := httpcall.JSON[T](ctx, httpcall.Request{URL: target}, maxReplyBytes)
	if err == nil {
		return reply, nil
	}
	silence, ok := errors.AsType[*httpcall.Unanswered](err)
	if ok {
		return reply, fmt.Errorf("the provider at %s is %w: %w", c.base.Host, btc.ErrUnavailable, silence.Cause)
	}
	status := http.StatusOK
	refusal, ok := errors.AsType[*httpcall.Refusal](err)
	if ok {
		if refusal.Code != "" {
			return reply, remoteError{refusal.Code, refusal.Message}
		}
		status = refusal.Status
	}
	return reply, fmt.Errorf("%s does not answer as a provider does (HTTP %d): check its URL", c.base.Host, status)
}
