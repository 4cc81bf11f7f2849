package figure

import (
	"fmt"
	"html/template"
	"math"
	"slices"
	"strings"
)

// Lines is a line chart. Line i is a group of the classes "line" and "line<i>".
type Lines struct {
	Title, XLabel, YLabel string
	// Categories, if given, label the X values 0, 1, 2 and so on.
	Categories []string
	Lines      []Line
}

// Line is one series.
type Line struct {
	Name   string
	Points []XY
	// Minor marks a line that a page shows only on request.
	Minor bool
	style int
}

// XY is a point of a line.
type XY struct{ X, Y float64 }

// styled gives each policy the same look in every chart.
var styled = []string{"auto", "memoryless", "optimal", "always", "adaptive-k1", "memorizing", "never", "lookahead", "adaptive-k2"}

// dashes keep lines visible where they lie on top of each other.
var dashes = []string{"none", "8 5", "2 4", "none", "2 8", "4 6", "none", "10 4 2 4", "6 10"}

// Legend returns the lines with their styles chosen.
func (l Lines) Legend() []Line {
	lines, spare := slices.Clone(l.Lines), len(styled)+4 // others start on the rarer colours
	for i := range lines {
		lines[i].style = slices.Index(styled, lines[i].Name)
		if lines[i].style < 0 {
			lines[i].style = spare
			spare++
		}
	}
	return lines
}

func (l Line) colour() string { return palette[l.style%len(palette)] }

func (l Line) stroke(c *canvas, points string) {
	dash := dashes[(l.style+2*(l.style/len(dashes)))%len(dashes)]
	c.add(`<polyline points="%s" fill="none" stroke="%s" stroke-width="2.2" stroke-dasharray="%s" stroke-linejoin="round"/>`,
		points, l.colour(), dash)
}

// Swatch draws a sample of a line that Legend returned.
func (l Line) Swatch() template.HTML {
	c := &canvas{}
	c.add(`<svg width="26" height="10" aria-hidden="true">`)
	l.stroke(c, "0,5 26,5")
	return c.finish()
}

// SVG draws the chart, without a legend.
func (l Lines) SVG() template.HTML {
	const left, right, top, bottom = 56.0, width - 24.0, 34.0, 330.0
	across, up := l.scales()
	x := func(value float64) float64 { return left + across.fraction(value)*(right-left) }
	y := func(value float64) float64 { return bottom - up.fraction(value)*(bottom-top) }

	c := newCanvas(l.Title, bottom+50)
	label := l.YLabel
	if up.logarithmic {
		label += " (logarithmic)"
	} else if up.ticks[0] > 0 {
		label += " (not from zero)"
	}
	c.text(0, 10, "start", label)
	c.text((left+right)/2, bottom+38, "middle", l.XLabel)
	for _, tick := range up.ticks {
		c.rule(left, y(tick), right, y(tick))
		c.text(left-8, y(tick), "end", Short(tick))
	}
	for _, tick := range across.ticks {
		c.rule(x(tick), bottom, x(tick), bottom+5)
		c.text(x(tick), bottom+16, "middle", l.xText(tick))
	}
	for i, line := range l.Legend() {
		c.add(`<g class="line line%d">`, i)
		var points strings.Builder
		for _, p := range line.Points {
			fmt.Fprintf(&points, "%.1f,%.1f ", x(p.X), y(p.Y))
		}
		line.stroke(c, points.String())
		radius := 0.0
		if l.Categories != nil {
			radius = 3
		}
		for _, p := range line.Points {
			// The clear rim is a target for the pointer.
			c.add(`<circle cx="%.1f" cy="%.1f" r="%.1f" fill="%s" stroke="transparent" stroke-width="12"><title>%s, %s %s: %s</title></circle>`,
				x(p.X), y(p.Y), max(radius, 0.5), line.colour(), line.Name, l.XLabel, l.xText(p.X), Count(uint64(math.Round(p.Y))))
		}
		c.add(`</g>`)
	}
	return c.finish()
}

func (l Lines) scales() (across, up scale) {
	last, low, high := 0.0, math.Inf(1), 0.0
	for _, line := range l.Lines {
		for _, p := range line.Points {
			last, low, high = max(last, p.X), min(low, p.Y), max(high, p.Y)
		}
	}
	if l.Categories == nil {
		return linearScale(0, last).endingAt(last), fittedScale(low, high)
	}
	for i := range l.Categories {
		across.ticks = append(across.ticks, float64(i))
	}
	return across, fittedScale(low, high)
}

func (l Lines) xText(x float64) string {
	if l.Categories != nil {
		return l.Categories[int(x)]
	}
	return Count(int(x))
}
