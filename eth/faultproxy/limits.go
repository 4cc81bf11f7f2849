package faultproxy

import (
	"bytes"
	"cmp"
	"slices"
	"time"
)

// Limits are what an endpoint refuses every time. A proxy words them all in one way,
// which its seed chooses. The zero value has none.
type Limits struct {
	// Calls is the most calls in each Period, which defaults to a second. Each
	// call of a batch counts, and so does each that is refused.
	Calls  int
	Period time.Duration
	// Batch is the most calls in one request.
	Batch int
	// LogRange is the most blocks in one log query.
	LogRange uint64
	// States is how many blocks below the head have their state kept.
	States uint64
	// Plain refuses the methods and probes that a client should do without.
	Plain bool
}

var optionalMethods = []string{
	"eth_maxPriorityFeePerGas", "eth_syncing",
	"getblockchaininfo", "getrawtransaction", "getrawmempool", "getmempoolentry", "estimatesmartfee", "estimatefee", "scantxoutset",
}

// isOptional takes an estimate for nothing but zero bytes to be a probe.
func (c call) isOptional() bool {
	return slices.Contains(optionalMethods, c.Method) ||
		c.Method == "eth_estimateGas" && len(c.Params) > 0 &&
			bytes.Contains(c.Params[0], append([]byte(`"0x`), bytes.Repeat([]byte("0"), 128)...))
}

// enforce returns the refusal of a request that is over a limit, or nil.
func (p *Proxy) enforce(r request) *answer {
	limits, first := p.faults.Limits, r.calls[0]
	if time.Since(p.periodStart) >= cmp.Or(limits.Period, time.Second) {
		p.periodStart, p.periodCalls = time.Now(), 0
	}
	p.periodCalls += len(r.calls)
	block, named := p.chain.blockOf(first)
	from, to, ranged := first.logRange()
	switch {
	case limits.Calls > 0 && p.periodCalls > limits.Calls:
		p.counts.OverRate++
		return r.refuse(len(styles), p.manner)
	case limits.Batch > 0 && len(r.calls) > limits.Batch, limits.LogRange > 0 && ranged && to-from >= limits.LogRange:
		p.counts.OverSize++
		return r.refuse(len(styles), p.manner)
	case limits.States > 0 && named && first.readsState() && block+limits.States < p.chain.head:
		p.counts.OldState++
		return r.refuse(lastingStyles, p.manner)
	case limits.Plain && first.isOptional():
		p.counts.Optional++
		return r.refuse(lastingStyles, p.manner)
	}
	return nil
}
