package monitor

import (
	"fmt"
	"math"
	"time"
)

// chart is stacked bars of gas. Positions are percentages of the plot, so that
// it fits any width without stretching its text.
type chart struct {
	Bucket string
	Bars   []bar
	Levels []tick // from the top down
	Times  []tick
	Legend []legendEntry
}

type bar struct {
	Kind                gasKind
	X, Y, Width, Height float64
	Title               string
}

type tick struct {
	At    float64
	Label string
}

type legendEntry struct {
	Kind gasKind
	Gas  uint64
}

func newChart(h history) chart {
	const minSlots, levels = 24, 4
	s := h.series
	c := chart{Bucket: age(s.width())}
	var highest uint64
	for _, bucket := range s.buckets {
		highest = max(highest, bucket.allGas())
	}
	step := roundStep(float64(highest) / levels)
	top := step * max(math.Ceil(float64(highest)/step), 1)
	for gas := top; gas >= 0; gas -= step {
		c.Levels = append(c.Levels, tick{percent(1 - gas/top), shortCount(gas)})
	}
	slots, layout := max(len(s.buckets), minSlots), timeLayout(s.width())
	for i := 1; i < slots-1; i += (slots + 4) / 5 {
		c.Times = append(c.Times, tick{percent((float64(i) + 0.5) / float64(slots)), s.start(i).UTC().Format(layout)})
	}
	for i, bucket := range s.buckets {
		stacked := 0.0
		for kind := range gasKinds {
			gas := bucket.gas[kind]
			if gas > 0 {
				height := float64(gas) / top
				stacked += height
				c.Bars = append(c.Bars, bar{
					Kind: kind, X: percent((float64(i) + 0.12) / float64(slots)), Width: percent(0.76 / float64(slots)),
					Y: percent(1 - stacked), Height: percent(height),
					Title: fmt.Sprintf("%s UTC, %s: %s gas", s.start(i).UTC().Format(layout), kind, count(gas)),
				})
			}
		}
	}
	for kind := range gasKinds {
		c.Legend = append(c.Legend, legendEntry{kind, h.total.gas[kind]})
	}
	return c
}

// roundStep returns the least of 1, 2 or 5 times a power of ten, from 1,000 on, that is at least x.
func roundStep(x float64) float64 {
	for power := 1000.0; ; power *= 10 {
		for _, digit := range []float64{1, 2, 5} {
			if digit*power >= x {
				return digit * power
			}
		}
	}
}

func percent(fraction float64) float64 { return math.Round(fraction*10_000) / 100 }

func shortCount(n float64) string {
	switch {
	case n >= 1e6:
		return fmt.Sprintf("%gM", n/1e6)
	case n >= 1e3:
		return fmt.Sprintf("%gk", n/1e3)
	}
	return "0"
}

func timeLayout(width time.Duration) string {
	switch {
	case width < time.Minute:
		return time.TimeOnly
	case width < 30*time.Minute:
		return "15:04"
	}
	return "Mon 15:04"
}
