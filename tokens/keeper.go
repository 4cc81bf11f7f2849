package tokens

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"sync/atomic"
	"time"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/payments"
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

// Keeper keeps a token's ledger up to date inside a relay. Give it to the relay both as a
// Watcher and as a Task. It is safe for concurrent use, and Expect waits for no scan or listing.
type Keeper struct {
	ledger  *Ledger
	token   *Token
	config  KeeperConfig
	started time.Time
	// finalMints is nil until the first step has looked for the accounts that have minted.
	finalMints atomic.Pointer[map[wire.OutPoint]bool]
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
	k.ledger.walk.Offer(loaded)
	err = k.ledger.payments.Find(loaded, block.Height, func(position int, e payments.Entry) (err error) {
		isRead := e.Kind == pegtx.Deposit && Amount(e.ToCustody) >= k.config.MinDeposit
		if e.Kind == pegtx.Payout {
			isRead, err = k.settlesOpenRedemption(ctx, loaded.Transactions[position])
		}
		if isRead {
			reads++
		}
		return err
	})
	return reads, err
}

// settlesOpenRedemption keeps a marker that anyone could write from buying a replica.
func (k *Keeper) settlesOpenRedemption(ctx context.Context, payout *wire.MsgTx) (bool, error) {
	head, err := k.token.contract.Latest(ctx)
	if err != nil {
		return false, err
	}
	reading := k.token.contract.Read(payout)
	named, err := head.Redemptions(ctx, reading.IDs)
	paid, _ := named.PaidBy(reading)
	return paid.Any(onchain.Open), err
}

// recall is worth trying, and never worth stopping for: an endpoint may have dropped old logs.
func (k *Keeper) recall(ctx context.Context) {
	if err := k.ledger.watchMinted(ctx); err != nil && ctx.Err() == nil {
		k.config.Logger.Warn("only the deposit addresses that are asked for are watched", "reason", err)
	}
	finalMints, _ := k.ledger.mints.FinalMints() // Without them, the review asks Ethereum.
	k.finalMints.Store(&finalMints)
}

// Step implements relay.Task. It scans a few blocks, and completes a few of the
// payments that are buried, even while the Bitcoin node is away.
func (k *Keeper) Step(ctx context.Context, prover relay.Prover) (worked bool, err error) {
	first := k.finalMints.Load() == nil
	if first {
		k.recall(ctx)
	}
	scanned, left, scanErr := k.ledger.walk.Step(ctx)
	if !first && scanned > 0 && left == 0 {
		k.recall(ctx)
	}
	if scanErr == nil {
		scanErr = k.ledger.lookBackForAll(ctx)
	}
	more, err := k.ledger.payments.Review(ctx, payments.Reviewer{
		Now: k.config.Now, Since: k.started, FinalMints: *k.finalMints.Load(),
		Prover: prover, Completer: completer{k.token, k.config, prover},
	})
	if err = cmp.Or(scanErr, err); err != nil {
		err = fmt.Errorf("token %s: %w", k.token.Address(), err)
	}
	return scanned > 0 || more, err
}
