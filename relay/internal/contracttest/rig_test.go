package contracttest

import (
	"math/big"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/btc/regtest/realdata"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/harnessbind"
	"github.com/grubrelay/grubrelay/store"
)

const (
	genesisTime = 1_600_000_000
	poolSize    = 16

	// Accounts of the chain.
	deployer, stranger = 0, 1
)

// trust names a trust mode.
type trust string

const pow, owner trust = "pow", "owner"

var (
	// The read side is the same in both modes, so powABI serves for both.
	powABI     = relaybind.NewPowRelay()
	ownerABI   = relaybind.NewOwnerRelay()
	harnessABI = harnessbind.NewRelayHarness()
)

// must unwraps a result that the test cannot go on without.
func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func inBothModes(t *testing.T, test func(*testing.T, trust)) {
	for _, mode := range []trust{pow, owner} {
		t.Run(string(mode), func(t *testing.T) { test(t, mode) })
	}
}

func realRun(t testing.TB, name string) realdata.Run {
	return realdata.ReadRun(t, testenv.Data(t, name))
}

// evm is a chain on which calls and transactions fail with readable errors.
type evm struct {
	*devchain.Chain
	t testing.TB
}

func startEVM(t testing.TB, options devchain.Options) evm {
	chain := must(devchain.Start(options))
	t.Cleanup(func() { check(chain.Close()) })
	return evm{chain, t}
}

func explain(err error) error {
	return eth.Explain(err, &relaybind.PowRelayMetaData, &relaybind.OwnerRelayMetaData,
		&harnessbind.RelayHarnessMetaData, &harnessbind.PaidReaderMetaData)
}

func (e evm) create(contract *bind.MetaData, arguments []byte) (common.Address, error) {
	receipt, err := e.Sender(deployer).Send(e.t.Context(), eth.Tx{Data: append(common.FromHex(contract.Bin), arguments...)})
	if err != nil {
		return common.Address{}, explain(err)
	}
	return receipt.ContractAddress, nil
}

func (e evm) call(to common.Address, data []byte) ([]byte, error) {
	result, err := e.Client().Call(e.t.Context(), to, data)
	return result, explain(err)
}

func (e evm) send(account int, to common.Address, data []byte) (*types.Receipt, error) {
	receipt, err := e.Sender(account).Send(e.t.Context(), eth.Tx{To: &to, Data: data})
	return receipt, explain(err)
}

// wantRevert checks for a revert whose wording starts with want, or with "" for success.
func wantRevert(t *testing.T, err error, want string) {
	t.Helper()
	if want == "" && err != nil || want != "" && (err == nil || !strings.Contains(err.Error(), "reverted: "+want)) {
		t.Fatalf("got %v, want the revert %q", err, want)
	}
}

// rig is a deployed relay and a submitter that checks nothing, so that the
// contract alone decides what is valid.
type rig struct {
	evm
	address common.Address
	harness common.Address // Deployed when it is first needed.
	mode    trust
	network btc.Network
	miner   *regtest.Miner
	account int // That sends.
	log     store.HeaderLog
	tips    map[[20]byte]store.Entry // By digest, all that the contract was offered.
}

func (e evm) deploy(mode trust, network btc.Network, anchor btc.Header, state btc.State) *rig {
	db := must(store.OpenInMemory())
	e.t.Cleanup(func() { check(db.Close()) })
	r := &rig{evm: e, mode: mode, network: network, miner: regtest.NewMiner(network, 1), log: db.HeaderLog(), tips: map[[20]byte]store.Entry{}}
	check(r.log.Start(state.Height, calldata.Stored(anchor, state)))
	r.offer(state.Height)
	if mode == pow {
		r.address = must(e.create(&relaybind.PowRelayMetaData,
			powABI.PackConstructor(network.Genesis, calldata.ChainState(state), big.NewInt(poolSize), calldata.Rules(network))))
	} else {
		r.address = must(e.create(&relaybind.OwnerRelayMetaData,
			ownerABI.PackConstructor(network.Genesis, calldata.ChainState(state), big.NewInt(poolSize))))
	}
	return r
}

// deployMadeUp anchors a relay at the genesis of a made-up network with the given rules.
func (e evm) deployMadeUp(mode trust, rules btc.Network) *rig {
	network, genesis, state := regtest.Genesis(rules, genesisTime)
	return e.deploy(mode, network, genesis, state)
}

func (e evm) deployOnRun(mode trust, run realdata.Run, height uint32) *rig {
	state := must(btc.Anchor(e.t.Context(), regtest.NewPlayback(run.Network, run.First, run.Headers, nil), height))
	return e.deploy(mode, run.Network, run.Headers[height-run.First], state)
}

func newRig(t *testing.T, mode trust) *rig {
	return startEVM(t, devchain.Options{}).deployMadeUp(mode, btc.Regtest)
}

func (r *rig) read(data []byte) []byte { return must(r.call(r.address, data)) }

func (r *rig) write(data []byte) (*types.Receipt, error) { return r.send(r.account, r.address, data) }

func (r *rig) heads() calldata.Heads {
	return calldata.ParseHeads(must(powABI.UnpackHeads(r.read(powABI.PackHeads()))))
}

// committed returns the contract's tip, and top the log's.
func (r *rig) committed() store.Entry { return r.tips[r.heads().Latest().Digest] }
func (r *rig) top() store.Entry       { return must(r.log.Tip()) }

func (r *rig) at(height uint32) store.Entry  { return must(r.log.At(height)) }
func (r *rig) state(height uint32) btc.State { return calldata.State(r.at(height).Header) }

func (r *rig) offer(height uint32) store.Entry {
	entry := r.at(height)
	r.tips[entry.Digest()] = entry
	return entry
}

// adopt puts headers in the log after a height, in place of what was there.
func (r *rig) adopt(parent uint32, headers ...btc.Header) {
	if parent < r.top().Height {
		check(r.log.Rollback(parent))
	}
	state, stored := r.state(parent), make([]store.Header, len(headers))
	for i, h := range headers {
		state = state.Extend(h)
		stored[i] = calldata.Stored(h, state)
	}
	check(r.log.Append(stored))
}

// mineOn adopts count new headers after a height.
func (r *rig) mineOn(parent uint32, count int) []btc.Header {
	headers, _ := r.miner.Headers(r.state(parent), count)
	r.adopt(parent, headers...)
	return headers
}

func (r *rig) mine(count int) []btc.Header { return r.mineOn(r.top().Height, count) }

func (r *rig) batch(parent, last uint32) []byte {
	r.offer(last)
	return must(calldata.Batch(r.log, parent, last))
}

func (r *rig) posted(height uint32) *big.Int {
	return calldata.Posted(r.heads().Latest(), r.offer(height))
}

// commitTo extends the contract's chain along the log, and replicates the given heights.
func (r *rig) commitTo(last uint32, replicas ...uint32) (*types.Receipt, error) {
	if r.mode == owner {
		if len(replicas) == 0 {
			return r.write(ownerABI.PackCommit(r.posted(last), r.at(last).Hash))
		}
		var words [][32]byte
		for _, height := range replicas {
			words = append(words, calldata.Replica(r.at(height)))
		}
		return r.write(ownerABI.PackCommitAndReplicate(r.posted(last), r.at(last).Hash, words))
	}
	parent := r.committed().Height
	if len(replicas) == 0 {
		return r.write(powABI.PackSubmit(r.batch(parent, last)))
	}
	var positions []byte
	var older [][]byte
	for _, height := range replicas {
		if height > parent {
			positions = append(positions, byte((height-parent-1)>>8), byte(height-parent-1))
		} else {
			older = append(older, r.blockProof(height))
		}
	}
	return r.write(powABI.PackSubmitAndReplicate(r.batch(parent, last), positions, older))
}

// commit commits the whole log, in batches as large as a transaction holds.
func (r *rig) commit() {
	for at, top := r.committed().Height, r.top().Height; at < top; {
		at = min(at+2500, top)
		must(r.commitTo(at))
	}
}

// grow mines and commits count headers.
func (r *rig) grow(count int, replicas ...uint32) {
	r.mine(count)
	must(r.commitTo(r.top().Height, replicas...))
}

// submitFork offers the log's headers after parent as part of a fork from base.
func (r *rig) submitFork(base, parent, last uint32) (*types.Receipt, error) {
	return r.write(powABI.PackSubmitFork(r.blockProof(base), r.batch(parent, last), calldata.Rival(r.committed())))
}

// reorganize offers the whole log as a fork from base, in either mode.
func (r *rig) reorganize(base uint32) (*types.Receipt, error) {
	top := r.top()
	if r.mode == owner {
		return r.write(ownerABI.PackReorganize(r.posted(top.Height), top.Hash, base))
	}
	return r.submitFork(base, base, top.Height)
}

func (r *rig) proofAgainst(head calldata.Head, height uint32) []byte {
	tip := r.tips[head.Digest]
	return calldata.HeaderProof(head.Slot, tip, must(r.log.Prove(height, tip)))
}

func (r *rig) headerProof(height uint32) []byte { return r.proofAgainst(r.heads().Latest(), height) }

func (r *rig) blockProof(height uint32) []byte {
	return calldata.BlockProof(r.at(height).Hash, height, r.headerProof(height))
}

func (r *rig) verifyHeader(entry store.Entry, confirmations uint32, proof []byte) error {
	_, err := r.call(r.address, powABI.PackVerifyHeader(entry.Height, confirmations, entry.Raw[:], proof))
	return err
}

// wantTip checks the contract's digest, which covers every header and the chainwork.
func (r *rig) wantTip(want store.Entry) {
	r.t.Helper()
	height := must(powABI.UnpackTipHeight(r.read(powABI.PackTipHeight())))
	latest := r.heads().Latest()
	if height != want.Height || latest.Digest != want.Digest() {
		r.t.Fatalf("the tip is %x at %d, want %x at %d", latest.Digest, height, want.Digest(), want.Height)
	}
}
