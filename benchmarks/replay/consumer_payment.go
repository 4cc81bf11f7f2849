package replay

import (
	"context"
	"encoding/binary"
	"fmt"
	"math/rand/v2"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

// The payment that other relays were measured on has this size, and a branch this deep.
const peerTxBytes, peerBranchDepth = 225, 12

var verifierABI = relaybind.NewPaymentVerifier()

// verifier does the work by which relays are compared: it verifies a payment, parses one output and writes one slot.
type verifier struct {
	user    *eth.Sender
	address common.Address
	carry   bool
}

func deployVerifier(ctx context.Context, box *sandbox.Sandbox, options Options) (consumer, error) {
	// The two have the same functions, but only the recorder can wait for a delivery.
	carry, code := options.Reads == ReadsProof, &relaybind.PaymentRecorderMetaData
	if carry {
		code = &relaybind.PaymentVerifierMetaData
	}
	address, err := box.DeployConsumer(ctx, code)
	return verifier{box.Chain.Sender(userAccount), address, carry}, err
}

// signedTx pays custody and takes change. Its signature is random bytes, which cost as much calldata as a real one.
func signedTx(p payment) *wire.MsgTx {
	var seed [32]byte
	binary.BigEndian.PutUint64(seed[:], uint64(p.serial))
	tx := walletTx(p, wire.NewTxOut(depositSats, custodyScript), wire.NewTxOut(changeSats, holderScript))
	tx.TxIn[0].SignatureScript = make([]byte, peerTxBytes-tx.SerializeSize())
	_, _ = rand.NewChaCha8(seed).Read(tx.TxIn[0].SignatureScript) // It never fails.
	return tx
}

func (verifier) pay(_ context.Context, p payment) (*wire.MsgTx, *types.Receipt, error) {
	return signedTx(p), nil, nil
}

func (v verifier) read(ctx context.Context, r read, prover relay.Prover) (*types.Receipt, error) {
	proof, err := prover.ProveTx(ctx, signedTx(r.payment).TxHash(), r.height)
	if err != nil {
		return nil, err
	}
	if len(proof.Tx) != peerTxBytes || len(proof.Branch) < peerBranchDepth {
		return nil, fmt.Errorf("the payment has %d bytes and a branch %d deep, so it is not the one that other relays were measured on",
			len(proof.Tx), len(proof.Branch))
	}
	encoded := proof.Bare()
	if v.carry {
		encoded = proof.Carried()
	}
	return v.user.Send(ctx, eth.Tx{To: &v.address, Data: verifierABI.PackRecord(proof.Tx, encoded)})
}

// answers reads the slot, since an event would be work that other relays were not charged for.
func (v verifier) answers(ctx context.Context, r read, _ *types.Receipt) (int, error) {
	txid := signedTx(r.payment).TxHash()
	sats, err := eth.View(ctx, v.user.Client(), v.address, verifierABI.PackPaid(txid), verifierABI.UnpackPaid)
	switch {
	case err != nil || sats.Sign() == 0:
		return 0, err
	case sats.Uint64() != depositSats:
		return 0, fmt.Errorf("%w: transaction %s was recorded as paying %d sats", errWrongAnswer, txid, sats)
	}
	return 1, nil
}
