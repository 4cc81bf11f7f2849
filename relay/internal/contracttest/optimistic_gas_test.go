package contracttest

import (
	"bytes"
	"encoding/binary"
	"math/big"
	"testing"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest/btcdtest"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	modes "github.com/grubrelay/grubrelay/relay/internal/trust"
	"github.com/grubrelay/grubrelay/relay/internal/trust/optimistic"
)

var forks = []eth.Schedule{eth.Osaka, eth.Amsterdam}

func TestGasOfClaimsAndRetargets(t *testing.T) {
	for _, fork := range forks {
		r := newClaimRig(t, fork)
		r.mine(btc.PeriodLength + 25)
		var dearest uint64
		claim := func(heights ...uint32) {
			for _, height := range heights {
				dearest = max(dearest, r.claim(height).GasUsed)
				check(r.AdvanceTime(window))
			}
		}
		claim(1, 2, 3, 2015) // Each slot of the ring.
		retarget := must(r.pay(stranger, claimsABI.PackSubmit(r.batch(btc.PeriodLength-21, btc.PeriodLength+19)), nil)).GasUsed

		// A fork empties the ring, which must not make the next claims dearer.
		_, slot, _ := r.latest()
		base, tip := r.at(btc.PeriodLength+18), r.at(btc.PeriodLength+19)
		proof := calldata.BlockProof(base.Hash, base.Height, calldata.HeaderProof(uint8(slot), tip, must(r.log.Prove(base.Height, tip))))
		r.mineOn(base.Height, 5)
		must(r.pay(stranger, claimsABI.PackSubmitFork(proof, r.batch(base.Height, base.Height+2)), nil))
		claim(base.Height+3, base.Height+4, base.Height+5)

		t.Logf("%s: claim %d, retarget %d", fork.Name, dearest, retarget)
		claimBudget, retargetBudget := uint64(35_000), uint64(195_000)
		if fork == eth.Amsterdam {
			claimBudget, retargetBudget = 36_200, 373_000
		}
		if dearest > claimBudget || retarget > retargetBudget {
			t.Errorf("that is over the budget of %d for a claim or %d for a retarget", claimBudget, retargetBudget)
		}
	}
}

// mineDearest adopts the headers that cost most to check. Each takes the slow path for its version, which
// needs one zero byte, and for its time, which is never after all of the six before. Few other bytes are zero.
func (r claimRig) mineDearest(count int) {
	state, now, headers := r.state(r.top().Height), r.now(), []btc.Header(nil)
	for i := range uint32(count) {
		time := genesisTime + 1 + i
		if i%6 == 5 {
			time = genesisTime + 1<<20 + 1
		}
		h := r.miner.Header(state, chainhash.Hash(bytes.Repeat([]byte{1}, 32)), time)
		copy(h[:], []byte{1, 1, 1, 0})
		for nonce := uint32(0x01010101); ; nonce++ {
			binary.LittleEndian.PutUint32(h[76:], nonce)
			if _, err := r.network.Next(state, h, now); brokenRule(err) != btc.RuleWork {
				check(err)
				break
			}
		}
		state, headers = state.Extend(h), append(headers, h)
	}
	r.adopt(r.top().Height, headers...)
}

func TestGasOfTheShortestAndTheLongestDispute(t *testing.T) {
	// Mainnet's rules, and a test network's, where each header has its bits worked out.
	for _, network := range btcdtest.EasyNetworks()[:2] {
		for _, fork := range forks {
			for _, headers := range []uint32{1, btc.PeriodLength - 1} {
				r := newClaimRigOn(t, fork, network)
				r.mineDearest(int(headers))
				r.claim(headers)
				claim, _, _ := r.latest()
				dispute := must(r.pay(stranger, claimsABI.PackDispute(claim), r.deposit(headers))).GasUsed
				answer := must(r.pay(deployer, claimsABI.PackAnswer(disputeKind, r.batch(0, headers)), nil)).GasUsed
				must(r.pay(stranger, claimsABI.PackCollect(), nil))
				r.want(headers, bond)
				must(r.pay(stranger, claimsABI.PackAudit(calldata.DigestNumber(r.top().Digest())), r.deposit(headers)))
				answer = max(answer, must(r.pay(deployer, claimsABI.PackAnswer(auditKind, r.batch(0, headers)), nil)).GasUsed)

				gwei := new(big.Int).Div(r.deposit(headers), new(big.Int).SetUint64(answer*params.GWei)).Uint64()
				t.Logf("%s, %s, %d headers: dispute %d, answer %d, which the deposit pays at %d gwei",
					network.Name, fork.Name, headers, dispute, answer, gwei)
				if answer > params.MaxTxGas/2 || !network.MinDifficulty && gwei < 80 {
					t.Errorf("the answer is too dear")
				}
				estimate := optimistic.AnswerGas(modes.Terms{MinDifficulty: network.MinDifficulty}, modes.Funds{Gas: fork}, headers)
				if answer > estimate {
					t.Errorf("the daemon expects at most %d gas", estimate)
				}
			}
		}
	}
}
