// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package optimisticbind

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

// Dispute is an auto generated low-level Go binding around an user-defined struct.
type Dispute struct {
	Claim      *big.Int
	Base       *big.Int
	BaseHeight uint32
	Deadline   uint32
	Disputer   common.Address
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

// Run is an auto generated low-level Go binding around an user-defined struct.
type Run struct {
	Parent         *big.Int
	ParentCounters *big.Int
	ParentSeal     [32]byte
	Waypoint       *big.Int
	Checkpoint     *big.Int
	Digest         *big.Int
	Counters       *big.Int
	Seal           [32]byte
	Height         uint32
	Time           uint32
	BlockHash      [32]byte
}

// HeaderCheckerMetaData contains all meta data concerning the HeaderChecker contract.
var HeaderCheckerMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[],\"name\":\"FrontierTooShort\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"InsufficientWork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedBatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SecondRetarget\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooEarly\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooLate\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeWarp\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"VersionTooOld\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"waypoint\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"anchorHeight\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"retirements\",\"type\":\"uint256\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"rules\",\"type\":\"tuple\"}],\"name\":\"check\",\"outputs\":[{\"components\":[{\"internalType\":\"uint160\",\"name\":\"parent\",\"type\":\"uint160\"},{\"internalType\":\"uint256\",\"name\":\"parentCounters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"parentSeal\",\"type\":\"bytes32\"},{\"internalType\":\"uint160\",\"name\":\"waypoint\",\"type\":\"uint160\"},{\"internalType\":\"uint160\",\"name\":\"checkpoint\",\"type\":\"uint160\"},{\"internalType\":\"uint160\",\"name\":\"digest\",\"type\":\"uint160\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"seal\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"time\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structRun\",\"name\":\"run\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "HeaderChecker",
	Bin: "0x60808060405234601557610fa2908161001a8239f35b5f80fdfe6101008060405260033611610012575f80fd5b5f3560e01c63e6b6a53e14610025575f80fd5b3461033f5761010036600319011261033f5760043567ffffffffffffffff811161033f573660238201121561033f57806004013567ffffffffffffffff811161033f57366024828401011161033f57608036608319011261033f576080830183811067ffffffffffffffff82111761032b5760405260843563ffffffff8116810361033f57835260a435801515810361033f57602084015260c435801515810361033f57604084015260e435801515810361033f57606084015260405191610160830183811067ffffffffffffffff82111761032b576040525f835260208301915f835260408401905f8252606085015f8152608086015f815260a087015f815260c08801905f825260e08901925f84526101008a01945f86526101208b01975f89526101408c019a5f8c52610159610365565b50610162610365565b60a48c01355f1a60010160051b998a9003607419019b90602c808e12908e0615151761031c576101609f8f8f9063ffffffff9f63ffffffff9e8f968e6102728f9297888b979688978f9b8f986099908f926024606091018437606435610180840152608083019e8f608488013590526020600160443560748a013560e01c0301806101208701528360405183602c8b0493848352826101408b015260051b8203016101608901528260051b0183810182888d018237805160601b815260e089015201908161010088015260218111610314575b60051b0101604052610246846103de565b90604085019c8d519161025887610468565b9052526001600160a01b0316845260243595010191610506565b61027b886103de565b918351916102888a610468565b90525260018060a01b03168c525160601c16935116915190528c521688526040519c60018060a01b039051168d525160208d01525160408c015260018060a01b0390511660608b015260018060a01b0390511660808a015260018060a01b0390511660a08901525160c08801525160e08701525116610100850152511661012083015251610140820152f35b506021610235565b63c1f97e3560e01b5f5260045ffd5b634e487b7160e01b5f52604160045260245ffd5b5f80fd5b90601f8019910116810190811067ffffffffffffffff82111761032b57604052565b604051906101c0820182811067ffffffffffffffff82111761032b576040525f6101a0838281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e08201528261010082015282610120820152606061014082015282610160820152826101808201520152565b60e081015180515f52610100820151905b81811061044957505060609063ffffffff5f519160808101515f526001600160601b0319848220166020528160406001600160601b0319815f2016920151851c169060405193845260208401521660408201522060601c90565b6020019081516020526001600160601b031960405f20165f52906103ef565b610471816103de565b9080519060208101519060806040820151910151906040519260208401948552604084015260608301526080820152608081526104af60a082610343565b51902060405190602082019260018060a01b031683526040820152604081526104d9606082610343565b51902090565b818102929181159184041417156104f257565b634e487b7160e01b5f52601160045260245ffd5b9391959094929460c0526107e063ffffffff80604060c051015160601c16160490600182018092116104f257816107e08102046107e014821517156104f25795946107e0808302016107e0830211955b60c0516040015160601c63ffffffff1690848214610df8575b876107e0850263ffffffff841614610dd8575b6104f2576107e08085020163ffffffff831614610dc9578215610dbf576107e0840263ffffffff83161015610db0576107e084025b8563ffffffff829416109081610da6575b50610d9e575b60c051604001515f929060601c63ffffffff168111610d81575b50828211610d79575b82821161033f578160e0528060208701511515608052608051610d6b575b60e051610629575090826106239392610e18565b90610556565b979596935f939291935063ffffffff80604060c051015160601c1616600181018091116104f2576107e0810615808015610d62575b610bbd575b5060805115610ba557506001995b8a602c810204602c148b1517156104f257602c8b029a602c60e051910211610b9b575b60e0518b1161033f578a975f965f988c5f9b604060c0510151630300000063ffffffff8260401c161015610b5f575b6106f49063ffffffff60e01b9060a01b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b60c01b60c080510152810160a0525b89604060c051015101604060c0510152600481607c60c051013760246004820160a060c051013760046028820160c860c051013760205f6050607c60c0510160025afa60205f818160025afa165f51608060c05101525f518c1b908d8260181b928060021a60101b908060011a60081b9060f81c171710161115610b41578035600160f81b601882901b12610ab6575b50600881013580603c538060081c603d538060101c603e5360181c603f5363ffffffff60205116790100000000010000000001000000000100000000010000000001810260c05151907d0100000000010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff8383030116907d0100000000010000000001000000000100000000010000000001000000008218610a38575b5050611c2042018211610a185760018060c81b038160c81c602060c051015160281b1716602060c051015260018060f01b039060281b161760c0515261012060c05101516001810161012060c05101525f518160051b61016060c051015101526001600160601b0319606060c0512016602052602061010060c051015101906001600160601b031960405f201682525b600181166109d0575b5090602c9161010060c05101520160a0518110610703575098509998509991955099939192935b6101a060c05101518061092d5750906109259160e0519160e05190610e18565b60e05261060f565b63ffffffff604060c051015160601c1690600181146109b7576002811461099e57600381146109855760051461096c57631099ede160e21b5f5260045ffd5b63ffffffff906376291bf360e01b5f521660045260245ffd5b63ffffffff82633e815bfb60e21b5f521660045260245ffd5b63ffffffff8263760c273d60e11b5f521660045260245ffd5b63ffffffff82631b04fc1560e31b5f521660045260245ffd5b90601f19019060e060c05101518214610a0057604082206bffffffffffffffffffffffff1916825260011c6108d5565b5060c05160046101a0909101525f60a052602c6108de565b5050509850999850999195509960036101a060c096949596510152610905565b60069178010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff64ffffffffff93602060c0510151900301160160201c0610610a96575f80610845565b5050509850999850999195509960026101a060c096949596510152610905565b8060031a60181b8160021a60101b17908060011a60081b9060f81c1717801581601f1c17610b39575b60048110156107935763ffffffff9061018060c0510151905f190160051b1c1663ffffffff604060c051015160601c161015610b1b575f610793565b509850999850999195509960056101a060c096949596510152610905565b506001610adf565b509850999850999195509960016101a060c096949596510152610905565b604081901c627fffff169d50605881901c60ff166002190160031b9c5060018e8e1b8181019019040160801b600160601b019b508f92506106c3565b60e0519a50610694565b6107e090066107e0036107e081116104f25799610671565b60e05160241161033f57610bfd60248c0135602060231960e0510110610d32578060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b63ffffffff60c051511690604060c05101519263ffffffff8460401c16928d63ffffffff808760201c169616925f14610d0f5760400151151580610d02575b610cdb578d91606083015115610ca4575b509293508392505063ffffffff165b6bffffffff000000000000000067ffffffff0000000063ffffffff6001600160601b0319604060c05101511693169460201b169260401b16171717604060c05101525f610663565b63ffffffff610cc894968196604086015115155f14610cd35750935b511692610e30565b9050818b5f80610c4d565b905093610cc0565b63ffffffff600181604060c051015160601c16637d2a1c9b60e01b5f52011660045260245ffd5b5080610258840110610c3c565b509092506104b0011015610d2c5763ffffffff8b51165b90610c5c565b81610d26565b5f19602460e0516020030160031b1b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b5060805161065e565b60608701511560805261060f565b8291506105f1565b60c0516040015160601c63ffffffff169003602c0291505f6105e8565b8491506105ce565b905085105f6105c8565b5f97506107e0848102016105b7565b5050505050505050565b6365b09c8b60e11b5f5260045ffd5b60c0516001600160a01b0390610ded906103de565b166080890152610582565b60c0516001600160a01b0390610e0d906103de565b16606088015261056f565b9093929384831161033f57841161033f578101920390565b9163ffffffff918216911681811115610f10570363ffffffff81116104f25763ffffffff905b169062049d408210610f05575b6249d4008211610efa575b63ffffffff610e7d9116610f1d565b90610e8d63ffffffff8416610f1d565b906212750083048115610ee6578183048111610edf578162127500610eb68194610ebd946104df565b95066104df565b0482018092116104f257811115610ed2575090565b610edc9150610f44565b90565b5050505090565b634e487b7160e01b5f52601260045260245ffd5b6249d4009150610e6e565b62049d409150610e63565b505063ffffffff5f610e56565b627fffff81169060181c60038111610f395760030360031b1c90565b6002190160031b1b90565b5f5b818160031b1c610f9a5763ffffffff9160038211610f8b578160030360031b1b905b627fffff8211610f7a5760181b171690565b9060019060081c910160181b171690565b600219820160031b1c90610f68565b600101610f4656",
}

// HeaderChecker is an auto generated Go binding around an Ethereum contract.
type HeaderChecker struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *HeaderChecker) GetABI() abi.ABI {
	return c.abi
}

// NewHeaderChecker creates a new instance of HeaderChecker.
func NewHeaderChecker() *HeaderChecker {
	parsed, err := HeaderCheckerMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &HeaderChecker{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *HeaderChecker) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackCheck is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe6b6a53e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function check(bytes batch, uint256 waypoint, uint256 anchorHeight, uint256 retirements, (uint32,bool,bool,bool) rules) view returns((uint160,uint256,bytes32,uint160,uint160,uint160,uint256,bytes32,uint32,uint32,bytes32) run)
func (headerChecker *HeaderChecker) PackCheck(batch []byte, waypoint *big.Int, anchorHeight *big.Int, retirements *big.Int, rules Rules) []byte {
	enc, err := headerChecker.abi.Pack("check", batch, waypoint, anchorHeight, retirements, rules)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCheck is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe6b6a53e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function check(bytes batch, uint256 waypoint, uint256 anchorHeight, uint256 retirements, (uint32,bool,bool,bool) rules) view returns((uint160,uint256,bytes32,uint160,uint160,uint160,uint256,bytes32,uint32,uint32,bytes32) run)
func (headerChecker *HeaderChecker) TryPackCheck(batch []byte, waypoint *big.Int, anchorHeight *big.Int, retirements *big.Int, rules Rules) ([]byte, error) {
	return headerChecker.abi.Pack("check", batch, waypoint, anchorHeight, retirements, rules)
}

// UnpackCheck is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe6b6a53e.
//
// Solidity: function check(bytes batch, uint256 waypoint, uint256 anchorHeight, uint256 retirements, (uint32,bool,bool,bool) rules) view returns((uint160,uint256,bytes32,uint160,uint160,uint160,uint256,bytes32,uint32,uint32,bytes32) run)
func (headerChecker *HeaderChecker) UnpackCheck(data []byte) (Run, error) {
	out, err := headerChecker.abi.Unpack("check", data)
	if err != nil {
		return *new(Run), err
	}
	out0 := *abi.ConvertType(out[0], new(Run)).(*Run)
	return out0, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (headerChecker *HeaderChecker) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], headerChecker.abi.Errors["FrontierTooShort"].ID.Bytes()[:4]) {
		return headerChecker.UnpackFrontierTooShortError(raw[4:])
	}
	if bytes.Equal(raw[:4], headerChecker.abi.Errors["InsufficientWork"].ID.Bytes()[:4]) {
		return headerChecker.UnpackInsufficientWorkError(raw[4:])
	}
	if bytes.Equal(raw[:4], headerChecker.abi.Errors["MalformedBatch"].ID.Bytes()[:4]) {
		return headerChecker.UnpackMalformedBatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], headerChecker.abi.Errors["SecondRetarget"].ID.Bytes()[:4]) {
		return headerChecker.UnpackSecondRetargetError(raw[4:])
	}
	if bytes.Equal(raw[:4], headerChecker.abi.Errors["TimeTooEarly"].ID.Bytes()[:4]) {
		return headerChecker.UnpackTimeTooEarlyError(raw[4:])
	}
	if bytes.Equal(raw[:4], headerChecker.abi.Errors["TimeTooLate"].ID.Bytes()[:4]) {
		return headerChecker.UnpackTimeTooLateError(raw[4:])
	}
	if bytes.Equal(raw[:4], headerChecker.abi.Errors["TimeWarp"].ID.Bytes()[:4]) {
		return headerChecker.UnpackTimeWarpError(raw[4:])
	}
	if bytes.Equal(raw[:4], headerChecker.abi.Errors["VersionTooOld"].ID.Bytes()[:4]) {
		return headerChecker.UnpackVersionTooOldError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// HeaderCheckerFrontierTooShort represents a FrontierTooShort error raised by the HeaderChecker contract.
type HeaderCheckerFrontierTooShort struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FrontierTooShort()
func HeaderCheckerFrontierTooShortErrorID() common.Hash {
	return common.HexToHash("0x4267b7841644c114355bfbc6b8f1352ab3900d3b50134aece69d95ceead855c3")
}

// UnpackFrontierTooShortError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FrontierTooShort()
func (headerChecker *HeaderChecker) UnpackFrontierTooShortError(raw []byte) (*HeaderCheckerFrontierTooShort, error) {
	out := new(HeaderCheckerFrontierTooShort)
	if err := headerChecker.abi.UnpackIntoInterface(out, "FrontierTooShort", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HeaderCheckerInsufficientWork represents a InsufficientWork error raised by the HeaderChecker contract.
type HeaderCheckerInsufficientWork struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InsufficientWork(uint32 height)
func HeaderCheckerInsufficientWorkErrorID() common.Hash {
	return common.HexToHash("0xd827e0a888d578b3bc85edbdb8de123710d91127e43cded6d9197ef9d802611e")
}

// UnpackInsufficientWorkError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InsufficientWork(uint32 height)
func (headerChecker *HeaderChecker) UnpackInsufficientWorkError(raw []byte) (*HeaderCheckerInsufficientWork, error) {
	out := new(HeaderCheckerInsufficientWork)
	if err := headerChecker.abi.UnpackIntoInterface(out, "InsufficientWork", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HeaderCheckerMalformedBatch represents a MalformedBatch error raised by the HeaderChecker contract.
type HeaderCheckerMalformedBatch struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedBatch()
func HeaderCheckerMalformedBatchErrorID() common.Hash {
	return common.HexToHash("0xc1f97e357126228fbd1d10529639719f678993af6b577b3a6eeaba71da70670e")
}

// UnpackMalformedBatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedBatch()
func (headerChecker *HeaderChecker) UnpackMalformedBatchError(raw []byte) (*HeaderCheckerMalformedBatch, error) {
	out := new(HeaderCheckerMalformedBatch)
	if err := headerChecker.abi.UnpackIntoInterface(out, "MalformedBatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HeaderCheckerSecondRetarget represents a SecondRetarget error raised by the HeaderChecker contract.
type HeaderCheckerSecondRetarget struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SecondRetarget()
func HeaderCheckerSecondRetargetErrorID() common.Hash {
	return common.HexToHash("0xcb6139165bc79e15b44e0481b2e3020233a84000d19990eeecd4d98cd92feb4e")
}

// UnpackSecondRetargetError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SecondRetarget()
func (headerChecker *HeaderChecker) UnpackSecondRetargetError(raw []byte) (*HeaderCheckerSecondRetarget, error) {
	out := new(HeaderCheckerSecondRetarget)
	if err := headerChecker.abi.UnpackIntoInterface(out, "SecondRetarget", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HeaderCheckerTimeTooEarly represents a TimeTooEarly error raised by the HeaderChecker contract.
type HeaderCheckerTimeTooEarly struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TimeTooEarly(uint32 height)
func HeaderCheckerTimeTooEarlyErrorID() common.Hash {
	return common.HexToHash("0xec184e7a50adce00adabe69f4a36648745d1aa049d40234a8876d13f4154361c")
}

// UnpackTimeTooEarlyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TimeTooEarly(uint32 height)
func (headerChecker *HeaderChecker) UnpackTimeTooEarlyError(raw []byte) (*HeaderCheckerTimeTooEarly, error) {
	out := new(HeaderCheckerTimeTooEarly)
	if err := headerChecker.abi.UnpackIntoInterface(out, "TimeTooEarly", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HeaderCheckerTimeTooLate represents a TimeTooLate error raised by the HeaderChecker contract.
type HeaderCheckerTimeTooLate struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TimeTooLate(uint32 height)
func HeaderCheckerTimeTooLateErrorID() common.Hash {
	return common.HexToHash("0xfa056fec38a56e5b15140496e8aa10ed3bb6d65d5e8e0b29e7e59a77ad09e440")
}

// UnpackTimeTooLateError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TimeTooLate(uint32 height)
func (headerChecker *HeaderChecker) UnpackTimeTooLateError(raw []byte) (*HeaderCheckerTimeTooLate, error) {
	out := new(HeaderCheckerTimeTooLate)
	if err := headerChecker.abi.UnpackIntoInterface(out, "TimeTooLate", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HeaderCheckerTimeWarp represents a TimeWarp error raised by the HeaderChecker contract.
type HeaderCheckerTimeWarp struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TimeWarp(uint32 height)
func HeaderCheckerTimeWarpErrorID() common.Hash {
	return common.HexToHash("0x7d2a1c9b33910d7b921dc13f1bb2bc7bb94f6912433d3748e96744fa021b3a6e")
}

// UnpackTimeWarpError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TimeWarp(uint32 height)
func (headerChecker *HeaderChecker) UnpackTimeWarpError(raw []byte) (*HeaderCheckerTimeWarp, error) {
	out := new(HeaderCheckerTimeWarp)
	if err := headerChecker.abi.UnpackIntoInterface(out, "TimeWarp", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HeaderCheckerVersionTooOld represents a VersionTooOld error raised by the HeaderChecker contract.
type HeaderCheckerVersionTooOld struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error VersionTooOld(uint32 height)
func HeaderCheckerVersionTooOldErrorID() common.Hash {
	return common.HexToHash("0x76291bf3e673ed19585a2be025ce9276befc1dd277308f85de026ac3e9092b27")
}

// UnpackVersionTooOldError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error VersionTooOld(uint32 height)
func (headerChecker *HeaderChecker) UnpackVersionTooOldError(raw []byte) (*HeaderCheckerVersionTooOld, error) {
	out := new(HeaderCheckerVersionTooOld)
	if err := headerChecker.abi.UnpackIntoInterface(out, "VersionTooOld", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayMetaData contains all meta data concerning the OptimisticRelay contract.
var OptimisticRelayMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"genesis\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"anchorState\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"poolSize\",\"type\":\"uint256\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"network\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"window\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"bond\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"AlreadyBonded\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"BadHeaderLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"BadHeight\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"size\",\"type\":\"uint256\"}],\"name\":\"BadPoolSize\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadTerms\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"anchorHeight\",\"type\":\"uint32\"}],\"name\":\"BelowAnchor\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BondAtStake\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"callbackGas\",\"type\":\"uint256\"}],\"name\":\"CallbackGasTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"CallbackStarved\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"height\",\"type\":\"uint256\"}],\"name\":\"ConfirmationLacksWork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"FeeTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderNotProven\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAFork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotBonded\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotPending\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"NotReplicated\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRequester\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blocks\",\"type\":\"uint32\"}],\"name\":\"NotSettled\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"PaymentRefused\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"RequestTooLarge\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RetargetTooShort\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleCommit\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StillOpen\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooLate\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"age\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"maxAge\",\"type\":\"uint256\"}],\"name\":\"TipTooOld\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"allowedAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToCancel\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"have\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"want\",\"type\":\"uint256\"}],\"name\":\"TooFewConfirmations\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"UnknownForkParent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"want\",\"type\":\"uint256\"}],\"name\":\"WrongAmount\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongAnswer\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongPeriod\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"disputer\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"kind\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"Claim\",\"name\":\"claim\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint160\",\"name\":\"base\",\"type\":\"uint160\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"baseHeight\",\"type\":\"uint32\"}],\"name\":\"Answered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"claimer\",\"type\":\"address\"}],\"name\":\"BondPosted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"claimer\",\"type\":\"address\"}],\"name\":\"BondWithdrawn\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"Cancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"Claim\",\"name\":\"claim\",\"type\":\"uint256\"}],\"name\":\"Claimed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"Committed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"accepted\",\"type\":\"bool\"}],\"name\":\"Delivered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"kind\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"Claim\",\"name\":\"claim\",\"type\":\"uint256\"}],\"name\":\"Disputed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"submitter\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ForkStaged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferStarted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"forkHeight\",\"type\":\"uint32\"}],\"name\":\"Reorganized\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ReplicaRead\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"Requested\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"kind\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"Claim\",\"name\":\"claim\",\"type\":\"uint256\"}],\"name\":\"Voided\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"BOND\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"CHALLENGE_WINDOW\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"CHECKER\",\"outputs\":[{\"internalType\":\"contractHeaderChecker\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"DEPLOY_BLOCK\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"POOL_SIZE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"acceptOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchor\",\"outputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchorHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"kind\",\"type\":\"uint256\"},{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"}],\"name\":\"answer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint160\",\"name\":\"tipDigest\",\"type\":\"uint160\"}],\"name\":\"audit\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"cancel\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checksProofOfWork\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"posted\",\"type\":\"uint256\"},{\"internalType\":\"uint160\",\"name\":\"base\",\"type\":\"uint160\"}],\"name\":\"claim\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"clearRing\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"collect\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"replicate\",\"type\":\"bool\"}],\"internalType\":\"structIRequestBook.Delivery[]\",\"name\":\"deliveries\",\"type\":\"tuple[]\"}],\"name\":\"deliver\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"headers\",\"type\":\"uint256\"}],\"name\":\"depositFor\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"Claim\",\"name\":\"doubted\",\"type\":\"uint256\"}],\"name\":\"dispute\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"genesisHash\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"getCurrentEpochDifficulty\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"getPrevEpochDifficulty\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blocks\",\"type\":\"uint32\"}],\"name\":\"hasStood\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"isPending\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"owed\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pendingOwner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"number\",\"type\":\"uint256\"}],\"name\":\"periods\",\"outputs\":[{\"internalType\":\"uint160\",\"name\":\"checkpoint\",\"type\":\"uint160\"},{\"internalType\":\"uint64\",\"name\":\"bitsAndStart\",\"type\":\"uint64\"},{\"internalType\":\"uint256\",\"name\":\"workBefore\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"postBond\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"}],\"name\":\"readReplica\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"hit\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32[]\",\"name\":\"heights\",\"type\":\"uint32[]\"}],\"name\":\"replicaOccupants\",\"outputs\":[{\"internalType\":\"uint32[]\",\"name\":\"occupants\",\"type\":\"uint32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes[]\",\"name\":\"blockProofs\",\"type\":\"bytes[]\"}],\"name\":\"replicate\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"requestCount\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplica\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeader\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint8\",\"name\":\"wanted\",\"type\":\"uint8\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplicas\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeaders\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxTipAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minStanding\",\"type\":\"uint32\"}],\"internalType\":\"structFreshness\",\"name\":\"demand\",\"type\":\"tuple\"}],\"name\":\"requireFresh\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"rules\",\"outputs\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"claimer\",\"type\":\"address\"}],\"name\":\"seatOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"seat\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"kind\",\"type\":\"uint256\"}],\"name\":\"settle\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"submitter\",\"type\":\"address\"}],\"name\":\"stagedForks\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"seal\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"startClock\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"state\",\"outputs\":[{\"internalType\":\"Claim[3]\",\"name\":\"ring\",\"type\":\"uint256[3]\"},{\"components\":[{\"internalType\":\"Claim\",\"name\":\"claim\",\"type\":\"uint256\"},{\"internalType\":\"uint160\",\"name\":\"base\",\"type\":\"uint160\"},{\"internalType\":\"uint32\",\"name\":\"baseHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"deadline\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"disputer\",\"type\":\"address\"}],\"internalType\":\"structDispute[2]\",\"name\":\"disputes\",\"type\":\"tuple[2]\"},{\"internalType\":\"uint160\",\"name\":\"checkpoint\",\"type\":\"uint160\"},{\"internalType\":\"uint256[4]\",\"name\":\"timeWorkSeatOwed\",\"type\":\"uint256[4]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"}],\"name\":\"submit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"baseProof\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"}],\"name\":\"submitFork\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipAge\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipWork\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"verifyBlock147\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headerProof\",\"type\":\"bytes\"}],\"name\":\"verifyHeader\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"verifyTx\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxTipAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minStanding\",\"type\":\"uint32\"}],\"internalType\":\"structFreshness\",\"name\":\"demand\",\"type\":\"tuple\"}],\"name\":\"verifyTxFresh\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"withdrawBond\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "OptimisticRelay",
	Bin: "0x6101e06040523461057e576040516164f638819003601f8101601f191683016001600160401b038111848210176104ff57839282916040528339810103610180811261057e5781516080601f1983011261057e5761005b610582565b9060208401518252604084015192602083019384526060850151916040840192835260808601519160608501928352608060a08801519160bf19011261057e576100a3610582565b60c088015163ffffffff8116810361057e5781526100c360e089016105a1565b602082019081526100d76101008a016105a1565b91604081019283526100ec6101208b016105a1565b93606082019485526101606101408c01519b015199331561056b57600180546001600160a01b03199081169091555f805433928116831782556040519492916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a34360805280158015610560575b61054f57604063ffffffff938c6101f59a9998979694868e7ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739660a0525160601c16918260c0528b61041655516104175551610418558c5161041955858c51918261041a551682526020820152a1511660e0525115156101005251151561012052511515610140526105ae565b61016052515f90815260608084206001600160601b0319908116602090815260408085208580528316808352818620875183519190951681528084019190915292841c63ffffffff908116848301529284902060c080516107e08187168181048a5261041b90965293909720975188546001600160e01b03191660a09190911b600160a01b600160e01b0316179582901c95909517808855909795969395946001939291849181901c627fffff169060d81c60ff16600381116105425760030360031b1c5b818101901904019106025f0391015551165f90428110610532575b5061ffff8111610529575b60408051936001600160601b03191692901b6bffffffff000000000000000016919091174260201b1760109190911b17606082016001600160401b038111838210176104ff5760405280825280602083015260408201525f5b60038110610513575050604051610fbc8082016001600160401b038111838210176104ff57829161553a833903905ff080156104f45761018052806101a05281159081156104e7575b81156104de575b506104cf576101c052604051614f1b908161061f823960805181611ef4015260a051818181610ff3015281816120a201528181613fcb0152818161480a0152614d71015260c051818181610467015281816118b801528181611da1015281816125ad01528181612799015281816128aa015281816132df015281816142910152614b49015260e051818181612d6901528181613ab50152613c66015261010051818181612d8d01528181613a8f01528181613c40015261445a01526101205181612db501526101405181612ddd0152610160518181816118e001526142b801526101805181818161133901528181611937015261431401526101a0518181816110e2015281816114cd01528181611eaa015281816129f40152612e3e01526101c051818181610d0101528181610dea0152818161165601528181611a7a015261264c0152f35b638dc5992160e01b5f5260045ffd5b9050155f610389565b62093a8083119150610382565b6040513d5f823e3d90fd5b634e487b7160e01b5f52604160045260245ffd5b600190602083519301928161041c015501610339565b5061ffff6102e0565b60ff915042030160081c5f6102d5565b6002190160031b1b6102ba565b624c9a7560e71b5f5260045260245ffd5b506104008111610168565b631e4fbdf760e01b5f525f60045260245ffd5b5f80fd5b60405190608082016001600160401b038111838210176104ff57604052565b5190811515820361057e57565b7f6fe28c0ab6f1b372c1a6a246ae63f74f931e8365e15a089c68d6190000000000811461060e577f43497fd7f826957108f4a30fd9cec3aeba79972084e90ead01ea330900000000146105ff575f90565b6a08e0fd00050c180000527790565b506a05ed1d00058ccd00037a5b9056fe60e060405260033611610010575f80fd5b5f5f3560e01c8062462fd014612ad557806309f8d4a8146129e7578063113764be146129965780631fd4827a1461296b578063214534fa146128195780632b97be241461276f5780632ed900fb1461256e57806331e658a51461231b578063383e0cf3146122685780633c5beeb4146121785780633eb7f9f2146120c55780634f9daac61461208b57806352f6747a14612038578063591d4a0414611f405780635badbe4c14611f1757806366205de014611edd57806366eb9cec14611e465780636d88f45114611e28578063715018a614611dc557806371ea8fcd14611d8557806379ba509714611d005780637b10e88914611c9a578063803e2a0614611c3f5780638349c2d2146117c457806386d6282c146115e65780638da5cb5b146115bf5780638df82800146113e657806394391a6d146113c8578063990435fa146113685780639ac5889d146113245780639c589f021461130a578063a310b86614611296578063a8b8301e146111f2578063b9cd92c3146111b9578063beaf934414611105578063c1c1d218146110cb578063c2525e0f14610f91578063c37e222314610f6f578063cb7e0f7c14610ec0578063cd6f11c314610e78578063d3fb73b414610e0d578063d62aad2914610dd3578063dada82f814610be7578063df18e04714610bae578063df2c189514610b93578063e30c397814610b6b578063e522538114610b38578063ea4a110414610ae7578063ece9757414610ab0578063eda1308f1461052f578063eea8f618146103ed578063ef7fa71b146102ce5763f2fde38b1461025f575f80fd5b346102cb5760203660031901126102cb57610278612b4d565b610280613f77565b600180546001600160a01b0319166001600160a01b0392831690811790915582549091167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227008380a380f35b80fd5b50346102cb5760203660031901126102cb576004356001600160401b0381116103e9576102ff903690600401612b63565b61031d61030a613cdf565b9263ffffffff8460401c169283916141ff565b916107e0820491826107e063ffffffff602087015160601c160414918215926103cd575b5081156103b7575b506103a85780835261041b60205260408320906001810180911161039457610391929161038391855261041b602052604085209083614452565b5061038c61479c565b6146b2565b80f35b634e487b7160e01b84526011600452602484fd5b6310f01d5360e01b8352600483fd5b905063ffffffff6101008401511611155f610349565b6060858101516001600160a01b031691901c141591505f610341565b5080fd5b5060c03660031901126102cb57610402612b14565b9061040b612b3a565b9160443590811515820361052b576064359063ffffffff8216820361052757608435926001600160a01b03841684036105235760a4356001600160401b03811161051f5761045d903690600401612b63565b96909563ffffffff7f00000000000000000000000000000000000000000000000000000000000000001663ffffffff85168181106105095760206104e68b8b8b8b8b8b8b816104f7575b6040516001600160e01b031960e094851b81168b8301529190931b166024830152151560f81b6028820152600981526104e1602982612c29565b613d79565b6001600160401b0360405191168152f35b90506105038183613d59565b906104a7565b63219f694560e11b835260045260245260449150fd5b8580fd5b8480fd5b8380fd5b8280fd5b50346102cb5760203660031901126102cb576004356001600160401b0381116103e957610560903690600401612b90565b61056c81939293613710565b9261057a6040519485612c29565b818452601f1961058983613710565b01835b818110610a9f5750508290835b8381106106a857509091835b8181106105b757846103918533614e0f565b6105c18187613727565b51516105d0575b6001016105a5565b6105e46105de82848661382b565b80612cc4565b506105ef8288613727565b51600882013560601c603c830135908160e01c91643fffffffc05a9160da1c168381046040148415171561069457603f9004906127108201809211610694571061067d578880847f36f24806e987097f958b40a06fb6beb61db35f26aa693d349d4b1600deb0e81c94826020958660019b9a9951940192f1923560c01c926040519015158152a290506105c8565b6356a42a6d60e11b8952833560c01c600452602489fd5b634e487b7160e01b8b52601160045260248bfd5b6106b381858461382b565b926106be8480612cc4565b976106c9898361406f565b15610a9057604582013560f01c604701604711610a7c5788604583013560f01c60470111610a78576040986107016020880188612cc4565b9a90970135978815158903610a745788610a60575b8a96889b8b9960016080526009604588013560f01c116109da575b50506050890197888a116109c6578089116109c2576107776107718a8f818e916107668c6047604582013560f01c9101612e06565b60e01c60c052612d11565b906140ea565b60a052604586013560f01c6004116109c257906107c46107b7838f95948c906107ae60031960458d013560f01c01604b8d01612e06565b60e01c97612d11565b908560c05160a051613aff565b898b806109b4575b61098d575b8a156108b05760048b018b1161089c576107fb6107f58f8c90818f60040191612d11565b90614ad0565b60a052604f198b019a8b1161089c575f1963ffffffff60c05116019063ffffffff82116108885760805160011c6080528160c0528b818111610874578f91610847918d61085194612d11565b60a05192916140ea565b0361085c57506107c4565b6323daaf0760e01b8d5263ffffffff1660045260248cfd5b634e487b7160e01b8f52601160045260248ffd5b634e487b7160e01b8e52601160045260248efd5b634e487b7160e01b8d52601160045260248dfd5b50985096600196995061098195949291508a6109526108f46108da6030979f610960953691614039565b94863560c01c9350604587013560f01c6047018188612d11565b6109406040519687956348d9278b60e11b602088015260248701526080604487015261092e60a4870160458b013560f01c60478c0161384d565b8681036023190160648801529061386d565b8481036023190160848601529161384d565b03601f198101835282612c29565b61096a898c613727565b52610975888b613727565b50013560a01c90612bca565b935b0192919092610599565b604587013560f01c6004116109b0576109ab8460c05160a051613f8a565b6107d1565b8c80fd5b5060016080511615156107cc565b8b80fd5b634e487b7160e01b8c52601160045260248cfd5b99509b509650604584013560f01c60091015610a4c57610a00605085013560f81c613d37565b80605002906050820403610694578b15610a3857883560f81c608052978b600111610a34576001019a5f1901965f80610731565b8a80fd5b634e487b7160e01b8b52603260045260248bfd5b634e487b7160e01b8a52603260045260248afd5b89546001600160a01b031633149850610716565b8980fd5b8780fd5b634e487b7160e01b88526011600452602488fd5b97505093919250600190610983565b80606060208093890101520161058c565b50346102cb5760403660031901126102cb576020610add610acf612b14565b610ad7612b3a565b90613787565b6040519015158152f35b50346102cb5760203660031901126102cb576040606091600435815261041b60205220600181549101546001600160401b036040519260018060a01b038116845260a01c1660208301526040820152f35b34610b67575f366003190112610b6757335f818152610421602052604081208054919055610b6591614e0f565b005b5f80fd5b34610b67575f366003190112610b67576001546040516001600160a01b039091168152602090f35b34610b67575f366003190112610b6757602060405160018152f35b34610b67576020366003190112610b67576001600160a01b03610bcf612b4d565b165f52610421602052602060405f2054604051908152f35b34610b67576040366003190112610b67576004356024356001600160a01b03811690819003610b675761ffff82165f90815261042260205260409020546001600160a01b03163303610dc45761ffff8260101c16916003831015610da65761041c8301549260028103610dba5760036001805b818716189201066003811015610da65761041c019281600185541614908115610d98575b50610d7d5763ffffffff8460201c1642108015610d8c575b610d7d5763ffffffff808360401c169460401c1680851190811591610d6a575b50610d575763ffffffff8260201c16611c2042018111610d4457906203fffc610d2c7f7a355715549cfe7c1cba26304350343fbddc4b4f72d3ce3e7c27117dd20b5cb89660209695947f00000000000000000000000000000000000000000000000000000000000000004201918660601c614a1d565b9260021b1617906003191617809155604051908152a1005b84633e815bfb60e21b5f5260045260245ffd5b836332e038b360e11b5f5260045260245ffd5b6107e09150046107e08504141585610cb6565b6310f01d5360e01b5f5260045ffd5b50600284161515610c96565b90508460601c141585610c7e565b634e487b7160e01b5f52603260045260245ffd5b600360015f610c5a565b63d43b2e0560e01b5f5260045ffd5b34610b67575f366003190112610b675760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610b67575f366003190112610b6757610e25612d29565b506080604051610e3481612bf2565b61041754908181526104185460208201908152610419549060408301918252606061041a549301928352604051938452516020840152516040830152516060820152f35b34610b67576020366003190112610b67576001600160a01b03610e99612b4d565b165f5261041f6020526040805f2063ffffffff600182549201541682519182526020820152f35b34610b67576080366003190112610b6757610ed9612b14565b610ee1612b3a565b6040366043190112610b6757610ef6916149a2565b610efe61373b565b6044359063ffffffff821691828103610b6757828211610f59578360643563ffffffff811691828203610b6757610f358282613787565b15610f3c57005b63ffffffff915063d2f1ae6d60e01b5f521660045260245260445ffd5b506325c8c33b60e01b5f5260045260245260445ffd5b34610b67575f366003190112610b67576020610f8961373b565b604051908152f35b34610b67576020366003190112610b67576004356001600160401b038111610b6757610fc1903690600401612b90565b610fca81613710565b91610fd86040519384612c29565b818352610fe482613710565b602084019190601f19013683377f0000000000000000000000000000000000000000000000000000000000000000915f5b84811015611081578060051b83013563ffffffff81168103610b675761104290859063ffffffff16612bc0565b90610400821015610da6576001916013015480155f14611076575063ffffffff805b1661106f8289613727565b5201611015565b63ffffffff90611064565b8186604051918291602083019060208452518091526040830191905f5b8181106110ac575050500390f35b825163ffffffff1684528594506020938401939092019160010161109e565b34610b67575f366003190112610b675760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610b67575f366003190112610b675760015460a01c6001600160401b0381169063ffffffff5f9116905b601063ffffffff82161061114057005b6010811015610da6578063ffffffff916002018054838116156111b2576001600160401b03848463fffffffe8416178703168703165f52601260205260405f205564010000000090555b1663ffffffff811461119e57600101611130565b634e487b7160e01b5f52601160045260245ffd5b505061118a565b34610b67576020366003190112610b67576001600160a01b036111da612b4d565b165f52610420602052602060405f2054604051908152f35b34610b67576020366003190112610b67576004356001600160401b03811690818103610b6757811515908161127d575b81611235575b6020826040519015158152f35b9050600f81166010811015610da65763ffffffff806001926002015416921617148015611267575b6020915082611228565b505f526012602052602060405f2054151561125d565b60015460a01c6001600160401b03168311159150611222565b34610b67576080366003190112610b67576112af612b14565b6112b7612b3a565b6044356001600160401b038111610b67576112d6903690600401612b63565b91606435936001600160401b038511610b67576113056112fd610b65963690600401612b63565b9590946140ea565b613aff565b34610b67575f366003190112610b67576020610f896136e6565b34610b67575f366003190112610b67576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b34610b67576040366003190112610b675763ffffffff611397611389612b14565b611391612b3a565b906149a2565b16805f526104156020526113af60405f205482614e9b565b156113b657005b5f526104156020524360405f20555f80f35b34610b67575f366003190112610b6757602061041654604051908152f35b34610b67576020366003190112610b67576004356002811015610da65760038102906114158261042301612c71565b6060810163ffffffff815116156115b0575163ffffffff164211156115a157610424610b65930163ffffffff60c01b1981541690557fb863ee9d4a4c2ec156f99f86e134cd00a253769227440d781246a30af0bea7a6604082518151908582526020820152a163ffffffff815160401c166114a663ffffffff6114a060408501938285511690612c57565b16612e3c565b9261151857506114b4614684565b6114c5613fff825160021c1661416b565b6115066115017f0000000000000000000000000000000000000000000000000000000000000000936114fb8560011c8092612bca565b94612c4a565b614db7565b608001516001600160a01b0316614718565b6107e063ffffffff611528613cdf565b60401c16045f5261041b60205260405f209060018060a01b0382541691602084019260018060a01b0384511614611562575b505050611506565b63ffffffff806115999461157461479c565b611580828651166147cb565b60018060a01b03905116935116915460a01c169161493d565b83808061155a565b63a0fa299760e01b5f5260045ffd5b631bb5f5b360e31b5f5260045ffd5b34610b67575f366003190112610b67575f546040516001600160a01b039091168152602090f35b6020366003190112610b675760043563ffffffff8160201c1642108015906117a5575b610d7d57611615613cdf565b63ffffffff8160601c9160401c169163ffffffff6104245460c01c166115a15761164c63ffffffff6114a085828560401c16612c57565b80340361179357507f0000000000000000000000000000000000000000000000000000000000000000916001600160fe1b038316830361119e577f7a5b7de3bc82f24e3a2ec84fdd3d22a2611adff3df42e2917470dc204f0eb0a49363ffffffff6116bc60409560021b42612bca565b16908451926116ca84612bd7565b84845260208085019182528685019283526060850184905233608086018190529451610423559051610424805493516001600160e01b03199094166001600160a01b03929092169190911760a09390931b63ffffffff60a01b169290921760c09390931b63ffffffff60c01b1692909217905561042580546001600160a01b03191690921790915582515f815290810191909152a161176761474d565b61176f613cdf565b906003811015610da65760029061041c019160018354169060031916171790555f80f35b6345d6a8a560e01b5f5260045260245ffd5b506117ae61474d565b6003811015610da65761041c0154811415611609565b34610b67576040366003190112610b67576004356024356001600160401b038111610b67576117f7903690600401612b63565b6002831015610da65760038302906118128261042301612c71565b90606082019063ffffffff82511642116115b0576118ab94610160915f61014060405161183e81612c0d565b8281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e082015282610100820152826101208201520152611883612d4d565b611933604051988994859463735b529f60e11b8652610100600487015261010486019161384d565b5f602485015263ffffffff7f0000000000000000000000000000000000000000000000000000000000000000811660448601527f0000000000000000000000000000000000000000000000000000000000000000606486015283511660848501526020830151151560a48501526040830151151560c4850152606090920151151560e4840152565b03817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa938415611c34575f94611b5c575b5083516020830180519094916001600160a01b03918216911614801590611b21575b611b125761042401805463ffffffff60c01b1916905533938515611a36575b610b6585611a3063ffffffff6114a08882808a8e7f4775f5f93a63e4d6dfde9dd7d1d8655408bdbe5be01192b58897530b335354aa608060018060a01b0381850151169284519760018060a01b03905116976040860198878a511691604051938452602084015260408301526060820152a25160401c1691511690612c57565b90614718565b90611a7791611a43614684565b611a4b613cdf565b85516001600160a01b031660609190911c1480611aef575b611ae0575b5063ffffffff42915116612c4a565b937f00000000000000000000000000000000000000000000000000000000000000008060030290600382040361119e57610b659511611ab8575b93856119b0565b815160021c613fff165f90815261042260205260409020546001600160a01b03169350611ab1565b611ae9906146b2565b86611a68565b5063ffffffff611afd613cdf565b60401c1663ffffffff60408601511614611a63565b630beb144560e21b5f5260045ffd5b50611b2d835186614613565b8015611b3a575b15611991565b50600186148015611b345750611b57611b51613cdf565b86614613565b611b34565b909350610160813d8211611c2c575b81611b796101609383612c29565b81010312610b675761014060405191611b9183612c0d565b611b9a816141da565b83526020810151602084015260408101516040840152611bbc606082016141da565b6060840152611bcd608082016141da565b6080840152611bde60a082016141da565b60a084015260c081015160c084015260e081015160e0840152611c0461010082016141ee565b610100840152611c1761012082016141ee565b6101208401520151610140820152928561196f565b3d9150611b6b565b6040513d5f823e3d90fd5b34610b67576040366003190112610b67576004356001600160401b038111610b6757611c6f903690600401612b63565b602435916001600160401b038311610b6757611c92610b65933690600401612b63565b9290916132aa565b34610b67576060366003190112610b67576004356001600160401b038111610b6757611cca903690600401612b63565b90602435906001600160401b038211610b6757602092611cf1610f89933690600401612b63565b91611cfa612b27565b93612e7e565b34610b67575f366003190112610b6757600154336001600160a01b0390911603611d7257600180546001600160a01b03199081169091555f805433928116831782556001600160a01b0316907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a3005b63118cdaa760e01b5f523360045260245ffd5b34610b67575f366003190112610b6757602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610b67575f366003190112610b6757611ddd613f77565b600180546001600160a01b03199081169091555f80549182168155906001600160a01b03167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b34610b67576020366003190112610b67576020610f89600435612e3c565b34610b67575f366003190112610b6757335f5261042060205260405f20548015610dc457611e738161410f565b611ece57611e809061416b565b337f95247e9ce7b91ad8c8a4b91def82a3471d724a74b460346a9b9fdbb0b8ac978a5f80a2610b657f00000000000000000000000000000000000000000000000000000000000000006141aa565b630bb9feb160e21b5f5260045ffd5b34610b67575f366003190112610b675760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610b67575f366003190112610b675760206001600160401b0360015460a01c16604051908152f35b34610b675760a0366003190112610b67576004356001600160401b038111610b6757611f70903690600401612b63565b6024356001600160401b038111610b6757611f8f903690600401612b63565b9092611f99612b27565b916040366063190112610b6757611fb9838287611fc797611fbf96612e7e565b94612e06565b60e01c6149a2565b90611fd061373b565b6064359063ffffffff821691828103610b6757828211610f59575050506084359163ffffffff831692838103610b675761200a8183613787565b1561201a57602083604051908152f35b63ffffffff92505063d2f1ae6d60e01b5f521660045260245260445ffd5b34610b67575f366003190112610b67576080612052612d4d565b61208960405180926060809163ffffffff815116845260208101511515602085015260408101511515604085015201511515910152565bf35b34610b67575f366003190112610b675760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610b67576060366003190112610b67576120de612b14565b6120e6612b3a565b604435916001600160401b038311610b67576121148161210f6107716020963690600401612b63565b614d68565b8015159283612167575b505081612131575b506040519015158152f35b827f1e0c8ce351b2da424927fdbac75f41168767f9e849c2ebc4360fc937ee2d27429163ffffffff60405191168152a182612126565b63ffffffff1611159150838061211e565b34610b67576020366003190112610b67576004356001600160401b038111610b67576121ab6121b3913690600401612b63565b81929161406f565b1561225957601c81013560601c8033141580612248575b61223557604082013560d81c610e10810180911161119e5780421061222457506030610b6592803560c01c7fea912aaa84ceee371022de11846330ce7c6acee6621e1c18501842356239efea5f80a2013560a01c90614e0f565b620a890b60e91b5f5260045260245ffd5b63e7f1421f60e01b5f523360045260245ffd5b50600882013560601c3314156121ca565b633ee3282d60e11b5f5260045ffd5b34610b67576020366003190112610b67576004356001600160401b038111610b6757612298903690600401612b90565b906122a1613f77565b5f5b8281106122ac57005b6122b7818484612cf6565b919082602411610b67576122cc828686612cf6565b50926020843594013560e01c600119828401013560f01c946001860180961161119e5761231061231594602463ffffffff6001991695602319019101858585613aff565b613f8a565b016122a3565b34610b67576020366003190112610b6757612334612b4d565b606090816040516123458282612c29565b369037604080516123568282612c29565b5f5b82811061253e5750506080928382516123718282612c29565b3690376107e063ffffffff612384613cdf565b841c16045f5261041b60205260018060a01b03825f205416918051936123a985612bf2565b4285526123b46136e6565b602086015260018060a01b0316805f52610420602052815f2054828601525f52610421602052805f2054828501528051948561041c905f905b60038210612528575050506124028387612c29565b8151908282018281106001600160401b038211176125145783529091906104235f845b600282106124f057505050815196875f905b600382106124d95750505083870192915f935b60028510612487578888886101a08301526101c082015f905b600482106124715761024084f35b6020806001928551815201930191019091612463565b8351805182526020808201516001600160a01b03908116828501528483015163ffffffff908116868601528984015116898501529185015190911684830152600195909501949093019260a00161244a565b825181526020928301926001929092019101612437565b6003602060019261250386999899612c71565b815201930191019091949394612425565b634e487b7160e01b5f52604160045260245ffd5b60016020819285548152019301910190916123ed565b602090835161254c81612bd7565b5f81525f838201525f858201525f878201525f60808201528184015201612358565b6020366003190112610b6757612582612b4d565b61258a613cdf565b9063ffffffff8260401c16916125aa63ffffffff6107e085061684612c57565b917f000000000000000000000000000000000000000000000000000000000000000063ffffffff811663ffffffff851610612767575b506001600160a01b0316606082901c14801590612758575b610d7d5763ffffffff8216926107e084045f5261041b60205260018060a01b0360405f2054169263ffffffff6104275460c01c166115a1576114a063ffffffff9161264293612c57565b80340361179357507f0000000000000000000000000000000000000000000000000000000000000000916001600160fe1b038316830361119e577f7a5b7de3bc82f24e3a2ec84fdd3d22a2611adff3df42e2917470dc204f0eb0a49363ffffffff6126b260409560021b42612bca565b16908451926126c084612bd7565b84845260208085019182528685019283526060850184905233608086018190529451610426559051610427805493516001600160e01b03199094166001600160a01b03929092169190911760a09390931b63ffffffff60a01b169290921760c09390931b63ffffffff60c01b1692909217905561042880546001600160a01b03191690921790915582516001815290810191909152a1005b5063ffffffff821683146125f8565b9250846125e0565b34610b67575f366003190112610b67576107e063ffffffff61278f613cdf565b60401c16046107e07f000000000000000000000000000000000000000000000000000000000000000063ffffffff160481036127d1575060205f604051908152f35b5f19810190811161119e575f5261041b6020526127f060405f20613cb0565b80156128055760209061ffff60d01b04610f89565b634e487b7160e01b5f52601260045260245ffd5b60e0366003190112610b675761282d612b14565b60243560ff81168103610b6757612842612b27565b90606435928315158403610b67576084359063ffffffff82168203610b675760a435926001600160a01b0384168403610b675760c4356001600160401b038111610b6757612894903690600401612b63565b9690956128a083613d37565b6128d163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000169182612bca565b63ffffffff86169081106129565760206104e68b8b8b8b8b8b8b8b81612944575b6040519363ffffffff60e01b9060e01b168a85015263ffffffff60e01b9060e01b166024840152151560f81b6028830152600160ff60f81b911760f81b166029820152600a81526104e1602a82612c29565b90506129508184613d59565b906128f2565b63219f694560e11b5f5260045260245260445ffd5b34610b67575f366003190112610b6757602063ffffffff61298a613cdf565b60401c16604051908152f35b34610b67575f366003190112610b67576107e063ffffffff6129b6613cdf565b60401c16045f5261041b6020526129cf60405f20613cb0565b8015612805576020906040519061ffff60d01b048152f35b5f366003190112610b67577f000000000000000000000000000000000000000000000000000000000000000080340361179357335f5261042060205260405f2054612ac6573360015b15612a4d575b613fff5f91066001810180911161119e5790612a30565b5f81815261042260205260409020546001600160a01b0316612a3657805f5261042260205260405f2090335f5261042060205260405f205560018060a01b0333166001600160601b0360a01b825416179055337f036b16ea7e815be76f6d9367ad861de05ff404d10a9f67581aa8bf28266473fc5f80a2005b63159e082d60e31b5f5260045ffd5b34610b67575f366003190112610b6757602c3610610b6757612b09602b19360160083560e01c60043560e01c600c35613891565b602060405160018152f35b6004359063ffffffff82168203610b6757565b6044359063ffffffff82168203610b6757565b6024359063ffffffff82168203610b6757565b600435906001600160a01b0382168203610b6757565b9181601f84011215610b67578235916001600160401b038311610b675760208381860195010111610b6757565b9181601f84011215610b67578235916001600160401b038311610b67576020808501948460051b010111610b6757565b8115612805570690565b9190820180921161119e57565b60a081019081106001600160401b0382111761251457604052565b608081019081106001600160401b0382111761251457604052565b61016081019081106001600160401b0382111761251457604052565b90601f801991011681019081106001600160401b0382111761251457604052565b9190820391821161119e57565b9063ffffffff8091169116039063ffffffff821161119e57565b90604051612c7e81612bd7565b608081938054835263ffffffff600182015460018060a01b0381166020860152818160a01c16604086015260c01c166060840152600260018060a01b0391015416910152565b903590601e1981360301821215610b6757018035906001600160401b038211610b6757602001918136038313610b6757565b90821015610da657612d0d9160051b810190612cc4565b9091565b90939293848311610b67578411610b67578101920390565b60405190612d3682612bf2565b5f6060838281528260208201528260408201520152565b612d55612d29565b50604051612d6281612bf2565b63ffffffff7f00000000000000000000000000000000000000000000000000000000000000001681527f0000000000000000000000000000000000000000000000000000000000000000151560208201527f0000000000000000000000000000000000000000000000000000000000000000151560408201527f00000000000000000000000000000000000000000000000000000000000000001515606082015290565b356001600160e01b0319811692919060048210612e21575050565b6001600160e01b031960049290920360031b82901b16169150565b7f00000000000000000000000000000000000000000000000000000000000000006021820180921161119e5781810291818304149015171561119e57600c1c90565b81612e8c9194929394614e77565b93833592605c611fe08560b31c16860101928460bb1c605c8701641fffffffe08216908960205f9416525b86811061320e5750602060409116519314179160308701918088019363ffffffff8860c01c168860081a1c85881162ffffff8a60a01c16178535851883171717612f21575b5050505082612f126050600c612f1e9801614e77565b91039360e01c90613aff565b90565b9091929550605c82106131c8578160081015610da6576008880135908160f81c9683600911610b6757611fe060098b01356001600160e81b031981169060036008198801106131ec575b5060e81c9360f31c169260ff611fe085169460051c16891415918261119e5784605c019384605c1161119e5782159283156131d75750612fac5f5b86612bca565b9a878c116131c85787600411610b6757612fce8e60046003198b019101612e06565b60e01c63ffffffff81831c166131b35750506002166131a45785603011610b6757612ffe90602f19870190614ad0565b8603613195576131865761119e578661301b91613026948b612d11565b909290828185612d11565b906029821180613162575b8061314e575b8061312f575b15613081576130569161304f91614e77565b9183612bca565b5f918252815b81841061308f57505060209150165103613081579184019184612f126050600c612efc565b6295d67360e61b5f5260045ffd5b909183356020821916525f5160018160041a149060205114176130cf575b602090815f60408160025afa1c9381808616815f60025afa500192919061305c565b6020802060205f20148160051c16613125575b601f5180600a1a9060018183600f011a146005831060016004515f1a14161661310d575b50506130ad565b601882011a600491909103149091179060205f613106565b90600217906130e2565b5081602911610b67576001600160e01b0319602582013581161461303d565b5081602511610b6757600581013515613037565b508160041015610da65760048101356001600160f81b031916600160f81b14613031565b6382dc7b4760e01b5f5260045ffd5b632521fb2160e11b5f5260045ffd5b63a8871a0960e01b5f5260045ffd5b6394666f0d60e01b5f5260045260245260445ffd5b630f4ea0ab60e41b5f5260045ffd5b9350612fac6131e75f9588612bca565b612fa6565b6001600160e81b03196003888103600901901b81901b9091161690505f612f6b565b9081356020821916525f5160018160041a1490602051141761324a575b602090815f60408160025afa1c9181808416815f60025afa5001612eb7565b6020802060205f20148160051c166132a0575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616613288575b505061322b565b601882011a600491909103149092179160205f613281565b916002179161325d565b9392918435602086013560e01c9280602411610b67576132d39060231901602488018584614b36565b156136d35763ffffffff7f00000000000000000000000000000000000000000000000000000000000000001695868403915f526001600160601b0319603d820135166020526001600160601b031960405f20169081925f915b60018083851c16146136a05760015f9a602583013560e01c03018218995b60018101908b821c1561335d575061334a565b9495969798999a505090916001600160601b0319605183013516935b81811161365b5750505050916060916133ce94935f526020526001600160601b031960405f20169060405191825260208201528460408201522060601c9363ffffffff6133c4613cdf565b60401c16916141ff565b91335f5261041f60205260405f209260208101836107e063ffffffff835160601c1604918460018060a01b03855116145f14613642575160601c63ffffffff1614155b6136335760608201516001600160a01b031661342b613cdf565b60601c14613624576107e0840481810361361057815f5261041b60205260405f20915b60028701926001820180921161119e57613473915f528360205260405f209085614452565b9461348b61010085019663ffffffff885116906145e2565b6134936136e6565b106134f35750505063ffffffff9160e06134af92015190614422565b91511691600181018363ffffffff19825416179055556040519081527fa69f062773f7b050efd387092dc0d3a0997716977617887c5ad1024e24cb849e60203392a2565b91946107e091945063ffffffff90511604946107e063ffffffff613515613cdf565b60401c1604936001810180911161119e575b86811180158091613606575b156135d65761356a9190156135bc57805f528660205260405f20815f5261041b60205260405f209080820361356f575b5050614605565b613527565b805482546001600160a01b039091166001600160a01b0319821681178455825467ffffffffffffffff60a01b166001600160e01b0319909216171782556001908101549101555f80613563565b805f5261041b6020525f6001604082208281550155614605565b505060018101805463ffffffff191690555f9055613604945090925061038c91506135ff61479c565b6147cb565b565b5085821115613533565b815f526002860160205260405f209161344e565b631137a6c960e01b5f5260045ffd5b631b46220d60e11b5f5260045ffd5b50508454613654604084015185614422565b1415613411565b5f19019060018085841c1614613672575b90613379565b935f526001600160601b031960658260140284010135166020526001600160601b031960405f20169361366c565b91926001600160601b031960658560140285010135165f5260205260016001600160601b031960405f201693019161332c565b826323daaf0760e01b5f5260045260245ffd5b612f1e63ffffffff6136f6613cdf565b60401c166107e081045f5261041b60205260405f206145e2565b6001600160401b0381116125145760051b60200190565b8051821015610da65760209160051b010190565b613743613cdf565b61ffff808260101c16145f1461376d57505f5b4281101561376857612f1e9042612c4a565b505f90565b62ffff0063ffffffff8260201c169160081c169003613756565b63ffffffff165f5b60038110156137fe578061041c01548263ffffffff8260401c16101590816137c7575b506137bf5760010161378f565b505050600190565b63ffffffff915060201c1663ffffffff8416600c810290808204600c149015171561119e576137f591612bca565b4210155f6137b2565b509063ffffffff169043821115918261381657505090565b612f1e92506138259043612c4a565b90614a52565b9190811015610da65760051b81013590605e1981360301821215610b67570190565b908060209392818452848401375f828201840152601f01601f1916010190565b805180835260209291819084018484015e5f828201840152601f01601f1916010190565b925f9381613950575b84151580613940575b61393957826138b191614d68565b848111613931575b50831580918192613928575b5061390f576138f6575063ffffffff16908181106138e1575050565b6345deeae760e01b5f5260045260245260445ffd5b63ffffffff906323daaf0760e01b5f521660045260245ffd5b63ffffffff8263f82ad92760e01b5f521660045260245ffd5b9050155f6138c5565b93505f6138b9565b5050505050565b5063ffffffff84168510156138a3565b61395e61396b92602c614aec565b9294909180958786614b36565b613977575b505061389a565b63ffffffff808616985f98509196889692959093909184169085885b89158015613af3575b613a69575b816002198d60181c0160031b1b8c6302ffffff811191627fffff8160181b9216908060021a60101b908060011a60081b9060f81c171710111615613a565760010190838210801590613a4d575b613a37575f60508c602c60046020958f604051940190813585528285015201602483013760025afa60205f818160025afa1615610b6757600160305f519a019c019b9890613993565b509599505050939750935093505b935f80613970565b50828a146139ee565b8c63bba7454b60e01b5f5260045260245ffd5b9a506107e08c045f5261041b60205263ffffffff60405f205460c01c169a8b15613ae1577f0000000000000000000000000000000000000000000000000000000000000000156139a1577f000000000000000000000000000000000000000000000000000000000000000063ffffffff169b506139a1565b969a5050505093975093509350613a45565b506107e08d061561399c565b93909192935f9482613b23575b50841515806139405761393957826138b191614d68565b613b309261395e91614aec565b613b3b575b50613b0c565b63ffffffff808616985f98509196889692959093909184169085885b89158015613ca4575b613c1a575b816002198d60181c0160031b1b8c6302ffffff811191627fffff8160181b9216908060021a60101b908060011a60081b9060f81c171710111615613a565760010190838210801590613c11575b613bfb575f60508c602c60046020958f604051940190813585528285015201602483013760025afa60205f818160025afa1615610b6757600160305f519a019c019b9890613b57565b509599505050939750935093505b935f80613b35565b50828a14613bb2565b9a506107e08c045f5261041b60205263ffffffff60405f205460c01c169a8b15613c92577f000000000000000000000000000000000000000000000000000000000000000015613b65577f000000000000000000000000000000000000000000000000000000000000000063ffffffff169b50613b65565b969a5050505093975093509350613c09565b506107e08d0615613b60565b5460c081901c627fffff169060d81c60ff1660038111613cd45760030360031b1c90565b6002190160031b1b90565b613ce761474d565b6003811015610da65761041c81015460201c63ffffffff16421015613d3257600381019081811161119e5760020190811161119e57600390065b6003811015610da65761041c015490565b613d21565b9060ff5f92165b600160ff82851c1611613d4e5750565b600190920191613d3e565b63ffffffff80600181613d6a613cdf565b60401c16019316911601111590565b94939192613d88838751612bca565b6110008111613f65575063ffffffff8216624c4b408111613f5357506001600160601b033411613f4057600154936001600160401b038560a01c16916001600160401b03831461119e57613ebe600192606784600f96019788946001600160401b0386169a6001600160401b0360a01b8760a01b16906001600160401b0360a01b1916178755816020879e80516040519c8d98848a019b6001600160401b0360c01b9060c01b168c523360601b60288b01526001600160601b03199060601b16603c8a01526001600160601b0360a01b3460a01b1660508a015263ffffffff60e01b9060e01b16605c89015264ffffffffff60d81b4260d81b16606089015261ffff60f01b9060f01b1660658801528051918291018688015e8501918483015f81523701015f815203601f198101865285612c29565b8351902060201b63ffffffff851617179216906010821015610da6577fbcb85674a1786e7775f1d19155e01efda3805df82457b1219ac0b0df71d22d2f92613f289260020163ffffffff815416155f14613f2d57555b60405191829160208352602083019061386d565b0390a2565b50845f52601260205260405f2055613f14565b6303dc98a160e51b5f523460045260245ffd5b6315e3bfcd60e21b5f5260045260245ffd5b630a8a900160e41b5f5260045260245ffd5b5f546001600160a01b03163303611d7257565b90613ff09167ffffffff000000009363ffffffff811660ff81115f1461400057505063ffffffff60ff925b1693849260201b169064ffffffffff19161717917f000000000000000000000000000000000000000000000000000000000000000090612bc0565b610400811015610da65760130155565b614013575063ffffffff60015b92613fb5565b63ffffffff9061400d565b6001600160401b03811161251457601f01601f191660200190565b9291926140458261401e565b916140536040519384612c29565b829481845281830111610b67578281602093845f960137010152565b614082600191803560c01c933691614039565b6020815191012063ffffffff83169060201b171790600f81166010811015610da65760020191808354145f146140c15750506401000000009055600190565b908092505f52601260205260405f2054145f14613768575f5260126020525f6040812055600190565b605082036140fc5790612f1e91614e77565b50633b24808160e11b5f5260045260245ffd5b61411761474d565b6003811015610da65761041c015463ffffffff8160201c164210614160575063ffffffff6104245460c01c161515908161414f575090565b9050613fff6104235460021c161490565b60021c613fff161490565b5f8181526104226020818152604080842080546001600160a01b03168552610420835290842084905593909252905280546001600160a01b0319169055565b6141c561360491335f5261042160205260405f205490612bca565b335f526104216020525f604081205533614e0f565b51906001600160a01b0382168203610b6757565b519063ffffffff82168203610b6757565b61016091614284935f61014060405161421781612c0d565b8281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e08201528261010082015282610120820152015261431061425f612d4d565b60405163735b529f60e11b81526101006004820152968795869561010487019161384d565b92602485015263ffffffff7f00000000000000000000000000000000000000000000000000000000000000001660448501527f0000000000000000000000000000000000000000000000000000000000000000606485015260848401906060809163ffffffff815116845260208101511515602085015260408101511515604085015201511515910152565b03817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa908115611c34575f9161434f575090565b9050610160813d821161441a575b8161436b6101609383612c29565b81010312610b67576101406040519161438383612c0d565b61438c816141da565b835260208101516020840152604081015160408401526143ae606082016141da565b60608401526143bf608082016141da565b60808401526143d060a082016141da565b60a084015260c081015160c084015260e081015160e08401526143f661010082016141ee565b61010084015261440961012082016141ee565b610120840152015161014082015290565b3d915061435d565b604080516001600160a01b039092166020830190815282820193909352815261444c606082612c29565b51902090565b6020810151907f000000000000000000000000000000000000000000000000000000000000000080156145c7575b1580156145a7575b614598576080810180516001600160a01b03161561459057610100820163ffffffff6144bc818351166107e0810690612c4a565b9460601c166014810180911161119e5784118015614578575b15908115614547575b50614538575160c0919091015184546001600160e01b03191667ffffffffffffffff60a01b60a09290921b91909116176001600160a01b039091161783555f19810190811161119e57614530916145e2565b600182015590565b63059aff3d60e51b5f5260045ffd5b6001915063ffffffff9051160163ffffffff811161119e57601484019081851161119e5763ffffffff16105f6144de565b50825185546001600160a01b039081169116146144d5565b505050905090565b634323091d60e11b5f5260045ffd5b506001600160401b03835460a01c166001600160401b0383161415614488565b5063ffffffff8260201c1663ffffffff8360401c1614614480565b9060016107e0816145f68186015495613cb0565b81810190190401920601020190565b5f19811461119e5760010190565b9060018060a01b0360a0830151168160601c149182614665575b8261463757505090565b61ffff91925063ffffffff61012061465c9201511663ffffffff8460201c1690614eec565b9160101c161490565b915063ffffffff6101008301511663ffffffff8260401c16149161462d565b61468c61474d565b614694613cdf565b906003811015610da65761041c019060018254169060031916179055565b60407ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739161014063ffffffff60018060a01b0360a0840151166147066101008501918383511684610120880151169161493d565b511691015182519182526020820152a1565b6001600160a01b03163381036147325750613604906141aa565b5f5261042160205261474960405f20918254612bca565b9055565b61041c54600116905f5b6002811080614778575b156147745761476f90614605565b614757565b9150565b506001810180821161119e5760031115610da65782600161041d8301541614614761565b6147a461474d565b6003811015610da65761041c015460201c63ffffffff1642106147c357565b613604614684565b6104145463ffffffff82169063ffffffff43169067ffffffff000000008460201b169060401b17176104145563ffffffff614804613cdf565b60401c167f0000000000000000000000000000000000000000000000000000000000000000906148348284612bca565b81101561492c57905b6001830180841161119e575b828111156148ce575050505f5b600381101561489f576001908061041c01805463ffffffff8160401c1686868211614886575b5050505001614856565b1860401b63ffffffff60401b161890555f80808661487c565b507ec29a9121792393fd7eb2447293fdfe7d89f933b812b629b68294f3fd58bc789150602090604051908152a1565b6148d88282612bc0565b610400811015610da65763ffffffff8591601301541611614902575b6148fd90614605565b614849565b61490c8282612bc0565b90610400821015610da6576148fd9163ffffffff906013015590506148f4565b506149378183612bca565b9061483d565b919061494761474d565b926003841015610da6576149799060038561041c015416600286145f1461499b576001905b1893600319934292614a1d565b1617906001810180911161119e57600390066003811015610da65761041c0155565b5f9061496c565b9063ffffffff811615614a15575b6149ba8183613d59565b156149cf570163ffffffff9081165f19011690565b63ffffffff809216826149e0613cdf565b60401c16908060018301115f14614a0d5760019103015b6345deeae760e01b5f526004521660245260445ffd5b50505f6149f7565b5060016149b0565b9091614a318463ffffffff60401b92614eec565b60101b9360201b9260401b16906001600160601b03199060601b1617171790565b9061041354805b614a855750815f5261041560205260405f2054908111159182614a7b57505090565b612f1e9250614e9b565b63ffffffff81168363ffffffff8360201c1610159081614ac5575b81614ab4575b506137bf5760401c80614a59565b614abf915084614e9b565b5f614aa6565b838111159150614aa0565b359060208110614ade575090565b5f199060200360031b1b1690565b90916030600119848401013560f01c0283600282011015614b2d5783036001190192808411610b6757614b26908460011982019185612d11565b9293929091565b50819291905f90565b9063ffffffff90939293169263ffffffff7f000000000000000000000000000000000000000000000000000000000000000016915f526001600160601b0319601982013516602052803563ffffffff8160d81c1692604051936001600160601b03196005850135166020860152806040860152600182820301828803908160051b8160601b17911860bf1b179160418501925b8060c01c614d315763ffffffff60401b906001600160601b031960405f20166020526001600160601b0319602d880135165f521693845b614cfd57606094505f1a9287860118918811908810171760081b17926001600160601b031960405f201681522060601c926003831091825f14614ca457505015610da65761041c015463ffffffff8160401c1680928260601c1491821592614c91575b508115614c87575b50614c81576107e0806001925b04920401101590565b50505f90565b905082115f614c6b565b60201c63ffffffff16421091505f614c63565b915091600303614cf55781600111610b6757614cc6915f190190600101612e06565b60e01c906107e082045f5261041b60205260018060a01b0360405f20541603614c81576107e080600192614c78565b505050505f90565b60405f9081206bffffffffffffffffffffffff199081169091528435166020525f1985019094169360149093019284614c00565b60405f206bffffffffffffffffffffffff19908116602080841691909152853590911682199091165260149093019260011c614bc9565b9063ffffffff167f00000000000000000000000000000000000000000000000000000000000000008106601301549163ffffffff19161764ff0000000019908218166137685760201c60ff1690565b8015614e0c575f80808093815af13d15614e07573d614dd58161401e565b90614de36040519283612c29565b81525f60203d92013e5b15614df457565b63b6c30e5f60e01b5f525f60045260245ffd5b614ded565b50565b908015614e73575f80808093855af13d15614e6e573d614e2e8161401e565b90614e3c6040519283612c29565b81525f60203d92013e5b15614e4e5750565b63b6c30e5f60e01b5f9081526001600160a01b0391909116600452602490fd5b614e46565b5050565b6020915f918160405191823760025afa60205f818160025afa1615610b67575f5190565b61041454905f915b60048310614eb357505050505f90565b8363ffffffff821610614ee3578163ffffffff8260201c1610614ede5760019060401c920191614ea3565b614cf5565b50505050600190565b5f9291808210614f0b575b505061ffff8211614f0457565b61ffff9150565b0360ff0160081c91505f80614ef75660808060405234601557610fa2908161001a8239f35b5f80fdfe6101008060405260033611610012575f80fd5b5f3560e01c63e6b6a53e14610025575f80fd5b3461033f5761010036600319011261033f5760043567ffffffffffffffff811161033f573660238201121561033f57806004013567ffffffffffffffff811161033f57366024828401011161033f57608036608319011261033f576080830183811067ffffffffffffffff82111761032b5760405260843563ffffffff8116810361033f57835260a435801515810361033f57602084015260c435801515810361033f57604084015260e435801515810361033f57606084015260405191610160830183811067ffffffffffffffff82111761032b576040525f835260208301915f835260408401905f8252606085015f8152608086015f815260a087015f815260c08801905f825260e08901925f84526101008a01945f86526101208b01975f89526101408c019a5f8c52610159610365565b50610162610365565b60a48c01355f1a60010160051b998a9003607419019b90602c808e12908e0615151761031c576101609f8f8f9063ffffffff9f63ffffffff9e8f968e6102728f9297888b979688978f9b8f986099908f926024606091018437606435610180840152608083019e8f608488013590526020600160443560748a013560e01c0301806101208701528360405183602c8b0493848352826101408b015260051b8203016101608901528260051b0183810182888d018237805160601b815260e089015201908161010088015260218111610314575b60051b0101604052610246846103de565b90604085019c8d519161025887610468565b9052526001600160a01b0316845260243595010191610506565b61027b886103de565b918351916102888a610468565b90525260018060a01b03168c525160601c16935116915190528c521688526040519c60018060a01b039051168d525160208d01525160408c015260018060a01b0390511660608b015260018060a01b0390511660808a015260018060a01b0390511660a08901525160c08801525160e08701525116610100850152511661012083015251610140820152f35b506021610235565b63c1f97e3560e01b5f5260045ffd5b634e487b7160e01b5f52604160045260245ffd5b5f80fd5b90601f8019910116810190811067ffffffffffffffff82111761032b57604052565b604051906101c0820182811067ffffffffffffffff82111761032b576040525f6101a0838281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e08201528261010082015282610120820152606061014082015282610160820152826101808201520152565b60e081015180515f52610100820151905b81811061044957505060609063ffffffff5f519160808101515f526001600160601b0319848220166020528160406001600160601b0319815f2016920151851c169060405193845260208401521660408201522060601c90565b6020019081516020526001600160601b031960405f20165f52906103ef565b610471816103de565b9080519060208101519060806040820151910151906040519260208401948552604084015260608301526080820152608081526104af60a082610343565b51902060405190602082019260018060a01b031683526040820152604081526104d9606082610343565b51902090565b818102929181159184041417156104f257565b634e487b7160e01b5f52601160045260245ffd5b9391959094929460c0526107e063ffffffff80604060c051015160601c16160490600182018092116104f257816107e08102046107e014821517156104f25795946107e0808302016107e0830211955b60c0516040015160601c63ffffffff1690848214610df8575b876107e0850263ffffffff841614610dd8575b6104f2576107e08085020163ffffffff831614610dc9578215610dbf576107e0840263ffffffff83161015610db0576107e084025b8563ffffffff829416109081610da6575b50610d9e575b60c051604001515f929060601c63ffffffff168111610d81575b50828211610d79575b82821161033f578160e0528060208701511515608052608051610d6b575b60e051610629575090826106239392610e18565b90610556565b979596935f939291935063ffffffff80604060c051015160601c1616600181018091116104f2576107e0810615808015610d62575b610bbd575b5060805115610ba557506001995b8a602c810204602c148b1517156104f257602c8b029a602c60e051910211610b9b575b60e0518b1161033f578a975f965f988c5f9b604060c0510151630300000063ffffffff8260401c161015610b5f575b6106f49063ffffffff60e01b9060a01b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b60c01b60c080510152810160a0525b89604060c051015101604060c0510152600481607c60c051013760246004820160a060c051013760046028820160c860c051013760205f6050607c60c0510160025afa60205f818160025afa165f51608060c05101525f518c1b908d8260181b928060021a60101b908060011a60081b9060f81c171710161115610b41578035600160f81b601882901b12610ab6575b50600881013580603c538060081c603d538060101c603e5360181c603f5363ffffffff60205116790100000000010000000001000000000100000000010000000001810260c05151907d0100000000010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff8383030116907d0100000000010000000001000000000100000000010000000001000000008218610a38575b5050611c2042018211610a185760018060c81b038160c81c602060c051015160281b1716602060c051015260018060f01b039060281b161760c0515261012060c05101516001810161012060c05101525f518160051b61016060c051015101526001600160601b0319606060c0512016602052602061010060c051015101906001600160601b031960405f201682525b600181166109d0575b5090602c9161010060c05101520160a0518110610703575098509998509991955099939192935b6101a060c05101518061092d5750906109259160e0519160e05190610e18565b60e05261060f565b63ffffffff604060c051015160601c1690600181146109b7576002811461099e57600381146109855760051461096c57631099ede160e21b5f5260045ffd5b63ffffffff906376291bf360e01b5f521660045260245ffd5b63ffffffff82633e815bfb60e21b5f521660045260245ffd5b63ffffffff8263760c273d60e11b5f521660045260245ffd5b63ffffffff82631b04fc1560e31b5f521660045260245ffd5b90601f19019060e060c05101518214610a0057604082206bffffffffffffffffffffffff1916825260011c6108d5565b5060c05160046101a0909101525f60a052602c6108de565b5050509850999850999195509960036101a060c096949596510152610905565b60069178010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff64ffffffffff93602060c0510151900301160160201c0610610a96575f80610845565b5050509850999850999195509960026101a060c096949596510152610905565b8060031a60181b8160021a60101b17908060011a60081b9060f81c1717801581601f1c17610b39575b60048110156107935763ffffffff9061018060c0510151905f190160051b1c1663ffffffff604060c051015160601c161015610b1b575f610793565b509850999850999195509960056101a060c096949596510152610905565b506001610adf565b509850999850999195509960016101a060c096949596510152610905565b604081901c627fffff169d50605881901c60ff166002190160031b9c5060018e8e1b8181019019040160801b600160601b019b508f92506106c3565b60e0519a50610694565b6107e090066107e0036107e081116104f25799610671565b60e05160241161033f57610bfd60248c0135602060231960e0510110610d32578060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b63ffffffff60c051511690604060c05101519263ffffffff8460401c16928d63ffffffff808760201c169616925f14610d0f5760400151151580610d02575b610cdb578d91606083015115610ca4575b509293508392505063ffffffff165b6bffffffff000000000000000067ffffffff0000000063ffffffff6001600160601b0319604060c05101511693169460201b169260401b16171717604060c05101525f610663565b63ffffffff610cc894968196604086015115155f14610cd35750935b511692610e30565b9050818b5f80610c4d565b905093610cc0565b63ffffffff600181604060c051015160601c16637d2a1c9b60e01b5f52011660045260245ffd5b5080610258840110610c3c565b509092506104b0011015610d2c5763ffffffff8b51165b90610c5c565b81610d26565b5f19602460e0516020030160031b1b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b5060805161065e565b60608701511560805261060f565b8291506105f1565b60c0516040015160601c63ffffffff169003602c0291505f6105e8565b8491506105ce565b905085105f6105c8565b5f97506107e0848102016105b7565b5050505050505050565b6365b09c8b60e11b5f5260045ffd5b60c0516001600160a01b0390610ded906103de565b166080890152610582565b60c0516001600160a01b0390610e0d906103de565b16606088015261056f565b9093929384831161033f57841161033f578101920390565b9163ffffffff918216911681811115610f10570363ffffffff81116104f25763ffffffff905b169062049d408210610f05575b6249d4008211610efa575b63ffffffff610e7d9116610f1d565b90610e8d63ffffffff8416610f1d565b906212750083048115610ee6578183048111610edf578162127500610eb68194610ebd946104df565b95066104df565b0482018092116104f257811115610ed2575090565b610edc9150610f44565b90565b5050505090565b634e487b7160e01b5f52601260045260245ffd5b6249d4009150610e6e565b62049d409150610e63565b505063ffffffff5f610e56565b627fffff81169060181c60038111610f395760030360031b1c90565b6002190160031b1b90565b5f5b818160031b1c610f9a5763ffffffff9160038211610f8b578160030360031b1b905b627fffff8211610f7a5760181b171690565b9060019060081c910160181b171690565b600219820160031b1c90610f68565b600101610f4656",
}

// OptimisticRelay is an auto generated Go binding around an Ethereum contract.
type OptimisticRelay struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *OptimisticRelay) GetABI() abi.ABI {
	return c.abi
}

// NewOptimisticRelay creates a new instance of OptimisticRelay.
func NewOptimisticRelay() *OptimisticRelay {
	parsed, err := OptimisticRelayMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &OptimisticRelay{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *OptimisticRelay) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(bytes32 genesis, (uint256,uint256,uint256,bytes32) anchorState, uint256 poolSize, (uint32,bool,bool,bool) network, uint256 window, uint256 bond) returns()
func (optimisticRelay *OptimisticRelay) PackConstructor(genesis [32]byte, anchorState ChainState, poolSize *big.Int, network Rules, window *big.Int, bond *big.Int) []byte {
	enc, err := optimisticRelay.abi.Pack("", genesis, anchorState, poolSize, network, window, bond)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackBOND is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc1c1d218.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function BOND() view returns(uint256)
func (optimisticRelay *OptimisticRelay) PackBOND() []byte {
	enc, err := optimisticRelay.abi.Pack("BOND")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBOND is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc1c1d218.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function BOND() view returns(uint256)
func (optimisticRelay *OptimisticRelay) TryPackBOND() ([]byte, error) {
	return optimisticRelay.abi.Pack("BOND")
}

// UnpackBOND is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc1c1d218.
//
// Solidity: function BOND() view returns(uint256)
func (optimisticRelay *OptimisticRelay) UnpackBOND(data []byte) (*big.Int, error) {
	out, err := optimisticRelay.abi.Unpack("BOND", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackCHALLENGEWINDOW is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd62aad29.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function CHALLENGE_WINDOW() view returns(uint256)
func (optimisticRelay *OptimisticRelay) PackCHALLENGEWINDOW() []byte {
	enc, err := optimisticRelay.abi.Pack("CHALLENGE_WINDOW")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCHALLENGEWINDOW is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd62aad29.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function CHALLENGE_WINDOW() view returns(uint256)
func (optimisticRelay *OptimisticRelay) TryPackCHALLENGEWINDOW() ([]byte, error) {
	return optimisticRelay.abi.Pack("CHALLENGE_WINDOW")
}

// UnpackCHALLENGEWINDOW is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xd62aad29.
//
// Solidity: function CHALLENGE_WINDOW() view returns(uint256)
func (optimisticRelay *OptimisticRelay) UnpackCHALLENGEWINDOW(data []byte) (*big.Int, error) {
	out, err := optimisticRelay.abi.Unpack("CHALLENGE_WINDOW", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackCHECKER is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9ac5889d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function CHECKER() view returns(address)
func (optimisticRelay *OptimisticRelay) PackCHECKER() []byte {
	enc, err := optimisticRelay.abi.Pack("CHECKER")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCHECKER is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9ac5889d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function CHECKER() view returns(address)
func (optimisticRelay *OptimisticRelay) TryPackCHECKER() ([]byte, error) {
	return optimisticRelay.abi.Pack("CHECKER")
}

// UnpackCHECKER is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9ac5889d.
//
// Solidity: function CHECKER() view returns(address)
func (optimisticRelay *OptimisticRelay) UnpackCHECKER(data []byte) (common.Address, error) {
	out, err := optimisticRelay.abi.Unpack("CHECKER", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackDEPLOYBLOCK is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x66205de0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function DEPLOY_BLOCK() view returns(uint256)
func (optimisticRelay *OptimisticRelay) PackDEPLOYBLOCK() []byte {
	enc, err := optimisticRelay.abi.Pack("DEPLOY_BLOCK")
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
func (optimisticRelay *OptimisticRelay) TryPackDEPLOYBLOCK() ([]byte, error) {
	return optimisticRelay.abi.Pack("DEPLOY_BLOCK")
}

// UnpackDEPLOYBLOCK is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x66205de0.
//
// Solidity: function DEPLOY_BLOCK() view returns(uint256)
func (optimisticRelay *OptimisticRelay) UnpackDEPLOYBLOCK(data []byte) (*big.Int, error) {
	out, err := optimisticRelay.abi.Unpack("DEPLOY_BLOCK", data)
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
func (optimisticRelay *OptimisticRelay) PackPOOLSIZE() []byte {
	enc, err := optimisticRelay.abi.Pack("POOL_SIZE")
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
func (optimisticRelay *OptimisticRelay) TryPackPOOLSIZE() ([]byte, error) {
	return optimisticRelay.abi.Pack("POOL_SIZE")
}

// UnpackPOOLSIZE is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4f9daac6.
//
// Solidity: function POOL_SIZE() view returns(uint256)
func (optimisticRelay *OptimisticRelay) UnpackPOOLSIZE(data []byte) (*big.Int, error) {
	out, err := optimisticRelay.abi.Unpack("POOL_SIZE", data)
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
func (optimisticRelay *OptimisticRelay) PackAcceptOwnership() []byte {
	enc, err := optimisticRelay.abi.Pack("acceptOwnership")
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
func (optimisticRelay *OptimisticRelay) TryPackAcceptOwnership() ([]byte, error) {
	return optimisticRelay.abi.Pack("acceptOwnership")
}

// PackAnchor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd3fb73b4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function anchor() view returns((uint256,uint256,uint256,bytes32))
func (optimisticRelay *OptimisticRelay) PackAnchor() []byte {
	enc, err := optimisticRelay.abi.Pack("anchor")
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
func (optimisticRelay *OptimisticRelay) TryPackAnchor() ([]byte, error) {
	return optimisticRelay.abi.Pack("anchor")
}

// UnpackAnchor is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xd3fb73b4.
//
// Solidity: function anchor() view returns((uint256,uint256,uint256,bytes32))
func (optimisticRelay *OptimisticRelay) UnpackAnchor(data []byte) (ChainState, error) {
	out, err := optimisticRelay.abi.Unpack("anchor", data)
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
func (optimisticRelay *OptimisticRelay) PackAnchorHeight() []byte {
	enc, err := optimisticRelay.abi.Pack("anchorHeight")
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
func (optimisticRelay *OptimisticRelay) TryPackAnchorHeight() ([]byte, error) {
	return optimisticRelay.abi.Pack("anchorHeight")
}

// UnpackAnchorHeight is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x71ea8fcd.
//
// Solidity: function anchorHeight() view returns(uint32)
func (optimisticRelay *OptimisticRelay) UnpackAnchorHeight(data []byte) (uint32, error) {
	out, err := optimisticRelay.abi.Unpack("anchorHeight", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8349c2d2.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function answer(uint256 kind, bytes batch) returns()
func (optimisticRelay *OptimisticRelay) PackAnswer(kind *big.Int, batch []byte) []byte {
	enc, err := optimisticRelay.abi.Pack("answer", kind, batch)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8349c2d2.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function answer(uint256 kind, bytes batch) returns()
func (optimisticRelay *OptimisticRelay) TryPackAnswer(kind *big.Int, batch []byte) ([]byte, error) {
	return optimisticRelay.abi.Pack("answer", kind, batch)
}

// PackAudit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2ed900fb.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function audit(uint160 tipDigest) payable returns()
func (optimisticRelay *OptimisticRelay) PackAudit(tipDigest *big.Int) []byte {
	enc, err := optimisticRelay.abi.Pack("audit", tipDigest)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAudit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2ed900fb.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function audit(uint160 tipDigest) payable returns()
func (optimisticRelay *OptimisticRelay) TryPackAudit(tipDigest *big.Int) ([]byte, error) {
	return optimisticRelay.abi.Pack("audit", tipDigest)
}

// PackCancel is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3c5beeb4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function cancel(bytes ticket) returns()
func (optimisticRelay *OptimisticRelay) PackCancel(ticket []byte) []byte {
	enc, err := optimisticRelay.abi.Pack("cancel", ticket)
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
func (optimisticRelay *OptimisticRelay) TryPackCancel(ticket []byte) ([]byte, error) {
	return optimisticRelay.abi.Pack("cancel", ticket)
}

// PackChecksProofOfWork is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdf2c1895.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function checksProofOfWork() pure returns(bool)
func (optimisticRelay *OptimisticRelay) PackChecksProofOfWork() []byte {
	enc, err := optimisticRelay.abi.Pack("checksProofOfWork")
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
func (optimisticRelay *OptimisticRelay) TryPackChecksProofOfWork() ([]byte, error) {
	return optimisticRelay.abi.Pack("checksProofOfWork")
}

// UnpackChecksProofOfWork is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdf2c1895.
//
// Solidity: function checksProofOfWork() pure returns(bool)
func (optimisticRelay *OptimisticRelay) UnpackChecksProofOfWork(data []byte) (bool, error) {
	out, err := optimisticRelay.abi.Unpack("checksProofOfWork", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackClaim is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdada82f8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function claim(uint256 posted, uint160 base) returns()
func (optimisticRelay *OptimisticRelay) PackClaim(posted *big.Int, base *big.Int) []byte {
	enc, err := optimisticRelay.abi.Pack("claim", posted, base)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackClaim is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdada82f8.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function claim(uint256 posted, uint160 base) returns()
func (optimisticRelay *OptimisticRelay) TryPackClaim(posted *big.Int, base *big.Int) ([]byte, error) {
	return optimisticRelay.abi.Pack("claim", posted, base)
}

// PackClearRing is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbeaf9344.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function clearRing() returns()
func (optimisticRelay *OptimisticRelay) PackClearRing() []byte {
	enc, err := optimisticRelay.abi.Pack("clearRing")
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
func (optimisticRelay *OptimisticRelay) TryPackClearRing() ([]byte, error) {
	return optimisticRelay.abi.Pack("clearRing")
}

// PackCollect is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe5225381.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function collect() returns()
func (optimisticRelay *OptimisticRelay) PackCollect() []byte {
	enc, err := optimisticRelay.abi.Pack("collect")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCollect is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe5225381.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function collect() returns()
func (optimisticRelay *OptimisticRelay) TryPackCollect() ([]byte, error) {
	return optimisticRelay.abi.Pack("collect")
}

// PackDeliver is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xeda1308f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function deliver((bytes,bytes,bool)[] deliveries) returns()
func (optimisticRelay *OptimisticRelay) PackDeliver(deliveries []IRequestBookDelivery) []byte {
	enc, err := optimisticRelay.abi.Pack("deliver", deliveries)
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
func (optimisticRelay *OptimisticRelay) TryPackDeliver(deliveries []IRequestBookDelivery) ([]byte, error) {
	return optimisticRelay.abi.Pack("deliver", deliveries)
}

// PackDepositFor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6d88f451.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function depositFor(uint256 headers) view returns(uint256)
func (optimisticRelay *OptimisticRelay) PackDepositFor(headers *big.Int) []byte {
	enc, err := optimisticRelay.abi.Pack("depositFor", headers)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDepositFor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6d88f451.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function depositFor(uint256 headers) view returns(uint256)
func (optimisticRelay *OptimisticRelay) TryPackDepositFor(headers *big.Int) ([]byte, error) {
	return optimisticRelay.abi.Pack("depositFor", headers)
}

// UnpackDepositFor is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6d88f451.
//
// Solidity: function depositFor(uint256 headers) view returns(uint256)
func (optimisticRelay *OptimisticRelay) UnpackDepositFor(data []byte) (*big.Int, error) {
	out, err := optimisticRelay.abi.Unpack("depositFor", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackDispute is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x86d6282c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function dispute(uint256 doubted) payable returns()
func (optimisticRelay *OptimisticRelay) PackDispute(doubted *big.Int) []byte {
	enc, err := optimisticRelay.abi.Pack("dispute", doubted)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDispute is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x86d6282c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function dispute(uint256 doubted) payable returns()
func (optimisticRelay *OptimisticRelay) TryPackDispute(doubted *big.Int) ([]byte, error) {
	return optimisticRelay.abi.Pack("dispute", doubted)
}

// PackGenesisHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x94391a6d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function genesisHash() view returns(bytes32)
func (optimisticRelay *OptimisticRelay) PackGenesisHash() []byte {
	enc, err := optimisticRelay.abi.Pack("genesisHash")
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
func (optimisticRelay *OptimisticRelay) TryPackGenesisHash() ([]byte, error) {
	return optimisticRelay.abi.Pack("genesisHash")
}

// UnpackGenesisHash is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x94391a6d.
//
// Solidity: function genesisHash() view returns(bytes32)
func (optimisticRelay *OptimisticRelay) UnpackGenesisHash(data []byte) ([32]byte, error) {
	out, err := optimisticRelay.abi.Unpack("genesisHash", data)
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
func (optimisticRelay *OptimisticRelay) PackGetCurrentEpochDifficulty() []byte {
	enc, err := optimisticRelay.abi.Pack("getCurrentEpochDifficulty")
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
func (optimisticRelay *OptimisticRelay) TryPackGetCurrentEpochDifficulty() ([]byte, error) {
	return optimisticRelay.abi.Pack("getCurrentEpochDifficulty")
}

// UnpackGetCurrentEpochDifficulty is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x113764be.
//
// Solidity: function getCurrentEpochDifficulty() view returns(uint256)
func (optimisticRelay *OptimisticRelay) UnpackGetCurrentEpochDifficulty(data []byte) (*big.Int, error) {
	out, err := optimisticRelay.abi.Unpack("getCurrentEpochDifficulty", data)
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
func (optimisticRelay *OptimisticRelay) PackGetPrevEpochDifficulty() []byte {
	enc, err := optimisticRelay.abi.Pack("getPrevEpochDifficulty")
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
func (optimisticRelay *OptimisticRelay) TryPackGetPrevEpochDifficulty() ([]byte, error) {
	return optimisticRelay.abi.Pack("getPrevEpochDifficulty")
}

// UnpackGetPrevEpochDifficulty is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x2b97be24.
//
// Solidity: function getPrevEpochDifficulty() view returns(uint256)
func (optimisticRelay *OptimisticRelay) UnpackGetPrevEpochDifficulty(data []byte) (*big.Int, error) {
	out, err := optimisticRelay.abi.Unpack("getPrevEpochDifficulty", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackHasStood is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xece97574.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function hasStood(uint32 height, uint32 blocks) view returns(bool)
func (optimisticRelay *OptimisticRelay) PackHasStood(height uint32, blocks uint32) []byte {
	enc, err := optimisticRelay.abi.Pack("hasStood", height, blocks)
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
func (optimisticRelay *OptimisticRelay) TryPackHasStood(height uint32, blocks uint32) ([]byte, error) {
	return optimisticRelay.abi.Pack("hasStood", height, blocks)
}

// UnpackHasStood is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xece97574.
//
// Solidity: function hasStood(uint32 height, uint32 blocks) view returns(bool)
func (optimisticRelay *OptimisticRelay) UnpackHasStood(data []byte) (bool, error) {
	out, err := optimisticRelay.abi.Unpack("hasStood", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackIsPending is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa8b8301e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isPending(uint64 id) view returns(bool)
func (optimisticRelay *OptimisticRelay) PackIsPending(id uint64) []byte {
	enc, err := optimisticRelay.abi.Pack("isPending", id)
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
func (optimisticRelay *OptimisticRelay) TryPackIsPending(id uint64) ([]byte, error) {
	return optimisticRelay.abi.Pack("isPending", id)
}

// UnpackIsPending is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa8b8301e.
//
// Solidity: function isPending(uint64 id) view returns(bool)
func (optimisticRelay *OptimisticRelay) UnpackIsPending(data []byte) (bool, error) {
	out, err := optimisticRelay.abi.Unpack("isPending", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackOwed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdf18e047.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function owed(address account) view returns(uint256 amount)
func (optimisticRelay *OptimisticRelay) PackOwed(account common.Address) []byte {
	enc, err := optimisticRelay.abi.Pack("owed", account)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOwed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdf18e047.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function owed(address account) view returns(uint256 amount)
func (optimisticRelay *OptimisticRelay) TryPackOwed(account common.Address) ([]byte, error) {
	return optimisticRelay.abi.Pack("owed", account)
}

// UnpackOwed is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdf18e047.
//
// Solidity: function owed(address account) view returns(uint256 amount)
func (optimisticRelay *OptimisticRelay) UnpackOwed(data []byte) (*big.Int, error) {
	out, err := optimisticRelay.abi.Unpack("owed", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackOwner is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8da5cb5b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function owner() view returns(address)
func (optimisticRelay *OptimisticRelay) PackOwner() []byte {
	enc, err := optimisticRelay.abi.Pack("owner")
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
func (optimisticRelay *OptimisticRelay) TryPackOwner() ([]byte, error) {
	return optimisticRelay.abi.Pack("owner")
}

// UnpackOwner is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8da5cb5b.
//
// Solidity: function owner() view returns(address)
func (optimisticRelay *OptimisticRelay) UnpackOwner(data []byte) (common.Address, error) {
	out, err := optimisticRelay.abi.Unpack("owner", data)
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
func (optimisticRelay *OptimisticRelay) PackPendingOwner() []byte {
	enc, err := optimisticRelay.abi.Pack("pendingOwner")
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
func (optimisticRelay *OptimisticRelay) TryPackPendingOwner() ([]byte, error) {
	return optimisticRelay.abi.Pack("pendingOwner")
}

// UnpackPendingOwner is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe30c3978.
//
// Solidity: function pendingOwner() view returns(address)
func (optimisticRelay *OptimisticRelay) UnpackPendingOwner(data []byte) (common.Address, error) {
	out, err := optimisticRelay.abi.Unpack("pendingOwner", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackPeriods is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xea4a1104.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function periods(uint256 number) view returns(uint160 checkpoint, uint64 bitsAndStart, uint256 workBefore)
func (optimisticRelay *OptimisticRelay) PackPeriods(number *big.Int) []byte {
	enc, err := optimisticRelay.abi.Pack("periods", number)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPeriods is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xea4a1104.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function periods(uint256 number) view returns(uint160 checkpoint, uint64 bitsAndStart, uint256 workBefore)
func (optimisticRelay *OptimisticRelay) TryPackPeriods(number *big.Int) ([]byte, error) {
	return optimisticRelay.abi.Pack("periods", number)
}

// PeriodsOutput serves as a container for the return parameters of contract
// method Periods.
type PeriodsOutput struct {
	Checkpoint   *big.Int
	BitsAndStart uint64
	WorkBefore   *big.Int
}

// UnpackPeriods is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xea4a1104.
//
// Solidity: function periods(uint256 number) view returns(uint160 checkpoint, uint64 bitsAndStart, uint256 workBefore)
func (optimisticRelay *OptimisticRelay) UnpackPeriods(data []byte) (PeriodsOutput, error) {
	out, err := optimisticRelay.abi.Unpack("periods", data)
	outstruct := new(PeriodsOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Checkpoint = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.BitsAndStart = *abi.ConvertType(out[1], new(uint64)).(*uint64)
	outstruct.WorkBefore = abi.ConvertType(out[2], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackPostBond is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x09f8d4a8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function postBond() payable returns()
func (optimisticRelay *OptimisticRelay) PackPostBond() []byte {
	enc, err := optimisticRelay.abi.Pack("postBond")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPostBond is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x09f8d4a8.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function postBond() payable returns()
func (optimisticRelay *OptimisticRelay) TryPackPostBond() ([]byte, error) {
	return optimisticRelay.abi.Pack("postBond")
}

// PackReadReplica is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3eb7f9f2.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function readReplica(uint32 height, uint32 confirmations, bytes header) returns(bool hit)
func (optimisticRelay *OptimisticRelay) PackReadReplica(height uint32, confirmations uint32, header []byte) []byte {
	enc, err := optimisticRelay.abi.Pack("readReplica", height, confirmations, header)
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
func (optimisticRelay *OptimisticRelay) TryPackReadReplica(height uint32, confirmations uint32, header []byte) ([]byte, error) {
	return optimisticRelay.abi.Pack("readReplica", height, confirmations, header)
}

// UnpackReadReplica is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3eb7f9f2.
//
// Solidity: function readReplica(uint32 height, uint32 confirmations, bytes header) returns(bool hit)
func (optimisticRelay *OptimisticRelay) UnpackReadReplica(data []byte) (bool, error) {
	out, err := optimisticRelay.abi.Unpack("readReplica", data)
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
func (optimisticRelay *OptimisticRelay) PackRenounceOwnership() []byte {
	enc, err := optimisticRelay.abi.Pack("renounceOwnership")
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
func (optimisticRelay *OptimisticRelay) TryPackRenounceOwnership() ([]byte, error) {
	return optimisticRelay.abi.Pack("renounceOwnership")
}

// PackReplicaOccupants is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc2525e0f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function replicaOccupants(uint32[] heights) view returns(uint32[] occupants)
func (optimisticRelay *OptimisticRelay) PackReplicaOccupants(heights []uint32) []byte {
	enc, err := optimisticRelay.abi.Pack("replicaOccupants", heights)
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
func (optimisticRelay *OptimisticRelay) TryPackReplicaOccupants(heights []uint32) ([]byte, error) {
	return optimisticRelay.abi.Pack("replicaOccupants", heights)
}

// UnpackReplicaOccupants is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc2525e0f.
//
// Solidity: function replicaOccupants(uint32[] heights) view returns(uint32[] occupants)
func (optimisticRelay *OptimisticRelay) UnpackReplicaOccupants(data []byte) ([]uint32, error) {
	out, err := optimisticRelay.abi.Unpack("replicaOccupants", data)
	if err != nil {
		return *new([]uint32), err
	}
	out0 := *abi.ConvertType(out[0], new([]uint32)).(*[]uint32)
	return out0, nil
}

// PackReplicate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x383e0cf3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function replicate(bytes[] blockProofs) returns()
func (optimisticRelay *OptimisticRelay) PackReplicate(blockProofs [][]byte) []byte {
	enc, err := optimisticRelay.abi.Pack("replicate", blockProofs)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReplicate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x383e0cf3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function replicate(bytes[] blockProofs) returns()
func (optimisticRelay *OptimisticRelay) TryPackReplicate(blockProofs [][]byte) ([]byte, error) {
	return optimisticRelay.abi.Pack("replicate", blockProofs)
}

// PackRequestCount is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5badbe4c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function requestCount() view returns(uint64)
func (optimisticRelay *OptimisticRelay) PackRequestCount() []byte {
	enc, err := optimisticRelay.abi.Pack("requestCount")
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
func (optimisticRelay *OptimisticRelay) TryPackRequestCount() ([]byte, error) {
	return optimisticRelay.abi.Pack("requestCount")
}

// UnpackRequestCount is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x5badbe4c.
//
// Solidity: function requestCount() view returns(uint64)
func (optimisticRelay *OptimisticRelay) UnpackRequestCount(data []byte) (uint64, error) {
	out, err := optimisticRelay.abi.Unpack("requestCount", data)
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
func (optimisticRelay *OptimisticRelay) PackRequestHeader(height uint32, confirmations uint32, missedReplica bool, callbackGas uint32, payer common.Address, context []byte) []byte {
	enc, err := optimisticRelay.abi.Pack("requestHeader", height, confirmations, missedReplica, callbackGas, payer, context)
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
func (optimisticRelay *OptimisticRelay) TryPackRequestHeader(height uint32, confirmations uint32, missedReplica bool, callbackGas uint32, payer common.Address, context []byte) ([]byte, error) {
	return optimisticRelay.abi.Pack("requestHeader", height, confirmations, missedReplica, callbackGas, payer, context)
}

// UnpackRequestHeader is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xeea8f618.
//
// Solidity: function requestHeader(uint32 height, uint32 confirmations, bool missedReplica, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (optimisticRelay *OptimisticRelay) UnpackRequestHeader(data []byte) (uint64, error) {
	out, err := optimisticRelay.abi.Unpack("requestHeader", data)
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
func (optimisticRelay *OptimisticRelay) PackRequestHeaders(height uint32, wanted uint8, confirmations uint32, missedReplicas bool, callbackGas uint32, payer common.Address, context []byte) []byte {
	enc, err := optimisticRelay.abi.Pack("requestHeaders", height, wanted, confirmations, missedReplicas, callbackGas, payer, context)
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
func (optimisticRelay *OptimisticRelay) TryPackRequestHeaders(height uint32, wanted uint8, confirmations uint32, missedReplicas bool, callbackGas uint32, payer common.Address, context []byte) ([]byte, error) {
	return optimisticRelay.abi.Pack("requestHeaders", height, wanted, confirmations, missedReplicas, callbackGas, payer, context)
}

// UnpackRequestHeaders is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x214534fa.
//
// Solidity: function requestHeaders(uint32 height, uint8 wanted, uint32 confirmations, bool missedReplicas, uint32 callbackGas, address payer, bytes context) payable returns(uint64)
func (optimisticRelay *OptimisticRelay) UnpackRequestHeaders(data []byte) (uint64, error) {
	out, err := optimisticRelay.abi.Unpack("requestHeaders", data)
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
func (optimisticRelay *OptimisticRelay) PackRequireFresh(height uint32, confirmations uint32, demand Freshness) []byte {
	enc, err := optimisticRelay.abi.Pack("requireFresh", height, confirmations, demand)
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
func (optimisticRelay *OptimisticRelay) TryPackRequireFresh(height uint32, confirmations uint32, demand Freshness) ([]byte, error) {
	return optimisticRelay.abi.Pack("requireFresh", height, confirmations, demand)
}

// PackRules is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x52f6747a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function rules() view returns((uint32,bool,bool,bool))
func (optimisticRelay *OptimisticRelay) PackRules() []byte {
	enc, err := optimisticRelay.abi.Pack("rules")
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
func (optimisticRelay *OptimisticRelay) TryPackRules() ([]byte, error) {
	return optimisticRelay.abi.Pack("rules")
}

// UnpackRules is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x52f6747a.
//
// Solidity: function rules() view returns((uint32,bool,bool,bool))
func (optimisticRelay *OptimisticRelay) UnpackRules(data []byte) (Rules, error) {
	out, err := optimisticRelay.abi.Unpack("rules", data)
	if err != nil {
		return *new(Rules), err
	}
	out0 := *abi.ConvertType(out[0], new(Rules)).(*Rules)
	return out0, nil
}

// PackSeatOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb9cd92c3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function seatOf(address claimer) view returns(uint256 seat)
func (optimisticRelay *OptimisticRelay) PackSeatOf(claimer common.Address) []byte {
	enc, err := optimisticRelay.abi.Pack("seatOf", claimer)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSeatOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb9cd92c3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function seatOf(address claimer) view returns(uint256 seat)
func (optimisticRelay *OptimisticRelay) TryPackSeatOf(claimer common.Address) ([]byte, error) {
	return optimisticRelay.abi.Pack("seatOf", claimer)
}

// UnpackSeatOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb9cd92c3.
//
// Solidity: function seatOf(address claimer) view returns(uint256 seat)
func (optimisticRelay *OptimisticRelay) UnpackSeatOf(data []byte) (*big.Int, error) {
	out, err := optimisticRelay.abi.Unpack("seatOf", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackSettle is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8df82800.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function settle(uint256 kind) returns()
func (optimisticRelay *OptimisticRelay) PackSettle(kind *big.Int) []byte {
	enc, err := optimisticRelay.abi.Pack("settle", kind)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSettle is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8df82800.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function settle(uint256 kind) returns()
func (optimisticRelay *OptimisticRelay) TryPackSettle(kind *big.Int) ([]byte, error) {
	return optimisticRelay.abi.Pack("settle", kind)
}

// PackStagedForks is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcd6f11c3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function stagedForks(address submitter) view returns(bytes32 seal, uint32 height)
func (optimisticRelay *OptimisticRelay) PackStagedForks(submitter common.Address) []byte {
	enc, err := optimisticRelay.abi.Pack("stagedForks", submitter)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackStagedForks is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcd6f11c3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function stagedForks(address submitter) view returns(bytes32 seal, uint32 height)
func (optimisticRelay *OptimisticRelay) TryPackStagedForks(submitter common.Address) ([]byte, error) {
	return optimisticRelay.abi.Pack("stagedForks", submitter)
}

// StagedForksOutput serves as a container for the return parameters of contract
// method StagedForks.
type StagedForksOutput struct {
	Seal   [32]byte
	Height uint32
}

// UnpackStagedForks is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xcd6f11c3.
//
// Solidity: function stagedForks(address submitter) view returns(bytes32 seal, uint32 height)
func (optimisticRelay *OptimisticRelay) UnpackStagedForks(data []byte) (StagedForksOutput, error) {
	out, err := optimisticRelay.abi.Unpack("stagedForks", data)
	outstruct := new(StagedForksOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Seal = *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	outstruct.Height = *abi.ConvertType(out[1], new(uint32)).(*uint32)
	return *outstruct, nil
}

// PackStartClock is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x990435fa.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function startClock(uint32 height, uint32 confirmations) returns()
func (optimisticRelay *OptimisticRelay) PackStartClock(height uint32, confirmations uint32) []byte {
	enc, err := optimisticRelay.abi.Pack("startClock", height, confirmations)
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
func (optimisticRelay *OptimisticRelay) TryPackStartClock(height uint32, confirmations uint32) ([]byte, error) {
	return optimisticRelay.abi.Pack("startClock", height, confirmations)
}

// PackState is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x31e658a5.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function state(address account) view returns(uint256[3] ring, (uint256,uint160,uint32,uint32,address)[2] disputes, uint160 checkpoint, uint256[4] timeWorkSeatOwed)
func (optimisticRelay *OptimisticRelay) PackState(account common.Address) []byte {
	enc, err := optimisticRelay.abi.Pack("state", account)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackState is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x31e658a5.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function state(address account) view returns(uint256[3] ring, (uint256,uint160,uint32,uint32,address)[2] disputes, uint160 checkpoint, uint256[4] timeWorkSeatOwed)
func (optimisticRelay *OptimisticRelay) TryPackState(account common.Address) ([]byte, error) {
	return optimisticRelay.abi.Pack("state", account)
}

// StateOutput serves as a container for the return parameters of contract
// method State.
type StateOutput struct {
	Ring             [3]*big.Int
	Disputes         [2]Dispute
	Checkpoint       *big.Int
	TimeWorkSeatOwed [4]*big.Int
}

// UnpackState is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x31e658a5.
//
// Solidity: function state(address account) view returns(uint256[3] ring, (uint256,uint160,uint32,uint32,address)[2] disputes, uint160 checkpoint, uint256[4] timeWorkSeatOwed)
func (optimisticRelay *OptimisticRelay) UnpackState(data []byte) (StateOutput, error) {
	out, err := optimisticRelay.abi.Unpack("state", data)
	outstruct := new(StateOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Ring = *abi.ConvertType(out[0], new([3]*big.Int)).(*[3]*big.Int)
	outstruct.Disputes = *abi.ConvertType(out[1], new([2]Dispute)).(*[2]Dispute)
	outstruct.Checkpoint = abi.ConvertType(out[2], new(big.Int)).(*big.Int)
	outstruct.TimeWorkSeatOwed = *abi.ConvertType(out[3], new([4]*big.Int)).(*[4]*big.Int)
	return *outstruct, nil
}

// PackSubmit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xef7fa71b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function submit(bytes batch) returns()
func (optimisticRelay *OptimisticRelay) PackSubmit(batch []byte) []byte {
	enc, err := optimisticRelay.abi.Pack("submit", batch)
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
func (optimisticRelay *OptimisticRelay) TryPackSubmit(batch []byte) ([]byte, error) {
	return optimisticRelay.abi.Pack("submit", batch)
}

// PackSubmitFork is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x803e2a06.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function submitFork(bytes baseProof, bytes batch) returns()
func (optimisticRelay *OptimisticRelay) PackSubmitFork(baseProof []byte, batch []byte) []byte {
	enc, err := optimisticRelay.abi.Pack("submitFork", baseProof, batch)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSubmitFork is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x803e2a06.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function submitFork(bytes baseProof, bytes batch) returns()
func (optimisticRelay *OptimisticRelay) TryPackSubmitFork(baseProof []byte, batch []byte) ([]byte, error) {
	return optimisticRelay.abi.Pack("submitFork", baseProof, batch)
}

// PackTipAge is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc37e2223.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function tipAge() view returns(uint256)
func (optimisticRelay *OptimisticRelay) PackTipAge() []byte {
	enc, err := optimisticRelay.abi.Pack("tipAge")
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
func (optimisticRelay *OptimisticRelay) TryPackTipAge() ([]byte, error) {
	return optimisticRelay.abi.Pack("tipAge")
}

// UnpackTipAge is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc37e2223.
//
// Solidity: function tipAge() view returns(uint256)
func (optimisticRelay *OptimisticRelay) UnpackTipAge(data []byte) (*big.Int, error) {
	out, err := optimisticRelay.abi.Unpack("tipAge", data)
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
func (optimisticRelay *OptimisticRelay) PackTipHeight() []byte {
	enc, err := optimisticRelay.abi.Pack("tipHeight")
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
func (optimisticRelay *OptimisticRelay) TryPackTipHeight() ([]byte, error) {
	return optimisticRelay.abi.Pack("tipHeight")
}

// UnpackTipHeight is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x1fd4827a.
//
// Solidity: function tipHeight() view returns(uint32)
func (optimisticRelay *OptimisticRelay) UnpackTipHeight(data []byte) (uint32, error) {
	out, err := optimisticRelay.abi.Unpack("tipHeight", data)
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
func (optimisticRelay *OptimisticRelay) PackTipWork() []byte {
	enc, err := optimisticRelay.abi.Pack("tipWork")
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
func (optimisticRelay *OptimisticRelay) TryPackTipWork() ([]byte, error) {
	return optimisticRelay.abi.Pack("tipWork")
}

// UnpackTipWork is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9c589f02.
//
// Solidity: function tipWork() view returns(uint256)
func (optimisticRelay *OptimisticRelay) UnpackTipWork(data []byte) (*big.Int, error) {
	out, err := optimisticRelay.abi.Unpack("tipWork", data)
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
func (optimisticRelay *OptimisticRelay) PackTransferOwnership(newOwner common.Address) []byte {
	enc, err := optimisticRelay.abi.Pack("transferOwnership", newOwner)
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
func (optimisticRelay *OptimisticRelay) TryPackTransferOwnership(newOwner common.Address) ([]byte, error) {
	return optimisticRelay.abi.Pack("transferOwnership", newOwner)
}

// PackVerifyBlock147 is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x00462fd0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyBlock147() view returns(bool)
func (optimisticRelay *OptimisticRelay) PackVerifyBlock147() []byte {
	enc, err := optimisticRelay.abi.Pack("verifyBlock147")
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
func (optimisticRelay *OptimisticRelay) TryPackVerifyBlock147() ([]byte, error) {
	return optimisticRelay.abi.Pack("verifyBlock147")
}

// UnpackVerifyBlock147 is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x00462fd0.
//
// Solidity: function verifyBlock147() view returns(bool)
func (optimisticRelay *OptimisticRelay) UnpackVerifyBlock147(data []byte) (bool, error) {
	out, err := optimisticRelay.abi.Unpack("verifyBlock147", data)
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
func (optimisticRelay *OptimisticRelay) PackVerifyHeader(height uint32, confirmations uint32, header []byte, headerProof []byte) []byte {
	enc, err := optimisticRelay.abi.Pack("verifyHeader", height, confirmations, header, headerProof)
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
func (optimisticRelay *OptimisticRelay) TryPackVerifyHeader(height uint32, confirmations uint32, header []byte, headerProof []byte) ([]byte, error) {
	return optimisticRelay.abi.Pack("verifyHeader", height, confirmations, header, headerProof)
}

// PackVerifyTx is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7b10e889.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyTx(bytes rawTx, bytes proof, uint32 confirmations) view returns(bytes32)
func (optimisticRelay *OptimisticRelay) PackVerifyTx(rawTx []byte, proof []byte, confirmations uint32) []byte {
	enc, err := optimisticRelay.abi.Pack("verifyTx", rawTx, proof, confirmations)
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
func (optimisticRelay *OptimisticRelay) TryPackVerifyTx(rawTx []byte, proof []byte, confirmations uint32) ([]byte, error) {
	return optimisticRelay.abi.Pack("verifyTx", rawTx, proof, confirmations)
}

// UnpackVerifyTx is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7b10e889.
//
// Solidity: function verifyTx(bytes rawTx, bytes proof, uint32 confirmations) view returns(bytes32)
func (optimisticRelay *OptimisticRelay) UnpackVerifyTx(data []byte) ([32]byte, error) {
	out, err := optimisticRelay.abi.Unpack("verifyTx", data)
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
func (optimisticRelay *OptimisticRelay) PackVerifyTxFresh(rawTx []byte, proof []byte, confirmations uint32, demand Freshness) []byte {
	enc, err := optimisticRelay.abi.Pack("verifyTxFresh", rawTx, proof, confirmations, demand)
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
func (optimisticRelay *OptimisticRelay) TryPackVerifyTxFresh(rawTx []byte, proof []byte, confirmations uint32, demand Freshness) ([]byte, error) {
	return optimisticRelay.abi.Pack("verifyTxFresh", rawTx, proof, confirmations, demand)
}

// UnpackVerifyTxFresh is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x591d4a04.
//
// Solidity: function verifyTxFresh(bytes rawTx, bytes proof, uint32 confirmations, (uint32,uint32) demand) view returns(bytes32 txid)
func (optimisticRelay *OptimisticRelay) UnpackVerifyTxFresh(data []byte) ([32]byte, error) {
	out, err := optimisticRelay.abi.Unpack("verifyTxFresh", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackWithdrawBond is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x66eb9cec.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function withdrawBond() returns()
func (optimisticRelay *OptimisticRelay) PackWithdrawBond() []byte {
	enc, err := optimisticRelay.abi.Pack("withdrawBond")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWithdrawBond is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x66eb9cec.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function withdrawBond() returns()
func (optimisticRelay *OptimisticRelay) TryPackWithdrawBond() ([]byte, error) {
	return optimisticRelay.abi.Pack("withdrawBond")
}

// OptimisticRelayAnswered represents a Answered event raised by the OptimisticRelay contract.
type OptimisticRelayAnswered struct {
	Disputer   common.Address
	Kind       *big.Int
	Claim      *big.Int
	Base       *big.Int
	BaseHeight uint32
	Raw        *types.Log // Blockchain specific contextual infos
}

const OptimisticRelayAnsweredEventName = "Answered"

// ContractEventName returns the user-defined event name.
func (OptimisticRelayAnswered) ContractEventName() string {
	return OptimisticRelayAnsweredEventName
}

// UnpackAnsweredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Answered(address indexed disputer, uint256 kind, uint256 claim, uint160 base, uint32 baseHeight)
func (optimisticRelay *OptimisticRelay) UnpackAnsweredEvent(log *types.Log) (*OptimisticRelayAnswered, error) {
	event := "Answered"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != optimisticRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OptimisticRelayAnswered)
	if len(log.Data) > 0 {
		if err := optimisticRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range optimisticRelay.abi.Events[event].Inputs {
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

// OptimisticRelayBondPosted represents a BondPosted event raised by the OptimisticRelay contract.
type OptimisticRelayBondPosted struct {
	Claimer common.Address
	Raw     *types.Log // Blockchain specific contextual infos
}

const OptimisticRelayBondPostedEventName = "BondPosted"

// ContractEventName returns the user-defined event name.
func (OptimisticRelayBondPosted) ContractEventName() string {
	return OptimisticRelayBondPostedEventName
}

// UnpackBondPostedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event BondPosted(address indexed claimer)
func (optimisticRelay *OptimisticRelay) UnpackBondPostedEvent(log *types.Log) (*OptimisticRelayBondPosted, error) {
	event := "BondPosted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != optimisticRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OptimisticRelayBondPosted)
	if len(log.Data) > 0 {
		if err := optimisticRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range optimisticRelay.abi.Events[event].Inputs {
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

// OptimisticRelayBondWithdrawn represents a BondWithdrawn event raised by the OptimisticRelay contract.
type OptimisticRelayBondWithdrawn struct {
	Claimer common.Address
	Raw     *types.Log // Blockchain specific contextual infos
}

const OptimisticRelayBondWithdrawnEventName = "BondWithdrawn"

// ContractEventName returns the user-defined event name.
func (OptimisticRelayBondWithdrawn) ContractEventName() string {
	return OptimisticRelayBondWithdrawnEventName
}

// UnpackBondWithdrawnEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event BondWithdrawn(address indexed claimer)
func (optimisticRelay *OptimisticRelay) UnpackBondWithdrawnEvent(log *types.Log) (*OptimisticRelayBondWithdrawn, error) {
	event := "BondWithdrawn"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != optimisticRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OptimisticRelayBondWithdrawn)
	if len(log.Data) > 0 {
		if err := optimisticRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range optimisticRelay.abi.Events[event].Inputs {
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

// OptimisticRelayCancelled represents a Cancelled event raised by the OptimisticRelay contract.
type OptimisticRelayCancelled struct {
	Id  uint64
	Raw *types.Log // Blockchain specific contextual infos
}

const OptimisticRelayCancelledEventName = "Cancelled"

// ContractEventName returns the user-defined event name.
func (OptimisticRelayCancelled) ContractEventName() string {
	return OptimisticRelayCancelledEventName
}

// UnpackCancelledEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Cancelled(uint64 indexed id)
func (optimisticRelay *OptimisticRelay) UnpackCancelledEvent(log *types.Log) (*OptimisticRelayCancelled, error) {
	event := "Cancelled"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != optimisticRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OptimisticRelayCancelled)
	if len(log.Data) > 0 {
		if err := optimisticRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range optimisticRelay.abi.Events[event].Inputs {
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

// OptimisticRelayClaimed represents a Claimed event raised by the OptimisticRelay contract.
type OptimisticRelayClaimed struct {
	Claim *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const OptimisticRelayClaimedEventName = "Claimed"

// ContractEventName returns the user-defined event name.
func (OptimisticRelayClaimed) ContractEventName() string {
	return OptimisticRelayClaimedEventName
}

// UnpackClaimedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Claimed(uint256 claim)
func (optimisticRelay *OptimisticRelay) UnpackClaimedEvent(log *types.Log) (*OptimisticRelayClaimed, error) {
	event := "Claimed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != optimisticRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OptimisticRelayClaimed)
	if len(log.Data) > 0 {
		if err := optimisticRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range optimisticRelay.abi.Events[event].Inputs {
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

// OptimisticRelayCommitted represents a Committed event raised by the OptimisticRelay contract.
type OptimisticRelayCommitted struct {
	Height    uint32
	BlockHash [32]byte
	Raw       *types.Log // Blockchain specific contextual infos
}

const OptimisticRelayCommittedEventName = "Committed"

// ContractEventName returns the user-defined event name.
func (OptimisticRelayCommitted) ContractEventName() string {
	return OptimisticRelayCommittedEventName
}

// UnpackCommittedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Committed(uint32 height, bytes32 blockHash)
func (optimisticRelay *OptimisticRelay) UnpackCommittedEvent(log *types.Log) (*OptimisticRelayCommitted, error) {
	event := "Committed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != optimisticRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OptimisticRelayCommitted)
	if len(log.Data) > 0 {
		if err := optimisticRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range optimisticRelay.abi.Events[event].Inputs {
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

// OptimisticRelayDelivered represents a Delivered event raised by the OptimisticRelay contract.
type OptimisticRelayDelivered struct {
	Id       uint64
	Accepted bool
	Raw      *types.Log // Blockchain specific contextual infos
}

const OptimisticRelayDeliveredEventName = "Delivered"

// ContractEventName returns the user-defined event name.
func (OptimisticRelayDelivered) ContractEventName() string {
	return OptimisticRelayDeliveredEventName
}

// UnpackDeliveredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Delivered(uint64 indexed id, bool accepted)
func (optimisticRelay *OptimisticRelay) UnpackDeliveredEvent(log *types.Log) (*OptimisticRelayDelivered, error) {
	event := "Delivered"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != optimisticRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OptimisticRelayDelivered)
	if len(log.Data) > 0 {
		if err := optimisticRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range optimisticRelay.abi.Events[event].Inputs {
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

// OptimisticRelayDisputed represents a Disputed event raised by the OptimisticRelay contract.
type OptimisticRelayDisputed struct {
	Kind  *big.Int
	Claim *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const OptimisticRelayDisputedEventName = "Disputed"

// ContractEventName returns the user-defined event name.
func (OptimisticRelayDisputed) ContractEventName() string {
	return OptimisticRelayDisputedEventName
}

// UnpackDisputedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Disputed(uint256 kind, uint256 claim)
func (optimisticRelay *OptimisticRelay) UnpackDisputedEvent(log *types.Log) (*OptimisticRelayDisputed, error) {
	event := "Disputed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != optimisticRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OptimisticRelayDisputed)
	if len(log.Data) > 0 {
		if err := optimisticRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range optimisticRelay.abi.Events[event].Inputs {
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

// OptimisticRelayForkStaged represents a ForkStaged event raised by the OptimisticRelay contract.
type OptimisticRelayForkStaged struct {
	Submitter common.Address
	Height    uint32
	Raw       *types.Log // Blockchain specific contextual infos
}

const OptimisticRelayForkStagedEventName = "ForkStaged"

// ContractEventName returns the user-defined event name.
func (OptimisticRelayForkStaged) ContractEventName() string {
	return OptimisticRelayForkStagedEventName
}

// UnpackForkStagedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ForkStaged(address indexed submitter, uint32 height)
func (optimisticRelay *OptimisticRelay) UnpackForkStagedEvent(log *types.Log) (*OptimisticRelayForkStaged, error) {
	event := "ForkStaged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != optimisticRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OptimisticRelayForkStaged)
	if len(log.Data) > 0 {
		if err := optimisticRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range optimisticRelay.abi.Events[event].Inputs {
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

// OptimisticRelayOwnershipTransferStarted represents a OwnershipTransferStarted event raised by the OptimisticRelay contract.
type OptimisticRelayOwnershipTransferStarted struct {
	PreviousOwner common.Address
	NewOwner      common.Address
	Raw           *types.Log // Blockchain specific contextual infos
}

const OptimisticRelayOwnershipTransferStartedEventName = "OwnershipTransferStarted"

// ContractEventName returns the user-defined event name.
func (OptimisticRelayOwnershipTransferStarted) ContractEventName() string {
	return OptimisticRelayOwnershipTransferStartedEventName
}

// UnpackOwnershipTransferStartedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OwnershipTransferStarted(address indexed previousOwner, address indexed newOwner)
func (optimisticRelay *OptimisticRelay) UnpackOwnershipTransferStartedEvent(log *types.Log) (*OptimisticRelayOwnershipTransferStarted, error) {
	event := "OwnershipTransferStarted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != optimisticRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OptimisticRelayOwnershipTransferStarted)
	if len(log.Data) > 0 {
		if err := optimisticRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range optimisticRelay.abi.Events[event].Inputs {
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

// OptimisticRelayOwnershipTransferred represents a OwnershipTransferred event raised by the OptimisticRelay contract.
type OptimisticRelayOwnershipTransferred struct {
	PreviousOwner common.Address
	NewOwner      common.Address
	Raw           *types.Log // Blockchain specific contextual infos
}

const OptimisticRelayOwnershipTransferredEventName = "OwnershipTransferred"

// ContractEventName returns the user-defined event name.
func (OptimisticRelayOwnershipTransferred) ContractEventName() string {
	return OptimisticRelayOwnershipTransferredEventName
}

// UnpackOwnershipTransferredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OwnershipTransferred(address indexed previousOwner, address indexed newOwner)
func (optimisticRelay *OptimisticRelay) UnpackOwnershipTransferredEvent(log *types.Log) (*OptimisticRelayOwnershipTransferred, error) {
	event := "OwnershipTransferred"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != optimisticRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OptimisticRelayOwnershipTransferred)
	if len(log.Data) > 0 {
		if err := optimisticRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range optimisticRelay.abi.Events[event].Inputs {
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

// OptimisticRelayReorganized represents a Reorganized event raised by the OptimisticRelay contract.
type OptimisticRelayReorganized struct {
	ForkHeight uint32
	Raw        *types.Log // Blockchain specific contextual infos
}

const OptimisticRelayReorganizedEventName = "Reorganized"

// ContractEventName returns the user-defined event name.
func (OptimisticRelayReorganized) ContractEventName() string {
	return OptimisticRelayReorganizedEventName
}

// UnpackReorganizedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Reorganized(uint32 forkHeight)
func (optimisticRelay *OptimisticRelay) UnpackReorganizedEvent(log *types.Log) (*OptimisticRelayReorganized, error) {
	event := "Reorganized"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != optimisticRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OptimisticRelayReorganized)
	if len(log.Data) > 0 {
		if err := optimisticRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range optimisticRelay.abi.Events[event].Inputs {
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

// OptimisticRelayReplicaRead represents a ReplicaRead event raised by the OptimisticRelay contract.
type OptimisticRelayReplicaRead struct {
	Height uint32
	Raw    *types.Log // Blockchain specific contextual infos
}

const OptimisticRelayReplicaReadEventName = "ReplicaRead"

// ContractEventName returns the user-defined event name.
func (OptimisticRelayReplicaRead) ContractEventName() string {
	return OptimisticRelayReplicaReadEventName
}

// UnpackReplicaReadEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ReplicaRead(uint32 height)
func (optimisticRelay *OptimisticRelay) UnpackReplicaReadEvent(log *types.Log) (*OptimisticRelayReplicaRead, error) {
	event := "ReplicaRead"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != optimisticRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OptimisticRelayReplicaRead)
	if len(log.Data) > 0 {
		if err := optimisticRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range optimisticRelay.abi.Events[event].Inputs {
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

// OptimisticRelayRequested represents a Requested event raised by the OptimisticRelay contract.
type OptimisticRelayRequested struct {
	Id     uint64
	Ticket []byte
	Raw    *types.Log // Blockchain specific contextual infos
}

const OptimisticRelayRequestedEventName = "Requested"

// ContractEventName returns the user-defined event name.
func (OptimisticRelayRequested) ContractEventName() string {
	return OptimisticRelayRequestedEventName
}

// UnpackRequestedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Requested(uint64 indexed id, bytes ticket)
func (optimisticRelay *OptimisticRelay) UnpackRequestedEvent(log *types.Log) (*OptimisticRelayRequested, error) {
	event := "Requested"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != optimisticRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OptimisticRelayRequested)
	if len(log.Data) > 0 {
		if err := optimisticRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range optimisticRelay.abi.Events[event].Inputs {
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

// OptimisticRelayVoided represents a Voided event raised by the OptimisticRelay contract.
type OptimisticRelayVoided struct {
	Kind  *big.Int
	Claim *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const OptimisticRelayVoidedEventName = "Voided"

// ContractEventName returns the user-defined event name.
func (OptimisticRelayVoided) ContractEventName() string {
	return OptimisticRelayVoidedEventName
}

// UnpackVoidedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Voided(uint256 kind, uint256 claim)
func (optimisticRelay *OptimisticRelay) UnpackVoidedEvent(log *types.Log) (*OptimisticRelayVoided, error) {
	event := "Voided"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != optimisticRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OptimisticRelayVoided)
	if len(log.Data) > 0 {
		if err := optimisticRelay.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range optimisticRelay.abi.Events[event].Inputs {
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
func (optimisticRelay *OptimisticRelay) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["AlreadyBonded"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackAlreadyBondedError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["BadCoinbaseProof"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackBadCoinbaseProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["BadHeaderLength"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackBadHeaderLengthError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["BadHeight"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackBadHeightError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["BadPoolSize"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackBadPoolSizeError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["BadTerms"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackBadTermsError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["BelowAnchor"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackBelowAnchorError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["BondAtStake"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackBondAtStakeError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["CallbackGasTooHigh"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackCallbackGasTooHighError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["CallbackStarved"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackCallbackStarvedError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["CoinbaseProofRequired"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackCoinbaseProofRequiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["ConfirmationLacksWork"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackConfirmationLacksWorkError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["DuplicatedPosition"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackDuplicatedPositionError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["FeeTooHigh"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackFeeTooHighError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["HeaderNotProven"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackHeaderNotProvenError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["IndexOutOfRange"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackIndexOutOfRangeError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["MalformedProof"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackMalformedProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["NotAFork"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackNotAForkError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["NotBonded"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackNotBondedError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["NotInBlock"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackNotInBlockError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["NotOpen"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackNotOpenError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["NotPending"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackNotPendingError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["NotReplicated"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackNotReplicatedError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["NotRequester"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackNotRequesterError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["NotSettled"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackNotSettledError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["OwnableInvalidOwner"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackOwnableInvalidOwnerError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["OwnableUnauthorizedAccount"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackOwnableUnauthorizedAccountError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["PaymentRefused"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackPaymentRefusedError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["RequestTooLarge"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackRequestTooLargeError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["RetargetTooShort"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackRetargetTooShortError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["StaleCommit"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackStaleCommitError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["StillOpen"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackStillOpenError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["TimeTooLate"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackTimeTooLateError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["TipTooOld"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackTipTooOldError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["TooEarlyToCancel"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackTooEarlyToCancelError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["TooFewConfirmations"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackTooFewConfirmationsError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["UnknownForkParent"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackUnknownForkParentError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["WrongAmount"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackWrongAmountError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["WrongAnswer"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackWrongAnswerError(raw[4:])
	}
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["WrongPeriod"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackWrongPeriodError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// OptimisticRelayAlreadyBonded represents a AlreadyBonded error raised by the OptimisticRelay contract.
type OptimisticRelayAlreadyBonded struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyBonded()
func OptimisticRelayAlreadyBondedErrorID() common.Hash {
	return common.HexToHash("0xacf04168d368b6ae3889079e6d1ccb9051a8496c5b3dd09e86bd759e3aacbff1")
}

// UnpackAlreadyBondedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyBonded()
func (optimisticRelay *OptimisticRelay) UnpackAlreadyBondedError(raw []byte) (*OptimisticRelayAlreadyBonded, error) {
	out := new(OptimisticRelayAlreadyBonded)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "AlreadyBonded", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayBadCoinbaseProof represents a BadCoinbaseProof error raised by the OptimisticRelay contract.
type OptimisticRelayBadCoinbaseProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadCoinbaseProof()
func OptimisticRelayBadCoinbaseProofErrorID() common.Hash {
	return common.HexToHash("0x25759cc023341053b0ae6b40198f8c7e0505c9244dd26afd2205f35ffd19cbc1")
}

// UnpackBadCoinbaseProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadCoinbaseProof()
func (optimisticRelay *OptimisticRelay) UnpackBadCoinbaseProofError(raw []byte) (*OptimisticRelayBadCoinbaseProof, error) {
	out := new(OptimisticRelayBadCoinbaseProof)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "BadCoinbaseProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayBadHeaderLength represents a BadHeaderLength error raised by the OptimisticRelay contract.
type OptimisticRelayBadHeaderLength struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadHeaderLength(uint256 length)
func OptimisticRelayBadHeaderLengthErrorID() common.Hash {
	return common.HexToHash("0x7649010297c7b2a5e5ef3bfaa519bddf34eb48d19c902c78a7433a187bf61bcd")
}

// UnpackBadHeaderLengthError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadHeaderLength(uint256 length)
func (optimisticRelay *OptimisticRelay) UnpackBadHeaderLengthError(raw []byte) (*OptimisticRelayBadHeaderLength, error) {
	out := new(OptimisticRelayBadHeaderLength)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "BadHeaderLength", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayBadHeight represents a BadHeight error raised by the OptimisticRelay contract.
type OptimisticRelayBadHeight struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadHeight(uint32 height)
func OptimisticRelayBadHeightErrorID() common.Hash {
	return common.HexToHash("0x65c07166f517622cfe1ecf9cdbdce6536bae2553790551ca3346ba64fb9d638b")
}

// UnpackBadHeightError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadHeight(uint32 height)
func (optimisticRelay *OptimisticRelay) UnpackBadHeightError(raw []byte) (*OptimisticRelayBadHeight, error) {
	out := new(OptimisticRelayBadHeight)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "BadHeight", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayBadPoolSize represents a BadPoolSize error raised by the OptimisticRelay contract.
type OptimisticRelayBadPoolSize struct {
	Size *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadPoolSize(uint256 size)
func OptimisticRelayBadPoolSizeErrorID() common.Hash {
	return common.HexToHash("0x264d3a80295620353b40d26094f1211873b917098c7da9eb7ed78f39d783ce4e")
}

// UnpackBadPoolSizeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadPoolSize(uint256 size)
func (optimisticRelay *OptimisticRelay) UnpackBadPoolSizeError(raw []byte) (*OptimisticRelayBadPoolSize, error) {
	out := new(OptimisticRelayBadPoolSize)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "BadPoolSize", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayBadTerms represents a BadTerms error raised by the OptimisticRelay contract.
type OptimisticRelayBadTerms struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadTerms()
func OptimisticRelayBadTermsErrorID() common.Hash {
	return common.HexToHash("0x8dc599212cab654299a2bf31d0baab479b0ef032e5276a7206a05bbb2910ec06")
}

// UnpackBadTermsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadTerms()
func (optimisticRelay *OptimisticRelay) UnpackBadTermsError(raw []byte) (*OptimisticRelayBadTerms, error) {
	out := new(OptimisticRelayBadTerms)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "BadTerms", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayBelowAnchor represents a BelowAnchor error raised by the OptimisticRelay contract.
type OptimisticRelayBelowAnchor struct {
	Height       uint32
	AnchorHeight uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BelowAnchor(uint32 height, uint32 anchorHeight)
func OptimisticRelayBelowAnchorErrorID() common.Hash {
	return common.HexToHash("0x433ed28a4b0b9ed4f93e8effdda3574d569c11ecac42a69e7534cbbdc7a98c6d")
}

// UnpackBelowAnchorError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BelowAnchor(uint32 height, uint32 anchorHeight)
func (optimisticRelay *OptimisticRelay) UnpackBelowAnchorError(raw []byte) (*OptimisticRelayBelowAnchor, error) {
	out := new(OptimisticRelayBelowAnchor)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "BelowAnchor", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayBondAtStake represents a BondAtStake error raised by the OptimisticRelay contract.
type OptimisticRelayBondAtStake struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BondAtStake()
func OptimisticRelayBondAtStakeErrorID() common.Hash {
	return common.HexToHash("0x2ee7fac4418719fa309466168bbdbbe4e33e3181078576cabb5da6027ec5d75b")
}

// UnpackBondAtStakeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BondAtStake()
func (optimisticRelay *OptimisticRelay) UnpackBondAtStakeError(raw []byte) (*OptimisticRelayBondAtStake, error) {
	out := new(OptimisticRelayBondAtStake)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "BondAtStake", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayCallbackGasTooHigh represents a CallbackGasTooHigh error raised by the OptimisticRelay contract.
type OptimisticRelayCallbackGasTooHigh struct {
	CallbackGas *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CallbackGasTooHigh(uint256 callbackGas)
func OptimisticRelayCallbackGasTooHighErrorID() common.Hash {
	return common.HexToHash("0x578eff343896a4441fc7b81330838ea2d19bfc58921197244328ea80db10e0f3")
}

// UnpackCallbackGasTooHighError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CallbackGasTooHigh(uint256 callbackGas)
func (optimisticRelay *OptimisticRelay) UnpackCallbackGasTooHighError(raw []byte) (*OptimisticRelayCallbackGasTooHigh, error) {
	out := new(OptimisticRelayCallbackGasTooHigh)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "CallbackGasTooHigh", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayCallbackStarved represents a CallbackStarved error raised by the OptimisticRelay contract.
type OptimisticRelayCallbackStarved struct {
	Id uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CallbackStarved(uint64 id)
func OptimisticRelayCallbackStarvedErrorID() common.Hash {
	return common.HexToHash("0xad4854da1d2cb0ea007a665d9b9b2f4272930da756c0c38ffe8fed1f5dd79cba")
}

// UnpackCallbackStarvedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CallbackStarved(uint64 id)
func (optimisticRelay *OptimisticRelay) UnpackCallbackStarvedError(raw []byte) (*OptimisticRelayCallbackStarved, error) {
	out := new(OptimisticRelayCallbackStarved)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "CallbackStarved", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayCoinbaseProofRequired represents a CoinbaseProofRequired error raised by the OptimisticRelay contract.
type OptimisticRelayCoinbaseProofRequired struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CoinbaseProofRequired()
func OptimisticRelayCoinbaseProofRequiredErrorID() common.Hash {
	return common.HexToHash("0x82dc7b47c255f292d8e0c522e7542e75804455c2cf1a75faef873c4dea7116f0")
}

// UnpackCoinbaseProofRequiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CoinbaseProofRequired()
func (optimisticRelay *OptimisticRelay) UnpackCoinbaseProofRequiredError(raw []byte) (*OptimisticRelayCoinbaseProofRequired, error) {
	out := new(OptimisticRelayCoinbaseProofRequired)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "CoinbaseProofRequired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayConfirmationLacksWork represents a ConfirmationLacksWork error raised by the OptimisticRelay contract.
type OptimisticRelayConfirmationLacksWork struct {
	Height *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ConfirmationLacksWork(uint256 height)
func OptimisticRelayConfirmationLacksWorkErrorID() common.Hash {
	return common.HexToHash("0xbba7454b135fe2e9fdce7385619d522a6995d7fcd9ca0bd45635c97958fc4477")
}

// UnpackConfirmationLacksWorkError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ConfirmationLacksWork(uint256 height)
func (optimisticRelay *OptimisticRelay) UnpackConfirmationLacksWorkError(raw []byte) (*OptimisticRelayConfirmationLacksWork, error) {
	out := new(OptimisticRelayConfirmationLacksWork)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "ConfirmationLacksWork", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayDuplicatedPosition represents a DuplicatedPosition error raised by the OptimisticRelay contract.
type OptimisticRelayDuplicatedPosition struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DuplicatedPosition()
func OptimisticRelayDuplicatedPositionErrorID() common.Hash {
	return common.HexToHash("0xa8871a095fdac65e565dc1682c0a2559e95aad38a1cc5f6138c68d90293752e6")
}

// UnpackDuplicatedPositionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DuplicatedPosition()
func (optimisticRelay *OptimisticRelay) UnpackDuplicatedPositionError(raw []byte) (*OptimisticRelayDuplicatedPosition, error) {
	out := new(OptimisticRelayDuplicatedPosition)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "DuplicatedPosition", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayFeeTooHigh represents a FeeTooHigh error raised by the OptimisticRelay contract.
type OptimisticRelayFeeTooHigh struct {
	Fee *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FeeTooHigh(uint256 fee)
func OptimisticRelayFeeTooHighErrorID() common.Hash {
	return common.HexToHash("0x7b9314203a3b3ff62160a372518d07bc82a41321a06443b2fb210b880301fa53")
}

// UnpackFeeTooHighError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FeeTooHigh(uint256 fee)
func (optimisticRelay *OptimisticRelay) UnpackFeeTooHighError(raw []byte) (*OptimisticRelayFeeTooHigh, error) {
	out := new(OptimisticRelayFeeTooHigh)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "FeeTooHigh", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayHeaderNotProven represents a HeaderNotProven error raised by the OptimisticRelay contract.
type OptimisticRelayHeaderNotProven struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error HeaderNotProven(uint32 height)
func OptimisticRelayHeaderNotProvenErrorID() common.Hash {
	return common.HexToHash("0x23daaf074e9e91c67ebd6a45d5e16865fca2963af068b23a7b09b12569e31fdf")
}

// UnpackHeaderNotProvenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error HeaderNotProven(uint32 height)
func (optimisticRelay *OptimisticRelay) UnpackHeaderNotProvenError(raw []byte) (*OptimisticRelayHeaderNotProven, error) {
	out := new(OptimisticRelayHeaderNotProven)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "HeaderNotProven", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayIndexOutOfRange represents a IndexOutOfRange error raised by the OptimisticRelay contract.
type OptimisticRelayIndexOutOfRange struct {
	Index *big.Int
	Depth *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func OptimisticRelayIndexOutOfRangeErrorID() common.Hash {
	return common.HexToHash("0x94666f0d776338bf3dc0d578dde468fba3b7901915ee98978704643d741cc12d")
}

// UnpackIndexOutOfRangeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func (optimisticRelay *OptimisticRelay) UnpackIndexOutOfRangeError(raw []byte) (*OptimisticRelayIndexOutOfRange, error) {
	out := new(OptimisticRelayIndexOutOfRange)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "IndexOutOfRange", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayMalformedProof represents a MalformedProof error raised by the OptimisticRelay contract.
type OptimisticRelayMalformedProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedProof()
func OptimisticRelayMalformedProofErrorID() common.Hash {
	return common.HexToHash("0xf4ea0ab0e49fc2e6d996c761e58d482784142477d6e452c894b861bdcb69f5e6")
}

// UnpackMalformedProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedProof()
func (optimisticRelay *OptimisticRelay) UnpackMalformedProofError(raw []byte) (*OptimisticRelayMalformedProof, error) {
	out := new(OptimisticRelayMalformedProof)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "MalformedProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayNotAFork represents a NotAFork error raised by the OptimisticRelay contract.
type OptimisticRelayNotAFork struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAFork()
func OptimisticRelayNotAForkErrorID() common.Hash {
	return common.HexToHash("0x1137a6c9c87835bbff259409c5619867655c8bc1e00ec50bc68ca989b9de2a6c")
}

// UnpackNotAForkError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAFork()
func (optimisticRelay *OptimisticRelay) UnpackNotAForkError(raw []byte) (*OptimisticRelayNotAFork, error) {
	out := new(OptimisticRelayNotAFork)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "NotAFork", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayNotBonded represents a NotBonded error raised by the OptimisticRelay contract.
type OptimisticRelayNotBonded struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotBonded()
func OptimisticRelayNotBondedErrorID() common.Hash {
	return common.HexToHash("0xd43b2e058148215fb267604f4f1d49438ee77a8ab2f4f15261b1e43d4ecad8f2")
}

// UnpackNotBondedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotBonded()
func (optimisticRelay *OptimisticRelay) UnpackNotBondedError(raw []byte) (*OptimisticRelayNotBonded, error) {
	out := new(OptimisticRelayNotBonded)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "NotBonded", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayNotInBlock represents a NotInBlock error raised by the OptimisticRelay contract.
type OptimisticRelayNotInBlock struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotInBlock()
func OptimisticRelayNotInBlockErrorID() common.Hash {
	return common.HexToHash("0x4a43f6421210989bc65871110ba5efe6c864cccbb6935f822c61e10b19f1afc5")
}

// UnpackNotInBlockError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotInBlock()
func (optimisticRelay *OptimisticRelay) UnpackNotInBlockError(raw []byte) (*OptimisticRelayNotInBlock, error) {
	out := new(OptimisticRelayNotInBlock)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "NotInBlock", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayNotOpen represents a NotOpen error raised by the OptimisticRelay contract.
type OptimisticRelayNotOpen struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotOpen()
func OptimisticRelayNotOpenErrorID() common.Hash {
	return common.HexToHash("0xddafad98957e3330f4cfa14cb453d4f55c78b759d3c470492e4866db3bf3857e")
}

// UnpackNotOpenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotOpen()
func (optimisticRelay *OptimisticRelay) UnpackNotOpenError(raw []byte) (*OptimisticRelayNotOpen, error) {
	out := new(OptimisticRelayNotOpen)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "NotOpen", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayNotPending represents a NotPending error raised by the OptimisticRelay contract.
type OptimisticRelayNotPending struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotPending()
func OptimisticRelayNotPendingErrorID() common.Hash {
	return common.HexToHash("0x7dc6505ab983559fd0163c7e9db57f93f08ed78599a9698d28a9f27ce0de2e72")
}

// UnpackNotPendingError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotPending()
func (optimisticRelay *OptimisticRelay) UnpackNotPendingError(raw []byte) (*OptimisticRelayNotPending, error) {
	out := new(OptimisticRelayNotPending)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "NotPending", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayNotReplicated represents a NotReplicated error raised by the OptimisticRelay contract.
type OptimisticRelayNotReplicated struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotReplicated(uint32 height)
func OptimisticRelayNotReplicatedErrorID() common.Hash {
	return common.HexToHash("0xf82ad927711cddb22bf7d6c9fd230d9bcdf792d0f00fc76288c06b5d7b3db599")
}

// UnpackNotReplicatedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotReplicated(uint32 height)
func (optimisticRelay *OptimisticRelay) UnpackNotReplicatedError(raw []byte) (*OptimisticRelayNotReplicated, error) {
	out := new(OptimisticRelayNotReplicated)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "NotReplicated", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayNotRequester represents a NotRequester error raised by the OptimisticRelay contract.
type OptimisticRelayNotRequester struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotRequester(address caller)
func OptimisticRelayNotRequesterErrorID() common.Hash {
	return common.HexToHash("0xe7f1421f72442396b7cd8fc54e89f513ecab56880dea9d325bcffa8ae531bd9e")
}

// UnpackNotRequesterError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotRequester(address caller)
func (optimisticRelay *OptimisticRelay) UnpackNotRequesterError(raw []byte) (*OptimisticRelayNotRequester, error) {
	out := new(OptimisticRelayNotRequester)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "NotRequester", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayNotSettled represents a NotSettled error raised by the OptimisticRelay contract.
type OptimisticRelayNotSettled struct {
	Height uint32
	Blocks uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotSettled(uint32 height, uint32 blocks)
func OptimisticRelayNotSettledErrorID() common.Hash {
	return common.HexToHash("0xd2f1ae6df091e506ee4bc6f001a17bad8cde9c776f0256643fcf2d2d6cdb7962")
}

// UnpackNotSettledError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotSettled(uint32 height, uint32 blocks)
func (optimisticRelay *OptimisticRelay) UnpackNotSettledError(raw []byte) (*OptimisticRelayNotSettled, error) {
	out := new(OptimisticRelayNotSettled)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "NotSettled", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayOwnableInvalidOwner represents a OwnableInvalidOwner error raised by the OptimisticRelay contract.
type OptimisticRelayOwnableInvalidOwner struct {
	Owner common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnableInvalidOwner(address owner)
func OptimisticRelayOwnableInvalidOwnerErrorID() common.Hash {
	return common.HexToHash("0x1e4fbdf7f3ef8bcaa855599e3abf48b232380f183f08f6f813d9ffa5bd585188")
}

// UnpackOwnableInvalidOwnerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnableInvalidOwner(address owner)
func (optimisticRelay *OptimisticRelay) UnpackOwnableInvalidOwnerError(raw []byte) (*OptimisticRelayOwnableInvalidOwner, error) {
	out := new(OptimisticRelayOwnableInvalidOwner)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "OwnableInvalidOwner", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayOwnableUnauthorizedAccount represents a OwnableUnauthorizedAccount error raised by the OptimisticRelay contract.
type OptimisticRelayOwnableUnauthorizedAccount struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnableUnauthorizedAccount(address account)
func OptimisticRelayOwnableUnauthorizedAccountErrorID() common.Hash {
	return common.HexToHash("0x118cdaa7a341953d1887a2245fd6665d741c67c8c50581daa59e1d03373fa188")
}

// UnpackOwnableUnauthorizedAccountError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnableUnauthorizedAccount(address account)
func (optimisticRelay *OptimisticRelay) UnpackOwnableUnauthorizedAccountError(raw []byte) (*OptimisticRelayOwnableUnauthorizedAccount, error) {
	out := new(OptimisticRelayOwnableUnauthorizedAccount)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "OwnableUnauthorizedAccount", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayPaymentRefused represents a PaymentRefused error raised by the OptimisticRelay contract.
type OptimisticRelayPaymentRefused struct {
	Recipient common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PaymentRefused(address recipient)
func OptimisticRelayPaymentRefusedErrorID() common.Hash {
	return common.HexToHash("0xb6c30e5f0c557b120c5a0883d0096cc6767420d80c5f6be6285d840bc71edf68")
}

// UnpackPaymentRefusedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PaymentRefused(address recipient)
func (optimisticRelay *OptimisticRelay) UnpackPaymentRefusedError(raw []byte) (*OptimisticRelayPaymentRefused, error) {
	out := new(OptimisticRelayPaymentRefused)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "PaymentRefused", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayRequestTooLarge represents a RequestTooLarge error raised by the OptimisticRelay contract.
type OptimisticRelayRequestTooLarge struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RequestTooLarge(uint256 length)
func OptimisticRelayRequestTooLargeErrorID() common.Hash {
	return common.HexToHash("0xa8a90010accb7aa5e05fc4f421b0759759d5652e2e00e368f88bda9cf386ed1c")
}

// UnpackRequestTooLargeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RequestTooLarge(uint256 length)
func (optimisticRelay *OptimisticRelay) UnpackRequestTooLargeError(raw []byte) (*OptimisticRelayRequestTooLarge, error) {
	out := new(OptimisticRelayRequestTooLarge)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "RequestTooLarge", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayRetargetTooShort represents a RetargetTooShort error raised by the OptimisticRelay contract.
type OptimisticRelayRetargetTooShort struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RetargetTooShort()
func OptimisticRelayRetargetTooShortErrorID() common.Hash {
	return common.HexToHash("0xb35fe7a03fc155c89a4bb7f7b522269557abadd1156d05629004971bad07ff8f")
}

// UnpackRetargetTooShortError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RetargetTooShort()
func (optimisticRelay *OptimisticRelay) UnpackRetargetTooShortError(raw []byte) (*OptimisticRelayRetargetTooShort, error) {
	out := new(OptimisticRelayRetargetTooShort)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "RetargetTooShort", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayStaleCommit represents a StaleCommit error raised by the OptimisticRelay contract.
type OptimisticRelayStaleCommit struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StaleCommit()
func OptimisticRelayStaleCommitErrorID() common.Hash {
	return common.HexToHash("0x10f01d53028d6fbef7485e02275c5b0ec6e23f7f5209862599652938852902d4")
}

// UnpackStaleCommitError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StaleCommit()
func (optimisticRelay *OptimisticRelay) UnpackStaleCommitError(raw []byte) (*OptimisticRelayStaleCommit, error) {
	out := new(OptimisticRelayStaleCommit)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "StaleCommit", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayStillOpen represents a StillOpen error raised by the OptimisticRelay contract.
type OptimisticRelayStillOpen struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StillOpen()
func OptimisticRelayStillOpenErrorID() common.Hash {
	return common.HexToHash("0xa0fa29970964911cd0ef780a6543e58399acb3fceb12e82807c4faa918890ec2")
}

// UnpackStillOpenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StillOpen()
func (optimisticRelay *OptimisticRelay) UnpackStillOpenError(raw []byte) (*OptimisticRelayStillOpen, error) {
	out := new(OptimisticRelayStillOpen)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "StillOpen", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayTimeTooLate represents a TimeTooLate error raised by the OptimisticRelay contract.
type OptimisticRelayTimeTooLate struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TimeTooLate(uint32 height)
func OptimisticRelayTimeTooLateErrorID() common.Hash {
	return common.HexToHash("0xfa056fec38a56e5b15140496e8aa10ed3bb6d65d5e8e0b29e7e59a77ad09e440")
}

// UnpackTimeTooLateError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TimeTooLate(uint32 height)
func (optimisticRelay *OptimisticRelay) UnpackTimeTooLateError(raw []byte) (*OptimisticRelayTimeTooLate, error) {
	out := new(OptimisticRelayTimeTooLate)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "TimeTooLate", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayTipTooOld represents a TipTooOld error raised by the OptimisticRelay contract.
type OptimisticRelayTipTooOld struct {
	Age    *big.Int
	MaxAge *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TipTooOld(uint256 age, uint256 maxAge)
func OptimisticRelayTipTooOldErrorID() common.Hash {
	return common.HexToHash("0x25c8c33b7bcfb19837a8cdec3675ae76732d166ff19cd543d14e5ba1724e64fc")
}

// UnpackTipTooOldError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TipTooOld(uint256 age, uint256 maxAge)
func (optimisticRelay *OptimisticRelay) UnpackTipTooOldError(raw []byte) (*OptimisticRelayTipTooOld, error) {
	out := new(OptimisticRelayTipTooOld)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "TipTooOld", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayTooEarlyToCancel represents a TooEarlyToCancel error raised by the OptimisticRelay contract.
type OptimisticRelayTooEarlyToCancel struct {
	AllowedAt *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooEarlyToCancel(uint256 allowedAt)
func OptimisticRelayTooEarlyToCancelErrorID() common.Hash {
	return common.HexToHash("0x15121600598248878ee1749efa5fd253f8e0bc841c021ac95e0b31707982b960")
}

// UnpackTooEarlyToCancelError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooEarlyToCancel(uint256 allowedAt)
func (optimisticRelay *OptimisticRelay) UnpackTooEarlyToCancelError(raw []byte) (*OptimisticRelayTooEarlyToCancel, error) {
	out := new(OptimisticRelayTooEarlyToCancel)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "TooEarlyToCancel", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayTooFewConfirmations represents a TooFewConfirmations error raised by the OptimisticRelay contract.
type OptimisticRelayTooFewConfirmations struct {
	Have *big.Int
	Want *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooFewConfirmations(uint256 have, uint256 want)
func OptimisticRelayTooFewConfirmationsErrorID() common.Hash {
	return common.HexToHash("0x45deeae72028638b7aaa8737aa275d6bdb55b1e1d8238bf9ff1da6ef79d74c79")
}

// UnpackTooFewConfirmationsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooFewConfirmations(uint256 have, uint256 want)
func (optimisticRelay *OptimisticRelay) UnpackTooFewConfirmationsError(raw []byte) (*OptimisticRelayTooFewConfirmations, error) {
	out := new(OptimisticRelayTooFewConfirmations)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "TooFewConfirmations", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayUnknownForkParent represents a UnknownForkParent error raised by the OptimisticRelay contract.
type OptimisticRelayUnknownForkParent struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error UnknownForkParent()
func OptimisticRelayUnknownForkParentErrorID() common.Hash {
	return common.HexToHash("0x368c441a02548f67ef699b8d7b6ec03a5686310a41440d36dab781b89ba4a36e")
}

// UnpackUnknownForkParentError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error UnknownForkParent()
func (optimisticRelay *OptimisticRelay) UnpackUnknownForkParentError(raw []byte) (*OptimisticRelayUnknownForkParent, error) {
	out := new(OptimisticRelayUnknownForkParent)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "UnknownForkParent", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayWrongAmount represents a WrongAmount error raised by the OptimisticRelay contract.
type OptimisticRelayWrongAmount struct {
	Want *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongAmount(uint256 want)
func OptimisticRelayWrongAmountErrorID() common.Hash {
	return common.HexToHash("0x45d6a8a56ea0b72c1b48bb01546cc0ef90bc5f1c35d5785530430a318463ab73")
}

// UnpackWrongAmountError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongAmount(uint256 want)
func (optimisticRelay *OptimisticRelay) UnpackWrongAmountError(raw []byte) (*OptimisticRelayWrongAmount, error) {
	out := new(OptimisticRelayWrongAmount)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "WrongAmount", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayWrongAnswer represents a WrongAnswer error raised by the OptimisticRelay contract.
type OptimisticRelayWrongAnswer struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongAnswer()
func OptimisticRelayWrongAnswerErrorID() common.Hash {
	return common.HexToHash("0x2fac5114cc1a9cfc8352d5c811afc5e68418cfd1fcc0364da2fc823cd38865a3")
}

// UnpackWrongAnswerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongAnswer()
func (optimisticRelay *OptimisticRelay) UnpackWrongAnswerError(raw []byte) (*OptimisticRelayWrongAnswer, error) {
	out := new(OptimisticRelayWrongAnswer)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "WrongAnswer", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OptimisticRelayWrongPeriod represents a WrongPeriod error raised by the OptimisticRelay contract.
type OptimisticRelayWrongPeriod struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongPeriod()
func OptimisticRelayWrongPeriodErrorID() common.Hash {
	return common.HexToHash("0x8646123a4fac695335f9b5d3388237b9031c929748af359ae29865a577c04eb8")
}

// UnpackWrongPeriodError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongPeriod()
func (optimisticRelay *OptimisticRelay) UnpackWrongPeriodError(raw []byte) (*OptimisticRelayWrongPeriod, error) {
	out := new(OptimisticRelayWrongPeriod)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "WrongPeriod", raw); err != nil {
		return nil, err
	}
	return out, nil
}
