package policy

// lookahead replicates a record at its write when a read is seen coming. Every other record,
// scanned or not, is left to its history.
type lookahead struct{ *memoryless }

func (l lookahead) Write(w Write) bool {
	l.memoryless.Write(w)
	return w.Expected > 0
}
