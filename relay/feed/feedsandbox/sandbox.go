// Package feedsandbox runs a key-value feed on an embedded chain, in one process and without
// timers, for tests, demos and benchmarks. It uses the same owner and provider as the daemon.
package feedsandbox

import (
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/contracts/feedbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/relay/policy"
	"github.com/grubrelay/grubrelay/store"
)

// The chain's accounts that the sandbox uses.
const (
	OwnerAccount  = 0
	ReaderAccount = 1
)

var reader = feedbind.NewFeedReader()

// Options sets up a Sandbox. Every field may be left zero.
type Options struct {
	Fork     eth.Schedule    // Zero means Osaka.
	Chain    *devchain.Chain // A chain to use, and leave open, in place of a new one.
	Policy   policy.Policy
	Observer func(feed.Event) // Told of every commit and delivery.
}

// Sandbox is a deployed feed, its owner and provider, and a FeedReader contract. Nothing happens
// by itself: Owner.Commit closes an epoch, and Deliver answers every consumer's requests for free.
type Sandbox struct {
	Chain    *devchain.Chain
	Contract *feed.Contract
	Owner    *feed.Owner
	Provider *feed.Provider
	Reader   common.Address

	closers []func() error
}

// Start deploys an empty feed. Close it when done.
func Start(ctx context.Context, options Options) (*Sandbox, error) {
	s := &Sandbox{Chain: options.Chain}
	if err := s.start(ctx, options); err != nil {
		return nil, errors.Join(fmt.Errorf("start a feed sandbox: %w", err), s.Close())
	}
	return s, nil
}

func (s *Sandbox) start(ctx context.Context, options Options) (err error) {
	if s.Chain == nil {
		if s.Chain, err = devchain.Start(devchain.Options{Fork: options.Fork}); err != nil {
			return err
		}
		s.closers = append(s.closers, s.Chain.Close)
	}
	db, err := store.OpenInMemory()
	if err != nil {
		return err
	}
	s.closers = append(s.closers, db.Close)
	sender := s.Chain.Sender(OwnerAccount)
	if s.Contract, _, err = feed.Deploy(ctx, sender); err != nil {
		return err
	}
	code := append(common.FromHex(feedbind.FeedReaderMetaData.Bin), reader.PackConstructor(s.Contract.Address)...)
	receipt, err := s.Chain.Sender(ReaderAccount).Send(ctx, eth.Tx{Data: code})
	if err != nil {
		return err
	}
	s.Reader = receipt.ContractAddress
	if s.Provider, err = feed.NewProvider(feed.ProviderConfig{Contract: s.Contract, Store: db}); err != nil {
		return err
	}
	s.Owner, err = feed.NewOwner(ctx, feed.OwnerConfig{
		Contract: s.Contract, Sender: sender, Store: db, Source: s.Provider, Policy: options.Policy,
		Epoch: math.MaxInt64, Delivery: &feed.Delivery{SponsorAll: true}, Runtime: feed.Runtime{Observer: options.Observer},
	})
	return err
}

// Close discards the feed.
func (s *Sandbox) Close() (err error) {
	for _, closer := range s.closers {
		err = errors.Join(err, closer())
	}
	return err
}

// Deliver answers all waiting requests, in as few transactions as hold them.
func (s *Sandbox) Deliver(ctx context.Context) error {
	for {
		if worked, err := s.Owner.Step(ctx); err != nil || !worked {
			return err
		}
	}
}

// Read has the reader contract read a key. Without a proof from Contract.Get, it is
// answered by a replica or waits for Deliver.
func (s *Sandbox) Read(ctx context.Context, key, proof []byte) (*types.Receipt, error) {
	return s.call(ctx, reader.PackRead(key, proof))
}

// ReadRange has the reader contract read a page. Without a proof from Contract.Range, it waits for Deliver.
func (s *Sandbox) ReadRange(ctx context.Context, r store.Range, proof []byte) (*types.Receipt, error) {
	if err := r.Check(); err != nil {
		return nil, err
	}
	return s.call(ctx, reader.PackReadRange(r.Start, r.End, uint16(r.Limit), proof))
}

func (s *Sandbox) call(ctx context.Context, data []byte) (*types.Receipt, error) {
	receipt, err := s.Chain.Sender(ReaderAccount).Send(ctx, eth.Tx{To: &s.Reader, Data: data})
	return receipt, eth.Explain(err, &feedbind.KeyValueFeedMetaData)
}

// Answer is the reader contract's record of what it was given. Compare it with ValueAnswer or PageAnswer.
type Answer struct{ KeyHash, Fingerprint common.Hash }

// ValueAnswer is the answer that gives a key this value, or none if it is nil.
func ValueAnswer(key, value []byte) Answer {
	return Answer{crypto.Keccak256Hash(key), crypto.Keccak256Hash(value)}
}

// PageAnswer is the answer that holds this page.
func PageAnswer(page store.Page) Answer {
	return Answer{Fingerprint: crypto.Keccak256Hash(page.Packed())}
}

// Answers returns what the reader contract was given in a transaction, in order.
func (s *Sandbox) Answers(receipt *types.Receipt) (answers []Answer) {
	for _, log := range receipt.Logs {
		if log.Address != s.Reader {
			continue
		}
		if record, err := reader.UnpackRecordReadEvent(log); err == nil {
			answers = append(answers, Answer{record.KeyHash, record.Fingerprint})
		} else if page, err := reader.UnpackPageReadEvent(log); err == nil {
			answers = append(answers, Answer{Fingerprint: page.Fingerprint})
		}
	}
	return answers
}
