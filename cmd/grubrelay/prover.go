package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/api"
	"github.com/grubrelay/grubrelay/store"
)

// commandProver is a relay.Prover for short commands. It asks --provider, or the
// daemon that holds the store, or else opens the store for just one proof.
type commandProver struct {
	cmd      *cli.Command
	contract *relay.Contract
}

// provider is what a daemon's API and a local relay both offer.
type provider interface {
	relay.Prover
	Status(context.Context) (api.Status, error)
}

func (p commandProver) ProveHeader(ctx context.Context, height uint32) (proof relay.HeaderProof, err error) {
	err = p.with(ctx, func(source provider) error {
		proof, err = source.ProveHeader(ctx, height)
		return err
	})
	return proof, err
}

func (p commandProver) ProveTx(ctx context.Context, txid chainhash.Hash, height uint32) (proof relay.TxProof, err error) {
	err = p.with(ctx, func(source provider) error {
		proof, err = source.ProveTx(ctx, txid, height)
		return err
	})
	return proof, err
}

func (p commandProver) with(ctx context.Context, use func(provider) error) error {
	if url := p.cmd.String("provider"); url != "" {
		client, err := p.dial(ctx, url)
		if err != nil {
			return err
		}
		return use(client)
	}
	return retry(ctx, 20, func(err error) bool { return errors.Is(err, store.ErrLocked) }, func() error {
		if client := p.daemon(ctx); client != nil {
			return use(client)
		}
		return p.withStore(ctx, use)
	})
}

// daemon returns a client of the daemon that runs in the data directory, or nil.
func (p commandProver) daemon(ctx context.Context) *api.Client {
	url, err := os.ReadFile(datadir(p.cmd, daemonURLFile))
	if err != nil {
		return nil
	}
	client, _ := p.dial(ctx, string(url)) // A daemon that was killed leaves its file behind.
	return client
}

func (p commandProver) dial(ctx context.Context, url string) (*api.Client, error) {
	client, err := api.NewClient(url)
	if err != nil {
		return nil, err
	}
	status, err := client.Status(ctx)
	if err != nil {
		return nil, err
	}
	if status.Contract != p.contract.Address || status.ChainID != p.contract.ChainID {
		return nil, fmt.Errorf("the provider serves relay %s on chain %d, not this one: check --provider", status.Contract, status.ChainID)
	}
	return client, nil
}

func (p commandProver) withStore(ctx context.Context, use func(provider) error) (err error) {
	logger := newLogger(p.cmd)
	config := relay.Config{Contract: p.contract, Observer: catchUpProgress(logger)}
	var bitcoin *btc.Client
	if bitcoin, err = dialBitcoin(p.cmd); err != nil {
		return err
	}
	defer bitcoin.Close()
	config.Bitcoin = bitcoin
	if config.Store, err = store.Open(datadir(p.cmd, storeFolder), p.contract.StoreIdentity()); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, config.Store.Close()) }()
	r, err := relay.New(ctx, config)
	if err != nil {
		return err
	}
	if err := r.Sync(ctx); err != nil {
		return err
	}
	return use(localProvider{r})
}

type localProvider struct{ *relay.Relay }

func (p localProvider) Status(context.Context) (api.Status, error) { return api.StatusOf(p.Relay), nil }
