package main

import (
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/ethereum/go-ethereum/accounts/keystore"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/relaycmd"
)

const secret = "hunter2,secret"

// closedPort returns a loopback address that was ours a moment ago and takes no connection.
func closedPort() string {
	listener := must(net.Listen("tcp", "127.0.0.1:0"))
	defer listener.Close()
	return listener.Addr().String()
}

func TestBadInputGivesOneClearLine(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.fails("no deployment record", "status")
	r.fails("above the Bitcoin node's tip", "deploy", "--from-height", "5000")
	unfunded := r.write("unfunded", strings.Repeat("1", 64))
	r.fails("too little ether", "deploy", "--key-file", unfunded)
	r.ok("deploy", "--trust", "owner")

	locked := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusUnauthorized) }))
	defer locked.Close()
	mainnet := must(regtest.Serve(regtest.NewPlayback(btc.Mainnet, 0,
		[]btc.Header{btc.HeaderOf(&btc.Mainnet.Params.GenesisBlock.Header)}, nil), ""))
	defer mainnet.Close()
	key := fmt.Sprintf("%x", crypto.FromECDSA(r.chain.Key(0)))
	for want, args := range map[string][]string{
		"Bitcoin URL (--btc-url) is right":   {"run", "--once", "--btc-url", "http://user:" + secret + "@" + closedPort()},
		"check the user and password":        {"run", "--btc-url", strings.Replace(locked.URL, "//", "//user:"+secret+"@", 1)},
		"--eth-url":                          {"run", "--once", "--eth-url", "http://" + closedPort() + "/v3/hunter2"},
		"is on mainnet":                      {"run", "--btc-url", mainnet.URL()},
		"only the contract's owner":          {"run", "--key-file", r.keyFile(1)},
		"has none: fund it":                  {"run", "--key-file", unfunded},
		"give the path of a file":            {"run", "--key-file", key},
		"64 hex digits":                      {"run", "--key-file", r.write("short", key[:60])},
		"no contract at":                     {"run", "--contract", "0x" + strings.Repeat("1", 40)},
		"wrong checksum":                     {"status", "--contract", "0x" + strings.Repeat("aB", 20)},
		"too long for an Ethereum":           {"status", "--contract", key},
		"its block (--height)":               {"verify", strings.Repeat("ab", 32)},
		"must be 64 hex digits":              {"verify", "abc"},
		`999"... for flag -limit: value out`: {"token", "list", "--limit", strings.Repeat("9", 100_000)},
		"give one transaction id":            {"proof"},
		"memoryless":                         {"run", "--policy", "best"},
		"use one of pow, owner":              {"deploy", "--trust", "me"},
		"use a regtest address":              {"run", "--watch", "bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4"},
		"there is no command":                {"rnu"},
		"takes only flags":                   {"run", "once"},
		"not defined":                        {"run", "--onec"},
	} {
		line := r.fails(want, args...)
		if strings.Contains(line, "hunter2") || strings.Contains(line, key[:40]) {
			t.Errorf("a secret is printed: %s", line)
		}
	}
}

func TestAnotherChainOrAFutureRecordIsRefused(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.ok("deploy")
	r.ok("run", "--once")
	record := string(must(os.ReadFile(filepath.Join(r.dir, cmdline.DeploymentFile))))
	r.write(cmdline.DeploymentFile, strings.Replace(record, "1337", "1", 1))
	r.fails("deployed on chain 1:", "status")
	r.write(cmdline.DeploymentFile, strings.Replace(record, `"format": 1`, `"format": 2`, 1))
	r.fails("upgrade grubrelay", "status")

	if err := os.Remove(filepath.Join(r.dir, cmdline.DeploymentFile)); err != nil {
		t.Fatal(err)
	}
	r.ok("deploy")
	r.fails("belongs to", "run", "--once")
}

// asNotepad returns text as Windows saves "Unicode".
func asNotepad(text string) string {
	var encoded []byte
	for _, unit := range utf16.Encode([]rune("\ufeff" + strings.ReplaceAll(text, "\n", "\r\n"))) {
		encoded = append(encoded, byte(unit), byte(unit>>8))
	}
	return string(encoded)
}

func TestSettingsComeFromFlagsThenEnvironmentThenFile(t *testing.T) {
	t.Parallel()
	chains := newRig(t)
	r := bareRig(t)
	account := must(keystore.NewKeyStore(t.TempDir(), 2, 1).ImportECDSA(chains.chain.Key(0), secret))
	r.write(cmdline.ConfigFile,
		asNotepad(fmt.Sprintf("# mine\nBTC_URL = [%q, %q]\neth-url = %q\nkeystore = %q\npassword-file = %q\nlisten = ':0'\nbatch = 2\n",
			"http://"+closedPort(), chains.bitcoin.URL(), chains.ethURL, account.URL.Path, r.write("password", asNotepad(secret+"\n")))))
	r.ok("deploy")
	commits := func(args ...string) int {
		result := decode[relaycmd.RunTotals](r, append([]string{"run", "--once"}, args...)...)
		must(chains.bitcoin.Node.Mine(12))
		return result.Commits
	}
	byFile := commits()
	r.set("batch", "3")
	got := fmt.Sprint(byFile, commits(), commits("--batch", "4"))
	if got != "6 4 3" {
		t.Errorf("commits of 12 headers by file, variable and flag: %s", got)
	}
	r.fails("password", "run", "--password-file", r.write("wrong", "guess"))

	for want, text := range map[string]string{
		`no setting "btc-ur"`: `btc-ur = "x"`,
		"config.toml:2":       "\nbtc-url = http://user:" + secret + "@host",
		"does not take":       `max-log-range = "` + secret + `"`,
		"no [sections]":       "[btc]\nurl = 'x'",
		"set twice":           "poll = '1s'\nPOLL = '2s'",
	} {
		r.write(cmdline.ConfigFile, text)
		line := r.fails(want, "status")
		if strings.Contains(line, "hunter2") {
			t.Errorf("a secret is printed: %s", line)
		}
	}
}

func TestShellCompletion(t *testing.T) {
	r := bareRig(t)
	script, words := r.ok("completion", "bash"), r.ok("--generate-shell-completion")
	if !strings.Contains(script, "grubrelay") || !strings.Contains(words, "verify") {
		t.Errorf("script:\n%s\nwords:\n%s", script, words)
	}
}
