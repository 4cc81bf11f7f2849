package descriptor

import "strings"

// The alphabets and the code of BIP 380's checksum.
const (
	inputAlphabet = "0123456789()[],'/*abcdefgh@:$%{}" +
		"IJKLMNOPQRSTUVWXYZ&+-.;<=>?!^_|~" +
		"ijklmnopqrstuvwxyzABCDEFGH`#\"\\ "
	checksumAlphabet = "qpzry9x8gf2tvdw0s3jn54khce6mua7l"
	checksumLength   = 8
)

var generator = [5]uint64{0xf5dee51989, 0xa9fdca3312, 0x1bab10e32d, 0x3706b1677a, 0x644d626ffd}

// WithChecksum appends # and the checksum to a descriptor of printable ASCII.
func WithChecksum(body string) string {
	residue := uint64(1)
	feed := func(symbol int) {
		top := residue >> 35
		residue = residue&(1<<35-1)<<5 ^ uint64(symbol)
		for bit, term := range generator {
			residue ^= term * (top >> bit & 1)
		}
	}
	// Each character gives its column in the alphabet, and every three give their rows.
	for start := 0; start < len(body); start += 3 {
		rows := 0
		for _, character := range []byte(body[start:min(start+3, len(body))]) {
			position := strings.IndexByte(inputAlphabet, character)
			feed(position % 32)
			rows = rows*3 + position/32
		}
		feed(rows)
	}
	for range checksumLength {
		feed(0)
	}
	residue ^= 1
	sum := make([]byte, checksumLength)
	for i := range sum {
		sum[i] = checksumAlphabet[residue>>(5*(checksumLength-1-i))&31]
	}
	return body + "#" + string(sum)
}
