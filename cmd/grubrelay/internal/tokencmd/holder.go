package tokencmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strconv"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/store/textfile"
	"github.com/grubrelay/grubrelay/tokens"
)

func tokenDepositCommand() *cli.Command {
	return &cli.Command{
		Name: "deposit", ArgsUsage: "AMOUNT", Action: withToken(printDeposit),
		Usage: "print the Bitcoin outputs that mint AMOUNT bitcoin, and a command that pays them",
		Flags: []cli.Flag{&cli.StringFlag{Name: "to", Usage: "the `ACCOUNT` that gets the tokens", DefaultText: "the key's"}},
	}
}

func tokenRedeemCommand() *cli.Command {
	return &cli.Command{
		Name: "redeem", ArgsUsage: "AMOUNT BITCOIN_ADDRESS", Action: withToken(redeemTokens),
		Usage: "put tokens in escrow for the custodian to pay out",
		Flags: []cli.Flag{&cli.StringFlag{
			Name: "max-btc-fee", Value: "0.00005", Usage: "the `AMOUNT` that the custodian may keep for Bitcoin's fee",
		}},
	}
}

func tokenRefundCommand() *cli.Command {
	return &cli.Command{
		Name: "refund", ArgsUsage: "ID", Action: withToken(refundTokens),
		Usage: "take back an unpaid redemption: run it once to start the refund delay, and again after it",
	}
}

func tokenBalanceCommand() *cli.Command {
	return &cli.Command{
		Name: "balance", ArgsUsage: "[ACCOUNT]", Action: withToken(printBalance),
		Usage: "show an account's tokens, by default the key's, and the supply",
	}
}

// sentTx is an Ethereum transaction in a result.
type sentTx struct {
	Transaction common.Hash `json:"transaction"`
	Gas         uint64      `json:"gas"`
}

func sentTxOf(receipt *types.Receipt) sentTx { return sentTx{receipt.TxHash, receipt.GasUsed} }

func (t sentTx) print(w io.Writer) {
	fmt.Fprintf(w, "transaction\t%s\ngas\t%d\n", t.Transaction, t.Gas)
}

func printDeposit(ctx context.Context, s tokenSession) error {
	if err := wantArguments(s.cmd, 1, 1); err != nil {
		return err
	}
	amount, err := tokens.ParseAmount(s.cmd.Args().First())
	if err != nil {
		return err
	}
	recipient, err := s.account("--to", s.cmd.String("to"))
	if err != nil {
		return err
	}
	order, err := s.token.Deposit(recipient, amount)
	if errors.Is(err, tokens.ErrAddressesAreIssued) {
		return fmt.Errorf("%w: use `%s`", err, s.hint("address"))
	}
	if err != nil {
		return err
	}
	order, wallets := s.forNode(order), s.walletChoice(ctx)
	result := struct {
		Token     common.Address `json:"token"`
		Recipient common.Address `json:"recipient"`
		tokens.Order
	}{s.token.Address(), recipient, order}
	return cmdline.PrintResult(s.cmd, result, func(w io.Writer) {
		fmt.Fprintf(w, "To mint %s for %s, put these outputs in one transaction.\nWithout the OP_RETURN, the payment cannot be minted.\n\n",
			s.units(amount-s.token.Terms().DepositFee), recipient)
		limit := s.token.Terms().MintLimit
		if limit != 0 {
			fmt.Fprintf(w, "The token mints at most %s BTC a day, for all depositors together. More is minted on later days.\n\n", limit)
		}
		printOrder(w, order, wallets)
		fmt.Fprintln(w, "\nThen run:", s.hint("mint", "--wait", "TXID"))
	})
}

func redeemTokens(ctx context.Context, s tokenSession) error {
	if err := wantArguments(s.cmd, 2, 2); err != nil {
		return err
	}
	amount, err := tokens.ParseAmount(s.cmd.Args().First())
	if err != nil {
		return err
	}
	maxFee, err := amountFlag(s.cmd, "max-btc-fee")
	if err != nil {
		return err
	}
	sender, err := s.sender()
	if err != nil {
		return err
	}
	redemption, receipt, err := s.token.Redeem(ctx, sender, s.cmd.Args().Get(1), amount, maxFee)
	if err != nil {
		return err
	}
	return s.printRedemption(redemption, receipt,
		fmt.Sprintf("the custodian pays at least %s BTC to %s by block %d", redemption.Minimum, redemption.Address, redemption.PayByHeight))
}

func refundTokens(ctx context.Context, s tokenSession) error {
	if err := wantArguments(s.cmd, 1, 1); err != nil {
		return err
	}
	id, err := strconv.ParseUint(s.cmd.Args().First(), 10, 32)
	if err != nil {
		return fmt.Errorf("%s is not a redemption's id: see `%s`", textfile.Quote(s.cmd.Args().First()), s.hint("list"))
	}
	sender, err := s.sender()
	if err != nil {
		return err
	}
	redemption, receipt, err := s.token.Reclaim(ctx, sender, uint32(id))
	again := "run this again from " + redemption.RefundAt.Format(time.RFC3339)
	revert, ok := errors.AsType[*eth.RevertError](err)
	if ok && revert.Name == "TooEarlyToRefund" {
		return fmt.Errorf("the custodian still has time to prove a payout: %s", again)
	}
	if err != nil {
		return err
	}
	if redemption.Status == tokens.StatusRefunded {
		return s.printRedemption(redemption, receipt, "nothing; the tokens are back")
	}
	return s.printRedemption(redemption, receipt, again)
}

func (s tokenSession) printRedemption(redemption tokens.Redemption, receipt *types.Receipt, next string) error {
	result := struct {
		tokens.Redemption
		sentTx
	}{redemption, sentTxOf(receipt)}
	return cmdline.PrintResult(s.cmd, result, func(w io.Writer) {
		fmt.Fprintf(w, "redemption\t%d, %s\namount\t%s\nnext\t%s\n", redemption.ID, redemption.Status, s.units(redemption.Amount), next)
		result.print(w)
	})
}

func printBalance(ctx context.Context, s tokenSession) (err error) {
	if err := wantArguments(s.cmd, 0, 1); err != nil {
		return err
	}
	result := struct {
		Token   common.Address `json:"token"`
		Account common.Address `json:"account"`
		Balance tokens.Amount  `json:"balanceSats"`
		Supply  tokens.Amount  `json:"supplySats"`
	}{Token: s.token.Address()}
	if result.Account, err = s.account("the account", s.cmd.Args().First()); err != nil {
		return err
	}
	if result.Balance, err = s.token.Balance(ctx, result.Account); err != nil {
		return err
	}
	if result.Supply, err = s.token.Supply(ctx); err != nil {
		return err
	}
	return cmdline.PrintResult(s.cmd, result, func(w io.Writer) {
		fmt.Fprintf(w, "account\t%s\nbalance\t%s\nsupply\t%s\n", result.Account, s.units(result.Balance), s.units(result.Supply))
	})
}
