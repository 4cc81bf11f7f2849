package replay

import (
	"context"
	"errors"

	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
	"github.com/grubrelay/grubrelay/store"
)

// headersInMemory is how many headers a run holds in memory, at about 400 bytes each. Tests lower it.
var headersInMemory = 100_000

// spill keeps a long run's store on disk. The zero value leaves it in memory.
type spill struct {
	store.Temporary
	mapped int // headers written since the store's files were last unmapped
}

// start returns a relay like the sandbox's own, whose store is on disk.
func (s *spill) start(ctx context.Context, box *sandbox.Sandbox, config relay.Config) (_ *relay.Relay, err error) {
	if s.Temporary, err = store.OpenTemporary(); err != nil {
		return nil, err
	}
	config.Store = s.Store
	spilled, err := box.NewRelay(ctx, config)
	return spilled, errors.Join(err, box.Store.Close())
}

func (s *spill) wrote(headers int) error {
	s.mapped += headers
	if s.Store == nil || s.mapped < headersInMemory {
		return nil
	}
	s.mapped = 0
	return s.Unmap()
}

func (s *spill) close() error {
	if s.Store == nil {
		return nil
	}
	return s.Close()
}
