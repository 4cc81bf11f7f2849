package tokencmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/skip2/go-qrcode"
	"github.com/urfave/cli/v3"
	"golang.org/x/term"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/tokens"
)

func tokenAddressCommand() *cli.Command {
	return &cli.Command{
		Name: "address", Action: withToken(printAddress),
		Usage: "print an account's deposit address, which any wallet or exchange can pay, and have it watched",
		Flags: []cli.Flag{&cli.StringFlag{Name: "to", Usage: "the `ACCOUNT` that gets the tokens", DefaultText: "the key's"}},
	}
}

func printAddress(ctx context.Context, s tokenSession) error {
	if s.cmd.NArg() > 0 {
		return fmt.Errorf("write it as `%s`", s.hint("address", "--to", "ACCOUNT"))
	}
	account, err := s.account("--to", s.cmd.String("to"))
	if err != nil {
		return err
	}
	address, err := s.token.DepositAddress(account)
	if errors.Is(err, tokens.ErrNoDepositAddresses) {
		return fmt.Errorf("%w: use `%s`", err, s.hint("deposit", "AMOUNT"))
	}
	if err != nil {
		return err
	}
	code, err := qrcode.New(address.URI, qrcode.Medium)
	if err != nil {
		return err
	}
	unwatched := s.watch(ctx, account)
	if unwatched != nil {
		cmdline.NewLogger(s.cmd).Warn("no daemon watches the address: name a keeper with --provider, or mint its payments yourself", "reason", unwatched)
	}
	result := struct {
		Token common.Address `json:"token"`
		tokens.DepositAddress
		Watched bool `json:"watched"`
	}{s.token.Address(), address, unwatched == nil}
	return cmdline.PrintResult(s.cmd, result, func(w io.Writer) {
		fmt.Fprintf(w, "account\t%s\naddress\t%s\nURI\t%s\n", account, address.Address, address.URI)
		if address.Fee != 0 {
			fmt.Fprintf(w, "fee\t%s BTC of each payment; one of that or less mints nothing\n", address.Fee)
		}
		if limit := s.token.Terms().MintLimit; limit != 0 {
			fmt.Fprintf(w, "limit\t%s BTC a day, for all depositors together; more is minted on later days\n", limit)
		}
		fmt.Fprintf(w, "\n%s\nPay it any number of times. Unless a keeper mints for you, then run:\n%s\n",
			drawCode(code), s.hint("mint", "--to", account.Hex(), "--wait", "TXID"))
	})
}

// drawCode draws the light modules, and on a terminal sets their colours, so that a light theme does not invert them.
func drawCode(code *qrcode.QRCode) string {
	drawing := code.ToSmallString(false)
	if !term.IsTerminal(int(os.Stdout.Fd())) || os.Getenv("NO_COLOR") != "" {
		return drawing
	}
	var coloured strings.Builder
	for line := range strings.Lines(drawing) {
		coloured.WriteString("\x1b[97;40m" + strings.TrimSuffix(line, "\n") + "\x1b[0m\n")
	}
	return coloured.String()
}

// watch tells the provider or the daemon. If no daemon runs, it keeps the account for the next.
func (s tokenSession) watch(ctx context.Context, account common.Address) error {
	prover, err := s.prover(ctx)
	if err != nil {
		return err
	}
	keeper := s.provider()
	if keeper == nil {
		keeper = s.daemon(ctx, prover)
	}
	if keeper != nil {
		return keeper.Watch(ctx, account)
	}
	db, err := s.openStore(prover)
	if err == nil {
		err = s.withLedger(db, func(ledger *tokens.Ledger) error {
			_, err := ledger.Watch(ctx, account)
			return err
		})
	}
	if err != nil {
		return fmt.Errorf("no daemon runs here, and it cannot be kept for one: %w", err)
	}
	return errors.New("no daemon runs here; it is kept for one")
}
