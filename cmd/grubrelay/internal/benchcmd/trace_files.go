package benchcmd

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
)

// standardStream is the file name of standard input or output.
const standardStream = "-"

// readInput opens a file, or standard input, for read.
func readInput(cmd *cli.Command, path string, read func(name string, r io.Reader) error) error {
	if path == standardStream {
		return read("standard input", cmd.Root().Reader)
	}
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	return read(path, file)
}

// checkOutputs refuses, before any long work, the output flags that name a file
// which cannot be made, or one that the command also reads or writes.
func checkOutputs(cmd *cli.Command, flags ...string) error {
	taken := slices.Concat(cmd.Args().Slice(), cmd.StringSlice("txids"), cmd.StringSlice("block-times"), cmd.StringSlice("registry"))
	if cmd.IsSet("data-price") {
		taken = append(taken, cmdline.PathFlag(cmd, "data-price"))
	}
	taken = slices.DeleteFunc(taken, func(path string) bool { return path == standardStream })
	for _, flag := range flags {
		if !cmd.IsSet(flag) {
			continue
		}
		path := cmdline.PathFlag(cmd, flag)
		if slices.ContainsFunc(taken, func(other string) bool { return sameFile(path, other) }) {
			return fmt.Errorf("--%s %s would overwrite another file of this command: choose another name", flag, path)
		}
		taken = append(taken, path)
		if info, err := os.Stat(path); path == "" || err == nil && info.IsDir() {
			return fmt.Errorf("--%s needs the name of a file", flag)
		}
		if info, err := os.Stat(filepath.Dir(path)); err != nil || !info.IsDir() {
			return fmt.Errorf("--%s: there is no folder %s: create it first", flag, filepath.Dir(path))
		}
	}
	return nil
}

func sameFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return filepath.Clean(a) == filepath.Clean(b) || errA == nil && errB == nil && os.SameFile(first, second)
}

// writeOutput writes to the file that a flag names, once all of its content is known.
func writeOutput(cmd *cli.Command, flag string, write func(io.Writer) error) error {
	path := cmdline.PathFlag(cmd, flag)
	if path == standardStream {
		return write(cmd.Root().Writer)
	}
	var content bytes.Buffer
	if err := write(&content); err != nil {
		return err
	}
	return os.WriteFile(path, content.Bytes(), 0o644)
}
