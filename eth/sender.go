package eth

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"math/big"
	"slices"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/internal/weimath"
)

// rememberedTxs bounds the mined transactions kept for Resume to send again.
const rememberedTxs = 64

// SenderConfig tunes a Sender. Every field may be left zero.
type SenderConfig struct {
	// Journal makes the transaction in flight survive a restart.
	Journal Journal
	// MaxFeePerGas is the most wei ever offered for a unit of gas. Nil means 200 gwei. On the OP Stack, only an
	// Urgent transaction is signed while its fee for data takes the whole price above that.
	MaxFeePerGas *big.Int
	// Logger is told of bumps, cancellations and resends.
	Logger *slog.Logger
	// Confirmations is how many blocks, its own included, a transaction must be
	// under before Send returns. Zero means one.
	Confirmations uint64
	// PollInterval is the longest pause between looks at the chain. Zero means 2 seconds.
	PollInterval time.Duration
	// BumpAfter is how long an attempt waits before its fees are raised. Zero means 36 seconds.
	BumpAfter time.Duration
	// Patience is how long Send waits before it returns ErrPending. Zero means 5 minutes.
	Patience time.Duration
}

// Sender sends one account's transactions. It is safe for concurrent use: calls
// take turns by Priority, so that one nonce is in flight and no gap can form.
type Sender struct {
	client  *Client
	signer  *Signer
	config  SenderConfig
	spent   atomic.Pointer[Spending]
	reserve atomic.Pointer[big.Int]
	turns   turns

	turn         *caller // whose turn it is to use the fields below
	loaded       bool
	flight       *flight
	mined        []*types.Transaction // by rising nonce
	minedAt      uint64               // the block of the last receipt
	intact       common.Hash          // a head that was seen to have every mined transaction
	intactReorgs uint64               // the reorgs that Follow had reported by then
	floor        *big.Int             // the least tip, as refusals have shown it
	floorAt      time.Time
}

// NewSender returns a sender for the signer's account.
func NewSender(client *Client, signer *Signer, config SenderConfig) *Sender {
	config.MaxFeePerGas = cmp.Or(config.MaxFeePerGas, big.NewInt(weimath.DefaultCeilingGwei*params.GWei))
	config.Logger = cmp.Or(config.Logger, slog.New(slog.DiscardHandler))
	config.PollInterval = cmp.Or(config.PollInterval, 2*time.Second)
	config.BumpAfter = cmp.Or(config.BumpAfter, 36*time.Second)
	config.Patience = cmp.Or(config.Patience, 5*time.Minute)
	return &Sender{client: client, signer: signer, config: config}
}

// Address returns the account that pays.
func (s *Sender) Address() common.Address { return s.signer.Address() }

// Client returns the client that the sender uses.
func (s *Sender) Client() *Client { return s.client }

// Spending is gas, and the whole price of the transactions that use it.
type Spending struct {
	Gas uint64
	Fee *big.Int // in wei, a rollup's fees included
}

// Spent totals the receipts that this Sender has seen, of reverted and cancelled transactions too. It does not block.
func (s *Sender) Spent() Spending {
	spent := s.spent.Load()
	if spent != nil {
		return Spending{spent.Gas, new(big.Int).Set(spent.Fee)}
	}
	return Spending{Fee: new(big.Int)}
}

func (s *Sender) charge(receipt *types.Receipt) {
	spent := s.Spent()
	spent.Gas += receipt.GasUsed
	spent.Fee.Add(spent.Fee, s.client.Paid(receipt))
	s.spent.Store(&spent)
}

// Send estimates, signs, journals and sends tx, raises its fees while it waits,
// and returns its receipt. A transaction that would revert is not sent; one that
// reverts when mined gives both its receipt and a *RevertError.
//
// After ErrPending or a cancelled context the transaction may still be mined.
// The next Send settles it first, and if given the same tx returns its receipt
// rather than sending it twice. If no endpoint can tell what became of it, the error is ErrFateUnknown.
func (s *Sender) Send(ctx context.Context, tx Tx) (*types.Receipt, error) {
	if err := s.takeTurn(ctx); err != nil {
		return nil, err
	}
	defer s.endTurn()
	receipt, err := s.send(ctx, tx, false)
	if priorityOf(ctx) == Urgent && errors.Is(err, ErrTooLarge) && !errors.Is(err, ErrUnsigned) {
		receipt, err = s.send(ctx, tx, true) // This node's limit on fees may be lower than the usual one.
	}
	return receipt, err
}

func (s *Sender) send(ctx context.Context, tx Tx, frugal bool) (*types.Receipt, error) {
	if s.flight != nil && s.flight.Unknown && s.flight.Intent != tx.intent() {
		s.config.Logger.Warn("going on without knowing what became of an earlier transaction", "tx", s.flight.tx.Hash())
		s.land()
	}
	if s.flight != nil {
		s.flight.Once = s.flight.Once && s.flight.Intent == tx.intent() // It is not being repeated, so it blocks nothing.
		displacing, err := s.displace(ctx, tx, frugal)
		if err != nil {
			return nil, fmt.Errorf("%w%.0w", err, ErrUnsigned)
		}
		ours := s.flight.Intent == tx.intent()
		receipt, err := s.settle(ctx, displacing)
		if errors.Is(err, ErrFateUnknown) && priorityOf(ctx) == Urgent {
			s.land() // A deadline outweighs the gas of a repeat, which is simulated first.
		}
		if s.flight != nil || ours && receipt != nil {
			return receipt, err
		}
		if err != nil && !errors.Is(err, errOvertaken) {
			s.config.Logger.Warn("an earlier transaction failed", "error", err)
		}
	}
	if err := s.launch(ctx, tx, frugal); err != nil {
		return nil, fmt.Errorf("%w%.0w", err, ErrUnsigned)
	}
	return s.settle(ctx, true)
}

// displace signs tx with the nonce of a flight that should make way for it. It reports
// false if the flight has to be waited for: its nonce is spent, or it cannot be outbid.
func (s *Sender) displace(ctx context.Context, tx Tx, frugal bool) (bool, error) {
	old, priority := s.flight, priorityOf(ctx)
	if old.Intent == tx.intent() || priority <= old.Priority && priority != Urgent {
		return false, nil
	}
	head, err := s.freshHead(ctx)
	if err != nil {
		return false, err
	}
	nonce, err := s.client.nonceAt(ctx, head, s.Address())
	if err != nil || nonce != old.tx.Nonce() {
		return false, err
	}
	wanted, err := s.offerFor(ctx, head, tx, frugal)
	if err != nil {
		return false, err
	}
	ceiling, err := s.affordableFee(ctx, tx, wanted.gas)
	if err != nil {
		return false, err
	}
	price, outbids := old.offered().bump(wanted.fees, ceiling)
	if !outbids {
		return false, nil
	}
	s.config.Logger.Info("a waiting transaction makes way for a more pressing one", "tx", old.tx.Hash(), "nonce", nonce)
	return true, s.sign(ctx, old.displacedBy(tx, priority), tx, nonce, wanted.gas, price)
}

// affordableFee returns the highest fee cap that a transaction with so much gas can carry.
func (s *Sender) affordableFee(ctx context.Context, tx Tx, gas uint64) (*big.Int, error) {
	funds, err := s.fundsForGas(ctx, tx, gas)
	if err != nil {
		return nil, err
	}
	return weimath.Min(s.config.MaxFeePerGas, weimath.Over(funds, gas)), nil
}

// Resume settles the transaction left in flight by an earlier call or process.
// It also sends again, unless they would now revert, the transactions that this
// Sender saw mined and a reorg has since removed. It returns the last receipt,
// or nil and nil if there was nothing to do. Call it before reading the state
// that the next transaction depends on. It leaves a transaction of a lower
// Priority to the callers of that priority.
func (s *Sender) Resume(ctx context.Context) (receipt *types.Receipt, err error) {
	if s.turns.isHeldBelow(priorityOf(ctx)) {
		return nil, nil
	}
	if err := s.takeTurn(ctx); err != nil {
		return nil, err
	}
	defer s.endTurn()
	if s.flight != nil {
		if s.flight.Priority < priorityOf(ctx) {
			return nil, nil
		}
		if receipt, err = s.resumeFlight(ctx); err != nil {
			return receipt, err
		}
	}
	for range len(s.mined) {
		if err := s.reviveReorged(ctx); err != nil || s.flight == nil {
			return receipt, err
		}
		if receipt, err = s.settle(ctx, true); err != nil {
			break
		}
	}
	return receipt, err
}

func (s *Sender) takeTurn(ctx context.Context) error {
	turn, err := s.turns.take(ctx)
	if err != nil {
		return err
	}
	s.turn = turn
	if err := s.load(ctx); err != nil {
		s.endTurn()
		return err
	}
	return nil
}

func (s *Sender) endTurn() { s.turns.leave(s.turn) }

func (s *Sender) load(ctx context.Context) error {
	if s.loaded {
		return nil
	}
	f, err := loadFlight(s.config.Journal)
	if err != nil {
		return err
	}
	if f != nil {
		chainID, err := s.client.ChainID(ctx)
		if err != nil {
			return err
		}
		if f.From != s.Address() || f.tx.ChainId().Uint64() != chainID {
			s.config.Logger.Warn("leaving a journaled transaction of another account or chain", "tx", f.tx.Hash(), "account", f.From)
			f = nil
		} else {
			f.Priority = max(f.Priority, Normal) // Its caller may never come back for it.
		}
	}
	s.flight, s.loaded = f, true
	return nil
}

// launch signs tx with the chain's nonce, never a counter of its own, and
// journals it.
func (s *Sender) launch(ctx context.Context, tx Tx, frugal bool) error {
	head, err := s.freshHead(ctx)
	if err != nil {
		return err
	}
	wanted, err := s.offerFor(ctx, head, tx, frugal)
	if err != nil {
		return err
	}
	nonce, err := s.client.nonceAt(ctx, head, s.Address())
	if err != nil {
		return err
	}
	s.forgetFrom(nonce)
	f := flight{From: s.Address(), Intent: tx.intent(), Block: head.number(), Priority: priorityOf(ctx), Once: tx.Once}
	return s.sign(ctx, f, tx, nonce, wanted.gas, wanted.fees)
}

// judgeEstimate adds ErrTooLarge to the refusal of a long transaction, if an empty one is served.
func (s *Sender) judgeEstimate(ctx context.Context, head *header, tx Tx, refusal error) error {
	estimate := func(tx Tx) func() error {
		return func() error {
			_, _, err := s.estimate(ctx, head, tx)
			return err
		}
	}
	if len(tx.Data) > shrinkableBytes && singledOut(refusal, estimate(Tx{To: new(s.Address())}), estimate(tx)) {
		return mayBeTooLarge(refusal)
	}
	return refusal
}

func mayBeTooLarge(refusal error) error {
	return &kindError{errors.Join(refusal, ErrTooLarge), refusal.Error()}
}

// freshHead gives a lagging endpoint a moment to reach the last receipt's
// block, since its nonce is stale until then. It does not insist: the chain may
// really have become shorter, and a stale nonce costs nothing but a refusal.
func (s *Sender) freshHead(ctx context.Context) (*header, error) {
	for pause := firstPause; ; pause *= 2 {
		head, err := s.client.head(ctx)
		if err != nil || head.number() >= s.minedAt || pause > s.config.PollInterval {
			return head, err
		}
		if err := sleep(ctx, pause); err != nil {
			return nil, err
		}
	}
}

func (s *Sender) market(ctx context.Context, head *header) (fees, error) {
	tip, err := s.client.tip(ctx, head)
	if err != nil {
		return fees{}, err
	}
	tip = weimath.Max(tip, big.NewInt(1))
	if time.Since(s.floorAt) < floorMemory {
		tip = weimath.Max(tip, s.floor)
	}
	return marketFees(head.BaseFee.ToInt(), tip, s.config.MaxFeePerGas), nil
}

// sign adds an attempt to a flight and makes that the journaled one.
func (s *Sender) sign(ctx context.Context, f flight, tx Tx, nonce, gas uint64, price fees) error {
	chainID, err := s.client.ChainID(ctx)
	if err != nil {
		return err
	}
	signed, err := s.signer.signTx(&types.DynamicFeeTx{
		ChainID: new(big.Int).SetUint64(chainID), Nonce: nonce, Gas: gas, GasTipCap: price.tip, GasFeeCap: price.cap,
		To: tx.To, Value: tx.Value, Data: tx.Data,
	})
	if err != nil {
		return fmt.Errorf("signing the transaction: %w", err)
	}
	return s.record(f, signed, tx.intent() != f.Intent)
}

func (s *Sender) record(f flight, signed *types.Transaction, cancel bool) error {
	next, err := f.with(signed, cancel)
	if err == nil {
		err = saveFlight(s.config.Journal, next)
	}
	if err == nil {
		s.flight = next
	}
	return err
}

// land ends the flight. A journal that cannot be cleared does no harm, since
// the next process comes to the same ending.
func (s *Sender) land() {
	s.flight, s.intact = nil, common.Hash{}
	s.client.slot.release()
	if err := saveFlight(s.config.Journal, nil); err != nil {
		s.config.Logger.Warn("the journal still holds a settled transaction", "error", err)
	}
}

func (s *Sender) remember(tx *types.Transaction) {
	at, _ := s.findMined(tx.Nonce())
	s.mined = slices.Insert(s.mined, at, tx)
	s.mined = slices.Delete(s.mined, 0, max(0, len(s.mined)-rememberedTxs))
}

func (s *Sender) forgetFrom(nonce uint64) {
	at, _ := s.findMined(nonce)
	s.mined = slices.Delete(s.mined, at, len(s.mined))
}

func (s *Sender) findMined(nonce uint64) (int, bool) {
	return slices.BinarySearchFunc(s.mined, nonce, func(tx *types.Transaction, nonce uint64) int { return cmp.Compare(tx.Nonce(), nonce) })
}

// reviveReorged puts back in flight a mined transaction whose nonce is free again.
func (s *Sender) reviveReorged(ctx context.Context) error {
	head, err := s.client.recentHead(ctx)
	if err != nil || head.number() < s.minedAt {
		return err
	}
	if head.Hash == s.intact || head.Parent == s.intact || s.followerSawNoReorg() {
		s.intact = head.Hash
		return nil
	}
	nonce, err := s.client.nonceAt(ctx, head, s.Address())
	if err != nil {
		return err
	}
	at, found := s.findMined(nonce)
	if !found {
		s.intact, s.intactReorgs = head.Hash, s.client.Reorgs()
		return nil
	}
	tx := s.mined[at]
	if _, _, err := s.estimate(ctx, head, unsigned(tx)); hopeless(err) {
		s.forgetFrom(nonce)
		return nil
	} else if err != nil {
		return err
	}
	s.config.Logger.Warn("sending again a transaction that a reorg removed", "tx", tx.Hash(), "nonce", nonce)
	s.mined = slices.Delete(s.mined, at, at+1)
	return s.record(flight{From: s.Address(), Intent: unsigned(tx).intent(), Block: head.number()}, tx, false)
}

// followerSawNoReorg stands in for the link between two heads on a rollup, where many blocks pass between looks.
func (s *Sender) followerSawNoReorg() bool {
	return s.intact != (common.Hash{}) && s.client.pacesRollup() && s.client.Reorgs() == s.intactReorgs
}

// hopeless reports whether an estimate says that a transaction would fail.
func hopeless(err error) bool {
	var revert *RevertError
	return errors.As(err, &revert) || errors.Is(err, ErrTooLarge)
}
