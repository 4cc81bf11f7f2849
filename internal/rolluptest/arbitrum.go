package rolluptest

import (
	"bytes"
	"encoding/json"
	"errors"
	"math/big"
	"net/http"
	"net/http/httptest"
	"regexp"
	"slices"
	"sync"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/params"
)

const (
	// ArbitrumOffset is how far the stand-in's block numbers are ahead of those that its contracts see.
	ArbitrumOffset = 300_000_000
	// envelopeBytes is what Nitro's quotes take a transaction without calldata for.
	envelopeBytes = 140
	// maxTransactionBytes is the sequencer's default limit.
	maxTransactionBytes = 95_000
)

var arbGasInfo = common.HexToAddress("0x6C")

// Arbitrum stands before an Ethereum node whose gas costs 1 gwei, and differs from it as Nitro's source says:
//   - Its blocks have numbers of their own. Contracts see those of the node, which headers give as l1BlockNumber.
//   - Data is charged in gas, in estimates, receipts and balances, and ArbGasInfo quotes it.
//   - It has no pool: a transaction that cannot be mined at once is refused.
//
// Unlike Nitro, it moves block.number with every block, and does not compress.
type Arbitrum struct {
	URL  string
	node http.Handler

	mu         sync.Mutex
	gasPerByte uint64
	dataGas    map[common.Hash]uint64    // by transaction
	charged    map[common.Address]uint64 // the gas for data that each account has paid
}

// StartArbitrum serves the stand-in on loopback until the test ends.
func StartArbitrum(tb testing.TB, node http.Handler, gasPerByte uint64) *Arbitrum {
	a := &Arbitrum{node: node, gasPerByte: gasPerByte, dataGas: map[common.Hash]uint64{}, charged: map[common.Address]uint64{}}
	server := httptest.NewServer(a)
	tb.Cleanup(server.Close)
	a.URL = server.URL
	return a
}

// SetDataPrice changes the gas that a byte costs.
func (a *Arbitrum) SetDataPrice(gasPerByte uint64) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.gasPerByte = gasPerByte
}

type message struct {
	Version string            `json:"jsonrpc"`
	ID      json.RawMessage   `json:"id"`
	Method  string            `json:"method,omitempty"`
	Params  []json.RawMessage `json:"params,omitempty"`
	Result  json.RawMessage   `json:"result,omitempty"`
	Error   json.RawMessage   `json:"error,omitempty"`
}

func (a *Arbitrum) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	var call message
	if err := json.NewDecoder(r.Body).Decode(&call); err != nil {
		http.Error(w, err.Error(), http.StatusBadRequest)
		return
	}
	a.mu.Lock()
	defer a.mu.Unlock()
	reply, err := a.answer(call)
	if err != nil {
		reply.Error = encode(struct {
			Code    int    `json:"code"`
			Message string `json:"message"`
		}{-32000, err.Error()})
	}
	reply.Version, reply.ID = call.Version, call.ID
	_, _ = w.Write(encode(reply))
}

func (a *Arbitrum) answer(call message) (message, error) {
	var args struct {
		To   common.Address
		Data hexutil.Bytes
	}
	if call.Method == "eth_call" || call.Method == "eth_estimateGas" {
		args = decode(call.Params[0], args)
	}
	switch {
	case call.Method == "eth_call" && args.To == arbGasInfo:
		perByte := new(big.Int).SetUint64(a.gasPerByte * params.GWei)
		perTx := new(big.Int).Mul(perByte, big.NewInt(envelopeBytes))
		prices := slices.Concat(common.BigToHash(perTx).Bytes(), common.BigToHash(perByte).Bytes(), make([]byte, 4*32))
		return message{Result: encode(hexutil.Bytes(prices))}, nil
	case call.Method == "eth_sendRawTransaction":
		return a.sequence(call)
	}
	reply := a.forward(call)
	if reply.Error != nil || string(reply.Result) == "null" {
		return reply, nil
	}
	switch call.Method {
	case "eth_estimateGas":
		reply.Result = encode(decode(reply.Result, hexutil.Uint64(0)) + hexutil.Uint64(a.gasFor(args.Data)))
	case "eth_getBalance":
		balance := new(decode(reply.Result, hexutil.Big{})).ToInt()
		charged := new(big.Int).SetUint64(a.charged[decode(call.Params[0], common.Address{})])
		reply.Result = encode((*hexutil.Big)(balance.Sub(balance, charged.Mul(charged, a.gasPrice()))))
	case "eth_getTransactionReceipt":
		receipt := decode(reply.Result, map[string]json.RawMessage{})
		forData := hexutil.Uint64(a.dataGas[decode(call.Params[0], common.Hash{})])
		receipt["gasUsedForL1"], receipt["gasUsed"] = encode(forData), encode(decode(receipt["gasUsed"], hexutil.Uint64(0))+forData)
		reply.Result = encode(receipt)
	case "eth_getBlockByNumber", "eth_getBlockByHash":
		block := decode(reply.Result, map[string]json.RawMessage{})
		number := decode(block["number"], hexutil.Uint64(0))
		block["l1BlockNumber"], block["number"] = encode(number), encode(number+ArbitrumOffset)
		if call.Method == "eth_getBlockByNumber" && quantity.Match(call.Params[0]) {
			block["number"] = call.Params[0] // Every block before the node's first is a copy of it.
		}
		reply.Result = encode(block)
	}
	reply.Result = shift(reply.Result, blockNumberField, func(n uint64) uint64 { return n + ArbitrumOffset })
	return reply, nil
}

// gasPrice is what the embedded chain charges at rest: its tip and its base fee.
func (*Arbitrum) gasPrice() *big.Int { return big.NewInt(params.GWei + 7) }

func (a *Arbitrum) gasFor(calldata []byte) uint64 {
	return a.gasPerByte * uint64(envelopeBytes+len(calldata))
}

func (a *Arbitrum) sequence(call message) (message, error) {
	signed, tx := decode(call.Params[0], hexutil.Bytes{}), new(types.Transaction)
	if err := tx.UnmarshalBinary(signed); err != nil {
		return message{}, err
	}
	from, err := types.Sender(types.LatestSignerForChainID(tx.ChainId()), tx)
	switch {
	case err != nil:
		return message{}, err
	case len(signed) > maxTransactionBytes:
		return message{}, errors.New("oversized data")
	case tx.Gas() < params.TxGas+a.gasFor(tx.Data()):
		return message{}, errors.New("intrinsic gas too low")
	case tx.GasFeeCapIntCmp(a.gasPrice()) < 0:
		return message{}, errors.New("max fee per gas less than block base fee")
	}
	reply := a.forward(call)
	if reply.Error == nil {
		a.dataGas[tx.Hash()] = a.gasFor(tx.Data())
		a.charged[from] += a.gasFor(tx.Data())
	}
	return reply, nil
}

var (
	// quantity is a parameter that is a number, which in the calls that we make is always a block's.
	quantity         = regexp.MustCompile(`^()"(0x[[:xdigit:]]{1,16})"$`)
	rangeField       = regexp.MustCompile(`("(?:from|to)Block":)"(0x[[:xdigit:]]+)"`)
	blockNumberField = regexp.MustCompile(`("blockNumber":)"(0x[[:xdigit:]]+)"`)
)

func (a *Arbitrum) forward(call message) message {
	inward := func(n uint64) uint64 { return n - min(n, ArbitrumOffset) }
	call.Params = slices.Clone(call.Params)
	for i, param := range call.Params {
		call.Params[i] = shift(shift(param, quantity, inward), rangeField, inward)
	}
	request, recorder := httptest.NewRequest(http.MethodPost, "/", bytes.NewReader(encode(call))), httptest.NewRecorder()
	request.Header.Set("Content-Type", "application/json")
	a.node.ServeHTTP(recorder, request)
	return decode(recorder.Body.Bytes(), message{})
}

// shift changes each number that a pattern's second group finds.
func shift(text []byte, pattern *regexp.Regexp, change func(uint64) uint64) []byte {
	return pattern.ReplaceAllFunc(text, func(match []byte) []byte {
		groups := pattern.FindSubmatch(match)
		return slices.Concat(groups[1], encode(hexutil.Uint64(change(hexutil.MustDecodeUint64(string(groups[2]))))))
	})
}

func encode[T any](value T) []byte {
	text, err := json.Marshal(value)
	if err != nil {
		panic(err)
	}
	return text
}

func decode[T any](text []byte, into T) T {
	if err := json.Unmarshal(text, &into); err != nil {
		panic(err)
	}
	return into
}
