package main

import (
	"bytes"
	"fmt"
	"math"
	"math/big"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/eth/faultproxy"
)

const (
	sendRaw = "eth_sendRawTransaction"
	madeUp  = "the gnomes are at lunch"
	forEver = math.MaxInt
)

func parallelRig(t *testing.T) *rig {
	t.Parallel()
	return newRig(t)
}

func (r *rig) check(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Error(err)
	}
}

// relaysThrough expects run --once to reach a new Bitcoin block.
func (r *rig) relaysThrough(flags ...string) {
	r.t.Helper()
	must(r.bitcoin.Node.Mine(1))
	r.ok(append([]string{"run", "--once"}, flags...)...)
	if !r.atTip() {
		r.t.Errorf("with %s, the contract is not at Bitcoin's tip", flags)
	}
}

func TestDeployPaysOnceThoughTheNonceComesBeforeItsBlock(t *testing.T) {
	r := parallelRig(t)
	r.check(r.chain.Mine(2)) // At its first block geth refuses to look for receipts.
	r.check(r.chain.SetAutomine(false))
	var sent bool
	early := 0
	r.ok("deploy", "--eth-url", r.gateway(r.ethURL, func(c nodeCall) nodeReply {
		sent = sent || c.Method == sendRaw
		if !sent || c.Method != "eth_getTransactionCount" {
			return nodeReply{}
		}
		early++
		if early == 4 {
			r.check(r.chain.Mine(1))
		}
		return c.result(`"0x1"`)
	}))
	if early < 4 {
		t.Errorf("the nonce was read only %d times", early)
	}
}

func TestDeployOutlastsAFaultAtItsStartAndBeforeSigning(t *testing.T) {
	r := parallelRig(t)
	var signed int
	// The nonce is the last thing that is read before signing.
	r.ok("deploy", "--btc-url", r.refusing(r.bitcoin.URL(), 2, inWords(madeUp), "getblockhash"),
		"--eth-url", r.faulty(r.ethURL, func(c nodeCall) nodeReply {
			switch {
			case c.Method == sendRaw:
				signed++
			case c.nth <= 2 && (c.Method == "eth_chainId" || c.Method == "eth_getTransactionCount"):
				return c.refusal(madeUp)
			}
			return nodeReply{}
		}))
	if signed != 1 {
		t.Errorf("%d transactions were sent", signed)
	}
}

func TestASuggestedTipOfZeroIsRaised(t *testing.T) {
	r := parallelRig(t)
	r.check(r.chain.SetTip(big.NewInt(1)))
	r.ok("deploy", "--eth-url", r.faulty(r.ethURL, func(c nodeCall) nodeReply {
		switch {
		case c.Method == "eth_maxPriorityFeePerGas":
			return c.result(`"0x0"`)
		case c.Method == sendRaw && c.signedTx().GasTipCap().Sign() == 0:
			return c.refusal("transaction underpriced: gas tip cap 0, minimum needed 1")
		}
		return nodeReply{}
	}))
}

func TestRunKeepsToBothEndpointsRates(t *testing.T) {
	r := parallelRig(t)
	r.ok("deploy", "--from-height", "20")
	limited := func(node string, calls int) *faultproxy.Proxy {
		proxy := must(faultproxy.Start(node, 1, faultproxy.Faults{Limits: faultproxy.Limits{Calls: calls}}))
		t.Cleanup(func() { proxy.Close() })
		return proxy
	}
	bitcoin, ethereum := limited(r.bitcoin.URL(), 60), limited(r.ethURL, 8)
	r.relaysThrough("--btc-url", bitcoin.URL(), "--eth-url", ethereum.URL())
	if bitcoin.Counts().OverRate == 0 {
		t.Error("the limit was never met")
	}
}

func TestRunOutlastsFaultsAtItsStart(t *testing.T) {
	r := parallelRig(t)
	r.ok("deploy")
	for name, fault := range map[string]struct {
		flag, method string
		reply        func(nodeCall) nodeReply
		logged       string
	}{
		"a busy Bitcoin gateway":    {"btc-url", "getblockhash", withStatus(http.StatusServiceUnavailable, `{"message":"later"}`), "no result"},
		"a Bitcoin firewall":        {"btc-url", "getblockhash", withStatus(http.StatusForbidden, "no"), "403"},
		"a spent quota":             {"eth-url", "eth_call", withStatus(http.StatusPaymentRequired, "pay"), "quota"},
		"an Ethereum firewall":      {"eth-url", "eth_chainId", withStatus(http.StatusForbidden, "no"), "403"},
		"a balancer with no nodes":  {"eth-url", "eth_chainId", withStatus(http.StatusNotFound, "none"), "404"},
		"a node without state":      {"eth-url", "eth_call", inWords("World state unavailable"), "World state"},
		"a node without a contract": {"eth-url", "eth_getCode", func(c nodeCall) nodeReply { return c.result(`"0x"`) }, "running"},
	} {
		t.Run(name, func(t *testing.T) {
			own := *r
			own.t = t
			node := map[string]string{"btc-url": r.bitcoin.URL(), "eth-url": r.ethURL}[fault.flag]
			daemon := own.start("run", "--"+fault.flag, own.refusing(node, 2, fault.reply, fault.method))
			daemon.awaitLog("msg=running")
			daemon.stop()
			log := daemon.stderr.String()
			if !strings.Contains(log, fault.logged) {
				t.Errorf("the log does not name the fault:\n%s", log)
			}
		})
	}
	r.fails("password", "run", "--eth-url", r.refusing(r.ethURL, forEver, withStatus(http.StatusUnauthorized, "no"), "eth_chainId"))
}

func TestPrunedLogsComeFromTheSpare(t *testing.T) {
	r := parallelRig(t)
	r.ok("deploy")
	r.relaysThrough("--eth-url",
		r.refusing(r.ethURL, forEver, inWords("old data not available due to pruning"), "eth_getLogs"), "--eth-url", r.ethURL)
}

func TestACommitShrinksUntilTheNodeTakesIt(t *testing.T) {
	for method, words := range map[string]string{sendRaw: "Transaction fee cap exceeded", "eth_estimateGas": madeUp} {
		t.Run(method, func(t *testing.T) {
			r := parallelRig(t)
			r.ok("deploy", "--from-height", "0")
			refused := 0
			r.relaysThrough("--eth-url", r.gateway(r.ethURL, func(c nodeCall) nodeReply {
				if c.Method != method || len(c.Params[0]) < 2*4500 {
					return nodeReply{}
				}
				refused++
				return c.refusal(words)
			}))
			if refused == 0 {
				t.Error("no commit was too large")
			}
		})
	}
}

func TestRunStartsThoughItsProbeIsRefused(t *testing.T) {
	r := parallelRig(t)
	r.ok("deploy")
	funded := []byte(strings.ToLower(r.chain.Signer(0).Address().Hex()))
	r.relaysThrough("--eth-url", r.faulty(r.ethURL, func(c nodeCall) nodeReply {
		if c.Method == "eth_estimateGas" && !bytes.Contains(c.Params[0], funded) {
			return c.refusal("Upfront cost exceeds account balance")
		}
		return nodeReply{}
	}))
}

func TestDeployAndDoctorWarnOfARollup(t *testing.T) {
	r := parallelRig(t)
	for chainID, difference := range map[int]string{42161: "only in a stand-in", 534352: "its fee for data"} {
		rollup := r.refusing(r.ethURL, forEver, func(c nodeCall) nodeReply { return c.result(fmt.Sprintf(`"%#x"`, chainID)) }, "eth_chainId")
		deploy := r.start("deploy", "--eth-url", rollup)
		_ = deploy.cmd.Wait()
		warning, _, asks := strings.Cut(deploy.stderr.String(), "--yes")
		if !asks || !strings.Contains(warning, difference) {
			t.Errorf("before it asks, deploy says:\n%s", warning)
		}
		r.diagnoses([]string{"--eth-url", rollup}, "warn ethereum node: "+difference, "fail contract: grubrelay deploy")
	}
}

func TestDeployAsksBesideANodeInItsInitialDownload(t *testing.T) {
	r := parallelRig(t)
	r.set("btc-url", r.gateway(r.bitcoin.URL(), func(c nodeCall) nodeReply {
		switch {
		case c.Method != "getblockchaininfo":
			return nodeReply{}
		case c.nth == 1: // One refusal must not pass for a node that does not tell.
			return c.refusal(madeUp)
		}
		return c.result(fmt.Sprintf(`{"blocks":110,"headers":930000,"initialblockdownload":true,"bestblockhash":"%s"}`, chainhash.Hash{}))
	}))
	line := r.fails("initial download, at block 110 of 930000", "deploy", "--yes")
	if !strings.Contains(line, "--from-height") {
		t.Errorf("it names no way for a script: %s", line)
	}
	r.ok("deploy", "--from-height", "98")
}

func TestDoctorSeesAnOrphanedTipOfEqualWork(t *testing.T) {
	r := parallelRig(t)
	r.ok("deploy")
	r.ok("run", "--once")
	must(r.bitcoin.Node.Reorg(1, 1, regtest.RemineTxs))
	r.diagnoses(nil, "warn network: another branch")
}

func TestDoctorSeesAnOrphanedClaim(t *testing.T) {
	r := parallelRig(t)
	r.ok("deploy", "--trust", "optimistic")
	must(r.bitcoin.Node.Mine(2))
	r.ok("run", "--once")
	r.passTime(time.Hour)
	must(r.bitcoin.Node.Reorg(1, 1, regtest.RemineTxs))
	output := r.ok("doctor")
	if !strings.Contains(output, "another branch") {
		t.Errorf("doctor passes the orphan:\n%s", output)
	}
}

func TestDoctorOutlastsAPassingFault(t *testing.T) {
	r := parallelRig(t)
	r.ok("deploy")
	r.diagnoses([]string{
		"--btc-url", r.refusing(r.bitcoin.URL(), 1, inWords(madeUp), "getblockhash"),
		"--eth-url", r.refusing(r.ethURL, 2, inWords(madeUp), "eth_chainId", "eth_getLogs"),
	})
}
