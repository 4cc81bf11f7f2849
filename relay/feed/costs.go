package feed

import (
	"bytes"
	"context"

	"github.com/grubrelay/grubrelay/contracts/feedbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/store"
)

// The forms of RecordReplicas.sol.
const (
	formPacked = iota
	formSlots
	formCode
)

const (
	wordBytes   = 32
	packedBytes = 26
	// changeBytes is a change to a replica in a commit, without the value.
	changeBytes = 34
	// typicalPathBytes stands in until a proof has been seen: that of 65,536 records.
	typicalPathBytes = 16 * wordBytes
	// envelopeBytes is a transaction without its calldata, which a rollup charges for too.
	envelopeBytes = 110
)

// Execution that no fork has repriced, fitted to receipts. A test holds the fit.
const (
	changeGas      = 900
	slotsGas       = 700
	slotWordGas    = 200
	hitGas         = 1_700
	requestGas     = 5_000
	deliveryGas    = 10_500
	pathWordGas    = 200
	pageRecordGas  = 4_500 // To verify a record of a page and hand it on, apart from its bytes.
	pageByteGas    = 6
	pageHitGas     = 1_500
	deliveryZeros  = 290 // Bytes of ABI padding and small numbers in a delivery.
	deliveryOthers = 90  // The ticket's other bytes, with a key of usual length.
)

// shape is what a value's gas depends on. A deleted record's is zero.
type shape struct {
	Form   uint8
	Length uint16
}

func shapeOf(value []byte, slotLimit int) shape {
	length := uint16(len(value))
	switch {
	case len(value) <= wordBytes && len(bytes.TrimLeft(value, "\x00")) <= packedBytes:
		return shape{formPacked, length}
	case len(value) <= slotLimit:
		return shape{formSlots, length}
	default:
		return shape{formCode, length}
	}
}

// words is the number of slots that a replica takes beside its entry.
func (s shape) words() uint64 {
	if s.Form != formSlots {
		return 0
	}
	return (uint64(s.Length) + wordBytes - 1) / wordBytes
}

// slotLimitFor is the length above which code makes a cheaper replica than slots. Code is read
// for one cold access, but is paid for anew at each write, and Amsterdam makes that too dear.
func slotLimitFor(schedule eth.Schedule) int {
	if schedule == eth.Osaka {
		return 4 * wordBytes
	}
	return store.MaxValueBytes
}

// prices turns a schedule and what the owner has observed into gas.
type prices struct {
	schedule  eth.Schedule
	dataPrice float64 // A rollup's fee for a byte of calldata, in gas. It weighs costs, and counts towards no gas limit.
	pathBytes int     // A proof without its value.
	batch     float64 // Deliveries that share a transaction.
}

// refresh reads the chain's prices. The last data price holds while there is no new one, since no commit should wait for it.
func (p *prices) refresh(ctx context.Context, client *eth.Client) (err error) {
	if dataPrice, err := client.DataPrice(ctx); err == nil {
		p.dataPrice = dataPrice
	}
	p.schedule, err = client.Schedule(ctx)
	return err
}

// data is a rollup's fee for bytes that do not compress.
func (p prices) data(size int) uint64 { return uint64(p.dataPrice * float64(size)) }

// Costs is the gas at stake for a record whose replica has had its slots before and whose
// misses are delivered one at a time. The owner refines that by what it sees on chain.
func Costs(schedule eth.Schedule, value []byte, proofBytes int) policy.Costs {
	s := shapeOf(value, slotLimitFor(schedule))
	p := prices{schedule: schedule, pathBytes: max(proofBytes-len(value), 0), batch: 1}
	return p.costs(s, feedbind.RecordReplicasReplica{Form: s.Form, Length: s.Length})
}

// PageCosts is Costs for a record that is read as part of a page. Its Miss is zero if no replica would help.
func PageCosts(schedule eth.Schedule, value []byte) policy.Costs {
	s, p := shapeOf(value, slotLimitFor(schedule)), prices{schedule: schedule, pathBytes: typicalPathBytes, batch: 1}
	costs := p.pageCosts(s, feedbind.RecordReplicasReplica{Form: s.Form, Length: s.Length})
	if !p.helpsPages(s) {
		costs.Miss = 0
	}
	return costs
}

// costs prices a value of some shape, given the replica that its key has or last had.
func (p prices) costs(s shape, last feedbind.RecordReplicasReplica) policy.Costs {
	change := p.data(changeBytes + int(s.Length))
	delivery := p.data(int(envelopeBytes/p.batch) + deliveryOthers + p.pathBytes + int(s.Length))
	return policy.Costs{
		Place:  p.write(s, shape{last.Form, last.Length}) + change,
		Update: p.rewrite(s) + change,
		Evict:  p.evict() + p.data(changeBytes),
		Miss:   max(p.miss(s), p.hit(s)) - p.hit(s) + delivery,
	}
}

func (p prices) evict() uint64 {
	return p.schedule.Overwrite + changeBytes*p.schedule.CalldataByte + changeGas
}

// write is the gas that a replica adds to a commit, where its key last had one of another shape.
func (p prices) write(s, last shape) uint64 {
	gas := p.evict() + uint64(s.Length)*p.schedule.CalldataByte + s.words()*(p.schedule.Overwrite+slotWordGas)
	if s.Form == formSlots {
		gas += slotsGas
	}
	fresh := s.words() - min(s.words(), last.words())
	if last.Length == 0 {
		fresh++
	}
	gas += fresh * (p.schedule.NewSlot - p.schedule.Overwrite)
	if s.Form != formCode {
		return gas
	}
	if p.schedule == eth.Osaka {
		return gas + 33_000 + 200*uint64(s.Length)
	}
	return gas + 195_000 + 1_530*uint64(s.Length)
}

// rewrite is write for a live replica. The entry of one that has slots stays as it is.
func (p prices) rewrite(s shape) uint64 {
	if s.Form == formSlots {
		return p.write(s, s) - (p.schedule.Overwrite - p.schedule.ColdRead)
	}
	return p.write(s, s)
}

func (p prices) hit(s shape) uint64 {
	if s.Form == formCode {
		return hitGas + p.schedule.ColdRead + 500
	}
	return hitGas + s.words()*(p.schedule.ColdRead+slotWordGas/2)
}

// pageHit is the gas of taking a page's value from its replica.
func (p prices) pageHit(s shape) uint64 {
	return p.schedule.ColdRead + p.hit(s) - hitGas + pageHitGas
}

// helpsPages reports whether that is cheaper than sending the value, even without the calldata floor.
func (p prices) helpsPages(s shape) bool {
	return p.pageHit(s) < uint64(s.Length)*p.schedule.CalldataByte+p.data(int(s.Length))
}

// pageCosts is costs for a record that is read as part of a page. The page needs its request and its
// proof anyway, so a replica saves only the value's calldata.
func (p prices) pageCosts(s shape, last feedbind.RecordReplicasReplica) policy.Costs {
	costs := p.costs(s, last)
	costs.Miss = uint64(s.Length)*(p.schedule.FloorByte-pageByteGas) + p.data(int(s.Length)) - p.pageHit(s)
	return costs
}

// miss is a request and its share of a delivery, which pays for execution or the calldata floor.
func (p prices) miss(s shape) uint64 {
	schedule := p.schedule
	request := 2*schedule.Overwrite + requestGas
	filled := uint64(deliveryOthers + p.pathBytes + int(s.Length))
	executed := (filled+deliveryZeros/4)*schedule.CalldataByte + schedule.Overwrite + deliveryGas + uint64(p.pathBytes/wordBytes)*pathWordGas
	floor := (filled + deliveryZeros) * schedule.FloorByte
	if schedule == eth.Osaka {
		floor = (filled + deliveryZeros/4) * schedule.FloorByte // A zero byte costs a quarter.
	}
	// The digest and the consumer are cold once a transaction.
	cold := uint64(float64(2*schedule.ColdRead) / p.batch)
	return request + uint64(float64(schedule.TxBase)/p.batch) + max(executed+cold, floor)
}
