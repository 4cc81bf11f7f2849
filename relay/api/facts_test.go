package api_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest/realdata"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/api"
)

func TestAProofTellsItsFactsAndItsWitness(t *testing.T) {
	node, box, url, txid := servePayment(t, 0)
	client := must(api.NewClient(url))
	proof := must(client.ProveTx(t.Context(), txid, 0))
	block := must(node.Block(t.Context(), proof.Header.Hash()))
	in := block.Transactions[1].TxIn[0]

	var reply api.TxProof
	_, body := get(t, fmt.Sprintf("%s/v1/transactions/%s/proof", url, txid))
	if err := json.Unmarshal([]byte(body), &reply); err != nil {
		t.Fatal(err)
	}
	want := []api.Input{{TxID: in.PreviousOutPoint.Hash, Vout: in.PreviousOutPoint.Index, Sequence: in.Sequence, Script: hexutil.Bytes{}}}
	if !reflect.DeepEqual(reply.Facts.Inputs, want) || reply.Facts.Version != 2 || reply.Facts.Outputs[0].Sats != 5000 ||
		int64(reply.BlockTime) != block.Header.Timestamp.Unix() || reply.Witness != nil {
		t.Errorf("got %s", body)
	}

	witness := must(client.ProveWitness(t.Context(), proof))
	if !reflect.DeepEqual(witness.Stacks[0], in.Witness) ||
		!bytes.Equal(witness.Bytes(), must(box.Relay.ProveWitness(t.Context(), proof)).Bytes()) {
		t.Errorf("got %+v", witness)
	}
	witness.Stacks[0] = witness.Stacks[0][:1]
	for want, sent := range map[string]*api.Witness{"another witness": api.WitnessOf(witness), "too old": nil} {
		reply.Witness = sent
		liar := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _ = json.NewEncoder(w).Encode(reply) }))
		if _, err := must(api.NewClient(liar.URL)).ProveWitness(t.Context(), proof); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
		liar.Close()
	}
}

func TestTheSpendOfAnOutpointIsFound(t *testing.T) {
	_, box, url, txid := servePayment(t, 0)
	client := must(api.NewClient(url))
	spent := must(must(box.Relay.ProveTx(t.Context(), txid, 0)).Transaction()).TxIn[0].PreviousOutPoint
	for _, height := range []uint32{0, 111} {
		got := must(client.FindSpend(t.Context(), spent, height))
		if got != (btc.Spend{TxID: txid, Height: 111}) {
			t.Errorf("got %+v", got)
		}
	}
	for outpoint, height := range map[wire.OutPoint]uint32{spent: 112, {Hash: txid}: 0} {
		if _, err := client.FindSpend(t.Context(), outpoint, height); !errors.Is(err, btc.ErrNotFound) {
			t.Errorf("%s at height %d: %v", outpoint, height, err)
		}
	}
	for _, path := range []string{
		"outpoints/" + txid.String() + "/spend", "outpoints/a:0/spend", "transactions/" + txid.String() + "/proof?witness=maybe",
		"headers/111/proof?whole=maybe",
	} {
		status, body := get(t, url+"/v1/"+path)
		if status != http.StatusBadRequest {
			t.Errorf("%s: %d %s", path, status, body)
		}
	}
}

func TestTheTypeScriptClientAgreesOnEveryRealTransaction(t *testing.T) {
	var input bytes.Buffer
	var total int
	for _, path := range must(filepath.Glob(filepath.Join(testenv.Data(t, "blocks"), "*.blk"))) {
		block := realdata.ReadBlock(t, path)
		prover := must(btc.NewProver(block))
		var line struct {
			Replies []api.TxProof   `json:"replies"`
			Shared  []hexutil.Bytes `json:"shared"`
		}
		var proofs []relay.TxProof
		for i := range block.Transactions {
			proof := relay.TxProof{TxProof: must(prover.ProveIndex(i)), Height: 1, TipHeight: 6}
			reply := api.TxProofOf(proof, 6)
			if i > 0 && block.Transactions[0].HasWitness() {
				reply.Witness = api.WitnessOf(must(prover.ProveWitness(proof.TxProof)))
			}
			proofs, line.Replies = append(proofs, proof), append(line.Replies, reply)
		}
		for _, shared := range relay.ShareProofs(proofs) {
			line.Shared = append(line.Shared, shared)
		}
		input.Write(append(must(json.Marshal(line)), '\n'))
		total += len(proofs)
	}
	compareInTypeScript(t, "test/real-blocks.ts", &input, total)
}

// compareInTypeScript runs a script of the client's, which prints how many transactions it has compared.
func compareInTypeScript(t *testing.T, script string, input io.Reader, total int) {
	const client = "../../tokens/client"
	compare := exec.CommandContext(t.Context(), must(filepath.Abs(testenv.Tool(t, client+"/node_modules/.bin/tsx"))), script)
	compare.Dir, compare.Stdin = client, input
	if output, err := compare.CombinedOutput(); err != nil || string(output) != fmt.Sprint(total) {
		t.Errorf("of %d transactions: %v\n%.3000s", total, err, output)
	}
}
