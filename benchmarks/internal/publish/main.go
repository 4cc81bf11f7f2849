// Command publish measures the paper's trace in every mode, and rewrites the
// tables of docs/benchmarks.md and its chart. From the repository's root:
//
//	go run ./benchmarks/internal/publish whole_trace.data
package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"runtime/debug"
	"strings"

	"github.com/grubrelay/grubrelay/benchmarks/internal/figure"
	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
)

const pagePath, chartPath = "docs/benchmarks.md", "docs/benchmarks.svg"

func main() {
	debug.SetGCPercent(300) // dozens of replays, on a machine with memory to spare
	if err := publish(context.Background(), os.Args[1:]); err != nil {
		log.Fatal(err)
	}
}

func publish(ctx context.Context, args []string) error {
	if len(args) != 1 {
		return errors.New("name the trace: go run ./benchmarks/internal/publish whole_trace.data")
	}
	file, err := os.Open(args[0])
	if err != nil {
		return err
	}
	defer file.Close()
	workload, err := trace.Parse(args[0], file)
	if err != nil {
		return err
	}
	b := &bench{trace: workload, results: map[runKey]report.Result{}}
	for _, section := range sections {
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
