package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/settings"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/store/textfile"
)

// What the data directory holds.
const (
	configFile     = "config.toml"
	deploymentFile = "deployment.json"
	storeFolder    = "store"
	daemonURLFile  = "api.url"
)

func commonFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "datadir", Usage: "`FOLDER` for config.toml, the deployment record and the store", DefaultText: "~/.grubrelay", Sources: settings.Named("datadir")},
		&cli.StringSliceFlag{Name: "btc-url", Usage: "Bitcoin Core or btcd, as `http://USER:PASSWORD@HOST:PORT`; repeat for failover", Sources: settings.Named("btc-url")},
		&cli.StringFlag{Name: "btc-cookie", Usage: "Bitcoin Core's .cookie `FILE`, in place of a password", Sources: settings.Named("btc-cookie")},
		&cli.StringFlag{Name: "btc-cert", Usage: "PEM `FILE` to trust for https, such as btcd's rpc.cert", Sources: settings.Named("btc-cert")},
		&cli.StringSliceFlag{Name: "eth-url", Usage: "Ethereum JSON-RPC `URL`; repeat for failover", Sources: settings.Named("eth-url")},
		&cli.StringFlag{Name: "key-file", Usage: "`FILE` with the account's private key in hex", Sources: settings.Named("key-file")},
		&cli.StringFlag{Name: "keystore", Usage: "geth keystore `FILE`, in place of --key-file", Sources: settings.Named("keystore")},
		&cli.StringFlag{Name: "password-file", Usage: "`FILE` with the keystore's password; without it, the terminal asks", Sources: settings.Named("password-file")},
		&cli.StringFlag{Name: "contract", Usage: "the relay's `ADDRESS`, in place of the deployment record", Sources: settings.Named("contract")},
		&cli.StringFlag{Name: "provider", Usage: "fetch proofs from the provider at this `URL`", Sources: settings.Named("provider")},
		&cli.FloatFlag{Name: "max-fee-gwei", Value: 200, Usage: "the most to pay for a unit of gas", Sources: settings.Named("max-fee-gwei")},
		&cli.Uint64Flag{Name: "max-log-range", Value: 10_000, Usage: "the most `BLOCKS` in one log query", Sources: settings.Named("max-log-range")},
		choiceFlag("log-format", "how logs are written", "text", "json"),
		choiceFlag("log-level", "the least that is logged", "info", "debug", "warn", "error"),
		&cli.BoolFlag{Name: "json", Usage: "print the result as JSON"},
	}
}

// choiceFlag is a setting that takes one of a few words, the first by default. Read it with choice.
func choiceFlag(name, usage string, words ...string) *cli.StringFlag {
	list := strings.Join(words, ", ")
	return &cli.StringFlag{
		Name: name, Value: words[0], Usage: usage + ": " + list, Sources: settings.Named(name),
		Validator: func(word string) error {
			if !slices.Contains(words, strings.ToLower(word)) {
				return fmt.Errorf("use one of %s", list)
			}
			return nil
		},
	}
}

func choice(cmd *cli.Command, name string) string { return strings.ToLower(cmd.String(name)) }

func loadSettings(cmd *cli.Command) error {
	dir := datadir(cmd)
	if err := settings.Apply(cmd, filepath.Join(dir, configFile)); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if datadir(cmd) != dir {
		return fmt.Errorf("%s cannot move the folder that it is in: remove datadir from it, and use --datadir", filepath.Join(dir, configFile))
	}
	return nil
}

// datadir returns the data directory, or a path inside it.
func datadir(cmd *cli.Command, inside ...string) string {
	dir := pathFlag(cmd, "datadir")
	if dir == "" {
		home, _ := os.UserHomeDir() // Without a home, the folder is in the current one.
		dir = filepath.Join(home, ".grubrelay")
	}
	return filepath.Join(append([]string{dir}, inside...)...)
}

// pathFlag expands a leading ~, which no shell does in a settings file.
func pathFlag(cmd *cli.Command, name string) string {
	path := cmd.String(name)
	if rest, found := strings.CutPrefix(path, "~/"); found {
		if home, err := os.UserHomeDir(); err == nil {
			return filepath.Join(home, rest)
		}
	}
	return path
}

// parseAddress refuses a mixed-case address whose checksum is wrong, since that is a typo.
func parseAddress(what, text string) (common.Address, error) {
	text = strings.TrimSpace(text)
	if !common.IsHexAddress(text) {
		if len(text) > 50 { // It may be a private key in the wrong place.
			return common.Address{}, fmt.Errorf("%s is too long for an Ethereum address: give 0x and 40 hex digits", what)
		}
		return common.Address{}, fmt.Errorf("%s %s is not an Ethereum address: give 0x and 40 hex digits", what, textfile.Quote(text))
	}
	address, digits := common.HexToAddress(text), text[len(text)-2*common.AddressLength:]
	if digits != strings.ToLower(digits) && digits != strings.ToUpper(digits) && digits != address.Hex()[2:] {
		return common.Address{}, fmt.Errorf("%s %s has a wrong checksum: copy it again", what, text)
	}
	return address, nil
}

func forkNamed(name string) (eth.Schedule, error) {
	for _, fork := range []eth.Schedule{eth.Osaka, eth.Amsterdam} {
		if strings.EqualFold(name, fork.Name) {
			return fork, nil
		}
	}
	return eth.Schedule{}, fmt.Errorf("unknown fork %s: use osaka or amsterdam", textfile.Quote(name))
}
