package tokencmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/skip2/go-qrcode"
	"github.com/urfave/cli/v3"
	"golang.org/x/term"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/tokens"
	"github.com/grubrelay/grubrelay/tokens/tokenapi"
)

func tokenAddressCommand() *cli.Command {
	return &cli.Command{
		Name: "address", Action: withToken(printAddress),
		Usage: "print an account's deposit address, which any wallet or exchange can pay, and have it watched",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "to", Usage: "the `ACCOUNT` that gets the tokens", DefaultText: "the key's"},
			&cli.BoolFlag{Name: "record", Usage: "bind a wallet address to its account on chain, so that no assigner can misdirect it"},
			&cli.Uint32Flag{
				Name: "resume-at", Config: cmdline.Decimal, HideDefault: true,
				Usage: "after a lost address book, issue from this `INDEX` on; it must be above every index that was given out",
			},
		},
	}
}

// shortfallPatience keeps a look at the reserves from holding up an address.
const shortfallPatience = 5 * time.Second

func printAddress(ctx context.Context, s tokenSession) error {
	if s.cmd.NArg() > 0 {
		return fmt.Errorf("write it as `%s`", s.hint("address", "--to", "ACCOUNT"))
	}
	account, err := s.account("--to", s.cmd.String("to"))
	if err != nil {
		return err
	}
	if !s.token.Terms().WalletAddresses && (s.cmd.Bool("record") || s.cmd.IsSet("resume-at")) {
		return errors.New("--record and --resume-at are for a token with wallet addresses; this one's need no record")
	}
	keeper, err := s.keeper(ctx)
	if err != nil {
		return err
	}
	address, unwatched, err := s.addressOf(ctx, keeper, account)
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
	if s.cmd.Bool("record") && !address.Recorded {
		if err := s.record(ctx, address); err != nil {
			return err
		}
		address.Recorded = true
	}
	s.warnOfTrouble(ctx, keeper)
	if unwatched != nil {
		cmdline.NewLogger(s.cmd).Warn("no daemon watches the address: name a keeper with --provider, or mint its payments yourself",
			"reason", unwatched)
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
		if s.token.Terms().KeeperFee != 0 {
			fmt.Fprintf(w, "keeper's fee\t%s BTC more, if another mints it for you\n", s.token.Terms().KeeperFee)
		}
		switch {
		case address.Recorded:
			fmt.Fprintln(w, "recorded\tyes; once Ethereum has finalized that, nobody can give the address to another")
		case address.Assignment != nil:
			fmt.Fprintln(w, "recorded\tno, so until its first mint you trust the token's assigner; --record ends that")
		}
		limit := s.token.Terms().MintLimit
		if limit != 0 {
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

// keeper returns the provider, or else the daemon, or nil.
func (s tokenSession) keeper(ctx context.Context) (*tokenapi.Client, error) {
	prover, err := s.prover(ctx)
	if err != nil || s.provider() != nil {
		return s.provider(), err
	}
	return s.daemon(ctx, prover), nil
}

// addressOf also says why no daemon watches the address, if none does.
func (s tokenSession) addressOf(
	ctx context.Context, keeper *tokenapi.Client, account common.Address,
) (address tokens.DepositAddress, unwatched, err error) {
	if s.token.Terms().WalletAddresses {
		return s.issue(ctx, keeper, account)
	}
	if address, err = s.token.DepositAddress(account); err != nil {
		return address, nil, err
	}
	if keeper != nil {
		_, unwatched = keeper.Watch(ctx, account)
		return address, unwatched, nil
	}
	unwatched = s.withOwnLedger(ctx, func(ledger *tokens.Ledger) error {
		_, err := ledger.Watch(ctx, account)
		return err
	})
	if unwatched != nil {
		return address, fmt.Errorf("no daemon runs here, and it cannot be kept for one: %w", unwatched), nil
	}
	return address, errNoDaemon, nil
}

var errNoDaemon = errors.New("no daemon runs here; it is kept for one")

// issue asks the keeper, and otherwise uses the key and the book that are here.
func (s tokenSession) issue(
	ctx context.Context, keeper *tokenapi.Client, account common.Address,
) (address tokens.DepositAddress, unwatched, err error) {
	book := s.book()
	node := dialNode(ctx, s.cmd, s.token.Network().Genesis)
	if node != nil {
		defer node.Close()
		book.UseBitcoin(node)
	}
	unwatched = errNoDaemon
	if keeper != nil {
		if err := s.resume(ctx, book); err != nil {
			return address, nil, err
		}
		address, unwatched = keeper.Watch(ctx, account)
	}
	if unwatched == nil {
		address, err = book.Accept(ctx, account, address.Assignment)
		return address, nil, err
	}
	if errors.Is(unwatched, tokens.ErrNotStarted) { // The keeper has a node, and this command may have only the relay's word.
		return address, nil, fmt.Errorf("the keeper issues no address: %w", unwatched)
	}
	address, err = s.issueHere(ctx, book, account)
	switch {
	case errors.Is(err, tokens.ErrCannotIssue) && keeper == nil:
		err = fmt.Errorf("%w; or name the token's keeper with --provider", err)
	case errors.Is(err, tokens.ErrCannotIssue) && !errors.Is(unwatched, tokenapi.ErrNotKept):
		err = fmt.Errorf("the keeper issues no address: %w", unwatched)
	}
	return address, unwatched, err
}

func (s tokenSession) issueHere(
	ctx context.Context, plainBook *tokens.AddressBook, account common.Address,
) (address tokens.DepositAddress, _ error) {
	signer, err := cmdline.LoadSigner(s.cmd)
	if err != nil && !errors.Is(err, cmdline.ErrNoKey) {
		return address, err
	}
	controls, err := s.token.Controls(ctx)
	if err != nil {
		return address, err
	}
	issue := func(book *tokens.AddressBook) (err error) {
		book.IssueWith(signer, 0)
		if err := s.resume(ctx, book); err != nil {
			return err
		}
		address, err = book.Issue(ctx, account)
		return err
	}
	if signer != nil && signer.Address() == controls.Assigner {
		err = s.withIssuingBook(ctx, issue)
	} else { // The book can only show an address that it has.
		err = issue(plainBook)
	}
	return address, err
}

func (s tokenSession) resume(ctx context.Context, book *tokens.AddressBook) error {
	if !s.cmd.IsSet("resume-at") {
		return nil
	}
	return book.Resume(ctx, s.cmd.Uint32("resume-at"))
}

func (s tokenSession) record(ctx context.Context, address tokens.DepositAddress) error {
	sender, err := s.sender()
	if err != nil {
		return err
	}
	_, err = s.token.Record(ctx, sender, address)
	return err
}

func (s tokenSession) withOwnLedger(ctx context.Context, use func(*tokens.Ledger) error) error {
	prover, err := s.prover(ctx)
	if err != nil {
		return err
	}
	db, err := s.openStore(prover, cmdline.StoreFolder)
	if err != nil {
		return err
	}
	return s.withLedger(db, use)
}

// warnOfTrouble tells a depositor what should give pause, as far as that can be learned quickly.
func (s tokenSession) warnOfTrouble(ctx context.Context, keeper *tokenapi.Client) {
	ctx, cancel := context.WithTimeout(ctx, shortfallPatience)
	defer cancel()
	var reserves tokens.Reserves
	if keeper != nil {
		reserves, _ = keeper.Reserves(ctx)
	} else if s.cmd.IsSet("btc-url") {
		_ = s.withOwnLedger(ctx, func(ledger *tokens.Ledger) (err error) {
			reserves, err = ledger.Reserves(ctx)
			return err
		})
	}
	logger := cmdline.NewLogger(s.cmd)
	if reserves.Shortfall > 0 {
		logger.Warn("do not deposit: custody holds less than it owes, and may have given up these keys", "shortfall", reserves.Shortfall)
	}
	controls, _ := s.token.Controls(ctx)
	for _, notice := range noticesOf(controls) {
		logger.Warn(notice)
	}
}
