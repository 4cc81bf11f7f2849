package tokens

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
)

// ErrNoDepositAddresses means that a token's custody is a plain address, so its deposits need a marker.
var ErrNoDepositAddresses = errors.New("the token has no deposit addresses, since its custody is a plain address")

// DepositAddress is where any wallet can pay to mint for an account, any number of times.
type DepositAddress struct {
	Account common.Address `json:"account"`
	Address string         `json:"address"`
	// Descriptor shows that custody's keys control the address.
	Descriptor string `json:"descriptor"`
	// URI is the address as BIP 21 writes it.
	URI string `json:"uri"`
	// Fee is what each payment mints less than it pays. A payment below Least mints nothing.
	Fee   Amount `json:"feeSats"`
	Least Amount `json:"leastSats"`
}

// DepositAddress derives an account's deposit address. It asks nobody, and tells nobody to watch it.
func (t *Token) DepositAddress(account common.Address) (DepositAddress, error) {
	if t.custody == nil {
		return DepositAddress{}, ErrNoDepositAddresses
	}
	if err := t.checkRecipient(account); err != nil {
		return DepositAddress{}, err
	}
	key := t.depositKey(account)
	address := addressOf(t.custody.DepositScript(key), t.network)
	return DepositAddress{account, address, t.custody.DepositDescriptor(key), "bitcoin:" + address, t.terms.DepositFee, t.terms.DepositFee + 1}, nil
}

func (t *Token) checkRecipient(account common.Address) error {
	if !t.peg.CanReceive(account) {
		return fmt.Errorf("%s cannot receive tokens: name an account, not the zero address or the token", account)
	}
	return nil
}

func (t *Token) depositKey(account common.Address) descriptor.PublicKey {
	return t.peg.RecipientKey(account).Public
}

// depositScript is for a token with deposit addresses.
func (t *Token) depositScript(account common.Address) []byte {
	return t.custody.DepositScript(t.depositKey(account))
}

// outputsFor returns the outputs that pay an account's deposit address, whatever they are worth.
func (t *Token) outputsFor(tx *wire.MsgTx, account common.Address) (found []credit) {
	if t.custody == nil || !t.peg.CanReceive(account) {
		return nil
	}
	script := t.depositScript(account)
	for i, out := range tx.TxOut {
		if bytes.Equal(out.PkScript, script) {
			found = append(found, t.creditOf(uint32(i), out, account))
		}
	}
	return found
}
