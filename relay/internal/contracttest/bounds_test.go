package contracttest

import (
	"encoding/binary"
	"math/big"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common/math"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay/internal/harnessbind"
)

func TestLibrariesRefuseWhatIsOutOfBounds(t *testing.T) {
	e, boundsABI := startEVM(t, devchain.Options{}), harnessbind.NewBoundsHarness()
	harness, raw := must(e.create(&harnessbind.BoundsHarnessMetaData, nil)), serialize(spend(0, 20, 22).SerializeNoWitness)
	const lastGeneration = 1<<23 - 1
	for name, c := range map[string]struct {
		call []byte
		want string
	}{
		"the time of 79 bytes":      {boundsABI.PackTime(make([]byte, 79)), "NotAHeader"},
		"the root of 81 bytes":      {boundsABI.PackMerkleRoot(make([]byte, 81)), "NotAHeader"},
		"the version of 9 bytes":    {boundsABI.PackVersion(raw[:9]), "MalformedTransaction"},
		"the lock time of 9 bytes":  {boundsABI.PackLockTime(raw[:9]), "MalformedTransaction"},
		"a position that wraps":     {boundsABI.PackValueAt(math.U256(big.NewInt(-12)), raw), "MalformedTransaction"},
		"the last generation":       {boundsABI.PackNextGeneration(big.NewInt((lastGeneration - 1) << 1)), ""},
		"one generation more":       {boundsABI.PackNextGeneration(big.NewInt(lastGeneration << 1)), "OutOfGenerations"},
		"a feed's fee that is owed": {boundsABI.PackRead(nil, big.NewInt(1)), "FeeNotSent"},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := e.call(harness, c.call)
			wantRevert(t, eth.Explain(err, &harnessbind.BoundsHarnessMetaData), c.want)
		})
	}
	coinbase := &wire.MsgTx{TxIn: []*wire.TxIn{{PreviousOutPoint: wire.OutPoint{Index: wire.MaxPrevOutIndex}}}}
	for size, want := range map[int]bool{4: false, 41: false, 42: true} {
		start := serialize(coinbase.SerializeNoWitness)[:size]
		got := must(boundsABI.UnpackIsCoinbase(must(e.call(harness, boundsABI.PackIsCoinbase(start)))))
		if got != want {
			t.Errorf("%d bytes of a coinbase are taken for one: %t", size, got)
		}
	}
}

func TestAWitnessIsNotReadPastItsEnd(t *testing.T) {
	f := newFacts(t)
	for name, c := range map[string]struct {
		witness string
		inputs  int64
		want    string
	}{
		"a count cut short": {"\xfd\x00", 1, "MalformedTransaction"},
		"2^64 - 1 items":    {"\xff\xff\xff\xff\xff\xff\xff\xff\xff", 1, "MalformedTransaction"},
		"one input of two":  {"\x01\x01a", 2, "NoSuchInput(index: 1, count: 1)"},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := f.ask(factsABI.PackStacks([]byte(c.witness), big.NewInt(c.inputs)))
			wantRevert(t, err, c.want)
		})
	}
}

func TestAProofIsNotReadPastItsEnd(t *testing.T) {
	r := newRig(t, pow)
	height, prover := r.bury(spend(1, 20, 22))
	r.grow(1, height)
	c := r.claim(height, must(prover.ProveIndex(1)))
	c.headerProof = nil
	proof := c.proof()
	for _, size := range []int{0, 91, len(proof) - 1} {
		wantRevert(t, r.verifyRaw(c.Tx, proof[:size], 6), "MalformedProof")
	}
	_, err := r.deployFacts().ask(factsABI.PackBlockOf(proof[:91], false))
	wantRevert(t, err, "MalformedProof")

	// The calldata still has the branch's last node, but the proof's length leaves it out.
	call := powABI.PackVerifyTx(c.Tx, proof, 6)
	lengthEnd := len(call) - (len(proof)+31)/32*32
	binary.BigEndian.PutUint32(call[lengthEnd-4:], uint32(len(proof)-32))
	_, err = r.call(r.address, call)
	wantRevert(t, err, "MalformedProof")

	hash := r.at(height).Hash
	packed := slices.Concat(powABI.PackVerifyBlock147(), binary.BigEndian.AppendUint32(nil, height), make([]byte, 4), hash[:])
	must(r.call(r.address, packed))
	_, err = r.call(r.address, packed[:len(packed)-1])
	if err == nil || err.Error() != "the contract reverted without a reason" {
		t.Errorf("a block hash that is cut short gives %v", err)
	}
}
