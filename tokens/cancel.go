package tokens

import (
	"context"
	"errors"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
)

var requestedTopic = crypto.Keccak256Hash([]byte("Requested(uint64,bytes)"))

// CancelRequest withdraws the sender's request for a mint or a burn, and so gets
// its fee back. The relay allows that once it has gone unanswered for an hour.
func (t *Token) CancelRequest(ctx context.Context, sender *eth.Sender, id uint64) (*types.Receipt, error) {
	pending, err := eth.View(ctx, t.contract.Client, t.terms.Relay, relayABI.PackIsPending(id), relayABI.UnpackIsPending)
	if err != nil {
		return nil, err
	}
	if !pending {
		return nil, fmt.Errorf("request %d is not waiting: it was answered or cancelled, or never made", id)
	}
	ticket, err := t.ticket(ctx, id)
	if err != nil {
		return nil, err
	}
	receipt, err := sender.Send(ctx, eth.Tx{To: &t.terms.Relay, Data: relayABI.PackCancel(ticket)})
	return receipt, onchain.Explain(err)
}

// ticket finds a request in the relay's logs, since the contract keeps only its hash.
func (t *Token) ticket(ctx context.Context, id uint64) ([]byte, error) {
	head, err := t.contract.Client.Head(ctx)
	if err != nil {
		return nil, err
	}
	topics := [][]common.Hash{{requestedTopic}, {common.BigToHash(new(big.Int).SetUint64(id))}}
	filter := eth.Filter{Addresses: []common.Address{t.terms.Relay}, Topics: topics}
	var pager onchain.Pager
	for end := head.Number + 1; end > t.contract.DeployBlock; {
		logs, start, err := pager.Back(ctx, t.contract.Client, filter, t.contract.DeployBlock, end-1)
		if errors.Is(err, eth.ErrLogsPruned) {
			break
		}
		if err != nil {
			return nil, err
		}
		for _, log := range logs {
			request, err := relayABI.UnpackRequestedEvent(&log)
			if err == nil {
				return request.Ticket, nil
			}
		}
		end = start
	}
	return nil, fmt.Errorf("no Ethereum endpoint has the log of request %d: add the %s of a node that keeps older logs",
		id, setting.EthereumURL)
}
