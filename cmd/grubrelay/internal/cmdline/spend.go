package cmdline

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/urfave/cli/v3"
	"golang.org/x/term"

	"github.com/grubrelay/grubrelay/eth"
)

// DevChainIDs are those of geth --dev, anvil and Hardhat.
var DevChainIDs = []uint64{1337, 31337}

func YesFlag() cli.Flag {
	return &cli.BoolFlag{Name: "yes", Usage: "spend on a public chain without asking"}
}

// ConfirmCost shows what a transaction will cost and, on a public chain without --yes, asks.
func ConfirmCost(ctx context.Context, cmd *cli.Command, sender *eth.Sender, what string, tx eth.Tx) error {
	return confirmCost(ctx, cmd, sender, what, tx, nothingMore)
}

func nothingMore() error { return nil }

// confirmCost calls explain once it is sure that the account can pay.
func confirmCost(ctx context.Context, cmd *cli.Command, sender *eth.Sender, what string, tx eth.Tx, explain func() error) error {
	client := sender.Client()
	quote, err := client.Quote(ctx, sender.Address(), tx)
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
	warning := eth.RollupWarning(chainID)
	if warning != "" {
		NewLogger(cmd).Warn(warning)
	}
	estimate := fmt.Sprintf("%s on chain %d costs about %d gas, or %s", what, chainID, quote.Gas, ether(quote.Fee))
	if balance.Cmp(quote.Fee) < 0 {
		return fmt.Errorf("%w: %s, and %s has %s: fund it", eth.ErrUnfunded, estimate, sender.Address(), ether(balance))
	}
	if err := explain(); err != nil {
		return err
	}
	if cmd.Bool("yes") || slices.Contains(DevChainIDs, chainID) {
		NewLogger(cmd).Info(estimate)
		return nil
	}
	return Ask(ctx, cmd, estimate, "pass --yes to spend that")
}

// WarnIfCensorable warns of a term that is safe only while the rollup's sequencer runs and is honest.
func WarnIfCensorable(ctx context.Context, cmd *cli.Command, client *eth.Client, term string, wait time.Duration) {
	if stack, err := client.Stack(ctx); err == nil && stack.Censorable(wait) {
		NewLogger(cmd).Warn(fmt.Sprintf("a %s of %s trusts the sequencer, which can keep a transaction out for %.0fh on %s",
			term, wait, stack.ForcedInclusion.Hours(), stack.Name))
	}
}

// Ask states a fact and asks whether to go on. Without a terminal it fails, and names the way for a script.
func Ask(ctx context.Context, cmd *cli.Command, fact, scriptsWay string) error {
	if !term.IsTerminal(int(os.Stdin.Fd())) {
		return fmt.Errorf("%s: %s", fact, scriptsWay)
	}
	fmt.Fprintf(cmd.Root().ErrWriter, "%s. Go on? [y/N] ", strings.ToUpper(fact[:1])+fact[1:])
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

// DeployOnce finishes a deployment that was interrupted, rather than pay for another.
func DeployOnce(
	ctx context.Context, cmd *cli.Command, sender *eth.Sender, what string, build func() (eth.Tx, error),
) (*types.Receipt, error) {
	return DeployExplained(ctx, cmd, sender, what, build, nothingMore)
}

// DeployExplained is DeployOnce, but calls explain before it asks or spends.
func DeployExplained(
	ctx context.Context, cmd *cli.Command, sender *eth.Sender, what string, build func() (eth.Tx, error), explain func() error,
) (*types.Receipt, error) {
	err := OutlastBriefly(ctx, cmd, func() error {
		_, err := sender.Client().ChainID(ctx)
		return err
	})
	if err != nil {
		return nil, err
	}
	receipt, err := sender.Resume(ctx)
	if err != nil || receipt != nil && receipt.ContractAddress != (common.Address{}) {
		return receipt, err
	}
	var tx eth.Tx
	err = OutlastBriefly(ctx, cmd, func() (err error) {
		tx, err = build()
		return err
	})
	if err == nil {
		err = OutlastBriefly(ctx, cmd, func() error { return confirmCost(ctx, cmd, sender, "deploying the "+what, tx, explain) })
	}
	if err != nil {
		return nil, err
	}
	// Once something is signed, only the next run may decide whether to pay again.
	var signedErr error
	err = OutlastBriefly(ctx, cmd, func() (err error) {
		if receipt, err = sender.Send(ctx, tx); !errors.Is(err, eth.ErrUnsigned) {
			signedErr, err = err, nil
		}
		return err
	})
	return receipt, cmp.Or(err, signedErr)
}
