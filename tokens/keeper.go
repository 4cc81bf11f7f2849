package tokens

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"time"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// KeeperConfig tunes a Keeper. Every field may be left zero.
type KeeperConfig struct {
	// Sender pays for the mints and burns that the keeper completes. Without one, it only watches.
	Sender *eth.Sender
	// MinDeposit keeps dust from draining the sender: a smaller deposit is parked
	// and expects no read. Anyone else can still mint it.
	MinDeposit Amount
	Logger     *slog.Logger
	Now        func() time.Time
}

// Keeper keeps a token's ledger up to date inside a relay. Give it to the relay
// both as a Watcher and as a Task.
type Keeper struct {
	ledger  *Ledger
	token   *Token
	config  KeeperConfig
	started time.Time
	// recalled is whether the first step has looked for the accounts that have minted.
	recalled bool
}

// NewKeeper returns the keeper of a ledger's token.
func NewKeeper(ledger *Ledger, config KeeperConfig) *Keeper {
	config.Logger = cmp.Or(config.Logger, slog.New(slog.DiscardHandler)).With("token", ledger.token.Address())
	if config.Now == nil {
		config.Now = time.Now
	}
	return &Keeper{ledger: ledger, token: ledger.token, config: config, started: config.Now()}
}

// Expect implements relay.Watcher: each deposit and each payout reads its block once.
func (k *Keeper) Expect(ctx context.Context, block *relay.Block) (reads int, err error) {
	loaded, err := block.Load(ctx)
	if err != nil {
		return 0, err
	}
	k.ledger.fetched.Store(loaded)
	if reads, err = k.addressReads(loaded); err != nil {
		return 0, err
	}
	for _, tx := range loaded.Transactions {
		switch reading := k.token.peg.Read(tx); reading.Kind {
		case pegtx.Deposit:
			if Amount(reading.ToCustody) >= k.config.MinDeposit {
				reads++
			}
		case pegtx.Payout:
			settles, err := k.settlesOpenRedemption(ctx, reading)
			if err != nil {
				return 0, err
			}
			if settles {
				reads++
			}
		}
	}
	return reads, nil
}

// addressReads counts the deposits to watched addresses that are worth a mint.
func (k *Keeper) addressReads(block *wire.MsgBlock) (reads int, err error) {
	k.ledger.mu.Lock()
	defer k.ledger.mu.Unlock()
	if err := k.ledger.loadWatched(); err != nil {
		return 0, err
	}
	for _, tx := range block.Transactions {
		for _, e := range k.token.addressEntries(tx, k.ledger.watch.accountOf) {
			if e.Kind == pegtx.Deposit && e.ToCustody >= k.config.MinDeposit {
				reads++
			}
		}
	}
	return reads, nil
}

// recall is worth trying, and never worth stopping for: an endpoint may have dropped old logs.
func (k *Keeper) recall(ctx context.Context) {
	k.recalled = true
	if err := k.ledger.watchMinted(ctx); err != nil && ctx.Err() == nil {
		k.config.Logger.Warn("only the deposit addresses that are asked for are watched", "reason", err)
	}
}

// settlesOpenRedemption keeps a marker that anyone could write from buying a replica.
func (k *Keeper) settlesOpenRedemption(ctx context.Context, payout pegtx.Reading) (bool, error) {
	head, err := k.token.latest(ctx)
	if err != nil {
		return false, err
	}
	paid, _, err := head.paidBy(ctx, payout)
	return hasStatus(paid, StatusOpen), err
}

// Step implements relay.Task. It scans a few blocks, and completes a few of the
// payments that are buried, even while the Bitcoin node is away.
func (k *Keeper) Step(ctx context.Context, prover relay.Prover) (worked bool, err error) {
	first := !k.recalled
	if first {
		k.recall(ctx)
	}
	scanned, left, scanErr := k.ledger.scan(ctx)
	if !first && scanned > 0 && left == 0 {
		k.recall(ctx)
	}
	if k.ledger.along != nil && scanErr == nil && left == 0 { // It falls behind in a reorg, or in a store from before it.
		var followed int
		followed, _, scanErr = k.ledger.custody.scan(ctx)
		scanned += followed
	}
	r := reviewer{now: k.config.Now, since: k.started, prover: prover}
	if k.config.Sender != nil {
		r.complete = func(ctx context.Context, e entry, proof btc.TxProof) (string, error) {
			return k.completeOrPark(ctx, prover, e, proof)
		}
	}
	more, err := k.ledger.review(ctx, r)
	if err = cmp.Or(scanErr, err); err != nil {
		err = fmt.Errorf("token %s: %w", k.token.Address(), err)
	}
	return scanned > 0 || more, err
}

// completeOrPark returns an error only for a fault that would stop every other entry too.
func (k *Keeper) completeOrPark(ctx context.Context, prover relay.Prover, e entry, proof btc.TxProof) (parked string, err error) {
	err = k.complete(ctx, prover, e, proof)
	if err == nil || ctx.Err() != nil || relay.Passing(err) || errors.Is(err, eth.ErrUnfunded) {
		return "", err
	}
	if revertName(err) == "MintLimitReached" { // Its wait differs at each try.
		err = ErrMintDelayed
	}
	if err.Error() != e.Reason {
		k.config.Logger.Warn("parked", "txid", e.TxID, "reason", err)
	}
	return err.Error(), nil
}

// complete carries the header's proof, which needs no replica, fee or provider.
func (k *Keeper) complete(ctx context.Context, prover relay.Prover, e entry, inBlock btc.TxProof) error {
	if e.Kind == pegtx.Deposit && e.ToCustody < k.config.MinDeposit {
		return fmt.Errorf("it is below the keeper's minimum of %s; mint it yourself", k.config.MinDeposit)
	}
	header, err := prover.ProveHeader(relay.WithConfirmations(ctx, k.token.terms.Confirmations), e.Height)
	if err != nil {
		return err
	}
	proof := relay.TxProof{TxProof: inBlock, Height: e.Height, HeaderProof: header.Proof}
	call, done := tokenABI.PackBurn(proof.Tx, proof.Carried()), "burned"
	if e.Kind == pegtx.Deposit {
		credits, err := k.batch(ctx, e)
		if err != nil {
			return err
		}
		call, done = k.token.mintCall(proof.Tx, proof.Carried(), credits), "minted"
	}
	outcome, err := k.token.settle(ctx, k.config.Sender, call, nil)
	if err == nil {
		k.config.Logger.Info(done, "txid", e.TxID, "amount", outcome.Amount, "gas", outcome.Receipt.GasUsed, "tx", outcome.Receipt.TxHash.Hex())
	}
	return err
}

// batch returns what to mint of a deposit. Other recipients of its transaction
// join it, since the transaction's bytes are most of a mint's gas.
func (k *Keeper) batch(ctx context.Context, e entry) ([]credit, error) {
	if len(e.Outputs) == 0 {
		return e.credits(), nil
	}
	head, err := k.token.latest(ctx)
	if err != nil {
		return nil, err
	}
	others, err := k.ledger.siblings(e)
	if err != nil {
		return nil, err
	}
	others = slices.DeleteFunc(others, func(other entry) bool {
		return len(other.Outputs) == 0 || other.Recipient == e.Recipient || other.ToCustody < k.config.MinDeposit
	})
	var credits []credit
	for _, next := range append([]entry{e}, others...) {
		owed, err := head.debt(ctx, e.TxID, next.Outputs)
		if err != nil {
			return nil, err
		}
		if credits = append(credits, owed.credits...); len(credits) >= maxCredits {
			break
		}
	}
	if len(credits) == 0 {
		return nil, errAlreadyMinted
	}
	return slices.SortedFunc(slices.Values(firstBatch(credits)), func(a, b credit) int { return cmp.Compare(a.Index, b.Index) }), nil
}
