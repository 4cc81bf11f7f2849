package relaycmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/api"
)

func VerifyCommand() *cli.Command {
	return &cli.Command{
		Name: "verify", ArgsUsage: "TXID", Flags: proofFlags(), Action: withProof(verify),
		Usage: "check a Bitcoin transaction through the contract; exit 0 only if it verifies",
	}
}

func ProofCommand() *cli.Command {
	return &cli.Command{
		Name: "proof", ArgsUsage: "TXID", Action: withProof(printProof),
		Flags: append(proofFlags(), &cli.BoolFlag{Name: "calldata", Usage: "print only the calldata of verifyTx"},
			&cli.BoolFlag{Name: "witness", Usage: "also prove the transaction's witness"},
			&cli.BoolFlag{Name: "whole", Usage: "on a rollup, include the header's proof even where a replica answers"}),
		Usage: "print a Bitcoin transaction's proof as JSON and as calldata",
	}
}

func proofFlags() []cli.Flag {
	return []cli.Flag{
		cmdline.HeightFlag(),
		&cli.StringFlag{Name: "spend-of", Usage: "in place of TXID, find the transaction that spends this `TXID:VOUT`"},
		&cli.Uint32Flag{
			Name: "confirmations", Value: relay.DefaultConfirmations, Usage: "the confirmations to require; the tip has one",
			Config: cmdline.Decimal,
		},
	}
}

func withProof(use func(context.Context, *cli.Command, *relay.Contract, relay.TxProof) error) cli.ActionFunc {
	return func(ctx context.Context, cmd *cli.Command) error {
		prove, err := proofAskedFor(cmd)
		if err != nil {
			return err
		}
		contract, err := cmdline.AttachRelay(ctx, cmd)
		if err != nil {
			return err
		}
		defer contract.Client().Close()
		if cmd.Bool("whole") {
			ctx = relay.WithWholeProof(ctx)
		}
		proof, err := prove(relay.WithConfirmations(ctx, cmd.Uint32("confirmations")), cmdline.NewProver(cmd, contract))
		if err != nil {
			return err
		}
		return use(ctx, cmd, contract, proof)
	}
}

// proofAskedFor reads which transaction is meant, before anything connects.
func proofAskedFor(cmd *cli.Command) (func(context.Context, cmdline.Prover) (relay.TxProof, error), error) {
	height := cmd.Uint32("height")
	if !cmd.IsSet("spend-of") {
		txid, err := cmdline.TxidArgument(cmd)
		return func(ctx context.Context, prover cmdline.Prover) (relay.TxProof, error) {
			return prover.ProveTx(ctx, txid, height)
		}, err
	}
	if cmd.NArg() > 0 {
		return nil, errors.New("give a transaction id or --spend-of, not both")
	}
	outpoint, err := api.ParseOutpoint(strings.TrimSpace(cmd.String("spend-of")))
	return func(ctx context.Context, prover cmdline.Prover) (relay.TxProof, error) {
		return proveSpend(ctx, prover, outpoint, height)
	}, err
}

func proveSpend(ctx context.Context, prover cmdline.Prover, outpoint btc.Outpoint, height uint32) (proof relay.TxProof, err error) {
	err = prover.With(ctx, func(source cmdline.Provider) error {
		spend, err := source.FindSpend(ctx, outpoint, height)
		if err != nil {
			return err
		}
		proof, err = source.ProveTx(ctx, spend.TxID, spend.Height)
		return err
	})
	if err == nil && !proof.Spends(outpoint) {
		err = fmt.Errorf("the provider named transaction %s, which does not spend %s: use another provider", proof.TxID(), outpoint)
	}
	return proof, err
}

func verify(ctx context.Context, cmd *cli.Command, contract *relay.Contract, proof relay.TxProof) error {
	want := cmd.Uint32("confirmations")
	refusal := contract.VerifyTx(ctx, proof, want)
	revert, refused := errors.AsType[*eth.RevertError](refusal)
	if refusal != nil && !refused {
		return refusal
	}
	// The prover's count is only a claim.
	tip, err := contract.Height(ctx)
	if err != nil {
		return err
	}
	have := tip + 1 - min(proof.Height, tip+1)
	if contract.Trust == relay.TrustOptimistic { // It checks the headers that the proof carries, and no more than are wanted.
		have = max(want, 1)
		if refused {
			have = proof.Confirmations()
		}
	}
	switch {
	case refused && revert.Name == "TooFewConfirmations" && contract.Trust == relay.TrustOptimistic:
		return fmt.Errorf("the proof of transaction %s carries %d of %d confirmations: wait for more blocks (a proof carries at most 2,000, "+
			"and a difficulty period's count once it has 20)", proof.TxID(), have, want)
	case refused && revert.Name == "TooFewConfirmations":
		return fmt.Errorf("transaction %s has %d of %d confirmations in the contract: wait for more blocks to be relayed",
			proof.TxID(), have, want)
	case refused:
		return fmt.Errorf("the contract refuses the proof of transaction %s: %w", proof.TxID(), refusal)
	}
	result := struct {
		Verified      bool           `json:"verified"`
		TxID          chainhash.Hash `json:"txid"`
		Height        uint32         `json:"height"`
		BlockHash     chainhash.Hash `json:"blockHash"`
		Confirmations uint32         `json:"confirmations"`
	}{true, proof.TxID(), proof.Height, proof.Header.Hash(), have}
	return cmdline.PrintResult(cmd, result, func(w io.Writer) {
		fmt.Fprintf(w, "verified\t%s\nblock\t%d, %s\nconfirmations\t%d\n", result.TxID, result.Height, result.BlockHash, have)
	})
}

func printProof(ctx context.Context, cmd *cli.Command, contract *relay.Contract, proof relay.TxProof) error {
	result := api.TxProofOf(proof, cmd.Uint32("confirmations"))
	if cmd.Bool("calldata") && !cmd.Bool("json") {
		if cmd.Bool("witness") {
			return errors.New("verifyTx takes no witness: give --calldata or --witness")
		}
		_, err := fmt.Fprintln(cmd.Root().Writer, result.Calldata)
		return err
	}
	if cmd.Bool("witness") {
		err := cmdline.NewProver(cmd, contract).With(ctx, func(source cmdline.Provider) error {
			witness, err := source.ProveWitness(ctx, proof)
			result.Witness = api.WitnessOf(witness)
			return err
		})
		if err != nil {
			return err
		}
	}
	return cmdline.PrintJSON(cmd, result)
}
