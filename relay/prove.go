package relay

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
	"github.com/grubrelay/grubrelay/store"
)

// ErrNotRelayed means that the contract does not have a block yet. Wait and ask again.
var ErrNotRelayed = trust.ErrNotRelayed

// Prover builds proofs that the contract accepts. It need not be trusted.
type Prover interface {
	// ProveHeader proves the header at a height, or fails with ErrNotRelayed.
	ProveHeader(ctx context.Context, height uint32) (HeaderProof, error)
	// ProveTx proves a transaction of the block at a height. With height 0 it
	// looks for the block, and can fail with btc.ErrNotFound or btc.ErrUnconfirmed.
	ProveTx(ctx context.Context, txid chainhash.Hash, height uint32) (TxProof, error)
}

type confirmationsKey struct{}

// WithConfirmations tells a Prover, through any that wrap it, how many confirmations the proof is for.
// An optimistic relay's proofs carry the confirming headers, and on a rollup a proof is shortened only once it has them.
func WithConfirmations(ctx context.Context, confirmations uint32) context.Context {
	return context.WithValue(ctx, confirmationsKey{}, confirmations)
}

// ConfirmationsOf returns what WithConfirmations asked for, or zero.
func ConfirmationsOf(ctx context.Context) uint32 {
	confirmations, _ := ctx.Value(confirmationsKey{}).(uint32)
	return confirmations
}

// HeaderProof shows that a header is in the contract's chain. It holds until
// the second commit after the one that it was made for.
type HeaderProof struct {
	Height uint32
	Header btc.Header
	// Proof is the contract's headerProof argument. On a rollup it is empty while a replica answers.
	Proof []byte
	// TipHeight is the height up to which the contract and the prover agree or, for
	// an optimistic relay, that of the last confirming header which the proof carries.
	TipHeight uint32
}

// Confirmations returns how many the contract gives the block. The tip has one.
func (p HeaderProof) Confirmations() uint32 { return p.TipHeight + 1 - p.Height }

// TxProof shows that a transaction is in the contract's chain.
type TxProof struct {
	btc.TxProof
	Height uint32
	// HeaderProof and TipHeight are those of the block's HeaderProof.
	HeaderProof []byte
	TipHeight   uint32
}

// Confirmations returns how many the contract gives the transaction.
func (p TxProof) Confirmations() uint32 { return p.TipHeight + 1 - p.Height }

// Bare returns the contract's proof argument for a read by replica or request.
func (p TxProof) Bare() []byte { return calldata.TxProof(p.Height, p.TxProof) }

// Carried returns the contract's proof argument with the header's proof included.
func (p TxProof) Carried() []byte { return slices.Concat(p.Bare(), p.HeaderProof) }

// Calldata returns a call of the relay's verifyTx.
func (p TxProof) Calldata(confirmations uint32) []byte {
	return powBinding.PackVerifyTx(p.Tx, p.Carried(), confirmations)
}

// ProveHeader implements Prover.
func (r *Relay) ProveHeader(ctx context.Context, height uint32) (HeaderProof, error) {
	now, err := r.reader.recent(ctx)
	if err != nil {
		return HeaderProof{}, err
	}
	confirmations := cmp.Or(ConfirmationsOf(ctx), r.config.Schedule.Confirmations)
	proof, err := r.proveAgainst(now, height, confirmations)
	if err != nil || proof.Confirmations() < confirmations { // Without its header's proof, a consumer would make a request.
		return proof, err
	}
	return r.shortest(ctx, proof), nil
}

// ProveTx implements Prover.
func (r *Relay) ProveTx(ctx context.Context, txid chainhash.Hash, height uint32) (proof TxProof, err error) {
	inBlock, height, err := r.proveInBlock(ctx, txid, height)
	if err != nil {
		return TxProof{}, err
	}
	header, err := r.ProveHeader(ctx, height)
	if err != nil {
		return TxProof{}, err
	}
	if header.Header != inBlock.Header {
		return TxProof{}, fmt.Errorf("block %s, which replaced another at height %d, is %w", inBlock.Header.Hash(), height, ErrNotRelayed)
	}
	return TxProof{TxProof: inBlock, Height: height, HeaderProof: header.Proof, TipHeight: header.TipHeight}, nil
}

// proofSaver is a Task that keeps proofs of the payments that it has seen, as a token's keeper does.
type proofSaver interface {
	SavedProof(txid chainhash.Hash) (proof btc.TxProof, height uint32, err error)
}

// proveInBlock prefers a saved proof, which outlives a pruned block and needs no search.
func (r *Relay) proveInBlock(ctx context.Context, txid chainhash.Hash, height uint32) (proof btc.TxProof, _ uint32, err error) {
	for _, task := range r.config.Tasks {
		saver, ok := task.(proofSaver)
		if ok {
			proof, at, missing := saver.SavedProof(txid)
			best, _ := r.Header(at)
			if missing == nil && best == proof.Header && (height == 0 || height == at) {
				return proof, at, nil
			}
		}
	}
	if height == 0 {
		if height, err = btc.FindTx(ctx, r.config.Bitcoin, txid, btc.DefaultScanDepth); err != nil {
			return proof, 0, err
		}
	}
	proof, err = btc.ProveTx(ctx, r.config.Bitcoin, txid, height)
	return proof, height, err
}

// Header returns the header at a height of Bitcoin's best chain, relayed or not, or btc.ErrNotFound.
func (r *Relay) Header(height uint32) (btc.Header, error) {
	entry, err := r.headers.At(height)
	if errors.Is(err, store.ErrNotFound) {
		return btc.Header{}, fmt.Errorf("header %d %w between the relay's anchor and Bitcoin's tip", height, btc.ErrNotFound)
	}
	return entry.Raw, err
}

// HeightOf returns the height of a block of Bitcoin's best chain, or btc.ErrNotFound.
func (r *Relay) HeightOf(hash chainhash.Hash) (uint32, error) {
	entry, err := r.headers.ByHash(hash)
	if errors.Is(err, store.ErrNotFound) {
		return 0, fmt.Errorf("block %s %w in the best chain since the relay's anchor", hash, btc.ErrNotFound)
	}
	return entry.Height, err
}

func (r *Relay) proveAgainst(now reading, height, confirmations uint32) (HeaderProof, error) {
	anchor := r.contract.Anchor.Height
	if height < anchor {
		return HeaderProof{}, fmt.Errorf("block %d %w: it is below the relay's anchor, %d", height, btc.ErrNotFound, anchor)
	}
	claim := claimsOf(now.Claims).Claim
	if claim != nil && now.OnBestChain() && now.Shared < height && height <= claim.Height {
		return HeaderProof{}, fmt.Errorf("block %d is %w: its claim can be read from %s",
			height, ErrNotRelayed, claim.ReadableAt.Format(time.RFC3339))
	}
	if now.WitnessTip == nil || height > now.Shared {
		return HeaderProof{}, fmt.Errorf("block %d is %w: the contract has this chain up to height %d; wait for `grubrelay run`",
			height, ErrNotRelayed, now.Shared)
	}
	proof, err := r.mode.Prove(now.Standing, height, confirmations)
	return HeaderProof(proof), err
}
