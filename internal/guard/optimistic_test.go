package guard

import (
	"time"

	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/api"
)

const challengeWindow = 30 * time.Minute

type bond struct{ Posted bool }

// leaveOptimistic leaves a bond, a claim in its window whose last block Bitcoin has since replaced, and a pending request.
func leaveOptimistic(w *world) {
	w.bitcoin.mine(20)
	relay := decode[deployed](w.ok(owner, "deploy", "--trust", "optimistic", "--challenge-window", challengeWindow.String())).Address
	claimBlocks(w, 8)
	requireAtTip(w)

	w.bitcoin.mine(7)
	w.ok(owner, "run", "--once")
	w.left.Reader = w.deployReleased("HeaderReader", relay)
	w.callWithFee(w.left.Reader, relaybind.NewHeaderReader().PackRead(w.bitcoin.tip().Height-6, 1, nil, nil))
	w.bitcoin.reorg(1)
}

func carryOnOptimistic(w *world) {
	if !decode[bond](w.ok(owner, "bond")).Posted {
		w.t.Fatalf("the bond that release %s posted is not seen", w.release)
	}
	// One round replaces the orphan, and the other claims what is left.
	claimBlocks(w, 0)
	claimBlocks(w, 1)
	requireAtTip(w)
	answers := len(w.logsOf(w.left.Reader))
	if answers != 1 {
		w.t.Errorf("the pending request got %d answers", answers)
	}

	const sats = 5000
	txid := w.bitcoin.pay(wire.NewTxOut(sats, []byte{txscript.OP_TRUE}))
	w.bitcoin.mine(5)
	w.ok(owner, "run", "--once")
	status := decode[api.Status](w.ok(holder, "status"))
	if status.Claim == nil {
		w.t.Fatalf("the new blocks were not claimed: %+v", status)
	}
	must(0, w.ethereum.AdvanceTime(challengeWindow))
	w.ok(holder, "verify", txid.String(), "--confirmations", "6")

	binding := relaybind.NewPaymentRecorder()
	proof := decode[api.TxProof](w.ok(holder, "proof", txid.String()))
	verifier := w.deployReleased("PaymentVerifier", status.Contract)
	w.send(eth.Tx{To: &verifier, Data: binding.PackRecord(proof.RawTx, proof.Proof)})
	paid := must(eth.View(w.t.Context(), w.ethereum.Client(), verifier, binding.PackPaid(proof.TxID), binding.UnpackPaid))
	if paid.Int64() != sats {
		w.t.Errorf("the consumer has recorded %d sats, want %d", paid, sats)
	}

	w.ok(owner, "doctor")
	must(0, w.ethereum.AdvanceTime(10*challengeWindow))
	if decode[bond](w.ok(owner, "bond", "--withdraw")).Posted {
		w.t.Errorf("the bond that release %s posted cannot be withdrawn", w.release)
	}
}

// claimBlocks mines blocks, has them claimed, and lets the window pass.
func claimBlocks(w *world, count int) {
	w.bitcoin.mine(count)
	w.ok(owner, "run", "--once")
	must(0, w.ethereum.AdvanceTime(challengeWindow))
}
