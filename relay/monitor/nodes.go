package monitor

import (
	"context"
	"sync"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
)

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
