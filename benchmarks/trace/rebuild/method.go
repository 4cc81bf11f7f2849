package rebuild

import (
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/store/textfile"
)

// method is a registry entry, ready to decode calls.
type method struct {
	token     string
	kind      trace.Kind
	addresses []common.Address // empty matches any
	abi       abi.Method
	// arguments each may hold the txid or, if whole, join to make the transaction.
	arguments []int
	whole     bool
}

var (
	signaturePattern = regexp.MustCompile(`^\s*(?:function\s+)?(\w+)\s*\(([^()]+)\)\s*$`)
	bareInteger      = regexp.MustCompile(`^(u?int)(\[|$)`)
	hexTxID          = regexp.MustCompile(`(?:^|[^0-9a-fA-F])([0-9a-fA-F]{64})(?:$|[^0-9a-fA-F])`)
)

// parseSignature reads a declaration as Solidity writes it.
func (m *method) parseSignature(signature string) error {
	parts := signaturePattern.FindStringSubmatch(signature)
	if parts == nil {
		return fmt.Errorf("the signature %s is not of the form name(type argument, ...), without structs", textfile.Quote(signature))
	}
	var inputs abi.Arguments
	for declaration := range strings.SplitSeq(parts[2], ",") {
		words := strings.Fields(declaration)
		if len(words) == 0 {
			return fmt.Errorf("the signature of %s has a stray comma", parts[1])
		}
		kind, err := abi.NewType(bareInteger.ReplaceAllString(words[0], "${1}256$2"), "", nil)
		if err != nil {
			return fmt.Errorf("the signature of %s has the unknown type %s", parts[1], textfile.Quote(words[0]))
		}
		inputs = append(inputs, abi.Argument{Name: words[len(words)-1], Type: kind})
	}
	m.abi = abi.NewMethod(parts[1], parts[1], abi.Function, "", false, false, inputs, nil)
	return nil
}

func (m *method) selectArguments(names []string) error {
	for _, name := range names {
		i := slices.IndexFunc(m.abi.Inputs, func(a abi.Argument) bool { return a.Name == name })
		if i < 0 {
			return fmt.Errorf("the signature of %s has no argument named %s", m.abi.Name, textfile.Quote(name))
		}
		if kind := m.abi.Inputs[i].Type; kind.T != abi.StringTy && kind.T != abi.BytesTy && kind.T != abi.FixedBytesTy {
			return fmt.Errorf("the argument %s is a %s; only strings and bytes can name a Bitcoin transaction", name, kind)
		}
		m.arguments = append(m.arguments, i)
	}
	return nil
}

// txIDs returns the ids that a call's Bitcoin transaction may have. Text is in
// explorer order; 32 raw bytes do not say their order, so they give both.
func (m *method) txIDs(input []byte) ([]chainhash.Hash, error) {
	values, err := m.abi.Inputs.Unpack(input[len(m.abi.ID):])
	if err != nil {
		return nil, err
	}
	var ids []chainhash.Hash
	var transaction []byte
	for _, i := range m.arguments {
		content := argumentBytes(reflect.ValueOf(values[i]))
		if m.whole {
			transaction = append(transaction, content...)
		} else if found := hexTxID.FindSubmatch(content); found != nil {
			id, _ := chainhash.NewHashFromStr(string(found[1])) // the pattern has checked it
			ids = append(ids, *id)
		} else if len(content) == chainhash.HashSize && m.abi.Inputs[i].Type.T != abi.StringTy {
			reversed := chainhash.Hash(content)
			slices.Reverse(reversed[:])
			ids = append(ids, reversed, chainhash.Hash(content))
		}
	}
	if m.whole {
		return []chainhash.Hash{chainhash.DoubleHashH(transaction)}, nil
	}
	return ids, nil
}

// argumentBytes returns the content of a string, a byte slice or a byte array.
func argumentBytes(value reflect.Value) []byte {
	content := make([]byte, value.Len())
	reflect.Copy(reflect.ValueOf(content), value)
	return content
}
