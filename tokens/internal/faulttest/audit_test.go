package faulttest

import (
	"maps"
	"slices"
	"time"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/tokenbind"
	"github.com/grubrelay/grubrelay/tokens"
)

var tokenBinding = tokenbind.NewPeggedToken()

// audit fails unless the reserves cover the supply, and nothing was paid or minted twice.
// It reads the blocks and the logs itself, and then holds the ledger to the same sum.
func (u *user) audit() {
	ctx := u.t.Context()
	custody := []string{string(scriptOf(u.token.Terms().Custody)), string(u.depositScript(userAccount)), string(u.depositScript(otherAccount))}
	coins, payments := map[wire.OutPoint]tokens.Amount{}, map[string]int{}
	for _, header := range must(u.node.Headers(ctx, u.Contract.Anchor.Height, int(u.tip()))) {
		for _, tx := range must(u.node.Block(ctx, header.Hash())).Transactions {
			for _, in := range tx.TxIn {
				delete(coins, in.PreviousOutPoint)
			}
			for i, out := range tx.TxOut {
				payments[string(out.PkScript)]++
				if slices.Contains(custody, string(out.PkScript)) {
					coins[wire.OutPoint{Hash: tx.TxHash(), Index: uint32(i)}] = tokens.Amount(out.Value)
				}
			}
		}
	}
	var held tokens.Amount
	for _, value := range coins {
		held += value
	}
	supply := must(u.token.Supply(ctx))
	if held < supply {
		u.t.Errorf("custody holds %s against a supply of %s", held, supply)
	}
	for i := range u.redemptions {
		count := payments[string(scriptOf(payee(i)))]
		if count > 1 {
			u.t.Errorf("the holder's redemption number %d was paid %d times", i+1, count)
		}
	}

	for i := range u.mistakes {
		count := payments[string(scriptOf(refundee(i)))]
		if count > 1 {
			u.t.Errorf("a mistaken payment was returned %d times", count)
		}
	}

	minted, deposited := map[credit]tokens.Amount{}, maps.Clone(u.deposits)
	for _, log := range u.logsOf(u.token.Address()) {
		if mint, err := tokenBinding.UnpackMintedEvent(&log); err == nil {
			minted[credit{mint.Txid, mint.Recipient}] += tokens.Amount(mint.Amount.Uint64())
		}
	}
	maps.DeleteFunc(deposited, func(c credit, _ tokens.Amount) bool { return !u.isMined(c.txid) })
	if !maps.Equal(minted, deposited) {
		u.t.Errorf("minted %v for the deposits %v", minted, deposited)
	}

	bitcoin := must(btc.Dial(btc.Config{URLs: []string{u.btcServer.URL()}}))
	defer bitcoin.Close()
	r := must(tokens.NewLedger(u.token, bitcoin, u.payer.store).Reserves(ctx))
	if r.Held != held || r.Shortfall > 0 || len(r.Findings) > 0 {
		u.t.Errorf("custody holds %s, and the ledger says %+v", held, r)
	}
	rows := must(tokens.NewLedger(u.token, bitcoin, u.payer.store).Statement(ctx, time.Time{}, time.Time{}))
	closing := rows[len(rows)-1]
	if closing.Reserves != int64(held) || closing.Supply != int64(u.minted()-u.paid()) {
		u.t.Errorf("custody holds %s, and the statement closes with %+v", held, closing)
	}
}
