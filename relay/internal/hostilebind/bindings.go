// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package hostilebind

import (
	"bytes"
	"errors"
	"math/big"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
)

// Reference imports to suppress errors if they are not otherwise used.
var (
	_ = bytes.Equal
	_ = errors.New
	_ = big.NewInt
	_ = common.Big1
	_ = types.BloomLookup
	_ = abi.ConvertType
)

// HostileConsumerMetaData contains all meta data concerning the HostileConsumer contract.
var HostileConsumerMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"relay\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"Refused\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"gasGiven\",\"type\":\"uint256\"}],\"name\":\"Answered\",\"type\":\"event\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"reentry\",\"type\":\"bytes\"}],\"name\":\"arm\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"enumHostileConsumer.Trick\",\"name\":\"trick\",\"type\":\"uint8\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"}],\"name\":\"ask\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "HostileConsumer",
	Bin: "0x60a034606d57601f61081038819003918201601f19168301916001600160401b03831184841017607157808492602094604052833981010312606d57516001600160a01b0381168103606d5760805260405161078a9081610086823960805181818161037101526105360152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c90816391b24f16146103e657508063a8bbe9b6146102525763b0fb53631461003c575f80fd5b3461024e5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e5760043567ffffffffffffffff811161024e5761008b9036906004016106ca565b67ffffffffffffffff8111610221576100a45f546106f8565b601f81116101b7575b505f601f82116001146101035781925f926100f8575b50507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8260011b9260031b1c1916175f555f80f35b013590505f806100c3565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08216927f290decd9548b62a8d60345a988386fc84ba6bc95484008f6362f93160ef3e563915f5b85811061019f57508360019510610167575b505050811b015f55005b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff60f88560031b161c199101351690555f808061015d565b9092602060018192868601358155019401910161014b565b818111156100ad57601f820160051c9060208310610219575b601f82910160051c03905f5b8281106101ea5750506100ad565b5f8282017f290decd9548b62a8d60345a988386fc84ba6bc95484008f6362f93160ef3e56301556001016101dc565b5f91506101d0565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b5f80fd5b60607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e5760043563ffffffff811680910361024e5760243590600582101561024e5760443563ffffffff811680910361024e5760e46020927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f604051968688019060f81b8152600188526102ef602189610749565b60405197889687957feea8f6180000000000000000000000000000000000000000000000000000000087526004870152600160248701525f6044870152606486015230608486015260c060a48601525180918160c48701528686015e5f858286010152011681010301813473ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af180156103db5761039f57005b6020813d6020116103d3575b816103b860209383610749565b8101031261024e575167ffffffffffffffff81160361024e57005b3d91506103ab565b6040513d5f823e3d90fd5b3461024e5760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e576004359067ffffffffffffffff821680920361024e5760243567ffffffffffffffff811161024e5761044b9036906004016106ca565b505060443567ffffffffffffffff811161024e5761046d9036906004016106ca565b505060643567ffffffffffffffff811161024e5761048f9036906004016106ca565b91905a921561069d573560f81c60058110156106705780156105b957808060011461066e57600214610667576003146104f5575b7fb952e28a899602aae9d654f250e490b90c214982338c7b41c7da23ec92fed03b6040848482519182526020820152a1005b5f5f54610501816106f8565b906001811690811561063457506001146105e6575b50815f92839203908273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af13d156105e1573d67ffffffffffffffff811161022157604051906105a460207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8401160183610749565b81525f60203d92013e5b156105b957826104c3565b7f8ac5ff0b000000000000000000000000000000000000000000000000000000005f5260045ffd5b6105ae565b90505f80527f290decd9548b62a8d60345a988386fc84ba6bc95484008f6362f93160ef3e5635f905b828210610620575050810181610516565b60018160209254848701520191019061060f565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0016845250801515028201905081610516565b620249f05ffd5bfe5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b9181601f8401121561024e5782359167ffffffffffffffff831161024e576020838186019501011161024e57565b90600182811c9216801561073f575b602083101461071257565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b91607f1691610707565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff8211176102215760405256",
}

// HostileConsumer is an auto generated Go binding around an Ethereum contract.
type HostileConsumer struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *HostileConsumer) GetABI() abi.ABI {
	return c.abi
}

// NewHostileConsumer creates a new instance of HostileConsumer.
func NewHostileConsumer() *HostileConsumer {
	parsed, err := HostileConsumerMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &HostileConsumer{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *HostileConsumer) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address relay) returns()
func (hostileConsumer *HostileConsumer) PackConstructor(relay common.Address) []byte {
	enc, err := hostileConsumer.abi.Pack("", relay)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackArm is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb0fb5363.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function arm(bytes reentry) returns()
func (hostileConsumer *HostileConsumer) PackArm(reentry []byte) []byte {
	enc, err := hostileConsumer.abi.Pack("arm", reentry)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackArm is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb0fb5363.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function arm(bytes reentry) returns()
func (hostileConsumer *HostileConsumer) TryPackArm(reentry []byte) ([]byte, error) {
	return hostileConsumer.abi.Pack("arm", reentry)
}

// PackAsk is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa8bbe9b6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function ask(uint32 height, uint8 trick, uint32 callbackGas) payable returns()
func (hostileConsumer *HostileConsumer) PackAsk(height uint32, trick uint8, callbackGas uint32) []byte {
	enc, err := hostileConsumer.abi.Pack("ask", height, trick, callbackGas)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAsk is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa8bbe9b6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function ask(uint32 height, uint8 trick, uint32 callbackGas) payable returns()
func (hostileConsumer *HostileConsumer) TryPackAsk(height uint32, trick uint8, callbackGas uint32) ([]byte, error) {
	return hostileConsumer.abi.Pack("ask", height, trick, callbackGas)
}

// PackOnAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91b24f16.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function onAnswer(uint64 id, bytes , bytes , bytes context) returns()
func (hostileConsumer *HostileConsumer) PackOnAnswer(id uint64, arg1 []byte, arg2 []byte, context []byte) []byte {
	enc, err := hostileConsumer.abi.Pack("onAnswer", id, arg1, arg2, context)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOnAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91b24f16.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function onAnswer(uint64 id, bytes , bytes , bytes context) returns()
func (hostileConsumer *HostileConsumer) TryPackOnAnswer(id uint64, arg1 []byte, arg2 []byte, context []byte) ([]byte, error) {
	return hostileConsumer.abi.Pack("onAnswer", id, arg1, arg2, context)
}

// HostileConsumerAnswered represents a Answered event raised by the HostileConsumer contract.
type HostileConsumerAnswered struct {
	Id       uint64
	GasGiven *big.Int
	Raw      *types.Log // Blockchain specific contextual infos
}

const HostileConsumerAnsweredEventName = "Answered"

// ContractEventName returns the user-defined event name.
func (HostileConsumerAnswered) ContractEventName() string {
	return HostileConsumerAnsweredEventName
}

// UnpackAnsweredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Answered(uint64 id, uint256 gasGiven)
func (hostileConsumer *HostileConsumer) UnpackAnsweredEvent(log *types.Log) (*HostileConsumerAnswered, error) {
	event := "Answered"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != hostileConsumer.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(HostileConsumerAnswered)
	if len(log.Data) > 0 {
		if err := hostileConsumer.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range hostileConsumer.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (hostileConsumer *HostileConsumer) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], hostileConsumer.abi.Errors["Refused"].ID.Bytes()[:4]) {
		return hostileConsumer.UnpackRefusedError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// HostileConsumerRefused represents a Refused error raised by the HostileConsumer contract.
type HostileConsumerRefused struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error Refused()
func HostileConsumerRefusedErrorID() common.Hash {
	return common.HexToHash("0x8ac5ff0bf8ef9807b77ae1c204f55cfc54a1ef5de6b0c1149bcb69153525ab21")
}

// UnpackRefusedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error Refused()
func (hostileConsumer *HostileConsumer) UnpackRefusedError(raw []byte) (*HostileConsumerRefused, error) {
	out := new(HostileConsumerRefused)
	if err := hostileConsumer.abi.UnpackIntoInterface(out, "Refused", raw); err != nil {
		return nil, err
	}
	return out, nil
}
