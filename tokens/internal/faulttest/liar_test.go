package faulttest

import (
	"errors"
	"math/big"

	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/eth"
)

const liarAccount = 7

var claimsBinding = optimisticbind.NewOptimisticRelay()

// lie claims a digest that opens to nothing, at or above Bitcoin's tip. The relayers may be too slow to
// stop it, and must then undo it. It reports whether the contract took the claim.
func (u *user) lie() bool {
	ctx, relayAt := u.t.Context(), u.Contract.Address
	// A new sender does not send again what a reorg has lost.
	liar := eth.NewSender(u.Chain.Client(), u.Chain.Signer(liarAccount), eth.SenderConfig{})
	if !must(u.Contract.Claims(ctx, liar.Address())).Bonded {
		must(liar.Send(ctx, u.Contract.BondTx()))
	}
	state := must(eth.View(ctx, u.Chain.Client(), relayAt, claimsBinding.PackState(liar.Address()), claimsBinding.UnpackState))
	slot := 0
	for slot+1 < len(state.Ring) && state.Ring[slot+1].Bit(0) == state.Ring[0].Bit(0) {
		slot++
	}
	height := max(u.tip(), must(u.Contract.Height(ctx))+1) + uint32(u.random.IntN(2)*u.random.IntN(12))
	posted := new(big.Int).Lsh(big.NewInt(1<<32|int64(height)), 64)
	posted.Or(posted, big.NewInt(int64(slot)<<16|state.TimeWorkSeatOwed[2].Int64()))
	_, err := liar.Send(ctx, eth.Tx{To: &relayAt, Data: claimsBinding.PackClaim(posted, new(big.Int).Rsh(state.Ring[slot], 96))})
	_, refused := errors.AsType[*eth.RevertError](err)
	if !refused {
		check(err)
	}
	return err == nil
}
