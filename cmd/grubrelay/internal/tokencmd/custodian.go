package tokencmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/store/textfile"
	"github.com/grubrelay/grubrelay/tokens"
	"github.com/grubrelay/grubrelay/tokens/tokenapi"
)

func tokenReservesCommand() *cli.Command {
	return &cli.Command{
		Name:   "reserves",
		Usage:  "add up custody's coins from Bitcoin, and fail if they do not cover the supply",
		Action: withToken(checkReserves),
	}
}

func checkReserves(ctx context.Context, s tokenSession) error {
	reserves, err := fromLedger(ctx, s,
		func(daemon *tokenapi.Client) (tokens.Reserves, error) { return daemon.Reserves(ctx) },
		func(ledger *tokens.Ledger) (tokens.Reserves, error) { return ledger.Reserves(ctx) })
	if err != nil {
		return err
	}
	err = cmdline.PrintResult(s.cmd, reserves, func(w io.Writer) { s.printReserves(w, reserves) })
	switch {
	case err != nil || reserves.Shortfall == 0:
		return err
	case reserves.Height < reserves.RelayHeight:
		return fmt.Errorf("the reserves have a shortfall of %s BTC, but the Bitcoin node is behind the relay: check again when it has block %d",
			reserves.Shortfall, reserves.RelayHeight)
	}
	return fmt.Errorf("the reserves have a shortfall of %s BTC: the custodian must pay that to %s",
		reserves.Shortfall, s.token.Terms().Custody)
}

func (s tokenSession) printReserves(w io.Writer, r tokens.Reserves) {
	fmt.Fprintf(w, "token\t%s\nreserves\t%s BTC at block %d\ncoins\t%d\nsupply\t%s\n", r.Token, r.Held, r.Height, r.Coins, s.units(r.Supply))
	for _, line := range []struct {
		label  string
		amount tokens.Amount
	}{
		{"yet to be minted", r.PendingMint}, {"paid, yet to be burned", r.PendingBurn},
		{"could be returned", r.Returnable}, {"surplus", r.Surplus}, {"shortfall", r.Shortfall},
	} {
		if line.amount > 0 {
			fmt.Fprintf(w, "%s\t%s BTC\n", line.label, line.amount)
		}
	}
	if r.PendingShortfall != nil && *r.PendingShortfall > r.Shortfall {
		fmt.Fprintf(w, "shortfall to come\t%s BTC, once a spend that is in the mempool is mined\n", *r.PendingShortfall)
	}
	if len(r.Unburned) > 0 {
		fmt.Fprintf(w, "burn now\tredemptions %v are paid, and could be refunded too: %s\n", r.Unburned, s.hint("burn", "TXID"))
	}
	for _, span := range r.Pruned {
		fmt.Fprintf(w, "spends not checked\tblocks %d to %d, which the node has pruned\n", span.From, span.To)
	}
	printSection(w, "For the custodian to explain", "block\ttxid\tamount\treason", r.Findings, func(f tokens.Finding) string {
		return fmt.Sprintf("%d\t%s\t%s\t%s", f.Height, f.TxID, f.Amount, f.Reason)
	})
}

func tokenStatementCommand() *cli.Command {
	return &cli.Command{
		Name:  "statement",
		Usage: "write every deposit, mint, redemption, payout and fee as CSV, with the reserves and the supply after each",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "from", Usage: "the first `DAY`, in UTC, such as 2026-03-01", DefaultText: "the token's first"},
			&cli.StringFlag{Name: "to", Usage: "the last `DAY`, which is included", DefaultText: "until now"},
		},
		Action: withToken(printStatement),
	}
}

func printStatement(ctx context.Context, s tokenSession) error {
	from, err := dayFlag(s.cmd, "from", 0)
	if err != nil {
		return err
	}
	until, err := dayFlag(s.cmd, "to", 1)
	if err != nil {
		return err
	}
	if !until.IsZero() && !from.Before(until) {
		return errors.New("--to is before --from")
	}
	rows, err := fromLedger(ctx, s, nil, func(ledger *tokens.Ledger) ([]tokens.StatementRow, error) {
		return ledger.Statement(ctx, from, until)
	})
	if err != nil {
		return err
	}
	if s.cmd.Bool("json") {
		return cmdline.PrintJSON(s.cmd, rows)
	}
	return tokens.WriteStatement(s.cmd.Root().Writer, rows)
}

// dayFlag returns the start of a day, so many days on, or zero if the flag is not set.
func dayFlag(cmd *cli.Command, name string, later int) (time.Time, error) {
	text := strings.TrimSpace(cmd.String(name))
	if text == "" {
		return time.Time{}, nil
	}
	day, err := time.Parse("2006-1-2", strings.NewReplacer("/", "-", ".", "-").Replace(text))
	if err != nil {
		return day, fmt.Errorf("--%s: %s is not a day: write the year first, as in 2026-03-31", name, textfile.Quote(text))
	}
	return day.AddDate(0, 0, later), nil
}
