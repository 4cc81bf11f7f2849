package btcdtest

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"time"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/chaincfg/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
)

// EasyNetworks returns a network for each set of header rules, all cheap to mine.
func EasyNetworks() []btc.Network {
	networks := []btc.Network{btc.Mainnet, btc.Testnet3, btc.Testnet4}
	for i := range networks {
		networks[i].PowLimitBits = 0x203fffff
	}
	return append(networks, btc.Regtest)
}

// Validator is btcd's own header validation, over a chain in memory. It shares
// no code with package btc, whose rules it serves to test.
type Validator struct {
	params  chaincfg.Params
	headers []btc.Header
}

// NewValidator starts a chain at its genesis header.
func NewValidator(network btc.Network, genesis btc.Header) *Validator {
	v := &Validator{params: *network.Params, headers: []btc.Header{genesis}}
	v.params.PowLimitBits, v.params.PowLimit = network.PowLimitBits, blockchain.CompactToBig(network.PowLimitBits)
	if _, err := btc.NetworkByGenesis(network.Genesis); err != nil { // A new network has every soft fork from the start.
		v.params.BIP0034Height, v.params.BIP0066Height, v.params.BIP0065Height = 1, 1, 1
	}
	return v
}

// Append adds a header without checking it.
func (v *Validator) Append(h btc.Header) { v.headers = append(v.headers, h) }

// Broken returns the first rule, in the order of btc.Network.Next, that h would
// break as the next header, or "" if it is valid.
func (v *Validator) Broken(h btc.Header, now time.Time) btc.Rule {
	tip := len(v.headers) - 1
	if h.Prev() != v.headers[tip].Hash() {
		return btc.RuleLinkage
	}
	var header wire.BlockHeader
	_ = header.Deserialize(bytes.NewReader(h[:])) // Any 80 bytes are a header.
	inContext := ruleOf(blockchain.CheckBlockHeaderContext(&header, link{v, int32(tip)}, blockchain.BFNone, chain{v}, true))
	alone := ruleOf(blockchain.CheckBlockHeaderSanity(&header, v.params.PowLimit, clock{now: now}, blockchain.BFNone))
	if inContext == "" || inContext != btc.RuleBits && alone == btc.RuleWork {
		return alone
	}
	return inContext
}

func ruleOf(err error) btc.Rule {
	if err == nil {
		return ""
	}
	failure, _ := errors.AsType[blockchain.RuleError](err)
	rule, ok := map[blockchain.ErrorCode]btc.Rule{
		blockchain.ErrUnexpectedDifficulty: btc.RuleBits,
		blockchain.ErrHighHash:             btc.RuleWork,
		blockchain.ErrBlockVersionTooOld:   btc.RuleVersion,
		blockchain.ErrTimeTooOld:           btc.RuleMedianTime,
		blockchain.ErrTimewarpAttack:       btc.RuleTimeWarp,
		blockchain.ErrTimeTooNew:           btc.RuleFutureTime,
	}[failure.ErrorCode]
	if ok {
		return rule
	}
	return btc.Rule(fmt.Sprint("btcd: ", err))
}

// Borderline mines a successor of prev that lies on or next to the edge of some
// rule, and so may be valid or not.
func Borderline(random *rand.Rand, network btc.Network, prev btc.State, now time.Time) btc.Header {
	edges := []uint32{prev.MedianTime(), prev.Times[0] - 600, prev.Times[0] + 1200, uint32(now.Unix()) + 7200, prev.Times[random.IntN(6)]}
	timestamp := edges[random.IntN(len(edges))] + random.Uint32N(3) - 1
	parent, bits := prev.Hash, network.NextBits(prev, timestamp)
	fault := random.IntN(12)
	switch fault {
	case 0:
		parent[random.IntN(len(parent))] ^= 1
	case 1:
		bits--
	case 2:
		bits = network.PowLimitBits
	case 3:
		bits = prev.Bits
	}
	h := regtest.NewMiner(network, random.Uint64()).Solve(parent, chainhash.Hash{}, timestamp, bits)
	if fault == 4 {
		h[btc.HeaderSize-1]++ // Most nonces give too little work.
	}
	return h
}

// link is one header as btcd's blockchain.HeaderCtx.
type link struct {
	*Validator
	height int32
}

func (l link) Height() int32                { return l.height }
func (l link) Bits() uint32                 { return l.headers[l.height].Bits() }
func (l link) Timestamp() int64             { return int64(l.headers[l.height].Time()) }
func (l link) Parent() blockchain.HeaderCtx { return l.RelativeAncestorCtx(1) }

func (l link) RelativeAncestorCtx(distance int32) blockchain.HeaderCtx {
	if distance > l.height {
		return nil
	}
	return link{l.Validator, l.height - distance}
}

// chain is btcd's blockchain.ChainCtx, without checkpoints.
type chain struct{ *Validator }

func (c chain) ChainParams() *chaincfg.Params { return &c.params }
func (c chain) BlocksPerRetarget() int32 {
	return int32(c.params.TargetTimespan / c.params.TargetTimePerBlock)
}

func (c chain) MinRetargetTimespan() int64 {
	return int64(c.params.TargetTimespan.Seconds()) / c.params.RetargetAdjustmentFactor
}

func (c chain) MaxRetargetTimespan() int64 {
	return int64(c.params.TargetTimespan.Seconds()) * c.params.RetargetAdjustmentFactor
}
func (chain) VerifyCheckpoint(int32, *chainhash.Hash) bool          { return true }
func (chain) FindPreviousCheckpoint() (blockchain.HeaderCtx, error) { return nil, nil }

// clock is a blockchain.MedianTimeSource that stands still.
type clock struct {
	blockchain.MedianTimeSource
	now time.Time
}

func (c clock) AdjustedTime() time.Time { return c.now }
