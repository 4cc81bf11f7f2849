package figure

import (
	"html/template"
	"unicode/utf8"
)

// Bars is a chart of horizontal bars, each stacked from the same parts.
type Bars struct {
	Title string
	Parts []string
	Bars  []Bar
}

// Bar has one value for each part of its chart.
type Bar struct {
	Label  string
	Values []uint64
}

func (b Bar) total() (sum float64) {
	for _, value := range b.Values {
		sum += float64(value)
	}
	return sum
}

// SVG draws the chart.
func (b Bars) SVG() template.HTML {
	const top, pitch, thickness, right, letter = 34.0, 30.0, 20.0, width - 56.0, 7.5
	left, longest := 0.0, 0.0
	for _, bar := range b.Bars {
		left = max(left, min(16+letter*float64(utf8.RuneCountInString(bar.Label)), width/3))
		longest = max(longest, bar.total())
	}
	axis := linearScale(0, longest)
	x := func(value float64) float64 { return left + axis.fraction(value)*(right-left) }
	bottom := top + pitch*float64(len(b.Bars))

	c := newCanvas(b.Title, bottom+28)
	at := left
	for i, part := range b.Parts {
		c.add(`<rect x="%.1f" y="8" width="12" height="12" rx="2" fill="%s"/>`, at, palette[i%len(palette)])
		c.text(at+18, 14, "start", part)
		at += 40 + letter*float64(len(part))
	}
	for _, tick := range axis.ticks {
		c.rule(x(tick), top, x(tick), bottom)
		c.text(x(tick), bottom+14, "middle", Short(tick))
	}
	for row, bar := range b.Bars {
		middle, sum := top+pitch*(float64(row)+0.5), 0.0
		c.text(left-10, middle, "end", bar.Label)
		for i, value := range bar.Values {
			c.add(`<rect x="%.1f" y="%.1f" width="%.1f" height="%.0f" fill="%s"><title>%s, %s: %s</title></rect>`,
				x(sum), middle-thickness/2, x(float64(value))-left, thickness, palette[i%len(palette)], bar.Label, b.Parts[i], Count(value))
			sum += float64(value)
		}
		c.text(x(sum)+8, middle, "start", Short(sum))
	}
	return c.finish()
}
