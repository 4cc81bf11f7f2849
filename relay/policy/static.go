package policy

// static is the paper's two baselines: never (BL1) and always (BL2).
type static struct {
	saved[bool]
	replicate bool
}

func (s *static) Write(Write) bool { return s.replicate }

func (s *static) Read(Read) bool { return s.replicate }
