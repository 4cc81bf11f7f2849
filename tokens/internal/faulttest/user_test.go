package faulttest

import (
	"bytes"
	"errors"
	"math/big"
	"slices"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/tokens"
)

const redeemed = 30_000

var (
	requestFee    = big.NewInt(1e18)
	readerBinding = relaybind.NewHeaderReader()
	bookBinding   = relaybind.NewRequestBook()
)

// credit is what one transaction pays to one account.
type credit struct {
	txid    chainhash.Hash
	account common.Address
}

// user reads headers, deposits and redeems, and remembers what it paid on Bitcoin.
type user struct {
	*system
	deposits    map[credit]tokens.Amount
	redemptions int
	// addresses has the scripts that each account was given, those of the first keys first.
	addresses map[int][][]byte
	// mistakes are payments that cannot mint.
	mistakes []chainhash.Hash

	payer   *payer
	payouts map[chainhash.Hash]tokens.Amount
	sent    map[tokens.Purpose][]chainhash.Hash
	// The last payout and the last other spend failed for these reasons, if they did.
	payFault, choreFault error
}

func (s *system) newUser() *user {
	return &user{
		system: s, deposits: map[credit]tokens.Amount{}, addresses: map[int][][]byte{},
		payer: s.newPayer(), payouts: map[chainhash.Hash]tokens.Amount{}, sent: map[tokens.Purpose][]chainhash.Hash{},
	}
}

func (u *user) tip() uint32 {
	height, _, err := u.node.Tip(u.t.Context())
	check(err)
	return height
}

// read asks for a buried header that may be replicated, or for whichever will be at a height near the tip.
func (u *user) read() {
	height, offered := u.tip()-u.random.Uint32N(12), []byte(nil)
	if height+5 <= u.tip() {
		offered = must(u.node.Headers(u.t.Context(), height, 1))[0][:]
	}
	u.request(height, 6, offered)
}

func (u *user) request(height, confirmations uint32, offered []byte) {
	must(u.Chain.Sender(userAccount).Send(u.t.Context(),
		eth.Tx{To: &u.reader, Data: readerBinding.PackRead(height, confirmations, offered, nil), Value: requestFee}))
}

func (u *user) amount() tokens.Amount { return tokens.Amount(100_000 + u.random.IntN(100_000)) }

// depositWithMarker pays the user's address if the token takes no markers.
func (u *user) depositWithMarker() {
	amount, account := u.amount(), u.Chain.Signer(userAccount).Address()
	outputs := []*wire.TxOut{wire.NewTxOut(int64(amount), u.depositScript(userAccount))}
	if u.book == nil {
		outputs = must(u.token.Deposit(account, amount)).TxOuts()
	}
	u.deposits[credit{must(u.node.Pay(outputs...)), account}] = amount - u.token.Terms().DepositFee
}

// depositToAddresses pays as an exchange does: several outputs in one transaction, perhaps two to one address.
func (u *user) depositToAddresses() {
	var outputs []*wire.TxOut
	mints := map[int]tokens.Amount{}
	for range 1 + u.random.IntN(3) {
		amount, account := u.amount(), userAccount+u.random.IntN(2)
		outputs = append(outputs, wire.NewTxOut(int64(amount), u.depositScript(account)))
		mints[account] += amount - u.token.Terms().DepositFee
	}
	txid := must(u.node.Pay(outputs...))
	for account, amount := range mints {
		u.deposits[credit{txid, u.Chain.Signer(account).Address()}] = amount
	}
}

// depositScript may be that of earlier keys, as from an address book.
func (u *user) depositScript(account int) []byte {
	script := scriptOf(u.askAddress(u.Chain.Signer(account).Address()).Address)
	if !slices.ContainsFunc(u.addresses[account], func(known []byte) bool { return bytes.Equal(known, script) }) {
		u.addresses[account] = append(u.addresses[account], script)
	}
	return u.addresses[account][u.random.IntN(2)%len(u.addresses[account])]
}

func (u *user) askAddress(account common.Address) tokens.DepositAddress {
	if u.book == nil {
		return must(u.token.DepositAddress(account))
	}
	address, err := u.book.Issue(u.t.Context(), account)
	if relay.Passing(err) { // The new keys are not final.
		check(u.Chain.Finalize())
		address, err = u.book.Issue(u.t.Context(), account)
	}
	for errors.Is(err, tokens.ErrNotStarted) { // The user waits as it is told to.
		must(u.node.Mine(1))
		address, err = u.book.Issue(u.t.Context(), account)
	}
	return must(address, err)
}

func scriptOf(text string) []byte {
	return must(txscript.PayToAddrScript(must(address.DecodeAddress(text, btc.Regtest.Params))))
}

// payee gives each redemption an address of its own, so that its payments can be counted.
func payee(number int) string {
	return must(address.NewAddressWitnessPubKeyHash(address.Hash160([]byte{byte(number)}), btc.Regtest.Params)).EncodeAddress()
}

func (u *user) redeem() {
	if must(u.token.Balance(u.t.Context(), u.Chain.Signer(userAccount).Address())) < redeemed {
		return
	}
	_, _, err := u.token.Redeem(u.t.Context(), u.Chain.Sender(userAccount), payee(u.redemptions), redeemed, 1000)
	check(err)
	u.redemptions++
}

func (u *user) isMined(txid chainhash.Hash) bool {
	_, err := u.node.TxHeight(u.t.Context(), txid)
	return err == nil
}

func (u *user) minted() (total tokens.Amount) {
	for c, amount := range u.deposits {
		if u.isMined(c.txid) {
			total += amount
		}
	}
	return total
}

func (u *user) paid() (total tokens.Amount) {
	for txid, amount := range u.payouts {
		if u.isMined(txid) {
			total += amount
		}
	}
	return total
}

func (u *user) logsOf(address common.Address) []types.Log {
	head := must(u.Chain.Client().Head(u.t.Context()))
	return must(u.Chain.Client().Logs(u.t.Context(), eth.Filter{Addresses: []common.Address{address}}, 0, head.Number))
}
