package tokens

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/blockscan"
)

// stuckAt returns the token as seen through an endpoint that has nothing after a block.
func (d *desk) stuckAt(block eth.Block) *Token {
	number := fmt.Sprintf(`"%#x"`, block.Number)
	return d.rewriting(d.test, map[string]string{`"latest"`: number, `"finalized"`: number})
}

func (d *desk) wantSamePayoutFrom(ledger *Ledger) {
	d.t.Helper()
	byOld, byNew := d.built(ledger.BuildPayout(d.ctx, slowRate)), d.buildPayout()
	if !slices.Equal(byOld.Inputs, byNew.Inputs) {
		d.t.Fatalf("one ledger spends %v, and another %v", byOld.Inputs, byNew.Inputs)
	}
}

func TestALedgerReadsAgainWhatItScannedWhileItsEndpointLackedTheNewKeys(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	d.mint(alice, d.deposit(alice, 400_000))
	before, err := d.Chain.Client().Head(d.ctx)
	check(t, err)
	stuck, db := d.stuckAt(before), emptyStore(t)
	_, err = NewLedger(d.token, d.Bitcoin, db).Reserves(d.ctx) // It searches the node's coins only the first time.
	check(t, err)
	d.rotate(newVault(t, "wpkh(%s)", "next"))
	d.node.Mine(blockscan.RememberedBlocks)
	d.mint(alice, d.deposit(alice, 50_000))
	d.redeemFinally(1, 10_000)
	check(t, NewLedger(stuck, d.Bitcoin, db).CatchUpCustody(d.ctx, nil))

	recovered := NewLedger(d.token, d.Bitcoin, db)
	d.wantSamePayoutFrom(recovered)
	r, err := recovered.Reserves(d.ctx)
	check(t, err)
	if r.Held != d.wantBooksAgree().Held || len(r.Findings) > 0 {
		t.Errorf("it has the reserves %+v", r)
	}
	d.node.Mine(1)
	wantError(t, NewLedger(stuck, d.Bitcoin, db).CatchUpCustody(d.ctx, nil), "lags")
}

// prunedNode has lost the blocks that are marked.
type prunedNode struct {
	*btc.Client
	lost map[chainhash.Hash]bool
}

func (n prunedNode) Block(ctx context.Context, hash chainhash.Hash) (*wire.MsgBlock, error) {
	if n.lost[hash] {
		return nil, btc.ErrPruned
	}
	return n.Client.Block(ctx, hash)
}

func TestALedgerSearchesPrunedBlocksAgainForTheCoinsOfNewKeys(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	before, err := d.Chain.Client().Head(d.ctx)
	check(t, err)
	stuck, db := d.stuckAt(before), emptyStore(t)
	d.mint(alice, d.deposit(alice, 400_000))
	d.changeKeys(d.vault, newVault(t, "wpkh(%s)", "next"))
	d.send(d.vault, d.built(d.ledger().BuildHandover(d.ctx, slowRate)), PurposeHandover)
	node := prunedNode{d.Bitcoin.(*btc.Client), map[chainhash.Hash]bool{d.node.Mine(1)[0]: true}}
	d.bury()
	_, err = NewLedger(stuck, node, db).surveyCoins(d.ctx)
	check(t, err)
	r, err := NewLedger(d.token, node, db).Reserves(d.ctx)
	check(t, err)
	if r.Held != d.wantBooksAgree().Held {
		t.Errorf("it has the reserves %+v", r)
	}
}

func TestASearchThatBeganBeforeNewKeysIsNotTakenForTheirs(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	d.mint(alice, d.deposit(alice, 400_000))
	d.changeKeys(d.vault, newVault(t, "wpkh(%s)", "next"))
	d.send(d.vault, d.built(d.ledger().BuildHandover(d.ctx, slowRate)), PurposeHandover)
	node := prunedNode{d.Bitcoin.(*btc.Client), map[chainhash.Hash]bool{d.node.Mine(1)[0]: true}}
	d.bury()
	ledger := NewLedger(d.token, node, emptyStore(t))
	check(t, ledger.CatchUpCustody(d.ctx, nil))
	positions, err := ledger.walk.Positions()
	check(t, err)
	impatient, giveUp := context.WithCancel(d.ctx)
	giveUp()
	wantError(t, ledger.custody.FindHiddenCoins(impatient, positions[custodyTrack], [][]byte{d.token.contract.Custody}), "still searching")
	r, err := ledger.Reserves(d.ctx)
	check(t, err)
	if r.Held != d.wantBooksAgree().Held {
		t.Errorf("it has the reserves %+v", r)
	}
}

func TestAPaymentToProposedKeysPartsNoLedgersWhileTheRelayIsStalled(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	next, running := newVault(t, "wpkh(%s)", "next"), d.ledger()
	d.mint(alice, d.deposit(alice, 400_000))
	d.propose(next.descriptor)
	consent := d.consent(d.vault, next)
	d.node.Pay(d.toCustodyOf(next, 50_000))
	d.node.Mine(1)
	_, err := running.Reserves(d.ctx)
	check(t, err)
	check(t, d.proveConsent(consent))
	d.activate()
	check(t, d.Chain.Finalize())
	d.moveFrom(d.vault)
	d.redeemFinally(1, 10_000)
	d.wantSamePayoutFrom(running)
}

func TestAPaymentToProposedKeysIsReturnedOnlyOnce(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	next, payer := newVault(t, "wpkh(%s)", "next"), regtestAddress(0, 7)
	d.mint(alice, d.deposit(alice, 400_000))
	d.node.Pay(d.toCustodyOf(d.vault, 5000)) // The return spends this in place of the payment.
	d.bury()
	toBoth := d.node.Pay(d.toCustodyOf(d.vault, 30_000), d.toCustodyOf(next, 1000))
	d.bury()
	d.send(d.vault, d.built(d.ledger().BuildReturn(d.ctx, toBoth, nil, payer, slowRate)), PurposeReturn)
	d.bury()
	d.propose(next.descriptor)
	check(t, d.proveConsent(d.consent(d.vault, next)))
	toNext := d.node.Pay(d.toCustodyOf(next, 40_000))
	d.bury()
	_, err := d.ledger().BuildReturn(d.ctx, toNext, nil, payer, slowRate)
	wantError(t, err, "is to proposed keys")

	d.activate()
	check(t, d.Chain.Finalize())
	d.moveFrom(d.vault)
	_, err = d.ledger().BuildReturn(d.ctx, toBoth, nil, payer, slowRate)
	wantError(t, err, "already returned")
	d.send(next, d.built(d.ledger().BuildReturn(d.ctx, toNext, nil, payer, slowRate)), PurposeReturn)
	d.bury()
	d.wantBooksAgree()
}

func TestAReturnToThePayersDepositAddressIsNoTheft(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	d.mint(alice, d.deposit(alice, 400_000))
	mistake := d.node.Pay(d.toCustodyOf(d.vault, 50_000))
	d.bury()
	payer := addressOf(d.deposit(bob, 1).PkScript, btc.Regtest)
	txid := d.send(d.vault, d.built(d.ledger().BuildReturn(d.ctx, mistake, nil, payer, slowRate)), PurposeReturn)
	d.bury()
	d.must(d.mintFor(d.account(bob), mined{txid: txid}))
	d.wantBooksAgree()
}

func TestNewKeysWaitUntilASweepWithNoMarkerIsBuried(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	next := newVault(t, "wpkh(%s)", "next")
	d.mint(alice, d.deposit(alice, 400_000))
	d.redeemFinally(1, 10_000)
	d.changeKeys(d.vault, next)
	d.mint(alice, d.deposit(alice, 50_000))
	packet := decodePSBT(t, d.built(d.ledger().BuildHandover(d.ctx, slowRate)).PSBT)
	packet.Outputs, packet.UnsignedTx.TxOut = packet.Outputs[1:], []*wire.TxOut{packet.UnsignedTx.TxOut[1]}
	d.node.Send(d.vault.finish(t, encodePSBT(t, packet)))
	d.node.Mine(1)
	d.refusesPayout("wait until it has 2 confirmations")
	d.bury()
	d.buildPayout()
}

func (d *desk) wantPays(want ...uint32) UnsignedPayout {
	d.t.Helper()
	payout := d.buildPayout()
	var ids []uint32
	for _, r := range payout.Redemptions {
		ids = append(ids, r.ID)
	}
	if !slices.Equal(ids, want) {
		d.t.Fatalf("it pays %v, want %v", ids, want)
	}
	return payout
}

// payoutBeforeActivation has the present keys sign for a new redemption at the last moment, and keep that back.
func (d *desk) payoutBeforeActivation(present, next vault, id uint32) UnsignedPayout {
	d.propose(next.descriptor)
	check(d.t, d.proveConsent(d.consent(present, next)))
	d.redeemFinally(byte(id), 10_000)
	keptBack := d.wantPays(id)
	d.activate()
	check(d.t, d.Chain.Finalize())
	d.mint(alice, d.deposit(alice, 100_000))
	return keptBack
}

func TestARedemptionWaitsForTheMoveOfEveryWalletThatSawIt(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	node := d.node.(embeddedNode).node
	second, third := newVault(t, "wpkh(%s)", "second"), newVault(t, "tr(%s)", "third")
	d.mint(alice, d.deposit(alice, 400_000))
	byFirst := d.payoutBeforeActivation(d.vault, second, 1)
	bySecond := d.payoutBeforeActivation(second, third, 2)
	d.changeKeys(third, third) // More addresses free no redemption, and hold up none.
	d.redeemFinally(3, 10_000)
	d.wantPays(3)

	d.send(second, d.built(d.ledger().BuildHandover(d.ctx, slowRate)), PurposeHandover)
	d.node.Mine(1)
	d.wantPays(3)
	_, err := node.Reorg(1, 2, regtest.DropTxs)
	check(t, err)
	d.wantPays(3)
	d.moveFrom(second)
	d.wantPays(2, 3)
	d.moveFrom(d.vault)
	d.wantPays(1, 2, 3)
	_, errFirst := node.Send(d.vault.finish(t, byFirst.PSBT))
	_, errSecond := node.Send(second.finish(t, bySecond.PSBT))
	if errFirst == nil || errSecond == nil {
		t.Errorf("the earlier keys' payouts give %v and %v", errFirst, errSecond)
	}
	d.payAndBurn(third)
	d.wantBooksAgree()
}

func TestTheMoveReplacesASlowPayoutOfTheEarlierKeys(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	next, bump := newVault(t, "wpkh(%s)", "next"), PayoutOptions{Bump: true}
	d.mint(alice, d.deposit(alice, 400_000))
	d.node.Send(d.vault.finish(t, d.payoutBeforeActivation(d.vault, next, 1).PSBT))
	d.refusesPayout("is in the mempool for redemption 1")
	_, err := d.ledger().BuildPayout(d.ctx, bump)
	wantError(t, err, "rotate --move")
	d.send(d.vault, d.built(d.ledger().BuildHandover(d.ctx, bump)), PurposeHandover)
	d.refusesPayout("rotate --move")
	d.bury()
	d.payAndBurn(next)
	d.wantBooksAgree()
}

func TestAReturnStaysHonestWhileALaterRangeIsNotFinal(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	next := newVault(t, "wpkh(%s)", "next")
	d.mint(alice, d.deposit(alice, 400_000))
	early := d.node.Pay(wire.NewTxOut(50_000, d.walletOf(next).Receive(0).Script()))
	d.rotate(next)
	d.send(next, d.built(d.ledger().BuildReturn(d.ctx, early, nil, regtestAddress(0, 7), slowRate)), PurposeReturn)
	d.bury()
	d.propose(next.descriptor)
	check(t, d.proveConsent(d.consent(next, next)))
	d.activate()
	d.wantBooksAgree()
}
