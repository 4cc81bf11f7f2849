package relay

import (
	"context"
	"log/slog"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/store"
)

// Role says which of its two jobs a relay does.
type Role string

const (
	// RoleBoth commits and delivers. It is the zero value.
	RoleBoth Role = ""
	// RoleOwner commits headers and places replicas.
	RoleOwner Role = "owner"
	// RoleProvider delivers answers to requests. It needs no owner key.
	RoleProvider Role = "provider"
	// RoleWatcher only acts on what is false in an optimistic relay, and sends nothing while claims are true.
	RoleWatcher Role = "watcher"
)

// Defaults of a Config and its Schedule.
const (
	DefaultPollInterval  = 2 * time.Second
	DefaultMaxLag        = 144
	DefaultConfirmations = 6
)

// Config is what a Relay works with. Bitcoin, Contract and Store are required.
type Config struct {
	Bitcoin  btc.Source
	Contract *Contract
	Store    *store.Store
	// Sender pays for commits and deliveries. Without one, the relay only follows
	// both chains and serves proofs.
	Sender *eth.Sender
	Role   Role
	// PostBond lets the relay post an optimistic relay's bond, once. Without a bond it has every header checked.
	PostBond bool

	// Policy decides what is replicated. The default is policy.Default.
	Policy   policy.Policy
	Schedule Schedule
	// Watchers tell the policy and the schedule which blocks will be read.
	Watchers []Watcher
	// HeadersPerRead is how many headers consumers read for a payment: its block's
	// and those after it. The default is 1, and the most is 8. Leave it alone if
	// they carry proofs: the default policy takes it as a promise of requests.
	HeadersPerRead uint32
	// Tasks run after the relay's own work in each Step. Under Run each has a goroutine
	// beside the loop, and its transactions make way for the relay's.
	Tasks []Task
	// DataPrice gives the policy a fee for a byte of calldata, in gas, in place of the chain's. Any goroutine may call it.
	DataPrice func() float64

	// Sponsored consumers are served whatever fee they pay; with SponsorAll, everyone is.
	Sponsored  []common.Address
	SponsorAll bool

	// Observer is called for each Event, from the relay's loop.
	Observer     func(Event)
	Logger       *slog.Logger
	PollInterval time.Duration
	Now          func() time.Time
}

// Schedule says when headers are committed. The zero value commits each at once.
// A reorg never waits for the schedule.
type Schedule struct {
	// Batch is the most headers in one commit. The default is as many as fit.
	Batch uint32
	// Every is the number of headers to wait for.
	Every uint32
	// OnDemand commits, in place of Every, when that would give a request or a
	// watched payment its confirmations, or when MaxLag headers are waiting.
	OnDemand bool
	MaxLag   uint32
	// Confirmations is what a watched payment needs, and what an optimistic relay's proofs carry.
	Confirmations uint32
	// Standby leaves a commit or a request to other relayers for this long.
	Standby time.Duration
}

// Task is other work that the relay drives, such as a token's keeper. One that is also
// a Watcher can be asked to Expect during its Step.
type Task interface {
	// Step does a bounded piece of work, and reports whether there was any.
	Step(ctx context.Context, prover Prover) (worked bool, err error)
}
