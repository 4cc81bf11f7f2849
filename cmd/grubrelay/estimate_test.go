package main

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/grubrelay/grubrelay/benchmarks/estimate"
)

func TestEstimateTakesItsFeeFromTheFlagOrTheChain(t *testing.T) {
	t.Parallel()
	bare := bareRig(t)
	bare.write("config.toml", "every = 6")
	year := decode[estimate.Estimate](bare, "estimate", "--datadir", bare.dir, "--payments-per-day", "5", "--gwei", "2", "--eth-price", "1000")
	want := must(estimate.Year(estimate.Terms{PaymentsADay: 5, Every: 6})).Rows[0].Gas
	row := year.Rows[0]
	if len(year.Rows) != 6 || row.Gas != want || math.Abs(*row.Money-float64(want)*2e-6) > 0.01 {
		t.Errorf("got %+v, want %d gas", year, want)
	}
	text := bare.ok("estimate")
	if !strings.Contains(text, "give --gwei or --eth-url") {
		t.Error(text)
	}
	bare.fails("-3 payments a day", "estimate", "--payments-per-day", "-3")
	bare.fails("above zero", "estimate", "--gwei", "0")

	r := newRig(t)
	price := must(r.chain.Client().GasPrice(t.Context()))
	priced := decode[estimate.Estimate](r, "estimate")
	if *priced.Gwei != float64(price.Int64())/1e9 || priced.Rows[0].Ether == nil {
		t.Errorf("got %v gwei, where the chain asks %v wei", *priced.Gwei, price)
	}
}

func TestDeployShowsTheEstimateBeforeItAsksOrSpends(t *testing.T) {
	t.Parallel()
	r := newRig(t)
	gas := must(estimate.Year(estimate.Terms{PaymentsADay: 3})).Rows[3].Gas
	row := fmt.Sprintf("> optimistic on-demand %.1fM", float64(gas)/1e6)
	args := []string{"deploy", "--trust", "optimistic", "--payments-per-day", "3"}

	mainnet := r.refusing(r.ethURL, forEver, func(c nodeCall) nodeReply { return c.result(`"0x1"`) }, "eth_chainId")
	asking := r.start(append(args, "--eth-url", mainnet)...)
	if err := asking.cmd.Wait(); err == nil || !strings.Contains(strings.Join(strings.Fields(asking.stdout.String()), " "), row) {
		t.Errorf("before it asks, deploy lacks %q (%v):\n%s", row, err, &asking.stdout)
	}
	before, _, deployed := strings.Cut(strings.Join(strings.Fields(r.ok(append(args, "--yes")...)), " "), "contract 0x")
	if !deployed || !strings.Contains(before, row) || strings.Count(before, ">") != 2 {
		t.Errorf("before its result, deploy lacks %q: %s", row, before)
	}
}

func TestDoctorTakesTheFlagsOfRun(t *testing.T) {
	t.Parallel()
	missing := []string{"fail bitcoin node: --btc-url", "fail ethereum node: --eth-url", "fail key: --key-file"}
	r := bareRig(t)
	r.diagnoses([]string{"--commit", "on-demand", "--max-lag", "6", "--once", "--yes"}, missing...)
	r.diagnoses([]string{"--policy", "best"}, append(missing, `fail settings: "best"`)...)
}
