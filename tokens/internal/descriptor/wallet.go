package descriptor

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/btcsuite/btcd/btcutil/v2/hdkeychain"
	"github.com/btcsuite/btcd/chaincfg/v2"
)

// The branches of an account, as in BIP 44.
const receiveBranch, changeBranch = 0, 1

// Wallet is a ranged descriptor with both of its branches. It is never changed.
type Wallet struct {
	Accounts []Account
	form     form
}

// Account is one signer's xpub.
type Account struct {
	// Key is the xpub's own, with its origin.
	Key
	XPub     *hdkeychain.ExtendedKey
	branches [2]*hdkeychain.ExtendedKey
}

// ParseWallet reads wpkh, tr, wsh(multi) or wsh(sortedmulti) of xpubs that each end in /0/*, /<0;1>/* or /**,
// all of which stand for both branches. No error quotes any of the text.
func ParseWallet(text string, network *chaincfg.Params) (*Wallet, error) {
	f, keys, err := split(text)
	if err != nil {
		return nil, fmt.Errorf("the descriptor is refused: %w", err)
	}
	w := &Wallet{form: f}
	for i, key := range keys {
		account, err := parseAccount(key, network)
		if err == nil && slices.ContainsFunc(w.Accounts, func(other Account) bool { return other.Public == account.Public }) {
			err = errors.New("it is the same as an earlier one, so one signer would count twice")
		}
		if err != nil {
			return nil, fmt.Errorf("the descriptor is refused: key %d: %w", i+1, err)
		}
		w.Accounts = append(w.Accounts, account)
	}
	return w, nil
}

func parseAccount(text string, network *chaincfg.Params) (a Account, err error) {
	if text, err = a.cutOrigin(text); err != nil {
		return a, err
	}
	encoded, path, _ := strings.Cut(text, "/")
	if len(encoded) != extendedKeyLength {
		return a, errors.New("it is no xpub, so it has no range of addresses: export the wallet's own descriptor")
	}
	extended, err := parseExtended(encoded, network)
	switch {
	case err != nil:
		return a, err
	case path == "":
		return a, errNoPath
	case !slices.Contains([]string{"0/*", "<0;1>/*", "**"}, path):
		return a, errors.New("its xpub must be the account's, and end in /0/* or /<0;1>/*: export the descriptor of the receive addresses")
	case len(a.Path) != int(extended.Depth()):
		return a, fmt.Errorf("signers find a key by its origin: put the master's fingerprint and the xpub's %d steps before it, "+
			"as in [d34db33f/84h/0h/0h]", extended.Depth())
	}
	if err := a.derive(extended, nil); err != nil {
		return a, err
	}
	if a.XPub, err = extended.CloneWithVersion(network.HDPublicKeyID[:]); err != nil {
		return a, err
	}
	for branch := range a.branches {
		if a.branches[branch], err = a.XPub.Derive(uint32(branch)); err != nil {
			return a, err
		}
	}
	return a, nil
}

// Receive returns the keys of a receive address. The index is below 2^31.
func (w *Wallet) Receive(index uint32) Custody { return w.at(receiveBranch, index) }

// Change returns the keys of the first change address, which is custody's own.
func (w *Wallet) Change() Custody { return w.at(changeBranch, 0) }

func (w *Wallet) at(branch, index uint32) Custody {
	c := Custody{Threshold: w.form.threshold, single: w.form.single, taproot: w.form.taproot}
	for _, a := range w.Accounts {
		child, err := a.branches[branch].Derive(index)
		if err != nil {
			panic(err) // One index in 2^127 has no key, and nobody can find an xpub that has one.
		}
		public, _ := child.ECPubKey() // It has just been made from a point.
		c.Keys = append(c.Keys, Key{
			Public: PublicKey(public.SerializeCompressed()), Fingerprint: a.Fingerprint, Path: slices.Concat(a.Path, []uint32{branch, index}),
		})
	}
	if w.form.sorted {
		slices.SortFunc(c.Keys, compareKeys)
	}
	return c
}

// String returns the descriptor with both branches, which ParseWallet reads back.
func (w *Wallet) String() string {
	keys := make([]string, len(w.Accounts))
	for i, a := range w.Accounts {
		keys[i] = a.originText() + a.XPub.String() + "/<0;1>/*"
	}
	return w.form.wrap(keys)
}
