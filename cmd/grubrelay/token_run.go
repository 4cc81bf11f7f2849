package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/settings"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/tokenapi"
	"github.com/grubrelay/grubrelay/tokens"
)

func keeperFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringSliceFlag{Name: "token", Usage: "find the deposits and payouts of the pegged token at this `ADDRESS`; repeatable", Sources: settings.Named("token")},
		&cli.BoolFlag{Name: "complete", Usage: "with --token, pay for the mints and burns too", Sources: settings.Named("complete")},
		&cli.StringFlag{Name: "min-deposit", Value: "0.0001", Usage: "with --token, spend no gas on a deposit below this `AMOUNT` of bitcoin", Sources: settings.Named("min-deposit")},
	}
}

func (d *daemon) addKeepers(ctx context.Context, cmd *cli.Command) error {
	addresses, err := namedTokens(cmd)
	if err != nil {
		return err
	}
	config := tokens.KeeperConfig{Logger: d.config.Logger}
	if config.MinDeposit, err = amountFlag(cmd, "min-deposit"); err != nil {
		return err
	}
	if cmd.Bool("complete") {
		if config.Sender = d.config.Sender; config.Sender == nil || len(addresses) == 0 {
			return errors.New("--complete needs a token and a key: set --token, and --key-file or --keystore")
		}
	}
	ledgers := map[common.Address]*tokens.Ledger{}
	for _, address := range addresses {
		if ledgers[address] != nil {
			continue
		}
		token, err := tokens.Attach(ctx, d.config.Contract.Client(), address)
		if err != nil {
			return err
		}
		if relay := token.Terms().Relay; relay != d.config.Contract.Address {
			return fmt.Errorf("token %s uses the relay at %s, not this one: keep it in a daemon with --contract %[2]s", address, relay)
		}
		ledgers[address] = tokens.NewLedger(token, d.config.Bitcoin, d.config.Store)
		d.ledgers = append(d.ledgers, ledgers[address])
		keeper := tokens.NewKeeper(ledgers[address], config)
		d.config.Watchers, d.config.Tasks = append(d.config.Watchers, keeper), append(d.config.Tasks, keeper)
		d.config.Schedule.Confirmations = max(d.config.Schedule.Confirmations, token.Terms().Confirmations)
	}
	d.mux.Handle(tokenapi.Route, tokenapi.Handler(ledgers))
	return nil
}
