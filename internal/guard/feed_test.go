package guard

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/contracts/feedbind"
)

const backupFile = "feed.backup"

type feedRecord struct {
	Key, Value string
	Proof      hexutil.Bytes
}

// leaveFeed leaves a backup, a pending request, and a commit of two writes in flight.
func leaveFeed(w *world) {
	feed := decode[deployed](w.ok(owner, "feed", "deploy")).Address
	rows := "key,value\n"
	for i := range 40 {
		rows += fmt.Sprintf("row%02d,value %d\n", i, i)
	}
	writeFile(filepath.Join(w.scratch, "rows.csv"), rows)
	w.ok(owner, "feed", "put", "--file", filepath.Join(w.scratch, "rows.csv"))
	w.ok(owner, "feed", "backup", filepath.Join(w.datadir, backupFile))

	w.left.Reader = w.deployReleased("FeedReader", feed)
	daemon := w.serve("feed.url", "feed", "run", "--epoch", "1h")
	w.callWithFee(w.left.Reader, feedbind.NewFeedReader().PackRead([]byte("row01"), nil))
	awaitRead(w, w.left.Reader, "value 1")
	w.ok(owner, "feed", "put", "row02", "acknowledged")
	daemon.stop()
	w.callWithFee(w.left.Reader, feedbind.NewFeedReader().PackRead([]byte("row03"), nil))
	w.leaveInFlight("feed", "put", "row04", "in flight")
}

func carryOnFeed(w *world) {
	restoreElsewhere(w)

	w.ok(owner, "feed", "put", "--delete", "row05")
	w.requireFlightLanded()
	daemon := w.serve("feed.url", "feed", "run")
	awaitRead(w, w.left.Reader, "value 3")
	askFeedRoutes(w, daemon)
	w.ok(owner, "feed", "put", "row06", "upgraded", "--urgent")
	got := decode[struct{ Records []feedRecord }](w.ok(holder, "feed", "range", "row01", "row08")).Records
	want := []string{"value 1", "acknowledged", "value 3", "in flight", "upgraded", "value 7"}
	if !slices.EqualFunc(got, want,
		func(record feedRecord, value string) bool { return record.Value == value }) {
		w.t.Errorf("the feed holds %v, want %q", got, want)
	}
	w.ok(owner, "feed", "backup", filepath.Join(w.scratch, backupFile))
	daemon.stop()

	readFeedByContract(w)
}

func askFeedRoutes(w *world, daemon *daemon) {
	w.askRoutes(daemon, "feed/record", "feed/record?key="+hexutil.Encode([]byte("row01")))
}

// restoreElsewhere starts a provider on another machine from the backup that w.release made.
func restoreElsewhere(w *world) {
	other := *w
	other.datadir = w.t.TempDir()
	writeFile(filepath.Join(other.datadir, "feed.json"), string(must(os.ReadFile(filepath.Join(w.datadir, "feed.json")))))
	other.ok(holder, "feed", "restore", "--role", "provider", filepath.Join(w.datadir, backupFile))
	daemon := other.serve("feed.url", "feed", "run", "--role", "provider", "--key-file", "")
	got := decode[feedRecord](other.ok(holder, "feed", "get", "row39"))
	if got.Value != "value 39" {
		w.t.Errorf("the restored feed holds %q", got.Value)
	}
	askFeedRoutes(&other, daemon)
	daemon.stop()
}

// readFeedByContract has the consumer of w.release read the data directory's feed, by carried proof and by request.
func readFeedByContract(w *world) {
	binding := feedbind.NewFeedReader()
	reader := w.deployReleased("FeedReader", decode[deployed](must(os.ReadFile(filepath.Join(w.datadir, "feed.json")))).Address)
	w.ok(owner, "feed", "put", "carried", "by proof")
	w.callWithFee(reader, binding.PackRead([]byte("carried"), decode[feedRecord](w.ok(holder, "feed", "get", "carried")).Proof))
	awaitRead(w, reader, "by proof")

	w.ok(owner, "feed", "put", "requested", "by delivery")
	w.callWithFee(reader, binding.PackRead([]byte("requested"), nil))
	daemon := w.serve("feed.url", "feed", "run")
	awaitRead(w, reader, "by delivery")
	daemon.stop()
}

func awaitRead(w *world, reader common.Address, value string) {
	w.t.Helper()
	w.await(fmt.Sprintf("the consumer to read %q", value), func() bool {
		for _, log := range w.logsOf(reader) {
			if event, err := feedbind.NewFeedReader().UnpackRecordReadEvent(&log); err == nil &&
				event.Fingerprint == crypto.Keccak256Hash([]byte(value)) {
				return true
			}
		}
		return false
	})
}
