package payout

import (
	"github.com/btcsuite/btcd/blockchain"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
)

// Sizes in bytes. Those of what is pushed include the byte of its length.
const (
	scale = blockchain.WitnessScaleFactor
	// bareInput is an outpoint, an empty script and a sequence.
	bareInput = 36 + 1 + 4
	// ecdsaSignature is the longest with a low S, and its sighash type.
	ecdsaSignature   = 1 + 72
	schnorrSignature = 1 + 65
	publicKey        = 1 + 33
	// twoOfThree is the script of the multisig that is assumed where only a hash is known.
	twoOfThree = 3 + 3*publicKey
)

// Lock is an output script, and what a signer must know to open it.
type Lock struct {
	Script        []byte
	WitnessScript []byte
	Keys          []descriptor.Key
	// Accounts are the xpubs that the keys come from, if the token has them.
	Accounts []descriptor.Account
	// Weight is that of the input once it is signed.
	Weight int64
	// Guessed means that the script does not tell the weight.
	Guessed bool
}

// CustodyLock returns the lock of custody's own script.
func CustodyLock(custody descriptor.Custody) Lock {
	lock := AddressLock(custody.Script(), 0)
	script := custody.WitnessScript()
	if script != nil {
		lock = Lock{Script: lock.Script, WitnessScript: script, Weight: multisigWeight(custody.Threshold, len(script))}
	}
	lock.Keys = custody.Keys
	return lock
}

// WalletLock returns the lock of one of a wallet's addresses.
func WalletLock(wallet *descriptor.Wallet, keys descriptor.Custody) Lock {
	lock := CustodyLock(keys)
	lock.Accounts = wallet.Accounts
	return lock
}

// DepositLock returns the lock of the deposit address with an extra key.
func DepositLock(custody descriptor.Custody, extra descriptor.PublicKey) Lock {
	script := custody.DepositWitnessScript(extra)
	return Lock{
		Script: custody.DepositScript(extra), WitnessScript: script, Keys: custody.Keys, Weight: multisigWeight(custody.Threshold, len(script)),
	}
}

// AddressLock returns the lock of a script whose keys only the custodian's wallet
// knows. seen is the weight of the heaviest input that has opened it, or 0.
func AddressLock(script []byte, seen int64) Lock {
	lock := Lock{Script: script}
	switch txscript.GetScriptClass(script) {
	case txscript.WitnessV0PubKeyHashTy:
		lock.Weight = scale*bareInput + 1 + ecdsaSignature + publicKey
		return lock
	case txscript.PubKeyHashTy:
		lock.Weight = scale*(bareInput+ecdsaSignature+publicKey) + 1
		return lock
	case txscript.WitnessV1TaprootTy:
		lock.Weight = scale*bareInput + 1 + schnorrSignature
	case txscript.WitnessV0ScriptHashTy:
		lock.Weight, lock.Guessed = multisigWeight(2, twoOfThree), true
	default:
		lock.Weight, lock.Guessed = scale*(bareInput+2+1+2*ecdsaSignature+2+twoOfThree)+1, true
	}
	if seen > 0 { // The next signatures may each be a byte or two longer.
		lock.Weight, lock.Guessed = seen+seen/50, false
	}
	return lock
}

// InputWeight returns the weight of a signed input.
func InputWeight(in *wire.TxIn) int64 {
	return int64(scale*in.SerializeSize() + in.Witness.SerializeSize())
}

// multisigWeight counts the number of items, the empty one, the signatures and the script.
func multisigWeight(signatures, scriptSize int) int64 {
	return int64(scale*bareInput + 2 + signatures*ecdsaSignature + wire.VarIntSerializeSize(uint64(scriptSize)) + scriptSize)
}

// Index returns that of a wallet's address, or 0 for any other lock.
func (l Lock) Index() uint32 {
	if len(l.Accounts) == 0 {
		return 0
	}
	return l.Keys[0].Path[len(l.Keys[0].Path)-1]
}
