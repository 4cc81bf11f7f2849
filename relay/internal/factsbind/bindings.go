// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package factsbind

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

// BitcoinTxInput is an auto generated low-level Go binding around an user-defined struct.
type BitcoinTxInput struct {
	Txid     [32]byte
	Vout     uint32
	Sequence uint32
}

// CoinWatchMetaData contains all meta data concerning the CoinWatch contract.
var CoinWatchMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"AlreadyReported\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"NotAHeader\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotTheSpend\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"time\",\"type\":\"uint32\"}],\"name\":\"Spent\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"RELAY\",\"outputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"TXID\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"VOUT\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"report\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"spentBy\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "CoinWatch",
	Bin: "0x60e0346100ae57601f610af038819003918201601f19168301916001600160401b038311848410176100b2578084926060946040528339810103126100ae578051906001600160a01b03821682036100ae576040602082015191015163ffffffff811681036100ae5760c05260a052608052604051610a2990816100c782396080518181816101520152610311015260a05181818160e5015261024f015260c0518181816088015261022e0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe608060405260033611610010575f80fd5b5f3560e01c80620b32a8146101b05780630a4eb62614610176578063423154c914610108578063be8c9c76146100b05763c2a4acaa1461004e575f80fd5b346100ac575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100ac57602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b5f80fd5b346100ac575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100ac5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346100ac575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100ac57602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346100ac575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100ac5760205f54604051908152f35b346100ac5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100ac5760043567ffffffffffffffff81116100ac576101ff903690600401610532565b9060243567ffffffffffffffff81116100ac57610220903690600401610532565b9190925f5461050a576102757f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000083856105cd565b156104e2576102c0916020916102f160405194859384937f7b10e889000000000000000000000000000000000000000000000000000000008552606060048601526064850191610560565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8382030160248401528688610560565b60066044830152038173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa9081156104d7575f91610444575b50805f5561034f8284610831565b8235917fffffffff000000000000000000000000000000000000000000000000000000008316926004821061040e575b5061038a8185610831565b605c116100ac5763ffffffff60609260507f869439f39553f68e753bb5cb7304298585115ba31522299bff688d6e6ed5168395013560c01c61ffff66ff00ff00ff00ff821602018266ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c9060405193845260e01c6020840152166040820152a1005b8193507fffffffff00000000000000000000000000000000000000000000000000000000809260040360031b1b1616918461037f565b905060203d6020116104d0575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f820116820182811067ffffffffffffffff8211176104a3576020918391604052810103126100ac575183610341565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b503d610451565b6040513d5f823e3d90fd5b7fd2a9c237000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f770c15e3000000000000000000000000000000000000000000000000000000005f5260045ffd5b9181601f840112156100ac5782359167ffffffffffffffff83116100ac57602083818601950101116100ac57565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b604051906060820182811067ffffffffffffffff8211176104a3576040525f6040838281528260208201520152565b91939290936105dc85846108cf565b9080156107f157805b6105f357505f955050505050565b6105fb61059e565b5061060461059e565b916024810180821161074a5761061b908988610999565b919082019182811161074a57600483019081841161074a578a82116107c95783610646918c8b610819565b50506106548a83818b610819565b90359060208110610799575b5085526020820180921161074a5763ffffffff610707816106bd89958c013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b1694602088019586528a013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b1660408601529351149081610782575b5061077757801561074a577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff01806105e5565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b506001955050505050565b63ffffffff9150511663ffffffff8516145f610717565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b165f610660565b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b909392938483116100ac5784116100ac578101920390565b605c821091821561086d575b505061084557565b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b909150156108a2577fff0000000000000000000000000000000000000000000000000000000000000080913516145f8061083d565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b9181600410156107c957600560048401355f1a60fd81106109935767ffffffffffffffff61095d837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b019182116107c957565b93509150565b929091828110156107c95760018101908401355f1a60fd81106109935767ffffffffffffffff61095d837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c9056",
}

// CoinWatch is an auto generated Go binding around an Ethereum contract.
type CoinWatch struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *CoinWatch) GetABI() abi.ABI {
	return c.abi
}

// NewCoinWatch creates a new instance of CoinWatch.
func NewCoinWatch() *CoinWatch {
	parsed, err := CoinWatchMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &CoinWatch{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *CoinWatch) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address relay, bytes32 txid, uint32 vout) returns()
func (coinWatch *CoinWatch) PackConstructor(relay common.Address, txid [32]byte, vout uint32) []byte {
	enc, err := coinWatch.abi.Pack("", relay, txid, vout)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackRELAY is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x423154c9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function RELAY() view returns(address)
func (coinWatch *CoinWatch) PackRELAY() []byte {
	enc, err := coinWatch.abi.Pack("RELAY")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRELAY is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x423154c9.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function RELAY() view returns(address)
func (coinWatch *CoinWatch) TryPackRELAY() ([]byte, error) {
	return coinWatch.abi.Pack("RELAY")
}

// UnpackRELAY is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x423154c9.
//
// Solidity: function RELAY() view returns(address)
func (coinWatch *CoinWatch) UnpackRELAY(data []byte) (common.Address, error) {
	out, err := coinWatch.abi.Unpack("RELAY", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackTXID is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbe8c9c76.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function TXID() view returns(bytes32)
func (coinWatch *CoinWatch) PackTXID() []byte {
	enc, err := coinWatch.abi.Pack("TXID")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTXID is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbe8c9c76.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function TXID() view returns(bytes32)
func (coinWatch *CoinWatch) TryPackTXID() ([]byte, error) {
	return coinWatch.abi.Pack("TXID")
}

// UnpackTXID is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xbe8c9c76.
//
// Solidity: function TXID() view returns(bytes32)
func (coinWatch *CoinWatch) UnpackTXID(data []byte) ([32]byte, error) {
	out, err := coinWatch.abi.Unpack("TXID", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackVOUT is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc2a4acaa.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function VOUT() view returns(uint32)
func (coinWatch *CoinWatch) PackVOUT() []byte {
	enc, err := coinWatch.abi.Pack("VOUT")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVOUT is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc2a4acaa.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function VOUT() view returns(uint32)
func (coinWatch *CoinWatch) TryPackVOUT() ([]byte, error) {
	return coinWatch.abi.Pack("VOUT")
}

// UnpackVOUT is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc2a4acaa.
//
// Solidity: function VOUT() view returns(uint32)
func (coinWatch *CoinWatch) UnpackVOUT(data []byte) (uint32, error) {
	out, err := coinWatch.abi.Unpack("VOUT", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackReport is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x000b32a8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function report(bytes rawTx, bytes proof) returns()
func (coinWatch *CoinWatch) PackReport(rawTx []byte, proof []byte) []byte {
	enc, err := coinWatch.abi.Pack("report", rawTx, proof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReport is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x000b32a8.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function report(bytes rawTx, bytes proof) returns()
func (coinWatch *CoinWatch) TryPackReport(rawTx []byte, proof []byte) ([]byte, error) {
	return coinWatch.abi.Pack("report", rawTx, proof)
}

// PackSpentBy is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0a4eb626.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function spentBy() view returns(bytes32)
func (coinWatch *CoinWatch) PackSpentBy() []byte {
	enc, err := coinWatch.abi.Pack("spentBy")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSpentBy is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0a4eb626.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function spentBy() view returns(bytes32)
func (coinWatch *CoinWatch) TryPackSpentBy() ([]byte, error) {
	return coinWatch.abi.Pack("spentBy")
}

// UnpackSpentBy is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x0a4eb626.
//
// Solidity: function spentBy() view returns(bytes32)
func (coinWatch *CoinWatch) UnpackSpentBy(data []byte) ([32]byte, error) {
	out, err := coinWatch.abi.Unpack("spentBy", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// CoinWatchSpent represents a Spent event raised by the CoinWatch contract.
type CoinWatchSpent struct {
	Txid   [32]byte
	Height uint32
	Time   uint32
	Raw    *types.Log // Blockchain specific contextual infos
}

const CoinWatchSpentEventName = "Spent"

// ContractEventName returns the user-defined event name.
func (CoinWatchSpent) ContractEventName() string {
	return CoinWatchSpentEventName
}

// UnpackSpentEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Spent(bytes32 txid, uint32 height, uint32 time)
func (coinWatch *CoinWatch) UnpackSpentEvent(log *types.Log) (*CoinWatchSpent, error) {
	event := "Spent"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != coinWatch.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CoinWatchSpent)
	if len(log.Data) > 0 {
		if err := coinWatch.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range coinWatch.abi.Events[event].Inputs {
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
func (coinWatch *CoinWatch) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], coinWatch.abi.Errors["AlreadyReported"].ID.Bytes()[:4]) {
		return coinWatch.UnpackAlreadyReportedError(raw[4:])
	}
	if bytes.Equal(raw[:4], coinWatch.abi.Errors["MalformedProof"].ID.Bytes()[:4]) {
		return coinWatch.UnpackMalformedProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], coinWatch.abi.Errors["MalformedTransaction"].ID.Bytes()[:4]) {
		return coinWatch.UnpackMalformedTransactionError(raw[4:])
	}
	if bytes.Equal(raw[:4], coinWatch.abi.Errors["NotAHeader"].ID.Bytes()[:4]) {
		return coinWatch.UnpackNotAHeaderError(raw[4:])
	}
	if bytes.Equal(raw[:4], coinWatch.abi.Errors["NotTheSpend"].ID.Bytes()[:4]) {
		return coinWatch.UnpackNotTheSpendError(raw[4:])
	}
	if bytes.Equal(raw[:4], coinWatch.abi.Errors["WitnessSerialization"].ID.Bytes()[:4]) {
		return coinWatch.UnpackWitnessSerializationError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// CoinWatchAlreadyReported represents a AlreadyReported error raised by the CoinWatch contract.
type CoinWatchAlreadyReported struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyReported()
func CoinWatchAlreadyReportedErrorID() common.Hash {
	return common.HexToHash("0x770c15e379d0bba83527379e3adbaf49bdb3f5f2b3db62a6579c382d415c0e98")
}

// UnpackAlreadyReportedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyReported()
func (coinWatch *CoinWatch) UnpackAlreadyReportedError(raw []byte) (*CoinWatchAlreadyReported, error) {
	out := new(CoinWatchAlreadyReported)
	if err := coinWatch.abi.UnpackIntoInterface(out, "AlreadyReported", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CoinWatchMalformedProof represents a MalformedProof error raised by the CoinWatch contract.
type CoinWatchMalformedProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedProof()
func CoinWatchMalformedProofErrorID() common.Hash {
	return common.HexToHash("0xf4ea0ab0e49fc2e6d996c761e58d482784142477d6e452c894b861bdcb69f5e6")
}

// UnpackMalformedProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedProof()
func (coinWatch *CoinWatch) UnpackMalformedProofError(raw []byte) (*CoinWatchMalformedProof, error) {
	out := new(CoinWatchMalformedProof)
	if err := coinWatch.abi.UnpackIntoInterface(out, "MalformedProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CoinWatchMalformedTransaction represents a MalformedTransaction error raised by the CoinWatch contract.
type CoinWatchMalformedTransaction struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedTransaction()
func CoinWatchMalformedTransactionErrorID() common.Hash {
	return common.HexToHash("0x9fa4ed32146aeb2670dddfc7adfadde8d88f3190d38e21b25dba433333b3cc08")
}

// UnpackMalformedTransactionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedTransaction()
func (coinWatch *CoinWatch) UnpackMalformedTransactionError(raw []byte) (*CoinWatchMalformedTransaction, error) {
	out := new(CoinWatchMalformedTransaction)
	if err := coinWatch.abi.UnpackIntoInterface(out, "MalformedTransaction", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CoinWatchNotAHeader represents a NotAHeader error raised by the CoinWatch contract.
type CoinWatchNotAHeader struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAHeader(uint256 length)
func CoinWatchNotAHeaderErrorID() common.Hash {
	return common.HexToHash("0xfca16c91cbb511a1b0e9d65715bfded1a7cb78786d299d737846c38b71e0fd11")
}

// UnpackNotAHeaderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAHeader(uint256 length)
func (coinWatch *CoinWatch) UnpackNotAHeaderError(raw []byte) (*CoinWatchNotAHeader, error) {
	out := new(CoinWatchNotAHeader)
	if err := coinWatch.abi.UnpackIntoInterface(out, "NotAHeader", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CoinWatchNotTheSpend represents a NotTheSpend error raised by the CoinWatch contract.
type CoinWatchNotTheSpend struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotTheSpend()
func CoinWatchNotTheSpendErrorID() common.Hash {
	return common.HexToHash("0xd2a9c237c23e22aea914634d1c5819b5fbc0a76107004d722d52f55c138ac2d8")
}

// UnpackNotTheSpendError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotTheSpend()
func (coinWatch *CoinWatch) UnpackNotTheSpendError(raw []byte) (*CoinWatchNotTheSpend, error) {
	out := new(CoinWatchNotTheSpend)
	if err := coinWatch.abi.UnpackIntoInterface(out, "NotTheSpend", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CoinWatchWitnessSerialization represents a WitnessSerialization error raised by the CoinWatch contract.
type CoinWatchWitnessSerialization struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WitnessSerialization()
func CoinWatchWitnessSerializationErrorID() common.Hash {
	return common.HexToHash("0x0c212935d93cbc523c2fd8ca9cba47ad663eca1391ef063810ebcb3a3c7fe7e6")
}

// UnpackWitnessSerializationError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WitnessSerialization()
func (coinWatch *CoinWatch) UnpackWitnessSerializationError(raw []byte) (*CoinWatchWitnessSerialization, error) {
	out := new(CoinWatchWitnessSerialization)
	if err := coinWatch.abi.UnpackIntoInterface(out, "WitnessSerialization", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// EscrowMetaData contains all meta data concerning the Escrow contract.
var EscrowMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"buyer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"sats\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"stateMutability\":\"payable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"AlreadySettled\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"NotAHeader\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotThePayment\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooEarly\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"blockTime\",\"type\":\"uint256\"}],\"name\":\"TooLate\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TransferFailed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BUYER\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"DEADLINE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"RELAY\",\"outputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"SATS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"SCRIPT_HASH\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"SELLER\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"TIME_TO_CLAIM\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headerProof\",\"type\":\"bytes\"}],\"name\":\"close\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"refund\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"refundableAt\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"release\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"settled\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tag\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "Escrow",
	Bin: "0x610160806040526116be80380380916100188285610217565b8339810160a082820312610204578151916001600160a01b03831690818403610204576020810151906001600160a01b03821682036102045760408101516001600160401b0381116102045781019380601f860112156102045784519561007e8761024e565b9061008c6040519283610217565b878252602082019260208989010111610204575f602089829a82849b01875e84010152608060608501519401519460c0523360a05260805251902091610120526101005260e052604051602081019063d62aad2960e01b8252600481526100f4602482610217565b51915afa3d1561020f573d906101098261024e565b916101176040519384610217565b82523d5f602084013e5b156102085760208180518101031261020457602001515b806006029060068204036101f05762015180018062015180116101f05761014052604051611454908161026a8239608051818181610147015281816104dc01526109ea015260a0518181816103b5015261090a015260c0518181816105970152818161075a0152610b28015260e0518181816105ea01526108a20152610100518181816106250152610a410152610120518181816102590152818161051b01526107b301526101405181818161028e015261080b0152f35b634e487b7160e01b5f52601160045260245ffd5b5f80fd5b505f610138565b606090610121565b601f909101601f19168101906001600160401b0382119082101761023a57604052565b634e487b7160e01b5f52604160045260245ffd5b6001600160401b03811161023a57601f01601f19166020019056fe60808060405260033611610011575f80fd5b5f905f3560e01c908163092f965b14610a0e57508063423154c9146109a057806351f9106614610960578063590e1ae3146108c557806386392f261461086d5780638f7758391461082e578063930791d6146107d6578063a082c86e1461077e578063a8fa298714610710578063aa30d53a146103d9578063bca93eba1461036b578063cfd20e10146103305763d189cf4a146100ac575f80fd5b3461032c5760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261032c5760043563ffffffff811680910361032c5760243567ffffffffffffffff811161032c5761010c903690600401610a64565b909160443567ffffffffffffffff811161032c5761012e903690600401610a64565b919073ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016803b1561032c576101f2935f93604051958694859384937fa310b866000000000000000000000000000000000000000000000000000000008552600485015260066024850152608060448501526101c2608485018b8d610b62565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc858403016064860152610b62565b03915afa80156103215761030c575b50605081036102e1575061025663ffffffff916044013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b167f000000000000000000000000000000000000000000000000000000000000000010156102b957600154156102895780f35b6102b37f000000000000000000000000000000000000000000000000000000000000000042610c10565b60015580f35b807f085de6250000000000000000000000000000000000000000000000000000000060049252fd5b7ffca16c91000000000000000000000000000000000000000000000000000000008352600452602482fd5b6103199193505f90610a92565b5f915f610201565b6040513d5f823e3d90fd5b5f80fd5b3461032c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261032c576020600154604051908152f35b3461032c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261032c57602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b3461032c5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261032c5760043567ffffffffffffffff811161032c57610428903690600401610a64565b60243567ffffffffffffffff811161032c57610448903690600401610a64565b906040517f7b10e88900000000000000000000000000000000000000000000000000000000815260606004820152602081806104bc61048b60648301898b610b62565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8382030160248401528787610b62565b60066044830152038173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa8015610321576106e1575b506105148282610d09565b63ffffffff7f00000000000000000000000000000000000000000000000000000000000000009116116106a65750506105576105508284610e3c565b3691610bda565b60208151910120610566610b00565b604051602081019182526020815261057f604082610a92565b51902014918215926105e5575b50506105bd576105bb7f0000000000000000000000000000000000000000000000000000000000000000610c4a565b005b7f4f2be5df000000000000000000000000000000000000000000000000000000005f5260045ffd5b9091507f00000000000000000000000000000000000000000000000000000000000000005f926106158184610f05565b909190825b61064c5750505050507f000000000000000000000000000000000000000000000000000000000000000011818061058c565b61066761065b8592848861106a565b94929391903691610bda565b6020815191012014610686575b5061067f9092610e11565b918261061a565b61067f919667ffffffffffffffff61069f921690610c10565b9590610674565b63ffffffff916106b591610d09565b7f691e5682000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b6020813d602011610708575b816106fa60209383610a92565b8101031261032c5751610509565b3d91506106ed565b3461032c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261032c57602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b3461032c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261032c5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b3461032c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261032c5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b3461032c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261032c57602060ff5f54166040519015158152f35b3461032c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261032c5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b3461032c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261032c576001548015908115610956575b5061092e576105bb7f0000000000000000000000000000000000000000000000000000000000000000610c4a565b7f085de625000000000000000000000000000000000000000000000000000000005f5260045ffd5b9050421081610900565b3461032c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261032c576020610998610b00565b604051908152f35b3461032c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261032c57602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b3461032c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261032c576020907f00000000000000000000000000000000000000000000000000000000000000008152f35b9181601f8401121561032c5782359167ffffffffffffffff831161032c576020838186019501011161032c57565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff821117610ad357604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b604051602081019046825230604082015273ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016606082015260608152610b5c608082610a92565b51902090565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b67ffffffffffffffff8111610ad357601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b929192610be682610ba0565b91610bf46040519384610a92565b82948184528183011161032c578281602093845f960137010152565b91908201809211610c1d57565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b5f5460ff8116610ce1575f80809360017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0083951617825547905af13d15610cdc573d610c9581610ba0565b90610ca36040519283610a92565b81525f60203d92013e5b15610cb457565b7f90b8ec18000000000000000000000000000000000000000000000000000000005f5260045ffd5b610cad565b7f560ff900000000000000000000000000000000000000000000000000000000005f5260045ffd5b90605c81108015610d9a575b610d7257605c1161032c57610d6e600c63ffffffff92016044013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b1690565b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b508015610dcc577fff000000000000000000000000000000000000000000000000000000000000008083351614610d15565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b9093929384831161032c57841161032c578101920390565b8015610c1d577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0190565b805f91610e498482610f05565b909190825b610e6357505050610e5f925061115d565b9091565b610e729086839496959361106a565b90959192509285158015610eb5575b610ea85750610e9d57610e95909394610e11565b919082610e4e565b505092505050905f90565b945094610e959150610e11565b610dcc577f6a000000000000000000000000000000000000000000000000000000000000007fff000000000000000000000000000000000000000000000000000000000000008435161415610e81565b909160048201355f1a91602981019360fc7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff850110809402805b61102f57507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd827fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8701355f1a9603019381851060fd8710161615610fa2575050565b9192509250610fb181846112fa565b819291156110075791805b610fcb5750610e5f92936113c4565b916004610ffd60247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff930184886113c4565b0101920180610fbc565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b949360297fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9186355f1a9060fd821016960101950180610f3f565b90828201926008600985019401355f1a928382019280600c600986019501108184101660fd861016156110e1575b50906110de91013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b93565b9250925092506008830190818411610c1d576111016111099282856113c4565b929083610c10565b9160048301808411610c1d578210611135578261112a916110de9386610df9565b949094939091611098565b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b906002811080156112a2575b61129c578060011015610dcc57600182013560f81c604c811015611269575f5b806111bc575b6002019081600211610c1d576111a59082610c10565b82036111b55781610e5f93610df9565b5050905f90565b9050600283013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c7f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff82168203610c1d5760018260031b1b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8101908111610c1d571667ffffffffffffffff169061118f565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb48101818111610c1d576001901b611189565b50905f90565b508060011015610dcc577f4e000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060018401351611611169565b91816004101561113557600560048401355f1a60fd81106113be5767ffffffffffffffff611388837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b0191821161113557565b93509150565b929091828110156111355760018101908401355f1a60fd81106113be5767ffffffffffffffff611388837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c9056",
}

// Escrow is an auto generated Go binding around an Ethereum contract.
type Escrow struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Escrow) GetABI() abi.ABI {
	return c.abi
}

// NewEscrow creates a new instance of Escrow.
func NewEscrow() *Escrow {
	parsed, err := EscrowMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Escrow{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Escrow) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address relay, address buyer, bytes script, uint256 sats, uint256 deadline) payable returns()
func (escrow *Escrow) PackConstructor(relay common.Address, buyer common.Address, script []byte, sats *big.Int, deadline *big.Int) []byte {
	enc, err := escrow.abi.Pack("", relay, buyer, script, sats, deadline)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackBUYER is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa8fa2987.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function BUYER() view returns(address)
func (escrow *Escrow) PackBUYER() []byte {
	enc, err := escrow.abi.Pack("BUYER")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBUYER is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa8fa2987.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function BUYER() view returns(address)
func (escrow *Escrow) TryPackBUYER() ([]byte, error) {
	return escrow.abi.Pack("BUYER")
}

// UnpackBUYER is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa8fa2987.
//
// Solidity: function BUYER() view returns(address)
func (escrow *Escrow) UnpackBUYER(data []byte) (common.Address, error) {
	out, err := escrow.abi.Unpack("BUYER", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackDEADLINE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa082c86e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function DEADLINE() view returns(uint256)
func (escrow *Escrow) PackDEADLINE() []byte {
	enc, err := escrow.abi.Pack("DEADLINE")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDEADLINE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa082c86e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function DEADLINE() view returns(uint256)
func (escrow *Escrow) TryPackDEADLINE() ([]byte, error) {
	return escrow.abi.Pack("DEADLINE")
}

// UnpackDEADLINE is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa082c86e.
//
// Solidity: function DEADLINE() view returns(uint256)
func (escrow *Escrow) UnpackDEADLINE(data []byte) (*big.Int, error) {
	out, err := escrow.abi.Unpack("DEADLINE", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackRELAY is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x423154c9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function RELAY() view returns(address)
func (escrow *Escrow) PackRELAY() []byte {
	enc, err := escrow.abi.Pack("RELAY")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRELAY is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x423154c9.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function RELAY() view returns(address)
func (escrow *Escrow) TryPackRELAY() ([]byte, error) {
	return escrow.abi.Pack("RELAY")
}

// UnpackRELAY is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x423154c9.
//
// Solidity: function RELAY() view returns(address)
func (escrow *Escrow) UnpackRELAY(data []byte) (common.Address, error) {
	out, err := escrow.abi.Unpack("RELAY", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackSATS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x092f965b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function SATS() view returns(uint256)
func (escrow *Escrow) PackSATS() []byte {
	enc, err := escrow.abi.Pack("SATS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSATS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x092f965b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function SATS() view returns(uint256)
func (escrow *Escrow) TryPackSATS() ([]byte, error) {
	return escrow.abi.Pack("SATS")
}

// UnpackSATS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x092f965b.
//
// Solidity: function SATS() view returns(uint256)
func (escrow *Escrow) UnpackSATS(data []byte) (*big.Int, error) {
	out, err := escrow.abi.Unpack("SATS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackSCRIPTHASH is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x86392f26.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function SCRIPT_HASH() view returns(bytes32)
func (escrow *Escrow) PackSCRIPTHASH() []byte {
	enc, err := escrow.abi.Pack("SCRIPT_HASH")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSCRIPTHASH is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x86392f26.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function SCRIPT_HASH() view returns(bytes32)
func (escrow *Escrow) TryPackSCRIPTHASH() ([]byte, error) {
	return escrow.abi.Pack("SCRIPT_HASH")
}

// UnpackSCRIPTHASH is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x86392f26.
//
// Solidity: function SCRIPT_HASH() view returns(bytes32)
func (escrow *Escrow) UnpackSCRIPTHASH(data []byte) ([32]byte, error) {
	out, err := escrow.abi.Unpack("SCRIPT_HASH", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackSELLER is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbca93eba.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function SELLER() view returns(address)
func (escrow *Escrow) PackSELLER() []byte {
	enc, err := escrow.abi.Pack("SELLER")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSELLER is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbca93eba.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function SELLER() view returns(address)
func (escrow *Escrow) TryPackSELLER() ([]byte, error) {
	return escrow.abi.Pack("SELLER")
}

// UnpackSELLER is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xbca93eba.
//
// Solidity: function SELLER() view returns(address)
func (escrow *Escrow) UnpackSELLER(data []byte) (common.Address, error) {
	out, err := escrow.abi.Unpack("SELLER", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackTIMETOCLAIM is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x930791d6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function TIME_TO_CLAIM() view returns(uint256)
func (escrow *Escrow) PackTIMETOCLAIM() []byte {
	enc, err := escrow.abi.Pack("TIME_TO_CLAIM")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTIMETOCLAIM is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x930791d6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function TIME_TO_CLAIM() view returns(uint256)
func (escrow *Escrow) TryPackTIMETOCLAIM() ([]byte, error) {
	return escrow.abi.Pack("TIME_TO_CLAIM")
}

// UnpackTIMETOCLAIM is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x930791d6.
//
// Solidity: function TIME_TO_CLAIM() view returns(uint256)
func (escrow *Escrow) UnpackTIMETOCLAIM(data []byte) (*big.Int, error) {
	out, err := escrow.abi.Unpack("TIME_TO_CLAIM", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackClose is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd189cf4a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function close(uint32 height, bytes header, bytes headerProof) returns()
func (escrow *Escrow) PackClose(height uint32, header []byte, headerProof []byte) []byte {
	enc, err := escrow.abi.Pack("close", height, header, headerProof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackClose is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd189cf4a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function close(uint32 height, bytes header, bytes headerProof) returns()
func (escrow *Escrow) TryPackClose(height uint32, header []byte, headerProof []byte) ([]byte, error) {
	return escrow.abi.Pack("close", height, header, headerProof)
}

// PackRefund is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x590e1ae3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function refund() returns()
func (escrow *Escrow) PackRefund() []byte {
	enc, err := escrow.abi.Pack("refund")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRefund is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x590e1ae3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function refund() returns()
func (escrow *Escrow) TryPackRefund() ([]byte, error) {
	return escrow.abi.Pack("refund")
}

// PackRefundableAt is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcfd20e10.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function refundableAt() view returns(uint256)
func (escrow *Escrow) PackRefundableAt() []byte {
	enc, err := escrow.abi.Pack("refundableAt")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRefundableAt is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcfd20e10.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function refundableAt() view returns(uint256)
func (escrow *Escrow) TryPackRefundableAt() ([]byte, error) {
	return escrow.abi.Pack("refundableAt")
}

// UnpackRefundableAt is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xcfd20e10.
//
// Solidity: function refundableAt() view returns(uint256)
func (escrow *Escrow) UnpackRefundableAt(data []byte) (*big.Int, error) {
	out, err := escrow.abi.Unpack("refundableAt", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackRelease is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xaa30d53a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function release(bytes rawTx, bytes proof) returns()
func (escrow *Escrow) PackRelease(rawTx []byte, proof []byte) []byte {
	enc, err := escrow.abi.Pack("release", rawTx, proof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRelease is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xaa30d53a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function release(bytes rawTx, bytes proof) returns()
func (escrow *Escrow) TryPackRelease(rawTx []byte, proof []byte) ([]byte, error) {
	return escrow.abi.Pack("release", rawTx, proof)
}

// PackSettled is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8f775839.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function settled() view returns(bool)
func (escrow *Escrow) PackSettled() []byte {
	enc, err := escrow.abi.Pack("settled")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSettled is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8f775839.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function settled() view returns(bool)
func (escrow *Escrow) TryPackSettled() ([]byte, error) {
	return escrow.abi.Pack("settled")
}

// UnpackSettled is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8f775839.
//
// Solidity: function settled() view returns(bool)
func (escrow *Escrow) UnpackSettled(data []byte) (bool, error) {
	out, err := escrow.abi.Unpack("settled", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackTag is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x51f91066.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function tag() view returns(bytes32)
func (escrow *Escrow) PackTag() []byte {
	enc, err := escrow.abi.Pack("tag")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTag is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x51f91066.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function tag() view returns(bytes32)
func (escrow *Escrow) TryPackTag() ([]byte, error) {
	return escrow.abi.Pack("tag")
}

// UnpackTag is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x51f91066.
//
// Solidity: function tag() view returns(bytes32)
func (escrow *Escrow) UnpackTag(data []byte) ([32]byte, error) {
	out, err := escrow.abi.Unpack("tag", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (escrow *Escrow) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], escrow.abi.Errors["AlreadySettled"].ID.Bytes()[:4]) {
		return escrow.UnpackAlreadySettledError(raw[4:])
	}
	if bytes.Equal(raw[:4], escrow.abi.Errors["MalformedProof"].ID.Bytes()[:4]) {
		return escrow.UnpackMalformedProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], escrow.abi.Errors["MalformedTransaction"].ID.Bytes()[:4]) {
		return escrow.UnpackMalformedTransactionError(raw[4:])
	}
	if bytes.Equal(raw[:4], escrow.abi.Errors["NotAHeader"].ID.Bytes()[:4]) {
		return escrow.UnpackNotAHeaderError(raw[4:])
	}
	if bytes.Equal(raw[:4], escrow.abi.Errors["NotThePayment"].ID.Bytes()[:4]) {
		return escrow.UnpackNotThePaymentError(raw[4:])
	}
	if bytes.Equal(raw[:4], escrow.abi.Errors["TooEarly"].ID.Bytes()[:4]) {
		return escrow.UnpackTooEarlyError(raw[4:])
	}
	if bytes.Equal(raw[:4], escrow.abi.Errors["TooLate"].ID.Bytes()[:4]) {
		return escrow.UnpackTooLateError(raw[4:])
	}
	if bytes.Equal(raw[:4], escrow.abi.Errors["TransferFailed"].ID.Bytes()[:4]) {
		return escrow.UnpackTransferFailedError(raw[4:])
	}
	if bytes.Equal(raw[:4], escrow.abi.Errors["WitnessSerialization"].ID.Bytes()[:4]) {
		return escrow.UnpackWitnessSerializationError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// EscrowAlreadySettled represents a AlreadySettled error raised by the Escrow contract.
type EscrowAlreadySettled struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadySettled()
func EscrowAlreadySettledErrorID() common.Hash {
	return common.HexToHash("0x560ff9008ab0d89403f103ee2cd475e901636532247fbd507d24749c29264d99")
}

// UnpackAlreadySettledError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadySettled()
func (escrow *Escrow) UnpackAlreadySettledError(raw []byte) (*EscrowAlreadySettled, error) {
	out := new(EscrowAlreadySettled)
	if err := escrow.abi.UnpackIntoInterface(out, "AlreadySettled", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// EscrowMalformedProof represents a MalformedProof error raised by the Escrow contract.
type EscrowMalformedProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedProof()
func EscrowMalformedProofErrorID() common.Hash {
	return common.HexToHash("0xf4ea0ab0e49fc2e6d996c761e58d482784142477d6e452c894b861bdcb69f5e6")
}

// UnpackMalformedProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedProof()
func (escrow *Escrow) UnpackMalformedProofError(raw []byte) (*EscrowMalformedProof, error) {
	out := new(EscrowMalformedProof)
	if err := escrow.abi.UnpackIntoInterface(out, "MalformedProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// EscrowMalformedTransaction represents a MalformedTransaction error raised by the Escrow contract.
type EscrowMalformedTransaction struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedTransaction()
func EscrowMalformedTransactionErrorID() common.Hash {
	return common.HexToHash("0x9fa4ed32146aeb2670dddfc7adfadde8d88f3190d38e21b25dba433333b3cc08")
}

// UnpackMalformedTransactionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedTransaction()
func (escrow *Escrow) UnpackMalformedTransactionError(raw []byte) (*EscrowMalformedTransaction, error) {
	out := new(EscrowMalformedTransaction)
	if err := escrow.abi.UnpackIntoInterface(out, "MalformedTransaction", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// EscrowNotAHeader represents a NotAHeader error raised by the Escrow contract.
type EscrowNotAHeader struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAHeader(uint256 length)
func EscrowNotAHeaderErrorID() common.Hash {
	return common.HexToHash("0xfca16c91cbb511a1b0e9d65715bfded1a7cb78786d299d737846c38b71e0fd11")
}

// UnpackNotAHeaderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAHeader(uint256 length)
func (escrow *Escrow) UnpackNotAHeaderError(raw []byte) (*EscrowNotAHeader, error) {
	out := new(EscrowNotAHeader)
	if err := escrow.abi.UnpackIntoInterface(out, "NotAHeader", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// EscrowNotThePayment represents a NotThePayment error raised by the Escrow contract.
type EscrowNotThePayment struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotThePayment()
func EscrowNotThePaymentErrorID() common.Hash {
	return common.HexToHash("0x4f2be5dfd28e019cea6bccf69af866944744429225896cdfdf10869354a19581")
}

// UnpackNotThePaymentError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotThePayment()
func (escrow *Escrow) UnpackNotThePaymentError(raw []byte) (*EscrowNotThePayment, error) {
	out := new(EscrowNotThePayment)
	if err := escrow.abi.UnpackIntoInterface(out, "NotThePayment", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// EscrowTooEarly represents a TooEarly error raised by the Escrow contract.
type EscrowTooEarly struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooEarly()
func EscrowTooEarlyErrorID() common.Hash {
	return common.HexToHash("0x085de625ed51bbce95c12627fc263453b8d214878d184bd1eaa2cc357a507a30")
}

// UnpackTooEarlyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooEarly()
func (escrow *Escrow) UnpackTooEarlyError(raw []byte) (*EscrowTooEarly, error) {
	out := new(EscrowTooEarly)
	if err := escrow.abi.UnpackIntoInterface(out, "TooEarly", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// EscrowTooLate represents a TooLate error raised by the Escrow contract.
type EscrowTooLate struct {
	BlockTime *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooLate(uint256 blockTime)
func EscrowTooLateErrorID() common.Hash {
	return common.HexToHash("0x691e5682c05af91a82d806fceac093f8891d2c453dfc42c67196c1ccdb7b8be1")
}

// UnpackTooLateError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooLate(uint256 blockTime)
func (escrow *Escrow) UnpackTooLateError(raw []byte) (*EscrowTooLate, error) {
	out := new(EscrowTooLate)
	if err := escrow.abi.UnpackIntoInterface(out, "TooLate", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// EscrowTransferFailed represents a TransferFailed error raised by the Escrow contract.
type EscrowTransferFailed struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TransferFailed()
func EscrowTransferFailedErrorID() common.Hash {
	return common.HexToHash("0x90b8ec1877afffd816d05d9b13947f3ff18ec5851c38bad15ec2b710f92391b1")
}

// UnpackTransferFailedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TransferFailed()
func (escrow *Escrow) UnpackTransferFailedError(raw []byte) (*EscrowTransferFailed, error) {
	out := new(EscrowTransferFailed)
	if err := escrow.abi.UnpackIntoInterface(out, "TransferFailed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// EscrowWitnessSerialization represents a WitnessSerialization error raised by the Escrow contract.
type EscrowWitnessSerialization struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WitnessSerialization()
func EscrowWitnessSerializationErrorID() common.Hash {
	return common.HexToHash("0x0c212935d93cbc523c2fd8ca9cba47ad663eca1391ef063810ebcb3a3c7fe7e6")
}

// UnpackWitnessSerializationError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WitnessSerialization()
func (escrow *Escrow) UnpackWitnessSerializationError(raw []byte) (*EscrowWitnessSerialization, error) {
	out := new(EscrowWitnessSerialization)
	if err := escrow.abi.UnpackIntoInterface(out, "WitnessSerialization", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FactsHarnessMetaData contains all meta data concerning the FactsHarness contract.
var FactsHarnessMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedWitnessProof\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"name\":\"NoSuchInput\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoWitnessCommitment\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"NotAHeader\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"place\",\"type\":\"uint256\"}],\"name\":\"NotJoined\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"transactions\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"proofs\",\"type\":\"uint256\"}],\"name\":\"ProofCountMismatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessNotInBlock\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"time\",\"type\":\"bool\"}],\"name\":\"blockOf\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"}],\"name\":\"facts\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"version\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"lockTime\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"sequence\",\"type\":\"uint32\"}],\"internalType\":\"structBitcoinTx.Input[]\",\"name\":\"inputs\",\"type\":\"tuple[]\"},{\"internalType\":\"bytes[]\",\"name\":\"scripts\",\"type\":\"bytes[]\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"}],\"name\":\"lookUp\",\"outputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"sequence\",\"type\":\"uint32\"}],\"internalType\":\"structBitcoinTx.Input\",\"name\":\"input\",\"type\":\"tuple\"},{\"internalType\":\"bool\",\"name\":\"spends\",\"type\":\"bool\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"witnessProof\",\"type\":\"bytes\"}],\"name\":\"open\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"time\",\"type\":\"uint32\"},{\"internalType\":\"bytes[][]\",\"name\":\"items\",\"type\":\"bytes[][]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"witness\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"inputs\",\"type\":\"uint256\"}],\"name\":\"stacks\",\"outputs\":[{\"internalType\":\"bytes[][]\",\"name\":\"items\",\"type\":\"bytes[][]\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"bytes[]\",\"name\":\"rawTxs\",\"type\":\"bytes[]\"},{\"internalType\":\"bytes[]\",\"name\":\"proofs\",\"type\":\"bytes[]\"}],\"name\":\"verifyBatch\",\"outputs\":[{\"internalType\":\"bytes32[]\",\"name\":\"txids\",\"type\":\"bytes32[]\"},{\"internalType\":\"uint32[]\",\"name\":\"heights\",\"type\":\"uint32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"witnessProof\",\"type\":\"bytes\"}],\"name\":\"verifyWitness\",\"outputs\":[{\"internalType\":\"bytes\",\"name\":\"witness\",\"type\":\"bytes\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "FactsHarness",
	Bin: "0x60808060405234601557612555908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c8063152775f81461073c57806354e0f8601461062b578063597786be1461059457806376f3644614610464578063810c1969146103f25780638cf5372b146101445763eb7e652e14610065575f80fd5b346101405760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101405761009c610b03565b60243567ffffffffffffffff8111610140576100bc903690600401610b57565b9060443567ffffffffffffffff8111610140576100dd903690600401610b57565b9190936064359267ffffffffffffffff84116101405785858461011b8461013c9a6101289a6101136101219b3690600401610b57565b9a9099611b41565b506113f9565b3691610f87565b604051918291602083526020830190610b85565b0390f35b5f80fd5b346101405760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101405760043567ffffffffffffffff811161014057610193903690600401610b57565b9061019e82826113a5565b909280841161037b576101b084610d22565b936101be6040519586610cb4565b8085527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06101eb82610d22565b015f5b8181106103db57505061020081610f33565b925f905b8282106103a357505050600a811061037b57823560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c927ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc820191821161034e5763ffffffff916102c891013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b16916040519263ffffffff60808501921684526020840152608060408401528351809152602060a084019401905f5b81811061031257848061013c88878382036060850152610bc8565b90919460206060826103436001948a5163ffffffff6040809280518552826020820151166020860152015116910152565b0196019291016102f7565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b6103be916103b46001928689611a54565b9591903691610f87565b6103c88389610d3a565b526103d3828a610d3a565b520190610204565b6020906103e6610d7b565b82828a010152016101ee565b346101405760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101405760043567ffffffffffffffff81116101405761045061044761013c923690600401610b57565b60243591610dc6565b604051918291602083526020830190610c3e565b346101405760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101405760043567ffffffffffffffff8111610140576104b3903690600401610b57565b6064359160243563ffffffff84168403610140576104cf610d7b565b50806104d9610d7b565b506104e484846113a5565b9281811015610566575050805b610547575092816105086080958561051595611a54565b50505093604435916118fb565b61053e604051809363ffffffff6040809280518552826020820151166020860152015116910152565b15156060820152f35b90610556610560918585611a54565b92505050916118d0565b806104f1565b7fcadeb3db000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346101405760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101405760043567ffffffffffffffff8111610140576105e3903690600401610b57565b9060243591821515830361014057602092156106105761060291611878565b63ffffffff60405191168152f35b8161061e8261062394611da1565b61104b565b60e01c610602565b346101405760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101405760043567ffffffffffffffff81116101405761067a903690600401610b57565b60243567ffffffffffffffff81116101405761069a903690600401610b57565b92909160443567ffffffffffffffff81116101405761013c926106f38561071794886106cd6106f9963690600401610b57565b9390926106dc8383838a6110b1565b5050505050506106ec81886113a5565b50966113f9565b90610dc6565b936107048185611da1565b61070e818561104b565b60e01c93611878565b9263ffffffff6040519485948552166020840152606060408401526060830190610c3e565b346101405760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261014057610773610b03565b60243567ffffffffffffffff811161014057610793903690600401610b26565b60443567ffffffffffffffff8111610140576107b3903690600401610b26565b9093818303610ad3576107c583610d22565b926107d36040519485610cb4565b8084526107df81610d22565b947fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06020860196013687375f5b828110610953575050505081519161083c61082684610d22565b936108346040519586610cb4565b808552610d22565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06020850191013682375f5b82518110156108cf578061087d81868a610feb565b90925b60ff84355f1a146108b15750808361061e61089d93600196611da1565b60e01c6108aa8288610d3a565b5201610868565b906108bc9293611c98565b6108c781868a610feb565b909291610880565b5090839185604051938493604085019060408652518091526060850192905f5b81811061093a575050506020908483038286015251918281520191905f5b81811061091b575050500390f35b825163ffffffff1684528594506020938401939092019160010161090d565b82518552879650602094850194909201916001016108ef565b61095e81868a610feb565b9080355f1a60ff03610ab457505061098061097a828585610feb565b90612229565b61098b82878b610feb565b906109ab6109a58c8a61099f888787611c98565b91610feb565b9061224d565b91909280600311610140576109e57ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd82016003840161104b565b60e01c9080600711610140577ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9019183831015610a88579183610a3582610a4296946007610a3c9701908a61229e565b50956113e1565b90611a19565b03610a5c57906001915b60208260051b890101520161080c565b507fe17ede7f000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b867fe17ede7f000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b8291610ace91610ac76001958888610feb565b9089611b41565b610a4c565b50907fc38e852a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b6004359073ffffffffffffffffffffffffffffffffffffffff8216820361014057565b9181601f840112156101405782359167ffffffffffffffff8311610140576020808501948460051b01011161014057565b9181601f840112156101405782359167ffffffffffffffff8311610140576020838186019501011161014057565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b9080602083519182815201916020808360051b8301019401925f915b838310610bf357505050505090565b9091929394602080610c2f837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe086600196030187528951610b85565b97019301930191939290610be4565b9080602083519182815201916020808360051b8301019401925f915b838310610c6957505050505090565b9091929394602080610ca5837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe086600196030187528951610bc8565b97019301930191939290610c5a565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff821117610cf557604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b67ffffffffffffffff8111610cf55760051b60200190565b8051821015610d4e5760209160051b010190565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b604051906060820182811067ffffffffffffffff821117610cf5576040525f6040838281528260208201520152565b5f5b828110610db857505050565b606082820152602001610dac565b90610dd083610d22565b91610dde6040519384610cb4565b838352610e187fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0610e0e86610d22565b0160208501610daa565b5f947fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8501948511948487875b61034e5782891015610e74576001610e5f89928888611983565b9a90610e6b828b610d3a565b52019890610e45565b509196509461034e57821515955f948560605b8980610f29575b15610f085750858114610ed857610ea6908686611983565b967fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811461034e576001019690610e87565b86887fcadeb3db000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b939850509250949250610f269350610f208383610d3a565b52610d3a565b50565b5088881115610e8e565b90610f85610f4083610d22565b610f4d6040519182610cb4565b83815260207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0610f7d8396610d22565b019101610daa565b565b92919267ffffffffffffffff8211610cf55760405191610fcf60207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8401160184610cb4565b829481845281830111610140578281602093845f960137010152565b9190811015610d4e5760051b810135907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe18136030182121561014057019081359167ffffffffffffffff8311610140576020018236038113610140579190565b919091357fffffffff000000000000000000000000000000000000000000000000000000008116926004811061107f575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b9080949293916040513760205f8560405160025afa60205f818160025afa1615610140575f51938335605c611fe08260b31c1686010192604061110385605c8901641fffffffe08660bb1c168b6122c7565b8389019560308a0193141782358218811760a086901c62ffffff16878911171760c086901c63ffffffff16600887901a1c17611150575b50505050600c9060e01c94019260509280920390565b909192939550605c8410611368578360081015610d4e576008880135938460f81c938160091161014057611fe06111ac7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7840160098d01611f44565b60e81c9660f31c169560ff611fe088169760051c16861415918261034e5787605c019485605c1161034e57821592831561139057506111ec5f5b87611976565b9785891161136857856004116101405761122c8e60047ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8901910161104b565b60e01c63ffffffff81831c1661133a57505060021661131257836030116101405761127a907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0850190611a19565b85036112ea576112c25761034e576112949184918a6113e1565b9182851161014057846112ae84600c976112b696866113e1565b93909261237e565b850192905f808061113a565b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b93506111ec6113a05f958b611976565b6111e6565b906113af91611dea565b909182156113b957565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b90939293848311610140578411610140578101920390565b949095939161140a82848684611faa565b6114148385611f44565b60e81c81039080821161034e5761142c9184866113e1565b61143986849793976124eb565b91505080602301908160231161034e576114538486612196565b6050810361184d578060241161014057879160247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc61149493019101611a19565b9211610140578783916114ab9360238a019061237e565b5f955f9160048201355f1a6029830160fc7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff830110809202805b61181257507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd847fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8301355f1a9203019183831060fd83101616156117b2575b929190835b61167f575050505015611657578061158a6115758561156e81896115909789611faa565b81896113e1565b99909a6115848c8c3691610f87565b91612038565b926124eb565b80939150602301928360231161034e577f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8116810361034e5760011b602301928360231161034e576115ef936115e79186886113e1565b92909161229e565b509060231161014057602060036116289360405193838501520160408301375f606082015260408152611623606082610cb4565b61248c565b0361162f57565b7f12a447b3000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f0ba25e26000000000000000000000000000000000000000000000000000000005f5260045ffd5b9091929398818401906008600983019201355f1a928381019085600c600984019301108682101660fd8610161561178e575b509a60268410801561171f575b611710575050816006116101405760067ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa6116fb93019101611a19565b976117076001946118d0565b9291908361154a565b95909a925061170791506118d0565b507f6a24aa21a9ed00000000000000000000000000000000000000000000000000007fffffffffffff00000000000000000000000000000000000000000000000000008435818116906006881061177a575b501614156116be565b828092508860060360031b1b16165f611771565b92505091506008810180911161034e576117a99083856121b1565b9290925f6116b1565b50506117be81836113a5565b815b6117d6576117d091508284611eb4565b90611545565b600461180760247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff93018587611eb4565b0101910190816117c0565b909160297fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9184355f1a9060fd8210169401019101806114e5565b7ffca16c91000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9061188291612196565b6050810361184d5750604463ffffffff91013560c01c61ffff66ff00ff00ff00ff821602018166ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c1690565b801561034e577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0190565b92909261190884826113a5565b815b611918575050505050505f90565b61192c90611924610d7b565b508684611a54565b915050919085815114908161195c575b506119515761194a906118d0565b908161190a565b505050505050600190565b63ffffffff9150602001511663ffffffff8516145f61193c565b9190820180921161034e57565b919290928315611a0f57611998908484611eb4565b929084811161037b5793906119ac85610f33565b945f925b8184106119bd5750505050565b909192946119cf6119d7918386611eb4565b919082611976565b9582871161037b576119f06101218860019486896113e1565b6119fa828a610d3a565b52611a058189610d3a565b50019291906119b0565b50606092505f9150565b359060208110611a27575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b9192611a5e610d7b565b93602481019081811161034e5784611a7d611a8a9386610a3c986121b1565b94919790968481856113e1565b87526020820180921161034e57828163ffffffff611ae78195611b2d95013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b1660208a0152013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b1660408601526004810180911161034e5790565b9391611b4d93916110b1565b939192949560405160508782375f8060208160508560025afa60508814166a462fd0000000000000000667ffffffff000000008860201b161760a01b84526020600c8501818460025afa16928886602c830137602c890190855afa1660203d141615611bbd575b50505050505090565b73ffffffffffffffffffffffffffffffffffffffff1691823b1561014057611c6463ffffffff925f96611c34604051998a98899788977fa310b866000000000000000000000000000000000000000000000000000000008952166004880152600660248801526080604488015260848701916121eb565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8584030160648601526121eb565b03915afa8015611c8d57611c7d575b8080808080611bb4565b5f611c8791610cb4565b5f611c73565b6040513d5f823e3d90fd5b9291926007601f831603611d75578160011161014057600101357fffff00000000000000000000000000000000000000000000000000000000000081169160027fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff820110611d3d575b505060f01c9180831015611d125750565b7fe17ede7f000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fffff0000000000000000000000000000000000000000000000000000000000009250600183916002030160031b1b16165f80611d01565b837fe17ede7f000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b605c8210918215611db5575b505061136857565b90915015610d4e577fff0000000000000000000000000000000000000000000000000000000000000080913516145f80611dad565b91816004101561037b57600560048401355f1a60fd8110611eae5767ffffffffffffffff611e78837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b0191821161037b57565b93509150565b9290918281101561037b5760018101908401355f1a60fd8110611eae5767ffffffffffffffff611e78837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b919091357fffffff000000000000000000000000000000000000000000000000000000000081169260038110611f78575050565b7fffffff0000000000000000000000000000000000000000000000000000000000929350829060030360031b1b161690565b90611fb7919493946124eb565b9150507f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8116810361034e5760011b6023018060231161034e57611ffe8461200793611f44565b60e81c90611976565b91821161201057565b7fb501542e000000000000000000000000000000000000000000000000000000005f5260045ffd5b90918051156121865782600411610140577ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc830183811161034e57806004116101405760206116239281612128612183976040519581848801996004818c377e0100000000000000000000000000000000000000000000000000000000000060248a01527ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff882016004820160268b0137612123601e8a8481015f8382015203017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018b528a610cb4565b6113e1565b9384929193604051988997518091848a015e8701908282015f8152815193849201905e0101915f83528237015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08101835282610cb4565b90565b5061162390612183923691610f87565b906121a18183611da1565b605c1161014057600c0190605090565b6121c06121c894938383611eb4565b949085611976565b936004850180861161034e57831061037b576121e59285926113e1565b92909291565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b6020915f918160405191823760025afa60205f818160025afa1615610140575f5190565b91909160ff81355f1a1461226d579161226691926124eb565b9291509190565b8260071161014057600701917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff90190565b641fffffffe06122b46122bf9594939484611976565b9360051b16906122c7565b919091151590565b60208216525f925b8083106122e0575060209150165191565b9082356020821916525f5160018160041a1490602051141761231e575b602090815f60408160025afa1c9281808516815f60025afa500191906122cf565b6020802060205f20148160051c16612374575b601f5180600a1a9060018183600f011a146005831060016004515f1a14161661235c575b50506122fd565b601882011a600491909103149093179260205f612355565b9260021792612331565b93926029841180612434575b80612420575b806123e9575b156123c1576123b36123ac6123b9955f93612229565b9383611976565b926122c7565b50036123c157565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b5083602911610140577fffffffff000000000000000000000000000000000000000000000000000000008060258301351614612396565b508360251161014057600581013515612390565b508360041015610d4e577f01000000000000000000000000000000000000000000000000000000000000007fff000000000000000000000000000000000000000000000000000000000000006004830135161461238a565b5f60208092604051918183925191829101835e8101838152039060025afa15611c8d5760205f80516040518381019182528381526124cb604082610cb4565b604051918291518091835e8101838152039060025afa15611c8d575f5190565b9181600411610140576125237ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc83016004850161104b565b60e01c8260081015610d4e57600884013560f31c611fe0169283605c0180605c1161034e57116101405792605c01919056",
}

// FactsHarness is an auto generated Go binding around an Ethereum contract.
type FactsHarness struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *FactsHarness) GetABI() abi.ABI {
	return c.abi
}

// NewFactsHarness creates a new instance of FactsHarness.
func NewFactsHarness() *FactsHarness {
	parsed, err := FactsHarnessMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &FactsHarness{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *FactsHarness) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackBlockOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x597786be.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function blockOf(bytes proof, bool time) pure returns(uint32)
func (factsHarness *FactsHarness) PackBlockOf(proof []byte, time bool) []byte {
	enc, err := factsHarness.abi.Pack("blockOf", proof, time)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBlockOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x597786be.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function blockOf(bytes proof, bool time) pure returns(uint32)
func (factsHarness *FactsHarness) TryPackBlockOf(proof []byte, time bool) ([]byte, error) {
	return factsHarness.abi.Pack("blockOf", proof, time)
}

// UnpackBlockOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x597786be.
//
// Solidity: function blockOf(bytes proof, bool time) pure returns(uint32)
func (factsHarness *FactsHarness) UnpackBlockOf(data []byte) (uint32, error) {
	out, err := factsHarness.abi.Unpack("blockOf", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackFacts is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8cf5372b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function facts(bytes rawTx) pure returns(uint32 version, uint32 lockTime, (bytes32,uint32,uint32)[] inputs, bytes[] scripts)
func (factsHarness *FactsHarness) PackFacts(rawTx []byte) []byte {
	enc, err := factsHarness.abi.Pack("facts", rawTx)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackFacts is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8cf5372b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function facts(bytes rawTx) pure returns(uint32 version, uint32 lockTime, (bytes32,uint32,uint32)[] inputs, bytes[] scripts)
func (factsHarness *FactsHarness) TryPackFacts(rawTx []byte) ([]byte, error) {
	return factsHarness.abi.Pack("facts", rawTx)
}

// FactsOutput serves as a container for the return parameters of contract
// method Facts.
type FactsOutput struct {
	Version  uint32
	LockTime uint32
	Inputs   []BitcoinTxInput
	Scripts  [][]byte
}

// UnpackFacts is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8cf5372b.
//
// Solidity: function facts(bytes rawTx) pure returns(uint32 version, uint32 lockTime, (bytes32,uint32,uint32)[] inputs, bytes[] scripts)
func (factsHarness *FactsHarness) UnpackFacts(data []byte) (FactsOutput, error) {
	out, err := factsHarness.abi.Unpack("facts", data)
	outstruct := new(FactsOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Version = *abi.ConvertType(out[0], new(uint32)).(*uint32)
	outstruct.LockTime = *abi.ConvertType(out[1], new(uint32)).(*uint32)
	outstruct.Inputs = *abi.ConvertType(out[2], new([]BitcoinTxInput)).(*[]BitcoinTxInput)
	outstruct.Scripts = *abi.ConvertType(out[3], new([][]byte)).(*[][]byte)
	return *outstruct, nil
}

// PackLookUp is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x76f36446.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function lookUp(bytes rawTx, uint256 index, bytes32 txid, uint32 vout) pure returns((bytes32,uint32,uint32) input, bool spends)
func (factsHarness *FactsHarness) PackLookUp(rawTx []byte, index *big.Int, txid [32]byte, vout uint32) []byte {
	enc, err := factsHarness.abi.Pack("lookUp", rawTx, index, txid, vout)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLookUp is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x76f36446.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function lookUp(bytes rawTx, uint256 index, bytes32 txid, uint32 vout) pure returns((bytes32,uint32,uint32) input, bool spends)
func (factsHarness *FactsHarness) TryPackLookUp(rawTx []byte, index *big.Int, txid [32]byte, vout uint32) ([]byte, error) {
	return factsHarness.abi.Pack("lookUp", rawTx, index, txid, vout)
}

// LookUpOutput serves as a container for the return parameters of contract
// method LookUp.
type LookUpOutput struct {
	Input  BitcoinTxInput
	Spends bool
}

// UnpackLookUp is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x76f36446.
//
// Solidity: function lookUp(bytes rawTx, uint256 index, bytes32 txid, uint32 vout) pure returns((bytes32,uint32,uint32) input, bool spends)
func (factsHarness *FactsHarness) UnpackLookUp(data []byte) (LookUpOutput, error) {
	out, err := factsHarness.abi.Unpack("lookUp", data)
	outstruct := new(LookUpOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Input = *abi.ConvertType(out[0], new(BitcoinTxInput)).(*BitcoinTxInput)
	outstruct.Spends = *abi.ConvertType(out[1], new(bool)).(*bool)
	return *outstruct, nil
}

// PackOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x54e0f860.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function open(bytes rawTx, bytes proof, bytes witnessProof) view returns(uint32 height, uint32 time, bytes[][] items)
func (factsHarness *FactsHarness) PackOpen(rawTx []byte, proof []byte, witnessProof []byte) []byte {
	enc, err := factsHarness.abi.Pack("open", rawTx, proof, witnessProof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x54e0f860.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function open(bytes rawTx, bytes proof, bytes witnessProof) view returns(uint32 height, uint32 time, bytes[][] items)
func (factsHarness *FactsHarness) TryPackOpen(rawTx []byte, proof []byte, witnessProof []byte) ([]byte, error) {
	return factsHarness.abi.Pack("open", rawTx, proof, witnessProof)
}

// OpenOutput serves as a container for the return parameters of contract
// method Open.
type OpenOutput struct {
	Height uint32
	Time   uint32
	Items  [][][]byte
}

// UnpackOpen is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x54e0f860.
//
// Solidity: function open(bytes rawTx, bytes proof, bytes witnessProof) view returns(uint32 height, uint32 time, bytes[][] items)
func (factsHarness *FactsHarness) UnpackOpen(data []byte) (OpenOutput, error) {
	out, err := factsHarness.abi.Unpack("open", data)
	outstruct := new(OpenOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Height = *abi.ConvertType(out[0], new(uint32)).(*uint32)
	outstruct.Time = *abi.ConvertType(out[1], new(uint32)).(*uint32)
	outstruct.Items = *abi.ConvertType(out[2], new([][][]byte)).(*[][][]byte)
	return *outstruct, nil
}

// PackStacks is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x810c1969.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function stacks(bytes witness, uint256 inputs) pure returns(bytes[][] items)
func (factsHarness *FactsHarness) PackStacks(witness []byte, inputs *big.Int) []byte {
	enc, err := factsHarness.abi.Pack("stacks", witness, inputs)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackStacks is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x810c1969.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function stacks(bytes witness, uint256 inputs) pure returns(bytes[][] items)
func (factsHarness *FactsHarness) TryPackStacks(witness []byte, inputs *big.Int) ([]byte, error) {
	return factsHarness.abi.Pack("stacks", witness, inputs)
}

// UnpackStacks is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x810c1969.
//
// Solidity: function stacks(bytes witness, uint256 inputs) pure returns(bytes[][] items)
func (factsHarness *FactsHarness) UnpackStacks(data []byte) ([][][]byte, error) {
	out, err := factsHarness.abi.Unpack("stacks", data)
	if err != nil {
		return *new([][][]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([][][]byte)).(*[][][]byte)
	return out0, nil
}

// PackVerifyBatch is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x152775f8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyBatch(address relay, bytes[] rawTxs, bytes[] proofs) view returns(bytes32[] txids, uint32[] heights)
func (factsHarness *FactsHarness) PackVerifyBatch(relay common.Address, rawTxs [][]byte, proofs [][]byte) []byte {
	enc, err := factsHarness.abi.Pack("verifyBatch", relay, rawTxs, proofs)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerifyBatch is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x152775f8.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verifyBatch(address relay, bytes[] rawTxs, bytes[] proofs) view returns(bytes32[] txids, uint32[] heights)
func (factsHarness *FactsHarness) TryPackVerifyBatch(relay common.Address, rawTxs [][]byte, proofs [][]byte) ([]byte, error) {
	return factsHarness.abi.Pack("verifyBatch", relay, rawTxs, proofs)
}

// VerifyBatchOutput serves as a container for the return parameters of contract
// method VerifyBatch.
type VerifyBatchOutput struct {
	Txids   [][32]byte
	Heights []uint32
}

// UnpackVerifyBatch is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x152775f8.
//
// Solidity: function verifyBatch(address relay, bytes[] rawTxs, bytes[] proofs) view returns(bytes32[] txids, uint32[] heights)
func (factsHarness *FactsHarness) UnpackVerifyBatch(data []byte) (VerifyBatchOutput, error) {
	out, err := factsHarness.abi.Unpack("verifyBatch", data)
	outstruct := new(VerifyBatchOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Txids = *abi.ConvertType(out[0], new([][32]byte)).(*[][32]byte)
	outstruct.Heights = *abi.ConvertType(out[1], new([]uint32)).(*[]uint32)
	return *outstruct, nil
}

// PackVerifyWitness is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeb7e652e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyWitness(address relay, bytes rawTx, bytes proof, bytes witnessProof) view returns(bytes witness)
func (factsHarness *FactsHarness) PackVerifyWitness(relay common.Address, rawTx []byte, proof []byte, witnessProof []byte) []byte {
	enc, err := factsHarness.abi.Pack("verifyWitness", relay, rawTx, proof, witnessProof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerifyWitness is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeb7e652e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verifyWitness(address relay, bytes rawTx, bytes proof, bytes witnessProof) view returns(bytes witness)
func (factsHarness *FactsHarness) TryPackVerifyWitness(relay common.Address, rawTx []byte, proof []byte, witnessProof []byte) ([]byte, error) {
	return factsHarness.abi.Pack("verifyWitness", relay, rawTx, proof, witnessProof)
}

// UnpackVerifyWitness is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xeb7e652e.
//
// Solidity: function verifyWitness(address relay, bytes rawTx, bytes proof, bytes witnessProof) view returns(bytes witness)
func (factsHarness *FactsHarness) UnpackVerifyWitness(data []byte) ([]byte, error) {
	out, err := factsHarness.abi.Unpack("verifyWitness", data)
	if err != nil {
		return *new([]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([]byte)).(*[]byte)
	return out0, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (factsHarness *FactsHarness) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], factsHarness.abi.Errors["BadCoinbaseProof"].ID.Bytes()[:4]) {
		return factsHarness.UnpackBadCoinbaseProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], factsHarness.abi.Errors["CoinbaseProofRequired"].ID.Bytes()[:4]) {
		return factsHarness.UnpackCoinbaseProofRequiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], factsHarness.abi.Errors["DuplicatedPosition"].ID.Bytes()[:4]) {
		return factsHarness.UnpackDuplicatedPositionError(raw[4:])
	}
	if bytes.Equal(raw[:4], factsHarness.abi.Errors["IndexOutOfRange"].ID.Bytes()[:4]) {
		return factsHarness.UnpackIndexOutOfRangeError(raw[4:])
	}
	if bytes.Equal(raw[:4], factsHarness.abi.Errors["MalformedProof"].ID.Bytes()[:4]) {
		return factsHarness.UnpackMalformedProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], factsHarness.abi.Errors["MalformedTransaction"].ID.Bytes()[:4]) {
		return factsHarness.UnpackMalformedTransactionError(raw[4:])
	}
	if bytes.Equal(raw[:4], factsHarness.abi.Errors["MalformedWitnessProof"].ID.Bytes()[:4]) {
		return factsHarness.UnpackMalformedWitnessProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], factsHarness.abi.Errors["NoSuchInput"].ID.Bytes()[:4]) {
		return factsHarness.UnpackNoSuchInputError(raw[4:])
	}
	if bytes.Equal(raw[:4], factsHarness.abi.Errors["NoWitnessCommitment"].ID.Bytes()[:4]) {
		return factsHarness.UnpackNoWitnessCommitmentError(raw[4:])
	}
	if bytes.Equal(raw[:4], factsHarness.abi.Errors["NotAHeader"].ID.Bytes()[:4]) {
		return factsHarness.UnpackNotAHeaderError(raw[4:])
	}
	if bytes.Equal(raw[:4], factsHarness.abi.Errors["NotInBlock"].ID.Bytes()[:4]) {
		return factsHarness.UnpackNotInBlockError(raw[4:])
	}
	if bytes.Equal(raw[:4], factsHarness.abi.Errors["NotJoined"].ID.Bytes()[:4]) {
		return factsHarness.UnpackNotJoinedError(raw[4:])
	}
	if bytes.Equal(raw[:4], factsHarness.abi.Errors["ProofCountMismatch"].ID.Bytes()[:4]) {
		return factsHarness.UnpackProofCountMismatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], factsHarness.abi.Errors["WitnessNotInBlock"].ID.Bytes()[:4]) {
		return factsHarness.UnpackWitnessNotInBlockError(raw[4:])
	}
	if bytes.Equal(raw[:4], factsHarness.abi.Errors["WitnessSerialization"].ID.Bytes()[:4]) {
		return factsHarness.UnpackWitnessSerializationError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// FactsHarnessBadCoinbaseProof represents a BadCoinbaseProof error raised by the FactsHarness contract.
type FactsHarnessBadCoinbaseProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadCoinbaseProof()
func FactsHarnessBadCoinbaseProofErrorID() common.Hash {
	return common.HexToHash("0x25759cc023341053b0ae6b40198f8c7e0505c9244dd26afd2205f35ffd19cbc1")
}

// UnpackBadCoinbaseProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadCoinbaseProof()
func (factsHarness *FactsHarness) UnpackBadCoinbaseProofError(raw []byte) (*FactsHarnessBadCoinbaseProof, error) {
	out := new(FactsHarnessBadCoinbaseProof)
	if err := factsHarness.abi.UnpackIntoInterface(out, "BadCoinbaseProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FactsHarnessCoinbaseProofRequired represents a CoinbaseProofRequired error raised by the FactsHarness contract.
type FactsHarnessCoinbaseProofRequired struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CoinbaseProofRequired()
func FactsHarnessCoinbaseProofRequiredErrorID() common.Hash {
	return common.HexToHash("0x82dc7b47c255f292d8e0c522e7542e75804455c2cf1a75faef873c4dea7116f0")
}

// UnpackCoinbaseProofRequiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CoinbaseProofRequired()
func (factsHarness *FactsHarness) UnpackCoinbaseProofRequiredError(raw []byte) (*FactsHarnessCoinbaseProofRequired, error) {
	out := new(FactsHarnessCoinbaseProofRequired)
	if err := factsHarness.abi.UnpackIntoInterface(out, "CoinbaseProofRequired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FactsHarnessDuplicatedPosition represents a DuplicatedPosition error raised by the FactsHarness contract.
type FactsHarnessDuplicatedPosition struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DuplicatedPosition()
func FactsHarnessDuplicatedPositionErrorID() common.Hash {
	return common.HexToHash("0xa8871a095fdac65e565dc1682c0a2559e95aad38a1cc5f6138c68d90293752e6")
}

// UnpackDuplicatedPositionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DuplicatedPosition()
func (factsHarness *FactsHarness) UnpackDuplicatedPositionError(raw []byte) (*FactsHarnessDuplicatedPosition, error) {
	out := new(FactsHarnessDuplicatedPosition)
	if err := factsHarness.abi.UnpackIntoInterface(out, "DuplicatedPosition", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FactsHarnessIndexOutOfRange represents a IndexOutOfRange error raised by the FactsHarness contract.
type FactsHarnessIndexOutOfRange struct {
	Index *big.Int
	Depth *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func FactsHarnessIndexOutOfRangeErrorID() common.Hash {
	return common.HexToHash("0x94666f0d776338bf3dc0d578dde468fba3b7901915ee98978704643d741cc12d")
}

// UnpackIndexOutOfRangeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func (factsHarness *FactsHarness) UnpackIndexOutOfRangeError(raw []byte) (*FactsHarnessIndexOutOfRange, error) {
	out := new(FactsHarnessIndexOutOfRange)
	if err := factsHarness.abi.UnpackIntoInterface(out, "IndexOutOfRange", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FactsHarnessMalformedProof represents a MalformedProof error raised by the FactsHarness contract.
type FactsHarnessMalformedProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedProof()
func FactsHarnessMalformedProofErrorID() common.Hash {
	return common.HexToHash("0xf4ea0ab0e49fc2e6d996c761e58d482784142477d6e452c894b861bdcb69f5e6")
}

// UnpackMalformedProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedProof()
func (factsHarness *FactsHarness) UnpackMalformedProofError(raw []byte) (*FactsHarnessMalformedProof, error) {
	out := new(FactsHarnessMalformedProof)
	if err := factsHarness.abi.UnpackIntoInterface(out, "MalformedProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FactsHarnessMalformedTransaction represents a MalformedTransaction error raised by the FactsHarness contract.
type FactsHarnessMalformedTransaction struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedTransaction()
func FactsHarnessMalformedTransactionErrorID() common.Hash {
	return common.HexToHash("0x9fa4ed32146aeb2670dddfc7adfadde8d88f3190d38e21b25dba433333b3cc08")
}

// UnpackMalformedTransactionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedTransaction()
func (factsHarness *FactsHarness) UnpackMalformedTransactionError(raw []byte) (*FactsHarnessMalformedTransaction, error) {
	out := new(FactsHarnessMalformedTransaction)
	if err := factsHarness.abi.UnpackIntoInterface(out, "MalformedTransaction", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FactsHarnessMalformedWitnessProof represents a MalformedWitnessProof error raised by the FactsHarness contract.
type FactsHarnessMalformedWitnessProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedWitnessProof()
func FactsHarnessMalformedWitnessProofErrorID() common.Hash {
	return common.HexToHash("0xb501542efbf61011b28aaba7aed7cb4bf8d4ec584833fc9a0002fa858d1c2e7c")
}

// UnpackMalformedWitnessProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedWitnessProof()
func (factsHarness *FactsHarness) UnpackMalformedWitnessProofError(raw []byte) (*FactsHarnessMalformedWitnessProof, error) {
	out := new(FactsHarnessMalformedWitnessProof)
	if err := factsHarness.abi.UnpackIntoInterface(out, "MalformedWitnessProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FactsHarnessNoSuchInput represents a NoSuchInput error raised by the FactsHarness contract.
type FactsHarnessNoSuchInput struct {
	Index *big.Int
	Count *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoSuchInput(uint256 index, uint256 count)
func FactsHarnessNoSuchInputErrorID() common.Hash {
	return common.HexToHash("0xcadeb3dbbaedbbaa8b61198bedeb9b6297345d06a0025122e2893b2f0b338f2c")
}

// UnpackNoSuchInputError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoSuchInput(uint256 index, uint256 count)
func (factsHarness *FactsHarness) UnpackNoSuchInputError(raw []byte) (*FactsHarnessNoSuchInput, error) {
	out := new(FactsHarnessNoSuchInput)
	if err := factsHarness.abi.UnpackIntoInterface(out, "NoSuchInput", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FactsHarnessNoWitnessCommitment represents a NoWitnessCommitment error raised by the FactsHarness contract.
type FactsHarnessNoWitnessCommitment struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoWitnessCommitment()
func FactsHarnessNoWitnessCommitmentErrorID() common.Hash {
	return common.HexToHash("0x0ba25e26cde157d4776e60684e6ecb2d3c250a42abf9001c525b82139255a0e5")
}

// UnpackNoWitnessCommitmentError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoWitnessCommitment()
func (factsHarness *FactsHarness) UnpackNoWitnessCommitmentError(raw []byte) (*FactsHarnessNoWitnessCommitment, error) {
	out := new(FactsHarnessNoWitnessCommitment)
	if err := factsHarness.abi.UnpackIntoInterface(out, "NoWitnessCommitment", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FactsHarnessNotAHeader represents a NotAHeader error raised by the FactsHarness contract.
type FactsHarnessNotAHeader struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAHeader(uint256 length)
func FactsHarnessNotAHeaderErrorID() common.Hash {
	return common.HexToHash("0xfca16c91cbb511a1b0e9d65715bfded1a7cb78786d299d737846c38b71e0fd11")
}

// UnpackNotAHeaderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAHeader(uint256 length)
func (factsHarness *FactsHarness) UnpackNotAHeaderError(raw []byte) (*FactsHarnessNotAHeader, error) {
	out := new(FactsHarnessNotAHeader)
	if err := factsHarness.abi.UnpackIntoInterface(out, "NotAHeader", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FactsHarnessNotInBlock represents a NotInBlock error raised by the FactsHarness contract.
type FactsHarnessNotInBlock struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotInBlock()
func FactsHarnessNotInBlockErrorID() common.Hash {
	return common.HexToHash("0x4a43f6421210989bc65871110ba5efe6c864cccbb6935f822c61e10b19f1afc5")
}

// UnpackNotInBlockError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotInBlock()
func (factsHarness *FactsHarness) UnpackNotInBlockError(raw []byte) (*FactsHarnessNotInBlock, error) {
	out := new(FactsHarnessNotInBlock)
	if err := factsHarness.abi.UnpackIntoInterface(out, "NotInBlock", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FactsHarnessNotJoined represents a NotJoined error raised by the FactsHarness contract.
type FactsHarnessNotJoined struct {
	Place *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotJoined(uint256 place)
func FactsHarnessNotJoinedErrorID() common.Hash {
	return common.HexToHash("0xe17ede7f8eade9cfd1997f013dd68ffe6d958e0425de35283030ef1922c63c7d")
}

// UnpackNotJoinedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotJoined(uint256 place)
func (factsHarness *FactsHarness) UnpackNotJoinedError(raw []byte) (*FactsHarnessNotJoined, error) {
	out := new(FactsHarnessNotJoined)
	if err := factsHarness.abi.UnpackIntoInterface(out, "NotJoined", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FactsHarnessProofCountMismatch represents a ProofCountMismatch error raised by the FactsHarness contract.
type FactsHarnessProofCountMismatch struct {
	Transactions *big.Int
	Proofs       *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ProofCountMismatch(uint256 transactions, uint256 proofs)
func FactsHarnessProofCountMismatchErrorID() common.Hash {
	return common.HexToHash("0xc38e852a9aeaf567c79f2fe08c3e92a5cbb69404ac36cff701e714a9e13c378a")
}

// UnpackProofCountMismatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ProofCountMismatch(uint256 transactions, uint256 proofs)
func (factsHarness *FactsHarness) UnpackProofCountMismatchError(raw []byte) (*FactsHarnessProofCountMismatch, error) {
	out := new(FactsHarnessProofCountMismatch)
	if err := factsHarness.abi.UnpackIntoInterface(out, "ProofCountMismatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FactsHarnessWitnessNotInBlock represents a WitnessNotInBlock error raised by the FactsHarness contract.
type FactsHarnessWitnessNotInBlock struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WitnessNotInBlock()
func FactsHarnessWitnessNotInBlockErrorID() common.Hash {
	return common.HexToHash("0x12a447b33b7ea425697ecdb0b00b68ee4f02672bfc6f0d45ca7bb764d3c66cee")
}

// UnpackWitnessNotInBlockError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WitnessNotInBlock()
func (factsHarness *FactsHarness) UnpackWitnessNotInBlockError(raw []byte) (*FactsHarnessWitnessNotInBlock, error) {
	out := new(FactsHarnessWitnessNotInBlock)
	if err := factsHarness.abi.UnpackIntoInterface(out, "WitnessNotInBlock", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FactsHarnessWitnessSerialization represents a WitnessSerialization error raised by the FactsHarness contract.
type FactsHarnessWitnessSerialization struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WitnessSerialization()
func FactsHarnessWitnessSerializationErrorID() common.Hash {
	return common.HexToHash("0x0c212935d93cbc523c2fd8ca9cba47ad663eca1391ef063810ebcb3a3c7fe7e6")
}

// UnpackWitnessSerializationError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WitnessSerialization()
func (factsHarness *FactsHarness) UnpackWitnessSerializationError(raw []byte) (*FactsHarnessWitnessSerialization, error) {
	out := new(FactsHarnessWitnessSerialization)
	if err := factsHarness.abi.UnpackIntoInterface(out, "WitnessSerialization", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeerConsumerMetaData contains all meta data concerning the PeerConsumer contract.
var PeerConsumerMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[],\"name\":\"Unconfirmed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"contractILightRelay\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"target\",\"type\":\"uint256\"}],\"name\":\"takesTarget\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"contractIBob\",\"name\":\"bob\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"branch\",\"type\":\"bytes\"},{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint8\",\"name\":\"onTop\",\"type\":\"uint8\"}],\"name\":\"viaBob\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"contractILightRelay\",\"name\":\"relay\",\"type\":\"address\"}],\"name\":\"viaLightRelay\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"current\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"previous\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"contractIPrism\",\"name\":\"prism\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"height\",\"type\":\"uint256\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"confirmations\",\"type\":\"uint256\"}],\"name\":\"viaPrism\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "PeerConsumer",
	Bin: "0x60808060405234601557610974908161001a8239f35b5f80fdfe60808060405260033611610011575f80fd5b5f905f3560e01c908163075fa2511461058957508063344545a4146103dd57806358f68510146101ae57637fdf801114610049575f80fd5b346101ab5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101ab5773ffffffffffffffffffffffffffffffffffffffff6100956108a5565b1690604051907f113764be000000000000000000000000000000000000000000000000000000008252602082600481865afa91821561019e578192610167575b506020600493604051948580927f2b97be240000000000000000000000000000000000000000000000000000000082525afa90811561015b5790610124575b6040809350519182526020820152f35b506020823d602011610153575b8161013e602093836108c8565b8101031261014f5760409151610114565b5f80fd5b3d9150610131565b604051903d90823e3d90fd5b9291506020833d602011610196575b81610183602093836108c8565b8101031261014f579151909160206100d5565b3d9150610176565b50604051903d90823e3d90fd5b80fd5b503461014f5760c07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261014f576004359073ffffffffffffffffffffffffffffffffffffffff821680920361014f5760243567ffffffffffffffff811161014f57610220903690600401610877565b929060443567ffffffffffffffff811161014f57610242903690600401610877565b9260a4359260ff841680940361014f5760205f60405189848237808a8101838152039060025afa156103d25760205f805160405183810191825283815261028a6040826108c8565b604051918291518091835e8101838152039060025afa156103d2575f5196823b1561014f57604051977fe471e72c00000000000000000000000000000000000000000000000000000000895260048901528460248901525f88604481865afa80156103d2576103bc575b869750823b156103b857869461037561034595604051988997889687967f05d09a7000000000000000000000000000000000000000000000000000000000885260a0600489015260a4880191610936565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc868403016024870152610936565b9060643560448401526084356064840152608483015203915afa80156103ad5761039c5750f35b816103a6916108c8565b6101ab5780f35b6040513d84823e3d90fd5b8680fd5b9550955f6103c9916108c8565b5f9486906102f4565b6040513d5f823e3d90fd5b3461014f5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261014f576104146108a5565b602435801561055c5773ffffffffffffffffffffffffffffffffffffffff907bffff0000000000000000000000000000000000000000000000000000049116906040517f113764be000000000000000000000000000000000000000000000000000000008152602081600481865afa9081156103d2575f9161052a575b5081149182156104a9575b6020836040519015158152f35b60049250602090604051938480927f2b97be240000000000000000000000000000000000000000000000000000000082525afa9081156103d2575f916104f5575b14905060208261049c565b90506020823d602011610522575b81610510602093836108c8565b8101031261014f5760209151906104ea565b3d9150610503565b90506020813d602011610554575b81610545602093836108c8565b8101031261014f575183610491565b3d9150610538565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b3461014f5760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261014f576004359073ffffffffffffffffffffffffffffffffffffffff821680920361014f576024359060443567ffffffffffffffff811161014f57816020926106035f933690600401610877565b809183378101838152039060025afa156103d25760205f80516040518381019182528381526106336040826108c8565b604051918291518091835e8101838152039060025afa156103d2575f51905f915f905b602082106108385750506040517fe875aa5d000000000000000000000000000000000000000000000000000000008152602081600481875afa9081156103d2575f91610806575b50600181018091116107d9576064358201908183116107d9571061078057604051907fee82ac5e0000000000000000000000000000000000000000000000000000000082526004820152602081602481865afa9081156103d2575f916107a7575b5003610780576020600491604051928380927f32c258320000000000000000000000000000000000000000000000000000000082525afa80156103d2575f9061074d575b602090604051908152f35b506020813d602011610778575b81610767602093836108c8565b8101031261014f5760209051610742565b3d915061075a565b7ed53b2a000000000000000000000000000000000000000000000000000000005f5260045ffd5b90506020813d6020116107d1575b816107c2602093836108c8565b8101031261014f5751836106fe565b3d91506107b5565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b90506020813d602011610830575b81610821602093836108c8565b8101031261014f57518461069d565b3d9150610814565b90927f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff841684036107d95760019082851a8560031b1b17930190610656565b9181601f8401121561014f5782359167ffffffffffffffff831161014f576020838186019501011161014f57565b6004359073ffffffffffffffffffffffffffffffffffffffff8216820361014f57565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761090957604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f858286010152011601019056",
}

// PeerConsumer is an auto generated Go binding around an Ethereum contract.
type PeerConsumer struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *PeerConsumer) GetABI() abi.ABI {
	return c.abi
}

// NewPeerConsumer creates a new instance of PeerConsumer.
func NewPeerConsumer() *PeerConsumer {
	parsed, err := PeerConsumerMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &PeerConsumer{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *PeerConsumer) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackTakesTarget is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x344545a4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function takesTarget(address relay, uint256 target) view returns(bool)
func (peerConsumer *PeerConsumer) PackTakesTarget(relay common.Address, target *big.Int) []byte {
	enc, err := peerConsumer.abi.Pack("takesTarget", relay, target)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTakesTarget is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x344545a4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function takesTarget(address relay, uint256 target) view returns(bool)
func (peerConsumer *PeerConsumer) TryPackTakesTarget(relay common.Address, target *big.Int) ([]byte, error) {
	return peerConsumer.abi.Pack("takesTarget", relay, target)
}

// UnpackTakesTarget is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x344545a4.
//
// Solidity: function takesTarget(address relay, uint256 target) view returns(bool)
func (peerConsumer *PeerConsumer) UnpackTakesTarget(data []byte) (bool, error) {
	out, err := peerConsumer.abi.Unpack("takesTarget", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackViaBob is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x58f68510.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function viaBob(address bob, bytes header, bytes branch, bytes32 txid, uint256 index, uint8 onTop) view returns()
func (peerConsumer *PeerConsumer) PackViaBob(bob common.Address, header []byte, branch []byte, txid [32]byte, index *big.Int, onTop uint8) []byte {
	enc, err := peerConsumer.abi.Pack("viaBob", bob, header, branch, txid, index, onTop)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackViaBob is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x58f68510.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function viaBob(address bob, bytes header, bytes branch, bytes32 txid, uint256 index, uint8 onTop) view returns()
func (peerConsumer *PeerConsumer) TryPackViaBob(bob common.Address, header []byte, branch []byte, txid [32]byte, index *big.Int, onTop uint8) ([]byte, error) {
	return peerConsumer.abi.Pack("viaBob", bob, header, branch, txid, index, onTop)
}

// PackViaLightRelay is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7fdf8011.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function viaLightRelay(address relay) view returns(uint256 current, uint256 previous)
func (peerConsumer *PeerConsumer) PackViaLightRelay(relay common.Address) []byte {
	enc, err := peerConsumer.abi.Pack("viaLightRelay", relay)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackViaLightRelay is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7fdf8011.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function viaLightRelay(address relay) view returns(uint256 current, uint256 previous)
func (peerConsumer *PeerConsumer) TryPackViaLightRelay(relay common.Address) ([]byte, error) {
	return peerConsumer.abi.Pack("viaLightRelay", relay)
}

// ViaLightRelayOutput serves as a container for the return parameters of contract
// method ViaLightRelay.
type ViaLightRelayOutput struct {
	Current  *big.Int
	Previous *big.Int
}

// UnpackViaLightRelay is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7fdf8011.
//
// Solidity: function viaLightRelay(address relay) view returns(uint256 current, uint256 previous)
func (peerConsumer *PeerConsumer) UnpackViaLightRelay(data []byte) (ViaLightRelayOutput, error) {
	out, err := peerConsumer.abi.Unpack("viaLightRelay", data)
	outstruct := new(ViaLightRelayOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Current = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.Previous = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackViaPrism is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x075fa251.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function viaPrism(address prism, uint256 height, bytes header, uint256 confirmations) view returns(uint256)
func (peerConsumer *PeerConsumer) PackViaPrism(prism common.Address, height *big.Int, header []byte, confirmations *big.Int) []byte {
	enc, err := peerConsumer.abi.Pack("viaPrism", prism, height, header, confirmations)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackViaPrism is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x075fa251.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function viaPrism(address prism, uint256 height, bytes header, uint256 confirmations) view returns(uint256)
func (peerConsumer *PeerConsumer) TryPackViaPrism(prism common.Address, height *big.Int, header []byte, confirmations *big.Int) ([]byte, error) {
	return peerConsumer.abi.Pack("viaPrism", prism, height, header, confirmations)
}

// UnpackViaPrism is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x075fa251.
//
// Solidity: function viaPrism(address prism, uint256 height, bytes header, uint256 confirmations) view returns(uint256)
func (peerConsumer *PeerConsumer) UnpackViaPrism(data []byte) (*big.Int, error) {
	out, err := peerConsumer.abi.Unpack("viaPrism", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (peerConsumer *PeerConsumer) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], peerConsumer.abi.Errors["Unconfirmed"].ID.Bytes()[:4]) {
		return peerConsumer.UnpackUnconfirmedError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// PeerConsumerUnconfirmed represents a Unconfirmed error raised by the PeerConsumer contract.
type PeerConsumerUnconfirmed struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error Unconfirmed()
func PeerConsumerUnconfirmedErrorID() common.Hash {
	return common.HexToHash("0x00d53b2a9bdbdae8acd37230b39fa4378bae798f85992f3b0e3d37ea8d74f239")
}

// UnpackUnconfirmedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error Unconfirmed()
func (peerConsumer *PeerConsumer) UnpackUnconfirmedError(raw []byte) (*PeerConsumerUnconfirmed, error) {
	out := new(PeerConsumerUnconfirmed)
	if err := peerConsumer.abi.UnpackIntoInterface(out, "Unconfirmed", raw); err != nil {
		return nil, err
	}
	return out, nil
}
