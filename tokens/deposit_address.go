package tokens

import (
	"bytes"
	"errors"
	"fmt"
	"path/filepath"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// ErrNoDepositAddresses means that a token's custody is a plain address, so its deposits need a marker.
var ErrNoDepositAddresses = errors.New("the token has no deposit addresses, since its custody is a plain address")

// ErrAddressesAreIssued means that a token has wallet addresses, which come from an AddressBook. They are its only way to deposit.
var ErrAddressesAreIssued = errors.New("the token mints only payments to the deposit addresses that its assigner issues")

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
	// Assignment is set for a wallet address. Until that is Recorded, its assigner could still give it to another account.
	Assignment *Assignment `json:"assignment,omitempty"`
	Recorded   bool        `json:"recorded,omitzero"`
}

// DepositAddress derives an account's deposit address. It asks nobody, and tells nobody to watch it.
func (t *Token) DepositAddress(account common.Address) (DepositAddress, error) {
	if t.contract.Wallets != nil {
		return DepositAddress{}, ErrAddressesAreIssued
	}
	if t.contract.Derived == nil {
		return DepositAddress{}, ErrNoDepositAddresses
	}
	if err := t.checkRecipient(account); err != nil {
		return DepositAddress{}, err
	}
	return t.describe(account, t.contract.Derived.Script(account), t.contract.Derived.Descriptor(account)), nil
}

func (t *Token) describe(account common.Address, script []byte, descriptor string) DepositAddress {
	address := addressOf(script, t.Network())
	return DepositAddress{
		Account: account, Address: address, Descriptor: descriptor, URI: "bitcoin:" + address,
		Fee: t.terms.DepositFee, Least: t.terms.DepositFee + 1,
	}
}

func (t *Token) checkRecipient(account common.Address) error {
	if !t.contract.CanReceive(account) {
		return fmt.Errorf("%s cannot receive tokens: name an account, not the zero address or the token", account)
	}
	return nil
}

// creditsFor returns the outputs that pay an account's deposit address, whatever
// they are worth, and then the marker's credit, whoever it is for.
func (t *Token) creditsFor(tx *wire.MsgTx, account common.Address) (credits []pegtx.Credit) {
	if t.contract.Derived != nil {
		script := t.contract.Derived.Script(account)
		for i, out := range tx.TxOut {
			if bytes.Equal(out.PkScript, script) {
				credits = append(credits, t.contract.Credit(uint32(i), uint64(out.Value), account))
			}
		}
	}
	reading := t.contract.Read(tx)
	if reading.Kind == pegtx.Deposit {
		credits = append(credits,
			pegtx.Credit{Index: pegtx.MarkerIndex, Recipient: reading.Recipient, Value: reading.ToCustody, Mints: reading.Mints})
	}
	return credits
}

// bookPath is empty without a folder.
func (t *Token) bookPath(folder string) string {
	if folder == "" {
		return ""
	}
	return filepath.Join(folder, fmt.Sprintf("%d-%#x.jsonl", t.contract.ChainID, t.Address().Bytes()))
}
