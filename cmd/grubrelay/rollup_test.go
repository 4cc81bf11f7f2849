package main

import (
	"io"
	"math"
	"math/big"
	"net/http"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/benchmarks/estimate"
	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/tokencmd"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/rolluptest"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/tokens"
)

// rollupRig is a rig whose commands reach a rollup.
type rollupRig struct {
	tokenRig
	client   *eth.Client
	skip     func(time.Duration)
	finalize func()
}

func (r *rollupRig) connect(url string) {
	r.ethURL = url
	r.set("eth-url", url)
	r.client = must(eth.Dial(eth.Config{URLs: []string{url}}))
	r.t.Cleanup(r.client.Close)
}

// newOPRig uses the embedded chain only for its keys.
func newOPRig(t *testing.T) (*rollupRig, *rolluptest.OPGeth) {
	program := testenv.Tool(t, "opgeth")
	t.Parallel()
	r := &rollupRig{tokenRig: tokenRig{rig: newRig(t)}}
	chain := rolluptest.StartOPGeth(t, program, r.chain.Signer(0).Address(), r.chain.Signer(1).Address())
	r.skip, r.finalize = chain.Skip, func() { chain.Mine(600) }
	r.connect(chain.URL)
	return r, chain
}

func newArbitrumRig(t *testing.T) *rollupRig {
	t.Parallel()
	r := &rollupRig{tokenRig: tokenRig{rig: newRig(t)}}
	r.skip, r.finalize = r.passTime, func() { must(0, r.chain.Finalize()) }
	r.connect(rolluptest.StartArbitrum(t, r.chain, 20).URL)
	return r
}

// roundTrip mints a payment to a deposit address, redeems some, and has the payout burned by request.
func (r *rollupRig) roundTrip(trust relay.Trust, wantWindow time.Duration) {
	ctx, keys := r.t.Context(), must(regtest.NewCustodian(1, 1))
	before := must(r.client.Head(ctx)).Number
	contract := must(relay.Attach(ctx, r.client, decode[relay.Deployment](r.rig, "deploy", "--yes", "--trust", string(trust)).Address))
	if contract.ChallengeWindow != wantWindow || contract.DeployBlock != before+1 {
		r.t.Errorf("the window is %s, and the deployment after block %d is in block %d", contract.ChallengeWindow, before, contract.DeployBlock)
	}
	relayBlocks := func(blocks int) {
		r.relayBlocks(blocks, "--yes")
		if trust == relay.TrustOptimistic {
			r.skip(wantWindow)
		}
	}
	relayBlocks(0)
	r.set("key-file", r.keyFile(1))
	token := decode[tokencmd.Record](r.rig, "token", "deploy", "--yes", "--custody", keys.Descriptor()).Address
	address := must(tokens.ParseAddress(decode[tokens.DepositAddress](r.rig, "token", "address").Address, btc.Regtest))
	deposit := must(r.bitcoin.Node.Pay(wire.NewTxOut(int64(tokens.Bitcoin/4), address))).String()
	relayBlocks(6)
	r.shows("0.24990000 gBTC", "token", "mint", deposit)
	r.ok("token", "redeem", "0.1", testWallet)
	r.finalize()
	payout := must(r.bitcoin.Node.Send(must(keys.Sign(decode[tokens.UnsignedPayout](r.rig, "token", "payout").PSBT)))).String()
	relayBlocks(6)
	r.shows("when a provider answers", "token", "burn", "--request", payout)
	relayBlocks(0)
	supply := must(must(tokens.Attach(ctx, r.client, token)).Supply(ctx))
	if supply != 14_990_000 {
		r.t.Errorf("the supply is %s", supply)
	}
}

var rollupTrusts = []relay.Trust{relay.TrustPoW, relay.TrustOwner, relay.TrustOptimistic}

func TestThePegOnTheOPStack(t *testing.T) {
	for _, trust := range rollupTrusts {
		t.Run(string(trust), func(t *testing.T) {
			r, _ := newOPRig(t)
			r.roundTrip(trust, map[relay.Trust]time.Duration{relay.TrustOptimistic: 24 * time.Hour}[trust])
		})
	}
}

func TestThePegOnArbitrum(t *testing.T) {
	for _, trust := range rollupTrusts {
		t.Run(string(trust), func(t *testing.T) {
			newArbitrumRig(t).roundTrip(trust, map[relay.Trust]time.Duration{relay.TrustOptimistic: 48 * time.Hour}[trust])
		})
	}
}

func TestArbitrumRefusesTermsThatItsSequencerCanOutwait(t *testing.T) {
	r := newArbitrumRig(t)
	r.fails("window of 24h0m0s is unsafe on Arbitrum", "deploy", "--trust", "optimistic", "--challenge-window", "24h")
	r.ok("deploy")
	r.fails("refund delay of 24h0m0s is unsafe on Arbitrum", "token", "deploy", "--custody", testCustody, "--refund-delay", "24h")
	r.shows("48h", "token", "deploy", "--custody", testCustody)
}

func TestTheFeedAndTheEstimateOnTheOPStack(t *testing.T) {
	r, chain := newOPRig(t)
	r.ok("feed", "deploy", "--yes")
	r.ok("feed", "put", "motto", "pay for what is read")
	r.feedHas("motto", "pay for what is read")

	cheap := decode[estimate.Estimate](r.rig, "estimate").Rows[0]
	chain.SetL1BaseFee(100 * params.GWei)
	dear := decode[estimate.Estimate](r.rig, "estimate").Rows[0]
	if *dear.Ether < 5**cheap.Ether {
		t.Errorf("data a hundred times as dear takes a year from %v ETH to %v", *cheap.Ether, *dear.Ether)
	}
	deploy := r.start("deploy", "--yes", "--trust", "optimistic", "--challenge-window", "30m")
	deploy.awaitLog("trusts the sequencer")
}

func TestADaemonOnTheOPStackShortensProofsAndAccountsForEveryWei(t *testing.T) {
	r, chain := newOPRig(t)
	chain.SetL1BaseFee(100 * params.GWei)
	r.ok("deploy", "--yes")
	r.relayBlocks(0)
	token := r.deployToken("--yes")
	balance := func() *big.Int { return must(r.client.Balance(t.Context(), r.chain.Signer(0).Address())) }
	before := balance()
	r.startDaemon("--token", token, "--complete")
	deposit := r.bitcoinCLI(r.ok("token", "deposit", "1"))
	must(r.bitcoin.Node.Mine(6))
	attached := must(tokens.Attach(t.Context(), r.client, common.HexToAddress(token)))
	if !eventually(func() bool { return must(attached.Supply(t.Context())) == tokens.Bitcoin }) {
		t.Fatal("the keeper did not mint")
	}
	proof := decode[struct{ HeaderProof, Proof hexutil.Bytes }](r.rig, "proof", deposit)
	if len(proof.HeaderProof) != 0 || len(proof.Proof) == 0 {
		t.Errorf("the proof is %+v", proof)
	}
	if len(decode[struct{ HeaderProof hexutil.Bytes }](r.rig, "proof", "--whole", deposit).HeaderProof) == 0 {
		t.Error("--whole leaves the header's proof out")
	}
	paid, _ := new(big.Rat).SetFrac(before.Sub(before, balance()), big.NewInt(params.Ether)).Float64()
	var reported float64
	if !eventually(func() bool {
		reported = must(strconv.ParseFloat(feesPaid.FindStringSubmatch(r.page("/metrics"))[1], 64))
		return math.Abs(reported/paid-1) < 1e-12
	}) {
		t.Errorf("the daemon reports %v ETH, and paid %v", reported, paid)
	}
	if !eventually(func() bool { return strings.Contains(r.page("/"), ">minted<") }) {
		t.Error("the status page does not show the mint")
	}
}

var feesPaid = regexp.MustCompile(`(?m)^grubrelay_fees_paid_ether_total (.*)$`)

func (r *rollupRig) page(path string) string {
	response, err := http.Get(r.daemonURL() + path)
	if err != nil {
		r.t.Fatal(err)
	}
	defer response.Body.Close()
	return string(must(io.ReadAll(response.Body)))
}
