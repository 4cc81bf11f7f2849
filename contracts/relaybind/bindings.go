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

// Freshness is an auto generated low-level Go binding around an user-defined struct.
type Freshness struct {
	MaxTipAge   uint32
	MinStanding uint32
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
	ABI: "[{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"genesis\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"anchorState\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"poolSize\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"BadHeaderLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"BadHeight\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"size\",\"type\":\"uint256\"}],\"name\":\"BadPoolSize\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"anchorHeight\",\"type\":\"uint32\"}],\"name\":\"BelowAnchor\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"callbackGas\",\"type\":\"uint256\"}],\"name\":\"CallbackGasTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"CallbackStarved\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"FeeTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderNotProven\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotPending\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"NotReplicated\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRequester\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blocks\",\"type\":\"uint32\"}],\"name\":\"NotSettled\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"PaymentRefused\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"RequestTooLarge\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleCommit\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"age\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"maxAge\",\"type\":\"uint256\"}],\"name\":\"TipTooOld\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"allowedAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToCancel\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"have\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"want\",\"type\":\"uint256\"}],\"name\":\"TooFewConfirmations\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"Cancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"Committed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"accepted\",\"type\":\"bool\"}],\"name\":\"Delivered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferStarted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"forkHeight\",\"type\":\"uint32\"}],\"name\":\"Reorganized\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ReplicaRead\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"Requested\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"DEPLOY_BLOCK\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"POOL_SIZE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"acceptOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchor\",\"outputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchorHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"cancel\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checksProofOfWork\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"Head\",\"name\":\"posted\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"tipHash\",\"type\":\"bytes32\"}],\"name\":\"commit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"Head\",\"name\":\"posted\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"tipHash\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32[]\",\"name\":\"replicas\",\"type\":\"bytes32[]\"}],\"name\":\"commitAndReplicate\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"replicate\",\"type\":\"bool\"}],\"internalType\":\"structIRequestBook.Delivery[]\",\"name\":\"deliveries\",\"type\":\"tuple[]\"}],\"name\":\"deliver\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"genesisHash\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blocks\",\"type\":\"uint32\"}],\"name\":\"hasStood\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"heads\",\"outputs\":[{\"internalType\":\"Head[5]\",\"name\":\"shown\",\"type\":\"uint256[5]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"isPending\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pendingOwner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"}],\"name\":\"readReplica\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"hit\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"Head\",\"name\":\"posted\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"tipHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"forkHeight\",\"type\":\"uint32\"}],\"name\":\"reorganize\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32[]\",\"name\":\"heights\",\"type\":\"uint32[]\"}],\"name\":\"replicaOccupants\",\"outputs\":[{\"internalType\":\"uint32[]\",\"name\":\"occupants\",\"type\":\"uint32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"requestCount\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplica\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeader\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint8\",\"name\":\"wanted\",\"type\":\"uint8\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplicas\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeaders\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxTipAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minStanding\",\"type\":\"uint32\"}],\"internalType\":\"structFreshness\",\"name\":\"demand\",\"type\":\"tuple\"}],\"name\":\"requireFresh\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"startClock\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipAge\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipWork\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headerProof\",\"type\":\"bytes\"}],\"name\":\"verifyHeader\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"verifyTx\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxTipAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minStanding\",\"type\":\"uint32\"}],\"internalType\":\"structFreshness\",\"name\":\"demand\",\"type\":\"tuple\"}],\"name\":\"verifyTxFresh\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "OwnerRelay",
	Bin: "0x610100604052346102e25760405161389e38819003601f8101601f191683016001600160401b038111848210176102ce578392829160405283398101039060c082126102e2576080815192601f1901126102e25760405190608082016001600160401b038111838210176102ce57604052602081015182526040810151602083019081526060820151936040840194855260a06080840151936060860194855201519433156102bb575f546001600160a01b03166102a0575b600180546001600160a01b03199081169091555f805433928116831782556040519592916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a34360805286158015610295575b6102835760a0969096523360e0528051606090811c63ffffffff90811660c081815261041695909555875161041c55975161041d55915161041e55845161041f8190555f9081528187206001600160601b031990811660209081526040808420848052831680835293819020831688528188019390935282870199909952919094209251955163ffffff0016921685841b6bffffffff0000000000000000161743871b67ffffffff0000000016179190911761041781905560fe176104185591518151939092168352928201527ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739190a16040516135b790816102e7823960805181611611015260a051818181610e4401528181611800015281816118d901528181611b4101528181612fbf0152818161312901526133c7015260c051818181610325015281816114f40152818161186501528181611de70152613055015260e05181612eed0152f35b86624c9a7560e71b5f5260045260245ffd5b506104008711610119565b600161041754176001610418541761041855610417556100b8565b631e4fbdf760e01b5f525f60045260245ffd5b634e487b7160e01b5f52604160045260245ffd5b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c80631fd4827a14611ee2578063214534fa14611d2a5780633c5beeb414611bcf5780633eb7f9f214611aae57806349d411c1146118235780634f9daac6146117cb578063591d4a041461167c5780635badbe4c1461163457806366205de0146115dc578063715018a61461151857806371ea8fcd146114ba57806379ba50971461138f5780637b10e889146113095780638da5cb5b146112b95780638fb40060146111e057806394391a6d146111a4578063990435fa146111265780639c589f0214610b70578063a310b86614611092578063a8b8301e14610ff1578063b8b2383114610f20578063c2525e0f14610da5578063c37e222314610d65578063cb7e0f7c14610c48578063d3fb73b414610ba8578063df2c189514610b70578063e30c397814610b1f578063ece9757414610acb578063eda1308f14610430578063eea8f61814610283578063f2f038771461023c5763f2fde38b14610178575f80fd5b346102385760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385760043573ffffffffffffffffffffffffffffffffffffffff8116809103610238576101d0612f62565b807fffffffffffffffffffffffff0000000000000000000000000000000000000000600154161760015573ffffffffffffffffffffffffffffffffffffffff5f54167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227005f80a3005b5f80fd5b346102385760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385761028160243561027c600435612d77565b612f11565b005b60c07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610238576102b5611f28565b6102bd611f4e565b6044359182151583036102385760643563ffffffff81168103610238576084359173ffffffffffffffffffffffffffffffffffffffff831683036102385760a43567ffffffffffffffff81116102385761031b903690600401611f61565b95909463ffffffff7f00000000000000000000000000000000000000000000000000000000000000001663ffffffff84168181106104025760206103bb8a8a8a8a8a8a8a816103cd575b7fffffffff0000000000000000000000000000000000000000000000000000000090816040519460e01b168a85015260e01b166024830152151560f81b6028820152600981526103b6602982612042565b6128a7565b67ffffffffffffffff60405191168152f35b90507fffffffff000000000000000000000000000000000000000000000000000000006103fa8284612863565b919050610365565b7f433ed28a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346102385760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385760043567ffffffffffffffff81116102385761047f903690600401611f8f565b61048881612613565b916104966040519384612042565b8183527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06104c383612613565b015f5b818110610aba5750505f915f5b81811061061157505f5b8181106104ee576102818433612caf565b6104f8818661262b565b5151610507575b6001016104dd565b61051b61051582848661272f565b8061276f565b50610526828761262b565b51600882013560601c603c830135908160e01c91643fffffffc05a9160da1c16838104604014841517156105e457603f90049061271082018092116105e457106105b4575f80847f36f24806e987097f958b40a06fb6beb61db35f26aa693d349d4b1600deb0e81c94826020958660019b9a9951940192f1923560c01c926040519015158152a290506104ff565b833560c01c7fad4854da000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b929361061e84838561272f565b94610629868061276f565b9590916106368784612c39565b15610aac57604583013560f01c6047016047116105e45786604584013560f01c604701116102385760409261066e60208a018a61276f565b94909901359485151586036102385785610a8a575b84988a975f9660019c6009604587013560f01c116109e2575b505060508701998a88116105e4578b8b116102385789916106df6106d98d8b816106d060458c013560f01c60478d01612083565b60e01c976134ce565b90612d39565b604587013560f01c60041161023857839e9d936107478f958f8f9161073f91816107368e604b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc604583013560f01c019101612083565b60e01c946134ce565b918486612f82565b8b8b95816109d5575b506109c5575b505088156108795760048901808a116105e4578c61077591818e6134ce565b9e90359e60208110610845575b508e907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb08b019a8b116105e45763ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff019e8f63ffffffff106105e4578f9e60011c9e948b8181116105e4578f918f91610803936106d9936134ce565b03610813578d9e50839e93610747565b63ffffffff8f7f23daaf07000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b909e907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b169d8f610782565b99909a61099c93949d50603096979c50600199506109bd985061089e92503691612c03565b916109706108bd853560c01c92604587013560f01c60470181886134ce565b6109406040519687957f91b24f1600000000000000000000000000000000000000000000000000000000602088015260248701526080604487015261091060a4870160458b013560f01c60478c016127c0565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8783030160648801526127fe565b917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8584030160848601526127c0565b037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08101835282612042565b6109a6898b61262b565b526109b1888a61262b565b50013560a01c90611fec565b935b016104d3565b6109ce91613393565b8e8e610756565b600191501615158f610750565b9750985099509950604582013560f01c60091015610a5d57610a0a605083013560f81c612841565b998a6050029a60508c04036105e4578715610a5d57853560f81c9a95886001116102385760017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff91019801998c8061069c565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b945073ffffffffffffffffffffffffffffffffffffffff5f5416331494610683565b9550905060019195506109bf565b8060606020809388010152016104c6565b346102385760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610238576020610b15610b07611f28565b610b0f611f4e565b90612693565b6040519015158152f35b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261023857602073ffffffffffffffffffffffffffffffffffffffff60015416604051908152f35b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385760206040515f8152f35b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610238575f6060604051610be581611ff9565b82815282602082015282604082015201526080604051610c0481611ff9565b61041c549081815261041d546020820190815261041e549060408301918252606061041f549301928352604051938452516020840152516040830152516060820152f35b346102385760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261023857610c7f611f28565b610c87611f4e565b60407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc36011261023857610cba916133fc565b610cc261264c565b6044359063ffffffff82169182810361023857828211610d36578360643563ffffffff81169182820361023857610cf98282612693565b15610d0057005b63ffffffff91507fd2f1ae6d000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b507f25c8c33b000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610238576020610d9d61264c565b604051908152f35b346102385760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385760043567ffffffffffffffff811161023857610df4903690600401611f8f565b610dfd81612613565b91610e0b6040519384612042565b818352610e1782612613565b917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06020850193013684377f0000000000000000000000000000000000000000000000000000000000000000905f5b818110610eb7578486604051918291602083019060208452518091526040830191905f5b818110610e98575050500390f35b825163ffffffff16845285945060209384019390920191600101610e8a565b610ec28183866125cc565b3563ffffffff8116810361023857610ee190849063ffffffff166125dc565b90610400821015610a5d576001916013015480155f14610f15575063ffffffff805b16610f0e828961262b565b5201610e66565b63ffffffff90610f03565b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261023857604051610f5c60a082612042565b60a03682375f805b8060111c610fe4575f9160111b1760081b905b6005811015610fba57600190827fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000ff82610417015416178160051b85015201610f77565b604051835f825b60058210610fce5760a084f35b6020806001928551815201930191019091610fc1565b906001019060011c610f64565b346102385760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385760043567ffffffffffffffff81169081810361023857811515908161104d575b6020826040519015158152f35b600f9150166010811015610a5d576002015467ffffffffffffffff168114801561107c575b6020915082611040565b505f526012602052602060405f20541515611072565b346102385760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610238576110c9611f28565b6110d1611f4e565b60443567ffffffffffffffff8111610238576110f1903690600401611f61565b916064359367ffffffffffffffff851161023857611121611119610281963690600401611f61565b959094612d39565b612f82565b346102385760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385763ffffffff611173611165611f28565b61116d611f4e565b906133fc565b16805f5261041560205261118b60405f205482613565565b1561119257005b5f526104156020524360405f20555f80f35b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261023857602061041654604051908152f35b346102385760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385760043560443567ffffffffffffffff811161023857611232903690600401611f8f565b61124160243561027c85612d77565b63ffffffff5f9360401c16925b81811061125757005b63ffffffff6112678284866125cc565b351684811161128e57906112886001926112828386886125cc565b35613393565b0161124e565b7f65c07166000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261023857602073ffffffffffffffffffffffffffffffffffffffff5f5416604051908152f35b346102385760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385760043567ffffffffffffffff811161023857611358903690600401611f61565b906024359067ffffffffffffffff821161023857602092611380610d9d933690600401611f61565b91611389611f3b565b936120e9565b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610238573373ffffffffffffffffffffffffffffffffffffffff600154160361148e575f5473ffffffffffffffffffffffffffffffffffffffff81169081611473575b7fffffffffffffffffffffffff0000000000000000000000000000000000000000600154166001557fffffffffffffffffffffffff0000000000000000000000000000000000000000339116175f5533907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3005b600161041754176001610418541761041855610417556113fc565b7f118cdaa7000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261023857602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385761154e612f62565b5f80547fffffffffffffffffffffffff000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff821691826115c1575b81600154166001551682557f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b60016104175417600161041854176104185561041755611590565b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261023857602067ffffffffffffffff60015460a01c16604051908152f35b346102385760a07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385760043567ffffffffffffffff8111610238576116cb903690600401611f61565b60243567ffffffffffffffff8111610238576116eb903690600401611f61565b90926116f5611f3b565b9160407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9c3601126102385761173383828761174197611739966120e9565b94612083565b60e01c6133fc565b9061174a61264c565b6064359063ffffffff82169182810361023857828211610d36575050506084359163ffffffff831692838103610238576117848183612693565b1561179457602083604051908152f35b63ffffffff9250507fd2f1ae6d000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346102385760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385760043561185d611f3b565b9063ffffffff7f0000000000000000000000000000000000000000000000000000000000000000169163ffffffff811692808410611a7f575063ffffffff8260401c168311611a53576104145460401b63ffffffff43169067ffffffff000000008360201b1617176104145563ffffffff6118d6611fc0565b167f0000000000000000000000000000000000000000000000000000000000000000906119038286611fec565b811015611a4257905b600185018086116105e4575b828111156119ca575050505f5b600581101561199057600190806104170180548663ffffffff8260401c1611611951575b505001611925565b7fffffffffffffffffffffffffffffffffffffffff00000000ffffffffffffffff6bffffffff00000000000000008660401b1691161790558580611949565b610281837ec29a9121792393fd7eb2447293fdfe7d89f933b812b629b68294f3fd58bc78602087604051908152a161027c60243591612d77565b6119d482826125dc565b610400811015610a5d5763ffffffff8791601301541611611a1f575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81146105e457600101611918565b611a2982826125dc565b610400811015610a5d5763ffffffff90601301556119f0565b50611a4d8185611fec565b9061190c565b827f65c07166000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b837f433ed28a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346102385760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261023857611ae5611f28565b611aed611f4e565b6044359167ffffffffffffffff831161023857611b6d81611b176106d96020963690600401611f61565b9063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b9182611bbc575b5081611b86575b506040519015158152f35b827f1e0c8ce351b2da424927fdbac75f41168767f9e849c2ebc4360fc937ee2d27429163ffffffff60405191168152a182611b7b565b81611bc8929350612863565b9083611b74565b346102385760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385760043567ffffffffffffffff811161023857611c21611c29913690600401611f61565b819291612c39565b15611d0257601c81013560601c8033141580611cf1575b611cc557604082013560d81c610e1081018091116105e457804210611c9a5750603061028192803560c01c7fea912aaa84ceee371022de11846330ce7c6acee6621e1c18501842356239efea5f80a2013560a01c90612caf565b7f15121600000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fe7f1421f000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b50600882013560601c331415611c40565b7f7dc6505a000000000000000000000000000000000000000000000000000000005f5260045ffd5b60e07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261023857611d5c611f28565b60243560ff8116810361023857611d71611f3b565b90606435928315158403610238576084359063ffffffff821682036102385760a4359273ffffffffffffffffffffffffffffffffffffffff841684036102385760c43567ffffffffffffffff811161023857611dd1903690600401611f61565b969095611ddd83612841565b611e0e63ffffffff7f0000000000000000000000000000000000000000000000000000000000000000169182611fec565b63ffffffff86169081106104025760206103bb8b8b8b8b8b7fff0000000000000000000000000000000000000000000000000000000000000060018d8d8d81611ead575b7fffffffff0000000000000000000000000000000000000000000000000000000090816040519760e01b168d88015260e01b166024860152151560f81b60288501521760f81b166029820152600a81526103b6602a82612042565b90507fffffffff00000000000000000000000000000000000000000000000000000000611eda8287612863565b919050611e52565b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610238576020611f1a611fc0565b63ffffffff60405191168152f35b6004359063ffffffff8216820361023857565b6044359063ffffffff8216820361023857565b6024359063ffffffff8216820361023857565b9181601f840112156102385782359167ffffffffffffffff8311610238576020838186019501011161023857565b9181601f840112156102385782359167ffffffffffffffff8311610238576020808501948460051b01011161023857565b63ffffffff6104175460401c1663ffffffff6104185460401c168082115f14611fe7575090565b905090565b919082018092116105e457565b6080810190811067ffffffffffffffff82111761201557604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761201557604052565b919091357fffffffff00000000000000000000000000000000000000000000000000000000811692600481106120b7575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b6120f982604092969593966134e6565b941492823591611fe08360b31c169485605c01958662ffffff8660a01c1692836125bd575b8489116125955763ffffffff8760c01c1660ff8860b81c169080821c6125675750505f93641fffffffe0681fffffffffffffffe08960bb1c16168b6020821652605c858b0101908591825b61248357506020915016519460028110156122625715159060308a013580960361245b571561241157505080605c116105e4576121b1886121aa8484611fec565b868a6134ce565b91909260298311806123b9575b806123a5575b8061236e575b1561223a57816121e06121e8926121f094611fec565b90878b6134ce565b9290936134e6565b815f935f925f5201825b61228a575060209150165190600281101561226257500361223a57612237945b806122296050600c88016134e6565b920394019260e01c90612f82565b90565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a149060205114176122ef575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa50019190826121fa565b6020802060205f20148160051c16612364575b601f5180600a1a9060018183600f011a146005831060016004515f1a14161661232d575b50506122a9565b601882011a60049190910314909317927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe05f612326565b9260021792612302565b5082602911610238577fffffffff0000000000000000000000000000000000000000000000000000000080602586013516146121ca565b5082602511610238576005840135156121c4565b508260041015610a5d577f01000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000600486013516146121be565b92509250508115612453575b5061242b576122379461221a565b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b90505f61241d565b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a149060205114176124e8575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa5001919082612169565b6020802060205f20148160051c1661255d575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616612526575b50506124a2565b601882011a60049190910314909717967fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe05f61251f565b96600217966124fb565b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b8284018301605c01985061211e565b9190811015610a5d5760051b0190565b81156125e6570690565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b67ffffffffffffffff81116120155760051b60200190565b8051821015610a5d5760209160051b010190565b919082039182116105e457565b63ffffff006104175461041854607f8160011c16607f60018185821c160116145f1461268d5790505b164281101561268857612237904261263f565b505f90565b50612675565b9063ffffffff16438111612729576126ab904361263f565b905f5b600581101561271857806104170154838160601c151591826126fb575b826126e7575b50506126df576001016126ae565b505050600190565b60201c63ffffffff1611159050835f6126d1565b9150508363ffffffff8260401c1663ffffffff85161115916126cb565b509063ffffffff6122379216613450565b50505f90565b9190811015610a5d5760051b810135907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa181360301821215610238570190565b9035907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe181360301821215610238570180359067ffffffffffffffff82116102385760200191813603831361023857565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b9060ff5f92165b600160ff82851c16116128585750565b600190920191612848565b6104175463ffffffff9182169282169160409190911c16600101818301111591821561288e57505090565b6104185460401c63ffffffff1660010191011115905090565b9091949392946128b8848351611fec565b6110008111612b9e575063ffffffff8316624c4b408111612b7357506bffffffffffffffffffffffff3411612b47576001549067ffffffffffffffff8260a01c1667ffffffffffffffff81146105e4576001019367ffffffffffffffff85169586938660a01b7bffffffffffffffff000000000000000000000000000000000000000016907fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff161760015585988186519660405197889560208701978b60c01b7fffffffffffffffff0000000000000000000000000000000000000000000000001689523360601b602889015260601b7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000016603c8801523460a01b7fffffffffffffffffffffffff000000000000000000000000000000000000000016605088015260e01b7fffffffff0000000000000000000000000000000000000000000000000000000016605c8701524260d81b7fffffffffff00000000000000000000000000000000000000000000000000000016606087015260f01b7fffff00000000000000000000000000000000000000000000000000000000000016606586015280516020819201606787015e840191606783015f815237016067015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018452612ac79084612042565b8251902060401b1791600f16906010821015610a5d577fbcb85674a1786e7775f1d19155e01efda3805df82457b1219ac0b0df71d22d2f92612b2f9260020167ffffffffffffffff815416155f14612b3457555b6040519182916020835260208301906127fe565b0390a2565b50845f52601260205260405f2055612b1b565b7f7b931420000000000000000000000000000000000000000000000000000000005f523460045260245ffd5b7f578eff34000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fa8a90010000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b67ffffffffffffffff811161201557601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b929192612c0f82612bc9565b91612c1d6040519384612042565b829481845281830111610238578281602093845f960137010152565b90612c4c823560c01c9283923691612c03565b6020815191012060401b1790600f81166010811015610a5d5760020191808354145f14612c86575050680100000000000000009055600190565b908092505f52601260205260405f2054145f14612688575f5260126020525f6040812055600190565b908015612d35575f80808093855af13d15612d30573d612cce81612bc9565b90612cdc6040519283612042565b81525f60203d92013e5b15612cee5750565b73ffffffffffffffffffffffffffffffffffffffff907fb6c30e5f000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b612ce6565b5050565b60508203612d4b5790612237916134e6565b507f76490102000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b8060011c6001607f821691166005811015610a5d57610417015460018116918215612ed65773ffffffffffffffffffffffffffffffffffffffff805f54165b16330361148e57607f6002818460011c1601168103612e975760ff8460381c43031643034062ffffff8560201c168160e81c149015151615612e60575b5063ffffffff808460401c169160401c16811061128e57507fffffffffffffffffffffffffffffffffffffffff00000000000000000000000082166bffffffff00000000000000008316174360201b67ffffffff0000000016174263ffffff00161760fe92909216171790565b60018119166005811015610a5d5761041701549062ffffff8560081c168260e81c1491821592612ebf575b5050612e97575f612df3565b7f10f01d53000000000000000000000000000000000000000000000000000000005f5260045ffd5b607f80929350600191821c16011614155f80612e8b565b73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000612db6565b600181811c16916005831015610a5d5763ffffffff826040937ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e91373956104170155831c169082519182526020820152a1565b73ffffffffffffffffffffffffffffffffffffffff5f5416330361148e57565b819394929483155f146130415750612feb92509063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b1561300f575b612ffb8282612863565b15613004575050565b63ffffffff1661350a565b63ffffffff907ff82ad927000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b91905f5f9363ffffffff84169563ffffffff7f0000000000000000000000000000000000000000000000000000000000000000165f92855f527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000601982013516602052803563ffffffff8160d81c1692838b11818c101760081b9485156131db575b5050505050600581108061318b575b5050505f146130fa57505060401c63ffffffff90811660010190841690910111612ff1575050565b61315592509063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b156131605750612ff1565b7f23daaf07000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b92509350935015610a5d57849161041701549273ffffffffffffffffffffffffffffffffffffffff8460601c911614806131c8575b5f80806130d2565b5063ffffffff8360401c168411156131c0565b919395509193506001828b03928603016041850192600190828118821c905b818311156133435750507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20166020527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000602d880135165f520116805b6132dd575090839291606094011860081b905f1a17927fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006005604051938260405f20168552013516602083015260408201522060601c905f808080806130c3565b60405f9081207fffffffffffffffffffffffffffffffffffffffff0000000000000000000000009081169091528335166020528b98506014909201917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8101168061327c565b60405f207fffffffffffffffffffffffffffffffffffffffff0000000000000000000000009081168285161560051b6020811891909152873590911690528e9b50601490950194918001916131fa565b6133ec9063ffffffff7fffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000093169283911617917f0000000000000000000000000000000000000000000000000000000000000000906125dc565b610400811015610a5d5760130155565b63ffffffff821615613447575b6134138282612863565b15613004570163ffffffff9081167fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff011690565b60019150613409565b9061041354805b6134835750815f5261041560205260405f205490811115918261347957505090565b6122379250613565565b63ffffffff81168363ffffffff8360201c16101590816134c3575b816134b2575b506126df5760401c80613457565b6134bd915084613565565b5f6134a4565b83811115915061349e565b90939293848311610238578411610238578101920390565b6020915f918160405191823760025afa60205f818160025afa1615610238575f5190565b9063ffffffff918261351a611fc0565b16908060018301115f1461355d5760019103015b7f45deeae7000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b50505f61352e565b61041454905f915b6004831061357e575b505050505f90565b8363ffffffff8216106135ae578163ffffffff8260201c16106135a95760019060401c92019161356d565b613576565b5050505060019056",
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

// PackDEPLOYBLOCK is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x66205de0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function DEPLOY_BLOCK() view returns(uint256)
func (ownerRelay *OwnerRelay) PackDEPLOYBLOCK() []byte {
	enc, err := ownerRelay.abi.Pack("DEPLOY_BLOCK")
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
func (ownerRelay *OwnerRelay) TryPackDEPLOYBLOCK() ([]byte, error) {
	return ownerRelay.abi.Pack("DEPLOY_BLOCK")
}

// UnpackDEPLOYBLOCK is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x66205de0.
//
// Solidity: function DEPLOY_BLOCK() view returns(uint256)
func (ownerRelay *OwnerRelay) UnpackDEPLOYBLOCK(data []byte) (*big.Int, error) {
	out, err := ownerRelay.abi.Unpack("DEPLOY_BLOCK", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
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

// PackHasStood is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xece97574.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function hasStood(uint32 height, uint32 blocks) view returns(bool)
func (ownerRelay *OwnerRelay) PackHasStood(height uint32, blocks uint32) []byte {
	enc, err := ownerRelay.abi.Pack("hasStood", height, blocks)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHasStood is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xece97574.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function hasStood(uint32 height, uint32 blocks) view returns(bool)
func (ownerRelay *OwnerRelay) TryPackHasStood(height uint32, blocks uint32) ([]byte, error) {
	return ownerRelay.abi.Pack("hasStood", height, blocks)
}

// UnpackHasStood is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xece97574.
//
// Solidity: function hasStood(uint32 height, uint32 blocks) view returns(bool)
func (ownerRelay *OwnerRelay) UnpackHasStood(data []byte) (bool, error) {
	out, err := ownerRelay.abi.Unpack("hasStood", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackHeads is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb8b23831.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function heads() view returns(uint256[5] shown)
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
// Solidity: function heads() view returns(uint256[5] shown)
func (ownerRelay *OwnerRelay) TryPackHeads() ([]byte, error) {
	return ownerRelay.abi.Pack("heads")
}

// UnpackHeads is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb8b23831.
//
// Solidity: function heads() view returns(uint256[5] shown)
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

// PackRequestHeaders is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x214534fa.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function requestHeaders(uint32 height, uint8 wanted, uint32 confirmations, bool missedReplicas, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (ownerRelay *OwnerRelay) PackRequestHeaders(height uint32, wanted uint8, confirmations uint32, missedReplicas bool, callbackGas uint32, payer common.Address, context []byte) []byte {
	enc, err := ownerRelay.abi.Pack("requestHeaders", height, wanted, confirmations, missedReplicas, callbackGas, payer, context)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRequestHeaders is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x214534fa.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function requestHeaders(uint32 height, uint8 wanted, uint32 confirmations, bool missedReplicas, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (ownerRelay *OwnerRelay) TryPackRequestHeaders(height uint32, wanted uint8, confirmations uint32, missedReplicas bool, callbackGas uint32, payer common.Address, context []byte) ([]byte, error) {
	return ownerRelay.abi.Pack("requestHeaders", height, wanted, confirmations, missedReplicas, callbackGas, payer, context)
}

// UnpackRequestHeaders is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x214534fa.
//
// Solidity: function requestHeaders(uint32 height, uint8 wanted, uint32 confirmations, bool missedReplicas, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (ownerRelay *OwnerRelay) UnpackRequestHeaders(data []byte) (uint64, error) {
	out, err := ownerRelay.abi.Unpack("requestHeaders", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackRequireFresh is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcb7e0f7c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function requireFresh(uint32 height, uint32 confirmations, (uint32,uint32) demand) view returns()
func (ownerRelay *OwnerRelay) PackRequireFresh(height uint32, confirmations uint32, demand Freshness) []byte {
	enc, err := ownerRelay.abi.Pack("requireFresh", height, confirmations, demand)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRequireFresh is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcb7e0f7c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function requireFresh(uint32 height, uint32 confirmations, (uint32,uint32) demand) view returns()
func (ownerRelay *OwnerRelay) TryPackRequireFresh(height uint32, confirmations uint32, demand Freshness) ([]byte, error) {
	return ownerRelay.abi.Pack("requireFresh", height, confirmations, demand)
}

// PackStartClock is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x990435fa.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function startClock(uint32 height, uint32 confirmations) returns()
func (ownerRelay *OwnerRelay) PackStartClock(height uint32, confirmations uint32) []byte {
	enc, err := ownerRelay.abi.Pack("startClock", height, confirmations)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackStartClock is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x990435fa.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function startClock(uint32 height, uint32 confirmations) returns()
func (ownerRelay *OwnerRelay) TryPackStartClock(height uint32, confirmations uint32) ([]byte, error) {
	return ownerRelay.abi.Pack("startClock", height, confirmations)
}

// PackTipAge is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc37e2223.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function tipAge() view returns(uint256)
func (ownerRelay *OwnerRelay) PackTipAge() []byte {
	enc, err := ownerRelay.abi.Pack("tipAge")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTipAge is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc37e2223.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function tipAge() view returns(uint256)
func (ownerRelay *OwnerRelay) TryPackTipAge() ([]byte, error) {
	return ownerRelay.abi.Pack("tipAge")
}

// UnpackTipAge is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc37e2223.
//
// Solidity: function tipAge() view returns(uint256)
func (ownerRelay *OwnerRelay) UnpackTipAge(data []byte) (*big.Int, error) {
	out, err := ownerRelay.abi.Unpack("tipAge", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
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

// PackTipWork is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9c589f02.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function tipWork() pure returns(uint256)
func (ownerRelay *OwnerRelay) PackTipWork() []byte {
	enc, err := ownerRelay.abi.Pack("tipWork")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTipWork is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9c589f02.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function tipWork() pure returns(uint256)
func (ownerRelay *OwnerRelay) TryPackTipWork() ([]byte, error) {
	return ownerRelay.abi.Pack("tipWork")
}

// UnpackTipWork is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9c589f02.
//
// Solidity: function tipWork() pure returns(uint256)
func (ownerRelay *OwnerRelay) UnpackTipWork(data []byte) (*big.Int, error) {
	out, err := ownerRelay.abi.Unpack("tipWork", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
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

// PackVerifyTxFresh is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x591d4a04.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyTxFresh(bytes rawTx, bytes proof, uint32 confirmations, (uint32,uint32) demand) view returns(bytes32 txid)
func (ownerRelay *OwnerRelay) PackVerifyTxFresh(rawTx []byte, proof []byte, confirmations uint32, demand Freshness) []byte {
	enc, err := ownerRelay.abi.Pack("verifyTxFresh", rawTx, proof, confirmations, demand)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerifyTxFresh is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x591d4a04.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verifyTxFresh(bytes rawTx, bytes proof, uint32 confirmations, (uint32,uint32) demand) view returns(bytes32 txid)
func (ownerRelay *OwnerRelay) TryPackVerifyTxFresh(rawTx []byte, proof []byte, confirmations uint32, demand Freshness) ([]byte, error) {
	return ownerRelay.abi.Pack("verifyTxFresh", rawTx, proof, confirmations, demand)
}

// UnpackVerifyTxFresh is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x591d4a04.
//
// Solidity: function verifyTxFresh(bytes rawTx, bytes proof, uint32 confirmations, (uint32,uint32) demand) view returns(bytes32 txid)
func (ownerRelay *OwnerRelay) UnpackVerifyTxFresh(data []byte) ([32]byte, error) {
	out, err := ownerRelay.abi.Unpack("verifyTxFresh", data)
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
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["NotSettled"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackNotSettledError(raw[4:])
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
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["TipTooOld"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackTipTooOldError(raw[4:])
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

// OwnerRelayNotSettled represents a NotSettled error raised by the OwnerRelay contract.
type OwnerRelayNotSettled struct {
	Height uint32
	Blocks uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotSettled(uint32 height, uint32 blocks)
func OwnerRelayNotSettledErrorID() common.Hash {
	return common.HexToHash("0xd2f1ae6df091e506ee4bc6f001a17bad8cde9c776f0256643fcf2d2d6cdb7962")
}

// UnpackNotSettledError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotSettled(uint32 height, uint32 blocks)
func (ownerRelay *OwnerRelay) UnpackNotSettledError(raw []byte) (*OwnerRelayNotSettled, error) {
	out := new(OwnerRelayNotSettled)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "NotSettled", raw); err != nil {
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

// OwnerRelayTipTooOld represents a TipTooOld error raised by the OwnerRelay contract.
type OwnerRelayTipTooOld struct {
	Age    *big.Int
	MaxAge *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TipTooOld(uint256 age, uint256 maxAge)
func OwnerRelayTipTooOldErrorID() common.Hash {
	return common.HexToHash("0x25c8c33b7bcfb19837a8cdec3675ae76732d166ff19cd543d14e5ba1724e64fc")
}

// UnpackTipTooOldError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TipTooOld(uint256 age, uint256 maxAge)
func (ownerRelay *OwnerRelay) UnpackTipTooOldError(raw []byte) (*OwnerRelayTipTooOld, error) {
	out := new(OwnerRelayTipTooOld)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "TipTooOld", raw); err != nil {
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
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"relay\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"name\":\"NoSuchOutput\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRelay\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RELAY\",\"outputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"}],\"name\":\"paid\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"sats\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"scriptHash\",\"type\":\"bytes32\"}],\"name\":\"paidTo\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"record\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"scriptHash\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"recordTo\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"}]",
	ID:  "PaymentRecorder",
	Bin: "0x60a03461008657601f6115a838819003918201601f19168301916001600160401b0383118484101761008a5780849260209460405283398101031261008657516001600160a01b038116810361008657608052604051611509908161009f82396080518181816102b70152818161061901528181610cf401528181610f7e01526110990152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c908163423154c9146105d157508063839930f61461046b57806391b24f16146101f8578063add89bb2146101b1578063e5221b9b1461015f5763fd3eba6d1461005d575f80fd5b60407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261015b5760043567ffffffffffffffff811161015b576100a790369060040161063d565b60243567ffffffffffffffff811161015b576100ca6100d291369060040161063d565b90838561076e565b94956100e4818996939695949561110b565b9890801561012c575061012a9867ffffffffffffffff9261010492611273565b5050506040519760208901521660408701526040865261012560608761066b565b610cc9565b005b7fc5aaadd0000000000000000000000000000000000000000000000000000000005f525f60045260245260445ffd5b5f80fd5b3461015b5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261015b5761019c602435600435610c65565b5f525f602052602060405f2054604051908152f35b3461015b5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261015b576004355f525f602052602060405f2054604051908152f35b3461015b5760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261015b5760043567ffffffffffffffff81160361015b5760243567ffffffffffffffff811161015b5761025a90369060040161063d565b60443567ffffffffffffffff811161015b5761027a90369060040161063d565b60649291923567ffffffffffffffff811161015b5761029d90369060040161063d565b93909473ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016330361043f57357fffffffff0000000000000000000000000000000000000000000000000000000081169360048110610408575b5050843590602085106103d7575b81151592836103b9575b50505061038b57508060201161015b576103649160207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe03693019101610713565b60408180518101031261015b5760406020820151910151905f525f60205260405f20555f80f35b7fe6e53c04000000000000000000000000000000000000000000000000000000005f5260e01c60045260245ffd5b6103c69293503691610713565b602081519101201415848080610323565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8560200360031b1b1690610319565b7fffffffff00000000000000000000000000000000000000000000000000000000929450829060040360031b1b161691858061030b565b7fea663b31000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b60607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261015b5760043560243567ffffffffffffffff811161015b576104b890369060040161063d565b60449291923567ffffffffffffffff811161015b576104db90369060040161063d565b915f946104e8828261110b565b815b61052e5761012a88610510896105028a8a8a8a61076e565b969194959095939293610c65565b9560405196602088015260408701526040865261012560608761066b565b61054961053d88928686611273565b94929391903691610713565b60208151910120146105b4575b50908015610587577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0190816104ea565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b9767ffffffffffffffff6105ca92991690610761565b9688610556565b3461015b575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261015b5760209073ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b9181601f8401121561015b5782359167ffffffffffffffff831161015b576020838186019501011161015b57565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff8211176106ac57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b67ffffffffffffffff81116106ac57601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b92919261071f826106d9565b9161072d604051938461066b565b82948184528183011161015b578281602093845f960137010152565b9093929384831161015b57841161015b578101920390565b9190820180921161058757565b61077f826040929695949396611357565b9414918135611fe08160b31c169384605c01948562ffffff8460a01c169283610c56575b858811610c2e5763ffffffff8560c01c1660ff8660b81c169080821c610c005750505f93641fffffffe0681fffffffffffffffe08760bb1c16168b6020821652605c858a0101908591825b610b1c57506020915016519460028110156108d6571515906030890135809603610af45715610ab257505080605c11610587576108368761082f8484610761565b8789610749565b9190926029831180610a2d575b80610a19575b806109e2575b156108ae578161086561086d9261087594610761565b90888a610749565b929093611357565b815f935f925f5201825b6108fe57506020915016519060028110156108d65750036108ae575b60e01c93600c8301938060509401920390565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a14906020511417610963575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa500191908261087f565b6020802060205f20148160051c166109d8575b601f5180600a1a9060018183600f011a146005831060016004515f1a1416166109a1575b505061091d565b601882011a60049190910314909317927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe05f61099a565b9260021792610976565b508260291161015b577fffffffff00000000000000000000000000000000000000000000000000000000806025860135161461084f565b508260251161015b57600584013515610849565b508260041015610a85577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048601351614610843565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b92509250508115610aec575b501561089b577f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b90505f610abe565b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a14906020511417610b81575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa50019190826107ee565b6020802060205f20148160051c16610bf6575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616610bbf575b5050610b3b565b601882011a60049190910314909717967fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe05f610bb8565b9660021796610b94565b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b8284018301605c0197506107a3565b906040519060208201928352604082015260408152610c8560608261066b565b51902090565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b939091959492955f945f978315155f14610e6a5773ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001691823b1561015b57610da563ffffffff925f96610d75604051998a98899788977fa310b86600000000000000000000000000000000000000000000000000000000895216600488015260066024880152608060448801526084870191610c8b565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc858403016064860152610c8b565b03915afa8015610e5f57610e4a575b505b604081805181010312610e46576040602082015191015190825281602052604082205534610de15750565b8080808034335af13d15610e41573d610df9816106d9565b90610e07604051928361066b565b81528260203d92013e5b15610e195750565b807f08ef71650000000000000000000000000000000000000000000000000000000060049252fd5b610e11565b5080fd5b610e579192505f9061066b565b5f905f610db4565b6040513d5f823e3d90fd5b5092908092501580801561102c575b610e865750505050610db6565b63ffffffff94969750602095509060e49392915f14610ff15750507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f5f965b604051610ef66040828a808201958d87528051918291018484015e81015f83820152030185810183528261066b565b60405198899788967feea8f6180000000000000000000000000000000000000000000000000000000088521660048701526006602487015215156044860152620249f0606486015233608486015260c060a48601525180918160c48701528686015e5f858286010152011681010301813473ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af1908115610e5f575f91610fb1575090565b90506020813d602011610fe9575b81610fcc6020938361066b565b8101031261015b575167ffffffffffffffff8116810361015b5790565b3d9150610fbf565b611020601f917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0933691610713565b86815191012096610ec7565b506040517f3eb7f9f200000000000000000000000000000000000000000000000000000000815263ffffffff8516600482015260066024820152606060448201526020818061107f606482018888610c8b565b03815f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af1908115610e5f575f916110d0575b5015610e79565b90506020813d602011611103575b816110eb6020938361066b565b8101031261015b5751801515810361015b575f6110c9565b3d91506110de565b909160048201355f1a91602981019360fc7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff850110809402805b61123857507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd827fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8701355f1a9603019381851060fd87101616156111a8575050565b91925092506111b7818461137b565b9190801561121057805b6111d457506111d0929361145f565b9091565b91600461120660247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9301848861145f565b01019201806111c1565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b949360297fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9186355f1a9060fd821016960101950180611145565b9060098301808411610587578383013560081a9360fd85101561133f575b84820192808311908115611332575b5061130a57611307918401949301358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b93565b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b905060048401115f6112a0565b93505061135060088401828461145f565b9093611291565b6020915f918160405191823760025afa60205f818160025afa161561015b575f5190565b91816004101561130a57600560048401355f1a60fd81106114595767ffffffffffffffff611423837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b0191821161130a57565b93509150565b9290918281101561130a5760018101908401355f1a60fd81106114595767ffffffffffffffff611423837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c179056",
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

// PackPaidTo is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe5221b9b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function paidTo(bytes32 txid, bytes32 scriptHash) view returns(uint256)
func (paymentRecorder *PaymentRecorder) PackPaidTo(txid [32]byte, scriptHash [32]byte) []byte {
	enc, err := paymentRecorder.abi.Pack("paidTo", txid, scriptHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPaidTo is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe5221b9b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function paidTo(bytes32 txid, bytes32 scriptHash) view returns(uint256)
func (paymentRecorder *PaymentRecorder) TryPackPaidTo(txid [32]byte, scriptHash [32]byte) ([]byte, error) {
	return paymentRecorder.abi.Pack("paidTo", txid, scriptHash)
}

// UnpackPaidTo is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe5221b9b.
//
// Solidity: function paidTo(bytes32 txid, bytes32 scriptHash) view returns(uint256)
func (paymentRecorder *PaymentRecorder) UnpackPaidTo(data []byte) (*big.Int, error) {
	out, err := paymentRecorder.abi.Unpack("paidTo", data)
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

// PackRecordTo is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x839930f6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function recordTo(bytes32 scriptHash, bytes rawTx, bytes proof) payable returns()
func (paymentRecorder *PaymentRecorder) PackRecordTo(scriptHash [32]byte, rawTx []byte, proof []byte) []byte {
	enc, err := paymentRecorder.abi.Pack("recordTo", scriptHash, rawTx, proof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRecordTo is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x839930f6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function recordTo(bytes32 scriptHash, bytes rawTx, bytes proof) payable returns()
func (paymentRecorder *PaymentRecorder) TryPackRecordTo(scriptHash [32]byte, rawTx []byte, proof []byte) ([]byte, error) {
	return paymentRecorder.abi.Pack("recordTo", scriptHash, rawTx, proof)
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

// PaymentVerifierMetaData contains all meta data concerning the PaymentVerifier contract.
var PaymentVerifierMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"relay\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"name\":\"NoSuchOutput\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"}],\"name\":\"paid\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"sats\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"record\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "PaymentVerifier",
	Bin: "0x60a034606657601f61079038819003918201601f19168301916001600160401b03831184841017606a57808492602094604052833981010312606657516001600160a01b0381168103606657608052604051610711908161007f82396080518161026b0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c908163add89bb2146104d4575063fd3eba6d14610031575f80fd5b3461031c5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261031c5760043567ffffffffffffffff811161031c57610080903690600401610517565b60243567ffffffffffffffff811161031c576100a0903690600401610517565b91909260048101355f1a916029820160fc7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff850110809402805b61049957507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8301355f1a9203019382851060fd8310161615610407575b80156103d85750600983018084116103ab57948383013560081a9060fd821015610394575b828711838884018215610387575b505061035f576101de60209561024b9361021b9950508501358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b9560405197889586957f7b10e889000000000000000000000000000000000000000000000000000000008752606060048801526064870191610545565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc858403016024860152610545565b60066044830152038173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa8015610354575f906102b5575b67ffffffffffffffff92505f525f6020521660405f20555f80f35b5060203d60201161034d575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f820116830183811067ffffffffffffffff8211176103205760209184916040528101031261031c5767ffffffffffffffff915161029a565b5f80fd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b503d6102c1565b6040513d5f823e3d90fd5b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b600401119050835f61016d565b9550506103a5600884018284610667565b9561015f565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7fc5aaadd0000000000000000000000000000000000000000000000000000000005f525f60045260245260445ffd5b5091506104148282610583565b9080156104715790815b6104355761042e91508383610667565b929061013a565b600461046660247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff93018686610667565b01019101908161041e565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b909360297fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9186355f1a9060fd8210169601019101806100da565b3461031c5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261031c576020906004355f525f825260405f20548152f35b9181601f8401121561031c5782359167ffffffffffffffff831161031c576020838186019501011161031c57565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b91816004101561035f57600560048401355f1a60fd81106106615767ffffffffffffffff61062b837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b0191821161035f57565b93509150565b9290918281101561035f5760018101908401355f1a60fd81106106615767ffffffffffffffff61062b837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c179056",
}

// PaymentVerifier is an auto generated Go binding around an Ethereum contract.
type PaymentVerifier struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *PaymentVerifier) GetABI() abi.ABI {
	return c.abi
}

// NewPaymentVerifier creates a new instance of PaymentVerifier.
func NewPaymentVerifier() *PaymentVerifier {
	parsed, err := PaymentVerifierMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &PaymentVerifier{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *PaymentVerifier) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address relay) returns()
func (paymentVerifier *PaymentVerifier) PackConstructor(relay common.Address) []byte {
	enc, err := paymentVerifier.abi.Pack("", relay)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackPaid is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xadd89bb2.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function paid(bytes32 txid) view returns(uint256 sats)
func (paymentVerifier *PaymentVerifier) PackPaid(txid [32]byte) []byte {
	enc, err := paymentVerifier.abi.Pack("paid", txid)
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
func (paymentVerifier *PaymentVerifier) TryPackPaid(txid [32]byte) ([]byte, error) {
	return paymentVerifier.abi.Pack("paid", txid)
}

// UnpackPaid is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xadd89bb2.
//
// Solidity: function paid(bytes32 txid) view returns(uint256 sats)
func (paymentVerifier *PaymentVerifier) UnpackPaid(data []byte) (*big.Int, error) {
	out, err := paymentVerifier.abi.Unpack("paid", data)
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
// Solidity: function record(bytes rawTx, bytes proof) returns()
func (paymentVerifier *PaymentVerifier) PackRecord(rawTx []byte, proof []byte) []byte {
	enc, err := paymentVerifier.abi.Pack("record", rawTx, proof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRecord is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfd3eba6d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function record(bytes rawTx, bytes proof) returns()
func (paymentVerifier *PaymentVerifier) TryPackRecord(rawTx []byte, proof []byte) ([]byte, error) {
	return paymentVerifier.abi.Pack("record", rawTx, proof)
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (paymentVerifier *PaymentVerifier) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], paymentVerifier.abi.Errors["MalformedTransaction"].ID.Bytes()[:4]) {
		return paymentVerifier.UnpackMalformedTransactionError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentVerifier.abi.Errors["NoSuchOutput"].ID.Bytes()[:4]) {
		return paymentVerifier.UnpackNoSuchOutputError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentVerifier.abi.Errors["WitnessSerialization"].ID.Bytes()[:4]) {
		return paymentVerifier.UnpackWitnessSerializationError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// PaymentVerifierMalformedTransaction represents a MalformedTransaction error raised by the PaymentVerifier contract.
type PaymentVerifierMalformedTransaction struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedTransaction()
func PaymentVerifierMalformedTransactionErrorID() common.Hash {
	return common.HexToHash("0x9fa4ed32146aeb2670dddfc7adfadde8d88f3190d38e21b25dba433333b3cc08")
}

// UnpackMalformedTransactionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedTransaction()
func (paymentVerifier *PaymentVerifier) UnpackMalformedTransactionError(raw []byte) (*PaymentVerifierMalformedTransaction, error) {
	out := new(PaymentVerifierMalformedTransaction)
	if err := paymentVerifier.abi.UnpackIntoInterface(out, "MalformedTransaction", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaymentVerifierNoSuchOutput represents a NoSuchOutput error raised by the PaymentVerifier contract.
type PaymentVerifierNoSuchOutput struct {
	Index *big.Int
	Count *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoSuchOutput(uint256 index, uint256 count)
func PaymentVerifierNoSuchOutputErrorID() common.Hash {
	return common.HexToHash("0xc5aaadd0fee98025f68310455afbaefa7d4370b040fa2c63d0450436c37ad119")
}

// UnpackNoSuchOutputError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoSuchOutput(uint256 index, uint256 count)
func (paymentVerifier *PaymentVerifier) UnpackNoSuchOutputError(raw []byte) (*PaymentVerifierNoSuchOutput, error) {
	out := new(PaymentVerifierNoSuchOutput)
	if err := paymentVerifier.abi.UnpackIntoInterface(out, "NoSuchOutput", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaymentVerifierWitnessSerialization represents a WitnessSerialization error raised by the PaymentVerifier contract.
type PaymentVerifierWitnessSerialization struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WitnessSerialization()
func PaymentVerifierWitnessSerializationErrorID() common.Hash {
	return common.HexToHash("0x0c212935d93cbc523c2fd8ca9cba47ad663eca1391ef063810ebcb3a3c7fe7e6")
}

// UnpackWitnessSerializationError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WitnessSerialization()
func (paymentVerifier *PaymentVerifier) UnpackWitnessSerializationError(raw []byte) (*PaymentVerifierWitnessSerialization, error) {
	out := new(PaymentVerifierWitnessSerialization)
	if err := paymentVerifier.abi.UnpackIntoInterface(out, "WitnessSerialization", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PowRelayMetaData contains all meta data concerning the PowRelay contract.
var PowRelayMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"genesis\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"anchorState\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"poolSize\",\"type\":\"uint256\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"network\",\"type\":\"tuple\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"BadHeaderLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"size\",\"type\":\"uint256\"}],\"name\":\"BadPoolSize\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"anchorHeight\",\"type\":\"uint32\"}],\"name\":\"BelowAnchor\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"callbackGas\",\"type\":\"uint256\"}],\"name\":\"CallbackGasTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"CallbackStarved\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"FeeTooHigh\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"FrontierTooShort\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderNotProven\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"InsufficientWork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedBatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAFork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotPending\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"NotReplicated\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRequester\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blocks\",\"type\":\"uint32\"}],\"name\":\"NotSettled\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"PaymentRefused\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"RequestTooLarge\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleCommit\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooEarly\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooLate\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeWarp\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"age\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"maxAge\",\"type\":\"uint256\"}],\"name\":\"TipTooOld\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"allowedAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToCancel\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"have\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"want\",\"type\":\"uint256\"}],\"name\":\"TooFewConfirmations\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"UnknownForkParent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"VersionTooOld\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"Cancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"Committed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"accepted\",\"type\":\"bool\"}],\"name\":\"Delivered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"submitter\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ForkStaged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferStarted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"forkHeight\",\"type\":\"uint32\"}],\"name\":\"Reorganized\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ReplicaRead\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"Requested\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"DEPLOY_BLOCK\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"POOL_SIZE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"acceptOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchor\",\"outputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchorHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"cancel\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checksProofOfWork\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"replicate\",\"type\":\"bool\"}],\"internalType\":\"structIRequestBook.Delivery[]\",\"name\":\"deliveries\",\"type\":\"tuple[]\"}],\"name\":\"deliver\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"genesisHash\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blocks\",\"type\":\"uint32\"}],\"name\":\"hasStood\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"heads\",\"outputs\":[{\"internalType\":\"Head[5]\",\"name\":\"shown\",\"type\":\"uint256[5]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"isPending\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pendingOwner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"}],\"name\":\"readReplica\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"hit\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32[]\",\"name\":\"heights\",\"type\":\"uint32[]\"}],\"name\":\"replicaOccupants\",\"outputs\":[{\"internalType\":\"uint32[]\",\"name\":\"occupants\",\"type\":\"uint32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"requestCount\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplica\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeader\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint8\",\"name\":\"wanted\",\"type\":\"uint8\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplicas\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeaders\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxTipAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minStanding\",\"type\":\"uint32\"}],\"internalType\":\"structFreshness\",\"name\":\"demand\",\"type\":\"tuple\"}],\"name\":\"requireFresh\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"rules\",\"outputs\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"submitter\",\"type\":\"address\"}],\"name\":\"stagedForks\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"fork\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"startClock\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"}],\"name\":\"submit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"positions\",\"type\":\"bytes\"},{\"internalType\":\"bytes[]\",\"name\":\"blockProofs\",\"type\":\"bytes[]\"}],\"name\":\"submitAndReplicate\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"baseProof\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"\",\"type\":\"bytes\"}],\"name\":\"submitFork\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipAge\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipWork\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headerProof\",\"type\":\"bytes\"}],\"name\":\"verifyHeader\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"verifyTx\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxTipAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minStanding\",\"type\":\"uint32\"}],\"internalType\":\"structFreshness\",\"name\":\"demand\",\"type\":\"tuple\"}],\"name\":\"verifyTxFresh\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "PowRelay",
	Bin: "0x6101a0604052346103d15760405161528f38819003601f8101601f191683016001600160401b038111848210176103d55783928291604052833981010361014081126103d15781516080601f198301126103d15761005b6103e9565b9260208101518452604081015190602085019182526060810151936040860194855260808201519560608101968752608060a08401519260bf1901126103d1576100a36103e9565b9660c084015163ffffffff811681036103d15788526100c460e08501610408565b92602089019384526100ed6101206100df6101008801610408565b9660408c0197885201610408565b9560608a0196875233156103be575f546001600160a01b03166103a3575b600180546001600160a01b03199081169091555f805433928116831782556040519492916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a34360805280158015610398575b6103875793899a9360fe60607ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e91373958c6102879e60409763ffffffff9b60a0523360e0528b8251861c16928360c05261041655875161041c555161041d555161041e5584518061041f555f52600180841b031983872016602052600180841b0319875f20165f805280602052600180851b0319885f201683526020830152868201522063ffffff0060c051948181519367ffffffff000000004360201b16906bffffffff0000000000000000808a8c1b16169060018060601b03191617179316831761041755511617176104185551858351921682526020820152a1511661010052511515610120525115156101405251151561016052610415565b61018052516104225560c0516104135460401b67ffffffff0000000063ffffffff43169260201b16171761041355610417548061041b558061041a5561041955604051614e0990816104868239608051816115b4015260a051818181610e840152818161180e015281816118c401528181611c97015281816133d001528181613e6401528181613f4b0152614b7c015260c05181818161034b0152818161149701528181611a05015281816124160152818161380e01526140da015260e051816123350152610100518161276601526101205181818161278a01526134d4015261014051816127b2015261016051816127da015261018051816137d40152f35b624c9a7560e71b5f5260045260245ffd5b50610400811161016c565b6001610417541760016104185417610418556104175561010b565b631e4fbdf760e01b5f525f60045260245ffd5b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b60405190608082016001600160401b038111838210176103d557604052565b519081151582036103d157565b7f6fe28c0ab6f1b372c1a6a246ae63f74f931e8365e15a089c68d61900000000008114610475577f43497fd7f826957108f4a30fd9cec3aeba79972084e90ead01ea33090000000014610466575f90565b6a08e0fd00050c180000527790565b506a05ed1d00058ccd00037a5b9056fe608060405260033611610010575f80fd5b5f3560e01c80631fd4827a14612511578063214534fa146123595780632ff975d3146121a15780633c5beeb4146120465780633e9123e9146119525780633eb7f9f2146118315780634f9daac6146117d957806352f6747a1461176e578063591d4a041461161f5780635badbe4c146115d757806366205de01461157f578063715018a6146114bb57806371ea8fcd1461145d57806379ba5097146113325780637b10e889146112ac5780638da5cb5b1461125c57806394391a6d14611220578063990435fa146111a25780639c589f021461116a578063a310b866146110d6578063a8b8301e14611035578063b8b2383114610f5c578063c2525e0f14610de5578063c37e222314610da5578063cb7e0f7c14610c88578063cd6f11c314610c24578063d3fb73b414610b9b578063df2c189514610b62578063e30c397814610b11578063ece9757414610abd578063eda1308f14610456578063eea8f618146102a9578063ef7fa71b1461024f5763f2fde38b1461018e575f80fd5b3461024b5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b5773ffffffffffffffffffffffffffffffffffffffff6101da612590565b6101e2613e08565b16807fffffffffffffffffffffffff0000000000000000000000000000000000000000600154161760015573ffffffffffffffffffffffffffffffffffffffff5f54167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227005f80a3005b5f80fd5b3461024b5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b5760043567ffffffffffffffff811161024b576102a16102a79136906004016125b3565b9061347e565b005b60c07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b576102db612557565b6102e361257d565b60443591821515830361024b5760643563ffffffff8116810361024b576084359173ffffffffffffffffffffffffffffffffffffffff8316830361024b5760a43567ffffffffffffffff811161024b576103419036906004016125b3565b95909463ffffffff7f00000000000000000000000000000000000000000000000000000000000000001663ffffffff84168181106104285760206103e18a8a8a8a8a8a8a816103f3575b7fffffffff0000000000000000000000000000000000000000000000000000000090816040519460e01b168a85015260e01b166024830152151560f81b6028820152600981526103dc602982612694565b612fe9565b67ffffffffffffffff60405191168152f35b90507fffffffff000000000000000000000000000000000000000000000000000000006104208284612fa5565b91905061038b565b7f433ed28a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b3461024b5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b5760043567ffffffffffffffff811161024b576104a59036906004016125e1565b6104ae81612dc7565b916104bc6040519384612694565b8183527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06104e983612dc7565b015f5b818110610aac5750505f915f5b81811061063757505f5b818110610514576102a784336136ec565b61051e8186612ddf565b515161052d575b600101610503565b61054161053b828486612ec2565b806126d5565b5061054c8287612ddf565b51600882013560601c603c830135908160e01c91643fffffffc05a9160da1c168381046040148415171561060a57603f900490612710820180921161060a57106105da575f80847f36f24806e987097f958b40a06fb6beb61db35f26aa693d349d4b1600deb0e81c94826020958660019b9a9951940192f1923560c01c926040519015158152a29050610525565b833560c01c7fad4854da000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b9293610644848385612ec2565b9361064f85806126d5565b91909661065c8389613676565b15610a9e57604588013560f01c60470160471161060a5782604589013560f01c6047011161024b5760409761069460208901896126d5565b999098013594851515860361024b5785610a7c575b899489975f9a60019c6009604587013560f01c116109d5575b505060508b01998a8c1161060a57878b1161024b5789916107056106ff8d8f816106f660458c013560f01c60478d01612803565b60e01c9761330b565b90613dca565b604587013560f01c60041161024b57839e9d9361076f8f9e9d6107678f9d829f9e8161075e8e604b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc604583013560f01c019101612803565b60e01c9461330b565b918486613e28565b8a859e816109c8575b506109b8575b5050821561086c5760048301831161060a576107a86107a28c60048601818e61330b565b90613af0565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb0840193841161060a577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff63ffffffff9f63ffffffff16019e8f1161060a578e9d60011c9d93809d80821161060a576106ff610829918f938f94869561330b565b0361083a57929d508c9b928e61076f565b63ffffffff8f7f23daaf07000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b9961098f93949d50603096979c50600199919b506109b0985061089192503691613640565b916109636108b0853560c01c92604587013560f01c604701818861330b565b6109336040519687957f91b24f1600000000000000000000000000000000000000000000000000000000602088015260248701526080604487015261090360a4870160458b013560f01c60478c01612f02565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc878303016064880152612f40565b917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc858403016084860152612f02565b037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08101835282612694565b610999898b612ddf565b526109a4888a612ddf565b50013560a01c9061263e565b935b016104f9565b6109c19161339c565b8e8e61077e565b600191501615158f610778565b99509a5095509950604582013560f01c60091015610a4f576109fd605083013560f81c612f83565b998a6050029a60508c040361060a578715610a4f57893560f81c9a998860011161024b57600101977fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff01958c806106c2565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b945073ffffffffffffffffffffffffffffffffffffffff5f54163314946106a9565b9550905060019195506109b2565b8060606020809388010152016104ec565b3461024b5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b576020610b07610af9612557565b610b0161257d565b90612e26565b6040519015158152f35b3461024b575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b57602073ffffffffffffffffffffffffffffffffffffffff60015416604051908152f35b3461024b575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b57602060405160018152f35b3461024b575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b57610bd1612726565b506080604051610be08161264b565b61041c549081815261041d546020820190815261041e549060408301918252606061041f549301928352604051938452516020840152516040830152516060820152f35b3461024b5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b5773ffffffffffffffffffffffffffffffffffffffff610c70612590565b165f52610420602052602060405f2054604051908152f35b3461024b5760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b57610cbf612557565b610cc761257d565b60407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc36011261024b57610cfa91613fad565b610d02612e00565b6044359063ffffffff82169182810361024b57828211610d76578360643563ffffffff81169182820361024b57610d398282612e26565b15610d4057005b63ffffffff91507fd2f1ae6d000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b507f25c8c33b000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b3461024b575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b576020610ddd612e00565b604051908152f35b3461024b5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b5760043567ffffffffffffffff811161024b57610e349036906004016125e1565b610e3d81612dc7565b91610e4b6040519384612694565b818352610e5782612dc7565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06020850192013683377f0000000000000000000000000000000000000000000000000000000000000000915f5b84811015610f12578060051b83013563ffffffff8116810361024b57610ed390859063ffffffff16612d90565b90610400821015610a4f576001916013015480155f14610f07575063ffffffff805b16610f008289612ddf565b5201610ea6565b63ffffffff90610ef5565b8186604051918291602083019060208452518091526040830191905f5b818110610f3d575050500390f35b825163ffffffff16845285945060209384019390920191600101610f2f565b3461024b575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b57604051610f9860a082612694565b60a0368237610fa5612d4c565b5f905b8060111c611028575f9160111b1760081b905b6005811015610ffe57600190827fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000ff82610417015416178160051b85015201610fbb565b604051835f825b600582106110125760a084f35b6020806001928551815201930191019091611005565b906001019060011c610fa8565b3461024b5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b5760043567ffffffffffffffff81169081810361024b578115159081611091575b6020826040519015158152f35b600f9150166010811015610a4f576002015467ffffffffffffffff16811480156110c0575b6020915082611084565b505f526012602052602060405f205415156110b6565b3461024b5760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b5761110d612557565b61111561257d565b60443567ffffffffffffffff811161024b576111359036906004016125b3565b916064359367ffffffffffffffff851161024b5761116561115d6102a79636906004016125b3565b959094613dca565b613e28565b3461024b575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b576020610ddd612d4c565b3461024b5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b5763ffffffff6111ef6111e1612557565b6111e961257d565b90613fad565b16805f5261041560205261120760405f205482614c63565b1561120e57005b5f526104156020524360405f20555f80f35b3461024b575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b57602061041654604051908152f35b3461024b575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b57602073ffffffffffffffffffffffffffffffffffffffff5f5416604051908152f35b3461024b5760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b5760043567ffffffffffffffff811161024b576112fb9036906004016125b3565b906024359067ffffffffffffffff821161024b57602092611323610ddd9336906004016125b3565b9161132c61256a565b93612869565b3461024b575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b573373ffffffffffffffffffffffffffffffffffffffff6001541603611431575f5473ffffffffffffffffffffffffffffffffffffffff81169081611416575b7fffffffffffffffffffffffff0000000000000000000000000000000000000000600154166001557fffffffffffffffffffffffff0000000000000000000000000000000000000000339116175f5533907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3005b6001610417541760016104185417610418556104175561139f565b7f118cdaa7000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b3461024b575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b57602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b3461024b575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b576114f1613e08565b5f80547fffffffffffffffffffffffff000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff82169182611564575b81600154166001551682557f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b60016104175417600161041854176104185561041755611533565b3461024b575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b3461024b575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b57602067ffffffffffffffff60015460a01c16604051908152f35b3461024b5760a07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b5760043567ffffffffffffffff811161024b5761166e9036906004016125b3565b60243567ffffffffffffffff811161024b5761168e9036906004016125b3565b909261169861256a565b9160407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9c36011261024b576116d68382876116e4976116dc96612869565b94612803565b60e01c613fad565b906116ed612e00565b6064359063ffffffff82169182810361024b57828211610d76575050506084359163ffffffff83169283810361024b576117278183612e26565b1561173757602083604051908152f35b63ffffffff9250507fd2f1ae6d000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b3461024b575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b5760806117a661274a565b60606040519163ffffffff8151168352602081015115156020840152604081015115156040840152015115156060820152f35b3461024b575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b3461024b5760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b57611868612557565b61187061257d565b6044359167ffffffffffffffff831161024b576118f08161189a6106ff60209636906004016125b3565b9063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b918261193f575b5081611909575b506040519015158152f35b827f1e0c8ce351b2da424927fdbac75f41168767f9e849c2ebc4360fc937ee2d27429163ffffffff60405191168152a1826118fe565b8161194b929350612fa5565b90836118f7565b3461024b5760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b5760043567ffffffffffffffff811161024b576119a19036906004016125b3565b60243567ffffffffffffffff811161024b576119c19036906004016125b3565b60443567ffffffffffffffff811161024b576119e19036906004016125b3565b50506119ed8385613323565b909360241161024b5763ffffffff81169363ffffffff7f00000000000000000000000000000000000000000000000000000000000000001695868603915f527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000603d820135166020527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20169081925f915b60018083851c1614611fe35760015f9a602583013560e01c03018218995b60018101908b821c15611ab35750611aa0565b60518301357fffffffffffffffffffffffffffffffffffffffff000000000000000000000000169491505b818111611f4f5789611b878a8a611b398f8c8c8c5f526020527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20169091606092604051928352602083015260408201522060601c90565b7fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006bffffffff000000000000000067ffffffff000000004360201b169360401b169160601b16171792613776565b611b93839492946138ca565b73ffffffffffffffffffffffffffffffffffffffff8360601c911603611ee6575b611bd290611bc0613a59565b50948463ffffffff8760401c16613a7f565b90611bdc846138ca565b73ffffffffffffffffffffffffffffffffffffffff8660601c911614611ebe57611c0f91611c0861274a565b9185613b3e565b604082015160801c611c1f612d4c565b1015611e4c57335f526104206020525f6040812055335f526104216020525f604081205563ffffffff8160401c1690611c588284614af9565b9163ffffffff83169160025b60048110611e185750506104145460401b602083901b174363ffffffff16176104145563ffffffff611c94612612565b167f000000000000000000000000000000000000000000000000000000000000000090611cc1828561263e565b811015611e0757905b6001840180851161060a575b82811115611d8f575050505f5b6005811015611d4e57600190806104170180548563ffffffff8260401c1611611d0f575b505001611ce3565b7fffffffffffffffffffffffffffffffffffffffff00000000ffffffffffffffff6bffffffff00000000000000008860401b1691161790558780611d07565b509291506102a7937ec29a9121792393fd7eb2447293fdfe7d89f933b812b629b68294f3fd58bc786020611d8993604051908152a18261439b565b9061449a565b611d998282612d90565b610400811015610a4f5763ffffffff8691601301541611611de4575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811461060a57600101611cd6565b611dee8282612d90565b610400811015610a4f5763ffffffff9060130155611db5565b50611e12818461263e565b90611cca565b6005811015610a4f578082600192610417018663ffffffff825460401c1611611e44575b505001611c64565b558289611e3c565b63ffffffff925090611e60816040936139a4565b611e6982613a16565b335f52610420602052835f2090335f52610421602052845f205555015160601c1663ffffffff604051911681527fa69f062773f7b050efd387092dc0d3a0997716977617887c5ad1024e24cb849e60203392a2005b7f1137a6c9000000000000000000000000000000000000000000000000000000005f5260045ffd5b335f5261042060205260405f2054611efe84846139a4565b1480611f31575b611bb4577f368c441a000000000000000000000000000000000000000000000000000000005f5260045ffd5b50335f5261042160205260405f2054611f4984613a16565b14611f05565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff019060018085841c1614611f85575b90611ade565b935f527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060658260140284010135166020527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f201693611f7f565b91927fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060658560140285010135165f5260205260017fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f2016930191611a82565b3461024b5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b5760043567ffffffffffffffff811161024b576120986120a09136906004016125b3565b819291613676565b1561217957601c81013560601c8033141580612168575b61213c57604082013560d81c610e10810180911161060a57804210612111575060306102a792803560c01c7fea912aaa84ceee371022de11846330ce7c6acee6621e1c18501842356239efea5f80a2013560a01c906136ec565b7f15121600000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fe7f1421f000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b50600882013560601c3314156120b7565b7f7dc6505a000000000000000000000000000000000000000000000000000000005f5260045ffd5b3461024b5760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b5760043567ffffffffffffffff811161024b576121f09036906004016125b3565b60243567ffffffffffffffff811161024b576122109036906004016125b3565b9060443567ffffffffffffffff811161024b576122319036906004016125e1565b6104175491959094916001161561231e5773ffffffffffffffffffffffffffffffffffffffff805f54165b163303611431575f5b858110156122975760019061229161228b6122858360051b8b018b6126d5565b90613323565b9061339c565b01612265565b50906122a29161347e565b61014063ffffffff604083015160601c1691019063ffffffff8251519116035f5b8481106122cc57005b8061231861ff00806122e16002958a8a6135fa565b3560f01c16166122f56001840189896135fa565b3560f81c1763ffffffff600161230c838951612ddf565b5192870101169061339c565b016122c3565b73ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000061225c565b60e07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b5761238b612557565b60243560ff8116810361024b576123a061256a565b9060643592831515840361024b576084359063ffffffff8216820361024b5760a4359273ffffffffffffffffffffffffffffffffffffffff8416840361024b5760c43567ffffffffffffffff811161024b576124009036906004016125b3565b96909561240c83612f83565b61243d63ffffffff7f000000000000000000000000000000000000000000000000000000000000000016918261263e565b63ffffffff86169081106104285760206103e18b8b8b8b8b7fff0000000000000000000000000000000000000000000000000000000000000060018d8d8d816124dc575b7fffffffff0000000000000000000000000000000000000000000000000000000090816040519760e01b168d88015260e01b166024860152151560f81b60288501521760f81b166029820152600a81526103dc602a82612694565b90507fffffffff000000000000000000000000000000000000000000000000000000006125098287612fa5565b919050612481565b3461024b575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024b576020612549612612565b63ffffffff60405191168152f35b6004359063ffffffff8216820361024b57565b6044359063ffffffff8216820361024b57565b6024359063ffffffff8216820361024b57565b6004359073ffffffffffffffffffffffffffffffffffffffff8216820361024b57565b9181601f8401121561024b5782359167ffffffffffffffff831161024b576020838186019501011161024b57565b9181601f8401121561024b5782359167ffffffffffffffff831161024b576020808501948460051b01011161024b57565b63ffffffff6104175460401c1663ffffffff6104185460401c168082115f14612639575090565b905090565b9190820180921161060a57565b6080810190811067ffffffffffffffff82111761266757604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761266757604052565b9035907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe18136030182121561024b570180359067ffffffffffffffff821161024b5760200191813603831361024b57565b604051906127338261264b565b5f6060838281528260208201528260408201520152565b612752612726565b5060405161275f8161264b565b63ffffffff7f00000000000000000000000000000000000000000000000000000000000000001681527f0000000000000000000000000000000000000000000000000000000000000000151560208201527f0000000000000000000000000000000000000000000000000000000000000000151560408201527f00000000000000000000000000000000000000000000000000000000000000001515606082015290565b919091357fffffffff0000000000000000000000000000000000000000000000000000000081169260048110612837575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b6128798260409296959396614be4565b941492823591611fe08360b31c169485605c01958662ffffff8660a01c169283612d3d575b848911612d155763ffffffff8760c01c1660ff8860b81c169080821c612ce75750505f93641fffffffe0681fffffffffffffffe08960bb1c16168b6020821652605c858b0101908591825b612c0357506020915016519460028110156129e25715159060308a0135809603612bdb5715612b9157505080605c1161060a576129318861292a848461263e565b868a61330b565b9190926029831180612b39575b80612b25575b80612aee575b156129ba5781612960612968926129709461263e565b90878b61330b565b929093614be4565b815f935f925f5201825b612a0a57506020915016519060028110156129e25750036129ba576129b7945b806129a96050600c8801614be4565b920394019260e01c90613e28565b90565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a14906020511417612a6f575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa500191908261297a565b6020802060205f20148160051c16612ae4575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616612aad575b5050612a29565b601882011a60049190910314909317927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe05f612aa6565b9260021792612a82565b508260291161024b577fffffffff00000000000000000000000000000000000000000000000000000000806025860135161461294a565b508260251161024b57600584013515612944565b508260041015610a4f577f01000000000000000000000000000000000000000000000000000000000000007fff000000000000000000000000000000000000000000000000000000000000006004860135161461293e565b92509250508115612bd3575b50612bab576129b79461299a565b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b90505f612b9d565b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a14906020511417612c68575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa50019190826128e9565b6020802060205f20148160051c16612cdd575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616612ca6575b5050612c22565b601882011a60049190910314909717967fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe05f612c9f565b9660021796612c7b565b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b8284018301605c01985061289e565b612d54613a59565b50610422549063ffffffff600181612d70818660401c16614001565b9360401c16928181019019040191818460601c16900316029060801c0190565b8115612d9a570690565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b67ffffffffffffffff81116126675760051b60200190565b8051821015610a4f5760209160051b010190565b9190820391821161060a57565b63ffffff00612e0d613a59565b501642811015612e21576129b79042612df3565b505f90565b9063ffffffff16438111612ebc57612e3e9043612df3565b905f5b6005811015612eab57806104170154838160601c15159182612e8e575b82612e7a575b5050612e7257600101612e41565b505050600190565b60201c63ffffffff1611159050835f612e64565b9150508363ffffffff8260401c1663ffffffff8516111591612e5e565b509063ffffffff6129b79216614046565b50505f90565b9190811015610a4f5760051b810135907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa18136030182121561024b570190565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b9060ff5f92165b600160ff82851c1611612f9a5750565b600190920191612f8a565b6104175463ffffffff9182169282169160409190911c166001018183011115918215612fd057505090565b6104185460401c63ffffffff1660010191011115905090565b909194939294612ffa84835161263e565b61100081116132e0575063ffffffff8316624c4b4081116132b557506bffffffffffffffffffffffff3411613289576001549067ffffffffffffffff8260a01c1667ffffffffffffffff811461060a576001019367ffffffffffffffff85169586938660a01b7bffffffffffffffff000000000000000000000000000000000000000016907fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff161760015585988186519660405197889560208701978b60c01b7fffffffffffffffff0000000000000000000000000000000000000000000000001689523360601b602889015260601b7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000016603c8801523460a01b7fffffffffffffffffffffffff000000000000000000000000000000000000000016605088015260e01b7fffffffff0000000000000000000000000000000000000000000000000000000016605c8701524260d81b7fffffffffff00000000000000000000000000000000000000000000000000000016606087015260f01b7fffff00000000000000000000000000000000000000000000000000000000000016606586015280516020819201606787015e840191606783015f815237016067015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0810184526132099084612694565b8251902060401b1791600f16906010821015610a4f577fbcb85674a1786e7775f1d19155e01efda3805df82457b1219ac0b0df71d22d2f926132719260020167ffffffffffffffff815416155f1461327657555b604051918291602083526020830190612f40565b0390a2565b50845f52601260205260405f205561325d565b7f7b931420000000000000000000000000000000000000000000000000000000005f523460045260245ffd5b7f578eff34000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fa8a90010000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9093929384831161024b57841161024b578101920390565b918160241161024b5761336883359360247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc602083013560e01c9501910184866140c4565b501561337057565b507f23daaf07000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b6133f59063ffffffff7fffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000093169283911617917f000000000000000000000000000000000000000000000000000000000000000090612d90565b610400811015610a4f5760130155565b604051906101c0820182811067ffffffffffffffff821117612667576040525f6101a0838281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e08201528261010082015282610120820152606061014082015282610160820152826101808201520152565b906134919161348b613405565b50613776565b81819261349c613a59565b9190936134a8876138ca565b9273ffffffffffffffffffffffffffffffffffffffff8660601c94169084820361356c575b50505050507f00000000000000000000000000000000000000000000000000000000000000001580613549575b15613517576135139261350d91856144df565b8261439b565b5090565b61352e906129b79361352761274a565b9186613b3e565b63ffffffff61353d828561439b565b9160401c16908361449a565b50602c6107e063ffffffff80604088015160601c1616066107e0030283106134fa565b9193965091935060601c036135a95761358f918563ffffffff8560401c16613a7f565b9283159081156135d1575b506135a9575f808080806134cd565b7f10f01d53000000000000000000000000000000000000000000000000000000005f5260045ffd5b905073ffffffffffffffffffffffffffffffffffffffff6135f1866138ca565b1614155f61359a565b90821015610a4f570190565b67ffffffffffffffff811161266757601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b92919261364c82613606565b9161365a6040519384612694565b82948184528183011161024b578281602093845f960137010152565b90613689823560c01c9283923691613640565b6020815191012060401b1790600f81166010811015610a4f5760020191808354145f146136c3575050680100000000000000009055600190565b908092505f52601260205260405f2054145f14612e21575f5260126020525f6040812055600190565b908015613772575f80808093855af13d1561376d573d61370b81613606565b906137196040519283612694565b81525f60203d92013e5b1561372b5750565b73ffffffffffffffffffffffffffffffffffffffff907fb6c30e5f000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b613723565b5050565b9161377f613405565b50613788613405565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8b600160808601355f1a0160051b8094030192602c84061515602c8512176138a25781606086607594377f0000000000000000000000000000000000000000000000000000000000000000610180820152606086013560808201526020600163ffffffff7f000000000000000000000000000000000000000000000000000000000000000016605089013560e01c0301806101208401528360405183602c8a04938483528261014088015260051b8203016101608601528260051b0183810182888c018237805160601b815260e08601520190816101008501526021811161389a575b60051b01016040529401019190565b50602161388b565b7fc1f97e35000000000000000000000000000000000000000000000000000000005f5260045ffd5b60e081015180515f52610100820151905b81811061396d5750506129b7905f519060808101515f527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000606082201660205263ffffffff8060407fffffffffffffffffffffffffffffffffffffffff000000000000000000000000815f201693015160601c1616919091606092604051928352602083015260408201522060601c90565b6020019081516020527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20165f52906138db565b63ffffffff604081926139b6856138ca565b828601517fffffffffffffffffffffffffffffffffffffffff00000000000000000000000084519281602085019516855260601b166034830152604882015260488152613a04606882612694565b51902060201b93015160601c16161790565b8051906020810151906080604082015191015190604051926020840194855260408401526060830152608082015260808152613a5360a082612694565b51902090565b610417549061041854607f8160011c16607f60018186821c160116145f146129b7579190565b60408201519293925f92919060601c63ffffffff168111613ad5575b50828211613acd575b82821161024b5783613ac4849284613ac997613abe61274a565b92613b3e565b61330b565b9091565b829150613aa4565b604082015160601c63ffffffff169003602c0291505f613a9b565b359060208110613afe575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b8181029291811591840414171561060a57565b90926020810151151580613dbe575b938360408401945b613b6157505050505050565b63ffffffff80865160601c16166001810180911161060a576107e090068015808015613db7575b613c12575b508615613bd7575060015b602c810290808204602c149015171561060a57818111613bd0575b81811161024b578183613ac483613bca96896144df565b80613b55565b5080613bb3565b6107e0036107e0811115613b98577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b8260241161024b57613c6c613c4c7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc850160248701613af0565b8060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b63ffffffff8751169088519263ffffffff8460401c169263ffffffff808660201c169516915f14613d955760408901948551151580613d88575b613d4d5760608a015115613d1a575b509293508392505063ffffffff165b6bffffffff000000000000000067ffffffff0000000063ffffffff7fffffffffffffffffffffffffffffffffffffffff0000000000000000000000008c511693169460201b169260401b1617171786525f613b8d565b9451929463ffffffff94613d3a9415613d455750915b848a511692614cb5565b9050815f8080613cb5565b905091613d30565b63ffffffff6001818e5160601c167f7d2a1c9b000000000000000000000000000000000000000000000000000000005f52011660045260245ffd5b5081610258850110613ca6565b9092506104b0011015613db15763ffffffff8651165b90613cc4565b81613dab565b5087613b88565b50606081015115613b4d565b60508203613ddc57906129b791614be4565b507f76490102000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b73ffffffffffffffffffffffffffffffffffffffff5f5416330361143157565b9193819381155f14613ee6575050613e90919063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b15613eb4575b613ea08282612fa5565b15613ea9575050565b63ffffffff16614c08565b63ffffffff907ff82ad927000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b90613ef29183856140c4565b929015613f1c57505060401c63ffffffff9081166001018282169184169190910111613e96575050565b613f7792509063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b613e965763ffffffff907f23daaf07000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff821615613ff8575b613fc48282612fa5565b15613ea9570163ffffffff9081167fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff011690565b60019150613fba565b627fffff81169060181c6003811161401d5760030360031b1c90565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0160031b1b90565b9061041354805b6140795750815f5261041560205260405f205490811115918261406f57505090565b6129b79250614c63565b63ffffffff81168363ffffffff8360201c16101590816140b9575b816140a8575b50612e725760401c8061404d565b6140b3915084614c63565b5f61409a565b838111159150614094565b909293915f9463ffffffff5f95169163ffffffff7f000000000000000000000000000000000000000000000000000000000000000016905f945f527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000601982013516602052803563ffffffff8160d81c16928386118187101760081b9485156141b1575b5050505050600581108061415d575b50505050565b9193955091935015610a4f5761041701549173ffffffffffffffffffffffffffffffffffffffff8360601c911614908161419d575b50915f808080614157565b905063ffffffff8260401c1610155f614192565b919396509193506001828603928703016041850192600190828118821c905b818311156143325750507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20166020527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000602d880135165f520116805b6142b3575090839291606094011860081b905f1a17937fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006005604051938260405f20168552013516602083015260408201522060601c915f80808080614148565b916014907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20165f527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000081351660205201917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81011680614252565b9091946014908683161560051b7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f201660208218527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000082351690520194800191906141d0565b91906143a6836138ca565b63ffffffff604085015160601c1663ffffff0060ff600287519501169316917fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006bffffffff000000000000000067ffffffff000000004360201b169360401b169160601b161717171791826001608082821c93600f851615614472575b01519216916005831015610a4f5763ffffffff826040937ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e91373956104170155831c169082519182526020820152a1565b6104135460401b67ffffffff00000000602086901c16174363ffffffff161761041355614423565b6040909291920151610422556107e08063ffffffff8460401c1604910481116144c1575050565b600116806002018060021161060a5760051115610a4f576104190155565b91905f915f5f9160408601518060401c630300000063ffffffff82161015614a79575b507fffffffff0000000000000000000000000000000000000000000000000000000061454f9160a09796971b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b60c01b60c08701528401935b60408601805185019052600481607c88013760246004820160a088013760046028820160c888013760205f6050607c890160025afa60205f818160025afa165f5160808801525f51831b90848260181b928060021a60101b908060011a60081b9060f81c171710161115614a675780357f01000000000000000000000000000000000000000000000000000000000000008160181b126149cd575b50600881013580603c538060081c603d538060101c603e5360181c603f5363ffffffff602051167901000000000100000000010000000001000000000100000000018102875190887d0100000000010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff84840301167d010000000001000000000100000000010000000001000000000100000000811861495d575b505050611c2042018211614949578078ffffffffffffffffffffffffffffffffffffffffffffffffff7dffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9260c81c60208b015160281b171660208a015260281b16178652610120860151600181016101208801525f518160051b61016089015101527fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006060882016602052602061010088015101907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f201682525b600181166148d7575b50610100870152602c0192848410156147a4579261455b565b50505050505b6101a081015190816147ba575050565b6040015160601c63ffffffff1690600181146148a5576002811461487357600381146148415760051461480f577f4267b784000000000000000000000000000000000000000000000000000000005f5260045ffd5b63ffffffff907f76291bf3000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827ffa056fec000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827fec184e7a000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827fd827e0a8000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0019060e08801518214614936577fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006040832016825260011c614782565b5060046101a08801525f9550602c61478b565b5050505050505060036101a08201526147aa565b78010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff600694602064ffffffffff950151900301160160201c06106149b9575f88816146a6565b5050505050505060026101a08201526147aa565b8060031a60181b8160021a60101b17908060011a60081b9060f81c1717801581601f1c17614a5f575b60048110156145f65763ffffffff907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff610180890151910160051b1c1663ffffffff604088015160601c161015614a4d575f6145f6565b505050505060056101a08201526147aa565b5060016149f6565b505050505060016101a08201526147aa565b627fffff16605882901c60ff167ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0160031b81811b60018181019119919091040160801b6c0100000000000000000000000001975090945092507fffffffff00000000000000000000000000000000000000000000000000000000614502565b9061014063ffffffff604084015160601c16920180515190815b614b1e575050905090565b614ba884614b517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff845195018095612ddf565b519063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b614bde5763ffffffff7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff83949501169392614b13565b50505090565b6020915f918160405191823760025afa60205f818160025afa161561024b575f5190565b9063ffffffff9182614c18612612565b16908060018301115f14614c5b5760019103015b7f45deeae7000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b50505f614c2c565b61041454905f915b60048310614c7c575b505050505f90565b8363ffffffff821610614cac578163ffffffff8260201c1610614ca75760019060401c920191614c6b565b614c74565b50505050600190565b9163ffffffff918216911681811115614d80570363ffffffff811161060a5763ffffffff905b169062049d408210614d75575b6249d4008211614d6a575b63ffffffff614d029116614001565b90614d1263ffffffff8416614001565b91621275008104918015612d9a578084048311614d6357614d468162127500614d3f8194614d4d97613b2b565b9406613b2b565b049061263e565b90811115614d59575090565b6129b79150614d8d565b5050505090565b6249d4009150614cf3565b62049d409150614ce8565b505063ffffffff5f614cdb565b5f5b818160031b1c614e015763ffffffff9160038211614dd4578160030360031b1b905b627fffff8211614dc35760181b171690565b9060019060081c910160181b171690565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd820160031b1c90614db1565b600101614d8f56",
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

// PackDEPLOYBLOCK is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x66205de0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function DEPLOY_BLOCK() view returns(uint256)
func (powRelay *PowRelay) PackDEPLOYBLOCK() []byte {
	enc, err := powRelay.abi.Pack("DEPLOY_BLOCK")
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
func (powRelay *PowRelay) TryPackDEPLOYBLOCK() ([]byte, error) {
	return powRelay.abi.Pack("DEPLOY_BLOCK")
}

// UnpackDEPLOYBLOCK is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x66205de0.
//
// Solidity: function DEPLOY_BLOCK() view returns(uint256)
func (powRelay *PowRelay) UnpackDEPLOYBLOCK(data []byte) (*big.Int, error) {
	out, err := powRelay.abi.Unpack("DEPLOY_BLOCK", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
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

// PackHasStood is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xece97574.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function hasStood(uint32 height, uint32 blocks) view returns(bool)
func (powRelay *PowRelay) PackHasStood(height uint32, blocks uint32) []byte {
	enc, err := powRelay.abi.Pack("hasStood", height, blocks)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHasStood is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xece97574.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function hasStood(uint32 height, uint32 blocks) view returns(bool)
func (powRelay *PowRelay) TryPackHasStood(height uint32, blocks uint32) ([]byte, error) {
	return powRelay.abi.Pack("hasStood", height, blocks)
}

// UnpackHasStood is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xece97574.
//
// Solidity: function hasStood(uint32 height, uint32 blocks) view returns(bool)
func (powRelay *PowRelay) UnpackHasStood(data []byte) (bool, error) {
	out, err := powRelay.abi.Unpack("hasStood", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackHeads is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb8b23831.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function heads() view returns(uint256[5] shown)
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
// Solidity: function heads() view returns(uint256[5] shown)
func (powRelay *PowRelay) TryPackHeads() ([]byte, error) {
	return powRelay.abi.Pack("heads")
}

// UnpackHeads is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb8b23831.
//
// Solidity: function heads() view returns(uint256[5] shown)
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

// PackRequestHeaders is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x214534fa.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function requestHeaders(uint32 height, uint8 wanted, uint32 confirmations, bool missedReplicas, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (powRelay *PowRelay) PackRequestHeaders(height uint32, wanted uint8, confirmations uint32, missedReplicas bool, callbackGas uint32, payer common.Address, context []byte) []byte {
	enc, err := powRelay.abi.Pack("requestHeaders", height, wanted, confirmations, missedReplicas, callbackGas, payer, context)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRequestHeaders is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x214534fa.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function requestHeaders(uint32 height, uint8 wanted, uint32 confirmations, bool missedReplicas, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (powRelay *PowRelay) TryPackRequestHeaders(height uint32, wanted uint8, confirmations uint32, missedReplicas bool, callbackGas uint32, payer common.Address, context []byte) ([]byte, error) {
	return powRelay.abi.Pack("requestHeaders", height, wanted, confirmations, missedReplicas, callbackGas, payer, context)
}

// UnpackRequestHeaders is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x214534fa.
//
// Solidity: function requestHeaders(uint32 height, uint8 wanted, uint32 confirmations, bool missedReplicas, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (powRelay *PowRelay) UnpackRequestHeaders(data []byte) (uint64, error) {
	out, err := powRelay.abi.Unpack("requestHeaders", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackRequireFresh is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcb7e0f7c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function requireFresh(uint32 height, uint32 confirmations, (uint32,uint32) demand) view returns()
func (powRelay *PowRelay) PackRequireFresh(height uint32, confirmations uint32, demand Freshness) []byte {
	enc, err := powRelay.abi.Pack("requireFresh", height, confirmations, demand)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRequireFresh is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcb7e0f7c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function requireFresh(uint32 height, uint32 confirmations, (uint32,uint32) demand) view returns()
func (powRelay *PowRelay) TryPackRequireFresh(height uint32, confirmations uint32, demand Freshness) ([]byte, error) {
	return powRelay.abi.Pack("requireFresh", height, confirmations, demand)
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

// PackStartClock is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x990435fa.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function startClock(uint32 height, uint32 confirmations) returns()
func (powRelay *PowRelay) PackStartClock(height uint32, confirmations uint32) []byte {
	enc, err := powRelay.abi.Pack("startClock", height, confirmations)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackStartClock is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x990435fa.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function startClock(uint32 height, uint32 confirmations) returns()
func (powRelay *PowRelay) TryPackStartClock(height uint32, confirmations uint32) ([]byte, error) {
	return powRelay.abi.Pack("startClock", height, confirmations)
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
// Solidity: function submitFork(bytes baseProof, bytes batch, bytes ) returns()
func (powRelay *PowRelay) PackSubmitFork(baseProof []byte, batch []byte, arg2 []byte) []byte {
	enc, err := powRelay.abi.Pack("submitFork", baseProof, batch, arg2)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSubmitFork is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3e9123e9.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function submitFork(bytes baseProof, bytes batch, bytes ) returns()
func (powRelay *PowRelay) TryPackSubmitFork(baseProof []byte, batch []byte, arg2 []byte) ([]byte, error) {
	return powRelay.abi.Pack("submitFork", baseProof, batch, arg2)
}

// PackTipAge is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc37e2223.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function tipAge() view returns(uint256)
func (powRelay *PowRelay) PackTipAge() []byte {
	enc, err := powRelay.abi.Pack("tipAge")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTipAge is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc37e2223.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function tipAge() view returns(uint256)
func (powRelay *PowRelay) TryPackTipAge() ([]byte, error) {
	return powRelay.abi.Pack("tipAge")
}

// UnpackTipAge is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc37e2223.
//
// Solidity: function tipAge() view returns(uint256)
func (powRelay *PowRelay) UnpackTipAge(data []byte) (*big.Int, error) {
	out, err := powRelay.abi.Unpack("tipAge", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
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

// PackTipWork is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9c589f02.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function tipWork() view returns(uint256)
func (powRelay *PowRelay) PackTipWork() []byte {
	enc, err := powRelay.abi.Pack("tipWork")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTipWork is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9c589f02.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function tipWork() view returns(uint256)
func (powRelay *PowRelay) TryPackTipWork() ([]byte, error) {
	return powRelay.abi.Pack("tipWork")
}

// UnpackTipWork is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9c589f02.
//
// Solidity: function tipWork() view returns(uint256)
func (powRelay *PowRelay) UnpackTipWork(data []byte) (*big.Int, error) {
	out, err := powRelay.abi.Unpack("tipWork", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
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

// PackVerifyTxFresh is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x591d4a04.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyTxFresh(bytes rawTx, bytes proof, uint32 confirmations, (uint32,uint32) demand) view returns(bytes32 txid)
func (powRelay *PowRelay) PackVerifyTxFresh(rawTx []byte, proof []byte, confirmations uint32, demand Freshness) []byte {
	enc, err := powRelay.abi.Pack("verifyTxFresh", rawTx, proof, confirmations, demand)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerifyTxFresh is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x591d4a04.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verifyTxFresh(bytes rawTx, bytes proof, uint32 confirmations, (uint32,uint32) demand) view returns(bytes32 txid)
func (powRelay *PowRelay) TryPackVerifyTxFresh(rawTx []byte, proof []byte, confirmations uint32, demand Freshness) ([]byte, error) {
	return powRelay.abi.Pack("verifyTxFresh", rawTx, proof, confirmations, demand)
}

// UnpackVerifyTxFresh is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x591d4a04.
//
// Solidity: function verifyTxFresh(bytes rawTx, bytes proof, uint32 confirmations, (uint32,uint32) demand) view returns(bytes32 txid)
func (powRelay *PowRelay) UnpackVerifyTxFresh(data []byte) ([32]byte, error) {
	out, err := powRelay.abi.Unpack("verifyTxFresh", data)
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
	if bytes.Equal(raw[:4], powRelay.abi.Errors["NotAFork"].ID.Bytes()[:4]) {
		return powRelay.UnpackNotAForkError(raw[4:])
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
	if bytes.Equal(raw[:4], powRelay.abi.Errors["NotSettled"].ID.Bytes()[:4]) {
		return powRelay.UnpackNotSettledError(raw[4:])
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
	if bytes.Equal(raw[:4], powRelay.abi.Errors["TipTooOld"].ID.Bytes()[:4]) {
		return powRelay.UnpackTipTooOldError(raw[4:])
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
	if bytes.Equal(raw[:4], powRelay.abi.Errors["VersionTooOld"].ID.Bytes()[:4]) {
		return powRelay.UnpackVersionTooOldError(raw[4:])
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

// PowRelayNotAFork represents a NotAFork error raised by the PowRelay contract.
type PowRelayNotAFork struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAFork()
func PowRelayNotAForkErrorID() common.Hash {
	return common.HexToHash("0x1137a6c9c87835bbff259409c5619867655c8bc1e00ec50bc68ca989b9de2a6c")
}

// UnpackNotAForkError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAFork()
func (powRelay *PowRelay) UnpackNotAForkError(raw []byte) (*PowRelayNotAFork, error) {
	out := new(PowRelayNotAFork)
	if err := powRelay.abi.UnpackIntoInterface(out, "NotAFork", raw); err != nil {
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

// PowRelayNotSettled represents a NotSettled error raised by the PowRelay contract.
type PowRelayNotSettled struct {
	Height uint32
	Blocks uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotSettled(uint32 height, uint32 blocks)
func PowRelayNotSettledErrorID() common.Hash {
	return common.HexToHash("0xd2f1ae6df091e506ee4bc6f001a17bad8cde9c776f0256643fcf2d2d6cdb7962")
}

// UnpackNotSettledError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotSettled(uint32 height, uint32 blocks)
func (powRelay *PowRelay) UnpackNotSettledError(raw []byte) (*PowRelayNotSettled, error) {
	out := new(PowRelayNotSettled)
	if err := powRelay.abi.UnpackIntoInterface(out, "NotSettled", raw); err != nil {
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

// PowRelayTipTooOld represents a TipTooOld error raised by the PowRelay contract.
type PowRelayTipTooOld struct {
	Age    *big.Int
	MaxAge *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TipTooOld(uint256 age, uint256 maxAge)
func PowRelayTipTooOldErrorID() common.Hash {
	return common.HexToHash("0x25c8c33b7bcfb19837a8cdec3675ae76732d166ff19cd543d14e5ba1724e64fc")
}

// UnpackTipTooOldError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TipTooOld(uint256 age, uint256 maxAge)
func (powRelay *PowRelay) UnpackTipTooOldError(raw []byte) (*PowRelayTipTooOld, error) {
	out := new(PowRelayTipTooOld)
	if err := powRelay.abi.UnpackIntoInterface(out, "TipTooOld", raw); err != nil {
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

// PowRelayVersionTooOld represents a VersionTooOld error raised by the PowRelay contract.
type PowRelayVersionTooOld struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error VersionTooOld(uint32 height)
func PowRelayVersionTooOldErrorID() common.Hash {
	return common.HexToHash("0x76291bf3e673ed19585a2be025ce9276befc1dd277308f85de026ac3e9092b27")
}

// UnpackVersionTooOldError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error VersionTooOld(uint32 height)
func (powRelay *PowRelay) UnpackVersionTooOldError(raw []byte) (*PowRelayVersionTooOld, error) {
	out := new(PowRelayVersionTooOld)
	if err := powRelay.abi.UnpackIntoInterface(out, "VersionTooOld", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RequestBookMetaData contains all meta data concerning the RequestBook contract.
var RequestBookMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"callbackGas\",\"type\":\"uint256\"}],\"name\":\"CallbackGasTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"CallbackStarved\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"FeeTooHigh\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotPending\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRequester\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"PaymentRefused\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"RequestTooLarge\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"allowedAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToCancel\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"Cancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"accepted\",\"type\":\"bool\"}],\"name\":\"Delivered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferStarted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"Requested\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"DEPLOY_BLOCK\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"acceptOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"cancel\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"replicate\",\"type\":\"bool\"}],\"internalType\":\"structIRequestBook.Delivery[]\",\"name\":\"deliveries\",\"type\":\"tuple[]\"}],\"name\":\"deliver\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"isPending\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pendingOwner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"requestCount\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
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

// PackDEPLOYBLOCK is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x66205de0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function DEPLOY_BLOCK() view returns(uint256)
func (requestBook *RequestBook) PackDEPLOYBLOCK() []byte {
	enc, err := requestBook.abi.Pack("DEPLOY_BLOCK")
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
func (requestBook *RequestBook) TryPackDEPLOYBLOCK() ([]byte, error) {
	return requestBook.abi.Pack("DEPLOY_BLOCK")
}

// UnpackDEPLOYBLOCK is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x66205de0.
//
// Solidity: function DEPLOY_BLOCK() view returns(uint256)
func (requestBook *RequestBook) UnpackDEPLOYBLOCK(data []byte) (*big.Int, error) {
	out, err := requestBook.abi.Unpack("DEPLOY_BLOCK", data)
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
