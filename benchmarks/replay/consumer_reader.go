package replay

import (
	"context"
	"fmt"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
)

// depositSats is the amount of every deposit: about one bitcoin, in bytes as costly as a real amount's.
const depositSats = 101_234_567

var readerABI = relaybind.NewHeaderReader()

// reader is the minimal consumer, which logs a hash of each header that it is given.
type reader struct {
	user    *eth.Sender
	address common.Address
}

func deployReader(ctx context.Context, box *sandbox.Sandbox) (consumer, error) {
	address, err := box.DeployConsumer(ctx, &relaybind.HeaderReaderMetaData)
	return reader{box.Chain.Sender(userAccount), address}, err
}

func (reader) pay(_ context.Context, p payment) (*wire.MsgTx, *types.Receipt, error) {
	return walletTx(p, wire.NewTxOut(depositSats, custodyScript)), nil, nil
}

func (r reader) read(ctx context.Context, p payment, header btc.Header, prover relay.Prover, carry bool) (*types.Receipt, error) {
	var proof relay.HeaderProof
	if carry {
		var err error
		if proof, err = prover.ProveHeader(ctx, p.height); err != nil {
			return nil, err
		}
		header = proof.Header
	}
	return r.user.Send(ctx, eth.Tx{To: &r.address, Data: readerABI.PackRead(p.height, trace.Confirmations, header[:], proof.Proof)})
}

func (r reader) answers(p payment, header btc.Header, receipt *types.Receipt) (count int, err error) {
	for _, log := range receipt.Logs {
		if log.Address != r.address {
			continue
		}
		answer, err := readerABI.UnpackHeaderReadEvent(log)
		if err != nil {
			return 0, err
		}
		if answer.Height != p.height || answer.Fingerprint != crypto.Keccak256Hash(header[:]) {
			return 0, fmt.Errorf("%w: the reader was given another header, for height %d", errWrongAnswer, answer.Height)
		}
		count++
	}
	return count, nil
}
