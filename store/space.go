package store

import (
	"errors"
	"fmt"

	"github.com/shirou/gopsutil/disk"
)

// MinFreeBytes is the free space below which a store refuses to write. Badger's
// files are sparse and mapped, so a full disk would kill the process instead.
const MinFreeBytes = 256 << 20

// largestFile is the size that badger gives a new value log.
const largestFile = 2 * valueLogSize

// ErrDiskFull means that a write was refused for lack of space, and nothing changed.
var ErrDiskFull = errors.New("the disk is nearly full")

// FreeBytes returns the space left on the disk that holds dir.
func FreeBytes(dir string) (uint64, error) {
	usage, err := disk.Usage(dir)
	if err != nil {
		return 0, fmt.Errorf("read the free space of %s: %w", dir, err)
	}
	return usage.Free, nil
}

func (s *Store) checkSpace() error {
	if s.dir == "" {
		return nil
	}
	limit := fileSizeLimit()
	if limit < largestFile {
		return fmt.Errorf("files are limited to %d KiB, and the store %s needs %d: raise `ulimit -f`%.0w",
			limit>>10, s.dir, largestFile>>10, ErrDiskFull)
	}
	free, err := s.freeBytes(s.dir)
	if err == nil && free < MinFreeBytes {
		return fmt.Errorf("%w: %s has %d MiB free and needs %d; make room", ErrDiskFull, s.dir, free>>20, MinFreeBytes>>20)
	}
	return err
}
