package benchcmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/benchmarks/trace/rebuild"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
)

func registryFlag() cli.Flag {
	return &cli.StringSliceFlag{Name: "registry", Usage: "add the tokens of this TOML `FILE`; repeatable", TakesFile: true}
}

func traceBuildCommand() *cli.Command {
	return &cli.Command{
		Name:      "build",
		Usage:     "rebuild a trace from the mints and burns of real tokens",
		ArgsUsage: "[EXPORT...]",
		Description: "Mints and burns come from a scan of --eth-url, or from files in CSV or JSON: logs, calls or traces from a node,\n" +
			"BigQuery, ethereum-etl, Etherscan or Dune, or a table with the columns token, operation, txid and time.\n" +
			"Their Bitcoin blocks come from --txids, or from a node with a transaction index at --btc-url.",
		Flags: append(traceOutputFlags(), registryFlag(),
			&cli.StringSliceFlag{Name: "txids", Usage: "`TABLE` with the columns txid, height and, optionally, time; repeatable", TakesFile: true},
			&cli.StringSliceFlag{
				Name: "block-times", Usage: "`TABLE` with the columns height and time, which may have gaps; repeatable", TakesFile: true,
			},
			&cli.Uint64Flag{Name: "from-block", Usage: "scan --eth-url from this Ethereum `BLOCK`", Config: cmdline.Decimal, HideDefault: true},
			&cli.Uint64Flag{Name: "to-block", Usage: "the last Ethereum `BLOCK` to scan", Config: cmdline.Decimal, HideDefault: true},
			&cli.StringFlag{Name: "scan", Usage: "`WHAT` to scan: events; or blocks, which is slow and misses wallet contracts' calls; or both",
				DefaultText: "events, and blocks if those cannot do"},
		),
		Action: buildTrace,
	}
}

func buildTrace(ctx context.Context, cmd *cli.Command) error {
	scans := cmd.IsSet("from-block")
	switch {
	case scans != cmd.IsSet("to-block"):
		return errors.New("a scan needs both --from-block and --to-block")
	case cmd.IsSet("scan") && (!scans || !slices.Contains([]string{"events", "blocks", "both"}, cmdline.Choice(cmd, "scan"))):
		return errors.New("--scan takes events, blocks or both, and needs --from-block and --to-block")
	case !scans && cmd.NArg() == 0:
		return errors.New("there are no calls to read: name an export, or scan --eth-url with --from-block and --to-block")
	case !cmd.IsSet("txids") && !cmd.IsSet("btc-url"):
		return errors.New("the calls' Bitcoin blocks cannot be found: give --txids or --btc-url; " +
			"`bench trace sql EXPORT` prints the query for the table")
	}
	if err := checkOutputs(cmd, "out"); err != nil {
		return err
	}
	var bitcoin rebuild.Bitcoin
	if err := readInputs(cmd, cmd.StringSlice("txids"), bitcoin.ReadTransactions); err != nil {
		return err
	}
	if err := readInputs(cmd, cmd.StringSlice("block-times"), bitcoin.ReadBlockTimes); err != nil {
		return err
	}
	if cmd.IsSet("btc-url") {
		node, err := cmdline.DialBitcoin(cmd)
		if err != nil {
			return err
		}
		defer node.Close()
		if _, err := node.Network(ctx); err != nil { // Before a long scan, not after it.
			return err
		}
		bitcoin.Node = node
	}
	calls, err := readExports(cmd)
	if err == nil && scans {
		err = scanCalls(ctx, cmd, calls)
	}
	if err != nil {
		return err
	}
	built, summary, err := calls.Build(ctx, &bitcoin, cmd.Uint32("batch"), cmdline.NewProgress(cmd, "finding Bitcoin blocks"))
	if err != nil {
		return err
	}
	if err := writeTrace(cmd, built); err != nil {
		return err
	}
	if cmd.String("out") == standardStream {
		_, err := fmt.Fprintln(cmd.Root().ErrWriter, summary)
		return err
	}
	return cmdline.PrintResult(cmd, summary, func(w io.Writer) { fmt.Fprintln(w, summary) })
}

func readInputs(cmd *cli.Command, paths []string, read func(name string, r io.Reader) error) error {
	for _, path := range paths {
		if err := readInput(cmd, path, read); err != nil {
			return err
		}
	}
	return nil
}

func readExports(cmd *cli.Command) (*rebuild.Calls, error) {
	registry, err := rebuild.LoadRegistry(cmd.StringSlice("registry")...)
	if err != nil {
		return nil, err
	}
	calls := rebuild.NewCalls(registry)
	return calls, readInputs(cmd, cmd.Args().Slice(), calls.ReadExport)
}

func scanCalls(ctx context.Context, cmd *cli.Command, calls *rebuild.Calls) error {
	client, err := cmdline.DialEthereum(cmd)
	if err != nil {
		return err
	}
	defer client.Close()
	first, last, what := cmd.Uint64("from-block"), cmd.Uint64("to-block"), cmdline.Choice(cmd, "scan")
	if what != "blocks" {
		if err := calls.ScanEvents(ctx, client, first, last, cmdline.NewProgress(cmd, "scanning events")); err != nil {
			return err
		}
	}
	if what == "events" || what == "" && !calls.NeedsBlocks() {
		return nil
	}
	if what == "" {
		cmdline.NewLogger(cmd).Info("no events were found, or a token has none, so every block is read; --scan events leaves that out")
	}
	return calls.Scan(ctx, client, first, last, cmdline.NewProgress(cmd, "scanning blocks"))
}
