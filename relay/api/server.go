// Package api is the provider's HTTP API: headers and proofs as JSON, and a
// client for them. Nothing that it serves needs trust, since the contract checks it.
package api

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"strconv"

	"github.com/btcsuite/btcd/chainhash/v2"
	"golang.org/x/sync/semaphore"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/internal/httpserve"
	"github.com/grubrelay/grubrelay/internal/safetext"
	"github.com/grubrelay/grubrelay/relay"
)

// DefaultRate is the requests a second that one client address may make.
const DefaultRate = 10_000

const (
	// txProofWeight is how many plain requests a transaction proof counts as, since it reads a whole block.
	txProofWeight = 100
	// maxTxProofs bounds the blocks in memory, and the load on the Bitcoin node.
	maxTxProofs = 2
)

// Server is a running HTTP server with limits on size and time.
type Server struct{ server *httpserve.Server }

// Listen serves a handler at HOST:PORT. Without a host, it is on loopback.
func Listen(address string, handler http.Handler) (*Server, error) {
	server, err := httpserve.Listen(address, handler)
	if err != nil {
		return nil, err
	}
	return &Server{server}, nil
}

// URL returns where this machine reaches the server.
func (s *Server) URL() string { return s.server.URL() }

// Close stops the server within a second.
func (s *Server) Close() error { return s.server.Close() }

// Handler serves the routes under /v1/. A rate of 0 means DefaultRate.
func Handler(r *relay.Relay, rate float64) http.Handler {
	rate = cmp.Or(rate, DefaultRate)
	p := provider{r, semaphore.NewWeighted(maxTxProofs)}
	mux := http.NewServeMux()
	mux.HandleFunc("GET /v1/openapi.yaml", serveDescription)
	mux.Handle("GET /v1/status", route(p.status))
	mux.Handle("GET /v1/headers/{id}", route(p.header))
	mux.Handle("GET /v1/headers/{id}/proof", route(p.headerProof))
	mux.Handle("GET /v1/transactions/{txid}/proof", httpserve.Limit(max(rate/txProofWeight, 1), route(p.txProof)))
	mux.Handle("GET /v1/outpoints/{outpoint}/spend", httpserve.Limit(max(rate/txProofWeight, 1), route(p.spend)))
	mux.HandleFunc("/", func(w http.ResponseWriter, _ *http.Request) {
		httpserve.Fail(w, http.StatusNotFound, "noRoute",
			"the routes are GET /v1/status, /v1/headers/{id}, /v1/headers/{id}/proof, /v1/transactions/{txid}/proof and "+
				"/v1/outpoints/{txid}:{vout}/spend")
	})
	return httpserve.Limit(rate, mux)
}

func route[T any](serve func(*http.Request) (T, error)) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if reply, err := serve(r); err != nil {
			fail(w, err)
		} else {
			httpserve.Reply(w, http.StatusOK, reply)
		}
	})
}

type provider struct {
	relay *relay.Relay
	// blocks is held by each request that reads whole blocks.
	blocks *semaphore.Weighted
}

func (p provider) status(*http.Request) (Status, error) {
	status := StatusOf(p.relay)
	status.Waiting = safetext.WithoutHosts(status.Waiting)
	return status, nil
}

func (p provider) height(r *http.Request) (uint32, error) {
	id := r.PathValue("id")
	if hash, err := ParseHash(id); err == nil {
		return p.relay.HeightOf(hash)
	}
	height, err := strconv.ParseUint(id, 10, 32)
	if err != nil {
		return 0, fmt.Errorf("%w: name a block by its height or by its hash of 64 hex digits", errBadRequest)
	}
	return uint32(height), nil
}

func (p provider) header(r *http.Request) (header, error) {
	height, err := p.height(r)
	if err != nil {
		return header{}, err
	}
	raw, err := p.relay.Header(height)
	return header{height, raw.Hash(), raw[:]}, err
}

func (p provider) headerProof(r *http.Request) (headerProof, error) {
	height, err := p.height(r)
	if err != nil {
		return headerProof{}, err
	}
	ctx, err := proofContext(r)
	if err != nil {
		return headerProof{}, err
	}
	proof, err := p.relay.ProveHeader(ctx, height)
	return headerProof{header{height, proof.Header.Hash(), proof.Header[:]}, proof.Proof, proof.Confirmations()}, err
}

func (p provider) txProof(r *http.Request) (TxProof, error) {
	txid, err := ParseHash(r.PathValue("txid"))
	if err != nil {
		return TxProof{}, fmt.Errorf("%w: the txid %w", errBadRequest, err)
	}
	height, err := number(r, "height", 0)
	if err != nil {
		return TxProof{}, err
	}
	ctx, err := proofContext(r)
	if err != nil {
		return TxProof{}, err
	}
	withWitness, err := truth(r, "witness")
	if err != nil {
		return TxProof{}, err
	}
	if err := p.blocks.Acquire(r.Context(), 1); err != nil {
		return TxProof{}, err
	}
	defer p.blocks.Release(1)
	proof, err := p.relay.ProveTx(ctx, txid, height)
	if err != nil {
		return TxProof{}, err
	}
	reply := TxProofOf(proof, relay.ConfirmationsOf(ctx))
	if !withWitness {
		return reply, nil
	}
	witness, err := p.relay.ProveWitness(r.Context(), proof)
	reply.Witness = WitnessOf(witness)
	return reply, err
}

func (p provider) spend(r *http.Request) (btc.Spend, error) {
	outpoint, err := ParseOutpoint(r.PathValue("outpoint"))
	if err != nil {
		return btc.Spend{}, fmt.Errorf("%w: %w", errBadRequest, err)
	}
	height, err := number(r, "height", 0)
	if err != nil {
		return btc.Spend{}, err
	}
	if err := p.blocks.Acquire(r.Context(), 1); err != nil {
		return btc.Spend{}, err
	}
	defer p.blocks.Release(1)
	return p.relay.FindSpend(r.Context(), outpoint, height)
}

// proofContext tells the prover what kind of header proof a request asks for.
func proofContext(r *http.Request) (context.Context, error) {
	confirmations, err := number(r, "confirmations", relay.DefaultConfirmations)
	if err != nil {
		return nil, err
	}
	ctx := relay.WithConfirmations(r.Context(), confirmations)
	whole, err := truth(r, "whole")
	if whole {
		ctx = relay.WithWholeProof(ctx)
	}
	return ctx, err
}

func truth(r *http.Request, name string) (bool, error) {
	value, err := strconv.ParseBool(cmp.Or(r.URL.Query().Get(name), "false"))
	if err != nil {
		return false, fmt.Errorf("%w: %s must be true or false", errBadRequest, name)
	}
	return value, nil
}

func number(r *http.Request, name string, fallback uint32) (uint32, error) {
	if !r.URL.Query().Has(name) {
		return fallback, nil
	}
	value, err := strconv.ParseUint(r.URL.Query().Get(name), 10, 32)
	if err != nil {
		return 0, fmt.Errorf("%w: %s must be a whole number below 2^32", errBadRequest, name)
	}
	return uint32(value), nil
}

// ParseHash reads a txid or block hash as explorers show it, with or without 0x.
func ParseHash(text string) (chainhash.Hash, error) {
	if len(text) == 2+chainhash.MaxHashStringSize && (text[:2] == "0x" || text[:2] == "0X") {
		text = text[2:]
	}
	if len(text) == chainhash.MaxHashStringSize {
		if hash, err := chainhash.NewHashFromStr(text); err == nil {
			return *hash, nil
		}
	}
	return chainhash.Hash{}, fmt.Errorf("must be %d hex digits, as block explorers show it", chainhash.MaxHashStringSize)
}
