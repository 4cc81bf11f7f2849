package main

import (
	"cmp"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"strings"
	"testing"
)

func TestImportsRunOneWay(t *testing.T) {
	const module = "github.com/grubrelay/grubrelay/"
	level := map[string]int{"cmd": 5, "benchmarks": 4, "tokens": 3, "relay": 2, "btc": 1, "eth": 1, "store": 1, "contracts": 1}
	root, checked := os.DirFS("../.."), 0
	for folder := range level {
		err := fs.WalkDir(root, folder, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.Name() == "node_modules" && entry.IsDir() {
				return cmp.Or(err, fs.SkipDir)
			}
			if !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
				return nil
			}
			for _, spec := range must(parser.ParseFile(token.NewFileSet(), path, must(fs.ReadFile(root, path)), parser.ImportsOnly)).Imports {
				imported, ours := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), module)
				if target, _, _ := strings.Cut(imported, "/"); ours && target != folder && level[target] >= level[folder] {
					t.Errorf("%s imports %s", path, imported)
				}
			}
			checked++
			return nil
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	if checked < len(level) {
		t.Errorf("only %d files were found", checked)
	}
}
