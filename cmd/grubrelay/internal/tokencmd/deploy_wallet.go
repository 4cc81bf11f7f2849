package tokencmd

import (
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/tokens"
)

// walletTerms are those that only a token with wallet addresses has, in a result.
type walletTerms struct {
	Addresses        string         `json:"addresses"`
	RangeSize        uint32         `json:"range"`
	Assigner         common.Address `json:"assigner"`
	Guardian         common.Address `json:"guardian,omitzero"`
	KeeperFee        tokens.Amount  `json:"keeperFeeSats"`
	MaxTipAgeSeconds uint32         `json:"maxTipAgeSeconds"`
	MinStanding      uint32         `json:"minStanding"`
}

func walletTermsOf(t tokens.Terms) *walletTerms {
	if !t.WalletAddresses {
		return nil
	}
	return &walletTerms{"wallet", t.RangeSize, t.Assigner, t.Guardian, t.KeeperFee, uint32(t.MaxTipAge.Seconds()), t.MinStanding}
}

func addWalletTerms(cmd *cli.Command, terms *tokens.Terms, deployer common.Address) (err error) {
	terms.WalletAddresses = cmdline.Choice(cmd, "addresses") == "wallet"
	terms.RangeSize, terms.MaxTipAge, terms.MinStanding = cmd.Uint32("range"), cmd.Duration("max-tip-age"), cmd.Uint32("min-standing")
	if terms.WalletAddresses {
		terms.Assigner = deployer
	}
	for flag, account := range map[string]*common.Address{"assigner": &terms.Assigner, "guardian": &terms.Guardian} {
		if !cmd.IsSet(flag) {
			continue
		}
		if *account, err = cmdline.ParseAddress("--"+flag, cmd.String(flag)); err != nil {
			return err
		}
	}
	terms.KeeperFee, _, err = amountOrNone(cmd, "keeper-fee")
	return err
}

func signersOf(terms tokens.Terms) string {
	if terms.WalletAddresses {
		return "any signer of this wallet, since its addresses are the wallet's own; with --addresses derived, only Bitcoin Core"
	}
	return "only Bitcoin Core, since derived addresses are no wallet's own; with --addresses wallet, hardware signers and Electrum too"
}

func printWalletTerms(w io.Writer, t tokens.Terms) {
	guardian := "none, so the keys never change, and no address can be added once strangers have used them up"
	if t.Guardian != (common.Address{}) {
		guardian = t.Guardian.Hex()
	}
	fmt.Fprintf(w, "addresses\t%d\nassigner\t%s\nguardian\t%s\nkeeper's fee\t%s BTC\n", t.RangeSize, t.Assigner, guardian, t.KeeperFee)
	if t.MaxTipAge != 0 {
		fmt.Fprintf(w, "relay's tip\tat most %s old for a mint\n", t.MaxTipAge)
	}
	if t.MinStanding != 0 {
		fmt.Fprintf(w, "standing\t%d Ethereum blocks\n", t.MinStanding)
	}
}

// dialNode returns nil unless a node of the network answers.
func dialNode(ctx context.Context, cmd *cli.Command, genesis chainhash.Hash) *btc.Client {
	bitcoin, err := cmdline.DialBitcoin(cmd)
	if err != nil {
		return nil
	}
	network, err := bitcoin.Network(ctx)
	if err != nil || network.Genesis != genesis {
		bitcoin.Close()
		return nil
	}
	return bitcoin
}

// bitcoinTip returns 0 without a node of the network. The token then takes the relay's tip.
func bitcoinTip(ctx context.Context, cmd *cli.Command, genesis chainhash.Hash) uint32 {
	bitcoin := dialNode(ctx, cmd, genesis)
	if bitcoin == nil {
		return 0
	}
	defer bitcoin.Close()
	height, _, _ := bitcoin.Tip(ctx)
	return height
}

// checkOnNode makes a check if there is a node of the network.
func checkOnNode(ctx context.Context, cmd *cli.Command, genesis chainhash.Hash, check func(btc.Source) error) error {
	bitcoin := dialNode(ctx, cmd, genesis)
	if bitcoin == nil {
		return nil
	}
	defer bitcoin.Close()
	return check(bitcoin)
}

// checkUnused holds a plan against the node and the data directory's tokens, but for one.
func checkUnused(ctx context.Context, cmd *cli.Command, client *eth.Client, plan tokens.Deployment, own common.Address) error {
	addresses, err := recordedTokens(ctx, cmd, client)
	if err != nil {
		return err
	}
	var others []*tokens.Token
	for _, address := range slices.DeleteFunc(addresses, func(a common.Address) bool { return a == own }) {
		other, err := tokens.Attach(ctx, client, address)
		if relay.Passing(err) {
			return err
		}
		if err == nil { // A development chain may since have put another contract there.
			others = append(others, other)
		}
	}
	var node btc.Source
	if bitcoin, err := cmdline.DialBitcoin(cmd); err == nil {
		defer bitcoin.Close()
		node = bitcoin
	}
	warnings, err := plan.CheckUnused(ctx, node, others)
	for _, warning := range warnings {
		cmdline.NewLogger(cmd).Warn(warning)
	}
	return err
}

func startBook(ctx context.Context, cmd *cli.Command, client *eth.Client, address common.Address) error {
	token, err := tokens.Attach(ctx, client, address)
	if err != nil {
		return err
	}
	return tokens.NewAddressBook(token, cmdline.Datadir(cmd, bookFolder)).Resume(ctx, 0)
}
