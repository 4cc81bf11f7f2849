package figure

import (
	"html/template"
	"slices"
	"strings"
)

// timelinePoints is about as many points as a line can show legibly.
const timelinePoints = 50

// Series is a policy's run, epoch by epoch.
type Series struct {
	Name   string
	Epochs []Epoch
}

// Epoch is the gas of some operations.
type Epoch struct {
	Gas        uint64
	Operations int
}

// Timeline charts gas per operation by epoch, and returns how many epochs a point covers.
func Timeline(series []Series) (chart Lines, window int) {
	longest := 1
	for _, s := range series {
		longest = max(longest, len(s.Epochs))
	}
	window = (longest + timelinePoints - 1) / timelinePoints
	chart = Lines{Title: "Gas per operation over time", XLabel: "epoch", YLabel: "gas per operation"}
	for _, s := range series {
		line, end := Line{Name: s.Name}, 0
		for epochs := range slices.Chunk(s.Epochs, window) {
			var sum Epoch
			for _, epoch := range epochs {
				sum = Epoch{sum.Gas + epoch.Gas, sum.Operations + epoch.Operations}
			}
			end += len(epochs)
			line.Points = append(line.Points, XY{X: float64(end), Y: float64(sum.Gas) / float64(max(sum.Operations, 1))})
		}
		chart.Lines = append(chart.Lines, line)
	}
	return chart, window
}

// WithLegend draws the chart with the names of up to four lines above it, for an image that has no page around it.
func (l Lines) WithLegend() template.HTML {
	const left, pitch = 340.0, 130.0
	c := &canvas{}
	c.WriteString(strings.TrimSuffix(string(l.SVG()), "</svg>\n"))
	for i, line := range l.Legend() {
		x := left + pitch*float64(i)
		c.add(`<g transform="translate(%.0f 5)">`, x)
		line.stroke(c, "0,5 26,5")
		c.add(`</g>`)
		c.text(x+32, 10, "start", line.Name)
	}
	return c.finish()
}
