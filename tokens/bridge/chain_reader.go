package bridge

import (
	"context"
	"errors"
	"net/http"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/rpc"
	"golang.org/x/time/rate"

	"github.com/grubrelay/grubrelay/eth"
)

const (
	// Each call spends the quota of the daemon's endpoint, so all visitors share one rate.
	callsPerSecond = 50
	// maxCallBytes fits, in hex, the largest transaction that a token accepts and its proof.
	maxCallBytes  = 512 << 10
	maxBatchCalls = 10
	maxBatchReply = 4 << 20
)

// JSON-RPC's error codes, from EIP-1474.
const codeReverted, codeUnavailable, codeInvalidParams = 3, -32002, -32602

// chainReader is the "eth" namespace for a visitor who has no wallet. It reads the
// tokens and their relay at the latest block, and keeps the endpoint's URL to itself.
type chainReader struct {
	client    *eth.Client
	chainID   uint64
	contracts []common.Address
	limiter   *rate.Limiter
}

func newChainReader(config Config) (http.Handler, error) {
	reader := &chainReader{
		config.Relay.Client(), config.Relay.ChainID, []common.Address{config.Relay.Address}, rate.NewLimiter(callsPerSecond, callsPerSecond),
	}
	for _, token := range config.Tokens {
		reader.contracts = append(reader.contracts, token.Address)
		if token.Keys != (common.Address{}) {
			reader.contracts = append(reader.contracts, token.Keys)
		}
	}
	server := rpc.NewServer()
	server.SetHTTPBodyLimit(maxCallBytes)
	server.SetBatchLimits(maxBatchCalls, maxBatchReply)
	return server, server.RegisterName("eth", reader)
}

type callArguments struct {
	To   common.Address `json:"to"`
	Data hexutil.Bytes  `json:"data"`
}

type blockReply struct {
	Number hexutil.Uint64 `json:"number"`
	Hash   common.Hash    `json:"hash"`
	Time   hexutil.Uint64 `json:"timestamp"`
}

// ChainId is spelled as eth_chainId needs.
func (c *chainReader) ChainId() hexutil.Uint64 { return hexutil.Uint64(c.chainID) }

func (c *chainReader) Call(ctx context.Context, call callArguments, block string) (hexutil.Bytes, error) {
	if !slices.Contains(c.contracts, call.To) {
		return nil, rpcError{codeInvalidParams, "this server reads only its tokens and their relay", nil}
	}
	if err := c.admit(ctx, block); err != nil {
		return nil, err
	}
	reply, err := c.client.Call(ctx, call.To, call.Data)
	return reply, asRPCError(err)
}

func (c *chainReader) GetBlockByNumber(ctx context.Context, block string, _ bool) (blockReply, error) {
	if err := c.admit(ctx, block); err != nil {
		return blockReply{}, err
	}
	head, err := c.client.Head(ctx)
	return blockReply{hexutil.Uint64(head.Number), head.Hash, hexutil.Uint64(head.Time)}, asRPCError(err)
}

func (c *chainReader) admit(ctx context.Context, block string) error {
	if block != "latest" {
		return rpcError{codeInvalidParams, "this server reads only the latest block", nil}
	}
	return asRPCError(c.limiter.Wait(ctx))
}

type rpcError struct {
	code    int
	message string
	data    hexutil.Bytes
}

func (e rpcError) Error() string  { return e.message }
func (e rpcError) ErrorCode() int { return e.code }

// ErrorData has the signature that rpc.DataError asks for.
func (e rpcError) ErrorData() any { return e.data }

func asRPCError(err error) error {
	if err == nil {
		return nil
	}
	revert, ok := errors.AsType[*eth.RevertError](err)
	if ok {
		return rpcError{codeReverted, "execution reverted", revert.Data}
	}
	return rpcError{codeUnavailable, "the Ethereum endpoint does not answer", nil}
}
