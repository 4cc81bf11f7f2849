package guard

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"

	"github.com/grubrelay/grubrelay/contracts/release"
)

const checkout = "../.."

// today is the binary that is built from the checkout.
var today string

func TestMain(m *testing.M) {
	folder := must(os.MkdirTemp("", "grubrelay-guard-"))
	defer os.RemoveAll(folder)
	today = filepath.Join(folder, "grubrelay")
	if output, err := exec.Command("go", "build", "-ldflags=-s -w", "-o", today, checkout+"/cmd/grubrelay").CombinedOutput(); err != nil {
		panic(fmt.Sprintf("building grubrelay: %v\n%s", err, output))
	}
	m.Run()
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// story is a deployment's life across an upgrade.
type story struct {
	name string
	// leave runs a release's binary, and stops it with work unfinished.
	leave func(*world)
	// carryOn finishes that work, and then uses every part of the deployment.
	carryOn func(*world)
	// tooOld are the releases that lack what the story needs. Every other must have its archive.
	tooOld []string
}

func (s story) fits(release string) bool { return !slices.Contains(s.tooOld, release) }

var stories = []story{
	{name: "pow", leave: func(w *world) { leaveRelay(w, "pow") }, carryOn: carryOnRelay},
	{name: "owner", leave: func(w *world) { leaveRelay(w, "owner") }, carryOn: carryOnRelay},
	{name: "feed", leave: leaveFeed, carryOn: carryOnFeed},
	{name: "optimistic", leave: leaveOptimistic, carryOn: carryOnOptimistic, tooOld: []string{"6a7a83d"}},
	{name: "descriptor", leave: leaveDescriptorToken, carryOn: carryOnDescriptorToken, tooOld: []string{"6a7a83d"}},
}

func eachRelease(t *testing.T, test func(t *testing.T, name string)) {
	t.Parallel()
	folders := must(os.ReadDir("testdata"))
	if len(folders) == 0 || len(folders) != len(release.Names()) {
		t.Fatalf("testdata has %d releases, and contracts/release has %v", len(folders), release.Names())
	}
	for _, name := range release.Names() {
		t.Run(name, func(t *testing.T) { test(t, name) })
	}
}

func TestWhatAReleaseOffersIsStillOffered(t *testing.T) {
	eachRelease(t, func(t *testing.T, name string) {
		code := readSource(checkout)
		offered := append(commandOffers(t, today), append(code.abiOffers(), code.fieldOffers(everyStruct)...)...)
		requireKept(t, name, readOffers(name, surfaceList), offered)
	})
}

func TestWhatAReleaseLeftIsCarriedOn(t *testing.T) {
	eachRelease(t, func(t *testing.T, name string) {
		for _, s := range stories {
			if !s.fits(name) {
				continue
			}
			t.Run(s.name, func(t *testing.T) {
				t.Parallel()
				w := restoreWorld(t, today, name, s.name)
				stored := w.records()
				s.carryOn(w)
				for record, value := range w.records() {
					if stored[record] == value {
						t.Errorf("the store's record %q is as release %s left it, so it is no longer read", record, name)
					}
				}
				requireKept(t, name, readOffers(name, s.name), w.replies.offers())
			})
		}
	})
}

func TestReleasedConsumersWorkWithNewDeployments(t *testing.T) {
	eachRelease(t, func(t *testing.T, name string) {
		for _, trust := range []string{"pow", "owner"} {
			t.Run(trust, func(t *testing.T) {
				t.Parallel()
				w := newWorld(t, today, name)
				w.ok(owner, "deploy", "--trust", trust)
				payConsumers(w)
			})
		}
		t.Run("feed", func(t *testing.T) {
			t.Parallel()
			w := newWorld(t, today, name)
			w.ok(owner, "feed", "deploy")
			readFeedByContract(w)
		})
	})
}
