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
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIKeyValueFeed\",\"name\":\"feed\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"collateralPercent\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"maxPriceAge\",\"type\":\"uint256\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BadTerms\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientAllowance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"approver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidApprover\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidReceiver\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSpender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"coins\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"debt\",\"type\":\"uint256\"}],\"name\":\"ExceedsDebt\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoOrder\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoPrice\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotFeed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"NotPaid\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NothingToTrade\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"}],\"name\":\"OrderWaiting\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint8\",\"name\":\"bits\",\"type\":\"uint8\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"SafeCastOverflowedUintDowncast\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"yields\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"minimum\",\"type\":\"uint256\"}],\"name\":\"Slippage\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"age\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"StalePrice\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"sent\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"WrongFee\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Approval\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"collateral\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"coins\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"price\",\"type\":\"uint256\"}],\"name\":\"Issued\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"enumSCoin.Side\",\"name\":\"side\",\"type\":\"uint8\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Ordered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"vault\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"coins\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"paid\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"price\",\"type\":\"uint256\"}],\"name\":\"Redeemed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"enumSCoin.Side\",\"name\":\"side\",\"type\":\"uint8\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Refunded\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"coins\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"released\",\"type\":\"uint256\"}],\"name\":\"Repaid\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Transfer\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"COLLATERAL_PERCENT\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"FEED\",\"outputs\":[{\"internalType\":\"contractIKeyValueFeed\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MAX_PRICE_AGE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"allowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"approve\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"balanceOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"decimals\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"minCoins\",\"type\":\"uint256\"},{\"components\":[{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"}],\"internalType\":\"structSCoin.PriceRead\",\"name\":\"read\",\"type\":\"tuple\"}],\"name\":\"issue\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"name\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"priceKey\",\"outputs\":[{\"internalType\":\"bytes\",\"name\":\"key\",\"type\":\"bytes\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"vault\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"coins\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"minEther\",\"type\":\"uint256\"},{\"components\":[{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"callbackGas\",\"type\":\"uint32\"}],\"internalType\":\"structSCoin.PriceRead\",\"name\":\"read\",\"type\":\"tuple\"}],\"name\":\"redeem\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"refund\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"coins\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"repay\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"symbol\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"totalSupply\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transfer\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transferFrom\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"vaults\",\"outputs\":[{\"internalType\":\"uint128\",\"name\":\"collateral\",\"type\":\"uint128\"},{\"internalType\":\"uint128\",\"name\":\"debt\",\"type\":\"uint128\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"waiting\",\"outputs\":[{\"internalType\":\"enumSCoin.Side\",\"name\":\"side\",\"type\":\"uint8\"},{\"internalType\":\"uint128\",\"name\":\"amount\",\"type\":\"uint128\"},{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"},{\"internalType\":\"uint56\",\"name\":\"sequence\",\"type\":\"uint56\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "SCoin",
	Bin: "0x6101206040523461049e5761302f8038038061001a816104a2565b928339810160808282031261049e578151906001600160a01b038216820361049e5760208301516001600160401b03811161049e57830181601f8201121561049e5780516001600160401b0381116103995761007f601f8201601f19166020016104a2565b9181835260208301936020838301011161049e57815f926020809301865e8301015260606040850151940151926100b660406104a2565b600581526429a1b7b4b760d91b60208201526100d260406104a2565b600581526429a1a7a4a760d91b6020820152815190916001600160401b0382116103995760035490600182811c92168015610494575b602083101461037b5781601f84931161041e575b50602090601f83116001146103b8575f926103ad575b50508160011b915f199060031b1c1916176003555b8051906001600160401b0382116103995760045490600182811c9216801561038f575b602083101461037b5781601f849311610305575b50602090601f831160011461029f575f92610294575b50508160011b915f199060031b1c1916176004555b60805280518015908115610289575b508015610281575b6102675760648411801590610276575b610267575190519060208110610255575b6101005260e05260c05260a052604051612b6790816104c88239608051818181610a8f015281816114950152612439015260a05181818161036601528181610c9f015261262b015260c05181818161079b01528181610c4d01526125d9015260e051816118070152610100518161183c0152f35b905f198260200360031b1b16906101e1565b638dc5992160e01b5f5260045ffd5b506103e884116101d0565b5082156101c0565b60209150115f6101b8565b015190505f80610194565b60045f9081528281209350601f198516905b8181106102ed57509084600195949392106102d5575b505050811b016004556101a9565b01515f1960f88460031b161c191690555f80806102c7565b929360206001819287860151815501950193016102b1565b8281111561017e5760045f52909150601f830160051c7f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b60208510610373575b849392601f0160051c82900391015f5b82811061036357505061017e565b5f81830155859450600101610355565b5f9150610345565b634e487b7160e01b5f52602260045260245ffd5b91607f169161016a565b634e487b7160e01b5f52604160045260245ffd5b015190505f80610132565b60035f9081528281209350601f198516905b81811061040657509084600195949392106103ee575b505050811b01600355610147565b01515f1960f88460031b161c191690555f80806103e0565b929360206001819287860151815501950193016103ca565b8281111561011c5760035f52909150601f830160051c7fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b6020851061048c575b849392601f0160051c82900391015f5b82811061047c57505061011c565b5f8183015585945060010161046e565b5f915061045e565b91607f1691610108565b5f80fd5b6040519190601f01601f191682016001600160401b038111838210176103995760405256fe60808060405260033611610011575f80fd5b5f3560e01c90816306fdde031461156657508063095ea7b3146114b95780630beaf38c1461144b57806318160ddd1461141057806323b872dd1461127c578063313ce5671461124357806370a08231146111e157806391b24f16146109d457806395d89b411461088b5780639ab08386146107be5780639d7f7e8614610766578063a622ee7c146106ea578063a9059cbb1461069b578063acb70815146104d6578063dca6a4af14610415578063dd62ed3e14610389578063e0b2d4af14610331578063e437786d1461028d578063f51b10901461023c5763fa89401a146100f7575f80fd5b346102385760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385761012e61167f565b335f52600660205260405f20805460ff81166fffffffffffffffffffffffffffffffff8260081c1692600382101561020b5781156101e3577fffffffffffffffffffffffffffffff00000000000000000000000000000000009092169091556040516001919061019e81836116f3565b8360208201527fb90adddaa78c99e54f4c9f449da07842dae841d03b142633de73b9b1b762d4d560403392a2036101da576101d891612249565b005b6101d8916122d8565b7f19aad573000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b5f80fd5b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261023857610289610275611801565b60405191829160208352602083019061163c565b0390f35b346102385760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385773ffffffffffffffffffffffffffffffffffffffff6102d961167f565b165f526006602052608060405f2054604051906102f98260ff83166116f3565b6fffffffffffffffffffffffffffffffff8160081c16602083015267ffffffffffffffff8160881c16604083015260c81c6060820152f35b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346102385760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610238576103c061167f565b73ffffffffffffffffffffffffffffffffffffffff6103dd6116a2565b91165f52600160205273ffffffffffffffffffffffffffffffffffffffff60405f2091165f52602052602060405f2054604051908152f35b60407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385760243567ffffffffffffffff81116102385760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8236030112610238576024810135908134106104a657906101d891600401906104a060043591346117f4565b33611e59565b507f23b18f5f000000000000000000000000000000000000000000000000000000005f523460045260245260445ffd5b346102385760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610238576004356105106116a2565b90335f52600560205260405f20916040519261052b84611749565b54916fffffffffffffffffffffffffffffffff83168452602084019260801c83526105568185612153565b92831580610693575b61066b576105b06fffffffffffffffffffffffffffffffff610594816101d8986105898733611a5b565b5116828816906117c2565b9251166fffffffffffffffffffffffffffffffff8416906117c2565b6fffffffffffffffffffffffffffffffff604051926105ce84611749565b1682526fffffffffffffffffffffffffffffffff6020830191168152335f5260056020527fffffffffffffffffffffffffffffffff000000000000000000000000000000006fffffffffffffffffffffffffffffffff60405f20935116915160801b161790556040519081528260208201527f1b8cd61ed43bec7c6bdad3a18ffee613f99c853d16c50678d248d879e1b4343860403392a2612249565b7fbfbbebbb000000000000000000000000000000000000000000000000000000005f5260045ffd5b50811561055f565b346102385760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610238576106df6106d561167f565b6024359033611896565b602060405160018152f35b346102385760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385773ffffffffffffffffffffffffffffffffffffffff61073661167f565b165f5260056020526040805f20548151906fffffffffffffffffffffffffffffffff8116825260801c6020820152f35b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b60807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610238576107f061167f565b6024356064359167ffffffffffffffff83116102385760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc84360301126102385760248301359283340361085b576101d8935061084e8333611a5b565b6004019160443591611b17565b837f23b18f5f000000000000000000000000000000000000000000000000000000005f523460045260245260445ffd5b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610238576040515f6004548060011c906001811680156109ca575b60208310811461099d5782855290811561095b57506001146108fd575b6102898361027581850382611781565b91905060045f527f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b915f905b808210610941575090915081016020016102756108ed565b919260018160209254838588010152019101909291610929565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff001660208086019190915291151560051b8401909101915061027590506108ed565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b91607f16916108d0565b346102385760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385760043567ffffffffffffffff8116036102385760243567ffffffffffffffff811161023857610a369036906004016116c5565b60443567ffffffffffffffff811161023857610a569036906004016116c5565b9260643567ffffffffffffffff811161023857610a779036906004016116c5565b9373ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001633149586156111b557806004116102385784357fffffffff0000000000000000000000000000000000000000000000000000000081169060048310611181575b5060e01c948260011161023857610b34610b6293610b6a9660017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff3693019101611a25565b5060047ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3693019101611a25565b933691611a25565b9060c0828051810103126102385760405193610b8585611700565b60208301516003811015610238578552610ba160408401612378565b946020810194868652610bb660608601612378565b92604083019384526080860151976060840198895260c060a0880151976080860198895201519166ffffffffffffff831683036102385760a085019283526110fe575b50506020815191015193602082106110cd575b60206fffffffffffffffffffffffffffffffff86169560801c92148015906110c5575b80156110b4575b61108c57610c4b918061107f57505b426117f4565b7f00000000000000000000000000000000000000000000000000000000000000009081811161105157505051600381101561020b57600103610e7457845193606485029480860460641490151715610e47577f00000000000000000000000000000000000000000000000000000000000000009081670de0b6b3a76400000291670de0b6b3a7640000830403610e475786610e4293610d2c610d2473ffffffffffffffffffffffffffffffffffffffff95887f5a1f7f24a8d262d4fd95d7324e83dcdd93b4b9911cc5f45cac5a0382242953a49b612aaa565b975188612a6b565b838151165f52600560205283610d8d6fffffffffffffffffffffffffffffffff610d7b60405f208260405191610d6183611749565b54976020828a1693848152019860801c89525116906129f0565b945116610d878a612399565b906129f0565b916fffffffffffffffffffffffffffffffff60405194610dac86611749565b1684526fffffffffffffffffffffffffffffffff602085019316835251165f5260056020527fffffffffffffffffffffffffffffffff000000000000000000000000000000006fffffffffffffffffffffffffffffffff60405f20935116915160801b16179055610e2085838351166122d8565b5116945191604051938493846040919493926060820195825260208201520152565b0390a2005b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b9192909373ffffffffffffffffffffffffffffffffffffffff8351165f52600560205260405f209260405193610ea985611749565b54946fffffffffffffffffffffffffffffffff86168552602085019560801c8652825190670de0b6b3a7640000820291808304670de0b6b3a76400001490151715610e475787610f6d97610f956fffffffffffffffffffffffffffffffff610f788173ffffffffffffffffffffffffffffffffffffffff9b610f4f6101d89f7f764aeeb2d1ec3f2945d6486e2f7e3fae9ac5fe11aa56b7a9d90c92212e33050c9a61211c565b610f5a8c5183612153565b9081808210911802189d8e985189612a6b565b5116828716906117c2565b9251166fffffffffffffffffffffffffffffffff885116906117c2565b6fffffffffffffffffffffffffffffffff60405192610fb384611749565b1682526fffffffffffffffffffffffffffffffff6020830191168152888651165f5260056020527fffffffffffffffffffffffffffffffff000000000000000000000000000000006fffffffffffffffffffffffffffffffff60405f20935116915160801b161790556110478780885116955116955191604051938493846040919493926060820195825260208201520152565b0390a35116612249565b7f2730eb48000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b8180821091180218610c45565b7fc149905d000000000000000000000000000000000000000000000000000000005f5260045ffd5b5067ffffffffffffffff8211610c36565b508415610c2f565b937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8260200360031b1b1693610c0c565b73ffffffffffffffffffffffffffffffffffffffff165f52600660205260405f209081549060ff8216600381101561020b5715908115611169575b506101e3577fffffffffffffffffffffffffffffff00000000000000000000000000000000001690558780610bf9565b66ffffffffffffff915051168160c81c14158a611139565b7fffffffff000000000000000000000000000000000000000000000000000000008092508360040360031b1b161688610aef565b7fe614d07e000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b346102385760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126102385773ffffffffffffffffffffffffffffffffffffffff61122d61167f565b165f525f602052602060405f2054604051908152f35b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261023857602060405160128152f35b346102385760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610238576112b361167f565b6112bb6116a2565b6044359073ffffffffffffffffffffffffffffffffffffffff831692835f52600160205260405f2073ffffffffffffffffffffffffffffffffffffffff33165f5260205260405f20547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8110611337575b506106df9350611896565b8381106113dc5784156113b0573315611384576106df945f52600160205260405f2073ffffffffffffffffffffffffffffffffffffffff33165f526020528360405f20910390558461132c565b7f94280d62000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b7fe602df05000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b83907ffb8f41b2000000000000000000000000000000000000000000000000000000005f523360045260245260445260645ffd5b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610238576020600254604051908152f35b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261023857602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346102385760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610238576114f061167f565b6024359033156113b05773ffffffffffffffffffffffffffffffffffffffff1690811561138457335f52600160205260405f20825f526020528060405f20556040519081527f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b92560203392a3602060405160018152f35b34610238575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610238575f6003548060011c90600181168015611632575b60208310811461099d5782855290811561095b57506001146115d4576102898361027581850382611781565b91905060035f527fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b915f905b808210611618575090915081016020016102756108ed565b919260018160209254838588010152019101909291611600565b91607f16916115a8565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b6004359073ffffffffffffffffffffffffffffffffffffffff8216820361023857565b6024359073ffffffffffffffffffffffffffffffffffffffff8216820361023857565b9181601f840112156102385782359167ffffffffffffffff8311610238576020838186019501011161023857565b90600382101561020b5752565b60c0810190811067ffffffffffffffff82111761171c57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b6040810190811067ffffffffffffffff82111761171c57604052565b6080810190811067ffffffffffffffff82111761171c57604052565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761171c57604052565b906fffffffffffffffffffffffffffffffff809116911603906fffffffffffffffffffffffffffffffff8211610e4757565b91908203918211610e4757565b604051907f000000000000000000000000000000000000000000000000000000000000000060208301526020825261183a604083611781565b7f00000000000000000000000000000000000000000000000000000000000000008252565b90600381101561020b5760ff7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff008354169116179055565b73ffffffffffffffffffffffffffffffffffffffff169081156119bf5773ffffffffffffffffffffffffffffffffffffffff169182156119935730831461196757815f525f60205260405f205481811061193557817fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef92602092855f525f84520360405f2055845f525f825260405f20818154019055604051908152a3565b827fe450d38c000000000000000000000000000000000000000000000000000000005f5260045260245260445260645ffd5b827fec442f05000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fec442f05000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b7f96c6fd1e000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b67ffffffffffffffff811161171c57601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b929192611a31826119eb565b91611a3f6040519384611781565b829481845281830111610238578281602093845f960137010152565b90919073ffffffffffffffffffffffffffffffffffffffff1680156119bf57301561199357805f525f60205260405f2054838110611ad8576020845f94957fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef938587528684520360408620558060025403600255604051908152a3565b91507fe450d38c000000000000000000000000000000000000000000000000000000005f5260045260245260445260645ffd5b600382101561020b5752565b919091821561066b57335f52600660205260405f209360405194611b3a86611765565b5490611b4960ff831687611b0b565b6fffffffffffffffffffffffffffffffff8260081c166020870152604086019267ffffffffffffffff8360881c168452606087019260c81c8352600166ffffffffffffff611b9688612399565b945116019466ffffffffffffff8611610e475760405192611bb684611700565b60028452602084019333855273ffffffffffffffffffffffffffffffffffffffff60408201941684526fffffffffffffffffffffffffffffffff60608201961686526080810192835266ffffffffffffff60a0820198168852611c17611801565b9180357fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe1823603018112156102385781019182359267ffffffffffffffff8411610238576020019183360383136102385760408101359563ffffffff871687036102385767ffffffffffffffff9973ffffffffffffffffffffffffffffffffffffffff60209981611cf59c611cb48d986040519e8f0190516116f3565b511660408c0152511660608a01525160808901525160a088015266ffffffffffffff8b511660c088015260c08752611ced60e088611781565b0135926123f5565b16938415611e525751600381101561020b57611e1b5750516040519066ffffffffffffff16611d2382611765565b6002825260208201906fffffffffffffffffffffffffffffffff84168252604083019185835260608401918252335f52600660205260405f209351600381101561020b57611d71908561185f565b519160ff70ffffffffffffffffffffffffffffffff007fffffffffffffff0000000000000000000000000000000000000000000000000078ffffffffffffffff00000000000000000000000000000000008754945160881b16945160c81b169460081b16911617171790556040519060036002101561020b576002825260208201527f602549f49ce21976d340b4c67226075731fa41b648c4b70f7c20248f3592c1d360403392a3565b67ffffffffffffffff9051167f3c0119d8000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5050505050565b919091821561066b57335f52600660205260405f209360405194611e7c86611765565b5490611e8b60ff831687611b0b565b6fffffffffffffffffffffffffffffffff8260081c166020870152604086019267ffffffffffffffff8360881c168452606087019260c81c8352600166ffffffffffffff611ed888612399565b945116019466ffffffffffffff8611610e475760405192611ef884611700565b60018452602084019333855273ffffffffffffffffffffffffffffffffffffffff60408201941684526fffffffffffffffffffffffffffffffff60608201961686526080810192835266ffffffffffffff60a0820198168852611f59611801565b9180357fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe1823603018112156102385781019182359267ffffffffffffffff8411610238576020019183360383136102385760408101359563ffffffff871687036102385767ffffffffffffffff9973ffffffffffffffffffffffffffffffffffffffff60209981611ff69c611cb48d986040519e8f0190516116f3565b16938415611e525751600381101561020b57611e1b5750516040519066ffffffffffffff1661202482611765565b6001825260208201906fffffffffffffffffffffffffffffffff84168252604083019185835260608401918252335f52600660205260405f209351600381101561020b57612072908561185f565b519160ff70ffffffffffffffffffffffffffffffff007fffffffffffffff0000000000000000000000000000000000000000000000000078ffffffffffffffff00000000000000000000000000000000008754945160881b16945160c81b169460081b16911617171790556040519060036001101561020b576001825260208201527f602549f49ce21976d340b4c67226075731fa41b648c4b70f7c20248f3592c1d360403392a3565b8115612126570490565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b60208101916fffffffffffffffffffffffffffffffff8351168082116121eb575082516fffffffffffffffffffffffffffffffff1681036121a757506fffffffffffffffffffffffffffffffff9150511690565b90516fffffffffffffffffffffffffffffffff16808202918115918304141715610e47576fffffffffffffffffffffffffffffffff6121e89251169061211c565b90565b907fe6d5aab6000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b3d15612244573d9061222b826119eb565b916122396040519384611781565b82523d5f602084013e565b606090565b9073ffffffffffffffffffffffffffffffffffffffff82169182156122ac575f80809381935af161227861221a565b50156122815750565b7f4fe5776d000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b827f4fe5776d000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b73ffffffffffffffffffffffffffffffffffffffff169081156119935730821461234c5760025490808201809211610e475760207fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef915f9360025584845283825260408420818154019055604051908152a3565b507fec442f05000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b519073ffffffffffffffffffffffffffffffffffffffff8216820361023857565b6fffffffffffffffffffffffffffffffff81116123c5576fffffffffffffffffffffffffffffffff1690565b7f6dfcc650000000000000000000000000000000000000000000000000000000005f52608060045260245260445ffd5b947fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0949296955f601f6020829a73ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016966040519a8b9485937f7ae8074c000000000000000000000000000000000000000000000000000000008552604060048601528061249a604487018b61163c565b947ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc878703016024880152818652878601378786828601015201160103018183875af1938415612953575f5f975f9661295e575b501561286c57505060c081805181010312610238576040519261251084611700565b6020820151600381101561023857845261252c60408301612378565b93602081019685885261254160608501612378565b94604083019586526080850151966060840197885260c060a0870151966080860197885201519166ffffffffffffff831683036102385760a0850192835233146127e9575b50506020815191015192602082106127b8575b60206fffffffffffffffffffffffffffffffff85169460801c92148015906127b0575b801561279f575b61108c576125d7918061107f5750426117f4565b7f00000000000000000000000000000000000000000000000000000000000000009081811161105157505051600381101561020b576001036126bd57835192606484029380850460641490151715610e47577f000000000000000000000000000000000000000000000000000000000000000080670de0b6b3a76400000290670de0b6b3a7640000820403610e47576126bb97866126b393610d2c610d2473ffffffffffffffffffffffffffffffffffffffff95887f5a1f7f24a8d262d4fd95d7324e83dcdd93b4b9911cc5f45cac5a0382242953a49b612aaa565b0390a2612a22565b565b92909473ffffffffffffffffffffffffffffffffffffffff8351165f52600560205260405f2091604051926126f184611749565b54936fffffffffffffffffffffffffffffffff85168452602084019460801c85528151670de0b6b3a7640000810290808204670de0b6b3a76400001490151715610e47576126bb9887610f6d97610f956fffffffffffffffffffffffffffffffff610f788173ffffffffffffffffffffffffffffffffffffffff9b610f4f61279a9f7f764aeeb2d1ec3f2945d6486e2f7e3fae9ac5fe11aa56b7a9d90c92212e33050c9a61211c565b612a22565b5067ffffffffffffffff82116125c3565b5083156125bc565b927fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8260200360031b1b1692612599565b73ffffffffffffffffffffffffffffffffffffffff165f52600660205260405f209081549060ff8216600381101561020b5715908115612854575b506101e3577fffffffffffffffffffffffffffffff00000000000000000000000000000000001690555f80612586565b66ffffffffffffff915051168160c81c14155f612824565b63ffffffff9592979850602096506128c29394506128fe90604051988997889687957f53e153a000000000000000000000000000000000000000000000000000000000875260806004880152608487019061163c565b921660248501523360448501527ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc84830301606485015261163c565b03925af1908115612953575f91612913575090565b90506020813d60201161294b575b8161292e60209383611781565b81010312610238575167ffffffffffffffff811681036102385790565b3d9150612921565b6040513d5f823e3d90fd5b97505093503d805f883e6129728188611781565b86019360608786031261023857865196871515880361023857602081015167ffffffffffffffff81116102385781019086601f830112156102385781516129b8816119eb565b976129c6604051998a611781565b81895260208285010111610238576020815f928260409601838c015e89010152015194965f6124ee565b906fffffffffffffffffffffffffffffffff809116911601906fffffffffffffffffffffffffffffffff8211610e4757565b8015612a68575f80808093335af1612a3861221a565b5015612a4057565b7f08ef7165000000000000000000000000000000000000000000000000000000005f5260045ffd5b50565b90808210612a7b57501561066b57565b907f2746152a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b90917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8383099280830292838086109503948086039514612b5a5784831115612b425790829109815f0382168092046002816003021880820260020302808202600203028082026002030280820260020302808202600203028091026002030293600183805f03040190848311900302920304170290565b82634e487b715f52156003026011186020526024601cfd5b5050906121e8925061211c56",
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
	if bytes.Equal(raw[:4], sCoin.abi.Errors["NoOrder"].ID.Bytes()[:4]) {
		return sCoin.UnpackNoOrderError(raw[4:])
	}
	if bytes.Equal(raw[:4], sCoin.abi.Errors["NoPrice"].ID.Bytes()[:4]) {
		return sCoin.UnpackNoPriceError(raw[4:])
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
