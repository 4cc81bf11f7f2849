package eth

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"
)

const journalVersion = 1

// Journal keeps a sender's transaction in flight across restarts.
type Journal interface {
	// Load returns what was last saved, or nil if nothing was.
	Load() ([]byte, error)
	// Save replaces it durably.
	Save([]byte) error
}

// flight is everything signed for one nonce. At most one attempt can be mined.
type flight struct {
	From     common.Address `json:"from"`
	Intent   common.Hash    `json:"intent"` // recognises a caller's retry
	Block    uint64         `json:"block"`  // the head when the nonce was read
	Attempts []attempt      `json:"attempts"`
	Signed   []byte         `json:"signed"` // the last attempt
	Priority Priority       `json:"priority,omitempty"`
	Once     bool           `json:"once,omitempty"`
	// Unknown says that the caller has been given ErrFateUnknown.
	Unknown bool `json:"unknown,omitempty"`

	tx     *types.Transaction // Signed, decoded
	doomed error              // why the flight was cancelled
}

type attempt struct {
	Hash common.Hash `json:"hash"`
	// Cancel marks an empty transfer that takes the nonce from a transaction
	// that has come to revert.
	Cancel bool `json:"cancel,omitempty"`
	// Displaced marks another caller's transaction, which made way for this flight's.
	Displaced bool `json:"displaced,omitempty"`
}

type journalRecord struct {
	Version int     `json:"version"`
	Flight  *flight `json:"flight,omitempty"`
}

// with returns the flight with one more attempt.
func (f flight) with(tx *types.Transaction, cancel bool) (*flight, error) {
	var err error
	f.Attempts = append(slices.Clip(f.Attempts), attempt{Hash: tx.Hash(), Cancel: cancel})
	f.tx = tx
	f.Signed, err = tx.MarshalBinary()
	return &f, err
}

// displacedBy returns the flight with another intent. Its attempts stay, since any of them can still be mined.
func (f flight) displacedBy(tx Tx, priority Priority) flight {
	f.Intent, f.Once, f.Priority, f.doomed, f.Attempts = tx.intent(), tx.Once, priority, nil, slices.Clone(f.Attempts)
	for i := range f.Attempts {
		f.Attempts[i].Displaced = true
	}
	return f
}

func (f *flight) offered() fees { return fees{f.tx.GasTipCap(), f.tx.GasFeeCap()} }

func (f *flight) cancelled() bool { return f.Attempts[len(f.Attempts)-1].Cancel }

func (f *flight) attempt(hash common.Hash) (attempt, bool) {
	at := slices.IndexFunc(f.Attempts, func(a attempt) bool { return a.Hash == hash })
	if at < 0 {
		return attempt{}, false
	}
	return f.Attempts[at], true
}

func (f *flight) includes(hash common.Hash) bool {
	_, found := f.attempt(hash)
	return found
}

func (tx Tx) intent() common.Hash {
	value := tx.Value
	if value == nil {
		value = new(big.Int)
	}
	return crypto.Keccak256Hash(fmt.Appendf(nil, "%v %v ", tx.To, value), tx.Data)
}

func unsigned(tx *types.Transaction) Tx { return Tx{To: tx.To(), Data: tx.Data(), Value: tx.Value()} }

func saveFlight(journal Journal, f *flight) error {
	if journal == nil {
		return nil
	}
	data, err := json.Marshal(journalRecord{journalVersion, f})
	if err == nil {
		err = journal.Save(data)
	}
	if err != nil {
		return fmt.Errorf("saving the transaction journal: %w", err)
	}
	return nil
}

func loadFlight(journal Journal) (*flight, error) {
	if journal == nil {
		return nil, nil
	}
	data, err := journal.Load()
	if err != nil {
		return nil, fmt.Errorf("reading the transaction journal: %w", err)
	}
	return decodeFlight(data)
}

func decodeFlight(data []byte) (*flight, error) {
	if len(bytes.TrimSpace(data)) == 0 {
		return nil, nil
	}
	var record journalRecord
	if err := json.Unmarshal(data, &record); err != nil {
		return nil, fmt.Errorf("the transaction journal is damaged: %w", err)
	}
	if record.Version != journalVersion {
		return nil, fmt.Errorf("the transaction journal has format %d and this program reads format %d; use the version that wrote it",
			record.Version, journalVersion)
	}
	f := record.Flight
	if f == nil {
		return nil, nil
	}
	f.tx = new(types.Transaction)
	if f.tx.UnmarshalBinary(f.Signed) != nil || !f.includes(f.tx.Hash()) {
		return nil, fmt.Errorf("the transaction journal is damaged: its %d attempts do not include its transaction", len(f.Attempts))
	}
	return f, nil
}
