package tokens

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/depositaddr"
	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
	"github.com/grubrelay/grubrelay/tokens/internal/signing"
)

// DefaultGraceBlocks is for how long the addresses of earlier keys go on minting: about half a year.
const DefaultGraceBlocks = 26_280

// Controls is what can change about a token with wallet addresses, and what is coming.
type Controls struct {
	Guardian common.Address `json:"guardian"`
	Assigner common.Address `json:"assigner"`
	// Custody is the address of the present keys.
	Custody string `json:"custody"`
	// PausedUntil is zero unless minting is paused.
	PausedUntil time.Time `json:"pausedUntil,omitzero"`
	// NextAssigner can take over from NextAssignerAt on.
	NextAssigner   common.Address `json:"nextAssigner,omitzero"`
	NextAssignerAt time.Time      `json:"nextAssignerAt,omitzero"`
	// OldAddressesUntil is the last Bitcoin block in which the addresses of the previous keys mint, if there were any.
	OldAddressesUntil uint32 `json:"oldAddressesUntilHeight,omitzero"`
	// OldAddressesCloseAt is the time by which such a payment must be minted. What is left of it then can only be returned.
	OldAddressesCloseAt time.Time `json:"oldAddressesCloseAt,omitzero"`
	Rotation            *Rotation `json:"rotation,omitempty"`
}

// Rotation is the guardian's proposal of new keys, or of a further range of the present ones.
type Rotation struct {
	ID common.Hash `json:"id"`
	// Descriptor is empty if it cannot be read.
	Descriptor  string `json:"descriptor"`
	Custody     string `json:"custody"`
	NewKeys     bool   `json:"newKeys"`
	GraceBlocks uint32 `json:"graceBlocks"`
	// ActiveAt is when it can take effect. It is zero until custody has consented.
	ActiveAt time.Time `json:"activeAt,omitzero"`
	// Fault says what is wrong with it, if that is known.
	Fault string `json:"fault,omitempty"`
}

// Controls returns nil unless the token has wallet addresses.
func (t *Token) Controls(ctx context.Context) (*Controls, error) {
	controls, err := t.peekControls(ctx)
	if err != nil {
		return nil, err
	}
	return t.controlsOf(controls), nil
}

// peekControls derives no address.
func (t *Token) peekControls(ctx context.Context) (onchain.Controls, error) {
	head, err := t.contract.Latest(ctx)
	if err != nil {
		return onchain.Controls{}, err
	}
	return head.PeekControls(ctx)
}

func (t *Token) controlsOf(c onchain.Controls) *Controls {
	if len(c.Ranges) == 0 {
		return nil
	}
	shown := &Controls{
		Guardian: t.terms.Guardian, Assigner: c.Assigner, Custody: addressOf(c.Present().Custody, t.Network()),
		PausedUntil: c.PausedUntil, NextAssigner: c.NextAssigner, NextAssignerAt: c.NextAssignerAt,
	}
	for _, r := range c.Ranges {
		if r.End != onchain.NoEnd {
			shown.OldAddressesUntil, shown.OldAddressesCloseAt = r.End, r.ClosesAt
		}
	}
	p := c.Proposal
	if p == nil {
		return shown
	}
	shown.Rotation = &Rotation{ID: p.ID, NewKeys: !bytes.Equal(p.Custody, c.Present().Custody), GraceBlocks: p.Grace, ActiveAt: p.ActiveAt}
	if p.Fault != nil {
		shown.Rotation.Fault = p.Fault.Error()
	} else {
		shown.Rotation.Descriptor, shown.Rotation.Custody = p.Wallet.String(), addressOf(p.Custody, t.Network())
	}
	return shown
}

// Guardian makes the calls of a token's guardian. Each is a transaction to give to Send, or to a Safe.
type Guardian struct{ token *Token }

// Guardian fails if the token has none.
func (t *Token) Guardian() (Guardian, error) {
	if t.terms.Guardian == (common.Address{}) {
		return Guardian{}, errors.New("the token has no guardian, so nothing can pause it or change its keys: for other keys, deploy a new one")
	}
	return Guardian{t}, nil
}

func (g Guardian) call(data []byte) eth.Tx {
	return eth.Tx{To: &g.token.contract.KeysContract, Data: data}
}

// Pause stops minting for a week.
func (g Guardian) Pause() eth.Tx { return g.call(onchain.KeysABI.PackPause()) }

// Resume ends a pause.
func (g Guardian) Resume() eth.Tx { return g.call(onchain.KeysABI.PackResume()) }

// ProposeAssigner names one who can take over in two days.
func (g Guardian) ProposeAssigner(account common.Address) eth.Tx {
	return g.call(onchain.KeysABI.PackProposeAssigner(account))
}

// Withdraw takes back all that is proposed.
func (g Guardian) Withdraw() eth.Tx { return g.call(onchain.KeysABI.PackWithdraw()) }

// Activate puts into effect what has waited out its delay. Anyone may send it.
func (g Guardian) Activate() eth.Tx { return g.call(onchain.KeysABI.PackActivate()) }

// ProposeRange proposes the addresses of custody's descriptor or export: the next ones if it has the present keys, and else new keys.
// A size or a grace of 0 takes its default. Of the result, only Tx and CheckUnused serve.
func (g Guardian) ProposeRange(ctx context.Context, custody string, size, graceBlocks, startHeight uint32) (none Deployment, _ error) {
	text, err := descriptor.FromExport(custody)
	if err != nil {
		return none, fmt.Errorf("custody: %w", err)
	}
	wallet, err := descriptor.ParseWallet(text, g.token.Network().Params)
	if err != nil {
		return none, fmt.Errorf("custody: %w", err)
	}
	_, controls, err := g.token.controls(ctx)
	if err != nil {
		return none, err
	}
	present, first := controls.Present(), uint32(0)
	if bytes.Equal(wallet.Change().Script(), present.Custody) {
		first = present.First + present.Size
	}
	tree, err := depositaddr.Grow(wallet, first, cmp.Or(size, DefaultRangeSize))
	if err != nil {
		return none, err
	}
	proposed := onchain.PackRange(tree, startHeight)
	tx := g.call(onchain.KeysABI.PackProposeRange(proposed, cmp.Or(graceBlocks, DefaultGraceBlocks)))
	return Deployment{Tx: tx, custody: custodyUse{proposed.CustodyScript, tree}}, checkNextRange(g.token.contract, controls, tree)
}

// Check returns the contract's refusal of a call, if the guardian made it now.
func (g Guardian) Check(ctx context.Context, tx eth.Tx) error {
	_, err := g.token.contract.Client.Estimate(ctx, g.token.terms.Guardian, tx)
	return onchain.Explain(err)
}

// Send makes a call. A refusal costs no gas.
func (g Guardian) Send(ctx context.Context, sender *eth.Sender, tx eth.Tx) (*types.Receipt, error) {
	receipt, err := sender.Send(ctx, tx)
	return receipt, onchain.Explain(err)
}

// ProveConsent proves custody's mined consent, which starts the delay. Anyone may. file is the PSBT as BuildConsent gave it.
func (g Guardian) ProveConsent(ctx context.Context, sender *eth.Sender, file []byte, fetch Fetch) (*types.Receipt, error) {
	packet, err := signing.Read(file)
	if err != nil {
		return nil, err
	}
	if len(packet.Inputs) == 0 || packet.Inputs[0].NonWitnessUtxo == nil {
		return nil, errors.New("the PSBT lacks the transaction that made its first coin: give it as it was built, before it was signed")
	}
	parent := pegtx.Stripped(packet.Inputs[0].NonWitnessUtxo)
	consent := func(rawTx, proof []byte) eth.Tx { return g.call(onchain.KeysABI.PackConsent(rawTx, proof, parent)) }
	proof, err := g.token.follow(ctx, packet.UnsignedTx.TxHash(), fetch, errand{
		try:       func(ctx context.Context, rawTx, proof []byte) error { return g.Check(ctx, consent(rawTx, proof)) },
		resembles: func(*wire.MsgTx) bool { return false },
	})
	if err != nil {
		return nil, err
	}
	return g.Send(ctx, sender, consent(proof.Tx, proof.Carried()))
}
