package tokens

import (
	"cmp"
	"fmt"
	"math"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/internal/safetext"
	"github.com/grubrelay/grubrelay/store/textfile"
	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
)

// What Deploy takes for a field of Terms that is zero.
const (
	DefaultName          = "Pegged Bitcoin"
	DefaultSymbol        = "gBTC"
	DefaultConfirmations = 6
	DefaultPayoutBlocks  = 432
	DefaultRefundDelay   = 24 * time.Hour
)

// What Deploy takes for a zero field if custody is a descriptor. With a plain address there is neither.
const (
	// DefaultMintLimit is about what six blocks earn, which is what forging a deposit costs.
	DefaultMintLimit = 18 * Bitcoin
	// DefaultDepositFee pays for spending a 2-of-3 deposit at 88 sat/vB.
	DefaultDepositFee Amount = 10_000
)

const (
	// maxLabelBytes is what the permit's EIP-712 domain holds of a name.
	maxLabelBytes = 31
	// maxBlocks, about a year of them, is the contract's bound on PayoutBlocks.
	maxBlocks = 52_560
	// Terms past these bounds are slips of the unit, and could never be corrected.
	leastMintLimit, maxDepositFee Amount = 10_000, Bitcoin / 100
)

// Terms are fixed for ever when a token is deployed.
type Terms struct {
	Name, Symbol string
	Relay        common.Address
	// Custody is the Bitcoin address that marker deposits and change pay.
	// Deploy also takes a descriptor here, which gives each account a deposit address.
	Custody string
	// Descriptor is custody's, if the token has deposit addresses. Deploy prefers it to Custody.
	Descriptor string
	// Confirmations is how deeply a deposit or a payout must be buried.
	Confirmations uint32
	// PayoutBlocks is how many Bitcoin blocks past the relay's tip the custodian
	// has to get a payout mined.
	PayoutBlocks uint32
	// RefundDelay is how long a payout can still be proven once its redemption has expired.
	RefundDelay time.Duration
	// MintLimit is the most that can be minted in any 24 hours. The rest is delayed.
	MintLimit Amount
	// DepositFee is what each deposited output leaves in custody unminted, to pay for spending it.
	// A payment of no more than that mints nothing.
	DepositFee Amount
	// NoMintLimit and NoDepositFee keep a zero field from taking its default.
	NoMintLimit, NoDepositFee bool
}

func (t Terms) withDefaults() Terms {
	t.Name = cmp.Or(t.Name, DefaultName)
	t.Symbol = cmp.Or(t.Symbol, DefaultSymbol)
	t.Confirmations = cmp.Or(t.Confirmations, DefaultConfirmations)
	t.PayoutBlocks = cmp.Or(t.PayoutBlocks, DefaultPayoutBlocks)
	t.RefundDelay = cmp.Or(t.RefundDelay, DefaultRefundDelay)
	if t.Descriptor == "" && descriptor.Is(t.Custody) {
		t.Descriptor = t.Custody
	}
	if t.Descriptor != "" && !t.NoMintLimit {
		t.MintLimit = cmp.Or(t.MintLimit, DefaultMintLimit)
	}
	if t.Descriptor != "" && !t.NoDepositFee {
		t.DepositFee = cmp.Or(t.DepositFee, DefaultDepositFee)
	}
	return t
}

func (t Terms) check() error {
	for _, label := range []string{t.Name, t.Symbol} {
		if len(label) > maxLabelBytes || safetext.Printable(label) != label {
			return fmt.Errorf("%s cannot be a token's name or symbol: use at most %d bytes of printable text", textfile.Quote(label), maxLabelBytes)
		}
	}
	if blocks := max(t.Confirmations, t.PayoutBlocks); blocks > maxBlocks {
		return fmt.Errorf("%d blocks is more than a year: use at most %d for confirmations and payout blocks", blocks, maxBlocks)
	}
	if t.RefundDelay < time.Second || t.RefundDelay/time.Second > math.MaxUint32 {
		return fmt.Errorf("a refund delay of %s is out of range: use one such as %s", t.RefundDelay, DefaultRefundDelay)
	}
	if t.MintLimit != 0 && t.MintLimit < leastMintLimit {
		return fmt.Errorf("a mint limit of %s a day would delay every deposit: use at least %s, or none", t.MintLimit, leastMintLimit)
	}
	if t.DepositFee > maxDepositFee {
		return fmt.Errorf("a deposit fee of %s is too high: give it in bitcoin, such as %s, and at most %s", t.DepositFee, DefaultDepositFee, maxDepositFee)
	}
	return nil
}

// withKeys fills in the terms so that deploying them again gives the same token. keys is nil for a plain address.
func (t Terms) withKeys(keys *descriptor.Custody) Terms {
	t.NoMintLimit = keys != nil && t.MintLimit == 0
	t.NoDepositFee = keys != nil && t.DepositFee == 0
	if keys != nil {
		t.Descriptor = keys.String()
	}
	return t
}

// delayReason words a wait for the mint limit.
func (t Terms) delayReason(wait time.Duration) string {
	minutes := max(int(wait.Round(time.Minute).Minutes()), 1)
	return fmt.Sprintf("the limit of %s BTC a day lets more be minted in about %d h %02d min", t.MintLimit, minutes/60, minutes%60)
}
