package faulttest

import (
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
	if u.payFault = u.buildAndSend(); relay.Passing(u.payFault) {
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
	_, err = u.node.Send(tx)
	return err
}
