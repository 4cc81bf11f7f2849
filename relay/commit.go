package relay

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/follower"
	"github.com/grubrelay/grubrelay/relay/internal/replicas"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
)

var errRace = errors.New("the contract moved while a transaction was being prepared")

// decision is an action, and the view that called for it.
type decision struct {
	trust.View
	action trust.Action
	facts  trust.Facts
}

// decide completes the facts, and asks the mode what to do.
func (r *Relay) decide(ctx context.Context, now reading, s trust.Facts) (decision, error) {
	schedule := r.config.Schedule
	s.Standing, s.Watching, s.MayBond = now.Standing, r.config.Role == RoleWatcher, r.config.PostBond
	s.Schedule = trust.Schedule{
		Batch: schedule.Batch, Every: schedule.Every, OnDemand: schedule.OnDemand, MaxLag: schedule.MaxLag, Confirmations: schedule.Confirmations,
	}
	s.ReadFunds = func() (trust.Funds, error) {
		return r.contract.funds(ctx, r.config.Sender.Address(), r.config.Sender.MaxFeePerGas())
	}
	if r.follower.Node.Synced {
		best, err := r.headers.At(r.follower.Node.Usable)
		if err != nil {
			return decision{}, err
		}
		s.Synced, s.Best, s.BestWork = true, best.Height, calldata.Work(best.Header)
	}
	view, err := r.mode.Observe(now.call, s)
	if err != nil {
		return decision{}, err
	}
	safety := r.mode.Safety()
	if safety != nil {
		r.config.Sender.Reserve(safety.Reserve)
	}
	return decision{view, view.Next(), s}, nil
}

// awaited lists the requests and watched payments that the contract has yet to bury.
func (r *Relay) awaited(tip uint32) []calldata.Query {
	reads := r.placer.Awaited(tip, r.config.Schedule.Confirmations)
	for _, ticket := range r.book.Pending() {
		query, ok := calldata.ParseQuery(ticket.Query)
		if ok {
			reads = append(reads, query)
		}
	}
	return reads
}

// carryOut sends the transaction that a decision calls for, if there is one.
func (r *Relay) carryOut(ctx context.Context, d decision) (sent bool, err error) {
	switch action := d.action.(type) {
	case trust.Wait:
		if d.facts.Synced {
			r.notify(action.Notice)
			r.standby = standby{}
		}
	case trust.Replicate:
		r.notify("")
		r.standby = standby{}
		placed, err := r.placements(ctx, r.wantedAlone(action.UpTo))
		if err != nil || len(placed) == 0 {
			return false, err
		}
		return r.sendCommit(ctx, d, trust.Commit{Parent: action.UpTo, Last: action.UpTo}, placed)
	case trust.Commit:
		r.notify(action.Notice)
		if r.standsBy(d, action.Urgent) {
			return false, nil
		}
		var placed []replicas.Placement
		if action.TakesReplicas {
			if placed, err = r.placements(ctx, r.placer.WantedUpTo(action.Last)); err != nil {
				return false, err
			}
		}
		return r.sendCommit(ctx, d, action, placed)
	case trust.Call:
		if !action.Defends {
			r.notify("")
			if r.standsBy(d, action.Urgent) {
				return false, nil
			}
		}
		return r.sendStake(ctx, d, action)
	}
	return false, nil
}

func (r *Relay) standsBy(d decision, urgent bool) bool {
	delay := r.config.Schedule.Standby
	if urgent || d.facts.Flush {
		delay = 0
	}
	return !r.standby.allows(d.facts.Latest.Digest, r.config.Now(), delay)
}

// send encodes and sends an action. A transaction that was mined and failed gives a receipt and an error.
func (r *Relay) send(ctx context.Context, d decision, placed []replicas.Placement) (*types.Receipt, error) {
	var heights []uint32
	for _, replica := range placed {
		heights = append(heights, replica.Height)
	}
	tx, err := d.Encode(d.action, heights)
	if err != nil {
		return nil, err
	}
	priority := eth.Normal
	if trust.IsUrgent(d.action) {
		priority = eth.Urgent
	}
	var receipt *types.Receipt
	err = r.await(ctx, priority, func(ctx context.Context) (err error) {
		receipt, err = r.config.Sender.Send(ctx, tx)
		return err
	})
	if receipt != nil {
		r.book.Mined(receipt)
	}
	if err == nil {
		r.mode.Apply(d.action, receipt)
		return receipt, nil
	}
	r.mode.Apply(d.action, nil)
	if receipt != nil {
		r.emit(Event{Kind: EventReverted, Receipt: receipt})
	}
	return receipt, explain(err)
}

// sendStake sends a call. Lacking the Ether for a deposit is a fault even if there is a way round it.
func (r *Relay) sendStake(ctx context.Context, d decision, call trust.Call) (sent bool, err error) {
	sent, err = r.sendCall(ctx, d, call)
	if call.Value == nil || !call.Urgent || !errors.Is(err, eth.ErrUnfunded) {
		return sent, err
	}
	err = fmt.Errorf("the contract has a claim that the Bitcoin node lacks, and doubting it takes a deposit: %w", err)
	if call.IfUnfunded == nil {
		return false, err
	}
	d.action = *call.IfUnfunded
	sent, fault := r.sendCommit(ctx, d, *call.IfUnfunded, nil)
	return sent, errors.Join(err, fault)
}

func (r *Relay) sendCall(ctx context.Context, d decision, call trust.Call) (bool, error) {
	receipt, err := r.send(ctx, d, nil)
	if refusalOf(err) != "" || err != nil && receipt != nil {
		return false, fmt.Errorf("%w that would have %s: %w", errRace, call.Does, err)
	}
	if err != nil {
		return false, err
	}
	r.savedAt = time.Time{}
	r.config.Logger.Warn(call.Does, "gas", receipt.GasUsed, "tx", receipt.TxHash.Hex())
	r.emit(Event{Kind: EventStake, Receipt: receipt})
	return true, nil
}

// sendCommit sends headers and replicas, and fewer of them if the chain refuses so many.
func (r *Relay) sendCommit(ctx context.Context, d decision, commit trust.Commit, placed []replicas.Placement) (bool, error) {
	for {
		receipt, err := r.send(ctx, d, placed)
		refusal, tooLarge := refusalOf(err), errors.Is(err, eth.ErrTooLarge)
		switch {
		case err == nil:
			r.placer.Placed(placed, commit.Last)
			r.emit(withReplicas(Event{Kind: EventCommit, Height: commit.Last, Headers: int(commit.Size()), Receipt: receipt}, placed))
			return true, nil
		case receipt != nil:
			return false, fmt.Errorf("%w that would have committed height %d: %w", errRace, commit.Last, err)
		case tooLarge && len(placed) > int(commit.Size())/8:
			placed = placed[(len(placed)+1)/2:]
		case (tooLarge || refusal == "TimeTooLate") && commit.Size() > 1:
			commit.Last = commit.Parent + commit.Size()/2
			d.action = commit
			placed = slices.DeleteFunc(placed, func(replica replicas.Placement) bool { return replica.Height > commit.Last })
		default:
			return false, r.diagnose(ctx, refusal, err)
		}
	}
}

func refusalOf(err error) string {
	revert, ok := errors.AsType[*eth.RevertError](err)
	if ok {
		return revert.Name
	}
	return ""
}

func (r *Relay) diagnose(ctx context.Context, refusal string, err error) error {
	switch refusal {
	case "":
		return err
	case "TimeTooLate":
		return fmt.Errorf("a header is more than two hours ahead of Ethereum's clock (%w); %w", err, follower.ErrTooEarly)
	case "RetargetTooShort": // Only a header that is too early makes us cut the run.
		return fmt.Errorf("%w; %w", err, follower.ErrTooEarly)
	case "OwnableUnauthorizedAccount":
		if err := r.vetCommitter(ctx); err != nil {
			return err
		}
		fallthrough
	case "StaleCommit", "UnknownForkParent", "NotAFork", "NotBonded", "HeaderNotProven", "BadHeight":
		return fmt.Errorf("%w: %w", errRace, err)
	default:
		return fmt.Errorf("the contract refuses the commit: %w", err)
	}
}
