package textfile

import (
	"encoding/json"
	"fmt"
)

// ReadRecord reads a JSON object of at most limit bytes, whose "format" is from 1 to newest.
// An error about a damaged file ends with fix. If there is no file, the error is fs.ErrNotExist.
func ReadRecord[Record any](path string, limit int64, newest int, fix string) (record Record, err error) {
	text, err := ReadFile(path, limit)
	if err != nil {
		return record, err
	}
	// The format goes first, since a later one may not fit the fields of this one.
	var version struct {
		Format int `json:"format"`
	}
	if err = json.Unmarshal(text, &version); err == nil {
		err = json.Unmarshal(text, &record)
	}
	switch {
	case version.Format > newest:
		return record, fmt.Errorf("%s has format %d, and this version reads format %d: upgrade grubrelay", path, version.Format, newest)
	case err != nil:
		return record, fmt.Errorf("%s is damaged (%w): %s", path, err, fix)
	case version.Format < 1:
		return record, fmt.Errorf("%s lacks its format: %s", path, fix)
	}
	return record, nil
}

// WriteRecord writes JSON as WriteFile does.
func WriteRecord[Record any](path string, record Record) error {
	text, err := json.MarshalIndent(record, "", "  ")
	if err != nil {
		return err
	}
	return WriteFile(path, append(text, '\n'))
}
