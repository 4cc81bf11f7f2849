package figure

import (
	"cmp"
	"math"
	"slices"
)

// scale maps values from its first tick to its end onto 0 to 1.
type scale struct {
	ticks       []float64
	logarithmic bool
	end         float64 // 0 means the last tick
}

// linearScale runs between the round numbers that enclose low and high.
func linearScale(low, high float64) scale {
	step := roundUp(max((high-low)/6, 1))
	last := math.Floor(low/step) * step
	s := scale{ticks: []float64{last}}
	for len(s.ticks) < 2 || last < high {
		last += step
		s.ticks = append(s.ticks, last)
	}
	return s
}

func (s scale) endingAt(end float64) scale {
	s.end, s.ticks = end, slices.DeleteFunc(s.ticks, func(tick float64) bool { return tick > end })
	return s
}

// fittedScale starts at zero, unless that would flatten the low values or the differences between all.
func fittedScale(low, high float64) scale {
	switch {
	case low <= high && high < 1.25*low:
		margin := max(0, 0.06*high-(high-low)) / 2 // keeps three digits enough for the ticks
		return linearScale(low-margin, high+margin)
	case low <= 0 || high < 20*low:
		return linearScale(0, high)
	}
	tick := math.Pow(10, math.Floor(math.Log10(low)))
	for roundUp(tick*1.01) <= low {
		tick = roundUp(tick * 1.01)
	}
	s := scale{ticks: []float64{tick}, logarithmic: true}
	for tick < high {
		tick = roundUp(tick * 1.01)
		s.ticks = append(s.ticks, tick)
	}
	return s
}

// roundUp returns the first of 1, 2, 5, 10, 20 and so on that is at least value.
func roundUp(value float64) float64 {
	decade := math.Pow(10, math.Floor(math.Log10(value)))
	for _, multiple := range []float64{1, 2, 5} {
		if multiple*decade >= value {
			return multiple * decade
		}
	}
	return 10 * decade
}

func (s scale) fraction(value float64) float64 {
	low, high := s.ticks[0], cmp.Or(s.end, s.ticks[len(s.ticks)-1])
	switch {
	case low == high:
		return 0.5
	case s.logarithmic:
		return math.Log(value/low) / math.Log(high/low)
	}
	return (value - low) / (high - low)
}
