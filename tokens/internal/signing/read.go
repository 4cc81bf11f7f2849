// Package signing reads what signers hand back, and makes one checked transaction of it. It has no I/O.
package signing

import (
	"bytes"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/btcsuite/btcd/psbt/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/store/textfile"
)

// MaxBytes bounds a PSBT as a file has it. One of 512 coins, each with a large parent, takes tens of megabytes.
const MaxBytes = 128 << 20

const magicInBase64 = "cHNidP"

var (
	magic      = []byte("psbt\xff")
	errNotPSBT = errors.New("it is neither a PSBT nor a signed transaction, in binary, base64 or hex")
)

// Read takes a PSBT, or a finished transaction as the last signer may save it, in binary, base64 or hex.
func Read(data []byte) (*psbt.Packet, error) {
	if len(data) > MaxBytes {
		return nil, fmt.Errorf("it has more than %d MiB", MaxBytes>>20)
	}
	raw, err := decode(data)
	if err != nil {
		return nil, err
	}
	rest := bytes.NewReader(raw)
	if bytes.HasPrefix(raw, magic) {
		packet, err := psbt.NewFromRawBytes(rest, false)
		if err != nil {
			return nil, fmt.Errorf("the PSBT is damaged, cut short or not of version 0: save it again (%w)", err)
		}
		if bytes.Contains(raw[len(raw)-rest.Len():], magic) {
			return nil, errors.New("it holds more than one PSBT: give each as a file of its own")
		}
		return packet, nil
	}
	var tx wire.MsgTx
	if tx.Deserialize(rest) != nil || rest.Len() > 0 || len(tx.TxIn) == 0 {
		return nil, errNotPSBT
	}
	packet, scripts, witnesses, err := psbt.NewFromSignedTx(&tx)
	if err != nil {
		return nil, err
	}
	for i := range packet.Inputs {
		if len(scripts[i]) > 0 {
			packet.Inputs[i].FinalScriptSig = scripts[i]
		}
		if len(witnesses[i]) > 0 {
			var witness bytes.Buffer
			_ = psbt.WriteTxWitness(&witness, witnesses[i]) // A buffer takes every write.
			packet.Inputs[i].FinalScriptWitness = witness.Bytes()
		}
	}
	return packet, nil
}

// decode undoes hex or base64, with what editors and mail add to text. Anything else comes back as it is.
func decode(data []byte) ([]byte, error) {
	if bytes.HasPrefix(data, magic) {
		return data, nil
	}
	content, _ := io.ReadAll(textfile.NewReader(bytes.NewReader(data))) // Bytes are read without fail.
	text := strings.Trim(strings.Join(strings.Fields(string(content)), ""), `"'`)
	if text == "" {
		return nil, errors.New("it is empty: save the PSBT again")
	}
	for _, decoder := range []func(string) ([]byte, error){hex.DecodeString, base64.RawStdEncoding.DecodeString} {
		raw, err := decoder(strings.TrimRight(text, "="))
		if err == nil {
			return raw, nil
		}
	}
	if strings.Contains(text, magicInBase64) { // It is not picked out, since a signer might pick another.
		return nil, errors.New("the PSBT's base64 is cut short, or has other text around it, such as JSON: save the PSBT alone")
	}
	return data, nil
}
