package feed_test

import (
	"bytes"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/store"
)

func (w *world) serve(handler http.Handler, signer *eth.Signer) *feed.Client {
	server := httptest.NewServer(handler)
	w.t.Cleanup(server.Close)
	return must(feed.NewClient(server.URL, w.Contract, signer))
}

func (w *world) providerAPI() http.Handler {
	return feed.NewHandler(feed.HandlerConfig{Contract: w.Contract, Source: w.Provider})
}

// overheard is a signed request, as the network saw it.
type overheard struct {
	header http.Header
	body   []byte
}

func (o overheard) sendTo(handler http.Handler, route string) int {
	request, reply := httptest.NewRequest(http.MethodPost, "/v1/feed/"+route, bytes.NewReader(o.body)), httptest.NewRecorder()
	request.Header = o.header
	handler.ServeHTTP(reply, request)
	return reply.Code
}

func TestOnlyTheOwnerWritesToAProviderAndOnlyOnce(t *testing.T) {
	w := newWorld(t, eth.Osaka, nil)
	api := w.providerAPI()
	var heard []overheard
	holdBack := false
	tapped := http.HandlerFunc(func(reply http.ResponseWriter, r *http.Request) {
		if r.Method == http.MethodPost {
			body := must(io.ReadAll(r.Body))
			heard, r.Body = append(heard, overheard{r.Header.Clone(), body}), io.NopCloser(bytes.NewReader(body))
			if holdBack {
				reply.WriteHeader(http.StatusGatewayTimeout)
				return
			}
		}
		api.ServeHTTP(reply, r)
	})
	for _, signer := range []*eth.Signer{nil, w.Chain.Signer(stranger)} {
		client := w.serve(api, signer)
		_, err := client.Apply(t.Context(), store.MapDigest{}, []store.Change{set("a", "theirs")})
		exportErr := client.Export(t.Context(), store.MapDigest{}, io.Discard)
		if !errors.Is(err, feed.ErrNotOwner) || !errors.Is(exportErr, feed.ErrNotOwner) {
			t.Errorf("a stranger gets %v and %v", err, exportErr)
		}
	}

	w.Owner = w.newOwner(feed.OwnerConfig{Source: w.serve(tapped, w.Chain.Signer(0))})
	w.put(set("a", "first"))
	holdBack = true
	if w.Owner.Put(t.Context(), set("a", "delayed")) == nil {
		t.Fatal("a write that never arrived was acknowledged")
	}
	holdBack = false
	delayed := heard[1]
	altered := overheard{delayed.header, bytes.Replace(delayed.body, []byte(`"0x61"`), []byte(`"0x62"`), 1)}
	expect := func(name string, got, want int) {
		if got != want {
			t.Errorf("%s gets HTTP %d, want %d", name, got, want)
		}
	}
	expect("an altered body", altered.sendTo(api, "apply"), http.StatusForbidden)
	expect("another route", delayed.sendTo(api, "snapshot"), http.StatusForbidden)
	expect("an unsigned request", overheard{http.Header{}, delayed.body}.sendTo(api, "apply"), http.StatusForbidden)
	expect("an endless body", overheard{delayed.header, make([]byte, 17<<20)}.sendTo(api, "apply"), http.StatusBadRequest)
	expect("a replay after a restart", delayed.sendTo(w.providerAPI(), "apply"), http.StatusConflict)
	w.put(set("a", "last"))
	expect("a replay", heard[0].sendTo(api, "apply"), http.StatusConflict)
	expect("a write that was overtaken", delayed.sendTo(api, "apply"), http.StatusConflict)
	w.commit()
	got := must(w.Contract.Get(t.Context(), w.serve(api, nil), []byte("a"))).Value
	if string(got) != "last" {
		t.Errorf("the record is %q", got)
	}
}

func TestWritersShareARemoteOwner(t *testing.T) {
	w := newWorld(t, eth.Osaka, nil)
	client := w.serve(feed.NewHandler(feed.HandlerConfig{Contract: w.Contract, Source: w.Provider, Owner: w.Owner}), w.Chain.Signer(0))
	bulk := make([]store.Change, store.MaxChanges+1)
	for i := range bulk {
		bulk[i] = store.Change{Key: keyOf(i), Value: []byte{1}}
	}
	check(client.Put(t.Context(), bulk...))
	var writers sync.WaitGroup
	for i := range 8 {
		writers.Go(func() {
			if err := client.Put(t.Context(), store.Change{Key: keyOf(i)}); err != nil {
				t.Error(err)
			}
		})
	}
	writers.Wait()
	must(client.Commit(t.Context()))
	status, next := must(client.Status(t.Context())), 8
	for record, err := range status.Records(t.Context(), client, nil, nil) {
		if err != nil || !bytes.Equal(record.Key, keyOf(next)) {
			t.Fatalf("record %d is %q, %v", next, record.Key, err)
		}
		next++
	}
	if next != len(bulk) || *status.Written != status.Digest {
		t.Errorf("the records end at %d, and the status is %+v", next, status)
	}
}

func TestBadQueriesAreRefusedWithTheirReason(t *testing.T) {
	api := newWorld(t, eth.Osaka, nil).providerAPI()
	for query, want := range map[string]string{
		"record":          "must have 1 to 128",
		"record?key=zz":   "key must be in hex",
		"range?limit=0":   "1 to 256",
		"range?limit=ten": "whole number",
		"range?digest=00": "44 hex digits",
		"range?digest=" + strings.Repeat("11", 22): "unknownDigest",
		"range?end=" + strings.Repeat("11", 129):   "at most 128",
		"nothing":                                  "noRoute",
	} {
		reply := httptest.NewRecorder()
		api.ServeHTTP(reply, httptest.NewRequest(http.MethodGet, "/v1/feed/"+query, nil))
		if reply.Code/100 != 4 || !strings.Contains(reply.Body.String(), want) {
			t.Errorf("%.30s gets %d %s", query, reply.Code, reply.Body)
		}
	}
}

func TestAServerCannotRedirectOrSteerItsClient(t *testing.T) {
	w := newWorld(t, eth.Osaka, nil)
	for want, handler := range map[string]http.HandlerFunc{
		"HTTP 302": func(reply http.ResponseWriter, r *http.Request) {
			http.Redirect(reply, r, "/elsewhere", http.StatusFound)
		},
		`\x1b[2J`: func(reply http.ResponseWriter, _ *http.Request) {
			http.Error(reply, `{"code":"x","error":"\u001b[2J"}`, http.StatusTeapot)
		},
		"not the feed's JSON": func(reply http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(reply, "<html>") },
		"serves the feed":     func(reply http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(reply, `{"chainId":1}`) },
	} {
		if _, err := w.serve(handler, nil).Status(t.Context()); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
