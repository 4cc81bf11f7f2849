// Package btc is the relay's view of Bitcoin: block headers and the consensus
// rules that apply to them, proofs that a block holds a transaction, and a
// client for Bitcoin Core and btcd.
//
// Hashes are in Bitcoin's internal byte order; their String method gives the
// order that block explorers show.
package btc

import (
	"encoding/binary"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
)

// HeaderSize is the length of a serialised block header.
const HeaderSize = 80

// Header is a block header as Bitcoin serialises it.
type Header [HeaderSize]byte

// HeaderOf serialises one of btcd's headers.
func HeaderOf(w *wire.BlockHeader) Header {
	var h Header
	binary.LittleEndian.PutUint32(h[0:], uint32(w.Version))
	copy(h[4:], w.PrevBlock[:])
	copy(h[36:], w.MerkleRoot[:])
	binary.LittleEndian.PutUint32(h[68:], uint32(w.Timestamp.Unix()))
	binary.LittleEndian.PutUint32(h[72:], w.Bits)
	binary.LittleEndian.PutUint32(h[76:], w.Nonce)
	return h
}

// ParseHeaders splits concatenated raw headers. It checks only their length.
func ParseHeaders(raw []byte) ([]Header, error) {
	extra := len(raw) % HeaderSize
	if extra != 0 {
		return nil, fmt.Errorf("%d bytes are not a whole number of raw %d-byte headers (%d left over)",
			len(raw), HeaderSize, extra)
	}
	headers := make([]Header, len(raw)/HeaderSize)
	for i := range headers {
		headers[i] = Header(raw[i*HeaderSize:])
	}
	return headers, nil
}

// Hash returns the block's hash.
func (h Header) Hash() chainhash.Hash { return chainhash.DoubleHashH(h[:]) }

func (h Header) version() int32 { return int32(binary.LittleEndian.Uint32(h[:])) }

// Prev returns the hash of the block's parent.
func (h Header) Prev() chainhash.Hash { return chainhash.Hash(h[4:36]) }

// MerkleRoot returns the root of the block's transaction tree.
func (h Header) MerkleRoot() chainhash.Hash { return chainhash.Hash(h[36:68]) }

// Time returns the block's timestamp in Unix seconds.
func (h Header) Time() uint32 { return binary.LittleEndian.Uint32(h[68:]) }

// Bits returns the block's target in compact form.
func (h Header) Bits() uint32 { return binary.LittleEndian.Uint32(h[72:]) }
