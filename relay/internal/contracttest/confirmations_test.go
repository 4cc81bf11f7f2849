package contracttest

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

func TestEachCarriedHeaderNeedsWorkOnBothSidesOfARetarget(t *testing.T) {
	r := newClaimRig(t, eth.Osaka)
	anchor := r.top().Height
	boundary := anchor - anchor%btc.PeriodLength + btc.PeriodLength
	height, top := boundary-3, boundary+19
	r.mine(int(top - anchor))
	check(r.AdvanceTime(30 * 24 * time.Hour))
	r.claim(boundary - 1)
	check(r.AdvanceTime(window))
	wantRevert(t, r.verify(height, 3, r.proof(height, boundary-1, 5)), "")
	wantRevert(t, r.verify(height, 4, r.proof(height, boundary-1, 5)), "TooFewConfirmations") // The next target is not known.

	must(r.pay(stranger, claimsABI.PackSubmit(r.batch(max(anchor, boundary-21), top)), nil))
	for carried := range uint32(6) {
		proof := r.proof(height, top, carried)
		wantRevert(t, r.verify(height, 0, proof), "")
		wantRevert(t, r.verify(height, carried+1, proof), "")
		wantRevert(t, r.verify(height, carried+2, proof), "TooFewConfirmations")
		wantRevert(t, r.verify(height, 1, slices.Concat(proof[:len(proof)-2], []byte{0xff, 0xff})), "HeaderNotProven")
	}
	bare := r.proof(height, top, 0)
	for forged := range uint32(5) {
		above := must(r.log.Range(height+1, height+5))
		for lacks := &above[forged].Raw; btc.Header(*lacks).Hash()[31] < 0x80; { // Regtest's target starts with 0x7f.
			lacks[76]++
		}
		proof := calldata.Confirmed(slices.Clone(bare[:len(bare)-2]), above)
		wantRevert(t, r.verify(height, forged+1, proof), "")
		wantRevert(t, r.verify(height, 6, proof), fmt.Sprintf("ConfirmationLacksWork(height: %d)", height+1+forged))
	}
}

func TestACarriedHeaderMustStateItsPeriodsBits(t *testing.T) {
	r := newClaimRig(t, eth.Osaka)
	anchor := r.top().Height
	boundary := anchor - anchor%btc.PeriodLength + btc.PeriodLength
	height, top := boundary-3, boundary+19
	r.mine(int(top - anchor))
	check(r.AdvanceTime(30 * 24 * time.Hour))
	r.claim(boundary - 1)
	check(r.AdvanceTime(window))
	must(r.pay(stranger, claimsABI.PackSubmit(r.batch(max(anchor, boundary-21), top)), nil))
	bare := r.proof(height, top, 0)
	for carried := uint32(1); carried <= 5; carried++ {
		for wrongByte := 72; wrongByte < 76; wrongByte++ {
			above := must(r.log.Range(height+1, height+carried))
			last := &above[carried-1].Raw
			for last[wrongByte] ^= 1; btc.Header(*last).Hash()[31] >= 0x7f; { // It still has the work.
				last[76]++
			}
			proof := calldata.Confirmed(slices.Clone(bare[:len(bare)-2]), above)
			wantRevert(t, r.verify(height, carried, proof), "")
			wantRevert(t, r.verify(height, carried+1, proof), "ConfirmationHasWrongBits")
		}
	}
}

func TestAReplicaKeepsTheMostConfirmationsThatWereChecked(t *testing.T) {
	r := newClaimRig(t, eth.Osaka)
	height := r.top().Height + 1
	r.mine(6)
	r.claim(height)
	check(r.AdvanceTime(window))
	for _, carried := range []uint32{2, 5, 1} {
		proof := calldata.BlockProof(r.at(height).Hash, height, r.proof(height, height, carried))
		must(r.pay(deployer, claimsABI.PackReplicate([][]byte{proof}), nil))
	}
	wantRevert(t, r.verify(height, 6, nil), "")
}
