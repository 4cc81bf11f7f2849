package tokens

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/payout"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

func (w *world) bitcoinHeight() uint32 {
	height, _, err := w.Bitcoin.Tip(w.ctx)
	check(w.t, err)
	return height
}

// nodeAt reports a height of its own, or is down if that is 0.
type nodeAt struct {
	btc.Source
	height uint32
}

func (n nodeAt) Tip(context.Context) (uint32, chainhash.Hash, error) {
	if n.height == 0 {
		return 0, chainhash.Hash{}, btc.ErrUnavailable
	}
	return n.height, chainhash.Hash{}, nil
}

func TestATokenDeployedUnderAFalseHeightShowsNoAddressUntilBitcoinIsThere(t *testing.T) {
	t.Parallel()
	plain := startWorld(t, sandbox.Options{Deploy: relay.DeployOptions{Trust: relay.TrustOptimistic}})
	start := plain.bitcoinHeight() + 20
	plain.claimFalseHeight(alice, start)
	w := plain.withWallet(t, newVault(t, twoOfThree, "vault"), Terms{Confirmations: 1})
	wait := fmt.Sprint("wait for Bitcoin block ", start)

	wallet, derived := Deployment{Terms: w.token.Terms()}, Deployment{Terms: Terms{Relay: w.Contract.Address, Confirmations: 6}}
	wantError(t, wallet.CheckStart(w.ctx, w.Chain.Client(), nodeAt{height: start - 1}), fmt.Sprint("the node has block ", start))
	check(t, wallet.CheckStart(w.ctx, w.Chain.Client(), nodeAt{height: start}))
	wantError(t, derived.CheckStart(w.ctx, w.Chain.Client(), nodeAt{height: start - 7}), fmt.Sprint("the node has block ", start-6))
	check(t, derived.CheckStart(w.ctx, w.Chain.Client(), nodeAt{height: start - 6}))

	// A book without a node believes the relay. A keeper shows neither that address nor a new one, and a depositor accepts none.
	given := w.issueFrom(w.book, w.account(alice))
	keeper, depositor := w.bookLedger(), NewAddressBook(w.token, "")
	keeper.Book().IssueWith(w.Chain.Signer(assignerAccount), 0)
	depositor.UseBitcoin(w.Bitcoin)
	ask := func() []error {
		_, again := keeper.Watch(w.ctx, w.account(alice))
		_, fresh := keeper.Watch(w.ctx, w.account(bob))
		_, accepted := depositor.Accept(w.ctx, given.Account, given.Assignment)
		return []error{again, fresh, accepted}
	}
	for _, blocks := range []int{19, 1} {
		for _, err := range ask() {
			wantError(t, err, wait)
		}
		w.btc.skip(blocks)
	}
	check(t, errors.Join(ask()...))
	next := w.issueFrom(w.book, w.account(carol)).Assignment
	if next.Index != 2 {
		t.Errorf("the refusals have used up addresses: the third is %+v", next)
	}
}

func TestAKeeperThatHasScannedTheStartShowsAnAddressWhileItsNodeIsDown(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	w.issueFrom(w.book, w.account(alice))
	db := emptyStore(t)
	cutOff := NewLedgerWithBook(w.token, nodeAt{}, db, w.folder)
	_, err := cutOff.Watch(w.ctx, w.account(alice))
	wantError(t, err, "unavailable")
	check(t, NewLedger(w.token, w.Bitcoin, db).CatchUp(w.ctx, nil))
	w.issueFrom(cutOff.Book(), w.account(alice))
}

func TestOnlyARangeThatIsDueWaitsForTheNodeBeforeActivation(t *testing.T) {
	w := newWalletWorld(t, Terms{})
	d := &desk{walletWorld: w}
	d.propose(newVault(t, twoOfThree, "next").descriptor)
	check(t, w.guardian().CheckStart(w.ctx, nodeAt{height: 1}))
	check(t, w.consentFrom(w.token.contract.Custody))
	behind := nodeAt{height: w.bitcoinHeight() - 1}
	check(t, w.guardian().CheckStart(w.ctx, behind))
	w.pass(11 * 24 * time.Hour)
	wantError(t, w.guardian().CheckStart(w.ctx, behind), fmt.Sprint("wait until the node has block ", behind.height+1))
	check(t, w.guardian().CheckStart(w.ctx, w.Bitcoin))
}

// changeKeysAhead has new keys take effect with a start above Bitcoin's tip, as a false height leaves it. Their signers would
// not consent to such a start, so this consents by hand.
func (d *desk) changeKeysAhead(next vault, blocks uint32) (start uint32) {
	start = d.bitcoinHeight() + 3 + blocks
	plan, err := d.guardian().ProposeRange(d.ctx, next.descriptor, testRange, 144, start)
	check(d.t, err)
	check(d.t, d.callAs(guardianAccount, plan.Tx))
	controls, err := d.token.Controls(d.ctx)
	check(d.t, err)
	coin := d.toCustodyOf(d.vault, 20_000)
	parent := d.node.Pay(coin)
	d.node.Mine(1)
	marker := wire.NewTxOut(0, d.token.contract.ChoreMarker(pegtx.Consent, controls.Rotation.ID[:]))
	consent := d.take(parent, coin, marker, d.toCustodyOf(d.vault, 19_000))
	d.bury()
	proof := d.prove(mined{txid: consent, height: start - blocks - 1})
	spent := d.prove(mined{txid: parent, height: start - blocks - 2})
	check(d.t, d.callAs(carol, d.guardian().call(onchain.KeysABI.PackConsent(proof.Tx, proof.Carried(), spent.Tx))))
	d.activate()
	check(d.t, d.Chain.Finalize())
	return start
}

// moveByHand returns the PSBT of a move that no check has held up.
func (d *desk) moveByHand() string {
	earlier := d.token.contract.Custody
	return d.built(d.ledger().spend(d.ctx, slowRate, func(s *spender) error {
		plan, err := s.planChore(d.ctx, earlier, pegtx.Handover, pegtx.HandoverSubject(earlier))
		check(d.t, err)
		return s.write(d.ctx, plan, payout.Lock{})
	})).PSBT
}

func TestTheMoveWaitsUntilBitcoinHasReachedTheNewKeysStart(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	next := newVault(t, "wpkh(%s)", "next")
	d.mint(alice, d.deposit(alice, 400_000))
	wait := fmt.Sprint("wait for block ", d.changeKeysAhead(next, 1))
	d.redeemFinally(1, 10_000)
	_, err := d.ledger().BuildHandover(d.ctx, slowRate)
	wantError(t, err, wait)
	wantError(t, d.inspect(d.moveByHand()), wait)
	d.refusesPayout(wait)
	d.node.Mine(1)
	d.moveFrom(d.vault)
	d.payAndBurn(next)
	d.wantBooksAgree()
}

func TestAMoveThatWasMinedTooEarlyIsFreedByAnyLaterPayment(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	next := newVault(t, "wpkh(%s)", "next")
	d.mint(alice, d.deposit(alice, 400_000))
	wayOut := fmt.Sprintf("once Bitcoin has block %d, pay any amount", d.changeKeysAhead(next, 1))
	d.node.Send(d.vault.finish(t, d.moveByHand()))
	d.bury()
	d.redeemFinally(1, 300_000)
	d.refusesPayout(wayOut)
	_, err := d.ledger().BuildConsolidation(d.ctx, slowRate)
	wantError(t, err, wayOut)

	later := d.node.Pay(d.toCustodyOf(next, 546))
	d.bury()
	inputs := d.buildPayout().Inputs
	if !slices.Contains(inputs, later.String()+":0") {
		t.Errorf("the payout spends %v, and no coin that every ledger knows", inputs)
	}
	d.payAndBurn(next)
	d.wantBooksAgree()
}
