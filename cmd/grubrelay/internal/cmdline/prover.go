package cmdline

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
	"github.com/grubrelay/grubrelay/tokens"
)

// Prover is a relay.Prover for short commands. It asks --provider, or the
// daemon that holds the store, or else opens the store for just one proof.
type Prover struct {
	cmd      *cli.Command
	Contract *relay.Contract
}

func NewProver(cmd *cli.Command, contract *relay.Contract) Prover {
	return Prover{cmd, contract}
}

// Provider is what a daemon's API and a local relay both offer.
type Provider interface {
	relay.Prover
	Status(context.Context) (api.Status, error)
	ProveWitness(context.Context, relay.TxProof) (btc.WitnessProof, error)
	FindSpend(ctx context.Context, outpoint btc.Outpoint, height uint32) (btc.Spend, error)
}

func (p Prover) ProveHeader(ctx context.Context, height uint32) (proof relay.HeaderProof, err error) {
	err = p.With(ctx, func(source Provider) error {
		proof, err = source.ProveHeader(ctx, height)
		return err
	})
	return proof, err
}

func (p Prover) ProveTx(ctx context.Context, txid chainhash.Hash, height uint32) (proof relay.TxProof, err error) {
	err = p.With(ctx, func(source Provider) error {
		proof, err = source.ProveTx(ctx, txid, height)
		return err
	})
	return proof, err
}

func (p Prover) With(ctx context.Context, use func(Provider) error) error {
	url := p.cmd.String("provider")
	if url != "" {
		client, err := p.dial(ctx, url)
		if err != nil {
			return err
		}
		return use(client)
	}
	return Retry(ctx, 20, func(err error) bool { return errors.Is(err, store.ErrLocked) }, func() error {
		client := p.Daemon(ctx)
		if client != nil {
			return use(client)
		}
		return p.withStore(ctx, use)
	})
}

// Daemon returns a client of the daemon that runs in the data directory, or nil.
func (p Prover) Daemon(ctx context.Context) *api.Client {
	url, err := os.ReadFile(Datadir(p.cmd, DaemonURLFile))
	if err != nil {
		return nil
	}
	client, _ := p.dial(ctx, string(url)) // A daemon that was killed leaves its file behind.
	return client
}

func (p Prover) dial(ctx context.Context, url string) (*api.Client, error) {
	client, err := api.NewClient(url)
	if err != nil {
		return nil, err
	}
	status, err := client.Status(ctx)
	if err != nil {
		return nil, err
	}
	if status.Contract != p.Contract.Address || status.ChainID != p.Contract.ChainID {
		return nil, fmt.Errorf("the provider serves relay %s on chain %d, not this one: check --provider", status.Contract, status.ChainID)
	}
	return client, nil
}

func (p Prover) withStore(ctx context.Context, use func(Provider) error) (err error) {
	logger := NewLogger(p.cmd)
	config := relay.Config{Contract: p.Contract, Observer: CatchUpProgress(logger)}
	var bitcoin *btc.Client
	if bitcoin, err = DialBitcoin(p.cmd); err != nil {
		return err
	}
	defer bitcoin.Close()
	config.Bitcoin = bitcoin
	if config.Store, err = store.Open(Datadir(p.cmd, StoreFolder), p.Contract.StoreIdentity()); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, config.Store.Close()) }()
	config.Tasks = []relay.Task{tokens.SavedProofs(config.Store)}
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
