package faulttest

import (
	"bytes"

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
}

func (s *system) newPayer() *payer {
	client := s.newEndpoint(s.Chain).dialEthereum()
	p := &payer{bitcoin: s.newEndpoint(s.btcServer).dialBitcoin(), store: must(store.OpenInMemory())}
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
	u.payFault = u.buildAndSend()
	if relay.Passing(u.payFault) {
		u.payFault = u.buildAndSend()
	}
	if len(p.signed) > 0 && old%2 == 0 {
		_, _ = u.node.Send(p.signed[old/2%len(p.signed)]) // The node refuses one that another has beaten.
	}
}

func (u *user) buildAndSend() error {
	payout, err := u.payer.ledger.BuildPayout(u.t.Context(), tokens.PayoutOptions{})
	if err != nil {
		return err
	}
	tx := must(u.custodian.Sign(payout.PSBT))
	u.payer.signed, u.payouts[tx.TxHash()] = append(u.payer.signed, tx), 0
	for _, redemption := range payout.Redemptions {
		u.payouts[tx.TxHash()] += redemption.Amount
	}
	return u.broadcast(tx)
}

// broadcast goes through the second signer's checks.
func (u *user) broadcast(tx *wire.MsgTx) error {
	var signed bytes.Buffer
	check(tx.Serialize(&signed))
	_, err := u.payer.ledger.Broadcast(u.t.Context(), [][]byte{signed.Bytes()}, tokens.InspectOptions{})
	return err
}

func (u *user) payByMistake() {
	u.mistakes = append(u.mistakes, must(u.node.Pay(wire.NewTxOut(40_000, scriptOf(u.token.Terms().Custody)))))
}

// refundee gives each mistake an address of its own, so that its returns can be counted.
func refundee(number int) string { return payee(255 - number) }

// doChore consolidates, or returns a mistake whether or not that has been returned. It signs whatever is built, and may keep that back.
func (u *user) doChore() {
	ctx, p := u.t.Context(), u.payer
	number, keepBack := u.random.IntN(len(u.mistakes)+1), u.random.IntN(3) == 0
	var spend tokens.UnsignedPayout
	var err error
	if number < len(u.mistakes) {
		spend, err = p.ledger.BuildReturn(ctx, u.mistakes[number], nil, refundee(number), tokens.PayoutOptions{})
	} else {
		spend, err = p.ledger.BuildConsolidation(ctx, tokens.PayoutOptions{})
	}
	if err != nil {
		return
	}
	tx := must(u.custodian.Sign(spend.PSBT))
	p.signed = append(p.signed, tx)
	if !keepBack && u.broadcast(tx) == nil {
		u.t.Log("a chore is sent, with the return", spend.Returns)
	}
}
