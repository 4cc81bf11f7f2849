package replay

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/benchmarks/report"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/policy"
)

// Commit says which of a trace's commits are sent.
type Commit string

// The commit schedules.
const (
	CommitFixed    Commit = "fixed"     // all of them
	CommitOnDemand Commit = "on-demand" // those that confirm a waiting deposit or read
)

// Reads says how a consumer gets a header.
type Reads string

// The read paths.
const (
	ReadsRequest Reads = "request" // from a replica, or else by request and delivery
	ReadsProof   Reads = "proof"   // with a proof that it carries
)

// Consumer names the contract that reads.
type Consumer string

// The consumers.
const (
	ConsumerReader  Consumer = "reader"  // logs the header and does nothing else
	ConsumerToken   Consumer = "token"   // the pegged token, which mints and burns
	ConsumerPayment Consumer = "payment" // verifies a payment, parses one output and writes one slot
)

// Options describe a replay. The zero value runs every policy as the paper
// does: a trusted owner, fixed commits, and a minimal reader that makes requests.
// For payments alone it runs the daemon's default policy, with payments that carry their proofs.
type Options struct {
	Policies []string
	// Tuning overrides the policies' K and D.
	Tuning policy.Options
	// SweepK adds a run of the memoryless policy at each of these values of K.
	SweepK []float64

	Trust    relay.Trust
	Fork     eth.Schedule
	Commit   Commit
	Reads    Reads
	Consumer Consumer
	PoolSize uint32
	// Every and MaxLag are those of the daemon's [relay.Schedule]. A trace that has commits has no limit on lag by default.
	Every, MaxLag uint32
	// ChallengeWindow is that of an optimistic relay.
	ChallengeWindow time.Duration
	// HeadersPerRead is how many headers the reader reads for a payment: its block's and those after it.
	// The default is 1, and the paper's is 6.
	HeadersPerRead uint32
	// FalseAlarms is the number of blocks that get a deposit which nobody mints.
	FalseAlarms int
	// DataPrices adds a rollup's fee for each byte of calldata to the gas, and shows it to the policies.
	DataPrices trace.DataPrices
	// Seed fixes the generated Bitcoin blocks.
	Seed uint64

	// Progress, if set, is told the operations done over all runs. Calls do not overlap.
	Progress func(done, total int)
	// Mined, if set, is shown each transaction that is charged, while its chain still has the state
	// before it. Calls from the runs of several policies overlap.
	Mined func(chain *devchain.Chain, receipt *types.Receipt)
}

// Policies returns the names that [Options.Policies] may hold.
func Policies() []string { return append(policy.Names(), policy.Optimal) }

// forPayments fills in the defaults of a user's own load, which are also the terms of an estimate.
func (o Options) forPayments() Options {
	o.MaxLag = cmp.Or(o.MaxLag, relay.DefaultMaxLag)
	o.Reads = cmp.Or(o.Reads, ReadsProof)
	if o.HeadersPerRead <= 1 {
		o.Consumer = cmp.Or(o.Consumer, ConsumerPayment)
	}
	return o
}

func (o Options) schedule() relay.Schedule {
	return relay.Schedule{
		Every:         o.Every,
		OnDemand:      o.Commit == CommitOnDemand,
		MaxLag:        cmp.Or(o.MaxLag, math.MaxUint32),
		Confirmations: trace.Confirmations,
	}
}

// completed fills in the defaults, and refuses what is wrong before any run starts.
func (o Options) completed() (Options, error) {
	o.Trust = cmp.Or(o.Trust, relay.TrustOwner)
	o.Fork = cmp.Or(o.Fork, eth.Osaka)
	o.Commit = cmp.Or(o.Commit, CommitFixed)
	o.Reads = cmp.Or(o.Reads, ReadsRequest)
	o.Consumer = cmp.Or(o.Consumer, ConsumerReader)
	o.PoolSize = cmp.Or(o.PoolSize, relay.DefaultPoolSize)
	o.HeadersPerRead = cmp.Or(o.HeadersPerRead, 1)
	switch {
	case o.HeadersPerRead > trace.Confirmations:
		return o, fmt.Errorf("a read cannot take %d headers, since it runs at %d confirmations: use 1 to %[2]d",
			o.HeadersPerRead, trace.Confirmations)
	case o.HeadersPerRead > 1 && o.Consumer != ConsumerReader:
		return o, fmt.Errorf("the consumer %q reads one header: use %s for %d headers a read", o.Consumer, ConsumerReader, o.HeadersPerRead)
	}

	var names []string
	for _, name := range o.Policies {
		name = strings.ToLower(strings.TrimSpace(name))
		if err := oneOf("policy", name, Policies()...); err != nil {
			return o, err
		}
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	o.Policies = names
	if len(names) == 0 {
		o.Policies = Policies()
	}
	for _, k := range o.SweepK {
		if !(k > 0) || math.IsInf(k, 0) {
			return o, fmt.Errorf("a sweep cannot use K = %v: use positive numbers", k)
		}
	}
	if o.FalseAlarms < 0 {
		return o, fmt.Errorf("there cannot be %d false alarms: use 0 or more", o.FalseAlarms)
	}
	_, badTuning := policy.New(policy.Default, o.Tuning)
	return o, cmp.Or(badTuning,
		oneOf("trust mode", o.Trust, relay.TrustOwner, relay.TrustPoW, relay.TrustOptimistic),
		oneOf("commit schedule", o.Commit, CommitFixed, CommitOnDemand),
		oneOf("read path", o.Reads, ReadsRequest, ReadsProof),
		oneOf("consumer", o.Consumer, ConsumerReader, ConsumerToken, ConsumerPayment))
}

func oneOf[S ~string](what string, value S, allowed ...S) error {
	if slices.Contains(allowed, value) {
		return nil
	}
	return fmt.Errorf("unknown %s %q: use one of %s", what, value, join(allowed, ", "))
}

func join[S ~string](values []S, separator string) string {
	names := make([]string, len(values))
	for i, name := range values {
		names[i] = string(name)
	}
	return strings.Join(names, separator)
}

func (o Options) settings(modes Modes) []report.Setting {
	settings := []report.Setting{
		{Name: "trust", Value: join(modes.Trusts, ",")},
		{Name: "fork", Value: o.Fork.Name},
		{Name: "commit", Value: join(modes.Commits, ",")},
		{Name: "reads", Value: string(o.Reads)},
		{Name: "consumer", Value: string(o.Consumer)},
		{Name: "pool-size", Value: fmt.Sprint(o.PoolSize)},
		{Name: "false-alarms", Value: fmt.Sprint(o.FalseAlarms)},
		{Name: "seed", Value: fmt.Sprint(o.Seed)},
	}
	if o.Every > 1 && slices.Contains(modes.Commits, CommitFixed) {
		settings = append(settings, report.Setting{Name: "every", Value: fmt.Sprint(o.Every)})
	}
	if o.MaxLag != 0 && slices.Contains(modes.Commits, CommitOnDemand) {
		settings = append(settings, report.Setting{Name: "max-lag", Value: fmt.Sprint(o.MaxLag)})
	}
	if o.ChallengeWindow != 0 && slices.Contains(modes.Trusts, relay.TrustOptimistic) {
		settings = append(settings, report.Setting{Name: "challenge-window", Value: o.ChallengeWindow.String()})
	}
	if o.HeadersPerRead > 1 {
		settings = append(settings, report.Setting{Name: "headers-per-read", Value: fmt.Sprint(o.HeadersPerRead)})
	}
	price := o.DataPrices.String()
	if price != "" {
		settings = append(settings, report.Setting{Name: "data-price", Value: price})
	}
	if o.Tuning.K != 0 {
		settings = append(settings, report.Setting{Name: "k", Value: fmt.Sprint(o.Tuning.K)})
	}
	if o.Tuning.D != 0 {
		settings = append(settings, report.Setting{Name: "d", Value: fmt.Sprint(o.Tuning.D)})
	}
	return settings
}
