package replay

import (
	"context"
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/benchmarks/report"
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

	// now is the time since the anchor was mined, at ten minutes a block.
	now time.Duration
	// claimed is when the last claim was made.
	claimed time.Duration
	// waiting holds the reads that are due, until the relay can answer them.
	waiting []payment
	// advance is called after each operation.
	advance func()
	// unpriced is why a transaction's calldata could not be read.
	unpriced error
}

func newRun(ctx context.Context, w *workload, options Options) *run {
	r := &run{workload: w, options: options, committed: w.anchor, advance: func() {}}
	r.meter = meter{
		Result:  report.Result{Unanswered: w.unanswered, Trust: string(options.Trust), Commit: string(options.Commit)},
		fork:    options.Fork,
		tokens:  map[string]*tokenMeter{},
		dataGas: func(receipt *types.Receipt) uint64 { return r.dataGas(ctx, receipt) },
		mined: func(receipt *types.Receipt) {
			if options.Mined != nil {
				options.Mined(r.box.Chain, receipt)
			}
		},
	}
	return r
}

// measure replays the workload on chains of its own. It calls advance after each operation.
func measure(ctx context.Context, w *workload, placements policy.Policy, options Options, advance func()) (report.Result, error) {
	r := newRun(ctx, w, options)
	r.advance = advance
	defer r.close()
	if err := r.start(ctx, placements); err != nil {
		return report.Result{}, err
	}
	for i, e := range w.epochs {
		if err := r.commit(ctx, e); err != nil {
			return report.Result{}, fmt.Errorf("commit at %d: %w", e.height, err)
		}
		advance()
		next := forever
		if i+1 < len(w.epochs) {
			next = r.timeOf(w.epochs[i+1].height)
		}
		if err := r.serveUntil(ctx, next); err != nil {
			return report.Result{}, err
		}
	}
	return r.meter.finish(), r.unpriced
}

func (r *run) start(ctx context.Context, placements policy.Policy) (err error) {
	if r.bitcoin, err = newBitcoin(ctx, r.workload, r.options); err != nil {
		return err
	}
	config := relay.Config{
		Policy:         placements,
		Schedule:       r.options.schedule(),
		Watchers:       []relay.Watcher{relay.WatchScripts(custodyScript)},
		SponsorAll:     true,
		HeadersPerRead: r.options.HeadersPerRead,
		Observer:       r.observe,
		DataPrice:      r.dataPrice,
	}
	if r.options.Reads == ReadsProof { // One proof vouches for the whole run.
		config.HeadersPerRead = 1
	}
	deploy := relay.DeployOptions{Trust: r.options.Trust, FromHeight: &r.workload.anchor, PoolSize: r.options.PoolSize}
	if r.options.Trust == relay.TrustOptimistic {
		deploy.ChallengeWindow = r.options.ChallengeWindow
	}
	r.box, err = sandbox.Start(ctx, sandbox.Options{
		Bitcoin: r.bitcoin,
		Chain:   devchain.Options{Fork: r.options.Fork, Time: present, Frozen: true},
		Deploy:  deploy,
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

func (r *run) dataPrice() float64 { return r.workload.dataPrices.At(r.bitcoin.tip()) }

func (r *run) dataGas(ctx context.Context, receipt *types.Receipt) uint64 {
	price := r.dataPrice()
	if price == 0 {
		return 0
	}
	_, txs, err := r.box.Chain.Client().Transactions(ctx, receipt.BlockNumber.Uint64())
	if err != nil {
		r.unpriced = err
		return 0
	}
	return uint64(math.Round(price * float64(len(txs[receipt.TransactionIndex].Data))))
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
		if event.Height > r.committed {
			r.committed, r.claimed = event.Height, r.now
		}
	case relay.EventDelivery:
		r.delivery = event.Receipt
	}
}

// commit mines Bitcoin up to an epoch's height, and lets the relay do what its schedule says.
func (r *run) commit(ctx context.Context, e epoch) error {
	writes := int(e.height - r.bitcoin.state.Height)
	// A chart of single blocks would show only noise.
	if !r.workload.paymentsAlone || r.meter.Writes%blocksADay == 0 {
		r.meter.startEpoch()
	}
	r.meter.countWrites(writes)
	if err := r.spill.wrote(writes); err != nil {
		return err
	}
	r.bitcoin.forget(func(height uint32) bool { return r.workload.isRead(height, r.options.HeadersPerRead) })
	err := r.bitcoin.mineTo(e.height, func(height uint32) ([]*wire.MsgTx, error) { return r.pay(ctx, height) })
	if err != nil {
		return err
	}
	r.now = r.timeOf(e.height)
	r.waiting = append(r.waiting, e.reads...)
	// Before a read, or a claim's window, the relay needs one more step to see the commit.
	mustSee := len(r.waiting) > 0 || r.options.Trust == relay.TrustOptimistic
	return r.stepUntil(ctx, func() bool { return r.committed == e.height && !mustSee })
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
			r.meter.chargeRead(p.token, receipt)
		}
		txs = append(txs, tx)
	}
	return txs, nil
}

// read runs a read and, if it misses, its delivery.
func (r *run) read(ctx context.Context, p payment) error {
	headers, err := r.bitcoin.Headers(ctx, p.height, int(r.options.HeadersPerRead))
	if err != nil {
		return err
	}
	asked := read{p, headers}
	if r.options.Reads != ReadsProof {
		ctx = relay.WithWholeProof(ctx)
	}
	prover := &watchedProver{Prover: r.relay}
	receipt, err := r.consumer.read(ctx, asked, prover)
	if err != nil {
		return err
	}
	r.meter.chargeRead(p.token, receipt)
	answers, err := r.consumer.answers(ctx, asked, receipt)
	if err != nil {
		return err
	}
	hit := answers > 0 && (r.options.Reads != ReadsProof || prover.shortened)
	if answers == 0 {
		before := r.meter.Split.Deliver
		if answers, err = r.awaitDelivery(ctx, asked); err != nil {
			return err
		}
		r.meter.token(p.token).Gas += r.meter.Split.Deliver - before
	}
	if answers != 1 {
		return fmt.Errorf("%w: the consumer was answered %d times", errWrongAnswer, answers)
	}
	r.meter.countAnswer(p.token, hit, r.now-r.timeOf(p.height))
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
