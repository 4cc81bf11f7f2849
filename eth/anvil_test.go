package eth_test

import (
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/internal/testcontract"
)

func TestAnvil(t *testing.T) {
	address := testenv.StartAnvil(t)
	anvil := func(method, params string) string {
		return post("http://"+address, []byte(`{"jsonrpc":"2.0","id":1,"method":"`+method+`","params":[`+params+`]}`))
	}
	for _, scheme := range []string{"http", "ws"} {
		t.Run(scheme, func(t *testing.T) {
			key, err := crypto.GenerateKey()
			check(t, err)
			w := &world{t: t, client: dial(t, eth.Config{URLs: []string{scheme + "://" + address}})}
			sender := eth.NewSender(w.client, eth.NewSigner(key), eth.SenderConfig{})
			_, err = sender.Send(t.Context(), eth.Tx{Data: testcontract.Code()})
			wantError(t, err, eth.ErrUnfunded)
			anvil("anvil_setBalance", `"`+sender.Address().Hex()+`","0xffffffffffffffff"`)
			w.contract = mustSend(t, sender, eth.Tx{Data: testcontract.Code()}).ContractAddress

			if schedule, err := w.client.Schedule(t.Context()); schedule != eth.Osaka || err != nil {
				t.Errorf("schedule is %v, %v", schedule, err)
			}
			_, err = w.client.Finalized(t.Context())
			check(t, err)
			_, err = sender.Send(t.Context(), w.tx(testcontract.Revert([]byte("no"))))
			data := wantRevert(t, err).Data
			if !slices.Equal(data, []byte("no")) {
				t.Errorf("revert data is %q", data)
			}
			for _, gas := range []uint64{params.MaxTxGas, 100_000_000} {
				_, err = sender.Send(t.Context(), w.tx(testcontract.Burn(gas)))
				wantError(t, err, eth.ErrTooLarge)
			}

			f := w.follower()
			mustSend(t, sender, w.add(1))
			anvil("anvil_mine", "70")
			mustSend(t, sender, w.add(2))
			f.catchUp(1, 2)
			anvil("anvil_reorg", "1,[]")
			f.catchUp(1)
			_, err = sender.Resume(t.Context())
			check(t, err)
			f.catchUp(1, 2)
		})
	}
}
