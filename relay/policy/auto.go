package policy

// auto weighs the gas that a replica is likely to save against the gas that it costs. Records that
// are written once and records that are rewritten offer different evidence, so each has its model.
type auto struct {
	saved[autoState]
	options Options
}

type autoState struct {
	Finals  finalModel
	Mutable mutableModel
	// Appending says that the latest write was final, and so which model a read belongs to.
	Appending bool
}

func newAuto(name string, options Options) Policy {
	return &auto{saved[autoState]{name: name}, options}
}

// priced applies an override of K, by pricing a miss so that K of them pay for a replica's write.
func (a *auto) priced(costs Costs) Costs {
	if a.options.K > 0 {
		const dearest = 1 << 40 // keeps sums of gas far from overflow
		costs.Miss = uint64(min(float64(costs.rewrite())/a.options.K, dearest))
	}
	return costs
}

func (a *auto) Write(w Write) bool {
	w.Costs = a.priced(w.Costs)
	a.state.Appending = w.Final
	if w.Final {
		return a.state.Finals.write(w)
	}
	return a.state.Mutable.write(w)
}

func (a *auto) Read(r Read) bool {
	r.Costs = a.priced(r.Costs)
	if a.state.Appending {
		return a.state.Finals.read(r)
	}
	return a.state.Mutable.read(r)
}
