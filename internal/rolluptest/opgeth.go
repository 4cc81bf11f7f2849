// Package rolluptest gives tests the rollups to run on: the real op-geth, and a stand-in for Arbitrum.
package rolluptest

import (
	"bufio"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rpc"
)

// OPGeth is a running eth/internal/opgeth. It makes a block for each transaction, two seconds after the last.
type OPGeth struct {
	URL string
	tb  testing.TB
	rpc *rpc.Client
}

// StartOPGeth runs the program until the test ends.
func StartOPGeth(tb testing.TB, program string, funded ...common.Address) *OPGeth {
	tb.Helper()
	accounts := make([]string, len(funded))
	for i, account := range funded {
		accounts[i] = account.Hex()
	}
	chain := &OPGeth{tb: tb}
	cmd := exec.CommandContext(tb.Context(), program, "-fund", strings.Join(accounts, ","))
	cmd.Stderr = os.Stderr
	_, err := cmd.StdinPipe() // It closes if the test dies, which stops the program.
	chain.check(err)
	output, err := cmd.StdoutPipe()
	chain.check(err)
	chain.check(cmd.Start())
	tb.Cleanup(func() { _ = cmd.Wait() })
	line, err := bufio.NewReader(output).ReadString('\n')
	chain.check(err)
	chain.URL = strings.TrimSpace(line)
	chain.rpc, err = rpc.Dial(chain.URL)
	chain.check(err)
	tb.Cleanup(chain.rpc.Close)
	return chain
}

// Mine makes blocks. A block is final under 600 others.
func (c *OPGeth) Mine(blocks int) { c.check(c.rpc.Call(nil, "sequencer_mine", blocks)) }

// Skip makes one block, so much later than the last.
func (c *OPGeth) Skip(span time.Duration) {
	c.check(c.rpc.Call(nil, "sequencer_skip", span/time.Second))
}

// SetL1BaseFee sets the base fee on Ethereum, from which the price of data follows. It starts at 1 gwei.
func (c *OPGeth) SetL1BaseFee(wei uint64) { c.check(c.rpc.Call(nil, "sequencer_setL1BaseFee", wei)) }

func (c *OPGeth) check(err error) {
	c.tb.Helper()
	if err != nil {
		c.tb.Fatal("op-geth: ", err)
	}
}
