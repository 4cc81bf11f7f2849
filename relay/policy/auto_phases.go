package policy

import "math"

const (
	// shortestRound is the number of operations up to which small rounds are joined.
	shortestRound = 16
	// A run of operations that no commit ends is cut into rounds of overdueRounds usual ones, and of
	// at least shortestOverdue operations.
	overdueRounds, shortestOverdue = 4, 64
	// recentWindow and phaseWindow are the numbers of operations whose shares of reads are compared.
	recentWindow, phaseWindow = 16, 512
	// changeErrors is the difference between those shares, in standard errors, that starts a phase.
	changeErrors = 4
	// phaseOddsWindow is the number of operations over which a phase's odds are averaged, and
	// firstRoundWeight how many of them the share of reads in its first round counts for.
	phaseOddsWindow, firstRoundWeight = 256, 12
	// leastRest is the share of a usual phase that any phase is expected to go on for.
	leastRest = 0.5
)

// phases follows the feed as a whole, and notices when its share of reads changes.
//
// Writes come in a batch at each commit, and would pass for such a change. So it goes by whole
// rounds, each of which is the reads since a commit and the writes of the next.
type phases struct {
	Rounds, Changes uint32
	// Start is the round in which this phase began.
	Start uint32
	// Odds is the odds of a read in this phase, over all records.
	Odds readOdds
	// Recent and Phase count the reads among all operations.
	Recent, Phase tally

	// Round and RoundOdds are what the open round will add.
	Round     tally
	RoundOdds readOdds
	// Run is the number of operations since the last commit, and LongRun about the most of late.
	Run, LongRun float32
	Writing      bool
}

func (p *phases) observe(read bool) {
	if p.Writing && read {
		p.LongRun, p.Run = max(p.Run, 0.75*p.LongRun), 0
		if p.Round.Trials >= shortestRound {
			p.closeRound()
		}
	} else if p.LongRun > 0 && p.Round.Trials >= max(overdueRounds*p.LongRun, shortestOverdue) {
		p.closeRound()
	}
	p.Run++
	p.Writing = !read
	p.Round.count(read)
}

func (p *phases) closeRound() {
	p.Rounds++
	p.Recent.absorb(p.Round, p.Round.Trials, recentWindow)
	if p.changed() {
		p.Changes, p.Start = p.Changes+1, p.Rounds
		p.Recent, p.Phase = p.Round, p.Round
		first := tally{firstRoundWeight * p.Round.Successes / p.Round.Trials, firstRoundWeight}
		p.Odds = readOdds{first, first}
	} else {
		p.Phase.absorb(p.Round, p.Round.Trials, phaseWindow)
	}
	operations := p.RoundOdds.AfterWrite.Trials + p.RoundOdds.AfterRead.Trials
	p.Odds.AfterWrite.absorb(p.RoundOdds.AfterWrite, operations, phaseOddsWindow)
	p.Odds.AfterRead.absorb(p.RoundOdds.AfterRead, operations, phaseOddsWindow)
	p.Round, p.RoundOdds = tally{}, readOdds{}
}

func (p *phases) changed() bool {
	if p.Phase.Trials == 0 {
		return false
	}
	phase := p.Phase.rate(0.5, 1)
	recent := p.Recent.rate(phase, 1)
	between := (phase + recent) / 2
	// A tally that fades over many rounds is as sure as a plain one of twice the trials.
	recentTrials := 2*p.Recent.Trials - p.Round.Trials
	variance := between * (1 - between) * float64(1/recentTrials+1/p.Phase.Trials)
	return math.Abs(phase-recent) > changeErrors*math.Sqrt(variance)
}

// lasts is the chance that this phase, which is not the first, outlasts a wait of some rounds. Its end
// is nearest when it is as old as those before it got. Once overdue it is unlike them, and may be long.
func (p *phases) lasts(wait float64) float64 {
	usual, age := float64(p.Start)/float64(p.Changes), float64(p.Rounds-p.Start)
	rest := math.Abs(usual-age) + leastRest*usual
	return rest / (rest + wait)
}
