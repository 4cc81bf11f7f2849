package eth

import (
	"math/big"
	"testing"

	"github.com/ethereum/go-ethereum/core/types"
)

func FuzzBump(f *testing.F) {
	for _, tip := range []uint64{0, 1, 9, 10, 11, 1e9} {
		for _, ceiling := range []uint64{0, 11, 12, 1.1e9, 1.1e9 + 1, 1e12} {
			f.Add(uint64(0), tip, uint64(7), uint64(3), ceiling)
			f.Add(uint64(5), tip, uint64(1e10), uint64(2e12), ceiling)
		}
	}
	f.Fuzz(func(t *testing.T, baseFee, tip, newBaseFee, newTip, most uint64) {
		n := func(x uint64) *big.Int { return new(big.Int).SetUint64(x) }
		ceiling := n(most)
		old := marketFees(n(baseFee), n(tip), ceiling)
		next, raised := old.bump(marketFees(n(newBaseFee), n(newTip), ceiling), ceiling)
		if next.cap.Cmp(ceiling) > 0 || next.tip.Cmp(next.cap) > 0 {
			t.Fatalf("%v is invalid under %d", next, most)
		}
		replaces := func(next, old *big.Int) bool {
			return next.Cmp(old) > 0 && new(big.Int).Mul(next, n(10)).Cmp(new(big.Int).Mul(old, n(11))) >= 0
		}
		if raised && (!replaces(next.tip, old.tip) || !replaces(next.cap, old.cap)) {
			t.Fatalf("%v does not replace %v", next, old)
		}
		if !raised && replaces(new(big.Int).Sub(ceiling, n(1)), old.cap) {
			t.Fatalf("%v could have been raised under %d", old, most)
		}
	})
}

func FuzzDecodeFlight(f *testing.F) {
	var saved memoryJournal
	flight, _ := flight{}.with(types.NewTx(&types.DynamicFeeTx{}), false)
	if err := saveFlight(&saved, flight); err != nil {
		f.Fatal(err)
	}
	f.Add([]byte(saved))
	f.Fuzz(func(t *testing.T, data []byte) {
		if flight, err := decodeFlight(data); err == nil && flight != nil && !flight.includes(flight.tx.Hash()) {
			t.Fatal("loaded a transaction whose receipt would never be looked for")
		}
	})
}

type memoryJournal []byte

func (j *memoryJournal) Load() ([]byte, error)  { return *j, nil }
func (j *memoryJournal) Save(data []byte) error { *j = data; return nil }
