package contracttest

import (
	"bytes"
	"math"
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/ethclient"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/harnessbind"
)

func TestAnyoneCanClearDeadRequestsFromTheRing(t *testing.T) {
	r := newRig(t, pow)
	request := func() (gas uint64, ticket []byte) {
		receipt := must(r.write(powABI.PackRequestHeader(math.MaxUint32, 1, false, 0, r.Signer(deployer).Address(), nil)))
		return receipt.GasUsed, must(powABI.UnpackRequestedEvent(receipt.Logs[0])).Ticket
	}
	var tickets [][]byte
	var blocked uint64
	for range 17 {
		gas, ticket := request()
		blocked, tickets = gas, append(tickets, ticket)
	}
	must(r.send(stranger, r.address, powABI.PackClearRing()))
	gas, _ := request()
	if gas+15_000 > blocked {
		t.Errorf("a request costs %d, and cost %d with the ring full", gas, blocked)
	}
	check(r.AdvanceTime(time.Hour))
	for i, ticket := range tickets { // Clearing has lost none.
		pending := func() bool { return must(powABI.UnpackIsPending(r.read(powABI.PackIsPending(uint64(i + 1))))) }
		before := pending()
		if _, err := r.write(powABI.PackCancel(ticket)); !before || err != nil || pending() {
			t.Errorf("request %d: pending %v, and cancelling gives %v", i+1, before, err)
		}
	}
}

// The requester picks both sides of a collision, so 224 bits are what make one cost 2^112.
func TestPendingRequestKeeps224BitsOfItsTicketsHash(t *testing.T) {
	r := newRig(t, pow)
	receipt := must(r.write(powABI.PackRequestHeader(1, 1, false, 0, common.Address{1}, nil)))
	hash := crypto.Keccak256(must(powABI.UnpackRequestedEvent(receipt.Logs[0])).Ticket)
	node := must(ethclient.Dial(must(r.Serve("127.0.0.1:0"))))
	defer node.Close()
	for slot := range int64(32) {
		if bytes.Contains(must(node.StorageAt(t.Context(), r.address, common.BigToHash(big.NewInt(slot)), nil)), hash[4:]) {
			return
		}
	}
	t.Errorf("no slot of the ring holds %x", hash[4:])
}

func TestConsumerKeepsItsOwnEtherAndNeverPaysAFeeFromIt(t *testing.T) {
	r, readerABI := newRig(t, pow), harnessbind.NewPaidReader()
	r.grow(3)
	reader, header := must(r.create(&harnessbind.PaidReaderMetaData, readerABI.PackConstructor(r.address))), r.at(2).Raw
	read := func(proof []byte, sent, fee int64) error {
		_, err := r.Sender(stranger).Send(t.Context(),
			eth.Tx{To: &reader, Data: readerABI.PackRead(2, header[:], proof, big.NewInt(fee)), Value: big.NewInt(sent)})
		return explain(err)
	}
	wantBalances := func(kept, escrowed int64) {
		t.Helper()
		a, b := must(r.Client().Balance(t.Context(), reader)), must(r.Client().Balance(t.Context(), r.address))
		if a.Int64() != kept || b.Int64() != escrowed {
			t.Errorf("the consumer has %v and the relay %v, want %d and %d", a, b, kept, escrowed)
		}
	}
	check(read(r.headerProof(2), 100, 30)) // The fee goes back.
	wantBalances(70, 0)
	check(read(nil, 100, 30))
	wantBalances(140, 30)
	for _, proof := range [][]byte{r.headerProof(2), nil} {
		wantRevert(t, read(proof, 29, 30), "FeeNotSent")
	}
}
