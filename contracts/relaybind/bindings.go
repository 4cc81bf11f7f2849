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
	Bin: "0x610100604052346102e25760405161399538819003601f8101601f191683016001600160401b038111848210176102ce578392829160405283398101039060c082126102e2576080815192601f1901126102e25760405190608082016001600160401b038111838210176102ce57604052602081015182526040810151602083019081526060820151936040840194855260a06080840151936060860194855201519433156102bb575f546001600160a01b03166102a0575b600180546001600160a01b03199081169091555f805433928116831782556040519592916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a34360805286158015610295575b6102835760a0969096523360e0528051606090811c63ffffffff90811660c081815261041695909555875161041c55975161041d55915161041e55845161041f8190555f9081528187206001600160601b031990811660209081526040808420848052831680835293819020831688528188019390935282870199909952919094209251955163ffffff0016921685841b6bffffffff0000000000000000161743871b67ffffffff0000000016179190911761041781905560fe176104185591518151939092168352928201527ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739190a16040516136ae90816102e78239608051816116ff015260a051818181610e4f015281816118ee015281816119c701528181611c2f015281816130b60152818161322001526134be015260c051818181610330015281816115e20152818161195301528181611ed5015261314c015260e05181612fe40152f35b86624c9a7560e71b5f5260045260245ffd5b506104008711610119565b600161041754176001610418541761041855610417556100b8565b631e4fbdf760e01b5f525f60045260245ffd5b634e487b7160e01b5f52604160045260245ffd5b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c80631fd4827a14611fd0578063214534fa14611e185780633c5beeb414611cbd5780633eb7f9f214611b9c57806349d411c1146119115780634f9daac6146118b9578063591d4a041461176a5780635badbe4c1461172257806366205de0146116ca578063715018a61461160657806371ea8fcd146115a857806379ba50971461147d5780637b10e889146113f75780638da5cb5b146113a75780638fb40060146112ce57806394391a6d14611292578063990435fa146112145780639c589f0214610b7b578063a310b86614611180578063a8b8301e146110bc578063b8b2383114610feb578063beaf934414610f2b578063c2525e0f14610db0578063c37e222314610d70578063cb7e0f7c14610c53578063d3fb73b414610bb3578063df2c189514610b7b578063e30c397814610b2a578063ece9757414610ad6578063eda1308f1461043b578063eea8f6181461028e578063f2f03877146102475763f2fde38b14610183575f80fd5b346102435760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760043573ffffffffffffffffffffffffffffffffffffffff8116809103610243576101db613059565b807fffffffffffffffffffffffff0000000000000000000000000000000000000000600154161760015573ffffffffffffffffffffffffffffffffffffffff5f54167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227005f80a3005b5f80fd5b346102435760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435761028c602435610287600435612e6e565b613008565b005b60c07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610243576102c0612016565b6102c861203c565b6044359182151583036102435760643563ffffffff81168103610243576084359173ffffffffffffffffffffffffffffffffffffffff831683036102435760a43567ffffffffffffffff81116102435761032690369060040161204f565b95909463ffffffff7f00000000000000000000000000000000000000000000000000000000000000001663ffffffff841681811061040d5760206103c68a8a8a8a8a8a8a816103d8575b7fffffffff0000000000000000000000000000000000000000000000000000000090816040519460e01b168a85015260e01b166024830152151560f81b6028820152600981526103c1602982612130565b612995565b67ffffffffffffffff60405191168152f35b90507fffffffff000000000000000000000000000000000000000000000000000000006104058284612951565b919050610370565b7f433ed28a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346102435760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760043567ffffffffffffffff81116102435761048a90369060040161207d565b61049381612701565b916104a16040519384612130565b8183527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06104ce83612701565b015f5b818110610ac55750505f915f5b81811061061c57505f5b8181106104f95761028c8433612da6565b6105038186612719565b5151610512575b6001016104e8565b61052661052082848661281d565b8061285d565b506105318287612719565b51600882013560601c603c830135908160e01c91643fffffffc05a9160da1c16838104604014841517156105ef57603f90049061271082018092116105ef57106105bf575f80847f36f24806e987097f958b40a06fb6beb61db35f26aa693d349d4b1600deb0e81c94826020958660019b9a9951940192f1923560c01c926040519015158152a2905061050a565b833560c01c7fad4854da000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b929361062984838561281d565b94610634868061285d565b9590916106418784612d2b565b15610ab757604583013560f01c6047016047116105ef5786604584013560f01c604701116102435760409261067960208a018a61285d565b94909901359485151586036102435785610a95575b84988a975f9660019c6009604587013560f01c116109ed575b505060508701998a88116105ef578b8b116102435789916106ea6106e48d8b816106db60458c013560f01c60478d01612171565b60e01c976135c5565b90612e30565b604587013560f01c60041161024357839e9d936107528f958f8f9161074a91816107418e604b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc604583013560f01c019101612171565b60e01c946135c5565b918486613079565b8b8b95816109e0575b506109d0575b505088156108845760048901808a116105ef578c61078091818e6135c5565b9e90359e60208110610850575b508e907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb08b019a8b116105ef5763ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff019e8f63ffffffff106105ef578f9e60011c9e948b8181116105ef578f918f9161080e936106e4936135c5565b0361081e578d9e50839e93610752565b63ffffffff8f7f23daaf07000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b909e907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b169d8f61078d565b99909a6109a793949d50603096979c50600199506109c898506108a992503691612cf5565b9161097b6108c8853560c01c92604587013560f01c60470181886135c5565b61094b6040519687957f91b24f1600000000000000000000000000000000000000000000000000000000602088015260248701526080604487015261091b60a4870160458b013560f01c60478c016128ae565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8783030160648801526128ec565b917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8584030160848601526128ae565b037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08101835282612130565b6109b1898b612719565b526109bc888a612719565b50013560a01c906120da565b935b016104de565b6109d99161348a565b8e8e610761565b600191501615158f61075b565b9750985099509950604582013560f01c60091015610a6857610a15605083013560f81c61292f565b998a6050029a60508c04036105ef578715610a6857853560f81c9a95886001116102435760017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff91019801998c806106a7565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b945073ffffffffffffffffffffffffffffffffffffffff5f541633149461068e565b9550905060019195506109ca565b8060606020809388010152016104d1565b346102435760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610243576020610b20610b12612016565b610b1a61203c565b90612781565b6040519015158152f35b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024357602073ffffffffffffffffffffffffffffffffffffffff60015416604051908152f35b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760206040515f8152f35b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610243575f6060604051610bf0816120e7565b82815282602082015282604082015201526080604051610c0f816120e7565b61041c549081815261041d546020820190815261041e549060408301918252606061041f549301928352604051938452516020840152516040830152516060820152f35b346102435760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024357610c8a612016565b610c9261203c565b60407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc36011261024357610cc5916134f3565b610ccd61273a565b6044359063ffffffff82169182810361024357828211610d41578360643563ffffffff81169182820361024357610d048282612781565b15610d0b57005b63ffffffff91507fd2f1ae6d000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b507f25c8c33b000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610243576020610da861273a565b604051908152f35b346102435760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760043567ffffffffffffffff811161024357610dff90369060040161207d565b610e0881612701565b91610e166040519384612130565b818352610e2282612701565b917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06020850193013684377f0000000000000000000000000000000000000000000000000000000000000000905f5b818110610ec2578486604051918291602083019060208452518091526040830191905f5b818110610ea3575050500390f35b825163ffffffff16845285945060209384019390920191600101610e95565b610ecd8183866126ba565b3563ffffffff8116810361024357610eec90849063ffffffff166126ca565b90610400821015610a68576001916013015480155f14610f20575063ffffffff805b16610f198289612719565b5201610e71565b63ffffffff90610f0e565b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760015460a01c67ffffffffffffffff81169063ffffffff5f9116905b601063ffffffff821610610f8557005b6010811015610a68578063ffffffff91600201805483811615610fe45767ffffffffffffffff848463fffffffe8416178703168703165f52601260205260405f205564010000000090555b1663ffffffff81146105ef57600101610f75565b5050610fd0565b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760405161102760a082612130565b60a03682375f805b8060111c6110af575f9160111b1760081b905b600581101561108557600190827fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000ff82610417015416178160051b85015201611042565b604051835f825b600582106110995760a084f35b602080600192855181520193019101909161108c565b906001019060011c61102f565b346102435760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760043567ffffffffffffffff811690818103610243578115159081611166575b8161111e575b6020826040519015158152f35b9050600f81166010811015610a685763ffffffff806001926002015416921617148015611150575b6020915082611111565b505f526012602052602060405f20541515611146565b60015460a01c67ffffffffffffffff16831115915061110b565b346102435760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610243576111b7612016565b6111bf61203c565b60443567ffffffffffffffff8111610243576111df90369060040161204f565b916064359367ffffffffffffffff85116102435761120f61120761028c96369060040161204f565b959094612e30565b613079565b346102435760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435763ffffffff611261611253612016565b61125b61203c565b906134f3565b16805f5261041560205261127960405f20548261365c565b1561128057005b5f526104156020524360405f20555f80f35b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024357602061041654604051908152f35b346102435760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760043560443567ffffffffffffffff81116102435761132090369060040161207d565b61132f60243561028785612e6e565b63ffffffff5f9360401c16925b81811061134557005b63ffffffff6113558284866126ba565b351684811161137c57906113766001926113708386886126ba565b3561348a565b0161133c565b7f65c07166000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024357602073ffffffffffffffffffffffffffffffffffffffff5f5416604051908152f35b346102435760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760043567ffffffffffffffff81116102435761144690369060040161204f565b906024359067ffffffffffffffff82116102435760209261146e610da893369060040161204f565b91611477612029565b936121d7565b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610243573373ffffffffffffffffffffffffffffffffffffffff600154160361157c575f5473ffffffffffffffffffffffffffffffffffffffff81169081611561575b7fffffffffffffffffffffffff0000000000000000000000000000000000000000600154166001557fffffffffffffffffffffffff0000000000000000000000000000000000000000339116175f5533907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3005b600161041754176001610418541761041855610417556114ea565b7f118cdaa7000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024357602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435761163c613059565b5f80547fffffffffffffffffffffffff000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff821691826116af575b81600154166001551682557f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b6001610417541760016104185417610418556104175561167e565b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024357602067ffffffffffffffff60015460a01c16604051908152f35b346102435760a07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760043567ffffffffffffffff8111610243576117b990369060040161204f565b60243567ffffffffffffffff8111610243576117d990369060040161204f565b90926117e3612029565b9160407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9c3601126102435761182183828761182f97611827966121d7565b94612171565b60e01c6134f3565b9061183861273a565b6064359063ffffffff82169182810361024357828211610d41575050506084359163ffffffff831692838103610243576118728183612781565b1561188257602083604051908152f35b63ffffffff9250507fd2f1ae6d000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346102435760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760043561194b612029565b9063ffffffff7f0000000000000000000000000000000000000000000000000000000000000000169163ffffffff811692808410611b6d575063ffffffff8260401c168311611b41576104145460401b63ffffffff43169067ffffffff000000008360201b1617176104145563ffffffff6119c46120ae565b167f0000000000000000000000000000000000000000000000000000000000000000906119f182866120da565b811015611b3057905b600185018086116105ef575b82811115611ab8575050505f5b6005811015611a7e57600190806104170180548663ffffffff8260401c1611611a3f575b505001611a13565b7fffffffffffffffffffffffffffffffffffffffff00000000ffffffffffffffff6bffffffff00000000000000008660401b1691161790558580611a37565b61028c837ec29a9121792393fd7eb2447293fdfe7d89f933b812b629b68294f3fd58bc78602087604051908152a161028760243591612e6e565b611ac282826126ca565b610400811015610a685763ffffffff8791601301541611611b0d575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81146105ef57600101611a06565b611b1782826126ca565b610400811015610a685763ffffffff9060130155611ade565b50611b3b81856120da565b906119fa565b827f65c07166000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b837f433ed28a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346102435760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024357611bd3612016565b611bdb61203c565b6044359167ffffffffffffffff831161024357611c5b81611c056106e4602096369060040161204f565b9063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b9182611caa575b5081611c74575b506040519015158152f35b827f1e0c8ce351b2da424927fdbac75f41168767f9e849c2ebc4360fc937ee2d27429163ffffffff60405191168152a182611c69565b81611cb6929350612951565b9083611c62565b346102435760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760043567ffffffffffffffff811161024357611d0f611d1791369060040161204f565b819291612d2b565b15611df057601c81013560601c8033141580611ddf575b611db357604082013560d81c610e1081018091116105ef57804210611d885750603061028c92803560c01c7fea912aaa84ceee371022de11846330ce7c6acee6621e1c18501842356239efea5f80a2013560a01c90612da6565b7f15121600000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fe7f1421f000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b50600882013560601c331415611d2e565b7f7dc6505a000000000000000000000000000000000000000000000000000000005f5260045ffd5b60e07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024357611e4a612016565b60243560ff8116810361024357611e5f612029565b90606435928315158403610243576084359063ffffffff821682036102435760a4359273ffffffffffffffffffffffffffffffffffffffff841684036102435760c43567ffffffffffffffff811161024357611ebf90369060040161204f565b969095611ecb8361292f565b611efc63ffffffff7f00000000000000000000000000000000000000000000000000000000000000001691826120da565b63ffffffff861690811061040d5760206103c68b8b8b8b8b7fff0000000000000000000000000000000000000000000000000000000000000060018d8d8d81611f9b575b7fffffffff0000000000000000000000000000000000000000000000000000000090816040519760e01b168d88015260e01b166024860152151560f81b60288501521760f81b166029820152600a81526103c1602a82612130565b90507fffffffff00000000000000000000000000000000000000000000000000000000611fc88287612951565b919050611f40565b34610243575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102435760206120086120ae565b63ffffffff60405191168152f35b6004359063ffffffff8216820361024357565b6044359063ffffffff8216820361024357565b6024359063ffffffff8216820361024357565b9181601f840112156102435782359167ffffffffffffffff8311610243576020838186019501011161024357565b9181601f840112156102435782359167ffffffffffffffff8311610243576020808501948460051b01011161024357565b63ffffffff6104175460401c1663ffffffff6104185460401c168082115f146120d5575090565b905090565b919082018092116105ef57565b6080810190811067ffffffffffffffff82111761210357604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761210357604052565b919091357fffffffff00000000000000000000000000000000000000000000000000000000811692600481106121a5575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b6121e782604092969593966135dd565b941492823591611fe08360b31c169485605c01958662ffffff8660a01c1692836126ab575b8489116126835763ffffffff8760c01c1660ff8860b81c169080821c6126555750505f93641fffffffe0681fffffffffffffffe08960bb1c16168b6020821652605c858b0101908591825b61257157506020915016519460028110156123505715159060308a013580960361254957156124ff57505080605c116105ef5761229f8861229884846120da565b868a6135c5565b91909260298311806124a7575b80612493575b8061245c575b1561232857816122ce6122d6926122de946120da565b90878b6135c5565b9290936135dd565b815f935f925f5201825b612378575060209150165190600281101561235057500361232857612325945b806123176050600c88016135dd565b920394019260e01c90613079565b90565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a149060205114176123dd575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa50019190826122e8565b6020802060205f20148160051c16612452575b601f5180600a1a9060018183600f011a146005831060016004515f1a14161661241b575b5050612397565b601882011a60049190910314909317927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe05f612414565b92600217926123f0565b5082602911610243577fffffffff0000000000000000000000000000000000000000000000000000000080602586013516146122b8565b5082602511610243576005840135156122b2565b508260041015610a68577f01000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000600486013516146122ac565b92509250508115612541575b506125195761232594612308565b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b90505f61250b565b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a149060205114176125d6575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa5001919082612257565b6020802060205f20148160051c1661264b575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616612614575b5050612590565b601882011a60049190910314909717967fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe05f61260d565b96600217966125e9565b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b8284018301605c01985061220c565b9190811015610a685760051b0190565b81156126d4570690565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b67ffffffffffffffff81116121035760051b60200190565b8051821015610a685760209160051b010190565b919082039182116105ef57565b63ffffff006104175461041854607f8160011c16607f60018185821c160116145f1461277b5790505b164281101561277657612325904261272d565b505f90565b50612763565b9063ffffffff1643811161281757612799904361272d565b905f5b600581101561280657806104170154838160601c151591826127e9575b826127d5575b50506127cd5760010161279c565b505050600190565b60201c63ffffffff1611159050835f6127bf565b9150508363ffffffff8260401c1663ffffffff85161115916127b9565b509063ffffffff6123259216613547565b50505f90565b9190811015610a685760051b810135907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa181360301821215610243570190565b9035907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe181360301821215610243570180359067ffffffffffffffff82116102435760200191813603831361024357565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b9060ff5f92165b600160ff82851c16116129465750565b600190920191612936565b6104175463ffffffff9182169282169160409190911c16600101818301111591821561297c57505090565b6104185460401c63ffffffff1660010191011115905090565b90929493916129a58383516120da565b6110008111612c90575063ffffffff8416624c4b408111612c6557506bffffffffffffffffffffffff3411612c39576001549367ffffffffffffffff8560a01c1667ffffffffffffffff81146105ef576001019367ffffffffffffffff8516958560a01b7bffffffffffffffff000000000000000000000000000000000000000016907fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff161760015584978185519560405196879560208701978a60c01b7fffffffffffffffff0000000000000000000000000000000000000000000000001689523360601b602889015260601b7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000016603c8801523460a01b7fffffffffffffffffffffffff000000000000000000000000000000000000000016605088015260e01b7fffffffff0000000000000000000000000000000000000000000000000000000016605c8701524260d81b7fffffffffff00000000000000000000000000000000000000000000000000000016606087015260f01b7fffff00000000000000000000000000000000000000000000000000000000000016606586015280516020819201606787015e840191606783015f815237016067015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352612bb29083612130565b8151902063ffffffff83169060201b1760011791600f16906010821015610a68577fbcb85674a1786e7775f1d19155e01efda3805df82457b1219ac0b0df71d22d2f92612c219260020163ffffffff815416155f14612c2657555b6040519182916020835260208301906128ec565b0390a2565b50845f52601260205260405f2055612c0d565b7f7b931420000000000000000000000000000000000000000000000000000000005f523460045260245ffd5b7f578eff34000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fa8a90010000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b67ffffffffffffffff811161210357601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b929192612d0182612cbb565b91612d0f6040519384612130565b829481845281830111610243578281602093845f960137010152565b612d3e600191803560c01c933691612cf5565b6020815191012063ffffffff83169060201b171790600f81166010811015610a685760020191808354145f14612d7d5750506401000000009055600190565b908092505f52601260205260405f2054145f14612776575f5260126020525f6040812055600190565b908015612e2c575f80808093855af13d15612e27573d612dc581612cbb565b90612dd36040519283612130565b81525f60203d92013e5b15612de55750565b73ffffffffffffffffffffffffffffffffffffffff907fb6c30e5f000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b612ddd565b5050565b60508203612e425790612325916135dd565b507f76490102000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b8060011c6001607f821691166005811015610a6857610417015460018116918215612fcd5773ffffffffffffffffffffffffffffffffffffffff805f54165b16330361157c57607f6002818460011c1601168103612f8e5760ff8460381c43031643034062ffffff8560201c168160e81c149015151615612f57575b5063ffffffff808460401c169160401c16811061137c57507fffffffffffffffffffffffffffffffffffffffff00000000000000000000000082166bffffffff00000000000000008316174360201b67ffffffff0000000016174263ffffff00161760fe92909216171790565b60018119166005811015610a685761041701549062ffffff8560081c168260e81c1491821592612fb6575b5050612f8e575f612eea565b7f10f01d53000000000000000000000000000000000000000000000000000000005f5260045ffd5b607f80929350600191821c16011614155f80612f82565b73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000612ead565b600181811c16916005831015610a685763ffffffff826040937ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e91373956104170155831c169082519182526020820152a1565b73ffffffffffffffffffffffffffffffffffffffff5f5416330361157c57565b819394929483155f1461313857506130e292509063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b15613106575b6130f28282612951565b156130fb575050565b63ffffffff16613601565b63ffffffff907ff82ad927000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b91905f5f9363ffffffff84169563ffffffff7f0000000000000000000000000000000000000000000000000000000000000000165f92855f527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000601982013516602052803563ffffffff8160d81c1692838b11818c101760081b9485156132d2575b50505050506005811080613282575b5050505f146131f157505060401c63ffffffff908116600101908416909101116130e8575050565b61324c92509063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b1561325757506130e8565b7f23daaf07000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b92509350935015610a6857849161041701549273ffffffffffffffffffffffffffffffffffffffff8460601c911614806132bf575b5f80806131c9565b5063ffffffff8360401c168411156132b7565b919395509193506001828b03928603016041850192600190828118821c905b8183111561343a5750507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20166020527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000602d880135165f520116805b6133d4575090839291606094011860081b905f1a17927fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006005604051938260405f20168552013516602083015260408201522060601c905f808080806131ba565b60405f9081207fffffffffffffffffffffffffffffffffffffffff0000000000000000000000009081169091528335166020528b98506014909201917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81011680613373565b60405f207fffffffffffffffffffffffffffffffffffffffff0000000000000000000000009081168285161560051b6020811891909152873590911690528e9b50601490950194918001916132f1565b6134e39063ffffffff7fffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000093169283911617917f0000000000000000000000000000000000000000000000000000000000000000906126ca565b610400811015610a685760130155565b63ffffffff82161561353e575b61350a8282612951565b156130fb570163ffffffff9081167fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff011690565b60019150613500565b9061041354805b61357a5750815f5261041560205260405f205490811115918261357057505090565b612325925061365c565b63ffffffff81168363ffffffff8360201c16101590816135ba575b816135a9575b506127cd5760401c8061354e565b6135b491508461365c565b5f61359b565b838111159150613595565b90939293848311610243578411610243578101920390565b6020915f918160405191823760025afa60205f818160025afa1615610243575f5190565b9063ffffffff91826136116120ae565b16908060018301115f146136545760019103015b7f45deeae7000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b50505f613625565b61041454905f915b60048310613675575b505050505f90565b8363ffffffff8216106136a5578163ffffffff8260201c16106136a05760019060401c920191613664565b61366d565b5050505060019056",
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
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"relay\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"name\":\"NoSuchOutput\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRelay\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RELAY\",\"outputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"}],\"name\":\"paid\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"sats\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"record\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"}]",
	ID:  "PaymentRecorder",
	Bin: "0x60a03461008657601f61139438819003918201601f19168301916001600160401b0383118484101761008a5780849260209460405283398101031261008657516001600160a01b0381168103610086576080526040516112f5908161009f823960805181818161098701528181610b8301528181610eb30152818161112001526112800152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c908163423154c914610b3b5750806391b24f16146108c8578063add89bb2146108815763fd3eba6d14610047575f80fd5b60407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126106315760043567ffffffffffffffff811161063157610091903690600401610ba7565b60243567ffffffffffffffff8111610631576100b1903690600401610ba7565b90916100bd8185610ccb565b926040821491813590611fe08260b31c169384605c01948562ffffff8560a01c169283610872575b88881161084a5763ffffffff8660c01c1660ff8760b81c169080821c61081c5750505f93641fffffffe0681fffffffffffffffe08860bb1c16168b6020821652605c858a0101908591825b61073857506020915016519460028110156104ee57151590603089013580960361071057156106ce57505080605c1161039f57610178876101718484610cef565b8a89610cb3565b9190926029831180610649575b80610635575b806105fa575b156104c657816101a76101af926101b794610cef565b908b8a610cb3565b929093610ccb565b815f935f925f5201825b61051657506020915016519060028110156104ee5750036104c6575b60048701355f1a6029880160fc7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff830110809202805b61048b57507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd897fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8301355f1a9203019183831060fd83101616156103fb575b80156103cc57506009810180821161039f57908089013560081a9260fd841015610385575b808311908385018215610378575b5050610350578867ffffffffffffffff9361031c9361034e9b50505001358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b6040519660208801521660408601526040855261033a606086610bd5565b600c8334950393830192019060e01c610cfc565b005b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b6004011190505f806102a6565b9250905061039760088201838a611015565b919092610298565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7fc5aaadd0000000000000000000000000000000000000000000000000000000005f525f60045260245260445ffd5b50506104078188610f31565b9080156104635790815b6104275761042191508289611015565b90610273565b600461045860247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9301858c611015565b010191019081610411565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b909160297fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9184355f1a9060fd821016940101910180610213565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a1490602051141761057b575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa50019190826101c1565b6020802060205f20148160051c166105f0575b601f5180600a1a9060018183600f011a146005831060016004515f1a1416166105b9575b5050610535565b601882011a60049190910314909317927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe05f6105b2565b926002179261058e565b5082602911610631577fffffffff000000000000000000000000000000000000000000000000000000008060258601351614610191565b5f80fd5b50826025116106315760058401351561018b565b5082600410156106a1577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048601351614610185565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b92509250508115610708575b50156101dd577f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b90505f6106da565b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a1490602051141761079d575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa5001919082610130565b6020802060205f20148160051c16610812575b601f5180600a1a9060018183600f011a146005831060016004515f1a1416166107db575b5050610757565b601882011a60049190910314909717967fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe05f6107d4565b96600217966107b0565b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b8284018301605c0197506100e5565b346106315760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610631576004355f525f602052602060405f2054604051908152f35b346106315760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126106315760043567ffffffffffffffff8116036106315760243567ffffffffffffffff81116106315761092a903690600401610ba7565b60443567ffffffffffffffff81116106315761094a903690600401610ba7565b60649291923567ffffffffffffffff81116106315761096d903690600401610ba7565b93909473ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000163303610b0f57357fffffffff0000000000000000000000000000000000000000000000000000000081169360048110610ad8575b505084359060208510610aa7575b8115159283610a89575b505050610a5b57508060201161063157610a349160207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe03693019101610c7d565b6040818051810103126106315760406020820151910151905f525f60205260405f20555f80f35b7fe6e53c04000000000000000000000000000000000000000000000000000000005f5260e01c60045260245ffd5b610a969293503691610c7d565b6020815191012014158480806109f3565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8560200360031b1b16906109e9565b7fffffffff00000000000000000000000000000000000000000000000000000000929450829060040360031b1b16169185806109db565b7fea663b31000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b34610631575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126106315760209073ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b9181601f840112156106315782359167ffffffffffffffff8311610631576020838186019501011161063157565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff821117610c1657604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b67ffffffffffffffff8111610c1657601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b929192610c8982610c43565b91610c976040519384610bd5565b829481845281830111610631578281602093845f960137010152565b90939293848311610631578411610631578101920390565b6020915f918160405191823760025afa60205f818160025afa1615610631575f5190565b9190820180921161039f57565b9095949195939293610d165f955f986050846006876110fd565b15610db2575050604081805181010312610dae576040602082015191015190835282602052604083205580610d49575050565b8180808093335af13d15610da9573d610d6181610c43565b90610d6f6040519283610bd5565b81528260203d92013e5b15610d815750565b807f08ef71650000000000000000000000000000000000000000000000000000000060049252fd5b610d79565b8280fd5b63ffffffff91939295965060209450610dd060e49160503691610c7d565b858151910120937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f60405198610e2a60408b8b808201948c86528051918291018484015e81015f8382015203018481018c528b610bd5565b604051998a98899788967feea8f6180000000000000000000000000000000000000000000000000000000088521660048701526006602487015215156044860152620249f0606486015233608486015260c060a48601525180918160c48701528686015e5f8582860101520116810103019173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af1908115610f26575f91610ee6575090565b90506020813d602011610f1e575b81610f0160209383610bd5565b81010312610631575167ffffffffffffffff811681036106315790565b3d9150610ef4565b6040513d5f823e3d90fd5b91816004101561035057600560048401355f1a60fd811061100f5767ffffffffffffffff610fd9837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b0191821161035057565b93509150565b929091828110156103505760018101908401355f1a60fd811061100f5767ffffffffffffffff610fd9837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b94939492909284156111f85773ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001692833b156106315763ffffffff965f966111a36111d3938a966040519b8c9a8b998a997fa310b866000000000000000000000000000000000000000000000000000000008b521660048a01521660248801526080604488015260848701916110bf565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8584030160648601526110bf565b03915afa8015610f26576111e8575b50600190565b5f6111f291610bd5565b5f6111e2565b81151595509293508461120d575b5050505090565b602093945063ffffffff9291611266918460405197889687967f3eb7f9f20000000000000000000000000000000000000000000000000000000088521660048701521660248501526060604485015260648401916110bf565b03815f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af1908115610f26575f916112ba575b505f808080611206565b90506020813d6020116112ed575b816112d560209383610bd5565b8101031261063157518015158103610631575f6112b0565b3d91506112c856",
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
	Bin: "0x6101a0604052346103ed5760405161569a38819003601f8101601f191683016001600160401b038111848210176103f15783928291604052833981010361014081126103ed5781516080601f198301126103ed5761005b610405565b9260208101518452604081015190602085019182526060810151936040860194855260808201519560608101968752608060a08401519260bf1901126103ed576100a3610405565b9660c084015163ffffffff811681036103ed5788526100c460e08501610424565b92602089019384526100ed6101206100df6101008801610424565b9660408c0197885201610424565b9560608a0196875233156103da575f546001600160a01b03166103bf575b600180546001600160a01b03199081169091555f805433928116831782556040519492916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a343608052801580156103b4575b6103a35793899a9360fe60607ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e91373958c6102879e60409763ffffffff9b60a0523360e0528b8251861c16928360c05261041655875161041c555161041d555161041e5584518061041f555f52600180841b031983872016602052600180841b0319875f20165f805280602052600180851b0319885f201683526020830152868201522063ffffff0060c051948181519367ffffffff000000004360201b16906bffffffff0000000000000000808a8c1b16169060018060601b03191617179316831761041755511617176104185551858351921682526020820152a1511661010052511515610120525115156101405251151561016052610431565b61018052516104225560c0516104135460401b67ffffffff0000000063ffffffff43169260201b16171761041355610417548061041b558061041a55610419556040516151f890816104a28239608051816116b5015260a051818181610ea20152818161190f015281816119c501528181611dbc015281816139a6015281816142530152818161433a0152614f6b015260c0518181816103690152818161159801528181611b06015281816124c701528181612757015281816133760152614c27015260e0518161353d01526101005181612b2b0152610120518181816127c201528181612b4f01526133e201526101405181612b7701526101605181612b9f015261018051818181611c8701528181612730015261334f0152f35b624c9a7560e71b5f5260045260245ffd5b50610400811161016c565b6001610417541760016104185417610418556104175561010b565b631e4fbdf760e01b5f525f60045260245ffd5b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b60405190608082016001600160401b038111838210176103f157604052565b519081151582036103ed57565b7f6fe28c0ab6f1b372c1a6a246ae63f74f931e8365e15a089c68d61900000000008114610491577f43497fd7f826957108f4a30fd9cec3aeba79972084e90ead01ea33090000000014610482575f90565b6a08e0fd00050c180000527790565b506a05ed1d00058ccd00037a5b9056fe608060405260033611610010575f80fd5b5f3560e01c8061f623146126f357806256fa33146126085780631fd4827a146125c2578063214534fa1461240a5780632ff975d3146122c65780633c5beeb41461216b5780633e9123e914611a535780633eb7f9f2146119325780634f9daac6146118da57806352f6747a1461186f578063591d4a04146117205780635badbe4c146116d857806366205de014611680578063715018a6146115bc57806371ea8fcd1461155e57806379ba5097146114335780637b10e889146113ad5780638da5cb5b1461135d57806394391a6d14611321578063990435fa146112a35780639c589f021461126b578063a310b866146111d7578063a8b8301e14611113578063b8b238311461103a578063beaf934414610f7a578063c2525e0f14610e03578063c37e222314610dc3578063cb7e0f7c14610ca6578063cd6f11c314610c42578063d3fb73b414610bb9578063df2c189514610b80578063e30c397814610b2f578063ece9757414610adb578063eda1308f14610474578063eea8f618146102c7578063ef7fa71b1461026d5763f2fde38b146101ac575f80fd5b346102695760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695773ffffffffffffffffffffffffffffffffffffffff6101f861293d565b6102006141f7565b16807fffffffffffffffffffffffff0000000000000000000000000000000000000000600154161760015573ffffffffffffffffffffffffffffffffffffffff5f54167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227005f80a3005b5f80fd5b346102695760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760043567ffffffffffffffff8111610269576102bf6102c5913690600401612960565b90613348565b005b60c07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610269576102f9612904565b61030161292a565b6044359182151583036102695760643563ffffffff81168103610269576084359173ffffffffffffffffffffffffffffffffffffffff831683036102695760a43567ffffffffffffffff81116102695761035f903690600401612960565b95909463ffffffff7f00000000000000000000000000000000000000000000000000000000000000001663ffffffff84168181106104465760206103ff8a8a8a8a8a8a8a81610411575b7fffffffff0000000000000000000000000000000000000000000000000000000090816040519460e01b168a85015260e01b166024830152151560f81b6028820152600981526103fa602982612a59565b6135d3565b67ffffffffffffffff60405191168152f35b90507fffffffff0000000000000000000000000000000000000000000000000000000061043e828461358f565b9190506103a9565b7f433ed28a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346102695760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760043567ffffffffffffffff8111610269576104c390369060040161298e565b6104cc8161318c565b916104da6040519384612a59565b8183527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06105078361318c565b015f5b818110610aca5750505f915f5b81811061065557505f5b818110610532576102c58433613ac6565b61053c81866131a4565b515161054b575b600101610521565b61055f610559828486613287565b80612a9a565b5061056a82876131a4565b51600882013560601c603c830135908160e01c91643fffffffc05a9160da1c168381046040148415171561062857603f900490612710820180921161062857106105f8575f80847f36f24806e987097f958b40a06fb6beb61db35f26aa693d349d4b1600deb0e81c94826020958660019b9a9951940192f1923560c01c926040519015158152a29050610543565b833560c01c7fad4854da000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b9293610662848385613287565b9361066d8580612a9a565b91909661067a8389613a4b565b15610abc57604588013560f01c6047016047116106285782604589013560f01c60470111610269576040976106b26020890189612a9a565b99909801359485151586036102695785610a9a575b899489975f9a60019c6009604587013560f01c116109f3575b505060508b01998a8c1161062857878b1161026957899161072361071d8d8f8161071460458c013560f01c60478d01612bc8565b60e01c976129bf565b906141b9565b604587013560f01c60041161026957839e9d9361078d8f9e9d6107858f9d829f9e8161077c8e604b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc604583013560f01c019101612bc8565b60e01c946129bf565b918486614217565b8a859e816109e6575b506109d6575b5050821561088a57600483018311610628576107c66107c08c60048601818e6129bf565b90613edf565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb08401938411610628577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff63ffffffff9f63ffffffff16019e8f11610628578e9d60011c9d93809d8082116106285761071d610847918f938f9486956129bf565b0361085857929d508c9b928e61078d565b63ffffffff8f7f23daaf07000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b996109ad93949d50603096979c50600199919b506109ce98506108af92503691613a15565b916109816108ce853560c01c92604587013560f01c60470181886129bf565b6109516040519687957f91b24f1600000000000000000000000000000000000000000000000000000000602088015260248701526080604487015261092160a4870160458b013560f01c60478c016132c7565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc878303016064880152613305565b917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8584030160848601526132c7565b037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08101835282612a59565b6109b7898b6131a4565b526109c2888a6131a4565b50013560a01c906129d7565b935b01610517565b6109df91613972565b8e8e61079c565b600191501615158f610796565b99509a5095509950604582013560f01c60091015610a6d57610a1b605083013560f81c61356d565b998a6050029a60508c0403610628578715610a6d57893560f81c9a998860011161026957600101977fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff01958c806106e0565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b945073ffffffffffffffffffffffffffffffffffffffff5f54163314946106c7565b9550905060019195506109d0565b80606060208093880101520161050a565b346102695760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610269576020610b25610b17612904565b610b1f61292a565b906131eb565b6040519015158152f35b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957602073ffffffffffffffffffffffffffffffffffffffff60015416604051908152f35b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957602060405160018152f35b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957610bef612aeb565b506080604051610bfe81612a10565b61041c549081815261041d546020820190815261041e549060408301918252606061041f549301928352604051938452516020840152516040830152516060820152f35b346102695760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695773ffffffffffffffffffffffffffffffffffffffff610c8e61293d565b165f52610420602052602060405f2054604051908152f35b346102695760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957610cdd612904565b610ce561292a565b60407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc36011261026957610d189161439c565b610d206131c5565b6044359063ffffffff82169182810361026957828211610d94578360643563ffffffff81169182820361026957610d5782826131eb565b15610d5e57005b63ffffffff91507fd2f1ae6d000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b507f25c8c33b000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610269576020610dfb6131c5565b604051908152f35b346102695760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760043567ffffffffffffffff811161026957610e5290369060040161298e565b610e5b8161318c565b91610e696040519384612a59565b818352610e758261318c565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06020850192013683377f0000000000000000000000000000000000000000000000000000000000000000915f5b84811015610f30578060051b83013563ffffffff8116810361026957610ef190859063ffffffff16613155565b90610400821015610a6d576001916013015480155f14610f25575063ffffffff805b16610f1e82896131a4565b5201610ec4565b63ffffffff90610f13565b8186604051918291602083019060208452518091526040830191905f5b818110610f5b575050500390f35b825163ffffffff16845285945060209384019390920191600101610f4d565b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760015460a01c67ffffffffffffffff81169063ffffffff5f9116905b601063ffffffff821610610fd457005b6010811015610a6d578063ffffffff916002018054838116156110335767ffffffffffffffff848463fffffffe8416178703168703165f52601260205260405f205564010000000090555b1663ffffffff811461062857600101610fc4565b505061101f565b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760405161107660a082612a59565b60a0368237611083613111565b5f905b8060111c611106575f9160111b1760081b905b60058110156110dc57600190827fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000ff82610417015416178160051b85015201611099565b604051835f825b600582106110f05760a084f35b60208060019285518152019301910190916110e3565b906001019060011c611086565b346102695760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760043567ffffffffffffffff8116908181036102695781151590816111bd575b81611175575b6020826040519015158152f35b9050600f81166010811015610a6d5763ffffffff8060019260020154169216171480156111a7575b6020915082611168565b505f526012602052602060405f2054151561119d565b60015460a01c67ffffffffffffffff168311159150611162565b346102695760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695761120e612904565b61121661292a565b60443567ffffffffffffffff811161026957611236903690600401612960565b916064359367ffffffffffffffff85116102695761126661125e6102c5963690600401612960565b9590946141b9565b614217565b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610269576020610dfb613111565b346102695760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695763ffffffff6112f06112e2612904565b6112ea61292a565b9061439c565b16805f5261041560205261130860405f205482615052565b1561130f57005b5f526104156020524360405f20555f80f35b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957602061041654604051908152f35b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957602073ffffffffffffffffffffffffffffffffffffffff5f5416604051908152f35b346102695760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760043567ffffffffffffffff8111610269576113fc903690600401612960565b906024359067ffffffffffffffff821161026957602092611424610dfb933690600401612960565b9161142d612917565b93612c2e565b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610269573373ffffffffffffffffffffffffffffffffffffffff6001541603611532575f5473ffffffffffffffffffffffffffffffffffffffff81169081611517575b7fffffffffffffffffffffffff0000000000000000000000000000000000000000600154166001557fffffffffffffffffffffffff0000000000000000000000000000000000000000339116175f5533907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3005b600161041754176001610418541761041855610417556114a0565b7f118cdaa7000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610269576115f26141f7565b5f80547fffffffffffffffffffffffff000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff82169182611665575b81600154166001551682557f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b60016104175417600161041854176104185561041755611634565b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957602067ffffffffffffffff60015460a01c16604051908152f35b346102695760a07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760043567ffffffffffffffff81116102695761176f903690600401612960565b60243567ffffffffffffffff81116102695761178f903690600401612960565b9092611799612917565b9160407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9c360112610269576117d78382876117e5976117dd96612c2e565b94612bc8565b60e01c61439c565b906117ee6131c5565b6064359063ffffffff82169182810361026957828211610d94575050506084359163ffffffff8316928381036102695761182881836131eb565b1561183857602083604051908152f35b63ffffffff9250507fd2f1ae6d000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760806118a7612b0f565b60606040519163ffffffff8151168352602081015115156020840152604081015115156040840152015115156060820152f35b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346102695760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957611969612904565b61197161292a565b6044359167ffffffffffffffff8311610269576119f18161199b61071d6020963690600401612960565b9063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b9182611a40575b5081611a0a575b506040519015158152f35b827f1e0c8ce351b2da424927fdbac75f41168767f9e849c2ebc4360fc937ee2d27429163ffffffff60405191168152a1826119ff565b81611a4c92935061358f565b90836119f8565b346102695760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760043567ffffffffffffffff811161026957611aa2903690600401612960565b60243567ffffffffffffffff811161026957611ac2903690600401612960565b9060443567ffffffffffffffff811161026957611ae3903690600401612960565b5050611aef83856138f9565b936024116102695763ffffffff84169363ffffffff7f00000000000000000000000000000000000000000000000000000000000000001691828603905f527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000603d880135166020527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f201680915f905b60018082841c1614612108575f99600187602583013560e01c030182189a5b60018101908c821c15611bb45750611ba1565b60518301357fffffffffffffffffffffffffffffffffffffffff000000000000000000000000169491505b818111612074575050505091611cac969791611c3c935f526020527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20169091606092604051928352602083015260408201522060601c90565b7fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006bffffffff000000000000000067ffffffff000000004360201b169360401b169160601b161717937f000000000000000000000000000000000000000000000000000000000000000092613b50565b611cb883949294613cb9565b73ffffffffffffffffffffffffffffffffffffffff8360601c91160361200b575b611cf790611ce5613e48565b50948463ffffffff8760401c16613e6e565b90611d0184613cb9565b73ffffffffffffffffffffffffffffffffffffffff8660601c911614611fe357611d3491611d2d612b0f565b9185613f2d565b604082015160801c611d44613111565b1015611f7157335f526104206020525f6040812055335f526104216020525f604081205563ffffffff8160401c1690611d7d8284614ee8565b9163ffffffff83169160025b60048110611f3d5750506104145460401b602083901b174363ffffffff16176104145563ffffffff611db96129e4565b167f000000000000000000000000000000000000000000000000000000000000000090611de682856129d7565b811015611f2c57905b60018401808511610628575b82811115611eb4575050505f5b6005811015611e7357600190806104170180548563ffffffff8260401c1611611e34575b505001611e08565b7fffffffffffffffffffffffffffffffffffffffff00000000ffffffffffffffff6bffffffff00000000000000008860401b1691161790558780611e2c565b509291506102c5937ec29a9121792393fd7eb2447293fdfe7d89f933b812b629b68294f3fd58bc786020611eae93604051908152a1826144b3565b906145b2565b611ebe8282613155565b610400811015610a6d5763ffffffff8691601301541611611f09575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811461062857600101611dfb565b611f138282613155565b610400811015610a6d5763ffffffff9060130155611eda565b50611f3781846129d7565b90611def565b6005811015610a6d578082600192610417018663ffffffff825460401c1611611f69575b505001611d89565b558289611f61565b63ffffffff925090611f8581604093613d93565b611f8e82613e05565b335f52610420602052835f2090335f52610421602052845f205555015160601c1663ffffffff604051911681527fa69f062773f7b050efd387092dc0d3a0997716977617887c5ad1024e24cb849e60203392a2005b7f1137a6c9000000000000000000000000000000000000000000000000000000005f5260045ffd5b335f5261042060205260405f20546120238484613d93565b1480612056575b611cd9577f368c441a000000000000000000000000000000000000000000000000000000005f5260045ffd5b50335f5261042160205260405f205461206e84613e05565b1461202a565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff019060018085841c16146120aa575b90611bdf565b935f527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060658260140284010135166020527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f2016936120a4565b90917fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006065846014028c010135165f5260205260017fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f2016920190611b82565b346102695760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760043567ffffffffffffffff8111610269576121bd6121c5913690600401612960565b819291613a4b565b1561229e57601c81013560601c803314158061228d575b61226157604082013560d81c610e10810180911161062857804210612236575060306102c592803560c01c7fea912aaa84ceee371022de11846330ce7c6acee6621e1c18501842356239efea5f80a2013560a01c90613ac6565b7f15121600000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fe7f1421f000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b50600882013560601c3314156121dc565b7f7dc6505a000000000000000000000000000000000000000000000000000000005f5260045ffd5b346102695760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760043567ffffffffffffffff811161026957612315903690600401612960565b60243567ffffffffffffffff811161026957612335903690600401612960565b9060443567ffffffffffffffff81116102695761235690369060040161298e565b939094612365610417546134fe565b15611532575f5b8581101561239e5760019061239861239261238c8360051b8b018b612a9a565b906138f9565b90613972565b0161236c565b50906123a991613348565b90815190035f5b8481106123b957005b8061240461ff00806123ce6002958a8a613561565b3560f01c16166123e2600184018989613561565b3560f81c1763ffffffff60016123f883896131a4565b51928701011690613972565b016123b0565b60e07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695761243c612904565b60243560ff8116810361026957612451612917565b90606435928315158403610269576084359063ffffffff821682036102695760a4359273ffffffffffffffffffffffffffffffffffffffff841684036102695760c43567ffffffffffffffff8111610269576124b1903690600401612960565b9690956124bd8361356d565b6124ee63ffffffff7f00000000000000000000000000000000000000000000000000000000000000001691826129d7565b63ffffffff86169081106104465760206103ff8b8b8b8b8b7fff0000000000000000000000000000000000000000000000000000000000000060018d8d8d8161258d575b7fffffffff0000000000000000000000000000000000000000000000000000000090816040519760e01b168d88015260e01b166024860152151560f81b60288501521760f81b166029820152600a81526103fa602a82612a59565b90507fffffffff000000000000000000000000000000000000000000000000000000006125ba828761358f565b919050612532565b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102695760206125fa6129e4565b63ffffffff60405191168152f35b34610269575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261026957612642610417546134fe565b1561153257366006116102695760043560f01c80600601806006116106285736811161026957612697907ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa8336030190613348565b9190825190035f906006915b8381106126ac57005b83811015610a6d57808301906001810185811015610a6d576002926126ed91903560f01c61ff00169086013560f81c1763ffffffff60016123f8838b6131a4565b016126a3565b34610269577ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36015f811261026957366004116102695761277f907f00000000000000000000000000000000000000000000000000000000000000009063ffffffff7f000000000000000000000000000000000000000000000000000000000000000016906004613b50565b81819261278a613e48565b91909361279687613cb9565b9273ffffffffffffffffffffffffffffffffffffffff8660601c941690848203612876575b50505050507f00000000000000000000000000000000000000000000000000000000000000001580612853575b1561281c57612801926127fb91856145f7565b826144b3565b505b63ffffffff61014081604084015160601c169201515f80f35b6128339061284e9361282c612b0f565b9186613f2d565b63ffffffff61284282856144b3565b9160401c1690836145b2565b612803565b50602c6107e063ffffffff80604088015160601c1616066107e0030283106127e8565b9193965091935060601c036128b357612899918563ffffffff8560401c16613e6e565b9283159081156128db575b506128b35784808080806127bb565b7f10f01d53000000000000000000000000000000000000000000000000000000005f5260045ffd5b905073ffffffffffffffffffffffffffffffffffffffff6128fb86613cb9565b161415856128a4565b6004359063ffffffff8216820361026957565b6044359063ffffffff8216820361026957565b6024359063ffffffff8216820361026957565b6004359073ffffffffffffffffffffffffffffffffffffffff8216820361026957565b9181601f840112156102695782359167ffffffffffffffff8311610269576020838186019501011161026957565b9181601f840112156102695782359167ffffffffffffffff8311610269576020808501948460051b01011161026957565b90939293848311610269578411610269578101920390565b9190820180921161062857565b63ffffffff6104175460401c1663ffffffff6104185460401c168082115f14612a0b575090565b905090565b6080810190811067ffffffffffffffff821117612a2c57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff821117612a2c57604052565b9035907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe181360301821215610269570180359067ffffffffffffffff82116102695760200191813603831361026957565b60405190612af882612a10565b5f6060838281528260208201528260408201520152565b612b17612aeb565b50604051612b2481612a10565b63ffffffff7f00000000000000000000000000000000000000000000000000000000000000001681527f0000000000000000000000000000000000000000000000000000000000000000151560208201527f0000000000000000000000000000000000000000000000000000000000000000151560408201527f00000000000000000000000000000000000000000000000000000000000000001515606082015290565b919091357fffffffff0000000000000000000000000000000000000000000000000000000081169260048110612bfc575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b612c3e8260409296959396614fd3565b941492823591611fe08360b31c169485605c01958662ffffff8660a01c169283613102575b8489116130da5763ffffffff8760c01c1660ff8860b81c169080821c6130ac5750505f93641fffffffe0681fffffffffffffffe08960bb1c16168b6020821652605c858b0101908591825b612fc85750602091501651946002811015612da75715159060308a0135809603612fa05715612f5657505080605c1161062857612cf688612cef84846129d7565b868a6129bf565b9190926029831180612efe575b80612eea575b80612eb3575b15612d7f5781612d25612d2d92612d35946129d7565b90878b6129bf565b929093614fd3565b815f935f925f5201825b612dcf5750602091501651906002811015612da7575003612d7f57612d7c945b80612d6e6050600c8801614fd3565b920394019260e01c90614217565b90565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a14906020511417612e34575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa5001919082612d3f565b6020802060205f20148160051c16612ea9575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616612e72575b5050612dee565b601882011a60049190910314909317927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe05f612e6b565b9260021792612e47565b5082602911610269577fffffffff000000000000000000000000000000000000000000000000000000008060258601351614612d0f565b508260251161026957600584013515612d09565b508260041015610a6d577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048601351614612d03565b92509250508115612f98575b50612f7057612d7c94612d5f565b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b90505f612f62565b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a1490602051141761302d575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa5001919082612cae565b6020802060205f20148160051c166130a2575b601f5180600a1a9060018183600f011a146005831060016004515f1a14161661306b575b5050612fe7565b601882011a60049190910314909717967fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe05f613064565b9660021796613040565b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b8284018301605c019850612c63565b613119613e48565b50610422549063ffffffff600181613135818660401c166143f0565b9360401c16928181019019040191818460601c16900316029060801c0190565b811561315f570690565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b67ffffffffffffffff8111612a2c5760051b60200190565b8051821015610a6d5760209160051b010190565b9190820391821161062857565b63ffffff006131d2613e48565b5016428110156131e657612d7c90426131b8565b505f90565b9063ffffffff164381116132815761320390436131b8565b905f5b600581101561327057806104170154838160601c15159182613253575b8261323f575b505061323757600101613206565b505050600190565b60201c63ffffffff1611159050835f613229565b9150508363ffffffff8260401c1663ffffffff8516111591613223565b509063ffffffff612d7c9216614435565b50505f90565b9190811015610a6d5760051b810135907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa181360301821215610269570190565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b9061339c917f00000000000000000000000000000000000000000000000000000000000000009163ffffffff7f00000000000000000000000000000000000000000000000000000000000000001691613b50565b8193929381926133aa613e48565b9190936133b688613cb9565b9273ffffffffffffffffffffffffffffffffffffffff8660601c941690848203613498575b50505050507f00000000000000000000000000000000000000000000000000000000000000001580613475575b1561343e576134219261341b91866145f7565b836144b3565b505b63ffffffff61014081604085015160601c1693015192169190565b613455906134709361344e612b0f565b9187613f2d565b63ffffffff61346482866144b3565b9160401c1690846145b2565b613423565b50602c6107e063ffffffff80604089015160601c1616066107e003028310613408565b9193965091935060601c036128b3576134bb918663ffffffff8560401c16613e6e565b9283159081156134d5575b506128b3575f808080806133db565b905073ffffffffffffffffffffffffffffffffffffffff6134f587613cb9565b1614155f6134c6565b600116156135265773ffffffffffffffffffffffffffffffffffffffff805f54165b16331490565b73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000613520565b90821015610a6d570190565b9060ff5f92165b600160ff82851c16116135845750565b600190920191613574565b6104175463ffffffff9182169282169160409190911c1660010181830111159182156135ba57505090565b6104185460401c63ffffffff1660010191011115905090565b90929493916135e38383516129d7565b61100081116138ce575063ffffffff8416624c4b4081116138a357506bffffffffffffffffffffffff3411613877576001549367ffffffffffffffff8560a01c1667ffffffffffffffff8114610628576001019367ffffffffffffffff8516958560a01b7bffffffffffffffff000000000000000000000000000000000000000016907fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff161760015584978185519560405196879560208701978a60c01b7fffffffffffffffff0000000000000000000000000000000000000000000000001689523360601b602889015260601b7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000016603c8801523460a01b7fffffffffffffffffffffffff000000000000000000000000000000000000000016605088015260e01b7fffffffff0000000000000000000000000000000000000000000000000000000016605c8701524260d81b7fffffffffff00000000000000000000000000000000000000000000000000000016606087015260f01b7fffff00000000000000000000000000000000000000000000000000000000000016606586015280516020819201606787015e840191606783015f815237016067015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0810183526137f09083612a59565b8151902063ffffffff83169060201b1760011791600f16906010821015610a6d577fbcb85674a1786e7775f1d19155e01efda3805df82457b1219ac0b0df71d22d2f9261385f9260020163ffffffff815416155f1461386457555b604051918291602083526020830190613305565b0390a2565b50845f52601260205260405f205561384b565b7f7b931420000000000000000000000000000000000000000000000000000000005f523460045260245ffd5b7f578eff34000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fa8a90010000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b91816024116102695761393e83359360247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc602083013560e01c950191018486614c11565b501561394657565b507f23daaf07000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b6139cb9063ffffffff7fffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000093169283911617917f000000000000000000000000000000000000000000000000000000000000000090613155565b610400811015610a6d5760130155565b67ffffffffffffffff8111612a2c57601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b929192613a21826139db565b91613a2f6040519384612a59565b829481845281830111610269578281602093845f960137010152565b613a5e600191803560c01c933691613a15565b6020815191012063ffffffff83169060201b171790600f81166010811015610a6d5760020191808354145f14613a9d5750506401000000009055600190565b908092505f52601260205260405f2054145f146131e6575f5260126020525f6040812055600190565b908015613b4c575f80808093855af13d15613b47573d613ae5816139db565b90613af36040519283612a59565b81525f60203d92013e5b15613b055750565b73ffffffffffffffffffffffffffffffffffffffff907fb6c30e5f000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b613afd565b5050565b9390929193604051906101c0820182811067ffffffffffffffff821117612a2c576040525f82525f60208301525f60408301525f606083015260808201905f82525f60a08401525f60c084015260e08301915f83526101008401925f84526101208501925f84526101408601936060855261016087015f81526101808801975f89525f6101a0820152809c600160808601355f1a0160051b967fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8b886075818901019f03019c8d602c8082061515911217613c915760209b606088600196375260608601359052605085013560e01c0301809252876040519283602c8d04988982525260051b83030190528460051b019183607588850193018337815160601b8252520180925260218111613c89575b60051b0101604052565b506021613c7f565b7fc1f97e35000000000000000000000000000000000000000000000000000000005f5260045ffd5b60e081015180515f52610100820151905b818110613d5c575050612d7c905f519060808101515f527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000606082201660205263ffffffff8060407fffffffffffffffffffffffffffffffffffffffff000000000000000000000000815f201693015160601c1616919091606092604051928352602083015260408201522060601c90565b6020019081516020527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20165f5290613cca565b63ffffffff60408192613da585613cb9565b828601517fffffffffffffffffffffffffffffffffffffffff00000000000000000000000084519281602085019516855260601b166034830152604882015260488152613df3606882612a59565b51902060201b93015160601c16161790565b8051906020810151906080604082015191015190604051926020840194855260408401526060830152608082015260808152613e4260a082612a59565b51902090565b610417549061041854607f8160011c16607f60018186821c160116145f14612d7c579190565b60408201519293925f92919060601c63ffffffff168111613ec4575b50828211613ebc575b8282116102695783613eb3849284613eb897613ead612b0f565b92613f2d565b6129bf565b9091565b829150613e93565b604082015160601c63ffffffff169003602c0291505f613e8a565b359060208110613eed575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b8181029291811591840414171561062857565b909260208101511515806141ad575b938360408401945b613f5057505050505050565b63ffffffff80865160601c161660018101809111610628576107e0900680158080156141a6575b614001575b508615613fc6575060015b602c810290808204602c149015171561062857818111613fbf575b818111610269578183613eb383613fb996896145f7565b80613f44565b5080613fa2565b6107e0036107e0811115613f87577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b826024116102695761405b61403b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc850160248701613edf565b8060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b63ffffffff8751169088519263ffffffff8460401c169263ffffffff808660201c169516915f146141845760408901948551151580614177575b61413c5760608a015115614109575b509293508392505063ffffffff165b6bffffffff000000000000000067ffffffff0000000063ffffffff7fffffffffffffffffffffffffffffffffffffffff0000000000000000000000008c511693169460201b169260401b1617171786525f613f7c565b9451929463ffffffff9461412994156141345750915b848a5116926150a4565b9050815f80806140a4565b90509161411f565b63ffffffff6001818e5160601c167f7d2a1c9b000000000000000000000000000000000000000000000000000000005f52011660045260245ffd5b5081610258850110614095565b9092506104b00110156141a05763ffffffff8651165b906140b3565b8161419a565b5087613f77565b50606081015115613f3c565b605082036141cb5790612d7c91614fd3565b507f76490102000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b73ffffffffffffffffffffffffffffffffffffffff5f5416330361153257565b9193819381155f146142d557505061427f919063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b156142a3575b61428f828261358f565b15614298575050565b63ffffffff16614ff7565b63ffffffff907ff82ad927000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b906142e1918385614c11565b92901561430b57505060401c63ffffffff9081166001018282169184169190910111614285575050565b61436692509063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b6142855763ffffffff907f23daaf07000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff8216156143e7575b6143b3828261358f565b15614298570163ffffffff9081167fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff011690565b600191506143a9565b627fffff81169060181c6003811161440c5760030360031b1c90565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0160031b1b90565b9061041354805b6144685750815f5261041560205260405f205490811115918261445e57505090565b612d7c9250615052565b63ffffffff81168363ffffffff8360201c16101590816144a8575b81614497575b506132375760401c8061443c565b6144a2915084615052565b5f614489565b838111159150614483565b91906144be83613cb9565b63ffffffff604085015160601c1663ffffff0060ff600287519501169316917fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006bffffffff000000000000000067ffffffff000000004360201b169360401b169160601b161717171791826001608082821c93601f85161561458a575b01519216916005831015610a6d5763ffffffff826040937ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e91373956104170155831c169082519182526020820152a1565b6104135460401b67ffffffff00000000602086901c16174363ffffffff16176104135561453b565b6040909291920151610422556107e08063ffffffff8460401c1604910481116145d9575050565b60011680600201806002116106285760051115610a6d576104190155565b91905f915f5f9160408601518060401c630300000063ffffffff82161015614b91575b507fffffffff000000000000000000000000000000000000000000000000000000006146679160a09796971b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b60c01b60c08701528401935b60408601805185019052600481607c88013760246004820160a088013760046028820160c888013760205f6050607c890160025afa60205f818160025afa165f5160808801525f51831b90848260181b928060021a60101b908060011a60081b9060f81c171710161115614b7f5780357f01000000000000000000000000000000000000000000000000000000000000008160181b12614ae5575b50600881013580603c538060081c603d538060101c603e5360181c603f5363ffffffff602051167901000000000100000000010000000001000000000100000000018102875190887d0100000000010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff84840301167d0100000000010000000001000000000100000000010000000001000000008118614a75575b505050611c2042018211614a61578078ffffffffffffffffffffffffffffffffffffffffffffffffff7dffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9260c81c60208b015160281b171660208a015260281b16178652610120860151600181016101208801525f518160051b61016089015101527fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006060882016602052602061010088015101907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f201682525b600181166149ef575b50610100870152602c0192848410156148bc5792614673565b50505050505b6101a081015190816148d2575050565b6040015160601c63ffffffff1690600181146149bd576002811461498b576003811461495957600514614927577f4267b784000000000000000000000000000000000000000000000000000000005f5260045ffd5b63ffffffff907f76291bf3000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827ffa056fec000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827fec184e7a000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827fd827e0a8000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0019060e08801518214614a4e577fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006040832016825260011c61489a565b5060046101a08801525f9550602c6148a3565b5050505050505060036101a08201526148c2565b78010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff600694602064ffffffffff950151900301160160201c0610614ad1575f88816147be565b5050505050505060026101a08201526148c2565b8060031a60181b8160021a60101b17908060011a60081b9060f81c1717801581601f1c17614b77575b600481101561470e5763ffffffff907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff610180890151910160051b1c1663ffffffff604088015160601c161015614b65575f61470e565b505050505060056101a08201526148c2565b506001614b0e565b505050505060016101a08201526148c2565b627fffff16605882901c60ff167ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0160031b81811b60018181019119919091040160801b6c0100000000000000000000000001975090945092507fffffffff0000000000000000000000000000000000000000000000000000000061461a565b909293915f9463ffffffff5f95169163ffffffff7f000000000000000000000000000000000000000000000000000000000000000016905f945f527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000601982013516602052803563ffffffff8160d81c16928386118187101760081b948515614cfe575b50505050506005811080614caa575b50505050565b9193955091935015610a6d5761041701549173ffffffffffffffffffffffffffffffffffffffff8360601c9116149081614cea575b50915f808080614ca4565b905063ffffffff8260401c1610155f614cdf565b919396509193506001828603928703016041850192600190828118821c905b81831115614e7f5750507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20166020527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000602d880135165f520116805b614e00575090839291606094011860081b905f1a17937fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006005604051938260405f20168552013516602083015260408201522060601c915f80808080614c95565b916014907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20165f527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000081351660205201917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81011680614d9f565b9091946014908683161560051b7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f201660208218527fffffffffffffffffffffffffffffffffffffffff0000000000000000000000008235169052019480019190614d1d565b9061014063ffffffff604084015160601c16920180515190815b614f0d575050905090565b614f9784614f407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8451950180956131a4565b519063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b614fcd5763ffffffff7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff83949501169392614f02565b50505090565b6020915f918160405191823760025afa60205f818160025afa1615610269575f5190565b9063ffffffff91826150076129e4565b16908060018301115f1461504a5760019103015b7f45deeae7000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b50505f61501b565b61041454905f915b6004831061506b575b505050505f90565b8363ffffffff82161061509b578163ffffffff8260201c16106150965760019060401c92019161505a565b615063565b50505050600190565b9163ffffffff91821691168181111561516f570363ffffffff81116106285763ffffffff905b169062049d408210615164575b6249d4008211615159575b63ffffffff6150f191166143f0565b9061510163ffffffff84166143f0565b9162127500810491801561315f57808404831161515257615135816212750061512e819461513c97613f1a565b9406613f1a565b04906129d7565b90811115615148575090565b612d7c915061517c565b5050505090565b6249d40091506150e2565b62049d4091506150d7565b505063ffffffff5f6150ca565b5f5b818160031b1c6151f05763ffffffff91600382116151c3578160030360031b1b905b627fffff82116151b25760181b171690565b9060019060081c910160181b171690565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd820160031b1c906151a0565b60010161517e56",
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
