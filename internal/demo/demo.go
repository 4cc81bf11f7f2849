// Package demo tells the project's story on embedded chains, with the code that the daemon runs.
package demo

import (
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/internal/devnet"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

// poolSize is small, so that an eviction comes soon.
const poolSize = 32

// Options chooses the demo's chain and relay.
type Options struct {
	Trust relay.Trust
	Fork  eth.Schedule
	// OnStep, if set, is told of each step as it ends.
	OnStep func(Step)
}

// Step is one thing that happened. Gas is from its receipt, or 0 if it sent nothing.
type Step struct {
	Scene  string `json:"scene"`
	Name   string `json:"name"`
	Detail string `json:"detail"`
	Gas    uint64 `json:"gas"`
}

// Report is the whole demo. Its figures are read from the chain.
type Report struct {
	Trust      relay.Trust    `json:"trust"`
	Fork       string         `json:"fork"`
	Height     uint32         `json:"height"`
	Hash       chainhash.Hash `json:"hash"`
	MintedSats uint64         `json:"mintedSats"`
	BurnedSats uint64         `json:"burnedSats"`
	SupplySats uint64         `json:"supplySats"`
	Steps      []Step         `json:"steps"`
}

type scene struct {
	title string
	play  func(context.Context, *stage) error
}

var scenes = []scene{
	{"Peg a token to bitcoin", playPeg},
	{"Verify a payment in your own contract", playRelay},
	{"Replicate a header while that saves gas", playReplicas},
	{"Issue and redeem a stablecoin on a price feed", playStablecoin},
	{"Dispute a false claim", playFalseClaim},
}

// stage is what scenes share.
type stage struct {
	*sandbox.Sandbox
	bitcoin *devnet.Bitcoin
	report  Report

	onStep func(Step)
	scene  string
	sent   []relay.Event
}

// Run plays every scene, and fails if any does not end as it should.
func Run(ctx context.Context, options Options) (report Report, err error) {
	s := &stage{onStep: options.OnStep, report: Report{Trust: options.Trust, Fork: options.Fork.Name}}
	if s.bitcoin, err = devnet.StartBitcoin("127.0.0.1:0"); err != nil {
		return report, err
	}
	defer func() { err = errors.Join(err, s.bitcoin.Close()) }()
	s.Sandbox, err = sandbox.Start(ctx, sandbox.Options{
		Bitcoin: s.bitcoin.Client,
		Chain:   devchain.Options{Fork: options.Fork},
		Deploy:  relay.DeployOptions{Trust: options.Trust, FromHeight: new(uint32(30)), PoolSize: poolSize},
		Relay:   relay.Config{Observer: s.observe},
	})
	if err != nil {
		return report, err
	}
	defer func() { err = errors.Join(err, s.Close()) }()
	for _, scene := range scenes {
		s.scene = scene.title
		if err := scene.play(ctx, s); err != nil {
			return report, fmt.Errorf("demo, %q: %w", scene.title, err)
		}
	}
	err = s.Relay.Sync(ctx)
	s.report.Height, s.report.Hash = s.Relay.Status().Height, s.Relay.Status().Hash
	return s.report, err
}

// step records a step. The receipt may be nil.
func (s *stage) step(name string, receipt *types.Receipt, detail string) {
	step := Step{Scene: s.scene, Name: name, Detail: detail}
	if receipt != nil {
		step.Gas = receipt.GasUsed
	}
	s.report.Steps = append(s.report.Steps, step)
	if s.onStep != nil {
		s.onStep(step)
	}
}

func (s *stage) observe(event relay.Event) {
	if event.Receipt != nil {
		s.sent = append(s.sent, event)
	}
}

// reconfigure restarts the relay, as an operator would to change its settings.
func (s *stage) reconfigure(ctx context.Context, config relay.Config) error {
	config.Observer = s.observe
	return s.Restart(ctx, config)
}

// advance mines Bitcoin blocks, lets the relay catch up and its claims' windows pass, and returns the last transaction that it sent.
func (s *stage) advance(ctx context.Context, blocks int) (relay.Event, error) {
	if _, err := s.bitcoin.Node.Mine(blocks); err != nil {
		return relay.Event{}, err
	}
	s.sent = nil
	if err := s.Settle(ctx); err != nil {
		return relay.Event{}, err
	}
	if len(s.sent) == 0 {
		return relay.Event{}, errors.New("the relay found nothing to send")
	}
	return s.sent[len(s.sent)-1], nil
}
