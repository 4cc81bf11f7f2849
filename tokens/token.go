package tokens

import (
	"context"
	"fmt"
	"math/big"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/safetext"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
)

var tokenABI, relayABI = onchain.TokenABI, onchain.RelayABI

// Token is a deployed pegged token. It is safe for concurrent use.
type Token struct {
	contract *onchain.Token
	terms    Terms
}

// Attach reads the terms of the token at an address.
func Attach(ctx context.Context, client *eth.Client, address common.Address) (*Token, error) {
	contract, err := onchain.Attach(ctx, client, address)
	if err != nil {
		return nil, err
	}
	terms := Terms{
		// Anyone can deploy a token, and its labels end up in terminals.
		Name:          safetext.Printable(contract.Name),
		Symbol:        safetext.Printable(contract.Symbol),
		Relay:         contract.Relay,
		Custody:       addressOf(contract.Custody, contract.Network),
		Confirmations: contract.Confirmations,
		PayoutBlocks:  contract.PayoutBlocks,
		RefundDelay:   contract.RefundDelay,
		MintLimit:     Amount(contract.MintLimit),
		DepositFee:    Amount(contract.Fee),
	}
	if contract.Keys != nil {
		terms = terms.withDescriptor(contract.Keys.String())
	}
	if contract.Wallets != nil {
		terms, err = withWalletTerms(ctx, contract, terms)
	}
	if err != nil {
		return nil, err
	}
	return &Token{contract: contract, terms: terms}, nil
}

func withWalletTerms(ctx context.Context, contract *onchain.Token, terms Terms) (Terms, error) {
	head, err := contract.Latest(ctx)
	if err != nil {
		return terms, err
	}
	controls, err := head.PeekControls(ctx)
	if err != nil {
		return terms, err
	}
	added, present := contract.WalletTerms, controls.Present()
	terms.WalletAddresses, terms.Custody = true, addressOf(present.Custody, contract.Network)
	terms.RangeSize, terms.StartHeight = controls.Ranges[0].Size, controls.Ranges[0].Start
	terms.Assigner, terms.Guardian, terms.KeeperFee = controls.Assigner, added.Guardian, Amount(added.KeeperFee)
	terms.MaxTipAge, terms.MinStanding = time.Duration(added.MaxTipAge)*time.Second, added.MinStanding
	return terms.withDescriptor(present.Wallet.String()), nil
}

// controls reads what can change about a token with wallet addresses, at Ethereum's head.
func (t *Token) controls(ctx context.Context) (onchain.Snapshot, onchain.Controls, error) {
	head, err := t.contract.Latest(ctx)
	if err != nil {
		return head, onchain.Controls{}, err
	}
	controls, err := head.Controls(ctx)
	return head, controls, err
}

// Address returns the token's contract address.
func (t *Token) Address() common.Address { return t.contract.Token }

// KeysContract returns the second contract of a token with wallet addresses, and zero for any other.
func (t *Token) KeysContract() common.Address { return t.contract.KeysContract }

// Terms returns what was fixed at deployment.
func (t *Token) Terms() Terms { return t.terms }

// Network returns the Bitcoin network that the token's relay follows.
func (t *Token) Network() btc.Network { return t.contract.Network }

// Balance returns an account's tokens. The token's own are those in escrow.
func (t *Token) Balance(ctx context.Context, account common.Address) (Amount, error) {
	sats, err := onchain.Sats(eth.View(ctx, t.contract.Client, t.Address(), tokenABI.PackBalanceOf(account), tokenABI.UnpackBalanceOf))
	return Amount(sats), err
}

// Supply returns the proven deposits less the proven payouts. It includes the escrow.
func (t *Token) Supply(ctx context.Context) (Amount, error) {
	sats, err := onchain.Sats(eth.View(ctx, t.contract.Client, t.Address(), tokenABI.PackTotalSupply(), tokenABI.UnpackTotalSupply))
	return Amount(sats), err
}

// Minted reports whether a deposit, whose marker names recipient, has been minted in full.
func (t *Token) Minted(ctx context.Context, txid chainhash.Hash, recipient common.Address) (bool, error) {
	return eth.View(ctx, t.contract.Client, t.Address(), tokenABI.PackIsMinted(txid, recipient), tokenABI.UnpackIsMinted)
}

// Transfer moves the sender's tokens.
func (t *Token) Transfer(ctx context.Context, sender *eth.Sender, to common.Address, amount Amount) (*types.Receipt, error) {
	if !t.contract.CanReceive(to) {
		return nil, fmt.Errorf("tokens sent to %s would be lost: name an account", to)
	}
	return t.contract.Send(ctx, sender, tokenABI.PackTransfer(to, new(big.Int).SetUint64(uint64(amount))), nil)
}
