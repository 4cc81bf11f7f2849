package devnet

import (
	"context"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/grubrelay/grubrelay/btc/regtest"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/tokens"
	"github.com/grubrelay/grubrelay/tokens/bridge"
)

// The accounts of the embedded chain that sign for the page, each with nonces of its own.
const walletAccount, faucetAccount = 2, 3

// devPayoutAddress is BIP 173's example, for those who have no regtest wallet.
const devPayoutAddress = "bcrt1qw508d6qejxtdg4y5r3zarvary0c5xw7kygt080"

// Bridge is a token on the embedded chains, with its custodian and what the page needs to try it.
type Bridge struct {
	Token     *tokens.Token
	Custodian *Custodian
	Page      bridge.Dev
}

// StartBridge deploys a token whose terms let a mint take seconds, and a refund two minutes.
func StartBridge(ctx context.Context, chain *devchain.Chain, bitcoin *Bitcoin, relay common.Address, ethURL string) (*Bridge, error) {
	keys, err := regtest.NewCustodian(2, 3)
	if err != nil {
		return nil, err
	}
	b := &Bridge{Custodian: &Custodian{Keys: keys, Node: bitcoin.Node, Chain: chain}}
	b.Token, _, err = tokens.Deploy(ctx, chain.Sender(0), tokens.Terms{
		Relay: relay, Custody: keys.Descriptor(), Confirmations: 3, PayoutBlocks: 20, RefundDelay: 5 * time.Second,
	})
	if err != nil {
		return nil, err
	}
	node, err := rpc.DialContext(ctx, ethURL)
	if err != nil {
		return nil, err
	}
	routes := http.NewServeMux()
	routes.Handle("/wallet", Wallet{Sender: chain.Sender(walletAccount), Node: node})
	routes.Handle("/faucet", Faucet{Bitcoin: bitcoin, Sender: chain.Sender(faucetAccount)})
	b.Page = bridge.Dev{RPCURL: ethURL, PayoutAddress: devPayoutAddress, Routes: http.NewCrossOriginProtection().Handler(routes)}
	return b, nil
}
