package custody

import (
	"bytes"
	"context"
	"fmt"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/tokens/internal/payout"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// Spendable returns the coins of the keys with a custody script whose place in a queue no reorg will change, given Ethereum's
// finalized block. unsure is how much of the surplus a reorg could still take away.
func (b *Books) Spendable(custody []byte, final uint64, pending Pending) (coins []payout.Coin, unsure int64, err error) {
	handovers, unburiedDeposits := map[chainhash.Hash]bool{}, map[chainhash.Hash]bool{}
	for _, m := range b.moves {
		unburied := b.token.BuriedAt(m.Height) > b.Scanned.Height()
		handovers[m.TxID] = b.isOwn(m.TxID) && b.token.ReadRaw(m.Tx).Purpose == pegtx.Handover
		unburiedDeposits[m.TxID] = unburied && b.token.ReadRaw(m.Tx).Kind == pegtx.Deposit
		if unburied && b.isDoubtful(m) {
			return nil, 0, fmt.Errorf("transaction %s seems to spend a coin of custody's that no scanned block shows, so a payout cannot safely "+
				"follow it: wait until it has %d confirmations", m.TxID, b.token.Confirmations)
		}
		if unburied && b.isBy(m.TxID, custody) && !b.hasChange(m, custody) {
			return nil, 0, fmt.Errorf("transaction %s spends custody's coins and returns no change, so a payout cannot safely follow it: "+
				"wait until it has %d confirmations", m.TxID, b.token.Confirmations)
		}
	}
	change, ripeRewards, replaced := b.ChangeLock(custody), b.ripeRewards(), pending.inputs()
	locks := map[string]payout.Lock{}
	for _, held := range b.Coins {
		coin := payout.Coin{OutPoint: held.OutPoint, Sats: held.Sats, Height: held.Height, Lock: change, Queue: payout.Direct}
		coin.Replaced = replaced[held.OutPoint]
		usableAt := b.usableAt(held)
		usable := usableAt <= b.Scanned.Height()
		place, minted := b.mintedAt[held.OutPoint]
		switch {
		case minted:
			coin.Queue, coin.Place = payout.Deposit, uint64(place)
			account := b.minted[place].Recipient
			address := held.Script + string(account[:])
			if locks[address].Script == nil {
				locks[address] = b.token.Addresses.Lock([]byte(held.Script), account)
			}
			coin.Lock = locks[address]
			usable = b.minted[place].Block <= final
			if held.Coinbase {
				coin.Queue, usable = payout.Reward, usable && place < ripeRewards
			}
		case handovers[held.OutPoint.Hash] && !b.isFromBefore(custody, held): // It is not these keys' change, and must be buried.
			coin.Place = uint64(usableAt)
		case b.isBy(held.OutPoint.Hash, custody):
			coin.Queue, usable = payout.Change, true
		case !usable && unburiedDeposits[held.OutPoint.Hash]: // A reorg would take its debt along, but not give back its fee.
			unsure += int64(b.token.Fee)
		case !usable:
			unsure += held.Sats
		case b.isFromBefore(custody, held):
			coin.Queue = payout.Spare
		case held.Height < b.token.StartHeight:
			coin.Queue, coin.Place = payout.Early, uint64(usableAt)
		default:
			coin.Place = uint64(usableAt)
		}
		if (usable || coin.Replaced) && b.isOf(custody, held) {
			coins = append(coins, coin)
		}
	}
	if !slices.ContainsFunc(coins, func(c payout.Coin) bool { return c.Queue != payout.Spare }) {
		coins = slices.DeleteFunc(coins, func(c payout.Coin) bool { return c.Queue == payout.Spare && !c.Replaced })
	}
	return coins, unsure, nil
}

// hasChange reports whether a movement pays a custody script. What it pays to that of other keys is no change.
func (b *Books) hasChange(m movement, custody []byte) bool {
	if b.token.Wallets == nil {
		return len(m.Pays) > 0
	}
	return slices.ContainsFunc(pegtx.Parse(m.Tx).TxOut, func(out *wire.TxOut) bool { return bytes.Equal(out.PkScript, custody) })
}

// isFromBefore reports whether a coin is older than new keys' first range. A ledger may have scanned it before it knew those keys.
func (b *Books) isFromBefore(custody []byte, coin btc.Coin) bool {
	first := b.controls.FirstRangeOf(custody)
	return first > 0 && coin.Height <= b.controls.Ranges[first].Start
}

// HeldFromBefore returns what new keys hold from before their first range.
func (b *Books) HeldFromBefore(custody []byte) (sats int64) {
	for _, coin := range b.Coins {
		if b.isOf(custody, coin) && b.isFromBefore(custody, coin) {
			sats += coin.Sats
		}
	}
	return sats
}

func (b *Books) isOf(custody []byte, coin btc.Coin) bool {
	return b.token.Wallets == nil || bytes.Equal(b.token.Wallets.CustodyLock([]byte(coin.Script)).Script, custody)
}

// ripeRewards returns the place of the first minted coinbase that is not yet mature.
func (b *Books) ripeRewards() int {
	first := len(b.minted)
	for _, held := range b.Coins {
		place, minted := b.mintedAt[held.OutPoint]
		if minted && held.Coinbase && b.usableAt(held) > b.Scanned.Height() {
			first = min(first, place)
		}
	}
	return first
}

// usableAt returns the height at which a coin is buried and mature.
func (b *Books) usableAt(coin btc.Coin) uint32 {
	if coin.Coinbase {
		return max(b.token.BuriedAt(coin.Height), coin.Height+uint32(btc.Mainnet.Params.CoinbaseMaturity))
	}
	return b.token.BuriedAt(coin.Height)
}

// ChangeLock returns the lock of a custody script.
func (b *Books) ChangeLock(custody []byte) payout.Lock {
	if b.token.Addresses != nil {
		return b.token.Addresses.CustodyLock(custody)
	}
	var heaviest int64
	for _, m := range b.moves {
		heaviest = max(heaviest, m.Heaviest)
	}
	return payout.AddressLock(b.token.Custody, heaviest)
}

// Parents returns the transactions that made some coins, as far as they can be had. It fetches each block once.
func (b *Books) Parents(ctx context.Context, coins []payout.Coin) map[chainhash.Hash]*wire.MsgTx {
	wanted, parents := map[chainhash.Hash]bool{}, map[chainhash.Hash]*wire.MsgTx{}
	for _, coin := range coins {
		wanted[coin.OutPoint.Hash] = true
	}
	for _, m := range b.moves {
		if wanted[m.TxID] && m.Tx != nil {
			parents[m.TxID] = pegtx.Parse(m.Tx)
		}
	}
	fetched := map[uint32]bool{}
	for _, coin := range coins {
		if parents[coin.OutPoint.Hash] != nil || fetched[coin.Height] {
			continue
		}
		fetched[coin.Height] = true
		for _, tx := range b.transactionsAt(ctx, coin.Height) {
			txid := tx.TxHash()
			if wanted[txid] {
				parents[txid] = tx
			}
		}
	}
	return parents
}

// transactionsAt returns none if the node fails, since a payout can do without its parents.
func (b *Books) transactionsAt(ctx context.Context, height uint32) []*wire.MsgTx {
	headers, err := b.node.Headers(ctx, height, 1)
	if err != nil || len(headers) == 0 {
		return nil
	}
	block, err := b.node.Block(ctx, headers[0].Hash())
	if err != nil {
		return nil
	}
	return block.Transactions
}
