// Package benchcmd holds the benchmarks' commands.
package benchcmd

import (
	"github.com/urfave/cli/v3"
)

func Command() *cli.Command {
	return &cli.Command{
		Name: "bench", Usage: "measure gas on the real contracts",
		Commands: []*cli.Command{benchHeadersCommand(), replayCommand(), traceCommand()},
	}
}
