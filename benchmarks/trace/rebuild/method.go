package rebuild

import (
	"errors"
	"reflect"
	"regexp"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/benchmarks/trace"
)

// source is how a mint or burn is known. Where several tell of the same one, the first here is believed.
type source int

const (
	fromEvent source = iota
	fromCall
	fromTable
)

// operation is a token's minting or its burning.
type operation struct {
	token string
	kind  trace.Kind
}

// method is a registry entry, ready to decode calls or events.
type method struct {
	operation
	source    source
	file      int              // which of the registry's files has it
	addresses []common.Address // empty matches any
	name      string
	// id is a call's selector, or an event's first topic.
	id     []byte
	inputs abi.Arguments
	// places each may hold the txid or, if whole, join to make the transaction.
	places []place
	whole  bool
}

var hexTxID = regexp.MustCompile(`(?:^|[^0-9a-fA-F])([0-9a-fA-F]{64})(?:$|[^0-9a-fA-F])`)

// declare takes a signature, and the names of the arguments that hold the Bitcoin transaction.
func (m *method) declare(signature string, names []string) error {
	name, parameters, err := parseSignature(signature)
	if err != nil {
		return err
	}
	if m.inputs, err = arguments(parameters); err != nil {
		return err
	}
	m.name, m.id = name, abi.NewEvent(name, name, false, m.inputs).ID.Bytes()
	if m.source == fromCall {
		const selectorBytes = 4
		m.id = m.id[:selectorBytes]
		if len(m.inputs.NonIndexed()) != len(m.inputs) {
			return errors.New("only an event has indexed arguments; put it in an [[event]] table")
		}
	}
	for _, name := range names {
		places, err := locate(parameters, name)
		if err != nil {
			return err
		}
		m.places = append(m.places, places...)
	}
	return nil
}

// message is a call or a log.
type message struct {
	// address is the callee, or the contract that logs.
	address common.Address
	// data is a call's input with its selector. Only a log has topics.
	data   []byte
	topics []common.Hash
}

// decode returns the value of each argument, whether it is in a topic or in the data.
func (m *method) decode(msg message) ([]reflect.Value, error) {
	var indexed []common.Hash
	data := msg.data
	if m.source == fromEvent {
		indexed = msg.topics[1:]
	} else {
		data = data[len(m.id):]
	}
	unpacked, err := m.inputs.Unpack(data)
	if err != nil {
		return nil, err
	}
	if len(indexed)+len(unpacked) != len(m.inputs) {
		return nil, errors.New("the log has other indexed arguments than its signature")
	}
	values := make([]reflect.Value, len(m.inputs))
	for i, input := range m.inputs {
		if input.Indexed {
			values[i], indexed = reflect.ValueOf(indexed[0]), indexed[1:]
		} else {
			values[i], unpacked = reflect.ValueOf(unpacked[0]), unpacked[1:]
		}
	}
	return values, nil
}

// txIDs returns the ids that a message's Bitcoin transaction may have. Text is in
// explorer order; 32 raw bytes do not say their order, so they give both.
func (m *method) txIDs(msg message) ([]chainhash.Hash, error) {
	values, err := m.decode(msg)
	if err != nil {
		return nil, err
	}
	var ids []chainhash.Hash
	var transaction []byte
	for _, at := range m.places {
		value := values[at[0]]
		if len(at) > 1 {
			value = value.FieldByIndex(at[1:])
		}
		content := make([]byte, value.Len())
		reflect.Copy(reflect.ValueOf(content), value)
		inText := hexTxID.FindSubmatch(content)
		switch {
		case m.whole:
			transaction = append(transaction, content...)
		case inText != nil:
			id, _ := chainhash.NewHashFromStr(string(inText[1])) // the pattern has checked it
			ids = append(ids, *id)
		case len(content) == chainhash.HashSize && value.Kind() != reflect.String:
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
