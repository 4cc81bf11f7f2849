// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package replaybind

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

// RunReaderMetaData contains all meta data concerning the RunReader contract.
var RunReaderMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"relay\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRelay\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"fingerprint\",\"type\":\"bytes32\"}],\"name\":\"HeaderRead\",\"type\":\"event\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"first\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"headers\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headerProof\",\"type\":\"bytes\"}],\"name\":\"read\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "RunReader",
	Bin: "0x60a034607457601f610b7538819003918201601f19168301916001600160401b03831184841017607857808492602094604052833981010312607457516001600160a01b0381168103607457608052604051610ae8908161008d823960805181818161018d01528181610530015261081b0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe608060405260033611610010575f80fd5b5f3560e01c806391b24f16146100d05763f7d69e8a1461002e575f80fd5b346100cc5760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100cc5760043563ffffffff811681036100cc5760243563ffffffff811681036100cc5760443567ffffffffffffffff81116100cc5761009d903690600401610338565b606435939167ffffffffffffffff85116100cc576100c26100ca953690600401610338565b9490936104c9565b005b5f80fd5b346100cc5760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100cc5760043567ffffffffffffffff8116036100cc5760243567ffffffffffffffff81116100cc57610132903690600401610338565b505060443567ffffffffffffffff81116100cc57610154903690600401610338565b60643567ffffffffffffffff81116100cc57610174903690600401610338565b909273ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016330361030c57816040116100cc5761021f9060408501357fffffffff0000000000000000000000000000000000000000000000000000000081169060047fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc08601106102d5575b5060e01c9336916103ec565b602081519101206102308285610450565b036102a957806020116100cc577fc116ac8f777f1e7437e5200c5499dda6e1793321de85489d42d4fc20acc50fd09260207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe061028e93019101610450565b6040805163ffffffff939093168352602083019190915290a1005b507fe6e53c04000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fffffffff000000000000000000000000000000000000000000000000000000008092506040866004030160031b1b161686610213565b7fea663b31000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b9181601f840112156100cc5782359167ffffffffffffffff83116100cc57602083818601950101116100cc57565b909392938483116100cc5784116100cc578101920390565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff8211176103bf57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b92919267ffffffffffffffff82116103bf576040519161043460207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f840116018461037e565b8294818452818301116100cc578281602093845f960137010152565b35906020811061045e575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b93949081156107b75760505b8481106106d157507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff63ffffffff60508604160163ffffffff81116106a45763ffffffff73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000169116918263ffffffff8816019063ffffffff82116106a45763ffffffff849116039263ffffffff84116106a457806050029060508204036106a45786610597918188610366565b9190833b156100cc5763ffffffff995f966105fb61062b938d966040519e8f9a8b998a997fa310b866000000000000000000000000000000000000000000000000000000008b521660048a015216602488015260806044880152608487019161048b565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc85840301606486015261048b565b03915afa918215610699577fc116ac8f777f1e7437e5200c5499dda6e1793321de85489d42d4fc20acc50fd09461066a93610689575b505b36916103ec565b80516020918201206040805163ffffffff9490941684529183015290a1565b5f6106939161037e565b5f610661565b6040513d5f823e3d90fd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb081018181116106a4575f61070a836020938989610366565b908160405191823760025afa60205f818160025afa16156100cc575f51600482018083116106a45761074187610747928189610366565b90610450565b036107855760508101809111156104d5577f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b63ffffffff867fe6e53c04000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b829550839150916107c892856107fc565b6107f7577fc116ac8f777f1e7437e5200c5499dda6e1793321de85489d42d4fc20acc50fd09261066a91610663565b505050565b905f935f925f935f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000169663ffffffff808516961691605086045b8082106109f457505088156109e7578692610871906050808602810191028784610366565b369061087c926103ec565b8051906020012094369061088f926103ec565b80519060200120926040519360208501958652604085015260e01b7fffffffff00000000000000000000000000000000000000000000000000000000166060840152604483526108e060648461037e565b60405197889687967f214534fa0000000000000000000000000000000000000000000000000000000088520163ffffffff16600487015260ff1660248601520363ffffffff166044840152606483016001905260848301614e2090523360a484015260c4830160e090525180918160e485015261010484015e808201610104015f9052601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01681010361010401815a6020945f91f18015610699576109a8575b50600190565b6020813d6020116109df575b816109c16020938361037e565b810103126100cc575167ffffffffffffffff811681146109a2575f80fd5b3d91506109b4565b5050505050505050505f90565b9783602063ffffffff8c859e955f8d610a69610a1b8f8c9086605002906050820192610366565b87866040519b8c9a8b998a987f3eb7f9f2000000000000000000000000000000000000000000000000000000008a52011660048801520316602485015260606044850152606484019161048b565b03925af1908115610699575f91610aae575b50610aa3578115610a9b575b8a031b6001908117999790885b019061084c565b8a9450610a87565b979099600190610a94565b90506020813d8211610ae0575b81610ac86020938361037e565b810103126100cc575180151581036100cc575f610a7b565b3d9150610abb56",
}

// RunReader is an auto generated Go binding around an Ethereum contract.
type RunReader struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *RunReader) GetABI() abi.ABI {
	return c.abi
}

// NewRunReader creates a new instance of RunReader.
func NewRunReader() *RunReader {
	parsed, err := RunReaderMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &RunReader{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *RunReader) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address relay) returns()
func (runReader *RunReader) PackConstructor(relay common.Address) []byte {
	enc, err := runReader.abi.Pack("", relay)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackOnAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91b24f16.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function onAnswer(uint64 , bytes , bytes answer, bytes context) returns()
func (runReader *RunReader) PackOnAnswer(arg0 uint64, arg1 []byte, answer []byte, context []byte) []byte {
	enc, err := runReader.abi.Pack("onAnswer", arg0, arg1, answer, context)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOnAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91b24f16.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function onAnswer(uint64 , bytes , bytes answer, bytes context) returns()
func (runReader *RunReader) TryPackOnAnswer(arg0 uint64, arg1 []byte, answer []byte, context []byte) ([]byte, error) {
	return runReader.abi.Pack("onAnswer", arg0, arg1, answer, context)
}

// PackRead is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf7d69e8a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function read(uint32 first, uint32 confirmations, bytes headers, bytes headerProof) returns()
func (runReader *RunReader) PackRead(first uint32, confirmations uint32, headers []byte, headerProof []byte) []byte {
	enc, err := runReader.abi.Pack("read", first, confirmations, headers, headerProof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRead is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf7d69e8a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function read(uint32 first, uint32 confirmations, bytes headers, bytes headerProof) returns()
func (runReader *RunReader) TryPackRead(first uint32, confirmations uint32, headers []byte, headerProof []byte) ([]byte, error) {
	return runReader.abi.Pack("read", first, confirmations, headers, headerProof)
}

// RunReaderHeaderRead represents a HeaderRead event raised by the RunReader contract.
type RunReaderHeaderRead struct {
	Height      uint32
	Fingerprint [32]byte
	Raw         *types.Log // Blockchain specific contextual infos
}

const RunReaderHeaderReadEventName = "HeaderRead"

// ContractEventName returns the user-defined event name.
func (RunReaderHeaderRead) ContractEventName() string {
	return RunReaderHeaderReadEventName
}

// UnpackHeaderReadEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event HeaderRead(uint32 height, bytes32 fingerprint)
func (runReader *RunReader) UnpackHeaderReadEvent(log *types.Log) (*RunReaderHeaderRead, error) {
	event := "HeaderRead"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != runReader.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RunReaderHeaderRead)
	if len(log.Data) > 0 {
		if err := runReader.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range runReader.abi.Events[event].Inputs {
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
func (runReader *RunReader) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], runReader.abi.Errors["HeaderMismatch"].ID.Bytes()[:4]) {
		return runReader.UnpackHeaderMismatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], runReader.abi.Errors["NotRelay"].ID.Bytes()[:4]) {
		return runReader.UnpackNotRelayError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// RunReaderHeaderMismatch represents a HeaderMismatch error raised by the RunReader contract.
type RunReaderHeaderMismatch struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error HeaderMismatch(uint32 height)
func RunReaderHeaderMismatchErrorID() common.Hash {
	return common.HexToHash("0xe6e53c04221bf4e56b8ab63847798639be1e24f46346a48b15288101c931baa2")
}

// UnpackHeaderMismatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error HeaderMismatch(uint32 height)
func (runReader *RunReader) UnpackHeaderMismatchError(raw []byte) (*RunReaderHeaderMismatch, error) {
	out := new(RunReaderHeaderMismatch)
	if err := runReader.abi.UnpackIntoInterface(out, "HeaderMismatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RunReaderNotRelay represents a NotRelay error raised by the RunReader contract.
type RunReaderNotRelay struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotRelay(address caller)
func RunReaderNotRelayErrorID() common.Hash {
	return common.HexToHash("0xea663b31c84e2eab67e90a9fd9cd0e3aabf96179819c83741d36b6d58d36b4b1")
}

// UnpackNotRelayError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotRelay(address caller)
func (runReader *RunReader) UnpackNotRelayError(raw []byte) (*RunReaderNotRelay, error) {
	out := new(RunReaderNotRelay)
	if err := runReader.abi.UnpackIntoInterface(out, "NotRelay", raw); err != nil {
		return nil, err
	}
	return out, nil
}
