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
	ABI: "[{\"inputs\":[],\"name\":\"FrontierTooShort\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"InsufficientWork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedBatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SecondRetarget\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooEarly\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooLate\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeWarp\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"VersionTooOld\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"waypoint\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"anchorHeight\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"retirements\",\"type\":\"uint256\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"rules\",\"type\":\"tuple\"}],\"name\":\"check\",\"outputs\":[{\"components\":[{\"internalType\":\"uint160\",\"name\":\"parent\",\"type\":\"uint160\"},{\"internalType\":\"uint256\",\"name\":\"parentCounters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"parentSeal\",\"type\":\"bytes32\"},{\"internalType\":\"uint160\",\"name\":\"waypoint\",\"type\":\"uint160\"},{\"internalType\":\"uint160\",\"name\":\"checkpoint\",\"type\":\"uint160\"},{\"internalType\":\"uint160\",\"name\":\"digest\",\"type\":\"uint160\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"seal\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"time\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structRun\",\"name\":\"run\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"blockProof\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"anchorHeight\",\"type\":\"uint256\"}],\"name\":\"locate\",\"outputs\":[{\"internalType\":\"uint160\",\"name\":\"witness\",\"type\":\"uint160\"},{\"internalType\":\"uint160\",\"name\":\"upToBlock\",\"type\":\"uint160\"}],\"stateMutability\":\"pure\",\"type\":\"function\"}]",
	ID:  "HeaderChecker",
	Bin: "0x60808060405234601557611289908161001a8239f35b5f80fdfe6101408060405260033611610012575f80fd5b5f3560e01c9081633996aaef146102f0575063e6b6a53e14610032575f80fd5b346102ec576101003660031901126102ec5760043567ffffffffffffffff81116102ec57610064903690600401610611565b9060803660831901126102ec576040519161008060808461063f565b60843563ffffffff811681036102ec57835260a43580151581036102ec57602084015260c43580151581036102ec57604084015260e43580151581036102ec576060840152604051926100d56101608561063f565b5f8452602084015f8152604085015f8152606086015f8152608087015f815260a08801915f835260c08901935f855260e08a01955f87526101008b01975f89526101208c01995f8b526101408d019b5f8d52600160808201355f1a0160051b918260741991030191602c8306602c8412176102dd578e602c840460051b6040510194605084013560e01c9361012087019480865260405190604435900360010160201b176101608801526060818837606081013595865f52608088019687526001600160601b031960608920166020526001600160601b031960405f20166101008901526064356101808901526101a0880185607584018237805160601b905284880161018081016101408a01526105c001604052876101f4816106a9565b95604082019687518d610206856106f5565b90528c526001600160a01b0316865260243593016075019061022795610794565b610230846106a9565b905161023b856106f5565b8c528a526001600160a01b0316885251915163ffffffff1690518c528a5263ffffffff1688526040519a516001600160a01b03168b525160208b01525160408a0152516001600160a01b03166060890152516001600160a01b03166080880152516001600160a01b031660a08701525160c08601525160e08501525163ffffffff166101008401525163ffffffff166101208301525161014082015261016090f35b63c1f97e3560e01b5f5260045ffd5b5f80fd5b346102ec5760403660031901126102ec5760043567ffffffffffffffff81116102ec57610321903690600401610611565b60243561032e8284610675565b91806020116102ec5760208401357fffffffff000000000000000000000000000000000000000000000000000000008116906004601f198401106105d6575b5060e01c91816024116102ec57835f526001600160601b0319603d860135168060205260248601359463ffffffff8660d81c16936001600160601b031960298901351660208a01528460408a01526001848603019484870380968160051b8160601b17911860bf1b179960658a01905b8b60c01c6105a1576001600160601b031960405f20166020526bffffffff00000000000000006001600160601b031960518d0135169c8d5f5216805b610571575090606060ff9493926001600160601b031960405f201681522060601c995f1a928b0118908811868910171760081b1711610562575f979297505f526020526001600160601b031960405f20169182955f925b60018084861c161461052d5760015f99602584013560e01c03018318985b60018101908a821c156104a1575061048e565b94919050935b8181116104e85760408860608b8a8a8a5f526020526001600160601b0319855f20169185519283526020830152848201522060601c82519182526020820152f35b5f19019060018085841c16146104ff575b906104a7565b935f526001600160601b031960658260140284010135166020526001600160601b031960405f2016936104f9565b9792936001600160601b031960658660140284010135165f5260205260016001600160601b031960405f201694019297610470565b630f4ea0ab60e41b5f5260045ffd5b916014906001600160601b031960405f20165f526001600160601b031981351660205201915f1981011680610419565b9a906014906001600160601b031960405f201660208416526001600160601b0319813516602084191652019060011c9a6103dd565b7fffffffff00000000000000000000000000000000000000000000000000000000600484900360200160031b81901b9091161690508661036d565b9181601f840112156102ec5782359167ffffffffffffffff83116102ec57602083818601950101116102ec57565b90601f8019910116810190811067ffffffffffffffff82111761066157604052565b634e487b7160e01b5f52604160045260245ffd5b359060208110610683575090565b5f199060200360031b1b1690565b909392938483116102ec5784116102ec578101920390565b6101a0810180515f52610140820151905b8181106106d657505060609060e05f5191019081522060601c90565b6020019081516020526001600160601b031960405f20165f52906106ba565b6106fe816106a9565b90805190602081015190608060408201519101519060405192602084019485526040840152606083015260808201526080815261073c60a08261063f565b519020604051906001600160a01b03602083019316835260408201526040815261076760608261063f565b51902090565b8181029291811591840414171561078057565b634e487b7160e01b5f52601160045260245ffd5b9392949095919560c052610120526107e063ffffffff61012060c05101511604906001820180921161078057816107e08102046107e014821517156107805794936107e0808302016107e0830211945b63ffffffff61012060c051015116908482146110f9575b866107e0850283146110db575b610780576107e08085020182146110cc5782156110c3576107e084028210156110b4576107e084025b8581931090816110aa575b506110a2575b5f9163ffffffff61012060c05101511690818111611095575b505082821161108d575b8282116102ec578181906020610120510151151561010052806101005161107b575b61089f57505090826108999392610691565b906107e4565b9793909896929563ffffffff61012060c05101511660018101809111610780576107e0810615808015611071575b610ea3575b506101005115610e8b57506001975b88602c810204602c14891517156107805789602c808b029a0211610e83575b8989116102ec575f60e052888b0160e0525f955f60a0525f95604060c05101516302ffffff63ffffffff8260401c1664ffffffffff75ff00000000000000ff0000ff00000000000000ff00007301000000000001000000000001000000000001008302160660a860c051015211610e3c575b508c60805261016060c05101519361014060c05101515b88604060c051015101604060c05101526004608051607c60c0510137602460046080510160a060c05101376028608051013560c860c051015260205f6050607c60c0510160025afa60205f818160025afa165f51608060c05101525f518b1b908160181b9164ffffffffff75ff00000000000000ff0000ff00000000000000ff000073010000000000010000000000010000000000010060a0519360e01c02160610161115610e255760805135600160f81b601882901b12610d85575b5064ffffffffff75ff00000000000000ff0000ff00000000000000ff000073010000000000010000000000010000000000010063ffffffff60a460c051015116021606790100000000010000000001000000000100000000010000000001810260c05151907d0100000000010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff8383030116907d0100000000010000000001000000000100000000010000000001000000008218610d0e575b5050611c2042018211610cf557602092918178ffffffffffffffffffffffffffffffffffffffffffffffffff7dffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9360c81c8660c051015160281b17168560c051015260281b171660c051525f5163ffffffff8816526001600160601b0319606060c0512016825201946001600160601b031960405f201680875261010060c0510152805b6401000000008116610cb4575b506401000000200194602c6080510160805260e0516080511061098957929c95985099965099929b919b5b61016060c051015261014060c051015263ffffffff604060c051015160601c168061012060c0510152600560e0511115610c3557509082610c2f9392610691565b80610887565b600160e05114610ca257600260e05114610c9057600360e05114610c7e57600560e05114610c6c57631099ede160e21b5f5260045ffd5b6376291bf360e01b5f5260045260245ffd5b633e815bfb60e21b5f5260045260245ffd5b63760c273d60e11b5f5260045260245ffd5b631b04fc1560e31b5f5260045260245ffd5b95601f1901956101a060c051018714610ce457604087206bffffffffffffffffffffffff1916875260011c610bb6565b50600460e052640100000020610bc3565b5050929c9598509996509992600360e09d939d52610bee565b60069178010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff64ffffffffff93602060c0510151900301160160201c0610610d6c575f80610b14565b5050929c9598509996509992600260e09d939d52610bee565b75ff00000000000000ff0000ff00000000000000ff000073010000000000010000000000010000000000010064ffffffffff9260e01c021606801581601f1c17610e1d575b6004811015610a465763ffffffff9061018060c0510151905f190160051b1c1663ffffffff604060c051015160601c161015610e06575f610a46565b929c9598509996509992600560e09d939d52610bee565b506001610dca565b929c9598509996509992600160e09d939d52610bee565b97509550627fffff60021960ff8960581c160160031b9760401c1660a05270010000000100000000000000000000000060a051881b6001810190190460801b01955f610972565b899850610900565b6107e090066107e0036107e0811161078057976108e1565b8a6024116102ec5764ffffffffff75ff00000000000000ff0000ff00000000000000ff0000730100000000000100000000000100000000000100610ef08f8f602490602319019101610675565b60e01c0216069063ffffffff60c051511691604060c051015163ffffffff8160401c169263ffffffff8260201c169463ffffffff8316915f1461102f576040610120510151151580611022575b610fff57606061012051015115610fc4575b505063ffffffff92935061018060c05101906001600160601b03825116908460e01b9060c01b16179052166bffffffff0000000000000000825b67ffffffff0000000063ffffffff6001600160601b0319604060c05101511694169160201b16179260401b161717604060c05101525f6108d2565b6101205160400151929563ffffffff95610fed9415610ff75750915b8561012051511692611117565b9150825f80610f4f565b905091610fe0565b63ffffffff600161012060c05101510116637d2a1c9b60e01b5f5260045260245ffd5b5080610258850110610f3d565b9093506104b0915001105f1461105e576bffffffff000000000000000063ffffffff6101205151165b92610f89565b6bffffffff000000000000000082611058565b50610100516108cd565b60606101205101511561010052610887565b829150610865565b03602c0291505f8061085b565b849150610842565b905085105f61083c565b5f96506107e084810201610831565b50505050505050565b6365b09c8b60e11b5f5260045ffd5b6001600160a01b036110ee60c0516106a9565b166080880152610808565b6001600160a01b0361110c60c0516106a9565b1660608701526107fb565b9163ffffffff9182169116818111156111f7570363ffffffff81116107805763ffffffff905b169062049d4082106111ec575b6249d40082116111e1575b63ffffffff6111649116611204565b9061117463ffffffff8416611204565b9062127500830481156111cd5781830481116111c657816212750061119d81946111a49461076d565b950661076d565b048201809211610780578111156111b9575090565b6111c3915061122b565b90565b5050505090565b634e487b7160e01b5f52601260045260245ffd5b6249d4009150611155565b62049d40915061114a565b505063ffffffff5f61113d565b627fffff81169060181c600381116112205760030360031b1c90565b6002190160031b1b90565b5f5b818160031b1c6112815763ffffffff9160038211611272578160030360031b1b905b627fffff82116112615760181b171690565b9060019060081c910160181b171690565b600219820160031b1c9061124f565b60010161122d56",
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

// PackLocate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3996aaef.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function locate(bytes blockProof, uint256 anchorHeight) pure returns(uint160 witness, uint160 upToBlock)
func (headerChecker *HeaderChecker) PackLocate(blockProof []byte, anchorHeight *big.Int) []byte {
	enc, err := headerChecker.abi.Pack("locate", blockProof, anchorHeight)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLocate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3996aaef.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function locate(bytes blockProof, uint256 anchorHeight) pure returns(uint160 witness, uint160 upToBlock)
func (headerChecker *HeaderChecker) TryPackLocate(blockProof []byte, anchorHeight *big.Int) ([]byte, error) {
	return headerChecker.abi.Pack("locate", blockProof, anchorHeight)
}

// LocateOutput serves as a container for the return parameters of contract
// method Locate.
type LocateOutput struct {
	Witness   *big.Int
	UpToBlock *big.Int
}

// UnpackLocate is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3996aaef.
//
// Solidity: function locate(bytes blockProof, uint256 anchorHeight) pure returns(uint160 witness, uint160 upToBlock)
func (headerChecker *HeaderChecker) UnpackLocate(data []byte) (LocateOutput, error) {
	out, err := headerChecker.abi.Unpack("locate", data)
	outstruct := new(LocateOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Witness = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.UpToBlock = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	return *outstruct, nil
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
	if bytes.Equal(raw[:4], headerChecker.abi.Errors["MalformedProof"].ID.Bytes()[:4]) {
		return headerChecker.UnpackMalformedProofError(raw[4:])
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

// HeaderCheckerMalformedProof represents a MalformedProof error raised by the HeaderChecker contract.
type HeaderCheckerMalformedProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedProof()
func HeaderCheckerMalformedProofErrorID() common.Hash {
	return common.HexToHash("0xf4ea0ab0e49fc2e6d996c761e58d482784142477d6e452c894b861bdcb69f5e6")
}

// UnpackMalformedProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedProof()
func (headerChecker *HeaderChecker) UnpackMalformedProofError(raw []byte) (*HeaderCheckerMalformedProof, error) {
	out := new(HeaderCheckerMalformedProof)
	if err := headerChecker.abi.UnpackIntoInterface(out, "MalformedProof", raw); err != nil {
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
	ABI: "[{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"genesis\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"anchorState\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"poolSize\",\"type\":\"uint256\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"network\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"window\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"bond\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"AlreadyBonded\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"BadHeaderLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"BadHeight\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"size\",\"type\":\"uint256\"}],\"name\":\"BadPoolSize\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadTerms\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"anchorHeight\",\"type\":\"uint32\"}],\"name\":\"BelowAnchor\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BondAtStake\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"callbackGas\",\"type\":\"uint256\"}],\"name\":\"CallbackGasTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"CallbackStarved\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ConfirmationHasWrongBits\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"height\",\"type\":\"uint256\"}],\"name\":\"ConfirmationLacksWork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"FeeTooHigh\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderNotProven\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoSeatFree\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAFork\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotBonded\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotPending\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"NotReplicated\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRequester\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blocks\",\"type\":\"uint32\"}],\"name\":\"NotSettled\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"PaymentRefused\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"RequestTooLarge\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RetargetTooShort\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StaleCommit\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"StillOpen\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"TimeTooLate\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"age\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"maxAge\",\"type\":\"uint256\"}],\"name\":\"TipTooOld\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"allowedAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToCancel\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"have\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"want\",\"type\":\"uint256\"}],\"name\":\"TooFewConfirmations\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"UnknownForkParent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"want\",\"type\":\"uint256\"}],\"name\":\"WrongAmount\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongAnswer\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongPeriod\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"disputer\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"kind\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"Claim\",\"name\":\"claim\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint160\",\"name\":\"base\",\"type\":\"uint160\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"baseHeight\",\"type\":\"uint32\"}],\"name\":\"Answered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"claimer\",\"type\":\"address\"}],\"name\":\"BondPosted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"claimer\",\"type\":\"address\"}],\"name\":\"BondWithdrawn\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"Cancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"Claim\",\"name\":\"claim\",\"type\":\"uint256\"}],\"name\":\"ClaimDropped\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"Claim\",\"name\":\"claim\",\"type\":\"uint256\"}],\"name\":\"Claimed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"Committed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"accepted\",\"type\":\"bool\"}],\"name\":\"Delivered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"kind\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"Claim\",\"name\":\"claim\",\"type\":\"uint256\"}],\"name\":\"Disputed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"submitter\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ForkStaged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint160\",\"name\":\"digest\",\"type\":\"uint160\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"Marked\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferStarted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"forkHeight\",\"type\":\"uint32\"}],\"name\":\"Reorganized\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ReplicaRead\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"Requested\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"claimer\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"Claim\",\"name\":\"claim\",\"type\":\"uint256\"}],\"name\":\"Slashed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"kind\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"Claim\",\"name\":\"claim\",\"type\":\"uint256\"}],\"name\":\"Voided\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"BOND\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"CHALLENGE_WINDOW\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"CHECKER\",\"outputs\":[{\"internalType\":\"contractHeaderChecker\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"DEPLOY_BLOCK\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"POOL_SIZE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"REVISION\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"acceptOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"endProof\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"}],\"name\":\"advanceMark\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchor\",\"outputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"newTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"oldTimes\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"counters\",\"type\":\"uint256\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"internalType\":\"structChainState\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"anchorHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"kind\",\"type\":\"uint256\"},{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"}],\"name\":\"answer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint160\",\"name\":\"tipDigest\",\"type\":\"uint160\"}],\"name\":\"audit\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"}],\"name\":\"cancel\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checksProofOfWork\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"posted\",\"type\":\"uint256\"},{\"internalType\":\"uint160\",\"name\":\"base\",\"type\":\"uint160\"}],\"name\":\"claim\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"clearRing\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"collect\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes\",\"name\":\"ticket\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"bool\",\"name\":\"replicate\",\"type\":\"bool\"}],\"internalType\":\"structIRequestBook.Delivery[]\",\"name\":\"deliveries\",\"type\":\"tuple[]\"}],\"name\":\"deliver\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"headers\",\"type\":\"uint256\"}],\"name\":\"depositFor\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"Claim\",\"name\":\"doubted\",\"type\":\"uint256\"}],\"name\":\"dispute\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"genesisHash\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"getCurrentEpochDifficulty\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"getPrevEpochDifficulty\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blocks\",\"type\":\"uint32\"}],\"name\":\"hasStood\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"id\",\"type\":\"uint64\"}],\"name\":\"isPending\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"since\",\"type\":\"uint256\"}],\"name\":\"keptSince\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"mark\",\"outputs\":[{\"internalType\":\"uint160\",\"name\":\"digest\",\"type\":\"uint160\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"owed\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pendingOwner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"number\",\"type\":\"uint256\"}],\"name\":\"periods\",\"outputs\":[{\"internalType\":\"uint160\",\"name\":\"checkpoint\",\"type\":\"uint160\"},{\"internalType\":\"uint64\",\"name\":\"bitsAndStart\",\"type\":\"uint64\"},{\"internalType\":\"uint256\",\"name\":\"workBefore\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"postBond\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"}],\"name\":\"readReplica\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"hit\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32[]\",\"name\":\"heights\",\"type\":\"uint32[]\"}],\"name\":\"replicaOccupants\",\"outputs\":[{\"internalType\":\"uint32[]\",\"name\":\"occupants\",\"type\":\"uint32[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes[]\",\"name\":\"blockProofs\",\"type\":\"bytes[]\"}],\"name\":\"replicate\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"requestCount\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplica\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeader\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint8\",\"name\":\"wanted\",\"type\":\"uint8\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"missedReplicas\",\"type\":\"bool\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"payer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"requestHeaders\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxTipAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minStanding\",\"type\":\"uint32\"}],\"internalType\":\"structFreshness\",\"name\":\"demand\",\"type\":\"tuple\"}],\"name\":\"requireFresh\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"rules\",\"outputs\":[{\"components\":[{\"internalType\":\"uint32\",\"name\":\"powLimitBits\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"minDifficulty\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"bip94\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"noRetarget\",\"type\":\"bool\"}],\"internalType\":\"structRules\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"claimer\",\"type\":\"address\"}],\"name\":\"seatOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"seat\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"kind\",\"type\":\"uint256\"}],\"name\":\"settle\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"submitter\",\"type\":\"address\"}],\"name\":\"stagedForks\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"seal\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"startClock\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"state\",\"outputs\":[{\"internalType\":\"Claim[3]\",\"name\":\"ring\",\"type\":\"uint256[3]\"},{\"components\":[{\"internalType\":\"Claim\",\"name\":\"claim\",\"type\":\"uint256\"},{\"internalType\":\"uint160\",\"name\":\"base\",\"type\":\"uint160\"},{\"internalType\":\"uint32\",\"name\":\"baseHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"deadline\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"disputer\",\"type\":\"address\"}],\"internalType\":\"structDispute[2]\",\"name\":\"disputes\",\"type\":\"tuple[2]\"},{\"internalType\":\"uint160\",\"name\":\"checkpoint\",\"type\":\"uint160\"},{\"internalType\":\"uint256[4]\",\"name\":\"timeWorkSeatOwed\",\"type\":\"uint256[4]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"}],\"name\":\"submit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"baseProof\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"batch\",\"type\":\"bytes\"}],\"name\":\"submitFork\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipAge\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"tipWork\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"verifyBlock147\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"header\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headerProof\",\"type\":\"bytes\"}],\"name\":\"verifyHeader\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"}],\"name\":\"verifyTx\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"maxTipAge\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"minStanding\",\"type\":\"uint32\"}],\"internalType\":\"structFreshness\",\"name\":\"demand\",\"type\":\"tuple\"}],\"name\":\"verifyTxFresh\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"withdrawBond\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "OptimisticRelay",
	Bin: "0x6101e06040523461057b5761710b803803908161001b8161057f565b9283928339810103610180811261057b5781516080601f1983011261057b57610044608061057f565b916020840151835260408401519260208101938452606085015160408201908152608086015160608301908152608060a08801519460bf19011261057b5761008c608061057f565b9460c088015163ffffffff8116810361057b5786526100ad60e089016105a4565b95602081019687526100c26101008a016105a4565b90604081019182526100d76101208b016105a4565b96606082019788526101606101408c01519b015199331561056857600180546001600160a01b03199081169091555f805433928116831782556040519492916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a3436080528015801561055d575b61054c57604063ffffffff936101e0979695937ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739360a052858b5160601c16908160c05288610416558c516104175551610418558a5161041955858a51918261041a551682526020820152a1511660e05287511515610100525115156101205285511515610140526105b1565b61016052515f90815260608084206001600160601b0319908116602090815260408085208580528316808352818620875183519190951681528084019190915292841c63ffffffff908116848301529284902060c080516107e08187168181048a5261041b90965293909720975188546001600160e01b03191660a09190911b600160a01b600160e01b0316179582901c95909517808855909795969395946001939291849181901c627fffff169060d81c60ff166003811161053f5760030360031b1c5b818101901904019106025f0391015551165f9042811061052f575b5061ffff8111610526575b60101b916bffffffff00000000000000004260201b9260401b169060018060601b0319161717176102fc606061057f565b9080825280602083015260408201525f5b600381106105105750506040516112a38082016001600160401b038111838210176104fc578291615e68833903905ff080156104f15761018052826101a052836101c0525115908115916104e6575b50156104de5760015b82109182156104d1575b5081156104c8575b506104b9576040516158469081610622823960805181611f0b015260a051818181610f1d015281816122dc01528181614446015281816150c001526153a8015260c05181818161049a01528181611d920152818161294d01528181612a7f01528181612eaf015281816131f501528181613adc01528181614a980152614ccf015260e05181818161308c01526150820152610100518181816130b0015281816146930152614f6e015261012051816130d80152610140518161310001526101605181613b0301526101805181818161126a01528181612ee40152818161322a0152613b6701526101a051818181611004015281816114690152818161181901528181611ec101528181612bb00152818161318301528181613d5701526151ea01526101c051818181610c9701528181610d740152818161186601526142ab0152f35b638dc5992160e01b5f5260045ffd5b9050155f610377565b62093a801091505f61036f565b610258610365565b90505115155f61035c565b6040513d5f823e3d90fd5b634e487b7160e01b5f52604160045260245ffd5b600190602083519301928161041c01550161030d565b5061ffff6102cb565b60ff915042030160081c5f6102c0565b6002190160031b1b6102a5565b624c9a7560e71b5f5260045260245ffd5b506104008111610153565b631e4fbdf760e01b5f525f60045260245ffd5b5f80fd5b6040519190601f01601f191682016001600160401b038111838210176104fc57604052565b5190811515820361057b57565b7f6fe28c0ab6f1b372c1a6a246ae63f74f931e8365e15a089c68d61900000000008114610611577f43497fd7f826957108f4a30fd9cec3aeba79972084e90ead01ea33090000000014610602575f90565b6a08e0fd00050c180000527790565b506a05ed1d00058ccd00037a5b9056fe60e060405260033611610010575f80fd5b5f3560e01c8062462fd014612cd757806309f8d4a814612ba3578063113764be14612b6a5780631d6ac5e014612b4e5780631fd4827a14612b23578063214534fa146129da5780632b97be241461291e5780632ed900fb1461282957806331e658a51461259057806332e58cef1461255f578063383e0cf3146124ab5780633c5beeb4146123ba5780633eb7f9f2146122ff5780634f9daac6146122c557806352f6747a14612272578063591d4a0414611f585780635badbe4c14611f2e57806366205de014611ef457806366eb9cec14611df55780636d88f45114611dd7578063715018a614611db657806371ea8fcd14611d7657806379ba509714611d385780637b10e889146119d8578063803e2a06146119bc5780638349c2d21461169757806386d6282c146116195780638c0d0c29146115de5780638da5cb5b146115b95780638df828001461131e57806394391a6d14611300578063990435fa1461128e5780639ac5889d1461124b5780639c589f0214611231578063a310b866146111ab578063a8b8301e14611105578063b9cd92c3146110c9578063beaf934414611027578063c1c1d21814610fed578063c2525e0f14610eba578063c37e222314610e98578063cb7e0f7c14610e4e578063cd6f11c314610e03578063d3fb73b414610d97578063d62aad2914610d5d578063dada82f814610b77578063dde43cba14610b5c578063df18e04714610b20578063df2c189514610b05578063e30c397814610adf578063e522538114610ac6578063ea4a110414610a74578063ece9757414610a2c578063eda1308f1461054c578063eea8f61814610410578063ef7fa71b146102fe5763f2fde38b1461028a575f80fd5b346102fa5760203660031901126102fa576004356001600160a01b0381168091036102fa576102b76143d5565b806001600160a01b031960015416176001556001600160a01b035f54167f38d16b8cac22d99fc7c124b9cd0de2d3fa1faef420bfe791d8c362d765e227005f80a3005b5f80fd5b346102fa5760203660031901126102fa5760043567ffffffffffffffff81116102fa5761032f903690600401612d18565b9061034e61033b613ee7565b9163ffffffff8360401c16938491613a49565b906107e0830492836107e063ffffffff602086015160601c160414918215926103fc575b5081156103e6575b506103d757815f5261041b60205260405f2091600181018091116103c3576103c1926103b3915f5261041b60205260405f20908361468b565b506103bc6141b9565b614c55565b005b634e487b7160e01b5f52601160045260245ffd5b6310f01d5360e01b5f5260045ffd5b905063ffffffff6101008301511611158361037a565b610408919250836148d6565b159084610372565b60c03660031901126102fa5760043563ffffffff81168082036102fa576024359163ffffffff831683036102fa576044359081151582036102fa576064359063ffffffff821682036102fa57608435926001600160a01b03841684036102fa5760a43567ffffffffffffffff81116102fa57610490903690600401612d18565b96909563ffffffff7f000000000000000000000000000000000000000000000000000000000000000016908181106105375760206105138a8a8a8a8a8a8a81610525575b6040516001600160e01b031960e094851b81168b8301529190931b166024830152151560f81b60288201526009815261050e602982612dcf565b613f81565b67ffffffffffffffff60405191168152f35b90506105318183613f61565b906104d4565b63219f694560e11b5f5260045260245260445ffd5b346102fa5760203660031901126102fa5760043567ffffffffffffffff81116102fa5761057d903690600401612d94565b61058681613653565b916105946040519384612dcf565b818352601f196105a383613653565b015f5b818110610a1b5750505f915f5b8181106106ab57505f5b8181106105ce576103c184336152e5565b6105d8818661367c565b51516105e7575b6001016105bd565b6105fb6105f5828486613821565b80612fe6565b50610606828761367c565b51600882013560601c603c830135908160e01c91643fffffffc05a9160da1c16838104604014841517156103c357603f90049061271082018092116103c35710610694575f80847f36f24806e987097f958b40a06fb6beb61db35f26aa693d349d4b1600deb0e81c94826020958660019b9a9951940192f1923560c01c926040519015158152a290506105df565b833560c01c6356a42a6d60e11b5f5260045260245ffd5b906106ba828285969795613821565b926106c58480612fe6565b6106d1818396936144e3565b15610a0b57604585013560f01c6047016047116103c35780604586013560f01c604701116102fa57604097604786019161070e6020890189612fe6565b9a9098013580151581036102fa578060a0526109f6575b8996885f9b600160c0526009604584013560f01c11610988575b505060508b01998a8c116103c357888b116102fa57899061077f6107798d8f81610770604589013560f01c8c613129565b60e01c96613030565b9061455e565b608052604583013560f01c6004116102fa576107c76107bc8b8e8e9d6107b360031960458a013560f01c01604b8a01613129565b60e01c9e613030565b908c85608051613867565b8c60a05160a05161097a575b610959575b8d1561086d5760048e01808f116103c3576107f98e6107ff928f8290613030565b90614c39565b608052604f198e019d8e116103c35761081a60018f94612fcc565b9060c05160011c60c05281939e8181116103c357610849918f918f9261083f93613030565b608051929161455e565b0361085457506107c7565b63ffffffff906323daaf0760e01b5f521660045260245ffd5b50999294969b505095965061088591939836916144ad565b93803560c01c93604582013560f01c6047016047116103c357610930610951956109226001986109106108c6603098604589013560f01c604701818a613030565b9190926108fe6040519889976348d9278b60e11b60208a015260248901526080604489015260a488019060458c013560f01c90612e29565b86810360231901606488015290613843565b84810360231901608486015291612e29565b03601f198101835282612dcf565b61093a898b61367c565b52610945888a61367c565b50013560a01c90612fb3565b935b016105b3565b604584013560f01c6004116102fa576109758b846080516143e8565b6107d8565b50600160c0511615156107d3565b99509a509650604587013560f01c600910156109e2576109ae605088013560f81c613f3f565b806050029060508204036103c35788156109e2578a3560f81c60c05299886001116102fa57600101975f1901968b8061073f565b634e487b7160e01b5f52603260045260245ffd5b6001600160a01b035f5416331460a052610725565b5090959493506001919250610953565b8060606020809388010152016105a6565b346102fa5760403660031901126102fa5760043563ffffffff811681036102fa576024359063ffffffff821682036102fa57602091610a6a9161377d565b6040519015158152f35b346102fa5760203660031901126102fa576004355f5261041b602052606060405f206001815491015467ffffffffffffffff604051926001600160a01b038116845260a01c1660208301526040820152f35b346102fa575f3660031901126102fa576103c15f6145d8565b346102fa575f3660031901126102fa5760206001600160a01b0360015416604051908152f35b346102fa575f3660031901126102fa57602060405160018152f35b346102fa5760203660031901126102fa576004356001600160a01b0381168091036102fa575f52610421602052602060405f2054604051908152f35b346102fa575f3660031901126102fa57602060405160028152f35b346102fa5760403660031901126102fa576004356024356001600160a01b0381168091036102fa5761ffff82165f526104226020526001600160a01b0360405f2054163303610d4e5761ffff8260101c169160038310156109e25761041c8301549260028103610d445760036001805b8187161892010660038110156109e25761041c019281600185541614908115610d36575b506103d75763ffffffff8460201c1642106103d75760028416151580610d13575b6103d75763ffffffff808360401c169460401c1680851190811591610d00575b50610ced5763ffffffff8260201c16611c2042018111610cda57906203fffc610cc27f7a355715549cfe7c1cba26304350343fbddc4b4f72d3ce3e7c27117dd20b5cb89660209695947f00000000000000000000000000000000000000000000000000000000000000004201918660601c614b7c565b9260021b1617906003191617809155604051908152a1005b84633e815bfb60e21b5f5260045260245ffd5b836332e038b360e11b5f5260045260245ffd5b6107e09150046107e08504141585610c4c565b50610d1c614b51565b80610c2c57506104295460c01c63ffffffff161515610c2c565b90508460601c141585610c0b565b600360015f610be7565b63d43b2e0560e01b5f5260045ffd5b346102fa575f3660031901126102fa5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346102fa575f3660031901126102fa57610daf613048565b506080604051610dbf8282612dcf565b61041754908181526104185460208201908152610419549060408301918252606061041a549301928352604051938452516020840152516040830152516060820152f35b346102fa5760203660031901126102fa576004356001600160a01b0381168091036102fa575f5261041f6020526040805f2063ffffffff600182549201541682519182526020820152f35b346102fa5760803660031901126102fa5760043563ffffffff811681036102fa576024359063ffffffff821682036102fa5760403660431901126102fa576103c1916044916136e9565b346102fa575f3660031901126102fa576020610eb261369d565b604051908152f35b346102fa5760203660031901126102fa5760043567ffffffffffffffff81116102fa57610eeb903690600401612d94565b610ef481613653565b91610f026040519384612dcf565b818352610f0e82613653565b602084019190601f19013683377f0000000000000000000000000000000000000000000000000000000000000000915f5b84811015610fa357610f648463ffffffff610f5e8460051b870161366b565b16613649565b906104008210156109e2576001916013015480155f14610f98575063ffffffff805b16610f91828961367c565b5201610f3f565b63ffffffff90610f86565b8186604051918291602083019060208452518091526040830191905f5b818110610fce575050500390f35b825163ffffffff16845285945060209384019390920191600101610fc0565b346102fa575f3660031901126102fa5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346102fa575f3660031901126102fa5760015460a01c67ffffffffffffffff81169063ffffffff5f9116905b601063ffffffff82161061106357005b60108110156109e2578063ffffffff916002018054838116156110c25767ffffffffffffffff848463fffffffe8416178703168703165f52601260205260405f205564010000000090555b1663ffffffff81146103c357600101611053565b50506110ae565b346102fa5760203660031901126102fa576004356001600160a01b0381168091036102fa575f52610420602052602060405f2054604051908152f35b346102fa5760203660031901126102fa5760043567ffffffffffffffff8116908181036102fa578115159081611191575b81611149575b6020826040519015158152f35b9050600f811660108110156109e25763ffffffff80600192600201541692161714801561117b575b602091508261113c565b505f526012602052602060405f20541515611171565b60015460a01c67ffffffffffffffff168311159150611136565b346102fa5760803660031901126102fa5760043563ffffffff811681036102fa5760243563ffffffff811681036102fa5760443567ffffffffffffffff81116102fa576111fc903690600401612d18565b916064359367ffffffffffffffff85116102fa5761122c6112246103c1963690600401612d18565b95909461455e565b613867565b346102fa575f3660031901126102fa576020610eb261361f565b346102fa575f3660031901126102fa5760206040516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b346102fa5760403660031901126102fa5760043563ffffffff811681036102fa576024359063ffffffff821682036102fa5763ffffffff916112cf91614ad6565b16805f526104156020526112e760405f205482614383565b156112ee57005b5f526104156020524360405f20555f80f35b346102fa575f3660031901126102fa57602061041654604051908152f35b346102fa5760203660031901126102fa5760043560028110156109e25760038102610426810163ffffffff815460c01c1680156115aa5742111561159b577fb863ee9d4a4c2ec156f99f86e134cd00a253769227440d781246a30af0bea7a6918163ffffffff60c01b196040935416905561042501548151908482526020820152a16114dd576103c161042554611464613fff8260021c16805f526104226020526001600160a01b0360405f2054167f4ed05e9673c26d2ed44f7ef6a7f2942df0ee3b5e1e17db4b99f9dcd261a339cd6020604051868152a2805f526104226020526001600160a01b0360405f2054165f526104206020525f6040812055805f5261042260205260405f206001600160a01b0319815416905561ffff61042454825f526104236020528160405f2093168219821617610424551661ffff19825416179055565b6114d77f000000000000000000000000000000000000000000000000000000000000000061149f6114998260011c8093613690565b5f6152e5565b6114d263ffffffff6114cc816001600160a01b0361042754169660401c16826104265460a01c1690612fcc565b16613172565b612fb3565b90615272565b6107e063ffffffff6104295460a01c160463ffffffff6114fb613ee7565b60401c169060018101918282116103c3576107e08391041115611535575b50506103c16001600160a01b0361042a541661042b5490615272565b5f90815261041b60205260408082209282529020905f600183826115949555015561156b63ffffffff6104295460a01c16615369565b63ffffffff61042954915460a01c16906001600160a01b0363ffffffff8260a01c1691166154b2565b8080611519565b63a0fa299760e01b5f5260045ffd5b631bb5f5b360e31b5f5260045ffd5b346102fa575f3660031901126102fa5760206001600160a01b035f5416604051908152f35b346102fa575f3660031901126102fa576115f66135a8565b604080516001600160a01b0393909316835263ffffffff91909116602083015290f35b60203660031901126102fa576004356116306141b9565b63ffffffff8160201c16421080159061168a575b6103d75763ffffffff6114cc816116689360401c16826104265460a01c1690612fcc565b803403611678576103c15f614287565b6345d6a8a560e01b5f5260045260245ffd5b5061042554811415611644565b346102fa5760403660031901126102fa5760243567ffffffffffffffff81116102fa576116c8903690600401612d18565b90600435611925576104255491610426549063ffffffff8260c01c169063ffffffff8360a01c16938242116115aa57611702918591613a49565b926001600160a01b0360a0850151169261172a61010086019463ffffffff8651169088614189565b90816118f5575b6001600160a01b0380875116911614908115916118ec575b506118dd5763ffffffff61180061185a9282611861966001600160a01b039863ffffffff60c01b1961042654166104265563ffff0000610425556117998461178f613ee7565b8c84511690614189565b6118cf575b610427549051604080515f8152602081018e9052918c166001600160a01b03169082015263ffffffff8516606082015299169889907f4775f5f93a63e4d6dfde9dd7d1d8655408bdbe5be01192b58897530b335354aa90608090a25116612fcc565b169361184161181761181187613172565b966151e8565b7f000000000000000000000000000000000000000000000000000000000000000060061c90612fb3565b808610156118c457506118548580613690565b9061548e565b4290613690565b9160037f0000000000000000000000000000000000000000000000000000000000000000818102918204036103c3576103c19311156118bd57613fff9060021c165f526104226020526001600160a01b0360405f205416615272565b5033615272565b611854908096613690565b6118d881614c55565b61179e565b630beb144560e21b5f5260045ffd5b90501586611749565b905061191663ffffffff6101208701511663ffffffff8860201c1690615517565b61ffff8760101c161490611731565b610429549163ffffffff8360c01c16156115aa5763ffffffff61194c9360a01c1691613a49565b6104285460a082016119776001600160a01b038251169261010085019363ffffffff85511691614189565b15918261198e575b50506118dd576103c190613c70565b6119b4925063ffffffff6001600160a01b036119a8613ee7565b93511691511691614189565b15828061197f565b346102fa576103c16119cf366004612d46565b929190916131ad565b346102fa5760603660031901126102fa5760043567ffffffffffffffff81116102fa57611a09903690600401612d18565b60243567ffffffffffffffff81116102fa57611a29903690600401612d18565b9190926044359063ffffffff821682036102fa5782906040513760205f8360405160025afa60205f818160025afa16156102fa575f51928435605c611fe08260b31c16870101916040611a8b84605c8a01641fffffffe08660bb1c168a61578f565b91909614179460308801918089019663ffffffff8560c01c168560081a1c88871162ffffff8760a01c16178535851883171717611ae6575b50602098610eb297869003969460e01c935061122c925060509150600c01615345565b9091929450605c8210611cf25781600810156109e2576008890135918260f81c95816009116102fa57611fe060098c01356001600160e81b03198116906003600819860110611d16575b5060e81c9460f31c169360ff611fe086169560051c1688141591826103c35785605c019485605c116103c3578215928315611d015750611b715f5b87612fb3565b99858b11611cf257856004116102fa57611b938f600460031989019101613129565b60e01c63ffffffff81831c16611cdd575050600216611cce57836030116102fa57611bc390602f19850190614c39565b8603611cbf57611cb0576103c357611bdd9186918b613030565b9091908082116102fa578082611bf39285613030565b92906029841180611c8c575b80611c78575b80611c50575b15611c4257611c28611c21611c2e955f93615345565b9383612fb3565b9261578f565b5003611c4257600c91860191878080611ac3565b6295d67360e61b5f5260045ffd5b50836029116102fa576001600160e01b031980611c71600460258501613129565b1614611c0b565b50836025116102fa57600581013515611c05565b5083600410156109e25760048101356001600160f81b031916600160f81b14611bff565b6382dc7b4760e01b5f5260045ffd5b632521fb2160e11b5f5260045ffd5b63a8871a0960e01b5f5260045ffd5b6394666f0d60e01b5f5260045260245260445ffd5b630f4ea0ab60e41b5f5260045ffd5b9350611b71611d115f9589612fb3565b611b6b565b6001600160e81b03196003868103600901901b81901b9091161690508d611b30565b346102fa575f3660031901126102fa57336001600160a01b036001541603611d63576103c133614608565b63118cdaa760e01b5f523360045260245ffd5b346102fa575f3660031901126102fa57602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346102fa575f3660031901126102fa57611dce6143d5565b6103c15f614608565b346102fa5760203660031901126102fa576020610eb2600435613172565b346102fa575f3660031901126102fa57335f5261042060205260405f20548015610d4e57611e2281614583565b611ee557611e9790805f526104226020526001600160a01b0360405f2054165f526104206020525f6040812055805f5261042260205260405f206001600160a01b0319815416905561ffff61042454825f526104236020528160405f2093168219821617610424551661ffff19825416179055565b337f95247e9ce7b91ad8c8a4b91def82a3471d724a74b460346a9b9fdbb0b8ac978a5f80a26103c17f00000000000000000000000000000000000000000000000000000000000000006145d8565b630bb9feb160e21b5f5260045ffd5b346102fa575f3660031901126102fa5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346102fa575f3660031901126102fa57602067ffffffffffffffff60015460a01c16604051908152f35b346102fa5760a03660031901126102fa5760043567ffffffffffffffff81116102fa57611f89903690600401612d18565b9060243567ffffffffffffffff81116102fa57611faa903690600401612d18565b5f939193506044359263ffffffff841684036102fa5760403660631901126102fa5782906040513760205f8360405160025afa60205f818160025afa16156102fa575f5192843591605c611fe08460b31c1687010190604061201b83605c8a01641fffffffe08860bb1c168a61578f565b838a019760308b0193141782358218811760a088901c62ffffff16898711171760c088901c63ffffffff16600889901a1c1761208f575b505050866120826064958486610eb29961208797612076605060209f600c01615345565b91039360e01c90613867565b613129565b60e01c6136e9565b9091929350605c8410611cf25783600810156109e2576008890135908160f81c93856009116102fa57611fe060098c01356001600160e81b031981169060036008198a0110612250575b5060e81c9360f31c169260ff611fe085169460051c1686141591826103c35784605c019384605c116103c357821592831561223b575061211a5f5b86612fb3565b97898911611cf257896004116102fa5761213c8f60046003198d019101613129565b60e01c63ffffffff81831c16611cdd575050600216611cce57876030116102fa5761216c90602f19890190614c39565b8503611cbf57611cb0576103c3578361218691868c613030565b9091908082116102fa57808261219c9285613030565b92906029841180612217575b80612203575b806121db575b15611c4257611c28611c216121ca955f93615345565b5003611c4257860190878080612052565b50836029116102fa576001600160e01b0319806121fc600460258501613129565b16146121b4565b50836025116102fa576005810135156121ae565b5083600410156109e25760048101356001600160f81b031916600160f81b146121a8565b935061211a61224b5f9588612fb3565b612114565b6001600160e81b031960038a8103600901901b81901b9091161690508d6120d9565b346102fa575f3660031901126102fa57608061228c61306e565b6122c360405180926060809163ffffffff815116845260208101511515602085015260408101511515604085015201511515910152565bf35b346102fa575f3660031901126102fa5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346102fa5760603660031901126102fa5760043563ffffffff81168082036102fa576024359063ffffffff82168092036102fa5760443567ffffffffffffffff81116102fa5760209361235c610779612361933690600401612d18565b6150b7565b9182151592836123af575b50508161237f575b506040519015158152f35b827f1e0c8ce351b2da424927fdbac75f41168767f9e849c2ebc4360fc937ee2d274291604051908152a182612374565b10159150838061236c565b346102fa5760203660031901126102fa5760043567ffffffffffffffff81116102fa576123ee6123f6913690600401612d18565b8192916144e3565b1561249c57601c81013560601c803314158061248b575b61247857604082013560d81c610e1081018091116103c357804210612467575060306103c192803560c01c7fea912aaa84ceee371022de11846330ce7c6acee6621e1c18501842356239efea5f80a2013560a01c906152e5565b620a890b60e91b5f5260045260245ffd5b63e7f1421f60e01b5f523360045260245ffd5b50600882013560601c33141561240d565b633ee3282d60e11b5f5260045ffd5b346102fa5760203660031901126102fa5760043567ffffffffffffffff81116102fa576124dc903690600401612d94565b906124e56143d5565b5f5b8281106124f057005b6124fb818484613019565b9190826024116102fa57612510828686613019565b50926020843594013560e01c600119828401013560f01c94600186018096116103c35761255461255994602463ffffffff6001991695602319019101858585613867565b6143e8565b016124e7565b346102fa5760403660031901126102fa5760043563ffffffff81168091036102fa57610a6a60209160243590614383565b346102fa5760203660031901126102fa576004356001600160a01b0381168091036102fa576040516060906125c58282612dcf565b369037604080516125d68282612dcf565b5f5b8281106127f457836040516080906125f08282612dcf565b3690376107e063ffffffff612603613ee7565b60401c16045f5261041b6020526001600160a01b0360405f205416906040519061262e608083612dcf565b42825261263961361f565b6020830152805f5261042060205260405f205460408301525f5261042160205260405f20546060820152604051918261041c905f905b600382106127ca57505050612685606084612dcf565b604051612693604082612dcf565b6104255f825b600282106127655750505060405193845f905b6003821061274f57505050606084015f905b600282106126fa575050506101a08301525f6101c083015b600482106126e45761024084f35b60208060019285518152019301910190916126d6565b602060a06001926001600160a01b0360808751805184528286820151168685015263ffffffff604082015116604085015263ffffffff60608201511660608501520151166080820152019301910190916126be565b60208060019285518152019301910190916126ac565b6003602060019260405161277a60a082612dcf565b8654815263ffffffff858801546001600160a01b03811685840152818160a01c16604084015260c01c1660608201526001600160a01b036002880154166080820152815201930191019091612699565b600160208192855481520193019101909161266f565b634e487b7160e01b5f52604160045260245ffd5b60209060405161280560a082612dcf565b5f81525f838201525f60408201525f60608201525f608082015281840152016125d8565b60203660031901126102fa576004356001600160a01b0381168091036102fa57612851613ee7565b9061285a6135a8565b918015159081612910575b5080156128ff575b6103d75761288863ffffffff6114cc84828760401c16612fcc565b928334106128ec576128db935061289d6141b9565b6128a5614255565b6104285561042980546001600160c01b03191660a09390931b63ffffffff60a01b16929092176001600160a01b03909116179055565b6128e56001614287565b3461042b55005b836345d6a8a560e01b5f5260045260245ffd5b5061290b828285614189565b61286d565b90508360601c141584612865565b346102fa575f3660031901126102fa576107e063ffffffff61293e613ee7565b60401c16046107e063ffffffff7f0000000000000000000000000000000000000000000000000000000000000000160481036129cc575b5f5261041b60205261298960405f20613995565b80156129b857602090604051907bffff0000000000000000000000000000000000000000000000000000048152f35b634e487b7160e01b5f52601260045260245ffd5b6129d590612fc0565b612975565b60e03660031901126102fa5760043563ffffffff81168082036102fa576024359160ff831683036102fa576044359263ffffffff841684036102fa576064359182151583036102fa576084359163ffffffff831683036102fa5760a435936001600160a01b03851685036102fa5760c43567ffffffffffffffff81116102fa57612a68903690600401612d18565b979096612a7484613f3f565b90612aa663ffffffff7f0000000000000000000000000000000000000000000000000000000000000000169283612fb3565b81106105375760206105138b8b8b8b8b8b8b8b81612b11575b6040519363ffffffff60e01b9060e01b168a85015263ffffffff60e01b9060e01b166024840152151560f81b6028830152600160ff60f81b911760f81b166029820152600a815261050e602a82612dcf565b9050612b1d8184613f61565b90612abf565b346102fa575f3660031901126102fa57602063ffffffff612b42613ee7565b60401c16604051908152f35b346102fa576103c1612b61366004612d46565b92919091612e6e565b346102fa575f3660031901126102fa576107e063ffffffff612b8a613ee7565b60401c16045f5261041b60205261298960405f20613995565b5f3660031901126102fa577f000000000000000000000000000000000000000000000000000000000000000080340361167857335f5261042060205260405f2054612cc8576104245461ffff8116908115612c765750805f5261042360205261ffff60405f20541661ffff19610424541617610424555b805f5261042260205260405f2090335f5261042060205260405f20556001600160a01b0333166001600160a01b0319825416179055337f036b16ea7e815be76f6d9367ad861de05ff404d10a9f67581aa8bf28266473fc5f80a2005b601081901c61ffff169150613fff821015612cb95761ffff82146103c357600161ffff92019063ffff00008260101b169063ffff00001916176104245516612c1a565b6321b412eb60e11b5f5260045ffd5b63159e082d60e31b5f5260045ffd5b346102fa575f3660031901126102fa57602c36106102fa57612d0d602b193601602c60083560e01c60043560e01c600c35613867565b602060405160018152f35b9181601f840112156102fa5782359167ffffffffffffffff83116102fa57602083818601950101116102fa57565b916040838303126102fa57823567ffffffffffffffff81116102fa5782612d6e918501612d18565b93909392602082013567ffffffffffffffff81116102fa57612d909201612d18565b9091565b9181601f840112156102fa5782359167ffffffffffffffff83116102fa576020808501948460051b0101116102fa57565b81156129b8570490565b90601f8019910116810190811067ffffffffffffffff8211176127e057604052565b51906001600160a01b03821682036102fa57565b91908260409103126102fa57612e266020612e1f84612df1565b9301612df1565b90565b908060209392818452848401375f828201840152601f01601f1916010190565b91612e6760209263ffffffff92969596604086526040860191612e29565b9416910152565b939192602085013560e01c9363ffffffff612e876135a8565b9050169283861115612faa57612ed894959660409182519687928392633996aaef60e01b84527f00000000000000000000000000000000000000000000000000000000000000009160048501612e49565b03816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa938415612f9f5786905f905f96612f69575b5090612f23916139c4565b15612f5657612f3493949550613a49565b906001600160a01b038060a0840151169116036118dd57612f5490613c70565b565b856323daaf0760e01b5f5260045260245ffd5b612f23929650612f91915060403d604011612f98575b612f898183612dcf565b810190612e05565b9591612f18565b503d612f7f565b6040513d5f823e3d90fd5b50505050915050565b919082018092116103c357565b80156103c3575f190190565b9063ffffffff8091169116039063ffffffff82116103c357565b903590601e19813603018212156102fa570180359067ffffffffffffffff82116102fa576020019181360383136102fa57565b908210156109e257612d909160051b810190612fe6565b909392938483116102fa5784116102fa578101920390565b60405190613057608083612dcf565b5f6060838281528260208201528260408201520152565b613076613048565b50604051613085608082612dcf565b63ffffffff7f00000000000000000000000000000000000000000000000000000000000000001681527f0000000000000000000000000000000000000000000000000000000000000000151560208201527f0000000000000000000000000000000000000000000000000000000000000000151560408201527f00000000000000000000000000000000000000000000000000000000000000001515606082015290565b356001600160e01b0319811692919060048210613144575050565b6001600160e01b031960049290920360031b82901b16169150565b818102929181159184041417156103c357565b602181018091116103c3576131a7907f000000000000000000000000000000000000000000000000000000000000000061315f565b600c1c90565b9392602085013560e01c9291602481106102fa576131d5602319820160248801868935614cbc565b156135955761321e949560409182519687928392633996aaef60e01b84527f00000000000000000000000000000000000000000000000000000000000000009160048501612e49565b03816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa938415612f9f575f9461356c575b50906132779163ffffffff61326d613ee7565b60401c1691613a49565b91335f5261041f60205260405f209260208101836107e063ffffffff835160601c1604916001600160a01b038451166001600160a01b038616145f14613553575160601c63ffffffff1614155b613544576107e0840481810361353057815f5261041b60205260405f20915b6002870192600182018092116103c357613308915f528360205260405f20908561468b565b9461010084019561332163ffffffff885116838a614841565b801580613519575b61350a576133426133549263ffffffff8a5116906148fa565b90156135025760ff60015b1690612fb3565b61335c61361f565b106133bc5750505063ffffffff9160e06133789201519061465c565b91511691600181018363ffffffff19825416179055556040519081527fa69f062773f7b050efd387092dc0d3a0997716977617887c5ad1024e24cb849e60203392a2565b92909463ffffffff6107e0919895939798511604966107e063ffffffff6133e1613ee7565b60401c160495600181018091116103c3575b888111801580916134f8575b156134bf57156134a15780613435915f528860205260405f20815f5261041b60205260405f209080820361343a575b505061491d565b6133f3565b6001816001600160a01b038083945416166001600160a01b031985541617845561349567ffffffffffffffff825460a01c16859067ffffffffffffffff60a01b1967ffffffffffffffff60a01b83549260a01b169116179055565b01549101555f8061342e565b5f81815261041b60205260408120818155600101556134359061491d565b50505f9192949750612f5496506134f39395506001810163ffffffff198154169055556134ea6141b9565b6103bc84615369565b61492b565b50878211156133ff565b60ff5f61334d565b631137a6c960e01b5f5260045ffd5b5061352b613525613ee7565b876148d6565b613329565b815f526002860160205260405f20916132e3565b631b46220d60e11b5f5260045ffd5b5050845461356560408401518561465c565b14156132c4565b6132779291945061358b9060403d604011612f9857612f898183612dcf565b905093909161325a565b836323daaf0760e01b5f5260045260245ffd5b6135c163ffffffff6135b8613ee7565b60401c16614a5f565b918291926135da63ffffffff6104295460c01c16151590565b908115613606575b506135e957565b610429546001600160a01b038116935060a01c63ffffffff169150565b905063ffffffff806104295460a01c169116105f6135e2565b612e2663ffffffff61362f613ee7565b60401c166107e081045f5261041b60205260405f206148fa565b81156129b8570690565b67ffffffffffffffff81116127e05760051b60200190565b3563ffffffff811681036102fa5790565b80518210156109e25760209160051b010190565b919082039182116103c357565b6136a5613ee7565b61ffff808260101c16145f146136cf57505f5b428110156136ca57612e269042613690565b505f90565b62ffff0063ffffffff8260201c169160081c1690036136b8565b906136f391614ad6565b906136fc61369d565b63ffffffff61370a8361366b565b16811161375857506020016137276137218261366b565b8361377d565b15613730575050565b9063ffffffff613740819361366b565b9163d2f1ae6d60e01b5f52166004521660245260445ffd5b61376663ffffffff9261366b565b906325c8c33b60e01b5f526004521660245260445ffd5b63ffffffff165f5b60038110156137f4578061041c01548263ffffffff8260401c16101590816137bd575b506137b557600101613785565b505050600190565b63ffffffff915060201c1663ffffffff8416600c810290808204600c14901517156103c3576137eb91612fb3565b4210155f6137a8565b509063ffffffff169043821115918261380c57505090565b612e26925061381b9043613690565b90614bbb565b91908110156109e25760051b81013590605e19813603018212156102fa570190565b805180835260209291819084018484015e5f828201840152601f01601f1916010190565b9392909192825f95826138ef575b6138809293506150b7565b8481116138e7575b508315809181926138de575b506138c557610854575063ffffffff16908181106138b0575050565b6345deeae760e01b5f5260045260245260445ffd5b63ffffffff8263f82ad92760e01b5f521660045260245ffd5b9050155f613894565b93505f613888565b9163ffffffff86169150838101600119013560f01c9060308202600201908082101561398a575b8383101561397e575b03906139318286019280968887614cbc565b613941575b505050828291613875565b6139589297506030029063ffffffff861684614f05565b9485101580613975575b61396e575f8080613936565b5050505050565b50841515613962565b8315158403925061391f565b9150505f5f91613916565b5460c081901c627fffff169060d81c60ff16600381116139b95760030360031b1c90565b6002190160031b1b90565b5f5b6003811015613a08578061041c01546139e084848361510c565b90816139f4575b506137b5576001016139c6565b63ffffffff915060201c164210155f6139e7565b5090613a1f63ffffffff6104295460c01c16151590565b9182613a2a57505090565b612e2692506104285461510c565b519063ffffffff821682036102fa57565b61016091613acf935f610140604051613a628782612dcf565b8281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e082015282610100820152826101208201520152613b5b613aaa61306e565b60405163735b529f60e11b815261010060048201529687958695610104870191612e29565b92602485015263ffffffff7f00000000000000000000000000000000000000000000000000000000000000001660448501527f0000000000000000000000000000000000000000000000000000000000000000606485015260848401906060809163ffffffff815116845260208101511515602085015260408101511515604085015201511515910152565b03816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa908115612f9f575f91613b9a575090565b9050610160813d8211613c68575b81613bb66101609383612dcf565b810103126102fa5761014060405191613bd161016084612dcf565b613bda81612df1565b83526020810151602084015260408101516040840152613bfc60608201612df1565b6060840152613c0d60808201612df1565b6080840152613c1e60a08201612df1565b60a084015260c081015160c084015260e081015160e0840152613c446101008201613a38565b610100840152613c576101208201613a38565b610120840152015161014082015290565b3d9150613ba8565b613c786135a8565b9190613c8383614a5f565b506001600160a01b036060840151166001600160a01b03831614159081613ecf575b506118dd5760a0820192613cd16101006001600160a01b0386511694019363ffffffff8551169061513c565b6104285491613ceb63ffffffff6104295460c01c16151590565b94856001600160a01b0382511691613d0c63ffffffff885116809488614189565b928298613ea8575b5087908815613e7c575b50613e67575b15613e5f57612f5495613d7f613d4f63ffffffff613d49878261042b549b5116612fcc565b166151e8565b8215613e58577f000000000000000000000000000000000000000000000000000000000000000060061c90612fb3565b80871015613e4d5750613d928680613690565b61042b55613da5575b5050505033615272565b15613e155761042a54604080516001815260208101959095526001600160a01b039283169085015263ffffffff92909216606084015216907f4775f5f93a63e4d6dfde9dd7d1d8655408bdbe5be01192b58897530b335354aa90608090a25b613e0c615246565b5f808080613d9b565b505060407fb863ee9d4a4c2ec156f99f86e134cd00a253769227440d781246a30af0bea7a691815190600182526020820152a1613e04565b613d92908097613690565b5f90612fb3565b505050505050565b613e7763ffffffff8751166151a5565b613d24565b613ea291506001600160a01b03613e91613ee7565b91511663ffffffff89511691614189565b5f613d1e565b90975082908315613ebc575b50965f613d14565b905063ffffffff8660401c16105f613eb4565b90506001600160a01b0380845116911614155f613ca5565b613eef615296565b60038110156109e25761041c81015460201c63ffffffff16421015613f3a5760038101908181116103c3576002019081116103c357600390065b60038110156109e25761041c015490565b613f29565b9060ff5f92165b600160ff82851c1611613f565750565b600190920191613f46565b63ffffffff80600181613f72613ee7565b60401c16019316911601111590565b94939192613f90838751612fb3565b6110008111614177575063ffffffff8216624c4b40811161416557506bffffffffffffffffffffffff3411614152576001549367ffffffffffffffff8560a01c169167ffffffffffffffff83146103c3576140d0600192606784600f960197889467ffffffffffffffff86169a67ffffffffffffffff60a01b1967ffffffffffffffff60a01b8860a01b169116178755816020879e80516040519c8d986001600160c01b0319858b019c60c01b168c523360601b60288b01526bffffffffffffffffffffffff199060601b16603c8a01526001600160a01b03193460a01b1660508a015263ffffffff60e01b9060e01b16605c89015264ffffffffff60d81b4260d81b16606089015261ffff60f01b9060f01b1660658801528051918291018688015e8501918483015f81523701015f815203601f198101865285612dcf565b8351902060201b63ffffffff8516171792169060108210156109e2577fbcb85674a1786e7775f1d19155e01efda3805df82457b1219ac0b0df71d22d2f9261413a9260020163ffffffff815416155f1461413f57555b604051918291602083526020830190613843565b0390a2565b50845f52601260205260405f2055614126565b6303dc98a160e51b5f523460045260245ffd5b6315e3bfcd60e21b5f5260045260245ffd5b630a8a900160e41b5f5260045260245ffd5b91906001600160a01b038360601c91161491826141a557505090565b63ffffffff919250819060401c1691161490565b6141c1615296565b60038110156109e25761041c015463ffffffff8160201c164210156142525760207ff7127e4dba14f15fcbf5a1c0c154f47509ff5a68f6c6e9d6415b74685121ffbd9161424161420f613ee7565b61042583905561042680546001600160c01b031916606083811b63ffffffff60a01b169190911792901c919091179055565b614249614255565b604051908152a1565b50565b61425d615296565b614265613ee7565b9060038110156109e25760029061041c01916001835416906003191617179055565b60028110156109e2576003810261042681019163ffffffff835460c01c1661159b577f0000000000000000000000000000000000000000000000000000000000000000917f3fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff831683036103c3577f7a5b7de3bc82f24e3a2ec84fdd3d22a2611adff3df42e2917470dc204f0eb0a49363ffffffff61432a60409560021b42612fb3565b825463ffffffff60c01b1916911660c01b7bffffffff00000000000000000000000000000000000000000000000016179055610427810180546001600160a01b03191633179055610425015482519182526020820152a1565b61041454905f915b6004831061439c575b505050505f90565b8363ffffffff8216106143cc578163ffffffff8260201c16106143c75760019060401c92019161438b565b614394565b50505050600190565b6001600160a01b035f54163303611d6357565b909163ffffffff811660ff81111561448057505060ff5b61440983836150b7565b63ffffffff8216111561447b5767ffffffff000000009261446b925f5263ffffffff60205f20911693849260201b169064ffffffffff19161717917f000000000000000000000000000000000000000000000000000000000000000090613649565b6104008110156109e25760130155565b505050565b61448c575060016143ff565b6143ff565b67ffffffffffffffff81116127e057601f01601f191660200190565b9291926144b982614491565b916144c76040519384612dcf565b8294818452818301116102fa578281602093845f960137010152565b6144f6600191803560c01c9336916144ad565b6020815191012063ffffffff83169060201b171790600f811660108110156109e25760020191808354145f146145355750506401000000009055600190565b908092505f52601260205260405f2054145f146136ca575f5260126020525f6040812055600190565b605082036145705790612e2691615345565b50633b24808160e11b5f5260045260245ffd5b61458b615296565b60038110156109e25761041c015463ffffffff8160201c1642106145cd57506145b2614b51565b90816145bc575090565b9050613fff6104255460021c161490565b60021c613fff161490565b6145f3612f5491335f5261042160205260405f205490612fb3565b335f526104216020525f6040812055336152e5565b6001600160a01b0319600154166001556001600160a01b03805f54921691826001600160a01b03198216175f55167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3565b90604051906001600160a01b036020830193168352604082015260408152614685606082612dcf565b51902090565b6020810151907f00000000000000000000000000000000000000000000000000000000000000008015614826575b158015614804575b6147f55760808101906001600160a01b03825116156147ed57610100810163ffffffff6146f6818351166107e0810690613690565b9460601c16601481018091116103c357841180156147d0575b1590811561479f575b506147905761476467ffffffffffffffff60c06001600160a01b038095511693015116869067ffffffffffffffff60a01b1967ffffffffffffffff60a01b83549260a01b169116179055565b166001600160a01b03198454161783555f1981019081116103c357614788916148fa565b600182015590565b63059aff3d60e51b5f5260045ffd5b6001915063ffffffff9051160163ffffffff81116103c35760148401908185116103c35763ffffffff16105f614718565b506001600160a01b038251166001600160a01b038654161461470f565b505050905090565b634323091d60e11b5f5260045ffd5b5067ffffffffffffffff835460a01c1667ffffffffffffffff831614156146c1565b5063ffffffff8260201c1663ffffffff8360401c16146146b9565b9163ffffffff61484f613ee7565b60401c1681116148b5575b60026107e080920493019104915b828111614876575050505f90565b805f52816020526001600160a01b0360405f205416815f5261041b6020526001600160a01b0360405f205416036137b5576148b090612fc0565b614868565b506107e060028163ffffffff6148c9613ee7565b60401c169250505061485a565b606001516001600160a01b031680151591826148f157505090565b60601c14919050565b9060016107e08161490e8186015495613995565b81810190190401920601020190565b5f1981146103c35760010190565b63ffffffff6104295460a01c169063ffffffff8316918210614a48575b610428549261496263ffffffff6104295460c01c16151590565b158015614a36575b614a30576bffffffff00000000000000009060401b166bffffffffffffffffffffffff198260601b1617610428556107e063ffffffff8460401c16046107e0830414918215926149f7575b50506149be5750565b60407fb863ee9d4a4c2ec156f99f86e134cd00a253769227440d781246a30af0bea7a691815190600182526020820152a1612f54615246565b90915061042954916001600160a01b038084169116149182614a1d575b50505f806149b5565b60a01c63ffffffff161490505f80614a14565b50505050565b5063ffffffff8460401c16831161496a565b614a5a614a5484614a5f565b9061513c565b614948565b906107e0614a7d63ffffffff84169363ffffffff8386061690612fcc565b92045f5261041b6020526001600160a01b0360405f205416917f00000000000000000000000000000000000000000000000000000000000000009063ffffffff821663ffffffff8216105f14614ad1575090565b905090565b9063ffffffff811615614b49575b614aee8183613f61565b15614b03570163ffffffff9081165f19011690565b63ffffffff80921682614b14613ee7565b60401c16908060018301115f14614b415760019103015b6345deeae760e01b5f526004521660245260445ffd5b50505f614b2b565b506001614ae4565b63ffffffff6104265460c01c1615801590614b695790565b5063ffffffff6104255460201c16421090565b9091614b95846bffffffff000000000000000092615517565b60101b9360201b9260401b16906bffffffffffffffffffffffff199060601b1617171790565b9061041354805b614bee5750815f5261041560205260405f2054908111159182614be457505090565b612e269250614383565b63ffffffff81168363ffffffff8360201c1610159081614c2e575b81614c1d575b506137b55760401c80614bc2565b614c28915084614383565b5f614c0f565b838111159150614c09565b359060208110614c47575090565b5f199060200360031b1b1690565b60407ffd124cc54950c47cc6134e0010e89ea92709ff19b5750f61ac5e5002a5e913739161014063ffffffff6001600160a01b0360a084015116614caa610100850191838351168461012088015116916154b2565b511691015182519182526020820152a1565b9063ffffffff90939293169263ffffffff7f000000000000000000000000000000000000000000000000000000000000000016915f526bffffffffffffffffffffffff19601982013516602052803563ffffffff8160d81c1692604051936bffffffffffffffffffffffff196005850135166020860152806040860152600182820301828803908160051b8160601b17911860bf1b179160418501925b8060c01c614ece576bffffffff0000000000000000906bffffffffffffffffffffffff1960405f20166020526bffffffffffffffffffffffff19602d880135165f521693845b614e9a57606094505f1a9287860118918811908810171760081b17926bffffffffffffffffffffffff1960405f201681522060601c926003831091825f14614e48575050156109e25761041c015463ffffffff8160401c1680928260601c1491821592614e35575b508115614e2b575b50614e25576107e0806001925b04920401101590565b50505f90565b905082115f614e0f565b60201c63ffffffff16421091505f614e07565b91509160030361439457816001116102fa57614e6a915f190190600101613129565b60e01c906107e082045f5261041b6020526001600160a01b0360405f20541603614e25576107e080600192614e1c565b60405f9081206bffffffffffffffffffffffff199081169091528435166020525f1985019094169360149093019284614d9f565b60405f206bffffffffffffffffffffffff19908116602080841691909152853590911682199091165260149093019260011c614d59565b9091614f65614f586020614f42614f31614f216107e089612dc5565b61041b905f5260205260405f2090565b5460a01c67ffffffffffffffff1690565b9060ff67ffffffffffffffff80931691161c1690565b67ffffffffffffffff1690565b9283156150ae577f00000000000000000000000000000000000000000000000000000000000000009485615080575b614fa06107e083613649565b6107e00394603086029485831061506057869786979692858593602f19860192614fcc845f888d613030565b90951595614fdb948794615546565b98614fe7918489613030565b9790950196614ff86107e089612dc5565b5f90815261041b60205260409020546150439961503b9761503594909260c01c63ffffffff16908115159081615058575b50615047575b506156ef565b94613030565b929091614f05565b0190565b61505290848461567a565b5f61502f565b90505f615029565b91615043965060309550809461507a946001991594615546565b50612dc5565b7f000000000000000000000000000000000000000000000000000000000000000063ffffffff169450614f94565b50505050505f90565b9063ffffffff167f0000000000000000000000000000000000000000000000000000000000000000810660130154915f5260205f2063ffffffff19161764ff0000000019908218166136ca5760201c60ff1690565b91906001600160a01b038360601c911614918261512857505090565b60401c63ffffffff90811691161115919050565b61042980546001600160c01b03191660a084901b63ffffffff60a01b16176001600160a01b039290921691821790556040805191825263ffffffff90921660208201527faf9be5bfc9a1762253245808b56a7392be7af82bf5b85f49e6576b8644d0199e9190a1565b5f5b60038110156151e4576001908061041c0180548463ffffffff8260401c1610156151dd5760031663ffff00001790555b016151a7565b50506151d7565b5050565b7f00000000000000000000000000000000000000000000000000000000000000009081600c1c48610bb80292610bb8840448036103c357612e269361522f9160101c612fb3565b8082101561523e57509061315f565b90509061315f565b63ffffffff60c01b19610429541661042955612f546001600160a01b0361042a541661042b549061548e565b906001600160a01b038216330361528d57612f5491506145d8565b612f549161548e565b61041c54600116905f5b60028110806152c1575b156152bd576152b89061491d565b6152a0565b9150565b50600181018082116103c357600311156109e25782600161041d83015416146152aa565b9080156151e4575f80808093855af13d15615340573d61530481614491565b906153126040519283612dcf565b81525f60203d92013e5b156153245750565b6001600160a01b039063b6c30e5f60e01b5f521660045260245ffd5b61531c565b6020915f918160405191823760025afa60205f818160025afa16156102fa575f5190565b610414549063ffffffff81169167ffffffff0000000063ffffffff43169260201b169060401b17176104145563ffffffff6153a2613ee7565b60401c167f0000000000000000000000000000000000000000000000000000000000000000906153d28284612fb3565b81101561547d57905b600183018084116103c3575b8281111561541f5750505060207ec29a9121792393fd7eb2447293fdfe7d89f933b812b629b68294f3fd58bc78916142495f196151a5565b6154298282613649565b6104008110156109e25763ffffffff8591601301541611615453575b61544e9061491d565b6153e7565b61545d8282613649565b906104008210156109e25761544e9163ffffffff90601301559050615445565b506154888183612fb3565b906153db565b6001600160a01b03165f526104216020526154ae60405f20918254612fb3565b9055565b91906154bc615296565b9260038410156109e2576154ee9060038561041c015416600286145f14615510576001905b1893600319934292614b7c565b161790600181018091116103c3576003900660038110156109e25761041c0155565b5f906154e1565b5f9291808210615536575b505061ffff821161552f57565b61ffff9150565b0360ff0160081c91505f80615522565b959490919293945f925f948760181c938860181b89601e1a60101b1789601d1a60081b861717946002190160031b98627fffff6302ffffff8211911602986040519860048a019b8c528301839760248b01995b8d518d81861b908160181b918060021a60101b908060011a60081b905f1a171710111561566657838b14615600575088600c8b01351817986004818d37602c600482018c378b5a605060209260025f93fa508d5a9060205f60028294fa5060300198615599565b985099505050509450955095509550905f925b831561563357856030868663bba7454b60e01b5f5203040160045260245ffd5b919450925063ffffffff9150161590811561565d575b50612e265763234669bf60e21b5f5260045ffd5b9050155f615649565b50969c509798505050935095509550615613565b816028116102fa57615693916027190190602801613129565b600381901a60f81b6001600160f81b031916600282901a60f01b60ff60f01b1617600182901a60e81b60ff60e81b16175f9190911a60e090811b60ff60e01b1691909117901c036156e057565b63234669bf60e21b5f5260045ffd5b826004116102fa5760209261573860405f94815193849188830196600482893760248401526003198201906004016044840137810186838201520301601f198101835282612dcf565b604051918291518091835e8101838152039060025afa15612f9f5760205f805160405183810191825283815261576f604082612dcf565b604051918291518091835e8101838152039060025afa15612f9f575f5190565b60208216525f925b8083106157a8575060209150165191565b9082356020821916525f5160018160041a149060205114176157e6575b602090815f60408160025afa1c9281808516815f60025afa50019190615797565b6020802060205f20148160051c1661583c575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616615824575b50506157c5565b601882011a600491909103149093179260205f61581d565b92600217926157f95660808060405234601557611289908161001a8239f35b5f80fdfe6101408060405260033611610012575f80fd5b5f3560e01c9081633996aaef146102f0575063e6b6a53e14610032575f80fd5b346102ec576101003660031901126102ec5760043567ffffffffffffffff81116102ec57610064903690600401610611565b9060803660831901126102ec576040519161008060808461063f565b60843563ffffffff811681036102ec57835260a43580151581036102ec57602084015260c43580151581036102ec57604084015260e43580151581036102ec576060840152604051926100d56101608561063f565b5f8452602084015f8152604085015f8152606086015f8152608087015f815260a08801915f835260c08901935f855260e08a01955f87526101008b01975f89526101208c01995f8b526101408d019b5f8d52600160808201355f1a0160051b918260741991030191602c8306602c8412176102dd578e602c840460051b6040510194605084013560e01c9361012087019480865260405190604435900360010160201b176101608801526060818837606081013595865f52608088019687526001600160601b031960608920166020526001600160601b031960405f20166101008901526064356101808901526101a0880185607584018237805160601b905284880161018081016101408a01526105c001604052876101f4816106a9565b95604082019687518d610206856106f5565b90528c526001600160a01b0316865260243593016075019061022795610794565b610230846106a9565b905161023b856106f5565b8c528a526001600160a01b0316885251915163ffffffff1690518c528a5263ffffffff1688526040519a516001600160a01b03168b525160208b01525160408a0152516001600160a01b03166060890152516001600160a01b03166080880152516001600160a01b031660a08701525160c08601525160e08501525163ffffffff166101008401525163ffffffff166101208301525161014082015261016090f35b63c1f97e3560e01b5f5260045ffd5b5f80fd5b346102ec5760403660031901126102ec5760043567ffffffffffffffff81116102ec57610321903690600401610611565b60243561032e8284610675565b91806020116102ec5760208401357fffffffff000000000000000000000000000000000000000000000000000000008116906004601f198401106105d6575b5060e01c91816024116102ec57835f526001600160601b0319603d860135168060205260248601359463ffffffff8660d81c16936001600160601b031960298901351660208a01528460408a01526001848603019484870380968160051b8160601b17911860bf1b179960658a01905b8b60c01c6105a1576001600160601b031960405f20166020526bffffffff00000000000000006001600160601b031960518d0135169c8d5f5216805b610571575090606060ff9493926001600160601b031960405f201681522060601c995f1a928b0118908811868910171760081b1711610562575f979297505f526020526001600160601b031960405f20169182955f925b60018084861c161461052d5760015f99602584013560e01c03018318985b60018101908a821c156104a1575061048e565b94919050935b8181116104e85760408860608b8a8a8a5f526020526001600160601b0319855f20169185519283526020830152848201522060601c82519182526020820152f35b5f19019060018085841c16146104ff575b906104a7565b935f526001600160601b031960658260140284010135166020526001600160601b031960405f2016936104f9565b9792936001600160601b031960658660140284010135165f5260205260016001600160601b031960405f201694019297610470565b630f4ea0ab60e41b5f5260045ffd5b916014906001600160601b031960405f20165f526001600160601b031981351660205201915f1981011680610419565b9a906014906001600160601b031960405f201660208416526001600160601b0319813516602084191652019060011c9a6103dd565b7fffffffff00000000000000000000000000000000000000000000000000000000600484900360200160031b81901b9091161690508661036d565b9181601f840112156102ec5782359167ffffffffffffffff83116102ec57602083818601950101116102ec57565b90601f8019910116810190811067ffffffffffffffff82111761066157604052565b634e487b7160e01b5f52604160045260245ffd5b359060208110610683575090565b5f199060200360031b1b1690565b909392938483116102ec5784116102ec578101920390565b6101a0810180515f52610140820151905b8181106106d657505060609060e05f5191019081522060601c90565b6020019081516020526001600160601b031960405f20165f52906106ba565b6106fe816106a9565b90805190602081015190608060408201519101519060405192602084019485526040840152606083015260808201526080815261073c60a08261063f565b519020604051906001600160a01b03602083019316835260408201526040815261076760608261063f565b51902090565b8181029291811591840414171561078057565b634e487b7160e01b5f52601160045260245ffd5b9392949095919560c052610120526107e063ffffffff61012060c05101511604906001820180921161078057816107e08102046107e014821517156107805794936107e0808302016107e0830211945b63ffffffff61012060c051015116908482146110f9575b866107e0850283146110db575b610780576107e08085020182146110cc5782156110c3576107e084028210156110b4576107e084025b8581931090816110aa575b506110a2575b5f9163ffffffff61012060c05101511690818111611095575b505082821161108d575b8282116102ec578181906020610120510151151561010052806101005161107b575b61089f57505090826108999392610691565b906107e4565b9793909896929563ffffffff61012060c05101511660018101809111610780576107e0810615808015611071575b610ea3575b506101005115610e8b57506001975b88602c810204602c14891517156107805789602c808b029a0211610e83575b8989116102ec575f60e052888b0160e0525f955f60a0525f95604060c05101516302ffffff63ffffffff8260401c1664ffffffffff75ff00000000000000ff0000ff00000000000000ff00007301000000000001000000000001000000000001008302160660a860c051015211610e3c575b508c60805261016060c05101519361014060c05101515b88604060c051015101604060c05101526004608051607c60c0510137602460046080510160a060c05101376028608051013560c860c051015260205f6050607c60c0510160025afa60205f818160025afa165f51608060c05101525f518b1b908160181b9164ffffffffff75ff00000000000000ff0000ff00000000000000ff000073010000000000010000000000010000000000010060a0519360e01c02160610161115610e255760805135600160f81b601882901b12610d85575b5064ffffffffff75ff00000000000000ff0000ff00000000000000ff000073010000000000010000000000010000000000010063ffffffff60a460c051015116021606790100000000010000000001000000000100000000010000000001810260c05151907d0100000000010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff8383030116907d0100000000010000000001000000000100000000010000000001000000008218610d0e575b5050611c2042018211610cf557602092918178ffffffffffffffffffffffffffffffffffffffffffffffffff7dffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9360c81c8660c051015160281b17168560c051015260281b171660c051525f5163ffffffff8816526001600160601b0319606060c0512016825201946001600160601b031960405f201680875261010060c0510152805b6401000000008116610cb4575b506401000000200194602c6080510160805260e0516080511061098957929c95985099965099929b919b5b61016060c051015261014060c051015263ffffffff604060c051015160601c168061012060c0510152600560e0511115610c3557509082610c2f9392610691565b80610887565b600160e05114610ca257600260e05114610c9057600360e05114610c7e57600560e05114610c6c57631099ede160e21b5f5260045ffd5b6376291bf360e01b5f5260045260245ffd5b633e815bfb60e21b5f5260045260245ffd5b63760c273d60e11b5f5260045260245ffd5b631b04fc1560e31b5f5260045260245ffd5b95601f1901956101a060c051018714610ce457604087206bffffffffffffffffffffffff1916875260011c610bb6565b50600460e052640100000020610bc3565b5050929c9598509996509992600360e09d939d52610bee565b60069178010000000001000000000100000000010000000001000000007cffffffff00ffffffff00ffffffff00ffffffff00ffffffff00ffffffff64ffffffffff93602060c0510151900301160160201c0610610d6c575f80610b14565b5050929c9598509996509992600260e09d939d52610bee565b75ff00000000000000ff0000ff00000000000000ff000073010000000000010000000000010000000000010064ffffffffff9260e01c021606801581601f1c17610e1d575b6004811015610a465763ffffffff9061018060c0510151905f190160051b1c1663ffffffff604060c051015160601c161015610e06575f610a46565b929c9598509996509992600560e09d939d52610bee565b506001610dca565b929c9598509996509992600160e09d939d52610bee565b97509550627fffff60021960ff8960581c160160031b9760401c1660a05270010000000100000000000000000000000060a051881b6001810190190460801b01955f610972565b899850610900565b6107e090066107e0036107e0811161078057976108e1565b8a6024116102ec5764ffffffffff75ff00000000000000ff0000ff00000000000000ff0000730100000000000100000000000100000000000100610ef08f8f602490602319019101610675565b60e01c0216069063ffffffff60c051511691604060c051015163ffffffff8160401c169263ffffffff8260201c169463ffffffff8316915f1461102f576040610120510151151580611022575b610fff57606061012051015115610fc4575b505063ffffffff92935061018060c05101906001600160601b03825116908460e01b9060c01b16179052166bffffffff0000000000000000825b67ffffffff0000000063ffffffff6001600160601b0319604060c05101511694169160201b16179260401b161717604060c05101525f6108d2565b6101205160400151929563ffffffff95610fed9415610ff75750915b8561012051511692611117565b9150825f80610f4f565b905091610fe0565b63ffffffff600161012060c05101510116637d2a1c9b60e01b5f5260045260245ffd5b5080610258850110610f3d565b9093506104b0915001105f1461105e576bffffffff000000000000000063ffffffff6101205151165b92610f89565b6bffffffff000000000000000082611058565b50610100516108cd565b60606101205101511561010052610887565b829150610865565b03602c0291505f8061085b565b849150610842565b905085105f61083c565b5f96506107e084810201610831565b50505050505050565b6365b09c8b60e11b5f5260045ffd5b6001600160a01b036110ee60c0516106a9565b166080880152610808565b6001600160a01b0361110c60c0516106a9565b1660608701526107fb565b9163ffffffff9182169116818111156111f7570363ffffffff81116107805763ffffffff905b169062049d4082106111ec575b6249d40082116111e1575b63ffffffff6111649116611204565b9061117463ffffffff8416611204565b9062127500830481156111cd5781830481116111c657816212750061119d81946111a49461076d565b950661076d565b048201809211610780578111156111b9575090565b6111c3915061122b565b90565b5050505090565b634e487b7160e01b5f52601260045260245ffd5b6249d4009150611155565b62049d40915061114a565b505063ffffffff5f61113d565b627fffff81169060181c600381116112205760030360031b1c90565b6002190160031b1b90565b5f5b818160031b1c6112815763ffffffff9160038211611272578160030360031b1b905b627fffff82116112615760181b171690565b9060019060081c910160181b171690565b600219820160031b1c9061124f565b60010161122d56",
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

// PackREVISION is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdde43cba.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function REVISION() view returns(uint256)
func (optimisticRelay *OptimisticRelay) PackREVISION() []byte {
	enc, err := optimisticRelay.abi.Pack("REVISION")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackREVISION is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdde43cba.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function REVISION() view returns(uint256)
func (optimisticRelay *OptimisticRelay) TryPackREVISION() ([]byte, error) {
	return optimisticRelay.abi.Pack("REVISION")
}

// UnpackREVISION is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdde43cba.
//
// Solidity: function REVISION() view returns(uint256)
func (optimisticRelay *OptimisticRelay) UnpackREVISION(data []byte) (*big.Int, error) {
	out, err := optimisticRelay.abi.Unpack("REVISION", data)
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

// PackAdvanceMark is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1d6ac5e0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function advanceMark(bytes endProof, bytes batch) returns()
func (optimisticRelay *OptimisticRelay) PackAdvanceMark(endProof []byte, batch []byte) []byte {
	enc, err := optimisticRelay.abi.Pack("advanceMark", endProof, batch)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAdvanceMark is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1d6ac5e0.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function advanceMark(bytes endProof, bytes batch) returns()
func (optimisticRelay *OptimisticRelay) TryPackAdvanceMark(endProof []byte, batch []byte) ([]byte, error) {
	return optimisticRelay.abi.Pack("advanceMark", endProof, batch)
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

// PackKeptSince is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x32e58cef.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function keptSince(uint32 height, uint256 since) view returns(bool)
func (optimisticRelay *OptimisticRelay) PackKeptSince(height uint32, since *big.Int) []byte {
	enc, err := optimisticRelay.abi.Pack("keptSince", height, since)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackKeptSince is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x32e58cef.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function keptSince(uint32 height, uint256 since) view returns(bool)
func (optimisticRelay *OptimisticRelay) TryPackKeptSince(height uint32, since *big.Int) ([]byte, error) {
	return optimisticRelay.abi.Pack("keptSince", height, since)
}

// UnpackKeptSince is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x32e58cef.
//
// Solidity: function keptSince(uint32 height, uint256 since) view returns(bool)
func (optimisticRelay *OptimisticRelay) UnpackKeptSince(data []byte) (bool, error) {
	out, err := optimisticRelay.abi.Unpack("keptSince", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackMark is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8c0d0c29.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function mark() view returns(uint160 digest, uint32 height)
func (optimisticRelay *OptimisticRelay) PackMark() []byte {
	enc, err := optimisticRelay.abi.Pack("mark")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMark is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8c0d0c29.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function mark() view returns(uint160 digest, uint32 height)
func (optimisticRelay *OptimisticRelay) TryPackMark() ([]byte, error) {
	return optimisticRelay.abi.Pack("mark")
}

// MarkOutput serves as a container for the return parameters of contract
// method Mark.
type MarkOutput struct {
	Digest *big.Int
	Height uint32
}

// UnpackMark is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8c0d0c29.
//
// Solidity: function mark() view returns(uint160 digest, uint32 height)
func (optimisticRelay *OptimisticRelay) UnpackMark(data []byte) (MarkOutput, error) {
	out, err := optimisticRelay.abi.Unpack("mark", data)
	outstruct := new(MarkOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Digest = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.Height = *abi.ConvertType(out[1], new(uint32)).(*uint32)
	return *outstruct, nil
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

// OptimisticRelayClaimDropped represents a ClaimDropped event raised by the OptimisticRelay contract.
type OptimisticRelayClaimDropped struct {
	Claim *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const OptimisticRelayClaimDroppedEventName = "ClaimDropped"

// ContractEventName returns the user-defined event name.
func (OptimisticRelayClaimDropped) ContractEventName() string {
	return OptimisticRelayClaimDroppedEventName
}

// UnpackClaimDroppedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ClaimDropped(uint256 claim)
func (optimisticRelay *OptimisticRelay) UnpackClaimDroppedEvent(log *types.Log) (*OptimisticRelayClaimDropped, error) {
	event := "ClaimDropped"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != optimisticRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OptimisticRelayClaimDropped)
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

// OptimisticRelayMarked represents a Marked event raised by the OptimisticRelay contract.
type OptimisticRelayMarked struct {
	Digest *big.Int
	Height uint32
	Raw    *types.Log // Blockchain specific contextual infos
}

const OptimisticRelayMarkedEventName = "Marked"

// ContractEventName returns the user-defined event name.
func (OptimisticRelayMarked) ContractEventName() string {
	return OptimisticRelayMarkedEventName
}

// UnpackMarkedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Marked(uint160 digest, uint32 height)
func (optimisticRelay *OptimisticRelay) UnpackMarkedEvent(log *types.Log) (*OptimisticRelayMarked, error) {
	event := "Marked"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != optimisticRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OptimisticRelayMarked)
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

// OptimisticRelaySlashed represents a Slashed event raised by the OptimisticRelay contract.
type OptimisticRelaySlashed struct {
	Claimer common.Address
	Claim   *big.Int
	Raw     *types.Log // Blockchain specific contextual infos
}

const OptimisticRelaySlashedEventName = "Slashed"

// ContractEventName returns the user-defined event name.
func (OptimisticRelaySlashed) ContractEventName() string {
	return OptimisticRelaySlashedEventName
}

// UnpackSlashedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Slashed(address indexed claimer, uint256 claim)
func (optimisticRelay *OptimisticRelay) UnpackSlashedEvent(log *types.Log) (*OptimisticRelaySlashed, error) {
	event := "Slashed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != optimisticRelay.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OptimisticRelaySlashed)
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
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["ConfirmationHasWrongBits"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackConfirmationHasWrongBitsError(raw[4:])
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
	if bytes.Equal(raw[:4], optimisticRelay.abi.Errors["NoSeatFree"].ID.Bytes()[:4]) {
		return optimisticRelay.UnpackNoSeatFreeError(raw[4:])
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

// OptimisticRelayConfirmationHasWrongBits represents a ConfirmationHasWrongBits error raised by the OptimisticRelay contract.
type OptimisticRelayConfirmationHasWrongBits struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ConfirmationHasWrongBits()
func OptimisticRelayConfirmationHasWrongBitsErrorID() common.Hash {
	return common.HexToHash("0x8d19a6fc03a5e894c2d55ada86c9acb89c3b89bcd533c4270974c554ea69ebcc")
}

// UnpackConfirmationHasWrongBitsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ConfirmationHasWrongBits()
func (optimisticRelay *OptimisticRelay) UnpackConfirmationHasWrongBitsError(raw []byte) (*OptimisticRelayConfirmationHasWrongBits, error) {
	out := new(OptimisticRelayConfirmationHasWrongBits)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "ConfirmationHasWrongBits", raw); err != nil {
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

// OptimisticRelayNoSeatFree represents a NoSeatFree error raised by the OptimisticRelay contract.
type OptimisticRelayNoSeatFree struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoSeatFree()
func OptimisticRelayNoSeatFreeErrorID() common.Hash {
	return common.HexToHash("0x436825d68ac953c5a2478eb6a312b2631ab02c475e04af9de8a6aba07c1a2e42")
}

// UnpackNoSeatFreeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoSeatFree()
func (optimisticRelay *OptimisticRelay) UnpackNoSeatFreeError(raw []byte) (*OptimisticRelayNoSeatFree, error) {
	out := new(OptimisticRelayNoSeatFree)
	if err := optimisticRelay.abi.UnpackIntoInterface(out, "NoSeatFree", raw); err != nil {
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
