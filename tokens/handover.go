package tokens

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/payout"
)

// earlierKeys returns their custody scripts. The newest come first, so that a thief of older ones cannot stand in their way.
func (s *survey) earlierKeys() [][]byte {
	all := s.ledger.token.contract.Custodies(s.controls)
	slices.Reverse(all)
	return all[1:]
}

// useEarlier makes earlier keys the paying ones, and returns their coins.
func (s *spender) useEarlier(ctx context.Context, keys []byte) (coins []payout.Coin, err error) {
	if s.pending, err = s.coins.Pending(ctx, keys); err != nil {
		return nil, err
	}
	coins, _, err = s.coinsOf(ctx, keys)
	return coins, err
}

// checkKeys fails unless the keys that Ethereum shows are the present ones for good.
func (s *spender) checkKeys() error {
	if s.coins.Handover(s.custody()) != 0 {
		return fmt.Errorf("custody has moved on to keys that the Ethereum endpoint does not show: it lags, so try again%.0w", eth.ErrUnavailable)
	}
	return s.checkKeysFinal()
}

// checkKeysFinal fails while an Ethereum reorg could undo a change of keys.
func (s *survey) checkKeysFinal() error {
	if !s.controls.Final && len(s.earlierKeys()) > 0 {
		return errors.New("custody's new keys are not final on Ethereum yet: try again in 15 minutes")
	}
	return nil
}

// move is one that the present keys must wait for before they pay what earlier keys may have signed too, since the spends of two
// wallets share no coin. It spends the coins that each of theirs needs. Nothing else waits, since a thief can keep it from being made.
type move struct {
	from []byte
	// why is nil if none is awaited.
	why error
}

// awaitedMove returns that of the newest keys whose spends may still be mined.
func (s *spender) awaitedMove(ctx context.Context) move {
	for _, earlier := range s.earlierKeys() {
		if err := s.checkMoved(ctx, earlier); err != nil {
			return move{earlier, err}
		}
	}
	return move{}
}

func (s *spender) checkMoved(ctx context.Context, earlier []byte) error {
	moved := s.coins.Handover(earlier)
	buriedAt := s.token.contract.BuriedAt(moved)
	if moved != 0 && buriedAt > s.scanned.Height() {
		return fmt.Errorf("the move to custody's new keys is not buried yet: wait for block %d", buriedAt)
	}
	if moved != 0 {
		return nil
	}
	coins, _, err := s.coinsOf(ctx, earlier)
	if len(coins) == 0 {
		return err
	}
	return cmp.Or(s.checkKeysStarted(),
		errors.New("custody has new keys, and its coins are still with the earlier ones: sign `grubrelay token rotate --move` first"))
}

// holdsUp reports whether a redemption waits for the move.
func (s *spender) holdsUp(m move, redemption uint32) bool {
	return m.why != nil && s.controls.CouldPay(m.from, redemption)
}

// holdsUpReturn reports whether a return from the reserves waits for the move.
func (s *spender) holdsUpReturn(m move, r refusal) bool {
	return m.why != nil && s.coins.CouldReturn(m.from, r.payment)
}
