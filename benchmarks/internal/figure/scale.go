package figure

import "math"

// scale maps values from its first tick to its last onto 0 to 1.
type scale struct {
	ticks       []float64
	logarithmic bool
}

// linearScale runs from zero to a round number at or above high.
func linearScale(high float64) scale {
	high = max(high, 1)
	step := roundUp(max(high/6, 1))
	s := scale{ticks: []float64{0}}
	for last := 0.0; last < high; {
		last += step
		s.ticks = append(s.ticks, last)
	}
	return s
}

// fittedScale is logarithmic when a linear scale would flatten the low values.
func fittedScale(low, high float64) scale {
	if low <= 0 || high < 20*low {
		return linearScale(high)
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
	low, high := s.ticks[0], s.ticks[len(s.ticks)-1]
	switch {
	case low == high:
		return 0.5
	case s.logarithmic:
		return math.Log(value/low) / math.Log(high/low)
	}
	return (value - low) / (high - low)
}
