package main

import (
	"bufio"
	"flag"
	"math/big"
	"math/rand/v2"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/api"
	"github.com/grubrelay/grubrelay/tokens"
)

var soakBlocks = flag.Int("soak-blocks", 100, "how many Bitcoin blocks TestSoak follows")

func gauge(url, name string) float64 {
	response, err := http.Get(url + "/metrics")
	if err != nil {
		panic(err)
	}
	defer response.Body.Close()
	for lines := bufio.NewScanner(response.Body); lines.Scan(); {
		value, found := strings.CutPrefix(lines.Text(), name+" ")
		if found {
			return must(strconv.ParseFloat(value, 64))
		}
	}
	panic("no metric " + name)
}

// TestSoak follows blocks one by one, with reads, deposits and reorgs, and logs the daemon's memory ten times.
func TestSoak(t *testing.T) {
	t.Parallel()
	ctx, r := t.Context(), newRig(t)
	node, user, random := r.bitcoin.Node, r.chain.Sender(1), rand.New(rand.NewPCG(1, 0))
	contract := decode[relay.Deployment](r, "deploy").Address
	token, _, err := tokens.Deploy(ctx, user, tokens.Terms{Relay: contract, Custody: "bcrt1qw508d6qejxtdg4y5r3zarvary0c5xw7kygt080"})
	if err != nil {
		t.Fatal(err)
	}
	readerCode := append(common.FromHex(relaybind.HeaderReaderMetaData.Bin), common.LeftPadBytes(contract[:], 32)...)
	reader := must(user.Send(ctx, eth.Tx{Data: readerCode})).ContractAddress
	r.lifetime = max(r.lifetime, time.Duration(*soakBlocks)*time.Second)
	daemon := r.start("run", "--token", token.Address().Hex(), "--complete")
	daemon.awaitLog("msg=running")
	url := strings.TrimSpace(string(must(os.ReadFile(filepath.Join(r.dir, cmdline.DaemonURLFile)))))
	provider := must(api.NewClient(url))

	var goroutines []float64
	for block := 1; block <= *soakBlocks; block++ {
		height, _, _ := node.Tip(ctx)
		switch random.IntN(10) {
		case 0:
			must(node.Pay(must(token.Deposit(user.Address(), 100_000)).TxOuts()...))
		case 1:
			header := must(node.Headers(ctx, height-8, 1))[0]
			must(user.Send(ctx,
				eth.Tx{To: &reader, Data: relaybind.NewHeaderReader().PackRead(height-8, 6, header[:], nil), Value: big.NewInt(1e16)}))
		}
		if block%50 == 0 {
			must(node.Reorg(2, 2, regtest.RemineTxs))
		}
		tip := must(node.Mine(1))[0]
		if !eventually(func() bool { return must(provider.Status(ctx)).Hash == tip }) {
			t.Fatalf("the daemon stopped following at height %d", height)
		}
		must(provider.ProveHeader(ctx, height))
		if block%(*soakBlocks/10) == 0 {
			goroutines = append(goroutines, gauge(url, "go_goroutines"))
			t.Logf("%6d blocks: %3.0f MB resident, %3.0f MB of heap, %.0f goroutines", block,
				gauge(url, "process_resident_memory_bytes")/1e6, gauge(url, "go_memstats_heap_alloc_bytes")/1e6, goroutines[len(goroutines)-1])
		}
	}
	early, late := slices.Max(goroutines[:3]), slices.Min(goroutines[7:])
	if late > early+4 {
		t.Errorf("goroutines leak: %v", goroutines)
	}
	daemon.stop()
}
