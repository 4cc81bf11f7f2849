// Package devnet runs the embedded Bitcoin node behind JSON-RPC, for demo and dev.
package devnet

import (
	"context"
	"errors"
	"fmt"
	"net"
	"time"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/eth/devchain"
)

// Bitcoin is a regtest node, its JSON-RPC server and a client of that.
type Bitcoin struct {
	Node   *regtest.Node
	Client *btc.Client
	server *regtest.Server
}

// StartBitcoin starts a node that listens at a loopback address.
func StartBitcoin(address string) (*Bitcoin, error) {
	node, err := regtest.NewNode()
	if err != nil {
		return nil, err
	}
	server, err := regtest.Serve(node, address)
	if err != nil {
		return nil, errors.Join(err, node.Close())
	}
	client, err := btc.Dial(btc.Config{URLs: []string{server.URL()}})
	if err != nil {
		return nil, errors.Join(err, server.Close(), node.Close())
	}
	return &Bitcoin{node, client, server}, nil
}

// URL returns the node's JSON-RPC address.
func (b *Bitcoin) URL() string { return b.server.URL() }

// MineEvery mines a block at each interval until ctx ends.
func (b *Bitcoin) MineEvery(ctx context.Context, interval time.Duration) error {
	ticks := time.Tick(interval) // Never, if the interval is 0.
	for {
		select {
		case <-ctx.Done():
			return nil
		case <-ticks:
			if _, err := b.Node.Mine(1); err != nil {
				return err
			}
		}
	}
}

// PullClock keeps Ethereum's clock up with the node's until ctx ends. After setmocktime,
// a relay would otherwise refuse the node's headers as from the future.
func (b *Bitcoin) PullClock(ctx context.Context, chain *devchain.Chain) error {
	const slack = time.Minute
	ticks := time.Tick(100 * time.Millisecond)
	for {
		select {
		case <-ctx.Done():
			return nil
		case <-ticks:
			behind := b.Node.Now().Sub(chain.Now())
			if behind > slack {
				if err := chain.AdvanceTime(behind); err != nil {
					return err
				}
			}
		}
	}
}

// Close stops the node and discards its chain.
func (b *Bitcoin) Close() error {
	b.Client.Close()
	return errors.Join(b.server.Close(), b.Node.Close())
}

// RequireLoopback refuses to open a chain with public keys and no password to other machines.
func RequireLoopback(address string) error {
	host, _, err := net.SplitHostPort(address)
	if err != nil || host != "localhost" && !net.ParseIP(host).IsLoopback() {
		return fmt.Errorf("%q is not a loopback address: use 127.0.0.1:PORT", address)
	}
	return nil
}
