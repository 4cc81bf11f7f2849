package demo

import (
	"context"
	"fmt"
	"math/big"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

const (
	paymentSats = 250_000
	// recorderCallbackGas and recorderContext are what PaymentRecorder's requests carry.
	recorderCallbackGas, recorderContext = 150_000, 64
)

var (
	recorderBinding = relaybind.NewPaymentRecorder()
	// shopScript is a P2WPKH output script.
	shopScript     = append([]byte{0x00, 0x14}, "the demo's shop key."...)
	shopScriptHash = crypto.Keccak256Hash(shopScript)
)

// shop takes Bitcoin payments and has a PaymentRecorder contract note them.
type shop struct {
	*stage
	recorder common.Address
}

func openShop(ctx context.Context, s *stage) (shop, error) {
	recorder, err := s.DeployConsumer(ctx, &relaybind.PaymentRecorderMetaData)
	return shop{s, recorder}, err
}

// takePayments puts payments in the next block, buries it, and returns their proofs and the commit.
func (s shop) takePayments(ctx context.Context, count int) (proofs []relay.TxProof, commit relay.Event, err error) {
	var txids []chainhash.Hash
	for range count {
		txid, err := s.bitcoin.Node.Pay(wire.NewTxOut(paymentSats, shopScript))
		if err != nil {
			return nil, commit, err
		}
		txids = append(txids, txid)
	}
	if commit, err = s.advance(ctx, relay.DefaultConfirmations); err != nil {
		return nil, commit, err
	}
	for _, txid := range txids {
		proof, err := s.Relay.ProveTx(ctx, txid, 0)
		if err != nil {
			return nil, commit, err
		}
		proofs = append(proofs, proof)
	}
	return proofs, commit, nil
}

func (s shop) record(ctx context.Context, tx, proof []byte, fee *big.Int) (*types.Receipt, error) {
	return s.Chain.Sender(1).Send(ctx, eth.Tx{To: &s.recorder, Data: recorderBinding.PackRecordTo(shopScriptHash, tx, proof), Value: fee})
}

// expectRecorded fails unless the contract has noted this amount for the payment.
func (s shop) expectRecorded(ctx context.Context, payment relay.TxProof, sats int64) error {
	paid, err := eth.View(ctx, s.Chain.Client(), s.recorder,
		recorderBinding.PackPaidTo(payment.TxID(), shopScriptHash), recorderBinding.UnpackPaidTo)
	if err == nil && paid.Int64() != sats {
		return fmt.Errorf("the contract notes %s sats for payment %s, not %d", paid, payment.TxID(), sats)
	}
	return err
}
