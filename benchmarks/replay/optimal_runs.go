package replay

import "math"

// worthServing returns the serials of the reads whose runs of headers are worth replicating.
//
// A read saves its miss only if all its headers have replicas, neighbouring reads share headers, and
// headers share the first use of a slot. The best set is therefore the source's side of a minimum
// cut. It is exact unless two headers that are still to be read need one slot.
func (w *workload) worthServing(options Options) map[int]bool {
	const source, sink, unbounded = 0, 1, math.MaxUint64 / 2
	network := flowNetwork{edges: make([][]edge, 2)}
	reads, headers, slots := map[int]int{}, map[uint32]int{}, map[uint32]int{}
	needs := func(from int, nodes map[uint32]int, key uint32, price uint64) (isNew bool) {
		isNew = nodes[key] == 0
		if isNew {
			nodes[key] = network.addNode()
			network.connect(nodes[key], sink, price)
		}
		network.connect(from, nodes[key], unbounded)
		return isNew
	}
	for _, e := range w.epochs {
		costs, _ := options.Trust.PricedCosts(options.Fork, options.HeadersPerRead, w.dataPrices.At(e.height))
		for _, p := range e.reads {
			reads[p.serial] = network.addNode()
			network.connect(source, reads[p.serial], costs.Miss*uint64(options.HeadersPerRead))
			for height := p.height; height < p.height+options.HeadersPerRead; height++ {
				if needs(reads[p.serial], headers, height, costs.Place) {
					needs(headers[height], slots, height%options.PoolSize, options.Fork.NewSlot-options.Fork.Overwrite)
				}
			}
		}
	}
	side, served := network.minimumCut(source, sink), map[int]bool{}
	for serial, node := range reads {
		served[serial] = side[node]
	}
	return served
}
