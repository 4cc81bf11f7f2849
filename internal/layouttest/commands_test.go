package layouttest

import (
	"go/ast"
	"go/token"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// Logic needs one of these: a contract's binding, Bitcoin's transactions, a node's wire format, the database or embedded data.
var meansOfLogic = []string{
	module + "contracts", "github.com/btcsuite/btcd/wire", "github.com/btcsuite/btcd/txscript", "github.com/btcsuite/btcd/psbt",
	"github.com/btcsuite/btcd/rpcclient", "github.com/ethereum/go-ethereum/accounts/abi", "github.com/ethereum/go-ethereum/ethclient",
	"github.com/ethereum/go-ethereum/rpc", "github.com/dgraph-io/badger", "embed",
}

func TestCommandsHoldNoLogicAndOnlyTheyKnowOfFlags(t *testing.T) {
	for name, file := range sources() {
		isCommand := strings.HasPrefix(name, "cmd/")
		for _, imported := range importsOf(file) {
			isMeans := slices.ContainsFunc(meansOfLogic, func(means string) bool { return strings.HasPrefix(imported, means) })
			if isCommand && isMeans {
				t.Errorf("%s imports %s: move that work into a library package", name, imported)
			}
			if !isCommand && strings.HasPrefix(imported, "github.com/urfave/cli") {
				t.Errorf("%s imports %s", name, imported)
			}
		}
	}
}

var (
	// A flag in backquotes is part of a whole command for the user to run.
	quotedCommand = regexp.MustCompile("`(grubrelay|bitcoin-cli) [^`]*`")
	flagName      = regexp.MustCompile(`(^"|[ (])--[a-z]`)
	// These start other programs, write the manual, or are the demo's own words.
	notLibrary = regexp.MustCompile(`^(cmd|benchmarks/internal|internal/demo|contracts/testenv|contracts/internal|btc/regtest/btcdtest)/`)
)

func TestTheLibraryNamesNoFlag(t *testing.T) {
	for name, file := range sources() {
		if notLibrary.MatchString(name) {
			continue
		}
		ast.Inspect(file, func(node ast.Node) bool {
			text, isLiteral := node.(*ast.BasicLit)
			if isLiteral && text.Kind == token.STRING && flagName.MatchString(quotedCommand.ReplaceAllString(text.Value, "")) {
				t.Errorf("%s names a flag, where it should use package setting: %s", name, text.Value)
			}
			return true
		})
	}
}
