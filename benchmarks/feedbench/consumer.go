package feedbench

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/benchmarks/internal/feedbenchbind"
	"github.com/grubrelay/grubrelay/contracts/scoinbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed/feedsandbox"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/tokens/scoin"
)

// consumer is the contract that reads single records.
type consumer interface {
	read(ctx context.Context, key, proof []byte) (*types.Receipt, error)
	// answers returns what the contract was given in a transaction, and answerFor what it should be.
	answers(*types.Receipt) []feedsandbox.Answer
	answerFor(key, value []byte) feedsandbox.Answer
}

func (r *replayer) setUpConsumer(ctx context.Context, j job) (err error) {
	switch {
	case r.options.SCoin:
		r.consumer, err = newTrader(ctx, r.Sandbox, j.workload, r.options.Seed)
	case j.tracesReads:
		var t tracer
		t, err = newTracer(ctx, r.Sandbox)
		r.consumer = t
		if j.tracesWrites {
			r.afterCommit = func(ctx context.Context, changes []store.Change) error {
				receipt, err := t.traceWrites(ctx, changes)
				if err == nil {
					r.meter.charge(&r.meter.Split.Commit, receipt.GasUsed-r.options.schedule().TxBase, 0)
				}
				return err
			}
		}
	default:
		r.consumer = reader{r.Sandbox}
	}
	return err
}

// reader is the sandbox's FeedReader, which only logs.
type reader struct{ *feedsandbox.Sandbox }

func (r reader) read(ctx context.Context, key, proof []byte) (*types.Receipt, error) {
	return r.Read(ctx, key, proof)
}

func (r reader) answers(receipt *types.Receipt) []feedsandbox.Answer { return r.Answers(receipt) }

func (reader) answerFor(key, value []byte) feedsandbox.Answer {
	return feedsandbox.ValueAnswer(key, value)
}

// tracer is a reader that also keeps the trace on chain.
type tracer struct{ reader }

var tracerABI = feedbenchbind.NewTracingReader()

// newTracer puts a TracingReader in the place of the sandbox's own reader.
func newTracer(ctx context.Context, s *feedsandbox.Sandbox) (tracer, error) {
	code := slices.Concat(common.FromHex(feedbenchbind.TracingReaderMetaData.Bin), tracerABI.PackConstructor(s.Contract.Address))
	receipt, err := s.Chain.Sender(feedsandbox.ReaderAccount).Send(ctx, eth.Tx{Data: code})
	if err != nil {
		return tracer{}, err
	}
	s.Reader = receipt.ContractAddress
	return tracer{reader{s}}, nil
}

func (t tracer) read(ctx context.Context, key, proof []byte) (*types.Receipt, error) {
	return t.send(ctx, tracerABI.PackReadAndTrace(key, proof))
}

func (t tracer) traceWrites(ctx context.Context, changes []store.Change) (*types.Receipt, error) {
	keyHashes := make([][32]byte, len(changes))
	for i, change := range changes {
		keyHashes[i] = crypto.Keccak256Hash(change.Key)
	}
	return t.send(ctx, tracerABI.PackTraceWrites(keyHashes))
}

func (t tracer) send(ctx context.Context, data []byte) (*types.Receipt, error) {
	return t.Chain.Sender(feedsandbox.ReaderAccount).Send(ctx, eth.Tx{To: &t.Reader, Data: data})
}

// trader turns each read of the price into an issue or a redemption of SCoin, at equal chance.
type trader struct {
	coin   *scoin.Coin
	sender *eth.Sender
	random *rand.Rand
	// lot is the coins of one redemption: so few that the opening position covers them all.
	lot *big.Int
}

const (
	openingWei = 9e18
	issueWei   = 1e16
)

var coinABI = scoinbind.NewSCoin()

// newTrader deploys a coin and opens a vault. It carries a proof for that, which no policy sees.
func newTrader(ctx context.Context, s *feedsandbox.Sandbox, w *Workload, seed uint64) (*trader, error) {
	sender := s.Chain.Sender(feedsandbox.ReaderAccount)
	coin, err := scoin.Deploy(ctx, sender,
		scoin.Terms{Feed: s.Contract.Address, PriceKey: w.priceKey, CollateralPercent: 150, MaxPriceAge: 24 * time.Hour})
	if err != nil {
		return nil, err
	}
	price, err := s.Contract.Get(ctx, s.Provider, []byte(w.priceKey))
	if err != nil {
		return nil, err
	}
	opened, err := coin.Issue(ctx, sender, scoin.Order{Amount: big.NewInt(openingWei), Proof: price.Proof})
	if err != nil {
		return nil, err
	}
	lot := new(big.Int).Div(opened.Yield, big.NewInt(int64(len(w.ops))+1))
	return &trader{coin, sender, rand.New(rand.NewPCG(seed, 1)), lot}, nil
}

func (t *trader) read(ctx context.Context, _, proof []byte) (*types.Receipt, error) {
	if t.random.IntN(2) == 0 {
		outcome, err := t.coin.Issue(ctx, t.sender, scoin.Order{Amount: big.NewInt(issueWei), Proof: proof})
		return outcome.Receipt, err
	}
	outcome, err := t.coin.Redeem(ctx, t.sender, t.sender.Address(), scoin.Order{Amount: t.lot, Proof: proof})
	return outcome.Receipt, err
}

// answers returns the prices at which orders were settled.
func (t *trader) answers(receipt *types.Receipt) (prices []feedsandbox.Answer) {
	for _, log := range receipt.Logs {
		if issued, err := coinABI.UnpackIssuedEvent(log); err == nil {
			prices = append(prices, feedsandbox.Answer{Fingerprint: common.BigToHash(issued.Price)})
		} else if redeemed, err := coinABI.UnpackRedeemedEvent(log); err == nil {
			prices = append(prices, feedsandbox.Answer{Fingerprint: common.BigToHash(redeemed.Price)})
		}
	}
	return prices
}

func (*trader) answerFor(_, price []byte) feedsandbox.Answer {
	return feedsandbox.Answer{Fingerprint: common.BytesToHash(price)}
}
