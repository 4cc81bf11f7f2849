package onchain

import (
	"context"
	"iter"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// Send simulates a call, so that one that would revert costs nothing, and then makes it.
func (t *Token) Send(ctx context.Context, sender *eth.Sender, data []byte, value *big.Int) (*types.Receipt, error) {
	receipt, err := sender.Send(ctx, eth.Tx{To: &t.Token, Data: data, Value: value})
	return receipt, Explain(err)
}

// Simulate returns the contract's refusal of a call, if any.
func (t *Token) Simulate(ctx context.Context, data []byte) error {
	_, err := t.Client.Call(ctx, t.Token, data)
	return Explain(err)
}

// MintCall is the calldata that mints outputs in ascending order, or else by the marker.
func (t *Token) MintCall(rawTx, proof []byte, credits []pegtx.Credit) []byte {
	if len(credits) == 0 || credits[0].Index == pegtx.MarkerIndex {
		return TokenABI.PackMint(rawTx, proof)
	}
	return t.Addresses.MintCall(rawTx, proof, credits)
}

// Events yields a receipt's logs of one contract and one type.
func Events[T any](receipt *types.Receipt, contract common.Address, unpack func(*types.Log) (*T, error)) iter.Seq[*T] {
	return func(yield func(*T) bool) {
		for _, log := range receipt.Logs {
			if log.Address != contract {
				continue
			}
			event, err := unpack(log)
			if err == nil && !yield(event) {
				return
			}
		}
	}
}
