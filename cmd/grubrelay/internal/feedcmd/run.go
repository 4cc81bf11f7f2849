package feedcmd

import (
	"context"
	"errors"
	"os"
	"slices"
	"time"

	"github.com/urfave/cli/v3"
	"golang.org/x/sync/errgroup"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/settings"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/api"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/relay/monitor"
	"github.com/grubrelay/grubrelay/store/textfile"
)

func feedRoleFlag(usage string) cli.Flag {
	return cmdline.ChoiceFlag("role", usage, "both", "owner", "provider")
}

// ScheduleFlags say when an owner commits.
func ScheduleFlags() []cli.Flag {
	return []cli.Flag{
		&cli.DurationFlag{Name: "epoch", Value: feed.DefaultEpoch, Sources: settings.Named("epoch"),
			Usage: "how long a feed's writes are gathered for one commit"},
		&cli.DurationFlag{Name: "heartbeat", Value: time.Hour, Sources: settings.Named("heartbeat"),
			Usage: "commit a feed's digest of this age again, though nothing was written; 0 for never"},
	}
}

func feedRunCommand(version string) *cli.Command {
	return &cli.Command{
		Name:  "run",
		Usage: "take writes, commit each epoch, answer requests and serve proofs",
		Flags: append(slices.Concat(cmdline.PolicyFlags(), ScheduleFlags()),
			cmdline.SponsorFlag(), feedRoleFlag("write and commit, keep records and answer requests, or both"),
			&cli.DurationFlag{Name: "poll", Value: feed.DefaultPoll, Sources: settings.Named("poll"),
				Usage: "how often to look at the chain"},
			&cli.StringFlag{Name: "listen", Value: "127.0.0.1:8340", Sources: settings.Named("listen"),
				Usage: "`HOST:PORT` of the feed's API, metrics and health checks"},
			&cli.FloatFlag{Name: "api-rate", Value: feed.DefaultRate, Sources: settings.Named("api-rate"),
				Usage: "API requests a second from one address"},
			cmdline.OriginsFlag()),
		Action: func(ctx context.Context, cmd *cli.Command) error { return feedRun(ctx, cmd, version) },
	}
}

func feedRun(ctx context.Context, cmd *cli.Command, version string) (err error) {
	collectEarly()
	role := cmdline.Choice(cmd, "role")
	switch {
	case cmd.Duration("epoch") <= 0 || cmd.Duration("poll") <= 0 || !(cmd.Float("api-rate") > 0) || cmd.Duration("heartbeat") < 0:
		return errors.New("--epoch, --poll and --api-rate must be above 0, and --heartbeat must not be negative")
	case (role == "owner") != (cmd.String("provider") != ""):
		return errors.New("--role owner needs --provider, the URL of a `feed run --role provider`, and no other role takes it")
	}
	d := feedDaemon{role: role, version: version}
	d.runtime = feed.Runtime{Logger: cmdline.NewLogger(cmd), Poll: cmd.Duration("poll"), Advise: advise}
	if d.api.Origins, err = cmdline.ParseOrigins(cmd); err != nil {
		return err
	}
	if d.delivery.Sponsored, d.delivery.SponsorAll, err = cmdline.ParseSponsors(cmd); err != nil {
		return err
	}
	err = cmdline.Outlast(ctx, cmd, func() error {
		return withFeed(ctx, cmd, func(s *feedSession) error {
			attempt := d
			attempt.feedSession = s
			return attempt.run(ctx)
		})
	})
	if ctx.Err() != nil && errors.Is(err, context.Canceled) {
		return nil // A stop while starting is a clean one too.
	}
	return err
}

// feedDaemon is an owner, a provider or both, being put together.
type feedDaemon struct {
	*feedSession
	role     string
	version  string
	monitor  *monitor.Feed
	runtime  feed.Runtime
	delivery feed.Delivery
	api      feed.HandlerConfig
	loops    []func(context.Context) error
}

func (d *feedDaemon) run(ctx context.Context) error {
	d.api.Contract, d.api.Rate = d.contract, d.cmd.Float("api-rate")
	if err := d.openStore(ctx); err != nil {
		return err
	}
	if err := d.addSource(); err != nil {
		return err
	}
	if d.role != "provider" {
		if err := d.addOwner(ctx); err != nil {
			return err
		}
	}
	routes := d.monitor.Handler(feed.NewHandler(d.api))
	server, err := cmdline.ListenOrFreePort(d.cmd, "listen", func(address string) (*api.Server, error) { return api.Listen(address, routes) })
	if err != nil {
		return err
	}
	defer server.Close()
	urlFile := cmdline.Datadir(d.cmd, URLFile)
	if err := textfile.WriteFile(urlFile, []byte(server.URL()+"\n")); err != nil {
		return err
	}
	defer os.Remove(urlFile)
	d.runtime.Logger.Info("running", "feed", d.contract.Address.Hex(), "role", d.role, "url", server.URL())
	defer d.runtime.Logger.Info("stopped")
	var loops errgroup.Group
	for _, loop := range d.loops {
		loops.Go(func() error { return loop(ctx) })
	}
	return loops.Wait()
}

func (d *feedDaemon) addSource() (err error) {
	config := feed.ProviderConfig{Contract: d.contract, Store: d.db, Delivery: d.delivery, Runtime: d.runtime}
	switch d.role {
	case "owner":
		if err = d.useKey(); err == nil {
			d.api.Source, err = feed.NewClient(d.cmd.String("provider"), d.contract, d.signer)
		}
		return err
	case "provider":
		if config.Sender, err = d.sender(); errors.Is(err, cmdline.ErrNoKey) {
			d.runtime.Logger.Warn("without --key-file or --keystore, this provider keeps and proves records but answers no requests")
		} else if err != nil {
			return err
		}
		config.Runtime = d.monitored(config.Sender, 0)
	default:
		config.Logger = config.Logger.With("part", "provider") // The owner beside it meets the same faults.
	}
	provider, err := feed.NewProvider(config)
	if err == nil {
		d.api.Source, d.loops = provider, append(d.loops, provider.Run)
	}
	return err
}

func (d *feedDaemon) addOwner(ctx context.Context) error {
	config, err := d.ownerConfig(d.api.Source)
	if err != nil {
		return err
	}
	config.Epoch, config.Heartbeat = d.cmd.Duration("epoch"), d.cmd.Duration("heartbeat")
	config.Runtime = d.monitored(config.Sender, config.Epoch)
	if d.role == "both" {
		config.Delivery = &d.delivery
	}
	d.api.Owner, err = feed.NewOwner(ctx, config)
	if err == nil {
		d.loops = append(d.loops, d.api.Owner.Run)
	}
	return err
}

// monitored returns the runtime of the loop that speaks for the daemon: the owner's, if it has one.
func (d *feedDaemon) monitored(sender *eth.Sender, epoch time.Duration) feed.Runtime {
	d.monitor = monitor.NewFeed(monitor.FeedConfig{
		Contract: d.contract, Sender: sender, Epoch: epoch, Poll: d.runtime.Poll, Version: d.version, Role: d.role,
	})
	runtime := d.runtime
	runtime.Observer, runtime.Stepped = d.monitor.Observe, d.monitor.Stepped
	return runtime
}

// ownerConfig is that of the data directory's owner, with the policy that the flags name.
func (s *feedSession) ownerConfig(source feed.Source) (config feed.OwnerConfig, err error) {
	config = feed.OwnerConfig{Contract: s.contract, Store: s.db, Source: source}
	if config.Policy, err = cmdline.NewPolicy(s.cmd); err != nil {
		return config, err
	}
	config.Sender, err = s.sender()
	return config, err
}
