package feedbench

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"strconv"
	"strings"

	"github.com/grubrelay/grubrelay/store"
)

const (
	maxRecords   = 1 << 22
	maxLoadBytes = 1 << 30
)

// Mix describes the paper's YCSB experiment: four phases that alternate between workload A and
// another. A zero takes the paper's size, or YCSB's default where the paper gives none.
type Mix struct {
	Name       string // "A+B", "A+E" or "A+F"
	Records    int    // loaded before gas is counted
	RecordSize int    // in bytes
	PhaseOps   int    // operations in each phase
	MaxScan    int    // a scan's length is uniform from 1 to this
	Epoch      int    // operations between commits
	Seed       uint64
}

// ycsbShares is a core workload. What remains are updates.
type ycsbShares struct{ read, scan, insert, readModifyWrite float64 }

var (
	workloadA = ycsbShares{read: 0.5}
	mixes     = map[string]struct {
		second     ycsbShares
		recordSize int
	}{
		"A+B": {ycsbShares{read: 0.95}, 1024},
		"A+E": {ycsbShares{scan: 0.95, insert: 0.05}, 1024},
		"A+F": {ycsbShares{read: 0.5, readModifyWrite: 0.5}, 32},
	}
)

// Generate makes the mix. The same Mix always gives the same workload.
func (m Mix) Generate() (*Workload, error) {
	name := strings.ToUpper(m.Name)
	mix, ok := mixes[name]
	if !ok {
		return nil, fmt.Errorf("unknown mix %q: choose A+B, A+E or A+F", m.Name)
	}
	m.Records, m.RecordSize = cmp.Or(m.Records, 1<<16), cmp.Or(m.RecordSize, mix.recordSize)
	m.PhaseOps, m.MaxScan, m.Epoch = cmp.Or(m.PhaseOps, 4096), cmp.Or(m.MaxScan, 100), cmp.Or(m.Epoch, defaultEpoch)
	if err := m.validate(); err != nil {
		return nil, err
	}
	g := generator{Workload{name: "YCSB " + name, synthetic: true}, m, rand.New(rand.NewPCG(m.Seed, 0)), uint64(m.Records)}
	g.load = ycsbRecords(g.random, m.Records, m.RecordSize)
	g.rates = &rates{Mix: m, phases: []ycsbShares{workloadA, mix.second, workloadA, mix.second}}
	for draw := range len(g.rates.phases) * m.PhaseOps {
		g.draw(g.rates.phases[draw/m.PhaseOps])
		for len(g.rates.draws) < len(g.ops) {
			g.rates.draws = append(g.rates.draws, draw)
		}
	}
	g.rates.inserted = g.inserted
	g.note("records", m.Records)
	g.note("record-size", m.RecordSize)
	g.note("phase-ops", m.PhaseOps)
	if mix.second.scan > 0 {
		g.note("max-scan", m.MaxScan)
	}
	g.cutIntoEpochs(m.Epoch)
	return &g.Workload, nil
}

func (m Mix) validate() error {
	if err := cmp.Or(
		inRange("records", m.Records, 1, maxRecords),
		inRange("record-size", m.RecordSize, 1, store.MaxValueBytes),
		inRange("phase-ops", m.PhaseOps, 1, maxOperations/8),
		inRange("max-scan", m.MaxScan, 1, maxScan),
		checkEpoch(m.Epoch),
	); err != nil {
		return err
	}
	if int64(m.Records+4*m.PhaseOps)*int64(m.RecordSize) > maxLoadBytes {
		return errors.New("the mix would hold more than 1 GiB of values: lower records, phase-ops or record-size")
	}
	return nil
}

type generator struct {
	Workload
	mix      Mix
	random   *rand.Rand
	inserted uint64
}

func (g *generator) draw(shares ycsbShares) {
	key := g.mix.keyOfRank(zipfianRank(g.random.Float64()))
	u := g.random.Float64()
	switch {
	case u < shares.read:
		g.add(opGet, key, nil)
		return
	case u < shares.read+shares.scan:
		g.ops = append(g.ops, op{opScan, record{key: key}, 1 + g.random.IntN(g.mix.MaxScan)})
		return
	case u < shares.read+shares.scan+shares.insert:
		key = ycsbKey(g.inserted)
		g.inserted++
	case u < shares.read+shares.scan+shares.insert+shares.readModifyWrite:
		g.add(opGet, key, nil)
	}
	g.add(opPut, key, randomValue(g.random, g.mix.RecordSize))
}

func (m Mix) keyOfRank(rank uint64) string { return ycsbKey(ycsbHash(rank) % uint64(m.Records)) }

func ycsbRecords(random *rand.Rand, count, size int) []record {
	records := make([]record, count)
	for i := range records {
		records[i] = record{ycsbKey(uint64(i)), randomValue(random, size)}
	}
	return records
}

// ycsbKey is the key that YCSB gives its nth record.
func ycsbKey(n uint64) string { return "user" + strconv.FormatUint(ycsbHash(n), 10) }

// ycsbHash is the magnitude of a number's FNV-1a hash, taken as signed.
func ycsbHash(n uint64) uint64 {
	hash := fnv.New64a()
	hash.Write(binary.LittleEndian.AppendUint64(nil, n))
	signed := int64(hash.Sum64())
	return uint64(max(signed, -signed))
}
