package monitor

import (
	"cmp"
	"errors"
	"fmt"
	"time"

	"github.com/grubrelay/grubrelay/relay"
)

// lagSlack allows for blocks that come in a burst, or while a commit is mined.
const lagSlack = 2

// ready fails unless the contract is as close to Bitcoin's tip as it should be.
func (m *Monitor) ready(status relay.Status) error {
	if err := m.working(status.Updated, status.Fault); err != nil {
		return err
	}
	switch {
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
