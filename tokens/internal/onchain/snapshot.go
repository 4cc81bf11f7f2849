package onchain

import (
	"context"
	"fmt"
	"math/big"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// Snapshot reads a token and its relay as of one Ethereum block. Its answers
// agree with each other: a node that lags fails rather than misleads.
type Snapshot struct {
	eth.Block
	token *Token
	// shared may be nil.
	shared *Readings
}

// At returns the snapshot of a block.
func (t *Token) At(block eth.Block) Snapshot { return Snapshot{Block: block, token: t} }

// Latest returns the snapshot of Ethereum's head.
func (t *Token) Latest(ctx context.Context) (Snapshot, error) {
	head, err := t.Client.Head(ctx)
	return t.At(head), err
}

// read gives the zero value for a contract that is younger than the snapshot.
func read[T any](ctx context.Context, s Snapshot, contract common.Address, data []byte, unpack func([]byte) (T, error)) (T, error) {
	reply, err := s.call(ctx, contract, data)
	if err != nil || len(reply) == 0 {
		return *new(T), Explain(err)
	}
	return unpack(reply)
}

// Sats takes the result of a call that returns an amount.
func Sats(value *big.Int, err error) (uint64, error) {
	if err != nil || value == nil {
		return 0, err
	}
	if !value.IsUint64() {
		return 0, fmt.Errorf("the token reports %s satoshis, more than can exist", value)
	}
	return value.Uint64(), nil
}

// RelayHeight returns the relay's tip.
func (s Snapshot) RelayHeight(ctx context.Context) (uint32, error) {
	return read(ctx, s, s.token.Relay, RelayABI.PackTipHeight(), RelayABI.UnpackTipHeight)
}

// Supply returns the proven deposits less the proven payouts.
func (s Snapshot) Supply(ctx context.Context) (uint64, error) {
	return Sats(read(ctx, s, s.token.Token, TokenABI.PackTotalSupply(), TokenABI.UnpackTotalSupply))
}

// DepositCount returns how many outputs to deposit addresses have been minted, in full or in part.
func (s Snapshot) DepositCount(ctx context.Context) (int, error) {
	count, err := read(ctx, s, s.token.Token, DepositABI.PackDepositCount(), DepositABI.UnpackDepositCount)
	return int(count), err
}

// Owed returns what a credit has yet to mint.
func (s Snapshot) Owed(ctx context.Context, txid chainhash.Hash, c pegtx.Credit) (uint64, error) {
	if c.Mints == 0 {
		return 0, nil
	}
	if !s.token.HasDepositTerms {
		minted, err := read(ctx, s, s.token.Token, TokenABI.PackIsMinted(txid, c.Recipient), TokenABI.UnpackIsMinted)
		if err != nil || minted {
			return 0, err
		}
		return c.Mints, nil
	}
	state, err := read(ctx, s, s.token.Token, DepositABI.PackDepositState(txid, c.Index, c.Recipient), DepositABI.UnpackDepositState)
	if err != nil || !state.Started {
		return c.Mints, err
	}
	return Sats(state.Delayed, nil)
}

// Debt is what some credits of one transaction have yet to mint.
type Debt struct {
	// Credits are those that are not minted in full.
	Credits []pegtx.Credit
	Total   uint64
}

// Debt makes a call for each credit.
func (s Snapshot) Debt(ctx context.Context, txid chainhash.Hash, credits []pegtx.Credit) (debt Debt, err error) {
	for _, c := range credits {
		owed, err := s.Owed(ctx, txid, c)
		if err != nil {
			return Debt{}, err
		}
		if owed != 0 {
			debt.Credits = append(debt.Credits, c)
			debt.Total += owed
		}
	}
	return debt, nil
}

// Allowance returns what the mint limit lets through, or nil without a limit. If that is 0, wait is until it is more.
func (s Snapshot) Allowance(ctx context.Context) (allowance *uint64, wait time.Duration, err error) {
	if s.token.MintLimit == 0 {
		return nil, 0, nil
	}
	left, err := read(ctx, s, s.token.Token, DepositABI.PackMintAllowance(), DepositABI.UnpackMintAllowance)
	if err != nil || left.Allowance == nil {
		return nil, 0, err
	}
	return new(left.Allowance.Uint64()), time.Duration(left.Wait.Int64()) * time.Second, nil
}
