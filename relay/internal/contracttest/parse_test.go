package contracttest

import (
	"bytes"
	"io"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/btc/regtest/realdata"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay/internal/harnessbind"
)

func serialize(write func(io.Writer) error) []byte {
	var raw bytes.Buffer
	check(write(&raw))
	return raw.Bytes()
}

// parser is BitcoinTx.sol, deployed.
type parser struct {
	evm
	address common.Address
}

func newParser(tb testing.TB) parser {
	e := startEVM(tb, devchain.Options{})
	return parser{e, must(e.create(&harnessbind.RelayHarnessMetaData, nil))}
}

func (p parser) parse(raw []byte) (harnessbind.ParseOutput, error) {
	result, err := p.call(p.address, harnessABI.PackParse(raw))
	if err != nil {
		return harnessbind.ParseOutput{}, err
	}
	return harnessABI.UnpackParse(result)
}

func (p parser) agreesWithBtcd(t *testing.T, tx *wire.MsgTx) {
	t.Helper()
	got, err := p.parse(serialize(tx.SerializeNoWitness))
	if err != nil || got.Coinbase != blockchain.IsCoinBaseTx(tx) || len(got.Values) != len(tx.TxOut) {
		t.Fatalf("transaction %s: %+v, %v", tx.TxHash(), got, err)
	}
	for i, out := range tx.TxOut {
		if got.Values[i] != uint64(out.Value) || !bytes.Equal(got.Scripts[i], out.PkScript) {
			t.Fatalf("transaction %s, output %d: %d to %x, want %+v", tx.TxHash(), i, got.Values[i], got.Scripts[i], out)
		}
	}
}

func TestRealTransactionsParseAsInBtcd(t *testing.T) {
	p := newParser(t)
	for _, name := range []string{"blocks/mainnet-300025.blk", "blocks/mainnet-830000.blk"} {
		for _, tx := range realdata.ReadBlock(t, testenv.Data(t, name)).Transactions {
			p.agreesWithBtcd(t, tx)
		}
	}
}

func TestWideCountsAndLongScriptsParse(t *testing.T) {
	p := newParser(t)
	for _, size := range []int{252, 253, 256, 65535, 65536} {
		p.agreesWithBtcd(t, spend(0, size, size))
		tx := spend(0, 1, 1)
		for i := range min(size, 1000) - 1 {
			tx.AddTxIn(tx.TxIn[0])
			tx.AddTxOut(wire.NewTxOut(0x0102030405060708+int64(i), []byte{byte(i)}))
		}
		p.agreesWithBtcd(t, tx)

		raw, last := serialize(tx.SerializeNoWitness), len(tx.TxOut)-1
		got := must(harnessABI.UnpackOutput(must(p.call(p.address, harnessABI.PackOutput(raw, big.NewInt(int64(last)))))))
		if got.Value != uint64(tx.TxOut[last].Value) || !bytes.Equal(got.Script, tx.TxOut[last].PkScript) {
			t.Errorf("output %d is %+v", last, got)
		}
		_, err := p.call(p.address, harnessABI.PackOutput(raw, big.NewInt(int64(last+1))))
		wantRevert(t, err, "NoSuchOutput")
	}
}

func TestACoinbaseHasOneInputAndThatSpendsNothing(t *testing.T) {
	p, nothing := newParser(t), wire.OutPoint{Index: wire.MaxPrevOutIndex}
	for _, spent := range [][]wire.OutPoint{{nothing}, {nothing, nothing}, {{}}, {{Hash: [32]byte{31: 1}, Index: nothing.Index}}} {
		tx := &wire.MsgTx{TxOut: []*wire.TxOut{{}}}
		for _, outpoint := range spent {
			tx.AddTxIn(&wire.TxIn{PreviousOutPoint: outpoint})
		}
		p.agreesWithBtcd(t, tx)
	}
}

func TestParserStaysInBounds(t *testing.T) {
	p, tx := newParser(t), spend(0, 253, 22)
	raw := serialize(tx.SerializeNoWitness)
	for size := range raw {
		_, err := p.parse(raw[:size])
		wantRevert(t, err, "MalformedTransaction")
	}
	for _, at := range []int{4, 41, 301, 310} { // Each count and length in turn is 2^64 - 1.
		_, err := p.parse(slices.Concat(raw[:at], bytes.Repeat([]byte{0xff}, 9), raw[at+1:]))
		wantRevert(t, err, "MalformedTransaction")
	}
	tx.TxIn[0].Witness = wire.TxWitness{{1}}
	_, err := p.parse(serialize(tx.Serialize))
	wantRevert(t, err, "WitnessSerialization")
}

func FuzzParse(f *testing.F) {
	f.Add(serialize(spend(0, 107, 25).SerializeNoWitness))
	f.Add(serialize(spend(0, 253, 0).SerializeNoWitness))
	p := newParser(f)
	f.Fuzz(func(t *testing.T, raw []byte) {
		p.t = t
		var tx wire.MsgTx
		if tx.DeserializeNoWitness(bytes.NewReader(raw)) == nil && len(tx.TxIn) > 0 {
			p.agreesWithBtcd(t, &tx)
		} else if _, err := p.parse(raw); !slices.Contains([]string{"", "MalformedTransaction", "WitnessSerialization"}, revertName(err)) {
			t.Fatal(err)
		}
	})
}

func TestPaymentsAndDataAreFoundWhereverTheyStand(t *testing.T) {
	p := newParser(t)
	shop, change := []byte("the shop's script"), wire.NewTxOut(4_899_000_000, []byte("the payer's script"))
	note := func(script string) *wire.TxOut { return wire.NewTxOut(0, []byte("\x6a"+script)) }
	long := strings.Repeat("d", 300)
	for name, c := range map[string]struct {
		outputs []*wire.TxOut
		sats    int64
		data    string
	}{
		"after the change": {[]*wire.TxOut{change, note("\x02hi"), wire.NewTxOut(7, shop)}, 7, "hi"},
		"paid twice":       {[]*wire.TxOut{wire.NewTxOut(7, shop), change, wire.NewTxOut(1<<50, shop)}, 7 + 1<<50, ""},
		"PUSHDATA1":        {[]*wire.TxOut{note("\x4c\x50" + long[:80])}, 0, long[:80]},
		"PUSHDATA2":        {[]*wire.TxOut{note("\x4d\x2c\x01" + long), change}, 0, long},
		"PUSHDATA4":        {[]*wire.TxOut{note("\x4e\x02\x00\x00\x00hi")}, 0, "hi"},
		"two notes":        {[]*wire.TxOut{note("\x01a"), note("\x01b")}, 0, ""},
		"two pushes":       {[]*wire.TxOut{note("\x01a\x01b")}, 0, ""},
		"a push cut short": {[]*wire.TxOut{note("\x4d\x01"), change}, 0, ""},
		"OP_1NEGATE":       {[]*wire.TxOut{note("\x4f\x02\x00\x00\x00\x00\x00\x00\x00hi")}, 0, ""},
		"no push":          {[]*wire.TxOut{note(""), change}, 0, ""},
	} {
		tx := &wire.MsgTx{Version: 2, TxIn: []*wire.TxIn{{}}, TxOut: c.outputs}
		got := must(harnessABI.UnpackFind(must(p.call(p.address,
			harnessABI.PackFind(serialize(tx.SerializeNoWitness), crypto.Keccak256Hash(shop))))))
		if got.Sats.Int64() != c.sats || string(got.Data) != c.data {
			t.Errorf("%s: %v sats and %q", name, got.Sats, got.Data)
		}
	}
}
