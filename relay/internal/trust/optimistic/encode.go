package optimistic

import (
	"math/big"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
)

// The mode's calls.
const (
	movePostBond      trust.Move = "postBond"
	moveDispute       trust.Move = "dispute"
	moveAudit         trust.Move = "audit"
	moveAnswerDispute trust.Move = "answerDispute"
	moveAnswerAudit   trust.Move = "answerAudit"
	moveSettleDispute trust.Move = "settleDispute"
	moveSettleAudit   trust.Move = "settleAudit"
	moveCollect       trust.Move = "collect"
)

func (v view) Encode(action trust.Action, replicas []uint32) (tx eth.Tx, err error) {
	tx.To = &v.Address
	switch action := action.(type) {
	case trust.Commit:
		tx.Data, err = v.encodeCommit(action)
	case trust.Replicate:
		tx.Data, err = v.encodeReplicas(replicas)
	case trust.Call:
		tx.Value = action.Value
		tx.Data, err = v.encodeCall(action)
	}
	return tx, err
}

func (v view) encodeCommit(commit trust.Commit) ([]byte, error) {
	if commit.Kind == trust.Claim {
		tip, err := v.Headers.At(commit.Last)
		if err != nil {
			return nil, err
		}
		return binding.PackClaim(calldata.PostedClaim(tip, v.Latest.Slot, v.Claims.Seat), calldata.DigestNumber(v.Latest.Digest)), nil
	}
	batch, err := calldata.Batch(v.Headers, commit.Parent, commit.Last)
	if err != nil || commit.Kind == trust.Extend {
		return binding.PackSubmit(batch), err
	}
	base, err := v.proveBase(commit.Base)
	return binding.PackSubmitFork(base.OfBlock(), batch), err
}

// proveBase has a checkpoint prove itself, since the checkpoint after it may be the false one.
func (v view) proveBase(base uint32) (trust.Proof, error) {
	if v.WitnessTip == nil || base == max(periodStart(base), v.Anchor.Height) {
		return proveUnderCheckpoint(v.Headers, v.Standing, base, base)
	}
	return prove(v.Headers, v.Standing, base)
}

func (v view) encodeReplicas(heights []uint32) ([]byte, error) {
	var proofs [][]byte
	for _, height := range heights {
		proof, err := proveConfirmed(v.Headers, v.Standing, height, v.Schedule.Confirmations)
		if err != nil {
			return nil, err
		}
		proofs = append(proofs, proof.OfBlock())
	}
	return binding.PackReplicate(proofs), nil
}

func (v view) encodeCall(call trust.Call) ([]byte, error) {
	switch call.Move {
	case movePostBond:
		return binding.PackPostBond(), nil
	case moveDispute:
		if v.Claims.Pending == nil {
			return binding.PackDispute(v.Claims.Dropped.Claim.Word), nil
		}
		return binding.PackDispute(v.Claims.Pending.Word), nil
	case moveAudit:
		if hasMark(v.Terms) {
			return binding.PackAudit(new(big.Int)), nil // Whatever the tip is by then.
		}
		return binding.PackAudit(calldata.DigestNumber(v.Latest.Digest)), nil
	case moveAnswerDispute:
		batch, err := calldata.Batch(v.Headers.Along(v.disputed.end), v.disputed.parent, v.disputed.end.Height)
		return binding.PackAnswer(big.NewInt(kindDispute), batch), err
	case moveAnswerAudit:
		return v.encodeStage()
	case moveSettleDispute:
		return binding.PackSettle(big.NewInt(kindDispute)), nil
	case moveSettleAudit:
		return binding.PackSettle(big.NewInt(kindAudit)), nil
	}
	return binding.PackCollect(), nil
}

// encodeStage moves the mark where it can, since that call does not fail when someone else goes first.
func (v view) encodeStage() ([]byte, error) {
	run, last := v.audited, v.stageEnd()
	batch, err := calldata.Batch(v.Headers.Along(run.end), run.parent, last)
	if err != nil || !hasMark(v.Terms) || last <= v.Claims.Mark.Height {
		return binding.PackAnswer(big.NewInt(kindAudit), batch), err
	}
	path, err := v.Headers.Along(run.end).Prove(last, run.end)
	if err != nil {
		return nil, err
	}
	end := calldata.BlockProof(path.Entry.Hash, last, calldata.HeaderProof(0, run.end, path))
	return binding.PackAdvanceMark(end, batch), nil
}
