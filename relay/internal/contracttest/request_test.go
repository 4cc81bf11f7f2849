package contracttest

import (
	"math"
	"testing"
	"time"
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
	if gas, _ := request(); gas+15_000 > blocked {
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
