package relay

import (
	"context"
	"fmt"
	"slices"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/replicas"
	"github.com/grubrelay/grubrelay/relay/internal/requests"
)

// deliver answers, in one transaction, the requests whose blocks are buried.
func (r *Relay) deliver(ctx context.Context, now reading, flush bool) (worked bool, err error) {
	answers, queries, err := r.answers(now, flush)
	if err != nil || len(answers) == 0 {
		return false, err
	}
	placed, err := r.rideAlong(ctx, answers, queries)
	if err != nil {
		return false, err
	}
	courier := requests.Courier{
		Sender: r.config.Sender, Book: r.book, Schedule: r.gas, Sponsored: r.config.Sponsored, SponsorAll: r.config.SponsorAll,
	}
	var outcome requests.Outcome
	err = r.await(ctx, eth.Normal, func(ctx context.Context) (err error) {
		outcome, err = courier.Deliver(ctx, answers)
		return err
	})
	r.noteUnderpaid(outcome.Underpaid)
	if err != nil {
		if outcome.Receipt != nil {
			r.emit(Event{Kind: EventReverted, Receipt: outcome.Receipt})
		}
		if isRevert(err) {
			return false, fmt.Errorf("%w that would have answered requests: %w", errRace, explain(err))
		}
	}
	if err != nil || outcome.Receipt == nil {
		return false, err
	}
	placed = slices.DeleteFunc(placed, func(replica replicas.Placement) bool {
		return !slices.ContainsFunc(outcome.Delivered, func(answer requests.Answer) bool {
			query, _ := calldata.ParseQuery(answer.Ticket.Query)
			return answer.Replicate && slices.Contains(query.Heights(), replica.Height)
		})
	})
	r.placer.Placed(placed, now.Shared)
	r.emit(withReplicas(Event{Kind: EventDelivery, Requests: len(outcome.Delivered), Receipt: outcome.Receipt}, placed))
	return true, nil
}

// answers proves each request that is due, and returns what they ask.
func (r *Relay) answers(now reading, flush bool) (answers []requests.Answer, queries []calldata.Query, err error) {
	confirming := r.mode.Confirming(now.Standing, r.follower.Node.Usable)
	for _, ticket := range r.book.Pending() {
		query, ok := calldata.ParseQuery(ticket.Query)
		if !ok || now.WitnessTip == nil || query.Height > now.Shared || !query.MetBy(confirming) {
			continue
		}
		delay := r.config.Schedule.Standby
		if !flush && delay > 0 && r.config.Now().Sub(ticket.Time) < delay {
			continue
		}
		proof, err := r.proveAgainst(now, query.Height, query.Confirmations)
		if err != nil {
			return nil, nil, err
		}
		if !query.MetBy(proof.TipHeight) {
			continue
		}
		lower, err := r.lowerHeaders(query)
		if err != nil {
			return nil, nil, err
		}
		answer := requests.Answer{Ticket: ticket, Proof: slices.Concat(lower, proof.Header[:], proof.Proof)}
		if query.Run == 0 {
			answer.Result = proof.Header[:]
		}
		answers, queries = append(answers, answer), append(queries, query)
	}
	return answers, queries, nil
}

// lowerHeaders returns what precedes the highest header in the proof of a run; see Relay.sol.
func (r *Relay) lowerHeaders(query calldata.Query) ([]byte, error) {
	if query.Run == 0 {
		return nil, nil
	}
	proof := []byte{0} // Nothing is to be replicated yet.
	for height := query.Heights()[0]; height < query.Height; height++ {
		header, err := r.Header(height)
		if err != nil {
			return nil, err
		}
		proof = append(proof, header[:]...)
	}
	return proof, nil
}

// rideAlong marks the answers whose headers the policy wants replicated.
func (r *Relay) rideAlong(ctx context.Context, answers []requests.Answer, queries []calldata.Query) ([]replicas.Placement, error) {
	if !r.commits() {
		return nil, nil
	}
	var wanted []uint32
	for _, query := range queries {
		wanted = append(wanted, query.Heights()...)
	}
	wanted = slices.DeleteFunc(wanted, func(height uint32) bool { return !r.placer.Wants(height) })
	slices.Sort(wanted)
	placed, err := r.placements(ctx, slices.Compact(wanted))
	for _, replica := range placed {
		i := slices.IndexFunc(queries, func(query calldata.Query) bool { return slices.Contains(query.Heights(), replica.Height) })
		answers[i].Replicate = true
		queries[i].Keep(answers[i].Proof, replica.Height)
	}
	return placed, err
}

func (r *Relay) noteUnderpaid(count int) {
	if count > r.underpaid {
		r.config.Logger.Info("skipping requests whose fee does not cover their delivery; "+setting.Sponsoring+" serves a consumer anyway",
			"requests", count)
	}
	r.underpaid = count
}
