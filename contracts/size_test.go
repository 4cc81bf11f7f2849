package contracts_test

import (
	"bytes"
	"encoding/binary"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/vm"
	"github.com/ethereum/go-ethereum/params"
)

// A contract cannot be patched, but its next revision needs room for a fix.
const spareBytes = 1500

var boundContract = regexp.MustCompile(`(?s)var (\w+)MetaData = bind.MetaData\{.*?\n\}`)

func TestEveryContractHasRoomToSpare(t *testing.T) {
	files, err := filepath.Glob("*bind/bindings.go")
	if err != nil || len(files) == 0 {
		t.Fatalf("no bindings: %v", err)
	}
	for _, file := range files {
		source, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, contract := range boundContract.FindAllSubmatch(source, -1) {
			_, code, deployable := bytes.Cut(contract[0], []byte(`Bin: "`))
			if !deployable {
				continue
			}
			code, _, _ = bytes.Cut(code, []byte(`"`))
			size := deployedSize(common.FromHex(string(code)))
			t.Logf("%s: %d bytes", contract[1], size)
			if len(code) > 2 && (size == 0 || size > params.MaxCodeSize-spareBytes) {
				t.Errorf("%s has %d bytes, and may have %d", contract[1], size, params.MaxCodeSize-spareBytes)
			}
		}
	}
}

// deployedSize finds the largest PUSH2 of a constructor that fits the code after it. That is the length which it copies and returns.
func deployedSize(creation []byte) (size int) {
	end := 0
	for ; end < len(creation) && vm.OpCode(creation[end]) != vm.INVALID; end++ {
		op := vm.OpCode(creation[end])
		if op == vm.PUSH2 && isCopied(creation[end+3:]) {
			size = max(size, int(binary.BigEndian.Uint16(creation[end+1:])))
		}
		if op.IsPush() {
			end += int(op - vm.PUSH0)
		}
	}
	return size
}

// isCopied reports whether code goes on as solc's does after pushing a length: it pushes an offset, and copies.
func isCopied(code []byte) bool {
	return bytes.IndexByte(code[:min(len(code), 8)], byte(vm.CODECOPY)) > 3
}
