package tokens

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/depositbind"
	"github.com/grubrelay/grubrelay/contracts/tokenbind"
	"github.com/grubrelay/grubrelay/contracts/walletbind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/tokens/internal/depositaddr"
	"github.com/grubrelay/grubrelay/tokens/internal/descriptor"
	"github.com/grubrelay/grubrelay/tokens/internal/onchain"
)

// Deploy creates a token. The sender gets no power over it, but that it is the assigner of wallet addresses unless the terms name another.
func Deploy(ctx context.Context, sender *eth.Sender, terms Terms) (*Token, *types.Receipt, error) {
	if terms.WalletAddresses {
		terms.Assigner = cmp.Or(terms.Assigner, sender.Address())
	}
	tx, err := DeployTx(ctx, sender.Client(), terms)
	if err != nil {
		return nil, nil, err
	}
	receipt, err := sender.Send(ctx, tx)
	if err != nil {
		return nil, receipt, fmt.Errorf("deploy the token: %w", onchain.Explain(err))
	}
	token, err := Attach(ctx, sender.Client(), receipt.ContractAddress)
	if err != nil {
		return nil, receipt, fmt.Errorf("the token is deployed at %s, but cannot be read yet: %w", receipt.ContractAddress, err)
	}
	return token, receipt, nil
}

// DeployTx returns the transaction that Deploy sends, for estimating its cost.
func DeployTx(ctx context.Context, client *eth.Client, terms Terms) (eth.Tx, error) {
	plan, err := PlanDeployment(ctx, client, terms)
	return plan.Tx, err
}

// Deployment is a token that is ready to be deployed.
type Deployment struct {
	Tx eth.Tx
	// Terms are as Attach will read them: with their defaults, and with single keys in the descriptor.
	Terms Terms
	// Ranged means that the descriptor stood for many addresses, of which custody is the first.
	Ranged bool

	custody custodyUse
}

// PlanDeployment checks terms, and returns what Deploy would do with them.
func PlanDeployment(ctx context.Context, client *eth.Client, terms Terms) (Deployment, error) {
	terms, err := terms.withExport()
	if err != nil {
		return Deployment{}, fmt.Errorf("custody: %w", err)
	}
	stack, err := client.Stack(ctx)
	if err != nil {
		return Deployment{}, err
	}
	// A burn that is kept out for that long lets the holder have the payout and the refund.
	if terms.RefundDelay, err = stack.SafeWait("refund delay", terms.RefundDelay); err != nil {
		return Deployment{}, err
	}
	terms = terms.withDefaults()
	if err := terms.check(); err != nil {
		return Deployment{}, err
	}
	network, err := onchain.RelayNetwork(ctx, client, terms.Relay)
	if err != nil {
		return Deployment{}, err
	}
	if err := onchain.CheckCarried(ctx, client, terms.Relay, terms.Confirmations); err != nil {
		return Deployment{}, err
	}
	if terms.WalletAddresses {
		return planWallet(ctx, client, terms, network)
	}
	script, keys, err := parseCustody(terms, network)
	if err != nil {
		return Deployment{}, fmt.Errorf("custody: %w", err)
	}
	added := depositbind.IDepositAddressesDepositTerms{DepositFee: uint64(terms.DepositFee), MintLimit: uint64(terms.MintLimit)}
	if keys != nil {
		added.Threshold, added.Keys, added.Descriptor = uint8(keys.Threshold), onchain.PackKeys(*keys), keys.String()
	}
	terms.Custody = addressOf(script, network)
	terms = terms.withDescriptor(added.Descriptor)
	fixed := terms.fixed(script)
	code, arguments := tokenbind.PeggedTokenMetaData.Bin, tokenABI.PackConstructor(terms.Name, terms.Symbol, fixed)
	if keys != nil || terms.DepositFee != 0 || terms.MintLimit != 0 {
		code = depositbind.DepositAddressTokenMetaData.Bin
		arguments = onchain.DepositABI.PackConstructor(terms.Name, terms.Symbol, depositbind.IPeggedTokenTerms(fixed), added)
	}
	return Deployment{
		Tx: eth.Tx{Data: append(common.FromHex(code), arguments...)}, Terms: terms, Ranged: keys != nil && keys.Ranged,
		custody: custodyUse{script: script},
	}, nil
}

// withExport takes the descriptor out of a wallet's export.
func (t Terms) withExport() (_ Terms, err error) {
	if t.Descriptor != "" {
		t.Descriptor, err = descriptor.FromExport(t.Descriptor)
	} else {
		t.Custody, err = descriptor.FromExport(t.Custody)
	}
	return t, err
}

func (t Terms) fixed(custody []byte) tokenbind.IPeggedTokenTerms {
	return tokenbind.IPeggedTokenTerms{
		Relay:         t.Relay,
		CustodyScript: custody,
		Confirmations: t.Confirmations,
		PayoutBlocks:  t.PayoutBlocks,
		RefundDelay:   uint32(t.RefundDelay / time.Second),
	}
}

func planWallet(ctx context.Context, client *eth.Client, terms Terms, network btc.Network) (Deployment, error) {
	wallet, err := descriptor.ParseWallet(terms.Descriptor, network.Params)
	if err != nil {
		return Deployment{}, fmt.Errorf("custody: %w", err)
	}
	tree, err := depositaddr.Grow(wallet, 0, terms.RangeSize)
	if err != nil {
		return Deployment{}, err
	}
	if terms.MaxTipAge != 0 || terms.MinStanding != 0 {
		if err := onchain.CheckFresh(ctx, client, terms.Relay); err != nil {
			return Deployment{}, err
		}
	}
	first := onchain.PackRange(tree, terms.StartHeight)
	terms.Custody = addressOf(first.CustodyScript, network)
	added := walletbind.IWalletTokenWalletTerms{
		Guardian: terms.Guardian, DepositFee: uint64(terms.DepositFee), KeeperFee: uint64(terms.KeeperFee), MintLimit: uint64(terms.MintLimit),
		MaxTipAge: uint32(terms.MaxTipAge / time.Second), MinStanding: terms.MinStanding,
	}
	fixed := walletbind.IPeggedTokenTerms(terms.fixed(first.CustodyScript))
	arguments := onchain.WalletABI.PackConstructor(terms.Name, terms.Symbol, fixed, added, first, terms.Assigner)
	return Deployment{
		Tx:    eth.Tx{Data: append(common.FromHex(walletbind.WalletTokenMetaData.Bin), arguments...)},
		Terms: terms.withDescriptor(first.Descriptor), custody: custodyUse{first.CustodyScript, tree},
	}, nil
}

// parseCustody returns custody's output script, and its keys unless it is a plain address.
func parseCustody(terms Terms, network btc.Network) ([]byte, *descriptor.Custody, error) {
	if terms.Descriptor != "" {
		keys, err := descriptor.Parse(terms.Descriptor, network.Params)
		if err != nil {
			return nil, nil, err
		}
		return keys.Script(), &keys, nil
	}
	script, err := ParseAddress(terms.Custody, network)
	return script, nil, err
}
