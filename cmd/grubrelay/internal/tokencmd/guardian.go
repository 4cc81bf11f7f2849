package tokencmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens"
)

func tokenPauseCommand() *cli.Command {
	return &cli.Command{
		Name: "pause", Usage: "as the guardian, stop minting for a week; without its key, print the call to make",
		Flags: []cli.Flag{&cli.BoolFlag{Name: "resume", Usage: "end the pause"}},
		Action: withGuardian(func(ctx context.Context, s guardianSession) error {
			if s.cmd.Bool("resume") {
				return s.asGuardian(ctx, s.guardian.Resume())
			}
			return s.asGuardian(ctx, s.guardian.Pause())
		}),
	}
}

// rotationSteps has what each flag of token rotate does. It takes one at a time.
var rotationSteps = map[string]func(guardianSession, context.Context) error{
	"custody":  guardianSession.proposeRange,
	"assigner": guardianSession.proposeAssigner,
	"consent":  guardianSession.buildConsent,
	"prove":    guardianSession.proveConsent,
	"withdraw": func(s guardianSession, ctx context.Context) error { return s.asGuardian(ctx, s.guardian.Withdraw()) },
	"activate": guardianSession.activate,
	"move": func(s guardianSession, ctx context.Context) error {
		return s.printSpend(fromLedger(ctx, s.tokenSession, nil, func(ledger *tokens.Ledger) (tokens.UnsignedPayout, error) {
			return ledger.BuildHandover(ctx, s.spendOptions())
		}))
	},
}

func tokenRotateCommand() *cli.Command {
	return &cli.Command{
		Name: "rotate", ArgsUsage: "[SIGNED_REHEARSAL...]", Action: withGuardian(rotate),
		Usage: "change custody's keys, add addresses or replace the assigner, one step at a time; with no step, show what is next",
		Flags: spendFlags(
			&cli.StringFlag{Name: "custody", Usage: "1, the guardian: propose this `DESCRIPTOR` or @FILE; the present one adds addresses"},
			&cli.BoolFlag{Name: "consent", Usage: "2, custody: build the PSBT that consents; new keys need their signed rehearsal as arguments"},
			&cli.StringFlag{Name: "prove", Usage: "3, anyone: wait until the consent in this `PSBT` is buried, and prove it"},
			&cli.BoolFlag{Name: "activate", Usage: "4, anyone: put into effect what has waited out its delay"},
			&cli.BoolFlag{Name: "move", Usage: "5, custody: build the PSBT that moves the coins of earlier keys"},
			&cli.StringFlag{Name: "assigner", Usage: "the guardian: propose this `ACCOUNT` as the assigner"},
			&cli.BoolFlag{Name: "withdraw", Usage: "the guardian: take back all that is proposed"},
			&cli.Uint32Flag{
				Name: "grace-blocks", Value: tokens.DefaultGraceBlocks, Config: cmdline.Decimal,
				Usage: "for how many Bitcoin `BLOCKS` the addresses of the earlier keys go on minting",
			},
			rangeFlag(), cmdline.HeightFlag(),
		),
	}
}

type guardianSession struct {
	tokenSession
	guardian tokens.Guardian
}

func withGuardian(use func(context.Context, guardianSession) error) cli.ActionFunc {
	return withToken(func(ctx context.Context, s tokenSession) error {
		guardian, err := s.token.Guardian()
		if err != nil {
			return err
		}
		return use(ctx, guardianSession{s, guardian})
	})
}

func rotate(ctx context.Context, s guardianSession) error {
	chosen := slices.DeleteFunc(slices.Sorted(maps.Keys(rotationSteps)), func(flag string) bool { return !s.cmd.IsSet(flag) })
	switch {
	case len(chosen) > 1:
		return fmt.Errorf("take one step at a time: --%s or --%s", chosen[0], chosen[1])
	case s.cmd.NArg() > 0 && !s.cmd.Bool("consent"):
		return errors.New("only --consent takes arguments")
	case len(chosen) == 1:
		return rotationSteps[chosen[0]](s, ctx)
	}
	return s.printControls(ctx, nil)
}

func (s guardianSession) proposeRange(ctx context.Context) error {
	custody, err := custodyFlag(s.cmd)
	if err != nil {
		return err
	}
	if s.cmd.Uint32("grace-blocks") == 0 {
		return errors.New("--grace-blocks must be at least 144, for the payments that are on their way")
	}
	tip := bitcoinTip(ctx, s.cmd, s.token.Network().Genesis)
	plan, err := s.guardian.ProposeRange(ctx, custody, s.cmd.Uint32("range"), s.cmd.Uint32("grace-blocks"), tip)
	if err != nil {
		return err
	}
	if err := checkUnused(ctx, s.cmd, s.client, plan, s.token.Address()); err != nil {
		return err
	}
	return s.asGuardian(ctx, plan.Tx)
}

func (s guardianSession) proposeAssigner(ctx context.Context) error {
	account, err := cmdline.ParseAddress("--assigner", s.cmd.String("assigner"))
	if err != nil {
		return err
	}
	return s.asGuardian(ctx, s.guardian.ProposeAssigner(account))
}

func (s guardianSession) buildConsent(ctx context.Context) error {
	rehearsed, err := readPSBTs(s.cmd.Args().Slice())
	if err != nil {
		return err
	}
	return s.printSpend(fromLedger(ctx, s.tokenSession, nil, func(ledger *tokens.Ledger) (tokens.UnsignedPayout, error) {
		return ledger.BuildConsent(ctx, rehearsed, s.spendOptions())
	}))
}

func (s guardianSession) proveConsent(ctx context.Context) error {
	file, err := readPSBT(s.cmd.String("prove"))
	if err != nil {
		return err
	}
	sender, err := s.sender()
	if err != nil {
		return err
	}
	prover, err := s.prover(ctx)
	if err != nil {
		return err
	}
	wait := func(reason string) { cmdline.NewLogger(s.cmd).Info("waiting", "for", reason) }
	receipt, err := s.guardian.ProveConsent(ctx, sender, file, tokens.Fetch{Prover: prover, Height: s.cmd.Uint32("height"), Wait: wait})
	if err != nil {
		return err
	}
	return s.printControls(ctx, receipt)
}

func (s guardianSession) activate(ctx context.Context) error {
	checkStart := func(node btc.Source) error { return s.guardian.CheckStart(ctx, node) }
	if err := checkOnNode(ctx, s.cmd, s.token.Network().Genesis, checkStart); err != nil {
		return err
	}
	return s.send(ctx, s.guardian.Activate())
}

// asGuardian sends a call if the key is the guardian's, and otherwise prints it, as for a Safe.
func (s guardianSession) asGuardian(ctx context.Context, tx eth.Tx) error {
	guardian := s.token.Terms().Guardian
	signer, err := cmdline.LoadSigner(s.cmd)
	switch {
	case err == nil && signer.Address() == guardian:
		return s.send(ctx, tx)
	case err != nil && !errors.Is(err, cmdline.ErrNoKey):
		return err
	}
	if err := s.guardian.Check(ctx, tx); err != nil {
		return err
	}
	call := struct {
		From  common.Address `json:"from"`
		To    common.Address `json:"to"`
		Value string         `json:"value"`
		Data  hexutil.Bytes  `json:"data"`
	}{guardian, *tx.To, "0", tx.Data}
	return cmdline.PrintResult(s.cmd, call, func(w io.Writer) {
		fmt.Fprintf(w, "Nothing is sent, since no key here is the guardian's. Have it make this call:\n\n")
		fmt.Fprintf(w, "from\t%s\nto\t%s\nvalue\t0\ndata\t%s\n", call.From, call.To, call.Data)
	})
}

func (s guardianSession) send(ctx context.Context, tx eth.Tx) error {
	sender, err := s.sender()
	if err != nil {
		return err
	}
	receipt, err := s.guardian.Send(ctx, sender, tx)
	if err != nil {
		return err
	}
	return s.printControls(ctx, receipt)
}

// printControls takes the receipt of the transaction that has changed them, or nil.
func (s guardianSession) printControls(ctx context.Context, receipt *types.Receipt) error {
	controls, err := s.token.Controls(ctx)
	if err != nil {
		return err
	}
	result := struct {
		*tokens.Controls
		Transaction common.Hash `json:"transaction,omitzero"`
	}{Controls: controls}
	if receipt != nil {
		result.Transaction = receipt.TxHash
	}
	return cmdline.PrintResult(s.cmd, result, func(w io.Writer) {
		fmt.Fprintf(w, "guardian\t%s\nassigner\t%s\ncustody\t%s\n", controls.Guardian, controls.Assigner, controls.Custody)
		for _, notice := range noticesOf(controls) {
			fmt.Fprintf(w, "notice\t%s\n", notice)
		}
		switch {
		case controls.Rotation != nil && controls.Rotation.ActiveAt.IsZero():
			fmt.Fprintln(w, "next\tcustody signs --consent, and anyone proves that with --prove")
		case controls.Rotation != nil || !controls.NextAssignerAt.IsZero():
			fmt.Fprintln(w, "next\tfrom then on, anyone runs --activate")
		case controls.OldAddressesUntil != 0:
			fmt.Fprintln(w, "next\tcustody signs --move whenever the earlier keys hold coins")
		}
		if receipt != nil {
			sentTxOf(receipt).print(w)
		}
	})
}

// noticesOf words what holders should know of a token's controls, which may be nil.
func noticesOf(c *tokens.Controls) (notices []string) {
	if c == nil {
		return nil
	}
	if !c.PausedUntil.IsZero() {
		notices = append(notices, "minting is paused until "+c.PausedUntil.Format(time.RFC3339)+"; transfers and redemptions go on")
	}
	if !c.NextAssignerAt.IsZero() {
		notices = append(notices, fmt.Sprintf("%s can become the assigner from %s; record your deposit address before then",
			c.NextAssigner, c.NextAssignerAt.Format(time.RFC3339)))
	}
	if c.OldAddressesUntil != 0 {
		notices = append(notices, fmt.Sprintf("deposit addresses of the earlier keys mint only payments up to block %d, and nothing from %s on",
			c.OldAddressesUntil, c.OldAddressesCloseAt.Format(time.RFC3339)))
	}
	if c.Rotation == nil {
		return notices
	}
	what := "more addresses of the present keys"
	switch {
	case c.Rotation.Fault != "":
		what = "UNSOUND addresses (" + c.Rotation.Fault + ")"
	case c.Rotation.NewKeys:
		what = "new keys for custody, with the address " + c.Rotation.Custody
	case c.OldAddressesUntil != 0:
		what += fmt.Sprintf(", and at most %d more blocks for those of the earlier keys", c.Rotation.GraceBlocks)
	}
	if c.Rotation.ActiveAt.IsZero() {
		return append(notices, "the guardian proposes "+what+"; custody has not consented")
	}
	return append(notices, fmt.Sprintf("from %s the token can have %s; redeem before then if you object",
		c.Rotation.ActiveAt.Format(time.RFC3339), what))
}
