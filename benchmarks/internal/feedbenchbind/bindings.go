// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package feedbenchbind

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

// TracingReaderMetaData contains all meta data concerning the TracingReader contract.
var TracingReaderMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIKeyValueFeed\",\"name\":\"feed\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"sent\",\"type\":\"uint256\"}],\"name\":\"FeeNotSent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotFeed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"fingerprint\",\"type\":\"bytes32\"}],\"name\":\"PageRead\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"keyHash\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"fingerprint\",\"type\":\"bytes32\"}],\"name\":\"RecordRead\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"FEED\",\"outputs\":[{\"internalType\":\"contractIKeyValueFeed\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"read\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"readAndTrace\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"start\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"end\",\"type\":\"bytes\"},{\"internalType\":\"uint16\",\"name\":\"limit\",\"type\":\"uint16\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"readRange\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"keyHash\",\"type\":\"bytes32\"}],\"name\":\"trace\",\"outputs\":[{\"internalType\":\"uint128\",\"name\":\"reads\",\"type\":\"uint128\"},{\"internalType\":\"uint128\",\"name\":\"writes\",\"type\":\"uint128\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32[]\",\"name\":\"keyHashes\",\"type\":\"bytes32[]\"}],\"name\":\"traceWrites\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "TracingReader",
	Bin: "0x60a03461008657601f610f7638819003918201601f19168301916001600160401b0383118484101761008a5780849260209460405283398101031261008657516001600160a01b038116810361008657608052604051610ed7908161009f82396080518181816101c0015281816106260152818161093301528181610c420152610dfe0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c9081630beaf38c146105de575080631594a1661461056357806315a2186f1461049a5780638fd04bee146103bb57806391b24f1614610102578063cc893d03146100cc5763f3c50ad214610068575f80fd5b346100c85760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100c8576004355f525f6020526040805f20548151906fffffffffffffffffffffffffffffffff8116825260801c6020820152f35b5f80fd5b6101006100e66100db36610678565b929093913691610790565b90604051926100f66020856106e8565b5f84523492610909565b005b346100c85760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100c85760043567ffffffffffffffff8116036100c85760243567ffffffffffffffff81116100c85761016490369060040161064a565b9060443567ffffffffffffffff81116100c85761018590369060040161064a565b919060643567ffffffffffffffff81116100c8576101a790369060040161064a565b929073ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016330361038f57846004116100c85760048301947ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc810193356004821061035d575b505085156103305781357fff00000000000000000000000000000000000000000000000000000000000000166102e257856001116100c8576102bd6040956102b57f0dab2f47d09ed6128f49207e8e52b0058737daba9af8592385e3a117e9bc6722986102c59560017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff3693019101610790565b943691610790565b933691610790565b5060208151910120906020815191012082519182526020820152a1005b90507fc62b96c5da53c15ed9d229c4557720f2eaa237c0890bd599ecbb001901f5c73f9450610318602094610320933691610790565b923691610790565b50818151910120604051908152a1005b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b7fffffffff00000000000000000000000000000000000000000000000000000000809260040360031b1b161687610221565b7fe614d07e000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b346100c85760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100c85760043567ffffffffffffffff81116100c857366023820112156100c857806004013567ffffffffffffffff81116100c8573660248260051b840101116100c8575f5b818110156101005760019060248160051b850101355f525f60205260405f2080546fffffffffffffffffffffffffffffffff7fffffffffffffffffffffffffffffffff0000000000000000000000000000000061048b8360801c6107c6565b60801b1691161790550161042c565b60807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100c85760043567ffffffffffffffff81116100c8576104e490369060040161064a565b60243567ffffffffffffffff81116100c85761050490369060040161064a565b90926044359261ffff841684036100c85760643567ffffffffffffffff81116100c857610100956102b561053f61054993369060040161064a565b9590943691610790565b93604051946105596020876106e8565b5f86523494610b5c565b6101006100e661057236610678565b92909391610581368284610790565b602081519101205f525f60205260405f2080547fffffffffffffffffffffffffffffffff000000000000000000000000000000006fffffffffffffffffffffffffffffffff6105d18184166107c6565b1691161790553691610790565b346100c8575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100c85760209073ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b9181601f840112156100c85782359167ffffffffffffffff83116100c857602083818601950101116100c857565b60407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8201126100c85760043567ffffffffffffffff81116100c857816106c19160040161064a565b929092916024359067ffffffffffffffff82116100c8576106e49160040161064a565b9091565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761072957604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b67ffffffffffffffff811161072957601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b92919261079c82610756565b916107aa60405193846106e8565b8294818452818301116100c8578281602093845f960137010152565b6fffffffffffffffffffffffffffffffff166fffffffffffffffffffffffffffffffff81146107f55760010190565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b81601f820112156100c85780519061083982610756565b9261084760405194856106e8565b828452602083830101116100c857815f9260208093018386015e8301015290565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b908160209103126100c8575167ffffffffffffffff811681036100c85790565b9094936109c3925f809761091c87610e31565b73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000169260405196879283927f7ae8074c00000000000000000000000000000000000000000000000000000000845260406004850152610993604485018a610868565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8584030160248601526108ab565b038183855af1938415610af9575f905f95610b04575b5015610a2b5750506040610a2993928260207f0dab2f47d09ed6128f49207e8e52b0058737daba9af8592385e3a117e9bc67229451910120906020815191012082519182526020820152a1610e6a565b565b91610ab8959650610a7a91935093602094604051968795869485937f53e153a0000000000000000000000000000000000000000000000000000000008552608060048601526084850190610868565b90614e2060248501523360448501527ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc848303016064850152610868565b03925af1908115610af9575f91610acd575090565b610aef915060203d602011610af2575b610ae781836106e8565b8101906108e9565b90565b503d610add565b6040513d5f823e3d90fd5b9450503d805f863e610b1681866106e8565b8401936060818603126100c85780519485151586036100c857602082015167ffffffffffffffff81116100c857604091610b51918401610822565b9101519490946109d9565b92969596949390945f97610b6f86610e31565b8215610d195750610bc3925f9492610c299261ffff610bf36040519a8b9889987fb6fd4c34000000000000000000000000000000000000000000000000000000008a52608060048b015260848a0190610868565b907ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8983030160248a0152610868565b931660448601527ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8584030160648601526108ab565b038173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa918215610af9575f92610cac575b507fc62b96c5da53c15ed9d229c4557720f2eaa237c0890bd599ecbb001901f5c73f60208381610a299551910120604051908152a1610e6a565b91503d805f843e610cbd81846106e8565b82016040838203126100c857825167ffffffffffffffff81116100c857836020610d0e7fc62b96c5da53c15ed9d229c4557720f2eaa237c0890bd599ecbb001901f5c73f948294610a299801610822565b9550610c7292505050565b610da197985060209695949250610de5915092610d719361ffff604051998a98899788977fe215a0fb00000000000000000000000000000000000000000000000000000000895260c060048a015260c4890190610868565b907ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc888303016024890152610868565b9216604485015261c35060648501523360848501527ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8483030160a4850152610868565b039173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af1908115610af9575f91610acd575090565b348111610e3b5750565b7f71c93acd000000000000000000000000000000000000000000000000000000005f526004523460245260445ffd5b8015610ed4575f80808093335af13d15610ecf573d610e8881610756565b90610e9660405192836106e8565b81525f60203d92013e5b15610ea757565b7f08ef7165000000000000000000000000000000000000000000000000000000005f5260045ffd5b610ea0565b5056",
}

// TracingReader is an auto generated Go binding around an Ethereum contract.
type TracingReader struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *TracingReader) GetABI() abi.ABI {
	return c.abi
}

// NewTracingReader creates a new instance of TracingReader.
func NewTracingReader() *TracingReader {
	parsed, err := TracingReaderMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &TracingReader{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *TracingReader) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address feed) returns()
func (tracingReader *TracingReader) PackConstructor(feed common.Address) []byte {
	enc, err := tracingReader.abi.Pack("", feed)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackFEED is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0beaf38c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function FEED() view returns(address)
func (tracingReader *TracingReader) PackFEED() []byte {
	enc, err := tracingReader.abi.Pack("FEED")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackFEED is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0beaf38c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function FEED() view returns(address)
func (tracingReader *TracingReader) TryPackFEED() ([]byte, error) {
	return tracingReader.abi.Pack("FEED")
}

// UnpackFEED is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x0beaf38c.
//
// Solidity: function FEED() view returns(address)
func (tracingReader *TracingReader) UnpackFEED(data []byte) (common.Address, error) {
	out, err := tracingReader.abi.Unpack("FEED", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackOnAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91b24f16.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function onAnswer(uint64 , bytes query, bytes answer, bytes context) returns()
func (tracingReader *TracingReader) PackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) []byte {
	enc, err := tracingReader.abi.Pack("onAnswer", arg0, query, answer, context)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOnAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91b24f16.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function onAnswer(uint64 , bytes query, bytes answer, bytes context) returns()
func (tracingReader *TracingReader) TryPackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) ([]byte, error) {
	return tracingReader.abi.Pack("onAnswer", arg0, query, answer, context)
}

// PackRead is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcc893d03.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function read(bytes key, bytes proof) payable returns()
func (tracingReader *TracingReader) PackRead(key []byte, proof []byte) []byte {
	enc, err := tracingReader.abi.Pack("read", key, proof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRead is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcc893d03.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function read(bytes key, bytes proof) payable returns()
func (tracingReader *TracingReader) TryPackRead(key []byte, proof []byte) ([]byte, error) {
	return tracingReader.abi.Pack("read", key, proof)
}

// PackReadAndTrace is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1594a166.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function readAndTrace(bytes key, bytes proof) payable returns()
func (tracingReader *TracingReader) PackReadAndTrace(key []byte, proof []byte) []byte {
	enc, err := tracingReader.abi.Pack("readAndTrace", key, proof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReadAndTrace is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1594a166.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function readAndTrace(bytes key, bytes proof) payable returns()
func (tracingReader *TracingReader) TryPackReadAndTrace(key []byte, proof []byte) ([]byte, error) {
	return tracingReader.abi.Pack("readAndTrace", key, proof)
}

// PackReadRange is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x15a2186f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function readRange(bytes start, bytes end, uint16 limit, bytes proof) payable returns()
func (tracingReader *TracingReader) PackReadRange(start []byte, end []byte, limit uint16, proof []byte) []byte {
	enc, err := tracingReader.abi.Pack("readRange", start, end, limit, proof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReadRange is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x15a2186f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function readRange(bytes start, bytes end, uint16 limit, bytes proof) payable returns()
func (tracingReader *TracingReader) TryPackReadRange(start []byte, end []byte, limit uint16, proof []byte) ([]byte, error) {
	return tracingReader.abi.Pack("readRange", start, end, limit, proof)
}

// PackTrace is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf3c50ad2.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function trace(bytes32 keyHash) view returns(uint128 reads, uint128 writes)
func (tracingReader *TracingReader) PackTrace(keyHash [32]byte) []byte {
	enc, err := tracingReader.abi.Pack("trace", keyHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTrace is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf3c50ad2.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function trace(bytes32 keyHash) view returns(uint128 reads, uint128 writes)
func (tracingReader *TracingReader) TryPackTrace(keyHash [32]byte) ([]byte, error) {
	return tracingReader.abi.Pack("trace", keyHash)
}

// TraceOutput serves as a container for the return parameters of contract
// method Trace.
type TraceOutput struct {
	Reads  *big.Int
	Writes *big.Int
}

// UnpackTrace is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xf3c50ad2.
//
// Solidity: function trace(bytes32 keyHash) view returns(uint128 reads, uint128 writes)
func (tracingReader *TracingReader) UnpackTrace(data []byte) (TraceOutput, error) {
	out, err := tracingReader.abi.Unpack("trace", data)
	outstruct := new(TraceOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Reads = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.Writes = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackTraceWrites is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8fd04bee.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function traceWrites(bytes32[] keyHashes) returns()
func (tracingReader *TracingReader) PackTraceWrites(keyHashes [][32]byte) []byte {
	enc, err := tracingReader.abi.Pack("traceWrites", keyHashes)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTraceWrites is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8fd04bee.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function traceWrites(bytes32[] keyHashes) returns()
func (tracingReader *TracingReader) TryPackTraceWrites(keyHashes [][32]byte) ([]byte, error) {
	return tracingReader.abi.Pack("traceWrites", keyHashes)
}

// TracingReaderPageRead represents a PageRead event raised by the TracingReader contract.
type TracingReaderPageRead struct {
	Fingerprint [32]byte
	Raw         *types.Log // Blockchain specific contextual infos
}

const TracingReaderPageReadEventName = "PageRead"

// ContractEventName returns the user-defined event name.
func (TracingReaderPageRead) ContractEventName() string {
	return TracingReaderPageReadEventName
}

// UnpackPageReadEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event PageRead(bytes32 fingerprint)
func (tracingReader *TracingReader) UnpackPageReadEvent(log *types.Log) (*TracingReaderPageRead, error) {
	event := "PageRead"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != tracingReader.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(TracingReaderPageRead)
	if len(log.Data) > 0 {
		if err := tracingReader.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range tracingReader.abi.Events[event].Inputs {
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

// TracingReaderRecordRead represents a RecordRead event raised by the TracingReader contract.
type TracingReaderRecordRead struct {
	KeyHash     [32]byte
	Fingerprint [32]byte
	Raw         *types.Log // Blockchain specific contextual infos
}

const TracingReaderRecordReadEventName = "RecordRead"

// ContractEventName returns the user-defined event name.
func (TracingReaderRecordRead) ContractEventName() string {
	return TracingReaderRecordReadEventName
}

// UnpackRecordReadEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event RecordRead(bytes32 keyHash, bytes32 fingerprint)
func (tracingReader *TracingReader) UnpackRecordReadEvent(log *types.Log) (*TracingReaderRecordRead, error) {
	event := "RecordRead"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != tracingReader.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(TracingReaderRecordRead)
	if len(log.Data) > 0 {
		if err := tracingReader.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range tracingReader.abi.Events[event].Inputs {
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
func (tracingReader *TracingReader) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], tracingReader.abi.Errors["FeeNotSent"].ID.Bytes()[:4]) {
		return tracingReader.UnpackFeeNotSentError(raw[4:])
	}
	if bytes.Equal(raw[:4], tracingReader.abi.Errors["NotFeed"].ID.Bytes()[:4]) {
		return tracingReader.UnpackNotFeedError(raw[4:])
	}
	if bytes.Equal(raw[:4], tracingReader.abi.Errors["RefundRefused"].ID.Bytes()[:4]) {
		return tracingReader.UnpackRefundRefusedError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// TracingReaderFeeNotSent represents a FeeNotSent error raised by the TracingReader contract.
type TracingReaderFeeNotSent struct {
	Fee  *big.Int
	Sent *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func TracingReaderFeeNotSentErrorID() common.Hash {
	return common.HexToHash("0x71c93acd9e6691865a31c787b1c51d47d5c48aa88274ec116be54a72d4b61cbc")
}

// UnpackFeeNotSentError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func (tracingReader *TracingReader) UnpackFeeNotSentError(raw []byte) (*TracingReaderFeeNotSent, error) {
	out := new(TracingReaderFeeNotSent)
	if err := tracingReader.abi.UnpackIntoInterface(out, "FeeNotSent", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TracingReaderNotFeed represents a NotFeed error raised by the TracingReader contract.
type TracingReaderNotFeed struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotFeed(address caller)
func TracingReaderNotFeedErrorID() common.Hash {
	return common.HexToHash("0xe614d07ed51d98a563e0707402bc319d5d0aca88219db20a4c32b372d1072eaa")
}

// UnpackNotFeedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotFeed(address caller)
func (tracingReader *TracingReader) UnpackNotFeedError(raw []byte) (*TracingReaderNotFeed, error) {
	out := new(TracingReaderNotFeed)
	if err := tracingReader.abi.UnpackIntoInterface(out, "NotFeed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TracingReaderRefundRefused represents a RefundRefused error raised by the TracingReader contract.
type TracingReaderRefundRefused struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RefundRefused()
func TracingReaderRefundRefusedErrorID() common.Hash {
	return common.HexToHash("0x08ef71652c32b4656e4c608d0ae50577c0d6d4695e312690aff77c6849843227")
}

// UnpackRefundRefusedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RefundRefused()
func (tracingReader *TracingReader) UnpackRefundRefusedError(raw []byte) (*TracingReaderRefundRefused, error) {
	out := new(TracingReaderRefundRefused)
	if err := tracingReader.abi.UnpackIntoInterface(out, "RefundRefused", raw); err != nil {
		return nil, err
	}
	return out, nil
}
