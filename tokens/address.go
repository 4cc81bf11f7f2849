package tokens

import (
	"encoding/hex"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/address/v2/bech32"
	"github.com/btcsuite/btcd/txscript/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/store/textfile"
	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
)

// The reasons for which ParseAddress refuses an address.
var (
	ErrAddressChecksum = errors.New("has a bad checksum")
	ErrAddressNetwork  = errors.New("belongs to another network")
	ErrAddressType     = errors.New("is not a P2PKH, P2SH, P2WPKH, P2WSH or P2TR address")
)

// maxAddressLength is bech32's limit, and keeps base58's quadratic decoding short.
const maxAddressLength = 90

// maxQuotedWords is fewer than a wallet's seed has.
const maxQuotedWords = 11

// dustLimits are Bitcoin Core's at its default dust rate, as in the contract.
var dustLimits = map[txscript.ScriptClass]Amount{
	txscript.PubKeyHashTy:          546,
	txscript.ScriptHashTy:          540,
	txscript.WitnessV0PubKeyHashTy: 294,
	txscript.WitnessV0ScriptHashTy: 330,
	txscript.WitnessV1TaprootTy:    330,
}

// ParseAddress returns the output script of a P2PKH, P2SH, P2WPKH, P2WSH or P2TR
// address of the network, or of a BIP 21 link to one. Test networks that share an encoding cannot be told apart.
func ParseAddress(text string, network btc.Network) ([]byte, error) {
	text, err := bareAddress(strings.TrimSpace(text))
	if err != nil {
		return nil, err
	}
	script, err := decodeAddress(text, network)
	if err == nil {
		return script, nil
	}
	if len(strings.Fields(text)) > maxQuotedWords || descriptor.HasPrivateKey(text) {
		return nil, fmt.Errorf("the text, which is not shown since it may be a secret, %w", ErrAddressType)
	}
	if errors.Is(err, ErrAddressChecksum) {
		return nil, fmt.Errorf("address %s %w: copy it again", textfile.Quote(text), err)
	}
	for _, other := range []btc.Network{btc.Mainnet, btc.Testnet3, btc.Regtest} {
		if _, err := decodeAddress(text, other); err == nil {
			return nil, fmt.Errorf("address %s %w: use a %s address", textfile.Quote(text), ErrAddressNetwork, network.Name)
		}
	}
	return nil, fmt.Errorf("%s %w of Bitcoin %s", textfile.Quote(text), err, network.Name)
}

var paymentLink = regexp.MustCompile(`(?is)^bitcoin:(?://)?([^?]*)(?:\?(.*))?$`)

// bareAddress returns the address in a BIP 21 link, or else the text itself.
func bareAddress(text string) (string, error) {
	link := paymentLink.FindStringSubmatch(text)
	if link == nil {
		return text, nil
	}
	if link[1] == "" || strings.Contains("&"+strings.ToLower(link[2]), "&req-") {
		return "", fmt.Errorf("the link %s asks for more than a plain payment: give a Bitcoin address", textfile.Quote(text))
	}
	return link[1], nil
}

func decodeAddress(text string, network btc.Network) ([]byte, error) {
	if len(text) > maxAddressLength {
		return nil, ErrAddressType
	}
	decoded, err := address.DecodeAddress(text, network.Params)
	if errors.Is(err, address.ErrChecksumMismatch) || errors.As(err, new(bech32.ErrInvalidChecksum)) {
		return nil, ErrAddressChecksum
	}
	if err != nil {
		return nil, ErrAddressType
	}
	// The decoder takes any network's bech32 prefix, bare public keys, and a
	// 20-byte version 1 program as if it were version 0. None encodes back.
	script, err := txscript.PayToAddrScript(decoded)
	if err != nil || dustLimit(script) == 0 || !strings.EqualFold(addressOf(script, network), text) {
		return nil, ErrAddressType
	}
	return script, nil
}

// addressOf encodes one of the five standard scripts, and shows any other in hex.
func addressOf(script []byte, network btc.Network) string {
	_, addresses, _, err := txscript.ExtractPkScriptAddrs(script, network.Params)
	if err != nil || len(addresses) != 1 || dustLimit(script) == 0 {
		return hex.EncodeToString(script)
	}
	return addresses[0].EncodeAddress()
}

// dustLimit is the least that an output may pay a script, or 0 if it is none of the five.
func dustLimit(script []byte) Amount { return dustLimits[txscript.GetScriptClass(script)] }
