package tokens

import (
	"context"
	"fmt"
	"time"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
)

// sendingTime is how much later than Ethereum's head a transaction that is sent now may be mined.
const sendingTime = time.Hour

// CheckStart fails while the relay is ahead of a Bitcoin node, since the token would take a height that may be false for its start.
// Without wallet addresses the start only tells ledgers where to scan from, and they go back by the confirmations.
func (d Deployment) CheckStart(ctx context.Context, client *eth.Client, bitcoin btc.Source) error {
	relayHeight, err := eth.View(ctx, client, d.Terms.Relay, onchain.RelayABI.PackTipHeight(), onchain.RelayABI.UnpackTipHeight)
	if err != nil {
		return err
	}
	if d.Terms.WalletAddresses {
		return checkNotAhead(ctx, bitcoin, relayHeight, 0)
	}
	return checkNotAhead(ctx, bitcoin, relayHeight, d.Terms.Confirmations)
}

// CheckStart fails if Activate would start a range while the relay is ahead of a Bitcoin node. It holds up no assigner who comes alone.
func (g Guardian) CheckStart(ctx context.Context, bitcoin btc.Source) error {
	head, err := g.token.contract.Latest(ctx)
	if err != nil {
		return err
	}
	controls, err := head.PeekControls(ctx)
	if err != nil {
		return err
	}
	p, minedBy := controls.Proposal, time.Unix(int64(head.Time), 0).Add(sendingTime)
	if p == nil || p.ActiveAt.IsZero() || p.ActiveAt.After(minedBy) {
		return nil
	}
	relayHeight, err := head.RelayHeight(ctx)
	if err != nil {
		return err
	}
	return checkNotAhead(ctx, bitcoin, relayHeight, 0)
}

// checkNotAhead asks the node after the relay, so that a new block does not pass for a lead.
func checkNotAhead(ctx context.Context, bitcoin btc.Source, relayHeight, allowed uint32) error {
	height, _, err := bitcoin.Tip(ctx)
	if err != nil || relayHeight <= height+allowed {
		return err
	}
	return fmt.Errorf("the relay is at block %d and the Bitcoin node at %d, so deposits could start at a false height for good: "+
		"wait until the node has block %d, or the relay's height is corrected", relayHeight, height, relayHeight-allowed)
}

// keysStart returns the block above which every ledger knows the coins of the keys with a custody script.
func (s *survey) keysStart(keys []byte) uint32 {
	return s.controls.Ranges[s.controls.FirstRangeOf(keys)].Start
}

// checkKeysStarted fails while a move could be mined too early for the present keys to spend it by itself.
func (s *survey) checkKeysStarted() error {
	if len(s.earlierKeys()) == 0 {
		return nil
	}
	start := s.keysStart(s.custody())
	if s.scanned.Height() >= start {
		return nil
	}
	return fmt.Errorf("custody's new keys start only after Bitcoin block %d, and the node is at block %d: "+
		"wait for block %d before you move the coins", start, s.scanned.Height(), start)
}

// checkEarlyCoins names the way out for keys that have no coin to spend, if they hold some from before their start.
func (s *survey) checkEarlyCoins(keys []byte) error {
	early := s.coins.HeldFromBefore(keys)
	if early == 0 {
		return nil
	}
	return fmt.Errorf("%s came to the keys of %s before their start, and can be spent only beside a later coin: "+
		"once Bitcoin has block %d, pay any amount to that address, and wait for %d confirmations",
		Amount(early), s.address(keys), s.keysStart(keys), s.ledger.token.terms.Confirmations)
}
