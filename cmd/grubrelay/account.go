package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math/big"
	"os"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/params"
	"github.com/urfave/cli/v3"
	"golang.org/x/term"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/store/textfile"
)

const maxKeyFileSize = 64 << 10

var errNoKey = errors.New("no Ethereum key is given: set --key-file or --keystore")

// devChainIDs are those of geth --dev, anvil and Hardhat.
var devChainIDs = []uint64{1337, 31337}

func loadSigner(cmd *cli.Command) (*eth.Signer, error) {
	switch hasKey, hasKeystore := cmd.String("key-file") != "", cmd.String("keystore") != ""; {
	case hasKey && hasKeystore:
		return nil, errors.New("both --key-file and --keystore are set: keep one")
	case hasKey:
		text, err := readSecret(cmd, "key-file")
		if err != nil {
			return nil, err
		}
		return eth.ParseKey(text)
	case hasKeystore:
		text, err := readSecret(cmd, "keystore")
		if err != nil {
			return nil, err
		}
		password, err := readPassword(cmd)
		if err != nil {
			return nil, err
		}
		return eth.DecryptKeystore(text, password)
	}
	return nil, errNoKey
}

// readSecret never quotes the path, since people pass the secret itself by mistake.
func readSecret(cmd *cli.Command, flag string) ([]byte, error) {
	text, err := textfile.ReadFile(pathFlag(cmd, flag), maxKeyFileSize)
	if problem, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fmt.Errorf("cannot read --%s (%w): give the path of a file", flag, problem.Err)
	}
	return text, err
}

func readPassword(cmd *cli.Command) (string, error) {
	if cmd.String("password-file") != "" {
		text, err := readSecret(cmd, "password-file")
		firstLine, _, _ := strings.Cut(string(text), "\n")
		return firstLine, err
	}
	if !term.IsTerminal(int(os.Stdin.Fd())) {
		return "", errors.New("the keystore needs its password: set --password-file")
	}
	fmt.Fprint(cmd.Root().ErrWriter, "Keystore password: ")
	defer fmt.Fprintln(cmd.Root().ErrWriter)
	password, err := term.ReadPassword(int(os.Stdin.Fd()))
	return string(password), err
}

// newSender returns the configured account's sender. The journal may be nil.
func newSender(cmd *cli.Command, client *eth.Client, journal eth.Journal) (*eth.Sender, error) {
	gwei := cmd.Float("max-fee-gwei")
	if !(gwei >= 1e-9 && gwei <= 1e9) {
		return nil, errors.New("--max-fee-gwei must be above 0 and at most 1e9")
	}
	signer, err := loadSigner(cmd)
	if err != nil {
		return nil, err
	}
	ceiling := big.NewInt(int64(gwei * params.GWei))
	return eth.NewSender(client, signer, eth.SenderConfig{Journal: journal, MaxFeePerGas: ceiling, Logger: newLogger(cmd)}), nil
}

// fileJournal is an eth.Journal for commands that have no store.
type fileJournal string

func (path fileJournal) Load() ([]byte, error) {
	saved, err := os.ReadFile(string(path))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	return saved, err
}

func (path fileJournal) Save(content []byte) error { return textfile.WriteFile(string(path), content) }

func yesFlag() cli.Flag {
	return &cli.BoolFlag{Name: "yes", Usage: "spend on a public chain without asking"}
}

// confirmCost shows what a transaction will cost and, on a public chain without --yes, asks.
func confirmCost(ctx context.Context, cmd *cli.Command, sender *eth.Sender, what string, tx eth.Tx) error {
	client := sender.Client()
	gas, err := client.Estimate(ctx, sender.Address(), tx)
	if err != nil {
		return err
	}
	price, err := client.GasPrice(ctx)
	if err != nil {
		return err
	}
	chainID, err := client.ChainID(ctx)
	if err != nil {
		return err
	}
	balance, err := client.Balance(ctx, sender.Address())
	if err != nil {
		return err
	}
	cost := new(big.Int).Mul(price, new(big.Int).SetUint64(gas))
	estimate := fmt.Sprintf("%s on chain %d costs about %d gas, or %s", what, chainID, gas, ether(cost))
	switch {
	case balance.Cmp(cost) < 0:
		return fmt.Errorf("%w: %s, and %s has %s: fund it", eth.ErrUnfunded, estimate, sender.Address(), ether(balance))
	case cmd.Bool("yes") || slices.Contains(devChainIDs, chainID):
		newLogger(cmd).Info(estimate)
		return nil
	case !term.IsTerminal(int(os.Stdin.Fd())):
		return fmt.Errorf("%s: pass --yes to spend that", estimate)
	}
	fmt.Fprintf(cmd.Root().ErrWriter, "%s. Go on? [y/N] ", strings.ToUpper(estimate[:1])+estimate[1:])
	answered := make(chan string, 1)
	go func() {
		answer, _ := bufio.NewReader(os.Stdin).ReadString('\n')
		answered <- strings.ToLower(strings.TrimSpace(answer))
	}()
	select {
	case <-ctx.Done():
		return ctx.Err()
	case answer := <-answered:
		if answer != "y" && answer != "yes" {
			return errors.New("nothing was sent")
		}
		return nil
	}
}
