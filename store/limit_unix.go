//go:build unix

package store

import (
	"math"
	"syscall"
)

// fileSizeLimit is the size in bytes beyond which this process may not write a file.
func fileSizeLimit() uint64 {
	var limit syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit) != nil {
		return math.MaxUint64
	}
	return uint64(limit.Cur) //nolint:unconvert // It is signed on FreeBSD.
}
