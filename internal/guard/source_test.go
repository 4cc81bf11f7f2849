package guard

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"regexp"
	"strconv"
	"strings"

	"github.com/ethereum/go-ethereum/accounts/abi"
)

// source is a checkout's Go files without its tests, by path. Reading it, and not importing
// it, lets the same code list a release and today's tree.
type source map[string]*ast.File

func readSource(root string) source {
	files, tree := source{}, os.DirFS(root)
	must(0, fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		base := path.Base(name)
		switch {
		case err != nil:
			return err
		case entry.IsDir() && (base == "node_modules" || base == "testdata" || base == ".git"):
			return fs.SkipDir
		case strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go"):
			files[name], err = parser.ParseFile(token.NewFileSet(), name, must(fs.ReadFile(tree, name)), parser.SkipObjectResolution)
		}
		return err
	}))
	return files
}

// each visits the nodes of one type in a file.
func each[Node ast.Node](file *ast.File, visit func(Node)) {
	for node := range ast.Preorder(file) {
		node, ok := node.(Node)
		if ok {
			visit(node)
		}
	}
}

// text evaluates literals, the constants of a file's package and their sums. Anything else is empty.
func (s source) text(file string, expression ast.Expr) (value string) {
	switch e := expression.(type) {
	case *ast.BasicLit:
		value, _ = strconv.Unquote(e.Value)
	case *ast.BinaryExpr:
		value = s.text(file, e.X) + s.text(file, e.Y)
	case *ast.Ident:
		for name, other := range s {
			if path.Dir(name) != path.Dir(file) {
				continue
			}
			each(other, func(spec *ast.ValueSpec) {
				if spec.Names[0].Name == e.Name && len(spec.Values) > 0 {
					value = s.text(name, spec.Values[0])
				}
			})
		}
	}
	return value
}

var routePattern = regexp.MustCompile(`^(GET|POST|PUT|DELETE) /\S*[^/\s]$`)

// routes finds the patterns that are given to a ServeMux, or named for one.
func (s source) routes() (routes []offer) {
	for name, file := range s {
		add := func(pattern ast.Expr) {
			text := s.text(name, pattern)
			if routePattern.MatchString(text) {
				routes = append(routes, offer{subject: text})
			}
		}
		each(file, func(call *ast.CallExpr) {
			method, ok := call.Fun.(*ast.SelectorExpr)
			if ok && strings.HasPrefix(method.Sel.Name, "Handle") && len(call.Args) == 2 {
				add(call.Args[0])
			}
		})
		each(file, func(spec *ast.ValueSpec) {
			if len(spec.Values) > 0 && strings.Contains(spec.Names[0].Name, "Route") {
				add(spec.Values[0])
			}
		})
	}
	return routes
}

type binding struct{ contract, abi, code string }

// bindings returns the contracts of the packages that others can import.
func (s source) bindings() (found []binding) {
	for name, file := range s {
		if path.Base(name) != "bindings.go" || strings.Contains(name, "internal/") {
			continue
		}
		each(file, func(literal *ast.CompositeLit) {
			kind, ok := literal.Type.(*ast.SelectorExpr)
			if !ok || kind.Sel.Name != "MetaData" {
				return
			}
			fields := map[string]string{}
			for _, element := range literal.Elts {
				pair := element.(*ast.KeyValueExpr)
				fields[pair.Key.(*ast.Ident).Name] = s.text(name, pair.Value)
			}
			found = append(found, binding{fields["ID"], fields["ABI"], strings.TrimPrefix(fields["Bin"], "0x")})
		})
	}
	return found
}

func (s source) abiOffers() (offers []offer) {
	for _, b := range s.bindings() {
		parsed := must(abi.JSON(strings.NewReader(b.abi)))
		add := func(entry string, parts ...string) {
			offers = append(offers, offer{subject: "abi " + b.contract + " " + entry, parts: parts})
		}
		add("constructor" + typesOf(parsed.Constructor.Inputs))
		for _, method := range parsed.Methods {
			parts := []string{"returns" + typesOf(method.Outputs)}
			if method.IsConstant() {
				parts = append(parts, "view")
			} else if method.IsPayable() {
				parts = append(parts, "payable")
			}
			add("function "+method.Sig, parts...)
		}
		for _, event := range parsed.Events {
			add("event " + event.RawName + typesOf(event.Inputs))
		}
		for _, failure := range parsed.Errors {
			add("error " + failure.Sig)
		}
	}
	return offers
}

func typesOf(arguments abi.Arguments) string {
	var names []string
	for _, argument := range arguments {
		name := argument.Type.String()
		if argument.Indexed {
			name += " indexed"
		}
		names = append(names, name)
	}
	return "(" + strings.Join(names, ",") + ")"
}
