// Package depositaddr has the kinds of deposit address that a token can give to its accounts. It has no I/O.
package depositaddr

import (
	"bytes"

	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/contracts/depositbind"
	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
	"github.com/grubrelay/grubrelay/tokens/internal/payout"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// Kind is all that the rest of the token's code knows of deposit addresses.
type Kind interface {
	// Script returns the output script of an account's address.
	Script(account common.Address) []byte
	// Descriptor shows that custody's keys control an account's address.
	Descriptor(account common.Address) string
	// Lock returns what a signer needs to spend from an account's address, and CustodyLock from custody's own.
	Lock(account common.Address) payout.Lock
	CustodyLock() payout.Lock
	// MayReceive is true of every address's script, and MaySpend of every input that spends from one.
	MayReceive(script []byte) bool
	MaySpend(in *wire.TxIn) bool
	// MintCall returns the calldata that mints outputs, which are in ascending order.
	MintCall(rawTx, proof []byte, outputs []pegtx.Credit) []byte
}

// Derived returns the kind whose script has custody's keys, and one more that is made from the account.
func Derived(peg pegtx.Peg, keys descriptor.Custody) Kind {
	return derived{peg: peg, keys: keys, prefix: keys.DepositPrefix()}
}

var derivedABI = depositbind.NewDepositAddressToken()

type derived struct {
	peg  pegtx.Peg
	keys descriptor.Custody
	// prefix starts the witness script of every address.
	prefix []byte
}

func (d derived) key(account common.Address) descriptor.PublicKey {
	return d.peg.RecipientKey(account).Public
}

func (d derived) Script(account common.Address) []byte { return d.keys.DepositScript(d.key(account)) }

func (d derived) Descriptor(account common.Address) string {
	return d.keys.DepositDescriptor(d.key(account))
}

func (d derived) Lock(account common.Address) payout.Lock {
	return payout.DepositLock(d.keys, d.key(account))
}

func (d derived) CustodyLock() payout.Lock { return payout.CustodyLock(d.keys) }

func (derived) MayReceive(script []byte) bool { return txscript.IsPayToWitnessScriptHash(script) }

func (d derived) MaySpend(in *wire.TxIn) bool {
	return len(in.Witness) > 0 && bytes.HasPrefix(in.Witness[len(in.Witness)-1], d.prefix)
}

func (d derived) MintCall(rawTx, proof []byte, outputs []pegtx.Credit) []byte {
	deposits := make([]depositbind.IDepositAddressesDeposit, len(outputs))
	for i, output := range outputs {
		hints := d.peg.RecipientKey(output.Recipient).Hints
		deposits[i] = depositbind.IDepositAddressesDeposit{Index: output.Index, Recipient: output.Recipient, Hints: hints}
	}
	return derivedABI.PackMintOutputs(rawTx, proof, deposits)
}
