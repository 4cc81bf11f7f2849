package manualtest

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const checkout = "../.."

var (
	codeBlock   = regexp.MustCompile("(?ms)^```\\w+\n.*?^```$")
	pageLink    = regexp.MustCompile(`(?:\]\(|src=")([^)":]+)[)"]`)
	heading     = regexp.MustCompile(`(?m)^#+ (.*)$`)
	notInAnchor = regexp.MustCompile(`[^\w -]`)
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// manual returns the text of the README and of each page, by path.
func manual() map[string]string {
	pages := map[string]string{}
	for _, path := range append(must(filepath.Glob(checkout+"/docs/*.md")), checkout+"/README.md") {
		pages[path] = string(must(os.ReadFile(path)))
	}
	return pages
}

// anchorsOf names a page's headings as GitHub does.
func anchorsOf(page string) (anchors []string) {
	for _, title := range heading.FindAllStringSubmatch(codeBlock.ReplaceAllString(page, ""), -1) {
		anchors = append(anchors, strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(title[1]), ""), " ", "-"))
	}
	return anchors
}

func TestTheManualsLinksLeadSomewhere(t *testing.T) {
	pages, inReadme := manual(), map[string]bool{}
	for path, page := range pages {
		for _, link := range pageLink.FindAllStringSubmatch(codeBlock.ReplaceAllString(page, ""), -1) {
			file, anchor, _ := strings.Cut(link[1], "#")
			target := path
			if file != "" {
				target = filepath.Join(filepath.Dir(path), file)
			}
			if _, err := os.Stat(target); err != nil || anchor != "" && !slices.Contains(anchorsOf(pages[target]), anchor) {
				t.Errorf("%s links to %s, which does not exist", path, link[1])
			}
			inReadme[target] = inReadme[target] || filepath.Base(path) == "README.md"
		}
	}
	for path := range pages {
		if !inReadme[path] && filepath.Base(path) != "README.md" {
			t.Errorf("the README does not link to %s", path)
		}
	}
}
