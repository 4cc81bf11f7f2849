package feed_test

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/store"
)

func (w *world) backup() []byte {
	path := filepath.Join(w.t.TempDir(), "backup")
	must(feed.Backup(w.t.Context(), feed.BackupConfig{Contract: w.Contract, Source: w.serve(w.providerAPI(), w.Chain.Signer(0))}, path))
	return must(os.ReadFile(path))
}

func TestRewindingToABackupLeavesNoLaterReplica(t *testing.T) {
	w := newWorld(t, eth.Osaka, named("always"))
	w.put(set("a", "old"))
	w.commit()
	backup := w.backup()
	w.put(set("a", "new"), set("b", "unknown to the backup"))
	w.commit()

	provider := feed.RestoreConfig{Contract: w.Contract, Store: newStore(t), ProviderOnly: true}
	if _, err := feed.Restore(t.Context(), provider, bytes.NewReader(backup)); !errors.Is(err, feed.ErrBackupOutdated) {
		t.Fatalf("an outdated backup gives %v", err)
	}
	provider.Rewind = true
	owner := feed.RestoreConfig{Contract: w.Contract, Store: newStore(t), OwnerOnly: true, Rewind: true}
	must(feed.Restore(t.Context(), provider, bytes.NewReader(backup)))
	must(feed.Restore(t.Context(), owner, bytes.NewReader(backup)))
	w.Provider = w.newProvider(provider.Store)
	w.Owner = w.newOwner(feed.OwnerConfig{Store: owner.Store})
	w.deliver() // Its first step commits.
	got := must(w.Contract.Get(t.Context(), w.Provider, []byte("a"))).Value
	if string(got) != "old" || w.replicated([]byte("a")) || w.replicated([]byte("b")) {
		t.Errorf("the record is %q, and the replicas %q and %q", got, w.replica([]byte("a")), w.replica([]byte("b")))
	}
	if _, err := feed.Restore(t.Context(), owner, bytes.NewReader(backup)); err == nil {
		t.Error("a store in use was restored into")
	}
}

func TestABadBackupIsRefusedAndChangesNothing(t *testing.T) {
	w := newWorld(t, eth.Osaka, nil)
	w.load(100)
	good, config := w.backup(), feed.RestoreConfig{Contract: w.Contract, Store: newStore(t)}
	for _, c := range []struct {
		want   string
		backup []byte
	}{
		{"not a file that", nil},
		{"not a file that", noise(10_000, 0)},
		{"upgrade", bytes.Replace(good, []byte(`"version":1`), []byte(`"version":2`), 1)},
		{"on chain 11337", bytes.Replace(good, []byte(`"chainId":`), []byte(`"chainId":1`), 1)},
		{"cut short or damaged", good[:len(good)-1]},
		{"cut short or damaged", bytes.Replace(good, noise(32, 7), noise(32, 8), 1)},
	} {
		if _, err := feed.Restore(t.Context(), config, bytes.NewReader(c.backup)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
	if info, err := feed.Restore(t.Context(), config, bytes.NewReader(good)); err != nil || info.Records != 100 {
		t.Errorf("the good one then gives %d records, %v", info.Records, err)
	}
}

func TestABackupOfAProviderThatLacksTheRecordsLeavesNoFile(t *testing.T) {
	w, dir := newWorld(t, eth.Osaka, nil), t.TempDir()
	w.load(1)
	_, err := feed.Backup(t.Context(),
		feed.BackupConfig{Contract: w.Contract, Source: w.newProvider(newStore(t))}, filepath.Join(dir, "backup"))
	left := must(os.ReadDir(dir))
	if !errors.Is(err, store.ErrUnknownDigest) || len(left) != 0 {
		t.Errorf("got %v, and the files %v", err, left)
	}
}
