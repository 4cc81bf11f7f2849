package relaycmd

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/api"
)

func StatusCommand() *cli.Command {
	return &cli.Command{Name: "status", Usage: "show the contract's tip, with or without a running daemon", Action: status}
}

type StatusResult struct {
	Height       uint32         `json:"height"`
	Hash         chainhash.Hash `json:"hash,omitzero"`
	Contract     common.Address `json:"contract"`
	ChainID      uint64         `json:"chainId"`
	Trust        relay.Trust    `json:"trust"`
	Network      string         `json:"network"`
	AnchorHeight uint32         `json:"anchorHeight"`
	Replicas     int            `json:"replicas"`
	PoolSize     uint32         `json:"poolSize"`
	// BitcoinHeight needs a node or a daemon.
	BitcoinHeight uint32      `json:"bitcoinHeight,omitempty"`
	Daemon        *api.Status `json:"daemon,omitempty"`
	// Starting says what holds up a daemon that is not yet running.
	Starting string `json:"starting,omitempty"`
	ClaimTerms
	relay.Claims
	// Shortcomings are those of the release that deployed the contract.
	Shortcomings []string `json:"shortcomings,omitempty"`
}

func status(ctx context.Context, cmd *cli.Command) error {
	contract, err := cmdline.AttachRelay(ctx, cmd)
	if err != nil {
		return err
	}
	defer contract.Client().Close()
	result := StatusResult{
		Contract: contract.Address, ChainID: contract.ChainID, Trust: contract.Trust,
		Network: contract.NetworkName(), AnchorHeight: contract.Anchor.Height, PoolSize: contract.PoolSize,
		ClaimTerms: claimTermsOf(contract), Shortcomings: contract.Shortcomings(),
	}
	prover := cmdline.NewProver(cmd, contract)
	if result.Height, result.Hash, err = contractTip(ctx, cmd, prover); err != nil {
		return err
	}
	if result.Claims, err = contract.Claims(ctx, common.Address{}); err != nil {
		return err
	}
	replicas, err := contract.Replicas(ctx)
	if err != nil {
		return err
	}
	result.Replicas = len(replicas)
	daemon := prover.Daemon(ctx)
	if daemon != nil {
		if seen, err := daemon.Status(ctx); err == nil {
			result.Daemon, result.BitcoinHeight = &seen, seen.BitcoinHeight
		}
	} else if bitcoin, err := cmdline.DialBitcoin(cmd); err == nil {
		defer bitcoin.Close()
		if result.BitcoinHeight, _, err = bitcoin.Tip(ctx); err != nil {
			cmdline.NewLogger(cmd).Warn("cannot read Bitcoin's tip", "reason", err.Error())
		}
	}
	if result.Daemon == nil {
		result.Starting = whyStarting(ctx, cmd)
	}
	return cmdline.PrintResult(cmd, result, result.print)
}

// contractTip falls back on a header store when the endpoint has dropped the last commit's log.
func contractTip(ctx context.Context, cmd *cli.Command, prover cmdline.Prover) (uint32, chainhash.Hash, error) {
	height, hash, err := prover.Contract.Tip(ctx)
	if !errors.Is(err, eth.ErrLogsPruned) {
		return height, hash, err
	}
	var seen api.Status
	err = prover.With(ctx, func(source cmdline.Provider) (err error) {
		seen, err = source.Status(ctx)
		return err
	})
	if prover.Contract.Trust == relay.TrustOptimistic && (err != nil || seen.Hash == chainhash.Hash{}) {
		cmdline.NewLogger(cmd).Warn("a claim names no block, and no Bitcoin node or daemon gave the tip's hash")
		return height, hash, ctx.Err()
	}
	if err != nil {
		return 0, hash, fmt.Errorf("the Ethereum endpoint has dropped the last commit's log, so its hash must come from Bitcoin: %w", err)
	}
	if seen.Hash == (chainhash.Hash{}) {
		return 0, hash, fmt.Errorf("neither the Ethereum endpoint's logs nor the Bitcoin node have the contract's tip, block %d: "+
			"let the node catch up", height)
	}
	return seen.Height, seen.Hash, nil
}

func (s StatusResult) print(w io.Writer) {
	fmt.Fprintf(w, "height\t%d\n", s.Height)
	if s.Hash != (chainhash.Hash{}) {
		fmt.Fprintf(w, "hash\t%s\n", s.Hash)
	}
	printClaims(w, s.Claims)
	if s.BitcoinHeight != 0 {
		fmt.Fprintf(w, "Bitcoin's tip\t%d\n", s.BitcoinHeight)
	}
	fmt.Fprintf(w, "contract\t%s on chain %d, trust %s\nanchor\t%s block %d\nreplicas\t%d of %d\n",
		s.Contract, s.ChainID, s.Trust, s.Network, s.AnchorHeight, s.Replicas, s.PoolSize)
	s.printTerms(w)
	for _, shortcoming := range s.Shortcomings {
		fmt.Fprintf(w, "older contract\t%s\n", shortcoming)
	}
	switch {
	case s.Starting != "":
		fmt.Fprintf(w, "daemon\t%s\n", s.Starting)
	case s.Daemon == nil:
		fmt.Fprintln(w, "daemon\tnot running")
	case s.Daemon.Waiting != "":
		fmt.Fprintf(w, "daemon\twaiting: %s\n", s.Daemon.Waiting)
	default:
		fmt.Fprintf(w, "daemon\trunning, %d requests pending\n", s.Daemon.PendingRequests)
	}
}
