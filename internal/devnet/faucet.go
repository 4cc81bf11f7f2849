package devnet

import (
	"fmt"
	"math/big"
	"net/http"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens"
)

const faucetAmount = tokens.Bitcoin / 10

// Faucet pays a form's Bitcoin address, and gives its account Ether for gas.
type Faucet struct {
	Bitcoin *Bitcoin
	Sender  *eth.Sender
}

func (f Faucet) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	script, err := tokens.ParseAddress(r.PostFormValue("address"), btc.Regtest)
	if err != nil || !common.IsHexAddress(r.PostFormValue("account")) {
		http.Error(w, "give a regtest address and an Ethereum account", http.StatusBadRequest)
		return
	}
	_, err = f.Sender.Send(r.Context(), eth.Tx{To: new(common.HexToAddress(r.PostFormValue("account"))), Value: big.NewInt(params.Ether)})
	if err == nil {
		_, err = f.Bitcoin.Node.Pay(wire.NewTxOut(int64(faucetAmount), script))
	}
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	fmt.Fprintln(w, "The faucet sent 0.1 BTC, and 1 Ether for gas.")
}
