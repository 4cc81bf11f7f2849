package onchain

import (
	"context"
	"sync"

	"github.com/ethereum/go-ethereum/common"
)

// maxSharedBytes bounds the replies that are kept of one block.
const maxSharedBytes = 32 << 20

// Readings holds the replies to calls in the last block that was read, so that any number of
// listings in one block cost the endpoint what one does. Its zero value is ready, and safe for concurrent use.
type Readings struct {
	mu      sync.Mutex
	block   common.Hash
	replies map[string][]byte
	size    int
}

// Sharing returns the snapshot that makes no call whose reply is among some readings.
func (s Snapshot) Sharing(readings *Readings) Snapshot {
	s.shared = readings
	return s
}

func (s Snapshot) call(ctx context.Context, contract common.Address, data []byte) ([]byte, error) {
	if s.shared == nil {
		return s.token.Client.CallAt(ctx, s.Number, contract, data)
	}
	question := string(contract[:]) + string(data)
	reply, known := s.shared.recall(s.Hash, question)
	if known {
		return reply, nil
	}
	reply, err := s.token.Client.CallAt(ctx, s.Number, contract, data)
	if err == nil {
		s.shared.keep(s.Hash, question, reply)
	}
	return reply, err
}

func (r *Readings) recall(block common.Hash, question string) (reply []byte, known bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	reply, known = r.replies[question]
	return reply, known && block == r.block
}

func (r *Readings) keep(block common.Hash, question string, reply []byte) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if block != r.block || r.size > maxSharedBytes {
		r.block, r.replies, r.size = block, map[string][]byte{}, 0
	}
	r.replies[question] = reply
	r.size += len(question) + len(reply)
}
