// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package relaybind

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

// ChainState is an auto generated low-level Go binding around an user-defined struct.
type ChainState struct {
	NewTimes  *big.Int
	OldTimes  *big.Int
	Counters  *big.Int
	BlockHash [32]byte
}

// IRequestBookDelivery is an auto generated low-level Go binding around an user-defined struct.
type IRequestBookDelivery struct {
	Ticket    []byte
	Proof     []byte
	Replicate bool
}

// Rules is an auto generated low-level Go binding around an user-defined struct.
type Rules struct {
	PowLimitBits  uint32
	MinDifficulty bool
	Bip94         bool
	NoRetarget    bool
}

// HeaderReaderMetaData contains all meta data concerning the HeaderReader contract.
var HeaderReaderMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"relay\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRelay\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"fingerprint\",\"type\":\"bytes32\"}],\"name\":\"HeaderRead\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"RELAY\",\"outputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headerProof\",\"type\":\"bytes\"}],\"name\":\"read\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"}]",
	ID:  "HeaderReader",
	Bin: "0x60a03461008657601f610a5f38819003918201601f19168301916001600160401b0383118484101761008a5780849260209460405283398101031261008657516001600160a01b0381168103610086576080526040516109c0908161009f82396080518181816101aa015281816103bb0152818161055401528181610853015261094e0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c908163423154c9146103735750806391b24f16146100ec5763f7d69e8a1461003c575f80fd5b60807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100e85760043563ffffffff811681036100e8576024359063ffffffff821682036100e85760443567ffffffffffffffff81116100e8576100a79036906004016103df565b926064359367ffffffffffffffff85116100e8576100cc6100e69536906004016103df565b939092604051956100de60208861040d565b5f8752610529565b005b5f80fd5b346100e85760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100e85760043567ffffffffffffffff8116036100e85760243567ffffffffffffffff81116100e85761014e9036906004016103df565b9060443567ffffffffffffffff81116100e85761016f9036906004016103df565b9260643567ffffffffffffffff81116100e8576101909036906004016103df565b91909373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016330361034757357fffffffff0000000000000000000000000000000000000000000000000000000081169160048110610312575b505060e01c918335602083106102e3575b80151590816102c7575b5061029b57816020116100e8577fc116ac8f777f1e7437e5200c5499dda6e1793321de85489d42d4fc20acc50fd09461027f6102879360409660207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe036930191016104b5565b5036916104b5565b6020815191012082519182526020820152a1005b827fe6e53c04000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b90506102d43687846104b5565b60208151910120141586610219565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8360200360031b1b1661020f565b7fffffffff000000000000000000000000000000000000000000000000000000009250829060040360031b1b161685806101fe565b7fea663b31000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b346100e8575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100e85760209073ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b9181601f840112156100e85782359167ffffffffffffffff83116100e857602083818601950101116100e857565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761044e57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b67ffffffffffffffff811161044e57601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b9291926104c18261047b565b916104cf604051938461040d565b8294818452818301116100e8578281602093845f960137010152565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b5f9796889691959394939192908315610718575073ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016803b156100e85763ffffffff876106065f958397604051988997889687967fa310b866000000000000000000000000000000000000000000000000000000008852166004870152166024850152608060448501526105d6608485018b8d6104eb565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8584030160648601526104eb565b03915afa801561070d576106cc575b50916106476040927fc116ac8f777f1e7437e5200c5499dda6e1793321de85489d42d4fc20acc50fd0945b36916104b5565b6020815191012063ffffffff8351921682526020820152a1346106675750565b8080808034335af13d156106c7573d61067f8161047b565b9061068d604051928361040d565b81528260203d92013e5b1561069f5750565b807f08ef71650000000000000000000000000000000000000000000000000000000060049252fd5b610697565b7fc116ac8f777f1e7437e5200c5499dda6e1793321de85489d42d4fc20acc50fd0939194506040926107015f6106479361040d565b5f959294509250610615565b6040513d5f823e3d90fd5b9150915082158080156108dc575b61075b57505050916106476040927fc116ac8f777f1e7437e5200c5499dda6e1793321de85489d42d4fc20acc50fd094610640565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe092979850602096509063ffffffff959360e495601f935f146108c65750505f5b604051906107cc6040838b808201968588528051918291018484015e81015f83820152030186810184528361040d565b876040519a8b998a987feea8f618000000000000000000000000000000000000000000000000000000008a5216600489015216602487015215156044860152614e20606486015233608486015260c060a48601525180918160c48701528686015e5f858286010152011681010301813473ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af190811561070d575f91610886575090565b90506020813d6020116108be575b816108a16020938361040d565b810103126100e8575167ffffffffffffffff811681036100e85790565b3d9150610894565b6108d19136916104b5565b87815191012061079c565b506040517f3eb7f9f200000000000000000000000000000000000000000000000000000000815263ffffffff8716600482015263ffffffff84166024820152606060448201526020818061093460648201898b6104eb565b03815f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af190811561070d575f91610985575b5015610726565b90506020813d6020116109b8575b816109a06020938361040d565b810103126100e8575180151581036100e8575f61097e565b3d915061099356",
}

// HeaderReader is an auto generated Go binding around an Ethereum contract.
type HeaderReader struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *HeaderReader) GetABI() abi.ABI {
	return c.abi
}

// NewHeaderReader creates a new instance of HeaderReader.
func NewHeaderReader() *HeaderReader {
	parsed, err := HeaderReaderMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &HeaderReader{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *HeaderReader) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address relay) returns()
func (headerReader *HeaderReader) PackConstructor(relay common.Address) []byte {
	enc, err := headerReader.abi.Pack("", relay)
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
func (headerReader *HeaderReader) PackRELAY() []byte {
	enc, err := headerReader.abi.Pack("RELAY")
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
func (headerReader *HeaderReader) TryPackRELAY() ([]byte, error) {
	return headerReader.abi.Pack("RELAY")
}

// UnpackRELAY is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x423154c9.
//
// Solidity: function RELAY() view returns(address)
func (headerReader *HeaderReader) UnpackRELAY(data []byte) (common.Address, error) {
	out, err := headerReader.abi.Unpack("RELAY", data)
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
func (headerReader *HeaderReader) PackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) []byte {
	enc, err := headerReader.abi.Pack("onAnswer", arg0, query, answer, context)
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
func (headerReader *HeaderReader) TryPackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) ([]byte, error) {
	return headerReader.abi.Pack("onAnswer", arg0, query, answer, context)
}

// PackRead is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf7d69e8a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function read(uint32 height, uint32 confirmations, bytes header, bytes headerProof) payable returns()
func (headerReader *HeaderReader) PackRead(height uint32, confirmations uint32, header []byte, headerProof []byte) []byte {
	enc, err := headerReader.abi.Pack("read", height, confirmations, header, headerProof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRead is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf7d69e8a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function read(uint32 height, uint32 confirmations, bytes header, bytes headerProof) payable returns()
func (headerReader *HeaderReader) TryPackRead(height uint32, confirmations uint32, header []byte, headerProof []byte) ([]byte, error) {
	return headerReader.abi.Pack("read", height, confirmations, header, headerProof)
}

// HeaderReaderHeaderRead represents a HeaderRead event raised by the HeaderReader contract.
type HeaderReaderHeaderRead struct {
	Height      uint32
	Fingerprint [32]byte
	Raw         *types.Log // Blockchain specific contextual infos
}

const HeaderReaderHeaderReadEventName = "HeaderRead"

// ContractEventName returns the user-defined event name.
func (HeaderReaderHeaderRead) ContractEventName() string {
	return HeaderReaderHeaderReadEventName
}

// UnpackHeaderReadEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event HeaderRead(uint32 height, bytes32 fingerprint)
func (headerReader *HeaderReader) UnpackHeaderReadEvent(log *types.Log) (*HeaderReaderHeaderRead, error) {
	event := "HeaderRead"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != headerReader.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(HeaderReaderHeaderRead)
	if len(log.Data) > 0 {
		if err := headerReader.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range headerReader.abi.Events[event].Inputs {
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
func (headerReader *HeaderReader) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], headerReader.abi.Errors["HeaderMismatch"].ID.Bytes()[:4]) {
		return headerReader.UnpackHeaderMismatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], headerReader.abi.Errors["NotRelay"].ID.Bytes()[:4]) {
		return headerReader.UnpackNotRelayError(raw[4:])
	}
	if bytes.Equal(raw[:4], headerReader.abi.Errors["RefundRefused"].ID.Bytes()[:4]) {
		return headerReader.UnpackRefundRefusedError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// HeaderReaderHeaderMismatch represents a HeaderMismatch error raised by the HeaderReader contract.
type HeaderReaderHeaderMismatch struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error HeaderMismatch(uint32 height)
func HeaderReaderHeaderMismatchErrorID() common.Hash {
	return common.HexToHash("0xe6e53c04221bf4e56b8ab63847798639be1e24f46346a48b15288101c931baa2")
}

// UnpackHeaderMismatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error HeaderMismatch(uint32 height)
func (headerReader *HeaderReader) UnpackHeaderMismatchError(raw []byte) (*HeaderReaderHeaderMismatch, error) {
	out := new(HeaderReaderHeaderMismatch)
	if err := headerReader.abi.UnpackIntoInterface(out, "HeaderMismatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HeaderReaderNotRelay represents a NotRelay error raised by the HeaderReader contract.
type HeaderReaderNotRelay struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotRelay(address caller)
func HeaderReaderNotRelayErrorID() common.Hash {
	return common.HexToHash("0xea663b31c84e2eab67e90a9fd9cd0e3aabf96179819c83741d36b6d58d36b4b1")
}

// UnpackNotRelayError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotRelay(address caller)
func (headerReader *HeaderReader) UnpackNotRelayError(raw []byte) (*HeaderReaderNotRelay, error) {
	out := new(HeaderReaderNotRelay)
	if err := headerReader.abi.UnpackIntoInterface(out, "NotRelay", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HeaderReaderRefundRefused represents a RefundRefused error raised by the HeaderReader contract.
type HeaderReaderRefundRefused struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RefundRefused()
func HeaderReaderRefundRefusedErrorID() common.Hash {
	return common.HexToHash("0x08ef71652c32b4656e4c608d0ae50577c0d6d4695e312690aff77c6849843227")
}

// UnpackRefundRefusedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RefundRefused()
func (headerReader *HeaderReader) UnpackRefundRefusedError(raw []byte) (*HeaderReaderRefundRefused, error) {
	out := new(HeaderReaderRefundRefused)
	if err := headerReader.abi.UnpackIntoInterface(out, "RefundRefused", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayMetaData contains all meta data concerning the OwnerRelay contract.
var OwnerRelayMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"genesis\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"anchorState\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"poolSize\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"BadHeaderLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"BadHeight\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"size\",\"type\":\"uint256\"}],\"name\":\"BadPoolSize\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"anchorHeight\",\"type\":\"uint32\"}],\"name\":\"BelowAnchor\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"callbackGas\",\"type\":\"uint256\"}],\"name\":\"CallbackGasTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"CallbackStarved\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"FeeTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderNotProven\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotPending\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"NotReplicated\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRequester\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"PaymentRefused\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"RequestTooLarge\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleCommit\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"allowedAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToCancel\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"have\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"want\",\"type\":\"uint256\"}],\"name\":\"TooFewConfirmations\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"Cancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"Committed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"accepted\",\"type\":\"bool\"}],\"name\":\"Delivered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferStarted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"forkHeight\",\"type\":\"uint32\"}],\"name\":\"Reorganized\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ReplicaRead\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"Requested\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"POOL_SIZE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"acceptOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchor\",\"outputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchorHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"cancel\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checksProofOfWork\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"Head\",\"name\":\"posted\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"tipHash\",\"type\":\"bytes32\"}],\"name\":\"commit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"Head\",\"name\":\"posted\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"tipHash\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32[]\",\"name\":\"replicas\",\"type\":\"bytes32[]\"}],\"name\":\"commitAndReplicate\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"replicate\",\"type\":\"bool\"}],\"internalType\":\"structIRequestBook.Delivery[]\",\"name\":\"deliveries\",\"type\":\"tuple[]\"}],\"name\":\"deliver\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"genesisHash\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"heads\",\"outputs\":[{\"internalType\":\"Head[5]\",\"name\":\"\",\"type\":\"uint256[5]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"isPending\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pendingOwner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"}],\"name\":\"readReplica\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"hit\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"Head\",\"name\":\"posted\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"tipHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"forkHeight\",\"type\":\"uint32\"}],\"name\":\"reorganize\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32[]\",\"name\":\"heights\",\"type\":\"uint32[]\"}],\"name\":\"replicaOccupants\",\"outputs\":[{\"internalType\":\"uint32[]\",\"name\":\"occupants\",\"type\":\"uint32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"requestCount\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplica\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeader\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headerProof\",\"type\":\"bytes\"}],\"name\":\"verifyHeader\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"verifyTx\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "OwnerRelay",
	Bin: "0x60e0604052346102cc57604051612b4c38819003601f8101601f191683016001600160401b038111848210176102b85783928291604052833981010360c081126102cc576080825191601f1901126102cc5760405191608083016001600160401b038111848210176102b85760405260208101518352604081015192602081019384526060820151926040820193845260a06080840151936060840194855201519133156102a5575f546001600160a01b031661028a575b600180546001600160a01b03199081169091555f805433928116831782556040519592916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a38015801561027f575b61026e5790606094959685926080523360c05263ffffffff8851841c16938460a052610413558151610419555161041a55865161041b5585518061041c555f522060205260405f205f80528060205260405f20835260208301526040820152209060a0519167ffffffff000000004360201b16906bffffffff0000000000000000808560401b16169060018060601b0319161717925160801c925f5b84601182011c610266576040939291817ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739660fe931c9060111b1760081b81176104145517610415555163ffffffff8351921682526020820152a160405161287b90816102d18239608051818181610d28015281816118a0015281816119560152818161223101526127bc015260a0518181816102d00152818161173b01528181611905015261256f015260c051816123e30152f35b6001016101b0565b624c9a7560e71b5f5260045260245ffd5b506104008111610114565b600161041454176001610415541761041555610414556100b7565b631e4fbdf760e01b5f525f60045260245ffd5b634e487b7160e01b5f52604160045260245ffd5b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c80631fd4827a14611d5c5780633c5beeb414611c015780633eb7f9f214611b2b57806349d411c1146118c35780634f9daac61461186b5780635badbe4c14611823578063715018a61461175f57806371ea8fcd1461170157806379ba5097146115d65780637b10e889146111375780638da5cb5b146110e75780638fb400601461100e57806394391a6d14610fd2578063a310b86614610f3e578063a8b8301e14610e9d578063b8b2383114610dfe578063c2525e0f14610c89578063d3fb73b414610be9578063df2c189514610bb1578063e30c397814610b60578063eda1308f14610707578063eea8f6181461022b578063f2f03877146101e45763f2fde38b14610120575f80fd5b346101e05760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e05760043573ffffffffffffffffffffffffffffffffffffffff81168091036101e057610178612458565b807fffffffffffffffffffffffff0000000000000000000000000000000000000000600154161760015573ffffffffffffffffffffffffffffffffffffffff5f54167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227005f80a3005b5f80fd5b346101e05760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e0576102296024356102246004356122d1565b612407565b005b60c07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e05761025d611dd0565b610265611de3565b906044359182151583036101e05760643563ffffffff8116908181036101e0576084359073ffffffffffffffffffffffffffffffffffffffff821682036101e05760a43567ffffffffffffffff81116101e0576102c6903690600401611da2565b93909663ffffffff7f00000000000000000000000000000000000000000000000000000000000000001663ffffffff88168181106106d9575050806106c9575b7fffffffff000000000000000000000000000000000000000000000000000000006040519681602089019960e01b16895260e01b166024870152151560f81b602886015260098552610359602986611f03565b610364848651611e66565b611000811161069e5750624c4b40811161067357506bffffffffffffffffffffffff3411610647576001549267ffffffffffffffff8460a01c1667ffffffffffffffff811461061a57600101968167ffffffffffffffff89169788968a60a01b7bffffffffffffffff000000000000000000000000000000000000000016907fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff161760015587519760405198899660208801988d60c01b7fffffffffffffffff000000000000000000000000000000000000000000000000168a523360601b60288a015260601b7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000016603c8901523460a01b7fffffffffffffffffffffffff000000000000000000000000000000000000000016605089015260e01b7fffffffff0000000000000000000000000000000000000000000000000000000016605c8801524260d81b7fffffffffff00000000000000000000000000000000000000000000000000000016606088015260f01b7fffff000000000000000000000000000000000000000000000000000000000000166065870152518091606787015e840191606783015f815237016067015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0810184526105669084611f03565b8251902060401b1792600f169260108410156105ed576105d083927fbcb85674a1786e7775f1d19155e01efda3805df82457b1219ac0b0df71d22d2f9260209660020167ffffffffffffffff815416155f146105db57555b6040519182918783528783019061203f565b0390a2604051908152f35b50845f526012875260405f20556105be565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7f7b931420000000000000000000000000000000000000000000000000000000005f523460045260245ffd5b7f578eff34000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fa8a90010000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b506106d4858761228d565b610306565b7f433ed28a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346101e05760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e05760043567ffffffffffffffff81116101e057610756903690600401611e09565b61075f81611f44565b9161076d6040519384611f03565b8183527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe061079a83611f44565b015f5b818110610b4f5750505f915f5b8181106108bb57505f5b8181106107c557610229843361215a565b6107cf8186611f5c565b51516107de575b6001016107b4565b6107f26107ec828486611f70565b80611fb0565b506107fd8287611f5c565b51600882013560601c603c830135908160e01c91643fffffffc05a9160da1c168381046040148415171561061a57603f900490612710820180921161061a571061088b575f80847f36f24806e987097f958b40a06fb6beb61db35f26aa693d349d4b1600deb0e81c94826020958660019b9a9951940192f1923560c01c926040519015158152a290506107d6565b833560c01c7fad4854da000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b926108c7848385611f70565b6108d18180611fb0565b9290916108de84846120bc565b15610b4257604583013560f01c9283604701938460471161061a578585116101e05760409560478301956109156020860186611fb0565b989095013580151581036101e05780610b22575b61093384896127f1565b60e01c896050116101e057610949605088612857565b91856004116101e0576109ba7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb09b6109a67ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8901604b8b016127f1565b60e01c9060508b019d8e9101918587612490565b610b12575b50506109cb6050612082565b976109d9604051998a611f03565b6050895236106101e057610abd610b0a97610a5d610a8d8b610a18610ae997605060019f9c602060309e01375f60708401528a3560c01c97818c612478565b939094604051998a987f91b24f160000000000000000000000000000000000000000000000000000000060208b015260248a0152608060448a015260a4890191612001565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc87830301606488015261203f565b917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc858403016084860152612001565b037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08101835282611f03565b610af3898b611f5c565b52610afe888a611f5c565b50013560a01c90611e66565b935b016107aa565b610b1b91612788565b8c806109bf565b5073ffffffffffffffffffffffffffffffffffffffff5f54163314610929565b5094905060019150610b0c565b80606060208093880101520161079d565b346101e0575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e057602073ffffffffffffffffffffffffffffffffffffffff60015416604051908152f35b346101e0575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e05760206040515f8152f35b346101e0575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e0575f6060604051610c2681611eba565b82815282602082015282604082015201526080604051610c4581611eba565b610419549081815261041a546020820190815261041b549060408301918252606061041c549301928352604051938452516020840152516040830152516060820152f35b346101e05760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e05760043567ffffffffffffffff81116101e057610cd8903690600401611e09565b610ce181611f44565b91610cef6040519384611f03565b818352610cfb82611f44565b917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06020850193013684377f0000000000000000000000000000000000000000000000000000000000000000905f5b818110610d9b578486604051918291602083019060208452518091526040830191905f5b818110610d7c575050500390f35b825163ffffffff16845285945060209384019390920191600101610d6e565b610da6818386611e73565b3563ffffffff81168091036101e05783610dbf91611e83565b906104008210156105ed576001916013015480155f14610df3575063ffffffff805b16610dec8289611f5c565b5201610d4a565b63ffffffff90610de1565b346101e0575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e05760a080604051610e3c8282611f03565b3690376040516104145f825b60058210610e8757505050610e5d8282611f03565b604051905f825b60058210610e7157505050f35b6020806001928551815201930191019091610e64565b6001602081928554815201930191019091610e48565b346101e05760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e05760043567ffffffffffffffff8116908181036101e0578115159081610ef9575b6020826040519015158152f35b600f91501660108110156105ed576002015467ffffffffffffffff1681148015610f28575b6020915082610eec565b505f526012602052602060405f20541515610f1e565b346101e05760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e057610f75611dd0565b610f7d611de3565b60443567ffffffffffffffff81116101e057610f9d903690600401611da2565b916064359367ffffffffffffffff85116101e057610fcd610fc5610229963690600401611da2565b9590946121e4565b612490565b346101e0575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e057602061041354604051908152f35b346101e05760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e05760043560443567ffffffffffffffff81116101e057611060903690600401611e09565b61106f602435610224856122d1565b63ffffffff5f9360401c16925b81811061108557005b63ffffffff611095828486611e73565b35168481116110bc57906110b66001926110b0838688611e73565b35612788565b0161107c565b7f65c07166000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b346101e0575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e057602073ffffffffffffffffffffffffffffffffffffffff5f5416604051908152f35b346101e05760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e05760043567ffffffffffffffff81116101e057611186903690600401611da2565b60243567ffffffffffffffff81116101e0576111a6903690600401611da2565b92906111b0611df6565b81359063ffffffff8260c01c169462ffffff8360a01c16948360081a95808760051b9283605c019889936115c7575b8b8a1161159f577f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff168a811c61157057508461121a91612857565b98935f915f8b96600190605c888d0101605c8d01905b8082106114e857505050156101e05761131c57603089013586036114c0571561147057505080605c1161061a5786611269918a88612478565b909161127782828186612478565b6029811180611418575b80611404575b806113cd575b156112f45761129b91612857565b9181116101e0575f5f5f93946001938101905b8181106113445750505050156101e05761131c57036112f4576020956112ec945b806112de6050600c8801612857565b920394019260e01c90612490565b604051908152f35b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b9193949092958235806020808a60051b168481521852148616179360015f5160041a14611395575b60205f60408160025afa1660205f818160025afa169260205f519660011c9201929091926112ae565b6020518060091a9060018183600e011a1460058310166113b7575b505061136c565b81600496939603916017011a1417928d806113b0565b50806029116101e0577fffffffff00000000000000000000000000000000000000000000000000000000806025840135161461128d565b50806025116101e057600582013515611287565b5080600410156105ed577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048401351614611281565b925092505081156114b5575b5061148d576020956112ec946112cf565b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b60409150148761147c565b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b919960208b81849697943592839260051b168481521852148a16179260015f5160041a14611538575b60205f60408160025afa1660205f818160025afa169160205f519a60011c91019091611230565b6020518060091a9060018183600e011a14600583101661155a575b5050611511565b81600499939903916017011a1417955f80611553565b8a7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b8483018501605c0199506111df565b346101e0575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e0573373ffffffffffffffffffffffffffffffffffffffff60015416036116d5575f5473ffffffffffffffffffffffffffffffffffffffff811690816116ba575b7fffffffffffffffffffffffff0000000000000000000000000000000000000000600154166001557fffffffffffffffffffffffff0000000000000000000000000000000000000000339116175f5533907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3005b60016104145417600161041554176104155561041455611643565b7f118cdaa7000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b346101e0575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e057602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346101e0575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e057611795612458565b5f80547fffffffffffffffffffffffff000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff82169182611808575b81600154166001551682557f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b600161041454176001610415541761041555610414556117d7565b346101e0575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e057602067ffffffffffffffff60015460a01c16604051908152f35b346101e0575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e05760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346101e05760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e0576004356118fd611df6565b9063ffffffff7f0000000000000000000000000000000000000000000000000000000000000000169163ffffffff811692808410611afc575063ffffffff8260401c168311611ad05763ffffffff611953611e3a565b167f0000000000000000000000000000000000000000000000000000000000000000906119808286611e66565b811015611abf57905b6001850180861161061a575b82811115611a47575050505f5b6005811015611a0d57600190806104140180548663ffffffff8260401c16116119ce575b5050016119a2565b7fffffffffffffffffffffffffffffffffffffffff00000000ffffffffffffffff6bffffffff00000000000000008660401b16911617905585806119c6565b610229837ec29a9121792393fd7eb2447293fdfe7d89f933b812b629b68294f3fd58bc78602087604051908152a1610224602435916122d1565b611a518282611e83565b6104008110156105ed5763ffffffff8791601301541611611a9c575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811461061a57600101611995565b611aa68282611e83565b6104008110156105ed5763ffffffff9060130155611a6d565b50611aca8185611e66565b90611989565b827f65c07166000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b837f433ed28a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346101e05760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e057611b62611dd0565b611b6a611de3565b6044359167ffffffffffffffff83116101e057611b9f81611b9a611b946020963690600401611da2565b906121e4565b612225565b9182611bee575b5081611bb8575b506040519015158152f35b827f1e0c8ce351b2da424927fdbac75f41168767f9e849c2ebc4360fc937ee2d27429163ffffffff60405191168152a182611bad565b81611bfa92935061228d565b9083611ba6565b346101e05760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e05760043567ffffffffffffffff81116101e057611c53611c5b913690600401611da2565b8192916120bc565b15611d3457601c81013560601c8033141580611d23575b611cf757604082013560d81c610e10810180911161061a57804210611ccc5750603061022992803560c01c7fea912aaa84ceee371022de11846330ce7c6acee6621e1c18501842356239efea5f80a2013560a01c9061215a565b7f15121600000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fe7f1421f000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b50600882013560601c331415611c72565b7f7dc6505a000000000000000000000000000000000000000000000000000000005f5260045ffd5b346101e0575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101e0576020611d94611e3a565b63ffffffff60405191168152f35b9181601f840112156101e05782359167ffffffffffffffff83116101e057602083818601950101116101e057565b6004359063ffffffff821682036101e057565b6024359063ffffffff821682036101e057565b6044359063ffffffff821682036101e057565b9181601f840112156101e05782359167ffffffffffffffff83116101e0576020808501948460051b0101116101e057565b63ffffffff6104145460401c1663ffffffff6104155460401c168082115f14611e61575090565b905090565b9190820180921161061a57565b91908110156105ed5760051b0190565b8115611e8d570690565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b6080810190811067ffffffffffffffff821117611ed657604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff821117611ed657604052565b67ffffffffffffffff8111611ed65760051b60200190565b80518210156105ed5760209160051b010190565b91908110156105ed5760051b810135907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa1813603018212156101e0570190565b9035907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe1813603018212156101e0570180359067ffffffffffffffff82116101e0576020019181360383136101e057565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b67ffffffffffffffff8111611ed657601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b803560c01c916120cb81612082565b6120d86040519182611f03565b818152602081019136818501116101e0576020815f92879686378301015251902060401b1790600f811660108110156105ed5760020191808354145f1461212c575050680100000000000000009055600190565b908092505f52601260205260405f2054145f14612155575f5260126020525f6040812055600190565b505f90565b9080156121e0575f80808093855af13d156121db573d61217981612082565b906121876040519283611f03565b81525f60203d92013e5b156121995750565b73ffffffffffffffffffffffffffffffffffffffff907fb6c30e5f000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b612191565b5050565b605082036121f957906121f691612857565b90565b507f76490102000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9063ffffffff166122567f000000000000000000000000000000000000000000000000000000000000000082611e83565b6104008110156105ed577fffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000090601301549216171490565b6104145463ffffffff9182169282169160409190911c1660010181830111159182156122b857505090565b6104155460401c63ffffffff1660010191011115905090565b8060011c6001607f8216911660058110156105ed5761041401546001811615801592906123cc5773ffffffffffffffffffffffffffffffffffffffff805f54165b1633036116d557607f6002818460011c160116036123a45763ffffffff808460401c169160401c1681106110bc57501561239c5760ff60015b7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000083166bffffffff00000000000000008416174360201b67ffffffff00000000161760fe9093169290921791161790565b60ff5f61234b565b7f10f01d53000000000000000000000000000000000000000000000000000000005f5260045ffd5b73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000612312565b600181811c169160058310156105ed5763ffffffff826040937ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e91373956104140155831c169082519182526020820152a1565b73ffffffffffffffffffffffffffffffffffffffff5f541633036116d557565b909392938483116101e05784116101e0578101920390565b819392948015805f1461255f5750506124a99250612225565b1561252d575b6124b9828261228d565b156124c2575050565b600163ffffffff6124d1611e3a565b16019063ffffffff821161061a5763ffffffff8091169116039063ffffffff821161061a5763ffffffff80927f45deeae7000000000000000000000000000000000000000000000000000000005f52166004521660245260445ffd5b63ffffffff907ff82ad927000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b909263ffffffff169263ffffffff7f000000000000000000000000000000000000000000000000000000000000000016905f955f9281359563ffffffff8760d81c1693848911838a101715612699575b505050906005606093926040519384520135602083015260408201522060601c93158015612689575b61265d576105ed5760f81c60058110156105ed576104140154918260601c1480159061264b575b61262057600163ffffffff60409390931c83160191841601116124af575050565b7f23daaf07000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5063ffffffff8260401c1681116125ff565b827f23daaf07000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b50505f60058260f81c10156125d8565b918094939950600191955088039383030160658901945f52602589013560205260405f2060019482811860011c90815b61275b57505060458a01355f526020527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff60405f20940116805b61271b5750606093600591890114979192935f6125af565b91925f528335602052602060405f209401917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8101168094939294612703565b868116151560051b928352873560209384185260405f209290970196600196871b969190911c90816126c9565b6127e19063ffffffff7fffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000093169283911617917f000000000000000000000000000000000000000000000000000000000000000090611e83565b6104008110156105ed5760130155565b919091357fffffffff0000000000000000000000000000000000000000000000000000000081169260048110612825575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b6020915f918160405191823760025afa60205f818160025afa16156101e0575f519056",
}

// OwnerRelay is an auto generated Go binding around an Ethereum contract.
type OwnerRelay struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *OwnerRelay) GetABI() abi.ABI {
	return c.abi
}

// NewOwnerRelay creates a new instance of OwnerRelay.
func NewOwnerRelay() *OwnerRelay {
	parsed, err := OwnerRelayMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &OwnerRelay{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *OwnerRelay) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(bytes32 genesis, (uint256,uint256,uint256,bytes32) anchorState, uint256 poolSize) returns()
func (ownerRelay *OwnerRelay) PackConstructor(genesis [32]byte, anchorState ChainState, poolSize *big.Int) []byte {
	enc, err := ownerRelay.abi.Pack("", genesis, anchorState, poolSize)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackPOOLSIZE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4f9daac6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function POOL_SIZE() view returns(uint256)
func (ownerRelay *OwnerRelay) PackPOOLSIZE() []byte {
	enc, err := ownerRelay.abi.Pack("POOL_SIZE")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPOOLSIZE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4f9daac6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function POOL_SIZE() view returns(uint256)
func (ownerRelay *OwnerRelay) TryPackPOOLSIZE() ([]byte, error) {
	return ownerRelay.abi.Pack("POOL_SIZE")
}

// UnpackPOOLSIZE is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4f9daac6.
//
// Solidity: function POOL_SIZE() view returns(uint256)
func (ownerRelay *OwnerRelay) UnpackPOOLSIZE(data []byte) (*big.Int, error) {
	out, err := ownerRelay.abi.Unpack("POOL_SIZE", data)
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
func (ownerRelay *OwnerRelay) PackAcceptOwnership() []byte {
	enc, err := ownerRelay.abi.Pack("acceptOwnership")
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
func (ownerRelay *OwnerRelay) TryPackAcceptOwnership() ([]byte, error) {
	return ownerRelay.abi.Pack("acceptOwnership")
}

// PackAnchor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd3fb73b4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function anchor() view returns((uint256,uint256,uint256,bytes32))
func (ownerRelay *OwnerRelay) PackAnchor() []byte {
	enc, err := ownerRelay.abi.Pack("anchor")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAnchor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd3fb73b4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function anchor() view returns((uint256,uint256,uint256,bytes32))
func (ownerRelay *OwnerRelay) TryPackAnchor() ([]byte, error) {
	return ownerRelay.abi.Pack("anchor")
}

// UnpackAnchor is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xd3fb73b4.
//
// Solidity: function anchor() view returns((uint256,uint256,uint256,bytes32))
func (ownerRelay *OwnerRelay) UnpackAnchor(data []byte) (ChainState, error) {
	out, err := ownerRelay.abi.Unpack("anchor", data)
	if err != nil {
		return *new(ChainState), err
	}
	out0 := *abi.ConvertType(out[0], new(ChainState)).(*ChainState)
	return out0, nil
}

// PackAnchorHeight is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x71ea8fcd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function anchorHeight() view returns(uint32)
func (ownerRelay *OwnerRelay) PackAnchorHeight() []byte {
	enc, err := ownerRelay.abi.Pack("anchorHeight")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAnchorHeight is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x71ea8fcd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function anchorHeight() view returns(uint32)
func (ownerRelay *OwnerRelay) TryPackAnchorHeight() ([]byte, error) {
	return ownerRelay.abi.Pack("anchorHeight")
}

// UnpackAnchorHeight is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x71ea8fcd.
//
// Solidity: function anchorHeight() view returns(uint32)
func (ownerRelay *OwnerRelay) UnpackAnchorHeight(data []byte) (uint32, error) {
	out, err := ownerRelay.abi.Unpack("anchorHeight", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackCancel is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3c5beeb4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function cancel(bytes ticket) returns()
func (ownerRelay *OwnerRelay) PackCancel(ticket []byte) []byte {
	enc, err := ownerRelay.abi.Pack("cancel", ticket)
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
func (ownerRelay *OwnerRelay) TryPackCancel(ticket []byte) ([]byte, error) {
	return ownerRelay.abi.Pack("cancel", ticket)
}

// PackChecksProofOfWork is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdf2c1895.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function checksProofOfWork() pure returns(bool)
func (ownerRelay *OwnerRelay) PackChecksProofOfWork() []byte {
	enc, err := ownerRelay.abi.Pack("checksProofOfWork")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackChecksProofOfWork is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdf2c1895.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function checksProofOfWork() pure returns(bool)
func (ownerRelay *OwnerRelay) TryPackChecksProofOfWork() ([]byte, error) {
	return ownerRelay.abi.Pack("checksProofOfWork")
}

// UnpackChecksProofOfWork is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdf2c1895.
//
// Solidity: function checksProofOfWork() pure returns(bool)
func (ownerRelay *OwnerRelay) UnpackChecksProofOfWork(data []byte) (bool, error) {
	out, err := ownerRelay.abi.Unpack("checksProofOfWork", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackCommit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf2f03877.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function commit(uint256 posted, bytes32 tipHash) returns()
func (ownerRelay *OwnerRelay) PackCommit(posted *big.Int, tipHash [32]byte) []byte {
	enc, err := ownerRelay.abi.Pack("commit", posted, tipHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCommit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf2f03877.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function commit(uint256 posted, bytes32 tipHash) returns()
func (ownerRelay *OwnerRelay) TryPackCommit(posted *big.Int, tipHash [32]byte) ([]byte, error) {
	return ownerRelay.abi.Pack("commit", posted, tipHash)
}

// PackCommitAndReplicate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8fb40060.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function commitAndReplicate(uint256 posted, bytes32 tipHash, bytes32[] replicas) returns()
func (ownerRelay *OwnerRelay) PackCommitAndReplicate(posted *big.Int, tipHash [32]byte, replicas [][32]byte) []byte {
	enc, err := ownerRelay.abi.Pack("commitAndReplicate", posted, tipHash, replicas)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCommitAndReplicate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8fb40060.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function commitAndReplicate(uint256 posted, bytes32 tipHash, bytes32[] replicas) returns()
func (ownerRelay *OwnerRelay) TryPackCommitAndReplicate(posted *big.Int, tipHash [32]byte, replicas [][32]byte) ([]byte, error) {
	return ownerRelay.abi.Pack("commitAndReplicate", posted, tipHash, replicas)
}

// PackDeliver is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeda1308f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function deliver((bytes,bytes,bool)[] deliveries) returns()
func (ownerRelay *OwnerRelay) PackDeliver(deliveries []IRequestBookDelivery) []byte {
	enc, err := ownerRelay.abi.Pack("deliver", deliveries)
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
func (ownerRelay *OwnerRelay) TryPackDeliver(deliveries []IRequestBookDelivery) ([]byte, error) {
	return ownerRelay.abi.Pack("deliver", deliveries)
}

// PackGenesisHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x94391a6d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function genesisHash() view returns(bytes32)
func (ownerRelay *OwnerRelay) PackGenesisHash() []byte {
	enc, err := ownerRelay.abi.Pack("genesisHash")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGenesisHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x94391a6d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function genesisHash() view returns(bytes32)
func (ownerRelay *OwnerRelay) TryPackGenesisHash() ([]byte, error) {
	return ownerRelay.abi.Pack("genesisHash")
}

// UnpackGenesisHash is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x94391a6d.
//
// Solidity: function genesisHash() view returns(bytes32)
func (ownerRelay *OwnerRelay) UnpackGenesisHash(data []byte) ([32]byte, error) {
	out, err := ownerRelay.abi.Unpack("genesisHash", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackHeads is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb8b23831.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function heads() view returns(uint256[5])
func (ownerRelay *OwnerRelay) PackHeads() []byte {
	enc, err := ownerRelay.abi.Pack("heads")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHeads is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb8b23831.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function heads() view returns(uint256[5])
func (ownerRelay *OwnerRelay) TryPackHeads() ([]byte, error) {
	return ownerRelay.abi.Pack("heads")
}

// UnpackHeads is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb8b23831.
//
// Solidity: function heads() view returns(uint256[5])
func (ownerRelay *OwnerRelay) UnpackHeads(data []byte) ([5]*big.Int, error) {
	out, err := ownerRelay.abi.Unpack("heads", data)
	if err != nil {
		return *new([5]*big.Int), err
	}
	out0 := *abi.ConvertType(out[0], new([5]*big.Int)).(*[5]*big.Int)
	return out0, nil
}

// PackIsPending is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa8b8301e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isPending(uint64 id) view returns(bool)
func (ownerRelay *OwnerRelay) PackIsPending(id uint64) []byte {
	enc, err := ownerRelay.abi.Pack("isPending", id)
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
func (ownerRelay *OwnerRelay) TryPackIsPending(id uint64) ([]byte, error) {
	return ownerRelay.abi.Pack("isPending", id)
}

// UnpackIsPending is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa8b8301e.
//
// Solidity: function isPending(uint64 id) view returns(bool)
func (ownerRelay *OwnerRelay) UnpackIsPending(data []byte) (bool, error) {
	out, err := ownerRelay.abi.Unpack("isPending", data)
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
func (ownerRelay *OwnerRelay) PackOwner() []byte {
	enc, err := ownerRelay.abi.Pack("owner")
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
func (ownerRelay *OwnerRelay) TryPackOwner() ([]byte, error) {
	return ownerRelay.abi.Pack("owner")
}

// UnpackOwner is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8da5cb5b.
//
// Solidity: function owner() view returns(address)
func (ownerRelay *OwnerRelay) UnpackOwner(data []byte) (common.Address, error) {
	out, err := ownerRelay.abi.Unpack("owner", data)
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
func (ownerRelay *OwnerRelay) PackPendingOwner() []byte {
	enc, err := ownerRelay.abi.Pack("pendingOwner")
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
func (ownerRelay *OwnerRelay) TryPackPendingOwner() ([]byte, error) {
	return ownerRelay.abi.Pack("pendingOwner")
}

// UnpackPendingOwner is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe30c3978.
//
// Solidity: function pendingOwner() view returns(address)
func (ownerRelay *OwnerRelay) UnpackPendingOwner(data []byte) (common.Address, error) {
	out, err := ownerRelay.abi.Unpack("pendingOwner", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackReadReplica is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3eb7f9f2.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function readReplica(uint32 height, uint32 confirmations, bytes header) returns(bool hit)
func (ownerRelay *OwnerRelay) PackReadReplica(height uint32, confirmations uint32, header []byte) []byte {
	enc, err := ownerRelay.abi.Pack("readReplica", height, confirmations, header)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReadReplica is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3eb7f9f2.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function readReplica(uint32 height, uint32 confirmations, bytes header) returns(bool hit)
func (ownerRelay *OwnerRelay) TryPackReadReplica(height uint32, confirmations uint32, header []byte) ([]byte, error) {
	return ownerRelay.abi.Pack("readReplica", height, confirmations, header)
}

// UnpackReadReplica is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3eb7f9f2.
//
// Solidity: function readReplica(uint32 height, uint32 confirmations, bytes header) returns(bool hit)
func (ownerRelay *OwnerRelay) UnpackReadReplica(data []byte) (bool, error) {
	out, err := ownerRelay.abi.Unpack("readReplica", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackRenounceOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x715018a6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function renounceOwnership() returns()
func (ownerRelay *OwnerRelay) PackRenounceOwnership() []byte {
	enc, err := ownerRelay.abi.Pack("renounceOwnership")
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
func (ownerRelay *OwnerRelay) TryPackRenounceOwnership() ([]byte, error) {
	return ownerRelay.abi.Pack("renounceOwnership")
}

// PackReorganize is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x49d411c1.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function reorganize(uint256 posted, bytes32 tipHash, uint32 forkHeight) returns()
func (ownerRelay *OwnerRelay) PackReorganize(posted *big.Int, tipHash [32]byte, forkHeight uint32) []byte {
	enc, err := ownerRelay.abi.Pack("reorganize", posted, tipHash, forkHeight)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReorganize is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x49d411c1.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function reorganize(uint256 posted, bytes32 tipHash, uint32 forkHeight) returns()
func (ownerRelay *OwnerRelay) TryPackReorganize(posted *big.Int, tipHash [32]byte, forkHeight uint32) ([]byte, error) {
	return ownerRelay.abi.Pack("reorganize", posted, tipHash, forkHeight)
}

// PackReplicaOccupants is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc2525e0f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function replicaOccupants(uint32[] heights) view returns(uint32[] occupants)
func (ownerRelay *OwnerRelay) PackReplicaOccupants(heights []uint32) []byte {
	enc, err := ownerRelay.abi.Pack("replicaOccupants", heights)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReplicaOccupants is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc2525e0f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function replicaOccupants(uint32[] heights) view returns(uint32[] occupants)
func (ownerRelay *OwnerRelay) TryPackReplicaOccupants(heights []uint32) ([]byte, error) {
	return ownerRelay.abi.Pack("replicaOccupants", heights)
}

// UnpackReplicaOccupants is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc2525e0f.
//
// Solidity: function replicaOccupants(uint32[] heights) view returns(uint32[] occupants)
func (ownerRelay *OwnerRelay) UnpackReplicaOccupants(data []byte) ([]uint32, error) {
	out, err := ownerRelay.abi.Unpack("replicaOccupants", data)
	if err != nil {
		return *new([]uint32), err
	}
	out0 := *abi.ConvertType(out[0], new([]uint32)).(*[]uint32)
	return out0, nil
}

// PackRequestCount is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5badbe4c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function requestCount() view returns(uint64)
func (ownerRelay *OwnerRelay) PackRequestCount() []byte {
	enc, err := ownerRelay.abi.Pack("requestCount")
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
func (ownerRelay *OwnerRelay) TryPackRequestCount() ([]byte, error) {
	return ownerRelay.abi.Pack("requestCount")
}

// UnpackRequestCount is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x5badbe4c.
//
// Solidity: function requestCount() view returns(uint64)
func (ownerRelay *OwnerRelay) UnpackRequestCount(data []byte) (uint64, error) {
	out, err := ownerRelay.abi.Unpack("requestCount", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackRequestHeader is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeea8f618.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function requestHeader(uint32 height, uint32 confirmations, bool missedReplica, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (ownerRelay *OwnerRelay) PackRequestHeader(height uint32, confirmations uint32, missedReplica bool, callbackGas uint32, payer common.Address, context []byte) []byte {
	enc, err := ownerRelay.abi.Pack("requestHeader", height, confirmations, missedReplica, callbackGas, payer, context)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRequestHeader is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeea8f618.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function requestHeader(uint32 height, uint32 confirmations, bool missedReplica, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (ownerRelay *OwnerRelay) TryPackRequestHeader(height uint32, confirmations uint32, missedReplica bool, callbackGas uint32, payer common.Address, context []byte) ([]byte, error) {
	return ownerRelay.abi.Pack("requestHeader", height, confirmations, missedReplica, callbackGas, payer, context)
}

// UnpackRequestHeader is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xeea8f618.
//
// Solidity: function requestHeader(uint32 height, uint32 confirmations, bool missedReplica, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (ownerRelay *OwnerRelay) UnpackRequestHeader(data []byte) (uint64, error) {
	out, err := ownerRelay.abi.Unpack("requestHeader", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackTipHeight is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1fd4827a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function tipHeight() view returns(uint32)
func (ownerRelay *OwnerRelay) PackTipHeight() []byte {
	enc, err := ownerRelay.abi.Pack("tipHeight")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTipHeight is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1fd4827a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function tipHeight() view returns(uint32)
func (ownerRelay *OwnerRelay) TryPackTipHeight() ([]byte, error) {
	return ownerRelay.abi.Pack("tipHeight")
}

// UnpackTipHeight is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x1fd4827a.
//
// Solidity: function tipHeight() view returns(uint32)
func (ownerRelay *OwnerRelay) UnpackTipHeight(data []byte) (uint32, error) {
	out, err := ownerRelay.abi.Unpack("tipHeight", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackTransferOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf2fde38b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function transferOwnership(address newOwner) returns()
func (ownerRelay *OwnerRelay) PackTransferOwnership(newOwner common.Address) []byte {
	enc, err := ownerRelay.abi.Pack("transferOwnership", newOwner)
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
func (ownerRelay *OwnerRelay) TryPackTransferOwnership(newOwner common.Address) ([]byte, error) {
	return ownerRelay.abi.Pack("transferOwnership", newOwner)
}

// PackVerifyHeader is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa310b866.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyHeader(uint32 height, uint32 confirmations, bytes header, bytes headerProof) view returns()
func (ownerRelay *OwnerRelay) PackVerifyHeader(height uint32, confirmations uint32, header []byte, headerProof []byte) []byte {
	enc, err := ownerRelay.abi.Pack("verifyHeader", height, confirmations, header, headerProof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerifyHeader is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa310b866.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verifyHeader(uint32 height, uint32 confirmations, bytes header, bytes headerProof) view returns()
func (ownerRelay *OwnerRelay) TryPackVerifyHeader(height uint32, confirmations uint32, header []byte, headerProof []byte) ([]byte, error) {
	return ownerRelay.abi.Pack("verifyHeader", height, confirmations, header, headerProof)
}

// PackVerifyTx is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7b10e889.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyTx(bytes rawTx, bytes proof, uint32 confirmations) view returns(bytes32)
func (ownerRelay *OwnerRelay) PackVerifyTx(rawTx []byte, proof []byte, confirmations uint32) []byte {
	enc, err := ownerRelay.abi.Pack("verifyTx", rawTx, proof, confirmations)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerifyTx is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7b10e889.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verifyTx(bytes rawTx, bytes proof, uint32 confirmations) view returns(bytes32)
func (ownerRelay *OwnerRelay) TryPackVerifyTx(rawTx []byte, proof []byte, confirmations uint32) ([]byte, error) {
	return ownerRelay.abi.Pack("verifyTx", rawTx, proof, confirmations)
}

// UnpackVerifyTx is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7b10e889.
//
// Solidity: function verifyTx(bytes rawTx, bytes proof, uint32 confirmations) view returns(bytes32)
func (ownerRelay *OwnerRelay) UnpackVerifyTx(data []byte) ([32]byte, error) {
	out, err := ownerRelay.abi.Unpack("verifyTx", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// OwnerRelayCancelled represents a Cancelled event raised by the OwnerRelay contract.
type OwnerRelayCancelled struct {
	Id  uint64
	Raw *types.Log // Blockchain specific contextual infos
}

const OwnerRelayCancelledEventName = "Cancelled"

// ContractEventName returns the user-defined event name.
func (OwnerRelayCancelled) ContractEventName() string {
	return OwnerRelayCancelledEventName
}

// UnpackCancelledEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Cancelled(uint64 indexed id)
func (ownerRelay *OwnerRelay) UnpackCancelledEvent(log *types.Log) (*OwnerRelayCancelled, error) {
	event := "Cancelled"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != ownerRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OwnerRelayCancelled)
	if len(log.Data) > 0 {
		if err := ownerRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range ownerRelay.abi.Events[event].Inputs {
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

// OwnerRelayCommitted represents a Committed event raised by the OwnerRelay contract.
type OwnerRelayCommitted struct {
	Height    uint32
	BlockHash [32]byte
	Raw       *types.Log // Blockchain specific contextual infos
}

const OwnerRelayCommittedEventName = "Committed"

// ContractEventName returns the user-defined event name.
func (OwnerRelayCommitted) ContractEventName() string {
	return OwnerRelayCommittedEventName
}

// UnpackCommittedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Committed(uint32 height, bytes32 blockHash)
func (ownerRelay *OwnerRelay) UnpackCommittedEvent(log *types.Log) (*OwnerRelayCommitted, error) {
	event := "Committed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != ownerRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OwnerRelayCommitted)
	if len(log.Data) > 0 {
		if err := ownerRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range ownerRelay.abi.Events[event].Inputs {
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

// OwnerRelayDelivered represents a Delivered event raised by the OwnerRelay contract.
type OwnerRelayDelivered struct {
	Id       uint64
	Accepted bool
	Raw      *types.Log // Blockchain specific contextual infos
}

const OwnerRelayDeliveredEventName = "Delivered"

// ContractEventName returns the user-defined event name.
func (OwnerRelayDelivered) ContractEventName() string {
	return OwnerRelayDeliveredEventName
}

// UnpackDeliveredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Delivered(uint64 indexed id, bool accepted)
func (ownerRelay *OwnerRelay) UnpackDeliveredEvent(log *types.Log) (*OwnerRelayDelivered, error) {
	event := "Delivered"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != ownerRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OwnerRelayDelivered)
	if len(log.Data) > 0 {
		if err := ownerRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range ownerRelay.abi.Events[event].Inputs {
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

// OwnerRelayOwnershipTransferStarted represents a OwnershipTransferStarted event raised by the OwnerRelay contract.
type OwnerRelayOwnershipTransferStarted struct {
	PreviousOwner common.Address
	NewOwner      common.Address
	Raw           *types.Log // Blockchain specific contextual infos
}

const OwnerRelayOwnershipTransferStartedEventName = "OwnershipTransferStarted"

// ContractEventName returns the user-defined event name.
func (OwnerRelayOwnershipTransferStarted) ContractEventName() string {
	return OwnerRelayOwnershipTransferStartedEventName
}

// UnpackOwnershipTransferStartedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OwnershipTransferStarted(address indexed previousOwner, address indexed newOwner)
func (ownerRelay *OwnerRelay) UnpackOwnershipTransferStartedEvent(log *types.Log) (*OwnerRelayOwnershipTransferStarted, error) {
	event := "OwnershipTransferStarted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != ownerRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OwnerRelayOwnershipTransferStarted)
	if len(log.Data) > 0 {
		if err := ownerRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range ownerRelay.abi.Events[event].Inputs {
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

// OwnerRelayOwnershipTransferred represents a OwnershipTransferred event raised by the OwnerRelay contract.
type OwnerRelayOwnershipTransferred struct {
	PreviousOwner common.Address
	NewOwner      common.Address
	Raw           *types.Log // Blockchain specific contextual infos
}

const OwnerRelayOwnershipTransferredEventName = "OwnershipTransferred"

// ContractEventName returns the user-defined event name.
func (OwnerRelayOwnershipTransferred) ContractEventName() string {
	return OwnerRelayOwnershipTransferredEventName
}

// UnpackOwnershipTransferredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OwnershipTransferred(address indexed previousOwner, address indexed newOwner)
func (ownerRelay *OwnerRelay) UnpackOwnershipTransferredEvent(log *types.Log) (*OwnerRelayOwnershipTransferred, error) {
	event := "OwnershipTransferred"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != ownerRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OwnerRelayOwnershipTransferred)
	if len(log.Data) > 0 {
		if err := ownerRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range ownerRelay.abi.Events[event].Inputs {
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

// OwnerRelayReorganized represents a Reorganized event raised by the OwnerRelay contract.
type OwnerRelayReorganized struct {
	ForkHeight uint32
	Raw        *types.Log // Blockchain specific contextual infos
}

const OwnerRelayReorganizedEventName = "Reorganized"

// ContractEventName returns the user-defined event name.
func (OwnerRelayReorganized) ContractEventName() string {
	return OwnerRelayReorganizedEventName
}

// UnpackReorganizedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Reorganized(uint32 forkHeight)
func (ownerRelay *OwnerRelay) UnpackReorganizedEvent(log *types.Log) (*OwnerRelayReorganized, error) {
	event := "Reorganized"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != ownerRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OwnerRelayReorganized)
	if len(log.Data) > 0 {
		if err := ownerRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range ownerRelay.abi.Events[event].Inputs {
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

// OwnerRelayReplicaRead represents a ReplicaRead event raised by the OwnerRelay contract.
type OwnerRelayReplicaRead struct {
	Height uint32
	Raw    *types.Log // Blockchain specific contextual infos
}

const OwnerRelayReplicaReadEventName = "ReplicaRead"

// ContractEventName returns the user-defined event name.
func (OwnerRelayReplicaRead) ContractEventName() string {
	return OwnerRelayReplicaReadEventName
}

// UnpackReplicaReadEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ReplicaRead(uint32 height)
func (ownerRelay *OwnerRelay) UnpackReplicaReadEvent(log *types.Log) (*OwnerRelayReplicaRead, error) {
	event := "ReplicaRead"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != ownerRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OwnerRelayReplicaRead)
	if len(log.Data) > 0 {
		if err := ownerRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range ownerRelay.abi.Events[event].Inputs {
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

// OwnerRelayRequested represents a Requested event raised by the OwnerRelay contract.
type OwnerRelayRequested struct {
	Id     uint64
	Ticket []byte
	Raw    *types.Log // Blockchain specific contextual infos
}

const OwnerRelayRequestedEventName = "Requested"

// ContractEventName returns the user-defined event name.
func (OwnerRelayRequested) ContractEventName() string {
	return OwnerRelayRequestedEventName
}

// UnpackRequestedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Requested(uint64 indexed id, bytes ticket)
func (ownerRelay *OwnerRelay) UnpackRequestedEvent(log *types.Log) (*OwnerRelayRequested, error) {
	event := "Requested"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != ownerRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OwnerRelayRequested)
	if len(log.Data) > 0 {
		if err := ownerRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range ownerRelay.abi.Events[event].Inputs {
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
func (ownerRelay *OwnerRelay) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["BadCoinbaseProof"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackBadCoinbaseProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["BadHeaderLength"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackBadHeaderLengthError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["BadHeight"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackBadHeightError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["BadPoolSize"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackBadPoolSizeError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["BelowAnchor"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackBelowAnchorError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["CallbackGasTooHigh"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackCallbackGasTooHighError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["CallbackStarved"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackCallbackStarvedError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["CoinbaseProofRequired"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackCoinbaseProofRequiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["DuplicatedPosition"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackDuplicatedPositionError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["FeeTooHigh"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackFeeTooHighError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["HeaderNotProven"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackHeaderNotProvenError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["IndexOutOfRange"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackIndexOutOfRangeError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["MalformedProof"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackMalformedProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["NotInBlock"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackNotInBlockError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["NotPending"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackNotPendingError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["NotReplicated"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackNotReplicatedError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["NotRequester"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackNotRequesterError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["OwnableInvalidOwner"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackOwnableInvalidOwnerError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["OwnableUnauthorizedAccount"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackOwnableUnauthorizedAccountError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["PaymentRefused"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackPaymentRefusedError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["RequestTooLarge"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackRequestTooLargeError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["StaleCommit"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackStaleCommitError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["TooEarlyToCancel"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackTooEarlyToCancelError(raw[4:])
	}
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["TooFewConfirmations"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackTooFewConfirmationsError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// OwnerRelayBadCoinbaseProof represents a BadCoinbaseProof error raised by the OwnerRelay contract.
type OwnerRelayBadCoinbaseProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadCoinbaseProof()
func OwnerRelayBadCoinbaseProofErrorID() common.Hash {
	return common.HexToHash("0x25759cc023341053b0ae6b40198f8c7e0505c9244dd26afd2205f35ffd19cbc1")
}

// UnpackBadCoinbaseProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadCoinbaseProof()
func (ownerRelay *OwnerRelay) UnpackBadCoinbaseProofError(raw []byte) (*OwnerRelayBadCoinbaseProof, error) {
	out := new(OwnerRelayBadCoinbaseProof)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "BadCoinbaseProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayBadHeaderLength represents a BadHeaderLength error raised by the OwnerRelay contract.
type OwnerRelayBadHeaderLength struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadHeaderLength(uint256 length)
func OwnerRelayBadHeaderLengthErrorID() common.Hash {
	return common.HexToHash("0x7649010297c7b2a5e5ef3bfaa519bddf34eb48d19c902c78a7433a187bf61bcd")
}

// UnpackBadHeaderLengthError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadHeaderLength(uint256 length)
func (ownerRelay *OwnerRelay) UnpackBadHeaderLengthError(raw []byte) (*OwnerRelayBadHeaderLength, error) {
	out := new(OwnerRelayBadHeaderLength)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "BadHeaderLength", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayBadHeight represents a BadHeight error raised by the OwnerRelay contract.
type OwnerRelayBadHeight struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadHeight(uint32 height)
func OwnerRelayBadHeightErrorID() common.Hash {
	return common.HexToHash("0x65c07166f517622cfe1ecf9cdbdce6536bae2553790551ca3346ba64fb9d638b")
}

// UnpackBadHeightError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadHeight(uint32 height)
func (ownerRelay *OwnerRelay) UnpackBadHeightError(raw []byte) (*OwnerRelayBadHeight, error) {
	out := new(OwnerRelayBadHeight)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "BadHeight", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayBadPoolSize represents a BadPoolSize error raised by the OwnerRelay contract.
type OwnerRelayBadPoolSize struct {
	Size *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadPoolSize(uint256 size)
func OwnerRelayBadPoolSizeErrorID() common.Hash {
	return common.HexToHash("0x264d3a80295620353b40d26094f1211873b917098c7da9eb7ed78f39d783ce4e")
}

// UnpackBadPoolSizeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadPoolSize(uint256 size)
func (ownerRelay *OwnerRelay) UnpackBadPoolSizeError(raw []byte) (*OwnerRelayBadPoolSize, error) {
	out := new(OwnerRelayBadPoolSize)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "BadPoolSize", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayBelowAnchor represents a BelowAnchor error raised by the OwnerRelay contract.
type OwnerRelayBelowAnchor struct {
	Height       uint32
	AnchorHeight uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BelowAnchor(uint32 height, uint32 anchorHeight)
func OwnerRelayBelowAnchorErrorID() common.Hash {
	return common.HexToHash("0x433ed28a4b0b9ed4f93e8effdda3574d569c11ecac42a69e7534cbbdc7a98c6d")
}

// UnpackBelowAnchorError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BelowAnchor(uint32 height, uint32 anchorHeight)
func (ownerRelay *OwnerRelay) UnpackBelowAnchorError(raw []byte) (*OwnerRelayBelowAnchor, error) {
	out := new(OwnerRelayBelowAnchor)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "BelowAnchor", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayCallbackGasTooHigh represents a CallbackGasTooHigh error raised by the OwnerRelay contract.
type OwnerRelayCallbackGasTooHigh struct {
	CallbackGas *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CallbackGasTooHigh(uint256 callbackGas)
func OwnerRelayCallbackGasTooHighErrorID() common.Hash {
	return common.HexToHash("0x578eff343896a4441fc7b81330838ea2d19bfc58921197244328ea80db10e0f3")
}

// UnpackCallbackGasTooHighError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CallbackGasTooHigh(uint256 callbackGas)
func (ownerRelay *OwnerRelay) UnpackCallbackGasTooHighError(raw []byte) (*OwnerRelayCallbackGasTooHigh, error) {
	out := new(OwnerRelayCallbackGasTooHigh)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "CallbackGasTooHigh", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayCallbackStarved represents a CallbackStarved error raised by the OwnerRelay contract.
type OwnerRelayCallbackStarved struct {
	Id uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CallbackStarved(uint64 id)
func OwnerRelayCallbackStarvedErrorID() common.Hash {
	return common.HexToHash("0xad4854da1d2cb0ea007a665d9b9b2f4272930da756c0c38ffe8fed1f5dd79cba")
}

// UnpackCallbackStarvedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CallbackStarved(uint64 id)
func (ownerRelay *OwnerRelay) UnpackCallbackStarvedError(raw []byte) (*OwnerRelayCallbackStarved, error) {
	out := new(OwnerRelayCallbackStarved)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "CallbackStarved", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayCoinbaseProofRequired represents a CoinbaseProofRequired error raised by the OwnerRelay contract.
type OwnerRelayCoinbaseProofRequired struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CoinbaseProofRequired()
func OwnerRelayCoinbaseProofRequiredErrorID() common.Hash {
	return common.HexToHash("0x82dc7b47c255f292d8e0c522e7542e75804455c2cf1a75faef873c4dea7116f0")
}

// UnpackCoinbaseProofRequiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CoinbaseProofRequired()
func (ownerRelay *OwnerRelay) UnpackCoinbaseProofRequiredError(raw []byte) (*OwnerRelayCoinbaseProofRequired, error) {
	out := new(OwnerRelayCoinbaseProofRequired)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "CoinbaseProofRequired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayDuplicatedPosition represents a DuplicatedPosition error raised by the OwnerRelay contract.
type OwnerRelayDuplicatedPosition struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DuplicatedPosition()
func OwnerRelayDuplicatedPositionErrorID() common.Hash {
	return common.HexToHash("0xa8871a095fdac65e565dc1682c0a2559e95aad38a1cc5f6138c68d90293752e6")
}

// UnpackDuplicatedPositionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DuplicatedPosition()
func (ownerRelay *OwnerRelay) UnpackDuplicatedPositionError(raw []byte) (*OwnerRelayDuplicatedPosition, error) {
	out := new(OwnerRelayDuplicatedPosition)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "DuplicatedPosition", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayFeeTooHigh represents a FeeTooHigh error raised by the OwnerRelay contract.
type OwnerRelayFeeTooHigh struct {
	Fee *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FeeTooHigh(uint256 fee)
func OwnerRelayFeeTooHighErrorID() common.Hash {
	return common.HexToHash("0x7b9314203a3b3ff62160a372518d07bc82a41321a06443b2fb210b880301fa53")
}

// UnpackFeeTooHighError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FeeTooHigh(uint256 fee)
func (ownerRelay *OwnerRelay) UnpackFeeTooHighError(raw []byte) (*OwnerRelayFeeTooHigh, error) {
	out := new(OwnerRelayFeeTooHigh)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "FeeTooHigh", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayHeaderNotProven represents a HeaderNotProven error raised by the OwnerRelay contract.
type OwnerRelayHeaderNotProven struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error HeaderNotProven(uint32 height)
func OwnerRelayHeaderNotProvenErrorID() common.Hash {
	return common.HexToHash("0x23daaf074e9e91c67ebd6a45d5e16865fca2963af068b23a7b09b12569e31fdf")
}

// UnpackHeaderNotProvenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error HeaderNotProven(uint32 height)
func (ownerRelay *OwnerRelay) UnpackHeaderNotProvenError(raw []byte) (*OwnerRelayHeaderNotProven, error) {
	out := new(OwnerRelayHeaderNotProven)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "HeaderNotProven", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayIndexOutOfRange represents a IndexOutOfRange error raised by the OwnerRelay contract.
type OwnerRelayIndexOutOfRange struct {
	Index *big.Int
	Depth *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func OwnerRelayIndexOutOfRangeErrorID() common.Hash {
	return common.HexToHash("0x94666f0d776338bf3dc0d578dde468fba3b7901915ee98978704643d741cc12d")
}

// UnpackIndexOutOfRangeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func (ownerRelay *OwnerRelay) UnpackIndexOutOfRangeError(raw []byte) (*OwnerRelayIndexOutOfRange, error) {
	out := new(OwnerRelayIndexOutOfRange)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "IndexOutOfRange", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayMalformedProof represents a MalformedProof error raised by the OwnerRelay contract.
type OwnerRelayMalformedProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedProof()
func OwnerRelayMalformedProofErrorID() common.Hash {
	return common.HexToHash("0xf4ea0ab0e49fc2e6d996c761e58d482784142477d6e452c894b861bdcb69f5e6")
}

// UnpackMalformedProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedProof()
func (ownerRelay *OwnerRelay) UnpackMalformedProofError(raw []byte) (*OwnerRelayMalformedProof, error) {
	out := new(OwnerRelayMalformedProof)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "MalformedProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayNotInBlock represents a NotInBlock error raised by the OwnerRelay contract.
type OwnerRelayNotInBlock struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotInBlock()
func OwnerRelayNotInBlockErrorID() common.Hash {
	return common.HexToHash("0x4a43f6421210989bc65871110ba5efe6c864cccbb6935f822c61e10b19f1afc5")
}

// UnpackNotInBlockError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotInBlock()
func (ownerRelay *OwnerRelay) UnpackNotInBlockError(raw []byte) (*OwnerRelayNotInBlock, error) {
	out := new(OwnerRelayNotInBlock)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "NotInBlock", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayNotPending represents a NotPending error raised by the OwnerRelay contract.
type OwnerRelayNotPending struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotPending()
func OwnerRelayNotPendingErrorID() common.Hash {
	return common.HexToHash("0x7dc6505ab983559fd0163c7e9db57f93f08ed78599a9698d28a9f27ce0de2e72")
}

// UnpackNotPendingError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotPending()
func (ownerRelay *OwnerRelay) UnpackNotPendingError(raw []byte) (*OwnerRelayNotPending, error) {
	out := new(OwnerRelayNotPending)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "NotPending", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayNotReplicated represents a NotReplicated error raised by the OwnerRelay contract.
type OwnerRelayNotReplicated struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotReplicated(uint32 height)
func OwnerRelayNotReplicatedErrorID() common.Hash {
	return common.HexToHash("0xf82ad927711cddb22bf7d6c9fd230d9bcdf792d0f00fc76288c06b5d7b3db599")
}

// UnpackNotReplicatedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotReplicated(uint32 height)
func (ownerRelay *OwnerRelay) UnpackNotReplicatedError(raw []byte) (*OwnerRelayNotReplicated, error) {
	out := new(OwnerRelayNotReplicated)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "NotReplicated", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayNotRequester represents a NotRequester error raised by the OwnerRelay contract.
type OwnerRelayNotRequester struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotRequester(address caller)
func OwnerRelayNotRequesterErrorID() common.Hash {
	return common.HexToHash("0xe7f1421f72442396b7cd8fc54e89f513ecab56880dea9d325bcffa8ae531bd9e")
}

// UnpackNotRequesterError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotRequester(address caller)
func (ownerRelay *OwnerRelay) UnpackNotRequesterError(raw []byte) (*OwnerRelayNotRequester, error) {
	out := new(OwnerRelayNotRequester)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "NotRequester", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayOwnableInvalidOwner represents a OwnableInvalidOwner error raised by the OwnerRelay contract.
type OwnerRelayOwnableInvalidOwner struct {
	Owner common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnableInvalidOwner(address owner)
func OwnerRelayOwnableInvalidOwnerErrorID() common.Hash {
	return common.HexToHash("0x1e4fbdf7f3ef8bcaa855599e3abf48b232380f183f08f6f813d9ffa5bd585188")
}

// UnpackOwnableInvalidOwnerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnableInvalidOwner(address owner)
func (ownerRelay *OwnerRelay) UnpackOwnableInvalidOwnerError(raw []byte) (*OwnerRelayOwnableInvalidOwner, error) {
	out := new(OwnerRelayOwnableInvalidOwner)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "OwnableInvalidOwner", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayOwnableUnauthorizedAccount represents a OwnableUnauthorizedAccount error raised by the OwnerRelay contract.
type OwnerRelayOwnableUnauthorizedAccount struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnableUnauthorizedAccount(address account)
func OwnerRelayOwnableUnauthorizedAccountErrorID() common.Hash {
	return common.HexToHash("0x118cdaa7a341953d1887a2245fd6665d741c67c8c50581daa59e1d03373fa188")
}

// UnpackOwnableUnauthorizedAccountError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnableUnauthorizedAccount(address account)
func (ownerRelay *OwnerRelay) UnpackOwnableUnauthorizedAccountError(raw []byte) (*OwnerRelayOwnableUnauthorizedAccount, error) {
	out := new(OwnerRelayOwnableUnauthorizedAccount)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "OwnableUnauthorizedAccount", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayPaymentRefused represents a PaymentRefused error raised by the OwnerRelay contract.
type OwnerRelayPaymentRefused struct {
	Recipient common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PaymentRefused(address recipient)
func OwnerRelayPaymentRefusedErrorID() common.Hash {
	return common.HexToHash("0xb6c30e5f0c557b120c5a0883d0096cc6767420d80c5f6be6285d840bc71edf68")
}

// UnpackPaymentRefusedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PaymentRefused(address recipient)
func (ownerRelay *OwnerRelay) UnpackPaymentRefusedError(raw []byte) (*OwnerRelayPaymentRefused, error) {
	out := new(OwnerRelayPaymentRefused)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "PaymentRefused", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayRequestTooLarge represents a RequestTooLarge error raised by the OwnerRelay contract.
type OwnerRelayRequestTooLarge struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RequestTooLarge(uint256 length)
func OwnerRelayRequestTooLargeErrorID() common.Hash {
	return common.HexToHash("0xa8a90010accb7aa5e05fc4f421b0759759d5652e2e00e368f88bda9cf386ed1c")
}

// UnpackRequestTooLargeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RequestTooLarge(uint256 length)
func (ownerRelay *OwnerRelay) UnpackRequestTooLargeError(raw []byte) (*OwnerRelayRequestTooLarge, error) {
	out := new(OwnerRelayRequestTooLarge)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "RequestTooLarge", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayStaleCommit represents a StaleCommit error raised by the OwnerRelay contract.
type OwnerRelayStaleCommit struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StaleCommit()
func OwnerRelayStaleCommitErrorID() common.Hash {
	return common.HexToHash("0x10f01d53028d6fbef7485e02275c5b0ec6e23f7f5209862599652938852902d4")
}

// UnpackStaleCommitError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StaleCommit()
func (ownerRelay *OwnerRelay) UnpackStaleCommitError(raw []byte) (*OwnerRelayStaleCommit, error) {
	out := new(OwnerRelayStaleCommit)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "StaleCommit", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayTooEarlyToCancel represents a TooEarlyToCancel error raised by the OwnerRelay contract.
type OwnerRelayTooEarlyToCancel struct {
	AllowedAt *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooEarlyToCancel(uint256 allowedAt)
func OwnerRelayTooEarlyToCancelErrorID() common.Hash {
	return common.HexToHash("0x15121600598248878ee1749efa5fd253f8e0bc841c021ac95e0b31707982b960")
}

// UnpackTooEarlyToCancelError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooEarlyToCancel(uint256 allowedAt)
func (ownerRelay *OwnerRelay) UnpackTooEarlyToCancelError(raw []byte) (*OwnerRelayTooEarlyToCancel, error) {
	out := new(OwnerRelayTooEarlyToCancel)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "TooEarlyToCancel", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OwnerRelayTooFewConfirmations represents a TooFewConfirmations error raised by the OwnerRelay contract.
type OwnerRelayTooFewConfirmations struct {
	Have *big.Int
	Want *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooFewConfirmations(uint256 have, uint256 want)
func OwnerRelayTooFewConfirmationsErrorID() common.Hash {
	return common.HexToHash("0x45deeae72028638b7aaa8737aa275d6bdb55b1e1d8238bf9ff1da6ef79d74c79")
}

// UnpackTooFewConfirmationsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooFewConfirmations(uint256 have, uint256 want)
func (ownerRelay *OwnerRelay) UnpackTooFewConfirmationsError(raw []byte) (*OwnerRelayTooFewConfirmations, error) {
	out := new(OwnerRelayTooFewConfirmations)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "TooFewConfirmations", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaymentRecorderMetaData contains all meta data concerning the PaymentRecorder contract.
var PaymentRecorderMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"relay\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"name\":\"NoSuchOutput\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRelay\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RELAY\",\"outputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"}],\"name\":\"paid\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"sats\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"record\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"}]",
	ID:  "PaymentRecorder",
	Bin: "0x60a03461007f57601f61119538819003918201601f19168301916001600160401b038311848410176100835780849260209460405283398101031261007f57516001600160a01b038116810361007f576080526040516110fd908161009882396080518181816107ac015281816109a801528181610b550152610ce40152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c908163423154c9146109605750806391b24f16146106ed578063add89bb2146106a65763fd3eba6d14610047575f80fd5b60407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126103f35760043567ffffffffffffffff81116103f3576100919036906004016109cc565b9060243567ffffffffffffffff81116103f3576100b29036906004016109cc565b9190803563ffffffff8160c01c169362ffffff8260a01c16938260081a948560051b8181605c01978891610697575b85891161066f577f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff1689811c610640575061011c8a85610f4b565b98925f905f8b95600190605c878d0101605c8d01905b8082106105ba57505050156103f3576103cb57603089013585036105925715610550575080605c116102e3578761016a918689610ad8565b909161017882828186610ad8565b60298111806104cb575b806104b7575b80610480575b156103a35761019c91610f4b565b9181116103f3575f5f5f93946001938101905b8181106103f75750505050156103f3576103cb57036103a3575b6101d38782610f6f565b90801561037b5790815b61033f576101ed91508883611053565b929080156103105750600883018084116102e35761020c908984611053565b986004828b0101116102bb5761028c600c948467ffffffffffffffff936102b99c8b9750505001358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b6040519860208a0152166040880152604087526102aa6060886109fa565b0393830192019060e01c610b2e565b005b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7fc5aaadd0000000000000000000000000000000000000000000000000000000005f525f60045260245260445ffd5b600461037060247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff93018b86611053565b0101910190816101dd565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b5f80fd5b9193949092958235806020808a60051b168481521852148616179360015f5160041a14610448575b60205f60408160025afa1660205f818160025afa169260205f519660011c9201929091926101af565b6020518060091a9060018183600e011a14600583101661046a575b505061041f565b81600496939603916017011a1417925f80610463565b50806029116103f3577fffffffff00000000000000000000000000000000000000000000000000000000806025840135161461018e565b50806025116103f357600582013515610188565b508060041015610523577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048401351614610182565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b925050508015610588575b156101c9577f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b506040871461055b565b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b91988193949135806020808d60051b168481521852148916179260015f5160041a14610608575b60205f60408160025afa1660205f818160025afa169160205f519960011c91019091610132565b6020518060091a9060018183600e011a14600583101661062a575b50506105e1565b81600498939803916017011a1417945f80610623565b897f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b8284018301605c0198506100e1565b346103f35760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126103f3576004355f525f602052602060405f2054604051908152f35b346103f35760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126103f35760043567ffffffffffffffff8116036103f35760243567ffffffffffffffff81116103f35761074f9036906004016109cc565b60443567ffffffffffffffff81116103f35761076f9036906004016109cc565b60649291923567ffffffffffffffff81116103f3576107929036906004016109cc565b93909473ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016330361093457357fffffffff00000000000000000000000000000000000000000000000000000000811693600481106108fd575b5050843590602085106108cc575b81151592836108ae575b5050506108805750806020116103f3576108599160207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe03693019101610aa2565b6040818051810103126103f35760406020820151910151905f525f60205260405f20555f80f35b7fe6e53c04000000000000000000000000000000000000000000000000000000005f5260e01c60045260245ffd5b6108bb9293503691610aa2565b602081519101201415848080610818565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8560200360031b1b169061080e565b7fffffffff00000000000000000000000000000000000000000000000000000000929450829060040360031b1b1616918580610800565b7fea663b31000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b346103f3575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126103f35760209073ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b9181601f840112156103f35782359167ffffffffffffffff83116103f357602083818601950101116103f357565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff821117610a3b57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b67ffffffffffffffff8111610a3b57601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b929192610aae82610a68565b91610abc60405193846109fa565b8294818452818301116103f3578281602093845f960137010152565b909392938483116103f35784116103f3578101920390565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b5f9594869490939091908215610cc95773ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001692833b15610cc55760209492610bfb88959363ffffffff93604051988997889687967fa310b866000000000000000000000000000000000000000000000000000000008852166004870152600660248701526080604487015260506084870191818352838301375f91016050810191909152605c85820301606486015260600191610af0565b03915afa8015610cba578390610ca3575b50505b604081805181010312610c9f576040602082015191015190825281602052604082205534610c3a5750565b8080808034335af13d15610c9a573d610c5281610a68565b90610c6060405192836109fa565b81528260203d92013e5b15610c725750565b807f08ef71650000000000000000000000000000000000000000000000000000000060049252fd5b610c6a565b5080fd5b610cac916109fa565b815f12610c9f575f82610c0c565b6040513d85823e3d90fd5b8680fd5b5091905073ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000169063ffffffff604051937f3eb7f9f20000000000000000000000000000000000000000000000000000000085521692836004820152600660248201526060604482015260208180826064820160508152605087838301375f826050830101527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f60500116010103815f875af1908115610f05575f91610f10575b5015610dae57505050610c0f565b610dc49192939596506020945060503691610aa2565b83815191012060e460405193610e1c604086888082019a878c528051918291018484015e81015f8382015203017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018752866109fa565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f604051988997889687957feea8f61800000000000000000000000000000000000000000000000000000000875260048701526006602487015215156044860152620249f0606486015233608486015260c060a48601525180918160c48701528686015e5f8582860101520116810103019134905af1908115610f05575f91610ec5575090565b90506020813d602011610efd575b81610ee0602093836109fa565b810103126103f3575167ffffffffffffffff811681036103f35790565b3d9150610ed3565b6040513d5f823e3d90fd5b90506020813d602011610f43575b81610f2b602093836109fa565b810103126103f3575180151581036103f3575f610da0565b3d9150610f1e565b6020915f918160405191823760025afa60205f818160025afa16156103f3575f5190565b9181600410156102bb57600560048401355f1a60fd811061104d5767ffffffffffffffff611017837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b019182116102bb57565b93509150565b929091828110156102bb5760018101908401355f1a60fd811061104d5767ffffffffffffffff611017837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c179056",
}

// PaymentRecorder is an auto generated Go binding around an Ethereum contract.
type PaymentRecorder struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *PaymentRecorder) GetABI() abi.ABI {
	return c.abi
}

// NewPaymentRecorder creates a new instance of PaymentRecorder.
func NewPaymentRecorder() *PaymentRecorder {
	parsed, err := PaymentRecorderMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &PaymentRecorder{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *PaymentRecorder) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address relay) returns()
func (paymentRecorder *PaymentRecorder) PackConstructor(relay common.Address) []byte {
	enc, err := paymentRecorder.abi.Pack("", relay)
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
func (paymentRecorder *PaymentRecorder) PackRELAY() []byte {
	enc, err := paymentRecorder.abi.Pack("RELAY")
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
func (paymentRecorder *PaymentRecorder) TryPackRELAY() ([]byte, error) {
	return paymentRecorder.abi.Pack("RELAY")
}

// UnpackRELAY is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x423154c9.
//
// Solidity: function RELAY() view returns(address)
func (paymentRecorder *PaymentRecorder) UnpackRELAY(data []byte) (common.Address, error) {
	out, err := paymentRecorder.abi.Unpack("RELAY", data)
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
func (paymentRecorder *PaymentRecorder) PackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) []byte {
	enc, err := paymentRecorder.abi.Pack("onAnswer", arg0, query, answer, context)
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
func (paymentRecorder *PaymentRecorder) TryPackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) ([]byte, error) {
	return paymentRecorder.abi.Pack("onAnswer", arg0, query, answer, context)
}

// PackPaid is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xadd89bb2.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function paid(bytes32 txid) view returns(uint256 sats)
func (paymentRecorder *PaymentRecorder) PackPaid(txid [32]byte) []byte {
	enc, err := paymentRecorder.abi.Pack("paid", txid)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPaid is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xadd89bb2.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function paid(bytes32 txid) view returns(uint256 sats)
func (paymentRecorder *PaymentRecorder) TryPackPaid(txid [32]byte) ([]byte, error) {
	return paymentRecorder.abi.Pack("paid", txid)
}

// UnpackPaid is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xadd89bb2.
//
// Solidity: function paid(bytes32 txid) view returns(uint256 sats)
func (paymentRecorder *PaymentRecorder) UnpackPaid(data []byte) (*big.Int, error) {
	out, err := paymentRecorder.abi.Unpack("paid", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackRecord is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfd3eba6d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function record(bytes rawTx, bytes proof) payable returns()
func (paymentRecorder *PaymentRecorder) PackRecord(rawTx []byte, proof []byte) []byte {
	enc, err := paymentRecorder.abi.Pack("record", rawTx, proof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRecord is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfd3eba6d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function record(bytes rawTx, bytes proof) payable returns()
func (paymentRecorder *PaymentRecorder) TryPackRecord(rawTx []byte, proof []byte) ([]byte, error) {
	return paymentRecorder.abi.Pack("record", rawTx, proof)
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (paymentRecorder *PaymentRecorder) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], paymentRecorder.abi.Errors["BadCoinbaseProof"].ID.Bytes()[:4]) {
		return paymentRecorder.UnpackBadCoinbaseProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentRecorder.abi.Errors["CoinbaseProofRequired"].ID.Bytes()[:4]) {
		return paymentRecorder.UnpackCoinbaseProofRequiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentRecorder.abi.Errors["DuplicatedPosition"].ID.Bytes()[:4]) {
		return paymentRecorder.UnpackDuplicatedPositionError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentRecorder.abi.Errors["HeaderMismatch"].ID.Bytes()[:4]) {
		return paymentRecorder.UnpackHeaderMismatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentRecorder.abi.Errors["IndexOutOfRange"].ID.Bytes()[:4]) {
		return paymentRecorder.UnpackIndexOutOfRangeError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentRecorder.abi.Errors["MalformedProof"].ID.Bytes()[:4]) {
		return paymentRecorder.UnpackMalformedProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentRecorder.abi.Errors["MalformedTransaction"].ID.Bytes()[:4]) {
		return paymentRecorder.UnpackMalformedTransactionError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentRecorder.abi.Errors["NoSuchOutput"].ID.Bytes()[:4]) {
		return paymentRecorder.UnpackNoSuchOutputError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentRecorder.abi.Errors["NotInBlock"].ID.Bytes()[:4]) {
		return paymentRecorder.UnpackNotInBlockError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentRecorder.abi.Errors["NotRelay"].ID.Bytes()[:4]) {
		return paymentRecorder.UnpackNotRelayError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentRecorder.abi.Errors["RefundRefused"].ID.Bytes()[:4]) {
		return paymentRecorder.UnpackRefundRefusedError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentRecorder.abi.Errors["WitnessSerialization"].ID.Bytes()[:4]) {
		return paymentRecorder.UnpackWitnessSerializationError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// PaymentRecorderBadCoinbaseProof represents a BadCoinbaseProof error raised by the PaymentRecorder contract.
type PaymentRecorderBadCoinbaseProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadCoinbaseProof()
func PaymentRecorderBadCoinbaseProofErrorID() common.Hash {
	return common.HexToHash("0x25759cc023341053b0ae6b40198f8c7e0505c9244dd26afd2205f35ffd19cbc1")
}

// UnpackBadCoinbaseProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadCoinbaseProof()
func (paymentRecorder *PaymentRecorder) UnpackBadCoinbaseProofError(raw []byte) (*PaymentRecorderBadCoinbaseProof, error) {
	out := new(PaymentRecorderBadCoinbaseProof)
	if err := paymentRecorder.abi.UnpackIntoInterface(out, "BadCoinbaseProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaymentRecorderCoinbaseProofRequired represents a CoinbaseProofRequired error raised by the PaymentRecorder contract.
type PaymentRecorderCoinbaseProofRequired struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CoinbaseProofRequired()
func PaymentRecorderCoinbaseProofRequiredErrorID() common.Hash {
	return common.HexToHash("0x82dc7b47c255f292d8e0c522e7542e75804455c2cf1a75faef873c4dea7116f0")
}

// UnpackCoinbaseProofRequiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CoinbaseProofRequired()
func (paymentRecorder *PaymentRecorder) UnpackCoinbaseProofRequiredError(raw []byte) (*PaymentRecorderCoinbaseProofRequired, error) {
	out := new(PaymentRecorderCoinbaseProofRequired)
	if err := paymentRecorder.abi.UnpackIntoInterface(out, "CoinbaseProofRequired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaymentRecorderDuplicatedPosition represents a DuplicatedPosition error raised by the PaymentRecorder contract.
type PaymentRecorderDuplicatedPosition struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DuplicatedPosition()
func PaymentRecorderDuplicatedPositionErrorID() common.Hash {
	return common.HexToHash("0xa8871a095fdac65e565dc1682c0a2559e95aad38a1cc5f6138c68d90293752e6")
}

// UnpackDuplicatedPositionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DuplicatedPosition()
func (paymentRecorder *PaymentRecorder) UnpackDuplicatedPositionError(raw []byte) (*PaymentRecorderDuplicatedPosition, error) {
	out := new(PaymentRecorderDuplicatedPosition)
	if err := paymentRecorder.abi.UnpackIntoInterface(out, "DuplicatedPosition", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaymentRecorderHeaderMismatch represents a HeaderMismatch error raised by the PaymentRecorder contract.
type PaymentRecorderHeaderMismatch struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error HeaderMismatch(uint32 height)
func PaymentRecorderHeaderMismatchErrorID() common.Hash {
	return common.HexToHash("0xe6e53c04221bf4e56b8ab63847798639be1e24f46346a48b15288101c931baa2")
}

// UnpackHeaderMismatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error HeaderMismatch(uint32 height)
func (paymentRecorder *PaymentRecorder) UnpackHeaderMismatchError(raw []byte) (*PaymentRecorderHeaderMismatch, error) {
	out := new(PaymentRecorderHeaderMismatch)
	if err := paymentRecorder.abi.UnpackIntoInterface(out, "HeaderMismatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaymentRecorderIndexOutOfRange represents a IndexOutOfRange error raised by the PaymentRecorder contract.
type PaymentRecorderIndexOutOfRange struct {
	Index *big.Int
	Depth *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func PaymentRecorderIndexOutOfRangeErrorID() common.Hash {
	return common.HexToHash("0x94666f0d776338bf3dc0d578dde468fba3b7901915ee98978704643d741cc12d")
}

// UnpackIndexOutOfRangeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func (paymentRecorder *PaymentRecorder) UnpackIndexOutOfRangeError(raw []byte) (*PaymentRecorderIndexOutOfRange, error) {
	out := new(PaymentRecorderIndexOutOfRange)
	if err := paymentRecorder.abi.UnpackIntoInterface(out, "IndexOutOfRange", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaymentRecorderMalformedProof represents a MalformedProof error raised by the PaymentRecorder contract.
type PaymentRecorderMalformedProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedProof()
func PaymentRecorderMalformedProofErrorID() common.Hash {
	return common.HexToHash("0xf4ea0ab0e49fc2e6d996c761e58d482784142477d6e452c894b861bdcb69f5e6")
}

// UnpackMalformedProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedProof()
func (paymentRecorder *PaymentRecorder) UnpackMalformedProofError(raw []byte) (*PaymentRecorderMalformedProof, error) {
	out := new(PaymentRecorderMalformedProof)
	if err := paymentRecorder.abi.UnpackIntoInterface(out, "MalformedProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaymentRecorderMalformedTransaction represents a MalformedTransaction error raised by the PaymentRecorder contract.
type PaymentRecorderMalformedTransaction struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedTransaction()
func PaymentRecorderMalformedTransactionErrorID() common.Hash {
	return common.HexToHash("0x9fa4ed32146aeb2670dddfc7adfadde8d88f3190d38e21b25dba433333b3cc08")
}

// UnpackMalformedTransactionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedTransaction()
func (paymentRecorder *PaymentRecorder) UnpackMalformedTransactionError(raw []byte) (*PaymentRecorderMalformedTransaction, error) {
	out := new(PaymentRecorderMalformedTransaction)
	if err := paymentRecorder.abi.UnpackIntoInterface(out, "MalformedTransaction", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaymentRecorderNoSuchOutput represents a NoSuchOutput error raised by the PaymentRecorder contract.
type PaymentRecorderNoSuchOutput struct {
	Index *big.Int
	Count *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoSuchOutput(uint256 index, uint256 count)
func PaymentRecorderNoSuchOutputErrorID() common.Hash {
	return common.HexToHash("0xc5aaadd0fee98025f68310455afbaefa7d4370b040fa2c63d0450436c37ad119")
}

// UnpackNoSuchOutputError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoSuchOutput(uint256 index, uint256 count)
func (paymentRecorder *PaymentRecorder) UnpackNoSuchOutputError(raw []byte) (*PaymentRecorderNoSuchOutput, error) {
	out := new(PaymentRecorderNoSuchOutput)
	if err := paymentRecorder.abi.UnpackIntoInterface(out, "NoSuchOutput", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaymentRecorderNotInBlock represents a NotInBlock error raised by the PaymentRecorder contract.
type PaymentRecorderNotInBlock struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotInBlock()
func PaymentRecorderNotInBlockErrorID() common.Hash {
	return common.HexToHash("0x4a43f6421210989bc65871110ba5efe6c864cccbb6935f822c61e10b19f1afc5")
}

// UnpackNotInBlockError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotInBlock()
func (paymentRecorder *PaymentRecorder) UnpackNotInBlockError(raw []byte) (*PaymentRecorderNotInBlock, error) {
	out := new(PaymentRecorderNotInBlock)
	if err := paymentRecorder.abi.UnpackIntoInterface(out, "NotInBlock", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaymentRecorderNotRelay represents a NotRelay error raised by the PaymentRecorder contract.
type PaymentRecorderNotRelay struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotRelay(address caller)
func PaymentRecorderNotRelayErrorID() common.Hash {
	return common.HexToHash("0xea663b31c84e2eab67e90a9fd9cd0e3aabf96179819c83741d36b6d58d36b4b1")
}

// UnpackNotRelayError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotRelay(address caller)
func (paymentRecorder *PaymentRecorder) UnpackNotRelayError(raw []byte) (*PaymentRecorderNotRelay, error) {
	out := new(PaymentRecorderNotRelay)
	if err := paymentRecorder.abi.UnpackIntoInterface(out, "NotRelay", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaymentRecorderRefundRefused represents a RefundRefused error raised by the PaymentRecorder contract.
type PaymentRecorderRefundRefused struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RefundRefused()
func PaymentRecorderRefundRefusedErrorID() common.Hash {
	return common.HexToHash("0x08ef71652c32b4656e4c608d0ae50577c0d6d4695e312690aff77c6849843227")
}

// UnpackRefundRefusedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RefundRefused()
func (paymentRecorder *PaymentRecorder) UnpackRefundRefusedError(raw []byte) (*PaymentRecorderRefundRefused, error) {
	out := new(PaymentRecorderRefundRefused)
	if err := paymentRecorder.abi.UnpackIntoInterface(out, "RefundRefused", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaymentRecorderWitnessSerialization represents a WitnessSerialization error raised by the PaymentRecorder contract.
type PaymentRecorderWitnessSerialization struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WitnessSerialization()
func PaymentRecorderWitnessSerializationErrorID() common.Hash {
	return common.HexToHash("0x0c212935d93cbc523c2fd8ca9cba47ad663eca1391ef063810ebcb3a3c7fe7e6")
}

// UnpackWitnessSerializationError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WitnessSerialization()
func (paymentRecorder *PaymentRecorder) UnpackWitnessSerializationError(raw []byte) (*PaymentRecorderWitnessSerialization, error) {
	out := new(PaymentRecorderWitnessSerialization)
	if err := paymentRecorder.abi.UnpackIntoInterface(out, "WitnessSerialization", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayMetaData contains all meta data concerning the PowRelay contract.
var PowRelayMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"genesis\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"anchorState\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"poolSize\",\"type\":\"uint256\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"network\",\"type\":\"tuple\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"BadHeaderLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"size\",\"type\":\"uint256\"}],\"name\":\"BadPoolSize\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"anchorHeight\",\"type\":\"uint32\"}],\"name\":\"BelowAnchor\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"callbackGas\",\"type\":\"uint256\"}],\"name\":\"CallbackGasTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"CallbackStarved\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"FeeTooHigh\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"FrontierTooShort\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderNotProven\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"InsufficientWork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedBatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotPending\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"NotReplicated\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRequester\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"PaymentRefused\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"RequestTooLarge\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleCommit\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooEarly\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooLate\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeWarp\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"allowedAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToCancel\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"have\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"want\",\"type\":\"uint256\"}],\"name\":\"TooFewConfirmations\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"UnknownForkParent\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"Cancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"Committed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"accepted\",\"type\":\"bool\"}],\"name\":\"Delivered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"submitter\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ForkStaged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferStarted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"forkHeight\",\"type\":\"uint32\"}],\"name\":\"Reorganized\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ReplicaRead\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"Requested\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"POOL_SIZE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"acceptOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchor\",\"outputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchorHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"cancel\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checksProofOfWork\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"replicate\",\"type\":\"bool\"}],\"internalType\":\"structIRequestBook.Delivery[]\",\"name\":\"deliveries\",\"type\":\"tuple[]\"}],\"name\":\"deliver\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"genesisHash\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"heads\",\"outputs\":[{\"internalType\":\"Head[5]\",\"name\":\"\",\"type\":\"uint256[5]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"isPending\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pendingOwner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"}],\"name\":\"readReplica\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"hit\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32[]\",\"name\":\"heights\",\"type\":\"uint32[]\"}],\"name\":\"replicaOccupants\",\"outputs\":[{\"internalType\":\"uint32[]\",\"name\":\"occupants\",\"type\":\"uint32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"requestCount\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplica\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeader\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"rules\",\"outputs\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"submitter\",\"type\":\"address\"}],\"name\":\"stagedForks\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"fork\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"}],\"name\":\"submit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"positions\",\"type\":\"bytes\"},{\"internalType\":\"bytes[]\",\"name\":\"blockProofs\",\"type\":\"bytes[]\"}],\"name\":\"submitAndReplicate\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"baseProof\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"rival\",\"type\":\"bytes\"}],\"name\":\"submitFork\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headerProof\",\"type\":\"bytes\"}],\"name\":\"verifyHeader\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"verifyTx\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "PowRelay",
	Bin: "0x6101606040523461036c5760405161415a38819003601f8101601f191683016001600160401b038111848210176103705783928291604052833981010390610140821261036c5780516080601f1984011261036c5761005c610384565b9060208301518252604083015193602083019485526060840151906040840191825260808501519060608501918252608060a08701519160bf19011261036c576100a4610384565b9360c087015163ffffffff8116810361036c5785526100c560e088016103a3565b95602086019687526100ee6101206100e06101008b016103a3565b99604089019a8b52016103a3565b9860608701998a523315610359575f546001600160a01b031661033e575b600180546001600160a01b03199081169091555f805433928116831782556040519692916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a380158015610333575b610322579160609493929185926080523360c05263ffffffff8851841c16938460a052610413558151610419555161041a55865161041b5585518061041c555f522060205260405f205f80528060205260405f20835260208301526040820152209160a0519267ffffffff000000004360201b16906bffffffff0000000000000000808660401b16169060018060601b0319161717905160801c5f905b80601183011c610318579260fe604093837ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739663ffffffff9998951c9060111b1760081b811761041455176104155551858351921682526020820152a1511660e052511515610100525115156101205251151561014052610414548061041855806104175561041655604051613da990816103b18239608051818181610d9c015281816118aa01528181611c58015281816127e20152613643015260a0518181816102f6015281816116da01528181611a550152818161288d0152613825015260c05181612239015260e051816124bf015261010051816124e30152610120518161250b015261014051816125330152f35b9060010190610206565b624c9a7560e71b5f5260045260245ffd5b506104008111610169565b6001610414541760016104155417610415556104145561010c565b631e4fbdf760e01b5f525f60045260245ffd5b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b60405190608082016001600160401b0381118382101761037057604052565b5190811515820361036c5756fe608060405260033611610010575f80fd5b5f3560e01c80631fd4827a1461225d5780632ff975d3146120c25780633c5beeb414611f675780633e9123e9146119a35780633eb7f9f2146118cd5780634f9daac61461187557806352f6747a1461180a5780635badbe4c146117c2578063715018a6146116fe57806371ea8fcd146116a057806379ba5097146115755780637b10e889146110ce5780638da5cb5b1461107e57806394391a6d14611042578063a310b86614610fae578063a8b8301e14610f0d578063b8b2383114610e6e578063c2525e0f14610cfd578063cd6f11c314610c99578063d3fb73b414610c10578063df2c189514610bd7578063e30c397814610b86578063eda1308f1461072d578063eea8f61814610251578063ef7fa71b146101f75763f2fde38b14610136575f80fd5b346101f35760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f35773ffffffffffffffffffffffffffffffffffffffff610182612328565b61018a6136e3565b16807fffffffffffffffffffffffff0000000000000000000000000000000000000000600154161760015573ffffffffffffffffffffffffffffffffffffffff5f54167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227005f80a3005b5f80fd5b346101f35760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f35760043567ffffffffffffffff81116101f35761024961024f9136906004016122a3565b90612879565b005b60c07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f357610283612302565b61028b612315565b906044359182151583036101f35760643563ffffffff8116908181036101f3576084359073ffffffffffffffffffffffffffffffffffffffff821682036101f35760a43567ffffffffffffffff81116101f3576102ec9036906004016122a3565b93909663ffffffff7f00000000000000000000000000000000000000000000000000000000000000001663ffffffff88168181106106ff575050806106ef575b7fffffffff000000000000000000000000000000000000000000000000000000006040519681602089019960e01b16895260e01b166024870152151560f81b60288601526009855261037f60298661243e565b61038a8486516123e8565b61100081116106c45750624c4b40811161069957506bffffffffffffffffffffffff341161066d576001549267ffffffffffffffff8460a01c1667ffffffffffffffff811461064057600101968167ffffffffffffffff89169788968a60a01b7bffffffffffffffff000000000000000000000000000000000000000016907fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff161760015587519760405198899660208801988d60c01b7fffffffffffffffff000000000000000000000000000000000000000000000000168a523360601b60288a015260601b7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000016603c8901523460a01b7fffffffffffffffffffffffff000000000000000000000000000000000000000016605089015260e01b7fffffffff0000000000000000000000000000000000000000000000000000000016605c8801524260d81b7fffffffffff00000000000000000000000000000000000000000000000000000016606088015260f01b7fffff000000000000000000000000000000000000000000000000000000000000166065870152518091606787015e840191606783015f815237016067015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08101845261058c908461243e565b8251902060401b1792600f16926010841015610613576105f683927fbcb85674a1786e7775f1d19155e01efda3805df82457b1219ac0b0df71d22d2f9260209660020167ffffffffffffffff815416155f1461060157555b60405191829187835287830190612629565b0390a2604051908152f35b50845f526012875260405f20556105e4565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7f7b931420000000000000000000000000000000000000000000000000000000005f523460045260245ffd5b7f578eff34000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fa8a90010000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b506106fa858761369f565b61032c565b7f433ed28a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346101f35760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f35760043567ffffffffffffffff81116101f35761077c9036906004016122d1565b61078581612593565b91610793604051938461243e565b8183527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06107c083612593565b015f5b818110610b755750505f915f5b8181106108e157505f5b8181106107eb5761024f8433612ad9565b6107f581866123d4565b5151610804575b6001016107da565b6108186108128284866125ab565b80612377565b5061082382876123d4565b51600882013560601c603c830135908160e01c91643fffffffc05a9160da1c168381046040148415171561064057603f900490612710820180921161064057106108b1575f80847f36f24806e987097f958b40a06fb6beb61db35f26aa693d349d4b1600deb0e81c94826020958660019b9a9951940192f1923560c01c926040519015158152a290506107fc565b833560c01c7fad4854da000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b926108ed8483856125ab565b6108f78180612377565b9290916109048484612a3b565b15610b6857604583013560f01c92836047019384604711610640578585116101f357604095604783019561093b6020860186612377565b989095013580151581036101f35780610b48575b61095984896126bf565b60e01c896050116101f35761096f605088613cc4565b91856004116101f3576109e07fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb09b6109cc7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8901604b8b016126bf565b60e01c9060508b019d8e910191858761371d565b610b38575b50506109f16050612a01565b976109ff604051998a61243e565b6050895236106101f357610ae3610b3097610a83610ab38b610a3e610b0f97605060019f9c602060309e01375f60708401528a3560c01c97818c6126a7565b939094604051998a987f91b24f160000000000000000000000000000000000000000000000000000000060208b015260248a0152608060448a015260a48901916125eb565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc878303016064880152612629565b917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8584030160848601526125eb565b037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0810183528261243e565b610b19898b6123d4565b52610b24888a6123d4565b50013560a01c906123e8565b935b016107d0565b610b41916127ae565b8c806109e5565b5073ffffffffffffffffffffffffffffffffffffffff5f5416331461094f565b5094905060019150610b32565b8060606020809388010152016107c3565b346101f3575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f357602073ffffffffffffffffffffffffffffffffffffffff60015416604051908152f35b346101f3575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f357602060405160018152f35b346101f3575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f357610c4661247f565b506080604051610c55816123f5565b610419549081815261041a546020820190815261041b549060408301918252606061041c549301928352604051938452516020840152516040830152516060820152f35b346101f35760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f35773ffffffffffffffffffffffffffffffffffffffff610ce5612328565b165f5261041d602052602060405f2054604051908152f35b346101f35760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f35760043567ffffffffffffffff81116101f357610d4c9036906004016122d1565b610d5581612593565b91610d63604051938461243e565b818352610d6f82612593565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06020850192013683377f0000000000000000000000000000000000000000000000000000000000000000915f5b84811015610e24578060051b83013563ffffffff81168091036101f35784610de59161255c565b90610400821015610613576001916013015480155f14610e19575063ffffffff805b16610e1282896123d4565b5201610dbe565b63ffffffff90610e07565b8186604051918291602083019060208452518091526040830191905f5b818110610e4f575050500390f35b825163ffffffff16845285945060209384019390920191600101610e41565b346101f3575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f35760a080604051610eac828261243e565b3690376040516104145f825b60058210610ef757505050610ecd828261243e565b604051905f825b60058210610ee157505050f35b6020806001928551815201930191019091610ed4565b6001602081928554815201930191019091610eb8565b346101f35760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f35760043567ffffffffffffffff8116908181036101f3578115159081610f69575b6020826040519015158152f35b600f9150166010811015610613576002015467ffffffffffffffff1681148015610f98575b6020915082610f5c565b505f526012602052602060405f20541515610f8e565b346101f35760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f357610fe5612302565b610fed612315565b60443567ffffffffffffffff81116101f35761100d9036906004016122a3565b916064359367ffffffffffffffff85116101f35761103d61103561024f9636906004016122a3565b9590946135f9565b61371d565b346101f3575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f357602061041354604051908152f35b346101f3575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f357602073ffffffffffffffffffffffffffffffffffffffff5f5416604051908152f35b346101f35760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f35760043567ffffffffffffffff81116101f35761111d9036906004016122a3565b60243567ffffffffffffffff81116101f35761113d9036906004016122a3565b929060443563ffffffff811681036101f35781359063ffffffff8260c01c169462ffffff8360a01c16948360081a95808760051b9283605c01988993611566575b8b8a1161153e577f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff168a811c61150f5750846111b991613cc4565b98935f915f8b96600190605c888d0101605c8d01905b80821061148757505050156101f3576112bb576030890135860361145f571561140f57505080605c116106405786611208918a886126a7565b9091611216828281866126a7565b60298111806113b7575b806113a3575b8061136c575b156112935761123a91613cc4565b9181116101f3575f5f5f93946001938101905b8181106112e35750505050156101f3576112bb57036112935760209561128b945b8061127d6050600c8801613cc4565b920394019260e01c9061371d565b604051908152f35b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b9193949092958235806020808a60051b168481521852148616179360015f5160041a14611334575b60205f60408160025afa1660205f818160025afa169260205f519660011c92019290919261124d565b6020518060091a9060018183600e011a146005831016611356575b505061130b565b81600496939603916017011a1417928d8061134f565b50806029116101f3577fffffffff00000000000000000000000000000000000000000000000000000000806025840135161461122c565b50806025116101f357600582013515611226565b508060041015610613577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048401351614611220565b92509250508115611454575b5061142c5760209561128b9461126e565b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b60409150148761141b565b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b919960208b81849697943592839260051b168481521852148a16179260015f5160041a146114d7575b60205f60408160025afa1660205f818160025afa169160205f519a60011c910190916111cf565b6020518060091a9060018183600e011a1460058310166114f9575b50506114b0565b81600499939903916017011a1417955f806114f2565b8a7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b8483018501605c01995061117e565b346101f3575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f3573373ffffffffffffffffffffffffffffffffffffffff6001541603611674575f5473ffffffffffffffffffffffffffffffffffffffff81169081611659575b7fffffffffffffffffffffffff0000000000000000000000000000000000000000600154166001557fffffffffffffffffffffffff0000000000000000000000000000000000000000339116175f5533907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3005b600161041454176001610415541761041555610414556115e2565b7f118cdaa7000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b346101f3575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f357602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346101f3575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f3576117346136e3565b5f80547fffffffffffffffffffffffff000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff821691826117a7575b81600154166001551682557f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b60016104145417600161041554176104155561041455611776565b346101f3575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f357602067ffffffffffffffff60015460a01c16604051908152f35b346101f3575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f35760806118426124a3565b60606040519163ffffffff8151168352602081015115156020840152604081015115156040840152015115156060820152f35b346101f3575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f35760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346101f35760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f357611904612302565b61190c612315565b6044359167ffffffffffffffff83116101f3576119418161193c61193660209636906004016122a3565b906135f9565b613637565b9182611990575b508161195a575b506040519015158152f35b827f1e0c8ce351b2da424927fdbac75f41168767f9e849c2ebc4360fc937ee2d27429163ffffffff60405191168152a18261194f565b8161199c92935061369f565b9083611948565b346101f35760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f35760043567ffffffffffffffff81116101f3576119f29036906004016122a3565b60243567ffffffffffffffff81116101f357611a129036906004016122a3565b60449291923567ffffffffffffffff81116101f357611a38611a409136906004016122a3565b939095612725565b90969295919363ffffffff85169763ffffffff7f00000000000000000000000000000000000000000000000000000000000000001692611a80848b612859565b816001116101f357611ac385611abb7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8501600187016126bf565b60e01c612859565b9960018b01809b1161064057826025116101f357611b067fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdb84016025860161266c565b905f5260205260405f209182935f925b60018082861c1614611f06575f9c81189c5b60018101808211610640578e901c15611b4957611b4490612b63565b611b28565b8e9d50836045116101f3579291908d969594611b8a7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbb85016045850161266c565b945b818111611e5c57505050505091611bcf95949391611bc9935f5260205260405f209091606092604051928352602083015260408201522060601c90565b93612b90565b5090611bdc839593612c8b565b73ffffffffffffffffffffffffffffffffffffffff8086169116141580611e3c575b611e1457611c1591611c0e6124a3565b9186612d77565b611c32611c20613347565b509560408551015160801c928761336d565b1015611db45750335f5261041d6020525f604081205563ffffffff611c5561234b565b167f000000000000000000000000000000000000000000000000000000000000000090611c8282876123e8565b811015611da357905b60018601808711610640575b82811115611d45575050505f5b6005811015611d0f57600190806104140180548763ffffffff8260401c1611611cd0575b505001611ca4565b7fffffffffffffffffffffffffffffffffffffffff00000000ffffffffffffffff6bffffffff00000000000000008760401b1691161790558680611cc8565b509190507ec29a9121792393fd7eb2447293fdfe7d89f933b812b629b68294f3fd58bc78602061024f94604051908152a1613492565b611d4f828261255c565b6104008110156106135763ffffffff8891601301541611611d79575b611d7490612b63565b611c97565b611d83828261255c565b9061040082101561061357611d749163ffffffff90601301559050611d6b565b50611dae81866123e8565b90611c8b565b63ffffffff94506040935081925090611dcc91612d0a565b335f5261041d602052825f205551015160601c1663ffffffff604051911681527fa69f062773f7b050efd387092dc0d3a0997716977617887c5ad1024e24cb849e60203392a2005b7f368c441a000000000000000000000000000000000000000000000000000000005f5260045ffd5b50335f5261041d60205260405f2054611e558686612d0a565b1415611bfe565b8091929394959697985015610640577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff019060018084841c1614611ea8575b8e97969594939291611b8c565b947f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff82168203610640578160051b6065018060651161064057611ef086611ef69281886126a7565b9061266c565b905f5260205260405f2094611e9b565b92937f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff85168503610640578460051b6065018060651161064057611ef084611f4f9281866126a7565b5f52602052611f6160405f2094612b63565b92611b16565b346101f35760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f35760043567ffffffffffffffff81116101f357611fb9611fc19136906004016122a3565b819291612a3b565b1561209a57601c81013560601c8033141580612089575b61205d57604082013560d81c610e108101809111610640578042106120325750603061024f92803560c01c7fea912aaa84ceee371022de11846330ce7c6acee6621e1c18501842356239efea5f80a2013560a01c90612ad9565b7f15121600000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fe7f1421f000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b50600882013560601c331415611fd8565b7f7dc6505a000000000000000000000000000000000000000000000000000000005f5260045ffd5b346101f35760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f35760043567ffffffffffffffff81116101f3576121119036906004016122a3565b60243567ffffffffffffffff81116101f3576121319036906004016122a3565b9060443567ffffffffffffffff81116101f3576121529036906004016122d1565b610414549195909491600116156122225773ffffffffffffffffffffffffffffffffffffffff805f54165b163303611674575f5b858110156121ba576001906121b46121ac6121a68360051b8b018b612377565b90612725565b5050906127ae565b01612186565b50906121c591612879565b905f5b8481106121d157005b8061221c61ff00806121e66002958a8a6123c8565b3560f01c16166121fa6001840189896123c8565b3560f81c1763ffffffff600161221083896123d4565b519287010116906127ae565b016121c8565b73ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000061217d565b346101f3575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101f357602061229561234b565b63ffffffff60405191168152f35b9181601f840112156101f35782359167ffffffffffffffff83116101f357602083818601950101116101f357565b9181601f840112156101f35782359167ffffffffffffffff83116101f3576020808501948460051b0101116101f357565b6004359063ffffffff821682036101f357565b6024359063ffffffff821682036101f357565b6004359073ffffffffffffffffffffffffffffffffffffffff821682036101f357565b63ffffffff6104145460401c1663ffffffff6104155460401c168082115f14612372575090565b905090565b9035907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe1813603018212156101f3570180359067ffffffffffffffff82116101f3576020019181360383136101f357565b90821015610613570190565b80518210156106135760209160051b010190565b9190820180921161064057565b6080810190811067ffffffffffffffff82111761241157604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761241157604052565b6040519061248c826123f5565b5f6060838281528260208201528260408201520152565b6124ab61247f565b506040516124b8816123f5565b63ffffffff7f00000000000000000000000000000000000000000000000000000000000000001681527f0000000000000000000000000000000000000000000000000000000000000000151560208201527f0000000000000000000000000000000000000000000000000000000000000000151560408201527f00000000000000000000000000000000000000000000000000000000000000001515606082015290565b8115612566570690565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b67ffffffffffffffff81116124115760051b60200190565b91908110156106135760051b810135907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa1813603018212156101f3570190565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b35906020811061267a575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b909392938483116101f35784116101f3578101920390565b919091357fffffffff00000000000000000000000000000000000000000000000000000000811692600481106126f3575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b9091612731838361266c565b92806020116101f3576127697fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08201602085016126bf565b60e01c92816024116101f35760247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc91019101916127ab829380938688613811565b50565b6128079063ffffffff7fffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000093169283911617917f00000000000000000000000000000000000000000000000000000000000000009061255c565b6104008110156106135760130155565b6040519060a0820182811067ffffffffffffffff821117612411576040525f60808361284161247f565b81528260208201528260408201528260608201520152565b9190820391821161064057565b8181029291811591840414171561064057565b6128b391612885612817565b5063ffffffff7f00000000000000000000000000000000000000000000000000000000000000001691612b90565b83516040015160601c63ffffffff169490939092918290806128d3613347565b90936128de86612c8b565b9173ffffffffffffffffffffffffffffffffffffffff8660601c931690838203612926575b50505050506129249361291f916129186124a3565b9185612d77565b613492565b565b9193975091935060601c148015906129ee575b6129c6576129508863ffffffff8560401c16612859565b91602c830292808404602c149015171561064057858310156129c6578583116101f35761298661297e6124a3565b848488612d77565b73ffffffffffffffffffffffffffffffffffffffff6129a486612c8b565b16036129c6578461291f92612924966129bc936126a7565b9181955f80612903565b7f10f01d53000000000000000000000000000000000000000000000000000000005f5260045ffd5b508763ffffffff8460401c161115612939565b67ffffffffffffffff811161241157601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b803560c01c91612a4a81612a01565b612a57604051918261243e565b818152602081019136818501116101f3576020815f92879686378301015251902060401b1790600f811660108110156106135760020191808354145f14612aab575050680100000000000000009055600190565b908092505f52601260205260405f2054145f14612ad4575f5260126020525f6040812055600190565b505f90565b908015612b5f575f80808093855af13d15612b5a573d612af881612a01565b90612b06604051928361243e565b81525f60203d92013e5b15612b185750565b73ffffffffffffffffffffffffffffffffffffffff907fb6c30e5f000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b612b10565b5050565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81146106405760010190565b91612b99612817565b936060916020860152600160808501355f1a0160051b608181860101947fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f8286030194602c860615159083608101101517918215612c22575b5050612bfa57565b7fc1f97e35000000000000000000000000000000000000000000000000000000005f5260045ffd5b819450608061044092895137604051948160816001602c8a04808a520160051b8801920182378060408a0152017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081016060890152602085016080890152016040525f80612bf2565b9060408201519182519060608101515b808510612cf35750612cf092935063ffffffff806040612cca8451606090818101515f522060205260405f2090565b9351015160601c1616919091606092604051928352602083015260408201522060601c90565b90565b9193602001935f52835160205260405f2091612c9b565b63ffffffff60408192612d1c85612c8b565b7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000083519181602084019460601b16845260601b16603482015260288152612d6460488261243e565b51902060201b9351015160601c16161790565b929190815b612d865750505050565b612d938383838751613a3c565b90602c820291808304602c14901517156106405782821161333f575b8282116101f357845163ffffffff604082015160401c1690612dff612dd383613ce8565b928060081c9060081b9062ff00ff63ff00ff0061ff00841660ff84161760101b931691161760101c1790565b60c01b60018301801561256657831904925f5b868110612e315750505050509082612e2a93926126a7565b9081612d7c565b6c010000000000000000000000006001860160801b60408601510101604085015280860160205f60506040518435815260608901516004820152600485013560248201526028602486013595897fffffffff0000000000000000000000000000000000000000000000000000000088161760448401520135604c82015260025afa60205f818160025afa16156101f357825f5180606088015277ffffffffffffffff0000000000000000ffffffffffffffff8160081b9160081c7eff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff7fff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff007dff000000ff000000ff000000ff000000ff000000ff000000ff000000ff0085167cff000000ff000000ff000000ff000000ff000000ff000000ff000000ff84161760101b941691161760101c917dffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff821679ffff000000000000ffff000000000000ffff000000000000ffff85161760201b93161760201c917bffffffff00000000ffffffff00000000ffffffff00000000ffffffff82821673ffffffff000000000000000000000000ffffffff85161760401b93161760401c16178060801b9060801c1711613304576130639060e01c8060081c9060081b9062ff00ff63ff00ff0061ff00841660ff84161760101b931691161760101c1790565b611c20420181116132c957845179010000000001000000000100000000010000000001000000000182027d0100000000010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff8383030116907d0100000000010000000001000000000100000000010000000001000000008203613232575b5050907dffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9178ffffffffffffffffffffffffffffffffffffffffffffffffff602088015160281b8260c81c1716602088015260281b1716845261316584606090818101515f522060205260405f2090565b5f9060608c015160208d015163ffffffff604089015160601c16035b8d600182166131e0575b505060200190815260608c0152602060808c0151606087015181520160808c01526131b857602c01612e12565b7f4267b784000000000000000000000000000000000000000000000000000000005f5260045ffd5b604001519192909183146132235760208301527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06040832092019060011c613181565b6001935091905060208d61318b565b60069178010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff64ffffffffff9360208c0151900301160160201c061061328e575f806130f6565b63ffffffff80604088015160601c167fec184e7a000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff80604087015160601c167ffa056fec000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff80604087015160601c167fd827e0a8000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b829150612daf565b610414549061041554607f8160011c16607f60018186821c160116145f14612cf0579190565b909160a081146133b4575b507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9150607f60016201ffff8360081c16019160191c161b0190565b829081010360a081126101f3577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe060809101126101f357613464604051926133fb846123f5565b602081013584526040810135602085015261343960408501946060830135865260808301356060820152606090818101515f522060205260405f2090565b63ffffffff80865160601c161691359091606092604051928352602083015260408201522060601c90565b73ffffffffffffffffffffffffffffffffffffffff8260601c91161461348a5781613378565b505160801c90565b9063ffffffff60408251015160601c16916134ac82612c8b565b607f8260011c16600181018091116106405760018316156135f2576001915b60408551015160801c607f8560191c16905b80601183011c6135e8579363ffffffff936107e0959360fe60ff85899789971c9060111b1760081b94169260011b169067ffffffff000000004360201b16907fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006bffffffff00000000000000008d60401b169160601b1617171717179616049260401c160481116135c1575b505160600151600182811c16919060058310156106135763ffffffff826040937ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e91373956104140155831c169082519182526020820152a1565b60011690816002018060021161064057600511156106135782610416606093015590613569565b90600101906134dd565b5f916134cb565b6050820361360b5790612cf091613cc4565b507f76490102000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9063ffffffff166136687f00000000000000000000000000000000000000000000000000000000000000008261255c565b610400811015610613577fffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000090601301549216171490565b6104145463ffffffff9182169282169160409190911c1660010181830111159182156136ca57505090565b6104155460401c63ffffffff1660010191011115905090565b73ffffffffffffffffffffffffffffffffffffffff5f5416330361167457565b9063ffffffff8091169116039063ffffffff821161064057565b919293819481155f146137de57505061373591613637565b156137ac575b613745818361369f565b1561374e575050565b600163ffffffff61375d61234b565b16019163ffffffff83116106405761377c63ffffffff93918492613703565b7f45deeae7000000000000000000000000000000000000000000000000000000005f52166004521660245260445ffd5b63ffffffff827ff82ad927000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b6137eb9261380894613811565b60401c63ffffffff90811660010184821691841691909101111590565b1561373b575050565b9063ffffffff9094939294169163ffffffff7f000000000000000000000000000000000000000000000000000000000000000016915f955f9080359463ffffffff8660d81c16938488118289101715613958575b505090600561388c9392013591606092604051928352602083015260408201522060601c90565b94158015613944575b61391857156106135760f81c60058110156106135761041401549273ffffffffffffffffffffffffffffffffffffffff8460601c911614801590613906575b6138db5750565b7f23daaf07000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5063ffffffff8360401c1681116138d4565b827f23daaf07000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5080156106135760058260f81c1015613895565b919850915060018287039284030160658901915f52602589013560205260405f2060019382811860011c90815b613a0f57505060458a01355f526020527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff60405f20930116805b6139d357508784011496600561388c613865565b90915f528135602052602060405f209201907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff810116806139bf565b90949391848216151560051b90815260208335911852602060405f2092019360011b9460011c9081613985565b939291506107e0600163ffffffff80604088015160601c1616010693602083015115159182613cb7575b8215613cad5760015b8096159384159081613ca4575b50613c9c57506024613ab891013560e01c8060081c9060081b9062ff00ff63ff00ff0061ff00841660ff84161760101b931691161760101c1790565b90604063ffffffff82511691019384519363ffffffff8560401c169463ffffffff808260201c169116915f14613c7857604083018051151580613c6b575b613c3057606084015115613b66575b505050505063ffffffff169080915b6bffffffff000000000000000067ffffffff0000000063ffffffff7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000087511693169460201b169260401b161717179052565b613bdd93929163ffffffff969787925115155f14613c285750925b51169381811115613c1f578591613b9791613703565b169062049d408210613c14575b6249d4008211613c09575b613bd6613bc186621275009316613ce8565b9282613bcf82828704612866565b9406612866565b04906123e8565b613be682613ce8565b811115613bfa57505b91905f808080613b05565b613c049150613d2d565b613bef565b6249d4009150613baf565b62049d409150613ba4565b5050835f613b97565b905092613b81565b63ffffffff6001818a5160601c167f7d2a1c9b000000000000000000000000000000000000000000000000000000005f52011660045260245ffd5b5084610258870110613af6565b94509290916104b0011015613c95575163ffffffff165b90613b14565b5081613c8f565b955050505050565b9050155f613a7c565b856107e003613a6f565b6060840151159250613a66565b6020915f918160405191823760025afa60205f818160025afa16156101f3575f5190565b627fffff81169060181c60038111613d045760030360031b1c90565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0160031b1b90565b5f5b818160031b1c613da15763ffffffff9160038211613d74578160030360031b1b905b627fffff8211613d635760181b171690565b9060019060081c910160181b171690565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd820160031b1c90613d51565b600101613d2f56",
}

// PowRelay is an auto generated Go binding around an Ethereum contract.
type PowRelay struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *PowRelay) GetABI() abi.ABI {
	return c.abi
}

// NewPowRelay creates a new instance of PowRelay.
func NewPowRelay() *PowRelay {
	parsed, err := PowRelayMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &PowRelay{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *PowRelay) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(bytes32 genesis, (uint256,uint256,uint256,bytes32) anchorState, uint256 poolSize, (uint32,bool,bool,bool) network) returns()
func (powRelay *PowRelay) PackConstructor(genesis [32]byte, anchorState ChainState, poolSize *big.Int, network Rules) []byte {
	enc, err := powRelay.abi.Pack("", genesis, anchorState, poolSize, network)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackPOOLSIZE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4f9daac6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function POOL_SIZE() view returns(uint256)
func (powRelay *PowRelay) PackPOOLSIZE() []byte {
	enc, err := powRelay.abi.Pack("POOL_SIZE")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPOOLSIZE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4f9daac6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function POOL_SIZE() view returns(uint256)
func (powRelay *PowRelay) TryPackPOOLSIZE() ([]byte, error) {
	return powRelay.abi.Pack("POOL_SIZE")
}

// UnpackPOOLSIZE is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4f9daac6.
//
// Solidity: function POOL_SIZE() view returns(uint256)
func (powRelay *PowRelay) UnpackPOOLSIZE(data []byte) (*big.Int, error) {
	out, err := powRelay.abi.Unpack("POOL_SIZE", data)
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
func (powRelay *PowRelay) PackAcceptOwnership() []byte {
	enc, err := powRelay.abi.Pack("acceptOwnership")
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
func (powRelay *PowRelay) TryPackAcceptOwnership() ([]byte, error) {
	return powRelay.abi.Pack("acceptOwnership")
}

// PackAnchor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd3fb73b4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function anchor() view returns((uint256,uint256,uint256,bytes32))
func (powRelay *PowRelay) PackAnchor() []byte {
	enc, err := powRelay.abi.Pack("anchor")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAnchor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd3fb73b4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function anchor() view returns((uint256,uint256,uint256,bytes32))
func (powRelay *PowRelay) TryPackAnchor() ([]byte, error) {
	return powRelay.abi.Pack("anchor")
}

// UnpackAnchor is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xd3fb73b4.
//
// Solidity: function anchor() view returns((uint256,uint256,uint256,bytes32))
func (powRelay *PowRelay) UnpackAnchor(data []byte) (ChainState, error) {
	out, err := powRelay.abi.Unpack("anchor", data)
	if err != nil {
		return *new(ChainState), err
	}
	out0 := *abi.ConvertType(out[0], new(ChainState)).(*ChainState)
	return out0, nil
}

// PackAnchorHeight is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x71ea8fcd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function anchorHeight() view returns(uint32)
func (powRelay *PowRelay) PackAnchorHeight() []byte {
	enc, err := powRelay.abi.Pack("anchorHeight")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAnchorHeight is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x71ea8fcd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function anchorHeight() view returns(uint32)
func (powRelay *PowRelay) TryPackAnchorHeight() ([]byte, error) {
	return powRelay.abi.Pack("anchorHeight")
}

// UnpackAnchorHeight is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x71ea8fcd.
//
// Solidity: function anchorHeight() view returns(uint32)
func (powRelay *PowRelay) UnpackAnchorHeight(data []byte) (uint32, error) {
	out, err := powRelay.abi.Unpack("anchorHeight", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackCancel is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3c5beeb4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function cancel(bytes ticket) returns()
func (powRelay *PowRelay) PackCancel(ticket []byte) []byte {
	enc, err := powRelay.abi.Pack("cancel", ticket)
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
func (powRelay *PowRelay) TryPackCancel(ticket []byte) ([]byte, error) {
	return powRelay.abi.Pack("cancel", ticket)
}

// PackChecksProofOfWork is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdf2c1895.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function checksProofOfWork() pure returns(bool)
func (powRelay *PowRelay) PackChecksProofOfWork() []byte {
	enc, err := powRelay.abi.Pack("checksProofOfWork")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackChecksProofOfWork is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdf2c1895.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function checksProofOfWork() pure returns(bool)
func (powRelay *PowRelay) TryPackChecksProofOfWork() ([]byte, error) {
	return powRelay.abi.Pack("checksProofOfWork")
}

// UnpackChecksProofOfWork is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdf2c1895.
//
// Solidity: function checksProofOfWork() pure returns(bool)
func (powRelay *PowRelay) UnpackChecksProofOfWork(data []byte) (bool, error) {
	out, err := powRelay.abi.Unpack("checksProofOfWork", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackDeliver is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeda1308f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function deliver((bytes,bytes,bool)[] deliveries) returns()
func (powRelay *PowRelay) PackDeliver(deliveries []IRequestBookDelivery) []byte {
	enc, err := powRelay.abi.Pack("deliver", deliveries)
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
func (powRelay *PowRelay) TryPackDeliver(deliveries []IRequestBookDelivery) ([]byte, error) {
	return powRelay.abi.Pack("deliver", deliveries)
}

// PackGenesisHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x94391a6d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function genesisHash() view returns(bytes32)
func (powRelay *PowRelay) PackGenesisHash() []byte {
	enc, err := powRelay.abi.Pack("genesisHash")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGenesisHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x94391a6d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function genesisHash() view returns(bytes32)
func (powRelay *PowRelay) TryPackGenesisHash() ([]byte, error) {
	return powRelay.abi.Pack("genesisHash")
}

// UnpackGenesisHash is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x94391a6d.
//
// Solidity: function genesisHash() view returns(bytes32)
func (powRelay *PowRelay) UnpackGenesisHash(data []byte) ([32]byte, error) {
	out, err := powRelay.abi.Unpack("genesisHash", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackHeads is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb8b23831.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function heads() view returns(uint256[5])
func (powRelay *PowRelay) PackHeads() []byte {
	enc, err := powRelay.abi.Pack("heads")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHeads is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb8b23831.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function heads() view returns(uint256[5])
func (powRelay *PowRelay) TryPackHeads() ([]byte, error) {
	return powRelay.abi.Pack("heads")
}

// UnpackHeads is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb8b23831.
//
// Solidity: function heads() view returns(uint256[5])
func (powRelay *PowRelay) UnpackHeads(data []byte) ([5]*big.Int, error) {
	out, err := powRelay.abi.Unpack("heads", data)
	if err != nil {
		return *new([5]*big.Int), err
	}
	out0 := *abi.ConvertType(out[0], new([5]*big.Int)).(*[5]*big.Int)
	return out0, nil
}

// PackIsPending is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa8b8301e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isPending(uint64 id) view returns(bool)
func (powRelay *PowRelay) PackIsPending(id uint64) []byte {
	enc, err := powRelay.abi.Pack("isPending", id)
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
func (powRelay *PowRelay) TryPackIsPending(id uint64) ([]byte, error) {
	return powRelay.abi.Pack("isPending", id)
}

// UnpackIsPending is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa8b8301e.
//
// Solidity: function isPending(uint64 id) view returns(bool)
func (powRelay *PowRelay) UnpackIsPending(data []byte) (bool, error) {
	out, err := powRelay.abi.Unpack("isPending", data)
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
func (powRelay *PowRelay) PackOwner() []byte {
	enc, err := powRelay.abi.Pack("owner")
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
func (powRelay *PowRelay) TryPackOwner() ([]byte, error) {
	return powRelay.abi.Pack("owner")
}

// UnpackOwner is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8da5cb5b.
//
// Solidity: function owner() view returns(address)
func (powRelay *PowRelay) UnpackOwner(data []byte) (common.Address, error) {
	out, err := powRelay.abi.Unpack("owner", data)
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
func (powRelay *PowRelay) PackPendingOwner() []byte {
	enc, err := powRelay.abi.Pack("pendingOwner")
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
func (powRelay *PowRelay) TryPackPendingOwner() ([]byte, error) {
	return powRelay.abi.Pack("pendingOwner")
}

// UnpackPendingOwner is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe30c3978.
//
// Solidity: function pendingOwner() view returns(address)
func (powRelay *PowRelay) UnpackPendingOwner(data []byte) (common.Address, error) {
	out, err := powRelay.abi.Unpack("pendingOwner", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackReadReplica is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3eb7f9f2.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function readReplica(uint32 height, uint32 confirmations, bytes header) returns(bool hit)
func (powRelay *PowRelay) PackReadReplica(height uint32, confirmations uint32, header []byte) []byte {
	enc, err := powRelay.abi.Pack("readReplica", height, confirmations, header)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReadReplica is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3eb7f9f2.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function readReplica(uint32 height, uint32 confirmations, bytes header) returns(bool hit)
func (powRelay *PowRelay) TryPackReadReplica(height uint32, confirmations uint32, header []byte) ([]byte, error) {
	return powRelay.abi.Pack("readReplica", height, confirmations, header)
}

// UnpackReadReplica is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3eb7f9f2.
//
// Solidity: function readReplica(uint32 height, uint32 confirmations, bytes header) returns(bool hit)
func (powRelay *PowRelay) UnpackReadReplica(data []byte) (bool, error) {
	out, err := powRelay.abi.Unpack("readReplica", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackRenounceOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x715018a6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function renounceOwnership() returns()
func (powRelay *PowRelay) PackRenounceOwnership() []byte {
	enc, err := powRelay.abi.Pack("renounceOwnership")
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
func (powRelay *PowRelay) TryPackRenounceOwnership() ([]byte, error) {
	return powRelay.abi.Pack("renounceOwnership")
}

// PackReplicaOccupants is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc2525e0f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function replicaOccupants(uint32[] heights) view returns(uint32[] occupants)
func (powRelay *PowRelay) PackReplicaOccupants(heights []uint32) []byte {
	enc, err := powRelay.abi.Pack("replicaOccupants", heights)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReplicaOccupants is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc2525e0f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function replicaOccupants(uint32[] heights) view returns(uint32[] occupants)
func (powRelay *PowRelay) TryPackReplicaOccupants(heights []uint32) ([]byte, error) {
	return powRelay.abi.Pack("replicaOccupants", heights)
}

// UnpackReplicaOccupants is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc2525e0f.
//
// Solidity: function replicaOccupants(uint32[] heights) view returns(uint32[] occupants)
func (powRelay *PowRelay) UnpackReplicaOccupants(data []byte) ([]uint32, error) {
	out, err := powRelay.abi.Unpack("replicaOccupants", data)
	if err != nil {
		return *new([]uint32), err
	}
	out0 := *abi.ConvertType(out[0], new([]uint32)).(*[]uint32)
	return out0, nil
}

// PackRequestCount is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5badbe4c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function requestCount() view returns(uint64)
func (powRelay *PowRelay) PackRequestCount() []byte {
	enc, err := powRelay.abi.Pack("requestCount")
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
func (powRelay *PowRelay) TryPackRequestCount() ([]byte, error) {
	return powRelay.abi.Pack("requestCount")
}

// UnpackRequestCount is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x5badbe4c.
//
// Solidity: function requestCount() view returns(uint64)
func (powRelay *PowRelay) UnpackRequestCount(data []byte) (uint64, error) {
	out, err := powRelay.abi.Unpack("requestCount", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackRequestHeader is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeea8f618.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function requestHeader(uint32 height, uint32 confirmations, bool missedReplica, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (powRelay *PowRelay) PackRequestHeader(height uint32, confirmations uint32, missedReplica bool, callbackGas uint32, payer common.Address, context []byte) []byte {
	enc, err := powRelay.abi.Pack("requestHeader", height, confirmations, missedReplica, callbackGas, payer, context)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRequestHeader is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeea8f618.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function requestHeader(uint32 height, uint32 confirmations, bool missedReplica, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (powRelay *PowRelay) TryPackRequestHeader(height uint32, confirmations uint32, missedReplica bool, callbackGas uint32, payer common.Address, context []byte) ([]byte, error) {
	return powRelay.abi.Pack("requestHeader", height, confirmations, missedReplica, callbackGas, payer, context)
}

// UnpackRequestHeader is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xeea8f618.
//
// Solidity: function requestHeader(uint32 height, uint32 confirmations, bool missedReplica, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (powRelay *PowRelay) UnpackRequestHeader(data []byte) (uint64, error) {
	out, err := powRelay.abi.Unpack("requestHeader", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackRules is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x52f6747a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function rules() view returns((uint32,bool,bool,bool))
func (powRelay *PowRelay) PackRules() []byte {
	enc, err := powRelay.abi.Pack("rules")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRules is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x52f6747a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function rules() view returns((uint32,bool,bool,bool))
func (powRelay *PowRelay) TryPackRules() ([]byte, error) {
	return powRelay.abi.Pack("rules")
}

// UnpackRules is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x52f6747a.
//
// Solidity: function rules() view returns((uint32,bool,bool,bool))
func (powRelay *PowRelay) UnpackRules(data []byte) (Rules, error) {
	out, err := powRelay.abi.Unpack("rules", data)
	if err != nil {
		return *new(Rules), err
	}
	out0 := *abi.ConvertType(out[0], new(Rules)).(*Rules)
	return out0, nil
}

// PackStagedForks is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcd6f11c3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function stagedForks(address submitter) view returns(uint256 fork)
func (powRelay *PowRelay) PackStagedForks(submitter common.Address) []byte {
	enc, err := powRelay.abi.Pack("stagedForks", submitter)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackStagedForks is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcd6f11c3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function stagedForks(address submitter) view returns(uint256 fork)
func (powRelay *PowRelay) TryPackStagedForks(submitter common.Address) ([]byte, error) {
	return powRelay.abi.Pack("stagedForks", submitter)
}

// UnpackStagedForks is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xcd6f11c3.
//
// Solidity: function stagedForks(address submitter) view returns(uint256 fork)
func (powRelay *PowRelay) UnpackStagedForks(data []byte) (*big.Int, error) {
	out, err := powRelay.abi.Unpack("stagedForks", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackSubmit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xef7fa71b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function submit(bytes batch) returns()
func (powRelay *PowRelay) PackSubmit(batch []byte) []byte {
	enc, err := powRelay.abi.Pack("submit", batch)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSubmit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xef7fa71b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function submit(bytes batch) returns()
func (powRelay *PowRelay) TryPackSubmit(batch []byte) ([]byte, error) {
	return powRelay.abi.Pack("submit", batch)
}

// PackSubmitAndReplicate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2ff975d3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function submitAndReplicate(bytes batch, bytes positions, bytes[] blockProofs) returns()
func (powRelay *PowRelay) PackSubmitAndReplicate(batch []byte, positions []byte, blockProofs [][]byte) []byte {
	enc, err := powRelay.abi.Pack("submitAndReplicate", batch, positions, blockProofs)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSubmitAndReplicate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2ff975d3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function submitAndReplicate(bytes batch, bytes positions, bytes[] blockProofs) returns()
func (powRelay *PowRelay) TryPackSubmitAndReplicate(batch []byte, positions []byte, blockProofs [][]byte) ([]byte, error) {
	return powRelay.abi.Pack("submitAndReplicate", batch, positions, blockProofs)
}

// PackSubmitFork is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3e9123e9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function submitFork(bytes baseProof, bytes batch, bytes rival) returns()
func (powRelay *PowRelay) PackSubmitFork(baseProof []byte, batch []byte, rival []byte) []byte {
	enc, err := powRelay.abi.Pack("submitFork", baseProof, batch, rival)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSubmitFork is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3e9123e9.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function submitFork(bytes baseProof, bytes batch, bytes rival) returns()
func (powRelay *PowRelay) TryPackSubmitFork(baseProof []byte, batch []byte, rival []byte) ([]byte, error) {
	return powRelay.abi.Pack("submitFork", baseProof, batch, rival)
}

// PackTipHeight is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1fd4827a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function tipHeight() view returns(uint32)
func (powRelay *PowRelay) PackTipHeight() []byte {
	enc, err := powRelay.abi.Pack("tipHeight")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTipHeight is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1fd4827a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function tipHeight() view returns(uint32)
func (powRelay *PowRelay) TryPackTipHeight() ([]byte, error) {
	return powRelay.abi.Pack("tipHeight")
}

// UnpackTipHeight is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x1fd4827a.
//
// Solidity: function tipHeight() view returns(uint32)
func (powRelay *PowRelay) UnpackTipHeight(data []byte) (uint32, error) {
	out, err := powRelay.abi.Unpack("tipHeight", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackTransferOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf2fde38b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function transferOwnership(address newOwner) returns()
func (powRelay *PowRelay) PackTransferOwnership(newOwner common.Address) []byte {
	enc, err := powRelay.abi.Pack("transferOwnership", newOwner)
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
func (powRelay *PowRelay) TryPackTransferOwnership(newOwner common.Address) ([]byte, error) {
	return powRelay.abi.Pack("transferOwnership", newOwner)
}

// PackVerifyHeader is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa310b866.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyHeader(uint32 height, uint32 confirmations, bytes header, bytes headerProof) view returns()
func (powRelay *PowRelay) PackVerifyHeader(height uint32, confirmations uint32, header []byte, headerProof []byte) []byte {
	enc, err := powRelay.abi.Pack("verifyHeader", height, confirmations, header, headerProof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerifyHeader is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa310b866.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verifyHeader(uint32 height, uint32 confirmations, bytes header, bytes headerProof) view returns()
func (powRelay *PowRelay) TryPackVerifyHeader(height uint32, confirmations uint32, header []byte, headerProof []byte) ([]byte, error) {
	return powRelay.abi.Pack("verifyHeader", height, confirmations, header, headerProof)
}

// PackVerifyTx is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7b10e889.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyTx(bytes rawTx, bytes proof, uint32 confirmations) view returns(bytes32)
func (powRelay *PowRelay) PackVerifyTx(rawTx []byte, proof []byte, confirmations uint32) []byte {
	enc, err := powRelay.abi.Pack("verifyTx", rawTx, proof, confirmations)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerifyTx is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7b10e889.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verifyTx(bytes rawTx, bytes proof, uint32 confirmations) view returns(bytes32)
func (powRelay *PowRelay) TryPackVerifyTx(rawTx []byte, proof []byte, confirmations uint32) ([]byte, error) {
	return powRelay.abi.Pack("verifyTx", rawTx, proof, confirmations)
}

// UnpackVerifyTx is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7b10e889.
//
// Solidity: function verifyTx(bytes rawTx, bytes proof, uint32 confirmations) view returns(bytes32)
func (powRelay *PowRelay) UnpackVerifyTx(data []byte) ([32]byte, error) {
	out, err := powRelay.abi.Unpack("verifyTx", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PowRelayCancelled represents a Cancelled event raised by the PowRelay contract.
type PowRelayCancelled struct {
	Id  uint64
	Raw *types.Log // Blockchain specific contextual infos
}

const PowRelayCancelledEventName = "Cancelled"

// ContractEventName returns the user-defined event name.
func (PowRelayCancelled) ContractEventName() string {
	return PowRelayCancelledEventName
}

// UnpackCancelledEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Cancelled(uint64 indexed id)
func (powRelay *PowRelay) UnpackCancelledEvent(log *types.Log) (*PowRelayCancelled, error) {
	event := "Cancelled"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != powRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PowRelayCancelled)
	if len(log.Data) > 0 {
		if err := powRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range powRelay.abi.Events[event].Inputs {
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

// PowRelayCommitted represents a Committed event raised by the PowRelay contract.
type PowRelayCommitted struct {
	Height    uint32
	BlockHash [32]byte
	Raw       *types.Log // Blockchain specific contextual infos
}

const PowRelayCommittedEventName = "Committed"

// ContractEventName returns the user-defined event name.
func (PowRelayCommitted) ContractEventName() string {
	return PowRelayCommittedEventName
}

// UnpackCommittedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Committed(uint32 height, bytes32 blockHash)
func (powRelay *PowRelay) UnpackCommittedEvent(log *types.Log) (*PowRelayCommitted, error) {
	event := "Committed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != powRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PowRelayCommitted)
	if len(log.Data) > 0 {
		if err := powRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range powRelay.abi.Events[event].Inputs {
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

// PowRelayDelivered represents a Delivered event raised by the PowRelay contract.
type PowRelayDelivered struct {
	Id       uint64
	Accepted bool
	Raw      *types.Log // Blockchain specific contextual infos
}

const PowRelayDeliveredEventName = "Delivered"

// ContractEventName returns the user-defined event name.
func (PowRelayDelivered) ContractEventName() string {
	return PowRelayDeliveredEventName
}

// UnpackDeliveredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Delivered(uint64 indexed id, bool accepted)
func (powRelay *PowRelay) UnpackDeliveredEvent(log *types.Log) (*PowRelayDelivered, error) {
	event := "Delivered"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != powRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PowRelayDelivered)
	if len(log.Data) > 0 {
		if err := powRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range powRelay.abi.Events[event].Inputs {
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

// PowRelayForkStaged represents a ForkStaged event raised by the PowRelay contract.
type PowRelayForkStaged struct {
	Submitter common.Address
	Height    uint32
	Raw       *types.Log // Blockchain specific contextual infos
}

const PowRelayForkStagedEventName = "ForkStaged"

// ContractEventName returns the user-defined event name.
func (PowRelayForkStaged) ContractEventName() string {
	return PowRelayForkStagedEventName
}

// UnpackForkStagedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ForkStaged(address indexed submitter, uint32 height)
func (powRelay *PowRelay) UnpackForkStagedEvent(log *types.Log) (*PowRelayForkStaged, error) {
	event := "ForkStaged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != powRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PowRelayForkStaged)
	if len(log.Data) > 0 {
		if err := powRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range powRelay.abi.Events[event].Inputs {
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

// PowRelayOwnershipTransferStarted represents a OwnershipTransferStarted event raised by the PowRelay contract.
type PowRelayOwnershipTransferStarted struct {
	PreviousOwner common.Address
	NewOwner      common.Address
	Raw           *types.Log // Blockchain specific contextual infos
}

const PowRelayOwnershipTransferStartedEventName = "OwnershipTransferStarted"

// ContractEventName returns the user-defined event name.
func (PowRelayOwnershipTransferStarted) ContractEventName() string {
	return PowRelayOwnershipTransferStartedEventName
}

// UnpackOwnershipTransferStartedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OwnershipTransferStarted(address indexed previousOwner, address indexed newOwner)
func (powRelay *PowRelay) UnpackOwnershipTransferStartedEvent(log *types.Log) (*PowRelayOwnershipTransferStarted, error) {
	event := "OwnershipTransferStarted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != powRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PowRelayOwnershipTransferStarted)
	if len(log.Data) > 0 {
		if err := powRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range powRelay.abi.Events[event].Inputs {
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

// PowRelayOwnershipTransferred represents a OwnershipTransferred event raised by the PowRelay contract.
type PowRelayOwnershipTransferred struct {
	PreviousOwner common.Address
	NewOwner      common.Address
	Raw           *types.Log // Blockchain specific contextual infos
}

const PowRelayOwnershipTransferredEventName = "OwnershipTransferred"

// ContractEventName returns the user-defined event name.
func (PowRelayOwnershipTransferred) ContractEventName() string {
	return PowRelayOwnershipTransferredEventName
}

// UnpackOwnershipTransferredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OwnershipTransferred(address indexed previousOwner, address indexed newOwner)
func (powRelay *PowRelay) UnpackOwnershipTransferredEvent(log *types.Log) (*PowRelayOwnershipTransferred, error) {
	event := "OwnershipTransferred"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != powRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PowRelayOwnershipTransferred)
	if len(log.Data) > 0 {
		if err := powRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range powRelay.abi.Events[event].Inputs {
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

// PowRelayReorganized represents a Reorganized event raised by the PowRelay contract.
type PowRelayReorganized struct {
	ForkHeight uint32
	Raw        *types.Log // Blockchain specific contextual infos
}

const PowRelayReorganizedEventName = "Reorganized"

// ContractEventName returns the user-defined event name.
func (PowRelayReorganized) ContractEventName() string {
	return PowRelayReorganizedEventName
}

// UnpackReorganizedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Reorganized(uint32 forkHeight)
func (powRelay *PowRelay) UnpackReorganizedEvent(log *types.Log) (*PowRelayReorganized, error) {
	event := "Reorganized"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != powRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PowRelayReorganized)
	if len(log.Data) > 0 {
		if err := powRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range powRelay.abi.Events[event].Inputs {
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

// PowRelayReplicaRead represents a ReplicaRead event raised by the PowRelay contract.
type PowRelayReplicaRead struct {
	Height uint32
	Raw    *types.Log // Blockchain specific contextual infos
}

const PowRelayReplicaReadEventName = "ReplicaRead"

// ContractEventName returns the user-defined event name.
func (PowRelayReplicaRead) ContractEventName() string {
	return PowRelayReplicaReadEventName
}

// UnpackReplicaReadEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ReplicaRead(uint32 height)
func (powRelay *PowRelay) UnpackReplicaReadEvent(log *types.Log) (*PowRelayReplicaRead, error) {
	event := "ReplicaRead"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != powRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PowRelayReplicaRead)
	if len(log.Data) > 0 {
		if err := powRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range powRelay.abi.Events[event].Inputs {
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

// PowRelayRequested represents a Requested event raised by the PowRelay contract.
type PowRelayRequested struct {
	Id     uint64
	Ticket []byte
	Raw    *types.Log // Blockchain specific contextual infos
}

const PowRelayRequestedEventName = "Requested"

// ContractEventName returns the user-defined event name.
func (PowRelayRequested) ContractEventName() string {
	return PowRelayRequestedEventName
}

// UnpackRequestedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Requested(uint64 indexed id, bytes ticket)
func (powRelay *PowRelay) UnpackRequestedEvent(log *types.Log) (*PowRelayRequested, error) {
	event := "Requested"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != powRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PowRelayRequested)
	if len(log.Data) > 0 {
		if err := powRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range powRelay.abi.Events[event].Inputs {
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
func (powRelay *PowRelay) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], powRelay.abi.Errors["BadCoinbaseProof"].ID.Bytes()[:4]) {
		return powRelay.UnpackBadCoinbaseProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["BadHeaderLength"].ID.Bytes()[:4]) {
		return powRelay.UnpackBadHeaderLengthError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["BadPoolSize"].ID.Bytes()[:4]) {
		return powRelay.UnpackBadPoolSizeError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["BelowAnchor"].ID.Bytes()[:4]) {
		return powRelay.UnpackBelowAnchorError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["CallbackGasTooHigh"].ID.Bytes()[:4]) {
		return powRelay.UnpackCallbackGasTooHighError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["CallbackStarved"].ID.Bytes()[:4]) {
		return powRelay.UnpackCallbackStarvedError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["CoinbaseProofRequired"].ID.Bytes()[:4]) {
		return powRelay.UnpackCoinbaseProofRequiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["DuplicatedPosition"].ID.Bytes()[:4]) {
		return powRelay.UnpackDuplicatedPositionError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["FeeTooHigh"].ID.Bytes()[:4]) {
		return powRelay.UnpackFeeTooHighError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["FrontierTooShort"].ID.Bytes()[:4]) {
		return powRelay.UnpackFrontierTooShortError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["HeaderNotProven"].ID.Bytes()[:4]) {
		return powRelay.UnpackHeaderNotProvenError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["IndexOutOfRange"].ID.Bytes()[:4]) {
		return powRelay.UnpackIndexOutOfRangeError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["InsufficientWork"].ID.Bytes()[:4]) {
		return powRelay.UnpackInsufficientWorkError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["MalformedBatch"].ID.Bytes()[:4]) {
		return powRelay.UnpackMalformedBatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["MalformedProof"].ID.Bytes()[:4]) {
		return powRelay.UnpackMalformedProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["NotInBlock"].ID.Bytes()[:4]) {
		return powRelay.UnpackNotInBlockError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["NotPending"].ID.Bytes()[:4]) {
		return powRelay.UnpackNotPendingError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["NotReplicated"].ID.Bytes()[:4]) {
		return powRelay.UnpackNotReplicatedError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["NotRequester"].ID.Bytes()[:4]) {
		return powRelay.UnpackNotRequesterError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["OwnableInvalidOwner"].ID.Bytes()[:4]) {
		return powRelay.UnpackOwnableInvalidOwnerError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["OwnableUnauthorizedAccount"].ID.Bytes()[:4]) {
		return powRelay.UnpackOwnableUnauthorizedAccountError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["PaymentRefused"].ID.Bytes()[:4]) {
		return powRelay.UnpackPaymentRefusedError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["RequestTooLarge"].ID.Bytes()[:4]) {
		return powRelay.UnpackRequestTooLargeError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["StaleCommit"].ID.Bytes()[:4]) {
		return powRelay.UnpackStaleCommitError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["TimeTooEarly"].ID.Bytes()[:4]) {
		return powRelay.UnpackTimeTooEarlyError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["TimeTooLate"].ID.Bytes()[:4]) {
		return powRelay.UnpackTimeTooLateError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["TimeWarp"].ID.Bytes()[:4]) {
		return powRelay.UnpackTimeWarpError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["TooEarlyToCancel"].ID.Bytes()[:4]) {
		return powRelay.UnpackTooEarlyToCancelError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["TooFewConfirmations"].ID.Bytes()[:4]) {
		return powRelay.UnpackTooFewConfirmationsError(raw[4:])
	}
	if bytes.Equal(raw[:4], powRelay.abi.Errors["UnknownForkParent"].ID.Bytes()[:4]) {
		return powRelay.UnpackUnknownForkParentError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// PowRelayBadCoinbaseProof represents a BadCoinbaseProof error raised by the PowRelay contract.
type PowRelayBadCoinbaseProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadCoinbaseProof()
func PowRelayBadCoinbaseProofErrorID() common.Hash {
	return common.HexToHash("0x25759cc023341053b0ae6b40198f8c7e0505c9244dd26afd2205f35ffd19cbc1")
}

// UnpackBadCoinbaseProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadCoinbaseProof()
func (powRelay *PowRelay) UnpackBadCoinbaseProofError(raw []byte) (*PowRelayBadCoinbaseProof, error) {
	out := new(PowRelayBadCoinbaseProof)
	if err := powRelay.abi.UnpackIntoInterface(out, "BadCoinbaseProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayBadHeaderLength represents a BadHeaderLength error raised by the PowRelay contract.
type PowRelayBadHeaderLength struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadHeaderLength(uint256 length)
func PowRelayBadHeaderLengthErrorID() common.Hash {
	return common.HexToHash("0x7649010297c7b2a5e5ef3bfaa519bddf34eb48d19c902c78a7433a187bf61bcd")
}

// UnpackBadHeaderLengthError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadHeaderLength(uint256 length)
func (powRelay *PowRelay) UnpackBadHeaderLengthError(raw []byte) (*PowRelayBadHeaderLength, error) {
	out := new(PowRelayBadHeaderLength)
	if err := powRelay.abi.UnpackIntoInterface(out, "BadHeaderLength", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayBadPoolSize represents a BadPoolSize error raised by the PowRelay contract.
type PowRelayBadPoolSize struct {
	Size *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadPoolSize(uint256 size)
func PowRelayBadPoolSizeErrorID() common.Hash {
	return common.HexToHash("0x264d3a80295620353b40d26094f1211873b917098c7da9eb7ed78f39d783ce4e")
}

// UnpackBadPoolSizeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadPoolSize(uint256 size)
func (powRelay *PowRelay) UnpackBadPoolSizeError(raw []byte) (*PowRelayBadPoolSize, error) {
	out := new(PowRelayBadPoolSize)
	if err := powRelay.abi.UnpackIntoInterface(out, "BadPoolSize", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayBelowAnchor represents a BelowAnchor error raised by the PowRelay contract.
type PowRelayBelowAnchor struct {
	Height       uint32
	AnchorHeight uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BelowAnchor(uint32 height, uint32 anchorHeight)
func PowRelayBelowAnchorErrorID() common.Hash {
	return common.HexToHash("0x433ed28a4b0b9ed4f93e8effdda3574d569c11ecac42a69e7534cbbdc7a98c6d")
}

// UnpackBelowAnchorError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BelowAnchor(uint32 height, uint32 anchorHeight)
func (powRelay *PowRelay) UnpackBelowAnchorError(raw []byte) (*PowRelayBelowAnchor, error) {
	out := new(PowRelayBelowAnchor)
	if err := powRelay.abi.UnpackIntoInterface(out, "BelowAnchor", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayCallbackGasTooHigh represents a CallbackGasTooHigh error raised by the PowRelay contract.
type PowRelayCallbackGasTooHigh struct {
	CallbackGas *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CallbackGasTooHigh(uint256 callbackGas)
func PowRelayCallbackGasTooHighErrorID() common.Hash {
	return common.HexToHash("0x578eff343896a4441fc7b81330838ea2d19bfc58921197244328ea80db10e0f3")
}

// UnpackCallbackGasTooHighError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CallbackGasTooHigh(uint256 callbackGas)
func (powRelay *PowRelay) UnpackCallbackGasTooHighError(raw []byte) (*PowRelayCallbackGasTooHigh, error) {
	out := new(PowRelayCallbackGasTooHigh)
	if err := powRelay.abi.UnpackIntoInterface(out, "CallbackGasTooHigh", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayCallbackStarved represents a CallbackStarved error raised by the PowRelay contract.
type PowRelayCallbackStarved struct {
	Id uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CallbackStarved(uint64 id)
func PowRelayCallbackStarvedErrorID() common.Hash {
	return common.HexToHash("0xad4854da1d2cb0ea007a665d9b9b2f4272930da756c0c38ffe8fed1f5dd79cba")
}

// UnpackCallbackStarvedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CallbackStarved(uint64 id)
func (powRelay *PowRelay) UnpackCallbackStarvedError(raw []byte) (*PowRelayCallbackStarved, error) {
	out := new(PowRelayCallbackStarved)
	if err := powRelay.abi.UnpackIntoInterface(out, "CallbackStarved", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayCoinbaseProofRequired represents a CoinbaseProofRequired error raised by the PowRelay contract.
type PowRelayCoinbaseProofRequired struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CoinbaseProofRequired()
func PowRelayCoinbaseProofRequiredErrorID() common.Hash {
	return common.HexToHash("0x82dc7b47c255f292d8e0c522e7542e75804455c2cf1a75faef873c4dea7116f0")
}

// UnpackCoinbaseProofRequiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CoinbaseProofRequired()
func (powRelay *PowRelay) UnpackCoinbaseProofRequiredError(raw []byte) (*PowRelayCoinbaseProofRequired, error) {
	out := new(PowRelayCoinbaseProofRequired)
	if err := powRelay.abi.UnpackIntoInterface(out, "CoinbaseProofRequired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayDuplicatedPosition represents a DuplicatedPosition error raised by the PowRelay contract.
type PowRelayDuplicatedPosition struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DuplicatedPosition()
func PowRelayDuplicatedPositionErrorID() common.Hash {
	return common.HexToHash("0xa8871a095fdac65e565dc1682c0a2559e95aad38a1cc5f6138c68d90293752e6")
}

// UnpackDuplicatedPositionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DuplicatedPosition()
func (powRelay *PowRelay) UnpackDuplicatedPositionError(raw []byte) (*PowRelayDuplicatedPosition, error) {
	out := new(PowRelayDuplicatedPosition)
	if err := powRelay.abi.UnpackIntoInterface(out, "DuplicatedPosition", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayFeeTooHigh represents a FeeTooHigh error raised by the PowRelay contract.
type PowRelayFeeTooHigh struct {
	Fee *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FeeTooHigh(uint256 fee)
func PowRelayFeeTooHighErrorID() common.Hash {
	return common.HexToHash("0x7b9314203a3b3ff62160a372518d07bc82a41321a06443b2fb210b880301fa53")
}

// UnpackFeeTooHighError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FeeTooHigh(uint256 fee)
func (powRelay *PowRelay) UnpackFeeTooHighError(raw []byte) (*PowRelayFeeTooHigh, error) {
	out := new(PowRelayFeeTooHigh)
	if err := powRelay.abi.UnpackIntoInterface(out, "FeeTooHigh", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayFrontierTooShort represents a FrontierTooShort error raised by the PowRelay contract.
type PowRelayFrontierTooShort struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FrontierTooShort()
func PowRelayFrontierTooShortErrorID() common.Hash {
	return common.HexToHash("0x4267b7841644c114355bfbc6b8f1352ab3900d3b50134aece69d95ceead855c3")
}

// UnpackFrontierTooShortError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FrontierTooShort()
func (powRelay *PowRelay) UnpackFrontierTooShortError(raw []byte) (*PowRelayFrontierTooShort, error) {
	out := new(PowRelayFrontierTooShort)
	if err := powRelay.abi.UnpackIntoInterface(out, "FrontierTooShort", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayHeaderNotProven represents a HeaderNotProven error raised by the PowRelay contract.
type PowRelayHeaderNotProven struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error HeaderNotProven(uint32 height)
func PowRelayHeaderNotProvenErrorID() common.Hash {
	return common.HexToHash("0x23daaf074e9e91c67ebd6a45d5e16865fca2963af068b23a7b09b12569e31fdf")
}

// UnpackHeaderNotProvenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error HeaderNotProven(uint32 height)
func (powRelay *PowRelay) UnpackHeaderNotProvenError(raw []byte) (*PowRelayHeaderNotProven, error) {
	out := new(PowRelayHeaderNotProven)
	if err := powRelay.abi.UnpackIntoInterface(out, "HeaderNotProven", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayIndexOutOfRange represents a IndexOutOfRange error raised by the PowRelay contract.
type PowRelayIndexOutOfRange struct {
	Index *big.Int
	Depth *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func PowRelayIndexOutOfRangeErrorID() common.Hash {
	return common.HexToHash("0x94666f0d776338bf3dc0d578dde468fba3b7901915ee98978704643d741cc12d")
}

// UnpackIndexOutOfRangeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func (powRelay *PowRelay) UnpackIndexOutOfRangeError(raw []byte) (*PowRelayIndexOutOfRange, error) {
	out := new(PowRelayIndexOutOfRange)
	if err := powRelay.abi.UnpackIntoInterface(out, "IndexOutOfRange", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayInsufficientWork represents a InsufficientWork error raised by the PowRelay contract.
type PowRelayInsufficientWork struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InsufficientWork(uint32 height)
func PowRelayInsufficientWorkErrorID() common.Hash {
	return common.HexToHash("0xd827e0a888d578b3bc85edbdb8de123710d91127e43cded6d9197ef9d802611e")
}

// UnpackInsufficientWorkError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InsufficientWork(uint32 height)
func (powRelay *PowRelay) UnpackInsufficientWorkError(raw []byte) (*PowRelayInsufficientWork, error) {
	out := new(PowRelayInsufficientWork)
	if err := powRelay.abi.UnpackIntoInterface(out, "InsufficientWork", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayMalformedBatch represents a MalformedBatch error raised by the PowRelay contract.
type PowRelayMalformedBatch struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedBatch()
func PowRelayMalformedBatchErrorID() common.Hash {
	return common.HexToHash("0xc1f97e357126228fbd1d10529639719f678993af6b577b3a6eeaba71da70670e")
}

// UnpackMalformedBatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedBatch()
func (powRelay *PowRelay) UnpackMalformedBatchError(raw []byte) (*PowRelayMalformedBatch, error) {
	out := new(PowRelayMalformedBatch)
	if err := powRelay.abi.UnpackIntoInterface(out, "MalformedBatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayMalformedProof represents a MalformedProof error raised by the PowRelay contract.
type PowRelayMalformedProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedProof()
func PowRelayMalformedProofErrorID() common.Hash {
	return common.HexToHash("0xf4ea0ab0e49fc2e6d996c761e58d482784142477d6e452c894b861bdcb69f5e6")
}

// UnpackMalformedProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedProof()
func (powRelay *PowRelay) UnpackMalformedProofError(raw []byte) (*PowRelayMalformedProof, error) {
	out := new(PowRelayMalformedProof)
	if err := powRelay.abi.UnpackIntoInterface(out, "MalformedProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayNotInBlock represents a NotInBlock error raised by the PowRelay contract.
type PowRelayNotInBlock struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotInBlock()
func PowRelayNotInBlockErrorID() common.Hash {
	return common.HexToHash("0x4a43f6421210989bc65871110ba5efe6c864cccbb6935f822c61e10b19f1afc5")
}

// UnpackNotInBlockError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotInBlock()
func (powRelay *PowRelay) UnpackNotInBlockError(raw []byte) (*PowRelayNotInBlock, error) {
	out := new(PowRelayNotInBlock)
	if err := powRelay.abi.UnpackIntoInterface(out, "NotInBlock", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayNotPending represents a NotPending error raised by the PowRelay contract.
type PowRelayNotPending struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotPending()
func PowRelayNotPendingErrorID() common.Hash {
	return common.HexToHash("0x7dc6505ab983559fd0163c7e9db57f93f08ed78599a9698d28a9f27ce0de2e72")
}

// UnpackNotPendingError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotPending()
func (powRelay *PowRelay) UnpackNotPendingError(raw []byte) (*PowRelayNotPending, error) {
	out := new(PowRelayNotPending)
	if err := powRelay.abi.UnpackIntoInterface(out, "NotPending", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayNotReplicated represents a NotReplicated error raised by the PowRelay contract.
type PowRelayNotReplicated struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotReplicated(uint32 height)
func PowRelayNotReplicatedErrorID() common.Hash {
	return common.HexToHash("0xf82ad927711cddb22bf7d6c9fd230d9bcdf792d0f00fc76288c06b5d7b3db599")
}

// UnpackNotReplicatedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotReplicated(uint32 height)
func (powRelay *PowRelay) UnpackNotReplicatedError(raw []byte) (*PowRelayNotReplicated, error) {
	out := new(PowRelayNotReplicated)
	if err := powRelay.abi.UnpackIntoInterface(out, "NotReplicated", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayNotRequester represents a NotRequester error raised by the PowRelay contract.
type PowRelayNotRequester struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotRequester(address caller)
func PowRelayNotRequesterErrorID() common.Hash {
	return common.HexToHash("0xe7f1421f72442396b7cd8fc54e89f513ecab56880dea9d325bcffa8ae531bd9e")
}

// UnpackNotRequesterError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotRequester(address caller)
func (powRelay *PowRelay) UnpackNotRequesterError(raw []byte) (*PowRelayNotRequester, error) {
	out := new(PowRelayNotRequester)
	if err := powRelay.abi.UnpackIntoInterface(out, "NotRequester", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayOwnableInvalidOwner represents a OwnableInvalidOwner error raised by the PowRelay contract.
type PowRelayOwnableInvalidOwner struct {
	Owner common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnableInvalidOwner(address owner)
func PowRelayOwnableInvalidOwnerErrorID() common.Hash {
	return common.HexToHash("0x1e4fbdf7f3ef8bcaa855599e3abf48b232380f183f08f6f813d9ffa5bd585188")
}

// UnpackOwnableInvalidOwnerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnableInvalidOwner(address owner)
func (powRelay *PowRelay) UnpackOwnableInvalidOwnerError(raw []byte) (*PowRelayOwnableInvalidOwner, error) {
	out := new(PowRelayOwnableInvalidOwner)
	if err := powRelay.abi.UnpackIntoInterface(out, "OwnableInvalidOwner", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayOwnableUnauthorizedAccount represents a OwnableUnauthorizedAccount error raised by the PowRelay contract.
type PowRelayOwnableUnauthorizedAccount struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnableUnauthorizedAccount(address account)
func PowRelayOwnableUnauthorizedAccountErrorID() common.Hash {
	return common.HexToHash("0x118cdaa7a341953d1887a2245fd6665d741c67c8c50581daa59e1d03373fa188")
}

// UnpackOwnableUnauthorizedAccountError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnableUnauthorizedAccount(address account)
func (powRelay *PowRelay) UnpackOwnableUnauthorizedAccountError(raw []byte) (*PowRelayOwnableUnauthorizedAccount, error) {
	out := new(PowRelayOwnableUnauthorizedAccount)
	if err := powRelay.abi.UnpackIntoInterface(out, "OwnableUnauthorizedAccount", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayPaymentRefused represents a PaymentRefused error raised by the PowRelay contract.
type PowRelayPaymentRefused struct {
	Recipient common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PaymentRefused(address recipient)
func PowRelayPaymentRefusedErrorID() common.Hash {
	return common.HexToHash("0xb6c30e5f0c557b120c5a0883d0096cc6767420d80c5f6be6285d840bc71edf68")
}

// UnpackPaymentRefusedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PaymentRefused(address recipient)
func (powRelay *PowRelay) UnpackPaymentRefusedError(raw []byte) (*PowRelayPaymentRefused, error) {
	out := new(PowRelayPaymentRefused)
	if err := powRelay.abi.UnpackIntoInterface(out, "PaymentRefused", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayRequestTooLarge represents a RequestTooLarge error raised by the PowRelay contract.
type PowRelayRequestTooLarge struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RequestTooLarge(uint256 length)
func PowRelayRequestTooLargeErrorID() common.Hash {
	return common.HexToHash("0xa8a90010accb7aa5e05fc4f421b0759759d5652e2e00e368f88bda9cf386ed1c")
}

// UnpackRequestTooLargeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RequestTooLarge(uint256 length)
func (powRelay *PowRelay) UnpackRequestTooLargeError(raw []byte) (*PowRelayRequestTooLarge, error) {
	out := new(PowRelayRequestTooLarge)
	if err := powRelay.abi.UnpackIntoInterface(out, "RequestTooLarge", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayStaleCommit represents a StaleCommit error raised by the PowRelay contract.
type PowRelayStaleCommit struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StaleCommit()
func PowRelayStaleCommitErrorID() common.Hash {
	return common.HexToHash("0x10f01d53028d6fbef7485e02275c5b0ec6e23f7f5209862599652938852902d4")
}

// UnpackStaleCommitError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StaleCommit()
func (powRelay *PowRelay) UnpackStaleCommitError(raw []byte) (*PowRelayStaleCommit, error) {
	out := new(PowRelayStaleCommit)
	if err := powRelay.abi.UnpackIntoInterface(out, "StaleCommit", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayTimeTooEarly represents a TimeTooEarly error raised by the PowRelay contract.
type PowRelayTimeTooEarly struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TimeTooEarly(uint32 height)
func PowRelayTimeTooEarlyErrorID() common.Hash {
	return common.HexToHash("0xec184e7a50adce00adabe69f4a36648745d1aa049d40234a8876d13f4154361c")
}

// UnpackTimeTooEarlyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TimeTooEarly(uint32 height)
func (powRelay *PowRelay) UnpackTimeTooEarlyError(raw []byte) (*PowRelayTimeTooEarly, error) {
	out := new(PowRelayTimeTooEarly)
	if err := powRelay.abi.UnpackIntoInterface(out, "TimeTooEarly", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayTimeTooLate represents a TimeTooLate error raised by the PowRelay contract.
type PowRelayTimeTooLate struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TimeTooLate(uint32 height)
func PowRelayTimeTooLateErrorID() common.Hash {
	return common.HexToHash("0xfa056fec38a56e5b15140496e8aa10ed3bb6d65d5e8e0b29e7e59a77ad09e440")
}

// UnpackTimeTooLateError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TimeTooLate(uint32 height)
func (powRelay *PowRelay) UnpackTimeTooLateError(raw []byte) (*PowRelayTimeTooLate, error) {
	out := new(PowRelayTimeTooLate)
	if err := powRelay.abi.UnpackIntoInterface(out, "TimeTooLate", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayTimeWarp represents a TimeWarp error raised by the PowRelay contract.
type PowRelayTimeWarp struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TimeWarp(uint32 height)
func PowRelayTimeWarpErrorID() common.Hash {
	return common.HexToHash("0x7d2a1c9b33910d7b921dc13f1bb2bc7bb94f6912433d3748e96744fa021b3a6e")
}

// UnpackTimeWarpError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TimeWarp(uint32 height)
func (powRelay *PowRelay) UnpackTimeWarpError(raw []byte) (*PowRelayTimeWarp, error) {
	out := new(PowRelayTimeWarp)
	if err := powRelay.abi.UnpackIntoInterface(out, "TimeWarp", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayTooEarlyToCancel represents a TooEarlyToCancel error raised by the PowRelay contract.
type PowRelayTooEarlyToCancel struct {
	AllowedAt *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooEarlyToCancel(uint256 allowedAt)
func PowRelayTooEarlyToCancelErrorID() common.Hash {
	return common.HexToHash("0x15121600598248878ee1749efa5fd253f8e0bc841c021ac95e0b31707982b960")
}

// UnpackTooEarlyToCancelError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooEarlyToCancel(uint256 allowedAt)
func (powRelay *PowRelay) UnpackTooEarlyToCancelError(raw []byte) (*PowRelayTooEarlyToCancel, error) {
	out := new(PowRelayTooEarlyToCancel)
	if err := powRelay.abi.UnpackIntoInterface(out, "TooEarlyToCancel", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayTooFewConfirmations represents a TooFewConfirmations error raised by the PowRelay contract.
type PowRelayTooFewConfirmations struct {
	Have *big.Int
	Want *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooFewConfirmations(uint256 have, uint256 want)
func PowRelayTooFewConfirmationsErrorID() common.Hash {
	return common.HexToHash("0x45deeae72028638b7aaa8737aa275d6bdb55b1e1d8238bf9ff1da6ef79d74c79")
}

// UnpackTooFewConfirmationsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooFewConfirmations(uint256 have, uint256 want)
func (powRelay *PowRelay) UnpackTooFewConfirmationsError(raw []byte) (*PowRelayTooFewConfirmations, error) {
	out := new(PowRelayTooFewConfirmations)
	if err := powRelay.abi.UnpackIntoInterface(out, "TooFewConfirmations", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayUnknownForkParent represents a UnknownForkParent error raised by the PowRelay contract.
type PowRelayUnknownForkParent struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error UnknownForkParent()
func PowRelayUnknownForkParentErrorID() common.Hash {
	return common.HexToHash("0x368c441a02548f67ef699b8d7b6ec03a5686310a41440d36dab781b89ba4a36e")
}

// UnpackUnknownForkParentError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error UnknownForkParent()
func (powRelay *PowRelay) UnpackUnknownForkParentError(raw []byte) (*PowRelayUnknownForkParent, error) {
	out := new(PowRelayUnknownForkParent)
	if err := powRelay.abi.UnpackIntoInterface(out, "UnknownForkParent", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RequestBookMetaData contains all meta data concerning the RequestBook contract.
var RequestBookMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"callbackGas\",\"type\":\"uint256\"}],\"name\":\"CallbackGasTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"CallbackStarved\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"FeeTooHigh\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotPending\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRequester\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"PaymentRefused\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"RequestTooLarge\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"allowedAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToCancel\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"Cancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"accepted\",\"type\":\"bool\"}],\"name\":\"Delivered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferStarted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"Requested\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"acceptOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"cancel\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"replicate\",\"type\":\"bool\"}],\"internalType\":\"structIRequestBook.Delivery[]\",\"name\":\"deliveries\",\"type\":\"tuple[]\"}],\"name\":\"deliver\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"isPending\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pendingOwner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"requestCount\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "RequestBook",
}

// RequestBook is an auto generated Go binding around an Ethereum contract.
type RequestBook struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *RequestBook) GetABI() abi.ABI {
	return c.abi
}

// NewRequestBook creates a new instance of RequestBook.
func NewRequestBook() *RequestBook {
	parsed, err := RequestBookMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &RequestBook{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *RequestBook) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackAcceptOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x79ba5097.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function acceptOwnership() returns()
func (requestBook *RequestBook) PackAcceptOwnership() []byte {
	enc, err := requestBook.abi.Pack("acceptOwnership")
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
func (requestBook *RequestBook) TryPackAcceptOwnership() ([]byte, error) {
	return requestBook.abi.Pack("acceptOwnership")
}

// PackCancel is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3c5beeb4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function cancel(bytes ticket) returns()
func (requestBook *RequestBook) PackCancel(ticket []byte) []byte {
	enc, err := requestBook.abi.Pack("cancel", ticket)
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
func (requestBook *RequestBook) TryPackCancel(ticket []byte) ([]byte, error) {
	return requestBook.abi.Pack("cancel", ticket)
}

// PackDeliver is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeda1308f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function deliver((bytes,bytes,bool)[] deliveries) returns()
func (requestBook *RequestBook) PackDeliver(deliveries []IRequestBookDelivery) []byte {
	enc, err := requestBook.abi.Pack("deliver", deliveries)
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
func (requestBook *RequestBook) TryPackDeliver(deliveries []IRequestBookDelivery) ([]byte, error) {
	return requestBook.abi.Pack("deliver", deliveries)
}

// PackIsPending is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa8b8301e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isPending(uint64 id) view returns(bool)
func (requestBook *RequestBook) PackIsPending(id uint64) []byte {
	enc, err := requestBook.abi.Pack("isPending", id)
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
func (requestBook *RequestBook) TryPackIsPending(id uint64) ([]byte, error) {
	return requestBook.abi.Pack("isPending", id)
}

// UnpackIsPending is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa8b8301e.
//
// Solidity: function isPending(uint64 id) view returns(bool)
func (requestBook *RequestBook) UnpackIsPending(data []byte) (bool, error) {
	out, err := requestBook.abi.Unpack("isPending", data)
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
func (requestBook *RequestBook) PackOwner() []byte {
	enc, err := requestBook.abi.Pack("owner")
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
func (requestBook *RequestBook) TryPackOwner() ([]byte, error) {
	return requestBook.abi.Pack("owner")
}

// UnpackOwner is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8da5cb5b.
//
// Solidity: function owner() view returns(address)
func (requestBook *RequestBook) UnpackOwner(data []byte) (common.Address, error) {
	out, err := requestBook.abi.Unpack("owner", data)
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
func (requestBook *RequestBook) PackPendingOwner() []byte {
	enc, err := requestBook.abi.Pack("pendingOwner")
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
func (requestBook *RequestBook) TryPackPendingOwner() ([]byte, error) {
	return requestBook.abi.Pack("pendingOwner")
}

// UnpackPendingOwner is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe30c3978.
//
// Solidity: function pendingOwner() view returns(address)
func (requestBook *RequestBook) UnpackPendingOwner(data []byte) (common.Address, error) {
	out, err := requestBook.abi.Unpack("pendingOwner", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackRenounceOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x715018a6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function renounceOwnership() returns()
func (requestBook *RequestBook) PackRenounceOwnership() []byte {
	enc, err := requestBook.abi.Pack("renounceOwnership")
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
func (requestBook *RequestBook) TryPackRenounceOwnership() ([]byte, error) {
	return requestBook.abi.Pack("renounceOwnership")
}

// PackRequestCount is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5badbe4c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function requestCount() view returns(uint64)
func (requestBook *RequestBook) PackRequestCount() []byte {
	enc, err := requestBook.abi.Pack("requestCount")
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
func (requestBook *RequestBook) TryPackRequestCount() ([]byte, error) {
	return requestBook.abi.Pack("requestCount")
}

// UnpackRequestCount is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x5badbe4c.
//
// Solidity: function requestCount() view returns(uint64)
func (requestBook *RequestBook) UnpackRequestCount(data []byte) (uint64, error) {
	out, err := requestBook.abi.Unpack("requestCount", data)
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
func (requestBook *RequestBook) PackTransferOwnership(newOwner common.Address) []byte {
	enc, err := requestBook.abi.Pack("transferOwnership", newOwner)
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
func (requestBook *RequestBook) TryPackTransferOwnership(newOwner common.Address) ([]byte, error) {
	return requestBook.abi.Pack("transferOwnership", newOwner)
}

// RequestBookCancelled represents a Cancelled event raised by the RequestBook contract.
type RequestBookCancelled struct {
	Id  uint64
	Raw *types.Log // Blockchain specific contextual infos
}

const RequestBookCancelledEventName = "Cancelled"

// ContractEventName returns the user-defined event name.
func (RequestBookCancelled) ContractEventName() string {
	return RequestBookCancelledEventName
}

// UnpackCancelledEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Cancelled(uint64 indexed id)
func (requestBook *RequestBook) UnpackCancelledEvent(log *types.Log) (*RequestBookCancelled, error) {
	event := "Cancelled"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != requestBook.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RequestBookCancelled)
	if len(log.Data) > 0 {
		if err := requestBook.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range requestBook.abi.Events[event].Inputs {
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

// RequestBookDelivered represents a Delivered event raised by the RequestBook contract.
type RequestBookDelivered struct {
	Id       uint64
	Accepted bool
	Raw      *types.Log // Blockchain specific contextual infos
}

const RequestBookDeliveredEventName = "Delivered"

// ContractEventName returns the user-defined event name.
func (RequestBookDelivered) ContractEventName() string {
	return RequestBookDeliveredEventName
}

// UnpackDeliveredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Delivered(uint64 indexed id, bool accepted)
func (requestBook *RequestBook) UnpackDeliveredEvent(log *types.Log) (*RequestBookDelivered, error) {
	event := "Delivered"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != requestBook.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RequestBookDelivered)
	if len(log.Data) > 0 {
		if err := requestBook.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range requestBook.abi.Events[event].Inputs {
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

// RequestBookOwnershipTransferStarted represents a OwnershipTransferStarted event raised by the RequestBook contract.
type RequestBookOwnershipTransferStarted struct {
	PreviousOwner common.Address
	NewOwner      common.Address
	Raw           *types.Log // Blockchain specific contextual infos
}

const RequestBookOwnershipTransferStartedEventName = "OwnershipTransferStarted"

// ContractEventName returns the user-defined event name.
func (RequestBookOwnershipTransferStarted) ContractEventName() string {
	return RequestBookOwnershipTransferStartedEventName
}

// UnpackOwnershipTransferStartedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OwnershipTransferStarted(address indexed previousOwner, address indexed newOwner)
func (requestBook *RequestBook) UnpackOwnershipTransferStartedEvent(log *types.Log) (*RequestBookOwnershipTransferStarted, error) {
	event := "OwnershipTransferStarted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != requestBook.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RequestBookOwnershipTransferStarted)
	if len(log.Data) > 0 {
		if err := requestBook.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range requestBook.abi.Events[event].Inputs {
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

// RequestBookOwnershipTransferred represents a OwnershipTransferred event raised by the RequestBook contract.
type RequestBookOwnershipTransferred struct {
	PreviousOwner common.Address
	NewOwner      common.Address
	Raw           *types.Log // Blockchain specific contextual infos
}

const RequestBookOwnershipTransferredEventName = "OwnershipTransferred"

// ContractEventName returns the user-defined event name.
func (RequestBookOwnershipTransferred) ContractEventName() string {
	return RequestBookOwnershipTransferredEventName
}

// UnpackOwnershipTransferredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OwnershipTransferred(address indexed previousOwner, address indexed newOwner)
func (requestBook *RequestBook) UnpackOwnershipTransferredEvent(log *types.Log) (*RequestBookOwnershipTransferred, error) {
	event := "OwnershipTransferred"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != requestBook.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RequestBookOwnershipTransferred)
	if len(log.Data) > 0 {
		if err := requestBook.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range requestBook.abi.Events[event].Inputs {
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

// RequestBookRequested represents a Requested event raised by the RequestBook contract.
type RequestBookRequested struct {
	Id     uint64
	Ticket []byte
	Raw    *types.Log // Blockchain specific contextual infos
}

const RequestBookRequestedEventName = "Requested"

// ContractEventName returns the user-defined event name.
func (RequestBookRequested) ContractEventName() string {
	return RequestBookRequestedEventName
}

// UnpackRequestedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Requested(uint64 indexed id, bytes ticket)
func (requestBook *RequestBook) UnpackRequestedEvent(log *types.Log) (*RequestBookRequested, error) {
	event := "Requested"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != requestBook.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RequestBookRequested)
	if len(log.Data) > 0 {
		if err := requestBook.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range requestBook.abi.Events[event].Inputs {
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
func (requestBook *RequestBook) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], requestBook.abi.Errors["CallbackGasTooHigh"].ID.Bytes()[:4]) {
		return requestBook.UnpackCallbackGasTooHighError(raw[4:])
	}
	if bytes.Equal(raw[:4], requestBook.abi.Errors["CallbackStarved"].ID.Bytes()[:4]) {
		return requestBook.UnpackCallbackStarvedError(raw[4:])
	}
	if bytes.Equal(raw[:4], requestBook.abi.Errors["FeeTooHigh"].ID.Bytes()[:4]) {
		return requestBook.UnpackFeeTooHighError(raw[4:])
	}
	if bytes.Equal(raw[:4], requestBook.abi.Errors["NotPending"].ID.Bytes()[:4]) {
		return requestBook.UnpackNotPendingError(raw[4:])
	}
	if bytes.Equal(raw[:4], requestBook.abi.Errors["NotRequester"].ID.Bytes()[:4]) {
		return requestBook.UnpackNotRequesterError(raw[4:])
	}
	if bytes.Equal(raw[:4], requestBook.abi.Errors["OwnableInvalidOwner"].ID.Bytes()[:4]) {
		return requestBook.UnpackOwnableInvalidOwnerError(raw[4:])
	}
	if bytes.Equal(raw[:4], requestBook.abi.Errors["OwnableUnauthorizedAccount"].ID.Bytes()[:4]) {
		return requestBook.UnpackOwnableUnauthorizedAccountError(raw[4:])
	}
	if bytes.Equal(raw[:4], requestBook.abi.Errors["PaymentRefused"].ID.Bytes()[:4]) {
		return requestBook.UnpackPaymentRefusedError(raw[4:])
	}
	if bytes.Equal(raw[:4], requestBook.abi.Errors["RequestTooLarge"].ID.Bytes()[:4]) {
		return requestBook.UnpackRequestTooLargeError(raw[4:])
	}
	if bytes.Equal(raw[:4], requestBook.abi.Errors["TooEarlyToCancel"].ID.Bytes()[:4]) {
		return requestBook.UnpackTooEarlyToCancelError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// RequestBookCallbackGasTooHigh represents a CallbackGasTooHigh error raised by the RequestBook contract.
type RequestBookCallbackGasTooHigh struct {
	CallbackGas *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CallbackGasTooHigh(uint256 callbackGas)
func RequestBookCallbackGasTooHighErrorID() common.Hash {
	return common.HexToHash("0x578eff343896a4441fc7b81330838ea2d19bfc58921197244328ea80db10e0f3")
}

// UnpackCallbackGasTooHighError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CallbackGasTooHigh(uint256 callbackGas)
func (requestBook *RequestBook) UnpackCallbackGasTooHighError(raw []byte) (*RequestBookCallbackGasTooHigh, error) {
	out := new(RequestBookCallbackGasTooHigh)
	if err := requestBook.abi.UnpackIntoInterface(out, "CallbackGasTooHigh", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RequestBookCallbackStarved represents a CallbackStarved error raised by the RequestBook contract.
type RequestBookCallbackStarved struct {
	Id uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CallbackStarved(uint64 id)
func RequestBookCallbackStarvedErrorID() common.Hash {
	return common.HexToHash("0xad4854da1d2cb0ea007a665d9b9b2f4272930da756c0c38ffe8fed1f5dd79cba")
}

// UnpackCallbackStarvedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CallbackStarved(uint64 id)
func (requestBook *RequestBook) UnpackCallbackStarvedError(raw []byte) (*RequestBookCallbackStarved, error) {
	out := new(RequestBookCallbackStarved)
	if err := requestBook.abi.UnpackIntoInterface(out, "CallbackStarved", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RequestBookFeeTooHigh represents a FeeTooHigh error raised by the RequestBook contract.
type RequestBookFeeTooHigh struct {
	Fee *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FeeTooHigh(uint256 fee)
func RequestBookFeeTooHighErrorID() common.Hash {
	return common.HexToHash("0x7b9314203a3b3ff62160a372518d07bc82a41321a06443b2fb210b880301fa53")
}

// UnpackFeeTooHighError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FeeTooHigh(uint256 fee)
func (requestBook *RequestBook) UnpackFeeTooHighError(raw []byte) (*RequestBookFeeTooHigh, error) {
	out := new(RequestBookFeeTooHigh)
	if err := requestBook.abi.UnpackIntoInterface(out, "FeeTooHigh", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RequestBookNotPending represents a NotPending error raised by the RequestBook contract.
type RequestBookNotPending struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotPending()
func RequestBookNotPendingErrorID() common.Hash {
	return common.HexToHash("0x7dc6505ab983559fd0163c7e9db57f93f08ed78599a9698d28a9f27ce0de2e72")
}

// UnpackNotPendingError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotPending()
func (requestBook *RequestBook) UnpackNotPendingError(raw []byte) (*RequestBookNotPending, error) {
	out := new(RequestBookNotPending)
	if err := requestBook.abi.UnpackIntoInterface(out, "NotPending", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RequestBookNotRequester represents a NotRequester error raised by the RequestBook contract.
type RequestBookNotRequester struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotRequester(address caller)
func RequestBookNotRequesterErrorID() common.Hash {
	return common.HexToHash("0xe7f1421f72442396b7cd8fc54e89f513ecab56880dea9d325bcffa8ae531bd9e")
}

// UnpackNotRequesterError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotRequester(address caller)
func (requestBook *RequestBook) UnpackNotRequesterError(raw []byte) (*RequestBookNotRequester, error) {
	out := new(RequestBookNotRequester)
	if err := requestBook.abi.UnpackIntoInterface(out, "NotRequester", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RequestBookOwnableInvalidOwner represents a OwnableInvalidOwner error raised by the RequestBook contract.
type RequestBookOwnableInvalidOwner struct {
	Owner common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnableInvalidOwner(address owner)
func RequestBookOwnableInvalidOwnerErrorID() common.Hash {
	return common.HexToHash("0x1e4fbdf7f3ef8bcaa855599e3abf48b232380f183f08f6f813d9ffa5bd585188")
}

// UnpackOwnableInvalidOwnerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnableInvalidOwner(address owner)
func (requestBook *RequestBook) UnpackOwnableInvalidOwnerError(raw []byte) (*RequestBookOwnableInvalidOwner, error) {
	out := new(RequestBookOwnableInvalidOwner)
	if err := requestBook.abi.UnpackIntoInterface(out, "OwnableInvalidOwner", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RequestBookOwnableUnauthorizedAccount represents a OwnableUnauthorizedAccount error raised by the RequestBook contract.
type RequestBookOwnableUnauthorizedAccount struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnableUnauthorizedAccount(address account)
func RequestBookOwnableUnauthorizedAccountErrorID() common.Hash {
	return common.HexToHash("0x118cdaa7a341953d1887a2245fd6665d741c67c8c50581daa59e1d03373fa188")
}

// UnpackOwnableUnauthorizedAccountError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnableUnauthorizedAccount(address account)
func (requestBook *RequestBook) UnpackOwnableUnauthorizedAccountError(raw []byte) (*RequestBookOwnableUnauthorizedAccount, error) {
	out := new(RequestBookOwnableUnauthorizedAccount)
	if err := requestBook.abi.UnpackIntoInterface(out, "OwnableUnauthorizedAccount", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RequestBookPaymentRefused represents a PaymentRefused error raised by the RequestBook contract.
type RequestBookPaymentRefused struct {
	Recipient common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PaymentRefused(address recipient)
func RequestBookPaymentRefusedErrorID() common.Hash {
	return common.HexToHash("0xb6c30e5f0c557b120c5a0883d0096cc6767420d80c5f6be6285d840bc71edf68")
}

// UnpackPaymentRefusedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PaymentRefused(address recipient)
func (requestBook *RequestBook) UnpackPaymentRefusedError(raw []byte) (*RequestBookPaymentRefused, error) {
	out := new(RequestBookPaymentRefused)
	if err := requestBook.abi.UnpackIntoInterface(out, "PaymentRefused", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RequestBookRequestTooLarge represents a RequestTooLarge error raised by the RequestBook contract.
type RequestBookRequestTooLarge struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RequestTooLarge(uint256 length)
func RequestBookRequestTooLargeErrorID() common.Hash {
	return common.HexToHash("0xa8a90010accb7aa5e05fc4f421b0759759d5652e2e00e368f88bda9cf386ed1c")
}

// UnpackRequestTooLargeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RequestTooLarge(uint256 length)
func (requestBook *RequestBook) UnpackRequestTooLargeError(raw []byte) (*RequestBookRequestTooLarge, error) {
	out := new(RequestBookRequestTooLarge)
	if err := requestBook.abi.UnpackIntoInterface(out, "RequestTooLarge", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RequestBookTooEarlyToCancel represents a TooEarlyToCancel error raised by the RequestBook contract.
type RequestBookTooEarlyToCancel struct {
	AllowedAt *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooEarlyToCancel(uint256 allowedAt)
func RequestBookTooEarlyToCancelErrorID() common.Hash {
	return common.HexToHash("0x15121600598248878ee1749efa5fd253f8e0bc841c021ac95e0b31707982b960")
}

// UnpackTooEarlyToCancelError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooEarlyToCancel(uint256 allowedAt)
func (requestBook *RequestBook) UnpackTooEarlyToCancelError(raw []byte) (*RequestBookTooEarlyToCancel, error) {
	out := new(RequestBookTooEarlyToCancel)
	if err := requestBook.abi.UnpackIntoInterface(out, "TooEarlyToCancel", raw); err != nil {
		return nil, err
	}
	return out, nil
}
