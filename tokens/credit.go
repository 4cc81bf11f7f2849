package tokens

import (
	"context"
	"fmt"
	"math"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/contracts/depositbind"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

const (
	// markerIndex stands for all of a transaction's outputs to custody, which its marker credits together.
	markerIndex = math.MaxUint32
	// maxCredits is how many outputs the contract mints in one call.
	maxCredits = 32
)

// credit is one deposit of a transaction: an output to a deposit address, or what its marker names.
type credit struct {
	Index     uint32         `json:"Index"`
	Recipient common.Address `json:"Recipient"`
	// Value is what it pays, and Mints that less the deposit fee.
	Value Amount `json:"Value"`
	Mints Amount `json:"Mints"`
}

func (t *Token) creditOf(index uint32, out *wire.TxOut, recipient common.Address) credit {
	return credit{index, recipient, Amount(out.Value), Amount(t.peg.AfterFee(uint64(out.Value)))}
}

// creditsFor returns the outputs that pay an account's deposit address, and then the marker's credit, whoever it is for.
func (t *Token) creditsFor(tx *wire.MsgTx, account common.Address) []credit {
	credits := t.outputsFor(tx, account)
	if reading := t.peg.Read(tx); reading.Kind == pegtx.Deposit {
		credits = append(credits, credit{markerIndex, reading.Recipient, Amount(reading.ToCustody), Amount(reading.Mints)})
	}
	return credits
}

// firstBatch returns as many leading credits as one call mints.
func firstBatch(credits []credit) []credit {
	end := min(len(credits), maxCredits)
	if end > 1 && credits[end-1].Index == markerIndex {
		end--
	}
	return credits[:end]
}

// mintCall is the calldata that mints outputs in ascending order, or else by the marker.
func (t *Token) mintCall(rawTx, proof []byte, credits []credit) []byte {
	if len(credits) == 0 || credits[0].Index == markerIndex {
		return tokenABI.PackMint(rawTx, proof)
	}
	deposits := make([]depositbind.IDepositAddressesDeposit, len(credits))
	for i, c := range credits {
		deposits[i] = depositbind.IDepositAddressesDeposit{Index: c.Index, Recipient: c.Recipient, Hints: t.peg.RecipientKey(c.Recipient).Hints}
	}
	return depositABI.PackMintOutputs(rawTx, proof, deposits)
}

// owed returns what a credit has yet to mint.
func (s snapshot) owed(ctx context.Context, txid chainhash.Hash, c credit) (Amount, error) {
	if c.Mints == 0 {
		return 0, nil
	}
	if !s.token.hasDepositTerms {
		if minted, err := s.minted(ctx, txid, c.Recipient); err != nil || minted {
			return 0, err
		}
		return c.Mints, nil
	}
	state, err := read(ctx, s, s.token.Address(), depositABI.PackDepositState(txid, c.Index, c.Recipient), depositABI.UnpackDepositState)
	if err != nil || !state.Started {
		return c.Mints, err
	}
	return amountOf(state.Delayed, nil)
}

// debt is what some credits of one transaction have yet to mint.
type debt struct {
	// credits are those that are not minted in full.
	credits []credit
	// total is what they owe.
	total Amount
}

func (s snapshot) debt(ctx context.Context, txid chainhash.Hash, credits []credit) (d debt, err error) {
	for _, c := range credits {
		owed, err := s.owed(ctx, txid, c)
		if err != nil {
			return debt{}, err
		}
		if owed != 0 {
			d = debt{append(d.credits, c), d.total + owed}
		}
	}
	return d, nil
}

// allowance returns what the mint limit lets through, or nil without a limit. If that is 0, wait is until it is more.
func (s snapshot) allowance(ctx context.Context) (allowance *Amount, wait time.Duration, err error) {
	if s.token.terms.MintLimit == 0 {
		return nil, 0, nil
	}
	left, err := read(ctx, s, s.token.Address(), depositABI.PackMintAllowance(), depositABI.UnpackMintAllowance)
	if err != nil {
		return nil, 0, err
	}
	return new(Amount(left.Allowance.Uint64())), time.Duration(left.Wait.Int64()) * time.Second, nil
}

// delayReason words a wait for the mint limit.
func (t Terms) delayReason(wait time.Duration) string {
	minutes := max(int(wait.Round(time.Minute).Minutes()), 1)
	return fmt.Sprintf("the limit of %s BTC a day lets more be minted in about %d h %02d min", t.MintLimit, minutes/60, minutes%60)
}
