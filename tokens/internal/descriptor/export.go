package descriptor

import (
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// MaxExportBytes is several times what Bitcoin Core lists of a wallet.
const MaxExportBytes = 64 << 10

// seedWords is the fewest that a wallet's seed has.
const seedWords = 12

var (
	// A descriptor in a file ends at the first character that none has, but for its checksum.
	inFile = regexp.MustCompile(`\b(?:sh|wsh|wpkh|pkh|tr)\([^\s"#]*\)(?:#[0-9a-z]+)?`)
	// Coldcard's set-up file has lines of a label and a value. A key's label is its fingerprint.
	labelled    = regexp.MustCompile(`(?m)^[ \t]*([0-9A-Za-z]+)[ \t]*:[ \t]*(.*\S)`)
	fingerprint = regexp.MustCompile(`^[0-9a-f]{8}$`)
	policy      = regexp.MustCompile(`^(\d+)\D+(\d+)$`)
	escape      = regexp.MustCompile(`\\(?:/|u[0-9A-Fa-f]{4})`)
	word        = regexp.MustCompile(`^\pL{1,10}$`)

	errSeed = errors.New("it looks like seed words, which grubrelay must never see: " +
		"export the wallet's public descriptor, and clear the shell's history")
)

// FromExport returns the descriptor of the receive addresses in what a wallet has exported: JSON, BSMS, lines with
// labels or comments, or Coldcard's set-up file. Text that is one descriptor or one word comes back as it is.
func FromExport(text string) (string, error) {
	switch {
	case len(text) > MaxExportBytes:
		return "", fmt.Errorf("it has %d bytes, and the limit is %d", len(text), MaxExportBytes)
	case HasPrivateKey(text):
		return "", ErrPrivateKey
	}
	tidied := tidy(text)
	found := inFile.FindAllString(unescaped(text), -1)
	isLabelled := strings.Contains(strings.TrimSpace(text), "\n") && (inFile.MatchString(tidied) || strings.Count(text, "#") > 1)
	switch {
	case len(found) <= 1 && tidied != "" && inFile.FindString(tidied) == tidied:
		return text, nil
	case len(found) > 0:
		return chooseReceiving(found)
	case strings.Contains(strings.ToLower(text), "policy:"):
		return fromColdcard(text)
	case isLabelled && Is(text):
		return "", errors.New("spaces, quotes or line ends break up its descriptor: use the file as the wallet saved it")
	case !Is(text) && countWords(text) >= seedWords:
		return "", errSeed
	case !Is(text) && len(strings.Fields(text)) > 1:
		return "", errors.New("it is no Bitcoin address, and holds no descriptor: export the wallet's output descriptor")
	}
	return text, nil
}

// unescaped undoes JSON's escapes, which some programs write for the /, <, > and ' of a path.
func unescaped(text string) string {
	return escape.ReplaceAllStringFunc(text, func(escaped string) string {
		var plain string
		_ = json.Unmarshal([]byte(`"`+escaped+`"`), &plain) // Each match is valid.
		return plain
	})
}

func countWords(text string) (count int) {
	for _, field := range strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		if word.MatchString(field) {
			count++
		}
	}
	return count
}

// chooseReceiving prefers native segwit to taproot, as Bitcoin Core does for the addresses of a wallet that lists both.
func chooseReceiving(found []string) (string, error) {
	bothBranches := strings.NewReplacer("/<0;1>/*", "/0/*", "/**", "/0/*", "'", "h")
	for _, prefixes := range [][]string{{"wsh(", "wpkh("}, {"tr("}} {
		distinct := map[string]string{}
		for _, candidate := range found {
			fits := slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(candidate, prefix) })
			if fits && !strings.Contains(candidate, "/1/*") {
				body, _, _ := strings.Cut(candidate, "#")
				distinct[bothBranches.Replace(body)] = candidate
			}
		}
		if len(distinct) > 1 {
			return "", fmt.Errorf("it holds the descriptors of %d wallets: give only custody's", len(distinct))
		}
		for _, only := range distinct {
			return only, nil
		}
	}
	return "", errors.New("it holds no descriptor of native segwit receive addresses: export those")
}

func fromColdcard(text string) (string, error) {
	var keys, sizes []string
	derivation, format := "", "P2SH"
	for _, line := range labelled.FindAllStringSubmatch(text, -1) {
		label, value := strings.ToLower(line[1]), line[2]
		switch {
		case label == "policy":
			sizes = policy.FindStringSubmatch(value)
		case label == "derivation":
			derivation = strings.TrimLeft(value, "mM")
		case label == "format":
			format = strings.ToUpper(value)
		case fingerprint.MatchString(label):
			keys = append(keys, "["+label+derivation+"]"+value+"/<0;1>/*")
		}
	}
	switch {
	case format != "P2WSH":
		return "", errors.New("its format is not P2WSH: set the wallet up as native segwit")
	case sizes == nil || sizes[2] != strconv.Itoa(len(keys)):
		return "", fmt.Errorf("its policy is not one of the %d keys that it lists: export it again", len(keys))
	}
	return "wsh(sortedmulti(" + sizes[1] + "," + strings.Join(keys, ",") + "))", nil
}
