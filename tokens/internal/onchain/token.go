// Package onchain reads and calls a pegged token of any revision. Amounts are in satoshis.
package onchain

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/depositbind"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/contracts/tokenbind"
	"github.com/grubrelay/grubrelay/contracts/walletbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/depositaddr"
	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

var (
	// TokenABI is what every kind of token answers. See readAddedTerms for what earlier revisions lack.
	TokenABI = tokenbind.NewPeggedToken()
	// DepositABI has all of TokenABI, and what only a token with deposit terms answers.
	DepositABI = depositbind.NewDepositAddressToken()
	// WalletABI answers as DepositABI does about deposits and the limit. KeysABI is that of its second contract.
	WalletABI = walletbind.NewWalletToken()
	KeysABI   = walletbind.NewWalletKeys()
	// RelayABI serves every trust mode, which share every call made here.
	RelayABI = relaybind.NewPowRelay()
)

// batchRevision is the first that has mintBatch.
const batchRevision = 3

// Token is a deployed token and what is fixed about it. It is safe for concurrent use.
type Token struct {
	pegtx.Peg
	Client  *eth.Client
	Network btc.Network
	Relay   common.Address
	// Name and Symbol are the deployer's text, as it is.
	Name, Symbol                string
	Confirmations, PayoutBlocks uint32
	RefundDelay                 time.Duration
	MintLimit                   uint64
	// StartHeight is the first Bitcoin block that can hold a payment made after deployment.
	StartHeight uint32
	// MintsBatches is whether the contract has mintBatch.
	MintsBatches bool
	// HasDepositTerms is whether the contract answers DepositABI. DeployBlock is known only then.
	HasDepositTerms bool
	DeployBlock     uint64
	// Addresses is nil unless the token has deposit addresses, and is then either Derived, which has Keys, or Wallets.
	Addresses depositaddr.Kind
	Derived   *depositaddr.Derived
	Keys      *descriptor.Custody
	Wallets   *depositaddr.Wallets
	// WalletTerms and KeysContract are set only with Wallets.
	WalletTerms  walletbind.IWalletTokenWalletTerms
	KeysContract common.Address
	// optimistic is whether the relay's proofs carry their confirmations.
	optimistic bool
}

// Attach reads the terms of the token at an address.
func Attach(ctx context.Context, client *eth.Client, address common.Address) (*Token, error) {
	stored, err := identify(ctx, client, "pegged token", address, TokenABI.PackTerms(), TokenABI.UnpackTerms)
	if err != nil {
		return nil, err
	}
	fixed := stored.FixedTerms
	t := &Token{
		Peg:           pegtx.Peg{Token: address, Custody: fixed.CustodyScript},
		Client:        client,
		Relay:         fixed.Relay,
		Confirmations: fixed.Confirmations,
		PayoutBlocks:  fixed.PayoutBlocks,
		RefundDelay:   time.Duration(fixed.RefundDelay) * time.Second,
	}
	if t.Network, err = RelayNetwork(ctx, client, t.Relay); err != nil {
		return nil, err
	}
	if t.ChainID, err = client.ChainID(ctx); err != nil {
		return nil, err
	}
	if t.Name, err = eth.View(ctx, client, address, TokenABI.PackName(), TokenABI.UnpackName); err != nil {
		return nil, err
	}
	if t.Symbol, err = eth.View(ctx, client, address, TokenABI.PackSymbol(), TokenABI.UnpackSymbol); err != nil {
		return nil, err
	}
	if t.optimistic, err = isOptimistic(ctx, client, t.Relay); err != nil {
		return nil, err
	}
	anchor, err := eth.View(ctx, client, t.Relay, RelayABI.PackAnchorHeight(), RelayABI.UnpackAnchorHeight)
	if err != nil {
		return nil, err
	}
	// A reorg may replace the blocks that were not yet buried at deployment.
	t.StartHeight = max(anchor, stored.StartHeight-min(stored.StartHeight, t.Confirmations))
	return t, t.readAddedTerms(ctx)
}

// readAddedTerms finds out what the contract has that the first revision lacks.
func (t *Token) readAddedTerms(ctx context.Context) error {
	revision, revised, err := optional(ctx, t.Client, t.Token, TokenABI.PackRevision(), TokenABI.UnpackRevision)
	if err != nil || !revised {
		return err
	}
	t.LargestFirst = true
	t.MintsBatches = revision.Cmp(big.NewInt(batchRevision)) >= 0
	stored, found, err := optional(ctx, t.Client, t.Token, DepositABI.PackDepositTerms(), DepositABI.UnpackDepositTerms)
	if err != nil {
		return err
	}
	if !found {
		return t.readWalletTerms(ctx)
	}
	if t.DeployBlock, err = t.Client.FirstBlockAt(ctx, stored.DeployBlock); err != nil {
		return err
	}
	t.HasDepositTerms = true
	t.Fee, t.MintLimit = stored.FixedTerms.DepositFee, stored.FixedTerms.MintLimit
	t.Keys = t.keysOf(stored.FixedTerms)
	if t.Keys != nil {
		t.Derived = depositaddr.NewDerived(t.Peg, *t.Keys)
		t.Addresses = t.Derived
	}
	return nil
}

func (t *Token) readWalletTerms(ctx context.Context) error {
	stored, found, err := optional(ctx, t.Client, t.Token, WalletABI.PackWalletTerms(), WalletABI.UnpackWalletTerms)
	if err != nil || !found {
		return err
	}
	if t.DeployBlock, err = t.Client.FirstBlockAt(ctx, stored.DeployBlock); err != nil {
		return err
	}
	t.HasDepositTerms = true
	t.Fee, t.MintLimit = stored.FixedTerms.DepositFee, stored.FixedTerms.MintLimit
	t.WalletTerms, t.KeysContract, t.Wallets = stored.FixedTerms, stored.Keys, new(depositaddr.Wallets)
	t.Addresses, t.IsWalletCustody = t.Wallets, t.Wallets.IsCustody
	return nil
}

// keysOf returns the keys that the contract makes addresses of, or nil if it has none that can
// sign. The stored descriptor adds their origins, but counts only if it agrees, since nothing checked it.
func (t *Token) keysOf(added depositbind.IDepositAddressesDepositTerms) *descriptor.Custody {
	multi := fmt.Sprint(added.Threshold)
	for key := range slices.Chunk(added.Keys, len(descriptor.PublicKey{})) {
		multi += fmt.Sprintf(",%x", key)
	}
	for _, text := range []string{added.Descriptor, "wsh(multi(" + multi + "))", fmt.Sprintf("wpkh(%x)", added.Keys)} {
		keys, err := descriptor.Parse(text, t.Network.Params)
		if err == nil && bytes.Equal(keys.Script(), t.Custody) && bytes.Equal(PackKeys(keys), added.Keys) {
			return &keys
		}
	}
	return nil
}

// PackKeys returns custody's keys as the contract holds them.
func PackKeys(custody descriptor.Custody) (packed []byte) {
	for _, key := range custody.Keys {
		packed = append(packed, key.Public[:]...)
	}
	return packed
}

// RelayNetwork names a relay's network. A made-up one has regtest's addresses.
func RelayNetwork(ctx context.Context, client *eth.Client, relay common.Address) (btc.Network, error) {
	genesis, err := identify(ctx, client, "relay", relay, RelayABI.PackGenesisHash(), RelayABI.UnpackGenesisHash)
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
func identify[T any](
	ctx context.Context, client *eth.Client, kind string, address common.Address, data []byte, unpack func([]byte) (T, error),
) (value T, err error) {
	reply, err := eth.View(ctx, client, address, data, eth.Raw)
	if err != nil && !errors.As(err, new(*eth.RevertError)) && !errors.Is(err, eth.ErrNoContract) {
		return value, err
	}
	if value, err = unpack(reply); err != nil {
		return value, fmt.Errorf("there is no %s at %s: check the address and the Ethereum endpoint", kind, address)
	}
	return value, nil
}

// optional makes a call that a contract may not have.
func optional[T any](
	ctx context.Context, client *eth.Client, address common.Address, data []byte, unpack func([]byte) (T, error),
) (value T, found bool, err error) {
	value, err = eth.View(ctx, client, address, data, unpack)
	if errors.As(err, new(*eth.RevertError)) {
		return value, false, nil
	}
	return value, err == nil, err
}
