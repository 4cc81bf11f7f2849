// Command opgeth runs op-geth as a chain of its own on loopback, for tests, and prints its URL. It stops when its input ends.
// It is a module apart because op-geth takes go-ethereum's import path.
package main

import (
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"strings"

	"github.com/ethereum/go-ethereum/core/rawdb"
	"github.com/ethereum/go-ethereum/eth"
	"github.com/ethereum/go-ethereum/eth/ethconfig"
	"github.com/ethereum/go-ethereum/eth/filters"
	"github.com/ethereum/go-ethereum/node"
	"github.com/ethereum/go-ethereum/p2p"
	"github.com/ethereum/go-ethereum/rpc"
)

func main() {
	funded := flag.String("fund", "", "the accounts that start with Ether, separated by commas")
	flag.Parse()
	if err := run(strings.Split(*funded, ",")); err != nil {
		log.Fatal(err)
	}
}

func run(funded []string) (err error) {
	config := ethconfig.Defaults
	if config.Genesis, err = genesis(funded); err != nil {
		return err
	}
	config.SyncMode, config.StateScheme = ethconfig.FullSync, rawdb.HashScheme
	config.TrieCleanCache, config.TrieDirtyCache, config.SnapshotCache = 0, 64, 0
	config.TransactionHistory, config.LogNoHistory, config.TxPool.NoLocals = 0, true, true
	stack, err := node.New(&node.Config{
		P2P: p2p.Config{NoDiscovery: true, NoDial: true}, HTTPHost: "127.0.0.1", HTTPModules: []string{"eth", "net", "sequencer"},
		HTTPTimeouts: rpc.DefaultHTTPTimeouts,
	})
	if err != nil {
		return err
	}
	defer stack.Close()
	backend, err := eth.New(stack, &config)
	if err != nil {
		return err
	}
	sequencer := newSequencer(backend)
	logs := filters.NewFilterAPI(filters.NewFilterSystem(backend.APIBackend, filters.Config{}))
	stack.RegisterAPIs([]rpc.API{{Namespace: "eth", Service: logs}, {Namespace: "sequencer", Service: sequencer}})
	if err := stack.Start(); err != nil {
		return err
	}
	if err := sequencer.Mine(1); err != nil {
		return err
	}
	go sequencer.mineArrivals()
	fmt.Println(stack.HTTPEndpoint())
	_, err = io.Copy(io.Discard, os.Stdin)
	return err
}
