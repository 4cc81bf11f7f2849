package replay

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/policy"
)

// unlabelledBurns is how many reads of unknown kind go by for each that is made a burn.
const unlabelledBurns = 4

// workload is a trace with a Bitcoin payment behind each read. Runs share it and do not change it.
type workload struct {
	anchor uint32
	epochs []epoch
	// payments lists what each block holds, by height. Most hold none.
	payments                 map[uint32][]payment
	reads, burns, unanswered int
	// paymentsAlone says that the trace had no commits, so that each block is an epoch.
	paymentsAlone bool
	// dataPrices are those of the options, and pricesMoved says that they were of another period.
	dataPrices  trace.DataPrices
	pricesMoved bool
}

type epoch struct {
	height uint32
	reads  []payment
}

// payment is a deposit, or the payout of a burn.
type payment struct {
	serial int
	height uint32
	burn   bool
	token  string
}

func (w *workload) last() uint32 { return w.epochs[len(w.epochs)-1].height }

// isRead reports whether a block is in a run of headers that starts at a payment.
func (w *workload) isRead(height, run uint32) bool {
	for depth := range run {
		if w.payments[height-depth] != nil {
			return true
		}
	}
	return false
}

func newWorkload(t trace.Trace, options Options) (*workload, error) {
	schedule := t.Schedule()
	if options.Trust == relay.TrustOptimistic {
		schedule = awaitRetargets(schedule)
	}
	w := &workload{
		anchor: schedule.Anchor, payments: map[uint32][]payment{}, unanswered: len(schedule.Unanswered), paymentsAlone: !t.HasCommits(),
	}
	w.dataPrices, w.pricesMoved = options.DataPrices.Over(w.anchor+1, schedule.Last())
	// A redemption precedes its payout's block and needs tokens, so a burn in a
	// block that is mined before the first mint runs has to be a mint instead.
	fundedAbove := schedule.Last()
	for _, scheduled := range schedule.Epochs {
		e := epoch{height: scheduled.Height}
		for _, op := range scheduled.Reads {
			w.reads++
			wantsBurn := op.Kind == trace.Burn || op.Kind == trace.Read && w.reads%unlabelledBurns == 0
			p := payment{serial: w.reads, height: op.Height, burn: wantsBurn && op.Height > fundedAbove, token: op.Token}
			if p.burn {
				w.burns++
			}
			fundedAbove = min(fundedAbove, e.height)
			e.reads = append(e.reads, p)
			w.payments[p.height] = append(w.payments[p.height], p)
		}
		w.epochs = append(w.epochs, e)
	}
	return w, w.addFalseAlarms(options.FalseAlarms, options.Seed)
}

// awaitRetargets moves to the next epoch each read that needs one of a period's first blocks, while these
// are too few for an optimistic relay's retarget. After the last commit, Bitcoin goes on until they are enough.
func awaitRetargets(schedule trace.Schedule) trace.Schedule {
	const retargetRun = 20
	var epochs []trace.Epoch
	var waiting []trace.Op
	for _, e := range schedule.Epochs {
		reads := slices.Concat(waiting, e.Reads)
		e.Reads, waiting = nil, nil
		start := e.Height - e.Height%btc.PeriodLength
		for _, op := range reads {
			if start > schedule.Anchor && e.Height+1 < start+retargetRun && op.Height+trace.Confirmations > start {
				waiting = append(waiting, op)
			} else {
				e.Reads = append(e.Reads, op)
			}
		}
		epochs = append(epochs, e)
	}
	last := schedule.Last()
	if len(waiting) > 0 {
		epochs = append(epochs, trace.Epoch{Height: last - last%btc.PeriodLength + retargetRun - 1, Reads: waiting})
	}
	schedule.Epochs = epochs
	return schedule
}

// addFalseAlarms puts a deposit in count blocks that nobody reads.
func (w *workload) addFalseAlarms(count int, seed uint64) error {
	if count == 0 {
		return nil
	}
	blocks := int(w.last() - w.anchor)
	unread := blocks - len(w.payments)
	if count > unread {
		return fmt.Errorf("the trace has only %d unread blocks: use at most that many false alarms", unread)
	}
	for _, offset := range rand.New(rand.NewPCG(seed, 0)).Perm(blocks) {
		height := w.anchor + 1 + uint32(offset)
		if count > 0 && w.payments[height] == nil {
			w.payments[height] = []payment{{serial: w.reads + count, height: height}}
			count--
		}
	}
	return nil
}

// policy returns a job's policy. Only the optimal one is shown the workload.
func (w *workload) policy(j job, options Options) (policy.Policy, error) {
	if j.policy != policy.Optimal {
		return policy.New(j.policy, j.tuning)
	}
	carried, firstUse := options.Reads == ReadsProof, options.Fork.NewSlot-options.Fork.Overwrite
	if carried {
		options.HeadersPerRead = 1 // One proof vouches for the whole run.
	}
	var served map[int]bool
	if options.HeadersPerRead > 1 {
		// The choice of reads has weighed the first uses. What is left is to share out the slots.
		served, firstUse = w.worthServing(options), 0
	}
	var costs map[bool]policy.Costs
	op := func(height uint32, read bool) policy.Op {
		return policy.Op{Key: policy.HeaderKey(height), Read: read, Costs: costs[read], Slot: 1 + uint64(height%options.PoolSize)}
	}
	var ops []policy.Op
	written := w.anchor
	for _, e := range w.epochs {
		atWrite, atRead := options.Trust.PricedCosts(options.Fork, 1, w.dataPrices.At(e.height))
		if carried { // No delivery follows on which a replica could ride.
			atRead.Miss, atRead.Place = atRead.Carry, math.MaxUint64>>16
		}
		costs = map[bool]policy.Costs{false: atWrite, true: atRead}
		// Of a long commit, the pool can keep only the end.
		for height := max(written, e.height-min(e.height, options.PoolSize)) + 1; height <= e.height; height++ {
			if w.isRead(height, options.HeadersPerRead) {
				ops = append(ops, op(height, false))
			}
		}
		written = e.height
		for _, read := range e.reads {
			for i := range options.HeadersPerRead {
				next := op(read.height+i, true)
				if served != nil && !served[read.serial] {
					next.Costs.Miss = 0
				}
				ops = append(ops, next)
			}
		}
	}
	return policy.NewOptimal(ops, firstUse), nil
}
