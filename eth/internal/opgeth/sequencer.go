package main

import (
	"context"
	"encoding/binary"
	"fmt"
	"log"
	"math/big"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/beacon/engine"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/consensus/misc/eip1559"
	"github.com/ethereum/go-ethereum/core"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/eth"
	"github.com/ethereum/go-ethereum/eth/catalyst"
	"github.com/ethereum/go-ethereum/params"
)

const (
	blockSeconds = 2
	// finalityLag is twenty minutes of blocks, far more than a node keeps states for.
	finalityLag = 600
)

var attributesDepositor = common.HexToAddress("0xDeaDDEaDDeAdDeAdDEAdDEaddeAddEAdDEAd0001")

// sequencer makes blocks through the engine API, as op-node does. Its exported methods are served as sequencer_*.
type sequencer struct {
	backend *eth.Ethereum
	engine  *catalyst.ConsensusAPI

	mu        sync.Mutex
	l1BaseFee uint64
}

func newSequencer(backend *eth.Ethereum) *sequencer {
	return &sequencer{backend: backend, engine: catalyst.NewConsensusAPI(backend), l1BaseFee: params.GWei}
}

// Mine makes blocks of whatever waits.
func (s *sequencer) Mine(blocks int) error {
	for range blocks {
		if err := s.Skip(blockSeconds); err != nil {
			return err
		}
	}
	return nil
}

// SetL1BaseFee changes the price of data, from a block that it makes.
func (s *sequencer) SetL1BaseFee(wei uint64) error {
	s.mu.Lock()
	s.l1BaseFee = wei
	s.mu.Unlock()
	return s.Mine(1)
}

// Skip makes one block, so many seconds after the last.
func (s *sequencer) Skip(seconds uint64) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	ctx, parent := context.Background(), s.backend.BlockChain().CurrentBlock()
	txs, err := s.transactions(parent)
	if err != nil {
		return err
	}
	started, err := s.engine.ForkchoiceUpdatedV3(ctx, s.choice(parent.Hash(), parent.Number.Uint64()), &engine.PayloadAttributes{
		Timestamp: parent.Time + seconds, Withdrawals: []*types.Withdrawal{}, BeaconRoot: &common.Hash{},
		Transactions: txs, NoTxPool: true, GasLimit: new(uint64(gasLimit)),
		EIP1559Params: eip1559.EncodeHolocene1559Params(denominator, elasticity),
	})
	if err != nil {
		return fmt.Errorf("start a block: %w", err)
	}
	built, err := s.engine.GetPayloadV4(*started.PayloadID)
	if err != nil {
		return err
	}
	block := built.ExecutionPayload
	status, err := s.engine.NewPayloadV4(ctx, *block, []common.Hash{}, &common.Hash{}, []hexutil.Bytes{})
	if err != nil || status.Status != engine.VALID {
		return fmt.Errorf("the block is %s: %w", status.Status, err)
	}
	_, err = s.engine.ForkchoiceUpdatedV3(ctx, s.choice(block.BlockHash, block.Number), nil)
	return err
}

func (s *sequencer) choice(head common.Hash, number uint64) engine.ForkchoiceStateV1 {
	final := s.backend.BlockChain().GetCanonicalHash(number - min(number, finalityLag))
	return engine.ForkchoiceStateV1{HeadBlockHash: head, SafeBlockHash: final, FinalizedBlockHash: final}
}

// transactions are those of the next block: the deposit that sets the fees, and what op-geth's pool has accepted.
func (s *sequencer) transactions(parent *types.Header) (encoded [][]byte, err error) {
	txs := []*types.Transaction{s.attributes(parent)}
	if err := s.backend.TxPool().Sync(); err != nil {
		return nil, err
	}
	pending, _ := s.backend.TxPool().Content()
	for _, ofAccount := range pending {
		txs = append(txs, ofAccount...)
	}
	for _, tx := range txs {
		raw, err := tx.MarshalBinary()
		if err != nil {
			return nil, err
		}
		encoded = append(encoded, raw)
	}
	return encoded, nil
}

// attributes calls L1Block.setL1BlockValuesIsthmus. The operator fee is not zero, so that tests meet it.
func (s *sequencer) attributes(parent *types.Header) *types.Transaction {
	const baseFeeScalar, blobScalar, blobBaseFee, operatorScalar, operatorConstant = 5227, 1014213, 1e6, 7e8, 12345
	word := func(n uint64) []byte { return common.BigToHash(new(big.Int).SetUint64(n)).Bytes() }
	order := binary.BigEndian
	data := slices.Concat(
		types.IsthmusL1AttributesSelector, order.AppendUint32(nil, baseFeeScalar), order.AppendUint32(nil, blobScalar),
		make([]byte, 24), // the sequence number, and the time and number of the Ethereum block
		word(s.l1BaseFee), word(blobBaseFee),
		make([]byte, 64), // that block's hash, and the batcher
		order.AppendUint32(nil, operatorScalar), order.AppendUint64(nil, operatorConstant),
	)
	return types.NewTx(&types.DepositTx{
		SourceHash: parent.Hash(), From: attributesDepositor, To: &types.L1BlockAddr, Value: new(big.Int), Gas: 1_000_000, Data: data,
	})
}

// mineArrivals makes a block as soon as the pool has a transaction.
func (s *sequencer) mineArrivals() {
	arrivals := make(chan core.NewTxsEvent, 1024)
	s.backend.TxPool().SubscribeTransactions(arrivals, false)
	for range arrivals {
		if err := s.Mine(1); err != nil {
			log.Print(err)
		}
	}
}
