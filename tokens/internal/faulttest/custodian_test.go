package faulttest

import (
	"bytes"
	"context"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens"
)

// payer is the custodian's desk. It reads both chains through faulty endpoints, and signs whatever is built.
type payer struct {
	bitcoin *btc.Client
	token   *tokens.Token
	store   *store.Store
	ledger  *tokens.Ledger
	signed  []*wire.MsgTx
	// built has the PSBT of each spend that is no payout.
	built map[chainhash.Hash]string
}

func (s *system) newPayer() *payer {
	client := s.newEndpoint(s.Chain).dialEthereum()
	p := &payer{bitcoin: s.newEndpoint(s.btcServer).dialBitcoin(), store: must(store.OpenInMemory()), built: map[chainhash.Hash]string{}}
	s.onClose(func() error {
		client.Close()
		p.bitcoin.Close()
		return p.store.Close()
	})
	p.token = must(tokens.Attach(s.t.Context(), client, s.token.Address()))
	p.ledger = tokens.NewLedger(p.token, p.bitcoin, p.store)
	return p
}

// payOut finalizes the redemptions and pays them, which includes those of any payout that a reorg has
// dropped. Now and then the custodian has lost its store, or broadcasts an old payout again.
func (u *user) payOut() {
	loseStore, old := u.random.IntN(8) == 0, u.random.Int()
	if u.redemptions == 0 {
		return
	}
	check(u.Chain.Finalize())
	p := u.payer
	if loseStore {
		check(p.store.Close())
		p.store = must(store.OpenInMemory())
		p.ledger = tokens.NewLedger(p.token, p.bitcoin, p.store)
	}
	u.payFault = retried(u.buildAndSend)
	if len(p.signed) > 0 && old%2 == 0 {
		_, _ = u.node.Send(p.signed[old/2%len(p.signed)]) // The node refuses one that another has beaten.
	}
}

func (u *user) buildAndSend() error {
	payout, err := u.payer.ledger.BuildPayout(u.t.Context(), tokens.PayoutOptions{})
	if err != nil {
		return err
	}
	tx := u.sign(payout.PSBT)
	u.payer.signed, u.payouts[tx.TxHash()] = append(u.payer.signed, tx), 0
	for _, redemption := range payout.Redemptions {
		u.payouts[tx.TxHash()] += redemption.Amount
	}
	return u.broadcast(tx)
}

// broadcast goes through the second signer's checks.
func (u *user) broadcast(tx *wire.MsgTx) error {
	sent, err := u.payer.ledger.Broadcast(u.t.Context(), [][]byte{serialized(tx)}, tokens.InspectOptions{})
	if err == nil {
		u.sent[sent.Purpose] = append(u.sent[sent.Purpose], sent.TxID)
	}
	return err
}

func (u *user) payByMistake() {
	u.mistakes = append(u.mistakes, must(u.node.Pay(wire.NewTxOut(40_000, scriptOf(u.token.Terms().Custody)))))
}

// refundee gives each mistake an address of its own, so that its returns can be counted.
func refundee(number int) string { return payee(255 - number) }

// doChore consolidates, or returns a mistake whether or not that has been returned.
func (u *user) doChore() {
	number := u.random.IntN(len(u.mistakes) + 1)
	if number < len(u.mistakes) {
		u.giveBack(number)
	} else {
		u.consolidate()
	}
}

func (u *user) consolidate() {
	u.chore(u.payer.ledger.BuildConsolidation)
}

func (u *user) giveBack(number int) {
	u.chore(func(ctx context.Context, options tokens.PayoutOptions) (tokens.UnsignedPayout, error) {
		_ = u.payer.ledger.CatchUp(ctx, nil) // As the command does. Without it, a payment may not be refused yet.
		return u.payer.ledger.BuildReturn(ctx, u.mistakes[number], nil, refundee(number), options)
	})
}

// chore signs whatever is built, and may keep that back.
func (u *user) chore(build func(context.Context, tokens.PayoutOptions) (tokens.UnsignedPayout, error)) {
	keepBack := u.random.IntN(4) == 0
	var spend tokens.UnsignedPayout
	u.choreFault = retried(func() (err error) {
		spend, err = build(u.t.Context(), tokens.PayoutOptions{})
		return err
	})
	if u.choreFault != nil {
		return
	}
	tx := u.sign(spend.PSBT)
	u.payer.signed, u.payer.built[tx.TxHash()] = append(u.payer.signed, tx), spend.PSBT
	if !keepBack {
		u.choreFault = retried(func() error { return u.broadcast(tx) })
	}
}

// retried tries again after a node's hiccup, as a person would. Few commands get through a bad network at once.
func retried(try func() error) (err error) {
	for range 4 {
		if err = try(); !relay.Passing(err) {
			break
		}
	}
	return err
}

// sign uses whichever keys the PSBT is for.
func (u *user) sign(encoded string) *wire.MsgTx {
	tx, err := u.custodian.Sign(encoded)
	if err != nil && u.nextKeys != nil {
		tx, err = u.nextKeys.Sign(encoded)
	}
	return must(tx, err)
}

func serialized(tx *wire.MsgTx) []byte {
	var raw bytes.Buffer
	check(tx.Serialize(&raw))
	return raw.Bytes()
}

func (u *user) spendCounts() map[tokens.Purpose]int {
	counts := map[tokens.Purpose]int{}
	for purpose, txids := range u.sent {
		counts[purpose] = len(txids)
	}
	return counts
}
