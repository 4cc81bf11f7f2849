package tokens

import (
	"errors"
	"fmt"
	"maps"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/psbt/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// desk is a custodian with a real Bitcoin node. Each of its steps starts from an empty store.
type desk struct {
	*walletWorld
	node custodyNode
}

var slowRate = PayoutOptions{FeeRate: 2}

// newDesk has a token with wallet addresses, or with derived ones.
func newDesk(t *testing.T, form string, derived bool) *desk {
	t.Parallel()
	c, node := startEmbeddedCustody(t)
	v := newVault(t, form, "vault")
	if derived {
		return &desk{&walletWorld{world: c.useTerms(Terms{Custody: v.descriptor, Confirmations: 2}), test: t, vault: v}, node}
	}
	return &desk{c.withWallet(t, v, Terms{Confirmations: 2}), node}
}

func (d *desk) bury() {
	d.node.Mine(2)
	d.sync()
	check(d.t, d.Chain.Finalize())
}

func (d *desk) ledger() *Ledger {
	ledger := d.bookLedger()
	check(d.t, ledger.CatchUp(d.ctx, nil))
	return ledger
}

func (d *desk) deposit(account int, amount Amount) *wire.TxOut {
	if d.book == nil {
		return d.world.pay(d.account(account), amount)
	}
	if _, err := d.book.Issue(d.ctx, d.account(account)); errors.Is(err, ErrNotStarted) {
		d.bury()
	}
	return d.pay(d.account(account), amount)
}

func (d *desk) mint(account int, outputs ...*wire.TxOut) chainhash.Hash {
	d.t.Helper()
	txid := d.node.Pay(outputs...)
	d.bury()
	d.must(d.mintFor(d.account(account), mined{txid: txid}))
	check(d.t, d.Chain.Finalize())
	return txid
}

func (d *desk) redeemFinally(seed byte, amount Amount) Redemption {
	redemption := d.redeem(alice, regtestAddress(int(seed), seed), amount)
	check(d.t, d.Chain.Finalize())
	return redemption
}

func (d *desk) built(spend UnsignedPayout, err error) UnsignedPayout {
	d.t.Helper()
	check(d.t, err)
	return spend
}

func (d *desk) buildPayout() UnsignedPayout {
	d.t.Helper()
	return d.built(d.ledger().BuildPayout(d.ctx, slowRate))
}

func (d *desk) refusesPayout(words string) {
	d.t.Helper()
	_, err := d.ledger().BuildPayout(d.ctx, slowRate)
	wantError(d.t, err, words)
}

func (d *desk) inspect(encoded string) error {
	_, err := d.ledger().Inspect(d.ctx, []byte(encoded), InspectOptions{})
	return err
}

// send has a vault sign a spend, and broadcasts that.
func (d *desk) send(v vault, spend UnsignedPayout, want Purpose) chainhash.Hash {
	d.t.Helper()
	sent, err := d.ledger().Broadcast(d.ctx, v.sign(spend.PSBT), InspectOptions{})
	check(d.t, err)
	if sent.Purpose != want || sent.Fee != spend.Fee || sent.Change != spend.Change {
		d.t.Fatalf("it was built as %+v, and is sent as %+v", spend, sent)
	}
	return sent.TxID
}

func (d *desk) payAndBurn(v vault) {
	d.t.Helper()
	txid := d.send(v, d.buildPayout(), PurposePayout)
	d.bury()
	d.must(d.carried(d.token.Burn, mined{txid: txid}))
}

// wantBooksAgree checks the reserves, and that a statement leads to them.
func (d *desk) wantBooksAgree() Reserves {
	d.t.Helper()
	ledger := d.ledger()
	r, err := ledger.Reserves(d.ctx)
	check(d.t, err)
	if len(r.Findings) > 0 || r.Shortfall > 0 || r.Held+r.PendingBurn != r.Supply+r.PendingMint+r.Surplus+r.Returnable {
		d.t.Fatalf("the reserves are %+v", r)
	}
	rows, err := ledger.Statement(d.ctx, time.Time{}, time.Time{})
	check(d.t, err)
	closing := rows[len(rows)-1]
	if Amount(closing.Reserves) != r.Held || Amount(closing.Supply) != r.Supply {
		d.t.Fatalf("the statement closes with %+v, and the reserves are %+v", closing, r)
	}
	return r
}

func TestEachKindOfWalletPaysOutAndItsPSBTsMeetSignersChecks(t *testing.T) {
	t.Parallel()
	for _, form := range []string{"wpkh(%s)", "tr(%s)", "wsh(multi(2,%s))", twoOfThree} {
		t.Run(form, func(t *testing.T) {
			d := newDesk(t, form, false)
			rehearsal := d.built(Rehearse(d.vault.descriptor, 0))
			wantSignable(t, rehearsal.PSBT, len(d.vault.devices))
			check(t, CheckRehearsal(d.vault.descriptor, d.vault.sign(rehearsal.PSBT)))
			wantError(t, CheckRehearsal(d.vault.descriptor, [][]byte{[]byte(rehearsal.PSBT)}), "has 0 of the")

			d.mint(bob, d.deposit(bob, 100_000))
			d.mint(alice, d.deposit(alice, 400_000))
			running := d.ledger()
			for seed := range byte(2) {
				_, err := running.Reserves(d.ctx)
				check(t, err)
				d.redeemFinally(seed, 150_000)
				wantSignable(t, d.buildPayout().PSBT, len(d.vault.devices))
				d.payAndBurn(d.vault)
			}
			if cached, err := running.Reserves(d.ctx); err != nil || cached.Held != d.wantBooksAgree().Held || cached.Coins != 1 {
				t.Errorf("a running ledger has %+v (%v)", cached, err)
			}
		})
	}
}

func TestASecondSignerRefusesAnythingButTheTruePayout(t *testing.T) {
	d := newDesk(t, twoOfThree, false)
	d.mint(alice, d.deposit(alice, 400_000), d.deposit(alice, 300_000))
	redemption := d.redeemFinally(1, 500_000)
	honest, ledger := d.buildPayout(), d.ledger()
	unfinalized := d.redeem(alice, regtestAddress(2, 2), 50_000)
	const payee, marker, change = 0, 1, 2
	for words, alter := range map[string]func(*psbt.Packet, []*wire.TxOut){
		"no output pays redemption 1": func(_ *psbt.Packet, outs []*wire.TxOut) { outs[payee].Value-- },
		"neither what is due":         func(_ *psbt.Packet, outs []*wire.TxOut) { outs[payee].Value++ },
		"nor custody's change":        func(_ *psbt.Packet, outs []*wire.TxOut) { outs[change].PkScript = d.deposit(bob, 0).PkScript },
		"output 1 pays":               func(_ *psbt.Packet, outs []*wire.TxOut) { outs[marker].Value = 1 },
		"below the supply":            func(_ *psbt.Packet, outs []*wire.TxOut) { outs[change].Value -= 30_000 },
		"highest fee rate":            func(_ *psbt.Packet, outs []*wire.TxOut) { outs[change].Value -= 20_000 },
		"leave no fee":                func(_ *psbt.Packet, outs []*wire.TxOut) { outs[change].Value += 30_000 },
		"not yet finalized": func(p *psbt.Packet, outs []*wire.TxOut) {
			p.UnsignedTx.TxOut = append(d.payout(unfinalized), outs[change])
		},
		"has a lock time":    func(p *psbt.Packet, _ []*wire.TxOut) { p.UnsignedTx.LockTime = 400_000 },
		"relative lock time": func(p *psbt.Packet, _ []*wire.TxOut) { p.UnsignedTx.TxIn[0].Sequence = 1000 },
		"no unspent coin":    func(p *psbt.Packet, _ []*wire.TxOut) { p.UnsignedTx.TxIn[1].PreviousOutPoint.Index = 9 },
		"misstates":          func(p *psbt.Packet, _ []*wire.TxOut) { p.Inputs[0].WitnessUtxo.Value-- },
		"does not cover":     func(p *psbt.Packet, _ []*wire.TxOut) { p.Inputs[0].SighashType = txscript.SigHashNone },
		"could both be mined": func(p *psbt.Packet, _ []*wire.TxOut) {
			p.Inputs, p.UnsignedTx.TxIn = p.Inputs[1:], p.UnsignedTx.TxIn[1:]
		},
	} {
		packet := decodePSBT(t, honest.PSBT)
		alter(packet, packet.UnsignedTx.TxOut)
		_, err := ledger.Inspect(d.ctx, []byte(encodePSBT(t, packet)), InspectOptions{})
		wantError(t, err, words)
	}
	for at := range decodePSBT(t, honest.PSBT).UnsignedTx.TxOut[marker].PkScript {
		packet := decodePSBT(t, honest.PSBT)
		packet.UnsignedTx.TxOut[marker].PkScript[at] ^= 1 << (at % 8)
		if _, err := ledger.Inspect(d.ctx, []byte(encodePSBT(t, packet)), InspectOptions{}); err == nil {
			t.Errorf("a flipped bit in byte %d of the marker passes", at)
		}
	}

	_, err := ledger.Broadcast(d.ctx, d.vault.sign(honest.PSBT)[:1], InspectOptions{})
	wantError(t, err, "has 1 of the 2 signatures")
	txid := d.send(d.vault, honest, PurposePayout)
	d.send(d.vault, honest, PurposePayout)
	d.bury()
	wantError(t, d.inspect(honest.PSBT), fmt.Sprintf("payout %s has already paid redemption %d", txid, redemption.ID))
}

func TestAPayoutWithADamagedMarkerHoldsItsRedemption(t *testing.T) {
	t.Parallel()
	for part, at := range map[string]int{"seals": 70, "role": 6} {
		t.Run(part, func(t *testing.T) { playDamagedMarker(t, at) })
	}
}

func playDamagedMarker(t *testing.T, at int) {
	d := newDesk(t, twoOfThree, true)
	d.mint(alice, d.deposit(alice, 400_000))
	redemption := d.redeemFinally(1, 100_000)
	packet := decodePSBT(t, d.buildPayout().PSBT)
	packet.UnsignedTx.TxOut[1].PkScript[at] ^= 2
	damaged := d.node.Send(d.vault.finish(t, encodePSBT(t, packet)))
	d.bury()
	d.refusesPayout(fmt.Sprint("redemption 1 is held: custody's transaction ", damaged))
	d.wantNewest(d.ledger(), StateHeld, damaged.String())

	decided := d.built(d.ledger().BuildPayout(d.ctx, PayoutOptions{FeeRate: 2, PayHeld: redemption.ID}))
	wantError(t, d.inspect(decided.PSBT), "is held")
	_, err := d.ledger().Inspect(d.ctx, []byte(decided.PSBT), InspectOptions{PayHeld: redemption.ID})
	check(t, err)
}

func TestReturnsAndAConsolidationLeaveTheBooksInOrder(t *testing.T) {
	t.Parallel()
	for name, derived := range map[string]bool{"derived": true, "wallet": false} {
		t.Run(name, func(t *testing.T) { playMonth(newDesk(t, twoOfThree, derived)) })
	}
}

func playMonth(d *desk) {
	t, payer := d.test, regtestAddress(p2wpkh, 77)
	buildReturn := func(txid chainhash.Hash) (UnsignedPayout, error) {
		return d.ledger().BuildReturn(d.ctx, txid, nil, payer, slowRate)
	}
	minted := d.mint(alice, d.deposit(alice, 400_000), d.deposit(alice, 300_000), d.deposit(alice, 200_000))
	mistake := d.node.Pay(wire.NewTxOut(250_000, d.token.contract.Custody))
	small := d.node.Pay(d.deposit(alice, 9000))
	d.node.Mine(1)
	_, err := buildReturn(mistake)
	wantError(t, err, "a reorg could still undo")
	d.bury()
	_, err = buildReturn(minted)
	wantError(t, err, "not among the payments that can never mint")

	// A payout may spend the mistaken coin, but not what it was worth.
	d.redeemFinally(1, 100_000)
	early := d.built(buildReturn(mistake))
	d.payAndBurn(d.vault)
	r := d.wantBooksAgree()
	if r.Returnable != 250_000 || r.Surplus > 31_000 {
		t.Fatalf("the reserves are %+v", r)
	}
	wantError(t, d.inspect(early.PSBT), "no unspent coin")
	// A stranger's marker returns nothing.
	subject := pegtx.ReturnSubject(wire.OutPoint{Hash: mistake, Index: pegtx.MarkerIndex})
	d.node.Pay(wire.NewTxOut(1000, d.token.contract.Custody), wire.NewTxOut(0, d.token.contract.ChoreMarker(pegtx.Return, subject)))
	d.bury()

	for txid, paid := range map[chainhash.Hash]Amount{mistake: 250_000, small: 9000} {
		spend := d.built(buildReturn(txid))
		if spend.Returns.Amount+spend.Fee != paid {
			t.Errorf("a payment of %s is returned as %+v", paid, spend)
		}
		d.send(d.vault, spend, PurposeReturn)
		d.bury()
		_, err = buildReturn(txid)
		wantError(t, err, "has already returned")
	}
	left := d.list(d.ledger()).Refused
	if len(left) != 0 || d.wantBooksAgree().Returnable != 0 {
		t.Errorf("%+v are still listed", left)
	}

	d.mint(alice, d.deposit(alice, 50_000), d.deposit(alice, 60_000))
	d.redeemFinally(2, 50_000)
	rival := d.buildPayout()
	d.send(d.vault, d.built(d.ledger().BuildConsolidation(d.ctx, slowRate)), PurposeConsolidation)
	d.refusesPayout("redemption 2 waits until that is mined")
	d.send(d.vault, d.built(d.ledger().BuildConsolidation(d.ctx, PayoutOptions{Bump: true})), PurposeConsolidation)
	d.bury()
	wantError(t, d.inspect(rival.PSBT), "no unspent coin")
	d.payAndBurn(d.vault)
	r = d.wantBooksAgree()
	if r.Coins != 1 {
		t.Errorf("custody has %d coins", r.Coins)
	}
	wantStatement(d)
}

func wantStatement(d *desk) {
	rows, err := d.ledger().Statement(d.ctx, time.Time{}, time.Time{})
	check(d.t, err)
	kinds := map[string]int{}
	for _, row := range rows {
		kinds[row.Kind]++
	}
	want := map[string]int{
		"opening": 1, "deposit": 5, "deposit fee": 5, "mint": 5, "receipt": 2, "return": 2,
		"redemption": 2, "payout": 2, "burn": 2, "bitcoin fee": 4, "closing": 1,
	}
	if !maps.Equal(kinds, want) {
		d.t.Fatalf("the statement has %v, want %v", kinds, want)
	}
	middle := rows[len(rows)/2].Time
	before, err := d.ledger().Statement(d.ctx, time.Time{}, middle)
	check(d.t, err)
	after, err := d.ledger().Statement(d.ctx, middle, time.Time{})
	check(d.t, err)
	closing := before[len(before)-1]
	if len(before)+len(after) != len(rows)+2 || closing.Reserves != after[0].Reserves || closing.Supply != after[0].Supply {
		d.t.Fatalf("one period closes with %+v, and the next opens with %+v", closing, after[0])
	}
}
