package descriptor

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/btcsuite/btcd/chaincfg/v2"

	"github.com/grubrelay/grubrelay/internal/setting"
)

// maxLength is about twice what 15 xpubs with deep origins take.
const maxLength = 8 << 10

// ErrPrivateKey means that the text holds a secret.
var ErrPrivateKey = errors.New("it holds a private key, which grubrelay must never see: export the wallet's public descriptor, " +
	"and clear the shell's history")

var (
	errForm = errors.New("it is not wpkh(KEY), wsh(multi(M,KEY,…)) or wsh(sortedmulti(M,KEY,…)): export a native segwit descriptor")

	// These go by shape, so that a key with a typing error is kept secret too.
	extendedPrivateKey = regexp.MustCompile(`(^|[^0-9A-Za-z])[xyzYZtuvUV]prv[0-9A-Za-z]{20}`)
	walletImportFormat = regexp.MustCompile(`(^|[^0-9A-Za-z])[59KLc][0-9A-Za-z]{45,56}($|[^0-9A-Za-z])`)
)

// Is reports whether text is meant as a descriptor, and not as an address.
func Is(text string) bool { return strings.ContainsAny(text, "()[]") }

// HasPrivateKey reports whether text holds what looks like an xprv or a WIF key.
func HasPrivateKey(text string) bool {
	return extendedPrivateKey.MatchString(text) || walletImportFormat.MatchString(text)
}

// Parse reads wpkh(KEY), wsh(multi(…)) or wsh(sortedmulti(…)) for a network. The
// checksum may be left out. A range or a multipath step stands for its first key.
// No error quotes any of the text.
func Parse(text string, network *chaincfg.Params) (Custody, error) {
	custody, err := parse(text, network)
	if err != nil {
		return Custody{}, fmt.Errorf("the descriptor is refused: %w", err)
	}
	return custody, nil
}

func parse(text string, network *chaincfg.Params) (Custody, error) {
	f, keys, err := split(text)
	if err != nil {
		return Custody{}, err
	}
	if f.taproot {
		return Custody{}, fmt.Errorf("%w, or set the %s, which takes tr(KEY) too", errForm, setting.WalletAddresses)
	}
	custody := Custody{Threshold: f.threshold, single: f.single}
	err = custody.addKeys(keys, network)
	if f.sorted {
		slices.SortFunc(custody.Keys, compareKeys)
	}
	return custody, err
}

// form is what a descriptor says beside its keys.
type form struct {
	threshold int
	// single is wpkh, or tr if taproot is set too.
	single, taproot, sorted bool
}

// wrap writes a descriptor of the form, with its checksum.
func (f form) wrap(keys []string) string {
	switch {
	case f.taproot:
		return WithChecksum("tr(" + keys[0] + ")")
	case f.single:
		return WithChecksum("wpkh(" + keys[0] + ")")
	case f.sorted:
		return WithChecksum(fmt.Sprintf("wsh(sortedmulti(%d,%s))", f.threshold, strings.Join(keys, ",")))
	}
	return WithChecksum(fmt.Sprintf("wsh(multi(%d,%s))", f.threshold, strings.Join(keys, ",")))
}

// split returns a descriptor's form and the text of each key.
func split(text string) (f form, keys []string, err error) {
	if len(text) > maxLength {
		return f, nil, fmt.Errorf("it has %d bytes, and the limit is %d", len(text), maxLength)
	}
	text = tidy(text)
	if HasPrivateKey(text) {
		return f, nil, ErrPrivateKey
	}
	body, err := verified(text)
	if err != nil {
		return f, nil, err
	}
	for _, name := range []string{"wpkh", "tr"} {
		key, found := inside(body, name)
		if found && !strings.Contains(key, ",") {
			return form{threshold: 1, single: true, taproot: name == "tr"}, []string{key}, nil
		}
	}
	script, _ := inside(body, "wsh")
	arguments, found := inside(script, "sortedmulti")
	f.sorted = found
	if !found {
		arguments, found = inside(script, "multi")
	}
	if !found {
		return f, nil, errForm
	}
	parts := strings.Split(arguments, ",")
	keys = parts[1:]
	if len(keys) > MaxKeys {
		return f, nil, fmt.Errorf("it has %d keys, and the limit is %d", len(keys), MaxKeys)
	}
	threshold, err := strconv.ParseUint(parts[0], 10, 8)
	if err != nil || threshold < 1 || int(threshold) > len(keys) {
		return f, nil, fmt.Errorf("multi must start with how many of its %d keys sign, which is at least 1", len(keys))
	}
	f.threshold = int(threshold)
	return f, keys, nil
}

func (c *Custody) addKeys(texts []string, network *chaincfg.Params) error {
	for i, text := range texts {
		key, ranged, err := parseKey(text, network)
		if err != nil {
			return fmt.Errorf("key %d: %w", i+1, err)
		}
		twin := slices.IndexFunc(c.Keys, func(other Key) bool { return other.Public == key.Public })
		if twin >= 0 {
			return fmt.Errorf("keys %d and %d are the same, so one signer would count twice", twin+1, i+1)
		}
		c.Keys, c.Ranged = append(c.Keys, key), c.Ranged || ranged
	}
	return nil
}

// tidy undoes what copying does to a descriptor: wrapped lines, quotes, JSON's escaped slashes and curled apostrophes.
func tidy(text string) string {
	text = strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r) || r == '\uFEFF' || r == '\u200B':
			return -1
		case r == '’':
			return '\''
		}
		return r
	}, text)
	return strings.ReplaceAll(strings.Trim(text, `"'`), `\/`, "/")
}

// verified returns a descriptor without its checksum, if it has none or a right one.
func verified(text string) (string, error) {
	if strings.ContainsFunc(text, func(r rune) bool { return !strings.ContainsRune(inputAlphabet, r) }) {
		return "", errors.New("it has a character that is not printable ASCII: copy it again")
	}
	if strings.Count(text, "#") > 1 {
		return "", errors.New("it has more than one checksum: give only the descriptor of the wallet's receiving addresses")
	}
	body, _, summed := strings.Cut(text, "#")
	if summed && WithChecksum(body) != text {
		return "", errors.New("its checksum does not match: copy it again")
	}
	return body, nil
}

// inside returns the arguments of name(…).
func inside(text, name string) (arguments string, ok bool) {
	if !strings.HasPrefix(text, name+"(") || !strings.HasSuffix(text, ")") {
		return "", false
	}
	return text[len(name)+1 : len(text)-1], true
}
