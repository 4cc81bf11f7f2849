package monitor

import (
	"cmp"
	"errors"
	"fmt"
	"time"

	"github.com/grubrelay/grubrelay/relay"
)

const (
	// lagSlack allows for blocks that come in a burst, or while a commit is mined.
	lagSlack = 2
	// lateAfter gives a transaction two Ethereum blocks.
	lateAfter = 24 * time.Second
)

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
	return m.onTime(status)
}

// onTime fails once the loop has been busy for longer than a transaction should take.
func (m *Monitor) onTime(status relay.Status) error {
	busy := m.now().Sub(status.Updated)
	switch {
	case busy <= lateAfter+2*cmp.Or(m.poll, relay.DefaultPollInterval):
		return nil
	case status.AwaitedSince.IsZero():
		return fmt.Errorf("the relay is late: it has not finished a step for %s", age(busy))
	}
	return fmt.Errorf("the relay has waited %s for a transaction to be mined, and the contract is %d blocks behind Bitcoin",
		age(m.now().Sub(status.AwaitedSince)), status.Lag)
}

func (m *Monitor) allowedLag() uint32 {
	const blockInterval = 10 * time.Minute
	schedule := m.config.Schedule
	waiting := schedule.Every
	if schedule.OnDemand {
		waiting = cmp.Or(schedule.MaxLag, relay.DefaultMaxLag)
	}
	window := m.config.Contract.ChallengeWindow
	if window > 0 {
		const retargetRun = 20
		waiting += retargetRun + uint32(2*window/blockInterval) // A block waits for the claim before its own too.
	}
	return max(waiting, 1) + uint32(schedule.Standby/blockInterval) + lagSlack
}
