package monitor

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/grubrelay/grubrelay/relay"
)

const (
	// stuckAfter is longer than any step that only waits for its transactions.
	stuckAfter = 20 * time.Minute
	// lagSlack allows for blocks that come in a burst, or while a commit is mined.
	lagSlack = 2
)

// alive fails only if the loop has stopped turning, which a restart may cure.
// A node that is down does not count.
func (m *Monitor) alive(status relay.Status) error {
	limit := stuckAfter + m.config.PollInterval
	if idle := m.config.Now().Sub(cmp.Or(status.Updated, m.started)); idle > limit {
		return fmt.Errorf("the relay has not finished a step for %s", age(idle))
	}
	return nil
}

// ready fails unless the contract is as close to Bitcoin's tip as it should be.
func (m *Monitor) ready(status relay.Status) error {
	switch err := m.alive(status); {
	case err != nil:
		return err
	case status.Updated.IsZero():
		return errors.New("the relay is starting")
	case status.Fault != nil:
		return status.Fault
	case status.Notice != "":
		return errors.New(status.Notice)
	case status.Height > status.BitcoinHeight+lagSlack:
		return fmt.Errorf("the Bitcoin node is %d blocks behind the contract", status.Height-status.BitcoinHeight)
	case status.Lag > m.allowedLag():
		return fmt.Errorf("the contract is %d blocks behind Bitcoin, and the schedule allows %d", status.Lag, m.allowedLag())
	}
	return nil
}

func (m *Monitor) allowedLag() uint32 {
	const blockInterval = 10 * time.Minute
	schedule := m.config.Schedule
	waiting := schedule.Every
	if schedule.OnDemand {
		waiting = cmp.Or(schedule.MaxLag, relay.DefaultMaxLag)
	}
	if window := m.config.Contract.ChallengeWindow; window > 0 {
		const retargetRun = 20
		waiting += retargetRun + uint32(2*window/blockInterval) // A block waits for the claim before its own too.
	}
	return max(waiting, 1) + uint32(schedule.Standby/blockInterval) + lagSlack
}

func probe(check func() error) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Cache-Control", "no-store")
		if err := check(); err != nil {
			http.Error(w, err.Error(), http.StatusServiceUnavailable)
			return
		}
		fmt.Fprintln(w, "ok")
	}
}
