package btc

import (
	"bytes"
	"math/big"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/wire/v2"
)

func FuzzParseHeaders(f *testing.F) {
	f.Add(bytes.Repeat([]byte{1, 2, 3, 0xfe, 5}, 32))
	f.Add(make([]byte, 81))
	f.Fuzz(func(t *testing.T, raw []byte) {
		headers, err := ParseHeaders(raw)
		if (err == nil) != (len(raw)%HeaderSize == 0) {
			t.Fatalf("%d bytes: %v", len(raw), err)
		}
		reader := bytes.NewReader(raw)
		for _, h := range headers {
			var w wire.BlockHeader
			if err := w.Deserialize(reader); err != nil {
				t.Fatal(err)
			}
			if HeaderOf(&w) != h || h.Hash() != w.BlockHash() || h.Prev() != w.PrevBlock ||
				h.MerkleRoot() != w.MerkleRoot || int64(h.Time()) != w.Timestamp.Unix() || h.Bits() != w.Bits {
				t.Fatalf("%x reads differently from %+v", h, w)
			}
		}
	})
}

func FuzzTargetOf(f *testing.F) {
	for _, bits := range []uint32{0, 0x01123456, 0x03123456, 0x04923456, 0x1d00ffff, 0x207fffff, 0x2100ffff, 0x21010000, 0xff000001} {
		f.Add(bits)
	}
	f.Fuzz(func(t *testing.T, bits uint32) {
		want := blockchain.CompactToBig(bits)
		if want.Sign() < 0 || want.BitLen() > 256 {
			want = new(big.Int)
		}
		got := targetOf(bits)
		if got.ToBig().Cmp(want) != 0 {
			t.Errorf("bits %08x: got %x, want %x", bits, &got, want)
		}
	})
}

func FuzzParsesAsTx(f *testing.F) {
	for inputScript := range 6 {
		for outputScript := range 6 {
			tx := wire.NewMsgTx(1)
			tx.AddTxIn(wire.NewTxIn(&wire.OutPoint{}, make([]byte, inputScript), nil))
			tx.AddTxOut(wire.NewTxOut(0, make([]byte, outputScript)))
			f.Add(stripped(tx))
		}
	}
	f.Fuzz(func(t *testing.T, raw []byte) {
		var node [nodeSize]byte
		copy(node[:], raw)
		var tx wire.MsgTx
		reader := bytes.NewReader(node[:])
		want := tx.DeserializeNoWitness(reader) == nil && reader.Len() == 0 && len(tx.TxIn) > 0 && len(tx.TxOut) > 0
		if parsesAsTx(node) != want {
			t.Errorf("%x: btcd says %t", node, want)
		}
	})
}

func FuzzParseURL(f *testing.F) {
	for _, password := range []string{"", "a/b", "1/2", "a?b", "a#b", "%zz", "a@b", "a b", "://", "%2F"} {
		f.Add(password)
	}
	f.Fuzz(func(t *testing.T, password string) {
		u, err := parseURL("http://user:" + password + "hunter2@127.0.0.1:8332")
		if err != nil && strings.Contains(err.Error(), "hunter2") {
			t.Fatalf("%q shows the password", err)
		}
		if err == nil && (&endpoint{url: u}).String() != "http://127.0.0.1:8332" {
			t.Fatalf("password %q changed the host to %s", password, u.Host)
		}
	})
}
