package headers

import (
	"bytes"
	"math/big"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/tracing"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/core/vm"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay"
)

// The parts of a transaction's gas, in the order of the manual.
const (
	base         = "the transaction"
	calldata     = "calldata"
	storage      = "storage"
	relayCall    = "calling the relay"
	logs         = "the log"
	sha256Calls  = "SHA-256, with its calls"
	keccak       = "keccak"
	otherOpcodes = "all other opcodes"
)

var (
	parts    = []string{base, calldata, storage, relayCall, logs, sha256Calls, keccak, otherOpcodes}
	partOfOp = map[vm.OpCode]string{vm.SLOAD: storage, vm.SSTORE: storage, vm.LOG1: logs, vm.KECCAK256: keccak}
)

// profile is gas by part.
type profile map[string]uint64

// profileOf traces a transaction, and checks that its parts add up to its receipt.
func profileOf(t *testing.T, chain *devchain.Chain, receipt *types.Receipt) profile {
	p := profile{base: eth.Osaka.TxBase}
	var callCost uint64 // It includes the gas that is passed on.
	var inPrecompile bool
	tx, err := chain.Trace(t.Context(), receipt, &tracing.Hooks{
		OnOpcode: func(_ uint64, op byte, _, cost uint64, _ tracing.OpContext, _ []byte, _ int, _ error) {
			part, named := partOfOp[vm.OpCode(op)]
			switch {
			case vm.OpCode(op) == vm.STATICCALL:
				callCost = cost
			case named:
				p[part] += cost
			default:
				p[otherOpcodes] += cost
			}
		},
		OnEnter: func(depth int, _ byte, _, to common.Address, _ []byte, gas uint64, _ *big.Int) {
			inPrecompile = to == common.BytesToAddress([]byte{2})
			if inPrecompile {
				p[sha256Calls] += callCost - gas
			} else if depth > 0 {
				p[relayCall] += callCost - gas
			}
		},
		OnExit: func(_ int, _ []byte, gasUsed uint64, _ error, _ bool) {
			if inPrecompile {
				p[sha256Calls] += gasUsed
			}
			inPrecompile = false
		},
	})
	if err != nil {
		t.Fatal(err)
	}
	p[calldata] = uint64(16*len(tx.Data()) - 12*bytes.Count(tx.Data(), []byte{0}))
	var sum uint64
	for _, gas := range p {
		sum += gas
	}
	if sum != receipt.GasUsed {
		t.Fatalf("the parts %v add up to %d, and the receipt says %d", p, sum, receipt.GasUsed)
	}
	return p
}

// Run with -v for the table in docs/gas.md.
func TestWhereTheGasGoes(t *testing.T) {
	var traced []profile
	b := bench{fork: eth.Osaka, inspect: func(chain *devchain.Chain, receipt *types.Receipt) {
		traced = append(traced, profileOf(t, chain, receipt))
	}}
	table := figure.Table{Header: []string{"Mean gas"}}
	for _, part := range parts {
		table.Add(part)
	}
	// A column is the mean of every stride-th transaction since the last column, for each of its units.
	column := func(name string, stride, units int) {
		table.Header = append(table.Header, name)
		for row, part := range parts {
			var sum uint64
			for i := 0; i < len(traced); i += stride {
				sum += traced[i][part]
			}
			table.Rows[row] = append(table.Rows[row], figure.Decimal(float64(sum)/float64(len(traced)/stride*units), 0))
		}
		traced = nil
	}

	if _, _, err := b.payments(t.Context()); err != nil {
		t.Fatal(err)
	}
	column("A payment", 2, 1) // Every second one is by replica.
	for _, batch := range []uint32{1, 200} {
		if _, err := b.commits(t.Context(), generated(), relay.TrustPoW, "never", batch); err != nil {
			t.Fatal(err)
		}
		column("A header, "+figure.Count(batch)+" a commit", 1, int(batch))
	}
	t.Log("\n" + table.Markdown())
}
