package btc_test

import (
	"encoding/json"
	"io"
	"net/http"
	"os"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/testenv"
)

// recording is one exchange with a real Bitcoin Core.
type recording struct {
	Case    string
	Request json.RawMessage
	Status  int
	Body    string
}

func (r recording) replay(w http.ResponseWriter) {
	w.WriteHeader(r.Status)
	_, _ = io.WriteString(w, r.Body)
}

func (r recording) answers(call rpcCall) bool {
	var recorded rpcCall
	return json.Unmarshal(r.Request, &recorded) == nil && recorded.Method == call.Method &&
		strings.ReplaceAll(string(recorded.Params), " ", "") == string(call.Params)
}

// recordedCore answers each call with the recording of that very call. Once it
// has given its genesis block, the methods in forced get the case named there.
func recordedCore(t *testing.T, forced map[string]string) *btc.Client {
	var recordings []recording
	for line := range strings.Lines(string(must(os.ReadFile(testenv.Data(t, "rpc/bitcoin-core-31.99-regtest.jsonl"))))) {
		var r recording
		if err := json.Unmarshal([]byte(line), &r); err != nil {
			t.Fatal(err)
		}
		recordings = append(recordings, r)
	}
	var identified atomic.Bool
	return dialURLs(t, serve(t, func(w http.ResponseWriter, r *http.Request) {
		call := peek(r)[0]
		name, isForced := forced[call.Method]
		isForced = identified.Swap(true) && isForced
		i := slices.IndexFunc(recordings, func(r recording) bool {
			if isForced {
				return r.Case == name
			}
			return r.answers(call) && r.Case != "warming up" && !strings.HasPrefix(r.Case, "fresh")
		})
		if i < 0 {
			t.Errorf("nothing is recorded for %s %s", call.Method, call.Params)
			return
		}
		recordings[i].replay(w)
	}))
}

var (
	recordedBlock = *must(chainhash.NewHashFromStr("5bb9ff4e06e0c011e2adb7426912699de4639519688aa08242f9140999a95668"))
	recordedTx    = *must(chainhash.NewHashFromStr("fafd2058bc0aa900940d9051945ec00b8b6c9dc53b9fda2d959361d61633131d"))
)

func TestCoreServesAProofWithoutAnIndex(t *testing.T) {
	client := recordedCore(t, map[string]string{"getrawtransaction": "no txindex"})
	if must(client.Network(t.Context())) != btc.Regtest {
		t.Error("the network is not regtest")
	}
	_, err := client.TxHeight(t.Context(), recordedTx)
	wantError(t, err, btc.ErrNotFound, "in its index")
	proof := must(btc.ProveTx(t.Context(), client, recordedTx, 111))
	if proof.Header.Hash() != recordedBlock || climb(recordedTx, proof.Index, proof.Branch) != proof.Header.MerkleRoot() {
		t.Errorf("got %+v", proof)
	}
	_, err = btc.ProveTx(t.Context(), client, recordedTx, 9999)
	wantError(t, err, btc.ErrNotFound, "above the Bitcoin node's tip")
}

func TestCoreDescribesItself(t *testing.T) {
	info := must(recordedCore(t, nil).Info(t.Context()))
	if info.Height != 116 || info.HeaderHeight != 116 || info.InitialDownload {
		t.Errorf("synced: %+v", info)
	}
	fresh := recordedCore(t, map[string]string{"getblockchaininfo": "fresh node, in initial download"})
	info = must(fresh.Info(t.Context()))
	if !info.InitialDownload || info.Hash != btc.Regtest.Genesis {
		t.Errorf("fresh: %+v", info)
	}
	pruned := recordedCore(t, map[string]string{"getblockchaininfo": "pruned node"})
	info = must(pruned.Info(t.Context()))
	if !info.Pruned || info.PruneHeight <= 111 {
		t.Errorf("pruned: %+v", info)
	}
}

func TestCoreFaultsAreToldApart(t *testing.T) {
	for _, c := range []struct {
		method, recorded string
		kind             error
		words            string
	}{
		{"getblockcount", "warming up", btc.ErrUnavailable, "warming up (Loading P2P addresses"},
		{"getblockcount", "work queue full", btc.ErrUnavailable, "work queue is full"},
		{"getblockcount", "wrong password or stale cookie", btc.ErrAuth, "cookie path"},
		{"getblockcount", "method removed from Core", btc.ErrUnavailable, "refused getblockcount"},
		{"getblockhash", "height above the tip", btc.ErrUnavailable, "chain changed"},
		{"getblockhash", "height above the tip, JSON-RPC 2.0", btc.ErrUnavailable, "chain changed"},
		{"getblockheader", "unknown block", btc.ErrUnavailable, "chain changed"},
		{"getblockheader", "stale block, raw", nil, "is not that of block"},
		{"getblock", "pruned block", btc.ErrPruned, "keeps older blocks"},
		{"getblock", "unknown block", btc.ErrNotFound, "Block not found"},
		{"getblock", "raw header", nil, "is not block"},
	} {
		t.Run(c.method+" "+c.recorded, func(t *testing.T) {
			_, err := btc.ProveTx(t.Context(), recordedCore(t, map[string]string{c.method: c.recorded}), recordedTx, 111)
			wantError(t, err, c.kind, c.words)
		})
	}
}
