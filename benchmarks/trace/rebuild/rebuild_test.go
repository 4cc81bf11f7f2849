package rebuild_test

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/benchmarks/trace/rebuild"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/contracts/testenv"
)

const (
	wbtcFactory = "0xe5a5f138005e19a3e6d0fe68b039397eeef2322b"
	imBTC       = "0x3212b29e33587a00fb1c83346f5dbfa69a458923"
	hbtc        = "0x0316eb71485b0ab14103307bf65a021042c6d380"
	stranger    = "0x00000000000000000000000000000000000000aa"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// calldata encodes a call from its canonical signature, apart from the registry.
func calldata(signature string, values ...any) string {
	var arguments abi.Arguments
	for kind := range strings.SplitSeq(signature[strings.Index(signature, "(")+1:len(signature)-1], ",") {
		arguments = append(arguments, abi.Argument{Type: must(abi.NewType(kind, "", nil))})
	}
	return fmt.Sprintf("%#x%x", crypto.Keccak256([]byte(signature))[:4], must(arguments.Pack(values...)))
}

func wbtcMint(txid string) string {
	return calldata("addMintRequest(uint256,string,string)", big.NewInt(5), txid, "3Custodian")
}

// tbtcCalls returns the funding and the redemption proof of a transaction.
func tbtcCalls(tx *wire.MsgTx) (mint, burn string) {
	var buffer bytes.Buffer
	_ = tx.SerializeNoWitness(&buffer)
	raw, split := buffer.Bytes(), 4+wire.VarIntSerializeSize(uint64(len(tx.TxIn)))
	for _, in := range tx.TxIn {
		split += in.SerializeSize()
	}
	version, inputs, outputs, locktime := [4]byte(raw), raw[4:split], raw[split:len(raw)-4], [4]byte(raw[len(raw)-4:])
	return calldata("provideBTCFundingProof(bytes4,bytes,bytes,bytes4,uint8,bytes,uint256,bytes)",
			version, inputs, outputs, locktime, uint8(0), []byte{1}, big.NewInt(1), []byte{2}),
		calldata("provideRedemptionProof(bytes4,bytes,bytes,bytes4,bytes,uint256,bytes)",
			version, inputs, outputs, locktime, []byte{1}, big.NewInt(1), []byte{2})
}

func txid(n byte) string { return chainhash.HashH([]byte{n}).String() }

var noon = time.Date(2020, 5, 1, 12, 0, 0, 0, time.UTC)

type exportRow struct {
	to, input string
	minutes   int
	status    int
}

func (r exportRow) time() time.Time { return noon.Add(time.Duration(r.minutes) * time.Minute) }

func exportCSV(rows []exportRow) string {
	text := []byte("hash,to_address,input,block_timestamp,receipt_status\n")
	for _, r := range rows {
		text = fmt.Appendf(text, "0x01,%s,%s,%s,%d\n", r.to, r.input, r.time().Format("2006-01-02 15:04:05.000000 UTC"), r.status)
	}
	return string(text)
}

func exportJSON(rows []exportRow) (text string) {
	for _, r := range rows {
		to := ""
		if r.to != "" { // BigQuery leaves out nulls
			to = fmt.Sprintf(`"to_address":%q,`, r.to)
		}
		text += fmt.Sprintf(`{%s"input":%q,"block_timestamp":%d,"status":"%d"}`+"\n", to, r.input, r.time().Unix(), r.status)
	}
	return text
}

func collect(t *testing.T, export string, registries ...string) *rebuild.Calls {
	t.Helper()
	calls := rebuild.NewCalls(must(rebuild.LoadRegistry(registries...)))
	if err := calls.ReadExport("export", strings.NewReader(export)); err != nil {
		t.Fatal(err)
	}
	return calls
}

func tableOf(t *testing.T, text string) *rebuild.Bitcoin {
	t.Helper()
	var bitcoin rebuild.Bitcoin
	if err := bitcoin.ReadTransactions("table", strings.NewReader(text)); err != nil {
		t.Fatal(err)
	}
	return &bitcoin
}

func build(t *testing.T, calls *rebuild.Calls, bitcoin *rebuild.Bitcoin) (string, rebuild.Summary) {
	t.Helper()
	built, summary, err := calls.Build(t.Context(), bitcoin, 10, nil)
	if err != nil {
		t.Fatal(err)
	}
	var ops []string
	for _, op := range built.Ops {
		if op.Kind == trace.Commit {
			ops = append(ops, fmt.Sprint("W", op.Height))
		} else {
			ops = append(ops, fmt.Sprintf("%s-%s:%d@%d", op.Token, op.Kind, op.Height, op.Tip))
		}
	}
	return strings.Join(ops, " "), summary
}

func TestEveryTokenMergesAndEverySkippedRowIsCounted(t *testing.T) {
	tx := wire.NewMsgTx(2)
	tx.AddTxIn(wire.NewTxIn(&wire.OutPoint{Index: 1}, []byte{7}, nil))
	tx.AddTxOut(wire.NewTxOut(9, []byte{0x51}))
	tbtcMint, tbtcBurn := tbtcCalls(tx)
	// The selectors in tBTC's published binding.
	if !strings.HasPrefix(tbtcMint, "0xd9f74b0e") || !strings.HasPrefix(tbtcBurn, "0xd459c416") {
		t.Fatal("the test does not encode tBTC's calls")
	}
	hbtcMint := calldata("mint(address,uint256,string,bytes32)", common.Address{}, big.NewInt(1), "txid: "+txid(4), [32]byte{})
	rows := []exportRow{
		{wbtcFactory, calldata("confirmBurnRequest(bytes32,string)", [32]byte{}, "0x"+strings.ToUpper(txid(2))), 255, 1},
		{wbtcFactory, wbtcMint(txid(1)), 65, 1},
		{stranger, tbtcMint, 95, 1},
		{stranger, tbtcBurn, 105, 1},
		{imBTC, calldata("mint(address,uint256,bytes,bytes)",
			common.Address{}, big.NewInt(1), []byte{}, must(hex.DecodeString(txid(3)))), 115, 1},
		{hbtc, hbtcMint, 175, 1},
		{hbtc, hbtcMint, 165, 1},
		{hbtc, calldata("burn(address,uint256,string,string,bytes32)", common.Address{}, big.NewInt(1), "1Out", txid(4), [32]byte{}), 185, 1},
		{stranger, wbtcMint(txid(1)), 1, 1},
		{"", "0x6080", 1, 1},
		{wbtcFactory, wbtcMint(txid(2)), 1, 0},
		{wbtcFactory, wbtcMint(txid(2))[:100], 1, 1},
		{wbtcFactory, wbtcMint("pending"), 1, 1},
		{wbtcFactory, wbtcMint(txid(9)), 1, 1},
	}
	table := fmt.Sprintf("txid,height,time\n%s,100,%d\n%s,118,\n%s,103,\n%s,109,\n%s,102,\n",
		txid(1), noon.Unix(), txid(2), txid(3), txid(4), tx.TxHash())
	const want = "W100 WBTC-mint:100@106 tBTC-mint:102@109 W110 tBTC-burn:102@110 imBTC-mint:103@111 " +
		"HBTC-mint:109@116 HBTC-burn:109@118 W120 W125 WBTC-burn:118@125"
	wantSummary := rebuild.Summary{Rows: 14, Reads: 7, Skipped: map[rebuild.Reason]int{
		rebuild.NotRegistered: 2, rebuild.Failed: 1, rebuild.Undecodable: 1, rebuild.NoTxID: 1, rebuild.Repeated: 1, rebuild.NoBlock: 1,
	}}
	for name, export := range map[string]string{
		"CSV":        exportCSV(rows),
		"Excel":      "\uFEFF" + strings.NewReplacer(",", ";", "\n", "\r\n").Replace(strings.ToUpper(exportCSV(rows))),
		"JSON Lines": exportJSON(rows),
	} {
		got, summary := build(t, collect(t, export), tableOf(t, table))
		if got != want || !reflect.DeepEqual(summary, wantSummary) {
			t.Errorf("%s:\n got %s\nwant %s\n%v", name, got, want, summary)
		}
	}
}

func TestRealTransactionsGiveTheirIDsThroughTBTCCalls(t *testing.T) {
	var block wire.MsgBlock
	if err := block.Deserialize(bytes.NewReader(must(os.ReadFile(testenv.Data(t, "blocks/mainnet-481829.blk"))))); err != nil {
		t.Fatal(err)
	}
	var rows []exportRow
	table := "hash,block_number\n"
	for _, tx := range block.Transactions {
		mint, _ := tbtcCalls(tx)
		rows = append(rows, exportRow{stranger, mint, 0, 1})
		table += fmt.Sprintf("%s,481829\n", tx.TxHash())
	}
	_, summary := build(t, collect(t, exportCSV(rows)), tableOf(t, table))
	if summary.Reads != len(block.Transactions) {
		t.Errorf("of %d transactions: %v", len(block.Transactions), summary)
	}
}

func TestSparseBlockTimesAreInterpolated(t *testing.T) {
	calls := collect(t, exportCSV([]exportRow{{wbtcFactory, wbtcMint(txid(1)), 52, 1}}))
	bitcoin := tableOf(t, "txid,height\n"+txid(1)+",101\n")
	got, summary := build(t, calls, bitcoin)
	if got != "W101 W106 WBTC-mint:101@106" || summary.Untimed != 1 {
		t.Errorf("without times: %s, %v", got, summary)
	}
	times := "height,time\n120,2020-05-01T13:40:00Z\n100,2020-05-01T12:00:00Z\n"
	if err := bitcoin.ReadBlockTimes("times", strings.NewReader(times)); err != nil {
		t.Fatal(err)
	}
	got, summary = build(t, calls, bitcoin)
	if got != "W101 W110 WBTC-mint:101@110" || summary.Untimed != 0 {
		t.Errorf("at five minutes a block: %s, %v", got, summary)
	}
}

func TestANodeGivesHeightsAndTimes(t *testing.T) {
	node := must(regtest.NewNode())
	defer node.Close()
	payment := must(node.Pay(wire.NewTxOut(50_000, slices.Concat([]byte{0, 20}, make([]byte, 20)))))
	must(node.Mine(8))
	height := must(node.TxHeight(t.Context(), payment))
	tip := must(node.Headers(t.Context(), height+7, 1))[0]
	export := fmt.Sprintf("to_address,input,block_timestamp\n%s,%s,%d\n", wbtcFactory, wbtcMint(payment.String()), tip.Time())
	got, _ := build(t, collect(t, export), &rebuild.Bitcoin{Node: node})
	want := fmt.Sprintf("W%d W%d WBTC-mint:%[1]d@%[2]d", height, height+7)
	if got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func writeRegistry(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "mine.toml")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

const ownToken = "\uFEFF[[call]]\r\ntoken = 'xBTC'\r\noperation = 'Burn'\r\nsignature = 'settle(uint id, " +
	"bytes32 payout)'\r\ntxid = ['payout']\r\n"

func TestUsersExtendTheRegistry(t *testing.T) {
	path := writeRegistry(t, ownToken)
	internalOrder := *must(chainhash.NewHashFromStr(txid(1)))
	input := calldata("settle(uint256,bytes32)", big.NewInt(1), [32]byte(internalOrder))
	calls := collect(t, exportCSV([]exportRow{{stranger, input, 0, 1}}), path)
	got, _ := build(t, calls, tableOf(t, "txid,height\n"+txid(1)+",7"))
	if got != "W7 W12 xBTC-burn:7@12" {
		t.Errorf("got %s", got)
	}
	query := must(rebuild.LoadRegistry(path)).SQL(must(rebuild.ParsePeriod("2020-01-01", "2020-02-01")))
	for _, want := range []string{input[:10], "'0xd9f74b0e'", "IN ('" + wbtcFactory + "')", "< '2020-02-01 00:00:00'"} {
		if !strings.Contains(query, want) {
			t.Errorf("the query lacks %s:\n%s", want, query)
		}
	}
	query = must(calls.BitcoinSQL())
	if !strings.Contains(query, "'"+txid(1)+"'") {
		t.Errorf("the query lacks the txid:\n%s", query)
	}
}

func TestBadRegistriesAreExplained(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{"'Burn'", "'swap'", "write mint or burn"},
		{"['payout']", "['payment']", `no argument named "payment"`},
		{"['payout']", "['id']", "only strings and bytes"},
		{"uint id", "number id", `unknown type "number"`},
		{"uint id", "BitcoinTx.Info calldata tx", "write a struct as its fields"},
		{"uint id", "(uint a, uint b id", "a parenthesis without its pair"},
		{"uint id", "(uint a, ) id", "a stray comma"},
		{"uint id", "(uint[99999999999999] a) id", "arrays that are too large"},
		{"uint id", "uint indexed id", "only an event has indexed arguments"},
		{"bytes32 payout", "(bytes32 a, uint b) payout", "the argument b is a uint256"},
		{"bytes32 payout", "(bytes32 a)[] payout", "only strings and bytes"},
		{"txid =", "txids =", "unknown key call.txids"},
		{"txid =", "addresses = ['0x12']\ntxid =", `"0x12" is not an address`},
		{"[[call]]", "version = 2\n[[call]]", "version 2"},
		{"'xBTC'", "xBTC", "line 2"},
	} {
		_, err := rebuild.LoadRegistry(writeRegistry(t, strings.Replace(ownToken, c.old, c.new, 1)))
		if err == nil || !strings.Contains(err.Error(), "mine.toml") || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %s", c.new, err, c.want)
		}
	}
}

func TestMalformedRowsAreNamed(t *testing.T) {
	calls := rebuild.NewCalls(must(rebuild.LoadRegistry()))
	for export, want := range map[string]string{
		"hash,input\n0x1,0x":                     "f:1: no header row names the columns to_address",
		"to_address,input\n0x12,0x":              `f:2: to_address: "0x12" is not an address`,
		"to_address,input\n" + stranger + ",0x1": `f:2: input: "0x1" is not whole bytes of hex`,
		"to_address,input,block_timestamp\n\n" + wbtcFactory + "," + wbtcMint("") + ",soon": `f:3: block_timestamp: "soon" is not a time`,
	} {
		if err := calls.ReadExport("f", strings.NewReader(export)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	for table, want := range map[string]string{
		"txid,height\nabc,1": `f:2: txid: "abc" is not 64 hex digits`,
		"txid,height\n" + txid(1) + ",1\n" + txid(1) + ",2": "f:3: the transaction is at height 2 here and at 1",
	} {
		if err := new(rebuild.Bitcoin).ReadTransactions("f", strings.NewReader(table)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAnIndexedStringCannotNameATransaction(t *testing.T) {
	text := strings.NewReplacer("[[call]]", "[[event]]", "bytes32 payout", "string indexed payout").Replace(ownToken)
	if _, err := rebuild.LoadRegistry(writeRegistry(t, text)); err == nil || !strings.Contains(err.Error(), "event 1") {
		t.Error(err)
	}
}

func TestManyTxidsTakeSeveralQueriesOfUnderAMegabyte(t *testing.T) {
	const count = 16_000
	table := []byte("token,operation,txid\n")
	for i := range count {
		table = fmt.Appendf(table, "xBTC,mint,%064x\n", i)
	}
	queries := must(collect(t, string(table)).BitcoinQueries())
	found := 0
	for _, query := range queries {
		found += strings.Count(query, "'") / 2
		if len(query) >= 1_000_000 || strings.Count(query, "SELECT") != 1 || !strings.HasSuffix(query, ");\n") {
			t.Errorf("a query has %d bytes, and starts %.200s", len(query), query)
		}
	}
	if len(queries) != 2 || found != count {
		t.Errorf("%d queries have %d txids", len(queries), found)
	}
}

func FuzzSignature(f *testing.F) {
	f.Add("f((bytes4 a, (uint[2] b, string c)[] d) calldata payout, uint id)")
	f.Add("settle(uint id, bytes32 payout)")
	f.Fuzz(func(t *testing.T, signature string) {
		registry, err := rebuild.LoadRegistry(writeRegistry(t, strings.Replace(ownToken, "settle(uint id, bytes32 payout)", signature, 1)))
		if err == nil && !strings.Contains(registry.SQL(rebuild.Period{}), "xBTC") {
			t.Error("the entry was accepted and lost")
		}
	})
}

func FuzzExport(f *testing.F) {
	f.Add(`{"result":[{"action":{"to":"` + wbtcFactory + `","input":"0x00"},"traceAddress":[0]}],"next_offset":1}`)
	f.Add("address,topics,data\n" + wbtcFactory + "," + topicOf(mintConfirmed) + ",0x")
	f.Add("token,operation,txid\nx,mint," + txid(1))
	registry := must(rebuild.LoadRegistry())
	f.Fuzz(func(t *testing.T, export string) {
		if err := rebuild.NewCalls(registry).ReadExport("f", strings.NewReader(export)); err != nil && !strings.HasPrefix(err.Error(), "f:") {
			t.Errorf("the error does not name its file: %v", err)
		}
	})
}

func FuzzCalldata(f *testing.F) {
	registry := must(rebuild.LoadRegistry())
	f.Add(common.FromHex(wbtcMint(txid(1))))
	mint, _ := tbtcCalls(wire.NewMsgTx(1))
	f.Add(common.FromHex(mint))
	f.Fuzz(func(t *testing.T, input []byte) {
		export := fmt.Sprintf("to_address,input\n%s,0x%x\n", wbtcFactory, input)
		if err := rebuild.NewCalls(registry).ReadExport("f", strings.NewReader(export)); err != nil {
			t.Errorf("anyone can send any calldata, so it must be skipped, not refused: %v", err)
		}
	})
}
