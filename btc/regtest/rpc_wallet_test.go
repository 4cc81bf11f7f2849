package regtest_test

import (
	"fmt"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
)

type listedCoin struct {
	TxID          chainhash.Hash
	Vout          uint32
	Amount        float64
	Confirmations int
}

func TestSendSpendsTheChosenInputsOrRefuses(t *testing.T) {
	node := newNode(t)
	server := newServer(t, node)
	coins, _ := call[[]listedCoin](server, "listunspent", `[]`)
	address, _ := call[string](server, "getnewaddress", `[]`)
	chosen := fmt.Sprintf(`"inputs":[{"txid":"%s","vout":%d}]`, coins[5].TxID, coins[5].Vout)
	send := func(bitcoins float64, options string) (chainhash.Hash, int) {
		result, code := call[struct{ TxID chainhash.Hash }](server, "send",
			fmt.Sprintf(`[{%q:%v},null,"unset",2,{%s}]`, address, bitcoins, options))
		return result.TxID, code
	}
	for options, want := range map[string]int{
		chosen: -6, // It alone is too little.
		fmt.Sprintf(`"inputs":[{"txid":"%s","vout":9}]`, coins[5].TxID): -4,
		`"inputs":"all"`:                  -3,
		`"subtract_fee_from_outputs":[0]`: -8,
		`"locktime":500`:                  -4,
	} {
		_, code := send(coins[5].Amount+1, options)
		if code != want {
			t.Errorf("%s: code %d, want %d", options, code, want)
		}
	}
	_, code := call[string](server, "sendtoaddress", fmt.Sprintf(`[%q,1,"","",true]`, address))
	if code != -8 {
		t.Errorf("subtracting the fee gives code %d", code)
	}

	txid, _ := send(coins[5].Amount+1, chosen+`,"add_inputs":true`)
	unmined, _ := call[[]listedCoin](server, "listunspent", `[0,0]`)
	if len(unmined) != 2 || unmined[0].TxID != txid {
		t.Errorf("got %+v", unmined)
	}
	must(node.Mine(1))
	tx := must(must(btc.ProveTx(t.Context(), node, txid, 111)).Transaction())
	if len(tx.TxIn) != 2 || tx.TxIn[0].PreviousOutPoint.Hash != coins[5].TxID || tx.TxIn[1].PreviousOutPoint.Hash != coins[0].TxID {
		t.Errorf("it spends %+v", tx.TxIn)
	}
}
