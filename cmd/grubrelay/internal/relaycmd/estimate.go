package relaycmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/benchmarks/estimate"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
)

func EstimateCommand() *cli.Command {
	// These are the flags of deploy and run themselves, so that a config.toml gives the same schedule here.
	borrowed := slices.DeleteFunc(slices.Concat(DaemonFlags(), DeployFlags("30m")), func(flag cli.Flag) bool {
		return !slices.Contains([]string{"every", "max-lag", "challenge-window", "bond"}, flag.Names()[0])
	})
	return &cli.Command{
		Name:  "estimate",
		Usage: "say what a year of each trust mode and commit schedule costs for your payments",
		Flags: slices.Concat(loadFlags(), borrowed, []cli.Flag{
			&cli.FloatFlag{Name: "gwei", Usage: "the `PRICE` of gas", DefaultText: "what --eth-url asks now", Validator: aboveZero},
			&cli.StringFlag{
				Name: "fork", Usage: "the `FORK` whose gas rules apply: osaka, amsterdam",
				DefaultText: "osaka, or that of the chain which gives the fee",
			},
		}),
		Action: printEstimate,
	}
}

// loadFlags are those of an estimate that deploy has too.
func loadFlags() []cli.Flag {
	return []cli.Flag{
		&cli.FloatFlag{Name: "payments-per-day", Value: 1, Usage: "estimate a year at `N` payments a day"},
		&cli.FloatFlag{
			Name: "eth-price", Usage: "also estimate money, at this `PRICE` of Ether in any currency", HideDefault: true, Validator: aboveZero,
		},
	}
}

func aboveZero(price float64) error {
	if price > 0 {
		return nil
	}
	return errors.New("use a price above zero")
}

// estimateTerms reads whichever of the flags the command has.
func estimateTerms(cmd *cli.Command) estimate.Terms {
	return estimate.Terms{
		PaymentsADay:    cmd.Float("payments-per-day"),
		Every:           cmd.Uint32("every"),
		MaxLag:          cmd.Uint32("max-lag"),
		ChallengeWindow: cmd.Duration("challenge-window"),
		Bond:            parseBond(cmd.String("bond")),
		Gwei:            cmd.Float("gwei"),
		EthPrice:        cmd.Float("eth-price"),
	}
}

func printEstimate(ctx context.Context, cmd *cli.Command) (err error) {
	terms := estimateTerms(cmd)
	if cmd.IsSet("fork") {
		if terms.Fork, err = cmdline.ForkNamed(cmd.String("fork")); err != nil {
			return err
		}
	}
	if terms.Gwei == 0 && len(cmd.StringSlice("eth-url")) > 0 {
		if terms, err = onChain(ctx, cmd, terms); err != nil {
			return fmt.Errorf("the chain's fee cannot be read, so give --gwei: %w", err)
		}
	}
	year, err := estimate.Year(terms)
	if err != nil {
		return err
	}
	if year.Gwei == nil {
		year.Notes = append(year.Notes, "The fee is unknown: for Ether and money, give --gwei or --eth-url.")
	}
	return cmdline.PrintResult(cmd, year, func(w io.Writer) { fmt.Fprint(w, year.Text("")) })
}

func onChain(ctx context.Context, cmd *cli.Command, terms estimate.Terms) (estimate.Terms, error) {
	client, err := cmdline.DialEthereum(cmd)
	if err != nil {
		return terms, err
	}
	defer client.Close()
	return terms.OnChain(ctx, client)
}
