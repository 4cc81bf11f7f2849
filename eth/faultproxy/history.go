package faultproxy

import (
	"fmt"
	"slices"
)

// These bound the history, so that the proxy can sit in a soak test.
const (
	repliesPerRequest = 4
	maxRequests       = 512
	maxMessageBytes   = 16 << 10
)

// history holds the last few replies to each distinct call. Batches are left
// out: they always get the server's own reply.
type history map[string][][]byte

// exchange records reply, and returns an earlier reply to the same call, or nil if there is none.
func (h *history) exchange(c call, reply []byte, pick int) []byte {
	key := fmt.Sprintf("%s%s", c.Method, c.Params)
	if c.Method == "" || len(key)+len(reply) > maxMessageBytes {
		return nil
	}
	if *h == nil || len(*h) >= maxRequests {
		*h = history{}
	}
	earlier := (*h)[key]
	(*h)[key] = append(slices.Clone(earlier[max(0, len(earlier)-repliesPerRequest+1):]), reply)
	if len(earlier) == 0 {
		return nil
	}
	return earlier[pick%len(earlier)]
}
