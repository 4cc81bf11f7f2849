package devcmd

import (
	"context"
	"fmt"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/relaycmd"
	"github.com/grubrelay/grubrelay/internal/demo"
	"github.com/grubrelay/grubrelay/relay"
)

func DemoCommand() *cli.Command {
	return &cli.Command{
		Name:  "demo",
		Usage: "tell the whole story on embedded chains, with each step's gas",
		Flags: []cli.Flag{relaycmd.TrustFlag(), cmdline.EmbeddedForkFlag()},
		Action: func(ctx context.Context, cmd *cli.Command) error {
			fork, err := cmdline.ForkNamed(cmd.String("fork"))
			if err != nil {
				return err
			}
			options := demo.Options{Trust: relay.Trust(cmdline.Choice(cmd, "trust")), Fork: fork}
			if !cmd.Bool("json") {
				options.OnStep = stepPrinter(cmd)
			}
			report, err := demo.Run(ctx, options)
			if err != nil || !cmd.Bool("json") {
				return err
			}
			return cmdline.PrintJSON(cmd, report)
		},
	}
}

func stepPrinter(cmd *cli.Command) func(demo.Step) {
	var scene string
	return func(step demo.Step) {
		if step.Scene != scene {
			scene = step.Scene
			fmt.Fprintf(cmd.Root().Writer, "\n%s\n", scene)
		}
		var gas string
		if step.Gas > 0 {
			gas = fmt.Sprintf("%d gas", step.Gas)
		}
		fmt.Fprintf(cmd.Root().Writer, "  %-11s %12s  %s\n", step.Name, gas, step.Detail)
	}
}
