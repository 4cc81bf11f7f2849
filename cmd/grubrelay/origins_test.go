package main

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
)

const dappOrigin = "https://app.example.org"

func (r *rig) daemonURL() string {
	return strings.TrimSpace(string(must(os.ReadFile(filepath.Join(r.dir, cmdline.DaemonURLFile)))))
}

// opensTo reports whether a browser would let a page from origin make a request, preflight included.
func opensTo(t *testing.T, origin, server, route string) bool {
	method, path, _ := strings.Cut(route, " ")
	allows := func(sent string) bool {
		request := must(http.NewRequestWithContext(t.Context(), sent, server+path, nil))
		request.Header.Set("Origin", origin)
		request.Header.Set("Access-Control-Request-Method", method)
		response, err := http.DefaultClient.Do(request)
		if err != nil {
			t.Fatal(err)
		}
		defer response.Body.Close()
		allowed := response.Header.Get("Access-Control-Allow-Origin")
		return (allowed == "*" || allowed == origin) && (sent == method || response.StatusCode < 300)
	}
	preflight, actual := allows(http.MethodOptions), allows(method)
	if preflight != actual {
		t.Errorf("%s: the preflight says %t, and the request %t", route, preflight, actual)
	}
	return actual
}

func TestOtherOriginsReachOnlyThePublicRoutes(t *testing.T) {
	r := newTokenRig(t)
	r.ok("feed", "deploy", "--key-file", r.keyFile(2))
	r.fails("is not an origin", "run", "--allow-origin", "app.example.org")
	for _, flags := range [][]string{nil, {"--allow-origin", dappOrigin}} {
		daemon := r.startDaemon(append(flags, "--token", r.token)...)
		feed, feedURL := r.startFeed(append(flags, "--key-file", r.keyFile(2))...)
		for server, routes := range map[string]map[string]bool{
			r.daemonURL(): {
				"GET /v1/status": true, "GET /v1/headers/999/proof": true, "GET /v1/tokens/" + r.token: true,
				"POST /v1/tokens/" + r.token + "/accounts/" + r.token: true,
				"GET /": false, "GET /metrics": false, "GET /readyz": false, "GET /bridge/config.json": false, "POST /bridge/rpc": false,
			},
			feedURL: {
				"GET /v1/feed/status": true, "GET /v1/feed/record?key=61": true, "GET /v1/feed/range": true,
				"GET /v1/feed/challenge": false, "POST /v1/feed/put": false, "POST /v1/feed/commit": false, "POST /v1/feed/snapshot": false,
			},
		} {
			for route, public := range routes {
				dapp, stranger := opensTo(t, dappOrigin, server, route), opensTo(t, "https://other.example.org", server, route)
				if dapp != public || stranger != (public && flags == nil) {
					t.Errorf("with %v, %s is open to the dapp: %t, and to others: %t", flags, route, dapp, stranger)
				}
			}
		}
		daemon.stop()
		feed.stop()
	}
}
