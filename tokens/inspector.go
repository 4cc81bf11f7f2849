package tokens

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/psbt/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/tokens/internal/custody"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/payable"
	"github.com/grubrelay/grubrelay/tokens/internal/payout"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// inspector holds one PSBT against the books.
type inspector struct {
	*spender
	packet  *psbt.Packet
	tx      *wire.MsgTx
	reading pegtx.Reading

	purpose Purpose
	// due has the outputs that it must have beside its marker and its change, and allowance is what its fee may take beyond the surplus.
	due       []*wire.TxOut
	allowance int64
	// refused is the payment that it returns.
	refused refusal
	inputs  []payout.Coin
	spent   []*wire.TxOut
}

func (i *inspector) run(ctx context.Context, maxFeeRate float64) error {
	if i.reading.Kind == pegtx.Unrelated {
		return errors.New("it has no marker of this token")
	}
	if err := i.checkPurpose(ctx); err != nil {
		return err
	}
	if err := i.checkInputs(); err != nil {
		return err
	}
	if err := i.checkOutputs(); err != nil {
		return err
	}
	return i.checkFee(ctx, maxFeeRate)
}

// checkPurpose checks what the marker names, and finds the coins that such a spend may take.
func (i *inspector) checkPurpose(ctx context.Context) (err error) {
	switch {
	case i.reading.Kind == pegtx.Payout:
		i.purpose, err = PurposePayout, i.checkPayout(ctx)
	case i.reading.Kind == pegtx.Deposit:
		return errors.New("it is a deposit, which would mint tokens against custody's own coins")
	case i.reading.Kind == pegtx.Stray:
		return fmt.Errorf("it is no payout: %s", i.reading.Reason)
	case i.reading.Purpose == pegtx.Return:
		i.purpose, err = PurposeReturn, i.checkReturned()
	case i.reading.Purpose == pegtx.Consolidation:
		i.purpose = PurposeConsolidation
	case i.reading.Purpose == pegtx.Consent:
		i.purpose, err = PurposeConsent, i.checkConsent()
	default:
		i.purpose = PurposeHandover
		return i.offerEarlierCoins(ctx)
	}
	if err != nil {
		return err
	}
	if i.purpose == PurposeReturn && !i.refused.inReserves {
		return i.offerReturn(ctx, i.refused)
	}
	if i.purpose == PurposeConsent { // It pays nobody, and a thief's false move must not keep the keys from changing.
		return i.offerCoins(ctx, i.custody())
	}
	if err := i.checkKeys(); err != nil {
		return err
	}
	move := i.awaitedMove(ctx)
	if i.purpose == PurposePayout && i.holdsUp(move, i.reading.IDs[0]) || i.purpose == PurposeReturn && i.holdsUpReturn(move, i.refused) {
		return move.why
	}
	return i.offerCoins(ctx, i.custody())
}

func (i *inspector) checkPayout(ctx context.Context) error {
	named := i.redemptions.Find(i.reading.IDs)
	paid, sealed := i.redemptions.PaidBy(i.reading)
	if !sealed {
		return errors.New("its marker is damaged or is not for this token's redemptions, so it would burn nothing")
	}
	evidence, err := i.evidence(ctx, named)
	if err != nil {
		return err
	}
	// It must spend the coins of the pending spends, and so replaces any payout among them.
	replaced := map[uint32]bool{}
	for _, tx := range i.pending {
		pays, _ := i.redemptions.PaidBy(i.token.contract.Read(tx))
		for _, r := range pays {
			_, mined := i.first[r.ID]
			replaced[r.ID] = r.Status == onchain.Open && !mined
		}
	}
	for _, r := range named {
		standing := evidence.Judge(r)
		if standing.State != payable.Payable && !replaced[r.ID] {
			return errors.New(whyUnpayable(r, standing))
		}
		if len(paid.Find([]uint32{r.ID})) == 0 {
			return fmt.Errorf("no output pays redemption %d its %s to %s", r.ID, Amount(r.Minimum), i.address(r.Script))
		}
		i.due, i.allowance = append(i.due, wire.NewTxOut(int64(r.Minimum), r.Script)), i.allowance+int64(r.MaxFee())
		i.result.Redemptions = append(i.result.Redemptions, i.token.redemptionOf(r))
	}
	return nil
}

func (i *inspector) checkReturned() (err error) {
	payment := i.reading.Returns()
	if i.refused, err = i.findRefusal(payment.Hash, &payment.Index); err != nil {
		return err
	}
	payee := i.tx.TxOut[0]
	if dustLimit(payee.PkScript) == 0 || payee.Value > int64(i.refused.sats) {
		return fmt.Errorf("its first output must return at most %s to an address", Amount(i.refused.sats))
	}
	i.due, i.allowance = []*wire.TxOut{payee}, int64(i.refused.sats)-payee.Value
	i.result.Returns = &Output{Address: i.address(payee.PkScript), Amount: Amount(payee.Value)}
	i.note("it returns transaction %s, which cannot mint: %s", payment.Hash, i.refused.reason)
	i.note("no chain shows whose address that is: check it with the payer")
	return i.checkReturn(i.refused, payee.PkScript)
}

func (i *inspector) checkConsent() error {
	if err := i.checkProposal(); err != nil {
		return err
	}
	if !bytes.Equal(i.reading.Subject, i.controls.Proposal.ID[:]) {
		return errors.New("it consents to something other than the guardian's present proposal")
	}
	i.note("%s", i.describeProposal())
	i.note("no PSBT shows that the proposed keys have signed a rehearsal, or that nothing else uses their account: ask")
	return nil
}

func (i *inspector) offerEarlierCoins(ctx context.Context) error {
	all := i.earlierKeys()
	earlier := slices.IndexFunc(all, i.reading.Leaves)
	if earlier < 0 || !i.controls.Final {
		return errors.New("it moves custody's coins to new keys, and the token has none that are active and final")
	}
	if err := i.checkKeysStarted(); err != nil {
		return err
	}
	if _, err := i.useEarlier(ctx, all[earlier]); err != nil {
		return err
	}
	return i.offerCoins(ctx, all[earlier])
}

func (i *inspector) checkInputs() error {
	if i.tx.Version != 2 || i.tx.LockTime != 0 {
		return errors.New("it has a lock time or an unusual version, which could keep it from being mined in time")
	}
	offered, spends := map[wire.OutPoint]payout.Coin{}, map[wire.OutPoint]bool{}
	for _, coin := range i.request.Coins {
		offered[coin.OutPoint] = coin
	}
	for n, in := range i.tx.TxIn {
		coin, known := offered[in.PreviousOutPoint]
		if !known || spends[coin.OutPoint] {
			return fmt.Errorf("input %d, %s, is no unspent coin that custody may spend; if another spend was mined, build it again",
				n, in.PreviousOutPoint)
		}
		spent := wire.NewTxOut(coin.Sats, coin.Lock.Script)
		if err := checkInput(in, i.packet.Inputs[n], spent); err != nil {
			return fmt.Errorf("input %d %w", n, err)
		}
		spends[coin.OutPoint] = true
		i.inputs, i.spent = append(i.inputs, coin), append(i.spent, spent)
		i.result.Inputs = append(i.result.Inputs, coin.OutPoint.String())
	}
	missing, isMissing := payout.Unspent(i.request.Coins, spends)
	if isMissing {
		return fmt.Errorf("it leaves the coin %s, so it and another spend could both be mined: build it again", missing)
	}
	for _, tx := range i.pending {
		conflicts := slices.ContainsFunc(tx.TxIn, func(in *wire.TxIn) bool { return spends[in.PreviousOutPoint] })
		switch {
		case conflicts && tx.TxHash() != i.tx.TxHash():
			i.result.Replaces = append(i.result.Replaces, tx.TxHash())
		case !conflicts && i.purpose == PurposePayout && len(i.result.Replaces) == 0 && i.token.contract.Read(tx).Kind == pegtx.Payout:
			return fmt.Errorf("payout %s in the mempool spends none of its coins, so both could be mined", tx.TxHash())
		}
	}
	return nil
}

// checkInput holds what a PSBT tells its signers of an input against the coin.
func checkInput(in *wire.TxIn, claims psbt.PInput, spent *wire.TxOut) error {
	wrongParent := claims.NonWitnessUtxo != nil && claims.NonWitnessUtxo.TxHash() != in.PreviousOutPoint.Hash
	switch {
	case in.Sequence&wire.SequenceLockTimeDisabled == 0:
		return errors.New("has a relative lock time")
	case claims.SighashType != txscript.SigHashDefault && claims.SighashType != txscript.SigHashAll:
		return errors.New("asks for a signature that does not cover the whole transaction")
	case claims.WitnessUtxo != nil && !psbt.TxOutsEqual(claims.WitnessUtxo, spent), wrongParent:
		return errors.New("misstates the coin that it spends")
	}
	return nil
}

func (i *inspector) checkOutputs() error {
	due := slices.Clone(i.due)
	for n, out := range i.tx.TxOut {
		place := slices.IndexFunc(due, func(want *wire.TxOut) bool { return psbt.TxOutsEqual(want, out) })
		switch {
		case place >= 0:
			due = slices.Delete(due, place, place+1)
		case pegtx.IsMarker(out.PkScript) && out.Value == 0:
		case bytes.Equal(out.PkScript, i.custody()) && i.result.Change == 0 && out.Value >= i.request.Dust && Amount(out.Value) <= maxAmount:
			i.result.Change = Amount(out.Value)
		default:
			return fmt.Errorf("output %d pays %s to %s, which is neither what is due nor custody's change",
				n, Amount(out.Value), i.address(out.PkScript))
		}
	}
	i.result.ChangeAddress = i.address(i.custody())
	if len(due) > 0 {
		return fmt.Errorf("it does not pay %s to %s", Amount(due[0].Value), i.address(due[0].PkScript))
	}
	return nil
}

func (i *inspector) checkFee(ctx context.Context, maxRate float64) error {
	var fee int64
	for _, coin := range i.inputs {
		fee += coin.Sats
	}
	for _, out := range i.tx.TxOut {
		fee -= out.Value
	}
	budget := i.allowance
	if i.purpose != PurposeReturn {
		budget += max(i.request.Surplus, 0)
	}
	if maxRate == 0 {
		estimate, err := i.ledger.bitcoin.(custody.Node).FeeRate(ctx, payoutTarget)
		if err != nil {
			return err
		}
		maxRate = max(feeRateSlack*payout.Rate(estimate).PerByte(), usualFeeRate)
	}
	i.result.Fee, i.result.VBytes = Amount(fee), payout.SignedVBytes(i.tx, i.inputs)
	i.result.FeeRate = feeRateOf(fee, i.result.VBytes)
	if i.purpose != PurposeReturn && fee > i.allowance+max(i.request.Surplus-i.returnable(), 0) {
		i.note(takesReturnable)
	}
	switch {
	case fee <= 0:
		return errors.New("its outputs leave no fee")
	case fee > budget:
		return fmt.Errorf("its fee of %s would take the reserves below the supply: at most %s is free for it", Amount(fee), Amount(budget))
	case i.result.FeeRate > maxRate:
		return fmt.Errorf("its fee of %s is %v sat/vB, which is above %v: if that is meant, raise the %s",
			Amount(fee), i.result.FeeRate, maxRate, setting.MaxFeeRate)
	}
	return nil
}
