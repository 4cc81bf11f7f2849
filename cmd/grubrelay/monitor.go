package main

import (
	"context"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/monitor"
	"github.com/grubrelay/grubrelay/tokens"
)

// shownTransfers is how many mints, and how many burns, the status page lists.
const shownTransfers = 6

func init() {
	runExtensions = append(runExtensions, runExtension{flags: func() []cli.Flag { return nil }, attach: attachMonitor})
}

func attachMonitor(_ context.Context, _ *cli.Command, d *daemon) error {
	m := monitor.New(d.config, currentBuild().Version)
	d.observers = append(d.observers, m.Observe)
	d.config.Tasks = append(d.config.Tasks, m)
	d.onStart = append(d.onStart, func(_ context.Context, r *relay.Relay) error {
		d.mux.Handle("/", m.Handler(monitor.Sources{
			Status: r.Status,
			Tokens: func(ctx context.Context) ([]monitor.Token, error) { return keptTokens(ctx, d.config.Tasks) },
		}))
		return nil
	})
	return nil
}

func keptTokens(ctx context.Context, tasks []relay.Task) (kept []monitor.Token, err error) {
	for _, task := range tasks {
		if keeper, ok := task.(*tokens.Keeper); ok {
			listing, err := keeper.Ledger().List(ctx, shownTransfers)
			if err != nil {
				return nil, err
			}
			kept = append(kept, tokenOnPage(listing))
		}
	}
	return kept, nil
}

func tokenOnPage(listing tokens.Listing) monitor.Token {
	token := monitor.Token{Symbol: listing.Symbol, Address: listing.Token, SupplySats: uint64(listing.Supply)}
	for _, d := range listing.Deposits {
		token.Mints = append(token.Mints, monitor.Transfer{
			Sats: uint64(d.Amount), To: d.Recipient.Hex(), TxID: d.TxID, State: string(d.State), Reason: d.Reason, Done: d.State == tokens.StateMinted,
		})
	}
	for _, r := range listing.Redemptions[:min(len(listing.Redemptions), shownTransfers)] {
		token.Burns = append(token.Burns, monitor.Transfer{
			Sats: uint64(r.Amount), To: r.Address, TxID: r.Payout, State: string(r.State), Reason: r.Reason, Done: r.State == tokens.StateBurned,
		})
	}
	return token
}
