package monitor_test

import (
	"bytes"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/vm"
	"github.com/ethereum/go-ethereum/core/vm/program"

	"github.com/grubrelay/grubrelay/contracts/feedbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/relay/feed/feedsandbox"
	"github.com/grubrelay/grubrelay/relay/monitor"
	"github.com/grubrelay/grubrelay/store"
)

// feedWorld is a real feed with one record, and a monitor. Of the relay's world it uses the server and the clock.
type feedWorld struct {
	world
	sandbox *feedsandbox.Sandbox
	owner   *feed.Owner
	log     bytes.Buffer
}

func newFeedWorld(t *testing.T) *feedWorld {
	w := &feedWorld{world: world{t: t}, sandbox: must(feedsandbox.Start(t.Context(), feedsandbox.Options{}))}
	t.Cleanup(func() { w.sandbox.Close() })
	w.start(w.sandbox.Provider)
	w.put("ETH/USD")
	must(w.owner.Commit(t.Context()))
	return w
}

func (w *feedWorld) newStore() *store.Store {
	db := must(store.OpenInMemory())
	w.t.Cleanup(func() { db.Close() })
	return db
}

func (w *feedWorld) start(source feed.Source) {
	contract, sender := w.sandbox.Contract, w.sandbox.Chain.Sender(feedsandbox.OwnerAccount)
	now := func() time.Time { return time.Now().Add(time.Duration(w.skew.Load())) }
	watch := monitor.NewFeed(monitor.FeedConfig{Contract: contract, Sender: sender, Epoch: time.Minute, Role: "both", Now: now})
	w.owner = must(feed.NewOwner(w.t.Context(), feed.OwnerConfig{
		Contract: contract, Sender: sender, Store: w.newStore(), Source: source, Delivery: &feed.Delivery{SponsorAll: true},
		Runtime: feed.Runtime{Observer: watch.Observe, Stepped: watch.Stepped, Now: now, Logger: slog.New(slog.NewTextHandler(&w.log, nil))},
	}))
	w.server = httptest.NewServer(watch.Handler(feed.NewHandler(feed.HandlerConfig{Contract: contract, Source: source, Owner: w.owner})))
	w.t.Cleanup(w.server.Close)
}

func (w *feedWorld) put(key string) {
	w.t.Helper()
	if err := w.owner.Put(w.t.Context(), store.Change{Key: []byte(key), Value: []byte{1}}); err != nil {
		w.t.Fatal(err)
	}
}

func (w *feedWorld) step() { must(w.owner.Step(w.t.Context())) }

func (w *feedWorld) wantReply(path string, status int, text string) {
	w.t.Helper()
	got, body := w.get(path)
	if got != status || !strings.Contains(body, text) {
		w.t.Errorf("%s gives %d %q, want %d and %q", path, got, body, status, text)
	}
}

func TestAFeedWithoutItsRecordsIsNotReady(t *testing.T) {
	w := newFeedWorld(t)
	w.step()
	w.wantReply("/readyz", http.StatusOK, "ok")
	w.wantMetrics(map[string]float64{"ready": 1, "feed_records_lost": 0, "commits_total": 1})

	w.start(must(feed.NewProvider(feed.ProviderConfig{Contract: w.sandbox.Contract, Store: w.newStore()})))
	w.wantReply("/readyz", http.StatusServiceUnavailable, "the feed is starting")
	for range 3 {
		if _, err := w.owner.Step(t.Context()); err == nil {
			t.Fatal("a step went well without the records")
		}
	}
	w.wantReply("/readyz", http.StatusServiceUnavailable, "records are lost")
	w.wantReply("/healthz", http.StatusOK, "ok")
	w.wantReply("/v1/feed/status", http.StatusOK, `"problem":"the feed's records are lost`)
	w.wantMetrics(map[string]float64{"ready": 0, "feed_records_lost": 1, `faults_total{cause="records"}`: 3})
}

func TestAFeedWhoseCommitHangsIsNotReadyAndThenNotHealthy(t *testing.T) {
	w := newFeedWorld(t)
	w.put("BTC/USD")
	w.step()
	w.wantMetrics(map[string]float64{"ready": 1, "feed_commit_overdue_seconds": 0})
	w.skew.Add(int64(7 * time.Minute))
	w.wantReply("/readyz", http.StatusServiceUnavailable, "a commit was due")
	w.wantReply("/healthz", http.StatusOK, "ok")
	w.skew.Add(int64(20 * time.Minute))
	w.wantReply("/healthz", http.StatusServiceUnavailable, "the feed has not finished a step")
	w.step()
	w.wantMetrics(map[string]float64{"ready": 1, "feed_commit_overdue_seconds": 0, "commits_total": 2})
}

func TestAFailedCallbackIsCountedAndLogged(t *testing.T) {
	w := newFeedWorld(t)
	must(w.sandbox.Read(t.Context(), []byte("ETH/USD"), nil))
	w.requestAndReject("ETH/USD")
	w.step()
	w.wantMetrics(map[string]float64{
		"requests_answered_total": 2, "callbacks_failed_total": 1, "pending_requests": 0, `reads_total{result="miss"}`: 2,
	})
	for _, want := range []string{"callback failed", "request=2", "key=ETH/USD", "delivered=1 failed=1"} {
		if !strings.Contains(w.log.String(), want) {
			t.Errorf("the log lacks %q:\n%s", want, &w.log)
		}
	}
}

// requestAndReject deploys a consumer that makes one request, and whose code then fails every call.
func (w *feedWorld) requestAndReject(key string) {
	request := feedbind.NewKeyValueFeed().PackRequestRecord([]byte(key), 30_000, common.Address{1}, nil)
	creation := program.New().Mstore(request, 0).
		Call(nil, w.sandbox.Contract.Address, 0, 0, len(request), 0, 0).
		ReturnData([]byte{byte(vm.INVALID)})
	must(w.sandbox.Chain.Sender(2).Send(w.t.Context(), eth.Tx{Data: creation.Bytes()}))
}
