package contracttest

import (
	"math/big"
	"testing"

	"github.com/btcsuite/btcd/blockchain"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/adapterbind"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay/internal/factsbind"
)

// wantDifficulties asks as tBTC's bridge does, of the relay and of an adapter.
func (r *rig) wantDifficulties(currentBits, previousBits uint32) {
	r.t.Helper()
	difficulty := func(bits uint32) *big.Int {
		return new(big.Int).Div(blockchain.CompactToBig(0x1d00ffff), blockchain.CompactToBig(bits))
	}
	peerABI, consumer := factsbind.NewPeerConsumer(), must(r.create(&factsbind.PeerConsumerMetaData, nil))
	adapter := must(r.create(&adapterbind.BobAdapterMetaData, adapterbind.NewBobAdapter().PackConstructor(r.address, 1)))
	for _, asked := range [][20]byte{r.address, adapter} {
		free := peerABI.PackTakesTarget(asked, blockchain.CompactToBig(btc.Regtest.PowLimitBits))
		if must(peerABI.UnpackTakesTarget(must(r.call(consumer, free)))) {
			r.t.Error("a header without work has one of the two difficulties")
		}
		got := must(peerABI.UnpackViaLightRelay(must(r.call(consumer, peerABI.PackViaLightRelay(asked)))))
		if got.Current.Cmp(difficulty(currentBits)) != 0 || got.Previous.Cmp(difficulty(previousBits)) != 0 {
			r.t.Errorf("got %v and %v, want %v and %v", got.Current, got.Previous, difficulty(currentBits), difficulty(previousBits))
		}
	}
}

func TestThePowRelayGivesTheDifficultiesOfRealPeriods(t *testing.T) {
	run := realRun(t, "headers/mainnet-822528-830592.bin")
	bits := func(period int) uint32 { return run.Headers[period*btc.PeriodLength].Bits() }
	start := func(period uint32) uint32 { return run.First + period*btc.PeriodLength }
	r := startEVM(t, devchain.Options{}).deployOnRun(pow, run, start(1)-20)
	r.adopt(start(1)-20, run.Between(start(1)-19, run.Last())...)
	must(r.commitTo(start(1) - 1))
	r.wantDifficulties(bits(0), bits(0))
	must(r.commitTo(start(1)))
	r.wantDifficulties(bits(1), bits(0))
	must(r.commitTo(start(2) - 1))
	r.wantDifficulties(bits(1), bits(0))
	must(r.commitTo(start(3) + 1)) // Over two retargets.
	r.wantDifficulties(bits(3), bits(2))
}
