// Package relaycmd holds the commands that deploy, run and query a header relay.
package relaycmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"math"
	"net/http"
	"os"
	"slices"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/tokencmd"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/api"
	"github.com/grubrelay/grubrelay/relay/cors"
	"github.com/grubrelay/grubrelay/relay/monitor"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/store/textfile"
)

// daemon is a relay being put together.
type daemon struct {
	// config has its connections, store and sender, which is nil for a provider without a key.
	config relay.Config
	// public has the routes under /v1/, which other origins may read.
	public  *http.ServeMux
	origins *cors.Policy
	keepers tokencmd.Keepers
	version string
	// started frees the address to listen on.
	started func()
}

func RunCommand(version string) *cli.Command {
	return &cli.Command{
		Name:  "run",
		Usage: "relay headers, answer requests and serve proofs",
		Flags: append(DaemonFlags(),
			&cli.BoolFlag{Name: "once", Usage: "catch up fully, and exit when the last transaction is mined"},
			cmdline.ChoiceFlag("role", "commit headers, answer requests, both, or only dispute false claims",
				"both", string(relay.RoleOwner), string(relay.RoleProvider), string(relay.RoleWatcher)),
			cmdline.YesFlag()),
		Action: func(ctx context.Context, cmd *cli.Command) error {
			outlast := cmdline.Outlast
			if cmd.Bool("once") {
				outlast = cmdline.OutlastBriefly
			}
			started := standIn(ctx, cmd)
			defer started()
			err := outlast(ctx, cmd, func() error { return run(ctx, cmd, version, started) })
			if ctx.Err() != nil && errors.Is(err, context.Canceled) && !cmd.Bool("once") {
				return nil // A stop while starting is a clean one too.
			}
			return err
		},
	}
}

func run(ctx context.Context, cmd *cli.Command, version string, started func()) (err error) {
	d := &daemon{public: http.NewServeMux(), version: version, started: started}
	if d.config, err = relayConfig(cmd); err != nil {
		return err
	}
	d.config.Now = devDaemonIn(ctx).Now
	if d.origins, err = cmdline.ParseOrigins(cmd); err != nil {
		return err
	}
	bitcoin, err := cmdline.DialBitcoin(cmd)
	if err != nil {
		return err
	}
	defer bitcoin.Close()
	d.config.Bitcoin = bitcoin
	if d.config.Contract, err = cmdline.AttachRelay(ctx, cmd); err != nil {
		return err
	}
	defer d.config.Contract.Client().Close()
	if d.config.Store, err = claimStore(ctx, cmd, d.config.Contract); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, d.config.Store.Close()) }()
	if d.config.Sender, err = daemonSender(ctx, cmd, d.config); err != nil {
		return err
	}
	network, err := awaitBitcoin(ctx, cmd, bitcoin, d.config.Logger)
	if err != nil {
		return err
	}
	if d.config.PostBond, err = bondConsent(ctx, cmd, d.config); err != nil {
		return err
	}
	if d.config.Watchers, err = parseWatchers(cmd, network, d.config.Logger); err != nil {
		return err
	}
	if err := addRecorders(ctx, cmd, &d.config); err != nil {
		return err
	}
	if err := d.keepers.Add(ctx, cmd, &d.config, d.public); err != nil {
		return err
	}
	return d.serve(ctx, cmd)
}

func (d *daemon) serve(ctx context.Context, cmd *cli.Command) error {
	var totals RunTotals
	watch, showProgress := monitor.New(d.config, d.version), cmdline.CatchUpProgress(d.config.Logger)
	d.config.Tasks = append(d.config.Tasks, watch)
	d.config.Observer = func(event relay.Event) {
		watch.Observe(event)
		totals.add(event)
		showProgress(event)
	}
	r, err := relay.New(ctx, d.config)
	if err != nil {
		return err
	}
	d.public.Handle("/v1/", api.Handler(r, cmd.Float("api-rate")))
	mux := http.NewServeMux()
	mux.Handle("/v1/", d.origins.Open(d.public, http.MethodGet, http.MethodHead, http.MethodPost))
	sources := monitor.Sources{
		Status: r.Status, Tokens: d.keepers.OnPage, Reserves: d.keepers.Reserves, Stamp: d.keepers.Stamp,
		PublicChain: !slices.Contains(cmdline.DevChainIDs, d.config.Contract.ChainID),
	}
	mux.Handle("/", watch.Handler(sources))
	if err := d.addBridge(ctx, cmd, mux, func() string { return watch.Stall(sources) }); err != nil {
		return err
	}
	d.started()
	server, err := cmdline.ListenOrFreePort(cmd, "listen", func(address string) (*api.Server, error) { return api.Listen(address, mux) })
	if err != nil {
		return err
	}
	defer server.Close()
	if err := textfile.WriteFile(cmdline.Datadir(cmd, cmdline.DaemonURLFile), []byte(server.URL()+"\n")); err != nil {
		return err
	}
	defer os.Remove(cmdline.Datadir(cmd, cmdline.DaemonURLFile))

	if !cmd.Bool("once") {
		if err := devDaemonIn(ctx).Serving(server.URL()); err != nil {
			return err
		}
		if err := d.announceBridge(ctx, server.URL()); err != nil {
			return err
		}
		d.config.Logger.Info("running", "contract", r.Contract().Address.Hex(), "url", server.URL(), "policy", cmdline.Choice(cmd, "policy"))
		defer d.config.Logger.Info("stopped")
		return r.Run(ctx)
	}
	if err := r.CatchUp(ctx); err != nil {
		return err
	}
	totals.Status = api.StatusOf(r)
	return cmdline.PrintResult(cmd, totals, func(w io.Writer) {
		fmt.Fprintf(w, "height\t%d\nheaders\t%d\ncommits\t%d\nrequests answered\t%d\ngas\t%d\n",
			totals.Height, totals.Headers, totals.Commits, totals.Delivered, totals.Gas)
		printClaims(w, totals.Claims)
	})
}

// claimStore waits briefly for the store, which a command such as verify may be holding.
func claimStore(ctx context.Context, cmd *cli.Command, contract *relay.Contract) (opened *store.Store, err error) {
	err = cmdline.Retry(ctx, 5, func(err error) bool { return errors.Is(err, store.ErrLocked) }, func() error {
		opened, err = store.Open(cmdline.Datadir(cmd, cmdline.StoreFolder), contract.StoreIdentity())
		return err
	})
	return opened, err
}

func daemonSender(ctx context.Context, cmd *cli.Command, config relay.Config) (*eth.Sender, error) {
	sender, err := cmdline.NewSender(cmd, config.Contract.Client(), config.Store.Record("sender"))
	if errors.Is(err, cmdline.ErrNoKey) && config.Role == relay.RoleProvider {
		config.Logger.Warn("without --key-file or --keystore, this provider serves proofs but answers no requests")
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	balance, err := sender.Client().Balance(ctx, sender.Address())
	if err == nil && balance.Sign() == 0 {
		return nil, fmt.Errorf("%w: %s has none: fund it", eth.ErrUnfunded, sender.Address())
	}
	return sender, err
}

// awaitBitcoin waits for a node that is there but busy. No node at all is more likely a wrong URL.
func awaitBitcoin(ctx context.Context, cmd *cli.Command, bitcoin *btc.Client, logger *slog.Logger) (network btc.Network, err error) {
	attempts := math.MaxInt
	if cmd.Bool("once") {
		attempts = 60
	}
	var told bool
	err = cmdline.Retry(ctx, attempts, func(err error) bool {
		busy := errors.Is(err, btc.ErrUnavailable) && !errors.Is(err, btc.ErrUnreachable)
		if busy && !told {
			told = true
			logger.Warn("waiting for the Bitcoin node", "reason", err.Error())
		}
		return busy || told && errors.Is(err, btc.ErrUnavailable)
	}, func() error {
		network, err = bitcoin.Network(ctx)
		return err
	})
	return network, err
}
