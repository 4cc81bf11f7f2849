package guard

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/ethereum/go-ethereum/crypto"
)

// The embedded chain's accounts, by what they do here.
const (
	owner = iota
	holder
	integrator
)

const patience = 3 * time.Minute

// command returns the world's binary, as an account would run it in the data directory.
func (w *world) command(account int, args ...string) *exec.Cmd {
	ctx, cancel := context.WithTimeout(w.t.Context(), patience)
	w.t.Cleanup(cancel)
	key := filepath.Join(w.scratch, fmt.Sprint("key", account))
	must(0, os.WriteFile(key, fmt.Appendf(nil, "%x\n", crypto.FromECDSA(w.ethereum.Key(account))), 0o600))
	cmd := exec.CommandContext(ctx, w.binary, args...)
	cmd.Env = []string{
		"GRUBRELAY_DATADIR=" + w.datadir, "GRUBRELAY_KEY_FILE=" + key, "GRUBRELAY_LISTEN=127.0.0.1:0", "GRUBRELAY_POLL=20ms",
		"GRUBRELAY_BTC_URL=" + w.bitcoin.url, "GRUBRELAY_ETH_URL=" + w.ethURL,
	}
	cmd.Stderr = new(bytes.Buffer)
	return cmd
}

// ok runs a command that must succeed, and returns its JSON.
func (w *world) ok(account int, args ...string) []byte {
	w.t.Helper()
	cmd := w.command(account, append(slices.Clip(args), "--json")...)
	output, err := cmd.Output()
	if err != nil {
		w.t.Fatalf("grubrelay %s: %v\n%s%s", strings.Join(args, " "), err, output, cmd.Stderr)
	}
	w.requireNothingForgotten(cmd)
	name := args[:1]
	if args[0] == "token" || args[0] == "feed" {
		name = args[:2]
	}
	w.replies.add("grubrelay "+strings.Join(name, " "), output)
	return output
}

// requireNothingForgotten catches a policy's saved state being dropped, which is otherwise only logged.
func (w *world) requireNothingForgotten(cmd *exec.Cmd) {
	log := fmt.Sprint(cmd.Stderr)
	if strings.Contains(log, "policy starts") && !slices.Contains(cmd.Args, "--policy") {
		w.t.Errorf("the stored policy was not read:\n%s", log)
	}
}

func decode[Result any](output []byte) (result Result) {
	must(0, json.Unmarshal(output, &result))
	return result
}

func (w *world) await(what string, holds func() bool) {
	w.t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			w.t.Fatalf("waited in vain for %s", what)
		}
	}
}

func (w *world) start(account int, args ...string) *exec.Cmd {
	cmd := w.command(account, args...)
	must(0, cmd.Start())
	w.t.Cleanup(func() {
		_ = cmd.Wait()
		if w.t.Failed() {
			w.t.Logf("grubrelay %s:\n%s", strings.Join(args, " "), cmd.Stderr)
		}
	})
	return cmd
}

func interrupt(cmd *exec.Cmd) error {
	_ = cmd.Process.Signal(syscall.SIGTERM)
	return cmd.Wait()
}

type daemon struct {
	url  string
	stop func()
}

// serve starts a daemon, which writes its URL to a file in the data directory.
func (w *world) serve(urlFile string, args ...string) *daemon {
	w.t.Helper()
	cmd := w.start(owner, args...)
	d := &daemon{stop: func() {
		if err := interrupt(cmd); err != nil {
			w.t.Fatalf("the daemon did not stop cleanly: %v", err)
		}
		w.requireNothingForgotten(cmd)
	}}
	w.await("the daemon to start", func() bool {
		url, _ := os.ReadFile(filepath.Join(w.datadir, urlFile))
		d.url = strings.TrimSpace(string(url))
		return d.url != ""
	})
	return d
}
