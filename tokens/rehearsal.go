package tokens

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/tokens/internal/depositaddr"
	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
	"github.com/grubrelay/grubrelay/tokens/internal/payout"
	"github.com/grubrelay/grubrelay/tokens/internal/signing"
)

// Rehearse returns a PSBT of a payout's shape for a wallet's signers to try, before a token depends on them. It spends the last of
// rangeSize addresses, or of the default if that is 0. Its coins are made up, so no signature of it can ever be used.
// custody is a ranged descriptor, or a wallet's export of one.
func Rehearse(custody string, rangeSize uint32) (UnsignedPayout, error) {
	wallet, err := parseAnyWallet(custody)
	if err != nil {
		return UnsignedPayout{}, err
	}
	last := cmp.Or(rangeSize, DefaultRangeSize) - 1
	if last >= depositaddr.MaxIndex {
		return UnsignedPayout{}, fmt.Errorf("a wallet can have at most %d addresses", depositaddr.MaxIndex)
	}
	r := payout.NewRehearsal(wallet, last)
	encoded, err := r.Encode()
	return UnsignedPayout{PSBT: encoded, Change: Amount(r.Change), Fee: Amount(r.Fee), Notes: lookAheadNotes(last)}, err
}

// CheckRehearsal fails unless the files that signers have handed back complete the wallet's rehearsal.
func CheckRehearsal(custody string, signed [][]byte) error {
	wallet, err := parseAnyWallet(custody)
	if err != nil {
		return err
	}
	return checkRehearsal(wallet, signed)
}

func checkRehearsal(wallet *descriptor.Wallet, signed [][]byte) error {
	if len(signed) == 0 {
		return errors.New("have them sign the PSBT of `grubrelay token rehearse`, and give the signed files")
	}
	packet, err := combine(signed)
	if err != nil {
		return err
	}
	spent, found := payout.Rehearsed(wallet, packet.UnsignedTx)
	if !found {
		return errors.New("it is not a rehearsal of these keys")
	}
	_, err = signing.Finish(packet, spent)
	return err
}

// parseAnyWallet takes the network from the keys, since scripts are the same on all.
func parseAnyWallet(custody string) (*descriptor.Wallet, error) {
	text, err := descriptor.FromExport(custody)
	if err != nil {
		return nil, fmt.Errorf("custody: %w", err)
	}
	network := btc.Mainnet
	if testKey.MatchString(text) {
		network = btc.Regtest
	}
	return descriptor.ParseWallet(text, network.Params)
}

var testKey = regexp.MustCompile(`\b[tvV]pub`)
