package relay

import (
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/policy"
)

// maxHeadersPerRead is the longest run of headers that one request can ask for.
const maxHeadersPerRead = 8

// HeaderCosts returns what policies are told that a header's replica costs and saves, where it rides on a commit.
func HeaderCosts(gas eth.Schedule) policy.Costs {
	// A miss adds a request (two slots and its event) and a delivery (a whole
	// transaction, one slot, and about 800 bytes of ticket, header and proof).
	const missExecution, deliveryBytes, placeExecution = 20_000, 800, 300
	place := gas.Overwrite + 32*gas.CalldataByte + placeExecution
	return policy.Costs{
		Place:  place,
		Update: place,
		Miss:   gas.TxBase + 3*gas.Overwrite + deliveryBytes*gas.CalldataByte + missExecution,
	}
}

// Costs returns what policies are told when a header is new, and when it is read. Consumers read
// so many headers at once, which share one miss.
func (t Trust) Costs(gas eth.Schedule, headersPerRead uint32) (written, read policy.Costs) {
	// A further header adds its bytes to the delivery, and a check of its link.
	const linkExecution = 1_200
	count := uint64(max(headersPerRead, 1))
	read = HeaderCosts(gas)
	read.Miss += (count - 1) * (80*gas.CalldataByte + linkExecution)
	written = read
	if kind, err := t.kind(); err == nil {
		place, miss := kind.Surcharge(gas, count)
		written.Place += place
		read.Miss += miss
	}
	read.Miss /= count
	written.Update, written.Miss = written.Place, read.Miss
	return written, read
}
