package eth

import (
	"errors"
	"fmt"
	"reflect"
	"strings"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
)

// RevertError is a contract's refusal, from Call, Estimate or Send.
type RevertError struct {
	// Data is what the contract reverted with. It may be empty.
	Data []byte
	// Name is the name of the custom error, once Explain has recognised it.
	Name string

	reason string
}

func newRevertError(data []byte) *RevertError {
	revert := &RevertError{Data: data}
	if reason, err := abi.UnpackRevert(data); err == nil {
		revert.reason = fmt.Sprintf("%.200q", reason)
	}
	return revert
}

func (e *RevertError) Error() string {
	switch {
	case e.reason != "":
		return "the contract reverted: " + e.reason
	case e.Name != "":
		return "the contract reverted: " + e.Name
	case len(e.Data) > 0:
		return fmt.Sprintf("the contract reverted: 0x%.68x", e.Data)
	}
	return "the contract reverted without a reason"
}

// Explain looks up the revert inside err among the contracts' custom errors.
// If it is there, Explain fills in its Name and returns err worded like
// "TooFewConfirmations(have: 3, want: 6)". Otherwise it returns err as it is.
func Explain(err error, contracts ...*bind.MetaData) error {
	var revert *RevertError
	if !errors.As(err, &revert) || len(revert.Data) < 4 {
		return err
	}
	for _, contract := range contracts {
		name, call, ok := decodeError(contract, revert.Data)
		if ok {
			before := revert.Error()
			revert.Name, revert.reason = name, call
			return &kindError{err, strings.Replace(err.Error(), before, revert.Error(), 1)}
		}
	}
	return err
}

func decodeError(contract *bind.MetaData, data []byte) (name, call string, ok bool) {
	parsed, err := contract.ParseABI()
	if err != nil {
		return "", "", false
	}
	declared, err := parsed.ErrorByID([4]byte(data))
	if err != nil {
		return "", "", false
	}
	values, err := declared.Inputs.Unpack(data[4:])
	if err != nil {
		return "", "", false
	}
	arguments := make([]string, len(values))
	for i, value := range values {
		arguments[i] = declared.Inputs[i].Name + ": " + formatArgument(value)
	}
	return declared.Name, declared.Name + "(" + strings.Join(arguments, ", ") + ")", true
}

func formatArgument(value any) string {
	switch value := value.(type) {
	case common.Address:
		return value.Hex()
	case string:
		return fmt.Sprintf("%.200q", value)
	}
	t := reflect.TypeOf(value)
	if (t.Kind() == reflect.Array || t.Kind() == reflect.Slice) && t.Elem().Kind() == reflect.Uint8 {
		return fmt.Sprintf("0x%.100x", value)
	}
	return fmt.Sprint(value)
}
