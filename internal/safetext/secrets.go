package safetext

import (
	"encoding/base64"
	"net/url"
	"slices"
	"strings"
)

// Parts of a URL as short as "v3" or "eth" hold no secret, and occur in ordinary words.
const shortestSecret = 4

// Secrets are the parts of a URL that may be a password or an API key, and that a server or a library might echo.
type Secrets struct {
	parts []string // longest first, so that no secret is broken up by the removal of a shorter one
}

// SecretsOf takes everything but the scheme and the host for secret, both as it is written and decoded.
func SecretsOf(u *url.URL) Secrets {
	password, _ := u.User.Password()
	parts := []string{u.User.String(), u.User.Username(), password, u.RawQuery, u.Path, u.EscapedPath(), u.Fragment}
	if u.User != nil {
		parts = append(parts, base64.StdEncoding.EncodeToString([]byte(u.User.Username()+":"+password)))
	}
	parts = append(parts, strings.Split(u.User.String(), ":")...)
	parts = append(parts, strings.Split(u.Path, "/")...)
	parts = append(parts, strings.FieldsFunc(u.RequestURI(), func(r rune) bool { return strings.ContainsRune("/?&=", r) })...)
	for _, values := range u.Query() {
		parts = append(parts, values...)
	}
	parts = slices.DeleteFunc(parts, func(part string) bool { return len(part) < shortestSecret })
	slices.SortFunc(parts, func(a, b string) int { return len(b) - len(a) })
	return Secrets{parts}
}

// Hide stars out the secrets.
func (s Secrets) Hide(text string) string {
	for _, secret := range s.parts {
		text = strings.ReplaceAll(text, secret, "***")
	}
	return text
}

// Line is the package's Line without the secrets, and short enough to stand inside a message of our own.
func (s Secrets) Line(text string) string {
	start, dots := cut(Line(s.Hide(text)), longestExcerpt)
	return start + dots
}
