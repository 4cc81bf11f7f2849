package regtest

import (
	"bytes"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"math/big"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/btcjson"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
)

// arguments reads the parameters of a call. It keeps the first error, so a
// method reads all that it needs and checks once.
type arguments struct {
	names  []string
	values []json.RawMessage
	// unlisted holds the named parameters that names lacks.
	unlisted map[string]json.RawMessage
	err      error
}

// parseArguments takes parameters by position or by name. Most methods ignore
// those that names does not list.
func parseArguments(names []string, params json.RawMessage) (*arguments, error) {
	a := &arguments{names: names}
	if len(params) == 0 || json.Unmarshal(params, &a.values) == nil {
		return a, nil
	}
	var named map[string]json.RawMessage
	if json.Unmarshal(params, &named) != nil {
		return nil, btcjson.NewRPCError(btcjson.ErrRPCInvalidRequest.Code, "Params must be an array or object")
	}
	for _, name := range names {
		a.values = append(a.values, named[name])
		delete(named, name)
	}
	a.unlisted = named
	return a, nil
}

func (a *arguments) fail(code btcjson.RPCErrorCode, format string, args ...any) {
	if a.err == nil {
		a.err = btcjson.NewRPCError(code, fmt.Sprintf(format, args...))
	}
}

func (a *arguments) has(i int) bool {
	return i < len(a.values) && a.values[i] != nil && string(a.values[i]) != "null"
}

// argument returns the required parameter at position i.
func argument[T any](a *arguments, i int) (value T) {
	if !a.has(i) {
		a.fail(btcjson.ErrRPCMisc, "Missing parameter %s", a.names[i])
	} else if json.Unmarshal(a.values[i], &value) != nil {
		a.fail(btcjson.ErrRPCType, "Parameter %s has the wrong type", a.names[i])
	}
	return value
}

func optional[T any](a *arguments, i int, byDefault T) T {
	if !a.has(i) {
		return byDefault
	}
	return argument[T](a, i)
}

func (a *arguments) hash(i int) (hash chainhash.Hash) {
	text := argument[string](a, i)
	if len(text) != chainhash.MaxHashStringSize || chainhash.Decode(&hash, text) != nil {
		a.fail(btcjson.ErrRPCInvalidParameter, "%s must be 64 hex digits", a.names[i])
	}
	return hash
}

// verbose reads an optional flag, which Core takes as a boolean or a number.
func (a *arguments) verbose(i int, byDefault bool) bool {
	if !a.has(i) {
		return byDefault
	}
	var flag bool
	if json.Unmarshal(a.values[i], &flag) == nil {
		return flag
	}
	return argument[int](a, i) > 0
}

func (a *arguments) script(encoded string) []byte {
	if addr, err := address.DecodeAddress(encoded, btc.Regtest.Params); err == nil && addr.IsForNet(btc.Regtest.Params) {
		if script, err := txscript.PayToAddrScript(addr); err == nil {
			return script
		}
	}
	a.fail(btcjson.ErrRPCInvalidAddressOrKey, "Invalid Bitcoin address for regtest: %s", encoded)
	return nil
}

// satoshis reads an amount in bitcoins, a number or a string, without rounding.
func (a *arguments) satoshis(raw json.RawMessage) int64 {
	var number json.Number
	if json.Unmarshal(raw, &number) == nil {
		// The range is checked first, as a huge exponent is slow to expand.
		if rough, err := number.Float64(); err == nil && rough > 0 && rough <= btcutil.MaxSatoshi/btcutil.SatoshiPerBitcoin {
			exact, ok := new(big.Rat).SetString(number.String())
			if ok && exact.Mul(exact, big.NewRat(btcutil.SatoshiPerBitcoin, 1)).IsInt() {
				return exact.Num().Int64()
			}
		}
	}
	a.fail(btcjson.ErrRPCType, "Invalid amount: give bitcoins, above 0 and with at most 8 decimals")
	return 0
}

// outputs reads {"ADDRESS": AMOUNT, "data": "HEX"}, or a list of such objects,
// in the order written.
func (a *arguments) outputs(i int) (outputs []*wire.TxOut) {
	raw := argument[json.RawMessage](a, i)
	var objects []json.RawMessage
	if json.Unmarshal(raw, &objects) != nil {
		objects = []json.RawMessage{raw}
	}
	for _, object := range objects {
		// The request was valid JSON, so the decoder cannot fail inside an object.
		decoder := json.NewDecoder(bytes.NewReader(object))
		open, _ := decoder.Token()
		if open != json.Delim('{') {
			a.fail(btcjson.ErrRPCType, `Each output must be {"ADDRESS": AMOUNT} or {"data": "HEX"}`)
			return nil
		}
		for decoder.More() {
			key, _ := decoder.Token()
			var value json.RawMessage
			_ = decoder.Decode(&value)
			if key == "data" {
				outputs = append(outputs, wire.NewTxOut(0, a.dataScript(value)))
			} else {
				script := a.script(fmt.Sprint(key))
				outputs = append(outputs, wire.NewTxOut(a.satoshis(value), script))
			}
		}
	}
	if len(outputs) == 0 {
		a.fail(btcjson.ErrRPCInvalidParameter, "A payment needs at least one output")
	}
	return outputs
}

func (a *arguments) dataScript(raw json.RawMessage) []byte {
	var text string
	if json.Unmarshal(raw, &text) == nil {
		if data, err := hex.DecodeString(text); err == nil {
			if script, err := txscript.NullDataScript(data); err == nil {
				return script
			}
		}
	}
	a.fail(btcjson.ErrRPCInvalidParameter, "Data must be at most %d bytes in hex, without 0x", txscript.MaxDataCarrierSize)
	return nil
}
