package rebuild_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/benchmarks/trace/rebuild"
)

// threeMints fills in a row for each of three mints, of which the second reverts.
func threeMints(row, separator, success, failure string) string {
	var rows []string
	for i, outcome := range []string{success, failure, success} {
		rows = append(rows, strings.NewReplacer("TO", wbtcFactory[2:], "INPUT", wbtcMint(txid(byte(i)))[2:], "OUTCOME", outcome).Replace(row))
	}
	return strings.Join(rows, separator)
}

var threeBlocks = fmt.Sprintf("txid,height\n%s,100\n%s,101\n%s,102\n", txid(0), txid(1), txid(2))

func TestARevertedCallIsNoMintInAnyToolsExport(t *testing.T) {
	const row, object = "0xTO,0xINPUT,OUTCOME", `{"to":"0xTO","input":"0xINPUT",OUTCOME}`
	const (
		action = `{"action":{"callType":"call","to":"0xTO","input":"0xINPUT"},OUTCOME}`
		inner  = `{"action":{"to":"0xTO","input":"0xINPUT"},"result":{"gasUsed":"0x1"},"traceAddress":[0]}`
		frame  = `{"type":"CALL","to":"` + stranger + `","input":"0x",OUTCOME,"calls":[{"type":"CALL","to":"0xTO","input":"0xINPUT"}]}`
	)
	etherscan := threeMints(object, ",\n", `"isError":"0","txreceipt_status":"1"`, `"isError":"1","txreceipt_status":"0"`)
	for name, export := range map[string]string{
		"BigQuery transactions":  "to_address,input,receipt_status\n" + threeMints(row, "\n", "1", "0"),
		"ethereum-etl traces":    "to_address,input,error,status\n" + threeMints(row, "\n", ",1", ",0"),
		"an error and no status": "to_address,input,error,status\n" + threeMints(row, "\n", ",1", "Reverted,"),
		"Etherscan as CSV":       "to,input,isError,txreceipt_status\n" + threeMints(row, "\n", "0,1", "1,0"),
		"Etherscan, no receipts": "to,input,isError,txreceipt_status\n" + threeMints(row, "\n", "0,", "1,"),
		"Etherscan's reply":      `{"status":"1","message":"OK","result":[` + etherscan + `]}`,
		"Etherscan's pages": `{"status":"0","message":"No transactions found","result":[]}` + "\n" +
			threeMints(`{"result": [`+object+`], "status":"1"}`, "\n", `"isError":"0"`, `"isError":"1"`),
		"Dune transactions":               "to,data,success\n" + threeMints(row, "\n", "true", "false"),
		"Dune traces":                     "to,input,success,tx_success,error\n" + threeMints(row, "\n", "True,True,<nil>", "True,False,<nil>"),
		"Dune traces of a wallet's calls": "to,input,tx_success,tx_to\n" + threeMints(row+",0x"+strings.Repeat("cd", 20), "\n", "true", "false"),
		"transfers joined to their calls": "tx_to,tx_input,status,to\n" + threeMints(row+",0x"+strings.Repeat("cd", 20), "\n", "1", "0"),
		"PostgreSQL's hex":                "to,data,success\n" + threeMints(`\xTO,\xINPUT,OUTCOME`, "\n", "true", "false"),
		"Dune's reply": `{"state":"QUERY_STATE_COMPLETED","result":{"rows":[` + threeMints(object, ",", `"success":true`, `"success":false`) +
			`],"metadata":{"column_names":["to","input"]}}}`,
		"a node's flat traces": threeMints(action, "\n", `"result":{"gasUsed":"0x1"},"error":null`, `"error":"Reverted"`),
		"its reply, where a wallet reverts": `{"jsonrpc":"2.0","id":1,"result":[` +
			threeMints(`{"action":{"to":"`+stranger+`","input":"0x"},"traceAddress":[],OUTCOME},`+inner,
				",", `"error":null`, `"error":"Reverted"`) + `]}`,
		"its replayed transactions": threeMints(`{"output":"0x","trace":[`+action+`]}`, "\n", `"traceAddress":[]`, `"error":"Out of gas"`),
		"geth's frames":             threeMints(frame, "\n", `"value":"0x0"`, `"error":"execution reverted"`),
		"geth's block": `{"result":[` + threeMints(`{"txHash":"0x01","result":`+frame+`}`,
			",", `"value":"0x0"`, `"error":"out of gas"`) + `]}`,
		"geth's transactions":           threeMints(`{"jsonrpc":"2.0","result":`+frame+`}`, "\n", `"value":"0x0"`, `"error":"out of gas"`),
		"rows with a list of their own": threeMints(object, "\n", `"result":[{}],"status":1`, `"result":[{}],"status":0`),
	} {
		got, summary := build(t, collect(t, export), tableOf(t, threeBlocks))
		if !strings.Contains(got, "mint:100@") || !strings.Contains(got, "mint:102@") ||
			summary.Rows-summary.Skipped[rebuild.NotRegistered] != 3 || summary.Reads != 2 ||
			summary.Skipped[rebuild.Failed] != 1 || summary.Unchecked != 0 || summary.Cut != nil {
			t.Errorf("%s: %s (%v)", name, got, summary)
		}
	}
}

func TestAFileWithoutOutcomesIsNamed(t *testing.T) {
	_, summary := build(t, collect(t, "to_address,input\n"+threeMints("0xTO,0xINPUT", "\n", "", "")), tableOf(t, threeBlocks))
	if summary.Reads != 3 || !strings.Contains(summary.String(), "3 calls in export do not tell whether they succeeded") {
		t.Error(summary)
	}
}

func TestAnInnerTraceWithoutItsCallersMayHaveBeenUndone(t *testing.T) {
	const row = `{"action":{"to":"0xTO","input":"0xINPUT"},"traceAddress":[2,0],"transactionHash":"0x01"}`
	_, summary := build(t, collect(t, threeMints(row, "\n", "", "")), tableOf(t, threeBlocks))
	if summary.Reads != 3 || summary.Unchecked != 3 {
		t.Error(summary)
	}
}

func TestAReplyThatIsCutIsNamedUntilItsRestIsThere(t *testing.T) {
	rows := func(to string, firstBlock, count int) string {
		list := make([]string, count)
		for i := range list {
			list[i] = fmt.Sprintf(`{"blockNumber":"%d","to":%q,"input":%q,"isError":"0"}`, firstBlock+i, to, wbtcMint(txid(0)))
		}
		return strings.Join(list, ",")
	}
	etherscan := func(rows string) string { return `{"status":"1","message":"OK","result":[` + rows + "]}\n" }
	dune := func(next string) string {
		return `{"execution_id":"01H","result":{"rows":[` + rows(wbtcFactory, 1, 2) + `],"metadata":{"total_row_count":6}}` + next + "}\n"
	}
	full := etherscan(rows(wbtcFactory, 1, 100))
	for name, c := range map[string]struct {
		files []string
		want  string
	}{
		"a full page":            {[]string{full}, "file 1 looks cut at a page size of 100 rows: ask Etherscan for the rest from block 100"},
		"with another token's":   {[]string{full, etherscan(rows(hbtc, 200, 3))}, "file 1 looks cut"},
		"with a full next page":  {[]string{full, etherscan(rows(wbtcFactory, 100, 100))}, "file 2 looks cut"},
		"with its rest":          {[]string{etherscan(rows(wbtcFactory, 100, 3)), full}, ""},
		"with an empty page":     {[]string{full + etherscan("")}, ""},
		"Dune's first page":      {[]string{dune(`,"next_offset":2`)}, "file 1 is cut: Dune has more pages"},
		"Dune without a middle":  {[]string{dune(`,"next_offset":2`) + dune("")}, "file 1 is cut"},
		"all of Dune's pages":    {[]string{dune(`,"next_offset":2`), dune(`,"next_offset":4`) + dune("")}, ""},
		"a node's hundred calls": {[]string{`{"jsonrpc":"2.0","result":[` + rows(wbtcFactory, 1, 100) + "]}"}, ""},
	} {
		calls := rebuild.NewCalls(must(rebuild.LoadRegistry()))
		for i, file := range c.files {
			if err := calls.ReadExport(fmt.Sprint("file ", i+1), strings.NewReader(file)); err != nil {
				t.Fatal(err)
			}
		}
		_, summary := build(t, calls, tableOf(t, threeBlocks))
		if len(summary.Cut) != min(len(c.want), 1) || !strings.Contains(summary.String(), c.want) {
			t.Errorf("%s: got %v, want %q", name, summary, c.want)
		}
	}
	blocks := fmt.Sprintf(`{"next_offset":1,"execution_id":"01H","result":{"rows":[{"txid":%q,"height":100}]}}`, txid(0))
	_, summary := build(t, collect(t, etherscan(rows(wbtcFactory, 1, 1))), tableOf(t, blocks))
	if len(summary.Cut) != 1 {
		t.Errorf("with a cut table of Bitcoin's blocks: %v", summary)
	}
}

func TestExportsThatHoldNoCallsAreRefused(t *testing.T) {
	for export, want := range map[string]string{
		`{"status":"0","message":"NOTOK","result":"Max rate limit reached"}`: `replied "Max rate limit reached"`,
		`{"execution_id":"1","state":"QUERY_STATE_PENDING"}`:                 `replied "QUERY_STATE_PENDING"`,
		`{"status":"1","result":[{"to":"","input":"0x"},`:                    "the reply is cut short",
		`{"status":"1","result":[{"to":"","input":"0x"}]`:                    "cut short",
		`{"status":"1","result":[{"to":"","input":"deprecated"}]}`:           "its API's txlist",
		`{"items":[{"to":"","input":"0x"}]}`:                                 "no row has an input",
		"Txhash,Blockno,To,Status,Method\n0x1,1,,,Mint\n":                    "its API's txlist",
	} {
		err := rebuild.NewCalls(must(rebuild.LoadRegistry())).ReadExport("export", strings.NewReader(export))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %s", export, err, want)
		}
	}
}

func TestATransactionsRowMayBeLarge(t *testing.T) {
	calls := collect(t, exportCSV([]exportRow{{wbtcFactory, wbtcMint(txid(0)), 0, 1}}))
	outputs := strings.Repeat(`{"addresses":["x"]},`, 100_000) + "{}"
	for _, table := range []string{
		fmt.Sprintf(`{"hash":%q,"outputs":[%s],"block_number":100}`, txid(0), outputs),
		fmt.Sprintf("hash,outputs,block_number\n%s,\"%s\",100\n", txid(0), strings.ReplaceAll(outputs, `"`, `""`)),
	} {
		got, _ := build(t, calls, tableOf(t, table))
		if !strings.Contains(got, "mint:100@") {
			t.Error(got)
		}
	}
}
