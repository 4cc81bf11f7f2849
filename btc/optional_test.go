package btc_test

import (
	"errors"
	"fmt"
	"net/http"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/eth/faultproxy"
)

func TestOptionalMethodsAreDoneWithoutHoweverTheyAreRefused(t *testing.T) {
	node := must(regtest.NewNode())
	defer node.Close()
	rpc, ctx := rpcOf(t, node), t.Context()
	_, tip, _ := node.Tip(ctx)
	coinbase := must(node.Block(ctx, tip)).Transactions[0].TxHash()
	for seed := range uint64(14) {
		proxy := must(faultproxy.StartBefore(rpc, seed, faultproxy.Faults{Limits: faultproxy.Limits{Plain: true}}))
		client := dialURLs(t, proxy.URL())
		if must(client.Info(ctx)).Hash != tip || must(client.FeeRate(ctx, 6)) != 0 || must(btc.FindTx(ctx, client, coinbase, 2)) != 110 {
			t.Errorf("seed %d: a fallback is wrong", seed)
		}
		_, searchErr := client.FindCoins(ctx, []byte{0x51})
		_, mempoolErr := client.Mempool(ctx)
		_, txsErr := client.MempoolTxs(ctx, []chainhash.Hash{coinbase})
		for _, err := range []error{searchErr, mempoolErr, txsErr} {
			if !errors.Is(err, errors.ErrUnsupported) || errors.Is(err, btc.ErrUnavailable) {
				t.Errorf("seed %d: %v", seed, err)
			}
		}
		must(dialURLs(t, proxy.URL(), rpc.URL()).Mempool(ctx))
		_ = proxy.Close()
	}
}

func TestALimitIsNotTakenForAMissingFeeEstimate(t *testing.T) {
	rpc := rpcOf(t, madeUpChain(btc.Regtest, 3, 0))
	var refusals atomic.Int32
	client := dialURLs(t, serve(t, func(w http.ResponseWriter, r *http.Request) {
		method := peek(r)[0].Method
		switch {
		case slices.Contains([]string{"estimatesmartfee", "estimatefee", "getblockcount"}, method) && refusals.Add(-1) >= 0:
			fmt.Fprint(w, `{"error":{"code":-7,"message":"easy now"},"id":1}`)
		case method == "estimatesmartfee":
			fmt.Fprint(w, `{"result":{"feerate":0.0002},"id":1}`)
		default:
			rpc.ServeHTTP(w, r)
		}
	}))
	refusals.Store(1000)
	_, err := client.FeeRate(t.Context(), 6)
	wantError(t, err, btc.ErrUnavailable, "easy now")
	refusals.Store(1)
	rate := must(client.FeeRate(t.Context(), 6))
	if rate != 20_000 {
		t.Errorf("after one refusal the rate is %d", rate)
	}
}
