// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package adapterbind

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

// BobAdapterMetaData contains all meta data concerning the BobAdapter contract.
var BobAdapterMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIReorgRelay\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"DoubtfulBranch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"NotAHeader\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"NotRecorded\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"have\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"want\",\"type\":\"uint256\"}],\"name\":\"TooFewConfirmations\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"Recorded\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"CONFIRMATIONS\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"RELAY\",\"outputs\":[{\"internalType\":\"contractIReorgRelay\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"getCurrentEpochDifficulty\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"getPrevEpochDifficulty\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"isRecorded\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"kind\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headerProof\",\"type\":\"bytes\"}],\"name\":\"record\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint8\",\"name\":\"blocksOnTop\",\"type\":\"uint8\"}],\"name\":\"verifyHeaderHash\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"branch\",\"type\":\"bytes\"},{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint8\",\"name\":\"blocksOnTop\",\"type\":\"uint8\"}],\"name\":\"verifyProof\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "BobAdapter",
	Bin: "0x60e0806040523461012e57604081610ff9803803809161001f8285610155565b83398101031261012e578051906001600160a01b0382169081830361012e57602001519063ffffffff8216820361012e575f92839260a052608052604051602081019063d62aad2960e01b82526004815261007b602482610155565b51915afa3d1561014d573d906001600160401b03821161013957604051916100ad601f8201601f191660200184610155565b82523d5f602084013e5b156101325760208180518101031261012e57602001515b151560c052604051610e8090816101798239608051818181610162015281816104780152818161050d0152818161067e01528181610c1c0152610dd1015260a0518181816101920152610aac015260c05181818161024b0152610d510152f35b5f80fd5b505f6100ce565b634e487b7160e01b5f52604160045260245ffd5b6060906100b7565b601f909101601f19168101906001600160401b038211908210176101395760405256fe60808060405260033611610011575f80fd5b5f905f3560e01c9081630438b0a414610a745750806304baa00b146109c357806305d09a70146106b7578063113764be1461060d5780631cbbfba71461057a5780632b97be241461049c578063423154c91461042e578063489e28bb146100d05763e471e72c14610080575f80fd5b346100cd5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100cd5760243560ff811681036100cb576100c890600435610b9b565b80f35b505b80fd5b503461042a5760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261042a57610108610afe565b60243567ffffffffffffffff811161042a57610128903690600401610ad0565b9060443567ffffffffffffffff811161042a57610149903690600401610ad0565b909373ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000169463ffffffff82169563ffffffff7f000000000000000000000000000000000000000000000000000000000000000016925f806040519260508985378667ffffffff0000000060208460508860025afa60508d14169260201b16176a462fd000000000000000001760a01b84526020600c8501818460025afa16928786602c830137602c880190855afa1660203d14161561033f575b505050506102497f58852e17f0decdbb32a0d216722b15682fa369340fbd71318fda7169702bdd0992602092610d19565b7f00000000000000000000000000000000000000000000000000000000000000006102e7575b60405161027b81610b11565b8481528281017bffffffffffffffffffffffffffffffffffffffffffffffffffffffff431681528287528684527fffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000063ffffffff604089209351169151851b16179055604051908152a280f35b8385526001825260408520548181141580610326575b610315575b508385526001825280604086205561026f565b85528482528460408120555f610302565b508086528583528463ffffffff604088205416146102fd565b803b1561042a576103c9935f93604051958694859384937fa310b8660000000000000000000000000000000000000000000000000000000085528c6004860152602485015260806044850152610399608485018c8c610e42565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc858403016064860152610e42565b03915afa801561041f576103e0575b808080610218565b60209194507f58852e17f0decdbb32a0d216722b15682fa369340fbd71318fda7169702bdd09926104145f61024993610b5a565b5f95925092506103d8565b6040513d5f823e3d90fd5b5f80fd5b3461042a575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261042a57602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b3461042a575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261042a576040517f2b97be2400000000000000000000000000000000000000000000000000000000815260208160048173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa801561041f575f90610547575b602090604051908152f35b506020813d602011610572575b8161056160209383610b5a565b8101031261042a576020905161053c565b3d9150610554565b3461042a5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261042a5760206105b3610afe565b6024355f525f82528160405f20604051906105cd82610b11565b549063ffffffff821691828252831c928391015263ffffffff83161491826105fc575b50506040519015158152f35b6106069250610d3d565b82806105f0565b3461042a575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261042a576040517f113764be00000000000000000000000000000000000000000000000000000000815260208160048173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa801561041f575f9061054757602090604051908152f35b3461042a5760a07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261042a5760043567ffffffffffffffff811161042a57610706903690600401610ad0565b9060243567ffffffffffffffff811161042a57610727903690600401610ad0565b929060643560843560ff8116810361042a5761074c906107478587610d19565b610b9b565b601f8516158015906109b8575b610990578460051c81811c610961575060051b938101908181116109345790641fffffffe08516905f9560206044359116525b8083106108965750602091501651916050820361086a578160241161042a57602401359060207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc820110610837575b500361080f576107e757005b7f38073ae5000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b60247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff916020030160031b1b16836107db565b507ffca16c91000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9082356020821916525f5160018160041a149060205114176108d4575b602090815f60408160025afa1c9281808516815f60025afa5001919061078c565b6020802060205f20148160051c1661092a575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616610912575b50506108b3565b601882011a600491909103149095179460208761090b565b94600217946108e7565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b907f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b506104008511610759565b3461042a575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261042a576040516109fd81610b11565b60038152604060208201917f626f62000000000000000000000000000000000000000000000000000000000083527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8351948593602085525180918160208701528686015e5f85828601015201168101030190f35b3461042a575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261042a5760209063ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b9181601f8401121561042a5782359167ffffffffffffffff831161042a576020838186019501011161042a57565b6004359063ffffffff8216820361042a57565b6040810190811067ffffffffffffffff821117610b2d57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff821117610b2d57604052565b805f525f60205260405f2090610bd260405192610bb784610b11565b5463ffffffff81169081855260201c90816020860152610d3d565b15610cee5750604051907f1fd4827a00000000000000000000000000000000000000000000000000000000825260208260048173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa91821561041f575f92610ca9575b5063ffffffff8091511691160363ffffffff81116109345763ffffffff60ff9116911690818110610c7b575050565b7f45deeae7000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b9091506020813d602011610ce6575b81610cc560209383610b5a565b8101031261042a575163ffffffff8116810361042a579063ffffffff610c4c565b3d9150610cb8565b7f5b441e34000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b6020915f918160405191823760025afa60205f818160025afa161561042a575f5190565b908015159182610d4c57505090565b9091507f000000000000000000000000000000000000000000000000000000000000000015610e3c575063ffffffff905b63ffffffff604051927f32e58cef000000000000000000000000000000000000000000000000000000008452166004830152602482015260208160448173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa90811561041f575f91610e04575090565b90506020813d602011610e34575b81610e1f60209383610b5a565b8101031261042a5751801515810361042a5790565b3d9150610e12565b90610d7d565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f858286010152011601019056",
}

// BobAdapter is an auto generated Go binding around an Ethereum contract.
type BobAdapter struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *BobAdapter) GetABI() abi.ABI {
	return c.abi
}

// NewBobAdapter creates a new instance of BobAdapter.
func NewBobAdapter() *BobAdapter {
	parsed, err := BobAdapterMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &BobAdapter{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *BobAdapter) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address relay, uint32 confirmations) returns()
func (bobAdapter *BobAdapter) PackConstructor(relay common.Address, confirmations uint32) []byte {
	enc, err := bobAdapter.abi.Pack("", relay, confirmations)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackCONFIRMATIONS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0438b0a4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function CONFIRMATIONS() view returns(uint32)
func (bobAdapter *BobAdapter) PackCONFIRMATIONS() []byte {
	enc, err := bobAdapter.abi.Pack("CONFIRMATIONS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCONFIRMATIONS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0438b0a4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function CONFIRMATIONS() view returns(uint32)
func (bobAdapter *BobAdapter) TryPackCONFIRMATIONS() ([]byte, error) {
	return bobAdapter.abi.Pack("CONFIRMATIONS")
}

// UnpackCONFIRMATIONS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x0438b0a4.
//
// Solidity: function CONFIRMATIONS() view returns(uint32)
func (bobAdapter *BobAdapter) UnpackCONFIRMATIONS(data []byte) (uint32, error) {
	out, err := bobAdapter.abi.Unpack("CONFIRMATIONS", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackRELAY is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x423154c9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function RELAY() view returns(address)
func (bobAdapter *BobAdapter) PackRELAY() []byte {
	enc, err := bobAdapter.abi.Pack("RELAY")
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
func (bobAdapter *BobAdapter) TryPackRELAY() ([]byte, error) {
	return bobAdapter.abi.Pack("RELAY")
}

// UnpackRELAY is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x423154c9.
//
// Solidity: function RELAY() view returns(address)
func (bobAdapter *BobAdapter) UnpackRELAY(data []byte) (common.Address, error) {
	out, err := bobAdapter.abi.Unpack("RELAY", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackGetCurrentEpochDifficulty is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x113764be.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getCurrentEpochDifficulty() view returns(uint256)
func (bobAdapter *BobAdapter) PackGetCurrentEpochDifficulty() []byte {
	enc, err := bobAdapter.abi.Pack("getCurrentEpochDifficulty")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetCurrentEpochDifficulty is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x113764be.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getCurrentEpochDifficulty() view returns(uint256)
func (bobAdapter *BobAdapter) TryPackGetCurrentEpochDifficulty() ([]byte, error) {
	return bobAdapter.abi.Pack("getCurrentEpochDifficulty")
}

// UnpackGetCurrentEpochDifficulty is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x113764be.
//
// Solidity: function getCurrentEpochDifficulty() view returns(uint256)
func (bobAdapter *BobAdapter) UnpackGetCurrentEpochDifficulty(data []byte) (*big.Int, error) {
	out, err := bobAdapter.abi.Unpack("getCurrentEpochDifficulty", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackGetPrevEpochDifficulty is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2b97be24.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getPrevEpochDifficulty() view returns(uint256)
func (bobAdapter *BobAdapter) PackGetPrevEpochDifficulty() []byte {
	enc, err := bobAdapter.abi.Pack("getPrevEpochDifficulty")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetPrevEpochDifficulty is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2b97be24.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getPrevEpochDifficulty() view returns(uint256)
func (bobAdapter *BobAdapter) TryPackGetPrevEpochDifficulty() ([]byte, error) {
	return bobAdapter.abi.Pack("getPrevEpochDifficulty")
}

// UnpackGetPrevEpochDifficulty is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x2b97be24.
//
// Solidity: function getPrevEpochDifficulty() view returns(uint256)
func (bobAdapter *BobAdapter) UnpackGetPrevEpochDifficulty(data []byte) (*big.Int, error) {
	out, err := bobAdapter.abi.Unpack("getPrevEpochDifficulty", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackIsRecorded is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1cbbfba7.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isRecorded(uint32 height, bytes32 blockHash) view returns(bool)
func (bobAdapter *BobAdapter) PackIsRecorded(height uint32, blockHash [32]byte) []byte {
	enc, err := bobAdapter.abi.Pack("isRecorded", height, blockHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsRecorded is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1cbbfba7.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isRecorded(uint32 height, bytes32 blockHash) view returns(bool)
func (bobAdapter *BobAdapter) TryPackIsRecorded(height uint32, blockHash [32]byte) ([]byte, error) {
	return bobAdapter.abi.Pack("isRecorded", height, blockHash)
}

// UnpackIsRecorded is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x1cbbfba7.
//
// Solidity: function isRecorded(uint32 height, bytes32 blockHash) view returns(bool)
func (bobAdapter *BobAdapter) UnpackIsRecorded(data []byte) (bool, error) {
	out, err := bobAdapter.abi.Unpack("isRecorded", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackKind is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x04baa00b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function kind() pure returns(string)
func (bobAdapter *BobAdapter) PackKind() []byte {
	enc, err := bobAdapter.abi.Pack("kind")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackKind is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x04baa00b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function kind() pure returns(string)
func (bobAdapter *BobAdapter) TryPackKind() ([]byte, error) {
	return bobAdapter.abi.Pack("kind")
}

// UnpackKind is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x04baa00b.
//
// Solidity: function kind() pure returns(string)
func (bobAdapter *BobAdapter) UnpackKind(data []byte) (string, error) {
	out, err := bobAdapter.abi.Unpack("kind", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackRecord is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x489e28bb.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function record(uint32 height, bytes header, bytes headerProof) returns()
func (bobAdapter *BobAdapter) PackRecord(height uint32, header []byte, headerProof []byte) []byte {
	enc, err := bobAdapter.abi.Pack("record", height, header, headerProof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRecord is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x489e28bb.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function record(uint32 height, bytes header, bytes headerProof) returns()
func (bobAdapter *BobAdapter) TryPackRecord(height uint32, header []byte, headerProof []byte) ([]byte, error) {
	return bobAdapter.abi.Pack("record", height, header, headerProof)
}

// PackVerifyHeaderHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe471e72c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyHeaderHash(bytes32 blockHash, uint8 blocksOnTop) view returns()
func (bobAdapter *BobAdapter) PackVerifyHeaderHash(blockHash [32]byte, blocksOnTop uint8) []byte {
	enc, err := bobAdapter.abi.Pack("verifyHeaderHash", blockHash, blocksOnTop)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerifyHeaderHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe471e72c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verifyHeaderHash(bytes32 blockHash, uint8 blocksOnTop) view returns()
func (bobAdapter *BobAdapter) TryPackVerifyHeaderHash(blockHash [32]byte, blocksOnTop uint8) ([]byte, error) {
	return bobAdapter.abi.Pack("verifyHeaderHash", blockHash, blocksOnTop)
}

// PackVerifyProof is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x05d09a70.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyProof(bytes header, bytes branch, bytes32 txid, uint256 index, uint8 blocksOnTop) view returns()
func (bobAdapter *BobAdapter) PackVerifyProof(header []byte, branch []byte, txid [32]byte, index *big.Int, blocksOnTop uint8) []byte {
	enc, err := bobAdapter.abi.Pack("verifyProof", header, branch, txid, index, blocksOnTop)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerifyProof is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x05d09a70.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verifyProof(bytes header, bytes branch, bytes32 txid, uint256 index, uint8 blocksOnTop) view returns()
func (bobAdapter *BobAdapter) TryPackVerifyProof(header []byte, branch []byte, txid [32]byte, index *big.Int, blocksOnTop uint8) ([]byte, error) {
	return bobAdapter.abi.Pack("verifyProof", header, branch, txid, index, blocksOnTop)
}

// BobAdapterRecorded represents a Recorded event raised by the BobAdapter contract.
type BobAdapterRecorded struct {
	Height    uint32
	BlockHash [32]byte
	Raw       *types.Log // Blockchain specific contextual infos
}

const BobAdapterRecordedEventName = "Recorded"

// ContractEventName returns the user-defined event name.
func (BobAdapterRecorded) ContractEventName() string {
	return BobAdapterRecordedEventName
}

// UnpackRecordedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Recorded(uint32 indexed height, bytes32 blockHash)
func (bobAdapter *BobAdapter) UnpackRecordedEvent(log *types.Log) (*BobAdapterRecorded, error) {
	event := "Recorded"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != bobAdapter.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BobAdapterRecorded)
	if len(log.Data) > 0 {
		if err := bobAdapter.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range bobAdapter.abi.Events[event].Inputs {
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
func (bobAdapter *BobAdapter) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], bobAdapter.abi.Errors["DoubtfulBranch"].ID.Bytes()[:4]) {
		return bobAdapter.UnpackDoubtfulBranchError(raw[4:])
	}
	if bytes.Equal(raw[:4], bobAdapter.abi.Errors["IndexOutOfRange"].ID.Bytes()[:4]) {
		return bobAdapter.UnpackIndexOutOfRangeError(raw[4:])
	}
	if bytes.Equal(raw[:4], bobAdapter.abi.Errors["MalformedProof"].ID.Bytes()[:4]) {
		return bobAdapter.UnpackMalformedProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], bobAdapter.abi.Errors["NotAHeader"].ID.Bytes()[:4]) {
		return bobAdapter.UnpackNotAHeaderError(raw[4:])
	}
	if bytes.Equal(raw[:4], bobAdapter.abi.Errors["NotInBlock"].ID.Bytes()[:4]) {
		return bobAdapter.UnpackNotInBlockError(raw[4:])
	}
	if bytes.Equal(raw[:4], bobAdapter.abi.Errors["NotRecorded"].ID.Bytes()[:4]) {
		return bobAdapter.UnpackNotRecordedError(raw[4:])
	}
	if bytes.Equal(raw[:4], bobAdapter.abi.Errors["TooFewConfirmations"].ID.Bytes()[:4]) {
		return bobAdapter.UnpackTooFewConfirmationsError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// BobAdapterDoubtfulBranch represents a DoubtfulBranch error raised by the BobAdapter contract.
type BobAdapterDoubtfulBranch struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DoubtfulBranch()
func BobAdapterDoubtfulBranchErrorID() common.Hash {
	return common.HexToHash("0x38073ae578a2751b2e21ded7d04d2eceef51d15a5e0405b87b8135671787ece8")
}

// UnpackDoubtfulBranchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DoubtfulBranch()
func (bobAdapter *BobAdapter) UnpackDoubtfulBranchError(raw []byte) (*BobAdapterDoubtfulBranch, error) {
	out := new(BobAdapterDoubtfulBranch)
	if err := bobAdapter.abi.UnpackIntoInterface(out, "DoubtfulBranch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BobAdapterIndexOutOfRange represents a IndexOutOfRange error raised by the BobAdapter contract.
type BobAdapterIndexOutOfRange struct {
	Index *big.Int
	Depth *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func BobAdapterIndexOutOfRangeErrorID() common.Hash {
	return common.HexToHash("0x94666f0d776338bf3dc0d578dde468fba3b7901915ee98978704643d741cc12d")
}

// UnpackIndexOutOfRangeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func (bobAdapter *BobAdapter) UnpackIndexOutOfRangeError(raw []byte) (*BobAdapterIndexOutOfRange, error) {
	out := new(BobAdapterIndexOutOfRange)
	if err := bobAdapter.abi.UnpackIntoInterface(out, "IndexOutOfRange", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BobAdapterMalformedProof represents a MalformedProof error raised by the BobAdapter contract.
type BobAdapterMalformedProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedProof()
func BobAdapterMalformedProofErrorID() common.Hash {
	return common.HexToHash("0xf4ea0ab0e49fc2e6d996c761e58d482784142477d6e452c894b861bdcb69f5e6")
}

// UnpackMalformedProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedProof()
func (bobAdapter *BobAdapter) UnpackMalformedProofError(raw []byte) (*BobAdapterMalformedProof, error) {
	out := new(BobAdapterMalformedProof)
	if err := bobAdapter.abi.UnpackIntoInterface(out, "MalformedProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BobAdapterNotAHeader represents a NotAHeader error raised by the BobAdapter contract.
type BobAdapterNotAHeader struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAHeader(uint256 length)
func BobAdapterNotAHeaderErrorID() common.Hash {
	return common.HexToHash("0xfca16c91cbb511a1b0e9d65715bfded1a7cb78786d299d737846c38b71e0fd11")
}

// UnpackNotAHeaderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAHeader(uint256 length)
func (bobAdapter *BobAdapter) UnpackNotAHeaderError(raw []byte) (*BobAdapterNotAHeader, error) {
	out := new(BobAdapterNotAHeader)
	if err := bobAdapter.abi.UnpackIntoInterface(out, "NotAHeader", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BobAdapterNotInBlock represents a NotInBlock error raised by the BobAdapter contract.
type BobAdapterNotInBlock struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotInBlock()
func BobAdapterNotInBlockErrorID() common.Hash {
	return common.HexToHash("0x4a43f6421210989bc65871110ba5efe6c864cccbb6935f822c61e10b19f1afc5")
}

// UnpackNotInBlockError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotInBlock()
func (bobAdapter *BobAdapter) UnpackNotInBlockError(raw []byte) (*BobAdapterNotInBlock, error) {
	out := new(BobAdapterNotInBlock)
	if err := bobAdapter.abi.UnpackIntoInterface(out, "NotInBlock", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BobAdapterNotRecorded represents a NotRecorded error raised by the BobAdapter contract.
type BobAdapterNotRecorded struct {
	BlockHash [32]byte
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotRecorded(bytes32 blockHash)
func BobAdapterNotRecordedErrorID() common.Hash {
	return common.HexToHash("0x5b441e34723c3b134c8fbaf05364bdcf842c2ea7cac430bcd3187eec935dcc4e")
}

// UnpackNotRecordedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotRecorded(bytes32 blockHash)
func (bobAdapter *BobAdapter) UnpackNotRecordedError(raw []byte) (*BobAdapterNotRecorded, error) {
	out := new(BobAdapterNotRecorded)
	if err := bobAdapter.abi.UnpackIntoInterface(out, "NotRecorded", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BobAdapterTooFewConfirmations represents a TooFewConfirmations error raised by the BobAdapter contract.
type BobAdapterTooFewConfirmations struct {
	Have *big.Int
	Want *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooFewConfirmations(uint256 have, uint256 want)
func BobAdapterTooFewConfirmationsErrorID() common.Hash {
	return common.HexToHash("0x45deeae72028638b7aaa8737aa275d6bdb55b1e1d8238bf9ff1da6ef79d74c79")
}

// UnpackTooFewConfirmationsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooFewConfirmations(uint256 have, uint256 want)
func (bobAdapter *BobAdapter) UnpackTooFewConfirmationsError(raw []byte) (*BobAdapterTooFewConfirmations, error) {
	out := new(BobAdapterTooFewConfirmations)
	if err := bobAdapter.abi.UnpackIntoInterface(out, "TooFewConfirmations", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PrismAdapterMetaData contains all meta data concerning the PrismAdapter contract.
var PrismAdapterMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIReorgRelay\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"Recorded\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"CONFIRMATIONS\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"RELAY\",\"outputs\":[{\"internalType\":\"contractIReorgRelay\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"height\",\"type\":\"uint256\"}],\"name\":\"getBlockHash\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"getCurrentEpochDifficulty\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"getLatestBlockHeight\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"getLatestBlockTime\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"getPrevEpochDifficulty\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"isRecorded\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"kind\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headerProof\",\"type\":\"bytes\"}],\"name\":\"record\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "PrismAdapter",
	Bin: "0x60e0806040523461012e57604081610cfe803803809161001f8285610155565b83398101031261012e578051906001600160a01b0382169081830361012e57602001519063ffffffff8216820361012e575f92839260a052608052604051602081019063d62aad2960e01b82526004815261007b602482610155565b51915afa3d1561014d573d906001600160401b03821161013957604051916100ad601f8201601f191660200184610155565b82523d5f602084013e5b156101325760208180518101031261012e57602001515b151560c052604051610b85908161017982396080518181816101440152818161026b015281816104be0152818161055301528181610668015281816107bb0152610a7c015260a05181818161029b01526108dd015260c051816109fc0152f35b5f80fd5b505f6100ce565b634e487b7160e01b5f52604160045260245ffd5b6060906100b7565b601f909101601f19168101906001600160401b038211908210176101395760405256fe60808060405260033611610011575f80fd5b5f905f3560e01c9081630438b0a4146108a55750806304baa00b146107f4578063113764be1461074a5780631cbbfba7146106d55780632b97be24146105f757806332c25832146104e2578063423154c914610474578063489e28bb146101d7578063e875aa5d146100d25763ee82ac5e1461008b575f80fd5b346100cf5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100cf5760206100c76004356109cc565b604051908152f35b80fd5b50346100cf57807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100cf576040517f1fd4827a00000000000000000000000000000000000000000000000000000000815260208160048173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa9081156101cc578291610185575b60208263ffffffff60405191168152f35b90506020813d6020116101c4575b816101a06020938361098b565b810103126101c0575163ffffffff811681036101c057602091505f610174565b5080fd5b3d9150610193565b6040513d84823e3d90fd5b50346104705760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126104705761020f610901565b60243567ffffffffffffffff81116104705761022f903690600401610914565b906044359067ffffffffffffffff82116104705761025285923690600401610914565b909473ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000169563ffffffff82169663ffffffff7f000000000000000000000000000000000000000000000000000000000000000016925f806040519260508985378667ffffffff000000008c6050602086828a60025afa9114169260201b16176a462fd000000000000000001760a01b84526020600c8501818460025afa16928786602c830137602c880190855afa1660203d1416156103a4575b50505050916020928160405191823760025afa602083818160025afa16156101c0577f58852e17f0decdbb32a0d216722b15682fa369340fbd71318fda7169702bdd096020835161037181610afb565b6040519061037e82610942565b81526001838201438152868852878552604088209251835551910155604051908152a280f35b809192939495503b1561047057610434935f93604051958694859384937fa310b8660000000000000000000000000000000000000000000000000000000085528c6004860152602485015260806044850152610404608485018c8c610b47565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc858403016064860152610b47565b03915afa80156104655761044e575b908180808794610321565b60209294505f61045d9161098b565b5f9391610443565b6040513d5f823e3d90fd5b5f80fd5b34610470575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261047057602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610470575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610470576040517fc37e222300000000000000000000000000000000000000000000000000000000815260208160048173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa908115610465575f916105c5575b50420342811161059857602090604051908152f35b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b90506020813d6020116105ef575b816105e06020938361098b565b81010312610470575181610583565b3d91506105d3565b34610470575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610470576040517f2b97be2400000000000000000000000000000000000000000000000000000000815260208160048173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa8015610465575f906106a2575b602090604051908152f35b506020813d6020116106cd575b816106bc6020938361098b565b810103126104705760209051610697565b3d91506106af565b346104705760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261047057602061070e610901565b6024358015159182610727575b50506040519015158152f35b61074291925063ffffffff61073c91166109cc565b91610afb565b14828061071b565b34610470575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610470576040517f113764be00000000000000000000000000000000000000000000000000000000815260208160048173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa8015610465575f906106a257602090604051908152f35b34610470575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126104705760405161082e81610942565b60058152604060208201917f707269736d00000000000000000000000000000000000000000000000000000083527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8351948593602085525180918160208701528686015e5f85828601015201168101030190f35b34610470575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126104705760209063ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b6004359063ffffffff8216820361047057565b9181601f840112156104705782359167ffffffffffffffff8311610470576020838186019501011161047057565b6040810190811067ffffffffffffffff82111761095e57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761095e57604052565b805f525f60205260405f2090600182015480151591826109f7575b5050156109f2575490565b505f90565b9091507f000000000000000000000000000000000000000000000000000000000000000015610aef575063ffffffff905b63ffffffff604051927f32e58cef000000000000000000000000000000000000000000000000000000008452166004830152602482015260208160448173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa908115610465575f91610ab4575b505f806109e7565b90506020813d602011610ae7575b81610acf6020938361098b565b8101031261047057518015158103610470575f610aac565b3d9150610ac2565b63ffffffff1690610a28565b905f915f905b60208210610b0d575050565b90926001907fff0000000000000000000000000000000000000000000000000000000000000083861a60f81b169060081c17930190610b01565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f858286010152011601019056",
}

// PrismAdapter is an auto generated Go binding around an Ethereum contract.
type PrismAdapter struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *PrismAdapter) GetABI() abi.ABI {
	return c.abi
}

// NewPrismAdapter creates a new instance of PrismAdapter.
func NewPrismAdapter() *PrismAdapter {
	parsed, err := PrismAdapterMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &PrismAdapter{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *PrismAdapter) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address relay, uint32 confirmations) returns()
func (prismAdapter *PrismAdapter) PackConstructor(relay common.Address, confirmations uint32) []byte {
	enc, err := prismAdapter.abi.Pack("", relay, confirmations)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackCONFIRMATIONS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0438b0a4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function CONFIRMATIONS() view returns(uint32)
func (prismAdapter *PrismAdapter) PackCONFIRMATIONS() []byte {
	enc, err := prismAdapter.abi.Pack("CONFIRMATIONS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCONFIRMATIONS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0438b0a4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function CONFIRMATIONS() view returns(uint32)
func (prismAdapter *PrismAdapter) TryPackCONFIRMATIONS() ([]byte, error) {
	return prismAdapter.abi.Pack("CONFIRMATIONS")
}

// UnpackCONFIRMATIONS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x0438b0a4.
//
// Solidity: function CONFIRMATIONS() view returns(uint32)
func (prismAdapter *PrismAdapter) UnpackCONFIRMATIONS(data []byte) (uint32, error) {
	out, err := prismAdapter.abi.Unpack("CONFIRMATIONS", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackRELAY is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x423154c9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function RELAY() view returns(address)
func (prismAdapter *PrismAdapter) PackRELAY() []byte {
	enc, err := prismAdapter.abi.Pack("RELAY")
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
func (prismAdapter *PrismAdapter) TryPackRELAY() ([]byte, error) {
	return prismAdapter.abi.Pack("RELAY")
}

// UnpackRELAY is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x423154c9.
//
// Solidity: function RELAY() view returns(address)
func (prismAdapter *PrismAdapter) UnpackRELAY(data []byte) (common.Address, error) {
	out, err := prismAdapter.abi.Unpack("RELAY", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackGetBlockHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xee82ac5e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getBlockHash(uint256 height) view returns(bytes32)
func (prismAdapter *PrismAdapter) PackGetBlockHash(height *big.Int) []byte {
	enc, err := prismAdapter.abi.Pack("getBlockHash", height)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetBlockHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xee82ac5e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getBlockHash(uint256 height) view returns(bytes32)
func (prismAdapter *PrismAdapter) TryPackGetBlockHash(height *big.Int) ([]byte, error) {
	return prismAdapter.abi.Pack("getBlockHash", height)
}

// UnpackGetBlockHash is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xee82ac5e.
//
// Solidity: function getBlockHash(uint256 height) view returns(bytes32)
func (prismAdapter *PrismAdapter) UnpackGetBlockHash(data []byte) ([32]byte, error) {
	out, err := prismAdapter.abi.Unpack("getBlockHash", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackGetCurrentEpochDifficulty is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x113764be.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getCurrentEpochDifficulty() view returns(uint256)
func (prismAdapter *PrismAdapter) PackGetCurrentEpochDifficulty() []byte {
	enc, err := prismAdapter.abi.Pack("getCurrentEpochDifficulty")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetCurrentEpochDifficulty is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x113764be.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getCurrentEpochDifficulty() view returns(uint256)
func (prismAdapter *PrismAdapter) TryPackGetCurrentEpochDifficulty() ([]byte, error) {
	return prismAdapter.abi.Pack("getCurrentEpochDifficulty")
}

// UnpackGetCurrentEpochDifficulty is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x113764be.
//
// Solidity: function getCurrentEpochDifficulty() view returns(uint256)
func (prismAdapter *PrismAdapter) UnpackGetCurrentEpochDifficulty(data []byte) (*big.Int, error) {
	out, err := prismAdapter.abi.Unpack("getCurrentEpochDifficulty", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackGetLatestBlockHeight is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe875aa5d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getLatestBlockHeight() view returns(uint256)
func (prismAdapter *PrismAdapter) PackGetLatestBlockHeight() []byte {
	enc, err := prismAdapter.abi.Pack("getLatestBlockHeight")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetLatestBlockHeight is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe875aa5d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getLatestBlockHeight() view returns(uint256)
func (prismAdapter *PrismAdapter) TryPackGetLatestBlockHeight() ([]byte, error) {
	return prismAdapter.abi.Pack("getLatestBlockHeight")
}

// UnpackGetLatestBlockHeight is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe875aa5d.
//
// Solidity: function getLatestBlockHeight() view returns(uint256)
func (prismAdapter *PrismAdapter) UnpackGetLatestBlockHeight(data []byte) (*big.Int, error) {
	out, err := prismAdapter.abi.Unpack("getLatestBlockHeight", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackGetLatestBlockTime is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x32c25832.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getLatestBlockTime() view returns(uint256)
func (prismAdapter *PrismAdapter) PackGetLatestBlockTime() []byte {
	enc, err := prismAdapter.abi.Pack("getLatestBlockTime")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetLatestBlockTime is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x32c25832.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getLatestBlockTime() view returns(uint256)
func (prismAdapter *PrismAdapter) TryPackGetLatestBlockTime() ([]byte, error) {
	return prismAdapter.abi.Pack("getLatestBlockTime")
}

// UnpackGetLatestBlockTime is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x32c25832.
//
// Solidity: function getLatestBlockTime() view returns(uint256)
func (prismAdapter *PrismAdapter) UnpackGetLatestBlockTime(data []byte) (*big.Int, error) {
	out, err := prismAdapter.abi.Unpack("getLatestBlockTime", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackGetPrevEpochDifficulty is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2b97be24.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getPrevEpochDifficulty() view returns(uint256)
func (prismAdapter *PrismAdapter) PackGetPrevEpochDifficulty() []byte {
	enc, err := prismAdapter.abi.Pack("getPrevEpochDifficulty")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetPrevEpochDifficulty is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2b97be24.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getPrevEpochDifficulty() view returns(uint256)
func (prismAdapter *PrismAdapter) TryPackGetPrevEpochDifficulty() ([]byte, error) {
	return prismAdapter.abi.Pack("getPrevEpochDifficulty")
}

// UnpackGetPrevEpochDifficulty is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x2b97be24.
//
// Solidity: function getPrevEpochDifficulty() view returns(uint256)
func (prismAdapter *PrismAdapter) UnpackGetPrevEpochDifficulty(data []byte) (*big.Int, error) {
	out, err := prismAdapter.abi.Unpack("getPrevEpochDifficulty", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackIsRecorded is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1cbbfba7.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isRecorded(uint32 height, bytes32 blockHash) view returns(bool)
func (prismAdapter *PrismAdapter) PackIsRecorded(height uint32, blockHash [32]byte) []byte {
	enc, err := prismAdapter.abi.Pack("isRecorded", height, blockHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsRecorded is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1cbbfba7.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isRecorded(uint32 height, bytes32 blockHash) view returns(bool)
func (prismAdapter *PrismAdapter) TryPackIsRecorded(height uint32, blockHash [32]byte) ([]byte, error) {
	return prismAdapter.abi.Pack("isRecorded", height, blockHash)
}

// UnpackIsRecorded is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x1cbbfba7.
//
// Solidity: function isRecorded(uint32 height, bytes32 blockHash) view returns(bool)
func (prismAdapter *PrismAdapter) UnpackIsRecorded(data []byte) (bool, error) {
	out, err := prismAdapter.abi.Unpack("isRecorded", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackKind is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x04baa00b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function kind() pure returns(string)
func (prismAdapter *PrismAdapter) PackKind() []byte {
	enc, err := prismAdapter.abi.Pack("kind")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackKind is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x04baa00b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function kind() pure returns(string)
func (prismAdapter *PrismAdapter) TryPackKind() ([]byte, error) {
	return prismAdapter.abi.Pack("kind")
}

// UnpackKind is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x04baa00b.
//
// Solidity: function kind() pure returns(string)
func (prismAdapter *PrismAdapter) UnpackKind(data []byte) (string, error) {
	out, err := prismAdapter.abi.Unpack("kind", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackRecord is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x489e28bb.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function record(uint32 height, bytes header, bytes headerProof) returns()
func (prismAdapter *PrismAdapter) PackRecord(height uint32, header []byte, headerProof []byte) []byte {
	enc, err := prismAdapter.abi.Pack("record", height, header, headerProof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRecord is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x489e28bb.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function record(uint32 height, bytes header, bytes headerProof) returns()
func (prismAdapter *PrismAdapter) TryPackRecord(height uint32, header []byte, headerProof []byte) ([]byte, error) {
	return prismAdapter.abi.Pack("record", height, header, headerProof)
}

// PrismAdapterRecorded represents a Recorded event raised by the PrismAdapter contract.
type PrismAdapterRecorded struct {
	Height    uint32
	BlockHash [32]byte
	Raw       *types.Log // Blockchain specific contextual infos
}

const PrismAdapterRecordedEventName = "Recorded"

// ContractEventName returns the user-defined event name.
func (PrismAdapterRecorded) ContractEventName() string {
	return PrismAdapterRecordedEventName
}

// UnpackRecordedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Recorded(uint32 indexed height, bytes32 blockHash)
func (prismAdapter *PrismAdapter) UnpackRecordedEvent(log *types.Log) (*PrismAdapterRecorded, error) {
	event := "Recorded"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != prismAdapter.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PrismAdapterRecorded)
	if len(log.Data) > 0 {
		if err := prismAdapter.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range prismAdapter.abi.Events[event].Inputs {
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
