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
	ABI: "[{\"inputs\":[],\"name\":\"FrontierTooShort\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"InsufficientWork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedBatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"name\":\"NoSuchOutput\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooEarly\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooLate\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeWarp\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"VersionTooOld\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"anchorHeight\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"rules\",\"type\":\"tuple\"},{\"internalType\":\"uint96\",\"name\":\"retirements\",\"type\":\"uint96\"}],\"name\":\"extend\",\"outputs\":[{\"internalType\":\"uint160\",\"name\":\"parent\",\"type\":\"uint160\"},{\"internalType\":\"uint160\",\"name\":\"tip\",\"type\":\"uint160\"},{\"internalType\":\"bytes32[]\",\"name\":\"hashes\",\"type\":\"bytes32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"}],\"name\":\"output\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"value\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"}],\"name\":\"parse\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"coinbase\",\"type\":\"bool\"},{\"internalType\":\"uint64[]\",\"name\":\"values\",\"type\":\"uint64[]\"},{\"internalType\":\"bytes[]\",\"name\":\"scripts\",\"type\":\"bytes[]\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"firstTime\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"lastTime\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"}],\"name\":\"retarget\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"next\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"work\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint128\",\"name\":\"work\",\"type\":\"uint128\"}],\"name\":\"workCeiling\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"}]",
	ID:  "RelayHarness",
	Bin: "0x60808060405234601557611a32908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c8063575d4baa146111dd57806380b8750a146110dd578063c5a4d9d31461106b578063cbcb882c146103a05763fab4087a1461004f575f80fd5b346102d75760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102d75760043567ffffffffffffffff81116102d75761009e903690600401611294565b6100a88183611604565b9190818111610378576029821190816102f1575b816102db575b8161029e575b6100df6100da829693969594956113a8565b611305565b938185526100ec826113a8565b927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06020870194013685376101236100da846113a8565b948386527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0610151856113a8565b015f5b81811061028b5750505f905b84821061023957505050505060405193849360608501911515855260606020860152518091526080840191905f5b818110610216575050508281036040840152815180825260208201916020808360051b8301019401925f915b8383106101c75786860387f35b919395509193602080610204837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0866001960301875289516112c2565b970193019301909286959492936101ba565b825167ffffffffffffffff1684528695506020938401939092019160010161018e565b82916102516001928661025b97969c999a9b9c61176c565b9791903691611349565b610265838c6113c0565b5267ffffffffffffffff610279838d6113c0565b91169052019091929796959497610160565b60606020828a0181019190915201610154565b9050816029116102d7577fffffffff000000000000000000000000000000000000000000000000000000008060258601351614906100c8565b5f80fd5b9050816025116102d757600584013515906100c2565b9050816004101561034b577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048601351614906100bc565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b346102d75760e07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102d75760043567ffffffffffffffff81116102d7576103ef903690600401611294565b6103f761126e565b9160807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc3601126102d75760c4356bffffffffffffffffffffffff811681036102d757604051936101c0850185811067ffffffffffffffff82111761100e576040525f85525f60208601525f60408601525f60608601525f60808601525f60a08601525f60c08601525f60e08601525f6101008601525f61012086015260606101408601525f6101608601525f6101808601525f6101a0860152602c7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8b600160808601355f1a0160051b860301061515602c7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8b600160808701355f1a0160051b87030112176110435763ffffffff6001916bffffffffffffffffffffffff6020946060878a37166101808801526060850135608088015216605084013560e01c03018061012086015260405182602c7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8b600160808801355f1a0160051b88030104928383528261014089015260051b8203016101608701528160051b01828101600160808601355f1a0160051b607586018237805160601b815260e0870152600160808501355f1a0160051b0190816101008701526021811161103b575b60051b010160405261060683611532565b916040516080810181811067ffffffffffffffff82111761100e5760405261062c611281565b815260643580151581036102d75780602083015260843580151581036102d757604083015260a4359384151585036102d7576060830185905260808101355f1a60010160051b9081016075019493037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8b019281151591849190611005575b50959493959190915b6107315773ffffffffffffffffffffffffffffffffffffffff85856101406106da83611532565b920151906040519384938160608601931685521660208401526060604084015281518091526020608084019201905f5b818110610718575050500390f35b825184528594506020938401939092019160010161070a565b5f949293945063ffffffff80604085015160601c161660018101809111610dbc576107e0810615808015610ffe575b610e01575b508215610de957506001945b85602c810204602c1486151715610dbc5784602c808802970211610db3575b8486116102d7575f5f905f926040870151630300000063ffffffff8260401c161015610d53575b7fffffffff000000000000000000000000000000000000000000000000000000006108009160a01b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b60c01b60c0880152888a0195869a5b60408901805185019052600481607c8b013760246004820160a08b013760046028820160c88b013760205f6050607c8c0160025afa60205f818160025afa165f5160808b01525f51861b90878260181b928060021a60101b908060011a60081b9060f81c171710161115610d3a5780357f01000000000000000000000000000000000000000000000000000000000000008160181b12610c99575b50600881013580603c538060081c603d538060101c603e5360181c603f5363ffffffff6020511679010000000001000000000100000000010000000001000000000181028a51908b7d0100000000010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff84840301167d0100000000010000000001000000000100000000010000000001000000008118610c22575b505050611c2042018211610c07578078ffffffffffffffffffffffffffffffffffffffffffffffffff8c60207dffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9460c81c91015160281b171660208d015260281b16178952610120890151600181016101208b01525f518160051b6101608c015101527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060608b201660205260206101008b015101907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f201682525b60018116610b95575b506101008a0152602c0187811061080f575096999793509793945050505b6101a087015180610a77575093959493039190826106b3565b63ffffffff604089015160601c169060018114610b635760028114610b315760038114610aff57600514610acd577f4267b784000000000000000000000000000000000000000000000000000000005f5260045ffd5b63ffffffff907f76291bf3000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827ffa056fec000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827fec184e7a000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827fd827e0a8000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0019060e08b01518214610bf4577fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006040832016825260011c610a37565b5060046101a08b01525f9850602c610a40565b505050969997935097939450505060036101a0880152610a5e565b78010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff600694602064ffffffffff950151900301160160201c0610610c7e578e8b8161095a565b505050969997935097939450505060026101a0880152610a5e565b8060031a60181b8160021a60101b17908060011a60081b9060f81c1717801581601f1c17610d32575b60048110156108aa5763ffffffff907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff6101808c0151910160051b1c1663ffffffff60408b015160601c161015610d19578c6108aa565b50969997935097939450505060056101a0880152610a5e565b506001610cc2565b50969997935097939450505060016101a0880152610a5e565b627fffff604082901c1694507ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd60ff605883901c160160031b93506c01000000000000000000000000600186861b8181019019040160801b0192506107b7565b94508394610790565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b6107e090066107e0036107e08111610dbc5794610771565b856024116102d757610e5b602489013560207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc890110610fb1578060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b63ffffffff8651169060408701519263ffffffff8460401c169263ffffffff808660201c169516915f14610f8f576040870151151580610f82575b610f4457606087015115610f0f575b5091925082915063ffffffff165b6bffffffff000000000000000067ffffffff0000000063ffffffff7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060408b01511693169460201b169260401b16171717604085015287610765565b6040870151929463ffffffff94610f329415610f3c5750915b84885116926113e7565b9050818a80610ea5565b905091610f28565b63ffffffff60018160408c015160601c167f7d2a1c9b000000000000000000000000000000000000000000000000000000005f52011660045260245ffd5b5080610258840110610e96565b9092506104b0011015610fab5763ffffffff8451165b90610eb3565b81610fa5565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff6024896020030160031b1b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b5083610760565b159150876106aa565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b5060216105f5565b7fc1f97e35000000000000000000000000000000000000000000000000000000005f5260045ffd5b346102d75760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102d7576004356fffffffffffffffffffffffffffffffff81168091036102d7575f5b8160111c6110d0576020916040519160111b178152f35b6001019060011c906110b9565b346102d75760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102d75760043567ffffffffffffffff81116102d75761112c903690600401611294565b906024359061113b8382611604565b9290808210156111ae57505f905b8082106111935767ffffffffffffffff61117561118f61116a87898861176c565b509391933691611349565b6040519384931683526040602084015260408301906112c2565b0390f35b90926111a2600191868561176c565b92505050930190611149565b907fc5aaadd0000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346102d75760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102d75760043563ffffffff811681036102d75761122461126e565b61122c611281565b9160643563ffffffff811681036102d75760409363ffffffff9361124f936113e7565b16600161125b826114ed565b8351928352818101901904016020820152f35b6024359063ffffffff821682036102d757565b6044359063ffffffff821682036102d757565b9181601f840112156102d75782359167ffffffffffffffff83116102d757602083818601950101116102d757565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f604051930116820182811067ffffffffffffffff82111761100e57604052565b92919267ffffffffffffffff821161100e5761138c60207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f85011601611305565b93828552828201116102d757815f926020928387013784010152565b67ffffffffffffffff811161100e5760051b60200190565b805182101561034b5760209160051b010190565b81810292918115918404141715610dbc57565b9163ffffffff9182169116818111156114e0570363ffffffff8111610dbc5763ffffffff905b169062049d4082106114d5575b6249d40082116114ca575b63ffffffff61143491166114ed565b9061144463ffffffff84166114ed565b90621275008304811561149d57818304811161149657816212750061146d8194611474946113d4565b95066113d4565b048201809211610dbc57811115611489575090565b6114939150611828565b90565b5050505090565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b6249d4009150611425565b62049d40915061141a565b505063ffffffff5f61140d565b627fffff81169060181c600381116115095760030360031b1c90565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0160031b1b90565b60e081015180515f52610100820151905b8181106115cd57505060609063ffffffff5f519160808101515f527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000848220166020528160407fffffffffffffffffffffffffffffffffffffffff000000000000000000000000815f2016920151851c169060405193845260208401521660408201522060601c90565b6020019081516020527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20165f5290611543565b909160048201355f1a91602981019360fc7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff850110809402805b61173157507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd827fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8701355f1a9603019381851060fd87101616156116a1575050565b91925092506116b081846118a4565b9190801561170957805b6116cd57506116c99293611988565b9091565b9160046116ff60247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff93018488611988565b01019201806116ba565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b949360297fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9186355f1a9060fd82101696010195018061163e565b9060098301808411610dbc578383013560081a9360fd851015611810575b84820192808311908115611803575b5061037857611800918401949301358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b93565b905060048401115f611799565b935050611821600884018284611988565b909361178a565b5f5b818160031b1c61189c5763ffffffff916003821161186f578160030360031b1b905b627fffff821161185e5760181b171690565b9060019060081c910160181b171690565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd820160031b1c9061184c565b60010161182a565b91816004101561037857600560048401355f1a60fd81106119825767ffffffffffffffff61194c837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b0191821161037857565b93509150565b929091828110156103785760018101908401355f1a60fd81106119825767ffffffffffffffff61194c837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c179056",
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
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["FrontierTooShort"].ID.Bytes()[:4]) {
		return relayHarness.UnpackFrontierTooShortError(raw[4:])
	}
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["InsufficientWork"].ID.Bytes()[:4]) {
		return relayHarness.UnpackInsufficientWorkError(raw[4:])
	}
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["MalformedBatch"].ID.Bytes()[:4]) {
		return relayHarness.UnpackMalformedBatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["MalformedTransaction"].ID.Bytes()[:4]) {
		return relayHarness.UnpackMalformedTransactionError(raw[4:])
	}
	if bytes.Equal(raw[:4], relayHarness.abi.Errors["NoSuchOutput"].ID.Bytes()[:4]) {
		return relayHarness.UnpackNoSuchOutputError(raw[4:])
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
