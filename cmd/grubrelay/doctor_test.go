package main

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/relaycmd"
	"github.com/grubrelay/grubrelay/relay/doctor"
	"github.com/grubrelay/grubrelay/store"
)

// diagnoses runs doctor, and expects just these checks not to pass, each as "result name: words".
func (r *rig) diagnoses(args []string, want ...string) {
	r.t.Helper()
	p := r.start(append([]string{"doctor", "--json"}, args...)...)
	exit := p.cmd.Wait()
	var result relaycmd.DoctorResult
	if err := json.Unmarshal([]byte(p.stdout.String()), &result); err != nil || strings.Contains(p.stdout.String(), "SECRET") {
		r.t.Fatalf("doctor %s: %v\n%s%s", args, err, &p.stdout, &p.stderr)
	}
	found := slices.DeleteFunc(result.Checks, func(c doctor.Check) bool {
		return c.Result == doctor.OK || c.Result == doctor.Skip || c.Name == "disk" && c.Result == doctor.Warn
	})
	matches := func(c doctor.Check, want string) bool {
		head, words, _ := strings.Cut(want, ": ")
		return head == fmt.Sprint(c.Result, " ", c.Name) && strings.Contains(c.Detail, words)
	}
	failing := slices.ContainsFunc(want, func(w string) bool { return strings.HasPrefix(w, "fail") })
	if !slices.EqualFunc(found, want, matches) || (exit != nil) != failing {
		r.t.Errorf("doctor %s exits with %v and finds %q, want %q", args, exit, found, want)
	}
}

func TestDoctorWithNothingSet(t *testing.T) {
	t.Parallel()
	bareRig(t).diagnoses(nil, "fail bitcoin node: --btc-url", "fail ethereum node: --eth-url", "fail key: --key-file")
}

func TestDoctorNamesEachFaultAndItsFix(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.diagnoses(nil, "fail contract: grubrelay deploy")
	r.ok("deploy", "--trust", "owner")
	r.diagnoses(nil)

	locked := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusUnauthorized) }))
	defer locked.Close()
	lockedURL := strings.Replace(locked.URL, "//", "//user:SECRET@", 1)
	r.diagnoses([]string{"--btc-url", r.bitcoin.URL(), "--btc-url", lockedURL, "--eth-url", lockedURL + "/SECRET", "--eth-url", r.ethURL},
		"fail bitcoin node 2: --btc-", "fail ethereum node 1: API key")

	signet := must(regtest.Serve(regtest.NewPlayback(btc.Signet, 0,
		[]btc.Header{btc.HeaderOf(&btc.Signet.Params.GenesisBlock.Header)}, nil), "127.0.0.1:0"))
	defer signet.Close()
	r.diagnoses([]string{"--btc-url", signet.URL(), "--btc-url", r.bitcoin.URL()},
		"fail bitcoin node 2: one network", "warn bitcoin sync: ", "fail network: the node is on signet")

	stranger := r.write("stranger", fmt.Sprintf("%x", crypto.FromECDSA(must(crypto.GenerateKey()))))
	r.diagnoses([]string{"--key-file", stranger}, "fail key: owner's key", "fail balance: send it about 0.039 ETH")
	r.diagnoses([]string{"--key-file", r.write("bad", "SECRET")}, "fail key: 64 hex digits")
	r.diagnoses([]string{"--key-file=", "--role", "provider"}, "warn key: answers no requests")
	open := r.keyFile(1)
	if err := os.Chmod(open, 0o644); err != nil {
		t.Fatal(err)
	}
	r.diagnoses([]string{"--key-file", open, "--role", "provider", "--max-fee-gwei", "0.5"},
		"warn secrets: chmod", "warn balance: --max-fee-gwei")

	other := must(store.Open(filepath.Join(r.dir, cmdline.StoreFolder), "another relay"))
	r.diagnoses(nil) // As if a daemon held it.
	other.Close()
	must(r.bitcoin.Node.Reorg(20, 21, 0))
	r.diagnoses(nil, "fail network: anchor", "fail store: another relay")
}
