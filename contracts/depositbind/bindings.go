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
	ABI: "[{\"inputs\":[{\"internalType\":\"string\",\"name\":\"tokenName\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"tokenSymbol\",\"type\":\"string\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"custodyScript\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"payoutBlocks\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"refundDelay\",\"type\":\"uint32\"}],\"internalType\":\"structIPeggedToken.Terms\",\"name\":\"pegTerms\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint8\",\"name\":\"threshold\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"keys\",\"type\":\"bytes\"},{\"internalType\":\"string\",\"name\":\"descriptor\",\"type\":\"string\"},{\"internalType\":\"uint64\",\"name\":\"depositFee\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"mintLimit\",\"type\":\"uint64\"}],\"internalType\":\"structIDepositAddresses.DepositTerms\",\"name\":\"added\",\"type\":\"tuple\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"AlreadyBurned\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"refundAt\",\"type\":\"uint256\"}],\"name\":\"AlreadyExpired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"AlreadyMinted\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"AlreadyRefunded\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadCoinbaseProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadDeposits\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadHints\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadKeys\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"BadRecipient\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadTerms\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"BelowDepositFee\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"payout\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"dustLimit\",\"type\":\"uint256\"}],\"name\":\"BelowDust\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CoinbaseProofRequired\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"CustodyNotPaid\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DuplicatedPosition\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ECDSAInvalidSignature\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"ECDSAInvalidSignatureLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"s\",\"type\":\"bytes32\"}],\"name\":\"ECDSAInvalidSignatureS\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientAllowance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"ERC20InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"approver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidApprover\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"receiver\",\"type\":\"address\"}],\"name\":\"ERC20InvalidReceiver\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"sender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"ERC20InvalidSpender\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"}],\"name\":\"ERC2612ExpiredSignature\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"signer\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"ERC2612InvalidSigner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeaderMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"depth\",\"type\":\"uint256\"}],\"name\":\"IndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"currentNonce\",\"type\":\"uint256\"}],\"name\":\"InvalidAccountNonce\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidShortString\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedMarker\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedTransaction\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"wait\",\"type\":\"uint256\"}],\"name\":\"MintLimitReached\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"MissingPayout\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoDepositAddresses\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoMarker\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotADeposit\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAPayout\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"}],\"name\":\"NotDepositAddress\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"NotExpired\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotHolder\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInBlock\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotRelay\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"tipHeight\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"wantHeight\",\"type\":\"uint256\"}],\"name\":\"PayoutWindowOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RedeemsToCustody\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"RefundRefused\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SealMismatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SeveralMarkers\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"paid\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"minimum\",\"type\":\"uint256\"}],\"name\":\"ShortPayout\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"string\",\"name\":\"str\",\"type\":\"string\"}],\"name\":\"StringTooLong\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SupplyOverflow\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"refundAt\",\"type\":\"uint256\"}],\"name\":\"TooEarlyToRefund\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"TooManyOutputs\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"size\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"limit\",\"type\":\"uint256\"}],\"name\":\"TransactionTooLarge\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"id\",\"type\":\"uint256\"}],\"name\":\"UnknownRedemption\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"UnsupportedScript\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WitnessSerialization\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"chainId\",\"type\":\"uint256\"}],\"name\":\"WrongChain\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"}],\"name\":\"WrongToken\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Approval\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Burned\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"value\",\"type\":\"uint64\"}],\"name\":\"Deposited\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[],\"name\":\"EIP712DomainChanged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"refundAt\",\"type\":\"uint256\"}],\"name\":\"Expired\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"delayed\",\"type\":\"uint256\"}],\"name\":\"MintDelayed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Minted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"RedemptionRequested\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"Refunded\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"Transfer\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"DOMAIN_SEPARATOR\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"RELAY\",\"outputs\":[{\"internalType\":\"contractIBitcoinRelay\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"}],\"name\":\"allowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"approve\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"balanceOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"burn\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"decimals\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"depositCount\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"depositState\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"started\",\"type\":\"bool\"},{\"internalType\":\"uint256\",\"name\":\"delayed\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"depositTerms\",\"outputs\":[{\"components\":[{\"internalType\":\"uint8\",\"name\":\"threshold\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"keys\",\"type\":\"bytes\"},{\"internalType\":\"string\",\"name\":\"descriptor\",\"type\":\"string\"},{\"internalType\":\"uint64\",\"name\":\"depositFee\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"mintLimit\",\"type\":\"uint64\"}],\"internalType\":\"structIDepositAddresses.DepositTerms\",\"name\":\"fixedTerms\",\"type\":\"tuple\"},{\"internalType\":\"uint64\",\"name\":\"deployBlock\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"eip712Domain\",\"outputs\":[{\"internalType\":\"bytes1\",\"name\":\"fields\",\"type\":\"bytes1\"},{\"internalType\":\"string\",\"name\":\"name\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"version\",\"type\":\"string\"},{\"internalType\":\"uint256\",\"name\":\"chainId\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"verifyingContract\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"uint256[]\",\"name\":\"extensions\",\"type\":\"uint256[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"expire\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"isMinted\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"mint\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"mintAllowance\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"wait\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"rawTx\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"index\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"},{\"internalType\":\"uint256[3]\",\"name\":\"hints\",\"type\":\"uint256[3]\"}],\"internalType\":\"structIDepositAddresses.Deposit[]\",\"name\":\"deposits\",\"type\":\"tuple[]\"}],\"name\":\"mintOutputs\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"requestId\",\"type\":\"uint64\"}],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"name\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"nonces\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"query\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"answer\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"context\",\"type\":\"bytes\"}],\"name\":\"onAnswer\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"spender\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"deadline\",\"type\":\"uint256\"},{\"internalType\":\"uint8\",\"name\":\"v\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"r\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"s\",\"type\":\"bytes32\"}],\"name\":\"permit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"amount\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"maxFee\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"}],\"name\":\"redeem\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"redemptionCount\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"first\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"count\",\"type\":\"uint32\"}],\"name\":\"redemptions\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"holder\",\"type\":\"address\"},{\"internalType\":\"uint64\",\"name\":\"amount\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"minimum\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"payByHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint40\",\"name\":\"refundAt\",\"type\":\"uint40\"},{\"internalType\":\"enumIPeggedToken.Status\",\"name\":\"status\",\"type\":\"uint8\"},{\"internalType\":\"bytes16\",\"name\":\"seal\",\"type\":\"bytes16\"},{\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"}],\"internalType\":\"structIPeggedToken.Redemption[]\",\"name\":\"page\",\"type\":\"tuple[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"id\",\"type\":\"uint32\"}],\"name\":\"refund\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"revision\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"symbol\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"terms\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"relay\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"custodyScript\",\"type\":\"bytes\"},{\"internalType\":\"uint32\",\"name\":\"confirmations\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"payoutBlocks\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"refundDelay\",\"type\":\"uint32\"}],\"internalType\":\"structIPeggedToken.Terms\",\"name\":\"fixedTerms\",\"type\":\"tuple\"},{\"internalType\":\"uint32\",\"name\":\"startHeight\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"totalSupply\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transfer\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"}],\"name\":\"transferFrom\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "DepositAddressToken",
	Bin: "0x6105008060405234610ca657616e55803803809161001d828561104c565b83398101608082820312610ca65781516001600160401b038111610ca6578161004791840161108a565b60208301519091906001600160401b038111610ca6578161006991850161108a565b60408401516001600160401b038111610ca65784019360a085840312610ca6576040519461009686611031565b80516001600160a01b0381168103610ca657865260208101516001600160401b038111610ca657816100cf866080936100fc950161108a565b60208901526100e0604082016110ce565b60408901526100f1606082016110ce565b6060890152016110ce565b60808601526060810151906001600160401b038211610ca6570160a081840312610ca6576040519261012d84611031565b815160ff81168103610ca657845260208201516001600160401b038111610ca6578161015a91840161108a565b60208501526040820151916001600160401b038311610ca6576101846080926101a094830161108a565b6040860152610195606082016110df565b6060860152016110df565b9182608082015260ff8151169460208201519460208201519460018060a01b03835116916040958651916101d4888461104c565b60018352603160f81b6020840190815281519092906001600160401b038111610b82576102026003546110f3565b601f8111610fd9575b506020601f8211600114610f77579080610239925f91610f6c575b508160011b915f199060031b1c19161790565b6003555b8051906001600160401b038211610b82576102596004546110f3565b601f8111610f14575b50602090601f8311600114610eab5761029292915f9183610ea0575b50508160011b915f199060031b1c19161790565b6004555b61029f81611314565b610120526102ac83611314565b6101405260208151910120918260e05251902080610100524660a05286519060208201927f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f84528883015260608201524660808201523060a082015260a0815261031760c08261104c565b5190206080523060c0526001600160401b03166101608190526007810190811061044a5760031c61018052600a805463ffffffff60c01b19164260c01b63ffffffff60c01b161790558551602190046101a052600f87118015610e94575b8015610e87575b61045e5761038987611157565b845160f89190911b6001600160f81b0319166020820152600181526103af60218261104c565b945f955b875187101561048f57600160f91b6001600160f81b03196103d4898b611146565b511614158061046d575b61045e5761043860226020809360218b8d0101518c6104028d60ff60f81b92611146565b5116908b519683889451918291018686015e830191602160f81b858401526021830152848201520301600281018452018261104c565b956021810180911161044a57956103b3565b634e487b7160e01b5f52601160045260245ffd5b630a4b68cf60e11b5f5260045ffd5b50600360f81b6001600160f81b0319610486898b611146565b511614156103de565b93955086908815801590610e7d575b610e6c575b50506102209284516104b5858261104c565b61020081526105006020820191601f198701368437602088519384928280850197805191829101895e840190838201905f8252519283915e01015f815203601f19810183528261104c565b80518101906102008160208401930312610ca65781603f82011215610ca65786519261020084016001600160401b03811185821017610b8257885286849201928311610ca657905b828210610e5c57505050805160208201518683015160608401518752610200526101e0526101c052608081015160a082015160c083015160e08401516102a05261028052610260526102405261010081015161012082015161014083015161016084015161032052610300526102e0526102c052610180810151906101a0810151906101e06101c08201519101516103a0526103805261036052610340526103c052602081015160028151601981145f14610de057505061061c600360205f915b84010151906022845103610dce5761137f565b60208151910120906020815191012003610dbf5760208101518051906001600160401b038211610b8257610651600d546110f3565b601f8111610d67575b50602090601f8311600114610d025761068992915f9183610b965750508160011b915f199060031b1c19161790565b600d555b6020818101518051908201206103e052604082015163ffffffff908116610400526060830151811661042052608083015116610440526103c0518451630fea413d60e11b81529190829060049082906001600160a01b03165afa908115610cf8575f91610cb9575b506104605251825163d62aad2960e01b60208201908152600482525f9283926001600160a01b03909116919061072c60248261104c565b51915afa3d15610cb1573d906107418261106f565b9161074e8551938461104c565b82523d5f602084013e5b15610caa57602081805181010312610ca657602001518060060290600682040361044a575b6104805263ffffffff6104005116158015610c95575b8015610c84575b8015610c70575b610c6157825160ff166104a05260608301516001600160401b039081166104c0524381166104e052602084015180519094918111610b82576107e4600f546110f3565b601f8111610c09575b506020601f8211600114610ba15790806108209260409596975f92610b965750508160011b915f199060031b1c19161790565b600f555b015180519092906001600160401b038111610b82576108446010546110f3565b601f8111610b21575b506020601f8211600114610abe57819061087d9394955f92610ab35750508160011b915f199060031b1c19161790565b6010555b516159bf9182611496833960805182613b27015260a05182613be4015260c05182613af8015260e05182613b7601526101005182613b9c015261012051826115b5015261014051826115de01526101605182818161028e01528181613c150152818161477d0152818161480201526158750152610180518281816147a301526158bc01526101a05182818161290201528181612be301528181612c370152612c6201526101c0518261296b01526101e0518261298e015261020051826129b3015251816129d8015261024051816129fe01526102605181612a2401526102805181612a4a01526102a05181612a7001526102c05181612a9601526102e05181612abd01526103005181612ae401526103205181612b0b01526103405181612b3201526103605181612b5901526103805181612b8001526103a05181612ba701526103c05181818161067e0152818161132b0152818161190601528181612406015281816137740152818161505b015281816156bf01526157f401526103e0518181816117bb0152611e9f0152610400518181816106f3015281816109ba015281816120d8015281816137ba01526139de01526104205181818161071d015281816109e1015261193f01526104405181818161074b0152610928015261046051816107ad0152610480518161088701526104a051816101ad01526104c05181818161026101528181611e7401528181612cb801528181612d2e01528181612e3a01526152fe01526104e051816103000152f35b01519050858061027e565b601f1982169060105f52805f20915f5b818110610b0957509583600195969710610af1575b505050811b01601055610881565b01515f1960f88460031b161c19169055848080610ae3565b9192602060018192868b015181550194019201610ace565b8181111561084d5760105f52610b74907f1b6847dc741a1b0cd08d278845f9d819d87b734759afb55fe2de5cb82a9ae67290601f840160051c9060208510610b7a575b601f82910160051c03910161112b565b8461084d565b5f9150610b64565b634e487b7160e01b5f52604160045260245ffd5b01519050878061027e565b601f19821695600f5f52815f20965f5b818110610bf1575091604095969791846001959410610bd9575b505050811b01600f55610824565b01515f1960f88460031b161c19169055868080610bcb565b83830151895560019098019760209384019301610bb1565b818111156107ed57600f5f52610c5b907f8d1108e10bcb7c27dddfc02ed9d693a074039d026cf4ea4240b40f7d581ac80290601f840160051c9060208510610b7a57601f82910160051c03910161112b565b856107ed565b638dc5992160e01b5f5260045ffd5b5061cd5063ffffffff6104205116116107a1565b5063ffffffff61042051161561079a565b5063ffffffff610440511615610793565b5f80fd5b505f61077d565b606090610758565b90506020813d602011610cf0575b81610cd46020938361104c565b81010312610ca6575f91610ce883926110ce565b9150916106f5565b3d9150610cc7565b84513d5f823e3d90fd5b90601f19831691600d5f52815f20925f5b818110610d4f5750908460019594939210610d37575b505050811b01600d5561068d565b01515f1960f88460031b161c19169055868080610d29565b92936020600181928786015181550195019301610d13565b8281111561065a57600d5f52610db9907fd7b6990105719101dabeb77144f2a3385c8033acd3af97e9423a695e81ad1eb590601f850160051c9060208610610b7a57601f82910160051c03910161112b565b8661065a565b6329e921f360e21b5f5260045ffd5b6001600160601b03199091169061137f565b60178103610df7575061061c906020600191610609565b60168103610e0e575061061c906020600291610609565b602203610dbf57815115610e4857602082015161061c91906001600160f81b031916610e3f57602060035b91610609565b60206004610e39565b634e487b7160e01b5f52603260045260245ffd5b8151815260209182019101610548565b610e769185611168565b85806104a3565b508151151561049e565b506021865106151561037c565b506101ef865111610375565b015190505f8061027e565b919060045f52805f20905f935b601f1984168510610ef9576001945083601f19811610610ee1575b505050811b01600455610296565b01515f1960f88460031b161c191690555f8080610ed3565b81810151835560209485019460019093019290910190610eb8565b828111156102625760045f52610f66907f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b90601f850160051c9060208610610b7a57601f82910160051c03910161112b565b5f610262565b90508401515f610226565b601f1982169060035f52805f20915f5b818110610fc157509083600194939210610fa9575b5050811b0160035561023d565b8501515f1960f88460031b161c191690555f80610f9c565b9192602060018192868a015181550194019201610f87565b8181111561020b5760035f5261102b907fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b90601f840160051c9060208510610b7a57601f82910160051c03910161112b565b5f61020b565b60a081019081106001600160401b03821117610b8257604052565b601f909101601f19168101906001600160401b03821190821017610b8257604052565b6001600160401b038111610b8257601f01601f191660200190565b81601f82011215610ca6576020815191016110a48261106f565b926110b2604051948561104c565b82845282820111610ca657815f926020928386015e8301015290565b519063ffffffff82168203610ca657565b51906001600160401b0382168203610ca657565b90600182811c92168015611121575b602083101461110d57565b634e487b7160e01b5f52602260045260245ffd5b91607f1691611102565b5f5b82811061113957505050565b5f8282015560010161112d565b908151811015610e48570160200190565b60ff166050019060ff821161044a57565b919060ff60218251041692805115610e4857602081016050815160f81c1480156112f5575b61045e576020915f916111e06002856111a58a611157565b9360405194859183830197518091895e82019060ff60f81b9060f81b1683820152605760f91b60218201520301601d1981018452018261104c565b604051918291518091835e8101838152039060025afa156112e5575f519160208151910120916040516020810191600160f51b835260228201526022815261122960428261104c565b51902082146112f0575f60208092604051918183925191829101835e8101838152039060025afa156112e55760205f805160405183810191825283815261127160408261104c565b604051918291518091835e8101838152039060035afa156112e55760015f5160601b9214918215926112a6575b505061045e57565b604051600560f21b602082019081526001600160601b0319909216602282015260168152919250906112d960368261104c565b51902014155f8061129e565b6040513d5f823e3d90fd5b505050565b50815115610e4857805160f81c60ff61130d87611157565b161061118d565b601f81511161133f576020815191015160208210611330571790565b5f198260200360031b1b161790565b604460209160405192839163305a27a960e01b83528160048401528051918291826024860152018484015e5f828201840152601f01601f19168101030190fd5b6005811015611481578015611446576001811461140d57600281146113df576003036113d357600160f51b905b6040519161ffff60f01b1660208301526022820152602281526113d060428261104c565b90565b61028960f51b906113ac565b50604051600560f21b60208201526001600160601b03199091166022820152601681526113d060368261104c565b50604051612a4560f21b60208201526001600160601b03199091166022820152608760f81b6036820152601781526113d060378261104c565b50604051621daa4560ea1b60208201526001600160601b0319909116602382015261222b60f21b6037820152601981526113d060398261104c565b634e487b7160e01b5f52602160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c90816306fdde031461334257508063095ea7b31461331c57806318160ddd146132f55780631c48c0741461318a57806323b872dd1461305a57806326ea3799146130375780632dfdf0b514613017578063304e1707146127bd578063313ce567146127a25780633644e51514612780578063396876bd1461275a5780634217ad751461242a578063423154c9146123e75780636bc6389314611e6557806370a0823114611e2357806374f4897c146117045780637cc96380146116e95780637ecebe00146116b157806384b0196e1461159d57806391b24f16146112a357806395d89b41146111c15780639bb0ba1614611152578063a5d0bb9314610b44578063a9059cbb14610b13578063bf83e45b14610852578063d502562514610631578063d505accf146104ab578063dd62ed3e14610457578063e1275d48146104275763e8443fe214610165575f80fd5b34610423575f600319360112610423575f608060405161018481613551565b828152606060208201526060604082015282606082015201526040516101a981613551565b60ff7f0000000000000000000000000000000000000000000000000000000000000000168152604051905f82600f54916101e2836134fc565b808352926001811690811561040457506001146103a5575b6102069250038361356d565b602081019182526040515f60105461021d816134fc565b80845290600181169081156103825750600114610329575b5060ff9361024e8367ffffffffffffffff93038461356d565b60408401928352816102e66060860194827f00000000000000000000000000000000000000000000000000000000000000001686526102d36080880194847f0000000000000000000000000000000000000000000000000000000000000000168652604051998a9960408b52511660408a01525160a060608a015260e08901906133e4565b9051603f198883030160808901526133e4565b93511660a0850152511660c083015267ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001660208301520390f35b60105f90815291507f1b6847dc741a1b0cd08d278845f9d819d87b734759afb55fe2de5cb82a9ae6725b818310610368575050810160200160ff610235565b600181602092949394548385880101520191019190610353565b60ff191660208581019190915291151560051b8401909101915060ff9050610235565b50600f5f90815290917f8d1108e10bcb7c27dddfc02ed9d693a074039d026cf4ea4240b40f7d581ac8025b8183106103e8575050906020610206928201016101fa565b60209193508060019154838589010152019101909184926103d0565b6020925061020694915060ff191682840152151560051b8201016101fa565b5f80fd5b3461042357604060031936011261042357602061044d61044561341f565b600435614314565b6040519015158152f35b3461042357604060031936011261042357610470613409565b6001600160a01b0361048061341f565b91165f5260016020526001600160a01b0360405f2091165f52602052602060405f2054604051908152f35b346104235760e0600319360112610423576104c4613409565b6104cc61341f565b604435906064359260843560ff8116810361042357844211610605576105c06105b76001600160a01b039283851697885f52600760205260405f20908154916001830190556040519060208201927f6e71edae12b1b97f4d1f60370fef10105fa2faae0126114a169c64845d6126c984528b6040840152878a1660608401528a608084015260a083015260c082015260c0815261056a60e08261356d565b519020610575613aee565b90604051917f190100000000000000000000000000000000000000000000000000000000000083526002830152602282015260c43591604260a4359220614acf565b90929192614b51565b168481036105d557506105d3935061433b565b005b84907f4b800e46000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b847f62791302000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b34610423575f600319360112610423575f608060405161065081613551565b82815260606020820152826040820152826060820152015260405161067481613551565b6001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152604051905f91600d546106b2816134fc565b808352906001811690811561082e57506001146107d6575b506106df816001600160a01b0394038261356d565b6020820190815263ffffffff6040830191817f00000000000000000000000000000000000000000000000000000000000000001683528160608501817f0000000000000000000000000000000000000000000000000000000000000000168152816107906080880194827f0000000000000000000000000000000000000000000000000000000000000000168652604051998a9960408b52511660408a01525160a060608a015260e08901906133e4565b9551166080870152511660a0850152511660c083015263ffffffff7f00000000000000000000000000000000000000000000000000000000000000001660208301520390f35b600d5f9081529093507fd7b6990105719101dabeb77144f2a3385c8033acd3af97e9423a695e81ad1eb55b8482106108185750810160200192506106df6106ca565b6001816020925483858701015201910190610801565b60ff191660208085019190915291151560051b830190910193506106df90506106ca565b346104235760206003193601126104235761086b613435565b600261087682613722565b01805460ff8160e81c16610add57427f0000000000000000000000000000000000000000000000000000000000000000806109ad575b5064ffffffffff7ff2a9dcbb7239c008fc1ab2ac3d074556b73c39d3d469c1f48518dbef764e4c249361099c6020947d0100000000000000000000000000000000000000000000000000000000007fffff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8561094e63ffffffff98897f000000000000000000000000000000000000000000000000000000000000000016906135a8565b7cffffffffff000000000000000000000000000000000000000000000000911660c01b169216177fffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffff16178255565b5460c01c16936040519485521692a2005b919050610a0663ffffffff7f00000000000000000000000000000000000000000000000000000000000000001663ffffffff7f0000000000000000000000000000000000000000000000000000000000000000166135a8565b6102588102908082046102581490151715610ac9577ff2a9dcbb7239c008fc1ab2ac3d074556b73c39d3d469c1f48518dbef764e4c249361099c837d0100000000000000000000000000000000000000000000000000000000007fffff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffff64ffffffffff61094e610ab260209a610aa5849a8563ffffffff9d60c01c166135a8565b42811115610ac2576135a8565b98505050505094505093506108ac565b50426135a8565b634e487b7160e01b5f52601160045260245ffd5b64ffffffffff907f768daf92000000000000000000000000000000000000000000000000000000005f5260c01c1660045260245ffd5b3461042357604060031936011261042357610b39610b2f613409565b6024359033613844565b602060405160018152f35b610b4d36613493565b90604093929351926080840184811067ffffffffffffffff82111761113e576040525f845260208401945f865260408501915f83526060860160608152610b94838361447f565b610200821161110c5790610ba781613657565b835283905f9384915f915b81831061108f5750505081610bc9929387876148b5565b8160061015611053577f50000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000600683013516036110675760478214801590611035575b610fb757600f81013560601c600782013560c01c46810361100a5750308103610fdf57508160231161042357602219820191610c6a8360238401613688565b60e01c89528260041161042357610ca67fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd98201602784016140fa565b60801c92838b52601411610423576fffffffffffffffffffffffffffffffff199160377fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc9610cf6930191016140fa565b16845215610fb7579392869295935f936060946fffffffffffffffffffffffffffffffff825116805b610fa65750610d2d90613657565b955f985b6fffffffffffffffffffffffffffffffff8351168a1c6fffffffffffffffffffffffffffffffff811615610ebf5760011615610e9e578963ffffffff835116015f52600c602052600260405f200154958660f81c610d8e81613489565b15610e6957875199601f198c60ff0368ffffffffffffffff008a60781c16179b60011b168a015b80518c81108c83111615610dd1576020820152601f1901610db5565b506010602060019499979e9b6fffffffffffffffffffffffffffffffff969b82959a989f83610e579601526fffffffffffffffffffffffffffffffff196040519683889451918291018686015e83019160801b168382015203017ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff081018452018261356d565b975b0199929495905097909297610d31565b8a63ffffffff845116017fbbf55295000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9493919860016fffffffffffffffffffffffffffffffff9199949299610e59565b5090949691506fffffffffffffffffffffffffffffffff19808997602081519101201691511603610f7e5763ffffffff600160ff1b85610f176161a89473ffffffff0000000000000000000000000000000098614142565b9790915160801b16171794604051955f6020880152604087015260408652610f4060608761356d565b160263ffffffff8116908103610ac95761ea60019163ffffffff8311610ac957602095610f6c956138f2565b67ffffffffffffffff60405191168152f35b7f1de50025000000000000000000000000000000000000000000000000000000005f5260045ffd5b6001909101905f1981011680610d1f565b7f28a60c7b000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f38f74fa8000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fbd407dda000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b508160011015611053576001198201600182013560f81c1415610c2b565b634e487b7160e01b5f52603260045260245ffd5b7f65ea107e000000000000000000000000000000000000000000000000000000005f5260045ffd5b919461109e91935088886145b4565b95929091906110ad8383614829565b156110d457509160019697916110c293614881565b949094955b0190918592949394610bb2565b9067ffffffffffffffff8367ffffffffffffffff19926001969a956040519182372092169116176111068285516135b5565b526110c7565b507f0cbfd368000000000000000000000000000000000000000000000000000000005f5260045261020060245260445ffd5b634e487b7160e01b5f52604160045260245ffd5b346104235760606003193601126104235761116b613448565b6044356001600160a01b0381168103610423576040916111986111915f92600435614079565b928361409d565b91826111ae575b50825191151582526020820152f35b90505f52600e602052815f20548361119f565b34610423575f600319360112610423576040515f6004546111e1816134fc565b808452906001811690811561127f5750600114611221575b61121d836112098185038261356d565b6040519182916020835260208301906133e4565b0390f35b60045f9081527f8a35acfbc15ff81a39ae7d344fd709f28e8600b4aa8c65c6b64bfe7fe36bd19b939250905b808210611265575090915081016020016112096111f9565b91926001816020925483858801015201910190929161124d565b60ff191660208086019190915291151560051b8401909101915061120990506111f9565b34610423576080600319360112610423576112bc6134e5565b5060243567ffffffffffffffff8111610423576112dd90369060040161345b565b9060443567ffffffffffffffff8111610423576112fe90369060040161345b565b60643567ffffffffffffffff81116104235761131e90369060040161345b565b9390946001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001633036115715761135a91613688565b60e01c9161136884866136ee565b908115159283611553575b50505061152857508060201161042357611396916020601f1936930191016135e5565b604081015190600160ff1b8210156113b2576105d391506149a3565b602001515f918291906fffffffffffffffffffffffffffffffff81169060801c63ffffffff16815b61143a575050508115611425575b5030156113f9576105d3903061446e565b7f96c6fd1e000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b63ffffffff611434911661439e565b816113e8565b600182161561151f57805f52600c60205260405f2060028101805460018160f81c61146481613489565b036115115767ffffffffffffffff611506949387937f02000000000000000000000000000000000000000000000000000000000000007effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff6114ce95161790555460a01c1680986135a8565b966040519081527f2044c508dc6915a58cc9f80ed53a2d129540ea2de3f0254229f532f818f6c53e602063ffffffff851692a36138e4565b9060011c90816113da565b5050509250611506836138e4565b611506906138e4565b7fe6e53c04000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b61156092935036916135e5565b602081519101201415848080611373565b7fea663b31000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b34610423575f600319360112610423576116556115d97f000000000000000000000000000000000000000000000000000000000000000061494c565b6116027f000000000000000000000000000000000000000000000000000000000000000061494c565b602061166360405192611615838561356d565b5f84525f3681376040519586957f0f00000000000000000000000000000000000000000000000000000000000000875260e08588015260e08701906133e4565b9085820360408701526133e4565b4660608501523060808501525f60a085015283810360c08501528180845192838152019301915f5b82811061169a57505050500390f35b83518552869550938101939281019260010161168b565b34610423576020600319360112610423576001600160a01b036116d2613409565b165f526007602052602060405f2054604051908152f35b34610423575f60031936011261042357602060405160028152f35b346104235760606003193601126104235761171d6134e5565b6024359067ffffffffffffffff82168092036104235760443567ffffffffffffffff81116104235761175390369060040161345b565b9290916117613685856135e5565b9360028551601981145f14611dad57505060039160205f935b87010151956022815103611d97575b6117938785613c9f565b60208151910120906020815191012003611d6f576117b23683876135e5565b602081519101207f000000000000000000000000000000000000000000000000000000000000000014611d475767ffffffffffffffff169280841115611d3f57830367ffffffffffffffff8111610ac957905b67ffffffffffffffff61181784613e82565b9216918210611d065761182b843033613eba565b600b549463ffffffff86169563ffffffff8714610ac95763ffffffff60017fffffffffffffffffffffffffffffffffffffffffffffffffffffffff000000009801169687911617600b555f19430191438311610ac9576118cc906118be60405193849260208401964087528a60408501523360608501528960808501528760a085015260c08085015260e084019161361b565b03601f19810183528261356d565b519020916040517f1fd4827a0000000000000000000000000000000000000000000000000000000081526020816004816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa908115611cfb575f91611ccc575b5063ffffffff807f00000000000000000000000000000000000000000000000000000000000000001691160163ffffffff8111610ac95760405192610140840184811067ffffffffffffffff82111761113e57604052338452602084019086825263ffffffff6040860193168352606085019889526fffffffffffffffffffffffffffffffff19608086019616865260a0850190815260c085019064ffffffffff4216825260e08601945f86526101008701966005821015611cb85760019b611b7b9664ffffffffff966002948b5261012084019e8f528d5f52600c6020526001600160a01b0360405f209451167fffffffff000000000000000000000000000000000000000000000000000000007bffffffffffffffff00000000000000000000000000000000000000008654935160a01b16921617178355517bffffffffffffffffffffffffffffffffffffffffffffffffffffffff7fffffffff000000000000000000000000000000000000000000000000000000008085549360e01b1616911617825551600182015501965160801c6fffffffffffffffffffffffffffffffff19885416178755517fffffffffffffffff0000000000000000ffffffffffffffffffffffffffffffff77ffffffffffffffff000000000000000000000000000000008089549360801b16169116178655511684907fffffff0000000000ffffffffffffffffffffffffffffffffffffffffffffffff7cffffffffff00000000000000000000000000000000000000000000000083549260c01b169116179055565b5182547fffff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffff1690151560e81b7dff00000000000000000000000000000000000000000000000000000000001617825551936005851015611cb8576020947fff00ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7eff00000000000000000000000000000000000000000000000000000000000084549260f01b16911617825551611c2e81613489565b611c3781613489565b7effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7fff0000000000000000000000000000000000000000000000000000000000000083549260f81b169116179055604051908152817f9f5cd0fcd8d7c0311e732011454f2c4af3e44f32738326c0c8a4f034203c31f1843393a3604051908152f35b634e487b7160e01b5f52602160045260245ffd5b611cee915060203d602011611cf4575b611ce6818361356d565b81019061363b565b87611936565b503d611cdc565b6040513d5f823e3d90fd5b50611d1082613e82565b907f9e7ef8da000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b505f90611805565b7f05639e2e000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa7a487cc000000000000000000000000000000000000000000000000000000005f5260045ffd5b956bffffffffffffffffffffffff191695611789565b90929060178103611dc35750602060019361177a565b60168103611dd65750602060029361177a565b602203611d6f578551156110535760208601517fff0000000000000000000000000000000000000000000000000000000000000016611e1a57602060035b9361177a565b60206004611e14565b34610423576020600319360112610423576001600160a01b03611e44613409565b165f526008602052602067ffffffffffffffff60405f205416604051908152f35b611e6e36613493565b5f9391907f000000000000000000000000000000000000000000000000000000000000000067ffffffffffffffff167f0000000000000000000000000000000000000000000000000000000000000000611ec8868661447f565b5f938793919291825b61235b575050508282611ee59289896148b5565b8160061015611053577f44000000000000000000000000000000000000000000000000000000000000007fff00000000000000000000000000000000000000000000000000000000000000600683013516036123335760378214801590612315575b610fb757600f81013560601c600782013560c01c46810361100a5750308103610fdf5750816023116104235760230190602219810191359060146bffffffffffffffffffffffff19831693106122f0575b505060601c91611fa7836148ff565b85156122c8576040611fdb8682519660208801965f88528489019a60a01b178a52838852611fd660608961356d565b614d4b565b9514908035611fe08160b31c169283605c01938462ffffff8460a01c1692836122b9575b8787116122915763ffffffff8560c01c1660ff8660b81c1681811c6122625750838c61202f92605c8a01916155d4565b9094603088013580960361223a57156121e857505080605c11610ac9576120618661205a84846135a8565b898861370a565b916029831180612190575b8061217c575b80612145575b1561211d57612099816120916120a6966120a1946135a8565b908b8a61370a565b939092614d4b565b6154dd565b500361211d57602097610f6c9762041eb0965b52838514908161210e575b50612100575b600c833495039383019201907f00000000000000000000000000000000000000000000000000000000000000009060e01c614daa565b612109866146ac565b6120ca565b600160ff1b91505110896120c4565b7f25759cc0000000000000000000000000000000000000000000000000000000005f5260045ffd5b5082602911610423577fffffffff000000000000000000000000000000000000000000000000000000008060258401351614612078565b508260251161042357600582013515612072565b508260041015611053577f01000000000000000000000000000000000000000000000000000000000000007fff000000000000000000000000000000000000000000000000000000000000006004840135161461206c565b92509250508115612232575b5061220a57602097610f6c9762041eb0966120b9565b7f82dc7b47000000000000000000000000000000000000000000000000000000005f5260045ffd5b9050896121f4565b7f4a43f642000000000000000000000000000000000000000000000000000000005f5260045ffd5b907f94666f0d000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b8284018301605c019650611fff565b7fe2f86928000000000000000000000000000000000000000000000000000000005f5260045ffd5b6bffffffffffffffffffffffff199250602383916014030160031b1b16168680611f98565b508160011015611053576001198201600182013560f81c1415611f47565b7f783c318e000000000000000000000000000000000000000000000000000000005f5260045ffd5b919490939261236b908a8a6145b4565b959290919061237a8383614829565b1561239b57509061238c939291614881565b939093945b5f19019182611ed1565b9185918160409a9599969a519182372014806123d4575b6123bd575b50612391565b67ffffffffffffffff16829003909a01998b6123b7565b508267ffffffffffffffff8216116123b2565b34610423575f6003193601126104235760206040516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b3461042357604060031936011261042357612443613435565b63ffffffff612450613448565b911690811561272e578163ffffffff600b54168082115f1461270157505063ffffffff805f5b169116908082105f146126f95750905b601f196124ab61249584613590565b936124a3604051958661356d565b808552613590565b015f5b8181106126b15750505f5b82518110156125b857806124cf600192846135a8565b5f52600c60205260405f208054906fffffffffffffffffffffffffffffffff19600282015460ff8160e81c165f146125b15764ffffffffff8160c01c16925b64ffffffffff61252b888460f81c93015460ff8560f01c16613c9f565b946040519661253988613534565b6001600160a01b038116885267ffffffffffffffff8160a01c16602089015267ffffffffffffffff8560801c16604089015260e01c606088015216608086015261258281613489565b60a085015260801b1660c083015260e082015261259f82866135b5565b526125aa81856135b5565b50016124b9565b5f9261250e565b826040518091602082016020835281518091526040830190602060408260051b8601019301915f905b8282106125f057505050500390f35b919360206126a182603f19600195979984950301865261010060e08a516001600160a01b03815116845267ffffffffffffffff86820151168685015267ffffffffffffffff604082015116604085015263ffffffff606082015116606085015264ffffffffff608082015116608085015260a081015161266f81613489565b60a08501526fffffffffffffffffffffffffffffffff1960c08201511660c08501520151918160e082015201906133e4565b96019201920185949391926125e1565b6020906040516126c081613534565b5f81525f838201525f60408201525f60608201525f60808201525f60a08201525f60c0820152606060e0820152828287010152016124ae565b905090612486565b0363ffffffff8111610ac95763ffffffff600191160163ffffffff8111610ac95763ffffffff8091612476565b7fbbf55295000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b34610423575f600319360112610423576040612774613c0a565b82519182526020820152f35b34610423575f60031936011261042357602061279a613aee565b604051908152f35b34610423575f60031936011261042357602060405160088152f35b60606003193601126104235760043567ffffffffffffffff8111610423576127e990369060040161345b565b60243567ffffffffffffffff81116104235761280990369060040161345b565b919067ffffffffffffffff60443511610423573660236044350112156104235767ffffffffffffffff60443560040135116104235736602460a060443560040135026044350101116104235760443560040135158015613007575b612f805790926040938451612879868261356d565b60208152601f19860136602083013790612893818461447f565b93905f955f955b60443560040135871015612fb25763ffffffff6128c0602460a08a0260443501016138d3565b168881108015612fa8575b612f80575b808910612f6557506128e39085856145b4565b9791906129006128fb604460a08d0281350101614698565b6148ff565b7f000000000000000000000000000000000000000000000000000000000000000015612f3d57612939602460a08c02604435010161537d565b8d51908161026081011067ffffffffffffffff6102608401111761113e57818f60245f9360ae926102606020970181527f000000000000000000000000000000000000000000000000000000000000000085527f0000000000000000000000000000000000000000000000000000000000000000878601527f0000000000000000000000000000000000000000000000000000000000000000908501527f000000000000000000000000000000000000000000000000000000000000000060608501527f000000000000000000000000000000000000000000000000000000000000000060808501527f000000000000000000000000000000000000000000000000000000000000000060a08501527f000000000000000000000000000000000000000000000000000000000000000060c08501527f000000000000000000000000000000000000000000000000000000000000000060e08501527f00000000000000000000000000000000000000000000000000000000000000006101008501527f00000000000000000000000000000000000000000000000000000000000000006101208501527f00000000000000000000000000000000000000000000000000000000000000006101408501527f00000000000000000000000000000000000000000000000000000000000000006101608501527f00000000000000000000000000000000000000000000000000000000000000006101808501527f00000000000000000000000000000000000000000000000000000000000000006101a08501527f00000000000000000000000000000000000000000000000000000000000000006101c08501527f00000000000000000000000000000000000000000000000000000000000000006101e08501528461020085015284610220850152846102408501527f00000000000000000000000000000000000000000000000000000000000000006022028401907f21020000000000000000000000000000000000000000000000000000000000006001830152600382015260517f0000000000000000000000000000000000000000000000000000000000000000016023820153015360257f0000000000000000000000000000000000000000000000000000000000000000602202019060025afa15610423575f51906022811492831593612ecd575b8315612ea6575b505050612e625767ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001667ffffffffffffffff83161115612de2577fffffc00000000000000000000000000000000000000000000000000000000000612d1d602460a08b0260443501016138d3565b60ee1b169067ffffffffffffffff807f0000000000000000000000000000000000000000000000000000000000000000168185160393168311610ac957612dd260208080938f9b7f4000000000000000000000000000000000000000000000000000000000000000612dd8978f996001600160a01b03612da7604460a060019e0281350101614698565b169060a01b171717909c519582879351918291018585015e820190838201520301808452018261356d565b986138e4565b960195969461289a565b67ffffffffffffffff8263ffffffff612e04602460a08d0260443501016138d3565b7fd8cec872000000000000000000000000000000000000000000000000000000005f52166004521660245267ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001660445260645ffd5b63ffffffff612e7a602460a08b0260443501016138d3565b7f86958190000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b9080929350600211610423576002600119612ec3930191016136ee565b14158c8080612ca6565b92507e200000000000000000000000000000000000000000000000000000000000007fffff00000000000000000000000000000000000000000000000000000000000084358181169060028510612f29575b5016141592612c9f565b828092508560020360031b1b16165f612f1f565b7fe71bb577000000000000000000000000000000000000000000000000000000005f5260045ffd5b9790612f7460019187876145b4565b925050509101976128d0565b7fee83fd9f000000000000000000000000000000000000000000000000000000005f5260045ffd5b50838110156128cb565b50888484878b620222e063ffffffff60443560040135160263ffffffff8116908103610ac957620222e0019063ffffffff8211610ac95760209667ffffffffffffffff95612fff956138f2565b915191168152f35b5060206044356004013511612864565b34610423575f600319360112610423576020600a5460e01c604051908152f35b34610423575f60031936011261042357602063ffffffff600b5416604051908152f35b3461042357606060031936011261042357613073613409565b61307b61341f565b604435906001600160a01b03831692835f52600160205260405f206001600160a01b0333165f5260205260405f20545f1981106130be575b50610b399350613844565b83811061315657841561312a5733156130fe57610b39945f52600160205260405f206001600160a01b0333165f526020528360405f2091039055846130b3565b7f94280d62000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b7fe602df05000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b83907ffb8f41b2000000000000000000000000000000000000000000000000000000005f523360045260245260445260645ffd5b34610423576020600319360112610423576131a3613435565b6131ac81613722565b908154916001600160a01b03831633036132c957600201805460ff8160e81c16156132975764ffffffffff8160c01c1680421061326c577effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff82167f03000000000000000000000000000000000000000000000000000000000000001783556105d367ffffffffffffffff8663ffffffff87167f2fd688fb8d961cc101575d5c35379d5c121a5bd5ba8a2b4e8e8be21a1da35e845f80a260a01c163330613844565b7f63cc1981000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b63ffffffff837f30659aee000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b7fea4bef5b000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b34610423575f60031936011261042357602067ffffffffffffffff600a5416604051908152f35b3461042357604060031936011261042357610b39613338613409565b602435903361433b565b34610423575f600319360112610423575f60035461335f816134fc565b808452906001811690811561127f57506001146133865761121d836112098185038261356d565b60035f9081527fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b939250905b8082106133ca575090915081016020016112096111f9565b9192600181602092548385880101520191019092916133b2565b90601f19601f602080948051918291828752018686015e5f8582860101520116010190565b600435906001600160a01b038216820361042357565b602435906001600160a01b038216820361042357565b6004359063ffffffff8216820361042357565b6024359063ffffffff8216820361042357565b9181601f840112156104235782359167ffffffffffffffff8311610423576020838186019501011161042357565b60041115611cb857565b60406003198201126104235760043567ffffffffffffffff811161042357816134be9160040161345b565b929092916024359067ffffffffffffffff8211610423576134e19160040161345b565b9091565b6004359067ffffffffffffffff8216820361042357565b90600182811c9216801561352a575b602083101461351657565b634e487b7160e01b5f52602260045260245ffd5b91607f169161350b565b610100810190811067ffffffffffffffff82111761113e57604052565b60a0810190811067ffffffffffffffff82111761113e57604052565b90601f601f19910116810190811067ffffffffffffffff82111761113e57604052565b67ffffffffffffffff811161113e5760051b60200190565b91908201809211610ac957565b80518210156110535760209160051b010190565b67ffffffffffffffff811161113e57601f01601f191660200190565b9291926135f1826135c9565b916135ff604051938461356d565b829481845281830111610423578281602093845f960137010152565b601f8260209493601f1993818652868601375f8582860101520116010190565b90816020910312610423575163ffffffff811681036104235790565b9061366182613590565b61366e604051918261356d565b828152601f1961367e8294613590565b0190602036910137565b919091357fffffffff00000000000000000000000000000000000000000000000000000000811692600481106136bc575050565b7fffffffff00000000000000000000000000000000000000000000000000000000929350829060040360031b1b161690565b3590602081106136fc575090565b5f199060200360031b1b1690565b90939293848311610423578411610423578101920390565b63ffffffff906137318161439e565b165f52600c60205260405f20906040517f1fd4827a0000000000000000000000000000000000000000000000000000000081526020816004816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa8015611cfb5763ffffffff915f91613825575b50166137e0835460e01c63ffffffff7f000000000000000000000000000000000000000000000000000000000000000016906135a8565b5f19810191908211610ac9578181106137f7575050565b7fd3aa31cc000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b61383e915060203d602011611cf457611ce6818361356d565b5f6137a9565b9291906001600160a01b038416156113f9576001600160a01b0381169384156138a75730851461387b57613879939450613eba565b565b847fec442f05000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b7fec442f05000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b3563ffffffff811681036104235790565b5f198114610ac95760010190565b61390482604092979695949397614d4b565b9514908035611fe08160b31c169283605c01938462ffffff8460a01c169283613adf575b8787116122915763ffffffff8560c01c1660ff8660b81c1681811c6122625750838c61395892605c8a01916155d4565b9094603088013580960361223a5715613abd57505080605c11610ac9576139838661205a84846135a8565b916029831180613a65575b80613a51575b80613a1a575b1561211d57612099816120916139b3966120a1946135a8565b500361211d57613a06965b602087015282841480613a09575b61210057600c833495039383019201907f00000000000000000000000000000000000000000000000000000000000000009060e01c614daa565b90565b50600160ff1b6040870151106139cc565b5082602911610423577fffffffff00000000000000000000000000000000000000000000000000000000806025840135161461399a565b508260251161042357600582013515613994565b508260041015611053577f01000000000000000000000000000000000000000000000000000000000000007fff000000000000000000000000000000000000000000000000000000000000006004840135161461398e565b92509250508115613ad7575b5061220a57613a06966139be565b90505f613ac9565b8284018301605c019650613928565b6001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016301480613be1575b15613b49577f000000000000000000000000000000000000000000000000000000000000000090565b60405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527f000000000000000000000000000000000000000000000000000000000000000060408201527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a082015260a08152613bdb60c08261356d565b51902090565b507f00000000000000000000000000000000000000000000000000000000000000004614613b20565b67ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001615613c9857613c4261472b565b90509190918280613c9057505b60ff8111613c88576101688042069102039063ffffffff8080600a5460c01c168142160316620151800316828110613c845750565b9150565b60081c613c4f565b92505f919050565b5f19905f90565b6005811015611cb8578015613e0e5760018114613d9a5760028114613d4d57600303613d26577e20000000000000000000000000000000000000000000000000000000000000905b7fffff00000000000000000000000000000000000000000000000000000000000060405192166020830152602282015260228152613a0660428261356d565b7f512000000000000000000000000000000000000000000000000000000000000090613ce7565b506bffffffffffffffffffffffff19604051917e14000000000000000000000000000000000000000000000000000000000000602084015216602282015260168152613a0660368261356d565b506bffffffffffffffffffffffff19604051917fa91400000000000000000000000000000000000000000000000000000000000060208401521660228201527f8700000000000000000000000000000000000000000000000000000000000000603682015260178152613a0660378261356d565b506bffffffffffffffffffffffff19604051917f76a914000000000000000000000000000000000000000000000000000000000060208401521660238201527f88ac000000000000000000000000000000000000000000000000000000000000603782015260198152613a0660398261356d565b6005811015611cb8578015613eb35760018114613eac57600203613ea65761012690565b61014a90565b5061021c90565b5061022290565b6001600160a01b03169081613fc857600a5467ffffffffffffffff811667ffffffffffffffff818103168511613fa0577fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef9260209267ffffffffffffffff1967ffffffffffffffff6001600160a01b0394818a160116911617600a555b169384613f6c57600a5467ffffffffffffffff1967ffffffffffffffff8084168184160316911617600a555b604051908152a3565b845f526008825260405f2067ffffffffffffffff808084168184541601161667ffffffffffffffff19825416179055613f63565b7f7ebdee1b000000000000000000000000000000000000000000000000000000005f5260045ffd5b815f52600860205267ffffffffffffffff60405f205416808411614045576001600160a01b037fddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef92602092855f526008845267ffffffffffffffff8060405f2092818a169003161667ffffffffffffffff19825416179055613f37565b9190507fe450d38c000000000000000000000000000000000000000000000000000000005f5260045260245260445260645ffd5b9063ffffffff169063ffffffff8214614098575f5260205260405f2090565b905090565b906001600160a01b03165f52600860205267ffffffffffffffff1960405f2054169081151591826140cd57505090565b67ffffffffffffffff19821614915081156140e6575090565b90505f52600960205260ff60405f20541690565b919091356fffffffffffffffffffffffffffffffff198116926010811061411f575050565b6fffffffffffffffffffffffffffffffff19929350829060100360031b1b161690565b9091905f90818080805b8751861015614213575060ff61416286896135b5565b511916928363ffffffff8651160191825f52600c60205260405f2060016141c661419e60028401938360ff8654965460f01c1691015490613c9f565b6020815191012067ffffffffffffffff1967ffffffffffffffff8560801c1691161789614a45565b509160f81c6141d481613489565b0361420757156141f95790600163ffffffff8180940116951b17955b0194929061414c565b9350949150600181926141f0565b509350946001906141f0565b945092949190955063ffffffff831661430b5750505082156142f6575b50815f52600c60205261427460405f209167ffffffffffffffff196142666002850194600160ff875460f01c1691015490613c9f565b602081519101201690614a45565b91906142ac5763ffffffff837fca20729b000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b9063ffffffff67ffffffffffffffff80935460801c16937f1d29b69f000000000000000000000000000000000000000000000000000000005f52166004521660245260445260645ffd5b63ffffffff614305911661439e565b5f614230565b94509092509050565b9061431f908261409d565b9081614329575090565b90505f52600e60205260405f20541590565b6001600160a01b031690811561312a576001600160a01b03169182156130fe5760207f8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b92591835f526001825260405f20855f5282528060405f2055604051908152a3565b63ffffffff16805f52600c602052600260405f20015460f81c6143c081613489565b8015614442576143cf81613489565b60028114614416576003906143e381613489565b146143eb5750565b7f6934f927000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b507f45d269cc000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b507fbbf55295000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9030156138a7575f61387992613eba565b919091620186a083116145815760048101355f1a92602982019160fc5f19860110809502805b6145655750602219817fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8501355f1a9403019482861060fd85101616156144ed575b50509190565b915092506144fb8382614c18565b93909391841561453d5793805b61452057506145179293614cbf565b91905f806144e7565b916145316024600492018387614cbf565b0101915f190180614508565b7f0c212935000000000000000000000000000000000000000000000000000000005f5260045ffd5b929460299086355f1a9060fd821016960101925f1901806144a5565b827f8c02824c000000000000000000000000000000000000000000000000000000005f52600452620186a060245260445ffd5b9060098301808411610ac9578383013560081a9360fd851015614680575b84820192808311908115614673575b5061464b57614648918401949301358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b93565b7f9fa4ed32000000000000000000000000000000000000000000000000000000005f5260045ffd5b905060048401115f6145e1565b935050614691600884018284614cbf565b90936145d2565b356001600160a01b03811681036104235790565b602081019060015b815160051c811015614703576146f160208260051b840101516001600160a01b036146e986516146e384614d6f565b90614079565b911690614314565b156146fe576001016146b4565b505050565b7fddefae28000000000000000000000000000000000000000000000000000000005f5260045ffd5b5f600a5463ffffffff808260c01c1681421603169167ffffffffffffffff808360801c169260401c1692620151808110156147f35761016890939192934203046101684204038167ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001603905f927f0000000000000000000000000000000000000000000000000000000000000000945b60ff87861c16838111156147e8576008860195948790039490849003901b176147c4565b509450945050939050565b5050505067ffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016905f905f90565b357fff00ffffffff0000000000000000000000000000000000000000000000000000167f6a00475255420000000000000000000000000000000000000000000000000000149081614878575090565b60069150101590565b9150929161488d579190565b7fa56576fa000000000000000000000000000000000000000000000000000000005f5260045ffd5b50915060048101809111610ac9570361464b5780156148d757600614610fb757565b7f30c8731c000000000000000000000000000000000000000000000000000000005f5260045ffd5b6001600160a01b031680158015614943575b6149185750565b7ff66e9048000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b50308114614911565b60ff811690601f821161497b576040519161496860408461356d565b6020808452838101919036833783525290565b7fb3512b0c000000000000000000000000000000000000000000000000000000005f5260045ffd5b905f5f60019260208501925b855160051c8510156149fc576149d0845160208760051b89010151906150ce565b156149e3575050600180945b01936149af565b9490946149f3575b6001906149dc565b600192506149eb565b925092509250614a4157501561470357614a14613c0a565b90507fb3293ea0000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b9050565b90915f9260605f9301519067ffffffffffffffff81166801000000000000000003915f928392602080845160051b85010193015b838110614aa35750505050614a8b5750565b915091506001915f67ffffffffffffffff8351169252565b908092939450815103838110614ac2575b506020019084939291614a79565b9094509150836020614ab4565b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a08411614b46579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa15611cfb575f516001600160a01b03811615614b3c57905f905f90565b505f906001905f90565b5050505f9160039190565b614b5a81613489565b80614b63575050565b614b6c81613489565b60018103614b9c577ff645eedf000000000000000000000000000000000000000000000000000000005f5260045ffd5b614ba581613489565b60028103614bd957507ffce698f7000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b600390614be581613489565b14614bed5750565b7fd78bce0c000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b91816004101561464b57600560048401355f1a60fd8110614cb95767ffffffffffffffff614ca28360fb19600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b5f19836008891b1b011616941b0191821161464b57565b93509150565b9290918281101561464b5760018101908401355f1a60fd8110614cb95767ffffffffffffffff614ca28360fb19600194019701358060b81c9060c81c66ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00841664ff000000ff84161760101b931691161760101c9065ffff0000ffff63ffffffff821661ffff84161760201b92161760201c1790565b6020915f918160405191823760025afa60205f818160025afa1615610423575f5190565b7f4000000000000000000000000000000000000000000000000000000000000000811015614da0575063ffffffff90565b60ee1c61ffff1690565b9197969395909297614dc35f975f9a60508488886156a9565b15614f995750505050604081015190600160ff1b821015614e5657614de891506149a3565b80614df1575050565b8180808093335af13d15614e51573d614e09816135c9565b90614e17604051928361356d565b81528260203d92013e5b15614e295750565b807f08ef71650000000000000000000000000000000000000000000000000000000060049252fd5b614e21565b6020015183918291906fffffffffffffffffffffffffffffffff81169060801c63ffffffff16815b614ee3575050508115614ece575b503015614ea257614e9d903061446e565b614de8565b6024837f96c6fd1e00000000000000000000000000000000000000000000000000000000815280600452fd5b63ffffffff614edd911661439e565b5f614e8c565b6001821615614f9057808752600c6020526040872060028101805460018160f81c614f0d81613489565b03614f825767ffffffffffffffff614f77949387937f02000000000000000000000000000000000000000000000000000000000000007effffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff6114ce95161790555460a01c1680986135a8565b9060011c9081614e7e565b5050509250614f77836138e4565b614f77906138e4565b63ffffffff809899506020975061504f9281959796614ff26040614fc18c96605036916135e5565b86815191012092815196879185828401528051918291018484015e81015f838201520301601f19810186528561356d565b6040519a8b998a9889987feea8f618000000000000000000000000000000000000000000000000000000008a521660048901521660248701521515604486015216606484015233608484015260c060a484015260c48301906133e4565b03916001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165af1908115611cfb575f9161508e575090565b90506020813d6020116150c6575b816150a96020938361356d565b81010312610423575167ffffffffffffffff811681036104235790565b3d915061509c565b916001600160a01b0382166150e283614d6f565b936150ed8582614079565b6150f7838261409d565b94851561536757815f52600e60205260405f2054955b869787155f14615358575f975b881561534b575084869183159485615205575b50505050906151fb575b6151e6575b5081156138a7573082146151ba5761515584835f613eba565b81817f1a49076e0e8c733171c5360d78c9ae8e19fef5a0720b926e72f78b7cc37618cd6020604051888152a384840361518c575050565b7f55c71921896d87e87c6e5b2e704e4b7e6e94c7fc23654b7de5aaf0c1c5cc4a7d60206040518688038152a3565b507fec442f05000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5f52600e60205283850360405f20555f61513c565b5085851415615137565b7f400000000000000000000000000000000000000000000000000000000000000090845f52600860205260405f2067ffffffffffffffff19815416155f1461532e57805467ffffffffffffffff1667ffffffffffffffff198a161790555b1015615270575b8061512d565b60407f8c242d8047c46dd1a962f45e3fa1c95654d3b03ac0f3a2d92369873201f6579591600a547bffffffffffffffffffffffffffffffffffffffffffffffffffffffff7fffffffff0000000000000000000000000000000000000000000000000000000060018360e01c0160e01b16911617600a5563ffffffff82519116815267ffffffffffffffff8d817f00000000000000000000000000000000000000000000000000000000000000001601166020820152a384845f61526a565b50875f52600960205260405f20600160ff19825416179055615263565b98505f9750505050505050565b61536188615869565b9761511a565b693fffffffffffffffffff8160a01c169561510d565b6401000003d01961539060208301614698565b6040516001600160a01b036020820192468452306040840152166060820152606081526153be60808261356d565b51902080096401000003d01960088208916040810135916401000003d019838160038409099060016401000003d019868409036154b5576401000003d019918280927ff5d2d456caf80e20dcc88f3d586869d339e092ea25eb132b8272d850e32a03dd09097f851695d49a83f8ef919bb86153cbcb16630fb68aed0a766a3ec693d68e6afa400861545360608301358261598a565b6154ae576080615488917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2e039201358261598a565b6154a85750816401000003d0198080949381940991800909810360010890565b91505090565b9250505090565b7fc0f07382000000000000000000000000000000000000000000000000000000005f5260045ffd5b5f90815292919083908201825b61552c575060209150165191600281101561550457151590565b7fa8871a09000000000000000000000000000000000000000000000000000000005f5260045ffd5b90828203356020821916525f5160018160041a14906020511417615573575b601f199060011c9260205f60408160025afa506020808516815f60025afa50019190826154ea565b6020802060205f20148160051c166155ca575b601f5180600a1a9060018183600f011a146005831060016004515f1a1416166155b1575b505061554b565b601882011a6004919091031490941793601f195f6155aa565b9360021793615586565b90939280925f9560051b92602084165201825b615601575060209150165191600281101561550457151590565b90828203356020821916525f5160018160041a14906020511417615648575b601f199060011c9260205f60408160025afa506020808516815f60025afa50019190826155e7565b6020802060205f20148160051c1661569f575b601f5180600a1a9060018183600f011a146005831060016004515f1a141616615686575b5050615620565b601882011a6004919091031490941793601f195f61567f565b936002179361565b565b9493949290928415615779576001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001692833b156104235763ffffffff965f96615742615754938a966040519b8c9a8b998a997fa310b866000000000000000000000000000000000000000000000000000000008b521660048a015216602488015260806044880152608487019161361b565b9160031985840301606486015261361b565b03915afa8015611cfb57615769575b50600190565b5f6157739161356d565b5f615763565b81151595509293508461578e575b5050505090565b602093945063ffffffff92916157e7918460405197889687967f3eb7f9f200000000000000000000000000000000000000000000000000000000885216600487015216602485015260606044850152606484019161361b565b03815f6001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165af1908115611cfb575f9161582e575b505f808080615787565b90506020813d602011615861575b816158496020938361356d565b8101031261042357518015158103610423575f615824565b3d915061583c565b9067ffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001615613879576158a261472b565b90939091808210156159825750925b831561597b578301907f00000000000000000000000000000000000000000000000000000000000000005b8083101561596a575077ffffffffffffffff000000000000000000000000000000006fffffffffffffffff0000000000000000600a549360401b16927fffffffff0000000000000000000000000000000000000000ffffffffffffffff7bffffffff0000000000000000000000000000000000000000000000004260c01b169116179160801b161717600a55565b60f181939260081b179103916158dc565b505f925050565b9050926158b1565b6401000003d0196007818093818180090908918009908082146159b8576401000003d01991086154b5575f90565b505060019056",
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
