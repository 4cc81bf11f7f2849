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
	Hints     [3]*big.Int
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
	ABI: "[{\"inputs\":[{\"internalType\":\"string\",\"name\":\"tokenName\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"tokenSymbol\",\"type\":\"string\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"custodyScript\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"payoutBlocks\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"refundDelay\",\"type\":\"uint32\"}],\"internalType\":\"structIPeggedToken.Terms\",\"name\":\"pegTerms\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint8\",\"name\":\"threshold\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"keys\",\"type\":\"bytes\"},{\"internalType\":\"string\",\"name\":\"descriptor\",\"type\":\"string\"},{\"internalType\":\"uint64\",\"name\":\"depositFee\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"mintLimit\",\"type\":\"uint64\"}],\"internalType\":\"structIDepositAddresses.DepositTerms\",\"name\":\"added\",\"type\":\"tuple\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"AlreadyBurned\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"refundAt\",\"type\":\"uint256\"}],\"name\":\"AlreadyExpired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"AlreadyMinted\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"AlreadyRefunded\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadDeposits\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadHints\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadKeys\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"BadRecipient\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadTerms\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"BelowDepositFee\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"payout\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"dustLimit\",\"type\":\"uint256\"}],\"name\":\"BelowDust\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CustodyNotPaid\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ECDSAInvalidSignature\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"ECDSAInvalidSignatureLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"s\",\"type\":\"bytes32\"}],\"name\":\"ECDSAInvalidSignatureS\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientAllowance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"approver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidApprover\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidReceiver\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSpender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"ERC2612ExpiredSignature\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"signer\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"ERC2612InvalidSigner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"sent\",\"type\":\"uint256\"}],\"name\":\"FeeNotSent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"currentNonce\",\"type\":\"uint256\"}],\"name\":\"InvalidAccountNonce\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidShortString\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedMarker\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"wait\",\"type\":\"uint256\"}],\"name\":\"MintLimitReached\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"MissingPayout\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoDepositAddresses\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoMarker\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotADeposit\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAPayout\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"}],\"name\":\"NotDepositAddress\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"NotExpired\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotHolder\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRelay\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"tipHeight\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"wantHeight\",\"type\":\"uint256\"}],\"name\":\"PayoutWindowOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RedeemsToCustody\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SealMismatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SeveralMarkers\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"paid\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"minimum\",\"type\":\"uint256\"}],\"name\":\"ShortPayout\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"string\",\"name\":\"str\",\"type\":\"string\"}],\"name\":\"StringTooLong\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SupplyOverflow\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"refundAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToRefund\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"TooManyOutputs\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"size\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"TransactionTooLarge\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"id\",\"type\":\"uint256\"}],\"name\":\"UnknownRedemption\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"UnsupportedScript\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"chainId\",\"type\":\"uint256\"}],\"name\":\"WrongChain\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"}],\"name\":\"WrongToken\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Approval\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Burned\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"value\",\"type\":\"uint64\"}],\"name\":\"Deposited\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[],\"name\":\"EIP712DomainChanged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"refundAt\",\"type\":\"uint256\"}],\"name\":\"Expired\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"delayed\",\"type\":\"uint256\"}],\"name\":\"MintDelayed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Minted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"RedemptionRequested\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"Refunded\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Transfer\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"DOMAIN_SEPARATOR\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"RELAY\",\"outputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"allowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"approve\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"balanceOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"burn\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"decimals\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"depositCount\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"depositState\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"started\",\"type\":\"bool\"},{\"internalType\":\"uint256\",\"name\":\"delayed\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"depositTerms\",\"outputs\":[{\"components\":[{\"internalType\":\"uint8\",\"name\":\"threshold\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"keys\",\"type\":\"bytes\"},{\"internalType\":\"string\",\"name\":\"descriptor\",\"type\":\"string\"},{\"internalType\":\"uint64\",\"name\":\"depositFee\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"mintLimit\",\"type\":\"uint64\"}],\"internalType\":\"structIDepositAddresses.DepositTerms\",\"name\":\"fixedTerms\",\"type\":\"tuple\"},{\"internalType\":\"uint64\",\"name\":\"deployBlock\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"eip712Domain\",\"outputs\":[{\"internalType\":\"bytes1\",\"name\":\"fields\",\"type\":\"bytes1\"},{\"internalType\":\"string\",\"name\":\"name\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"version\",\"type\":\"string\"},{\"internalType\":\"uint256\",\"name\":\"chainId\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"verifyingContract\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"uint256[]\",\"name\":\"extensions\",\"type\":\"uint256[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"expire\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"isMinted\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"mint\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"mintAllowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"wait\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"internalType\":\"uint256[3]\",\"name\":\"hints\",\"type\":\"uint256[3]\"}],\"internalType\":\"structIDepositAddresses.Deposit[]\",\"name\":\"deposits\",\"type\":\"tuple[]\"}],\"name\":\"mintOutputs\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"name\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"nonces\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"},{\"internalType\":\"uint8\",\"name\":\"v\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"r\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"s\",\"type\":\"bytes32\"}],\"name\":\"permit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"amount\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"maxFee\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"}],\"name\":\"redeem\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"redemptionCount\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"first\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"count\",\"type\":\"uint32\"}],\"name\":\"redemptions\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"internalType\":\"uint64\",\"name\":\"amount\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"minimum\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"payByHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint40\",\"name\":\"refundAt\",\"type\":\"uint40\"},{\"internalType\":\"enumIPeggedToken.Status\",\"name\":\"status\",\"type\":\"uint8\"},{\"internalType\":\"bytes16\",\"name\":\"seal\",\"type\":\"bytes16\"},{\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"}],\"internalType\":\"structIPeggedToken.Redemption[]\",\"name\":\"page\",\"type\":\"tuple[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"refund\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"revision\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"symbol\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"terms\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"custodyScript\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"payoutBlocks\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"refundDelay\",\"type\":\"uint32\"}],\"internalType\":\"structIPeggedToken.Terms\",\"name\":\"fixedTerms\",\"type\":\"tuple\"},{\"internalType\":\"uint32\",\"name\":\"startHeight\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"totalSupply\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transfer\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transferFrom\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "DepositAddressToken",
	Bin: "0x6105008060405234610ca6576170ee803803809161001d828561104c565b83398101608082820312610ca65781516001600160401b038111610ca6578161004791840161108a565b60208301519091906001600160401b038111610ca6578161006991850161108a565b60408401516001600160401b038111610ca65784019360a085840312610ca6576040519461009686611031565b80516001600160a01b0381168103610ca657865260208101516001600160401b038111610ca657816100cf866080936100fc950161108a565b60208901526100e0604082016110ce565b60408901526100f1606082016110ce565b6060890152016110ce565b60808601526060810151906001600160401b038211610ca6570160a081840312610ca6576040519261012d84611031565b815160ff81168103610ca657845260208201516001600160401b038111610ca6578161015a91840161108a565b60208501526040820151916001600160401b038311610ca6576101846080926101a094830161108a565b6040860152610195606082016110df565b6060860152016110df565b9182608082015260ff8151169460208201519460208201519460018060a01b03835116916040958651916101d4888461104c565b60018352603160f81b6020840190815281519092906001600160401b038111610b82576102026003546110f3565b601f8111610fd9575b506020601f8211600114610f77579080610239925f91610f6c575b508160011b915f199060031b1c19161790565b6003555b8051906001600160401b038211610b82576102596004546110f3565b601f8111610f14575b50602090601f8311600114610eab5761029292915f9183610ea0575b50508160011b915f199060031b1c19161790565b6004555b61029f81611314565b610120526102ac83611314565b6101405260208151910120918260e05251902080610100524660a05286519060208201927f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f84528883015260608201524660808201523060a082015260a0815261031760c08261104c565b5190206080523060c0526001600160401b03166101608190526007810190811061044a5760031c61018052600a805463ffffffff60c01b19164260c01b63ffffffff60c01b161790558551602190046101a052600f87118015610e94575b8015610e87575b61045e5761038987611157565b845160f89190911b6001600160f81b0319166020820152600181526103af60218261104c565b945f955b875187101561048f57600160f91b6001600160f81b03196103d4898b611146565b511614158061046d575b61045e5761043860226020809360218b8d0101518c6104028d60ff60f81b92611146565b5116908b519683889451918291018686015e830191602160f81b858401526021830152848201520301600281018452018261104c565b956021810180911161044a57956103b3565b634e487b7160e01b5f52601160045260245ffd5b630a4b68cf60e11b5f5260045ffd5b50600360f81b6001600160f81b0319610486898b611146565b511614156103de565b93955086908815801590610e7d575b610e6c575b50506102209284516104b5858261104c565b61020081526105006020820191601f198701368437602088519384928280850197805191829101895e840190838201905f8252519283915e01015f815203601f19810183528261104c565b80518101906102008160208401930312610ca65781603f82011215610ca65786519261020084016001600160401b03811185821017610b8257885286849201928311610ca657905b828210610e5c57505050805160208201518683015160608401518752610200526101e0526101c052608081015160a082015160c083015160e08401516102a05261028052610260526102405261010081015161012082015161014083015161016084015161032052610300526102e0526102c052610180810151906101a0810151906101e06101c08201519101516103a0526103805261036052610340526103c052602081015160028151601981145f14610de057505061061c600360205f915b84010151906022845103610dce5761137f565b60208151910120906020815191012003610dbf5760208101518051906001600160401b038211610b8257610651600d546110f3565b601f8111610d67575b50602090601f8311600114610d025761068992915f9183610b965750508160011b915f199060031b1c19161790565b600d555b6020818101518051908201206103e052604082015163ffffffff908116610400526060830151811661042052608083015116610440526103c0518451630fea413d60e11b81529190829060049082906001600160a01b03165afa908115610cf8575f91610cb9575b506104605251825163d62aad2960e01b60208201908152600482525f9283926001600160a01b03909116919061072c60248261104c565b51915afa3d15610cb1573d906107418261106f565b9161074e8551938461104c565b82523d5f602084013e5b15610caa57602081805181010312610ca657602001518060060290600682040361044a575b6104805263ffffffff6104005116158015610c95575b8015610c84575b8015610c70575b610c6157825160ff166104a05260608301516001600160401b039081166104c0524381166104e052602084015180519094918111610b82576107e4600f546110f3565b601f8111610c09575b506020601f8211600114610ba15790806108209260409596975f92610b965750508160011b915f199060031b1c19161790565b600f555b015180519092906001600160401b038111610b82576108446010546110f3565b601f8111610b21575b506020601f8211600114610abe57819061087d9394955f92610ab35750508160011b915f199060031b1c19161790565b6010555b51615c589182611496833960805182613d92015260a05182613e4f015260c05182613d63015260e05182613de101526101005182613e07015261012051826115b5015261014051826115de01526101605182818161028e01528181613e80015281816149f701528181614a7c0152615b0e015261018051828181614a1d0152615b5501526101a051828181612a5101528181612d3201528181612d860152612db101526101c05182612aba01526101e05182612add01526102005182612b0201525181612b2701526102405181612b4d01526102605181612b7301526102805181612b9901526102a05181612bbf01526102c05181612be501526102e05181612c0c01526103005181612c3301526103205181612c5a01526103405181612c8101526103605181612ca801526103805181612ccf01526103a05181612cf601526103c05181818161067e0152818161132b0152818161190601528181612555015281816138c3015281816151ab015281816158db0152615a8d01526103e0518181816117bb0152611ea00152610400518181816106f3015281816109ba01528181612070015281816139090152613ada01526104205181818161071d015281816109e1015261193f01526104405181818161074b0152610928015261046051816107ad0152610480518161088701526104a051816101ad01526104c05181818161026101528181611e7501528181612e0701528181612e7d01528181612f89015261547e01526104e051816103000152f35b01519050858061027e565b601f1982169060105f52805f20915f5b818110610b0957509583600195969710610af1575b505050811b01601055610881565b01515f1960f88460031b161c19169055848080610ae3565b9192602060018192868b015181550194019201610ace565b8181111561084d5760105f52610b74907f1b6847dc741a1b0cd08d278845f9d819d87b734759afb55fe2de5cb82a9ae67290601f840160051c9060208510610b7a575b601f82910160051c03910161112b565b8461084d565b5f9150610b64565b634e487b7160e01b5f52604160045260245ffd5b01519050878061027e565b601f19821695600f5f52815f20965f5b818110610bf1575091604095969791846001959410610bd9575b505050811b01600f55610824565b01515f1960f88460031b161c19169055868080610bcb565b83830151895560019098019760209384019301610bb1565b818111156107ed57600f5f52610c5b907f8d1108e10bcb7c27dddfc02ed9d693a074039d026cf4ea4240b40f7d581ac80290601f840160051c9060208510610b7a57601f82910160051c03910161112b565b856107ed565b638dc5992160e01b5f5260045ffd5b5061cd5063ffffffff6104205116116107a1565b5063ffffffff61042051161561079a565b5063ffffffff610440511615610793565b5f80fd5b505f61077d565b606090610758565b90506020813d602011610cf0575b81610cd46020938361104c565b81010312610ca6575f91610ce883926110ce565b9150916106f5565b3d9150610cc7565b84513d5f823e3d90fd5b90601f19831691600d5f52815f20925f5b818110610d4f5750908460019594939210610d37575b505050811b01600d5561068d565b01515f1960f88460031b161c19169055868080610d29565b92936020600181928786015181550195019301610d13565b8281111561065a57600d5f52610db9907fd7b6990105719101dabeb77144f2a3385c8033acd3af97e9423a695e81ad1eb590601f850160051c9060208610610b7a57601f82910160051c03910161112b565b8661065a565b6329e921f360e21b5f5260045ffd5b6001600160601b03199091169061137f565b60178103610df7575061061c906020600191610609565b60168103610e0e575061061c906020600291610609565b602203610dbf57815115610e4857602082015161061c91906001600160f81b031916610e3f57602060035b91610609565b60206004610e39565b634e487b7160e01b5f52603260045260245ffd5b8151815260209182019101610548565b610e769185611168565b85806104a3565b508151151561049e565b506021865106151561037c565b506101ef865111610375565b015190505f8061027e565b919060045f52805f20905f935b601f1984168510610ef9576001945083601f19811610610ee1575b505050811b01600455610296565b01515f1960f88460031b161c191690555f8080610ed3565b81810151835560209485019460019093019290910190610eb8565b828111156102625760045f52610f66907f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b90601f850160051c9060208610610b7a57601f82910160051c03910161112b565b5f610262565b90508401515f610226565b601f1982169060035f52805f20915f5b818110610fc157509083600194939210610fa9575b5050811b0160035561023d565b8501515f1960f88460031b161c191690555f80610f9c565b9192602060018192868a015181550194019201610f87565b8181111561020b5760035f5261102b907fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b90601f840160051c9060208510610b7a57601f82910160051c03910161112b565b5f61020b565b60a081019081106001600160401b03821117610b8257604052565b601f909101601f19168101906001600160401b03821190821017610b8257604052565b6001600160401b038111610b8257601f01601f191660200190565b81601f82011215610ca6576020815191016110a48261106f565b926110b2604051948561104c565b82845282820111610ca657815f926020928386015e8301015290565b519063ffffffff82168203610ca657565b51906001600160401b0382168203610ca657565b90600182811c92168015611121575b602083101461110d57565b634e487b7160e01b5f52602260045260245ffd5b91607f1691611102565b5f5b82811061113957505050565b5f8282015560010161112d565b908151811015610e48570160200190565b60ff166050019060ff821161044a57565b919060ff60218251041692805115610e4857602081016050815160f81c1480156112f5575b61045e576020915f916111e06002856111a58a611157565b9360405194859183830197518091895e82019060ff60f81b9060f81b1683820152605760f91b60218201520301601d1981018452018261104c565b604051918291518091835e8101838152039060025afa156112e5575f519160208151910120916040516020810191600160f51b835260228201526022815261122960428261104c565b51902082146112f0575f60208092604051918183925191829101835e8101838152039060025afa156112e55760205f805160405183810191825283815261127160408261104c565b604051918291518091835e8101838152039060035afa156112e55760015f5160601b9214918215926112a6575b505061045e57565b604051600560f21b602082019081526001600160601b0319909216602282015260168152919250906112d960368261104c565b51902014155f8061129e565b6040513d5f823e3d90fd5b505050565b50815115610e4857805160f81c60ff61130d87611157565b161061118d565b601f81511161133f576020815191015160208210611330571790565b5f198260200360031b1b161790565b604460209160405192839163305a27a960e01b83528160048401528051918291826024860152018484015e5f828201840152601f01601f19168101030190fd5b6005811015611481578015611446576001811461140d57600281146113df576003036113d357600160f51b905b6040519161ffff60f01b1660208301526022820152602281526113d060428261104c565b90565b61028960f51b906113ac565b50604051600560f21b60208201526001600160601b03199091166022820152601681526113d060368261104c565b50604051612a4560f21b60208201526001600160601b03199091166022820152608760f81b6036820152601781526113d060378261104c565b50604051621daa4560ea1b60208201526001600160601b0319909116602382015261222b60f21b6037820152601981526113d060398261104c565b634e487b7160e01b5f52602160045260245ffdfe60a08060405260033611610011575f80fd5b5f3560e01c90816306fdde031461349157508063095ea7b31461346b57806318160ddd146134445780631c48c074146132d957806323b872dd146131a957806326ea3799146131865780632dfdf0b514613166578063304e17071461290c578063313ce567146128f15780633644e515146128cf578063396876bd146128a95780634217ad7514612579578063423154c9146125365780636bc6389314611e6557806370a0823114611e2357806374f4897c146117045780637cc96380146116e95780637ecebe00146116b157806384b0196e1461159d57806391b24f16146112a357806395d89b41146111c15780639bb0ba1614611152578063a5d0bb9314610b44578063a9059cbb14610b13578063bf83e45b14610852578063d502562514610631578063d505accf146104ab578063dd62ed3e14610457578063e1275d48146104275763e8443fe214610165575f80fd5b34610423575f600319360112610423575f6080604051610184816136a0565b828152606060208201526060604082015282606082015201526040516101a9816136a0565b60ff7f0000000000000000000000000000000000000000000000000000000000000000168152604051905f82600f54916101e28361364b565b808352926001811690811561040457506001146103a5575b610206925003836136bc565b602081019182526040515f60105461021d8161364b565b80845290600181169081156103825750600114610329575b5060ff9361024e8367ffffffffffffffff9303846136bc565b60408401928352816102e66060860194827f00000000000000000000000000000000000000000000000000000000000000001686526102d36080880194847f0000000000000000000000000000000000000000000000000000000000000000168652604051998a9960408b52511660408a01525160a060608a015260e0890190613533565b9051603f19888303016080890152613533565b93511660a0850152511660c083015267ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001660208301520390f35b60105f90815291507f1b6847dc741a1b0cd08d278845f9d819d87b734759afb55fe2de5cb82a9ae6725b818310610368575050810160200160ff610235565b600181602092949394548385880101520191019190610353565b60ff191660208581019190915291151560051b8401909101915060ff9050610235565b50600f5f90815290917f8d1108e10bcb7c27dddfc02ed9d693a074039d026cf4ea4240b40f7d581ac8025b8183106103e8575050906020610206928201016101fa565b60209193508060019154838589010152019101909184926103d0565b6020925061020694915060ff191682840152151560051b8201016101fa565b5f80fd5b3461042357604060031936011261042357602061044d61044561356e565b60043561457f565b6040519015158152f35b3461042357604060031936011261042357610470613558565b6001600160a01b0361048061356e565b91165f5260016020526001600160a01b0360405f2091165f52602052602060405f2054604051908152f35b346104235760e0600319360112610423576104c4613558565b6104cc61356e565b604435906064359260843560ff8116810361042357844211610605576105c06105b76001600160a01b039283851697885f52600760205260405f20908154916001830190556040519060208201927f6e71edae12b1b97f4d1f60370fef10105fa2faae0126114a169c64845d6126c984528b6040840152878a1660608401528a608084015260a083015260c082015260c0815261056a60e0826136bc565b519020610575613d59565b90604051917f190100000000000000000000000000000000000000000000000000000000000083526002830152602282015260c43591604260a4359220614d49565b90929192614dcb565b168481036105d557506105d393506145a6565b005b84907f4b800e46000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b847f62791302000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b34610423575f600319360112610423575f6080604051610650816136a0565b828152606060208201528260408201528260608201520152604051610674816136a0565b6001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152604051905f91600d546106b28161364b565b808352906001811690811561082e57506001146107d6575b506106df816001600160a01b039403826136bc565b6020820190815263ffffffff6040830191817f00000000000000000000000000000000000000000000000000000000000000001683528160608501817f0000000000000000000000000000000000000000000000000000000000000000168152816107906080880194827f0000000000000000000000000000000000000000000000000000000000000000168652604051998a9960408b52511660408a01525160a060608a015260e0890190613533565b9551166080870152511660a0850152511660c083015263ffffffff7f00000000000000000000000000000000000000000000000000000000000000001660208301520390f35b600d5f9081529093507fd7b6990105719101dabeb77144f2a3385c8033acd3af97e9423a695e81ad1eb55b8482106108185750810160200192506106df6106ca565b6001816020925483858701015201910190610801565b60ff191660208085019190915291151560051b830190910193506106df90506106ca565b346104235760206003193601126104235761086b613584565b600261087682613871565b01805460ff8160e81c16610add57427f0000000000000000000000000000000000000000000000000000000000000000806109ad575b5064ffffffffff7ff2a9dcbb7239c008fc1ab2ac3d074556b73c39d3d469c1f48518dbef764e4c249361099c6020947d0100000000000000000000000000000000000000000000000000000000007fffff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8561094e63ffffffff98897f000000000000000000000000000000000000000000000000000000000000000016906136f7565b7cffffffffff000000000000000000000000000000000000000000000000911660c01b169216177fffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffff16178255565b5460c01c16936040519485521692a2005b919050610a0663ffffffff7f00000000000000000000000000000000000000000000000000000000000000001663ffffffff7f0000000000000000000000000000000000000000000000000000000000000000166136f7565b6102588102908082046102581490151715610ac9577ff2a9dcbb7239c008fc1ab2ac3d074556b73c39d3d469c1f48518dbef764e4c249361099c837d0100000000000000000000000000000000000000000000000000000000007fffff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffff64ffffffffff61094e610ab260209a610aa5849a8563ffffffff9d60c01c166136f7565b42811115610ac2576136f7565b98505050505094505093506108ac565b50426136f7565b634e487b7160e01b5f52601160045260245ffd5b64ffffffffff907f768daf92000000000000000000000000000000000000000000000000000000005f5260c01c1660045260245ffd5b3461042357604060031936011261042357610b39610b2f613558565b6024359033613993565b602060405160018152f35b610b4d366135e2565b90604093929351926080840184811067ffffffffffffffff82111761113e576040525f845260208401945f865260408501915f83526060860160608152610b9483836146ea565b610200821161110c5790610ba7816137a6565b835283905f9384915f915b81831061108f5750505081610bc992938787614b2f565b8160061015611053577f50000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000600683013516036110675760478214801590611035575b610fb757600f81013560601c600782013560c01c46810361100a5750308103610fdf57508160231161042357602219820191610c6a83602384016137d7565b60e01c89528260041161042357610ca67fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd9820160278401614365565b60801c92838b52601411610423576fffffffffffffffffffffffffffffffff199160377fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc9610cf693019101614365565b16845215610fb7579392869295935f936060946fffffffffffffffffffffffffffffffff825116805b610fa65750610d2d906137a6565b955f985b6fffffffffffffffffffffffffffffffff8351168a1c6fffffffffffffffffffffffffffffffff811615610ebf5760011615610e9e578963ffffffff835116015f52600c602052600260405f200154958660f81c610d8e816135d8565b15610e6957875199601f198c60ff0368ffffffffffffffff008a60781c16179b60011b168a015b80518c81108c83111615610dd1576020820152601f1901610db5565b506010602060019499979e9b6fffffffffffffffffffffffffffffffff969b82959a989f83610e579601526fffffffffffffffffffffffffffffffff196040519683889451918291018686015e83019160801b168382015203017ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff08101845201826136bc565b975b0199929495905097909297610d31565b8a63ffffffff845116017fbbf55295000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9493919860016fffffffffffffffffffffffffffffffff9199949299610e59565b5090949691506fffffffffffffffffffffffffffffffff19808997602081519101201691511603610f7e5763ffffffff600160ff1b85610f176161a89473ffffffff00000000000000000000000000000000986143ad565b9790915160801b16171794604051955f6020880152604087015260408652610f406060876136bc565b160263ffffffff8116908103610ac95761ea60019163ffffffff8311610ac957602095610f6c95613a41565b67ffffffffffffffff60405191168152f35b7f1de50025000000000000000000000000000000000000000000000000000000005f5260045ffd5b6001909101905f1981011680610d1f565b7f28a60c7b000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f38f74fa8000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fbd407dda000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b508160011015611053576001198201600182013560f81c1415610c2b565b634e487b7160e01b5f52603260045260245ffd5b7f65ea107e000000000000000000000000000000000000000000000000000000005f5260045ffd5b919461109e919350888861481f565b95929091906110ad8383614aa3565b156110d457509160019697916110c293614afb565b949094955b0190918592949394610bb2565b9067ffffffffffffffff8367ffffffffffffffff19926001969a95604051918237209216911617611106828551613704565b526110c7565b507f0cbfd368000000000000000000000000000000000000000000000000000000005f5260045261020060245260445ffd5b634e487b7160e01b5f52604160045260245ffd5b346104235760606003193601126104235761116b613597565b6044356001600160a01b0381168103610423576040916111986111915f926004356142e4565b9283614308565b91826111ae575b50825191151582526020820152f35b90505f52600e602052815f20548361119f565b34610423575f600319360112610423576040515f6004546111e18161364b565b808452906001811690811561127f5750600114611221575b61121d83611209818503826136bc565b604051918291602083526020830190613533565b0390f35b60045f9081527f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b939250905b808210611265575090915081016020016112096111f9565b91926001816020925483858801015201910190929161124d565b60ff191660208086019190915291151560051b8401909101915061120990506111f9565b34610423576080600319360112610423576112bc613634565b5060243567ffffffffffffffff8111610423576112dd9036906004016135aa565b9060443567ffffffffffffffff8111610423576112fe9036906004016135aa565b60643567ffffffffffffffff81116104235761131e9036906004016135aa565b9390946001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001633036115715761135a916137d7565b60e01c91611368848661383d565b908115159283611553575b50505061152857508060201161042357611396916020601f193693019101613734565b604081015190600160ff1b8210156113b2576105d39150614c1d565b602001515f918291906fffffffffffffffffffffffffffffffff81169060801c63ffffffff16815b61143a575050508115611425575b5030156113f9576105d390306146d9565b7f96c6fd1e000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b63ffffffff6114349116614609565b816113e8565b600182161561151f57805f52600c60205260405f2060028101805460018160f81c611464816135d8565b036115115767ffffffffffffffff611506949387937f02000000000000000000000000000000000000000000000000000000000000007effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff6114ce95161790555460a01c1680986136f7565b966040519081527f2044c508dc6915a58cc9f80ed53a2d129540ea2de3f0254229f532f818f6c53e602063ffffffff851692a3613a33565b9060011c90816113da565b505050925061150683613a33565b61150690613a33565b7fe6e53c04000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b6115609293503691613734565b602081519101201415848080611373565b7fea663b31000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b34610423575f600319360112610423576116556115d97f0000000000000000000000000000000000000000000000000000000000000000614bc6565b6116027f0000000000000000000000000000000000000000000000000000000000000000614bc6565b60206116636040519261161583856136bc565b5f84525f3681376040519586957f0f00000000000000000000000000000000000000000000000000000000000000875260e08588015260e0870190613533565b908582036040870152613533565b4660608501523060808501525f60a085015283810360c08501528180845192838152019301915f5b82811061169a57505050500390f35b83518552869550938101939281019260010161168b565b34610423576020600319360112610423576001600160a01b036116d2613558565b165f526007602052602060405f2054604051908152f35b34610423575f60031936011261042357602060405160028152f35b346104235760606003193601126104235761171d613634565b6024359067ffffffffffffffff82168092036104235760443567ffffffffffffffff8111610423576117539036906004016135aa565b929091611761368585613734565b9360028551601981145f14611dad57505060039160205f935b87010151956022815103611d97575b6117938785613f0a565b60208151910120906020815191012003611d6f576117b2368387613734565b602081519101207f000000000000000000000000000000000000000000000000000000000000000014611d475767ffffffffffffffff169280841115611d3f57830367ffffffffffffffff8111610ac957905b67ffffffffffffffff611817846140ed565b9216918210611d065761182b843033614125565b600b549463ffffffff86169563ffffffff8714610ac95763ffffffff60017fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000009801169687911617600b555f19430191438311610ac9576118cc906118be60405193849260208401964087528a60408501523360608501528960808501528760a085015260c08085015260e084019161376a565b03601f1981018352826136bc565b519020916040517f1fd4827a0000000000000000000000000000000000000000000000000000000081526020816004816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa908115611cfb575f91611ccc575b5063ffffffff807f00000000000000000000000000000000000000000000000000000000000000001691160163ffffffff8111610ac95760405192610140840184811067ffffffffffffffff82111761113e57604052338452602084019086825263ffffffff6040860193168352606085019889526fffffffffffffffffffffffffffffffff19608086019616865260a0850190815260c085019064ffffffffff4216825260e08601945f86526101008701966005821015611cb85760019b611b7b9664ffffffffff966002948b5261012084019e8f528d5f52600c6020526001600160a01b0360405f209451167fffffffff000000000000000000000000000000000000000000000000000000007bffffffffffffffff00000000000000000000000000000000000000008654935160a01b16921617178355517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff7fffffffff000000000000000000000000000000000000000000000000000000008085549360e01b1616911617825551600182015501965160801c6fffffffffffffffffffffffffffffffff19885416178755517fffffffffffffffff0000000000000000ffffffffffffffffffffffffffffffff77ffffffffffffffff000000000000000000000000000000008089549360801b16169116178655511684907fffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffff7cffffffffff00000000000000000000000000000000000000000000000083549260c01b169116179055565b5182547fffff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffff1690151560e81b7dff00000000000000000000000000000000000000000000000000000000001617825551936005851015611cb8576020947fff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7eff00000000000000000000000000000000000000000000000000000000000084549260f01b16911617825551611c2e816135d8565b611c37816135d8565b7effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7fff0000000000000000000000000000000000000000000000000000000000000083549260f81b169116179055604051908152817f9f5cd0fcd8d7c0311e732011454f2c4af3e44f32738326c0c8a4f034203c31f1843393a3604051908152f35b634e487b7160e01b5f52602160045260245ffd5b611cee915060203d602011611cf4575b611ce681836136bc565b81019061378a565b87611936565b503d611cdc565b6040513d5f823e3d90fd5b50611d10826140ed565b907f9e7ef8da000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b505f90611805565b7f05639e2e000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa7a487cc000000000000000000000000000000000000000000000000000000005f5260045ffd5b956bffffffffffffffffffffffff191695611789565b90929060178103611dc35750602060019361177a565b60168103611dd65750602060029361177a565b602203611d6f578551156110535760208601517fff0000000000000000000000000000000000000000000000000000000000000016611e1a57602060035b9361177a565b60206004611e14565b34610423576020600319360112610423576001600160a01b03611e44613558565b165f526008602052602067ffffffffffffffff60405f205416604051908152f35b611e6e366135e2565b5f939291907f000000000000000000000000000000000000000000000000000000000000000067ffffffffffffffff167f0000000000000000000000000000000000000000000000000000000000000000611ec985876146ea565b5f938893919291825b6124aa575050508282611ee692888a614b2f565b8160061015611053577f44000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000600683013516036124825760378214801590612464575b610fb757600f81013560601c600782013560c01c46810361100a5750308103610fdf5750816023116104235760230190602219810191359060146bffffffffffffffffffffffff198316931061243f575b505060601c611fa781614b79565b851561241757611fdc846040519660208801935f8552604089019960a01b17895260408852611fd76060896136bc565b614e92565b833591605c611fe08460b31c1686010193604061200886605c8901641fffffffe08860bb1c1687615813565b919098141796603087018288019863ffffffff8760c01c168760081a1c8a891162ffffff8960a01c161783358518831717176120b5575b5050505091602097610f6c9796949262041eb096945282851490816120a6575b50612098575b600c823495039301907f00000000000000000000000000000000000000000000000000000000000000009060e01c614ef1565b6120a186614926565b612065565b600160ff1b915051108961205f565b9091929795939499989650605c88106123a2578760081015611053576008860135908160f81c928960091161042357611fe060098901357fffffff00000000000000000000000000000000000000000000000000000000008116908c60036008198201106123df575b505060e81c9360f31c169260ff611fe085169460051c168514159182610ac95784605c019384605c11610ac9578c9683159384156123ca57506121625f5b876136f7565b9d8e116123a2578760041161042357612182600319890160048e016137d7565b60e01c63ffffffff81831c1661237457505060021661234c5785603011610423576121b290602f1987019061383d565b8603612324576122fc57610ac957886121cf916121da9489613859565b909290828185613859565b60298194929411806122a4575b80612290575b80612259575b156122315761220861220f9161221595614e92565b92826136f7565b9161575c565b500361223157949592949193840192908782610f6c602061203f565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b5080602911610423577fffffffff0000000000000000000000000000000000000000000000000000000080602586013516146121f3565b5080602511610423576005840135156121ed565b508060041015611053577f01000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000600486013516146121e7565b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b94506121626123da5f96896136f7565b61215c565b7fffffff00000000000000000000000000000000000000000000000000000000009250600983916003030160031b1b16168f8c61211e565b7fe2f86928000000000000000000000000000000000000000000000000000000005f5260045ffd5b6bffffffffffffffffffffffff199250602383916014030160031b1b16168680611f99565b508160011015611053576001198201600182013560f81c1415611f48565b7f783c318e000000000000000000000000000000000000000000000000000000005f5260045ffd5b91949093926124ba90898b61481f565b95929091906124c98383614aa3565b156124ea5750906124db939291614afb565b939093945b5f19019182611ed2565b9185918160409a9599969a51918237201480612523575b61250c575b506124e0565b67ffffffffffffffff16829003909a01998b612506565b508267ffffffffffffffff821611612501565b34610423575f6003193601126104235760206040516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b3461042357604060031936011261042357612592613584565b63ffffffff61259f613597565b911690811561287d578163ffffffff600b54168082115f1461285057505063ffffffff805f5b169116908082105f146128485750905b601f196125fa6125e4846136df565b936125f260405195866136bc565b8085526136df565b015f5b8181106128005750505f5b8251811015612707578061261e600192846136f7565b5f52600c60205260405f208054906fffffffffffffffffffffffffffffffff19600282015460ff8160e81c165f146127005764ffffffffff8160c01c16925b64ffffffffff61267a888460f81c93015460ff8560f01c16613f0a565b946040519661268888613683565b6001600160a01b038116885267ffffffffffffffff8160a01c16602089015267ffffffffffffffff8560801c16604089015260e01c60608801521660808601526126d1816135d8565b60a085015260801b1660c083015260e08201526126ee8286613704565b526126f98185613704565b5001612608565b5f9261265d565b826040518091602082016020835281518091526040830190602060408260051b8601019301915f905b82821061273f57505050500390f35b919360206127f082603f19600195979984950301865261010060e08a516001600160a01b03815116845267ffffffffffffffff86820151168685015267ffffffffffffffff604082015116604085015263ffffffff606082015116606085015264ffffffffff608082015116608085015260a08101516127be816135d8565b60a08501526fffffffffffffffffffffffffffffffff1960c08201511660c08501520151918160e08201520190613533565b9601920192018594939192612730565b60209060405161280f81613683565b5f81525f838201525f60408201525f60608201525f60808201525f60a08201525f60c0820152606060e0820152828287010152016125fd565b9050906125d5565b0363ffffffff8111610ac95763ffffffff600191160163ffffffff8111610ac95763ffffffff80916125c5565b7fbbf55295000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b34610423575f6003193601126104235760406128c3613e75565b82519182526020820152f35b34610423575f6003193601126104235760206128e9613d59565b604051908152f35b34610423575f60031936011261042357602060405160088152f35b60606003193601126104235760043567ffffffffffffffff8111610423576129389036906004016135aa565b60243567ffffffffffffffff8111610423576129589036906004016135aa565b919067ffffffffffffffff60443511610423573660236044350112156104235767ffffffffffffffff60443560040135116104235736602460a060443560040135026044350101116104235760443560040135158015613156575b6130cf57909260409384516129c886826136bc565b60208152601f198601366020830137906129e281846146ea565b93905f955f955b604435600401358710156131015763ffffffff612a0f602460a08a026044350101613a22565b1688811080156130f7575b6130cf575b8089106130b45750612a3290858561481f565b979190612a4f612a4a604460a08d0281350101614912565b614b79565b7f00000000000000000000000000000000000000000000000000000000000000001561308c57612a88602460a08c0260443501016155fc565b8d51908161026081011067ffffffffffffffff6102608401111761113e57818f60245f9360ae926102606020970181527f000000000000000000000000000000000000000000000000000000000000000085527f0000000000000000000000000000000000000000000000000000000000000000878601527f0000000000000000000000000000000000000000000000000000000000000000908501527f000000000000000000000000000000000000000000000000000000000000000060608501527f000000000000000000000000000000000000000000000000000000000000000060808501527f000000000000000000000000000000000000000000000000000000000000000060a08501527f000000000000000000000000000000000000000000000000000000000000000060c08501527f000000000000000000000000000000000000000000000000000000000000000060e08501527f00000000000000000000000000000000000000000000000000000000000000006101008501527f00000000000000000000000000000000000000000000000000000000000000006101208501527f00000000000000000000000000000000000000000000000000000000000000006101408501527f00000000000000000000000000000000000000000000000000000000000000006101608501527f00000000000000000000000000000000000000000000000000000000000000006101808501527f00000000000000000000000000000000000000000000000000000000000000006101a08501527f00000000000000000000000000000000000000000000000000000000000000006101c08501527f00000000000000000000000000000000000000000000000000000000000000006101e08501528461020085015284610220850152846102408501527f00000000000000000000000000000000000000000000000000000000000000006022028401907f21020000000000000000000000000000000000000000000000000000000000006001830152600382015260517f0000000000000000000000000000000000000000000000000000000000000000016023820153015360257f0000000000000000000000000000000000000000000000000000000000000000602202019060025afa15610423575f5190602281149283159361301c575b8315612ff5575b505050612fb15767ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001667ffffffffffffffff83161115612f31577fffffc00000000000000000000000000000000000000000000000000000000000612e6c602460a08b026044350101613a22565b60ee1b169067ffffffffffffffff807f0000000000000000000000000000000000000000000000000000000000000000168185160393168311610ac957612f2160208080938f9b7f4000000000000000000000000000000000000000000000000000000000000000612f27978f996001600160a01b03612ef6604460a060019e0281350101614912565b169060a01b171717909c519582879351918291018585015e82019083820152030180845201826136bc565b98613a33565b96019596946129e9565b67ffffffffffffffff8263ffffffff612f53602460a08d026044350101613a22565b7fd8cec872000000000000000000000000000000000000000000000000000000005f52166004521660245267ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001660445260645ffd5b63ffffffff612fc9602460a08b026044350101613a22565b7f86958190000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b90809293506002116104235760026001196130129301910161383d565b14158c8080612df5565b92507e200000000000000000000000000000000000000000000000000000000000007fffff00000000000000000000000000000000000000000000000000000000000084358181169060028510613078575b5016141592612dee565b828092508560020360031b1b16165f61306e565b7fe71bb577000000000000000000000000000000000000000000000000000000005f5260045ffd5b97906130c3600191878761481f565b92505050910197612a1f565b7fee83fd9f000000000000000000000000000000000000000000000000000000005f5260045ffd5b5083811015612a1a565b50888484878b620222e063ffffffff60443560040135160263ffffffff8116908103610ac957620222e0019063ffffffff8211610ac95760209667ffffffffffffffff9561314e95613a41565b915191168152f35b50602060443560040135116129b3565b34610423575f600319360112610423576020600a5460e01c604051908152f35b34610423575f60031936011261042357602063ffffffff600b5416604051908152f35b34610423576060600319360112610423576131c2613558565b6131ca61356e565b604435906001600160a01b03831692835f52600160205260405f206001600160a01b0333165f5260205260405f20545f19811061320d575b50610b399350613993565b8381106132a557841561327957331561324d57610b39945f52600160205260405f206001600160a01b0333165f526020528360405f209103905584613202565b7f94280d62000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b7fe602df05000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b83907ffb8f41b2000000000000000000000000000000000000000000000000000000005f523360045260245260445260645ffd5b34610423576020600319360112610423576132f2613584565b6132fb81613871565b908154916001600160a01b038316330361341857600201805460ff8160e81c16156133e65764ffffffffff8160c01c168042106133bb577effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff82167f03000000000000000000000000000000000000000000000000000000000000001783556105d367ffffffffffffffff8663ffffffff87167f2fd688fb8d961cc101575d5c35379d5c121a5bd5ba8a2b4e8e8be21a1da35e845f80a260a01c163330613993565b7f63cc1981000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b63ffffffff837f30659aee000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b7fea4bef5b000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b34610423575f60031936011261042357602067ffffffffffffffff600a5416604051908152f35b3461042357604060031936011261042357610b39613487613558565b60243590336145a6565b34610423575f600319360112610423575f6003546134ae8161364b565b808452906001811690811561127f57506001146134d55761121d83611209818503826136bc565b60035f9081527fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b939250905b808210613519575090915081016020016112096111f9565b919260018160209254838588010152019101909291613501565b90601f19601f602080948051918291828752018686015e5f8582860101520116010190565b600435906001600160a01b038216820361042357565b602435906001600160a01b038216820361042357565b6004359063ffffffff8216820361042357565b6024359063ffffffff8216820361042357565b9181601f840112156104235782359167ffffffffffffffff8311610423576020838186019501011161042357565b60041115611cb857565b60406003198201126104235760043567ffffffffffffffff8111610423578161360d916004016135aa565b929092916024359067ffffffffffffffff821161042357613630916004016135aa565b9091565b6004359067ffffffffffffffff8216820361042357565b90600182811c92168015613679575b602083101461366557565b634e487b7160e01b5f52602260045260245ffd5b91607f169161365a565b610100810190811067ffffffffffffffff82111761113e57604052565b60a0810190811067ffffffffffffffff82111761113e57604052565b90601f601f19910116810190811067ffffffffffffffff82111761113e57604052565b67ffffffffffffffff811161113e5760051b60200190565b91908201809211610ac957565b80518210156110535760209160051b010190565b67ffffffffffffffff811161113e57601f01601f191660200190565b92919261374082613718565b9161374e60405193846136bc565b829481845281830111610423578281602093845f960137010152565b601f8260209493601f1993818652868601375f8582860101520116010190565b90816020910312610423575163ffffffff811681036104235790565b906137b0826136df565b6137bd60405191826136bc565b828152601f196137cd82946136df565b0190602036910137565b919091357fffffffff000000000000000000000000000000000000000000000000000000008116926004811061380b575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b35906020811061384b575090565b5f199060200360031b1b1690565b90939293848311610423578411610423578101920390565b63ffffffff9061388081614609565b165f52600c60205260405f20906040517f1fd4827a0000000000000000000000000000000000000000000000000000000081526020816004816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa8015611cfb5763ffffffff915f91613974575b501661392f835460e01c63ffffffff7f000000000000000000000000000000000000000000000000000000000000000016906136f7565b5f19810191908211610ac957818110613946575050565b7fd3aa31cc000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b61398d915060203d602011611cf457611ce681836136bc565b5f6138f8565b9291906001600160a01b038416156113f9576001600160a01b0381169384156139f6573085146139ca576139c8939450614125565b565b847fec442f05000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fec442f05000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b3563ffffffff811681036104235790565b5f198114610ac95760010190565b81613a5191969594939296614e92565b94813595605c611fe08860b31c16840101916040613a7e84605c8701641fffffffe08c60bb1c1686615813565b919092141794603085018186019663ffffffff8b60c01c168b60081a1c88871162ffffff8d60a01c16178335861883171717613b16575b505050506020860152613b029583821480613b05575b61209857600c823495039301907f00000000000000000000000000000000000000000000000000000000000000009060e01c614ef1565b90565b50600160ff1b604087015110613acb565b909192939450605c83106123a2578260081015611053576008860135908160f81c918460091161042357611fe060098901357fffffff00000000000000000000000000000000000000000000000000000000008116906003600819890110613d22575b5060e81c9160f31c169360ff611fe086169560051c168414159283610ac95785605c019485605c11610ac95783613d1257613bb45f876136f7565b60805287608051116123a2578760041161042357613bd9600319890160048d016137d7565b60e01c63ffffffff81831c1661237457505060021661234c578560301161042357613c0990602f1987019061383d565b860361232457156122fc57610ac957613c2a926121cf916080519188613859565b6029819492941180613cba575b80613ca6575b80613c6f575b156122315761220861220f91613c5895614e92565b500361223157608051820190613b025f8080613ab5565b5080602911610423577fffffffff000000000000000000000000000000000000000000000000000000008060258601351614613c43565b508060251161042357600584013515613c3d565b508060041015611053577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048601351614613c37565b5f9450613bb46123da85896136f7565b7fffffff00000000000000000000000000000000000000000000000000000000008092506009896003030160031b1b16165f613b79565b6001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016301480613e4c575b15613db4577f000000000000000000000000000000000000000000000000000000000000000090565b60405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527f000000000000000000000000000000000000000000000000000000000000000060408201527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a082015260a08152613e4660c0826136bc565b51902090565b507f00000000000000000000000000000000000000000000000000000000000000004614613d8b565b67ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001615613f0357613ead6149a5565b90509190918280613efb57505b60ff8111613ef3576101688042069102039063ffffffff8080600a5460c01c168142160316620151800316828110613eef5750565b9150565b60081c613eba565b92505f919050565b5f19905f90565b6005811015611cb857801561407957600181146140055760028114613fb857600303613f91577e20000000000000000000000000000000000000000000000000000000000000905b7fffff00000000000000000000000000000000000000000000000000000000000060405192166020830152602282015260228152613b026042826136bc565b7f512000000000000000000000000000000000000000000000000000000000000090613f52565b506bffffffffffffffffffffffff19604051917e14000000000000000000000000000000000000000000000000000000000000602084015216602282015260168152613b026036826136bc565b506bffffffffffffffffffffffff19604051917fa91400000000000000000000000000000000000000000000000000000000000060208401521660228201527f8700000000000000000000000000000000000000000000000000000000000000603682015260178152613b026037826136bc565b506bffffffffffffffffffffffff19604051917f76a914000000000000000000000000000000000000000000000000000000000060208401521660238201527f88ac000000000000000000000000000000000000000000000000000000000000603782015260198152613b026039826136bc565b6005811015611cb857801561411e5760018114614117576002036141115761012690565b61014a90565b5061021c90565b5061022290565b6001600160a01b0316908161423357600a5467ffffffffffffffff811667ffffffffffffffff81810316851161420b577fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef9260209267ffffffffffffffff1967ffffffffffffffff6001600160a01b0394818a160116911617600a555b1693846141d757600a5467ffffffffffffffff1967ffffffffffffffff8084168184160316911617600a555b604051908152a3565b845f526008825260405f2067ffffffffffffffff808084168184541601161667ffffffffffffffff198254161790556141ce565b7f7ebdee1b000000000000000000000000000000000000000000000000000000005f5260045ffd5b815f52600860205267ffffffffffffffff60405f2054168084116142b0576001600160a01b037fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef92602092855f526008845267ffffffffffffffff8060405f2092818a169003161667ffffffffffffffff198254161790556141a2565b9190507fe450d38c000000000000000000000000000000000000000000000000000000005f5260045260245260445260645ffd5b9063ffffffff169063ffffffff8214614303575f5260205260405f2090565b905090565b906001600160a01b03165f52600860205267ffffffffffffffff1960405f20541690811515918261433857505090565b67ffffffffffffffff1982161491508115614351575090565b90505f52600960205260ff60405f20541690565b919091356fffffffffffffffffffffffffffffffff198116926010811061438a575050565b6fffffffffffffffffffffffffffffffff19929350829060100360031b1b161690565b9091905f90818080805b875186101561447e575060ff6143cd8689613704565b511916928363ffffffff8651160191825f52600c60205260405f20600161443161440960028401938360ff8654965460f01c1691015490613f0a565b6020815191012067ffffffffffffffff1967ffffffffffffffff8560801c1691161789614cbf565b509160f81c61443f816135d8565b0361447257156144645790600163ffffffff8180940116951b17955b019492906143b7565b93509491506001819261445b565b5093509460019061445b565b945092949190955063ffffffff8316614576575050508215614561575b50815f52600c6020526144df60405f209167ffffffffffffffff196144d16002850194600160ff875460f01c1691015490613f0a565b602081519101201690614cbf565b91906145175763ffffffff837fca20729b000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b9063ffffffff67ffffffffffffffff80935460801c16937f1d29b69f000000000000000000000000000000000000000000000000000000005f52166004521660245260445260645ffd5b63ffffffff6145709116614609565b5f61449b565b94509092509050565b9061458a9082614308565b9081614594575090565b90505f52600e60205260405f20541590565b6001600160a01b0316908115613279576001600160a01b031691821561324d5760207f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b92591835f526001825260405f20855f5282528060405f2055604051908152a3565b63ffffffff16805f52600c602052600260405f20015460f81c61462b816135d8565b80156146ad5761463a816135d8565b600281146146815760039061464e816135d8565b146146565750565b7f6934f927000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b507f45d269cc000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b507fbbf55295000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9030156139f6575f6139c892614125565b919091620186a083116147ec5760048101355f1a92602982019160fc5f19860110809502805b6147d05750602219817fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8501355f1a9403019482861060fd8510161615614758575b50509190565b9150925061476683826154fd565b9390939184156147a85793805b61478b5750614782929361558a565b91905f80614752565b9161479c602460049201838761558a565b0101915f190180614773565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b929460299086355f1a9060fd821016960101925f190180614710565b827f8c02824c000000000000000000000000000000000000000000000000000000005f52600452620186a060245260445ffd5b90828201926008600985019401355f1a928382019280600c600986019501108184101660fd86101615614896575b509061489391013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b93565b9250925092506008830190818411610ac9576148b66148be92828561558a565b9290836136f7565b9160048301808411610ac95782106148ea57826148df916148939386613859565b94909493909161484d565b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b356001600160a01b03811681036104235790565b602081019060015b815160051c81101561497d5761496b60208260051b840101516001600160a01b03614963865161495d84614eb6565b906142e4565b91169061457f565b156149785760010161492e565b505050565b7fddefae28000000000000000000000000000000000000000000000000000000005f5260045ffd5b5f600a5463ffffffff808260c01c1681421603169167ffffffffffffffff808360801c169260401c169262015180811015614a6d5761016890939192934203046101684204038167ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001603905f927f0000000000000000000000000000000000000000000000000000000000000000945b60ff87861c1683811115614a62576008860195948790039490849003901b17614a3e565b509450945050939050565b5050505067ffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016905f905f90565b357fff00ffffffff0000000000000000000000000000000000000000000000000000167f6a00475255420000000000000000000000000000000000000000000000000000149081614af2575090565b60069150101590565b91509291614b07579190565b7fa56576fa000000000000000000000000000000000000000000000000000000005f5260045ffd5b50915060048101809111610ac957036148ea578015614b5157600614610fb757565b7f30c8731c000000000000000000000000000000000000000000000000000000005f5260045ffd5b6001600160a01b031680158015614bbd575b614b925750565b7ff66e9048000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b50308114614b8b565b60ff811690601f8211614bf55760405191614be26040846136bc565b6020808452838101919036833783525290565b7fb3512b0c000000000000000000000000000000000000000000000000000000005f5260045ffd5b905f5f60019260208501925b855160051c851015614c7657614c4a845160208760051b890101519061524e565b15614c5d575050600180945b0193614c29565b949094614c6d575b600190614c56565b60019250614c65565b925092509250614cbb57501561497d57614c8e613e75565b90507fb3293ea0000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9050565b90915f9260605f9301519067ffffffffffffffff81166801000000000000000003915f928392602080845160051b85010193015b838110614d1d5750505050614d055750565b915091506001915f67ffffffffffffffff8351169252565b908092939450815103838110614d3c575b506020019084939291614cf3565b9094509150836020614d2e565b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a08411614dc0579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa15611cfb575f516001600160a01b03811615614db657905f905f90565b505f906001905f90565b5050505f9160039190565b614dd4816135d8565b80614ddd575050565b614de6816135d8565b60018103614e16577ff645eedf000000000000000000000000000000000000000000000000000000005f5260045ffd5b614e1f816135d8565b60028103614e5357507ffce698f7000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b600390614e5f816135d8565b14614e675750565b7fd78bce0c000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b6020915f918160405191823760025afa60205f818160025afa1615610423575f5190565b7f4000000000000000000000000000000000000000000000000000000000000000811015614ee7575063ffffffff90565b60ee1c61ffff1690565b91979693959092975f965f9934881161521e5790614f139160508488886158ca565b156150e95750505050604081015190600160ff1b821015614fa657614f389150614c1d565b80614f41575050565b8180808093335af13d15614fa1573d614f5981613718565b90614f6760405192836136bc565b81528260203d92013e5b15614f795750565b807f08ef71650000000000000000000000000000000000000000000000000000000060049252fd5b614f71565b6020015183918291906fffffffffffffffffffffffffffffffff81169060801c63ffffffff16815b61503357505050811561501e575b503015614ff257614fed90306146d9565b614f38565b6024837f96c6fd1e00000000000000000000000000000000000000000000000000000000815280600452fd5b63ffffffff61502d9116614609565b5f614fdc565b60018216156150e057808752600c6020526040872060028101805460018160f81c61505d816135d8565b036150d25767ffffffffffffffff6150c7949387937f02000000000000000000000000000000000000000000000000000000000000007effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff6114ce95161790555460a01c1680986136f7565b9060011c9081614fce565b50505092506150c783613a33565b6150c790613a33565b63ffffffff809899506020975061519f928195979661514260406151118c9660503691613734565b86815191012092815196879185828401528051918291018484015e81015f838201520301601f1981018652856136bc565b6040519a8b998a9889987feea8f618000000000000000000000000000000000000000000000000000000008a521660048901521660248701521515604486015216606484015233608484015260c060a484015260c4830190613533565b03916001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165af1908115611cfb575f916151de575090565b90506020813d602011615216575b816151f9602093836136bc565b81010312610423575167ffffffffffffffff811681036104235790565b3d91506151ec565b877f71c93acd000000000000000000000000000000000000000000000000000000005f526004523460245260445ffd5b916001600160a01b03821661526283614eb6565b9361526d85826142e4565b6152778382614308565b9485156154e757815f52600e60205260405f2054955b869787155f146154d8575f975b88156154cb575084869183159485615385575b505050509061537b575b615366575b5081156139f65730821461533a576152d584835f614125565b81817f1a49076e0e8c733171c5360d78c9ae8e19fef5a0720b926e72f78b7cc37618cd6020604051888152a384840361530c575050565b7f55c71921896d87e87c6e5b2e704e4b7e6e94c7fc23654b7de5aaf0c1c5cc4a7d60206040518688038152a3565b507fec442f05000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5f52600e60205283850360405f20555f6152bc565b50858514156152b7565b7f400000000000000000000000000000000000000000000000000000000000000090845f52600860205260405f2067ffffffffffffffff19815416155f146154ae57805467ffffffffffffffff1667ffffffffffffffff198a161790555b10156153f0575b806152ad565b60407f8c242d8047c46dd1a962f45e3fa1c95654d3b03ac0f3a2d92369873201f6579591600a547bffffffffffffffffffffffffffffffffffffffffffffffffffffffff7fffffffff0000000000000000000000000000000000000000000000000000000060018360e01c0160e01b16911617600a5563ffffffff82519116815267ffffffffffffffff8d817f00000000000000000000000000000000000000000000000000000000000000001601166020820152a384845f6153ea565b50875f52600960205260405f20600160ff198254161790556153e3565b98505f9750505050505050565b6154e188615b02565b9761529a565b693fffffffffffffffffff8160a01c169561528d565b9181600410156148ea57600560048401355f1a60fd81106155845767ffffffffffffffff61556d8360fb196001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b5f19836008891b1b011616941b019182116148ea57565b93509150565b929091828110156148ea5760018101908401355f1a60fd81106155845767ffffffffffffffff61556d8360fb196001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b6401000003d01961560f60208301614912565b6040516001600160a01b0360208201924684523060408401521660608201526060815261563d6080826136bc565b51902080096401000003d01960088208916040810135916401000003d019838160038409099060016401000003d01986840903615734576401000003d019918280927ff5d2d456caf80e20dcc88f3d586869d339e092ea25eb132b8272d850e32a03dd09097f851695d49a83f8ef919bb86153cbcb16630fb68aed0a766a3ec693d68e6afa40086156d2606083013582615c23565b61572d576080615707917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2e0392013582615c23565b6157275750816401000003d0198080949381940991800909810360010890565b91505090565b9250505090565b7fc0f07382000000000000000000000000000000000000000000000000000000005f5260045ffd5b915f905f935f525b808310615775575060209150165191565b9082356020821916525f5160018160041a149060205114176157b3575b602090815f60408160025afa1c9281808516815f60025afa50019190615764565b6020802060205f20148160051c16615809575b601f5180600a1a9060018183600f011a146005831060016004515f1a1416166157f1575b5050615792565b601882011a600491909103149093179260205f6157ea565b92600217926157c6565b60208216525f925b80831061582c575060209150165191565b9082356020821916525f5160018160041a1490602051141761586a575b602090815f60408160025afa1c9281808516815f60025afa5001919061581b565b6020802060205f20148160051c166158c0575b601f5180600a1a9060018183600f011a146005831060016004515f1a1416166158a8575b5050615849565b601882011a600491909103149093179260205f6158a1565b926002179261587d565b949092948115615a125763ffffffff7f000000000000000000000000000000000000000000000000000000000000000094169360405160508582375f8060208160508560025afa60508b14168867ffffffff000000008760201b16176a462fd000000000000000001760a01b84526020600c8501818460025afa1692868a602c830137602c870190855afa1660203d14161561596d575b50505050505050600190565b6001600160a01b031692833b15610423575f9563ffffffff936159d66159e8936040519a8b998a9889987fa310b866000000000000000000000000000000000000000000000000000000008a52166004890152602488015260806044880152608487019161376a565b9160031985840301606486015261376a565b03915afa8015611cfb57615a02575b808080808080615961565b5f615a0c916136bc565b5f6159f7565b929350508315159384615a27575b5050505090565b602093945063ffffffff9291615a80918460405197889687967f3eb7f9f200000000000000000000000000000000000000000000000000000000885216600487015216602485015260606044850152606484019161376a565b03815f6001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165af1908115611cfb575f91615ac7575b505f808080615a20565b90506020813d602011615afa575b81615ae2602093836136bc565b8101031261042357518015158103610423575f615abd565b3d9150615ad5565b9067ffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016156139c857615b3b6149a5565b9093909180821015615c1b5750925b8315615c14578301907f00000000000000000000000000000000000000000000000000000000000000005b80831015615c03575077ffffffffffffffff000000000000000000000000000000006fffffffffffffffff0000000000000000600a549360401b16927fffffffff0000000000000000000000000000000000000000ffffffffffffffff7bffffffff0000000000000000000000000000000000000000000000004260c01b169116179160801b161717600a55565b60f181939260081b17910391615b75565b505f925050565b905092615b4a565b6401000003d019600781809381818009090891800990808214615c51576401000003d0199108615734575f90565b505060019056",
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
// Solidity: function mintAllowance() view returns(uint256 allowance, uint256 wait)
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
// Solidity: function mintAllowance() view returns(uint256 allowance, uint256 wait)
func (depositAddressToken *DepositAddressToken) TryPackMintAllowance() ([]byte, error) {
	return depositAddressToken.abi.Pack("mintAllowance")
}

// MintAllowanceOutput serves as a container for the return parameters of contract
// method MintAllowance.
type MintAllowanceOutput struct {
	Allowance *big.Int
	Wait      *big.Int
}

// UnpackMintAllowance is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x396876bd.
//
// Solidity: function mintAllowance() view returns(uint256 allowance, uint256 wait)
func (depositAddressToken *DepositAddressToken) UnpackMintAllowance(data []byte) (MintAllowanceOutput, error) {
	out, err := depositAddressToken.abi.Unpack("mintAllowance", data)
	outstruct := new(MintAllowanceOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Allowance = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.Wait = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackMintOutputs is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x304e1707.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function mintOutputs(bytes rawTx, bytes proof, (uint32,address,uint256[3])[] deposits) payable returns(uint64 requestId)
func (depositAddressToken *DepositAddressToken) PackMintOutputs(rawTx []byte, proof []byte, deposits []IDepositAddressesDeposit) []byte {
	enc, err := depositAddressToken.abi.Pack("mintOutputs", rawTx, proof, deposits)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMintOutputs is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x304e1707.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function mintOutputs(bytes rawTx, bytes proof, (uint32,address,uint256[3])[] deposits) payable returns(uint64 requestId)
func (depositAddressToken *DepositAddressToken) TryPackMintOutputs(rawTx []byte, proof []byte, deposits []IDepositAddressesDeposit) ([]byte, error) {
	return depositAddressToken.abi.Pack("mintOutputs", rawTx, proof, deposits)
}

// UnpackMintOutputs is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x304e1707.
//
// Solidity: function mintOutputs(bytes rawTx, bytes proof, (uint32,address,uint256[3])[] deposits) payable returns(uint64 requestId)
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
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["BadHints"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackBadHintsError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["BadKeys"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackBadKeysError(raw[4:])
	}
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["BadRecipient"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackBadRecipientError(raw[4:])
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
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["FeeNotSent"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackFeeNotSentError(raw[4:])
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

// DepositAddressTokenBadHints represents a BadHints error raised by the DepositAddressToken contract.
type DepositAddressTokenBadHints struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadHints()
func DepositAddressTokenBadHintsErrorID() common.Hash {
	return common.HexToHash("0xc0f07382f8810aa6064a531ca13a33c7eaa92676f20960ac25b9b36ff6bcbd9d")
}

// UnpackBadHintsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadHints()
func (depositAddressToken *DepositAddressToken) UnpackBadHintsError(raw []byte) (*DepositAddressTokenBadHints, error) {
	out := new(DepositAddressTokenBadHints)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "BadHints", raw); err != nil {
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

// DepositAddressTokenFeeNotSent represents a FeeNotSent error raised by the DepositAddressToken contract.
type DepositAddressTokenFeeNotSent struct {
	Fee  *big.Int
	Sent *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func DepositAddressTokenFeeNotSentErrorID() common.Hash {
	return common.HexToHash("0x71c93acd9e6691865a31c787b1c51d47d5c48aa88274ec116be54a72d4b61cbc")
}

// UnpackFeeNotSentError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FeeNotSent(uint256 fee, uint256 sent)
func (depositAddressToken *DepositAddressToken) UnpackFeeNotSentError(raw []byte) (*DepositAddressTokenFeeNotSent, error) {
	out := new(DepositAddressTokenFeeNotSent)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "FeeNotSent", raw); err != nil {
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
	Wait *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MintLimitReached(uint256 wait)
func DepositAddressTokenMintLimitReachedErrorID() common.Hash {
	return common.HexToHash("0xb3293ea02b13ec03f9b4d2474db04cf2001f9dc2d491148c95c3e08d1981b5fb")
}

// UnpackMintLimitReachedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MintLimitReached(uint256 wait)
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
