package tokens

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/depositbind"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/contracts/tokenbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

var (
	tokenABI = tokenbind.NewPeggedToken()
	// depositABI has all of tokenABI, and what only a token with deposit terms answers.
	depositABI = depositbind.NewDepositAddressToken()
	// relayABI serves every trust mode, which share every call made here.
	relayABI = relaybind.NewPowRelay()
)

// Token is a deployed pegged token. It is safe for concurrent use.
type Token struct {
	client  *eth.Client
	peg     pegtx.Peg
	terms   Terms
	network btc.Network
	// startHeight is the first Bitcoin block that can hold a payment made after deployment.
	startHeight uint32
	// hasDepositTerms is whether the contract answers depositABI, and deployBlock is known only then.
	hasDepositTerms bool
	deployBlock     uint64
	// optimistic is whether the relay's proofs carry their confirmations.
	optimistic bool
	// custody is nil unless the token has deposit addresses.
	custody *descriptor.Custody
}

// Attach reads the terms of the token at an address.
func Attach(ctx context.Context, client *eth.Client, address common.Address) (*Token, error) {
	stored, err := identify(ctx, client, "pegged token", address, tokenABI.PackTerms(), tokenABI.UnpackTerms)
	if err != nil {
		return nil, err
	}
	fixed := stored.FixedTerms
	t := &Token{client: client, peg: pegtx.Peg{Token: address, Custody: fixed.CustodyScript}}
	if t.network, err = relayNetwork(ctx, client, fixed.Relay); err != nil {
		return nil, err
	}
	t.terms = Terms{
		Relay:         fixed.Relay,
		Custody:       addressOf(fixed.CustodyScript, t.network),
		Confirmations: fixed.Confirmations,
		PayoutBlocks:  fixed.PayoutBlocks,
		RefundDelay:   time.Duration(fixed.RefundDelay) * time.Second,
	}
	if t.peg.ChainID, err = client.ChainID(ctx); err != nil {
		return nil, err
	}
	if t.terms.Name, err = eth.View(ctx, client, address, tokenABI.PackName(), tokenABI.UnpackName); err != nil {
		return nil, err
	}
	if t.terms.Symbol, err = eth.View(ctx, client, address, tokenABI.PackSymbol(), tokenABI.UnpackSymbol); err != nil {
		return nil, err
	}
	// Anyone can deploy a token, and its labels end up in terminals.
	t.terms.Name, t.terms.Symbol = printable(t.terms.Name), printable(t.terms.Symbol)
	anchor, err := eth.View(ctx, client, fixed.Relay, relayABI.PackAnchorHeight(), relayABI.UnpackAnchorHeight)
	if err != nil {
		return nil, err
	}
	if err := t.readAddedTerms(ctx); err != nil {
		return nil, err
	}
	if t.optimistic, err = isOptimistic(ctx, client, fixed.Relay); err != nil {
		return nil, err
	}
	// A reorg may replace the blocks that were not yet buried at deployment.
	t.startHeight = max(anchor, stored.StartHeight-min(stored.StartHeight, fixed.Confirmations))
	return t, nil
}

// Address returns the token's contract address.
func (t *Token) Address() common.Address { return t.peg.Token }

// Terms returns what was fixed at deployment.
func (t *Token) Terms() Terms { return t.terms }

// Network returns the Bitcoin network that the token's relay follows.
func (t *Token) Network() btc.Network { return t.network }

// Balance returns an account's tokens. The token's own are those in escrow.
func (t *Token) Balance(ctx context.Context, account common.Address) (Amount, error) {
	return amountOf(eth.View(ctx, t.client, t.Address(), tokenABI.PackBalanceOf(account), tokenABI.UnpackBalanceOf))
}

// Supply returns the proven deposits less the proven payouts. It includes the escrow.
func (t *Token) Supply(ctx context.Context) (Amount, error) {
	return amountOf(eth.View(ctx, t.client, t.Address(), tokenABI.PackTotalSupply(), tokenABI.UnpackTotalSupply))
}

// Minted reports whether a deposit, whose marker names recipient, has been minted in full.
func (t *Token) Minted(ctx context.Context, txid chainhash.Hash, recipient common.Address) (bool, error) {
	return eth.View(ctx, t.client, t.Address(), tokenABI.PackIsMinted(txid, recipient), tokenABI.UnpackIsMinted)
}

// Transfer moves the sender's tokens.
func (t *Token) Transfer(ctx context.Context, sender *eth.Sender, to common.Address, amount Amount) (*types.Receipt, error) {
	if !t.peg.CanReceive(to) {
		return nil, fmt.Errorf("tokens sent to %s would be lost: name an account", to)
	}
	return t.send(ctx, sender, tokenABI.PackTransfer(to, new(big.Int).SetUint64(uint64(amount))), nil)
}

// send simulates a call, so that one that would revert costs nothing, and then makes it.
func (t *Token) send(ctx context.Context, sender *eth.Sender, data []byte, value *big.Int) (*types.Receipt, error) {
	receipt, err := sender.Send(ctx, eth.Tx{To: &t.peg.Token, Data: data, Value: value})
	return receipt, explain(err)
}

func amountOf(value *big.Int, err error) (Amount, error) {
	if err != nil {
		return 0, err
	}
	if !value.IsUint64() {
		return 0, fmt.Errorf("the token reports %s satoshis, more than can exist", value)
	}
	return Amount(value.Uint64()), nil
}

// relayNetwork names a relay's network. A made-up one has regtest's addresses.
func relayNetwork(ctx context.Context, client *eth.Client, relay common.Address) (btc.Network, error) {
	genesis, err := identify(ctx, client, "relay", relay, relayABI.PackGenesisHash(), relayABI.UnpackGenesisHash)
	if err != nil {
		return btc.Network{}, err
	}
	network, err := btc.NetworkByGenesis(genesis)
	if err != nil {
		network = btc.Regtest
		network.Genesis = genesis
	}
	return network, nil
}

// identify makes a call that only a contract of the given kind answers.
func identify[T any](ctx context.Context, client *eth.Client, kind string, address common.Address, data []byte, unpack func([]byte) (T, error)) (value T, err error) {
	reply, err := eth.View(ctx, client, address, data, eth.Raw)
	if err != nil && !errors.As(err, new(*eth.RevertError)) && !errors.Is(err, eth.ErrNoContract) {
		return value, err
	}
	if value, err = unpack(reply); err != nil {
		return value, fmt.Errorf("there is no %s at %s: check the address and the Ethereum endpoint", kind, address)
	}
	return value, nil
}
