package tokencmd

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens"
	"github.com/grubrelay/grubrelay/tokens/tokenapi"
)

// maxNamed keeps an error that names payments to a line.
const maxNamed = 3

func tokenMintCommand() *cli.Command {
	command := provingCommand("mint", "prove a payment to a deposit address, or one with a marker, which mints its tokens", (*tokens.Token).MintTx)
	command.Flags = append(command.Flags, &cli.StringFlag{Name: "to", Usage: "the `ACCOUNT` whose deposit address was paid", DefaultText: "the key's"})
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
	fetch.Prover = prover
	if bitcoin, err := cmdline.DialBitcoin(s.cmd); err == nil { // A holder with a provider needs none.
		defer bitcoin.Close()
		fetch.Bitcoin = bitcoin
	}
	if s.cmd.Bool("wait") {
		fetch.Wait = func(reason string) { cmdline.NewLogger(s.cmd).Info("waiting", "for", reason) }
	}
	outcome, err := prove(s.token, ctx, sender, txid, fetch)
	if errors.Is(err, btc.ErrNotFound) && fetch.Height == 0 {
		// The ledger has payments that are too old for a node without an index, and those that a provider's node saw.
		listing, _ := s.listing(ctx, tokenapi.MaxLimit) // The node's own answer is the error to show.
		if fetch.Height = heightIn(listing, txid); fetch.Height != 0 {
			outcome, err = prove(s.token, ctx, sender, txid, fetch)
		} else {
			err = s.nameUnproven(err, listing, cmp.Or(fetch.To, sender.Address()))
		}
	}
	if err != nil {
		return err
	}
	return s.printOutcome(outcome.TxID, outcome)
}

func heightIn(listing tokens.Listing, txid chainhash.Hash) uint32 {
	for _, payment := range slices.Concat(listing.Deposits, listing.Payouts, listing.Refused) {
		if payment.TxID == txid {
			return payment.Height
		}
	}
	return 0
}

// nameUnproven adds the newest mined payments that could be the replacement of one that is not found.
func (s tokenSession) nameUnproven(notFound error, listing tokens.Listing, account common.Address) error {
	payments := slices.DeleteFunc(listing.Deposits, func(p tokens.Payment) bool { return p.Recipient != account })
	if s.cmd.Name == "burn" {
		payments = listing.Payouts
	}
	var txids []string
	for _, p := range payments {
		if txid := p.TxID.String(); p.State != tokens.StateMinted && p.State != tokens.StateBurned && !strings.Contains(notFound.Error(), txid) {
			txids = append(txids, txid)
		}
	}
	if txids = slices.Compact(txids); len(txids) == 0 {
		return notFound
	}
	return fmt.Errorf("%w; still to %s: %s", notFound, s.cmd.Name, strings.Join(txids[:min(len(txids), maxNamed)], ", "))
}

func (s tokenSession) printOutcome(txid chainhash.Hash, outcome tokens.Outcome) error {
	result := struct {
		TxID        chainhash.Hash `json:"txid"`
		Path        tokens.Path    `json:"path"`
		RequestID   uint64         `json:"requestId,omitzero"`
		Amount      tokens.Amount  `json:"amountSats"`
		Recipient   common.Address `json:"recipient,omitzero"`
		Redemptions []uint32       `json:"redemptions,omitempty"`
		Delayed     tokens.Amount  `json:"delayedSats,omitzero"`
		sentTx
	}{txid, outcome.Path, outcome.RequestID, outcome.Amount, outcome.Recipient, outcome.Redemptions, outcome.Delayed, sentTxOf(outcome.Receipt)}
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
		if outcome.Delayed != 0 {
			fmt.Fprintf(w, "delayed\t%s; none is lost, and this command mints more as the token's limit allows\n", s.units(outcome.Delayed))
		}
		fmt.Fprintf(w, "path\t%s\n", outcome.Path)
		result.print(w)
	})
}
