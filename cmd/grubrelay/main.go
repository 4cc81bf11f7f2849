// Command grubrelay relays Bitcoin headers to Ethereum and proves transactions through them.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/benchcmd"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/devcmd"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/feedcmd"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/relaycmd"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/tokencmd"
	"github.com/grubrelay/grubrelay/internal/safetext"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // A second signal kills.
	if err := newApp().Run(ctx, os.Args); err != nil {
		if ctx.Err() != nil && errors.Is(err, context.Canceled) {
			err = errors.New("interrupted")
		}
		line := safetext.Brief(strings.ReplaceAll(err.Error(), "\n", "; "))
		fmt.Fprintln(os.Stderr, "grubrelay:", cmdline.WithFlags(line))
		os.Exit(1)
	}
}

func newApp() *cli.Command {
	app := &cli.Command{
		Name:                            "grubrelay",
		Usage:                           "a Bitcoin relay on Ethereum that stores a header only while that saves gas",
		Flags:                           cmdline.CommonFlags(),
		EnableShellCompletion:           true,
		ConfigureShellCompletionCommand: func(completion *cli.Command) { completion.Hidden = false },
		ExitErrHandler:                  func(context.Context, *cli.Command, error) {}, // main reports errors.
	}
	app.Commands = []*cli.Command{
		devcmd.DemoCommand(), devcmd.DevCommand(newApp), relaycmd.DeployCommand(), relaycmd.RunCommand(currentBuild().Version),
		relaycmd.StatusCommand(), relaycmd.VerifyCommand(), relaycmd.ProofCommand(),
		relaycmd.BondCommand(), relaycmd.DoctorCommand(), relaycmd.EstimateCommand(), relaycmd.AdapterCommand(),
		tokencmd.Command(), feedcmd.Command(currentBuild().Version),
		benchcmd.Command(), versionCommand(),
	}
	prepare(app)
	return app
}

// prepare gives every command the settings file and usage errors of one line.
func prepare(command *cli.Command) {
	command.OnUsageError = func(_ context.Context, cmd *cli.Command, err error, _ bool) error {
		return fmt.Errorf("%w: see `%s --help`", err, cmd.FullName())
	}
	action := command.Action
	command.Action = func(ctx context.Context, cmd *cli.Command) error {
		if action == nil && cmd.Args().Present() {
			return fmt.Errorf("there is no command %q: see `%s --help`", cmd.Args().First(), cmd.FullName())
		}
		if action == nil && cmd == cmd.Root() {
			return cli.ShowRootCommandHelp(cmd)
		}
		if action == nil {
			return cli.ShowSubcommandHelp(cmd)
		}
		if cmd.ArgsUsage == "" && len(cmd.Arguments) == 0 && cmd.Args().Present() {
			return fmt.Errorf("%s takes only flags: see `%[1]s --help`", cmd.FullName())
		}
		if err := cmdline.LoadSettings(cmd); err != nil {
			return err
		}
		return action(ctx, cmd)
	}
	for _, sub := range command.Commands {
		prepare(sub)
	}
}
