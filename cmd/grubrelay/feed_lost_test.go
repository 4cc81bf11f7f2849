package main

import (
	"encoding/json"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/relaycmd"
	"github.com/grubrelay/grubrelay/relay/doctor"
)

func (r *rig) awaitReply(url string, status int, text string) {
	r.t.Helper()
	var body string
	if !eventually(func() bool {
		response, err := http.Get(url)
		if err != nil {
			panic(err)
		}
		defer response.Body.Close()
		body = string(must(io.ReadAll(response.Body)))
		return response.StatusCode == status && strings.Contains(body, text)
	}) {
		r.t.Fatalf("%s never gave %d with %q:\n%s", url, status, text, body)
	}
}

// feedDoctorFails requires that the feed is checked and no relay, and that only the checks named fail, with these words.
func (r *rig) feedDoctorFails(want map[string]string, args ...string) {
	r.t.Helper()
	p := r.start(append([]string{"doctor", "--json"}, args...)...)
	exit := p.cmd.Wait()
	var result relaycmd.DoctorResult
	if err := json.Unmarshal([]byte(p.stdout.String()), &result); err != nil || (exit != nil) != (len(want) > 0) {
		r.t.Fatalf("doctor: %v, %v\n%s%s", exit, err, &p.stdout, &p.stderr)
	}
	for _, check := range result.Checks {
		words, fails := want[check.Name]
		if fails != (check.Result == doctor.Fail) || !strings.Contains(check.Detail, words) || strings.HasPrefix(check.Name, "bitcoin") {
			r.t.Errorf("doctor finds %+v", check)
		}
	}
	if result.Failed != len(want) || !strings.Contains(p.stdout.String(), "feed records") {
		r.t.Errorf("doctor finds %s", &p.stdout)
	}
}

func (r *rig) loseFeedStore() {
	r.t.Helper()
	if err := os.RemoveAll(filepath.Join(r.dir, "feed-store")); err != nil {
		r.t.Fatal(err)
	}
}

func TestAFeedSaysThatItsRecordsAreLost(t *testing.T) {
	const wayBack = "grubrelay feed restore"
	r, deployment := feedRig(t)
	r.ok("feed", "put", "a", "1")
	r.feedDoctorFails(nil)
	stranger := r.feedPeer(deployment, 1)
	stranger.feedDoctorFails(map[string]string{"feed key": "only the owner", "feed records": "--provider"})

	r.loseFeedStore()
	r.feedDoctorFails(map[string]string{"feed records": wayBack})
	for _, role := range []string{"provider", "both"} {
		daemon, url := r.startFeed("--role", role)
		r.awaitReply(url+"/readyz", http.StatusServiceUnavailable, wayBack)
		r.awaitReply(url+"/metrics", http.StatusOK, "grubrelay_feed_records_lost 1")
		r.feedDoctorFails(map[string]string{"feed records": wayBack})
		r.fails(wayBack, "feed", "get", "a")
		daemon.stop()
		log := daemon.stderr.String()
		if !strings.Contains(log, wayBack) || strings.Contains(log, "working again") {
			t.Errorf("as %s, it logs:\n%s", role, log)
		}
	}
}

func TestAFeedIsRefilledFromItsSource(t *testing.T) {
	r, _ := feedRig(t)
	r.set("decimals", "2")
	source := r.write("prices.csv", "key,value\na,1.5\nb,2\n")
	r.fails("--replace needs --file", "feed", "put", "--replace", "a", "1")
	r.ok("feed", "put", "--policy", "always", "gone", "1")
	r.loseFeedStore()
	r.fails("--replace", "feed", "put", "--file", source)
	r.ok("feed", "put", "--file", source, "--replace")
	r.fails("proven absent", "feed", "get", "gone")

	r.ok("feed", "put", "gone", "2")
	r.loseFeedStore()
	daemon, url := r.startFeed("--epoch", "1h")
	r.awaitReply(url+"/readyz", http.StatusServiceUnavailable, "--replace")
	r.fails("bad.csv:3", "feed", "put", "--replace", "--file", r.write("bad.csv", "key,value\na,1\nb,#N/A\n"))
	r.ok("feed", "put", "--file", source, "--replace")
	r.awaitReply(url+"/readyz", http.StatusOK, "")
	got := r.ok("feed", "range")
	if got != "a  1.5\nb  2\n" {
		t.Errorf("the feed holds %q", got)
	}
	daemon.stop()
}
