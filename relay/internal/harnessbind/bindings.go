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
	Bin: "0x608080604052346015576114f0908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c638564dfd614610023575f80fd5b34610b775760c07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610b775767ffffffffffffffff60043511610b7757366023600435011215610b775767ffffffffffffffff6004356004013511610b775736602460043560040135600435010111610b775763ffffffff6024351660243503610b775760807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc360112610b775760816004356004013510610e215760043560040135608010156108535760043560a4013560f381901c611fe01690611fe082166095016095116104ab57611fe082166095016004356004013511801590610e49575b610e215760405191610120830183811067ffffffffffffffff821117610df4576040525f8352610160916040516101608482610e98565b8336823760208501525f60408501525f60608501525f60808501525f60a08501525f60c08501525f60e08501526108006040519061019e8183610e98565b3682376101008501525f5b600b8110610d69575060043560040135604011610b7757606460043501357fffffffffffffffffffffffffffffffff0000000000000000000000000000000081169060107fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc0600435600401350110610d2c575b5060801c604085015260043560040135605011610b775761026a7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb06004356004013501607460043501610f23565b60e01c606085015260043560040135605411610b77576102b77fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffac6004356004013501607860043501610f23565b60e01c608085015260043560040135605811610b77576103047fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa86004356004013501607c60043501610f23565b60e01c60a085015260043560040135605c11610b77576103517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa46004356004013501608060043501610f23565b60e01c60c085015260043560040135606011610b775761039e7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa06004356004013501608460043501610f9a565b845260f81c60e084015260043560040135608111610b77577fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060a560043501358181169060147fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f600435600401350110610d0f575b5016610100840151525f5b60e08401518110156104d8577f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811681036104ab578060051b609501806095116104ab576104849061047e90600480359081013591908290602401610ef1565b90610f9a565b906101008501519160018201928383116104ab576001936104a491610fd5565b520161041e565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b50916104e381611034565b91602c6104fd611fe0861660950160043560040135610e8b565b04937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe061054261052c87610ed9565b9661053a6040519889610e98565b808852610ed9565b013660208701375f5b8551811015610c9b5780602c02602c810482036104ab576105909061057e6004356004013591611fe08616609501610e7e565b60043560040135602460043501610ef1565b80602811610b775763ffffffff6105ad602484013560e01c6112a1565b169163ffffffff60608801511663ffffffff81146104ab576107e063ffffffff6001819301168060608b01520616155f14610c2a576105ea611306565b80610c0b575b610bd5576105fc6112f7565b15610b7b575b63ffffffff6080880151168360c089015260a08801525b7fffffffff0000000000000000000000000000000000000000000000000000000061064d63ffffffff60808a0151166112a1565b60e01b169180600411610b7757875190602c11610b7757602092600460285f94604051938785019584838837602486015260248483016044870137606885015201606c830137826070820152605081526106a8607082610e98565b604051918291518091835e8101838152039060025afa15610b6c5760205f80516040518381019182528381526106df604082610e98565b604051918291518091835e8101838152039060025afa15610b6c575f5180865261071263ffffffff608088015116611328565b80915f905f905b60208210610b2457505011610aee5760208601516040519061073b8783610e98565b863683375f5b600b8110610a0157505060a0015163ffffffff168211156109cb57611c20420142116104ab57611c204201821161099557600181816fffffffffffffffffffffffffffffffff930190190401166fffffffffffffffffffffffffffffffff604087015116016fffffffffffffffffffffffffffffffff81116104ab576fffffffffffffffffffffffffffffffff166040860152600a805b610915575060208501515263ffffffff6107fa60243582606088015116610f09565b166108048561111f565b905b600180821614610880575061083361010086015161082760e0880151610fe6565b908160e0890152610fd5565b5283519086518110156108535760019160208260051b890101520161054b565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b9060e0860151156108ed576108ca7fffffffffffffffffffffffffffffffffffffffff000000000000000000000000916108c461010089015160e08a015190610fd5565b51611013565b6020815191012016906108e060e08701516110e3565b60e087015260011c610806565b7f4267b784000000000000000000000000000000000000000000000000000000005f5260045ffd5b602086015190807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8101116104ab5763ffffffff61097961098f937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff840190610f89565b51166109898260208a0151610f89565b526110e3565b806107d8565b63ffffffff6060870151167ffa056fec000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b63ffffffff6060870151167fec184e7a000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b97939296889a96929a9991995b80151580610a9c575b15610a6b577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8101908082116104ab578c6109898263ffffffff610a5e610a669685610f89565b511692610f89565b610a0e565b98600191989495999b93979b9a929a610a9563ffffffff610a8c8487610f89565b51169186610f89565b5201610741565b507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81018181116104ab5763ffffffff610ae68c8f8f94610ade908592610f89565b511693610f89565b511610610a17565b63ffffffff6060870151167fd827e0a8000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b919092507f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff831683036104ab5760019060ff838560031b1c169060081b179201839291610719565b6040513d5f823e3d90fd5b5f80fd5b610b83611306565b15610bc15763ffffffff610bb68160a08a0151165b8260c08b0151168360208c0151511690610bb0611315565b9261136d565b166080880152610602565b63ffffffff610bb68160808a015116610b98565b63ffffffff6060880151167f7d2a1c9b000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5061025883018084116104ab5763ffffffff60208901515116116105f0565b6064358015158103610b775780610c8c575b156106195763ffffffff602088015151166104b0810181116104ab576104b001831115610c7b5763ffffffff610c70611315565b166080880152610619565b63ffffffff8060a089015116610c70565b50610c956112f7565b15610c3c565b73ffffffffffffffffffffffffffffffffffffffff8587610cbb87611034565b916040519384938160608601931685521660208401526060604084015281518091526020608084019201905f5b818110610cf6575050500390f35b8251845285945060209384019390920191600101610ce8565b828092506081600435600401356014030160031b1b16165f610413565b7fffffffffffffffffffffffffffffffff000000000000000000000000000000008092506040600435600401356010030160031b1b16165f61021c565b60068104908160051b917f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8116036104ab57601c820182116104ab576006810660058181020481036104ab57610dd6610ddc9161057e600195601c60043560040135936005029101610e8b565b90610f23565b60e01c610ded826020890151610f89565b52016101a9565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b7fc1f97e35000000000000000000000000000000000000000000000000000000005f5260045ffd5b50602c610e63611fe0841660950160043560040135610e8b565b061515610129565b818102929181159184041417156104ab57565b919082018092116104ab57565b919082039182116104ab57565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff821117610df457604052565b67ffffffffffffffff8111610df45760051b60200190565b90939293848311610b77578411610b77578101920390565b9063ffffffff8091169116039063ffffffff82116104ab57565b919091357fffffffff0000000000000000000000000000000000000000000000000000000081169260048110610f57575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b90600b8110156108535760051b0190565b359060208110610fa8575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b9060408110156108535760051b0190565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81146104ab5760010190565b9190604051926020840152604083015260408252611032606083610e98565b565b61010081018051519260019260e08101945b8551851161109c577fffffffffffffffffffffffffffffffffffffffff00000000000000000000000061108861109692611081888851610fd5565b5190611013565b602081519101201694610fe6565b93611046565b93509150925063ffffffff60606110b28361111f565b92015116604051916020830193845260408301526060820152606081526110da608082610e98565b51902060601c90565b80156104ab577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0190565b9060028110156108535760051b0190565b60409081519061112f8383610e98565b82368337602081015f5b600b811061124f57505082810151926060820151608083015160a08401519160c08501519351966020880196875f905b6002821061123957505050937fffffffff0000000000000000000000000000000000000000000000000000000061122e9794817fffffffffffffffffffffffffffffffffffffffff0000000000000000000000009a98958180967fffffffffffffffffffffffffffffffff000000000000000000000000000000008e9b60801b1660608d015260e01b1660708b015260e01b16607489015260e01b16607887015260e01b16607c85015260608452611222608085610e98565b51925190201690611013565b602081519101201690565b6020806001928551815201930191019091611169565b63ffffffff61125f828451610f89565b51169060068106806028029060288204036104ab5761129a61129360019460068504931b61128d848a61110e565b51610e7e565b918761110e565b5201611139565b905f915f905b600482106112b3575050565b90927f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff841684036104ab5760019060ff838660031b1c169060081b179301906112a7565b60a4358015158103610b775790565b6084358015158103610b775790565b60443563ffffffff81168103610b775790565b627fffff81169060181c600381116113445760030360031b1c90565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0160031b1b90565b9163ffffffff821663ffffffff8216115f146114675763ffffffff9161139291610f09565b169062049d40821061145c575b6249d4008211611451575b63ffffffff6113b99116611328565b906113c963ffffffff8416611328565b9162127500810491801561142457808404831161141d576113fd81621275006113f6819461140497610e6b565b9406610e6b565b0490610e7e565b90811115611410575090565b61141a9150611474565b90565b5050505090565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b6249d40091506113aa565b62049d40915061139f565b505063ffffffff5f611392565b5f5b818160031b1c6114e85763ffffffff91600382116114bb578160030360031b1b905b627fffff82116114aa5760181b171690565b9060019060081c910160181b171690565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd820160031b1c90611498565b60010161147656",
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
	Bin: "0x608080604052346015576119a6908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c80634bad9e26146110bf578063575d4baa1461102e57806380b8750a14610f2e578063d39b8d54146103a05763fab4087a1461004f575f80fd5b346102d75760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102d75760043567ffffffffffffffff81116102d75761009e903690600401611208565b6100a88183611578565b9190818111610378576029821190816102f1575b816102db575b8161029e575b6100df6100da8296939695949561131c565b611279565b938185526100ec8261131c565b927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06020870194013685376101236100da8461131c565b948386527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06101518561131c565b015f5b81811061028b5750505f905b84821061023957505050505060405193849360608501911515855260606020860152518091526080840191905f5b818110610216575050508281036040840152815180825260208201916020808360051b8301019401925f915b8383106101c75786860387f35b919395509193602080610204837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe086600196030187528951611236565b970193019301909286959492936101ba565b825167ffffffffffffffff1684528695506020938401939092019160010161018e565b82916102516001928661025b97969c999a9b9c6116e0565b97919036916112bd565b610265838c611334565b5267ffffffffffffffff610279838d611334565b91169052019091929796959497610160565b60606020828a0181019190915201610154565b9050816029116102d7577fffffffff000000000000000000000000000000000000000000000000000000008060258601351614906100c8565b5f80fd5b9050816025116102d757600584013515906100c2565b9050816004101561034b577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048601351614906100bc565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b346102d75760c07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102d75760043567ffffffffffffffff81116102d7576103ef903690600401611208565b6103f76111e2565b9160807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc3601126102d757604051926101a0840184811067ffffffffffffffff821117610ed1576040525f84525f60208501525f60408501525f60608501525f60808501525f60a08501525f60c08501525f60e08501525f6101008501525f61012085015260606101408501525f6101608501525f610180850152602c7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8b600160808501355f1a0160051b850301061515602c7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8b600160808601355f1a0160051b8603011217610f0657600163ffffffff60209260608588376060850135608088015216605084013560e01c03018061012086015260405182602c7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8b600160808801355f1a0160051b88030104928383528261014089015260051b8203016101608701528160051b01828101600160808601355f1a0160051b607586018237805160601b815260e0870152600160808501355f1a0160051b01908161010087015260218111610efe575b60051b01016040526105d2836114a6565b916040516080810181811067ffffffffffffffff821117610ed1576040526105f86111f5565b815260643580151581036102d75780602083015260843580151581036102d757604083015260a4359384151585036102d7576060830185905260808101355f1a60010160051b9081016075019493037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8b019281151591849190610ec8575b50959493959190915b6106fd5773ffffffffffffffffffffffffffffffffffffffff85856101406106a6836114a6565b920151906040519384938160608601931685521660208401526060604084015281518091526020608084019201905f5b8181106106e4575050500390f35b82518452859450602093840193909201916001016106d6565b5f949293945063ffffffff80604085015160601c161660018101809111610c7f576107e0810615808015610ec1575b610cc4575b508215610cac57506001945b85602c810204602c1486151715610c7f5784602c808802970211610c76575b8486116102d7575f5f905f926040870151630300000063ffffffff8260401c161015610c16575b7fffffffff000000000000000000000000000000000000000000000000000000006107cc9160a01b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b60c01b60c0880152888a0195869a5b60408901805185019052600481607c8b013760246004820160a08b013760046028820160c88b013760205f6050607c8c0160025afa60205f818160025afa165f5160808b01525f51861b90878260181b928060021a60101b908060011a60081b9060f81c171710161115610bfd57600881013580603c538060081c603d538060101c603e5360181c603f5363ffffffff6020511679010000000001000000000100000000010000000001000000000181028a51908b7d0100000000010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff84840301167d0100000000010000000001000000000100000000010000000001000000008118610b86575b505050611c2042018211610b6b578078ffffffffffffffffffffffffffffffffffffffffffffffffff8c60207dffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9460c81c91015160281b171660208d015260281b16178952610120890151600181016101208b01525f518160051b6101608c015101527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060608b201660205260206101008b015101907fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f201682525b60018116610af9575b506101008a0152602c018781106107db575096999793509793945050505b61018087015180610a155750939594930391908261067f565b63ffffffff604089015160601c169060018114610ac75760028114610a9557600314610a63577f4267b784000000000000000000000000000000000000000000000000000000005f5260045ffd5b63ffffffff907ffa056fec000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827fec184e7a000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827fd827e0a8000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0019060e08b01518214610b58577fffffffffffffffffffffffffffffffffffffffff0000000000000000000000006040832016825260011c6109d5565b5060046101808b01525f9850602c6109de565b505050969997935097939450505060036101808801526109fc565b78010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff600694602064ffffffffff950151900301160160201c0610610be2578e8b816108f8565b505050969997935097939450505060026101808801526109fc565b50969997935097939450505060016101808801526109fc565b627fffff604082901c1694507ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd60ff605883901c160160031b93506c01000000000000000000000000600186861b8181019019040160801b019250610783565b9450839461075c565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b6107e090066107e0036107e08111610c7f579461073d565b856024116102d757610d1e602489013560207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc890110610e74578060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b63ffffffff8651169060408701519263ffffffff8460401c169263ffffffff808660201c169516915f14610e52576040870151151580610e45575b610e0757606087015115610dd2575b5091925082915063ffffffff165b6bffffffff000000000000000067ffffffff0000000063ffffffff7fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060408b01511693169460201b169260401b16171717604085015287610731565b6040870151929463ffffffff94610df59415610dff5750915b848851169261135b565b9050818a80610d68565b905091610deb565b63ffffffff60018160408c015160601c167f7d2a1c9b000000000000000000000000000000000000000000000000000000005f52011660045260245ffd5b5080610258840110610d59565b9092506104b0011015610e6e5763ffffffff8451165b90610d76565b81610e68565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff6024896020030160031b1b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b508361072c565b15915087610676565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b5060216105c1565b7fc1f97e35000000000000000000000000000000000000000000000000000000005f5260045ffd5b346102d75760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102d75760043567ffffffffffffffff81116102d757610f7d903690600401611208565b9060243590610f8c8382611578565b929080821015610fff57505f905b808210610fe45767ffffffffffffffff610fc6610fe0610fbb8789886116e0565b5093919336916112bd565b604051938493168352604060208401526040830190611236565b0390f35b9092610ff360019186856116e0565b92505050930190610f9a565b907fc5aaadd0000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b346102d75760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102d75760043563ffffffff811681036102d7576110756111e2565b61107d6111f5565b9160643563ffffffff811681036102d75760409363ffffffff936110a09361135b565b1660016110ac82611461565b8351928352818101901904016020820152f35b346102d75760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102d7576004356fffffffffffffffffffffffffffffffff81168091036102d757602435906fffffffffffffffffffffffffffffffff82168092036102d7575f5b81601182011c6111da5780607f927c7fffffffffffffffffffffffffffffffffffffffffffffffffffffffff921c9060111b1760111c16165b81601182011c6111d257602091811c9060111b177fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff60405191607f7c7fffffffffffffffffffffffffffffffffffffffffffffffffffffffff60016201ffff8416019260111c16161b018152f35b600101611164565b60010161112b565b6024359063ffffffff821682036102d757565b6044359063ffffffff821682036102d757565b9181601f840112156102d75782359167ffffffffffffffff83116102d757602083818601950101116102d757565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f604051930116820182811067ffffffffffffffff821117610ed157604052565b92919267ffffffffffffffff8211610ed15761130060207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f85011601611279565b93828552828201116102d757815f926020928387013784010152565b67ffffffffffffffff8111610ed15760051b60200190565b805182101561034b5760209160051b010190565b81810292918115918404141715610c7f57565b9163ffffffff918216911681811115611454570363ffffffff8111610c7f5763ffffffff905b169062049d408210611449575b6249d400821161143e575b63ffffffff6113a89116611461565b906113b863ffffffff8416611461565b90621275008304811561141157818304811161140a5781621275006113e181946113e894611348565b9506611348565b048201809211610c7f578111156113fd575090565b611407915061179c565b90565b5050505090565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b6249d4009150611399565b62049d40915061138e565b505063ffffffff5f611381565b627fffff81169060181c6003811161147d5760030360031b1c90565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0160031b1b90565b60e081015180515f52610100820151905b81811061154157505060609063ffffffff5f519160808101515f527fffffffffffffffffffffffffffffffffffffffff000000000000000000000000848220166020528160407fffffffffffffffffffffffffffffffffffffffff000000000000000000000000815f2016920151851c169060405193845260208401521660408201522060601c90565b6020019081516020527fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060405f20165f52906114b7565b909160048201355f1a91602981019360fc7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff850110809402805b6116a557507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd827fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8701355f1a9603019381851060fd8710161615611615575050565b91925092506116248184611818565b9190801561167d57805b611641575061163d92936118fc565b9091565b91600461167360247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff930184886118fc565b010192018061162e565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b949360297fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9186355f1a9060fd8210169601019501806115b2565b9060098301808411610c7f578383013560081a9360fd851015611784575b84820192808311908115611777575b5061037857611774918401949301358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b93565b905060048401115f61170d565b9350506117956008840182846118fc565b90936116fe565b5f5b818160031b1c6118105763ffffffff91600382116117e3578160030360031b1b905b627fffff82116117d25760181b171690565b9060019060081c910160181b171690565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd820160031b1c906117c0565b60010161179e565b91816004101561037857600560048401355f1a60fd81106118f65767ffffffffffffffff6118c0837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b0191821161037857565b93509150565b929091828110156103785760018101908401355f1a60fd81106118f65767ffffffffffffffff6118c0837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c179056",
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
