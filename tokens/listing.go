package tokens

import (
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
)

// State is where a payment or a redemption stands in a Listing.
type State string

// The states of a payment.
const (
	// StateConfirming is not yet buried deeply enough in the relay's chain.
	StateConfirming State = "confirming"
	// StateReady can be minted or burned now.
	StateReady State = "ready"
	// StateParked is ready, but the keeper did not complete it and will try again.
	StateParked State = "parked"
	// StateDelayed waits, in full or in part, for the token's mint limit or for the end of a pause.
	StateDelayed State = "delayed"
	StateMinted  State = "minted"
	StateBurned  State = "burned"
	// StateRefused can never be minted or burned.
	StateRefused State = "refused"
)

// The states of a redemption, beside StateBurned.
const (
	// StateUnfinalized could still be undone by an Ethereum reorg.
	StateUnfinalized State = "unfinalized"
	// StatePayable is offered for payout.
	StatePayable State = "payable"
	// StateWithheld is not offered, because paying it might not be safe.
	StateWithheld State = "withheld"
	// StateUnknown may have a payout that no node can show. It is not offered, and its holder may already be paid.
	StateUnknown State = "unknown"
	// StateHeld is not offered, because a spend of custody's has paid its address and cannot burn it. A person must decide.
	StateHeld State = "held"
	// StatePaying has a payout in the mempool.
	StatePaying State = "paying"
	// StatePaid has a payout in a block, which is not yet proven.
	StatePaid State = "paid"
	// StateOverdue was not paid in time, and can be expired.
	StateOverdue State = "overdue"
	// StateExpired is refundable from its RefundAt on.
	StateExpired  State = "expired"
	StateRefunded State = "refunded"
)

// Payment is a mined Bitcoin transaction that concerns a token, or one output to a deposit address.
type Payment struct {
	TxID   chainhash.Hash `json:"txid"`
	Height uint32         `json:"height"`
	// Confirmations are those that the relay gives.
	Confirmations uint32 `json:"confirmations"`
	State         State  `json:"state"`
	// Reason says why it is parked, delayed or refused.
	Reason string `json:"reason,omitempty"`
	// Amount is what it paid to custody. For a payout that is change, which never mints.
	Amount    Amount         `json:"custodySats"`
	Recipient common.Address `json:"recipient,omitzero"`
	// Output is the index of an output to a deposit address.
	Output *uint32 `json:"vout,omitempty"`
	// Address is set for a wallet address, and Assignment while that is not recorded.
	Address    string        `json:"address,omitempty"`
	Assignment hexutil.Bytes `json:"assignment,omitempty"`
	// Mints is what a deposit mints in all, after the fee, or what a refused one minted before its address closed.
	// Delayed is what is left once part is minted.
	Mints   Amount `json:"mintSats,omitzero"`
	Delayed Amount `json:"delayedSats,omitzero"`
	// Redemptions are those that a payout pays in full.
	Redemptions []uint32 `json:"redemptions,omitempty"`
}

// ListedRedemption is a redemption with what both chains say of it.
type ListedRedemption struct {
	Redemption
	State State `json:"state"`
	// Reason says why it is withheld, held or unknown.
	Reason string `json:"reason,omitempty"`
	// Payout is the transaction that pays it, if that is among those listed.
	Payout chainhash.Hash `json:"payoutTxid,omitzero"`
}

// Listing is a token's recent and unfinished business, the newest first.
type Listing struct {
	Token  common.Address `json:"token"`
	Symbol string         `json:"symbol"`
	Supply Amount         `json:"supplySats"`
	// MintAllowance is what the token's mint limit lets through now, if it has one.
	MintAllowance *Amount `json:"mintAllowanceSats,omitempty"`
	// Controls is set for a token with wallet addresses.
	Controls *Controls `json:"controls,omitempty"`
	// RelayHeight is the relay's tip, and ScannedHeight the last block that the ledger has read.
	RelayHeight   uint32 `json:"relayHeight"`
	ScannedHeight uint32 `json:"scannedHeight"`
	// BitcoinHeight is the node's tip, and is zero while the node is away.
	BitcoinHeight uint32 `json:"bitcoinHeight,omitzero"`
	// Pruned holds the blocks that the node no longer had. Their payments are missing.
	Pruned []Span `json:"pruned"`
	// Unknown says what else the nodes could not tell, and so what may be missing.
	Unknown []string `json:"unknown"`

	Deposits []Payment `json:"deposits"`
	Payouts  []Payment `json:"payouts"`
	// Refused holds the payments to custody that cannot be minted and have not been returned, and payouts that burn nothing.
	Refused     []Payment          `json:"refused"`
	Redemptions []ListedRedemption `json:"redemptions"`
	// Truncated means that the limit left something out. It never leaves out an open redemption.
	Truncated bool `json:"truncated"`

	// Offers are the transactions that would pay every payable redemption. There are none if the node hides
	// its mempool. With a source that has none, one stays on offer until it is mined. BuildPayout is the safer way to pay.
	Offers      []Order `json:"offers"`
	MempoolSeen bool    `json:"mempoolSeen"`
	// DoublePayments holds every redemption that was paid again, whatever the limit.
	DoublePayments []DoublePayment `json:"doublePayments"`
}

// DoublePayment is a redemption that two mined transactions pay.
type DoublePayment struct {
	Redemption uint32         `json:"redemption"`
	Payout     chainhash.Hash `json:"payoutTxid"`
	Again      chainhash.Hash `json:"againTxid"`
}

// Span is a run of Bitcoin heights, both ends included.
type Span struct {
	From uint32 `json:"from"`
	To   uint32 `json:"to"`
}
