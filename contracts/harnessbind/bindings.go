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
	ABI: "[{\"inputs\":[],\"name\":\"FrontierTooShort\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"InsufficientWork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedBatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooEarly\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooLate\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeWarp\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"anchorHeight\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"rules\",\"type\":\"tuple\"}],\"name\":\"extendPlainly\",\"outputs\":[{\"internalType\":\"uint160\",\"name\":\"parent\",\"type\":\"uint160\"},{\"internalType\":\"uint160\",\"name\":\"tip\",\"type\":\"uint160\"},{\"internalType\":\"bytes32[]\",\"name\":\"hashes\",\"type\":\"bytes32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "ReferenceChain",
	Bin: "0x608080604052346015576113ee908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c638564dfd614610023575f80fd5b34610adc5760c07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610adc5767ffffffffffffffff60043511610adc57366023600435011215610adc5767ffffffffffffffff6004356004013511610adc5736602460043560040135600435010111610adc5763ffffffff6024351660243503610adc5760807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc360112610adc5760816004356004013510610d665760043560040135608010156107da5760043560a4013560f381901c611fe01690611fe0821660a10160a11161043257611fe0821660a1016004356004013511801590610d8e575b610d665760405191610120830183811067ffffffffffffffff821117610d39576040525f8352610160916040516101608482610ddd565b8336823760208501525f60408501525f60608501525f60808501525f60a08501525f60c08501525f60e08501526108006040519061019e8183610ddd565b3682376101008501525f5b600b8110610cb1575060043560040135604011610adc57606460043501357fffffffffffffffffffffffffffffffff0000000000000000000000000000000081169060107fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc0600435600401350110610c74575b5060801c604085015260043560040135605011610adc5761026a7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb06004356004013501607460043501610e68565b60e01c606085015260043560040135605411610adc576102b77fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffac6004356004013501607860043501610e68565b60e01c608085015260043560040135605811610adc576103047fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa86004356004013501607c60043501610e68565b60e01c60a085015260043560040135605c11610adc576103517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa46004356004013501608060043501610e68565b60e01c60c085015260043560040135606011610adc5761039e7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa06004356004013501608460043501610edf565b845260f81c60e08401525f5b60e0840151811161045f577f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81168103610432578060051b60810190816081116104325761041861041261042d93600435600401359060043560040135602460043501610e36565b90610edf565b61042782610100880151610f47565b52610f1a565b6103aa565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b509161046a81610f79565b91602c610484611fe0861660a10160043560040135610dd0565b04937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06104c96104b387610e1e565b966104c16040519889610ddd565b808852610e1e565b013660208701375f5b8551811015610c005780602c02602c8104820361043257610517906105056004356004013591611fe0861660a101610dc3565b60043560040135602460043501610e36565b80602811610adc5763ffffffff610534602484013560e01c61119f565b169163ffffffff60608801511663ffffffff8114610432576107e063ffffffff6001819301168060608b01520616155f14610b8f57610571611204565b80610b70575b610b3a576105836111f5565b15610ae0575b63ffffffff6080880151168360c089015260a08801525b7fffffffff000000000000000000000000000000000000000000000000000000006105d463ffffffff60808a01511661119f565b60e01b169180600411610adc57875190602c11610adc57602092600460285f94604051938785019584838837602486015260248483016044870137606885015201606c8301378260708201526050815261062f607082610ddd565b604051918291518091835e8101838152039060025afa15610ad15760205f8051604051838101918252838152610666604082610ddd565b604051918291518091835e8101838152039060025afa15610ad1575f5180865261069963ffffffff608088015116611226565b80915f905f905b60208210610a8957505011610a53576020860151604051906106c28783610ddd565b863683375f5b600b811061096657505060a0015163ffffffff1682111561093057611c204201421161043257611c20420182116108fa57600181816fffffffffffffffffffffffffffffffff930190190401166fffffffffffffffffffffffffffffffff604087015116016fffffffffffffffffffffffffffffffff8111610432576fffffffffffffffffffffffffffffffff166040860152600a805b61087a575060208501515263ffffffff61078160243582606088015116610e4e565b1661078b85611042565b905b60018082161461080757506107ba6101008601516107ae60e0880151610f1a565b908160e0890152610f47565b5283519086518110156107da5760019160208260051b89010152016104d2565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b9060e086015115610852576108309061082a61010088015160e089015190610f47565b51610f58565b602081519101209061084560e0870151611006565b60e087015260011c61078d565b7f4267b784000000000000000000000000000000000000000000000000000000005f5260045ffd5b602086015190807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8101116104325763ffffffff6108de6108f4937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff840190610ece565b51166108ee8260208a0151610ece565b52611006565b8061075f565b63ffffffff6060870151167ffa056fec000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b63ffffffff6060870151167fec184e7a000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b97939296889a96929a9991995b80151580610a01575b156109d0577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff810190808211610432578c6108ee8263ffffffff6109c36109cb9685610ece565b511692610ece565b610973565b98600191989495999b93979b9a929a6109fa63ffffffff6109f18487610ece565b51169186610ece565b52016106c8565b507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81018181116104325763ffffffff610a4b8c8f8f94610a43908592610ece565b511693610ece565b51161061097c565b63ffffffff6060870151167fd827e0a8000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b919092507f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff831683036104325760019060ff838560031b1c169060081b1792018392916106a0565b6040513d5f823e3d90fd5b5f80fd5b610ae8611204565b15610b265763ffffffff610b1b8160a08a0151165b8260c08b0151168360208c0151511690610b15611213565b9261126b565b166080880152610589565b63ffffffff610b1b8160808a015116610afd565b63ffffffff6060880151167f7d2a1c9b000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5061025883018084116104325763ffffffff6020890151511611610577565b6064358015158103610adc5780610bf1575b156105a05763ffffffff602088015151166104b081018111610432576104b001831115610be05763ffffffff610bd5611213565b1660808801526105a0565b63ffffffff8060a089015116610bd5565b50610bfa6111f5565b15610ba1565b73ffffffffffffffffffffffffffffffffffffffff8587610c2087610f79565b916040519384938160608601931685521660208401526060604084015281518091526020608084019201905f5b818110610c5b575050500390f35b8251845285945060209384019390920191600101610c4d565b7fffffffffffffffffffffffffffffffff000000000000000000000000000000008092506040600435600401356010030160031b1b16165f61021c565b60068104908160051b917f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81160361043257601c82018092116104325760068106918260050292600584040361043257610d1b610d21916105056001956004356004013592610dd0565b90610e68565b60e01c610d32826020890151610ece565b52016101a9565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b7fc1f97e35000000000000000000000000000000000000000000000000000000005f5260045ffd5b50602c610da8611fe0841660a10160043560040135610dd0565b061515610129565b8181029291811591840414171561043257565b9190820180921161043257565b9190820391821161043257565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff821117610d3957604052565b67ffffffffffffffff8111610d395760051b60200190565b90939293848311610adc578411610adc578101920390565b9063ffffffff8091169116039063ffffffff821161043257565b919091357fffffffff0000000000000000000000000000000000000000000000000000000081169260048110610e9c575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b90600b8110156107da5760051b0190565b359060208110610eed575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81146104325760010190565b9060408110156107da5760051b0190565b9190604051926020840152604083015260408252610f77606083610ddd565b565b61010081018051519260019260e08101945b85518511610fbf57610fac610fb991610fa5878751610f47565b5190610f58565b6020815191012094610f1a565b93610f8b565b93509150925063ffffffff6060610fd583611042565b9201511660405191602083019384526040830152606082015260608152610ffd608082610ddd565b51902060601c90565b8015610432577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0190565b9060028110156107da5760051b0190565b9060409182516110528482610ddd565b83368237602082015f5b600b811061114d5750508382015191606081015194608082015160a08301519660c08401519251956020870195865f905b6002821061113757505050977fffffffff000000000000000000000000000000000000000000000000000000008094938180947fffffffffffffffffffffffffffffffff0000000000000000000000000000000061112d9c9d60801b1660608c015260e01b1660708a015260e01b16607488015260e01b16607886015260e01b16607c84015260608352611122608084610ddd565b519151902090610f58565b6020815191012090565b602080600192855181520193019101909161108d565b63ffffffff61115d828451610ece565b51169060068106806028029060288204036104325761119861119160019460068504931b61118b8489611031565b51610dc3565b9186611031565b520161105c565b905f915f905b600482106111b1575050565b90927f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff841684036104325760019060ff838660031b1c169060081b179301906111a5565b60a4358015158103610adc5790565b6084358015158103610adc5790565b60443563ffffffff81168103610adc5790565b627fffff81169060181c600381116112425760030360031b1c90565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0160031b1b90565b9163ffffffff821663ffffffff8216115f146113655763ffffffff9161129091610e4e565b169062049d40821061135a575b6249d400821161134f575b63ffffffff6112b79116611226565b906112c763ffffffff8416611226565b9162127500810491801561132257808404831161131b576112fb81621275006112f4819461130297610db0565b9406610db0565b0490610dc3565b9081111561130e575090565b6113189150611372565b90565b5050505090565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b6249d40091506112a8565b62049d40915061129d565b505063ffffffff5f611290565b5f5b818160031b1c6113e65763ffffffff91600382116113b9578160030360031b1b905b627fffff82116113a85760181b171690565b9060019060081c910160181b171690565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd820160031b1c90611396565b60010161137456",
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
// the contract method with ID 0x8564dfd6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function extendPlainly(bytes batch, uint32 anchorHeight, (uint32,bool,bool,bool) rules) view returns(uint160 parent, uint160 tip, bytes32[] hashes)
func (referenceChain *ReferenceChain) PackExtendPlainly(batch []byte, anchorHeight uint32, rules Rules) []byte {
	enc, err := referenceChain.abi.Pack("extendPlainly", batch, anchorHeight, rules)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExtendPlainly is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8564dfd6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function extendPlainly(bytes batch, uint32 anchorHeight, (uint32,bool,bool,bool) rules) view returns(uint160 parent, uint160 tip, bytes32[] hashes)
func (referenceChain *ReferenceChain) TryPackExtendPlainly(batch []byte, anchorHeight uint32, rules Rules) ([]byte, error) {
	return referenceChain.abi.Pack("extendPlainly", batch, anchorHeight, rules)
}

// ExtendPlainlyOutput serves as a container for the return parameters of contract
// method ExtendPlainly.
type ExtendPlainlyOutput struct {
	Parent *big.Int
	Tip    *big.Int
	Hashes [][32]byte
}

// UnpackExtendPlainly is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8564dfd6.
//
// Solidity: function extendPlainly(bytes batch, uint32 anchorHeight, (uint32,bool,bool,bool) rules) view returns(uint160 parent, uint160 tip, bytes32[] hashes)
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

// RelayHarnessMetaData contains all meta data concerning the RelayHarness contract.
var RelayHarnessMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[],\"name\":\"FrontierTooShort\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"InsufficientWork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedBatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"name\":\"NoSuchOutput\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooEarly\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooLate\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeWarp\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"anchorHeight\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"rules\",\"type\":\"tuple\"}],\"name\":\"extend\",\"outputs\":[{\"internalType\":\"uint160\",\"name\":\"parent\",\"type\":\"uint160\"},{\"internalType\":\"uint160\",\"name\":\"tip\",\"type\":\"uint160\"},{\"internalType\":\"bytes32[]\",\"name\":\"hashes\",\"type\":\"bytes32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"}],\"name\":\"output\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"value\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"}],\"name\":\"parse\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"coinbase\",\"type\":\"bool\"},{\"internalType\":\"uint64[]\",\"name\":\"values\",\"type\":\"uint64[]\"},{\"internalType\":\"bytes[]\",\"name\":\"scripts\",\"type\":\"bytes[]\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"firstTime\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"lastTime\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"}],\"name\":\"retarget\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"next\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"work\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint128\",\"name\":\"earlierWork\",\"type\":\"uint128\"},{\"internalType\":\"uint128\",\"name\":\"work\",\"type\":\"uint128\"}],\"name\":\"workCeiling\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"}]",
	ID:  "RelayHarness",
	Bin: "0x608080604052346015576118d3908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c80634bad9e2614611052578063575d4baa14610fc157806380b8750a14610ec1578063d39b8d54146103a05763fab4087a1461004f575f80fd5b346102d75760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102d75760043567ffffffffffffffff81116102d75761009e90369060040161119b565b6100a881836114a5565b9190818111610378576029821190816102f1575b816102db575b8161029e575b6100df6100da829693969594956112af565b61120c565b938185526100ec826112af565b927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06020870194013685376101236100da846112af565b948386527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0610151856112af565b015f5b81811061028b5750505f905b84821061023957505050505060405193849360608501911515855260606020860152518091526080840191905f5b818110610216575050508281036040840152815180825260208201916020808360051b8301019401925f915b8383106101c75786860387f35b919395509193602080610204837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0866001960301875289516111c9565b970193019301909286959492936101ba565b825167ffffffffffffffff1684528695506020938401939092019160010161018e565b82916102516001928661025b97969c999a9b9c61160d565b9791903691611250565b610265838c6112c7565b5267ffffffffffffffff610279838d6112c7565b91169052019091929796959497610160565b60606020828a0181019190915201610154565b9050816029116102d7577fffffffff000000000000000000000000000000000000000000000000000000008060258601351614906100c8565b5f80fd5b9050816025116102d757600584013515906100c2565b9050816004101561034b577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048601351614906100bc565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b346102d75760c07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102d75760043567ffffffffffffffff81116102d7576103ef90369060040161119b565b6103f7611175565b9160807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc3601126102d757604051926101a0840184811067ffffffffffffffff821117610e64576040525f84525f60208501525f60408501525f60608501525f60808501525f60a08501525f60c08501525f60e08501525f6101008501525f61012085015260606101408501525f6101608501525f610180850152602c7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f600160808501355f1a0160051b850301061515602c7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f600160808601355f1a0160051b8603011217610e9957600163ffffffff60209260608588376060850135608088015216605084013560e01c03018061012086015260405182602c7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f600160808801355f1a0160051b88030104928383528261014089015260051b8203016101608701528160051b01828101600160808601355f1a0160051b60818601823760e0870152600160808501355f1a0160051b01908161010087015260218111610e91575b60051b01016040526105cb83611439565b916040516080810181811067ffffffffffffffff821117610e64576040526105f1611188565b815260643580151581036102d75780602083015260843580151581036102d757604083015260a4359384151585036102d7576060830185905260808101355f1a60010160051b9081016081019493037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f019281151591849190610e5b575b50959493959190915b6106f65773ffffffffffffffffffffffffffffffffffffffff858561014061069f83611439565b920151906040519384938160608601931685521660208401526060604084015281518091526020608084019201905f5b8181106106dd575050500390f35b82518452859450602093840193909201916001016106cf565b5f949293945063ffffffff80604085015160601c161660018101809111610c12576107e0810615808015610e54575b610c57575b508215610c3f57506001945b85602c810204602c1486151715610c125784602c808802970211610c09575b8486116102d7575f5f905f926040870151630300000063ffffffff8260401c161015610ba9575b7fffffffff000000000000000000000000000000000000000000000000000000006107c59160a01b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b60c01b60c0880152888a0195869a5b60408901805185019052600481607c8b013760246004820160a08b013760046028820160c88b013760205f6050607c8c0160025afa60205f818160025afa165f5160808b01525f51861b90878260181b928060021a60101b908060011a60081b9060f81c171710161115610b9057600881013580603c538060081c603d538060101c603e5360181c603f5363ffffffff6020511679010000000001000000000100000000010000000001000000000181028a51908b7d0100000000010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff84840301167d0100000000010000000001000000000100000000010000000001000000008118610b19575b505050611c2042018211610afe578078ffffffffffffffffffffffffffffffffffffffffffffffffff8c60207dffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9460c81c91015160281b171660208d015260281b16178952610120890151600181016101208b01525f518160051b6101608c0151015260608a2060205260206101008b0151019060405f2082525b60018116610aae575b506101008a0152602c018781106107d4575096999793509793945050505b610180870151806109ca57509395949303919082610678565b63ffffffff604089015160601c169060018114610a7c5760028114610a4a57600314610a18577f4267b784000000000000000000000000000000000000000000000000000000005f5260045ffd5b63ffffffff907ffa056fec000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827fec184e7a000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827fd827e0a8000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0019060e08b01518214610aeb5760408220825260011c61098a565b5060046101808b01525f9850602c610993565b505050969997935097939450505060036101808801526109b1565b78010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff600694602064ffffffffff950151900301160160201c0610610b75578e8b816108f1565b505050969997935097939450505060026101808801526109b1565b50969997935097939450505060016101808801526109b1565b627fffff604082901c1694507ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd60ff605883901c160160031b93506c01000000000000000000000000600186861b8181019019040160801b01925061077c565b94508394610755565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b6107e090066107e0036107e08111610c125794610736565b856024116102d757610cb1602489013560207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc890110610e07578060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b63ffffffff8651169060408701519263ffffffff8460401c169263ffffffff808660201c169516915f14610de5576040870151151580610dd8575b610d9a57606087015115610d65575b5091925082915063ffffffff165b6bffffffff000000000000000067ffffffff0000000063ffffffff7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060408b01511693169460201b169260401b1617171760408501528761072a565b6040870151929463ffffffff94610d889415610d925750915b84885116926112ee565b9050818a80610cfb565b905091610d7e565b63ffffffff60018160408c015160601c167f7d2a1c9b000000000000000000000000000000000000000000000000000000005f52011660045260245ffd5b5080610258840110610cec565b9092506104b0011015610e015763ffffffff8451165b90610d09565b81610dfb565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff6024896020030160031b1b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b5083610725565b1591508761066f565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b5060216105ba565b7fc1f97e35000000000000000000000000000000000000000000000000000000005f5260045ffd5b346102d75760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102d75760043567ffffffffffffffff81116102d757610f1090369060040161119b565b9060243590610f1f83826114a5565b929080821015610f9257505f905b808210610f775767ffffffffffffffff610f59610f73610f4e87898861160d565b509391933691611250565b6040519384931683526040602084015260408301906111c9565b0390f35b9092610f86600191868561160d565b92505050930190610f2d565b907fc5aaadd0000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346102d75760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102d75760043563ffffffff811681036102d757611008611175565b611010611188565b9160643563ffffffff811681036102d75760409363ffffffff93611033936112ee565b16600161103f826113f4565b8351928352818101901904016020820152f35b346102d75760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102d7576004356fffffffffffffffffffffffffffffffff81168091036102d757602435906fffffffffffffffffffffffffffffffff82168092036102d7575f5b81601182011c61116d5780607f927c7fffffffffffffffffffffffffffffffffffffffffffffffffffffffff921c9060111b1760111c16165b81601182011c61116557602091811c9060111b177fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff60405191607f7c7fffffffffffffffffffffffffffffffffffffffffffffffffffffffff60016201ffff8416019260111c16161b018152f35b6001016110f7565b6001016110be565b6024359063ffffffff821682036102d757565b6044359063ffffffff821682036102d757565b9181601f840112156102d75782359167ffffffffffffffff83116102d757602083818601950101116102d757565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f604051930116820182811067ffffffffffffffff821117610e6457604052565b92919267ffffffffffffffff8211610e645761129360207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8501160161120c565b93828552828201116102d757815f926020928387013784010152565b67ffffffffffffffff8111610e645760051b60200190565b805182101561034b5760209160051b010190565b81810292918115918404141715610c1257565b9163ffffffff9182169116818111156113e7570363ffffffff8111610c125763ffffffff905b169062049d4082106113dc575b6249d40082116113d1575b63ffffffff61133b91166113f4565b9061134b63ffffffff84166113f4565b9062127500830481156113a457818304811161139d578162127500611374819461137b946112db565b95066112db565b048201809211610c1257811115611390575090565b61139a91506116c9565b90565b5050505090565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b6249d400915061132c565b62049d409150611321565b505063ffffffff5f611314565b627fffff81169060181c600381116114105760030360031b1c90565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0160031b1b90565b60e081015180515f52610100820151905b81811061149057505060609063ffffffff5f519160808101515f52838120602052816040805f20920151851c169060405193845260208401521660408201522060601c90565b60200190815160205260405f205f529061144a565b909160048201355f1a91602981019360fc7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff850110809402805b6115d257507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd827fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8701355f1a9603019381851060fd8710161615611542575050565b91925092506115518184611745565b919080156115aa57805b61156e575061156a9293611829565b9091565b9160046115a060247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff93018488611829565b010192018061155b565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b949360297fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9186355f1a9060fd8210169601019501806114df565b9060098301808411610c12578383013560081a9360fd8510156116b1575b848201928083119081156116a4575b50610378576116a1918401949301358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b93565b905060048401115f61163a565b9350506116c2600884018284611829565b909361162b565b5f5b818160031b1c61173d5763ffffffff9160038211611710578160030360031b1b905b627fffff82116116ff5760181b171690565b9060019060081c910160181b171690565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd820160031b1c906116ed565b6001016116cb565b91816004101561037857600560048401355f1a60fd81106118235767ffffffffffffffff6117ed837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b0191821161037857565b93509150565b929091828110156103785760018101908401355f1a60fd81106118235767ffffffffffffffff6117ed837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c179056",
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
// the contract method with ID 0xd39b8d54.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function extend(bytes batch, uint32 anchorHeight, (uint32,bool,bool,bool) rules) view returns(uint160 parent, uint160 tip, bytes32[] hashes)
func (relayHarness *RelayHarness) PackExtend(batch []byte, anchorHeight uint32, rules Rules) []byte {
	enc, err := relayHarness.abi.Pack("extend", batch, anchorHeight, rules)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExtend is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd39b8d54.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function extend(bytes batch, uint32 anchorHeight, (uint32,bool,bool,bool) rules) view returns(uint160 parent, uint160 tip, bytes32[] hashes)
func (relayHarness *RelayHarness) TryPackExtend(batch []byte, anchorHeight uint32, rules Rules) ([]byte, error) {
	return relayHarness.abi.Pack("extend", batch, anchorHeight, rules)
}

// ExtendOutput serves as a container for the return parameters of contract
// method Extend.
type ExtendOutput struct {
	Parent *big.Int
	Tip    *big.Int
	Hashes [][32]byte
}

// UnpackExtend is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xd39b8d54.
//
// Solidity: function extend(bytes batch, uint32 anchorHeight, (uint32,bool,bool,bool) rules) view returns(uint160 parent, uint160 tip, bytes32[] hashes)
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
// the contract method with ID 0x4bad9e26.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function workCeiling(uint128 earlierWork, uint128 work) pure returns(uint256)
func (relayHarness *RelayHarness) PackWorkCeiling(earlierWork *big.Int, work *big.Int) []byte {
	enc, err := relayHarness.abi.Pack("workCeiling", earlierWork, work)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWorkCeiling is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4bad9e26.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function workCeiling(uint128 earlierWork, uint128 work) pure returns(uint256)
func (relayHarness *RelayHarness) TryPackWorkCeiling(earlierWork *big.Int, work *big.Int) ([]byte, error) {
	return relayHarness.abi.Pack("workCeiling", earlierWork, work)
}

// UnpackWorkCeiling is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4bad9e26.
//
// Solidity: function workCeiling(uint128 earlierWork, uint128 work) pure returns(uint256)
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
