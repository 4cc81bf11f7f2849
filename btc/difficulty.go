package btc

import (
	"math/big"
	"slices"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/holiman/uint256"
)

// Times in seconds.
const (
	periodTimespan    = PeriodLength * 600
	minTimespan       = periodTimespan / 4
	maxTimespan       = periodTimespan * 4
	minDifficultyWait = 20 * 60
)

// NextBits returns the bits that the header after prev must carry if it has
// the given time. At a retarget whose period start is unknown, it returns
// unchanged difficulty, one of the values that Next then accepts.
func (n Network) NextBits(prev State, time uint32) uint32 {
	switch {
	case n.NoRetarget:
		return n.PowLimitBits
	case startsPeriod(prev) && prev.PeriodStart == 0:
		return n.retarget(prev, periodTimespan)
	case startsPeriod(prev):
		return n.retarget(prev, int64(prev.Times[0])-int64(prev.PeriodStart))
	case !n.MinDifficulty:
		return prev.Bits
	case int64(time) > int64(prev.Times[0])+minDifficultyWait:
		return n.PowLimitBits
	default:
		// Bitcoin Core walks back over minimum-difficulty blocks. Wherever that
		// walk stops, it finds the bits of the period's first block.
		return prev.PeriodBits
	}
}

// startsPeriod reports whether the header after prev is the first of a period.
func startsPeriod(prev State) bool { return (prev.Height+1)%PeriodLength == 0 }

// retarget returns the bits that follow a period that took timespan seconds.
func (n Network) retarget(prev State, timespan int64) uint32 {
	old := prev.Bits
	if n.BIP94 {
		old = prev.PeriodBits
	}
	target := blockchain.CompactToBig(old)
	target.Mul(target, big.NewInt(min(max(timespan, minTimespan), maxTimespan)))
	target.Div(target, big.NewInt(periodTimespan))
	if target.Cmp(blockchain.CompactToBig(n.PowLimitBits)) > 0 {
		return n.PowLimitBits
	}
	return blockchain.BigToCompact(target)
}

// reachable reports whether bits lies within what any retarget could give.
func (n Network) reachable(prev State, bits uint32) bool {
	target := blockchain.CompactToBig(bits)
	return blockchain.BigToCompact(target) == bits &&
		target.Cmp(blockchain.CompactToBig(n.retarget(prev, minTimespan))) >= 0 &&
		target.Cmp(blockchain.CompactToBig(n.retarget(prev, maxTimespan))) <= 0
}

// targetOf expands compact bits, giving 0 for a negative or overflowing target.
// It runs for every header, so unlike btcd's version it allocates nothing.
func targetOf(bits uint32) (target uint256.Int) {
	const signBit = 0x00800000
	size := uint(bits >> 24)
	target.SetUint64(uint64(bits & (signBit - 1)))
	switch {
	case bits&signBit != 0, size > 3 && uint(target.BitLen())+8*(size-3) > 256:
		target.Clear()
	case size > 3:
		target.Lsh(&target, 8*(size-3))
	default:
		target.Rsh(&target, 8*(3-size))
	}
	return target
}

func meetsTarget(hash chainhash.Hash, bits uint32) bool {
	slices.Reverse(hash[:])
	var value uint256.Int
	target := targetOf(bits)
	return !target.IsZero() && !value.SetBytes32(hash[:]).Gt(&target)
}

// addWork adds the work of one block, 2^256 / (target+1), to a big-endian sum.
func addWork(sum [16]byte, bits uint32) [16]byte {
	target := targetOf(bits)
	if target.IsZero() {
		return sum
	}
	// 2^256 does not fit, but the quotient equals ^target / (target+1) + 1.
	var work, divisor, total uint256.Int
	work.Div(work.Not(&target), divisor.AddUint64(&target, 1))
	total.Add(total.SetBytes16(sum[:]), work.AddUint64(&work, 1))
	wide := total.Bytes32()
	return [16]byte(wide[16:])
}
