package devnet

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/grubrelay/grubrelay/eth"
)

const (
	maxWalletRequestBytes = 1 << 20
	codeServerError       = -32000
)

// Wallet answers a browser wallet's JSON-RPC for one account of the embedded chain, and signs without asking.
type Wallet struct {
	Sender *eth.Sender
	// Node gets every method that needs no key.
	Node *rpc.Client
}

type walletRequest struct {
	ID     json.RawMessage   `json:"id"`
	Method string            `json:"method"`
	Params []json.RawMessage `json:"params"`
}

type walletReply struct {
	ID     json.RawMessage `json:"id"`
	Result json.RawMessage `json:"result,omitempty"`
	Error  *walletError    `json:"error,omitempty"`
}

type walletError struct {
	Code    int    `json:"code"`
	Message string `json:"message"`
	Data    string `json:"data,omitempty"`
}

func (w Wallet) ServeHTTP(response http.ResponseWriter, r *http.Request) {
	var request walletRequest
	if err := json.NewDecoder(http.MaxBytesReader(response, r.Body, maxWalletRequestBytes)).Decode(&request); err != nil {
		http.Error(response, "send one JSON-RPC request", http.StatusBadRequest)
		return
	}
	result, err := w.answer(r.Context(), request)
	response.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(response).Encode(walletReply{request.ID, result, walletErrorOf(err)}) // Only a client that has gone makes it fail.
}

func (w Wallet) answer(ctx context.Context, request walletRequest) (result json.RawMessage, err error) {
	switch request.Method {
	case "eth_accounts", "eth_requestAccounts":
		return json.Marshal([]common.Address{w.Sender.Address()})
	case "eth_sendTransaction":
		var tx struct {
			To    *common.Address
			Data  hexutil.Bytes
			Value *hexutil.Big
		}
		if len(request.Params) != 1 || json.Unmarshal(request.Params[0], &tx) != nil {
			return nil, errors.New("eth_sendTransaction takes one transaction")
		}
		receipt, err := w.Sender.Send(ctx, eth.Tx{To: tx.To, Data: tx.Data, Value: tx.Value.ToInt()})
		if err != nil {
			return nil, err
		}
		return json.Marshal(receipt.TxHash)
	}
	params := make([]any, len(request.Params))
	for i, param := range request.Params {
		params[i] = param
	}
	err = w.Node.CallContext(ctx, &result, request.Method, params...)
	return result, err
}

func walletErrorOf(err error) *walletError {
	if err == nil {
		return nil
	}
	failure := &walletError{Code: codeServerError, Message: err.Error()}
	coded, ok := errors.AsType[rpc.Error](err)
	if ok {
		failure.Code = coded.ErrorCode()
	}
	revert, ok := errors.AsType[*eth.RevertError](err)
	if ok {
		failure.Data = hexutil.Encode(revert.Data)
		return failure
	}
	detailed, ok := errors.AsType[rpc.DataError](err)
	if ok {
		failure.Data, _ = detailed.ErrorData().(string)
	}
	return failure
}
