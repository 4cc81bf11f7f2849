package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/feedcmd"
	"github.com/grubrelay/grubrelay/relay/feed"
)

func feedRig(t testing.TB) (*rig, feed.Deployment) {
	r := newRig(t)
	return r, decode[feed.Deployment](r, "feed", "deploy")
}

// feedPeer is another machine: its own data directory and key, and the same feed.
func (r *rig) feedPeer(deployment feed.Deployment, account int) *rig {
	peer := *r
	peer.dir, peer.env = r.t.TempDir(), slices.Clone(r.env)
	peer.set("datadir", peer.dir)
	peer.set("contract", deployment.Address.Hex())
	peer.set("key-file", peer.keyFile(account))
	return &peer
}

func (r *rig) feedHas(key, want string) {
	r.t.Helper()
	got := r.ok("feed", "get", key)
	if got != want+"\n" {
		r.t.Errorf("%s is %q, want %q", key, got, want)
	}
}

func (r *rig) startFeed(args ...string) (daemon *process, url string) {
	daemon = r.start(append([]string{"feed", "run"}, args...)...)
	daemon.awaitLog("running")
	return daemon, strings.TrimSpace(string(must(os.ReadFile(filepath.Join(r.dir, feedcmd.URLFile)))))
}

func TestFeedWithoutADaemon(t *testing.T) {
	r, _ := feedRig(t)
	r.fails("records a feed already", "feed", "deploy")
	result := decode[feedcmd.PutResult](r, "feed", "put", "ETH/USD", "3120.55")
	if result.Commit == nil {
		t.Error("with no daemon, the put was not committed")
	}
	rows := "key,value\n"
	for i := range 600 {
		rows += fmt.Sprintf("row%03d,0x%04x\n", i, i)
	}
	r.ok("feed", "put", "--file", r.write("rows.csv", rows))
	r.ok("feed", "put", "--delete", "row001", "row599")
	r.feedHas("ETH/USD", "3120.55")
	r.fails("proven absent", "feed", "get", "row001")
	got := r.ok("feed", "range", "row", "row003")
	if got != "row000  0x0000\nrow002  0x0002\n" {
		t.Errorf("the range is %q", got)
	}
	page := decode[struct {
		Records []feedcmd.Record
		Next    string
	}](r, "feed", "range", "row", "--limit", "300")
	if len(page.Records) != 300 || page.Next != "row301" {
		t.Errorf("a range over two pages has %d records, and goes on at %q", len(page.Records), page.Next)
	}
	r.fails("bad.csv:3", "feed", "put", "--file", r.write("bad.csv", "key,value\nETH/USD,1\nb,0xzz\n"))
	r.fails("give a KEY and a VALUE", "feed", "put", "lonely")
	r.fails("use the owner's key", "feed", "put", "ETH/USD", "1", "--key-file", r.keyFile(1))
	r.fails("needs --provider", "feed", "run", "--role", "owner")
	r.feedHas("ETH/USD", "3120.55")
}

func TestFeedOwnerAndProviderSurviveBeingKilled(t *testing.T) {
	owner, deployment := feedRig(t)
	provider := owner.feedPeer(deployment, 1)
	providing, url := provider.startFeed("--role", "provider")
	owning, _ := owner.startFeed("--role", "owner", "--provider", url, "--epoch", "1h")
	owner.ok("feed", "put", "a", "1", "--urgent")
	result := decode[feedcmd.PutResult](owner, "feed", "put", "a", "2")
	if result.Commit != nil {
		t.Error("a put did not wait for the epoch")
	}
	provider.feedHas("a", "1")
	owner.fails("only the feed's owner", "feed", "put", "a", "3", "--key-file", owner.keyFile(1))
	provider.fails("only a provider runs", "feed", "put", "a", "3")

	owning.kill()
	providing.kill()
	providing, url = provider.startFeed("--role", "provider")
	owning, _ = owner.startFeed("--role", "owner", "--provider", url, "--epoch", "1h")
	owning.awaitLog("feed commit")
	reader := owner.feedPeer(deployment, 2)
	reader.set("provider", url)
	reader.feedHas("a", "2")
	owning.stop()
	providing.stop()
}

func TestFeedBackupAndRestore(t *testing.T) {
	r, deployment := feedRig(t)
	daemon, _ := r.startFeed("--epoch", "1h")
	r.ok("feed", "put", "a", "committed", "--urgent")
	r.ok("feed", "put", "b", "acknowledged")
	backup := filepath.Join(t.TempDir(), "feed.backup")
	info := decode[feed.BackupInfo](r, "feed", "backup", backup)
	if info.Records != 2 {
		t.Errorf("the backup has %d records", info.Records)
	}
	r.fails("exists", "feed", "backup", backup)
	daemon.stop()

	fresh := r.feedPeer(deployment, 0)
	fresh.fails("feed restore", "feed", "get", "a")
	fresh.ok("feed", "restore", backup)
	fresh.ok("feed", "put", "c", "later")
	fresh.feedHas("b", "acknowledged")
	fresh.ok("feed", "backup", backup+"2")

	r.fails("not one that this owner wrote", "feed", "put", "d", "from the old folder")
	r.feedPeer(deployment, 0).fails("--rewind", "feed", "restore", backup)
}
