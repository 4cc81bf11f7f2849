// Package trace reads, writes, generates and summarises workloads of a Bitcoin
// relay: the commits of headers, and the mints and burns that read them.
package trace

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"
)

const (
	// Confirmations is what a read needs of its block, counting the block itself.
	Confirmations = 6
	// DefaultBatch is the number of blocks between commits in the paper's trace.
	DefaultBatch = 80
	// MaxHeight is about twice the height of Bitcoin today. It bounds a replay's memory.
	MaxHeight = 2_000_000
	// MaxOps is the most operations that a trace may have.
	MaxOps = 2_000_000

	blockInterval = 10 * time.Minute
)

// Kind is what an operation does.
type Kind string

// The kinds of operation. All but Commit read one header.
const (
	Commit Kind = "commit" // relays every header up to its height
	Mint   Kind = "mint"
	Burn   Kind = "burn"
	Read   Kind = "read" // a mint or a burn, where the trace does not say which
)

// Op is one operation of a trace.
type Op struct {
	Kind   Kind   `json:"operation"`
	Height uint32 `json:"height"`
	// Tip is the height of Bitcoin at a read. It and the rest may be unknown, and zero.
	Tip   uint32    `json:"tip,omitzero"`
	Token string    `json:"token,omitzero"`
	Time  time.Time `json:"time,omitzero"`
}

// Trace is a workload, in the order in which it happened.
type Trace struct {
	Name      string
	Synthetic bool
	Ops       []Op

	folded Proofs
	// wholeDays says that every payment has a date and no time of day.
	wholeDays bool
}

// Notes returns what a reader of the trace's figures has to know of it, in whole sentences.
func (t Trace) Notes() (notes []string) {
	note := t.Proofs().note()
	if note != "" {
		notes = append(notes, note)
	}
	if t.wholeDays {
		notes = append(notes,
			"The payments have dates but no times, so each day's share one block. That understates the cost of commits on demand.")
	}
	return notes
}

// HasCommits reports whether the trace says when headers are relayed. One of payments alone leaves that to the daemon.
func (t Trace) HasCommits() bool {
	return slices.ContainsFunc(t.Ops, func(op Op) bool { return op.Kind == Commit })
}

// Validate reports the first reason why the trace cannot be replayed.
func (t Trace) Validate() error {
	var checked checker
	for i, op := range t.Ops {
		if err := checked.add(op); err != nil {
			return fmt.Errorf("%s: operation %d: %w", t.Name, i+1, err)
		}
	}
	if len(t.Ops) == 0 {
		return fmt.Errorf("%s has no operations; write `W height` and `R height` lines, or a table of payments with a column height or time",
			t.Name)
	}
	return nil
}

// checker holds the rules that each operation must meet, given those before it.
type checker struct {
	ops       int
	committed uint32
}

var errHeight = errors.New("heights run from 1 to 2,000,000")

func (c *checker) add(op Op) error {
	c.ops++
	switch {
	case c.ops > MaxOps:
		return fmt.Errorf("the trace has more than %d operations; split it", MaxOps)
	case !slices.Contains([]Kind{Commit, Mint, Burn, Read}, op.Kind):
		return fmt.Errorf("unknown operation %q", op.Kind)
	case op.Height == 0 || op.Height > MaxHeight || op.Tip > MaxHeight:
		return errHeight
	case op.Kind != Commit:
		return nil
	case op.Height < c.committed:
		return fmt.Errorf("the commit at %d comes after one at %d; put the rows back in order of time", op.Height, c.committed)
	}
	c.committed = op.Height
	return nil
}

// Epoch is a commit and the reads that run before the next one.
type Epoch struct {
	Height uint32
	Reads  []Op
}

// Schedule is the order in which a replay runs a trace.
type Schedule struct {
	// Anchor is the block before the first one that is committed or read.
	Anchor uint32
	Epochs []Epoch
	// Unanswered holds the reads whose blocks no commit confirms.
	Unanswered []Op
}

// Schedule puts each read of a valid trace where it stands, or after the first
// commit that gives its block enough confirmations, whichever is later. For
// payments alone, every block is an epoch.
func (t Trace) Schedule() Schedule {
	if !t.HasCommits() {
		t = t.withEveryBlock()
	}
	var s Schedule
	for _, op := range t.Ops {
		if op.Kind == Commit && (len(s.Epochs) == 0 || op.Height > s.Last()) {
			s.Epochs = append(s.Epochs, Epoch{Height: op.Height})
		}
	}
	s.Anchor = s.Epochs[0].Height - 1
	var committed uint32
	for _, op := range t.Ops {
		if op.Kind == Commit {
			committed = op.Height
			continue
		}
		due := max(committed, op.Height+Confirmations-1)
		i, _ := slices.BinarySearchFunc(s.Epochs, due, func(e Epoch, height uint32) int { return cmp.Compare(e.Height, height) })
		if i == len(s.Epochs) {
			s.Unanswered = append(s.Unanswered, op)
			continue
		}
		s.Epochs[i].Reads = append(s.Epochs[i].Reads, op)
		s.Anchor = min(s.Anchor, op.Height-1)
	}
	return s
}

// Last returns the height of the last commit.
func (s Schedule) Last() uint32 { return s.Epochs[len(s.Epochs)-1].Height }

// Reads returns the number of reads that run.
func (s Schedule) Reads() (count int) {
	for _, epoch := range s.Epochs {
		count += len(epoch.Reads)
	}
	return count
}

// Merge joins reads, which must have their Tip, with Bitcoin's own writes: a
// commit at first and then every batch blocks, until one reaches last. timeOf
// gives the time of a block.
func Merge(reads []Op, first, last, batch uint32, timeOf func(height uint32) time.Time) []Op {
	reads = slices.Clone(reads)
	slices.SortStableFunc(reads, func(a, b Op) int { return cmp.Or(cmp.Compare(a.Tip, b.Tip), a.Time.Compare(b.Time)) })
	var ops []Op
	for height := first; ; height += min(max(batch, 1), last-height) {
		for len(reads) > 0 && reads[0].Tip < height {
			ops, reads = append(ops, reads[0]), reads[1:]
		}
		ops = append(ops, Op{Kind: Commit, Height: height, Time: timeOf(height)})
		if height >= last {
			return append(ops, reads...)
		}
	}
}
