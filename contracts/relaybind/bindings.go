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
	Bin: "0x60a03461008657601f610a1f38819003918201601f19168301916001600160401b0383118484101761008a5780849260209460405283398101031261008657516001600160a01b038116810361008657608052604051610980908161009f82396080518181816101ab015281816103bc015281816106b6015281816107ab015261090b0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c908163423154c9146103745750806391b24f16146100ed5763f7d69e8a1461003c575f80fd5b60807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100e95760043563ffffffff811681036100e95760243563ffffffff811681036100e95760443567ffffffffffffffff81116100e9576100a69036906004016103e0565b606435939167ffffffffffffffff85116100e9576100cb6100e79536906004016103e0565b929091604051956100dd60208861040e565b5f875234956104ec565b005b5f80fd5b346100e95760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100e95760043567ffffffffffffffff8116036100e95760243567ffffffffffffffff81116100e95761014f9036906004016103e0565b9060443567ffffffffffffffff81116100e9576101709036906004016103e0565b9260643567ffffffffffffffff81116100e9576101919036906004016103e0565b91909373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016330361034857357fffffffff0000000000000000000000000000000000000000000000000000000081169160048110610313575b505060e01c918335602083106102e4575b80151590816102c8575b5061029c57816020116100e9577fc116ac8f777f1e7437e5200c5499dda6e1793321de85489d42d4fc20acc50fd0946102806102889360409660207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe036930191016104b6565b5036916104b6565b6020815191012082519182526020820152a1005b827fe6e53c04000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b90506102d53687846104b6565b6020815191012014158661021a565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8360200360031b1b16610210565b7fffffffff000000000000000000000000000000000000000000000000000000009250829060040360031b1b161685806101ff565b7fea663b31000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b346100e9575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100e95760209073ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b9181601f840112156100e95782359167ffffffffffffffff83116100e957602083818601950101116100e957565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761044f57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b67ffffffffffffffff811161044f57601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b9291926104c28261047c565b916104d0604051938461040e565b8294818452818301116100e9578281602093845f960137010152565b94610502909897919294985f998587868a610788565b156105bd575050916105396040927fc116ac8f777f1e7437e5200c5499dda6e1793321de85489d42d4fc20acc50fd09436916104b6565b6020815191012063ffffffff8351921682526020820152a1806105595750565b5f80808093335af13d156105b8573d6105718161047c565b9061057f604051928361040e565b81525f60203d92013e5b1561059057565b7f08ef7165000000000000000000000000000000000000000000000000000000005f5260045ffd5b610589565b63ffffffff969750937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f60e4939689956020999781155f146107345750505f5b6040519061062f6040838d808201968588528051918291018484015e81015f83820152030186810184528361040e565b6040519b8c9a8b998a987feea8f618000000000000000000000000000000000000000000000000000000008a5216600489015216602487015215156044860152614e20606486015233608486015260c060a48601525180918160c48701528686015e5f8582860101520116810103019173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af1908115610729575f916106e9575090565b90506020813d602011610721575b816107046020938361040e565b810103126100e9575167ffffffffffffffff811681036100e95790565b3d91506106f7565b6040513d5f823e3d90fd5b61073f9136916104b6565b8981519101206105ff565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b94939492909284156108835773ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001692833b156100e95763ffffffff965f9661082e61085e938a966040519b8c9a8b998a997fa310b866000000000000000000000000000000000000000000000000000000008b521660048a015216602488015260806044880152608487019161074a565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc85840301606486015261074a565b03915afa801561072957610873575b50600190565b5f61087d9161040e565b5f61086d565b811515955092935084610898575b5050505090565b602093945063ffffffff92916108f1918460405197889687967f3eb7f9f200000000000000000000000000000000000000000000000000000000885216600487015216602485015260606044850152606484019161074a565b03815f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af1908115610729575f91610945575b505f808080610891565b90506020813d602011610978575b816109606020938361040e565b810103126100e9575180151581036100e9575f61093b565b3d915061095356",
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
	ABI: "[{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"genesis\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"anchorState\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"poolSize\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"BadHeaderLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"BadHeight\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"size\",\"type\":\"uint256\"}],\"name\":\"BadPoolSize\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"anchorHeight\",\"type\":\"uint32\"}],\"name\":\"BelowAnchor\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"callbackGas\",\"type\":\"uint256\"}],\"name\":\"CallbackGasTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"CallbackStarved\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"FeeTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderNotProven\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotPending\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"NotReplicated\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRequester\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blocks\",\"type\":\"uint32\"}],\"name\":\"NotSettled\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"PaymentRefused\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"RequestTooLarge\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleCommit\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"age\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"maxAge\",\"type\":\"uint256\"}],\"name\":\"TipTooOld\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"allowedAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToCancel\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"have\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"want\",\"type\":\"uint256\"}],\"name\":\"TooFewConfirmations\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"Cancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"Committed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"accepted\",\"type\":\"bool\"}],\"name\":\"Delivered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferStarted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"forkHeight\",\"type\":\"uint32\"}],\"name\":\"Reorganized\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ReplicaRead\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"Requested\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"DEPLOY_BLOCK\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"POOL_SIZE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"acceptOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchor\",\"outputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchorHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"cancel\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checksProofOfWork\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"clearRing\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"Head\",\"name\":\"posted\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"tipHash\",\"type\":\"bytes32\"}],\"name\":\"commit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"Head\",\"name\":\"posted\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"tipHash\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32[]\",\"name\":\"replicas\",\"type\":\"bytes32[]\"}],\"name\":\"commitAndReplicate\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"replicate\",\"type\":\"bool\"}],\"internalType\":\"structIRequestBook.Delivery[]\",\"name\":\"deliveries\",\"type\":\"tuple[]\"}],\"name\":\"deliver\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"genesisHash\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blocks\",\"type\":\"uint32\"}],\"name\":\"hasStood\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"heads\",\"outputs\":[{\"internalType\":\"Head[5]\",\"name\":\"shown\",\"type\":\"uint256[5]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"isPending\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pendingOwner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"}],\"name\":\"readReplica\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"hit\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"Head\",\"name\":\"posted\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"tipHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"forkHeight\",\"type\":\"uint32\"}],\"name\":\"reorganize\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32[]\",\"name\":\"heights\",\"type\":\"uint32[]\"}],\"name\":\"replicaOccupants\",\"outputs\":[{\"internalType\":\"uint32[]\",\"name\":\"occupants\",\"type\":\"uint32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"requestCount\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplica\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeader\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint8\",\"name\":\"wanted\",\"type\":\"uint8\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplicas\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeaders\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxTipAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minStanding\",\"type\":\"uint32\"}],\"internalType\":\"structFreshness\",\"name\":\"demand\",\"type\":\"tuple\"}],\"name\":\"requireFresh\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"startClock\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipAge\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipWork\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headerProof\",\"type\":\"bytes\"}],\"name\":\"verifyHeader\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"verifyTx\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxTipAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minStanding\",\"type\":\"uint32\"}],\"internalType\":\"structFreshness\",\"name\":\"demand\",\"type\":\"tuple\"}],\"name\":\"verifyTxFresh\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "OwnerRelay",
	Bin: "0x610100604052346102f9576040516139a838819003601f8101601f191683016001600160401b038111848210176102e5578392829160405283398101039060c082126102f9576080815192601f1901126102f95760405190608082016001600160401b038111838210176102e55760405260208101518252604081015190602083019182526060810151916040840192835260a06080830151926060860193845201519433156102d2575f546001600160a01b03166102b7575b600180546001600160a01b03199081169091555f805433928116831782556040519492916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a343608052861580156102ac575b61029a57604063ffffff009593606095937ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739360fe9a60a05263ffffffff8751891c16918260c05261041655895161041755516104185585516104195563ffffffff8551918261041a551682526020820152a13360e052515f9081528285205f196001851b011990811660209081526040808420848052831680835293819020945181519590931685528482019390935290841c63ffffffff16838301529290912060c05194519093166001600160601b031990931693811b6bffffffff000000000000000016939093174390911b67ffffffff0000000016171761041b8190559190911761041c55516136aa90816102fe8239608051816116fe015260a051818181610e5e015281816118ed015281816119c601528181611c2e015281816130b20152818161321c01526134ba015260c051818181610330015281816115e10152818161195201528181611ed40152613148015260e05181612fe00152f35b86624c9a7560e71b5f5260045260245ffd5b50610400871161011a565b600161041b5417600161041c541761041c5561041b556100b9565b631e4fbdf760e01b5f525f60045260245ffd5b634e487b7160e01b5f52604160045260245ffd5b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c80631fd4827a14611fcf578063214534fa14611e175780633c5beeb414611cbc5780633eb7f9f214611b9b57806349d411c1146119105780634f9daac6146118b8578063591d4a04146117695780635badbe4c1461172157806366205de0146116c9578063715018a61461160557806371ea8fcd146115a757806379ba50971461147c5780637b10e889146113f65780638da5cb5b146113a65780638fb40060146112d957806394391a6d1461129d578063990435fa1461121f5780639c589f0214610b8a578063a310b8661461118b578063a8b8301e146110c7578063b8b2383114610ff6578063beaf934414610f36578063c2525e0f14610dbf578063c37e222314610d7f578063cb7e0f7c14610c62578063d3fb73b414610bc2578063df2c189514610b8a578063e30c397814610b39578063ece9757414610ae5578063eda1308f1461043b578063eea8f6181461028e578063f2f03877146102475763f2fde38b14610183575f80fd5b346102435760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760043573ffffffffffffffffffffffffffffffffffffffff8116809103610243576101db613055565b807fffffffffffffffffffffffff0000000000000000000000000000000000000000600154161760015573ffffffffffffffffffffffffffffffffffffffff5f54167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227005f80a3005b5f80fd5b346102435760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435761028c602435610287600435612e5d565b613004565b005b60c07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610243576102c0612015565b6102c861203b565b6044359182151583036102435760643563ffffffff81168103610243576084359173ffffffffffffffffffffffffffffffffffffffff831683036102435760a43567ffffffffffffffff81116102435761032690369060040161204e565b95909463ffffffff7f00000000000000000000000000000000000000000000000000000000000000001663ffffffff841681811061040d5760206103c68a8a8a8a8a8a8a816103d8575b7fffffffff0000000000000000000000000000000000000000000000000000000090816040519460e01b168a85015260e01b166024830152151560f81b6028820152600981526103c160298261212f565b612984565b67ffffffffffffffff60405191168152f35b90507fffffffff000000000000000000000000000000000000000000000000000000006104058284612940565b919050610370565b7f433ed28a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346102435760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760043567ffffffffffffffff81116102435761048a90369060040161207c565b610493816126f0565b916104a1604051938461212f565b8183527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06104ce836126f0565b015f5b818110610ad45750505f915f5b81811061061c57505f5b8181106104f95761028c8433612d95565b6105038186612708565b5151610512575b6001016104e8565b61052661052082848661280c565b8061284c565b506105318287612708565b51600882013560601c603c830135908160e01c91643fffffffc05a9160da1c16838104604014841517156105ef57603f90049061271082018092116105ef57106105bf575f80847f36f24806e987097f958b40a06fb6beb61db35f26aa693d349d4b1600deb0e81c94826020958660019b9a9951940192f1923560c01c926040519015158152a2905061050a565b833560c01c7fad4854da000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b929361062984838561280c565b94610634868061284c565b9590916106418784612d1a565b15610ac657604583013560f01c6047016047116105ef5786604584013560f01c604701116102435760409261067960208a018a61284c565b94909901359485151586036102435785610aa4575b84988a975f9660019c6009604587013560f01c116109fc575b505060508701998a88116105ef578b8b116102435789916106ea6106e48d8b816106db60458c013560f01c60478d01612170565b60e01c976135c1565b90612e1f565b604587013560f01c60041161024357610752849f9e8f958f8f9261074991816107408e604b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc604583013560f01c019101612170565b60e01c956135c1565b92909185613075565b8a8a94816109ef575b506109d0575b508815610884576004890189116105ef576107818c60048b01818e6135c1565b9e90359e60208110610850575b508e907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb08b019a8b116105ef5763ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff019e8f63ffffffff106105ef578f9e60011c9e948b8181116105ef578f918f9161080f936106e4936135c1565b0361081e57929d508c92610752565b63ffffffff8f7f23daaf07000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b909e907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b169d8f61078e565b99909a6109a793949d50603096979c50600199506109c898506108a992503691612ce4565b9161097b6108c8853560c01c92604587013560f01c60470181886135c1565b61094b6040519687957f91b24f1600000000000000000000000000000000000000000000000000000000602088015260248701526080604487015261091b60a4870160458b013560f01c60478c0161289d565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8783030160648801526128db565b917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc85840301608486015261289d565b037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0810183528261212f565b6109b1898b612708565b526109bc888a612708565b50013560a01c906120d9565b935b016104de565b604587013560f01c600411610243578e6109e991613486565b8e610761565b600191501615158e61075b565b9750985099509950604582013560f01c60091015610a7757610a24605083013560f81c61291e565b998a6050029a60508c04036105ef578715610a7757853560f81c9a95886001116102435760017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff91019801998c806106a7565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b945073ffffffffffffffffffffffffffffffffffffffff5f541633149461068e565b9550905060019195506109ca565b8060606020809388010152016104d1565b346102435760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610243576020610b2f610b21612015565b610b2961203b565b90612770565b6040519015158152f35b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024357602073ffffffffffffffffffffffffffffffffffffffff60015416604051908152f35b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760206040515f8152f35b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610243575f6060604051610bff816120e6565b82815282602082015282604082015201526080604051610c1e816120e6565b61041754908181526104185460208201908152610419549060408301918252606061041a549301928352604051938452516020840152516040830152516060820152f35b346102435760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024357610c99612015565b610ca161203b565b60407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc36011261024357610cd4916134ef565b610cdc612729565b6044359063ffffffff82169182810361024357828211610d50578360643563ffffffff81169182820361024357610d138282612770565b15610d1a57005b63ffffffff91507fd2f1ae6d000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b507f25c8c33b000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610243576020610db7612729565b604051908152f35b346102435760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760043567ffffffffffffffff811161024357610e0e90369060040161207c565b610e17816126f0565b91610e25604051938461212f565b818352610e31826126f0565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06020850192013683377f0000000000000000000000000000000000000000000000000000000000000000915f5b84811015610eec578060051b83013563ffffffff8116810361024357610ead90859063ffffffff166126b9565b90610400821015610a77576001916013015480155f14610ee1575063ffffffff805b16610eda8289612708565b5201610e80565b63ffffffff90610ecf565b8186604051918291602083019060208452518091526040830191905f5b818110610f17575050500390f35b825163ffffffff16845285945060209384019390920191600101610f09565b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760015460a01c67ffffffffffffffff81169063ffffffff5f9116905b601063ffffffff821610610f9057005b6010811015610a77578063ffffffff91600201805483811615610fef5767ffffffffffffffff848463fffffffe8416178703168703165f52601260205260405f205564010000000090555b1663ffffffff81146105ef57600101610f80565b5050610fdb565b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760405161103260a08261212f565b60a03682375f805b8060111c6110ba575f9160111b1760081b905b600581101561109057600190827fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000ff8261041b015416178160051b8501520161104d565b604051835f825b600582106110a45760a084f35b6020806001928551815201930191019091611097565b906001019060011c61103a565b346102435760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760043567ffffffffffffffff811690818103610243578115159081611171575b81611129575b6020826040519015158152f35b9050600f81166010811015610a775763ffffffff80600192600201541692161714801561115b575b602091508261111c565b505f526012602052602060405f20541515611151565b60015460a01c67ffffffffffffffff168311159150611116565b346102435760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610243576111c2612015565b6111ca61203b565b60443567ffffffffffffffff8111610243576111ea90369060040161204e565b916064359367ffffffffffffffff85116102435761121a61121261028c96369060040161204e565b959094612e1f565b613075565b346102435760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435763ffffffff61126c61125e612015565b61126661203b565b906134ef565b16805f5261041560205261128460405f205482613658565b1561128b57005b5f526104156020524360405f20555f80f35b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024357602061041654604051908152f35b346102435760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760043560443567ffffffffffffffff81116102435761132b90369060040161207c565b9061133b60243561028785612e5d565b63ffffffff5f9360401c16925b82811061135157005b8060051b82013563ffffffff81169085821161137a576001929161137491613486565b01611348565b507f65c07166000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024357602073ffffffffffffffffffffffffffffffffffffffff5f5416604051908152f35b346102435760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760043567ffffffffffffffff81116102435761144590369060040161204e565b906024359067ffffffffffffffff82116102435760209261146d610db793369060040161204e565b91611476612028565b936121d6565b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610243573373ffffffffffffffffffffffffffffffffffffffff600154160361157b575f5473ffffffffffffffffffffffffffffffffffffffff81169081611560575b7fffffffffffffffffffffffff0000000000000000000000000000000000000000600154166001557fffffffffffffffffffffffff0000000000000000000000000000000000000000339116175f5533907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3005b600161041b5417600161041c541761041c5561041b556114e9565b7f118cdaa7000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024357602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435761163b613055565b5f80547fffffffffffffffffffffffff000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff821691826116ae575b81600154166001551682557f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b600161041b5417600161041c541761041c5561041b5561167d565b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024357602067ffffffffffffffff60015460a01c16604051908152f35b346102435760a07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760043567ffffffffffffffff8111610243576117b890369060040161204e565b60243567ffffffffffffffff8111610243576117d890369060040161204e565b90926117e2612028565b9160407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9c3601126102435761182083828761182e97611826966121d6565b94612170565b60e01c6134ef565b90611837612729565b6064359063ffffffff82169182810361024357828211610d50575050506084359163ffffffff831692838103610243576118718183612770565b1561188157602083604051908152f35b63ffffffff9250507fd2f1ae6d000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346102435760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760043561194a612028565b9063ffffffff7f0000000000000000000000000000000000000000000000000000000000000000169163ffffffff811692808410611b6c575063ffffffff8260401c168311611b40576104145460401b63ffffffff43169067ffffffff000000008360201b1617176104145563ffffffff6119c36120ad565b167f0000000000000000000000000000000000000000000000000000000000000000906119f082866120d9565b811015611b2f57905b600185018086116105ef575b82811115611ab7575050505f5b6005811015611a7d576001908061041b0180548663ffffffff8260401c1611611a3e575b505001611a12565b7fffffffffffffffffffffffffffffffffffffffff00000000ffffffffffffffff6bffffffff00000000000000008660401b1691161790558580611a36565b61028c837ec29a9121792393fd7eb2447293fdfe7d89f933b812b629b68294f3fd58bc78602087604051908152a161028760243591612e5d565b611ac182826126b9565b610400811015610a775763ffffffff8791601301541611611b0c575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81146105ef57600101611a05565b611b1682826126b9565b610400811015610a775763ffffffff9060130155611add565b50611b3a81856120d9565b906119f9565b827f65c07166000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b837f433ed28a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346102435760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024357611bd2612015565b611bda61203b565b6044359167ffffffffffffffff831161024357611c5a81611c046106e4602096369060040161204e565b9063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b9182611ca9575b5081611c73575b506040519015158152f35b827f1e0c8ce351b2da424927fdbac75f41168767f9e849c2ebc4360fc937ee2d27429163ffffffff60405191168152a182611c68565b81611cb5929350612940565b9083611c61565b346102435760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760043567ffffffffffffffff811161024357611d0e611d1691369060040161204e565b819291612d1a565b15611def57601c81013560601c8033141580611dde575b611db257604082013560d81c610e1081018091116105ef57804210611d875750603061028c92803560c01c7fea912aaa84ceee371022de11846330ce7c6acee6621e1c18501842356239efea5f80a2013560a01c90612d95565b7f15121600000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fe7f1421f000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b50600882013560601c331415611d2d565b7f7dc6505a000000000000000000000000000000000000000000000000000000005f5260045ffd5b60e07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024357611e49612015565b60243560ff8116810361024357611e5e612028565b90606435928315158403610243576084359063ffffffff821682036102435760a4359273ffffffffffffffffffffffffffffffffffffffff841684036102435760c43567ffffffffffffffff811161024357611ebe90369060040161204e565b969095611eca8361291e565b611efb63ffffffff7f00000000000000000000000000000000000000000000000000000000000000001691826120d9565b63ffffffff861690811061040d5760206103c68b8b8b8b8b7fff0000000000000000000000000000000000000000000000000000000000000060018d8d8d81611f9a575b7fffffffff0000000000000000000000000000000000000000000000000000000090816040519760e01b168d88015260e01b166024860152151560f81b60288501521760f81b166029820152600a81526103c1602a8261212f565b90507fffffffff00000000000000000000000000000000000000000000000000000000611fc78287612940565b919050611f3f565b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760206120076120ad565b63ffffffff60405191168152f35b6004359063ffffffff8216820361024357565b6044359063ffffffff8216820361024357565b6024359063ffffffff8216820361024357565b9181601f840112156102435782359167ffffffffffffffff8311610243576020838186019501011161024357565b9181601f840112156102435782359167ffffffffffffffff8311610243576020808501948460051b01011161024357565b63ffffffff61041b5460401c1663ffffffff61041c5460401c168082115f146120d4575090565b905090565b919082018092116105ef57565b6080810190811067ffffffffffffffff82111761210257604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761210257604052565b919091357fffffffff00000000000000000000000000000000000000000000000000000000811692600481106121a4575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b6121e682604092969593966135d9565b941492823591611fe08360b31c169485605c01958662ffffff8660a01c1692836126aa575b8489116126825763ffffffff8760c01c1660ff8860b81c169080821c6126545750505f93641fffffffe0681fffffffffffffffe08960bb1c16168b6020821652605c858b0101908591825b612570575060209150165194600281101561234f5715159060308a013580960361254857156124fe57505080605c116105ef5761229e8861229784846120d9565b868a6135c1565b91909260298311806124a6575b80612492575b8061245b575b1561232757816122cd6122d5926122dd946120d9565b90878b6135c1565b9290936135d9565b815f935f925f5201825b612377575060209150165190600281101561234f57500361232757612324945b806123166050600c88016135d9565b920394019260e01c90613075565b90565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a149060205114176123dc575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa50019190826122e7565b6020802060205f20148160051c16612451575b601f5180600a1a9060018183600f011a146005831060016004515f1a14161661241a575b5050612396565b601882011a60049190910314909317927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe05f612413565b92600217926123ef565b5082602911610243577fffffffff0000000000000000000000000000000000000000000000000000000080602586013516146122b7565b5082602511610243576005840135156122b1565b508260041015610a77577f01000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000600486013516146122ab565b92509250508115612540575b506125185761232494612307565b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b90505f61250a565b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a149060205114176125d5575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa5001919082612256565b6020802060205f20148160051c1661264a575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616612613575b505061258f565b601882011a60049190910314909717967fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe05f61260c565b96600217966125e8565b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b8284018301605c01985061220b565b81156126c3570690565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b67ffffffffffffffff81116121025760051b60200190565b8051821015610a775760209160051b010190565b919082039182116105ef57565b63ffffff0061041b5461041c54607f8160011c16607f60018185821c160116145f1461276a5790505b164281101561276557612324904261271c565b505f90565b50612752565b9063ffffffff1643811161280657612788904361271c565b905f5b60058110156127f5578061041b0154838160601c151591826127d8575b826127c4575b50506127bc5760010161278b565b505050600190565b60201c63ffffffff1611159050835f6127ae565b9150508363ffffffff8260401c1663ffffffff85161115916127a8565b509063ffffffff6123249216613543565b50505f90565b9190811015610a775760051b810135907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa181360301821215610243570190565b9035907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe181360301821215610243570180359067ffffffffffffffff82116102435760200191813603831361024357565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b9060ff5f92165b600160ff82851c16116129355750565b600190920191612925565b61041b5463ffffffff9182169282169160409190911c16600101818301111591821561296b57505090565b61041c5460401c63ffffffff1660010191011115905090565b90929493916129948383516120d9565b6110008111612c7f575063ffffffff8416624c4b408111612c5457506bffffffffffffffffffffffff3411612c28576001549367ffffffffffffffff8560a01c1667ffffffffffffffff81146105ef576001019367ffffffffffffffff8516958560a01b7bffffffffffffffff000000000000000000000000000000000000000016907fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff161760015584978185519560405196879560208701978a60c01b7fffffffffffffffff0000000000000000000000000000000000000000000000001689523360601b602889015260601b7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000016603c8801523460a01b7fffffffffffffffffffffffff000000000000000000000000000000000000000016605088015260e01b7fffffffff0000000000000000000000000000000000000000000000000000000016605c8701524260d81b7fffffffffff00000000000000000000000000000000000000000000000000000016606087015260f01b7fffff00000000000000000000000000000000000000000000000000000000000016606586015280516020819201606787015e840191606783015f815237016067015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352612ba1908361212f565b8151902063ffffffff83169060201b1760011791600f16906010821015610a77577fbcb85674a1786e7775f1d19155e01efda3805df82457b1219ac0b0df71d22d2f92612c109260020163ffffffff815416155f14612c1557555b6040519182916020835260208301906128db565b0390a2565b50845f52601260205260405f2055612bfc565b7f7b931420000000000000000000000000000000000000000000000000000000005f523460045260245ffd5b7f578eff34000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fa8a90010000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b67ffffffffffffffff811161210257601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b929192612cf082612caa565b91612cfe604051938461212f565b829481845281830111610243578281602093845f960137010152565b612d2d600191803560c01c933691612ce4565b6020815191012063ffffffff83169060201b171790600f81166010811015610a775760020191808354145f14612d6c5750506401000000009055600190565b908092505f52601260205260405f2054145f14612765575f5260126020525f6040812055600190565b908015612e1b575f80808093855af13d15612e16573d612db481612caa565b90612dc2604051928361212f565b81525f60203d92013e5b15612dd45750565b73ffffffffffffffffffffffffffffffffffffffff907fb6c30e5f000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b612dcc565b5050565b60508203612e315790612324916135d9565b507f76490102000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b8060011c6001811661041b015460018116918215155f14612fc95773ffffffffffffffffffffffffffffffffffffffff805f54165b16330361157b57607f16607f6002818460011c1601168103612f8a5760ff8460381c43031643034062ffffff8560201c168160e81c149015151615612f53575b5063ffffffff808460401c169160401c168110612f2857507fffffffffffffffffffffffffffffffffffffffffffffffff00000000000000fe63ffffff00421667ffffffff000000004360201b16179216171790565b7f65c07166000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b60018119166005811015610a775761041b01549062ffffff8560081c168260e81c1491821592612fb2575b5050612f8a575f612ed2565b7f10f01d53000000000000000000000000000000000000000000000000000000005f5260045ffd5b607f80929350600191821c16011614155f80612f7e565b73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000612e92565b600181811c16916005831015610a775763ffffffff826040937ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739561041b0155831c169082519182526020820152a1565b73ffffffffffffffffffffffffffffffffffffffff5f5416330361157b57565b819394929483155f1461313457506130de92509063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b15613102575b6130ee8282612940565b156130f7575050565b63ffffffff166135fd565b63ffffffff907ff82ad927000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b91905f5f9363ffffffff84169563ffffffff7f0000000000000000000000000000000000000000000000000000000000000000165f92855f527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000601982013516602052803563ffffffff8160d81c1692838b11818c101760081b9485156132ce575b5050505050600581108061327e575b5050505f146131ed57505060401c63ffffffff908116600101908416909101116130e4575050565b61324892509063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b1561325357506130e4565b7f23daaf07000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b92509350935015610a7757849161041b01549273ffffffffffffffffffffffffffffffffffffffff8460601c911614806132bb575b5f80806131c5565b5063ffffffff8360401c168411156132b3565b919395509193506001828b03928603016041850192600190828118821c905b818311156134365750507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20166020527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000602d880135165f520116805b6133d0575090839291606094011860081b905f1a17927fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006005604051938260405f20168552013516602083015260408201522060601c905f808080806131b6565b60405f9081207fffffffffffffffffffffffffffffffffffffffff0000000000000000000000009081169091528335166020528b98506014909201917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8101168061336f565b60405f207fffffffffffffffffffffffffffffffffffffffff0000000000000000000000009081168285161560051b6020811891909152873590911690528e9b50601490950194918001916132ed565b6134df9063ffffffff7fffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000093169283911617917f0000000000000000000000000000000000000000000000000000000000000000906126b9565b610400811015610a775760130155565b63ffffffff82161561353a575b6135068282612940565b156130f7570163ffffffff9081167fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff011690565b600191506134fc565b9061041354805b6135765750815f5261041560205260405f205490811115918261356c57505090565b6123249250613658565b63ffffffff81168363ffffffff8360201c16101590816135b6575b816135a5575b506127bc5760401c8061354a565b6135b0915084613658565b5f613597565b838111159150613591565b90939293848311610243578411610243578101920390565b6020915f918160405191823760025afa60205f818160025afa1615610243575f5190565b9063ffffffff918261360d6120ad565b16908060018301115f146136505760019103015b7f45deeae7000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b50505f613621565b61041454905f915b60048310613671575b505050505f90565b8363ffffffff8216106136a1578163ffffffff8260201c161061369c5760019060401c920191613660565b613669565b5050505060019056",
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

// PackClearRing is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbeaf9344.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function clearRing() returns()
func (ownerRelay *OwnerRelay) PackClearRing() []byte {
	enc, err := ownerRelay.abi.Pack("clearRing")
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
func (ownerRelay *OwnerRelay) TryPackClearRing() ([]byte, error) {
	return ownerRelay.abi.Pack("clearRing")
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
	Bin: "0x60a03461008657601f61159938819003918201601f19168301916001600160401b0383118484101761008a5780849260209460405283398101031261008657516001600160a01b0381168103610086576080526040516114fa908161009f82396080518181816102b701528181610614015281816110990152818161132501526114850152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c908163423154c9146105cc57508063839930f61461046b57806391b24f16146101f8578063add89bb2146101b1578063e5221b9b1461015f5763fd3eba6d1461005d575f80fd5b60407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261015b5760043567ffffffffffffffff811161015b576100a7903690600401610638565b60243567ffffffffffffffff811161015b576100ca6100d2913690600401610638565b908385610769565b9394956100e28189959395610c86565b9890801561012c575061012a9867ffffffffffffffff9261010292610dee565b50505060405197602089015216604087015260408652610123606087610666565b3494610ef6565b005b7fc5aaadd0000000000000000000000000000000000000000000000000000000005f525f60045260245260445ffd5b5f80fd5b3461015b5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261015b5761019c602435600435610c60565b5f525f602052602060405f2054604051908152f35b3461015b5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261015b576004355f525f602052602060405f2054604051908152f35b3461015b5760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261015b5760043567ffffffffffffffff81160361015b5760243567ffffffffffffffff811161015b5761025a903690600401610638565b60443567ffffffffffffffff811161015b5761027a903690600401610638565b60649291923567ffffffffffffffff811161015b5761029d903690600401610638565b93909473ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016330361043f57357fffffffff0000000000000000000000000000000000000000000000000000000081169360048110610408575b5050843590602085106103d7575b81151592836103b9575b50505061038b57508060201161015b576103649160207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0369301910161070e565b60408180518101031261015b5760406020820151910151905f525f60205260405f20555f80f35b7fe6e53c04000000000000000000000000000000000000000000000000000000005f5260e01c60045260245ffd5b6103c6929350369161070e565b602081519101201415848080610323565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8560200360031b1b1690610319565b7fffffffff00000000000000000000000000000000000000000000000000000000929450829060040360031b1b161691858061030b565b7fea663b31000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b60607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261015b5760043560243567ffffffffffffffff811161015b576104b8903690600401610638565b9160443567ffffffffffffffff811161015b576104d9903690600401610638565b935f936104e68282610c86565b815b6105295750509461050b926105009261012a97610769565b959193969094610c60565b95604051966020880152604087015260408652610123606087610666565b61054461053887928686610dee565b9492939190369161070e565b60208151910120146105af575b50908015610582577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0190816104e8565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b9667ffffffffffffffff6105c59298169061075c565b9588610551565b3461015b575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261015b5760209073ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b9181601f8401121561015b5782359167ffffffffffffffff831161015b576020838186019501011161015b57565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff8211176106a757604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b67ffffffffffffffff81116106a757601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b92919261071a826106d4565b916107286040519384610666565b82948184528183011161015b578281602093845f960137010152565b9093929384831161015b57841161015b578101920390565b9190820180921161058257565b61077a826040929695949396610ed2565b9414918135611fe08160b31c169384605c01948562ffffff8460a01c169283610c51575b858811610c295763ffffffff8560c01c1660ff8660b81c169080821c610bfb5750505f93641fffffffe0681fffffffffffffffe08760bb1c16168b6020821652605c858a0101908591825b610b1757506020915016519460028110156108d1571515906030890135809603610aef5715610aad57505080605c11610582576108318761082a848461075c565b8789610744565b9190926029831180610a28575b80610a14575b806109dd575b156108a95781610860610868926108709461075c565b90888a610744565b929093610ed2565b815f935f925f5201825b6108f957506020915016519060028110156108d15750036108a9575b60e01c93600c8301938060509401920390565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a1490602051141761095e575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa500191908261087a565b6020802060205f20148160051c166109d3575b601f5180600a1a9060018183600f011a146005831060016004515f1a14161661099c575b5050610918565b601882011a60049190910314909317927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe05f610995565b9260021792610971565b508260291161015b577fffffffff00000000000000000000000000000000000000000000000000000000806025860135161461084a565b508260251161015b57600584013515610844565b508260041015610a80577f01000000000000000000000000000000000000000000000000000000000000007fff000000000000000000000000000000000000000000000000000000000000006004860135161461083e565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b92509250508115610ae7575b5015610896577f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b90505f610ab9565b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a14906020511417610b7c575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa50019190826107e9565b6020802060205f20148160051c16610bf1575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616610bba575b5050610b36565b601882011a60049190910314909717967fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe05f610bb3565b9660021796610b8f565b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b8284018301605c01975061079e565b906040519060208201928352604082015260408152610c80606082610666565b51902090565b909160048201355f1a91602981019360fc7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff850110809402805b610db357507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd827fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8701355f1a9603019381851060fd8710161615610d23575050565b9192509250610d328184611136565b91908015610d8b57805b610d4f5750610d4b929361121a565b9091565b916004610d8160247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9301848861121a565b0101920180610d3c565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b949360297fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9186355f1a9060fd821016960101950180610cc0565b9060098301808411610582578383013560081a9360fd851015610eba575b84820192808311908115610ead575b50610e8557610e82918401949301358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b93565b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b905060048401115f610e1b565b935050610ecb60088401828461121a565b9093610e0c565b6020915f918160405191823760025afa60205f818160025afa161561015b575f5190565b92969593610f0a905f988484600688611302565b15610fa15750505060408180518101031261015b5760406020820151910151905f525f60205260405f205580610f3d5750565b5f80808093335af13d15610f9c573d610f55816106d4565b90610f636040519283610666565b81525f60203d92013e5b15610f7457565b7f08ef7165000000000000000000000000000000000000000000000000000000005f5260045ffd5b610f6d565b602094929395965081155f1461111757505063ffffffff60e45f935b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f6040519861101060408b8b808201948c86528051918291018484015e81015f8382015203018481018c528b610666565b604051998a98899788967feea8f6180000000000000000000000000000000000000000000000000000000088521660048701526006602487015215156044860152620249f0606486015233608486015260c060a48601525180918160c48701528686015e5f8582860101520116810103019173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af190811561110c575f916110cc575090565b90506020813d602011611104575b816110e760209383610666565b8101031261015b575167ffffffffffffffff8116810361015b5790565b3d91506110da565b6040513d5f823e3d90fd5b61112a60e49163ffffffff93369161070e565b85815191012093610fbd565b918160041015610e8557600560048401355f1a60fd81106112145767ffffffffffffffff6111de837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b01918211610e8557565b93509150565b92909182811015610e855760018101908401355f1a60fd81106112145767ffffffffffffffff6111de837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b94939492909284156113fd5773ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001692833b1561015b5763ffffffff965f966113a86113d8938a966040519b8c9a8b998a997fa310b866000000000000000000000000000000000000000000000000000000008b521660048a01521660248801526080604488015260848701916112c4565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8584030160648601526112c4565b03915afa801561110c576113ed575b50600190565b5f6113f791610666565b5f6113e7565b811515955092935084611412575b5050505090565b602093945063ffffffff929161146b918460405197889687967f3eb7f9f20000000000000000000000000000000000000000000000000000000088521660048701521660248501526060604485015260648401916112c4565b03815f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af190811561110c575f916114bf575b505f80808061140b565b90506020813d6020116114f2575b816114da60209383610666565b8101031261015b5751801515810361015b575f6114b5565b3d91506114cd56",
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
	Bin: "0x60a034606657601f61068038819003918201601f19168301916001600160401b03831184841017606a57808492602094604052833981010312606657516001600160a01b0381168103606657608052604051610601908161007f8239608051816102390152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c908163add89bb214610402575063fd3eba6d14610031575f80fd5b346103fe5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126103fe5760043567ffffffffffffffff81116103fe57610080903690600401610445565b60243567ffffffffffffffff81116103fe576100a0903690600401610445565b5f9291925060048401355f1a6029850160fc7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff830110809202805b6103c357507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd867fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8301355f1a9203019184831060fd8310161615610333575b80156103045750600981018082116102d757918186013560081a9360fd8510156102bd575b8084118185870182156102b0575b505061028857816101dd60a4946020975f9750508901358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b9682604051997f7b10e889000000000000000000000000000000000000000000000000000000008b52606060048c01526080820160248c0152600660448c01528160648c015260848b013784838a0183608482015201370101847f00000000000000000000000000000000000000000000000000000000000000005afa601f3d11161561027f575f60208190526040902067ffffffffffffffff919091169055005b503d5f823e3d90fd5b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b600401119050815f61016e565b935091506102cf600882018487610557565b929093610160565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7fc5aaadd0000000000000000000000000000000000000000000000000000000005f525f60045260245260445ffd5b505061033f8285610473565b90801561039b5790815b61035f5761035991508386610557565b9061013b565b600461039060247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff93018689610557565b010191019081610349565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b909160297fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9184355f1a9060fd8210169401019101806100db565b5f80fd5b346103fe5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126103fe576020906004355f525f825260405f20548152f35b9181601f840112156103fe5782359167ffffffffffffffff83116103fe57602083818601950101116103fe57565b91816004101561028857600560048401355f1a60fd81106105515767ffffffffffffffff61051b837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b0191821161028857565b93509150565b929091828110156102885760018101908401355f1a60fd81106105515767ffffffffffffffff61051b837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c179056",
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
	ABI: "[{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"genesis\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"anchorState\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"poolSize\",\"type\":\"uint256\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"network\",\"type\":\"tuple\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"BadHeaderLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"size\",\"type\":\"uint256\"}],\"name\":\"BadPoolSize\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"anchorHeight\",\"type\":\"uint32\"}],\"name\":\"BelowAnchor\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"callbackGas\",\"type\":\"uint256\"}],\"name\":\"CallbackGasTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"CallbackStarved\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"FeeTooHigh\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"FrontierTooShort\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderNotProven\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"InsufficientWork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedBatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAFork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotPending\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"NotReplicated\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRequester\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blocks\",\"type\":\"uint32\"}],\"name\":\"NotSettled\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"PaymentRefused\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"RequestTooLarge\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleCommit\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooEarly\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooLate\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeWarp\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"age\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"maxAge\",\"type\":\"uint256\"}],\"name\":\"TipTooOld\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"allowedAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToCancel\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"have\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"want\",\"type\":\"uint256\"}],\"name\":\"TooFewConfirmations\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"UnknownForkParent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"VersionTooOld\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"Cancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"Committed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"accepted\",\"type\":\"bool\"}],\"name\":\"Delivered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"submitter\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ForkStaged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferStarted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"forkHeight\",\"type\":\"uint32\"}],\"name\":\"Reorganized\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ReplicaRead\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"Requested\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"DEPLOY_BLOCK\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"POOL_SIZE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"acceptOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchor\",\"outputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchorHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"cancel\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checksProofOfWork\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"clearRing\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"replicate\",\"type\":\"bool\"}],\"internalType\":\"structIRequestBook.Delivery[]\",\"name\":\"deliveries\",\"type\":\"tuple[]\"}],\"name\":\"deliver\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"genesisHash\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blocks\",\"type\":\"uint32\"}],\"name\":\"hasStood\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"heads\",\"outputs\":[{\"internalType\":\"Head[5]\",\"name\":\"shown\",\"type\":\"uint256[5]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"isPending\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pendingOwner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"}],\"name\":\"readReplica\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"hit\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32[]\",\"name\":\"heights\",\"type\":\"uint32[]\"}],\"name\":\"replicaOccupants\",\"outputs\":[{\"internalType\":\"uint32[]\",\"name\":\"occupants\",\"type\":\"uint32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"requestCount\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplica\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeader\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint8\",\"name\":\"wanted\",\"type\":\"uint8\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplicas\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeaders\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxTipAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minStanding\",\"type\":\"uint32\"}],\"internalType\":\"structFreshness\",\"name\":\"demand\",\"type\":\"tuple\"}],\"name\":\"requireFresh\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"rules\",\"outputs\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"submitter\",\"type\":\"address\"}],\"name\":\"stagedForks\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"fork\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"startClock\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"}],\"name\":\"submit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"positions\",\"type\":\"bytes\"},{\"internalType\":\"bytes[]\",\"name\":\"blockProofs\",\"type\":\"bytes[]\"}],\"name\":\"submitAndReplicate\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"baseProof\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"\",\"type\":\"bytes\"}],\"name\":\"submitFork\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"submitPacked3836\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"submitPackedAndReplicate117\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipAge\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipWork\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headerProof\",\"type\":\"bytes\"}],\"name\":\"verifyHeader\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"verifyTx\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxTipAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minStanding\",\"type\":\"uint32\"}],\"internalType\":\"structFreshness\",\"name\":\"demand\",\"type\":\"tuple\"}],\"name\":\"verifyTxFresh\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "PowRelay",
	Bin: "0x6101a0604052346103ed576040516156c038819003601f8101601f191683016001600160401b038111848210176103f1578392829160405283398101039061014082126103ed578051906080601f198401126103ed5761005d610405565b91602082015183526040820151602084019081526060830151926040850193845260808101519560608601968752608060a08301519160bf1901126103ed576100a4610405565b9660c083015163ffffffff811681036103ed5788526100c560e08401610424565b91602089019283526100ee6101206100e06101008701610424565b9560408c0196875201610424565b9460608a0195865233156103da575f546001600160a01b03166103bf575b600180546001600160a01b03199081169091555f805433928116831782556040519492916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a343608052801580156103b4575b6103a35760408a9b938a9b63ffffffff96948761028a9d7ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739660a0525160601c16918260c0528c61041655516104175551610418558c5161041955868551918261041a551682526020820152a13360e052515f9081526060808b206001600160601b0319908116602090815260408085208580528316808352948190208d51825191851682528184019690965294841c8716858201529290932060c0519c5163ffffff00169116918c901b6bffffffff000000000000000016919091174390921b67ffffffff0000000016919091171761041b81905560fe1761041c55511661010052511515610120525115156101405251151561016052610431565b6101805251610422556104135460401b67ffffffff0000000063ffffffff43169260201b1617176104135561041b548061041f558061041e5561041d5560405161521e90816104a28239608051816116c4015260a051818181610eb10152818161191e015281816119d401528181611dd4015281816139d501528181614279015281816143600152614cba015260c051818181610369015281816115a701528181611b15015281816124df0152818161276f015281816133980152614d5c015260e0518161356901526101005181612b4d0152610120518181816127da01528181612b71015261340401526101405181612b9901526101605181612bc1015261018051818181611c960152818161274801526133710152f35b624c9a7560e71b5f5260045260245ffd5b50610400811161016d565b600161041b5417600161041c541761041c5561041b5561010c565b631e4fbdf760e01b5f525f60045260245ffd5b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b60405190608082016001600160401b038111838210176103f157604052565b519081151582036103ed57565b7f6fe28c0ab6f1b372c1a6a246ae63f74f931e8365e15a089c68d61900000000008114610491577f43497fd7f826957108f4a30fd9cec3aeba79972084e90ead01ea33090000000014610482575f90565b6a08e0fd00050c180000527790565b506a05ed1d00058ccd00037a5b9056fe608060405260033611610010575f80fd5b5f3560e01c8061f6231461270b57806256fa33146126205780631fd4827a146125da578063214534fa146124225780632ff975d3146122de5780633c5beeb4146121835780633e9123e914611a625780633eb7f9f2146119415780634f9daac6146118e957806352f6747a1461187e578063591d4a041461172f5780635badbe4c146116e757806366205de01461168f578063715018a6146115cb57806371ea8fcd1461156d57806379ba5097146114425780637b10e889146113bc5780638da5cb5b1461136c57806394391a6d14611330578063990435fa146112b25780639c589f021461127a578063a310b866146111e6578063a8b8301e14611122578063b8b2383114611049578063beaf934414610f89578063c2525e0f14610e12578063c37e222314610dd2578063cb7e0f7c14610cb5578063cd6f11c314610c51578063d3fb73b414610bc8578063df2c189514610b8f578063e30c397814610b3e578063ece9757414610aea578063eda1308f14610474578063eea8f618146102c7578063ef7fa71b1461026d5763f2fde38b146101ac575f80fd5b346102695760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695773ffffffffffffffffffffffffffffffffffffffff6101f861295f565b61020061421d565b16807fffffffffffffffffffffffff0000000000000000000000000000000000000000600154161760015573ffffffffffffffffffffffffffffffffffffffff5f54167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227005f80a3005b5f80fd5b346102695760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760043567ffffffffffffffff8111610269576102bf6102c5913690600401612982565b9061336a565b005b60c07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610269576102f9612926565b61030161294c565b6044359182151583036102695760643563ffffffff81168103610269576084359173ffffffffffffffffffffffffffffffffffffffff831683036102695760a43567ffffffffffffffff81116102695761035f903690600401612982565b95909463ffffffff7f00000000000000000000000000000000000000000000000000000000000000001663ffffffff84168181106104465760206103ff8a8a8a8a8a8a8a81610411575b7fffffffff0000000000000000000000000000000000000000000000000000000090816040519460e01b168a85015260e01b166024830152151560f81b6028820152600981526103fa602982612a7b565b6135ff565b67ffffffffffffffff60405191168152f35b90507fffffffff0000000000000000000000000000000000000000000000000000000061043e82846135bb565b9190506103a9565b7f433ed28a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346102695760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760043567ffffffffffffffff8111610269576104c39036906004016129b0565b6104cc816131ae565b916104da6040519384612a7b565b8183527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0610507836131ae565b015f5b818110610ad95750505f915f5b81811061065557505f5b818110610532576102c58433613af5565b61053c81866131c6565b515161054b575b600101610521565b61055f6105598284866132a9565b80612abc565b5061056a82876131c6565b51600882013560601c603c830135908160e01c91643fffffffc05a9160da1c168381046040148415171561062857603f900490612710820180921161062857106105f8575f80847f36f24806e987097f958b40a06fb6beb61db35f26aa693d349d4b1600deb0e81c94826020958660019b9a9951940192f1923560c01c926040519015158152a29050610543565b833560c01c7fad4854da000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b92936106628483856132a9565b9361066d8580612abc565b91909661067a8389613a7a565b15610acb57604588013560f01c6047016047116106285782604589013560f01c60470111610269576040976106b26020890189612abc565b99909801359485151586036102695785610aa9575b899489975f9a60019c6009604587013560f01c11610a02575b505060508b01998a8c1161062857878b1161026957899161072361071d8d8f8161071460458c013560f01c60478d01612bea565b60e01c976129e1565b906141df565b604587013560f01c6004116102695761078f849f9e949c8f9e9d6107868f9d839f9e8161077d8e604b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc604583013560f01c019101612bea565b60e01c956129e1565b9290918561423d565b89849d816109f5575b506109d6575b50821561088a57600483018311610628576107c76107c18c60048601818e6129e1565b90613f05565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb08401938411610628577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff63ffffffff9f63ffffffff16019e8f11610628578e9d60011c9d93809d8082116106285761071d610848918f938f9486956129e1565b0361085857929d508c9b9261078f565b63ffffffff8f7f23daaf07000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b996109ad93949d50603096979c50600199919b506109ce98506108af92503691613a44565b916109816108ce853560c01c92604587013560f01c60470181886129e1565b6109516040519687957f91b24f1600000000000000000000000000000000000000000000000000000000602088015260248701526080604487015261092160a4870160458b013560f01c60478c016132e9565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc878303016064880152613327565b917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8584030160848601526132e9565b037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08101835282612a7b565b6109b7898b6131c6565b526109c2888a6131c6565b50013560a01c906129f9565b935b01610517565b604587013560f01c600411610269578e6109ef916139a1565b8e61079e565b600191501615158e610798565b99509a5095509950604582013560f01c60091015610a7c57610a2a605083013560f81c613599565b998a6050029a60508c0403610628578715610a7c57893560f81c9a998860011161026957600101977fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff01958c806106e0565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b945073ffffffffffffffffffffffffffffffffffffffff5f54163314946106c7565b9550905060019195506109d0565b80606060208093880101520161050a565b346102695760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610269576020610b34610b26612926565b610b2e61294c565b9061320d565b6040519015158152f35b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957602073ffffffffffffffffffffffffffffffffffffffff60015416604051908152f35b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957602060405160018152f35b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957610bfe612b0d565b506080604051610c0d81612a32565b61041754908181526104185460208201908152610419549060408301918252606061041a549301928352604051938452516020840152516040830152516060820152f35b346102695760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695773ffffffffffffffffffffffffffffffffffffffff610c9d61295f565b165f52610420602052602060405f2054604051908152f35b346102695760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957610cec612926565b610cf461294c565b60407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc36011261026957610d27916143c2565b610d2f6131e7565b6044359063ffffffff82169182810361026957828211610da3578360643563ffffffff81169182820361026957610d66828261320d565b15610d6d57005b63ffffffff91507fd2f1ae6d000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b507f25c8c33b000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610269576020610e0a6131e7565b604051908152f35b346102695760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760043567ffffffffffffffff811161026957610e619036906004016129b0565b610e6a816131ae565b91610e786040519384612a7b565b818352610e84826131ae565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06020850192013683377f0000000000000000000000000000000000000000000000000000000000000000915f5b84811015610f3f578060051b83013563ffffffff8116810361026957610f0090859063ffffffff16613177565b90610400821015610a7c576001916013015480155f14610f34575063ffffffff805b16610f2d82896131c6565b5201610ed3565b63ffffffff90610f22565b8186604051918291602083019060208452518091526040830191905f5b818110610f6a575050500390f35b825163ffffffff16845285945060209384019390920191600101610f5c565b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760015460a01c67ffffffffffffffff81169063ffffffff5f9116905b601063ffffffff821610610fe357005b6010811015610a7c578063ffffffff916002018054838116156110425767ffffffffffffffff848463fffffffe8416178703168703165f52601260205260405f205564010000000090555b1663ffffffff811461062857600101610fd3565b505061102e565b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760405161108560a082612a7b565b60a0368237611092613133565b5f905b8060111c611115575f9160111b1760081b905b60058110156110eb57600190827fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000ff8261041b015416178160051b850152016110a8565b604051835f825b600582106110ff5760a084f35b60208060019285518152019301910190916110f2565b906001019060011c611095565b346102695760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760043567ffffffffffffffff8116908181036102695781151590816111cc575b81611184575b6020826040519015158152f35b9050600f81166010811015610a7c5763ffffffff8060019260020154169216171480156111b6575b6020915082611177565b505f526012602052602060405f205415156111ac565b60015460a01c67ffffffffffffffff168311159150611171565b346102695760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695761121d612926565b61122561294c565b60443567ffffffffffffffff811161026957611245903690600401612982565b916064359367ffffffffffffffff85116102695761127561126d6102c5963690600401612982565b9590946141df565b61423d565b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610269576020610e0a613133565b346102695760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695763ffffffff6112ff6112f1612926565b6112f961294c565b906143c2565b16805f5261041560205261131760405f205482615078565b1561131e57005b5f526104156020524360405f20555f80f35b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957602061041654604051908152f35b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957602073ffffffffffffffffffffffffffffffffffffffff5f5416604051908152f35b346102695760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760043567ffffffffffffffff81116102695761140b903690600401612982565b906024359067ffffffffffffffff821161026957602092611433610e0a933690600401612982565b9161143c612939565b93612c50565b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610269573373ffffffffffffffffffffffffffffffffffffffff6001541603611541575f5473ffffffffffffffffffffffffffffffffffffffff81169081611526575b7fffffffffffffffffffffffff0000000000000000000000000000000000000000600154166001557fffffffffffffffffffffffff0000000000000000000000000000000000000000339116175f5533907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3005b600161041b5417600161041c541761041c5561041b556114af565b7f118cdaa7000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695761160161421d565b5f80547fffffffffffffffffffffffff000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff82169182611674575b81600154166001551682557f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b600161041b5417600161041c541761041c5561041b55611643565b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957602067ffffffffffffffff60015460a01c16604051908152f35b346102695760a07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760043567ffffffffffffffff81116102695761177e903690600401612982565b60243567ffffffffffffffff81116102695761179e903690600401612982565b90926117a8612939565b9160407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9c360112610269576117e68382876117f4976117ec96612c50565b94612bea565b60e01c6143c2565b906117fd6131e7565b6064359063ffffffff82169182810361026957828211610da3575050506084359163ffffffff83169283810361026957611837818361320d565b1561184757602083604051908152f35b63ffffffff9250507fd2f1ae6d000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760806118b6612b31565b60606040519163ffffffff8151168352602081015115156020840152604081015115156040840152015115156060820152f35b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346102695760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957611978612926565b61198061294c565b6044359167ffffffffffffffff831161026957611a00816119aa61071d6020963690600401612982565b9063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b9182611a4f575b5081611a19575b506040519015158152f35b827f1e0c8ce351b2da424927fdbac75f41168767f9e849c2ebc4360fc937ee2d27429163ffffffff60405191168152a182611a0e565b81611a5b9293506135bb565b9083611a07565b346102695760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760043567ffffffffffffffff811161026957611ab1903690600401612982565b60243567ffffffffffffffff811161026957611ad1903690600401612982565b9060443567ffffffffffffffff811161026957611af2903690600401612982565b5050611afe8385613925565b936024116102695763ffffffff84169363ffffffff7f00000000000000000000000000000000000000000000000000000000000000001691828603905f527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000603d880135166020527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f201680915f905b60018082841c1614612120575f99600187602583013560e01c030182189a5b60018101908c821c15611bc35750611bb0565b60518301357fffffffffffffffffffffffffffffffffffffffff000000000000000000000000169491505b81811161208c575050505091611cbb969791611c4b935f526020527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20169091606092604051928352602083015260408201522060601c90565b7fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006bffffffff000000000000000067ffffffff000000004360201b169360401b169160601b161717937f000000000000000000000000000000000000000000000000000000000000000092613b7f565b9290611cc683613ce8565b73ffffffffffffffffffffffffffffffffffffffff8360601c911603612023575b611d0f90611cf3613e77565b509463ffffffff8660401c1691611d08612b31565b9286613e9d565b90611d1984613ce8565b73ffffffffffffffffffffffffffffffffffffffff8660601c911614611ffb57611d4c91611d45612b31565b9185613f53565b604082015160801c611d5c613133565b1015611f8957335f526104206020525f6040812055335f526104216020525f604081205563ffffffff8160401c1690611d958284614c37565b9163ffffffff83169160025b60048110611f555750506104145460401b602083901b174363ffffffff16176104145563ffffffff611dd1612a06565b167f000000000000000000000000000000000000000000000000000000000000000090611dfe82856129f9565b811015611f4457905b60018401808511610628575b82811115611ecc575050505f5b6005811015611e8b576001908061041b0180548563ffffffff8260401c1611611e4c575b505001611e20565b7fffffffffffffffffffffffffffffffffffffffff00000000ffffffffffffffff6bffffffff00000000000000008860401b1691161790558780611e44565b509291506102c5937ec29a9121792393fd7eb2447293fdfe7d89f933b812b629b68294f3fd58bc786020611ec693604051908152a1826144d9565b906145d8565b611ed68282613177565b610400811015610a7c5763ffffffff8691601301541611611f21575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811461062857600101611e13565b611f2b8282613177565b610400811015610a7c5763ffffffff9060130155611ef2565b50611f4f81846129f9565b90611e07565b6005811015610a7c57808260019261041b018663ffffffff825460401c1611611f81575b505001611da1565b558289611f79565b63ffffffff925090611f9d81604093613dc2565b611fa682613e34565b335f52610420602052835f2090335f52610421602052845f205555015160601c1663ffffffff604051911681527fa69f062773f7b050efd387092dc0d3a0997716977617887c5ad1024e24cb849e60203392a2005b7f1137a6c9000000000000000000000000000000000000000000000000000000005f5260045ffd5b335f5261042060205260405f205461203b8484613dc2565b148061206e575b611ce7577f368c441a000000000000000000000000000000000000000000000000000000005f5260045ffd5b50335f5261042160205260405f205461208684613e34565b14612042565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff019060018085841c16146120c2575b90611bee565b935f527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060658260140284010135166020527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f2016936120bc565b90917fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006065846014028c010135165f5260205260017fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f2016920190611b91565b346102695760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760043567ffffffffffffffff8111610269576121d56121dd913690600401612982565b819291613a7a565b156122b657601c81013560601c80331415806122a5575b61227957604082013560d81c610e1081018091116106285780421061224e575060306102c592803560c01c7fea912aaa84ceee371022de11846330ce7c6acee6621e1c18501842356239efea5f80a2013560a01c90613af5565b7f15121600000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fe7f1421f000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b50600882013560601c3314156121f4565b7f7dc6505a000000000000000000000000000000000000000000000000000000005f5260045ffd5b346102695760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760043567ffffffffffffffff81116102695761232d903690600401612982565b60243567ffffffffffffffff81116102695761234d903690600401612982565b9060443567ffffffffffffffff81116102695761236e9036906004016129b0565b93909461237d61041b5461352a565b15611541575f5b858110156123b6576001906123b06123aa6123a48360051b8b018b612abc565b90613925565b906139a1565b01612384565b50906123c19161336a565b90815190035f5b8481106123d157005b8061241c61ff00806123e66002958a8a61358d565b3560f01c16166123fa60018401898961358d565b3560f81c1763ffffffff600161241083896131c6565b519287010116906139a1565b016123c8565b60e07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957612454612926565b60243560ff8116810361026957612469612939565b90606435928315158403610269576084359063ffffffff821682036102695760a4359273ffffffffffffffffffffffffffffffffffffffff841684036102695760c43567ffffffffffffffff8111610269576124c9903690600401612982565b9690956124d583613599565b61250663ffffffff7f00000000000000000000000000000000000000000000000000000000000000001691826129f9565b63ffffffff86169081106104465760206103ff8b8b8b8b8b7fff0000000000000000000000000000000000000000000000000000000000000060018d8d8d816125a5575b7fffffffff0000000000000000000000000000000000000000000000000000000090816040519760e01b168d88015260e01b166024860152151560f81b60288501521760f81b166029820152600a81526103fa602a82612a7b565b90507fffffffff000000000000000000000000000000000000000000000000000000006125d282876135bb565b91905061254a565b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610269576020612612612a06565b63ffffffff60405191168152f35b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695761265a61041b5461352a565b1561154157366006116102695760043560f01c806006018060061161062857368111610269576126af907ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa833603019061336a565b9190825190035f906006915b8381106126c457005b83811015610a7c57808301906001810185811015610a7c5760029261270591903560f01c61ff00169086013560f81c1763ffffffff6001612410838b6131c6565b016126bb565b34610269577ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36015f8112610269573660041161026957612797907f00000000000000000000000000000000000000000000000000000000000000009063ffffffff7f000000000000000000000000000000000000000000000000000000000000000016906004613b7f565b9080826127a2613e77565b9190936127ae87613ce8565b9273ffffffffffffffffffffffffffffffffffffffff8660601c94169084820361288e575b50505050507f0000000000000000000000000000000000000000000000000000000000000000158061286b575b156128345761281992612813918561461d565b826144d9565b505b63ffffffff61014081604084015160601c169201515f80f35b61284b9061286693612844612b31565b9186613f53565b63ffffffff61285a82856144d9565b9160401c1690836145d8565b61281b565b50602c6107e063ffffffff80604088015160601c1616066107e003028310612800565b9193965091935060601c036128d5576128bb9163ffffffff8460401c16916128b4612b31565b9287613e9d565b9283159081156128fd575b506128d55784808080806127d3565b7f10f01d53000000000000000000000000000000000000000000000000000000005f5260045ffd5b905073ffffffffffffffffffffffffffffffffffffffff61291d86613ce8565b161415856128c6565b6004359063ffffffff8216820361026957565b6044359063ffffffff8216820361026957565b6024359063ffffffff8216820361026957565b6004359073ffffffffffffffffffffffffffffffffffffffff8216820361026957565b9181601f840112156102695782359167ffffffffffffffff8311610269576020838186019501011161026957565b9181601f840112156102695782359167ffffffffffffffff8311610269576020808501948460051b01011161026957565b90939293848311610269578411610269578101920390565b9190820180921161062857565b63ffffffff61041b5460401c1663ffffffff61041c5460401c168082115f14612a2d575090565b905090565b6080810190811067ffffffffffffffff821117612a4e57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff821117612a4e57604052565b9035907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe181360301821215610269570180359067ffffffffffffffff82116102695760200191813603831361026957565b60405190612b1a82612a32565b5f6060838281528260208201528260408201520152565b612b39612b0d565b50604051612b4681612a32565b63ffffffff7f00000000000000000000000000000000000000000000000000000000000000001681527f0000000000000000000000000000000000000000000000000000000000000000151560208201527f0000000000000000000000000000000000000000000000000000000000000000151560408201527f00000000000000000000000000000000000000000000000000000000000000001515606082015290565b919091357fffffffff0000000000000000000000000000000000000000000000000000000081169260048110612c1e575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b612c608260409296959396614d22565b941492823591611fe08360b31c169485605c01958662ffffff8660a01c169283613124575b8489116130fc5763ffffffff8760c01c1660ff8860b81c169080821c6130ce5750505f93641fffffffe0681fffffffffffffffe08960bb1c16168b6020821652605c858b0101908591825b612fea5750602091501651946002811015612dc95715159060308a0135809603612fc25715612f7857505080605c1161062857612d1888612d1184846129f9565b868a6129e1565b9190926029831180612f20575b80612f0c575b80612ed5575b15612da15781612d47612d4f92612d57946129f9565b90878b6129e1565b929093614d22565b815f935f925f5201825b612df15750602091501651906002811015612dc9575003612da157612d9e945b80612d906050600c8801614d22565b920394019260e01c9061423d565b90565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a14906020511417612e56575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa5001919082612d61565b6020802060205f20148160051c16612ecb575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616612e94575b5050612e10565b601882011a60049190910314909317927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe05f612e8d565b9260021792612e69565b5082602911610269577fffffffff000000000000000000000000000000000000000000000000000000008060258601351614612d31565b508260251161026957600584013515612d2b565b508260041015610a7c577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048601351614612d25565b92509250508115612fba575b50612f9257612d9e94612d81565b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b90505f612f84565b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a1490602051141761304f575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa5001919082612cd0565b6020802060205f20148160051c166130c4575b601f5180600a1a9060018183600f011a146005831060016004515f1a14161661308d575b5050613009565b601882011a60049190910314909717967fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe05f613086565b9660021796613062565b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b8284018301605c019850612c85565b61313b613e77565b50610422549063ffffffff600181613157818660401c16614416565b9360401c16928181019019040191818460601c16900316029060801c0190565b8115613181570690565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b67ffffffffffffffff8111612a4e5760051b60200190565b8051821015610a7c5760209160051b010190565b9190820391821161062857565b63ffffff006131f4613e77565b50164281101561320857612d9e90426131da565b505f90565b9063ffffffff164381116132a35761322590436131da565b905f5b6005811015613292578061041b0154838160601c15159182613275575b82613261575b505061325957600101613228565b505050600190565b60201c63ffffffff1611159050835f61324b565b9150508363ffffffff8260401c1663ffffffff8516111591613245565b509063ffffffff612d9e921661445b565b50505f90565b9190811015610a7c5760051b810135907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa181360301821215610269570190565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b906133be917f00000000000000000000000000000000000000000000000000000000000000009163ffffffff7f00000000000000000000000000000000000000000000000000000000000000001691613b7f565b9080939293826133cc613e77565b9190936133d888613ce8565b9273ffffffffffffffffffffffffffffffffffffffff8660601c9416908482036134ba575b50505050507f00000000000000000000000000000000000000000000000000000000000000001580613497575b15613460576134439261343d918661461d565b836144d9565b505b63ffffffff61014081604085015160601c1693015192169190565b6134779061349293613470612b31565b9187613f53565b63ffffffff61348682866144d9565b9160401c1690846145d8565b613445565b50602c6107e063ffffffff80604089015160601c1616066107e00302831061342a565b9193965091935060601c036128d5576134e79163ffffffff8460401c16916134e0612b31565b9288613e9d565b928315908115613501575b506128d5575f808080806133fd565b905073ffffffffffffffffffffffffffffffffffffffff61352187613ce8565b1614155f6134f2565b600116156135525773ffffffffffffffffffffffffffffffffffffffff805f54165b16331490565b73ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000061354c565b90821015610a7c570190565b9060ff5f92165b600160ff82851c16116135b05750565b6001909201916135a0565b61041b5463ffffffff9182169282169160409190911c1660010181830111159182156135e657505090565b61041c5460401c63ffffffff1660010191011115905090565b909294939161360f8383516129f9565b61100081116138fa575063ffffffff8416624c4b4081116138cf57506bffffffffffffffffffffffff34116138a3576001549367ffffffffffffffff8560a01c1667ffffffffffffffff8114610628576001019367ffffffffffffffff8516958560a01b7bffffffffffffffff000000000000000000000000000000000000000016907fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff161760015584978185519560405196879560208701978a60c01b7fffffffffffffffff0000000000000000000000000000000000000000000000001689523360601b602889015260601b7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000016603c8801523460a01b7fffffffffffffffffffffffff000000000000000000000000000000000000000016605088015260e01b7fffffffff0000000000000000000000000000000000000000000000000000000016605c8701524260d81b7fffffffffff00000000000000000000000000000000000000000000000000000016606087015260f01b7fffff00000000000000000000000000000000000000000000000000000000000016606586015280516020819201606787015e840191606783015f815237016067015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08101835261381c9083612a7b565b8151902063ffffffff83169060201b1760011791600f16906010821015610a7c577fbcb85674a1786e7775f1d19155e01efda3805df82457b1219ac0b0df71d22d2f9261388b9260020163ffffffff815416155f1461389057555b604051918291602083526020830190613327565b0390a2565b50845f52601260205260405f2055613877565b7f7b931420000000000000000000000000000000000000000000000000000000005f523460045260245ffd5b7f578eff34000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fa8a90010000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9091813592602083013560e01c928482602411610269578460247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc61396d9501930191614d46565b501561397557565b507f23daaf07000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b6139fa9063ffffffff7fffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000093169283911617917f000000000000000000000000000000000000000000000000000000000000000090613177565b610400811015610a7c5760130155565b67ffffffffffffffff8111612a4e57601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b929192613a5082613a0a565b91613a5e6040519384612a7b565b829481845281830111610269578281602093845f960137010152565b613a8d600191803560c01c933691613a44565b6020815191012063ffffffff83169060201b171790600f81166010811015610a7c5760020191808354145f14613acc5750506401000000009055600190565b908092505f52601260205260405f2054145f14613208575f5260126020525f6040812055600190565b908015613b7b575f80808093855af13d15613b76573d613b1481613a0a565b90613b226040519283612a7b565b81525f60203d92013e5b15613b345750565b73ffffffffffffffffffffffffffffffffffffffff907fb6c30e5f000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b613b2c565b5050565b9390929193604051906101c0820182811067ffffffffffffffff821117612a4e576040525f82525f60208301525f60408301525f606083015260808201905f82525f60a08401525f60c084015260e08301915f83526101008401925f84526101208501925f84526101408601936060855261016087015f81526101808801975f89525f6101a0820152809c600160808601355f1a0160051b967fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8b886075818901019f03019c8d602c8082061515911217613cc05760209b606088600196375260608601359052605085013560e01c0301809252876040519283602c8d04988982525260051b83030190528460051b019183607588850193018337815160601b8252520180925260218111613cb8575b60051b0101604052565b506021613cae565b7fc1f97e35000000000000000000000000000000000000000000000000000000005f5260045ffd5b60e081015180515f52610100820151905b818110613d8b575050612d9e905f519060808101515f527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000606082201660205263ffffffff8060407fffffffffffffffffffffffffffffffffffffffff000000000000000000000000815f201693015160601c1616919091606092604051928352602083015260408201522060601c90565b6020019081516020527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20165f5290613cf9565b63ffffffff60408192613dd485613ce8565b828601517fffffffffffffffffffffffffffffffffffffffff00000000000000000000000084519281602085019516855260601b166034830152604882015260488152613e22606882612a7b565b51902060201b93015160601c16161790565b8051906020810151906080604082015191015190604051926020840194855260408401526060830152608082015260808152613e7160a082612a7b565b51902090565b61041b549061041c54607f8160011c16607f60018186821c160116145f14612d9e579190565b9390915f9263ffffffff80604088015160601c16168111613eea575b50838311613ee2575b83831161026957613ed984928483613ede98613f53565b6129e1565b9091565b839250613ec2565b604086015160601c63ffffffff169003602c0292505f613eb9565b359060208110613f13575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b8181029291811591840414171561062857565b909260208101511515806141d3575b938360408401945b613f7657505050505050565b63ffffffff80865160601c161660018101809111610628576107e0900680158080156141cc575b614027575b508615613fec575060015b602c810290808204602c149015171561062857818111613fe5575b818111610269578183613ed983613fdf968961461d565b80613f6a565b5080613fc8565b6107e0036107e0811115613fad577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b82602411610269576140816140617fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc850160248701613f05565b8060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b63ffffffff8751169088519263ffffffff8460401c169263ffffffff808660201c169516915f146141aa576040890194855115158061419d575b6141625760608a01511561412f575b509293508392505063ffffffff165b6bffffffff000000000000000067ffffffff0000000063ffffffff7fffffffffffffffffffffffffffffffffffffffff0000000000000000000000008c511693169460201b169260401b1617171786525f613fa2565b9451929463ffffffff9461414f941561415a5750915b848a5116926150ca565b9050815f80806140ca565b905091614145565b63ffffffff6001818e5160601c167f7d2a1c9b000000000000000000000000000000000000000000000000000000005f52011660045260245ffd5b50816102588501106140bb565b9092506104b00110156141c65763ffffffff8651165b906140d9565b816141c0565b5087613f9d565b50606081015115613f62565b605082036141f15790612d9e91614d22565b507f76490102000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b73ffffffffffffffffffffffffffffffffffffffff5f5416330361154157565b9193819381155f146142fb5750506142a5919063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b156142c9575b6142b582826135bb565b156142be575050565b63ffffffff1661501d565b63ffffffff907ff82ad927000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b90614307918385614d46565b92901561433157505060401c63ffffffff90811660010182821691841691909101116142ab575050565b61438c92509063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b6142ab5763ffffffff907f23daaf07000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff82161561440d575b6143d982826135bb565b156142be570163ffffffff9081167fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff011690565b600191506143cf565b627fffff81169060181c600381116144325760030360031b1c90565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0160031b1b90565b9061041354805b61448e5750815f5261041560205260405f205490811115918261448457505090565b612d9e9250615078565b63ffffffff81168363ffffffff8360201c16101590816144ce575b816144bd575b506132595760401c80614462565b6144c8915084615078565b5f6144af565b8381111591506144a9565b91906144e483613ce8565b63ffffffff604085015160601c1663ffffff0060ff600287519501169316917fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006bffffffff000000000000000067ffffffff000000004360201b169360401b169160601b161717171791826001608082821c93601f8516156145b0575b01519216916005831015610a7c5763ffffffff826040937ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739561041b0155831c169082519182526020820152a1565b6104135460401b67ffffffff00000000602086901c16174363ffffffff161761041355614561565b6040909291920151610422556107e08063ffffffff8460401c1604910481116145ff575050565b60011680600201806002116106285760051115610a7c5761041d0155565b91905f915f5f9160408601518060401c630300000063ffffffff82161015614bb7575b507fffffffff0000000000000000000000000000000000000000000000000000000061468d9160a09796971b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b60c01b60c08701528401935b60408601805185019052600481607c88013760246004820160a088013760046028820160c888013760205f6050607c890160025afa60205f818160025afa165f5160808801525f51831b90848260181b928060021a60101b908060011a60081b9060f81c171710161115614ba55780357f01000000000000000000000000000000000000000000000000000000000000008160181b12614b0b575b50600881013580603c538060081c603d538060101c603e5360181c603f5363ffffffff602051167901000000000100000000010000000001000000000100000000018102875190887d0100000000010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff84840301167d0100000000010000000001000000000100000000010000000001000000008118614a9b575b505050611c2042018211614a87578078ffffffffffffffffffffffffffffffffffffffffffffffffff7dffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9260c81c60208b015160281b171660208a015260281b16178652610120860151600181016101208801525f518160051b61016089015101527fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006060882016602052602061010088015101907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f201682525b60018116614a15575b50610100870152602c0192848410156148e25792614699565b50505050505b6101a081015190816148f8575050565b6040015160601c63ffffffff1690600181146149e357600281146149b1576003811461497f5760051461494d577f4267b784000000000000000000000000000000000000000000000000000000005f5260045ffd5b63ffffffff907f76291bf3000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827ffa056fec000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827fec184e7a000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827fd827e0a8000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0019060e08801518214614a74577fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006040832016825260011c6148c0565b5060046101a08801525f9550602c6148c9565b5050505050505060036101a08201526148e8565b78010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff600694602064ffffffffff950151900301160160201c0610614af7575f88816147e4565b5050505050505060026101a08201526148e8565b8060031a60181b8160021a60101b17908060011a60081b9060f81c1717801581601f1c17614b9d575b60048110156147345763ffffffff907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff610180890151910160051b1c1663ffffffff604088015160601c161015614b8b575f614734565b505050505060056101a08201526148e8565b506001614b34565b505050505060016101a08201526148e8565b627fffff16605882901c60ff167ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0160031b81811b60018181019119919091040160801b6c0100000000000000000000000001975090945092507fffffffff00000000000000000000000000000000000000000000000000000000614640565b9061014063ffffffff604084015160601c16920180515190815b614c5c575050905090565b614ce684614c8f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8451950180956131c6565b519063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b614d1c5763ffffffff7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff83949501169392614c51565b50505090565b6020915f918160405191823760025afa60205f818160025afa1615610269575f5190565b909293915f9463ffffffff5f95169163ffffffff7f000000000000000000000000000000000000000000000000000000000000000016905f945f527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000601982013516602052803563ffffffff8160d81c16928386118187101760081b948515614e33575b50505050506005811080614ddf575b50505050565b9193955091935015610a7c5761041b01549173ffffffffffffffffffffffffffffffffffffffff8360601c9116149081614e1f575b50915f808080614dd9565b905063ffffffff8260401c1610155f614e14565b919396509193506001828603928703016041850192600190828118821c905b81831115614fb45750507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20166020527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000602d880135165f520116805b614f35575090839291606094011860081b905f1a17937fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006005604051938260405f20168552013516602083015260408201522060601c915f80808080614dca565b916014907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20165f527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000081351660205201917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81011680614ed4565b9091946014908683161560051b7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f201660208218527fffffffffffffffffffffffffffffffffffffffff0000000000000000000000008235169052019480019190614e52565b9063ffffffff918261502d612a06565b16908060018301115f146150705760019103015b7f45deeae7000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b50505f615041565b61041454905f915b60048310615091575b505050505f90565b8363ffffffff8216106150c1578163ffffffff8260201c16106150bc5760019060401c920191615080565b615089565b50505050600190565b9163ffffffff918216911681811115615195570363ffffffff81116106285763ffffffff905b169062049d40821061518a575b6249d400821161517f575b63ffffffff6151179116614416565b9061512763ffffffff8416614416565b916212750081049180156131815780840483116151785761515b8162127500615154819461516297613f40565b9406613f40565b04906129f9565b9081111561516e575090565b612d9e91506151a2565b5050505090565b6249d4009150615108565b62049d4091506150fd565b505063ffffffff5f6150f0565b5f5b818160031b1c6152165763ffffffff91600382116151e9578160030360031b1b905b627fffff82116151d85760181b171690565b9060019060081c910160181b171690565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd820160031b1c906151c6565b6001016151a456",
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

// PackClearRing is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbeaf9344.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function clearRing() returns()
func (powRelay *PowRelay) PackClearRing() []byte {
	enc, err := powRelay.abi.Pack("clearRing")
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
func (powRelay *PowRelay) TryPackClearRing() ([]byte, error) {
	return powRelay.abi.Pack("clearRing")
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

// PackSubmitPacked3836 is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0000f623.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function submitPacked3836() returns()
func (powRelay *PowRelay) PackSubmitPacked3836() []byte {
	enc, err := powRelay.abi.Pack("submitPacked3836")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSubmitPacked3836 is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0000f623.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function submitPacked3836() returns()
func (powRelay *PowRelay) TryPackSubmitPacked3836() ([]byte, error) {
	return powRelay.abi.Pack("submitPacked3836")
}

// PackSubmitPackedAndReplicate117 is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0056fa33.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function submitPackedAndReplicate117() returns()
func (powRelay *PowRelay) PackSubmitPackedAndReplicate117() []byte {
	enc, err := powRelay.abi.Pack("submitPackedAndReplicate117")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSubmitPackedAndReplicate117 is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0056fa33.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function submitPackedAndReplicate117() returns()
func (powRelay *PowRelay) TryPackSubmitPackedAndReplicate117() ([]byte, error) {
	return powRelay.abi.Pack("submitPackedAndReplicate117")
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
	ABI: "[{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"callbackGas\",\"type\":\"uint256\"}],\"name\":\"CallbackGasTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"CallbackStarved\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"FeeTooHigh\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotPending\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRequester\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"PaymentRefused\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"RequestTooLarge\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"allowedAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToCancel\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"Cancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"accepted\",\"type\":\"bool\"}],\"name\":\"Delivered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferStarted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"Requested\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"DEPLOY_BLOCK\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"acceptOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"cancel\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"clearRing\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"replicate\",\"type\":\"bool\"}],\"internalType\":\"structIRequestBook.Delivery[]\",\"name\":\"deliveries\",\"type\":\"tuple[]\"}],\"name\":\"deliver\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"isPending\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pendingOwner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"requestCount\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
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

// PackClearRing is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbeaf9344.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function clearRing() returns()
func (requestBook *RequestBook) PackClearRing() []byte {
	enc, err := requestBook.abi.Pack("clearRing")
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
func (requestBook *RequestBook) TryPackClearRing() ([]byte, error) {
	return requestBook.abi.Pack("clearRing")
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
