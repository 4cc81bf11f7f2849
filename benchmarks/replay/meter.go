package replay

import (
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
}

func (m *meter) startEpoch(writes int) {
	m.Writes += writes
	m.Epochs = append(m.Epochs, report.Epoch{Writes: writes})
}

func (m *meter) epoch() *report.Epoch { return &m.Epochs[len(m.Epochs)-1] }

func (m *meter) charge(part *uint64, receipt *types.Receipt) {
	m.mined(receipt)
	m.Transactions++
	m.Gas += receipt.GasUsed
	m.epoch().Gas += receipt.GasUsed
	*part += receipt.GasUsed
}

func (m *meter) chargeRead(receipt *types.Receipt) { m.charge(&m.Split.Read, receipt) }

func (m *meter) countAnswer(hit bool) {
	m.Reads++
	m.epoch().Reads++
	if hit {
		m.Hits++
	}
}

// chargeRelay counts a transaction of the relay's. A receipt does not itemise
// the replicas that rode on it, so their share is priced by the gas schedule.
func (m *meter) chargeRelay(event relay.Event) {
	part := &m.Split.Commit
	switch {
	case event.Kind == relay.EventDelivery:
		part = &m.Split.Deliver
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
