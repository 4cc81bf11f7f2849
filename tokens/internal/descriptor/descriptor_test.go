package descriptor

import (
	"bytes"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/btcutil/v2"
	"github.com/btcsuite/btcd/btcutil/v2/hdkeychain"
	"github.com/btcsuite/btcd/chaincfg/v2"
	"github.com/btcsuite/btcd/txscript/v2"
)

var mainnet = &chaincfg.MainNetParams

// The account of BIP 84's test vector, and its first receiving key and address.
const (
	account = "[73c5da0a/84h/0h/0h]" +
		"xpub6CatWdiZiodmUeTDp8LT5or8nmbKNcuyvz7WyksVFkKB4RHwCD3XyuvPEbvqAQY3rAPshWcMLoP2fMFMKHPJ4ZeZXYVUhLv1VMrjPC7PW6V"
	accountZpub = "[73c5da0a/84h/0h/0h]" +
		"zpub6rFR7y4Q2AijBEqTUquhVz398htDFrtymD9xYYfG1m4wAcvPhXNfE3EfH1r1ADqtfSdVCToUG868RvUUkgDKf31mGDtKsAYz2oz2AGutZYs"
	firstKey     = "0330d54fd0dd420a6e5f8d3624f5f3482cae350f79d5f0753bf5beef9c2d91af3c"
	firstAddress = "bc1qcr8te4kr609gcawutmrza0j4xv80jy8z306fyu"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func master(seed int, network *chaincfg.Params) *hdkeychain.ExtendedKey {
	return must(hdkeychain.NewMaster(bytes.Repeat([]byte{byte(seed)}, 32), network))
}

func xpubs(count int) string {
	var keys []string
	for seed := range count {
		keys = append(keys, must(master(seed, mainnet).Neuter()).String()+"/<0;1>/*")
	}
	return strings.Join(keys, ",")
}

func TestChecksumMatchesBIP380(t *testing.T) {
	got := WithChecksum("raw(deadbeef)")
	if got != "raw(deadbeef)#89f8spxm" {
		t.Fatal(got)
	}
}

func TestEveryWayToWriteAWalletGivesItsFirstAddress(t *testing.T) {
	want := must(txscript.PayToAddrScript(must(address.DecodeAddress(firstAddress, mainnet))))
	exported := WithChecksum("wpkh(" + account + "/0/*)")
	for name, text := range map[string]string{
		"Core":        exported,
		"no checksum": "wpkh(" + account + "/0/*)",
		"multipath":   WithChecksum("wpkh(" + account + "/<0;1>/*)"),
		"policy":      "wpkh(" + account + "/**)",
		"zpub":        "wpkh(" + accountZpub + "/0/*)",
		"apostrophes": "wpkh(" + strings.Replace(account, "73c5da0a/84h/0h/0h", "73C5DA0A/84'/0’/0H", 1) + "/0/*)",
		"pasted":      "\uFEFF \"" + exported[:60] + "\r\n  " + exported[60:] + "\"\n",
		"from JSON":   strings.ReplaceAll(exported, "/", `\/`),
	} {
		custody, err := Parse(text, mainnet)
		if err != nil || !Is(text) || !custody.Ranged || !bytes.Equal(custody.Script(), want) {
			t.Errorf("%s: %+v, %v", name, custody, err)
			continue
		}
		got := custody.String()
		if got != WithChecksum("wpkh([73c5da0a/84h/0h/0h/0/0]"+firstKey+")") {
			t.Errorf("%s: %s", name, got)
		}
	}
	if Is(firstAddress) || HasPrivateKey(firstAddress) || must(Parse("wpkh("+account+"/0/0)", mainnet)).Ranged {
		t.Error("an address or a fixed key is misread")
	}
}

func TestScriptsAreBtcdsMultisig(t *testing.T) {
	extra := must(Parse("wpkh("+firstKey+")", mainnet)).Keys[0]
	multisig := func(threshold int, keys ...Key) []byte {
		var addresses []*address.AddressPubKey
		for _, key := range keys {
			addresses = append(addresses, must(address.NewAddressPubKey(key.Public[:], mainnet)))
		}
		return must(txscript.MultiSigScript(addresses, threshold))
	}
	for _, size := range [][2]int{{1, 1}, {2, 3}, {MaxKeys, MaxKeys}} {
		m, n := size[0], size[1]
		listed := must(Parse(fmt.Sprintf("wsh(multi(%d,%s))", m, xpubs(n)), mainnet))
		sorted := must(Parse(fmt.Sprintf("wsh(sortedmulti(%d,%s))", m, xpubs(n)), mainnet))
		if !reflect.DeepEqual(sorted.Keys, slices.SortedFunc(slices.Values(listed.Keys), compareKeys)) {
			t.Errorf("%d of %d: sortedmulti has %v", m, n, sorted.Keys)
		}
		last := must(must(master(n-1, mainnet).Derive(0)).Derive(0))
		if !bytes.Equal(listed.Keys[n-1].Public[:], must(last.ECPubKey()).SerializeCompressed()) {
			t.Errorf("%d of %d: multi has %v", m, n, listed.Keys)
		}
		if !bytes.Equal(sorted.WitnessScript(), multisig(m, sorted.Keys...)) ||
			!bytes.Equal(sorted.DepositWitnessScript(extra.Public), multisig(m, append(sorted.Keys, extra)...)) {
			t.Errorf("%d of %d: the scripts are wrong", m, n)
		}
		if n < MaxKeys && !bytes.Equal(must(Parse(sorted.DepositDescriptor(extra.Public), mainnet)).Script(),
			sorted.DepositScript(extra.Public)) {
			t.Errorf("%d of %d: the deposit's descriptor is another script's", m, n)
		}
	}
}

func TestPrivateKeysAreRefusedAndNeverEchoed(t *testing.T) {
	xprv := master(1, mainnet).String()
	wif := func(network *chaincfg.Params, compressed bool) string {
		return must(btcutil.NewWIF(must(master(1, network).ECPrivKey()), network, compressed)).String()
	}
	regtest := &chaincfg.RegressionNetParams
	for _, secret := range []string{
		xprv, xprv[:100], master(1, regtest).String(),
		wif(mainnet, true), wif(mainnet, false), wif(regtest, true), wif(regtest, false), wif(mainnet, true)[:50] + "0",
	} {
		for _, form := range []string{"%s", "wpkh(%s)", "wpkh([00000001/1h]%s/0/*)#00000000", "tr(%s)", "wsh(multi(1," + firstKey + ",%s))"} {
			_, err := Parse(fmt.Sprintf(form, secret), mainnet)
			if !errors.Is(err, ErrPrivateKey) || strings.Contains(err.Error(), secret[4:14]) {
				t.Errorf("%s with %.4s…: %v", form, secret, err)
			}
		}
	}
}

func TestRefusalsNameTheCause(t *testing.T) {
	for text, want := range map[string]string{
		"":                                                 "is not wpkh",
		"tr(" + firstKey + ")":                             "is not wpkh",
		"sh(wsh(multi(1," + firstKey + ")))":               "is not wpkh",
		"multi(1," + firstKey + ")":                        "is not wpkh",
		"wpkh(" + firstKey + ")#qqqqqqqq":                  "checksum does not match",
		"wpkh(" + firstKey + ")#":                          "checksum does not match",
		"wpkh(a)#qqqqqqqq\nwpkh(b)#qqqqqqqq":               "more than one",
		"wpkh(é)":                                          "ASCII",
		"wpkh(" + firstKey[2:] + ")":                       "compressed public key",
		"wpkh(02" + strings.Repeat("0", 64) + ")":          "compressed public key",
		"wpkh([73c5da/0]" + firstKey + ")":                 "fingerprint",
		"wpkh([73c5da0a" + firstKey + ")":                  "closing ]",
		"wpkh(" + account + "/0h/*)":                       "hardened",
		"wpkh(" + account + "/0/*h)":                       "hardened",
		"wpkh(" + account + "/*/0)":                        "step",
		"wpkh(" + account + "/*7)":                         "step",
		"wpkh(" + account + "/<0;x>/*)":                    "step",
		"wpkh(" + account + "/2147483648)":                 "step",
		"wpkh(" + account + strings.Repeat("/0", 14) + ")": "17 steps",
		"wpkh(" + account[:len(account)-1] + "W)":          "damaged",
		"wpkh(" + must(master(1, &chaincfg.TestNet3Params).Neuter()).String() + ")": "for a test network",
		"wsh(multi(0," + xpubs(2) + "))":                                            "how many",
		"wsh(multi(3," + xpubs(2) + "))":                                            "how many",
		"wsh(multi(1," + xpubs(16) + "))":                                           "16 keys",
		"wsh(multi(2," + firstKey + "," + account + "/0/*))":                        "keys 1 and 2 are the same",
		strings.Repeat("(", maxLength+1):                                            "limit",
	} {
		if _, err := Parse(text, mainnet); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.70q: got %v, want %q", text, err, want)
		}
	}
	if _, err := Parse("wpkh("+account+")", &chaincfg.SigNetParams); err == nil || !strings.Contains(err.Error(), "use a tpub") {
		t.Errorf("an xpub on signet: %v", err)
	}
}

func FuzzParse(f *testing.F) {
	f.Add("wpkh(" + account + "/<0;1>/*)")
	f.Add("wpkh(" + master(1, mainnet).String() + ")")
	f.Add("wsh(sortedmulti(2,[00000000]" + firstKey + "," + xpubs(2) + "))")
	f.Fuzz(func(t *testing.T, text string) {
		custody, err := Parse(text, mainnet)
		if err != nil {
			if HasPrivateKey(err.Error()) {
				t.Fatal(err)
			}
			return
		}
		custody.Ranged = false
		if again, err := Parse(custody.String(), mainnet); err != nil || !reflect.DeepEqual(again, custody) {
			t.Fatalf("%s reads back as %+v, %v", custody, again, err)
		}
	})
}
