// Package book keeps what no chain records, outside the store: a file of JSON lines that only grows, unless it is rewritten whole.
package book

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"unicode/utf8"

	"github.com/gofrs/flock"

	"github.com/grubrelay/grubrelay/internal/atomicfile"
	"github.com/grubrelay/grubrelay/store/textfile"
)

const maxLineBytes = 4 << 10

// Book is a file of entries. Several processes may share it. With no path it keeps nothing.
type Book[Entry any] struct{ Path string }

// Exists reports whether the file is there.
func (b Book[Entry]) Exists() bool {
	_, err := os.Stat(b.Path)
	return err == nil
}

// Locked calls use while no other process or goroutine is in Locked. Every other method needs that.
func (b Book[Entry]) Locked(use func() error) error {
	if b.Path == "" {
		return use()
	}
	if err := os.MkdirAll(filepath.Dir(b.Path), 0o700); err != nil {
		return err
	}
	lock := flock.New(b.Path + ".lock")
	if err := lock.Lock(); err != nil {
		return fmt.Errorf("lock %s: %w", b.Path, err)
	}
	return errors.Join(use(), lock.Unlock())
}

// Size changes when another process adds an entry.
func (b Book[Entry]) Size() int64 {
	info, err := os.Stat(b.Path)
	if err != nil {
		return 0
	}
	return info.Size()
}

// Read returns the entries. It cuts off a last line that a crash has torn, since nobody was told of that entry.
func (b Book[Entry]) Read() (entries []Entry, _ error) {
	content, err := os.ReadFile(b.Path)
	if b.Path == "" || errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	var damage error
	for line, err := range textfile.Lines(b.Path, bytes.NewReader(content), maxLineBytes) {
		if err != nil || damage != nil {
			return nil, cmp.Or(damage, err)
		}
		var entry Entry
		if err := json.Unmarshal([]byte(line.Text), &entry); err != nil {
			damage = line.Errorf("this is not an entry of the address book (%w): correct the line, or restore the file from a backup", err)
			continue
		}
		entries = append(entries, entry)
	}
	ended := len(content) == 0 || content[len(content)-1] == '\n'
	switch {
	case damage != nil && !isTorn(content[bytes.LastIndexByte(content, '\n')+1:]):
		return nil, damage
	case !ended || !utf8.Valid(content) || bytes.IndexByte(content, 0) >= 0: // Append could not follow that.
		return entries, b.Rewrite(entries)
	}
	return entries, nil
}

// isTorn reports whether a line is the start of an entry. One that was damaged in any other way may have been told of.
func isTorn(line []byte) bool {
	err := json.NewDecoder(bytes.NewReader(line)).Decode(new(json.RawMessage))
	return bytes.HasPrefix(line, []byte("{")) && errors.Is(err, io.ErrUnexpectedEOF)
}

// Append returns once the entries are on the disk. If it fails, the file is as it was.
func (b Book[Entry]) Append(entries ...Entry) error {
	if b.Path == "" || len(entries) == 0 {
		return nil
	}
	if !b.Exists() {
		return b.Rewrite(entries)
	}
	size := b.Size()
	file, err := os.OpenFile(b.Path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	defer file.Close()
	if err := cmp.Or(write(file, entries), file.Sync()); err != nil {
		return errors.Join(err, file.Truncate(size))
	}
	return nil
}

// Rewrite replaces the entries, all or none.
func (b Book[Entry]) Rewrite(entries []Entry) error {
	if b.Path == "" {
		return nil
	}
	return atomicfile.Write(b.Path, func(w io.Writer) error { return write(w, entries) })
}

func write[Entry any](w io.Writer, entries []Entry) error {
	buffered := bufio.NewWriter(w)
	encoder := json.NewEncoder(buffered)
	for _, entry := range entries {
		if err := encoder.Encode(entry); err != nil {
			return err
		}
	}
	return buffered.Flush()
}
