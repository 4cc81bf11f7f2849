package regtest

import (
	"context"
	"encoding/hex"
	"encoding/json"
	"errors"
	"maps"
	"math"
	"slices"

	"github.com/btcsuite/btcd/btcjson"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc/regtest/internal/wallet"
)

// takenOptions are those of send that the node honours, and those that concern only the fee, which is fixed.
var takenOptions = []string{"inputs", "add_inputs", "locktime", "conf_target", "estimate_mode", "fee_rate", "replaceable"}

type sendOptions struct {
	Inputs []struct {
		TxID     chainhash.Hash `json:"txid"`
		Index    uint32         `json:"vout"`
		Sequence *uint32        `json:"sequence"`
	} `json:"inputs"`
	AddInputs bool   `json:"add_inputs"`
	LockTime  uint32 `json:"locktime"`
}

func (n *Node) sendToAddress(_ context.Context, args *arguments) (any, error) {
	script := args.script(argument[string](args, 0))
	output := wire.NewTxOut(args.satoshis(argument[json.RawMessage](args, 1)), script)
	if args.verbose(4, false) {
		args.fail(btcjson.ErrRPCInvalidParameter, "This node does not take subtractfeefromamount")
	}
	return n.payChecked(args, wallet.Payment{Outputs: []*wire.TxOut{output}, AddInputs: true})
}

func (n *Node) sendOutputs(_ context.Context, args *arguments) (any, error) {
	options := args.sendOptions(4)
	payment := wallet.Payment{Outputs: args.outputs(0), LockTime: options.LockTime, AddInputs: options.AddInputs || len(options.Inputs) == 0}
	for _, input := range options.Inputs {
		payment.Inputs = append(payment.Inputs,
			wallet.Input{OutPoint: wire.OutPoint{Hash: input.TxID, Index: input.Index}, Sequence: input.Sequence})
	}
	txid, err := n.payChecked(args, payment)
	return struct {
		TxID     chainhash.Hash `json:"txid"`
		Complete bool           `json:"complete"`
	}{txid, true}, err
}

// sendOptions reads the object at position i. As in Core, each option may also be a named parameter.
func (a *arguments) sendOptions(i int) (options sendOptions) {
	given := map[string]json.RawMessage{}
	if a.has(i) {
		maps.Copy(given, argument[map[string]json.RawMessage](a, i))
	}
	maps.Copy(given, a.unlisted)
	for _, name := range slices.Sorted(maps.Keys(given)) {
		if !slices.Contains(takenOptions, name) {
			a.fail(btcjson.ErrRPCInvalidParameter, "This node does not take the option %q: it has inputs, add_inputs and locktime", name)
		}
	}
	merged, err := json.Marshal(given)
	if err != nil || json.Unmarshal(merged, &options) != nil {
		a.fail(btcjson.ErrRPCType, `The options have the wrong type: inputs is a list of {"txid": TXID, "vout": N, "sequence": N}`)
	}
	return options
}

// payChecked pays unless reading args failed.
func (n *Node) payChecked(args *arguments, payment wallet.Payment) (chainhash.Hash, error) {
	if args.err != nil {
		return chainhash.Hash{}, args.err
	}
	txid, err := n.pay(payment)
	switch {
	case errors.Is(err, wallet.ErrInsufficientFunds):
		return txid, btcjson.NewRPCError(btcjson.ErrRPCWalletInsufficientFunds, err.Error())
	case err != nil:
		return txid, btcjson.NewRPCError(btcjson.ErrRPCWallet, err.Error())
	}
	return txid, nil
}

type walletCoin struct {
	prevout
	Address       string  `json:"address"`
	Script        string  `json:"scriptPubKey"`
	Amount        float64 `json:"amount"`
	Confirmations int     `json:"confirmations"`
	Spendable     bool    `json:"spendable"`
}

func (n *Node) listUnspent(_ context.Context, args *arguments) (any, error) {
	least, most, address := optional(args, 0, 1), optional(args, 1, math.MaxInt), n.wallet.Address.EncodeAddress()
	addresses := optional[[]string](args, 2, nil)
	coins := []walletCoin{}
	if args.err != nil || len(addresses) > 0 && !slices.Contains(addresses, address) {
		return coins, args.err
	}
	n.mu.Lock()
	defer n.mu.Unlock()
	if n.closed {
		return nil, errClosed
	}
	for coin := range n.spendable {
		entry, err := n.unspent(coin.OutPoint)
		if err != nil {
			return nil, err
		}
		listed := walletCoin{
			prevout: prevout{TxID: coin.OutPoint.Hash, Index: coin.OutPoint.Index},
			Address: address, Script: hex.EncodeToString(n.wallet.Script), Amount: btcutil.Amount(coin.Value).ToBTC(), Spendable: true,
		}
		if entry != nil {
			listed.Confirmations = len(n.states) - int(entry.BlockHeight())
		}
		if least <= listed.Confirmations && listed.Confirmations <= most {
			coins = append(coins, listed)
		}
	}
	return coins, nil
}
