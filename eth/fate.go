package eth

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/internal/setting"
)

// searchedBlocks is how many blocks after its signing a transaction is looked for, where no state shows its block.
const searchedBlocks = 256

// spender is the transaction that took a nonce.
type spender struct {
	hash  common.Hash
	block Block
}

// judgeSpentNonce finds out what became of a flight whose nonce is spent, and of which the endpoint has no receipt.
// Only another transaction with that nonce shows that ours was not mined. A missing receipt shows nothing.
func (v *receiptWait) judgeSpentNonce(ctx context.Context, head *header) (*ending, error) {
	if v.spentAt.IsZero() {
		v.spentAt, v.searched = time.Now(), false
	}
	// Receipts are often late, and a node may show a nonce before the block that spent it.
	grace := min(v.config.BumpAfter, v.config.Patience/2)
	waited := time.Since(v.spentAt)
	isLast := waited >= grace || v.flight.Unknown
	if !isLast && (v.searched || waited < grace/12) {
		return nil, nil
	}
	v.searched = true
	for _, a := range slices.Backward(v.flight.Attempts) {
		receipt, _ := v.client.receiptFromAny(ctx, a.Hash)
		if receipt != nil { // The blocks can tell what a failure hides.
			return v.confirm(ctx, receipt, a)
		}
	}
	found, err := v.findSpender(ctx, head)
	if err != nil {
		return nil, err
	}
	known := fmt.Sprintf("its nonce is spent, and no endpoint shows by which transaction of %s", v.Address())
	if found != nil {
		mined, isOurs := v.flight.attempt(found.hash)
		if !isOurs {
			return &ending{err: unavailable(fmt.Sprintf(
				"another transaction from %s took nonce %d; try again, and give each running program its own key",
				v.Address(), v.flight.tx.Nonce()))}, nil
		}
		receipt := v.client.receiptInBlock(ctx, found.block.Hash, found.hash)
		if receipt != nil {
			return v.confirm(ctx, receipt, mined)
		}
		known = fmt.Sprintf("it was mined as %s in block %d, and no endpoint has its receipt", found.hash, found.block.Number)
	}
	if !isLast || ctx.Err() != nil {
		return nil, ctx.Err()
	}
	return &ending{err: fmt.Errorf("%w%.0w: %s is not sent again, since %s; add an %s that keeps receipts, or look it up in an explorer",
		ErrFateUnknown, ErrPending, v.flight.tx.Hash(), known, setting.EthereumURL)}, nil
}

// findSpender returns nil if the blocks that it can read do not have the transaction.
func (v *receiptWait) findSpender(ctx context.Context, head *header) (*spender, error) {
	signedAt := v.flight.Block
	spentBy := v.firstSeenSpent(ctx, head)
	candidates := []uint64{spentBy}
	for number := signedAt + 1; number < min(spentBy, signedAt+1+searchedBlocks); number++ {
		candidates = append(candidates, number)
	}
	// A reorg may have put it below the block at which it was signed.
	for depth := range min(recentBlocks, signedAt, spentBy) {
		candidates = append(candidates, min(signedAt, spentBy)-depth)
	}
	for _, number := range candidates {
		found, err := v.client.spenderIn(ctx, number, v.Address(), v.flight.tx.Nonce())
		if errors.Is(err, ErrLogsPruned) {
			continue
		}
		if found != nil || err != nil {
			return found, err
		}
	}
	return nil, nil
}

// firstSeenSpent bisects the states that the endpoint has. If it has them all, the result is the block that spent the nonce.
func (v *receiptWait) firstSeenSpent(ctx context.Context, head *header) uint64 {
	before, spent := v.flight.Block, head.number()
	for before+1 < spent {
		middle := before + (spent-before)/2
		nonce, err := v.client.nonceAt(ctx, &header{Number: hexutil.Uint64(middle)}, v.Address())
		if err == nil && nonce > v.flight.tx.Nonce() {
			spent = middle
		} else {
			before = middle
		}
	}
	return spent
}

func (c *Client) spenderIn(ctx context.Context, number uint64, account common.Address, nonce uint64) (*spender, error) {
	block, err := find(ctx, c, func(*fullBlock) bool { return true }, "eth_getBlockByNumber", hexutil.Uint64(number), true)
	if block == nil {
		return nil, err
	}
	for _, tx := range block.Transactions {
		if tx.From == account && tx.Nonce != nil && uint64(*tx.Nonce) == nonce {
			return &spender{tx.Hash, block.block()}, nil
		}
	}
	return nil, nil
}

// keepUnknown leaves the flight in the journal, so that a later process does not send it again either.
func (s *Sender) keepUnknown(ending error) error {
	s.flight.Unknown = true
	return cmp.Or(saveFlight(s.config.Journal, s.flight), ending)
}

// resumeFlight settles the flight for a caller who reads the chain's state next. That state shows what a transaction
// of unknown fate did, so it is reported once. Only a deployment's result is in no state that the caller knows of.
func (s *Sender) resumeFlight(ctx context.Context) (*types.Receipt, error) {
	receipt, err := s.settle(ctx, false)
	if errors.Is(err, ErrFateUnknown) && s.flight.tx.To() != nil {
		s.land()
	}
	return receipt, err
}
