package trace

import (
	"fmt"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
)

// The paper's trace lists every header of a tBTC proof as a read. A proof has at least this many.
const proofHeaders = 6

const proofToken = "tBTC"

// Proofs counts the runs of reads that look like the headers of one tBTC proof each.
type Proofs struct {
	Runs int `json:"runs"`
	// Reads is how many reads the runs have together.
	Reads int `json:"reads"`
	// Folded says that each run now stands as one read.
	Folded bool `json:"folded"`
}

// FoldProofs replaces each run of six or more unlabelled reads of consecutive
// blocks by its first read, which it labels tBTC.
func (t Trace) FoldProofs() Trace {
	folded := t
	folded.Ops = nil
	for rest := t.Ops; len(rest) > 0; {
		op, length := rest[0], runLength(rest)
		if length < proofHeaders {
			length = 1
		} else {
			op.Token = proofToken
			folded.folded.Runs++
			folded.folded.Reads += length
			folded.folded.Folded = true
		}
		folded.Ops = append(folded.Ops, op)
		rest = rest[length:]
	}
	return folded
}

// runLength counts the unlabelled reads of consecutive blocks that ops start with.
func runLength(ops []Op) int {
	for i, op := range ops {
		if op.Kind != Read || op.Token != "" || op.Height != ops[0].Height+uint32(i) {
			return i
		}
	}
	return len(ops)
}

// Proofs returns the runs that [Trace.FoldProofs] has folded, or else those that it would fold.
// In a file of payments alone, six in a row are only a busy hour.
func (t Trace) Proofs() Proofs {
	if t.folded.Folded || !t.HasCommits() {
		return t.folded
	}
	found := t.FoldProofs().folded
	found.Folded = false
	return found
}

// note says in a sentence what the runs do to the figures, or nothing if there are none.
func (p Proofs) note() string {
	switch {
	case p.Runs == 0:
		return ""
	case p.Folded:
		return fmt.Sprintf("Runs of consecutive blocks that were folded into one %s read each: %s, which had %s reads.",
			proofToken, figure.Count(p.Runs), figure.Count(p.Reads))
	}
	return fmt.Sprintf("Runs of %d or more consecutive blocks: %s, with %s reads. Each looks like the headers of one %s proof.",
		proofHeaders, figure.Count(p.Runs), figure.Count(p.Reads), proofToken)
}
