package devchain

import (
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common/math"
)

// maxJump keeps the clock's offset far from overflowing.
const maxJump = 20 * 365 * 24 * time.Hour

// Now returns the time on the chain's clock.
func (c *Chain) Now() time.Time {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.wallClock().Add(c.settledOffset())
}

// settledOffset takes in the seconds by which blocks have run ahead of the clock.
func (c *Chain) settledOffset() time.Duration {
	return max(c.offset, time.Unix(int64(c.head().Time), 0).Sub(c.wallClock()))
}

// clockAPI has the two calls by which Hardhat, anvil and Ganache let a test move time.
type clockAPI struct{ chain *Chain }

// IncreaseTime moves the clock on, and mines nothing. It returns the seconds.
func (api clockAPI) IncreaseTime(seconds math.HexOrDecimal64) (uint64, error) {
	if uint64(seconds) > uint64(maxJump/time.Second) {
		return 0, fmt.Errorf("cannot move the clock by %d seconds: 20 years is the most", seconds)
	}
	c := api.chain
	return uint64(seconds), c.change(func() error {
		c.offset = c.settledOffset() + time.Duration(seconds)*time.Second
		return nil
	})
}

// Mine mines a block, at a Unix time if one is given.
func (api clockAPI) Mine(at *math.HexOrDecimal64) (string, error) {
	c := api.chain
	return "0x0", c.change(func() error {
		if at == nil {
			return c.mine()
		}
		last := c.head().Time
		if uint64(*at) <= last || uint64(*at)-last > uint64(maxJump/time.Second) {
			return fmt.Errorf("cannot mine a block at time %d: the last has %d, and the next must be later, by 20 years at most", *at, last)
		}
		c.offset = time.Unix(int64(*at), 0).Sub(c.wallClock())
		return c.mine()
	})
}
