package payments

import (
	"encoding/binary"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/internal/finality"
	"github.com/grubrelay/grubrelay/tokens/internal/blockscan"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// Entry is one Bitcoin transaction that concerns the token, or what one pays to one deposit address.
type Entry struct {
	TxID      chainhash.Hash `json:"TxID"`
	Height    uint32         `json:"Height"`
	Kind      pegtx.Kind     `json:"Kind"`
	ToCustody uint64         `json:"ToCustody"`
	Recipient common.Address `json:"Recipient,omitzero"`
	// Fee is what a marker's deposit mints less than ToCustody.
	Fee uint64 `json:"Fee,omitzero"`
	// Outputs are those that pay the recipient's deposit address.
	Outputs []pegtx.Credit `json:"Outputs,omitempty"`
	// Paid holds the redemptions that a payout paid in full, once it has been judged.
	Paid []uint32 `json:"Paid,omitempty"`
	// Reason says what is wrong with a stray, or why a waiting entry is parked.
	Reason string `json:"Reason,omitempty"`
	// Attempts counts the reviews in a row that left a waiting entry undone.
	Attempts   int       `json:"Attempts,omitempty"`
	ReviewedAt time.Time `json:"ReviewedAt,omitzero"`
	// StandbyEnds is when a spare keeper takes the entry over, if it is standing by.
	StandbyEnds time.Time `json:"StandbyEnds,omitzero"`
	// DoneIn is the Ethereum block in which a waiting entry was first seen to leave nothing to do.
	DoneIn finality.Sighting `json:"DoneIn,omitzero"`
}

// txKey is shared by the entries of one transaction, and so is their proof.
func (e Entry) txKey() []byte { return blockscan.TxKey(e.Height, e.TxID) }

func (e Entry) key() []byte {
	if len(e.Outputs) == 0 {
		return e.txKey()
	}
	return binary.BigEndian.AppendUint32(e.txKey(), e.Outputs[0].Index)
}

// Credits returns what a deposit mints, or what a stray pays to a deposit address.
func (e Entry) Credits() []pegtx.Credit {
	if len(e.Outputs) > 0 || e.Kind != pegtx.Deposit {
		return e.Outputs
	}
	return []pegtx.Credit{{Index: pegtx.MarkerIndex, Recipient: e.Recipient, Value: e.ToCustody, Mints: e.ToCustody - e.Fee}}
}

// Status is where a waiting entry stands on Ethereum.
type Status struct {
	Entry
	// Undone means that it can still mint or burn something.
	Undone bool
	// Owed holds the credits of a deposit that are not minted in full, and Debt is what is left of them.
	Owed []pegtx.Credit
	Debt uint64
	// Doubt says why a deposit cannot be minted for now, whoever tries.
	Doubt string
}

// JudgePayout compares a payout with redemptions that include those it names. One that settles nothing comes back as a stray.
func JudgePayout(e Entry, reading pegtx.Reading, redemptions onchain.Redemptions) Status {
	paid, sealed := redemptions.PaidBy(reading)
	v := Status{Entry: e, Undone: paid.Any(onchain.Open)}
	v.Paid = paid.IDs()
	switch {
	case v.Undone:
	case !sealed:
		v.Kind, v.Reason = pegtx.Stray, "it is a payout for redemptions that this token does not have"
	case len(paid) == 0:
		v.Kind, v.Reason = pegtx.Stray, "it is a payout that pays none of its redemptions in full"
	case !paid.Any(onchain.Burned):
		v.Kind, v.Reason = pegtx.Stray, "it is a payout that was not proven before its redemptions were refunded"
	default:
		v.Reason = ""
	}
	return v
}

// markerEntries returns what a transaction is by its marker and its outputs to custody, if anything.
func markerEntries(peg pegtx.Peg, tx *wire.MsgTx) []Entry {
	reading := peg.Read(tx)
	if reading.Kind == pegtx.Unrelated || reading.Kind == pegtx.Chore {
		return nil
	}
	e := Entry{Kind: reading.Kind, ToCustody: reading.ToCustody, Recipient: reading.Recipient, Reason: reading.Reason}
	if e.Kind == pegtx.Deposit {
		e.Fee = reading.ToCustody - reading.Mints
	}
	return []Entry{e}
}

// addressEntries returns an entry for each known deposit address that a transaction
// pays, and a stray for each whose payments cannot be minted. accountOf gives zero for an address of a wallet.
func addressEntries(peg pegtx.Peg, tx *wire.MsgTx, accountOf func(script []byte) (common.Address, bool)) (found []Entry) {
	type group struct {
		script, fault string
	}
	var places map[group]int
	var tooLarge string
	for i, out := range tx.TxOut {
		account, known := accountOf(out.PkScript)
		if !known {
			continue
		}
		if places == nil {
			places, tooLarge = map[group]int{}, pegtx.SizeFault(tx)
		}
		credit := peg.Credit(uint32(i), uint64(out.Value), account)
		if account == (common.Address{}) {
			credit.Script = out.PkScript
		}
		g, kind := group{string(out.PkScript), tooLarge}, pegtx.Deposit
		if credit.Mints == 0 {
			g.fault = peg.FeeFault()
		}
		if g.fault != "" {
			kind = pegtx.Stray
		}
		place, placed := places[g]
		if !placed {
			place = len(found)
			places[g] = place
			found = append(found, Entry{Kind: kind, Recipient: account, Reason: g.fault})
		}
		found[place].Outputs = append(found[place].Outputs, credit)
		found[place].ToCustody += credit.Value
	}
	return found
}
