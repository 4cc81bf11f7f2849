package calldata

import (
	"encoding/binary"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/store"
)

// HeaderProof packs a path to the head in the given slot, whose tip is tip; see Accumulator.sol.
func HeaderProof(slot uint8, tip store.Entry, path store.Path) []byte {
	proof := binary.BigEndian.AppendUint32([]byte{slot}, tip.Height)
	for _, node := range append([][32]byte{tip.Leaf(), path.Entry.StateHash(), path.Prefix}, path.Nodes...) {
		proof = append(proof, node[:store.NodeSize]...)
	}
	return proof
}

// BlockProof packs a block's hash and height with its header proof; see PowRelay.sol.
func BlockProof(hash [32]byte, height uint32, headerProof []byte) []byte {
	return slices.Concat(binary.BigEndian.AppendUint32(hash[:], height), headerProof)
}

// TxProof packs a transaction's proof, to which a header proof may be appended; see TxProof.sol.
func TxProof(height uint32, tx btc.TxProof) []byte {
	proof := binary.BigEndian.AppendUint32(nil, height)
	proof = binary.BigEndian.AppendUint32(proof, tx.Index)
	proof = binary.BigEndian.AppendUint32(proof, uint32(len(tx.Branch))<<24|uint32(len(tx.Coinbase)))
	proof = appendHashes(append(proof, tx.Header[:]...), tx.Branch)
	return append(appendHashes(proof, tx.CoinbaseBranch), tx.Coinbase...)
}

// JoinedProof packs the start of a branch, which leads to a sibling in an earlier proof of a batch; see TxBatch.sol.
func JoinedProof(earlier uint16, index uint32, branch []chainhash.Hash) []byte {
	proof := binary.BigEndian.AppendUint16([]byte{0xff}, earlier)
	return appendHashes(binary.BigEndian.AppendUint32(proof, index%(1<<len(branch))), branch)
}

// Query is what a request for a header asks; see Relay.sol.
type Query struct {
	Height, Confirmations uint32
	// Avoidable says that a replica would have answered.
	Avoidable bool
	// Run is zero for one header. In a request for several, bit i asks for the one at Height - i.
	Run uint8
}

// ParseQuery unpacks the query of a ticket that the relay issued.
func ParseQuery(query []byte) (Query, bool) {
	if len(query) != 9 && len(query) != 10 {
		return Query{}, false
	}
	parsed := Query{Height: binary.BigEndian.Uint32(query), Confirmations: binary.BigEndian.Uint32(query[4:]), Avoidable: query[8] != 0}
	if len(query) == 10 {
		parsed.Run = query[9]
	}
	return parsed, true
}

// MetBy reports whether a chain with the given tip buries the block deeply enough.
func (q Query) MetBy(tip uint32) bool {
	return uint64(q.Height)+uint64(max(q.Confirmations, 1)) <= uint64(tip)+1
}

func appendHashes[Hash ~[32]byte](data []byte, hashes []Hash) []byte {
	for _, hash := range hashes {
		data = append(data, hash[:]...)
	}
	return data
}
