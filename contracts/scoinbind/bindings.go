// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package scoinbind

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

// SCoinPriceRead is an auto generated low-level Go binding around an user-defined struct.
type SCoinPriceRead struct {
	Proof       []byte
	Fee         *big.Int
	CallbackGas uint32
}

// SCoinMetaData contains all meta data concerning the SCoin contract.
var SCoinMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIKeyValueFeed\",\"name\":\"feed\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"collateralPercent\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"maxPriceAge\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BadTerms\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"price\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"floor\",\"type\":\"uint256\"}],\"name\":\"BelowFloorPrice\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientAllowance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"approver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidApprover\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidReceiver\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSpender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"coins\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"debt\",\"type\":\"uint256\"}],\"name\":\"ExceedsDebt\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"sent\",\"type\":\"uint256\"}],\"name\":\"FeeNotSent\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoOrder\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoPrice\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"indebted\",\"type\":\"uint256\"}],\"name\":\"NotEveryVault\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotFeed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"NotPaid\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NothingToTrade\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"}],\"name\":\"OrderWaiting\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint8\",\"name\":\"bits\",\"type\":\"uint8\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"SafeCastOverflowedUintDowncast\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"yields\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"minimum\",\"type\":\"uint256\"}],\"name\":\"Slippage\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"age\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"StalePrice\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"sent\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"WrongFee\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Approval\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"collateral\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"coins\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"price\",\"type\":\"uint256\"}],\"name\":\"Issued\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"enumSCoin.Side\",\"name\":\"side\",\"type\":\"uint8\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Ordered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"vault\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"coins\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"paid\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"price\",\"type\":\"uint256\"}],\"name\":\"Redeemed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"enumSCoin.Side\",\"name\":\"side\",\"type\":\"uint8\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Refunded\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"coins\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"released\",\"type\":\"uint256\"}],\"name\":\"Repaid\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Transfer\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"COLLATERAL_PERCENT\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"FEED\",\"outputs\":[{\"internalType\":\"contractIKeyValueFeed\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MAX_PRICE_AGE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"allowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"approve\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"balanceOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"decimals\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"floorPrice\",\"outputs\":[{\"internalType\":\"uint192\",\"name\":\"\",\"type\":\"uint192\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"minCoins\",\"type\":\"uint256\"},{\"components\":[{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"}],\"internalType\":\"structSCoin.PriceRead\",\"name\":\"read\",\"type\":\"tuple\"}],\"name\":\"issue\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address[]\",\"name\":\"accounts\",\"type\":\"address[]\"}],\"name\":\"lowerFloor\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"name\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"priceKey\",\"outputs\":[{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"vault\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"coins\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"minEther\",\"type\":\"uint256\"},{\"components\":[{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"}],\"internalType\":\"structSCoin.PriceRead\",\"name\":\"read\",\"type\":\"tuple\"}],\"name\":\"redeem\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"refund\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"coins\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"repay\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"symbol\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"totalSupply\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transfer\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transferFrom\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"vaults\",\"outputs\":[{\"internalType\":\"uint128\",\"name\":\"collateral\",\"type\":\"uint128\"},{\"internalType\":\"uint128\",\"name\":\"debt\",\"type\":\"uint128\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"waiting\",\"outputs\":[{\"internalType\":\"enumSCoin.Side\",\"name\":\"side\",\"type\":\"uint8\"},{\"internalType\":\"uint128\",\"name\":\"amount\",\"type\":\"uint128\"},{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"},{\"internalType\":\"uint56\",\"name\":\"sequence\",\"type\":\"uint56\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "SCoin",
	Bin: "0x610120604052346104b1576138a98038038061001a816104b5565b92833981016080828203126104b1578151906001600160a01b03821682036104b15760208301516001600160401b0381116104b157830181601f820112156104b15780516001600160401b0381116103ac5761007f601f8201601f19166020016104b5565b918183526020830193602083830101116104b157815f926020809301865e8301015260606040850151940151926100b660406104b5565b600581526429a1b7b4b760d91b60208201526100d260406104b5565b600581526429a1a7a4a760d91b6020820152815190916001600160401b0382116103ac5760035490600182811c921680156104a7575b602083101461038e5781601f849311610431575b50602090601f83116001146103cb575f926103c0575b50508160011b915f199060031b1c1916176003555b8051906001600160401b0382116103ac5760045490600182811c921680156103a2575b602083101461038e5781601f849311610318575b50602090601f83116001146102b2575f926102a7575b50508160011b915f199060031b1c1916176004555b608052600580546001600160c01b03191660011790558051801590811561029c575b508015610294575b61027a5760648411801590610289575b61027a575190519060208110610268575b6101005260e05260c05260a0526040516133ce90816104db8239608051818181610a3f0152818161154c0152612a88015260a05181818161037c01528181610c4e0152612c79015260c0518181816106f601528181610bfd0152612c28015260e05181611b5e01526101005181611b930152f35b905f198260200360031b1b16906101f4565b638dc5992160e01b5f5260045ffd5b506103e884116101e3565b5082156101d3565b60209150115f6101cb565b015190505f80610194565b60045f9081528281209350601f198516905b81811061030057509084600195949392106102e8575b505050811b016004556101a9565b01515f1960f88460031b161c191690555f80806102da565b929360206001819287860151815501950193016102c4565b8281111561017e5760045f52909150601f830160051c7f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b60208510610386575b849392601f0160051c82900391015f5b82811061037657505061017e565b5f81830155859450600101610368565b5f9150610358565b634e487b7160e01b5f52602260045260245ffd5b91607f169161016a565b634e487b7160e01b5f52604160045260245ffd5b015190505f80610132565b60035f9081528281209350601f198516905b8181106104195750908460019594939210610401575b505050811b01600355610147565b01515f1960f88460031b161c191690555f80806103f3565b929360206001819287860151815501950193016103dd565b8281111561011c5760035f52909150601f830160051c7fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b6020851061049f575b849392601f0160051c82900391015f5b82811061048f57505061011c565b5f81830155859450600101610481565b5f9150610471565b91607f1691610108565b5f80fd5b6040519190601f01601f191682016001600160401b038111838210176103ac5760405256fe60808060405260033611610011575f80fd5b5f3560e01c90816306fdde031461189157508063095ea7b3146117e45780630b50d378146115705780630beaf38c1461150257806318160ddd146114c757806323b872dd14611333578063313ce567146112fa57806370a082311461129857806391b24f16146109845780639363c8121461092f57806395d89b41146107e65780639ab08386146107195780639d7f7e86146106c1578063a622ee7c14610645578063a9059cbb146105f6578063acb70815146104ec578063dca6a4af1461042b578063dd62ed3e1461039f578063e0b2d4af14610347578063e437786d146102a3578063f51b1090146102525763fa89401a1461010d575f80fd5b3461024e5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e576101446119aa565b335f52600760205260405f20805460ff81166fffffffffffffffffffffffffffffffff8260081c169260038210156102215781156101f9577fffffffffffffffffffffffffffffff0000000000000000000000000000000000909216909155604051600191906101b48183611a1e565b8360208201527fb90adddaa78c99e54f4c9f449da07842dae841d03b142633de73b9b1b762d4d560403392a2036101f0576101ee9161288d565b005b6101ee9161291c565b7f19aad573000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b5f80fd5b3461024e575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e5761029f61028b611b58565b604051918291602083526020830190611967565b0390f35b3461024e5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e5773ffffffffffffffffffffffffffffffffffffffff6102ef6119aa565b165f526007602052608060405f20546040519061030f8260ff8316611a1e565b6fffffffffffffffffffffffffffffffff8160081c16602083015267ffffffffffffffff8160881c16604083015260c81c6060820152f35b3461024e575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b3461024e5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e576103d66119aa565b73ffffffffffffffffffffffffffffffffffffffff6103f36119cd565b91165f52600160205273ffffffffffffffffffffffffffffffffffffffff60405f2091165f52602052602060405f2054604051908152f35b60407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e5760243567ffffffffffffffff811161024e5760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc823603011261024e576024810135908134106104bc57906101ee91600401906104b66004359134611b4b565b336122b6565b507f23b18f5f000000000000000000000000000000000000000000000000000000005f523460045260245260445ffd5b3461024e5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e576004356105266119cd565b90335f52600660205260405f20916040519261054184611a2b565b546fffffffffffffffffffffffffffffffff8116845260801c602084015261056982846125b0565b918215806105ee575b6105c65761058f81846101ee966105898333611eb8565b336126a9565b6040519081528260208201527f1b8cd61ed43bec7c6bdad3a18ffee613f99c853d16c50678d248d879e1b4343860403392a261288d565b7fbfbbebbb000000000000000000000000000000000000000000000000000000005f5260045ffd5b508015610572565b3461024e5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e5761063a6106306119aa565b6024359033611cf3565b602060405160018152f35b3461024e5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e5773ffffffffffffffffffffffffffffffffffffffff6106916119aa565b165f5260066020526040805f20548151906fffffffffffffffffffffffffffffffff8116825260801c6020820152f35b3461024e575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b60807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e5761074b6119aa565b6024356064359167ffffffffffffffff831161024e5760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc843603011261024e576024830135928334036107b6576101ee93506107a98333611eb8565b6004019160443591611f74565b837f23b18f5f000000000000000000000000000000000000000000000000000000005f523460045260245260445ffd5b3461024e575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e576040515f6004548060011c90600181168015610925575b6020831081146108f8578285529081156108b65750600114610858575b61029f8361028b81850382611aac565b91905060045f527f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b915f905b80821061089c5750909150810160200161028b610848565b919260018160209254838588010152019101909291610884565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff001660208086019190915291151560051b8401909101915061028b9050610848565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b91607f169161082b565b3461024e575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e57602077ffffffffffffffffffffffffffffffffffffffffffffffff60055416604051908152f35b3461024e5760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e5760043567ffffffffffffffff81160361024e5760243567ffffffffffffffff811161024e576109e69036906004016119f0565b60443567ffffffffffffffff811161024e57610a069036906004016119f0565b9260643567ffffffffffffffff811161024e57610a279036906004016119f0565b9373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016331495861561126c578060041161024e5784357fffffffff0000000000000000000000000000000000000000000000000000000081169060048310611238575b5060e01c948260011161024e57610ae4610b1293610b1a9660017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff3693019101611e82565b5060047ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3693019101611e82565b933691611e82565b9060c08280518101031261024e5760405193610b3585611a74565b6020830151600381101561024e578552610b51604084016129bc565b946020810194868652610b66606086016129bc565b92604083019384526080860151976060840198895260c060a0880151976080860198895201519166ffffffffffffff8316830361024e5760a085019283526111b5575b5050602081519101519360208210611184575b60206fffffffffffffffffffffffffffffffff86169560801c921480159061117c575b801561116b575b61114357610bfb918061113657505b42611b4b565b7f00000000000000000000000000000000000000000000000000000000000000009081811161110857505051600381101561022157600103610fac578451606481029080820460641490151715610f4f577f00000000000000000000000000000000000000000000000000000000000000009081670de0b6b3a76400000291670de0b6b3a7640000830403610f4f57610ca09184610c9892613311565b9351846132d2565b73ffffffffffffffffffffffffffffffffffffffff8151165f52600660205260405f209060405191610cd183611a2b565b54916fffffffffffffffffffffffffffffffff83168152602081019260801c835260055477ffffffffffffffffffffffffffffffffffffffffffffffff811690818610610f7c57908892916fffffffffffffffffffffffffffffffff86511615610ee9575b5050610e939373ffffffffffffffffffffffffffffffffffffffff9384610db06fffffffffffffffffffffffffffffffff610d9e7f5a1f7f24a8d262d4fd95d7324e83dcdd93b4b9911cc5f45cac5a0382242953a49c978280610e3c99511691511690613257565b945116610daa8b6129dd565b90613257565b916fffffffffffffffffffffffffffffffff60405194610dcf86611a2b565b1684526fffffffffffffffffffffffffffffffff602085019316835251165f52600660205260405f20907fffffffffffffffffffffffffffffffff000000000000000000000000000000006fffffffffffffffffffffffffffffffff845116915160801b16179055611bed565b6005549077ffffffffffffffffffffffffffffffffffffffffffffffff82168111610e98575b5050610e71858383511661291c565b5116945191604051938493846040919493926060820195825260208201520152565b0390a2005b77ffffffffffffffffffffffffffffffffffffffffffffffff610edb7fffffffffffffffff00000000000000000000000000000000000000000000000092611c87565b169116176005558780610e62565b90919397925060c01c9367ffffffffffffffff8514610f4f57600190940160c01b7fffffffffffffffff0000000000000000000000000000000000000000000000001617600555949086908373ffffffffffffffffffffffffffffffffffffffff610d36565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b50847f5dc52eca000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b9192909373ffffffffffffffffffffffffffffffffffffffff8351165f52600660205260405f209260405193610fe185611a2b565b54936fffffffffffffffffffffffffffffffff85168152602081019460801c8552825194670de0b6b3a7640000860295808704670de0b6b3a76400001490151715610f4f57876110b87f764aeeb2d1ec3f2945d6486e2f7e3fae9ac5fe11aa56b7a9d90c92212e33050c9361106e6101ee9b73ffffffffffffffffffffffffffffffffffffffff9a612579565b6110798851836125b0565b908180821091180218998a946fffffffffffffffffffffffffffffffff8951915116148015906110fe575b6110ed575b508389875116918851926126a9565b6110e38780885116955116955191604051938493846040919493926060820195825260208201520152565b0390a3511661288d565b6110f89051856132d2565b8b6110a9565b50805115156110a4565b7f2730eb48000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b8180821091180218610bf5565b7fc149905d000000000000000000000000000000000000000000000000000000005f5260045ffd5b5067ffffffffffffffff8211610be6565b508415610bdf565b937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8260200360031b1b1693610bbc565b73ffffffffffffffffffffffffffffffffffffffff165f52600760205260405f209081549060ff821660038110156102215715908115611220575b506101f9577fffffffffffffffffffffffffffffff00000000000000000000000000000000001690558780610ba9565b66ffffffffffffff915051168160c81c14158a6111f0565b7fffffffff000000000000000000000000000000000000000000000000000000008092508360040360031b1b161688610a9f565b7fe614d07e000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b3461024e5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e5773ffffffffffffffffffffffffffffffffffffffff6112e46119aa565b165f525f602052602060405f2054604051908152f35b3461024e575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e57602060405160128152f35b3461024e5760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e5761136a6119aa565b6113726119cd565b6044359073ffffffffffffffffffffffffffffffffffffffff831692835f52600160205260405f2073ffffffffffffffffffffffffffffffffffffffff33165f5260205260405f20547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81106113ee575b5061063a9350611cf3565b83811061149357841561146757331561143b5761063a945f52600160205260405f2073ffffffffffffffffffffffffffffffffffffffff33165f526020528360405f2091039055846113e3565b7f94280d62000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b7fe602df05000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b83907ffb8f41b2000000000000000000000000000000000000000000000000000000005f523360045260245260445260645ffd5b3461024e575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e576020600254604051908152f35b3461024e575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e57602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b3461024e5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e5760043567ffffffffffffffff811161024e573660238201121561024e5780600401359067ffffffffffffffff821161024e576024810190602436918460051b01011161024e576001905f925f905b80821061168057505050600554918260c01c809103611655575077ffffffffffffffffffffffffffffffffffffffffffffffff61164a7fffffffffffffffff00000000000000000000000000000000000000000000000092611c87565b169116176005555f80f35b7f46e5c256000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b909192938215158061177d575b61174c5773ffffffffffffffffffffffffffffffffffffffff6116b96116b4858588611aed565b611b2a565b165f52600660205260405f2094604051956116d387611a2b565b546fffffffffffffffffffffffffffffffff8116875260801c80602088015215611741577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8214610f4f5761172c600180930196611bed565b908180821191180218925b01909291926115ed565b926001919550611737565b60055460c01c7f46e5c256000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5061178c6116b4848487611aed565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8401848111610f4f5773ffffffffffffffffffffffffffffffffffffffff6117da6116b48293878a611aed565b169116111561168d565b3461024e5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e5761181b6119aa565b6024359033156114675773ffffffffffffffffffffffffffffffffffffffff1690811561143b57335f52600160205260405f20825f526020528060405f20556040519081527f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b92560203392a3602060405160018152f35b3461024e575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261024e575f6003548060011c9060018116801561195d575b6020831081146108f8578285529081156108b657506001146118ff5761029f8361028b81850382611aac565b91905060035f527fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b915f905b8082106119435750909150810160200161028b610848565b91926001816020925483858801015201910190929161192b565b91607f16916118d3565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b6004359073ffffffffffffffffffffffffffffffffffffffff8216820361024e57565b6024359073ffffffffffffffffffffffffffffffffffffffff8216820361024e57565b9181601f8401121561024e5782359167ffffffffffffffff831161024e576020838186019501011161024e57565b9060038210156102215752565b6040810190811067ffffffffffffffff821117611a4757604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b60c0810190811067ffffffffffffffff821117611a4757604052565b6080810190811067ffffffffffffffff821117611a4757604052565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff821117611a4757604052565b9190811015611afd5760051b0190565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b3573ffffffffffffffffffffffffffffffffffffffff8116810361024e5790565b91908203918211610f4f57565b604051907f0000000000000000000000000000000000000000000000000000000000000000602083015260208252611b91604083611aac565b7f00000000000000000000000000000000000000000000000000000000000000008252565b9060038110156102215760ff7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff008354169116179055565b6fffffffffffffffffffffffffffffffff60208201511690670de0b6b3a7640000820291808304670de0b6b3a76400001490151715610f4f57516fffffffffffffffffffffffffffffffff168015611c7557611c6d6001917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8401612579565b019015150290565b634e487b715f5260126020526024601cfd5b77ffffffffffffffffffffffffffffffffffffffffffffffff8111611cc35777ffffffffffffffffffffffffffffffffffffffffffffffff1690565b7f6dfcc650000000000000000000000000000000000000000000000000000000005f5260c060045260245260445ffd5b73ffffffffffffffffffffffffffffffffffffffff16908115611e1c5773ffffffffffffffffffffffffffffffffffffffff16918215611df057308314611dc457815f525f60205260405f2054818110611d9257817fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef92602092855f525f84520360405f2055845f525f825260405f20818154019055604051908152a3565b827fe450d38c000000000000000000000000000000000000000000000000000000005f5260045260245260445260645ffd5b827fec442f05000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fec442f05000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b7f96c6fd1e000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b67ffffffffffffffff8111611a4757601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b929192611e8e82611e48565b91611e9c6040519384611aac565b82948184528183011161024e578281602093845f960137010152565b90919073ffffffffffffffffffffffffffffffffffffffff168015611e1c573015611df057805f525f60205260405f2054838110611f35576020845f94957fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef938587528684520360408620558060025403600255604051908152a3565b91507fe450d38c000000000000000000000000000000000000000000000000000000005f5260045260245260445260645ffd5b60038210156102215752565b91909182156105c657335f52600760205260405f209360405194611f9786611a90565b5490611fa660ff831687611f68565b6fffffffffffffffffffffffffffffffff8260081c166020870152604086019267ffffffffffffffff8360881c168452606087019260c81c8352600166ffffffffffffff611ff3886129dd565b945116019466ffffffffffffff8611610f4f576040519261201384611a74565b60028452602084019333855273ffffffffffffffffffffffffffffffffffffffff60408201941684526fffffffffffffffffffffffffffffffff60608201961686526080810192835266ffffffffffffff60a0820198168852612074611b58565b9180357fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe18236030181121561024e5781019182359267ffffffffffffffff841161024e5760200191833603831361024e5760408101359563ffffffff8716870361024e5767ffffffffffffffff9973ffffffffffffffffffffffffffffffffffffffff602099816121529c6121118d986040519e8f019051611a1e565b511660408c0152511660608a01525160808901525160a088015266ffffffffffffff8b511660c088015260c0875261214a60e088611aac565b013592612a39565b169384156122af57516003811015610221576122785750516040519066ffffffffffffff1661218082611a90565b6002825260208201906fffffffffffffffffffffffffffffffff84168252604083019185835260608401918252335f52600760205260405f2093516003811015610221576121ce9085611bb6565b519160ff70ffffffffffffffffffffffffffffffff007fffffffffffffff0000000000000000000000000000000000000000000000000078ffffffffffffffff00000000000000000000000000000000008754945160881b16945160c81b169460081b169116171717905560405190600360021015610221576002825260208201527f602549f49ce21976d340b4c67226075731fa41b648c4b70f7c20248f3592c1d360403392a3565b67ffffffffffffffff9051167f3c0119d8000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5050505050565b91909182156105c657335f52600760205260405f2093604051946122d986611a90565b54906122e860ff831687611f68565b6fffffffffffffffffffffffffffffffff8260081c166020870152604086019267ffffffffffffffff8360881c168452606087019260c81c8352600166ffffffffffffff612335886129dd565b945116019466ffffffffffffff8611610f4f576040519261235584611a74565b60018452602084019333855273ffffffffffffffffffffffffffffffffffffffff60408201941684526fffffffffffffffffffffffffffffffff60608201961686526080810192835266ffffffffffffff60a08201981688526123b6611b58565b9180357fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe18236030181121561024e5781019182359267ffffffffffffffff841161024e5760200191833603831361024e5760408101359563ffffffff8716870361024e5767ffffffffffffffff9973ffffffffffffffffffffffffffffffffffffffff602099816124539c6121118d986040519e8f019051611a1e565b169384156122af57516003811015610221576122785750516040519066ffffffffffffff1661248182611a90565b6001825260208201906fffffffffffffffffffffffffffffffff84168252604083019185835260608401918252335f52600760205260405f2093516003811015610221576124cf9085611bb6565b519160ff70ffffffffffffffffffffffffffffffff007fffffffffffffff0000000000000000000000000000000000000000000000000078ffffffffffffffff00000000000000000000000000000000008754945160881b16945160c81b169460081b169116171717905560405190600360011015610221576001825260208201527f602549f49ce21976d340b4c67226075731fa41b648c4b70f7c20248f3592c1d360403392a3565b8115612583570490565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b60208101916fffffffffffffffffffffffffffffffff835116808211612648575082516fffffffffffffffffffffffffffffffff16810361260457506fffffffffffffffffffffffffffffffff9150511690565b90516fffffffffffffffffffffffffffffffff16808202918115918304141715610f4f576fffffffffffffffffffffffffffffffff61264592511690612579565b90565b907fe6d5aab6000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b906fffffffffffffffffffffffffffffffff809116911603906fffffffffffffffffffffffffffffffff8211610f4f57565b92916126ce6020916fffffffffffffffffffffffffffffffff80855116911690612677565b91019273ffffffffffffffffffffffffffffffffffffffff6127166fffffffffffffffffffffffffffffffff8651166fffffffffffffffffffffffffffffffff861690612677565b916fffffffffffffffffffffffffffffffff6040519461273586611a2b565b1684526fffffffffffffffffffffffffffffffff6020850193168352165f5260066020527fffffffffffffffffffffffffffffffff000000000000000000000000000000006fffffffffffffffffffffffffffffffff60405f20935116915160801b161790558015918215612840575b505061283e576005548060c01c8015610f4f5777ffffffffffffffffffffffffffffffffffffffffffffffff917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff67ffffffffffffffff9201907fffffffffffffffff0000000000000000000000000000000000000000000000008260c01b16938491161760055516156128365750565b600117600555565b565b516fffffffffffffffffffffffffffffffff16141590505f806127a5565b3d15612888573d9061286f82611e48565b9161287d6040519384611aac565b82523d5f602084013e565b606090565b9073ffffffffffffffffffffffffffffffffffffffff82169182156128f0575f80809381935af16128bc61285e565b50156128c55750565b7f4fe5776d000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b827f4fe5776d000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b73ffffffffffffffffffffffffffffffffffffffff16908115611df0573082146129905760025490808201809211610f4f5760207fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef915f9360025584845283825260408420818154019055604051908152a3565b507fec442f05000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b519073ffffffffffffffffffffffffffffffffffffffff8216820361024e57565b6fffffffffffffffffffffffffffffffff8111612a09576fffffffffffffffffffffffffffffffff1690565b7f6dfcc650000000000000000000000000000000000000000000000000000000005f52608060045260245260445ffd5b5f96959194919234851161322757905f601f60207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe096959473ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000169960405198899485937f7ae8074c0000000000000000000000000000000000000000000000000000000085526040600486015280612ae9604487018b611967565b947ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8787030160248801528186528786013787868286010152011601030181838a5af191821561318a575f5f955f94613195575b50156130a357505060c08280518101031261024e5760405192612b5f84611a74565b6020830151600381101561024e578452612b7b604084016129bc565b936020810191858352612b90606086016129bc565b97604083019889526080860151966060840197885260c060a0880151976080860198895201519166ffffffffffffff8316830361024e5760a085019283523314613020575b5050602081519101519360208210612fef575b60206fffffffffffffffffffffffffffffffff86169560801c9214801590612fe7575b8015612fd6575b61114357612c269180611136575042611b4b565b7f00000000000000000000000000000000000000000000000000000000000000009081811161110857505051600381101561022157600103612ea8578351606481029080820460641490151715610f4f577f00000000000000000000000000000000000000000000000000000000000000009081670de0b6b3a76400000291670de0b6b3a7640000830403610f4f57612cc39184610c9892613311565b73ffffffffffffffffffffffffffffffffffffffff8651165f52600660205260405f209560405196612cf488611a2b565b54966fffffffffffffffffffffffffffffffff88168152602081019760801c885260055477ffffffffffffffffffffffffffffffffffffffffffffffff811690818610610f7c576fffffffffffffffffffffffffffffffff8a511615612e4f575b50507f5a1f7f24a8d262d4fd95d7324e83dcdd93b4b9911cc5f45cac5a0382242953a4949392612dc261283e99612df69473ffffffffffffffffffffffffffffffffffffffff610db06fffffffffffffffffffffffffffffffff610d9e8d8280869b511691511690613257565b6005549077ffffffffffffffffffffffffffffffffffffffffffffffff82168111612dfe575050610e71858383511661291c565b0390a2613289565b77ffffffffffffffffffffffffffffffffffffffffffffffff612e417fffffffffffffffff00000000000000000000000000000000000000000000000092611c87565b169116176005555f80610e62565b60c09695949193961c9267ffffffffffffffff8414610f4f57600190930160c01b7fffffffffffffffff000000000000000000000000000000000000000000000000169092176005559293919290919082612dc2612d55565b73ffffffffffffffffffffffffffffffffffffffff8694929451165f52600660205260405f209160405192612edc84611a2b565b54966fffffffffffffffffffffffffffffffff88168452602084019760801c8852815193670de0b6b3a7640000850294808604670de0b6b3a76400001490151715610f4f5761283e98876110b87f764aeeb2d1ec3f2945d6486e2f7e3fae9ac5fe11aa56b7a9d90c92212e33050c93612f6d612fb69b73ffffffffffffffffffffffffffffffffffffffff9a612579565b612f788851836125b0565b908180821091180218998a946fffffffffffffffffffffffffffffffff895191511614801590612fcc575b612fbb57508389875116918851926126a9565b613289565b612fc69051856132d2565b5f6110a9565b5080511515612fa3565b5067ffffffffffffffff8211612c12565b508415612c0b565b937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8260200360031b1b1693612be8565b73ffffffffffffffffffffffffffffffffffffffff165f52600760205260405f209081549060ff82166003811015610221571590811561308b575b506101f9577fffffffffffffffffffffffffffffff00000000000000000000000000000000001690555f80612bd5565b66ffffffffffffff915051168160c81c14155f61305b565b6130f993979850602096945063ffffffff95925061313590604051988997889687957f53e153a0000000000000000000000000000000000000000000000000000000008752608060048801526084870190611967565b921660248501523360448501527ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc848303016064850152611967565b03925af190811561318a575f9161314a575090565b90506020813d602011613182575b8161316560209383611aac565b8101031261024e575167ffffffffffffffff8116810361024e5790565b3d9150613158565b6040513d5f823e3d90fd5b95505091503d805f863e6131a98186611aac565b84019160608584031261024e57845194851515860361024e57602081015167ffffffffffffffff811161024e5781019084601f8301121561024e5781516131ef81611e48565b956131fd6040519788611aac565b8187526020828501011161024e576020815f928260409601838a015e87010152015192945f612b3d565b847f71c93acd000000000000000000000000000000000000000000000000000000005f526004523460245260445ffd5b906fffffffffffffffffffffffffffffffff809116911601906fffffffffffffffffffffffffffffffff8211610f4f57565b80156132cf575f80808093335af161329f61285e565b50156132a757565b7f08ef7165000000000000000000000000000000000000000000000000000000005f5260045ffd5b50565b908082106132e25750156105c657565b907f2746152a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b90917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff83830992808302928380861095039480860395146133c157848311156133a95790829109815f0382168092046002816003021880820260020302808202600203028082026002030280820260020302808202600203028091026002030293600183805f03040190848311900302920304170290565b82634e487b715f52156003026011186020526024601cfd5b505090612645925061257956",
}

// SCoin is an auto generated Go binding around an Ethereum contract.
type SCoin struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *SCoin) GetABI() abi.ABI {
	return c.abi
}

// NewSCoin creates a new instance of SCoin.
func NewSCoin() *SCoin {
	parsed, err := SCoinMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &SCoin{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *SCoin) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address feed, bytes key, uint256 collateralPercent, uint256 maxPriceAge) returns()
func (sCoin *SCoin) PackConstructor(feed common.Address, key []byte, collateralPercent *big.Int, maxPriceAge *big.Int) []byte {
	enc, err := sCoin.abi.Pack("", feed, key, collateralPercent, maxPriceAge)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackCOLLATERALPERCENT is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe0b2d4af.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function COLLATERAL_PERCENT() view returns(uint256)
func (sCoin *SCoin) PackCOLLATERALPERCENT() []byte {
	enc, err := sCoin.abi.Pack("COLLATERAL_PERCENT")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCOLLATERALPERCENT is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe0b2d4af.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function COLLATERAL_PERCENT() view returns(uint256)
func (sCoin *SCoin) TryPackCOLLATERALPERCENT() ([]byte, error) {
	return sCoin.abi.Pack("COLLATERAL_PERCENT")
}

// UnpackCOLLATERALPERCENT is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe0b2d4af.
//
// Solidity: function COLLATERAL_PERCENT() view returns(uint256)
func (sCoin *SCoin) UnpackCOLLATERALPERCENT(data []byte) (*big.Int, error) {
	out, err := sCoin.abi.Unpack("COLLATERAL_PERCENT", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackFEED is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0beaf38c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function FEED() view returns(address)
func (sCoin *SCoin) PackFEED() []byte {
	enc, err := sCoin.abi.Pack("FEED")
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
func (sCoin *SCoin) TryPackFEED() ([]byte, error) {
	return sCoin.abi.Pack("FEED")
}

// UnpackFEED is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x0beaf38c.
//
// Solidity: function FEED() view returns(address)
func (sCoin *SCoin) UnpackFEED(data []byte) (common.Address, error) {
	out, err := sCoin.abi.Unpack("FEED", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackMAXPRICEAGE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9d7f7e86.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function MAX_PRICE_AGE() view returns(uint256)
func (sCoin *SCoin) PackMAXPRICEAGE() []byte {
	enc, err := sCoin.abi.Pack("MAX_PRICE_AGE")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMAXPRICEAGE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9d7f7e86.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function MAX_PRICE_AGE() view returns(uint256)
func (sCoin *SCoin) TryPackMAXPRICEAGE() ([]byte, error) {
	return sCoin.abi.Pack("MAX_PRICE_AGE")
}

// UnpackMAXPRICEAGE is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9d7f7e86.
//
// Solidity: function MAX_PRICE_AGE() view returns(uint256)
func (sCoin *SCoin) UnpackMAXPRICEAGE(data []byte) (*big.Int, error) {
	out, err := sCoin.abi.Unpack("MAX_PRICE_AGE", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackAllowance is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdd62ed3e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function allowance(address owner, address spender) view returns(uint256)
func (sCoin *SCoin) PackAllowance(owner common.Address, spender common.Address) []byte {
	enc, err := sCoin.abi.Pack("allowance", owner, spender)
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
func (sCoin *SCoin) TryPackAllowance(owner common.Address, spender common.Address) ([]byte, error) {
	return sCoin.abi.Pack("allowance", owner, spender)
}

// UnpackAllowance is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdd62ed3e.
//
// Solidity: function allowance(address owner, address spender) view returns(uint256)
func (sCoin *SCoin) UnpackAllowance(data []byte) (*big.Int, error) {
	out, err := sCoin.abi.Unpack("allowance", data)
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
func (sCoin *SCoin) PackApprove(spender common.Address, value *big.Int) []byte {
	enc, err := sCoin.abi.Pack("approve", spender, value)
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
func (sCoin *SCoin) TryPackApprove(spender common.Address, value *big.Int) ([]byte, error) {
	return sCoin.abi.Pack("approve", spender, value)
}

// UnpackApprove is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x095ea7b3.
//
// Solidity: function approve(address spender, uint256 value) returns(bool)
func (sCoin *SCoin) UnpackApprove(data []byte) (bool, error) {
	out, err := sCoin.abi.Unpack("approve", data)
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
func (sCoin *SCoin) PackBalanceOf(account common.Address) []byte {
	enc, err := sCoin.abi.Pack("balanceOf", account)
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
func (sCoin *SCoin) TryPackBalanceOf(account common.Address) ([]byte, error) {
	return sCoin.abi.Pack("balanceOf", account)
}

// UnpackBalanceOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x70a08231.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (sCoin *SCoin) UnpackBalanceOf(data []byte) (*big.Int, error) {
	out, err := sCoin.abi.Unpack("balanceOf", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackDecimals is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x313ce567.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function decimals() view returns(uint8)
func (sCoin *SCoin) PackDecimals() []byte {
	enc, err := sCoin.abi.Pack("decimals")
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
func (sCoin *SCoin) TryPackDecimals() ([]byte, error) {
	return sCoin.abi.Pack("decimals")
}

// UnpackDecimals is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x313ce567.
//
// Solidity: function decimals() view returns(uint8)
func (sCoin *SCoin) UnpackDecimals(data []byte) (uint8, error) {
	out, err := sCoin.abi.Unpack("decimals", data)
	if err != nil {
		return *new(uint8), err
	}
	out0 := *abi.ConvertType(out[0], new(uint8)).(*uint8)
	return out0, nil
}

// PackFloorPrice is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9363c812.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function floorPrice() view returns(uint192)
func (sCoin *SCoin) PackFloorPrice() []byte {
	enc, err := sCoin.abi.Pack("floorPrice")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackFloorPrice is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9363c812.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function floorPrice() view returns(uint192)
func (sCoin *SCoin) TryPackFloorPrice() ([]byte, error) {
	return sCoin.abi.Pack("floorPrice")
}

// UnpackFloorPrice is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9363c812.
//
// Solidity: function floorPrice() view returns(uint192)
func (sCoin *SCoin) UnpackFloorPrice(data []byte) (*big.Int, error) {
	out, err := sCoin.abi.Unpack("floorPrice", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackIssue is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdca6a4af.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function issue(uint256 minCoins, (bytes,uint256,uint32) read) payable returns()
func (sCoin *SCoin) PackIssue(minCoins *big.Int, read SCoinPriceRead) []byte {
	enc, err := sCoin.abi.Pack("issue", minCoins, read)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIssue is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdca6a4af.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function issue(uint256 minCoins, (bytes,uint256,uint32) read) payable returns()
func (sCoin *SCoin) TryPackIssue(minCoins *big.Int, read SCoinPriceRead) ([]byte, error) {
	return sCoin.abi.Pack("issue", minCoins, read)
}

// PackLowerFloor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0b50d378.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function lowerFloor(address[] accounts) returns()
func (sCoin *SCoin) PackLowerFloor(accounts []common.Address) []byte {
	enc, err := sCoin.abi.Pack("lowerFloor", accounts)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLowerFloor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0b50d378.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function lowerFloor(address[] accounts) returns()
func (sCoin *SCoin) TryPackLowerFloor(accounts []common.Address) ([]byte, error) {
	return sCoin.abi.Pack("lowerFloor", accounts)
}

// PackName is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06fdde03.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function name() view returns(string)
func (sCoin *SCoin) PackName() []byte {
	enc, err := sCoin.abi.Pack("name")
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
func (sCoin *SCoin) TryPackName() ([]byte, error) {
	return sCoin.abi.Pack("name")
}

// UnpackName is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x06fdde03.
//
// Solidity: function name() view returns(string)
func (sCoin *SCoin) UnpackName(data []byte) (string, error) {
	out, err := sCoin.abi.Unpack("name", data)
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
func (sCoin *SCoin) PackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) []byte {
	enc, err := sCoin.abi.Pack("onAnswer", arg0, query, answer, context)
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
func (sCoin *SCoin) TryPackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) ([]byte, error) {
	return sCoin.abi.Pack("onAnswer", arg0, query, answer, context)
}

// PackPriceKey is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf51b1090.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function priceKey() view returns(bytes key)
func (sCoin *SCoin) PackPriceKey() []byte {
	enc, err := sCoin.abi.Pack("priceKey")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPriceKey is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf51b1090.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function priceKey() view returns(bytes key)
func (sCoin *SCoin) TryPackPriceKey() ([]byte, error) {
	return sCoin.abi.Pack("priceKey")
}

// UnpackPriceKey is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xf51b1090.
//
// Solidity: function priceKey() view returns(bytes key)
func (sCoin *SCoin) UnpackPriceKey(data []byte) ([]byte, error) {
	out, err := sCoin.abi.Unpack("priceKey", data)
	if err != nil {
		return *new([]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([]byte)).(*[]byte)
	return out0, nil
}

// PackRedeem is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9ab08386.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function redeem(address vault, uint256 coins, uint256 minEther, (bytes,uint256,uint32) read) payable returns()
func (sCoin *SCoin) PackRedeem(vault common.Address, coins *big.Int, minEther *big.Int, read SCoinPriceRead) []byte {
	enc, err := sCoin.abi.Pack("redeem", vault, coins, minEther, read)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRedeem is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9ab08386.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function redeem(address vault, uint256 coins, uint256 minEther, (bytes,uint256,uint32) read) payable returns()
func (sCoin *SCoin) TryPackRedeem(vault common.Address, coins *big.Int, minEther *big.Int, read SCoinPriceRead) ([]byte, error) {
	return sCoin.abi.Pack("redeem", vault, coins, minEther, read)
}

// PackRefund is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfa89401a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function refund(address recipient) returns()
func (sCoin *SCoin) PackRefund(recipient common.Address) []byte {
	enc, err := sCoin.abi.Pack("refund", recipient)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRefund is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfa89401a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function refund(address recipient) returns()
func (sCoin *SCoin) TryPackRefund(recipient common.Address) ([]byte, error) {
	return sCoin.abi.Pack("refund", recipient)
}

// PackRepay is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xacb70815.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function repay(uint256 coins, address recipient) returns()
func (sCoin *SCoin) PackRepay(coins *big.Int, recipient common.Address) []byte {
	enc, err := sCoin.abi.Pack("repay", coins, recipient)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRepay is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xacb70815.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function repay(uint256 coins, address recipient) returns()
func (sCoin *SCoin) TryPackRepay(coins *big.Int, recipient common.Address) ([]byte, error) {
	return sCoin.abi.Pack("repay", coins, recipient)
}

// PackSymbol is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x95d89b41.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function symbol() view returns(string)
func (sCoin *SCoin) PackSymbol() []byte {
	enc, err := sCoin.abi.Pack("symbol")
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
func (sCoin *SCoin) TryPackSymbol() ([]byte, error) {
	return sCoin.abi.Pack("symbol")
}

// UnpackSymbol is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x95d89b41.
//
// Solidity: function symbol() view returns(string)
func (sCoin *SCoin) UnpackSymbol(data []byte) (string, error) {
	out, err := sCoin.abi.Unpack("symbol", data)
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
func (sCoin *SCoin) PackTotalSupply() []byte {
	enc, err := sCoin.abi.Pack("totalSupply")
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
func (sCoin *SCoin) TryPackTotalSupply() ([]byte, error) {
	return sCoin.abi.Pack("totalSupply")
}

// UnpackTotalSupply is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x18160ddd.
//
// Solidity: function totalSupply() view returns(uint256)
func (sCoin *SCoin) UnpackTotalSupply(data []byte) (*big.Int, error) {
	out, err := sCoin.abi.Unpack("totalSupply", data)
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
func (sCoin *SCoin) PackTransfer(to common.Address, value *big.Int) []byte {
	enc, err := sCoin.abi.Pack("transfer", to, value)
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
func (sCoin *SCoin) TryPackTransfer(to common.Address, value *big.Int) ([]byte, error) {
	return sCoin.abi.Pack("transfer", to, value)
}

// UnpackTransfer is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa9059cbb.
//
// Solidity: function transfer(address to, uint256 value) returns(bool)
func (sCoin *SCoin) UnpackTransfer(data []byte) (bool, error) {
	out, err := sCoin.abi.Unpack("transfer", data)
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
func (sCoin *SCoin) PackTransferFrom(from common.Address, to common.Address, value *big.Int) []byte {
	enc, err := sCoin.abi.Pack("transferFrom", from, to, value)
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
func (sCoin *SCoin) TryPackTransferFrom(from common.Address, to common.Address, value *big.Int) ([]byte, error) {
	return sCoin.abi.Pack("transferFrom", from, to, value)
}

// UnpackTransferFrom is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x23b872dd.
//
// Solidity: function transferFrom(address from, address to, uint256 value) returns(bool)
func (sCoin *SCoin) UnpackTransferFrom(data []byte) (bool, error) {
	out, err := sCoin.abi.Unpack("transferFrom", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackVaults is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa622ee7c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function vaults(address account) view returns(uint128 collateral, uint128 debt)
func (sCoin *SCoin) PackVaults(account common.Address) []byte {
	enc, err := sCoin.abi.Pack("vaults", account)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVaults is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa622ee7c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function vaults(address account) view returns(uint128 collateral, uint128 debt)
func (sCoin *SCoin) TryPackVaults(account common.Address) ([]byte, error) {
	return sCoin.abi.Pack("vaults", account)
}

// VaultsOutput serves as a container for the return parameters of contract
// method Vaults.
type VaultsOutput struct {
	Collateral *big.Int
	Debt       *big.Int
}

// UnpackVaults is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa622ee7c.
//
// Solidity: function vaults(address account) view returns(uint128 collateral, uint128 debt)
func (sCoin *SCoin) UnpackVaults(data []byte) (VaultsOutput, error) {
	out, err := sCoin.abi.Unpack("vaults", data)
	outstruct := new(VaultsOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Collateral = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.Debt = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackWaiting is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe437786d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function waiting(address account) view returns(uint8 side, uint128 amount, uint64 requestId, uint56 sequence)
func (sCoin *SCoin) PackWaiting(account common.Address) []byte {
	enc, err := sCoin.abi.Pack("waiting", account)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWaiting is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe437786d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function waiting(address account) view returns(uint8 side, uint128 amount, uint64 requestId, uint56 sequence)
func (sCoin *SCoin) TryPackWaiting(account common.Address) ([]byte, error) {
	return sCoin.abi.Pack("waiting", account)
}

// WaitingOutput serves as a container for the return parameters of contract
// method Waiting.
type WaitingOutput struct {
	Side      uint8
	Amount    *big.Int
	RequestId uint64
	Sequence  *big.Int
}

// UnpackWaiting is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe437786d.
//
// Solidity: function waiting(address account) view returns(uint8 side, uint128 amount, uint64 requestId, uint56 sequence)
func (sCoin *SCoin) UnpackWaiting(data []byte) (WaitingOutput, error) {
	out, err := sCoin.abi.Unpack("waiting", data)
	outstruct := new(WaitingOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Side = *abi.ConvertType(out[0], new(uint8)).(*uint8)
	outstruct.Amount = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	outstruct.RequestId = *abi.ConvertType(out[2], new(uint64)).(*uint64)
	outstruct.Sequence = abi.ConvertType(out[3], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// SCoinApproval represents a Approval event raised by the SCoin contract.
type SCoinApproval struct {
	Owner   common.Address
	Spender common.Address
	Value   *big.Int
	Raw     *types.Log // Blockchain specific contextual infos
}

const SCoinApprovalEventName = "Approval"

// ContractEventName returns the user-defined event name.
func (SCoinApproval) ContractEventName() string {
	return SCoinApprovalEventName
}

// UnpackApprovalEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Approval(address indexed owner, address indexed spender, uint256 value)
func (sCoin *SCoin) UnpackApprovalEvent(log *types.Log) (*SCoinApproval, error) {
	event := "Approval"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != sCoin.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(SCoinApproval)
	if len(log.Data) > 0 {
		if err := sCoin.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range sCoin.abi.Events[event].Inputs {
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

// SCoinIssued represents a Issued event raised by the SCoin contract.
type SCoinIssued struct {
	Account    common.Address
	Collateral *big.Int
	Coins      *big.Int
	Price      *big.Int
	Raw        *types.Log // Blockchain specific contextual infos
}

const SCoinIssuedEventName = "Issued"

// ContractEventName returns the user-defined event name.
func (SCoinIssued) ContractEventName() string {
	return SCoinIssuedEventName
}

// UnpackIssuedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Issued(address indexed account, uint256 collateral, uint256 coins, uint256 price)
func (sCoin *SCoin) UnpackIssuedEvent(log *types.Log) (*SCoinIssued, error) {
	event := "Issued"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != sCoin.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(SCoinIssued)
	if len(log.Data) > 0 {
		if err := sCoin.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range sCoin.abi.Events[event].Inputs {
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

// SCoinOrdered represents a Ordered event raised by the SCoin contract.
type SCoinOrdered struct {
	Account   common.Address
	RequestId uint64
	Side      uint8
	Amount    *big.Int
	Raw       *types.Log // Blockchain specific contextual infos
}

const SCoinOrderedEventName = "Ordered"

// ContractEventName returns the user-defined event name.
func (SCoinOrdered) ContractEventName() string {
	return SCoinOrderedEventName
}

// UnpackOrderedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Ordered(address indexed account, uint64 indexed requestId, uint8 side, uint256 amount)
func (sCoin *SCoin) UnpackOrderedEvent(log *types.Log) (*SCoinOrdered, error) {
	event := "Ordered"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != sCoin.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(SCoinOrdered)
	if len(log.Data) > 0 {
		if err := sCoin.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range sCoin.abi.Events[event].Inputs {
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

// SCoinRedeemed represents a Redeemed event raised by the SCoin contract.
type SCoinRedeemed struct {
	Account common.Address
	Vault   common.Address
	Coins   *big.Int
	Paid    *big.Int
	Price   *big.Int
	Raw     *types.Log // Blockchain specific contextual infos
}

const SCoinRedeemedEventName = "Redeemed"

// ContractEventName returns the user-defined event name.
func (SCoinRedeemed) ContractEventName() string {
	return SCoinRedeemedEventName
}

// UnpackRedeemedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Redeemed(address indexed account, address indexed vault, uint256 coins, uint256 paid, uint256 price)
func (sCoin *SCoin) UnpackRedeemedEvent(log *types.Log) (*SCoinRedeemed, error) {
	event := "Redeemed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != sCoin.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(SCoinRedeemed)
	if len(log.Data) > 0 {
		if err := sCoin.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range sCoin.abi.Events[event].Inputs {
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

// SCoinRefunded represents a Refunded event raised by the SCoin contract.
type SCoinRefunded struct {
	Account common.Address
	Side    uint8
	Amount  *big.Int
	Raw     *types.Log // Blockchain specific contextual infos
}

const SCoinRefundedEventName = "Refunded"

// ContractEventName returns the user-defined event name.
func (SCoinRefunded) ContractEventName() string {
	return SCoinRefundedEventName
}

// UnpackRefundedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Refunded(address indexed account, uint8 side, uint256 amount)
func (sCoin *SCoin) UnpackRefundedEvent(log *types.Log) (*SCoinRefunded, error) {
	event := "Refunded"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != sCoin.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(SCoinRefunded)
	if len(log.Data) > 0 {
		if err := sCoin.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range sCoin.abi.Events[event].Inputs {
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

// SCoinRepaid represents a Repaid event raised by the SCoin contract.
type SCoinRepaid struct {
	Account  common.Address
	Coins    *big.Int
	Released *big.Int
	Raw      *types.Log // Blockchain specific contextual infos
}

const SCoinRepaidEventName = "Repaid"

// ContractEventName returns the user-defined event name.
func (SCoinRepaid) ContractEventName() string {
	return SCoinRepaidEventName
}

// UnpackRepaidEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Repaid(address indexed account, uint256 coins, uint256 released)
func (sCoin *SCoin) UnpackRepaidEvent(log *types.Log) (*SCoinRepaid, error) {
	event := "Repaid"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != sCoin.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(SCoinRepaid)
	if len(log.Data) > 0 {
		if err := sCoin.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range sCoin.abi.Events[event].Inputs {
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

// SCoinTransfer represents a Transfer event raised by the SCoin contract.
type SCoinTransfer struct {
	From  common.Address
	To    common.Address
	Value *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const SCoinTransferEventName = "Transfer"

// ContractEventName returns the user-defined event name.
func (SCoinTransfer) ContractEventName() string {
	return SCoinTransferEventName
}

// UnpackTransferEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Transfer(address indexed from, address indexed to, uint256 value)
func (sCoin *SCoin) UnpackTransferEvent(log *types.Log) (*SCoinTransfer, error) {
	event := "Transfer"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != sCoin.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(SCoinTransfer)
	if len(log.Data) > 0 {
		if err := sCoin.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range sCoin.abi.Events[event].Inputs {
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
func (sCoin *SCoin) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], sCoin.abi.Errors["BadTerms"].ID.Bytes()[:4]) {
		return sCoin.UnpackBadTermsError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["BelowFloorPrice"].ID.Bytes()[:4]) {
		return sCoin.UnpackBelowFloorPriceError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["ERC20InsufficientAllowance"].ID.Bytes()[:4]) {
		return sCoin.UnpackERC20InsufficientAllowanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["ERC20InsufficientBalance"].ID.Bytes()[:4]) {
		return sCoin.UnpackERC20InsufficientBalanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["ERC20InvalidApprover"].ID.Bytes()[:4]) {
		return sCoin.UnpackERC20InvalidApproverError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["ERC20InvalidReceiver"].ID.Bytes()[:4]) {
		return sCoin.UnpackERC20InvalidReceiverError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["ERC20InvalidSender"].ID.Bytes()[:4]) {
		return sCoin.UnpackERC20InvalidSenderError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["ERC20InvalidSpender"].ID.Bytes()[:4]) {
		return sCoin.UnpackERC20InvalidSpenderError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["ExceedsDebt"].ID.Bytes()[:4]) {
		return sCoin.UnpackExceedsDebtError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["FeeNotSent"].ID.Bytes()[:4]) {
		return sCoin.UnpackFeeNotSentError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["NoOrder"].ID.Bytes()[:4]) {
		return sCoin.UnpackNoOrderError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["NoPrice"].ID.Bytes()[:4]) {
		return sCoin.UnpackNoPriceError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["NotEveryVault"].ID.Bytes()[:4]) {
		return sCoin.UnpackNotEveryVaultError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["NotFeed"].ID.Bytes()[:4]) {
		return sCoin.UnpackNotFeedError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["NotPaid"].ID.Bytes()[:4]) {
		return sCoin.UnpackNotPaidError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["NothingToTrade"].ID.Bytes()[:4]) {
		return sCoin.UnpackNothingToTradeError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["OrderWaiting"].ID.Bytes()[:4]) {
		return sCoin.UnpackOrderWaitingError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["RefundRefused"].ID.Bytes()[:4]) {
		return sCoin.UnpackRefundRefusedError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["SafeCastOverflowedUintDowncast"].ID.Bytes()[:4]) {
		return sCoin.UnpackSafeCastOverflowedUintDowncastError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["Slippage"].ID.Bytes()[:4]) {
		return sCoin.UnpackSlippageError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["StalePrice"].ID.Bytes()[:4]) {
		return sCoin.UnpackStalePriceError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["WrongFee"].ID.Bytes()[:4]) {
		return sCoin.UnpackWrongFeeError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// SCoinBadTerms represents a BadTerms error raised by the SCoin contract.
type SCoinBadTerms struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadTerms()
func SCoinBadTermsErrorID() common.Hash {
	return common.HexToHash("0x8dc599212cab654299a2bf31d0baab479b0ef032e5276a7206a05bbb2910ec06")
}

// UnpackBadTermsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadTerms()
func (sCoin *SCoin) UnpackBadTermsError(raw []byte) (*SCoinBadTerms, error) {
	out := new(SCoinBadTerms)
	if err := sCoin.abi.UnpackIntoInterface(out, "BadTerms", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinBelowFloorPrice represents a BelowFloorPrice error raised by the SCoin contract.
type SCoinBelowFloorPrice struct {
	Price *big.Int
	Floor *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BelowFloorPrice(uint256 price, uint256 floor)
func SCoinBelowFloorPriceErrorID() common.Hash {
	return common.HexToHash("0x5dc52ecae5aa4db1ad8c9dd23d2c5eb4add993c83357b4e32d9330eb9bd70a4c")
}

// UnpackBelowFloorPriceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BelowFloorPrice(uint256 price, uint256 floor)
func (sCoin *SCoin) UnpackBelowFloorPriceError(raw []byte) (*SCoinBelowFloorPrice, error) {
	out := new(SCoinBelowFloorPrice)
	if err := sCoin.abi.UnpackIntoInterface(out, "BelowFloorPrice", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinERC20InsufficientAllowance represents a ERC20InsufficientAllowance error raised by the SCoin contract.
type SCoinERC20InsufficientAllowance struct {
	Spender   common.Address
	Allowance *big.Int
	Needed    *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)
func SCoinERC20InsufficientAllowanceErrorID() common.Hash {
	return common.HexToHash("0xfb8f41b23e99d2101d86da76cdfa87dd51c82ed07d3cb62cbc473e469dbc75c3")
}

// UnpackERC20InsufficientAllowanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)
func (sCoin *SCoin) UnpackERC20InsufficientAllowanceError(raw []byte) (*SCoinERC20InsufficientAllowance, error) {
	out := new(SCoinERC20InsufficientAllowance)
	if err := sCoin.abi.UnpackIntoInterface(out, "ERC20InsufficientAllowance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinERC20InsufficientBalance represents a ERC20InsufficientBalance error raised by the SCoin contract.
type SCoinERC20InsufficientBalance struct {
	Sender  common.Address
	Balance *big.Int
	Needed  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)
func SCoinERC20InsufficientBalanceErrorID() common.Hash {
	return common.HexToHash("0xe450d38cd8d9f7d95077d567d60ed49c7254716e6ad08fc9872816c97e0ffec6")
}

// UnpackERC20InsufficientBalanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)
func (sCoin *SCoin) UnpackERC20InsufficientBalanceError(raw []byte) (*SCoinERC20InsufficientBalance, error) {
	out := new(SCoinERC20InsufficientBalance)
	if err := sCoin.abi.UnpackIntoInterface(out, "ERC20InsufficientBalance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinERC20InvalidApprover represents a ERC20InvalidApprover error raised by the SCoin contract.
type SCoinERC20InvalidApprover struct {
	Approver common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidApprover(address approver)
func SCoinERC20InvalidApproverErrorID() common.Hash {
	return common.HexToHash("0xe602df05cc75712490294c6c104ab7c17f4030363910a7a2626411c6d3118847")
}

// UnpackERC20InvalidApproverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidApprover(address approver)
func (sCoin *SCoin) UnpackERC20InvalidApproverError(raw []byte) (*SCoinERC20InvalidApprover, error) {
	out := new(SCoinERC20InvalidApprover)
	if err := sCoin.abi.UnpackIntoInterface(out, "ERC20InvalidApprover", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinERC20InvalidReceiver represents a ERC20InvalidReceiver error raised by the SCoin contract.
type SCoinERC20InvalidReceiver struct {
	Receiver common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidReceiver(address receiver)
func SCoinERC20InvalidReceiverErrorID() common.Hash {
	return common.HexToHash("0xec442f055133b72f3b2f9f0bb351c406b178527de2040a7d1feb4e058771f613")
}

// UnpackERC20InvalidReceiverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidReceiver(address receiver)
func (sCoin *SCoin) UnpackERC20InvalidReceiverError(raw []byte) (*SCoinERC20InvalidReceiver, error) {
	out := new(SCoinERC20InvalidReceiver)
	if err := sCoin.abi.UnpackIntoInterface(out, "ERC20InvalidReceiver", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinERC20InvalidSender represents a ERC20InvalidSender error raised by the SCoin contract.
type SCoinERC20InvalidSender struct {
	Sender common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidSender(address sender)
func SCoinERC20InvalidSenderErrorID() common.Hash {
	return common.HexToHash("0x96c6fd1edd0cd6ef7ff0ecc0facdf53148dc0048b57fe58af65755250a7a96bd")
}

// UnpackERC20InvalidSenderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidSender(address sender)
func (sCoin *SCoin) UnpackERC20InvalidSenderError(raw []byte) (*SCoinERC20InvalidSender, error) {
	out := new(SCoinERC20InvalidSender)
	if err := sCoin.abi.UnpackIntoInterface(out, "ERC20InvalidSender", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinERC20InvalidSpender represents a ERC20InvalidSpender error raised by the SCoin contract.
type SCoinERC20InvalidSpender struct {
	Spender common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidSpender(address spender)
func SCoinERC20InvalidSpenderErrorID() common.Hash {
	return common.HexToHash("0x94280d62c347d8d9f4d59a76ea321452406db88df38e0c9da304f58b57b373a2")
}

// UnpackERC20InvalidSpenderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidSpender(address spender)
func (sCoin *SCoin) UnpackERC20InvalidSpenderError(raw []byte) (*SCoinERC20InvalidSpender, error) {
	out := new(SCoinERC20InvalidSpender)
	if err := sCoin.abi.UnpackIntoInterface(out, "ERC20InvalidSpender", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinExceedsDebt represents a ExceedsDebt error raised by the SCoin contract.
type SCoinExceedsDebt struct {
	Coins *big.Int
	Debt  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ExceedsDebt(uint256 coins, uint256 debt)
func SCoinExceedsDebtErrorID() common.Hash {
	return common.HexToHash("0xe6d5aab6fa01098a74fc1d90be7a97c0512e18239eb1e30149c08af4e2f0707d")
}

// UnpackExceedsDebtError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ExceedsDebt(uint256 coins, uint256 debt)
func (sCoin *SCoin) UnpackExceedsDebtError(raw []byte) (*SCoinExceedsDebt, error) {
	out := new(SCoinExceedsDebt)
	if err := sCoin.abi.UnpackIntoInterface(out, "ExceedsDebt", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinFeeNotSent represents a FeeNotSent error raised by the SCoin contract.
type SCoinFeeNotSent struct {
	Fee  *big.Int
	Sent *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func SCoinFeeNotSentErrorID() common.Hash {
	return common.HexToHash("0x71c93acd9e6691865a31c787b1c51d47d5c48aa88274ec116be54a72d4b61cbc")
}

// UnpackFeeNotSentError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func (sCoin *SCoin) UnpackFeeNotSentError(raw []byte) (*SCoinFeeNotSent, error) {
	out := new(SCoinFeeNotSent)
	if err := sCoin.abi.UnpackIntoInterface(out, "FeeNotSent", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinNoOrder represents a NoOrder error raised by the SCoin contract.
type SCoinNoOrder struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoOrder()
func SCoinNoOrderErrorID() common.Hash {
	return common.HexToHash("0x19aad573aaadf9cd3dd2c35f34d3beddbcd0d4b17c4ea24d964a0eb34d45b1c4")
}

// UnpackNoOrderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoOrder()
func (sCoin *SCoin) UnpackNoOrderError(raw []byte) (*SCoinNoOrder, error) {
	out := new(SCoinNoOrder)
	if err := sCoin.abi.UnpackIntoInterface(out, "NoOrder", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinNoPrice represents a NoPrice error raised by the SCoin contract.
type SCoinNoPrice struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoPrice()
func SCoinNoPriceErrorID() common.Hash {
	return common.HexToHash("0xc149905dda13af354045881ad919e3f48b370c64a51701bd9b884c5934c19152")
}

// UnpackNoPriceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoPrice()
func (sCoin *SCoin) UnpackNoPriceError(raw []byte) (*SCoinNoPrice, error) {
	out := new(SCoinNoPrice)
	if err := sCoin.abi.UnpackIntoInterface(out, "NoPrice", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinNotEveryVault represents a NotEveryVault error raised by the SCoin contract.
type SCoinNotEveryVault struct {
	Indebted *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotEveryVault(uint256 indebted)
func SCoinNotEveryVaultErrorID() common.Hash {
	return common.HexToHash("0x46e5c2568efe77dc9b32b28e41a8b56fd87965ffdac40bdc382d6bd11669b6f6")
}

// UnpackNotEveryVaultError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotEveryVault(uint256 indebted)
func (sCoin *SCoin) UnpackNotEveryVaultError(raw []byte) (*SCoinNotEveryVault, error) {
	out := new(SCoinNotEveryVault)
	if err := sCoin.abi.UnpackIntoInterface(out, "NotEveryVault", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinNotFeed represents a NotFeed error raised by the SCoin contract.
type SCoinNotFeed struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotFeed(address caller)
func SCoinNotFeedErrorID() common.Hash {
	return common.HexToHash("0xe614d07ed51d98a563e0707402bc319d5d0aca88219db20a4c32b372d1072eaa")
}

// UnpackNotFeedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotFeed(address caller)
func (sCoin *SCoin) UnpackNotFeedError(raw []byte) (*SCoinNotFeed, error) {
	out := new(SCoinNotFeed)
	if err := sCoin.abi.UnpackIntoInterface(out, "NotFeed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinNotPaid represents a NotPaid error raised by the SCoin contract.
type SCoinNotPaid struct {
	Recipient common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotPaid(address recipient)
func SCoinNotPaidErrorID() common.Hash {
	return common.HexToHash("0x4fe5776d0383094d0ba1890da9d6ce4afd2b35ae7f6d6f0e146c4679cbc082e5")
}

// UnpackNotPaidError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotPaid(address recipient)
func (sCoin *SCoin) UnpackNotPaidError(raw []byte) (*SCoinNotPaid, error) {
	out := new(SCoinNotPaid)
	if err := sCoin.abi.UnpackIntoInterface(out, "NotPaid", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinNothingToTrade represents a NothingToTrade error raised by the SCoin contract.
type SCoinNothingToTrade struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NothingToTrade()
func SCoinNothingToTradeErrorID() common.Hash {
	return common.HexToHash("0xbfbbebbb9985f3e6829619d9a1007cd8adc61ccd568229ca89063dd2eb401183")
}

// UnpackNothingToTradeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NothingToTrade()
func (sCoin *SCoin) UnpackNothingToTradeError(raw []byte) (*SCoinNothingToTrade, error) {
	out := new(SCoinNothingToTrade)
	if err := sCoin.abi.UnpackIntoInterface(out, "NothingToTrade", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinOrderWaiting represents a OrderWaiting error raised by the SCoin contract.
type SCoinOrderWaiting struct {
	RequestId uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OrderWaiting(uint64 requestId)
func SCoinOrderWaitingErrorID() common.Hash {
	return common.HexToHash("0x3c0119d80e548bd7b96bd28e6e7310c1b7917247d55d44bea243d31d804845b9")
}

// UnpackOrderWaitingError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OrderWaiting(uint64 requestId)
func (sCoin *SCoin) UnpackOrderWaitingError(raw []byte) (*SCoinOrderWaiting, error) {
	out := new(SCoinOrderWaiting)
	if err := sCoin.abi.UnpackIntoInterface(out, "OrderWaiting", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinRefundRefused represents a RefundRefused error raised by the SCoin contract.
type SCoinRefundRefused struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RefundRefused()
func SCoinRefundRefusedErrorID() common.Hash {
	return common.HexToHash("0x08ef71652c32b4656e4c608d0ae50577c0d6d4695e312690aff77c6849843227")
}

// UnpackRefundRefusedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RefundRefused()
func (sCoin *SCoin) UnpackRefundRefusedError(raw []byte) (*SCoinRefundRefused, error) {
	out := new(SCoinRefundRefused)
	if err := sCoin.abi.UnpackIntoInterface(out, "RefundRefused", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinSafeCastOverflowedUintDowncast represents a SafeCastOverflowedUintDowncast error raised by the SCoin contract.
type SCoinSafeCastOverflowedUintDowncast struct {
	Bits  uint8
	Value *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SafeCastOverflowedUintDowncast(uint8 bits, uint256 value)
func SCoinSafeCastOverflowedUintDowncastErrorID() common.Hash {
	return common.HexToHash("0x6dfcc6503a32754ce7a89698e18201fc5294fd4aad43edefee786f88423b1a12")
}

// UnpackSafeCastOverflowedUintDowncastError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SafeCastOverflowedUintDowncast(uint8 bits, uint256 value)
func (sCoin *SCoin) UnpackSafeCastOverflowedUintDowncastError(raw []byte) (*SCoinSafeCastOverflowedUintDowncast, error) {
	out := new(SCoinSafeCastOverflowedUintDowncast)
	if err := sCoin.abi.UnpackIntoInterface(out, "SafeCastOverflowedUintDowncast", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinSlippage represents a Slippage error raised by the SCoin contract.
type SCoinSlippage struct {
	Yields  *big.Int
	Minimum *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error Slippage(uint256 yields, uint256 minimum)
func SCoinSlippageErrorID() common.Hash {
	return common.HexToHash("0x2746152a4b5a8cbfa74a83d42c54b637196958aade7f0d4cb312a6b5919d94f8")
}

// UnpackSlippageError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error Slippage(uint256 yields, uint256 minimum)
func (sCoin *SCoin) UnpackSlippageError(raw []byte) (*SCoinSlippage, error) {
	out := new(SCoinSlippage)
	if err := sCoin.abi.UnpackIntoInterface(out, "Slippage", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinStalePrice represents a StalePrice error raised by the SCoin contract.
type SCoinStalePrice struct {
	Age   *big.Int
	Limit *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StalePrice(uint256 age, uint256 limit)
func SCoinStalePriceErrorID() common.Hash {
	return common.HexToHash("0x2730eb48b74ddb54b6d7350f70a148844609908c35a2ee52be7881b788079269")
}

// UnpackStalePriceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StalePrice(uint256 age, uint256 limit)
func (sCoin *SCoin) UnpackStalePriceError(raw []byte) (*SCoinStalePrice, error) {
	out := new(SCoinStalePrice)
	if err := sCoin.abi.UnpackIntoInterface(out, "StalePrice", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// SCoinWrongFee represents a WrongFee error raised by the SCoin contract.
type SCoinWrongFee struct {
	Sent *big.Int
	Fee  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongFee(uint256 sent, uint256 fee)
func SCoinWrongFeeErrorID() common.Hash {
	return common.HexToHash("0x23b18f5f5e83b64f64fb1b28a90cb03c4f9ce8ceb2693b31fe14ebed9321256f")
}

// UnpackWrongFeeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongFee(uint256 sent, uint256 fee)
func (sCoin *SCoin) UnpackWrongFeeError(raw []byte) (*SCoinWrongFee, error) {
	out := new(SCoinWrongFee)
	if err := sCoin.abi.UnpackIntoInterface(out, "WrongFee", raw); err != nil {
		return nil, err
	}
	return out, nil
}
