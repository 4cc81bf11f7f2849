package tokens

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/internal/safetext"
	"github.com/grubrelay/grubrelay/internal/setting"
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
	// DefaultRangeSize is for wallet addresses. Each doubling adds 600 gas to the first mint of an address.
	DefaultRangeSize = 8192
)

const (
	// maxLabelBytes is what the permit's EIP-712 domain holds of a name.
	maxLabelBytes = 31
	// maxBlocks, about a year of them, is the contract's bound on PayoutBlocks.
	maxBlocks = 52_560
	// leastTipAge leaves room for a slow block, whose header's time may also lag.
	leastTipAge = 3 * time.Hour
	slotTime    = 12 * time.Second
	// Terms past these bounds are slips of the unit, and could never be corrected.
	leastMintLimit, maxDepositFee Amount = 10_000, Bitcoin / 100
)

// Terms are fixed for ever when a token is deployed, but for the keys and the assigner of one with a guardian.
type Terms struct {
	Name, Symbol string
	Relay        common.Address
	// Custody is the Bitcoin address that marker deposits and change pay.
	// Deploy also takes a descriptor here, or a wallet's export of one, which gives each account a deposit address.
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

	// WalletAddresses gives out the receive addresses of custody's own ranged descriptor, for which any signer of that wallet
	// can sign. Otherwise each is derived from its account, and only Bitcoin Core signs. The fields below need it.
	WalletAddresses bool
	// RangeSize is how many addresses the token starts with.
	RangeSize uint32
	// StartHeight is the Bitcoin block after which payments mint. Give the node's tip; it is raised to the relay's.
	StartHeight uint32
	// Assigner gives addresses to accounts. Deploy takes the sender for zero, and Attach gives the present one.
	Assigner common.Address
	// Guardian, if set, can pause minting and propose another assigner or other keys.
	Guardian common.Address
	// KeeperFee goes from each deposit to whoever mints it, unless that is its recipient.
	KeeperFee Amount
	// MaxTipAge, if set, is how old the relay's tip may be for a mint.
	MaxTipAge time.Duration
	// MinStanding is the Ethereum blocks for which the confirmations of a mint or a burn must have stood.
	MinStanding uint32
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
	if t.WalletAddresses {
		t.RangeSize = cmp.Or(t.RangeSize, DefaultRangeSize)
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
	blocks := max(t.Confirmations, t.PayoutBlocks)
	if blocks > maxBlocks {
		return fmt.Errorf("%d blocks is more than a year: use at most %d for confirmations and payout blocks", blocks, maxBlocks)
	}
	if t.RefundDelay < time.Second || t.RefundDelay/time.Second > math.MaxUint32 {
		return fmt.Errorf("a refund delay of %s is out of range: use one such as %s", t.RefundDelay, DefaultRefundDelay)
	}
	if t.MintLimit != 0 && t.MintLimit < leastMintLimit {
		return fmt.Errorf("a mint limit of %s a day would delay every deposit: use at least %s, or none", t.MintLimit, leastMintLimit)
	}
	if t.DepositFee > maxDepositFee {
		return fmt.Errorf("a deposit fee of %s is too high: give it in bitcoin, such as %s, and at most %s",
			t.DepositFee, DefaultDepositFee, maxDepositFee)
	}
	return t.checkWalletTerms()
}

func (t Terms) checkWalletTerms() error {
	added := Terms{
		RangeSize: t.RangeSize, StartHeight: t.StartHeight, Assigner: t.Assigner, Guardian: t.Guardian,
		KeeperFee: t.KeeperFee, MaxTipAge: t.MaxTipAge, MinStanding: t.MinStanding,
	}
	switch {
	case !t.WalletAddresses && added != Terms{}:
		return errors.New("a range, an assigner, a guardian, a keeper's fee and demands of the relay need the " + setting.WalletAddresses)
	case !t.WalletAddresses:
		return nil
	case t.Descriptor == "":
		return errors.New("wallet addresses need custody's ranged descriptor, and not one address")
	case t.Assigner == common.Address{}:
		return errors.New("wallet addresses need an assigner")
	case t.KeeperFee > maxDepositFee:
		return fmt.Errorf("a keeper's fee of %s is too high: give it in bitcoin, and at most %s", t.KeeperFee, maxDepositFee)
	case t.MaxTipAge != 0 && (t.MaxTipAge < leastTipAge || t.MaxTipAge/time.Second > math.MaxUint32):
		return fmt.Errorf("a tip's age of %s is out of range: Bitcoin's blocks are irregular, so allow at least %s", t.MaxTipAge, leastTipAge)
	case time.Duration(t.MinStanding) > t.RefundDelay/slotTime/2:
		return fmt.Errorf("a standing of %d blocks could keep a payout from being burned before its refund: use at most %d",
			t.MinStanding, int64(t.RefundDelay/slotTime/2))
	}
	return nil
}

// withDescriptor fills in the terms so that deploying them again gives the same token. text is empty for a plain address.
func (t Terms) withDescriptor(text string) Terms {
	t.Descriptor = text
	t.NoMintLimit = text != "" && t.MintLimit == 0
	t.NoDepositFee = text != "" && t.DepositFee == 0
	return t
}

// delayReason words a wait for the mint limit.
func (t Terms) delayReason(wait time.Duration) string {
	minutes := max(int(wait.Round(time.Minute).Minutes()), 1)
	return fmt.Sprintf("the limit of %s BTC a day lets more be minted in about %d h %02d min", t.MintLimit, minutes/60, minutes%60)
}
