package faulttest

import (
	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/tokenbind"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens"
)

// withLedger gives the custodian a sound network and, every time, an empty store.
func (u *user) withLedger(use func(*tokens.Ledger)) {
	bitcoin := must(btc.Dial(btc.Config{URLs: []string{u.btcURL}}))
	defer bitcoin.Close()
	db := must(store.OpenInMemory())
	defer db.Close()
	use(tokens.NewLedger(u.token, bitcoin, db))
}

// payOut pays what is payable, which includes the redemptions of any payout that a reorg has dropped.
func (u *user) payOut() {
	u.withLedger(func(ledger *tokens.Ledger) {
		payout := must(ledger.BuildPayout(u.t.Context(), tokens.PayoutOptions{}))
		var total tokens.Amount
		for _, redemption := range payout.Redemptions {
			total += redemption.Amount
		}
		u.payouts[must(u.node.Send(must(u.custodian.Sign(payout.PSBT))))] = total
	})
}

// audit fails unless the reserves cover the supply, and nothing was paid or minted twice.
func (u *user) audit() {
	u.withLedger(func(ledger *tokens.Ledger) {
		if r := must(ledger.Reserves(u.t.Context())); r.Held < r.Supply || r.Shortfall > 0 || len(r.Findings) > 0 {
			u.t.Errorf("the reserves are %+v", r)
		}
	})
	minted := map[chainhash.Hash]bool{}
	for _, log := range u.logsOf(u.token.Address()) {
		if mint, err := tokenbind.NewPeggedToken().UnpackMintedEvent(&log); err == nil {
			if minted[mint.Txid] {
				u.t.Errorf("deposit %s was minted twice", chainhash.Hash(mint.Txid))
			}
			minted[mint.Txid] = true
		}
	}
	if len(minted) == 0 {
		u.t.Error("nothing was minted")
	}
}
