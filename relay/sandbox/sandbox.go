// Package sandbox runs a real relay on an embedded Ethereum chain, for trying
// out a consumer, for the demo and for benchmarks.
package sandbox

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/store"
)

// Options describes a sandbox. Only Bitcoin is required.
type Options struct {
	Bitcoin btc.Source
	Chain   devchain.Options
	Deploy  relay.DeployOptions
	// Relay is completed as NewRelay says, but with the sandbox's own Store.
	Relay relay.Config
}

// Sandbox is a relay whose contract account 0 of the chain deployed and owns.
// Nothing runs by itself: call the Relay's CatchUp, Drain or Run.
type Sandbox struct {
	Bitcoin  btc.Source
	Chain    *devchain.Chain
	Contract *relay.Contract
	// Deployment is the receipt of the contract's creation.
	Deployment *types.Receipt
	Store      *store.Store
	Relay      *relay.Relay

	stores []*store.Store
}

// Start starts the chain and deploys the contract.
func Start(ctx context.Context, options Options) (*Sandbox, error) {
	chain, err := devchain.Start(options.Chain)
	if err != nil {
		return nil, err
	}
	s := &Sandbox{Bitcoin: options.Bitcoin, Chain: chain}
	if s.Contract, s.Deployment, err = relay.Deploy(ctx, chain.Sender(0), options.Bitcoin, options.Deploy); err == nil {
		s.Store, err = s.newStore()
	}
	if err == nil {
		err = s.Restart(ctx, options.Relay)
	}
	if err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

// Restart replaces Relay by one with another configuration, on the same store.
func (s *Sandbox) Restart(ctx context.Context, config relay.Config) (err error) {
	config.Store = s.Store
	s.Relay, err = s.NewRelay(ctx, config)
	return err
}

// NewRelay returns a further relay for the contract. Unless the configuration
// says otherwise, it has the sandbox's Bitcoin source, account 0 and a new store.
func (s *Sandbox) NewRelay(ctx context.Context, config relay.Config) (r *relay.Relay, err error) {
	if config.Contract == nil {
		config.Contract = s.Contract
	}
	if config.Bitcoin == nil {
		config.Bitcoin = s.Bitcoin
	}
	if config.Sender == nil {
		config.Sender = s.Chain.Sender(0)
	}
	config.PostBond = true
	if config.Store == nil {
		if config.Store, err = s.newStore(); err != nil {
			return nil, err
		}
	}
	return relay.New(ctx, config)
}

// Settle is CatchUp, but also moves the chain's clock past the windows of an optimistic
// relay's claims, so that all that could be claimed can be read.
func (s *Sandbox) Settle(ctx context.Context) error {
	for {
		if err := s.Relay.CatchUp(ctx); err != nil || s.Relay.Status().Claims.Claim == nil {
			return err
		}
		if err := s.Chain.AdvanceTime(s.Contract.ChallengeWindow); err != nil {
			return err
		}
	}
}

// DeployConsumer deploys, from account 0, a contract whose constructor takes the relay's address.
func (s *Sandbox) DeployConsumer(ctx context.Context, consumer *bind.MetaData) (common.Address, error) {
	code := append(common.FromHex(consumer.Bin), common.LeftPadBytes(s.Contract.Address[:], 32)...)
	receipt, err := s.Chain.Sender(0).Send(ctx, eth.Tx{Data: code})
	if err != nil {
		return common.Address{}, err
	}
	return receipt.ContractAddress, nil
}

// Close discards the chain and the stores that the sandbox made.
func (s *Sandbox) Close() error {
	err := s.Chain.Close()
	for _, opened := range s.stores {
		err = errors.Join(err, opened.Close())
	}
	return err
}

func (s *Sandbox) newStore() (*store.Store, error) {
	opened, err := store.OpenInMemory()
	if err == nil {
		s.stores = append(s.stores, opened)
	}
	return opened, err
}
