package regtest

import (
	"context"
	"encoding/hex"
	"slices"
	"strings"

	"github.com/btcsuite/btcd/btcjson"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
)

// maxGenerate keeps a mistyped count from occupying the node for hours.
const maxGenerate = 10_000

// methods lists the calls that need a mempool, a wallet or a miner.
func (n *Node) methods() map[string]method {
	return map[string]method{
		"getnewaddress": {nil, func(context.Context, *arguments) (any, error) {
			return n.wallet.Address.EncodeAddress(), nil
		}},
		"getrawmempool": {nil, func(context.Context, *arguments) (any, error) {
			return n.waitingTxIDs(), nil
		}},
		"getrawtransaction":    {[]string{"txid", "verbosity"}, n.getRawTransaction},
		"sendrawtransaction":   {[]string{"hexstring"}, n.sendRawTransaction},
		"gettxout":             {[]string{"txid", "n", "include_mempool"}, n.getTxOut},
		"gettxspendingprevout": {[]string{"outputs"}, n.getTxSpendingPrevout},
		"scantxoutset":         {[]string{"action", "scanobjects"}, n.scanTxOutSet},
		"estimatesmartfee":     {[]string{"conf_target"}, n.estimateSmartFee},
		"sendtoaddress":        {[]string{"address", "amount", "comment", "comment_to", "subtractfeefromamount"}, n.sendToAddress},
		"send":                 {[]string{"outputs", "conf_target", "estimate_mode", "fee_rate", "options"}, n.sendOutputs},
		"listunspent":          {[]string{"minconf", "maxconf", "addresses"}, n.listUnspent},
		"setmocktime":          {[]string{"timestamp"}, n.setMockTime},
		"walletprocesspsbt":    {[]string{"psbt"}, walletProcessPSBT},
		"generatetoaddress":    {[]string{"nblocks", "address"}, n.generateToAddress},
		"invalidateblock":      {[]string{"blockhash"}, n.invalidateBlock},
	}
}

func (n *Node) getRawTransaction(_ context.Context, args *arguments) (any, error) {
	txid, verbose := args.hash(0), args.verbose(1, false)
	if args.err != nil {
		return nil, args.err
	}
	tx, at, err := n.locateTx(txid)
	if err != nil {
		return nil, err
	}
	var blockHash chainhash.Hash
	if tx == nil {
		blockHash = at.header.Hash()
		block, err := n.readBlock(blockHash)
		if err != nil {
			return nil, err
		}
		tx = block.Transactions[slices.Index(txIDs(block.Transactions), txid)]
	}
	raw, err := hexOf(tx.Serialize)
	if !verbose {
		return raw, err
	}
	return struct {
		TxID          chainhash.Hash `json:"txid"`
		WitnessHash   chainhash.Hash `json:"hash"`
		Hex           string         `json:"hex"`
		Block         chainhash.Hash `json:"blockhash,omitzero"`
		Confirmations int64          `json:"confirmations,omitzero"`
	}{txid, tx.WitnessHash(), raw, blockHash, at.confirmations}, err
}

func (n *Node) sendRawTransaction(_ context.Context, args *arguments) (any, error) {
	tx := new(wire.MsgTx)
	if tx.Deserialize(hex.NewDecoder(strings.NewReader(argument[string](args, 0)))) != nil {
		args.fail(btcjson.ErrRPCDeserialization, "TX decode failed")
	}
	if args.err != nil {
		return nil, args.err
	}
	txid, err := n.Send(tx)
	if err != nil {
		return nil, btcjson.NewRPCError(btcjson.ErrRPCTxRejected, err.Error())
	}
	return txid, nil
}

// walletProcessPSBT signs as NewCustodian(1, 1). Unlike Core's, it signs every input or fails.
func walletProcessPSBT(_ context.Context, args *arguments) (any, error) {
	encoded := argument[string](args, 0)
	if args.err != nil {
		return nil, args.err
	}
	custodian, err := NewCustodian(1, 1)
	if err != nil {
		return nil, err
	}
	tx, err := custodian.Sign(encoded)
	if err != nil {
		return nil, btcjson.NewRPCError(btcjson.ErrRPCWallet, err.Error())
	}
	signed, err := hexOf(tx.Serialize)
	return struct {
		Complete bool   `json:"complete"`
		Hex      string `json:"hex"`
	}{true, signed}, err
}

// generateToAddress pays the wallet if no address is given, which Core does not allow.
func (n *Node) generateToAddress(_ context.Context, args *arguments) (any, error) {
	count, script := argument[int](args, 0), n.wallet.Script
	if count < 0 || count > maxGenerate {
		args.fail(btcjson.ErrRPCInvalidParameter, "nblocks must be from 0 to %d", maxGenerate)
	}
	if args.has(1) {
		script = args.script(argument[string](args, 1))
	}
	if args.err != nil {
		return nil, args.err
	}
	return n.mineTo(count, script)
}

func (n *Node) invalidateBlock(_ context.Context, args *arguments) (any, error) {
	hash := args.hash(0)
	if args.err != nil {
		return nil, args.err
	}
	return nil, n.invalidate(hash)
}
