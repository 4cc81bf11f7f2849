package cors_test

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/relay/cors"
)

func TestOnlyTheListedOriginsMayRead(t *testing.T) {
	const app = "https://app.example.org"
	for _, c := range []struct {
		list         []string
		origin, want string
	}{
		{nil, app, "*"},
		{[]string{"http://localhost:5173", "*"}, app, "*"},
		{[]string{"none"}, app, ""},
		{[]string{" HTTPS://App.Example.org:443/ "}, app, app},
		{[]string{"http://localhost:5173", app}, "http://localhost:5173", "http://localhost:5173"},
		{[]string{app}, app + ".example.com", ""},
		{[]string{app}, "http://app.example.org", ""},
		{[]string{app}, "null", ""},
	} {
		policy, err := cors.Parse(c.list)
		if err != nil {
			t.Fatal(err)
		}
		for _, method := range []string{http.MethodGet, http.MethodOptions} {
			request, reply := httptest.NewRequest(method, "/v1/status", nil), httptest.NewRecorder()
			request.Header.Set("Origin", c.origin)
			request.Header.Set("Access-Control-Request-Method", http.MethodGet)
			request.Header.Set("Access-Control-Request-Headers", "content-type")
			policy.Open(http.NotFoundHandler(), http.MethodGet).ServeHTTP(reply, request)
			got, preflight := reply.Header().Get("Access-Control-Allow-Origin"), reply.Code < 300
			if got != c.want || preflight != (method == http.MethodOptions) {
				t.Errorf("%q, %s from %s: HTTP %d allows %q, want %q", c.list, method, c.origin, reply.Code, got, c.want)
			}
		}
	}
}

func TestWhatIsNoOriginIsRefused(t *testing.T) {
	for _, text := range []string{
		"app.example.org", "localhost:5173", "https://example.org/app", "https://*.example.org", "https://me:secret@example.org",
	} {
		if _, err := cors.Parse([]string{text}); err == nil || strings.Contains(err.Error(), "secret") {
			t.Errorf("%s: %v", text, err)
		}
	}
}
