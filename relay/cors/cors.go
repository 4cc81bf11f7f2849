// Package cors lets pages of other origins read the public HTTP routes.
package cors

import (
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/rs/cors"

	"github.com/grubrelay/grubrelay/store/textfile"
)

// preflightSeconds is the longest that Chromium remembers a preflight.
const preflightSeconds = 7200

// Policy says which origins may read. A nil Policy allows any.
type Policy struct{ origins []string }

// Parse reads origins such as https://app.example.org. "*", or an empty list, allows any, and "none" allows none.
func Parse(list []string) (*Policy, error) {
	policy, anyOrigin := &Policy{}, len(list) == 0
	for _, text := range list {
		text = strings.ToLower(strings.TrimSpace(text))
		switch text {
		case "*":
			anyOrigin = true
		case "none", "":
		default:
			origin, err := parseOrigin(text)
			if err != nil {
				return nil, err
			}
			policy.origins = append(policy.origins, origin)
		}
	}
	if anyOrigin {
		return nil, nil
	}
	return policy, nil
}

// parseOrigin returns an origin as browsers send it: with no slash, and no port that is the scheme's own.
func parseOrigin(text string) (string, error) {
	u, err := url.Parse(text)
	if err == nil && u.User != nil {
		return "", fmt.Errorf("the origin at %s has a user name: leave it out", textfile.Quote(u.Host))
	}
	if err != nil || u.Host == "" || u.Scheme == "" || strings.Contains(u.Host, "*") || strings.Trim(u.Path, "/")+u.RawQuery+u.Fragment != "" {
		return "", fmt.Errorf("%s is not an origin: write it as https://app.example.org, with no path or wildcard, or give * or none",
			textfile.Quote(text))
	}
	switch u.Scheme {
	case "http":
		u.Host = strings.TrimSuffix(u.Host, ":80")
	case "https":
		u.Host = strings.TrimSuffix(u.Host, ":443")
	}
	return u.Scheme + "://" + u.Host, nil
}

// Open adds the policy's headers to every reply of next, and answers preflights for the methods.
// Cookies are never allowed.
func (p *Policy) Open(next http.Handler, methods ...string) http.Handler {
	options := cors.Options{
		AllowedMethods: methods, AllowedHeaders: []string{"*"}, ExposedHeaders: []string{"Retry-After"}, MaxAge: preflightSeconds,
	}
	if p != nil {
		options.AllowOriginFunc = func(origin string) bool { return slices.Contains(p.origins, origin) }
	}
	return cors.New(options).Handler(next)
}
