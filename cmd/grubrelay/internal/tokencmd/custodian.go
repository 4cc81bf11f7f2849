package tokencmd

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/tokens"
	"github.com/grubrelay/grubrelay/tokens/tokenapi"
)

func tokenPayoutCommand() *cli.Command {
	return &cli.Command{
		Name:  "payout",
		Usage: "build an unsigned PSBT that pays the payable redemptions from custody's coins",
		Flags: []cli.Flag{
			&cli.FloatFlag{Name: "fee-rate", Usage: "pay this `RATE` in sat/vB", DefaultText: "the node's estimate", Validator: func(rate float64) error {
				if rate == 0 {
					return errors.New("use a rate above 0, in sat/vB")
				}
				return tokens.PayoutOptions{FeeRate: rate}.Check()
			}},
			&cli.BoolFlag{Name: "bump", Usage: "replace the payouts that wait in the mempool with one that pays more, and any new redemptions"},
		},
		Action: withToken(buildPayout),
	}
}

func buildPayout(ctx context.Context, s tokenSession) error {
	options := tokens.PayoutOptions{FeeRate: s.cmd.Float("fee-rate"), Bump: s.cmd.Bool("bump")}
	payout, err := fromLedger(ctx, s,
		func(daemon *tokenapi.Client) (tokens.UnsignedPayout, error) { return daemon.Payout(ctx, options) },
		func(ledger *tokens.Ledger) (tokens.UnsignedPayout, error) { return ledger.BuildPayout(ctx, options) })
	if errors.Is(err, tokens.ErrNothingToPay) { // A job that pays on a timer mostly ends here.
		why := cmdline.WithFlags(err.Error())
		none := tokens.UnsignedPayout{
			Redemptions: []tokens.Redemption{}, Inputs: []string{}, Replaces: []chainhash.Hash{}, Left: []uint32{}, Notes: []string{why},
		}
		return cmdline.PrintResult(s.cmd, none, func(w io.Writer) { fmt.Fprintln(w, why) })
	}
	if err != nil {
		return err
	}
	for i, note := range payout.Notes {
		payout.Notes[i] = cmdline.WithFlags(note)
	}
	return cmdline.PrintResult(s.cmd, payout, func(w io.Writer) { s.printPayout(w, payout) })
}

func (s tokenSession) printPayout(w io.Writer, payout tokens.UnsignedPayout) {
	for _, r := range payout.Redemptions {
		fmt.Fprintf(w, "redemption %d\t%s BTC to %s, by block %d\n", r.ID, r.Minimum, r.Address, r.PayByHeight)
	}
	fmt.Fprintf(w, "change\t%s BTC to %s\n", payout.Change, s.token.Terms().Custody)
	fmt.Fprintf(w, "fee\t%s BTC, %v sat/vB\ncoins\t%d\n", payout.Fee, payout.FeeRate, len(payout.Inputs))
	for _, txid := range payout.Replaces {
		fmt.Fprintf(w, "replaces\t%s\n", txid)
	}
	if len(payout.Left) > 0 {
		fmt.Fprintf(w, "left for later\tredemptions %v, which this payout's coins, fee or marker cannot cover\n", payout.Left)
	}
	for _, note := range payout.Notes {
		fmt.Fprintf(w, "note\t%s\n", note)
	}
	fmt.Fprintf(w, "\nSign this PSBT with custody's wallets, and broadcast it:\n%s\n", payout.PSBT)
}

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
	return fmt.Errorf("the reserves have a shortfall of %s BTC: the custodian must pay that to %s", reserves.Shortfall, s.token.Terms().Custody)
}

func (s tokenSession) printReserves(w io.Writer, r tokens.Reserves) {
	fmt.Fprintf(w, "token\t%s\nreserves\t%s BTC at block %d\ncoins\t%d\nsupply\t%s\n", r.Token, r.Held, r.Height, r.Coins, s.units(r.Supply))
	for _, line := range []struct {
		label  string
		amount tokens.Amount
	}{{"yet to be minted", r.PendingMint}, {"paid, yet to be burned", r.PendingBurn}, {"surplus", r.Surplus}, {"shortfall", r.Shortfall}} {
		if line.amount > 0 {
			fmt.Fprintf(w, "%s\t%s BTC\n", line.label, line.amount)
		}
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
