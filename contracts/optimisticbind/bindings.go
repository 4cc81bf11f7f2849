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
	ABI: "[{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"genesis\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"anchorState\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"poolSize\",\"type\":\"uint256\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"network\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"window\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"bond\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"AlreadyBonded\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"BadHeaderLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"BadHeight\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"size\",\"type\":\"uint256\"}],\"name\":\"BadPoolSize\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadTerms\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"anchorHeight\",\"type\":\"uint32\"}],\"name\":\"BelowAnchor\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BondAtStake\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"callbackGas\",\"type\":\"uint256\"}],\"name\":\"CallbackGasTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"CallbackStarved\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"height\",\"type\":\"uint256\"}],\"name\":\"ConfirmationLacksWork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"FeeTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderNotProven\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAFork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotBonded\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotPending\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"NotReplicated\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRequester\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blocks\",\"type\":\"uint32\"}],\"name\":\"NotSettled\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"PaymentRefused\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"RequestTooLarge\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RetargetTooShort\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleCommit\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StillOpen\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooLate\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"age\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"maxAge\",\"type\":\"uint256\"}],\"name\":\"TipTooOld\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"allowedAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToCancel\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"have\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"want\",\"type\":\"uint256\"}],\"name\":\"TooFewConfirmations\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"UnknownForkParent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"want\",\"type\":\"uint256\"}],\"name\":\"WrongAmount\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongAnswer\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongPeriod\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"disputer\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"kind\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"Claim\",\"name\":\"claim\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint160\",\"name\":\"base\",\"type\":\"uint160\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"baseHeight\",\"type\":\"uint32\"}],\"name\":\"Answered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"claimer\",\"type\":\"address\"}],\"name\":\"BondPosted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"claimer\",\"type\":\"address\"}],\"name\":\"BondWithdrawn\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"Cancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"Claim\",\"name\":\"claim\",\"type\":\"uint256\"}],\"name\":\"Claimed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"Committed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"accepted\",\"type\":\"bool\"}],\"name\":\"Delivered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"kind\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"Claim\",\"name\":\"claim\",\"type\":\"uint256\"}],\"name\":\"Disputed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"submitter\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ForkStaged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferStarted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"forkHeight\",\"type\":\"uint32\"}],\"name\":\"Reorganized\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ReplicaRead\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"Requested\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"kind\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"Claim\",\"name\":\"claim\",\"type\":\"uint256\"}],\"name\":\"Voided\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"BOND\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"CHALLENGE_WINDOW\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"CHECKER\",\"outputs\":[{\"internalType\":\"contractHeaderChecker\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"DEPLOY_BLOCK\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"POOL_SIZE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"acceptOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchor\",\"outputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchorHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"kind\",\"type\":\"uint256\"},{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"}],\"name\":\"answer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint160\",\"name\":\"tipDigest\",\"type\":\"uint160\"}],\"name\":\"audit\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"cancel\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checksProofOfWork\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"posted\",\"type\":\"uint256\"},{\"internalType\":\"uint160\",\"name\":\"base\",\"type\":\"uint160\"}],\"name\":\"claim\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"clearRing\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"collect\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"replicate\",\"type\":\"bool\"}],\"internalType\":\"structIRequestBook.Delivery[]\",\"name\":\"deliveries\",\"type\":\"tuple[]\"}],\"name\":\"deliver\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"headers\",\"type\":\"uint256\"}],\"name\":\"depositFor\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"Claim\",\"name\":\"doubted\",\"type\":\"uint256\"}],\"name\":\"dispute\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"genesisHash\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"getCurrentEpochDifficulty\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"getPrevEpochDifficulty\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blocks\",\"type\":\"uint32\"}],\"name\":\"hasStood\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"isPending\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"owed\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pendingOwner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"number\",\"type\":\"uint256\"}],\"name\":\"periods\",\"outputs\":[{\"internalType\":\"uint160\",\"name\":\"checkpoint\",\"type\":\"uint160\"},{\"internalType\":\"uint64\",\"name\":\"bitsAndStart\",\"type\":\"uint64\"},{\"internalType\":\"uint256\",\"name\":\"workBefore\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"postBond\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"}],\"name\":\"readReplica\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"hit\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32[]\",\"name\":\"heights\",\"type\":\"uint32[]\"}],\"name\":\"replicaOccupants\",\"outputs\":[{\"internalType\":\"uint32[]\",\"name\":\"occupants\",\"type\":\"uint32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes[]\",\"name\":\"blockProofs\",\"type\":\"bytes[]\"}],\"name\":\"replicate\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"requestCount\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplica\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeader\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint8\",\"name\":\"wanted\",\"type\":\"uint8\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplicas\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeaders\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxTipAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minStanding\",\"type\":\"uint32\"}],\"internalType\":\"structFreshness\",\"name\":\"demand\",\"type\":\"tuple\"}],\"name\":\"requireFresh\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"rules\",\"outputs\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"claimer\",\"type\":\"address\"}],\"name\":\"seatOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"seat\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"kind\",\"type\":\"uint256\"}],\"name\":\"settle\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"submitter\",\"type\":\"address\"}],\"name\":\"stagedForks\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"seal\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"startClock\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"state\",\"outputs\":[{\"internalType\":\"Claim[3]\",\"name\":\"ring\",\"type\":\"uint256[3]\"},{\"components\":[{\"internalType\":\"Claim\",\"name\":\"claim\",\"type\":\"uint256\"},{\"internalType\":\"uint160\",\"name\":\"base\",\"type\":\"uint160\"},{\"internalType\":\"uint32\",\"name\":\"baseHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"deadline\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"disputer\",\"type\":\"address\"}],\"internalType\":\"structDispute[2]\",\"name\":\"disputes\",\"type\":\"tuple[2]\"},{\"internalType\":\"uint160\",\"name\":\"checkpoint\",\"type\":\"uint160\"},{\"internalType\":\"uint256[4]\",\"name\":\"timeWorkSeatOwed\",\"type\":\"uint256[4]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"}],\"name\":\"submit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"baseProof\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"}],\"name\":\"submitFork\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipAge\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipWork\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headerProof\",\"type\":\"bytes\"}],\"name\":\"verifyHeader\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"verifyTx\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxTipAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minStanding\",\"type\":\"uint32\"}],\"internalType\":\"structFreshness\",\"name\":\"demand\",\"type\":\"tuple\"}],\"name\":\"verifyTxFresh\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"withdrawBond\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "OptimisticRelay",
	Bin: "0x6101e060405234610570576040516162bf38819003601f8101601f191683016001600160401b038111848210176104f15783928291604052833981010361018081126105705781516080601f198301126105705761005b610574565b9060208401518252604084015192602083019384526060850151916040840192835260808601519160608501928352608060a08801519160bf190112610570576100a3610574565b60c088015163ffffffff811681036105705781526100c360e08901610593565b602082019081526100d76101008a01610593565b91604081019283526100ec6101208b01610593565b93606082019485526101606101408c01519b015199331561055d57600180546001600160a01b03199081169091555f805433928116831782556040519492916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a34360805280158015610552575b61054157604063ffffffff938c6101f59a9998979694868e7ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739660a0525160601c16918260c0528b61041655516104175551610418558c5161041955858c51918261041a551682526020820152a1511660e0525115156101005251151561012052511515610140526105a0565b61016052515f90815260608084206001600160601b0319908116602090815260408085208580528316808352818620875183519190951681528084019190915292841c63ffffffff908116848301529284902060c080516107e08187168181048a5261041b90965293909720975188546001600160e01b03191660a09190911b600160a01b600160e01b0316179582901c95909517808855909795969395946001939291849181901c627fffff169060d81c60ff16600381116105345760030360031b1c5b818101901904019106025f0391015551165f90428110610524575b5061ffff811161051b575b60408051936001600160601b03191692901b6bffffffff000000000000000016919091174260201b1760109190911b17606082016001600160401b038111838210176104f15760405280825280602083015260408201525f5b60038110610505575050604051610fbc8082016001600160401b038111838210176104f1578291615303833903905ff080156104e65761018052806101a05281159081156104d9575b81156104d0575b506104c1576101c052604051614cf29081610611823960805181611f6f015260a051818181610ff80152818161211d01528181613dc0015281816145ff0152614b48015260c05181818161045e015281816118be01528181611e1c0152818161262801528181612814015281816129250152818161326f0152818161408601526148fd015260e051818181612da50152613d35015261010051818181612dc901528181613d0f015261424f01526101205181612df101526101405181612e190152610160518181816118e601526140ad01526101805181818161133e0152818161193d015261410901526101a0518181816110e7015281816114d201528181611f2501528181612a6f0152612e7a01526101c051818181610d0601528181610def0152818161165b01528181611aff01526126c70152f35b638dc5992160e01b5f5260045ffd5b9050155f610389565b62093a8083119150610382565b6040513d5f823e3d90fd5b634e487b7160e01b5f52604160045260245ffd5b600190602083519301928161041c015501610339565b5061ffff6102e0565b60ff915042030160081c5f6102d5565b6002190160031b1b6102ba565b624c9a7560e71b5f5260045260245ffd5b506104008111610168565b631e4fbdf760e01b5f525f60045260245ffd5b5f80fd5b60405190608082016001600160401b038111838210176104f157604052565b5190811515820361057057565b7f6fe28c0ab6f1b372c1a6a246ae63f74f931e8365e15a089c68d61900000000008114610600577f43497fd7f826957108f4a30fd9cec3aeba79972084e90ead01ea330900000000146105f1575f90565b6a08e0fd00050c180000527790565b506a05ed1d00058ccd00037a5b9056fe61012060405260033611610011575f80fd5b5f5f3560e01c806309f8d4a814612a62578063113764be14612a115780631fd4827a146129e6578063214534fa146128945780632b97be24146127ea5780632ed900fb146125e957806331e658a514612396578063383e0cf3146122e35780633c5beeb4146121f35780633eb7f9f2146121405780634f9daac61461210657806352f6747a146120b3578063591d4a0414611fbb5780635badbe4c14611f9257806366205de014611f5857806366eb9cec14611ec15780636d88f45114611ea3578063715018a614611e4057806371ea8fcd14611e0057806379ba509714611d7b5780637b10e88914611d15578063803e2a0614611cba5780638349c2d2146117c957806386d6282c146115eb5780638da5cb5b146115c45780638df82800146113eb57806394391a6d146113cd578063990435fa1461136d5780639ac5889d146113295780639c589f021461130f578063a310b8661461129b578063a8b8301e146111f7578063b9cd92c3146111be578063beaf93441461110a578063c1c1d218146110d0578063c2525e0f14610f96578063c37e222314610f74578063cb7e0f7c14610ec5578063cd6f11c314610e7d578063d3fb73b414610e12578063d62aad2914610dd8578063dada82f814610bec578063df18e04714610bb3578063df2c189514610b98578063e30c397814610b70578063e522538114610b3d578063ea4a110414610aec578063ece9757414610ab5578063eda1308f14610526578063eea8f618146103e4578063ef7fa71b146102c55763f2fde38b14610256575f80fd5b346102c25760203660031901126102c25761026f612b89565b610277613afb565b600180546001600160a01b0319166001600160a01b0392831690811790915582549091167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227008380a380f35b80fd5b50346102c25760203660031901126102c2576004356001600160401b0381116103e0576102f6903690600401612b9f565b610314610301613863565b9263ffffffff8460401c16928391613ff4565b916107e0820491826107e063ffffffff602087015160601c160414918215926103c4575b5081156103ae575b5061039f5780835261041b60205260408320906001810180911161038b57610388929161037a91855261041b602052604085209083614247565b50610383614591565b6144a7565b80f35b634e487b7160e01b84526011600452602484fd5b6310f01d5360e01b8352600483fd5b905063ffffffff6101008401511611155f610340565b6060858101516001600160a01b031691901c141591505f610338565b5080fd5b5060c03660031901126102c2576103f9612b50565b90610402612b76565b91604435908115158203610522576064359063ffffffff8216820361051e57608435926001600160a01b038416840361051a5760a4356001600160401b03811161051657610454903690600401612b9f565b96909563ffffffff7f00000000000000000000000000000000000000000000000000000000000000001663ffffffff85168181106105005760206104dd8b8b8b8b8b8b8b816104ee575b6040516001600160e01b031960e094851b81168b8301529190931b166024830152151560f81b6028820152600981526104d8602982612c65565b6138fd565b6001600160401b0360405191168152f35b90506104fa81836138dd565b9061049e565b63219f694560e11b835260045260245260449150fd5b8580fd5b8480fd5b8380fd5b8280fd5b50346102c25760203660031901126102c2576004356001600160401b0381116103e057610557903690600401612bcc565b610563819392936136b3565b926105716040519485612c65565b818452601f19610580836136b3565b01835b818110610aa45750508291835b81811061069d5750835b8181106105ac57846103888533614be6565b6105b681876136ca565b51516105c5575b60010161059a565b6105d96105d38284866137ce565b80612d00565b506105e482886136ca565b51600882013560601c603c830135908160e01c91643fffffffc05a9160da1c168381046040148415171561068957603f90049061271082018092116106895710610672578880847f36f24806e987097f958b40a06fb6beb61db35f26aa693d349d4b1600deb0e81c94826020958660019b9a9951940192f1923560c01c926040519015158152a290506105bd565b6356a42a6d60e11b8952833560c01c600452602489fd5b634e487b7160e01b8b52601160045260248bfd5b91949392906106ad8382886137ce565b946106b88680612d00565b90926106c48285613e64565b15610a9457604584013560f01c604701604711610a805781604585013560f01c60470111610a7c5787986106fe60206040999a018b612d00565b98909a0135918215158303610a3c5782610a68575b60e08a90526001608052888b6009604589013560f01c116109e1575b5050605060e05101988960e0511161068957808a116109dd5761077b6107758b8e61076460458c013560f01c60478d01612e42565b60e01c610100528160e05191612d4d565b90613edf565b90604588013560f01c6004116109cb578c94939291906107c8906107bc908d816107b360458e013560f01c60031901604b8f01612e42565b60e01c99612d4d565b90876101005185613b0e565b60e05160c05283806109cf575b6109a7575b5060e051156108d057600460e0510160e05111610689576108038a8d81600460e0510191612d4d565b903590602081106108bf575b5080604f1960e0510160a05260e05160a051116108ab575f1963ffffffff6101005116019063ffffffff82116108975760805160011c608052816101005260a05160e05260c05160a05111610897576108748f8e6107759160c0519160a05191612d4d565b0361087f57506107c8565b6323daaf0760e01b8d5263ffffffff1660045260248cfd5b634e487b7160e01b8e52601160045260248efd5b634e487b7160e01b8d52601160045260248dfd5b5f199060200360031b1b165f61080f565b96939097986030935060019692508a6109706109126108f861099f999f61097e953691613e2e565b94863560c01c9350604587013560f01c6047018188612d4d565b61095e6040519687956348d9278b60e11b602088015260248701526080604487015261094c60a4870160458b013560f01c60478c016137f0565b86810360231901606488015290613810565b848103602319016084860152916137f0565b03601f198101835282612c65565b610988898c6136ca565b52610993888b6136ca565b50013560a01c90612c06565b935b01610590565b604588013560f01c6004116109cb57846109c5916101005190613d7f565b5f6107da565b8b80fd5b5060016080511615156107d5565b8a80fd5b9199509a50604586013560f01c60091015610a5457610a06605087013560f81c6138bb565b80605002906050820403610689578b15610a4057813560f81c60805260e0528a600111610a3c57600101995f1901975f8061072f565b8980fd5b634e487b7160e01b8b52603260045260248bfd5b634e487b7160e01b8a52603260045260248afd5b89546001600160a01b031633149250610713565b8680fd5b634e487b7160e01b87526011600452602487fd5b93959650509592600191506109a1565b806060602080938901015201610583565b50346102c25760403660031901126102c2576020610ae2610ad4612b50565b610adc612b76565b9061372a565b6040519015158152f35b50346102c25760203660031901126102c2576040606091600435815261041b60205220600181549101546001600160401b036040519260018060a01b038116845260a01c1660208301526040820152f35b34610b6c575f366003190112610b6c57335f818152610421602052604081208054919055610b6a91614be6565b005b5f80fd5b34610b6c575f366003190112610b6c576001546040516001600160a01b039091168152602090f35b34610b6c575f366003190112610b6c57602060405160018152f35b34610b6c576020366003190112610b6c576001600160a01b03610bd4612b89565b165f52610421602052602060405f2054604051908152f35b34610b6c576040366003190112610b6c576004356024356001600160a01b03811690819003610b6c5761ffff82165f90815261042260205260409020546001600160a01b03163303610dc95761ffff8260101c16916003831015610dab5761041c8301549260028103610dbf5760036001805b818716189201066003811015610dab5761041c019281600185541614908115610d9d575b50610d825763ffffffff8460201c1642108015610d91575b610d825763ffffffff808360401c169460401c1680851190811591610d6f575b50610d5c5763ffffffff8260201c16611c2042018111610d4957906203fffc610d317f7a355715549cfe7c1cba26304350343fbddc4b4f72d3ce3e7c27117dd20b5cb89660209695947f00000000000000000000000000000000000000000000000000000000000000004201918660601c6147ea565b9260021b1617906003191617809155604051908152a1005b84633e815bfb60e21b5f5260045260245ffd5b836332e038b360e11b5f5260045260245ffd5b6107e09150046107e08504141585610cbb565b6310f01d5360e01b5f5260045ffd5b50600284161515610c9b565b90508460601c141585610c83565b634e487b7160e01b5f52603260045260245ffd5b600360015f610c5f565b63d43b2e0560e01b5f5260045ffd5b34610b6c575f366003190112610b6c5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610b6c575f366003190112610b6c57610e2a612d65565b506080604051610e3981612c2e565b61041754908181526104185460208201908152610419549060408301918252606061041a549301928352604051938452516020840152516040830152516060820152f35b34610b6c576020366003190112610b6c576001600160a01b03610e9e612b89565b165f5261041f6020526040805f2063ffffffff600182549201541682519182526020820152f35b34610b6c576080366003190112610b6c57610ede612b50565b610ee6612b76565b6040366043190112610b6c57610efb9161476f565b610f036136de565b6044359063ffffffff821691828103610b6c57828211610f5e578360643563ffffffff811691828203610b6c57610f3a828261372a565b15610f4157005b63ffffffff915063d2f1ae6d60e01b5f521660045260245260445ffd5b506325c8c33b60e01b5f5260045260245260445ffd5b34610b6c575f366003190112610b6c576020610f8e6136de565b604051908152f35b34610b6c576020366003190112610b6c576004356001600160401b038111610b6c57610fc6903690600401612bcc565b610fcf816136b3565b91610fdd6040519384612c65565b818352610fe9826136b3565b602084019190601f19013683377f0000000000000000000000000000000000000000000000000000000000000000915f5b84811015611086578060051b83013563ffffffff81168103610b6c5761104790859063ffffffff16612bfc565b90610400821015610dab576001916013015480155f1461107b575063ffffffff805b1661107482896136ca565b520161101a565b63ffffffff90611069565b8186604051918291602083019060208452518091526040830191905f5b8181106110b1575050500390f35b825163ffffffff168452859450602093840193909201916001016110a3565b34610b6c575f366003190112610b6c5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610b6c575f366003190112610b6c5760015460a01c6001600160401b0381169063ffffffff5f9116905b601063ffffffff82161061114557005b6010811015610dab578063ffffffff916002018054838116156111b7576001600160401b03848463fffffffe8416178703168703165f52601260205260405f205564010000000090555b1663ffffffff81146111a357600101611135565b634e487b7160e01b5f52601160045260245ffd5b505061118f565b34610b6c576020366003190112610b6c576001600160a01b036111df612b89565b165f52610420602052602060405f2054604051908152f35b34610b6c576020366003190112610b6c576004356001600160401b03811690818103610b6c578115159081611282575b8161123a575b6020826040519015158152f35b9050600f81166010811015610dab5763ffffffff80600192600201541692161714801561126c575b602091508261122d565b505f526012602052602060405f20541515611262565b60015460a01c6001600160401b03168311159150611227565b34610b6c576080366003190112610b6c576112b4612b50565b6112bc612b76565b6044356001600160401b038111610b6c576112db903690600401612b9f565b91606435936001600160401b038511610b6c5761130a611302610b6a963690600401612b9f565b959094613edf565b613b0e565b34610b6c575f366003190112610b6c576020610f8e613689565b34610b6c575f366003190112610b6c576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b34610b6c576040366003190112610b6c5763ffffffff61139c61138e612b50565b611396612b76565b9061476f565b16805f526104156020526113b460405f205482614c72565b156113bb57005b5f526104156020524360405f20555f80f35b34610b6c575f366003190112610b6c57602061041654604051908152f35b34610b6c576020366003190112610b6c576004356002811015610dab57600381029061141a8261042301612cad565b6060810163ffffffff815116156115b5575163ffffffff164211156115a657610424610b6a930163ffffffff60c01b1981541690557fb863ee9d4a4c2ec156f99f86e134cd00a253769227440d781246a30af0bea7a6604082518151908582526020820152a163ffffffff815160401c166114ab63ffffffff6114a560408501938285511690612c93565b16612e78565b9261151d57506114b9614479565b6114ca613fff825160021c16613f60565b61150b6115067f0000000000000000000000000000000000000000000000000000000000000000936115008560011c8092612c06565b94612c86565b614b8e565b608001516001600160a01b031661450d565b6107e063ffffffff61152d613863565b60401c16045f5261041b60205260405f209060018060a01b0382541691602084019260018060a01b0384511614611567575b50505061150b565b63ffffffff8061159e94611579614591565b611585828651166145c0565b60018060a01b03905116935116915460a01c169161470a565b83808061155f565b63a0fa299760e01b5f5260045ffd5b631bb5f5b360e31b5f5260045ffd5b34610b6c575f366003190112610b6c575f546040516001600160a01b039091168152602090f35b6020366003190112610b6c5760043563ffffffff8160201c1642108015906117aa575b610d825761161a613863565b63ffffffff8160601c9160401c169163ffffffff6104245460c01c166115a65761165163ffffffff6114a585828560401c16612c93565b80340361179857507f0000000000000000000000000000000000000000000000000000000000000000916001600160fe1b03831683036111a3577f7a5b7de3bc82f24e3a2ec84fdd3d22a2611adff3df42e2917470dc204f0eb0a49363ffffffff6116c160409560021b42612c06565b16908451926116cf84612c13565b84845260208085019182528685019283526060850184905233608086018190529451610423559051610424805493516001600160e01b03199094166001600160a01b03929092169190911760a09390931b63ffffffff60a01b169290921760c09390931b63ffffffff60c01b1692909217905561042580546001600160a01b03191690921790915582515f815290810191909152a161176c614542565b611774613863565b906003811015610dab5760029061041c019160018354169060031916171790555f80f35b6345d6a8a560e01b5f5260045260245ffd5b506117b3614542565b6003811015610dab5761041c015481141561160e565b34610b6c576040366003190112610b6c576004356024356001600160401b038111610b6c576117fc903690600401612b9f565b906002831015610dab5760038302916118188361042301612cad565b92606084019163ffffffff83511642116115b5576118b193610160915f61014060405161184481612c49565b8281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e082015282610100820152826101208201520152611889612d89565b611939604051978894859463735b529f60e11b865261010060048701526101048601916137f0565b5f602485015263ffffffff7f0000000000000000000000000000000000000000000000000000000000000000811660448601527f0000000000000000000000000000000000000000000000000000000000000000606486015283511660848501526020830151151560a48501526040830151151560c4850152606090920151151560e4840152565b03817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa928315611caf575f93611bd7575b50611981845184614408565b835160208601805192949093909290916001600160a01b03918216911614801590611ba6575b611b975761042401805463ffffffff60c01b1916905533938615611abb575b5050610b6a94825f14611a835760807f4775f5f93a63e4d6dfde9dd7d1d8655408bdbe5be01192b58897530b335354aa9160018060a01b0382880151169387519060018060a01b0390511663ffffffff60408a01511691604051938452602084015260408301526060820152a25b15611a605763ffffffff6114a5611a5a92935b826040818351821c169201511690612c93565b9061450d565b5060808101516001600160a01b031690611a5a9063ffffffff906114a590611a47565b7fb863ee9d4a4c2ec156f99f86e134cd00a253769227440d781246a30af0bea7a69150604090855182519182526020820152a1611a34565b90611afc91611ac8614479565b611ad0613863565b84516001600160a01b031660609190911c1480611b74575b611b65575b5063ffffffff42915116612c86565b947f0000000000000000000000000000000000000000000000000000000000000000806003029060038204036111a357610b6a9611611b3d575b94866119c6565b845160021c613fff165f90815261042260205260409020546001600160a01b03169350611b36565b611b6e906144a7565b87611aed565b5063ffffffff611b82613863565b60401c1663ffffffff60408901511614611ae8565b630beb144560e21b5f5260045ffd5b50838415611bb5575b156119a7565b50600187148015611baf5750611bd2611bcc613863565b86614408565b611baf565b909250610160813d8211611ca7575b81611bf46101609383612c65565b81010312610b6c5761014060405191611c0c83612c49565b611c1581613fcf565b83526020810151602084015260408101516040840152611c3760608201613fcf565b6060840152611c4860808201613fcf565b6080840152611c5960a08201613fcf565b60a084015260c081015160c084015260e081015160e0840152611c7f6101008201613fe3565b610100840152611c926101208201613fe3565b61012084015201516101408201529185611975565b3d9150611be6565b6040513d5f823e3d90fd5b34610b6c576040366003190112610b6c576004356001600160401b038111610b6c57611cea903690600401612b9f565b602435916001600160401b038311610b6c57611d0d610b6a933690600401612b9f565b92909161323a565b34610b6c576060366003190112610b6c576004356001600160401b038111610b6c57611d45903690600401612b9f565b90602435906001600160401b038211610b6c57602092611d6c610f8e933690600401612b9f565b91611d75612b63565b93612eba565b34610b6c575f366003190112610b6c57600154336001600160a01b0390911603611ded57600180546001600160a01b03199081169091555f805433928116831782556001600160a01b0316907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a3005b63118cdaa760e01b5f523360045260245ffd5b34610b6c575f366003190112610b6c57602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610b6c575f366003190112610b6c57611e58613afb565b600180546001600160a01b03199081169091555f80549182168155906001600160a01b03167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b34610b6c576020366003190112610b6c576020610f8e600435612e78565b34610b6c575f366003190112610b6c57335f5261042060205260405f20548015610dc957611eee81613f04565b611f4957611efb90613f60565b337f95247e9ce7b91ad8c8a4b91def82a3471d724a74b460346a9b9fdbb0b8ac978a5f80a2610b6a7f0000000000000000000000000000000000000000000000000000000000000000613f9f565b630bb9feb160e21b5f5260045ffd5b34610b6c575f366003190112610b6c5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610b6c575f366003190112610b6c5760206001600160401b0360015460a01c16604051908152f35b34610b6c5760a0366003190112610b6c576004356001600160401b038111610b6c57611feb903690600401612b9f565b6024356001600160401b038111610b6c5761200a903690600401612b9f565b9092612014612b63565b916040366063190112610b6c576120348382876120429761203a96612eba565b94612e42565b60e01c61476f565b9061204b6136de565b6064359063ffffffff821691828103610b6c57828211610f5e575050506084359163ffffffff831692838103610b6c57612085818361372a565b1561209557602083604051908152f35b63ffffffff92505063d2f1ae6d60e01b5f521660045260245260445ffd5b34610b6c575f366003190112610b6c5760806120cd612d89565b61210460405180926060809163ffffffff815116845260208101511515602085015260408101511515604085015201511515910152565bf35b34610b6c575f366003190112610b6c5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610b6c576060366003190112610b6c57612159612b50565b612161612b76565b604435916001600160401b038311610b6c5761218f8161218a6107756020963690600401612b9f565b614b3f565b80151592836121e2575b5050816121ac575b506040519015158152f35b827f1e0c8ce351b2da424927fdbac75f41168767f9e849c2ebc4360fc937ee2d27429163ffffffff60405191168152a1826121a1565b63ffffffff16111591508380612199565b34610b6c576020366003190112610b6c576004356001600160401b038111610b6c5761222661222e913690600401612b9f565b819291613e64565b156122d457601c81013560601c80331415806122c3575b6122b057604082013560d81c610e1081018091116111a35780421061229f57506030610b6a92803560c01c7fea912aaa84ceee371022de11846330ce7c6acee6621e1c18501842356239efea5f80a2013560a01c90614be6565b620a890b60e91b5f5260045260245ffd5b63e7f1421f60e01b5f523360045260245ffd5b50600882013560601c331415612245565b633ee3282d60e11b5f5260045ffd5b34610b6c576020366003190112610b6c576004356001600160401b038111610b6c57612313903690600401612bcc565b9061231c613afb565b5f5b82811061232757005b612332818484612d32565b919082602411610b6c57612347828686612d32565b50926020843594013560e01c600119828401013560f01c94600186018096116111a35761238b61239094602463ffffffff6001991695602319019101858585613b0e565b613d7f565b0161231e565b34610b6c576020366003190112610b6c576123af612b89565b606090816040516123c08282612c65565b369037604080516123d18282612c65565b5f5b8281106125b95750506080928382516123ec8282612c65565b3690376107e063ffffffff6123ff613863565b841c16045f5261041b60205260018060a01b03825f2054169180519361242485612c2e565b42855261242f613689565b602086015260018060a01b0316805f52610420602052815f2054828601525f52610421602052805f2054828501528051948561041c905f905b600382106125a35750505061247d8387612c65565b8151908282018281106001600160401b0382111761258f5783529091906104235f845b6002821061256b57505050815196875f905b600382106125545750505083870192915f935b60028510612502578888886101a08301526101c082015f905b600482106124ec5761024084f35b60208060019285518152019301910190916124de565b8351805182526020808201516001600160a01b03908116828501528483015163ffffffff908116868601528984015116898501529185015190911684830152600195909501949093019260a0016124c5565b8251815260209283019260019290920191016124b2565b6003602060019261257e86999899612cad565b8152019301910190919493946124a0565b634e487b7160e01b5f52604160045260245ffd5b6001602081928554815201930191019091612468565b60209083516125c781612c13565b5f81525f838201525f858201525f878201525f608082015281840152016123d3565b6020366003190112610b6c576125fd612b89565b612605613863565b9063ffffffff8260401c169161262563ffffffff6107e085061684612c93565b917f000000000000000000000000000000000000000000000000000000000000000063ffffffff811663ffffffff8516106127e2575b506001600160a01b0316606082901c148015906127d3575b610d825763ffffffff8216926107e084045f5261041b60205260018060a01b0360405f2054169263ffffffff6104275460c01c166115a6576114a563ffffffff916126bd93612c93565b80340361179857507f0000000000000000000000000000000000000000000000000000000000000000916001600160fe1b03831683036111a3577f7a5b7de3bc82f24e3a2ec84fdd3d22a2611adff3df42e2917470dc204f0eb0a49363ffffffff61272d60409560021b42612c06565b169084519261273b84612c13565b84845260208085019182528685019283526060850184905233608086018190529451610426559051610427805493516001600160e01b03199094166001600160a01b03929092169190911760a09390931b63ffffffff60a01b169290921760c09390931b63ffffffff60c01b1692909217905561042880546001600160a01b03191690921790915582516001815290810191909152a1005b5063ffffffff82168314612673565b92508461265b565b34610b6c575f366003190112610b6c576107e063ffffffff61280a613863565b60401c16046107e07f000000000000000000000000000000000000000000000000000000000000000063ffffffff1604810361284c575060205f604051908152f35b5f1981019081116111a3575f5261041b60205261286b60405f20613834565b80156128805760209061ffff60d01b04610f8e565b634e487b7160e01b5f52601260045260245ffd5b60e0366003190112610b6c576128a8612b50565b60243560ff81168103610b6c576128bd612b63565b90606435928315158403610b6c576084359063ffffffff82168203610b6c5760a435926001600160a01b0384168403610b6c5760c4356001600160401b038111610b6c5761290f903690600401612b9f565b96909561291b836138bb565b61294c63ffffffff7f0000000000000000000000000000000000000000000000000000000000000000169182612c06565b63ffffffff86169081106129d15760206104dd8b8b8b8b8b8b8b8b816129bf575b6040519363ffffffff60e01b9060e01b168a85015263ffffffff60e01b9060e01b166024840152151560f81b6028830152600160ff60f81b911760f81b166029820152600a81526104d8602a82612c65565b90506129cb81846138dd565b9061296d565b63219f694560e11b5f5260045260245260445ffd5b34610b6c575f366003190112610b6c57602063ffffffff612a05613863565b60401c16604051908152f35b34610b6c575f366003190112610b6c576107e063ffffffff612a31613863565b60401c16045f5261041b602052612a4a60405f20613834565b8015612880576020906040519061ffff60d01b048152f35b5f366003190112610b6c577f000000000000000000000000000000000000000000000000000000000000000080340361179857335f5261042060205260405f2054612b41573360015b15612ac8575b613fff5f9106600181018091116111a35790612aab565b5f81815261042260205260409020546001600160a01b0316612ab157805f5261042260205260405f2090335f5261042060205260405f205560018060a01b0333166001600160601b0360a01b825416179055337f036b16ea7e815be76f6d9367ad861de05ff404d10a9f67581aa8bf28266473fc5f80a2005b63159e082d60e31b5f5260045ffd5b6004359063ffffffff82168203610b6c57565b6044359063ffffffff82168203610b6c57565b6024359063ffffffff82168203610b6c57565b600435906001600160a01b0382168203610b6c57565b9181601f84011215610b6c578235916001600160401b038311610b6c5760208381860195010111610b6c57565b9181601f84011215610b6c578235916001600160401b038311610b6c576020808501948460051b010111610b6c57565b8115612880570690565b919082018092116111a357565b60a081019081106001600160401b0382111761258f57604052565b608081019081106001600160401b0382111761258f57604052565b61016081019081106001600160401b0382111761258f57604052565b90601f801991011681019081106001600160401b0382111761258f57604052565b919082039182116111a357565b9063ffffffff8091169116039063ffffffff82116111a357565b90604051612cba81612c13565b608081938054835263ffffffff600182015460018060a01b0381166020860152818160a01c16604086015260c01c166060840152600260018060a01b0391015416910152565b903590601e1981360301821215610b6c57018035906001600160401b038211610b6c57602001918136038313610b6c57565b90821015610dab57612d499160051b810190612d00565b9091565b90939293848311610b6c578411610b6c578101920390565b60405190612d7282612c2e565b5f6060838281528260208201528260408201520152565b612d91612d65565b50604051612d9e81612c2e565b63ffffffff7f00000000000000000000000000000000000000000000000000000000000000001681527f0000000000000000000000000000000000000000000000000000000000000000151560208201527f0000000000000000000000000000000000000000000000000000000000000000151560408201527f00000000000000000000000000000000000000000000000000000000000000001515606082015290565b356001600160e01b0319811692919060048210612e5d575050565b6001600160e01b031960049290920360031b82901b16169150565b7f0000000000000000000000000000000000000000000000000000000000000000602182018092116111a3578181029181830414901517156111a357600c1c90565b612eca8260409296959396614c4e565b941492823591611fe08360b31c169485605c01958662ffffff8660a01c16928361322b575b84891161321c5763ffffffff8760c01c1660ff8860b81c169080821c6132075750505f93641fffffffe0681fffffffffffffffe08960bb1c16168b6020821652605c858b0101908591825b61316357506020915016519460028110156130195715159060308a0135809603613154571561312357505080605c116111a357612f8288612f7b8484612c06565b868a612d4d565b91909260298311806130ff575b806130eb575b806130cc575b1561300b5781612fb1612fb992612fc194612c06565b90878b612d4d565b929093614c4e565b815f935f925f5201825b613028575060209150165190600281101561301957500361300b57613008945b80612ffa6050600c8801614c4e565b920394019260e01c90613b0e565b90565b6295d67360e61b5f5260045ffd5b63a8871a0960e01b5f5260045ffd5b90828203356020821916525f5160018160041a1490602051141761306e575b60011c9160205f60408160025afa506020808416815f60025afa50601f1901919082612fcb565b6020802060205f20148160051c166130c2575b601f5180600a1a9060018183600f011a146005831060016004515f1a1416166130ac575b5050613047565b81600496939603916018011a1417925f806130a5565b9260021792613081565b5082602911610b6c576001600160e01b03196025850135811614612f9b565b5082602511610b6c57600584013515612f95565b508260041015610dab5760048401356001600160f81b031916600160f81b14612f8f565b9250925050811561314c575b5061313d5761300894612feb565b6382dc7b4760e01b5f5260045ffd5b90505f61312f565b632521fb2160e11b5f5260045ffd5b90828203356020821916525f5160018160041a149060205114176131a9575b60011c9160205f60408160025afa506020808416815f60025afa50601f1901919082612f3a565b6020802060205f20148160051c166131fd575b601f5180600a1a9060018183600f011a146005831060016004515f1a1416166131e7575b5050613182565b8160049a939a03916018011a1417965f806131e0565b96600217966131bc565b6394666f0d60e01b5f5260045260245260445ffd5b630f4ea0ab60e41b5f5260045ffd5b8284018301605c019850612eef565b9392918435602086013560e01c9280602411610b6c5761326390602319016024880185846148ec565b156136765763ffffffff7f00000000000000000000000000000000000000000000000000000000000000001695868403915f526001600160601b0319603d820135166020526001600160601b031960405f20169081925f915b60018083851c16146136435760015f9a602583013560e01c03018218995b60018101908b821c156132ed57506132da565b9495969798999a505090916001600160601b0319605183013516935b8181116135fe57505050509160609161335e94935f526020526001600160601b031960405f20169060405191825260208201528460408201522060601c9363ffffffff613354613863565b60401c1691613ff4565b91335f5261041f60205260405f209260208101836107e063ffffffff835160601c1604918460018060a01b03855116145f146135e5575160601c63ffffffff1614155b6135d65760608201516001600160a01b031680151590816135c2575b506135b3576107e0840481810361359f57815f5261041b60205260405f20915b6002870192600182018092116111a357613402915f528360205260405f209085614247565b9461341a61010085019663ffffffff885116906143d7565b613422613689565b106134825750505063ffffffff9160e061343e92015190614217565b91511691600181018363ffffffff19825416179055556040519081527fa69f062773f7b050efd387092dc0d3a0997716977617887c5ad1024e24cb849e60203392a2565b91946107e091945063ffffffff90511604946107e063ffffffff6134a4613863565b60401c160493600181018091116111a3575b86811180158091613595575b15613565576134f991901561354b57805f528660205260405f20815f5261041b60205260405f20908082036134fe575b50506143fa565b6134b6565b805482546001600160a01b039091166001600160a01b0319821681178455825467ffffffffffffffff60a01b166001600160e01b0319909216171782556001908101549101555f806134f2565b805f5261041b6020525f60016040822082815501556143fa565b505060018101805463ffffffff191690555f90556135939450909250610383915061358e614591565b6145c0565b565b50858211156134c2565b815f526002860160205260405f20916133dd565b631137a6c960e01b5f5260045ffd5b90506135cc613863565b60601c145f6133bd565b631b46220d60e11b5f5260045ffd5b505084546135f7604084015185614217565b14156133a1565b5f19019060018085841c1614613615575b90613309565b935f526001600160601b031960658260140284010135166020526001600160601b031960405f20169361360f565b91926001600160601b031960658560140285010135165f5260205260016001600160601b031960405f20169301916132bc565b826323daaf0760e01b5f5260045260245ffd5b61300863ffffffff613699613863565b60401c166107e081045f5261041b60205260405f206143d7565b6001600160401b03811161258f5760051b60200190565b8051821015610dab5760209160051b010190565b6136e6613863565b61ffff808260101c16145f1461371057505f5b4281101561370b576130089042612c86565b505f90565b62ffff0063ffffffff8260201c169160081c1690036136f9565b63ffffffff165f5b60038110156137a1578061041c01548263ffffffff8260401c161015908161376a575b5061376257600101613732565b505050600190565b63ffffffff915060201c1663ffffffff8416600c810290808204600c14901517156111a35761379891612c06565b4210155f613755565b509063ffffffff16904382111591826137b957505090565b61300892506137c89043612c86565b90614824565b9190811015610dab5760051b81013590605e1981360301821215610b6c570190565b908060209392818452848401375f828201840152601f01601f1916010190565b805180835260209291819084018484015e5f828201840152601f01601f1916010190565b5460c081901c627fffff169060d81c60ff16600381116138585760030360031b1c90565b6002190160031b1b90565b61386b614542565b6003811015610dab5761041c81015460201c63ffffffff164210156138b65760038101908181116111a3576002019081116111a357600390065b6003811015610dab5761041c015490565b6138a5565b9060ff5f92165b600160ff82851c16116138d25750565b6001909201916138c2565b63ffffffff806001816138ee613863565b60401c16019316911601111590565b9493919261390c838751612c06565b6110008111613ae9575063ffffffff8216624c4b408111613ad757506001600160601b033411613ac457600154936001600160401b038560a01c16916001600160401b0383146111a357613a42600192606784600f96019788946001600160401b0386169a6001600160401b0360a01b8760a01b16906001600160401b0360a01b1916178755816020879e80516040519c8d98848a019b6001600160401b0360c01b9060c01b168c523360601b60288b01526001600160601b03199060601b16603c8a01526001600160601b0360a01b3460a01b1660508a015263ffffffff60e01b9060e01b16605c89015264ffffffffff60d81b4260d81b16606089015261ffff60f01b9060f01b1660658801528051918291018688015e8501918483015f81523701015f815203601f198101865285612c65565b8351902060201b63ffffffff851617179216906010821015610dab577fbcb85674a1786e7775f1d19155e01efda3805df82457b1219ac0b0df71d22d2f92613aac9260020163ffffffff815416155f14613ab157555b604051918291602083526020830190613810565b0390a2565b50845f52601260205260405f2055613a98565b6303dc98a160e51b5f523460045260245ffd5b6315e3bfcd60e21b5f5260045260245ffd5b630a8a900160e41b5f5260045260245ffd5b5f546001600160a01b03163303611ded57565b93909192935f9482613bd2575b5084151580613bc2575b613bbb5782613b3391614b3f565b848111613bb3575b50831580918192613baa575b50613b9157613b78575063ffffffff1690818110613b63575050565b6345deeae760e01b5f5260045260245260445ffd5b63ffffffff906323daaf0760e01b5f521660045260245ffd5b63ffffffff8263f82ad92760e01b5f521660045260245ffd5b9050155f613b47565b93505f613b3b565b5050505050565b5063ffffffff8416851015613b25565b613bec92613bdf916148a2565b92949091809587866148ec565b613bf7575b50613b1b565b63ffffffff808616985f98509196889692959093909184169085885b89158015613d73575b613ce9575b816002198d60181c0160031b1b8c6302ffffff811191627fffff8160181b9216908060021a60101b908060011a60081b9060f81c171710111615613cd65760010190838210801590613ccd575b613cb7575f60508c602c60046020958f604051940190813585528285015201602483013760025afa60205f818160025afa1615610b6c57600160305f519a019c019b9890613c13565b509599505050939750935093505b935f80613bf1565b50828a14613c6e565b8c63bba7454b60e01b5f5260045260245ffd5b9a506107e08c045f5261041b60205263ffffffff60405f205460c01c169a8b15613d61577f000000000000000000000000000000000000000000000000000000000000000015613c21577f000000000000000000000000000000000000000000000000000000000000000063ffffffff169b50613c21565b969a5050505093975093509350613cc5565b506107e08d0615613c1c565b90613de59167ffffffff000000009363ffffffff811660ff81115f14613df557505063ffffffff60ff925b1693849260201b169064ffffffffff19161717917f000000000000000000000000000000000000000000000000000000000000000090612bfc565b610400811015610dab5760130155565b613e08575063ffffffff60015b92613daa565b63ffffffff90613e02565b6001600160401b03811161258f57601f01601f191660200190565b929192613e3a82613e13565b91613e486040519384612c65565b829481845281830111610b6c578281602093845f960137010152565b613e77600191803560c01c933691613e2e565b6020815191012063ffffffff83169060201b171790600f81166010811015610dab5760020191808354145f14613eb65750506401000000009055600190565b908092505f52601260205260405f2054145f1461370b575f5260126020525f6040812055600190565b60508203613ef1579061300891614c4e565b50633b24808160e11b5f5260045260245ffd5b613f0c614542565b6003811015610dab5761041c015463ffffffff8160201c164210613f55575063ffffffff6104245460c01c1615159081613f44575090565b9050613fff6104235460021c161490565b60021c613fff161490565b5f8181526104226020818152604080842080546001600160a01b03168552610420835290842084905593909252905280546001600160a01b0319169055565b613fba61359391335f5261042160205260405f205490612c06565b335f526104216020525f604081205533614be6565b51906001600160a01b0382168203610b6c57565b519063ffffffff82168203610b6c57565b61016091614079935f61014060405161400c81612c49565b8281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e082015282610100820152826101208201520152614105614054612d89565b60405163735b529f60e11b8152610100600482015296879586956101048701916137f0565b92602485015263ffffffff7f00000000000000000000000000000000000000000000000000000000000000001660448501527f0000000000000000000000000000000000000000000000000000000000000000606485015260848401906060809163ffffffff815116845260208101511515602085015260408101511515604085015201511515910152565b03817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa908115611caf575f91614144575090565b9050610160813d821161420f575b816141606101609383612c65565b81010312610b6c576101406040519161417883612c49565b61418181613fcf565b835260208101516020840152604081015160408401526141a360608201613fcf565b60608401526141b460808201613fcf565b60808401526141c560a08201613fcf565b60a084015260c081015160c084015260e081015160e08401526141eb6101008201613fe3565b6101008401526141fe6101208201613fe3565b610120840152015161014082015290565b3d9150614152565b604080516001600160a01b0390921660208301908152828201939093528152614241606082612c65565b51902090565b6020810151907f000000000000000000000000000000000000000000000000000000000000000080156143bc575b15801561439c575b61438d576080810180516001600160a01b03161561438557610100820163ffffffff6142b1818351166107e0810690612c86565b9460601c16601481018091116111a3578411801561436d575b1590811561433c575b5061432d575160c0919091015184546001600160e01b03191667ffffffffffffffff60a01b60a09290921b91909116176001600160a01b039091161783555f1981019081116111a357614325916143d7565b600182015590565b63059aff3d60e51b5f5260045ffd5b6001915063ffffffff9051160163ffffffff81116111a35760148401908185116111a35763ffffffff16105f6142d3565b50825185546001600160a01b039081169116146142ca565b505050905090565b634323091d60e11b5f5260045ffd5b506001600160401b03835460a01c166001600160401b038316141561427d565b5063ffffffff8260201c1663ffffffff8360401c1614614275565b9060016107e0816143eb8186015495613834565b81810190190401920601020190565b5f1981146111a35760010190565b9060018060a01b0360a0830151168160601c14918261445a575b8261442c57505090565b61ffff91925063ffffffff6101206144519201511663ffffffff8460201c1690614cc3565b9160101c161490565b915063ffffffff6101008301511663ffffffff8260401c161491614422565b614481614542565b614489613863565b906003811015610dab5761041c019060018254169060031916179055565b60407ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739161014063ffffffff60018060a01b0360a0840151166144fb6101008501918383511684610120880151169161470a565b511691015182519182526020820152a1565b6001600160a01b0316338103614527575061359390613f9f565b5f5261042160205261453e60405f20918254612c06565b9055565b61041c54600116905f5b600281108061456d575b1561456957614564906143fa565b61454c565b9150565b50600181018082116111a35760031115610dab5782600161041d8301541614614556565b614599614542565b6003811015610dab5761041c015460201c63ffffffff1642106145b857565b613593614479565b610414549063ffffffff81169167ffffffff0000000063ffffffff43169260201b169060401b17176104145563ffffffff6145f9613863565b60401c167f0000000000000000000000000000000000000000000000000000000000000000906146298284612c06565b8110156146f957905b600183018084116111a3575b8281111561469b575050505f5b600381101561466e5761041c8101805460031663ffff000017905560010161464b565b5060207ec29a9121792393fd7eb2447293fdfe7d89f933b812b629b68294f3fd58bc7891604051908152a1565b6146a58282612bfc565b610400811015610dab5763ffffffff85916013015416116146cf575b6146ca906143fa565b61463e565b6146d98282612bfc565b90610400821015610dab576146ca9163ffffffff906013015590506146c1565b506147048183612c06565b90614632565b9190614714614542565b926003841015610dab576147469060038561041c015416600286145f14614768576001905b18936003199342926147ea565b161790600181018091116111a357600390066003811015610dab5761041c0155565b5f90614739565b9063ffffffff8116156147e2575b61478781836138dd565b1561479c570163ffffffff9081165f19011690565b63ffffffff809216826147ad613863565b60401c16908060018301115f146147da5760019103015b6345deeae760e01b5f526004521660245260445ffd5b50505f6147c4565b50600161477d565b9091614803846bffffffff000000000000000092614cc3565b60101b9360201b9260401b16906001600160601b03199060601b1617171790565b9061041354805b6148575750815f5261041560205260405f205490811115918261484d57505090565b6130089250614c72565b63ffffffff81168363ffffffff8360201c1610159081614897575b81614886575b506137625760401c8061482b565b614891915084614c72565b5f614878565b838111159150614872565b90916030600119848401013560f01c02836002820110156148e35783036001190192808411610b6c576148dc908460011982019185612d4d565b9293929091565b50819291905f90565b91929063ffffffff169263ffffffff7f000000000000000000000000000000000000000000000000000000000000000016915f935f526001600160601b0319601983013516602052813563ffffffff8160d81c16908187118588101760081b948515614a36575b5050506003831091825f146149d457505015610dab5761041c0154604081901c63ffffffff16916001600160a01b0316606082901c1480159183916149c1575b5081156149b7575b506149b1576107e0806001925b04920401101590565b50505f90565b905082115f61499b565b60201c63ffffffff16421091505f614993565b915091600303614a2e5781600111610b6c576149f6915f190190600101612e42565b60e01c906107e082045f5261041b60205260018060a01b0360405f2054169060018060a01b0316036149b1576107e0806001926149a8565b505050505f90565b600191939650809295508703918503016041840191600190828118821c905b81831115614b065750506001600160601b031960405f20166020526001600160601b0319602d860135165f525f190116805b614ad65750906060918584011860081b905f1a1792604051906001600160601b031960405f201682526001600160601b0319600585013516602083015260408201522060601c925f8080614953565b906014906001600160601b031960405f20165f526001600160601b031981351660205201905f1981011680614a87565b9091936014908583161560051b6001600160601b031960405f201660208218526001600160601b03198235169052019380019190614a55565b9063ffffffff167f00000000000000000000000000000000000000000000000000000000000000008106601301549163ffffffff19161764ff00000000199082181661370b5760201c60ff1690565b8015614be3575f80808093815af13d15614bde573d614bac81613e13565b90614bba6040519283612c65565b81525f60203d92013e5b15614bcb57565b63b6c30e5f60e01b5f525f60045260245ffd5b614bc4565b50565b908015614c4a575f80808093855af13d15614c45573d614c0581613e13565b90614c136040519283612c65565b81525f60203d92013e5b15614c255750565b63b6c30e5f60e01b5f9081526001600160a01b0391909116600452602490fd5b614c1d565b5050565b6020915f918160405191823760025afa60205f818160025afa1615610b6c575f5190565b61041454905f915b60048310614c8a57505050505f90565b8363ffffffff821610614cba578163ffffffff8260201c1610614cb55760019060401c920191614c7a565b614a2e565b50505050600190565b5f9291808210614ce2575b505061ffff8211614cdb57565b61ffff9150565b0360ff0160081c91505f80614cce5660808060405234601557610fa2908161001a8239f35b5f80fdfe6101008060405260033611610012575f80fd5b5f3560e01c63e6b6a53e14610025575f80fd5b3461033f5761010036600319011261033f5760043567ffffffffffffffff811161033f573660238201121561033f57806004013567ffffffffffffffff811161033f57366024828401011161033f57608036608319011261033f576080830183811067ffffffffffffffff82111761032b5760405260843563ffffffff8116810361033f57835260a435801515810361033f57602084015260c435801515810361033f57604084015260e435801515810361033f57606084015260405191610160830183811067ffffffffffffffff82111761032b576040525f835260208301915f835260408401905f8252606085015f8152608086015f815260a087015f815260c08801905f825260e08901925f84526101008a01945f86526101208b01975f89526101408c019a5f8c52610159610365565b50610162610365565b60a48c01355f1a60010160051b998a9003607419019b90602c808e12908e0615151761031c576101609f8f8f9063ffffffff9f63ffffffff9e8f968e6102728f9297888b979688978f9b8f986099908f926024606091018437606435610180840152608083019e8f608488013590526020600160443560748a013560e01c0301806101208701528360405183602c8b0493848352826101408b015260051b8203016101608901528260051b0183810182888d018237805160601b815260e089015201908161010088015260218111610314575b60051b0101604052610246846103de565b90604085019c8d519161025887610468565b9052526001600160a01b0316845260243595010191610506565b61027b886103de565b918351916102888a610468565b90525260018060a01b03168c525160601c16935116915190528c521688526040519c60018060a01b039051168d525160208d01525160408c015260018060a01b0390511660608b015260018060a01b0390511660808a015260018060a01b0390511660a08901525160c08801525160e08701525116610100850152511661012083015251610140820152f35b506021610235565b63c1f97e3560e01b5f5260045ffd5b634e487b7160e01b5f52604160045260245ffd5b5f80fd5b90601f8019910116810190811067ffffffffffffffff82111761032b57604052565b604051906101c0820182811067ffffffffffffffff82111761032b576040525f6101a0838281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e08201528261010082015282610120820152606061014082015282610160820152826101808201520152565b60e081015180515f52610100820151905b81811061044957505060609063ffffffff5f519160808101515f526001600160601b0319848220166020528160406001600160601b0319815f2016920151851c169060405193845260208401521660408201522060601c90565b6020019081516020526001600160601b031960405f20165f52906103ef565b610471816103de565b9080519060208101519060806040820151910151906040519260208401948552604084015260608301526080820152608081526104af60a082610343565b51902060405190602082019260018060a01b031683526040820152604081526104d9606082610343565b51902090565b818102929181159184041417156104f257565b634e487b7160e01b5f52601160045260245ffd5b9391959094929460c0526107e063ffffffff80604060c051015160601c16160490600182018092116104f257816107e08102046107e014821517156104f25795946107e0808302016107e0830211955b60c0516040015160601c63ffffffff1690848214610df8575b876107e0850263ffffffff841614610dd8575b6104f2576107e08085020163ffffffff831614610dc9578215610dbf576107e0840263ffffffff83161015610db0576107e084025b8563ffffffff829416109081610da6575b50610d9e575b60c051604001515f929060601c63ffffffff168111610d81575b50828211610d79575b82821161033f578160e0528060208701511515608052608051610d6b575b60e051610629575090826106239392610e18565b90610556565b979596935f939291935063ffffffff80604060c051015160601c1616600181018091116104f2576107e0810615808015610d62575b610bbd575b5060805115610ba557506001995b8a602c810204602c148b1517156104f257602c8b029a602c60e051910211610b9b575b60e0518b1161033f578a975f965f988c5f9b604060c0510151630300000063ffffffff8260401c161015610b5f575b6106f49063ffffffff60e01b9060a01b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b60c01b60c080510152810160a0525b89604060c051015101604060c0510152600481607c60c051013760246004820160a060c051013760046028820160c860c051013760205f6050607c60c0510160025afa60205f818160025afa165f51608060c05101525f518c1b908d8260181b928060021a60101b908060011a60081b9060f81c171710161115610b41578035600160f81b601882901b12610ab6575b50600881013580603c538060081c603d538060101c603e5360181c603f5363ffffffff60205116790100000000010000000001000000000100000000010000000001810260c05151907d0100000000010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff8383030116907d0100000000010000000001000000000100000000010000000001000000008218610a38575b5050611c2042018211610a185760018060c81b038160c81c602060c051015160281b1716602060c051015260018060f01b039060281b161760c0515261012060c05101516001810161012060c05101525f518160051b61016060c051015101526001600160601b0319606060c0512016602052602061010060c051015101906001600160601b031960405f201682525b600181166109d0575b5090602c9161010060c05101520160a0518110610703575098509998509991955099939192935b6101a060c05101518061092d5750906109259160e0519160e05190610e18565b60e05261060f565b63ffffffff604060c051015160601c1690600181146109b7576002811461099e57600381146109855760051461096c57631099ede160e21b5f5260045ffd5b63ffffffff906376291bf360e01b5f521660045260245ffd5b63ffffffff82633e815bfb60e21b5f521660045260245ffd5b63ffffffff8263760c273d60e11b5f521660045260245ffd5b63ffffffff82631b04fc1560e31b5f521660045260245ffd5b90601f19019060e060c05101518214610a0057604082206bffffffffffffffffffffffff1916825260011c6108d5565b5060c05160046101a0909101525f60a052602c6108de565b5050509850999850999195509960036101a060c096949596510152610905565b60069178010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff64ffffffffff93602060c0510151900301160160201c0610610a96575f80610845565b5050509850999850999195509960026101a060c096949596510152610905565b8060031a60181b8160021a60101b17908060011a60081b9060f81c1717801581601f1c17610b39575b60048110156107935763ffffffff9061018060c0510151905f190160051b1c1663ffffffff604060c051015160601c161015610b1b575f610793565b509850999850999195509960056101a060c096949596510152610905565b506001610adf565b509850999850999195509960016101a060c096949596510152610905565b604081901c627fffff169d50605881901c60ff166002190160031b9c5060018e8e1b8181019019040160801b600160601b019b508f92506106c3565b60e0519a50610694565b6107e090066107e0036107e081116104f25799610671565b60e05160241161033f57610bfd60248c0135602060231960e0510110610d32578060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b63ffffffff60c051511690604060c05101519263ffffffff8460401c16928d63ffffffff808760201c169616925f14610d0f5760400151151580610d02575b610cdb578d91606083015115610ca4575b509293508392505063ffffffff165b6bffffffff000000000000000067ffffffff0000000063ffffffff6001600160601b0319604060c05101511693169460201b169260401b16171717604060c05101525f610663565b63ffffffff610cc894968196604086015115155f14610cd35750935b511692610e30565b9050818b5f80610c4d565b905093610cc0565b63ffffffff600181604060c051015160601c16637d2a1c9b60e01b5f52011660045260245ffd5b5080610258840110610c3c565b509092506104b0011015610d2c5763ffffffff8b51165b90610c5c565b81610d26565b5f19602460e0516020030160031b1b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b5060805161065e565b60608701511560805261060f565b8291506105f1565b60c0516040015160601c63ffffffff169003602c0291505f6105e8565b8491506105ce565b905085105f6105c8565b5f97506107e0848102016105b7565b5050505050505050565b6365b09c8b60e11b5f5260045ffd5b60c0516001600160a01b0390610ded906103de565b166080890152610582565b60c0516001600160a01b0390610e0d906103de565b16606088015261056f565b9093929384831161033f57841161033f578101920390565b9163ffffffff918216911681811115610f10570363ffffffff81116104f25763ffffffff905b169062049d408210610f05575b6249d4008211610efa575b63ffffffff610e7d9116610f1d565b90610e8d63ffffffff8416610f1d565b906212750083048115610ee6578183048111610edf578162127500610eb68194610ebd946104df565b95066104df565b0482018092116104f257811115610ed2575090565b610edc9150610f44565b90565b5050505090565b634e487b7160e01b5f52601260045260245ffd5b6249d4009150610e6e565b62049d409150610e63565b505063ffffffff5f610e56565b627fffff81169060181c60038111610f395760030360031b1c90565b6002190160031b1b90565b5f5b818160031b1c610f9a5763ffffffff9160038211610f8b578160030360031b1b905b627fffff8211610f7a5760181b171690565b9060019060081c910160181b171690565b600219820160031b1c90610f68565b600101610f4656",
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
