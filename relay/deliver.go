package relay

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/requests"
)

// deliver answers, in one transaction, the requests whose blocks are buried.
func (r *Relay) deliver(ctx context.Context, now standing, flush bool) (worked bool, err error) {
	answers, heights, err := r.answers(now, flush)
	if err != nil || len(answers) == 0 {
		return false, err
	}
	replicas, err := r.rideAlong(ctx, answers, heights)
	if err != nil {
		return false, err
	}
	courier := requests.Courier{Sender: r.config.Sender, Book: r.book, Schedule: r.gas, Sponsored: r.config.Sponsored, SponsorAll: r.config.SponsorAll}
	outcome, err := courier.Deliver(ctx, answers)
	r.noteUnderpaid(outcome.Underpaid)
	if err != nil {
		if outcome.Receipt != nil {
			r.emit(Event{Kind: EventReverted, Receipt: outcome.Receipt})
		}
		if _, refused := errors.AsType[*eth.RevertError](err); refused {
			return false, fmt.Errorf("%w: %w", errRace, explain(err))
		}
	}
	if err != nil || outcome.Receipt == nil {
		return false, err
	}
	replicas = slices.DeleteFunc(replicas, func(replica placement) bool {
		return !slices.ContainsFunc(outcome.Delivered, func(answer requests.Answer) bool {
			query, _ := calldata.ParseQuery(answer.Ticket.Query)
			return answer.Replicate && query.Height == replica.height
		})
	})
	r.placer.placed(replicas, now.shared)
	r.emit(withReplicas(Event{Kind: EventDelivery, Requests: len(outcome.Delivered), Receipt: outcome.Receipt}, replicas))
	return true, nil
}

// answers proves each request that is due, and returns the heights that they ask for.
func (r *Relay) answers(now standing, flush bool) (answers []requests.Answer, heights []uint32, err error) {
	for _, ticket := range r.book.Pending() {
		query, ok := calldata.ParseQuery(ticket.Query)
		if !ok || now.witnessTip == nil || !query.MetBy(now.shared) {
			continue
		}
		if delay := r.config.Schedule.Standby; !flush && delay > 0 && r.config.Now().Sub(ticket.Time) < delay {
			continue
		}
		proof, err := r.proveAgainst(now, query.Height)
		if err != nil {
			return nil, nil, err
		}
		answers = append(answers, requests.Answer{Ticket: ticket, Proof: slices.Concat(proof.Header[:], proof.Proof)})
		heights = append(heights, query.Height)
	}
	return answers, heights, nil
}

// rideAlong marks the answers whose headers the policy wants replicated.
func (r *Relay) rideAlong(ctx context.Context, answers []requests.Answer, heights []uint32) ([]placement, error) {
	if !r.commits() {
		return nil, nil
	}
	wanted := slices.DeleteFunc(slices.Clone(heights), func(height uint32) bool { return !r.placer.wants(height) })
	slices.Sort(wanted)
	replicas, err := r.placements(ctx, slices.Compact(wanted))
	for _, replica := range replicas {
		answers[slices.Index(heights, replica.height)].Replicate = true
	}
	return replicas, err
}

func (r *Relay) noteUnderpaid(count int) {
	if count > r.underpaid {
		r.config.Logger.Info("skipping requests whose fee does not cover their delivery; --sponsor serves a consumer anyway", "requests", count)
	}
	r.underpaid = count
}
