package feedbench

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/relay/feed/feedsandbox"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/store/textfile"
)

var errWrongAnswer = errors.New("the feed's answer is missing or is not the record that was committed")

// replayer drives one feed. Each read is its own transaction, and a miss is delivered before the
// next operation.
type replayer struct {
	*feedsandbox.Sandbox
	options  Options
	consumer consumer
	// afterCommit is a baseline's extra work on an epoch's writes.
	afterCommit func(context.Context, []store.Change) error

	meter     meter
	truth     *truth
	pending   []store.Change
	delivered *types.Receipt // the latest delivery
}

func replay(ctx context.Context, j job, placer policy.Policy, options Options, tick func()) (_ report.Result, err error) {
	r := &replayer{options: options, truth: newTruth(j.workload.load)}
	r.Sandbox, err = feedsandbox.Start(ctx, feedsandbox.Options{Fork: options.Fork, Policy: metered{placer, &r.meter}, Observer: r.observe})
	if err != nil {
		return report.Result{}, err
	}
	defer func() { err = errors.Join(err, r.Close()) }()
	if err := r.load(ctx, j); err != nil {
		return report.Result{}, fmt.Errorf("loading the first records: %w", err)
	}
	if err := r.setUpConsumer(ctx, j); err != nil {
		return report.Result{}, fmt.Errorf("setting up the consumer: %w", err)
	}
	r.meter.Result = report.Result{Policy: j.name}
	for _, o := range j.workload.ops {
		told, ok := placer.(*informed)
		if ok {
			told.begin(o)
		}
		if err := r.apply(ctx, o); err != nil {
			return report.Result{}, fmt.Errorf("after %d operations: %w", r.meter.Operations(), err)
		}
		tick()
	}
	return r.meter.Result, nil
}

func (r *replayer) observe(event feed.Event) {
	r.meter.observe(event)
	if event.Kind == feed.KindDelivery {
		r.delivered = event.Receipt
	}
}

// load puts the first records in bulk, which places no replica. Those to be preloaded are written
// one epoch at a time instead, so that the policy places them.
func (r *replayer) load(ctx context.Context, j job) error {
	used := map[string]bool{}
	for _, o := range j.workload.ops {
		if j.preloaded && o.kind != opScan {
			used[o.key] = true
		}
	}
	var bulk, preloaded []store.Change
	for _, key := range r.truth.sorted {
		change := store.Change{Key: []byte(key), Value: r.truth.values[key]}
		if used[key] {
			preloaded = append(preloaded, change)
		} else {
			bulk = append(bulk, change)
		}
	}
	if err := r.Owner.Load(ctx, bulk); err != nil {
		return err
	}
	// The second commit changes only the time, which shows what a commit costs with no replica.
	for range 2 {
		receipt, err := r.Owner.Commit(ctx)
		if err != nil {
			return err
		}
		r.meter.plainCommit = receipt.GasUsed
	}
	for changes := range slices.Chunk(preloaded, 256) {
		if err := r.publish(ctx, changes); err != nil {
			return err
		}
	}
	return nil
}

func (r *replayer) publish(ctx context.Context, changes []store.Change) error {
	if err := r.Owner.Put(ctx, changes...); err != nil {
		return err
	}
	_, err := r.Owner.Commit(ctx)
	return err
}

func (r *replayer) apply(ctx context.Context, o op) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	var err error
	switch o.kind {
	case opPut, opDelete:
		r.pending = append(r.pending, store.Change{Key: []byte(o.key), Value: o.value})
		return nil
	case opCommit:
		return r.commit(ctx)
	case opGet:
		err = r.get(ctx, []byte(o.key))
	case opScan:
		err = r.scan(ctx, []byte(o.key), o.limit)
	}
	if err != nil {
		return fmt.Errorf("reading %s: %w", textfile.Quote(o.key), err)
	}
	r.meter.answered()
	return nil
}

func (r *replayer) commit(ctx context.Context) error {
	changes := r.pending
	r.pending = nil
	r.meter.startEpoch()
	if len(changes) == 0 {
		return nil
	}
	r.meter.wrote(len(changes))
	for _, change := range changes {
		r.truth.apply(change)
	}
	if err := r.publish(ctx, changes); err != nil || r.afterCommit == nil {
		return err
	}
	return r.afterCommit(ctx, changes)
}

func (r *replayer) get(ctx context.Context, key []byte) (err error) {
	var proven feed.ProvenValue
	if r.options.CarryProofs {
		if proven, err = r.Contract.Get(ctx, r.Provider, key); err != nil {
			return err
		}
	}
	receipt, err := r.consumer.read(ctx, key, proven.Proof)
	if err != nil {
		return err
	}
	want := r.consumer.answerFor(key, r.truth.values[string(key)])
	atOnce, err := r.settle(ctx, receipt, r.consumer.answers, want)
	if atOnce && !r.options.CarryProofs {
		r.meter.Hits++
	}
	return err
}

// scan reads page after page until it has its records or the keys run out.
func (r *replayer) scan(ctx context.Context, start []byte, records int) (err error) {
	for records > 0 && start != nil {
		span := store.Range{Start: start, Limit: min(records, store.MaxPageRecords)}
		var proven feed.ProvenPage
		if r.options.CarryProofs {
			if proven, err = r.Contract.Range(ctx, r.Provider, span); err != nil {
				return err
			}
		}
		receipt, err := r.ReadRange(ctx, span, proven.Proof)
		if err != nil {
			return err
		}
		page := r.truth.page(span)
		if _, err := r.settle(ctx, receipt, r.Answers, feedsandbox.PageAnswer(page)); err != nil {
			return err
		}
		start, records = page.Next, records-len(page.Records)
	}
	return nil
}

// settle counts a read, has it delivered unless it was answered at once, and checks the answer.
func (r *replayer) settle(
	ctx context.Context, read *types.Receipt, answersIn func(*types.Receipt) []feedsandbox.Answer, want feedsandbox.Answer,
) (atOnce bool, err error) {
	r.meter.charge(&r.meter.Split.Read, read.GasUsed, 0)
	answers := answersIn(read)
	atOnce = len(answers) > 0
	if !atOnce {
		// One step sees the request and delivers it; a second is needed only behind a long run of hits.
		for r.delivered = nil; r.delivered == nil; {
			if worked, err := r.Owner.Step(ctx); err != nil || !worked {
				return false, errors.Join(err, errors.New("the request was not delivered"))
			}
		}
		answers = answersIn(r.delivered)
	}
	if !slices.Equal(answers, []feedsandbox.Answer{want}) {
		return atOnce, errWrongAnswer
	}
	return atOnce, nil
}
