package feedcmd

import (
	"context"
	"fmt"
	"io"
	"os"

	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed"
)

func feedDeployCommand() *cli.Command {
	return &cli.Command{
		Name: "deploy", Usage: "deploy an empty feed that your key owns", Flags: []cli.Flag{cmdline.YesFlag()}, Action: feedDeploy,
	}
}

func feedDeploy(ctx context.Context, cmd *cli.Command) error {
	record, journal := cmdline.Datadir(cmd, feedDeploymentFile), cmdline.Datadir(cmd, feedJournalFile)
	if _, err := os.Stat(record); err == nil {
		return fmt.Errorf("%s records a feed already: use another --datadir", record)
	}
	client, err := cmdline.DialEthereum(cmd)
	if err != nil {
		return err
	}
	defer client.Close()
	chainID, err := client.ChainID(ctx)
	if err != nil {
		return err
	}
	sender, err := cmdline.NewSender(cmd, client, cmdline.FileJournal(journal))
	if err != nil {
		return err
	}
	receipt, err := cmdline.DeployOnce(ctx, cmd, sender, "feed", func() (eth.Tx, error) {
		schedule, err := client.Schedule(ctx)
		return feed.DeployTx(schedule), err
	})
	if err != nil {
		return err
	}
	deployment, err := feed.SaveDeployment(record, chainID, receipt.ContractAddress)
	if err != nil {
		return fmt.Errorf("the feed is at %s, but is not recorded (%w): name it with --contract", receipt.ContractAddress, err)
	}
	_ = os.Remove(journal) // It holds nothing now.
	result := struct {
		feed.Deployment
		Owner common.Address `json:"owner"`
		Gas   uint64         `json:"gas"`
	}{deployment, sender.Address(), receipt.GasUsed}
	return cmdline.PrintResult(cmd, result, func(w io.Writer) {
		fmt.Fprintf(w, "contract\t%s\nowner\t%s\ngas\t%d\nrecord\t%s\n", result.Address, result.Owner, result.Gas, record)
	})
}
