package signing

import (
	"bytes"
	"encoding/base64"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/psbt/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
)

func samples(t testing.TB) (files [][]byte, txid chainhash.Hash) {
	tx := wire.NewMsgTx(2)
	tx.AddTxIn(wire.NewTxIn(&wire.OutPoint{Index: 1}, nil, nil))
	tx.AddTxOut(wire.NewTxOut(1000, []byte{txscript.OP_TRUE}))
	var unsigned, signed bytes.Buffer
	packet, err := psbt.NewFromUnsignedTx(tx)
	if err == nil {
		err = packet.Serialize(&unsigned)
	}
	tx.TxIn[0].Witness = wire.TxWitness{{1}}
	if err := errors.Join(err, tx.Serialize(&signed)); err != nil {
		t.Fatal(err)
	}
	for _, raw := range [][]byte{unsigned.Bytes(), signed.Bytes()} {
		text := base64.StdEncoding.EncodeToString(raw)
		files = append(files, raw, fmt.Appendf(nil, "%X\n", raw), []byte("\uFEFF\""+text[:20]+"\r\n"+text[20:]+"\"\r\n"))
	}
	return files, tx.TxHash()
}

func TestEachFormOfAFileReadsAlike(t *testing.T) {
	files, txid := samples(t)
	for _, file := range files {
		if packet, err := Read(file); err != nil || packet.UnsignedTx.TxHash() != txid {
			t.Errorf("%q gives %v", file, err)
		}
		if _, err := Read(file[:len(file)/2]); err == nil {
			t.Errorf("half of %q is read", file)
		}
	}
}

func TestAFileThatIsNotOnePSBTIsRefusedByItsCause(t *testing.T) {
	files, _ := samples(t)
	text := base64.StdEncoding.EncodeToString(files[0])
	for file, words := range map[string]string{
		" \r\n": "empty", text[:41]: "cut short", text[:40]: "cut short", `{"psbt":"` + text + `"}`: "other text",
		string(files[0]) + string(files[0]): "more than one",
	} {
		if _, err := Read([]byte(file)); err == nil || !strings.Contains(err.Error(), words) {
			t.Errorf("%q gives %v, want %q", file, err, words)
		}
	}
}

func FuzzRead(f *testing.F) {
	files, _ := samples(f)
	for _, file := range files {
		f.Add(file)
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		packet, err := Read(file)
		if err == nil && len(packet.Inputs) != len(packet.UnsignedTx.TxIn) {
			t.Errorf("%x has %d inputs for %d", file, len(packet.Inputs), len(packet.UnsignedTx.TxIn))
		}
	})
}
