// Package adapter deploys and feeds the contracts that give a relay the interface of another:
// that of BtcMirror and Bitcoin Prism, or BOB's. Those calls bring no header proof, so a block is recorded first.
package adapter

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/contracts/adapterbind"
	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

// Kind names the interface that an adapter has.
type Kind string

// The kinds of adapter.
const (
	Prism Kind = "prism"
	BOB   Kind = "bob"
)

var contracts = map[Kind]*bind.MetaData{Prism: &adapterbind.PrismAdapterMetaData, BOB: &adapterbind.BobAdapterMetaData}

// binding serves both kinds, which differ only in what consumers call.
var binding = adapterbind.NewPrismAdapter()

// Adapter is a deployed adapter.
type Adapter struct {
	Address common.Address `json:"address"`
	Kind    Kind           `json:"kind"`
	Relay   common.Address `json:"relay"`
	// Confirmations is what a block needs to be recorded.
	Confirmations uint32 `json:"confirmations"`

	client *eth.Client
}

// DeployTx returns the transaction that deploys an adapter over a relay. With zero confirmations it takes one, or six
// over an optimistic relay, which checks the work of only those that a proof carries.
func DeployTx(ctx context.Context, over *relay.Contract, kind Kind, confirmations uint32) (eth.Tx, error) {
	if contracts[kind] == nil {
		return eth.Tx{}, fmt.Errorf("there is no adapter of kind %q: use %s or %s", kind, Prism, BOB)
	}
	_, err := over.Client().Call(ctx, over.Address, relaybind.NewPowRelay().PackKeptSince(0, new(big.Int)))
	_, refused := errors.AsType[*eth.RevertError](err)
	if refused {
		return eth.Tx{}, fmt.Errorf("the relay at %s is of a release that cannot tell an adapter of reorgs: deploy a new relay", over.Address)
	}
	if over.Trust == relay.TrustOptimistic {
		confirmations = cmp.Or(confirmations, relay.DefaultConfirmations)
	}
	arguments := binding.PackConstructor(over.Address, max(confirmations, 1))
	return eth.Tx{Data: slices.Concat(common.FromHex(contracts[kind].Bin), arguments)}, err
}

// Attach reads the adapter at an address, which must be one over this relay.
func Attach(ctx context.Context, over *relay.Contract, address common.Address) (*Adapter, error) {
	a := &Adapter{Address: address, client: over.Client()}
	kind, err := eth.View(ctx, a.client, address, binding.PackKind(), binding.UnpackKind)
	_, refused := errors.AsType[*eth.RevertError](err)
	if refused || err == nil && contracts[Kind(kind)] == nil {
		return nil, fmt.Errorf("the contract at %s is not an adapter: check the address", address)
	}
	if err != nil {
		return nil, err
	}
	a.Kind = Kind(kind)
	a.Relay, err = eth.View(ctx, a.client, address, binding.PackRELAY(), binding.UnpackRELAY)
	if err != nil {
		return nil, err
	}
	if a.Relay != over.Address {
		return nil, fmt.Errorf("the adapter at %s is over the relay at %s, not this one: check both addresses", address, a.Relay)
	}
	a.Confirmations, err = eth.View(ctx, a.client, address, binding.PackCONFIRMATIONS(), binding.UnpackCONFIRMATIONS)
	return a, err
}

// IsRecorded reports whether the adapter answers for a block now.
func (a *Adapter) IsRecorded(ctx context.Context, height uint32, hash chainhash.Hash) (bool, error) {
	return eth.View(ctx, a.client, a.Address, binding.PackIsRecorded(height, hash), binding.UnpackIsRecorded)
}

// Record has the adapter answer for the block at a height. It returns no receipt if the adapter does so already,
// and fails with relay.ErrNotRelayed until the block has its confirmations.
func (a *Adapter) Record(ctx context.Context, sender *eth.Sender, prover relay.Prover, height uint32) (*types.Receipt, error) {
	proof, err := prover.ProveHeader(relay.WithConfirmations(ctx, a.Confirmations), height)
	if err != nil {
		return nil, err
	}
	if proof.Confirmations() < a.Confirmations {
		return nil, fmt.Errorf("block %d has %d of the adapter's %d confirmations, and the rest are %w",
			height, proof.Confirmations(), a.Confirmations, relay.ErrNotRelayed)
	}
	recorded, err := a.IsRecorded(ctx, height, proof.Header.Hash())
	if recorded || err != nil {
		return nil, err
	}
	receipt, err := sender.Send(ctx, eth.Tx{To: &a.Address, Data: binding.PackRecord(height, proof.Header[:], proof.Proof)})
	return receipt, eth.Explain(err, contracts[a.Kind], &relaybind.PowRelayMetaData, &optimisticbind.OptimisticRelayMetaData)
}
