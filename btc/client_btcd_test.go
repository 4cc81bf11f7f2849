package btc_test

import (
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest/btcdtest"
	"github.com/grubrelay/grubrelay/contracts/testenv"
)

func TestRealBtcd(t *testing.T) {
	for name, flags := range map[string][]string{"with an index": {"--txindex"}, "without": nil} {
		t.Run(name, func(t *testing.T) {
			node, ctx := btcdtest.Start(t, testenv.Tool(t, "btcd"), flags...), t.Context()
			client := dial(t, btc.Config{URLs: []string{node.LimitedURL}, CACert: node.CertFile})
			txid := node.Pay(wire.NewTxOut(50_000, append([]byte{0, 20}, make([]byte, 20)...)))
			_, err := btc.FindTx(ctx, client, txid, 5)
			wantError(t, err, btc.ErrUnconfirmed, "wait until it is mined")

			mined := node.Mine(3)
			state := must(btc.Anchor(ctx, client, 0))
			for _, h := range must(client.Headers(ctx, 1, 1000)) {
				state = must(must(client.Network(ctx)).Next(state, h, time.Now()))
			}
			for _, user := range []*btc.Client{client, dial(t, node.Config())} {
				info := must(user.Info(ctx))
				if info.Height != 113 || info.Hash != mined[2] || state.Hash != mined[2] {
					t.Errorf("info %+v, headers end at %s, want %s", info, state.Hash, mined[2])
				}
			}
			proof := must(btc.ProveTx(ctx, client, txid, must(btc.FindTx(ctx, client, txid, 5))))
			if proof.Header.Hash() != mined[0] {
				t.Errorf("the payment is in block %s, want %s", proof.Header.Hash(), mined[0])
			}
			_, err = btc.FindTx(ctx, client, chainhash.Hash{1}, 5)
			wantError(t, err, btc.ErrNotFound, "in the last 5 blocks")
			_, err = client.Block(ctx, chainhash.Hash{1})
			wantError(t, err, btc.ErrNotFound, "not found")

			node.Invalidate(mined[1])
			fork := node.Mine(1)
			if must(client.Headers(ctx, 112, 5))[0].Hash() != fork[0] {
				t.Error("the reorg is not followed")
			}
			wantTip(t, client, 112)

			wantError(t, tipError(t, dialURLs(t, node.URL)), nil, "certificate path")
			wantError(t, tipError(t, dialURLs(t, strings.Replace(node.URL, "https", "http", 1))), nil, "https://")
			stranger := dial(t, btc.Config{URLs: []string{strings.Replace(node.URL, "@", "x@", 1)}, CACert: node.CertFile})
			wantError(t, tipError(t, stranger), btc.ErrAuth, "password")
		})
	}
}
