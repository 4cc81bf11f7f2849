// Package testcontract is a contract for the tests of the eth packages. It is
// written in opcodes, because this layer may not import the compiled contracts.
package testcontract

import (
	"math/big"

	"github.com/ethereum/go-ethereum/core/vm"
	"github.com/ethereum/go-ethereum/core/vm/program"
)

// Calldata is a routine's offset in the code, then two words, a and b.
// Each routine is padded to routineSize, so that offsets are known in advance.
const routineSize = 48

const (
	load = routineSize * (iota + 1)
	add
	claim
	fill
	burn
	revert
)

// Load reads slot key. Unpack decodes the result.
func Load(key uint64) []byte { return call(load, key, 0) }

// Unpack decodes the result of Load.
func Unpack(output []byte) (uint64, error) { return new(big.Int).SetBytes(output).Uint64(), nil }

// Add adds amount to slot key, and logs the amount as the only topic.
func Add(key, amount uint64) []byte { return call(add, key, amount) }

// Claim sets slot key to one, and reverts if it was already set.
func Claim(key uint64) []byte { return call(claim, key, 0) }

// Fill sets slots 1 to count to value.
func Fill(count, value uint64) []byte { return call(fill, count, value) }

// Burn spends about gas on execution.
func Burn(gas uint64) []byte { return call(burn, gas/26+1, 0) }

// Revert reverts with data.
func Revert(data []byte) []byte { return append(call(revert, uint64(len(data)), 0), data...) }

func call(routine, a, b uint64) []byte {
	data := make([]byte, 96)
	for i, word := range []uint64{routine, a, b} {
		new(big.Int).SetUint64(word).FillBytes(data[32*i : 32*i+32])
	}
	return data
}

// Code returns the contract's creation code.
func Code() []byte {
	p := program.New().Push(64).Op(vm.CALLDATALOAD).Push(32).Op(vm.CALLDATALOAD).Op(vm.PUSH0, vm.CALLDATALOAD, vm.JUMP)
	// A routine starts with a on top of b.
	routine := func(offset int) *program.Program {
		return p.Append(make([]byte, offset-p.Size())).Op(vm.JUMPDEST)
	}
	countDown := func(offset int) {
		p.Push(1).Op(vm.SWAP1, vm.SUB, vm.DUP1).Push(offset).Op(vm.JUMPI, vm.STOP)
	}
	routine(load).Op(vm.SLOAD, vm.PUSH0, vm.MSTORE).Return(0, 32)
	routine(add).Op(vm.DUP1, vm.SLOAD, vm.DUP3, vm.ADD, vm.SWAP1, vm.SSTORE, vm.PUSH0, vm.PUSH0, vm.LOG1, vm.STOP)
	routine(claim).Op(vm.DUP1, vm.SLOAD).Push(revert).Op(vm.JUMPI).Push(1).Op(vm.SWAP1, vm.SSTORE, vm.STOP)
	routine(fill).Op(vm.DUP2, vm.DUP2, vm.SSTORE)
	countDown(fill)
	routine(burn)
	countDown(burn)
	routine(revert).Push(96).Op(vm.CALLDATASIZE, vm.SUB, vm.DUP1).Push(96).Op(vm.PUSH0, vm.CALLDATACOPY, vm.PUSH0, vm.REVERT)
	return program.New().ReturnViaCodeCopy(p.Bytes()).Bytes()
}
