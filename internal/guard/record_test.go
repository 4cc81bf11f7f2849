//go:build record

package guard

import (
	"flag"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// packaging/guard.sh sets these, and runs the two steps below in turn: the
// second deploys bytecode that must be embedded by then.
var (
	newRelease    = flag.String("release", "", "the name of the release to record")
	releaseSource = flag.String("source", "", "its source tree, with its binary at the top")
)

func TestRecordBytecode(t *testing.T) {
	bindings := readSource(*releaseSource).bindings()
	if len(bindings) == 0 {
		t.Fatalf("%s has no bindings", *releaseSource)
	}
	for _, b := range bindings {
		if b.code != "" {
			writeFile(filepath.Join(checkout, "contracts/release/code", *newRelease, b.contract+".hex"), b.code+"\n")
		}
	}
}

func TestRecordOffersAndStories(t *testing.T) {
	name, binary, code := *newRelease, filepath.Join(*releaseSource, "grubrelay"), readSource(*releaseSource)
	writeOffers(name, surfaceList, slices.Concat(commandOffers(t, binary), code.abiOffers(), code.fieldOffers(isEncoded)))
	writeOffers(name, routeList, code.routes())

	seen, optional := replies{}, code.optionalNames()
	for _, s := range stories {
		if !s.fits(name) {
			continue
		}
		w := emptyWorld(t, binary, name, 0)
		s.leave(w)
		w.archive(s.name)

		// The release that is being recorded carries on its own work, which shows what it replies.
		w = restoreWorld(t, binary, name, s.name)
		s.carryOn(w)
		for subject, paths := range w.replies {
			w.replies[subject] = slices.DeleteFunc(paths, func(path string) bool {
				leaf, _, _ := strings.Cut(path[strings.LastIndex(path, ".")+1:], "=")
				return optional[leaf]
			})
		}
		writeOffers(name, s.name, w.replies.offers())
		maps.Copy(seen, w.replies)
	}
	for _, route := range code.routes() {
		_, served := seen[route.subject]
		if !served {
			t.Errorf("no story's daemon served %s: give askRoutes values for its wildcards", route.subject)
		}
	}
}
