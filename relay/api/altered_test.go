package api_test

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/api"
)

var alterations = flag.Int("alterations", 3000, "how many altered transactions the TypeScript client reads")

// randomTx has counts and lengths on both sides of 253, where they take more bytes.
func randomTx(source *rand.ChaCha8) []byte {
	random := rand.New(source)
	noise := func(size int) []byte {
		data := make([]byte, size)
		_, _ = source.Read(data) // It never fails.
		return data
	}
	script := func() []byte { return noise([]int{0, 0, 1, 22, 252, 253}[random.IntN(6)]) }
	tx := &wire.MsgTx{Version: int32(random.Uint32()), LockTime: random.Uint32()}
	for range 1 + random.IntN(2) {
		spent := wire.OutPoint{Hash: [32]byte(noise(32)), Index: random.Uint32()}
		tx.AddTxIn(&wire.TxIn{PreviousOutPoint: spent, SignatureScript: script(), Sequence: random.Uint32()})
	}
	for range random.IntN(3) {
		tx.AddTxOut(wire.NewTxOut(int64(random.Uint64()), script()))
	}
	if random.IntN(100) == 0 {
		tx.TxOut = append(tx.TxOut, slices.Repeat([]*wire.TxOut{{}}, 251)...)
	}
	var raw bytes.Buffer
	_ = tx.SerializeNoWitness(&raw) // Writing to memory cannot fail.
	return raw.Bytes()
}

// alter prefers the first bytes, where the counts and lengths are dense.
func alter(raw []byte, random *rand.Rand) []byte {
	at := random.IntN(len(raw))
	if random.IntN(2) == 0 {
		at = min([]int{4, 41, at % 64}[random.IntN(3)], len(raw)-1)
	}
	old := raw[at]
	changes := [][]byte{
		{byte(random.Uint32())}, {old + 1}, {old - 1}, {0}, {}, {old, old}, {0, 1, old},
		{0xfd, old, 0}, {0xfe, old, 0, 0, 0}, {0xff, old, 0, 0, 0, 0, 0, 0, 0}, bytes.Repeat([]byte{0xff}, 9),
	}
	choice := random.IntN(len(changes) + 1)
	if choice == len(changes) {
		return raw[:at]
	}
	return slices.Concat(raw[:at], changes[choice], raw[at+1:])
}

func TestTheTypeScriptClientTakesAndRefusesWhatBtcdDoes(t *testing.T) {
	source := rand.NewChaCha8([32]byte{})
	var input bytes.Buffer
	var taken int
	for range *alterations {
		raw := alter(randomTx(source), rand.New(source))
		line := struct {
			RawTx hexutil.Bytes `json:"rawTx"`
			Facts *api.Facts    `json:"facts"`
			// Sats are text, since JavaScript's numbers do not hold every value.
			Sats []string `json:"sats"`
		}{RawTx: raw, Facts: api.TxProofOf(relay.TxProof{TxProof: btc.TxProof{Tx: raw}}, 1).Facts}
		if line.Facts != nil {
			taken++
			for _, output := range line.Facts.Outputs {
				line.Sats = append(line.Sats, fmt.Sprint(uint64(output.Sats)))
			}
		}
		input.Write(append(must(json.Marshal(line)), '\n'))
	}
	if taken < *alterations/10 || taken > *alterations*9/10 {
		t.Errorf("btcd takes %d of %d, which tests too little of one side", taken, *alterations)
	}
	compareInTypeScript(t, "test/altered-transactions.ts", &input, *alterations)
}
