package guard

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const (
	surfaceList = "surface"
	routeList   = "routes"
)

// offer is a line of a list: "subject: part part # origin". It is kept if today's
// code has the subject with at least those parts, so additions never fail.
type offer struct {
	subject string
	parts   []string
	origin  string
}

func (o offer) String() string {
	line := strings.TrimSpace(o.subject + ": " + strings.Join(slices.Compact(slices.Sorted(slices.Values(o.parts))), " "))
	if o.origin != "" {
		line += " # " + o.origin
	}
	return line
}

func listPath(release, list string) string { return filepath.Join("testdata", release, list+".txt") }

func readOffers(release, list string) (offers []offer) {
	for line := range strings.Lines(string(must(os.ReadFile(listPath(release, list))))) {
		line, origin, _ := strings.Cut(strings.TrimSpace(line), " # ")
		subject, parts, _ := strings.Cut(line, ":")
		offers = append(offers, offer{subject, strings.Fields(parts), origin})
	}
	return offers
}

func writeOffers(release, list string, offers []offer) {
	var lines []string
	for _, o := range offers {
		lines = append(lines, o.String()+"\n")
	}
	slices.Sort(lines)
	writeFile(listPath(release, list), strings.Join(slices.Compact(lines), ""))
}

func writeFile(path, content string) {
	must(0, os.MkdirAll(filepath.Dir(path), 0o755))
	must(0, os.WriteFile(path, []byte(content), 0o644))
}

// lackingIn returns the parts that the nearest offer on the same subject lacks, and whether there is one.
func (o offer) lackingIn(offered []offer) (lacking []string, found bool) {
	for _, candidate := range offered {
		if candidate.subject != o.subject {
			continue
		}
		absent := slices.DeleteFunc(slices.Clone(o.parts), func(part string) bool { return slices.Contains(candidate.parts, part) })
		if !found || len(absent) < len(lacking) {
			lacking, found = absent, true
		}
	}
	return lacking, found
}

func requireKept(t *testing.T, release string, promised, offered []offer) {
	t.Helper()
	if len(promised) == 0 {
		t.Fatalf("the list of release %s is empty", release)
	}
	for _, promise := range promised {
		lacking, found := promise.lackingIn(offered)
		if !found {
			t.Errorf("release %s has %q, which is gone", release, promise.subject)
		} else if len(lacking) > 0 {
			t.Errorf("%v is gone from %s of release %s", lacking, promise, release)
		}
	}
}
