package tokencmd

import (
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/store/textfile"
	"github.com/grubrelay/grubrelay/tokens"
	"github.com/grubrelay/grubrelay/tokens/tokenapi"
)

// spendFlags are those of every command that builds a PSBT.
func spendFlags(more ...cli.Flag) []cli.Flag {
	return append([]cli.Flag{
		&cli.FloatFlag{Name: "fee-rate", Usage: "pay this `RATE` in sat/vB", DefaultText: "the node's estimate", Validator: checkFeeRate},
		&cli.BoolFlag{Name: "bump", Usage: "replace custody's spends that wait in the mempool with one that pays more"},
		outFlag(),
	}, more...)
}

func outFlag() cli.Flag {
	return &cli.StringFlag{Name: "out", Usage: "write the PSBT to this `FILE`, in binary, as signers read it from an SD card"}
}

func payHeldFlag() cli.Flag {
	return &cli.Uint32Flag{Name: "pay-held", Usage: "pay the held redemption with this `ID`", Config: cmdline.Decimal, HideDefault: true}
}

func checkFeeRate(rate float64) error {
	if rate == 0 {
		return errors.New("use a rate above 0, in sat/vB")
	}
	return tokens.PayoutOptions{FeeRate: rate}.Check()
}

func (s tokenSession) spendOptions() tokens.PayoutOptions {
	return tokens.PayoutOptions{FeeRate: s.cmd.Float("fee-rate"), Bump: s.cmd.Bool("bump")}
}

func tokenPayoutCommand() *cli.Command {
	return &cli.Command{
		Name: "payout", Flags: spendFlags(payHeldFlag()),
		Usage: "build an unsigned PSBT that pays the payable redemptions from custody's coins",
		Action: withToken(func(ctx context.Context, s tokenSession) error {
			options := s.spendOptions()
			options.PayHeld = s.cmd.Uint32("pay-held")
			return s.printSpend(fromLedger(ctx, s,
				func(daemon *tokenapi.Client) (tokens.UnsignedPayout, error) { return daemon.Payout(ctx, options) },
				func(ledger *tokens.Ledger) (tokens.UnsignedPayout, error) { return ledger.BuildPayout(ctx, options) }))
		}),
	}
}

func tokenConsolidateCommand() *cli.Command {
	return &cli.Command{
		Name: "consolidate", Flags: spendFlags(),
		Usage: "build an unsigned PSBT that joins custody's coins into one",
		Action: withToken(func(ctx context.Context, s tokenSession) error {
			return s.printSpend(fromLedger(ctx, s, nil, func(ledger *tokens.Ledger) (tokens.UnsignedPayout, error) {
				return ledger.BuildConsolidation(ctx, s.spendOptions())
			}))
		}),
	}
}

func tokenReturnCommand() *cli.Command {
	return &cli.Command{
		Name: "return", ArgsUsage: "TXID[:VOUT] BITCOIN_ADDRESS", Flags: spendFlags(), Action: withToken(buildReturn),
		Usage: "build an unsigned PSBT that gives back a payment which can never mint, less the fee",
	}
}

func buildReturn(ctx context.Context, s tokenSession) error {
	if err := wantArguments(s.cmd, 2, 2); err != nil {
		return err
	}
	id, vout, named := strings.Cut(strings.TrimSpace(s.cmd.Args().First()), ":")
	txid, idErr := chainhash.NewHashFromStr(id)
	index, voutErr := strconv.ParseUint(vout, 10, 32)
	if idErr != nil || len(id) != chainhash.MaxHashStringSize || named && voutErr != nil {
		return fmt.Errorf("%s is not a payment's TXID or TXID:VOUT: see `%s`", textfile.Quote(s.cmd.Args().First()), s.hint("list"))
	}
	var output *uint32
	if named {
		output = new(uint32(index))
	}
	return s.printSpend(fromLedger(ctx, s, nil, func(ledger *tokens.Ledger) (tokens.UnsignedPayout, error) {
		return ledger.BuildReturn(ctx, *txid, output, s.cmd.Args().Get(1), s.spendOptions())
	}))
}

// printSpend takes what a builder returns.
func (s tokenSession) printSpend(spend tokens.UnsignedPayout, err error) error {
	if errors.Is(err, tokens.ErrNothingToPay) { // A job that pays on a timer mostly ends here.
		why := cmdline.WithFlags(err.Error())
		none := tokens.UnsignedPayout{
			Redemptions: []tokens.Redemption{}, Inputs: []string{}, Replaces: []chainhash.Hash{}, Left: []uint32{}, Notes: []string{why},
		}
		return cmdline.PrintResult(s.cmd, none, func(w io.Writer) { fmt.Fprintln(w, why) })
	}
	if err != nil {
		return err
	}
	for i, note := range spend.Notes {
		spend.Notes[i] = cmdline.WithFlags(note)
	}
	where, err := savePSBT(s.cmd, spend.PSBT)
	if err != nil {
		return err
	}
	return cmdline.PrintResult(s.cmd, spend, func(w io.Writer) {
		describeSpend(w, spend)
		fmt.Fprintf(w, "\nEach signer checks it with `%s`, and signs.\nThen `%s` sends it.\n%s\n",
			s.hint("inspect", "PSBT"), s.hint("broadcast", "SIGNED_PSBTS"), where)
	})
}

// savePSBT writes --out, and returns the lines that tell where the PSBT is.
func savePSBT(cmd *cli.Command, encoded string) (string, error) {
	path := cmdline.PathFlag(cmd, "out")
	if path == "" {
		return "The PSBT, which --out writes to a file:\n" + encoded, nil
	}
	raw, err := base64.StdEncoding.DecodeString(encoded)
	if err != nil {
		return "", err
	}
	return "The PSBT is in " + path, textfile.WriteFile(path, raw)
}

func describeSpend(w io.Writer, spend tokens.UnsignedPayout) {
	for _, r := range spend.Redemptions {
		fmt.Fprintf(w, "redemption %d\t%s BTC to %s, by block %d\n", r.ID, r.Minimum, r.Address, r.PayByHeight)
	}
	if spend.Returns != nil {
		fmt.Fprintf(w, "returns\t%s BTC to %s\n", spend.Returns.Amount, spend.Returns.Address)
	}
	fmt.Fprintf(w, "change\t%s BTC to %s\n", spend.Change, spend.ChangeAddress)
	fmt.Fprintf(w, "fee\t%s BTC, %v sat/vB\ncoins\t%d\n", spend.Fee, spend.FeeRate, len(spend.Inputs))
	for _, txid := range spend.Replaces {
		fmt.Fprintf(w, "replaces\t%s\n", txid)
	}
	if len(spend.Left) > 0 {
		fmt.Fprintf(w, "left for later\tredemptions %v, which this payout's coins, fee or marker cannot cover\n", spend.Left)
	}
	for _, note := range spend.Notes {
		fmt.Fprintf(w, "note\t%s\n", note)
	}
}
