package eth

import (
	"errors"
	"fmt"
	"net/http"
	"regexp"
	"strings"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/rpc"
)

const (
	codeReverted, codePruned, codeNoMethod, codeBadParams = 3, 4444, -32601, -32602
	// codeVMError is Nethermind's for any failed execution. The cause is in the error's data.
	codeVMError = -32015
)

// How geth, Nethermind, reth, Erigon, Besu and hosted gateways word each cause, in lower case.
// Other words get the right treatment too, only later: see the default of classifyAnswer.
var (
	wordsOfRevert = []string{"revert", "invalid opcode", "invalidfeopcode"}
	wordsOfPruned = []string{
		"pruned", "due to pruning", "data before txnum", "receipt not available", "history is not available", "history has been",
	}
	wordsOfLimit = []string{"rate limit", "request rate", "too many requests", "request count", "capacity"}
	wordsOfLag   = []string{
		"header not found", "unknown block", "block not found", "header for hash not found", "beyond current head", "blockoutofrange",
		"indexing is in progress", "syncing", "sync is still in progress", "still initializing", "timed out", "timeout",
	}
	wordsOfNoState  = []string{"missing trie node", "historical state", "no state available", "world state unavailable"}
	wordsOfUnfunded = []string{"insufficient funds", "insufficientfunds", "outoffunds", "exceeds account balance"}
	wordsOfTooLarge = []string{
		"exceeds allowance", "out of gas", "outofgas", "gas limit too high", "exceeds block gas limit", "oversized data",
		"exceeds the configured cap", "cap exceeded", "size exceeded", "size exceeds", "floor data gas",
	}
)

func (e *endpoint) classifyAnswer(method string, answer rpc.Error) error {
	code, detail := answer.ErrorCode(), detailOf(answer)
	words := e.secrets.Line(answer.Error())
	if code == codeVMError {
		words = e.secrets.Line(answer.Error() + " " + detail)
	}
	f := &fault{
		answered: true, message: strings.ToLower(words), text: fmt.Sprintf("Ethereum endpoint %s refused %s: %s", e.name, method, words),
	}
	executes := method == "eth_call" || method == "eth_estimateGas"
	readsState := executes || method == "eth_getBalance" || method == "eth_getCode" || method == "eth_getTransactionCount"
	data := revertData(detail)
	switch {
	case executes && (code == codeReverted || len(data) > 0 || f.says(wordsOfRevert...)):
		return newRevertError(data)
	case code == codePruned, !readsState && f.says(wordsOfPruned...):
		f.kind, f.failover = ErrLogsPruned, true
	case code == http.StatusTooManyRequests, f.says(wordsOfLimit...):
		f.kind, f.failover, f.answered, f.limit, f.mayBeLimit = ErrUnavailable, true, false, true, true
	case f.says(wordsOfLag...), f.says(wordsOfNoState...), f.says(wordsOfPruned...):
		f.kind, f.failover = ErrUnavailable, true
	case f.says(wordsOfUnfunded...):
		f.kind = ErrUnfunded
	case f.says(wordsOfTooLarge...):
		f.kind = ErrTooLarge
	case executes && code == codeVMError:
		return newRevertError(nil)
	case code == codeNoMethod:
		f.kind, f.failover, f.unknown = ErrUnavailable, true, true
		f.text += e.hint(hintNotANode)
	default:
		// Whatever it means, a spare or a later try may do better.
		f.kind, f.failover, f.unknown, f.malformed = ErrUnavailable, true, true, code == codeBadParams
		// Pools refuse transactions all the time, and the sender has its own patience.
		f.mayBeLimit = !f.malformed && method != "eth_sendRawTransaction"
	}
	return f
}

// detailOf returns an error's data, if that is text.
func detailOf(answer rpc.Error) string {
	var carrier rpc.DataError
	if !errors.As(answer, &carrier) {
		return ""
	}
	text, _ := carrier.ErrorData().(string)
	return text
}

// revertDetail is bare hex from most nodes. Nethermind has written "Reverted 0x…" and "err: 0x… (supplied gas …)".
var revertDetail = regexp.MustCompile(`^(?:Reverted |err: )?(0x[[:xdigit:]]*)(?: \(supplied gas \d+\))?$`)

// revertData reads what a contract reverted with.
func revertData(detail string) []byte {
	match := revertDetail.FindStringSubmatch(detail)
	if match == nil {
		return nil
	}
	data, _ := hexutil.Decode(match[1]) // An odd number of digits gives none.
	return data
}

// wireError is a JSON-RPC error object.
type wireError struct {
	Code    int
	Message string
	Data    any
}

func (e *wireError) Error() string  { return e.Message }
func (e *wireError) ErrorCode() int { return e.Code }
func (e *wireError) ErrorData() any { return e.Data }
