package feed

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/eth"
)

func TestTheFeeForDataTakesNoneOfACommitsGas(t *testing.T) {
	keyHash, record := common.Hash{1}, write{[]byte("key"), shape{formCode, 1024}}
	p := &placement{prices: prices{schedule: eth.Osaka, dataPrice: 30_000, batch: 1}, wanted: map[common.Hash]write{keyHash: record}}
	plan := planCommit(epoch{}, [][32]byte{keyHash}, chainState{}, p, commitGas)
	if len(plan.write) != 1 {
		t.Errorf("the plan is %+v", plan)
	}
}
