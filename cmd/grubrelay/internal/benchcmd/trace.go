package benchcmd

import (
	"context"
	"errors"
	"io"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
)

func traceCommand() *cli.Command {
	return &cli.Command{
		Name:     "trace",
		Usage:    "make and examine workloads of pegged tokens",
		Commands: []*cli.Command{traceGenerateCommand(), traceStatsCommand(), traceBuildCommand(), traceSQLCommand()},
	}
}

func seedFlag() cli.Flag {
	return &cli.Uint64Flag{Name: "seed", Value: 1, Usage: "the `NUMBER` that fixes everything generated", Config: cmdline.Decimal}
}

func foldFlag(category string) cli.Flag {
	return &cli.BoolFlag{Name: "fold-proofs", Usage: "count each run of six or more consecutive blocks as one tBTC read", Category: category}
}

func withFoldHint(notes []string, t trace.Trace) []string {
	proofs := t.Proofs()
	if proofs.Runs > 0 && !proofs.Folded {
		return append(notes, "Add --fold-proofs to count each as one read.")
	}
	return notes
}

func parseOrGenerate(cmd *cli.Command, name string, file io.Reader) (trace.Trace, error) {
	if file == nil {
		return trace.Generate(trace.GenerateOptions{Seed: cmd.Uint64("seed")})
	}
	parsed, err := trace.Parse(name, file)
	if cmd.Bool("fold-proofs") {
		parsed = parsed.FoldProofs()
	}
	return parsed, err
}

func traceOutputFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{
			Name: "out", Aliases: []string{"o"}, Value: standardStream, Usage: "write the trace to this CSV `FILE`",
			DefaultText: "standard output", TakesFile: true,
		},
		&cli.Uint32Flag{Name: "batch", Value: trace.DefaultBatch, Usage: "`BLOCKS` between commits", Config: cmdline.Decimal, Validator: notZero},
	}
}

func notZero(n uint32) error {
	if n == 0 {
		return errors.New("use 1 or more")
	}
	return nil
}

// writeTrace writes CSV, or with --json the same rows as JSON Lines.
func writeTrace(cmd *cli.Command, t trace.Trace) error {
	if cmd.Bool("json") {
		return writeOutput(cmd, "out", t.WriteJSONLines)
	}
	return writeOutput(cmd, "out", t.WriteCSV)
}

func traceGenerateCommand() *cli.Command {
	return &cli.Command{
		Name:  "generate",
		Usage: "make a synthetic eight-token trace that follows the paper's statistics",
		Flags: append(traceOutputFlags(), seedFlag(),
			&cli.Uint32Flag{
				Name: "blocks", Value: trace.DefaultBlocks, Usage: "the trace's length in Bitcoin `BLOCKS`",
				Config: cmdline.Decimal, Validator: notZero,
			},
			&cli.FloatFlag{Name: "payments-per-day", Usage: "make payments alone instead, `N` a day at random times", HideDefault: true}),
		Action: func(_ context.Context, cmd *cli.Command) error {
			generated, err := generate(cmd)
			if err != nil {
				return err
			}
			return writeTrace(cmd, generated)
		},
	}
}

func generate(cmd *cli.Command) (trace.Trace, error) {
	options := trace.GenerateOptions{Seed: cmd.Uint64("seed"), Blocks: cmd.Uint32("blocks"), Batch: cmd.Uint32("batch")}
	switch {
	case !cmd.IsSet("payments-per-day"):
		return trace.Generate(options)
	case cmd.IsSet("batch"):
		return trace.Trace{}, errors.New("--batch does not apply to payments alone, which have no commits: leave it out")
	}
	return trace.GeneratePayments(cmd.Float("payments-per-day"), options)
}

func traceStatsCommand() *cli.Command {
	return &cli.Command{
		Name:        "stats",
		Usage:       "print a trace's reads per write and read delay beside the paper's",
		ArgsUsage:   "[FILE]",
		Description: "FILE may be - for standard input. Without FILE, a synthetic trace is generated.",
		Flags:       []cli.Flag{seedFlag(), foldFlag("")},
		Action: func(_ context.Context, cmd *cli.Command) error {
			summarise := func(name string, file io.Reader) error {
				workload, err := parseOrGenerate(cmd, name, file)
				if err != nil {
					return err
				}
				stats := workload.Stats()
				stats.Notes = withFoldHint(stats.Notes, workload)
				if cmd.Bool("json") {
					return cmdline.PrintJSON(cmd, stats)
				}
				return stats.WriteText(cmd.Root().Writer)
			}
			switch cmd.NArg() {
			case 0:
				return summarise("", nil)
			case 1:
				return readInput(cmd, cmd.Args().First(), summarise)
			}
			return errors.New("bench trace stats takes one file")
		},
	}
}
