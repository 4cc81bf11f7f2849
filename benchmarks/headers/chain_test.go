package headers

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
	"unicode/utf16"

	"github.com/grubrelay/grubrelay/btc"
)

var generated = sync.OnceValue(Generate)

func rawOf(headers []btc.Header) (raw []byte) {
	for _, h := range headers {
		raw = append(raw, h[:]...)
	}
	return raw
}

func linesOf(headers []btc.Header, format string) (text []byte) {
	for _, h := range headers {
		text = fmt.Appendf(text, format, h[:])
	}
	return text
}

func TestEveryFormOfAFileReadsAlike(t *testing.T) {
	want := generated().Headers[:300]
	wide, _ := binary.Append(nil, binary.LittleEndian, utf16.Encode([]rune("\ufeff"+string(linesOf(want, "%x\r\n")))))
	for form, content := range map[string][]byte{
		"raw":     rawOf(want),
		"hex":     linesOf(want, "%x\n"),
		"untidy":  append([]byte("\ufeff\r\n"), linesOf(want, " %#X\t\r\n\r\n")...),
		"UTF-16":  wide,
		"unended": bytes.TrimSpace(linesOf(want, "%x\n")),
	} {
		if got, err := Read("file", bytes.NewReader(content), Origin{}); err != nil || !slices.Equal(got.Headers, want) {
			t.Errorf("%s: %d headers, %v", form, len(got.Headers), err)
		}
	}
}

func TestAnchorIsTheStartOfAPeriod(t *testing.T) {
	all := generated().Headers
	for _, c := range []struct {
		name             string
		origin           Origin
		from, to         int
		network          btc.Network
		first            uint32
		wantFrom, wantTo int
	}{
		{"folder/signet-2000-2299.bin", Origin{}, 2000, 2300, btc.Signet, 2016, 2016, 2300},
		{"signet-1-300.bin", Origin{&btc.Testnet4, new(uint32(4000))}, 4000, 4300, btc.Testnet4, 4032, 4032, 4300},
		{"mainnet-1700-2049.bin", Origin{}, 1700, 2050, btc.Mainnet, 2016, 1700, 2016},
		{"mainnet-100-399.bin", Origin{}, 100, 400, btc.Mainnet, 2016, 100, 400},
		{"nameless", Origin{}, 100, 400, btc.Mainnet, 2016, 100, 400},
	} {
		got, err := Read(c.name, bytes.NewReader(rawOf(all[c.from:c.to])), c.origin)
		if err != nil || got.Network != c.network || got.First != c.first || !slices.Equal(got.Headers, all[c.wantFrom:c.wantTo]) {
			t.Errorf("%s: %d headers of %s from %d, %v", c.name, len(got.Headers), got.Network.Name, got.First, err)
		}
	}
}

func TestBadFilesAreNamed(t *testing.T) {
	all := generated().Headers[:300]
	for want, content := range map[string][]byte{
		"has 0 headers":            nil,
		"has 100 headers":          rawOf(all[:100]),
		"(79 left over)":           rawOf(all)[1:],
		"header 11 of file":        rawOf(slices.Concat(all[:10], all[11:])),
		"give 160 hex digits a li": append(linesOf(all[:2], "%x\n"), "height,hash\n"...),
	} {
		if _, err := Read("file", bytes.NewReader(content), Origin{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add("mainnet-2015-2300.bin", rawOf(generated().Headers[:minHeaders]))
	f.Add("x", linesOf(generated().Headers[:2], "%x\n"))
	f.Fuzz(func(t *testing.T, name string, content []byte) {
		if chain, err := Read(name, bytes.NewReader(content), Origin{}); err == nil && chain.First%btc.PeriodLength != 0 {
			t.Errorf("the anchor is at %d", chain.First)
		}
	})
}
