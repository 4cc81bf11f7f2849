// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package tokenbind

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

// IPeggedTokenRedemption is an auto generated low-level Go binding around an user-defined struct.
type IPeggedTokenRedemption struct {
	Holder      common.Address
	Amount      uint64
	Minimum     uint64
	PayByHeight uint32
	RefundAt    *big.Int
	Status      uint8
	Seal        [16]byte
	Script      []byte
}

// IPeggedTokenTerms is an auto generated low-level Go binding around an user-defined struct.
type IPeggedTokenTerms struct {
	Relay         common.Address
	CustodyScript []byte
	Confirmations uint32
	PayoutBlocks  uint32
	RefundDelay   uint32
}

// PeggedTokenMetaData contains all meta data concerning the PeggedToken contract.
var PeggedTokenMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"string\",\"name\":\"tokenName\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"tokenSymbol\",\"type\":\"string\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"custodyScript\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"payoutBlocks\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"refundDelay\",\"type\":\"uint32\"}],\"internalType\":\"structIPeggedToken.Terms\",\"name\":\"fixedTerms\",\"type\":\"tuple\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"AlreadyBurned\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"refundAt\",\"type\":\"uint256\"}],\"name\":\"AlreadyExpired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"AlreadyMinted\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"AlreadyRefunded\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadBatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"BadRecipient\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadTerms\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"payout\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"dustLimit\",\"type\":\"uint256\"}],\"name\":\"BelowDust\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CustodyNotPaid\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ECDSAInvalidSignature\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"ECDSAInvalidSignatureLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"s\",\"type\":\"bytes32\"}],\"name\":\"ECDSAInvalidSignatureS\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientAllowance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"approver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidApprover\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidReceiver\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSpender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"ERC2612ExpiredSignature\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"signer\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"ERC2612InvalidSigner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"sent\",\"type\":\"uint256\"}],\"name\":\"FeeNotSent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"currentNonce\",\"type\":\"uint256\"}],\"name\":\"InvalidAccountNonce\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidShortString\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedMarker\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"MissingPayout\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoMarker\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotADeposit\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAPayout\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"NotExpired\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotHolder\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRelay\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"tipHeight\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"wantHeight\",\"type\":\"uint256\"}],\"name\":\"PayoutWindowOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RedeemsToCustody\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SealMismatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SeveralMarkers\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"paid\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"minimum\",\"type\":\"uint256\"}],\"name\":\"ShortPayout\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"string\",\"name\":\"str\",\"type\":\"string\"}],\"name\":\"StringTooLong\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SupplyOverflow\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"refundAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToRefund\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"TooManyOutputs\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"size\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"TransactionTooLarge\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"id\",\"type\":\"uint256\"}],\"name\":\"UnknownRedemption\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"UnsupportedScript\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"chainId\",\"type\":\"uint256\"}],\"name\":\"WrongChain\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"}],\"name\":\"WrongToken\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Approval\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Burned\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[],\"name\":\"EIP712DomainChanged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"refundAt\",\"type\":\"uint256\"}],\"name\":\"Expired\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Minted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"RedemptionRequested\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"Refunded\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Transfer\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"DOMAIN_SEPARATOR\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"RELAY\",\"outputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"allowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"approve\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"balanceOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"burn\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"decimals\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"eip712Domain\",\"outputs\":[{\"internalType\":\"bytes1\",\"name\":\"fields\",\"type\":\"bytes1\"},{\"internalType\":\"string\",\"name\":\"name\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"version\",\"type\":\"string\"},{\"internalType\":\"uint256\",\"name\":\"chainId\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"verifyingContract\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"uint256[]\",\"name\":\"extensions\",\"type\":\"uint256[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"expire\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"isMinted\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"mint\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes[]\",\"name\":\"calls\",\"type\":\"bytes[]\"}],\"name\":\"mintBatch\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"name\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"nonces\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"},{\"internalType\":\"uint8\",\"name\":\"v\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"r\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"s\",\"type\":\"bytes32\"}],\"name\":\"permit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"amount\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"maxFee\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"}],\"name\":\"redeem\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"redemptionCount\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"first\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"count\",\"type\":\"uint32\"}],\"name\":\"redemptions\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"internalType\":\"uint64\",\"name\":\"amount\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"minimum\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"payByHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint40\",\"name\":\"refundAt\",\"type\":\"uint40\"},{\"internalType\":\"enumIPeggedToken.Status\",\"name\":\"status\",\"type\":\"uint8\"},{\"internalType\":\"bytes16\",\"name\":\"seal\",\"type\":\"bytes16\"},{\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"}],\"internalType\":\"structIPeggedToken.Redemption[]\",\"name\":\"page\",\"type\":\"tuple[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"refund\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"revision\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"symbol\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"terms\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"custodyScript\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"payoutBlocks\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"refundDelay\",\"type\":\"uint32\"}],\"internalType\":\"structIPeggedToken.Terms\",\"name\":\"fixedTerms\",\"type\":\"tuple\"},{\"internalType\":\"uint32\",\"name\":\"startHeight\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"totalSupply\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transfer\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transferFrom\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "PeggedToken",
	Bin: "0x610240806040523461059357616497803803809161001d8285610917565b833981016060828203126105935781516001600160401b038111610593578161004791840161098b565b60208301516001600160401b038111610593578261006691850161098b565b604084015190936001600160401b038211610593570160a081840312610593576040519260a084016001600160401b038111858210176106cc5760405281516001600160a01b038116810361059357845260208201516001600160401b0381116105935782019080601f830112156105935781516100e692602001610955565b602084019081526100f9604083016109a8565b90604085019182526101206080610112606086016109a8565b9460608801958652016109a8565b936080860194855260018060a01b03865116906040978851916101438a84610917565b60018352603160f81b6020840190815281519092906001600160401b0381116106cc576101716003546109b9565b601f81116108bf575b506020601f821160011461085d5790806101a8925f91610852575b508160011b915f199060031b1c19161790565b6003555b8051906001600160401b0382116106cc576101c86004546109b9565b601f81116107fa575b50602090601f83116001146107955761020192915f91836105ef575b50508160011b915f199060031b1c19161790565b6004555b61020e81610a0c565b6101205261021b83610a0c565b6101405260208151910120918260e05251902080610100524660a05288519060208201927f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f84528a83015260608201524660808201523060a082015260a0815261028660c082610917565b5190206080523060c05261016052805160028151601981145f146107015750506102c3600360205f915b840101519060228451036106ef57610a77565b602081519101209060208151910120036106e05780518051906001600160401b0382116106cc576102f5600c546109b9565b601f811161066b575b50602090601f83116001146105fa579261033a8363ffffffff9897959489979488965f926105ef5750508160011b915f199060031b1c19161790565b600c555b51602081519101206101805251166101a05251166101c05251166101e0526004602060018060a01b036101605116845192838092630fea413d60e11b82525afa9081156105e5575f916105a6575b506102005251815163d62aad2960e01b60208201908152600482525f9283926001600160a01b0390911691906103c3602482610917565b51915afa3d1561059e573d906103d88261093a565b916103e584519384610917565b82523d5f602084013e5b156105975760208180518101031261059357602001518060060290600682040361057f575b6102205263ffffffff6101a0511615801561056e575b801561055d575b8015610549575b61053a575161590c9081610b8b823960805181613e6b015260a05181613f28015260c05181613e3c015260e05181613eba01526101005181613ee001526101205181611bb101526101405181611bda0152610160518181816104400152818161177f01528181611fc601528181612cfb01528181613cb901528181615331015281816156ad0152615897015261018051818181611e1e015261254501526101a0518181816104c2015281816107c501528181610efc015281816127610152613cff01526101c0518181816104ec015281816107ec0152611fff01526101e05181818161051a01526107330152610200518161057c015261022051816106920152f35b638dc5992160e01b5f5260045ffd5b5061cd5063ffffffff6101c0511611610438565b5063ffffffff6101c0511615610431565b5063ffffffff6101e051161561042a565b634e487b7160e01b5f52601160045260245ffd5b5f80fd5b505f610414565b6060906103ef565b90506020813d6020116105dd575b816105c160209383610917565b81010312610593575f916105d583926109a8565b91509161038c565b3d91506105b4565b83513d5f823e3d90fd5b015190505f806101ed565b90601f19831691600c5f52815f20925f5b81811061065357509363ffffffff9897959293899794600193838a981061063b575b505050811b01600c5561033e565b01515f1960f88460031b161c191690555f808061062d565b9293602060018192878601518155019501930161060b565b828111156102fe57600c5f526106be907fdf6966c971051c3d54ec59162606531493a51404a002842f56009d7e5cf4a8c790601f850160051c90602086106106c4575b601f82910160051c0391016109f1565b5f6102fe565b5f91506106ae565b634e487b7160e01b5f52604160045260245ffd5b6329e921f360e21b5f5260045ffd5b6001600160601b031990911690610a77565b6017810361071857506102c39060206001916102b0565b6016810361072f57506102c39060206002916102b0565b6022036106e0578151156107815760208201516102c391907fff000000000000000000000000000000000000000000000000000000000000001661077857602060035b916102b0565b60206004610772565b634e487b7160e01b5f52603260045260245ffd5b90601f1983169160045f52815f20925f5b8181106107e257509084600195949392106107ca575b505050811b01600455610205565b01515f1960f88460031b161c191690555f80806107bc565b929360206001819287860151815501950193016107a6565b828111156101d15760045f5261084c907f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b90601f850160051c90602086106106c457601f82910160051c0391016109f1565b5f6101d1565b90508401515f610195565b601f1982169060035f52805f20915f5b8181106108a75750908360019493921061088f575b5050811b016003556101ac565b8501515f1960f88460031b161c191690555f80610882565b9192602060018192868a01518155019401920161086d565b8181111561017a5760035f52610911907fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b90601f840160051c90602085106106c457601f82910160051c0391016109f1565b5f61017a565b601f909101601f19168101906001600160401b038211908210176106cc57604052565b6001600160401b0381116106cc57601f01601f191660200190565b9291926109618261093a565b9161096f6040519384610917565b829481845281830111610593578281602093845f96015e010152565b9080601f830112156105935781516109a592602001610955565b90565b519063ffffffff8216820361059357565b90600182811c921680156109e7575b60208310146109d357565b634e487b7160e01b5f52602260045260245ffd5b91607f16916109c8565b5f5b8281106109ff57505050565b5f828201556001016109f3565b601f815111610a37576020815191015160208210610a28571790565b5f198260200360031b1b161790565b604460209160405192839163305a27a960e01b83528160048401528051918291826024860152018484015e5f828201840152601f01601f19168101030190fd5b6005811015610b76578015610b3b5760018114610b025760028114610ad457600303610ac857600160f51b905b6040519161ffff60f01b1660208301526022820152602281526109a5604282610917565b61028960f51b90610aa4565b50604051600560f21b60208201526001600160601b03199091166022820152601681526109a5603682610917565b50604051612a4560f21b60208201526001600160601b03199091166022820152608760f81b6036820152601781526109a5603782610917565b50604051621daa4560ea1b60208201526001600160601b0319909116602382015261222b60f21b6037820152601981526109a5603982610917565b634e487b7160e01b5f52602160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c90816306fdde031461373a57508063095ea7b3146136f657806318160ddd146136b15780631c48c0741461351b57806323b872dd1461338757806326ea379914613343578063313ce5671461330a578063357f8a5d146131275780633644e515146130e75780634217ad7514612d1f578063423154c914612cb15780636bc638931461253557806370a08231146124c857806374f4897c14611d495780637cc9638014611d105780637ecebe0014611cad57806384b0196e14611b7b57806391b24f16146116cc57806395d89b41146115ae578063a5d0bb9314610986578063a9059cbb14610937578063bf83e45b1461063f578063d5025625146103c8578063d505accf14610217578063dd62ed3e1461018b5763e1275d4814610139575f80fd5b346101875760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261018757602061017d610175613860565b60043561464d565b6040519015158152f35b5f80fd5b346101875760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610187576101c261383d565b73ffffffffffffffffffffffffffffffffffffffff6101df613860565b91165f52600160205273ffffffffffffffffffffffffffffffffffffffff60405f2091165f52602052602060405f2054604051908152f35b346101875760e07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101875761024e61383d565b610256613860565b604435906064359260843560ff811681036101875784421161039c5761035761034e73ffffffffffffffffffffffffffffffffffffffff9283851697885f52600760205260405f20908154916001830190556040519060208201927f6e71edae12b1b97f4d1f60370fef10105fa2faae0126114a169c64845d6126c984528b6040840152878a1660608401528a608084015260a083015260c082015260c0815261030160e0826139df565b51902061030c613e25565b90604051917f190100000000000000000000000000000000000000000000000000000000000083526002830152602282015260c43591604260a4359220614d4a565b90929192614dd9565b1684810361036c575061036a93506146e5565b005b84907f4b800e46000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b847f62791302000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b34610187575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610187575f6080604051610405816139c3565b828152606060208201528260408201528260608201520152604051610429816139c3565b73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152604051905f91600c5461047481613955565b80835290600181169081156105fd57506001146105a5575b506104ae8173ffffffffffffffffffffffffffffffffffffffff9403826139df565b6020820190815263ffffffff6040830191817f00000000000000000000000000000000000000000000000000000000000000001683528160608501817f00000000000000000000000000000000000000000000000000000000000000001681528161055f6080880194827f0000000000000000000000000000000000000000000000000000000000000000168652604051998a9960408b52511660408a01525160a060608a015260e08901906137fa565b9551166080870152511660a0850152511660c083015263ffffffff7f00000000000000000000000000000000000000000000000000000000000000001660208301520390f35b600c5f9081529093507fdf6966c971051c3d54ec59162606531493a51404a002842f56009d7e5cf4a8c75b8482106105e75750810160200192506104ae61048c565b60018160209254838587010152019101906105d0565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff001660208085019190915291151560051b830190910193506104ae905061048c565b346101875760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261018757610676613883565b600261068182613c5a565b01805460ff8160e81c1661090157427f0000000000000000000000000000000000000000000000000000000000000000806107b8575b5064ffffffffff7ff2a9dcbb7239c008fc1ab2ac3d074556b73c39d3d469c1f48518dbef764e4c24936107a76020947d0100000000000000000000000000000000000000000000000000000000007fffff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8561075963ffffffff98897f00000000000000000000000000000000000000000000000000000000000000001690613b07565b7cffffffffff000000000000000000000000000000000000000000000000911660c01b169216177fffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffff16178255565b5460c01c16936040519485521692a2005b91905061081163ffffffff7f00000000000000000000000000000000000000000000000000000000000000001663ffffffff7f000000000000000000000000000000000000000000000000000000000000000016613b07565b61025881029080820461025814901517156108d4577ff2a9dcbb7239c008fc1ab2ac3d074556b73c39d3d469c1f48518dbef764e4c24936107a7837d0100000000000000000000000000000000000000000000000000000000007fffff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffff64ffffffffff6107596108bd60209a6108b0849a8563ffffffff9d60c01c16613b07565b428111156108cd57613b07565b98505050505094505093506106b7565b5042613b07565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b64ffffffffff907f768daf92000000000000000000000000000000000000000000000000000000005f5260c01c1660045260245ffd5b346101875760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101875761097b61097161383d565b6024359033613da8565b602060405160018152f35b61098f366138ce565b60405192936080840167ffffffffffffffff811185821017611581576040525f845260208401945f865260408501915f835260608601606081526109d3838361489c565b610200821161154f57906109e681613bb8565b835283905f9384915f915b8183106114bb5750505081610a0892938787614bc7565b8160061015611233577f50000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000600683013516036114935760478214801590611457575b6113d957600f81013560601c600782013560c01c46810361142c5750308103611401575081602311610187577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd820191610ac78360238401613a20565b60e01c89528260041161018757610b037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd98201602784016143e7565b60801c92838b52601411610187577fffffffffffffffffffffffffffffffff000000000000000000000000000000009160377fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc9610b62930191016143e7565b168452156113d9579392869295935f936060946fffffffffffffffffffffffffffffffff825116805b6113a95750610b9990613bb8565b955f985b6fffffffffffffffffffffffffffffffff8351168a1c6fffffffffffffffffffffffffffffffff811615610d765760011615610d55578963ffffffff835116015f52600b602052600260405f200154958660f81c610bfa81613896565b15610d20578751997fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08c60ff0368ffffffffffffffff008a60781c16179b60011b168a015b80518c81108c83111615610c795760208201527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe001610c3f565b506010602060019499979e9b6fffffffffffffffffffffffffffffffff969b82959a989f83610d0e9601527fffffffffffffffffffffffffffffffff000000000000000000000000000000006040519683889451918291018686015e83019160801b168382015203017ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff08101845201826139df565b975b0199929495905097909297610b9d565b8a63ffffffff845116017fbbf55295000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9493919860016fffffffffffffffffffffffffffffffff9199949299610d10565b50909588959792507fffffffffffffffffffffffffffffffff0000000000000000000000000000000080916020815191012016915116036113815784610df27f80000000000000000000000000000000000000000000000000000000000000009273ffffffff000000000000000000000000000000009761444d565b9690915160801b161717946161a863ffffffff604051965f60208901526040880198895260408852610e256060896139df565b160263ffffffff81169081036108d45761ea60019363ffffffff85116108d45781906040513760205f8260405160025afa60205f818160025afa1615610187575f51605c611fe0843560b31c1684010191610e9083605c8601641fffffffe0873560bb1c16856155e5565b603086019263ffffffff873560c01c16873560081a1c888801871162ffffff893560a01c161785358518604084148517171717610f70575b5050505090602096869594939288610f2598015281848401149081610f45575b50610f37575b80349383010391600c8101907f0000000000000000000000000000000000000000000000000000000000000000903560e01c614ea0565b67ffffffffffffffff60405191168152f35b610f4085614c11565b610eee565b7f80000000000000000000000000000000000000000000000000000000000000009150511088610ee8565b909192959450605c879998971061130957886008101561123357600885013595896009116101875760098601357fffffff000000000000000000000000000000000000000000000000000000000081169060037ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff78d011061134a575b50611fe060f389901c16935f9360e89290921c9291605c808701106108d4578c9984611331576110245f5b611fe08916605c01613b07565b9d8e11611309578a600411610187576110627ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8c0160048c01613a20565b60e01c63ffffffff818360f81c1c166112d8575050604014176002166112b05787603011610187576110b7907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0890190613c07565b84036112885715611260576108d4576110d988611fe08316605c018787613c42565b909190611fe082168110610187576110f790611fe083168185613c42565b9060298211806111db575b806111c7575b80611190575b1561116857815f9160209360405191823760025afa60205f818160025afa16156101875761114c91611146611fe05f51931682613b07565b9161552e565b500361116857602096610f25968301929394959681988a610ec8565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b5081602911610187577fffffffff00000000000000000000000000000000000000000000000000000000806025830135161461110e565b508160251161018757600581013515611108565b508160041015611233577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048301351614611102565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260f81c60245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b5f955061102461134586611fe08a16613b07565b611017565b7fffffff000000000000000000000000000000000000000000000000000000000080925060098d6003030160031b1b16168c610fec565b7f1de50025000000000000000000000000000000000000000000000000000000005f5260045ffd5b6001909101907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81011680610b8b565b7f28a60c7b000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f38f74fa8000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fbd407dda000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b508160011015611233577ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe8201600182013560f81c1415610a6a565b7f65ea107e000000000000000000000000000000000000000000000000000000005f5260045ffd5b91946114ca9193508888614a48565b95929091906114d98383614b3b565b1561150057509160019697916114ee93614b93565b949094955b01909185929493946109f1565b9067ffffffffffffffff837fffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000926001969a95604051918237209216911617611549828551613b14565b526114f3565b507f0cbfd368000000000000000000000000000000000000000000000000000000005f5260045261020060245260445ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b34610187575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610187576040515f6004546115ec81613955565b808452906001811690811561168a575060011461162c575b61162883611614818503826139df565b6040519182916020835260208301906137fa565b0390f35b60045f9081527f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b939250905b80821061167057509091508101602001611614611604565b919260018160209254838588010152019101909291611658565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff001660208086019190915291151560051b840190910191506116149050611604565b346101875760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101875761170361393e565b5060243567ffffffffffffffff8111610187576117249036906004016138a0565b9060443567ffffffffffffffff8111610187576117459036906004016138a0565b60643567ffffffffffffffff8111610187576117659036906004016138a0565b93909473ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000163303611b4f576117ae91613a20565b60e01c916117bc8486613c07565b908115159283611b31575b505050611b06575080602011610187576118089160207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe03693019101613b28565b60208101604082019182517f800000000000000000000000000000000000000000000000000000000000000081105f14611973575061184690614c11565b5190519073ffffffffffffffffffffffffffffffffffffffff821691825f52600860205260405f207fffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000815416155f1461193857805467ffffffffffffffff167fffffffffffffffffffffffffffffffffffffffffffffffff000000000000000084161790555b60a01c821561190c576020816119037f1a49076e0e8c733171c5360d78c9ae8e19fef5a0720b926e72f78b7cc37618cd9386614843565b604051908152a3005b7fec442f05000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b50815f52600960205260405f2060017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff008254161790556118cc565b92505051906fffffffffffffffffffffffffffffffff8116915f928063ffffffff5f9460801c16905b6119fc5750505081156119e7575b5030156119bb5761036a9030614832565b7f96c6fd1e000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b63ffffffff6119f69116614762565b816119aa565b6001821615611b0157805f52600b60205260405f2060028101805460018160f81c611a2681613896565b03611af5578592611a8c927f02000000000000000000000000000000000000000000000000000000000000007effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff67ffffffffffffffff94161790555460a01c168097613b07565b956040519081527f2044c508dc6915a58cc9f80ed53a2d129540ea2de3f0254229f532f818f6c53e602063ffffffff851692a35b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81146108d4576001019060011c908161199c565b50505080935092611ac0565b611ac0565b7fe6e53c04000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b611b3e9293503691613b28565b6020815191012014158480806117c7565b7fea663b31000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b34610187575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261018757611c51611bd57f0000000000000000000000000000000000000000000000000000000000000000614c69565b611bfe7f0000000000000000000000000000000000000000000000000000000000000000614c69565b6020611c5f60405192611c1183856139df565b5f84525f3681376040519586957f0f00000000000000000000000000000000000000000000000000000000000000875260e08588015260e08701906137fa565b9085820360408701526137fa565b4660608501523060808501525f60a085015283810360c08501528180845192838152019301915f5b828110611c9657505050500390f35b835185528695509381019392810192600101611c87565b346101875760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101875773ffffffffffffffffffffffffffffffffffffffff611cf961383d565b165f526007602052602060405f2054604051908152f35b34610187575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261018757602060405160038152f35b346101875760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261018757611d8061393e565b6024359067ffffffffffffffff82168092036101875760443567ffffffffffffffff811161018757611db69036906004016138a0565b929091611dc4368585613b28565b9360028551601981145f1461245257505060039160205f935b87010151956022815103612429575b611df68785613f4e565b6020815191012090602081519101200361240157611e15368387613b28565b602081519101207f0000000000000000000000000000000000000000000000000000000000000000146123d95767ffffffffffffffff1692808411156123d157830367ffffffffffffffff81116108d457905b67ffffffffffffffff611e7a8461416d565b921691821061239857611e8e8430336141a5565b600a549463ffffffff8660401c1663ffffffff81146108d457600101957fffffffffffffffffffffffffffffffffffffffff00000000ffffffffffffffff6bffffffff000000000000000063ffffffff89169860401b16911617600a557fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff4301914383116108d457611f7f90611f5360405193849260208401964087528a60408501523360608501528960808501528760a085015260c08085015260e0840191613b5e565b037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352826139df565b519020916040517f1fd4827a00000000000000000000000000000000000000000000000000000000815260208160048173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa90811561238d575f9161235e575b5063ffffffff807f00000000000000000000000000000000000000000000000000000000000000001691160163ffffffff81116108d45760405192610140840184811067ffffffffffffffff82111761158157604052338452602084019086825263ffffffff6040860193168352606085019889527fffffffffffffffffffffffffffffffff00000000000000000000000000000000608086019616865260a0850190815260c085019064ffffffffff4216825260e08601945f865261010087019660058210156123315760019b6121f49664ffffffffff966002948b5261012084019e8f528d5f52600b6020527fffffffff000000000000000000000000000000000000000000000000000000007bffffffffffffffff000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff60405f20965116925160a01b16925160e01b16911717825551600182015501965160801c7fffffffffffffffff00000000000000000000000000000000000000000000000077ffffffffffffffff000000000000000000000000000000008954935160801b16921617178655511684907fffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffff7cffffffffff00000000000000000000000000000000000000000000000083549260c01b169116179055565b5182547fffff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffff1690151560e81b7dff00000000000000000000000000000000000000000000000000000000001617825551936005851015612331576020947fff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7eff00000000000000000000000000000000000000000000000000000000000084549260f01b169116178255516122a781613896565b6122b081613896565b7effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7fff0000000000000000000000000000000000000000000000000000000000000083549260f81b169116179055604051908152817f9f5cd0fcd8d7c0311e732011454f2c4af3e44f32738326c0c8a4f034203c31f1843393a3604051908152f35b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b612380915060203d602011612386575b61237881836139df565b810190613b9c565b87611ff6565b503d61236e565b6040513d5f823e3d90fd5b506123a28261416d565b907f9e7ef8da000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b505f90611e68565b7f05639e2e000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa7a487cc000000000000000000000000000000000000000000000000000000005f5260045ffd5b957fffffffffffffffffffffffffffffffffffffffff0000000000000000000000001695611dec565b9092906017810361246857506020600193611ddd565b6016810361247b57506020600293611ddd565b602203612401578551156112335760208601517fff00000000000000000000000000000000000000000000000000000000000000166124bf57602060035b93611ddd565b602060046124b9565b346101875760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101875773ffffffffffffffffffffffffffffffffffffffff61251461383d565b165f526008602052602067ffffffffffffffff60405f205416604051908152f35b61253e366138ce565b5f939291907f000000000000000000000000000000000000000000000000000000000000000061256e848661489c565b908690805f9485925b612bc65750508161258a9293888a614bc7565b8160061015611233577f44000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060068301351603612b9e5760378214801590612b62575b6113d957600f81013560601c600782013560c01c46810361142c575030810361140157508160231161018757602301907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd810191359060147fffffffffffffffffffffffffffffffffffffffff00000000000000000000000083169310612b2a575b505060601c80158015612b21575b612af6578515612ace57836040519560208701925f8452604088019860a01b178852604087526126ad6060886139df565b6040513760205f8560405160025afa60205f818160025afa1615610187575f51833591605c611fe08460b31c168601019360406126f986605c8901641fffffffe08860bb1c16876155e5565b919098141796603087018288019863ffffffff8760c01c168760081a1c8a891162ffffff8960a01c161783358518831717176127c2575b5050505091602097610f259796949262041eb09694528285149081612797575b50612789575b600c823495039301907f00000000000000000000000000000000000000000000000000000000000000009060e01c614ea0565b61279286614c11565b612756565b7f80000000000000000000000000000000000000000000000000000000000000009150511089612750565b9091929795939499989650605c8810611309578760081015611233576008860135918260f81c908960091161018757611fe060098901357fffffff00000000000000000000000000000000000000000000000000000000008116908c60037ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7820110612a96575b505060e81c9460f31c169360ff611fe086169560051c1683141591826108d45785605c019485605c116108d4578c948315938415612a81575061288d5f5b88613b07565b9d8e116113095785600411610187576128cb7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc870160048e01613a20565b60e01c63ffffffff81831c16612a535750506002166112b0578360301161018757612919907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0850190613c07565b860361128857611260576108d45761293391899188613c42565b9091908082116101875780826129499285613c42565b9060298211806129fb575b806129e7575b806129b0575b1561116857815f9160209360405191823760025afa60205f818160025afa161561018757612994916111465f519282613b07565b500361116857949592949193840192908782610f256020612730565b5081602911610187577fffffffff000000000000000000000000000000000000000000000000000000008060258301351614612960565b50816025116101875760058101351561295a565b508160041015611233577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048301351614612954565b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b945061288d612a915f968a613b07565b612887565b7fffffff00000000000000000000000000000000000000000000000000000000009250600983916003030160031b1b16168f8c612849565b7fe2f86928000000000000000000000000000000000000000000000000000000005f5260045ffd5b7ff66e9048000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5030811461267c565b7fffffffffffffffffffffffffffffffffffffffff0000000000000000000000009250602383916014030160031b1b1616868061266e565b508160011015611233577ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe8201600182013560f81c14156125ec565b7f783c318e000000000000000000000000000000000000000000000000000000005f5260045ffd5b915092612bd490888a614a48565b9492909190612be38383614b3b565b15612c285750917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff959691612c1793614b93565b939093945b01849181949394612577565b91849181604098959851918237201480612c9e575b612c6a575b507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff90612c1c565b67ffffffffffffffff16909901987fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff612c42565b5067ffffffffffffffff81161515612c3d565b34610187575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261018757602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346101875760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261018757612d56613883565b6024359063ffffffff82168092036101875763ffffffff169081156130bb578163ffffffff600a5460401c168082115f1461308f57505063ffffffff5f5b16808210156130875750905b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0612de3612dcd84613aef565b93612ddb60405195866139df565b808552613aef565b015f5b81811061303f5750505f5b8251811015612f0c5780612e0760019284613b07565b5f52600b60205260405f208054907fffffffffffffffffffffffffffffffff00000000000000000000000000000000600282015460ff8160e81c165f14612f055764ffffffffff8160c01c16925b64ffffffffff612e72888460f81c93015460ff8560f01c16613f4e565b9460405196612e80886139a6565b73ffffffffffffffffffffffffffffffffffffffff8116885267ffffffffffffffff8160a01c16602089015267ffffffffffffffff8560801c16604089015260e01c6060880152166080860152612ed681613896565b60a085015260801b1660c083015260e0820152612ef38286613b14565b52612efe8185613b14565b5001612df1565b5f92612e55565b826040518091602082016020835281518091526040830190602060408260051b8601019301915f905b828210612f4457505050500390f35b9193602061302f827fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc0600195979984950301865261010060e08a5173ffffffffffffffffffffffffffffffffffffffff815116845267ffffffffffffffff86820151168685015267ffffffffffffffff604082015116604085015263ffffffff606082015116606085015264ffffffffff608082015116608085015260a0810151612fee81613896565b60a08501527fffffffffffffffffffffffffffffffff0000000000000000000000000000000060c08201511660c08501520151918160e082015201906137fa565b9601920192018594939192612f35565b60209060405161304e816139a6565b5f81525f838201525f60408201525f60608201525f60808201525f60a08201525f60c0820152606060e082015282828701015201612de6565b905090612da0565b0363ffffffff81116108d45763ffffffff600191160163ffffffff81116108d45763ffffffff90612d94565b7fbbf55295000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b34610187575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261018757602061311f613e25565b604051908152f35b346101875760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101875760043567ffffffffffffffff811161018757366023820112156101875780600401359067ffffffffffffffff8211610187573660248360051b83010111610187575f5f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbd83360301905b8481101561036a5760248160051b850101358281121561018757840160248101359067ffffffffffffffff8211610187576044018136038113610187577f6bc63893000000000000000000000000000000000000000000000000000000007fffffffff000000000000000000000000000000000000000000000000000000006132498484613a20565b16036132e257815f92918392604051928392833781018381520390305af461326f613ac0565b9084156132da575b50805115848115613299575b5061329157506001016131c0565b602081519101fd5b905015806132a8575b87613283565b507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff86018681116108d45782146132a2565b935086613277565b7f86bdc25c000000000000000000000000000000000000000000000000000000005f5260045ffd5b34610187575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261018757602060405160088152f35b34610187575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261018757602063ffffffff600a5460401c16604051908152f35b346101875760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610187576133be61383d565b6133c6613860565b6044359073ffffffffffffffffffffffffffffffffffffffff831692835f52600160205260405f2073ffffffffffffffffffffffffffffffffffffffff33165f5260205260405f20547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8110613442575b5061097b9350613da8565b8381106134e75784156134bb57331561348f5761097b945f52600160205260405f2073ffffffffffffffffffffffffffffffffffffffff33165f526020528360405f209103905584613437565b7f94280d62000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b7fe602df05000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b83907ffb8f41b2000000000000000000000000000000000000000000000000000000005f523360045260245260445260645ffd5b346101875760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261018757613552613883565b61355b81613c5a565b9081549173ffffffffffffffffffffffffffffffffffffffff8316330361368557600201805460ff8160e81c16156136535764ffffffffff8160c01c16804210613628577effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff82167f030000000000000000000000000000000000000000000000000000000000000017835561036a67ffffffffffffffff8663ffffffff87167f2fd688fb8d961cc101575d5c35379d5c121a5bd5ba8a2b4e8e8be21a1da35e845f80a260a01c163330613da8565b7f63cc1981000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b63ffffffff837f30659aee000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b7fea4bef5b000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b34610187575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261018757602067ffffffffffffffff600a5416604051908152f35b346101875760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126101875761097b61373061383d565b60243590336146e5565b34610187575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc360112610187575f60035461377581613955565b808452906001811690811561168a575060011461379c5761162883611614818503826139df565b60035f9081527fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b939250905b8082106137e057509091508101602001611614611604565b9192600181602092548385880101520191019092916137c8565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b6004359073ffffffffffffffffffffffffffffffffffffffff8216820361018757565b6024359073ffffffffffffffffffffffffffffffffffffffff8216820361018757565b6004359063ffffffff8216820361018757565b6004111561233157565b9181601f840112156101875782359167ffffffffffffffff8311610187576020838186019501011161018757565b60407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8201126101875760043567ffffffffffffffff81116101875781613917916004016138a0565b929092916024359067ffffffffffffffff82116101875761393a916004016138a0565b9091565b6004359067ffffffffffffffff8216820361018757565b90600182811c9216801561399c575b602083101461396f57565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b91607f1691613964565b610100810190811067ffffffffffffffff82111761158157604052565b60a0810190811067ffffffffffffffff82111761158157604052565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761158157604052565b919091357fffffffff0000000000000000000000000000000000000000000000000000000081169260048110613a54575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b67ffffffffffffffff811161158157601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b3d15613aea573d90613ad182613a86565b91613adf60405193846139df565b82523d5f602084013e565b606090565b67ffffffffffffffff81116115815760051b60200190565b919082018092116108d457565b80518210156112335760209160051b010190565b929192613b3482613a86565b91613b4260405193846139df565b829481845281830111610187578281602093845f960137010152565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b90816020910312610187575163ffffffff811681036101875790565b90613bc282613aef565b613bcf60405191826139df565b8281527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0613bfd8294613aef565b0190602036910137565b359060208110613c15575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b90939293848311610187578411610187578101920390565b63ffffffff90613c6981614762565b165f52600b60205260405f20906040517f1fd4827a00000000000000000000000000000000000000000000000000000000815260208160048173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa801561238d5763ffffffff915f91613d89575b5016613d25835460e01c63ffffffff7f00000000000000000000000000000000000000000000000000000000000000001690613b07565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff82019182116108d457818110613d5b575050565b7fd3aa31cc000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b613da2915060203d6020116123865761237881836139df565b5f613cee565b92919073ffffffffffffffffffffffffffffffffffffffff8416156119bb5773ffffffffffffffffffffffffffffffffffffffff811693841561190c57308514613df957613df79394506141a5565b565b847fec442f05000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b73ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016301480613f25575b15613e8d577f000000000000000000000000000000000000000000000000000000000000000090565b60405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527f000000000000000000000000000000000000000000000000000000000000000060408201527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a082015260a08152613f1f60c0826139df565b51902090565b507f00000000000000000000000000000000000000000000000000000000000000004614613e64565b60058110156123315780156140e6576001811461405f5760028114613fff57600303613fd8577e20000000000000000000000000000000000000000000000000000000000000905b7fffff00000000000000000000000000000000000000000000000000000000000060405192166020830152602282015260228152613fd56042826139df565b90565b7f512000000000000000000000000000000000000000000000000000000000000090613f96565b507fffffffffffffffffffffffffffffffffffffffff000000000000000000000000604051917e14000000000000000000000000000000000000000000000000000000000000602084015216602282015260168152613fd56036826139df565b507fffffffffffffffffffffffffffffffffffffffff000000000000000000000000604051917fa91400000000000000000000000000000000000000000000000000000000000060208401521660228201527f8700000000000000000000000000000000000000000000000000000000000000603682015260178152613fd56037826139df565b507fffffffffffffffffffffffffffffffffffffffff000000000000000000000000604051917f76a914000000000000000000000000000000000000000000000000000000000060208401521660238201527f88ac000000000000000000000000000000000000000000000000000000000000603782015260198152613fd56039826139df565b600581101561233157801561419e5760018114614197576002036141915761012690565b61014a90565b5061021c90565b5061022290565b73ffffffffffffffffffffffffffffffffffffffff16908161431257600a5467ffffffffffffffff811667ffffffffffffffff8181031685116142ea577fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef926020927fffffffffffffffffffffffffffffffffffffffffffffffff000000000000000067ffffffffffffffff73ffffffffffffffffffffffffffffffffffffffff94818a160116911617600a555b16938461429f57600a547fffffffffffffffffffffffffffffffffffffffffffffffff000000000000000067ffffffffffffffff8084168184160316911617600a555b604051908152a3565b845f526008825260405f2067ffffffffffffffff80808416818454160116167fffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000825416179055614296565b7f7ebdee1b000000000000000000000000000000000000000000000000000000005f5260045ffd5b815f52600860205267ffffffffffffffff60405f2054168084116143b35773ffffffffffffffffffffffffffffffffffffffff7fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef92602092855f526008845267ffffffffffffffff8060405f2092818a16900316167fffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000825416179055614253565b9190507fe450d38c000000000000000000000000000000000000000000000000000000005f5260045260245260445260645ffd5b919091357fffffffffffffffffffffffffffffffff000000000000000000000000000000008116926010811061441b575050565b7fffffffffffffffffffffffffffffffff00000000000000000000000000000000929350829060100360031b1b161690565b9091905f90818080805b8751861015614535575060ff61446d8689613b14565b511916928363ffffffff8651160191825f52600b60205260405f2060016144e86144a960028401938360ff8654965460f01c1691015490613f4e565b602081519101207fffffffffffffffffffffffffffffffffffffffffffffffff000000000000000067ffffffffffffffff8560801c1691161789614cc0565b509160f81c6144f681613896565b03614529571561451b5790600163ffffffff8180940116951b17955b01949290614457565b935094915060018192614512565b50935094600190614512565b945092949190955063ffffffff831661464457505050821561462f575b50815f52600b6020526145ad60405f20917fffffffffffffffffffffffffffffffffffffffffffffffff000000000000000061459f6002850194600160ff875460f01c1691015490613f4e565b602081519101201690614cc0565b91906145e55763ffffffff837fca20729b000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b9063ffffffff67ffffffffffffffff80935460801c16937f1d29b69f000000000000000000000000000000000000000000000000000000005f52166004521660245260445260645ffd5b63ffffffff61463e9116614762565b5f614552565b94509092509050565b9073ffffffffffffffffffffffffffffffffffffffff165f5260086020527fffffffffffffffffffffffffffffffffffffffffffffffff000000000000000060405f2054169081151591826146a157505090565b7fffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000821614915081156146d1575090565b90505f52600960205260ff60405f20541690565b73ffffffffffffffffffffffffffffffffffffffff169081156134bb5773ffffffffffffffffffffffffffffffffffffffff1691821561348f5760207f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b92591835f526001825260405f20855f5282528060405f2055604051908152a3565b63ffffffff16805f52600b602052600260405f20015460f81c61478481613896565b80156148065761479381613896565b600281146147da576003906147a781613896565b146147af5750565b7f6934f927000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b507f45d269cc000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b507fbbf55295000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b90301561190c575f613df7926141a5565b919073ffffffffffffffffffffffffffffffffffffffff83169230841461487057613df79293505f6141a5565b837fec442f05000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9190620186a08111614a165760048301355f1a92602981019160fc7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff860110809502805b6149db57507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd827fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8501355f1a9403019481861060fd8510161615614946575b50509190565b9150925061495481846153d4565b819291156149b35791805b614977575061496e929361549e565b91905f80614940565b9160046149a960247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9301848861549e565b010192018061495f565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b929460297fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9187355f1a9060fd8210169701019301806148e0565b7f8c02824c000000000000000000000000000000000000000000000000000000005f52600452620186a060245260445ffd5b90828201926008600985019401355f1a928382019280600c600986019501108184101660fd86101615614abf575b5090614abc91013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b93565b92509250925060088301908184116108d457614adf614ae792828561549e565b929083613b07565b91600483018084116108d4578210614b135782614b0891614abc9386613c42565b949094939091614a76565b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b357fff00ffffffff0000000000000000000000000000000000000000000000000000167f6a00475255420000000000000000000000000000000000000000000000000000149081614b8a575090565b60069150101590565b91509291614b9f579190565b7fa56576fa000000000000000000000000000000000000000000000000000000005f5260045ffd5b509150600481018091116108d45703614b13578015614be9576006146113d957565b7f30c8731c000000000000000000000000000000000000000000000000000000005f5260045ffd5b614c3b9073ffffffffffffffffffffffffffffffffffffffff60406020830151920151169061464d565b614c4157565b7fddefae28000000000000000000000000000000000000000000000000000000005f5260045ffd5b60ff811690601f8211614c985760405191614c856040846139df565b6020808452838101919036833783525290565b7fb3512b0c000000000000000000000000000000000000000000000000000000005f5260045ffd5b90915f9260605f9301519067ffffffffffffffff81166801000000000000000003915f928392602080845160051b85010193015b838110614d1e5750505050614d065750565b915091506001915f67ffffffffffffffff8351169252565b908092939450815103838110614d3d575b506020019084939291614cf4565b9094509150836020614d2f565b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a08411614dce579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa1561238d575f5173ffffffffffffffffffffffffffffffffffffffff811615614dc457905f905f90565b505f906001905f90565b5050505f9160039190565b614de281613896565b80614deb575050565b614df481613896565b60018103614e24577ff645eedf000000000000000000000000000000000000000000000000000000005f5260045ffd5b614e2d81613896565b60028103614e6157507ffce698f7000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b600390614e6d81613896565b14614e755750565b7fd78bce0c000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b91979693959092975f965f993488116153a45790614ec291605084888861569c565b15615244575050505060208101604082019182517f800000000000000000000000000000000000000000000000000000000000000081105f1461507f5750614f0990614c11565b5190519073ffffffffffffffffffffffffffffffffffffffff8216918285526008602052604085207fffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000815416155f1461504457805467ffffffffffffffff167fffffffffffffffffffffffffffffffffffffffffffffffff000000000000000084161790555b60a01c821561501857602081614fc67f1a49076e0e8c733171c5360d78c9ae8e19fef5a0720b926e72f78b7cc37618cd9386614843565b604051908152a35b80614fd7575050565b8180808093335af1614fe7613ac0565b5015614ff05750565b807f08ef71650000000000000000000000000000000000000000000000000000000060049252fd5b6024857fec442f0500000000000000000000000000000000000000000000000000000000815280600452fd5b5081855260096020526040852060017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00825416179055614f8f565b92505051906fffffffffffffffffffffffffffffffff81169184928063ffffffff879460801c16905b61510d5750505081156150f8575b5030156150cc576150c79030614832565b614fce565b6024837f96c6fd1e00000000000000000000000000000000000000000000000000000000815280600452fd5b63ffffffff6151079116614762565b5f6150b6565b600182161561523f57808752600b6020526040872060028101805460018160f81c61513781613896565b0361523357859261519d927f02000000000000000000000000000000000000000000000000000000000000007effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff67ffffffffffffffff94161790555460a01c168097613b07565b956040519081527f2044c508dc6915a58cc9f80ed53a2d129540ea2de3f0254229f532f818f6c53e602063ffffffff851692a35b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8114615206576001019060011c90816150a8565b6024877f4e487b710000000000000000000000000000000000000000000000000000000081526011600452fd5b505050809350926151d1565b6151d1565b63ffffffff809899506020975061531892819597966152bb604061526c8c9660503691613b28565b86815191012092815196879185828401528051918291018484015e81015f8382015203017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018652856139df565b6040519a8b998a9889987feea8f618000000000000000000000000000000000000000000000000000000008a521660048901521660248701521515604486015216606484015233608484015260c060a484015260c48301906137fa565b039173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af190811561238d575f91615364575090565b90506020813d60201161539c575b8161537f602093836139df565b81010312610187575167ffffffffffffffff811681036101875790565b3d9150615372565b877f71c93acd000000000000000000000000000000000000000000000000000000005f526004523460245260445ffd5b918160041015614b1357600560048401355f1a60fd81106154985767ffffffffffffffff615462837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b01918211614b1357565b93509150565b92909182811015614b135760018101908401355f1a60fd81106154985767ffffffffffffffff615462837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b915f905f935f525b808310615547575060209150165191565b9082356020821916525f5160018160041a14906020511417615585575b602090815f60408160025afa1c9281808516815f60025afa50019190615536565b6020802060205f20148160051c166155db575b601f5180600a1a9060018183600f011a146005831060016004515f1a1416166155c3575b5050615564565b601882011a600491909103149093179260205f6155bc565b9260021792615598565b60208216525f925b8083106155fe575060209150165191565b9082356020821916525f5160018160041a1490602051141761563c575b602090815f60408160025afa1c9281808516815f60025afa500191906155ed565b6020802060205f20148160051c16615692575b601f5180600a1a9060018183600f011a146005831060016004515f1a14161661567a575b505061561b565b601882011a600491909103149093179260205f615673565b926002179261564f565b94909294811561580f5763ffffffff7f000000000000000000000000000000000000000000000000000000000000000094169360405160508582375f8060208160508560025afa60508b14168867ffffffff000000008760201b16176a462fd000000000000000001760a01b84526020600c8501818460025afa1692868a602c830137602c870190855afa1660203d14161561573f575b50505050505050600190565b73ffffffffffffffffffffffffffffffffffffffff1692833b15610187575f9563ffffffff936157b56157e5936040519a8b998a9889987fa310b866000000000000000000000000000000000000000000000000000000008a521660048901526024880152608060448801526084870191613b5e565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc858403016064860152613b5e565b03915afa801561238d576157ff575b808080808080615733565b5f615809916139df565b5f6157f4565b929350508315159384615824575b5050505090565b602093945063ffffffff929161587d918460405197889687967f3eb7f9f2000000000000000000000000000000000000000000000000000000008852166004870152166024850152606060448501526064840191613b5e565b03815f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af190811561238d575f916158d1575b505f80808061581d565b90506020813d602011615904575b816158ec602093836139df565b8101031261018757518015158103610187575f6158c7565b3d91506158df56",
}

// PeggedToken is an auto generated Go binding around an Ethereum contract.
type PeggedToken struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *PeggedToken) GetABI() abi.ABI {
	return c.abi
}

// NewPeggedToken creates a new instance of PeggedToken.
func NewPeggedToken() *PeggedToken {
	parsed, err := PeggedTokenMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &PeggedToken{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *PeggedToken) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(string tokenName, string tokenSymbol, (address,bytes,uint32,uint32,uint32) fixedTerms) returns()
func (peggedToken *PeggedToken) PackConstructor(tokenName string, tokenSymbol string, fixedTerms IPeggedTokenTerms) []byte {
	enc, err := peggedToken.abi.Pack("", tokenName, tokenSymbol, fixedTerms)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackDOMAINSEPARATOR is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3644e515.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function DOMAIN_SEPARATOR() view returns(bytes32)
func (peggedToken *PeggedToken) PackDOMAINSEPARATOR() []byte {
	enc, err := peggedToken.abi.Pack("DOMAIN_SEPARATOR")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDOMAINSEPARATOR is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3644e515.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function DOMAIN_SEPARATOR() view returns(bytes32)
func (peggedToken *PeggedToken) TryPackDOMAINSEPARATOR() ([]byte, error) {
	return peggedToken.abi.Pack("DOMAIN_SEPARATOR")
}

// UnpackDOMAINSEPARATOR is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3644e515.
//
// Solidity: function DOMAIN_SEPARATOR() view returns(bytes32)
func (peggedToken *PeggedToken) UnpackDOMAINSEPARATOR(data []byte) ([32]byte, error) {
	out, err := peggedToken.abi.Unpack("DOMAIN_SEPARATOR", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackRELAY is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x423154c9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function RELAY() view returns(address)
func (peggedToken *PeggedToken) PackRELAY() []byte {
	enc, err := peggedToken.abi.Pack("RELAY")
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
func (peggedToken *PeggedToken) TryPackRELAY() ([]byte, error) {
	return peggedToken.abi.Pack("RELAY")
}

// UnpackRELAY is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x423154c9.
//
// Solidity: function RELAY() view returns(address)
func (peggedToken *PeggedToken) UnpackRELAY(data []byte) (common.Address, error) {
	out, err := peggedToken.abi.Unpack("RELAY", data)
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
func (peggedToken *PeggedToken) PackAllowance(owner common.Address, spender common.Address) []byte {
	enc, err := peggedToken.abi.Pack("allowance", owner, spender)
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
func (peggedToken *PeggedToken) TryPackAllowance(owner common.Address, spender common.Address) ([]byte, error) {
	return peggedToken.abi.Pack("allowance", owner, spender)
}

// UnpackAllowance is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdd62ed3e.
//
// Solidity: function allowance(address owner, address spender) view returns(uint256)
func (peggedToken *PeggedToken) UnpackAllowance(data []byte) (*big.Int, error) {
	out, err := peggedToken.abi.Unpack("allowance", data)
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
func (peggedToken *PeggedToken) PackApprove(spender common.Address, value *big.Int) []byte {
	enc, err := peggedToken.abi.Pack("approve", spender, value)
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
func (peggedToken *PeggedToken) TryPackApprove(spender common.Address, value *big.Int) ([]byte, error) {
	return peggedToken.abi.Pack("approve", spender, value)
}

// UnpackApprove is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x095ea7b3.
//
// Solidity: function approve(address spender, uint256 value) returns(bool)
func (peggedToken *PeggedToken) UnpackApprove(data []byte) (bool, error) {
	out, err := peggedToken.abi.Unpack("approve", data)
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
func (peggedToken *PeggedToken) PackBalanceOf(account common.Address) []byte {
	enc, err := peggedToken.abi.Pack("balanceOf", account)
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
func (peggedToken *PeggedToken) TryPackBalanceOf(account common.Address) ([]byte, error) {
	return peggedToken.abi.Pack("balanceOf", account)
}

// UnpackBalanceOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x70a08231.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (peggedToken *PeggedToken) UnpackBalanceOf(data []byte) (*big.Int, error) {
	out, err := peggedToken.abi.Unpack("balanceOf", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackBurn is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa5d0bb93.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function burn(bytes rawTx, bytes proof) payable returns(uint64 requestId)
func (peggedToken *PeggedToken) PackBurn(rawTx []byte, proof []byte) []byte {
	enc, err := peggedToken.abi.Pack("burn", rawTx, proof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBurn is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa5d0bb93.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function burn(bytes rawTx, bytes proof) payable returns(uint64 requestId)
func (peggedToken *PeggedToken) TryPackBurn(rawTx []byte, proof []byte) ([]byte, error) {
	return peggedToken.abi.Pack("burn", rawTx, proof)
}

// UnpackBurn is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa5d0bb93.
//
// Solidity: function burn(bytes rawTx, bytes proof) payable returns(uint64 requestId)
func (peggedToken *PeggedToken) UnpackBurn(data []byte) (uint64, error) {
	out, err := peggedToken.abi.Unpack("burn", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackDecimals is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x313ce567.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function decimals() pure returns(uint8)
func (peggedToken *PeggedToken) PackDecimals() []byte {
	enc, err := peggedToken.abi.Pack("decimals")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDecimals is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x313ce567.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function decimals() pure returns(uint8)
func (peggedToken *PeggedToken) TryPackDecimals() ([]byte, error) {
	return peggedToken.abi.Pack("decimals")
}

// UnpackDecimals is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x313ce567.
//
// Solidity: function decimals() pure returns(uint8)
func (peggedToken *PeggedToken) UnpackDecimals(data []byte) (uint8, error) {
	out, err := peggedToken.abi.Unpack("decimals", data)
	if err != nil {
		return *new(uint8), err
	}
	out0 := *abi.ConvertType(out[0], new(uint8)).(*uint8)
	return out0, nil
}

// PackEip712Domain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84b0196e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (peggedToken *PeggedToken) PackEip712Domain() []byte {
	enc, err := peggedToken.abi.Pack("eip712Domain")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackEip712Domain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84b0196e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (peggedToken *PeggedToken) TryPackEip712Domain() ([]byte, error) {
	return peggedToken.abi.Pack("eip712Domain")
}

// Eip712DomainOutput serves as a container for the return parameters of contract
// method Eip712Domain.
type Eip712DomainOutput struct {
	Fields            [1]byte
	Name              string
	Version           string
	ChainId           *big.Int
	VerifyingContract common.Address
	Salt              [32]byte
	Extensions        []*big.Int
}

// UnpackEip712Domain is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x84b0196e.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (peggedToken *PeggedToken) UnpackEip712Domain(data []byte) (Eip712DomainOutput, error) {
	out, err := peggedToken.abi.Unpack("eip712Domain", data)
	outstruct := new(Eip712DomainOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Fields = *abi.ConvertType(out[0], new([1]byte)).(*[1]byte)
	outstruct.Name = *abi.ConvertType(out[1], new(string)).(*string)
	outstruct.Version = *abi.ConvertType(out[2], new(string)).(*string)
	outstruct.ChainId = abi.ConvertType(out[3], new(big.Int)).(*big.Int)
	outstruct.VerifyingContract = *abi.ConvertType(out[4], new(common.Address)).(*common.Address)
	outstruct.Salt = *abi.ConvertType(out[5], new([32]byte)).(*[32]byte)
	outstruct.Extensions = *abi.ConvertType(out[6], new([]*big.Int)).(*[]*big.Int)
	return *outstruct, nil
}

// PackExpire is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbf83e45b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function expire(uint32 id) returns()
func (peggedToken *PeggedToken) PackExpire(id uint32) []byte {
	enc, err := peggedToken.abi.Pack("expire", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExpire is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbf83e45b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function expire(uint32 id) returns()
func (peggedToken *PeggedToken) TryPackExpire(id uint32) ([]byte, error) {
	return peggedToken.abi.Pack("expire", id)
}

// PackIsMinted is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe1275d48.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isMinted(bytes32 txid, address recipient) view returns(bool)
func (peggedToken *PeggedToken) PackIsMinted(txid [32]byte, recipient common.Address) []byte {
	enc, err := peggedToken.abi.Pack("isMinted", txid, recipient)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsMinted is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe1275d48.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isMinted(bytes32 txid, address recipient) view returns(bool)
func (peggedToken *PeggedToken) TryPackIsMinted(txid [32]byte, recipient common.Address) ([]byte, error) {
	return peggedToken.abi.Pack("isMinted", txid, recipient)
}

// UnpackIsMinted is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe1275d48.
//
// Solidity: function isMinted(bytes32 txid, address recipient) view returns(bool)
func (peggedToken *PeggedToken) UnpackIsMinted(data []byte) (bool, error) {
	out, err := peggedToken.abi.Unpack("isMinted", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackMint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6bc63893.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function mint(bytes rawTx, bytes proof) payable returns(uint64 requestId)
func (peggedToken *PeggedToken) PackMint(rawTx []byte, proof []byte) []byte {
	enc, err := peggedToken.abi.Pack("mint", rawTx, proof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6bc63893.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function mint(bytes rawTx, bytes proof) payable returns(uint64 requestId)
func (peggedToken *PeggedToken) TryPackMint(rawTx []byte, proof []byte) ([]byte, error) {
	return peggedToken.abi.Pack("mint", rawTx, proof)
}

// UnpackMint is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6bc63893.
//
// Solidity: function mint(bytes rawTx, bytes proof) payable returns(uint64 requestId)
func (peggedToken *PeggedToken) UnpackMint(data []byte) (uint64, error) {
	out, err := peggedToken.abi.Unpack("mint", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackMintBatch is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x357f8a5d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function mintBatch(bytes[] calls) returns()
func (peggedToken *PeggedToken) PackMintBatch(calls [][]byte) []byte {
	enc, err := peggedToken.abi.Pack("mintBatch", calls)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMintBatch is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x357f8a5d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function mintBatch(bytes[] calls) returns()
func (peggedToken *PeggedToken) TryPackMintBatch(calls [][]byte) ([]byte, error) {
	return peggedToken.abi.Pack("mintBatch", calls)
}

// PackName is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x06fdde03.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function name() view returns(string)
func (peggedToken *PeggedToken) PackName() []byte {
	enc, err := peggedToken.abi.Pack("name")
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
func (peggedToken *PeggedToken) TryPackName() ([]byte, error) {
	return peggedToken.abi.Pack("name")
}

// UnpackName is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x06fdde03.
//
// Solidity: function name() view returns(string)
func (peggedToken *PeggedToken) UnpackName(data []byte) (string, error) {
	out, err := peggedToken.abi.Unpack("name", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackNonces is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7ecebe00.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function nonces(address owner) view returns(uint256)
func (peggedToken *PeggedToken) PackNonces(owner common.Address) []byte {
	enc, err := peggedToken.abi.Pack("nonces", owner)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackNonces is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7ecebe00.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function nonces(address owner) view returns(uint256)
func (peggedToken *PeggedToken) TryPackNonces(owner common.Address) ([]byte, error) {
	return peggedToken.abi.Pack("nonces", owner)
}

// UnpackNonces is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7ecebe00.
//
// Solidity: function nonces(address owner) view returns(uint256)
func (peggedToken *PeggedToken) UnpackNonces(data []byte) (*big.Int, error) {
	out, err := peggedToken.abi.Unpack("nonces", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackOnAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91b24f16.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function onAnswer(uint64 , bytes query, bytes answer, bytes context) returns()
func (peggedToken *PeggedToken) PackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) []byte {
	enc, err := peggedToken.abi.Pack("onAnswer", arg0, query, answer, context)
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
func (peggedToken *PeggedToken) TryPackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) ([]byte, error) {
	return peggedToken.abi.Pack("onAnswer", arg0, query, answer, context)
}

// PackPermit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd505accf.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function permit(address owner, address spender, uint256 value, uint256 deadline, uint8 v, bytes32 r, bytes32 s) returns()
func (peggedToken *PeggedToken) PackPermit(owner common.Address, spender common.Address, value *big.Int, deadline *big.Int, v uint8, r [32]byte, s [32]byte) []byte {
	enc, err := peggedToken.abi.Pack("permit", owner, spender, value, deadline, v, r, s)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPermit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd505accf.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function permit(address owner, address spender, uint256 value, uint256 deadline, uint8 v, bytes32 r, bytes32 s) returns()
func (peggedToken *PeggedToken) TryPackPermit(owner common.Address, spender common.Address, value *big.Int, deadline *big.Int, v uint8, r [32]byte, s [32]byte) ([]byte, error) {
	return peggedToken.abi.Pack("permit", owner, spender, value, deadline, v, r, s)
}

// PackRedeem is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x74f4897c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function redeem(uint64 amount, uint64 maxFee, bytes script) returns(uint32 id)
func (peggedToken *PeggedToken) PackRedeem(amount uint64, maxFee uint64, script []byte) []byte {
	enc, err := peggedToken.abi.Pack("redeem", amount, maxFee, script)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRedeem is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x74f4897c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function redeem(uint64 amount, uint64 maxFee, bytes script) returns(uint32 id)
func (peggedToken *PeggedToken) TryPackRedeem(amount uint64, maxFee uint64, script []byte) ([]byte, error) {
	return peggedToken.abi.Pack("redeem", amount, maxFee, script)
}

// UnpackRedeem is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x74f4897c.
//
// Solidity: function redeem(uint64 amount, uint64 maxFee, bytes script) returns(uint32 id)
func (peggedToken *PeggedToken) UnpackRedeem(data []byte) (uint32, error) {
	out, err := peggedToken.abi.Unpack("redeem", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackRedemptionCount is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x26ea3799.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function redemptionCount() view returns(uint32)
func (peggedToken *PeggedToken) PackRedemptionCount() []byte {
	enc, err := peggedToken.abi.Pack("redemptionCount")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRedemptionCount is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x26ea3799.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function redemptionCount() view returns(uint32)
func (peggedToken *PeggedToken) TryPackRedemptionCount() ([]byte, error) {
	return peggedToken.abi.Pack("redemptionCount")
}

// UnpackRedemptionCount is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x26ea3799.
//
// Solidity: function redemptionCount() view returns(uint32)
func (peggedToken *PeggedToken) UnpackRedemptionCount(data []byte) (uint32, error) {
	out, err := peggedToken.abi.Unpack("redemptionCount", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackRedemptions is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4217ad75.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function redemptions(uint32 first, uint32 count) view returns((address,uint64,uint64,uint32,uint40,uint8,bytes16,bytes)[] page)
func (peggedToken *PeggedToken) PackRedemptions(first uint32, count uint32) []byte {
	enc, err := peggedToken.abi.Pack("redemptions", first, count)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRedemptions is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4217ad75.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function redemptions(uint32 first, uint32 count) view returns((address,uint64,uint64,uint32,uint40,uint8,bytes16,bytes)[] page)
func (peggedToken *PeggedToken) TryPackRedemptions(first uint32, count uint32) ([]byte, error) {
	return peggedToken.abi.Pack("redemptions", first, count)
}

// UnpackRedemptions is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4217ad75.
//
// Solidity: function redemptions(uint32 first, uint32 count) view returns((address,uint64,uint64,uint32,uint40,uint8,bytes16,bytes)[] page)
func (peggedToken *PeggedToken) UnpackRedemptions(data []byte) ([]IPeggedTokenRedemption, error) {
	out, err := peggedToken.abi.Unpack("redemptions", data)
	if err != nil {
		return *new([]IPeggedTokenRedemption), err
	}
	out0 := *abi.ConvertType(out[0], new([]IPeggedTokenRedemption)).(*[]IPeggedTokenRedemption)
	return out0, nil
}

// PackRefund is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1c48c074.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function refund(uint32 id) returns()
func (peggedToken *PeggedToken) PackRefund(id uint32) []byte {
	enc, err := peggedToken.abi.Pack("refund", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRefund is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1c48c074.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function refund(uint32 id) returns()
func (peggedToken *PeggedToken) TryPackRefund(id uint32) ([]byte, error) {
	return peggedToken.abi.Pack("refund", id)
}

// PackRevision is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7cc96380.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function revision() pure returns(uint256)
func (peggedToken *PeggedToken) PackRevision() []byte {
	enc, err := peggedToken.abi.Pack("revision")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRevision is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7cc96380.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function revision() pure returns(uint256)
func (peggedToken *PeggedToken) TryPackRevision() ([]byte, error) {
	return peggedToken.abi.Pack("revision")
}

// UnpackRevision is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7cc96380.
//
// Solidity: function revision() pure returns(uint256)
func (peggedToken *PeggedToken) UnpackRevision(data []byte) (*big.Int, error) {
	out, err := peggedToken.abi.Unpack("revision", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackSymbol is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x95d89b41.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function symbol() view returns(string)
func (peggedToken *PeggedToken) PackSymbol() []byte {
	enc, err := peggedToken.abi.Pack("symbol")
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
func (peggedToken *PeggedToken) TryPackSymbol() ([]byte, error) {
	return peggedToken.abi.Pack("symbol")
}

// UnpackSymbol is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x95d89b41.
//
// Solidity: function symbol() view returns(string)
func (peggedToken *PeggedToken) UnpackSymbol(data []byte) (string, error) {
	out, err := peggedToken.abi.Unpack("symbol", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackTerms is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd5025625.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function terms() view returns((address,bytes,uint32,uint32,uint32) fixedTerms, uint32 startHeight)
func (peggedToken *PeggedToken) PackTerms() []byte {
	enc, err := peggedToken.abi.Pack("terms")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTerms is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd5025625.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function terms() view returns((address,bytes,uint32,uint32,uint32) fixedTerms, uint32 startHeight)
func (peggedToken *PeggedToken) TryPackTerms() ([]byte, error) {
	return peggedToken.abi.Pack("terms")
}

// TermsOutput serves as a container for the return parameters of contract
// method Terms.
type TermsOutput struct {
	FixedTerms  IPeggedTokenTerms
	StartHeight uint32
}

// UnpackTerms is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xd5025625.
//
// Solidity: function terms() view returns((address,bytes,uint32,uint32,uint32) fixedTerms, uint32 startHeight)
func (peggedToken *PeggedToken) UnpackTerms(data []byte) (TermsOutput, error) {
	out, err := peggedToken.abi.Unpack("terms", data)
	outstruct := new(TermsOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.FixedTerms = *abi.ConvertType(out[0], new(IPeggedTokenTerms)).(*IPeggedTokenTerms)
	outstruct.StartHeight = *abi.ConvertType(out[1], new(uint32)).(*uint32)
	return *outstruct, nil
}

// PackTotalSupply is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x18160ddd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function totalSupply() view returns(uint256)
func (peggedToken *PeggedToken) PackTotalSupply() []byte {
	enc, err := peggedToken.abi.Pack("totalSupply")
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
func (peggedToken *PeggedToken) TryPackTotalSupply() ([]byte, error) {
	return peggedToken.abi.Pack("totalSupply")
}

// UnpackTotalSupply is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x18160ddd.
//
// Solidity: function totalSupply() view returns(uint256)
func (peggedToken *PeggedToken) UnpackTotalSupply(data []byte) (*big.Int, error) {
	out, err := peggedToken.abi.Unpack("totalSupply", data)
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
func (peggedToken *PeggedToken) PackTransfer(to common.Address, value *big.Int) []byte {
	enc, err := peggedToken.abi.Pack("transfer", to, value)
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
func (peggedToken *PeggedToken) TryPackTransfer(to common.Address, value *big.Int) ([]byte, error) {
	return peggedToken.abi.Pack("transfer", to, value)
}

// UnpackTransfer is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa9059cbb.
//
// Solidity: function transfer(address to, uint256 value) returns(bool)
func (peggedToken *PeggedToken) UnpackTransfer(data []byte) (bool, error) {
	out, err := peggedToken.abi.Unpack("transfer", data)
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
func (peggedToken *PeggedToken) PackTransferFrom(from common.Address, to common.Address, value *big.Int) []byte {
	enc, err := peggedToken.abi.Pack("transferFrom", from, to, value)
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
func (peggedToken *PeggedToken) TryPackTransferFrom(from common.Address, to common.Address, value *big.Int) ([]byte, error) {
	return peggedToken.abi.Pack("transferFrom", from, to, value)
}

// UnpackTransferFrom is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x23b872dd.
//
// Solidity: function transferFrom(address from, address to, uint256 value) returns(bool)
func (peggedToken *PeggedToken) UnpackTransferFrom(data []byte) (bool, error) {
	out, err := peggedToken.abi.Unpack("transferFrom", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PeggedTokenApproval represents a Approval event raised by the PeggedToken contract.
type PeggedTokenApproval struct {
	Owner   common.Address
	Spender common.Address
	Value   *big.Int
	Raw     *types.Log // Blockchain specific contextual infos
}

const PeggedTokenApprovalEventName = "Approval"

// ContractEventName returns the user-defined event name.
func (PeggedTokenApproval) ContractEventName() string {
	return PeggedTokenApprovalEventName
}

// UnpackApprovalEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Approval(address indexed owner, address indexed spender, uint256 value)
func (peggedToken *PeggedToken) UnpackApprovalEvent(log *types.Log) (*PeggedTokenApproval, error) {
	event := "Approval"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != peggedToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PeggedTokenApproval)
	if len(log.Data) > 0 {
		if err := peggedToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range peggedToken.abi.Events[event].Inputs {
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

// PeggedTokenBurned represents a Burned event raised by the PeggedToken contract.
type PeggedTokenBurned struct {
	Id     uint32
	Txid   [32]byte
	Amount *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const PeggedTokenBurnedEventName = "Burned"

// ContractEventName returns the user-defined event name.
func (PeggedTokenBurned) ContractEventName() string {
	return PeggedTokenBurnedEventName
}

// UnpackBurnedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Burned(uint32 indexed id, bytes32 indexed txid, uint256 amount)
func (peggedToken *PeggedToken) UnpackBurnedEvent(log *types.Log) (*PeggedTokenBurned, error) {
	event := "Burned"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != peggedToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PeggedTokenBurned)
	if len(log.Data) > 0 {
		if err := peggedToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range peggedToken.abi.Events[event].Inputs {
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

// PeggedTokenEIP712DomainChanged represents a EIP712DomainChanged event raised by the PeggedToken contract.
type PeggedTokenEIP712DomainChanged struct {
	Raw *types.Log // Blockchain specific contextual infos
}

const PeggedTokenEIP712DomainChangedEventName = "EIP712DomainChanged"

// ContractEventName returns the user-defined event name.
func (PeggedTokenEIP712DomainChanged) ContractEventName() string {
	return PeggedTokenEIP712DomainChangedEventName
}

// UnpackEIP712DomainChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event EIP712DomainChanged()
func (peggedToken *PeggedToken) UnpackEIP712DomainChangedEvent(log *types.Log) (*PeggedTokenEIP712DomainChanged, error) {
	event := "EIP712DomainChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != peggedToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PeggedTokenEIP712DomainChanged)
	if len(log.Data) > 0 {
		if err := peggedToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range peggedToken.abi.Events[event].Inputs {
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

// PeggedTokenExpired represents a Expired event raised by the PeggedToken contract.
type PeggedTokenExpired struct {
	Id       uint32
	RefundAt *big.Int
	Raw      *types.Log // Blockchain specific contextual infos
}

const PeggedTokenExpiredEventName = "Expired"

// ContractEventName returns the user-defined event name.
func (PeggedTokenExpired) ContractEventName() string {
	return PeggedTokenExpiredEventName
}

// UnpackExpiredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Expired(uint32 indexed id, uint256 refundAt)
func (peggedToken *PeggedToken) UnpackExpiredEvent(log *types.Log) (*PeggedTokenExpired, error) {
	event := "Expired"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != peggedToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PeggedTokenExpired)
	if len(log.Data) > 0 {
		if err := peggedToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range peggedToken.abi.Events[event].Inputs {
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

// PeggedTokenMinted represents a Minted event raised by the PeggedToken contract.
type PeggedTokenMinted struct {
	Txid      [32]byte
	Recipient common.Address
	Amount    *big.Int
	Raw       *types.Log // Blockchain specific contextual infos
}

const PeggedTokenMintedEventName = "Minted"

// ContractEventName returns the user-defined event name.
func (PeggedTokenMinted) ContractEventName() string {
	return PeggedTokenMintedEventName
}

// UnpackMintedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Minted(bytes32 indexed txid, address indexed recipient, uint256 amount)
func (peggedToken *PeggedToken) UnpackMintedEvent(log *types.Log) (*PeggedTokenMinted, error) {
	event := "Minted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != peggedToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PeggedTokenMinted)
	if len(log.Data) > 0 {
		if err := peggedToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range peggedToken.abi.Events[event].Inputs {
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

// PeggedTokenRedemptionRequested represents a RedemptionRequested event raised by the PeggedToken contract.
type PeggedTokenRedemptionRequested struct {
	Id     uint32
	Holder common.Address
	Amount *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const PeggedTokenRedemptionRequestedEventName = "RedemptionRequested"

// ContractEventName returns the user-defined event name.
func (PeggedTokenRedemptionRequested) ContractEventName() string {
	return PeggedTokenRedemptionRequestedEventName
}

// UnpackRedemptionRequestedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event RedemptionRequested(uint32 indexed id, address indexed holder, uint256 amount)
func (peggedToken *PeggedToken) UnpackRedemptionRequestedEvent(log *types.Log) (*PeggedTokenRedemptionRequested, error) {
	event := "RedemptionRequested"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != peggedToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PeggedTokenRedemptionRequested)
	if len(log.Data) > 0 {
		if err := peggedToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range peggedToken.abi.Events[event].Inputs {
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

// PeggedTokenRefunded represents a Refunded event raised by the PeggedToken contract.
type PeggedTokenRefunded struct {
	Id  uint32
	Raw *types.Log // Blockchain specific contextual infos
}

const PeggedTokenRefundedEventName = "Refunded"

// ContractEventName returns the user-defined event name.
func (PeggedTokenRefunded) ContractEventName() string {
	return PeggedTokenRefundedEventName
}

// UnpackRefundedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Refunded(uint32 indexed id)
func (peggedToken *PeggedToken) UnpackRefundedEvent(log *types.Log) (*PeggedTokenRefunded, error) {
	event := "Refunded"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != peggedToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PeggedTokenRefunded)
	if len(log.Data) > 0 {
		if err := peggedToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range peggedToken.abi.Events[event].Inputs {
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

// PeggedTokenTransfer represents a Transfer event raised by the PeggedToken contract.
type PeggedTokenTransfer struct {
	From  common.Address
	To    common.Address
	Value *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const PeggedTokenTransferEventName = "Transfer"

// ContractEventName returns the user-defined event name.
func (PeggedTokenTransfer) ContractEventName() string {
	return PeggedTokenTransferEventName
}

// UnpackTransferEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Transfer(address indexed from, address indexed to, uint256 value)
func (peggedToken *PeggedToken) UnpackTransferEvent(log *types.Log) (*PeggedTokenTransfer, error) {
	event := "Transfer"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != peggedToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PeggedTokenTransfer)
	if len(log.Data) > 0 {
		if err := peggedToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range peggedToken.abi.Events[event].Inputs {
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
func (peggedToken *PeggedToken) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["AlreadyBurned"].ID.Bytes()[:4]) {
		return peggedToken.UnpackAlreadyBurnedError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["AlreadyExpired"].ID.Bytes()[:4]) {
		return peggedToken.UnpackAlreadyExpiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["AlreadyMinted"].ID.Bytes()[:4]) {
		return peggedToken.UnpackAlreadyMintedError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["AlreadyRefunded"].ID.Bytes()[:4]) {
		return peggedToken.UnpackAlreadyRefundedError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["BadBatch"].ID.Bytes()[:4]) {
		return peggedToken.UnpackBadBatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["BadCoinbaseProof"].ID.Bytes()[:4]) {
		return peggedToken.UnpackBadCoinbaseProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["BadRecipient"].ID.Bytes()[:4]) {
		return peggedToken.UnpackBadRecipientError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["BadTerms"].ID.Bytes()[:4]) {
		return peggedToken.UnpackBadTermsError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["BelowDust"].ID.Bytes()[:4]) {
		return peggedToken.UnpackBelowDustError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["CoinbaseProofRequired"].ID.Bytes()[:4]) {
		return peggedToken.UnpackCoinbaseProofRequiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["CustodyNotPaid"].ID.Bytes()[:4]) {
		return peggedToken.UnpackCustodyNotPaidError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["DuplicatedPosition"].ID.Bytes()[:4]) {
		return peggedToken.UnpackDuplicatedPositionError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["ECDSAInvalidSignature"].ID.Bytes()[:4]) {
		return peggedToken.UnpackECDSAInvalidSignatureError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["ECDSAInvalidSignatureLength"].ID.Bytes()[:4]) {
		return peggedToken.UnpackECDSAInvalidSignatureLengthError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["ECDSAInvalidSignatureS"].ID.Bytes()[:4]) {
		return peggedToken.UnpackECDSAInvalidSignatureSError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["ERC20InsufficientAllowance"].ID.Bytes()[:4]) {
		return peggedToken.UnpackERC20InsufficientAllowanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["ERC20InsufficientBalance"].ID.Bytes()[:4]) {
		return peggedToken.UnpackERC20InsufficientBalanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["ERC20InvalidApprover"].ID.Bytes()[:4]) {
		return peggedToken.UnpackERC20InvalidApproverError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["ERC20InvalidReceiver"].ID.Bytes()[:4]) {
		return peggedToken.UnpackERC20InvalidReceiverError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["ERC20InvalidSender"].ID.Bytes()[:4]) {
		return peggedToken.UnpackERC20InvalidSenderError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["ERC20InvalidSpender"].ID.Bytes()[:4]) {
		return peggedToken.UnpackERC20InvalidSpenderError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["ERC2612ExpiredSignature"].ID.Bytes()[:4]) {
		return peggedToken.UnpackERC2612ExpiredSignatureError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["ERC2612InvalidSigner"].ID.Bytes()[:4]) {
		return peggedToken.UnpackERC2612InvalidSignerError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["FeeNotSent"].ID.Bytes()[:4]) {
		return peggedToken.UnpackFeeNotSentError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["HeaderMismatch"].ID.Bytes()[:4]) {
		return peggedToken.UnpackHeaderMismatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["IndexOutOfRange"].ID.Bytes()[:4]) {
		return peggedToken.UnpackIndexOutOfRangeError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["InvalidAccountNonce"].ID.Bytes()[:4]) {
		return peggedToken.UnpackInvalidAccountNonceError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["InvalidShortString"].ID.Bytes()[:4]) {
		return peggedToken.UnpackInvalidShortStringError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["MalformedMarker"].ID.Bytes()[:4]) {
		return peggedToken.UnpackMalformedMarkerError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["MalformedProof"].ID.Bytes()[:4]) {
		return peggedToken.UnpackMalformedProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["MalformedTransaction"].ID.Bytes()[:4]) {
		return peggedToken.UnpackMalformedTransactionError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["MissingPayout"].ID.Bytes()[:4]) {
		return peggedToken.UnpackMissingPayoutError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["NoMarker"].ID.Bytes()[:4]) {
		return peggedToken.UnpackNoMarkerError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["NotADeposit"].ID.Bytes()[:4]) {
		return peggedToken.UnpackNotADepositError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["NotAPayout"].ID.Bytes()[:4]) {
		return peggedToken.UnpackNotAPayoutError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["NotExpired"].ID.Bytes()[:4]) {
		return peggedToken.UnpackNotExpiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["NotHolder"].ID.Bytes()[:4]) {
		return peggedToken.UnpackNotHolderError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["NotInBlock"].ID.Bytes()[:4]) {
		return peggedToken.UnpackNotInBlockError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["NotRelay"].ID.Bytes()[:4]) {
		return peggedToken.UnpackNotRelayError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["PayoutWindowOpen"].ID.Bytes()[:4]) {
		return peggedToken.UnpackPayoutWindowOpenError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["RedeemsToCustody"].ID.Bytes()[:4]) {
		return peggedToken.UnpackRedeemsToCustodyError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["RefundRefused"].ID.Bytes()[:4]) {
		return peggedToken.UnpackRefundRefusedError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["SealMismatch"].ID.Bytes()[:4]) {
		return peggedToken.UnpackSealMismatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["SeveralMarkers"].ID.Bytes()[:4]) {
		return peggedToken.UnpackSeveralMarkersError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["ShortPayout"].ID.Bytes()[:4]) {
		return peggedToken.UnpackShortPayoutError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["StringTooLong"].ID.Bytes()[:4]) {
		return peggedToken.UnpackStringTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["SupplyOverflow"].ID.Bytes()[:4]) {
		return peggedToken.UnpackSupplyOverflowError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["TooEarlyToRefund"].ID.Bytes()[:4]) {
		return peggedToken.UnpackTooEarlyToRefundError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["TooManyOutputs"].ID.Bytes()[:4]) {
		return peggedToken.UnpackTooManyOutputsError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["TransactionTooLarge"].ID.Bytes()[:4]) {
		return peggedToken.UnpackTransactionTooLargeError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["UnknownRedemption"].ID.Bytes()[:4]) {
		return peggedToken.UnpackUnknownRedemptionError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["UnsupportedScript"].ID.Bytes()[:4]) {
		return peggedToken.UnpackUnsupportedScriptError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["WitnessSerialization"].ID.Bytes()[:4]) {
		return peggedToken.UnpackWitnessSerializationError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["WrongChain"].ID.Bytes()[:4]) {
		return peggedToken.UnpackWrongChainError(raw[4:])
	}
	if bytes.Equal(raw[:4], peggedToken.abi.Errors["WrongToken"].ID.Bytes()[:4]) {
		return peggedToken.UnpackWrongTokenError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// PeggedTokenAlreadyBurned represents a AlreadyBurned error raised by the PeggedToken contract.
type PeggedTokenAlreadyBurned struct {
	Id uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyBurned(uint32 id)
func PeggedTokenAlreadyBurnedErrorID() common.Hash {
	return common.HexToHash("0x45d269ccf640ffb2784cebdc3986c367ae7b3624f034da3b547a88afd96880b8")
}

// UnpackAlreadyBurnedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyBurned(uint32 id)
func (peggedToken *PeggedToken) UnpackAlreadyBurnedError(raw []byte) (*PeggedTokenAlreadyBurned, error) {
	out := new(PeggedTokenAlreadyBurned)
	if err := peggedToken.abi.UnpackIntoInterface(out, "AlreadyBurned", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenAlreadyExpired represents a AlreadyExpired error raised by the PeggedToken contract.
type PeggedTokenAlreadyExpired struct {
	RefundAt *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyExpired(uint256 refundAt)
func PeggedTokenAlreadyExpiredErrorID() common.Hash {
	return common.HexToHash("0x768daf92ccaef5b64132b4014427e115ca7ab9b691a6904c92ed22056b3f5a8f")
}

// UnpackAlreadyExpiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyExpired(uint256 refundAt)
func (peggedToken *PeggedToken) UnpackAlreadyExpiredError(raw []byte) (*PeggedTokenAlreadyExpired, error) {
	out := new(PeggedTokenAlreadyExpired)
	if err := peggedToken.abi.UnpackIntoInterface(out, "AlreadyExpired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenAlreadyMinted represents a AlreadyMinted error raised by the PeggedToken contract.
type PeggedTokenAlreadyMinted struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyMinted()
func PeggedTokenAlreadyMintedErrorID() common.Hash {
	return common.HexToHash("0xddefae28626d4cfec43454e13ddb85d9e821f90856f003c784dceb7f17eb4290")
}

// UnpackAlreadyMintedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyMinted()
func (peggedToken *PeggedToken) UnpackAlreadyMintedError(raw []byte) (*PeggedTokenAlreadyMinted, error) {
	out := new(PeggedTokenAlreadyMinted)
	if err := peggedToken.abi.UnpackIntoInterface(out, "AlreadyMinted", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenAlreadyRefunded represents a AlreadyRefunded error raised by the PeggedToken contract.
type PeggedTokenAlreadyRefunded struct {
	Id uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyRefunded(uint32 id)
func PeggedTokenAlreadyRefundedErrorID() common.Hash {
	return common.HexToHash("0x6934f9270f97fe732be627d45753cd8785b1797834b6f796b35623d43b13ed4f")
}

// UnpackAlreadyRefundedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyRefunded(uint32 id)
func (peggedToken *PeggedToken) UnpackAlreadyRefundedError(raw []byte) (*PeggedTokenAlreadyRefunded, error) {
	out := new(PeggedTokenAlreadyRefunded)
	if err := peggedToken.abi.UnpackIntoInterface(out, "AlreadyRefunded", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenBadBatch represents a BadBatch error raised by the PeggedToken contract.
type PeggedTokenBadBatch struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadBatch()
func PeggedTokenBadBatchErrorID() common.Hash {
	return common.HexToHash("0x86bdc25c99648598923bb853ace35b4957af66811405e311820e81be4c44dd00")
}

// UnpackBadBatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadBatch()
func (peggedToken *PeggedToken) UnpackBadBatchError(raw []byte) (*PeggedTokenBadBatch, error) {
	out := new(PeggedTokenBadBatch)
	if err := peggedToken.abi.UnpackIntoInterface(out, "BadBatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenBadCoinbaseProof represents a BadCoinbaseProof error raised by the PeggedToken contract.
type PeggedTokenBadCoinbaseProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadCoinbaseProof()
func PeggedTokenBadCoinbaseProofErrorID() common.Hash {
	return common.HexToHash("0x25759cc023341053b0ae6b40198f8c7e0505c9244dd26afd2205f35ffd19cbc1")
}

// UnpackBadCoinbaseProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadCoinbaseProof()
func (peggedToken *PeggedToken) UnpackBadCoinbaseProofError(raw []byte) (*PeggedTokenBadCoinbaseProof, error) {
	out := new(PeggedTokenBadCoinbaseProof)
	if err := peggedToken.abi.UnpackIntoInterface(out, "BadCoinbaseProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenBadRecipient represents a BadRecipient error raised by the PeggedToken contract.
type PeggedTokenBadRecipient struct {
	Recipient common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadRecipient(address recipient)
func PeggedTokenBadRecipientErrorID() common.Hash {
	return common.HexToHash("0xf66e904851b37b80accff44adee209ff00dc29eeb445bb1edb327e45cf1f9315")
}

// UnpackBadRecipientError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadRecipient(address recipient)
func (peggedToken *PeggedToken) UnpackBadRecipientError(raw []byte) (*PeggedTokenBadRecipient, error) {
	out := new(PeggedTokenBadRecipient)
	if err := peggedToken.abi.UnpackIntoInterface(out, "BadRecipient", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenBadTerms represents a BadTerms error raised by the PeggedToken contract.
type PeggedTokenBadTerms struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadTerms()
func PeggedTokenBadTermsErrorID() common.Hash {
	return common.HexToHash("0x8dc599212cab654299a2bf31d0baab479b0ef032e5276a7206a05bbb2910ec06")
}

// UnpackBadTermsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadTerms()
func (peggedToken *PeggedToken) UnpackBadTermsError(raw []byte) (*PeggedTokenBadTerms, error) {
	out := new(PeggedTokenBadTerms)
	if err := peggedToken.abi.UnpackIntoInterface(out, "BadTerms", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenBelowDust represents a BelowDust error raised by the PeggedToken contract.
type PeggedTokenBelowDust struct {
	Payout    *big.Int
	DustLimit *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BelowDust(uint256 payout, uint256 dustLimit)
func PeggedTokenBelowDustErrorID() common.Hash {
	return common.HexToHash("0x9e7ef8da18eddd14deeeff7cc4b9706d742db0225422a82a8e98ec91e0718e64")
}

// UnpackBelowDustError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BelowDust(uint256 payout, uint256 dustLimit)
func (peggedToken *PeggedToken) UnpackBelowDustError(raw []byte) (*PeggedTokenBelowDust, error) {
	out := new(PeggedTokenBelowDust)
	if err := peggedToken.abi.UnpackIntoInterface(out, "BelowDust", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenCoinbaseProofRequired represents a CoinbaseProofRequired error raised by the PeggedToken contract.
type PeggedTokenCoinbaseProofRequired struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CoinbaseProofRequired()
func PeggedTokenCoinbaseProofRequiredErrorID() common.Hash {
	return common.HexToHash("0x82dc7b47c255f292d8e0c522e7542e75804455c2cf1a75faef873c4dea7116f0")
}

// UnpackCoinbaseProofRequiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CoinbaseProofRequired()
func (peggedToken *PeggedToken) UnpackCoinbaseProofRequiredError(raw []byte) (*PeggedTokenCoinbaseProofRequired, error) {
	out := new(PeggedTokenCoinbaseProofRequired)
	if err := peggedToken.abi.UnpackIntoInterface(out, "CoinbaseProofRequired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenCustodyNotPaid represents a CustodyNotPaid error raised by the PeggedToken contract.
type PeggedTokenCustodyNotPaid struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CustodyNotPaid()
func PeggedTokenCustodyNotPaidErrorID() common.Hash {
	return common.HexToHash("0xe2f86928c579fee4e2da72299107eda6d31911005a18e83b2ae1697f8e95b15f")
}

// UnpackCustodyNotPaidError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CustodyNotPaid()
func (peggedToken *PeggedToken) UnpackCustodyNotPaidError(raw []byte) (*PeggedTokenCustodyNotPaid, error) {
	out := new(PeggedTokenCustodyNotPaid)
	if err := peggedToken.abi.UnpackIntoInterface(out, "CustodyNotPaid", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenDuplicatedPosition represents a DuplicatedPosition error raised by the PeggedToken contract.
type PeggedTokenDuplicatedPosition struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DuplicatedPosition()
func PeggedTokenDuplicatedPositionErrorID() common.Hash {
	return common.HexToHash("0xa8871a095fdac65e565dc1682c0a2559e95aad38a1cc5f6138c68d90293752e6")
}

// UnpackDuplicatedPositionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DuplicatedPosition()
func (peggedToken *PeggedToken) UnpackDuplicatedPositionError(raw []byte) (*PeggedTokenDuplicatedPosition, error) {
	out := new(PeggedTokenDuplicatedPosition)
	if err := peggedToken.abi.UnpackIntoInterface(out, "DuplicatedPosition", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenECDSAInvalidSignature represents a ECDSAInvalidSignature error raised by the PeggedToken contract.
type PeggedTokenECDSAInvalidSignature struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ECDSAInvalidSignature()
func PeggedTokenECDSAInvalidSignatureErrorID() common.Hash {
	return common.HexToHash("0xf645eedf0193584640b6b90cb9477e4c95b98636c148a891d4c0a146dc46e75a")
}

// UnpackECDSAInvalidSignatureError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ECDSAInvalidSignature()
func (peggedToken *PeggedToken) UnpackECDSAInvalidSignatureError(raw []byte) (*PeggedTokenECDSAInvalidSignature, error) {
	out := new(PeggedTokenECDSAInvalidSignature)
	if err := peggedToken.abi.UnpackIntoInterface(out, "ECDSAInvalidSignature", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenECDSAInvalidSignatureLength represents a ECDSAInvalidSignatureLength error raised by the PeggedToken contract.
type PeggedTokenECDSAInvalidSignatureLength struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ECDSAInvalidSignatureLength(uint256 length)
func PeggedTokenECDSAInvalidSignatureLengthErrorID() common.Hash {
	return common.HexToHash("0xfce698f7e8e5342cd615f641317bc45fe7e1e4a8b0a14dd1383ff8dc9c41917f")
}

// UnpackECDSAInvalidSignatureLengthError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ECDSAInvalidSignatureLength(uint256 length)
func (peggedToken *PeggedToken) UnpackECDSAInvalidSignatureLengthError(raw []byte) (*PeggedTokenECDSAInvalidSignatureLength, error) {
	out := new(PeggedTokenECDSAInvalidSignatureLength)
	if err := peggedToken.abi.UnpackIntoInterface(out, "ECDSAInvalidSignatureLength", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenECDSAInvalidSignatureS represents a ECDSAInvalidSignatureS error raised by the PeggedToken contract.
type PeggedTokenECDSAInvalidSignatureS struct {
	S [32]byte
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ECDSAInvalidSignatureS(bytes32 s)
func PeggedTokenECDSAInvalidSignatureSErrorID() common.Hash {
	return common.HexToHash("0xd78bce0cccb935155ed6428d1c13e50b7f3550fd2b66b9fe266006fea4a5e1eb")
}

// UnpackECDSAInvalidSignatureSError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ECDSAInvalidSignatureS(bytes32 s)
func (peggedToken *PeggedToken) UnpackECDSAInvalidSignatureSError(raw []byte) (*PeggedTokenECDSAInvalidSignatureS, error) {
	out := new(PeggedTokenECDSAInvalidSignatureS)
	if err := peggedToken.abi.UnpackIntoInterface(out, "ECDSAInvalidSignatureS", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenERC20InsufficientAllowance represents a ERC20InsufficientAllowance error raised by the PeggedToken contract.
type PeggedTokenERC20InsufficientAllowance struct {
	Spender   common.Address
	Allowance *big.Int
	Needed    *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)
func PeggedTokenERC20InsufficientAllowanceErrorID() common.Hash {
	return common.HexToHash("0xfb8f41b23e99d2101d86da76cdfa87dd51c82ed07d3cb62cbc473e469dbc75c3")
}

// UnpackERC20InsufficientAllowanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)
func (peggedToken *PeggedToken) UnpackERC20InsufficientAllowanceError(raw []byte) (*PeggedTokenERC20InsufficientAllowance, error) {
	out := new(PeggedTokenERC20InsufficientAllowance)
	if err := peggedToken.abi.UnpackIntoInterface(out, "ERC20InsufficientAllowance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenERC20InsufficientBalance represents a ERC20InsufficientBalance error raised by the PeggedToken contract.
type PeggedTokenERC20InsufficientBalance struct {
	Sender  common.Address
	Balance *big.Int
	Needed  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)
func PeggedTokenERC20InsufficientBalanceErrorID() common.Hash {
	return common.HexToHash("0xe450d38cd8d9f7d95077d567d60ed49c7254716e6ad08fc9872816c97e0ffec6")
}

// UnpackERC20InsufficientBalanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)
func (peggedToken *PeggedToken) UnpackERC20InsufficientBalanceError(raw []byte) (*PeggedTokenERC20InsufficientBalance, error) {
	out := new(PeggedTokenERC20InsufficientBalance)
	if err := peggedToken.abi.UnpackIntoInterface(out, "ERC20InsufficientBalance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenERC20InvalidApprover represents a ERC20InvalidApprover error raised by the PeggedToken contract.
type PeggedTokenERC20InvalidApprover struct {
	Approver common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidApprover(address approver)
func PeggedTokenERC20InvalidApproverErrorID() common.Hash {
	return common.HexToHash("0xe602df05cc75712490294c6c104ab7c17f4030363910a7a2626411c6d3118847")
}

// UnpackERC20InvalidApproverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidApprover(address approver)
func (peggedToken *PeggedToken) UnpackERC20InvalidApproverError(raw []byte) (*PeggedTokenERC20InvalidApprover, error) {
	out := new(PeggedTokenERC20InvalidApprover)
	if err := peggedToken.abi.UnpackIntoInterface(out, "ERC20InvalidApprover", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenERC20InvalidReceiver represents a ERC20InvalidReceiver error raised by the PeggedToken contract.
type PeggedTokenERC20InvalidReceiver struct {
	Receiver common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidReceiver(address receiver)
func PeggedTokenERC20InvalidReceiverErrorID() common.Hash {
	return common.HexToHash("0xec442f055133b72f3b2f9f0bb351c406b178527de2040a7d1feb4e058771f613")
}

// UnpackERC20InvalidReceiverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidReceiver(address receiver)
func (peggedToken *PeggedToken) UnpackERC20InvalidReceiverError(raw []byte) (*PeggedTokenERC20InvalidReceiver, error) {
	out := new(PeggedTokenERC20InvalidReceiver)
	if err := peggedToken.abi.UnpackIntoInterface(out, "ERC20InvalidReceiver", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenERC20InvalidSender represents a ERC20InvalidSender error raised by the PeggedToken contract.
type PeggedTokenERC20InvalidSender struct {
	Sender common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidSender(address sender)
func PeggedTokenERC20InvalidSenderErrorID() common.Hash {
	return common.HexToHash("0x96c6fd1edd0cd6ef7ff0ecc0facdf53148dc0048b57fe58af65755250a7a96bd")
}

// UnpackERC20InvalidSenderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidSender(address sender)
func (peggedToken *PeggedToken) UnpackERC20InvalidSenderError(raw []byte) (*PeggedTokenERC20InvalidSender, error) {
	out := new(PeggedTokenERC20InvalidSender)
	if err := peggedToken.abi.UnpackIntoInterface(out, "ERC20InvalidSender", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenERC20InvalidSpender represents a ERC20InvalidSpender error raised by the PeggedToken contract.
type PeggedTokenERC20InvalidSpender struct {
	Spender common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidSpender(address spender)
func PeggedTokenERC20InvalidSpenderErrorID() common.Hash {
	return common.HexToHash("0x94280d62c347d8d9f4d59a76ea321452406db88df38e0c9da304f58b57b373a2")
}

// UnpackERC20InvalidSpenderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidSpender(address spender)
func (peggedToken *PeggedToken) UnpackERC20InvalidSpenderError(raw []byte) (*PeggedTokenERC20InvalidSpender, error) {
	out := new(PeggedTokenERC20InvalidSpender)
	if err := peggedToken.abi.UnpackIntoInterface(out, "ERC20InvalidSpender", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenERC2612ExpiredSignature represents a ERC2612ExpiredSignature error raised by the PeggedToken contract.
type PeggedTokenERC2612ExpiredSignature struct {
	Deadline *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC2612ExpiredSignature(uint256 deadline)
func PeggedTokenERC2612ExpiredSignatureErrorID() common.Hash {
	return common.HexToHash("0x627913023c184eaad13735d5a3d2657ae76ec9a872a70e0fc57522ef1a114d58")
}

// UnpackERC2612ExpiredSignatureError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC2612ExpiredSignature(uint256 deadline)
func (peggedToken *PeggedToken) UnpackERC2612ExpiredSignatureError(raw []byte) (*PeggedTokenERC2612ExpiredSignature, error) {
	out := new(PeggedTokenERC2612ExpiredSignature)
	if err := peggedToken.abi.UnpackIntoInterface(out, "ERC2612ExpiredSignature", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenERC2612InvalidSigner represents a ERC2612InvalidSigner error raised by the PeggedToken contract.
type PeggedTokenERC2612InvalidSigner struct {
	Signer common.Address
	Owner  common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC2612InvalidSigner(address signer, address owner)
func PeggedTokenERC2612InvalidSignerErrorID() common.Hash {
	return common.HexToHash("0x4b800e463b323b1d856edf9dec70329a639d13874a57f5c28219ff57128756db")
}

// UnpackERC2612InvalidSignerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC2612InvalidSigner(address signer, address owner)
func (peggedToken *PeggedToken) UnpackERC2612InvalidSignerError(raw []byte) (*PeggedTokenERC2612InvalidSigner, error) {
	out := new(PeggedTokenERC2612InvalidSigner)
	if err := peggedToken.abi.UnpackIntoInterface(out, "ERC2612InvalidSigner", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenFeeNotSent represents a FeeNotSent error raised by the PeggedToken contract.
type PeggedTokenFeeNotSent struct {
	Fee  *big.Int
	Sent *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func PeggedTokenFeeNotSentErrorID() common.Hash {
	return common.HexToHash("0x71c93acd9e6691865a31c787b1c51d47d5c48aa88274ec116be54a72d4b61cbc")
}

// UnpackFeeNotSentError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func (peggedToken *PeggedToken) UnpackFeeNotSentError(raw []byte) (*PeggedTokenFeeNotSent, error) {
	out := new(PeggedTokenFeeNotSent)
	if err := peggedToken.abi.UnpackIntoInterface(out, "FeeNotSent", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenHeaderMismatch represents a HeaderMismatch error raised by the PeggedToken contract.
type PeggedTokenHeaderMismatch struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error HeaderMismatch(uint32 height)
func PeggedTokenHeaderMismatchErrorID() common.Hash {
	return common.HexToHash("0xe6e53c04221bf4e56b8ab63847798639be1e24f46346a48b15288101c931baa2")
}

// UnpackHeaderMismatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error HeaderMismatch(uint32 height)
func (peggedToken *PeggedToken) UnpackHeaderMismatchError(raw []byte) (*PeggedTokenHeaderMismatch, error) {
	out := new(PeggedTokenHeaderMismatch)
	if err := peggedToken.abi.UnpackIntoInterface(out, "HeaderMismatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenIndexOutOfRange represents a IndexOutOfRange error raised by the PeggedToken contract.
type PeggedTokenIndexOutOfRange struct {
	Index *big.Int
	Depth *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func PeggedTokenIndexOutOfRangeErrorID() common.Hash {
	return common.HexToHash("0x94666f0d776338bf3dc0d578dde468fba3b7901915ee98978704643d741cc12d")
}

// UnpackIndexOutOfRangeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func (peggedToken *PeggedToken) UnpackIndexOutOfRangeError(raw []byte) (*PeggedTokenIndexOutOfRange, error) {
	out := new(PeggedTokenIndexOutOfRange)
	if err := peggedToken.abi.UnpackIntoInterface(out, "IndexOutOfRange", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenInvalidAccountNonce represents a InvalidAccountNonce error raised by the PeggedToken contract.
type PeggedTokenInvalidAccountNonce struct {
	Account      common.Address
	CurrentNonce *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidAccountNonce(address account, uint256 currentNonce)
func PeggedTokenInvalidAccountNonceErrorID() common.Hash {
	return common.HexToHash("0x752d88c0de02638abf10e8e31861e4c68dc1f3a1e7d840e580683f2c282bfc7a")
}

// UnpackInvalidAccountNonceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidAccountNonce(address account, uint256 currentNonce)
func (peggedToken *PeggedToken) UnpackInvalidAccountNonceError(raw []byte) (*PeggedTokenInvalidAccountNonce, error) {
	out := new(PeggedTokenInvalidAccountNonce)
	if err := peggedToken.abi.UnpackIntoInterface(out, "InvalidAccountNonce", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenInvalidShortString represents a InvalidShortString error raised by the PeggedToken contract.
type PeggedTokenInvalidShortString struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidShortString()
func PeggedTokenInvalidShortStringErrorID() common.Hash {
	return common.HexToHash("0xb3512b0c6163e5f0bafab72bb631b9d58cd7a731b082f910338aa21c83d5c274")
}

// UnpackInvalidShortStringError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidShortString()
func (peggedToken *PeggedToken) UnpackInvalidShortStringError(raw []byte) (*PeggedTokenInvalidShortString, error) {
	out := new(PeggedTokenInvalidShortString)
	if err := peggedToken.abi.UnpackIntoInterface(out, "InvalidShortString", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenMalformedMarker represents a MalformedMarker error raised by the PeggedToken contract.
type PeggedTokenMalformedMarker struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedMarker()
func PeggedTokenMalformedMarkerErrorID() common.Hash {
	return common.HexToHash("0x28a60c7b4489d1cfd63cfe686ecd8d62f428652322638042af07d06a2332442b")
}

// UnpackMalformedMarkerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedMarker()
func (peggedToken *PeggedToken) UnpackMalformedMarkerError(raw []byte) (*PeggedTokenMalformedMarker, error) {
	out := new(PeggedTokenMalformedMarker)
	if err := peggedToken.abi.UnpackIntoInterface(out, "MalformedMarker", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenMalformedProof represents a MalformedProof error raised by the PeggedToken contract.
type PeggedTokenMalformedProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedProof()
func PeggedTokenMalformedProofErrorID() common.Hash {
	return common.HexToHash("0xf4ea0ab0e49fc2e6d996c761e58d482784142477d6e452c894b861bdcb69f5e6")
}

// UnpackMalformedProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedProof()
func (peggedToken *PeggedToken) UnpackMalformedProofError(raw []byte) (*PeggedTokenMalformedProof, error) {
	out := new(PeggedTokenMalformedProof)
	if err := peggedToken.abi.UnpackIntoInterface(out, "MalformedProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenMalformedTransaction represents a MalformedTransaction error raised by the PeggedToken contract.
type PeggedTokenMalformedTransaction struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedTransaction()
func PeggedTokenMalformedTransactionErrorID() common.Hash {
	return common.HexToHash("0x9fa4ed32146aeb2670dddfc7adfadde8d88f3190d38e21b25dba433333b3cc08")
}

// UnpackMalformedTransactionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedTransaction()
func (peggedToken *PeggedToken) UnpackMalformedTransactionError(raw []byte) (*PeggedTokenMalformedTransaction, error) {
	out := new(PeggedTokenMalformedTransaction)
	if err := peggedToken.abi.UnpackIntoInterface(out, "MalformedTransaction", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenMissingPayout represents a MissingPayout error raised by the PeggedToken contract.
type PeggedTokenMissingPayout struct {
	Id uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MissingPayout(uint32 id)
func PeggedTokenMissingPayoutErrorID() common.Hash {
	return common.HexToHash("0xca20729b6831e755903b9ad2f7061483f94f9017ed13d3a6a62ee3c7d7bf70bf")
}

// UnpackMissingPayoutError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MissingPayout(uint32 id)
func (peggedToken *PeggedToken) UnpackMissingPayoutError(raw []byte) (*PeggedTokenMissingPayout, error) {
	out := new(PeggedTokenMissingPayout)
	if err := peggedToken.abi.UnpackIntoInterface(out, "MissingPayout", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenNoMarker represents a NoMarker error raised by the PeggedToken contract.
type PeggedTokenNoMarker struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoMarker()
func PeggedTokenNoMarkerErrorID() common.Hash {
	return common.HexToHash("0x30c8731c61bf3aa12bcc82e25bff1d38f86241d74f65d57661a119cc58c26dca")
}

// UnpackNoMarkerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoMarker()
func (peggedToken *PeggedToken) UnpackNoMarkerError(raw []byte) (*PeggedTokenNoMarker, error) {
	out := new(PeggedTokenNoMarker)
	if err := peggedToken.abi.UnpackIntoInterface(out, "NoMarker", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenNotADeposit represents a NotADeposit error raised by the PeggedToken contract.
type PeggedTokenNotADeposit struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotADeposit()
func PeggedTokenNotADepositErrorID() common.Hash {
	return common.HexToHash("0x783c318eca85ec7977832793a22906f69527a11638614a9de1fb69bbc66cb35f")
}

// UnpackNotADepositError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotADeposit()
func (peggedToken *PeggedToken) UnpackNotADepositError(raw []byte) (*PeggedTokenNotADeposit, error) {
	out := new(PeggedTokenNotADeposit)
	if err := peggedToken.abi.UnpackIntoInterface(out, "NotADeposit", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenNotAPayout represents a NotAPayout error raised by the PeggedToken contract.
type PeggedTokenNotAPayout struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAPayout()
func PeggedTokenNotAPayoutErrorID() common.Hash {
	return common.HexToHash("0x65ea107ecfb261a7b27420f2381452e21c2a018b4737e1d60d660d25fa5334d4")
}

// UnpackNotAPayoutError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAPayout()
func (peggedToken *PeggedToken) UnpackNotAPayoutError(raw []byte) (*PeggedTokenNotAPayout, error) {
	out := new(PeggedTokenNotAPayout)
	if err := peggedToken.abi.UnpackIntoInterface(out, "NotAPayout", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenNotExpired represents a NotExpired error raised by the PeggedToken contract.
type PeggedTokenNotExpired struct {
	Id uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotExpired(uint32 id)
func PeggedTokenNotExpiredErrorID() common.Hash {
	return common.HexToHash("0x30659aee2e377278adac1bc98d4c0da7bd8ea22d987d8d4490a313ce6bf44c77")
}

// UnpackNotExpiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotExpired(uint32 id)
func (peggedToken *PeggedToken) UnpackNotExpiredError(raw []byte) (*PeggedTokenNotExpired, error) {
	out := new(PeggedTokenNotExpired)
	if err := peggedToken.abi.UnpackIntoInterface(out, "NotExpired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenNotHolder represents a NotHolder error raised by the PeggedToken contract.
type PeggedTokenNotHolder struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotHolder(address caller)
func PeggedTokenNotHolderErrorID() common.Hash {
	return common.HexToHash("0xea4bef5b8c2938331dc90cf8d831b0f4f3f05c35cd4753aa25a7550bc80080eb")
}

// UnpackNotHolderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotHolder(address caller)
func (peggedToken *PeggedToken) UnpackNotHolderError(raw []byte) (*PeggedTokenNotHolder, error) {
	out := new(PeggedTokenNotHolder)
	if err := peggedToken.abi.UnpackIntoInterface(out, "NotHolder", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenNotInBlock represents a NotInBlock error raised by the PeggedToken contract.
type PeggedTokenNotInBlock struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotInBlock()
func PeggedTokenNotInBlockErrorID() common.Hash {
	return common.HexToHash("0x4a43f6421210989bc65871110ba5efe6c864cccbb6935f822c61e10b19f1afc5")
}

// UnpackNotInBlockError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotInBlock()
func (peggedToken *PeggedToken) UnpackNotInBlockError(raw []byte) (*PeggedTokenNotInBlock, error) {
	out := new(PeggedTokenNotInBlock)
	if err := peggedToken.abi.UnpackIntoInterface(out, "NotInBlock", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenNotRelay represents a NotRelay error raised by the PeggedToken contract.
type PeggedTokenNotRelay struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotRelay(address caller)
func PeggedTokenNotRelayErrorID() common.Hash {
	return common.HexToHash("0xea663b31c84e2eab67e90a9fd9cd0e3aabf96179819c83741d36b6d58d36b4b1")
}

// UnpackNotRelayError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotRelay(address caller)
func (peggedToken *PeggedToken) UnpackNotRelayError(raw []byte) (*PeggedTokenNotRelay, error) {
	out := new(PeggedTokenNotRelay)
	if err := peggedToken.abi.UnpackIntoInterface(out, "NotRelay", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenPayoutWindowOpen represents a PayoutWindowOpen error raised by the PeggedToken contract.
type PeggedTokenPayoutWindowOpen struct {
	TipHeight  *big.Int
	WantHeight *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PayoutWindowOpen(uint256 tipHeight, uint256 wantHeight)
func PeggedTokenPayoutWindowOpenErrorID() common.Hash {
	return common.HexToHash("0xd3aa31cc5d7cc100fd1f7b2dd0a5b8a6589f76faff053a0fbb21f990f02d5f79")
}

// UnpackPayoutWindowOpenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PayoutWindowOpen(uint256 tipHeight, uint256 wantHeight)
func (peggedToken *PeggedToken) UnpackPayoutWindowOpenError(raw []byte) (*PeggedTokenPayoutWindowOpen, error) {
	out := new(PeggedTokenPayoutWindowOpen)
	if err := peggedToken.abi.UnpackIntoInterface(out, "PayoutWindowOpen", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenRedeemsToCustody represents a RedeemsToCustody error raised by the PeggedToken contract.
type PeggedTokenRedeemsToCustody struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RedeemsToCustody()
func PeggedTokenRedeemsToCustodyErrorID() common.Hash {
	return common.HexToHash("0x05639e2edb973ce72bd0ac83307fec91332f6ca3674d6e03960c783631550e5b")
}

// UnpackRedeemsToCustodyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RedeemsToCustody()
func (peggedToken *PeggedToken) UnpackRedeemsToCustodyError(raw []byte) (*PeggedTokenRedeemsToCustody, error) {
	out := new(PeggedTokenRedeemsToCustody)
	if err := peggedToken.abi.UnpackIntoInterface(out, "RedeemsToCustody", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenRefundRefused represents a RefundRefused error raised by the PeggedToken contract.
type PeggedTokenRefundRefused struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RefundRefused()
func PeggedTokenRefundRefusedErrorID() common.Hash {
	return common.HexToHash("0x08ef71652c32b4656e4c608d0ae50577c0d6d4695e312690aff77c6849843227")
}

// UnpackRefundRefusedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RefundRefused()
func (peggedToken *PeggedToken) UnpackRefundRefusedError(raw []byte) (*PeggedTokenRefundRefused, error) {
	out := new(PeggedTokenRefundRefused)
	if err := peggedToken.abi.UnpackIntoInterface(out, "RefundRefused", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenSealMismatch represents a SealMismatch error raised by the PeggedToken contract.
type PeggedTokenSealMismatch struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SealMismatch()
func PeggedTokenSealMismatchErrorID() common.Hash {
	return common.HexToHash("0x1de5002542017cff22f72bdabb1be51f8799bd5465537043f53b06406545be09")
}

// UnpackSealMismatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SealMismatch()
func (peggedToken *PeggedToken) UnpackSealMismatchError(raw []byte) (*PeggedTokenSealMismatch, error) {
	out := new(PeggedTokenSealMismatch)
	if err := peggedToken.abi.UnpackIntoInterface(out, "SealMismatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenSeveralMarkers represents a SeveralMarkers error raised by the PeggedToken contract.
type PeggedTokenSeveralMarkers struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SeveralMarkers()
func PeggedTokenSeveralMarkersErrorID() common.Hash {
	return common.HexToHash("0xa56576fa95a0b55ee41f5cc1fefe3418f7f12daa5b43b3b00ee3e8a1fc92052f")
}

// UnpackSeveralMarkersError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SeveralMarkers()
func (peggedToken *PeggedToken) UnpackSeveralMarkersError(raw []byte) (*PeggedTokenSeveralMarkers, error) {
	out := new(PeggedTokenSeveralMarkers)
	if err := peggedToken.abi.UnpackIntoInterface(out, "SeveralMarkers", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenShortPayout represents a ShortPayout error raised by the PeggedToken contract.
type PeggedTokenShortPayout struct {
	Id      uint32
	Paid    *big.Int
	Minimum *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ShortPayout(uint32 id, uint256 paid, uint256 minimum)
func PeggedTokenShortPayoutErrorID() common.Hash {
	return common.HexToHash("0x1d29b69f6a5636c176121b7692a0223a79518f63ea49ec6d541b28ee635fb2b2")
}

// UnpackShortPayoutError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ShortPayout(uint32 id, uint256 paid, uint256 minimum)
func (peggedToken *PeggedToken) UnpackShortPayoutError(raw []byte) (*PeggedTokenShortPayout, error) {
	out := new(PeggedTokenShortPayout)
	if err := peggedToken.abi.UnpackIntoInterface(out, "ShortPayout", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenStringTooLong represents a StringTooLong error raised by the PeggedToken contract.
type PeggedTokenStringTooLong struct {
	Str string
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StringTooLong(string str)
func PeggedTokenStringTooLongErrorID() common.Hash {
	return common.HexToHash("0x305a27a93f8e33b7392df0a0f91d6fc63847395853c45991eec52dbf24d72381")
}

// UnpackStringTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StringTooLong(string str)
func (peggedToken *PeggedToken) UnpackStringTooLongError(raw []byte) (*PeggedTokenStringTooLong, error) {
	out := new(PeggedTokenStringTooLong)
	if err := peggedToken.abi.UnpackIntoInterface(out, "StringTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenSupplyOverflow represents a SupplyOverflow error raised by the PeggedToken contract.
type PeggedTokenSupplyOverflow struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SupplyOverflow()
func PeggedTokenSupplyOverflowErrorID() common.Hash {
	return common.HexToHash("0x7ebdee1b9f7526b1faa7181fc6d413c04c5b5d90418e4afeb172b0b43df27e30")
}

// UnpackSupplyOverflowError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SupplyOverflow()
func (peggedToken *PeggedToken) UnpackSupplyOverflowError(raw []byte) (*PeggedTokenSupplyOverflow, error) {
	out := new(PeggedTokenSupplyOverflow)
	if err := peggedToken.abi.UnpackIntoInterface(out, "SupplyOverflow", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenTooEarlyToRefund represents a TooEarlyToRefund error raised by the PeggedToken contract.
type PeggedTokenTooEarlyToRefund struct {
	RefundAt *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooEarlyToRefund(uint256 refundAt)
func PeggedTokenTooEarlyToRefundErrorID() common.Hash {
	return common.HexToHash("0x63cc1981183f306389c23e108c9a080b82ea4d8d8c700d4dedd5eb0ba4a82c93")
}

// UnpackTooEarlyToRefundError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooEarlyToRefund(uint256 refundAt)
func (peggedToken *PeggedToken) UnpackTooEarlyToRefundError(raw []byte) (*PeggedTokenTooEarlyToRefund, error) {
	out := new(PeggedTokenTooEarlyToRefund)
	if err := peggedToken.abi.UnpackIntoInterface(out, "TooEarlyToRefund", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenTooManyOutputs represents a TooManyOutputs error raised by the PeggedToken contract.
type PeggedTokenTooManyOutputs struct {
	Count *big.Int
	Limit *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooManyOutputs(uint256 count, uint256 limit)
func PeggedTokenTooManyOutputsErrorID() common.Hash {
	return common.HexToHash("0x0cbfd368d1246d5f77f89e4668a0aad9d0b794c868170d95b85b8b8fe5454c1f")
}

// UnpackTooManyOutputsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooManyOutputs(uint256 count, uint256 limit)
func (peggedToken *PeggedToken) UnpackTooManyOutputsError(raw []byte) (*PeggedTokenTooManyOutputs, error) {
	out := new(PeggedTokenTooManyOutputs)
	if err := peggedToken.abi.UnpackIntoInterface(out, "TooManyOutputs", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenTransactionTooLarge represents a TransactionTooLarge error raised by the PeggedToken contract.
type PeggedTokenTransactionTooLarge struct {
	Size  *big.Int
	Limit *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TransactionTooLarge(uint256 size, uint256 limit)
func PeggedTokenTransactionTooLargeErrorID() common.Hash {
	return common.HexToHash("0x8c02824c63d61cbd06baa3e539f8667cd225938ef11188b43cec37599599988b")
}

// UnpackTransactionTooLargeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TransactionTooLarge(uint256 size, uint256 limit)
func (peggedToken *PeggedToken) UnpackTransactionTooLargeError(raw []byte) (*PeggedTokenTransactionTooLarge, error) {
	out := new(PeggedTokenTransactionTooLarge)
	if err := peggedToken.abi.UnpackIntoInterface(out, "TransactionTooLarge", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenUnknownRedemption represents a UnknownRedemption error raised by the PeggedToken contract.
type PeggedTokenUnknownRedemption struct {
	Id *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error UnknownRedemption(uint256 id)
func PeggedTokenUnknownRedemptionErrorID() common.Hash {
	return common.HexToHash("0xbbf5529545f28e96a6598dd6d5cf03ec998c793cd13f127609d5128442beb03e")
}

// UnpackUnknownRedemptionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error UnknownRedemption(uint256 id)
func (peggedToken *PeggedToken) UnpackUnknownRedemptionError(raw []byte) (*PeggedTokenUnknownRedemption, error) {
	out := new(PeggedTokenUnknownRedemption)
	if err := peggedToken.abi.UnpackIntoInterface(out, "UnknownRedemption", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenUnsupportedScript represents a UnsupportedScript error raised by the PeggedToken contract.
type PeggedTokenUnsupportedScript struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error UnsupportedScript()
func PeggedTokenUnsupportedScriptErrorID() common.Hash {
	return common.HexToHash("0xa7a487cc9929e082dc6375428527524ea4a395fa1ca24401b915c1282769cbb8")
}

// UnpackUnsupportedScriptError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error UnsupportedScript()
func (peggedToken *PeggedToken) UnpackUnsupportedScriptError(raw []byte) (*PeggedTokenUnsupportedScript, error) {
	out := new(PeggedTokenUnsupportedScript)
	if err := peggedToken.abi.UnpackIntoInterface(out, "UnsupportedScript", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenWitnessSerialization represents a WitnessSerialization error raised by the PeggedToken contract.
type PeggedTokenWitnessSerialization struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WitnessSerialization()
func PeggedTokenWitnessSerializationErrorID() common.Hash {
	return common.HexToHash("0x0c212935d93cbc523c2fd8ca9cba47ad663eca1391ef063810ebcb3a3c7fe7e6")
}

// UnpackWitnessSerializationError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WitnessSerialization()
func (peggedToken *PeggedToken) UnpackWitnessSerializationError(raw []byte) (*PeggedTokenWitnessSerialization, error) {
	out := new(PeggedTokenWitnessSerialization)
	if err := peggedToken.abi.UnpackIntoInterface(out, "WitnessSerialization", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenWrongChain represents a WrongChain error raised by the PeggedToken contract.
type PeggedTokenWrongChain struct {
	ChainId *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongChain(uint256 chainId)
func PeggedTokenWrongChainErrorID() common.Hash {
	return common.HexToHash("0xbd407ddac37c55f272e363869c6ab0a2f917eb41b1509179e2479630a2f6f917")
}

// UnpackWrongChainError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongChain(uint256 chainId)
func (peggedToken *PeggedToken) UnpackWrongChainError(raw []byte) (*PeggedTokenWrongChain, error) {
	out := new(PeggedTokenWrongChain)
	if err := peggedToken.abi.UnpackIntoInterface(out, "WrongChain", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PeggedTokenWrongToken represents a WrongToken error raised by the PeggedToken contract.
type PeggedTokenWrongToken struct {
	Token common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongToken(address token)
func PeggedTokenWrongTokenErrorID() common.Hash {
	return common.HexToHash("0x38f74fa8f26996c8fbcaa97a1116dacf9e6e78e43b4c27b955863a12fb6babb8")
}

// UnpackWrongTokenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongToken(address token)
func (peggedToken *PeggedToken) UnpackWrongTokenError(raw []byte) (*PeggedTokenWrongToken, error) {
	out := new(PeggedTokenWrongToken)
	if err := peggedToken.abi.UnpackIntoInterface(out, "WrongToken", raw); err != nil {
		return nil, err
	}
	return out, nil
}
