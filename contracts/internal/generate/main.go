// Command generate compiles Solidity contracts with the solc that package.json
// pins and writes their Go bindings to bindings.go in the current folder.
// Each argument is a source file below the contracts folder, named after its contract.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/ethereum/go-ethereum/accounts/abi/abigen"
)

func main() {
	var tuning optimizer
	flag.IntVar(&tuning.runs, "runs", 100_000, "the optimizer's runs; fewer make smaller and dearer code")
	flag.BoolVar(&tuning.unspecialized, "unspecialized", false, "keep one copy of each function, which makes smaller code")
	flag.Parse()
	if err := generate(os.Getenv("GOPACKAGE"), flag.Args(), tuning); err != nil {
		fmt.Fprintln(os.Stderr, "generate:", err)
		os.Exit(1)
	}
}

func generate(pkg string, files []string, tuning optimizer) error {
	root, err := contractsFolder()
	if err != nil {
		return err
	}
	compiled, err := compile(root, files, tuning)
	if err != nil {
		return err
	}
	var names, abis, codes []string
	for _, file := range files {
		name := strings.TrimSuffix(path.Base(file), ".sol")
		contract, ok := compiled.Contracts[file][name]
		if !ok {
			return fmt.Errorf("%s has no contract named %s", file, name)
		}
		names = append(names, name)
		abis = append(abis, string(contract.ABI))
		codes = append(codes, contract.EVM.Bytecode.Object)
	}
	source, err := abigen.BindV2(names, abis, codes, pkg, nil, nil)
	if err != nil {
		return err
	}
	return os.WriteFile("bindings.go", []byte(source), 0o644)
}

func contractsFolder() (string, error) {
	dir, err := os.Getwd()
	if err != nil {
		return "", err
	}
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return filepath.Join(dir, "contracts"), nil
		}
	}
	return "", errors.New("no go.mod above this folder; run `go generate ./...` in the checkout")
}
