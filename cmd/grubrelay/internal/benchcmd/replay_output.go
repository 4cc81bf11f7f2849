package benchcmd

import (
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
)

func reportFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "csv", Usage: "also write the results to a CSV `FILE`; - prints it in place of the table", TakesFile: true},
		&cli.StringFlag{Name: "html", Usage: "also write a page with charts to `FILE`; - prints it in place of the table", TakesFile: true},
	}
}

// writeReport prints first, so that a file that cannot be written loses no result.
func writeReport(cmd *cli.Command, measured report.Report) (err error) {
	switch {
	case cmd.String("csv") == standardStream || cmd.String("html") == standardStream:
	case cmd.Bool("json"):
		err = cmdline.PrintJSON(cmd, measured)
	default:
		err = measured.WriteText(cmd.Root().Writer)
	}
	if err == nil && cmd.IsSet("csv") {
		err = writeOutput(cmd, "csv", measured.WriteCSV)
	}
	if err == nil && cmd.IsSet("html") {
		err = writeOutput(cmd, "html", measured.WriteHTML)
	}
	return err
}
