// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package feedbind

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

// IRequestBookDelivery is an auto generated low-level Go binding around an user-defined struct.
type IRequestBookDelivery struct {
	Ticket    []byte
	Proof     []byte
	Replicate bool
}

// RecordReplicasReplica is an auto generated low-level Go binding around an user-defined struct.
type RecordReplicasReplica struct {
	Live   bool
	Form   uint8
	Length uint16
}

// FeedReaderMetaData contains all meta data concerning the FeedReader contract.
var FeedReaderMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIKeyValueFeed\",\"name\":\"feed\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotFeed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"fingerprint\",\"type\":\"bytes32\"}],\"name\":\"PageRead\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"keyHash\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"fingerprint\",\"type\":\"bytes32\"}],\"name\":\"RecordRead\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"FEED\",\"outputs\":[{\"internalType\":\"contractIKeyValueFeed\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"read\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"start\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"end\",\"type\":\"bytes\"},{\"internalType\":\"uint16\",\"name\":\"limit\",\"type\":\"uint16\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"readRange\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"}]",
	ID:  "FeedReader",
	Bin: "0x60a03461008657601f610ce538819003918201601f19168301916001600160401b0383118484101761008a5780849260209460405283398101031261008657516001600160a01b038116810361008657608052604051610c46908161009f82396080518181816101a0015281816104ac015281816107a00152818161096901526109e90152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c9081630beaf38c146104645750806315a2186f1461039b57806391b24f16146100e25763cc893d0314610047575f80fd5b60407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100de5760043567ffffffffffffffff81116100de576100919036906004016104d0565b6024359167ffffffffffffffff83116100de576100c26100b86100dc9436906004016104d0565b92909336916105a6565b90604051926100d26020856104fe565b5f845234926109c8565b005b5f80fd5b346100de5760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100de5760043567ffffffffffffffff8116036100de5760243567ffffffffffffffff81116100de576101449036906004016104d0565b9060443567ffffffffffffffff81116100de576101659036906004016104d0565b919060643567ffffffffffffffff81116100de576101879036906004016104d0565b929073ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016330361036f57846004116100de5760048301947ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc810193356004821061033d575b505085156103105781357fff00000000000000000000000000000000000000000000000000000000000000166102c257856001116100de5761029d6040956102957f0dab2f47d09ed6128f49207e8e52b0058737daba9af8592385e3a117e9bc6722986102a59560017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff36930191016105a6565b9436916105a6565b9336916105a6565b5060208151910120906020815191012082519182526020820152a1005b90507fc62b96c5da53c15ed9d229c4557720f2eaa237c0890bd599ecbb001901f5c73f94506102f86020946103009336916105a6565b9236916105a6565b50818151910120604051908152a1005b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b7fffffffff00000000000000000000000000000000000000000000000000000000809260040360031b1b161687610201565b7fe614d07e000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b60807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100de5760043567ffffffffffffffff81116100de576103e59036906004016104d0565b60243567ffffffffffffffff81116100de576104059036906004016104d0565b90926044359261ffff841684036100de5760643567ffffffffffffffff81116100de576100dc9561029561044061044a9336906004016104d0565b95909436916105a6565b936040519461045a6020876104fe565b5f865234946106c3565b346100de575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100de5760209073ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b9181601f840112156100de5782359167ffffffffffffffff83116100de57602083818601950101116100de57565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761053f57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b67ffffffffffffffff811161053f57601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b9291926105b28261056c565b916105c060405193846104fe565b8294818452818301116100de578281602093845f960137010152565b908160209103126100de575167ffffffffffffffff811681036100de5790565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b81601f820112156100de578051906106568261056c565b9261066460405194856104fe565b828452602083830101116100de57815f9260208093018386015e8301015290565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b92969596949390945f9782156108845750610721925f94926107879261ffff6107516040519a8b9889987fb6fd4c34000000000000000000000000000000000000000000000000000000008a52608060048b015260848a01906105fc565b907ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8983030160248a01526105fc565b931660448601527ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc858403016064860152610685565b038173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa918215610879575f9261080c575b507fc62b96c5da53c15ed9d229c4557720f2eaa237c0890bd599ecbb001901f5c73f6020838161080a9551910120604051908152a1610bd9565b565b91503d805f843e61081d81846104fe565b82016040838203126100de57825167ffffffffffffffff81116100de5783602061086e7fc62b96c5da53c15ed9d229c4557720f2eaa237c0890bd599ecbb001901f5c73f94829461080a980161063f565b95506107d092505050565b6040513d5f823e3d90fd5b61090c979850602096959492506109509150926108dc9361ffff604051998a98899788977fe215a0fb00000000000000000000000000000000000000000000000000000000895260c060048a015260c48901906105fc565b907ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8883030160248901526105fc565b9216604485015261c35060648501523360848501527ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8483030160a48501526105fc565b039173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af1908115610879575f9161099c575090565b6109be915060203d6020116109c1575b6109b681836104fe565b8101906105dc565b90565b503d6109ac565b909493610a79925f809773ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000169260405196879283927f7ae8074c00000000000000000000000000000000000000000000000000000000845260406004850152610a49604485018a6105fc565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc858403016024860152610685565b038183855af1938415610879575f905f95610b81575b5015610adf575050604061080a93928260207f0dab2f47d09ed6128f49207e8e52b0058737daba9af8592385e3a117e9bc67229451910120906020815191012082519182526020820152a1610bd9565b91610b6c959650610b2e91935093602094604051968795869485937f53e153a00000000000000000000000000000000000000000000000000000000085526080600486015260848501906105fc565b90614e2060248501523360448501527ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8483030160648501526105fc565b03925af1908115610879575f9161099c575090565b9450503d805f863e610b9381866104fe565b8401936060818603126100de5780519485151586036100de57602082015167ffffffffffffffff81116100de57604091610bce91840161063f565b910151949094610a8f565b8015610c43575f80808093335af13d15610c3e573d610bf78161056c565b90610c0560405192836104fe565b81525f60203d92013e5b15610c1657565b7f08ef7165000000000000000000000000000000000000000000000000000000005f5260045ffd5b610c0f565b5056",
}

// FeedReader is an auto generated Go binding around an Ethereum contract.
type FeedReader struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *FeedReader) GetABI() abi.ABI {
	return c.abi
}

// NewFeedReader creates a new instance of FeedReader.
func NewFeedReader() *FeedReader {
	parsed, err := FeedReaderMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &FeedReader{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *FeedReader) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address feed) returns()
func (feedReader *FeedReader) PackConstructor(feed common.Address) []byte {
	enc, err := feedReader.abi.Pack("", feed)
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
func (feedReader *FeedReader) PackFEED() []byte {
	enc, err := feedReader.abi.Pack("FEED")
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
func (feedReader *FeedReader) TryPackFEED() ([]byte, error) {
	return feedReader.abi.Pack("FEED")
}

// UnpackFEED is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x0beaf38c.
//
// Solidity: function FEED() view returns(address)
func (feedReader *FeedReader) UnpackFEED(data []byte) (common.Address, error) {
	out, err := feedReader.abi.Unpack("FEED", data)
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
func (feedReader *FeedReader) PackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) []byte {
	enc, err := feedReader.abi.Pack("onAnswer", arg0, query, answer, context)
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
func (feedReader *FeedReader) TryPackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) ([]byte, error) {
	return feedReader.abi.Pack("onAnswer", arg0, query, answer, context)
}

// PackRead is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcc893d03.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function read(bytes key, bytes proof) payable returns()
func (feedReader *FeedReader) PackRead(key []byte, proof []byte) []byte {
	enc, err := feedReader.abi.Pack("read", key, proof)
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
func (feedReader *FeedReader) TryPackRead(key []byte, proof []byte) ([]byte, error) {
	return feedReader.abi.Pack("read", key, proof)
}

// PackReadRange is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x15a2186f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function readRange(bytes start, bytes end, uint16 limit, bytes proof) payable returns()
func (feedReader *FeedReader) PackReadRange(start []byte, end []byte, limit uint16, proof []byte) []byte {
	enc, err := feedReader.abi.Pack("readRange", start, end, limit, proof)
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
func (feedReader *FeedReader) TryPackReadRange(start []byte, end []byte, limit uint16, proof []byte) ([]byte, error) {
	return feedReader.abi.Pack("readRange", start, end, limit, proof)
}

// FeedReaderPageRead represents a PageRead event raised by the FeedReader contract.
type FeedReaderPageRead struct {
	Fingerprint [32]byte
	Raw         *types.Log // Blockchain specific contextual infos
}

const FeedReaderPageReadEventName = "PageRead"

// ContractEventName returns the user-defined event name.
func (FeedReaderPageRead) ContractEventName() string {
	return FeedReaderPageReadEventName
}

// UnpackPageReadEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event PageRead(bytes32 fingerprint)
func (feedReader *FeedReader) UnpackPageReadEvent(log *types.Log) (*FeedReaderPageRead, error) {
	event := "PageRead"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != feedReader.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(FeedReaderPageRead)
	if len(log.Data) > 0 {
		if err := feedReader.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range feedReader.abi.Events[event].Inputs {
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

// FeedReaderRecordRead represents a RecordRead event raised by the FeedReader contract.
type FeedReaderRecordRead struct {
	KeyHash     [32]byte
	Fingerprint [32]byte
	Raw         *types.Log // Blockchain specific contextual infos
}

const FeedReaderRecordReadEventName = "RecordRead"

// ContractEventName returns the user-defined event name.
func (FeedReaderRecordRead) ContractEventName() string {
	return FeedReaderRecordReadEventName
}

// UnpackRecordReadEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event RecordRead(bytes32 keyHash, bytes32 fingerprint)
func (feedReader *FeedReader) UnpackRecordReadEvent(log *types.Log) (*FeedReaderRecordRead, error) {
	event := "RecordRead"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != feedReader.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(FeedReaderRecordRead)
	if len(log.Data) > 0 {
		if err := feedReader.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range feedReader.abi.Events[event].Inputs {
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
func (feedReader *FeedReader) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], feedReader.abi.Errors["NotFeed"].ID.Bytes()[:4]) {
		return feedReader.UnpackNotFeedError(raw[4:])
	}
	if bytes.Equal(raw[:4], feedReader.abi.Errors["RefundRefused"].ID.Bytes()[:4]) {
		return feedReader.UnpackRefundRefusedError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// FeedReaderNotFeed represents a NotFeed error raised by the FeedReader contract.
type FeedReaderNotFeed struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotFeed(address caller)
func FeedReaderNotFeedErrorID() common.Hash {
	return common.HexToHash("0xe614d07ed51d98a563e0707402bc319d5d0aca88219db20a4c32b372d1072eaa")
}

// UnpackNotFeedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotFeed(address caller)
func (feedReader *FeedReader) UnpackNotFeedError(raw []byte) (*FeedReaderNotFeed, error) {
	out := new(FeedReaderNotFeed)
	if err := feedReader.abi.UnpackIntoInterface(out, "NotFeed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FeedReaderRefundRefused represents a RefundRefused error raised by the FeedReader contract.
type FeedReaderRefundRefused struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RefundRefused()
func FeedReaderRefundRefusedErrorID() common.Hash {
	return common.HexToHash("0x08ef71652c32b4656e4c608d0ae50577c0d6d4695e312690aff77c6849843227")
}

// UnpackRefundRefusedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RefundRefused()
func (feedReader *FeedReader) UnpackRefundRefusedError(raw []byte) (*FeedReaderRefundRefused, error) {
	out := new(FeedReaderRefundRefused)
	if err := feedReader.abi.UnpackIntoInterface(out, "RefundRefused", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// KeyValueFeedMetaData contains all meta data concerning the KeyValueFeed contract.
var KeyValueFeedMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"slotValueLimit\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"BadKeyLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"BadPageLimit\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"callbackGas\",\"type\":\"uint256\"}],\"name\":\"CallbackGasTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"CallbackStarved\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"FeeTooHigh\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotPending\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotProven\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRequester\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"OutOfGenerations\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"PaymentRefused\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ReplicaNotStored\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"RequestTooLarge\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes8\",\"name\":\"parent\",\"type\":\"bytes8\"},{\"internalType\":\"bytes8\",\"name\":\"version\",\"type\":\"bytes8\"}],\"name\":\"StaleCommit\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"allowedAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToCancel\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"ValueTooLong\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"Cancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"accepted\",\"type\":\"bool\"}],\"name\":\"Delivered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferStarted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"keyHash\",\"type\":\"bytes32\"}],\"name\":\"ReplicaRead\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"Requested\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"SLOT_VALUE_LIMIT\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"acceptOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"cancel\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"replicate\",\"type\":\"bool\"}],\"internalType\":\"structIRequestBook.Delivery[]\",\"name\":\"deliveries\",\"type\":\"tuple[]\"}],\"name\":\"deliver\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"digest\",\"outputs\":[{\"internalType\":\"bytes22\",\"name\":\"\",\"type\":\"bytes22\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"gGet\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"answered\",\"type\":\"bool\"},{\"internalType\":\"bytes\",\"name\":\"value\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"asOf\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes22\",\"name\":\"newDigest\",\"type\":\"bytes22\"},{\"internalType\":\"bytes8\",\"name\":\"parent\",\"type\":\"bytes8\"},{\"internalType\":\"bytes\",\"name\":\"replicas\",\"type\":\"bytes\"}],\"name\":\"gPuts\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32[]\",\"name\":\"keyHashes\",\"type\":\"bytes32[]\"}],\"name\":\"inspect\",\"outputs\":[{\"internalType\":\"bytes22\",\"name\":\"current\",\"type\":\"bytes22\"},{\"internalType\":\"bytes8\",\"name\":\"version\",\"type\":\"bytes8\"},{\"internalType\":\"uint32\",\"name\":\"asOf\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"bool\",\"name\":\"live\",\"type\":\"bool\"},{\"internalType\":\"enumRecordReplicas.Form\",\"name\":\"form\",\"type\":\"uint8\"},{\"internalType\":\"uint16\",\"name\":\"length\",\"type\":\"uint16\"}],\"internalType\":\"structRecordReplicas.Replica[]\",\"name\":\"replicas\",\"type\":\"tuple[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"isPending\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pendingOwner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes22\",\"name\":\"newDigest\",\"type\":\"bytes22\"},{\"internalType\":\"bytes8\",\"name\":\"parent\",\"type\":\"bytes8\"}],\"name\":\"reload\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"requestCount\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"start\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"end\",\"type\":\"bytes\"},{\"internalType\":\"uint16\",\"name\":\"limit\",\"type\":\"uint16\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestRange\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestRecord\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"updatedAt\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"start\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"end\",\"type\":\"bytes\"},{\"internalType\":\"uint16\",\"name\":\"limit\",\"type\":\"uint16\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"verifyRange\",\"outputs\":[{\"internalType\":\"bytes\",\"name\":\"page\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"asOf\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "KeyValueFeed",
	Bin: "0x60c03461010157601f6136c738819003918201601f19168301916001600160401b0383118484101761010557808492602094604052833981010312610101575133156100ee575f546001600160a01b0381169190826100e0575b600180546001600160a01b031990811690915516339081175f90815560405193907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a36080523360a052600269ffffffff0000000000004260301b16176014556135ad908161011a82396080518181816110860152612406015260a051816126bb0152f35b600160145417601455610059565b631e4fbdf760e01b5f525f60045260245ffd5b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe608060405260033611610010575f80fd5b5f3560e01c80630338231f146112045780633c5beeb4146110a95780633cb91d2d1461105157806352a82b6514610ff457806353e153a014610ebe5780635badbe4c14610e76578063715018a614610dbf5780637519ab5014610d7b57806379ba509714610c5d5780637ae8074c14610bb95780638da5cb5b14610b69578063a8b8301e14610a9b578063b6fd4c3414610990578063b6ffb49614610901578063dde08c561461076f578063e215a0fb146105ab578063e30c39781461055a578063eda1308f146101ad5763f2fde38b146100e9575f80fd5b346101a95760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101a95760043573ffffffffffffffffffffffffffffffffffffffff81168091036101a957610141611d35565b807fffffffffffffffffffffffff0000000000000000000000000000000000000000600154161760015573ffffffffffffffffffffffffffffffffffffffff5f54167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227005f80a3005b5f80fd5b346101a95760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101a95760043567ffffffffffffffff81116101a9576101fc903690600401611453565b6102058161160b565b9161021360405193846115ca565b8183527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06102408361160b565b015f5b8181106105495750505f915f5b81811061039057505f5b81811061026d5761026b8433611989565b005b6102778186611641565b5151610286575b60010161025a565b61029a6102948284866117f0565b80611830565b506102a58287611641565b51600882013560601c603c830135908160e01c91643fffffffc05a9160da1c168381046040148415171561036357603f90049061271082018092116103635710610333575f80847f36f24806e987097f958b40a06fb6beb61db35f26aa693d349d4b1600deb0e81c94826020958660019b9a9951940192f1923560c01c926040519015158152a2905061027e565b833560c01c7fad4854da000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b9261039c8483856117f0565b6103a68180611830565b6103b28183959361190e565b1561053c57604584013560f01c93846047019485604711610363578286116101a95760409260478301966103e96020880188611830565b95909701359485151586036101a9576001986104776104a7610503956104326104248b6104d7976105249f60309e9261052c575b8c896126eb565b918a3560c01c97818c61179d565b939094604051998a987f91b24f160000000000000000000000000000000000000000000000000000000060208b015260248a0152608060448a015260a4890191611881565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8783030160648801526114b2565b917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc858403016084860152611881565b037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352826115ca565b61050d898b611641565b52610518888a611641565b50013560a01c90611655565b935b01610250565b9150610536612679565b9161041d565b5094905060019150610526565b806060602080938801015201610243565b346101a9575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101a957602073ffffffffffffffffffffffffffffffffffffffff60015416604051908152f35b60c07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101a95760043567ffffffffffffffff81116101a9576105f5903690600401611484565b9060243567ffffffffffffffff81116101a957610616903690600401611484565b9290916106216114f5565b9360643563ffffffff811681036101a9576084359173ffffffffffffffffffffffffffffffffffffffff831683036101a95760a4359567ffffffffffffffff87116101a957602097602483610758937fffff000000000000000000000000000000000000000000000000000000000000958a6106a461075d9d3690600401611484565b9c909b6106b861ffff8916858785856120c8565b604051996020987f01000000000000000000000000000000000000000000000000000000000000008c9a8b015260f01b1660218901527fff000000000000000000000000000000000000000000000000000000000000008260f81b166023890152868801378501918483015f81523701015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352826115ca565b611a13565b67ffffffffffffffff60405191168152f35b346101a95760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101a9576107a6611506565b6107ae611535565b906044359067ffffffffffffffff82116101a957826107df6107d33660048601611484565b9190919283929461220a565b915b6107eb5750601455005b806020116101a9578235816022116101a9576022602085013560f01c8181019291831061036357602283036108dc57505f52601360205260405f207cffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81541690555b6108546022611662565b61086160405191826115ca565b6022815260208101903660228701116101a9576108d394826108cd926022898896375f604282015251902065ffffff00000082165f526020527fffffffffffffffffffffffffffffffffffffffffffffffffffff000000ffffff65ffffff00000060405f201691161790565b9461179d565b909190806107e1565b908383116101a9576108fc91627fffff8660011c16916022880190612393565b61084a565b346101a95760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101a95761094961093b611506565b610943611535565b9061220a565b627fffff808260011c1614610968576002810180911161036357601455005b7fee2a3d50000000000000000000000000000000000000000000000000000000005f5260045ffd5b346101a95760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101a95760043567ffffffffffffffff81116101a9576109df903690600401611484565b9060243567ffffffffffffffff81116101a957610a00903690600401611484565b92610a096114f5565b6064359167ffffffffffffffff83116101a957610a8d95610a7394610a3561ffff953690600401611484565b9590941692610a47848484848c6120c8565b601454977fffffffffffffffffffffffffffffffffffffffffffff00000000000000000000891661214e565b9063ffffffff6040519384936040855260408501906114b2565b9160301c1660208301520390f35b346101a95760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101a95760043567ffffffffffffffff8116908181036101a9578115159081610af7575b6020826040519015158152f35b600f9150166010811015610b3c576002015467ffffffffffffffff1681148015610b26575b6020915082610aea565b505f526012602052602060405f20541515610b1c565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b346101a9575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101a957602073ffffffffffffffffffffffffffffffffffffffff5f5416604051908152f35b346101a95760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101a95760043567ffffffffffffffff81116101a957610c08903690600401611484565b6024359167ffffffffffffffff83116101a957610c2c610c34933690600401611484565b9290916116d2565b60405192151583526060602084018190528392610c53918401906114b2565b9060408301520390f35b346101a9575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101a9573373ffffffffffffffffffffffffffffffffffffffff6001541603610d4f575f5473ffffffffffffffffffffffffffffffffffffffff81169081610d41575b7fffffffffffffffffffffffff0000000000000000000000000000000000000000600154166001557fffffffffffffffffffffffff0000000000000000000000000000000000000000339116175f5533907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3005b600160145417601455610cca565b7f118cdaa7000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b346101a9575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101a957602063ffffffff60145460301c16604051908152f35b346101a9575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101a957610df5611d35565b5f80547fffffffffffffffffffffffff000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff82169182610e68575b81600154166001551682557f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b600160145417601455610e37565b346101a9575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101a957602067ffffffffffffffff60015460a01c16604051908152f35b60807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101a95760043567ffffffffffffffff81116101a957610f08903690600401611484565b906024359063ffffffff821682036101a95760443573ffffffffffffffffffffffffffffffffffffffff811681036101a95760643567ffffffffffffffff81116101a957610f5a903690600401611484565b93909285158015610fea575b610fbe579085610758602161075d979695946020996040519485925f8d8501528484013781015f8382015203017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352826115ca565b857f9fb5fe14000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5060808611610f66565b346101a9575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101a95760207fffffffffffffffffffffffffffffffffffffffffffff0000000000000000000060145416604051908152f35b346101a9575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101a95760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346101a95760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101a95760043567ffffffffffffffff81116101a9576110fb611103913690600401611484565b81929161190e565b156111dc57601c81013560601c80331415806111cb575b61119f57604082013560d81c610e108101809111610363578042106111745750603061026b92803560c01c7fea912aaa84ceee371022de11846330ce7c6acee6621e1c18501842356239efea5f80a2013560a01c90611989565b7f15121600000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fe7f1421f000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b50600882013560601c33141561111a565b7f7dc6505a000000000000000000000000000000000000000000000000000000005f5260045ffd5b346101a95760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101a95760043567ffffffffffffffff81116101a957611253903690600401611453565b60145461125f8261160b565b9261126d60405194856115ca565b8284527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe061129a8461160b565b015f5b8181106114365750505f91627fffff8160011c16925b848110156112ea576001906112ce858260051b8601356118bf565b6112d88289611641565b526112e38188611641565b50016112b3565b8582611341817fffffffffffffffffffffffffffffffffffffffffffff00000000ffffffffffff165f525f6020527fffffffffffffffff00000000000000000000000000000000000000000000000060405f201690565b9163ffffffff604051927fffffffffffffffff00000000000000000000000000000000000000000000000060808501957fffffffffffffffffffffffffffffffffffffffffffff000000000000000000008316865216602085015260301c166040830152608060608301528051809352602060a083019101925f5b8181106113c95783830384f35b9091845180511515825260208101516003811015611409578261ffff604060209460609486600198015201511660408201520195019101939190936113bc565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b602090611444959495611623565b8282890101520193929361129d565b9181601f840112156101a95782359167ffffffffffffffff83116101a9576020808501948460051b0101116101a957565b9181601f840112156101a95782359167ffffffffffffffff83116101a957602083818601950101116101a957565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b6044359061ffff821682036101a957565b600435907fffffffffffffffffffffffffffffffffffffffffffff00000000000000000000821682036101a957565b602435907fffffffffffffffff000000000000000000000000000000000000000000000000821682036101a957565b6060810190811067ffffffffffffffff82111761158057604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b610180810190811067ffffffffffffffff82111761158057604052565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761158057604052565b67ffffffffffffffff81116115805760051b60200190565b6040519061163082611564565b5f6040838281528260208201520152565b8051821015610b3c5760209160051b010190565b9190820180921161036357565b67ffffffffffffffff811161158057601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b9291926116a882611662565b916116b660405193846115ca565b8294818452818301116101a9578281602093845f960137010152565b91926014549381611751575050906116eb91369161169c565b6020815191012091611705627fffff8360011c1684611f7a565b928351156117485760207f8d3c65d4c87fce8df69bad2ffd7b3be1bb79e18cc5eef0a327d056cca48eaec191604051908152a163ffffffff6001939260301c1690565b505f9291508290565b906117899163ffffffff9361179597957fffffffffffffffffffffffffffffffffffffffffffff000000000000000000008816611d55565b9490600195369161169c565b9260301c1690565b909392938483116101a95784116101a9578101920390565b3590602081106117c3575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b9190811015610b3c5760051b810135907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa1813603018212156101a9570190565b9035907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe1813603018212156101a9570180359067ffffffffffffffff82116101a9576020019181360383136101a957565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b6118c7611623565b505f52601360205260405f205460ff8160e01c169060038210156114095761ffff91604051936118f685611564565b8260e81c148452602084015260d01c16604082015290565b90611921823560c01c928392369161169c565b6020815191012060401b1790600f81166010811015610b3c5760020191808354145f1461195b575050680100000000000000009055600190565b908092505f52601260205260405f2054145f14611984575f5260126020525f6040812055600190565b505f90565b908015611a0f575f80808093855af13d15611a0a573d6119a881611662565b906119b660405192836115ca565b81525f60203d92013e5b156119c85750565b73ffffffffffffffffffffffffffffffffffffffff907fb6c30e5f000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b6119c0565b5050565b909194939294611a24848351611655565b6110008111611d0a575063ffffffff8316624c4b408111611cdf57506bffffffffffffffffffffffff3411611cb3576001549067ffffffffffffffff8260a01c1667ffffffffffffffff8114610363576001019367ffffffffffffffff85169586938660a01b7bffffffffffffffff000000000000000000000000000000000000000016907fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff161760015585988186519660405197889560208701978b60c01b7fffffffffffffffff0000000000000000000000000000000000000000000000001689523360601b602889015260601b7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000016603c8801523460a01b7fffffffffffffffffffffffff000000000000000000000000000000000000000016605088015260e01b7fffffffff0000000000000000000000000000000000000000000000000000000016605c8701524260d81b7fffffffffff00000000000000000000000000000000000000000000000000000016606087015260f01b7fffff00000000000000000000000000000000000000000000000000000000000016606586015280516020819201606787015e840191606783015f815237016067015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018452611c3390846115ca565b8251902060401b1791600f16906010821015610b3c577fbcb85674a1786e7775f1d19155e01efda3805df82457b1219ac0b0df71d22d2f92611c9b9260020167ffffffffffffffff815416155f14611ca057555b6040519182916020835260208301906114b2565b0390a2565b50845f52601260205260405f2055611c87565b7f7b931420000000000000000000000000000000000000000000000000000000005f523460045260245ffd5b7f578eff34000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fa8a90010000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b73ffffffffffffffffffffffffffffffffffffffff5f54163303610d4f57565b9493611d6191936129a5565b91969294909387868115611ed6575050601f83161580611eca575b15611deb57611daf91611d9091369161169c565b60208151910120611da236898861169c565b6020815191012090613450565b925f5b828110611e13575050507fffffffffffffffffffffffffffffffffffffffffffff00000000000000000000809116911603611deb579190565b7fa506d334000000000000000000000000000000000000000000000000000000005f5260045ffd5b919360208301928201359060808216611e785790611e719160ff918280600193805f5283602052169116818111908218021801167fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0060405f20161790565b9391611db2565b6080611ec5921860ff918280600193805f5283602052169116818111908218021801167fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0060405f20161790565b611e71565b50610800831115611d7c565b91909294611f33611f399795966040519380826020870137611f2c60016020878481015f8382015203017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe18101885201866115ca565b369161169c565b90612a47565b509190565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81146103635760010190565b6080821015610b3c5701905f90565b9190915f52601360205260405f208054928360e81c036120c15761ffff8360d01c1660ff8460e01c1693611fad82611662565b92611fbb60405194856115ca565b828452611fc783611662565b937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0602082019501368637809680155f146120275750505079ffffffffffffffffffffffffffffffffffffffffffffffffffff169060200360031b1b9052565b9394936002036120505750509073ffffffffffffffffffffffffffffffffffffffff600192163c565b93959150915060015f9201915b8060051b7f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8216820361036357868110156120b957906120b49160206120a38387611f6b565b90549060031b1c9187010152611f3e565b61205d565b505093505050565b5060609150565b50905060808111612123575060808111612123575080158015612118575b6120ed5750565b7f47851dba000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5061010081116120e6565b7f9fb5fe14000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b91602194936121a761219f93976121ad9561218d7fff000000000000000000000000000000000000000000000000000000000000009c6122079c6129a5565b98839d839c949793989299369161169c565b92369161169c565b91612fdd565b9281602085519560405198899760f81b16828801528051918291018688015e8501918483015f81523701015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352826115ca565b90565b90612213612679565b15610d4f577fffffffffffffffff0000000000000000000000000000000000000000000000006014549181612293847fffffffffffffffffffffffffffffffffffffffffffff00000000ffffffffffff165f525f6020527fffffffffffffffff00000000000000000000000000000000000000000000000060405f201690565b911691829116036122e0575065ffffffffffff16907fffffffffffffffffffffffffffffffffffffffffffff0000000000000000000069ffffffff0000000000004260301b169116171790565b6123567fffffffffffffffff000000000000000000000000000000000000000000000000927fffffffffffffffffffffffffffffffffffffffffffff00000000ffffffffffff165f525f6020527fffffffffffffffff00000000000000000000000000000000000000000000000060405f201690565b907f3f7013a3000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b9190820391821161036357565b919091611000821161264d575f52601360205260405f20925f91602081115f14612604577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff935b8460d01c6123ff575b5060038310156114095760d01b9160e01b9060e81b1717179055565b91935091507f000000000000000000000000000000000000000000000000000000000000000082111561254857600182018083116103635773ffffffffffffffffffffffffffffffffffffffff9183604051917fffff00000000000000000000000000000000000000000000000000000000000060208401947f6100000000000000000000000000000000000000000000000000000000000000865260f01b1660218401527f80600a5f395ff3000000000000000000000000000000000000000000000000006023840152602b83013761250a602b828681015f8382015203017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352826115ca565b51905ff016801561252057916002915b5f6123e3565b7fd4fb08d9000000000000000000000000000000000000000000000000000000005f5260045ffd5b90915f92600192835f91818801915b612564575b50505061251a565b8260051b7f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8416840361036357869385808310156125fc576125ae6125b4916125f694818761179d565b906117b5565b6125be8286611f6b565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff829392549160031b92831b921b1916179055611f3e565b92612557565b50505061255c565b61260e81856117b5565b8160200360208111610363577f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811681036103635760031b1c936123da565b507fe5e0a102000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b601454600116156126a45773ffffffffffffffffffffffffffffffffffffffff805f54165b16331490565b73ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000061269e565b90821015610b3c570190565b929190601454918115610b3c577f01000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000863516146128b057816001116101a9577fffffffff00000000000000000000000000000000000000000000000000000000956127c76024957fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff6001612207990195019384867fffffffffffffffffffffffffffffffffffffffffffff000000000000000000008916611d55565b9384939192806128a7575b612820575b505060405196879460b01b1660208501528484013781015f8382015203017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352826115ca565b61282b91369161169c565b60208151910120627fffff8560011c169061284682826118bf565b516127d75761285a61289d92858584612393565b859065ffffff00000082165f526020527fffffffffffffffffffffffffffffffffffffffffffffffffffff000000ffffff65ffffff00000060405f201691161790565b6014555f806127d7565b508315156127d2565b929394508060031015610b3c57600385013560f81c9081600401948560041161036357816003116101a9576001870135948287116101a9578761ffff6024976020966004612928886122079d7fffffffff000000000000000000000000000000000000000000000000000000009f9a6129599b61179d565b94909360f01c1694017fffffffffffffffffffffffffffffffffffffffffffff000000000000000000008a1661214e565b60405195869360b01b16828401528051918291018484015e81015f8382015203017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352826115ca565b9182357fffff00000000000000000000000000000000000000000000000000000000000081169060028410612a02575b5060f01c928360020192808411611deb576002820194938060021161036357816129fe9361179d565b9091565b7fffff0000000000000000000000000000000000000000000000000000000000008092508460020360031b1b16165f6129d5565b906040811015610b3c5760051b0190565b929394909591958215612f8a5760405196612a61886115ad565b60608852606060208901525f60408901525f60608901525f60808901525f60a08901525f60c08901525f60e08901525f61010089015260606101208901525f61014089015261080060405190612ab781836115ca565b36823761016089015260016040890152602088015286525f5b828110612ba75750505060e0840151151580612b98575b80612b8b575b15611deb577fffffffffffffffffffffffffffffffffffffffffffff00000000000000000000806101608601515116911603611deb576080830151612b37575b5050610120015190565b60a08301519060038201821161036357612b5660a085015184836126df565b3560f81c9260038484010111611deb57612b7f926003612b79933693010161169c565b8261348b565b15611deb575f80612b2d565b5082606085015114612aed565b50600161014085015114612ae7565b60018101612bb68285856126df565b3560f81c80612ca357509050600261014088015110611deb57612c70612c0f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe6101408a015101806101408b01526101608a0151612a36565b51612c286101608a015160016101408c01510190612a36565b519060ff918280600193805f5283602052169116818111908218021801167fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0060405f20161790565b60406101408901511015611deb57612c9d6101608901516101408a015190600182016101408c0152612a36565b52612ad0565b60018103612ce95750905060e0870151158015612cdb575b15611deb57600160c08801526020810190838211611deb57820135612c70565b506101008701511515612cbb565b60028103612e28575050826002820111611deb5780820190836002600184013560f81c83010111611deb57600182013560f81c80820160220192600281019291612d359036908561169c565b6020815191012091868511611deb57612d93927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06022612d8393600186013560f81c01890101013590613450565b9260013692013560f81c9061169c565b60e089015115801590612e16575b612db3575b50600160e0890152612c70565b6101008901511580612dfd575b15611deb57612dcf818a61348b565b612de3575b5060016101008901525f612da6565b612dec89613588565b15611deb576101208901525f612dd4565b5060e0890151151580612dc0575060c089015115612dc0565b50612e228951826134a4565b15612da1565b600391925003611deb576101008701511580612f7a575b15611deb576060870151866003820111611deb5785013560608801518760038360f81c83010111611deb578160f81c60608a0151019088600361ffff8560e81c1684010111611deb5789608081015115612f06575b92612ee5611da292600160e0612f019701528c60606003818301518060a085015261ffff8760e81c168760f81c0101019101528c608060018183015101910152369060038460f81c918d010161169c565b6020815191012092600361ffff369360e81c16918b010161169c565b612c70565b612f249051612f1f368b6003868960f81c92010161169c565b6134a4565b611deb5760e08a015115801590612f6e575b8015612f48575b15611deb5789612e94565b50612f688a51612f62368b6003868960f81c92010161169c565b906134a4565b15612f3d565b5060c08a015115612f36565b50612f8487613588565b15612e3f565b5050507fffffffffffffffffffffffffffffffffffffffffffff0000000000000000000016159250829050612fd4575b5015611deb57604051612fce6020826115ca565b5f815290565b9050155f612fba565b93949591969296831561340a5760405197612ff7896115ad565b60608952606060208a01525f60408a01525f60608a01525f60808a01525f60a08a01525f60c08a01525f60e08a01525f6101008a015260606101208a01525f6101408a01526108006040519061304d81836115ca565b3682376101608a01526040890152602088015286525f5b8281106130c85750505060e0840151151580612b985780612b8b5715611deb577fffffffffffffffffffffffffffffffffffffffffffff00000000000000000000806101608601515116911603611deb576080830151612b37575050610120015190565b600181016130d78285856126df565b3560f81c8061316357509050600261014088015110611deb57613130612c0f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe6101408a015101806101408b01526101608a0151612a36565b60406101408901511015611deb5761315d6101608901516101408a015190600182016101408c0152612a36565b52613064565b600181036131a95750905060e087015115801561319b575b15611deb57600160c08801526020810190838211611deb57820135613130565b50610100870151151561317b565b600281036132cf575050826002820111611deb578260026001838501013560f81c83010111611deb5760018282019081013560f81c8083016022019260029290920191906131f99036908461169c565b6020815191012090858411611deb5761323a916132289060028784016001013560f81c84018801013590613450565b92600136928701013560f81c9061169c565b60e0890151158015906132bd575b61325a575b50600160e0890152613130565b61010089015115806132a4575b15611deb57613276818a61348b565b61328a575b5060016101008901525f61324d565b61329389613588565b15611deb576101208901525f61327b565b5060e0890151151580613267575060c089015115613267565b506132c98951826134a4565b15613248565b600391925003611deb5761010087015115806133fa575b15611deb576060870151866003820111611deb5785013560608801518760038360f81c83010111611deb578160f81c60608a0151019088600361ffff8560e81c1684010111611deb5789608081015115613391575b92612ee5611da292600160e061338c9701528c60606003818301518060a085015261ffff8760e81c168760f81c0101019101528c608060018183015101910152369060038460f81c918d010161169c565b613130565b6133aa9051612f1f368b6003868960f81c92010161169c565b611deb5760e08a0151158015906133ee575b80156133ce575b15611deb578961333b565b506133e88a51612f62368b6003868960f81c92010161169c565b156133c3565b5060c08a0151156133bc565b5061340487613588565b156132e6565b5050505090507fffffffffffffffffffffffffffffffffffffffffffff0000000000000000000091925016159081612fd4575015611deb57604051612fce6020826115ca565b6041907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff009260405191825260208201525f6040820153201690565b6020015180511591821561349e57505090565b61220792505b9190825181518082105f146135805750925b5f5b8481106134c85750519051119150565b60206134d48287612386565b101561357a576134e48186612386565b60200360208111610363577f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811681036103635760031b5b60208284010151811c9060208386010151901c9081810361357257505060208101809111156134b8577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b109450505050565b5f61351c565b9050926134b6565b60808101516040820151119081159161359f575090565b61800091506060015110159056",
}

// KeyValueFeed is an auto generated Go binding around an Ethereum contract.
type KeyValueFeed struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *KeyValueFeed) GetABI() abi.ABI {
	return c.abi
}

// NewKeyValueFeed creates a new instance of KeyValueFeed.
func NewKeyValueFeed() *KeyValueFeed {
	parsed, err := KeyValueFeedMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &KeyValueFeed{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *KeyValueFeed) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(uint256 slotValueLimit) returns()
func (keyValueFeed *KeyValueFeed) PackConstructor(slotValueLimit *big.Int) []byte {
	enc, err := keyValueFeed.abi.Pack("", slotValueLimit)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackSLOTVALUELIMIT is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3cb91d2d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function SLOT_VALUE_LIMIT() view returns(uint256)
func (keyValueFeed *KeyValueFeed) PackSLOTVALUELIMIT() []byte {
	enc, err := keyValueFeed.abi.Pack("SLOT_VALUE_LIMIT")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSLOTVALUELIMIT is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3cb91d2d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function SLOT_VALUE_LIMIT() view returns(uint256)
func (keyValueFeed *KeyValueFeed) TryPackSLOTVALUELIMIT() ([]byte, error) {
	return keyValueFeed.abi.Pack("SLOT_VALUE_LIMIT")
}

// UnpackSLOTVALUELIMIT is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3cb91d2d.
//
// Solidity: function SLOT_VALUE_LIMIT() view returns(uint256)
func (keyValueFeed *KeyValueFeed) UnpackSLOTVALUELIMIT(data []byte) (*big.Int, error) {
	out, err := keyValueFeed.abi.Unpack("SLOT_VALUE_LIMIT", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackAcceptOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x79ba5097.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function acceptOwnership() returns()
func (keyValueFeed *KeyValueFeed) PackAcceptOwnership() []byte {
	enc, err := keyValueFeed.abi.Pack("acceptOwnership")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAcceptOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x79ba5097.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function acceptOwnership() returns()
func (keyValueFeed *KeyValueFeed) TryPackAcceptOwnership() ([]byte, error) {
	return keyValueFeed.abi.Pack("acceptOwnership")
}

// PackCancel is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3c5beeb4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function cancel(bytes ticket) returns()
func (keyValueFeed *KeyValueFeed) PackCancel(ticket []byte) []byte {
	enc, err := keyValueFeed.abi.Pack("cancel", ticket)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCancel is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3c5beeb4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function cancel(bytes ticket) returns()
func (keyValueFeed *KeyValueFeed) TryPackCancel(ticket []byte) ([]byte, error) {
	return keyValueFeed.abi.Pack("cancel", ticket)
}

// PackDeliver is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeda1308f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function deliver((bytes,bytes,bool)[] deliveries) returns()
func (keyValueFeed *KeyValueFeed) PackDeliver(deliveries []IRequestBookDelivery) []byte {
	enc, err := keyValueFeed.abi.Pack("deliver", deliveries)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDeliver is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeda1308f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function deliver((bytes,bytes,bool)[] deliveries) returns()
func (keyValueFeed *KeyValueFeed) TryPackDeliver(deliveries []IRequestBookDelivery) ([]byte, error) {
	return keyValueFeed.abi.Pack("deliver", deliveries)
}

// PackDigest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x52a82b65.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function digest() view returns(bytes22)
func (keyValueFeed *KeyValueFeed) PackDigest() []byte {
	enc, err := keyValueFeed.abi.Pack("digest")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDigest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x52a82b65.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function digest() view returns(bytes22)
func (keyValueFeed *KeyValueFeed) TryPackDigest() ([]byte, error) {
	return keyValueFeed.abi.Pack("digest")
}

// UnpackDigest is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x52a82b65.
//
// Solidity: function digest() view returns(bytes22)
func (keyValueFeed *KeyValueFeed) UnpackDigest(data []byte) ([22]byte, error) {
	out, err := keyValueFeed.abi.Unpack("digest", data)
	if err != nil {
		return *new([22]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([22]byte)).(*[22]byte)
	return out0, nil
}

// PackGGet is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7ae8074c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function gGet(bytes key, bytes proof) returns(bool answered, bytes value, uint256 asOf)
func (keyValueFeed *KeyValueFeed) PackGGet(key []byte, proof []byte) []byte {
	enc, err := keyValueFeed.abi.Pack("gGet", key, proof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGGet is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7ae8074c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function gGet(bytes key, bytes proof) returns(bool answered, bytes value, uint256 asOf)
func (keyValueFeed *KeyValueFeed) TryPackGGet(key []byte, proof []byte) ([]byte, error) {
	return keyValueFeed.abi.Pack("gGet", key, proof)
}

// GGetOutput serves as a container for the return parameters of contract
// method GGet.
type GGetOutput struct {
	Answered bool
	Value    []byte
	AsOf     *big.Int
}

// UnpackGGet is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7ae8074c.
//
// Solidity: function gGet(bytes key, bytes proof) returns(bool answered, bytes value, uint256 asOf)
func (keyValueFeed *KeyValueFeed) UnpackGGet(data []byte) (GGetOutput, error) {
	out, err := keyValueFeed.abi.Unpack("gGet", data)
	outstruct := new(GGetOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Answered = *abi.ConvertType(out[0], new(bool)).(*bool)
	outstruct.Value = *abi.ConvertType(out[1], new([]byte)).(*[]byte)
	outstruct.AsOf = abi.ConvertType(out[2], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackGPuts is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdde08c56.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function gPuts(bytes22 newDigest, bytes8 parent, bytes replicas) returns()
func (keyValueFeed *KeyValueFeed) PackGPuts(newDigest [22]byte, parent [8]byte, replicas []byte) []byte {
	enc, err := keyValueFeed.abi.Pack("gPuts", newDigest, parent, replicas)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGPuts is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdde08c56.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function gPuts(bytes22 newDigest, bytes8 parent, bytes replicas) returns()
func (keyValueFeed *KeyValueFeed) TryPackGPuts(newDigest [22]byte, parent [8]byte, replicas []byte) ([]byte, error) {
	return keyValueFeed.abi.Pack("gPuts", newDigest, parent, replicas)
}

// PackInspect is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0338231f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function inspect(bytes32[] keyHashes) view returns(bytes22 current, bytes8 version, uint32 asOf, (bool,uint8,uint16)[] replicas)
func (keyValueFeed *KeyValueFeed) PackInspect(keyHashes [][32]byte) []byte {
	enc, err := keyValueFeed.abi.Pack("inspect", keyHashes)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackInspect is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0338231f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function inspect(bytes32[] keyHashes) view returns(bytes22 current, bytes8 version, uint32 asOf, (bool,uint8,uint16)[] replicas)
func (keyValueFeed *KeyValueFeed) TryPackInspect(keyHashes [][32]byte) ([]byte, error) {
	return keyValueFeed.abi.Pack("inspect", keyHashes)
}

// InspectOutput serves as a container for the return parameters of contract
// method Inspect.
type InspectOutput struct {
	Current  [22]byte
	Version  [8]byte
	AsOf     uint32
	Replicas []RecordReplicasReplica
}

// UnpackInspect is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x0338231f.
//
// Solidity: function inspect(bytes32[] keyHashes) view returns(bytes22 current, bytes8 version, uint32 asOf, (bool,uint8,uint16)[] replicas)
func (keyValueFeed *KeyValueFeed) UnpackInspect(data []byte) (InspectOutput, error) {
	out, err := keyValueFeed.abi.Unpack("inspect", data)
	outstruct := new(InspectOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Current = *abi.ConvertType(out[0], new([22]byte)).(*[22]byte)
	outstruct.Version = *abi.ConvertType(out[1], new([8]byte)).(*[8]byte)
	outstruct.AsOf = *abi.ConvertType(out[2], new(uint32)).(*uint32)
	outstruct.Replicas = *abi.ConvertType(out[3], new([]RecordReplicasReplica)).(*[]RecordReplicasReplica)
	return *outstruct, nil
}

// PackIsPending is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa8b8301e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isPending(uint64 id) view returns(bool)
func (keyValueFeed *KeyValueFeed) PackIsPending(id uint64) []byte {
	enc, err := keyValueFeed.abi.Pack("isPending", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsPending is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa8b8301e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isPending(uint64 id) view returns(bool)
func (keyValueFeed *KeyValueFeed) TryPackIsPending(id uint64) ([]byte, error) {
	return keyValueFeed.abi.Pack("isPending", id)
}

// UnpackIsPending is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa8b8301e.
//
// Solidity: function isPending(uint64 id) view returns(bool)
func (keyValueFeed *KeyValueFeed) UnpackIsPending(data []byte) (bool, error) {
	out, err := keyValueFeed.abi.Unpack("isPending", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackOwner is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8da5cb5b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function owner() view returns(address)
func (keyValueFeed *KeyValueFeed) PackOwner() []byte {
	enc, err := keyValueFeed.abi.Pack("owner")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOwner is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8da5cb5b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function owner() view returns(address)
func (keyValueFeed *KeyValueFeed) TryPackOwner() ([]byte, error) {
	return keyValueFeed.abi.Pack("owner")
}

// UnpackOwner is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8da5cb5b.
//
// Solidity: function owner() view returns(address)
func (keyValueFeed *KeyValueFeed) UnpackOwner(data []byte) (common.Address, error) {
	out, err := keyValueFeed.abi.Unpack("owner", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackPendingOwner is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe30c3978.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function pendingOwner() view returns(address)
func (keyValueFeed *KeyValueFeed) PackPendingOwner() []byte {
	enc, err := keyValueFeed.abi.Pack("pendingOwner")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPendingOwner is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe30c3978.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function pendingOwner() view returns(address)
func (keyValueFeed *KeyValueFeed) TryPackPendingOwner() ([]byte, error) {
	return keyValueFeed.abi.Pack("pendingOwner")
}

// UnpackPendingOwner is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe30c3978.
//
// Solidity: function pendingOwner() view returns(address)
func (keyValueFeed *KeyValueFeed) UnpackPendingOwner(data []byte) (common.Address, error) {
	out, err := keyValueFeed.abi.Unpack("pendingOwner", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackReload is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb6ffb496.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function reload(bytes22 newDigest, bytes8 parent) returns()
func (keyValueFeed *KeyValueFeed) PackReload(newDigest [22]byte, parent [8]byte) []byte {
	enc, err := keyValueFeed.abi.Pack("reload", newDigest, parent)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReload is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb6ffb496.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function reload(bytes22 newDigest, bytes8 parent) returns()
func (keyValueFeed *KeyValueFeed) TryPackReload(newDigest [22]byte, parent [8]byte) ([]byte, error) {
	return keyValueFeed.abi.Pack("reload", newDigest, parent)
}

// PackRenounceOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x715018a6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function renounceOwnership() returns()
func (keyValueFeed *KeyValueFeed) PackRenounceOwnership() []byte {
	enc, err := keyValueFeed.abi.Pack("renounceOwnership")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRenounceOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x715018a6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function renounceOwnership() returns()
func (keyValueFeed *KeyValueFeed) TryPackRenounceOwnership() ([]byte, error) {
	return keyValueFeed.abi.Pack("renounceOwnership")
}

// PackRequestCount is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5badbe4c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function requestCount() view returns(uint64)
func (keyValueFeed *KeyValueFeed) PackRequestCount() []byte {
	enc, err := keyValueFeed.abi.Pack("requestCount")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRequestCount is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5badbe4c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function requestCount() view returns(uint64)
func (keyValueFeed *KeyValueFeed) TryPackRequestCount() ([]byte, error) {
	return keyValueFeed.abi.Pack("requestCount")
}

// UnpackRequestCount is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x5badbe4c.
//
// Solidity: function requestCount() view returns(uint64)
func (keyValueFeed *KeyValueFeed) UnpackRequestCount(data []byte) (uint64, error) {
	out, err := keyValueFeed.abi.Unpack("requestCount", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackRequestRange is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe215a0fb.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function requestRange(bytes start, bytes end, uint16 limit, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (keyValueFeed *KeyValueFeed) PackRequestRange(start []byte, end []byte, limit uint16, callbackGas uint32, payer common.Address, context []byte) []byte {
	enc, err := keyValueFeed.abi.Pack("requestRange", start, end, limit, callbackGas, payer, context)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRequestRange is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe215a0fb.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function requestRange(bytes start, bytes end, uint16 limit, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (keyValueFeed *KeyValueFeed) TryPackRequestRange(start []byte, end []byte, limit uint16, callbackGas uint32, payer common.Address, context []byte) ([]byte, error) {
	return keyValueFeed.abi.Pack("requestRange", start, end, limit, callbackGas, payer, context)
}

// UnpackRequestRange is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe215a0fb.
//
// Solidity: function requestRange(bytes start, bytes end, uint16 limit, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (keyValueFeed *KeyValueFeed) UnpackRequestRange(data []byte) (uint64, error) {
	out, err := keyValueFeed.abi.Unpack("requestRange", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackRequestRecord is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x53e153a0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function requestRecord(bytes key, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (keyValueFeed *KeyValueFeed) PackRequestRecord(key []byte, callbackGas uint32, payer common.Address, context []byte) []byte {
	enc, err := keyValueFeed.abi.Pack("requestRecord", key, callbackGas, payer, context)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRequestRecord is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x53e153a0.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function requestRecord(bytes key, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (keyValueFeed *KeyValueFeed) TryPackRequestRecord(key []byte, callbackGas uint32, payer common.Address, context []byte) ([]byte, error) {
	return keyValueFeed.abi.Pack("requestRecord", key, callbackGas, payer, context)
}

// UnpackRequestRecord is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x53e153a0.
//
// Solidity: function requestRecord(bytes key, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (keyValueFeed *KeyValueFeed) UnpackRequestRecord(data []byte) (uint64, error) {
	out, err := keyValueFeed.abi.Unpack("requestRecord", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackTransferOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf2fde38b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function transferOwnership(address newOwner) returns()
func (keyValueFeed *KeyValueFeed) PackTransferOwnership(newOwner common.Address) []byte {
	enc, err := keyValueFeed.abi.Pack("transferOwnership", newOwner)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTransferOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf2fde38b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function transferOwnership(address newOwner) returns()
func (keyValueFeed *KeyValueFeed) TryPackTransferOwnership(newOwner common.Address) ([]byte, error) {
	return keyValueFeed.abi.Pack("transferOwnership", newOwner)
}

// PackUpdatedAt is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7519ab50.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function updatedAt() view returns(uint256)
func (keyValueFeed *KeyValueFeed) PackUpdatedAt() []byte {
	enc, err := keyValueFeed.abi.Pack("updatedAt")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackUpdatedAt is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7519ab50.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function updatedAt() view returns(uint256)
func (keyValueFeed *KeyValueFeed) TryPackUpdatedAt() ([]byte, error) {
	return keyValueFeed.abi.Pack("updatedAt")
}

// UnpackUpdatedAt is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7519ab50.
//
// Solidity: function updatedAt() view returns(uint256)
func (keyValueFeed *KeyValueFeed) UnpackUpdatedAt(data []byte) (*big.Int, error) {
	out, err := keyValueFeed.abi.Unpack("updatedAt", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackVerifyRange is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb6fd4c34.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyRange(bytes start, bytes end, uint16 limit, bytes proof) view returns(bytes page, uint256 asOf)
func (keyValueFeed *KeyValueFeed) PackVerifyRange(start []byte, end []byte, limit uint16, proof []byte) []byte {
	enc, err := keyValueFeed.abi.Pack("verifyRange", start, end, limit, proof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerifyRange is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb6fd4c34.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verifyRange(bytes start, bytes end, uint16 limit, bytes proof) view returns(bytes page, uint256 asOf)
func (keyValueFeed *KeyValueFeed) TryPackVerifyRange(start []byte, end []byte, limit uint16, proof []byte) ([]byte, error) {
	return keyValueFeed.abi.Pack("verifyRange", start, end, limit, proof)
}

// VerifyRangeOutput serves as a container for the return parameters of contract
// method VerifyRange.
type VerifyRangeOutput struct {
	Page []byte
	AsOf *big.Int
}

// UnpackVerifyRange is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb6fd4c34.
//
// Solidity: function verifyRange(bytes start, bytes end, uint16 limit, bytes proof) view returns(bytes page, uint256 asOf)
func (keyValueFeed *KeyValueFeed) UnpackVerifyRange(data []byte) (VerifyRangeOutput, error) {
	out, err := keyValueFeed.abi.Unpack("verifyRange", data)
	outstruct := new(VerifyRangeOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Page = *abi.ConvertType(out[0], new([]byte)).(*[]byte)
	outstruct.AsOf = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// KeyValueFeedCancelled represents a Cancelled event raised by the KeyValueFeed contract.
type KeyValueFeedCancelled struct {
	Id  uint64
	Raw *types.Log // Blockchain specific contextual infos
}

const KeyValueFeedCancelledEventName = "Cancelled"

// ContractEventName returns the user-defined event name.
func (KeyValueFeedCancelled) ContractEventName() string {
	return KeyValueFeedCancelledEventName
}

// UnpackCancelledEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Cancelled(uint64 indexed id)
func (keyValueFeed *KeyValueFeed) UnpackCancelledEvent(log *types.Log) (*KeyValueFeedCancelled, error) {
	event := "Cancelled"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != keyValueFeed.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(KeyValueFeedCancelled)
	if len(log.Data) > 0 {
		if err := keyValueFeed.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range keyValueFeed.abi.Events[event].Inputs {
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

// KeyValueFeedDelivered represents a Delivered event raised by the KeyValueFeed contract.
type KeyValueFeedDelivered struct {
	Id       uint64
	Accepted bool
	Raw      *types.Log // Blockchain specific contextual infos
}

const KeyValueFeedDeliveredEventName = "Delivered"

// ContractEventName returns the user-defined event name.
func (KeyValueFeedDelivered) ContractEventName() string {
	return KeyValueFeedDeliveredEventName
}

// UnpackDeliveredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Delivered(uint64 indexed id, bool accepted)
func (keyValueFeed *KeyValueFeed) UnpackDeliveredEvent(log *types.Log) (*KeyValueFeedDelivered, error) {
	event := "Delivered"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != keyValueFeed.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(KeyValueFeedDelivered)
	if len(log.Data) > 0 {
		if err := keyValueFeed.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range keyValueFeed.abi.Events[event].Inputs {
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

// KeyValueFeedOwnershipTransferStarted represents a OwnershipTransferStarted event raised by the KeyValueFeed contract.
type KeyValueFeedOwnershipTransferStarted struct {
	PreviousOwner common.Address
	NewOwner      common.Address
	Raw           *types.Log // Blockchain specific contextual infos
}

const KeyValueFeedOwnershipTransferStartedEventName = "OwnershipTransferStarted"

// ContractEventName returns the user-defined event name.
func (KeyValueFeedOwnershipTransferStarted) ContractEventName() string {
	return KeyValueFeedOwnershipTransferStartedEventName
}

// UnpackOwnershipTransferStartedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OwnershipTransferStarted(address indexed previousOwner, address indexed newOwner)
func (keyValueFeed *KeyValueFeed) UnpackOwnershipTransferStartedEvent(log *types.Log) (*KeyValueFeedOwnershipTransferStarted, error) {
	event := "OwnershipTransferStarted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != keyValueFeed.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(KeyValueFeedOwnershipTransferStarted)
	if len(log.Data) > 0 {
		if err := keyValueFeed.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range keyValueFeed.abi.Events[event].Inputs {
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

// KeyValueFeedOwnershipTransferred represents a OwnershipTransferred event raised by the KeyValueFeed contract.
type KeyValueFeedOwnershipTransferred struct {
	PreviousOwner common.Address
	NewOwner      common.Address
	Raw           *types.Log // Blockchain specific contextual infos
}

const KeyValueFeedOwnershipTransferredEventName = "OwnershipTransferred"

// ContractEventName returns the user-defined event name.
func (KeyValueFeedOwnershipTransferred) ContractEventName() string {
	return KeyValueFeedOwnershipTransferredEventName
}

// UnpackOwnershipTransferredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OwnershipTransferred(address indexed previousOwner, address indexed newOwner)
func (keyValueFeed *KeyValueFeed) UnpackOwnershipTransferredEvent(log *types.Log) (*KeyValueFeedOwnershipTransferred, error) {
	event := "OwnershipTransferred"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != keyValueFeed.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(KeyValueFeedOwnershipTransferred)
	if len(log.Data) > 0 {
		if err := keyValueFeed.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range keyValueFeed.abi.Events[event].Inputs {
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

// KeyValueFeedReplicaRead represents a ReplicaRead event raised by the KeyValueFeed contract.
type KeyValueFeedReplicaRead struct {
	KeyHash [32]byte
	Raw     *types.Log // Blockchain specific contextual infos
}

const KeyValueFeedReplicaReadEventName = "ReplicaRead"

// ContractEventName returns the user-defined event name.
func (KeyValueFeedReplicaRead) ContractEventName() string {
	return KeyValueFeedReplicaReadEventName
}

// UnpackReplicaReadEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ReplicaRead(bytes32 keyHash)
func (keyValueFeed *KeyValueFeed) UnpackReplicaReadEvent(log *types.Log) (*KeyValueFeedReplicaRead, error) {
	event := "ReplicaRead"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != keyValueFeed.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(KeyValueFeedReplicaRead)
	if len(log.Data) > 0 {
		if err := keyValueFeed.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range keyValueFeed.abi.Events[event].Inputs {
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

// KeyValueFeedRequested represents a Requested event raised by the KeyValueFeed contract.
type KeyValueFeedRequested struct {
	Id     uint64
	Ticket []byte
	Raw    *types.Log // Blockchain specific contextual infos
}

const KeyValueFeedRequestedEventName = "Requested"

// ContractEventName returns the user-defined event name.
func (KeyValueFeedRequested) ContractEventName() string {
	return KeyValueFeedRequestedEventName
}

// UnpackRequestedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Requested(uint64 indexed id, bytes ticket)
func (keyValueFeed *KeyValueFeed) UnpackRequestedEvent(log *types.Log) (*KeyValueFeedRequested, error) {
	event := "Requested"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != keyValueFeed.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(KeyValueFeedRequested)
	if len(log.Data) > 0 {
		if err := keyValueFeed.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range keyValueFeed.abi.Events[event].Inputs {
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
func (keyValueFeed *KeyValueFeed) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], keyValueFeed.abi.Errors["BadKeyLength"].ID.Bytes()[:4]) {
		return keyValueFeed.UnpackBadKeyLengthError(raw[4:])
	}
	if bytes.Equal(raw[:4], keyValueFeed.abi.Errors["BadPageLimit"].ID.Bytes()[:4]) {
		return keyValueFeed.UnpackBadPageLimitError(raw[4:])
	}
	if bytes.Equal(raw[:4], keyValueFeed.abi.Errors["CallbackGasTooHigh"].ID.Bytes()[:4]) {
		return keyValueFeed.UnpackCallbackGasTooHighError(raw[4:])
	}
	if bytes.Equal(raw[:4], keyValueFeed.abi.Errors["CallbackStarved"].ID.Bytes()[:4]) {
		return keyValueFeed.UnpackCallbackStarvedError(raw[4:])
	}
	if bytes.Equal(raw[:4], keyValueFeed.abi.Errors["FeeTooHigh"].ID.Bytes()[:4]) {
		return keyValueFeed.UnpackFeeTooHighError(raw[4:])
	}
	if bytes.Equal(raw[:4], keyValueFeed.abi.Errors["NotPending"].ID.Bytes()[:4]) {
		return keyValueFeed.UnpackNotPendingError(raw[4:])
	}
	if bytes.Equal(raw[:4], keyValueFeed.abi.Errors["NotProven"].ID.Bytes()[:4]) {
		return keyValueFeed.UnpackNotProvenError(raw[4:])
	}
	if bytes.Equal(raw[:4], keyValueFeed.abi.Errors["NotRequester"].ID.Bytes()[:4]) {
		return keyValueFeed.UnpackNotRequesterError(raw[4:])
	}
	if bytes.Equal(raw[:4], keyValueFeed.abi.Errors["OutOfGenerations"].ID.Bytes()[:4]) {
		return keyValueFeed.UnpackOutOfGenerationsError(raw[4:])
	}
	if bytes.Equal(raw[:4], keyValueFeed.abi.Errors["OwnableInvalidOwner"].ID.Bytes()[:4]) {
		return keyValueFeed.UnpackOwnableInvalidOwnerError(raw[4:])
	}
	if bytes.Equal(raw[:4], keyValueFeed.abi.Errors["OwnableUnauthorizedAccount"].ID.Bytes()[:4]) {
		return keyValueFeed.UnpackOwnableUnauthorizedAccountError(raw[4:])
	}
	if bytes.Equal(raw[:4], keyValueFeed.abi.Errors["PaymentRefused"].ID.Bytes()[:4]) {
		return keyValueFeed.UnpackPaymentRefusedError(raw[4:])
	}
	if bytes.Equal(raw[:4], keyValueFeed.abi.Errors["ReplicaNotStored"].ID.Bytes()[:4]) {
		return keyValueFeed.UnpackReplicaNotStoredError(raw[4:])
	}
	if bytes.Equal(raw[:4], keyValueFeed.abi.Errors["RequestTooLarge"].ID.Bytes()[:4]) {
		return keyValueFeed.UnpackRequestTooLargeError(raw[4:])
	}
	if bytes.Equal(raw[:4], keyValueFeed.abi.Errors["StaleCommit"].ID.Bytes()[:4]) {
		return keyValueFeed.UnpackStaleCommitError(raw[4:])
	}
	if bytes.Equal(raw[:4], keyValueFeed.abi.Errors["TooEarlyToCancel"].ID.Bytes()[:4]) {
		return keyValueFeed.UnpackTooEarlyToCancelError(raw[4:])
	}
	if bytes.Equal(raw[:4], keyValueFeed.abi.Errors["ValueTooLong"].ID.Bytes()[:4]) {
		return keyValueFeed.UnpackValueTooLongError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// KeyValueFeedBadKeyLength represents a BadKeyLength error raised by the KeyValueFeed contract.
type KeyValueFeedBadKeyLength struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadKeyLength(uint256 length)
func KeyValueFeedBadKeyLengthErrorID() common.Hash {
	return common.HexToHash("0x9fb5fe149ee16c62d208fbd0e67b03b6fc4e35b247a9b4611483b4f8fc5340fe")
}

// UnpackBadKeyLengthError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadKeyLength(uint256 length)
func (keyValueFeed *KeyValueFeed) UnpackBadKeyLengthError(raw []byte) (*KeyValueFeedBadKeyLength, error) {
	out := new(KeyValueFeedBadKeyLength)
	if err := keyValueFeed.abi.UnpackIntoInterface(out, "BadKeyLength", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// KeyValueFeedBadPageLimit represents a BadPageLimit error raised by the KeyValueFeed contract.
type KeyValueFeedBadPageLimit struct {
	Limit *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadPageLimit(uint256 limit)
func KeyValueFeedBadPageLimitErrorID() common.Hash {
	return common.HexToHash("0x47851dba3458a2a0c91d8f752e08838fba50653c1088597f6af33aa58bf03d32")
}

// UnpackBadPageLimitError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadPageLimit(uint256 limit)
func (keyValueFeed *KeyValueFeed) UnpackBadPageLimitError(raw []byte) (*KeyValueFeedBadPageLimit, error) {
	out := new(KeyValueFeedBadPageLimit)
	if err := keyValueFeed.abi.UnpackIntoInterface(out, "BadPageLimit", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// KeyValueFeedCallbackGasTooHigh represents a CallbackGasTooHigh error raised by the KeyValueFeed contract.
type KeyValueFeedCallbackGasTooHigh struct {
	CallbackGas *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CallbackGasTooHigh(uint256 callbackGas)
func KeyValueFeedCallbackGasTooHighErrorID() common.Hash {
	return common.HexToHash("0x578eff343896a4441fc7b81330838ea2d19bfc58921197244328ea80db10e0f3")
}

// UnpackCallbackGasTooHighError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CallbackGasTooHigh(uint256 callbackGas)
func (keyValueFeed *KeyValueFeed) UnpackCallbackGasTooHighError(raw []byte) (*KeyValueFeedCallbackGasTooHigh, error) {
	out := new(KeyValueFeedCallbackGasTooHigh)
	if err := keyValueFeed.abi.UnpackIntoInterface(out, "CallbackGasTooHigh", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// KeyValueFeedCallbackStarved represents a CallbackStarved error raised by the KeyValueFeed contract.
type KeyValueFeedCallbackStarved struct {
	Id uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CallbackStarved(uint64 id)
func KeyValueFeedCallbackStarvedErrorID() common.Hash {
	return common.HexToHash("0xad4854da1d2cb0ea007a665d9b9b2f4272930da756c0c38ffe8fed1f5dd79cba")
}

// UnpackCallbackStarvedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CallbackStarved(uint64 id)
func (keyValueFeed *KeyValueFeed) UnpackCallbackStarvedError(raw []byte) (*KeyValueFeedCallbackStarved, error) {
	out := new(KeyValueFeedCallbackStarved)
	if err := keyValueFeed.abi.UnpackIntoInterface(out, "CallbackStarved", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// KeyValueFeedFeeTooHigh represents a FeeTooHigh error raised by the KeyValueFeed contract.
type KeyValueFeedFeeTooHigh struct {
	Fee *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FeeTooHigh(uint256 fee)
func KeyValueFeedFeeTooHighErrorID() common.Hash {
	return common.HexToHash("0x7b9314203a3b3ff62160a372518d07bc82a41321a06443b2fb210b880301fa53")
}

// UnpackFeeTooHighError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FeeTooHigh(uint256 fee)
func (keyValueFeed *KeyValueFeed) UnpackFeeTooHighError(raw []byte) (*KeyValueFeedFeeTooHigh, error) {
	out := new(KeyValueFeedFeeTooHigh)
	if err := keyValueFeed.abi.UnpackIntoInterface(out, "FeeTooHigh", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// KeyValueFeedNotPending represents a NotPending error raised by the KeyValueFeed contract.
type KeyValueFeedNotPending struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotPending()
func KeyValueFeedNotPendingErrorID() common.Hash {
	return common.HexToHash("0x7dc6505ab983559fd0163c7e9db57f93f08ed78599a9698d28a9f27ce0de2e72")
}

// UnpackNotPendingError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotPending()
func (keyValueFeed *KeyValueFeed) UnpackNotPendingError(raw []byte) (*KeyValueFeedNotPending, error) {
	out := new(KeyValueFeedNotPending)
	if err := keyValueFeed.abi.UnpackIntoInterface(out, "NotPending", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// KeyValueFeedNotProven represents a NotProven error raised by the KeyValueFeed contract.
type KeyValueFeedNotProven struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotProven()
func KeyValueFeedNotProvenErrorID() common.Hash {
	return common.HexToHash("0xa506d3349468a933804dcafcb79729084c8b426aed169fc9da4517157e3fe116")
}

// UnpackNotProvenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotProven()
func (keyValueFeed *KeyValueFeed) UnpackNotProvenError(raw []byte) (*KeyValueFeedNotProven, error) {
	out := new(KeyValueFeedNotProven)
	if err := keyValueFeed.abi.UnpackIntoInterface(out, "NotProven", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// KeyValueFeedNotRequester represents a NotRequester error raised by the KeyValueFeed contract.
type KeyValueFeedNotRequester struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotRequester(address caller)
func KeyValueFeedNotRequesterErrorID() common.Hash {
	return common.HexToHash("0xe7f1421f72442396b7cd8fc54e89f513ecab56880dea9d325bcffa8ae531bd9e")
}

// UnpackNotRequesterError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotRequester(address caller)
func (keyValueFeed *KeyValueFeed) UnpackNotRequesterError(raw []byte) (*KeyValueFeedNotRequester, error) {
	out := new(KeyValueFeedNotRequester)
	if err := keyValueFeed.abi.UnpackIntoInterface(out, "NotRequester", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// KeyValueFeedOutOfGenerations represents a OutOfGenerations error raised by the KeyValueFeed contract.
type KeyValueFeedOutOfGenerations struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OutOfGenerations()
func KeyValueFeedOutOfGenerationsErrorID() common.Hash {
	return common.HexToHash("0xee2a3d50d38140c627cad3cab39a588a0ed10617392267e3e45c9f3b6285bd8c")
}

// UnpackOutOfGenerationsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OutOfGenerations()
func (keyValueFeed *KeyValueFeed) UnpackOutOfGenerationsError(raw []byte) (*KeyValueFeedOutOfGenerations, error) {
	out := new(KeyValueFeedOutOfGenerations)
	if err := keyValueFeed.abi.UnpackIntoInterface(out, "OutOfGenerations", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// KeyValueFeedOwnableInvalidOwner represents a OwnableInvalidOwner error raised by the KeyValueFeed contract.
type KeyValueFeedOwnableInvalidOwner struct {
	Owner common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnableInvalidOwner(address owner)
func KeyValueFeedOwnableInvalidOwnerErrorID() common.Hash {
	return common.HexToHash("0x1e4fbdf7f3ef8bcaa855599e3abf48b232380f183f08f6f813d9ffa5bd585188")
}

// UnpackOwnableInvalidOwnerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnableInvalidOwner(address owner)
func (keyValueFeed *KeyValueFeed) UnpackOwnableInvalidOwnerError(raw []byte) (*KeyValueFeedOwnableInvalidOwner, error) {
	out := new(KeyValueFeedOwnableInvalidOwner)
	if err := keyValueFeed.abi.UnpackIntoInterface(out, "OwnableInvalidOwner", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// KeyValueFeedOwnableUnauthorizedAccount represents a OwnableUnauthorizedAccount error raised by the KeyValueFeed contract.
type KeyValueFeedOwnableUnauthorizedAccount struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnableUnauthorizedAccount(address account)
func KeyValueFeedOwnableUnauthorizedAccountErrorID() common.Hash {
	return common.HexToHash("0x118cdaa7a341953d1887a2245fd6665d741c67c8c50581daa59e1d03373fa188")
}

// UnpackOwnableUnauthorizedAccountError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnableUnauthorizedAccount(address account)
func (keyValueFeed *KeyValueFeed) UnpackOwnableUnauthorizedAccountError(raw []byte) (*KeyValueFeedOwnableUnauthorizedAccount, error) {
	out := new(KeyValueFeedOwnableUnauthorizedAccount)
	if err := keyValueFeed.abi.UnpackIntoInterface(out, "OwnableUnauthorizedAccount", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// KeyValueFeedPaymentRefused represents a PaymentRefused error raised by the KeyValueFeed contract.
type KeyValueFeedPaymentRefused struct {
	Recipient common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PaymentRefused(address recipient)
func KeyValueFeedPaymentRefusedErrorID() common.Hash {
	return common.HexToHash("0xb6c30e5f0c557b120c5a0883d0096cc6767420d80c5f6be6285d840bc71edf68")
}

// UnpackPaymentRefusedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PaymentRefused(address recipient)
func (keyValueFeed *KeyValueFeed) UnpackPaymentRefusedError(raw []byte) (*KeyValueFeedPaymentRefused, error) {
	out := new(KeyValueFeedPaymentRefused)
	if err := keyValueFeed.abi.UnpackIntoInterface(out, "PaymentRefused", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// KeyValueFeedReplicaNotStored represents a ReplicaNotStored error raised by the KeyValueFeed contract.
type KeyValueFeedReplicaNotStored struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ReplicaNotStored()
func KeyValueFeedReplicaNotStoredErrorID() common.Hash {
	return common.HexToHash("0xd4fb08d983797f5b37a6fce32cc258772c4dd5d58f11677bbe2be0d160ac64ea")
}

// UnpackReplicaNotStoredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ReplicaNotStored()
func (keyValueFeed *KeyValueFeed) UnpackReplicaNotStoredError(raw []byte) (*KeyValueFeedReplicaNotStored, error) {
	out := new(KeyValueFeedReplicaNotStored)
	if err := keyValueFeed.abi.UnpackIntoInterface(out, "ReplicaNotStored", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// KeyValueFeedRequestTooLarge represents a RequestTooLarge error raised by the KeyValueFeed contract.
type KeyValueFeedRequestTooLarge struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RequestTooLarge(uint256 length)
func KeyValueFeedRequestTooLargeErrorID() common.Hash {
	return common.HexToHash("0xa8a90010accb7aa5e05fc4f421b0759759d5652e2e00e368f88bda9cf386ed1c")
}

// UnpackRequestTooLargeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RequestTooLarge(uint256 length)
func (keyValueFeed *KeyValueFeed) UnpackRequestTooLargeError(raw []byte) (*KeyValueFeedRequestTooLarge, error) {
	out := new(KeyValueFeedRequestTooLarge)
	if err := keyValueFeed.abi.UnpackIntoInterface(out, "RequestTooLarge", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// KeyValueFeedStaleCommit represents a StaleCommit error raised by the KeyValueFeed contract.
type KeyValueFeedStaleCommit struct {
	Parent  [8]byte
	Version [8]byte
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StaleCommit(bytes8 parent, bytes8 version)
func KeyValueFeedStaleCommitErrorID() common.Hash {
	return common.HexToHash("0x3f7013a344ef1f36a517b12d22e2c98e6bc603547523bab9fa85e6a51f51b5d1")
}

// UnpackStaleCommitError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StaleCommit(bytes8 parent, bytes8 version)
func (keyValueFeed *KeyValueFeed) UnpackStaleCommitError(raw []byte) (*KeyValueFeedStaleCommit, error) {
	out := new(KeyValueFeedStaleCommit)
	if err := keyValueFeed.abi.UnpackIntoInterface(out, "StaleCommit", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// KeyValueFeedTooEarlyToCancel represents a TooEarlyToCancel error raised by the KeyValueFeed contract.
type KeyValueFeedTooEarlyToCancel struct {
	AllowedAt *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooEarlyToCancel(uint256 allowedAt)
func KeyValueFeedTooEarlyToCancelErrorID() common.Hash {
	return common.HexToHash("0x15121600598248878ee1749efa5fd253f8e0bc841c021ac95e0b31707982b960")
}

// UnpackTooEarlyToCancelError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooEarlyToCancel(uint256 allowedAt)
func (keyValueFeed *KeyValueFeed) UnpackTooEarlyToCancelError(raw []byte) (*KeyValueFeedTooEarlyToCancel, error) {
	out := new(KeyValueFeedTooEarlyToCancel)
	if err := keyValueFeed.abi.UnpackIntoInterface(out, "TooEarlyToCancel", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// KeyValueFeedValueTooLong represents a ValueTooLong error raised by the KeyValueFeed contract.
type KeyValueFeedValueTooLong struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ValueTooLong(uint256 length)
func KeyValueFeedValueTooLongErrorID() common.Hash {
	return common.HexToHash("0xe5e0a10288bc33f3310a6f3dd980e130cf45221d44a1177395c34edf32869b0c")
}

// UnpackValueTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ValueTooLong(uint256 length)
func (keyValueFeed *KeyValueFeed) UnpackValueTooLongError(raw []byte) (*KeyValueFeedValueTooLong, error) {
	out := new(KeyValueFeedValueTooLong)
	if err := keyValueFeed.abi.UnpackIntoInterface(out, "ValueTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}
