package replay

import (
	"context"
	"fmt"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/benchmarks/internal/replaybind"
	"github.com/grubrelay/grubrelay/benchmarks/trace"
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
	carry   bool
}

func deployReader(ctx context.Context, box *sandbox.Sandbox, options Options) (consumer, error) {
	// The two have the same function and event.
	code := &relaybind.HeaderReaderMetaData
	if options.HeadersPerRead > 1 {
		code = &replaybind.RunReaderMetaData
	}
	address, err := box.DeployConsumer(ctx, code)
	return reader{box.Chain.Sender(userAccount), address, options.Reads == ReadsProof}, err
}

func (reader) pay(_ context.Context, p payment) (*wire.MsgTx, *types.Receipt, error) {
	return walletTx(p, wire.NewTxOut(depositSats, custodyScript)), nil, nil
}

func (c reader) read(ctx context.Context, r read, prover relay.Prover) (*types.Receipt, error) {
	proof := relay.HeaderProof{}
	if c.carry {
		var err error
		above := uint32(len(r.headers)) - 1
		if above > 0 { // The proof of the last header vouches for the run, which its replica would not.
			ctx = relay.WithWholeProof(ctx)
		}
		if proof, err = prover.ProveHeader(relay.WithConfirmations(ctx, trace.Confirmations-above), r.height+above); err != nil {
			return nil, err
		}
	}
	return c.user.Send(ctx, eth.Tx{To: &c.address, Data: readerABI.PackRead(r.height, trace.Confirmations, r.joined(), proof.Proof)})
}

func (c reader) answers(_ context.Context, r read, receipt *types.Receipt) (count int, err error) {
	for _, log := range receipt.Logs {
		if log.Address != c.address {
			continue
		}
		answer, err := readerABI.UnpackHeaderReadEvent(log)
		if err != nil {
			return 0, err
		}
		if answer.Height != r.height || answer.Fingerprint != crypto.Keccak256Hash(r.joined()) {
			return 0, fmt.Errorf("%w: the reader was given another header, for height %d", errWrongAnswer, answer.Height)
		}
		count++
	}
	return count, nil
}
