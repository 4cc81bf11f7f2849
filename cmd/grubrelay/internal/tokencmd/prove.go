package tokencmd

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens"
	"github.com/grubrelay/grubrelay/tokens/tokenapi"
)

func tokenMintCommand() *cli.Command {
	command := provingCommand("mint", "prove a payment to a deposit address, or one with a marker, which mints its tokens",
		(*tokens.Token).MintTx)
	command.Flags = append(command.Flags,
		&cli.StringFlag{Name: "to", Usage: "the `ACCOUNT` whose deposit address was paid", DefaultText: "the key's"})
	return command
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
	if s.cmd.IsSet("to") {
		if fetch.To, err = s.account("--to", s.cmd.String("to")); err != nil {
			return err
		}
		if fetch.To == (common.Address{}) {
			return errors.New("--to is the zero address, which cannot receive tokens: name an account")
		}
	}
	prover, err := s.prover(ctx)
	if err != nil {
		return err
	}
	fetch.Prover, fetch.Book = prover, s.book()
	fetch.Listing = func(ctx context.Context) (tokens.Listing, error) { return s.listing(ctx, tokenapi.MaxLimit) }
	if bitcoin, err := cmdline.DialBitcoin(s.cmd); err == nil { // A holder with a provider needs none.
		defer bitcoin.Close()
		fetch.Bitcoin = bitcoin
	}
	if s.cmd.Bool("wait") {
		fetch.Wait = func(reason string) { cmdline.NewLogger(s.cmd).Info("waiting", "for", reason) }
	}
	outcome, err := prove(s.token, ctx, sender, txid, fetch)
	if err != nil {
		return err
	}
	return s.printOutcome(outcome)
}

func (s tokenSession) printOutcome(outcome tokens.Outcome) error {
	result := struct {
		TxID        chainhash.Hash `json:"txid"`
		Path        tokens.Path    `json:"path"`
		RequestID   uint64         `json:"requestId,omitzero"`
		Amount      tokens.Amount  `json:"amountSats"`
		Recipient   common.Address `json:"recipient,omitzero"`
		Redemptions []uint32       `json:"redemptions,omitempty"`
		Delayed     tokens.Amount  `json:"delayedSats,omitzero"`
		KeeperFee   tokens.Amount  `json:"keeperFeeSats,omitzero"`
		sentTx
	}{
		outcome.TxID, outcome.Path, outcome.RequestID, outcome.Amount, outcome.Recipient, outcome.Redemptions, outcome.Delayed,
		outcome.KeeperFee, sentTxOf(outcome.Receipt),
	}
	return cmdline.PrintResult(s.cmd, result, func(w io.Writer) {
		switch {
		case outcome.Path == tokens.PathRequest:
			fmt.Fprintf(w, "requested\tthe %s happens when a provider answers request %d\n", s.cmd.Name, outcome.RequestID)
			fmt.Fprintf(w, "if none does\tafter an hour: %s\n", s.hint("cancel", fmt.Sprint(outcome.RequestID)))
		case outcome.Redemptions == nil:
			fmt.Fprintf(w, "minted\t%s for %s\n", s.units(outcome.Amount), outcome.Recipient)
		default:
			fmt.Fprintf(w, "burned\t%s of redemptions %v\n", s.units(outcome.Amount), outcome.Redemptions)
		}
		if outcome.KeeperFee != 0 {
			fmt.Fprintf(w, "your fee\t%s of that\n", s.units(outcome.KeeperFee))
		}
		if outcome.Delayed != 0 {
			fmt.Fprintf(w, "delayed\t%s; none is lost, and this command mints more as the token's limit allows\n", s.units(outcome.Delayed))
		}
		fmt.Fprintf(w, "path\t%s\n", outcome.Path)
		result.print(w)
	})
}
