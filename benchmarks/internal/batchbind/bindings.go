// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package batchbind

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

// BatchVerifierMetaData contains all meta data concerning the BatchVerifier contract.
var BatchVerifierMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"relay\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"name\":\"NoSuchOutput\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"place\",\"type\":\"uint256\"}],\"name\":\"NotJoined\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"transactions\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"proofs\",\"type\":\"uint256\"}],\"name\":\"ProofCountMismatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"}],\"name\":\"paid\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"sats\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes[]\",\"name\":\"rawTxs\",\"type\":\"bytes[]\"},{\"internalType\":\"bytes[]\",\"name\":\"proofs\",\"type\":\"bytes[]\"}],\"name\":\"recordAll\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "BatchVerifier",
	Bin: "0x60a034606557601f6111d838819003918201601f19168301916001600160401b03831184841017606957808492602094604052833981010312606557516001600160a01b038116810360655760805260405161115a908161007e82396080518160a50152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c908163add89bb214610c90575063dcc3224e14610031575f80fd5b346106185760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126106185760043567ffffffffffffffff811161061857610080903690600401610cd3565b9060243567ffffffffffffffff8111610618576100a1903690600401610cd3565b92907f0000000000000000000000000000000000000000000000000000000000000000848303610c60576100d483610dd2565b946100e26040519687610d64565b8386527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe061010f85610dd2565b013660208801375f5b84811061043657505050505f5b81811061012e57005b610139818385610d04565b9060048101355f1a906029810160fc7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff840110809302805b6103fb57507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd827fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8301355f1a9203019284841060fd831016161561036b575b801561033c5750600882820101355f1a60fd84600c8386010110858510169110161561029c575b61023d9250013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b90845181101561026f5767ffffffffffffffff60019260208360051b880101515f525f6020521660405f205501610125565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b6008820180831161030f576102b56102bd9185846110ca565b919082610ea3565b906004820180831161030f5785106102e757816102de9161023d9685610dea565b915050506101f8565b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7fc5aaadd0000000000000000000000000000000000000000000000000000000005f525f60045260245260445ffd5b5090506103788282611000565b81156103d357815b61039757610390915083836110ca565b91906101d1565b60046103c860247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff930186866110ca565b010191019081610380565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b909260297fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9185355f1a9060fd821016950101910180610171565b610441818386610d04565b90919082355f81901a60ff036106ab5750509050610469610463828789610d04565b90610eb0565b610474828487610d04565b6007601f82160361067f57806001116106185760018201357fffff00000000000000000000000000000000000000000000000000000000000081169060027fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff840110610648575b5060f01c8481101561061c576104f56104fb91878a610d04565b90610ed4565b91909281600311610618576105357ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd830160038301610e02565b90826007116106185760077ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff99101920191838310156105ec5791836105996105a695936105a095641fffffffe08061058d8784610ea3565b9360db1c16168a610f49565b5095610dea565b90610e68565b036105c057906001915b60208260051b8a01015201610118565b507fe17ede7f000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b867fe17ede7f000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5f80fd5b847fe17ede7f000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fffff0000000000000000000000000000000000000000000000000000000000008092506001846002030160031b1b16165f6104db565b837fe17ede7f000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b6106b683898b610d04565b8092916040513760205f8360405160025afa60205f818160025afa1615610618575f5192605c611fe08360b31c1687010195604061070388605c8401641fffffffe08760bb1c1689610f49565b9190951417936030820190838301938560c01c9663ffffffff88168760081a1c868c1162ffffff8960a01c161785358518831717176108ab575b5050505086600c600192019203935f806040519260508685376a462fd0000000000000000667ffffffff0000000060208460508860025afa92161760a01b84526020600c8501818460025afa1692878b602c830137602c8801908d5afa161660203d1416156107b3575b505050600192506105b0565b73ffffffffffffffffffffffffffffffffffffffff881690813b156106185760206050936101047fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f885f996040519d8e9a8b998a987fa310b866000000000000000000000000000000000000000000000000000000008a5260e01c60048a0152600660248a0152608060448a01528160848a015260a48901378b60f48801528186880161010060648a01525261012487013789868583880101015201168201010301915afa9283156108a057600193610890575b80806107a7565b5f61089a91610d64565b5f610889565b6040513d5f823e3d90fd5b909192939950605c8210610bec57816008101561026f5760088a0135918260f81c948160091161061857611fe060098d01357fffffff000000000000000000000000000000000000000000000000000000000081169060037ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7860110610c29575b5060e81c9460f31c169360ff611fe086169560051c16871415918261030f5785605c019485605c1161030f578215928315610c14575061096d5f5b87610ea3565b98858a11610bec5785600411610618578f6109ae9060047ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc89019101610e02565b60e01c63ffffffff81831c16610bbe575050600216610b965783603011610618576109fc907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0850190610e68565b8603610b6e57610b465761030f57610a169185918c610dea565b909190808211610618578082610a2c9285610dea565b92906029841180610aee575b80610ada575b80610aa3575b15610a7b57610a61610a5a610a67955f93610eb0565b9383610ea3565b92610f49565b5003610a7b5786019580600c60015f61073d565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b5083602911610618577fffffffff000000000000000000000000000000000000000000000000000000008060258301351614610a44565b508360251161061857600581013515610a3e565b50836004101561026f577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048301351614610a38565b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b935061096d610c245f9589610ea3565b610967565b7fffffff00000000000000000000000000000000000000000000000000000000008092506009866003030160031b1b16165f61092c565b84837fc38e852a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346106185760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610618576020906004355f525f825260405f20548152f35b9181601f840112156106185782359167ffffffffffffffff8311610618576020808501948460051b01011161061857565b919081101561026f5760051b810135907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe18136030182121561061857019081359167ffffffffffffffff8311610618576020018236038113610618579190565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff821117610da557604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b67ffffffffffffffff8111610da55760051b60200190565b90939293848311610618578411610618578101920390565b919091357fffffffff0000000000000000000000000000000000000000000000000000000081169260048110610e36575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b359060208110610e76575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b9190820180921161030f57565b6020915f918160405191823760025afa60205f818160025afa1615610618575f5190565b91909160ff81355f1a14610f18578260041161061857826008101561026f57600881013560f31c611fe0169283605c0180605c1161030f571161061857605c019190565b8260071161061857600701917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff90190565b60208216525f925b808310610f62575060209150165191565b9082356020821916525f5160018160041a14906020511417610fa0575b602090815f60408160025afa1c9281808516815f60025afa50019190610f51565b6020802060205f20148160051c16610ff6575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616610fde575b5050610f7f565b601882011a600491909103149093179260205f610fd7565b9260021792610fb3565b9181600410156102e757600560048401355f1a60fd81106110c45767ffffffffffffffff61108e837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b019182116102e757565b93509150565b929091828110156102e75760018101908401355f1a60fd81106110c45767ffffffffffffffff61108e837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c9056",
}

// BatchVerifier is an auto generated Go binding around an Ethereum contract.
type BatchVerifier struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *BatchVerifier) GetABI() abi.ABI {
	return c.abi
}

// NewBatchVerifier creates a new instance of BatchVerifier.
func NewBatchVerifier() *BatchVerifier {
	parsed, err := BatchVerifierMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &BatchVerifier{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *BatchVerifier) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address relay) returns()
func (batchVerifier *BatchVerifier) PackConstructor(relay common.Address) []byte {
	enc, err := batchVerifier.abi.Pack("", relay)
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
func (batchVerifier *BatchVerifier) PackPaid(txid [32]byte) []byte {
	enc, err := batchVerifier.abi.Pack("paid", txid)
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
func (batchVerifier *BatchVerifier) TryPackPaid(txid [32]byte) ([]byte, error) {
	return batchVerifier.abi.Pack("paid", txid)
}

// UnpackPaid is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xadd89bb2.
//
// Solidity: function paid(bytes32 txid) view returns(uint256 sats)
func (batchVerifier *BatchVerifier) UnpackPaid(data []byte) (*big.Int, error) {
	out, err := batchVerifier.abi.Unpack("paid", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackRecordAll is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdcc3224e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function recordAll(bytes[] rawTxs, bytes[] proofs) returns()
func (batchVerifier *BatchVerifier) PackRecordAll(rawTxs [][]byte, proofs [][]byte) []byte {
	enc, err := batchVerifier.abi.Pack("recordAll", rawTxs, proofs)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRecordAll is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdcc3224e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function recordAll(bytes[] rawTxs, bytes[] proofs) returns()
func (batchVerifier *BatchVerifier) TryPackRecordAll(rawTxs [][]byte, proofs [][]byte) ([]byte, error) {
	return batchVerifier.abi.Pack("recordAll", rawTxs, proofs)
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (batchVerifier *BatchVerifier) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], batchVerifier.abi.Errors["BadCoinbaseProof"].ID.Bytes()[:4]) {
		return batchVerifier.UnpackBadCoinbaseProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], batchVerifier.abi.Errors["CoinbaseProofRequired"].ID.Bytes()[:4]) {
		return batchVerifier.UnpackCoinbaseProofRequiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], batchVerifier.abi.Errors["DuplicatedPosition"].ID.Bytes()[:4]) {
		return batchVerifier.UnpackDuplicatedPositionError(raw[4:])
	}
	if bytes.Equal(raw[:4], batchVerifier.abi.Errors["IndexOutOfRange"].ID.Bytes()[:4]) {
		return batchVerifier.UnpackIndexOutOfRangeError(raw[4:])
	}
	if bytes.Equal(raw[:4], batchVerifier.abi.Errors["MalformedProof"].ID.Bytes()[:4]) {
		return batchVerifier.UnpackMalformedProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], batchVerifier.abi.Errors["MalformedTransaction"].ID.Bytes()[:4]) {
		return batchVerifier.UnpackMalformedTransactionError(raw[4:])
	}
	if bytes.Equal(raw[:4], batchVerifier.abi.Errors["NoSuchOutput"].ID.Bytes()[:4]) {
		return batchVerifier.UnpackNoSuchOutputError(raw[4:])
	}
	if bytes.Equal(raw[:4], batchVerifier.abi.Errors["NotInBlock"].ID.Bytes()[:4]) {
		return batchVerifier.UnpackNotInBlockError(raw[4:])
	}
	if bytes.Equal(raw[:4], batchVerifier.abi.Errors["NotJoined"].ID.Bytes()[:4]) {
		return batchVerifier.UnpackNotJoinedError(raw[4:])
	}
	if bytes.Equal(raw[:4], batchVerifier.abi.Errors["ProofCountMismatch"].ID.Bytes()[:4]) {
		return batchVerifier.UnpackProofCountMismatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], batchVerifier.abi.Errors["WitnessSerialization"].ID.Bytes()[:4]) {
		return batchVerifier.UnpackWitnessSerializationError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// BatchVerifierBadCoinbaseProof represents a BadCoinbaseProof error raised by the BatchVerifier contract.
type BatchVerifierBadCoinbaseProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadCoinbaseProof()
func BatchVerifierBadCoinbaseProofErrorID() common.Hash {
	return common.HexToHash("0x25759cc023341053b0ae6b40198f8c7e0505c9244dd26afd2205f35ffd19cbc1")
}

// UnpackBadCoinbaseProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadCoinbaseProof()
func (batchVerifier *BatchVerifier) UnpackBadCoinbaseProofError(raw []byte) (*BatchVerifierBadCoinbaseProof, error) {
	out := new(BatchVerifierBadCoinbaseProof)
	if err := batchVerifier.abi.UnpackIntoInterface(out, "BadCoinbaseProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BatchVerifierCoinbaseProofRequired represents a CoinbaseProofRequired error raised by the BatchVerifier contract.
type BatchVerifierCoinbaseProofRequired struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CoinbaseProofRequired()
func BatchVerifierCoinbaseProofRequiredErrorID() common.Hash {
	return common.HexToHash("0x82dc7b47c255f292d8e0c522e7542e75804455c2cf1a75faef873c4dea7116f0")
}

// UnpackCoinbaseProofRequiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CoinbaseProofRequired()
func (batchVerifier *BatchVerifier) UnpackCoinbaseProofRequiredError(raw []byte) (*BatchVerifierCoinbaseProofRequired, error) {
	out := new(BatchVerifierCoinbaseProofRequired)
	if err := batchVerifier.abi.UnpackIntoInterface(out, "CoinbaseProofRequired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BatchVerifierDuplicatedPosition represents a DuplicatedPosition error raised by the BatchVerifier contract.
type BatchVerifierDuplicatedPosition struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DuplicatedPosition()
func BatchVerifierDuplicatedPositionErrorID() common.Hash {
	return common.HexToHash("0xa8871a095fdac65e565dc1682c0a2559e95aad38a1cc5f6138c68d90293752e6")
}

// UnpackDuplicatedPositionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DuplicatedPosition()
func (batchVerifier *BatchVerifier) UnpackDuplicatedPositionError(raw []byte) (*BatchVerifierDuplicatedPosition, error) {
	out := new(BatchVerifierDuplicatedPosition)
	if err := batchVerifier.abi.UnpackIntoInterface(out, "DuplicatedPosition", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BatchVerifierIndexOutOfRange represents a IndexOutOfRange error raised by the BatchVerifier contract.
type BatchVerifierIndexOutOfRange struct {
	Index *big.Int
	Depth *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func BatchVerifierIndexOutOfRangeErrorID() common.Hash {
	return common.HexToHash("0x94666f0d776338bf3dc0d578dde468fba3b7901915ee98978704643d741cc12d")
}

// UnpackIndexOutOfRangeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func (batchVerifier *BatchVerifier) UnpackIndexOutOfRangeError(raw []byte) (*BatchVerifierIndexOutOfRange, error) {
	out := new(BatchVerifierIndexOutOfRange)
	if err := batchVerifier.abi.UnpackIntoInterface(out, "IndexOutOfRange", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BatchVerifierMalformedProof represents a MalformedProof error raised by the BatchVerifier contract.
type BatchVerifierMalformedProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedProof()
func BatchVerifierMalformedProofErrorID() common.Hash {
	return common.HexToHash("0xf4ea0ab0e49fc2e6d996c761e58d482784142477d6e452c894b861bdcb69f5e6")
}

// UnpackMalformedProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedProof()
func (batchVerifier *BatchVerifier) UnpackMalformedProofError(raw []byte) (*BatchVerifierMalformedProof, error) {
	out := new(BatchVerifierMalformedProof)
	if err := batchVerifier.abi.UnpackIntoInterface(out, "MalformedProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BatchVerifierMalformedTransaction represents a MalformedTransaction error raised by the BatchVerifier contract.
type BatchVerifierMalformedTransaction struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedTransaction()
func BatchVerifierMalformedTransactionErrorID() common.Hash {
	return common.HexToHash("0x9fa4ed32146aeb2670dddfc7adfadde8d88f3190d38e21b25dba433333b3cc08")
}

// UnpackMalformedTransactionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedTransaction()
func (batchVerifier *BatchVerifier) UnpackMalformedTransactionError(raw []byte) (*BatchVerifierMalformedTransaction, error) {
	out := new(BatchVerifierMalformedTransaction)
	if err := batchVerifier.abi.UnpackIntoInterface(out, "MalformedTransaction", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BatchVerifierNoSuchOutput represents a NoSuchOutput error raised by the BatchVerifier contract.
type BatchVerifierNoSuchOutput struct {
	Index *big.Int
	Count *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoSuchOutput(uint256 index, uint256 count)
func BatchVerifierNoSuchOutputErrorID() common.Hash {
	return common.HexToHash("0xc5aaadd0fee98025f68310455afbaefa7d4370b040fa2c63d0450436c37ad119")
}

// UnpackNoSuchOutputError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoSuchOutput(uint256 index, uint256 count)
func (batchVerifier *BatchVerifier) UnpackNoSuchOutputError(raw []byte) (*BatchVerifierNoSuchOutput, error) {
	out := new(BatchVerifierNoSuchOutput)
	if err := batchVerifier.abi.UnpackIntoInterface(out, "NoSuchOutput", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BatchVerifierNotInBlock represents a NotInBlock error raised by the BatchVerifier contract.
type BatchVerifierNotInBlock struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotInBlock()
func BatchVerifierNotInBlockErrorID() common.Hash {
	return common.HexToHash("0x4a43f6421210989bc65871110ba5efe6c864cccbb6935f822c61e10b19f1afc5")
}

// UnpackNotInBlockError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotInBlock()
func (batchVerifier *BatchVerifier) UnpackNotInBlockError(raw []byte) (*BatchVerifierNotInBlock, error) {
	out := new(BatchVerifierNotInBlock)
	if err := batchVerifier.abi.UnpackIntoInterface(out, "NotInBlock", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BatchVerifierNotJoined represents a NotJoined error raised by the BatchVerifier contract.
type BatchVerifierNotJoined struct {
	Place *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotJoined(uint256 place)
func BatchVerifierNotJoinedErrorID() common.Hash {
	return common.HexToHash("0xe17ede7f8eade9cfd1997f013dd68ffe6d958e0425de35283030ef1922c63c7d")
}

// UnpackNotJoinedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotJoined(uint256 place)
func (batchVerifier *BatchVerifier) UnpackNotJoinedError(raw []byte) (*BatchVerifierNotJoined, error) {
	out := new(BatchVerifierNotJoined)
	if err := batchVerifier.abi.UnpackIntoInterface(out, "NotJoined", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BatchVerifierProofCountMismatch represents a ProofCountMismatch error raised by the BatchVerifier contract.
type BatchVerifierProofCountMismatch struct {
	Transactions *big.Int
	Proofs       *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ProofCountMismatch(uint256 transactions, uint256 proofs)
func BatchVerifierProofCountMismatchErrorID() common.Hash {
	return common.HexToHash("0xc38e852a9aeaf567c79f2fe08c3e92a5cbb69404ac36cff701e714a9e13c378a")
}

// UnpackProofCountMismatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ProofCountMismatch(uint256 transactions, uint256 proofs)
func (batchVerifier *BatchVerifier) UnpackProofCountMismatchError(raw []byte) (*BatchVerifierProofCountMismatch, error) {
	out := new(BatchVerifierProofCountMismatch)
	if err := batchVerifier.abi.UnpackIntoInterface(out, "ProofCountMismatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BatchVerifierWitnessSerialization represents a WitnessSerialization error raised by the BatchVerifier contract.
type BatchVerifierWitnessSerialization struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WitnessSerialization()
func BatchVerifierWitnessSerializationErrorID() common.Hash {
	return common.HexToHash("0x0c212935d93cbc523c2fd8ca9cba47ad663eca1391ef063810ebcb3a3c7fe7e6")
}

// UnpackWitnessSerializationError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WitnessSerialization()
func (batchVerifier *BatchVerifier) UnpackWitnessSerializationError(raw []byte) (*BatchVerifierWitnessSerialization, error) {
	out := new(BatchVerifierWitnessSerialization)
	if err := batchVerifier.abi.UnpackIntoInterface(out, "WitnessSerialization", raw); err != nil {
		return nil, err
	}
	return out, nil
}
