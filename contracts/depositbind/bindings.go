// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package depositbind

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

// IDepositAddressesDeposit is an auto generated low-level Go binding around an user-defined struct.
type IDepositAddressesDeposit struct {
	Index     uint32
	Recipient common.Address
	Roots     []*big.Int
}

// IDepositAddressesDepositTerms is an auto generated low-level Go binding around an user-defined struct.
type IDepositAddressesDepositTerms struct {
	Threshold  uint8
	Keys       []byte
	Descriptor string
	DepositFee uint64
	MintLimit  uint64
}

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

// DepositAddressTokenMetaData contains all meta data concerning the DepositAddressToken contract.
var DepositAddressTokenMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"string\",\"name\":\"tokenName\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"tokenSymbol\",\"type\":\"string\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"custodyScript\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"payoutBlocks\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"refundDelay\",\"type\":\"uint32\"}],\"internalType\":\"structIPeggedToken.Terms\",\"name\":\"pegTerms\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint8\",\"name\":\"threshold\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"keys\",\"type\":\"bytes\"},{\"internalType\":\"string\",\"name\":\"descriptor\",\"type\":\"string\"},{\"internalType\":\"uint64\",\"name\":\"depositFee\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"mintLimit\",\"type\":\"uint64\"}],\"internalType\":\"structIDepositAddresses.DepositTerms\",\"name\":\"added\",\"type\":\"tuple\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"AlreadyBurned\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"refundAt\",\"type\":\"uint256\"}],\"name\":\"AlreadyExpired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"AlreadyMinted\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"AlreadyRefunded\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadDeposits\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadKeys\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"BadRecipient\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadRoots\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadTerms\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"BelowDepositFee\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"payout\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"dustLimit\",\"type\":\"uint256\"}],\"name\":\"BelowDust\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CustodyNotPaid\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ECDSAInvalidSignature\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"ECDSAInvalidSignatureLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"s\",\"type\":\"bytes32\"}],\"name\":\"ECDSAInvalidSignatureS\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientAllowance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"approver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidApprover\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidReceiver\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSpender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"ERC2612ExpiredSignature\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"signer\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"ERC2612InvalidSigner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"currentNonce\",\"type\":\"uint256\"}],\"name\":\"InvalidAccountNonce\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidShortString\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedMarker\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"MintLimitReached\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"MissingPayout\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoDepositAddresses\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoMarker\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotADeposit\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAPayout\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"}],\"name\":\"NotDepositAddress\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"NotExpired\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotHolder\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRelay\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"tipHeight\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"wantHeight\",\"type\":\"uint256\"}],\"name\":\"PayoutWindowOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RedeemsToCustody\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SealMismatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SeveralMarkers\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"paid\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"minimum\",\"type\":\"uint256\"}],\"name\":\"ShortPayout\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"string\",\"name\":\"str\",\"type\":\"string\"}],\"name\":\"StringTooLong\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SupplyOverflow\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"refundAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToRefund\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"TooManyOutputs\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"size\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"TransactionTooLarge\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"id\",\"type\":\"uint256\"}],\"name\":\"UnknownRedemption\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"UnsupportedScript\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"chainId\",\"type\":\"uint256\"}],\"name\":\"WrongChain\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"}],\"name\":\"WrongToken\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Approval\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Burned\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"value\",\"type\":\"uint64\"}],\"name\":\"Deposited\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[],\"name\":\"EIP712DomainChanged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"refundAt\",\"type\":\"uint256\"}],\"name\":\"Expired\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"delayed\",\"type\":\"uint256\"}],\"name\":\"MintDelayed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Minted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"RedemptionRequested\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"Refunded\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Transfer\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"DOMAIN_SEPARATOR\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"RELAY\",\"outputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"allowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"approve\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"balanceOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"burn\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"decimals\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"depositCount\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"depositState\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"started\",\"type\":\"bool\"},{\"internalType\":\"uint256\",\"name\":\"delayed\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"depositTerms\",\"outputs\":[{\"components\":[{\"internalType\":\"uint8\",\"name\":\"threshold\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"keys\",\"type\":\"bytes\"},{\"internalType\":\"string\",\"name\":\"descriptor\",\"type\":\"string\"},{\"internalType\":\"uint64\",\"name\":\"depositFee\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"mintLimit\",\"type\":\"uint64\"}],\"internalType\":\"structIDepositAddresses.DepositTerms\",\"name\":\"fixedTerms\",\"type\":\"tuple\"},{\"internalType\":\"uint64\",\"name\":\"deployBlock\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"eip712Domain\",\"outputs\":[{\"internalType\":\"bytes1\",\"name\":\"fields\",\"type\":\"bytes1\"},{\"internalType\":\"string\",\"name\":\"name\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"version\",\"type\":\"string\"},{\"internalType\":\"uint256\",\"name\":\"chainId\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"verifyingContract\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"uint256[]\",\"name\":\"extensions\",\"type\":\"uint256[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"expire\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"isMinted\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"mint\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"mintAllowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"internalType\":\"uint256[]\",\"name\":\"roots\",\"type\":\"uint256[]\"}],\"internalType\":\"structIDepositAddresses.Deposit[]\",\"name\":\"deposits\",\"type\":\"tuple[]\"}],\"name\":\"mintOutputs\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"name\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"nonces\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"},{\"internalType\":\"uint8\",\"name\":\"v\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"r\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"s\",\"type\":\"bytes32\"}],\"name\":\"permit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"amount\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"maxFee\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"}],\"name\":\"redeem\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"redemptionCount\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"first\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"count\",\"type\":\"uint32\"}],\"name\":\"redemptions\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"internalType\":\"uint64\",\"name\":\"amount\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"minimum\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"payByHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint40\",\"name\":\"refundAt\",\"type\":\"uint40\"},{\"internalType\":\"enumIPeggedToken.Status\",\"name\":\"status\",\"type\":\"uint8\"},{\"internalType\":\"bytes16\",\"name\":\"seal\",\"type\":\"bytes16\"},{\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"}],\"internalType\":\"structIPeggedToken.Redemption[]\",\"name\":\"page\",\"type\":\"tuple[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"refund\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"revision\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"symbol\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"terms\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"custodyScript\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"payoutBlocks\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"refundDelay\",\"type\":\"uint32\"}],\"internalType\":\"structIPeggedToken.Terms\",\"name\":\"fixedTerms\",\"type\":\"tuple\"},{\"internalType\":\"uint32\",\"name\":\"startHeight\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"totalSupply\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transfer\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transferFrom\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "DepositAddressToken",
	Bin: "0x6104c08060405234610c0d57616a12803803809161001d8285610f83565b8339810190608081830312610c0d5780516001600160401b038111610c0d5782610048918301610fa6565b60208201519091906001600160401b038111610c0d578361006a918301610fa6565b60408201516001600160401b038111610c0d5782019360a085820312610c0d576040519261009784610f68565b85516001600160a01b0381168103610c0d57845260208601516001600160401b038111610c0d57826100ca918801610fa6565b60208501526100ff60806100e060408901610ff9565b97604087019889526100f460608201610ff9565b606088015201610ff9565b60808501526060810151906001600160401b038211610c0d570160a081830312610c0d576040519161013083610f68565b815160ff81168103610c0d57835260208201516001600160401b038111610c0d578161015d918401610fa6565b60208401526040820151916001600160401b038311610c0d576101876080926101a3948301610fa6565b60408501526101986060820161100a565b60608501520161100a565b9283608083015260ff8251169560208301519560208301519560018060a01b03845116916040968751916101d78984610f83565b60018352603160f81b6020840190815281519092906001600160401b038111610ab75761020560035461101e565b601f8111610f10575b506020601f8211600114610eae57908061023c925f91610ea3575b508160011b915f199060031b1c19161790565b6003555b8051906001600160401b038211610ab75761025c60045461101e565b601f8111610e4b575b50602090601f8311600114610de25761029592915f9183610dd7575b50508160011b915f199060031b1c19161790565b6004555b6102a28161123f565b610120526102af8361123f565b6101405260208151910120918260e05251902080610100524660a05287519060208201927f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f84528983015260608201524660808201523060a082015260a0815261031a60c082610f83565b5190206080523060c05260018060401b031661016052600a5464ffffffffff60801b4260801b169064ffffffffff60801b191617600a55602187510461018052600f88118015610dcb575b8015610dbe575b61044f5761037988611082565b855160f89190911b6001600160f81b03191660208201526001815261039f602182610f83565b955f965b885188101561048057600160f91b6001600160f81b03196103c48a8c611071565b511614158061045e575b61044f576104296022602080938b8d6103f3602183830101519260ff60f81b92611071565b5116908c519683889451918291018686015e830191602160f81b8584015260218301528482015203016002810184520182610f83565b966021810180911161043b57966103a3565b634e487b7160e01b5f52601160045260245ffd5b630a4b68cf60e11b5f5260045ffd5b50600360f81b6001600160f81b03196104778a8c611071565b511614156103ce565b94965087908915801590610db4575b610da3575b50506102209385516104a68682610f83565b61020081526104f16020820191601f198801368437602089519384928280850197805191829101895e840190838201905f8252519283915e01015f815203601f198101835282610f83565b80518101906102008160208401930312610c0d5781603f82011215610c0d5787519261020084016001600160401b03811185821017610ab757895287849201928311610c0d57905b828210610d935750505080516020820151878301516060840151610200526101e0526101c0526101a052608081015160a082015160c083015160e08401516102805261026052610240528552610100810151610120820151610140830151610160840151610300526102e0526102c0526102a052610180810151906101a0810151906101e06101c0820151910151610380526103605261034052610320526103a052602082015160028151601981145f14610d1757505061060d600360205f915b84010151906022845103610d05576112aa565b60208151910120906020815191012003610cf65760208201518051906001600160401b038211610ab757610642600c5461101e565b601f8111610c9e575b50602090601f8311600114610c2e57926106858363ffffffff969487946080975f92610c235750508160011b915f199060031b1c19161790565b600c555b6020830151602081519101206103c05251166103e0528260608201511661040052015116610420526004602060018060a01b036103a05116845192838092630fea413d60e11b82525afa908115610c19575f91610bdb575b506104405263ffffffff6103e05116158015610bca575b8015610bb9575b8015610ba5575b610b9657825160ff166104605260608301516001600160401b03908116610480524381166104a052602084015180519094918111610ab757610749600e5461101e565b601f8111610b3e575b506020601f8211600114610ad65790806107859260409596975f92610acb5750508160011b915f199060031b1c19161790565b600e555b015180519092906001600160401b038111610ab7576107a9600f5461101e565b601f8111610a56575b506020601f82116001146109f35781906107e29394955f926109e85750508160011b915f199060031b1c19161790565b600f555b5161565191826113c183396080518261374a015260a05182613807015260c0518261371b015260e05182613799015261010051826137bf0152610120518261142d0152610140518261145601526101605182818161028e0152818161382f015281816150cd01526155750152610180518281816116f501528181611a3b01528181611a8f0152611aba01526101a051826117c301526101c051826117e601526101e0518261180b01526102005182611830015251816118560152610240518161187c015261026051816118a2015261028051816118c801526102a051816118ee01526102c0518161191501526102e0518161193c015261030051816119630152610320518161198a015261034051816119b1015261036051816119d8015261038051816119ff01526103a05181818161067e015281816111a00152818161208201528181612abe015281816135b201528181614d9d015281816152e9015261541e01526103c051818181611f13015261255701526103e0518181816106f301528181612790015281816135f80152613b8001526104005181818161071d01526120bb01526104205181818161074b01526108c2015261044051816107ad015261046051816101ad01526104805181818161026101528181611b1001528181611b8301528181611c850152818161252c015261504301526104a051816103000152f35b015190508580610281565b601f19821690600f5f52805f20915f5b818110610a3e57509583600195969710610a26575b505050811b01600f556107e6565b01515f1960f88460031b161c19169055848080610a18565b9192602060018192868b015181550194019201610a03565b818111156107b257600f5f52610aa9907f8d1108e10bcb7c27dddfc02ed9d693a074039d026cf4ea4240b40f7d581ac80290601f840160051c9060208510610aaf575b601f82910160051c039101611056565b846107b2565b5f9150610a99565b634e487b7160e01b5f52604160045260245ffd5b015190508780610281565b601f19821695600e5f52815f20965f5b818110610b26575091604095969791846001959410610b0e575b505050811b01600e55610789565b01515f1960f88460031b161c19169055868080610b00565b83830151895560019098019760209384019301610ae6565b8181111561075257600e5f52610b90907fbb7b4a454dc3493923482f07822329ed19e8244eff582cc204f8554c3620c3fd90601f840160051c9060208510610aaf57601f82910160051c039101611056565b85610752565b638dc5992160e01b5f5260045ffd5b5061cd5063ffffffff610400511611610706565b5063ffffffff6104005116156106ff565b5063ffffffff6104205116156106f8565b90506020813d602011610c11575b81610bf660209383610f83565b81010312610c0d57610c0790610ff9565b846106e1565b5f80fd5b3d9150610be9565b83513d5f823e3d90fd5b015190508b80610281565b90601f19831691600c5f52815f20925f5b818110610c8657509363ffffffff96949360809693600193838a9710610c6e575b505050811b01600c55610689565b01515f1960f88460031b161c191690558a8080610c60565b92936020600181928786015181550195019301610c3f565b8281111561064b57600c5f52610cf0907fdf6966c971051c3d54ec59162606531493a51404a002842f56009d7e5cf4a8c790601f850160051c9060208610610aaf57601f82910160051c039101611056565b8761064b565b6329e921f360e21b5f5260045ffd5b6001600160601b0319909116906112aa565b60178103610d2e575061060d9060206001916105fa565b60168103610d45575061060d9060206002916105fa565b602203610cf657815115610d7f57602082015161060d91906001600160f81b031916610d7657602060035b916105fa565b60206004610d70565b634e487b7160e01b5f52603260045260245ffd5b8151815260209182019101610539565b610dad9186611093565b8680610494565b508151151561048f565b506021875106151561036c565b506101ef875111610365565b015190505f80610281565b919060045f52805f20905f935b601f1984168510610e30576001945083601f19811610610e18575b505050811b01600455610299565b01515f1960f88460031b161c191690555f8080610e0a565b81810151835560209485019460019093019290910190610def565b828111156102655760045f52610e9d907f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b90601f850160051c9060208610610aaf57601f82910160051c039101611056565b5f610265565b90508401515f610229565b601f1982169060035f52805f20915f5b818110610ef857509083600194939210610ee0575b5050811b01600355610240565b8501515f1960f88460031b161c191690555f80610ed3565b9192602060018192868a015181550194019201610ebe565b8181111561020e5760035f52610f62907fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b90601f840160051c9060208510610aaf57601f82910160051c039101611056565b5f61020e565b60a081019081106001600160401b03821117610ab757604052565b601f909101601f19168101906001600160401b03821190821017610ab757604052565b81601f82011215610c0d578051906020016001600160401b038211610ab75760405192610fdd601f8401601f191660200185610f83565b82845282820111610c0d57815f926020928386015e8301015290565b519063ffffffff82168203610c0d57565b51906001600160401b0382168203610c0d57565b90600182811c9216801561104c575b602083101461103857565b634e487b7160e01b5f52602260045260245ffd5b91607f169161102d565b5f5b82811061106457505050565b5f82820155600101611058565b908151811015610d7f570160200190565b60ff166050019060ff821161043b57565b919060ff60218251041692805115610d7f57602081016050815160f81c148015611220575b61044f576020915f9161110b6002856110d08a611082565b9360405194859183830197518091895e82019060ff60f81b9060f81b1683820152605760f91b60218201520301601d19810184520182610f83565b604051918291518091835e8101838152039060025afa15611210575f519160208151910120916040516020810191600160f51b8352602282015260228152611154604282610f83565b519020821461121b575f60208092604051918183925191829101835e8101838152039060025afa156112105760205f805160405183810191825283815261119c604082610f83565b604051918291518091835e8101838152039060035afa156112105760015f5160601b9214918215926111d1575b505061044f57565b604051600560f21b602082019081526001600160601b031990921660228201526016815291925090611204603682610f83565b51902014155f806111c9565b6040513d5f823e3d90fd5b505050565b50815115610d7f57805160f81c60ff61123887611082565b16106110b8565b601f81511161126a57602081519101516020821061125b571790565b5f198260200360031b1b161790565b604460209160405192839163305a27a960e01b83528160048401528051918291826024860152018484015e5f828201840152601f01601f19168101030190fd5b60058110156113ac5780156113715760018114611338576002811461130a576003036112fe57600160f51b905b6040519161ffff60f01b1660208301526022820152602281526112fb604282610f83565b90565b61028960f51b906112d7565b50604051600560f21b60208201526001600160601b03199091166022820152601681526112fb603682610f83565b50604051612a4560f21b60208201526001600160601b03199091166022820152608760f81b6036820152601781526112fb603782610f83565b50604051621daa4560ea1b60208201526001600160601b0319909116602382015261222b60f21b6037820152601981526112fb603982610f83565b634e487b7160e01b5f52602160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c90816306fdde031461318057508063095ea7b31461315a57806318160ddd146131335780631c48c07414612fce57806323b872dd14612e9e57806326ea379914612e785780632dfdf0b514612e52578063313ce56714612e375780633644e51514612e1d578063396876bd14612dfb5780634217ad7514612ae2578063423154c914612a9f5780636bc638931461251d57806370a08231146124db57806374f4897c14611e5d57806378e081971461157c5780637cc96380146115615780637ecebe001461152957806384b0196e1461141557806391b24f161461111857806395d89b41146110365780639bb0ba1614610fc7578063a5d0bb93146109a2578063a9059cbb14610971578063bf83e45b14610852578063d502562514610631578063d505accf146104ab578063dd62ed3e14610457578063e1275d48146104275763e8443fe214610165575f80fd5b34610423575f600319360112610423575f60806040516101848161338f565b828152606060208201526060604082015282606082015201526040516101a98161338f565b60ff7f0000000000000000000000000000000000000000000000000000000000000000168152604051905f82600e54916101e28361333a565b808352926001811690811561040457506001146103a5575b610206925003836133ab565b602081019182526040515f600f5461021d8161333a565b80845290600181169081156103825750600114610329575b5060ff9361024e8367ffffffffffffffff9303846133ab565b60408401928352816102e66060860194827f00000000000000000000000000000000000000000000000000000000000000001686526102d36080880194847f0000000000000000000000000000000000000000000000000000000000000000168652604051998a9960408b52511660408a01525160a060608a015260e0890190613222565b9051603f19888303016080890152613222565b93511660a0850152511660c083015267ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001660208301520390f35b600f5f90815291507f8d1108e10bcb7c27dddfc02ed9d693a074039d026cf4ea4240b40f7d581ac8025b818310610368575050810160200160ff610235565b600181602092949394548385880101520191019190610353565b60ff191660208581019190915291151560051b8401909101915060ff9050610235565b50600e5f90815290917fbb7b4a454dc3493923482f07822329ed19e8244eff582cc204f8554c3620c3fd5b8183106103e8575050906020610206928201016101fa565b60209193508060019154838589010152019101909184926103d0565b6020925061020694915060ff191682840152151560051b8201016101fa565b5f80fd5b3461042357604060031936011261042357602061044d61044561325d565b600435614140565b6040519015158152f35b3461042357604060031936011261042357610470613247565b6001600160a01b0361048061325d565b91165f5260016020526001600160a01b0360405f2091165f52602052602060405f2054604051908152f35b346104235760e0600319360112610423576104c4613247565b6104cc61325d565b604435906064359260843560ff8116810361042357844211610605576105c06105b76001600160a01b039283851697885f52600760205260405f20908154916001830190556040519060208201927f6e71edae12b1b97f4d1f60370fef10105fa2faae0126114a169c64845d6126c984528b6040840152878a1660608401528a608084015260a083015260c082015260c0815261056a60e0826133ab565b519020610575613711565b90604051917f190100000000000000000000000000000000000000000000000000000000000083526002830152602282015260c43591604260a435922061480e565b90929192614890565b168481036105d557506105d39350614167565b005b84907f4b800e46000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b847f62791302000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b34610423575f600319360112610423575f60806040516106508161338f565b8281526060602082015282604082015282606082015201526040516106748161338f565b6001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152604051905f91600c546106b28161333a565b808352906001811690811561082e57506001146107d6575b506106df816001600160a01b039403826133ab565b6020820190815263ffffffff6040830191817f00000000000000000000000000000000000000000000000000000000000000001683528160608501817f0000000000000000000000000000000000000000000000000000000000000000168152816107906080880194827f0000000000000000000000000000000000000000000000000000000000000000168652604051998a9960408b52511660408a01525160a060608a015260e0890190613222565b9551166080870152511660a0850152511660c083015263ffffffff7f00000000000000000000000000000000000000000000000000000000000000001660208301520390f35b600c5f9081529093507fdf6966c971051c3d54ec59162606531493a51404a002842f56009d7e5cf4a8c75b8482106108185750810160200192506106df6106ca565b6001816020925483858701015201910190610801565b60ff191660208085019190915291151560051b830190910193506106df90506106ca565b346104235760206003193601126104235761086b613273565b600261087682613560565b0164ffffffffff815460c01c16806109465750602063ffffffff64ffffffffff7ff2a9dcbb7239c008fc1ab2ac3d074556b73c39d3d469c1f48518dbef764e4c2493610935826108e8857f000000000000000000000000000000000000000000000000000000000000000016426133e6565b83547fffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffff16911660c01b7cffffffffff00000000000000000000000000000000000000000000000016178255565b5460c01c16936040519485521692a2005b7f768daf92000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b346104235760406003193601126104235761099761098d613247565b6024359033613682565b602060405160018152f35b6109ab366132d1565b90604093929351926080840184811067ffffffffffffffff821117610fb3576040525f845260208401945f865260408501915f835260608601606081526109f283836142ae565b6102008211610f815790610a0581613495565b835283905f9384915f915b818310610f045750505081610a2792938787614553565b8160061015610ec8577f50000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060068301351603610edc5760478214801590610eaa575b610e2c57600f81013560601c600782013560c01c468103610e7f5750308103610e5457508160231161042357602219820191610ac883602384016134c6565b60e01c89528260041161042357610b047fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd9820160278401613f24565b60801c92838b52601411610423576fffffffffffffffffffffffffffffffff199160377fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc9610b5493019101613f24565b16845215610e2c579392869295935f936060946fffffffffffffffffffffffffffffffff825116805b610e1b5750610b8b90613495565b955f985b6fffffffffffffffffffffffffffffffff8351168a1c6fffffffffffffffffffffffffffffffff811615610d205760011615610cff578963ffffffff835116015f52600b602052600260405f2001549560ff8760f01c16610bef81613299565b15610cca57875199601f198c60ff0368ffffffffffffffff008a60781c16179b60011b168a015b80518c81108c83111615610c32576020820152601f1901610c16565b506010602060019499979e9b6fffffffffffffffffffffffffffffffff969b82959a989f83610cb89601526fffffffffffffffffffffffffffffffff196040519683889451918291018686015e83019160801b168382015203017ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff08101845201826133ab565b975b0199929495905097909297610b8f565b8a63ffffffff845116017fbbf55295000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9493919860016fffffffffffffffffffffffffffffffff9199949299610cba565b5090949691506fffffffffffffffffffffffffffffffff19808997602081519101201691511603610df35763ffffffff600160ff1b85610d786161a89473ffffffff0000000000000000000000000000000098613f6c565b9790915160801b16171794604051955f6020880152604087015260408652610da16060876133ab565b160263ffffffff8116908103610ddf5761ea60019163ffffffff8311610ddf57602095610dcd95613a94565b67ffffffffffffffff60405191168152f35b634e487b7160e01b5f52601160045260245ffd5b7f1de50025000000000000000000000000000000000000000000000000000000005f5260045ffd5b6001909101905f1981011680610b7d565b7f28a60c7b000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f38f74fa8000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fbd407dda000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b508160011015610ec8576001198201600182013560f81c1415610a89565b634e487b7160e01b5f52603260045260245ffd5b7f65ea107e000000000000000000000000000000000000000000000000000000005f5260045ffd5b9194610f1391935088886143e3565b9592909190610f2283836144c7565b15610f495750916001969791610f379361451f565b949094955b0190918592949394610a10565b9067ffffffffffffffff8367ffffffffffffffff19926001969a95604051918237209216911617610f7b8285516133f3565b52610f3c565b507f0cbfd368000000000000000000000000000000000000000000000000000000005f5260045261020060245260445ffd5b634e487b7160e01b5f52604160045260245ffd5b3461042357606060031936011261042357610fe0613286565b6044356001600160a01b03811681036104235760409161100d6110065f92600435613ea3565b9283613ec7565b9182611023575b50825191151582526020820152f35b90505f52600d602052815f205483611014565b34610423575f600319360112610423576040515f6004546110568161333a565b80845290600181169081156110f45750600114611096575b6110928361107e818503826133ab565b604051918291602083526020830190613222565b0390f35b60045f9081527f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b939250905b8082106110da5750909150810160200161107e61106e565b9192600181602092548385880101520191019092916110c2565b60ff191660208086019190915291151560051b8401909101915061107e905061106e565b3461042357608060031936011261042357611131613323565b5060243567ffffffffffffffff8111610423576111529036906004016132a3565b9060443567ffffffffffffffff8111610423576111739036906004016132a3565b60643567ffffffffffffffff8111610423576111939036906004016132a3565b9390946001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001633036113e9576111cf916134c6565b60e01c916111dd848661352c565b9081151592836113cb575b5050506113a05750806020116104235761120b916020601f193693019101613423565b604081015190600160ff1b821015611227576105d391506146d4565b602001515f918291906fffffffffffffffffffffffffffffffff81169060801c63ffffffff16815b6112af57505050811561129a575b50301561126e576105d3903061429d565b7f96c6fd1e000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b63ffffffff6112a991166141ca565b8161125d565b600182161561139757805f52600b60205260405f20600281018054600160ff8260f01c166112dc81613299565b036113895767ffffffffffffffff61137e949387937e020000000000000000000000000000000000000000000000000000000000007fff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff61134695161790555460a01c1680986133e6565b966040519081527f2044c508dc6915a58cc9f80ed53a2d129540ea2de3f0254229f532f818f6c53e602063ffffffff851692a3613e95565b9060011c908161124f565b505050925061137e83613e95565b61137e90613e95565b7fe6e53c04000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b6113d89293503691613423565b6020815191012014158480806111e8565b7fea663b31000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b34610423575f600319360112610423576114cd6114517f000000000000000000000000000000000000000000000000000000000000000061467d565b61147a7f000000000000000000000000000000000000000000000000000000000000000061467d565b60206114db6040519261148d83856133ab565b5f84525f3681376040519586957f0f00000000000000000000000000000000000000000000000000000000000000875260e08588015260e0870190613222565b908582036040870152613222565b4660608501523060808501525f60a085015283810360c08501528180845192838152019301915f5b82811061151257505050500390f35b835185528695509381019392810192600101611503565b34610423576020600319360112610423576001600160a01b0361154a613247565b165f526007602052602060405f2054604051908152f35b34610423575f60031936011261042357602060405160028152f35b60606003193601126104235760043567ffffffffffffffff8111610423576115a89036906004016132a3565b60243567ffffffffffffffff8111610423576115c89036906004016132a3565b919067ffffffffffffffff60443511610423573660236044350112156104235767ffffffffffffffff6044356004013511610423573660246044356004013560051b6044350101116104235760443560040135158015611e4d575b611dc857926040805161163682826133ab565b60208152601f19820136602083013761164f84846142ae565b949094935f975f955b60443560040135871015611dfa5760248760051b604435010135907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7d6044353603018212156104235763ffffffff6116b66024846044350101613e84565b168b81108015611df0575b611dc8575b808c10611dad57506116d99085856143e3565b9791906116f36116ee60448781350101614669565b61459d565b7f000000000000000000000000000000000000000000000000000000000000000015611d855761172860448681350101614669565b60646044358701908101359036037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbd018112156104235760443587010160240180359067ffffffffffffffff8211610423576020018160051b360381136104235761179292615493565b8a51908161026081011067ffffffffffffffff61026084011117610fb3578160ae60245f938f6102606020970181527f000000000000000000000000000000000000000000000000000000000000000085527f0000000000000000000000000000000000000000000000000000000000000000878601527f0000000000000000000000000000000000000000000000000000000000000000908501527f000000000000000000000000000000000000000000000000000000000000000060608501527f000000000000000000000000000000000000000000000000000000000000000060808501527f000000000000000000000000000000000000000000000000000000000000000060a08501527f000000000000000000000000000000000000000000000000000000000000000060c08501527f000000000000000000000000000000000000000000000000000000000000000060e08501527f00000000000000000000000000000000000000000000000000000000000000006101008501527f00000000000000000000000000000000000000000000000000000000000000006101208501527f00000000000000000000000000000000000000000000000000000000000000006101408501527f00000000000000000000000000000000000000000000000000000000000000006101608501527f00000000000000000000000000000000000000000000000000000000000000006101808501527f00000000000000000000000000000000000000000000000000000000000000006101a08501527f00000000000000000000000000000000000000000000000000000000000000006101c08501527f00000000000000000000000000000000000000000000000000000000000000006101e08501528461020085015284610220850152846102408501527f00000000000000000000000000000000000000000000000000000000000000006022028401907f21020000000000000000000000000000000000000000000000000000000000006001830152600382015260517f0000000000000000000000000000000000000000000000000000000000000000016023820153015360257f0000000000000000000000000000000000000000000000000000000000000000602202019060025afa15610423575f51906022811492831593611d15575b8315611cee575b505050611cad5767ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001667ffffffffffffffff83161115611c30577fffffc00000000000000000000000000000000000000000000000000000000000611b726024856044350101613e84565b60ee1b169267ffffffffffffffff807f0000000000000000000000000000000000000000000000000000000000000000168185160393168311610ddf5760208080937f4000000000000000000000000000000000000000000000000000000000000000600197611c26976001600160a01b03611bf66044611c209981350101614669565b169060a01b1717178c519582879351918291018585015e82019083820152030180845201826133ab565b9a613e95565b9601959893611658565b5063ffffffff611c4f602467ffffffffffffffff946044350101613e84565b7fd8cec872000000000000000000000000000000000000000000000000000000005f52166004521660245267ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001660445260645ffd5b63ffffffff611cc26024856044350101613e84565b7f86958190000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b9080929350600211610423576002600119611d0b9301910161352c565b14158d8080611afe565b92507e200000000000000000000000000000000000000000000000000000000000007fffff00000000000000000000000000000000000000000000000000000000000084358181169060028510611d71575b5016141592611af7565b828092508560020360031b1b16165f611d67565b7fe71bb577000000000000000000000000000000000000000000000000000000005f5260045ffd5b9a90611dbc60019187876143e3565b9250505091019a6116c6565b7fee83fd9f000000000000000000000000000000000000000000000000000000005f5260045ffd5b50898110156116c1565b509392876201fbd063ffffffff60443560040135160263ffffffff8116908103610ddf57620222e0019063ffffffff8211610ddf5760209667ffffffffffffffff95611e4595613a94565b915191168152f35b5060206044356004013511611623565b3461042357606060031936011261042357611e76613323565b60243567ffffffffffffffff81168091036104235760443567ffffffffffffffff811161042357611eab9036906004016132a3565b611eb9929192368285613423565b936002908551601981145f1461246857505f9150602060035b87010151956022815103612452575b611eeb87846138ae565b6020815191012090602081519101200361242a57611f0a368487613423565b602081519101207f0000000000000000000000000000000000000000000000000000000000000000146124025767ffffffffffffffff1692808411156123fa57830367ffffffffffffffff8111610ddf57915b67ffffffffffffffff611f6f83613c8d565b93169283106123c157611f83843033613cc5565b600a549463ffffffff8660c81c1663ffffffff8114610ddf57600101957fffffff00000000ffffffffffffffffffffffffffffffffffffffffffffffffff7cffffffff0000000000000000000000000000000000000000000000000063ffffffff89169860c81b16911617600a555f19430191438311610ddf576120489061203a60405193849260208401964087528a60408501523360608501528960808501528860a085015260c08085015260e0840191613459565b03601f1981018352826133ab565b519020916040517f1fd4827a0000000000000000000000000000000000000000000000000000000081526020816004816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa9081156123b6575f91612387575b5063ffffffff807f0000000000000000000000000000000000000000000000000000000000000000169116019063ffffffff8211610ddf5760405192610120840184811067ffffffffffffffff821117610fb357604052338452602084019186835263ffffffff6040860194168452606085019889526fffffffffffffffffffffffffffffffff19608086019616865260a0850190815260c08501915f835260e086019560058210156123735760019a6122859664ffffffffff966002948a5261010084019d8e528c5f52600b6020527fffffffff000000000000000000000000000000000000000000000000000000007bffffffffffffffff00000000000000000000000000000000000000006001600160a01b0360405f20965116925160a01b16925160e01b16911717825551600182015501955160801c7fffffffffffffffff00000000000000000000000000000000000000000000000077ffffffffffffffff000000000000000000000000000000008854935160801b16921617178555511683907fffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffff7cffffffffff00000000000000000000000000000000000000000000000083549260c01b169116179055565b51936005851015612373576020947fffff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7dff000000000000000000000000000000000000000000000000000000000084549260e81b169116178255516122e981613299565b6122f281613299565b7fff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7eff00000000000000000000000000000000000000000000000000000000000083549260f01b169116179055604051908152817f9f5cd0fcd8d7c0311e732011454f2c4af3e44f32738326c0c8a4f034203c31f1843393a3604051908152f35b634e487b7160e01b5f52602160045260245ffd5b6123a9915060203d6020116123af575b6123a181836133ab565b810190613479565b876120b2565b503d612397565b6040513d5f823e3d90fd5b506123cb90613c8d565b907f9e7ef8da000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b505f91611f5d565b7f05639e2e000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa7a487cc000000000000000000000000000000000000000000000000000000005f5260045ffd5b956bffffffffffffffffffffffff191695611ee1565b6017810361247b57506020600192611ed2565b6016810361248e57506020600292611ed2565b60220361242a57855115610ec85760208601517fff00000000000000000000000000000000000000000000000000000000000000166124d257602060035b92611ed2565b602060046124cc565b34610423576020600319360112610423576001600160a01b036124fc613247565b165f526008602052602067ffffffffffffffff60405f205416604051908152f35b612526366132d1565b5f9391907f000000000000000000000000000000000000000000000000000000000000000067ffffffffffffffff167f000000000000000000000000000000000000000000000000000000000000000061258086866142ae565b5f938793919291825b612a1357505050828261259d928989614553565b8160061015610ec8577f44000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000600683013516036129eb57603782148015906129cd575b610e2c57600f81013560601c600782013560c01c468103610e7f5750308103610e545750816023116104235760230190602219810191359060146bffffffffffffffffffffffff19831693106129a8575b505060601c9161265f8361459d565b85156129805760406126938682519660208801965f88528489019a60a01b178a5283885261268e6060896133ab565b614a8a565b9514908035611fe08160b31c169283605c01938462ffffff8460a01c169283612971575b8787116129495763ffffffff8560c01c1660ff8660b81c1681811c61291a5750838c6126e792605c8a01916151fe565b909460308801358096036128f257156128a057505080605c11610ddf576127198661271284846133e6565b8988613548565b916029831180612848575b80612834575b806127fd575b156127d5576127518161274961275e96612759946133e6565b908b8a613548565b939092614a8a565b615107565b50036127d557602097610dcd9762041eb0965b5283851490816127c6575b506127b8575b600c833495039383019201907f00000000000000000000000000000000000000000000000000000000000000009060e01c614ae9565b6127c1866145ea565b612782565b600160ff1b915051108961277c565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b5082602911610423577fffffffff000000000000000000000000000000000000000000000000000000008060258401351614612730565b50826025116104235760058201351561272a565b508260041015610ec8577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048401351614612724565b925092505081156128ea575b506128c257602097610dcd9762041eb096612771565b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b9050896128ac565b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b907f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b8284018301605c0196506126b7565b7fe2f86928000000000000000000000000000000000000000000000000000000005f5260045ffd5b6bffffffffffffffffffffffff199250602383916014030160031b1b16168680612650565b508160011015610ec8576001198201600182013560f81c14156125ff565b7f783c318e000000000000000000000000000000000000000000000000000000005f5260045ffd5b9194909392612a23908a8a6143e3565b9592909190612a3283836144c7565b15612a53575090612a4493929161451f565b939093945b5f19019182612589565b9185918160409a9599969a51918237201480612a8c575b612a75575b50612a49565b67ffffffffffffffff16829003909a01998b612a6f565b508267ffffffffffffffff821611612a6a565b34610423575f6003193601126104235760206040516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b3461042357604060031936011261042357612afb613273565b63ffffffff612b08613286565b9116908115612dcf578163ffffffff600a5460c81c168082115f14612da257505063ffffffff805f5b169116908082105f14612d9a5750905b601f19612b66612b50846133ce565b93612b5e60405195866133ab565b8085526133ce565b015f5b818110612d525750505f5b8251811015612c595780612b8a600192846133e6565b5f52600b60205260405f208054906fffffffffffffffffffffffffffffffff196002820154612bc98660ff8360f01c1694015460ff8360e81c166138ae565b9260405194612bd786613372565b6001600160a01b038116865267ffffffffffffffff8160a01c16602087015267ffffffffffffffff8360801c16604087015260e01c606086015264ffffffffff8260c01c166080860152612c2a81613299565b60a085015260801b1660c083015260e0820152612c4782866133f3565b52612c5281856133f3565b5001612b74565b826040518091602082016020835281518091526040830190602060408260051b8601019301915f905b828210612c9157505050500390f35b91936020612d4282603f19600195979984950301865261010060e08a516001600160a01b03815116845267ffffffffffffffff86820151168685015267ffffffffffffffff604082015116604085015263ffffffff606082015116606085015264ffffffffff608082015116608085015260a0810151612d1081613299565b60a08501526fffffffffffffffffffffffffffffffff1960c08201511660c08501520151918160e08201520190613222565b9601920192018594939192612c82565b602090604051612d6181613372565b5f81525f838201525f60408201525f60608201525f60808201525f60a08201525f60c0820152606060e082015282828701015201612b69565b905090612b41565b0363ffffffff8111610ddf5763ffffffff600191160163ffffffff8111610ddf5763ffffffff8091612b31565b7fbbf55295000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b34610423575f600319360112610423576020612e1561382d565b604051908152f35b34610423575f600319360112610423576020612e15613711565b34610423575f60031936011261042357602060405160088152f35b34610423575f60031936011261042357602063ffffffff600a5460a81c16604051908152f35b34610423575f60031936011261042357602063ffffffff600a5460c81c16604051908152f35b3461042357606060031936011261042357612eb7613247565b612ebf61325d565b604435906001600160a01b03831692835f52600160205260405f206001600160a01b0333165f5260205260405f20545f198110612f02575b506109979350613682565b838110612f9a578415612f6e573315612f4257610997945f52600160205260405f206001600160a01b0333165f526020528360405f209103905584612ef7565b7f94280d62000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b7fe602df05000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b83907ffb8f41b2000000000000000000000000000000000000000000000000000000005f523360045260245260445260645ffd5b3461042357602060031936011261042357612fe7613273565b612ff081613560565b908154916001600160a01b038316330361310757600201805464ffffffffff8160c01c1680156130d5578042106130aa577fff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff82167e030000000000000000000000000000000000000000000000000000000000001783556105d367ffffffffffffffff8663ffffffff87167f2fd688fb8d961cc101575d5c35379d5c121a5bd5ba8a2b4e8e8be21a1da35e845f80a260a01c163330613682565b7f63cc1981000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b63ffffffff847f30659aee000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b7fea4bef5b000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b34610423575f60031936011261042357602067ffffffffffffffff600a5416604051908152f35b3461042357604060031936011261042357610997613176613247565b6024359033614167565b34610423575f600319360112610423575f60035461319d8161333a565b80845290600181169081156110f457506001146131c4576110928361107e818503826133ab565b60035f9081527fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b939250905b8082106132085750909150810160200161107e61106e565b9192600181602092548385880101520191019092916131f0565b90601f19601f602080948051918291828752018686015e5f8582860101520116010190565b600435906001600160a01b038216820361042357565b602435906001600160a01b038216820361042357565b6004359063ffffffff8216820361042357565b6024359063ffffffff8216820361042357565b6004111561237357565b9181601f840112156104235782359167ffffffffffffffff8311610423576020838186019501011161042357565b60406003198201126104235760043567ffffffffffffffff811161042357816132fc916004016132a3565b929092916024359067ffffffffffffffff82116104235761331f916004016132a3565b9091565b6004359067ffffffffffffffff8216820361042357565b90600182811c92168015613368575b602083101461335457565b634e487b7160e01b5f52602260045260245ffd5b91607f1691613349565b610100810190811067ffffffffffffffff821117610fb357604052565b60a0810190811067ffffffffffffffff821117610fb357604052565b90601f601f19910116810190811067ffffffffffffffff821117610fb357604052565b67ffffffffffffffff8111610fb35760051b60200190565b91908201809211610ddf57565b8051821015610ec85760209160051b010190565b67ffffffffffffffff8111610fb357601f01601f191660200190565b92919261342f82613407565b9161343d60405193846133ab565b829481845281830111610423578281602093845f960137010152565b601f8260209493601f1993818652868601375f8582860101520116010190565b90816020910312610423575163ffffffff811681036104235790565b9061349f826133ce565b6134ac60405191826133ab565b828152601f196134bc82946133ce565b0190602036910137565b919091357fffffffff00000000000000000000000000000000000000000000000000000000811692600481106134fa575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b35906020811061353a575090565b5f199060200360031b1b1690565b90939293848311610423578411610423578101920390565b63ffffffff9061356f816141ca565b165f52600b60205260405f20906040517f1fd4827a0000000000000000000000000000000000000000000000000000000081526020816004816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa80156123b65763ffffffff915f91613663575b501661361e835460e01c63ffffffff7f000000000000000000000000000000000000000000000000000000000000000016906133e6565b5f19810191908211610ddf57818110613635575050565b7fd3aa31cc000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b61367c915060203d6020116123af576123a181836133ab565b5f6135e7565b9291906001600160a01b0384161561126e576001600160a01b0381169384156136e5573085146136b9576136b7939450613cc5565b565b847fec442f05000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fec442f05000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b6001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016301480613804575b1561376c577f000000000000000000000000000000000000000000000000000000000000000090565b60405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527f000000000000000000000000000000000000000000000000000000000000000060408201527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a082015260a081526137fe60c0826133ab565b51902090565b507f00000000000000000000000000000000000000000000000000000000000000004614613743565b7f000000000000000000000000000000000000000000000000000000000000000067ffffffffffffffff81169081156138a757600a549067ffffffffffffffff620151808464ffffffffff8560801c16420302049260401c16908183105f146138a1570367ffffffffffffffff1601919050565b50505090565b50505f1990565b6005811015612373578015613a2057600181146139ac576002811461395f57600303613938577e20000000000000000000000000000000000000000000000000000000000000905b7fffff000000000000000000000000000000000000000000000000000000000000604051921660208301526022820152602281526139356042826133ab565b90565b7f5120000000000000000000000000000000000000000000000000000000000000906138f6565b506bffffffffffffffffffffffff19604051917e140000000000000000000000000000000000000000000000000000000000006020840152166022820152601681526139356036826133ab565b506bffffffffffffffffffffffff19604051917fa91400000000000000000000000000000000000000000000000000000000000060208401521660228201527f87000000000000000000000000000000000000000000000000000000000000006036820152601781526139356037826133ab565b506bffffffffffffffffffffffff19604051917f76a914000000000000000000000000000000000000000000000000000000000060208401521660238201527f88ac0000000000000000000000000000000000000000000000000000000000006037820152601981526139356039826133ab565b613aa682604092979695949397614a8a565b9514908035611fe08160b31c169283605c01938462ffffff8460a01c169283613c7e575b8787116129495763ffffffff8560c01c1660ff8660b81c1681811c61291a5750838c613afa92605c8a01916151fe565b909460308801358096036128f25715613c5c57505080605c11610ddf57613b258661271284846133e6565b916029831180613c04575b80613bf0575b80613bb9575b156127d55761275181612749613b5596612759946133e6565b50036127d557613935965b602087015282841480613ba8575b6127b857600c833495039383019201907f00000000000000000000000000000000000000000000000000000000000000009060e01c614ae9565b50600160ff1b604087015110613b6e565b5082602911610423577fffffffff000000000000000000000000000000000000000000000000000000008060258401351614613b3c565b508260251161042357600582013515613b36565b508260041015610ec8577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048401351614613b30565b92509250508115613c76575b506128c25761393596613b60565b90505f613c68565b8284018301605c019650613aca565b6005811015612373578015613cbe5760018114613cb757600203613cb15761012690565b61014a90565b5061021c90565b5061022290565b6001600160a01b03169081613dd357600a5467ffffffffffffffff811667ffffffffffffffff818103168511613dab577fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef9260209267ffffffffffffffff1967ffffffffffffffff6001600160a01b0394818a160116911617600a555b169384613d7757600a5467ffffffffffffffff1967ffffffffffffffff8084168184160316911617600a555b604051908152a3565b845f526008825260405f2067ffffffffffffffff808084168184541601161667ffffffffffffffff19825416179055613d6e565b7f7ebdee1b000000000000000000000000000000000000000000000000000000005f5260045ffd5b815f52600860205267ffffffffffffffff60405f205416808411613e50576001600160a01b037fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef92602092855f526008845267ffffffffffffffff8060405f2092818a169003161667ffffffffffffffff19825416179055613d42565b9190507fe450d38c000000000000000000000000000000000000000000000000000000005f5260045260245260445260645ffd5b3563ffffffff811681036104235790565b5f198114610ddf5760010190565b9063ffffffff169063ffffffff8214613ec2575f5260205260405f2090565b905090565b906001600160a01b03165f52600860205267ffffffffffffffff1960405f205416908115159182613ef757505090565b67ffffffffffffffff1982161491508115613f10575090565b90505f52600960205260ff60405f20541690565b919091356fffffffffffffffffffffffffffffffff1981169260108110613f49575050565b6fffffffffffffffffffffffffffffffff19929350829060100360031b1b161690565b9091905f90818080805b875186101561403f575060ff613f8c86896133f3565b511916928363ffffffff8651160191825f52600b60205260405f20600160ff613ff1613fc9600285019484848754975460e81c16910154906138ae565b6020815191012067ffffffffffffffff1967ffffffffffffffff8660801c169116178a614784565b509260f01c1661400081613299565b0361403357156140255790600163ffffffff8180940116951b17955b01949290613f76565b93509491506001819261401c565b5093509460019061401c565b945092949190955063ffffffff8316614137575050508215614122575b50815f52600b6020526140a060405f209167ffffffffffffffff196140926002850194600160ff875460e81c16910154906138ae565b602081519101201690614784565b91906140d85763ffffffff837fca20729b000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b9063ffffffff67ffffffffffffffff80935460801c16937f1d29b69f000000000000000000000000000000000000000000000000000000005f52166004521660245260445260645ffd5b63ffffffff61413191166141ca565b5f61405c565b94509092509050565b9061414b9082613ec7565b9081614155575090565b90505f52600d60205260405f20541590565b6001600160a01b0316908115612f6e576001600160a01b0316918215612f425760207f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b92591835f526001825260405f20855f5282528060405f2055604051908152a3565b63ffffffff16805f52600b60205260ff600260405f20015460f01c166141ef81613299565b8015614271576141fe81613299565b600281146142455760039061421281613299565b1461421a5750565b7f6934f927000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b507f45d269cc000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b507fbbf55295000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9030156136e5575f6136b792613cc5565b919091620186a083116143b05760048101355f1a92602982019160fc5f19860110809502805b6143945750602219817fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8501355f1a9403019482861060fd851016161561431c575b50509190565b9150925061432a8382614957565b93909391841561436c5793805b61434f575061434692936149fe565b91905f80614316565b9161436060246004920183876149fe565b0101915f190180614337565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b929460299086355f1a9060fd821016960101925f1901806142d4565b827f8c02824c000000000000000000000000000000000000000000000000000000005f52600452620186a060245260445ffd5b9060098301808411610ddf578383013560081a9360fd8510156144af575b848201928083119081156144a2575b5061447a57614477918401949301358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b93565b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b905060048401115f614410565b9350506144c06008840182846149fe565b9093614401565b357fff00ffffffff0000000000000000000000000000000000000000000000000000167f6a00475255420000000000000000000000000000000000000000000000000000149081614516575090565b60069150101590565b9150929161452b579190565b7fa56576fa000000000000000000000000000000000000000000000000000000005f5260045ffd5b50915060048101809111610ddf570361447a57801561457557600614610e2c57565b7f30c8731c000000000000000000000000000000000000000000000000000000005f5260045ffd5b6001600160a01b0316801580156145e1575b6145b65750565b7ff66e9048000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b503081146145af565b602081019060015b815160051c8110156146415761462f60208260051b840101516001600160a01b03614627865161462184614aae565b90613ea3565b911690614140565b1561463c576001016145f2565b505050565b7fddefae28000000000000000000000000000000000000000000000000000000005f5260045ffd5b356001600160a01b03811681036104235790565b60ff811690601f82116146ac57604051916146996040846133ab565b6020808452838101919036833783525290565b7fb3512b0c000000000000000000000000000000000000000000000000000000005f5260045ffd5b905f5f60019260208501925b855160051c85101561472f57614701845160208760051b8901015190614e10565b15614714575050600180945b01936146e0565b80959195614726575b5060019061470d565b9250600161471d565b925092509250614780575080156146415761475161474b61382d565b916150c2565b907fe812b773000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b9050565b90915f9260605f9301519067ffffffffffffffff81166801000000000000000003915f928392602080845160051b85010193015b8381106147e257505050506147ca5750565b915091506001915f67ffffffffffffffff8351169252565b908092939450815103838110614801575b5060200190849392916147b8565b90945091508360206147f3565b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a08411614885579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa156123b6575f516001600160a01b0381161561487b57905f905f90565b505f906001905f90565b5050505f9160039190565b61489981613299565b806148a2575050565b6148ab81613299565b600181036148db577ff645eedf000000000000000000000000000000000000000000000000000000005f5260045ffd5b6148e481613299565b6002810361491857507ffce698f7000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b60039061492481613299565b1461492c5750565b7fd78bce0c000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b91816004101561447a57600560048401355f1a60fd81106149f85767ffffffffffffffff6149e18360fb19600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b5f19836008891b1b011616941b0191821161447a57565b93509150565b9290918281101561447a5760018101908401355f1a60fd81106149f85767ffffffffffffffff6149e18360fb19600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b6020915f918160405191823760025afa60205f818160025afa1615610423575f5190565b7f4000000000000000000000000000000000000000000000000000000000000000811015614adf575063ffffffff90565b60ee1c61ffff1690565b9197969395909297614b025f975f9a60508488886152d3565b15614cdb5750505050604081015190600160ff1b821015614b9557614b2791506146d4565b80614b30575050565b8180808093335af13d15614b90573d614b4881613407565b90614b5660405192836133ab565b81528260203d92013e5b15614b685750565b807f08ef71650000000000000000000000000000000000000000000000000000000060049252fd5b614b60565b6020015183918291906fffffffffffffffffffffffffffffffff81169060801c63ffffffff16815b614c22575050508115614c0d575b503015614be157614bdc903061429d565b614b27565b6024837f96c6fd1e00000000000000000000000000000000000000000000000000000000815280600452fd5b63ffffffff614c1c91166141ca565b5f614bcb565b6001821615614cd257808752600b60205260408720600281018054600160ff8260f01c16614c4f81613299565b03614cc45767ffffffffffffffff614cb9949387937e020000000000000000000000000000000000000000000000000000000000007fff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff61134695161790555460a01c1680986133e6565b9060011c9081614bbd565b5050509250614cb983613e95565b614cb990613e95565b63ffffffff8098995060209750614d919281959796614d346040614d038c9660503691613423565b86815191012092815196879185828401528051918291018484015e81015f838201520301601f1981018652856133ab565b6040519a8b998a9889987feea8f618000000000000000000000000000000000000000000000000000000008a521660048901521660248701521515604486015216606484015233608484015260c060a484015260c4830190613222565b03916001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165af19081156123b6575f91614dd0575090565b90506020813d602011614e08575b81614deb602093836133ab565b81010312610423575167ffffffffffffffff811681036104235790565b3d9150614dde565b916001600160a01b038216614e2483614aae565b93614e2f8582613ea3565b614e398382613ec7565b9485156150ac57815f52600d60205260405f2054955b869787155f1461509d575f975b8815615090575084869183159485614f47575b5050505090614f3d575b614f28575b5081156136e557308214614efc57614e9784835f613cc5565b81817f1a49076e0e8c733171c5360d78c9ae8e19fef5a0720b926e72f78b7cc37618cd6020604051888152a3848403614ece575050565b7f55c71921896d87e87c6e5b2e704e4b7e6e94c7fc23654b7de5aaf0c1c5cc4a7d60206040518688038152a3565b507fec442f05000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5f52600d60205283850360405f20555f614e7e565b5085851415614e79565b7f400000000000000000000000000000000000000000000000000000000000000090845f52600860205260405f2067ffffffffffffffff19815416155f1461507357805467ffffffffffffffff1667ffffffffffffffff198a161790555b1015614fb2575b80614e6f565b60407f8c242d8047c46dd1a962f45e3fa1c95654d3b03ac0f3a2d92369873201f6579591600a547fffffffffffffff00000000ffffffffffffffffffffffffffffffffffffffffff78ffffffff000000000000000000000000000000000000000000600163ffffffff8460a81c160160a81b16911617600a5563ffffffff82519116815267ffffffffffffffff8d817f00000000000000000000000000000000000000000000000000000000000000001601166020820152a384845f614fac565b50875f52600960205260405f20600160ff19825416179055614fa5565b98505f9750505050505050565b6150a688615569565b97614e5c565b693fffffffffffffffffff8160a01c1695614e4f565b67ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001660038101809111610ddf5760021c80821015613ec2575090565b5f90815292919083908201825b615156575060209150165191600281101561512e57151590565b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a1490602051141761519d575b601f199060011c9260205f60408160025afa506020808516815f60025afa5001919082615114565b6020802060205f20148160051c166151f4575b601f5180600a1a9060018183600f011a146005831060016004515f1a1416166151db575b5050615175565b601882011a6004919091031490941793601f195f6151d4565b93600217936151b0565b90939280925f9560051b92602084165201825b61522b575060209150165191600281101561512e57151590565b90828203356020821916525f5160018160041a14906020511417615272575b601f199060011c9260205f60408160025afa506020808516815f60025afa5001919082615211565b6020802060205f20148160051c166152c9575b601f5180600a1a9060018183600f011a146005831060016004515f1a1416166152b0575b505061524a565b601882011a6004919091031490941793601f195f6152a9565b9360021793615285565b94939492909284156153a3576001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001692833b156104235763ffffffff965f9661536c61537e938a966040519b8c9a8b998a997fa310b866000000000000000000000000000000000000000000000000000000008b521660048a0152166024880152608060448801526084870191613459565b91600319858403016064860152613459565b03915afa80156123b657615393575b50600190565b5f61539d916133ab565b5f61538d565b8115159550929350846153b8575b5050505090565b602093945063ffffffff9291615411918460405197889687967f3eb7f9f2000000000000000000000000000000000000000000000000000000008852166004870152166024850152606060448501526064840191613459565b03815f6001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165af19081156123b6575f91615458575b505f8080806153b1565b90506020813d60201161548b575b81615473602093836133ab565b8101031261042357518015158103610423575f61544e565b3d9150615466565b5f906001600160a01b0316815b8481101561555e576401000003d019608060405146815230602082015284604082015283606082015220069261554a576401000003d019600781858181800909086401000003d0198260051b86013580099381851461554057506401000003d019905f9408615511576001016154a0565b5050505050505b7f53ce0cc3000000000000000000000000000000000000000000000000000000005f5260045ffd5b9550505050505090565b634e487b7160e01b5f52601260045260245ffd5b505050505050615518565b9067ffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016801561564e576155a361382d565b928381118061563d575b615636578381101561561e576fffffffffffffffff0000000000000000905b8094600a5493030160401b16907fffffffffffffffffffffff00000000000000000000000000ffffffffffffffff74ffffffffff000000000000000000000000000000004260801b1691161717600a55565b506fffffffffffffffff0000000000000000836155cc565b505f925050565b50615647816150c2565b84106155ad565b5056",
}

// DepositAddressToken is an auto generated Go binding around an Ethereum contract.
type DepositAddressToken struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *DepositAddressToken) GetABI() abi.ABI {
	return c.abi
}

// NewDepositAddressToken creates a new instance of DepositAddressToken.
func NewDepositAddressToken() *DepositAddressToken {
	parsed, err := DepositAddressTokenMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &DepositAddressToken{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *DepositAddressToken) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(string tokenName, string tokenSymbol, (address,bytes,uint32,uint32,uint32) pegTerms, (uint8,bytes,string,uint64,uint64) added) returns()
func (depositAddressToken *DepositAddressToken) PackConstructor(tokenName string, tokenSymbol string, pegTerms IPeggedTokenTerms, added IDepositAddressesDepositTerms) []byte {
	enc, err := depositAddressToken.abi.Pack("", tokenName, tokenSymbol, pegTerms, added)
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
func (depositAddressToken *DepositAddressToken) PackDOMAINSEPARATOR() []byte {
	enc, err := depositAddressToken.abi.Pack("DOMAIN_SEPARATOR")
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
func (depositAddressToken *DepositAddressToken) TryPackDOMAINSEPARATOR() ([]byte, error) {
	return depositAddressToken.abi.Pack("DOMAIN_SEPARATOR")
}

// UnpackDOMAINSEPARATOR is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3644e515.
//
// Solidity: function DOMAIN_SEPARATOR() view returns(bytes32)
func (depositAddressToken *DepositAddressToken) UnpackDOMAINSEPARATOR(data []byte) ([32]byte, error) {
	out, err := depositAddressToken.abi.Unpack("DOMAIN_SEPARATOR", data)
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
func (depositAddressToken *DepositAddressToken) PackRELAY() []byte {
	enc, err := depositAddressToken.abi.Pack("RELAY")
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
func (depositAddressToken *DepositAddressToken) TryPackRELAY() ([]byte, error) {
	return depositAddressToken.abi.Pack("RELAY")
}

// UnpackRELAY is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x423154c9.
//
// Solidity: function RELAY() view returns(address)
func (depositAddressToken *DepositAddressToken) UnpackRELAY(data []byte) (common.Address, error) {
	out, err := depositAddressToken.abi.Unpack("RELAY", data)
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
func (depositAddressToken *DepositAddressToken) PackAllowance(owner common.Address, spender common.Address) []byte {
	enc, err := depositAddressToken.abi.Pack("allowance", owner, spender)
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
func (depositAddressToken *DepositAddressToken) TryPackAllowance(owner common.Address, spender common.Address) ([]byte, error) {
	return depositAddressToken.abi.Pack("allowance", owner, spender)
}

// UnpackAllowance is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdd62ed3e.
//
// Solidity: function allowance(address owner, address spender) view returns(uint256)
func (depositAddressToken *DepositAddressToken) UnpackAllowance(data []byte) (*big.Int, error) {
	out, err := depositAddressToken.abi.Unpack("allowance", data)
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
func (depositAddressToken *DepositAddressToken) PackApprove(spender common.Address, value *big.Int) []byte {
	enc, err := depositAddressToken.abi.Pack("approve", spender, value)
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
func (depositAddressToken *DepositAddressToken) TryPackApprove(spender common.Address, value *big.Int) ([]byte, error) {
	return depositAddressToken.abi.Pack("approve", spender, value)
}

// UnpackApprove is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x095ea7b3.
//
// Solidity: function approve(address spender, uint256 value) returns(bool)
func (depositAddressToken *DepositAddressToken) UnpackApprove(data []byte) (bool, error) {
	out, err := depositAddressToken.abi.Unpack("approve", data)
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
func (depositAddressToken *DepositAddressToken) PackBalanceOf(account common.Address) []byte {
	enc, err := depositAddressToken.abi.Pack("balanceOf", account)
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
func (depositAddressToken *DepositAddressToken) TryPackBalanceOf(account common.Address) ([]byte, error) {
	return depositAddressToken.abi.Pack("balanceOf", account)
}

// UnpackBalanceOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x70a08231.
//
// Solidity: function balanceOf(address account) view returns(uint256)
func (depositAddressToken *DepositAddressToken) UnpackBalanceOf(data []byte) (*big.Int, error) {
	out, err := depositAddressToken.abi.Unpack("balanceOf", data)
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
func (depositAddressToken *DepositAddressToken) PackBurn(rawTx []byte, proof []byte) []byte {
	enc, err := depositAddressToken.abi.Pack("burn", rawTx, proof)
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
func (depositAddressToken *DepositAddressToken) TryPackBurn(rawTx []byte, proof []byte) ([]byte, error) {
	return depositAddressToken.abi.Pack("burn", rawTx, proof)
}

// UnpackBurn is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa5d0bb93.
//
// Solidity: function burn(bytes rawTx, bytes proof) payable returns(uint64 requestId)
func (depositAddressToken *DepositAddressToken) UnpackBurn(data []byte) (uint64, error) {
	out, err := depositAddressToken.abi.Unpack("burn", data)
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
func (depositAddressToken *DepositAddressToken) PackDecimals() []byte {
	enc, err := depositAddressToken.abi.Pack("decimals")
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
func (depositAddressToken *DepositAddressToken) TryPackDecimals() ([]byte, error) {
	return depositAddressToken.abi.Pack("decimals")
}

// UnpackDecimals is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x313ce567.
//
// Solidity: function decimals() pure returns(uint8)
func (depositAddressToken *DepositAddressToken) UnpackDecimals(data []byte) (uint8, error) {
	out, err := depositAddressToken.abi.Unpack("decimals", data)
	if err != nil {
		return *new(uint8), err
	}
	out0 := *abi.ConvertType(out[0], new(uint8)).(*uint8)
	return out0, nil
}

// PackDepositCount is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2dfdf0b5.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function depositCount() view returns(uint32)
func (depositAddressToken *DepositAddressToken) PackDepositCount() []byte {
	enc, err := depositAddressToken.abi.Pack("depositCount")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDepositCount is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2dfdf0b5.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function depositCount() view returns(uint32)
func (depositAddressToken *DepositAddressToken) TryPackDepositCount() ([]byte, error) {
	return depositAddressToken.abi.Pack("depositCount")
}

// UnpackDepositCount is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x2dfdf0b5.
//
// Solidity: function depositCount() view returns(uint32)
func (depositAddressToken *DepositAddressToken) UnpackDepositCount(data []byte) (uint32, error) {
	out, err := depositAddressToken.abi.Unpack("depositCount", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackDepositState is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9bb0ba16.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function depositState(bytes32 txid, uint32 index, address recipient) view returns(bool started, uint256 delayed)
func (depositAddressToken *DepositAddressToken) PackDepositState(txid [32]byte, index uint32, recipient common.Address) []byte {
	enc, err := depositAddressToken.abi.Pack("depositState", txid, index, recipient)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDepositState is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9bb0ba16.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function depositState(bytes32 txid, uint32 index, address recipient) view returns(bool started, uint256 delayed)
func (depositAddressToken *DepositAddressToken) TryPackDepositState(txid [32]byte, index uint32, recipient common.Address) ([]byte, error) {
	return depositAddressToken.abi.Pack("depositState", txid, index, recipient)
}

// DepositStateOutput serves as a container for the return parameters of contract
// method DepositState.
type DepositStateOutput struct {
	Started bool
	Delayed *big.Int
}

// UnpackDepositState is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9bb0ba16.
//
// Solidity: function depositState(bytes32 txid, uint32 index, address recipient) view returns(bool started, uint256 delayed)
func (depositAddressToken *DepositAddressToken) UnpackDepositState(data []byte) (DepositStateOutput, error) {
	out, err := depositAddressToken.abi.Unpack("depositState", data)
	outstruct := new(DepositStateOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Started = *abi.ConvertType(out[0], new(bool)).(*bool)
	outstruct.Delayed = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackDepositTerms is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe8443fe2.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function depositTerms() view returns((uint8,bytes,string,uint64,uint64) fixedTerms, uint64 deployBlock)
func (depositAddressToken *DepositAddressToken) PackDepositTerms() []byte {
	enc, err := depositAddressToken.abi.Pack("depositTerms")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDepositTerms is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe8443fe2.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function depositTerms() view returns((uint8,bytes,string,uint64,uint64) fixedTerms, uint64 deployBlock)
func (depositAddressToken *DepositAddressToken) TryPackDepositTerms() ([]byte, error) {
	return depositAddressToken.abi.Pack("depositTerms")
}

// DepositTermsOutput serves as a container for the return parameters of contract
// method DepositTerms.
type DepositTermsOutput struct {
	FixedTerms  IDepositAddressesDepositTerms
	DeployBlock uint64
}

// UnpackDepositTerms is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe8443fe2.
//
// Solidity: function depositTerms() view returns((uint8,bytes,string,uint64,uint64) fixedTerms, uint64 deployBlock)
func (depositAddressToken *DepositAddressToken) UnpackDepositTerms(data []byte) (DepositTermsOutput, error) {
	out, err := depositAddressToken.abi.Unpack("depositTerms", data)
	outstruct := new(DepositTermsOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.FixedTerms = *abi.ConvertType(out[0], new(IDepositAddressesDepositTerms)).(*IDepositAddressesDepositTerms)
	outstruct.DeployBlock = *abi.ConvertType(out[1], new(uint64)).(*uint64)
	return *outstruct, nil
}

// PackEip712Domain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84b0196e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (depositAddressToken *DepositAddressToken) PackEip712Domain() []byte {
	enc, err := depositAddressToken.abi.Pack("eip712Domain")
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
func (depositAddressToken *DepositAddressToken) TryPackEip712Domain() ([]byte, error) {
	return depositAddressToken.abi.Pack("eip712Domain")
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
func (depositAddressToken *DepositAddressToken) UnpackEip712Domain(data []byte) (Eip712DomainOutput, error) {
	out, err := depositAddressToken.abi.Unpack("eip712Domain", data)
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
func (depositAddressToken *DepositAddressToken) PackExpire(id uint32) []byte {
	enc, err := depositAddressToken.abi.Pack("expire", id)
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
func (depositAddressToken *DepositAddressToken) TryPackExpire(id uint32) ([]byte, error) {
	return depositAddressToken.abi.Pack("expire", id)
}

// PackIsMinted is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe1275d48.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isMinted(bytes32 txid, address recipient) view returns(bool)
func (depositAddressToken *DepositAddressToken) PackIsMinted(txid [32]byte, recipient common.Address) []byte {
	enc, err := depositAddressToken.abi.Pack("isMinted", txid, recipient)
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
func (depositAddressToken *DepositAddressToken) TryPackIsMinted(txid [32]byte, recipient common.Address) ([]byte, error) {
	return depositAddressToken.abi.Pack("isMinted", txid, recipient)
}

// UnpackIsMinted is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe1275d48.
//
// Solidity: function isMinted(bytes32 txid, address recipient) view returns(bool)
func (depositAddressToken *DepositAddressToken) UnpackIsMinted(data []byte) (bool, error) {
	out, err := depositAddressToken.abi.Unpack("isMinted", data)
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
func (depositAddressToken *DepositAddressToken) PackMint(rawTx []byte, proof []byte) []byte {
	enc, err := depositAddressToken.abi.Pack("mint", rawTx, proof)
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
func (depositAddressToken *DepositAddressToken) TryPackMint(rawTx []byte, proof []byte) ([]byte, error) {
	return depositAddressToken.abi.Pack("mint", rawTx, proof)
}

// UnpackMint is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6bc63893.
//
// Solidity: function mint(bytes rawTx, bytes proof) payable returns(uint64 requestId)
func (depositAddressToken *DepositAddressToken) UnpackMint(data []byte) (uint64, error) {
	out, err := depositAddressToken.abi.Unpack("mint", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackMintAllowance is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x396876bd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function mintAllowance() view returns(uint256)
func (depositAddressToken *DepositAddressToken) PackMintAllowance() []byte {
	enc, err := depositAddressToken.abi.Pack("mintAllowance")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMintAllowance is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x396876bd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function mintAllowance() view returns(uint256)
func (depositAddressToken *DepositAddressToken) TryPackMintAllowance() ([]byte, error) {
	return depositAddressToken.abi.Pack("mintAllowance")
}

// UnpackMintAllowance is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x396876bd.
//
// Solidity: function mintAllowance() view returns(uint256)
func (depositAddressToken *DepositAddressToken) UnpackMintAllowance(data []byte) (*big.Int, error) {
	out, err := depositAddressToken.abi.Unpack("mintAllowance", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackMintOutputs is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x78e08197.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function mintOutputs(bytes rawTx, bytes proof, (uint32,address,uint256[])[] deposits) payable returns(uint64 requestId)
func (depositAddressToken *DepositAddressToken) PackMintOutputs(rawTx []byte, proof []byte, deposits []IDepositAddressesDeposit) []byte {
	enc, err := depositAddressToken.abi.Pack("mintOutputs", rawTx, proof, deposits)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMintOutputs is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x78e08197.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function mintOutputs(bytes rawTx, bytes proof, (uint32,address,uint256[])[] deposits) payable returns(uint64 requestId)
func (depositAddressToken *DepositAddressToken) TryPackMintOutputs(rawTx []byte, proof []byte, deposits []IDepositAddressesDeposit) ([]byte, error) {
	return depositAddressToken.abi.Pack("mintOutputs", rawTx, proof, deposits)
}

// UnpackMintOutputs is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x78e08197.
//
// Solidity: function mintOutputs(bytes rawTx, bytes proof, (uint32,address,uint256[])[] deposits) payable returns(uint64 requestId)
func (depositAddressToken *DepositAddressToken) UnpackMintOutputs(data []byte) (uint64, error) {
	out, err := depositAddressToken.abi.Unpack("mintOutputs", data)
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
func (depositAddressToken *DepositAddressToken) PackName() []byte {
	enc, err := depositAddressToken.abi.Pack("name")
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
func (depositAddressToken *DepositAddressToken) TryPackName() ([]byte, error) {
	return depositAddressToken.abi.Pack("name")
}

// UnpackName is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x06fdde03.
//
// Solidity: function name() view returns(string)
func (depositAddressToken *DepositAddressToken) UnpackName(data []byte) (string, error) {
	out, err := depositAddressToken.abi.Unpack("name", data)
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
func (depositAddressToken *DepositAddressToken) PackNonces(owner common.Address) []byte {
	enc, err := depositAddressToken.abi.Pack("nonces", owner)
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
func (depositAddressToken *DepositAddressToken) TryPackNonces(owner common.Address) ([]byte, error) {
	return depositAddressToken.abi.Pack("nonces", owner)
}

// UnpackNonces is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7ecebe00.
//
// Solidity: function nonces(address owner) view returns(uint256)
func (depositAddressToken *DepositAddressToken) UnpackNonces(data []byte) (*big.Int, error) {
	out, err := depositAddressToken.abi.Unpack("nonces", data)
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
func (depositAddressToken *DepositAddressToken) PackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) []byte {
	enc, err := depositAddressToken.abi.Pack("onAnswer", arg0, query, answer, context)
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
func (depositAddressToken *DepositAddressToken) TryPackOnAnswer(arg0 uint64, query []byte, answer []byte, context []byte) ([]byte, error) {
	return depositAddressToken.abi.Pack("onAnswer", arg0, query, answer, context)
}

// PackPermit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd505accf.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function permit(address owner, address spender, uint256 value, uint256 deadline, uint8 v, bytes32 r, bytes32 s) returns()
func (depositAddressToken *DepositAddressToken) PackPermit(owner common.Address, spender common.Address, value *big.Int, deadline *big.Int, v uint8, r [32]byte, s [32]byte) []byte {
	enc, err := depositAddressToken.abi.Pack("permit", owner, spender, value, deadline, v, r, s)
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
func (depositAddressToken *DepositAddressToken) TryPackPermit(owner common.Address, spender common.Address, value *big.Int, deadline *big.Int, v uint8, r [32]byte, s [32]byte) ([]byte, error) {
	return depositAddressToken.abi.Pack("permit", owner, spender, value, deadline, v, r, s)
}

// PackRedeem is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x74f4897c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function redeem(uint64 amount, uint64 maxFee, bytes script) returns(uint32 id)
func (depositAddressToken *DepositAddressToken) PackRedeem(amount uint64, maxFee uint64, script []byte) []byte {
	enc, err := depositAddressToken.abi.Pack("redeem", amount, maxFee, script)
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
func (depositAddressToken *DepositAddressToken) TryPackRedeem(amount uint64, maxFee uint64, script []byte) ([]byte, error) {
	return depositAddressToken.abi.Pack("redeem", amount, maxFee, script)
}

// UnpackRedeem is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x74f4897c.
//
// Solidity: function redeem(uint64 amount, uint64 maxFee, bytes script) returns(uint32 id)
func (depositAddressToken *DepositAddressToken) UnpackRedeem(data []byte) (uint32, error) {
	out, err := depositAddressToken.abi.Unpack("redeem", data)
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
func (depositAddressToken *DepositAddressToken) PackRedemptionCount() []byte {
	enc, err := depositAddressToken.abi.Pack("redemptionCount")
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
func (depositAddressToken *DepositAddressToken) TryPackRedemptionCount() ([]byte, error) {
	return depositAddressToken.abi.Pack("redemptionCount")
}

// UnpackRedemptionCount is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x26ea3799.
//
// Solidity: function redemptionCount() view returns(uint32)
func (depositAddressToken *DepositAddressToken) UnpackRedemptionCount(data []byte) (uint32, error) {
	out, err := depositAddressToken.abi.Unpack("redemptionCount", data)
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
func (depositAddressToken *DepositAddressToken) PackRedemptions(first uint32, count uint32) []byte {
	enc, err := depositAddressToken.abi.Pack("redemptions", first, count)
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
func (depositAddressToken *DepositAddressToken) TryPackRedemptions(first uint32, count uint32) ([]byte, error) {
	return depositAddressToken.abi.Pack("redemptions", first, count)
}

// UnpackRedemptions is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4217ad75.
//
// Solidity: function redemptions(uint32 first, uint32 count) view returns((address,uint64,uint64,uint32,uint40,uint8,bytes16,bytes)[] page)
func (depositAddressToken *DepositAddressToken) UnpackRedemptions(data []byte) ([]IPeggedTokenRedemption, error) {
	out, err := depositAddressToken.abi.Unpack("redemptions", data)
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
func (depositAddressToken *DepositAddressToken) PackRefund(id uint32) []byte {
	enc, err := depositAddressToken.abi.Pack("refund", id)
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
func (depositAddressToken *DepositAddressToken) TryPackRefund(id uint32) ([]byte, error) {
	return depositAddressToken.abi.Pack("refund", id)
}

// PackRevision is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7cc96380.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function revision() pure returns(uint256)
func (depositAddressToken *DepositAddressToken) PackRevision() []byte {
	enc, err := depositAddressToken.abi.Pack("revision")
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
func (depositAddressToken *DepositAddressToken) TryPackRevision() ([]byte, error) {
	return depositAddressToken.abi.Pack("revision")
}

// UnpackRevision is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7cc96380.
//
// Solidity: function revision() pure returns(uint256)
func (depositAddressToken *DepositAddressToken) UnpackRevision(data []byte) (*big.Int, error) {
	out, err := depositAddressToken.abi.Unpack("revision", data)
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
func (depositAddressToken *DepositAddressToken) PackSymbol() []byte {
	enc, err := depositAddressToken.abi.Pack("symbol")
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
func (depositAddressToken *DepositAddressToken) TryPackSymbol() ([]byte, error) {
	return depositAddressToken.abi.Pack("symbol")
}

// UnpackSymbol is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x95d89b41.
//
// Solidity: function symbol() view returns(string)
func (depositAddressToken *DepositAddressToken) UnpackSymbol(data []byte) (string, error) {
	out, err := depositAddressToken.abi.Unpack("symbol", data)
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
func (depositAddressToken *DepositAddressToken) PackTerms() []byte {
	enc, err := depositAddressToken.abi.Pack("terms")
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
func (depositAddressToken *DepositAddressToken) TryPackTerms() ([]byte, error) {
	return depositAddressToken.abi.Pack("terms")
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
func (depositAddressToken *DepositAddressToken) UnpackTerms(data []byte) (TermsOutput, error) {
	out, err := depositAddressToken.abi.Unpack("terms", data)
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
func (depositAddressToken *DepositAddressToken) PackTotalSupply() []byte {
	enc, err := depositAddressToken.abi.Pack("totalSupply")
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
func (depositAddressToken *DepositAddressToken) TryPackTotalSupply() ([]byte, error) {
	return depositAddressToken.abi.Pack("totalSupply")
}

// UnpackTotalSupply is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x18160ddd.
//
// Solidity: function totalSupply() view returns(uint256)
func (depositAddressToken *DepositAddressToken) UnpackTotalSupply(data []byte) (*big.Int, error) {
	out, err := depositAddressToken.abi.Unpack("totalSupply", data)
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
func (depositAddressToken *DepositAddressToken) PackTransfer(to common.Address, value *big.Int) []byte {
	enc, err := depositAddressToken.abi.Pack("transfer", to, value)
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
func (depositAddressToken *DepositAddressToken) TryPackTransfer(to common.Address, value *big.Int) ([]byte, error) {
	return depositAddressToken.abi.Pack("transfer", to, value)
}

// UnpackTransfer is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa9059cbb.
//
// Solidity: function transfer(address to, uint256 value) returns(bool)
func (depositAddressToken *DepositAddressToken) UnpackTransfer(data []byte) (bool, error) {
	out, err := depositAddressToken.abi.Unpack("transfer", data)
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
func (depositAddressToken *DepositAddressToken) PackTransferFrom(from common.Address, to common.Address, value *big.Int) []byte {
	enc, err := depositAddressToken.abi.Pack("transferFrom", from, to, value)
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
func (depositAddressToken *DepositAddressToken) TryPackTransferFrom(from common.Address, to common.Address, value *big.Int) ([]byte, error) {
	return depositAddressToken.abi.Pack("transferFrom", from, to, value)
}

// UnpackTransferFrom is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x23b872dd.
//
// Solidity: function transferFrom(address from, address to, uint256 value) returns(bool)
func (depositAddressToken *DepositAddressToken) UnpackTransferFrom(data []byte) (bool, error) {
	out, err := depositAddressToken.abi.Unpack("transferFrom", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// DepositAddressTokenApproval represents a Approval event raised by the DepositAddressToken contract.
type DepositAddressTokenApproval struct {
	Owner   common.Address
	Spender common.Address
	Value   *big.Int
	Raw     *types.Log // Blockchain specific contextual infos
}

const DepositAddressTokenApprovalEventName = "Approval"

// ContractEventName returns the user-defined event name.
func (DepositAddressTokenApproval) ContractEventName() string {
	return DepositAddressTokenApprovalEventName
}

// UnpackApprovalEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Approval(address indexed owner, address indexed spender, uint256 value)
func (depositAddressToken *DepositAddressToken) UnpackApprovalEvent(log *types.Log) (*DepositAddressTokenApproval, error) {
	event := "Approval"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != depositAddressToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(DepositAddressTokenApproval)
	if len(log.Data) > 0 {
		if err := depositAddressToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range depositAddressToken.abi.Events[event].Inputs {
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

// DepositAddressTokenBurned represents a Burned event raised by the DepositAddressToken contract.
type DepositAddressTokenBurned struct {
	Id     uint32
	Txid   [32]byte
	Amount *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const DepositAddressTokenBurnedEventName = "Burned"

// ContractEventName returns the user-defined event name.
func (DepositAddressTokenBurned) ContractEventName() string {
	return DepositAddressTokenBurnedEventName
}

// UnpackBurnedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Burned(uint32 indexed id, bytes32 indexed txid, uint256 amount)
func (depositAddressToken *DepositAddressToken) UnpackBurnedEvent(log *types.Log) (*DepositAddressTokenBurned, error) {
	event := "Burned"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != depositAddressToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(DepositAddressTokenBurned)
	if len(log.Data) > 0 {
		if err := depositAddressToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range depositAddressToken.abi.Events[event].Inputs {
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

// DepositAddressTokenDeposited represents a Deposited event raised by the DepositAddressToken contract.
type DepositAddressTokenDeposited struct {
	Txid      [32]byte
	Recipient common.Address
	Index     uint32
	Value     uint64
	Raw       *types.Log // Blockchain specific contextual infos
}

const DepositAddressTokenDepositedEventName = "Deposited"

// ContractEventName returns the user-defined event name.
func (DepositAddressTokenDeposited) ContractEventName() string {
	return DepositAddressTokenDepositedEventName
}

// UnpackDepositedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Deposited(bytes32 indexed txid, address indexed recipient, uint32 index, uint64 value)
func (depositAddressToken *DepositAddressToken) UnpackDepositedEvent(log *types.Log) (*DepositAddressTokenDeposited, error) {
	event := "Deposited"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != depositAddressToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(DepositAddressTokenDeposited)
	if len(log.Data) > 0 {
		if err := depositAddressToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range depositAddressToken.abi.Events[event].Inputs {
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

// DepositAddressTokenEIP712DomainChanged represents a EIP712DomainChanged event raised by the DepositAddressToken contract.
type DepositAddressTokenEIP712DomainChanged struct {
	Raw *types.Log // Blockchain specific contextual infos
}

const DepositAddressTokenEIP712DomainChangedEventName = "EIP712DomainChanged"

// ContractEventName returns the user-defined event name.
func (DepositAddressTokenEIP712DomainChanged) ContractEventName() string {
	return DepositAddressTokenEIP712DomainChangedEventName
}

// UnpackEIP712DomainChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event EIP712DomainChanged()
func (depositAddressToken *DepositAddressToken) UnpackEIP712DomainChangedEvent(log *types.Log) (*DepositAddressTokenEIP712DomainChanged, error) {
	event := "EIP712DomainChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != depositAddressToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(DepositAddressTokenEIP712DomainChanged)
	if len(log.Data) > 0 {
		if err := depositAddressToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range depositAddressToken.abi.Events[event].Inputs {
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

// DepositAddressTokenExpired represents a Expired event raised by the DepositAddressToken contract.
type DepositAddressTokenExpired struct {
	Id       uint32
	RefundAt *big.Int
	Raw      *types.Log // Blockchain specific contextual infos
}

const DepositAddressTokenExpiredEventName = "Expired"

// ContractEventName returns the user-defined event name.
func (DepositAddressTokenExpired) ContractEventName() string {
	return DepositAddressTokenExpiredEventName
}

// UnpackExpiredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Expired(uint32 indexed id, uint256 refundAt)
func (depositAddressToken *DepositAddressToken) UnpackExpiredEvent(log *types.Log) (*DepositAddressTokenExpired, error) {
	event := "Expired"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != depositAddressToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(DepositAddressTokenExpired)
	if len(log.Data) > 0 {
		if err := depositAddressToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range depositAddressToken.abi.Events[event].Inputs {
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

// DepositAddressTokenMintDelayed represents a MintDelayed event raised by the DepositAddressToken contract.
type DepositAddressTokenMintDelayed struct {
	Txid      [32]byte
	Recipient common.Address
	Delayed   *big.Int
	Raw       *types.Log // Blockchain specific contextual infos
}

const DepositAddressTokenMintDelayedEventName = "MintDelayed"

// ContractEventName returns the user-defined event name.
func (DepositAddressTokenMintDelayed) ContractEventName() string {
	return DepositAddressTokenMintDelayedEventName
}

// UnpackMintDelayedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event MintDelayed(bytes32 indexed txid, address indexed recipient, uint256 delayed)
func (depositAddressToken *DepositAddressToken) UnpackMintDelayedEvent(log *types.Log) (*DepositAddressTokenMintDelayed, error) {
	event := "MintDelayed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != depositAddressToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(DepositAddressTokenMintDelayed)
	if len(log.Data) > 0 {
		if err := depositAddressToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range depositAddressToken.abi.Events[event].Inputs {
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

// DepositAddressTokenMinted represents a Minted event raised by the DepositAddressToken contract.
type DepositAddressTokenMinted struct {
	Txid      [32]byte
	Recipient common.Address
	Amount    *big.Int
	Raw       *types.Log // Blockchain specific contextual infos
}

const DepositAddressTokenMintedEventName = "Minted"

// ContractEventName returns the user-defined event name.
func (DepositAddressTokenMinted) ContractEventName() string {
	return DepositAddressTokenMintedEventName
}

// UnpackMintedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Minted(bytes32 indexed txid, address indexed recipient, uint256 amount)
func (depositAddressToken *DepositAddressToken) UnpackMintedEvent(log *types.Log) (*DepositAddressTokenMinted, error) {
	event := "Minted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != depositAddressToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(DepositAddressTokenMinted)
	if len(log.Data) > 0 {
		if err := depositAddressToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range depositAddressToken.abi.Events[event].Inputs {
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

// DepositAddressTokenRedemptionRequested represents a RedemptionRequested event raised by the DepositAddressToken contract.
type DepositAddressTokenRedemptionRequested struct {
	Id     uint32
	Holder common.Address
	Amount *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const DepositAddressTokenRedemptionRequestedEventName = "RedemptionRequested"

// ContractEventName returns the user-defined event name.
func (DepositAddressTokenRedemptionRequested) ContractEventName() string {
	return DepositAddressTokenRedemptionRequestedEventName
}

// UnpackRedemptionRequestedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event RedemptionRequested(uint32 indexed id, address indexed holder, uint256 amount)
func (depositAddressToken *DepositAddressToken) UnpackRedemptionRequestedEvent(log *types.Log) (*DepositAddressTokenRedemptionRequested, error) {
	event := "RedemptionRequested"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != depositAddressToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(DepositAddressTokenRedemptionRequested)
	if len(log.Data) > 0 {
		if err := depositAddressToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range depositAddressToken.abi.Events[event].Inputs {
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

// DepositAddressTokenRefunded represents a Refunded event raised by the DepositAddressToken contract.
type DepositAddressTokenRefunded struct {
	Id  uint32
	Raw *types.Log // Blockchain specific contextual infos
}

const DepositAddressTokenRefundedEventName = "Refunded"

// ContractEventName returns the user-defined event name.
func (DepositAddressTokenRefunded) ContractEventName() string {
	return DepositAddressTokenRefundedEventName
}

// UnpackRefundedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Refunded(uint32 indexed id)
func (depositAddressToken *DepositAddressToken) UnpackRefundedEvent(log *types.Log) (*DepositAddressTokenRefunded, error) {
	event := "Refunded"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != depositAddressToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(DepositAddressTokenRefunded)
	if len(log.Data) > 0 {
		if err := depositAddressToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range depositAddressToken.abi.Events[event].Inputs {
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

// DepositAddressTokenTransfer represents a Transfer event raised by the DepositAddressToken contract.
type DepositAddressTokenTransfer struct {
	From  common.Address
	To    common.Address
	Value *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const DepositAddressTokenTransferEventName = "Transfer"

// ContractEventName returns the user-defined event name.
func (DepositAddressTokenTransfer) ContractEventName() string {
	return DepositAddressTokenTransferEventName
}

// UnpackTransferEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Transfer(address indexed from, address indexed to, uint256 value)
func (depositAddressToken *DepositAddressToken) UnpackTransferEvent(log *types.Log) (*DepositAddressTokenTransfer, error) {
	event := "Transfer"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != depositAddressToken.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(DepositAddressTokenTransfer)
	if len(log.Data) > 0 {
		if err := depositAddressToken.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range depositAddressToken.abi.Events[event].Inputs {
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
func (depositAddressToken *DepositAddressToken) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["AlreadyBurned"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackAlreadyBurnedError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["AlreadyExpired"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackAlreadyExpiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["AlreadyMinted"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackAlreadyMintedError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["AlreadyRefunded"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackAlreadyRefundedError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["BadCoinbaseProof"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackBadCoinbaseProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["BadDeposits"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackBadDepositsError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["BadKeys"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackBadKeysError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["BadRecipient"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackBadRecipientError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["BadRoots"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackBadRootsError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["BadTerms"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackBadTermsError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["BelowDepositFee"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackBelowDepositFeeError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["BelowDust"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackBelowDustError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["CoinbaseProofRequired"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackCoinbaseProofRequiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["CustodyNotPaid"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackCustodyNotPaidError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["DuplicatedPosition"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackDuplicatedPositionError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["ECDSAInvalidSignature"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackECDSAInvalidSignatureError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["ECDSAInvalidSignatureLength"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackECDSAInvalidSignatureLengthError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["ECDSAInvalidSignatureS"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackECDSAInvalidSignatureSError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["ERC20InsufficientAllowance"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackERC20InsufficientAllowanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["ERC20InsufficientBalance"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackERC20InsufficientBalanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["ERC20InvalidApprover"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackERC20InvalidApproverError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["ERC20InvalidReceiver"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackERC20InvalidReceiverError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["ERC20InvalidSender"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackERC20InvalidSenderError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["ERC20InvalidSpender"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackERC20InvalidSpenderError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["ERC2612ExpiredSignature"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackERC2612ExpiredSignatureError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["ERC2612InvalidSigner"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackERC2612InvalidSignerError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["HeaderMismatch"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackHeaderMismatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["IndexOutOfRange"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackIndexOutOfRangeError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["InvalidAccountNonce"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackInvalidAccountNonceError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["InvalidShortString"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackInvalidShortStringError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["MalformedMarker"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackMalformedMarkerError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["MalformedProof"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackMalformedProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["MalformedTransaction"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackMalformedTransactionError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["MintLimitReached"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackMintLimitReachedError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["MissingPayout"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackMissingPayoutError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["NoDepositAddresses"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackNoDepositAddressesError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["NoMarker"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackNoMarkerError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["NotADeposit"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackNotADepositError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["NotAPayout"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackNotAPayoutError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["NotDepositAddress"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackNotDepositAddressError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["NotExpired"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackNotExpiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["NotHolder"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackNotHolderError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["NotInBlock"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackNotInBlockError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["NotRelay"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackNotRelayError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["PayoutWindowOpen"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackPayoutWindowOpenError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["RedeemsToCustody"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackRedeemsToCustodyError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["RefundRefused"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackRefundRefusedError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["SealMismatch"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackSealMismatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["SeveralMarkers"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackSeveralMarkersError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["ShortPayout"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackShortPayoutError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["StringTooLong"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackStringTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["SupplyOverflow"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackSupplyOverflowError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["TooEarlyToRefund"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackTooEarlyToRefundError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["TooManyOutputs"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackTooManyOutputsError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["TransactionTooLarge"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackTransactionTooLargeError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["UnknownRedemption"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackUnknownRedemptionError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["UnsupportedScript"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackUnsupportedScriptError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["WitnessSerialization"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackWitnessSerializationError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["WrongChain"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackWrongChainError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["WrongToken"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackWrongTokenError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// DepositAddressTokenAlreadyBurned represents a AlreadyBurned error raised by the DepositAddressToken contract.
type DepositAddressTokenAlreadyBurned struct {
	Id uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyBurned(uint32 id)
func DepositAddressTokenAlreadyBurnedErrorID() common.Hash {
	return common.HexToHash("0x45d269ccf640ffb2784cebdc3986c367ae7b3624f034da3b547a88afd96880b8")
}

// UnpackAlreadyBurnedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyBurned(uint32 id)
func (depositAddressToken *DepositAddressToken) UnpackAlreadyBurnedError(raw []byte) (*DepositAddressTokenAlreadyBurned, error) {
	out := new(DepositAddressTokenAlreadyBurned)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "AlreadyBurned", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenAlreadyExpired represents a AlreadyExpired error raised by the DepositAddressToken contract.
type DepositAddressTokenAlreadyExpired struct {
	RefundAt *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyExpired(uint256 refundAt)
func DepositAddressTokenAlreadyExpiredErrorID() common.Hash {
	return common.HexToHash("0x768daf92ccaef5b64132b4014427e115ca7ab9b691a6904c92ed22056b3f5a8f")
}

// UnpackAlreadyExpiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyExpired(uint256 refundAt)
func (depositAddressToken *DepositAddressToken) UnpackAlreadyExpiredError(raw []byte) (*DepositAddressTokenAlreadyExpired, error) {
	out := new(DepositAddressTokenAlreadyExpired)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "AlreadyExpired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenAlreadyMinted represents a AlreadyMinted error raised by the DepositAddressToken contract.
type DepositAddressTokenAlreadyMinted struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyMinted()
func DepositAddressTokenAlreadyMintedErrorID() common.Hash {
	return common.HexToHash("0xddefae28626d4cfec43454e13ddb85d9e821f90856f003c784dceb7f17eb4290")
}

// UnpackAlreadyMintedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyMinted()
func (depositAddressToken *DepositAddressToken) UnpackAlreadyMintedError(raw []byte) (*DepositAddressTokenAlreadyMinted, error) {
	out := new(DepositAddressTokenAlreadyMinted)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "AlreadyMinted", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenAlreadyRefunded represents a AlreadyRefunded error raised by the DepositAddressToken contract.
type DepositAddressTokenAlreadyRefunded struct {
	Id uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyRefunded(uint32 id)
func DepositAddressTokenAlreadyRefundedErrorID() common.Hash {
	return common.HexToHash("0x6934f9270f97fe732be627d45753cd8785b1797834b6f796b35623d43b13ed4f")
}

// UnpackAlreadyRefundedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyRefunded(uint32 id)
func (depositAddressToken *DepositAddressToken) UnpackAlreadyRefundedError(raw []byte) (*DepositAddressTokenAlreadyRefunded, error) {
	out := new(DepositAddressTokenAlreadyRefunded)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "AlreadyRefunded", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenBadCoinbaseProof represents a BadCoinbaseProof error raised by the DepositAddressToken contract.
type DepositAddressTokenBadCoinbaseProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadCoinbaseProof()
func DepositAddressTokenBadCoinbaseProofErrorID() common.Hash {
	return common.HexToHash("0x25759cc023341053b0ae6b40198f8c7e0505c9244dd26afd2205f35ffd19cbc1")
}

// UnpackBadCoinbaseProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadCoinbaseProof()
func (depositAddressToken *DepositAddressToken) UnpackBadCoinbaseProofError(raw []byte) (*DepositAddressTokenBadCoinbaseProof, error) {
	out := new(DepositAddressTokenBadCoinbaseProof)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "BadCoinbaseProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenBadDeposits represents a BadDeposits error raised by the DepositAddressToken contract.
type DepositAddressTokenBadDeposits struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadDeposits()
func DepositAddressTokenBadDepositsErrorID() common.Hash {
	return common.HexToHash("0xee83fd9f8b9990481caf79cae0d9780b4d8ceacf6fd8f9fe4bf2deacb11cf70d")
}

// UnpackBadDepositsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadDeposits()
func (depositAddressToken *DepositAddressToken) UnpackBadDepositsError(raw []byte) (*DepositAddressTokenBadDeposits, error) {
	out := new(DepositAddressTokenBadDeposits)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "BadDeposits", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenBadKeys represents a BadKeys error raised by the DepositAddressToken contract.
type DepositAddressTokenBadKeys struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadKeys()
func DepositAddressTokenBadKeysErrorID() common.Hash {
	return common.HexToHash("0x1496d19ebdfd957874c0e4e4728a87be1ed288cf6908ae7f16566e99a08399be")
}

// UnpackBadKeysError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadKeys()
func (depositAddressToken *DepositAddressToken) UnpackBadKeysError(raw []byte) (*DepositAddressTokenBadKeys, error) {
	out := new(DepositAddressTokenBadKeys)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "BadKeys", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenBadRecipient represents a BadRecipient error raised by the DepositAddressToken contract.
type DepositAddressTokenBadRecipient struct {
	Recipient common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadRecipient(address recipient)
func DepositAddressTokenBadRecipientErrorID() common.Hash {
	return common.HexToHash("0xf66e904851b37b80accff44adee209ff00dc29eeb445bb1edb327e45cf1f9315")
}

// UnpackBadRecipientError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadRecipient(address recipient)
func (depositAddressToken *DepositAddressToken) UnpackBadRecipientError(raw []byte) (*DepositAddressTokenBadRecipient, error) {
	out := new(DepositAddressTokenBadRecipient)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "BadRecipient", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenBadRoots represents a BadRoots error raised by the DepositAddressToken contract.
type DepositAddressTokenBadRoots struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadRoots()
func DepositAddressTokenBadRootsErrorID() common.Hash {
	return common.HexToHash("0x53ce0cc325558878f26d48253890392f0c1f1279fbc9d3c03da45d1ef15b4016")
}

// UnpackBadRootsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadRoots()
func (depositAddressToken *DepositAddressToken) UnpackBadRootsError(raw []byte) (*DepositAddressTokenBadRoots, error) {
	out := new(DepositAddressTokenBadRoots)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "BadRoots", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenBadTerms represents a BadTerms error raised by the DepositAddressToken contract.
type DepositAddressTokenBadTerms struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadTerms()
func DepositAddressTokenBadTermsErrorID() common.Hash {
	return common.HexToHash("0x8dc599212cab654299a2bf31d0baab479b0ef032e5276a7206a05bbb2910ec06")
}

// UnpackBadTermsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadTerms()
func (depositAddressToken *DepositAddressToken) UnpackBadTermsError(raw []byte) (*DepositAddressTokenBadTerms, error) {
	out := new(DepositAddressTokenBadTerms)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "BadTerms", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenBelowDepositFee represents a BelowDepositFee error raised by the DepositAddressToken contract.
type DepositAddressTokenBelowDepositFee struct {
	Index uint32
	Value *big.Int
	Fee   *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BelowDepositFee(uint32 index, uint256 value, uint256 fee)
func DepositAddressTokenBelowDepositFeeErrorID() common.Hash {
	return common.HexToHash("0xd8cec8727a9667a5fd04e8a9a9e9aa106031a05b3d86dcbbf1f4b96739112408")
}

// UnpackBelowDepositFeeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BelowDepositFee(uint32 index, uint256 value, uint256 fee)
func (depositAddressToken *DepositAddressToken) UnpackBelowDepositFeeError(raw []byte) (*DepositAddressTokenBelowDepositFee, error) {
	out := new(DepositAddressTokenBelowDepositFee)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "BelowDepositFee", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenBelowDust represents a BelowDust error raised by the DepositAddressToken contract.
type DepositAddressTokenBelowDust struct {
	Payout    *big.Int
	DustLimit *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BelowDust(uint256 payout, uint256 dustLimit)
func DepositAddressTokenBelowDustErrorID() common.Hash {
	return common.HexToHash("0x9e7ef8da18eddd14deeeff7cc4b9706d742db0225422a82a8e98ec91e0718e64")
}

// UnpackBelowDustError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BelowDust(uint256 payout, uint256 dustLimit)
func (depositAddressToken *DepositAddressToken) UnpackBelowDustError(raw []byte) (*DepositAddressTokenBelowDust, error) {
	out := new(DepositAddressTokenBelowDust)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "BelowDust", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenCoinbaseProofRequired represents a CoinbaseProofRequired error raised by the DepositAddressToken contract.
type DepositAddressTokenCoinbaseProofRequired struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CoinbaseProofRequired()
func DepositAddressTokenCoinbaseProofRequiredErrorID() common.Hash {
	return common.HexToHash("0x82dc7b47c255f292d8e0c522e7542e75804455c2cf1a75faef873c4dea7116f0")
}

// UnpackCoinbaseProofRequiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CoinbaseProofRequired()
func (depositAddressToken *DepositAddressToken) UnpackCoinbaseProofRequiredError(raw []byte) (*DepositAddressTokenCoinbaseProofRequired, error) {
	out := new(DepositAddressTokenCoinbaseProofRequired)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "CoinbaseProofRequired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenCustodyNotPaid represents a CustodyNotPaid error raised by the DepositAddressToken contract.
type DepositAddressTokenCustodyNotPaid struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CustodyNotPaid()
func DepositAddressTokenCustodyNotPaidErrorID() common.Hash {
	return common.HexToHash("0xe2f86928c579fee4e2da72299107eda6d31911005a18e83b2ae1697f8e95b15f")
}

// UnpackCustodyNotPaidError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CustodyNotPaid()
func (depositAddressToken *DepositAddressToken) UnpackCustodyNotPaidError(raw []byte) (*DepositAddressTokenCustodyNotPaid, error) {
	out := new(DepositAddressTokenCustodyNotPaid)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "CustodyNotPaid", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenDuplicatedPosition represents a DuplicatedPosition error raised by the DepositAddressToken contract.
type DepositAddressTokenDuplicatedPosition struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DuplicatedPosition()
func DepositAddressTokenDuplicatedPositionErrorID() common.Hash {
	return common.HexToHash("0xa8871a095fdac65e565dc1682c0a2559e95aad38a1cc5f6138c68d90293752e6")
}

// UnpackDuplicatedPositionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DuplicatedPosition()
func (depositAddressToken *DepositAddressToken) UnpackDuplicatedPositionError(raw []byte) (*DepositAddressTokenDuplicatedPosition, error) {
	out := new(DepositAddressTokenDuplicatedPosition)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "DuplicatedPosition", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenECDSAInvalidSignature represents a ECDSAInvalidSignature error raised by the DepositAddressToken contract.
type DepositAddressTokenECDSAInvalidSignature struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ECDSAInvalidSignature()
func DepositAddressTokenECDSAInvalidSignatureErrorID() common.Hash {
	return common.HexToHash("0xf645eedf0193584640b6b90cb9477e4c95b98636c148a891d4c0a146dc46e75a")
}

// UnpackECDSAInvalidSignatureError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ECDSAInvalidSignature()
func (depositAddressToken *DepositAddressToken) UnpackECDSAInvalidSignatureError(raw []byte) (*DepositAddressTokenECDSAInvalidSignature, error) {
	out := new(DepositAddressTokenECDSAInvalidSignature)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "ECDSAInvalidSignature", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenECDSAInvalidSignatureLength represents a ECDSAInvalidSignatureLength error raised by the DepositAddressToken contract.
type DepositAddressTokenECDSAInvalidSignatureLength struct {
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ECDSAInvalidSignatureLength(uint256 length)
func DepositAddressTokenECDSAInvalidSignatureLengthErrorID() common.Hash {
	return common.HexToHash("0xfce698f7e8e5342cd615f641317bc45fe7e1e4a8b0a14dd1383ff8dc9c41917f")
}

// UnpackECDSAInvalidSignatureLengthError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ECDSAInvalidSignatureLength(uint256 length)
func (depositAddressToken *DepositAddressToken) UnpackECDSAInvalidSignatureLengthError(raw []byte) (*DepositAddressTokenECDSAInvalidSignatureLength, error) {
	out := new(DepositAddressTokenECDSAInvalidSignatureLength)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "ECDSAInvalidSignatureLength", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenECDSAInvalidSignatureS represents a ECDSAInvalidSignatureS error raised by the DepositAddressToken contract.
type DepositAddressTokenECDSAInvalidSignatureS struct {
	S [32]byte
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ECDSAInvalidSignatureS(bytes32 s)
func DepositAddressTokenECDSAInvalidSignatureSErrorID() common.Hash {
	return common.HexToHash("0xd78bce0cccb935155ed6428d1c13e50b7f3550fd2b66b9fe266006fea4a5e1eb")
}

// UnpackECDSAInvalidSignatureSError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ECDSAInvalidSignatureS(bytes32 s)
func (depositAddressToken *DepositAddressToken) UnpackECDSAInvalidSignatureSError(raw []byte) (*DepositAddressTokenECDSAInvalidSignatureS, error) {
	out := new(DepositAddressTokenECDSAInvalidSignatureS)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "ECDSAInvalidSignatureS", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenERC20InsufficientAllowance represents a ERC20InsufficientAllowance error raised by the DepositAddressToken contract.
type DepositAddressTokenERC20InsufficientAllowance struct {
	Spender   common.Address
	Allowance *big.Int
	Needed    *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)
func DepositAddressTokenERC20InsufficientAllowanceErrorID() common.Hash {
	return common.HexToHash("0xfb8f41b23e99d2101d86da76cdfa87dd51c82ed07d3cb62cbc473e469dbc75c3")
}

// UnpackERC20InsufficientAllowanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)
func (depositAddressToken *DepositAddressToken) UnpackERC20InsufficientAllowanceError(raw []byte) (*DepositAddressTokenERC20InsufficientAllowance, error) {
	out := new(DepositAddressTokenERC20InsufficientAllowance)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "ERC20InsufficientAllowance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenERC20InsufficientBalance represents a ERC20InsufficientBalance error raised by the DepositAddressToken contract.
type DepositAddressTokenERC20InsufficientBalance struct {
	Sender  common.Address
	Balance *big.Int
	Needed  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)
func DepositAddressTokenERC20InsufficientBalanceErrorID() common.Hash {
	return common.HexToHash("0xe450d38cd8d9f7d95077d567d60ed49c7254716e6ad08fc9872816c97e0ffec6")
}

// UnpackERC20InsufficientBalanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)
func (depositAddressToken *DepositAddressToken) UnpackERC20InsufficientBalanceError(raw []byte) (*DepositAddressTokenERC20InsufficientBalance, error) {
	out := new(DepositAddressTokenERC20InsufficientBalance)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "ERC20InsufficientBalance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenERC20InvalidApprover represents a ERC20InvalidApprover error raised by the DepositAddressToken contract.
type DepositAddressTokenERC20InvalidApprover struct {
	Approver common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidApprover(address approver)
func DepositAddressTokenERC20InvalidApproverErrorID() common.Hash {
	return common.HexToHash("0xe602df05cc75712490294c6c104ab7c17f4030363910a7a2626411c6d3118847")
}

// UnpackERC20InvalidApproverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidApprover(address approver)
func (depositAddressToken *DepositAddressToken) UnpackERC20InvalidApproverError(raw []byte) (*DepositAddressTokenERC20InvalidApprover, error) {
	out := new(DepositAddressTokenERC20InvalidApprover)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "ERC20InvalidApprover", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenERC20InvalidReceiver represents a ERC20InvalidReceiver error raised by the DepositAddressToken contract.
type DepositAddressTokenERC20InvalidReceiver struct {
	Receiver common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidReceiver(address receiver)
func DepositAddressTokenERC20InvalidReceiverErrorID() common.Hash {
	return common.HexToHash("0xec442f055133b72f3b2f9f0bb351c406b178527de2040a7d1feb4e058771f613")
}

// UnpackERC20InvalidReceiverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidReceiver(address receiver)
func (depositAddressToken *DepositAddressToken) UnpackERC20InvalidReceiverError(raw []byte) (*DepositAddressTokenERC20InvalidReceiver, error) {
	out := new(DepositAddressTokenERC20InvalidReceiver)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "ERC20InvalidReceiver", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenERC20InvalidSender represents a ERC20InvalidSender error raised by the DepositAddressToken contract.
type DepositAddressTokenERC20InvalidSender struct {
	Sender common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidSender(address sender)
func DepositAddressTokenERC20InvalidSenderErrorID() common.Hash {
	return common.HexToHash("0x96c6fd1edd0cd6ef7ff0ecc0facdf53148dc0048b57fe58af65755250a7a96bd")
}

// UnpackERC20InvalidSenderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidSender(address sender)
func (depositAddressToken *DepositAddressToken) UnpackERC20InvalidSenderError(raw []byte) (*DepositAddressTokenERC20InvalidSender, error) {
	out := new(DepositAddressTokenERC20InvalidSender)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "ERC20InvalidSender", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenERC20InvalidSpender represents a ERC20InvalidSpender error raised by the DepositAddressToken contract.
type DepositAddressTokenERC20InvalidSpender struct {
	Spender common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC20InvalidSpender(address spender)
func DepositAddressTokenERC20InvalidSpenderErrorID() common.Hash {
	return common.HexToHash("0x94280d62c347d8d9f4d59a76ea321452406db88df38e0c9da304f58b57b373a2")
}

// UnpackERC20InvalidSpenderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC20InvalidSpender(address spender)
func (depositAddressToken *DepositAddressToken) UnpackERC20InvalidSpenderError(raw []byte) (*DepositAddressTokenERC20InvalidSpender, error) {
	out := new(DepositAddressTokenERC20InvalidSpender)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "ERC20InvalidSpender", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenERC2612ExpiredSignature represents a ERC2612ExpiredSignature error raised by the DepositAddressToken contract.
type DepositAddressTokenERC2612ExpiredSignature struct {
	Deadline *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC2612ExpiredSignature(uint256 deadline)
func DepositAddressTokenERC2612ExpiredSignatureErrorID() common.Hash {
	return common.HexToHash("0x627913023c184eaad13735d5a3d2657ae76ec9a872a70e0fc57522ef1a114d58")
}

// UnpackERC2612ExpiredSignatureError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC2612ExpiredSignature(uint256 deadline)
func (depositAddressToken *DepositAddressToken) UnpackERC2612ExpiredSignatureError(raw []byte) (*DepositAddressTokenERC2612ExpiredSignature, error) {
	out := new(DepositAddressTokenERC2612ExpiredSignature)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "ERC2612ExpiredSignature", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenERC2612InvalidSigner represents a ERC2612InvalidSigner error raised by the DepositAddressToken contract.
type DepositAddressTokenERC2612InvalidSigner struct {
	Signer common.Address
	Owner  common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ERC2612InvalidSigner(address signer, address owner)
func DepositAddressTokenERC2612InvalidSignerErrorID() common.Hash {
	return common.HexToHash("0x4b800e463b323b1d856edf9dec70329a639d13874a57f5c28219ff57128756db")
}

// UnpackERC2612InvalidSignerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ERC2612InvalidSigner(address signer, address owner)
func (depositAddressToken *DepositAddressToken) UnpackERC2612InvalidSignerError(raw []byte) (*DepositAddressTokenERC2612InvalidSigner, error) {
	out := new(DepositAddressTokenERC2612InvalidSigner)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "ERC2612InvalidSigner", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenHeaderMismatch represents a HeaderMismatch error raised by the DepositAddressToken contract.
type DepositAddressTokenHeaderMismatch struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error HeaderMismatch(uint32 height)
func DepositAddressTokenHeaderMismatchErrorID() common.Hash {
	return common.HexToHash("0xe6e53c04221bf4e56b8ab63847798639be1e24f46346a48b15288101c931baa2")
}

// UnpackHeaderMismatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error HeaderMismatch(uint32 height)
func (depositAddressToken *DepositAddressToken) UnpackHeaderMismatchError(raw []byte) (*DepositAddressTokenHeaderMismatch, error) {
	out := new(DepositAddressTokenHeaderMismatch)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "HeaderMismatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenIndexOutOfRange represents a IndexOutOfRange error raised by the DepositAddressToken contract.
type DepositAddressTokenIndexOutOfRange struct {
	Index *big.Int
	Depth *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func DepositAddressTokenIndexOutOfRangeErrorID() common.Hash {
	return common.HexToHash("0x94666f0d776338bf3dc0d578dde468fba3b7901915ee98978704643d741cc12d")
}

// UnpackIndexOutOfRangeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error IndexOutOfRange(uint256 index, uint256 depth)
func (depositAddressToken *DepositAddressToken) UnpackIndexOutOfRangeError(raw []byte) (*DepositAddressTokenIndexOutOfRange, error) {
	out := new(DepositAddressTokenIndexOutOfRange)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "IndexOutOfRange", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenInvalidAccountNonce represents a InvalidAccountNonce error raised by the DepositAddressToken contract.
type DepositAddressTokenInvalidAccountNonce struct {
	Account      common.Address
	CurrentNonce *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidAccountNonce(address account, uint256 currentNonce)
func DepositAddressTokenInvalidAccountNonceErrorID() common.Hash {
	return common.HexToHash("0x752d88c0de02638abf10e8e31861e4c68dc1f3a1e7d840e580683f2c282bfc7a")
}

// UnpackInvalidAccountNonceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidAccountNonce(address account, uint256 currentNonce)
func (depositAddressToken *DepositAddressToken) UnpackInvalidAccountNonceError(raw []byte) (*DepositAddressTokenInvalidAccountNonce, error) {
	out := new(DepositAddressTokenInvalidAccountNonce)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "InvalidAccountNonce", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenInvalidShortString represents a InvalidShortString error raised by the DepositAddressToken contract.
type DepositAddressTokenInvalidShortString struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidShortString()
func DepositAddressTokenInvalidShortStringErrorID() common.Hash {
	return common.HexToHash("0xb3512b0c6163e5f0bafab72bb631b9d58cd7a731b082f910338aa21c83d5c274")
}

// UnpackInvalidShortStringError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidShortString()
func (depositAddressToken *DepositAddressToken) UnpackInvalidShortStringError(raw []byte) (*DepositAddressTokenInvalidShortString, error) {
	out := new(DepositAddressTokenInvalidShortString)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "InvalidShortString", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenMalformedMarker represents a MalformedMarker error raised by the DepositAddressToken contract.
type DepositAddressTokenMalformedMarker struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedMarker()
func DepositAddressTokenMalformedMarkerErrorID() common.Hash {
	return common.HexToHash("0x28a60c7b4489d1cfd63cfe686ecd8d62f428652322638042af07d06a2332442b")
}

// UnpackMalformedMarkerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedMarker()
func (depositAddressToken *DepositAddressToken) UnpackMalformedMarkerError(raw []byte) (*DepositAddressTokenMalformedMarker, error) {
	out := new(DepositAddressTokenMalformedMarker)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "MalformedMarker", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenMalformedProof represents a MalformedProof error raised by the DepositAddressToken contract.
type DepositAddressTokenMalformedProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedProof()
func DepositAddressTokenMalformedProofErrorID() common.Hash {
	return common.HexToHash("0xf4ea0ab0e49fc2e6d996c761e58d482784142477d6e452c894b861bdcb69f5e6")
}

// UnpackMalformedProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedProof()
func (depositAddressToken *DepositAddressToken) UnpackMalformedProofError(raw []byte) (*DepositAddressTokenMalformedProof, error) {
	out := new(DepositAddressTokenMalformedProof)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "MalformedProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenMalformedTransaction represents a MalformedTransaction error raised by the DepositAddressToken contract.
type DepositAddressTokenMalformedTransaction struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedTransaction()
func DepositAddressTokenMalformedTransactionErrorID() common.Hash {
	return common.HexToHash("0x9fa4ed32146aeb2670dddfc7adfadde8d88f3190d38e21b25dba433333b3cc08")
}

// UnpackMalformedTransactionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedTransaction()
func (depositAddressToken *DepositAddressToken) UnpackMalformedTransactionError(raw []byte) (*DepositAddressTokenMalformedTransaction, error) {
	out := new(DepositAddressTokenMalformedTransaction)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "MalformedTransaction", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenMintLimitReached represents a MintLimitReached error raised by the DepositAddressToken contract.
type DepositAddressTokenMintLimitReached struct {
	Allowance *big.Int
	Needed    *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MintLimitReached(uint256 allowance, uint256 needed)
func DepositAddressTokenMintLimitReachedErrorID() common.Hash {
	return common.HexToHash("0xe812b77300f7c9d7c9b772f7beab20c12eecb0dfbe27f16e835dab7d3525fdce")
}

// UnpackMintLimitReachedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MintLimitReached(uint256 allowance, uint256 needed)
func (depositAddressToken *DepositAddressToken) UnpackMintLimitReachedError(raw []byte) (*DepositAddressTokenMintLimitReached, error) {
	out := new(DepositAddressTokenMintLimitReached)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "MintLimitReached", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenMissingPayout represents a MissingPayout error raised by the DepositAddressToken contract.
type DepositAddressTokenMissingPayout struct {
	Id uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MissingPayout(uint32 id)
func DepositAddressTokenMissingPayoutErrorID() common.Hash {
	return common.HexToHash("0xca20729b6831e755903b9ad2f7061483f94f9017ed13d3a6a62ee3c7d7bf70bf")
}

// UnpackMissingPayoutError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MissingPayout(uint32 id)
func (depositAddressToken *DepositAddressToken) UnpackMissingPayoutError(raw []byte) (*DepositAddressTokenMissingPayout, error) {
	out := new(DepositAddressTokenMissingPayout)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "MissingPayout", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenNoDepositAddresses represents a NoDepositAddresses error raised by the DepositAddressToken contract.
type DepositAddressTokenNoDepositAddresses struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoDepositAddresses()
func DepositAddressTokenNoDepositAddressesErrorID() common.Hash {
	return common.HexToHash("0xe71bb5773a1f28b7632fc0552c8966f0296f9f7544271cc4600da775c2849fc3")
}

// UnpackNoDepositAddressesError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoDepositAddresses()
func (depositAddressToken *DepositAddressToken) UnpackNoDepositAddressesError(raw []byte) (*DepositAddressTokenNoDepositAddresses, error) {
	out := new(DepositAddressTokenNoDepositAddresses)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "NoDepositAddresses", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenNoMarker represents a NoMarker error raised by the DepositAddressToken contract.
type DepositAddressTokenNoMarker struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoMarker()
func DepositAddressTokenNoMarkerErrorID() common.Hash {
	return common.HexToHash("0x30c8731c61bf3aa12bcc82e25bff1d38f86241d74f65d57661a119cc58c26dca")
}

// UnpackNoMarkerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoMarker()
func (depositAddressToken *DepositAddressToken) UnpackNoMarkerError(raw []byte) (*DepositAddressTokenNoMarker, error) {
	out := new(DepositAddressTokenNoMarker)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "NoMarker", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenNotADeposit represents a NotADeposit error raised by the DepositAddressToken contract.
type DepositAddressTokenNotADeposit struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotADeposit()
func DepositAddressTokenNotADepositErrorID() common.Hash {
	return common.HexToHash("0x783c318eca85ec7977832793a22906f69527a11638614a9de1fb69bbc66cb35f")
}

// UnpackNotADepositError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotADeposit()
func (depositAddressToken *DepositAddressToken) UnpackNotADepositError(raw []byte) (*DepositAddressTokenNotADeposit, error) {
	out := new(DepositAddressTokenNotADeposit)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "NotADeposit", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenNotAPayout represents a NotAPayout error raised by the DepositAddressToken contract.
type DepositAddressTokenNotAPayout struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAPayout()
func DepositAddressTokenNotAPayoutErrorID() common.Hash {
	return common.HexToHash("0x65ea107ecfb261a7b27420f2381452e21c2a018b4737e1d60d660d25fa5334d4")
}

// UnpackNotAPayoutError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAPayout()
func (depositAddressToken *DepositAddressToken) UnpackNotAPayoutError(raw []byte) (*DepositAddressTokenNotAPayout, error) {
	out := new(DepositAddressTokenNotAPayout)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "NotAPayout", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenNotDepositAddress represents a NotDepositAddress error raised by the DepositAddressToken contract.
type DepositAddressTokenNotDepositAddress struct {
	Index uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotDepositAddress(uint32 index)
func DepositAddressTokenNotDepositAddressErrorID() common.Hash {
	return common.HexToHash("0x8695819044cb31c29cdee6e27d163b80be20ebda6bea9e08b119b755b2b58a57")
}

// UnpackNotDepositAddressError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotDepositAddress(uint32 index)
func (depositAddressToken *DepositAddressToken) UnpackNotDepositAddressError(raw []byte) (*DepositAddressTokenNotDepositAddress, error) {
	out := new(DepositAddressTokenNotDepositAddress)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "NotDepositAddress", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenNotExpired represents a NotExpired error raised by the DepositAddressToken contract.
type DepositAddressTokenNotExpired struct {
	Id uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotExpired(uint32 id)
func DepositAddressTokenNotExpiredErrorID() common.Hash {
	return common.HexToHash("0x30659aee2e377278adac1bc98d4c0da7bd8ea22d987d8d4490a313ce6bf44c77")
}

// UnpackNotExpiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotExpired(uint32 id)
func (depositAddressToken *DepositAddressToken) UnpackNotExpiredError(raw []byte) (*DepositAddressTokenNotExpired, error) {
	out := new(DepositAddressTokenNotExpired)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "NotExpired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenNotHolder represents a NotHolder error raised by the DepositAddressToken contract.
type DepositAddressTokenNotHolder struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotHolder(address caller)
func DepositAddressTokenNotHolderErrorID() common.Hash {
	return common.HexToHash("0xea4bef5b8c2938331dc90cf8d831b0f4f3f05c35cd4753aa25a7550bc80080eb")
}

// UnpackNotHolderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotHolder(address caller)
func (depositAddressToken *DepositAddressToken) UnpackNotHolderError(raw []byte) (*DepositAddressTokenNotHolder, error) {
	out := new(DepositAddressTokenNotHolder)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "NotHolder", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenNotInBlock represents a NotInBlock error raised by the DepositAddressToken contract.
type DepositAddressTokenNotInBlock struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotInBlock()
func DepositAddressTokenNotInBlockErrorID() common.Hash {
	return common.HexToHash("0x4a43f6421210989bc65871110ba5efe6c864cccbb6935f822c61e10b19f1afc5")
}

// UnpackNotInBlockError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotInBlock()
func (depositAddressToken *DepositAddressToken) UnpackNotInBlockError(raw []byte) (*DepositAddressTokenNotInBlock, error) {
	out := new(DepositAddressTokenNotInBlock)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "NotInBlock", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenNotRelay represents a NotRelay error raised by the DepositAddressToken contract.
type DepositAddressTokenNotRelay struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotRelay(address caller)
func DepositAddressTokenNotRelayErrorID() common.Hash {
	return common.HexToHash("0xea663b31c84e2eab67e90a9fd9cd0e3aabf96179819c83741d36b6d58d36b4b1")
}

// UnpackNotRelayError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotRelay(address caller)
func (depositAddressToken *DepositAddressToken) UnpackNotRelayError(raw []byte) (*DepositAddressTokenNotRelay, error) {
	out := new(DepositAddressTokenNotRelay)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "NotRelay", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenPayoutWindowOpen represents a PayoutWindowOpen error raised by the DepositAddressToken contract.
type DepositAddressTokenPayoutWindowOpen struct {
	TipHeight  *big.Int
	WantHeight *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PayoutWindowOpen(uint256 tipHeight, uint256 wantHeight)
func DepositAddressTokenPayoutWindowOpenErrorID() common.Hash {
	return common.HexToHash("0xd3aa31cc5d7cc100fd1f7b2dd0a5b8a6589f76faff053a0fbb21f990f02d5f79")
}

// UnpackPayoutWindowOpenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PayoutWindowOpen(uint256 tipHeight, uint256 wantHeight)
func (depositAddressToken *DepositAddressToken) UnpackPayoutWindowOpenError(raw []byte) (*DepositAddressTokenPayoutWindowOpen, error) {
	out := new(DepositAddressTokenPayoutWindowOpen)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "PayoutWindowOpen", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenRedeemsToCustody represents a RedeemsToCustody error raised by the DepositAddressToken contract.
type DepositAddressTokenRedeemsToCustody struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RedeemsToCustody()
func DepositAddressTokenRedeemsToCustodyErrorID() common.Hash {
	return common.HexToHash("0x05639e2edb973ce72bd0ac83307fec91332f6ca3674d6e03960c783631550e5b")
}

// UnpackRedeemsToCustodyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RedeemsToCustody()
func (depositAddressToken *DepositAddressToken) UnpackRedeemsToCustodyError(raw []byte) (*DepositAddressTokenRedeemsToCustody, error) {
	out := new(DepositAddressTokenRedeemsToCustody)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "RedeemsToCustody", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenRefundRefused represents a RefundRefused error raised by the DepositAddressToken contract.
type DepositAddressTokenRefundRefused struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RefundRefused()
func DepositAddressTokenRefundRefusedErrorID() common.Hash {
	return common.HexToHash("0x08ef71652c32b4656e4c608d0ae50577c0d6d4695e312690aff77c6849843227")
}

// UnpackRefundRefusedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RefundRefused()
func (depositAddressToken *DepositAddressToken) UnpackRefundRefusedError(raw []byte) (*DepositAddressTokenRefundRefused, error) {
	out := new(DepositAddressTokenRefundRefused)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "RefundRefused", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenSealMismatch represents a SealMismatch error raised by the DepositAddressToken contract.
type DepositAddressTokenSealMismatch struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SealMismatch()
func DepositAddressTokenSealMismatchErrorID() common.Hash {
	return common.HexToHash("0x1de5002542017cff22f72bdabb1be51f8799bd5465537043f53b06406545be09")
}

// UnpackSealMismatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SealMismatch()
func (depositAddressToken *DepositAddressToken) UnpackSealMismatchError(raw []byte) (*DepositAddressTokenSealMismatch, error) {
	out := new(DepositAddressTokenSealMismatch)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "SealMismatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenSeveralMarkers represents a SeveralMarkers error raised by the DepositAddressToken contract.
type DepositAddressTokenSeveralMarkers struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SeveralMarkers()
func DepositAddressTokenSeveralMarkersErrorID() common.Hash {
	return common.HexToHash("0xa56576fa95a0b55ee41f5cc1fefe3418f7f12daa5b43b3b00ee3e8a1fc92052f")
}

// UnpackSeveralMarkersError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SeveralMarkers()
func (depositAddressToken *DepositAddressToken) UnpackSeveralMarkersError(raw []byte) (*DepositAddressTokenSeveralMarkers, error) {
	out := new(DepositAddressTokenSeveralMarkers)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "SeveralMarkers", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenShortPayout represents a ShortPayout error raised by the DepositAddressToken contract.
type DepositAddressTokenShortPayout struct {
	Id      uint32
	Paid    *big.Int
	Minimum *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ShortPayout(uint32 id, uint256 paid, uint256 minimum)
func DepositAddressTokenShortPayoutErrorID() common.Hash {
	return common.HexToHash("0x1d29b69f6a5636c176121b7692a0223a79518f63ea49ec6d541b28ee635fb2b2")
}

// UnpackShortPayoutError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ShortPayout(uint32 id, uint256 paid, uint256 minimum)
func (depositAddressToken *DepositAddressToken) UnpackShortPayoutError(raw []byte) (*DepositAddressTokenShortPayout, error) {
	out := new(DepositAddressTokenShortPayout)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "ShortPayout", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenStringTooLong represents a StringTooLong error raised by the DepositAddressToken contract.
type DepositAddressTokenStringTooLong struct {
	Str string
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StringTooLong(string str)
func DepositAddressTokenStringTooLongErrorID() common.Hash {
	return common.HexToHash("0x305a27a93f8e33b7392df0a0f91d6fc63847395853c45991eec52dbf24d72381")
}

// UnpackStringTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StringTooLong(string str)
func (depositAddressToken *DepositAddressToken) UnpackStringTooLongError(raw []byte) (*DepositAddressTokenStringTooLong, error) {
	out := new(DepositAddressTokenStringTooLong)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "StringTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenSupplyOverflow represents a SupplyOverflow error raised by the DepositAddressToken contract.
type DepositAddressTokenSupplyOverflow struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SupplyOverflow()
func DepositAddressTokenSupplyOverflowErrorID() common.Hash {
	return common.HexToHash("0x7ebdee1b9f7526b1faa7181fc6d413c04c5b5d90418e4afeb172b0b43df27e30")
}

// UnpackSupplyOverflowError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SupplyOverflow()
func (depositAddressToken *DepositAddressToken) UnpackSupplyOverflowError(raw []byte) (*DepositAddressTokenSupplyOverflow, error) {
	out := new(DepositAddressTokenSupplyOverflow)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "SupplyOverflow", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenTooEarlyToRefund represents a TooEarlyToRefund error raised by the DepositAddressToken contract.
type DepositAddressTokenTooEarlyToRefund struct {
	RefundAt *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooEarlyToRefund(uint256 refundAt)
func DepositAddressTokenTooEarlyToRefundErrorID() common.Hash {
	return common.HexToHash("0x63cc1981183f306389c23e108c9a080b82ea4d8d8c700d4dedd5eb0ba4a82c93")
}

// UnpackTooEarlyToRefundError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooEarlyToRefund(uint256 refundAt)
func (depositAddressToken *DepositAddressToken) UnpackTooEarlyToRefundError(raw []byte) (*DepositAddressTokenTooEarlyToRefund, error) {
	out := new(DepositAddressTokenTooEarlyToRefund)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "TooEarlyToRefund", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenTooManyOutputs represents a TooManyOutputs error raised by the DepositAddressToken contract.
type DepositAddressTokenTooManyOutputs struct {
	Count *big.Int
	Limit *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooManyOutputs(uint256 count, uint256 limit)
func DepositAddressTokenTooManyOutputsErrorID() common.Hash {
	return common.HexToHash("0x0cbfd368d1246d5f77f89e4668a0aad9d0b794c868170d95b85b8b8fe5454c1f")
}

// UnpackTooManyOutputsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooManyOutputs(uint256 count, uint256 limit)
func (depositAddressToken *DepositAddressToken) UnpackTooManyOutputsError(raw []byte) (*DepositAddressTokenTooManyOutputs, error) {
	out := new(DepositAddressTokenTooManyOutputs)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "TooManyOutputs", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenTransactionTooLarge represents a TransactionTooLarge error raised by the DepositAddressToken contract.
type DepositAddressTokenTransactionTooLarge struct {
	Size  *big.Int
	Limit *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TransactionTooLarge(uint256 size, uint256 limit)
func DepositAddressTokenTransactionTooLargeErrorID() common.Hash {
	return common.HexToHash("0x8c02824c63d61cbd06baa3e539f8667cd225938ef11188b43cec37599599988b")
}

// UnpackTransactionTooLargeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TransactionTooLarge(uint256 size, uint256 limit)
func (depositAddressToken *DepositAddressToken) UnpackTransactionTooLargeError(raw []byte) (*DepositAddressTokenTransactionTooLarge, error) {
	out := new(DepositAddressTokenTransactionTooLarge)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "TransactionTooLarge", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenUnknownRedemption represents a UnknownRedemption error raised by the DepositAddressToken contract.
type DepositAddressTokenUnknownRedemption struct {
	Id *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error UnknownRedemption(uint256 id)
func DepositAddressTokenUnknownRedemptionErrorID() common.Hash {
	return common.HexToHash("0xbbf5529545f28e96a6598dd6d5cf03ec998c793cd13f127609d5128442beb03e")
}

// UnpackUnknownRedemptionError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error UnknownRedemption(uint256 id)
func (depositAddressToken *DepositAddressToken) UnpackUnknownRedemptionError(raw []byte) (*DepositAddressTokenUnknownRedemption, error) {
	out := new(DepositAddressTokenUnknownRedemption)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "UnknownRedemption", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenUnsupportedScript represents a UnsupportedScript error raised by the DepositAddressToken contract.
type DepositAddressTokenUnsupportedScript struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error UnsupportedScript()
func DepositAddressTokenUnsupportedScriptErrorID() common.Hash {
	return common.HexToHash("0xa7a487cc9929e082dc6375428527524ea4a395fa1ca24401b915c1282769cbb8")
}

// UnpackUnsupportedScriptError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error UnsupportedScript()
func (depositAddressToken *DepositAddressToken) UnpackUnsupportedScriptError(raw []byte) (*DepositAddressTokenUnsupportedScript, error) {
	out := new(DepositAddressTokenUnsupportedScript)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "UnsupportedScript", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenWitnessSerialization represents a WitnessSerialization error raised by the DepositAddressToken contract.
type DepositAddressTokenWitnessSerialization struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WitnessSerialization()
func DepositAddressTokenWitnessSerializationErrorID() common.Hash {
	return common.HexToHash("0x0c212935d93cbc523c2fd8ca9cba47ad663eca1391ef063810ebcb3a3c7fe7e6")
}

// UnpackWitnessSerializationError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WitnessSerialization()
func (depositAddressToken *DepositAddressToken) UnpackWitnessSerializationError(raw []byte) (*DepositAddressTokenWitnessSerialization, error) {
	out := new(DepositAddressTokenWitnessSerialization)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "WitnessSerialization", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenWrongChain represents a WrongChain error raised by the DepositAddressToken contract.
type DepositAddressTokenWrongChain struct {
	ChainId *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongChain(uint256 chainId)
func DepositAddressTokenWrongChainErrorID() common.Hash {
	return common.HexToHash("0xbd407ddac37c55f272e363869c6ab0a2f917eb41b1509179e2479630a2f6f917")
}

// UnpackWrongChainError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongChain(uint256 chainId)
func (depositAddressToken *DepositAddressToken) UnpackWrongChainError(raw []byte) (*DepositAddressTokenWrongChain, error) {
	out := new(DepositAddressTokenWrongChain)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "WrongChain", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DepositAddressTokenWrongToken represents a WrongToken error raised by the DepositAddressToken contract.
type DepositAddressTokenWrongToken struct {
	Token common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongToken(address token)
func DepositAddressTokenWrongTokenErrorID() common.Hash {
	return common.HexToHash("0x38f74fa8f26996c8fbcaa97a1116dacf9e6e78e43b4c27b955863a12fb6babb8")
}

// UnpackWrongTokenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongToken(address token)
func (depositAddressToken *DepositAddressToken) UnpackWrongTokenError(raw []byte) (*DepositAddressTokenWrongToken, error) {
	out := new(DepositAddressTokenWrongToken)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "WrongToken", raw); err != nil {
		return nil, err
	}
	return out, nil
}
