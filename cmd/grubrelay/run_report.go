package main

import (
	"fmt"
	"log/slog"
	"time"

	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/api"
)

// runTotals is the result of run --once.
type runTotals struct {
	api.Status
	Headers   int    `json:"headers"`
	Commits   int    `json:"commits"`
	Delivered int    `json:"delivered"`
	Gas       uint64 `json:"gas"`
}

func (t *runTotals) add(event relay.Event) {
	if event.Receipt != nil {
		t.Gas += event.Receipt.GasUsed
	}
	if event.Kind == relay.EventCommit {
		t.Headers, t.Commits = t.Headers+event.Headers, t.Commits+1
	}
	t.Delivered += event.Requests
}

// catchUpProgress logs, once a second, how far the reading and the committing of a backlog have got.
func catchUpProgress(logger *slog.Logger) func(relay.Event) {
	var start uint32
	var stage relay.EventKind
	var logged time.Time
	return func(event relay.Event) {
		doing, ok := map[relay.EventKind]string{relay.EventStored: "reading headers", relay.EventCommit: "committing headers"}[event.Kind]
		if !ok {
			return
		}
		if event.Height >= event.BitcoinHeight {
			stage = ""
			return
		}
		if stage != event.Kind || event.Height < start {
			stage, start, logged = event.Kind, event.Height-uint32(event.Headers), time.Time{}
		}
		if event.Time.Sub(logged) >= time.Second {
			logged = event.Time
			logger.Info("catching up: "+doing, "height", event.Height, "of", event.BitcoinHeight,
				"done", fmt.Sprintf("%d%%", 100*uint64(event.Height-start)/uint64(event.BitcoinHeight-start)))
		}
	}
}
