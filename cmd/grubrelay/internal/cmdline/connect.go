package cmdline

import (
	"context"
	"errors"
	"fmt"
	"io/fs"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/settings"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

func DialBitcoin(cmd *cli.Command) (*btc.Client, error) {
	return btc.Dial(btc.Config{
		URLs: settings.URLs(cmd.StringSlice("btc-url")), Cookie: PathFlag(cmd, "btc-cookie"), CACert: PathFlag(cmd, "btc-cert"),
	})
}

func DialEthereum(cmd *cli.Command) (*eth.Client, error) {
	return eth.Dial(eth.Config{URLs: settings.URLs(cmd.StringSlice("eth-url")), MaxLogRange: cmd.Uint64("max-log-range")})
}

// AttachRelay connects to the relay of --contract or of the deployment record.
// Close its Client when done.
func AttachRelay(ctx context.Context, cmd *cli.Command) (*relay.Contract, error) {
	attach, err := LocateRelay(cmd)
	if err != nil {
		return nil, err
	}
	client, err := DialEthereum(cmd)
	if err != nil {
		return nil, err
	}
	contract, err := attach(ctx, client)
	if err != nil {
		client.Close()
	}
	return contract, err
}

func LocateRelay(cmd *cli.Command) (func(context.Context, *eth.Client) (*relay.Contract, error), error) {
	text := cmd.String("contract")
	if text != "" {
		address, err := ParseAddress("--contract", text)
		return func(ctx context.Context, client *eth.Client) (*relay.Contract, error) {
			return relay.Attach(ctx, client, address)
		}, err
	}
	deployment, err := relay.LoadDeployment(Datadir(cmd, DeploymentFile))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s has no deployment record: run `grubrelay deploy`, or name a relay with --contract", Datadir(cmd))
	}
	return deployment.Attach, err
}
