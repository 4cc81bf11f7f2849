package tokens

import (
	"crypto/sha256"
	"math/big"
	"slices"
	"testing"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/btcec/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/contracts/depositbind"
	"github.com/grubrelay/grubrelay/contracts/tokenbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// Deploy and the ledger refuse most of this before the contract can, so these tests call the contracts directly.

// construct runs a constructor, and keeps nothing.
func (w *world) construct(contract *bind.MetaData, arguments []byte) error {
	_, err := w.Chain.Client().Estimate(w.ctx, w.account(0), eth.Tx{Data: append(common.FromHex(contract.Bin), arguments...)})
	return onchain.Explain(err)
}

func TestTheContractChecksItsTermsItself(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	const year = 52_560
	for _, c := range []struct{ confirmations, payoutBlocks, refundDelay uint32 }{{0, 1, 1}, {1, 0, 1}, {1, year + 1, 1}, {1, 1, 0}} {
		terms := tokenbind.IPeggedTokenTerms{
			Relay: w.Contract.Address, CustodyScript: script(p2wpkh, 1),
			Confirmations: c.confirmations, PayoutBlocks: c.payoutBlocks, RefundDelay: c.refundDelay,
		}
		refused(t, w.construct(&tokenbind.PeggedTokenMetaData, tokenABI.PackConstructor("A", "A", terms)), "BadTerms")
	}
}

func TestKeysThatCannotSignAreRefusedThoughCustodyIsTheirScript(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	keys := func(count int) (packed []byte) {
		for _, key := range testKeys(count) {
			packed = append(packed, common.FromHex(key)...)
		}
		return packed
	}
	// multisigOf is the custody script that the contract would work out from these terms.
	multisigOf := func(threshold uint8, packed []byte) []byte {
		witnessScript := []byte{0x50 + threshold}
		for key := range slices.Chunk(packed, 33) {
			witnessScript = slices.Concat(witnessScript, []byte{33}, key, make([]byte, 33-len(key)))
		}
		hash := sha256.Sum256(append(witnessScript, 0x50+byte(len(packed)/33), 0xae))
		return append([]byte{0, 32}, hash[:]...)
	}
	construct := func(threshold uint8, packed, custody []byte) error {
		terms := depositbind.IPeggedTokenTerms{
			Relay: w.Contract.Address, CustodyScript: custody, Confirmations: 1, PayoutBlocks: 1, RefundDelay: 1,
		}
		added := depositbind.IDepositAddressesDepositTerms{Threshold: threshold, Keys: packed}
		return w.construct(&depositbind.DepositAddressTokenMetaData, onchain.DepositABI.PackConstructor("A", "A", terms, added))
	}
	check(t, construct(2, keys(2), multisigOf(2, keys(2))))
	for _, c := range []struct {
		threshold uint8
		packed    []byte
	}{{0, keys(2)}, {3, keys(2)}, {1, keys(16)}, {1, append(keys(2), 2)}, {1, append([]byte{4}, keys(2)[1:]...)}} {
		refused(t, construct(c.threshold, c.packed, multisigOf(c.threshold, c.packed)), "BadKeys")
	}
	refused(t, construct(1, keys(2), append([]byte{0, 20}, address.Hash160(keys(2))...)), "BadKeys")
	refused(t, construct(1, keys(1), script(p2wpkh, 1)), "BadKeys")
}

func TestOnlyAnAddressItselfMintsAndOnlySoManyAtOnce(t *testing.T) {
	w := addressWorld(t, "never", Terms{})
	holder := w.account(alice)
	good := w.pay(holder, 50_000)
	unspendable := wire.NewTxOut(50_000, slices.Concat(good.PkScript, []byte{0x6a}))
	tx := w.confirm(append(slices.Repeat([]*wire.TxOut{good}, pegtx.MaxCredits+1), unspendable)...)
	_, err := w.mintOutputs(tx, w.claim(pegtx.MaxCredits+1, holder))
	refused(t, err, "NotDepositAddress")

	var tooMany []depositbind.IDepositAddressesDeposit
	for index := range uint32(pegtx.MaxCredits + 1) {
		tooMany = append(tooMany, w.claim(index, holder))
	}
	_, err = w.mintOutputs(tx, tooMany...)
	refused(t, err, "BadDeposits")

	// With zero for its inverse, every account's first candidate is a cube root of one, so 1 + 7 is its y squared.
	anyones := w.claim(0, holder)
	anyones.Hints[0], anyones.Hints[1] = new(big.Int), new(big.Int).ModSqrt(big.NewInt(8), btcec.S256().P)
	_, err = w.mintOutputs(tx, anyones)
	refused(t, err, "BadHints")
}

func TestAMarkerIsReadWithinItsScriptAndADepositFeeIsNeverMoreThanItsOutput(t *testing.T) {
	w := addressWorld(t, "never", Terms{})
	deposit := w.deposit(alice, 100_000)
	custody, marker := deposit[0], deposit[1]
	longer := slices.Concat(marker.PkScript, []byte{0})
	longer[1]++
	w.refuses(w.token.Mint, w.confirm(custody, wire.NewTxOut(0, longer)), "MalformedMarker")

	// The next output's value starts with the byte that the first lacks of a marker's magic.
	almost, belowFee := wire.NewTxOut(0, marker.PkScript[:5]), wire.NewTxOut(int64(marker.PkScript[5]), custody.PkScript)
	w.must(w.carried(w.token.Mint, w.confirm(almost, belowFee, custody, marker)))
	w.wantSupply(100_000 - DefaultDepositFee)
}

func TestARedemptionThatWasNeverMadeIsUnknown(t *testing.T) {
	t.Parallel()
	w := newWorld(t, "never")
	for _, call := range [][]byte{tokenABI.PackRedemptions(0, 1), tokenABI.PackExpire(1), tokenABI.PackRefund(1)} {
		_, err := w.token.contract.Send(w.ctx, w.Chain.Sender(alice), call, nil)
		refused(t, err, "UnknownRedemption")
	}
	marker, err := w.token.contract.PayoutMarker([]pegtx.Claim{{ID: 1, Seal: [16]byte{1}}})
	check(t, err)
	w.refuses(w.token.Burn, w.confirm(wire.NewTxOut(0, marker)), "UnknownRedemption")
}
