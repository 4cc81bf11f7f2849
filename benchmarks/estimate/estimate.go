// Package estimate says what a year of each trust mode and commit schedule costs for a load of payments. It
// counts the transactions that the daemon would send, and prices them at what receipts have shown.
package estimate

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/params"

	"github.com/grubrelay/grubrelay/benchmarks/replay"
	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

// Bitcoin itself takes fewer transactions than this in a day.
const maxPaymentsADay = 1_000_000

// maxPrice keeps every product of prices finite.
const maxPrice = 1e12

var (
	trusts  = []relay.Trust{relay.TrustPoW, relay.TrustOptimistic, relay.TrustOwner}
	commits = []replay.Commit{replay.CommitFixed, replay.CommitOnDemand}
)

// Terms are a load, and how it is served and paid for. A zero means the default of the daemon or the deployment.
type Terms struct {
	PaymentsADay float64
	// Every and MaxLag are those of a [relay.Schedule].
	Every, MaxLag uint32
	// ChallengeWindow and Bond, in wei, are those of an optimistic relay.
	ChallengeWindow time.Duration
	Bond            *big.Int
	Fork            eth.Schedule
	// Gwei is the price of gas, and EthPrice that of Ether in any currency. Zero is unknown.
	Gwei, EthPrice float64

	warning string
	// dataGas is what a rollup charges a transaction beside its gas, in gas. It is nil on Ethereum.
	dataGas func(calldataBytes int) uint64
}

// OnChain completes the terms with the fee and the fork of a chain, where they have none, and with a rollup's fee for data.
func (t Terms) OnChain(ctx context.Context, client *eth.Client) (Terms, error) {
	chainID, err := client.ChainID(ctx)
	if err != nil {
		return t, err
	}
	onChain, err := client.Prices(ctx)
	if err != nil {
		return t, err
	}
	t.Fork, t.Gwei = cmp.Or(t.Fork, onChain.Schedule), cmp.Or(t.Gwei, inUnits(onChain.Gas, params.GWei))
	t.warning = eth.RollupWarning(chainID)
	if !onChain.Stack.IsRollup() {
		return t, nil
	}
	weiPerGas := max(t.Gwei*params.GWei, 1)
	t.dataGas = func(calldataBytes int) uint64 { return uint64(inUnits(onChain.Cost(0, calldataBytes), weiPerGas)) }
	if t.ChallengeWindow == 0 {
		t.ChallengeWindow, err = onChain.Stack.SafeWait("challenge window", 0)
	}
	return t, err
}

func inUnits(wei *big.Int, unit float64) float64 {
	amount, _ := wei.Float64() // An estimate has no use for the digits that this drops.
	return amount / unit
}

func (t Terms) completed() (Terms, error) {
	within := func(value, most float64) bool { return value >= 0 && value <= most }
	switch {
	case !within(t.PaymentsADay, maxPaymentsADay):
		return t, fmt.Errorf("there cannot be %v payments a day: use from 0 to %d", t.PaymentsADay, maxPaymentsADay)
	case !within(t.Gwei, maxPrice) || !within(t.EthPrice, maxPrice):
		return t, fmt.Errorf("gas cannot cost %v gwei and Ether %v: use positive prices, below %g", t.Gwei, t.EthPrice, maxPrice)
	case t.Every > btc.PeriodLength || t.MaxLag > sampleBlocks/4:
		return t, fmt.Errorf("an estimate covers fixed commits up to %d blocks apart, and a lag of up to %d: replay a longer wait",
			btc.PeriodLength, sampleBlocks/4)
	case t.ChallengeWindow < 0:
		return t, fmt.Errorf("a challenge window cannot last %s: use from 1s to 168h", t.ChallengeWindow)
	}
	t.Every, t.MaxLag = cmp.Or(t.Every, 1), cmp.Or(t.MaxLag, relay.DefaultMaxLag)
	t.ChallengeWindow = cmp.Or(t.ChallengeWindow, relay.DefaultChallengeWindow)
	t.Bond = cmp.Or(t.Bond, big.NewInt(params.Ether))
	t.Fork = cmp.Or(t.Fork, eth.Osaka)
	return t, nil
}

// Estimate is a year of each mode. It is its own JSON form, in which what is unknown is null.
type Estimate struct {
	PaymentsADay float64  `json:"paymentsADay"`
	Fork         string   `json:"fork"`
	Gwei         *float64 `json:"gwei"`
	EthPrice     *float64 `json:"ethPrice"`
	Rows         []Row    `json:"rows"`
	// Notes are whole sentences that a reader needs to choose a row.
	Notes []string `json:"notes"`
}

// Row is a year of one trust mode and commit schedule.
type Row struct {
	Trust  relay.Trust   `json:"trust"`
	Commit replay.Commit `json:"commit"`
	// Gas is the relay's and the payments' together. RelayGas is the part that the daemon pays.
	Gas      uint64   `json:"gas"`
	RelayGas uint64   `json:"relayGas"`
	Ether    *float64 `json:"ether"`
	Money    *float64 `json:"money"`
	// LockedEther is the bond, which is not spent.
	LockedEther float64 `json:"lockedEther"`
	// WaitMinutes is the mean time from a payment's block until it verifies with six confirmations.
	WaitMinutes        int `json:"waitMinutes"`
	LongestWaitMinutes int `json:"longestWaitMinutes"`
}

// Year estimates a year of each trust mode with each commit schedule.
func Year(terms Terms) (Estimate, error) {
	terms, err := terms.completed()
	if err != nil {
		return Estimate{}, err
	}
	e := Estimate{PaymentsADay: terms.PaymentsADay, Fork: terms.Fork.Name, Gwei: known(terms.Gwei), EthPrice: known(terms.EthPrice)}
	sample := randomLoad(terms.PaymentsADay)
	for _, trust := range trusts {
		for _, commit := range commits {
			m, err := terms.model(trust, commit)
			if err != nil {
				return Estimate{}, err
			}
			e.Rows = append(e.Rows, terms.row(m, commit, sample))
		}
	}
	e.Notes = terms.notes(e.Rows)
	return e, nil
}

func known(price float64) *float64 {
	if price == 0 {
		return nil
	}
	return &price
}

func (t Terms) model(trust relay.Trust, commit replay.Commit) (model, error) {
	p, err := pricesOf(trust, t.Fork)
	if t.dataGas != nil {
		p = p.withData(t.dataGas)
	}
	return model{
		prices:   p,
		onDemand: commit == replay.CommitOnDemand,
		every:    int(t.Every),
		maxLag:   int(t.MaxLag),
		window:   float64(t.ChallengeWindow) / float64(blockInterval),
		newSlot:  float64(t.Fork.NewSlot - t.Fork.Overwrite),
	}, err
}

func (t Terms) row(m model, commit replay.Commit, sample load) Row {
	served := m.serve(sample)
	row := Row{Trust: m.prices.Trust, Commit: commit, RelayGas: uint64(served.gas * blocksADay * daysAYear / sampleBlocks)}
	row.Gas = row.RelayGas + uint64(t.PaymentsADay*daysAYear*float64(m.prices.Payment))
	ether := float64(row.Gas) * t.Gwei * params.GWei / params.Ether
	row.Ether, row.Money = known(ether), known(ether*t.EthPrice)
	if row.Trust == relay.TrustOptimistic {
		row.LockedEther = inUnits(t.Bond, params.Ether)
	}
	if t.PaymentsADay < 1 { // The sample has too few payments to show the longest wait.
		served = m.serve(randomLoad(1))
	}
	row.WaitMinutes = int(math.Round(served.totalWait / float64(served.served) * blockInterval.Minutes()))
	row.LongestWaitMinutes = int(math.Round(served.longestWait * blockInterval.Minutes()))
	return row
}
