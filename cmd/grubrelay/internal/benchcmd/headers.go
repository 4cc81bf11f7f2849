package benchcmd

import (
	"context"
	"errors"
	"io"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/benchmarks/headers"
	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
)

func benchHeadersCommand() *cli.Command {
	return &cli.Command{
		Name:        "headers",
		Usage:       "measure the gas of commits, replicas and verifying a payment",
		ArgsUsage:   "[FILE]",
		Description: "FILE holds consecutive headers, raw or one a line in hex; - is standard input. Without FILE, headers are generated.",
		Flags: []cli.Flag{
			cmdline.EmbeddedForkFlag(),
			&cli.StringFlag{Name: "network", Usage: "the file's `NETWORK`", DefaultText: "from a name like testnet4-141120-143136.bin, or mainnet"},
			&cli.Uint32Flag{
				Name: "first-height", Usage: "the `HEIGHT` of its first header",
				DefaultText: "from its name, or its first retarget", Config: cmdline.Decimal,
			},
		},
		Action: func(ctx context.Context, cmd *cli.Command) error {
			fork, err := cmdline.ForkNamed(cmd.String("fork"))
			if err != nil {
				return err
			}
			chain, err := headersToMeasure(cmd)
			if err != nil {
				return err
			}
			report, err := headers.Measure(ctx, chain, fork, cmdline.NewProgress(cmd, "measuring"))
			if err != nil {
				return err
			}
			return cmdline.PrintResult(cmd, report, func(w io.Writer) { _, _ = io.WriteString(w, report.Text()) })
		},
	}
}

func headersToMeasure(cmd *cli.Command) (chain headers.Chain, err error) {
	var origin headers.Origin
	if cmd.IsSet("network") {
		network, err := btc.NetworkByName(cmd.String("network"))
		if err != nil {
			return chain, err
		}
		origin.Network = &network
	}
	if cmd.IsSet("first-height") {
		origin.First = new(cmd.Uint32("first-height"))
	}
	switch {
	case cmd.NArg() > 1:
		return chain, errors.New("bench headers takes one file")
	case cmd.NArg() == 0 && origin != headers.Origin{}:
		return chain, errors.New("--network and --first-height describe a file: give one")
	case cmd.NArg() == 0:
		return headers.Generate(), nil
	}
	err = readInput(cmd, cmd.Args().First(), func(name string, file io.Reader) (err error) {
		chain, err = headers.Read(name, file, origin)
		return err
	})
	return chain, err
}
