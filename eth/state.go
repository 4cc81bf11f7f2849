package eth

import (
	"context"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/internal/weimath"
)

const latest = "latest"

// Tx is a transaction before gas, fees and nonce are chosen.
type Tx struct {
	To    *common.Address // nil deploys Data
	Data  []byte
	Value *big.Int // nil is zero
	// Once marks a transaction that the chain would carry out twice if it were sent twice, such as a
	// redemption. A Sender then waits for it where it would otherwise give up and let the caller try again.
	Once bool
}

// callArgs names the calldata "data", the one spelling that every node reads.
type callArgs struct {
	From  *common.Address `json:"from,omitempty"`
	To    *common.Address `json:"to,omitempty"`
	Data  hexutil.Bytes   `json:"data,omitempty"`
	Value *hexutil.Big    `json:"value,omitempty"`
}

// Call runs a read-only call at the latest block. A revert is a *RevertError.
func (c *Client) Call(ctx context.Context, to common.Address, data []byte) ([]byte, error) {
	return c.bytes(ctx, "eth_call", callArgs{To: &to, Data: data}, latest)
}

// CallAt is Call at a given block. Some nodes keep only the last 64 states.
func (c *Client) CallAt(ctx context.Context, block uint64, to common.Address, data []byte) ([]byte, error) {
	return c.slot.reply(func(head *header) bool { return head.number() == block }, to, data, func() ([]byte, error) {
		return c.bytes(ctx, "eth_call", callArgs{To: &to, Data: data}, hexutil.EncodeUint64(block))
	})
}

// View calls a contract and decodes the result, with the Pack and Unpack
// methods that abigen generates.
func View[T any](ctx context.Context, c *Client, to common.Address, data []byte, unpack func([]byte) (T, error)) (T, error) {
	var zero T
	output, err := c.insist(ctx, "eth_call", callArgs{To: &to, Data: data}, latest)
	if err != nil {
		return zero, err
	}
	if len(output) == 0 {
		return zero, fmt.Errorf("%w at %s; check the address, and that the %s is of the chain it was deployed on",
			ErrNoContract, to, setting.EthereumURL)
	}
	value, err := unpack(output)
	if err != nil {
		return zero, fmt.Errorf("the contract at %s is not of the expected kind: %w", to, err)
	}
	return value, nil
}

// Raw is the unpack of a View whose caller decodes the reply.
func Raw(reply []byte) ([]byte, error) { return reply, nil }

// Estimate returns the gas limit that tx needs at the latest block, without
// headroom. It fails with a *RevertError, ErrTooLarge or ErrUnfunded if the
// transaction cannot succeed.
func (c *Client) Estimate(ctx context.Context, from common.Address, tx Tx) (uint64, error) {
	return c.estimateAt(ctx, latest, from, tx)
}

func (c *Client) estimateAt(ctx context.Context, block string, from common.Address, tx Tx) (uint64, error) {
	if len(tx.Data) > maxCalldata {
		return 0, fmt.Errorf("%w: %d bytes of calldata, and nodes take at most %d", ErrTooLarge, len(tx.Data), maxCalldata)
	}
	args := callArgs{From: &from, To: tx.To, Data: tx.Data, Value: (*hexutil.Big)(tx.Value)}
	gas, err := inForm(&c.estimateInBlock,
		func() (*big.Int, error) { return c.quantity(ctx, "eth_estimateGas", args, block) },
		func() (*big.Int, error) { return c.quantity(ctx, "eth_estimateGas", args) })
	if err != nil {
		return 0, err
	}
	return gas.Uint64(), nil
}

// Code returns the code at an address, which is empty if no contract is there.
func (c *Client) Code(ctx context.Context, address common.Address) ([]byte, error) {
	return c.insist(ctx, "eth_getCode", address, latest)
}

// Balance returns an account's balance in wei.
func (c *Client) Balance(ctx context.Context, address common.Address) (*big.Int, error) {
	return c.quantity(ctx, "eth_getBalance", address, latest)
}

// GasPrice returns what a unit of gas costs now: the base fee plus the usual tip.
func (c *Client) GasPrice(ctx context.Context) (*big.Int, error) {
	head, err := c.recentHead(ctx)
	if err != nil {
		return nil, err
	}
	tip, err := c.usualTip(ctx, head)
	if err != nil {
		return nil, err
	}
	return new(big.Int).Add(tip, head.BaseFee.ToInt()), nil
}

// usualTip is for planning, so an endpoint that counts calls is seldom asked. A transaction gets the tip of the moment.
func (c *Client) usualTip(ctx context.Context, head *header) (*big.Int, error) {
	const memory = 10 * time.Minute
	kept := c.lastTip.Load()
	if kept != nil && c.Slotted() && c.now().Sub(kept.at) < memory {
		return kept.value, nil
	}
	tip, err := c.tip(ctx, head)
	if err == nil {
		c.lastTip.Store(&dated[*big.Int]{tip, c.now()})
	}
	return tip, err
}

// tip falls back on the legacy gas price where the node suggests none.
func (c *Client) tip(ctx context.Context, head *header) (*big.Int, error) {
	tip, err := c.quantity(ctx, "eth_maxPriorityFeePerGas")
	if err == nil {
		return tip, nil
	}
	price, priceErr := c.quantity(ctx, "eth_gasPrice")
	if priceErr != nil {
		return nil, err
	}
	return weimath.Max(price.Sub(price, head.BaseFee.ToInt()), new(big.Int)), nil
}

// nonceAt names the block, so that a lagging node fails rather than misleads.
func (c *Client) nonceAt(ctx context.Context, head *header, account common.Address) (uint64, error) {
	nonce, err := c.quantity(ctx, "eth_getTransactionCount", account, head.Number)
	if err != nil {
		return 0, err
	}
	return nonce.Uint64(), nil
}

func (c *Client) bytes(ctx context.Context, method string, args ...any) ([]byte, error) {
	result, err := required[hexutil.Bytes](ctx, c, method, args...)
	if err != nil {
		return nil, err
	}
	return *result, nil
}

func (c *Client) quantity(ctx context.Context, method string, args ...any) (*big.Int, error) {
	result, err := required[hexutil.Big](ctx, c, method, args...)
	return result.ToInt(), err
}

// required makes a call whose result may not be null. Besu answers so for a state that it lacks.
func required[T any](ctx context.Context, c *Client, method string, args ...any) (result *T, err error) {
	err = c.failOver(ctx, func(e *endpoint) error {
		result, err = requiredOn[T](ctx, c, e, method, args...)
		return err
	})
	return result, err
}

func requiredOn[T any](ctx context.Context, c *Client, e *endpoint, method string, args ...any) (*T, error) {
	var result *T
	if err := c.callOn(ctx, e, &result, method, args...); err != nil {
		return nil, err
	}
	if result == nil {
		return nil, e.lacks(ErrUnavailable, "gave an empty answer to "+method)
	}
	return result, nil
}
