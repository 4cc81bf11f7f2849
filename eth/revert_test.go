package eth_test

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/internal/testcontract"
)

var declared = &bind.MetaData{ABI: `[
	{"type":"error","name":"TooFew","inputs":[{"name":"have","type":"uint32"},{"name":"want","type":"uint256"}]},
	{"type":"error","name":"Odd","inputs":[{"name":"who","type":"address"},{"name":"tag","type":"bytes2"},{"name":"note","type":"string"}]},
	{"type":"error","name":"Error","inputs":[{"name":"reason","type":"string"}]}]`}

func encodeError(t *testing.T, name string, arguments ...any) []byte {
	parsed, err := declared.ParseABI()
	check(t, err)
	data, err := parsed.Errors[name].Inputs.Pack(arguments...)
	check(t, err)
	return append(parsed.Errors[name].ID.Bytes()[:4], data...)
}

func TestExplain(t *testing.T) {
	w := newWorld(t)
	tooFew := encodeError(t, "TooFew", uint32(3), big.NewInt(6))
	for _, test := range []struct {
		data       []byte
		name, text string
	}{
		{tooFew, "TooFew", ": TooFew(have: 3, want: 6)"},
		{
			encodeError(t, "Odd", common.Address{}, [2]byte{1, 2}, "a\nb"), "Odd",
			`: Odd(who: 0x0000000000000000000000000000000000000000, tag: 0x0102, note: "a\nb")`,
		},
		{tooFew[:6], "", fmt.Sprintf(": %#x", tooFew[:6])},
		{[]byte{1}, "", ": 0x01"},
		{nil, "", " without a reason"},
	} {
		_, err := w.client.Call(t.Context(), w.contract, testcontract.Revert(test.data))
		err = eth.Explain(fmt.Errorf("verifying: %w", err), &bind.MetaData{ABI: "[]"}, declared)
		revert := wantRevert(t, err)
		if revert.Name != test.name || err.Error() != "verifying: the contract reverted"+test.text {
			t.Errorf("name %q, error %q", revert.Name, err)
		}
	}
	// A contract's words must not pass for the node's.
	_, err := w.client.Estimate(t.Context(), common.Address{}, w.tx(testcontract.Revert(encodeError(t, "Error", "rate limit\nout of gas"))))
	_ = wantRevert(t, err)
	wantError(t, err, nil, `"rate limit\nout of gas"`)
	if eth.Explain(nil, declared) != nil {
		t.Error("explained no error")
	}
}

func TestRevertDataAsNethermindSendsIt(t *testing.T) {
	w := newWorld(t)
	w.gateway.on("eth_call", always(`{"id":1,"error":{"code":-32015,"message":"VM execution error.","data":"Reverted 0x0102"}}`))
	_, err := w.client.Call(t.Context(), w.contract, nil)
	data := wantRevert(t, err).Data
	if string(data) != "\x01\x02" {
		t.Errorf("data is %x", data)
	}
}
