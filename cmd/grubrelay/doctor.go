package main

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/settings"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/doctor"
)

func doctorCommand() *cli.Command {
	return &cli.Command{
		Name:   "doctor",
		Usage:  "check the nodes, contract, key, balance and disk, and say how to fix what fails",
		Flags:  []cli.Flag{choiceFlag("role", "check for committing headers, answering requests, or both", "both", string(relay.RoleOwner), string(relay.RoleProvider))},
		Action: examine,
	}
}

type doctorResult struct {
	Failed int            `json:"failed"`
	Checks []doctor.Check `json:"checks"`
}

func examine(ctx context.Context, cmd *cli.Command) error {
	result := doctorResult{Checks: doctor.Run(ctx, doctorSetup(cmd))}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	for _, check := range result.Checks {
		if check.Result == doctor.Fail {
			result.Failed++
		}
	}
	if err := printResult(cmd, result, result.print); err != nil || result.Failed == 0 {
		return err
	}
	return fmt.Errorf("%d of %d checks failed", result.Failed, len(result.Checks))
}

func doctorSetup(cmd *cli.Command) doctor.Setup {
	return doctor.Setup{
		Bitcoin:  btc.Config{URLs: settings.URLs(cmd.StringSlice("btc-url")), Cookie: pathFlag(cmd, "btc-cookie"), CACert: pathFlag(cmd, "btc-cert")},
		Ethereum: eth.Config{URLs: settings.URLs(cmd.StringSlice("eth-url"))},
		Attach: func(ctx context.Context, client *eth.Client) (*relay.Contract, error) {
			attach, err := locateRelay(cmd)
			if err != nil {
				return nil, err
			}
			return attach(ctx, client)
		},
		Signer: func() (*eth.Signer, error) {
			if signer, err := loadSigner(cmd); !errors.Is(err, errNoKey) {
				return signer, err
			}
			return nil, nil
		},
		SecretFiles: []string{pathFlag(cmd, "key-file"), pathFlag(cmd, "password-file")},
		Role:        relay.Role(choice(cmd, "role")),
		MaxFeeGwei:  cmd.Float("max-fee-gwei"),
		StoreDir:    datadir(cmd, storeFolder),
		DevChainIDs: devChainIDs,
	}
}

func (r doctorResult) print(w io.Writer) {
	for _, check := range r.Checks {
		fmt.Fprintf(w, "%s\t%s\t%s\n", check.Result, check.Name, check.Detail)
	}
}
