package policy

// stakeShare is how much more than a policy that ignores phases may be spent on heeding them.
const stakeShare = 0.035

// stake limits what bets on the length of phases can lose. It keeps the gas that has been spent, beside
// what would have been spent with phases ignored.
type stake struct{ Spent, Unphased float64 }

func (s *stake) left() bool { return s.Spent <= (1+stakeShare)*s.Unphased }

// move is whether a record has a replica before an operation, and after it.
type move struct{ had, has bool }

func (m move) gas(read bool, costs Costs) (gas float64) {
	switch {
	case m.has && !m.had:
		gas = float64(costs.Place)
	case read: // Only a write changes a replica that exists.
	case m.has:
		gas = float64(costs.Update)
	case m.had:
		gas = float64(costs.Evict)
	}
	if read && !m.had {
		gas += float64(costs.Miss)
	}
	return gas
}

// charge adds an operation. A replica that was passed up counts as spent for as long as the other
// policy has it, since it would have to be bought once the stake is lost.
func (s *stake) charge(read bool, actual, unphased move, costs Costs) {
	s.Spent += actual.gas(read, costs)
	s.Unphased += unphased.gas(read, costs)
	if unphased.had && !actual.had {
		s.Spent -= float64(costs.Place)
	}
	if unphased.has && !actual.has {
		s.Spent += float64(costs.Place)
	}
}
