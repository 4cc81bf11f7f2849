package guard

import (
	"bytes"
	"math/big"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/dgraph-io/badger/v4"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/ethclient"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/contracts/release"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
)

// epoch is when every archived chain starts. It is in the past of any machine that runs the tests.
var epoch = time.Date(2025, time.January, 1, 0, 0, 0, 0, time.UTC)

// world is both chains, a data directory and the binary that runs in it.
type world struct {
	t                *testing.T
	binary, release  string
	datadir, scratch string
	bitcoin          *bitcoin
	ethereum         *devchain.Chain
	ethURL           string
	node             *ethclient.Client
	replies          replies
	left             unfinished
}

// unfinished is what a story must know of the work that a release left.
type unfinished struct {
	InFlight *types.Transaction `json:"inFlight"`
	// Reader is a consumer with a pending request.
	Reader common.Address `json:"reader"`
	Token  common.Address `json:"token"`
	// Script is a deposit address that only the stored watch list knows.
	Script []byte `json:"script"`
}

// emptyWorld stands at the epoch. Ethereum's clock is frozen, so the same transactions give the same blocks.
func emptyWorld(t *testing.T, binary, release string, seed uint64) *world {
	w := &world{t: t, binary: binary, release: release, datadir: t.TempDir(), scratch: t.TempDir(), replies: replies{}}
	w.ethereum = must(devchain.Start(devchain.Options{Time: epoch, Frozen: true}))
	t.Cleanup(func() { w.ethereum.Close() })
	w.ethURL = must(w.ethereum.Serve(""))
	w.node = must(ethclient.Dial(w.ethURL))
	t.Cleanup(w.node.Close)
	w.bitcoin = startBitcoin(t, seed, w.now)
	return w
}

// newWorld has nothing deployed.
func newWorld(t *testing.T, binary, release string) *world {
	w := emptyWorld(t, binary, release, 0)
	w.skipToPresent()
	w.bitcoin.mine(20)
	return w
}

func (w *world) now() time.Time {
	return time.Unix(int64(must(w.node.HeaderByNumber(w.t.Context(), nil)).Time), 0)
}

func (w *world) skipToPresent() { must(0, w.ethereum.AdvanceTime(time.Since(w.now()))) }

func (w *world) send(tx eth.Tx) *types.Receipt {
	w.t.Helper()
	receipt, err := w.ethereum.Sender(integrator).Send(w.t.Context(), tx)
	if err != nil {
		w.t.Fatal(err)
	}
	return receipt
}

// deployReleased deploys a contract of w.release whose constructor takes an address.
func (w *world) deployReleased(contract string, argument common.Address) common.Address {
	w.t.Helper()
	code := must(release.Code(w.release, contract))
	return w.send(eth.Tx{Data: slices.Concat(code, common.LeftPadBytes(argument[:], 32))}).ContractAddress
}

// callWithFee sends enough Ether for any provider.
func (w *world) callWithFee(to common.Address, data []byte) {
	w.t.Helper()
	w.send(eth.Tx{To: &to, Data: data, Value: big.NewInt(params.Ether / 10)})
}

func (w *world) logsOf(contract common.Address) []types.Log {
	head := must(w.node.BlockNumber(w.t.Context()))
	return must(w.ethereum.Client().Logs(w.t.Context(), eth.Filter{Addresses: []common.Address{contract}}, 0, head))
}

// leaveInFlight stops a command of the owner while its transaction waits to be mined.
func (w *world) leaveInFlight(args ...string) {
	must(0, w.ethereum.SetAutomine(false))
	cmd := w.start(owner, args...)
	w.await("a transaction in the pool", func() bool {
		var pool map[string]map[string]*types.Transaction
		must(0, w.node.Client().Call(&pool, "txpool_contentFrom", w.ethereum.Signer(owner).Address()))
		for _, tx := range pool["pending"] {
			w.left.InFlight = tx
		}
		return w.left.InFlight != nil
	})
	_ = interrupt(cmd) // A command that is cut short fails.
}

// requireFlightLanded checks that the transaction came from the journal, since the pool has lost it.
func (w *world) requireFlightLanded() {
	w.t.Helper()
	if !slices.ContainsFunc(slices.Concat(w.minedTransactions()...), func(tx *types.Transaction) bool {
		return tx.Nonce() == w.left.InFlight.Nonce() && bytes.Equal(tx.Data(), w.left.InFlight.Data())
	}) {
		w.t.Errorf("the transaction that release %s left in flight was not mined", w.release)
	}
}

// minedTransactions returns those of each block after the genesis.
func (w *world) minedTransactions() (blocks [][]*types.Transaction) {
	for number := range must(w.node.BlockNumber(w.t.Context())) {
		blocks = append(blocks, must(w.node.BlockByNumber(w.t.Context(), new(big.Int).SetUint64(number+1))).Transactions())
	}
	return blocks
}

// records returns the named records of the store that a story must move on.
// That is all but an empty journal, and the search for custody's old coins, which is made once.
func (w *world) records() map[string]string {
	manifest := must(filepath.Glob(filepath.Join(w.datadir, "*", badger.ManifestFilename)))[0]
	db := must(badger.Open(badger.DefaultOptions(filepath.Dir(manifest)).WithLogger(nil).WithReadOnly(true)))
	defer db.Close()
	records := map[string]string{}
	must(0, db.View(func(txn *badger.Txn) error {
		it := txn.NewIterator(badger.IteratorOptions{Prefix: []byte("r")})
		defer it.Close()
		for it.Rewind(); it.Valid(); it.Next() {
			name := string(it.Item().Key()[1:])
			emptyJournal := name == "sender" && w.left.InFlight == nil
			if !emptyJournal && !strings.HasSuffix(name, "custody-search") {
				records[name] = string(must(it.Item().ValueCopy(nil)))
			}
		}
		return nil
	}))
	return records
}
