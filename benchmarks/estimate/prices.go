package estimate

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

// prices is the mean gas of each kind of transaction, in one trust mode under one fork. The package's test measures it from receipts.
type prices struct {
	Fork  string      `json:"fork"`
	Trust relay.Trust `json:"trust"`
	// Payment is for verifying one by its carried proof, parsing an output and writing a slot.
	Payment uint64 `json:"payment"`
	// Commit is for sending headers. An optimistic relay is sent them only around a retarget.
	Commit curve  `json:"commit"`
	Claim  uint64 `json:"claim,omitempty"`
}

// curve is the gas of a commit at two or more sizes, in rising order.
type curve []point

type point struct {
	Headers int    `json:"headers"`
	Gas     uint64 `json:"gas"`
}

// at reads a size's gas off the line through the two nearest points.
func (c curve) at(headers int) float64 {
	i := 1
	for i < len(c)-1 && c[i].Headers < headers {
		i++
	}
	low, high := c[i-1], c[i]
	slope := (float64(high.Gas) - float64(low.Gas)) / float64(high.Headers-low.Headers)
	return float64(low.Gas) + slope*float64(headers-low.Headers)
}

// calldata is the usual bytes of each kind of transaction. A commit has so many, and more for each header.
var calldata = map[relay.Trust]struct{ payment, claim, commit, header int }{
	relay.TrustPoW:        {payment: 1000, commit: 200, header: 44},
	relay.TrustOwner:      {payment: 1000, commit: 68},
	relay.TrustOptimistic: {payment: 1240, claim: 36, commit: 600, header: 44},
}

// withData adds a rollup's fee to each price.
func (p prices) withData(dataGas func(calldataBytes int) uint64) prices {
	size := calldata[p.Trust]
	p.Payment += dataGas(size.payment)
	p.Claim += dataGas(size.claim)
	p.Commit = slices.Clone(p.Commit)
	for i, at := range p.Commit {
		p.Commit[i].Gas += dataGas(size.commit + size.header*at.Headers)
	}
	return p
}

//go:embed prices.json
var recorded []byte

func pricesOf(trust relay.Trust, fork eth.Schedule) (prices, error) {
	var all []prices
	if err := json.Unmarshal(recorded, &all); err != nil {
		return prices{}, err
	}
	i := slices.IndexFunc(all, func(p prices) bool { return p.Trust == trust && p.Fork == fork.Name })
	if i < 0 {
		return prices{}, fmt.Errorf("no prices were measured under the fork %q: use %s or %s", fork.Name, eth.Osaka.Name, eth.Amsterdam.Name)
	}
	return all[i], nil
}
