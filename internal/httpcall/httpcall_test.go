package httpcall

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/internal/httpserve"
)

func TestEachKindOfFailureIsToldApartAndShowsNoSecret(t *testing.T) {
	mux := http.NewServeMux()
	mux.HandleFunc("/long", func(w http.ResponseWriter, _ *http.Request) {
		httpserve.Reply(w, http.StatusOK, strings.Repeat("a", 100))
	})
	mux.HandleFunc("/short", func(w http.ResponseWriter, _ *http.Request) { httpserve.Reply(w, http.StatusOK, "a") })
	mux.HandleFunc("/refuse", func(w http.ResponseWriter, _ *http.Request) {
		httpserve.Fail(w, http.StatusConflict, "refused", "no,\x1b\nhunter2")
	})
	server := httptest.NewServer(mux)
	defer server.Close()
	get := func(path string) (string, error) {
		target := &url.URL{Scheme: "http", User: url.UserPassword("me", "hunter2"), Host: server.Listener.Addr().String(), Path: path}
		return JSON[string](t.Context(), Request{URL: target}, 50)
	}

	if reply, err := get("/short"); reply != "a" || err != nil {
		t.Errorf("a good reply gives %q, %v", reply, err)
	}
	if _, err := get("/long"); !errors.Is(err, ErrBadReply) {
		t.Errorf("a reply over the limit gives %v", err)
	}
	_, err := get("/refuse")
	refusal, ok := errors.AsType[*Refusal](err)
	if !ok || refusal.Code != "refused" || err.Error() != "no, ***" {
		t.Errorf("a refusal gives %q", err)
	}
	_, err = get("/elsewhere")
	refusal, ok = errors.AsType[*Refusal](err)
	if !ok || refusal.Code != "" || !strings.Contains(err.Error(), "HTTP 404") {
		t.Errorf("a stranger's page gives %q", err)
	}
	server.Close()
	_, err = get("/apikey")
	_, ok = errors.AsType[*Unanswered](err)
	if !ok || strings.Contains(err.Error(), "apikey") {
		t.Errorf("a server that is down gives %q", err)
	}
}
