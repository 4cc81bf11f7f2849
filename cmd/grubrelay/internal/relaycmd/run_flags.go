package relaycmd

import (
	"encoding/hex"
	"errors"
	"fmt"
	"log/slog"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/settings"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/tokencmd"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/api"
	"github.com/grubrelay/grubrelay/tokens"
)

const defaultListen = "127.0.0.1:8339"

func DaemonFlags() []cli.Flag {
	flags := append(cmdline.PolicyFlags(),
		&cli.Uint32Flag{
			Name: "batch", Usage: "at most `N` headers a commit", DefaultText: "as many as fit",
			Config: cmdline.Decimal, Sources: settings.Named("batch"),
		},
		cmdline.ChoiceFlag("commit", "when to commit", "fixed", "on-demand"),
		&cli.Uint32Flag{
			Name: "every", Value: 1, Usage: "with --commit fixed, wait for `N` headers", Config: cmdline.Decimal, Sources: settings.Named("every"),
		},
		&cli.Uint32Flag{
			Name: "max-lag", Value: relay.DefaultMaxLag, Usage: "with --commit on-demand, commit anyway once `N` headers wait",
			Config: cmdline.Decimal, Sources: settings.Named("max-lag"),
		},
		&cli.Uint32Flag{
			Name: "watch-confirmations", Value: relay.DefaultConfirmations,
			Usage:  "what a watched payment needs, for --commit on-demand and for an optimistic relay's replicas",
			Config: cmdline.Decimal, Sources: settings.Named("watch-confirmations"),
		},
		&cli.StringSliceFlag{Name: "watch", Sources: settings.Named("watch"),
			Usage: "expect reads of blocks that pay this Bitcoin `ADDRESS` or hex script, or that spend TXID:VOUT; repeatable"},
		adapterFlag(),
		cmdline.SponsorFlag(),
		&cli.DurationFlag{Name: "standby", Usage: "leave work to other relayers for this long, such as 5m", Sources: settings.Named("standby")},
		&cli.DurationFlag{
			Name: "poll", Value: relay.DefaultPollInterval, Usage: "how often to look at both chains", Sources: settings.Named("poll"),
		},
		&cli.StringFlag{
			Name: "listen", Value: defaultListen, Usage: "`HOST:PORT` of the API, metrics and status page", Sources: settings.Named("listen"),
		},
		&cli.FloatFlag{
			Name: "api-rate", Value: api.DefaultRate, Usage: "API requests a second from one address", Sources: settings.Named("api-rate"),
		},
		cmdline.OriginsFlag(),
	)
	return append(flags, tokencmd.KeeperFlags()...)
}

// relayConfig reads the flags that need no connection.
func relayConfig(cmd *cli.Command) (config relay.Config, err error) {
	config = relay.Config{Logger: cmdline.NewLogger(cmd), PollInterval: cmd.Duration("poll"), Schedule: relay.Schedule{
		Batch: cmd.Uint32("batch"), Every: cmd.Uint32("every"), OnDemand: cmdline.Choice(cmd, "commit") == "on-demand",
		MaxLag: cmd.Uint32("max-lag"), Confirmations: cmd.Uint32("watch-confirmations"), Standby: cmd.Duration("standby"),
	}}
	if config.PollInterval <= 0 || config.Schedule.Standby < 0 || !(cmd.Float("api-rate") > 0) {
		return config, errors.New("--poll and --api-rate must be above 0, and --standby must not be negative")
	}
	role := cmdline.Choice(cmd, "role")
	if role != "both" {
		config.Role = relay.Role(role)
	}
	if config.Policy, err = cmdline.NewPolicy(cmd); err != nil {
		return config, err
	}
	config.Sponsored, config.SponsorAll, err = cmdline.ParseSponsors(cmd)
	return config, err
}

func parseWatchers(cmd *cli.Command, network btc.Network, logger *slog.Logger) (watchers []relay.Watcher, err error) {
	var scripts [][]byte
	var outpoints []btc.Outpoint
	for _, text := range cmd.StringSlice("watch") {
		text = strings.TrimSpace(text)
		id, _, found := strings.Cut(text, ":")
		if found && !strings.EqualFold(id, "bitcoin") {
			outpoint, err := api.ParseOutpoint(text)
			if err != nil {
				return nil, fmt.Errorf("--watch: %w", err)
			}
			outpoints = append(outpoints, outpoint)
			continue
		}
		script, err := hex.DecodeString(strings.TrimPrefix(text, "0x"))
		if err != nil || len(script) == 0 {
			script, err = tokens.ParseAddress(text, network)
		}
		if err != nil {
			return nil, fmt.Errorf("--watch takes an address, a script in hex or TXID:VOUT, and %w", err)
		}
		scripts = append(scripts, script)
	}
	if len(scripts) > 0 {
		watchers = append(watchers, relay.WatchScripts(scripts...))
	}
	if len(outpoints) > 0 {
		watchers = append(watchers, relay.WatchOutpoints(func(outpoint btc.Outpoint, spend btc.Spend) {
			logger.Info("a watched outpoint is spent", "outpoint", outpoint.String(), "txid", spend.TxID.String(), "height", spend.Height)
		}, outpoints...))
	}
	return watchers, nil
}
