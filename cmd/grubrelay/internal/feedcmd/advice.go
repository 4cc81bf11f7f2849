package feedcmd

import (
	"errors"
	"fmt"

	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/store"
)

const wayBack = "run `grubrelay feed put --file FILE --replace` or `grubrelay feed restore BACKUP`"

// waysOut names the commands and flags that cure the feed's errors. The first match counts.
var waysOut = []struct {
	kind error
	text string
}{
	{feed.ErrRecordsLost, wayBack + "; if they are held elsewhere, name that --provider"},
	{store.ErrUnknownDigest, "name a --provider that has them; if they are lost, " + wayBack},
	{feed.ErrBackupOutdated, "use a newer backup, or --rewind to undo the writes since"},
}

// advised is an error that has its way out already.
type advised struct{ error }

func (a advised) Unwrap() error { return a.error }

func advise(err error) error {
	_, done := errors.AsType[advised](err)
	if done {
		return err
	}
	for _, way := range waysOut {
		if errors.Is(err, way.kind) {
			return advised{fmt.Errorf("%w: %s", err, way.text)}
		}
	}
	return err
}
