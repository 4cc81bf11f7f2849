package relaycmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v3"
	"golang.org/x/term"

	"github.com/grubrelay/grubrelay/benchmarks/estimate"
	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
)

// deployJournalFile lets a deploy that was interrupted be finished, and not paid for twice.
const deployJournalFile = "deploy.pending"

func DeployCommand() *cli.Command {
	return &cli.Command{
		Name:  "deploy",
		Usage: "deploy a relay and record it in the data directory",
		Flags: append(slices.Concat(DeployFlags("30m; 24h on the OP Stack, 48h on Arbitrum"), loadFlags()), cmdline.YesFlag(),
			&cli.Uint32Flag{
				Name: "from-height", Usage: "anchor the relay at this Bitcoin `HEIGHT`", DefaultText: "12 below the tip", Config: cmdline.Decimal,
			}),
		Action: deploy,
	}
}

func TrustFlag() cli.Flag {
	return cmdline.ChoiceFlag("trust", "who checks Bitcoin's rules",
		string(relay.TrustPoW), string(relay.TrustOwner), string(relay.TrustOptimistic))
}

// DeployFlags takes the default window as help shows it.
func DeployFlags(window string) []cli.Flag {
	return []cli.Flag{
		TrustFlag(),
		&cli.DurationFlag{Name: "challenge-window", Usage: "with --trust optimistic, how long a claim can be disputed", DefaultText: window,
			Validator: func(window time.Duration) error {
				if window < time.Second || window > 7*24*time.Hour {
					return errors.New("use from 1s to 168h")
				}
				return nil
			}},
		&cli.StringFlag{Name: "bond", Usage: "with --trust optimistic, the `ETH` that a claimer puts at stake", DefaultText: "1",
			Validator: func(text string) error {
				if parseBond(text) == nil {
					return errors.New("use an amount of ETH above zero, such as 0.5")
				}
				return nil
			}},
		&cli.Uint32Flag{Name: "pool-size", Value: relay.DefaultPoolSize, Usage: "the most replicas on chain", Config: cmdline.Decimal,
			Validator: func(size uint32) error {
				if size < 1 || size > relay.MaxPoolSize {
					return fmt.Errorf("use 1 to %d", relay.MaxPoolSize)
				}
				return nil
			}},
	}
}

func DeployOptions(cmd *cli.Command) relay.DeployOptions {
	options := relay.DeployOptions{Trust: relay.Trust(cmdline.Choice(cmd, "trust")), PoolSize: cmd.Uint32("pool-size")}
	options.ChallengeWindow, options.Bond = cmd.Duration("challenge-window"), parseBond(cmd.String("bond"))
	if cmd.IsSet("from-height") {
		options.FromHeight = new(cmd.Uint32("from-height"))
	}
	return options
}

func deploy(ctx context.Context, cmd *cli.Command) error {
	record := cmdline.Datadir(cmd, cmdline.DeploymentFile)
	if _, err := os.Stat(record); err == nil {
		return fmt.Errorf("%s records a relay already: use another --datadir, or move that file and the store away", record)
	}
	client, err := cmdline.DialEthereum(cmd)
	if err != nil {
		return err
	}
	defer client.Close()
	journal := cmdline.Datadir(cmd, deployJournalFile)
	sender, err := cmdline.NewSender(cmd, client, cmdline.FileJournal(journal))
	if err != nil {
		return err
	}
	usual, err := estimate.UsualYears()
	if err != nil {
		return err
	}
	var year *estimate.Estimate
	explain := func() (err error) {
		year, err = showEstimate(ctx, cmd, client)
		return err
	}
	build := func() (eth.Tx, error) { return relayDeployTx(ctx, cmd, client) }
	receipt, err := cmdline.DeployExplained(ctx, cmd, sender, "relay", build, explain)
	if err != nil {
		return err
	}
	contract, err := awaitContract(ctx, client, receipt.ContractAddress)
	if err == nil {
		err = contract.Deployment().Save(record)
	}
	if err != nil {
		return fmt.Errorf("the relay is at %s, but is not recorded (%w): name it with --contract", receipt.ContractAddress, err)
	}
	_ = os.Remove(journal) // It holds nothing now.
	result := struct {
		relay.Deployment
		ClaimTerms
		Gas      uint64             `json:"gas"`
		Yearly   []estimate.Usual   `json:"yearly"`
		Estimate *estimate.Estimate `json:"estimate,omitempty"`
	}{contract.Deployment(), claimTermsOf(contract), receipt.GasUsed, usual, year}
	return cmdline.PrintResult(cmd, result, func(w io.Writer) {
		fmt.Fprintf(w, "contract\t%s\ntrust\t%s\nanchor\t%s block %d, %s\ngas\t%d\nrecord\t%s\n",
			result.Address, result.Trust, result.Network, result.AnchorHeight, result.AnchorHash, result.Gas, record)
		result.printTerms(w)
	})
}

// showEstimate comes before the deployment, since the choice of trust is for good. Beside JSON, only someone who will be asked sees it.
func showEstimate(ctx context.Context, cmd *cli.Command, client *eth.Client) (*estimate.Estimate, error) {
	terms, err := estimateTerms(cmd).OnChain(ctx, client)
	if err != nil {
		return nil, err
	}
	year, err := estimate.Year(terms)
	if err != nil {
		return nil, err
	}
	text := year.Text(DeployOptions(cmd).Trust)
	switch {
	case term.IsTerminal(int(os.Stdin.Fd())) && !cmd.Bool("yes"):
		fmt.Fprintln(cmd.Root().ErrWriter, text)
	case !cmd.Bool("json"):
		fmt.Fprintln(cmd.Root().Writer, text)
	}
	return &year, nil
}

func relayDeployTx(ctx context.Context, cmd *cli.Command, client *eth.Client) (eth.Tx, error) {
	options, err := DeployOptions(cmd).OnChain(ctx, client)
	if err != nil {
		return eth.Tx{}, err
	}
	if options.Trust == relay.TrustOptimistic {
		cmdline.WarnIfCensorable(ctx, cmd, client, "challenge window", options.ChallengeWindow)
	}
	bitcoin, err := cmdline.DialBitcoin(cmd)
	if err != nil {
		return eth.Tx{}, err
	}
	defer bitcoin.Close()
	if !cmd.IsSet("from-height") {
		if err := confirmAnchor(ctx, cmd, bitcoin); err != nil {
			return eth.Tx{}, err
		}
	}
	return relay.DeployTx(ctx, bitcoin, options)
}

// confirmAnchor asks before anchoring near the tip of a node that says it is behind. --yes is
// no answer to that, since every script that spends passes it. btcd never says so, but its tip is old.
func confirmAnchor(ctx context.Context, cmd *cli.Command, bitcoin *btc.Client) error {
	info, err := bitcoin.Info(ctx)
	if err != nil {
		return err
	}
	if info.InitialDownload && info.HeaderHeight > info.Height {
		return cmdline.Ask(ctx, cmd,
			fmt.Sprintf("the Bitcoin node is in its initial download, at block %d of %d, so the relay would be anchored there for good, "+
				"and pay for every header since",
				info.Height, info.HeaderHeight), "let it finish, or choose the anchor with --from-height")
	}
	network, err := bitcoin.Network(ctx)
	if err != nil || network.Genesis == btc.Regtest.Genesis {
		return err
	}
	tip, err := bitcoin.Headers(ctx, info.Height, 1)
	if len(tip) == 1 && time.Since(time.Unix(int64(tip[0].Time()), 0)) > 24*time.Hour {
		cmdline.NewLogger(cmd).Warn("the Bitcoin node's last block is over a day old, so it may still be syncing, and the anchor is for good",
			"height", info.Height)
	}
	return err
}

// awaitContract gives a load-balanced endpoint time to show a new contract on all its nodes.
func awaitContract(ctx context.Context, client *eth.Client, address common.Address) (contract *relay.Contract, err error) {
	err = cmdline.Retry(ctx, 10, func(error) bool { return true }, func() error {
		contract, err = relay.Attach(ctx, client, address)
		return err
	})
	return contract, err
}
