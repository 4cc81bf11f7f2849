package tokens

import (
	"bytes"
	"encoding/hex"
	"errors"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/address/v2/bech32"
	"github.com/btcsuite/btcd/txscript/v2"

	"github.com/grubrelay/grubrelay/btc"
)

// The segwit addresses are examples from BIP 173 and BIP 350.
var mainnetScripts = map[string]string{
	"1BgGZ9tcN4rm9KBzDn7KprQz87SZ26SAMH":                             "76a914751e76e8199196d454941c45d1b3a323f1433bd688ac",
	"3J98t1WpEZ73CNmQviecrnyiWrnqRhWNLy":                             "a914b472a266d0bd89c13706a4132ccfb16f7c3b9fcb87",
	"bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4":                     "0014751e76e8199196d454941c45d1b3a323f1433bd6",
	" BC1QW508D6QEJXTDG4Y5R3ZARVARY0C5XW7KV8F3T4\r\n":                "0014751e76e8199196d454941c45d1b3a323f1433bd6",
	"bc1qrp33g0q5c5txsp9arysrx4k6zdkfs4nce4xj0gdcccefvpysxf3qccfmv3": "00201863143c14c5166804bd19203356da136c985678cd4d27a1b8c6329604903262",
	"bc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vqzk5jj0": "512079be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798",
}

func TestAddressesOfTheFiveTypes(t *testing.T) {
	for text, want := range mainnetScripts {
		script, err := ParseAddress(text, btc.Mainnet)
		if err != nil || hex.EncodeToString(script) != want {
			t.Errorf("%q is %x (%v), want %s", text, script, err, want)
		}
		// Core's rule: 3 satoshis a virtual byte of the output and of the input that spends it.
		input := 148
		if txscript.IsWitnessProgram(script) {
			input = 67
		}
		have, want := dustLimit(script), Amount(3*(9+len(script)+input))
		if have != want {
			t.Errorf("the dust limit of %q is %d, want %d", text, have, want)
		}
	}
}

func TestEachBadAddressHasItsOwnError(t *testing.T) {
	segwit := func(version byte, size int) string {
		program, _ := bech32.ConvertBits([]byte(strings.Repeat("x", size)), 8, 5, true)
		text, _ := bech32.EncodeM("bc", append([]byte{version}, program...))
		return text
	}
	for want, texts := range map[error][]string{
		ErrAddressChecksum: {"1BgGZ9tcN4rm9KBzDn7KprQz87SZ26SAMJ", "bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t5"},
		ErrAddressNetwork: {
			"mrCDrCybB6J1vRfbwM5hemdJz73FwDBC8r", "tb1qw508d6qejxtdg4y5r3zarvary0c5xw7kxpjzsx",
			"bcrt1qw508d6qejxtdg4y5r3zarvary0c5xw7kygt080",
		},
		ErrAddressType: {
			"", "0x8ba1f109551bD432803012645Ac136ddd64DBA72", strings.Repeat("1", 1<<20),
			"0279be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798", // a bare key
			"bc1pfeessrawgf", // an anchor, which anyone can spend
			segwit(1, 20), segwit(2, 32), segwit(0, 20),
		},
	} {
		for _, text := range texts {
			if _, err := ParseAddress(text, btc.Mainnet); !errors.Is(err, want) {
				t.Errorf("%.70q gives %v, want %q", text, err, want)
			}
		}
	}
	for text := range mainnetScripts {
		if _, err := ParseAddress(text, btc.Signet); !errors.Is(err, ErrAddressNetwork) {
			t.Errorf("%q on signet gives %v", text, err)
		}
	}
}

func TestAPaymentLinkIsReadAsItsAddress(t *testing.T) {
	const bare = "bcrt1qw508d6qejxtdg4y5r3zarvary0c5xw7kygt080"
	want, _ := ParseAddress(bare, btc.Regtest)
	for _, link := range []string{
		"bitcoin:" + bare, "bitcoin:" + bare + "?label=x&amount=1", strings.ToUpper("bitcoin:" + bare + "?label=x"),
	} {
		if got, err := ParseAddress(link, btc.Regtest); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s gives %x, %v", link, got, err)
		}
	}
	for _, link := range []string{"bitcoin:?lno=lno1", "bitcoin:" + bare + "?req-pop=x"} {
		if _, err := ParseAddress(link, btc.Regtest); err == nil || !strings.Contains(err.Error(), "more than a plain payment") {
			t.Errorf("%s gives %v", link, err)
		}
	}
}
