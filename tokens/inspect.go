package tokens

import (
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/psbt/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/tokens/internal/custody"
	"github.com/grubrelay/grubrelay/tokens/internal/signing"
)

// A fee rate passes up to so many times the node's estimate, and up to usualFeeRate in any case.
const feeRateSlack, usualFeeRate = 5, 25

// Purpose is what a spend of custody's is for.
type Purpose string

// The purposes.
const (
	PurposePayout        Purpose = "payout"
	PurposeReturn        Purpose = "return"
	PurposeConsolidation Purpose = "consolidation"
	PurposeConsent       Purpose = "consent"
	PurposeHandover      Purpose = "handover"
)

// InspectOptions widen what Inspect and Broadcast pass. Every field may be left zero.
type InspectOptions struct {
	// MaxFeeRate is in sat/vB. Zero takes five times the node's estimate, and at least 25.
	MaxFeeRate float64
	// PayHeld is as in PayoutOptions.
	PayHeld uint32
}

// Inspection is what a spend does that has passed every check.
type Inspection struct {
	// TxID is the one that it will have, if its coins are segwit's.
	TxID    chainhash.Hash `json:"txid"`
	Purpose Purpose        `json:"purpose"`
	// Its PSBT is empty.
	UnsignedPayout

	spent []*wire.TxOut
}

// Inspect checks a PSBT, in binary, base64 or hex, against the ledger's own nodes. It takes nothing on the PSBT's word.
// It fails unless the PSBT is one of custody's spends that could be built now, and signing it can get nothing paid twice.
func (l *Ledger) Inspect(ctx context.Context, file []byte, options InspectOptions) (Inspection, error) {
	packet, err := signing.Read(file)
	if err != nil {
		return Inspection{}, err
	}
	return l.inspect(ctx, packet, options)
}

// Broadcast combines the files that signers have handed back, checks the result as Inspect does, and sends it.
func (l *Ledger) Broadcast(ctx context.Context, files [][]byte, options InspectOptions) (Inspection, error) {
	packet, err := combine(files)
	if err != nil {
		return Inspection{}, err
	}
	inspection, err := l.inspect(ctx, packet, options)
	if err != nil {
		return Inspection{}, err
	}
	tx, err := signing.Finish(packet, inspection.spent)
	if err != nil {
		return Inspection{}, err
	}
	inspection.TxID = tx.TxHash()
	node := l.bitcoin.(custody.Node)
	rivals, _ := node.Spenders(ctx, []wire.OutPoint{tx.TxIn[0].PreviousOutPoint}) // In doubt, it is sent.
	if len(rivals) == 1 && rivals[0].TxHash() == inspection.TxID {
		return inspection, nil
	}
	if err := node.Broadcast(ctx, tx); err != nil {
		return Inspection{}, fmt.Errorf("send transaction %s: %w", inspection.TxID, err)
	}
	return inspection, nil
}

func combine(files [][]byte) (*psbt.Packet, error) {
	if len(files) == 0 {
		return nil, errors.New("no signed PSBT is given")
	}
	packets := make([]*psbt.Packet, len(files))
	for i, file := range files {
		packet, err := signing.Read(file)
		if err != nil {
			return nil, fmt.Errorf("PSBT %d: %w", i+1, err)
		}
		packets[i] = packet
	}
	return signing.Combine(packets)
}

func (l *Ledger) inspect(ctx context.Context, packet *psbt.Packet, options InspectOptions) (Inspection, error) {
	return withBooks(ctx, l, func(b *books) (Inspection, error) {
		s, err := b.spender(ctx, PayoutOptions{PayHeld: options.PayHeld})
		if err != nil {
			return Inspection{}, err
		}
		i := inspector{spender: s, packet: packet, tx: packet.UnsignedTx, reading: l.token.contract.Read(packet.UnsignedTx)}
		if err := i.run(ctx, options.MaxFeeRate); err != nil {
			return Inspection{}, fmt.Errorf("do not sign or send it: %w", err)
		}
		return Inspection{TxID: i.tx.TxHash(), Purpose: i.purpose, UnsignedPayout: i.result, spent: i.spent}, nil
	})
}
