package contracttest

import (
	"encoding/binary"
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

const window = 30 * time.Minute

var (
	claimsABI              = optimisticbind.NewOptimisticRelay()
	bond                   = big.NewInt(1e18)
	disputeKind, auditKind = big.NewInt(0), big.NewInt(1)
)

// claimRig is an optimistic relay at the anchor of a rig, whose log it shares. The deployer has a bond.
type claimRig struct{ *rig }

func newClaimRig(t *testing.T, fork eth.Schedule) claimRig {
	return newClaimRigOn(t, fork, btc.Regtest)
}

func newClaimRigOn(t *testing.T, fork eth.Schedule, network btc.Network) claimRig {
	r := claimRig{startEVM(t, devchain.Options{Fork: fork}).deployMadeUp(pow, network)}
	anchor, rules := calldata.ChainState(r.state(r.top().Height)), must(powABI.UnpackRules(r.read(powABI.PackRules())))
	r.address = must(r.create(&optimisticbind.OptimisticRelayMetaData, claimsABI.PackConstructor([32]byte{1},
		optimisticbind.ChainState(anchor), big.NewInt(8), optimisticbind.Rules(rules), big.NewInt(int64(window.Seconds())), bond)))
	must(r.pay(deployer, claimsABI.PackPostBond(), bond))
	return r
}

func explainClaims(err error) error {
	return eth.Explain(err, &optimisticbind.OptimisticRelayMetaData, &optimisticbind.HeaderCheckerMetaData)
}

func (r claimRig) pay(account int, data []byte, value *big.Int) (*types.Receipt, error) {
	receipt, err := r.Sender(account).Send(r.t.Context(), eth.Tx{To: &r.address, Data: data, Value: value})
	return receipt, explainClaims(err)
}

func (r claimRig) refusal(account int, data []byte) error {
	_, err := r.pay(account, data, nil)
	return err
}

// latest returns the newest claim, its slot, and the deployer's seat.
func (r claimRig) latest() (claim *big.Int, slot, seat uint16) {
	state := must(claimsABI.UnpackState(r.read(claimsABI.PackState(r.Sender(deployer).Address()))))
	for slot < 2 && state.Ring[slot+1].Bit(0) == state.Ring[0].Bit(0) {
		slot++
	}
	return state.Ring[slot], slot, uint16(state.TimeWorkSeatOwed[2].Uint64())
}

func (r claimRig) claimCall(digest [20]byte, height, tipTime uint32) []byte {
	base, slot, seat := r.latest()
	posted := binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(digest[:], height), tipTime)
	posted = binary.BigEndian.AppendUint32(posted, uint32(slot)<<16|uint32(seat))
	return claimsABI.PackClaim(new(big.Int).SetBytes(posted), new(big.Int).Rsh(base, 96))
}

func (r claimRig) claim(height uint32) *types.Receipt {
	return must(r.pay(deployer, r.claimCall(r.at(height).Digest(), height, r.state(height).Times[0]), nil))
}

func (r claimRig) deposit(headers uint32) *big.Int {
	return must(claimsABI.UnpackDepositFor(r.read(claimsABI.PackDepositFor(big.NewInt(int64(headers))))))
}

func (r claimRig) dispute(headers uint32) {
	claim, _, _ := r.latest()
	must(r.pay(stranger, claimsABI.PackDispute(claim), r.deposit(headers)))
}

// proof proves a height against the latest claim, whose tip is at top.
func (r claimRig) proof(height, top, carried uint32) []byte {
	_, slot, _ := r.latest()
	proof := calldata.HeaderProof(uint8(slot), r.at(top), must(r.log.Prove(height, r.at(top))))
	for i := range carried {
		raw := r.at(height + 1 + i).Raw
		proof = slices.Concat(proof, raw[:4], raw[36:])
	}
	return binary.BigEndian.AppendUint16(proof, uint16(carried))
}

func (r claimRig) verify(height, confirmations uint32, proof []byte) error {
	raw := r.at(height).Raw
	_, err := r.Client().Call(r.t.Context(), r.address, claimsABI.PackVerifyHeader(height, confirmations, raw[:], proof))
	return explainClaims(err)
}

func (r claimRig) want(height uint32, held *big.Int) {
	r.t.Helper()
	got, balance := must(claimsABI.UnpackTipHeight(r.read(claimsABI.PackTipHeight()))), must(r.Client().Balance(r.t.Context(), r.address))
	if got != height || balance.Cmp(held) != 0 {
		r.t.Fatalf("the tip is %d and the contract holds %s, want %d and %s", got, balance, height, held)
	}
}

func TestClaimIsReadAfterItsWindowWithTheConfirmationsChecked(t *testing.T) {
	r := newClaimRig(t, eth.Osaka)
	height := r.top().Height + 1
	r.mine(6)
	r.claim(height)
	proof := r.proof(height, height, 5)
	wantRevert(t, r.verify(height, 1, proof), "HeaderNotProven")
	wantRevert(t, r.refusal(deployer, claimsABI.PackWithdrawBond()), "BondAtStake")
	check(r.AdvanceTime(window))
	wantRevert(t, r.verify(height, 6, proof), "")
	wantRevert(t, r.verify(height, 7, proof), "TooFewConfirmations")

	must(r.pay(deployer, claimsABI.PackReplicate([][]byte{calldata.BlockProof(r.at(height).Hash, height, r.proof(height, height, 2))}), nil))
	wantRevert(t, r.verify(height, 3, nil), "")
	wantRevert(t, r.verify(height, 4, nil), "TooFewConfirmations")
	must(r.pay(deployer, claimsABI.PackWithdrawBond(), nil))
	r.want(height, new(big.Int))
}

func TestFalseClaimLosesItsBond(t *testing.T) {
	r := newClaimRig(t, eth.Osaka)
	anchor := r.top().Height
	r.mine(3)
	must(r.pay(deployer, r.claimCall([20]byte{1}, anchor+3, r.state(anchor + 3).Times[0]), nil))
	r.dispute(3)
	wantRevert(t, r.refusal(deployer, claimsABI.PackAnswer(disputeKind, r.batch(anchor, anchor+3))), "WrongAnswer")
	wantRevert(t, r.refusal(stranger, claimsABI.PackSettle(disputeKind)), "StillOpen")
	must(r.pay(stranger, claimsABI.PackSubmit(r.batch(anchor, anchor+2)), nil))
	wantRevert(t, r.refusal(deployer, claimsABI.PackWithdrawBond()), "BondAtStake")
	check(r.AdvanceTime(5 * window))
	must(r.pay(stranger, claimsABI.PackSettle(disputeKind), nil))
	r.want(anchor+2, new(big.Int))
	burned := must(r.Client().Balance(t.Context(), common.Address{}))
	if burned.Cmp(new(big.Int).Rsh(bond, 1)) != 0 {
		t.Fatalf("%s wei were burned, want half the bond", burned)
	}
}

func TestAuditUndoesAFalseHeight(t *testing.T) {
	r := newClaimRig(t, eth.Osaka)
	anchor := r.top().Height
	r.mine(3)
	must(r.pay(deployer, r.claimCall([20]byte{19: 1}, anchor+4, 0), nil))
	check(r.AdvanceTime(window))
	r.want(anchor+4, bond)
	must(r.pay(stranger, claimsABI.PackAudit(big.NewInt(1)), r.deposit(4)))
	check(r.AdvanceTime(5 * window))
	must(r.pay(stranger, claimsABI.PackSettle(auditKind), nil))
	r.want(anchor, bond)
	must(r.pay(stranger, claimsABI.PackSubmit(r.batch(anchor, anchor+3)), nil))
	r.want(anchor+3, bond)
}

func TestTermsNeedABondAndAWindowThatIsShortOnlyOnATestNetwork(t *testing.T) {
	r := newClaimRig(t, eth.Osaka)
	anchor := optimisticbind.ChainState(calldata.ChainState(r.state(r.top().Height)))
	const week = 7 * 24 * 3600
	for _, c := range []struct {
		network       btc.Network
		seconds, bond int64
		want          string
	}{
		{btc.Mainnet, 599, 1, "BadTerms"}, {btc.Mainnet, 600, 1, ""}, {btc.Regtest, 1, 1, ""}, {btc.Regtest, 0, 1, "BadTerms"},
		{btc.Mainnet, week, 1, ""}, {btc.Mainnet, week + 1, 1, "BadTerms"}, {btc.Mainnet, 600, 0, "BadTerms"},
	} {
		rules := optimisticbind.Rules(calldata.Rules(c.network))
		arguments := claimsABI.PackConstructor([32]byte{1}, anchor, big.NewInt(8), rules, big.NewInt(c.seconds), big.NewInt(c.bond))
		_, err := r.create(&optimisticbind.OptimisticRelayMetaData, arguments)
		wantRevert(t, explainClaims(err), c.want)
	}
}

func TestASeatThatWasGivenUpIsTakenAgain(t *testing.T) {
	r := newClaimRig(t, eth.Osaka)
	seatOf := func(account int) int64 {
		return must(claimsABI.UnpackSeatOf(r.read(claimsABI.PackSeatOf(r.Sender(account).Address())))).Int64()
	}
	const second, third, fourth = 5, 6, 7
	must(r.pay(second, claimsABI.PackPostBond(), bond))
	must(r.pay(third, claimsABI.PackPostBond(), bond))
	must(r.pay(deployer, claimsABI.PackWithdrawBond(), nil))
	must(r.pay(second, claimsABI.PackWithdrawBond(), nil))
	for _, account := range []int{deployer, second, fourth} {
		must(r.pay(account, claimsABI.PackPostBond(), bond))
	}
	seats := []int64{seatOf(second), seatOf(deployer), seatOf(third), seatOf(fourth)}
	if !slices.Equal(seats, []int64{1, 2, 3, 4}) {
		t.Errorf("the seats are %v", seats)
	}
}
