package api

import (
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/relay"
)

// Hashes are hex in the order that block explorers show. Bytes that go to the
// contract are hex with 0x, in the order that it takes them.

// Status is the reply of /v1/status.
type Status struct {
	Contract common.Address `json:"contract"`
	ChainID  uint64         `json:"chainId"`
	// Height and Hash are the contract's tip. Hash is absent if the provider has not seen that block.
	Height          uint32         `json:"height"`
	Hash            chainhash.Hash `json:"hash,omitzero"`
	BitcoinHeight   uint32         `json:"bitcoinHeight"`
	Lag             uint32         `json:"lag"`
	PendingRequests int            `json:"pendingRequests"`
	// Waiting says what holds the provider up, if anything does.
	Waiting string `json:"waiting,omitempty"`
	relay.Claims
	// Safety is that of a provider which also claims in an optimistic relay, or watches one.
	Safety *relay.Safety `json:"safety,omitempty"`
}

// StatusOf returns what a relay's last step saw.
func StatusOf(r *relay.Relay) Status {
	seen := r.Status()
	status := Status{
		Contract: r.Contract().Address, ChainID: r.Contract().ChainID, Height: seen.Height, Hash: seen.Hash,
		BitcoinHeight: seen.BitcoinHeight, Lag: seen.Lag, PendingRequests: len(seen.Pending), Waiting: seen.Notice,
		Claims: seen.Claims, Safety: seen.Safety,
	}
	if seen.Fault != nil {
		status.Waiting = seen.Fault.Error()
	}
	return status
}

// header is the reply of /v1/headers/{id}.
type header struct {
	Height uint32         `json:"height"`
	Hash   chainhash.Hash `json:"hash"`
	Header hexutil.Bytes  `json:"header"`
}

// headerProof is the reply of /v1/headers/{id}/proof.
type headerProof struct {
	header
	HeaderProof   hexutil.Bytes `json:"headerProof"`
	Confirmations uint32        `json:"confirmations"`
}

// TxProof is the reply of /v1/transactions/{txid}/proof.
type TxProof struct {
	TxID          chainhash.Hash `json:"txid"`
	Height        uint32         `json:"height"`
	BlockHash     chainhash.Hash `json:"blockHash"`
	Confirmations uint32         `json:"confirmations"`
	// BlockTime is the Unix time in the block's header.
	BlockTime uint32 `json:"blockTime"`
	Facts     *Facts `json:"transaction,omitempty"`
	// Witness is there only if it was asked for.
	Witness *Witness `json:"witness,omitempty"`

	Header         hexutil.Bytes    `json:"header"`
	Index          uint32           `json:"index"`
	Branch         []chainhash.Hash `json:"branch"`
	Coinbase       hexutil.Bytes    `json:"coinbase,omitempty"`
	CoinbaseBranch []chainhash.Hash `json:"coinbaseBranch,omitempty"`
	HeaderProof    hexutil.Bytes    `json:"headerProof"`

	// RawTx and Proof are verifyTx's arguments, and Calldata the whole call.
	// BareProof is Proof without the header proof, for a read by replica or request.
	RawTx     hexutil.Bytes `json:"rawTx"`
	Proof     hexutil.Bytes `json:"proof"`
	BareProof hexutil.Bytes `json:"bareProof"`
	Calldata  hexutil.Bytes `json:"calldata"`
}

// TxProofOf returns a proof's JSON form, whose Calldata asks for the given confirmations.
func TxProofOf(p relay.TxProof, confirmations uint32) TxProof {
	return TxProof{
		TxID: p.TxID(), Height: p.Height, BlockHash: p.Header.Hash(), Confirmations: p.Confirmations(),
		BlockTime: p.Header.Time(), Facts: factsOf(p.TxProof),
		Header: p.Header[:], Index: p.Index, Branch: append([]chainhash.Hash{}, p.Branch...),
		Coinbase: p.Coinbase, CoinbaseBranch: p.CoinbaseBranch, HeaderProof: p.HeaderProof,
		RawTx: p.Tx, Proof: p.Carried(), BareProof: p.Bare(), Calldata: p.Calldata(confirmations),
	}
}

func parseHeader(raw []byte) (btc.Header, error) {
	if len(raw) != btc.HeaderSize {
		return btc.Header{}, fmt.Errorf("the provider sent a header of %d bytes", len(raw))
	}
	return btc.Header(raw), nil
}
