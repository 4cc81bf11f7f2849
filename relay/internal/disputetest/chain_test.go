package disputetest

import (
	"slices"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/store"
)

// chain is headers from the anchor up, true or not. It is never changed in place.
type chain []store.Header

func (c chain) state() btc.State { return calldata.State(c[len(c)-1]) }
func (c chain) height() uint32   { return c.state().Height }

func (c chain) index(height uint32) int       { return len(c) - 1 - int(c.height()) + int(height) }
func (c chain) upTo(height uint32) chain      { return c[:c.index(height)+1] }
func (c chain) above(height uint32) chain     { return c[c.index(height)+1:] }
func (c chain) at(height uint32) store.Header { return c[c.index(height)] }

func (c chain) headers() (headers []btc.Header) {
	for _, stored := range c {
		headers = append(headers, stored.Raw)
	}
	return headers
}

// with appends headers, whether or not they belong there.
func (c chain) with(headers ...btc.Header) chain {
	c = slices.Clip(c)
	for _, header := range headers {
		c = append(c, calldata.Stored(header, c.state().Extend(header)))
	}
	return c
}

// replacing puts another header at a height, and leaves the blocks above as they are.
func (c chain) replacing(height uint32, header btc.Header) chain {
	return slices.Concat(c.upTo(height-1).with(header), c.above(height))
}

// eased has its tip say that the period has the network's easiest target.
func (c chain) eased() chain {
	state := c.state()
	state.Bits, state.PeriodBits = easyBits, easyBits
	return c.withState(state)
}

// withTimesBack has its tip say that the last blocks came earlier, which makes for a harder retarget.
func (c chain) withTimesBack(seconds uint32) chain {
	state := c.state()
	for i := range state.Times {
		state.Times[i] -= seconds
	}
	return c.withState(state)
}

func (c chain) withState(state btc.State) chain {
	return append(slices.Clip(c[:len(c)-1]), calldata.Stored(c[len(c)-1].Raw, state))
}

// shares counts the blocks before the first that differs.
func (c chain) shares(other chain) (count int) {
	for count < min(len(c), len(other)) && c[count] == other[count] {
		count++
	}
	return count
}

// mined appends headers that have the work that the chain's tip calls for.
func (g *game) mined(c chain, count int) chain {
	headers, _ := g.miner.Headers(c.state(), count)
	return c.with(headers...)
}

// cheap returns a next header that meets the network's easiest target, and no target that Bitcoin has had.
func (g *game) cheap(c chain) btc.Header {
	for state := c.state(); ; {
		header := g.miner.Solve(state.Hash, chainhash.Hash{1}, max(state.Times[0], state.MedianTime())+600, easyBits)
		hash := header.Hash()
		if blockchain.HashToBig(&hash).Cmp(blockchain.CompactToBig(0x203fffff)) > 0 {
			return header
		}
	}
}

func (g *game) cheaply(c chain, count int) chain {
	for range count {
		c = c.with(g.cheap(c))
	}
	return c
}

// open returns a chain's accumulator. It holds until the next call.
func (g *game) open(c chain) store.HeaderLog {
	shared := c.shares(g.opened)
	if shared < len(g.opened) {
		check(g.scratch.Rollback(c[:shared].height()))
	}
	g.opened = c
	if shared < len(c) {
		check(g.scratch.Append(c[shared:]))
	}
	return g.scratch
}

func (g *game) entry(c chain) store.Entry { return must(g.open(c).Tip()) }

func (g *game) batch(c chain, parent uint32) []byte {
	return must(calldata.Batch(g.open(c), parent, c.height()))
}

// path proves a block against the digest of a chain, which the contract has in a slot.
func (g *game) path(c chain, slot uint8, height uint32) []byte {
	tip := g.entry(c)
	return calldata.HeaderProof(slot, tip, must(g.scratch.Prove(height, tip)))
}

// proof is path with the confirming headers.
func (g *game) proof(c chain, slot uint8, height uint32, confirming chain) []byte {
	var above []store.Entry
	for _, header := range confirming {
		above = append(above, store.Entry{Header: header})
	}
	return calldata.Confirmed(g.path(c, slot, height), above)
}

func (g *game) verify(header store.Header, confirmations uint32, proof []byte) error {
	_, err := g.call(abi.PackVerifyHeader(calldata.State(header).Height, confirmations, header.Raw[:], proof))
	return err
}

// vouchesFor reports whether any slot's digest places a block of a chain, whatever its work.
func (g *game) vouchesFor(c chain, height uint32) bool {
	proof := g.proof(c, 0, height, nil)
	for slot := range byte(calldata.CheckpointSlot + 1) {
		proof[0] = slot
		name := refusal(g.verify(c.at(height), 1, proof))
		if name != "HeaderNotProven" {
			return true
		}
	}
	return false
}

// entryOfTip has no accumulator, but is enough to date a claim.
func entryOfTip(c chain) store.Entry { return store.Entry{Header: c[len(c)-1]} }
