package eth

import (
	"bytes"
	"crypto/ecdsa"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/accounts"
	"github.com/ethereum/go-ethereum/accounts/keystore"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/internal/setting"
)

// Signer holds an account's key. Printing one shows only the address.
type Signer struct {
	address common.Address
	// A closure keeps the key out of reach of fmt and of loggers.
	sign func(digest []byte) ([]byte, error)
}

// NewSigner returns a signer for a key.
func NewSigner(key *ecdsa.PrivateKey) *Signer {
	return &Signer{
		address: crypto.PubkeyToAddress(key.PublicKey),
		sign:    func(digest []byte) ([]byte, error) { return crypto.Sign(digest, key) },
	}
}

// ParseKey reads a key file's text: 64 hex digits, with or without 0x.
// Its errors never quote the text.
func ParseKey(text []byte) (*Signer, error) {
	text = bytes.TrimPrefix(bytes.ToLower(bytes.TrimSpace(text)), []byte("0x"))
	if bytes.HasPrefix(text, []byte("{")) {
		return nil, fmt.Errorf("the %s holds JSON; give that as a %s, with a %s", setting.KeyFile, setting.Keystore, setting.PasswordFile)
	}
	raw, err := hex.DecodeString(string(text))
	if err != nil || len(raw) != 32 {
		return nil, errors.New("the " + setting.KeyFile + " must hold one private key as 64 hex digits, and nothing else")
	}
	key, err := crypto.ToECDSA(raw)
	if err != nil {
		return nil, errors.New("the " + setting.KeyFile + " holds a number that is not a secp256k1 private key")
	}
	return NewSigner(key), nil
}

// DecryptKeystore reads the contents of a geth keystore file.
func DecryptKeystore(file []byte, password string) (signer *Signer, err error) {
	malformed := fmt.Errorf("the %s is not a geth keystore; give one file from geth's keystore folder, or a hex key as a %s",
		setting.Keystore, setting.KeyFile)
	var cost struct {
		Crypto struct{ KDFParams struct{ N, R, P, C float64 } }
	}
	if json.Unmarshal(file, &cost) != nil {
		return nil, malformed
	}
	// The file chooses the work. geth's standard is 256 MiB, once over.
	kdf := cost.Crypto.KDFParams
	if 128*kdf.N*kdf.R*max(kdf.P, 1) > 1<<30 || kdf.C > 1e7 {
		return nil, fmt.Errorf("the %s takes over 1 GiB of scrypt work or 10 million rounds to unlock; export the key with standard settings",
			setting.Keystore)
	}
	// geth asserts the types of the key-derivation parameters without checking.
	defer func() {
		if recover() != nil {
			signer, err = nil, malformed
		}
	}()
	key, err := keystore.DecryptKey(file, password)
	if errors.Is(err, keystore.ErrDecrypt) {
		return nil, fmt.Errorf("the password does not unlock the %s; check the %s", setting.Keystore, setting.PasswordFile)
	}
	if err != nil {
		return nil, malformed
	}
	return NewSigner(key.PrivateKey), nil
}

// Address returns the account's address.
func (s *Signer) Address() common.Address { return s.address }

// String names the account.
func (s *Signer) String() string { return s.address.Hex() }

func (s *Signer) signTx(fields *types.DynamicFeeTx) (*types.Transaction, error) {
	tx, scheme := types.NewTx(fields), types.LatestSignerForChainID(fields.ChainID)
	signature, err := s.sign(scheme.Hash(tx).Bytes())
	if err != nil {
		return nil, err
	}
	return tx.WithSignature(scheme, signature)
}

// SignText signs a message as wallets do (EIP-191, last byte 27 or 28), so the
// signature can never pass for a transaction's.
func (s *Signer) SignText(text []byte) ([]byte, error) {
	signature, err := s.sign(accounts.TextHash(text))
	if err != nil {
		return nil, err
	}
	signature[crypto.RecoveryIDOffset] += 27
	return signature, nil
}

// TextSigner returns the account that signed a message. A signature can be
// altered and stay valid, so detect replays by the text.
func TextSigner(text, signature []byte) (common.Address, error) {
	if len(signature) != crypto.SignatureLength {
		return common.Address{}, fmt.Errorf("the signature has %d bytes, want %d", len(signature), crypto.SignatureLength)
	}
	signature = bytes.Clone(signature)
	if signature[crypto.RecoveryIDOffset] >= 27 {
		signature[crypto.RecoveryIDOffset] -= 27
	}
	key, err := crypto.SigToPub(accounts.TextHash(text), signature)
	if err != nil {
		return common.Address{}, fmt.Errorf("the signature is not valid: %w", err)
	}
	return crypto.PubkeyToAddress(*key), nil
}
