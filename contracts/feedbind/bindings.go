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
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIKeyValueFeed\",\"name\":\"feed\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"sent\",\"type\":\"uint256\"}],\"name\":\"FeeNotSent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotFeed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"fingerprint\",\"type\":\"bytes32\"}],\"name\":\"PageRead\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"keyHash\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"fingerprint\",\"type\":\"bytes32\"}],\"name\":\"RecordRead\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"FEED\",\"outputs\":[{\"internalType\":\"contractIKeyValueFeed\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"read\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"start\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"end\",\"type\":\"bytes\"},{\"internalType\":\"uint16\",\"name\":\"limit\",\"type\":\"uint16\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"readRange\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"}]",
	ID:  "FeedReader",
	Bin: "0x60a03461008657601f610d3038819003918201601f19168301916001600160401b0383118484101761008a5780849260209460405283398101031261008657516001600160a01b038116810361008657608052604051610c91908161009f82396080518181816101a0015281816104ac015281816107a90152818161097201526109fb0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c9081630beaf38c146104645750806315a2186f1461039b57806391b24f16146100e25763cc893d0314610047575f80fd5b60407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100de5760043567ffffffffffffffff81116100de576100919036906004016104d0565b6024359167ffffffffffffffff83116100de576100c26100b86100dc9436906004016104d0565b92909336916105a6565b90604051926100d26020856104fe565b5f845234926109d1565b005b5f80fd5b346100de5760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100de5760043567ffffffffffffffff8116036100de5760243567ffffffffffffffff81116100de576101449036906004016104d0565b9060443567ffffffffffffffff81116100de576101659036906004016104d0565b919060643567ffffffffffffffff81116100de576101879036906004016104d0565b929073ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016330361036f57846004116100de5760048301947ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc810193356004821061033d575b505085156103105781357fff00000000000000000000000000000000000000000000000000000000000000166102c257856001116100de5761029d6040956102957f0dab2f47d09ed6128f49207e8e52b0058737daba9af8592385e3a117e9bc6722986102a59560017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff36930191016105a6565b9436916105a6565b9336916105a6565b5060208151910120906020815191012082519182526020820152a1005b90507fc62b96c5da53c15ed9d229c4557720f2eaa237c0890bd599ecbb001901f5c73f94506102f86020946103009336916105a6565b9236916105a6565b50818151910120604051908152a1005b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b7fffffffff00000000000000000000000000000000000000000000000000000000809260040360031b1b161687610201565b7fe614d07e000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b60807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100de5760043567ffffffffffffffff81116100de576103e59036906004016104d0565b60243567ffffffffffffffff81116100de576104059036906004016104d0565b90926044359261ffff841684036100de5760643567ffffffffffffffff81116100de576100dc9561029561044061044a9336906004016104d0565b95909436916105a6565b936040519461045a6020876104fe565b5f865234946106c3565b346100de575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100de5760209073ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b9181601f840112156100de5782359167ffffffffffffffff83116100de57602083818601950101116100de57565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761053f57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b67ffffffffffffffff811161053f57601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b9291926105b28261056c565b916105c060405193846104fe565b8294818452818301116100de578281602093845f960137010152565b908160209103126100de575167ffffffffffffffff811681036100de5790565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b81601f820112156100de578051906106568261056c565b9261066460405194856104fe565b828452602083830101116100de57815f9260208093018386015e8301015290565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b92969596949390945f976106d686610beb565b821561088d575061072a925f94926107909261ffff61075a6040519a8b9889987fb6fd4c34000000000000000000000000000000000000000000000000000000008a52608060048b015260848a01906105fc565b907ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8983030160248a01526105fc565b931660448601527ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc858403016064860152610685565b038173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa918215610882575f92610815575b507fc62b96c5da53c15ed9d229c4557720f2eaa237c0890bd599ecbb001901f5c73f602083816108139551910120604051908152a1610c24565b565b91503d805f843e61082681846104fe565b82016040838203126100de57825167ffffffffffffffff81116100de578360206108777fc62b96c5da53c15ed9d229c4557720f2eaa237c0890bd599ecbb001901f5c73f948294610813980161063f565b95506107d992505050565b6040513d5f823e3d90fd5b610915979850602096959492506109599150926108e59361ffff604051998a98899788977fe215a0fb00000000000000000000000000000000000000000000000000000000895260c060048a015260c48901906105fc565b907ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8883030160248901526105fc565b9216604485015261c35060648501523360848501527ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8483030160a48501526105fc565b039173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af1908115610882575f916109a5575090565b6109c7915060203d6020116109ca575b6109bf81836104fe565b8101906105dc565b90565b503d6109b5565b909493610a8b925f80976109e487610beb565b73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000169260405196879283927f7ae8074c00000000000000000000000000000000000000000000000000000000845260406004850152610a5b604485018a6105fc565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc858403016024860152610685565b038183855af1938415610882575f905f95610b93575b5015610af1575050604061081393928260207f0dab2f47d09ed6128f49207e8e52b0058737daba9af8592385e3a117e9bc67229451910120906020815191012082519182526020820152a1610c24565b91610b7e959650610b4091935093602094604051968795869485937f53e153a00000000000000000000000000000000000000000000000000000000085526080600486015260848501906105fc565b90614e2060248501523360448501527ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8483030160648501526105fc565b03925af1908115610882575f916109a5575090565b9450503d805f863e610ba581866104fe565b8401936060818603126100de5780519485151586036100de57602082015167ffffffffffffffff81116100de57604091610be091840161063f565b910151949094610aa1565b348111610bf55750565b7f71c93acd000000000000000000000000000000000000000000000000000000005f526004523460245260445ffd5b8015610c8e575f80808093335af13d15610c89573d610c428161056c565b90610c5060405192836104fe565b81525f60203d92013e5b15610c6157565b7f08ef7165000000000000000000000000000000000000000000000000000000005f5260045ffd5b610c5a565b5056",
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
	if bytes.Equal(raw[:4], feedReader.abi.Errors["FeeNotSent"].ID.Bytes()[:4]) {
		return feedReader.UnpackFeeNotSentError(raw[4:])
	}
	if bytes.Equal(raw[:4], feedReader.abi.Errors["NotFeed"].ID.Bytes()[:4]) {
		return feedReader.UnpackNotFeedError(raw[4:])
	}
	if bytes.Equal(raw[:4], feedReader.abi.Errors["RefundRefused"].ID.Bytes()[:4]) {
		return feedReader.UnpackRefundRefusedError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// FeedReaderFeeNotSent represents a FeeNotSent error raised by the FeedReader contract.
type FeedReaderFeeNotSent struct {
	Fee  *big.Int
	Sent *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func FeedReaderFeeNotSentErrorID() common.Hash {
	return common.HexToHash("0x71c93acd9e6691865a31c787b1c51d47d5c48aa88274ec116be54a72d4b61cbc")
}

// UnpackFeeNotSentError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func (feedReader *FeedReader) UnpackFeeNotSentError(raw []byte) (*FeedReaderFeeNotSent, error) {
	out := new(FeedReaderFeeNotSent)
	if err := feedReader.abi.UnpackIntoInterface(out, "FeeNotSent", raw); err != nil {
		return nil, err
	}
	return out, nil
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
	ABI: "[{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"slotValueLimit\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"BadKeyLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"BadPageLimit\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"callbackGas\",\"type\":\"uint256\"}],\"name\":\"CallbackGasTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"CallbackStarved\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"FeeTooHigh\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotPending\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotProven\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRequester\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"OutOfGenerations\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"PaymentRefused\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ReplicaNotStored\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"RequestTooLarge\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes8\",\"name\":\"parent\",\"type\":\"bytes8\"},{\"internalType\":\"bytes8\",\"name\":\"version\",\"type\":\"bytes8\"}],\"name\":\"StaleCommit\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"allowedAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToCancel\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"ValueTooLong\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"Cancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"accepted\",\"type\":\"bool\"}],\"name\":\"Delivered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferStarted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"keyHash\",\"type\":\"bytes32\"}],\"name\":\"ReplicaRead\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"Requested\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"DEPLOY_BLOCK\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"SLOT_VALUE_LIMIT\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"acceptOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"cancel\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"clearRing\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"replicate\",\"type\":\"bool\"}],\"internalType\":\"structIRequestBook.Delivery[]\",\"name\":\"deliveries\",\"type\":\"tuple[]\"}],\"name\":\"deliver\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"digest\",\"outputs\":[{\"internalType\":\"bytes22\",\"name\":\"\",\"type\":\"bytes22\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"gGet\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"answered\",\"type\":\"bool\"},{\"internalType\":\"bytes\",\"name\":\"value\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"asOf\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes22\",\"name\":\"newDigest\",\"type\":\"bytes22\"},{\"internalType\":\"bytes8\",\"name\":\"parent\",\"type\":\"bytes8\"},{\"internalType\":\"bytes\",\"name\":\"replicas\",\"type\":\"bytes\"}],\"name\":\"gPuts\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32[]\",\"name\":\"keyHashes\",\"type\":\"bytes32[]\"}],\"name\":\"inspect\",\"outputs\":[{\"internalType\":\"bytes22\",\"name\":\"current\",\"type\":\"bytes22\"},{\"internalType\":\"bytes8\",\"name\":\"version\",\"type\":\"bytes8\"},{\"internalType\":\"uint32\",\"name\":\"asOf\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"bool\",\"name\":\"live\",\"type\":\"bool\"},{\"internalType\":\"enumRecordReplicas.Form\",\"name\":\"form\",\"type\":\"uint8\"},{\"internalType\":\"uint16\",\"name\":\"length\",\"type\":\"uint16\"}],\"internalType\":\"structRecordReplicas.Replica[]\",\"name\":\"replicas\",\"type\":\"tuple[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"isPending\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pendingOwner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes22\",\"name\":\"newDigest\",\"type\":\"bytes22\"},{\"internalType\":\"bytes8\",\"name\":\"parent\",\"type\":\"bytes8\"}],\"name\":\"reload\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"requestCount\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"start\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"end\",\"type\":\"bytes\"},{\"internalType\":\"uint16\",\"name\":\"limit\",\"type\":\"uint16\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestRange\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestRecord\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"updatedAt\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"start\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"end\",\"type\":\"bytes\"},{\"internalType\":\"uint16\",\"name\":\"limit\",\"type\":\"uint16\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"verifyRange\",\"outputs\":[{\"internalType\":\"bytes\",\"name\":\"page\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"asOf\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "KeyValueFeed",
	Bin: "0x60e03461010e57601f613c3e38819003918201601f19168301916001600160401b038311848410176101125780849260209460405283398101031261010e575133156100fb575f546001600160a01b0381169190826100ed575b600180546001600160a01b031990811690915516339081175f90815560405193907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a34360805260a0523360c052600269ffffffff0000000000004260301b1617601455613b179081610127823960805181611044015260a0518181816112770152612710015260c051816129c50152f35b600160145417601455610059565b631e4fbdf760e01b5f525f60045260245ffd5b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe608060405260033611610010575f80fd5b5f3560e01c80630338231f146113f55780633c5beeb41461129a5780633cb91d2d1461124257806352a82b65146111e557806353e153a0146110af5780635badbe4c1461106757806366205de01461100f578063715018a614610f585780637519ab5014610f1457806379ba509714610df65780637ae8074c14610d525780638da5cb5b14610d02578063a8b8301e14610c3e578063b6fd4c3414610b18578063b6ffb49614610a89578063beaf93441461099c578063dde08c5614610785578063e215a0fb146105c1578063e30c397814610570578063eda1308f146101c35763f2fde38b146100ff575f80fd5b346101bf5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf5760043573ffffffffffffffffffffffffffffffffffffffff81168091036101bf57610157611f8f565b807fffffffffffffffffffffffff0000000000000000000000000000000000000000600154161760015573ffffffffffffffffffffffffffffffffffffffff5f54167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227005f80a3005b5f80fd5b346101bf5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf5760043567ffffffffffffffff81116101bf57610212903690600401611644565b61021b816117fc565b9161022960405193846117bb565b8183527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0610256836117fc565b015f5b81811061055f5750505f915f5b8181106103a657505f5b818110610283576102818433611bdf565b005b61028d8186611832565b515161029c575b600101610270565b6102b06102aa828486611a41565b80611a81565b506102bb8287611832565b51600882013560601c603c830135908160e01c91643fffffffc05a9160da1c168381046040148415171561037957603f90049061271082018092116103795710610349575f80847f36f24806e987097f958b40a06fb6beb61db35f26aa693d349d4b1600deb0e81c94826020958660019b9a9951940192f1923560c01c926040519015158152a29050610294565b833560c01c7fad4854da000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b926103b2848385611a41565b6103bc8180611a81565b6103c881839593611b5f565b1561055257604584013560f01c93846047019485604711610379578286116101bf5760409260478301966103ff6020880188611a81565b95909701359485151586036101bf5760019861048d6104bd6105199561044861043a8b6104ed9761053a9f60309e92610542575b8c89612a34565b918a3560c01c97818c6119ee565b939094604051998a987f91b24f160000000000000000000000000000000000000000000000000000000060208b015260248a0152608060448a015260a4890191611ad2565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8783030160648801526116a3565b917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc858403016084860152611ad2565b037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352826117bb565b610523898b611832565b5261052e888a611832565b50013560a01c90611846565b935b01610266565b915061054c612983565b91610433565b509490506001915061053c565b806060602080938801015201610259565b346101bf575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf57602073ffffffffffffffffffffffffffffffffffffffff60015416604051908152f35b60c07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf5760043567ffffffffffffffff81116101bf5761060b903690600401611675565b9060243567ffffffffffffffff81116101bf5761062c903690600401611675565b9290916106376116e6565b9360643563ffffffff811681036101bf576084359173ffffffffffffffffffffffffffffffffffffffff831683036101bf5760a4359567ffffffffffffffff87116101bf5760209760248361076e937fffff000000000000000000000000000000000000000000000000000000000000958a6106ba6107739d3690600401611675565b9c909b6106ce61ffff89168587858561234c565b604051996020987f01000000000000000000000000000000000000000000000000000000000000008c9a8b015260f01b1660218901527fff000000000000000000000000000000000000000000000000000000000000008260f81b166023890152868801378501918483015f81523701015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352826117bb565b611c69565b67ffffffffffffffff60405191168152f35b346101bf5760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf576107bc6116f7565b6107c4611726565b906044359067ffffffffffffffff82116101bf57826107f56107e93660048601611675565b91909192839294612514565b915b610879575060145481187fffffffffffffffffffffffffffffffffffffffffffff00000000ffffffffffff166108745765ffffff00000081165f525f6020527fffffffffffffffffffffffffffffffffffffffffffffffffffff000000ffffff65ffffff000000600162ffffff60405f20060160181b8301169116175b601455005b806020116101bf578235816022116101bf576022602085013560f01c81810192918310610379576022830361097757505f52601360205260405f207cffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81541690555b6108e26022611853565b6108ef60405191826117bb565b6022815260208101903660228701116101bf5761096e9482610968926022898896375f604282015251902065ffffff00000082165f526020527fffffffffffffffffffffffffffffffffffffffffffffffffffff000000ffffff65ffffff000000600162ffffff60405f20060160181b83011691161790565b946119ee565b909190806107f7565b908383116101bf5761099791627fffff8660011c1691602288019061269d565b6108d8565b346101bf575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf5760015460a01c67ffffffffffffffff81169063ffffffff5f9116905b601063ffffffff8216106109f657005b6010811015610a5c578063ffffffff91600201805483811615610a555767ffffffffffffffff848463fffffffe8416178703168703165f52601260205260405f205564010000000090555b1663ffffffff8114610379576001016109e6565b5050610a41565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b346101bf5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf57610ad1610ac36116f7565b610acb611726565b90612514565b627fffff808260011c1614610af0576002810180911161037957601455005b7fee2a3d50000000000000000000000000000000000000000000000000000000005f5260045ffd5b346101bf5760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf5760043567ffffffffffffffff81116101bf57610b67903690600401611675565b60243567ffffffffffffffff81116101bf57610b87903690600401611675565b90610b906116e6565b936064359067ffffffffffffffff82116101bf57610c3095610c1694610bda61ffff610bc3610bed963690600401611675565b9190941693610bd585858a8d8a61234c565b6123d2565b979260149a929a979197549a369161188d565b947fffffffffffffffffffffffffffffffffffffffffffff000000000000000000008a16612463565b9063ffffffff6040519384936040855260408501906116a3565b9160301c1660208301520390f35b346101bf5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf5760043567ffffffffffffffff8116908181036101bf578115159081610ce8575b81610ca0575b6020826040519015158152f35b9050600f81166010811015610a5c5763ffffffff806001926002015416921617148015610cd2575b6020915082610c93565b505f526012602052602060405f20541515610cc8565b60015460a01c67ffffffffffffffff168311159150610c8d565b346101bf575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf57602073ffffffffffffffffffffffffffffffffffffffff5f5416604051908152f35b346101bf5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf5760043567ffffffffffffffff81116101bf57610da1903690600401611675565b6024359167ffffffffffffffff83116101bf57610dc5610dcd933690600401611675565b9290916118c3565b60405192151583526060602084018190528392610dec918401906116a3565b9060408301520390f35b346101bf575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf573373ffffffffffffffffffffffffffffffffffffffff6001541603610ee8575f5473ffffffffffffffffffffffffffffffffffffffff81169081610eda575b7fffffffffffffffffffffffff0000000000000000000000000000000000000000600154166001557fffffffffffffffffffffffff0000000000000000000000000000000000000000339116175f5533907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3005b600160145417601455610e63565b7f118cdaa7000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b346101bf575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf57602063ffffffff60145460301c16604051908152f35b346101bf575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf57610f8e611f8f565b5f80547fffffffffffffffffffffffff000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff82169182611001575b81600154166001551682557f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b600160145417601455610fd0565b346101bf575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346101bf575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf57602067ffffffffffffffff60015460a01c16604051908152f35b60807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf5760043567ffffffffffffffff81116101bf576110f9903690600401611675565b906024359063ffffffff821682036101bf5760443573ffffffffffffffffffffffffffffffffffffffff811681036101bf5760643567ffffffffffffffff81116101bf5761114b903690600401611675565b939092851580156111db575b6111af57908561076e6021610773979695946020996040519485925f8d8501528484013781015f8382015203017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352826117bb565b857f9fb5fe14000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5060808611611157565b346101bf575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf5760207fffffffffffffffffffffffffffffffffffffffffffff0000000000000000000060145416604051908152f35b346101bf575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346101bf5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf5760043567ffffffffffffffff81116101bf576112ec6112f4913690600401611675565b819291611b5f565b156113cd57601c81013560601c80331415806113bc575b61139057604082013560d81c610e108101809111610379578042106113655750603061028192803560c01c7fea912aaa84ceee371022de11846330ce7c6acee6621e1c18501842356239efea5f80a2013560a01c90611bdf565b7f15121600000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fe7f1421f000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b50600882013560601c33141561130b565b7f7dc6505a000000000000000000000000000000000000000000000000000000005f5260045ffd5b346101bf5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101bf5760043567ffffffffffffffff81116101bf57611444903690600401611644565b601454611450826117fc565b9261145e60405194856117bb565b8284527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe061148b846117fc565b015f5b8181106116275750505f91627fffff8160011c16925b848110156114db576001906114bf858260051b860135611b10565b6114c98289611832565b526114d48188611832565b50016114a4565b8582611532817fffffffffffffffffffffffffffffffffffffffffffff00000000ffffffffffff165f525f6020527fffffffffffffffff00000000000000000000000000000000000000000000000060405f201690565b9163ffffffff604051927fffffffffffffffff00000000000000000000000000000000000000000000000060808501957fffffffffffffffffffffffffffffffffffffffffffff000000000000000000008316865216602085015260301c166040830152608060608301528051809352602060a083019101925f5b8181106115ba5783830384f35b90918451805115158252602081015160038110156115fa578261ffff604060209460609486600198015201511660408201520195019101939190936115ad565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b602090611635959495611814565b8282890101520193929361148e565b9181601f840112156101bf5782359167ffffffffffffffff83116101bf576020808501948460051b0101116101bf57565b9181601f840112156101bf5782359167ffffffffffffffff83116101bf57602083818601950101116101bf57565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b6044359061ffff821682036101bf57565b600435907fffffffffffffffffffffffffffffffffffffffffffff00000000000000000000821682036101bf57565b602435907fffffffffffffffff000000000000000000000000000000000000000000000000821682036101bf57565b6060810190811067ffffffffffffffff82111761177157604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b610180810190811067ffffffffffffffff82111761177157604052565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761177157604052565b67ffffffffffffffff81116117715760051b60200190565b6040519061182182611755565b5f6040838281528260208201520152565b8051821015610a5c5760209160051b010190565b9190820180921161037957565b67ffffffffffffffff811161177157601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b92919261189982611853565b916118a760405193846117bb565b8294818452818301116101bf578281602093845f960137010152565b939193601454938015958615611990575b6118df36858561188d565b60208151910120936118f9627fffff8860011c16866121c5565b80519098901561194457505050505060207f8d3c65d4c87fce8df69bad2ffd7b3be1bb79e18cc5eef0a327d056cca48eaec191604051908152a15b63ffffffff6001939260301c1690565b909192939694505f1461195e575050505090505f91905f90565b83957fffffffffffffffffffffffffffffffffffffffffffff0000000000000000000061198b95166122c6565b611934565b6119bf828286867fffffffffffffffffffffffffffffffffffffffffffff000000000000000000008b16611faf565b916119cb5750506118d4565b925096505063ffffffff92506119e69150600195369161188d565b9260301c1690565b909392938483116101bf5784116101bf578101920390565b359060208110611a14575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b9190811015610a5c5760051b810135907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa1813603018212156101bf570190565b9035907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe1813603018212156101bf570180359067ffffffffffffffff82116101bf576020019181360383136101bf57565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b611b18611814565b505f52601360205260405f205460ff8160e01c169060038210156115fa5761ffff9160405193611b4785611755565b8260e81c148452602084015260d01c16604082015290565b611b72600191803560c01c93369161188d565b6020815191012063ffffffff83169060201b171790600f81166010811015610a5c5760020191808354145f14611bb15750506401000000009055600190565b908092505f52601260205260405f2054145f14611bda575f5260126020525f6040812055600190565b505f90565b908015611c65575f80808093855af13d15611c60573d611bfe81611853565b90611c0c60405192836117bb565b81525f60203d92013e5b15611c1e5750565b73ffffffffffffffffffffffffffffffffffffffff907fb6c30e5f000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b611c16565b5050565b9092949391611c79838351611846565b6110008111611f64575063ffffffff8416624c4b408111611f3957506bffffffffffffffffffffffff3411611f0d576001549367ffffffffffffffff8560a01c1667ffffffffffffffff8114610379576001019367ffffffffffffffff8516958560a01b7bffffffffffffffff000000000000000000000000000000000000000016907fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff161760015584978185519560405196879560208701978a60c01b7fffffffffffffffff0000000000000000000000000000000000000000000000001689523360601b602889015260601b7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000016603c8801523460a01b7fffffffffffffffffffffffff000000000000000000000000000000000000000016605088015260e01b7fffffffff0000000000000000000000000000000000000000000000000000000016605c8701524260d81b7fffffffffff00000000000000000000000000000000000000000000000000000016606087015260f01b7fffff00000000000000000000000000000000000000000000000000000000000016606586015280516020819201606787015e840191606783015f815237016067015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352611e8690836117bb565b8151902063ffffffff83169060201b1760011791600f16906010821015610a5c577fbcb85674a1786e7775f1d19155e01efda3805df82457b1219ac0b0df71d22d2f92611ef59260020163ffffffff815416155f14611efa57555b6040519182916020835260208301906116a3565b0390a2565b50845f52601260205260405f2055611ee1565b7f7b931420000000000000000000000000000000000000000000000000000000005f523460045260245ffd5b7f578eff34000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fa8a90010000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b73ffffffffffffffffffffffffffffffffffffffff5f54163303610ee857565b9293611fbb91946123d2565b9194929590938686801561212b575050601f8316158061211f575b156120f75761200991611fea91369161188d565b60208151910120611ffc36878961188d565b6020815191012090612e09565b925f5b828110612040575050507fffffffffffffffffffffffffffffffffffffffffffff0000000000000000000080911691161492565b9193602083019282013590608082166120a5579061209e9160ff918280600193805f5283602052169116818111908218021801167fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0060405f20161790565b939161200c565b60806120f2921860ff918280600193805f5283602052169116818111908218021801167fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0060405f20161790565b61209e565b7fa506d334000000000000000000000000000000000000000000000000000000005f5260045ffd5b50610800831115611fd6565b5f999198509650945050505050565b9061214482611853565b61215160405191826117bb565b8281527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe061217f8294611853565b0190602036910137565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81146103795760010190565b6080821015610a5c5701905f90565b9190915f52601360205260405f20918254908160e81c036122bf5761ffff8160d01c169060ff8160e01c16936121fa8361213a565b948061222d57505079ffffffffffffffffffffffffffffffffffffffffffffffffffff169060200360031b1b6020830152565b600203612256575060019073ffffffffffffffffffffffffffffffffffffffff6020860191163c565b60010190505f5b8060051b907f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8116810361037957838210156122b9576122b49160206122a383866121b6565b90549060031b1c9188010152612189565b61225d565b50505050565b5060609150565b92936122d291946123d2565b94925092906120f75761233261234995604051928082602086013761232b60016020868481015f8382015203017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe18101875201856117bb565b369161188d565b604051926123416020856117bb565b5f8452612e55565b50565b509050608081116123a75750608081116123a757508015801561239c575b6123715750565b7f47851dba000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b50610100811161236a565b7f9fb5fe14000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9182357fffff0000000000000000000000000000000000000000000000000000000000008116906002841061242f575b5060f01c9283600201928084116120f75760028201949380600211610379578161242b936119ee565b9091565b7fffff0000000000000000000000000000000000000000000000000000000000008092508460020360031b1b16165f612402565b60219587916020966124ac6124b2976124a46125119d977fff000000000000000000000000000000000000000000000000000000000000009f99369161188d565b92369161188d565b916133a9565b928184519460405197889660f81b16828701528051918291018587015e8401908382015f8152815193849201905e01015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352826117bb565b90565b9061251d612983565b15610ee8577fffffffffffffffff000000000000000000000000000000000000000000000000601454918161259d847fffffffffffffffffffffffffffffffffffffffffffff00000000ffffffffffff165f525f6020527fffffffffffffffff00000000000000000000000000000000000000000000000060405f201690565b911691829116036125ea575065ffffffffffff16907fffffffffffffffffffffffffffffffffffffffffffff0000000000000000000069ffffffff0000000000004260301b169116171790565b6126607fffffffffffffffff000000000000000000000000000000000000000000000000927fffffffffffffffffffffffffffffffffffffffffffff00000000ffffffffffff165f525f6020527fffffffffffffffff00000000000000000000000000000000000000000000000060405f201690565b907f3f7013a3000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b9190820391821161037957565b9190916110008211612957575f52601360205260405f20925f91602081115f1461290e577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff935b8460d01c612709575b5060038310156115fa5760d01b9160e01b9060e81b1717179055565b91935091507f000000000000000000000000000000000000000000000000000000000000000082111561285257600182018083116103795773ffffffffffffffffffffffffffffffffffffffff9183604051917fffff00000000000000000000000000000000000000000000000000000000000060208401947f6100000000000000000000000000000000000000000000000000000000000000865260f01b1660218401527f80600a5f395ff3000000000000000000000000000000000000000000000000006023840152602b830137612814602b828681015f8382015203017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352826117bb565b51905ff016801561282a57916002915b5f6126ed565b7fd4fb08d9000000000000000000000000000000000000000000000000000000005f5260045ffd5b90915f92600192835f91818801915b61286e575b505050612824565b8260051b7f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff841684036103795786938580831015612906576128b86128be916129009481876119ee565b90611a06565b6128c882866121b6565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff829392549160031b92831b921b1916179055612189565b92612861565b505050612866565b6129188185611a06565b8160200360208111610379577f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811681036103795760031b1c936126e4565b507fe5e0a102000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b601454600116156129ae5773ffffffffffffffffffffffffffffffffffffffff805f54165b16331490565b73ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000006129a8565b90821015610a5c570190565b6004927fffffffff0000000000000000000000000000000000000000000000000000000060209360e01b1682528051928391018483015e01015f815290565b9391929092601454948415610a5c577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000082351614612bf757846001116101bf5760017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff910194017fffffffffffffffffffffffffffffffffffffffffffff00000000000000000000861693612aed8484848989611faf565b929091612b6057505050926104ed92612511959263ffffffff9795612b2c612b1636838861188d565b60208151910120627fffff8960011c16906121c5565b94855115612b4d575b505050505060405194859360301c16602084016129f5565b612b56946122c6565b5f80808080612b35565b602496507fffffffff0000000000000000000000000000000000000000000000000000000098955082945091818194612511999394612be5575b5050505060405196879460b01b1660208501528484013781015f8382015203017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352826117bb565b612bee93613836565b5f828282612b9a565b846003969493969592951015610a5c57600381013560f81c9283600401968760041161037957836003116101bf57612c34906001840135976123d2565b9490939091600189901c627fffff169190805f8187815b612dcd575050612c5a9061213a565b80965f925b612cd5575050505050508489116101bf5761ffff612511986104ed976004612c918963ffffffff9e612cc29b886119ee565b94909360f01c1694017fffffffffffffffffffffffffffffffffffffffffffff000000000000000000008b16612463565b60405194859360301c16602084016129f5565b8593612ce09161393a565b979593858b6023828a613fff8899979f98169c01816020820153603f8960081c1660218201538c6022820153818a8483013701019584848837618000811615612d91575050612d389250612d4494959150369161188d565b602081519101206121c5565b9084825114801590612d89575b6120f757849060208301905e6040525b6003018060031161037957612d7f92612d7991611846565b90611846565b9091869083612c5f565b508415612d51565b9395509193509181612dbf575b50612dad575b50505050612d61565b612db693613836565b5f808083612da4565b61400091501615155f612d9e565b612dd892935061393a565b9550959250929050600301918260031161037957612dfe92613fff612d79921690611846565b918190849392612c4b565b6041907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff009260405191825260208201525f6040820153201690565b906040811015610a5c5760051b0190565b92939094919482156133575760405195612e6e8761179e565b6060875260208701606081525f60408901525f60608901525f60808901525f60a08901525f60c08901525f60e08901525f61010089015260606101208901525f61014089015261080060405190612ec581836117bb565b368237610160890152600160408901525285525f5b828110612f805750505060e0830151151580612f71575b80612f63575b156120f7577fffffffffffffffffffffffffffffffffffffffffffff000000000000000000008061016085015151169116036120f7576080820151612f40575b50610120015190565b612f52612f589160a0840151906138f5565b8261391d565b156120f7575f612f37565b506060830151825114612ef7565b50600161014084015114612ef1565b60018101612f8f8285856129e9565b3560f81c8061307c575090506002610140870151106120f757613049612fe87ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe61014089015101806101408a0152610160890151612e44565b5161300161016089015160016101408b01510190612e44565b519060ff918280600193805f5283602052169116818111908218021801167fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0060405f20161790565b604061014088015110156120f75761307661016088015161014089015190600182016101408b0152612e44565b52612eda565b600181036130c25750905060e08601511580156130b4575b156120f757600160c087015260208101908382116120f757820135613049565b506101008601511515613094565b600281036132025750508260028201116120f757808201836002600183013560f81c840101116120f757600181013560f81c828101602201929061310b9036906002850161188d565b60208151910120908584116120f75761316d917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0602261315993600187013560f81c01880101013590612e09565b9136906002600182013560f81c910161188d565b60e0880151158015906131f0575b61318d575b50600160e0880152613049565b61010088015115806131d7575b156120f7576131a9818961391d565b6131bd575b5060016101008801525f613180565b6131c688613af2565b156120f7576101208801525f6131ae565b5060e088015115158061319a575060c08801511561319a565b506131fc885182613a0e565b1561317b565b6003919250036120f75760608601516101008701511580613347575b80613339575b156120f75761323381876138e4565b5160f81c9061ff0080613249600184018a6138e4565b5160f01c161661325c60028301896138e4565b5160f81c1760038184840101018060608b01528851106120f7576080890151156132bd575b602060036132b894600160e08d01528460a08d0152600160808d01510160808d0152806023868d01012094018a0101012090612e09565b613049565b6132c782896138f5565b6132d28a5182613a0e565b6120f75760e08a0151159081159161332c575b8115613319575b50613281577fa506d334000000000000000000000000000000000000000000000000000000005f5260045ffd5b61332591508a51613a0e565b155f6132ec565b60c08b01511591506132e5565b508551600382011115613224565b5061335187613af2565b1561321e565b5050507fffffffffffffffffffffffffffffffffffffffffffff00000000000000000000161591508161339f575b50156120f7576040516133996020826117bb565b5f815290565b905051155f613385565b93949195929583156137f457604051966133c28861179e565b60608852606060208901525f60408901525f60608901525f60808901525f60a08901525f60c08901525f60e08901525f61010089015260606101208901525f6101408901526108006040519061341881836117bb565b3682376101608901526040880152602087015285525f5b8281106134925750505060e0830151151580612f715780612f6357156120f7577fffffffffffffffffffffffffffffffffffffffffffff000000000000000000008061016085015151169116036120f7576080820151612f405750610120015190565b600181016134a18285856129e9565b3560f81c8061352d575090506002610140870151106120f7576134fa612fe87ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe61014089015101806101408a0152610160890151612e44565b604061014088015110156120f75761352761016088015161014089015190600182016101408b0152612e44565b5261342f565b600181036135735750905060e0860151158015613565575b156120f757600160c087015260208101908382116120f7578201356134fa565b506101008601511515613545565b6002810361369f5750508260028201116120f757808201836002600183013560f81c840101116120f757600181013560f81c82810160220192906135bc9036906002850161188d565b60208151910120908584116120f75761360a917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0602261315993600187013560f81c01880101013590612e09565b60e08801511580159061368d575b61362a575b50600160e08801526134fa565b6101008801511580613674575b156120f757613646818961391d565b61365a575b5060016101008801525f61361d565b61366388613af2565b156120f7576101208801525f61364b565b5060e0880151151580613637575060c088015115613637565b50613699885182613a0e565b15613618565b6003919250036120f757606086015161010087015115806137e4575b806137d6575b156120f7576136d081876138e4565b5160f81c9061ff00806136e6600184018a6138e4565b5160f01c16166136f960028301896138e4565b5160f81c1760038184840101018060608b01528851106120f75760808901511561375a575b6020600361375594600160e08d01528460a08d0152600160808d01510160808d0152806023868d01012094018a0101012090612e09565b6134fa565b61376482896138f5565b61376f8a5182613a0e565b6120f75760e08a015115908115916137c9575b81156137b6575b5061371e577fa506d334000000000000000000000000000000000000000000000000000000005f5260045ffd5b6137c291508a51613a0e565b155f613789565b60c08b0151159150613782565b5085516003820111156136c1565b506137ee87613af2565b156136bb565b505050507fffffffffffffffffffffffffffffffffffffffffffff00000000000000000000161591508161339f5750156120f7576040516133996020826117bb565b6138489093929360145492369161188d565b6020815191012091801580156138c9575b6122b9576138c49361387591627fffff8460011c16918561269d565b9065ffffff00000082165f526020527fffffffffffffffffffffffffffffffffffffffffffffffffffff000000ffffff65ffffff000000600162ffffff60405f20060160181b83011691161790565b601455565b506138dc627fffff8360011c1684611b10565b511515613859565b908151811015610a5c570160200190565b919091602361391061390785846138e4565b5160f81c61213a565b938451920101602084015e565b6020015180511591821561393057505090565b6125119250613a0e565b919082357fffffff0000000000000000000000000000000000000000000000000000000000811690600383106139da575b508060e81c9060f81c93846003016180008316155f146139d2576003613fff84165b870101948486116120f757816003116101bf578482116101bf5761ffff6139c56139bb8860039589886119ee565b97909881876119ee565b9490930197969594169290565b60035f61398d565b7fffffff00000000000000000000000000000000000000000000000000000000008092508360030360031b1b16165f61396b565b9190825181518082105f14613aea5750925b5f5b848110613a325750519051119150565b6020613a3e8287612690565b1015613ae457613a4e8186612690565b60200360208111610379577f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811681036103795760031b5b60208284010151811c9060208386010151901c90818103613adc5750506020810180911115613a22577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b109450505050565b5f613a86565b905092613a20565b608081015160408201511190811591613b09575090565b61800091506060015110159056",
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

// PackDEPLOYBLOCK is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x66205de0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function DEPLOY_BLOCK() view returns(uint256)
func (keyValueFeed *KeyValueFeed) PackDEPLOYBLOCK() []byte {
	enc, err := keyValueFeed.abi.Pack("DEPLOY_BLOCK")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDEPLOYBLOCK is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x66205de0.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function DEPLOY_BLOCK() view returns(uint256)
func (keyValueFeed *KeyValueFeed) TryPackDEPLOYBLOCK() ([]byte, error) {
	return keyValueFeed.abi.Pack("DEPLOY_BLOCK")
}

// UnpackDEPLOYBLOCK is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x66205de0.
//
// Solidity: function DEPLOY_BLOCK() view returns(uint256)
func (keyValueFeed *KeyValueFeed) UnpackDEPLOYBLOCK(data []byte) (*big.Int, error) {
	out, err := keyValueFeed.abi.Unpack("DEPLOY_BLOCK", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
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

// PackClearRing is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbeaf9344.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function clearRing() returns()
func (keyValueFeed *KeyValueFeed) PackClearRing() []byte {
	enc, err := keyValueFeed.abi.Pack("clearRing")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackClearRing is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbeaf9344.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function clearRing() returns()
func (keyValueFeed *KeyValueFeed) TryPackClearRing() ([]byte, error) {
	return keyValueFeed.abi.Pack("clearRing")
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
