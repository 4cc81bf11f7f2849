package relay_test

import (
	"context"
	"errors"
	"log/slog"
	"math/big"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

const quickPoll = 10 * time.Millisecond

// running starts a relay that runs until the test ends.
func (w *world) running(config relay.Config) *relay.Relay {
	config.PollInterval = quickPoll
	r := w.another(config)
	ctx, stop := context.WithCancel(w.t.Context())
	var stopped sync.WaitGroup
	stopped.Go(func() {
		if err := r.Run(ctx); err != nil {
			w.t.Error(err)
		}
	})
	w.t.Cleanup(func() {
		stop()
		stopped.Wait()
	})
	return r
}

func (w *world) until(what string, holds func() bool) {
	w.t.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(quickPoll) {
		if time.Now().After(deadline) {
			w.t.Fatalf("waited in vain until %s", what)
		}
	}
}

// lie has account 3 post a bond, and claim a digest that opens to nothing.
func (w *world) lie(height uint32) {
	w.t.Helper()
	binding := optimisticbind.NewOptimisticRelay()
	_, err := w.send(3, w.Contract.Address, binding.PackPostBond(), w.Contract.Bond)
	w.check(err)
	state, err := eth.View(w.t.Context(), w.Chain.Client(), w.Contract.Address,
		binding.PackState(w.Chain.Signer(3).Address()), binding.UnpackState)
	w.check(err)
	ring := calldata.ParseRing(state.Ring)
	posted := new(big.Int).Lsh(big.NewInt(1<<32|int64(height)), 64)
	posted.Or(posted, big.NewInt(int64(ring[0].Slot)<<16|state.TimeWorkSeatOwed[2].Int64()))
	_, err = w.send(3, w.Contract.Address, binding.PackClaim(posted, calldata.DigestNumber(ring[0].Digest)), nil)
	w.check(err)
}

func (w *world) isDisputed() bool {
	claims, err := w.Contract.Claims(w.t.Context(), common.Address{})
	w.check(err)
	return claims.Dispute != nil
}

// stalled is a keeper whose every call waits until it is cancelled.
type stalled struct{ steps, scans atomic.Int32 }

func (s *stalled) Step(ctx context.Context, _ relay.Prover) (bool, error) {
	s.steps.Add(1)
	<-ctx.Done()
	return false, ctx.Err()
}

func (s *stalled) Expect(ctx context.Context, _ *relay.Block) (int, error) {
	s.scans.Add(1)
	<-ctx.Done()
	return 0, ctx.Err()
}

func TestAStalledKeeperDelaysNoCommitAndNoDispute(t *testing.T) {
	t.Parallel()
	w, keeper := newWorld(t, sandbox.Options{Deploy: relay.DeployOptions{Trust: relay.TrustOptimistic}}), new(stalled)
	w.mine(2)
	r := w.running(relay.Config{Tasks: []relay.Task{keeper}, Watchers: []relay.Watcher{keeper}})
	w.until("the keeper has stalled", func() bool { return keeper.steps.Load() == 1 && keeper.scans.Load() == 1 })
	w.until("the blocks are claimed", func() bool { return r.Status().Claims.Claim != nil })
	w.check(w.Chain.AdvanceTime(relay.DefaultChallengeWindow))
	w.lie(w.tip() + 1)
	w.check(w.Chain.AdvanceTime(relay.DefaultChallengeWindow / 2))
	w.until("the lie is disputed", w.isDisputed)
}

type taskFunc func(ctx context.Context) error

func (f taskFunc) Step(ctx context.Context, _ relay.Prover) (bool, error) { return false, f(ctx) }

func TestAKeepersWaitingTransactionMakesWayForACommit(t *testing.T) {
	t.Parallel()
	w := newWorld(t, sandbox.Options{})
	journal := w.Store.Record("keeper's sender")
	sender, told := w.loggingSender("makes way", journal)
	w.check(w.Chain.SetAutomine(false))
	r := w.running(relay.Config{Sender: sender, Tasks: []relay.Task{taskFunc(func(ctx context.Context) error {
		_, err := sender.Send(ctx, eth.Tx{To: &common.Address{1}})
		return err
	})}})
	w.until("the keeper's transaction is signed", func() bool {
		saved, err := journal.Load()
		return err == nil && len(saved) > 0
	})
	w.mine(1)
	w.until("the commit takes its nonce", told.Load)
	w.until("the commit is mined", func() bool {
		w.check(w.Chain.Mine(1))
		return r.Status().Height == 1
	})
	fault := r.Status().Fault
	if fault != nil {
		t.Errorf("making way is taken for a fault: %v", fault)
	}
}

func TestAKeepersFaultShowsInTheStatus(t *testing.T) {
	t.Parallel()
	w, broken := newWorld(t, sandbox.Options{}), errors.New("the keeper is broken")
	var mended atomic.Bool
	r := w.running(relay.Config{Tasks: []relay.Task{taskFunc(func(context.Context) error {
		if mended.Load() {
			return nil
		}
		return broken
	})}})
	w.until("the fault shows", func() bool { return errors.Is(r.Status().Fault, broken) })
	mended.Store(true)
	w.until("it is gone", func() bool { return r.Status().Fault == nil })
}

func TestWhileAReceiptIsAwaitedTheStatusIsCurrentAndALieIsDisputed(t *testing.T) {
	t.Parallel()
	w := newWorld(t, sandbox.Options{Deploy: relay.DeployOptions{Trust: relay.TrustOptimistic}})
	w.mine(8)
	w.check(w.another(relay.Config{}).CatchUp(t.Context()))
	w.check(w.Chain.AdvanceTime(relay.DefaultChallengeWindow))
	w.read(1, ampleFee)
	w.lie(w.tip() + 1)
	w.check(w.Chain.SetAutomine(false))
	sender, told := w.loggingSender("makes way", nil)
	r := w.running(relay.Config{Sender: sender})
	w.until("the delivery is awaited", func() bool { return !r.Status().AwaitedSince.IsZero() })
	w.mine(1) // This contradicts the lie.
	w.until("the dispute takes the delivery's nonce", told.Load)
	w.until("the status shows the new block", func() bool { return r.Status().BitcoinHeight == w.tip() && r.Status().Lag == 1 })
	w.until("the lie is disputed", func() bool {
		w.check(w.Chain.Mine(1))
		return w.isDisputed()
	})
}

// loggingSender returns a sender of account 0, and a flag that is set once it has logged some words.
func (w *world) loggingSender(words string, journal eth.Journal) (*eth.Sender, *atomic.Bool) {
	log := &wordSpotter{words: words}
	config := eth.SenderConfig{Journal: journal, Logger: slog.New(slog.NewTextHandler(log, nil)), PollInterval: quickPoll}
	return eth.NewSender(w.Chain.Client(), w.Chain.Signer(0), config), &log.seen
}

type wordSpotter struct {
	words string
	seen  atomic.Bool
}

func (s *wordSpotter) Write(line []byte) (int, error) {
	if strings.Contains(string(line), s.words) {
		s.seen.Store(true)
	}
	return len(line), nil
}
