package watchlist

import (
	"maps"
	"slices"

	"github.com/ethereum/go-ethereum/common"
)

// spareLines is how far the book may outgrow twice its accounts before it is rewritten.
const spareLines = 1000

// asked is a line of the book. Of an account's lines the last counts.
type asked struct {
	Account common.Address `json:"account"`
	// Time is as watched.Asked.
	Time int64 `json:"asked,omitzero"`
}

// mergeBook gives the table the accounts that only the book has, as after a lost store, and the book those of an older store.
func (l *List) mergeBook() error {
	if l.addresses == nil {
		return nil
	}
	return l.book.Locked(func() error {
		lines, err := l.book.Read()
		if err != nil {
			return err
		}
		booked := map[common.Address]int64{}
		for _, line := range lines {
			booked[line.Account] = line.Time
		}
		var lost []watched
		for account, time := range booked {
			_, known := l.accounts[account]
			if !known {
				lost = append(lost, l.askedAt(account, time))
			}
		}
		l.lines = len(lines)
		if err := l.put(lost...); err != nil || len(booked) == len(l.accounts) {
			return err
		}
		return l.rewriteBook()
	})
}

// note puts accounts into the book, and then into the table.
func (l *List) note(accounts ...watched) error {
	if len(accounts) == 0 {
		return nil
	}
	return l.book.Locked(func() error {
		if l.lines > 2*len(l.accounts)+spareLines {
			if err := l.rewriteBook(); err != nil {
				return err
			}
		}
		if err := l.book.Append(linesOf(accounts)...); err != nil {
			return err
		}
		l.lines += len(accounts)
		return l.put(accounts...)
	})
}

func (l *List) rewriteBook() error {
	l.lines = len(l.accounts)
	return l.book.Rewrite(linesOf(slices.Collect(maps.Values(l.accounts))))
}

func linesOf(accounts []watched) []asked {
	lines := make([]asked, len(accounts))
	for i, w := range accounts {
		lines[i] = asked{w.Account, w.Asked}
	}
	return lines
}
