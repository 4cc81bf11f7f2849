package main

import (
	"bytes"
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/internal/devnet"
)

const asBinary = "GRUBRELAY_TEST_AS_BINARY"

// TestMain lets the test binary stand in for grubrelay, so that tests run it as a real process.
func TestMain(m *testing.M) {
	if os.Getenv(asBinary) != "" {
		main()
		return
	}
	// These tests spend half of their time waiting for daemons and browsers. -parallel still overrides this.
	must(0, flag.Set("test.parallel", strconv.Itoa(2*runtime.GOMAXPROCS(0))))
	os.Exit(m.Run())
}

// rig is a user's shell: a data directory, and the settings in its environment.
type rig struct {
	t       testing.TB
	dir     string
	env     []string
	bitcoin *devnet.Bitcoin
	chain   *devchain.Chain
	ethURL  string
	// lifetime is how long a process may run before it is killed.
	lifetime time.Duration
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// bareRig has no chains.
func bareRig(t testing.TB) *rig {
	r := &rig{t: t, dir: t.TempDir(), lifetime: 3 * time.Minute}
	r.set("datadir", r.dir)
	return r
}

// newRig has both embedded chains on loopback, and account 0's key.
func newRig(t testing.TB) *rig {
	r := bareRig(t)
	r.bitcoin = must(devnet.StartBitcoin("127.0.0.1:0"))
	t.Cleanup(func() { r.bitcoin.Close() })
	r.chain = must(devchain.Start(devchain.Options{}))
	t.Cleanup(func() { r.chain.Close() })
	r.ethURL = must(r.chain.Serve(""))
	r.set("btc-url", r.bitcoin.URL())
	r.set("eth-url", r.ethURL)
	r.set("key-file", r.keyFile(0))
	r.set("listen", "127.0.0.1:0")
	r.set("poll", "20ms")
	return r
}

func (r *rig) set(flag, value string) {
	r.env = append(r.env, "GRUBRELAY_"+strings.ToUpper(strings.ReplaceAll(flag, "-", "_"))+"="+value)
}

func (r *rig) write(name, content string) string {
	path := filepath.Join(r.dir, name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		r.t.Fatal(err)
	}
	return path
}

func (r *rig) keyFile(account int) string {
	return r.write(fmt.Sprintf("key%d", account), fmt.Sprintf("%x\n", crypto.FromECDSA(r.chain.Key(account))))
}

type lockedBuffer struct {
	mu   sync.Mutex
	text bytes.Buffer
}

func (b *lockedBuffer) Write(p []byte) (int, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.text.Write(p)
}

func (b *lockedBuffer) String() string {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.text.String()
}

// process is a running grubrelay. It is killed when the test ends.
type process struct {
	t              testing.TB
	cmd            *exec.Cmd
	stdout, stderr lockedBuffer
}

// foreignEnviron is the environment without the settings of whoever runs the tests.
func foreignEnviron() []string {
	return slices.DeleteFunc(os.Environ(), func(v string) bool { return strings.HasPrefix(v, "GRUBRELAY_") })
}

func (r *rig) start(args ...string) *process {
	r.t.Helper()
	ctx, cancel := context.WithTimeout(context.Background(), r.lifetime)
	p := &process{t: r.t, cmd: exec.CommandContext(ctx, must(os.Executable()), args...)}
	p.cmd.Env = slices.Concat(foreignEnviron(), []string{asBinary + "=1"}, r.env)
	p.cmd.Stdout, p.cmd.Stderr = &p.stdout, &p.stderr
	if err := p.cmd.Start(); err != nil {
		r.t.Fatal(err)
	}
	r.t.Cleanup(func() {
		cancel()
		_ = p.cmd.Wait()
	})
	return p
}

// stop sends SIGTERM, and expects a clean exit before the kill that follows five seconds later.
func (p *process) stop() {
	p.t.Helper()
	_ = p.cmd.Process.Signal(syscall.SIGTERM)
	defer time.AfterFunc(5*time.Second, func() { _ = p.cmd.Process.Kill() }).Stop()
	if err := p.cmd.Wait(); err != nil {
		p.t.Fatalf("after SIGTERM: %v\n%s", err, &p.stderr)
	}
}

func (p *process) kill() {
	_ = p.cmd.Process.Kill()
	_ = p.cmd.Wait()
}

func (p *process) awaitLog(text string) {
	p.t.Helper()
	if !eventually(func() bool { return strings.Contains(p.stderr.String(), text) }) {
		p.t.Fatalf("no %q in the log:\n%s", text, &p.stderr)
	}
}

func eventually(holds func() bool) bool {
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		if holds() {
			return true
		}
	}
	return false
}

// ok runs a command that must succeed, and returns its standard output.
func (r *rig) ok(args ...string) string {
	r.t.Helper()
	p := r.start(args...)
	if err := p.cmd.Wait(); err != nil {
		r.t.Fatalf("grubrelay %s: %v\n%s", strings.Join(args, " "), err, &p.stderr)
	}
	return p.stdout.String()
}

// decode runs a command with --json.
func decode[T any](r *rig, args ...string) (result T) {
	r.t.Helper()
	output := r.ok(append(args, "--json")...)
	if err := json.Unmarshal([]byte(output), &result); err != nil {
		r.t.Fatalf("grubrelay %s: %v\n%s", strings.Join(args, " "), err, output)
	}
	return result
}

// fails runs a command that must fail with one line that holds want, and returns that line.
func (r *rig) fails(want string, args ...string) string {
	r.t.Helper()
	p := r.start(args...)
	err := p.cmd.Wait()
	line := p.stderr.String()
	if err == nil || !strings.Contains(line, want) || strings.Count(line, "\n") != 1 || p.stdout.String() != "" {
		r.t.Errorf("grubrelay %s: %v, want one line with %q, got:\n%s%s", strings.Join(args, " "), err, want, line, &p.stdout)
	}
	return line
}
