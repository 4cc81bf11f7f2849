package guard

import (
	"bytes"
	"encoding/hex"
	"encoding/json"
	"io"
	"net/http"
	"strings"

	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
)

// A playback serves only blocks. Custody also asks about unspent outputs and the mempool, which is always empty here.

type rpcCall struct {
	ID     json.RawMessage   `json:"id"`
	Method string            `json:"method"`
	Params []json.RawMessage `json:"params"`
}

type rpcReply struct {
	ID     json.RawMessage `json:"id"`
	Result json.RawMessage `json:"result"`
}

type coin struct {
	TxID          chainhash.Hash `json:"txid"`
	Index         uint32         `json:"vout"`
	Confirmations int            `json:"confirmations"`
	Value         float64        `json:"value"`
	script        []byte
}

// withCoins answers those calls, alone or in a batch, and passes on the rest.
func (b *bitcoin) withCoins(playback http.Handler) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		body, err := io.ReadAll(r.Body)
		if err != nil {
			return // The caller has gone.
		}
		batch := body
		isBatch := bytes.HasPrefix(body, []byte("["))
		if !isBatch {
			batch = []byte("[" + string(body) + "]")
		}
		var replies []rpcReply
		for _, call := range decode[[]rpcCall](batch) {
			result := b.answer(call)
			if result == nil {
				r.Body = io.NopCloser(bytes.NewReader(body))
				playback.ServeHTTP(w, r)
				return
			}
			replies = append(replies, rpcReply{call.ID, result})
		}
		if isBatch {
			_ = json.NewEncoder(w).Encode(replies)
		} else {
			_ = json.NewEncoder(w).Encode(replies[0])
		}
	}
}

// answer returns nil for a call that is the playback's.
func (b *bitcoin) answer(call rpcCall) json.RawMessage {
	switch call.Method {
	case "getrawmempool":
		return json.RawMessage("[]")
	case "gettxspendingprevout":
		return call.Params[0]
	case "estimatesmartfee":
		return json.RawMessage(`{"feerate": 0.00002}`)
	case "gettxout":
		asked := wire.OutPoint{Hash: decode[chainhash.Hash](call.Params[0]), Index: decode[uint32](call.Params[1])}
		return must(json.Marshal(b.unspent()[asked]))
	case "scantxoutset":
		found := []*coin{}
		for _, c := range b.unspent() {
			if strings.Contains(string(call.Params[1]), "raw("+hex.EncodeToString(c.script)+")") {
				found = append(found, c)
			}
		}
		return json.RawMessage(`{"success": true, "unspents": ` + string(must(json.Marshal(found))) + `}`)
	}
	return nil
}

func (b *bitcoin) unspent() map[wire.OutPoint]*coin {
	b.mu.Lock()
	defer b.mu.Unlock()
	coins := map[wire.OutPoint]*coin{}
	for i, block := range b.best {
		for _, tx := range block.Transactions {
			for _, in := range tx.TxIn {
				delete(coins, in.PreviousOutPoint)
			}
			for index, out := range tx.TxOut {
				at := wire.OutPoint{Hash: tx.TxHash(), Index: uint32(index)}
				coins[at] = &coin{at.Hash, at.Index, len(b.best) - i, btcutil.Amount(out.Value).ToBTC(), out.PkScript}
			}
		}
	}
	return coins
}
