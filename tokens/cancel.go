package tokens

import (
	"context"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
)

// ticketSearch is how many blocks of logs are read at a time, from the newest back.
const ticketSearch = 10_000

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
	filter := eth.Filter{Addresses: []common.Address{t.terms.Relay}, Topics: [][]common.Hash{{requestedTopic}, {common.BigToHash(new(big.Int).SetUint64(id))}}}
	for end := head.Number + 1; end > t.contract.DeployBlock; end -= min(end, ticketSearch) {
		logs, err := t.contract.Client.Logs(ctx, filter, end-min(end, ticketSearch), end-1)
		if err != nil {
			return nil, err
		}
		for _, log := range logs {
			if request, err := relayABI.UnpackRequestedEvent(&log); err == nil {
				return request.Ticket, nil
			}
		}
	}
	return nil, fmt.Errorf("the Ethereum endpoint has no log of request %d: use one that keeps older logs", id)
}
