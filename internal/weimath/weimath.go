// Package weimath has the arithmetic on amounts of Ether that the sender and the optimistic mode share. No function changes its arguments.
package weimath

import "math/big"

// NodeFeeLimit is the most that geth, by default, lets one transaction's gas cost: one Ether.
var NodeFeeLimit = big.NewInt(1e18)

// DefaultCeilingGwei is the most that a sender offers for a unit of gas, unless it is told another.
const DefaultCeilingGwei = 200

// Min returns the smaller amount itself, not a copy.
func Min(a, b *big.Int) *big.Int {
	if a.Cmp(b) < 0 {
		return a
	}
	return b
}

// Max returns the larger amount itself, not a copy.
func Max(a, b *big.Int) *big.Int {
	if a.Cmp(b) > 0 {
		return a
	}
	return b
}

// Times returns an amount times a count, as of a fee and some gas.
func Times(amount *big.Int, count uint64) *big.Int {
	return new(big.Int).Mul(amount, new(big.Int).SetUint64(count))
}

// Over returns an amount divided by a count, rounded down. A count of zero, which a node can give as an estimate, is taken for one.
func Over(amount *big.Int, count uint64) *big.Int {
	return new(big.Int).Div(amount, new(big.Int).SetUint64(max(count, 1)))
}
