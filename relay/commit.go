package relay

import (
	"context"
	"errors"
	"fmt"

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
	s := situation{
		standing: now, trust: r.contract.Trust, schedule: r.config.Schedule, flush: flush,
		best: best.Height, bestWork: calldata.Work(best.Header), awaited: r.awaited(now),
	}
	next := s.plan()
	r.notify(next.notice)
	delay := s.schedule.Standby
	if flush {
		delay = 0
	}
	if !r.standby.allows(next.move != wait, now.latest.Digest, r.config.Now(), delay) {
		return false, nil
	}
	if next.move == fork && s.trust == TrustPoW {
		if next.parent, err = r.stagedHeight(ctx, now, best.Height); err != nil {
			return false, err
		}
	}
	return r.sendFitting(ctx, now, next, s.size(next.parent))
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

// stagedHeight returns where our fork goes on: after what we staged, or else at its base.
func (r *Relay) stagedHeight(ctx context.Context, now standing, best uint32) (uint32, error) {
	number, err := eth.View(ctx, r.contract.client, r.contract.Address,
		powBinding.PackStagedForks(r.config.Sender.Address()), powBinding.UnpackStagedForks)
	if err != nil {
		return 0, err
	}
	var word [32]byte
	number.FillBytes(word[:])
	height := calldata.StagedHeight(word)
	if height <= now.shared || height >= best {
		return now.shared, nil
	}
	base, err := r.headers.At(now.shared)
	if err != nil {
		return 0, err
	}
	if tip, err := r.headers.At(height); err != nil || calldata.Staged(base, tip) != word {
		return now.shared, err
	}
	return height, nil
}

// sendFitting sends the commit, with fewer replicas or headers if the chain refuses so many.
func (r *Relay) sendFitting(ctx context.Context, now standing, next plan, size uint32) (bool, error) {
	var replicas []placement
	if next.move == extend {
		var err error
		if replicas, err = r.placements(ctx, r.placer.wantedUpTo(next.parent+size)); err != nil {
			return false, err
		}
	}
	for {
		last := next.parent + size
		for len(replicas) > 0 && replicas[len(replicas)-1].height > last {
			replicas = replicas[:len(replicas)-1]
		}
		data, err := r.commitCall(now, next, last, replicas)
		if err != nil {
			return false, err
		}
		receipt, err := r.config.Sender.Send(ctx, eth.Tx{To: &r.contract.Address, Data: data})
		err = explain(err)
		if receipt != nil {
			r.book.Mined(receipt)
		}
		switch refusal := refusalOf(err); {
		case err == nil:
			r.placer.placed(replicas, last)
			r.emit(withReplicas(Event{Kind: EventCommit, Height: last, Headers: int(size), Receipt: receipt}, replicas))
			return true, nil
		case receipt != nil:
			r.emit(Event{Kind: EventReverted, Receipt: receipt})
			return false, fmt.Errorf("%w: %w", errRace, err)
		case errors.Is(err, eth.ErrTooLarge) && len(replicas) > int(size)/8:
			replicas = replicas[(len(replicas)+1)/2:]
		case (errors.Is(err, eth.ErrTooLarge) || refusal == "TimeTooLate") && size > 1:
			size /= 2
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
	case "OwnableUnauthorizedAccount":
		if r.contract.Trust == TrustOwner {
			if err := r.requireOwner(ctx); err != nil {
				return err
			}
		}
		fallthrough
	case "StaleCommit", "UnknownForkParent", "HeaderNotProven", "BadHeight":
		return fmt.Errorf("%w: %w", errRace, err)
	default:
		return fmt.Errorf("the contract refuses the commit: %w", err)
	}
}
