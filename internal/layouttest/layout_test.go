package layouttest

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strings"
	"sync"
	"testing"
)

const module = "github.com/grubrelay/grubrelay/"

// sources are the checkout's Go files, by path, without tests and generated bindings.
var sources = sync.OnceValue(func() map[string]*ast.File {
	files := maps.Clone(sourcesAndTests())
	maps.DeleteFunc(files, func(name string, _ *ast.File) bool { return strings.HasSuffix(name, "_test.go") })
	return files
})

var sourcesAndTests = sync.OnceValue(func() map[string]*ast.File {
	root, files := os.DirFS("../.."), map[string]*ast.File{}
	err := fs.WalkDir(root, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && slices.Contains([]string{"node_modules", "testdata", ".git"}, entry.Name()):
			return fs.SkipDir
		case !strings.HasSuffix(name, ".go") || entry.Name() == "bindings.go":
			return nil
		}
		text, err := fs.ReadFile(root, name)
		if err == nil {
			files[name], err = parser.ParseFile(token.NewFileSet(), name, text, parser.SkipObjectResolution)
		}
		return err
	})
	if err != nil || files["cmd/grubrelay/main.go"] == nil {
		panic(err)
	}
	return files
})

func importsOf(file *ast.File) (paths []string) {
	for _, spec := range file.Imports {
		paths = append(paths, strings.Trim(spec.Path.Value, `"`))
	}
	return paths
}

// layers go from the lowest to the highest. A package belongs to the longest of these folders that holds it.
var layers = [][]string{
	{"internal"},
	{"btc", "eth", "store", "contracts"},
	{"internal/finality"},
	{"relay"},
	{"tokens"},
	{"benchmarks", "internal/devnet"},
	{"internal/demo"},
	{"cmd"},
}

func layerOf(name string) (folder string, height int) {
	for ; name != "."; name = path.Dir(name) {
		for height, folders := range layers {
			if slices.Contains(folders, name) {
				return name, height
			}
		}
	}
	return "", -1
}

func TestImportsRunOneWay(t *testing.T) {
	for name, file := range sources() {
		folder, height := layerOf(name)
		if folder == "" {
			t.Errorf("%s is in no layer", name)
		}
		for _, imported := range importsOf(file) {
			imported, ours := strings.CutPrefix(imported, module)
			target, targetHeight := layerOf(imported)
			if ours && target != folder && targetHeight >= height {
				t.Errorf("%s imports %s", name, imported)
			}
		}
	}
}
