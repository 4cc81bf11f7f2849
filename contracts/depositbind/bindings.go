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
	ABI: "[{\"inputs\":[{\"internalType\":\"string\",\"name\":\"tokenName\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"tokenSymbol\",\"type\":\"string\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"custodyScript\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"payoutBlocks\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"refundDelay\",\"type\":\"uint32\"}],\"internalType\":\"structIPeggedToken.Terms\",\"name\":\"pegTerms\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint8\",\"name\":\"threshold\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"keys\",\"type\":\"bytes\"},{\"internalType\":\"string\",\"name\":\"descriptor\",\"type\":\"string\"},{\"internalType\":\"uint64\",\"name\":\"depositFee\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"mintLimit\",\"type\":\"uint64\"}],\"internalType\":\"structIDepositAddresses.DepositTerms\",\"name\":\"added\",\"type\":\"tuple\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"AlreadyBurned\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"refundAt\",\"type\":\"uint256\"}],\"name\":\"AlreadyExpired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"AlreadyMinted\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"AlreadyRefunded\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadBatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadDeposits\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadHints\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadKeys\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"BadRecipient\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadTerms\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"BelowDepositFee\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"payout\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"dustLimit\",\"type\":\"uint256\"}],\"name\":\"BelowDust\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CustodyNotPaid\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ECDSAInvalidSignature\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"ECDSAInvalidSignatureLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"s\",\"type\":\"bytes32\"}],\"name\":\"ECDSAInvalidSignatureS\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientAllowance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"approver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidApprover\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidReceiver\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSpender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"ERC2612ExpiredSignature\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"signer\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"ERC2612InvalidSigner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"sent\",\"type\":\"uint256\"}],\"name\":\"FeeNotSent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"currentNonce\",\"type\":\"uint256\"}],\"name\":\"InvalidAccountNonce\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidShortString\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedMarker\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"wait\",\"type\":\"uint256\"}],\"name\":\"MintLimitReached\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"MissingPayout\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoDepositAddresses\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoMarker\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotADeposit\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAPayout\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"}],\"name\":\"NotDepositAddress\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"NotExpired\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotHolder\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRelay\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"tipHeight\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"wantHeight\",\"type\":\"uint256\"}],\"name\":\"PayoutWindowOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RedeemsToCustody\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SealMismatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SeveralMarkers\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"paid\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"minimum\",\"type\":\"uint256\"}],\"name\":\"ShortPayout\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"string\",\"name\":\"str\",\"type\":\"string\"}],\"name\":\"StringTooLong\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SupplyOverflow\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"refundAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToRefund\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"TooManyOutputs\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"size\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"TransactionTooLarge\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"id\",\"type\":\"uint256\"}],\"name\":\"UnknownRedemption\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"UnsupportedScript\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"chainId\",\"type\":\"uint256\"}],\"name\":\"WrongChain\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"}],\"name\":\"WrongToken\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Approval\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Burned\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"value\",\"type\":\"uint64\"}],\"name\":\"Deposited\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[],\"name\":\"EIP712DomainChanged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"refundAt\",\"type\":\"uint256\"}],\"name\":\"Expired\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"delayed\",\"type\":\"uint256\"}],\"name\":\"MintDelayed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Minted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"RedemptionRequested\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"Refunded\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Transfer\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"DOMAIN_SEPARATOR\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"RELAY\",\"outputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"allowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"approve\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"balanceOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"burn\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"decimals\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"depositCount\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"depositState\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"started\",\"type\":\"bool\"},{\"internalType\":\"uint256\",\"name\":\"delayed\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"depositTerms\",\"outputs\":[{\"components\":[{\"internalType\":\"uint8\",\"name\":\"threshold\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"keys\",\"type\":\"bytes\"},{\"internalType\":\"string\",\"name\":\"descriptor\",\"type\":\"string\"},{\"internalType\":\"uint64\",\"name\":\"depositFee\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"mintLimit\",\"type\":\"uint64\"}],\"internalType\":\"structIDepositAddresses.DepositTerms\",\"name\":\"fixedTerms\",\"type\":\"tuple\"},{\"internalType\":\"uint64\",\"name\":\"deployBlock\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"eip712Domain\",\"outputs\":[{\"internalType\":\"bytes1\",\"name\":\"fields\",\"type\":\"bytes1\"},{\"internalType\":\"string\",\"name\":\"name\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"version\",\"type\":\"string\"},{\"internalType\":\"uint256\",\"name\":\"chainId\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"verifyingContract\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"uint256[]\",\"name\":\"extensions\",\"type\":\"uint256[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"expire\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"isMinted\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"mint\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"mintAllowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"wait\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes[]\",\"name\":\"calls\",\"type\":\"bytes[]\"}],\"name\":\"mintBatch\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"internalType\":\"uint256[3]\",\"name\":\"hints\",\"type\":\"uint256[3]\"}],\"internalType\":\"structIDepositAddresses.Deposit[]\",\"name\":\"deposits\",\"type\":\"tuple[]\"}],\"name\":\"mintOutputs\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"name\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"nonces\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"},{\"internalType\":\"uint8\",\"name\":\"v\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"r\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"s\",\"type\":\"bytes32\"}],\"name\":\"permit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"amount\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"maxFee\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"}],\"name\":\"redeem\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"redemptionCount\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"first\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"count\",\"type\":\"uint32\"}],\"name\":\"redemptions\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"internalType\":\"uint64\",\"name\":\"amount\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"minimum\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"payByHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint40\",\"name\":\"refundAt\",\"type\":\"uint40\"},{\"internalType\":\"enumIPeggedToken.Status\",\"name\":\"status\",\"type\":\"uint8\"},{\"internalType\":\"bytes16\",\"name\":\"seal\",\"type\":\"bytes16\"},{\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"}],\"internalType\":\"structIPeggedToken.Redemption[]\",\"name\":\"page\",\"type\":\"tuple[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"refund\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"revision\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"symbol\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"terms\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"custodyScript\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"payoutBlocks\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"refundDelay\",\"type\":\"uint32\"}],\"internalType\":\"structIPeggedToken.Terms\",\"name\":\"fixedTerms\",\"type\":\"tuple\"},{\"internalType\":\"uint32\",\"name\":\"startHeight\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"totalSupply\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transfer\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transferFrom\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "DepositAddressToken",
	Bin: "0x6105008060405234610bef576169de803803809161001d8285610e86565b83398101608082820312610bef5781516001600160401b038111610bef5781610047918401610ec4565b60208301516001600160401b038111610bef5782610066918501610ec4565b60408401519093906001600160401b038111610bef5781019260a084820312610bef576040519161009860a084610e86565b84516001600160a01b0381168103610bef57835260208501516001600160401b038111610bef57826100cb918701610ec4565b94602084019586526100df60408201610f08565b936040810194855261010660806100f860608501610f08565b936060840194855201610f08565b60808201908152606084015190936001600160401b038211610bef57019260a084860312610bef576040519261013d60a085610e86565b845160ff81168103610bef57845260208501516001600160401b038111610bef578661016a918701610ec4565b60208501908152604086015190966001600160401b038211610bef57610191918701610ec4565b96604085019788526101b860806101aa60608901610f19565b976060880198895201610f19565b998a608087015260ff8651169b88519a82519c60018060401b03169060018060a01b03885116926101e96001610ea9565b916101f76040519384610e86565b60018352603160f81b6020840190815281519092906001600160401b038111610b2a5761023081610229600354610f2d565b6003610f65565b6020601f8211600114610e2457908061025d925f91610e19575b508160011b915f199060031b1c19161790565b6003555b8051906001600160401b038211610b2a5761028882610281600454610f2d565b6004610f65565b602090601f8311600114610db4576102b792915f9183610da9575b50508160011b915f199060031b1c19161790565b6004555b6102c481611188565b610120526102d183611188565b6101405260208151910120918260e05251902080610100524660a0526040519060208201927f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f8452604083015260608201524660808201523060a082015260a0815261033e60c082610e86565b5190206080523060c05280610160526007810180911161046d5760031c61018052600a805463ffffffff60c01b19164260c01b63ffffffff60c01b161790558a51602190046101a052600f8d118015610d9d575b8015610d90575b610481576103a88d6050610fd4565b60405160f89190911b6001600160f81b0319166020820152600181526103cf602182610e86565b9b5f9c5b8d8d5111156104b0578d8d6103f2600160f91b9260ff60f81b92610fc3565b5116141580610490575b6104815761045b60228f8f93818561042460216020989589960101519260ff60f81b92610fc3565b5116906040519683889451918291018686015e830191602160f81b8584015260218301528482015203016002810184520182610e86565b9c6021810180911161046d579c6103d3565b634e487b7160e01b5f52601160045260245ffd5b630a4b68cf60e11b5f5260045ffd5b508d8d6104a7600360f81b9260ff60f81b92610fc3565b511614156103fc565b908c908f15801590610d86575b610d75575b50506104cf610200610ea9565b6104dc6040519182610e86565b61020081526105336104ef610200610ea9565b602083019290601f190136843760206040519384928280850197805191829101895e840190838201905f8252519283915e01015f815203601f198101835282610e86565b80518101906102008160208401930312610bef5781603f82011215610bef576040519261056261020085610e86565b610220849201928311610bef57905b828210610d6557505050805160208201516040830151606084015161022052610200526101e0526101c052608081015160a082015160c083015160e08401516102a05261028052610260526102405261010081015161012082015161014083015161016084015161032052610300526102e0526102c052610180810151906101a0810151906101e06101c08201519101516103a0526103805261036052610340526103c052805160028151601981145f14610ce9575050610645600360205f915b84010151906022845103610cd7576111f3565b60208151910120906020815191012003610cc85780518051906001600160401b038211610b2a576106828261067b600d54610f2d565b600d610f65565b602090601f8311600114610c5757926106bd8363ffffffff9897959489979488965f92610c4c5750508160011b915f199060031b1c19161790565b600d555b51602081519101206103e0525116610400525116610420525116610440526004602060018060a01b036103c0511660405192838092630fea413d60e11b82525afa908115610c41575f91610c02575b50610460525160405163d62aad2960e01b60208201908152600482525f9283926001600160a01b039091169190610748602482610e86565b51915afa3d15610bfa573d9061075d82610ea9565b9161076b6040519384610e86565b82523d5f602084013e5b15610bf357602081805181010312610bef57602001518060060290600682040361046d575b6104805263ffffffff6104005116158015610bde575b8015610bcd575b8015610bb9575b610baa575160ff166104a052516001600160401b039081166104c0524381166104e052905180519092918111610b2a57610804816107fd600f54610f2d565b600f610f65565b602092601f8211600114610b4957610833929382915f92610b3e5750508160011b915f199060031b1c19161790565b600f555b5180516001600160401b038111610b2a5761085e81610857601054610f2d565b6010610f65565b602091601f8211600114610aca5761088b925f9183610abf5750508160011b915f199060031b1c19161790565b6010555b6040516156d4908161130a82396080518161380b015260a051816138c8015260c051816137dc015260e0518161385a01526101005181613880015261012051816112e001526101405181611309015261016051818181610262015281816138f9015281816144be01528181614543015261558a0152610180518181816144e401526155d101526101a0518181816124570152818161272001528181612774015261279f01526101c051816124a701526101e051816124ca015261020051816124ef015261022051816125150152610240518161253b015261026051816125610152610280518161258701526102a051816125ad01526102c051816125d301526102e051816125fa01526103005181612621015261032051816126480152610340518161266f01526103605181612696015261038051816126bd01526103a051816126e401526103c05181818161058c015281816110270152818161165301528181611d6e015281816131ef01528181614d3401528181615357015261550901526103e0518181816115130152611b460152610400518181816105d4015281816108250152818161323501526133d20152610420518181816105fe0152818161084c015261168901526104405181818161062c01526107960152610460518161068e015261048051816106f601526104a051816101bd01526104c05181818161023501528181611b1b015281816127f50152818161286a01528181612974015261500301526104e051816102d40152f35b0151905083806102a3565b601f1982169260105f52805f20915f5b858110610b1257508360019510610afa575b505050811b0160105561088f565b01515f1960f88460031b161c19169055828080610aec565b91926020600181928685015181550194019201610ada565b634e487b7160e01b5f52604160045260245ffd5b0151905084806102a3565b601f19821693600f5f52805f20915f5b868110610b925750836001959610610b7a575b505050811b01600f55610837565b01515f1960f88460031b161c19169055838080610b6c565b91926020600181928685015181550194019201610b59565b638dc5992160e01b5f5260045ffd5b5061cd5063ffffffff6104205116116107be565b5063ffffffff6104205116156107b7565b5063ffffffff6104405116156107b0565b5f80fd5b505f61079a565b606090610775565b90506020813d602011610c39575b81610c1d60209383610e86565b81010312610bef575f91610c318392610f08565b915091610710565b3d9150610c10565b6040513d5f823e3d90fd5b015190508f806102a3565b90601f19831691600d5f52815f20925f5b818110610cb057509363ffffffff9897959293899794600193838a9810610c98575b505050811b01600d556106c1565b01515f1960f88460031b161c191690558e8080610c8a565b92936020600181928786015181550195019301610c68565b6329e921f360e21b5f5260045ffd5b6001600160601b0319909116906111f3565b60178103610d005750610645906020600191610632565b60168103610d175750610645906020600291610632565b602203610cc857815115610d5157602082015161064591906001600160f81b031916610d4857602060035b91610632565b60206004610d42565b634e487b7160e01b5f52603260045260245ffd5b8151815260209182019101610571565b610d7f9183610fe8565b8b806104c2565b50815115156104bd565b5060218b51061515610399565b506101ef8b5111610392565b015190505f806102a3565b90601f1983169160045f52815f20925f5b818110610e015750908460019594939210610de9575b505050811b016004556102bb565b01515f1960f88460031b161c191690555f8080610ddb565b92936020600181928786015181550195019301610dc5565b90508401515f61024a565b601f1982169060035f52805f20915f5b818110610e6e57509083600194939210610e56575b5050811b01600355610261565b8501515f1960f88460031b161c191690555f80610e49565b9192602060018192868a015181550194019201610e34565b601f909101601f19168101906001600160401b03821190821017610b2a57604052565b6001600160401b038111610b2a57601f01601f191660200190565b81601f82011215610bef57602081519101610ede82610ea9565b92610eec6040519485610e86565b82845282820111610bef57815f926020928386015e8301015290565b519063ffffffff82168203610bef57565b51906001600160401b0382168203610bef57565b90600182811c92168015610f5b575b6020831014610f4757565b634e487b7160e01b5f52602260045260245ffd5b91607f1691610f3c565b919091601f8311610f76575b505050565b818311610f8257505050565b5f5260205f206020601f830160051c9210610fbb575b81601f9101920160051c03905f5b82811015610f71575f82820155600101610fa6565b5f9150610f98565b908151811015610d51570160200190565b9060ff8091169116019060ff821161046d57565b919060ff60218251041692805115610d5157602081016050815160f81c148015611167575b610481576020915f916110626002856110278a6050610fd4565b9360405194859183830197518091895e82019060ff60f81b9060f81b1683820152605760f91b60218201520301601d19810184520182610e86565b604051918291518091835e8101838152039060025afa15610c41575f519160208151910120916040516020810191600160f51b83526022820152602281526110ab604282610e86565b5190208214610f71575f60208092604051918183925191829101835e8101838152039060025afa15610c415760205f80516040518381019182528381526110f3604082610e86565b604051918291518091835e8101838152039060035afa15610c415760015f5160601b921491821592611128575b505061048157565b604051600560f21b602082019081526001600160601b03199092166022820152601681529192509061115b603682610e86565b51902014155f80611120565b50815115610d5157805160f81c60ff611181876050610fd4565b161061100d565b601f8151116111b35760208151910151602082106111a4571790565b5f198260200360031b1b161790565b604460209160405192839163305a27a960e01b83528160048401528051918291826024860152018484015e5f828201840152601f01601f19168101030190fd5b60058110156112f55780156112ba576001811461128157600281146112535760030361124757600160f51b905b6040519161ffff60f01b166020830152602282015260228152611244604282610e86565b90565b61028960f51b90611220565b50604051600560f21b60208201526001600160601b0319909116602282015260168152611244603682610e86565b50604051612a4560f21b60208201526001600160601b03199091166022820152608760f81b603682015260178152611244603782610e86565b50604051621daa4560ea1b60208201526001600160601b0319909116602382015261222b60f21b603782015260198152611244603982610e86565b634e487b7160e01b5f52602160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c90816306fdde0314612df357508063095ea7b314612dbf57806318160ddd14612d985780631c48c07414612c2e57806323b872dd14612b6e57806326ea379914612b4b5780632dfdf0b514612b2b578063304e1707146122ff578063313ce567146122e4578063357f8a5d146121095780633644e515146120e7578063396876bd146120c15780634217ad7514611d92578063423154c914611d4f5780636bc6389314611b0857806370a0823114611ac357806374f4897c1461144f5780637cc96380146114345780637ecebe00146113f957806384b0196e146112cb57806391b24f1614610f9d57806395d89b4114610f605780639bb0ba1614610ee9578063a5d0bb93146109b5578063a9059cbb14610978578063bf83e45b146106b7578063d50256251461053a578063d505accf1461039f578063dd62ed3e1461033d578063e1275d48146103015763e8443fe214610170575f80fd5b346102fd575f6003193601126102fd575f608060405161019160a082612f82565b8281526060602082015260606040820152826060820152015260ff6040516101ba60a082612f82565b817f00000000000000000000000000000000000000000000000000000000000000001681526040516101f8816101f181600f612ed6565b0382612f82565b6020820190815267ffffffffffffffff604051916102228361021b816010612ed6565b0384612f82565b60408401928352816102ba6060860194827f00000000000000000000000000000000000000000000000000000000000000001686526102a76080880194847f0000000000000000000000000000000000000000000000000000000000000000168652604051998a9960408b52511660408a01525160a060608a015260e0890190612e16565b9051603f19888303016080890152612e16565b93511660a0850152511660c083015267ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001660208301520390f35b5f80fd5b346102fd5760406003193601126102fd576024356001600160a01b03811681036102fd57610333602091600435613fc1565b6040519015158152f35b346102fd5760406003193601126102fd576004356001600160a01b0381168091036102fd57602435906001600160a01b03821682036102fd575f5260016020526001600160a01b0360405f2091165f52602052602060405f2054604051908152f35b346102fd5760e06003193601126102fd576004356001600160a01b038116908181036102fd57602435906001600160a01b038216928383036102fd57604435936084359060643560ff831683036102fd5780421161050f576001600160a01b03926104ca926104c192865f52600760205260405f20908154916001830190556040519160208301937f6e71edae12b1b97f4d1f60370fef10105fa2faae0126114a169c64845d6126c9855289604085015260608401528b608084015260a083015260c082015260c0815261047460e082612f82565b51902061047f6137d2565b90604051917f190100000000000000000000000000000000000000000000000000000000000083526002830152602282015260c43591604260a435922061491e565b909291926149a0565b168181036104e1576104df6001868686613fe8565b005b7f4b800e46000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7f62791302000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b346102fd575f6003193601126102fd575f608060405161055b60a082612f82565b8281526060602082015282604082015282606082015201526001600160a01b0360405161058960a082612f82565b817f00000000000000000000000000000000000000000000000000000000000000001681526040516105c0816101f181600d612ed6565b6020820190815263ffffffff6040830191817f00000000000000000000000000000000000000000000000000000000000000001683528160608501817f0000000000000000000000000000000000000000000000000000000000000000168152816106716080880194827f0000000000000000000000000000000000000000000000000000000000000000168652604051998a9960408b52511660408a01525160a060608a015260e0890190612e16565b9551166080870152511660a0850152511660c083015263ffffffff7f00000000000000000000000000000000000000000000000000000000000000001660208301520390f35b346102fd5760206003193601126102fd5760043563ffffffff8116908181036102fd576106e560029161319d565b01805460ff8160e81c1661094257427f000000000000000000000000000000000000000000000000000000000000000080610818575b507ff2a9dcbb7239c008fc1ab2ac3d074556b73c39d3d469c1f48518dbef764e4c249261080a6020937d0100000000000000000000000000000000000000000000000000000000007fffff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffff64ffffffffff6107bc819763ffffffff7f000000000000000000000000000000000000000000000000000000000000000016906130a5565b7cffffffffff000000000000000000000000000000000000000000000000911660c01b169216177fffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffff16178255565b5460c01c16604051908152a2005b92905061087163ffffffff7f00000000000000000000000000000000000000000000000000000000000000001663ffffffff7f0000000000000000000000000000000000000000000000000000000000000000166130a5565b90610258820291808304610258149015171561092e5761080a837d0100000000000000000000000000000000000000000000000000000000007fffff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffff64ffffffffff6107bc6109187ff2a9dcbb7239c008fc1ab2ac3d074556b73c39d3d469c1f48518dbef764e4c249a61090b849a8560209d60c01c166130a5565b42811115610927576130a5565b9750505050509350509261071b565b50426130a5565b634e487b7160e01b5f52601160045260245ffd5b64ffffffffff907f768daf92000000000000000000000000000000000000000000000000000000005f5260c01c1660045260245ffd5b346102fd5760406003193601126102fd576004356001600160a01b03811681036102fd576109aa9060243590336132bf565b602060405160018152f35b6109c0366004612e73565b90926040516109d0608082612f82565b5f815260208101935f855260408201905f825260608301606081526109f582866141b3565b6102008211610eb75790610a0881613138565b835286905f9384915f915b818310610e3a5750505081610a2a9293868a6145f6565b8160061015610e26577f50000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060068301351603610dfe57610a8c91602491614640565b90610a978282612fdc565b60e01c8552816004116102fd57610ab5600319830160048301613dde565b60801c91828952806014116102fd576fffffffffffffffffffffffffffffffff199160147fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffec610b0693019101613dde565b16835215610dd65785919294875f936060946fffffffffffffffffffffffffffffffff825116805b610dc55750610b3c90613138565b5f9890968991905b6fffffffffffffffffffffffffffffffff8451168b1c6fffffffffffffffffffffffffffffffff811615610cf05760011615610cce578a63ffffffff835116015f52600c602052600260405f20015496838860f81c90610cba57610ba781612e69565b15610c855788519a601f198d60ff0368ffffffffffffffff008b60781c16179c60011b168b015b80518d81108d83111615610bea576020820152601f1901610bce565b50601060208093989f9c6fffffffffffffffffffffffffffffffff969b989f9c6001969b989d83610c729601526fffffffffffffffffffffffffffffffff196040519683889451918291018686015e83019160801b168382015203017ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff0810184520182612f82565b985b019a93999295905095909395610b44565b8b63ffffffff845116017fbbf55295000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b634e487b7160e01b5f52602160045260245ffd5b949198929960016fffffffffffffffffffffffffffffffff9197959297610c74565b5090888a87878a956fffffffffffffffffffffffffffffffff19808e602081519101201691511603610d9d57602095610d85610d7d6161a8600160ff1b89610d5073ffffffff000000000000000000000000000000009a610d8b9c613e26565b9a90915160801b16171797604051985f8c8b015260408a015260408952610d7860608a612f82565b612fa5565b61ea60612fc2565b9361331c565b67ffffffffffffffff60405191168152f35b7f1de50025000000000000000000000000000000000000000000000000000000005f5260045ffd5b6001909101905f1981011680610b2e565b7f28a60c7b000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f65ea107e000000000000000000000000000000000000000000000000000000005f5260045ffd5b634e487b7160e01b5f52603260045260245ffd5b9194610e49919350878b6142e6565b9592909190610e58838361456a565b15610e7f5750916001969791610e6d936145c2565b949094955b0190918592949394610a13565b9067ffffffffffffffff8367ffffffffffffffff19926001969a95604051918237209216911617610eb18285516130b2565b52610e72565b507f0cbfd368000000000000000000000000000000000000000000000000000000005f5260045261020060245260445ffd5b346102fd5760606003193601126102fd5760243563ffffffff811681036102fd576044356001600160a01b03811681036102fd57604091610f37610f305f92600435613d5d565b9283613d81565b9182610f4d575b50825191151582526020820152f35b90505f52600e602052815f205483610f3e565b346102fd575f6003193601126102fd57610f99604051610f85816101f1816004612ed6565b604051918291602083526020830190612e16565b0390f35b346102fd5760806003193601126102fd57610fb86004612ec1565b5060243567ffffffffffffffff81116102fd57610fd9903690600401612e3b565b9060443567ffffffffffffffff81116102fd57610ffa903690600401612e3b565b60643567ffffffffffffffff81116102fd5761101a903690600401612e3b565b9390946001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016330361129f5761105691612fdc565b60e01c916110648486613169565b908115159283611281575b5050506112565750806020116102fd57611092916020601f1936930191016130c6565b604081015190600160ff1b8210156110ae576104df91506147b6565b602001515f918291829182916fffffffffffffffffffffffffffffffff82169160801c63ffffffff16825b6111585750505050508115611143575b503015611117575f903015611104576104df91505f30613b9e565b5063ec442f0560e01b5f5260045260245ffd5b7f96c6fd1e000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b63ffffffff61115291166140af565b816110e9565b600183161561124d57805f52600c60205260405f20906002820191825492868460f81c90610cba578061118c600192612e69565b0361123d5787610cba5767ffffffffffffffff85926111fa927f02000000000000000000000000000000000000000000000000000000000000007effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff61123298161790555460a01c16809a6130a5565b986040519081527f2044c508dc6915a58cc9f80ed53a2d129540ea2de3f0254229f532f818f6c53e602063ffffffff851692a361330e565b9160011c91826110d9565b505080965061123291509561330e565b6112329061330e565b7fe6e53c04000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b61128e92935036916130c6565b60208151910120141584808061106f565b7fea663b31000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b346102fd575f6003193601126102fd576113047f0000000000000000000000000000000000000000000000000000000000000000614748565b61132d7f0000000000000000000000000000000000000000000000000000000000000000614748565b60405161133b602082612f82565b5f815261138b929160208083019291611399905f3686376040519687967f0f00000000000000000000000000000000000000000000000000000000000000885260e08589015260e0880190612e16565b908682036040880152612e16565b914660608601523060808601525f60a086015284830360c086015251918281520191905f5b8181106113cc575050500390f35b82518452859450602093840193909201916001016113be565b634e487b7160e01b5f52604160045260245ffd5b346102fd5760206003193601126102fd576004356001600160a01b0381168091036102fd575f526007602052602060405f2054604051908152f35b346102fd575f6003193601126102fd57602060405160038152f35b346102fd5760606003193601126102fd5760043567ffffffffffffffff81168091036102fd576024359067ffffffffffffffff82168092036102fd5760443567ffffffffffffffff81116102fd576114ab903690600401612e3b565b6114b99291923682856130c6565b936002908551601981145f14611a5057505f9150602060035b87010151956022815103611a3a575b6114eb8784613983565b60208151910120906020815191012003611a125761150a3684876130c6565b602081519101207f0000000000000000000000000000000000000000000000000000000000000000146119ea57808411156119e257830367ffffffffffffffff811161092e57915b67ffffffffffffffff61156483613b66565b93169283106119a957611578843033613b9e565b600b549463ffffffff86169563ffffffff871461092e5763ffffffff60017fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000009801169687911617600b555f1943019143831161092e576116199061160b60405193849260208401964087528a60408501523360608501528960808501528860a085015260c08085015260e08401916130fc565b03601f198101835282612f82565b519020916040517f1fd4827a0000000000000000000000000000000000000000000000000000000081526020816004816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa801561199e576116ae915f9161196f575b507f000000000000000000000000000000000000000000000000000000000000000090612fc2565b95604051966116bf61014089612f82565b338852602088019286845263ffffffff60408a0192168252606089019283526fffffffffffffffffffffffffffffffff1960808a019616865260a0890190815260c089019064ffffffffff4216825260e08a01945f86526101008b01966005811015610cba5787526101208b019a6001808d525f8c8152600c6020526040902091519251955160a09690961b7bffffffffffffffff0000000000000000000000000000000000000000166001600160a01b03939093169290921760e09590951b7fffffffff000000000000000000000000000000000000000000000000000000001694909417845593519383019390935594516002919091018054925195517fffffff0000000000000000000000000000000000000000000000000000000000909316608092831c179590911b77ffffffffffffffff00000000000000000000000000000000169490941760c09190911b7cffffffffff000000000000000000000000000000000000000000000000161783555182547fffff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffff1690151560e81b7dff00000000000000000000000000000000000000000000000000000000001617825551936005851015610cba576020947fff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7eff00000000000000000000000000000000000000000000000000000000000084549260f01b169116178255516118e581612e69565b6118ee81612e69565b7effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7fff0000000000000000000000000000000000000000000000000000000000000083549260f81b169116179055604051908152817f9f5cd0fcd8d7c0311e732011454f2c4af3e44f32738326c0c8a4f034203c31f1843393a3604051908152f35b611991915060203d602011611997575b6119898183612f82565b81019061311c565b88611686565b503d61197f565b6040513d5f823e3d90fd5b506119b390613b66565b907f9e7ef8da000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b505f91611552565b7f05639e2e000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa7a487cc000000000000000000000000000000000000000000000000000000005f5260045ffd5b956bffffffffffffffffffffffff1916956114e1565b60178103611a63575060206001926114d2565b60168103611a76575060206002926114d2565b602203611a1257855115610e265760208601517fff0000000000000000000000000000000000000000000000000000000000000016611aba57602060035b926114d2565b60206004611ab4565b346102fd5760206003193601126102fd576004356001600160a01b0381168091036102fd575f526008602052602067ffffffffffffffff60405f205416604051908152f35b611b13366004612e73565b9192915f91907f000000000000000000000000000000000000000000000000000000000000000067ffffffffffffffff167f0000000000000000000000000000000000000000000000000000000000000000611b6f87876141b3565b5f938893919291825b611cc3575050508282611b8c928a8a6145f6565b8160061015610e26577f44000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060068301351603611c9b57611bee91601491614640565b90356bffffffffffffffffffffffff1981169160148110611c79575b505060601c91611c19836146fb565b8315611c5157602095610d8b9562041eb094604051965f8a89015260a01b17604087015260408652611c4c606087612f82565b61331c565b7fe2f86928000000000000000000000000000000000000000000000000000000005f5260045ffd5b6bffffffffffffffffffffffff199250829060140360031b1b16168680611c0a565b7f783c318e000000000000000000000000000000000000000000000000000000005f5260045ffd5b9194909392611cd3908b8b6142e6565b9592909190611ce2838361456a565b15611d03575090611cf49392916145c2565b939093945b5f19019182611b78565b9185918160409a9599969a51918237201480611d3c575b611d25575b50611cf9565b67ffffffffffffffff16829003909801978b611d1f565b508267ffffffffffffffff821611611d1a565b346102fd575f6003193601126102fd5760206040516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b346102fd5760406003193601126102fd5760043563ffffffff81168091036102fd5760243563ffffffff81168091036102fd578115612095578163ffffffff600b54168082115f1461207457505063ffffffff5f5b168082101561206c5750905b601f19611e18611e028461308d565b93611e106040519586612f82565b80855261308d565b015f5b8181106120215750505f5b8251811015611f285780611e3c600192846130a5565b5f52600c60205260405f208054906fffffffffffffffffffffffffffffffff19600282015460ff8160e81c165f14611f215764ffffffffff8160c01c16925b64ffffffffff611e98888460f81c93015460ff8560f01c16613983565b9460405196611ea961010089612f82565b6001600160a01b038116885267ffffffffffffffff8160a01c16602089015267ffffffffffffffff8560801c16604089015260e01c6060880152166080860152611ef281612e69565b60a085015260801b1660c083015260e0820152611f0f82866130b2565b52611f1a81856130b2565b5001611e26565b5f92611e7b565b826040518091602082016020835281518091526040830190602060408260051b8601019301915f905b828210611f6057505050500390f35b9193602061201182603f19600195979984950301865261010060e08a516001600160a01b03815116845267ffffffffffffffff86820151168685015267ffffffffffffffff604082015116604085015263ffffffff606082015116606085015264ffffffffff608082015116608085015260a0810151611fdf81612e69565b60a08501526fffffffffffffffffffffffffffffffff1960c08201511660c08501520151918160e08201520190612e16565b9601920192018594939192611f51565b60209060405161203361010082612f82565b5f81525f838201525f60408201525f60608201525f60808201525f60a08201525f60c0820152606060e082015282828701015201611e1b565b905090611df3565b0363ffffffff811161092e57612090600163ffffffff92612fc2565b611de7565b7fbbf55295000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b346102fd575f6003193601126102fd5760406120db6138ee565b82519182526020820152f35b346102fd575f6003193601126102fd5760206121016137d2565b604051908152f35b346102fd5760206003193601126102fd5760043567ffffffffffffffff81116102fd57366023820112156102fd5780600401359067ffffffffffffffff82116102fd573660248360051b830101116102fd575f5f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbd83360301905b848110156104df5760248160051b85010135828112156102fd57840160248101359067ffffffffffffffff82116102fd5760440181360381136102fd577fffffffff000000000000000000000000000000000000000000000000000000006121ec8383612fdc565b167f304e17070000000000000000000000000000000000000000000000000000000081149081156122ba575b501561229257815f92918392604051928392833781018381520390305af461223e61305e565b90841561228a575b50805115848115612268575b506122605750600101612184565b602081519101fd5b90501580612277575b87612252565b505f19860186811161092e578214612271565b935086612246565b7f86bdc25c000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f6bc638930000000000000000000000000000000000000000000000000000000091501488612218565b346102fd575f6003193601126102fd57602060405160088152f35b60606003193601126102fd5760043567ffffffffffffffff81116102fd5761232b903690600401612e3b565b9060243567ffffffffffffffff81116102fd5761234c903690600401612e3b565b909167ffffffffffffffff604435116102fd573660236044350112156102fd5767ffffffffffffffff60443560040135116102fd5736602460a060443560040135026044350101116102fd5760443560040135158015612b1b575b612aba5790926123b76020613042565b6123c46040519182612f82565b60208152601f196123d56020613042565b01366020830137906123e781846141b3565b93905f965f955b60443560040135871015612aec5763ffffffff612414602460a08a0260443501016132fd565b168981108015612ae2575b612aba575b808a10612a9f57506124379085856142e6565b97929190612455612450604460a08d02813501016143d9565b6146fb565b7f000000000000000000000000000000000000000000000000000000000000000015612a775760205f612491602460a08e02604435010161512f565b60ae6024604051926124a561026085612f82565b7f000000000000000000000000000000000000000000000000000000000000000084527f0000000000000000000000000000000000000000000000000000000000000000868501527f000000000000000000000000000000000000000000000000000000000000000060408501527f000000000000000000000000000000000000000000000000000000000000000060608501527f000000000000000000000000000000000000000000000000000000000000000060808501527f000000000000000000000000000000000000000000000000000000000000000060a08501527f000000000000000000000000000000000000000000000000000000000000000060c08501527f000000000000000000000000000000000000000000000000000000000000000060e08501527f00000000000000000000000000000000000000000000000000000000000000006101008501527f00000000000000000000000000000000000000000000000000000000000000006101208501527f00000000000000000000000000000000000000000000000000000000000000006101408501527f00000000000000000000000000000000000000000000000000000000000000006101608501527f00000000000000000000000000000000000000000000000000000000000000006101808501527f00000000000000000000000000000000000000000000000000000000000000006101a08501527f00000000000000000000000000000000000000000000000000000000000000006101c08501527f00000000000000000000000000000000000000000000000000000000000000006101e08501528461020085015284610220850152846102408501527f00000000000000000000000000000000000000000000000000000000000000006022028401907f21020000000000000000000000000000000000000000000000000000000000006001830152600382015260517f0000000000000000000000000000000000000000000000000000000000000000016023820153015360257f0000000000000000000000000000000000000000000000000000000000000000602202019060025afa156102fd575f51906022811492831593612a07575b83156129e0575b50505061299c5767ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001667ffffffffffffffff8216111561291c577fffffc0000000000000000000000000000000000000000000000000000000000061285a602460a08b0260443501016132fd565b60ee1b1667ffffffffffffffff807f000000000000000000000000000000000000000000000000000000000000000016818416039216821161092e5761290c6020806001957f40000000000000000000000000000000000000000000000000000000000000008295612912978f6128e1604460a06001600160a01b039302813501016143d9565b169060a01b1717176040519582879351918291018585015e8201908382015203018084520182612f82565b9961330e565b96019597946123ee565b67ffffffffffffffff9063ffffffff61293e602460a08c0260443501016132fd565b7fd8cec872000000000000000000000000000000000000000000000000000000005f52166004521660245267ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001660445260645ffd5b63ffffffff6129b4602460a08b0260443501016132fd565b7f86958190000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b90809293506002116102fd5760026001196129fd93019101613169565b14158b80806127e3565b92507e200000000000000000000000000000000000000000000000000000000000007fffff00000000000000000000000000000000000000000000000000000000000084358181169060028510612a63575b50161415926127dc565b828092508560020360031b1b16165f612a59565b7fe71bb577000000000000000000000000000000000000000000000000000000005f5260045ffd5b9890612aae60019187876142e6565b92505050910198612424565b7fee83fd9f000000000000000000000000000000000000000000000000000000005f5260045ffd5b508381101561241f565b6020610d8b8786858c8a610d85612b12620222e063ffffffff6044356004013516612fa5565b620222e0612fc2565b50602060443560040135116123a7565b346102fd575f6003193601126102fd576020600a5460e01c604051908152f35b346102fd575f6003193601126102fd57602063ffffffff600b5416604051908152f35b346102fd5760606003193601126102fd576004356001600160a01b0381168082036102fd576024356001600160a01b03811681036102fd57604435915f52600160205260405f206001600160a01b0333165f5260205260405f2054925f198410612bdd575b6109aa93506132bf565b828410612bfa57612bf55f846109aa96033384613fe8565b612bd3565b82847ffb8f41b2000000000000000000000000000000000000000000000000000000005f523360045260245260445260645ffd5b346102fd5760206003193601126102fd5760043563ffffffff8116908181036102fd57612c5a9061319d565b908154916001600160a01b0383163303612d6c576002019182549160ff8360e81c1615612d415764ffffffffff8360c01c16804210612d1657506104df937f03000000000000000000000000000000000000000000000000000000000000007effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff67ffffffffffffffff95161790557f2fd688fb8d961cc101575d5c35379d5c121a5bd5ba8a2b4e8e8be21a1da35e845f80a260a01c1633306132bf565b7f63cc1981000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7f30659aee000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fea4bef5b000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b346102fd575f6003193601126102fd57602067ffffffffffffffff600a5416604051908152f35b346102fd5760406003193601126102fd576004356001600160a01b03811681036102fd5760016109aa916024359033613fe8565b346102fd575f6003193601126102fd5780610f85816101f1610f99946003612ed6565b90601f19601f602080948051918291828752018686015e5f8582860101520116010190565b9181601f840112156102fd5782359167ffffffffffffffff83116102fd57602083818601950101116102fd57565b60041115610cba57565b916040838303126102fd57823567ffffffffffffffff81116102fd5782612e9b918501612e3b565b93909392602082013567ffffffffffffffff81116102fd57612ebd9201612e3b565b9091565b359067ffffffffffffffff821682036102fd57565b5f92918154918260011c92600181168015612f78575b602085108114612f6457848452908115612f465750600114612f0d57505050565b5f9081526020812093945091925b838310612f2c575060209250010190565b600181602092949394548385870101520191019190612f1b565b9050602094955060ff1991509291921683830152151560051b010190565b634e487b7160e01b5f52602260045260245ffd5b93607f1693612eec565b90601f601f19910116810190811067ffffffffffffffff8211176113e557604052565b9063ffffffff8091169116029063ffffffff821691820361092e57565b9063ffffffff8091169116019063ffffffff821161092e57565b919091357fffffffff0000000000000000000000000000000000000000000000000000000081169260048110613010575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b67ffffffffffffffff81116113e557601f01601f191660200190565b3d15613088573d9061306f82613042565b9161307d6040519384612f82565b82523d5f602084013e565b606090565b67ffffffffffffffff81116113e55760051b60200190565b9190820180921161092e57565b8051821015610e265760209160051b010190565b9291926130d282613042565b916130e06040519384612f82565b8294818452818301116102fd578281602093845f960137010152565b601f8260209493601f1993818652868601375f8582860101520116010190565b908160209103126102fd575163ffffffff811681036102fd5790565b906131428261308d565b61314f6040519182612f82565b828152601f1961315f829461308d565b0190602036910137565b359060208110613177575090565b5f199060200360031b1b1690565b909392938483116102fd5784116102fd578101920390565b63ffffffff906131ac816140af565b165f52600c60205260405f20906040517f1fd4827a0000000000000000000000000000000000000000000000000000000081526020816004816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa801561199e5763ffffffff915f916132a0575b501661325b835460e01c63ffffffff7f000000000000000000000000000000000000000000000000000000000000000016906130a5565b5f1981019190821161092e57818110613272575050565b7fd3aa31cc000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b6132b9915060203d602011611997576119898183612f82565b5f613224565b91906001600160a01b03831615611117576001600160a01b038116156132ea576132e892614180565b565b63ec442f0560e01b5f525f60045260245ffd5b3563ffffffff811681036102fd5790565b5f19811461092e5760010190565b90809291959493956040513760205f8360405160025afa60205f818160025afa16156102fd575f5194813595605c611fe08860b31c1684010191604061337184605c8701641fffffffe08c60bb1c168661528f565b91909614179460308501918086019663ffffffff8b60c01c168b60081a1c88871162ffffff8d60a01c1617853585188317171761341c575b505050506133fa9660509160208801528285148061340b575b6133fd575b600c833496039401907f00000000000000000000000000000000000000000000000000000000000000009060e01c614aa2565b90565b613406876143ed565b6133c7565b50600160ff1b6040880151106133c2565b909192939450605c821061375e578160081015610e26576008860135918260f81c94816009116102fd57611fe060098901357fffffff000000000000000000000000000000000000000000000000000000000081169060037ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff786011061379b575b5060e81c9460f31c169360ff611fe086169560051c16871415918261092e5785605c019485605c1161092e57821592831561378657506134de5f5b876130a5565b98858a1161375e57856004116102fd576134ff600319870160048e01612fdc565b60e01c63ffffffff81831c1661373057505060021661370857836030116102fd5761354d907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd0850190613169565b86036136e0576136b85761092e5761356791859188613185565b9091908082116102fd57808261357d9285613185565b906029821180613660575b8061364c575b8061360c575b156135e457815f9160209360405191823760025afa60205f818160025afa16156102fd576135cf915f6135c9815193836130a5565b9261528f565b50036135e4578201908660506133fa5f6133a9565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b50816029116102fd577fffffffff0000000000000000000000000000000000000000000000000000000080613645600460258501612fdc565b1614613594565b50816025116102fd5760058101351561358e565b508160041015610e26577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060048301351614613588565b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b93506134de6137965f95896130a5565b6134d8565b7fffffff00000000000000000000000000000000000000000000000000000000008092506009866003030160031b1b16165f61349d565b6001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000163014806138c5575b1561382d577f000000000000000000000000000000000000000000000000000000000000000090565b60405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527f000000000000000000000000000000000000000000000000000000000000000060408201527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a082015260a081526138bf60c082612f82565b51902090565b507f00000000000000000000000000000000000000000000000000000000000000004614613804565b67ffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000161561397c5761392661446c565b9050919091828061397457505b60ff811161396c576101688042069102039063ffffffff8080600a5460c01c1681421603166201518003168281106139685750565b9150565b60081c613933565b92505f919050565b5f19905f90565b6005811015610cba578015613af25760018114613a7e5760028114613a3157600303613a0a577e20000000000000000000000000000000000000000000000000000000000000905b7fffff000000000000000000000000000000000000000000000000000000000000604051921660208301526022820152602281526133fa604282612f82565b7f5120000000000000000000000000000000000000000000000000000000000000906139cb565b506bffffffffffffffffffffffff19604051917e140000000000000000000000000000000000000000000000000000000000006020840152166022820152601681526133fa603682612f82565b506bffffffffffffffffffffffff19604051917fa91400000000000000000000000000000000000000000000000000000000000060208401521660228201527f87000000000000000000000000000000000000000000000000000000000000006036820152601781526133fa603782612f82565b506bffffffffffffffffffffffff19604051917f76a914000000000000000000000000000000000000000000000000000000000060208401521660238201527f88ac0000000000000000000000000000000000000000000000000000000000006037820152601981526133fa603982612f82565b6005811015610cba578015613b975760018114613b9057600203613b8a5761012690565b61014a90565b5061021c90565b5061022290565b6001600160a01b03169081613cac57600a5467ffffffffffffffff811667ffffffffffffffff818103168511613c84577fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef9260209267ffffffffffffffff1967ffffffffffffffff6001600160a01b0394818a160116911617600a555b169384613c5057600a5467ffffffffffffffff1967ffffffffffffffff8084168184160316911617600a555b604051908152a3565b845f526008825260405f2067ffffffffffffffff808084168184541601161667ffffffffffffffff19825416179055613c47565b7f7ebdee1b000000000000000000000000000000000000000000000000000000005f5260045ffd5b815f52600860205267ffffffffffffffff60405f205416808411613d29576001600160a01b037fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef92602092855f526008845267ffffffffffffffff8060405f2092818a169003161667ffffffffffffffff19825416179055613c1b565b9190507fe450d38c000000000000000000000000000000000000000000000000000000005f5260045260245260445260645ffd5b9063ffffffff169063ffffffff8214613d7c575f5260205260405f2090565b905090565b906001600160a01b03165f52600860205267ffffffffffffffff1960405f205416908115159182613db157505090565b67ffffffffffffffff1982161491508115613dca575090565b90505f52600960205260ff60405f20541690565b919091356fffffffffffffffffffffffffffffffff1981169260108110613e03575050565b6fffffffffffffffffffffffffffffffff19929350829060100360031b1b161690565b5f929183919082908180805b8351871015613edf575060ff613e4887856130b2565b511916938463ffffffff8751160191825f52600c60205260405f208a613e8a613e8460028401549367ffffffffffffffff8560801c1690614858565b8a614894565b509160f81c90610cba5780613ea0600192612e69565b03613ed35715613ec55790600163ffffffff8180940116961b17965b01959390613e32565b945095915060018192613ebc565b50945095600190613ebc565b95509395929150955063ffffffff8316613fb8575050508215613fa3575b50815f52600c602052613f1e60405f2091613f185f84614858565b90614894565b9190613f565763ffffffff837fca20729b000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b9063ffffffff67ffffffffffffffff60028194015460801c16937f1d29b69f000000000000000000000000000000000000000000000000000000005f52166004521660245260445260645ffd5b63ffffffff613fb291166140af565b5f613efd565b94509092509050565b90613fcc9082613d81565b9081613fd6575090565b90505f52600e60205260405f20541590565b6001600160a01b031691908215614083576001600160a01b031692831561405757825f52600160205260405f20845f526020528160405f205561402a57505050565b60207f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b92591604051908152a3565b7f94280d62000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b7fe602df05000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b63ffffffff165f818152600c602052604090206002015460f81c6140d281612e69565b8015614154576140e181612e69565b6002811461412857806140f5600392612e69565b146140fd5750565b7f6934f927000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b507f45d269cc000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b507fbbf55295000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9291906001600160a01b038116933085146141a0576132e8939450613b9e565b8463ec442f0560e01b5f5260045260245ffd5b9190620186a081116142b45760048301355f1a92602981019160fc5f19860110809502805b6142985750602219827fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8501355f1a9403019481861060fd8510161615614220575b50509190565b9150925061423060048285615082565b819291156142705791805b614253575061424a9293615082565b91905f8061421a565b916142646024600492018387615082565b0101915f19018061423b565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b929460299086355f1a9060fd821016960101925f1901806141d8565b7f8c02824c000000000000000000000000000000000000000000000000000000005f52600452620186a060245260445ffd5b90828201926008600985019401355f1a928382019280600c600986019501108184101660fd8610161561435d575b509061435a91013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b93565b925092509250600883019081841161092e5761437d614385928285615082565b9290836130a5565b916004830180841161092e5782106143b157826143a69161435a9386613185565b949094939091614314565b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b356001600160a01b03811681036102fd5790565b602081019060015b815160051c8110156144445761443260208260051b840101516001600160a01b0361442a865161442484614a67565b90613d5d565b911690613fc1565b1561443f576001016143f5565b505050565b7fddefae28000000000000000000000000000000000000000000000000000000005f5260045ffd5b5f600a5463ffffffff808260c01c1681421603169167ffffffffffffffff808360801c169260401c1692620151808110156145345761016890939192934203046101684204038167ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001603905f927f0000000000000000000000000000000000000000000000000000000000000000945b60ff87861c1683811115614529576008860195948790039490849003901b17614505565b509450945050939050565b5050505067ffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016905f905f90565b357fff00ffffffff0000000000000000000000000000000000000000000000000000167f6a004752554200000000000000000000000000000000000000000000000000001490816145b9575090565b60069150101590565b915092916145ce579190565b7fa56576fa000000000000000000000000000000000000000000000000000000005f5260045ffd5b5091506004810180911161092e57036143b157801561461857600614610dd657565b7f30c8731c000000000000000000000000000000000000000000000000000000005f5260045ffd5b90929160230183148015906146dd575b610dd657600f81013560601c600782013560c01c4681036146b257503081036146875750826023116102fd57602301916022190190565b7f38f74fa8000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fbd407dda000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b508260011015610e26576001198301600182013560f81c1415614650565b6001600160a01b03168015801561473f575b6147145750565b7ff66e9048000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5030811461470d565b60ff811690601f821161478e5761475f6020613042565b9161476d6040519384612f82565b6020835261477b6020613042565b90601f1960208501920136833783525290565b7fb3512b0c000000000000000000000000000000000000000000000000000000005f5260045ffd5b905f5f60019260208501925b855160051c85101561480f576147e3845160208760051b8901015190614df4565b156147f6575050600180945b01936147c2565b949094614806575b6001906147ef565b600192506147fe565b925092509250614854575015614444576148276138ee565b90507fb3293ea0000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9050565b67ffffffffffffffff61488567ffffffffffffffff1992600160ff600283015460f01c1691015490613983565b60208151910120921691161790565b90915f9260605f9301519067ffffffffffffffff81166801000000000000000003915f928392602080845160051b85010193015b8381106148f257505050506148da5750565b915091506001915f67ffffffffffffffff8351169252565b908092939450815103838110614911575b5060200190849392916148c8565b9094509150836020614903565b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a08411614995579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa1561199e575f516001600160a01b0381161561498b57905f905f90565b505f906001905f90565b5050505f9160039190565b6149a981612e69565b806149b2575050565b6149bb81612e69565b600181036149eb577ff645eedf000000000000000000000000000000000000000000000000000000005f5260045ffd5b6149f481612e69565b60028103614a2857507ffce698f7000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b80614a34600392612e69565b14614a3c5750565b7fd78bce0c000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7f4000000000000000000000000000000000000000000000000000000000000000811015614a98575063ffffffff90565b60ee1c61ffff1690565b9398979596929190945f99348911614dc45790614ac29184848989615346565b15614c78575050505050604081015190600160ff1b82105f14614b3157614ae991506147b6565b80614af15750565b5f80808093335af1614b0161305e565b5015614b0957565b7f08ef7165000000000000000000000000000000000000000000000000000000005f5260045ffd5b602001515f918291829182916fffffffffffffffffffffffffffffffff82169160801c63ffffffff16825b614bb25750505050508115614b9d575b503015611117575f3015614b8b5750614b86905f30613b9e565b614ae9565b63ec442f0560e01b5f5260045260245ffd5b63ffffffff614bac91166140af565b5f614b6c565b6001831615614c6f57805f52600c60205260405f20906002820191825492868460f81c90610cba5780614be6600192612e69565b03614c5f5787610cba5767ffffffffffffffff85926111fa927f02000000000000000000000000000000000000000000000000000000000000007effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff614c5498161790555460a01c16809a6130a5565b9160011c9182614b5c565b5050809650614c5491509561330e565b614c549061330e565b63ffffffff809899508094936020989697614d28948a9481155f14614da7575050614ccb60405f925b815196879185828401528051918291018484015e81015f838201520301601f198101865285612f82565b6040519a8b998a9889987feea8f618000000000000000000000000000000000000000000000000000000008a521660048901521660248701521515604486015216606484015233608484015260c060a484015260c4830190612e16565b03916001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165af190811561199e575f91614d67575090565b90506020813d602011614d9f575b81614d8260209383612f82565b810103126102fd575167ffffffffffffffff811681036102fd5790565b3d9150614d75565b614db8604091614ccb9336916130c6565b86815191012092614ca1565b887f71c93acd000000000000000000000000000000000000000000000000000000005f526004523460245260445ffd5b916001600160a01b038216614e0883614a67565b93614e138582613d5d565b614e1d8382613d81565b94851561506c57815f52600e60205260405f2054955b869787155f1461505d575f975b8815615050575084869183159485614f0a575b5050505090614f00575b614eeb575b5081156132ea576001600160a01b038216308114614b8b5750614e8684835f613b9e565b81817f1a49076e0e8c733171c5360d78c9ae8e19fef5a0720b926e72f78b7cc37618cd6020604051888152a3848403614ebd575050565b7f55c71921896d87e87c6e5b2e704e4b7e6e94c7fc23654b7de5aaf0c1c5cc4a7d60206040518688038152a3565b5f52600e60205283850360405f20555f614e62565b5085851415614e5d565b7f400000000000000000000000000000000000000000000000000000000000000090845f52600860205260405f2067ffffffffffffffff19815416155f1461503357805467ffffffffffffffff1667ffffffffffffffff198a161790555b1015614f75575b80614e53565b60407f8c242d8047c46dd1a962f45e3fa1c95654d3b03ac0f3a2d92369873201f6579591600a547bffffffffffffffffffffffffffffffffffffffffffffffffffffffff7fffffffff0000000000000000000000000000000000000000000000000000000060018360e01c0160e01b16911617600a5563ffffffff82519116815267ffffffffffffffff8d817f00000000000000000000000000000000000000000000000000000000000000001601166020820152a384845f614f6f565b50875f52600960205260405f20600160ff19825416179055614f68565b98505f9750505050505050565b6150668861557e565b97614e40565b693fffffffffffffffffff8160a01c1695614e33565b929091828110156143b15760018101908401355f1a60fd81106151295767ffffffffffffffff615112837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff046001940197013560c01c61ffff66ff00ff00ff00ff8216020163ffffffff66ffff0000ffff008216020167ffffffffffffffff66ffffffff0000008216020160381c90565b5f19836008891b1b011616941b019182116143b157565b93509150565b6401000003d019615142602083016143d9565b6040516001600160a01b03602082019246845230604084015216606082015260608152615170608082612f82565b51902080096401000003d01960088208916040810135916401000003d019838160038409099060016401000003d01986840903615267576401000003d019918280927ff5d2d456caf80e20dcc88f3d586869d339e092ea25eb132b8272d850e32a03dd09097f851695d49a83f8ef919bb86153cbcb16630fb68aed0a766a3ec693d68e6afa400861520560608301358261569f565b61526057608061523a917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2e039201358261569f565b61525a5750816401000003d0198080949381940991800909810360010890565b91505090565b9250505090565b7fc0f07382000000000000000000000000000000000000000000000000000000005f5260045ffd5b60208216525f925b8083106152a8575060209150165191565b9082356020821916525f5160018160041a149060205114176152e6575b602090815f60408160025afa1c9281808516815f60025afa50019190615297565b6020802060205f20148160051c1661533c575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616615324575b50506152c5565b601882011a600491909103149093179260205f61531d565b92600217926152f9565b94909294811561548e5763ffffffff7f000000000000000000000000000000000000000000000000000000000000000094169360405160508582375f8060208160508560025afa60508b14168867ffffffff000000008760201b16176a462fd000000000000000001760a01b84526020600c8501818460025afa1692868a602c830137602c870190855afa1660203d1416156153e9575b50505050505050600190565b6001600160a01b031692833b156102fd575f9563ffffffff93615452615464936040519a8b998a9889987fa310b866000000000000000000000000000000000000000000000000000000008a5216600489015260248801526080604488015260848701916130fc565b916003198584030160648601526130fc565b03915afa801561199e5761547e575b8080808080806153dd565b5f61548891612f82565b5f615473565b9293505083151593846154a3575b5050505090565b602093945063ffffffff92916154fc918460405197889687967f3eb7f9f20000000000000000000000000000000000000000000000000000000088521660048701521660248501526060604485015260648401916130fc565b03815f6001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165af190811561199e575f91615543575b505f80808061549c565b90506020813d602011615576575b8161555e60209383612f82565b810103126102fd575180151581036102fd575f615539565b3d9150615551565b9067ffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016156132e8576155b761446c565b90939091808210156156975750925b8315615690578301907f00000000000000000000000000000000000000000000000000000000000000005b8083101561567f575077ffffffffffffffff000000000000000000000000000000006fffffffffffffffff0000000000000000600a549360401b16927fffffffff0000000000000000000000000000000000000000ffffffffffffffff7bffffffff0000000000000000000000000000000000000000000000004260c01b169116179160801b161717600a55565b60f181939260081b179103916155f1565b505f925050565b9050926155c6565b6401000003d0196007818093818180090908918009908082146156cd576401000003d0199108615267575f90565b505060019056",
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

// PackMintBatch is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x357f8a5d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function mintBatch(bytes[] calls) returns()
func (depositAddressToken *DepositAddressToken) PackMintBatch(calls [][]byte) []byte {
	enc, err := depositAddressToken.abi.Pack("mintBatch", calls)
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
func (depositAddressToken *DepositAddressToken) TryPackMintBatch(calls [][]byte) ([]byte, error) {
	return depositAddressToken.abi.Pack("mintBatch", calls)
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
	if bytes.Equal(raw[:4], depositAddressToken.abi.Errors["BadBatch"].ID.Bytes()[:4]) {
		return depositAddressToken.UnpackBadBatchError(raw[4:])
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

// DepositAddressTokenBadBatch represents a BadBatch error raised by the DepositAddressToken contract.
type DepositAddressTokenBadBatch struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadBatch()
func DepositAddressTokenBadBatchErrorID() common.Hash {
	return common.HexToHash("0x86bdc25c99648598923bb853ace35b4957af66811405e311820e81be4c44dd00")
}

// UnpackBadBatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadBatch()
func (depositAddressToken *DepositAddressToken) UnpackBadBatchError(raw []byte) (*DepositAddressTokenBadBatch, error) {
	out := new(DepositAddressTokenBadBatch)
	if err := depositAddressToken.abi.UnpackIntoInterface(out, "BadBatch", raw); err != nil {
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
