package relaycmd

import (
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/api"
)

// RunTotals is the result of run --once.
type RunTotals struct {
	api.Status
	Headers   int    `json:"headers"`
	Commits   int    `json:"commits"`
	Delivered int    `json:"delivered"`
	Gas       uint64 `json:"gas"`
}

func (t *RunTotals) add(event relay.Event) {
	if event.Receipt != nil {
		t.Gas += event.Receipt.GasUsed
	}
	if event.Kind == relay.EventCommit {
		t.Headers, t.Commits = t.Headers+event.Headers, t.Commits+1
	}
	t.Delivered += event.Requests
}
