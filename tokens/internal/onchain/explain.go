package onchain

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/contracts/depositbind"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/contracts/walletbind"
	"github.com/grubrelay/grubrelay/eth"
)

// causes words the contract errors that a user can run into.
var causes = map[string]string{
	"AlreadyBurned":            "the redemption is already paid and burned",
	"AlreadyExpired":           "the refund delay is already running",
	"AlreadyMinted":            "this deposit is already minted",
	"AlreadyRefunded":          "the holder has already taken the tokens back",
	"AlreadyRecorded":          "the address is already recorded",
	"BadProposal":              "an assigner must not be zero, and a grace must be at least 144 blocks",
	"MintPaused":               "the guardian has paused minting; mint it once the pause is over",
	"NoMarkerDeposits":         "the token mints only payments to deposit addresses",
	"NotAssigned":              "the address was not issued by the token's present assigner; ask its keeper for it again",
	"NotConsent":               "the transaction does not name the guardian's present proposal",
	"NotCustody":               "the transaction's first input is no coin of custody's present keys",
	"NotGuardian":              "only the token's guardian can do that",
	"NotInRange":               "the address is not in the token's range",
	"NotPaused":                "minting is not paused",
	"NotRecorded":              "the address is not recorded, and its assignment is not at hand; ask the keeper that issued it",
	"NotSettled":               "the confirmations have not yet stood for as long as the token demands",
	"NothingDue":               "no proposal has waited out its delay",
	"NothingProposed":          "no proposal waits for custody's consent",
	"OutsideHeights":           "the address did not mint at the time of this payment; only the custodian can return it",
	"RangeClosed":              "the address is of earlier keys, and mints nothing any more; only the custodian can return what is left",
	"TipTooOld":                "the relay's tip is older than the token allows; wait for its next commit",
	"TooEarlyToPause":          "minting is paused, or must first run for two days",
	"BadRecipient":             "the deposit names the zero address or the token itself; only the custodian can return it",
	"BelowDust":                "what is left after the maximum fee is dust; redeem more, or lower the fee",
	"CustodyNotPaid":           "the transaction pays nothing to the custody address, or no more than the deposit fee",
	"BelowDepositFee":          "the payment is no more than the deposit fee, so it mints nothing; only the custodian can return it",
	"ERC20InvalidReceiver":     "tokens sent to the zero address or the token itself would be lost",
	"MintLimitReached":         "the token's mint limit delays this deposit; mint it again later",
	"NotDepositAddress":        "the output does not pay that account's deposit address",
	"ERC20InsufficientBalance": "the account holds too few tokens",
	"HeaderNotProven":          "the block is not in the relay's chain, or the proof is out of date; fetch it again",
	"MalformedMarker":          "the transaction's OP_RETURN marker is malformed",
	"MissingPayout":            "no output pays the redemption's address",
	"NoMarker":                 "the transaction has no OP_RETURN marker, so it is neither a deposit nor a payout",
	"NotADeposit":              "the transaction is not a deposit; if it is a payout, burn it",
	"NotAPayout":               "the transaction is not a payout; if it is a deposit, mint it",
	"NotRequester":             "only the account that paid for a request can cancel it; use that key",
	"TooEarlyToCancel":         "providers have an hour to answer a request; try again after it",
	"NotHolder":                "only the holder can take the tokens back; use that key",
	"PayoutWindowOpen":         "the custodian still has time to pay; try again when the relay has reached that height",
	"RedeemsToCustody":         "that is the custody address; name one of your own",
	"SealMismatch":             "the payout was made for other redemptions than those that have its ids",
	"SeveralMarkers":           "the transaction has more than one marker",
	"ShortPayout":              "the payout is below the redemption's minimum",
	"TooEarlyToRefund":         "the refund delay is still running",
	"TooFewConfirmations":      "the relay has not buried the block deeply enough; wait for more blocks",
	"TooManyOutputs":           "the payout has too many outputs to prove",
	"TransactionTooLarge":      "the transaction is too large to prove",
	"UnknownRedemption":        "the token has no such redemption",
	"WrongChain":               "the transaction's marker is for another chain",
	"WrongToken":               "the transaction's marker is for another token",
}

// ErrAlreadyMinted is the contract's refusal, for when there is no proof yet to get it with.
var ErrAlreadyMinted = Explain(&eth.RevertError{Data: depositbind.DepositAddressTokenAlreadyMintedErrorID().Bytes()[:4]})

// RangeClosed is the contract's refusal of an address that closed at a time, for when the mint limit would otherwise be blamed.
func RangeClosed(at time.Time) error {
	selector := walletbind.WalletTokenRangeClosedErrorID().Bytes()[:4]
	return Explain(&eth.RevertError{Data: slices.Concat(selector, common.BigToHash(big.NewInt(at.Unix())).Bytes())})
}

// Explain names a revert of the token or its relay, and puts its cause first.
func Explain(err error) error {
	if err == nil {
		return nil
	}
	err = eth.Explain(err, &depositbind.DepositAddressTokenMetaData, &relaybind.PowRelayMetaData,
		&walletbind.WalletTokenMetaData, &walletbind.WalletKeysMetaData)
	cause, known := causes[RevertName(err)]
	if known {
		return fmt.Errorf("%s (%w)", cause, err)
	}
	return err
}

// RevertName returns the name of an explained revert, or "".
func RevertName(err error) string {
	revert, ok := errors.AsType[*eth.RevertError](err)
	if ok {
		return revert.Name
	}
	return ""
}

// Cause words a revert without its figures, which may differ at each try.
func Cause(err error) string { return causes[RevertName(err)] }
