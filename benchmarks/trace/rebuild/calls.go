// Package rebuild makes a trace from the mints and burns of real pegged tokens,
// by the method of the GRuB paper's appendix: decode each event or call, find the
// Bitcoin block of the transaction that it names, and join the reads of all
// tokens with Bitcoin's own sequence of blocks.
package rebuild

import (
	"crypto/sha256"
	"slices"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
)

// Reason says why a row became no read.
type Reason string

// The reasons for which rows are skipped.
const (
	NotRegistered Reason = "not a registered mint or burn"
	Failed        Reason = "the call failed"
	Removed       Reason = "a reorg removed the log"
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
	pages          pages
}

// NewCalls returns an empty collection of the events and calls that registry lists.
func NewCalls(registry Registry) *Calls {
	return &Calls{registry: registry, places: map[callID]int{}, skipped: map[Reason]int{}}
}

// call is a decoded mint or burn.
type call struct {
	operation
	source source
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
	operation
	source  source
	content [sha256.Size]byte
}

// skip counts a row that gives no read.
func (c *Calls) skip(reason Reason) {
	c.rows++
	c.skipped[reason]++
}

// add counts a call or an event that the registry lists.
func (c *Calls) add(m *method, msg message, succeeded bool, at moment) {
	ids, err := m.txIDs(msg)
	switch {
	case !succeeded:
		c.skip(Failed)
	case err != nil:
		c.skip(Undecodable)
	case len(ids) == 0:
		c.skip(NoTxID)
	default:
		content := slices.Clone(msg.data)
		for _, topic := range msg.topics {
			content = append(content, topic[:]...)
		}
		c.keep(callID{m.operation, m.source, sha256.Sum256(content)}, ids, at)
	}
}

func (c *Calls) keep(id callID, txIDs []chainhash.Hash, at moment) {
	i, seen := c.places[id]
	if seen {
		if at.compare(c.found[i].moment) < 0 && !at.time.IsZero() || c.found[i].time.IsZero() {
			c.found[i].moment = at
		}
		c.skip(Repeated)
		return
	}
	c.rows++
	c.places[id] = len(c.found)
	c.found = append(c.found, call{id.operation, id.source, txIDs, at})
}

// distinct leaves out what a better source tells too, such as a call whose event is there.
func (c *Calls) distinct() []call {
	type payment struct {
		operation
		txid chainhash.Hash
	}
	best := map[payment]source{}
	for _, call := range c.found {
		for _, txid := range call.txIDs {
			key := payment{call.operation, txid}
			known, seen := best[key]
			if !seen || call.source < known {
				best[key] = call.source
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(c.found), func(call call) bool {
		return slices.ContainsFunc(call.txIDs, func(txid chainhash.Hash) bool { return best[payment{call.operation, txid}] < call.source })
	})
}

// Cuts returns a warning for each saved reply that is cut, and whose rest was not read.
func (c *Calls) Cuts() []string { return c.pages.cuts() }
