package btc

import (
	"fmt"
	"strings"

	"github.com/btcsuite/btcd/chaincfg/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
)

// Network is a Bitcoin network and its header rules. The rules follow from
// Genesis, PowLimitBits and the three flags alone, so a test can make up an easy network.
type Network struct {
	Name    string
	Genesis chainhash.Hash
	// PowLimitBits is the easiest target allowed, in compact form.
	PowLimitBits uint32
	// MinDifficulty gives the easiest target to a block that is more than
	// 20 minutes later than its parent.
	MinDifficulty bool
	// BIP94 retargets from a period's first block and limits time warps.
	BIP94 bool
	// NoRetarget keeps every block at the easiest target.
	NoRetarget bool
	// Params serves to encode addresses. The header rules do not read it.
	Params *chaincfg.Params
}

// The networks that Bitcoin Core knows. Every signet shares one genesis block,
// and a signet's block signatures lie outside its headers and are not checked.
var (
	Mainnet  = networkOf("mainnet", &chaincfg.MainNetParams)
	Testnet3 = networkOf("testnet3", &chaincfg.TestNet3Params)
	Testnet4 = networkOf("testnet4", &chaincfg.TestNet4Params)
	Signet   = networkOf("signet", &chaincfg.SigNetParams)
	Regtest  = networkOf("regtest", &chaincfg.RegressionNetParams)
)

var networks = []Network{Mainnet, Testnet3, Testnet4, Signet, Regtest}

func networkOf(name string, p *chaincfg.Params) Network {
	return Network{
		Name:          name,
		Genesis:       *p.GenesisHash,
		PowLimitBits:  p.PowLimitBits,
		MinDifficulty: p.ReduceMinDifficulty && !p.PoWNoRetargeting,
		BIP94:         p.EnforceBIP94,
		NoRetarget:    p.PoWNoRetargeting,
		Params:        p,
	}
}

// NetworkByGenesis returns the network that starts at the given block.
func NetworkByGenesis(genesis chainhash.Hash) (Network, error) {
	n, ok := knownNetwork(genesis)
	if ok {
		return n, nil
	}
	return Network{}, fmt.Errorf("genesis block %s belongs to none of %s", genesis, networkNames())
}

func knownNetwork(genesis chainhash.Hash) (Network, bool) {
	for _, n := range networks {
		if n.Genesis == genesis {
			return n, true
		}
	}
	return Network{}, false
}

// NetworkByName returns the named network, in any letter case. It also takes
// Bitcoin Core's names "main" and "test".
func NetworkByName(name string) (Network, error) {
	want := strings.ToLower(strings.TrimSpace(name))
	switch want {
	case "main":
		return Mainnet, nil
	case "test":
		return Testnet3, nil
	}
	for _, n := range networks {
		if n.Name == want {
			return n, nil
		}
	}
	return Network{}, fmt.Errorf("unknown Bitcoin network %q: use one of %s", name, networkNames())
}

func networkNames() string {
	names := make([]string, len(networks))
	for i, n := range networks {
		names[i] = n.Name
	}
	return strings.Join(names, ", ")
}
