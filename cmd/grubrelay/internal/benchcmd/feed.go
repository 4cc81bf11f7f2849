package benchcmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/benchmarks/feedbench"
	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/relay/policy"
)

func feedReplayFlags() []cli.Flag {
	const category = "key-value feed workloads (policies: never, always and auto unless given; also informed, always-preloaded, " +
		"trace-reads, trace-all)"
	size := func(name, usage, usual string) cli.Flag {
		return &cli.IntFlag{Name: name, Usage: usage, DefaultText: usual, Config: cmdline.Decimal, Category: category}
	}
	return []cli.Flag{
		&cli.StringFlag{Name: "mix", Usage: "generate a four-phase YCSB `MIX`: A+B, A+E, A+F", Category: category},
		&cli.StringFlag{
			Name: "sweep", Usage: "run one of the paper's `SWEEPS`: ratio, record-size, data-size, k, algorithms", Category: category,
		},
		size("epoch", "commit after every `N` YCSB operations", "32"),
		size("records", "load `N` records before a mix or sweep", "65536 for a mix, 4096 for a sweep"),
		size("record-size", "`BYTES` in each generated record", "1024 for A+B and A+E, otherwise 32"),
		size("phase-ops", "`N` operations in each phase of a mix", "4096"),
		size("max-scan", "a mix's scans read up to `N` records", "100"),
		size("operations", "`N` operations at each point of a sweep", "1024"),
	}
}

func replayFeed(ctx context.Context, cmd *cli.Command, name string, file io.Reader) (report.Report, error) {
	if err := refuseFlags(cmd, headerReplayFlags()); err != nil {
		return report.Report{}, err
	}
	options, err := feedReplayOptions(cmd)
	if err != nil {
		return report.Report{}, err
	}
	var workload *feedbench.Workload
	switch {
	case cmd.IsSet("sweep"):
		if err := checkFeedSizes(cmd, "a sweep", "records", "record-size", "operations"); err != nil {
			return report.Report{}, err
		}
		return feedbench.Sweep{
			Name: cmdline.Choice(cmd, "sweep"), Operations: cmd.Int("operations"), Records: cmd.Int("records"), RecordSize: cmd.Int("record-size"),
		}.Run(ctx, options)
	case cmd.IsSet("mix"):
		if err = checkFeedSizes(cmd, "a mix", "records", "record-size", "phase-ops", "max-scan", "epoch"); err == nil {
			workload, err = feedbench.Mix{
				Name: cmdline.Choice(cmd, "mix"), Records: cmd.Int("records"), RecordSize: cmd.Int("record-size"),
				PhaseOps: cmd.Int("phase-ops"), MaxScan: cmd.Int("max-scan"), Epoch: cmd.Int("epoch"), Seed: options.Seed,
			}.Generate()
		}
	default:
		if err = checkFeedSizes(cmd, "a file", "epoch"); err == nil {
			workload, err = feedbench.Parse(name, file, cmd.Int("epoch"))
		}
	}
	if err != nil {
		return report.Report{}, err
	}
	return feedbench.Run(ctx, workload, options)
}

func feedReplayOptions(cmd *cli.Command) (feedbench.Options, error) {
	reads, consumer := cmdline.Choice(cmd, "reads"), cmdline.Choice(cmd, "consumer")
	switch {
	case cmd.IsSet("mix") && cmd.IsSet("sweep"):
		return feedbench.Options{}, errors.New("--mix and --sweep are two workloads: give one")
	case reads != "request" && reads != "proof":
		return feedbench.Options{}, fmt.Errorf("unknown read path %q: choose request or proof", reads)
	case consumer != "reader" && consumer != "scoin":
		return feedbench.Options{}, fmt.Errorf("the key-value feed has no consumer %q: choose reader or scoin", consumer)
	}
	fork, err := cmdline.ForkNamed(cmd.String("fork"))
	return feedbench.Options{
		Policies:    cmd.StringSlice("policy"),
		Tuning:      policy.Options{K: cmd.Float("k"), D: cmd.Float("d")},
		Fork:        fork,
		CarryProofs: reads == "proof",
		SCoin:       consumer == "scoin",
		Seed:        cmd.Uint64("seed"),
		Progress:    cmdline.NewProgress(cmd, "replaying"),
	}, err
}

// checkFeedSizes refuses a size that the workload would ignore, and a zero, which would mean the default.
func checkFeedSizes(cmd *cli.Command, workload string, used ...string) error {
	for _, name := range []string{"epoch", "records", "record-size", "phase-ops", "max-scan", "operations"} {
		if cmd.IsSet(name) && !slices.Contains(used, name) {
			return fmt.Errorf("--%s does not apply to %s: leave it out", name, workload)
		}
		if cmd.IsSet(name) && cmd.Int(name) == 0 {
			return fmt.Errorf("--%s is 0: give at least 1", name)
		}
	}
	return nil
}
