package faulttest

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens"
)

const (
	guardianAccount = 8
	day             = 24 * time.Hour
	rotationDelay   = 10 * day
)

func (u *user) guardian() tokens.Guardian { return must(u.token.Guardian()) }

func (u *user) controls() *tokens.Controls { return must(u.token.Controls(u.t.Context())) }

// guardianSender is new each time, so that it does not send again what a reorg has lost.
func (u *user) guardianSender() *eth.Sender {
	return eth.NewSender(u.Chain.Client(), u.Chain.Signer(guardianAccount), eth.SenderConfig{})
}

func (u *user) govern(tx eth.Tx) { must(u.guardian().Send(u.t.Context(), u.guardianSender(), tx)) }

// togglePause waits for as long as a pause must follow the last.
func (u *user) togglePause() {
	if !u.controls().PausedUntil.IsZero() {
		u.govern(u.guardian().Resume())
		return
	}
	if u.guardian().Check(u.t.Context(), u.guardian().Pause()) != nil {
		check(u.Chain.AdvanceTime(2 * day))
	}
	u.govern(u.guardian().Pause())
}

// rotate takes the next step to new keys. It asks the chain which that is, since a reorg may have undone any.
func (u *user) rotate() {
	controls := u.controls()
	switch {
	case controls.OldAddressesUntil != 0:
		u.chore(u.payer.ledger.BuildHandover)
	case controls.Rotation == nil:
		u.govern(must(u.guardian().ProposeRange(u.t.Context(), u.nextKeys.Descriptor(), rangeSize, 0, 0)).Tx)
		check(u.Chain.Finalize())
		u.consent()
	case controls.Rotation.ActiveAt.IsZero():
		u.consent()
	default:
		check(u.Chain.AdvanceTime(rotationDelay))
		u.govern(u.guardian().Activate())
	}
}

// consent has custody sign one, unless one is mined, and proves it.
func (u *user) consent() {
	if !slices.ContainsFunc(u.sent[tokens.PurposeConsent], u.isMined) {
		rehearsed := serialized(u.sign(must(tokens.Rehearse(u.nextKeys.Descriptor(), rangeSize)).PSBT))
		u.chore(func(ctx context.Context, options tokens.PayoutOptions) (tokens.UnsignedPayout, error) {
			return u.payer.ledger.BuildConsent(ctx, [][]byte{rehearsed}, options)
		})
	}
	must(u.node.Mine(6))
	mined := slices.IndexFunc(u.sent[tokens.PurposeConsent], u.isMined)
	if mined >= 0 {
		u.letRun(200)
		u.proveConsent(u.payer.built[u.sent[tokens.PurposeConsent][mined]])
	}
}

func (u *user) proveConsent(file string) {
	prover := u.relayers[0].daemon.Load()
	if prover == nil {
		u.choreFault = errors.New("the relayer has not started")
		return
	}
	_, u.choreFault = u.guardian().ProveConsent(u.t.Context(), u.guardianSender(), []byte(file), tokens.Fetch{Prover: prover})
}

// finishRotation ends a pause too. It leaves no coin with the earlier keys that the present ones could need.
func (u *user) finishRotation() {
	if !u.controls().PausedUntil.IsZero() {
		u.togglePause()
	}
	u.persist("the keys change", func() bool { return u.controls().OldAddressesUntil != 0 }, u.rotate)
	u.settle()
	check(u.Chain.Finalize())
	u.persist("the coins move", func() bool { return errors.Is(u.choreFault, tokens.ErrNothingToPay) }, u.rotate)
}

// missTheClosing pays an earlier address, which closes before the payment is buried. It must be returned, and never minted.
func (u *user) missTheClosing() {
	late := must(u.node.Pay(wire.NewTxOut(50_000, u.addresses[userAccount][0])))
	must(u.node.Mine(1))
	check(u.Chain.AdvanceTime(u.controls().OldAddressesCloseAt.Sub(u.Chain.Now()) + time.Hour))
	check(u.Chain.Finalize())
	u.mistakes = append(u.mistakes, late)
	u.settle()
	u.insistOnReturn(len(u.mistakes) - 1)
}
