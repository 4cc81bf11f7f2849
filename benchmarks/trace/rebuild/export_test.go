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
			`],"metadata":{"column_names":["to","input"]}},"next_offset":3}`,
		"rows with a list of their own": threeMints(object, "\n", `"result":[{}],"status":1`, `"result":[{}],"status":0`),
	} {
		got, summary := build(t, collect(t, export), tableOf(t, threeBlocks))
		if !strings.Contains(got, "mint:100@") || !strings.Contains(got, "mint:102@") ||
			summary.Rows != 3 || summary.Reads != 2 || summary.Skipped[rebuild.Failed] != 1 || summary.Unchecked != 0 {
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
		if got, _ := build(t, calls, tableOf(t, table)); !strings.Contains(got, "mint:100@") {
			t.Error(got)
		}
	}
}
