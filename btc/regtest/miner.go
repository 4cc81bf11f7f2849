package regtest

import (
	"bytes"
	"context"
	"encoding/binary"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
)

const (
	// Real miners set the top version bits to 001 and roll 16 others (BIP 320).
	baseVersion, rolledVersionBits = 0x20000000, 0x1fffe000
	// fillerCount and a coinbase make a Merkle tree 12 deep, as in a full block.
	fillerCount = 1 << 11
	// Block times in seconds. The jitter puts about one in five before its parent.
	blockSpacing, timeJitter = 600, 900
)

// Miner makes valid headers whose bytes cost as much calldata as real ones. The
// same seed and calls give the same results. It really does the work, so the
// network must be an easy one. It is not safe for concurrent use.
type Miner struct {
	network btc.Network
	random  *rand.Rand
	filler  []*wire.MsgTx
}

// NewMiner returns a miner for a network.
func NewMiner(network btc.Network, seed uint64) *Miner {
	return &Miner{network: network, random: rand.New(rand.NewPCG(seed, 0))}
}

// Genesis starts a made-up network: it mines a first header with the given time,
// and returns the network with that genesis, the header and the state at it.
func Genesis(network btc.Network, time uint32) (btc.Network, btc.Header, btc.State) {
	m := NewMiner(network, 0)
	header := m.Solve(chainhash.Hash{}, m.randomHash(), time, network.PowLimitBits)
	network.Genesis = header.Hash()
	// A playback that starts at the anchor cannot fail.
	state, _ := btc.Anchor(context.Background(), NewPlayback(network, 0, []btc.Header{header}, nil), 0)
	return network, header, state
}

// Solve mines a header with exactly the given fields, whatever the rules say.
func (m *Miner) Solve(prev, root chainhash.Hash, timestamp, bits uint32) btc.Header {
	var target chainhash.Hash
	blockchain.CompactToBig(bits).FillBytes(target[:])
	h := btc.HeaderOf(&wire.BlockHeader{PrevBlock: prev, MerkleRoot: root, Timestamp: time.Unix(int64(timestamp), 0), Bits: bits})
	for {
		binary.LittleEndian.PutUint32(h[0:], baseVersion|m.random.Uint32()&rolledVersionBits)
		binary.LittleEndian.PutUint32(h[76:], m.random.Uint32())
		hash := h.Hash()
		slices.Reverse(hash[:])
		if bytes.Compare(hash[:], target[:]) <= 0 {
			return h
		}
	}
}

// Header mines the header after prev with the bits that its time calls for.
func (m *Miner) Header(prev btc.State, root chainhash.Hash, time uint32) btc.Header {
	return m.Solve(prev.Hash, root, time, m.network.NextBits(prev, time))
}

// Headers mines n headers with random Merkle roots, and returns the state after
// them. They average ten minutes apart, so start far enough in the past.
func (m *Miner) Headers(prev btc.State, n int) ([]btc.Header, btc.State) {
	headers := make([]btc.Header, n)
	due := prev.Times[0]
	for i := range headers {
		due += blockSpacing
		time := max(due+m.random.Uint32N(2*timeJitter+1)-timeJitter, prev.MedianTime()+1)
		if (prev.Height+1)%btc.PeriodLength == 0 {
			time = max(time, prev.Times[0]) // Clear of BIP 94's time-warp rule.
		}
		headers[i] = m.Header(prev, m.randomHash(), time)
		prev = prev.Extend(headers[i])
	}
	return headers, prev
}

// Block mines a light block after prev: a coinbase, then txs in their order,
// scattered among enough filler that every branch is at least 12 deep. The
// filler spends nothing real, so the block is good for proofs but not for a node.
func (m *Miner) Block(prev btc.State, time uint32, txs ...*wire.MsgTx) *wire.MsgBlock {
	for len(m.filler) < fillerCount {
		tx := wire.NewMsgTx(2)
		tx.AddTxIn(wire.NewTxIn(&wire.OutPoint{Hash: m.randomHash()}, nil, nil))
		tx.AddTxOut(wire.NewTxOut(0, []byte{txscript.OP_RETURN}))
		m.filler = append(m.filler, tx)
	}
	filler := m.filler[min(len(txs), fillerCount):]
	all := []*wire.MsgTx{m.coinbase(prev.Height+1, wire.NewTxOut(0, []byte{txscript.OP_TRUE}))}
	for len(txs)+len(filler) > 0 {
		if m.random.IntN(len(txs)+len(filler)) < len(txs) {
			all, txs = append(all, txs[0]), txs[1:]
		} else {
			all, filler = append(all, filler[0]), filler[1:]
		}
	}
	return m.seal(prev, time, all)
}

// coinbase holds its height (BIP 34) and a random tag, which sets rivals apart.
func (m *Miner) coinbase(height uint32, reward *wire.TxOut) *wire.MsgTx {
	tag := m.randomHash()
	script, _ := txscript.NewScriptBuilder().AddInt64(int64(height)).AddData(tag[:]).Script() // Far below any limit.
	tx := wire.NewMsgTx(2)
	tx.AddTxIn(wire.NewTxIn(&wire.OutPoint{Index: wire.MaxPrevOutIndex}, script, nil))
	tx.AddTxOut(reward)
	return tx
}

// seal mines a block of exactly txs.
func (m *Miner) seal(prev btc.State, time uint32, txs []*wire.MsgTx) *wire.MsgBlock {
	header := m.Header(prev, blockchain.CalcMerkleRoot(wrapTxs(txs), false), time)
	return &wire.MsgBlock{Header: wireHeader(header), Transactions: txs}
}

func (m *Miner) randomHash() (hash chainhash.Hash) {
	for i := 0; i < len(hash); i += 8 {
		binary.LittleEndian.PutUint64(hash[i:], m.random.Uint64())
	}
	return hash
}

func wrapTxs(txs []*wire.MsgTx) []*btcutil.Tx {
	wrapped := make([]*btcutil.Tx, len(txs))
	for i, tx := range txs {
		wrapped[i] = btcutil.NewTx(tx)
	}
	return wrapped
}

func wireHeader(h btc.Header) (w wire.BlockHeader) {
	_ = w.Deserialize(bytes.NewReader(h[:])) // Any 80 bytes are a header.
	return w
}
