package calldata

import "math/bits"

// Heights returns the heights that a query asks for, lowest first.
func (q Query) Heights() (heights []uint32) {
	for depth := bits.Len8(q.Run|1) - 1; depth >= 0; depth-- {
		if (q.Run|1)>>depth&1 != 0 {
			heights = append(heights, q.Height-uint32(depth))
		}
	}
	return heights
}

// Keep marks one of a query's heights for a replica, in the proof that answers it; see Relay.sol.
func (q Query) Keep(proof []byte, height uint32) {
	if q.Run != 0 {
		proof[0] |= 1 << (q.Height - height)
	}
}
