package tokens

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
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
	// BurnsOnly has the sender pay for burns, which protect custody from a refund, and for no mint.
	BurnsOnly bool
	// Standby leaves each mint and burn to other keepers for this long.
	Standby time.Duration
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

	following following
}

// NewKeeper returns the keeper of a ledger's token.
func NewKeeper(ledger *Ledger, config KeeperConfig) *Keeper {
	config.Logger = cmp.Or(config.Logger, slog.New(slog.DiscardHandler)).With("token", ledger.token.Address())
	if config.Now == nil {
		config.Now = time.Now
	}
	k := &Keeper{ledger: ledger, token: ledger.token, config: config, started: config.Now()}
	k.following.loggedAt = map[string]time.Time{}
	return k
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

// Step implements relay.Task. It scans a few blocks, and completes a few of the
// payments that are buried, even while the Bitcoin node is away.
func (k *Keeper) Step(ctx context.Context, prover relay.Prover) (worked bool, err error) {
	logsLeft := k.followEthereum(ctx, false)
	scanned, left, scanErr := k.ledger.walk.Step(ctx)
	if left > 0 {
		k.logProgress("scanning Bitcoin for the token's payments", left)
	}
	if scanned > 0 && left == 0 && !logsLeft {
		logsLeft = k.followEthereum(ctx, true)
	}
	if scanErr == nil {
		scanErr = k.ledger.lookBackForAll(ctx)
	}
	more, err := k.ledger.payments.Review(ctx, payments.Reviewer{
		Now: k.config.Now, Since: k.started, Standby: k.config.Standby, FinalMints: k.following.knownMints(),
		Prover: prover, Completer: completer{k.token, k.config, prover},
	})
	if err = cmp.Or(scanErr, err); err != nil {
		err = fmt.Errorf("token %s: %w", k.token.Address(), err)
	}
	return scanned > 0 || logsLeft || more, err
}
