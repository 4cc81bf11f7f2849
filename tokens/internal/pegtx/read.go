package pegtx

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"fmt"
	"math"
	"slices"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
)

// Kind says what a transaction is to a token.
type Kind int

const (
	// Unrelated neither pays custody nor has a marker of this token.
	Unrelated Kind = iota
	// Deposit can be minted.
	Deposit
	// Payout names redemptions. Match tells which of them it pays.
	Payout
	// Stray concerns the token, but the contract would refuse it.
	Stray
	// Chore says that it is one of custody's other spends. Only its inputs show whether it is.
	Chore
)

// Reading is a transaction as the contract would read it.
type Reading struct {
	Kind Kind
	// ToCustody is the sum of the outputs that pay the custody script.
	ToCustody uint64
	// Mints is what those outputs would mint after the fee on each.
	Mints uint64
	// Recipient is set for a Deposit.
	Recipient common.Address
	// IDs are the redemptions that a Payout names, in ascending order.
	IDs []uint32
	// Reason says what is wrong with a Stray.
	Reason string
	// Purpose is a Chore's, and Subject the body of its marker.
	Purpose Purpose
	Subject []byte

	seals        [sealSize]byte
	outputs      []*wire.TxOut
	largestFirst bool
}

// Read classifies a transaction.
func (p Peg) Read(tx *wire.MsgTx) Reading {
	reading := Reading{largestFirst: p.LargestFirst}
	var markers [][]byte
	concerned := false
	for _, out := range tx.TxOut {
		if IsMarker(out.PkScript) {
			markers = append(markers, out.PkScript)
			concerned = concerned || bytes.Contains(out.PkScript, p.Token[:])
		} else if p.IsCustody(out.PkScript) {
			reading.ToCustody += uint64(out.Value)
			reading.Mints += p.AfterFee(uint64(out.Value))
			concerned = true
		}
	}
	if !concerned {
		return Reading{}
	}
	reading.Reason = p.fault(tx, markers)
	switch {
	case reading.Reason != "":
	case markers[0][roleStart] == roleDeposit:
		reading.Reason = p.readDeposit(&reading, markers[0][bodyStart:])
	case markers[0][roleStart] == rolePayout:
		reading.Reason = readPayout(&reading, markers[0][bodyStart:], tx.TxOut)
	default:
		reading.Kind, reading.Purpose, reading.Subject = Chore, Purpose(markers[0][roleStart]), markers[0][bodyStart:]
	}
	if reading.Reason != "" {
		return Reading{Kind: Stray, ToCustody: reading.ToCustody, Reason: reading.Reason}
	}
	return reading
}

// fault says why the transaction is neither a deposit nor a payout of this token, if so.
func (p Peg) fault(tx *wire.MsgTx, markers [][]byte) string {
	fault := SizeFault(tx)
	if fault != "" {
		return fault
	}
	if len(markers) == 0 && p.IsWalletCustody != nil {
		return "it pays custody's own address, which never mints"
	}
	if len(markers) == 0 {
		return "it has no OP_RETURN marker that names a recipient"
	}
	if len(markers) > 1 {
		return "it has more than one marker"
	}
	marker := markers[0]
	isDeposit := len(marker) == bodyStart+common.AddressLength && marker[roleStart] == roleDeposit
	isPayout := len(marker) == bodyStart+payoutBodySize && marker[roleStart] == rolePayout
	if !isDeposit && !isPayout && !isChore(marker) || int(marker[1]) != len(MarkerData(marker)) {
		return "its marker is malformed"
	}
	chainID := binary.BigEndian.Uint64(marker[chainStart:])
	if chainID != p.ChainID {
		return fmt.Sprintf("its marker is for chain %d", chainID)
	}
	token := common.Address(marker[tokenStart:])
	if token != p.Token {
		return fmt.Sprintf("its marker is for token %s", token)
	}
	return ""
}

// SizeFault says that a transaction is too large to prove, if it is.
func SizeFault(tx *wire.MsgTx) string {
	size := tx.SerializeSizeStripped()
	if size > MaxTxBytes {
		return fmt.Sprintf("it has %d bytes without its witness, and the limit is %d", size, MaxTxBytes)
	}
	return ""
}

// AfterFee returns what a deposited output mints.
func (p Peg) AfterFee(value uint64) uint64 { return value - min(value, p.Fee) }

// FeeFault is what is wrong with a payment that mints nothing after the fee.
func (p Peg) FeeFault() string {
	return fmt.Sprintf("it pays no more than the deposit fee of %d sats", p.Fee)
}

func (p Peg) readDeposit(reading *Reading, body []byte) (fault string) {
	reading.Kind, reading.Recipient = Deposit, common.Address(body)
	if p.IsWalletCustody != nil {
		return "it has a marker, and this token mints only payments to deposit addresses"
	}
	if !p.CanReceive(reading.Recipient) {
		return "its recipient is the zero address or the token itself"
	}
	if reading.ToCustody == 0 {
		return "it pays nothing to the custody address"
	}
	if reading.Mints == 0 {
		return p.FeeFault()
	}
	return ""
}

// CanReceive reports whether a deposit may name the account.
func (p Peg) CanReceive(account common.Address) bool {
	return account != common.Address{} && account != p.Token
}

func readPayout(reading *Reading, body []byte, outputs []*wire.TxOut) (fault string) {
	if len(outputs) > MaxPayoutOutputs {
		return fmt.Sprintf("it is a payout with %d outputs, and the limit is %d", len(outputs), MaxPayoutOutputs)
	}
	ids := namedIDs(body)
	if len(ids) == 0 || ids[0] == 0 || ids[len(ids)-1] > math.MaxUint32 {
		return "its marker names no valid redemption"
	}
	for _, id := range ids {
		reading.IDs = append(reading.IDs, uint32(id))
	}
	reading.Kind, reading.seals, reading.outputs = Payout, [sealSize]byte(body[4+bitmapSize:]), outputs
	return ""
}

// Match returns the ids that a payout pays in full, ascending. The claims are the
// redemptions that now have its IDs; sealed is false if it was made for others.
// Each claim in turn takes the smallest output that is enough.
func (r Reading) Match(claims []Claim) (paid []uint32, sealed bool) {
	if len(claims) != len(r.IDs) || digest(claims) != r.seals {
		return nil, false
	}
	if r.largestFirst {
		claims = slices.SortedStableFunc(slices.Values(claims), func(a, b Claim) int { return cmp.Compare(b.Minimum, a.Minimum) })
	}
	unused := slices.Clone(r.outputs)
	for _, claim := range claims {
		best := -1
		for i, out := range unused {
			enough := uint64(out.Value) >= claim.Minimum && bytes.Equal(out.PkScript, claim.Script)
			if enough && (best < 0 || out.Value < unused[best].Value) {
				best = i
			}
		}
		if best >= 0 {
			paid, unused = append(paid, claim.ID), slices.Delete(unused, best, best+1)
		}
	}
	slices.Sort(paid)
	return paid, true
}
