package rebuild_test

import (
	"encoding/json"
	"fmt"
	"math/big"
	"os"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/benchmarks/trace/rebuild"
	"github.com/grubrelay/grubrelay/contracts/testenv"
)

const (
	tbtcSystem = "0xe20a5c79b39bc8c363f0f49adcfa82c2a01ab64a"
	tbtcBridge = "0x5e4861a80b55f035d899f66772117f00fa0e8e7b"
	vBTC       = "0xe1406825186d63980fd6e2ec61888f7b91c4bae4"

	mintConfirmed = "MintConfirmed(uint256,address,uint256,string,string,uint256,bytes32)"
)

var (
	one  = big.NewInt(1)
	word = common.Hash{31: 1}.Hex()
)

func topicOf(signature string) string { return crypto.Keccak256Hash([]byte(signature)).Hex() }

// internalOrder is how a contract that has hashed a transaction logs its id.
func internalOrder(txid string) common.Hash {
	return common.Hash(*must(chainhash.NewHashFromStr(txid)))
}

// logRow is a log, encoded from its canonical signature and apart from the registry.
type logRow struct {
	address string
	topics  []string
	data    string
}

func logOf(address, signature string, indexed []string, types string, values ...any) logRow {
	const selector = len("0x12345678")
	return logRow{address, append([]string{topicOf(signature)}, indexed...), "0x" + calldata("f("+types+")", values...)[selector:]}
}

func wbtcLog(signature, txid string) logRow {
	return logOf(wbtcFactory, signature, []string{word, word}, "uint256,string,string,uint256,bytes32",
		one, "3Custodian", txid, one, [32]byte{})
}

func redemptionsCompleted(txid string) logRow {
	return logOf(tbtcBridge, "RedemptionsCompleted(bytes20,bytes32)", []string{word}, "bytes32", internalOrder(txid))
}

// everyEvent has one log for each of the registry's events, and then one from a stranger. The nth names txid(n).
func everyEvent() []logRow {
	impostor := wbtcLog(mintConfirmed, txid(10))
	impostor.address = stranger
	return []logRow{
		wbtcLog(mintConfirmed, txid(0)),
		wbtcLog("BurnConfirmed(uint256,address,uint256,string,string,uint256,bytes32)", txid(1)),
		logOf(tbtcSystem, "Funded(address,bytes32,uint256)", []string{word, internalOrder(txid(2)).Hex()}, "uint256", one),
		logOf(tbtcSystem, "Redeemed(address,bytes32,uint256)", []string{word, internalOrder(txid(3)).Hex()}, "uint256", one),
		logOf(tbtcBridge, "DepositRevealed(bytes32,uint32,address,uint64,bytes8,bytes20,bytes20,bytes4,address)", []string{word, word},
			"bytes32,uint32,uint64,bytes8,bytes20,bytes4,address",
			internalOrder(txid(4)), uint32(0), uint64(9), [8]byte{}, [20]byte{}, [4]byte{}, common.Address{}),
		redemptionsCompleted(txid(5)),
		logOf(vBTC, "Crossing(bytes32,address,uint256,uint32)", []string{internalOrder(txid(6)).Hex(), word}, "uint256,uint32", one, uint32(0)),
		logOf(imBTC, "Minted(address,address,uint256,bytes,bytes)", []string{word, word}, "uint256,bytes,bytes", one, []byte(txid(7)), []byte{}),
		logOf(hbtc, "Minted(address,uint256,string)", []string{word}, "uint256,string", one, txid(8)),
		logOf(hbtc, "Burned(address,uint256,string,string)", []string{word}, "uint256,string,string", one, txid(9), "1Out"),
		impostor,
	}
}

// blocksOf puts txid(n) in block 100+n, of which the first was mined at noon.
func blocksOf(count byte) string {
	table := fmt.Sprintf("txid,height,time\n%s,100,%d\n", txid(0), noon.Unix())
	for n := byte(1); n < count; n++ {
		table += fmt.Sprintf("%s,%d,\n", txid(n), 100+n)
	}
	return table
}

func TestEveryEventIsReadFromEveryToolsLogs(t *testing.T) {
	const want = "W100 W110 W120 WBTC-mint:100@120 WBTC-burn:101@120 tBTC-mint:102@120 tBTC-burn:103@120 tBTC v2-mint:104@120 " +
		"tBTC v2-burn:105@120 vBTC-mint:106@120 imBTC-mint:107@120 HBTC-mint:108@120 HBTC-burn:109@120"
	seconds := noon.Unix() + 20*600
	export := func(start, format, separator, end string) string {
		var rows []string
		for _, log := range everyEvent() {
			rows = append(rows, strings.NewReplacer(
				"ADDRESS", log.address, "DATA", log.data,
				"LIST", string(must(json.Marshal(log.topics))), "JOINED", strings.Join(log.topics, ","),
				"PYTHON", "['"+strings.Join(log.topics, "', '")+"']", "COLUMNS", strings.Join(log.topics, ",")+strings.Repeat(",", 4-len(log.topics)),
				"HEXTIME", fmt.Sprintf("%#x", seconds), "SECONDS", fmt.Sprint(seconds),
			).Replace(format))
		}
		return start + strings.Join(rows, separator) + end
	}
	for name, text := range map[string]string{
		"eth_getLogs": export(`{"jsonrpc":"2.0","id":1,"result":[`,
			`{"address":"ADDRESS","topics":LIST,"data":"DATA","blockNumber":"0x10","blockTimestamp":"HEXTIME","removed":false}`, ",", "]}"),
		"Etherscan": export(`{"status":"1","message":"OK","result":[`,
			`{"address":"ADDRESS","topics":LIST,"data":"DATA","blockNumber":"0x10","timeStamp":"HEXTIME","logIndex":"0x"}`, ",", "]}"),
		"BigQuery as JSON": export("", `{"address":"ADDRESS","topics":LIST,"data":"DATA","block_timestamp":"2020-05-01 15:20:00 UTC"}`, "\n", ""),
		"ethereum-etl":     export("address,data,topics,block_timestamp\n", `ADDRESS,DATA,"JOINED",SECONDS`, "\n", ""),
		"pandas":           export("Address;Data;Topics;Timestamp\r\n", `ADDRESS;DATA;PYTHON;SECONDS`, "\r\n", ""),
		"Dune": export("block_time,contract_address,topic0,topic1,topic2,topic3,data\n",
			`2020-05-01 15:20:00.000 UTC,ADDRESS,COLUMNS,DATA`, "\n", ""),
	} {
		got, summary := build(t, collect(t, text), tableOf(t, blocksOf(11)))
		if got != want || summary.Rows != 11 || summary.Skipped[rebuild.NotRegistered] != 1 || summary.Untimed+summary.Unchecked != 0 {
			t.Errorf("%s:\n got %s\nwant %s\n%v", name, got, want, summary)
		}
	}
	query := must(rebuild.LoadRegistry()).EventSQL(must(rebuild.ParsePeriod("2020-01-01", "2021-01-01")))
	for _, log := range everyEvent()[:10] {
		if !strings.Contains(query, fmt.Sprintf("= '%s' AND address IN ('%s'", log.topics[0], log.address)) {
			t.Errorf("the query lacks %s:\n%s", log.topics[0], query)
		}
	}
}

func (l logRow) json(more string) string {
	return fmt.Sprintf(`{"address":%q,"topics":%s,"data":%q%s}`+"\n", l.address, must(json.Marshal(l.topics)), l.data, more)
}

func TestAMintCountsOnceThoughItsEventItsCallAndATableTellOfIt(t *testing.T) {
	other := wbtcLog(mintConfirmed, txid(2))
	other.topics = other.topics[:2]
	calls := collect(t, wbtcLog(mintConfirmed, txid(0)).json("")+wbtcLog(mintConfirmed, txid(3)).json(`,"removed":true`)+other.json(""))
	// The table has one payout for two burns, and is given twice.
	table := fmt.Sprintf("Token;Operation;TxID;Time\nWBTC;mint;%s;\nWBTC;Redeem;%s;\nWBTC;burn;%[2]s;\nWBTC;mint;;\n", txid(0), txid(1))
	for _, export := range []string{exportCSV([]exportRow{{wbtcFactory, wbtcMint(txid(0)), 0, 1}}), table, table} {
		if err := calls.ReadExport("export", strings.NewReader(export)); err != nil {
			t.Fatal(err)
		}
	}
	got, summary := build(t, calls, tableOf(t, blocksOf(4)))
	want := "12 rows gave 3 reads; 1 skipped: a reorg removed the log; 5 skipped: repeats another call; 1 skipped: " +
		"the arguments do not decode; " +
		"2 skipped: the call names no Bitcoin transaction"
	if !strings.HasPrefix(summary.String(), want) || strings.Count(got, "WBTC-burn:101") != 2 {
		t.Errorf("%s: %v", got, summary)
	}
}

func TestAPlainTableGivesTimesAndNamesItsBadRows(t *testing.T) {
	const header = "token,operation,txid,time\n"
	calls := collect(t, header+"xBTC,mint,"+txid(0)+",2020-05-01 13:25")
	got, _ := build(t, calls, tableOf(t, blocksOf(1)))
	if got != "W100 W108 xBTC-mint:100@108" {
		t.Error(got)
	}
	for row, want := range map[string]string{
		"xBTC,swap," + txid(0) + ",": `f:2: operation: "swap" is not mint, burn or read`,
		"xBTC,mint,5a5a,":            `f:2: txid: "5a5a" is not 64 hex digits`,
	} {
		if err := calls.ReadExport("f", strings.NewReader(header+row)); err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

// structCall encodes a call whose first argument is a Bitcoin transaction as tBTC v2 takes it. What follows it is empty.
func structCall(signature string, rest []any, restTypes ...abi.ArgumentMarshaling) string {
	field := func(name, kind string) abi.ArgumentMarshaling { return abi.ArgumentMarshaling{Name: name, Type: kind} }
	info := abi.ArgumentMarshaling{Type: "tuple", Components: []abi.ArgumentMarshaling{
		field("version", "bytes4"), field("inputs", "bytes"), field("outputs", "bytes"), field("locktime", "bytes4"),
	}}
	var arguments abi.Arguments
	for _, argument := range append([]abi.ArgumentMarshaling{info}, restTypes...) {
		arguments = append(arguments, abi.Argument{Type: must(abi.NewType(argument.Type, "", argument.Components))})
	}
	tx := struct {
		Version         [4]byte
		Inputs, Outputs []byte
		Locktime        [4]byte
	}{[4]byte{2}, []byte{0}, []byte{0}, [4]byte{}}
	return fmt.Sprintf("%#x%x", crypto.Keccak256([]byte(signature))[:4], must(arguments.Pack(append([]any{tx}, rest...)...)))
}

func TestCallsThatTakeStructsAreRead(t *testing.T) {
	const info, reveal, utxo = "(bytes4,bytes,bytes,bytes4)", "(uint32,bytes8,bytes20,bytes20,bytes4,address)", "(bytes32,uint32,uint64)"
	// Zeros decode as anything: as a struct of numbers, and as one of empty bytes.
	zeros, asWords := []any{[32][32]byte{}}, abi.ArgumentMarshaling{Type: "bytes32[32]"}
	proofFirst := []any{make([][32]byte, 0), [32][32]byte{}}
	proofTypes := []abi.ArgumentMarshaling{{Type: "bytes32[]"}, asWords}
	padding := strings.Repeat("00", 5*32)
	rows := []exportRow{
		{tbtcBridge, structCall("revealDeposit("+info+","+reveal+")", zeros, asWords), 0, 1},
		{tbtcBridge, structCall("revealDepositWithExtraData("+info+","+reveal+",bytes32)", zeros, asWords), 0, 1},
		{
			tbtcBridge, structCall("submitRedemptionProof("+info+",(bytes,uint256,bytes),"+utxo+",bytes20)", proofFirst, proofTypes...) + padding,
			0, 1,
		},
		{tbtcBridge, structCall("submitRedemptionProof("+info+",(bytes,uint256,bytes,bytes32,bytes),"+utxo+",bytes20)",
			proofFirst, proofTypes...) + padding, 0, 1},
		{vBTC, calldata("proofOpReturnAndMint(bytes,bytes,bytes4,bytes4,uint256,uint32,bytes,bytes)",
			[]byte{1}, []byte{1}, [4]byte{2}, [4]byte{}, one, uint32(0), []byte{0}, []byte{0}), 0, 1},
		{stranger, structCall("prove("+info+")", nil), 0, 1},
	}
	own := writeRegistry(t, "[[call]]\ntoken = 'xBTC'\noperation = 'mint'\ntransaction = ['tx.version', 'tx.in', 'tx.out', 'tx.lock']\n"+
		"signature = 'prove(tuple(bytes4 version, bytes in, bytes out, bytes4 lock) calldata tx)'")
	got, summary := build(t, collect(t, exportCSV(rows), own), tableOf(t, fmt.Sprintf("txid,height\n%s,7", wire.NewMsgTx(2).TxHash())))
	want := "W7 W12 tBTC v2-mint:7@12 tBTC v2-mint:7@12 tBTC v2-burn:7@12 tBTC v2-burn:7@12 vBTC-mint:7@12 xBTC-mint:7@12"
	if got != want {
		t.Errorf("got %s: %v", got, summary)
	}
}

func TestTwoRealProofsOfTBTCLandWhereThePapersTraceHasThem(t *testing.T) {
	calls := collect(t, string(must(os.ReadFile(testenv.Data(t, "calls/tbtc-v1.csv")))))
	got, summary := build(t, calls, tableOf(t, string(must(os.ReadFile(testenv.Data(t, "calls/tbtc-v1-txids.csv"))))))
	if summary.Reads != 2 || !strings.Contains(got, "tBTC-mint:630512@") || !strings.Contains(got, "tBTC-burn:630565@") {
		t.Errorf("%s: %v", got, summary)
	}
}
