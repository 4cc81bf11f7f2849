package avl

import "encoding/binary"

// reader takes fields from untrusted bytes. Past the end it gives zeros and sets short.
type reader struct {
	rest  []byte
	short bool
}

func (r *reader) take(n int) []byte {
	if n > len(r.rest) {
		r.rest, r.short = nil, true
		return make([]byte, n)
	}
	field := r.rest[:n:n]
	r.rest = r.rest[n:]
	return field
}

func (r *reader) uint8() int  { return int(r.take(1)[0]) }
func (r *reader) uint16() int { return int(binary.BigEndian.Uint16(r.take(2))) }
func (r *reader) word() word  { return word(r.take(32)) }

func (r *reader) record() Record {
	keyLength, valueLength := r.uint8(), r.uint16()
	return Record{Key: r.take(keyLength), Value: r.take(valueLength)}
}

func appendRecord(to, key, value []byte) []byte {
	to = binary.BigEndian.AppendUint16(append(to, byte(len(key))), uint16(len(value)))
	return append(append(to, key...), value...)
}

// size is the length of the record's packed form.
func (r Record) size() int { return 3 + len(r.Key) + len(r.Value) }

// PackPage lays a page out as FeedPage.sol reads it.
func PackPage(records []Record, next []byte) []byte {
	page := append([]byte{byte(len(next))}, next...)
	for _, record := range records {
		page = appendRecord(page, record.Key, record.Value)
	}
	return page
}
