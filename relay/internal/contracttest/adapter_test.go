package contracttest

import (
	"testing"

	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"

	"github.com/grubrelay/grubrelay/contracts/adapterbind"
	"github.com/grubrelay/grubrelay/eth"
)

// Nobody disputes here, and a true claim follows the false one, so the relay never notes a reorg.
func TestTheTrueBlockDisplacesTheRecordOfAFalseClaim(t *testing.T) {
	adapterABI := adapterbind.NewBobAdapter()
	for _, kind := range []*bind.MetaData{&adapterbind.BobAdapterMetaData, &adapterbind.PrismAdapterMetaData} {
		r := newClaimRig(t, eth.Osaka)
		adapter := must(r.create(kind, adapterABI.PackConstructor(r.address, 6)))
		claimAndRecord := func(top uint32) [32]byte {
			r.mineOn(0, int(top))
			r.claim(top)
			check(r.AdvanceTime(window))
			block := r.at(1)
			must(r.send(stranger, adapter, adapterABI.PackRecord(1, block.Raw[:], r.proof(1, top, 5))))
			return block.Hash
		}
		recorded := func(hash [32]byte) bool {
			return must(adapterABI.UnpackIsRecorded(must(r.call(adapter, adapterABI.PackIsRecorded(1, hash)))))
		}
		lie := claimAndRecord(6)
		if !recorded(lie) {
			t.Fatalf("%s has no record", kind.ID)
		}
		truth := claimAndRecord(7)
		if recorded(lie) || !recorded(truth) {
			t.Errorf("%s: the false block is recorded: %t; the true one: %t", kind.ID, recorded(lie), recorded(truth))
		}
	}
}
