package relay

import (
	"math"
	"math/bits"

	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

// ShareProofs returns the proofs that TxBatch.sol takes for these transactions, in their order. Each block's first
// is carried. A later one has only the part of its branch that no earlier one has shown.
func ShareProofs(proofs []TxProof) [][]byte {
	packed := make([][]byte, len(proofs))
	shown := make([]int, len(proofs)) // the levels of each packed branch
	for i, proof := range proofs {
		packed[i], shown[i] = proof.Carried(), len(proof.Branch)
		for place, earlier := range proofs[:min(i, math.MaxUint16)] {
			// At this level, each one's node is the other's sibling.
			level := bits.Len32(proof.Index^earlier.Index) - 1
			if earlier.Header == proof.Header && level >= 0 && level < min(shown[i], shown[place]) {
				packed[i], shown[i] = calldata.JoinedProof(uint16(place), proof.Index, proof.Branch[:level]), level
			}
		}
	}
	return packed
}
