package btc

import (
	"fmt"
	"math"
	"time"
)

// Times in seconds.
const (
	maxFutureTime = 2 * 60 * 60
	maxTimeWarp   = 600
)

// Rule names a consensus rule for headers.
type Rule string

// The rules that Network.Next checks, in the order that it checks them.
// RuleFutureTime is last because it alone can pass later: a header that is
// refused for it breaks no other.
const (
	RuleLinkage    Rule = "linkage"
	RuleBits       Rule = "difficulty"
	RuleWork       Rule = "proof-of-work"
	RuleVersion    Rule = "version"
	RuleMedianTime Rule = "median-time"
	RuleTimeWarp   Rule = "time-warp"
	RuleFutureTime Rule = "future-time"
)

// RuleError reports a header that breaks a consensus rule.
type RuleError struct {
	Height uint32
	Rule   Rule
	// Detail gives the actual and the expected value.
	Detail string
}

// Error names the height and the rule.
func (e *RuleError) Error() string {
	return fmt.Sprintf("header at height %d breaks the %s rule: %s", e.Height, e.Rule, e.Detail)
}

// Next checks h as the successor of prev and returns the state after it.
// Every error is a *RuleError.
func (n Network) Next(prev State, h Header, now time.Time) (State, error) {
	broken := func(rule Rule, format string, args ...any) (State, error) {
		return State{}, &RuleError{Height: prev.Height + 1, Rule: rule, Detail: fmt.Sprintf(format, args...)}
	}
	if h.Prev() != prev.Hash {
		return broken(RuleLinkage, "its parent is %s, not %s", h.Prev(), prev.Hash)
	}
	want := n.NextBits(prev, h.Time())
	if h.Bits() != want {
		if n.NoRetarget || !startsPeriod(prev) || prev.PeriodStart != 0 {
			return broken(RuleBits, "its bits are %08x, not %08x", h.Bits(), want)
		}
		if !n.reachable(prev, h.Bits()) {
			return broken(RuleBits, "no retarget leads from bits %08x to %08x", want, h.Bits())
		}
	}
	hash := h.Hash()
	if !meetsTarget(hash, h.Bits()) {
		return broken(RuleWork, "its hash %s is above the target of bits %08x", hash, h.Bits())
	}
	least := n.leastVersion(prev.Height + 1)
	if h.version() < least {
		return broken(RuleVersion, "its version is %d, and BIP 34, 66 and 65 require %d or more", h.version(), least)
	}
	median := prev.MedianTime()
	if h.Time() <= median {
		return broken(RuleMedianTime, "its time %d is not after %d, the median of the last 11", h.Time(), median)
	}
	if n.BIP94 && startsPeriod(prev) && int64(h.Time()) < int64(prev.Times[0])-maxTimeWarp {
		return broken(RuleTimeWarp, "its time %d is more than %d s before its parent's, %d", h.Time(), maxTimeWarp, prev.Times[0])
	}
	if int64(h.Time()) > now.Unix()+maxFutureTime {
		return broken(RuleFutureTime, "its time %d is more than two hours after now, %d", h.Time(), now.Unix())
	}
	return prev.extend(h, hash), nil
}

// leastVersion returns the lowest block version that is valid at a height. It
// goes by the genesis hash, as the contract does. Every network that is younger
// than these rules has had them from the start.
func (n Network) leastVersion(height uint32) int32 {
	known, ok := knownNetwork(n.Genesis)
	p, at := known.Params, int64(height)
	switch {
	case !ok || at >= int64(p.BIP0065Height):
		return 4
	case at >= int64(p.BIP0066Height):
		return 3
	case at >= int64(p.BIP0034Height):
		return 2
	}
	return math.MinInt32
}
