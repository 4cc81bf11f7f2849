package eth_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/accounts/keystore"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/eth"
)

var testKey = fmt.Sprintf("%x", crypto.Keccak256([]byte("a key for tests")))

func TestParseKey(t *testing.T) {
	key, err := crypto.HexToECDSA(testKey)
	check(t, err)
	for _, text := range []string{testKey, "0x" + testKey + "\r\n", " 0X" + strings.ToUpper(testKey) + "\n\n"} {
		signer, err := eth.ParseKey([]byte(text))
		check(t, err)
		if signer.Address() != crypto.PubkeyToAddress(key.PublicKey) {
			t.Errorf("%q gives %s", text, signer)
		}
		shown := fmt.Sprintf("%v %+v %#v", signer, *signer, *signer)
		if strings.Contains(shown, testKey[:8]) || strings.Contains(shown, "ecdsa") {
			t.Errorf("printing shows the key: %s", shown)
		}
	}
	for _, text := range []string{
		"", testKey[:62], testKey + "00", testKey + "\n" + testKey, testKey[:63] + "g",
		strings.Repeat("0", 64), strings.Repeat("f", 64), `{"crypto":{}}`,
	} {
		_, err := eth.ParseKey([]byte(text))
		wantError(t, err, nil, "key file")
		if strings.Contains(err.Error(), testKey[:8]) {
			t.Errorf("%v quotes the key", err)
		}
	}
}

func TestDecryptKeystore(t *testing.T) {
	account, err := keystore.StoreKey(t.TempDir(), "right", 2, 1)
	check(t, err)
	file, err := os.ReadFile(account.URL.Path)
	check(t, err)
	if signer, err := eth.DecryptKeystore(file, "right"); err != nil || signer.Address() != account.Address {
		t.Errorf("signer is %v, %v", signer, err)
	}
	_, err = eth.DecryptKeystore(file, "wrong")
	wantError(t, err, nil, "password file")
	_, err = eth.DecryptKeystore([]byte(strings.Replace(string(file), `"n":2`, `"n":1099511627776`, 1)), "right")
	wantError(t, err, nil, "1 GiB")
	for _, text := range []string{"", testKey, "{}", strings.Replace(string(file), `"salt"`, `"pepper"`, 1)} {
		_, err = eth.DecryptKeystore([]byte(text), "right")
		wantError(t, err, nil, "not a geth keystore")
	}
}

func TestSignText(t *testing.T) {
	signer, err := eth.ParseKey([]byte(testKey))
	check(t, err)
	signature, err := signer.SignText([]byte("yes"))
	check(t, err)
	for text, signed := range map[string]bool{"yes": true, "no": false} {
		if account, err := eth.TextSigner([]byte(text), signature); err != nil || (account == signer.Address()) != signed {
			t.Errorf("%q was signed by %s, %v", text, account, err)
		}
	}
	for _, bad := range [][]byte{nil, signature[:64], make([]byte, 65)} {
		_, err = eth.TextSigner([]byte("yes"), bad)
		wantError(t, err, nil, "signature")
	}
}
