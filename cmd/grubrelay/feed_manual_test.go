package main

import (
	"bytes"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed"
)

// follow runs a block of plain grubrelay commands, and returns what they print.
func (r *rig) follow(block string) (printed string) {
	for line := range strings.Lines(block) {
		command, _, _ := strings.Cut(line, "#")
		command, _, background := strings.Cut(command, " 2> ")
		args := strings.Fields(command)[1:]
		if background {
			r.start(args...).awaitLog("running")
		} else {
			printed += r.ok(args...)
		}
	}
	return printed
}

func (r *rig) compile(solc, name, source string) (abi.ABI, []byte) {
	r.write(name+".sol", strings.ReplaceAll(source, "@grubrelay/contracts/", ""))
	compiler := exec.CommandContext(r.t.Context(), solc, name+".sol", "--bin", "--abi", "--base-path", ".",
		"--include-path", must(filepath.Abs(filepath.Join(checkout, "contracts"))))
	compiler.Dir = r.dir
	if output, err := compiler.CombinedOutput(); err != nil {
		r.t.Fatalf("%v\n%s", err, output)
	}
	built := filepath.Join(r.dir, name+"_sol_"+name)
	return must(abi.JSON(bytes.NewReader(must(os.ReadFile(built + ".abi"))))), common.FromHex(string(must(os.ReadFile(built + ".bin"))))
}

func TestTheFeedManualsContractReadsWhatItsCommandsWrite(t *testing.T) {
	t.Parallel()
	solc := must(filepath.Abs(testenv.Tool(t, filepath.Join(checkout, "contracts/node_modules/.bin/solcjs"))))
	blocks := codeBlock.FindAllStringSubmatch(string(must(os.ReadFile(filepath.Join(checkout, "docs/feed.md")))), -1)
	r := newRig(t)
	printed := r.follow(blocks[0][2] + blocks[1][2])
	if !strings.HasSuffix(printed, "3120.55\nETH/USD  3120.55\n") {
		t.Errorf("the commands print:\n%s", printed)
	}

	source := blocks[slices.IndexFunc(blocks, func(block []string) bool { return block[1] == "solidity" })][2]
	quote, code := r.compile(solc, "Quote", source)
	deployment, user := must(feed.LoadDeployment(filepath.Join(r.dir, "feed.json"))), r.chain.Sender(1)
	address := must(user.Send(t.Context(), eth.Tx{Data: append(code, must(quote.Pack("", deployment.Address))...)})).ContractAddress
	carried := decode[struct{ Proof hexutil.Bytes }](r, "feed", "get", "ETH/USD").Proof
	for i, proof := range [][]byte{carried, nil} {
		must(user.Send(t.Context(), eth.Tx{To: &address, Data: must(quote.Pack("quote", proof)), Value: big.NewInt(params.Ether / 100)}))
		var prices []int64
		eventually(func() bool {
			prices = nil
			head := must(r.chain.Client().Head(t.Context()))
			for _, log := range must(r.chain.Client().Logs(t.Context(), eth.Filter{Addresses: []common.Address{address}}, 0, head.Number)) {
				prices = append(prices, new(big.Int).SetBytes(log.Data[32:]).Int64())
			}
			return len(prices) > i
		})
		if len(prices) != i+1 || prices[i] != 3120_55000000 {
			t.Fatalf("with a proof of %d bytes, the quotes are %v", len(proof), prices)
		}
	}
}
