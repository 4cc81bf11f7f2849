package contracttest

import (
	"encoding/binary"
	"slices"
	"testing"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

// zeroLed is a network whose target starts with two zero bytes. Every real one has more, and regtest's has none.
func zeroLed() btc.Network {
	network := btc.Regtest
	network.PowLimitBits = 0x1e7fffff
	return network
}

// lackingAZero returns a header with two other nonces. Each hash is below zeroLed's mantissa, and has one of the two zeros above that.
func lackingAZero(header btc.Header) (forged []btc.Header) {
	for _, zero := range []int{30, 31} {
		for nonce := uint32(0); ; nonce++ {
			binary.LittleEndian.PutUint32(header[76:], nonce)
			hash := header.Hash()
			if hash[29] < 0x7f && hash[zero] == 0 && hash[30] != hash[31] {
				break
			}
		}
		forged = append(forged, header)
	}
	return forged
}

func TestAHeadersHashNeedsTheZerosAboveTheMantissa(t *testing.T) {
	r := startEVM(t, devchain.Options{}).deployMadeUp(pow, zeroLed())
	honest := r.mine(1)[0]
	for _, forged := range lackingAZero(honest) {
		r.adopt(0, forged)
		_, err := r.commitTo(1)
		wantRevert(t, err, "InsufficientWork(height: 1)")
	}
	r.adopt(0, honest)
	r.commit()
}

func TestAConfirmationsHashNeedsTheZerosAboveTheMantissa(t *testing.T) {
	r := newClaimRigOn(t, eth.Osaka, zeroLed())
	r.mine(2)
	r.claim(1)
	check(r.AdvanceTime(window))
	wantRevert(t, r.verify(1, 2, r.proof(1, 1, 1)), "")
	above, bare := must(r.log.Range(2, 2)), r.proof(1, 1, 0)
	for _, forged := range lackingAZero(above[0].Raw) {
		above[0].Raw = forged
		wantRevert(t, r.verify(1, 2, calldata.Confirmed(slices.Clone(bare[:len(bare)-2]), above)), "ConfirmationLacksWork(height: 2)")
	}
}

func TestNoHeaderMeetsATargetOfUnderThreeBytes(t *testing.T) {
	network, genesis, state := regtest.Genesis(btc.Regtest, genesisTime)
	headers, _ := regtest.NewMiner(network, 1).Headers(state, 1)
	state.Bits, state.PeriodBits = 0x0200ffff, 0x0200ffff
	r := startEVM(t, devchain.Options{}).deploy(pow, network, genesis, state)
	r.adopt(0, headers...)
	_, err := r.commitTo(1)
	wantRevert(t, err, "InsufficientWork")
}
