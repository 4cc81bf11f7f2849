package benchcmd

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/benchmarks/feedbench"
	"github.com/grubrelay/grubrelay/benchmarks/replay"
	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/store/textfile"
)

const (
	replayCategoryHeaders = "header traces"
	replaySniffBytes      = 64 << 10
)

var defaultSweepK = []float64{1, 2, 3, 4, 8}

func headerReplayFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "trust", Value: string(relay.TrustOwner), Usage: "the relay's trust `MODE`: owner, pow, optimistic", Category: replayCategoryHeaders},
		&cli.StringFlag{Name: "commit", Value: string(replay.CommitFixed), Usage: "`WHEN` to commit: fixed, or on-demand to skip the commits that no read waits for", Category: replayCategoryHeaders},
		&cli.Uint32Flag{Name: "pool-size", Value: relay.DefaultPoolSize, Usage: "`SLOTS` for replicas", Config: cmdline.Decimal, Validator: notZero, Category: replayCategoryHeaders},
		&cli.Uint32Flag{Name: "headers-per-read", Value: 1, Usage: "read `N` headers for each payment, from its block on; the paper reads 6", Config: cmdline.Decimal, Validator: notZero, Category: replayCategoryHeaders},
		&cli.IntFlag{Name: "false-alarms", Usage: "add `N` deposits that nobody mints", Config: cmdline.Decimal, Category: replayCategoryHeaders},
		&cli.FloatSliceFlag{Name: "sweep-k", Usage: "also run memoryless at each `K`, separated by commas", DefaultText: "with --html, 1,2,3,4,8", Category: replayCategoryHeaders},
	}
}

func replayCommand() *cli.Command {
	flags := append(reportFlags(),
		&cli.StringSliceFlag{Name: "policy", Usage: "`POLICIES` to compare, separated by commas: " + strings.Join(replay.Policies(), ", "), DefaultText: "all for a header trace"},
		&cli.FloatFlag{Name: "k", Usage: "the policies' K", DefaultText: "from gas prices"},
		&cli.FloatFlag{Name: "d", Usage: "the policies' D", DefaultText: "from gas prices"},
		&cli.StringFlag{Name: "fork", Value: "osaka", Usage: "the `FORK` whose gas prices apply: osaka, amsterdam"},
		&cli.StringFlag{Name: "reads", Value: string(replay.ReadsRequest), Usage: "the read `PATH`: request tries a replica and then asks a provider; proof carries one"},
		&cli.StringFlag{Name: "consumer", Value: string(replay.ConsumerReader), Usage: "the `CONTRACT` that reads: reader, token for real mints and burns, payment for the work that other relays are measured on, or scoin on a price trace"},
		seedFlag(),
	)
	return &cli.Command{
		Name:        "replay",
		Usage:       "measure what a workload costs under each policy",
		ArgsUsage:   "[FILE]",
		Description: "The format of FILE is recognised by its content; - is standard input. Without FILE, a synthetic trace is generated.",
		Flags:       slices.Concat(flags, headerReplayFlags(), feedReplayFlags()),
		Action: func(ctx context.Context, cmd *cli.Command) error {
			measured, err := runReplay(ctx, cmd)
			if err != nil {
				return err
			}
			return writeReport(cmd, measured)
		},
	}
}

// runReplay runs a workload of the key-value feed, or else a header trace.
func runReplay(ctx context.Context, cmd *cli.Command) (measured report.Report, err error) {
	if cmd.NArg() > 1 {
		return measured, errors.New("bench replay takes one file: separate policies by commas, without spaces")
	}
	if err := checkOutputs(cmd, "csv", "html"); err != nil {
		return measured, err
	}
	generatesFeed := cmd.IsSet("mix") || cmd.IsSet("sweep")
	switch {
	case generatesFeed && cmd.NArg() == 1:
		return measured, errors.New("the flags ask for a generated workload: leave out the file")
	case generatesFeed:
		return replayFeed(ctx, cmd, "", nil)
	case cmd.NArg() == 0:
		return replayHeaders(ctx, cmd, "", nil)
	}
	err = readInput(cmd, cmd.Args().First(), func(name string, file io.Reader) error {
		text := bufio.NewReaderSize(textfile.NewReader(file), replaySniffBytes)
		head, err := text.Peek(replaySniffBytes)
		if err != nil && !errors.Is(err, io.EOF) {
			return err
		}
		if feedbench.Sniff(head) {
			measured, err = replayFeed(ctx, cmd, name, text)
		} else {
			measured, err = replayHeaders(ctx, cmd, name, text)
		}
		return err
	})
	return measured, err
}

// refuseFlags keeps another workload's flags from being ignored in silence.
func refuseFlags(cmd *cli.Command, flags []cli.Flag) error {
	for _, flag := range flags {
		if name := flag.Names()[0]; cmd.IsSet(name) {
			return fmt.Errorf("--%s does not apply to this kind of workload: leave it out", name)
		}
	}
	return nil
}

func replayHeaders(ctx context.Context, cmd *cli.Command, name string, file io.Reader) (report.Report, error) {
	if err := refuseFlags(cmd, feedReplayFlags()); err != nil {
		return report.Report{}, err
	}
	fork, err := cmdline.ForkNamed(cmd.String("fork"))
	if err != nil {
		return report.Report{}, err
	}
	workload, err := parseOrGenerate(cmd, name, file)
	if err != nil {
		return report.Report{}, err
	}
	sweep := cmd.FloatSlice("sweep-k")
	if len(sweep) == 0 && cmd.IsSet("html") {
		sweep = defaultSweepK
	}
	return replay.Run(ctx, workload, replay.Options{
		Policies:       cmd.StringSlice("policy"),
		Tuning:         policy.Options{K: cmd.Float("k"), D: cmd.Float("d")},
		SweepK:         sweep,
		Trust:          relay.Trust(cmdline.Choice(cmd, "trust")),
		Fork:           fork,
		Commit:         replay.Commit(cmdline.Choice(cmd, "commit")),
		Reads:          replay.Reads(cmdline.Choice(cmd, "reads")),
		Consumer:       replay.Consumer(cmdline.Choice(cmd, "consumer")),
		PoolSize:       cmd.Uint32("pool-size"),
		HeadersPerRead: cmd.Uint32("headers-per-read"),
		FalseAlarms:    cmd.Int("false-alarms"),
		Seed:           cmd.Uint64("seed"),
		Progress:       cmdline.NewProgress(cmd, "replaying"),
	})
}

func parseOrGenerate(cmd *cli.Command, name string, file io.Reader) (trace.Trace, error) {
	if file == nil {
		return trace.Generate(trace.GenerateOptions{Seed: cmd.Uint64("seed")})
	}
	return trace.Parse(name, file)
}
