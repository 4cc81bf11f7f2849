package tokencmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/store/textfile"
	"github.com/grubrelay/grubrelay/tokens"
)

const (
	// maxPSBTBytes and maxExportBytes bound the files that are read.
	maxPSBTBytes, maxExportBytes = 128 << 20, 64 << 10
	// psbtInBase64 starts every PSBT.
	psbtInBase64 = "cHNidP"
)

var purposes = map[tokens.Purpose]string{
	tokens.PurposePayout:        "a payout: each redemption is final, open and unpaid, its marker is right, and the rest is custody's change",
	tokens.PurposeReturn:        "a return of a payment that can never mint, and has not been returned",
	tokens.PurposeConsolidation: "a consolidation: all but the fee goes to custody's own address",
	tokens.PurposeConsent:       "custody's consent to the guardian's proposal; all but the fee goes to custody's own address",
	tokens.PurposeHandover:      "a move to the token's present keys: all but the fee goes to their address",
}

func inspectFlags() []cli.Flag {
	return []cli.Flag{payHeldFlag(), &cli.FloatFlag{
		Name: "max-fee-rate", Usage: "refuse a `RATE` above this, in sat/vB", Validator: checkFeeRate,
		DefaultText: "five times the node's estimate, and at least 25",
	}}
}

func (s tokenSession) inspectOptions() tokens.InspectOptions {
	return tokens.InspectOptions{MaxFeeRate: s.cmd.Float("max-fee-rate"), PayHeld: s.cmd.Uint32("pay-held")}
}

func tokenInspectCommand() *cli.Command {
	return &cli.Command{
		Name: "inspect", ArgsUsage: "PSBT", Flags: inspectFlags(),
		Usage: "check a PSBT, as a file or in base64, against your own nodes before you sign it",
		Action: withToken(func(ctx context.Context, s tokenSession) error {
			if err := wantArguments(s.cmd, 1, 1); err != nil {
				return err
			}
			return s.examine(ctx, "safe to sign", func(ledger *tokens.Ledger, files [][]byte) (tokens.Inspection, error) {
				return ledger.Inspect(ctx, files[0], s.inspectOptions())
			})
		}),
	}
}

func tokenBroadcastCommand() *cli.Command {
	return &cli.Command{
		Name: "broadcast", ArgsUsage: "PSBT...", Flags: inspectFlags(),
		Usage: "combine signed PSBTs, check the result as inspect does, and send it",
		Action: withToken(func(ctx context.Context, s tokenSession) error {
			if err := wantArguments(s.cmd, 1, math.MaxInt); err != nil {
				return err
			}
			return s.examine(ctx, "sent", func(ledger *tokens.Ledger, files [][]byte) (tokens.Inspection, error) {
				return ledger.Broadcast(ctx, files, s.inspectOptions())
			})
		}),
	}
}

func (s tokenSession) examine(ctx context.Context, done string, do func(*tokens.Ledger, [][]byte) (tokens.Inspection, error)) error {
	files, err := readPSBTs(s.cmd.Args().Slice())
	if err != nil {
		return err
	}
	inspection, err := fromLedger(ctx, s, nil, func(ledger *tokens.Ledger) (tokens.Inspection, error) { return do(ledger, files) })
	if err != nil {
		return err
	}
	return cmdline.PrintResult(s.cmd, inspection, func(w io.Writer) {
		fmt.Fprintf(w, "%s\t%s\ntxid\t%s\n", done, purposes[inspection.Purpose], inspection.TxID)
		describeSpend(w, inspection.UnsignedPayout)
	})
}

// readPSBTs takes each argument as base64 or as a file, which may be binary.
func readPSBTs(arguments []string) (files [][]byte, _ error) {
	for _, argument := range arguments {
		content, err := readPSBT(argument)
		if err != nil {
			return nil, err
		}
		files = append(files, content)
	}
	return files, nil
}

func readPSBT(argument string) ([]byte, error) {
	if strings.HasPrefix(strings.TrimSpace(argument), psbtInBase64) {
		return []byte(argument), nil
	}
	file, err := os.Open(argument)
	if err != nil {
		return nil, fmt.Errorf("%s is neither a PSBT in base64 nor a file that can be read (%w)", textfile.Quote(argument), errors.Unwrap(err))
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, maxPSBTBytes+1))
}

// custodyFlag returns --custody, or the file that it names after an @.
func custodyFlag(cmd *cli.Command) (string, error) {
	path, isFile := strings.CutPrefix(strings.TrimSpace(cmd.String("custody")), "@")
	if !isFile {
		return cmd.String("custody"), nil
	}
	content, err := textfile.ReadFile(path, maxExportBytes)
	if err == nil && strings.TrimSpace(string(content)) == "" {
		return "", fmt.Errorf("%s is empty: export the wallet again", path)
	}
	return string(content), err
}

func rangeFlag() cli.Flag {
	return &cli.Uint32Flag{
		Name: "range", Usage: "how many wallet addresses, as a `COUNT`",
		DefaultText: fmt.Sprint(tokens.DefaultRangeSize), Config: cmdline.Decimal,
	}
}

func tokenRehearseCommand() *cli.Command {
	return &cli.Command{
		Name: "rehearse", ArgsUsage: "[SIGNED_PSBT...]", Action: rehearse,
		Usage: "build a PSBT that can never be mined, for a wallet's signers to try; or check what they have signed",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "custody", Usage: "the wallet's ranged `DESCRIPTOR`, or @FILE for its export"}, rangeFlag(), outFlag(),
		},
	}
}

func rehearse(_ context.Context, cmd *cli.Command) error {
	custody, err := custodyFlag(cmd)
	if err != nil {
		return err
	}
	if custody == "" {
		return errors.New("give the wallet's descriptor with --custody")
	}
	if cmd.NArg() > 0 {
		return checkRehearsal(cmd, custody)
	}
	rehearsal, err := tokens.Rehearse(custody, cmd.Uint32("range"))
	if err != nil {
		return err
	}
	where, err := savePSBT(cmd, rehearsal.PSBT)
	if err != nil {
		return err
	}
	result := struct {
		PSBT  string   `json:"psbt"`
		Notes []string `json:"notes,omitempty"`
	}{rehearsal.PSBT, rehearsal.Notes}
	return cmdline.PrintResult(cmd, result, func(w io.Writer) {
		for _, note := range rehearsal.Notes {
			fmt.Fprintf(w, "note\t%s\n", note)
		}
		fmt.Fprintf(w, "Its coins are made up. Have the signers sign it, and run this again with the signed files as arguments.\n%s\n", where)
	})
}

func checkRehearsal(cmd *cli.Command, custody string) error {
	files, err := readPSBTs(cmd.Args().Slice())
	if err != nil {
		return err
	}
	if err := tokens.CheckRehearsal(custody, files); err != nil {
		return err
	}
	result := struct {
		Signed bool `json:"signed"`
	}{true}
	return cmdline.PrintResult(cmd, result, func(w io.Writer) { fmt.Fprintln(w, "These signers can sign the wallet's payouts.") })
}
