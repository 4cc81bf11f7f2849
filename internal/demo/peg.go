package demo

import (
	"context"
	"errors"
	"fmt"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/contracts/tokenbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/devnet"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/tokens"
)

const (
	// The payout is to the private key 2, which everybody knows.
	payoutAddress = "bcrt1qq6hag67dl53wl99vzg42z8eyzfz2xlkvwk6f7m"

	depositAmount  = tokens.Bitcoin / 2
	transferAmount = tokens.Bitcoin / 5
	redeemAmount   = tokens.Bitcoin / 8
	maxPayoutFee   = tokens.Amount(5000)
)

// peg is a token with two holders and its custodian's ledger.
type peg struct {
	*stage
	token      *tokens.Token
	ledger     *tokens.Ledger
	custodian  *devnet.Custodian
	alice, bob *eth.Sender
}

func playPeg(ctx context.Context, s *stage) error {
	if err := startRelay(ctx, s); err != nil {
		return err
	}
	keys, err := regtest.NewCustodian(2, 3)
	if err != nil {
		return err
	}
	token, receipt, err := tokens.Deploy(ctx, s.Chain.Sender(0), tokens.Terms{Relay: s.Contract.Address, Custody: keys.Descriptor()})
	if err != nil {
		return err
	}
	s.step("deploy", receipt, fmt.Sprintf("%s, an ERC-20 with 2-of-3 custody that only proofs can mint and burn", token.Terms().Symbol))
	custodian := &devnet.Custodian{Keys: keys, Node: s.bitcoin.Node, Chain: s.Chain}
	p := peg{s, token, tokens.NewLedger(token, s.Bitcoin, s.Store), custodian, s.Chain.Sender(2), s.Chain.Sender(3)}
	keeper := tokens.NewKeeper(p.ledger, tokens.KeeperConfig{})
	if err := s.reconfigure(ctx, relay.Config{Watchers: []relay.Watcher{keeper}, Tasks: []relay.Task{keeper}}); err != nil {
		return err
	}
	if err := p.mint(ctx); err != nil {
		return err
	}
	if receipt, err = token.Transfer(ctx, p.alice, p.bob.Address(), transferAmount); err != nil {
		return err
	}
	s.step("transfer", receipt, fmt.Sprintf("Alice sends %s to Bob", transferAmount))
	if err := p.burn(ctx); err != nil {
		return err
	}
	return p.audit(ctx, s.Deployment.BlockNumber.Uint64())
}

// pay makes a Bitcoin transaction and buries it.
func (p peg) pay(ctx context.Context, outputs ...*wire.TxOut) (chainhash.Hash, error) {
	txid, err := p.bitcoin.Node.Pay(outputs...)
	if err == nil {
		_, err = p.advance(ctx, tokens.DefaultConfirmations)
	}
	return txid, err
}

func (p peg) mint(ctx context.Context) error {
	address, err := p.ledger.Watch(ctx, p.alice.Address())
	if err != nil {
		return err
	}
	p.step("address", nil, "Alice's own deposit address costs no gas: "+address.Address)
	script, err := tokens.ParseAddress(address.Address, p.token.Network())
	if err != nil {
		return err
	}
	txid, err := p.pay(ctx, wire.NewTxOut(int64(depositAmount+address.Fee), script))
	if err != nil {
		return err
	}
	p.step("deposit", nil, fmt.Sprintf("any wallet pays it %s BTC, of which %s is the fee, with no OP_RETURN",
		depositAmount+address.Fee, address.Fee))
	outcome, err := p.token.MintTx(ctx, p.alice, txid, tokens.Fetch{Prover: p.Relay})
	if err != nil {
		return err
	}
	p.step("mint", outcome.Receipt, fmt.Sprintf("the deposit's proof mints %s", outcome.Amount))
	_, refusal := p.token.MintTx(ctx, p.bob, txid, tokens.Fetch{Prover: p.Relay, To: p.alice.Address()})
	revert, refused := errors.AsType[*eth.RevertError](refusal)
	if !refused {
		return errors.Join(errors.New("the token did not refuse a second mint"), refusal)
	}
	p.step("refuse", nil, "the same proof again: "+revert.Name)
	return nil
}

func (p peg) burn(ctx context.Context) error {
	redemption, receipt, err := p.token.Redeem(ctx, p.bob, payoutAddress, redeemAmount, maxPayoutFee)
	if err != nil {
		return err
	}
	p.step("redeem", receipt, fmt.Sprintf("Bob escrows %s for a payout by block %d", redemption.Amount, redemption.PayByHeight))
	txid, err := p.custodian.Pay(ctx, p.ledger)
	if err == nil {
		_, err = p.advance(ctx, tokens.DefaultConfirmations)
	}
	if err != nil {
		return err
	}
	p.step("pay out", nil, fmt.Sprintf("once that is finalized, the custodian signs a PSBT that pays %s BTC", redemption.Minimum))
	outcome, err := p.token.BurnTx(ctx, p.Chain.Sender(0), txid, tokens.Fetch{Prover: p.Relay})
	if err == nil {
		p.step("burn", outcome.Receipt, fmt.Sprintf("the payout's proof burns %s", outcome.Amount))
	}
	return err
}

// audit fills in the report from the token's logs and its supply, which must agree.
func (p peg) audit(ctx context.Context, fromBlock uint64) error {
	client, binding := p.Chain.Client(), tokenbind.NewPeggedToken()
	head, err := client.Head(ctx)
	if err != nil {
		return err
	}
	logs, err := client.Logs(ctx, eth.Filter{Addresses: []common.Address{p.token.Address()}}, fromBlock, head.Number)
	if err != nil {
		return err
	}
	var minted, burned tokens.Amount
	for _, log := range logs {
		if event, err := binding.UnpackMintedEvent(&log); err == nil {
			minted += tokens.Amount(event.Amount.Uint64())
		}
		if event, err := binding.UnpackBurnedEvent(&log); err == nil {
			burned += tokens.Amount(event.Amount.Uint64())
		}
	}
	supply, err := p.token.Supply(ctx)
	if err != nil {
		return err
	}
	if supply != minted-burned {
		return fmt.Errorf("the supply is %s, but %s was minted and %s burned", supply, minted, burned)
	}
	p.report.MintedSats, p.report.BurnedSats, p.report.SupplySats = uint64(minted), uint64(burned), uint64(supply)
	p.step("supply", nil, fmt.Sprintf("%s minted less %s burned leaves %s", minted, burned, supply))
	reserves, err := p.ledger.Reserves(ctx)
	if err != nil {
		return err
	}
	if reserves.Shortfall > 0 || reserves.Held < supply {
		return fmt.Errorf("custody holds %s for a supply of %s", reserves.Held, supply)
	}
	p.step("reserves", nil, fmt.Sprintf("anyone can count custody's coins on Bitcoin: %s BTC", reserves.Held))
	return nil
}
