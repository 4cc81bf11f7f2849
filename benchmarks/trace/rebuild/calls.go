// Package rebuild makes a trace from the mint and burn calls of real pegged
// tokens, by the method of the GRuB paper's appendix: decode each call, find the
// Bitcoin block of the transaction that it names, and join the reads of all
// tokens with Bitcoin's own sequence of blocks.
package rebuild

import (
	"crypto/sha256"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
)

// Reason says why a row became no read.
type Reason string

// The reasons for which rows are skipped.
const (
	NotRegistered Reason = "not a registered mint or burn"
	Failed        Reason = "the call failed"
	Undecodable   Reason = "the arguments do not decode"
	NoTxID        Reason = "the call names no Bitcoin transaction"
	Repeated      Reason = "repeats another call"
	NoBlock       Reason = "the Bitcoin transaction was not found in a block"
)

// Calls collects mints and burns from exports and nodes.
type Calls struct {
	registry Registry
	found    []call
	places   map[callID]int // in found
	rows     int
	skipped  map[Reason]int
	// unchecked counts the rows of mints and burns that do not tell whether they succeeded.
	unchecked      int
	uncheckedFiles []string
}

// NewCalls returns an empty collection of the calls that registry lists.
func NewCalls(registry Registry) *Calls {
	return &Calls{registry: registry, places: map[callID]int{}, skipped: map[Reason]int{}}
}

// call is a decoded mint or burn.
type call struct {
	method *method
	txIDs  []chainhash.Hash
	moment
}

// moment is when a call was mined. Either field may be unknown, and zero.
type moment struct {
	block uint64
	time  time.Time
}

func (m moment) compare(other moment) int {
	if m.time.Equal(other.time) {
		return int(int64(m.block - other.block))
	}
	return m.time.Compare(other.time)
}

// callID is the same for the calls that make one mint: a proxy's and its
// delegate's, each co-signer's, and the copies in overlapping exports.
type callID struct {
	method *method
	input  [sha256.Size]byte
}

// add counts a row, whose method is nil if the registry does not list it.
func (c *Calls) add(m *method, input []byte, succeeded bool, at moment) {
	c.rows++
	if reason := c.keep(m, input, succeeded, at); reason != "" {
		c.skipped[reason]++
	}
}

func (c *Calls) keep(m *method, input []byte, succeeded bool, at moment) Reason {
	if m == nil {
		return NotRegistered
	}
	if !succeeded {
		return Failed
	}
	ids, err := m.txIDs(input)
	if err != nil {
		return Undecodable
	}
	if len(ids) == 0 {
		return NoTxID
	}
	id := callID{m, sha256.Sum256(input)}
	if i, seen := c.places[id]; seen {
		if at.compare(c.found[i].moment) < 0 {
			c.found[i].moment = at
		}
		return Repeated
	}
	c.places[id] = len(c.found)
	c.found = append(c.found, call{m, ids, at})
	return ""
}

// matchCall is [Registry.match] for a transaction that may create a contract.
func (c *Calls) matchCall(to *common.Address, input []byte) *method {
	if to == nil {
		return nil
	}
	return c.registry.match(*to, input)
}
