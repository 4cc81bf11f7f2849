// Package safetext makes text from outside, such as a node's error or a token's name, safe to show.
package safetext

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

const (
	longestLine    = 400
	longestExcerpt = 240
	longestQuote   = 80
	// longestEcho leaves whole the descriptor of a large multisig wallet.
	longestEcho = 4096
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

var (
	// secondEcho is how strconv repeats a value that the flag parser has quoted already.
	secondEcho   = regexp.MustCompile(`strconv\.\w+: parsing "(?:[^"\\]|\\.)*": `)
	quotedOrWord = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|\S+`)
)

// Brief shortens what a library's message echoes of an overlong input, and keeps the words around it.
func Brief(message string) string {
	return quotedOrWord.ReplaceAllStringFunc(secondEcho.ReplaceAllString(message, ""), func(echo string) string {
		if len(echo) <= longestEcho {
			return echo
		}
		return Quote(strings.Trim(echo, `"`))
	})
}

func cut(text string, bytes int) (start, dots string) {
	if len(text) <= bytes {
		return text, ""
	}
	return strings.ToValidUTF8(text[:bytes], ""), "..."
}
