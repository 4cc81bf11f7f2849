package benchcmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/benchmarks/trace/rebuild"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
)

func traceSQLCommand() *cli.Command {
	return &cli.Command{
		Name:      "sql",
		Usage:     "print the BigQuery query for the tokens' events or calls or, given their export, for the Bitcoin blocks",
		ArgsUsage: "[EXPORT...]",
		Flags: []cli.Flag{registryFlag(),
			&cli.BoolFlag{Name: "events", Usage: "query the tokens' events, in place of their calls"},
			&cli.StringFlag{Name: "from", Value: "2019-01-01", Usage: "the first `DAY` of events or calls"},
			&cli.StringFlag{Name: "until", Value: "2020-08-01", Usage: "the `DAY` after the last"},
			&cli.Uint32Flag{Name: "part", Usage: "print only query `N`, where the txids need several", DefaultText: "all",
				Config: cmdline.Decimal, Validator: notZero},
		},
		Action: printQueries,
	}
}

func printQueries(_ context.Context, cmd *cli.Command) error {
	queries, err := traceSQL(cmd)
	if err != nil {
		return err
	}
	part := int(cmd.Uint32("part"))
	switch {
	case part > len(queries):
		return fmt.Errorf("there is no --part %d: the last is %d", part, len(queries))
	case part > 0:
		queries = queries[part-1 : part]
	case len(queries) > 1:
		fmt.Fprintf(cmd.Root().ErrWriter, "BigQuery takes 1 MB a query, so these are %d: print and run each with --part 1 to %[1]d\n",
			len(queries))
	}
	result := struct {
		Query   string   `json:"query"`
		Queries []string `json:"queries"`
	}{strings.Join(queries, "\n"), queries}
	return cmdline.PrintResult(cmd, result, func(w io.Writer) { fmt.Fprint(w, result.Query) })
}

func traceSQL(cmd *cli.Command) ([]string, error) {
	if cmd.NArg() > 0 {
		return bitcoinQueries(cmd)
	}
	period, err := rebuild.ParsePeriod(cmd.String("from"), cmd.String("until"))
	if err != nil {
		return nil, err
	}
	registry, err := rebuild.LoadRegistry(cmd.StringSlice("registry")...)
	if cmd.Bool("events") {
		return []string{registry.EventSQL(period)}, err
	}
	return []string{registry.SQL(period)}, err
}

func bitcoinQueries(cmd *cli.Command) ([]string, error) {
	if cmd.Bool("events") {
		return nil, errors.New("--events asks for the query of Ethereum, and an export for that of Bitcoin: give one")
	}
	calls, err := readExports(cmd)
	if err != nil {
		return nil, err
	}
	queries, err := calls.BitcoinQueries()
	if err != nil {
		return nil, err
	}
	for _, warning := range calls.Cuts() {
		fmt.Fprintln(cmd.Root().ErrWriter, "warning:", warning)
	}
	return queries, nil
}
