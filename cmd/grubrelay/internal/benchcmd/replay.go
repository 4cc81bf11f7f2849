package benchcmd

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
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
		&cli.StringSliceFlag{Name: "trust", Usage: "trust `MODES`, separated by commas: owner, pow, optimistic",
			DefaultText: string(relay.TrustOwner), Category: replayCategoryHeaders},
		&cli.StringSliceFlag{Name: "commit", Usage: "commit `SCHEDULES`, separated by commas: fixed, on-demand",
			DefaultText: string(replay.CommitFixed), Category: replayCategoryHeaders},
		&cli.Uint32Flag{Name: "every", Value: 1, Usage: "with --commit fixed, wait for `N` headers",
			Config: cmdline.Decimal, Validator: notZero, Category: replayCategoryHeaders},
		&cli.Uint32Flag{Name: "max-lag", Usage: "with --commit on-demand, commit anyway once `N` headers wait",
			DefaultText: "144, or no limit for a trace that has commits",
			Config:      cmdline.Decimal, Validator: notZero, Category: replayCategoryHeaders},
		&cli.DurationFlag{Name: "challenge-window", Usage: "with --trust optimistic, how long a claim can be disputed",
			DefaultText: "30m", Category: replayCategoryHeaders},
		&cli.StringFlag{Name: "data-price", DefaultText: "0", Category: replayCategoryHeaders,
			Usage: "add a rollup's fee for calldata: `GAS_PER_BYTE`, or a CSV file with price, and height or time"},
		foldFlag(replayCategoryHeaders),
		&cli.Uint32Flag{
			Name: "pool-size", Value: relay.DefaultPoolSize, Usage: "`SLOTS` for replicas",
			Config: cmdline.Decimal, Validator: notZero, Category: replayCategoryHeaders,
		},
		&cli.Uint32Flag{
			Name: "headers-per-read", Value: 1, Usage: "read `N` headers for each payment, from its block on; the paper reads 6",
			Config: cmdline.Decimal, Validator: notZero, Category: replayCategoryHeaders,
		},
		&cli.IntFlag{Name: "false-alarms", Usage: "add `N` deposits that nobody mints", Config: cmdline.Decimal, Category: replayCategoryHeaders},
		&cli.FloatSliceFlag{
			Name: "sweep-k", Usage: "also run memoryless at each `K`, separated by commas",
			DefaultText: "with --html, 1,2,3,4,8", Category: replayCategoryHeaders,
		},
	}
}

func replayCommand() *cli.Command {
	flags := append(reportFlags(),
		&cli.StringSliceFlag{
			Name: "policy", Usage: "`POLICIES` to compare, separated by commas: " + strings.Join(replay.Policies(), ", "),
			DefaultText: "all for a header trace; auto for payments alone, or for several modes",
		},
		&cli.FloatFlag{Name: "k", Usage: "the policies' K", DefaultText: "from gas prices"},
		&cli.FloatFlag{Name: "d", Usage: "the policies' D", DefaultText: "from gas prices"},
		&cli.StringFlag{Name: "fork", Value: "osaka", Usage: "the `FORK` whose gas prices apply: osaka, amsterdam"},
		&cli.StringFlag{Name: "reads", Value: string(replay.ReadsRequest),
			Usage:       "the read `PATH`: request tries a replica and then asks a provider; proof carries one",
			DefaultText: "request, or proof for payments alone"},
		&cli.StringFlag{Name: "consumer", Value: string(replay.ConsumerReader),
			Usage: "the `CONTRACT` that reads: reader, token for real mints and burns, " +
				"payment for the work that other relays are measured on, or scoin on a price trace",
			DefaultText: "reader, or payment for payments alone"},
		seedFlag(),
	)
	return &cli.Command{
		Name:      "replay",
		Usage:     "measure what a workload costs under each policy",
		ArgsUsage: "[FILE]",
		Description: "The format of FILE is recognised by its content; - is standard input. Without FILE, a synthetic trace is generated.\n" +
			"A table of your own payments, with a column height or time, is relayed by the daemon's own schedule.",
		Flags: slices.Concat(flags, headerReplayFlags(), feedReplayFlags()),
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
		name := flag.Names()[0]
		if cmd.IsSet(name) {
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
	prices, err := dataPrices(cmd)
	if err != nil {
		return report.Report{}, err
	}
	workload, err := parseOrGenerate(cmd, name, file)
	if err != nil {
		return report.Report{}, err
	}
	modes := replay.Modes{Trusts: listOf[relay.Trust](cmd, "trust"), Commits: listOf[replay.Commit](cmd, "commit")}
	sweep := cmd.FloatSlice("sweep-k")
	if len(sweep) == 0 && cmd.IsSet("html") && workload.HasCommits() && !modes.Several() {
		sweep = defaultSweepK
	}
	measured, err := replay.Compare(ctx, workload, replay.Options{
		Policies:        cmd.StringSlice("policy"),
		Tuning:          policy.Options{K: cmd.Float("k"), D: cmd.Float("d")},
		SweepK:          sweep,
		Fork:            fork,
		Reads:           replay.Reads(choiceIfSet(cmd, "reads")),
		Consumer:        replay.Consumer(choiceIfSet(cmd, "consumer")),
		PoolSize:        cmd.Uint32("pool-size"),
		Every:           cmd.Uint32("every"),
		MaxLag:          cmd.Uint32("max-lag"),
		ChallengeWindow: cmd.Duration("challenge-window"),
		HeadersPerRead:  cmd.Uint32("headers-per-read"),
		FalseAlarms:     cmd.Int("false-alarms"),
		DataPrices:      prices,
		Seed:            cmd.Uint64("seed"),
		Progress:        cmdline.NewProgress(cmd, "replaying"),
	}, modes)
	measured.Notes = withFoldHint(measured.Notes, workload)
	return measured, err
}

func dataPrices(cmd *cli.Command) (prices trace.DataPrices, err error) {
	if !cmd.IsSet("data-price") {
		return prices, nil
	}
	price, notANumber := trace.ParseDataPrice(strings.TrimSpace(cmd.String("data-price")))
	if notANumber == nil {
		return trace.FixedDataPrice(price)
	}
	err = readInput(cmd, cmdline.PathFlag(cmd, "data-price"), func(name string, file io.Reader) (err error) {
		prices, err = trace.ParseDataPrices(name, file)
		return err
	})
	if errors.Is(err, fs.ErrNotExist) {
		return prices, fmt.Errorf("--data-price %w, nor a file", notANumber)
	}
	return prices, err
}

func listOf[S ~string](cmd *cli.Command, flag string) (list []S) {
	for _, item := range cmd.StringSlice(flag) {
		list = append(list, S(item))
	}
	return list
}

// choiceIfSet leaves the default to the replay, where it depends on the trace.
func choiceIfSet(cmd *cli.Command, flag string) string {
	if !cmd.IsSet(flag) {
		return ""
	}
	return cmdline.Choice(cmd, flag)
}
