package safetext

import (
	"net/url"
	"regexp"
)

const unnamed = "(hidden)"

var (
	urls = regexp.MustCompile(`(?i)\b[a-z]+://[^\s,;"]*[^\s,;:."]`)
	// places are network addresses, what a TLS error says a certificate is for, and the paths of a cookie or a socket.
	places = regexp.MustCompile(`(?i)\b\d{1,3}(\.\d{1,3}){3}(:\d+)?|\[[\da-f:]+(%\w+)?\]:\d+|\b[a-z][a-z\d-]*(\.[a-z\d-]+)+:\d+|` +
		`\bvalid for [^)]*, not \S*\w|\S+\.(cookie|ipc)\b`)
)

// WithoutHosts makes an error's text fit for the public, who have no business knowing where a daemon's nodes are.
func WithoutHosts(text string) string {
	named := urls.FindAllString(text, -1)
	text = places.ReplaceAllString(urls.ReplaceAllString(text, unnamed), unnamed)
	for _, each := range named { // A resolver or a dialer repeats the bare name.
		u, err := url.Parse(each)
		if err == nil && u.Hostname() != "" {
			repeated := regexp.MustCompile(`\b(lookup|tcp|to|for) ` + regexp.QuoteMeta(u.Hostname()) + `\b(:\d+)?`)
			text = repeated.ReplaceAllString(text, "$1 "+unnamed)
		}
	}
	return text
}
