package eth

import (
	"bytes"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
)

// recoveryOffset is what contracts add to a signature's last byte.
const recoveryOffset = 27

// SignTyped signs a message of EIP-712, given the hashes of its domain and of its struct. It returns r, s and v as contracts take them.
func (s *Signer) SignTyped(domain, message common.Hash) ([]byte, error) {
	signature, err := s.sign(typedDigest(domain, message))
	if err != nil {
		return nil, err
	}
	signature[crypto.RecoveryIDOffset] += recoveryOffset
	return signature, nil
}

// TypedSigner returns who made a signature of SignTyped, or zero for one that OpenZeppelin's ECDSA would refuse.
func TypedSigner(domain, message common.Hash, signature []byte) common.Address {
	if len(signature) != crypto.SignatureLength {
		return common.Address{}
	}
	plain := bytes.Clone(signature)
	plain[crypto.RecoveryIDOffset] -= recoveryOffset
	r, s := new(big.Int).SetBytes(plain[:32]), new(big.Int).SetBytes(plain[32:64])
	key, err := crypto.SigToPub(typedDigest(domain, message), plain)
	if err != nil || !crypto.ValidateSignatureValues(plain[crypto.RecoveryIDOffset], r, s, true) {
		return common.Address{}
	}
	return crypto.PubkeyToAddress(*key)
}

func typedDigest(domain, message common.Hash) []byte {
	return crypto.Keccak256([]byte{0x19, 1}, domain[:], message[:])
}

// Signer returns the key that the sender signs with.
func (s *Sender) Signer() *Signer { return s.signer }
