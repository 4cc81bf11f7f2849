package relay

import (
	"encoding/json"
	"fmt"
	"time"

	"github.com/grubrelay/grubrelay/relay/internal/replicas"
	"github.com/grubrelay/grubrelay/relay/internal/requests"
)

const (
	memoryRecord = "relay"
	// saveInterval can be long: after a crash, the logs since the last save are read again.
	saveInterval = 30 * time.Second
)

// memory is what a relay keeps across restarts. It is one value, so that the log
// cursor and what was learned from the logs can never disagree.
type memory struct {
	Book   *requests.Book  `json:"book"`
	Placer *replicas.State `json:"placer"`
	Policy []byte          `json:"policy"`
	Mode   json.RawMessage `json:"vigil,omitempty"`
}

func (r *Relay) restore() error {
	r.book = requests.NewBook(r.contract.Address, r.contract.DeployBlock)
	r.placer = replicas.NewPlacer(r.config.Policy, r.contract.PoolSize, r.config.HeadersPerRead)
	r.savedAt = r.config.Now()
	saved, err := r.config.Store.Record(memoryRecord).Load()
	if err != nil || saved == nil {
		return err
	}
	m := memory{Book: r.book, Placer: &r.placer.State}
	err = json.Unmarshal(saved, &m)
	if err == nil && m.Mode != nil {
		err = r.mode.Restore(m.Mode)
	}
	if err != nil {
		return fmt.Errorf("the store's relay state is damaged (%w): delete the store, and it is rebuilt", err)
	}
	if err := r.config.Policy.UnmarshalBinary(m.Policy); err != nil {
		r.config.Logger.Info("the policy starts afresh", "reason", err.Error())
		clear(r.placer.Wanted)
	}
	return nil
}

func (r *Relay) saveNow() error {
	r.stepping.Lock()
	defer r.stepping.Unlock()
	return r.save()
}

func (r *Relay) save() error {
	if r.config.Sender == nil {
		return nil // A reader must not replace what the daemon's policy has learned.
	}
	learned, err := r.config.Policy.MarshalBinary()
	if err != nil {
		return err
	}
	remembered, err := r.mode.Save()
	if err != nil {
		return err
	}
	value, err := json.Marshal(memory{r.book, &r.placer.State, learned, remembered})
	if err != nil {
		return err
	}
	r.savedAt = r.config.Now()
	return r.config.Store.Record(memoryRecord).Save(value)
}
