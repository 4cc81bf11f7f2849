package relaycmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/feedcmd"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/settings"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/doctor"
)

func DoctorCommand() *cli.Command {
	return &cli.Command{
		Name:  "doctor",
		Usage: "check the nodes, contract, key, balance and disk of a relay or a feed, and say how to fix what fails",
		// With the flags of run, its command line can be checked as it stands.
		Flags:  append(RunCommand("").Flags, feedcmd.ScheduleFlags()...),
		Action: examine,
	}
}

type DoctorResult struct {
	Failed int            `json:"failed"`
	Checks []doctor.Check `json:"checks"`
}

func examine(ctx context.Context, cmd *cli.Command) error {
	setup := doctorSetup(cmd)
	feedcmd.AddToDoctor(ctx, cmd, &setup)
	result := DoctorResult{Checks: doctor.Run(ctx, setup)}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	if err := checkSettings(cmd); err != nil {
		result.Checks = append(result.Checks, doctor.Check{Name: "settings", Result: doctor.Fail, Detail: err.Error()})
	}
	for i, check := range result.Checks {
		result.Checks[i].Detail = cmdline.WithFlags(check.Detail)
		if check.Result == doctor.Fail {
			result.Failed++
		}
	}
	if err := cmdline.PrintResult(cmd, result, result.print); err != nil || result.Failed == 0 {
		return err
	}
	return fmt.Errorf("%d of %d checks failed", result.Failed, len(result.Checks))
}

// checkSettings finds what run would refuse before it connects.
func checkSettings(cmd *cli.Command) error {
	if _, err := relayConfig(cmd); err != nil {
		return err
	}
	_, err := cmdline.ParseOrigins(cmd)
	return err
}

func doctorSetup(cmd *cli.Command) doctor.Setup {
	return doctor.Setup{
		Bitcoin: btc.Config{
			URLs: settings.URLs(cmd.StringSlice("btc-url")), Cookie: cmdline.PathFlag(cmd, "btc-cookie"), CACert: cmdline.PathFlag(cmd, "btc-cert"),
		},
		Ethereum: eth.Config{URLs: settings.URLs(cmd.StringSlice("eth-url"))},
		Attach: func(ctx context.Context, client *eth.Client) (*relay.Contract, error) {
			attach, err := cmdline.LocateRelay(cmd)
			if err != nil {
				return nil, err
			}
			return attach(ctx, client)
		},
		Tip: func(ctx context.Context, contract *relay.Contract) (uint32, chainhash.Hash, error) {
			// Without a store it would make one, and a new one has seen no orphan.
			if _, err := os.Stat(cmdline.Datadir(cmd, cmdline.StoreFolder)); err != nil {
				return 0, chainhash.Hash{}, err
			}
			return contractTip(ctx, cmd, cmdline.NewProver(cmd, contract))
		},
		DaemonSafety: func(ctx context.Context, contract *relay.Contract) *relay.Safety {
			daemon := cmdline.NewProver(cmd, contract).Daemon(ctx)
			if daemon == nil {
				return nil
			}
			seen, _ := daemon.Status(ctx) // One that does not answer tells nothing.
			return seen.Safety
		},
		Signer: func() (*eth.Signer, error) {
			if signer, err := cmdline.LoadSigner(cmd); !errors.Is(err, cmdline.ErrNoKey) {
				return signer, err
			}
			return nil, nil
		},
		SecretFiles: []string{cmdline.PathFlag(cmd, "key-file"), cmdline.PathFlag(cmd, "password-file")},
		Role:        relay.Role(cmdline.Choice(cmd, "role")),
		MaxFeeGwei:  cmd.Float("max-fee-gwei"),
		StoreDir:    cmdline.Datadir(cmd, cmdline.StoreFolder),
		DevChainIDs: cmdline.DevChainIDs,
	}
}

func (r DoctorResult) print(w io.Writer) {
	for _, check := range r.Checks {
		fmt.Fprintf(w, "%s\t%s\t%s\n", check.Result, check.Name, check.Detail)
	}
}
