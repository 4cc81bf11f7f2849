package textfile

import (
	"io"
	"os"
	"path/filepath"

	"github.com/grubrelay/grubrelay/internal/atomicfile"
)

// WriteFile replaces a file durably, and whole or not at all. Only its owner can read it.
func WriteFile(path string, content []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	return atomicfile.Write(path, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}
