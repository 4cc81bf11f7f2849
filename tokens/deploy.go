package tokens

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/grubrelay/grubrelay/contracts/tokenbind"
	"github.com/grubrelay/grubrelay/eth"
)

// Deploy creates a token. The sender gets no power over it.
func Deploy(ctx context.Context, sender *eth.Sender, terms Terms) (*Token, *types.Receipt, error) {
	tx, err := DeployTx(ctx, sender.Client(), terms)
	if err != nil {
		return nil, nil, err
	}
	receipt, err := sender.Send(ctx, tx)
	if err != nil {
		return nil, receipt, fmt.Errorf("deploy the token: %w", explain(err))
	}
	token, err := Attach(ctx, sender.Client(), receipt.ContractAddress)
	if err != nil {
		return nil, receipt, fmt.Errorf("the token is deployed at %s, but cannot be read yet: %w", receipt.ContractAddress, err)
	}
	return token, receipt, nil
}

// DeployTx returns the transaction that Deploy sends, for estimating its cost.
func DeployTx(ctx context.Context, client *eth.Client, terms Terms) (eth.Tx, error) {
	terms = terms.withDefaults()
	if err := terms.check(); err != nil {
		return eth.Tx{}, err
	}
	network, err := relayNetwork(ctx, client, terms.Relay)
	if err != nil {
		return eth.Tx{}, err
	}
	custody, err := ParseAddress(terms.Custody, network)
	if err != nil {
		return eth.Tx{}, fmt.Errorf("custody: %w", err)
	}
	arguments := tokenABI.PackConstructor(terms.Name, terms.Symbol, tokenbind.IPeggedTokenTerms{
		Relay:         terms.Relay,
		CustodyScript: custody,
		Confirmations: terms.Confirmations,
		PayoutBlocks:  terms.PayoutBlocks,
		RefundDelay:   uint32(terms.RefundDelay / time.Second),
	})
	return eth.Tx{Data: append(common.FromHex(tokenbind.PeggedTokenMetaData.Bin), arguments...)}, nil
}
