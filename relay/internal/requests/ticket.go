// Package requests is the off-chain half of RequestBook.sol, shared by the
// header relay and the key-value feed: a Book follows the requests in a
// contract's logs, and a Courier delivers the answers that pay for themselves.
package requests

import (
	"encoding/binary"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"
)

const queryStart = 71

// Ticket is one request; IRequestBook.sol gives its packed form.
type Ticket struct {
	ID              uint64
	Consumer, Payer common.Address
	Fee             *big.Int
	CallbackGas     uint32
	Time            time.Time
	Query, Context  []byte
	Raw             []byte
}

// ParseTicket unpacks the ticket of a Requested event.
func ParseTicket(raw []byte) (Ticket, error) {
	if len(raw) < queryStart {
		return Ticket{}, fmt.Errorf("a ticket has at least %d bytes, and this has %d", queryStart, len(raw))
	}
	queryEnd := queryStart + int(binary.BigEndian.Uint16(raw[69:]))
	if queryEnd > len(raw) {
		return Ticket{}, fmt.Errorf("the query ends at byte %d of a ticket of %d", queryEnd, len(raw))
	}
	return Ticket{
		ID:          binary.BigEndian.Uint64(raw),
		Consumer:    common.Address(raw[8:]),
		Payer:       common.Address(raw[28:]),
		Fee:         new(big.Int).SetBytes(raw[48:60]),
		CallbackGas: binary.BigEndian.Uint32(raw[60:]),
		Time:        time.Unix(int64(raw[64])<<32|int64(binary.BigEndian.Uint32(raw[65:])), 0),
		Query:       raw[queryStart:queryEnd],
		Context:     raw[queryEnd:],
		Raw:         raw,
	}, nil
}

// MarshalText returns the packed ticket in hex.
func (t Ticket) MarshalText() ([]byte, error) { return []byte(common.Bytes2Hex(t.Raw)), nil }

// UnmarshalText reads what MarshalText wrote.
func (t *Ticket) UnmarshalText(text []byte) (err error) {
	*t, err = ParseTicket(common.Hex2Bytes(string(text)))
	return err
}
