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
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"relay\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"sent\",\"type\":\"uint256\"}],\"name\":\"FeeNotSent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRelay\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"fingerprint\",\"type\":\"bytes32\"}],\"name\":\"HeaderRead\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"RELAY\",\"outputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headerProof\",\"type\":\"bytes\"}],\"name\":\"read\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"}]",
	ID:  "HeaderReader",
	Bin: "0x60a03461008657601f610acf38819003918201601f19168301916001600160401b0383118484101761008a5780849260209460405283398101031261008657516001600160a01b038116810361008657608052604051610a30908161009f82396080518181816101ab015281816103bc015281816106be015281816107d101526109bb0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c908163423154c9146103745750806391b24f16146100ed5763f7d69e8a1461003c575f80fd5b60807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100e95760043563ffffffff811681036100e95760243563ffffffff811681036100e95760443567ffffffffffffffff81116100e9576100a69036906004016103e0565b606435939167ffffffffffffffff85116100e9576100cb6100e79536906004016103e0565b929091604051956100dd60208861040e565b5f875234956104ec565b005b5f80fd5b346100e95760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100e95760043567ffffffffffffffff8116036100e95760243567ffffffffffffffff81116100e95761014f9036906004016103e0565b9060443567ffffffffffffffff81116100e9576101709036906004016103e0565b9260643567ffffffffffffffff81116100e9576101919036906004016103e0565b91909373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016330361034857357fffffffff0000000000000000000000000000000000000000000000000000000081169160048110610313575b505060e01c918335602083106102e4575b80151590816102c8575b5061029c57816020116100e9577fc116ac8f777f1e7437e5200c5499dda6e1793321de85489d42d4fc20acc50fd0946102806102889360409660207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe036930191016104b6565b5036916104b6565b6020815191012082519182526020820152a1005b827fe6e53c04000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b90506102d53687846104b6565b6020815191012014158661021a565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8360200360031b1b16610210565b7fffffffff000000000000000000000000000000000000000000000000000000009250829060040360031b1b161685806101ff565b7fea663b31000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b346100e9575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100e95760209073ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b9181601f840112156100e95782359167ffffffffffffffff83116100e957602083818601950101116100e957565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761044f57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b67ffffffffffffffff811161044f57601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b9291926104c28261047c565b916104d0604051938461040e565b8294818452818301116100e9578281602093845f960137010152565b949796909193975f98348811610752579061050a918587868a6107c0565b156105c5575050916105416040927fc116ac8f777f1e7437e5200c5499dda6e1793321de85489d42d4fc20acc50fd09436916104b6565b6020815191012063ffffffff8351921682526020820152a1806105615750565b5f80808093335af13d156105c0573d6105798161047c565b90610587604051928361040e565b81525f60203d92013e5b1561059857565b7f08ef7165000000000000000000000000000000000000000000000000000000005f5260045ffd5b610591565b63ffffffff969750937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f60e4939689956020999781155f1461073c5750505f5b604051906106376040838d808201968588528051918291018484015e81015f83820152030186810184528361040e565b6040519b8c9a8b998a987feea8f618000000000000000000000000000000000000000000000000000000008a5216600489015216602487015215156044860152614e20606486015233608486015260c060a48601525180918160c48701528686015e5f8582860101520116810103019173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af1908115610731575f916106f1575090565b90506020813d602011610729575b8161070c6020938361040e565b810103126100e9575167ffffffffffffffff811681036100e95790565b3d91506106ff565b6040513d5f823e3d90fd5b6107479136916104b6565b898151910120610607565b877f71c93acd000000000000000000000000000000000000000000000000000000005f526004523460245260445ffd5b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b9490929481156109335763ffffffff7f000000000000000000000000000000000000000000000000000000000000000094169360405160508582375f8060208160508560025afa60508b14168867ffffffff000000008760201b16176a462fd000000000000000001760a01b84526020600c8501818460025afa1692868a602c830137602c870190855afa1660203d141615610863575b50505050505050600190565b73ffffffffffffffffffffffffffffffffffffffff1692833b156100e9575f9563ffffffff936108d9610909936040519a8b998a9889987fa310b866000000000000000000000000000000000000000000000000000000008a521660048901526024880152608060448801526084870191610782565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc858403016064860152610782565b03915afa801561073157610923575b808080808080610857565b5f61092d9161040e565b5f610918565b929350508315159384610948575b5050505090565b602093945063ffffffff92916109a1918460405197889687967f3eb7f9f2000000000000000000000000000000000000000000000000000000008852166004870152166024850152606060448501526064840191610782565b03815f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af1908115610731575f916109f5575b505f808080610941565b90506020813d602011610a28575b81610a106020938361040e565b810103126100e9575180151581036100e9575f6109eb565b3d9150610a0356",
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
	if bytes.Equal(raw[:4], headerReader.abi.Errors["FeeNotSent"].ID.Bytes()[:4]) {
		return headerReader.UnpackFeeNotSentError(raw[4:])
	}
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

// HeaderReaderFeeNotSent represents a FeeNotSent error raised by the HeaderReader contract.
type HeaderReaderFeeNotSent struct {
	Fee  *big.Int
	Sent *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func HeaderReaderFeeNotSentErrorID() common.Hash {
	return common.HexToHash("0x71c93acd9e6691865a31c787b1c51d47d5c48aa88274ec116be54a72d4b61cbc")
}

// UnpackFeeNotSentError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func (headerReader *HeaderReader) UnpackFeeNotSentError(raw []byte) (*HeaderReaderFeeNotSent, error) {
	out := new(HeaderReaderFeeNotSent)
	if err := headerReader.abi.UnpackIntoInterface(out, "FeeNotSent", raw); err != nil {
		return nil, err
	}
	return out, nil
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
	ABI: "[{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"genesis\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"anchorState\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"poolSize\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"BadHeaderLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"BadHeight\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"size\",\"type\":\"uint256\"}],\"name\":\"BadPoolSize\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"anchorHeight\",\"type\":\"uint32\"}],\"name\":\"BelowAnchor\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"callbackGas\",\"type\":\"uint256\"}],\"name\":\"CallbackGasTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"CallbackStarved\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"FeeTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderNotProven\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotPending\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"NotReplicated\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRequester\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blocks\",\"type\":\"uint32\"}],\"name\":\"NotSettled\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"OwnerIsNeeded\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"PaymentRefused\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"RequestTooLarge\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleCommit\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"age\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"maxAge\",\"type\":\"uint256\"}],\"name\":\"TipTooOld\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"allowedAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToCancel\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"have\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"want\",\"type\":\"uint256\"}],\"name\":\"TooFewConfirmations\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"Cancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"Committed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"accepted\",\"type\":\"bool\"}],\"name\":\"Delivered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferStarted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"forkHeight\",\"type\":\"uint32\"}],\"name\":\"Reorganized\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ReplicaRead\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"Requested\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"DEPLOY_BLOCK\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"POOL_SIZE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"acceptOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchor\",\"outputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchorHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"cancel\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checksProofOfWork\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"clearRing\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"Head\",\"name\":\"posted\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"tipHash\",\"type\":\"bytes32\"}],\"name\":\"commit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"Head\",\"name\":\"posted\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"tipHash\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32[]\",\"name\":\"replicas\",\"type\":\"bytes32[]\"}],\"name\":\"commitAndReplicate\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"replicate\",\"type\":\"bool\"}],\"internalType\":\"structIRequestBook.Delivery[]\",\"name\":\"deliveries\",\"type\":\"tuple[]\"}],\"name\":\"deliver\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"genesisHash\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blocks\",\"type\":\"uint32\"}],\"name\":\"hasStood\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"heads\",\"outputs\":[{\"internalType\":\"Head[5]\",\"name\":\"shown\",\"type\":\"uint256[5]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"isPending\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pendingOwner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"}],\"name\":\"readReplica\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"hit\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"Head\",\"name\":\"posted\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"tipHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"forkHeight\",\"type\":\"uint32\"}],\"name\":\"reorganize\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32[]\",\"name\":\"heights\",\"type\":\"uint32[]\"}],\"name\":\"replicaOccupants\",\"outputs\":[{\"internalType\":\"uint32[]\",\"name\":\"occupants\",\"type\":\"uint32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"requestCount\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplica\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeader\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint8\",\"name\":\"wanted\",\"type\":\"uint8\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplicas\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeaders\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxTipAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minStanding\",\"type\":\"uint32\"}],\"internalType\":\"structFreshness\",\"name\":\"demand\",\"type\":\"tuple\"}],\"name\":\"requireFresh\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"startClock\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipAge\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipWork\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"verifyBlock147\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headerProof\",\"type\":\"bytes\"}],\"name\":\"verifyHeader\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"verifyTx\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxTipAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minStanding\",\"type\":\"uint32\"}],\"internalType\":\"structFreshness\",\"name\":\"demand\",\"type\":\"tuple\"}],\"name\":\"verifyTxFresh\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "OwnerRelay",
	Bin: "0x6101006040523461030757604051613cd838819003601f8101601f191683016001600160401b038111848210176102f3578392829160405283398101039060c08212610307576080815192601f1901126103075760405190608082016001600160401b038111838210176102f35760405260208101518252604081015190602083019182526060810151916040840192835260a06080830151926060860193845201519433156102e0575f546001600160a01b03166102c5575b600180546001600160a01b03199081169091555f805433928116831782556040519492916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a343608052861580156102ba575b6102a857604063ffffff009593606095937ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739360fe9a60a05263ffffffff8751891c16918260c05261041655895161041755516104185585516104195563ffffffff8551918261041a551682526020820152a13360e052515f9081528285205f196001851b011990811660209081526040808420848052831680835293819020945181519590931685528482019390935290841c63ffffffff16838301529290912060c05194519093166001600160601b031990931693811b6bffffffff000000000000000016939093174390911b67ffffffff0000000016171761041b8190559190911761041c55516139cc908161030c823960805181611663015260a051818181610e5f015281816118520152818161192b01528181611b93015281816129ed01528181612c4601528181612dae01526137a1015260c051818181610365015281816115b4015281816118b701528181611e3901528181612a820152612dee015260e051816136f80152f35b86624c9a7560e71b5f5260045260245ffd5b50610400871161011a565b600161041b5417600161041c541761041c5561041b556100b9565b631e4fbdf760e01b5f525f60045260245ffd5b634e487b7160e01b5f52604160045260245ffd5b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c8062462fd014611f7a5780631fd4827a14611f34578063214534fa14611d7c5780633c5beeb414611c215780633eb7f9f214611b0057806349d411c1146118755780634f9daac61461181d578063591d4a04146116ce5780635badbe4c1461168657806366205de01461162e578063715018a6146115d857806371ea8fcd1461157a57806379ba50971461147d5780637b10e889146113f75780638da5cb5b146113a75780638fb40060146112da57806394391a6d1461129e578063990435fa146112205780639c589f0214610b8b578063a310b8661461118c578063a8b8301e146110c8578063b8b2383114610ff7578063beaf934414610f37578063c2525e0f14610dc0578063c37e222314610d80578063cb7e0f7c14610c63578063d3fb73b414610bc3578063df2c189514610b8b578063e30c397814610b3a578063ece9757414610ae6578063eda1308f14610470578063eea8f618146102c3578063f2f038771461027c5763f2fde38b1461018d575f80fd5b346102785760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102785760043573ffffffffffffffffffffffffffffffffffffffff81168091036102785773ffffffffffffffffffffffffffffffffffffffff5f541633810361024c57817fffffffffffffffffffffffff000000000000000000000000000000000000000060015416176001557f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227005f80a3005b7f118cdaa7000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b5f80fd5b346102785760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610278576102c16024356102bc600435613575565b61371c565b005b60c07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610278576102f5611ff5565b6102fd61201b565b6044359182151583036102785760643563ffffffff81168103610278576084359173ffffffffffffffffffffffffffffffffffffffff831683036102785760a43567ffffffffffffffff81116102785761035b90369060040161202e565b95909463ffffffff7f00000000000000000000000000000000000000000000000000000000000000001663ffffffff84168181106104425760206103fb8a8a8a8a8a8a8a8161040d575b7fffffffff0000000000000000000000000000000000000000000000000000000090816040519460e01b168a85015260e01b166024830152151560f81b6028820152600981526103f660298261210f565b6130a0565b67ffffffffffffffff60405191168152f35b90507fffffffff0000000000000000000000000000000000000000000000000000000061043a828461305c565b9190506103a5565b7f433ed28a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346102785760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102785760043567ffffffffffffffff8111610278576104bf90369060040161205c565b6104c881612783565b916104d6604051938461210f565b8183527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe061050383612783565b015f5b818110610ad55750505f915f5b81811061065157505f5b81811061052e576102c184336134b1565b610538818661279b565b5151610547575b60010161051d565b61055b61055582848661289f565b806128df565b50610566828761279b565b51600882013560601c603c830135908160e01c91643fffffffc05a9160da1c168381046040148415171561062457603f900490612710820180921161062457106105f4575f80847f36f24806e987097f958b40a06fb6beb61db35f26aa693d349d4b1600deb0e81c94826020958660019b9a9951940192f1923560c01c926040519015158152a2905061053f565b833560c01c7fad4854da000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b929361065e84838561289f565b9361066985806128df565b9190966106768389613436565b15610ac757604588013560f01c6047016047116106245782604589013560f01c60470111610278576040976106ae60208901896128df565b99909801359485151586036102785785610aa5575b899489975f9a60019c6009604587013560f01c116109fe575b505060508b01998a8c1161062457878b1161027857899161071f6107198d8f8161071060458c013560f01c60478d01612150565b60e01c976138a8565b90613537565b604587013560f01c6004116102785761078b849f9e949c8f9e9d6107828f9d839f9e816107798e604b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc604583013560f01c019101612150565b60e01c956138a8565b92909185612d72565b89849d816109f1575b506109d2575b50821561088657600483018311610624576107c36107bd8c60048601818e6138a8565b906138c0565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb08401938411610624577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff63ffffffff9f63ffffffff16019e8f11610624578e9d60011c9d93809d80821161062457610719610844918f938f9486956138a8565b0361085457929d508c9b9261078b565b63ffffffff8f7f23daaf07000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b996109a993949d50603096979c50600199919b506109ca98506108ab92503691613400565b9161097d6108ca853560c01c92604587013560f01c60470181886138a8565b61094d6040519687957f91b24f1600000000000000000000000000000000000000000000000000000000602088015260248701526080604487015261091d60a4870160458b013560f01c60478c01612930565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc87830301606488015261296e565b917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc858403016084860152612930565b037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0810183528261210f565b6109b3898b61279b565b526109be888a61279b565b50013560a01c906120b9565b935b01610513565b604587013560f01c600411610278578e6109eb9161376d565b8e61079a565b600191501615158e610794565b99509a5095509950604582013560f01c60091015610a7857610a26605083013560f81c61303a565b998a6050029a60508c0403610624578715610a7857893560f81c9a998860011161027857600101977fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff01958c806106dc565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b945073ffffffffffffffffffffffffffffffffffffffff5f54163314946106c3565b9550905060019195506109cc565b806060602080938801015201610506565b346102785760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610278576020610b30610b22611ff5565b610b2a61201b565b90612803565b6040519015158152f35b34610278575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027857602073ffffffffffffffffffffffffffffffffffffffff60015416604051908152f35b34610278575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102785760206040515f8152f35b34610278575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610278575f6060604051610c00816120c6565b82815282602082015282604082015201526080604051610c1f816120c6565b61041754908181526104185460208201908152610419549060408301918252606061041a549301928352604051938452516020840152516040830152516060820152f35b346102785760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027857610c9a611ff5565b610ca261201b565b60407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc36011261027857610cd5916137d6565b610cdd6127bc565b6044359063ffffffff82169182810361027857828211610d51578360643563ffffffff81169182820361027857610d148282612803565b15610d1b57005b63ffffffff91507fd2f1ae6d000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b507f25c8c33b000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b34610278575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610278576020610db86127bc565b604051908152f35b346102785760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102785760043567ffffffffffffffff811161027857610e0f90369060040161205c565b610e1881612783565b91610e26604051938461210f565b818352610e3282612783565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06020850192013683377f0000000000000000000000000000000000000000000000000000000000000000915f5b84811015610eed578060051b83013563ffffffff8116810361027857610eae90859063ffffffff1661274c565b90610400821015610a78576001916013015480155f14610ee2575063ffffffff805b16610edb828961279b565b5201610e81565b63ffffffff90610ed0565b8186604051918291602083019060208452518091526040830191905f5b818110610f18575050500390f35b825163ffffffff16845285945060209384019390920191600101610f0a565b34610278575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102785760015460a01c67ffffffffffffffff81169063ffffffff5f9116905b601063ffffffff821610610f9157005b6010811015610a78578063ffffffff91600201805483811615610ff05767ffffffffffffffff848463fffffffe8416178703168703165f52601260205260405f205564010000000090555b1663ffffffff811461062457600101610f81565b5050610fdc565b34610278575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102785760405161103360a08261210f565b60a03682375f805b8060111c6110bb575f9160111b1760081b905b600581101561109157600190827fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000ff8261041b015416178160051b8501520161104e565b604051835f825b600582106110a55760a084f35b6020806001928551815201930191019091611098565b906001019060011c61103b565b346102785760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102785760043567ffffffffffffffff811690818103610278578115159081611172575b8161112a575b6020826040519015158152f35b9050600f81166010811015610a785763ffffffff80600192600201541692161714801561115c575b602091508261111d565b505f526012602052602060405f20541515611152565b60015460a01c67ffffffffffffffff168311159150611117565b346102785760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610278576111c3611ff5565b6111cb61201b565b60443567ffffffffffffffff8111610278576111eb90369060040161202e565b916064359367ffffffffffffffff85116102785761121b6112136102c196369060040161202e565b959094613537565b612d72565b346102785760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102785763ffffffff61126d61125f611ff5565b61126761201b565b906137d6565b16805f5261041560205261128560405f20548261397a565b1561128c57005b5f526104156020524360405f20555f80f35b34610278575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027857602061041654604051908152f35b346102785760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102785760043560443567ffffffffffffffff81116102785761132c90369060040161205c565b9061133c6024356102bc85613575565b63ffffffff5f9360401c16925b82811061135257005b8060051b82013563ffffffff81169085821161137b57600192916113759161376d565b01611349565b507f65c07166000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b34610278575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027857602073ffffffffffffffffffffffffffffffffffffffff5f5416604051908152f35b346102785760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102785760043567ffffffffffffffff81116102785761144690369060040161202e565b906024359067ffffffffffffffff82116102785760209261146e610db893369060040161202e565b91611477612008565b936121b6565b34610278575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610278576001543373ffffffffffffffffffffffffffffffffffffffff82160361024c575f547fffffffffffffffffffffffff000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff8216928361155f575b166001557fffffffffffffffffffffffff0000000000000000000000000000000000000000339116175f5533907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3005b600161041b5417600161041c541761041c5561041b5561150c565b34610278575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027857602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610278575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610278577ff6866a60000000000000000000000000000000000000000000000000000000005f5260045ffd5b34610278575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102785760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610278575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027857602067ffffffffffffffff60015460a01c16604051908152f35b346102785760a07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102785760043567ffffffffffffffff81116102785761171d90369060040161202e565b60243567ffffffffffffffff81116102785761173d90369060040161202e565b9092611747612008565b9160407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9c360112610278576117858382876117939761178b966121b6565b94612150565b60e01c6137d6565b9061179c6127bc565b6064359063ffffffff82169182810361027857828211610d51575050506084359163ffffffff831692838103610278576117d68183612803565b156117e657602083604051908152f35b63ffffffff9250507fd2f1ae6d000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b34610278575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102785760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346102785760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610278576004356118af612008565b9063ffffffff7f0000000000000000000000000000000000000000000000000000000000000000169163ffffffff811692808410611ad1575063ffffffff8260401c168311611aa5576104145460401b63ffffffff43169067ffffffff000000008360201b1617176104145563ffffffff61192861208d565b167f00000000000000000000000000000000000000000000000000000000000000009061195582866120b9565b811015611a9457905b60018501808611610624575b82811115611a1c575050505f5b60058110156119e2576001908061041b0180548663ffffffff8260401c16116119a3575b505001611977565b7fffffffffffffffffffffffffffffffffffffffff00000000ffffffffffffffff6bffffffff00000000000000008660401b169116179055858061199b565b6102c1837ec29a9121792393fd7eb2447293fdfe7d89f933b812b629b68294f3fd58bc78602087604051908152a16102bc60243591613575565b611a26828261274c565b610400811015610a785763ffffffff8791601301541611611a71575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81146106245760010161196a565b611a7b828261274c565b610400811015610a785763ffffffff9060130155611a42565b50611a9f81856120b9565b9061195e565b827f65c07166000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b837f433ed28a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346102785760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027857611b37611ff5565b611b3f61201b565b6044359167ffffffffffffffff831161027857611bbf81611b69610719602096369060040161202e565b9063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b9182611c0e575b5081611bd8575b506040519015158152f35b827f1e0c8ce351b2da424927fdbac75f41168767f9e849c2ebc4360fc937ee2d27429163ffffffff60405191168152a182611bcd565b81611c1a92935061305c565b9083611bc6565b346102785760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102785760043567ffffffffffffffff811161027857611c73611c7b91369060040161202e565b819291613436565b15611d5457601c81013560601c8033141580611d43575b611d1757604082013560d81c610e10810180911161062457804210611cec575060306102c192803560c01c7fea912aaa84ceee371022de11846330ce7c6acee6621e1c18501842356239efea5f80a2013560a01c906134b1565b7f15121600000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fe7f1421f000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b50600882013560601c331415611c92565b7f7dc6505a000000000000000000000000000000000000000000000000000000005f5260045ffd5b60e07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027857611dae611ff5565b60243560ff8116810361027857611dc3612008565b90606435928315158403610278576084359063ffffffff821682036102785760a4359273ffffffffffffffffffffffffffffffffffffffff841684036102785760c43567ffffffffffffffff811161027857611e2390369060040161202e565b969095611e2f8361303a565b611e6063ffffffff7f00000000000000000000000000000000000000000000000000000000000000001691826120b9565b63ffffffff86169081106104425760206103fb8b8b8b8b8b7fff0000000000000000000000000000000000000000000000000000000000000060018d8d8d81611eff575b7fffffffff0000000000000000000000000000000000000000000000000000000090816040519760e01b168d88015260e01b166024860152151560f81b60288501521760f81b166029820152600a81526103f6602a8261210f565b90507fffffffff00000000000000000000000000000000000000000000000000000000611f2c828761305c565b919050611ea4565b34610278575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610278576020611f6c61208d565b63ffffffff60405191168152f35b34610278575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027857602c361061027857611fea7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd4360160083560e01c60043560e01c600c356129b1565b602060405160018152f35b6004359063ffffffff8216820361027857565b6044359063ffffffff8216820361027857565b6024359063ffffffff8216820361027857565b9181601f840112156102785782359167ffffffffffffffff8311610278576020838186019501011161027857565b9181601f840112156102785782359167ffffffffffffffff8311610278576020808501948460051b01011161027857565b63ffffffff61041b5460401c1663ffffffff61041c5460401c168082115f146120b4575090565b905090565b9190820180921161062457565b6080810190811067ffffffffffffffff8211176120e257604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff8211176120e257604052565b919091357fffffffff0000000000000000000000000000000000000000000000000000000081169260048110612184575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b816121c49194929394613956565b93833592605c611fe08560b31c16860101928460bb1c605c8701641fffffffe08216908960205f9416525b8681106126b05750602060409116519314179160308701918088019363ffffffff8860c01c168860081a1c85881162ffffff8a60a01c16178535851883171717612259575b505050508261224a6050600c6122569801613956565b91039360e01c90612d72565b90565b9091929550605c821061263c578160081015610a78576008880135908160f81c968360091161027857611fe060098b01357fffffff000000000000000000000000000000000000000000000000000000000081169060037ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7880110612679575b5060e81c9360f31c169260ff611fe085169460051c1689141591826106245784605c019384605c11610624578215928315612664575061231a5f5b866120b9565b9a878c1161263c57876004116102785761235a8e60047ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8b019101612150565b60e01c63ffffffff81831c1661260e5750506002166125e65785603011610278576123a8907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd08701906138c0565b86036125be576125965761062457866123c5916123d0948b6138a8565b9092908281856138a8565b90602982118061253e575b8061252a575b806124f3575b1561242b57612400916123f991613956565b91836120b9565b5f918252815b8184106124535750506020915016510361242b57918401918461224a6050600c612234565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b909183356020821916525f5160018160041a14906020511417612493575b602090815f60408160025afa1c9381808616815f60025afa5001929190612406565b6020802060205f20148160051c166124e9575b601f5180600a1a9060018183600f011a146005831060016004515f1a1416166124d1575b5050612471565b601882011a600491909103149091179060205f6124ca565b90600217906124a6565b5081602911610278577fffffffff0000000000000000000000000000000000000000000000000000000080602583013516146123e7565b5081602511610278576005810135156123e1565b508160041015610a78577f01000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000600483013516146123db565b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b935061231a6126745f95886120b9565b612314565b7fffffff00000000000000000000000000000000000000000000000000000000008092506009886003030160031b1b16165f6122d9565b9081356020821916525f5160018160041a149060205114176126ec575b602090815f60408160025afa1c9181808416815f60025afa50016121ef565b6020802060205f20148160051c16612742575b601f5180600a1a9060018183600f011a146005831060016004515f1a14161661272a575b50506126cd565b601882011a600491909103149092179160205f612723565b91600217916126ff565b8115612756570690565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b67ffffffffffffffff81116120e25760051b60200190565b8051821015610a785760209160051b010190565b9190820391821161062457565b63ffffff0061041b5461041c54607f8160011c16607f60018185821c160116145f146127fd5790505b16428110156127f85761225690426127af565b505f90565b506127e5565b9063ffffffff164381116128995761281b90436127af565b905f5b6005811015612888578061041b0154838160601c1515918261286b575b82612857575b505061284f5760010161281e565b505050600190565b60201c63ffffffff1611159050835f612841565b9150508363ffffffff8260401c1663ffffffff851611159161283b565b509063ffffffff612256921661382a565b50505f90565b9190811015610a785760051b810135907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa181360301821215610278570190565b9035907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe181360301821215610278570180359067ffffffffffffffff82116102785760200191813603831361027857565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b908092939182155f14612a6f57612a1992509063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b15612a3d575b612a29828261305c565b15612a32575050565b63ffffffff166138fb565b63ffffffff907ff82ad927000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b919063ffffffff1690835f9363ffffffff7f000000000000000000000000000000000000000000000000000000000000000016815f527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060453516602052602c359363ffffffff8560d81c16604051927fffffffffffffffffffffffffffffffffffffffff000000000000000000000000603135166020850152816040850152600181830301818903908160051b8160601b17911860bf1b17606d905b8060c01c612d25576bffffffff0000000000000000907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20166020527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000605935165f521697885b612cbc57606095969798505f1a93602c0118918811908810171760081b17917fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f201681522060601c90600581109061041b015402908160601c14612ca8575b5082841115612c1657505063ffffffff8416910310612a1f575b5050565b612c729293509063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b15612c7d5750612a1f565b7f23daaf07000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b60401c63ffffffff1660010193505f612bf8565b60405f9081207fffffffffffffffffffffffffffffffffffffffff0000000000000000000000009081169091528235166020527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8901909816978b975060149091019088612b96565b60405f207fffffffffffffffffffffffffffffffffffffffff00000000000000000000000090811660208381169190915283359091168219909116528b975060149091019060011c612b2c565b8193929480155f14612dda5750612a1992509063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b92909163ffffffff8116925f9463ffffffff7f00000000000000000000000000000000000000000000000000000000000000001693825f527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060198201351660205280359463ffffffff8660d81c1690604051937fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006005850135166020860152826040860152600182840301828a03908160051b8160601b17911860bf1b179060418501915b8060c01c612fed576bffffffff0000000000000000907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20166020527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000602d880135165f5216805b612f8757506060959697985f1a940118918811908810171760081b17917fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f201681522060601c90600581109061041b015402908160601c14612ca8575082841115612c1657505063ffffffff8416910310612a1f575050565b60405f9081207fffffffffffffffffffffffffffffffffffffffff0000000000000000000000009081169091528335166020528c98506014909201917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81011680612f0b565b60405f207fffffffffffffffffffffffffffffffffffffffff00000000000000000000000090811660208084169190915284359091168219909116528c985060149092019160011c612ea0565b9060ff5f92165b600160ff82851c16116130515750565b600190920191613041565b61041b5463ffffffff9182169282169160409190911c16600101818301111591821561308757505090565b61041c5460401c63ffffffff1660010191011115905090565b90929493916130b08383516120b9565b611000811161339b575063ffffffff8416624c4b40811161337057506bffffffffffffffffffffffff3411613344576001549367ffffffffffffffff8560a01c1667ffffffffffffffff8114610624576001019367ffffffffffffffff8516958560a01b7bffffffffffffffff000000000000000000000000000000000000000016907fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff161760015584978185519560405196879560208701978a60c01b7fffffffffffffffff0000000000000000000000000000000000000000000000001689523360601b602889015260601b7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000016603c8801523460a01b7fffffffffffffffffffffffff000000000000000000000000000000000000000016605088015260e01b7fffffffff0000000000000000000000000000000000000000000000000000000016605c8701524260d81b7fffffffffff00000000000000000000000000000000000000000000000000000016606087015260f01b7fffff00000000000000000000000000000000000000000000000000000000000016606586015280516020819201606787015e840191606783015f815237016067015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0810183526132bd908361210f565b8151902063ffffffff83169060201b1760011791600f16906010821015610a78577fbcb85674a1786e7775f1d19155e01efda3805df82457b1219ac0b0df71d22d2f9261332c9260020163ffffffff815416155f1461333157555b60405191829160208352602083019061296e565b0390a2565b50845f52601260205260405f2055613318565b7f7b931420000000000000000000000000000000000000000000000000000000005f523460045260245ffd5b7f578eff34000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fa8a90010000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b67ffffffffffffffff81116120e257601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b92919261340c826133c6565b9161341a604051938461210f565b829481845281830111610278578281602093845f960137010152565b613449600191803560c01c933691613400565b6020815191012063ffffffff83169060201b171790600f81166010811015610a785760020191808354145f146134885750506401000000009055600190565b908092505f52601260205260405f2054145f146127f8575f5260126020525f6040812055600190565b908015612c12575f80808093855af13d15613532573d6134d0816133c6565b906134de604051928361210f565b81525f60203d92013e5b156134f05750565b73ffffffffffffffffffffffffffffffffffffffff907fb6c30e5f000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b6134e8565b60508203613549579061225691613956565b507f76490102000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b8060011c6001811661041b015460018116918215155f146136e15773ffffffffffffffffffffffffffffffffffffffff805f54165b16330361024c57607f16607f6002818460011c16011681036136a25760ff8460381c43031643034062ffffff8560201c168160e81c14901515161561366b575b5063ffffffff808460401c169160401c16811061364057507fffffffffffffffffffffffffffffffffffffffffffffffff00000000000000fe63ffffff00421667ffffffff000000004360201b16179216171790565b7f65c07166000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b60018119166005811015610a785761041b01549062ffffff8560081c168260e81c14918215926136ca575b50506136a2575f6135ea565b7f10f01d53000000000000000000000000000000000000000000000000000000005f5260045ffd5b607f80929350600191821c16011614155f80613696565b73ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000006135aa565b600181811c16916005831015610a785763ffffffff826040937ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739561041b0155831c169082519182526020820152a1565b6137c69063ffffffff7fffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000093169283911617917f00000000000000000000000000000000000000000000000000000000000000009061274c565b610400811015610a785760130155565b63ffffffff821615613821575b6137ed828261305c565b15612a32570163ffffffff9081167fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff011690565b600191506137e3565b9061041354805b61385d5750815f5261041560205260405f205490811115918261385357505090565b612256925061397a565b63ffffffff81168363ffffffff8360201c161015908161389d575b8161388c575b5061284f5760401c80613831565b61389791508461397a565b5f61387e565b838111159150613878565b90939293848311610278578411610278578101920390565b3590602081106138ce575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b9063ffffffff918261390b61208d565b16908060018301115f1461394e5760019103015b7f45deeae7000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b50505f61391f565b6020915f918160405191823760025afa60205f818160025afa1615610278575f5190565b61041454905f915b60048310613993575b505050505f90565b8363ffffffff8216106139c3578163ffffffff8260201c16106139be5760019060401c920191613982565b61398b565b5050505060019056",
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

// PackVerifyBlock147 is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x00462fd0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyBlock147() view returns(bool)
func (ownerRelay *OwnerRelay) PackVerifyBlock147() []byte {
	enc, err := ownerRelay.abi.Pack("verifyBlock147")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerifyBlock147 is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x00462fd0.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verifyBlock147() view returns(bool)
func (ownerRelay *OwnerRelay) TryPackVerifyBlock147() ([]byte, error) {
	return ownerRelay.abi.Pack("verifyBlock147")
}

// UnpackVerifyBlock147 is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x00462fd0.
//
// Solidity: function verifyBlock147() view returns(bool)
func (ownerRelay *OwnerRelay) UnpackVerifyBlock147(data []byte) (bool, error) {
	out, err := ownerRelay.abi.Unpack("verifyBlock147", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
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
	if bytes.Equal(raw[:4], ownerRelay.abi.Errors["OwnerIsNeeded"].ID.Bytes()[:4]) {
		return ownerRelay.UnpackOwnerIsNeededError(raw[4:])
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

// OwnerRelayOwnerIsNeeded represents a OwnerIsNeeded error raised by the OwnerRelay contract.
type OwnerRelayOwnerIsNeeded struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnerIsNeeded()
func OwnerRelayOwnerIsNeededErrorID() common.Hash {
	return common.HexToHash("0xf6866a60219fb1acab17a90f679b49c4717e5e8adad860ee95f63adf6d472044")
}

// UnpackOwnerIsNeededError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnerIsNeeded()
func (ownerRelay *OwnerRelay) UnpackOwnerIsNeededError(raw []byte) (*OwnerRelayOwnerIsNeeded, error) {
	out := new(OwnerRelayOwnerIsNeeded)
	if err := ownerRelay.abi.UnpackIntoInterface(out, "OwnerIsNeeded", raw); err != nil {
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
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"relay\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"sent\",\"type\":\"uint256\"}],\"name\":\"FeeNotSent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"name\":\"NoSuchOutput\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRelay\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RELAY\",\"outputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"}],\"name\":\"paid\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"sats\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"scriptHash\",\"type\":\"bytes32\"}],\"name\":\"paidTo\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"record\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"scriptHash\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"recordTo\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"}]",
	ID:  "PaymentRecorder",
	Bin: "0x60a03461008657601f6116ee38819003918201601f19168301916001600160401b0383118484101761008a5780849260209460405283398101031261008657516001600160a01b03811681036100865760805260405161164f908161009f82396080518181816102b5015281816105830152818161117a0152818161129601526114800152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c908163423154c91461053b57508063839930f6146103da57806391b24f16146101f8578063add89bb2146101b1578063e5221b9b1461015f5763fd3eba6d1461005d575f80fd5b60407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261015b5760043567ffffffffffffffff811161015b576100a79036906004016105a7565b60243567ffffffffffffffff811161015b576100ca6100d29136906004016105a7565b908385610779565b9394956100e28189959395610d50565b9890801561012c575061012a9867ffffffffffffffff9261010292610eb8565b505050604051976020890152166040870152604086526101236060876105d5565b3494610fcf565b005b7fc5aaadd0000000000000000000000000000000000000000000000000000000005f525f60045260245260445ffd5b5f80fd5b3461015b5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261015b5761019c602435600435610d2a565b5f525f602052602060405f2054604051908152f35b3461015b5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261015b576004355f525f602052602060405f2054604051908152f35b3461015b5760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261015b5760043567ffffffffffffffff81160361015b5760243567ffffffffffffffff811161015b5761025a9036906004016105a7565b9060443567ffffffffffffffff811161015b5761027b9036906004016105a7565b60643567ffffffffffffffff811161015b5761029b9036906004016105a7565b93909473ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001633036103ae576102e491610643565b60e01c916102f284866106a9565b908115159283610390575b50505061036557508060201161015b5761033e9160207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0369301910161071e565b60408180518101031261015b5760406020820151910151905f525f60205260405f20555f80f35b7fe6e53c04000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b61039d929350369161071e565b6020815191012014158480806102fd565b7fea663b31000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b60607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261015b5760043560243567ffffffffffffffff811161015b576104279036906004016105a7565b9160443567ffffffffffffffff811161015b576104489036906004016105a7565b935f936104558282610d50565b815b6104985750509461047a9261046f9261012a97610779565b959193969094610d2a565b956040519660208801526040870152604086526101236060876105d5565b6104b36104a787928686610eb8565b9492939190369161071e565b602081519101201461051e575b509080156104f1577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff019081610457565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b9667ffffffffffffffff6105349298169061076c565b95886104c0565b3461015b575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261015b5760209073ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b9181601f8401121561015b5782359167ffffffffffffffff831161015b576020838186019501011161015b57565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761061657604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b919091357fffffffff0000000000000000000000000000000000000000000000000000000081169260048110610677575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b3590602081106106b7575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b67ffffffffffffffff811161061657601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b92919261072a826106e4565b9161073860405193846105d5565b82948184528183011161015b578281602093845f960137010152565b9093929384831161015b57841161015b578101920390565b919082018092116104f157565b81610788919593949295610fab565b938335605c611fe08260b31c16860101928160bb1c605c8701641fffffffe08216908960205f9416525b868110610c8e5750602060409116519414179260308701918088019463ffffffff8560c01c168560081a1c86881162ffffff8760a01c1617853585188317171761080d575b50505050600c9060e01c94019260509280920390565b909192939550605c8210610c1a578160081015610b47576008880135908160f81c948360091161015b57611fe060098b01357fffffff000000000000000000000000000000000000000000000000000000000081169060037ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7880110610c57575b5060e81c9360f31c169260ff611fe085169460051c1687141591826104f15784605c019384605c116104f1578215928315610c4257506108cf5f5b8661076c565b98878a11610c1a578760041161015b5761090f8e60047ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8b019101610643565b60e01c63ffffffff81831c16610bec575050600216610bc4578560301161015b5761095d907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd08701906106a9565b8603610b9c57610b74576104f1578461097a91610985948b610754565b909290828185610754565b906029821180610aef575b80610adb575b80610aa4575b156109dc576109b5916109ae91610fab565b918361076c565b5f918252815b818410610a04575050602091501651036109dc57840191600c5f80806107f7565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b909183356020821916525f5160018160041a14906020511417610a44575b602090815f60408160025afa1c9381808616815f60025afa50019291906109bb565b6020802060205f20148160051c16610a9a575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616610a82575b5050610a22565b601882011a600491909103149091179060205f610a7b565b9060021790610a57565b508160291161015b577fffffffff00000000000000000000000000000000000000000000000000000000806025830135161461099c565b508160251161015b57600581013515610996565b508160041015610b47577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048301351614610990565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b93506108cf610c525f958861076c565b6108c9565b7fffffff00000000000000000000000000000000000000000000000000000000008092506009886003030160031b1b16165f61088e565b9081356020821916525f5160018160041a14906020511417610cca575b602090815f60408160025afa1c9181808416815f60025afa50016107b2565b6020802060205f20148160051c16610d20575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616610d08575b5050610cab565b601882011a600491909103149092179160205f610d01565b9160021791610cdd565b906040519060208201928352604082015260408152610d4a6060826105d5565b51902090565b909160048201355f1a91602981019360fc7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff850110809402805b610e7d57507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd827fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8701355f1a9603019381851060fd8710161615610ded575050565b9192509250610dfc81846114f5565b91908015610e5557805b610e195750610e1592936115bf565b9091565b916004610e4b60247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff930184886115bf565b0101920180610e06565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b949360297fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9186355f1a9060fd821016960101950180610d8a565b90828201926008600985019401355f1a928382019280600c600986019501108184101660fd86101615610f2f575b5090610f2c91013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b93565b92509250925060088301908184116104f157610f4f610f579282856115bf565b92908361076c565b91600483018084116104f1578210610f835782610f7891610f2c9386610754565b949094939091610ee6565b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b6020915f918160405191823760025afa60205f818160025afa161561015b575f5190565b929695935f973487116112175790610feb918484600688611285565b156110825750505060408180518101031261015b5760406020820151910151905f525f60205260405f20558061101e5750565b5f80808093335af13d1561107d573d611036816106e4565b9061104460405192836105d5565b81525f60203d92013e5b1561105557565b7f08ef7165000000000000000000000000000000000000000000000000000000005f5260045ffd5b61104e565b602094929395965081155f146111f857505063ffffffff60e45f935b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f604051986110f160408b8b808201948c86528051918291018484015e81015f8382015203018481018c528b6105d5565b604051998a98899788967feea8f6180000000000000000000000000000000000000000000000000000000088521660048701526006602487015215156044860152620249f0606486015233608486015260c060a48601525180918160c48701528686015e5f8582860101520116810103019173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af19081156111ed575f916111ad575090565b90506020813d6020116111e5575b816111c8602093836105d5565b8101031261015b575167ffffffffffffffff8116810361015b5790565b3d91506111bb565b6040513d5f823e3d90fd5b61120b60e49163ffffffff93369161071e565b8581519101209361109e565b867f71c93acd000000000000000000000000000000000000000000000000000000005f526004523460245260445ffd5b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b9490929481156113f85763ffffffff7f000000000000000000000000000000000000000000000000000000000000000094169360405160508582375f8060208160508560025afa60508b14168867ffffffff000000008760201b16176a462fd000000000000000001760a01b84526020600c8501818460025afa1692868a602c830137602c870190855afa1660203d141615611328575b50505050505050600190565b73ffffffffffffffffffffffffffffffffffffffff1692833b1561015b575f9563ffffffff9361139e6113ce936040519a8b998a9889987fa310b866000000000000000000000000000000000000000000000000000000008a521660048901526024880152608060448801526084870191611247565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc858403016064860152611247565b03915afa80156111ed576113e8575b80808080808061131c565b5f6113f2916105d5565b5f6113dd565b92935050831515938461140d575b5050505090565b602093945063ffffffff9291611466918460405197889687967f3eb7f9f2000000000000000000000000000000000000000000000000000000008852166004870152166024850152606060448501526064840191611247565b03815f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af19081156111ed575f916114ba575b505f808080611406565b90506020813d6020116114ed575b816114d5602093836105d5565b8101031261015b5751801515810361015b575f6114b0565b3d91506114c8565b918160041015610f8357600560048401355f1a60fd81106115b95767ffffffffffffffff611583837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b01918211610f8357565b93509150565b92909182811015610f835760018101908401355f1a60fd81106115b95767ffffffffffffffff611583837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c9056",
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
	if bytes.Equal(raw[:4], paymentRecorder.abi.Errors["FeeNotSent"].ID.Bytes()[:4]) {
		return paymentRecorder.UnpackFeeNotSentError(raw[4:])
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

// PaymentRecorderFeeNotSent represents a FeeNotSent error raised by the PaymentRecorder contract.
type PaymentRecorderFeeNotSent struct {
	Fee  *big.Int
	Sent *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func PaymentRecorderFeeNotSentErrorID() common.Hash {
	return common.HexToHash("0x71c93acd9e6691865a31c787b1c51d47d5c48aa88274ec116be54a72d4b61cbc")
}

// UnpackFeeNotSentError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func (paymentRecorder *PaymentRecorder) UnpackFeeNotSentError(raw []byte) (*PaymentRecorderFeeNotSent, error) {
	out := new(PaymentRecorderFeeNotSent)
	if err := paymentRecorder.abi.UnpackIntoInterface(out, "FeeNotSent", raw); err != nil {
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
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"relay\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"name\":\"NoSuchOutput\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"}],\"name\":\"paid\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"sats\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"record\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "PaymentVerifier",
	Bin: "0x60a034606657601f610de238819003918201601f19168301916001600160401b03831184841017606a57808492602094604052833981010312606657516001600160a01b0381168103606657608052604051610d63908161007f8239608051816101ae0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f905f3560e01c908163add89bb214610b4f575063fd3eba6d14610033575f80fd5b346104015760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126104015760043567ffffffffffffffff811161040157610082903690600401610b92565b919060243567ffffffffffffffff8111610401576100a4903690600401610b92565b9360048301355f1a6029840160fc7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff830110809202805b610b1457507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd857fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8301355f1a9203019183831060fd8310161615610a84575b8015610a555750600881850101355f1a60fd83600c838501011084841016911016156109e0575b6101a79084013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b926101d3827f000000000000000000000000000000000000000000000000000000000000000092610be5565b95833591605c611fe08460b31c16860101948360bb1c605c8201641fffffffe08216908b60205f9416525b88811061094457506020604091165196141794603082013590848301948660c01c9763ffffffff89168860081a1c878b1162ffffff8a60a01c161785851883171717610405575b5050505085600c600192019303945f806040519260508785376a462fd0000000000000000667ffffffff0000000060208460508860025afa92161760a01b84526020600c8501818460025afa1692888a602c830137602c890190865afa161660203d1416156102ca575b8667ffffffffffffffff878a83528260205216604082205580f35b73ffffffffffffffffffffffffffffffffffffffff1690813b156104015760206050936101047fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f885f996040519b8c9a8b998a987fa310b866000000000000000000000000000000000000000000000000000000008a5260e01c60048a0152600660248a0152608060448a01528160848a015260a48901378b60f48801528186880161010060648a01525261012487013789868583880101015201168201010301915afa80156103f6576103a4575b808080806102af565b915067ffffffffffffffff82116103c95767ffffffffffffffff916040525f9161039b565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b6040513d5f823e3d90fd5b5f80fd5b909192939850605c82106108d0578160081015610765576008890135908160f81c948360091161040157611fe060098c01357fffffff000000000000000000000000000000000000000000000000000000000081169060037ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff788011061090d575b5060e81c9360f31c169260ff611fe085169460051c1687141591826107925784605c019384605c116107925782159283156108f857506104c75f5b86610bc0565b98878a116108d057876004116104015760048f01357fffffffff0000000000000000000000000000000000000000000000000000000081169060047ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8b011061089a575b5060e01c63ffffffff81831c1661086c5750506002166108445785603011610401578060207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd088011061080f575b5086036107e7576107bf576107925784610597916105a2948c610bcd565b909290828185610bcd565b90602982118061070d575b806106f9575b806106c2575b156105fa576105d2916105cb91610be5565b9183610bc0565b5f918252815b818410610622575050602091501651036105fa5785019480600c60015f610245565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b909183356020821916525f5160018160041a14906020511417610662575b602090815f60408160025afa1c9381808616815f60025afa50019291906105d8565b6020802060205f20148160051c166106b8575b601f5180600a1a9060018183600f011a146005831060016004515f1a1416166106a0575b5050610640565b601882011a600491909103149091179060205f610699565b9060021790610675565b5081602911610401577fffffffff0000000000000000000000000000000000000000000000000000000080602583013516146105b9565b5081602511610401576005810135156105b3565b508160041015610765577f01000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000600483013516146105ad565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b90507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff6030876020030160031b1b165f610579565b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7fffffffff0000000000000000000000000000000000000000000000000000000080925060048b81030160031b1b16165f61052b565b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b93506104c76109085f9588610bc0565b6104c1565b7fffffff00000000000000000000000000000000000000000000000000000000008092506009886003030160031b1b16165f610486565b9081356020821916525f5160018160041a14906020511417610980575b602090815f60408160025afa1c9181808416815f60025afa50016101fe565b6020802060205f20148160051c166109d6575b601f5180600a1a9060018183600f011a146005831060016004515f1a1416166109be575b5050610961565b601882011a600491909103149092179160205f6109b7565b9160021791610993565b6008810190818111610792576109fa610a02928487610cd3565b929083610bc0565b60048101808211610792578410610a2d57610a22816101a7948689610bcd565b915050509050610162565b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fc5aaadd0000000000000000000000000000000000000000000000000000000005f525f60045260245260445ffd5b5050610a908184610c09565b908015610aec5790815b610ab057610aaa91508285610cd3565b9061013b565b6004610ae160247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff93018588610cd3565b010191019081610a9a565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b909160297fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9184355f1a9060fd8210169401019101806100db565b346104015760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610401576020906004355f525f825260405f20548152f35b9181601f840112156104015782359167ffffffffffffffff8311610401576020838186019501011161040157565b9190820180921161079257565b90939293848311610401578411610401578101920390565b6020915f918160405191823760025afa60205f818160025afa1615610401575f5190565b918160041015610a2d57600560048401355f1a60fd8110610ccd5767ffffffffffffffff610c97837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b01918211610a2d57565b93509150565b92909182811015610a2d5760018101908401355f1a60fd8110610ccd5767ffffffffffffffff610c97837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c9056",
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
	if bytes.Equal(raw[:4], paymentVerifier.abi.Errors["BadCoinbaseProof"].ID.Bytes()[:4]) {
		return paymentVerifier.UnpackBadCoinbaseProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentVerifier.abi.Errors["CoinbaseProofRequired"].ID.Bytes()[:4]) {
		return paymentVerifier.UnpackCoinbaseProofRequiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentVerifier.abi.Errors["DuplicatedPosition"].ID.Bytes()[:4]) {
		return paymentVerifier.UnpackDuplicatedPositionError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentVerifier.abi.Errors["IndexOutOfRange"].ID.Bytes()[:4]) {
		return paymentVerifier.UnpackIndexOutOfRangeError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentVerifier.abi.Errors["MalformedProof"].ID.Bytes()[:4]) {
		return paymentVerifier.UnpackMalformedProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentVerifier.abi.Errors["MalformedTransaction"].ID.Bytes()[:4]) {
		return paymentVerifier.UnpackMalformedTransactionError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentVerifier.abi.Errors["NoSuchOutput"].ID.Bytes()[:4]) {
		return paymentVerifier.UnpackNoSuchOutputError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentVerifier.abi.Errors["NotInBlock"].ID.Bytes()[:4]) {
		return paymentVerifier.UnpackNotInBlockError(raw[4:])
	}
	if bytes.Equal(raw[:4], paymentVerifier.abi.Errors["WitnessSerialization"].ID.Bytes()[:4]) {
		return paymentVerifier.UnpackWitnessSerializationError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// PaymentVerifierBadCoinbaseProof represents a BadCoinbaseProof error raised by the PaymentVerifier contract.
type PaymentVerifierBadCoinbaseProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadCoinbaseProof()
func PaymentVerifierBadCoinbaseProofErrorID() common.Hash {
	return common.HexToHash("0x25759cc023341053b0ae6b40198f8c7e0505c9244dd26afd2205f35ffd19cbc1")
}

// UnpackBadCoinbaseProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadCoinbaseProof()
func (paymentVerifier *PaymentVerifier) UnpackBadCoinbaseProofError(raw []byte) (*PaymentVerifierBadCoinbaseProof, error) {
	out := new(PaymentVerifierBadCoinbaseProof)
	if err := paymentVerifier.abi.UnpackIntoInterface(out, "BadCoinbaseProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaymentVerifierCoinbaseProofRequired represents a CoinbaseProofRequired error raised by the PaymentVerifier contract.
type PaymentVerifierCoinbaseProofRequired struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CoinbaseProofRequired()
func PaymentVerifierCoinbaseProofRequiredErrorID() common.Hash {
	return common.HexToHash("0x82dc7b47c255f292d8e0c522e7542e75804455c2cf1a75faef873c4dea7116f0")
}

// UnpackCoinbaseProofRequiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CoinbaseProofRequired()
func (paymentVerifier *PaymentVerifier) UnpackCoinbaseProofRequiredError(raw []byte) (*PaymentVerifierCoinbaseProofRequired, error) {
	out := new(PaymentVerifierCoinbaseProofRequired)
	if err := paymentVerifier.abi.UnpackIntoInterface(out, "CoinbaseProofRequired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaymentVerifierDuplicatedPosition represents a DuplicatedPosition error raised by the PaymentVerifier contract.
type PaymentVerifierDuplicatedPosition struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DuplicatedPosition()
func PaymentVerifierDuplicatedPositionErrorID() common.Hash {
	return common.HexToHash("0xa8871a095fdac65e565dc1682c0a2559e95aad38a1cc5f6138c68d90293752e6")
}

// UnpackDuplicatedPositionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DuplicatedPosition()
func (paymentVerifier *PaymentVerifier) UnpackDuplicatedPositionError(raw []byte) (*PaymentVerifierDuplicatedPosition, error) {
	out := new(PaymentVerifierDuplicatedPosition)
	if err := paymentVerifier.abi.UnpackIntoInterface(out, "DuplicatedPosition", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaymentVerifierIndexOutOfRange represents a IndexOutOfRange error raised by the PaymentVerifier contract.
type PaymentVerifierIndexOutOfRange struct {
	Index *big.Int
	Depth *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func PaymentVerifierIndexOutOfRangeErrorID() common.Hash {
	return common.HexToHash("0x94666f0d776338bf3dc0d578dde468fba3b7901915ee98978704643d741cc12d")
}

// UnpackIndexOutOfRangeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func (paymentVerifier *PaymentVerifier) UnpackIndexOutOfRangeError(raw []byte) (*PaymentVerifierIndexOutOfRange, error) {
	out := new(PaymentVerifierIndexOutOfRange)
	if err := paymentVerifier.abi.UnpackIntoInterface(out, "IndexOutOfRange", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaymentVerifierMalformedProof represents a MalformedProof error raised by the PaymentVerifier contract.
type PaymentVerifierMalformedProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedProof()
func PaymentVerifierMalformedProofErrorID() common.Hash {
	return common.HexToHash("0xf4ea0ab0e49fc2e6d996c761e58d482784142477d6e452c894b861bdcb69f5e6")
}

// UnpackMalformedProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedProof()
func (paymentVerifier *PaymentVerifier) UnpackMalformedProofError(raw []byte) (*PaymentVerifierMalformedProof, error) {
	out := new(PaymentVerifierMalformedProof)
	if err := paymentVerifier.abi.UnpackIntoInterface(out, "MalformedProof", raw); err != nil {
		return nil, err
	}
	return out, nil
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

// PaymentVerifierNotInBlock represents a NotInBlock error raised by the PaymentVerifier contract.
type PaymentVerifierNotInBlock struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotInBlock()
func PaymentVerifierNotInBlockErrorID() common.Hash {
	return common.HexToHash("0x4a43f6421210989bc65871110ba5efe6c864cccbb6935f822c61e10b19f1afc5")
}

// UnpackNotInBlockError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotInBlock()
func (paymentVerifier *PaymentVerifier) UnpackNotInBlockError(raw []byte) (*PaymentVerifierNotInBlock, error) {
	out := new(PaymentVerifierNotInBlock)
	if err := paymentVerifier.abi.UnpackIntoInterface(out, "NotInBlock", raw); err != nil {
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
	ABI: "[{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"genesis\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"anchorState\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"poolSize\",\"type\":\"uint256\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"network\",\"type\":\"tuple\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"BadHeaderLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"size\",\"type\":\"uint256\"}],\"name\":\"BadPoolSize\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"anchorHeight\",\"type\":\"uint32\"}],\"name\":\"BelowAnchor\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"callbackGas\",\"type\":\"uint256\"}],\"name\":\"CallbackGasTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"CallbackStarved\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"FeeTooHigh\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"FrontierTooShort\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderNotProven\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"InsufficientWork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedBatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAFork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotPending\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"NotReplicated\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRequester\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blocks\",\"type\":\"uint32\"}],\"name\":\"NotSettled\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"PaymentRefused\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"RequestTooLarge\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleCommit\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooEarly\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooLate\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeWarp\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"age\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"maxAge\",\"type\":\"uint256\"}],\"name\":\"TipTooOld\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"allowedAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToCancel\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"have\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"want\",\"type\":\"uint256\"}],\"name\":\"TooFewConfirmations\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"UnknownForkParent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"VersionTooOld\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"Cancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"Committed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"accepted\",\"type\":\"bool\"}],\"name\":\"Delivered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"submitter\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ForkStaged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferStarted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"forkHeight\",\"type\":\"uint32\"}],\"name\":\"Reorganized\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ReplicaRead\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"Requested\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"DEPLOY_BLOCK\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"POOL_SIZE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"acceptOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchor\",\"outputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchorHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"cancel\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checksProofOfWork\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"clearRing\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"replicate\",\"type\":\"bool\"}],\"internalType\":\"structIRequestBook.Delivery[]\",\"name\":\"deliveries\",\"type\":\"tuple[]\"}],\"name\":\"deliver\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"genesisHash\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blocks\",\"type\":\"uint32\"}],\"name\":\"hasStood\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"heads\",\"outputs\":[{\"internalType\":\"Head[5]\",\"name\":\"shown\",\"type\":\"uint256[5]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"isPending\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pendingOwner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"}],\"name\":\"readReplica\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"hit\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32[]\",\"name\":\"heights\",\"type\":\"uint32[]\"}],\"name\":\"replicaOccupants\",\"outputs\":[{\"internalType\":\"uint32[]\",\"name\":\"occupants\",\"type\":\"uint32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"requestCount\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplica\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeader\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint8\",\"name\":\"wanted\",\"type\":\"uint8\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplicas\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeaders\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxTipAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minStanding\",\"type\":\"uint32\"}],\"internalType\":\"structFreshness\",\"name\":\"demand\",\"type\":\"tuple\"}],\"name\":\"requireFresh\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"rules\",\"outputs\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"submitter\",\"type\":\"address\"}],\"name\":\"stagedForks\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"fork\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"startClock\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"}],\"name\":\"submit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"positions\",\"type\":\"bytes\"},{\"internalType\":\"bytes[]\",\"name\":\"blockProofs\",\"type\":\"bytes[]\"}],\"name\":\"submitAndReplicate\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"baseProof\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"\",\"type\":\"bytes\"}],\"name\":\"submitFork\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"submitPacked3836\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"submitPackedAndReplicate117\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipAge\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipWork\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"verifyBlock147\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headerProof\",\"type\":\"bytes\"}],\"name\":\"verifyHeader\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"verifyTx\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxTipAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minStanding\",\"type\":\"uint32\"}],\"internalType\":\"structFreshness\",\"name\":\"demand\",\"type\":\"tuple\"}],\"name\":\"verifyTxFresh\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "PowRelay",
	Bin: "0x6101a0604052346103f45760405161587f38819003601f8101601f191683016001600160401b038111848210176103f8578392829160405283398101039061014082126103f4578051906080601f198401126103f45761005d61040c565b91602082015183526040820151602084019081526060830151926040850193845260808101519560608601968752608060a08301519160bf1901126103f4576100a461040c565b9660c083015163ffffffff811681036103f45788526100c560e0840161042b565b91602089019283526100ee6101206100e0610100870161042b565b9560408c019687520161042b565b9460608a0195865233156103e1575f546001600160a01b03166103c6575b600180546001600160a01b03199081169091555f805433928116831782556040519492916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a343608052801580156103bb575b6103aa5760408a9b938a9b63ffffffff96948761028a9d7ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739660a0525160601c16918260c0528c61041655516104175551610418558c5161041955868551918261041a551682526020820152a13360e052515f9081526060808b206001600160601b0319908116602090815260408085208580528316808352948190208d51825191851682528184019690965294841c8716858201529290932060c0519c5163ffffff00169116918c901b6bffffffff000000000000000016919091174390921b67ffffffff0000000016919091171761041b81905560fe1761041c55511661010052511515610120525115156101405251151561016052610438565b6101805251610422556104135460401b67ffffffff0000000063ffffffff43169260201b1617176104135561041b548061041f558061041e5561041d556040516153d690816104a98239608051816116ce015260a051818181610ebb01528181611928015281816119de01528181611db90152818161366301528181613748015281816137e701528181613cd401526151a4015260c051818181610373015281816115b101528181611b1f015281816124b6015281816127c1015281816134960152614e57015260e0518161386701526101005181612b9801526101205181818161282c01528181612bbc015261350201526101405181612be401526101605181612c0c015261018051818181611ca00152818161279a015261346f0152f35b624c9a7560e71b5f5260045260245ffd5b50610400811161016d565b600161041b5417600161041c541761041c5561041b5561010c565b631e4fbdf760e01b5f525f60045260245ffd5b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b60405190608082016001600160401b038111838210176103f857604052565b519081151582036103f457565b7f6fe28c0ab6f1b372c1a6a246ae63f74f931e8365e15a089c68d61900000000008114610498577f43497fd7f826957108f4a30fd9cec3aeba79972084e90ead01ea33090000000014610489575f90565b6a08e0fd00050c180000527790565b506a05ed1d00058ccd00037a5b9056fe608060405260033611610010575f80fd5b5f3560e01c8061f6231461275d578062462fd0146126e257806256fa33146125f75780631fd4827a146125b1578063214534fa146123f95780632ff975d3146122b55780633c5beeb41461215a5780633e9123e914611a6c5780633eb7f9f21461194b5780634f9daac6146118f357806352f6747a14611888578063591d4a04146117395780635badbe4c146116f157806366205de014611699578063715018a6146115d557806371ea8fcd1461157757806379ba50971461144c5780637b10e889146113c65780638da5cb5b1461137657806394391a6d1461133a578063990435fa146112bc5780639c589f0214611284578063a310b866146111f0578063a8b8301e1461112c578063b8b2383114611053578063beaf934414610f93578063c2525e0f14610e1c578063c37e222314610ddc578063cb7e0f7c14610cbf578063cd6f11c314610c5b578063d3fb73b414610bd2578063df2c189514610b99578063e30c397814610b48578063ece9757414610af4578063eda1308f1461047e578063eea8f618146102d1578063ef7fa71b146102775763f2fde38b146101b6575f80fd5b346102735760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735773ffffffffffffffffffffffffffffffffffffffff6102026129aa565b61020a614552565b16807fffffffffffffffffffffffff0000000000000000000000000000000000000000600154161760015573ffffffffffffffffffffffffffffffffffffffff5f54167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227005f80a3005b5f80fd5b346102735760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735760043567ffffffffffffffff8111610273576102c96102cf9136906004016129cd565b90613468565b005b60c07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027357610303612971565b61030b612997565b6044359182151583036102735760643563ffffffff81168103610273576084359173ffffffffffffffffffffffffffffffffffffffff831683036102735760a43567ffffffffffffffff8111610273576103699036906004016129cd565b95909463ffffffff7f00000000000000000000000000000000000000000000000000000000000000001663ffffffff84168181106104505760206104098a8a8a8a8a8a8a8161041b575b7fffffffff0000000000000000000000000000000000000000000000000000000090816040519460e01b168a85015260e01b166024830152151560f81b602882015260098152610404602982612ac6565b6138fd565b67ffffffffffffffff60405191168152f35b90507fffffffff0000000000000000000000000000000000000000000000000000000061044882846138b9565b9190506103b3565b7f433ed28a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346102735760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735760043567ffffffffffffffff8111610273576104cd9036906004016129fb565b6104d6816132ac565b916104e46040519384612ac6565b8183527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0610511836132ac565b015f5b818110610ae35750505f915f5b81811061065f57505f5b81811061053c576102cf8433613df4565b61054681866132c4565b5151610555575b60010161052b565b6105696105638284866133a7565b80612b07565b5061057482876132c4565b51600882013560601c603c830135908160e01c91643fffffffc05a9160da1c168381046040148415171561063257603f90049061271082018092116106325710610602575f80847f36f24806e987097f958b40a06fb6beb61db35f26aa693d349d4b1600deb0e81c94826020958660019b9a9951940192f1923560c01c926040519015158152a2905061054d565b833560c01c7fad4854da000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b929361066c8483856133a7565b936106778580612b07565b9190966106848389613d79565b15610ad557604588013560f01c6047016047116106325782604589013560f01c60470111610273576040976106bc6020890189612b07565b99909801359485151586036102735785610ab3575b899489975f9a60019c6009604587013560f01c11610a0c575b505060508b01998a8c1161063257878b1161027357899161072d6107278d8f8161071e60458c013560f01c60478d01612c35565b60e01c97612a2c565b90614514565b604587013560f01c60041161027357610799849f9e949c8f9e9d6107908f9d839f9e816107878e604b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc604583013560f01c019101612c35565b60e01c95612a2c565b929091856137aa565b89849d816109ff575b506109e0575b50821561089457600483018311610632576107d16107cb8c60048601818e612a2c565b90614235565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb08401938411610632577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff63ffffffff9f63ffffffff16019e8f11610632578e9d60011c9d93809d80821161063257610727610852918f938f948695612a2c565b0361086257929d508c9b92610799565b63ffffffff8f7f23daaf07000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b996109b793949d50603096979c50600199919b506109d898506108b992503691613d43565b9161098b6108d8853560c01c92604587013560f01c6047018188612a2c565b61095b6040519687957f91b24f1600000000000000000000000000000000000000000000000000000000602088015260248701526080604487015261092b60a4870160458b013560f01c60478c016133e7565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc878303016064880152613425565b917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8584030160848601526133e7565b037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08101835282612ac6565b6109c1898b6132c4565b526109cc888a6132c4565b50013560a01c90612a44565b935b01610521565b604587013560f01c600411610273578e6109f991613ca0565b8e6107a8565b600191501615158e6107a2565b99509a5095509950604582013560f01c60091015610a8657610a34605083013560f81c613897565b998a6050029a60508c0403610632578715610a8657893560f81c9a998860011161027357600101977fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff01958c806106ea565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b945073ffffffffffffffffffffffffffffffffffffffff5f54163314946106d1565b9550905060019195506109da565b806060602080938801015201610514565b346102735760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610273576020610b3e610b30612971565b610b38612997565b9061330b565b6040519015158152f35b34610273575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027357602073ffffffffffffffffffffffffffffffffffffffff60015416604051908152f35b34610273575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027357602060405160018152f35b34610273575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027357610c08612b58565b506080604051610c1781612a7d565b61041754908181526104185460208201908152610419549060408301918252606061041a549301928352604051938452516020840152516040830152516060820152f35b346102735760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735773ffffffffffffffffffffffffffffffffffffffff610ca76129aa565b165f52610420602052602060405f2054604051908152f35b346102735760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027357610cf6612971565b610cfe612997565b60407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc36011261027357610d3191614572565b610d396132e5565b6044359063ffffffff82169182810361027357828211610dad578360643563ffffffff81169182820361027357610d70828261330b565b15610d7757005b63ffffffff91507fd2f1ae6d000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b507f25c8c33b000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b34610273575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610273576020610e146132e5565b604051908152f35b346102735760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735760043567ffffffffffffffff811161027357610e6b9036906004016129fb565b610e74816132ac565b91610e826040519384612ac6565b818352610e8e826132ac565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06020850192013683377f0000000000000000000000000000000000000000000000000000000000000000915f5b84811015610f49578060051b83013563ffffffff8116810361027357610f0a90859063ffffffff16613275565b90610400821015610a86576001916013015480155f14610f3e575063ffffffff805b16610f3782896132c4565b5201610edd565b63ffffffff90610f2c565b8186604051918291602083019060208452518091526040830191905f5b818110610f74575050500390f35b825163ffffffff16845285945060209384019390920191600101610f66565b34610273575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735760015460a01c67ffffffffffffffff81169063ffffffff5f9116905b601063ffffffff821610610fed57005b6010811015610a86578063ffffffff9160020180548381161561104c5767ffffffffffffffff848463fffffffe8416178703168703165f52601260205260405f205564010000000090555b1663ffffffff811461063257600101610fdd565b5050611038565b34610273575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735760405161108f60a082612ac6565b60a036823761109c613231565b5f905b8060111c61111f575f9160111b1760081b905b60058110156110f557600190827fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000ff8261041b015416178160051b850152016110b2565b604051835f825b600582106111095760a084f35b60208060019285518152019301910190916110fc565b906001019060011c61109f565b346102735760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735760043567ffffffffffffffff8116908181036102735781151590816111d6575b8161118e575b6020826040519015158152f35b9050600f81166010811015610a865763ffffffff8060019260020154169216171480156111c0575b6020915082611181565b505f526012602052602060405f205415156111b6565b60015460a01c67ffffffffffffffff16831115915061117b565b346102735760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027357611227612971565b61122f612997565b60443567ffffffffffffffff81116102735761124f9036906004016129cd565b916064359367ffffffffffffffff85116102735761127f6112776102cf9636906004016129cd565b959094614514565b6137aa565b34610273575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610273576020610e14613231565b346102735760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735763ffffffff6113096112fb612971565b611303612997565b90614572565b16805f5261041560205261132160405f205482615230565b1561132857005b5f526104156020524360405f20555f80f35b34610273575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027357602061041654604051908152f35b34610273575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027357602073ffffffffffffffffffffffffffffffffffffffff5f5416604051908152f35b346102735760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735760043567ffffffffffffffff8111610273576114159036906004016129cd565b906024359067ffffffffffffffff82116102735760209261143d610e149336906004016129cd565b91611446612984565b93612c9b565b34610273575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610273573373ffffffffffffffffffffffffffffffffffffffff600154160361154b575f5473ffffffffffffffffffffffffffffffffffffffff81169081611530575b7fffffffffffffffffffffffff0000000000000000000000000000000000000000600154166001557fffffffffffffffffffffffff0000000000000000000000000000000000000000339116175f5533907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3005b600161041b5417600161041c541761041c5561041b556114b9565b7f118cdaa7000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b34610273575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027357602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610273575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735761160b614552565b5f80547fffffffffffffffffffffffff000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff8216918261167e575b81600154166001551682557f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b600161041b5417600161041c541761041c5561041b5561164d565b34610273575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610273575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027357602067ffffffffffffffff60015460a01c16604051908152f35b346102735760a07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735760043567ffffffffffffffff8111610273576117889036906004016129cd565b60243567ffffffffffffffff8111610273576117a89036906004016129cd565b90926117b2612984565b9160407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9c360112610273576117f08382876117fe976117f696612c9b565b94612c35565b60e01c614572565b906118076132e5565b6064359063ffffffff82169182810361027357828211610dad575050506084359163ffffffff83169283810361027357611841818361330b565b1561185157602083604051908152f35b63ffffffff9250507fd2f1ae6d000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b34610273575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735760806118c0612b7c565b60606040519163ffffffff8151168352602081015115156020840152604081015115156040840152015115156060820152f35b34610273575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346102735760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027357611982612971565b61198a612997565b6044359167ffffffffffffffff831161027357611a0a816119b461072760209636906004016129cd565b9063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b9182611a59575b5081611a23575b506040519015158152f35b827f1e0c8ce351b2da424927fdbac75f41168767f9e849c2ebc4360fc937ee2d27429163ffffffff60405191168152a182611a18565b81611a659293506138b9565b9083611a11565b346102735760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735760043567ffffffffffffffff811161027357611abb9036906004016129cd565b60243567ffffffffffffffff811161027357611adb9036906004016129cd565b9060443567ffffffffffffffff811161027357611afc9036906004016129cd565b5050611b088385613c23565b936024116102735763ffffffff84169363ffffffff7f00000000000000000000000000000000000000000000000000000000000000001691828603905f527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000603d880135166020527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f201680915f905b60018082841c16146120f7575f99600187602583013560e01c030182189a5b60018101908c821c15611bcd5750611bba565b60518301357fffffffffffffffffffffffffffffffffffffffff000000000000000000000000169491505b818111612063575050505091611cc5969791611c55935f526020527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20169091606092604051928352602083015260408201522060601c90565b7fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006bffffffff000000000000000067ffffffff000000004360201b169360401b169160601b161717937f000000000000000000000000000000000000000000000000000000000000000092613e7a565b90928184611cd285613fe3565b73ffffffffffffffffffffffffffffffffffffffff8460601c911603611ffa575b611d3c91611d2d91611d03614172565b96909863ffffffff8860401c169763ffffffff8860401c16809911611fe2575b5050508787614198565b611d35612b7c565b9186614283565b604083015160801c611d4c613231565b1015611f6e57335f526104206020525f6040812055335f526104216020525f6040812055611d7a8284615121565b9163ffffffff83169160025b60048110611f3a5750506104145460401b602083901b174363ffffffff16176104145563ffffffff611db6612a51565b167f000000000000000000000000000000000000000000000000000000000000000090611de38285612a44565b811015611f2957905b60018401808511610632575b82811115611eb1575050505f5b6005811015611e70576001908061041b0180548563ffffffff8260401c1611611e31575b505001611e05565b7fffffffffffffffffffffffffffffffffffffffff00000000ffffffffffffffff6bffffffff00000000000000008860401b1691161790558780611e29565b509291506102cf937ec29a9121792393fd7eb2447293fdfe7d89f933b812b629b68294f3fd58bc786020611eab93604051908152a1826146ec565b906147eb565b611ebb8282613275565b610400811015610a865763ffffffff8691601301541611611f06575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811461063257600101611df8565b611f108282613275565b610400811015610a865763ffffffff9060130155611ed7565b50611f348184612a44565b90611dec565b6005811015610a8657808260019261041b018663ffffffff825460401c1611611f66575b505001611d86565b558289611f5e565b63ffffffff9350826040939250611f84916140bd565b611f8d8261412f565b335f52610420602052835f2090335f52610421602052845f205555015160601c1663ffffffff604051911681527fa69f062773f7b050efd387092dc0d3a0997716977617887c5ad1024e24cb849e60203392a2005b90919250611ff1935088614198565b90888080611d23565b335f5261042060205260405f205461201286856140bd565b1480612045575b611cf3577f368c441a000000000000000000000000000000000000000000000000000000005f5260045ffd5b50335f5261042160205260405f205461205d8661412f565b14612019565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff019060018085841c1614612099575b90611bf8565b935f527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060658260140284010135166020527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f201693612093565b90917fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006065846014028c010135165f5260205260017fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f2016920190611b9b565b346102735760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735760043567ffffffffffffffff8111610273576121ac6121b49136906004016129cd565b819291613d79565b1561228d57601c81013560601c803314158061227c575b61225057604082013560d81c610e10810180911161063257804210612225575060306102cf92803560c01c7fea912aaa84ceee371022de11846330ce7c6acee6621e1c18501842356239efea5f80a2013560a01c90613df4565b7f15121600000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fe7f1421f000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b50600882013560601c3314156121cb565b7f7dc6505a000000000000000000000000000000000000000000000000000000005f5260045ffd5b346102735760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735760043567ffffffffffffffff8111610273576123049036906004016129cd565b60243567ffffffffffffffff8111610273576123249036906004016129cd565b9060443567ffffffffffffffff8111610273576123459036906004016129fb565b93909461235461041b54613828565b1561154b575f5b8581101561238d5760019061238761238161237b8360051b8b018b612b07565b90613c23565b90613ca0565b0161235b565b509061239891613468565b90815190035f5b8481106123a857005b806123f361ff00806123bd6002958a8a61388b565b3560f01c16166123d160018401898961388b565b3560f81c1763ffffffff60016123e783896132c4565b51928701011690613ca0565b0161239f565b60e07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735761242b612971565b60243560ff8116810361027357612440612984565b90606435928315158403610273576084359063ffffffff821682036102735760a4359273ffffffffffffffffffffffffffffffffffffffff841684036102735760c43567ffffffffffffffff8111610273576124a09036906004016129cd565b9690956124ac83613897565b6124dd63ffffffff7f0000000000000000000000000000000000000000000000000000000000000000169182612a44565b63ffffffff86169081106104505760206104098b8b8b8b8b7fff0000000000000000000000000000000000000000000000000000000000000060018d8d8d8161257c575b7fffffffff0000000000000000000000000000000000000000000000000000000090816040519760e01b168d88015260e01b166024860152151560f81b60288501521760f81b166029820152600a8152610404602a82612ac6565b90507fffffffff000000000000000000000000000000000000000000000000000000006125a982876138b9565b919050612521565b34610273575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735760206125e9612a51565b63ffffffff60405191168152f35b34610273575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102735761263161041b54613828565b1561154b57366006116102735760043560f01c80600601806006116106325736811161027357612686907ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa8336030190613468565b9190825190035f906006915b83811061269b57005b83811015610a8657808301906001810185811015610a86576002926126dc91903560f01c61ff00169086013560f81c1763ffffffff60016123e7838b6132c4565b01612692565b34610273575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261027357602c3610610273576127527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd4360160083560e01c60043560e01c600c35613628565b602060405160018152f35b34610273577ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36015f81126102735736600411610273576127e9907f00000000000000000000000000000000000000000000000000000000000000009063ffffffff7f000000000000000000000000000000000000000000000000000000000000000016906004613e7a565b9080826127f4614172565b91909361280087613fe3565b9273ffffffffffffffffffffffffffffffffffffffff8660601c9416908482036128d9575b50505050507f000000000000000000000000000000000000000000000000000000000000000015806128b6575b156128865761286b926128659185614830565b826146ec565b505b63ffffffff61014081604084015160601c169201515f80f35b612896906128b193611d35612b7c565b63ffffffff6128a582856146ec565b9160401c1690836147eb565b61286d565b50602c6107e063ffffffff80604088015160601c1616066107e003028310612852565b9193965091935060601c03612920576129069163ffffffff8460401c16916128ff612b7c565b9287614689565b928315908115612948575b50612920578480808080612825565b7f10f01d53000000000000000000000000000000000000000000000000000000005f5260045ffd5b905073ffffffffffffffffffffffffffffffffffffffff61296886613fe3565b16141585612911565b6004359063ffffffff8216820361027357565b6044359063ffffffff8216820361027357565b6024359063ffffffff8216820361027357565b6004359073ffffffffffffffffffffffffffffffffffffffff8216820361027357565b9181601f840112156102735782359167ffffffffffffffff8311610273576020838186019501011161027357565b9181601f840112156102735782359167ffffffffffffffff8311610273576020808501948460051b01011161027357565b90939293848311610273578411610273578101920390565b9190820180921161063257565b63ffffffff61041b5460401c1663ffffffff61041c5460401c168082115f14612a78575090565b905090565b6080810190811067ffffffffffffffff821117612a9957604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff821117612a9957604052565b9035907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe181360301821215610273570180359067ffffffffffffffff82116102735760200191813603831361027357565b60405190612b6582612a7d565b5f6060838281528260208201528260408201520152565b612b84612b58565b50604051612b9181612a7d565b63ffffffff7f00000000000000000000000000000000000000000000000000000000000000001681527f0000000000000000000000000000000000000000000000000000000000000000151560208201527f0000000000000000000000000000000000000000000000000000000000000000151560408201527f00000000000000000000000000000000000000000000000000000000000000001515606082015290565b919091357fffffffff0000000000000000000000000000000000000000000000000000000081169260048110612c69575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b81612ca9919492939461520c565b93833592605c611fe08560b31c16860101928460bb1c605c8701641fffffffe08216908960205f9416525b8681106131955750602060409116519314179160308701918088019363ffffffff8860c01c168860081a1c85881162ffffff8a60a01c16178535851883171717612d3e575b5050505082612d2f6050600c612d3b980161520c565b91039360e01c906137aa565b90565b9091929550605c8210613121578160081015610a86576008880135908160f81c968360091161027357611fe060098b01357fffffff000000000000000000000000000000000000000000000000000000000081169060037ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff788011061315e575b5060e81c9360f31c169260ff611fe085169460051c1689141591826106325784605c019384605c116106325782159283156131495750612dff5f5b86612a44565b9a878c11613121578760041161027357612e3f8e60047ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8b019101612c35565b60e01c63ffffffff81831c166130f35750506002166130cb578560301161027357612e8d907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0870190614235565b86036130a35761307b576106325786612eaa91612eb5948b612a2c565b909290828185612a2c565b906029821180613023575b8061300f575b80612fd8575b15612f1057612ee591612ede9161520c565b9183612a44565b5f918252815b818410612f3857505060209150165103612f10579184019184612d2f6050600c612d19565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b909183356020821916525f5160018160041a14906020511417612f78575b602090815f60408160025afa1c9381808616815f60025afa5001929190612eeb565b6020802060205f20148160051c16612fce575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616612fb6575b5050612f56565b601882011a600491909103149091179060205f612faf565b9060021790612f8b565b5081602911610273577fffffffff000000000000000000000000000000000000000000000000000000008060258301351614612ecc565b508160251161027357600581013515612ec6565b508160041015610a86577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048301351614612ec0565b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b9350612dff6131595f9588612a44565b612df9565b7fffffff00000000000000000000000000000000000000000000000000000000008092506009886003030160031b1b16165f612dbe565b9081356020821916525f5160018160041a149060205114176131d1575b602090815f60408160025afa1c9181808416815f60025afa5001612cd4565b6020802060205f20148160051c16613227575b601f5180600a1a9060018183600f011a146005831060016004515f1a14161661320f575b50506131b2565b601882011a600491909103149092179160205f613208565b91600217916131e4565b613239614172565b50610422549063ffffffff600181613255818660401c166145c6565b9360401c16928181019019040191818460601c16900316029060801c0190565b811561327f570690565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b67ffffffffffffffff8111612a995760051b60200190565b8051821015610a865760209160051b010190565b9190820391821161063257565b63ffffff006132f2614172565b50164281101561330657612d3b90426132d8565b505f90565b9063ffffffff164381116133a15761332390436132d8565b905f5b6005811015613390578061041b0154838160601c15159182613373575b8261335f575b505061335757600101613326565b505050600190565b60201c63ffffffff1611159050835f613349565b9150508363ffffffff8260401c1663ffffffff8516111591613343565b509063ffffffff612d3b921661460b565b50505f90565b9190811015610a865760051b810135907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa181360301821215610273570190565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b906134bc917f00000000000000000000000000000000000000000000000000000000000000009163ffffffff7f00000000000000000000000000000000000000000000000000000000000000001691613e7a565b9080939293826134ca614172565b9190936134d688613fe3565b9273ffffffffffffffffffffffffffffffffffffffff8660601c9416908482036135b8575b50505050507f00000000000000000000000000000000000000000000000000000000000000001580613595575b1561355e576135419261353b9186614830565b836146ec565b505b63ffffffff61014081604085015160601c1693015192169190565b613575906135909361356e612b7c565b9187614283565b63ffffffff61358482866146ec565b9160401c1690846147eb565b613543565b50602c6107e063ffffffff80604089015160601c1616066107e003028310613528565b9193965091935060601c03612920576135e59163ffffffff8460401c16916135de612b7c565b9288614689565b9283159081156135ff575b50612920575f808080806134fb565b905073ffffffffffffffffffffffffffffffffffffffff61361f87613fe3565b1614155f6135f0565b9080929380155f146136e5575061368f919063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b156136b3575b61369f82826138b9565b156136a8575050565b63ffffffff166150c6565b63ffffffff907ff82ad927000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b906136fa63ffffffff821692602c8486614e4a565b928284111561371857505063ffffffff8416910310613695575b5050565b6137749293509063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b1561377f5750613695565b7f23daaf07000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b919392819380155f1461381357505061368f919063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b6136fa9063ffffffff84939416938486614e4a565b600116156138505773ffffffffffffffffffffffffffffffffffffffff805f54165b16331490565b73ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000061384a565b90821015610a86570190565b9060ff5f92165b600160ff82851c16116138ae5750565b60019092019161389e565b61041b5463ffffffff9182169282169160409190911c1660010181830111159182156138e457505090565b61041c5460401c63ffffffff1660010191011115905090565b909294939161390d838351612a44565b6110008111613bf8575063ffffffff8416624c4b408111613bcd57506bffffffffffffffffffffffff3411613ba1576001549367ffffffffffffffff8560a01c1667ffffffffffffffff8114610632576001019367ffffffffffffffff8516958560a01b7bffffffffffffffff000000000000000000000000000000000000000016907fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff161760015584978185519560405196879560208701978a60c01b7fffffffffffffffff0000000000000000000000000000000000000000000000001689523360601b602889015260601b7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000016603c8801523460a01b7fffffffffffffffffffffffff000000000000000000000000000000000000000016605088015260e01b7fffffffff0000000000000000000000000000000000000000000000000000000016605c8701524260d81b7fffffffffff00000000000000000000000000000000000000000000000000000016606087015260f01b7fffff00000000000000000000000000000000000000000000000000000000000016606586015280516020819201606787015e840191606783015f815237016067015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352613b1a9083612ac6565b8151902063ffffffff83169060201b1760011791600f16906010821015610a86577fbcb85674a1786e7775f1d19155e01efda3805df82457b1219ac0b0df71d22d2f92613b899260020163ffffffff815416155f14613b8e57555b604051918291602083526020830190613425565b0390a2565b50845f52601260205260405f2055613b75565b7f7b931420000000000000000000000000000000000000000000000000000000005f523460045260245ffd5b7f578eff34000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fa8a90010000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b918235602084013560e01c928194816024116102735784928360247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc613c6c9501930191614e4a565b1115613c7457565b507f23daaf07000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b613cf99063ffffffff7fffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000093169283911617917f000000000000000000000000000000000000000000000000000000000000000090613275565b610400811015610a865760130155565b67ffffffffffffffff8111612a9957601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b929192613d4f82613d09565b91613d5d6040519384612ac6565b829481845281830111610273578281602093845f960137010152565b613d8c600191803560c01c933691613d43565b6020815191012063ffffffff83169060201b171790600f81166010811015610a865760020191808354145f14613dcb5750506401000000009055600190565b908092505f52601260205260405f2054145f14613306575f5260126020525f6040812055600190565b908015613714575f80808093855af13d15613e75573d613e1381613d09565b90613e216040519283612ac6565b81525f60203d92013e5b15613e335750565b73ffffffffffffffffffffffffffffffffffffffff907fb6c30e5f000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b613e2b565b9390929193604051906101c0820182811067ffffffffffffffff821117612a99576040525f82525f60208301525f60408301525f606083015260808201905f82525f60a08401525f60c084015260e08301915f83526101008401925f84526101208501925f84526101408601936060855261016087015f81526101808801975f89525f6101a0820152809c600160808601355f1a0160051b967fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8b886075818901019f03019c8d602c8082061515911217613fbb5760209b606088600196375260608601359052605085013560e01c0301809252876040519283602c8d04988982525260051b83030190528460051b019183607588850193018337815160601b8252520180925260218111613fb3575b60051b0101604052565b506021613fa9565b7fc1f97e35000000000000000000000000000000000000000000000000000000005f5260045ffd5b60e081015180515f52610100820151905b818110614086575050612d3b905f519060808101515f527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000606082201660205263ffffffff8060407fffffffffffffffffffffffffffffffffffffffff000000000000000000000000815f201693015160601c1616919091606092604051928352602083015260408201522060601c90565b6020019081516020527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20165f5290613ff4565b63ffffffff604081926140cf85613fe3565b828601517fffffffffffffffffffffffffffffffffffffffff00000000000000000000000084519281602085019516855260601b16603483015260488201526048815261411d606882612ac6565b51902060201b93015160601c16161790565b805190602081015190608060408201519101519060405192602084019485526040840152606083015260808201526080815261416c60a082612ac6565b51902090565b61041b549061041c54607f8160011c16607f60018186821c160116145f14612d3b579190565b9093916141ba9063ffffffff8660401c16946141b2612b7c565b918685614689565b9490949363ffffffff80604085015160601c1616149182614206575b50506141de57565b7f1137a6c9000000000000000000000000000000000000000000000000000000005f5260045ffd5b73ffffffffffffffffffffffffffffffffffffffff91925061422790613fe3565b9160601c9116145f806141d6565b359060208110614243575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b8181029291811591840414171561063257565b90926020810151151580614508575b938360408401945b6142a657505050505050565b63ffffffff80865160601c161660018101809111610632576107e090068015808015614501575b61435c575b508615614321575060015b602c810290808204602c14901517156106325781811161431a575b81811161027357818361430f836143149689614830565b612a2c565b8061429a565b50806142f8565b6107e0036107e08111156142dd577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b82602411610273576143b66143967fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc850160248701614235565b8060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b63ffffffff8751169088519263ffffffff8460401c169263ffffffff808660201c169516915f146144df57604089019485511515806144d2575b6144975760608a015115614464575b509293508392505063ffffffff165b6bffffffff000000000000000067ffffffff0000000063ffffffff7fffffffffffffffffffffffffffffffffffffffff0000000000000000000000008c511693169460201b169260401b1617171786525f6142d2565b9451929463ffffffff94614484941561448f5750915b848a511692615282565b9050815f80806143ff565b90509161447a565b63ffffffff6001818e5160601c167f7d2a1c9b000000000000000000000000000000000000000000000000000000005f52011660045260245ffd5b50816102588501106143f0565b9092506104b00110156144fb5763ffffffff8651165b9061440e565b816144f5565b50876142cd565b50606081015115614292565b605082036145265790612d3b9161520c565b507f76490102000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b73ffffffffffffffffffffffffffffffffffffffff5f5416330361154b57565b63ffffffff8216156145bd575b61458982826138b9565b156136a8570163ffffffff9081167fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff011690565b6001915061457f565b627fffff81169060181c600381116145e25760030360031b1c90565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0160031b1b90565b9061041354805b61463e5750815f5261041560205260405f205490811115918261463457505090565b612d3b9250615230565b63ffffffff81168363ffffffff8360201c161015908161467e575b8161466d575b506133575760401c80614612565b614678915084615230565b5f61465f565b838111159150614659565b9390915f9263ffffffff80604088015160601c161681116146d1575b508383116146c9575b8383116102735761430f849284836146c598614283565b9091565b8392506146ae565b604086015160601c63ffffffff169003602c0292505f6146a5565b91906146f783613fe3565b63ffffffff604085015160601c1663ffffff0060ff600287519501169316917fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006bffffffff000000000000000067ffffffff000000004360201b169360401b169160601b161717171791826001608082821c93601f8516156147c3575b01519216916005831015610a865763ffffffff826040937ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739561041b0155831c169082519182526020820152a1565b6104135460401b67ffffffff00000000602086901c16174363ffffffff161761041355614774565b6040909291920151610422556107e08063ffffffff8460401c160491048111614812575050565b60011680600201806002116106325760051115610a865761041d0155565b91905f915f5f9160408601518060401c630300000063ffffffff82161015614dca575b507fffffffff000000000000000000000000000000000000000000000000000000006148a09160a09796971b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b60c01b60c08701528401935b60408601805185019052600481607c88013760246004820160a088013760046028820160c888013760205f6050607c890160025afa60205f818160025afa165f5160808801525f51831b90848260181b928060021a60101b908060011a60081b9060f81c171710161115614db85780357f01000000000000000000000000000000000000000000000000000000000000008160181b12614d1e575b50600881013580603c538060081c603d538060101c603e5360181c603f5363ffffffff602051167901000000000100000000010000000001000000000100000000018102875190887d0100000000010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff84840301167d0100000000010000000001000000000100000000010000000001000000008118614cae575b505050611c2042018211614c9a578078ffffffffffffffffffffffffffffffffffffffffffffffffff7dffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9260c81c60208b015160281b171660208a015260281b16178652610120860151600181016101208801525f518160051b61016089015101527fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006060882016602052602061010088015101907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f201682525b60018116614c28575b50610100870152602c019284841015614af557926148ac565b50505050505b6101a08101519081614b0b575050565b6040015160601c63ffffffff169060018114614bf65760028114614bc45760038114614b9257600514614b60577f4267b784000000000000000000000000000000000000000000000000000000005f5260045ffd5b63ffffffff907f76291bf3000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827ffa056fec000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827fec184e7a000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827fd827e0a8000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0019060e08801518214614c87577fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006040832016825260011c614ad3565b5060046101a08801525f9550602c614adc565b5050505050505060036101a0820152614afb565b78010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff600694602064ffffffffff950151900301160160201c0610614d0a575f88816149f7565b5050505050505060026101a0820152614afb565b8060031a60181b8160021a60101b17908060011a60081b9060f81c1717801581601f1c17614db0575b60048110156149475763ffffffff907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff610180890151910160051b1c1663ffffffff604088015160601c161015614d9e575f614947565b505050505060056101a0820152614afb565b506001614d47565b505050505060016101a0820152614afb565b627fffff16605882901c60ff167ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0160031b81811b60018181019119919091040160801b6c0100000000000000000000000001975090945092507fffffffff00000000000000000000000000000000000000000000000000000000614853565b929093915f9363ffffffff7f000000000000000000000000000000000000000000000000000000000000000016905f527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060198301351660205281359563ffffffff8760d81c1691604051947fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006005860135166020870152836040870152600182850301828403908160051b8160601b17911860bf1b179060418601915b8060c01c615063576bffffffff0000000000000000907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20166020527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000602d890135165f5216805b614fe457506060969798995f1a9501189282119110171760081b17917fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f201681522060601c90600581109061041b015402908160601c14614fd45750565b60401c63ffffffff166001019150565b916014907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20165f527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000081351660205201917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81011680614f73565b916014907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f201660208516527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000813516602085191652019160011c614f08565b9063ffffffff91826150d6612a51565b16908060018301115f146151195760019103015b7f45deeae7000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b50505f6150ea565b9061014063ffffffff604084015160601c16920180515190815b615146575050905090565b6151d0846151797fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8451950180956132c4565b519063ffffffff167fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000007f00000000000000000000000000000000000000000000000000000000000000008206601301549216171490565b6152065763ffffffff7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8394950116939261513b565b50505090565b6020915f918160405191823760025afa60205f818160025afa1615610273575f5190565b61041454905f915b60048310615249575b505050505f90565b8363ffffffff821610615279578163ffffffff8260201c16106152745760019060401c920191615238565b615241565b50505050600190565b9163ffffffff91821691168181111561534d570363ffffffff81116106325763ffffffff905b169062049d408210615342575b6249d4008211615337575b63ffffffff6152cf91166145c6565b906152df63ffffffff84166145c6565b9162127500810491801561327f57808404831161533057615313816212750061530c819461531a97614270565b9406614270565b0490612a44565b90811115615326575090565b612d3b915061535a565b5050505090565b6249d40091506152c0565b62049d4091506152b5565b505063ffffffff5f6152a8565b5f5b818160031b1c6153ce5763ffffffff91600382116153a1578160030360031b1b905b627fffff82116153905760181b171690565b9060019060081c910160181b171690565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd820160031b1c9061537e565b60010161535c56",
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

// PackVerifyBlock147 is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x00462fd0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyBlock147() view returns(bool)
func (powRelay *PowRelay) PackVerifyBlock147() []byte {
	enc, err := powRelay.abi.Pack("verifyBlock147")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerifyBlock147 is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x00462fd0.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verifyBlock147() view returns(bool)
func (powRelay *PowRelay) TryPackVerifyBlock147() ([]byte, error) {
	return powRelay.abi.Pack("verifyBlock147")
}

// UnpackVerifyBlock147 is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x00462fd0.
//
// Solidity: function verifyBlock147() view returns(bool)
func (powRelay *PowRelay) UnpackVerifyBlock147(data []byte) (bool, error) {
	out, err := powRelay.abi.Unpack("verifyBlock147", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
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
