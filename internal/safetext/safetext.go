// Package safetext makes text from outside, such as a node's error or a token's name, safe to show.
package safetext

import (
	"strconv"
	"strings"
	"unicode"
)

const (
	longestLine    = 400
	longestExcerpt = 240
	longestQuote   = 80
)

// Printable replaces each character that could steer a terminal or hide, and keeps the length in characters.
func Printable[Text ~string](text Text) Text {
	return Text(strings.Map(func(r rune) rune {
		switch {
		case unicode.IsPrint(r):
			return r
		case unicode.Is(unicode.Zs, r):
			return ' '
		}
		return unicode.ReplacementChar
	}, string(text)))
}

// Line makes a stranger's message into one short, printable line.
func Line(text string) string {
	words := strings.FieldsFunc(text, func(r rune) bool { return r == ' ' || !unicode.IsPrint(r) })
	line, dots := cut(strings.Join(words, " "), longestLine)
	return line + dots
}

// Quote quotes a user's text for an error message, cut to a readable length.
func Quote(text string) string {
	start, dots := cut(text, longestQuote)
	return strconv.Quote(start) + dots
}

func cut(text string, bytes int) (start, dots string) {
	if len(text) <= bytes {
		return text, ""
	}
	return strings.ToValidUTF8(text[:bytes], ""), "..."
}
