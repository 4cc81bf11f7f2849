package main

import (
	"fmt"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/urfave/cli/v3"
	"golang.org/x/term"

	"github.com/grubrelay/grubrelay/benchmarks/report"
)

// progressLineInterval spaces the progress lines of a run whose errors go to a file.
const progressLineInterval = 10 * time.Second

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
		err = printJSON(cmd, measured)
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

// newProgress draws a bar on a terminal, and elsewhere writes a line now and then.
func newProgress(cmd *cli.Command, label string) func(done, total int) {
	out := cmd.Root().ErrWriter
	if file, ok := out.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		var bar *progressbar.ProgressBar
		return func(done, total int) {
			if bar == nil {
				bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(out), progressbar.OptionSetDescription(label),
					progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish())
			}
			_ = bar.Set(done) // Progress is not worth failing for.
		}
	}
	last := time.Now()
	return func(done, total int) {
		if time.Since(last) >= progressLineInterval {
			last = time.Now()
			fmt.Fprintf(out, "%s: %d%%\n", label, 100*done/max(total, 1))
		}
	}
}
