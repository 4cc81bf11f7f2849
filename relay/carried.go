package relay

import (
	"context"
	"sync"

	"github.com/grubrelay/grubrelay/eth"
)

// maxServed bounds the proofs that wait to be shown to the policy. More are not counted.
const maxServed = 1024

type wholeProofKey struct{}

// WithWholeProof has a Prover prove a header in full even where a replica would do, and not count that as a read.
// It is for a proof that only serves as a check, whose header proof is dropped, or that follows one whose replica was evicted.
func WithWholeProof(ctx context.Context) context.Context {
	return context.WithValue(ctx, wholeProofKey{}, true)
}

// WantsWholeProof reports whether a context comes from WithWholeProof.
func WantsWholeProof(ctx context.Context) bool { return ctx.Value(wholeProofKey{}) != nil }

// servedProof is a read that leaves no log, or a log that would pass for a request's.
type servedProof struct {
	height    uint32
	shortened bool
}

// servedProofs takes reads from the goroutines that prove to the loop, which owns the policy.
type servedProofs struct {
	mu      sync.Mutex
	waiting []servedProof
}

func (s *servedProofs) add(proof servedProof) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.waiting) < maxServed {
		s.waiting = append(s.waiting, proof)
	}
}

func (s *servedProofs) take() (taken []servedProof) {
	s.mu.Lock()
	defer s.mu.Unlock()
	taken, s.waiting = s.waiting, nil
	return taken
}

// shortest leaves the header's proof out where data has a price and a replica answers. If a call fails, the whole proof will do.
func (r *Relay) shortest(ctx context.Context, proof HeaderProof) HeaderProof {
	if WantsWholeProof(ctx) {
		return proof
	}
	if price, err := r.readDataPrice(ctx); err != nil || price == 0 {
		return proof
	}
	byReplica := powBinding.PackReadReplica(proof.Height, proof.Confirmations(), proof.Header[:])
	hit, _ := eth.View(ctx, r.contract.client, r.contract.Address, byReplica, powBinding.UnpackReadReplica)
	if hit {
		proof.Proof = nil
	}
	r.served.add(servedProof{proof.Height, hit})
	return proof
}

func (r *Relay) readDataPrice(ctx context.Context) (float64, error) {
	if r.config.DataPrice != nil {
		return r.config.DataPrice(), nil
	}
	return r.contract.client.DataPrice(ctx)
}

// reprice is called before the policy decides anything, and not on a timer, so that an idle daemon asks for no prices.
// Until they can be read, the last ones hold.
func (r *Relay) reprice(ctx context.Context) {
	if price, err := r.readDataPrice(ctx); err == nil {
		r.dataPrice = price
	}
	r.placer.WriteCosts, r.placer.ReadCosts = r.contract.Trust.PricedCosts(r.gas, r.config.HeadersPerRead, r.dataPrice)
	r.placer.FirstUse = r.gas.NewSlot - r.gas.Overwrite
}

// showServed tells the policy of the proofs served since the last step.
func (r *Relay) showServed() {
	for _, proof := range r.served.take() {
		r.placer.Carried(proof.height, proof.shortened)
	}
}
