package replay

import (
	"context"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/benchmarks/trace"
	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/tokenbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/sandbox"
	"github.com/grubrelay/grubrelay/tokens"
)

// A redemption is so small that one deposit covers about a hundred thousand.
const redemptionSats, payoutFeeSats, changeSats = 1_001, 301, 7_654_321

var (
	tokenABI     = tokenbind.NewPeggedToken()
	holderScript = payToName("holder")
)

// token is the pegged token as a consumer, with one holder who mints and burns.
type token struct {
	*tokens.Token
	holder *eth.Sender
	txIDs  map[payment]chainhash.Hash
	carry  bool
}

func addressOf(script []byte) string {
	_, addresses, _, _ := txscript.ExtractPkScriptAddrs(script, btc.Regtest.Params) // our own, standard scripts
	return addresses[0].EncodeAddress()
}

func deployToken(ctx context.Context, box *sandbox.Sandbox, options Options) (consumer, error) {
	holder := box.Chain.Sender(userAccount)
	terms := tokens.Terms{Relay: box.Contract.Address, Custody: addressOf(custodyScript), Confirmations: trace.Confirmations}
	deployed, _, err := tokens.Deploy(ctx, holder, terms)
	return token{deployed, holder, map[payment]chainhash.Hash{}, options.Reads == ReadsProof}, err
}

func (t token) pay(ctx context.Context, p payment) (tx *wire.MsgTx, receipt *types.Receipt, err error) {
	var order tokens.Order
	change := holderScript
	if p.burn {
		var redemption tokens.Redemption
		if redemption, receipt, err = t.Redeem(ctx, t.holder, addressOf(holderScript), redemptionSats, payoutFeeSats); err != nil {
			return nil, nil, err
		}
		order, err = t.Payout(redemption)
		change = custodyScript // which is how the watcher sees a payout
	} else {
		order, err = t.Deposit(t.holder.Address(), depositSats)
	}
	if err != nil {
		return nil, nil, err
	}
	tx = walletTx(p, append(order.TxOuts(), wire.NewTxOut(changeSats, change))...)
	t.txIDs[p] = tx.TxHash()
	return tx, receipt, nil
}

func (t token) read(ctx context.Context, r read, prover relay.Prover) (*types.Receipt, error) {
	proof, err := prover.ProveTx(ctx, t.txIDs[r.payment], r.height)
	if err != nil {
		return nil, err
	}
	if proof.Header != r.headers[0] {
		return nil, fmt.Errorf("%w: the provider proved another header", errWrongAnswer)
	}
	settle, encoded := t.Mint, proof.Bare()
	if r.burn {
		settle = t.Burn
	}
	if t.carry {
		encoded = proof.Carried()
	}
	outcome, err := settle(ctx, t.holder, proof.Tx, encoded, nil)
	return outcome.Receipt, err
}

func (t token) answers(_ context.Context, r read, receipt *types.Receipt) (count int, err error) {
	p := r.payment
	for _, log := range receipt.Logs {
		var right bool
		if mint, err := tokenABI.UnpackMintedEvent(log); err == nil {
			right = !p.burn && mint.Txid == t.txIDs[p] && mint.Amount.Uint64() == depositSats
		} else if burn, err := tokenABI.UnpackBurnedEvent(log); err == nil {
			right = p.burn && burn.Txid == t.txIDs[p] && burn.Amount.Uint64() == redemptionSats
		} else {
			continue
		}
		if !right {
			return 0, fmt.Errorf("%w: the token settled something other than transaction %s", errWrongAnswer, t.txIDs[p])
		}
		count++
	}
	return count, nil
}
