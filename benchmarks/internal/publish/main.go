// Command publish measures the paper's trace in every mode, and rewrites the
// tables of docs/benchmarks.md and its charts. From the repository's root:
//
//	go run ./benchmarks/internal/publish -again owner,pow,optimistic whole_trace.data subtrace_1.data
//
// The trust modes that -again leaves out keep their recorded results. Names of
// tables after the files, such as paper, limit it to those.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
)

const pagePath, chartPath = "docs/benchmarks.md", "docs/benchmarks.svg"

func main() {
	debug.SetGCPercent(300) // dozens of replays, on a machine with memory to spare
	again := flag.String("again", "", "the trust `MODES` to measure again, separated by commas")
	flag.Parse()
	if err := publish(context.Background(), strings.Split(*again, ","), flag.Args()); err != nil {
		log.Fatal(err)
	}
}

func publish(ctx context.Context, again, args []string) error {
	if len(args) < 2 {
		return errors.New("name the trace and its window: go run ./benchmarks/internal/publish whole_trace.data subtrace_1.data")
	}
	whole, wholeErr := readTrace(args[0])
	window, windowErr := readTrace(args[1])
	if err := errors.Join(wholeErr, windowErr); err != nil {
		return err
	}
	only := args[2:]
	for _, name := range only {
		if !slices.ContainsFunc(sections, func(s section) bool { return s.name == name }) {
			return fmt.Errorf("there is no table %q: use the name in its marker in %s", name, pagePath)
		}
	}
	b := &bench{trace: whole, window: window}
	if err := b.load(again); err != nil {
		return err
	}
	for _, section := range sections {
		if len(only) > 0 && !slices.Contains(only, section.name) {
			continue
		}
		table, err := section.measure(ctx, b)
		if err == nil {
			err = rewrite(section.name, table)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", section.name, err)
		}
		log.Printf("wrote the table of %s", section.name)
	}
	return nil
}

func readTrace(path string) (trace.Trace, error) {
	file, err := os.Open(path)
	if err != nil {
		return trace.Trace{}, err
	}
	defer file.Close()
	return trace.Parse(path, file)
}

// rewrite replaces what stands between a table's two markers in the page.
func rewrite(name string, table figure.Table) error {
	page, err := os.ReadFile(pagePath)
	if err != nil {
		return err
	}
	start, end := "<!-- "+name+" -->\n", "<!-- /"+name+" -->"
	before, rest, _ := strings.Cut(string(page), start)
	_, after, found := strings.Cut(rest, end)
	if !found {
		return fmt.Errorf("%s lacks the marker %s", pagePath, end)
	}
	return os.WriteFile(pagePath, []byte(before+start+table.Markdown()+end+after), 0o644)
}
