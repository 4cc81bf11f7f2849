package devchain_test

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"go.uber.org/goleak"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/eth/internal/testcontract"
)

func TestMain(m *testing.M) {
	goleak.VerifyTestMain(m,
		// geth starts these once a process.
		goleak.IgnoreTopFunction("github.com/ethereum/go-ethereum/core.(*txSenderCacher).cache"),
		// This one ends a second after Close.
		goleak.IgnoreTopFunction("github.com/syndtr/goleveldb/leveldb.(*DB).mpoolDrain"))
}

func start(tb testing.TB, options devchain.Options) *devchain.Chain {
	tb.Helper()
	chain, err := devchain.Start(options)
	check(tb, err)
	tb.Cleanup(func() { check(tb, chain.Close()) })
	return chain
}

func check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func send(tb testing.TB, chain *devchain.Chain, tx eth.Tx) *types.Receipt {
	tb.Helper()
	receipt, err := chain.Sender(0).Send(tb.Context(), tx)
	check(tb, err)
	return receipt
}

func deploy(tb testing.TB, chain *devchain.Chain) *common.Address {
	tb.Helper()
	return &send(tb, chain, eth.Tx{Data: testcontract.Code()}).ContractAddress
}

func head(tb testing.TB, chain *devchain.Chain) eth.Block {
	tb.Helper()
	block, err := chain.Client().Head(tb.Context())
	check(tb, err)
	return block
}

func slot(tb testing.TB, chain *devchain.Chain, contract *common.Address, key uint64) uint64 {
	tb.Helper()
	value, err := eth.View(tb.Context(), chain.Client(), *contract, testcontract.Load(key), testcontract.Unpack)
	check(tb, err)
	return value
}
