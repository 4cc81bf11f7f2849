package custody

import (
	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// anyKeys stands for the keys of a coin whose script no scanned block shows.
const anyKeys = ""

// spenders says whose coins the movements spend. A witness with custody's script proves nothing,
// since anyone can put that into a spend of a coin of his own. Only a coin that is known to be custody's does.
type spenders struct {
	// keys has the custody script of the keys whose coin a transaction spends.
	keys map[chainhash.Hash]string
	// handovers has the height of the first move away from some keys.
	handovers map[string]uint32
}

func (b *Books) spenders() spenders {
	if b.known.keys != nil {
		return b.known
	}
	b.known = spenders{keys: map[chainhash.Hash]string{}, handovers: map[string]uint32{}}
	owners := b.owners()
	for _, m := range b.moves {
		for _, coin := range b.spentBy(m) {
			keys, known := owners[coin]
			if known && b.known.keys[m.TxID] == anyKeys {
				b.known.keys[m.TxID] = keys
			}
		}
		keys := b.known.keys[m.TxID]
		if keys != anyKeys && b.known.handovers[keys] == 0 && b.token.ReadRaw(m.Tx).Leaves([]byte(keys)) {
			b.known.handovers[keys] = m.Height
		}
	}
	return b.known
}

// owners gives the keys of each coin that is or was custody's.
func (b *Books) owners() map[wire.OutPoint]string {
	owners := map[wire.OutPoint]string{}
	for _, coin := range b.outputs {
		owners[coin] = anyKeys
	}
	for coin := range b.mintedAt {
		owners[coin] = anyKeys
	}
	if b.token.Wallets == nil {
		return owners
	}
	for _, m := range b.moves {
		for i, out := range pegtx.Parse(m.Tx).TxOut {
			coin := wire.OutPoint{Hash: m.TxID, Index: uint32(i)}
			_, known := owners[coin]
			if known {
				owners[coin] = string(b.token.Wallets.CustodyLock(out.PkScript).Script)
			}
		}
	}
	return owners
}

// isOwn reports whether a mined transaction spends a coin that is known to be custody's.
func (b *Books) isOwn(txid chainhash.Hash) bool {
	_, own := b.spenders().keys[txid]
	return own
}

// isBy reports whether that coin is of the keys with a custody script.
func (b *Books) isBy(txid chainhash.Hash, custody []byte) bool {
	keys, own := b.spenders().keys[txid]
	return own && (keys == anyKeys || keys == string(custody))
}

// keysOf returns the custody script of the keys whose coin a movement spends, or none if that is not known.
func (b *Books) keysOf(m movement) []byte { return []byte(b.spenders().keys[m.TxID]) }

// isDoubtful reports whether a movement shows custody's script, and may spend a coin of custody's that the ledger never saw.
func (b *Books) isDoubtful(m movement) bool {
	allKnown := b.searchedAt != 0 && b.searchedAt <= m.Height && b.Scanned.CoversSince(b.searchedAt)
	return len(m.Spends) > 0 && !b.isOwn(m.TxID) && !allKnown
}

// mayBeCustodians reports whether custody may have signed a movement with the keys that paid at the time. Earlier ones may be stolen.
func (b *Books) mayBeCustodians(m movement) bool {
	known := b.spenders()
	left := known.handovers[known.keys[m.TxID]]
	return b.isOwn(m.TxID) && (left == 0 || m.Height <= left) || b.isDoubtful(m)
}

// Handover returns the height of the first mined move away from the keys that have a custody script, or 0.
func (b *Books) Handover(custody []byte) uint32 { return b.spenders().handovers[string(custody)] }

// Spends returns the mined transactions that spend custody's coins, or seem to.
func (b *Books) Spends() map[chainhash.Hash]bool {
	spends := map[chainhash.Hash]bool{}
	for _, m := range b.moves {
		spends[m.TxID] = b.isOwn(m.TxID) || b.isDoubtful(m)
	}
	return spends
}
