package main

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/relaycmd"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/demo"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/api"
)

func (r *rig) pay() string {
	return must(r.bitcoin.Node.Pay(wire.NewTxOut(5000, []byte{0x51}))).String()
}

func (r *rig) atTip() bool {
	height, hash, _ := r.bitcoin.Node.Tip(r.t.Context())
	status := decode[relaycmd.StatusResult](r, "status")
	return status.Height == height && status.Hash == hash
}

func (r *rig) awaitTip(daemon *process) {
	r.t.Helper()
	if !eventually(r.atTip) {
		r.t.Fatalf("the contract does not reach Bitcoin's tip:\n%s", &daemon.stderr)
	}
}

func TestDeployRunVerify(t *testing.T) {
	for _, trust := range []string{"pow", "owner"} {
		t.Run(trust, func(t *testing.T) {
			t.Parallel()
			r := newRig(t)
			deployment := decode[relay.Deployment](r, "deploy", "--trust", trust, "--from-height", "010")
			if deployment.Format != 1 || deployment.AnchorHeight != 10 || string(deployment.Trust) != trust {
				t.Errorf("deployed %+v", deployment)
			}
			r.fails("records a relay already", "deploy")
			txid := r.pay()
			r.fails("not in a block yet", "verify", txid)
			must(r.bitcoin.Node.Mine(5))

			first := r.start("run", "--once", "--batch", "50", "--json", "--log-format", "json")
			var totals relaycmd.RunTotals
			if err := first.cmd.Wait(); err != nil || json.Unmarshal([]byte(first.stdout.String()), &totals) != nil {
				t.Fatalf("%v\n%s", err, &first.stderr)
			}
			if totals.Height != 115 || totals.Headers != 105 || totals.Commits != 3 || !r.atTip() {
				t.Errorf("run --once: %+v", totals)
			}
			for line := range strings.Lines(first.stderr.String()) {
				if !json.Valid([]byte(line)) {
					t.Errorf("a log line is not JSON: %s", line)
				}
			}
			first.awaitLog("catching up")
			r.fails("5 of 6 confirmations", "verify", txid)
			r.ok("verify", txid, "--confirmations", "5", "--height", "111")

			proof := decode[api.TxProof](r, "proof", "0x"+txid, "--confirmations", "5")
			printed := r.ok("proof", txid, "--confirmations", "5", "--calldata")
			if printed != proof.Calldata.String()+"\n" {
				t.Errorf("--calldata printed %s", printed)
			}
			got := must(r.chain.Client().Call(t.Context(), deployment.Address, proof.Calldata))
			if !bytes.Equal(got, proof.TxID[:]) {
				t.Errorf("the calldata returns %x", got)
			}

			// The store is a cache, even when the contract's tip has been orphaned since.
			must(r.bitcoin.Node.Reorg(5, 6, regtest.DropTxs))
			if err := os.RemoveAll(filepath.Join(r.dir, cmdline.StoreFolder)); err != nil {
				t.Fatal(err)
			}
			r.ok("run", "--once")
			if !r.atTip() {
				t.Error("the contract is not at the new tip")
			}
			r.fails("not found", "verify", txid, "--height", "111")
		})
	}
}

func TestCommandsWorkBesideTheDaemon(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	contract := decode[relay.Deployment](r, "deploy").Address.Hex()
	daemon := r.start("run")
	txid := r.pay()
	must(r.bitcoin.Node.Mine(6))
	r.awaitTip(daemon)
	if !eventually(func() bool { return decode[relaycmd.StatusResult](r, "status").Daemon.Height == 116 }) {
		t.Error("status does not show the daemon")
	}
	r.ok("verify", txid, "--btc-url", "")
	r.fails("in use by another process", "run")

	// A provider needs only the contract's address, and its client not even a Bitcoin node.
	elsewhere := t.TempDir()
	provider := r.start("run", "--role", "provider", "--datadir", elsewhere, "--contract", contract, "--key-file", "")
	provider.awaitLog("msg=running")
	url := strings.TrimSpace(string(must(os.ReadFile(filepath.Join(elsewhere, cmdline.DaemonURLFile)))))
	eventually(func() bool { return must(must(api.NewClient(url)).Status(t.Context())).Lag == 0 && r.atTip() })
	r.ok("verify", txid, "--datadir", t.TempDir(), "--contract", contract, "--provider", url, "--btc-url", "")
	provider.stop()

	daemon.kill()
	r.ok("verify", txid)
	if decode[relaycmd.StatusResult](r, "status").Daemon != nil {
		t.Error("status shows a daemon that was killed")
	}
}

func TestDaemonStopsWhileATransactionIsPending(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	r.ok("deploy")
	if err := r.chain.SetAutomine(false); err != nil {
		t.Fatal(err)
	}
	daemon := r.start("run")
	daemon.awaitLog("msg=running")
	time.Sleep(500 * time.Millisecond)
	daemon.stop()
	if err := r.chain.SetAutomine(true); err != nil {
		t.Fatal(err)
	}
	r.ok("run", "--once")
	var commits int
	for number := range must(r.chain.Client().Head(t.Context())).Number + 1 {
		commits += len(must(r.chain.Client().Logs(t.Context(),
			eth.Filter{Topics: [][]common.Hash{{crypto.Keccak256Hash([]byte("Committed(uint32,bytes32)"))}}}, number, number)))
	}
	if commits != 2 || !r.atTip() {
		t.Errorf("%d Committed events, want the anchor's and one more", commits)
	}
}

func TestDevKeepsItsChainsRunning(t *testing.T) {
	t.Parallel()
	r := bareRig(t)
	for range 2 { // The second start clears what the first left.
		dev := r.start("dev", "--json", "--block-interval", "100ms", "--poll", "20ms", "--policy", "always",
			"--btc-listen", "127.0.0.1:0", "--eth-listen", "127.0.0.1:0", "--listen", "127.0.0.1:0")
		dev.awaitLog("msg=running")
		if !eventually(func() bool {
			status := decode[relaycmd.StatusResult](r, "status")
			return status.Height > 112 && status.Replicas > 0
		}) {
			t.Fatalf("the relay does not follow:\n%s", &dev.stderr)
		}
		dev.stop()
	}
	real := bareRig(t)
	real.write(cmdline.DeploymentFile, "{}")
	real.fails("that dev did not make", "dev")
	real.fails("loopback", "dev", "--eth-listen", "example:8545")
}

func TestDemo(t *testing.T) {
	t.Parallel()
	for _, flags := range [][]string{nil, {"--trust", "owner", "--fork", "amsterdam"}, {"--trust", "optimistic"}} {
		report := decode[demo.Report](bareRig(t), append([]string{"demo"}, flags...)...)
		gas := map[string]uint64{}
		for _, step := range report.Steps {
			gas[step.Name] = max(gas[step.Name], step.Gas)
		}
		for _, name := range []string{"catch up", "verify", "reorg", "miss", "delivery", "hit", "eviction", "mint", "burn", "dispute", "slash"} {
			if gas[name] < 15_000 {
				t.Errorf("%v: step %s has %d gas", flags, name, gas[name])
			}
		}
		at := slices.IndexFunc(report.Steps, func(s demo.Step) bool { return s.Name == "reserves" })
		if at < 0 || report.Steps[at].Scene != report.Steps[0].Scene {
			t.Errorf("%v: the demo does not lead with the peg", flags)
		}
		if report.BurnedSats == 0 || report.SupplySats == 0 || report.SupplySats != report.MintedSats-report.BurnedSats {
			t.Errorf("%v: minted %d, burned %d, supply %d", flags, report.MintedSats, report.BurnedSats, report.SupplySats)
		}
	}
}
