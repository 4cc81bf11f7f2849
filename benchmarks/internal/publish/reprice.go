package main

import (
	"bytes"
	"context"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/ethclient"

	"github.com/grubrelay/grubrelay/eth"
)

// How the prices of 2019, before Istanbul, differ from Osaka's. A slot that is written is taken to be read too.
const (
	nonZeroByteThen = 68 - 16
	slotReadThen    = 200 - 2_100
	slotWriteThen   = 5_000 - 2_900
	calleeThen      = 700 - 2_600
	// firstUseThen is what filling a slot cost over overwriting it.
	firstUseThen = 20_000 - 5_000
)

// gasIn2019 reprices a transaction's calldata, the slots that it touched and changed, and the contracts that it called.
func gasIn2019(ctx context.Context, client *ethclient.Client, receipt *types.Receipt) (float64, error) {
	tx, _, err := client.TransactionByHash(ctx, receipt.TxHash)
	if err != nil {
		return 0, err
	}
	from, err := types.Sender(types.LatestSignerForChainID(tx.ChainId()), tx)
	if err != nil {
		return 0, err
	}
	call := struct {
		From string        `json:"from"`
		To   string        `json:"to"`
		Data hexutil.Bytes `json:"data"`
	}{from.Hex(), tx.To().Hex(), tx.Data()}
	var touched struct {
		AccessList types.AccessList
		Error      string
	}
	parent := new(big.Int).Sub(receipt.BlockNumber, big.NewInt(1))
	if err := client.Client().CallContext(ctx, &touched, "eth_createAccessList", call, (*hexutil.Big)(parent)); err != nil {
		return 0, err
	}
	if touched.Error != "" {
		return 0, fmt.Errorf("running transaction %s again: %s", receipt.TxHash, touched.Error)
	}
	zeros := bytes.Count(tx.Data(), []byte{0})
	// 2019 had no floor for calldata, and a receipt at the floor does not tell what was run.
	floor := eth.Osaka.TxBase + eth.Osaka.FloorByte*uint64(4*len(tx.Data())-3*zeros)/4
	if receipt.GasUsed <= floor {
		return 0, fmt.Errorf("transaction %s paid the floor for its calldata, so it cannot be repriced", receipt.TxHash)
	}
	gas := int(receipt.GasUsed) + nonZeroByteThen*(len(tx.Data())-zeros)
	for _, account := range touched.AccessList {
		if account.Address != *tx.To() {
			gas += calleeThen
		}
		for _, slot := range account.StorageKeys {
			before, err := client.StorageAt(ctx, account.Address, slot, parent)
			if err != nil {
				return 0, err
			}
			after, err := client.StorageAt(ctx, account.Address, slot, receipt.BlockNumber)
			if err != nil {
				return 0, err
			}
			// Filling an empty slot cost the same then.
			gas += slotReadThen
			if !bytes.Equal(before, after) && !bytes.Equal(before, make([]byte, len(before))) {
				gas += slotWriteThen
			}
		}
	}
	return float64(gas), nil
}
