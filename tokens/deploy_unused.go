package tokens

import (
	"bytes"
	"context"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/tokens/internal/depositaddr"
)

// probedAddresses is how far wallets look for their own coins.
const probedAddresses = 20

// custodyUse is the scripts that a token would take for its own.
type custodyUse struct {
	script []byte
	// tree is nil unless it has wallet addresses.
	tree *depositaddr.Tree
}

// coinFinder is a node that can search its unspent outputs, as a *btc.Client can.
type coinFinder interface {
	FindCoinsAt(ctx context.Context, scripts ...[]byte) ([]wire.OutPoint, error)
}

// CheckUnused looks for signs that custody's keys serve something else: among other tokens and, for wallet addresses, among the unspent
// outputs of a node, which may be nil and takes minutes. Where a payment could then mint twice it fails, and otherwise it warns.
func (d Deployment) CheckUnused(ctx context.Context, bitcoin btc.Source, others []*Token) (warnings []string, _ error) {
	const fix = "give each token a BIP 32 account of its own"
	for _, other := range others {
		shared, err := d.custody.overlaps(ctx, other)
		switch {
		case err != nil:
			return nil, err
		case shared && (d.custody.tree != nil || other.terms.WalletAddresses):
			return nil, fmt.Errorf("token %s has used these keys, so one payment could mint twice: %s", other.Address(), fix)
		case shared:
			warnings = append(warnings, fmt.Sprintf("token %s has the same custody address, so each would count the other's coins "+
				"as its reserves, and spend them: %s", other.Address(), fix))
		}
	}
	tree := d.custody.tree
	if tree == nil || tree.First > 0 {
		return warnings, nil
	}
	unchecked := "no Bitcoin node could show whether the wallet is in use, so make sure that nothing else has its account"
	node, canSearch := bitcoin.(coinFinder)
	if !canSearch {
		return append(warnings, unchecked), nil
	}
	probed := tree.Scripts[:min(len(tree.Scripts), probedAddresses)]
	coins, err := node.FindCoinsAt(ctx, slices.Concat(probed, [][]byte{d.custody.script})...)
	if err != nil {
		return append(warnings, unchecked), ctx.Err()
	}
	if len(coins) > 0 {
		return nil, fmt.Errorf("the wallet is in use, since it holds the coin %s: %s, or empty it first", coins[0], fix)
	}
	return warnings, nil
}

func (u custodyUse) overlaps(ctx context.Context, other *Token) (bool, error) {
	_, controls, err := other.controls(ctx)
	if err != nil {
		return false, err
	}
	mine := [][]byte{u.script}
	if u.tree != nil {
		mine = append(mine, u.tree.Scripts...)
	}
	theirs, addresses := other.contract.Custodies(controls), other.contract.Addresses
	return slices.ContainsFunc(mine, func(script []byte) bool {
		isCustody := slices.ContainsFunc(theirs, func(custody []byte) bool { return bytes.Equal(custody, script) })
		return isCustody || addresses != nil && addresses.Owns(script)
	}), nil
}
