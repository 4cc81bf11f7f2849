package onchain

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/setting"
)

// The kinds of Event. docs/custodian.md describes each.
const (
	EventMint       = "mint"
	EventKeeperFee  = "keeper fee"
	EventRedemption = "redemption"
	EventBurn       = "burn"
	EventRefund     = "refund"
)

var historyTopics = topicsOf("Minted(bytes32,address,uint256)", "KeeperPaid(bytes32,address,uint256)",
	"RedemptionRequested(uint32,address,uint256)", "Burned(uint32,bytes32,uint256)", "Refunded(uint32)")

func topicsOf(signatures ...string) (topics []common.Hash) {
	for _, signature := range signatures {
		topics = append(topics, crypto.Keccak256Hash([]byte(signature)))
	}
	return topics
}

// Event is one step of a deposit or a redemption on Ethereum.
type Event struct {
	Kind        string
	Transaction common.Hash
	Block       uint64
	// TxID is the Bitcoin transaction that it proves, if any.
	TxID       chainhash.Hash
	Account    common.Address
	Redemption uint32
	// Sats is its amount, and Change what it did to the supply.
	Sats   uint64
	Change int64
}

// History returns every event up to the snapshot, the oldest first, given its supply and its redemptions.
// It reads logs from the newest back until they account for both, and fails if they do not.
func (s Snapshot) History(ctx context.Context, supply uint64, all Redemptions) (events []Event, _ error) {
	filter := eth.Filter{Addresses: []common.Address{s.token.Token}, Topics: [][]common.Hash{historyTopics}}
	unexplained, unseen := int64(supply), len(all)
	var pager Pager
	end := s.Number + 1
	for end > s.token.DeployBlock && (unexplained != 0 || unseen != 0) {
		logs, start, err := pager.Back(ctx, s.token.Client, filter, s.token.DeployBlock, end-1)
		if errors.Is(err, eth.ErrLogsPruned) {
			break
		}
		if err != nil {
			return nil, err
		}
		for _, log := range slices.Backward(logs) {
			e := eventOf(&log, all)
			unexplained -= e.Change
			if e.Kind == EventRedemption {
				unseen--
			}
			events = append(events, e)
		}
		end = start
	}
	if unexplained != 0 || unseen != 0 {
		return nil, fmt.Errorf("the token's logs from block %d on do not add up to its supply: add the %s of a node that keeps all logs",
			end, setting.EthereumURL)
	}
	slices.Reverse(events)
	return events, nil
}

func eventOf(log *types.Log, all Redemptions) Event {
	e := Event{Transaction: log.TxHash, Block: log.BlockNumber}
	if mint, err := TokenABI.UnpackMintedEvent(log); err == nil {
		e.Kind, e.TxID, e.Account, e.Sats, e.Change = EventMint, mint.Txid, mint.Recipient, mint.Amount.Uint64(), mint.Amount.Int64()
	}
	if paid, err := WalletABI.UnpackKeeperPaidEvent(log); err == nil {
		e.Kind, e.TxID, e.Account, e.Sats = EventKeeperFee, paid.Txid, paid.Keeper, paid.Fee.Uint64()
	}
	if request, err := TokenABI.UnpackRedemptionRequestedEvent(log); err == nil {
		e.Kind, e.Redemption = EventRedemption, request.Id
	}
	if burn, err := TokenABI.UnpackBurnedEvent(log); err == nil {
		e.Kind, e.Redemption, e.TxID, e.Change = EventBurn, burn.Id, burn.Txid, -burn.Amount.Int64()
	}
	if refund, err := TokenABI.UnpackRefundedEvent(log); err == nil {
		e.Kind, e.Redemption = EventRefund, refund.Id
	}
	for _, r := range all.Find([]uint32{e.Redemption}) {
		e.Account, e.Sats = r.Holder, r.Amount
	}
	return e
}
