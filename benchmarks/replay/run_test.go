package replay

import (
	"context"
	"errors"
	"testing"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/relay"
)

// swapped reads another payment's block in place of the one that it is asked for.
type swapped struct {
	consumer
	other read
}

func (s swapped) read(ctx context.Context, _ read, prover relay.Prover) (*types.Receipt, error) {
	return s.consumer.read(ctx, s.other, prover)
}

func TestAWrongAnswerFailsTheRun(t *testing.T) {
	ops := []trace.Op{{Kind: trace.Mint, Height: 10}, {Kind: trace.Mint, Height: 11}, {Kind: trace.Commit, Height: 20}}
	for name := range deployers {
		for _, placement := range []string{"never", "always"} {
			options, _ := Options{Consumer: name}.completed()
			w, _ := newWorkload(trace.Trace{Ops: ops}.Schedule(), options)
			placements, _ := w.policy(job{policy: placement}, options)
			r := newRun(w, options)
			defer r.close()
			if err := r.start(t.Context(), placements); err != nil {
				t.Fatal(err)
			}
			if err := r.commit(t.Context(), w.epochs[0]); err != nil {
				t.Fatal(err)
			}
			reads := w.epochs[0].reads
			r.consumer = swapped{r.consumer, read{reads[1], r.bitcoin.recent[11-r.bitcoin.first:][:1]}}
			if err := r.read(t.Context(), reads[0]); !errors.Is(err, errWrongAnswer) {
				t.Errorf("%s under %s: got %v", name, placement, err)
			}
		}
	}
}
