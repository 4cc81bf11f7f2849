// Package regtest provides Bitcoin chains that run inside the process: a Node
// whose blocks btcd validates, a Playback of recorded or generated headers, a
// Miner that generates them, and a Server that offers either chain over
// JSON-RPC as Bitcoin Core would.
package regtest

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
)

// Playback is a btc.Source over a list of headers. It checks nothing, so it can
// also play a faulty node. It is safe for concurrent use.
type Playback struct {
	network btc.Network
	first   uint32
	blocks  func(chainhash.Hash) (*wire.MsgBlock, error)

	mu      sync.RWMutex
	headers []btc.Header // From first on, including those above the tip.
	tip     uint32
	heights map[chainhash.Hash]uint32 // Of every header ever given.
	stale   map[chainhash.Hash]btc.Header
}

// NewPlayback plays headers, of which there must be at least one, from height
// first on, with the tip at the last. If blocks is nil, all blocks are pruned.
func NewPlayback(network btc.Network, first uint32, headers []btc.Header, blocks func(chainhash.Hash) (*wire.MsgBlock, error)) *Playback {
	p := &Playback{
		network: network,
		first:   first,
		blocks:  blocks,
		heights: make(map[chainhash.Hash]uint32, len(headers)),
		stale:   make(map[chainhash.Hash]btc.Header),
	}
	p.Switch(first, headers)
	return p
}

// SetTip shows the chain up to a height, kept within the headers given.
func (p *Playback) SetTip(height uint32) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.tip = min(max(height, p.first), p.first+uint32(len(p.headers))-1)
}

// Switch replaces everything from a height on with headers, and moves the tip to
// the chain's new end. With from just past the end, it appends. It panics if
// that would leave a gap or no header at all.
func (p *Playback) Switch(from uint32, headers []btc.Header) {
	p.mu.Lock()
	defer p.mu.Unlock()
	keep := int(from) - int(p.first)
	if keep < 0 || keep > len(p.headers) || keep+len(headers) == 0 {
		panic(fmt.Sprintf("regtest: cannot put %d headers at height %d of a playback of %d from height %d",
			len(headers), from, len(p.headers), p.first))
	}
	for _, h := range p.headers[keep:] {
		p.stale[h.Hash()] = h
	}
	for i, h := range headers {
		p.heights[h.Hash()] = from + uint32(i)
	}
	p.headers = append(p.headers[:keep], headers...)
	p.tip = p.first + uint32(len(p.headers)) - 1
}

// Network returns the network given to NewPlayback.
func (p *Playback) Network(context.Context) (btc.Network, error) { return p.network, nil }

// Tip returns the height and hash of the last header shown.
func (p *Playback) Tip(context.Context) (uint32, chainhash.Hash, error) {
	height, header := p.best()
	return height, header.Hash(), nil
}

// Headers returns up to count headers, or btc.ErrPruned below the first.
func (p *Playback) Headers(ctx context.Context, from uint32, count int) ([]btc.Header, error) {
	p.mu.RLock()
	defer p.mu.RUnlock()
	if from < p.first {
		return nil, fmt.Errorf("header %d is %w: the chain starts at height %d", from, btc.ErrPruned, p.first)
	}
	if err := ctx.Err(); err != nil || from > p.tip || count <= 0 {
		return nil, err
	}
	shown := p.headers[from-p.first : p.tip-p.first+1]
	return slices.Clone(shown[:min(count, len(shown))]), nil
}

// Block returns what the function given to NewPlayback has for a known header.
func (p *Playback) Block(_ context.Context, hash chainhash.Hash) (*wire.MsgBlock, error) {
	_, ok := p.locate(hash)
	if !ok {
		return nil, fmt.Errorf("block %s %w", hash, btc.ErrNotFound)
	}
	if p.blocks == nil {
		return nil, fmt.Errorf("block %s is %w: there are only headers", hash, btc.ErrPruned)
	}
	return p.blocks(hash)
}

func (p *Playback) playback() *Playback { return p }

func (p *Playback) best() (uint32, btc.Header) {
	p.mu.RLock()
	defer p.mu.RUnlock()
	return p.tip, p.headers[p.tip-p.first]
}

// place is a header and where it stands.
type place struct {
	header        btc.Header
	height        uint32
	confirmations int64 // -1 off the best chain, as in Bitcoin Core.
}

func (p *Playback) locate(hash chainhash.Hash) (place, bool) {
	p.mu.RLock()
	defer p.mu.RUnlock()
	height, ok := p.heights[hash]
	if !ok {
		return place{}, false
	}
	header, wasReplaced := p.stale[hash]
	if height <= p.tip && (!wasReplaced || header == p.headers[height-p.first]) {
		return place{p.headers[height-p.first], height, int64(p.tip-height) + 1}, true
	}
	return place{header, height, -1}, wasReplaced
}
