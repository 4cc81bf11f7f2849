package figure

import (
	"fmt"
	"html"
	"html/template"
	"strings"

	"github.com/grubrelay/grubrelay/internal/safetext"
)

const width = 880

// palette is Okabe and Ito's, which colour-blind readers can tell apart, with
// two more hues. All of it shows on light and dark pages.
var palette = []string{"#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#8c8c8c", "#9467bd", "#a6a000"}

// canvas is an SVG under construction. Text takes the colour of the page around it.
type canvas struct{ strings.Builder }

func newCanvas(title string, height float64) *canvas {
	c := &canvas{}
	c.add(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %.0f" role="img" aria-label="%s" `+
		`font-family="system-ui, sans-serif" font-size="13">`,
		width, height, title)
	return c
}

// add formats an element, and escapes every string among args.
func (c *canvas) add(format string, args ...any) {
	for i, arg := range args {
		text, ok := arg.(string)
		if ok {
			args[i] = html.EscapeString(safetext.Printable(text))
		}
	}
	fmt.Fprintf(c, format+"\n", args...)
}

func (c *canvas) text(x, y float64, anchor, text string) {
	c.add(`<text x="%.1f" y="%.1f" dy=".35em" text-anchor="%s" fill="currentColor">%s</text>`, x, y, anchor, text)
}

func (c *canvas) rule(x1, y1, x2, y2 float64) {
	c.add(`<path d="M%.1f %.1fL%.1f %.1f" stroke="currentColor" opacity=".15"/>`, x1, y1, x2, y2)
}

func (c *canvas) finish() template.HTML {
	c.add(`</svg>`)
	return template.HTML(c.String()) // add has escaped all text
}

// Standalone makes a chart an image file, legible on a page of any colour.
func Standalone(chart template.HTML) []byte {
	return []byte(strings.Replace(string(chart), ">", ` color="#1c2127"><rect width="100%" height="100%" fill="#fff"/>`, 1))
}
