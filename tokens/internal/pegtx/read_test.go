package pegtx

import (
	"bytes"
	"encoding/hex"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"pgregory.net/rapid"
)

var peg = Peg{ChainID: 1, Token: common.Address(bytes.Repeat([]byte{0xaa}, 20)), Custody: []byte{0x51}}

// Wallets write markers from the documented layout, so it must not drift.
func TestTheLayoutOfMarkers(t *testing.T) {
	const start = "0000000000000001" + "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"
	have, want := hex.EncodeToString(peg.DepositMarker(common.Address{19: 0xbb})),
		"6a35"+"47525542"+"44"+start+"00000000000000000000000000000000000000bb"
	if have != want {
		t.Errorf("a deposit's marker is %s, want %s", have, want)
	}
	marker, err := peg.PayoutMarker([]Claim{{ID: 7}, {ID: 16}})
	// The last field is the start of the keccak of 32 zero bytes.
	want = "6a45" + "47525542" + "50" + start + "00000007" + "00000000000000000000000000000201" +
		"290decd9548b62a8d60345a988386fc8"
	if err != nil || hex.EncodeToString(marker) != want {
		t.Errorf("a payout's marker is %x (%v), want %s", marker, err, want)
	}
}

func TestAPayoutPaysAllItsClaimsInAnyOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var claims []Claim
		var outputs []*wire.TxOut
		ids := rapid.SliceOfNDistinct(rapid.Uint32Range(1000, 1000+PayoutSpan-1), 1, 20, rapid.ID).Draw(t, "ids")
		slices.Sort(ids)
		for _, id := range ids {
			claim := Claim{ID: id, Script: []byte{rapid.ByteMax(2).Draw(t, "script")}, Minimum: rapid.Uint64Range(1, 9).Draw(t, "minimum")}
			claims = append(claims, claim)
			outputs = append(outputs, wire.NewTxOut(int64(claim.Minimum)+rapid.Int64Range(0, 3).Draw(t, "surplus"), claim.Script))
		}
		marker, err := peg.PayoutMarker(claims)
		if err != nil {
			t.Fatal(err)
		}
		outputs = append(rapid.Permutation(outputs).Draw(t, "order"), wire.NewTxOut(0, marker))
		paid, _ := peg.Read(&wire.MsgTx{TxOut: outputs}).Match(claims)
		if !slices.Equal(paid, ids) {
			t.Fatalf("it pays %v of %v", paid, ids)
		}
		paid, _ = peg.Read(&wire.MsgTx{TxOut: outputs[1:]}).Match(claims)
		if len(paid) != len(ids)-1 {
			t.Fatalf("%d outputs pay %d claims", len(ids)-1, len(paid))
		}
	})
}

// Whatever is read as a deposit or a payout has the very marker that would be written for it.
func FuzzRead(f *testing.F) {
	payout, _ := peg.PayoutMarker([]Claim{{ID: 1}, {ID: 5}})
	f.Add(peg.DepositMarker(common.Address{1}), []byte{})
	f.Add(payout, payout[:6])
	f.Add(payout, []byte{0x6a})
	f.Fuzz(func(t *testing.T, first, second []byte) {
		reading := peg.Read(&wire.MsgTx{TxOut: []*wire.TxOut{{PkScript: first}, {PkScript: second}, {Value: 1, PkScript: peg.Custody}}})
		var sound bool
		switch reading.Kind {
		case Deposit:
			marker := peg.DepositMarker(reading.Recipient)
			sound = bytes.Equal(marker, first) != bytes.Equal(marker, second)
		case Payout:
			sound = slices.IsSorted(reading.IDs) && reading.IDs[0] > 0 && IsMarker(first) != IsMarker(second)
		case Stray:
			sound = reading.Reason != ""
		}
		if !sound {
			t.Fatalf("read as %+v", reading)
		}
	})
}
