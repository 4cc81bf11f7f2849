// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package salebind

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

// SaleTokenMetaData contains all meta data concerning the SaleToken contract.
var SaleTokenMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"sellerScript\",\"type\":\"bytes\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"AlreadyClaimed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientAllowance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"approver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidApprover\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidReceiver\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSpender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAPurchase\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRelay\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Approval\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Transfer\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"RELAY\",\"outputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"allowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"approve\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"balanceOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"buyer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"claim\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"decimals\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"buyer\",\"type\":\"address\"}],\"name\":\"marker\",\"outputs\":[{\"internalType\":\"bytes\",\"name\":\"\",\"type\":\"bytes\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"name\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"symbol\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"totalSupply\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transfer\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transferFrom\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "SaleToken",
	Bin: "0x60c0604052346103e35761258880380380610019816103e7565b92833981016040828203126103e3578151916001600160a01b03831683036103e3576020810151906001600160401b0382116103e3570181601f820112156103e35780516001600160401b0381116102de5761007e601f8201601f19166020016103e7565b918183526020830193602083830101116103e357815f926020809301865e830101526100aa60406103e7565b92600484526353616c6560e01b60208501526100c660406103e7565b600481526353414c4560e01b6020820152845190946001600160401b0382116102de5760035490600182811c921680156103d9575b60208310146102c05781601f849311610363575b50602090601f83116001146102fd575f926102f2575b50508160011b915f199060031b1c1916176003555b83516001600160401b0381116102de57600454600181811c911680156102d4575b60208210146102c057601f8111610252575b50602094601f82116001146101ef579481929394955f926101e4575b50508160011b915f199060031b1c1916176004555b60805251902060a05260405161217b908161040d82396080518181816103a901528181610e1701528181611d3901528181611fa60152612106015260a051816106e50152f35b015190505f80610189565b601f1982169560045f52805f20915f5b88811061023a57508360019596979810610222575b505050811b0160045561019e565b01515f1960f88460031b161c191690555f8080610214565b919260206001819286850151815501940192016101ff565b8181111561016d5760045f52601f820160051c7f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b602084106102b8575b81601f9101920160051c03905f5b8281106102ab57505061016d565b5f8282015560010161029d565b5f915061028f565b634e487b7160e01b5f52602260045260245ffd5b90607f169061015b565b634e487b7160e01b5f52604160045260245ffd5b015190505f80610125565b60035f9081528281209350601f198516905b81811061034b5750908460019594939210610333575b505050811b0160035561013a565b01515f1960f88460031b161c191690555f8080610325565b9293602060018192878601518155019501930161030f565b8281111561010f5760035f52909150601f830160051c7fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b602085106103d1575b849392601f0160051c82900391015f5b8281106103c157505061010f565b5f818301558594506001016103b3565b5f91506103a3565b91607f16916100fb565b5f80fd5b6040519190601f01601f191682016001600160401b038111838210176102de5760405256fe60808060405260033611610011575f80fd5b5f3560e01c90816306fdde03146110f057508063095ea7b31461104357806318160ddd1461100857806323b872dd14610e74578063313ce56714610e3b578063423154c914610dcd57806362f41da714610d8b57806370a0823114610d295780638aaef98c1461066c57806391b24f16146102ea57806395d89b4114610189578063a9059cbb1461013a5763dd62ed3e146100aa575f80fd5b346101365760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610136576100e1611209565b73ffffffffffffffffffffffffffffffffffffffff6100fe61122c565b91165f52600160205273ffffffffffffffffffffffffffffffffffffffff60405f2091165f52602052602060405f2054604051908152f35b5f80fd5b346101365760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101365761017e610174611209565b60243590336113e7565b602060405160018152f35b34610136575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610136576040515f6004548060011c906001811680156102e0575b6020831081146102b3578285529081156102715750600114610213575b61020f836101fb8185038261127d565b6040519182916020835260208301906111c6565b0390f35b91905060045f527f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b915f905b808210610257575090915081016020016101fb6101eb565b91926001816020925483858801015201910190929161023f565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff001660208086019190915291151560051b840190910191506101fb90506101eb565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b91607f16916101ce565b346101365760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101365760043567ffffffffffffffff8116036101365760243567ffffffffffffffff81116101365761034c90369060040161124f565b60443567ffffffffffffffff81116101365761036c90369060040161124f565b60649291923567ffffffffffffffff81116101365761038f90369060040161124f565b93909473ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016330361064057357fffffffff0000000000000000000000000000000000000000000000000000000081169360048110610609575b5050843590602085106105d8575b81151592836105ba575b50505061058c575080602011610136576104569160207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe03693019101611399565b60608180518101031261013657602081015160408201519173ffffffffffffffffffffffffffffffffffffffff8316809303610136576060015190805f52600560205260ff60405f205416610564575f52600560205260405f2060017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00825416179055670de0b6b3a7640000810290808204670de0b6b3a7640000149015171561053757811561050b57610509916115de565b005b7fec442f05000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7f646cf558000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fe6e53c04000000000000000000000000000000000000000000000000000000005f5260e01c60045260245ffd5b6105c79293503691611399565b602081519101201415848080610415565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8560200360031b1b169061040b565b7fffffffff00000000000000000000000000000000000000000000000000000000929450829060040360031b1b16169185806103fd565b7fea663b31000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b60607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101365761069e611209565b60243567ffffffffffffffff8111610136576106be90369060040161124f565b9060443567ffffffffffffffff8111610136576106df90369060040161124f565b915f91907f000000000000000000000000000000000000000000000000000000000000000061070e8683611658565b909190825b610ccf5750505082158015610c9c575b610c745761073385604092611a57565b941491813590611fe08260b31c169384605c01948562ffffff8560a01c169283610c65575b888811610c3d5763ffffffff8660c01c1660ff8760b81c169080821c610c0f5750505f93641fffffffe0681fffffffffffffffe08860bb1c16168b6020821652605c858a0101908591825b610b2b57506020915016519460028110156108c8571515906030890135809603610b035715610aa457505080605c11610537576107eb876107e48484611508565b8a896113cf565b9190926029831180610a1f575b80610a0b575b806109d4575b156108a0578161081a6108229261082a94611508565b908b8a6113cf565b929093611a57565b815f935f925f5201825b6108f057506020915016519060028110156108c85750036108a05773ffffffffffffffffffffffffffffffffffffffff610509975b60405197602089015216604087015260608601526060855261088c60808661127d565b600c8334950393830192019060e01c611a7b565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a14906020511417610955575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa5001919082610834565b6020802060205f20148160051c166109ca575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616610993575b505061090f565b601882011a60049190910314909317927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08d61098c565b9260021792610968565b5082602911610136577fffffffff000000000000000000000000000000000000000000000000000000008060258601351614610804565b5082602511610136576005840135156107fe565b508260041015610a77577f01000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000600486013516146107f8565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b92509250508115610afb575b50610ad35773ffffffffffffffffffffffffffffffffffffffff61050997610869565b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b905088610ab0565b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a14906020511417610b90575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09060011c9260205f60408160025afa506020808516815f60025afa50019190826107a3565b6020802060205f20148160051c16610c05575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616610bce575b5050610b4a565b601882011a60049190910314909717967fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe05f610bc7565b9660021796610ba3565b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b8284018301605c019750610758565b7f5333be15000000000000000000000000000000000000000000000000000000005f5260045ffd5b50610cb1610caa8683611515565b3691611399565b60208151910120610cc1876112eb565b602081519101201415610723565b610cea610cde83928a876117bc565b94929391903691611399565b6020815191012014610d09575b50610d0290926114dd565b9182610713565b610d02919667ffffffffffffffff610d22921690611508565b9590610cf7565b346101365760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101365773ffffffffffffffffffffffffffffffffffffffff610d75611209565b165f525f602052602060405f2054604051908152f35b346101365760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101365761020f6101fb610dc8611209565b6112eb565b34610136575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261013657602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610136575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261013657602060405160128152f35b346101365760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261013657610eab611209565b610eb361122c565b6044359073ffffffffffffffffffffffffffffffffffffffff831692835f52600160205260405f2073ffffffffffffffffffffffffffffffffffffffff33165f5260205260405f20547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8110610f2f575b5061017e93506113e7565b838110610fd4578415610fa8573315610f7c5761017e945f52600160205260405f2073ffffffffffffffffffffffffffffffffffffffff33165f526020528360405f209103905584610f24565b7f94280d62000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b7fe602df05000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b83907ffb8f41b2000000000000000000000000000000000000000000000000000000005f523360045260245260445260645ffd5b34610136575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610136576020600254604051908152f35b346101365760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101365761107a611209565b602435903315610fa85773ffffffffffffffffffffffffffffffffffffffff16908115610f7c57335f52600160205260405f20825f526020528060405f20556040519081527f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b92560203392a3602060405160018152f35b34610136575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610136575f6003548060011c906001811680156111bc575b6020831081146102b357828552908115610271575060011461115e5761020f836101fb8185038261127d565b91905060035f527fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b915f905b8082106111a2575090915081016020016101fb6101eb565b91926001816020925483858801015201910190929161118a565b91607f1691611132565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b6004359073ffffffffffffffffffffffffffffffffffffffff8216820361013657565b6024359073ffffffffffffffffffffffffffffffffffffffff8216820361013657565b9181601f840112156101365782359167ffffffffffffffff8311610136576020838186019501011161013657565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff8211176112be57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b7fffffffffffffffffffffffffffffffffffffffff000000000000000000000000604051917fffffffffffffffff0000000000000000000000000000000000000000000000004660c01b1660208401523060601b602884015260601b16603c8201526030815261135c60508261127d565b90565b67ffffffffffffffff81116112be57601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b9291926113a58261135f565b916113b3604051938461127d565b829481845281830111610136578281602093845f960137010152565b90939293848311610136578411610136578101920390565b73ffffffffffffffffffffffffffffffffffffffff169081156114b15773ffffffffffffffffffffffffffffffffffffffff1691821561050b57815f525f60205260405f205481811061147f57817fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef92602092855f525f84520360405f2055845f525f825260405f20818154019055604051908152a3565b827fe450d38c000000000000000000000000000000000000000000000000000000005f5260045260245260445260645ffd5b7f96c6fd1e000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b8015610537577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0190565b9190820180921161053757565b805f916115228482611658565b909190825b61153c5750505061153892506118a0565b9091565b61154b908683949695936117bc565b9095919250928515801561158e575b61158157506115765761156e9093946114dd565b919082611527565b505092505050905f90565b94509461156e91506114dd565b610a77577f6a000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000843516141561155a565b7fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef602073ffffffffffffffffffffffffffffffffffffffff5f9361162486600254611508565b6002551693841584146116435780600254036002555b604051908152a3565b8484528382526040842081815401905561163a565b909160048201355f1a91602981019360fc7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff850110809402805b61178157507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd827fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8701355f1a9603019381851060fd87101616156116f5575050565b91925092506117048184611db7565b9190801561175957805b61171d57506115389293611e9b565b91600461174f60247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff93018488611e9b565b010192018061170e565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b949360297fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9186355f1a9060fd821016960101950180611692565b9060098301808411610537578383013560081a9360fd851015611888575b8482019280831190811561187b575b5061185357611850918401949301358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b93565b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b905060048401115f6117e9565b935050611899600884018284611e9b565b90936117da565b906002811080156119ff575b6119f9578060011015610a7757600182013560f81c604c8110156119c6575f5b806118ff575b6002019081600211610537576118e89082611508565b82036118f85781611538936113cf565b5050905f90565b905060028301358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c177f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff821682036105375760018260031b1b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8101908111610537571667ffffffffffffffff16906118d2565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb48101818111610537576001901b6118cc565b50905f90565b508060011015610a77577f4e000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000600184013516116118ac565b6020915f918160405191823760025afa60205f818160025afa1615610136575f5190565b9095949195939293611a955f955f98605084600687611f83565b15611c48575050606081805181010312611c445760208101519060408101519073ffffffffffffffffffffffffffffffffffffffff8216809203611c40576060015191808552600560205260ff604086205416611c1857845260056020526040842060017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00825416179055670de0b6b3a7640000820291808304670de0b6b3a76400001490151715611beb578015611bbf5790611b51916115de565b80611b5a575050565b8180808093335af13d15611bba573d611b728161135f565b90611b80604051928361127d565b81528260203d92013e5b15611b925750565b807f08ef71650000000000000000000000000000000000000000000000000000000060049252fd5b611b8a565b6024847fec442f0500000000000000000000000000000000000000000000000000000000815280600452fd5b6024847f4e487b710000000000000000000000000000000000000000000000000000000081526011600452fd5b6004857f646cf558000000000000000000000000000000000000000000000000000000008152fd5b8480fd5b8280fd5b602095965085945090611cbc6040611c6d63ffffffff945f9796975060503691611399565b87815191012095815198899188828401528051918291018484015e81015f8382015203017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0810188528761127d565b611d20604051968795869485947feea8f61800000000000000000000000000000000000000000000000000000000865216600485015260066024850152151560448401526205cc60606484015233608484015260c060a484015260c48301906111c6565b039173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af1908115611dac575f91611d6c575090565b90506020813d602011611da4575b81611d876020938361127d565b81010312610136575167ffffffffffffffff811681036101365790565b3d9150611d7a565b6040513d5f823e3d90fd5b91816004101561185357600560048401355f1a60fd8110611e955767ffffffffffffffff611e5f837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b0191821161185357565b93509150565b929091828110156118535760018101908401355f1a60fd8110611e955767ffffffffffffffff611e5f837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff04600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b949394929092841561207e5773ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001692833b156101365763ffffffff965f96612029612059938a966040519b8c9a8b998a997fa310b866000000000000000000000000000000000000000000000000000000008b521660048a0152166024880152608060448801526084870191611f45565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc858403016064860152611f45565b03915afa8015611dac5761206e575b50600190565b5f6120789161127d565b5f612068565b811515955092935084612093575b5050505090565b602093945063ffffffff92916120ec918460405197889687967f3eb7f9f2000000000000000000000000000000000000000000000000000000008852166004870152166024850152606060448501526064840191611f45565b03815f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af1908115611dac575f91612140575b505f80808061208c565b90506020813d602011612173575b8161215b6020938361127d565b8101031261013657518015158103610136575f612136565b3d915061214e56",
}

// SaleToken is an auto generated Go binding around an Ethereum contract.
type SaleToken struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *SaleToken) GetABI() abi.ABI {
	return c.abi
}

// NewSaleToken creates a new instance of SaleToken.
func NewSaleToken() *SaleToken {
	parsed, err := SaleTokenMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &SaleToken{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *SaleToken) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address relay, bytes sellerScript) returns()
func (saleToken *SaleToken) PackConstructor(relay common.Address, sellerScript []byte) []byte {
	enc, err := saleToken.abi.Pack("", relay, sellerScript)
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
func (saleToken *SaleToken) PackRELAY() []byte {
	enc, err := saleToken.abi.Pack("RELAY")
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
func (saleToken *SaleToken) TryPackRELAY() ([]byte, error) {
	return saleToken.abi.Pack("RELAY")
}

// UnpackRELAY is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x423154c9.
//
// Solidity: function RELAY() view returns(address)
func (saleToken *SaleToken) UnpackRELAY(data []byte) (common.Address, error) {
	out, err := saleToken.abi.Unpack("RELAY", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackAllowance is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdd62ed3e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function allowance(address owner, address spender) view returns(uint256)
func (saleToken *SaleToken) PackAllowance(owner common.Address, spender common.Address) []byte {
	enc, err := saleToken.abi.Pack("allowance", owner, spender)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAllowance is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdd62ed3e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function allowance(address owner, address spender) view returns(uint256)
func (saleToken *SaleToken) TryPackAllowance(owner common.Address, spender common.Address) ([]byte, error) {
	return saleToken.abi.Pack("allowance", owner, spender)
}

// UnpackAllowance is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdd62ed3e.
//
// Solidity: function allowance(address owner, address spender) view returns(uint256)
func (saleToken *SaleToken) UnpackAllowance(data []byte) (*big.Int, error) {
	out, err := saleToken.abi.Unpack("allowance", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackApprove is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x095ea7b3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function approve(address spender, uint256 value) returns(bool)
func (saleToken *SaleToken) PackApprove(spender common.Address, value *big.Int) []byte {
	enc, err := saleToken.abi.Pack("approve", spender, value)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackApprove is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x095ea7b3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function approve(address spender, uint256 value) returns(bool)
func (saleToken *SaleToken) TryPackApprove(spender common.Address, value *big.Int) ([]byte, error) {
	return saleToken.abi.Pack("approve", spender, value)
}

// UnpackApprove is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x095ea7b3.
//
// Solidity: function approve(address spender, uint256 value) returns(bool)
func (saleToken *SaleToken) UnpackApprove(data []byte) (bool, error) {
	out, err := saleToken.abi.Unpack("approve", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackBalanceOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x70a08231.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (saleToken *SaleToken) PackBalanceOf(account common.Address) []byte {
	enc, err := saleToken.abi.Pack("balanceOf", account)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBalanceOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x70a08231.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (saleToken *SaleToken) TryPackBalanceOf(account common.Address) ([]byte, error) {
	return saleToken.abi.Pack("balanceOf", account)
}

// UnpackBalanceOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x70a08231.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (saleToken *SaleToken) UnpackBalanceOf(data []byte) (*big.Int, error) {
	out, err := saleToken.abi.Unpack("balanceOf", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackClaim is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8aaef98c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function claim(address buyer, bytes rawTx, bytes proof) payable returns()
func (saleToken *SaleToken) PackClaim(buyer common.Address, rawTx []byte, proof []byte) []byte {
	enc, err := saleToken.abi.Pack("claim", buyer, rawTx, proof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackClaim is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8aaef98c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function claim(address buyer, bytes rawTx, bytes proof) payable returns()
func (saleToken *SaleToken) TryPackClaim(buyer common.Address, rawTx []byte, proof []byte) ([]byte, error) {
	return saleToken.abi.Pack("claim", buyer, rawTx, proof)
}

// PackDecimals is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x313ce567.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function decimals() view returns(uint8)
func (saleToken *SaleToken) PackDecimals() []byte {
	enc, err := saleToken.abi.Pack("decimals")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDecimals is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x313ce567.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function decimals() view returns(uint8)
func (saleToken *SaleToken) TryPackDecimals() ([]byte, error) {
	return saleToken.abi.Pack("decimals")
}

// UnpackDecimals is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x313ce567.
//
// Solidity: function decimals() view returns(uint8)
func (saleToken *SaleToken) UnpackDecimals(data []byte) (uint8, error) {
	out, err := saleToken.abi.Unpack("decimals", data)
	if err != nil {
		return *new(uint8), err
	}
	out0 := *abi.ConvertType(out[0], new(uint8)).(*uint8)
	return out0, nil
}

// PackMarker is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x62f41da7.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function marker(address buyer) view returns(bytes)
func (saleToken *SaleToken) PackMarker(buyer common.Address) []byte {
	enc, err := saleToken.abi.Pack("marker", buyer)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMarker is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x62f41da7.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function marker(address buyer) view returns(bytes)
func (saleToken *SaleToken) TryPackMarker(buyer common.Address) ([]byte, error) {
	return saleToken.abi.Pack("marker", buyer)
}

// UnpackMarker is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x62f41da7.
//
// Solidity: function marker(address buyer) view returns(bytes)
func (saleToken *SaleToken) UnpackMarker(data []byte) ([]byte, error) {
	out, err := saleToken.abi.Unpack("marker", data)
	if err != nil {
		return *new([]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([]byte)).(*[]byte)
	return out0, nil
}

// PackName is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06fdde03.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function name() view returns(string)
func (saleToken *SaleToken) PackName() []byte {
	enc, err := saleToken.abi.Pack("name")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackName is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06fdde03.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function name() view returns(string)
func (saleToken *SaleToken) TryPackName() ([]byte, error) {
	return saleToken.abi.Pack("name")
}

// UnpackName is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x06fdde03.
//
// Solidity: function name() view returns(string)
func (saleToken *SaleToken) UnpackName(data []byte) (string, error) {
	out, err := saleToken.abi.Unpack("name", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackOnAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91b24f16.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function onAnswer(uint64 , bytes query, bytes answer, bytes context) returns()
func (saleToken *SaleToken) PackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) []byte {
	enc, err := saleToken.abi.Pack("onAnswer", arg0, query, answer, context)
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
func (saleToken *SaleToken) TryPackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) ([]byte, error) {
	return saleToken.abi.Pack("onAnswer", arg0, query, answer, context)
}

// PackSymbol is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x95d89b41.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function symbol() view returns(string)
func (saleToken *SaleToken) PackSymbol() []byte {
	enc, err := saleToken.abi.Pack("symbol")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSymbol is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x95d89b41.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function symbol() view returns(string)
func (saleToken *SaleToken) TryPackSymbol() ([]byte, error) {
	return saleToken.abi.Pack("symbol")
}

// UnpackSymbol is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x95d89b41.
//
// Solidity: function symbol() view returns(string)
func (saleToken *SaleToken) UnpackSymbol(data []byte) (string, error) {
	out, err := saleToken.abi.Unpack("symbol", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackTotalSupply is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x18160ddd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function totalSupply() view returns(uint256)
func (saleToken *SaleToken) PackTotalSupply() []byte {
	enc, err := saleToken.abi.Pack("totalSupply")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTotalSupply is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x18160ddd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function totalSupply() view returns(uint256)
func (saleToken *SaleToken) TryPackTotalSupply() ([]byte, error) {
	return saleToken.abi.Pack("totalSupply")
}

// UnpackTotalSupply is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x18160ddd.
//
// Solidity: function totalSupply() view returns(uint256)
func (saleToken *SaleToken) UnpackTotalSupply(data []byte) (*big.Int, error) {
	out, err := saleToken.abi.Unpack("totalSupply", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackTransfer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa9059cbb.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function transfer(address to, uint256 value) returns(bool)
func (saleToken *SaleToken) PackTransfer(to common.Address, value *big.Int) []byte {
	enc, err := saleToken.abi.Pack("transfer", to, value)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTransfer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa9059cbb.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function transfer(address to, uint256 value) returns(bool)
func (saleToken *SaleToken) TryPackTransfer(to common.Address, value *big.Int) ([]byte, error) {
	return saleToken.abi.Pack("transfer", to, value)
}

// UnpackTransfer is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa9059cbb.
//
// Solidity: function transfer(address to, uint256 value) returns(bool)
func (saleToken *SaleToken) UnpackTransfer(data []byte) (bool, error) {
	out, err := saleToken.abi.Unpack("transfer", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackTransferFrom is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x23b872dd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function transferFrom(address from, address to, uint256 value) returns(bool)
func (saleToken *SaleToken) PackTransferFrom(from common.Address, to common.Address, value *big.Int) []byte {
	enc, err := saleToken.abi.Pack("transferFrom", from, to, value)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTransferFrom is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x23b872dd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function transferFrom(address from, address to, uint256 value) returns(bool)
func (saleToken *SaleToken) TryPackTransferFrom(from common.Address, to common.Address, value *big.Int) ([]byte, error) {
	return saleToken.abi.Pack("transferFrom", from, to, value)
}

// UnpackTransferFrom is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x23b872dd.
//
// Solidity: function transferFrom(address from, address to, uint256 value) returns(bool)
func (saleToken *SaleToken) UnpackTransferFrom(data []byte) (bool, error) {
	out, err := saleToken.abi.Unpack("transferFrom", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// SaleTokenApproval represents a Approval event raised by the SaleToken contract.
type SaleTokenApproval struct {
	Owner   common.Address
	Spender common.Address
	Value   *big.Int
	Raw     *types.Log // Blockchain specific contextual infos
}

const SaleTokenApprovalEventName = "Approval"

// ContractEventName returns the user-defined event name.
func (SaleTokenApproval) ContractEventName() string {
	return SaleTokenApprovalEventName
}

// UnpackApprovalEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Approval(address indexed owner, address indexed spender, uint256 value)
func (saleToken *SaleToken) UnpackApprovalEvent(log *types.Log) (*SaleTokenApproval, error) {
	event := "Approval"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != saleToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(SaleTokenApproval)
	if len(log.Data) > 0 {
		if err := saleToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range saleToken.abi.Events[event].Inputs {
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

// SaleTokenTransfer represents a Transfer event raised by the SaleToken contract.
type SaleTokenTransfer struct {
	From  common.Address
	To    common.Address
	Value *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const SaleTokenTransferEventName = "Transfer"

// ContractEventName returns the user-defined event name.
func (SaleTokenTransfer) ContractEventName() string {
	return SaleTokenTransferEventName
}

// UnpackTransferEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Transfer(address indexed from, address indexed to, uint256 value)
func (saleToken *SaleToken) UnpackTransferEvent(log *types.Log) (*SaleTokenTransfer, error) {
	event := "Transfer"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != saleToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(SaleTokenTransfer)
	if len(log.Data) > 0 {
		if err := saleToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range saleToken.abi.Events[event].Inputs {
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
func (saleToken *SaleToken) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], saleToken.abi.Errors["AlreadyClaimed"].ID.Bytes()[:4]) {
		return saleToken.UnpackAlreadyClaimedError(raw[4:])
	}
	if bytes.Equal(raw[:4], saleToken.abi.Errors["BadCoinbaseProof"].ID.Bytes()[:4]) {
		return saleToken.UnpackBadCoinbaseProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], saleToken.abi.Errors["CoinbaseProofRequired"].ID.Bytes()[:4]) {
		return saleToken.UnpackCoinbaseProofRequiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], saleToken.abi.Errors["DuplicatedPosition"].ID.Bytes()[:4]) {
		return saleToken.UnpackDuplicatedPositionError(raw[4:])
	}
	if bytes.Equal(raw[:4], saleToken.abi.Errors["ERC20InsufficientAllowance"].ID.Bytes()[:4]) {
		return saleToken.UnpackERC20InsufficientAllowanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], saleToken.abi.Errors["ERC20InsufficientBalance"].ID.Bytes()[:4]) {
		return saleToken.UnpackERC20InsufficientBalanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], saleToken.abi.Errors["ERC20InvalidApprover"].ID.Bytes()[:4]) {
		return saleToken.UnpackERC20InvalidApproverError(raw[4:])
	}
	if bytes.Equal(raw[:4], saleToken.abi.Errors["ERC20InvalidReceiver"].ID.Bytes()[:4]) {
		return saleToken.UnpackERC20InvalidReceiverError(raw[4:])
	}
	if bytes.Equal(raw[:4], saleToken.abi.Errors["ERC20InvalidSender"].ID.Bytes()[:4]) {
		return saleToken.UnpackERC20InvalidSenderError(raw[4:])
	}
	if bytes.Equal(raw[:4], saleToken.abi.Errors["ERC20InvalidSpender"].ID.Bytes()[:4]) {
		return saleToken.UnpackERC20InvalidSpenderError(raw[4:])
	}
	if bytes.Equal(raw[:4], saleToken.abi.Errors["HeaderMismatch"].ID.Bytes()[:4]) {
		return saleToken.UnpackHeaderMismatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], saleToken.abi.Errors["IndexOutOfRange"].ID.Bytes()[:4]) {
		return saleToken.UnpackIndexOutOfRangeError(raw[4:])
	}
	if bytes.Equal(raw[:4], saleToken.abi.Errors["MalformedProof"].ID.Bytes()[:4]) {
		return saleToken.UnpackMalformedProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], saleToken.abi.Errors["MalformedTransaction"].ID.Bytes()[:4]) {
		return saleToken.UnpackMalformedTransactionError(raw[4:])
	}
	if bytes.Equal(raw[:4], saleToken.abi.Errors["NotAPurchase"].ID.Bytes()[:4]) {
		return saleToken.UnpackNotAPurchaseError(raw[4:])
	}
	if bytes.Equal(raw[:4], saleToken.abi.Errors["NotInBlock"].ID.Bytes()[:4]) {
		return saleToken.UnpackNotInBlockError(raw[4:])
	}
	if bytes.Equal(raw[:4], saleToken.abi.Errors["NotRelay"].ID.Bytes()[:4]) {
		return saleToken.UnpackNotRelayError(raw[4:])
	}
	if bytes.Equal(raw[:4], saleToken.abi.Errors["RefundRefused"].ID.Bytes()[:4]) {
		return saleToken.UnpackRefundRefusedError(raw[4:])
	}
	if bytes.Equal(raw[:4], saleToken.abi.Errors["WitnessSerialization"].ID.Bytes()[:4]) {
		return saleToken.UnpackWitnessSerializationError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// SaleTokenAlreadyClaimed represents a AlreadyClaimed error raised by the SaleToken contract.
type SaleTokenAlreadyClaimed struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyClaimed()
func SaleTokenAlreadyClaimedErrorID() common.Hash {
	return common.HexToHash("0x646cf558a545d59f8a09cbf8a0eb8a9332f1d17834843b20fc8d154839dc46d7")
}

// UnpackAlreadyClaimedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyClaimed()
func (saleToken *SaleToken) UnpackAlreadyClaimedError(raw []byte) (*SaleTokenAlreadyClaimed, error) {
	out := new(SaleTokenAlreadyClaimed)
	if err := saleToken.abi.UnpackIntoInterface(out, "AlreadyClaimed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SaleTokenBadCoinbaseProof represents a BadCoinbaseProof error raised by the SaleToken contract.
type SaleTokenBadCoinbaseProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadCoinbaseProof()
func SaleTokenBadCoinbaseProofErrorID() common.Hash {
	return common.HexToHash("0x25759cc023341053b0ae6b40198f8c7e0505c9244dd26afd2205f35ffd19cbc1")
}

// UnpackBadCoinbaseProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadCoinbaseProof()
func (saleToken *SaleToken) UnpackBadCoinbaseProofError(raw []byte) (*SaleTokenBadCoinbaseProof, error) {
	out := new(SaleTokenBadCoinbaseProof)
	if err := saleToken.abi.UnpackIntoInterface(out, "BadCoinbaseProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SaleTokenCoinbaseProofRequired represents a CoinbaseProofRequired error raised by the SaleToken contract.
type SaleTokenCoinbaseProofRequired struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CoinbaseProofRequired()
func SaleTokenCoinbaseProofRequiredErrorID() common.Hash {
	return common.HexToHash("0x82dc7b47c255f292d8e0c522e7542e75804455c2cf1a75faef873c4dea7116f0")
}

// UnpackCoinbaseProofRequiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CoinbaseProofRequired()
func (saleToken *SaleToken) UnpackCoinbaseProofRequiredError(raw []byte) (*SaleTokenCoinbaseProofRequired, error) {
	out := new(SaleTokenCoinbaseProofRequired)
	if err := saleToken.abi.UnpackIntoInterface(out, "CoinbaseProofRequired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SaleTokenDuplicatedPosition represents a DuplicatedPosition error raised by the SaleToken contract.
type SaleTokenDuplicatedPosition struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DuplicatedPosition()
func SaleTokenDuplicatedPositionErrorID() common.Hash {
	return common.HexToHash("0xa8871a095fdac65e565dc1682c0a2559e95aad38a1cc5f6138c68d90293752e6")
}

// UnpackDuplicatedPositionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DuplicatedPosition()
func (saleToken *SaleToken) UnpackDuplicatedPositionError(raw []byte) (*SaleTokenDuplicatedPosition, error) {
	out := new(SaleTokenDuplicatedPosition)
	if err := saleToken.abi.UnpackIntoInterface(out, "DuplicatedPosition", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SaleTokenERC20InsufficientAllowance represents a ERC20InsufficientAllowance error raised by the SaleToken contract.
type SaleTokenERC20InsufficientAllowance struct {
	Spender   common.Address
	Allowance *big.Int
	Needed    *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)
func SaleTokenERC20InsufficientAllowanceErrorID() common.Hash {
	return common.HexToHash("0xfb8f41b23e99d2101d86da76cdfa87dd51c82ed07d3cb62cbc473e469dbc75c3")
}

// UnpackERC20InsufficientAllowanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)
func (saleToken *SaleToken) UnpackERC20InsufficientAllowanceError(raw []byte) (*SaleTokenERC20InsufficientAllowance, error) {
	out := new(SaleTokenERC20InsufficientAllowance)
	if err := saleToken.abi.UnpackIntoInterface(out, "ERC20InsufficientAllowance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SaleTokenERC20InsufficientBalance represents a ERC20InsufficientBalance error raised by the SaleToken contract.
type SaleTokenERC20InsufficientBalance struct {
	Sender  common.Address
	Balance *big.Int
	Needed  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)
func SaleTokenERC20InsufficientBalanceErrorID() common.Hash {
	return common.HexToHash("0xe450d38cd8d9f7d95077d567d60ed49c7254716e6ad08fc9872816c97e0ffec6")
}

// UnpackERC20InsufficientBalanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)
func (saleToken *SaleToken) UnpackERC20InsufficientBalanceError(raw []byte) (*SaleTokenERC20InsufficientBalance, error) {
	out := new(SaleTokenERC20InsufficientBalance)
	if err := saleToken.abi.UnpackIntoInterface(out, "ERC20InsufficientBalance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SaleTokenERC20InvalidApprover represents a ERC20InvalidApprover error raised by the SaleToken contract.
type SaleTokenERC20InvalidApprover struct {
	Approver common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidApprover(address approver)
func SaleTokenERC20InvalidApproverErrorID() common.Hash {
	return common.HexToHash("0xe602df05cc75712490294c6c104ab7c17f4030363910a7a2626411c6d3118847")
}

// UnpackERC20InvalidApproverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidApprover(address approver)
func (saleToken *SaleToken) UnpackERC20InvalidApproverError(raw []byte) (*SaleTokenERC20InvalidApprover, error) {
	out := new(SaleTokenERC20InvalidApprover)
	if err := saleToken.abi.UnpackIntoInterface(out, "ERC20InvalidApprover", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SaleTokenERC20InvalidReceiver represents a ERC20InvalidReceiver error raised by the SaleToken contract.
type SaleTokenERC20InvalidReceiver struct {
	Receiver common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidReceiver(address receiver)
func SaleTokenERC20InvalidReceiverErrorID() common.Hash {
	return common.HexToHash("0xec442f055133b72f3b2f9f0bb351c406b178527de2040a7d1feb4e058771f613")
}

// UnpackERC20InvalidReceiverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidReceiver(address receiver)
func (saleToken *SaleToken) UnpackERC20InvalidReceiverError(raw []byte) (*SaleTokenERC20InvalidReceiver, error) {
	out := new(SaleTokenERC20InvalidReceiver)
	if err := saleToken.abi.UnpackIntoInterface(out, "ERC20InvalidReceiver", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SaleTokenERC20InvalidSender represents a ERC20InvalidSender error raised by the SaleToken contract.
type SaleTokenERC20InvalidSender struct {
	Sender common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidSender(address sender)
func SaleTokenERC20InvalidSenderErrorID() common.Hash {
	return common.HexToHash("0x96c6fd1edd0cd6ef7ff0ecc0facdf53148dc0048b57fe58af65755250a7a96bd")
}

// UnpackERC20InvalidSenderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidSender(address sender)
func (saleToken *SaleToken) UnpackERC20InvalidSenderError(raw []byte) (*SaleTokenERC20InvalidSender, error) {
	out := new(SaleTokenERC20InvalidSender)
	if err := saleToken.abi.UnpackIntoInterface(out, "ERC20InvalidSender", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SaleTokenERC20InvalidSpender represents a ERC20InvalidSpender error raised by the SaleToken contract.
type SaleTokenERC20InvalidSpender struct {
	Spender common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidSpender(address spender)
func SaleTokenERC20InvalidSpenderErrorID() common.Hash {
	return common.HexToHash("0x94280d62c347d8d9f4d59a76ea321452406db88df38e0c9da304f58b57b373a2")
}

// UnpackERC20InvalidSpenderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidSpender(address spender)
func (saleToken *SaleToken) UnpackERC20InvalidSpenderError(raw []byte) (*SaleTokenERC20InvalidSpender, error) {
	out := new(SaleTokenERC20InvalidSpender)
	if err := saleToken.abi.UnpackIntoInterface(out, "ERC20InvalidSpender", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SaleTokenHeaderMismatch represents a HeaderMismatch error raised by the SaleToken contract.
type SaleTokenHeaderMismatch struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error HeaderMismatch(uint32 height)
func SaleTokenHeaderMismatchErrorID() common.Hash {
	return common.HexToHash("0xe6e53c04221bf4e56b8ab63847798639be1e24f46346a48b15288101c931baa2")
}

// UnpackHeaderMismatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error HeaderMismatch(uint32 height)
func (saleToken *SaleToken) UnpackHeaderMismatchError(raw []byte) (*SaleTokenHeaderMismatch, error) {
	out := new(SaleTokenHeaderMismatch)
	if err := saleToken.abi.UnpackIntoInterface(out, "HeaderMismatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SaleTokenIndexOutOfRange represents a IndexOutOfRange error raised by the SaleToken contract.
type SaleTokenIndexOutOfRange struct {
	Index *big.Int
	Depth *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func SaleTokenIndexOutOfRangeErrorID() common.Hash {
	return common.HexToHash("0x94666f0d776338bf3dc0d578dde468fba3b7901915ee98978704643d741cc12d")
}

// UnpackIndexOutOfRangeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func (saleToken *SaleToken) UnpackIndexOutOfRangeError(raw []byte) (*SaleTokenIndexOutOfRange, error) {
	out := new(SaleTokenIndexOutOfRange)
	if err := saleToken.abi.UnpackIntoInterface(out, "IndexOutOfRange", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SaleTokenMalformedProof represents a MalformedProof error raised by the SaleToken contract.
type SaleTokenMalformedProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedProof()
func SaleTokenMalformedProofErrorID() common.Hash {
	return common.HexToHash("0xf4ea0ab0e49fc2e6d996c761e58d482784142477d6e452c894b861bdcb69f5e6")
}

// UnpackMalformedProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedProof()
func (saleToken *SaleToken) UnpackMalformedProofError(raw []byte) (*SaleTokenMalformedProof, error) {
	out := new(SaleTokenMalformedProof)
	if err := saleToken.abi.UnpackIntoInterface(out, "MalformedProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SaleTokenMalformedTransaction represents a MalformedTransaction error raised by the SaleToken contract.
type SaleTokenMalformedTransaction struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedTransaction()
func SaleTokenMalformedTransactionErrorID() common.Hash {
	return common.HexToHash("0x9fa4ed32146aeb2670dddfc7adfadde8d88f3190d38e21b25dba433333b3cc08")
}

// UnpackMalformedTransactionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedTransaction()
func (saleToken *SaleToken) UnpackMalformedTransactionError(raw []byte) (*SaleTokenMalformedTransaction, error) {
	out := new(SaleTokenMalformedTransaction)
	if err := saleToken.abi.UnpackIntoInterface(out, "MalformedTransaction", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SaleTokenNotAPurchase represents a NotAPurchase error raised by the SaleToken contract.
type SaleTokenNotAPurchase struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAPurchase()
func SaleTokenNotAPurchaseErrorID() common.Hash {
	return common.HexToHash("0x5333be15753222f149cf913867ebc7cdf557a2ccd7242f3cc9dd49eb5e9578ec")
}

// UnpackNotAPurchaseError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAPurchase()
func (saleToken *SaleToken) UnpackNotAPurchaseError(raw []byte) (*SaleTokenNotAPurchase, error) {
	out := new(SaleTokenNotAPurchase)
	if err := saleToken.abi.UnpackIntoInterface(out, "NotAPurchase", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SaleTokenNotInBlock represents a NotInBlock error raised by the SaleToken contract.
type SaleTokenNotInBlock struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotInBlock()
func SaleTokenNotInBlockErrorID() common.Hash {
	return common.HexToHash("0x4a43f6421210989bc65871110ba5efe6c864cccbb6935f822c61e10b19f1afc5")
}

// UnpackNotInBlockError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotInBlock()
func (saleToken *SaleToken) UnpackNotInBlockError(raw []byte) (*SaleTokenNotInBlock, error) {
	out := new(SaleTokenNotInBlock)
	if err := saleToken.abi.UnpackIntoInterface(out, "NotInBlock", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SaleTokenNotRelay represents a NotRelay error raised by the SaleToken contract.
type SaleTokenNotRelay struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotRelay(address caller)
func SaleTokenNotRelayErrorID() common.Hash {
	return common.HexToHash("0xea663b31c84e2eab67e90a9fd9cd0e3aabf96179819c83741d36b6d58d36b4b1")
}

// UnpackNotRelayError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotRelay(address caller)
func (saleToken *SaleToken) UnpackNotRelayError(raw []byte) (*SaleTokenNotRelay, error) {
	out := new(SaleTokenNotRelay)
	if err := saleToken.abi.UnpackIntoInterface(out, "NotRelay", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SaleTokenRefundRefused represents a RefundRefused error raised by the SaleToken contract.
type SaleTokenRefundRefused struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RefundRefused()
func SaleTokenRefundRefusedErrorID() common.Hash {
	return common.HexToHash("0x08ef71652c32b4656e4c608d0ae50577c0d6d4695e312690aff77c6849843227")
}

// UnpackRefundRefusedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RefundRefused()
func (saleToken *SaleToken) UnpackRefundRefusedError(raw []byte) (*SaleTokenRefundRefused, error) {
	out := new(SaleTokenRefundRefused)
	if err := saleToken.abi.UnpackIntoInterface(out, "RefundRefused", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SaleTokenWitnessSerialization represents a WitnessSerialization error raised by the SaleToken contract.
type SaleTokenWitnessSerialization struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WitnessSerialization()
func SaleTokenWitnessSerializationErrorID() common.Hash {
	return common.HexToHash("0x0c212935d93cbc523c2fd8ca9cba47ad663eca1391ef063810ebcb3a3c7fe7e6")
}

// UnpackWitnessSerializationError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WitnessSerialization()
func (saleToken *SaleToken) UnpackWitnessSerializationError(raw []byte) (*SaleTokenWitnessSerialization, error) {
	out := new(SaleTokenWitnessSerialization)
	if err := saleToken.abi.UnpackIntoInterface(out, "WitnessSerialization", raw); err != nil {
		return nil, err
	}
	return out, nil
}
