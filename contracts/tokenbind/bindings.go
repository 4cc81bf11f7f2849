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
	ABI: "[{\"inputs\":[{\"internalType\":\"string\",\"name\":\"tokenName\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"tokenSymbol\",\"type\":\"string\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"custodyScript\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"payoutBlocks\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"refundDelay\",\"type\":\"uint32\"}],\"internalType\":\"structIPeggedToken.Terms\",\"name\":\"fixedTerms\",\"type\":\"tuple\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"AlreadyBurned\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"refundAt\",\"type\":\"uint256\"}],\"name\":\"AlreadyExpired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"AlreadyMinted\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"AlreadyRefunded\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"BadRecipient\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadTerms\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"payout\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"dustLimit\",\"type\":\"uint256\"}],\"name\":\"BelowDust\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CustodyNotPaid\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ECDSAInvalidSignature\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"ECDSAInvalidSignatureLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"s\",\"type\":\"bytes32\"}],\"name\":\"ECDSAInvalidSignatureS\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientAllowance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"approver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidApprover\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidReceiver\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSpender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"ERC2612ExpiredSignature\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"signer\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"ERC2612InvalidSigner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"sent\",\"type\":\"uint256\"}],\"name\":\"FeeNotSent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"currentNonce\",\"type\":\"uint256\"}],\"name\":\"InvalidAccountNonce\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidShortString\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedMarker\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"MissingPayout\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoMarker\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotADeposit\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAPayout\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"NotExpired\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotHolder\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRelay\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"tipHeight\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"wantHeight\",\"type\":\"uint256\"}],\"name\":\"PayoutWindowOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RedeemsToCustody\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SealMismatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SeveralMarkers\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"paid\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"minimum\",\"type\":\"uint256\"}],\"name\":\"ShortPayout\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"string\",\"name\":\"str\",\"type\":\"string\"}],\"name\":\"StringTooLong\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SupplyOverflow\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"refundAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToRefund\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"TooManyOutputs\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"size\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"TransactionTooLarge\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"id\",\"type\":\"uint256\"}],\"name\":\"UnknownRedemption\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"UnsupportedScript\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"chainId\",\"type\":\"uint256\"}],\"name\":\"WrongChain\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"}],\"name\":\"WrongToken\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Approval\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Burned\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[],\"name\":\"EIP712DomainChanged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"refundAt\",\"type\":\"uint256\"}],\"name\":\"Expired\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Minted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"RedemptionRequested\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"Refunded\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Transfer\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"DOMAIN_SEPARATOR\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"RELAY\",\"outputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"allowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"approve\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"balanceOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"burn\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"decimals\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"eip712Domain\",\"outputs\":[{\"internalType\":\"bytes1\",\"name\":\"fields\",\"type\":\"bytes1\"},{\"internalType\":\"string\",\"name\":\"name\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"version\",\"type\":\"string\"},{\"internalType\":\"uint256\",\"name\":\"chainId\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"verifyingContract\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"uint256[]\",\"name\":\"extensions\",\"type\":\"uint256[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"expire\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"isMinted\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"mint\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"name\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"nonces\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"},{\"internalType\":\"uint8\",\"name\":\"v\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"r\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"s\",\"type\":\"bytes32\"}],\"name\":\"permit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"amount\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"maxFee\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"}],\"name\":\"redeem\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"redemptionCount\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"first\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"count\",\"type\":\"uint32\"}],\"name\":\"redemptions\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"internalType\":\"uint64\",\"name\":\"amount\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"minimum\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"payByHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint40\",\"name\":\"refundAt\",\"type\":\"uint40\"},{\"internalType\":\"enumIPeggedToken.Status\",\"name\":\"status\",\"type\":\"uint8\"},{\"internalType\":\"bytes16\",\"name\":\"seal\",\"type\":\"bytes16\"},{\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"}],\"internalType\":\"structIPeggedToken.Redemption[]\",\"name\":\"page\",\"type\":\"tuple[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"refund\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"revision\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"symbol\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"terms\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"custodyScript\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"payoutBlocks\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"refundDelay\",\"type\":\"uint32\"}],\"internalType\":\"structIPeggedToken.Terms\",\"name\":\"fixedTerms\",\"type\":\"tuple\"},{\"internalType\":\"uint32\",\"name\":\"startHeight\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"totalSupply\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transfer\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transferFrom\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "PeggedToken",
	Bin: "0x61024080604052346105935761629e803803809161001d8285610917565b833981016060828203126105935781516001600160401b038111610593578161004791840161098b565b60208301516001600160401b038111610593578261006691850161098b565b604084015190936001600160401b038211610593570160a081840312610593576040519260a084016001600160401b038111858210176106cc5760405281516001600160a01b038116810361059357845260208201516001600160401b0381116105935782019080601f830112156105935781516100e692602001610955565b602084019081526100f9604083016109a8565b90604085019182526101206080610112606086016109a8565b9460608801958652016109a8565b936080860194855260018060a01b03865116906040978851916101438a84610917565b60018352603160f81b6020840190815281519092906001600160401b0381116106cc576101716003546109b9565b601f81116108bf575b506020601f821160011461085d5790806101a8925f91610852575b508160011b915f199060031b1c19161790565b6003555b8051906001600160401b0382116106cc576101c86004546109b9565b601f81116107fa575b50602090601f83116001146107955761020192915f91836105ef575b50508160011b915f199060031b1c19161790565b6004555b61020e81610a0c565b6101205261021b83610a0c565b6101405260208151910120918260e05251902080610100524660a05288519060208201927f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f84528a83015260608201524660808201523060a082015260a0815261028660c082610917565b5190206080523060c05261016052805160028151601981145f146107015750506102c3600360205f915b840101519060228451036106ef57610a77565b602081519101209060208151910120036106e05780518051906001600160401b0382116106cc576102f5600c546109b9565b601f811161066b575b50602090601f83116001146105fa579261033a8363ffffffff9897959489979488965f926105ef5750508160011b915f199060031b1c19161790565b600c555b51602081519101206101805251166101a05251166101c05251166101e0526004602060018060a01b036101605116845192838092630fea413d60e11b82525afa9081156105e5575f916105a6575b506102005251815163d62aad2960e01b60208201908152600482525f9283926001600160a01b0390911691906103c3602482610917565b51915afa3d1561059e573d906103d88261093a565b916103e584519384610917565b82523d5f602084013e5b156105975760208180518101031261059357602001518060060290600682040361057f575b6102205263ffffffff6101a0511615801561056e575b801561055d575b8015610549575b61053a57516157139081610b8b823960805181613c4e015260a05181613d0b015260c05181613c1f015260e05181613c9d01526101005181613cc301526101205181611ba601526101405181611bcf0152610160518181816104350152818161177401528181611fbb01528181612cf001528181613a9c01528181615138015281816154b4015261569e015261018051818181611e13015261253a01526101a0518181816104b7015281816107ba01528181610ef1015281816127560152613ae201526101c0518181816104e1015281816107e10152611ff401526101e05181818161050f015261072801526102005181610571015261022051816106870152f35b638dc5992160e01b5f5260045ffd5b5061cd5063ffffffff6101c0511611610438565b5063ffffffff6101c0511615610431565b5063ffffffff6101e051161561042a565b634e487b7160e01b5f52601160045260245ffd5b5f80fd5b505f610414565b6060906103ef565b90506020813d6020116105dd575b816105c160209383610917565b81010312610593575f916105d583926109a8565b91509161038c565b3d91506105b4565b83513d5f823e3d90fd5b015190505f806101ed565b90601f19831691600c5f52815f20925f5b81811061065357509363ffffffff9897959293899794600193838a981061063b575b505050811b01600c5561033e565b01515f1960f88460031b161c191690555f808061062d565b9293602060018192878601518155019501930161060b565b828111156102fe57600c5f526106be907fdf6966c971051c3d54ec59162606531493a51404a002842f56009d7e5cf4a8c790601f850160051c90602086106106c4575b601f82910160051c0391016109f1565b5f6102fe565b5f91506106ae565b634e487b7160e01b5f52604160045260245ffd5b6329e921f360e21b5f5260045ffd5b6001600160601b031990911690610a77565b6017810361071857506102c39060206001916102b0565b6016810361072f57506102c39060206002916102b0565b6022036106e0578151156107815760208201516102c391907fff000000000000000000000000000000000000000000000000000000000000001661077857602060035b916102b0565b60206004610772565b634e487b7160e01b5f52603260045260245ffd5b90601f1983169160045f52815f20925f5b8181106107e257509084600195949392106107ca575b505050811b01600455610205565b01515f1960f88460031b161c191690555f80806107bc565b929360206001819287860151815501950193016107a6565b828111156101d15760045f5261084c907f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b90601f850160051c90602086106106c457601f82910160051c0391016109f1565b5f6101d1565b90508401515f610195565b601f1982169060035f52805f20915f5b8181106108a75750908360019493921061088f575b5050811b016003556101ac565b8501515f1960f88460031b161c191690555f80610882565b9192602060018192868a01518155019401920161086d565b8181111561017a5760035f52610911907fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b90601f840160051c90602085106106c457601f82910160051c0391016109f1565b5f61017a565b601f909101601f19168101906001600160401b038211908210176106cc57604052565b6001600160401b0381116106cc57601f01601f191660200190565b9291926109618261093a565b9161096f6040519384610917565b829481845281830111610593578281602093845f96015e010152565b9080601f830112156105935781516109a592602001610955565b90565b519063ffffffff8216820361059357565b90600182811c921680156109e7575b60208310146109d357565b634e487b7160e01b5f52602260045260245ffd5b91607f16916109c8565b5f5b8281106109ff57505050565b5f828201556001016109f3565b601f815111610a37576020815191015160208210610a28571790565b5f198260200360031b1b161790565b604460209160405192839163305a27a960e01b83528160048401528051918291826024860152018484015e5f828201840152601f01601f19168101030190fd5b6005811015610b76578015610b3b5760018114610b025760028114610ad457600303610ac857600160f51b905b6040519161ffff60f01b1660208301526022820152602281526109a5604282610917565b61028960f51b90610aa4565b50604051600560f21b60208201526001600160601b03199091166022820152601681526109a5603682610917565b50604051612a4560f21b60208201526001600160601b03199091166022820152608760f81b6036820152601781526109a5603782610917565b50604051621daa4560ea1b60208201526001600160601b0319909116602382015261222b60f21b6037820152601981526109a5603982610917565b634e487b7160e01b5f52602160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c90816306fdde031461354c57508063095ea7b31461350857806318160ddd146134c35780631c48c0741461332d57806323b872dd1461319957806326ea379914613155578063313ce5671461311c5780633644e515146130dc5780634217ad7514612d14578063423154c914612ca65780636bc638931461252a57806370a08231146124bd57806374f4897c14611d3e5780637cc9638014611d055780637ecebe0014611ca257806384b0196e14611b7057806391b24f16146116c157806395d89b41146115a3578063a5d0bb931461097b578063a9059cbb1461092c578063bf83e45b14610634578063d5025625146103bd578063d505accf1461020c578063dd62ed3e146101805763e1275d481461012e575f80fd5b3461017c5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c57602061017261016a613672565b600435614430565b6040519015158152f35b5f80fd5b3461017c5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c576101b761364f565b73ffffffffffffffffffffffffffffffffffffffff6101d4613672565b91165f52600160205273ffffffffffffffffffffffffffffffffffffffff60405f2091165f52602052602060405f2054604051908152f35b3461017c5760e07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c5761024361364f565b61024b613672565b604435906064359260843560ff8116810361017c578442116103915761034c61034373ffffffffffffffffffffffffffffffffffffffff9283851697885f52600760205260405f20908154916001830190556040519060208201927f6e71edae12b1b97f4d1f60370fef10105fa2faae0126114a169c64845d6126c984528b6040840152878a1660608401528a608084015260a083015260c082015260c081526102f660e0826137f1565b519020610301613c08565b90604051917f190100000000000000000000000000000000000000000000000000000000000083526002830152602282015260c43591604260a4359220614b2d565b90929192614bbc565b16848103610361575061035f93506144c8565b005b84907f4b800e46000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b847f62791302000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b3461017c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c575f60806040516103fa816137d5565b82815260606020820152826040820152826060820152015260405161041e816137d5565b73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152604051905f91600c5461046981613767565b80835290600181169081156105f2575060011461059a575b506104a38173ffffffffffffffffffffffffffffffffffffffff9403826137f1565b6020820190815263ffffffff6040830191817f00000000000000000000000000000000000000000000000000000000000000001683528160608501817f0000000000000000000000000000000000000000000000000000000000000000168152816105546080880194827f0000000000000000000000000000000000000000000000000000000000000000168652604051998a9960408b52511660408a01525160a060608a015260e089019061360c565b9551166080870152511660a0850152511660c083015263ffffffff7f00000000000000000000000000000000000000000000000000000000000000001660208301520390f35b600c5f9081529093507fdf6966c971051c3d54ec59162606531493a51404a002842f56009d7e5cf4a8c75b8482106105dc5750810160200192506104a3610481565b60018160209254838587010152019101906105c5565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff001660208085019190915291151560051b830190910193506104a39050610481565b3461017c5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c5761066b613695565b600261067682613a3d565b01805460ff8160e81c166108f657427f0000000000000000000000000000000000000000000000000000000000000000806107ad575b5064ffffffffff7ff2a9dcbb7239c008fc1ab2ac3d074556b73c39d3d469c1f48518dbef764e4c249361079c6020947d0100000000000000000000000000000000000000000000000000000000007fffff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8561074e63ffffffff98897f0000000000000000000000000000000000000000000000000000000000000000169061384a565b7cffffffffff000000000000000000000000000000000000000000000000911660c01b169216177fffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffff16178255565b5460c01c16936040519485521692a2005b91905061080663ffffffff7f00000000000000000000000000000000000000000000000000000000000000001663ffffffff7f00000000000000000000000000000000000000000000000000000000000000001661384a565b61025881029080820461025814901517156108c9577ff2a9dcbb7239c008fc1ab2ac3d074556b73c39d3d469c1f48518dbef764e4c249361079c837d0100000000000000000000000000000000000000000000000000000000007fffff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffff64ffffffffff61074e6108b260209a6108a5849a8563ffffffff9d60c01c1661384a565b428111156108c25761384a565b98505050505094505093506106ac565b504261384a565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b64ffffffffff907f768daf92000000000000000000000000000000000000000000000000000000005f5260c01c1660045260245ffd5b3461017c5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c5761097061096661364f565b6024359033613b8b565b602060405160018152f35b610984366136e0565b60405192936080840167ffffffffffffffff811185821017611576576040525f845260208401945f865260408501915f835260608601606081526109c8838361467f565b610200821161154457906109db81613935565b835283905f9384915f915b8183106114b057505050816109fd929387876149aa565b8160061015611228577f50000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060068301351603611488576047821480159061144c575b6113ce57600f81013560601c600782013560c01c46810361142157503081036113f657508160231161017c577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd820191610abc8360238401613984565b60e01c89528260041161017c57610af87fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd98201602784016141ca565b60801c92838b5260141161017c577fffffffffffffffffffffffffffffffff000000000000000000000000000000009160377fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc9610b57930191016141ca565b168452156113ce579392869295935f936060946fffffffffffffffffffffffffffffffff825116805b61139e5750610b8e90613935565b955f985b6fffffffffffffffffffffffffffffffff8351168a1c6fffffffffffffffffffffffffffffffff811615610d6b5760011615610d4a578963ffffffff835116015f52600b602052600260405f200154958660f81c610bef816136a8565b15610d15578751997fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08c60ff0368ffffffffffffffff008a60781c16179b60011b168a015b80518c81108c83111615610c6e5760208201527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe001610c34565b506010602060019499979e9b6fffffffffffffffffffffffffffffffff969b82959a989f83610d039601527fffffffffffffffffffffffffffffffff000000000000000000000000000000006040519683889451918291018686015e83019160801b168382015203017ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff08101845201826137f1565b975b0199929495905097909297610b92565b8a63ffffffff845116017fbbf55295000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9493919860016fffffffffffffffffffffffffffffffff9199949299610d05565b50909588959792507fffffffffffffffffffffffffffffffff0000000000000000000000000000000080916020815191012016915116036113765784610de77f80000000000000000000000000000000000000000000000000000000000000009273ffffffff0000000000000000000000000000000097614230565b9690915160801b161717946161a863ffffffff604051965f60208901526040880198895260408852610e1a6060896137f1565b160263ffffffff81169081036108c95761ea60019363ffffffff85116108c95781906040513760205f8260405160025afa60205f818160025afa161561017c575f51605c611fe0843560b31c1684010191610e8583605c8601641fffffffe0873560bb1c16856153ec565b603086019263ffffffff873560c01c16873560081a1c888801871162ffffff893560a01c161785358518604084148517171717610f65575b5050505090602096869594939288610f1a98015281848401149081610f3a575b50610f2c575b80349383010391600c8101907f0000000000000000000000000000000000000000000000000000000000000000903560e01c614c83565b67ffffffffffffffff60405191168152f35b610f35856149f4565b610ee3565b7f80000000000000000000000000000000000000000000000000000000000000009150511088610edd565b909192959450605c87999897106112fe578860081015611228576008850135958960091161017c5760098601357fffffff000000000000000000000000000000000000000000000000000000000081169060037ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff78d011061133f575b50611fe060f389901c16935f9360e89290921c9291605c808701106108c9578c9984611326576110195f5b611fe08916605c0161384a565b9d8e116112fe578a60041161017c576110577ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8c0160048c01613984565b60e01c63ffffffff818360f81c1c166112cd575050604014176002166112a5578760301161017c576110ac907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd08901906139ea565b840361127d5715611255576108c9576110ce88611fe08316605c018787613a25565b909190611fe08216811061017c576110ec90611fe083168185613a25565b9060298211806111d0575b806111bc575b80611185575b1561115d57815f9160209360405191823760025afa60205f818160025afa161561017c576111419161113b611fe05f5193168261384a565b91615335565b500361115d57602096610f1a968301929394959681988a610ebd565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b508160291161017c577fffffffff000000000000000000000000000000000000000000000000000000008060258301351614611103565b508160251161017c576005810135156110fd565b508160041015611228577f01000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000600483013516146110f7565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260f81c60245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b5f955061101961133a86611fe08a1661384a565b61100c565b7fffffff000000000000000000000000000000000000000000000000000000000080925060098d6003030160031b1b16168c610fe1565b7f1de50025000000000000000000000000000000000000000000000000000000005f5260045ffd5b6001909101907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81011680610b80565b7f28a60c7b000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f38f74fa8000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fbd407dda000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b508160011015611228577ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe8201600182013560f81c1415610a5f565b7f65ea107e000000000000000000000000000000000000000000000000000000005f5260045ffd5b91946114bf919350888861482b565b95929091906114ce838361491e565b156114f557509160019697916114e393614976565b949094955b01909185929493946109e6565b9067ffffffffffffffff837fffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000926001969a9560405191823720921691161761153e828551613857565b526114e8565b507f0cbfd368000000000000000000000000000000000000000000000000000000005f5260045261020060245260445ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b3461017c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c576040515f6004546115e181613767565b808452906001811690811561167f5750600114611621575b61161d83611609818503826137f1565b60405191829160208352602083019061360c565b0390f35b60045f9081527f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b939250905b808210611665575090915081016020016116096115f9565b91926001816020925483858801015201910190929161164d565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff001660208086019190915291151560051b8401909101915061160990506115f9565b3461017c5760807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c576116f8613750565b5060243567ffffffffffffffff811161017c576117199036906004016136b2565b9060443567ffffffffffffffff811161017c5761173a9036906004016136b2565b60643567ffffffffffffffff811161017c5761175a9036906004016136b2565b93909473ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000163303611b44576117a391613984565b60e01c916117b184866139ea565b908115159283611b26575b505050611afb57508060201161017c576117fd9160207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe036930191016138a5565b60208101604082019182517f800000000000000000000000000000000000000000000000000000000000000081105f14611968575061183b906149f4565b5190519073ffffffffffffffffffffffffffffffffffffffff821691825f52600860205260405f207fffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000815416155f1461192d57805467ffffffffffffffff167fffffffffffffffffffffffffffffffffffffffffffffffff000000000000000084161790555b60a01c8215611901576020816118f87f1a49076e0e8c733171c5360d78c9ae8e19fef5a0720b926e72f78b7cc37618cd9386614626565b604051908152a3005b7fec442f05000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b50815f52600960205260405f2060017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff008254161790556118c1565b92505051906fffffffffffffffffffffffffffffffff8116915f928063ffffffff5f9460801c16905b6119f15750505081156119dc575b5030156119b05761035f9030614615565b7f96c6fd1e000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b63ffffffff6119eb9116614545565b8161199f565b6001821615611af657805f52600b60205260405f2060028101805460018160f81c611a1b816136a8565b03611aea578592611a81927f02000000000000000000000000000000000000000000000000000000000000007effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff67ffffffffffffffff94161790555460a01c16809761384a565b956040519081527f2044c508dc6915a58cc9f80ed53a2d129540ea2de3f0254229f532f818f6c53e602063ffffffff851692a35b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81146108c9576001019060011c9081611991565b50505080935092611ab5565b611ab5565b7fe6e53c04000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b611b3392935036916138a5565b6020815191012014158480806117bc565b7fea663b31000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b3461017c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c57611c46611bca7f0000000000000000000000000000000000000000000000000000000000000000614a4c565b611bf37f0000000000000000000000000000000000000000000000000000000000000000614a4c565b6020611c5460405192611c0683856137f1565b5f84525f3681376040519586957f0f00000000000000000000000000000000000000000000000000000000000000875260e08588015260e087019061360c565b90858203604087015261360c565b4660608501523060808501525f60a085015283810360c08501528180845192838152019301915f5b828110611c8b57505050500390f35b835185528695509381019392810192600101611c7c565b3461017c5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c5773ffffffffffffffffffffffffffffffffffffffff611cee61364f565b165f526007602052602060405f2054604051908152f35b3461017c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c57602060405160028152f35b3461017c5760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c57611d75613750565b6024359067ffffffffffffffff821680920361017c5760443567ffffffffffffffff811161017c57611dab9036906004016136b2565b929091611db93685856138a5565b9360028551601981145f1461244757505060039160205f935b8701015195602281510361241e575b611deb8785613d31565b602081519101209060208151910120036123f657611e0a3683876138a5565b602081519101207f0000000000000000000000000000000000000000000000000000000000000000146123ce5767ffffffffffffffff1692808411156123c657830367ffffffffffffffff81116108c957905b67ffffffffffffffff611e6f84613f50565b921691821061238d57611e83843033613f88565b600a549463ffffffff8660401c1663ffffffff81146108c957600101957fffffffffffffffffffffffffffffffffffffffff00000000ffffffffffffffff6bffffffff000000000000000063ffffffff89169860401b16911617600a557fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff4301914383116108c957611f7490611f4860405193849260208401964087528a60408501523360608501528960808501528760a085015260c08085015260e08401916138db565b037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352826137f1565b519020916040517f1fd4827a00000000000000000000000000000000000000000000000000000000815260208160048173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa908115612382575f91612353575b5063ffffffff807f00000000000000000000000000000000000000000000000000000000000000001691160163ffffffff81116108c95760405192610140840184811067ffffffffffffffff82111761157657604052338452602084019086825263ffffffff6040860193168352606085019889527fffffffffffffffffffffffffffffffff00000000000000000000000000000000608086019616865260a0850190815260c085019064ffffffffff4216825260e08601945f865261010087019660058210156123265760019b6121e99664ffffffffff966002948b5261012084019e8f528d5f52600b6020527fffffffff000000000000000000000000000000000000000000000000000000007bffffffffffffffff000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff60405f20965116925160a01b16925160e01b16911717825551600182015501965160801c7fffffffffffffffff00000000000000000000000000000000000000000000000077ffffffffffffffff000000000000000000000000000000008954935160801b16921617178655511684907fffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffff7cffffffffff00000000000000000000000000000000000000000000000083549260c01b169116179055565b5182547fffff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffff1690151560e81b7dff00000000000000000000000000000000000000000000000000000000001617825551936005851015612326576020947fff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7eff00000000000000000000000000000000000000000000000000000000000084549260f01b1691161782555161229c816136a8565b6122a5816136a8565b7effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7fff0000000000000000000000000000000000000000000000000000000000000083549260f81b169116179055604051908152817f9f5cd0fcd8d7c0311e732011454f2c4af3e44f32738326c0c8a4f034203c31f1843393a3604051908152f35b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b612375915060203d60201161237b575b61236d81836137f1565b810190613919565b87611feb565b503d612363565b6040513d5f823e3d90fd5b5061239782613f50565b907f9e7ef8da000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b505f90611e5d565b7f05639e2e000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa7a487cc000000000000000000000000000000000000000000000000000000005f5260045ffd5b957fffffffffffffffffffffffffffffffffffffffff0000000000000000000000001695611de1565b9092906017810361245d57506020600193611dd2565b6016810361247057506020600293611dd2565b6022036123f6578551156112285760208601517fff00000000000000000000000000000000000000000000000000000000000000166124b457602060035b93611dd2565b602060046124ae565b3461017c5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c5773ffffffffffffffffffffffffffffffffffffffff61250961364f565b165f526008602052602067ffffffffffffffff60405f205416604051908152f35b612533366136e0565b5f939291907f0000000000000000000000000000000000000000000000000000000000000000612563848661467f565b908690805f9485925b612bbb5750508161257f9293888a6149aa565b8160061015611228577f44000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060068301351603612b935760378214801590612b57575b6113ce57600f81013560601c600782013560c01c46810361142157503081036113f657508160231161017c57602301907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd810191359060147fffffffffffffffffffffffffffffffffffffffff00000000000000000000000083169310612b1f575b505060601c80158015612b16575b612aeb578515612ac357836040519560208701925f8452604088019860a01b178852604087526126a26060886137f1565b6040513760205f8560405160025afa60205f818160025afa161561017c575f51833591605c611fe08460b31c168601019360406126ee86605c8901641fffffffe08860bb1c16876153ec565b919098141796603087018288019863ffffffff8760c01c168760081a1c8a891162ffffff8960a01c161783358518831717176127b7575b5050505091602097610f1a9796949262041eb0969452828514908161278c575b5061277e575b600c823495039301907f00000000000000000000000000000000000000000000000000000000000000009060e01c614c83565b612787866149f4565b61274b565b7f80000000000000000000000000000000000000000000000000000000000000009150511089612745565b9091929795939499989650605c88106112fe578760081015611228576008860135918260f81c908960091161017c57611fe060098901357fffffff00000000000000000000000000000000000000000000000000000000008116908c60037ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7820110612a8b575b505060e81c9460f31c169360ff611fe086169560051c1683141591826108c95785605c019485605c116108c9578c948315938415612a7657506128825f5b8861384a565b9d8e116112fe578560041161017c576128c07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc870160048e01613984565b60e01c63ffffffff81831c16612a485750506002166112a5578360301161017c5761290e907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd08501906139ea565b860361127d57611255576108c95761292891899188613a25565b90919080821161017c57808261293e9285613a25565b9060298211806129f0575b806129dc575b806129a5575b1561115d57815f9160209360405191823760025afa60205f818160025afa161561017c576129899161113b5f51928261384a565b500361115d57949592949193840192908782610f1a6020612725565b508160291161017c577fffffffff000000000000000000000000000000000000000000000000000000008060258301351614612955565b508160251161017c5760058101351561294f565b508160041015611228577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048301351614612949565b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b9450612882612a865f968a61384a565b61287c565b7fffffff00000000000000000000000000000000000000000000000000000000009250600983916003030160031b1b16168f8c61283e565b7fe2f86928000000000000000000000000000000000000000000000000000000005f5260045ffd5b7ff66e9048000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b50308114612671565b7fffffffffffffffffffffffffffffffffffffffff0000000000000000000000009250602383916014030160031b1b16168680612663565b508160011015611228577ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe8201600182013560f81c14156125e1565b7f783c318e000000000000000000000000000000000000000000000000000000005f5260045ffd5b915092612bc990888a61482b565b9492909190612bd8838361491e565b15612c1d5750917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff959691612c0c93614976565b939093945b0184918194939461256c565b91849181604098959851918237201480612c93575b612c5f575b507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff90612c11565b67ffffffffffffffff16909901987fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff612c37565b5067ffffffffffffffff81161515612c32565b3461017c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c57602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b3461017c5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c57612d4b613695565b6024359063ffffffff821680920361017c5763ffffffff169081156130b0578163ffffffff600a5460401c168082115f1461308457505063ffffffff5f5b168082101561307c5750905b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0612dd8612dc284613832565b93612dd060405195866137f1565b808552613832565b015f5b8181106130345750505f5b8251811015612f015780612dfc6001928461384a565b5f52600b60205260405f208054907fffffffffffffffffffffffffffffffff00000000000000000000000000000000600282015460ff8160e81c165f14612efa5764ffffffffff8160c01c16925b64ffffffffff612e67888460f81c93015460ff8560f01c16613d31565b9460405196612e75886137b8565b73ffffffffffffffffffffffffffffffffffffffff8116885267ffffffffffffffff8160a01c16602089015267ffffffffffffffff8560801c16604089015260e01c6060880152166080860152612ecb816136a8565b60a085015260801b1660c083015260e0820152612ee88286613857565b52612ef38185613857565b5001612de6565b5f92612e4a565b826040518091602082016020835281518091526040830190602060408260051b8601019301915f905b828210612f3957505050500390f35b91936020613024827fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc0600195979984950301865261010060e08a5173ffffffffffffffffffffffffffffffffffffffff815116845267ffffffffffffffff86820151168685015267ffffffffffffffff604082015116604085015263ffffffff606082015116606085015264ffffffffff608082015116608085015260a0810151612fe3816136a8565b60a08501527fffffffffffffffffffffffffffffffff0000000000000000000000000000000060c08201511660c08501520151918160e0820152019061360c565b9601920192018594939192612f2a565b602090604051613043816137b8565b5f81525f838201525f60408201525f60608201525f60808201525f60a08201525f60c0820152606060e082015282828701015201612ddb565b905090612d95565b0363ffffffff81116108c95763ffffffff600191160163ffffffff81116108c95763ffffffff90612d89565b7fbbf55295000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b3461017c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c576020613114613c08565b604051908152f35b3461017c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c57602060405160088152f35b3461017c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c57602063ffffffff600a5460401c16604051908152f35b3461017c5760607ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c576131d061364f565b6131d8613672565b6044359073ffffffffffffffffffffffffffffffffffffffff831692835f52600160205260405f2073ffffffffffffffffffffffffffffffffffffffff33165f5260205260405f20547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8110613254575b506109709350613b8b565b8381106132f95784156132cd5733156132a157610970945f52600160205260405f2073ffffffffffffffffffffffffffffffffffffffff33165f526020528360405f209103905584613249565b7f94280d62000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b7fe602df05000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b83907ffb8f41b2000000000000000000000000000000000000000000000000000000005f523360045260245260445260645ffd5b3461017c5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c57613364613695565b61336d81613a3d565b9081549173ffffffffffffffffffffffffffffffffffffffff8316330361349757600201805460ff8160e81c16156134655764ffffffffff8160c01c1680421061343a577effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff82167f030000000000000000000000000000000000000000000000000000000000000017835561035f67ffffffffffffffff8663ffffffff87167f2fd688fb8d961cc101575d5c35379d5c121a5bd5ba8a2b4e8e8be21a1da35e845f80a260a01c163330613b8b565b7f63cc1981000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b63ffffffff837f30659aee000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b7fea4bef5b000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b3461017c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c57602067ffffffffffffffff600a5416604051908152f35b3461017c5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c5761097061354261364f565b60243590336144c8565b3461017c575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc36011261017c575f60035461358781613767565b808452906001811690811561167f57506001146135ae5761161d83611609818503826137f1565b60035f9081527fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b939250905b8082106135f2575090915081016020016116096115f9565b9192600181602092548385880101520191019092916135da565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b6004359073ffffffffffffffffffffffffffffffffffffffff8216820361017c57565b6024359073ffffffffffffffffffffffffffffffffffffffff8216820361017c57565b6004359063ffffffff8216820361017c57565b6004111561232657565b9181601f8401121561017c5782359167ffffffffffffffff831161017c576020838186019501011161017c57565b60407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc82011261017c5760043567ffffffffffffffff811161017c5781613729916004016136b2565b929092916024359067ffffffffffffffff821161017c5761374c916004016136b2565b9091565b6004359067ffffffffffffffff8216820361017c57565b90600182811c921680156137ae575b602083101461378157565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b91607f1691613776565b610100810190811067ffffffffffffffff82111761157657604052565b60a0810190811067ffffffffffffffff82111761157657604052565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761157657604052565b67ffffffffffffffff81116115765760051b60200190565b919082018092116108c957565b80518210156112285760209160051b010190565b67ffffffffffffffff811161157657601f017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200190565b9291926138b18261386b565b916138bf60405193846137f1565b82948184528183011161017c578281602093845f960137010152565b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b9081602091031261017c575163ffffffff8116810361017c5790565b9061393f82613832565b61394c60405191826137f1565b8281527fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe061397a8294613832565b0190602036910137565b919091357fffffffff00000000000000000000000000000000000000000000000000000000811692600481106139b8575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b3590602081106139f8575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b9093929384831161017c57841161017c578101920390565b63ffffffff90613a4c81614545565b165f52600b60205260405f20906040517f1fd4827a00000000000000000000000000000000000000000000000000000000815260208160048173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa80156123825763ffffffff915f91613b6c575b5016613b08835460e01c63ffffffff7f0000000000000000000000000000000000000000000000000000000000000000169061384a565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff82019182116108c957818110613b3e575050565b7fd3aa31cc000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b613b85915060203d60201161237b5761236d81836137f1565b5f613ad1565b92919073ffffffffffffffffffffffffffffffffffffffff8416156119b05773ffffffffffffffffffffffffffffffffffffffff811693841561190157308514613bdc57613bda939450613f88565b565b847fec442f05000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b73ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016301480613d08575b15613c70577f000000000000000000000000000000000000000000000000000000000000000090565b60405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527f000000000000000000000000000000000000000000000000000000000000000060408201527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a082015260a08152613d0260c0826137f1565b51902090565b507f00000000000000000000000000000000000000000000000000000000000000004614613c47565b6005811015612326578015613ec95760018114613e425760028114613de257600303613dbb577e20000000000000000000000000000000000000000000000000000000000000905b7fffff00000000000000000000000000000000000000000000000000000000000060405192166020830152602282015260228152613db86042826137f1565b90565b7f512000000000000000000000000000000000000000000000000000000000000090613d79565b507fffffffffffffffffffffffffffffffffffffffff000000000000000000000000604051917e14000000000000000000000000000000000000000000000000000000000000602084015216602282015260168152613db86036826137f1565b507fffffffffffffffffffffffffffffffffffffffff000000000000000000000000604051917fa91400000000000000000000000000000000000000000000000000000000000060208401521660228201527f8700000000000000000000000000000000000000000000000000000000000000603682015260178152613db86037826137f1565b507fffffffffffffffffffffffffffffffffffffffff000000000000000000000000604051917f76a914000000000000000000000000000000000000000000000000000000000060208401521660238201527f88ac000000000000000000000000000000000000000000000000000000000000603782015260198152613db86039826137f1565b6005811015612326578015613f815760018114613f7a57600203613f745761012690565b61014a90565b5061021c90565b5061022290565b73ffffffffffffffffffffffffffffffffffffffff1690816140f557600a5467ffffffffffffffff811667ffffffffffffffff8181031685116140cd577fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef926020927fffffffffffffffffffffffffffffffffffffffffffffffff000000000000000067ffffffffffffffff73ffffffffffffffffffffffffffffffffffffffff94818a160116911617600a555b16938461408257600a547fffffffffffffffffffffffffffffffffffffffffffffffff000000000000000067ffffffffffffffff8084168184160316911617600a555b604051908152a3565b845f526008825260405f2067ffffffffffffffff80808416818454160116167fffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000825416179055614079565b7f7ebdee1b000000000000000000000000000000000000000000000000000000005f5260045ffd5b815f52600860205267ffffffffffffffff60405f2054168084116141965773ffffffffffffffffffffffffffffffffffffffff7fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef92602092855f526008845267ffffffffffffffff8060405f2092818a16900316167fffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000825416179055614036565b9190507fe450d38c000000000000000000000000000000000000000000000000000000005f5260045260245260445260645ffd5b919091357fffffffffffffffffffffffffffffffff00000000000000000000000000000000811692601081106141fe575050565b7fffffffffffffffffffffffffffffffff00000000000000000000000000000000929350829060100360031b1b161690565b9091905f90818080805b8751861015614318575060ff6142508689613857565b511916928363ffffffff8651160191825f52600b60205260405f2060016142cb61428c60028401938360ff8654965460f01c1691015490613d31565b602081519101207fffffffffffffffffffffffffffffffffffffffffffffffff000000000000000067ffffffffffffffff8560801c1691161789614aa3565b509160f81c6142d9816136a8565b0361430c57156142fe5790600163ffffffff8180940116951b17955b0194929061423a565b9350949150600181926142f5565b509350946001906142f5565b945092949190955063ffffffff8316614427575050508215614412575b50815f52600b60205261439060405f20917fffffffffffffffffffffffffffffffffffffffffffffffff00000000000000006143826002850194600160ff875460f01c1691015490613d31565b602081519101201690614aa3565b91906143c85763ffffffff837fca20729b000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b9063ffffffff67ffffffffffffffff80935460801c16937f1d29b69f000000000000000000000000000000000000000000000000000000005f52166004521660245260445260645ffd5b63ffffffff6144219116614545565b5f614335565b94509092509050565b9073ffffffffffffffffffffffffffffffffffffffff165f5260086020527fffffffffffffffffffffffffffffffffffffffffffffffff000000000000000060405f20541690811515918261448457505090565b7fffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000821614915081156144b4575090565b90505f52600960205260ff60405f20541690565b73ffffffffffffffffffffffffffffffffffffffff169081156132cd5773ffffffffffffffffffffffffffffffffffffffff169182156132a15760207f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b92591835f526001825260405f20855f5282528060405f2055604051908152a3565b63ffffffff16805f52600b602052600260405f20015460f81c614567816136a8565b80156145e957614576816136a8565b600281146145bd5760039061458a816136a8565b146145925750565b7f6934f927000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b507f45d269cc000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b507fbbf55295000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b903015611901575f613bda92613f88565b919073ffffffffffffffffffffffffffffffffffffffff83169230841461465357613bda9293505f613f88565b837fec442f05000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9190620186a081116147f95760048301355f1a92602981019160fc7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff860110809502805b6147be57507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd827fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8501355f1a9403019481861060fd8510161615614729575b50509190565b9150925061473781846151db565b819291156147965791805b61475a575061475192936152a5565b91905f80614723565b91600461478c60247fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff930184886152a5565b0101920180614742565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b929460297fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9187355f1a9060fd8210169701019301806146c3565b7f8c02824c000000000000000000000000000000000000000000000000000000005f52600452620186a060245260445ffd5b90828201926008600985019401355f1a928382019280600c600986019501108184101660fd861016156148a2575b509061489f91013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b93565b92509250925060088301908184116108c9576148c26148ca9282856152a5565b92908361384a565b91600483018084116108c95782106148f657826148eb9161489f9386613a25565b949094939091614859565b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b357fff00ffffffff0000000000000000000000000000000000000000000000000000167f6a0047525542000000000000000000000000000000000000000000000000000014908161496d575090565b60069150101590565b91509291614982579190565b7fa56576fa000000000000000000000000000000000000000000000000000000005f5260045ffd5b509150600481018091116108c957036148f65780156149cc576006146113ce57565b7f30c8731c000000000000000000000000000000000000000000000000000000005f5260045ffd5b614a1e9073ffffffffffffffffffffffffffffffffffffffff604060208301519201511690614430565b614a2457565b7fddefae28000000000000000000000000000000000000000000000000000000005f5260045ffd5b60ff811690601f8211614a7b5760405191614a686040846137f1565b6020808452838101919036833783525290565b7fb3512b0c000000000000000000000000000000000000000000000000000000005f5260045ffd5b90915f9260605f9301519067ffffffffffffffff81166801000000000000000003915f928392602080845160051b85010193015b838110614b015750505050614ae95750565b915091506001915f67ffffffffffffffff8351169252565b908092939450815103838110614b20575b506020019084939291614ad7565b9094509150836020614b12565b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a08411614bb1579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa15612382575f5173ffffffffffffffffffffffffffffffffffffffff811615614ba757905f905f90565b505f906001905f90565b5050505f9160039190565b614bc5816136a8565b80614bce575050565b614bd7816136a8565b60018103614c07577ff645eedf000000000000000000000000000000000000000000000000000000005f5260045ffd5b614c10816136a8565b60028103614c4457507ffce698f7000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b600390614c50816136a8565b14614c585750565b7fd78bce0c000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b91979693959092975f965f993488116151ab5790614ca59160508488886154a3565b1561504b575050505060208101604082019182517f800000000000000000000000000000000000000000000000000000000000000081105f14614e865750614cec906149f4565b5190519073ffffffffffffffffffffffffffffffffffffffff8216918285526008602052604085207fffffffffffffffffffffffffffffffffffffffffffffffff0000000000000000815416155f14614e4b57805467ffffffffffffffff167fffffffffffffffffffffffffffffffffffffffffffffffff000000000000000084161790555b60a01c8215614e1f57602081614da97f1a49076e0e8c733171c5360d78c9ae8e19fef5a0720b926e72f78b7cc37618cd9386614626565b604051908152a35b80614dba575050565b8180808093335af13d15614e1a573d614dd28161386b565b90614de060405192836137f1565b81528260203d92013e5b15614df25750565b807f08ef71650000000000000000000000000000000000000000000000000000000060049252fd5b614dea565b6024857fec442f0500000000000000000000000000000000000000000000000000000000815280600452fd5b5081855260096020526040852060017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff00825416179055614d72565b92505051906fffffffffffffffffffffffffffffffff81169184928063ffffffff879460801c16905b614f14575050508115614eff575b503015614ed357614ece9030614615565b614db1565b6024837f96c6fd1e00000000000000000000000000000000000000000000000000000000815280600452fd5b63ffffffff614f0e9116614545565b5f614ebd565b600182161561504657808752600b6020526040872060028101805460018160f81c614f3e816136a8565b0361503a578592614fa4927f02000000000000000000000000000000000000000000000000000000000000007effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff67ffffffffffffffff94161790555460a01c16809761384a565b956040519081527f2044c508dc6915a58cc9f80ed53a2d129540ea2de3f0254229f532f818f6c53e602063ffffffff851692a35b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811461500d576001019060011c9081614eaf565b6024877f4e487b710000000000000000000000000000000000000000000000000000000081526011600452fd5b50505080935092614fd8565b614fd8565b63ffffffff809899506020975061511f92819597966150c260406150738c96605036916138a5565b86815191012092815196879185828401528051918291018484015e81015f8382015203017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018652856137f1565b6040519a8b998a9889987feea8f618000000000000000000000000000000000000000000000000000000008a521660048901521660248701521515604486015216606484015233608484015260c060a484015260c483019061360c565b039173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af1908115612382575f9161516b575090565b90506020813d6020116151a3575b81615186602093836137f1565b8101031261017c575167ffffffffffffffff8116810361017c5790565b3d9150615179565b877f71c93acd000000000000000000000000000000000000000000000000000000005f526004523460245260445ffd5b9181600410156148f657600560048401355f1a60fd811061529f5767ffffffffffffffff615269837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff836008891b1b011616941b019182116148f657565b93509150565b929091828110156148f65760018101908401355f1a60fd811061529f5767ffffffffffffffff615269837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b915f905f935f525b80831061534e575060209150165191565b9082356020821916525f5160018160041a1490602051141761538c575b602090815f60408160025afa1c9281808516815f60025afa5001919061533d565b6020802060205f20148160051c166153e2575b601f5180600a1a9060018183600f011a146005831060016004515f1a1416166153ca575b505061536b565b601882011a600491909103149093179260205f6153c3565b926002179261539f565b60208216525f925b808310615405575060209150165191565b9082356020821916525f5160018160041a14906020511417615443575b602090815f60408160025afa1c9281808516815f60025afa500191906153f4565b6020802060205f20148160051c16615499575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616615481575b5050615422565b601882011a600491909103149093179260205f61547a565b9260021792615456565b9490929481156156165763ffffffff7f000000000000000000000000000000000000000000000000000000000000000094169360405160508582375f8060208160508560025afa60508b14168867ffffffff000000008760201b16176a462fd000000000000000001760a01b84526020600c8501818460025afa1692868a602c830137602c870190855afa1660203d141615615546575b50505050505050600190565b73ffffffffffffffffffffffffffffffffffffffff1692833b1561017c575f9563ffffffff936155bc6155ec936040519a8b998a9889987fa310b866000000000000000000000000000000000000000000000000000000008a5216600489015260248801526080604488015260848701916138db565b917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc8584030160648601526138db565b03915afa801561238257615606575b80808080808061553a565b5f615610916137f1565b5f6155fb565b92935050831515938461562b575b5050505090565b602093945063ffffffff9291615684918460405197889687967f3eb7f9f20000000000000000000000000000000000000000000000000000000088521660048701521660248501526060604485015260648401916138db565b03815f73ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165af1908115612382575f916156d8575b505f808080615624565b90506020813d60201161570b575b816156f3602093836137f1565b8101031261017c5751801515810361017c575f6156ce565b3d91506156e656",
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
