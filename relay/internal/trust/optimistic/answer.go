package optimistic

import (
	"math/big"

	"github.com/grubrelay/grubrelay/internal/weimath"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
	"github.com/grubrelay/grubrelay/store"
)

// showing is a run of stored headers that the contract will take: those after parent, up to end.
type showing struct {
	parent uint32
	end    store.Entry
	// partial says that the run cannot end the audit. It only saves its blocks from the rollback.
	partial bool
}

func show(headers store.HeaderLog, base, top calldata.Head) (*showing, error) {
	end, err := endOf(headers, base, top)
	if end == nil {
		return nil, err
	}
	return &showing{parent: base.Height, end: *end}, nil
}

func (v *view) findAnswers(call trust.Caller) (err error) {
	dispute := v.Claims.Dispute
	if dispute.IsOpen() {
		if v.disputed, err = show(v.Headers, dispute.Base, dispute.Claim.Head); err != nil {
			return err
		}
		if v.disputed != nil && !dispute.Claim.Dates(v.disputed.end) {
			v.disputed = nil
		}
	}
	switch {
	case !v.Claims.Audit.IsOpen():
	case hasMark(v.Terms):
		v.audited, err = v.findFromMark(call)
	default:
		v.audited, err = v.findWholeAudit()
	}
	return err
}

// findWholeAudit answers in the first revision, which wants every header from the checkpoint, and the claimed time too.
func (v *view) findWholeAudit() (*showing, error) {
	audit := v.Claims.Audit
	tops := []calldata.Claim{audit.Claim}
	if audit.Base.Digest == v.Claims.Checkpoint.Digest {
		tops = append(tops, v.Claims.Tip)
	}
	for _, top := range tops {
		run, err := show(v.Headers, audit.Base, top.Head)
		if err != nil || run != nil && top.Dates(run.end) {
			return run, err
		}
	}
	return nil, nil
}

// findFromMark returns the headers that take the mark to the audited digest or the tip. Failing both, it goes as far
// as the store can, if another's deposit pays for that.
func (v *view) findFromMark(call trust.Caller) (*showing, error) {
	audit := v.Claims.Audit
	for _, top := range []calldata.Head{audit.Claim.Head, v.Latest} {
		run, err := v.showFromMark(call, top)
		if run != nil || err != nil {
			return run, err
		}
	}
	isInRing := v.WitnessTip != nil && v.Witness.Slot != calldata.CheckpointSlot
	if audit.Disputer == v.Account || !isInRing || v.Witness.Height <= v.Claims.Mark.Height {
		return nil, nil
	}
	run, err := v.showFromMark(call, v.Witness)
	if run != nil {
		run.partial = true
	}
	return run, err
}

// showFromMark starts at the mark's checkpoint if the mark lies on another branch.
func (v *view) showFromMark(call trust.Caller, top calldata.Head) (*showing, error) {
	mark := v.Claims.Mark
	known, err := knows(v.Headers, top)
	if !known || blockOf(top) == blockOf(mark) {
		return nil, err
	}
	run, err := show(v.Headers, mark, top)
	if run != nil || err != nil {
		return run, err
	}
	checkpoint, err := checkpointAt(call, v.Claims.Checkpoint, max(periodStart(mark.Height), v.Anchor.Height))
	if err != nil {
		return nil, err
	}
	return show(v.Headers, checkpoint, top)
}

// stageEnd returns the last header to show of an audit's now. Each stage is paid from the deposit, and so pays for the next.
func (v view) stageEnd() uint32 {
	run := v.audited
	if !hasMark(v.Terms) {
		return run.end.Height
	}
	return min(max(run.parent+v.besideReserve().stageLength(), v.Claims.Mark.Height+1), run.end.Height)
}

// stageWaitsForReserve keeps an audit from spending what defends the bond: someone who goes first can leave a
// stage unpaid. A claim is decided within a window of the audit, which has four.
func (v view) stageWaitsForReserve() bool {
	return headersAtStake(v.Claims) != 0 && !v.besideReserve().canShow(v.stageEnd()-v.audited.parent)
}

func (v view) besideReserve() purse {
	rest := v.purse
	rest.Balance = weimath.Max(new(big.Int).Sub(rest.Balance, rest.reserve(headersAtStake(v.Claims))), new(big.Int))
	return rest
}
