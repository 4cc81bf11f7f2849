package contracttest

import (
	"encoding/binary"
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/chainhash/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/eth/devchain"
)

// edgeVersions has each byte of a version decide its outcome, and the sign.
var edgeVersions = []int32{math.MinInt32, math.MinInt32 + 4, -1, 0, 1, 2, 3, 4, 1 << 8, 1 << 16, 1 << 24, math.MaxInt32}

// withVersion mines h again with another version.
func withVersion(h btc.Header, version int32) btc.Header {
	binary.LittleEndian.PutUint32(h[:], uint32(version))
	for nonce := uint32(0); ; nonce++ {
		binary.LittleEndian.PutUint32(h[76:], nonce)
		hash := h.Hash()
		if blockchain.HashToBig(&hash).Cmp(blockchain.CompactToBig(h.Bits())) < 0 {
			return h
		}
	}
}

func brokenRule(err error) btc.Rule {
	broken, ok := errors.AsType[*btc.RuleError](err)
	if ok {
		return broken.Rule
	}
	return ""
}

func TestVersionsRetireAtEachNetworksOwnHeights(t *testing.T) {
	e := startEVM(t, devchain.Options{})
	madeUp := btc.Regtest
	madeUp.Genesis = chainhash.Hash{1}
	for _, real := range []btc.Network{btc.Mainnet, btc.Testnet3, btc.Testnet4, btc.Signet, btc.Regtest, madeUp} {
		network, anchor, state := regtest.Genesis(btc.Regtest, genesisTime)
		network.Genesis = real.Genesis
		bips := []int32{real.Params.BIP0034Height, real.Params.BIP0066Height, real.Params.BIP0065Height}
		for _, start := range slices.Compact(slices.Clone(bips)) {
			state.Height = uint32(max(start-2, 0))
			r := e.deploy(pow, network, anchor, state)
			for parent := state.Height; parent < uint32(start); parent++ {
				height := int32(parent + 1)
				next := r.mineOn(parent, 1)[0]
				for _, version := range edgeVersions {
					retired := version < 2 && height >= bips[0] || version < 3 && height >= bips[1] || version < 4 && height >= bips[2]
					h := withVersion(next, version)
					r.adopt(parent, h)
					_, inGo := network.Next(r.state(parent), h, r.now())
					_, onChain := r.call(r.address, powABI.PackSubmit(r.batch(state.Height, parent+1)))
					if retired && (brokenRule(inGo) != btc.RuleVersion || revertName(onChain) != "VersionTooOld") ||
						!retired && (inGo != nil || onChain != nil) {
						t.Errorf("%s, version %d at %d: Go says %v, the contract %v", real.Name, version, height, inGo, onChain)
					}
				}
			}
		}
	}
}
