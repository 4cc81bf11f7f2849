package issuance

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/book"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
)

// line is an assignment, or the word that no address from its place on had been issued.
type line struct {
	Assignment
	// Issued is the Unix time, if the address was issued from this book.
	Issued int64 `json:"issued,omitzero"`
	Resume bool  `json:"resume,omitzero"`
	// ResumedAt is when that word was given.
	ResumedAt time.Time `json:"resumedAt,omitzero"`
	// Remembered makes it a store's word instead: that the address before its place was issued, though the book lacks it.
	Remembered bool `json:"remembered,omitzero"`
	// Scanned is the last Bitcoin block whose payments were known to whoever wrote the line.
	Scanned uint32 `json:"scanned,omitzero"`
}

// UnmarshalJSON refuses a line that lacks a field, which would otherwise be taken for one about the first address.
func (l *line) UnmarshalJSON(data []byte) error {
	type fields line
	var given struct{ Range, Index *uint32 }
	if err := cmp.Or(json.Unmarshal(data, (*fields)(l)), json.Unmarshal(data, &given)); err != nil {
		return err
	}
	switch {
	case given.Range == nil || given.Index == nil:
		return errors.New("it needs a range and an index")
	case !l.Resume && !l.Remembered && l.Account == common.Address{}:
		return errors.New("it needs an account")
	}
	return nil
}

// Book holds the assignments that were issued or received. It is safe for concurrent use, also by several processes.
type Book struct {
	token  *onchain.Token
	domain common.Hash
	file   book.Book[line]
	// Signer, if it is the assigner, issues addresses, and at most PerDay in any 24 hours unless that is 0.
	// Memory and Bitcoin may be nil. Set all four before use.
	Signer  *eth.Signer
	PerDay  int
	Memory  *Memory
	Bitcoin btc.Source

	openedAt  time.Time
	hasIssued atomic.Bool

	// mu guards the rest. It is never held across a call to a node.
	mu sync.Mutex
	// size is that of the file when it was read.
	size int64
	contents
}

type contents struct {
	byPlace map[Place]Assignment
	// disputed has the addresses that were given to two accounts, as when two books were joined.
	disputed map[Place]bool
	// newest has each account's last address, and issued the times of issue in ascending order.
	newest map[common.Address]Place
	issued []int64
	// complete means that every address below next that was issued is known or given up, and that none from next on was.
	complete bool
	progress
}

// progress is how far a book has come.
type progress struct {
	next, remembered Place
	scanned          uint32
	resumedAt        time.Time
}

// New returns the book at a path. With none, it lasts as long as the process.
func New(token *onchain.Token, path string) *Book {
	return &Book{token: token, domain: domainOf(token), file: book.Book[line]{Path: path}, openedAt: time.Now(), contents: contentsOf(nil)}
}

func contentsOf(lines []line) contents {
	c := contents{byPlace: map[Place]Assignment{}, disputed: map[Place]bool{}, newest: map[common.Address]Place{}}
	for _, l := range lines {
		c.add(l)
	}
	return c
}

func (c *contents) add(l line) {
	if l.Remembered {
		c.remembered = l.Place
		return
	}
	next := l.Place
	if !l.Resume {
		earlier, found := c.byPlace[l.Place]
		if found && earlier.Account != l.Account {
			c.disputed[l.Place] = true
		}
		c.byPlace[l.Place], c.newest[l.Account] = l.Assignment, l.Place
		next.Index++
	}
	if l.Issued != 0 {
		c.issued = append(c.issued, l.Issued)
	}
	if next.compare(c.next) > 0 {
		c.next = next
	}
	if l.Resume {
		c.complete, c.resumedAt = true, l.ResumedAt
	}
	c.scanned = max(c.scanned, l.Scanned)
}

// use calls do with the contents as the file has them now, and saves the lines that it returns.
func (b *Book) use(do func() ([]line, error)) error {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.file.Locked(func() error {
		if b.file.Size() != b.size {
			lines, err := b.file.Read()
			if err != nil {
				return err
			}
			b.contents, b.size = contentsOf(lines), b.file.Size()
		}
		lines, err := do()
		if err != nil {
			return err
		}
		if err := b.file.Append(lines...); err != nil {
			return err
		}
		for _, l := range lines {
			b.add(l)
		}
		b.size = b.file.Size()
		return nil
	})
}

func (b *Book) find(place Place) (a Assignment, found, disputed bool, err error) {
	err = b.use(func() ([]line, error) {
		a, found = b.byPlace[place]
		disputed = b.disputed[place]
		return nil, nil
	})
	return a, found, disputed, err
}

// Resume lets the book issue from an index of the present keys on, or from after its own last address if that is later.
func (b *Book) Resume(ctx context.Context, c onchain.Controls, index uint32) error {
	place := Place{Range: uint16(len(c.Ranges) - 1), Index: index}
	for place.Range > 0 && index < c.Ranges[place.Range].First && c.Ranges[place.Range-1].End == onchain.NoEnd {
		place.Range--
	}
	paid, err := b.payments(ctx, false)
	if err != nil {
		return err
	}
	word := line{Assignment: Assignment{Place: place}, Resume: true, ResumedAt: time.Now().UTC(), Scanned: paid.Scanned}
	return b.use(func() ([]line, error) { return []line{word}, nil })
}

// Accept keeps an assignment that another book has issued, if the token would mint its payments for its account.
func (b *Book) Accept(ctx context.Context, head onchain.Snapshot, c onchain.Controls, a Assignment) error {
	spot, exists := a.Spot(c)
	if !exists || c.Ranges[a.Range].End != onchain.NoEnd {
		return errors.New("it is no address of custody's present keys")
	}
	owner, err := head.AccountOf(ctx, spot.Script())
	switch {
	case err != nil:
		return err
	case owner == common.Address{} && !b.isSigned(c, a):
		return errors.New("the token's assigner has not signed it")
	case owner != common.Address{} && owner != a.Account:
		return fmt.Errorf("it is recorded for %s", owner)
	}
	if err := b.checkStarted(ctx, head, c.Ranges[a.Range].Start); err != nil {
		return err
	}
	return b.use(func() ([]line, error) {
		known, found := b.byPlace[a.Place]
		switch {
		case found && known.Account != a.Account && owner != a.Account:
			return nil, fmt.Errorf("it was given to %s too, so the assigner's key is stolen or has two books", known.Account)
		case found && bytes.Equal(known.Signature, a.Signature):
			return nil, nil
		}
		return []line{{Assignment: a}}, nil
	})
}

func (b *Book) isSigned(c onchain.Controls, a Assignment) bool {
	return eth.TypedSigner(b.domain, a.hash(), a.Signature) == c.Assigner
}

func (b *Book) canSign(c onchain.Controls) bool {
	return b.Signer != nil && b.Signer.Address() == c.Assigner
}

// renewed returns an assignment with the present assigner's signature, if the book has that or can make it.
func (b *Book) renewed(c onchain.Controls, a Assignment) (_ Assignment, signed bool, err error) {
	if b.isSigned(c, a) {
		return a, true, nil
	}
	if !b.canSign(c) {
		return a, false, nil
	}
	a.Signature, err = b.Signer.SignTyped(b.domain, a.hash())
	return a, err == nil, err
}
