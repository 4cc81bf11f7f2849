package tokens

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// ErrMintDelayed means that the token's mint limit lets nothing of a deposit through for now. None of it is lost.
var ErrMintDelayed = errors.New("the deposit is delayed")

// Fetch says how MintTx and BurnTx get their proof and use it.
type Fetch struct {
	Prover relay.Prover
	// Height is that of the transaction's block, or 0 to have the prover look for it.
	Height uint32
	// Request leaves the header's proof out, so that a replica or a provider must confirm the block.
	Request bool
	// Wait, if set, makes the call wait for the token's confirmations, and is told each new reason to.
	Wait func(reason string)
	// To is the account whose deposit address MintTx looks for. It defaults to the sender's. A marker names its own.
	To common.Address
	// Bitcoin, if set, shows a transaction before the relay has it. One that can never
	// succeed is then refused at once, and one whose fee is bumped is followed or named.
	Bitcoin btc.Source
	// Listing, if set, is asked for the block of a transaction that the prover cannot find.
	// It is also asked for the assignment of a wallet address that is neither recorded nor in Book, which may be nil.
	Listing func(context.Context) (Listing, error)
	Book    *AddressBook
}

// MintTx mints a deposit that is known only by its txid: what it pays to an
// account's deposit address, or else what its marker names. Errors are those
// of Mint, and ErrMintDelayed.
func (t *Token) MintTx(ctx context.Context, sender *eth.Sender, txid chainhash.Hash, fetch Fetch) (Outcome, error) {
	to := cmp.Or(fetch.To, sender.Address())
	if err := t.checkRecipient(to); err != nil {
		return Outcome{}, err
	}
	fetch.To = to
	if t.contract.Wallets != nil { // Deriving the addresses takes seconds, in which a proof could go out of date.
		if _, _, err := t.controls(ctx); err != nil {
			return Outcome{}, err
		}
	}
	proof, err := t.await(ctx, txid, fetch, t.mintErrand(fetch))
	if err != nil {
		return Outcome{}, err
	}
	tx := pegtx.Parse(proof.Tx)
	credits, owed, err := t.nextMint(ctx, tx, fetch)
	if err != nil {
		return Outcome{}, err
	}
	call := func(packed []byte) []byte { return t.contract.MintCall(proof.Tx, packed, credits) }
	outcome, err := t.settleTx(ctx, sender, proof, fetch, credits, call)
	if err == nil && outcome.Path != PathRequest {
		outcome.Delayed = owed - min(owed, outcome.Amount)
	}
	return outcome, t.blameAddress(err, to)
}

// BurnTx is Burn for a payout that is known only by its txid.
func (t *Token) BurnTx(ctx context.Context, sender *eth.Sender, txid chainhash.Hash, fetch Fetch) (Outcome, error) {
	proof, err := t.await(ctx, txid, fetch, t.burnErrand())
	if err != nil {
		return Outcome{}, err
	}
	return t.settleTx(ctx, sender, proof, fetch, nil, func(packed []byte) []byte { return tokenABI.PackBurn(proof.Tx, packed) })
}

func (t *Token) settleTx(
	ctx context.Context, sender *eth.Sender, proof relay.TxProof, fetch Fetch, credits []pegtx.Credit, pack func(proof []byte) []byte,
) (outcome Outcome, err error) {
	if fetch.Request {
		var fee *big.Int
		if fee, err = t.requestFee(ctx, proof.Tx, credits); err != nil {
			return Outcome{}, err
		}
		outcome, err = t.settle(ctx, sender, pack(proof.Bare()), fee)
	} else {
		outcome, err = t.settleAtOnce(ctx, sender, proof, fetch.Prover, pack)
	}
	outcome.TxID = chainhash.DoubleHashH(proof.Tx)
	return outcome, err
}

// settleAtOnce uses the whole proof if a shortened one has no replica. That would only make a request, which no
// provider answers since it has no fee. The replica can still be evicted while the transaction waits.
func (t *Token) settleAtOnce(
	ctx context.Context, sender *eth.Sender, proof relay.TxProof, prover relay.Prover, pack func(proof []byte) []byte,
) (Outcome, error) {
	if len(proof.HeaderProof) != 0 || t.replicaConfirms(ctx, proof) {
		outcome, err := t.settle(ctx, sender, pack(proof.Carried()), nil)
		if outcome.Path != PathRequest {
			return outcome, err
		}
	}
	headerProof, err := t.proveHeader(relay.WithWholeProof(ctx), prover, proof.Height)
	if err != nil {
		return Outcome{}, fmt.Errorf("block %d has no replica, so its whole proof is needed: %w", proof.Height, err)
	}
	proof.HeaderProof = headerProof
	return t.settle(ctx, sender, pack(proof.Carried()), nil)
}

// replicaConfirms is false if the relay cannot be asked, since the whole proof works either way.
func (t *Token) replicaConfirms(ctx context.Context, proof relay.TxProof) bool {
	read := relayABI.PackReadReplica(proof.Height, t.terms.Confirmations, proof.Header[:])
	hit, _ := eth.View(ctx, t.contract.Client, t.terms.Relay, read, relayABI.UnpackReadReplica)
	return hit
}

// proveHeader returns a header's proof for the token's confirmations. It is empty only if a shortened one will do.
func (t *Token) proveHeader(ctx context.Context, prover relay.Prover, height uint32) ([]byte, error) {
	header, err := prover.ProveHeader(relay.WithConfirmations(ctx, t.terms.Confirmations), height)
	if err == nil && len(header.Proof) == 0 && relay.WantsWholeProof(ctx) {
		return nil, errors.New("the provider leaves the header's proof out: use another provider")
	}
	return header.Proof, err
}

// nextMint returns the credits to mint now, and all that the transaction still owes.
// If that is nothing, they are credits for the contract to refuse by name.
func (t *Token) nextMint(ctx context.Context, tx *wire.MsgTx, fetch Fetch) ([]pegtx.Credit, Amount, error) {
	credits, err := t.creditsOf(ctx, tx, fetch)
	if err != nil {
		return nil, 0, err
	}
	head, err := t.contract.Latest(ctx)
	if err != nil {
		return nil, 0, err
	}
	owed, err := head.Debt(ctx, tx.TxHash(), credits)
	if err != nil || owed.Total == 0 {
		return pegtx.FirstBatch(worthMinting(credits)), 0, err
	}
	// The contract would take a request's fee, and only then find the limit.
	_, wait, err := head.Allowance(ctx)
	if wait > 0 {
		err = fmt.Errorf("%w, and %s of it is still to mint: %s; mint it again then",
			ErrMintDelayed, Amount(owed.Total), t.terms.delayReason(wait))
	}
	return pegtx.FirstBatch(owed.Credits), Amount(owed.Total), err
}

func (t *Token) creditsOf(ctx context.Context, tx *wire.MsgTx, fetch Fetch) ([]pegtx.Credit, error) {
	if t.contract.Wallets == nil {
		return t.creditsFor(tx, fetch.To), nil
	}
	credits, err := cmp.Or(fetch.Book, NewAddressBook(t, "")).credits(ctx, tx, fetch.To)
	if err != nil || len(credits) == 0 || credits[0].Recipient == fetch.To || fetch.Listing == nil {
		return credits, err
	}
	listing, _ := fetch.Listing(ctx) // Without one, the contract says what is missing.
	txid := tx.TxHash()
	var listed []pegtx.Credit
	for _, credit := range credits {
		for _, p := range listing.Deposits {
			if p.TxID == txid && p.Recipient == fetch.To && p.Output != nil && *p.Output == credit.Index {
				credit.Recipient, credit.Assignment = p.Recipient, p.Assignment
				listed = append(listed, credit)
			}
		}
	}
	if listed == nil {
		return credits, nil
	}
	return listed, nil
}

// worthMinting leaves out the payments below the fee, which would fail the others, unless there are no others.
func worthMinting(credits []pegtx.Credit) (worth []pegtx.Credit) {
	for _, c := range credits {
		if c.Mints != 0 {
			worth = append(worth, c)
		}
	}
	if worth == nil {
		return credits
	}
	return worth
}

// blameAddress rewords a refusal for lack of a marker, since the payment needed none.
func (t *Token) blameAddress(err error, to common.Address) error {
	revert, _ := errors.AsType[*eth.RevertError](err)
	if onchain.RevertName(err) == "NoMarkerDeposits" {
		return fmt.Errorf("the transaction pays no deposit address of %s (%w): if it is for another, name the %s", to, revert, setting.Recipient)
	}
	if t.contract.Derived == nil || onchain.RevertName(err) != "NoMarker" {
		return err
	}
	return fmt.Errorf("the transaction pays nothing to %s, the deposit address of %s, and has no marker (%w): "+
		"if it is for another, name the %s", addressOf(t.contract.Derived.Script(to), t.Network()), to, revert, setting.Recipient)
}

// errand is what await needs to know of a mint or a burn.
type errand struct {
	verb string
	// try simulates the call.
	try func(ctx context.Context, rawTx, proof []byte) error
	// resembles reports whether a transaction could be the one that was meant.
	resembles func(*wire.MsgTx) bool
	// listed returns the payments of a listing that could be.
	listed func(Listing) []Payment
}

func (t *Token) mintErrand(fetch Fetch) errand {
	to := fetch.To
	var script []byte
	if t.contract.Derived != nil {
		script = t.contract.Derived.Script(to)
	}
	return errand{
		verb: "mint",
		listed: func(listing Listing) []Payment {
			return slices.DeleteFunc(listing.Deposits, func(p Payment) bool { return p.Recipient != to })
		},
		try: func(ctx context.Context, rawTx, proof []byte) error {
			credits, owed, err := t.nextMint(ctx, pegtx.Parse(rawTx), fetch)
			if err == nil && owed == 0 && len(credits) > 0 && credits[0].Mints != 0 {
				return onchain.ErrAlreadyMinted
			}
			if err == nil || errors.Is(err, ErrMintDelayed) { // The limit is judged once the deposit is buried.
				err = t.contract.Simulate(ctx, t.contract.MintCall(rawTx, proof, credits))
			}
			if onchain.RevertName(err) == "MintLimitReached" {
				return nil
			}
			return t.blameAddress(err, to)
		},
		resembles: func(tx *wire.MsgTx) bool {
			if t.contract.Wallets != nil {
				return slices.ContainsFunc(tx.TxOut, func(out *wire.TxOut) bool { return t.contract.Wallets.Owns(out.PkScript) })
			}
			return t.contract.Read(tx).Recipient == to || script != nil && paysScript(tx, script)
		},
	}
}

func (t *Token) burnErrand() errand {
	return errand{
		verb:   "burn",
		listed: func(listing Listing) []Payment { return listing.Payouts },
		try: func(ctx context.Context, rawTx, proof []byte) error {
			return t.contract.Simulate(ctx, tokenABI.PackBurn(rawTx, proof))
		},
		resembles: func(tx *wire.MsgTx) bool { return t.contract.Read(tx).Kind == pegtx.Payout },
	}
}
