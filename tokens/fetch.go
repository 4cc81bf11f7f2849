package tokens

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

// The pause between two looks at a payment that is waited for grows from firstPoll to longestPoll.
const firstPoll, longestPoll = 200 * time.Millisecond, 10 * time.Second

// Fetch says how MintTx and BurnTx get their proof and use it.
type Fetch struct {
	Prover relay.Prover
	// Height is that of the transaction's block, or 0 to have the prover look for it.
	Height uint32
	// Request leaves the header's proof out, so that a replica or a provider must confirm the block.
	Request bool
	// Wait, if set, makes the call wait for the token's confirmations, and is told each new reason to.
	Wait func(reason string)
}

// MintTx is Mint for a deposit that is known only by its txid.
func (t *Token) MintTx(ctx context.Context, sender *eth.Sender, txid chainhash.Hash, fetch Fetch) (Outcome, error) {
	return t.settleTx(ctx, sender, txid, fetch, tokenABI.PackMint)
}

// BurnTx is Burn for a payout that is known only by its txid.
func (t *Token) BurnTx(ctx context.Context, sender *eth.Sender, txid chainhash.Hash, fetch Fetch) (Outcome, error) {
	return t.settleTx(ctx, sender, txid, fetch, tokenABI.PackBurn)
}

func (t *Token) settleTx(ctx context.Context, sender *eth.Sender, txid chainhash.Hash, fetch Fetch, pack func(rawTx, proof []byte) []byte) (Outcome, error) {
	proof, err := t.await(ctx, txid, fetch, pack)
	if err != nil {
		return Outcome{}, err
	}
	var fee *big.Int
	packed := proof.Carried()
	if fetch.Request {
		packed = proof.Bare()
		if fee, err = t.RequestFee(ctx, proof.Tx); err != nil {
			return Outcome{}, err
		}
	}
	return t.settle(ctx, sender, pack(proof.Tx, packed), fee)
}

// await simulates as soon as there is a proof, so that nobody waits an hour for a refusal.
func (t *Token) await(ctx context.Context, txid chainhash.Hash, fetch Fetch, pack func(rawTx, proof []byte) []byte) (relay.TxProof, error) {
	if fetch.Wait == nil {
		return fetch.Prover.ProveTx(ctx, txid, fetch.Height)
	}
	var told string
	for pause := firstPoll; ; pause = min(pause+pause/4, longestPoll) {
		proof, err := fetch.Prover.ProveTx(ctx, txid, fetch.Height)
		if err == nil {
			_, err = t.client.Call(ctx, t.Address(), pack(proof.Tx, proof.Carried()))
			err = explain(err)
		}
		var reason string
		switch {
		case revertName(err) == "TooFewConfirmations":
			reason = fmt.Sprintf("%d of %d confirmations", proof.Confirmations(), t.terms.Confirmations)
		case errors.Is(err, btc.ErrUnconfirmed), errors.Is(err, relay.ErrNotRelayed):
			reason = err.Error()
		case told != "" && (relay.Passing(err) || revertName(err) == "HeaderNotProven"):
			// What worked a moment ago is a node's hiccup or a race with a commit, not a wrong setting.
			reason = err.Error()
		default:
			return proof, err
		}
		if reason != told {
			fetch.Wait(reason)
			told = reason
		}
		select {
		case <-ctx.Done():
			return relay.TxProof{}, ctx.Err()
		case <-time.After(pause):
		}
	}
}
