package tokens

import (
	"testing"

	"github.com/btcsuite/btcd/psbt/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// refusesAltered wants a signer's inspection to pass a spend, and to refuse it once it is altered.
func (d *desk) refusesAltered(spend UnsignedPayout, words string, alter func(*psbt.Packet)) {
	d.t.Helper()
	check(d.t, d.inspect(spend.PSBT))
	packet := decodePSBT(d.test, spend.PSBT)
	alter(packet)
	wantError(d.t, d.inspect(encodePSBT(d.test, packet)), words)
}

func TestASignerRefusesAForgedCoinSealOrReturn(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	d.mint(alice, d.deposit(alice, 400_000))
	d.redeemFinally(1, 100_000)
	honest := d.buildPayout()
	d.refusesAltered(honest, "no unspent coin", func(p *psbt.Packet) {
		p.Inputs, p.UnsignedTx.TxIn = append(p.Inputs, p.Inputs[0]), append(p.UnsignedTx.TxIn, p.UnsignedTx.TxIn[0])
	})
	d.refusesAltered(honest, "misstates", func(p *psbt.Packet) { p.Inputs[0].NonWitnessUtxo.LockTime++ })
	d.refusesAltered(honest, "it would burn nothing", func(p *psbt.Packet) { p.UnsignedTx.TxOut[1].PkScript[70] ^= 1 })

	mistake := d.node.Pay(wire.NewTxOut(250_000, d.token.contract.Custody))
	d.bury()
	giveBack := d.built(d.ledger().BuildReturn(d.ctx, mistake, nil, regtestAddress(p2wpkh, 77), slowRate))
	d.refusesAltered(giveBack, "must return at most", func(p *psbt.Packet) { p.UnsignedTx.TxOut[0].Value = 250_001 })
}

func TestASignerRefusesAnotherConsentAndAMoveToKeysThatAreNotFinal(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	next := newVault(t, "tr(%s)", "next")
	d.mint(alice, d.deposit(alice, 400_000))
	d.propose(next.descriptor)
	consent := d.built(d.ledger().BuildConsent(d.ctx, next.sign(d.built(Rehearse(next.descriptor, testRange)).PSBT), slowRate))
	remark := func(purpose pegtx.Purpose, subject []byte) func(*psbt.Packet) {
		return func(p *psbt.Packet) {
			for _, out := range p.UnsignedTx.TxOut {
				if pegtx.IsMarker(out.PkScript) {
					out.PkScript = d.token.contract.ChoreMarker(purpose, subject)
				}
			}
		}
	}
	d.refusesAltered(consent, "other than the guardian's present proposal", remark(pegtx.Consent, make([]byte, 32)))

	d.send(d.vault, consent, PurposeConsent)
	d.bury()
	check(t, d.proveConsent(consent))
	d.activate()
	handover := decodePSBT(t, consent.PSBT)
	remark(pegtx.Handover, pegtx.HandoverSubject(d.token.contract.Custody))(handover)
	wantError(t, d.inspect(encodePSBT(t, handover)), "none that are active and final")
}

func TestASecondPayoutOfAPaidRedemptionIsNotBumped(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	d.mint(alice, d.deposit(alice, 400_000))
	d.redeemFinally(1, 100_000)
	first := d.buildPayout()
	d.send(d.vault, first, PurposePayout)
	d.bury()

	// By hand, the next payout gets the first one's payee and marker.
	d.redeemFinally(1, 100_000)
	again := decodePSBT(t, d.buildPayout().PSBT)
	copy(again.UnsignedTx.TxOut, decodePSBT(t, first.PSBT).UnsignedTx.TxOut[:2])
	d.node.Send(d.vault.finish(t, encodePSBT(t, again)))
	_, err := d.ledger().BuildPayout(d.ctx, PayoutOptions{Bump: true})
	wantError(t, err, "pays only redemptions that are paid or refunded")
}

// Earlier checks refuse these first unless the spend is contrived, so the test calls the later ones itself.
func TestASignerRefusesASpendThatLeavesOutAPayeeOrARivalsCoins(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	d.mint(alice, d.deposit(alice, 400_000))
	d.redeemFinally(1, 100_000)
	packet := decodePSBT(t, d.buildPayout().PSBT)
	later := func(checks func(*inspector) error) error {
		_, err := d.ledger().spend(d.ctx, slowRate, func(s *spender) error {
			i := &inspector{spender: s, packet: packet, tx: packet.UnsignedTx, reading: d.token.contract.Read(packet.UnsignedTx)}
			check(t, i.run(d.ctx, 0))
			return checks(i)
		})
		return err
	}
	wantError(t, later(func(i *inspector) error {
		i.due, i.result.Change = append(i.due, wire.NewTxOut(5000, d.token.contract.Custody)), 0
		return i.checkOutputs()
	}), "it does not pay 0.00005000")
	wantError(t, later(func(i *inspector) error {
		rival := i.tx.Copy()
		rival.TxIn = []*wire.TxIn{{PreviousOutPoint: wire.OutPoint{Index: 7}}}
		i.pending = append(i.pending, rival)
		return i.checkInputs()
	}), "spends none of its coins")
}
