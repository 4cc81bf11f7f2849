package trace

import (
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
}

const blocksPerHour = int(time.Hour / blockInterval)

// Stats summarises a valid trace.
func (t Trace) Stats() Stats {
	schedule := t.Schedule()
	return Stats{
		Name:          t.Name,
		Synthetic:     t.Synthetic,
		FirstHeight:   schedule.Anchor + 1,
		LastHeight:    schedule.Last(),
		Commits:       len(schedule.Epochs),
		Reads:         schedule.Reads() + len(schedule.Unanswered),
		Unanswered:    len(schedule.Unanswered),
		ReadsPerWrite: readsPerWrite(schedule),
		Delay:         summariseDelays(t.delays(schedule.Last())),
		Tokens:        t.tokenCounts(),
	}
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

func (t Trace) delays(last uint32) (delays []int) {
	nextCommit := last
	for _, op := range slices.Backward(t.Ops) {
		if op.Kind == Commit {
			nextCommit = op.Height
			continue
		}
		if op.Tip == 0 {
			op.Tip = nextCommit
		}
		delays = append(delays, max(int(op.Tip)-int(op.Height), 0))
	}
	return delays
}

func summariseDelays(delays []int) Delay {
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

func (t Trace) tokenCounts() (counts []TokenCount) {
	byToken := map[string]TokenCount{}
	for _, op := range t.Ops {
		if op.Kind == Commit || op.Token == "" {
			continue
		}
		count := byToken[op.Token]
		count.Token = op.Token
		count.Reads++
		switch op.Kind {
		case Mint:
			count.Mints++
		case Burn:
			count.Burns++
		}
		byToken[op.Token] = count
	}
	for _, token := range slices.Sorted(maps.Keys(byToken)) {
		counts = append(counts, byToken[token])
	}
	return counts
}
