package btc

import "time"

// SetClock replaces the clock that times a failed node's rest.
func (c *Client) SetClock(now func() time.Time) { c.now = now }
