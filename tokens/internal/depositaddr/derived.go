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

var derivedABI = depositbind.NewDepositAddressToken()

// Derived is the Kind whose script has custody's keys, and one more that is made from the account.
type Derived struct {
	peg  pegtx.Peg
	keys descriptor.Custody
	// prefix starts the witness script of every address.
	prefix []byte
}

// NewDerived returns the addresses of a token with some keys.
func NewDerived(peg pegtx.Peg, keys descriptor.Custody) *Derived {
	return &Derived{peg: peg, keys: keys, prefix: keys.DepositPrefix()}
}

func (d *Derived) key(account common.Address) descriptor.PublicKey {
	return d.peg.RecipientKey(account).Public
}

// Script returns the output script of an account's address.
func (d *Derived) Script(account common.Address) []byte { return d.keys.DepositScript(d.key(account)) }

// Descriptor shows that custody's keys control an account's address.
func (d *Derived) Descriptor(account common.Address) string {
	return d.keys.DepositDescriptor(d.key(account))
}

// MayReceive is true of every address's script.
func (*Derived) MayReceive(script []byte) bool { return txscript.IsPayToWitnessScriptHash(script) }

// Lock implements Kind.
func (d *Derived) Lock(_ []byte, account common.Address) payout.Lock {
	return payout.DepositLock(d.keys, d.key(account))
}

// CustodyLock implements Kind.
func (d *Derived) CustodyLock([]byte) payout.Lock { return payout.CustodyLock(d.keys) }

// Owns implements Kind.
func (*Derived) Owns([]byte) bool { return false }

// MaySpend implements Kind.
func (d *Derived) MaySpend(in *wire.TxIn) bool {
	return len(in.Witness) > 0 && bytes.HasPrefix(in.Witness[len(in.Witness)-1], d.prefix)
}

// MintCall implements Kind.
func (d *Derived) MintCall(rawTx, proof []byte, outputs []pegtx.Credit) []byte {
	deposits := make([]depositbind.IDepositAddressesDeposit, len(outputs))
	for i, output := range outputs {
		hints := d.peg.RecipientKey(output.Recipient).Hints
		deposits[i] = depositbind.IDepositAddressesDeposit{Index: output.Index, Recipient: output.Recipient, Hints: hints}
	}
	return derivedABI.PackMintOutputs(rawTx, proof, deposits)
}
