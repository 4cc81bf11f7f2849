package trace

import (
	"cmp"
	"maps"
	"slices"
	"time"
)

// Stats summarises a trace.
type Stats struct {
	Name      string `json:"name"`
	Synthetic bool   `json:"synthetic"`
	// FirstHeight to LastHeight are the blocks that are committed.
	FirstHeight uint32 `json:"firstHeight"`
	LastHeight  uint32 `json:"lastHeight"`
	Commits     int    `json:"commits"`
	Reads       int    `json:"reads"`
	// Unanswered counts the reads whose blocks no commit confirms.
	Unanswered    int          `json:"unanswered"`
	ReadsPerWrite []ReadCount  `json:"readsPerWrite"`
	Delay         Delay        `json:"delay"`
	Tokens        []TokenCount `json:"tokens,omitempty"`
	Proofs        Proofs       `json:"proofs,omitzero"`
	Notes         []string     `json:"notes,omitempty"`
}

// ReadCount is the share of blocks that are read a number of times. The last
// of a trace's ReadCounts includes all higher numbers.
type ReadCount struct {
	Reads   int     `json:"reads"`
	Blocks  int     `json:"blocks"`
	Percent float64 `json:"percent"`
	// SixBlockPercent counts a mint or burn as the paper does: as a read of its
	// block and of the five that confirm it.
	SixBlockPercent float64 `json:"sixBlockPercent"`
	PaperPercent    float64 `json:"paperPercent"`
}

// Delay describes how many blocks Bitcoin's tip is above a block when it is read.
// Where a read has no tip, the next commit stands for it.
type Delay struct {
	Median int `json:"median"`
	P90    int `json:"p90"`
	P99    int `json:"p99"`
	Max    int `json:"max"`
	// Paper is the paper's typical delay, in blocks.
	Paper   int           `json:"paper"`
	Buckets []DelayBucket `json:"buckets"`
}

// DelayBucket counts the reads from a delay up to the next bucket's.
type DelayBucket struct {
	FromHours int `json:"fromHours"`
	Reads     int `json:"reads"`
}

// TokenCount is the reads of one token.
type TokenCount struct {
	Token string `json:"token"`
	Reads int    `json:"reads"`
	Mints int    `json:"mints"`
	Burns int    `json:"burns"`
	// Delay is the median of its reads' delays, in blocks.
	Delay        int `json:"delay"`
	LongestDelay int `json:"longestDelay"`
}

const blocksPerHour = int(time.Hour / blockInterval)

// Stats summarises a valid trace.
func (t Trace) Stats() Stats {
	schedule := t.Schedule()
	stats := Stats{
		Name:          t.Name,
		Synthetic:     t.Synthetic,
		FirstHeight:   schedule.Anchor + 1,
		LastHeight:    schedule.Last(),
		Reads:         schedule.Reads() + len(schedule.Unanswered),
		Unanswered:    len(schedule.Unanswered),
		ReadsPerWrite: readsPerWrite(schedule),
		Proofs:        t.Proofs(),
		Notes:         t.Notes(),
	}
	if t.HasCommits() {
		stats.Commits = len(schedule.Epochs)
	} else {
		t = t.withEveryBlock()
	}
	reads := t.readsWithTips(schedule.Last())
	stats.Delay, stats.Tokens = summariseDelays(reads), tokenCounts(reads)
	return stats
}

func readsPerWrite(s Schedule) []ReadCount {
	blocks := s.Last() - s.Anchor
	own, six := make([]int, blocks), make([]int, blocks)
	for _, epoch := range s.Epochs {
		for _, read := range epoch.Reads {
			at := read.Height - s.Anchor - 1
			own[at]++
			for i := range uint32(Confirmations) {
				six[at+i]++
			}
		}
	}
	counts := make([]ReadCount, len(paperShares)+1)
	sixBlocks := make([]int, len(counts))
	for at := range blocks {
		counts[min(own[at], len(paperShares))].Blocks++
		sixBlocks[min(six[at], len(paperShares))]++
	}
	for reads := range counts {
		counts[reads].Reads = reads
		counts[reads].Percent = 100 * float64(counts[reads].Blocks) / float64(blocks)
		counts[reads].SixBlockPercent = 100 * float64(sixBlocks[reads]) / float64(blocks)
		if reads < len(paperShares) {
			counts[reads].PaperPercent = paperShares[reads]
		}
	}
	return counts
}

// readsWithTips lets the next commit stand for the tip of a read that has none.
func (t Trace) readsWithTips(last uint32) (reads []Op) {
	nextCommit := last
	for _, op := range slices.Backward(t.Ops) {
		if op.Kind == Commit {
			nextCommit = op.Height
			continue
		}
		op.Tip = cmp.Or(op.Tip, nextCommit)
		reads = append(reads, op)
	}
	return reads
}

func summariseDelays(reads []Op) Delay {
	delays := make([]int, len(reads))
	for i, read := range reads {
		delays[i] = max(int(read.Tip)-int(read.Height), 0)
	}
	slices.Sort(delays)
	d := Delay{Paper: int(paperDelay / blockInterval)}
	if len(delays) > 0 {
		percentile := func(p int) int { return delays[(len(delays)-1)*p/100] }
		d.Median, d.P90, d.P99, d.Max = percentile(50), percentile(90), percentile(99), percentile(100)
	}
	for _, hours := range slices.Backward([]int{0, 1, 2, 4, 8, 16, 32}) {
		shorter, _ := slices.BinarySearch(delays, hours*blocksPerHour)
		d.Buckets = append(d.Buckets, DelayBucket{hours, len(delays) - shorter})
		delays = delays[:shorter]
	}
	slices.Reverse(d.Buckets)
	return d
}

func tokenCounts(reads []Op) (counts []TokenCount) {
	byToken := map[string][]Op{}
	for _, read := range reads {
		if read.Token != "" {
			byToken[read.Token] = append(byToken[read.Token], read)
		}
	}
	for _, token := range slices.Sorted(maps.Keys(byToken)) {
		delay := summariseDelays(byToken[token])
		count := TokenCount{Token: token, Reads: len(byToken[token]), Delay: delay.Median, LongestDelay: delay.Max}
		for _, read := range byToken[token] {
			switch read.Kind {
			case Mint:
				count.Mints++
			case Burn:
				count.Burns++
			}
		}
		counts = append(counts, count)
	}
	return counts
}
