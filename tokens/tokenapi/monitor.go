package tokenapi

import (
	"context"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/relay/monitor"
	"github.com/grubrelay/grubrelay/tokens"
)

// shownTransfers is how many mints, and how many burns, the status page lists.
const shownTransfers = 6

// OnPage is what the status page shows of each token, for monitor.Sources.
func (s *Server) OnPage(ctx context.Context) (shown []monitor.Token, err error) {
	for _, ledger := range s.ledgers {
		listing, err := ledger.List(ctx, shownTransfers)
		if err != nil {
			return nil, err
		}
		shown = append(shown, tokenOnPage(listing))
	}
	return shown, nil
}

func tokenOnPage(listing tokens.Listing) monitor.Token {
	token := monitor.Token{Symbol: listing.Symbol, Address: listing.Token, SupplySats: uint64(listing.Supply), Unknown: listing.Unknown}
	for _, d := range slices.Concat(listing.Deposits, listing.Refused) {
		mint := monitor.Transfer{
			Sats: uint64(d.Amount), TxID: d.TxID, State: string(d.State), Reason: d.Reason, Done: d.State == tokens.StateMinted,
		}
		if d.Recipient != (common.Address{}) {
			mint.To = d.Recipient.Hex()
		}
		token.Mints = append(token.Mints, mint)
	}
	for _, r := range listing.Redemptions[:min(len(listing.Redemptions), shownTransfers)] {
		token.Burns = append(token.Burns, monitor.Transfer{
			Sats: uint64(r.Amount), To: r.Address, TxID: r.Payout,
			State: string(r.State), Reason: r.Reason, Done: r.State == tokens.StateBurned,
		})
	}
	return token
}

// Reserves is what the status page and the metrics show of each token's custody, for monitor.Sources.
func (s *Server) Reserves(ctx context.Context) (shown []monitor.Reserves, err error) {
	for _, ledger := range s.ledgers {
		r, err := ledger.Reserves(ctx)
		if err != nil {
			return nil, err
		}
		reserves := monitor.Reserves{
			Symbol: r.Symbol, Address: r.Token, ReservesSats: uint64(r.Held), SupplySats: uint64(r.Supply), ShortfallSats: uint64(r.Shortfall),
			PendingShortfallSats: (*uint64)(r.PendingShortfall), PaidOutSats: uint64(r.PendingBurn), Unburned: len(r.Unburned),
		}
		left, issues, err := ledger.Book().Left(ctx)
		if err != nil {
			return nil, err
		}
		if issues {
			reserves.AddressesLeft = &left
		}
		for _, f := range r.Findings {
			reserves.Findings = append(reserves.Findings, monitor.Finding{TxID: f.TxID, Reason: fmt.Sprintf("%s BTC: %s", f.Amount, f.Reason)})
		}
		shown = append(shown, reserves)
	}
	return shown, nil
}

// Stamp joins the stamps of the tokens' ledgers, for monitor.Sources.
func (s *Server) Stamp(ctx context.Context) (all string, _ error) {
	for _, ledger := range s.ledgers {
		stamp, err := ledger.Stamp(ctx)
		if err != nil {
			return "", err
		}
		all += stamp
	}
	return all, nil
}
