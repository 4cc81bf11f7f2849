package requests

import (
	"bytes"
	"encoding/json"
	"slices"
	"testing"
)

func FuzzParseTicket(f *testing.F) {
	f.Add(slices.Concat(make([]byte, 70), []byte{2, 'q', 'q', 'c'}))
	f.Add(slices.Concat(make([]byte, 69), []byte{0xff, 0xff}))
	f.Add([]byte{1})
	f.Fuzz(func(t *testing.T, raw []byte) {
		ticket, err := ParseTicket(raw)
		if err != nil {
			return
		}
		if !bytes.Equal(slices.Concat(raw[:queryStart], ticket.Query, ticket.Context), raw) {
			t.Fatalf("query %x and context %x do not make up the ticket", ticket.Query, ticket.Context)
		}
		var again Entry
		stored, _ := json.Marshal(Entry{Ticket: ticket})
		if err := json.Unmarshal(stored, &again); err != nil || !bytes.Equal(again.Ticket.Raw, raw) || again.Ticket.ID != ticket.ID {
			t.Fatalf("stored as %s, and read back as %+v: %v", stored, again, err)
		}
	})
}
