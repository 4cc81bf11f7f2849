package faultproxy

import (
	"bytes"
	"encoding/json"
	"slices"
)

// These bound the history, so that the proxy can sit in a soak test.
const (
	repliesPerRequest = 4
	maxRequests       = 512
	maxMessageBytes   = 16 << 10
)

// message is a JSON-RPC reply, member by member.
type message map[string]json.RawMessage

// history holds the last few replies to each distinct request. Batches are left
// out: they always get the server's own reply.
type history map[string][]message

// exchange records reply, and returns an earlier reply to the same request
// under the new request's id, or nil if there is none.
func (h *history) exchange(request, reply []byte, pick int) []byte {
	var call struct {
		Method     string
		Params, ID json.RawMessage
	}
	var answer message
	if len(request)+len(reply) > maxMessageBytes || json.Unmarshal(request, &call) != nil || json.Unmarshal(reply, &answer) != nil || answer == nil {
		return nil
	}
	if *h == nil || len(*h) >= maxRequests {
		*h = history{}
	}
	key := call.Method + string(bytes.TrimSpace(call.Params))
	earlier := (*h)[key]
	(*h)[key] = append(slices.Clone(earlier[max(0, len(earlier)-repliesPerRequest+1):]), answer)
	if len(earlier) == 0 {
		return nil
	}
	old := earlier[pick%len(earlier)]
	old["id"] = call.ID
	stale, _ := json.Marshal(old)
	return stale
}
