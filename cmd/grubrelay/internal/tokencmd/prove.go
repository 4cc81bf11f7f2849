package tokencmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/tokenapi"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens"
)

func tokenMintCommand() *cli.Command {
	return provingCommand("mint", "prove a deposit, which mints its tokens for the recipient that it names", (*tokens.Token).MintTx)
}

func tokenBurnCommand() *cli.Command {
	return provingCommand("burn", "prove a payout, which burns the tokens of the redemptions that it pays", (*tokens.Token).BurnTx)
}

type tokenProver func(*tokens.Token, context.Context, *eth.Sender, chainhash.Hash, tokens.Fetch) (tokens.Outcome, error)

func provingCommand(name, usage string, prove tokenProver) *cli.Command {
	return &cli.Command{
		Name: name, Usage: usage, ArgsUsage: "TXID",
		Flags: []cli.Flag{
			cmdline.HeightFlag(),
			&cli.BoolFlag{Name: "wait", Usage: "wait until the transaction has its confirmations"},
			&cli.BoolFlag{Name: "request", Usage: "carry no header proof: use a replica, or pay a provider to deliver the header"},
		},
		Action: withToken(func(ctx context.Context, s tokenSession) error { return s.prove(ctx, prove) }),
	}
}

func (s tokenSession) prove(ctx context.Context, prove tokenProver) error {
	txid, err := cmdline.TxidArgument(s.cmd)
	if err != nil {
		return err
	}
	sender, err := s.sender()
	if err != nil {
		return err
	}
	fetch := tokens.Fetch{Height: s.cmd.Uint32("height"), Request: s.cmd.Bool("request")}
	if fetch.Prover, err = s.prover(ctx); err != nil {
		return err
	}
	if s.cmd.Bool("wait") {
		fetch.Wait = func(reason string) { cmdline.NewLogger(s.cmd).Info("waiting", "for", reason) }
	}
	outcome, err := prove(s.token, ctx, sender, txid, fetch)
	if errors.Is(err, btc.ErrNotFound) && fetch.Height == 0 {
		if fetch.Height = s.heightInLedger(ctx, txid); fetch.Height != 0 {
			outcome, err = prove(s.token, ctx, sender, txid, fetch)
		}
	}
	if err != nil {
		return err
	}
	return s.printOutcome(txid, outcome)
}

// heightInLedger finds a payment that is too old for a node without an index, or returns 0.
func (s tokenSession) heightInLedger(ctx context.Context, txid chainhash.Hash) uint32 {
	listing, _ := s.listing(ctx, tokenapi.MaxLimit) // The node's own answer is the error to show.
	for _, payment := range slices.Concat(listing.Deposits, listing.Payouts, listing.Refused) {
		if payment.TxID == txid {
			return payment.Height
		}
	}
	return 0
}

func (s tokenSession) printOutcome(txid chainhash.Hash, outcome tokens.Outcome) error {
	result := struct {
		TxID        chainhash.Hash `json:"txid"`
		Path        tokens.Path    `json:"path"`
		RequestID   uint64         `json:"requestId,omitzero"`
		Amount      tokens.Amount  `json:"amountSats"`
		Recipient   common.Address `json:"recipient,omitzero"`
		Redemptions []uint32       `json:"redemptions,omitempty"`
		sentTx
	}{txid, outcome.Path, outcome.RequestID, outcome.Amount, outcome.Recipient, outcome.Redemptions, sentTxOf(outcome.Receipt)}
	return cmdline.PrintResult(s.cmd, result, func(w io.Writer) {
		switch {
		case outcome.Path == tokens.PathRequest:
			fmt.Fprintf(w, "requested\tthe %s happens when a provider answers request %d\n", s.cmd.Name, outcome.RequestID)
		case outcome.Redemptions == nil:
			fmt.Fprintf(w, "minted\t%s for %s\n", s.units(outcome.Amount), outcome.Recipient)
		default:
			fmt.Fprintf(w, "burned\t%s of redemptions %v\n", s.units(outcome.Amount), outcome.Redemptions)
		}
		fmt.Fprintf(w, "path\t%s\n", outcome.Path)
		result.print(w)
	})
}
