package eth

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
)

// Stack is a family of chains that charge and make blocks alike.
type Stack struct {
	Name string
	// BlockTime is the shortest that the family's chains have.
	BlockTime time.Duration
	// ForcedInclusion is how long a sequencer can keep out a transaction that is sent through Ethereum. It is zero if there is no sequencer.
	ForcedInclusion time.Duration
}

// The families that are supported. A chain that is of neither rollup's is taken for Ethereum's.
var (
	Ethereum = Stack{Name: "Ethereum", BlockTime: slotSeconds * time.Second}
	OPStack  = Stack{Name: "the OP Stack", BlockTime: time.Second, ForcedInclusion: 12 * time.Hour}
	Arbitrum = Stack{Name: "Arbitrum", BlockTime: 250 * time.Millisecond, ForcedInclusion: 24 * time.Hour}
)

// IsRollup reports whether a sequencer orders the transactions, and data has a price of its own.
func (s Stack) IsRollup() bool { return s.ForcedInclusion > 0 }

// Stack recognises the chain by what it has, so a new rollup needs no list. Only the first call asks the endpoint.
func (c *Client) Stack(ctx context.Context) (Stack, error) {
	known := c.stack.Load()
	if known != nil {
		return *known, nil
	}
	head, err := c.header(ctx, "eth_getBlockByNumber", latest)
	if err != nil {
		return Stack{}, err
	}
	return c.stackAt(ctx, head)
}

func (c *Client) stackAt(ctx context.Context, head *header) (Stack, error) {
	known := c.stack.Load()
	if known != nil {
		return *known, nil
	}
	stack := Arbitrum
	if head.ParentChainNumber == nil {
		oracle, err := c.bytes(ctx, "eth_getCode", gasPriceOracle, latest)
		if err != nil {
			return Stack{}, err
		}
		stack = Ethereum
		if len(oracle) > 0 {
			stack = OPStack
		}
	}
	c.stack.Store(&stack)
	return stack, nil
}

// knownStack is Ethereum until the client has followed, priced or sent anything.
func (c *Client) knownStack() Stack {
	known := c.stack.Load()
	if known != nil {
		return *known
	}
	return Ethereum
}

// Blocks returns the most blocks that a chain which is being followed makes in a span of time.
func (c *Client) Blocks(span time.Duration) uint64 { return uint64(span / c.knownStack().BlockTime) }

// FirstBlockAt returns the first block in which contracts saw a block.number. That is the number
// itself, except on Arbitrum, whose contracts see the numbers of Ethereum's blocks.
func (c *Client) FirstBlockAt(ctx context.Context, blockNumber uint64) (uint64, error) {
	stack, err := c.Stack(ctx)
	if err != nil || stack != Arbitrum {
		return blockNumber, err
	}
	head, err := c.head(ctx)
	if err != nil {
		return 0, err
	}
	low, high := uint64(0), head.number()
	for low < high {
		middle := low + (high-low)/2
		block, err := c.headerAt(ctx, middle)
		if err != nil {
			return 0, err
		}
		if block.ParentChainNumber != nil && *block.ParentChainNumber >= hexutil.Uint64(blockNumber) {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return low, nil
}

// IsFinal reports whether every block in which contracts saw a block.number is final. It fails as Finalized does.
func (c *Client) IsFinal(ctx context.Context, blockNumber uint64) (bool, error) {
	stack, err := c.Stack(ctx)
	if err != nil {
		return false, err
	}
	final, err := c.Finalized(ctx)
	if err != nil || stack != Arbitrum {
		return err == nil && final.Number >= blockNumber, err
	}
	block, err := c.headerAt(ctx, final.Number)
	return err == nil && block.ParentChainNumber != nil && uint64(*block.ParentChainNumber) > blockNumber, err
}

const (
	arbitrumUntried = " differs from Ethereum in its block numbers and its gas, and grubrelay has met those only in a stand-in: " +
		"try a small amount first"
	scrollUnpriced = " is a rollup that is not supported: estimates and request fees leave out its fee for data"
)

var rollupWarnings = map[uint64]string{
	42161:  "Arbitrum One" + arbitrumUntried,
	42170:  "Arbitrum Nova" + arbitrumUntried,
	421614: "Arbitrum Sepolia" + arbitrumUntried,
	534351: "Scroll Sepolia" + scrollUnpriced,
	534352: "Scroll" + scrollUnpriced,
}

// RollupWarning says what to beware of on a known rollup. It is empty for the OP Stack and for any other chain.
func RollupWarning(chainID uint64) string { return rollupWarnings[chainID] }

// Censorable reports whether a sequencer alone could keep a transaction out for the whole of a wait.
func (s Stack) Censorable(wait time.Duration) bool { return s.IsRollup() && wait <= s.ForcedInclusion }

// SafeWait settles a term within which somebody must get a transaction in, such as a challenge window. On a rollup, zero
// becomes twice ForcedInclusion, half of it for a person to notice. On Arbitrum, a term that is Censorable is refused.
func (s Stack) SafeWait(term string, wait time.Duration) (time.Duration, error) {
	safe := 2 * s.ForcedInclusion
	switch {
	case wait == 0:
		return safe, nil
	case s == Arbitrum && s.Censorable(wait):
		return 0, fmt.Errorf("a %s of %s is unsafe on %s, whose sequencer can keep a transaction out for %.0fh: use %.0fh",
			term, wait, s.Name, s.ForcedInclusion.Hours(), safe.Hours())
	}
	return wait, nil
}
