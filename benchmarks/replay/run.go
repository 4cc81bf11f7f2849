package replay

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

var errWrongAnswer = errors.New("wrong answer")

// consumer is a deployed contract that reads headers, and the user who calls it.
type consumer interface {
	// pay returns a payment's Bitcoin transaction, and the receipt of anything
	// that had to precede it on Ethereum.
	pay(ctx context.Context, p payment) (*wire.MsgTx, *types.Receipt, error)
	// read sends the transaction that reads a payment's block.
	read(ctx context.Context, r read, prover relay.Prover) (*types.Receipt, error)
	// answers counts a receipt's answers to the read, and fails on a wrong one.
	answers(ctx context.Context, r read, receipt *types.Receipt) (int, error)
}

// read is a payment, and the true headers that are read for it.
type read struct {
	payment
	headers []btc.Header
}

func (r read) joined() (headers []byte) {
	for _, header := range r.headers {
		headers = append(headers, header[:]...)
	}
	return headers
}

var deployers = map[Consumer]func(context.Context, *sandbox.Sandbox, Options) (consumer, error){
	ConsumerReader:  deployReader,
	ConsumerToken:   deployToken,
	ConsumerPayment: deployVerifier,
}

// userAccount is the embedded chain's account that calls the consumer.
const userAccount = 1

// run is one policy's replay.
type run struct {
	workload *workload
	options  Options
	bitcoin  *bitcoin
	box      *sandbox.Sandbox
	spill    spill
	relay    *relay.Relay
	consumer consumer
	meter    meter

	committed uint32
	delivery  *types.Receipt // of the read in progress
}

func newRun(w *workload, options Options) *run {
	result := report.Result{Unanswered: w.unanswered}
	r := &run{workload: w, options: options, committed: w.anchor}
	r.meter = meter{result, options.Fork, func(receipt *types.Receipt) {
		if options.Mined != nil {
			options.Mined(r.box.Chain, receipt)
		}
	}}
	return r
}

// measure replays the workload on chains of its own. It calls advance after each operation.
func measure(ctx context.Context, w *workload, placements policy.Policy, options Options, advance func()) (report.Result, error) {
	r := newRun(w, options)
	defer r.close()
	if err := r.start(ctx, placements); err != nil {
		return report.Result{}, err
	}
	for _, e := range w.epochs {
		if err := r.commit(ctx, e); err != nil {
			return report.Result{}, fmt.Errorf("commit at %d: %w", e.height, err)
		}
		advance()
		for _, p := range e.reads {
			if err := r.read(ctx, p); err != nil {
				return report.Result{}, fmt.Errorf("read of block %d: %w", p.height, err)
			}
			advance()
		}
	}
	return r.meter.Result, nil
}

func (r *run) start(ctx context.Context, placements policy.Policy) (err error) {
	if r.bitcoin, err = newBitcoin(ctx, r.workload, r.options); err != nil {
		return err
	}
	config := relay.Config{
		Policy:         placements,
		Schedule:       relay.Schedule{OnDemand: r.options.Commit == CommitOnDemand, MaxLag: math.MaxUint32, Confirmations: trace.Confirmations},
		Watchers:       []relay.Watcher{relay.WatchScripts(custodyScript)},
		SponsorAll:     true,
		HeadersPerRead: r.options.HeadersPerRead,
		Observer:       r.observe,
	}
	if r.options.Reads == ReadsProof { // One proof vouches for the whole run.
		config.HeadersPerRead = 1
	}
	r.box, err = sandbox.Start(ctx, sandbox.Options{
		Bitcoin: r.bitcoin,
		Chain:   devchain.Options{Fork: r.options.Fork, Time: present, Frozen: true},
		Deploy:  relay.DeployOptions{Trust: r.options.Trust, FromHeight: &r.workload.anchor, PoolSize: r.options.PoolSize},
		Relay:   config,
	})
	if err != nil {
		return err
	}
	r.relay = r.box.Relay
	if int(r.workload.last()-r.workload.anchor) > headersInMemory {
		if r.relay, err = r.spill.start(ctx, r.box, config); err != nil {
			return err
		}
	}
	r.consumer, err = deployers[r.options.Consumer](ctx, r.box, r.options)
	return err
}

// close discards the run's chain and store, so a failure loses nothing.
func (r *run) close() {
	if r.box != nil {
		_ = r.box.Close()
	}
	_ = r.spill.close()
}

func (r *run) observe(event relay.Event) {
	if event.Receipt == nil {
		return
	}
	r.meter.chargeRelay(event)
	switch event.Kind {
	case relay.EventCommit:
		r.committed = max(r.committed, event.Height)
	case relay.EventDelivery:
		r.delivery = event.Receipt
	}
}

// commit mines Bitcoin up to an epoch's height, and lets the relay do what its schedule says.
func (r *run) commit(ctx context.Context, e epoch) error {
	writes := int(e.height - r.bitcoin.state.Height)
	r.meter.startEpoch(writes)
	if err := r.spill.wrote(writes); err != nil {
		return err
	}
	r.bitcoin.forget(func(height uint32) bool { return r.workload.isRead(height, r.options.HeadersPerRead) })
	err := r.bitcoin.mineTo(e.height, func(height uint32) ([]*wire.MsgTx, error) { return r.pay(ctx, height) })
	if err != nil {
		return err
	}
	if r.options.Trust == relay.TrustOptimistic {
		return r.awaitClaims(ctx)
	}
	// Before a read, the provider needs one more step to see the commit.
	return r.stepUntil(ctx, func() bool { return r.committed == e.height && len(e.reads) == 0 })
}

// awaitClaims runs the relay, and lets each window pass, until no claim is pending.
func (r *run) awaitClaims(ctx context.Context) error {
	for {
		if err := r.stepUntil(ctx, func() bool { return false }); err != nil || r.relay.Status().Claims.Claim == nil {
			return err
		}
		if err := r.box.Chain.AdvanceTime(r.box.Contract.ChallengeWindow); err != nil {
			return err
		}
	}
}

// stepUntil runs the relay until done says so or it has nothing to do. Unlike
// the relay's own loops it retries nothing, since no fault here is a passing one.
func (r *run) stepUntil(ctx context.Context, done func() bool) error {
	for !done() {
		if worked, err := r.relay.Step(ctx); err != nil || !worked {
			return err
		}
	}
	return nil
}

func (r *run) pay(ctx context.Context, height uint32) (txs []*wire.MsgTx, err error) {
	for _, p := range r.workload.payments[height] {
		tx, receipt, err := r.consumer.pay(ctx, p)
		if err != nil {
			return nil, err
		}
		if receipt != nil {
			r.meter.chargeRead(receipt)
		}
		txs = append(txs, tx)
	}
	return txs, nil
}

// needs returns the height that the relay must have for a read. An optimistic relay's proofs carry the confirmations.
func (r *run) needs(p payment) uint32 {
	if r.options.Trust == relay.TrustOptimistic {
		return p.height + r.options.HeadersPerRead - 1
	}
	return p.height + trace.Confirmations - 1
}

// read runs a read and, if it misses, its delivery.
func (r *run) read(ctx context.Context, p payment) error {
	// The watcher does not scan far back into a long gap, so a read there has to ask for its commit.
	for r.committed < r.needs(p) {
		before := r.committed
		if err := cmp.Or(r.relay.CatchUp(ctx), r.awaitClaims(ctx)); err != nil {
			return err
		}
		if r.committed == before {
			return fmt.Errorf("the relay stays at block %d", before)
		}
	}
	headers, err := r.bitcoin.Headers(ctx, p.height, int(r.options.HeadersPerRead))
	if err != nil {
		return err
	}
	asked := read{p, headers}
	receipt, err := r.consumer.read(ctx, asked, r.relay)
	if err != nil {
		return err
	}
	r.meter.chargeRead(receipt)
	answers, err := r.consumer.answers(ctx, asked, receipt)
	if err != nil {
		return err
	}
	hit := answers > 0 && r.options.Reads != ReadsProof
	if answers == 0 {
		if answers, err = r.awaitDelivery(ctx, asked); err != nil {
			return err
		}
	}
	if answers != 1 {
		return fmt.Errorf("%w: the consumer was answered %d times", errWrongAnswer, answers)
	}
	r.meter.countAnswer(hit)
	return nil
}

func (r *run) awaitDelivery(ctx context.Context, asked read) (answers int, err error) {
	r.delivery = nil
	if err := r.stepUntil(ctx, func() bool { return r.delivery != nil }); err != nil {
		return 0, err
	}
	if r.delivery == nil {
		return 0, fmt.Errorf("%w: the consumer has none, and the provider did not deliver", errWrongAnswer)
	}
	return r.consumer.answers(ctx, asked, r.delivery)
}
