package optimistic

import (
	"math/big"
	"testing"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/internal/trust"
)

func TestARollupsFeeForDataCountsTowardsAnAnswerAndASafeBond(t *testing.T) {
	const price, dataPrice = 1e6, 30_000
	terms := trust.Terms{Bond: big.NewInt(1e15)}
	funds := trust.Funds{Balance: big.NewInt(1e15), Price: big.NewInt(price), MaxFee: big.NewInt(200e9), Gas: eth.Osaka}
	free, freeClaim := Assess(terms, trust.Claims{}, funds), purse{funds, terms}.headersAt(funds.Price)
	funds.DataPrice = dataPrice
	dear, dearClaim := Assess(terms, trust.Claims{}, funds), purse{funds, terms}.headersAt(funds.Price)

	const forHeader = headerBytes * dataPrice * price
	if dear.Needed.Int64() < longestAnswer*forHeader || freeClaim != longestAnswer || int64(dearClaim)*forHeader > funds.Balance.Int64() {
		t.Errorf("the longest answer takes %s wei, and the account can answer for %d headers", dear.Needed, dearClaim)
	}
	if free.SafeBond.Int64() != 4096*gasPerHeader*price || dear.SafeBond.Int64() != 65_536*forHeader {
		t.Errorf("a safe bond is %s wei, and %s with the fee", free.SafeBond, dear.SafeBond)
	}
}
