package contracttest

import (
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/ethclient"
	"github.com/ethereum/go-ethereum/ethclient/gethclient"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/relay/internal/harnessbind"
)

type overrides = map[common.Address]gethclient.OverrideAccount

func (e evm) dial() *ethclient.Client {
	node := must(ethclient.Dial(must(e.Serve(""))))
	e.t.Cleanup(node.Close)
	return node
}

// suppose runs a call from any account, with any gas, on a state that would take too long to reach.
func (e evm) suppose(call ethereum.CallMsg, state overrides) error {
	_, err := gethclient.New(e.dial().Client()).CallContract(e.t.Context(), call, nil, &state)
	data, reverted := ethclient.RevertErrorData(err)
	if !reverted {
		return err
	}
	return explainClaims(explain(&eth.RevertError{Data: data}))
}

// request sends a request for a fee, and returns its ticket.
func (r *rig) request(call []byte, fee int64) []byte {
	receipt := must(r.Sender(deployer).Send(r.t.Context(), eth.Tx{To: &r.address, Data: call, Value: big.NewInt(fee)}))
	return must(powABI.UnpackRequestedEvent(receipt.Logs[0])).Ticket
}

func TestNothingReachesBelowTheAnchor(t *testing.T) {
	const anchor = 10
	network, _, state := regtest.Genesis(btc.Regtest, genesisTime)
	headers, state := regtest.NewMiner(network, 1).Headers(state, anchor)
	r := startEVM(t, devchain.Options{}).deploy(owner, network, headers[anchor-1], state)
	r.grow(2)
	for name, c := range map[string]struct {
		call []byte
		want string
	}{
		"the anchor":              {powABI.PackRequestHeader(anchor, 1, false, 0, r.address, nil), ""},
		"a header below it":       {powABI.PackRequestHeader(anchor-1, 1, false, 0, r.address, nil), "BelowAnchor"},
		"a run from the anchor":   {powABI.PackRequestHeaders(anchor+2, 0b101, 1, false, 0, r.address, nil), ""},
		"a run from below it":     {powABI.PackRequestHeaders(anchor+1, 0b101, 1, false, 0, r.address, nil), "BelowAnchor"},
		"a reorg from the anchor": {ownerABI.PackReorganize(r.posted(anchor+2), r.top().Hash, anchor), ""},
		"a reorg from below it":   {ownerABI.PackReorganize(r.posted(anchor+2), r.top().Hash, anchor-1), "BelowAnchor"},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := r.Client().Estimate(t.Context(), r.Signer(deployer).Address(), eth.Tx{To: &r.address, Data: c.call})
			wantRevert(t, explain(err), c.want)
		})
	}
}

func TestARequestIsBoundedInSizeGasAndFee(t *testing.T) {
	r, rich := newRig(t, pow), common.Address{1, 2}
	const mostContext, mostGas = 4096 - 9, 5_000_000
	tooDear := new(big.Int).Lsh(big.NewInt(1), 96)
	request := func(context int, gas uint32, fee *big.Int) error {
		data := powABI.PackRequestHeader(1, 1, false, gas, rich, make([]byte, context))
		return r.suppose(ethereum.CallMsg{From: rich, To: &r.address, Data: data, Value: fee}, overrides{rich: {Balance: tooDear}})
	}
	wantRevert(t, request(mostContext, mostGas, new(big.Int).Sub(tooDear, big.NewInt(1))), "")
	wantRevert(t, request(mostContext+1, 0, nil), "RequestTooLarge")
	wantRevert(t, request(0, mostGas+1, nil), "CallbackGasTooHigh")
	wantRevert(t, request(0, 0, tooDear), "FeeTooHigh")
}

func TestADeliveryMustLeaveTheCallbackItsGas(t *testing.T) {
	r := newRig(t, pow)
	r.grow(1)
	ticket, header := r.request(powABI.PackRequestHeader(1, 1, false, 1_000_000, r.address, nil), 0), r.top().Raw
	delivery := powABI.PackDeliver([]relaybind.IRequestBookDelivery{{Ticket: ticket, Proof: slices.Concat(header[:], r.headerProof(1))}})
	for gas, want := range map[uint64]string{1_000_000: "CallbackStarved", 1_100_000: ""} {
		wantRevert(t, r.suppose(ethereum.CallMsg{To: &r.address, Data: delivery, Gas: gas}, nil), want)
	}
}

func TestEtherThatItsRecipientRefusesIsNotKept(t *testing.T) {
	r, readerABI := newRig(t, pow), harnessbind.NewPaidReader()
	r.grow(1)
	takesNoEther := r.address
	ticket := r.request(powABI.PackRequestHeader(9, 1, false, 0, takesNoEther, nil), 100)
	check(r.AdvanceTime(time.Hour))
	_, err := r.write(powABI.PackCancel(ticket))
	wantRevert(t, err, "PaymentRefused")

	reader, header := must(r.create(&harnessbind.PaidReaderMetaData, readerABI.PackConstructor(r.address))), r.top().Raw
	read := readerABI.PackRead(1, header[:], r.headerProof(1), big.NewInt(30))
	_, err = r.Client().Estimate(t.Context(), takesNoEther, eth.Tx{To: &reader, Data: read, Value: big.NewInt(30)})
	wantRevert(t, explain(err), "RefundRefused")
}

func TestAnOwnersCommitFollowsTheLatestHeadOrABlockThatHadIt(t *testing.T) {
	r := newRig(t, owner)
	r.grow(1)
	r.grow(1)
	r.mine(1)
	heads, readIn := r.heads(), must(r.Client().Head(t.Context()))
	check(r.Mine(1))
	last := heads.Latest().Sequence
	for name, c := range map[string]struct {
		follows calldata.Head
		want    string
	}{
		"the latest head":      {heads.Latest(), ""},
		"a block that had it":  {calldata.Head{Sequence: last, ReadIn: readIn}, ""},
		"a block of a fork":    {calldata.Head{Sequence: last, ReadIn: eth.Block{Number: readIn.Number, Hash: common.Hash{1}}}, "StaleCommit"},
		"a block with no hash": {calldata.Head{Sequence: last, ReadIn: eth.Block{Number: 200}}, "StaleCommit"},
		"a commit never mined": {calldata.Head{Sequence: last + 1, Digest: heads[1].Digest}, "StaleCommit"},
	} {
		t.Run(name, func(t *testing.T) {
			commit := eth.Tx{To: &r.address, Data: ownerABI.PackCommit(calldata.Posted(c.follows, r.top()), r.top().Hash)}
			_, err := r.Client().Estimate(t.Context(), r.Signer(deployer).Address(), commit)
			wantRevert(t, explain(err), c.want)
		})
	}
}

func TestNoBondIsTakenOnceTheSeatsAreFull(t *testing.T) {
	r := newClaimRig(t, eth.Osaka)
	const lastSeat = 0x3fff
	seatsTaken := func(count int64) common.Hash { return common.BigToHash(big.NewInt(count << 16)) }
	node, slot := r.dial(), big.NewInt(1024) // The counter comes after the pool.
	for common.Hash(must(node.StorageAt(t.Context(), r.address, common.BigToHash(slot), nil))) != seatsTaken(1) {
		slot.Add(slot, big.NewInt(1))
		if slot.Int64() > 2048 {
			t.Fatal("no slot counts the seats")
		}
	}
	post := ethereum.CallMsg{From: r.Signer(stranger).Address(), To: &r.address, Data: claimsABI.PackPostBond(), Value: bond}
	for taken, want := range map[int64]string{lastSeat - 1: "", lastSeat: "NoSeatFree"} {
		counter := map[common.Hash]common.Hash{common.BigToHash(slot): seatsTaken(taken)}
		wantRevert(t, r.suppose(post, overrides{r.address: {StateDiff: counter}}), want)
	}
}
