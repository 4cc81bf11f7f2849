package contracttest

import (
	"bytes"
	"math/big"
	"path/filepath"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest/realdata"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/factsbind"
)

var factsABI = factsbind.NewFactsHarness()

// facts is FactsHarness.sol, deployed.
type facts struct {
	evm
	address common.Address
}

func (e evm) deployFacts() facts {
	return facts{e, must(e.create(&factsbind.FactsHarnessMetaData, nil))}
}

func newFacts(tb testing.TB) facts { return startEVM(tb, devchain.Options{}).deployFacts() }

func (f facts) ask(data []byte) ([]byte, error) {
	result, err := f.call(f.address, data)
	return result, eth.Explain(err, &factsbind.FactsHarnessMetaData)
}

func (f facts) agreesWithBtcd(t *testing.T, tx *wire.MsgTx) {
	t.Helper()
	raw := serialize(tx.SerializeNoWitness)
	got := must(factsABI.UnpackFacts(must(f.ask(factsABI.PackFacts(raw)))))
	if got.Version != uint32(tx.Version) || got.LockTime != tx.LockTime || len(got.Inputs) != len(tx.TxIn) {
		t.Fatalf("transaction %s: %+v", tx.TxHash(), got)
	}
	for i, in := range tx.TxIn {
		want := factsbind.BitcoinTxInput{Txid: in.PreviousOutPoint.Hash, Vout: in.PreviousOutPoint.Index, Sequence: in.Sequence}
		if got.Inputs[i] != want || !bytes.Equal(got.Scripts[i], in.SignatureScript) {
			t.Fatalf("transaction %s, input %d: %+v with %x, want %+v", tx.TxHash(), i, got.Inputs[i], got.Scripts[i], in)
		}
	}
	last := len(tx.TxIn) - 1
	spent := tx.TxIn[last].PreviousOutPoint
	found := must(factsABI.UnpackLookUp(must(f.ask(factsABI.PackLookUp(raw, big.NewInt(int64(last)), spent.Hash, spent.Index)))))
	if found.Input != got.Inputs[last] || !found.Spends || !(btc.TxProof{Tx: raw}).Spends(spent) {
		t.Fatalf("transaction %s, last input: %+v", tx.TxHash(), found)
	}
}

func sameStacks(got [][][]byte, tx *wire.MsgTx) bool {
	return slices.EqualFunc(got, tx.TxIn, func(items [][]byte, in *wire.TxIn) bool { return slices.EqualFunc(items, in.Witness, bytes.Equal) })
}

func TestSlowTheFactsOfEveryRealTransactionAreBtcds(t *testing.T) {
	testenv.Slow(t)
	f, witnesses := newFacts(t), 0
	paths := append(must(filepath.Glob(filepath.Join(testenv.Data(t, "blocks"), "*.blk"))), testenv.Data(t, "stale/mainnet-stale-829613.blk"))
	for _, path := range paths {
		block := realdata.ReadBlock(t, path)
		prover := must(btc.NewProver(block))
		for i, tx := range block.Transactions {
			f.agreesWithBtcd(t, tx)
			if i == 0 || !block.Transactions[0].HasWitness() {
				continue
			}
			proof := must(prover.ProveIndex(i))
			call := factsABI.PackOpen(proof.Tx, calldata.TxProof(7, proof), must(prover.ProveWitness(proof)).Bytes())
			got := must(factsABI.UnpackOpen(must(f.ask(call))))
			if got.Height != 7 || int64(got.Time) != block.Header.Timestamp.Unix() || !sameStacks(got.Items, tx) {
				t.Fatalf("%s, transaction %d: %+v", path, i, got)
			}
			witnesses++
		}
	}
	if witnesses < 3000 {
		t.Errorf("only %d witnesses were compared", witnesses)
	}
}

func TestOnlyTheWholeOutpointIsSpent(t *testing.T) {
	f, tx := newFacts(t), spend(0, 253, 22)
	for i := range 300 {
		tx.AddTxIn(&wire.TxIn{PreviousOutPoint: wire.OutPoint{Hash: chainhash.Hash{2}, Index: 0x01020300 + uint32(i)}, Sequence: uint32(i)})
	}
	f.agreesWithBtcd(t, tx)
	raw := serialize(tx.SerializeNoWitness)
	for _, other := range []wire.OutPoint{
		{Hash: chainhash.Hash{1}, Index: 0x01020300}, {Hash: chainhash.Hash{2}}, {Hash: chainhash.Hash{31: 1}},
	} {
		got := must(factsABI.UnpackLookUp(must(f.ask(factsABI.PackLookUp(raw, new(big.Int), other.Hash, other.Index)))))
		if got.Spends || (btc.TxProof{Tx: raw}).Spends(other) {
			t.Errorf("it spends %s", other)
		}
	}
	_, err := f.ask(factsABI.PackLookUp(raw, big.NewInt(301), [32]byte{}, 0))
	wantRevert(t, err, "NoSuchInput(index: 301, count: 301)")
}

func TestInputsStayInBounds(t *testing.T) {
	f, tx := newFacts(t), spend(0, 3, 0)
	for size := range 4 + 1 + 36 + 1 + 3 + 4 {
		_, err := f.ask(factsABI.PackFacts(serialize(tx.SerializeNoWitness)[:size]))
		wantRevert(t, err, "MalformedTransaction")
	}
	tx.TxIn[0].Witness = wire.TxWitness{{1}}
	_, err := f.ask(factsABI.PackFacts(serialize(tx.Serialize)))
	wantRevert(t, err, "WitnessSerialization")
}

func FuzzFacts(f *testing.F) {
	f.Add(serialize(spend(500_000_001, 107, 25).SerializeNoWitness))
	f.Add(serialize(spend(0, 253, 0).SerializeNoWitness))
	harness := newFacts(f)
	f.Fuzz(func(t *testing.T, raw []byte) {
		harness.t = t
		if tx, err := (btc.TxProof{Tx: raw}).Transaction(); err == nil {
			harness.agreesWithBtcd(t, tx)
			return
		}
		_, err := harness.ask(factsABI.PackFacts(raw))
		if !slices.Contains([]string{"", "MalformedTransaction", "WitnessSerialization"}, revertName(err)) {
			t.Fatal(err)
		}
	})
}

func FuzzWitnessItems(f *testing.F) {
	f.Add([]byte{2, 1, 7, 0, 0}, uint8(1))
	f.Add(append([]byte{1, 0xfd, 0xfd, 0}, make([]byte, 253)...), uint8(0))
	f.Add([]byte{1, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff}, uint8(0))
	harness := newFacts(f)
	f.Fuzz(func(t *testing.T, witness []byte, further uint8) {
		harness.t = t
		tx := spend(0, 0, 0)
		for range further % 8 {
			tx.AddTxIn(&wire.TxIn{})
		}
		raw := serialize(tx.SerializeNoWitness)
		whole := bytes.NewReader(slices.Concat(raw[:4], []byte{0, 1}, raw[4:len(raw)-4], witness, raw[len(raw)-4:]))
		result, err := harness.ask(factsABI.PackStacks(witness[:min(len(witness), 600)], big.NewInt(int64(len(tx.TxIn)))))
		if len(witness) <= 600 && tx.Deserialize(whole) == nil && whole.Len() == 0 {
			if err != nil || !sameStacks(must(factsABI.UnpackStacks(result)), tx) {
				t.Fatalf("btcd reads %+v, and the contract %x, %v", tx.TxIn, result, err)
			}
		} else if !slices.Contains([]string{"", "MalformedTransaction", "NoSuchInput"}, revertName(err)) {
			t.Fatal(err)
		}
	})
}
