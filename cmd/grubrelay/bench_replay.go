package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/benchmarks/replay"
	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/store/textfile"
)

func init() { benchCommands = append(benchCommands, replayCommand) }

// replayFormat is a kind of workload that `bench replay` runs.
type replayFormat struct {
	// recognises is given the start of a file, as UTF-8.
	recognises func(head []byte) bool
	// generates, if set, reports whether the flags ask for a workload without a file.
	generates func(*cli.Command) bool
	// flags apply to this format alone.
	flags []cli.Flag
	// run gets a nil file for a generated workload.
	run func(ctx context.Context, cmd *cli.Command, name string, file io.Reader) (report.Report, error)
}

// replayFormats are asked in turn. Whatever they decline is a header trace.
var replayFormats []replayFormat

const (
	replayCategoryHeaders = "header traces"
	replaySniffBytes      = 64 << 10
)

var defaultSweepK = []float64{1, 2, 3, 4, 8}

func replayCommand() *cli.Command {
	headers := replayFormat{run: replayHeaders, flags: []cli.Flag{
		&cli.StringFlag{Name: "trust", Value: string(relay.TrustOwner), Usage: "the relay's trust `MODE`: owner, pow", Category: replayCategoryHeaders},
		&cli.StringFlag{Name: "commit", Value: string(replay.CommitFixed), Usage: "`WHEN` to commit: fixed, or on-demand to skip the commits that no read waits for", Category: replayCategoryHeaders},
		&cli.Uint32Flag{Name: "pool-size", Value: relay.DefaultPoolSize, Usage: "`SLOTS` for replicas", Config: decimal, Validator: notZero, Category: replayCategoryHeaders},
		&cli.IntFlag{Name: "false-alarms", Usage: "add `N` deposits that nobody mints", Config: decimal, Category: replayCategoryHeaders},
		&cli.FloatSliceFlag{Name: "sweep-k", Usage: "also run memoryless at each `K`, separated by commas", DefaultText: "with --html, 1,2,3,4,8", Category: replayCategoryHeaders},
	}}
	formats := append([]replayFormat{headers}, replayFormats...)
	flags := append(reportFlags(),
		&cli.StringSliceFlag{Name: "policy", Usage: "`POLICIES` to compare, separated by commas: " + strings.Join(replay.Policies(), ", "), DefaultText: "all for a header trace"},
		&cli.FloatFlag{Name: "k", Usage: "the policies' K", DefaultText: "from gas prices"},
		&cli.FloatFlag{Name: "d", Usage: "the policies' D", DefaultText: "from gas prices"},
		&cli.StringFlag{Name: "fork", Value: "osaka", Usage: "the `FORK` whose gas prices apply: osaka, amsterdam"},
		&cli.StringFlag{Name: "reads", Value: string(replay.ReadsRequest), Usage: "the read `PATH`: request tries a replica and then asks a provider; proof carries one"},
		&cli.StringFlag{Name: "consumer", Value: string(replay.ConsumerReader), Usage: "the `CONTRACT` that reads: reader, token for real mints and burns, or scoin on a price trace"},
		seedFlag(),
	)
	for _, format := range formats {
		flags = append(flags, format.flags...)
	}
	return &cli.Command{
		Name:        "replay",
		Usage:       "measure what a workload costs under each policy",
		ArgsUsage:   "[FILE]",
		Description: "The format of FILE is recognised by its content; - is standard input. Without FILE, a synthetic trace is generated.",
		Flags:       flags,
		Action: func(ctx context.Context, cmd *cli.Command) error {
			measured, err := runReplay(ctx, cmd, formats)
			if err != nil {
				return err
			}
			return writeReport(cmd, measured)
		},
	}
}

// runReplay runs the workload in its own format, which by default is the first.
func runReplay(ctx context.Context, cmd *cli.Command, formats []replayFormat) (measured report.Report, err error) {
	if cmd.NArg() > 1 {
		return measured, errors.New("bench replay takes one file: separate policies by commas, without spaces")
	}
	if err := checkOutputs(cmd, "csv", "html"); err != nil {
		return measured, err
	}
	run := func(name string, file io.Reader, head []byte) (err error) {
		chosen := 0
		for i, format := range formats[1:] {
			generates := format.generates != nil && format.generates(cmd)
			if generates && file != nil {
				return errors.New("the flags ask for a generated workload: leave out the file")
			}
			if generates || file != nil && format.recognises(head) {
				chosen = i + 1
			}
		}
		if err := refuseOtherFormatsFlags(cmd, formats, chosen); err != nil {
			return err
		}
		measured, err = formats[chosen].run(ctx, cmd, name, file)
		return err
	}
	if cmd.NArg() == 0 {
		err = run("", nil, nil)
		return measured, err
	}
	err = readInput(cmd, cmd.Args().First(), func(name string, file io.Reader) error {
		text := bufio.NewReaderSize(textfile.NewReader(file), replaySniffBytes)
		head, err := text.Peek(replaySniffBytes)
		if err != nil && !errors.Is(err, io.EOF) {
			return err
		}
		return run(name, text, head)
	})
	return measured, err
}

func refuseOtherFormatsFlags(cmd *cli.Command, formats []replayFormat, chosen int) error {
	for i, format := range formats {
		for _, flag := range format.flags {
			if name := flag.Names()[0]; i != chosen && cmd.IsSet(name) {
				return fmt.Errorf("--%s does not apply to this kind of workload: leave it out", name)
			}
		}
	}
	return nil
}

func replayHeaders(ctx context.Context, cmd *cli.Command, name string, file io.Reader) (report.Report, error) {
	fork, err := forkNamed(cmd.String("fork"))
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
		Policies:    cmd.StringSlice("policy"),
		Tuning:      policy.Options{K: cmd.Float("k"), D: cmd.Float("d")},
		SweepK:      sweep,
		Trust:       relay.Trust(choice(cmd, "trust")),
		Fork:        fork,
		Commit:      replay.Commit(choice(cmd, "commit")),
		Reads:       replay.Reads(choice(cmd, "reads")),
		Consumer:    replay.Consumer(choice(cmd, "consumer")),
		PoolSize:    cmd.Uint32("pool-size"),
		FalseAlarms: cmd.Int("false-alarms"),
		Seed:        cmd.Uint64("seed"),
		Progress:    newProgress(cmd, "replaying"),
	})
}

func parseOrGenerate(cmd *cli.Command, name string, file io.Reader) (trace.Trace, error) {
	if file == nil {
		return trace.Generate(trace.GenerateOptions{Seed: cmd.Uint64("seed")})
	}
	return trace.Parse(name, file)
}
