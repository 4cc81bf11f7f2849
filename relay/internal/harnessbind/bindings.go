// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package harnessbind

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

// Rules is an auto generated low-level Go binding around an user-defined struct.
type Rules struct {
	PowLimitBits  uint32
	MinDifficulty bool
	Bip94         bool
	NoRetarget    bool
}

// BoundsHarnessMetaData contains all meta data concerning the BoundsHarness contract.
var BoundsHarnessMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"sent\",\"type\":\"uint256\"}],\"name\":\"FeeNotSent\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"NotAHeader\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotFeed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"OutOfGenerations\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"FEED\",\"outputs\":[{\"internalType\":\"contractIKeyValueFeed\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"}],\"name\":\"isCoinbase\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"}],\"name\":\"lockTime\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"}],\"name\":\"merkleRoot\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"FeedHead\",\"name\":\"head\",\"type\":\"uint256\"}],\"name\":\"nextGeneration\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"read\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"}],\"name\":\"time\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"position\",\"type\":\"uint256\"},{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"}],\"name\":\"valueAt\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"value\",\"type\":\"uint64\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"}],\"name\":\"version\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"pure\",\"type\":\"function\"}]",
	ID:  "BoundsHarness",
	Bin: "0x60a080604052346030575f608052610eaf90816100358239608051818181610242015281816109570152610add0152f35b5f80fdfe60808060405260033611610011575f80fd5b5f3560e01c9081630beaf38c1461090f575080630fb92778146107c557806329fa16851461071e5780632aa4fd0b146106975780633521c06d146105c157806344751760146105205780636e4489ae146103e25780637d67c5a71461031457806391b24f16146101845763c2c1690614610089575f80fd5b346101555760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101555760043567ffffffffffffffff8111610155576100d890369060040161097b565b605081036101595780602411610155576024602092013590827fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc820110610123575b50604051908152f35b60247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9184030160031b1b165f61011a565b5f80fd5b7ffca16c91000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b346101555760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101555760043567ffffffffffffffff8116036101555760243567ffffffffffffffff8111610155576101e690369060040161097b565b60443567ffffffffffffffff81116101555761020690369060040161097b565b909160643567ffffffffffffffff81116101555761022890369060040161097b565b92909373ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001633036102e857816004116101555782600111610155576102b06102de936102e69760017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff3693019101610d40565b5060047ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3693019101610d40565b503691610d40565b005b7fe614d07e000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b346101555760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101555760043567ffffffffffffffff811161015557610365600a91369060040161097b565b919091106103ba576020903560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c63ffffffff60405191168152f35b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b346101555760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101555760043560243567ffffffffffffffff81116101555761043490369060040161097b565b600883830101355f1a60fd82600c838701011083861016911016156104ad575b602061049b8484013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b67ffffffffffffffff60405191168152f35b91600881018082116104f3576104c4908484610de3565b92908301938484116104f357600485018086116104f35781106103ba5784116101555790925090506020610454565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b60407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101555760043567ffffffffffffffff81116101555761056d6102e691369060040161097b565b6040519061057c6040836109a9565b600382527f6b657900000000000000000000000000000000000000000000000000000000006020830152604051926105b56020856109a9565b5f845260243592610a94565b346101555760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101555760043567ffffffffffffffff81116101555761061090369060040161097b565b600a81106103ba577ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc81019081116104f35761068e63ffffffff91602093013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b16604051908152f35b346101555760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261015557600435627fffff808260011c16146106f657600281018091116104f357627fffff60209160011c16604051908152f35b7fee2a3d50000000000000000000000000000000000000000000000000000000005f5260045ffd5b346101555760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101555760043567ffffffffffffffff81116101555761076d90369060040161097b565b60508103610159576020604483013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c63ffffffff60405191168152f35b346101555760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101555760043567ffffffffffffffff81116101555761081490369060040161097b565b602981119081610888575b81610872575b81610838575b6020826040519015158152f35b9050602911610155577fffffffff00000000000000000000000000000000000000000000000000000000806025602093013516148261082b565b8091506025116101555760058201351590610825565b809150600410156108e2577f01000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000600484013516149061081f565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b34610155575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101555760209073ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b9181601f840112156101555782359167ffffffffffffffff8311610155576020838186019501011161015557565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff8211176109ea57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b67ffffffffffffffff81116109ea57601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b5f959492348511610d10575f601f60207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09373ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000169660405195869485937f7ae8074c0000000000000000000000000000000000000000000000000000000085526040600486015280610b3e604487018c610a51565b947ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc878703016024880152818652878601378786828601015201160103018183875af1908115610c7f575f91610c8a575b5015610ba357505050610ba190610d76565b565b610c2a949550602093610bee91604051968795869485937f53e153a0000000000000000000000000000000000000000000000000000000008552608060048601526084850190610a51565b905f60248501523360448501527ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc848303016064850152610a51565b03925af1908115610c7f575f91610c3f575090565b90506020813d602011610c77575b81610c5a602093836109a9565b81010312610155575167ffffffffffffffff811681036101555790565b3d9150610c4d565b6040513d5f823e3d90fd5b90503d805f833e610c9b81836109a9565b81016060828203126101555781519182151583036101555760208101519067ffffffffffffffff8211610155570181601f82011215610155578051610cdf81610a17565b92610ced60405194856109a9565b81845260208284010111610155575f928160208094018483015e0101525f610b8f565b847f71c93acd000000000000000000000000000000000000000000000000000000005f526004523460245260445ffd5b929192610d4c82610a17565b91610d5a60405193846109a9565b829481845281830111610155578281602093845f960137010152565b8015610de0575f80808093335af13d15610ddb573d610d9481610a17565b90610da260405192836109a9565b81525f60203d92013e5b15610db357565b7f08ef7165000000000000000000000000000000000000000000000000000000005f5260045ffd5b610dac565b50565b929091828110156103ba5760018101908401355f1a60fd8110610ea95767ffffffffffffffff610e73837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b019182116103ba57565b9350915056",
}

// BoundsHarness is an auto generated Go binding around an Ethereum contract.
type BoundsHarness struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *BoundsHarness) GetABI() abi.ABI {
	return c.abi
}

// NewBoundsHarness creates a new instance of BoundsHarness.
func NewBoundsHarness() *BoundsHarness {
	parsed, err := BoundsHarnessMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &BoundsHarness{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *BoundsHarness) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackFEED is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0beaf38c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function FEED() view returns(address)
func (boundsHarness *BoundsHarness) PackFEED() []byte {
	enc, err := boundsHarness.abi.Pack("FEED")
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
func (boundsHarness *BoundsHarness) TryPackFEED() ([]byte, error) {
	return boundsHarness.abi.Pack("FEED")
}

// UnpackFEED is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x0beaf38c.
//
// Solidity: function FEED() view returns(address)
func (boundsHarness *BoundsHarness) UnpackFEED(data []byte) (common.Address, error) {
	out, err := boundsHarness.abi.Unpack("FEED", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackIsCoinbase is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0fb92778.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isCoinbase(bytes rawTx) pure returns(bool)
func (boundsHarness *BoundsHarness) PackIsCoinbase(rawTx []byte) []byte {
	enc, err := boundsHarness.abi.Pack("isCoinbase", rawTx)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsCoinbase is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0fb92778.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isCoinbase(bytes rawTx) pure returns(bool)
func (boundsHarness *BoundsHarness) TryPackIsCoinbase(rawTx []byte) ([]byte, error) {
	return boundsHarness.abi.Pack("isCoinbase", rawTx)
}

// UnpackIsCoinbase is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x0fb92778.
//
// Solidity: function isCoinbase(bytes rawTx) pure returns(bool)
func (boundsHarness *BoundsHarness) UnpackIsCoinbase(data []byte) (bool, error) {
	out, err := boundsHarness.abi.Unpack("isCoinbase", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackLockTime is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3521c06d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function lockTime(bytes rawTx) pure returns(uint32)
func (boundsHarness *BoundsHarness) PackLockTime(rawTx []byte) []byte {
	enc, err := boundsHarness.abi.Pack("lockTime", rawTx)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLockTime is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3521c06d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function lockTime(bytes rawTx) pure returns(uint32)
func (boundsHarness *BoundsHarness) TryPackLockTime(rawTx []byte) ([]byte, error) {
	return boundsHarness.abi.Pack("lockTime", rawTx)
}

// UnpackLockTime is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3521c06d.
//
// Solidity: function lockTime(bytes rawTx) pure returns(uint32)
func (boundsHarness *BoundsHarness) UnpackLockTime(data []byte) (uint32, error) {
	out, err := boundsHarness.abi.Unpack("lockTime", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackMerkleRoot is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc2c16906.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function merkleRoot(bytes header) pure returns(bytes32)
func (boundsHarness *BoundsHarness) PackMerkleRoot(header []byte) []byte {
	enc, err := boundsHarness.abi.Pack("merkleRoot", header)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMerkleRoot is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc2c16906.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function merkleRoot(bytes header) pure returns(bytes32)
func (boundsHarness *BoundsHarness) TryPackMerkleRoot(header []byte) ([]byte, error) {
	return boundsHarness.abi.Pack("merkleRoot", header)
}

// UnpackMerkleRoot is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc2c16906.
//
// Solidity: function merkleRoot(bytes header) pure returns(bytes32)
func (boundsHarness *BoundsHarness) UnpackMerkleRoot(data []byte) ([32]byte, error) {
	out, err := boundsHarness.abi.Unpack("merkleRoot", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackNextGeneration is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2aa4fd0b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function nextGeneration(uint256 head) pure returns(uint256)
func (boundsHarness *BoundsHarness) PackNextGeneration(head *big.Int) []byte {
	enc, err := boundsHarness.abi.Pack("nextGeneration", head)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackNextGeneration is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2aa4fd0b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function nextGeneration(uint256 head) pure returns(uint256)
func (boundsHarness *BoundsHarness) TryPackNextGeneration(head *big.Int) ([]byte, error) {
	return boundsHarness.abi.Pack("nextGeneration", head)
}

// UnpackNextGeneration is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x2aa4fd0b.
//
// Solidity: function nextGeneration(uint256 head) pure returns(uint256)
func (boundsHarness *BoundsHarness) UnpackNextGeneration(data []byte) (*big.Int, error) {
	out, err := boundsHarness.abi.Unpack("nextGeneration", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackOnAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91b24f16.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function onAnswer(uint64 , bytes query, bytes answer, bytes context) returns()
func (boundsHarness *BoundsHarness) PackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) []byte {
	enc, err := boundsHarness.abi.Pack("onAnswer", arg0, query, answer, context)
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
func (boundsHarness *BoundsHarness) TryPackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) ([]byte, error) {
	return boundsHarness.abi.Pack("onAnswer", arg0, query, answer, context)
}

// PackRead is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x44751760.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function read(bytes proof, uint256 fee) payable returns()
func (boundsHarness *BoundsHarness) PackRead(proof []byte, fee *big.Int) []byte {
	enc, err := boundsHarness.abi.Pack("read", proof, fee)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRead is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x44751760.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function read(bytes proof, uint256 fee) payable returns()
func (boundsHarness *BoundsHarness) TryPackRead(proof []byte, fee *big.Int) ([]byte, error) {
	return boundsHarness.abi.Pack("read", proof, fee)
}

// PackTime is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x29fa1685.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function time(bytes header) pure returns(uint32)
func (boundsHarness *BoundsHarness) PackTime(header []byte) []byte {
	enc, err := boundsHarness.abi.Pack("time", header)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTime is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x29fa1685.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function time(bytes header) pure returns(uint32)
func (boundsHarness *BoundsHarness) TryPackTime(header []byte) ([]byte, error) {
	return boundsHarness.abi.Pack("time", header)
}

// UnpackTime is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x29fa1685.
//
// Solidity: function time(bytes header) pure returns(uint32)
func (boundsHarness *BoundsHarness) UnpackTime(data []byte) (uint32, error) {
	out, err := boundsHarness.abi.Unpack("time", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackValueAt is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6e4489ae.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function valueAt(uint256 position, bytes rawTx) pure returns(uint64 value)
func (boundsHarness *BoundsHarness) PackValueAt(position *big.Int, rawTx []byte) []byte {
	enc, err := boundsHarness.abi.Pack("valueAt", position, rawTx)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackValueAt is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6e4489ae.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function valueAt(uint256 position, bytes rawTx) pure returns(uint64 value)
func (boundsHarness *BoundsHarness) TryPackValueAt(position *big.Int, rawTx []byte) ([]byte, error) {
	return boundsHarness.abi.Pack("valueAt", position, rawTx)
}

// UnpackValueAt is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6e4489ae.
//
// Solidity: function valueAt(uint256 position, bytes rawTx) pure returns(uint64 value)
func (boundsHarness *BoundsHarness) UnpackValueAt(data []byte) (uint64, error) {
	out, err := boundsHarness.abi.Unpack("valueAt", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackVersion is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7d67c5a7.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function version(bytes rawTx) pure returns(uint32)
func (boundsHarness *BoundsHarness) PackVersion(rawTx []byte) []byte {
	enc, err := boundsHarness.abi.Pack("version", rawTx)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVersion is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7d67c5a7.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function version(bytes rawTx) pure returns(uint32)
func (boundsHarness *BoundsHarness) TryPackVersion(rawTx []byte) ([]byte, error) {
	return boundsHarness.abi.Pack("version", rawTx)
}

// UnpackVersion is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7d67c5a7.
//
// Solidity: function version(bytes rawTx) pure returns(uint32)
func (boundsHarness *BoundsHarness) UnpackVersion(data []byte) (uint32, error) {
	out, err := boundsHarness.abi.Unpack("version", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (boundsHarness *BoundsHarness) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], boundsHarness.abi.Errors["FeeNotSent"].ID.Bytes()[:4]) {
		return boundsHarness.UnpackFeeNotSentError(raw[4:])
	}
	if bytes.Equal(raw[:4], boundsHarness.abi.Errors["MalformedTransaction"].ID.Bytes()[:4]) {
		return boundsHarness.UnpackMalformedTransactionError(raw[4:])
	}
	if bytes.Equal(raw[:4], boundsHarness.abi.Errors["NotAHeader"].ID.Bytes()[:4]) {
		return boundsHarness.UnpackNotAHeaderError(raw[4:])
	}
	if bytes.Equal(raw[:4], boundsHarness.abi.Errors["NotFeed"].ID.Bytes()[:4]) {
		return boundsHarness.UnpackNotFeedError(raw[4:])
	}
	if bytes.Equal(raw[:4], boundsHarness.abi.Errors["OutOfGenerations"].ID.Bytes()[:4]) {
		return boundsHarness.UnpackOutOfGenerationsError(raw[4:])
	}
	if bytes.Equal(raw[:4], boundsHarness.abi.Errors["RefundRefused"].ID.Bytes()[:4]) {
		return boundsHarness.UnpackRefundRefusedError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// BoundsHarnessFeeNotSent represents a FeeNotSent error raised by the BoundsHarness contract.
type BoundsHarnessFeeNotSent struct {
	Fee  *big.Int
	Sent *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func BoundsHarnessFeeNotSentErrorID() common.Hash {
	return common.HexToHash("0x71c93acd9e6691865a31c787b1c51d47d5c48aa88274ec116be54a72d4b61cbc")
}

// UnpackFeeNotSentError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func (boundsHarness *BoundsHarness) UnpackFeeNotSentError(raw []byte) (*BoundsHarnessFeeNotSent, error) {
	out := new(BoundsHarnessFeeNotSent)
	if err := boundsHarness.abi.UnpackIntoInterface(out, "FeeNotSent", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BoundsHarnessMalformedTransaction represents a MalformedTransaction error raised by the BoundsHarness contract.
type BoundsHarnessMalformedTransaction struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedTransaction()
func BoundsHarnessMalformedTransactionErrorID() common.Hash {
	return common.HexToHash("0x9fa4ed32146aeb2670dddfc7adfadde8d88f3190d38e21b25dba433333b3cc08")
}

// UnpackMalformedTransactionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedTransaction()
func (boundsHarness *BoundsHarness) UnpackMalformedTransactionError(raw []byte) (*BoundsHarnessMalformedTransaction, error) {
	out := new(BoundsHarnessMalformedTransaction)
	if err := boundsHarness.abi.UnpackIntoInterface(out, "MalformedTransaction", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BoundsHarnessNotAHeader represents a NotAHeader error raised by the BoundsHarness contract.
type BoundsHarnessNotAHeader struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAHeader(uint256 length)
func BoundsHarnessNotAHeaderErrorID() common.Hash {
	return common.HexToHash("0xfca16c91cbb511a1b0e9d65715bfded1a7cb78786d299d737846c38b71e0fd11")
}

// UnpackNotAHeaderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAHeader(uint256 length)
func (boundsHarness *BoundsHarness) UnpackNotAHeaderError(raw []byte) (*BoundsHarnessNotAHeader, error) {
	out := new(BoundsHarnessNotAHeader)
	if err := boundsHarness.abi.UnpackIntoInterface(out, "NotAHeader", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BoundsHarnessNotFeed represents a NotFeed error raised by the BoundsHarness contract.
type BoundsHarnessNotFeed struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotFeed(address caller)
func BoundsHarnessNotFeedErrorID() common.Hash {
	return common.HexToHash("0xe614d07ed51d98a563e0707402bc319d5d0aca88219db20a4c32b372d1072eaa")
}

// UnpackNotFeedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotFeed(address caller)
func (boundsHarness *BoundsHarness) UnpackNotFeedError(raw []byte) (*BoundsHarnessNotFeed, error) {
	out := new(BoundsHarnessNotFeed)
	if err := boundsHarness.abi.UnpackIntoInterface(out, "NotFeed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BoundsHarnessOutOfGenerations represents a OutOfGenerations error raised by the BoundsHarness contract.
type BoundsHarnessOutOfGenerations struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OutOfGenerations()
func BoundsHarnessOutOfGenerationsErrorID() common.Hash {
	return common.HexToHash("0xee2a3d50d38140c627cad3cab39a588a0ed10617392267e3e45c9f3b6285bd8c")
}

// UnpackOutOfGenerationsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OutOfGenerations()
func (boundsHarness *BoundsHarness) UnpackOutOfGenerationsError(raw []byte) (*BoundsHarnessOutOfGenerations, error) {
	out := new(BoundsHarnessOutOfGenerations)
	if err := boundsHarness.abi.UnpackIntoInterface(out, "OutOfGenerations", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BoundsHarnessRefundRefused represents a RefundRefused error raised by the BoundsHarness contract.
type BoundsHarnessRefundRefused struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RefundRefused()
func BoundsHarnessRefundRefusedErrorID() common.Hash {
	return common.HexToHash("0x08ef71652c32b4656e4c608d0ae50577c0d6d4695e312690aff77c6849843227")
}

// UnpackRefundRefusedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RefundRefused()
func (boundsHarness *BoundsHarness) UnpackRefundRefusedError(raw []byte) (*BoundsHarnessRefundRefused, error) {
	out := new(BoundsHarnessRefundRefused)
	if err := boundsHarness.abi.UnpackIntoInterface(out, "RefundRefused", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaidReaderMetaData contains all meta data concerning the PaidReader contract.
var PaidReaderMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"relay\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"sent\",\"type\":\"uint256\"}],\"name\":\"FeeNotSent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRelay\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RELAY\",\"outputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"answers\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headerProof\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"read\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"}]",
	ID:  "PaidReader",
	Bin: "0x60a03461008657601f610b1538819003918201601f19168301916001600160401b0383118484101761008a5780849260209460405283398101031261008657516001600160a01b038116810361008657608052604051610a76908161009f823960805181818161014401528181610414015281816106fb015281816108170152610a010152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c908163423154c9146103cc575080637d16ff2e1461032f57806391b24f16146100855763e1145e4b14610047575f80fd5b34610081575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100815760205f54604051908152f35b5f80fd5b346100815760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100815760043567ffffffffffffffff8116036100815760243567ffffffffffffffff8111610081576100e7903690600401610438565b60443567ffffffffffffffff811161008157610107903690600401610438565b60649291923567ffffffffffffffff81116100815761012a903690600401610438565b93909473ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016330361030357357fffffffff00000000000000000000000000000000000000000000000000000000811693600481106102cc575b50508435906020851061029b575b811515928361027d575b50505061024f575080602011610081576101f19160207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0369301910161050e565b505f547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8114610222576001015f55005b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7fe6e53c04000000000000000000000000000000000000000000000000000000005f5260e01c60045260245ffd5b61028a929350369161050e565b6020815191012014158480806101b0565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8560200360031b1b16906101a6565b7fffffffff00000000000000000000000000000000000000000000000000000000929450829060040360031b1b1616918580610198565b7fea663b31000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b60807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100815760043563ffffffff811681036100815760243567ffffffffffffffff811161008157610389903690600401610438565b916044359267ffffffffffffffff8411610081576103ae6103ca943690600401610438565b91604051946103be602087610466565b5f865260643594610544565b005b34610081575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100815760209073ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b9181601f840112156100815782359167ffffffffffffffff8311610081576020838186019501011161008157565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff8211176104a757604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b67ffffffffffffffff81116104a757601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b92919261051a826104d4565b916105286040519384610466565b829481845281830111610081578281602093845f960137010152565b929695935f973487116107985790610560918484600188610806565b1561060357505050505f547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8114610222576001015f558061059f5750565b5f80808093335af13d156105fe573d6105b7816104d4565b906105c56040519283610466565b81525f60203d92013e5b156105d657565b7f08ef7165000000000000000000000000000000000000000000000000000000005f5260045ffd5b6105cf565b602094929395965081155f1461077957505063ffffffff60e45f935b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f6040519861067260408b8b808201948c86528051918291018484015e81015f8382015203018481018c528b610466565b604051998a98899788967feea8f618000000000000000000000000000000000000000000000000000000008852166004870152600160248701521515604486015262030d40606486015233608486015260c060a48601525180918160c48701528686015e5f8582860101520116810103019173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af190811561076e575f9161072e575090565b90506020813d602011610766575b8161074960209383610466565b81010312610081575167ffffffffffffffff811681036100815790565b3d915061073c565b6040513d5f823e3d90fd5b61078c60e49163ffffffff93369161050e565b8581519101209361061f565b867f71c93acd000000000000000000000000000000000000000000000000000000005f526004523460245260445ffd5b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b9490929481156109795763ffffffff7f000000000000000000000000000000000000000000000000000000000000000094169360405160508582375f8060208160508560025afa60508b14168867ffffffff000000008760201b16176a462fd000000000000000001760a01b84526020600c8501818460025afa1692868a602c830137602c870190855afa1660203d1416156108a9575b50505050505050600190565b73ffffffffffffffffffffffffffffffffffffffff1692833b15610081575f9563ffffffff9361091f61094f936040519a8b998a9889987fa310b866000000000000000000000000000000000000000000000000000000008a5216600489015260248801526080604488015260848701916107c8565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8584030160648601526107c8565b03915afa801561076e57610969575b80808080808061089d565b5f61097391610466565b5f61095e565b92935050831515938461098e575b5050505090565b602093945063ffffffff92916109e7918460405197889687967f3eb7f9f20000000000000000000000000000000000000000000000000000000088521660048701521660248501526060604485015260648401916107c8565b03815f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af190811561076e575f91610a3b575b505f808080610987565b90506020813d602011610a6e575b81610a5660209383610466565b8101031261008157518015158103610081575f610a31565b3d9150610a4956",
}

// PaidReader is an auto generated Go binding around an Ethereum contract.
type PaidReader struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *PaidReader) GetABI() abi.ABI {
	return c.abi
}

// NewPaidReader creates a new instance of PaidReader.
func NewPaidReader() *PaidReader {
	parsed, err := PaidReaderMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &PaidReader{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *PaidReader) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address relay) returns()
func (paidReader *PaidReader) PackConstructor(relay common.Address) []byte {
	enc, err := paidReader.abi.Pack("", relay)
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
func (paidReader *PaidReader) PackRELAY() []byte {
	enc, err := paidReader.abi.Pack("RELAY")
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
func (paidReader *PaidReader) TryPackRELAY() ([]byte, error) {
	return paidReader.abi.Pack("RELAY")
}

// UnpackRELAY is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x423154c9.
//
// Solidity: function RELAY() view returns(address)
func (paidReader *PaidReader) UnpackRELAY(data []byte) (common.Address, error) {
	out, err := paidReader.abi.Unpack("RELAY", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackAnswers is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe1145e4b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function answers() view returns(uint256)
func (paidReader *PaidReader) PackAnswers() []byte {
	enc, err := paidReader.abi.Pack("answers")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAnswers is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe1145e4b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function answers() view returns(uint256)
func (paidReader *PaidReader) TryPackAnswers() ([]byte, error) {
	return paidReader.abi.Pack("answers")
}

// UnpackAnswers is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe1145e4b.
//
// Solidity: function answers() view returns(uint256)
func (paidReader *PaidReader) UnpackAnswers(data []byte) (*big.Int, error) {
	out, err := paidReader.abi.Unpack("answers", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackOnAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91b24f16.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function onAnswer(uint64 , bytes query, bytes answer, bytes context) returns()
func (paidReader *PaidReader) PackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) []byte {
	enc, err := paidReader.abi.Pack("onAnswer", arg0, query, answer, context)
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
func (paidReader *PaidReader) TryPackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) ([]byte, error) {
	return paidReader.abi.Pack("onAnswer", arg0, query, answer, context)
}

// PackRead is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7d16ff2e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function read(uint32 height, bytes header, bytes headerProof, uint256 fee) payable returns()
func (paidReader *PaidReader) PackRead(height uint32, header []byte, headerProof []byte, fee *big.Int) []byte {
	enc, err := paidReader.abi.Pack("read", height, header, headerProof, fee)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRead is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7d16ff2e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function read(uint32 height, bytes header, bytes headerProof, uint256 fee) payable returns()
func (paidReader *PaidReader) TryPackRead(height uint32, header []byte, headerProof []byte, fee *big.Int) ([]byte, error) {
	return paidReader.abi.Pack("read", height, header, headerProof, fee)
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (paidReader *PaidReader) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], paidReader.abi.Errors["FeeNotSent"].ID.Bytes()[:4]) {
		return paidReader.UnpackFeeNotSentError(raw[4:])
	}
	if bytes.Equal(raw[:4], paidReader.abi.Errors["HeaderMismatch"].ID.Bytes()[:4]) {
		return paidReader.UnpackHeaderMismatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], paidReader.abi.Errors["NotRelay"].ID.Bytes()[:4]) {
		return paidReader.UnpackNotRelayError(raw[4:])
	}
	if bytes.Equal(raw[:4], paidReader.abi.Errors["RefundRefused"].ID.Bytes()[:4]) {
		return paidReader.UnpackRefundRefusedError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// PaidReaderFeeNotSent represents a FeeNotSent error raised by the PaidReader contract.
type PaidReaderFeeNotSent struct {
	Fee  *big.Int
	Sent *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func PaidReaderFeeNotSentErrorID() common.Hash {
	return common.HexToHash("0x71c93acd9e6691865a31c787b1c51d47d5c48aa88274ec116be54a72d4b61cbc")
}

// UnpackFeeNotSentError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func (paidReader *PaidReader) UnpackFeeNotSentError(raw []byte) (*PaidReaderFeeNotSent, error) {
	out := new(PaidReaderFeeNotSent)
	if err := paidReader.abi.UnpackIntoInterface(out, "FeeNotSent", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaidReaderHeaderMismatch represents a HeaderMismatch error raised by the PaidReader contract.
type PaidReaderHeaderMismatch struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error HeaderMismatch(uint32 height)
func PaidReaderHeaderMismatchErrorID() common.Hash {
	return common.HexToHash("0xe6e53c04221bf4e56b8ab63847798639be1e24f46346a48b15288101c931baa2")
}

// UnpackHeaderMismatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error HeaderMismatch(uint32 height)
func (paidReader *PaidReader) UnpackHeaderMismatchError(raw []byte) (*PaidReaderHeaderMismatch, error) {
	out := new(PaidReaderHeaderMismatch)
	if err := paidReader.abi.UnpackIntoInterface(out, "HeaderMismatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaidReaderNotRelay represents a NotRelay error raised by the PaidReader contract.
type PaidReaderNotRelay struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotRelay(address caller)
func PaidReaderNotRelayErrorID() common.Hash {
	return common.HexToHash("0xea663b31c84e2eab67e90a9fd9cd0e3aabf96179819c83741d36b6d58d36b4b1")
}

// UnpackNotRelayError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotRelay(address caller)
func (paidReader *PaidReader) UnpackNotRelayError(raw []byte) (*PaidReaderNotRelay, error) {
	out := new(PaidReaderNotRelay)
	if err := paidReader.abi.UnpackIntoInterface(out, "NotRelay", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PaidReaderRefundRefused represents a RefundRefused error raised by the PaidReader contract.
type PaidReaderRefundRefused struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RefundRefused()
func PaidReaderRefundRefusedErrorID() common.Hash {
	return common.HexToHash("0x08ef71652c32b4656e4c608d0ae50577c0d6d4695e312690aff77c6849843227")
}

// UnpackRefundRefusedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RefundRefused()
func (paidReader *PaidReader) UnpackRefundRefusedError(raw []byte) (*PaidReaderRefundRefused, error) {
	out := new(PaidReaderRefundRefused)
	if err := paidReader.abi.UnpackIntoInterface(out, "RefundRefused", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ReferenceChainMetaData contains all meta data concerning the ReferenceChain contract.
var ReferenceChainMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[],\"name\":\"FrontierTooShort\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"InsufficientWork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedBatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooEarly\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooLate\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeWarp\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"VersionTooOld\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"anchorHeight\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"rules\",\"type\":\"tuple\"},{\"internalType\":\"uint32[3]\",\"name\":\"bips\",\"type\":\"uint32[3]\"}],\"name\":\"extendPlainly\",\"outputs\":[{\"internalType\":\"uint160\",\"name\":\"parent\",\"type\":\"uint160\"},{\"internalType\":\"uint160\",\"name\":\"tip\",\"type\":\"uint160\"},{\"internalType\":\"bytes32[]\",\"name\":\"hashes\",\"type\":\"bytes32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "ReferenceChain",
	Bin: "0x60808060405234601557611633908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c63eb751b4a14610023575f80fd5b34610ca3576101207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610ca35767ffffffffffffffff60043511610ca357366023600435011215610ca35767ffffffffffffffff6004356004013511610ca35736602460043560040135600435010111610ca35760243563ffffffff81168103610ca35760807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc360112610ca3573661012411610ca35760816004356004013510610f635760043560040135608010156108dc5760043560a4013560f381901c611fe0169190611fe083166095016095116104d857611fe083166095016004356004013511801590610f8b575b610f635760405192610140840184811067ffffffffffffffff821117610f36576040525f84526101609260405161016a8582610fda565b8436823760208601525f60408601525f60608601525f60808601525f60a08601525f60c08601526060926040516101a18582610fda565b8436823760e08701525f6101008701526040516108006101c18183610fda565b3682376101208701525f5b600b8110610eae575060043560040135604011610ca357606460043501357fffffffffffffffffffffffffffffffff0000000000000000000000000000000081169060107fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc0600435600401350110610e71575b5060801c604087015260043560040135605011610ca35761028d7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb06004356004013501607460043501611065565b60e01c606087015260043560040135605411610ca3576102da7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffac6004356004013501607860043501611065565b60e01c608087015260043560040135605811610ca3576103277fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa86004356004013501607c60043501611065565b60e01c60a087015260043560040135605c11610ca3576103747fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa46004356004013501608060043501611065565b60e01c60c0870152600435600401358411610ca3576103c07fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa060043560040135016084600435016110dc565b865260f81c61010086015260043560040135608111610ca3577fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060a560043501358181169060147fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f600435600401350110610e54575b5016610120860151525f5b610100860151811015610505577f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811681036104d8578060051b6095016095116104d8576104b16104ab600435600401358360051b60950160043560040135602460043501611033565b906110dc565b906101208701519160018201928383116104d8576001936104d191611117565b5201610441565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b508490846040516105168682610fda565b60c4815b6101248210610e3757505060e084015261053383611176565b93602c61054d611fe0831660950160043560040135610fcd565b04957fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe061059261057c8961101b565b9861058a6040519a8b610fda565b808a5261101b565b013660208901375f5b8751811015610dc45780602c02602c810482036104d8576105e0906105ce6004356004013591611fe08716609501610fc0565b60043560040135602460043501611033565b9081602811610ca35763ffffffff6105fe602483013560e01c6113e4565b169163ffffffff60608a01511663ffffffff81146104d8576107e063ffffffff6001819301168060608d01520616155f14610d565761063b611449565b80610d37575b610d015761064d61143a565b15610ca7575b63ffffffff60808a0151168360c08b015260a08a01525b7fffffffff0000000000000000000000000000000000000000000000000000000061069e63ffffffff60808c0151166113e4565b60e01b1681600411610ca357895191602c11610ca3576020915f9160405190848201926004878537602483015260246004870160448401376068820152600460288601606c830137826070820152605081526106fb607082610fda565b604051918291518091835e8101838152039060025afa15610c985760205f8051604051838101918252838152610732604082610fda565b604051918291518091835e8101838152039060025afa15610c98575f519081895261076663ffffffff60808b01511661146b565b80925f905f905b60208210610c5057505011610c1a5763ffffffff9061078f903560e01c6113e4565b1660030b600281129081610bf9575b8115610bc5575b8115610b92575b50610b5c576020880151604051906107c48883610fda565b873683375f5b600b8110610a6c57505060a0015163ffffffff16821115610a3657611c20420142116104d857611c2042018211610a0057600181816fffffffffffffffffffffffffffffffff930190190401166fffffffffffffffffffffffffffffffff604089015116016fffffffffffffffffffffffffffffffff81116104d8576fffffffffffffffffffffffffffffffff166040880152600a805b6109a2575060208701515263ffffffff610881868260608a01511661104b565b1661088b87611262565b905b60018082161461090957506108bc6101208801516108af6101008a0151611128565b90816101008b0152611117565b5285519088518110156108dc5760019160208260051b8b0101520161059b565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b906101008801511561097a576109557fffffffffffffffffffffffffffffffffffffffff0000000000000000000000009161094f6101208b01516101008c015190611117565b51611155565b60208151910120169061096c610100890151611226565b61010089015260011c61088d565b7f4267b784000000000000000000000000000000000000000000000000000000005f5260045ffd5b6020880151907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81018181116104d8576109e463ffffffff916109fa946110cb565b51166109f48260208c01516110cb565b52611226565b80610861565b63ffffffff6060890151167ffa056fec000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b63ffffffff6060890151167fec184e7a000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9995929894968a9c98919b929c5b80151580610b09575b15610ad7577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8101908082116104d8578e6109f48263ffffffff610aca610ad296856110cb565b5116926110cb565b610a7a565b9a60019198969a94979b9d939c92999d610b0263ffffffff610af984876110cb565b511691866110cb565b52016107ca565b507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81018181116104d85763ffffffff8f8f928f90610b4c8491610b54946110cb565b5116936110cb565b511610610a83565b63ffffffff6060890151167f76291bf3000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b600491501280610ba3575b8b6107ac565b5063ffffffff60608901511663ffffffff604060e08b01510151161115610b9d565b90506003811280610bd7575b906107a5565b5063ffffffff60608a01511663ffffffff602060e08c01510151161115610bd1565b905063ffffffff60608a01511663ffffffff60e08b0151511611159061079e565b63ffffffff60608a0151167fd827e0a8000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b919092507f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff831683036104d85760019060ff838560031b1c169060081b17920184929161076d565b6040513d5f823e3d90fd5b5f80fd5b610caf611449565b15610ced5763ffffffff610ce28160a08c0151165b60c08c015160208d0151518416908416610cdc611458565b926114b0565b1660808a0152610653565b63ffffffff610ce28160808c015116610cc4565b63ffffffff60608a0151167f7d2a1c9b000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5061025883018084116104d85763ffffffff60208b0151511611610641565b6064358015158103610ca35780610db5575b1561066a5763ffffffff60208a015151166104b081018091116104d857831115610da45763ffffffff610d99611458565b1660808a015261066a565b63ffffffff8060a08b015116610d99565b50610dbe61143a565b15610d68565b5073ffffffffffffffffffffffffffffffffffffffff908787610de688611176565b926040519485948183870194168652166020850152604084015281518091526020608084019201905f5b818110610e1e575050500390f35b8251845285945060209384019390920191600101610e10565b813563ffffffff81168103610ca35781526020918201910161051a565b828092506081600435600401356014030160031b1b16165f610436565b7fffffffffffffffffffffffffffffffff000000000000000000000000000000008092506040600435600401356010030160031b1b16165f61023f565b60068104908160051b917f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8116036104d857601c82018092116104d8576006810691826005029260058404036104d857610f18610f1e916105ce6001956004356004013592610fcd565b90611065565b60e01c610f2f8260208b01516110cb565b52016101cc565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b7fc1f97e35000000000000000000000000000000000000000000000000000000005f5260045ffd5b50602c610fa5611fe0851660950160043560040135610fcd565b061515610133565b818102929181159184041417156104d857565b919082018092116104d857565b919082039182116104d857565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff821117610f3657604052565b67ffffffffffffffff8111610f365760051b60200190565b90939293848311610ca3578411610ca3578101920390565b9063ffffffff8091169116039063ffffffff82116104d857565b919091357fffffffff0000000000000000000000000000000000000000000000000000000081169260048110611099575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b90600b8110156108dc5760051b0190565b3590602081106110ea575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b9060408110156108dc5760051b0190565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81146104d85760010190565b9190604051926020840152604083015260408252611174606083610fda565b565b6101208101805151926001926101008101945b855185116111df577fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006111cb6111d9926111c4888851611117565b5190611155565b602081519101201694611128565b93611189565b93509150925063ffffffff60606111f583611262565b920151166040519160208301938452604083015260608201526060815261121d608082610fda565b51902060601c90565b80156104d8577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0190565b9060028110156108dc5760051b0190565b6040908151906112728383610fda565b82368337602081015f5b600b811061139257505082810151926060820151608083015160a08401519160c08501519351966020880196875f905b6002821061137c57505050937fffffffff000000000000000000000000000000000000000000000000000000006113719794817fffffffffffffffffffffffffffffffffffffffff0000000000000000000000009a98958180967fffffffffffffffffffffffffffffffff000000000000000000000000000000008e9b60801b1660608d015260e01b1660708b015260e01b16607489015260e01b16607887015260e01b16607c85015260608452611365608085610fda565b51925190201690611155565b602081519101201690565b60208060019285518152019301910190916112ac565b63ffffffff6113a28284516110cb565b51169060068106806028029060288204036104d8576113dd6113d660019460068504931b6113d0848a611251565b51610fc0565b9187611251565b520161127c565b905f915f905b600482106113f6575050565b90927f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff841684036104d85760019060ff838660031b1c169060081b179301906113ea565b60a4358015158103610ca35790565b6084358015158103610ca35790565b60443563ffffffff81168103610ca35790565b627fffff81169060181c600381116114875760030360031b1c90565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0160031b1b90565b9163ffffffff821663ffffffff8216115f146115aa5763ffffffff916114d59161104b565b169062049d40821061159f575b6249d4008211611594575b63ffffffff6114fc911661146b565b9061150c63ffffffff841661146b565b91621275008104918015611567578084048311611560576115408162127500611539819461154797610fad565b9406610fad565b0490610fc0565b90811115611553575090565b61155d91506115b7565b90565b5050505090565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b6249d40091506114ed565b62049d4091506114e2565b505063ffffffff5f6114d5565b5f5b818160031b1c61162b5763ffffffff91600382116115fe578160030360031b1b905b627fffff82116115ed5760181b171690565b9060019060081c910160181b171690565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd820160031b1c906115db565b6001016115b956",
}

// ReferenceChain is an auto generated Go binding around an Ethereum contract.
type ReferenceChain struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *ReferenceChain) GetABI() abi.ABI {
	return c.abi
}

// NewReferenceChain creates a new instance of ReferenceChain.
func NewReferenceChain() *ReferenceChain {
	parsed, err := ReferenceChainMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &ReferenceChain{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *ReferenceChain) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackExtendPlainly is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeb751b4a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function extendPlainly(bytes batch, uint32 anchorHeight, (uint32,bool,bool,bool) rules, uint32[3] bips) view returns(uint160 parent, uint160 tip, bytes32[] hashes)
func (referenceChain *ReferenceChain) PackExtendPlainly(batch []byte, anchorHeight uint32, rules Rules, bips [3]uint32) []byte {
	enc, err := referenceChain.abi.Pack("extendPlainly", batch, anchorHeight, rules, bips)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExtendPlainly is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeb751b4a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function extendPlainly(bytes batch, uint32 anchorHeight, (uint32,bool,bool,bool) rules, uint32[3] bips) view returns(uint160 parent, uint160 tip, bytes32[] hashes)
func (referenceChain *ReferenceChain) TryPackExtendPlainly(batch []byte, anchorHeight uint32, rules Rules, bips [3]uint32) ([]byte, error) {
	return referenceChain.abi.Pack("extendPlainly", batch, anchorHeight, rules, bips)
}

// ExtendPlainlyOutput serves as a container for the return parameters of contract
// method ExtendPlainly.
type ExtendPlainlyOutput struct {
	Parent *big.Int
	Tip    *big.Int
	Hashes [][32]byte
}

// UnpackExtendPlainly is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xeb751b4a.
//
// Solidity: function extendPlainly(bytes batch, uint32 anchorHeight, (uint32,bool,bool,bool) rules, uint32[3] bips) view returns(uint160 parent, uint160 tip, bytes32[] hashes)
func (referenceChain *ReferenceChain) UnpackExtendPlainly(data []byte) (ExtendPlainlyOutput, error) {
	out, err := referenceChain.abi.Unpack("extendPlainly", data)
	outstruct := new(ExtendPlainlyOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Parent = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.Tip = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	outstruct.Hashes = *abi.ConvertType(out[2], new([][32]byte)).(*[][32]byte)
	return *outstruct, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (referenceChain *ReferenceChain) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], referenceChain.abi.Errors["FrontierTooShort"].ID.Bytes()[:4]) {
		return referenceChain.UnpackFrontierTooShortError(raw[4:])
	}
	if bytes.Equal(raw[:4], referenceChain.abi.Errors["InsufficientWork"].ID.Bytes()[:4]) {
		return referenceChain.UnpackInsufficientWorkError(raw[4:])
	}
	if bytes.Equal(raw[:4], referenceChain.abi.Errors["MalformedBatch"].ID.Bytes()[:4]) {
		return referenceChain.UnpackMalformedBatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], referenceChain.abi.Errors["TimeTooEarly"].ID.Bytes()[:4]) {
		return referenceChain.UnpackTimeTooEarlyError(raw[4:])
	}
	if bytes.Equal(raw[:4], referenceChain.abi.Errors["TimeTooLate"].ID.Bytes()[:4]) {
		return referenceChain.UnpackTimeTooLateError(raw[4:])
	}
	if bytes.Equal(raw[:4], referenceChain.abi.Errors["TimeWarp"].ID.Bytes()[:4]) {
		return referenceChain.UnpackTimeWarpError(raw[4:])
	}
	if bytes.Equal(raw[:4], referenceChain.abi.Errors["VersionTooOld"].ID.Bytes()[:4]) {
		return referenceChain.UnpackVersionTooOldError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// ReferenceChainFrontierTooShort represents a FrontierTooShort error raised by the ReferenceChain contract.
type ReferenceChainFrontierTooShort struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FrontierTooShort()
func ReferenceChainFrontierTooShortErrorID() common.Hash {
	return common.HexToHash("0x4267b7841644c114355bfbc6b8f1352ab3900d3b50134aece69d95ceead855c3")
}

// UnpackFrontierTooShortError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FrontierTooShort()
func (referenceChain *ReferenceChain) UnpackFrontierTooShortError(raw []byte) (*ReferenceChainFrontierTooShort, error) {
	out := new(ReferenceChainFrontierTooShort)
	if err := referenceChain.abi.UnpackIntoInterface(out, "FrontierTooShort", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ReferenceChainInsufficientWork represents a InsufficientWork error raised by the ReferenceChain contract.
type ReferenceChainInsufficientWork struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InsufficientWork(uint32 height)
func ReferenceChainInsufficientWorkErrorID() common.Hash {
	return common.HexToHash("0xd827e0a888d578b3bc85edbdb8de123710d91127e43cded6d9197ef9d802611e")
}

// UnpackInsufficientWorkError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InsufficientWork(uint32 height)
func (referenceChain *ReferenceChain) UnpackInsufficientWorkError(raw []byte) (*ReferenceChainInsufficientWork, error) {
	out := new(ReferenceChainInsufficientWork)
	if err := referenceChain.abi.UnpackIntoInterface(out, "InsufficientWork", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ReferenceChainMalformedBatch represents a MalformedBatch error raised by the ReferenceChain contract.
type ReferenceChainMalformedBatch struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedBatch()
func ReferenceChainMalformedBatchErrorID() common.Hash {
	return common.HexToHash("0xc1f97e357126228fbd1d10529639719f678993af6b577b3a6eeaba71da70670e")
}

// UnpackMalformedBatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedBatch()
func (referenceChain *ReferenceChain) UnpackMalformedBatchError(raw []byte) (*ReferenceChainMalformedBatch, error) {
	out := new(ReferenceChainMalformedBatch)
	if err := referenceChain.abi.UnpackIntoInterface(out, "MalformedBatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ReferenceChainTimeTooEarly represents a TimeTooEarly error raised by the ReferenceChain contract.
type ReferenceChainTimeTooEarly struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TimeTooEarly(uint32 height)
func ReferenceChainTimeTooEarlyErrorID() common.Hash {
	return common.HexToHash("0xec184e7a50adce00adabe69f4a36648745d1aa049d40234a8876d13f4154361c")
}

// UnpackTimeTooEarlyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TimeTooEarly(uint32 height)
func (referenceChain *ReferenceChain) UnpackTimeTooEarlyError(raw []byte) (*ReferenceChainTimeTooEarly, error) {
	out := new(ReferenceChainTimeTooEarly)
	if err := referenceChain.abi.UnpackIntoInterface(out, "TimeTooEarly", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ReferenceChainTimeTooLate represents a TimeTooLate error raised by the ReferenceChain contract.
type ReferenceChainTimeTooLate struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TimeTooLate(uint32 height)
func ReferenceChainTimeTooLateErrorID() common.Hash {
	return common.HexToHash("0xfa056fec38a56e5b15140496e8aa10ed3bb6d65d5e8e0b29e7e59a77ad09e440")
}

// UnpackTimeTooLateError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TimeTooLate(uint32 height)
func (referenceChain *ReferenceChain) UnpackTimeTooLateError(raw []byte) (*ReferenceChainTimeTooLate, error) {
	out := new(ReferenceChainTimeTooLate)
	if err := referenceChain.abi.UnpackIntoInterface(out, "TimeTooLate", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ReferenceChainTimeWarp represents a TimeWarp error raised by the ReferenceChain contract.
type ReferenceChainTimeWarp struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TimeWarp(uint32 height)
func ReferenceChainTimeWarpErrorID() common.Hash {
	return common.HexToHash("0x7d2a1c9b33910d7b921dc13f1bb2bc7bb94f6912433d3748e96744fa021b3a6e")
}

// UnpackTimeWarpError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TimeWarp(uint32 height)
func (referenceChain *ReferenceChain) UnpackTimeWarpError(raw []byte) (*ReferenceChainTimeWarp, error) {
	out := new(ReferenceChainTimeWarp)
	if err := referenceChain.abi.UnpackIntoInterface(out, "TimeWarp", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ReferenceChainVersionTooOld represents a VersionTooOld error raised by the ReferenceChain contract.
type ReferenceChainVersionTooOld struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error VersionTooOld(uint32 height)
func ReferenceChainVersionTooOldErrorID() common.Hash {
	return common.HexToHash("0x76291bf3e673ed19585a2be025ce9276befc1dd277308f85de026ac3e9092b27")
}

// UnpackVersionTooOldError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error VersionTooOld(uint32 height)
func (referenceChain *ReferenceChain) UnpackVersionTooOldError(raw []byte) (*ReferenceChainVersionTooOld, error) {
	out := new(ReferenceChainVersionTooOld)
	if err := referenceChain.abi.UnpackIntoInterface(out, "VersionTooOld", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RelayHarnessMetaData contains all meta data concerning the RelayHarness contract.
var RelayHarnessMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"FrontierTooShort\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"InsufficientWork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedBatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"name\":\"NoSuchOutput\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooEarly\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooLate\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeWarp\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"VersionTooOld\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"anchorHeight\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"rules\",\"type\":\"tuple\"},{\"internalType\":\"uint96\",\"name\":\"retirements\",\"type\":\"uint96\"}],\"name\":\"extend\",\"outputs\":[{\"internalType\":\"uint160\",\"name\":\"parent\",\"type\":\"uint160\"},{\"internalType\":\"uint160\",\"name\":\"tip\",\"type\":\"uint160\"},{\"internalType\":\"bytes32[]\",\"name\":\"hashes\",\"type\":\"bytes32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes32\",\"name\":\"scriptHash\",\"type\":\"bytes32\"}],\"name\":\"find\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"sats\",\"type\":\"uint256\"},{\"internalType\":\"bytes\",\"name\":\"data\",\"type\":\"bytes\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"}],\"name\":\"output\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"value\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"}],\"name\":\"parse\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"coinbase\",\"type\":\"bool\"},{\"internalType\":\"uint64[]\",\"name\":\"values\",\"type\":\"uint64[]\"},{\"internalType\":\"bytes[]\",\"name\":\"scripts\",\"type\":\"bytes[]\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"firstTime\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"lastTime\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"}],\"name\":\"retarget\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"next\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"work\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"verifyTx\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint128\",\"name\":\"work\",\"type\":\"uint128\"}],\"name\":\"workCeiling\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"}]",
	ID:  "RelayHarness",
	Bin: "0x60808060405234601557612680908161001a8239f35b5f80fdfe60a060405260033611610010575f80fd5b5f5f3560e01c80631547602b14611a41578063575d4baa146119b957806380b8750a146118b9578063a06c272114611102578063c5a4d9d31461108f578063cbcb882c146102e25763fab4087a14610066575f80fd5b346102df5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102df5760043567ffffffffffffffff81116102dd576100b5903690600401611b34565b90916100c18284611ff4565b92908181116102b5579391906100d78184612159565b946100e181611cb0565b946100ef6040519687611bde565b8186526100fb82611cb0565b927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe060208801940136853761012f83611cb0565b9561013d6040519788611bde565b8387527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe061016a85611cb0565b01865b8181106102a257505085925b8484106102515750505050506040519485946060860191151586526060602087015251809152608085019190835b81811061022e575050508381036040850152825190818152602081016020808460051b840101950193915b8383106101df5786860387f35b91939550919360208061021c837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe086600196030187528951611b62565b970193019301909286959492936101d2565b825167ffffffffffffffff168452879650602093840193909201916001016101a7565b8361028567ffffffffffffffff610291838d9e9a9b9c9d8e61028b6102796001998c8c61221a565b9e929991903691611c4c565b92611cc8565b52611cc8565b911690520192989796959498610179565b60606020828b018101919091520161016d565b6004837f9fa4ed32000000000000000000000000000000000000000000000000000000008152fd5b505b80fd5b50346102df5760e07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102df5760043567ffffffffffffffff81116102dd57610332903690600401611b34565b919061033c611ba5565b9260807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc36011261108b5760c435916bffffffffffffffffffffffff8316809303611087577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8b60016080830135861a0160051b8093030192602c8406602c85121761105f57602c840460051b60405101956001605084013560e01c806101208a015263ffffffff604051931690030160201b176101608701526060828737606082013580865260808701527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060608720166020527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000604086201661010087015261018086015281607582016101a08701376101a085015160601b6101a08601526105c082860161018081016101408801520160405261049a85611f55565b916040516080810181811067ffffffffffffffff821117611032576040526104c0611bb8565b81526064358015159081810361102e576020830152608435801515810361102e57604083015260a435938415948515810361102a57606084015260758794859201019482611022575b505b6106bb575050505061053a602c610523818504611cb0565b936105316040519586611bde565b04808452611cb0565b927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0602084019401368537805b83518082101561064a577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81019080821161061d57827fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9103019081116105f05790600180920160051b63ffffffff6101608901511603516105e98287611cc8565b5201610567565b6024837f4e487b710000000000000000000000000000000000000000000000000000000081526011600452fd5b6024847f4e487b710000000000000000000000000000000000000000000000000000000081526011600452fd5b73ffffffffffffffffffffffffffffffffffffffff8587858761066c8c611f55565b9360405195869581606088019416875216602086015260606040860152518091526080840192915b8181106106a2575050500390f35b8251845285945060209384019390920191600101610694565b9363ffffffff61012089939794989599015116600181018111610da3576107e060018201061580801561101b575b610deb575b508515610dd057506001955b86602c810204602c1487151715610da35787602c808902980211610d9b575b878711610d975786890193858691879060408701516302ffffff63ffffffff8260401c1664ffffffffff75ff00000000000000ff0000ff00000000000000ff00007301000000000001000000000001000000000001008302160660a88b015211610d35575b508c95949594610160880151966101408901515b60408a01805186019052600488607c8c013760246004890160a08c0137602888013560c88b015260208c6050607c8d0160025afa60208d818160025afa168c5160808c01528c51871b908864ffffffffff75ff00000000000000ff0000ff00000000000000ff00007301000000000001000000000001000000000001008560181b9560e01c02160610161115610d1d578988357f01000000000000000000000000000000000000000000000000000000000000008160181b12610c61575b5075ff00000000000000ff0000ff00000000000000ff000073010000000000010000000000010000000000010063ffffffff60a464ffffffffff9401511602160679010000000001000000000100000000010000000001000000000181028b51908c7d0100000000010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff84840301167d0100000000010000000001000000000100000000010000000001000000008118610beb575b505050611c2042018211610bd15760209291818d8578ffffffffffffffffffffffffffffffffffffffffffffffffff7dffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9560c81c8284015160281b171691015260281b17168b528c5163ffffffff8b16527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060608c2016825201977fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060408d2016808a526101008b0152805b6401000000008116610b5b575b50640100000020602c91019701978a891015610a0f57979697610792565b9450999c979d959250999793509994505b6101608c01526101408b015263ffffffff60408b015160601c1690816101208c01526005811115610a635750509082610a599392611d14565b929092918261050b565b8060018b9214610b2f5760028114610b035760038114610ad757600514610aac57807f4267b7840000000000000000000000000000000000000000000000000000000060049252fd5b6024917f76291bf3000000000000000000000000000000000000000000000000000000008252600452fd5b506024917ffa056fec000000000000000000000000000000000000000000000000000000008252600452fd5b506024917fec184e7a000000000000000000000000000000000000000000000000000000008252600452fd5b506024917fd827e0a8000000000000000000000000000000000000000000000000000000008252600452fd5b97987fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe001976101a08b018914610bbe577fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060408a2016895260011c9897986109e4565b5060049a509697966401000000206109f1565b50509450999c979d95509997509994925050600391610a20565b78010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff600694602064ffffffffff950151900301160160201c0610610c47575f8c8161091a565b50509450999c979d95509997509994925050600291610a20565b75ff00000000000000ff0000ff00000000000000ff000073010000000000010000000000010000000000010064ffffffffff9260e01c021606801581601f1c17610d15575b6004811015610850577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff61018063ffffffff930151910160051b1c1663ffffffff60408c015160601c161015610cfd57895f610850565b9450999c979d95509997509994925050600591610a20565b506001610ca6565b9450999c979d95509997509994925050600191610a20565b9250925050627fffff7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd60ff8360581c160160031b9160401c169170010000000100000000000000000000000083831b6001810190190460801b01905f61077e565b8480fd5b879650610719565b6024857f4e487b710000000000000000000000000000000000000000000000000000000081526011600452fd5b60016107e09101066107e0036107e08111610da357956106fa565b886024116110175764ffffffffff75ff00000000000000ff0000ff00000000000000ff0000730100000000000100000000000100000000000100610e547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8d0160248f01611fb9565b60e01c02160663ffffffff85511690604086015163ffffffff8160401c169263ffffffff8260201c169463ffffffff8316905f14610fd95760408d0151151580610fcc575b610f9257908c918b606084015115610f58575b5050505063ffffffff9293507fffffffff000000000000000000000000000000000000000000000000000000006bffffffffffffffffffffffff610180890151169160c01b1617610180870152166bffffffff0000000000000000825b67ffffffff0000000063ffffffff7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060408a01511694169160201b16179260401b16171760408401525f6106ee565b506040830151939663ffffffff96610f7e958892919015610f8a5750935b511692611e08565b9150828a5f808b610eac565b905093610f76565b60248b63ffffffff60016101208d015101167f7d2a1c9b000000000000000000000000000000000000000000000000000000008252600452fd5b5081610258850110610e99565b93506104b0915001105f14611004576bffffffff000000000000000063ffffffff8a51165b92610f09565b6bffffffff000000000000000082610ffe565b8580fd5b50866106e9565b91505f610509565b8880fd5b8780fd5b6024877f4e487b710000000000000000000000000000000000000000000000000000000081526041600452fd5b6004857fc1f97e35000000000000000000000000000000000000000000000000000000008152fd5b8380fd5b8280fd5b50346102df5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102df576004356fffffffffffffffffffffffffffffffff81168091036102dd57905b8160111c6110f5576020916040519160111b178152f35b6001019060011c906110de565b346113955760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126113955760043573ffffffffffffffffffffffffffffffffffffffff8116908181036113955760243567ffffffffffffffff811161139557611173903690600401611b34565b60449291923567ffffffffffffffff811161139557611196903690600401611b34565b949092826111a2611bcb565b956040513760205f8460405160025afa60205f818160025afa1615611395575f5194843596605c611fe08960b31c16870101958860bb1c605c8201641fffffffe08216908a60205f9416525b89811061181d5750602060409116519714179560308201838301978b60c01c948a8d62ffffff8c63ffffffff8a168360081a1c93119160a01c16178435861884171717611399575b50505050905f8063ffffffff89600c6001960199039516956040519360508a86378767ffffffff0000000060208560508960025afa9216176a462fd000000000000000001760a01b85526020600c8601818560025afa1693868b602c830137602c8701915afa161660203d1416156112b4575b602086604051908152f35b823b15611395576050966101047fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f846020955f9a6040519d8e9b8c9a8b997fa310b866000000000000000000000000000000000000000000000000000000008b5260e01c60048b015260248a0152608060448a01528160848a015260a48901378b60f48801528186880161010060648a01525261012487013789868583880101015201168201010301915afa91821561138a5760209261137a575b808080806112a9565b5f61138491611bde565b5f611371565b6040513d5f823e3d90fd5b5f80fd5b90919293949950605c811061177c5780600810156117f0576008850135918260f81c928260091161139557611fe060098801357fffffff000000000000000000000000000000000000000000000000000000000081169060037ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff78701106117b9575b5060e81c9160f31c169460ff611fe087169660051c1685141592836116735786605c019586605c1161167357836117a4576114575f5b88611d07565b608052856080511161177c57856004116113955760048a01357fffffffff0000000000000000000000000000000000000000000000000000000081169060047ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc890110611746575b5060e01c63ffffffff81831c166117185750506002166116f057836030116113955761150e907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0850190611fb9565b86036116c857156116a0576116735761152b916080519186611d14565b9091908082116113955780826115419285611d14565b9061154c8282612159565b156115ab57815f9160209360405191823760025afa60205f818160025afa16156113955761157c5f519183611d07565b5f918252815b8184106115d3575050602091501651036115ab57608051810195905f8063ffffffff6001611236565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b909183356020821916525f5160018160041a14906020511417611613575b602090815f60408160025afa1c9381808616815f60025afa5001929190611582565b6020802060205f20148160051c16611669575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616611651575b50506115f1565b601882011a600491909103149091179060208e61164a565b9060021790611626565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7fffffffff0000000000000000000000000000000000000000000000000000000080925060048981030160031b1b16165f6114bf565b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b5f94506114576117b4858a611d07565b611451565b7fffffff00000000000000000000000000000000000000000000000000000000008092506009876003030160031b1b16165f61141b565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b9081356020821916525f5160018160041a14906020511417611859575b602090815f60408160025afa1c9181808416815f60025afa50016111ee565b6020802060205f20148160051c166118af575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616611897575b505061183a565b601882011a600491909103149092179160208d611890565b916002179161186c565b346113955760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126113955760043567ffffffffffffffff811161139557611908903690600401611b34565b90602435906119178382611ff4565b92908082101561198a57505f905b80821061196f5767ffffffffffffffff61195161196b61194687898861221a565b509391933691611c4c565b604051938493168352604060208401526040830190611b62565b0390f35b909261197e600191868561221a565b92505050930190611925565b907fc5aaadd0000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346113955760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126113955760043563ffffffff811681036113955763ffffffff611a22604092611a0b611ba5565b611a13611bb8565b90611a1c611bcb565b92611e08565b166001611a2e82611f10565b8351928352818101901904016020820152f35b346113955760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126113955760043567ffffffffffffffff811161139557611a90903690600401611b34565b5f91602435611a9f8383611ff4565b909190825b611ada5785611abd611ab68787611d2c565b3691611c4c565b9061196b6040519283928352604060208401526040830190611b62565b611af5611ae98392878761221a565b94929391903691611c4c565b6020815191012014611b14575b50611b0d9092611cdc565b9182611aa4565b611b0d919667ffffffffffffffff611b2d921690611d07565b9590611b02565b9181601f840112156113955782359167ffffffffffffffff8311611395576020838186019501011161139557565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b6024359063ffffffff8216820361139557565b6044359063ffffffff8216820361139557565b6064359063ffffffff8216820361139557565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff821117611c1f57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b92919267ffffffffffffffff8211611c1f5760405191611c9460207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8401160184611bde565b829481845281830111611395578281602093845f960137010152565b67ffffffffffffffff8111611c1f5760051b60200190565b80518210156117f05760209160051b010190565b8015611673577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0190565b9190820180921161167357565b90939293848311611395578411611395578101920390565b805f91611d398482611ff4565b909190825b611d5357505050611d4f925061230d565b9091565b611d629086839496959361221a565b90959192509285158015611da5575b611d985750611d8d57611d85909394611cdc565b919082611d3e565b505092505050905f90565b945094611d859150611cdc565b6117f0577f6a000000000000000000000000000000000000000000000000000000000000007fff000000000000000000000000000000000000000000000000000000000000008435161415611d71565b8181029291811591840414171561167357565b9163ffffffff918216911681811115611f03570363ffffffff81116116735763ffffffff905b169062049d408210611ef8575b6249d4008211611eed575b63ffffffff611e559116611f10565b90611e6563ffffffff8416611f10565b91621275008104918015611ec0578084048311611eb957611e998162127500611e928194611ea097611df5565b9406611df5565b0490611d07565b90811115611eac575090565b611eb691506124aa565b90565b5050505090565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b6249d4009150611e46565b62049d409150611e3b565b505063ffffffff5f611e2e565b627fffff81169060181c60038111611f2c5760030360031b1c90565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0160031b1b90565b6101a0810180515f52610140820151905b818110611f8257505060609060e05f5191019081522060601c90565b6020019081516020527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20165f5290611f66565b359060208110611fc7575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b909160048201355f1a91602981019360fc7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff850110809402805b61211e57507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd827fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8701355f1a9603019381851060fd8710161615612091575050565b91925092506120a08184612526565b819291156120f65791805b6120ba5750611d4f92936125f0565b9160046120ec60247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff930184886125f0565b01019201806120ab565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b949360297fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9186355f1a9060fd82101696010195018061202e565b6029821191826121c0575b826121aa575b8261217457505090565b909150602911611395577fffffffff00000000000000000000000000000000000000000000000000000000602581920135161490565b809250602511611395576005810135159161216a565b809250600410156117f0577f01000000000000000000000000000000000000000000000000000000000000007fff000000000000000000000000000000000000000000000000000000000000006004830135161491612164565b90828201926008600985019401355f1a928382019280600c600986019501108184101660fd86101615612291575b509061228e91013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b93565b9250925092506008830190818411611673576122b16122b99282856125f0565b929083611d07565b91600483018084116116735782106122e557826122da9161228e9386611d14565b949094939091612248565b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b90600281108015612452575b61244c5780600110156117f057600182013560f81c604c811015612419575f5b8061236c575b6002019081600211611673576123559082611d07565b82036123655781611d4f93611d14565b5050905f90565b9050600283013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c7f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff821682036116735760018260031b1b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8101908111611673571667ffffffffffffffff169061233f565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb48101818111611673576001901b612339565b50905f90565b5080600110156117f0577f4e000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060018401351611612319565b5f5b818160031b1c61251e5763ffffffff91600382116124f1578160030360031b1b905b627fffff82116124e05760181b171690565b9060019060081c910160181b171690565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd820160031b1c906124ce565b6001016124ac565b9181600410156122e557600560048401355f1a60fd81106125ea5767ffffffffffffffff6125b4837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b019182116122e557565b93509150565b929091828110156122e55760018101908401355f1a60fd81106125ea5767ffffffffffffffff6125b4837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c9056",
}

// RelayHarness is an auto generated Go binding around an Ethereum contract.
type RelayHarness struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *RelayHarness) GetABI() abi.ABI {
	return c.abi
}

// NewRelayHarness creates a new instance of RelayHarness.
func NewRelayHarness() *RelayHarness {
	parsed, err := RelayHarnessMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &RelayHarness{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *RelayHarness) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackExtend is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcbcb882c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function extend(bytes batch, uint32 anchorHeight, (uint32,bool,bool,bool) rules, uint96 retirements) view returns(uint160 parent, uint160 tip, bytes32[] hashes)
func (relayHarness *RelayHarness) PackExtend(batch []byte, anchorHeight uint32, rules Rules, retirements *big.Int) []byte {
	enc, err := relayHarness.abi.Pack("extend", batch, anchorHeight, rules, retirements)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExtend is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcbcb882c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function extend(bytes batch, uint32 anchorHeight, (uint32,bool,bool,bool) rules, uint96 retirements) view returns(uint160 parent, uint160 tip, bytes32[] hashes)
func (relayHarness *RelayHarness) TryPackExtend(batch []byte, anchorHeight uint32, rules Rules, retirements *big.Int) ([]byte, error) {
	return relayHarness.abi.Pack("extend", batch, anchorHeight, rules, retirements)
}

// ExtendOutput serves as a container for the return parameters of contract
// method Extend.
type ExtendOutput struct {
	Parent *big.Int
	Tip    *big.Int
	Hashes [][32]byte
}

// UnpackExtend is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xcbcb882c.
//
// Solidity: function extend(bytes batch, uint32 anchorHeight, (uint32,bool,bool,bool) rules, uint96 retirements) view returns(uint160 parent, uint160 tip, bytes32[] hashes)
func (relayHarness *RelayHarness) UnpackExtend(data []byte) (ExtendOutput, error) {
	out, err := relayHarness.abi.Unpack("extend", data)
	outstruct := new(ExtendOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Parent = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.Tip = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	outstruct.Hashes = *abi.ConvertType(out[2], new([][32]byte)).(*[][32]byte)
	return *outstruct, nil
}

// PackFind is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1547602b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function find(bytes rawTx, bytes32 scriptHash) pure returns(uint256 sats, bytes data)
func (relayHarness *RelayHarness) PackFind(rawTx []byte, scriptHash [32]byte) []byte {
	enc, err := relayHarness.abi.Pack("find", rawTx, scriptHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackFind is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1547602b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function find(bytes rawTx, bytes32 scriptHash) pure returns(uint256 sats, bytes data)
func (relayHarness *RelayHarness) TryPackFind(rawTx []byte, scriptHash [32]byte) ([]byte, error) {
	return relayHarness.abi.Pack("find", rawTx, scriptHash)
}

// FindOutput serves as a container for the return parameters of contract
// method Find.
type FindOutput struct {
	Sats *big.Int
	Data []byte
}

// UnpackFind is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x1547602b.
//
// Solidity: function find(bytes rawTx, bytes32 scriptHash) pure returns(uint256 sats, bytes data)
func (relayHarness *RelayHarness) UnpackFind(data []byte) (FindOutput, error) {
	out, err := relayHarness.abi.Unpack("find", data)
	outstruct := new(FindOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Sats = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.Data = *abi.ConvertType(out[1], new([]byte)).(*[]byte)
	return *outstruct, nil
}

// PackOutput is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x80b8750a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function output(bytes rawTx, uint256 index) pure returns(uint64 value, bytes script)
func (relayHarness *RelayHarness) PackOutput(rawTx []byte, index *big.Int) []byte {
	enc, err := relayHarness.abi.Pack("output", rawTx, index)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOutput is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x80b8750a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function output(bytes rawTx, uint256 index) pure returns(uint64 value, bytes script)
func (relayHarness *RelayHarness) TryPackOutput(rawTx []byte, index *big.Int) ([]byte, error) {
	return relayHarness.abi.Pack("output", rawTx, index)
}

// OutputOutput serves as a container for the return parameters of contract
// method Output.
type OutputOutput struct {
	Value  uint64
	Script []byte
}

// UnpackOutput is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x80b8750a.
//
// Solidity: function output(bytes rawTx, uint256 index) pure returns(uint64 value, bytes script)
func (relayHarness *RelayHarness) UnpackOutput(data []byte) (OutputOutput, error) {
	out, err := relayHarness.abi.Unpack("output", data)
	outstruct := new(OutputOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Value = *abi.ConvertType(out[0], new(uint64)).(*uint64)
	outstruct.Script = *abi.ConvertType(out[1], new([]byte)).(*[]byte)
	return *outstruct, nil
}

// PackParse is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfab4087a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function parse(bytes rawTx) pure returns(bool coinbase, uint64[] values, bytes[] scripts)
func (relayHarness *RelayHarness) PackParse(rawTx []byte) []byte {
	enc, err := relayHarness.abi.Pack("parse", rawTx)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackParse is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfab4087a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function parse(bytes rawTx) pure returns(bool coinbase, uint64[] values, bytes[] scripts)
func (relayHarness *RelayHarness) TryPackParse(rawTx []byte) ([]byte, error) {
	return relayHarness.abi.Pack("parse", rawTx)
}

// ParseOutput serves as a container for the return parameters of contract
// method Parse.
type ParseOutput struct {
	Coinbase bool
	Values   []uint64
	Scripts  [][]byte
}

// UnpackParse is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xfab4087a.
//
// Solidity: function parse(bytes rawTx) pure returns(bool coinbase, uint64[] values, bytes[] scripts)
func (relayHarness *RelayHarness) UnpackParse(data []byte) (ParseOutput, error) {
	out, err := relayHarness.abi.Unpack("parse", data)
	outstruct := new(ParseOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Coinbase = *abi.ConvertType(out[0], new(bool)).(*bool)
	outstruct.Values = *abi.ConvertType(out[1], new([]uint64)).(*[]uint64)
	outstruct.Scripts = *abi.ConvertType(out[2], new([][]byte)).(*[][]byte)
	return *outstruct, nil
}

// PackRetarget is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x575d4baa.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function retarget(uint32 bits, uint32 firstTime, uint32 lastTime, uint32 powLimitBits) pure returns(uint32 next, uint256 work)
func (relayHarness *RelayHarness) PackRetarget(bits uint32, firstTime uint32, lastTime uint32, powLimitBits uint32) []byte {
	enc, err := relayHarness.abi.Pack("retarget", bits, firstTime, lastTime, powLimitBits)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRetarget is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x575d4baa.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function retarget(uint32 bits, uint32 firstTime, uint32 lastTime, uint32 powLimitBits) pure returns(uint32 next, uint256 work)
func (relayHarness *RelayHarness) TryPackRetarget(bits uint32, firstTime uint32, lastTime uint32, powLimitBits uint32) ([]byte, error) {
	return relayHarness.abi.Pack("retarget", bits, firstTime, lastTime, powLimitBits)
}

// RetargetOutput serves as a container for the return parameters of contract
// method Retarget.
type RetargetOutput struct {
	Next uint32
	Work *big.Int
}

// UnpackRetarget is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x575d4baa.
//
// Solidity: function retarget(uint32 bits, uint32 firstTime, uint32 lastTime, uint32 powLimitBits) pure returns(uint32 next, uint256 work)
func (relayHarness *RelayHarness) UnpackRetarget(data []byte) (RetargetOutput, error) {
	out, err := relayHarness.abi.Unpack("retarget", data)
	outstruct := new(RetargetOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Next = *abi.ConvertType(out[0], new(uint32)).(*uint32)
	outstruct.Work = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackVerifyTx is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa06c2721.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyTx(address relay, bytes rawTx, bytes proof, uint32 confirmations) view returns(bytes32)
func (relayHarness *RelayHarness) PackVerifyTx(relay common.Address, rawTx []byte, proof []byte, confirmations uint32) []byte {
	enc, err := relayHarness.abi.Pack("verifyTx", relay, rawTx, proof, confirmations)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerifyTx is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa06c2721.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verifyTx(address relay, bytes rawTx, bytes proof, uint32 confirmations) view returns(bytes32)
func (relayHarness *RelayHarness) TryPackVerifyTx(relay common.Address, rawTx []byte, proof []byte, confirmations uint32) ([]byte, error) {
	return relayHarness.abi.Pack("verifyTx", relay, rawTx, proof, confirmations)
}

// UnpackVerifyTx is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa06c2721.
//
// Solidity: function verifyTx(address relay, bytes rawTx, bytes proof, uint32 confirmations) view returns(bytes32)
func (relayHarness *RelayHarness) UnpackVerifyTx(data []byte) ([32]byte, error) {
	out, err := relayHarness.abi.Unpack("verifyTx", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackWorkCeiling is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc5a4d9d3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function workCeiling(uint128 work) pure returns(uint256)
func (relayHarness *RelayHarness) PackWorkCeiling(work *big.Int) []byte {
	enc, err := relayHarness.abi.Pack("workCeiling", work)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWorkCeiling is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc5a4d9d3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function workCeiling(uint128 work) pure returns(uint256)
func (relayHarness *RelayHarness) TryPackWorkCeiling(work *big.Int) ([]byte, error) {
	return relayHarness.abi.Pack("workCeiling", work)
}

// UnpackWorkCeiling is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc5a4d9d3.
//
// Solidity: function workCeiling(uint128 work) pure returns(uint256)
func (relayHarness *RelayHarness) UnpackWorkCeiling(data []byte) (*big.Int, error) {
	out, err := relayHarness.abi.Unpack("workCeiling", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (relayHarness *RelayHarness) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["BadCoinbaseProof"].ID.Bytes()[:4]) {
		return relayHarness.UnpackBadCoinbaseProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["CoinbaseProofRequired"].ID.Bytes()[:4]) {
		return relayHarness.UnpackCoinbaseProofRequiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["DuplicatedPosition"].ID.Bytes()[:4]) {
		return relayHarness.UnpackDuplicatedPositionError(raw[4:])
	}
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["FrontierTooShort"].ID.Bytes()[:4]) {
		return relayHarness.UnpackFrontierTooShortError(raw[4:])
	}
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["IndexOutOfRange"].ID.Bytes()[:4]) {
		return relayHarness.UnpackIndexOutOfRangeError(raw[4:])
	}
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["InsufficientWork"].ID.Bytes()[:4]) {
		return relayHarness.UnpackInsufficientWorkError(raw[4:])
	}
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["MalformedBatch"].ID.Bytes()[:4]) {
		return relayHarness.UnpackMalformedBatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["MalformedProof"].ID.Bytes()[:4]) {
		return relayHarness.UnpackMalformedProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["MalformedTransaction"].ID.Bytes()[:4]) {
		return relayHarness.UnpackMalformedTransactionError(raw[4:])
	}
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["NoSuchOutput"].ID.Bytes()[:4]) {
		return relayHarness.UnpackNoSuchOutputError(raw[4:])
	}
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["NotInBlock"].ID.Bytes()[:4]) {
		return relayHarness.UnpackNotInBlockError(raw[4:])
	}
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["TimeTooEarly"].ID.Bytes()[:4]) {
		return relayHarness.UnpackTimeTooEarlyError(raw[4:])
	}
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["TimeTooLate"].ID.Bytes()[:4]) {
		return relayHarness.UnpackTimeTooLateError(raw[4:])
	}
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["TimeWarp"].ID.Bytes()[:4]) {
		return relayHarness.UnpackTimeWarpError(raw[4:])
	}
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["VersionTooOld"].ID.Bytes()[:4]) {
		return relayHarness.UnpackVersionTooOldError(raw[4:])
	}
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["WitnessSerialization"].ID.Bytes()[:4]) {
		return relayHarness.UnpackWitnessSerializationError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// RelayHarnessBadCoinbaseProof represents a BadCoinbaseProof error raised by the RelayHarness contract.
type RelayHarnessBadCoinbaseProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadCoinbaseProof()
func RelayHarnessBadCoinbaseProofErrorID() common.Hash {
	return common.HexToHash("0x25759cc023341053b0ae6b40198f8c7e0505c9244dd26afd2205f35ffd19cbc1")
}

// UnpackBadCoinbaseProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadCoinbaseProof()
func (relayHarness *RelayHarness) UnpackBadCoinbaseProofError(raw []byte) (*RelayHarnessBadCoinbaseProof, error) {
	out := new(RelayHarnessBadCoinbaseProof)
	if err := relayHarness.abi.UnpackIntoInterface(out, "BadCoinbaseProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RelayHarnessCoinbaseProofRequired represents a CoinbaseProofRequired error raised by the RelayHarness contract.
type RelayHarnessCoinbaseProofRequired struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CoinbaseProofRequired()
func RelayHarnessCoinbaseProofRequiredErrorID() common.Hash {
	return common.HexToHash("0x82dc7b47c255f292d8e0c522e7542e75804455c2cf1a75faef873c4dea7116f0")
}

// UnpackCoinbaseProofRequiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CoinbaseProofRequired()
func (relayHarness *RelayHarness) UnpackCoinbaseProofRequiredError(raw []byte) (*RelayHarnessCoinbaseProofRequired, error) {
	out := new(RelayHarnessCoinbaseProofRequired)
	if err := relayHarness.abi.UnpackIntoInterface(out, "CoinbaseProofRequired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RelayHarnessDuplicatedPosition represents a DuplicatedPosition error raised by the RelayHarness contract.
type RelayHarnessDuplicatedPosition struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DuplicatedPosition()
func RelayHarnessDuplicatedPositionErrorID() common.Hash {
	return common.HexToHash("0xa8871a095fdac65e565dc1682c0a2559e95aad38a1cc5f6138c68d90293752e6")
}

// UnpackDuplicatedPositionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DuplicatedPosition()
func (relayHarness *RelayHarness) UnpackDuplicatedPositionError(raw []byte) (*RelayHarnessDuplicatedPosition, error) {
	out := new(RelayHarnessDuplicatedPosition)
	if err := relayHarness.abi.UnpackIntoInterface(out, "DuplicatedPosition", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RelayHarnessFrontierTooShort represents a FrontierTooShort error raised by the RelayHarness contract.
type RelayHarnessFrontierTooShort struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FrontierTooShort()
func RelayHarnessFrontierTooShortErrorID() common.Hash {
	return common.HexToHash("0x4267b7841644c114355bfbc6b8f1352ab3900d3b50134aece69d95ceead855c3")
}

// UnpackFrontierTooShortError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FrontierTooShort()
func (relayHarness *RelayHarness) UnpackFrontierTooShortError(raw []byte) (*RelayHarnessFrontierTooShort, error) {
	out := new(RelayHarnessFrontierTooShort)
	if err := relayHarness.abi.UnpackIntoInterface(out, "FrontierTooShort", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RelayHarnessIndexOutOfRange represents a IndexOutOfRange error raised by the RelayHarness contract.
type RelayHarnessIndexOutOfRange struct {
	Index *big.Int
	Depth *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func RelayHarnessIndexOutOfRangeErrorID() common.Hash {
	return common.HexToHash("0x94666f0d776338bf3dc0d578dde468fba3b7901915ee98978704643d741cc12d")
}

// UnpackIndexOutOfRangeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func (relayHarness *RelayHarness) UnpackIndexOutOfRangeError(raw []byte) (*RelayHarnessIndexOutOfRange, error) {
	out := new(RelayHarnessIndexOutOfRange)
	if err := relayHarness.abi.UnpackIntoInterface(out, "IndexOutOfRange", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RelayHarnessInsufficientWork represents a InsufficientWork error raised by the RelayHarness contract.
type RelayHarnessInsufficientWork struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InsufficientWork(uint32 height)
func RelayHarnessInsufficientWorkErrorID() common.Hash {
	return common.HexToHash("0xd827e0a888d578b3bc85edbdb8de123710d91127e43cded6d9197ef9d802611e")
}

// UnpackInsufficientWorkError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InsufficientWork(uint32 height)
func (relayHarness *RelayHarness) UnpackInsufficientWorkError(raw []byte) (*RelayHarnessInsufficientWork, error) {
	out := new(RelayHarnessInsufficientWork)
	if err := relayHarness.abi.UnpackIntoInterface(out, "InsufficientWork", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RelayHarnessMalformedBatch represents a MalformedBatch error raised by the RelayHarness contract.
type RelayHarnessMalformedBatch struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedBatch()
func RelayHarnessMalformedBatchErrorID() common.Hash {
	return common.HexToHash("0xc1f97e357126228fbd1d10529639719f678993af6b577b3a6eeaba71da70670e")
}

// UnpackMalformedBatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedBatch()
func (relayHarness *RelayHarness) UnpackMalformedBatchError(raw []byte) (*RelayHarnessMalformedBatch, error) {
	out := new(RelayHarnessMalformedBatch)
	if err := relayHarness.abi.UnpackIntoInterface(out, "MalformedBatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RelayHarnessMalformedProof represents a MalformedProof error raised by the RelayHarness contract.
type RelayHarnessMalformedProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedProof()
func RelayHarnessMalformedProofErrorID() common.Hash {
	return common.HexToHash("0xf4ea0ab0e49fc2e6d996c761e58d482784142477d6e452c894b861bdcb69f5e6")
}

// UnpackMalformedProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedProof()
func (relayHarness *RelayHarness) UnpackMalformedProofError(raw []byte) (*RelayHarnessMalformedProof, error) {
	out := new(RelayHarnessMalformedProof)
	if err := relayHarness.abi.UnpackIntoInterface(out, "MalformedProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RelayHarnessMalformedTransaction represents a MalformedTransaction error raised by the RelayHarness contract.
type RelayHarnessMalformedTransaction struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedTransaction()
func RelayHarnessMalformedTransactionErrorID() common.Hash {
	return common.HexToHash("0x9fa4ed32146aeb2670dddfc7adfadde8d88f3190d38e21b25dba433333b3cc08")
}

// UnpackMalformedTransactionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedTransaction()
func (relayHarness *RelayHarness) UnpackMalformedTransactionError(raw []byte) (*RelayHarnessMalformedTransaction, error) {
	out := new(RelayHarnessMalformedTransaction)
	if err := relayHarness.abi.UnpackIntoInterface(out, "MalformedTransaction", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RelayHarnessNoSuchOutput represents a NoSuchOutput error raised by the RelayHarness contract.
type RelayHarnessNoSuchOutput struct {
	Index *big.Int
	Count *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoSuchOutput(uint256 index, uint256 count)
func RelayHarnessNoSuchOutputErrorID() common.Hash {
	return common.HexToHash("0xc5aaadd0fee98025f68310455afbaefa7d4370b040fa2c63d0450436c37ad119")
}

// UnpackNoSuchOutputError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoSuchOutput(uint256 index, uint256 count)
func (relayHarness *RelayHarness) UnpackNoSuchOutputError(raw []byte) (*RelayHarnessNoSuchOutput, error) {
	out := new(RelayHarnessNoSuchOutput)
	if err := relayHarness.abi.UnpackIntoInterface(out, "NoSuchOutput", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RelayHarnessNotInBlock represents a NotInBlock error raised by the RelayHarness contract.
type RelayHarnessNotInBlock struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotInBlock()
func RelayHarnessNotInBlockErrorID() common.Hash {
	return common.HexToHash("0x4a43f6421210989bc65871110ba5efe6c864cccbb6935f822c61e10b19f1afc5")
}

// UnpackNotInBlockError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotInBlock()
func (relayHarness *RelayHarness) UnpackNotInBlockError(raw []byte) (*RelayHarnessNotInBlock, error) {
	out := new(RelayHarnessNotInBlock)
	if err := relayHarness.abi.UnpackIntoInterface(out, "NotInBlock", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RelayHarnessTimeTooEarly represents a TimeTooEarly error raised by the RelayHarness contract.
type RelayHarnessTimeTooEarly struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TimeTooEarly(uint32 height)
func RelayHarnessTimeTooEarlyErrorID() common.Hash {
	return common.HexToHash("0xec184e7a50adce00adabe69f4a36648745d1aa049d40234a8876d13f4154361c")
}

// UnpackTimeTooEarlyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TimeTooEarly(uint32 height)
func (relayHarness *RelayHarness) UnpackTimeTooEarlyError(raw []byte) (*RelayHarnessTimeTooEarly, error) {
	out := new(RelayHarnessTimeTooEarly)
	if err := relayHarness.abi.UnpackIntoInterface(out, "TimeTooEarly", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RelayHarnessTimeTooLate represents a TimeTooLate error raised by the RelayHarness contract.
type RelayHarnessTimeTooLate struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TimeTooLate(uint32 height)
func RelayHarnessTimeTooLateErrorID() common.Hash {
	return common.HexToHash("0xfa056fec38a56e5b15140496e8aa10ed3bb6d65d5e8e0b29e7e59a77ad09e440")
}

// UnpackTimeTooLateError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TimeTooLate(uint32 height)
func (relayHarness *RelayHarness) UnpackTimeTooLateError(raw []byte) (*RelayHarnessTimeTooLate, error) {
	out := new(RelayHarnessTimeTooLate)
	if err := relayHarness.abi.UnpackIntoInterface(out, "TimeTooLate", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RelayHarnessTimeWarp represents a TimeWarp error raised by the RelayHarness contract.
type RelayHarnessTimeWarp struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TimeWarp(uint32 height)
func RelayHarnessTimeWarpErrorID() common.Hash {
	return common.HexToHash("0x7d2a1c9b33910d7b921dc13f1bb2bc7bb94f6912433d3748e96744fa021b3a6e")
}

// UnpackTimeWarpError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TimeWarp(uint32 height)
func (relayHarness *RelayHarness) UnpackTimeWarpError(raw []byte) (*RelayHarnessTimeWarp, error) {
	out := new(RelayHarnessTimeWarp)
	if err := relayHarness.abi.UnpackIntoInterface(out, "TimeWarp", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RelayHarnessVersionTooOld represents a VersionTooOld error raised by the RelayHarness contract.
type RelayHarnessVersionTooOld struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error VersionTooOld(uint32 height)
func RelayHarnessVersionTooOldErrorID() common.Hash {
	return common.HexToHash("0x76291bf3e673ed19585a2be025ce9276befc1dd277308f85de026ac3e9092b27")
}

// UnpackVersionTooOldError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error VersionTooOld(uint32 height)
func (relayHarness *RelayHarness) UnpackVersionTooOldError(raw []byte) (*RelayHarnessVersionTooOld, error) {
	out := new(RelayHarnessVersionTooOld)
	if err := relayHarness.abi.UnpackIntoInterface(out, "VersionTooOld", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RelayHarnessWitnessSerialization represents a WitnessSerialization error raised by the RelayHarness contract.
type RelayHarnessWitnessSerialization struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WitnessSerialization()
func RelayHarnessWitnessSerializationErrorID() common.Hash {
	return common.HexToHash("0x0c212935d93cbc523c2fd8ca9cba47ad663eca1391ef063810ebcb3a3c7fe7e6")
}

// UnpackWitnessSerializationError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WitnessSerialization()
func (relayHarness *RelayHarness) UnpackWitnessSerializationError(raw []byte) (*RelayHarnessWitnessSerialization, error) {
	out := new(RelayHarnessWitnessSerialization)
	if err := relayHarness.abi.UnpackIntoInterface(out, "WitnessSerialization", raw); err != nil {
		return nil, err
	}
	return out, nil
}
