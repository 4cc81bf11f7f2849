package layouttest

import (
	"go/ast"
	"testing"
)

// An if may assign err and test it. Any other assignment in a header is easy to read past.
func TestNoHeaderHidesAnAssignment(t *testing.T) {
	for name, file := range sourcesAndTests() {
		for _, declaration := range file.Decls {
			function, isFunction := declaration.(*ast.FuncDecl)
			ast.Inspect(declaration, func(node ast.Node) bool {
				switch {
				case !hidesStatement(node):
				case isFunction:
					t.Errorf("%s: %s has a statement in the header of an if or a switch", name, function.Name)
				default:
					t.Errorf("%s has a statement in the header of an if or a switch", name)
				}
				return true
			})
		}
	}
}

func hidesStatement(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.IfStmt:
		return node.Init != nil && (!assignsErr(node.Init) || !mentionsErr(node.Cond))
	case *ast.SwitchStmt:
		return node.Init != nil
	case *ast.TypeSwitchStmt:
		return node.Init != nil
	}
	return false
}

func assignsErr(statement ast.Stmt) bool {
	assignment, ok := statement.(*ast.AssignStmt)
	return ok && mentionsErr(assignment.Lhs[len(assignment.Lhs)-1])
}

func mentionsErr(expression ast.Expr) bool {
	for node := range ast.Preorder(expression) {
		name, ok := node.(*ast.Ident)
		if ok && name.Name == "err" {
			return true
		}
	}
	return false
}
