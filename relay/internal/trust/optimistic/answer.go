package optimistic

import (
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
	"github.com/grubrelay/grubrelay/store"
)

// showing is a run of stored headers that the contract will take: those after parent, up to end.
type showing struct {
	parent uint32
	end    store.Entry
}

func show(headers store.HeaderLog, base, top calldata.Head) (*showing, error) {
	end, err := endOf(headers, base, top)
	if end == nil {
		return nil, err
	}
	return &showing{base.Height, *end}, nil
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
	case hasMark(v.Terms):
		v.audited, err = v.findFromMark(call)
	case v.Claims.Audit.IsOpen():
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

// findFromMark returns the headers that take the mark to the audited digest or, failing that, to the tip.
// If the mark lies on another branch, they start at its checkpoint.
func (v *view) findFromMark(call trust.Caller) (*showing, error) {
	mark, tops := v.Claims.Mark, []calldata.Head{v.Latest}
	if v.Claims.Audit.IsOpen() {
		tops = []calldata.Head{v.Claims.Audit.Claim.Head, v.Latest}
	}
	for _, top := range tops {
		known, err := knows(v.Headers, top)
		if err != nil {
			return nil, err
		}
		if !known || blockOf(top) == blockOf(mark) {
			continue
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
	return nil, nil
}

// stageEnd returns the last header to show of an audit's now. Each stage is paid from the deposit, and so pays for the next.
func (v view) stageEnd() uint32 {
	run := v.audited
	if !hasMark(v.Terms) {
		return run.end.Height
	}
	return min(max(run.parent+v.purse.stageLength(), v.Claims.Mark.Height+1), run.end.Height)
}
