package faultproxy

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
)

const (
	maxLag         = 3
	maxKnownBlocks = 4096
)

// chainView is what the server's replies have shown of its chain.
type chainView struct {
	head    uint64
	numbers map[common.Hash]uint64
}

func (v *chainView) learn(c call, reply []byte) {
	switch c.Method {
	case "getblockcount":
		var count struct{ Result uint64 }
		if json.Unmarshal(reply, &count) == nil {
			v.head = count.Result
		}
	case "eth_getBlockByNumber":
		var block struct {
			Result *struct {
				Number hexutil.Uint64
				Hash   common.Hash
			}
		}
		if !c.mentions(`"latest"`) || json.Unmarshal(reply, &block) != nil || block.Result == nil {
			return
		}
		if v.numbers == nil || len(v.numbers) >= maxKnownBlocks {
			v.numbers = map[common.Hash]uint64{}
		}
		v.head = uint64(block.Result.Number)
		v.numbers[block.Result.Hash] = v.head
	}
}

func (c call) mentions(param string) bool {
	return slices.ContainsFunc(c.Params, func(have json.RawMessage) bool { return string(have) == param })
}

func (c call) readsState() bool {
	return len(c.Params) > 1 &&
		slices.Contains([]string{"eth_call", "eth_estimateGas", "eth_getCode", "eth_getBalance", "eth_getTransactionCount"}, c.Method)
}

// blockOf returns the block that a call names by a number or by a known hash.
func (v *chainView) blockOf(c call) (number uint64, named bool) {
	var param json.RawMessage
	switch {
	case c.readsState():
		param = c.Params[1]
	case len(c.Params) > 0 && slices.Contains([]string{"eth_getBlockByNumber", "eth_getBlockByHash", "eth_getLogs", "getblockhash"}, c.Method):
		param = c.Params[0]
	default:
		return 0, false
	}
	var by struct{ BlockHash common.Hash }
	if json.Unmarshal(param, &by) == nil || json.Unmarshal(param, &by.BlockHash) == nil {
		number, named = v.numbers[by.BlockHash]
		return number, named
	}
	number, err := strconv.ParseUint(string(bytes.Trim(param, `"`)), 0, 64)
	return number, err == nil
}

func (c call) logRange() (from, to uint64, ranged bool) {
	var query struct{ FromBlock, ToBlock *hexutil.Uint64 }
	if c.Method != "eth_getLogs" || len(c.Params) == 0 ||
		json.Unmarshal(c.Params[0], &query) != nil || query.FromBlock == nil || query.ToBlock == nil {
		return 0, 0, false
	}
	return uint64(*query.FromBlock), uint64(*query.ToBlock), true
}

// lag plays a node that lacks the last few blocks. It returns that node's answer,
// or the request that gets the same from the server, or neither if they would agree.
func (v *chainView) lag(r request, pick int) (own *answer, rewritten []byte) {
	c, head := r.calls[len(r.calls)-1], v.head-min(v.head, 1+uint64(pick%maxLag))
	block, named := v.blockOf(c)
	_, to, ranged := c.logRange()
	beyond := named && block > head
	switch {
	case v.head == 0:
	case beyond && (r.batch || c.Method != "eth_getBlockByNumber" && c.Method != "eth_getBlockByHash"):
		return r.refuse(1, pick), nil
	case r.batch:
	case beyond, c.Method == "eth_getTransactionReceipt", c.Method == "eth_getTransactionByHash":
		return c.result("null"), nil
	case ranged && to > head:
		return c.result("[]"), nil
	case c.Method == "getblockcount":
		return c.result(fmt.Sprint(head)), nil
	case c.mentions(`"latest"`):
		rewritten, _ = json.Marshal(c)
		return nil, bytes.Replace(rewritten, []byte(`"latest"`), fmt.Appendf(nil, `"%#x"`, head), 1)
	}
	return nil, nil
}
