package tokens

import (
	"context"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/tokens/internal/blockscan"
)

func (w *world) watch(ledger *Ledger, accounts ...common.Address) {
	w.t.Helper()
	for _, account := range accounts {
		_, err := ledger.Watch(w.ctx, account)
		check(w.t, err)
	}
}

func TestTheKeeperMintsPlainPaymentsForHoldersWithoutEther(t *testing.T) {
	w := addressWorld(t, "never", Terms{})
	first, second, late := common.Address{1}, common.Address{2}, common.Address{3}
	ledger := w.newLedger(t)
	w.watch(ledger, first, second)
	w.keep(ledger, "never", w.completing())
	withdrawal := w.confirm(w.pay(second, 50_000), w.pay(late, 60_000), w.pay(first, 70_000), w.pay(first, 5000), w.pay(second, 20*Bitcoin))
	w.wantBalance(first, 60_000)
	w.wantSupply(DefaultMintLimit)
	listing, err := ledger.ListAccount(w.ctx, second, 10)
	check(t, err)
	if len(listing.Deposits) != 2 || listing.Deposits[1].State != StateDelayed ||
		*listing.Deposits[1].Output != 4 || len(listing.Refused) != 0 {
		t.Fatalf("the account's listing is %+v", listing)
	}
	w.wantPayment(w.list(ledger).Refused, withdrawal, StateRefused, "deposit fee")
	head, err := w.token.contract.Latest(w.ctx)
	check(t, err)
	outputs, err := ledger.mints.Outputs(w.ctx, head)
	check(t, err)
	if len(outputs) != 3 || Amount(outputs[2].Delayed) != 2*Bitcoin+90_000 {
		t.Errorf("the minted outputs are %+v", outputs)
	}

	// An account that asks after it was paid is found, and the rest of the large deposit follows.
	w.watch(ledger, late)
	w.pass(24 * time.Hour)
	w.later()
	w.wantBalance(late, 50_000)
	w.wantBalance(second, 20*Bitcoin+30_000)
	check(t, w.Chain.Finalize())
	w.later()
	entries, proofs := waiting(t, ledger), savedProofCount(t, ledger)
	if entries+proofs != 0 {
		t.Errorf("%d entries and %d proofs are left", entries, proofs)
	}

	// A new store learns the recipients from the token's logs.
	fresh := w.newLedger(t)
	w.keep(fresh, "never", w.completing())
	w.confirm(w.pay(first, 50_000))
	w.wantBalance(first, 100_000)
	head, err = w.token.contract.Latest(w.ctx)
	check(t, err)
	if outputs, err := fresh.mints.Outputs(w.ctx, head); err != nil ||
		len(outputs) != 5 || outputs[1].Index != 2 || outputs[1].Value != 70_000 {
		t.Errorf("the minted outputs are %+v (%v)", outputs, err)
	}
}

func TestTheRelayServesTheKeepersProofOfAPrunedBlock(t *testing.T) {
	w := addressWorld(t, "never", Terms{})
	ledger := w.newLedger(t)
	w.watch(ledger, w.account(alice))
	w.keep(ledger, "never", KeeperConfig{})
	deposit := w.confirm(w.pay(w.account(alice), 50_000))
	w.btc.prune(deposit.height)
	w.must(w.mintFor(w.account(alice), mined{txid: deposit.txid}))
	w.wantSupply(40_000)
}

func TestAWaitRefusesAHopelessPaymentAndFollowsOrNamesAReplacement(t *testing.T) {
	w := addressWorld(t, "never", Terms{})
	fetch := Fetch{Prover: w.Relay, Bitcoin: w.Bitcoin, Wait: func(reason string) { t.Fatalf("it waits for %s", reason) }}
	_, err := w.token.MintTx(w.ctx, w.Chain.Sender(alice), w.mine(w.pay(w.account(alice), 5000)).txid, fetch)
	refused(t, err, "BelowDepositFee")

	old, bumped := w.btc.tx(w.pay(w.account(alice), 50_000)), w.btc.tx(w.pay(w.account(alice), 49_000))
	bumped.TxIn = old.TxIn
	w.mineTx(old)
	replaced := false
	fetch.Wait = func(string) {
		if !replaced {
			replaced = true
			w.btc.reorg(1)
			w.mineTx(bumped)
			w.advance(DefaultConfirmations)
			_, err := w.token.MintTx(w.ctx, w.Chain.Sender(alice), old.TxHash(), Fetch{Prover: w.Relay, Bitcoin: w.Bitcoin})
			if err == nil || !strings.Contains(err.Error(), bumped.TxHash().String()) {
				t.Errorf("the old id gives %v", err)
			}
		}
	}
	outcome := w.must(w.token.MintTx(w.ctx, w.Chain.Sender(alice), old.TxHash(), fetch))
	if outcome.TxID != bumped.TxHash() {
		t.Errorf("minted %s", outcome.TxID)
	}
}

// countingSource counts the fetches of each block.
type countingSource struct {
	*btc.Client
	fetches map[chainhash.Hash]int
}

func (s countingSource) Block(ctx context.Context, hash chainhash.Hash) (*wire.MsgBlock, error) {
	s.fetches[hash]++
	return s.Client.Block(ctx, hash)
}

func TestAKeeperFetchesEachBlockOnce(t *testing.T) {
	t.Parallel()
	w, node := startEmbeddedCustody(t)
	source := countingSource{w.Bitcoin.(*btc.Client), map[chainhash.Hash]int{}}
	node.Pay(w.deposit(alice, 50_000)...)
	node.Mine(2*blockscan.Batch + 1)
	w.sync()
	w.Bitcoin = source
	ledger := w.newLedger(t)
	w.keep(ledger, "lookahead", KeeperConfig{})
	w.sync()
	node.Pay(w.deposit(alice, 70_000)...)
	for range 3 {
		node.Mine(1)
		w.sync()
	}
	reserves, err := ledger.Reserves(w.ctx)
	check(t, err)
	if reserves.Held != 120_000 || len(source.fetches) < 2*blockscan.Batch+4 {
		t.Fatalf("%d blocks show %+v", len(source.fetches), reserves)
	}
	for hash, count := range source.fetches {
		if count > 1 {
			t.Errorf("block %s was fetched %d times", hash, count)
		}
	}
}
