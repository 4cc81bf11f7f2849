package tokencmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/tokens"
	"github.com/grubrelay/grubrelay/tokens/tokenapi"
)

func tokenListCommand() *cli.Command {
	return &cli.Command{
		Name:  "list",
		Usage: "show deposits, redemptions and unmintable payments, and the payouts that are safe to make",
		Flags: []cli.Flag{&cli.IntFlag{
			Name: "limit", Value: tokenapi.DefaultLimit, Usage: "at most `N` of each kind; open redemptions are always shown",
			Config: cmdline.Decimal,
			Validator: func(limit int) error {
				if limit < 1 || limit > tokenapi.MaxLimit {
					return fmt.Errorf("use 1 to %d", tokenapi.MaxLimit)
				}
				return nil
			},
		}},
		Action: withToken(func(ctx context.Context, s tokenSession) error {
			listing, err := s.listing(ctx, s.cmd.Int("limit"))
			if err != nil {
				return err
			}
			for i, offer := range listing.Offers {
				listing.Offers[i] = s.forNode(offer)
			}
			var wallets []string
			if len(listing.Offers) > 0 && s.token.Terms().Descriptor == "" {
				wallets = s.walletChoice(ctx)
			}
			return cmdline.PrintResult(s.cmd, listing, func(w io.Writer) { s.printListing(w, listing, wallets) })
		}),
	}
}

// listing asks the daemon if that keeps the token, and otherwise scans Bitcoin itself.
func (s tokenSession) listing(ctx context.Context, limit int) (listing tokens.Listing, err error) {
	prover, err := s.prover(ctx)
	if err != nil {
		return listing, err
	}
	// A custodian pays on a listing's word, so a node of one's own comes before a provider.
	provider := s.provider()
	if provider != nil && !s.cmd.IsSet("btc-url") && prover.Daemon(ctx) == nil {
		return providerListing(ctx, provider, limit)
	}
	listing, err = fromLedger(ctx, s,
		func(daemon *tokenapi.Client) (tokens.Listing, error) { return daemon.List(ctx, limit) },
		func(ledger *tokens.Ledger) (tokens.Listing, error) { return ledger.List(ctx, limit) })
	if provider != nil && errors.Is(err, btc.ErrUnavailable) {
		return providerListing(ctx, provider, limit)
	}
	return listing, err
}

// providerListing is for a holder. It has no offers, since nobody should pay bitcoin on a stranger's word.
func providerListing(ctx context.Context, provider *tokenapi.Client, limit int) (tokens.Listing, error) {
	listing, err := provider.List(ctx, limit)
	listing.Offers = []tokens.Order{}
	if errors.Is(err, tokenapi.ErrNotKept) {
		err = errors.New("the provider does not keep this token: use another, or a Bitcoin node with --btc-url")
	}
	return listing, err
}

func (s tokenSession) printListing(w io.Writer, listing tokens.Listing, wallets []string) {
	fmt.Fprintf(w, "token\t%s\nsupply\t%s\ncustody\t%s\nblocks\trelayed to %d, scanned to %d\n",
		listing.Token, s.units(listing.Supply), s.token.Terms().Custody, listing.RelayHeight, listing.ScannedHeight)
	for _, span := range listing.Pruned {
		fmt.Fprintf(w, "not scanned\t%d to %d, which the node has pruned\n", span.From, span.To)
	}
	for _, notice := range noticesOf(listing.Controls) {
		fmt.Fprintf(w, "notice\t%s\n", notice)
	}
	for _, text := range listing.Unknown {
		fmt.Fprintf(w, "unknown\t%s\n", text)
	}
	printSection(w, "Deposits", "block\ttxid\tamount\trecipient\tstate", listing.Deposits, func(p tokens.Payment) string {
		return fmt.Sprintf("%d\t%s\t%s\t%s\t%s", p.Height, outpoint(p), p.Amount, recipient(p), s.paymentState(p))
	})
	printSection(w, "Redemptions", "id\tamount\tpay at least\tto\tby block\tstate",
		listing.Redemptions, func(r tokens.ListedRedemption) string {
			return fmt.Sprintf("%d\t%s\t%s\t%s\t%d\t%s", r.ID, r.Amount, r.Minimum, r.Address, r.PayByHeight, redemptionState(r))
		})
	printSection(w, "Payouts", "block\ttxid\tredemptions\tstate", listing.Payouts, func(p tokens.Payment) string {
		return fmt.Sprintf("%d\t%s\t%v\t%s", p.Height, p.TxID, p.Redemptions, s.paymentState(p))
	})
	printSection(w, "Cannot be minted or burned", "block\ttxid\tto custody\treason", listing.Refused, func(p tokens.Payment) string {
		return fmt.Sprintf("%d\t%s\t%s\t%s", p.Height, outpoint(p), p.Amount, p.Reason)
	})
	printSection(w, "Double payments", "redemption\tpaid by\tpaid again by", listing.DoublePayments, func(d tokens.DoublePayment) string {
		return fmt.Sprintf("%d\t%s\t%s", d.Redemption, d.Payout, d.Again)
	})
	if listing.Truncated {
		fmt.Fprintln(w, "\nOlder entries are left out: raise --limit.")
	}
	if slices.ContainsFunc(listing.Redemptions, func(r tokens.ListedRedemption) bool { return r.State == tokens.StatePayable }) {
		fmt.Fprintf(w, "\nTo pay the payable redemptions, and none twice:\n%s\n", s.hint("payout"))
	}
	if s.token.Terms().Descriptor != "" {
		return // A wallet does not know the coins of deposit addresses.
	}
	for _, offer := range listing.Offers {
		fmt.Fprintln(w, "\nOr pay this by hand, once: a second run pays again.")
		printOrder(w, offer, wallets)
	}
}

func printSection[T any](w io.Writer, title, columns string, items []T, row func(T) string) {
	if len(items) > 0 {
		fmt.Fprintf(w, "\n%s\n%s\n", title, columns)
	}
	for _, item := range items {
		fmt.Fprintln(w, row(item))
	}
}

func (s tokenSession) paymentState(p tokens.Payment) string {
	switch p.State {
	case tokens.StateConfirming:
		return fmt.Sprintf("%s: %d of %d", p.State, p.Confirmations, s.token.Terms().Confirmations)
	case tokens.StateParked, tokens.StateDelayed:
		return fmt.Sprintf("%s: %s", p.State, p.Reason)
	}
	return string(p.State)
}

func recipient(p tokens.Payment) string {
	if p.Recipient == (common.Address{}) {
		return "unknown"
	}
	return p.Recipient.Hex()
}

func outpoint(p tokens.Payment) string {
	if p.Output == nil {
		return p.TxID.String()
	}
	return fmt.Sprintf("%s:%d", p.TxID, *p.Output)
}

func redemptionState(r tokens.ListedRedemption) string {
	switch {
	case r.Reason != "":
		return fmt.Sprintf("%s: %s", r.State, r.Reason)
	case r.State == tokens.StateExpired:
		return fmt.Sprintf("%s: refundable from %s", r.State, r.RefundAt.Format(time.RFC3339))
	case r.Payout != chainhash.Hash{}:
		return fmt.Sprintf("%s: payout %s", r.State, r.Payout)
	}
	return string(r.State)
}
