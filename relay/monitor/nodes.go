package monitor

import (
	"context"
	"sync"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

// silentAfter is longer than a slot that Ethereum misses.
const silentAfter = 26 * time.Second

type bitcoinTip struct {
	Height uint32
	Hash   chainhash.Hash
}

// nodes asks both nodes for their tips. The relay's loop stops at its first fault, and may be stuck in a call.
type nodes struct {
	bitcoin  *reading[bitcoinTip]
	ethereum *reading[eth.Block]
}

type tips struct {
	Bitcoin  sample[bitcoinTip]
	Ethereum sample[eth.Block]
}

// newNodes takes a nil source for a Bitcoin node that is not to be asked.
func newNodes(bitcoin btc.Source, ethereum *eth.Client) nodes {
	n := nodes{ethereum: newReading(ethereum.Head)}
	if bitcoin != nil {
		n.bitcoin = newReading(func(ctx context.Context) (bitcoinTip, error) {
			height, hash, err := bitcoin.Tip(ctx)
			return bitcoinTip{height, hash}, err
		})
	}
	return n
}

func (n nodes) tips(now func() time.Time) (t tips) {
	var reads sync.WaitGroup
	reads.Go(func() { t.Bitcoin = n.bitcoin.get(now, keep{}) })
	t.Ethereum = n.ethereum.get(now, keep{})
	reads.Wait()
	return t
}

// silence is the age of Ethereum's head if a newer one is overdue, and otherwise zero.
func (m *Monitor) silence(sources Sources, status relay.Status, seen tips) time.Duration {
	blocksAreDue := sources.PublicChain || m.client.Slotted() || !status.AwaitedSince.IsZero()
	silence := seen.Ethereum.At.Sub(time.Unix(int64(seen.Ethereum.Value.Time), 0))
	if seen.Ethereum.Current() && blocksAreDue && silence > silentAfter {
		return silence
	}
	return 0
}

// faults has a sentence for each node that does not answer.
func (t tips) faults() (sentences []string) {
	if t.Bitcoin.Err != nil {
		sentences = append(sentences, "The Bitcoin node does not answer: "+t.Bitcoin.Err.Error())
	}
	if t.Ethereum.Err != nil {
		sentences = append(sentences, "The Ethereum endpoint does not answer: "+t.Ethereum.Err.Error())
	}
	return sentences
}
