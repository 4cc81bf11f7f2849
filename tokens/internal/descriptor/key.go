package descriptor

import (
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/btcsuite/btcd/address/v2"
	"github.com/btcsuite/btcd/btcec/v2"
	"github.com/btcsuite/btcd/btcutil/v2/hdkeychain"
	"github.com/btcsuite/btcd/chaincfg/v2"
)

const (
	hardened = hdkeychain.HardenedKeyStart
	// maxSteps bounds a key's path, which the token's contract stores.
	maxSteps = 16
	// extendedKeyLength is that of every xpub in base58.
	extendedKeyLength = 111
)

// onMainnet tells the network of each version of an extended public key (BIP 32, SLIP 132).
var onMainnet = map[uint32]bool{
	0x0488b21e: true, 0x04b24746: true, 0x02aa7ed3: true, // xpub, zpub, Zpub
	0x043587cf: false, 0x045f1cf6: false, 0x02575483: false, // tpub, vpub, Vpub
}

var errStep = errors.New("a step of its path is not a number below 2^31, with h or ' if hardened")

var errNoPath = errors.New("an xpub without a path is ambiguous: add /0/* for the wallet's addresses, or give that very key in hex")

// Key is a public key, and where a wallet finds its private key.
type Key struct {
	Public PublicKey
	// Fingerprint names the master key, from which Path leads here. Both are zero for a key without an origin.
	Fingerprint [4]byte
	Path        []uint32
}

// Origin returns the fingerprint and path for a PSBT. A key without an origin is its own master.
func (k Key) Origin() (fingerprint [4]byte, path []uint32) {
	if !k.hasOrigin() {
		return fingerprintOf(k.Public[:]), nil
	}
	return k.Fingerprint, k.Path
}

func (k Key) hasOrigin() bool { return k.Fingerprint != [4]byte{} || len(k.Path) > 0 }

// String writes the key as a descriptor does.
func (k Key) String() string {
	if !k.hasOrigin() {
		return hex.EncodeToString(k.Public[:])
	}
	return fmt.Sprintf("%s%x", k.originText(), k.Public)
}

func (k Key) originText() string {
	origin := hex.EncodeToString(k.Fingerprint[:])
	for _, step := range k.Path {
		origin += fmt.Sprintf("/%d", step%hardened)
		if step >= hardened {
			origin += "h"
		}
	}
	return "[" + origin + "]"
}

func fingerprintOf(public []byte) [4]byte { return [4]byte(address.Hash160(public)) }

func parseKey(text string, network *chaincfg.Params) (key Key, ranged bool, err error) {
	if text, err = key.cutOrigin(text); err != nil {
		return key, false, err
	}
	parts := strings.Split(text, "/")
	if raw, err := hex.DecodeString(text); err == nil {
		if _, err := btcec.ParsePubKey(raw); err != nil || len(raw) != len(key.Public) {
			return key, false, errors.New("it is not a compressed public key, which is 66 hex digits that start with 02 or 03")
		}
		key.Public = PublicKey(raw)
		return key, false, nil
	}
	extended, err := parseExtended(parts[0], network)
	if err != nil {
		return key, false, err
	}
	if len(parts) == 1 {
		return key, false, errNoPath
	}
	steps, ranged, err := firstPath(parts[1:])
	if err != nil {
		return key, false, err
	}
	return key, ranged, key.derive(extended, steps)
}

// cutOrigin reads the origin that a key's text may start with, and returns the rest.
func (k *Key) cutOrigin(text string) (string, error) {
	rest, hasOrigin := strings.CutPrefix(text, "[")
	if !hasOrigin {
		return text, nil
	}
	origin, rest, closed := strings.Cut(rest, "]")
	if !closed {
		return "", errors.New("its origin has no closing ]")
	}
	return rest, k.parseOrigin(origin)
}

func (k *Key) parseOrigin(origin string) error {
	parts := strings.Split(origin, "/")
	fingerprint, err := hex.DecodeString(parts[0])
	if err != nil || len(fingerprint) != len(k.Fingerprint) {
		return errors.New("its origin does not start with a fingerprint of 8 hex digits")
	}
	k.Fingerprint = [4]byte(fingerprint)
	for _, part := range parts[1:] {
		step, err := parseStep(part)
		if err != nil {
			return err
		}
		k.Path = append(k.Path, step)
	}
	return checkDepth(len(k.Path))
}

func checkDepth(steps int) error {
	if steps > maxSteps {
		return fmt.Errorf("its path has %d steps, and the limit is %d", steps, maxSteps)
	}
	return nil
}

func parseExtended(text string, network *chaincfg.Params) (*hdkeychain.ExtendedKey, error) {
	if len(text) != extendedKeyLength {
		return nil, errors.New("it is neither an xpub nor a public key in hex")
	}
	extended, err := hdkeychain.NewKeyFromString(text)
	if err != nil {
		return nil, errors.New("its xpub is damaged: copy it again")
	}
	if extended.IsPrivate() {
		return nil, ErrPrivateKey
	}
	mainnet, known := onMainnet[binary.BigEndian.Uint32(extended.Version())]
	wanted := network.Net == chaincfg.MainNetParams.Net
	switch {
	case !known:
		return nil, errors.New("it is no extended key of a native segwit wallet: use an xpub, or a tpub on a test network")
	case mainnet && !wanted:
		return nil, errors.New("it is for mainnet, and the relay follows a test network: use a tpub")
	case wanted && !mainnet:
		return nil, errors.New("it is for a test network, and the relay follows mainnet: use an xpub")
	}
	return extended, nil
}

// firstPath reads the steps after an xpub, taking 0 for * and the first of each <a;b>.
func firstPath(parts []string) (steps []uint32, ranged bool, err error) {
	for i, part := range parts {
		last := i == len(parts)-1
		switch {
		case last && part == "**": // BIP 388's short form of <0;1>/*.
			return append(steps, 0, 0), true, nil
		case last && strings.HasPrefix(part, "*"):
			part, ranged = "0"+part[1:], true
			if strings.TrimRight(part, "hH'") != "0" {
				return nil, false, errStep
			}
		case strings.HasPrefix(part, "<") && strings.HasSuffix(part, ">"):
			choices := strings.Split(part[1:len(part)-1], ";")
			for _, choice := range choices {
				if _, err := parseStep(choice); err != nil {
					return nil, false, err
				}
			}
			part, ranged = choices[0], true
		}
		step, err := parseStep(part)
		if err != nil {
			return nil, false, err
		}
		steps = append(steps, step)
	}
	return steps, ranged, nil
}

func parseStep(text string) (uint32, error) {
	digits := strings.TrimRight(text, "hH'")
	step, err := strconv.ParseUint(digits, 10, 31)
	if err != nil || len(text) > len(digits)+1 {
		return 0, errStep
	}
	if digits != text {
		step += hardened
	}
	return uint32(step), nil
}

// derive follows steps from an xpub, which is the master if no origin names another.
func (k *Key) derive(extended *hdkeychain.ExtendedKey, steps []uint32) error {
	if err := checkDepth(len(k.Path) + len(steps)); err != nil {
		return err
	}
	public, err := extended.ECPubKey()
	if err != nil {
		return err
	}
	if !k.hasOrigin() {
		k.Fingerprint = fingerprintOf(public.SerializeCompressed())
	}
	for _, step := range steps {
		if step >= hardened {
			return errors.New("a hardened step after an xpub needs the private key: export the xpub of the account, " +
				"as `bitcoin-cli listdescriptors` does")
		}
		if extended, err = extended.Derive(step); err != nil {
			return err
		}
	}
	if public, err = extended.ECPubKey(); err != nil {
		return err
	}
	k.Public, k.Path = PublicKey(public.SerializeCompressed()), append(k.Path, steps...)
	return nil
}
