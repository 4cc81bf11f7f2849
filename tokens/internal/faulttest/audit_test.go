package faulttest

import (
	"bytes"
	"maps"
	"slices"
	"time"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/tokenbind"
	"github.com/grubrelay/grubrelay/contracts/walletbind"
	"github.com/grubrelay/grubrelay/tokens"
)

var tokenBinding, walletBinding = tokenbind.NewPeggedToken(), walletbind.NewWalletToken()

// readBlocks returns custody's coins, and how often each script was paid.
func (u *user) readBlocks() (coins map[wire.OutPoint]tokens.Amount, payments map[string]int) {
	ctx := u.t.Context()
	custody := slices.Concat(u.addresses[userAccount], u.addresses[otherAccount], [][]byte{scriptOf(u.token.Terms().Custody)})
	if u.book != nil {
		custody = append(custody, scriptOf(u.controls().Custody))
	}
	coins, payments = map[wire.OutPoint]tokens.Amount{}, map[string]int{}
	for _, header := range must(u.node.Headers(ctx, u.Contract.Anchor.Height, int(u.tip()))) {
		for _, tx := range must(u.node.Block(ctx, header.Hash())).Transactions {
			for _, in := range tx.TxIn {
				delete(coins, in.PreviousOutPoint)
			}
			for i, out := range tx.TxOut {
				payments[string(out.PkScript)]++
				if slices.ContainsFunc(custody, func(script []byte) bool { return bytes.Equal(script, out.PkScript) }) {
					coins[wire.OutPoint{Hash: tx.TxHash(), Index: uint32(i)}] = tokens.Amount(out.Value)
				}
			}
		}
	}
	return coins, payments
}

// auditKeepersFees wants one fee for each output that was minted, however often a reorg had it minted again.
func (u *user) auditKeepersFees() {
	var due, earned tokens.Amount
	for _, log := range u.logsOf(u.token.Address()) {
		if _, err := walletBinding.UnpackDepositedEvent(&log); err == nil {
			due += keeperFee
		}
	}
	for _, r := range u.relayers {
		earned += must(u.token.Balance(u.t.Context(), u.Chain.Signer(r.account).Address()))
	}
	if earned != due || due == 0 {
		u.t.Errorf("the keepers have earned %s, want %s", earned, due)
	}
}

// audit fails unless the reserves cover the supply, and nothing was paid or minted twice.
// It reads the blocks and the logs itself, and then holds the ledger to the same sum.
func (u *user) audit() {
	ctx := u.t.Context()
	coins, payments := u.readBlocks()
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

	if u.book != nil {
		u.auditKeepersFees()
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
