package depositaddr

import (
	"errors"
	"fmt"
	"sync"

	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/contracts/walletbind"
	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
	"github.com/grubrelay/grubrelay/tokens/internal/payout"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

var walletABI = walletbind.NewWalletToken()

// Range is what a token says of some addresses.
type Range struct {
	Wallet      *descriptor.Wallet
	Root        common.Hash
	First, Size uint32
}

// Has reports whether an index is among the range's.
func (r Range) Has(index uint32) bool { return index >= r.First && index-r.First < r.Size }

// Wallets is the Kind whose addresses are the receive addresses of custody's wallets. It knows those of each range
// that it has learned, and forgets none. Its zero value is ready, and safe for concurrent use.
type Wallets struct {
	// growing is held while a tree grows, and mu only while the maps are used.
	growing sync.Mutex
	mu      sync.RWMutex
	trees   map[string]*Tree
	spots   map[string]Spot
	// custodies has the lock of each wallet's own script, by that script and by the wallet.
	custodies map[string]payout.Lock
	changeOf  map[*descriptor.Wallet]payout.Lock
}

// Learn returns a range's tree. It fails unless the descriptor gives the root, since a root could hide a thief's script.
func (w *Wallets) Learn(r Range) (*Tree, error) {
	w.growing.Lock()
	defer w.growing.Unlock()
	name := fmt.Sprint(r.Wallet, r.Root, r.First, r.Size)
	known := w.trees[name]
	if known != nil {
		return known, nil
	}
	tree, err := r.Check()
	if err != nil {
		return nil, err
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.trees == nil {
		w.trees, w.spots = map[string]*Tree{}, map[string]Spot{}
		w.custodies, w.changeOf = map[string]payout.Lock{}, map[*descriptor.Wallet]payout.Lock{}
	}
	change := payout.WalletLock(r.Wallet, r.Wallet.Change())
	w.trees[name], w.custodies[string(change.Script)], w.changeOf[r.Wallet] = tree, change, change
	for i, script := range tree.Scripts {
		w.spots[string(script)] = Spot{tree, r.First + uint32(i)}
	}
	return tree, nil
}

// Check returns the range's tree, if the descriptor gives its root.
func (r Range) Check() (*Tree, error) {
	tree, err := Grow(r.Wallet, r.First, r.Size)
	if err == nil && tree.Root() != r.Root {
		return nil, errors.New("its root is not that of its descriptor, so it may hold addresses that are not custody's")
	}
	return tree, err
}

// Find returns the address that has a script.
func (w *Wallets) Find(script []byte) (Spot, bool) {
	w.mu.RLock()
	defer w.mu.RUnlock()
	spot, found := w.spots[string(script)]
	return spot, found
}

// IsCustody reports whether a script is one of the wallets' own.
func (w *Wallets) IsCustody(script []byte) bool {
	w.mu.RLock()
	defer w.mu.RUnlock()
	_, found := w.custodies[string(script)]
	return found
}

// Lock implements Kind.
func (w *Wallets) Lock(script []byte, _ common.Address) payout.Lock {
	spot, found := w.Find(script)
	if !found {
		return payout.AddressLock(script, 0)
	}
	return payout.WalletLock(spot.Wallet, spot.Wallet.Receive(spot.Index))
}

// CustodyLock implements Kind.
func (w *Wallets) CustodyLock(script []byte) payout.Lock {
	w.mu.RLock()
	defer w.mu.RUnlock()
	spot, found := w.spots[string(script)]
	if found {
		return w.changeOf[spot.Wallet]
	}
	return w.custodies[string(script)]
}

// Owns implements Kind.
func (w *Wallets) Owns(script []byte) bool {
	_, found := w.Find(script)
	return found
}

// MaySpend implements Kind.
func (w *Wallets) MaySpend(in *wire.TxIn) bool {
	opened, err := txscript.ComputePkScript(in.SignatureScript, in.Witness)
	return err == nil && w.Owns(opened.Script())
}

// MintCall implements Kind.
func (*Wallets) MintCall(rawTx, proof []byte, outputs []pegtx.Credit) []byte {
	deposits := make([]walletbind.IWalletTokenDeposit, len(outputs))
	for i, output := range outputs {
		deposits[i] = walletbind.IWalletTokenDeposit{Index: output.Index, Assignment: output.Assignment}
	}
	return walletABI.PackMintDeposits(rawTx, proof, deposits)
}
