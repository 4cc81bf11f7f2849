// Package textfile reads text files as people really save them: with a
// byte-order mark, in UTF-16, with any line ending, with any common CSV
// separator and with titles above the header. Its errors name the file and line.
package textfile

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"os"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// sniffBytes is how much of a file decides its encoding.
const sniffBytes = 512

// NewReader returns r's text as UTF-8 with "\n" line endings and no byte-order
// mark. It recognises UTF-16 with or without a mark, and UTF-32 with one. Other
// bytes pass unchanged, since a legacy code page cannot be told from its bytes.
func NewReader(r io.Reader) io.Reader {
	return &decoder{source: r}
}

// ReadFile returns the text of the file at path, cleaned as by [NewReader]. It
// refuses a file of more than limit bytes without reading the rest.
func ReadFile(path string, limit int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	raw, err := io.ReadAll(io.LimitReader(file, limit+1))
	if err != nil {
		return nil, err
	}
	if int64(len(raw)) > limit {
		return nil, fmt.Errorf("%s is larger than %d bytes; check that it is the right file", path, limit)
	}
	return io.ReadAll(NewReader(bytes.NewReader(raw)))
}

// decoder puts off sniffing until the first Read, so that NewReader cannot block.
type decoder struct {
	source io.Reader
	text   io.Reader
}

func (d *decoder) Read(p []byte) (int, error) {
	if d.text == nil {
		start := make([]byte, sniffBytes)
		n, err := io.ReadFull(d.source, start)
		whole := io.Reader(bytes.NewReader(start[:n]))
		switch err {
		case nil:
			whole = io.MultiReader(whole, d.source)
		case io.EOF, io.ErrUnexpectedEOF:
		default:
			return 0, err
		}
		unmarked := bufio.NewReader(sniff(start[:n]).NewDecoder().Reader(whole))
		mark, _ := unmarked.Peek(len(byteOrderMark))
		if string(mark) == byteOrderMark {
			_, _ = unmarked.Discard(len(mark))
		}
		d.text = transform.NewReader(unmarked, &newlines{})
	}
	return d.text.Read(p)
}

const byteOrderMark = "\uFEFF"

func sniff(start []byte) encoding.Encoding {
	little := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	big := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	switch {
	case bytes.HasPrefix(start, []byte{0xFF, 0xFE, 0, 0}):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(start, []byte{0, 0, 0xFE, 0xFF}):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(start, []byte{0xFF, 0xFE}):
		return little
	case bytes.HasPrefix(start, []byte{0xFE, 0xFF}):
		return big
	}
	// Unmarked UTF-16 has a zero in the same half of every Latin character.
	var zeros [2]int
	for i, b := range start {
		if b == 0 {
			zeros[i%2]++
		}
	}
	characters := len(start) / 2
	switch {
	case zeros[1] > characters/4 && zeros[0] <= zeros[1]/8:
		return little
	case zeros[0] > characters/4 && zeros[1] <= zeros[0]/8:
		return big
	}
	return encoding.Nop
}

// newlines turns "\r\n" and a lone "\r" into "\n".
type newlines struct{ afterReturn bool }

func (n *newlines) Reset() { n.afterReturn = false }

func (n *newlines) Transform(dst, src []byte, _ bool) (written, read int, err error) {
	for ; read < len(src); read++ {
		b := src[read]
		if b == '\n' && n.afterReturn {
			n.afterReturn = false
			continue
		}
		if written == len(dst) {
			return written, read, transform.ErrShortDst
		}
		n.afterReturn = b == '\r'
		if n.afterReturn {
			b = '\n'
		}
		dst[written] = b
		written++
	}
	return written, read, nil
}
