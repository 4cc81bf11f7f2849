package tokens

import (
	"context"
	"math/big"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
	"github.com/grubrelay/grubrelay/tokens/internal/pegtx"
)

// Path is the way in which a mint or a burn read its Bitcoin header.
type Path string

// The paths. Only PathRequest takes a second transaction, a provider's.
const (
	PathCarried Path = "carried"
	PathReplica Path = "replica"
	PathRequest Path = "request"
)

// What the contract asks of a provider. A context is a txid and a word for each order.
const (
	mintCallbackGas                            = 270_000
	outputsCallbackGas, outputsCallbackGasEach = 140_000, 140_000
	walletCallbackGas, walletCallbackGasEach   = 320_000, 150_000
	burnCallbackGas, burnCallbackGasEach       = 60_000, 25_000
	wordBytes                                  = 32
)

// Outcome is what a Mint or a Burn did.
type Outcome struct {
	Receipt *types.Receipt
	Path    Path
	// TxID is what MintTx or BurnTx proved: the transaction asked for, or one that replaced it.
	TxID chainhash.Hash
	// RequestID is the relay's request, if the path is PathRequest. The rest is
	// then zero: nothing is minted or burned until a provider delivers.
	RequestID uint64
	// Amount is what was minted or burned.
	Amount Amount
	// KeeperFee is the part of a mint that went on to whoever sent it.
	KeeperFee Amount
	// Delayed is what MintTx left for a later call, as the mint limit makes it do.
	Delayed Amount
	// Recipient is who got a mint.
	Recipient common.Address
	// Redemptions are the ids that a burn settled.
	Redemptions []uint32
}

// Mint proves a deposit with a marker; MintTx takes plain payments too. rawTx and proof are a relay.TxProof's Tx and either
// its Carried or its Bare form. A bare proof uses the block's replica if there
// is one, and otherwise makes a request with fee, in wei, for the provider. The
// fee may be nil, and comes back if it is not needed.
//
// A refusal costs no gas, and is an *eth.RevertError with the contract's error name.
func (t *Token) Mint(ctx context.Context, sender *eth.Sender, rawTx, proof []byte, fee *big.Int) (Outcome, error) {
	return t.settle(ctx, sender, tokenABI.PackMint(rawTx, proof), fee)
}

// Burn proves a payout, and burns every open redemption that it pays in full.
// Its arguments and errors are those of Mint.
func (t *Token) Burn(ctx context.Context, sender *eth.Sender, rawTx, proof []byte, fee *big.Int) (Outcome, error) {
	return t.settle(ctx, sender, tokenABI.PackBurn(rawTx, proof), fee)
}

// RequestFee returns a fee, in wei, that providers accept for Mint or Burn of rawTx by request.
func (t *Token) RequestFee(ctx context.Context, rawTx []byte) (*big.Int, error) {
	return t.requestFee(ctx, rawTx, nil)
}

// requestFee takes the credits of a mint, which may be left out for a marker's.
func (t *Token) requestFee(ctx context.Context, rawTx []byte, credits []pegtx.Credit) (*big.Int, error) {
	contract, err := relay.Attach(ctx, t.contract.Client, t.terms.Relay)
	if err != nil {
		return nil, err
	}
	callbackGas, orders := uint32(mintCallbackGas), 1
	reading := t.contract.ReadRaw(rawTx)
	switch {
	case len(credits) > 0 && t.contract.Wallets != nil: // Its context also names the caller.
		callbackGas, orders = walletCallbackGas+walletCallbackGasEach*uint32(len(credits)), len(credits)+1
	case len(credits) > 0 && credits[0].Index != pegtx.MarkerIndex:
		callbackGas, orders = outputsCallbackGas+outputsCallbackGasEach*uint32(len(credits)), len(credits)
	case reading.Kind == pegtx.Payout:
		callbackGas = burnCallbackGas + burnCallbackGasEach*uint32(len(reading.IDs))
	}
	return contract.RequestFee(ctx, callbackGas, wordBytes*(1+orders))
}

func (t *Token) settle(ctx context.Context, sender *eth.Sender, data []byte, fee *big.Int) (Outcome, error) {
	receipt, err := t.contract.Send(ctx, sender, data, fee)
	if err != nil {
		return Outcome{Receipt: receipt}, err
	}
	outcome := Outcome{Receipt: receipt, Path: PathCarried}
	for range onchain.Events(receipt, t.terms.Relay, relayABI.UnpackReplicaReadEvent) {
		outcome.Path = PathReplica
	}
	for request := range onchain.Events(receipt, t.terms.Relay, relayABI.UnpackRequestedEvent) {
		outcome.Path, outcome.RequestID = PathRequest, request.Id
	}
	for mint := range onchain.Events(receipt, t.Address(), tokenABI.UnpackMintedEvent) {
		outcome.Amount, outcome.Recipient = outcome.Amount+Amount(mint.Amount.Uint64()), mint.Recipient
	}
	for paid := range onchain.Events(receipt, t.Address(), onchain.WalletABI.UnpackKeeperPaidEvent) {
		outcome.KeeperFee += Amount(paid.Fee.Uint64())
	}
	for burn := range onchain.Events(receipt, t.Address(), tokenABI.UnpackBurnedEvent) {
		outcome.Amount += Amount(burn.Amount.Uint64())
		outcome.Redemptions = append(outcome.Redemptions, burn.Id)
	}
	return outcome, nil
}
