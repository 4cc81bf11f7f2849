package cmdline

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"math/big"
	"os"
	"slices"
	"strings"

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
	if warning := eth.RollupWarning(chainID); warning != "" {
		NewLogger(cmd).Warn(warning)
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
	case cmd.Bool("yes") || slices.Contains(DevChainIDs, chainID):
		NewLogger(cmd).Info(estimate)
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

// DeployOnce finishes a deployment that was interrupted, rather than pay for another.
func DeployOnce(ctx context.Context, cmd *cli.Command, sender *eth.Sender, what string, build func() (eth.Tx, error)) (*types.Receipt, error) {
	if receipt, err := sender.Resume(ctx); err != nil || receipt != nil && receipt.ContractAddress != (common.Address{}) {
		return receipt, err
	}
	var tx eth.Tx
	err := OutlastBriefly(ctx, cmd, func() (err error) {
		if tx, err = build(); err != nil {
			return err
		}
		return ConfirmCost(ctx, cmd, sender, "deploying the "+what, tx)
	})
	if err != nil {
		return nil, err
	}
	return sender.Send(ctx, tx)
}
