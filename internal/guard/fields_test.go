package guard

import (
	"cmp"
	"go/ast"
	"go/types"
	"reflect"
	"regexp"
	"slices"
	"strings"
)

// A struct is promised by the names under which its fields are encoded, and not by its own name or
// place. So it may move, grow or be put together from others, as long as some struct has all those names.

// record is a struct in the source. An anonymous one has no name.
type record struct {
	file, pkg, name string
	fields          *ast.FieldList
}

func everyStruct(record) bool { return true }

var (
	// foreignFormats are the folders and files that speak a node's or a compiler's JSON.
	foreignFormats = regexp.MustCompile(`^(btc|eth|contracts)/`)
	storedByEth    = regexp.MustCompile(`^eth/(journal|follow)\.go$`)
	// storedByGoName are those whose private structs go into the store without tags, as JSON or gob.
	storedByGoName = regexp.MustCompile(`^(relay/policy|tokens)/[^/]+$`)
	neverStored    = []string{"series", "verdict", "lister"}
)

// isEncoded picks the structs that a release prints, serves or stores.
func isEncoded(r record) bool {
	if foreignFormats.MatchString(r.file) && !storedByEth.MatchString(r.file) {
		return false
	}
	for _, field := range r.fields.List {
		if jsonTag(field) != "" {
			return true
		}
	}
	return storedByGoName.MatchString(r.file) && !ast.IsExported(r.name) && !slices.Contains(neverStored, r.name)
}

func jsonTag(field *ast.Field) string {
	if field.Tag == nil {
		return ""
	}
	return reflect.StructTag(strings.Trim(field.Tag.Value, "`")).Get("json")
}

func (s source) records() (records []record) {
	for name, file := range s {
		names := map[ast.Expr]string{}
		each(file, func(spec *ast.TypeSpec) { names[spec.Type] = spec.Name.Name })
		each(file, func(node *ast.StructType) {
			records = append(records, record{name, file.Name.Name, names[node], node.Fields})
		})
	}
	return records
}

func (s source) fieldOffers(wanted func(record) bool) (offers []offer) {
	records, named := s.records(), map[string]record{}
	for _, r := range records {
		named[r.pkg+"."+r.name] = r
	}
	for _, r := range records {
		names := r.encodedNames(named)
		if len(names) > 0 && wanted(r) {
			offers = append(offers, offer{"fields", names, strings.TrimSpace(r.file + " " + r.name)})
		}
	}
	return offers
}

// encodedNames includes those of embedded structs, which it finds in named.
func (r record) encodedNames(named map[string]record) (names []string) {
	for _, field := range r.fields.List {
		tag, _, _ := strings.Cut(jsonTag(field), ",")
		if tag == "-" {
			continue
		}
		for _, name := range field.Names {
			if name.IsExported() {
				names = append(names, cmp.Or(tag, name.Name))
			}
		}
		if field.Names == nil && tag != "" {
			names = append(names, tag)
		} else if field.Names == nil {
			kind := strings.TrimPrefix(types.ExprString(field.Type), "*")
			inner := cmp.Or(named[kind], named[r.pkg+"."+kind])
			if inner.fields != nil && inner.fields != r.fields {
				names = append(names, inner.encodedNames(named)...)
			}
		}
	}
	return names
}

// optionalNames are the fields that a reply may leave out.
func (s source) optionalNames() map[string]bool {
	optional := map[string]bool{}
	for _, r := range s.records() {
		for _, field := range r.fields.List {
			name, options, _ := strings.Cut(jsonTag(field), ",")
			if strings.Contains(options, "omit") && isEncoded(r) {
				optional[name] = true
			}
		}
	}
	return optional
}
