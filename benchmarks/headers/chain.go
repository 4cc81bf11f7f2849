package headers

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/store/textfile"
)

const (
	maxFileBytes = 256 << 20
	// minHeaders is an anchor, the warm-up and one commit of the largest size.
	minHeaders = 1 + warmUp + 200
	// generatedLength is four difficulty periods.
	generatedLength = 4*btc.PeriodLength + 1
	generatedStart  = 1_600_000_000
)

// Chain is the consecutive headers to relay. The first is the anchor.
type Chain struct {
	Name    string
	Network btc.Network
	First   uint32
	Headers []btc.Header
}

// Generate mines a chain under mainnet's rules, at an easy difficulty.
func Generate() Chain {
	rules := btc.Mainnet
	rules.PowLimitBits = 0x2007ffff
	network, genesis, state := regtest.Genesis(rules, generatedStart)
	headers, _ := regtest.NewMiner(network, 1).Headers(state, generatedLength-1)
	return Chain{Name: "generated headers", Network: network, Headers: append([]btc.Header{genesis}, headers...)}
}

// Origin says where a file's headers belong. What is nil, Read takes from a
// genesis header or a name like mainnet-822528-830592.bin. Failing those, it
// assumes mainnet, and that a period starts at the first change of bits.
type Origin struct {
	Network *btc.Network
	First   *uint32
}

// Read reads raw 80-byte headers, or one header a line in hex.
func Read(name string, r io.Reader, origin Origin) (Chain, error) {
	content, err := io.ReadAll(io.LimitReader(r, maxFileBytes+1))
	if err != nil {
		return Chain{}, fmt.Errorf("reading %s: %w", name, err)
	}
	if len(content) > maxFileBytes {
		return Chain{}, fmt.Errorf("%s is over %d MiB: the first 10,000 headers are enough", name, maxFileBytes>>20)
	}
	headers, err := parse(name, content)
	if err != nil {
		return Chain{}, err
	}
	if len(headers) < minHeaders {
		return Chain{}, fmt.Errorf("%s has %d headers, and the benchmark needs %d or more", name, len(headers), minHeaders)
	}
	for i, h := range headers[1:] {
		if h.Prev() != headers[i].Hash() {
			return Chain{}, fmt.Errorf("header %d of %s does not follow the one before it: give consecutive headers, oldest first", i+2, name)
		}
	}
	return locate(name, headers, origin).fromPeriodStart(), nil
}

func parse(name string, content []byte) ([]btc.Header, error) {
	if isRaw(content) {
		headers, err := btc.ParseHeaders(content)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		return headers, nil
	}
	var headers []btc.Header
	for line, err := range textfile.Lines(name, bytes.NewReader(content), 1024) {
		if err != nil {
			return nil, err
		}
		raw, err := hex.DecodeString(strings.TrimPrefix(strings.ToLower(strings.TrimSpace(line.Text)), "0x"))
		if err != nil || len(raw) != btc.HeaderSize {
			return nil, line.Errorf("%s is not a header: give 160 hex digits a line, or raw 80-byte headers", textfile.Quote(line.Text))
		}
		headers = append(headers, btc.Header(raw))
	}
	return headers, nil
}

// isRaw looks for control bytes, which hashes are full of and no text has, not even UTF-16.
func isRaw(content []byte) bool {
	return slices.ContainsFunc(content[:min(len(content), 4096)], func(b byte) bool { return b > 0 && b < '\t' })
}

var runName = regexp.MustCompile(`^([[:alnum:]]+)-(\d+)-\d+\b`)

func locate(name string, headers []btc.Header, origin Origin) Chain {
	chain := Chain{Name: filepath.Base(name), Network: btc.Mainnet, First: btc.PeriodLength, Headers: headers}
	change := slices.IndexFunc(headers, func(h btc.Header) bool { return h.Bits() != headers[0].Bits() })
	if change > 0 {
		chain.First = 2*btc.PeriodLength - uint32(change%btc.PeriodLength)
	}
	parts := runName.FindStringSubmatch(chain.Name)
	if parts != nil {
		network, unknown := btc.NetworkByName(parts[1])
		if first, err := strconv.ParseUint(parts[2], 10, 31); unknown == nil && err == nil {
			chain.Network, chain.First = network, uint32(first)
		}
	}
	if network, err := btc.NetworkByGenesis(headers[0].Hash()); err == nil {
		chain.Network, chain.First = network, 0
	}
	if origin.Network != nil {
		chain.Network = *origin.Network
	}
	if origin.First != nil {
		chain.First = *origin.First
	}
	return chain
}

// fromPeriodStart makes the anchor the first block of a period, which the
// contract needs in order to retarget. If too little follows one, the longer
// side of it is numbered as if it began a period: heights do not change gas.
func (c Chain) fromPeriodStart() Chain {
	before := int((btc.PeriodLength - c.First%btc.PeriodLength) % btc.PeriodLength)
	c.First += uint32(before)
	after := len(c.Headers) - before
	if after >= min(before, minHeaders) {
		c.Headers = c.Headers[before:]
	} else {
		c.Headers = c.Headers[:min(before, len(c.Headers))]
	}
	return c
}
