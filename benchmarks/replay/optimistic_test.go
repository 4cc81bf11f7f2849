package replay_test

import (
	"testing"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/benchmarks/replay"
	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/contracts/testenv"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay"
)

func TestAnOptimisticReplayPaysForTheBondAndEachRetarget(t *testing.T) {
	// The reads at 2012 and 4033 wait for a retarget's run, the second beyond the trace's end.
	workload := parse(t, "W 1900; R 1990; R 2012; W 2020; W 2100; R 4033; W 4040")
	for _, commit := range []replay.Commit{replay.CommitFixed, replay.CommitOnDemand} {
		var bonds, checked int
		var gas uint64
		binding := optimisticbind.NewOptimisticRelay()
		options := replay.Options{Trust: relay.TrustOptimistic, Commit: commit,
			Reads: replay.ReadsProof, Mined: func(_ *devchain.Chain, receipt *types.Receipt) {
				gas += receipt.GasUsed
				for _, log := range receipt.Logs {
					if _, err := binding.UnpackBondPostedEvent(log); err == nil {
						bonds++
					} else if _, err := binding.UnpackCommittedEvent(log); err == nil {
						checked++
					}
				}
			}}
		r := results(t, workload, options, "never")["never"]
		if r.Reads != 3 || r.Gas != gas || bonds != 1 || checked != 2 {
			t.Errorf("%s: %d bonds and %d checked runs in %+v", commit, bonds, checked, r)
		}
	}
}

func TestAnOptimisticReplicaTakesATransactionOfItsOwn(t *testing.T) {
	all := results(t, parse(t, "W 1000; R 1005; W 1020"), replay.Options{Trust: relay.TrustOptimistic}, "never", "lookahead")
	with, without := all["lookahead"], all["never"]
	if with.Hits != 1 || with.Split.Commit != without.Split.Commit || with.Split.Replicate < 21_000 {
		t.Errorf("with a replica %+v, and without %+v", with.Split, without.Split)
	}
}

func TestSlowOptimisticGasBudgetsOnThePapersTrace(t *testing.T) {
	testenv.Slow(t)
	const paymentBudget = 85_000
	whole := papersTrace(t)
	for commit, budget := range map[replay.Commit]uint64{replay.CommitFixed: 146e6, replay.CommitOnDemand: 124e6} {
		t.Run(string(commit), func(t *testing.T) {
			t.Parallel()
			options := replay.Options{Trust: relay.TrustOptimistic, Commit: commit, Consumer: replay.ConsumerPayment, Reads: replay.ReadsProof}
			r := results(t, whole, options, "auto")["auto"]
			payment := r.Split.Read / uint64(r.Reads)
			t.Logf("%d gas in %d transactions: %d for commits, and %d a payment", r.Gas, r.Transactions, r.Split.Commit, payment)
			if r.Reads != 1212 || r.Gas > budget || payment > paymentBudget {
				t.Errorf("after %d reads, that is over the budget of %d in all or %d a payment", r.Reads, budget, paymentBudget)
			}
		})
	}
}
