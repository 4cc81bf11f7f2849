package relay

import (
	"encoding/binary"

	"github.com/grubrelay/grubrelay/relay/internal/calldata"
)

// commitCall encodes a commit up to last with the cheapest function that does it.
func (r *Relay) commitCall(now standing, next plan, last uint32, replicas []placement) ([]byte, error) {
	if r.contract.Trust == TrustOwner {
		return r.ownerCall(now, next, last, replicas)
	}
	batch, err := calldata.Batch(r.headers, next.parent, last)
	switch {
	case err != nil:
		return nil, err
	case next.move == fork:
		return r.forkCall(now, batch)
	case len(replicas) == 0:
		return powBinding.PackSubmit(batch), nil
	}
	var positions []byte
	var older [][]byte
	for _, replica := range replicas {
		if replica.height > next.parent {
			positions = binary.BigEndian.AppendUint16(positions, uint16(replica.height-next.parent-1))
			continue
		}
		proof, err := r.blockProof(now, replica.height)
		if err != nil {
			return nil, err
		}
		older = append(older, proof)
	}
	return powBinding.PackSubmitAndReplicate(batch, positions, older), nil
}

func (r *Relay) forkCall(now standing, batch []byte) ([]byte, error) {
	base, err := r.blockProof(now, now.shared)
	var rival []byte
	if now.tip != nil {
		rival = calldata.Rival(*now.tip)
	}
	return powBinding.PackSubmitFork(base, batch, rival), err
}

func (r *Relay) blockProof(now standing, height uint32) ([]byte, error) {
	proof, err := r.proveAgainst(now, height)
	return calldata.BlockProof(proof.Header.Hash(), height, proof.Proof), err
}

func (r *Relay) ownerCall(now standing, next plan, last uint32, replicas []placement) ([]byte, error) {
	tip, err := r.headers.At(last)
	if err != nil {
		return nil, err
	}
	posted := calldata.Posted(now.latest, tip)
	if next.move == fork {
		return ownerBinding.PackReorganize(posted, tip.Hash, next.parent), nil
	}
	if len(replicas) == 0 {
		return ownerBinding.PackCommit(posted, tip.Hash), nil
	}
	words := make([][32]byte, len(replicas))
	for i, replica := range replicas {
		entry, err := r.headers.At(replica.height)
		if err != nil {
			return nil, err
		}
		words[i] = calldata.Replica(entry)
	}
	return ownerBinding.PackCommitAndReplicate(posted, tip.Hash, words), nil
}
