package testenv

import (
	"bufio"
	"io"
	"os/exec"
	"strings"
	"syscall"
	"testing"
)

// StartAnvil runs anvil under Osaka until the test ends, and returns its loopback HOST:PORT.
func StartAnvil(tb testing.TB) string {
	tb.Helper()
	cmd := exec.CommandContext(tb.Context(), Tool(tb, "anvil"), "--host", "127.0.0.1", "--port", "0", "--hardfork", "osaka")
	cmd.Cancel = func() error { return cmd.Process.Signal(syscall.SIGTERM) } // npm's wrapper passes this on.
	output, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() { _ = cmd.Wait() })
	for lines := bufio.NewScanner(output); lines.Scan(); {
		address, found := strings.CutPrefix(lines.Text(), "Listening on ")
		if found {
			go func() { _, _ = io.Copy(io.Discard, output) }() // It blocks if its log is not read.
			return address
		}
	}
	tb.Fatal("anvil did not start")
	return ""
}
