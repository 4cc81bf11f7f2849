package eth_test

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/internal/testcontract"
	"github.com/grubrelay/grubrelay/internal/rolluptest"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func noise(size int) eth.Tx {
	data := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{1}).Read(data)
	return eth.Tx{To: new(common.HexToAddress("0x9d3f5a1c77e2b8046c1fa35be90d47c28a6b13f5")), Data: data}
}

func ratio(a, b *big.Int) float64 {
	value, _ := new(big.Rat).SetFrac(a, b).Float64()
	return value
}

// wantWholePrices sends transactions, and holds each figure of the fee model against the account's balance.
func wantWholePrices(t *testing.T, client *eth.Client, signer *eth.Signer, stack eth.Stack, leastDataPrice float64) {
	t.Helper()
	ctx, sender := t.Context(), eth.NewSender(client, signer, eth.SenderConfig{PollInterval: 10 * time.Millisecond})
	first := must(client.Balance(ctx, sender.Address()))
	prices := must(client.Prices(ctx))
	if prices.Stack != stack || prices.Schedule != eth.Osaka || prices.DataPrice() < leastDataPrice {
		t.Errorf("the prices are %+v, with data at %v", prices, prices.DataPrice())
	}
	for _, tx := range []eth.Tx{noise(0), noise(100), noise(5000), {Data: testcontract.Code()}} {
		before, quote := must(client.Balance(ctx, sender.Address())), must(client.Quote(ctx, sender.Address(), tx))
		receipt := mustSend(t, sender, tx)
		paid := before.Sub(before, must(client.Balance(ctx, sender.Address())))
		if client.Paid(receipt).Cmp(paid) != 0 || math.Abs(ratio(quote.Fee, paid)-1) > 0.05 {
			t.Errorf("%d bytes: quoted %s and reported %s, but %s was paid", len(tx.Data), quote.Fee, client.Paid(receipt), paid)
		}
		floor := params.TxGas + eth.Osaka.FloorByte*uint64(len(tx.Data))
		cost := prices.Cost(floor, len(tx.Data))
		if tx.To != nil && math.Abs(ratio(cost, paid)-1) > 0.05 {
			t.Errorf("%d bytes: the model gives %s, but %s was paid", len(tx.Data), cost, paid)
		}
	}
	paid := first.Sub(first, must(client.Balance(ctx, sender.Address())))
	if sender.Spent().Fee.Cmp(paid) != 0 {
		t.Errorf("spent %s, but the balance fell by %s", sender.Spent().Fee, paid)
	}
}

func TestWholePricesOnEthereum(t *testing.T) {
	w := newWorld(t)
	wantWholePrices(t, w.client, w.Signer(0), eth.Ethereum, 0)
}

func TestWholePricesOnArbitrum(t *testing.T) {
	w := newWorld(t)
	arbitrum := rolluptest.StartArbitrum(t, w.Chain, 200)
	wantWholePrices(t, dial(t, eth.Config{URLs: []string{arbitrum.URL}}), w.Signer(0), eth.Arbitrum, 199)
}

func TestTheOPStack(t *testing.T) {
	ctx, signer := t.Context(), eth.NewSigner(must(crypto.GenerateKey()))
	chain := rolluptest.StartOPGeth(t, testenv.Tool(t, "opgeth"), signer.Address())
	client := dial(t, eth.Config{URLs: []string{chain.URL}})
	wantWholePrices(t, client, signer, eth.OPStack, 10)

	// The fee for data counts towards the ceiling and the balance.
	chain.SetL1BaseFee(100 * params.GWei)
	_, err := eth.NewSender(client, signer, eth.SenderConfig{MaxFeePerGas: big.NewInt(params.GWei / 100)}).Send(ctx, noise(5000))
	wantError(t, err, eth.ErrUnavailable, "fee for data", "fee ceiling")
	poor := eth.NewSender(client, eth.NewSigner(must(crypto.GenerateKey())), eth.SenderConfig{})
	half := new(big.Int).Rsh(must(client.Quote(ctx, signer.Address(), noise(5000))).Fee, 1)
	mustSend(t, eth.NewSender(client, signer, eth.SenderConfig{}), eth.Tx{To: new(poor.Address()), Value: half})
	for _, priority := range []eth.Priority{eth.Normal, eth.Urgent} {
		_, err = poor.Send(eth.WithPriority(ctx, priority), noise(5000))
		wantError(t, err, eth.ErrUnfunded)
	}
}

func TestTheOperatorsFeeChangesItsUnitWithJovian(t *testing.T) {
	w := newWorld(t)
	for jovian, operator := range map[string]int64{"": 21_000 * 3000 / 1_000_000, `"daFootprintGasScalar":"0x190",`: 21_000 * 3000 * 100} {
		w.gateway.on(getReceipt, func(c call) string {
			fees := fmt.Sprintf(`"l1Fee":"0x64","operatorFeeScalar":"%#x","operatorFeeConstant":"0x5",%s`, 3000, jovian)
			return strings.Replace(c.pass(), `"status"`, fees+`"status"`, 1)
		})
		receipt := mustSend(t, w.sender(eth.SenderConfig{}), noise(0))
		paid, want := w.client.Paid(receipt), 21_000*receipt.EffectiveGasPrice.Int64()+100+5+operator
		if paid.Int64() != want {
			t.Errorf("paid %s, want %d", paid, want)
		}
	}
}

func TestArbitrumsBlocksAreNotThoseThatContractsSee(t *testing.T) {
	w := newWorld(t)
	w.emit(1)
	seen := w.head().Number
	w.emit(2, 3)
	client := dial(t, eth.Config{URLs: []string{rolluptest.StartArbitrum(t, w.Chain, 0).URL}})
	first := must(client.FirstBlockAt(t.Context(), seen))
	update := must(client.Follow(t.Context(), eth.Filter{}, eth.CursorAt(first)))
	if first != seen+rolluptest.ArbitrumOffset || len(update.Logs) != 3 || must(w.client.FirstBlockAt(t.Context(), seen)) != seen {
		t.Errorf("block.number %d is block %d, from which there are %d logs", seen, first, len(update.Logs))
	}
	early := must(client.IsFinal(t.Context(), seen))
	check(t, w.Finalize())
	late := must(client.IsFinal(t.Context(), seen))
	if early || !late {
		t.Errorf("final before finality: %t, and after: %t", early, late)
	}
}

func TestArbitrumsRefusalIsFinalAndTheNextTryIsPricedAnew(t *testing.T) {
	w := newWorld(t)
	arbitrum := rolluptest.StartArbitrum(t, w.Chain, 10)
	w.gateway = newGateway(t, arbitrum.URL)
	w.client = dial(t, eth.Config{URLs: []string{w.gateway.url}})
	w.gateway.onFirst(1, sendRaw, func(c call) string {
		arbitrum.SetDataPrice(5000)
		return c.pass()
	})
	sender := w.sender(eth.SenderConfig{BumpAfter: time.Minute})
	_, err := sender.Send(t.Context(), w.add(1))
	wantError(t, err, eth.ErrUnavailable, "intrinsic gas too low")
	mustSend(t, sender, w.add(1))
	w.wantSum(1)
	if len(w.gateway.attempts()) != 2 {
		t.Errorf("it took %d attempts", len(w.gateway.attempts()))
	}
	arbitrum.SetDataPrice(0)
	_, err = sender.Send(t.Context(), noise(100_000))
	wantError(t, err, eth.ErrTooLarge)
}

func TestOnArbitrumOneFaultDoesNotEndATransactionThatMustHappenOnce(t *testing.T) {
	w := newWorld(t)
	w.gateway = newGateway(t, rolluptest.StartArbitrum(t, w.Chain, 10).URL)
	w.client = dial(t, eth.Config{URLs: []string{w.gateway.url}})
	w.gateway.onFirst(2, sendRaw, always(refusal(-32000, "the sequencer's reply was lost")))
	once := w.add(1)
	once.Once = true
	mustSend(t, w.sender(eth.SenderConfig{BumpAfter: time.Minute}), once)
	w.wantSum(1)
}
