package relaycmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/big"
	"regexp"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/params"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

var etherAmount = regexp.MustCompile(`^\d{0,9}(\.\d{1,18})?$`)

func BondCommand() *cli.Command {
	return &cli.Command{
		Name:  "bond",
		Usage: "show, post or withdraw the account's bond in an optimistic relay",
		Flags: []cli.Flag{
			&cli.BoolFlag{Name: "post", Usage: "post the bond now, so that run need not ask"},
			&cli.BoolFlag{
				Name: "withdraw", Usage: "take back the bond and what disputes have won; a daemon with this key then pays for checked commits",
			},
			cmdline.YesFlag(),
		},
		Action: bond,
	}
}

func bond(ctx context.Context, cmd *cli.Command) error {
	if cmd.Bool("post") && cmd.Bool("withdraw") {
		return errors.New("use --post or --withdraw, not both")
	}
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
	var withdrawal *types.Receipt
	if cmd.Bool("withdraw") {
		withdrawal, err = contract.WithdrawBond(ctx, sender)
	} else if cmd.Bool("post") {
		err = postBond(ctx, cmd, contract, sender)
	}
	if err != nil {
		return err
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
		if withdrawal != nil {
			fmt.Fprintf(w, "withdrawn\tin transaction %s\n", withdrawal.TxHash)
		}
		fmt.Fprintf(w, "account\t%s\nbond\t%s ETH\nposted\t%t\nowed\t%s ETH\n", result.Account, result.Bond, result.Posted, result.Owed)
		printClaims(w, claims)
	})
}

func postBond(ctx context.Context, cmd *cli.Command, contract *relay.Contract, sender *eth.Sender) error {
	agreed, err := askForBond(ctx, cmd, contract, sender)
	if agreed {
		_, err = sender.Send(ctx, contract.BondTx())
	}
	return err
}

// bondConsent reports whether the daemon may post a bond.
func bondConsent(ctx context.Context, cmd *cli.Command, config relay.Config) (bool, error) {
	contract := config.Contract
	if contract.Trust != relay.TrustOptimistic || config.Role == relay.RoleProvider || config.Role == relay.RoleWatcher {
		return false, nil
	}
	return askForBond(ctx, cmd, contract, config.Sender)
}

// askForBond reports whether a bond is lacking and may be posted. On a public chain it asks first.
func askForBond(ctx context.Context, cmd *cli.Command, contract *relay.Contract, sender *eth.Sender) (bool, error) {
	claims, err := contract.Claims(ctx, sender.Address())
	if err != nil || claims.Bonded {
		return false, err
	}
	balance, err := contract.Client().Balance(ctx, sender.Address())
	if err != nil {
		return false, err
	}
	if balance.Cmp(contract.Bond) <= 0 {
		return false, fmt.Errorf("%w: claims need a bond of %s ETH, and %s has %s ETH: fund it with the bond, and 0.6 times as much for disputes",
			eth.ErrUnfunded, inEther(contract.Bond), sender.Address(), inEther(balance))
	}
	what := fmt.Sprintf("posting a bond of %s ETH, which is lost if a dispute goes unanswered,", inEther(contract.Bond))
	err = cmdline.ConfirmCost(ctx, cmd, sender, what, contract.BondTx())
	return err == nil, err
}

// ClaimTerms are an optimistic relay's, and empty for any other.
type ClaimTerms struct {
	WindowSeconds uint32 `json:"challengeWindowSeconds,omitempty"`
	Bond          string `json:"bondEth,omitempty"`
}

func claimTermsOf(contract *relay.Contract) ClaimTerms {
	if contract.Trust != relay.TrustOptimistic {
		return ClaimTerms{}
	}
	return ClaimTerms{uint32(contract.ChallengeWindow / time.Second), inEther(contract.Bond)}
}

func (t ClaimTerms) printTerms(w io.Writer) {
	if t.Bond != "" {
		fmt.Fprintf(w, "challenge window\t%s\nbond\t%s ETH\n", time.Duration(t.WindowSeconds)*time.Second, t.Bond)
	}
}

func printClaims(w io.Writer, claims relay.Claims) {
	claim := claims.Claim
	if claim != nil {
		fmt.Fprintf(w, "claim\tup to %d, readable at %s\n", claim.Height, claim.ReadableAt.Format(time.RFC3339))
	}
	open := claims.Dispute
	if open != nil {
		fmt.Fprintf(w, "dispute\tof a claim up to %d, to be answered by %s\n", open.Height, open.Deadline.Format(time.RFC3339))
	}
	open = claims.Audit
	if open != nil {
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
