// Package knowncode says whose code a deployed relay runs. It judges the code alone, and
// not the immutables or the storage that the deployer's constructor gave it.
package knowncode

import (
	"bytes"
	"context"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/vm"

	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/contracts/release"
	"github.com/grubrelay/grubrelay/eth"
)

// Unknown is what to tell the user of a relay that Identify does not know.
const Unknown = "the relay's code is not that of a known release, so its proofs may mean nothing: check the address, or upgrade grubrelay"

// Origin is where a relay's code comes from.
type Origin struct {
	// Release is empty for the code that this program deploys.
	Release string
	Faults  []string
}

// contract has the creation code that this program deploys.
type contract struct{ name, code string }

var (
	pow        = contract{"PowRelay", relaybind.PowRelayMetaData.Bin}
	owner      = contract{"OwnerRelay", relaybind.OwnerRelayMetaData.Bin}
	optimistic = contract{"OptimisticRelay", optimisticbind.OptimisticRelayMetaData.Bin}
	checker    = contract{"HeaderChecker", optimisticbind.HeaderCheckerMetaData.Bin}
)

const ownerless = "renouncing the ownership stops the relay for good"

// faults has the known faults of each release. One without a contract is in every relay.
var faults = []struct{ release, contract, text string }{
	{"6a7a83d", "", "a consumer cannot ask how fresh the tip is"},
	{"6a7a83d", "", "about 2^96 hashes forge a delivery"},
	{"6a7a83d", "", "16 dead requests make every later one dearer"},
	{"6a7a83d", "", "an expired proof does not fall back on a replica"},
	{"6a7a83d", "PowRelay", "about 2^96 hashes graft a false fork onto real headers"},
	{"6a7a83d", "PowRelay", "anyone can evict replicas by presenting the best chain as a fork"},
	{"6a7a83d", "PowRelay", "block versions are not checked"},
	{"6a7a83d", "PowRelay", "a reorg over a retarget leaves an orphaned checkpoint"},
	{"6a7a83d", "OwnerRelay", ownerless},
	{"c7344e4", "OwnerRelay", ownerless},
	{"c7344e4", "OptimisticRelay", "every audit starts at the checkpoint and must be answered in one transaction, " +
		"so an auditor can make the daemon waste 3.5M gas again and again"},
	{"c7344e4", "OptimisticRelay", "one mined block at a period's end lets an auditor roll the period back"},
	{"c7344e4", "OptimisticRelay", "a lost audit costs its whole deposit, up to half a bond"},
	{"c7344e4", "OptimisticRelay", "a liar who goes first can withdraw a false claim with his bond, " +
		"and can keep one that has passed for more than six windows"},
	{"c7344e4", "OptimisticRelay", "getPrevEpochDifficulty gives zero until the first retarget, which a header without work matches"},
	{"c7344e4", "OptimisticRelay", "a confirming header may state wrong bits"},
	{"c7344e4", "OptimisticRelay", "a delivery can lower a replica's confirmations"},
	{"c7344e4", "OptimisticRelay", "no event tells of a dropped claim or a lost bond"},
}

// Identify finds the code that is deployed at an address among the releases' relays and this program's own.
// An optimistic relay is known only if the contract that checks headers for it is known too.
func Identify(ctx context.Context, client *eth.Client, address common.Address, deployed []byte) (origin Origin, known bool, err error) {
	origin, known = optimistic.find(deployed)
	if known {
		binding := optimisticbind.NewOptimisticRelay()
		if address, err = eth.View(ctx, client, address, binding.PackCHECKER(), binding.UnpackCHECKER); err != nil {
			return origin, false, err
		}
		deployed, err = client.Code(ctx, address)
		_, known = checker.find(deployed)
		return origin, known, err
	}
	origin, known = pow.find(deployed)
	if !known {
		origin, known = owner.find(deployed)
	}
	return origin, known, nil
}

func (c contract) find(deployed []byte) (origin Origin, known bool) {
	for _, name := range release.Names() {
		nested, _ := release.Code(name, checker.name) // A release without it has nothing nested.
		if creation, err := release.Code(name, c.name); err == nil && creates(creation, nested, deployed) {
			return Origin{name, faultsOf(name, c.name)}, true
		}
	}
	return Origin{}, creates(common.FromHex(c.code), common.FromHex(checker.code), deployed)
}

func faultsOf(release, contract string) (texts []string) {
	for _, fault := range faults {
		if fault.release == release && (fault.contract == "" || fault.contract == contract) {
			texts = append(texts, fault.text)
		}
	}
	return texts
}

// creates reports whether deployed is the template that ends the creation code, with its
// immutables filled in. In a template, and nowhere else, solc writes PUSH32 of zero for one.
// If the constructor deploys another contract, that one's creation code is nested after the template.
func creates(creation, nested, deployed []byte) bool {
	if len(creation) > len(nested) {
		creation = bytes.TrimSuffix(creation, nested)
	}
	start := len(creation) - len(deployed)
	size := []byte{byte(vm.PUSH2), byte(len(deployed) >> 8), byte(len(deployed))}
	if len(deployed) == 0 || start < 1 || creation[start-1] != byte(vm.INVALID) || !bytes.Contains(creation[:start], size) {
		return false
	}
	template, filled := creation[start:], bytes.Clone(creation[start:])
	immutable := append([]byte{byte(vm.PUSH32)}, make([]byte, 32)...)
	for at := 0; at < len(template); at++ {
		if bytes.HasPrefix(template[at:], immutable) {
			copy(filled[at+1:at+33], deployed[at+1:])
		}
		op := vm.OpCode(template[at])
		if op.IsPush() {
			at += int(op - vm.PUSH0)
		}
	}
	return bytes.Equal(filled, deployed)
}
