package feed

import "errors"

// ErrUnreachable means that a feed's server gave no answer, which is worth waiting out.
var ErrUnreachable = errors.New("the feed's server is unreachable")
