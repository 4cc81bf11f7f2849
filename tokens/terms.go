package tokens

import (
	"cmp"
	"fmt"
	"math"
	"strings"
	"time"
	"unicode"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/store/textfile"
)

// What Deploy takes for a field of Terms that is zero.
const (
	DefaultName          = "Pegged Bitcoin"
	DefaultSymbol        = "gBTC"
	DefaultConfirmations = 6
	DefaultPayoutBlocks  = 432
	DefaultRefundDelay   = 24 * time.Hour
)

const (
	// maxLabelBytes is what the permit's EIP-712 domain holds of a name.
	maxLabelBytes = 31
	// maxBlocks, about a year of them, is the contract's bound on PayoutBlocks.
	maxBlocks = 52_560
)

// Terms are fixed for ever when a token is deployed.
type Terms struct {
	Name, Symbol string
	Relay        common.Address
	// Custody is the Bitcoin address that deposits pay.
	Custody string
	// Confirmations is how deeply a deposit or a payout must be buried.
	Confirmations uint32
	// PayoutBlocks is how many Bitcoin blocks past the relay's tip the custodian
	// has to get a payout mined.
	PayoutBlocks uint32
	// RefundDelay is how long a payout can still be proven once its redemption has expired.
	RefundDelay time.Duration
}

func (t Terms) withDefaults() Terms {
	t.Name = cmp.Or(t.Name, DefaultName)
	t.Symbol = cmp.Or(t.Symbol, DefaultSymbol)
	t.Confirmations = cmp.Or(t.Confirmations, DefaultConfirmations)
	t.PayoutBlocks = cmp.Or(t.PayoutBlocks, DefaultPayoutBlocks)
	t.RefundDelay = cmp.Or(t.RefundDelay, DefaultRefundDelay)
	return t
}

func (t Terms) check() error {
	for _, label := range []string{t.Name, t.Symbol} {
		if len(label) > maxLabelBytes || printable(label) != label {
			return fmt.Errorf("%s cannot be a token's name or symbol: use at most %d bytes of printable text", textfile.Quote(label), maxLabelBytes)
		}
	}
	if blocks := max(t.Confirmations, t.PayoutBlocks); blocks > maxBlocks {
		return fmt.Errorf("%d blocks is more than a year: use at most %d for confirmations and payout blocks", blocks, maxBlocks)
	}
	if t.RefundDelay < time.Second || t.RefundDelay/time.Second > math.MaxUint32 {
		return fmt.Errorf("a refund delay of %s is out of range: use one such as %s", t.RefundDelay, DefaultRefundDelay)
	}
	return nil
}

func printable(label string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsPrint(r) {
			return r
		}
		return unicode.ReplacementChar
	}, label)
}

// buriedAt is the relay height at which a block has the token's confirmations.
func (t Terms) buriedAt(height uint32) uint32 { return height + t.Confirmations - 1 }
