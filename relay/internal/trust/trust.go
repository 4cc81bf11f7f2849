// Package trust is what the relay's loop knows of a trust mode. Each sub-package serves one contract.
//
// A mode reads, and sends nothing. Its decision is pure: Observe gathers every fact into a View, and
// View.Next turns those into an Action.
package trust

import (
	"log/slog"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/calldata"
	"github.com/grubrelay/grubrelay/store"
)

// MaxCheckedHeaders keeps a batch that the contract checks near 88 KB and 4.5M gas.
const MaxCheckedHeaders = 2000

// Kind is what can be said of a mode before there is a contract.
type Kind struct {
	// ChecksRules says that the contract holds headers to Bitcoin's rules. One that does not takes commits from its owner alone.
	ChecksRules bool
	// Creation returns the code that deploys a contract with the given anchor, pool, window and bond.
	Creation func(network btc.Network, terms Terms) ([]byte, error)
	// Surcharge returns what a replica and a miss cost beyond those of a relay whose commits carry replicas.
	Surcharge func(gas eth.Schedule, headersPerRead uint64) (place, miss uint64)
	New       func(Setup) Mode
}

// Terms are a contract's constants.
type Terms struct {
	Address  common.Address
	Anchor   btc.State
	PoolSize uint32
	// Window and Bond are those of a contract that takes claims.
	Window time.Duration
	Bond   *big.Int
	// Revision counts the changes to the contract that matter to its mode, from 1.
	Revision int
	// MinDifficulty says that any block of the network may have the minimum difficulty.
	MinDifficulty bool
}

// Setup is what a mode works with.
type Setup struct {
	Terms
	Headers store.HeaderLog
	// Account pays for the actions. It is zero for a relay that only reads.
	Account common.Address
	Logger  *slog.Logger
}

// Tx returns a call of the contract.
func (t Terms) Tx(data []byte) eth.Tx { return eth.Tx{To: &t.Address, Data: data} }

// Caller calls the contract in one Ethereum block.
type Caller func(data []byte) ([]byte, error)

// Mode is all that differs between the relay's contracts. Only Read and Prove are safe for concurrent use.
type Mode interface {
	// Read asks the contract where it stands.
	Read(call Caller) (Standing, error)
	// Prove returns the proof of a block that the contract has. Where proofs carry
	// their confirmations, it has as many of these as there are.
	Prove(now Standing, height, confirmations uint32) (Proof, error)

	// Observe gathers all that the next action depends on.
	Observe(call Caller, s Facts) (View, error)
	// Apply takes in an action that was sent. Its receipt is nil unless it is known to have succeeded.
	Apply(action Action, receipt *types.Receipt)
	// Learn takes in one of the contract's logs.
	Learn(log *types.Log)
	// Safety is as of the last view. It is nil before the first, and in a mode that puts nothing at stake.
	Safety() *Safety

	// Clock returns the contract's height, given the last one that its logs have told.
	Clock(now Standing, logged uint32) uint32
	// Confirming returns the last block that counts as a confirmation, given the node's height.
	Confirming(now Standing, best uint32) uint32
	// Avoidable reports whether a replica would have answered a request, given the contract's height and the node's.
	Avoidable(query calldata.Query, tip, best uint32) bool

	// Save and Restore keep what the mode remembers across restarts, as JSON.
	Save() ([]byte, error)
	Restore(saved []byte) error
}

// View is the contract and the node at one moment. It never changes.
type View interface {
	// Next returns what to do. It does no I/O.
	Next() Action
	// Encode returns the cheapest transaction that does an action, and places replicas of these heights.
	Encode(action Action, replicas []uint32) (eth.Tx, error)
}

// Proof shows that a header is in the contract's chain.
type Proof struct {
	Height uint32
	Header btc.Header
	Proof  []byte
	// TipHeight is the last block that the proof counts as a confirmation.
	TipHeight uint32
}

// OfBlock returns the proof together with the block's hash and height.
func (p Proof) OfBlock() []byte { return calldata.BlockProof(p.Header.Hash(), p.Height, p.Proof) }
