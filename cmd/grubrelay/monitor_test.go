package main

import (
	"io"
	"net/http"
	"runtime"
	"strings"
	"testing"
)

func TestTheDaemonShowsItsState(t *testing.T) {
	r := newTokenRig(t)
	daemon := r.startDaemon("--token", r.token, "--complete")
	r.bitcoinCLI(r.ok("token", "deposit", "0.25"))
	must(r.bitcoin.Node.Mine(6))
	url := r.daemonURL()
	build := decode[buildInfo](r.rig, "version")
	for _, test := range [][2]string{
		{"/", ">minted<"}, {"/", "0.25"}, {"/readyz", "ok\n"}, {"/healthz", "ok\n"},
		{"/metrics", `version="` + build.Version}, {"/metrics", "grubrelay_headers_committed_total 6\n"}, {"/v1/status", `"lag":0`},
	} {
		var body string
		if !eventually(func() bool {
			response, err := http.Get(url + test[0])
			if err != nil {
				panic(err)
			}
			defer response.Body.Close()
			body = string(must(io.ReadAll(response.Body)))
			return strings.Contains(body, test[1])
		}) {
			t.Fatalf("%s never showed %q:\n%s", test[0], test[1], body)
		}
	}
	if build.Go != runtime.Version() {
		t.Errorf("built with %q", build.Go)
	}
	daemon.stop()
}

func TestTheDaemonServesWhileANodeKeepsItFromStarting(t *testing.T) {
	r := parallelRig(t)
	r.ok("deploy")
	node := newLine(t, r.bitcoin.URL())
	node.sever(false)
	daemon := r.start("run", "--btc-url", node.URL)
	if !eventually(func() bool { return strings.Contains(r.ok("status"), "The Bitcoin node does not answer") }) {
		t.Fatalf("status does not see the daemon:\n%s", &daemon.stderr)
	}
	node.mend()
	r.awaitTip(daemon)
	daemon.stop()
}
