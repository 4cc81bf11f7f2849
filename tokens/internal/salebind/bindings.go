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
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"sellerScript\",\"type\":\"bytes\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"AlreadyClaimed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientAllowance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"approver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidApprover\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidReceiver\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSpender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"sent\",\"type\":\"uint256\"}],\"name\":\"FeeNotSent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAPurchase\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRelay\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Approval\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Transfer\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"RELAY\",\"outputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"allowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"approve\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"balanceOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"buyer\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"claim\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"decimals\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"buyer\",\"type\":\"address\"}],\"name\":\"marker\",\"outputs\":[{\"internalType\":\"bytes\",\"name\":\"\",\"type\":\"bytes\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"name\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"symbol\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"totalSupply\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transfer\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transferFrom\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "SaleToken",
	Bin: "0x60c0604052346103e3576126cd80380380610019816103e7565b92833981016040828203126103e3578151916001600160a01b03831683036103e3576020810151906001600160401b0382116103e3570181601f820112156103e35780516001600160401b0381116102de5761007e601f8201601f19166020016103e7565b918183526020830193602083830101116103e357815f926020809301865e830101526100aa60406103e7565b92600484526353616c6560e01b60208501526100c660406103e7565b600481526353414c4560e01b6020820152845190946001600160401b0382116102de5760035490600182811c921680156103d9575b60208310146102c05781601f849311610363575b50602090601f83116001146102fd575f926102f2575b50508160011b915f199060031b1c1916176003555b83516001600160401b0381116102de57600454600181811c911680156102d4575b60208210146102c057601f8111610252575b50602094601f82116001146101ef579481929394955f926101e4575b50508160011b915f199060031b1c1916176004555b60805251902060a0526040516122c0908161040d82396080518181816103a701528181610e5d01528181611e0a01528181612061015261224b015260a051816106520152f35b015190505f80610189565b601f1982169560045f52805f20915f5b88811061023a57508360019596979810610222575b505050811b0160045561019e565b01515f1960f88460031b161c191690555f8080610214565b919260206001819286850151815501940192016101ff565b8181111561016d5760045f52601f820160051c7f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b602084106102b8575b81601f9101920160051c03905f5b8281106102ab57505061016d565b5f8282015560010161029d565b5f915061028f565b634e487b7160e01b5f52602260045260245ffd5b90607f169061015b565b634e487b7160e01b5f52604160045260245ffd5b015190505f80610125565b60035f9081528281209350601f198516905b81811061034b5750908460019594939210610333575b505050811b0160035561013a565b01515f1960f88460031b161c191690555f8080610325565b9293602060018192878601518155019501930161030f565b8281111561010f5760035f52909150601f830160051c7fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b602085106103d1575b849392601f0160051c82900391015f5b8281106103c157505061010f565b5f818301558594506001016103b3565b5f91506103a3565b91607f16916100fb565b5f80fd5b6040519190601f01601f191682016001600160401b038111838210176102de5760405256fe60808060405260033611610011575f80fd5b5f3560e01c90816306fdde031461113657508063095ea7b31461108957806318160ddd1461104e57806323b872dd14610eba578063313ce56714610e81578063423154c914610e1357806362f41da714610dd157806370a0823114610d6f5780638aaef98c146105db57806391b24f16146102ea57806395d89b4114610189578063a9059cbb1461013a5763dd62ed3e146100aa575f80fd5b346101365760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610136576100e161124f565b73ffffffffffffffffffffffffffffffffffffffff6100fe611272565b91165f52600160205273ffffffffffffffffffffffffffffffffffffffff60405f2091165f52602052602060405f2054604051908152f35b5f80fd5b346101365760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101365761017e61017461124f565b60243590336114ce565b602060405160018152f35b34610136575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610136576040515f6004548060011c906001811680156102e0575b6020831081146102b3578285529081156102715750600114610213575b61020f836101fb818503826112c3565b60405191829160208352602083019061120c565b0390f35b91905060045f527f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b915f905b808210610257575090915081016020016101fb6101eb565b91926001816020925483858801015201910190929161023f565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff001660208086019190915291151560051b840190910191506101fb90506101eb565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b91607f16916101ce565b346101365760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101365760043567ffffffffffffffff8116036101365760243567ffffffffffffffff81116101365761034c903690600401611295565b9060443567ffffffffffffffff81116101365761036d903690600401611295565b60643567ffffffffffffffff81116101365761038d903690600401611295565b93909473ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001633036105af576103d691611415565b60e01c916103e4848661147b565b908115159283610591575b505050610566575080602011610136576104309160207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe036930191016113df565b60608180518101031261013657602081015160408201519173ffffffffffffffffffffffffffffffffffffffff8316809303610136576060015190805f52600560205260ff60405f20541661053e575f52600560205260405f2060017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00825416179055670de0b6b3a7640000810290808204670de0b6b3a764000014901517156105115781156104e5576104e391611719565b005b7fec442f05000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7f646cf558000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fe6e53c04000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b61059e92935036916113df565b6020815191012014158480806103ef565b7fea663b31000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b60607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101365761060d61124f565b60243567ffffffffffffffff81116101365761062d903690600401611295565b60443567ffffffffffffffff81116101365761064d903690600401611295565b925f907f000000000000000000000000000000000000000000000000000000000000000061067b8583611793565b909190825b610d155750505081158015610ce2575b610cba57839173ffffffffffffffffffffffffffffffffffffffff604051971660208801526040870152604086526106c96060876112c3565b6040513760205f8360405160025afa60205f818160025afa1615610136575f5192813593605c611fe08660b31c16840101918560bb1c605c8501641fffffffe08216908460205f9416525b858110610c1e5750602060409116519614179460308501918086019663ffffffff8960c01c168960081a1c88871162ffffff8b60a01c1617853585188317171761077c575b505050506104e39561076a916116c5565b93600c8234950393019060e01c611b88565b909192939450605c8210610baa578160081015610ad7576008860135918260f81c948160091161013657611fe060098901357fffffff000000000000000000000000000000000000000000000000000000000081169060037ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7860110610be7575b5060e81c9460f31c169360ff611fe086169560051c1687141591826105115785605c019485605c11610511578215928315610bd2575061083e5f5b876115ef565b98858a11610baa57856004116101365761087d7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc870160048e01611415565b60e01c63ffffffff81831c16610b7c575050600216610b545783603011610136576108cb907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd085019061147b565b8603610b2c57610b0457610511576108e5918591886114b6565b9091908082116101365780826108fb92856114b6565b906029821180610a7f575b80610a6b575b80610a34575b1561096c57815f9160209360405191823760025afa60205f818160025afa1615610136576109425f5191836115ef565b5f918252815b8184106109945750506020915016510361096c578201908561076a6104e389610759565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b909183356020821916525f5160018160041a149060205114176109d4575b602090815f60408160025afa1c9381808616815f60025afa5001929190610948565b6020802060205f20148160051c16610a2a575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616610a12575b50506109b2565b601882011a600491909103149091179060208c610a0b565b90600217906109e7565b5081602911610136577fffffffff000000000000000000000000000000000000000000000000000000008060258301351614610912565b50816025116101365760058101351561090c565b508160041015610ad7577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048301351614610906565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b935061083e610be25f95896115ef565b610838565b7fffffff00000000000000000000000000000000000000000000000000000000008092506009866003030160031b1b16168d6107fd565b9081356020821916525f5160018160041a14906020511417610c5a575b602090815f60408160025afa1c9181808416815f60025afa5001610714565b6020802060205f20148160051c16610cb0575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616610c98575b5050610c3b565b601882011a600491909103149092179160208b610c91565b9160021791610c6d565b7f5333be15000000000000000000000000000000000000000000000000000000005f5260045ffd5b50610cf7610cf085836115fc565b36916113df565b60208151910120610d0787611331565b602081519101201415610690565b610d30610d24839289876118f8565b949293919036916113df565b6020815191012014610d4f575b50610d4890926115c4565b9182610680565b610d48919567ffffffffffffffff610d689216906115ef565b9490610d3d565b346101365760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101365773ffffffffffffffffffffffffffffffffffffffff610dbb61124f565b165f525f602052602060405f2054604051908152f35b346101365760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101365761020f6101fb610e0e61124f565b611331565b34610136575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261013657602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610136575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261013657602060405160128152f35b346101365760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261013657610ef161124f565b610ef9611272565b6044359073ffffffffffffffffffffffffffffffffffffffff831692835f52600160205260405f2073ffffffffffffffffffffffffffffffffffffffff33165f5260205260405f20547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8110610f75575b5061017e93506114ce565b83811061101a578415610fee573315610fc25761017e945f52600160205260405f2073ffffffffffffffffffffffffffffffffffffffff33165f526020528360405f209103905584610f6a565b7f94280d62000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b7fe602df05000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b83907ffb8f41b2000000000000000000000000000000000000000000000000000000005f523360045260245260445260645ffd5b34610136575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610136576020600254604051908152f35b346101365760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610136576110c061124f565b602435903315610fee5773ffffffffffffffffffffffffffffffffffffffff16908115610fc257335f52600160205260405f20825f526020528060405f20556040519081527f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b92560203392a3602060405160018152f35b34610136575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610136575f6003548060011c90600181168015611202575b6020831081146102b35782855290811561027157506001146111a45761020f836101fb818503826112c3565b91905060035f527fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b915f905b8082106111e8575090915081016020016101fb6101eb565b9192600181602092548385880101520191019092916111d0565b91607f1691611178565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b6004359073ffffffffffffffffffffffffffffffffffffffff8216820361013657565b6024359073ffffffffffffffffffffffffffffffffffffffff8216820361013657565b9181601f840112156101365782359167ffffffffffffffff8311610136576020838186019501011161013657565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761130457604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b7fffffffffffffffffffffffffffffffffffffffff000000000000000000000000604051917fffffffffffffffff0000000000000000000000000000000000000000000000004660c01b1660208401523060601b602884015260601b16603c820152603081526113a26050826112c3565b90565b67ffffffffffffffff811161130457601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b9291926113eb826113a5565b916113f960405193846112c3565b829481845281830111610136578281602093845f960137010152565b919091357fffffffff0000000000000000000000000000000000000000000000000000000081169260048110611449575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b359060208110611489575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b90939293848311610136578411610136578101920390565b73ffffffffffffffffffffffffffffffffffffffff169081156115985773ffffffffffffffffffffffffffffffffffffffff169182156104e557815f525f60205260405f205481811061156657817fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef92602092855f525f84520360405f2055845f525f825260405f20818154019055604051908152a3565b827fe450d38c000000000000000000000000000000000000000000000000000000005f5260045260245260445260645ffd5b7f96c6fd1e000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b8015610511577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0190565b9190820180921161051157565b805f916116098482611793565b909190825b6116235750505061161f92506119eb565b9091565b611632908683949695936118f8565b90959192509285158015611675575b611668575061165d576116559093946115c4565b91908261160e565b505092505050905f90565b94509461165591506115c4565b610ad7577f6a000000000000000000000000000000000000000000000000000000000000007fff000000000000000000000000000000000000000000000000000000000000008435161415611641565b60406117179193929360208251958692828401528051918291018484015e81015f8382015203017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018452836112c3565b565b7fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef602073ffffffffffffffffffffffffffffffffffffffff5f9361175f866002546115ef565b60025516938415841461177e5780600254036002555b604051908152a3565b84845283825260408420818154019055611775565b909160048201355f1a91602981019360fc7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff850110809402805b6118bd57507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd827fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8701355f1a9603019381851060fd8710161615611830575050565b919250925061183f8184611eb8565b819291156118955791805b611859575061161f9293611f82565b91600461188b60247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff93018488611f82565b010192018061184a565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b949360297fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9186355f1a9060fd8210169601019501806117cd565b90828201926008600985019401355f1a928382019280600c600986019501108184101660fd8610161561196f575b509061196c91013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b93565b92509250925060088301908184116105115761198f611997928285611f82565b9290836115ef565b91600483018084116105115782106119c357826119b89161196c93866114b6565b949094939091611926565b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b90600281108015611b30575b611b2a578060011015610ad757600182013560f81c604c811015611af7575f5b80611a4a575b600201908160021161051157611a3390826115ef565b8203611a43578161161f936114b6565b5050905f90565b9050600283013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c7f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff821682036105115760018260031b1b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8101908111610511571667ffffffffffffffff1690611a1d565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb48101818111610511576001901b611a17565b50905f90565b508060011015610ad7577f4e000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000600184013516116119f7565b5f96958795949093919291348611611e885790611baa91605084600687612050565b15611d5d575050606081805181010312611d595760208101519060408101519073ffffffffffffffffffffffffffffffffffffffff8216809203611d55576060015191808552600560205260ff604086205416611d2d57845260056020526040842060017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00825416179055670de0b6b3a7640000820291808304670de0b6b3a76400001490151715611d00578015611cd45790611c6691611719565b80611c6f575050565b8180808093335af13d15611ccf573d611c87816113a5565b90611c9560405192836112c3565b81528260203d92013e5b15611ca75750565b807f08ef71650000000000000000000000000000000000000000000000000000000060049252fd5b611c9f565b6024847fec442f0500000000000000000000000000000000000000000000000000000000815280600452fd5b6024847f4e487b710000000000000000000000000000000000000000000000000000000081526011600452fd5b6004857f646cf558000000000000000000000000000000000000000000000000000000008152fd5b8480fd5b8280fd5b63ffffffff9195965060209450611d7f611d8c915f95949550605036916113df565b85815191012093846116c5565b94611df1604051968795869485947feea8f61800000000000000000000000000000000000000000000000000000000865216600485015260066024850152151560448401526205cc60606484015233608484015260c060a484015260c483019061120c565b039173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af1908115611e7d575f91611e3d575090565b90506020813d602011611e75575b81611e58602093836112c3565b81010312610136575167ffffffffffffffff811681036101365790565b3d9150611e4b565b6040513d5f823e3d90fd5b857f71c93acd000000000000000000000000000000000000000000000000000000005f526004523460245260445ffd5b9181600410156119c357600560048401355f1a60fd8110611f7c5767ffffffffffffffff611f46837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b019182116119c357565b93509150565b929091828110156119c35760018101908401355f1a60fd8110611f7c5767ffffffffffffffff611f46837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b9490929481156121c35763ffffffff7f000000000000000000000000000000000000000000000000000000000000000094169360405160508582375f8060208160508560025afa60508b14168867ffffffff000000008760201b16176a462fd000000000000000001760a01b84526020600c8501818460025afa1692868a602c830137602c870190855afa1660203d1416156120f3575b50505050505050600190565b73ffffffffffffffffffffffffffffffffffffffff1692833b15610136575f9563ffffffff93612169612199936040519a8b998a9889987fa310b866000000000000000000000000000000000000000000000000000000008a521660048901526024880152608060448801526084870191612012565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc858403016064860152612012565b03915afa8015611e7d576121b3575b8080808080806120e7565b5f6121bd916112c3565b5f6121a8565b9293505083151593846121d8575b5050505090565b602093945063ffffffff9291612231918460405197889687967f3eb7f9f2000000000000000000000000000000000000000000000000000000008852166004870152166024850152606060448501526064840191612012565b03815f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af1908115611e7d575f91612285575b505f8080806121d1565b90506020813d6020116122b8575b816122a0602093836112c3565b8101031261013657518015158103610136575f61227b565b3d915061229356",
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
	if bytes.Equal(raw[:4], saleToken.abi.Errors["FeeNotSent"].ID.Bytes()[:4]) {
		return saleToken.UnpackFeeNotSentError(raw[4:])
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

// SaleTokenFeeNotSent represents a FeeNotSent error raised by the SaleToken contract.
type SaleTokenFeeNotSent struct {
	Fee  *big.Int
	Sent *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func SaleTokenFeeNotSentErrorID() common.Hash {
	return common.HexToHash("0x71c93acd9e6691865a31c787b1c51d47d5c48aa88274ec116be54a72d4b61cbc")
}

// UnpackFeeNotSentError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func (saleToken *SaleToken) UnpackFeeNotSentError(raw []byte) (*SaleTokenFeeNotSent, error) {
	out := new(SaleTokenFeeNotSent)
	if err := saleToken.abi.UnpackIntoInterface(out, "FeeNotSent", raw); err != nil {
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
