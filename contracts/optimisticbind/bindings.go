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
	Bin: "0x608080604052346015576111d7908161001a8239f35b5f80fdfe6101008060405260033611610012575f80fd5b5f3560e01c63e6b6a53e14610025575f80fd5b346103fd576101007ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126103fd576004359067ffffffffffffffff82116103fd57366023830112156103fd5781600401359067ffffffffffffffff82116103fd5736602483850101116103fd5760807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7c3601126103fd576080810181811067ffffffffffffffff8211176103e95760405260843563ffffffff811681036103fd57815260a43580151581036103fd57602082015260c43580151581036103fd57604082015260e43580151581036103fd57606082015260405192610160840184811067ffffffffffffffff8211176103e9576040525f8452602084015f8152604085015f8152606086015f8152608087015f815260a08801915f835260c08901935f855260e08a01955f87526101008b01975f89526101208c01995f8b526101408d019b5f8d52610196610424565b5061019f610424565b927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8b600160a48301355f1a0160051b8093030192602c84061515602c8512176103c1578f9160606024820187376064356101808701526080860194608482013586526001604435607484013560e01c030180610120890152856040516020602c850493848352826101408d015260051b8203016101608b01528260051b016020810182609987018237805160601b815260e08b01520190816101008a0152602181116103b9575b60051b016020016040528661027a8161049d565b956040820196875161028b84610536565b8d528b5273ffffffffffffffffffffffffffffffffffffffff1686526024359301609901906102b9956105e2565b6102c28361049d565b81516102cd85610536565b8c528a5273ffffffffffffffffffffffffffffffffffffffff1688525160601c63ffffffff16915163ffffffff1690518c528a5263ffffffff1688526040519a5173ffffffffffffffffffffffffffffffffffffffff168b525160208b01525160408a01525173ffffffffffffffffffffffffffffffffffffffff1660608901525173ffffffffffffffffffffffffffffffffffffffff1660808801525173ffffffffffffffffffffffffffffffffffffffff1660a08701525160c08601525160e08501525163ffffffff166101008401525163ffffffff166101208301525161014082015261016090f35b506021610266565b7fc1f97e35000000000000000000000000000000000000000000000000000000005f5260045ffd5b634e487b7160e01b5f52604160045260245ffd5b5f80fd5b90601f601f19910116810190811067ffffffffffffffff8211176103e957604052565b604051906101c0820182811067ffffffffffffffff8211176103e9576040525f6101a0838281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e08201528261010082015282610120820152606061014082015282610160820152826101808201520152565b60e081015180515f52610100820151905b81811061051257505060609063ffffffff5f519160808101515f526bffffffffffffffffffffffff19848220166020528160406bffffffffffffffffffffffff19815f2016920151851c169060405193845260208401521660408201522060601c90565b6020019081516020526bffffffffffffffffffffffff1960405f20165f52906104ae565b61053f8161049d565b90805190602081015190608060408201519101519060405192602084019485526040840152606083015260808201526080815261057d60a082610401565b5190206040519073ffffffffffffffffffffffffffffffffffffffff60208301931683526040820152604081526105b5606082610401565b51902090565b818102929181159184041417156105ce57565b634e487b7160e01b5f52601160045260245ffd5b9391959094929460c0526107e063ffffffff80604060c051015160601c16160490600182018092116105ce57816107e08102046107e014821517156105ce5795946107e0808302016107e0830211955b60c0516040015160601c63ffffffff1690848214611022575b876107e0850263ffffffff841614610ff7575b6105ce576107e08085020163ffffffff831614610fcf578215610fc5576107e0840263ffffffff83161015610fb6576107e084025b8563ffffffff829416109081610fac575b50610fa4575b60c051604001515f929060601c63ffffffff168111610f87575b50828211610f7f575b8282116103fd578160e0528060208701511515608052608051610f71575b60e051610705575090826106ff939261104d565b90610632565b979596935f939291935063ffffffff80604060c051015160601c1616600181018091116105ce576107e0810615808015610f68575b610d87575b5060805115610d6f57506001995b8a602c810204602c148b1517156105ce57602c8b029a602c60e051910211610d65575b60e0518b116103fd578a975f965f988c5f9b604060c0510151630300000063ffffffff8260401c161015610d20575b7fffffffff000000000000000000000000000000000000000000000000000000006107e89160a01b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b60c01b60c080510152810160a0525b89604060c051015101604060c0510152600481607c60c051013760246004820160a060c051013760046028820160c860c051013760205f6050607c60c0510160025afa60205f818160025afa165f51608060c05101525f518c1b908d8260181b928060021a60101b908060011a60081b9060f81c171710161115610d025780357f01000000000000000000000000000000000000000000000000000000000000008160181b12610c77575b50600881013580603c538060081c603d538060101c603e5360181c603f5363ffffffff60205116790100000000010000000001000000000100000000010000000001810260c05151907d0100000000010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff8383030116907d0100000000010000000001000000000100000000010000000001000000008218610bf9575b5050611c2042018211610bd9578078ffffffffffffffffffffffffffffffffffffffffffffffffff7dffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9260c81c602060c051015160281b1716602060c051015260281b161760c0515261012060c05101516001810161012060c05101525f518160051b61016060c051015101526bffffffffffffffffffffffff19606060c0512016602052602061010060c051015101906bffffffffffffffffffffffff1960405f201682525b60018116610b91575b5090602c9161010060c05101520160a05181106107f7575098509998509991955099939192935b6101a060c051015180610a71575090610a699160e0519160e0519061104d565b60e0526106eb565b63ffffffff604060c051015160601c169060018114610b5f5760028114610b2d5760038114610afb57600514610ac9577f4267b784000000000000000000000000000000000000000000000000000000005f5260045ffd5b63ffffffff907f76291bf3000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827ffa056fec000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827fec184e7a000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827fd827e0a8000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b90601f19019060e060c05101518214610bc1576bffffffffffffffffffffffff196040832016825260011c610a19565b5060c05160046101a0909101525f60a052602c610a22565b5050509850999850999195509960036101a060c096949596510152610a49565b60069178010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff64ffffffffff93602060c0510151900301160160201c0610610c57575f80610954565b5050509850999850999195509960026101a060c096949596510152610a49565b8060031a60181b8160021a60101b17908060011a60081b9060f81c1717801581601f1c17610cfa575b60048110156108a25763ffffffff9061018060c0510151905f190160051b1c1663ffffffff604060c051015160601c161015610cdc575f6108a2565b509850999850999195509960056101a060c096949596510152610a49565b506001610ca0565b509850999850999195509960016101a060c096949596510152610a49565b627fffff604082901c169d5060021960ff605883901c160160031b9c506c0100000000000000000000000060018f8f1b8181019019040160801b019b508f925061079f565b60e0519a50610770565b6107e090066107e0036107e081116105ce579961074d565b60e0516024116103fd57610de560248c013560207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc60e0510110610f38578060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b63ffffffff60c051511690604060c05101519263ffffffff8460401c16928d63ffffffff808760201c169616925f14610f155760400151151580610f08575b610ec8578d91606083015115610e91575b509293508392505063ffffffff165b6bffffffff000000000000000067ffffffff0000000063ffffffff6bffffffffffffffffffffffff19604060c05101511693169460201b169260401b16171717604060c05101525f61073f565b63ffffffff610eb594968196604086015115155f14610ec05750935b511692611065565b9050818b5f80610e35565b905093610ead565b63ffffffff600181604060c051015160601c167f7d2a1c9b000000000000000000000000000000000000000000000000000000005f52011660045260245ffd5b5080610258840110610e24565b509092506104b0011015610f325763ffffffff8b51165b90610e44565b81610f2c565b5f19602460e0516020030160031b1b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b5060805161073a565b6060870151156080526106eb565b8291506106cd565b60c0516040015160601c63ffffffff169003602c0291505f6106c4565b8491506106aa565b905085105f6106a4565b5f97506107e084810201610693565b5050505050505050565b7fcb613916000000000000000000000000000000000000000000000000000000005f5260045ffd5b73ffffffffffffffffffffffffffffffffffffffff61101760c05161049d565b16608089015261065e565b73ffffffffffffffffffffffffffffffffffffffff61104260c05161049d565b16606088015261064b565b909392938483116103fd5784116103fd578101920390565b9163ffffffff918216911681811115611145570363ffffffff81116105ce5763ffffffff905b169062049d40821061113a575b6249d400821161112f575b63ffffffff6110b29116611152565b906110c263ffffffff8416611152565b90621275008304811561111b5781830481116111145781621275006110eb81946110f2946105bb565b95066105bb565b0482018092116105ce57811115611107575090565b6111119150611179565b90565b5050505090565b634e487b7160e01b5f52601260045260245ffd5b6249d40091506110a3565b62049d409150611098565b505063ffffffff5f61108b565b627fffff81169060181c6003811161116e5760030360031b1c90565b6002190160031b1b90565b5f5b818160031b1c6111cf5763ffffffff91600382116111c0578160030360031b1b905b627fffff82116111af5760181b171690565b9060019060081c910160181b171690565b600219820160031b1c9061119d565b60010161117b56",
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
	Bin: "0x6101e0604052346105705760405161735d38819003601f8101601f191683016001600160401b038111848210176104f15783928291604052833981010361018081126105705781516080601f198301126105705761005b610574565b9060208401518252604084015192602083019384526060850151916040840192835260808601519160608501928352608060a08801519160bf190112610570576100a3610574565b60c088015163ffffffff811681036105705781526100c360e08901610593565b602082019081526100d76101008a01610593565b91604081019283526100ec6101208b01610593565b93606082019485526101606101408c01519b015199331561055d57600180546001600160a01b03199081169091555f805433928116831782556040519492916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a34360805280158015610552575b61054157604063ffffffff938c6101f59a9998979694868e7ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739660a0525160601c16918260c0528b61041655516104175551610418558c5161041955858c51918261041a551682526020820152a1511660e0525115156101005251151561012052511515610140526105a0565b61016052515f90815260608084206001600160601b0319908116602090815260408085208580528316808352818620875183519190951681528084019190915292841c63ffffffff908116848301529284902060c080516107e08187168181048a5261041b90965293909720975188546001600160e01b03191660a09190911b600160a01b600160e01b0316179582901c95909517808855909795969395946001939291849181901c627fffff169060d81c60ff16600381116105345760030360031b1c5b818101901904019106025f0391015551165f90428110610524575b5061ffff811161051b575b60408051936001600160601b03191692901b6bffffffff000000000000000016919091174260201b1760109190911b17606082016001600160401b038111838210176104f15760405280825280602083015260408201525f5b600381106105055750506040516111f18082016001600160401b038111838210176104f157829161616c833903905ff080156104e65761018052806101a05281159081156104d9575b81156104d0575b506104c1576101c052604051615b5b90816106118239608051816125d3015260a05181818161111501528181612a6f0152818161469801528181614fdb015261568a015260c0518181816104a201528181611ad90152818161242701528181612fc8015281816132200152818161334901528181613a040152818161494701526152c8015260e0518181816138ba015261562a0152610100518181816138de01528181614b0f0152615577015261012051816139060152610140518161392e015261016051818181611b01015261496e01526101805181818161146b01528181611b6001526149d201526101a0518181816112040152818161163b01528181612570015281816134e2015261398f01526101c051818181610d7101528181610ebb015281816117d801528181611d1501526130680152f35b638dc5992160e01b5f5260045ffd5b9050155f610389565b62093a8083119150610382565b6040513d5f823e3d90fd5b634e487b7160e01b5f52604160045260245ffd5b600190602083519301928161041c015501610339565b5061ffff6102e0565b60ff915042030160081c5f6102d5565b6002190160031b1b6102ba565b624c9a7560e71b5f5260045260245ffd5b506104008111610168565b631e4fbdf760e01b5f525f60045260245ffd5b5f80fd5b60405190608082016001600160401b038111838210176104f157604052565b5190811515820361057057565b7f6fe28c0ab6f1b372c1a6a246ae63f74f931e8365e15a089c68d61900000000008114610600577f43497fd7f826957108f4a30fd9cec3aeba79972084e90ead01ea330900000000146105f1575f90565b6a08e0fd00050c180000527790565b506a05ed1d00058ccd00037a5b9056fe61016060405260033611610011575f80fd5b5f60a0525f3560e01c8062462fd0146135da57806309f8d4a8146134d5578063113764be1461346d5780631fd4827a14613442578063214534fa146132b75780632b97be24146131f65780632ed900fb14612f8a57806331e658a514612d37578063383e0cf314612c835780633c5beeb414612b465780633eb7f9f214612a925780634f9daac614612a5857806352f6747a14612a05578063591d4a04146126205780635badbe4c146125f657806366205de0146125bc57806366eb9cec146124d05780636d88f451146124b2578063715018a61461244b57806371ea8fcd1461240b57806379ba50971461236b5780637b10e88914611f45578063803e2a0614611ee85780638349c2d2146119ca57806386d6282c146117675780638da5cb5b146117425780638df828001461150d57806394391a6d146114ef578063990435fa1461148f5780639ac5889d1461144c5780639c589f0214611432578063a310b866146113bc578063a8b8301e14611316578063b9cd92c3146112dd578063beaf934414611227578063c1c1d218146111ed578063c2525e0f146110b2578063c37e222314611090578063cb7e0f7c14610f91578063cd6f11c314610f49578063d3fb73b414610ede578063d62aad2914610ea4578063dada82f814610c57578063df18e04714610c1e578063df2c189514610c03578063e30c397814610bdd578063e522538114610ba5578063ea4a110414610b4f578063ece9757414610b19578063eda1308f14610581578063eea8f6181461042b578063ef7fa71b146102e05763f2fde38b14610263575f80fd5b346102da5760206003193601126102da576001600160a01b03610284613670565b61028c614624565b16806001600160a01b031960015416176001556001600160a01b0360a05154167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e2270060a05160a051a360a05180f35b60a05180fd5b346102da5760206003193601126102da5760043567ffffffffffffffff81116102da57610311903690600401613686565b9061033461031d6142c5565b9160a0515063ffffffff8360401c1693849161489c565b906107e0830492836107e063ffffffff602086015160601c1604149182159261040f575b5081156103f9575b506103cd578160a0515261041b602052604060a0512091600181018091116103b5576103af926103a19160a0515261041b602052604060a051209083614b07565b506103aa614f6d565b614e82565b60a05180f35b634e487b7160e01b60a051526011600452602460a051fd5b7f10f01d530000000000000000000000000000000000000000000000000000000060a05152600460a051fd5b905063ffffffff61010083015116111583610360565b6060848101516001600160a01b031691901c1415915084610358565b60c06003193601126102da5761043f613637565b61044761365d565b6044359182151583036102da5760643563ffffffff811681036102da57608435916001600160a01b03831683036102da5760a43567ffffffffffffffff81116102da57610498903690600401613686565b95909463ffffffff7f00000000000000000000000000000000000000000000000000000000000000001663ffffffff841681811061054f5760206105208a8a8a8a8a8a8a81610532575b6001600160e01b031990816040519460e01b168a85015260e01b166024830152151560f81b60288201526009815261051b602982613751565b61435f565b67ffffffffffffffff60405191168152f35b90506001600160e01b0319610547828461433f565b9190506104e2565b7f433ed28a0000000000000000000000000000000000000000000000000000000060a05152600452602452604460a051fd5b346102da5760206003193601126102da5760043567ffffffffffffffff81116102da576105b29036906004016136b4565b6105bb81613ed0565b916105c96040519384613751565b818352601f196105d883613ed0565b0160a0515b818110610b0857505060a05191825b81811061070c575060a0515b818110610609576103af843361573f565b6106138186613ee8565b5151610622575b6001016105f8565b610636610630828486613fec565b806137e8565b506106418287613ee8565b51600882013560601c90603c83013560e081901c9190643fffffffc05a9160da1c16838104604014841517156103b557603f90049061271082018092116103b557106106d75760a051815160019695947f36f24806e987097f958b40a06fb6beb61db35f26aa693d349d4b1600deb0e81c9460209484939290860191849190f16040519015158152923560c01c92a2905061061a565b60a080517fad4854da000000000000000000000000000000000000000000000000000000009052843560c01c60045251602490fd5b9092939161071b828583613fec565b9461072686806137e8565b906107318282614732565b15610af9576047604582013560f01c8101106103b5576047604582013560f01c0182106102da576040604782019461076c60208b018b6137e8565b909a909201359081151582036102da5781610ae3575b60a05161014052600161010052828b6009604587013560f01c11610a6e575b505060506101405101998a61014051116103b557838b116102da576107ec6107e68c8e6107d560458a013560f01c8d613957565b60e01c608052816101405191613862565b906147ad565b61012052604585013560f01c6004116102da5761083861082a858d8f9761082160031960458c013560f01c01604b8c01613957565b60e01c98613862565b9086608051610120516141de565b6101405160e0528280610a5f575b610a3b575b6101405115610933576004610140510161014051116103b55761088061087a8c8e816004610140510191613862565b90615299565b61012052610140517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb0810160c0819052116103b55760805163ffffffff9081165f19019081116103b5576101005160011c610100528060805260c0516101405260e05160c051116103b55761090b6109008d8f60e0519160c05191613862565b6101205192916147ad565b036109165750610838565b63ffffffff906323daaf0760e01b60a0515216600452602460a051fd5b979990989a915061094b9250959493929536916146fc565b93803560c01c936047604583013560f01c8101106103b557610a12610a3395610a046001986109f261098b603098604589013560f01c604701818a613862565b9190926109e06040519889977f91b24f160000000000000000000000000000000000000000000000000000000060208a015260a0515060248901526080604489015260a488019060458c013560f01c9061402c565b9060231987830301606488015261404c565b9160231985840301608486015261402c565b03601f198101835282613751565b610a1c898b613ee8565b52610a27888a613ee8565b50013560a01c906136ef565b935b016105ec565b604585013560f01c6004116102da57610a5a8460805161012051614637565b61084b565b50600161010051161515610846565b9193509a50604584013560f01c60091015610acb57610a93605085013560f81c61431d565b806050029060508204036103b5578b15610acb57813560f81c61010052610140528a6001116102da57600101995f1901918b806107a1565b634e487b7160e01b60a051526032600452602460a051fd5b60a051546001600160a01b031633149150610782565b50509391600191939550610a35565b8060606020809388010152016105dd565b346102da5760406003193601126102da576020610b45610b37613637565b610b3f61365d565b90613f48565b6040519015158152f35b346102da5760206003193601126102da5760043560a0515261041b6020526060604060a051206001815491015467ffffffffffffffff604051926001600160a01b038116845260a01c1660208301526040820152f35b34610bd9575f600319360112610bd957335f81815261042160205260408120805460a0839052919055610bd79161573f565b005b5f80fd5b34610bd9575f600319360112610bd95760206001600160a01b0360015416604051908152f35b34610bd9575f600319360112610bd957602060405160018152f35b34610bd9576020600319360112610bd9576001600160a01b03610c3f613670565b165f52610421602052602060405f2054604051908152f35b34610bd9576040600319360112610bd9576004356024356001600160a01b038116809103610bd95761ffff82165f526104226020526001600160a01b0360405f2054163303610e7c5761ffff8260101c16916003831015610e5e5761041c8301549260028103610e725760036001805b818716189201066003811015610e5e5761041c019281600185541614908115610e50575b50610e1c5763ffffffff8460201c1642108015610e44575b610e1c5763ffffffff808360401c169460401c1680851190811591610e09575b50610ddd5763ffffffff8260201c16611c2042018111610db15760209392916203fffc610d9c7f7a355715549cfe7c1cba26304350343fbddc4b4f72d3ce3e7c27117dd20b5cb897600319947f00000000000000000000000000000000000000000000000000000000000000004201918760601c6151dd565b9360021b1617911617809155604051908152a1005b847ffa056fec000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b837f65c07166000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b6107e09150046107e08504141585610d23565b7f10f01d53000000000000000000000000000000000000000000000000000000005f5260045ffd5b50600284161515610d03565b90508460601c141585610ceb565b634e487b7160e01b5f52603260045260245ffd5b600360015f610cc7565b7fd43b2e05000000000000000000000000000000000000000000000000000000005f5260045ffd5b34610bd9575f600319360112610bd95760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610bd9575f600319360112610bd957610ef661387a565b506080604051610f0581613718565b61041754908181526104185460208201908152610419549060408301918252606061041a549301928352604051938452516020840152516040830152516060820152f35b34610bd9576020600319360112610bd9576001600160a01b03610f6a613670565b165f5261041f6020526040805f2063ffffffff600182549201541682519182526020820152f35b34610bd9576080600319360112610bd957610faa613637565b610fb261365d565b60407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc360112610bd957610fe591615149565b610fed613efc565b6044359063ffffffff821691828103610bd957828211611061578360643563ffffffff811691828203610bd9576110248282613f48565b1561102b57005b63ffffffff91507fd2f1ae6d000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b507f25c8c33b000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b34610bd9575f600319360112610bd95760206110aa613efc565b604051908152f35b34610bd9576020600319360112610bd95760043567ffffffffffffffff8111610bd9576110e39036906004016136b4565b6110ec81613ed0565b916110fa6040519384613751565b81835261110682613ed0565b90601f196020850192013683377f0000000000000000000000000000000000000000000000000000000000000000915f5b848110156111a3578060051b83013563ffffffff81168103610bd95761116490859063ffffffff166136e5565b90610400821015610e5e576001916013015480155f14611198575063ffffffff805b166111918289613ee8565b5201611137565b63ffffffff90611186565b8186604051918291602083019060208452518091526040830191905f5b8181106111ce575050500390f35b825163ffffffff168452859450602093840193909201916001016111c0565b34610bd9575f600319360112610bd95760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610bd9575f600319360112610bd95760015460a01c67ffffffffffffffff81169063ffffffff5f9116905b601063ffffffff82161061126357005b6010811015610e5e578063ffffffff916002018054838116156112d65767ffffffffffffffff848463fffffffe8416178703168703165f52601260205260405f205564010000000090555b1663ffffffff81146112c257600101611253565b634e487b7160e01b5f52601160045260245ffd5b50506112ae565b34610bd9576020600319360112610bd9576001600160a01b036112fe613670565b165f52610420602052602060405f2054604051908152f35b34610bd9576020600319360112610bd95760043567ffffffffffffffff811690818103610bd95781151590816113a2575b8161135a575b6020826040519015158152f35b9050600f81166010811015610e5e5763ffffffff80600192600201541692161714801561138c575b602091508261134d565b505f526012602052602060405f20541515611382565b60015460a01c67ffffffffffffffff168311159150611347565b34610bd9576080600319360112610bd9576113d5613637565b6113dd61365d565b60443567ffffffffffffffff8111610bd9576113fd903690600401613686565b916064359367ffffffffffffffff8511610bd95761142d611425610bd7963690600401613686565b9590946147ad565b6141de565b34610bd9575f600319360112610bd95760206110aa613ea3565b34610bd9575f600319360112610bd95760206040516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610bd9576040600319360112610bd95763ffffffff6114be6114b0613637565b6114b861365d565b90615149565b16805f526104156020526114d660405f2054826157e0565b156114dd57005b5f526104156020524360405f20555f80f35b34610bd9575f600319360112610bd957602061041654604051908152f35b34610bd9576020600319360112610bd9576004356002811015610e5e57600381029061153c826104230161379b565b6060810163ffffffff8151161561171a575163ffffffff164211156116f25760806001600160a01b0391610424610bd7950163ffffffff60c01b1981541690557fb863ee9d4a4c2ec156f99f86e134cd00a253769227440d781246a30af0bea7a6604082518151908782526020820152a163ffffffff815160401c166115d863ffffffff6115d260408501938285511690613781565b1661398d565b9461167c57506115e6614e54565b611633613fff825160021c16805f526104226020526001600160a01b0360405f2054165f526104206020525f60408120555f5261042260205260405f206001600160a01b03198154169055565b61167461166f7f0000000000000000000000000000000000000000000000000000000000000000956116698760011c80926136ef565b96613774565b6156ce565b015116614ee9565b6107e063ffffffff61168c6142c5565b60401c16045f5261041b60205260405f20908482541691602084019286845116146116ba575b505050611674565b63ffffffff80876116ea956116cd614f6d565b6116d983875116614f9c565b5116935116915460a01c16916150e6565b8580806116b2565b7fa0fa2997000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fddafad98000000000000000000000000000000000000000000000000000000005f5260045ffd5b34610bd9575f600319360112610bd95760206001600160a01b035f5416604051908152f35b6020600319360112610bd95760043563ffffffff8160201c1642108015906119ab575b610e1c576117966142c5565b9063ffffffff8260601c9260401c169063ffffffff6104245460c01c166116f2576117ce63ffffffff6115d284828560401c16613781565b80340361198057507f00000000000000000000000000000000000000000000000000000000000000007f3fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811681036112c2577f7a5b7de3bc82f24e3a2ec84fdd3d22a2611adff3df42e2917470dc204f0eb0a49360409363ffffffff61185f6001600160a01b039460021b426136ef565b16908386519361186e856136fc565b86855260208501908152878501928352606085019384526080850194338652516104235551166001600160a01b031961042454161761042455517fffffffffffffffff00000000ffffffffffffffffffffffffffffffffffffffff77ffffffff0000000000000000000000000000000000000000610424549260a01b16911617610424555163ffffffff60c01b197bffffffff00000000000000000000000000000000000000000000000080610424549360c01b16169116176104245551166001600160a01b0319610425541617610425558151905f82526020820152a1611954614f1e565b61195c6142c5565b906003811015610e5e5760029061041c019160031960018454169116171790555f80f35b7f45d6a8a5000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b506119b4614f1e565b6003811015610e5e5761041c015481141561178a565b34610bd9576040600319360112610bd95760043560243567ffffffffffffffff8111610bd9576119fe903690600401613686565b906002831015610e5e576003830291611a1a836104230161379b565b92606084019163ffffffff835116421161171a57611acc93610160915f610140604051611a4681613734565b8281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e082015282610100820152826101208201520152611a8b61389e565b611b5460405197889485947fe6b6a53e000000000000000000000000000000000000000000000000000000008652610100600487015261010486019161402c565b5f602485015263ffffffff7f0000000000000000000000000000000000000000000000000000000000000000811660448601527f0000000000000000000000000000000000000000000000000000000000000000606486015283511660848501526020830151151560a48501526040830151151560c4850152606090920151151560e4840152565b03816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa928315611edd575f93611e05575b50611b9c845184614de2565b916001600160a01b038451169160208601926001600160a01b0384511614801590611dd4575b611dac576104240163ffffffff60c01b19815416905533938615611cd4575b5050610bd794825f14611c9c5760807f4775f5f93a63e4d6dfde9dd7d1d8655408bdbe5be01192b58897530b335354aa916001600160a01b038288015116936001600160a01b03885191511663ffffffff60408a01511691604051938452602084015260408301526060820152a25b15611c7c5763ffffffff6115d2611c7692935b826040818351821c169201511690613781565b90614ee9565b50611c7663ffffffff6115d26001600160a01b0360808501511693611c63565b7fb863ee9d4a4c2ec156f99f86e134cd00a253769227440d781246a30af0bea7a69150604090855182519182526020820152a1611c50565b90611d1291611ce1614e54565b611ce96142c5565b60601c6001600160a01b038551161480611d89575b611d7a575b5063ffffffff42915116613774565b947f0000000000000000000000000000000000000000000000000000000000000000806003029060038204036112c257610bd79611611d53575b9486611be1565b9250613fff845160021c165f526104226020526001600160a01b0360405f20541692611d4c565b611d8390614e82565b87611d03565b5063ffffffff611d976142c5565b60401c1663ffffffff60408901511614611cfe565b7f2fac5114000000000000000000000000000000000000000000000000000000005f5260045ffd5b50838415611de3575b15611bc2565b50600187148015611ddd5750611e00611dfa6142c5565b86614de2565b611ddd565b909250610160813d8211611ed5575b81611e226101609383613751565b81010312610bd95761014060405191611e3a83613734565b611e4381614877565b83526020810151602084015260408101516040840152611e6560608201614877565b6060840152611e7660808201614877565b6080840152611e8760a08201614877565b60a084015260c081015160c084015260e081015160e0840152611ead610100820161488b565b610100840152611ec0610120820161488b565b61012084015201516101408201529185611b90565b3d9150611e14565b6040513d5f823e3d90fd5b34610bd9576040600319360112610bd95760043567ffffffffffffffff8111610bd957611f19903690600401613686565b6024359167ffffffffffffffff8311610bd957611f3d610bd7933690600401613686565b9290916139cf565b34610bd9576060600319360112610bd95760043567ffffffffffffffff8111610bd957611f76903690600401613686565b60243567ffffffffffffffff8111610bd957611f96903690600401613686565b919092611fab82611fa561364a565b926157bc565b928435605c611fe08260b31c16870101916040611fd784605c8a01641fffffffe08660bb1c168a615aa4565b91909614179460308801918089019663ffffffff8560c01c168560081a1c88871162ffffff8760a01c16178535851883171717612032575b506020986110aa97869003969460e01c935061142d925060509150600c016157bc565b9091929450605c82106122f7578160081015610e5e576008890135908160f81c9583600911610bd957611fe060098c01357fffffff00000000000000000000000000000000000000000000000000000000008116906003600819880110612334575b5060e81c9360f31c169260ff611fe085169460051c1688141591826112c25784605c019384605c116112c257821592831561231f57506120d55f5b866136ef565b99878b116122f75787600411610bd9576120f78f60046003198b019101613957565b60e01c63ffffffff81831c166122c95750506002166122a15785603011610bd95761212790602f19870190615299565b860361227957612251576112c257856121449161214f948c613862565b909290828185613862565b60298194929411806121f9575b806121e5575b806121c6575b1561219e5761217d6121849161218a956157bc565b92826136ef565b916159ed565b500361219e57600c9186019187808061200f565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b5080602911610bd9576001600160e01b03198060258601351614612168565b5080602511610bd957600584013515612162565b508060041015610e5e577f01000000000000000000000000000000000000000000000000000000000000007fff000000000000000000000000000000000000000000000000000000000000006004860135161461215c565b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b93506120d561232f5f95886136ef565b6120cf565b7fffffff00000000000000000000000000000000000000000000000000000000008092506009886003030160031b1b16168d612094565b34610bd9575f600319360112610bd957336001600160a01b0360015416036123df576001600160a01b0319600154166001555f54336001600160a01b03198216175f556001600160a01b033391167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3005b7f118cdaa7000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b34610bd9575f600319360112610bd957602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610bd9575f600319360112610bd957612463614624565b6001600160a01b0319600154166001555f6001600160a01b0381546001600160a01b031981168355167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b34610bd9576020600319360112610bd95760206110aa60043561398d565b34610bd9575f600319360112610bd957335f5261042060205260405f20548015610e7c576124fd816147eb565b6125945761254690805f526104226020526001600160a01b0360405f2054165f526104206020525f60408120555f5261042260205260405f206001600160a01b03198154169055565b337f95247e9ce7b91ad8c8a4b91def82a3471d724a74b460346a9b9fdbb0b8ac978a5f80a2610bd77f0000000000000000000000000000000000000000000000000000000000000000614847565b7f2ee7fac4000000000000000000000000000000000000000000000000000000005f5260045ffd5b34610bd9575f600319360112610bd95760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610bd9575f600319360112610bd957602067ffffffffffffffff60015460a01c16604051908152f35b34610bd95760a0600319360112610bd95760043567ffffffffffffffff8111610bd957612651903690600401613686565b60243567ffffffffffffffff8111610bd957612671903690600401613686565b61267c93919361364a565b9160407fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9c360112610bd957836126b1916157bc565b93803593605c611fe08660b31c168301019060406126de83605c8601641fffffffe08a60bb1c168b615aa4565b868601936030870193141782358218811760a08a901c62ffffff16858711171760c08a901c63ffffffff1660088b901a1c176127d9575b50505061274f956127479493928661274293826127366050600c89016157bc565b91039360e01c906141de565b613957565b60e01c615149565b90612758613efc565b6064359063ffffffff821691828103610bd957828211611061575050506084359163ffffffff831692838103610bd9576127928183613f48565b156127a257602083604051908152f35b63ffffffff9250507fd2f1ae6d000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b90919295949350605c85106122f7578460081015610e5e5760088401358060f81c9386600911610bd957611fe060098701357fffffff000000000000000000000000000000000000000000000000000000000081169060036008198b01106129ce575b5060e81c9260f31c169160ff611fe084169360051c1686141591826112c25783605c019485605c116112c25782159283156129b9575061287d5f5b876136ef565b978a89116122f7578a600411610bd95761289e6003198c0160048c01613957565b60e01c63ffffffff81831c166122c95750506002166122a15788603011610bd9576128ce90602f198a0190615299565b850361227957612251576112c257612144846128eb938888613862565b6029819492941180612961575b8061294d575b8061292e575b1561219e5761217d61218491612919956157bc565b500361219e5791929091820190858186612715565b5080602911610bd9576001600160e01b03198060258601351614612904565b5080602511610bd9576005840135156128fe565b508060041015610e5e577f01000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000600486013516146128f8565b935061287d6129c95f95876136ef565b612877565b7fffffff000000000000000000000000000000000000000000000000000000000080925060098b6003030160031b1b16168d61283c565b34610bd9575f600319360112610bd9576080612a1f61389e565b612a5660405180926060809163ffffffff815116845260208101511515602085015260408101511515604085015201511515910152565bf35b34610bd9575f600319360112610bd95760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610bd9576060600319360112610bd957612aab613637565b612ab361365d565b6044359167ffffffffffffffff8311610bd957612ae281612add6107e66020963690600401613686565b61565f565b8015159283612b35575b505081612aff575b506040519015158152f35b827f1e0c8ce351b2da424927fdbac75f41168767f9e849c2ebc4360fc937ee2d27429163ffffffff60405191168152a182612af4565b63ffffffff16111591508380612aec565b34610bd9576020600319360112610bd95760043567ffffffffffffffff8111610bd957612b7a612b82913690600401613686565b819291614732565b15612c5b57601c81013560601c8033141580612c4a575b612c1e57604082013560d81c610e1081018091116112c257804210612bf357506030610bd792803560c01c7fea912aaa84ceee371022de11846330ce7c6acee6621e1c18501842356239efea5f80a2013560a01c9061573f565b7f15121600000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fe7f1421f000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b50600882013560601c331415612b99565b7f7dc6505a000000000000000000000000000000000000000000000000000000005f5260045ffd5b34610bd9576020600319360112610bd95760043567ffffffffffffffff8111610bd957612cb49036906004016136b4565b90612cbd614624565b5f5b828110612cc857005b612cd3818484613839565b919082602411610bd957612ce8828686613839565b50926020843594013560e01c600119828401013560f01c94600186018096116112c257612d2c612d3194602460231963ffffffff60019a16960191018585856141de565b614637565b01612cbf565b34610bd9576020600319360112610bd957612d50613670565b60609081604051612d618282613751565b36903760408051612d728282613751565b5f5b828110612f5a575050608092838251612d8d8282613751565b3690376107e063ffffffff612da06142c5565b841c16045f5261041b6020526001600160a01b03825f205416916001600160a01b03815194612dce86613718565b428652612dd9613ea3565b602087015216805f52610420602052815f2054828601525f52610421602052805f2054828501528051948561041c905f905b60038210612f4457505050612e208387613751565b81519082820182811067ffffffffffffffff821117612f305783529091906104235f845b60028210612f0c57505050815196875f905b60038210612ef55750505083870192915f935b60028510612ea6578888886101a08301526101c082015f905b60048210612e905761024084f35b6020806001928551815201930191019091612e82565b602060a06001926001600160a01b03868851805184528286820151168685015263ffffffff88820151168885015263ffffffff8c820151168c8501520151168682015201940194019392612e69565b825181526020928301926001929092019101612e56565b60036020600192612f1f8699989961379b565b815201930191019091949394612e44565b634e487b7160e01b5f52604160045260245ffd5b6001602081928554815201930191019091612e0b565b6020908351612f68816136fc565b5f81525f838201525f858201525f878201525f60808201528184015201612d74565b6020600319360112610bd957612f9e613670565b612fa66142c5565b63ffffffff8160401c1690612fc563ffffffff6107e084061683613781565b927f000000000000000000000000000000000000000000000000000000000000000063ffffffff811663ffffffff8616106131ee575b506001600160a01b038260601c9116148015906131df575b610e1c5763ffffffff8316916107e083045f5261041b6020526001600160a01b0360405f2054169363ffffffff6104275460c01c166116f2576115d263ffffffff9161305e93613781565b80340361198057507f00000000000000000000000000000000000000000000000000000000000000007f3fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811681036112c2577f7a5b7de3bc82f24e3a2ec84fdd3d22a2611adff3df42e2917470dc204f0eb0a49360409363ffffffff6130ef6001600160a01b039460021b426136ef565b1690838651936130fe856136fc565b86855260208501908152878501928352606085019384526080850194338652516104265551166001600160a01b031961042754161761042755517fffffffffffffffff00000000ffffffffffffffffffffffffffffffffffffffff77ffffffff0000000000000000000000000000000000000000610427549260a01b16911617610427555163ffffffff60c01b197bffffffff00000000000000000000000000000000000000000000000080610427549360c01b16169116176104275551166001600160a01b031961042854161761042855815190600182526020820152a1005b5063ffffffff83168214613013565b935084612ffb565b34610bd9575f600319360112610bd9576107e063ffffffff6132166142c5565b60401c16046107e07f000000000000000000000000000000000000000000000000000000000000000063ffffffff16048103613258575060205f604051908152f35b5f1981019081116112c2575f5261041b60205261327760405f20614296565b80156132a3576020907bffff0000000000000000000000000000000000000000000000000000046110aa565b634e487b7160e01b5f52601260045260245ffd5b60e0600319360112610bd9576132cb613637565b60243560ff81168103610bd9576132e061364a565b90606435928315158403610bd9576084359063ffffffff82168203610bd95760a435926001600160a01b0384168403610bd95760c43567ffffffffffffffff8111610bd957613333903690600401613686565b96909561333f8361431d565b61337063ffffffff7f00000000000000000000000000000000000000000000000000000000000000001691826136ef565b63ffffffff86169081106134145760206105208b8b8b8b8b7fff0000000000000000000000000000000000000000000000000000000000000060018d8d8d816133f7575b6001600160e01b031990816040519760e01b168d88015260e01b166024860152151560f81b60288501521760f81b166029820152600a815261051b602a82613751565b90506001600160e01b031961340c828761433f565b9190506133b4565b7f433ed28a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b34610bd9575f600319360112610bd957602063ffffffff6134616142c5565b60401c16604051908152f35b34610bd9575f600319360112610bd9576107e063ffffffff61348d6142c5565b60401c16045f5261041b6020526134a660405f20614296565b80156132a357602090604051907bffff0000000000000000000000000000000000000000000000000000048152f35b5f600319360112610bd9577f000000000000000000000000000000000000000000000000000000000000000080340361198057335f5261042060205260405f20546135b2573360015b1561353b575b613fff5f9106600181018091116112c2579061351e565b805f526104226020526001600160a01b0360405f20541661352457805f5261042260205260405f2090335f5261042060205260405f20556001600160a01b0333166001600160a01b0319825416179055337f036b16ea7e815be76f6d9367ad861de05ff404d10a9f67581aa8bf28266473fc5f80a2005b7facf04168000000000000000000000000000000000000000000000000000000005f5260045ffd5b34610bd9575f600319360112610bd957602c3610610bd95761362c7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd4360160083560e01c60043560e01c600c35614071565b602060405160018152f35b6004359063ffffffff82168203610bd957565b6044359063ffffffff82168203610bd957565b6024359063ffffffff82168203610bd957565b600435906001600160a01b0382168203610bd957565b9181601f84011215610bd95782359167ffffffffffffffff8311610bd95760208381860195010111610bd957565b9181601f84011215610bd95782359167ffffffffffffffff8311610bd9576020808501948460051b010111610bd957565b81156132a3570690565b919082018092116112c257565b60a0810190811067ffffffffffffffff821117612f3057604052565b6080810190811067ffffffffffffffff821117612f3057604052565b610160810190811067ffffffffffffffff821117612f3057604052565b90601f601f19910116810190811067ffffffffffffffff821117612f3057604052565b919082039182116112c257565b9063ffffffff8091169116039063ffffffff82116112c257565b906040516137a8816136fc565b60806001600160a01b03600283958054855263ffffffff60018201548481166020880152818160a01c16604088015260c01c166060860152015416910152565b9035907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe181360301821215610bd9570180359067ffffffffffffffff8211610bd957602001918136038313610bd957565b90821015610e5e576138509160051b8101906137e8565b9091565b909291928311610bd9579190565b90939293848311610bd9578411610bd9578101920390565b6040519061388782613718565b5f6060838281528260208201528260408201520152565b6138a661387a565b506040516138b381613718565b63ffffffff7f00000000000000000000000000000000000000000000000000000000000000001681527f0000000000000000000000000000000000000000000000000000000000000000151560208201527f0000000000000000000000000000000000000000000000000000000000000000151560408201527f00000000000000000000000000000000000000000000000000000000000000001515606082015290565b919091356001600160e01b031981169260048110613973575050565b6001600160e01b0319929350829060040360031b1b161690565b7f0000000000000000000000000000000000000000000000000000000000000000602182018092116112c2578181029181830414901517156112c257600c1c90565b9392918435602086013560e01c9280602411610bd9576023196139f891016024880185846152b5565b15613e905763ffffffff7f00000000000000000000000000000000000000000000000000000000000000001695868403915f526bffffffffffffffffffffffff19603d820135166020526bffffffffffffffffffffffff1960405f20169081925f915b60018083851c1614613e535760015f9a602583013560e01c03018218995b60018101908b821c15613a8c5750613a79565b9495969798999a505090916bffffffffffffffffffffffff19605183013516935b818111613e04575050505091606091613b0794935f526020526bffffffffffffffffffffffff1960405f20169060405191825260208201528460408201522060601c9363ffffffff613afd6142c5565b60401c169161489c565b91335f5261041f60205260405f209260208101836107e063ffffffff835160601c160491846001600160a01b03855116145f14613deb575160601c63ffffffff1614155b613dc3576107e08404818103613daf57815f5261041b60205260405f20915b6002870192600182018092116112c257613b8f915f528360205260405f209085614b07565b94613ba86001600160a01b036060860151168289614d14565b613d8757613bc361010085019663ffffffff88511690614db1565b613bcb613ea3565b10613c2b5750505063ffffffff9160e0613be792015190614ad8565b91511691600181018363ffffffff19825416179055556040519081527fa69f062773f7b050efd387092dc0d3a0997716977617887c5ad1024e24cb849e60203392a2565b91946107e091945063ffffffff90511604946107e063ffffffff613c4d6142c5565b60401c160493600181018091116112c2575b86811180158091613d7d575b15613d4d57613ca2919015613d3357805f528660205260405f20815f5261041b60205260405f2090808203613ca7575b5050614dd4565b613c5f565b6001816001600160a01b038083945416166001600160a01b0319855416178455613d2767ffffffffffffffff825460a01c1685907fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff7bffffffffffffffff000000000000000000000000000000000000000083549260a01b169116179055565b01549101555f80613c9b565b805f5261041b6020525f6001604082208281550155614dd4565b5050613d7b95505f919294506103aa93506001810163ffffffff19815416905555613d76614f6d565b614f9c565b565b5085821115613c6b565b7f1137a6c9000000000000000000000000000000000000000000000000000000005f5260045ffd5b815f526002860160205260405f2091613b6a565b7f368c441a000000000000000000000000000000000000000000000000000000005f5260045ffd5b50508454613dfd604084015185614ad8565b1415613b4b565b5f19019060018085841c1614613e1b575b90613aad565b935f526bffffffffffffffffffffffff1960658260140284010135166020526bffffffffffffffffffffffff1960405f201693613e15565b91926bffffffffffffffffffffffff1960658560140285010135165f5260205260016bffffffffffffffffffffffff1960405f2016930191613a5b565b826323daaf0760e01b5f5260045260245ffd5b613ecd63ffffffff613eb36142c5565b60401c166107e081045f5261041b60205260405f20614db1565b90565b67ffffffffffffffff8111612f305760051b60200190565b8051821015610e5e5760209160051b010190565b613f046142c5565b61ffff808260101c16145f14613f2e57505f5b42811015613f2957613ecd9042613774565b505f90565b62ffff0063ffffffff8260201c169160081c169003613f17565b63ffffffff165f5b6003811015613fbf578061041c01548263ffffffff8260401c1610159081613f88575b50613f8057600101613f50565b505050600190565b63ffffffff915060201c1663ffffffff8416600c810290808204600c14901517156112c257613fb6916136ef565b4210155f613f73565b509063ffffffff1690438211159182613fd757505090565b613ecd9250613fe69043613774565b9061521b565b9190811015610e5e5760051b810135907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa181360301821215610bd9570190565b601f8260209493601f1993818652868601375f8582860101520116010190565b90601f19601f602080948051918291828752018686015e5f8582860101520116010190565b925f93828261413e575b6140849161565f565b848111614136575b5083158091819261412d575b506140fb576140e2575063ffffffff16908181106140b4575050565b7f45deeae7000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b63ffffffff906323daaf0760e01b5f521660045260245ffd5b63ffffffff827ff82ad927000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b9050155f614098565b93505f61408c565b5063ffffffff8416602a83013560f01c926002603085020190808210156141d3575b828510156141c7575b03809361417982602c88876152b5565b614187575b5050508261407b565b6141a192975060300290602c0163ffffffff861684615520565b94851015806141be575b6141b7575f808061417e565b5050505050565b508415156141ab565b82151583039450614169565b9350505f5f93614160565b9392909192825f95826141f7575b61408492935061565f565b9163ffffffff86169150838101600119013560f01c9060308202600201908082101561428b575b8383101561427f575b039061423982860192809688876152b5565b614249575b5050508282916141ec565b6142609297506030029063ffffffff861684615520565b9485101580614276575b6141b7575f808061423e565b5084151561426a565b83151584039250614227565b9150505f5f9161421e565b5460c081901c627fffff169060d81c60ff16600381116142ba5760030360031b1c90565b6002190160031b1b90565b6142cd614f1e565b6003811015610e5e5761041c81015460201c63ffffffff164210156143185760038101908181116112c2576002019081116112c257600390065b6003811015610e5e5761041c015490565b614307565b9060ff5f92165b600160ff82851c16116143345750565b600190920191614324565b63ffffffff806001816143506142c5565b60401c16019316911601111590565b909294939161436f8383516136ef565b61100081116145f9575063ffffffff8416624c4b4081116145ce57506bffffffffffffffffffffffff34116145a2576001549367ffffffffffffffff8560a01c1667ffffffffffffffff81146112c2576001019367ffffffffffffffff8516958560a01b7bffffffffffffffff000000000000000000000000000000000000000016907fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff161760015584978185519560405196879560208701978a60c01b7fffffffffffffffff0000000000000000000000000000000000000000000000001689523360601b602889015260601b6bffffffffffffffffffffffff1916603c8801523460a01b6001600160a01b031916605088015260e01b6001600160e01b031916605c8701524260d81b7fffffffffff00000000000000000000000000000000000000000000000000000016606087015260f01b7fffff00000000000000000000000000000000000000000000000000000000000016606586015280516020819201606787015e840191606783015f815237016067015f815203601f198101835261451b9083613751565b8151902063ffffffff83169060201b1760011791600f16906010821015610e5e577fbcb85674a1786e7775f1d19155e01efda3805df82457b1219ac0b0df71d22d2f9261458a9260020163ffffffff815416155f1461458f57555b60405191829160208352602083019061404c565b0390a2565b50845f52601260205260405f2055614576565b7f7b931420000000000000000000000000000000000000000000000000000000005f523460045260245ffd5b7f578eff34000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fa8a90010000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b6001600160a01b035f541633036123df57565b6146bd9167ffffffff000000009363ffffffff811660ff81115f146146cd57505060ff915b5f527fffffffffffffffffffffffffffffffffffffffffffffffffffffff000000000063ffffffff60205f20921694859360201b1691161717917f0000000000000000000000000000000000000000000000000000000000000000906136e5565b610400811015610e5e5760130155565b6146db575060015b9161465c565b6146d5565b67ffffffffffffffff8111612f3057601f01601f191660200190565b929192614708826146e0565b916147166040519384613751565b829481845281830111610bd9578281602093845f960137010152565b614745600191803560c01c9336916146fc565b6020815191012063ffffffff83169060201b171790600f81166010811015610e5e5760020191808354145f146147845750506401000000009055600190565b908092505f52601260205260405f2054145f14613f29575f5260126020525f6040812055600190565b605082036147bf5790613ecd916157bc565b507f76490102000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b6147f3614f1e565b6003811015610e5e5761041c015463ffffffff8160201c16421061483c575063ffffffff6104245460c01c161515908161482b575090565b9050613fff6104235460021c161490565b60021c613fff161490565b614862613d7b91335f5261042160205260405f2054906136ef565b335f526104216020525f60408120553361573f565b51906001600160a01b0382168203610bd957565b519063ffffffff82168203610bd957565b6101609161493a935f6101406040516148b481613734565b8281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e0820152826101008201528261012082015201526149c66148fc61389e565b60405196879586957fe6b6a53e000000000000000000000000000000000000000000000000000000008752610100600488015261010487019161402c565b92602485015263ffffffff7f00000000000000000000000000000000000000000000000000000000000000001660448501527f0000000000000000000000000000000000000000000000000000000000000000606485015260848401906060809163ffffffff815116845260208101511515602085015260408101511515604085015201511515910152565b03816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa908115611edd575f91614a05575090565b9050610160813d8211614ad0575b81614a216101609383613751565b81010312610bd95761014060405191614a3983613734565b614a4281614877565b83526020810151602084015260408101516040840152614a6460608201614877565b6060840152614a7560808201614877565b6080840152614a8660a08201614877565b60a084015260c081015160c084015260e081015160e0840152614aac610100820161488b565b610100840152614abf610120820161488b565b610120840152015161014082015290565b3d9150614a13565b90604051906001600160a01b036020830193168352604082015260408152614b01606082613751565b51902090565b6020810151907f00000000000000000000000000000000000000000000000000000000000000008015614cf9575b158015614cd7575b614caf5760808101906001600160a01b0382511615614ca757610100810163ffffffff614b72818351166107e0810690613774565b9460601c16601481018091116112c25784118015614c8a575b15908115614c59575b50614c3157614c0567ffffffffffffffff60c06001600160a01b03809551169301511686907fffffffff0000000000000000ffffffffffffffffffffffffffffffffffffffff7bffffffffffffffff000000000000000000000000000000000000000083549260a01b169116179055565b166001600160a01b03198454161783555f1981019081116112c257614c2991614db1565b600182015590565b7fb35fe7a0000000000000000000000000000000000000000000000000000000005f5260045ffd5b6001915063ffffffff9051160163ffffffff81116112c25760148401908185116112c25763ffffffff16105f614b94565b506001600160a01b038251166001600160a01b0386541614614b8b565b505050905090565b7f8646123a000000000000000000000000000000000000000000000000000000005f5260045ffd5b5067ffffffffffffffff835460a01c1667ffffffffffffffff83161415614b3d565b5063ffffffff8260201c1663ffffffff8360401c1614614b35565b92916001600160a01b03614d266142c5565b91168015908115614da3575b50614d9c5760026107e063ffffffff819360401c160494019104925b838111614d5d57506001925050565b805f52816020526001600160a01b0360405f205416815f5261041b6020526001600160a01b0360405f20541603614d9c5780156112c2575f1901614d4e565b505f925050565b90508160601c14155f614d32565b9060016107e081614dc58186015495614296565b81810190190401920601020190565b5f1981146112c25760010190565b906001600160a01b0360a0830151168160601c149182614e35575b82614e0757505090565b61ffff91925063ffffffff610120614e2c9201511663ffffffff8460201c1690615831565b9160101c161490565b915063ffffffff6101008301511663ffffffff8260401c161491614dfd565b614e5c614f1e565b614e646142c5565b906003811015610e5e5761041c019060031960018354169116179055565b60407ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739161014063ffffffff6001600160a01b0360a084015116614ed7610100850191838351168461012088015116916150e6565b511691015182519182526020820152a1565b6001600160a01b0316338103614f035750613d7b90614847565b5f52610421602052614f1a60405f209182546136ef565b9055565b61041c54600116905f5b6002811080614f49575b15614f4557614f4090614dd4565b614f28565b9150565b50600181018082116112c25760031115610e5e5782600161041d8301541614614f32565b614f75614f1e565b6003811015610e5e5761041c015460201c63ffffffff164210614f9457565b613d7b614e54565b610414549063ffffffff81169167ffffffff0000000063ffffffff43169260201b169060401b17176104145563ffffffff614fd56142c5565b60401c167f00000000000000000000000000000000000000000000000000000000000000009061500582846136ef565b8110156150d557905b600183018084116112c2575b82811115615077575050505f5b600381101561504a5761041c8101805460031663ffff0000179055600101615027565b5060207ec29a9121792393fd7eb2447293fdfe7d89f933b812b629b68294f3fd58bc7891604051908152a1565b61508182826136e5565b610400811015610e5e5763ffffffff85916013015416116150ab575b6150a690614dd4565b61501a565b6150b582826136e5565b90610400821015610e5e576150a69163ffffffff9060130155905061509d565b506150e081836136ef565b9061500e565b6150ee614f1e565b926003841015610e5e57600319916151209160038661041c015416600287145f14615142576001905b189442926151dd565b161790600181018091116112c257600390066003811015610e5e5761041c0155565b5f90615117565b9063ffffffff8116156151d5575b615161818361433f565b15615176570163ffffffff9081165f19011690565b63ffffffff809216826151876142c5565b60401c16908060018301115f146151cd5760019103015b7f45deeae7000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b50505f61519e565b506001615157565b90916bffffffff0000000000000000615204856bffffffffffffffffffffffff1993615831565b60101b9460201b9360401b169160601b1617171790565b9061041354805b61524e5750815f5261041560205260405f205490811115918261524457505090565b613ecd92506157e0565b63ffffffff81168363ffffffff8360201c161015908161528e575b8161527d575b50613f805760401c80615222565b6152889150846157e0565b5f61526f565b838111159150615269565b3590602081106152a7575090565b5f199060200360031b1b1690565b9063ffffffff90939293169263ffffffff7f000000000000000000000000000000000000000000000000000000000000000016915f526bffffffffffffffffffffffff19601982013516602052803563ffffffff8160d81c1692604051936bffffffffffffffffffffffff196005850135166020860152806040860152600182820301828803908160051b8160601b17911860bf1b179160418501925b8060c01c6154db576bffffffff0000000000000000906bffffffffffffffffffffffff1960405f20166020526bffffffffffffffffffffffff19602d880135165f521693845b61549b57606094505f1a9287860118918811908810171760081b17926bffffffffffffffffffffffff1960405f201681522060601c926003831091825f1461544157505015610e5e5761041c015463ffffffff8160401c1680928260601c149182159261542e575b508115615424575b5061541e576107e0806001925b04920401101590565b50505f90565b905082115f615408565b60201c63ffffffff16421091505f615400565b9150916003036154935781600111610bd957615463915f190190600101613957565b60e01c906107e082045f5261041b6020526001600160a01b0360405f2054160361541e576107e080600192615415565b505050505f90565b9091926014906bffffffffffffffffffffffff1960405f20165f526bffffffffffffffffffffffff1981351660205201935f198101169392919084615398565b939091926014906bffffffffffffffffffffffff1960405f201660208716526bffffffffffffffffffffffff19813516602087191652019360011c9392919093615352565b9291909161556e6155616155556155446107e087045f5261041b60205260405f2090565b5460a01c67ffffffffffffffff1690565b60201c63ffffffff1690565b67ffffffffffffffff1690565b938415615656577f0000000000000000000000000000000000000000000000000000000000000000615628575b6107e084066107e003946030860291828410615608579282816155f4816155ee846155e66155fa988d8f9d9b9c6156049f9d8d602f196155de9201988991613854565b929091615860565b92858a613862565b9161594d565b94613862565b9390920190615520565b0190565b60019650839490615620949293509561560496615860565b506030900490565b7f000000000000000000000000000000000000000000000000000000000000000063ffffffff16945061559b565b50505050505f90565b9063ffffffff7fffffffffffffffffffffffffffffffffffffffffffffffffffffff00ffffffff91167f0000000000000000000000000000000000000000000000000000000000000000810660130154925f5263ffffffff1960205f201617821816613f295760201c60ff1690565b801561573c575f80808093815af13d15615737573d6156ec816146e0565b906156fa6040519283613751565b81525f60203d92013e5b1561570b57565b7fb6c30e5f000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b615704565b50565b9080156157b8575f80808093855af13d156157b3573d61575e816146e0565b9061576c6040519283613751565b81525f60203d92013e5b1561577e5750565b6001600160a01b03907fb6c30e5f000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b615776565b5050565b6020915f918160405191823760025afa60205f818160025afa1615610bd9575f5190565b61041454905f915b600483106157f857505050505f90565b8363ffffffff821610615828578163ffffffff8260201c16106158235760019060401c9201916157e8565b615493565b50505050600190565b5f9291808210615850575b505061ffff821161584957565b61ffff9150565b0360ff0160081c91505f8061583c565b94905f926002198660181c0160031b95627fffff6302ffffff82119116029560405195600487019889528201829560248801965b8a5180851b8b8160181b918060021a60101b908060011a60081b905f1a171710111561593c578382146158ed57508060046030928b37602c600482018a3760205f60508c60025afa5060208c815f60025afa5001615894565b9750505050509350935093505f905b81156159355750906030917fbba7454b000000000000000000000000000000000000000000000000000000005f5203040160045260245ffd5b9250505090565b5096509498505050935093506158fc565b82600411610bd95760209261599660405f94815193849188830196600482893760248401526004600319830191016044840137810186838201520301601f198101835282613751565b604051918291518091835e8101838152039060025afa15611edd5760205f80516040518381019182528381526159cd604082613751565b604051918291518091835e8101838152039060025afa15611edd575f5190565b915f905f935f525b808310615a06575060209150165191565b9082356020821916525f5160018160041a14906020511417615a44575b602090815f60408160025afa1c9281808516815f60025afa500191906159f5565b6020802060205f20148160051c16615a9a575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616615a82575b5050615a23565b601882011a600491909103149093179260205f615a7b565b9260021792615a57565b60208216525f925b808310615abd575060209150165191565b9082356020821916525f5160018160041a14906020511417615afb575b602090815f60408160025afa1c9281808516815f60025afa50019190615aac565b6020802060205f20148160051c16615b51575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616615b39575b5050615ada565b601882011a600491909103149093179260205f615b32565b9260021792615b0e56608080604052346015576111d7908161001a8239f35b5f80fdfe6101008060405260033611610012575f80fd5b5f3560e01c63e6b6a53e14610025575f80fd5b346103fd576101007ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126103fd576004359067ffffffffffffffff82116103fd57366023830112156103fd5781600401359067ffffffffffffffff82116103fd5736602483850101116103fd5760807fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7c3601126103fd576080810181811067ffffffffffffffff8211176103e95760405260843563ffffffff811681036103fd57815260a43580151581036103fd57602082015260c43580151581036103fd57604082015260e43580151581036103fd57606082015260405192610160840184811067ffffffffffffffff8211176103e9576040525f8452602084015f8152604085015f8152606086015f8152608087015f815260a08801915f835260c08901935f855260e08a01955f87526101008b01975f89526101208c01995f8b526101408d019b5f8d52610196610424565b5061019f610424565b927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8b600160a48301355f1a0160051b8093030192602c84061515602c8512176103c1578f9160606024820187376064356101808701526080860194608482013586526001604435607484013560e01c030180610120890152856040516020602c850493848352826101408d015260051b8203016101608b01528260051b016020810182609987018237805160601b815260e08b01520190816101008a0152602181116103b9575b60051b016020016040528661027a8161049d565b956040820196875161028b84610536565b8d528b5273ffffffffffffffffffffffffffffffffffffffff1686526024359301609901906102b9956105e2565b6102c28361049d565b81516102cd85610536565b8c528a5273ffffffffffffffffffffffffffffffffffffffff1688525160601c63ffffffff16915163ffffffff1690518c528a5263ffffffff1688526040519a5173ffffffffffffffffffffffffffffffffffffffff168b525160208b01525160408a01525173ffffffffffffffffffffffffffffffffffffffff1660608901525173ffffffffffffffffffffffffffffffffffffffff1660808801525173ffffffffffffffffffffffffffffffffffffffff1660a08701525160c08601525160e08501525163ffffffff166101008401525163ffffffff166101208301525161014082015261016090f35b506021610266565b7fc1f97e35000000000000000000000000000000000000000000000000000000005f5260045ffd5b634e487b7160e01b5f52604160045260245ffd5b5f80fd5b90601f601f19910116810190811067ffffffffffffffff8211176103e957604052565b604051906101c0820182811067ffffffffffffffff8211176103e9576040525f6101a0838281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e08201528261010082015282610120820152606061014082015282610160820152826101808201520152565b60e081015180515f52610100820151905b81811061051257505060609063ffffffff5f519160808101515f526bffffffffffffffffffffffff19848220166020528160406bffffffffffffffffffffffff19815f2016920151851c169060405193845260208401521660408201522060601c90565b6020019081516020526bffffffffffffffffffffffff1960405f20165f52906104ae565b61053f8161049d565b90805190602081015190608060408201519101519060405192602084019485526040840152606083015260808201526080815261057d60a082610401565b5190206040519073ffffffffffffffffffffffffffffffffffffffff60208301931683526040820152604081526105b5606082610401565b51902090565b818102929181159184041417156105ce57565b634e487b7160e01b5f52601160045260245ffd5b9391959094929460c0526107e063ffffffff80604060c051015160601c16160490600182018092116105ce57816107e08102046107e014821517156105ce5795946107e0808302016107e0830211955b60c0516040015160601c63ffffffff1690848214611022575b876107e0850263ffffffff841614610ff7575b6105ce576107e08085020163ffffffff831614610fcf578215610fc5576107e0840263ffffffff83161015610fb6576107e084025b8563ffffffff829416109081610fac575b50610fa4575b60c051604001515f929060601c63ffffffff168111610f87575b50828211610f7f575b8282116103fd578160e0528060208701511515608052608051610f71575b60e051610705575090826106ff939261104d565b90610632565b979596935f939291935063ffffffff80604060c051015160601c1616600181018091116105ce576107e0810615808015610f68575b610d87575b5060805115610d6f57506001995b8a602c810204602c148b1517156105ce57602c8b029a602c60e051910211610d65575b60e0518b116103fd578a975f965f988c5f9b604060c0510151630300000063ffffffff8260401c161015610d20575b7fffffffff000000000000000000000000000000000000000000000000000000006107e89160a01b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b60c01b60c080510152810160a0525b89604060c051015101604060c0510152600481607c60c051013760246004820160a060c051013760046028820160c860c051013760205f6050607c60c0510160025afa60205f818160025afa165f51608060c05101525f518c1b908d8260181b928060021a60101b908060011a60081b9060f81c171710161115610d025780357f01000000000000000000000000000000000000000000000000000000000000008160181b12610c77575b50600881013580603c538060081c603d538060101c603e5360181c603f5363ffffffff60205116790100000000010000000001000000000100000000010000000001810260c05151907d0100000000010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff8383030116907d0100000000010000000001000000000100000000010000000001000000008218610bf9575b5050611c2042018211610bd9578078ffffffffffffffffffffffffffffffffffffffffffffffffff7dffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9260c81c602060c051015160281b1716602060c051015260281b161760c0515261012060c05101516001810161012060c05101525f518160051b61016060c051015101526bffffffffffffffffffffffff19606060c0512016602052602061010060c051015101906bffffffffffffffffffffffff1960405f201682525b60018116610b91575b5090602c9161010060c05101520160a05181106107f7575098509998509991955099939192935b6101a060c051015180610a71575090610a699160e0519160e0519061104d565b60e0526106eb565b63ffffffff604060c051015160601c169060018114610b5f5760028114610b2d5760038114610afb57600514610ac9577f4267b784000000000000000000000000000000000000000000000000000000005f5260045ffd5b63ffffffff907f76291bf3000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827ffa056fec000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827fec184e7a000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827fd827e0a8000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b90601f19019060e060c05101518214610bc1576bffffffffffffffffffffffff196040832016825260011c610a19565b5060c05160046101a0909101525f60a052602c610a22565b5050509850999850999195509960036101a060c096949596510152610a49565b60069178010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff64ffffffffff93602060c0510151900301160160201c0610610c57575f80610954565b5050509850999850999195509960026101a060c096949596510152610a49565b8060031a60181b8160021a60101b17908060011a60081b9060f81c1717801581601f1c17610cfa575b60048110156108a25763ffffffff9061018060c0510151905f190160051b1c1663ffffffff604060c051015160601c161015610cdc575f6108a2565b509850999850999195509960056101a060c096949596510152610a49565b506001610ca0565b509850999850999195509960016101a060c096949596510152610a49565b627fffff604082901c169d5060021960ff605883901c160160031b9c506c0100000000000000000000000060018f8f1b8181019019040160801b019b508f925061079f565b60e0519a50610770565b6107e090066107e0036107e081116105ce579961074d565b60e0516024116103fd57610de560248c013560207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc60e0510110610f38578060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b63ffffffff60c051511690604060c05101519263ffffffff8460401c16928d63ffffffff808760201c169616925f14610f155760400151151580610f08575b610ec8578d91606083015115610e91575b509293508392505063ffffffff165b6bffffffff000000000000000067ffffffff0000000063ffffffff6bffffffffffffffffffffffff19604060c05101511693169460201b169260401b16171717604060c05101525f61073f565b63ffffffff610eb594968196604086015115155f14610ec05750935b511692611065565b9050818b5f80610e35565b905093610ead565b63ffffffff600181604060c051015160601c167f7d2a1c9b000000000000000000000000000000000000000000000000000000005f52011660045260245ffd5b5080610258840110610e24565b509092506104b0011015610f325763ffffffff8b51165b90610e44565b81610f2c565b5f19602460e0516020030160031b1b168060031a60181b8160021a60101b17908060011a60081b9060f81c171790565b5060805161073a565b6060870151156080526106eb565b8291506106cd565b60c0516040015160601c63ffffffff169003602c0291505f6106c4565b8491506106aa565b905085105f6106a4565b5f97506107e084810201610693565b5050505050505050565b7fcb613916000000000000000000000000000000000000000000000000000000005f5260045ffd5b73ffffffffffffffffffffffffffffffffffffffff61101760c05161049d565b16608089015261065e565b73ffffffffffffffffffffffffffffffffffffffff61104260c05161049d565b16606088015261064b565b909392938483116103fd5784116103fd578101920390565b9163ffffffff918216911681811115611145570363ffffffff81116105ce5763ffffffff905b169062049d40821061113a575b6249d400821161112f575b63ffffffff6110b29116611152565b906110c263ffffffff8416611152565b90621275008304811561111b5781830481116111145781621275006110eb81946110f2946105bb565b95066105bb565b0482018092116105ce57811115611107575090565b6111119150611179565b90565b5050505090565b634e487b7160e01b5f52601260045260245ffd5b6249d40091506110a3565b62049d409150611098565b505063ffffffff5f61108b565b627fffff81169060181c6003811161116e5760030360031b1c90565b6002190160031b1b90565b5f5b818160031b1c6111cf5763ffffffff91600382116111c0578160030360031b1b905b627fffff82116111af5760181b171690565b9060019060081c910160181b171690565b600219820160031b1c9061119d565b60010161117b56",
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
