package estimate

import (
	"encoding/json"
	"math"
	"math/big"
	"strings"
	"testing"
	"time"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay"
)

func TestGasBecomesEtherAndMoney(t *testing.T) {
	e := must(Year(Terms{PaymentsADay: 2.5, Gwei: 4, EthPrice: 3000, Bond: big.NewInt(5e17)}))
	for _, row := range e.Rows {
		ether := float64(row.Gas) * 4e-9
		if differs(*row.Ether, ether, 1e-9) || differs(*row.Money, 3000*ether, 1e-9) || row.RelayGas >= row.Gas {
			t.Errorf("%+v has %v ETH and %v in money", row, *row.Ether, *row.Money)
		}
		if (row.LockedEther == 0.5) != (row.Trust == relay.TrustOptimistic) {
			t.Errorf("%+v locks up the wrong amount", row)
		}
	}
	text := e.Text(relay.TrustOwner)
	if strings.Count(text, "> owner") != 2 || !strings.Contains(text, "pick pow with on-demand commits") || !strings.Contains(text, "money") {
		t.Error(text)
	}
}

func TestAnUnknownFeeIsNotZero(t *testing.T) {
	e := must(Year(Terms{EthPrice: 3000}))
	encoded := string(must(json.Marshal(e)))
	if strings.Count(encoded, `"ether":null,"money":null`) != 6 {
		t.Error(encoded)
	}
	text := e.Text("")
	if strings.Contains(text, "money") || !strings.Contains(text, "gas a year") {
		t.Error(text)
	}
}

func TestWaitsFollowTheScheduleAndTheWindow(t *testing.T) {
	rows := must(Year(Terms{PaymentsADay: 10, Every: 7, ChallengeWindow: 2 * time.Hour})).Rows
	// With a commit every seventh block, the sixth confirmation waits for from 0 to 6 more.
	fixed, onDemand := rows[0], rows[1]
	if fixed.LongestWaitMinutes != 110 || onDemand.WaitMinutes != 50 || onDemand.LongestWaitMinutes != 50 {
		t.Errorf("pow: %+v and %+v", fixed, onDemand)
	}
	claimed := rows[3]
	if claimed.WaitMinutes < 120 || claimed.WaitMinutes > 240 {
		t.Errorf("a claim waits for one window, and for at most one more: %+v", claimed)
	}
}

func TestAChainGivesTheFeeAndTheFork(t *testing.T) {
	chain := must(devchain.Start(devchain.Options{Fork: eth.Amsterdam}))
	defer chain.Close()
	client := chain.Sender(0).Client()
	e := must(Year(must(Terms{PaymentsADay: 1}.OnChain(t.Context(), client))))
	price := must(client.GasPrice(t.Context()))
	if e.Fork != eth.Amsterdam.Name || differs(*e.Gwei, float64(price.Int64())/1e9, 1e-9) {
		t.Errorf("%s at %v gwei, where the chain asks %v wei", e.Fork, *e.Gwei, price)
	}
}

func TestBadTermsAreRefused(t *testing.T) {
	for want, terms := range map[string]Terms{
		"-1 payments":    {PaymentsADay: -1},
		"NaN payments":   {PaymentsADay: math.NaN()},
		"1e+07 payments": {PaymentsADay: 1e7},
		"-2 gwei":        {Gwei: -2},
		"Ether +Inf":     {EthPrice: math.Inf(1)},
		"2016 blocks":    {Every: 5000},
		"cannot last":    {ChallengeWindow: -time.Second},
		`fork "x"`:       {Fork: eth.Schedule{Name: "x"}},
	} {
		if _, err := Year(terms); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
