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

var (
	magic      = []byte("psbt\xff")
	errNotPSBT = errors.New("it is neither a PSBT nor a signed transaction, in binary, base64 or hex")
)

// Read takes a PSBT, or a finished transaction as the last signer may save it, in binary, base64 or hex.
func Read(data []byte) (*psbt.Packet, error) {
	if len(data) > MaxBytes {
		return nil, fmt.Errorf("it has more than %d MiB", MaxBytes>>20)
	}
	raw := decode(data)
	if bytes.HasPrefix(raw, magic) {
		packet, err := psbt.NewFromRawBytes(bytes.NewReader(raw), false)
		if err != nil {
			return nil, fmt.Errorf("the PSBT is damaged, cut short or not of version 0: save it again (%w)", err)
		}
		return packet, nil
	}
	var tx wire.MsgTx
	rest := bytes.NewReader(raw)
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
func decode(data []byte) []byte {
	if bytes.HasPrefix(data, magic) {
		return data
	}
	content, err := io.ReadAll(textfile.NewReader(bytes.NewReader(data)))
	text := strings.Trim(strings.Join(strings.Fields(string(content)), ""), `"'`)
	if err != nil {
		return data
	}
	for _, decoder := range []func(string) ([]byte, error){hex.DecodeString, base64.StdEncoding.DecodeString} {
		raw, err := decoder(text)
		if err == nil {
			return raw
		}
	}
	return data
}
