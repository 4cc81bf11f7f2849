// Package tokencmd holds the pegged token's commands, and its part of the daemon.
package tokencmd

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/settings"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/tokens"
)

func Command() *cli.Command {
	return &cli.Command{
		Name:  "token",
		Usage: "deploy and use an ERC-20 that is pegged to bitcoin",
		Flags: []cli.Flag{
			&cli.StringSliceFlag{
				Name: "token", Usage: "the token's `ADDRESS`", DefaultText: "the one that token deploy recorded", Sources: settings.Named("token"),
			},
			&cli.StringFlag{Name: "btc-wallet", Usage: "the Bitcoin Core wallet's `NAME`, for the bitcoin-cli commands that are printed"},
		},
		Commands: []*cli.Command{
			tokenDeployCommand(), tokenAddressCommand(), tokenDepositCommand(), tokenMintCommand(), tokenRedeemCommand(),
			tokenBurnCommand(), tokenRefundCommand(), tokenCancelCommand(), tokenBalanceCommand(), tokenListCommand(),
			tokenPayoutCommand(), tokenInspectCommand(), tokenBroadcastCommand(), tokenReturnCommand(), tokenConsolidateCommand(),
			tokenReservesCommand(), tokenStatementCommand(), tokenRehearseCommand(), tokenPauseCommand(), tokenRotateCommand(),
		},
	}
}

// tokenSession is a command's connection to its token.
type tokenSession struct {
	cmd    *cli.Command
	client *eth.Client
	token  *tokens.Token
}

func withToken(use func(context.Context, tokenSession) error) cli.ActionFunc {
	return func(ctx context.Context, cmd *cli.Command) error {
		client, err := cmdline.DialEthereum(cmd)
		if err != nil {
			return err
		}
		defer client.Close()
		address, err := chooseToken(ctx, cmd, client)
		if err != nil {
			return err
		}
		token, err := tokens.Attach(ctx, client, address)
		if err != nil {
			return err
		}
		return use(ctx, tokenSession{cmd, client, token})
	}
}

func chooseToken(ctx context.Context, cmd *cli.Command, client *eth.Client) (common.Address, error) {
	addresses, err := namedTokens(cmd)
	if err == nil && len(addresses) == 0 {
		addresses, err = recordedTokens(ctx, cmd, client)
	}
	sample, _ := os.ReadFile(cmdline.Datadir(cmd, cmdline.DevTokenFile)) // Most folders have none.
	if len(addresses) == 0 && len(sample) > 0 {
		addresses = append(addresses, common.HexToAddress(string(sample)))
	}
	switch {
	case err != nil:
		return common.Address{}, err
	case len(addresses) == 0:
		return common.Address{},
			fmt.Errorf("%s records no token on this chain: run `grubrelay token deploy`, or name one with --token", cmdline.Datadir(cmd))
	case len(addresses) > 1:
		return common.Address{}, fmt.Errorf("there are several tokens, %v: name one with --token", addresses)
	}
	return addresses[0], nil
}

func namedTokens(cmd *cli.Command) (addresses []common.Address, err error) {
	for _, text := range cmd.StringSlice("token") {
		address, err := cmdline.ParseAddress("--token", text)
		if err != nil {
			return nil, err
		}
		addresses = append(addresses, address)
	}
	return addresses, nil
}

// tokenJournal lets an interrupted command be run again without sending twice. Each key has its own, however its
// path is spelled. Earlier releases named it by the spelling, so one of those is used while it holds a transaction.
func tokenJournal(cmd *cli.Command) cmdline.FileJournal {
	named := func(keyPath string) cmdline.FileJournal {
		key := sha256.Sum256([]byte(keyPath))
		return cmdline.FileJournal(cmdline.Datadir(cmd, fmt.Sprintf("token-%x.journal", key[:4])))
	}
	spelled := cmdline.PathFlag(cmd, "key-file") + cmdline.PathFlag(cmd, "keystore")
	saved, _ := named(spelled).Load() // The sender reports one that cannot be read.
	absolute, err := filepath.Abs(spelled)
	if err != nil || spelled == "" || bytes.Contains(saved, []byte(`"flight"`)) {
		return named(spelled)
	}
	return named(absolute)
}

func (s tokenSession) sender() (*eth.Sender, error) {
	return cmdline.NewSender(s.cmd, s.client, tokenJournal(s.cmd))
}

func (s tokenSession) prover(ctx context.Context) (cmdline.Prover, error) {
	contract, err := relay.Attach(ctx, s.client, s.token.Terms().Relay)
	return cmdline.NewProver(s.cmd, contract), err
}

// account reads an address, and without one takes the key's.
func (s tokenSession) account(what, text string) (common.Address, error) {
	if text != "" {
		return cmdline.ParseAddress(what, text)
	}
	signer, err := cmdline.LoadSigner(s.cmd)
	if errors.Is(err, cmdline.ErrNoKey) {
		return common.Address{}, fmt.Errorf("give %s, or a key with --key-file or --keystore", what)
	}
	if err != nil {
		return common.Address{}, err
	}
	return signer.Address(), nil
}

func (s tokenSession) units(amount tokens.Amount) string {
	return amount.String() + " " + s.token.Terms().Symbol
}

func wantArguments(cmd *cli.Command, least, most int) error {
	if cmd.NArg() < least || cmd.NArg() > most {
		return fmt.Errorf("write it as `%s %s`", cmd.FullName(), cmd.ArgsUsage)
	}
	return nil
}

func amountFlag(cmd *cli.Command, name string) (tokens.Amount, error) {
	amount, err := tokens.ParseAmount(cmd.String(name))
	if err != nil {
		return 0, fmt.Errorf("--%s: %w", name, err)
	}
	return amount, nil
}
