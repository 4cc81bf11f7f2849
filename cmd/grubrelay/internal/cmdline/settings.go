// Package cmdline is what the command families share: settings, keys, connections and output.
package cmdline

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/settings"
)

// What the data directory holds.
const (
	ConfigFile     = "config.toml"
	DeploymentFile = "deployment.json"
	StoreFolder    = "store"
	DaemonURLFile  = "api.url"
	// DevTokenFile names the sample token of `dev --bridge`, which commands use until another is recorded.
	DevTokenFile = "dev-token"
)

func CommonFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{
			Name: "datadir", Usage: "`FOLDER` for config.toml, the deployment record and the store",
			DefaultText: "~/.grubrelay", Sources: settings.Named("datadir"),
		},
		&cli.StringSliceFlag{
			Name: "btc-url", Usage: "Bitcoin Core or btcd, as `http://USER:PASSWORD@HOST:PORT`; repeat for failover",
			Sources: settings.Named("btc-url"),
		},
		&cli.StringFlag{
			Name: "btc-cookie", Usage: "Bitcoin Core's .cookie `FILE`, in place of a password", Sources: settings.Named("btc-cookie"),
		},
		&cli.StringFlag{Name: "btc-cert", Usage: "PEM `FILE` to trust for https, such as btcd's rpc.cert", Sources: settings.Named("btc-cert")},
		&cli.StringSliceFlag{Name: "eth-url", Usage: "Ethereum JSON-RPC `URL`; repeat for failover", Sources: settings.Named("eth-url")},
		&cli.StringFlag{Name: "key-file", Usage: "`FILE` with the account's private key in hex", Sources: settings.Named("key-file")},
		&cli.StringFlag{Name: "keystore", Usage: "geth keystore `FILE`, in place of --key-file", Sources: settings.Named("keystore")},
		&cli.StringFlag{
			Name: "password-file", Usage: "`FILE` with the keystore's password; without it, the terminal asks",
			Sources: settings.Named("password-file"),
		},
		&cli.StringFlag{Name: "contract", Usage: "the relay's `ADDRESS`, in place of the deployment record", Sources: settings.Named("contract")},
		&cli.StringFlag{Name: "provider", Usage: "fetch proofs from the provider at this `URL`", Sources: settings.Named("provider")},
		&cli.FloatFlag{Name: "max-fee-gwei", Value: 200, Usage: "the most to pay for a unit of gas", Sources: settings.Named("max-fee-gwei")},
		&cli.Uint64Flag{
			Name: "max-log-range", Value: 10_000, Usage: "the most `BLOCKS` in one log query", Sources: settings.Named("max-log-range"),
		},
		ChoiceFlag("log-format", "how logs are written", "text", "json"),
		ChoiceFlag("log-level", "the least that is logged", "info", "debug", "warn", "error"),
		&cli.BoolFlag{Name: "json", Usage: "print the result as JSON"},
	}
}

func LoadSettings(cmd *cli.Command) error {
	dir := Datadir(cmd)
	if err := settings.Apply(cmd, filepath.Join(dir, ConfigFile)); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if Datadir(cmd) != dir {
		return fmt.Errorf("%s cannot move the folder that it is in: remove datadir from it, and use --datadir", filepath.Join(dir, ConfigFile))
	}
	return nil
}

// Datadir returns the data directory, or a path inside it.
func Datadir(cmd *cli.Command, inside ...string) string {
	dir := PathFlag(cmd, "datadir")
	if dir == "" {
		home, _ := os.UserHomeDir() // Without a home, the folder is in the current one.
		dir = filepath.Join(home, ".grubrelay")
	}
	return filepath.Join(append([]string{dir}, inside...)...)
}
