package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// settings leave out the metadata hash, so editing a comment does not change the bytecode.
const settings = `{
	"viaIR": true,
	"evmVersion": "cancun",
	"optimizer": %s,
	"metadata": {"bytecodeHash": "none", "appendCBOR": false},
	"outputSelection": {"*": {"*": ["abi", "evm.bytecode.object"]}}
}`

// unspecializedSteps are the Yul optimizer's default steps without F, which copies a function for each constant that it is called with.
const unspecializedSteps = "dfDvulfnTUtnIfxa[r]EscLMVcul [j]Trpeulxa[r]cLvifMCTUca[r]LSsTOtfDnca[r]IulcscCTUtvifMx[scCTUt] " +
	"TOntnfDIulvifMjmul[jul] VcTOcul jmul:fDnTOcmuO"

// optimizer trades a contract's size against its gas.
type optimizer struct {
	runs          int
	unspecialized bool
}

func (o optimizer) json() string {
	if o.unspecialized {
		return fmt.Sprintf(`{"enabled": true, "runs": %d, "details": {"yulDetails": {"optimizerSteps": %q}}}`, o.runs, unspecializedSteps)
	}
	return fmt.Sprintf(`{"enabled": true, "runs": %d}`, o.runs)
}

type solcInput struct {
	Language string                `json:"language"`
	Sources  map[string]solcSource `json:"sources"`
	Settings json.RawMessage       `json:"settings"`
}

type solcSource struct {
	Content string `json:"content"`
}

type solcOutput struct {
	Errors []struct {
		Severity string `json:"severity"`
		Message  string `json:"formattedMessage"`
	} `json:"errors"`
	Contracts map[string]map[string]struct {
		ABI json.RawMessage `json:"abi"`
		EVM struct {
			Bytecode struct {
				Object string `json:"object"`
			} `json:"bytecode"`
		} `json:"evm"`
	} `json:"contracts"`
}

func compile(root string, files []string, tuning optimizer) (solcOutput, error) {
	var output solcOutput
	solc := filepath.Join(root, "node_modules", ".bin", "solcjs")
	if _, err := os.Stat(solc); err != nil {
		if _, err := run(root, nil, "npm", "ci"); err != nil {
			return output, fmt.Errorf("installing solc, which needs Node.js and npm: %w", err)
		}
	}
	input := solcInput{Language: "Solidity", Sources: map[string]solcSource{}, Settings: fmt.Appendf(nil, settings, tuning.json())}
	for _, file := range files {
		content, err := os.ReadFile(filepath.Join(root, file))
		if err != nil {
			return output, err
		}
		input.Sources[file] = solcSource{Content: string(content)}
	}
	request, err := json.Marshal(input)
	if err != nil {
		return output, err
	}
	reply, err := run(root, request, solc, "--standard-json", "--base-path", ".", "--include-path", "node_modules")
	if err != nil {
		return output, err
	}
	// solcjs may print a notice before the JSON.
	if err := json.Unmarshal(reply[max(bytes.IndexByte(reply, '{'), 0):], &output); err != nil {
		return output, fmt.Errorf("reading solc's output: %w", err)
	}
	var failure error
	for _, problem := range output.Errors {
		fmt.Fprint(os.Stderr, problem.Message)
		if problem.Severity == "error" {
			failure = errors.New("solc reported errors")
		}
	}
	return output, failure
}

// run captures output in a file: Node.js cuts a large write to a pipe short when it exits.
func run(dir string, stdin []byte, program string, args ...string) ([]byte, error) {
	stdout, err := os.CreateTemp("", "solc-output")
	if err != nil {
		return nil, err
	}
	defer os.Remove(stdout.Name())
	defer stdout.Close()
	cmd := exec.Command(program, args...)
	cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = dir, bytes.NewReader(stdin), stdout, os.Stderr
	if err := cmd.Run(); err != nil {
		return nil, err
	}
	return os.ReadFile(stdout.Name())
}
