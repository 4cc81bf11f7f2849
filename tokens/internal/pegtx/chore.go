package pegtx

import (
	"bytes"
	"encoding/binary"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
)

// Purpose is the role of a marker on one of custody's spends that is no payout. Only a consent means anything to a contract.
type Purpose byte

// The purposes, each with its marker's body.
const (
	// Return names a payment: its txid, and its output or MarkerIndex.
	Return Purpose = 'R'
	// Consolidation names nothing.
	Consolidation Purpose = 'C'
	// Consent names the id of a guardian's proposal.
	Consent Purpose = 'K'
	// Handover names the keys that it leaves, by the keccak of their custody script.
	Handover Purpose = 'H'
)

var subjectSizes = map[Purpose]int{
	Return: chainhash.HashSize + 4, Consolidation: 0, Consent: common.HashLength, Handover: common.HashLength,
}

func isChore(marker []byte) bool {
	if len(marker) < bodyStart {
		return false
	}
	size, known := subjectSizes[Purpose(marker[roleStart])]
	return known && len(marker) == bodyStart+size
}

// ChoreMarker returns the script that gives a spend its purpose.
func (p Peg) ChoreMarker(purpose Purpose, subject []byte) []byte {
	return p.marker(byte(purpose), subject)
}

// ReturnSubject names a payment.
func ReturnSubject(payment wire.OutPoint) []byte {
	return binary.BigEndian.AppendUint32(payment.Hash[:], payment.Index)
}

// HandoverSubject names the keys that have a custody script.
func HandoverSubject(custody []byte) []byte { return crypto.Keccak256(custody) }

// Returns gives the payment that a Return names.
func (r Reading) Returns() wire.OutPoint {
	return wire.OutPoint{Hash: chainhash.Hash(r.Subject), Index: binary.BigEndian.Uint32(r.Subject[chainhash.HashSize:])}
}

// Leaves reports whether it is a Handover from the keys that have a custody script.
func (r Reading) Leaves(custody []byte) bool {
	return r.Purpose == Handover && bytes.Equal(r.Subject, HandoverSubject(custody))
}
