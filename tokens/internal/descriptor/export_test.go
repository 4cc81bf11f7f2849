package descriptor

import (
	"bytes"
	"encoding/hex"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/btcsuite/btcd/btcutil/v2/hdkeychain"
	"github.com/btcsuite/btcd/chaincfg/v2"
)

func testAccount(t testing.TB, seed byte) string {
	key, err := hdkeychain.NewMaster(bytes.Repeat([]byte{seed}, 32), &chaincfg.RegressionNetParams)
	if err == nil {
		key, err = key.Derive(hardened + 48)
	}
	if err == nil {
		key, err = key.Neuter()
	}
	if err != nil {
		t.Fatal(err)
	}
	return key.String()
}

// testExports has what wallets write of one 2-of-2.
func testExports(t testing.TB) map[string]string {
	a, b := testAccount(t, 1), testAccount(t, 2)
	with := func(path string) string {
		return WithChecksum(fmt.Sprintf("wsh(sortedmulti(2,[0f056943/48h]%s/%s,[6ba6cfd0/48h]%s/%[2]s))", a, path, b))
	}
	receive, change := with("0/*"), with("1/*")
	return map[string]string{
		"plain":    with("<0;1>/*"),
		"wrapped":  receive[:70] + "\n" + receive[70:] + "\n",
		"Specter":  `{"label":"vault (old)","blockheight":1,"descriptor":"` + strings.ReplaceAll(receive, "/", `\/`) + `"}`,
		"escaped":  `{"descriptor":"` + strings.NewReplacer("<", `\u003c`, ">", `\u003E`).Replace(with("<0;1>/*")) + `"}`,
		"BSMS":     "BSMS 1.0\n" + with("**") + "\n/0/*,/1/*\nbcrt1qexample\n",
		"labelled": "External: " + receive + "\nInternal: " + change,
		"Sparrow": "# Receive and change descriptor (BIP389):\n" + with("<0;1>/*") + "\n\n# Receive descriptor (Bitcoin Core):\n" + receive +
			"\n\n# Change descriptor (Bitcoin Core):\n" + change + "\n",
		"Core": fmt.Sprintf(`{"descriptors":[{"desc":"pkh(%s/0/*)"},{"desc":"sh(wpkh(%[1]s/0/*))"},{"desc":"tr(%[1]s/0/*)"},`+
			`{"desc":"%s","internal":true},{"desc":"%s","internal":false}]}`, a, change, receive),
		"Coldcard": "# Coldcard Multisig setup file (created on 0F056943)\n#\nName: vault\nPolicy: 2 of 2\nFormat: P2WSH\n\n" +
			"Derivation: m/48'\n0F056943: " + a + "\n6BA6CFD0: " + b + "\n",
	}
}

func TestEachWalletsExportGivesTheSameWallet(t *testing.T) {
	exports := testExports(t)
	for name, export := range exports {
		for _, text := range []string{export, "\uFEFF" + strings.ReplaceAll(export, "\n", "\r\n")} {
			found, err := FromExport(text)
			if err != nil {
				t.Fatalf("%s: %v", name, err)
			}
			wallet, err := ParseWallet(found, &chaincfg.RegressionNetParams)
			if err != nil || wallet.String() != exports["plain"] {
				t.Fatalf("%s gives %v (%v)", name, wallet, err)
			}
			first, err := Parse(found, &chaincfg.RegressionNetParams)
			if err != nil || !bytes.Equal(first.Script(), wallet.Receive(0).Script()) {
				t.Errorf("%s has another first address (%v)", name, err)
			}
		}
	}
}

func TestWhatIsNoWalletIsRefusedByItsCauseAndNeverQuoted(t *testing.T) {
	key, seed := "[0f056943/48h]"+testAccount(t, 1), strings.Repeat("abandon ", 11)+"about"
	for text, words := range map[string]string{
		seed:                               "seed words",
		"1. " + strings.ToUpper(seed):      "seed words",
		strings.ReplaceAll(seed, " ", ","): "seed words",
		"abandon abandon about":            "holds no descriptor",
		strings.ReplaceAll(testExports(t)["Sparrow"], ",", ", "): "break up its descriptor",
		"wpkh(" + key + ")":                                                   "ambiguous",
		"wpkh(" + key + "/1/*)":                                               "receive addresses",
		"wpkh(" + key + "/0/7)":                                               "receive addresses",
		"wpkh(" + key[14:] + "/0/*)":                                          "by its origin",
		"tr(" + key + "/0/*,pk(" + key + "))":                                 "it is not wpkh",
		"wpkh(" + key + "/0/*)\n" + testExports(t)["plain"]:                   "2 wallets",
		strings.Replace(testExports(t)["Coldcard"], "P2WSH", "P2SH-P2WSH", 1): "not P2WSH",
		strings.Replace(testExports(t)["Coldcard"], "2 of 2", "2 of 3", 1):    "policy",
	} {
		found, err := FromExport(text)
		if err == nil {
			_, err = ParseWallet(found, &chaincfg.RegressionNetParams)
		}
		if err == nil || !strings.Contains(err.Error(), words) || strings.Contains(strings.ToLower(err.Error()), "abandon") {
			t.Errorf("%s gives %v, want %q", text, err, words)
		}
	}
	if _, err := Parse("wpkh("+key+")", &chaincfg.RegressionNetParams); !errors.Is(err, errNoPath) {
		t.Errorf("for derived addresses, an xpub without a path gives %v", err)
	}
}

// The addresses are those of BIP 86's test vectors.
func TestTaprootAddressesAreBIP86s(t *testing.T) {
	const xpub = "xpub6BgBgsespWvERF3LHQu6CnqdvfEvtMcQjYrcRzx53QJjSxarj2afYWcLteoGVky7D3UKDP9QyrLprQ3VCECoY49yfdDEHGCtMMj92pReUsQ"
	wallet, err := ParseWallet("tr([73c5da0a/86h/0h/0h]"+xpub+"/0/*)", &chaincfg.MainNetParams)
	if err != nil {
		t.Fatal(err)
	}
	const receive, change = "5120a60869f0dbcf1dc659c9cecbaf8050135ea9e8cdc487053f1dc6880949dc684c",
		"5120882d74e5d0572d5a816cef0041a96b6c1de832f6f9676d9605c44d5e9a97d3dc"
	if hex.EncodeToString(wallet.Receive(0).Script()) != receive || hex.EncodeToString(wallet.Change().Script()) != change {
		t.Errorf("the scripts are %x and %x", wallet.Receive(0).Script(), wallet.Change().Script())
	}
}

func FuzzFromExport(f *testing.F) {
	for _, export := range testExports(f) {
		f.Add(export)
	}
	f.Fuzz(func(t *testing.T, text string) {
		found, _ := FromExport(text)
		wallet, err := ParseWallet(found, &chaincfg.RegressionNetParams)
		if err != nil {
			return
		}
		again, err := ParseWallet(wallet.String(), &chaincfg.RegressionNetParams)
		if err != nil || !bytes.Equal(again.Change().Script(), wallet.Change().Script()) {
			t.Errorf("%s does not read back: %v", wallet, err)
		}
	})
}
