// Package depositaddr has the kinds of deposit address that a token can give to its accounts. It has no I/O.
package depositaddr

import (
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/tokens/internal/payout"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// Kind is all that custody and a mint know of deposit addresses.
type Kind interface {
	// Lock returns what a signer needs to spend from an address, given its script and its account.
	Lock(script []byte, account common.Address) payout.Lock
	// CustodyLock returns the lock of custody's own script under the keys that have an address or a custody script.
	CustodyLock(script []byte) payout.Lock
	// Owns is true of the addresses that are known without their accounts.
	Owns(script []byte) bool
	// MaySpend is true of every input that spends from an address, as far as its witness shows the script.
	MaySpend(in *wire.TxIn) bool
	// MintCall returns the calldata that mints outputs, which are in ascending order.
	MintCall(rawTx, proof []byte, outputs []pegtx.Credit) []byte
}
