package relaycmd

import (
	"context"
	"fmt"
	"io"
	"math/big"
	"regexp"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/params"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/relay"
)

var etherAmount = regexp.MustCompile(`^\d{0,9}(\.\d{1,18})?$`)

func BondCommand() *cli.Command {
	return &cli.Command{
		Name:   "bond",
		Usage:  "show or withdraw the account's bond in an optimistic relay",
		Flags:  []cli.Flag{&cli.BoolFlag{Name: "withdraw", Usage: "take the bond back; stop the daemon first"}},
		Action: bond,
	}
}

func bond(ctx context.Context, cmd *cli.Command) error {
	contract, err := cmdline.AttachRelay(ctx, cmd)
	if err != nil {
		return err
	}
	defer contract.Client().Close()
	if contract.Trust != relay.TrustOptimistic {
		return fmt.Errorf("this relay has trust %s, and only one with trust %s takes bonds", contract.Trust, relay.TrustOptimistic)
	}
	sender, err := cmdline.NewSender(cmd, contract.Client(), nil)
	if err != nil {
		return err
	}
	if cmd.Bool("withdraw") {
		if _, err := contract.WithdrawBond(ctx, sender); err != nil {
			return err
		}
	}
	claims, err := contract.Claims(ctx, sender.Address())
	if err != nil {
		return err
	}
	result := struct {
		Account common.Address `json:"account"`
		Bond    string         `json:"bondEth"`
		Posted  bool           `json:"posted"`
		Owed    string         `json:"owedEth"`
		relay.Claims
	}{sender.Address(), inEther(contract.Bond), claims.Bonded, inEther(claims.Owed), claims}
	return cmdline.PrintResult(cmd, result, func(w io.Writer) {
		fmt.Fprintf(w, "account\t%s\nbond\t%s ETH\nposted\t%t\nowed\t%s ETH\n", result.Account, result.Bond, result.Posted, result.Owed)
		printClaims(w, claims)
	})
}

// bondConsent reports whether the daemon may post a bond, asking first on a public chain.
func bondConsent(ctx context.Context, cmd *cli.Command, config relay.Config) (bool, error) {
	contract := config.Contract
	if contract.Trust != relay.TrustOptimistic || config.Role == relay.RoleProvider || config.Role == relay.RoleWatcher {
		return false, nil
	}
	claims, err := contract.Claims(ctx, config.Sender.Address())
	if err != nil || claims.Bonded {
		return false, err
	}
	err = cmdline.ConfirmCost(ctx, cmd, config.Sender, fmt.Sprintf("posting a bond of %s ETH", inEther(contract.Bond)), contract.BondTx())
	return err == nil, err
}

func printClaims(w io.Writer, claims relay.Claims) {
	if claim := claims.Claim; claim != nil {
		fmt.Fprintf(w, "claim\tup to %d, readable at %s\n", claim.Height, claim.ReadableAt.Format(time.RFC3339))
	}
	if open := claims.Dispute; open != nil {
		fmt.Fprintf(w, "dispute\tof a claim up to %d, to be answered by %s\n", open.Height, open.Deadline.Format(time.RFC3339))
	}
	if open := claims.Audit; open != nil {
		fmt.Fprintf(w, "audit\tof the chain up to %d, to be answered by %s\n", open.Height, open.Deadline.Format(time.RFC3339))
	}
}

// parseBond returns a decimal amount of Ether in wei, or nil unless it is above zero.
func parseBond(text string) *big.Int {
	if !etherAmount.MatchString(text) {
		return nil
	}
	amount, ok := new(big.Rat).SetString(text)
	if !ok || amount.Sign() == 0 {
		return nil
	}
	return amount.Mul(amount, big.NewRat(params.Ether, 1)).Num()
}

func inEther(wei *big.Int) string {
	exact := new(big.Rat).SetFrac(wei, big.NewInt(params.Ether)).FloatString(18)
	return strings.TrimSuffix(strings.TrimRight(exact, "0"), ".")
}
