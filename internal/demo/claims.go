package demo

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/contracts/optimisticbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

var claimsBinding = optimisticbind.NewOptimisticRelay()

// playFalseClaim has a liar meet a watcher, in an optimistic relay of their own.
func playFalseClaim(ctx context.Context, s *stage) error {
	liar, guard := s.Chain.Sender(14), s.Chain.Sender(15)
	contract, receipt, err := relay.Deploy(ctx, guard, s.Bitcoin, relay.DeployOptions{Trust: relay.TrustOptimistic})
	if err != nil {
		return err
	}
	s.step("optimistic", receipt, fmt.Sprintf("a relay whose claims can be read after %s without a dispute", contract.ChallengeWindow))
	if receipt, err = ClaimFalsely(ctx, contract, liar); err != nil {
		return err
	}
	s.step("lie", receipt, "someone with a bond claims a digest of no headers at all")
	watcher, err := s.NewRelay(ctx, relay.Config{Contract: contract, Role: relay.RoleWatcher, Sender: guard, Observer: s.observe})
	if err != nil {
		return err
	}
	for _, step := range []struct{ name, detail string }{
		{"dispute", "a watcher's node has other headers, so it puts a deposit on that"},
		{"slash", "nobody showed the headers: half of the bond goes to the watcher, and half is burned"},
	} {
		s.sent = nil
		if err := watcher.CatchUp(ctx); err != nil || len(s.sent) == 0 {
			return errors.Join(errors.New("the watcher did not act"), err)
		}
		s.step(step.name, s.sent[0].Receipt, step.detail)
		if err := s.Chain.AdvanceTime(5 * contract.ChallengeWindow); err != nil {
			return err
		}
	}
	if claims, err := contract.Claims(ctx, liar.Address()); err != nil || claims.Bonded {
		return errors.Join(errors.New("the liar has kept its bond"), err)
	}
	return nil
}

// ClaimFalsely posts a bond and the first claim of a new relay; see OptimisticRelay.sol for its format.
func ClaimFalsely(ctx context.Context, contract *relay.Contract, liar *eth.Sender) (*types.Receipt, error) {
	if _, err := liar.Send(ctx, contract.BondTx()); err != nil {
		return nil, err
	}
	state, err := eth.View(ctx, liar.Client(), contract.Address, claimsBinding.PackState(liar.Address()), claimsBinding.UnpackState)
	if err != nil {
		return nil, err
	}
	const latestSlot = 2
	posted := binary.BigEndian.AppendUint32([]byte("no headers give this"), contract.Anchor.Height+1)
	posted = binary.BigEndian.AppendUint64(posted, latestSlot<<16|state.TimeWorkSeatOwed[2].Uint64())
	return liar.Send(ctx, eth.Tx{To: &contract.Address, Data: claimsBinding.PackClaim(new(big.Int).SetBytes(posted), state.Checkpoint)})
}
