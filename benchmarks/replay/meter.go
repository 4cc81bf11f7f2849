package replay

import (
	"maps"
	"math"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

// meter adds up a run's receipts.
type meter struct {
	report.Result
	fork  eth.Schedule
	mined func(*types.Receipt)
	// dataGas is a rollup's fee for a transaction's calldata.
	dataGas func(*types.Receipt) uint64
	// bond is the gas of posting it.
	bond   uint64
	tokens map[string]*tokenMeter
}

// tokenMeter adds up one token's reads.
type tokenMeter struct {
	report.Token
	waits []time.Duration
}

func (m *meter) token(name string) *tokenMeter {
	if m.tokens[name] == nil {
		m.tokens[name] = &tokenMeter{Token: report.Token{Token: name}}
	}
	return m.tokens[name]
}

func (m *meter) startEpoch() { m.Epochs = append(m.Epochs, report.Epoch{}) }

func (m *meter) countWrites(writes int) {
	m.Writes += writes
	m.epoch().Writes += writes
}

func (m *meter) epoch() *report.Epoch { return &m.Epochs[len(m.Epochs)-1] }

func (m *meter) charge(part *uint64, receipt *types.Receipt) (gas uint64) {
	m.mined(receipt)
	forData := m.dataGas(receipt)
	gas = receipt.GasUsed + forData
	m.Transactions++
	m.Gas += gas
	m.DataGas += forData
	m.epoch().Gas += gas
	*part += gas
	return gas
}

func (m *meter) chargeRead(token string, receipt *types.Receipt) {
	m.token(token).Gas += m.charge(&m.Split.Read, receipt)
}

func (m *meter) countAnswer(token string, hit bool, wait time.Duration) {
	own := m.token(token)
	m.Reads++
	m.epoch().Reads++
	own.Reads++
	own.waits = append(own.waits, wait)
	if hit {
		m.Hits++
		own.Hits++
	}
}

// chargeRelay counts a transaction of the relay's. A receipt does not itemise
// the replicas that rode on it, so their share is priced by the gas schedule.
func (m *meter) chargeRelay(event relay.Event) {
	part := &m.Split.Commit
	switch {
	case event.Kind == relay.EventDelivery:
		part = &m.Split.Deliver
	case event.Kind == relay.EventStake && m.bond == 0:
		m.bond = event.Receipt.GasUsed
	case event.Headers == 0 && len(event.Placed) > 0: // They cannot ride on a claim.
		part = &m.Split.Replicate
	}
	m.charge(part, event.Receipt)
	m.Replicas += len(event.Placed)
	m.Evictions += len(event.Evicted)

	newSlots := uint64(len(event.Placed) - len(event.Evicted))
	share := uint64(len(event.Placed))*relay.HeaderCosts(m.fork).Place + newSlots*(m.fork.NewSlot-m.fork.Overwrite)
	share = min(share, event.Receipt.GasUsed-m.fork.TxBase)
	*part -= share
	m.Split.Replicate += share
}

// finish returns the result, with the figures that follow from its sums.
func (m *meter) finish() report.Result {
	result := m.Result
	result.GasAYear = uint64(float64(m.Gas-m.bond) * blocksADay * daysAYear / float64(m.Writes))
	var minutes float64
	for _, name := range slices.Sorted(maps.Keys(m.tokens)) {
		own := m.tokens[name]
		slices.Sort(own.waits)
		median, longest := own.waits[(own.Reads-1)/2], own.waits[own.Reads-1]
		own.Delay, own.LongestDelay = int(median/blockInterval), int(longest/blockInterval)
		own.HitRate = float64(own.Hits) / float64(own.Reads)
		result.Tokens = append(result.Tokens, own.Token)
		for _, wait := range own.waits {
			minutes += wait.Minutes()
		}
		result.LongestWaitMinutes = max(result.LongestWaitMinutes, int(longest.Minutes()))
	}
	result.WaitMinutes = int(math.Round(minutes / float64(max(m.Reads, 1))))
	if len(result.Tokens) == 1 && result.Tokens[0].Token == "" {
		result.Tokens = nil
	}
	return result
}
