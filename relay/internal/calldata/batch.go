package calldata

import (
	"encoding/binary"
	"slices"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/store"
)

// Batch packs the log's headers after parent, up to and including last; see HeaderChain.sol.
func Batch(log store.HeaderLog, parent, last uint32) ([]byte, error) {
	entries, err := log.Range(parent, last)
	if err != nil {
		return nil, err
	}
	prefix, peaks, err := log.Frontier(parent, int(last-parent))
	if err != nil {
		return nil, err
	}
	batch := slices.Concat(entries[0].State[:], entries[0].Hash[:], []byte{byte(len(peaks))}, prefix[:store.NodeSize])
	batch = appendHashes(batch, peaks)
	for _, entry := range entries[1:] {
		// The parent's hash and the bits are left out, since the contract derives them.
		batch = append(append(append(batch, entry.Raw[:4]...), entry.Raw[36:72]...), entry.Raw[76:]...)
	}
	return batch, nil
}

// Rival packs the contract's tip so that a fork is compared with its exact work.
func Rival(tip store.Entry) []byte { return slices.Concat(tip.Root[:], tip.State[:], tip.Hash[:]) }

// StagedHeight returns the height of a word of the contract's stagedForks.
func StagedHeight(word [32]byte) uint32 { return binary.BigEndian.Uint32(word[28:]) }

// Staged returns the word of a fork from base that has reached tip.
func Staged(base, tip store.Entry) [32]byte {
	from, to := base.Digest(), tip.Digest()
	return [32]byte(binary.BigEndian.AppendUint32(crypto.Keccak256(from[:], to[:], tip.State[64:])[4:], tip.Height))
}
