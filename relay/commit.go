package relay

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

var errRace = errors.New("the contract moved while a transaction was being prepared")

// commit sends the next commit, if one is due.
func (r *Relay) commit(ctx context.Context, now standing, flush bool) (worked bool, err error) {
	best, err := r.headers.At(r.follower.node.usable)
	if err != nil {
		return false, err
	}
	if err := r.showPolicy(ctx, now, best.Height); err != nil {
		return false, err
	}
	if now.claims != nil {
		r.placer.Clock = now.latest.Height // No log tells when a claim can be read.
	}
	s := r.situation(now)
	s.flush, s.best, s.bestWork, s.awaited = flush, best.Height, calldata.Work(best.Header), r.awaited(now)
	next, err := r.mode.plan(ctx, s)
	if err != nil {
		return false, err
	}
	r.notify(next.notice)
	delay := s.schedule.Standby
	if flush || next.urgent || next.move == settle {
		delay = 0
	}
	if !r.standby.allows(next.move != wait && next.move != replicate, now.latest.Digest, r.config.Now(), delay) && next.move != replicate {
		return false, nil
	}
	if next.act != "" {
		return r.sendStake(ctx, s, next)
	}
	if next.move == replicate || next.move == extend && now.claims == nil {
		if next.replicas, err = r.placements(ctx, r.wantedWith(next)); err != nil {
			return false, err
		}
	}
	if next.move == replicate {
		if next.parent = next.last; len(next.replicas) == 0 {
			return false, nil
		}
	}
	return r.sendFitting(ctx, s, next)
}

func (r *Relay) situation(now standing) situation {
	return situation{
		standing: now, contract: r.contract, headers: r.headers, account: r.view.account, schedule: r.config.Schedule,
		watching: r.config.Role == RoleWatcher, mayBond: r.config.PostBond && !r.bonded, vigil: &r.vigil,
	}
}

// defend sends the move that a dispute calls for, if there is one.
func (r *Relay) defend(ctx context.Context, now standing) (bool, error) {
	next, err := r.mode.defend(r.situation(now))
	if err != nil || next.move == wait {
		return false, err
	}
	return r.sendReady(ctx, next)
}

// sendStake sends a bond or a deposit. Lacking the Ether is a fault even if there is a way round it.
func (r *Relay) sendStake(ctx context.Context, s situation, next plan) (sent bool, err error) {
	sent, err = r.sendReady(ctx, next)
	if next.move != settle || !errors.Is(err, eth.ErrUnfunded) {
		return sent, err
	}
	err = fmt.Errorf("the contract has a claim that the Bitcoin node lacks, and doubting it takes a deposit: %w", err)
	if next.ifUnfunded == nil {
		return false, err
	}
	sent, fault := r.sendFitting(ctx, s, *next.ifUnfunded)
	return sent, errors.Join(err, fault)
}

func (r *Relay) sendReady(ctx context.Context, next plan) (bool, error) {
	receipt, err := r.config.Sender.Send(ctx, next.tx)
	if receipt != nil {
		r.book.Mined(receipt)
	}
	if err = explain(err); refusalOf(err) != "" {
		if receipt != nil {
			r.emit(Event{Kind: EventReverted, Receipt: receipt})
		}
		return false, fmt.Errorf("%w that would have %s: %w", errRace, next.act, err)
	}
	if err != nil {
		return false, err
	}
	r.bonded, r.savedAt = r.bonded || next.move == stake, time.Time{}
	r.config.Logger.Warn(next.act, "gas", receipt.GasUsed, "tx", receipt.TxHash.Hex())
	r.emit(Event{Kind: EventStake, Receipt: receipt})
	return true, nil
}

// awaited lists the requests and watched payments that the contract has yet to bury.
func (r *Relay) awaited(now standing) []calldata.Query {
	reads := r.placer.awaited(now.shared, r.config.Schedule.Confirmations)
	for _, ticket := range r.book.Pending() {
		if query, ok := calldata.ParseQuery(ticket.Query); ok {
			reads = append(reads, query)
		}
	}
	return reads
}

// sendFitting sends the commit, with fewer replicas or headers if the chain refuses so many.
func (r *Relay) sendFitting(ctx context.Context, s situation, next plan) (bool, error) {
	for {
		tx, err := r.mode.encode(s, next)
		if err != nil {
			return false, err
		}
		receipt, err := r.config.Sender.Send(ctx, tx)
		err = explain(err)
		if receipt != nil {
			r.book.Mined(receipt)
		}
		switch refusal := refusalOf(err); {
		case err == nil:
			r.placer.placed(next.replicas, next.last)
			r.emit(withReplicas(Event{Kind: EventCommit, Height: next.last, Headers: int(next.size()), Receipt: receipt}, next.replicas))
			return true, nil
		case receipt != nil:
			r.emit(Event{Kind: EventReverted, Receipt: receipt})
			return false, fmt.Errorf("%w that would have committed height %d: %w", errRace, next.last, err)
		case errors.Is(err, eth.ErrTooLarge) && len(next.replicas) > int(next.size())/8:
			next.replicas = next.replicas[(len(next.replicas)+1)/2:]
		case (errors.Is(err, eth.ErrTooLarge) || refusal == "TimeTooLate") && next.size() > 1:
			next = next.halved()
		default:
			return false, r.diagnose(ctx, refusal, err)
		}
	}
}

func refusalOf(err error) string {
	if revert, ok := errors.AsType[*eth.RevertError](err); ok {
		return revert.Name
	}
	return ""
}

func (r *Relay) diagnose(ctx context.Context, refusal string, err error) error {
	switch refusal {
	case "":
		return err
	case "TimeTooLate":
		return fmt.Errorf("a header is more than two hours ahead of Ethereum's clock (%w); %w", err, errTooEarly)
	case "RetargetTooShort": // Only a header that is too early makes us cut the run.
		return fmt.Errorf("%w; %w", err, errTooEarly)
	case "OwnableUnauthorizedAccount":
		if !r.mode.checksRules() {
			if err := r.requireOwner(ctx); err != nil {
				return err
			}
		}
		fallthrough
	case "StaleCommit", "UnknownForkParent", "NotAFork", "NotBonded", "HeaderNotProven", "BadHeight":
		return fmt.Errorf("%w: %w", errRace, err)
	default:
		return fmt.Errorf("the contract refuses the commit: %w", err)
	}
}
