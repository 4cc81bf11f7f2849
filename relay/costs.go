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

// PricedCosts is Costs on a rollup, where each byte of calldata costs so much further gas.
func (t Trust) PricedCosts(gas eth.Schedule, headersPerRead uint32, dataPrice float64) (written, read policy.Costs) {
	// A replica's hit reads a slot and logs, which a carried proof does not.
	const hitExecution = 3_500
	written, read = t.Costs(gas, headersPerRead)
	if dataPrice == 0 {
		return written, read
	}
	_, dear := t.Costs(gas.WithDataPrice(dataPrice), headersPerRead)
	sizes := calldataSizes[t]
	written.Place += uint64(dataPrice * float64(sizes.replica))
	written.Update = written.Place
	written.Miss, read.Miss = dear.Miss, dear.Miss
	read.Carry = uint64(dataPrice*float64(sizes.proof)) + sizes.proof*gas.CalldataByte - hitExecution
	written.Carry = read.Carry
	return written, read
}

// calldataSizes are the usual bytes of a header's proof, and of placing its replica when it is new.
var calldataSizes = map[Trust]struct{ proof, replica uint64 }{
	TrustPoW:   {proof: 256, replica: 4},  // its position in the commit
	TrustOwner: {proof: 256, replica: 96}, // its word, in an array
	// A proof carries five confirming headers, and a transaction of its own carries the same for the replica.
	TrustOptimistic: {proof: 496, replica: 830},
}
