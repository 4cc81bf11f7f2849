package eth

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/internal/setting"
)

// A head older than this suggests a node that answers but has stopped syncing.
const staleHead = 2 * time.Minute

// Block is what the relay needs of an Ethereum block.
type Block struct {
	Number  uint64
	Hash    common.Hash
	Time    uint64
	BaseFee *big.Int
}

// header is a block as nodes send it. The hash is taken as given, so header
// fields that later forks add do no harm.
type header struct {
	Number       hexutil.Uint64 `json:"number"`
	Hash         common.Hash    `json:"hash"`
	Parent       common.Hash    `json:"parentHash"`
	Time         hexutil.Uint64 `json:"timestamp"`
	GasLimit     hexutil.Uint64 `json:"gasLimit"`
	BaseFee      hexutil.Big    `json:"baseFeePerGas"`
	Bloom        *types.Bloom   `json:"logsBloom"`
	Transactions []common.Hash  `json:"transactions"`
	// ParentChainNumber is what contracts see as block.number. Only Arbitrum has it.
	ParentChainNumber *hexutil.Uint64 `json:"l1BlockNumber"`
}

func (h *header) number() uint64 { return uint64(h.Number) }

func (h *header) block() Block {
	return Block{Number: h.number(), Hash: h.Hash, Time: uint64(h.Time), BaseFee: h.BaseFee.ToInt()}
}

// Head returns the latest block. While Follow is in use, it may be up to a slot late.
func (c *Client) Head(ctx context.Context) (Block, error) {
	head, err := c.recentHead(ctx)
	if err != nil {
		return Block{}, err
	}
	return head.block(), nil
}

// Finalized returns the latest finalized block, or ErrNoFinality. It never
// falls back to the head.
func (c *Client) Finalized(ctx context.Context) (Block, error) {
	var h *header
	err := c.call(ctx, &h, "eth_getBlockByNumber", "finalized", false)
	var f *fault
	refused := errors.As(err, &f) && f.answered && (f.kind == nil || f.unknown || f.says("finalized", "unknown block"))
	if refused && f.unknown {
		// An outage would refuse the head too.
		if _, err := c.head(ctx); err != nil {
			return Block{}, err
		}
		err = c.call(ctx, &h, "eth_getBlockByNumber", "finalized", false)
		refused = unexplained(err)
	}
	if refused || err == nil && h == nil {
		return Block{}, fmt.Errorf("%w; wait for the node to sync, or give an %s that supports the finalized tag",
			ErrNoFinality, setting.EthereumURL)
	}
	if err != nil {
		return Block{}, err
	}
	return h.block(), nil
}

// Canonical reports whether a block that was seen earlier is in the endpoint's chain.
// With Finalized, that shows a reading to be final without any old state.
func (c *Client) Canonical(ctx context.Context, block Block) (bool, error) {
	h, err := c.headerAt(ctx, block.Number)
	return err == nil && h.Hash == block.Hash, err
}

// recentHead spares the endpoint a call while no new block is due.
func (c *Client) recentHead(ctx context.Context) (*header, error) {
	head := c.slot.held(c.now())
	if head != nil {
		return head, nil
	}
	return c.head(ctx)
}

func (c *Client) head(ctx context.Context) (*header, error) {
	head, err := c.bestHead(ctx)
	if err == nil && c.followed.Load() {
		c.slot.follow(head, c.now(), c.knownStack())
	}
	return head, err
}

func (c *Client) bestHead(ctx context.Context) (*header, error) {
	head, err := c.header(ctx, "eth_getBlockByNumber", "latest")
	if err != nil || !c.surveyDue(head) {
		return head, err
	}
	for i, e := range c.endpoints {
		var other *header
		if c.callOn(ctx, e, &other, "eth_getBlockByNumber", "latest", false) == nil && other != nil && other.Number > head.Number {
			head = other
			c.activate(i)
		}
	}
	return head, nil
}

// surveyDue reports whether to look for an endpoint with a newer head.
func (c *Client) surveyDue(head *header) bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	if len(c.endpoints) == 1 || time.Since(time.Unix(int64(head.Time), 0)) < staleHead || time.Since(c.surveyedAt) < staleHead {
		return false
	}
	c.surveyedAt = time.Now()
	return true
}

func (c *Client) headerAt(ctx context.Context, number uint64) (*header, error) {
	h, err := c.header(ctx, "eth_getBlockByNumber", hexutil.EncodeUint64(number))
	if err == nil && h.number() != number {
		return nil, unavailable(fmt.Sprintf("the Ethereum endpoint sent block %d for block %d", h.number(), number))
	}
	return h, err
}

func (c *Client) headerOf(ctx context.Context, hash common.Hash) (*header, error) {
	h, err := c.header(ctx, "eth_getBlockByHash", hash.Hex())
	if err == nil && h.Hash != hash {
		return nil, unavailable(fmt.Sprintf("the Ethereum endpoint sent block %s for block %s", h.Hash, hash))
	}
	return h, err
}

var errUnknownBlock = unavailable("the Ethereum endpoint lags")

func (c *Client) header(ctx context.Context, method, block string) (*header, error) {
	var h *header
	if err := c.call(ctx, &h, method, block, false); err != nil {
		return nil, err
	}
	if h == nil && len(c.endpoints) > 1 {
		h, _ = find(ctx, c, func(*header) bool { return true }, method, block, false) // A spare that fails changes nothing.
	}
	if h == nil {
		return nil, fmt.Errorf("%w: it does not have block %s", errUnknownBlock, block)
	}
	return h, nil
}
