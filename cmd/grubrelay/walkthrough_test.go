package main

import (
	"context"
	"encoding/json"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/contracts/testenv"
)

const checkout = "../.."

var (
	codeBlock = regexp.MustCompile("(?ms)^```(\\w+)\n(.*?)^```$")
	daemonLog = regexp.MustCompile(`2> (\S+) &\n$`)
	loopback  = regexp.MustCompile(`127\.0\.0\.1:\d+`)
)

// devPorts spells out dev's defaults, so that they move with the page's other ports.
const devPorts = "grubrelay dev --btc-listen 127.0.0.1:18443 --eth-listen 127.0.0.1:8545 --listen 127.0.0.1:8339 "

func TestTheOperatorsWalkThrough(t *testing.T) {
	t.Parallel()
	followPage(t, t.TempDir(), "operator.md", `verified +[0-9a-f]{64}`, `relay.log:.* msg=committed`)
}

func TestTheIssuersWalkThrough(t *testing.T) {
	t.Parallel()
	followPage(t, t.TempDir(), "issuer.md", `0\.49990000 myBTC for 0x`, `supply +0\.39990000 myBTC`, `keeper.log:.*serving the bridge page`)
}

func TestSlowTheDevelopersWalkThrough(t *testing.T) {
	testenv.Slow(t)
	t.Parallel()
	testenv.Tool(t, "npm")
	testenv.Tool(t, filepath.Join(checkout, "contracts/node_modules/.bin/solcjs"))
	testenv.Tool(t, filepath.Join(checkout, "tokens/client/node_modules/.bin/tsc"))

	// With the client's own pins, npm finds every package in the cache that `npm ci` filled.
	var lock struct {
		Version  int                        `json:"lockfileVersion"`
		Packages map[string]json.RawMessage `json:"packages"`
	}
	if err := json.Unmarshal(must(os.ReadFile(filepath.Join(checkout, "tokens/client/package-lock.json"))), &lock); err != nil {
		t.Fatal(err)
	}
	lock.Packages[""] = json.RawMessage("{}")
	r := bareRig(t)
	r.write("package-lock.json", string(must(json.Marshal(lock))))
	followPage(t, r.dir, "developer.md", `recorded 50000000n`, `minted 9990000n`)
}

// followPage runs a page of the manual in a folder, and expects patterns in what it prints or logs.
func followPage(t *testing.T, folder, page string, patterns ...string) {
	testenv.Tool(t, "curl")
	testenv.Tool(t, "jq")
	bin := t.TempDir()
	if err := os.Symlink(must(os.Executable()), filepath.Join(bin, "grubrelay")); err != nil {
		t.Fatal(err)
	}
	script := onFreePorts(scriptOf(string(must(os.ReadFile(filepath.Join(checkout, "docs", page))))))

	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	defer cancel()
	shell := exec.CommandContext(ctx, testenv.Tool(t, "bash"), "-euo", "pipefail", "-c", script)
	shell.Dir = folder
	shell.Env = append(foreignEnviron(), asBinary+"=1", "PATH="+bin+":"+os.Getenv("PATH"), "SRC="+must(filepath.Abs(checkout)),
		"npm_config_offline=true", "npm_config_audit=false", "npm_config_update_notifier=false")
	shell.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	shell.Cancel = func() error { return syscall.Kill(-shell.Process.Pid, syscall.SIGKILL) }
	output, err := shell.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", page, err, output)
	}
	for _, pattern := range patterns {
		if !regexp.MustCompile(pattern).Match(output) {
			t.Errorf("%s printed nothing like %q:\n%s", page, pattern, output)
		}
	}
}

// scriptOf does what a reader does with a page's code: it runs the shell blocks, gives each daemon
// time to start, and saves any other block under the name in its first line.
func scriptOf(page string) string {
	var script strings.Builder
	script.WriteString("trap 'kill $(jobs -p) 2> /dev/null || true; wait; grep -H . *.log' EXIT\n")
	for _, block := range codeBlock.FindAllStringSubmatch(page, -1) {
		language, code := block[1], block[2]
		if language != "sh" {
			name, _, _ := strings.Cut(strings.TrimPrefix(code, "// "), "\n")
			fmt.Fprintf(&script, "cat > %q <<'END'\n%sEND\n", name, code)
			continue
		}
		script.WriteString(strings.ReplaceAll(code, "grubrelay dev ", devPorts))
		log := daemonLog.FindStringSubmatch(code)
		if log != nil {
			fmt.Fprintf(&script, "until grep -qs msg=running %s; do kill -0 $!; sleep 0.1; done; sleep 1\n", log[1])
		}
	}
	return script.String()
}

// onFreePorts keeps a script away from whatever this machine runs on the usual ports.
func onFreePorts(script string) string {
	moved := map[string]string{}
	for _, address := range loopback.FindAllString(script, -1) {
		if moved[address] == "" {
			listener := must(net.Listen("tcp", "127.0.0.1:0"))
			defer listener.Close()
			moved[address] = listener.Addr().String()
		}
	}
	return loopback.ReplaceAllStringFunc(script, func(address string) string { return moved[address] })
}
