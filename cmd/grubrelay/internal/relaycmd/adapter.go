package relaycmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/settings"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/relay/adapter"
	"github.com/grubrelay/grubrelay/store/textfile"
)

const (
	AdaptersFile        = "adapters.json"
	adaptersFormat      = 1
	maxAdaptersFileSize = 1 << 20
)

// adapterRecords lists the adapters that were deployed from a data directory.
type adapterRecords struct {
	Format   int             `json:"format"`
	Adapters []adapterRecord `json:"adapters"`
}

type adapterRecord struct {
	ChainID uint64         `json:"chainId"`
	Relay   common.Address `json:"relay"`
	Address common.Address `json:"address"`
}

func adapterFlag() cli.Flag {
	return &cli.StringSliceFlag{Name: "adapter", Usage: "record blocks in the adapter at this `ADDRESS`, or in none; repeatable",
		DefaultText: "those deployed from the data directory", Sources: settings.Named("adapter")}
}

func AdapterCommand() *cli.Command {
	return &cli.Command{
		Name:  "adapter",
		Usage: "serve contracts that were written for Bitcoin Prism's, BtcMirror's or BOB's relay",
		Commands: []*cli.Command{{
			Name:  "deploy",
			Usage: "deploy an adapter over the relay, and record it in the data directory",
			Flags: []cli.Flag{
				&cli.StringFlag{Name: "kind", Usage: "whose `INTERFACE` it has: prism, which is also BtcMirror's, or bob"},
				&cli.Uint32Flag{Name: "confirmations", Usage: "what a block needs to be recorded",
					DefaultText: "1, or 6 over an optimistic relay", Config: cmdline.Decimal},
				cmdline.YesFlag(),
			},
			Action: deployAdapter,
		}, {
			Name:      "record",
			Usage:     "have the adapters answer for the block at a height",
			ArgsUsage: "HEIGHT",
			Flags:     []cli.Flag{adapterFlag()},
			Action:    recordBlock,
		}},
	}
}

func loadAdapterRecords(cmd *cli.Command) (adapterRecords, error) {
	records, err := textfile.ReadRecord[adapterRecords](cmdline.Datadir(cmd, AdaptersFile), maxAdaptersFileSize, adaptersFormat,
		"move it away, and name the adapter with --adapter")
	if errors.Is(err, fs.ErrNotExist) {
		return adapterRecords{Format: adaptersFormat}, nil
	}
	return records, err
}

func deployAdapter(ctx context.Context, cmd *cli.Command) error {
	kind := adapter.Kind(cmdline.Choice(cmd, "kind"))
	if kind != adapter.Prism && kind != adapter.BOB {
		return errors.New("name the interface: --kind prism, which is also BtcMirror's, or --kind bob")
	}
	records, err := loadAdapterRecords(cmd)
	if err != nil {
		return err
	}
	contract, err := cmdline.AttachRelay(ctx, cmd)
	if err != nil {
		return err
	}
	defer contract.Client().Close()
	journal := cmdline.Datadir(cmd, "deploy-"+string(kind)+".pending")
	sender, err := cmdline.NewSender(cmd, contract.Client(), cmdline.FileJournal(journal))
	if err != nil {
		return err
	}
	receipt, err := cmdline.DeployOnce(ctx, cmd, sender, "adapter", func() (eth.Tx, error) {
		return adapter.DeployTx(ctx, contract, kind, cmd.Uint32("confirmations"))
	})
	if err != nil {
		return err
	}
	records.Adapters = append(records.Adapters, adapterRecord{contract.ChainID, contract.Address, receipt.ContractAddress})
	if err := textfile.WriteRecord(cmdline.Datadir(cmd, AdaptersFile), records); err != nil {
		return fmt.Errorf("the adapter is at %s, but is not recorded (%w): name it with --adapter", receipt.ContractAddress, err)
	}
	_ = os.Remove(journal) // It holds nothing now.
	var deployed *adapter.Adapter
	err = cmdline.Retry(ctx, 10, func(error) bool { return true }, func() (err error) { // The endpoint may be a block behind.
		deployed, err = adapter.Attach(ctx, contract, receipt.ContractAddress)
		return err
	})
	if err != nil {
		return fmt.Errorf("the adapter is at %s, but cannot be read: %w", receipt.ContractAddress, err)
	}
	result := struct {
		*adapter.Adapter
		Gas uint64 `json:"gas"`
	}{deployed, receipt.GasUsed}
	return cmdline.PrintResult(cmd, result, func(w io.Writer) {
		fmt.Fprintf(w, "adapter\t%s\nkind\t%s\nrelay\t%s\nconfirmations\t%d\ngas\t%d\n",
			result.Address, result.Kind, result.Relay, result.Confirmations, result.Gas)
		fmt.Fprintln(w, "\nIt answers for recorded blocks. Start the daemon with --watch, and it records those that pay that address.")
	})
}

// attachAdapters returns those that --adapter names, or else those of the data directory.
func attachAdapters(ctx context.Context, cmd *cli.Command, contract *relay.Contract) (adapters []*adapter.Adapter, err error) {
	addresses, err := adapterAddresses(cmd, contract)
	if err != nil {
		return nil, err
	}
	slices.SortFunc(addresses, common.Address.Cmp)
	for _, address := range slices.Compact(addresses) {
		attached, err := adapter.Attach(ctx, contract, address)
		if err != nil {
			return nil, err
		}
		adapters = append(adapters, attached)
	}
	return adapters, nil
}

func adapterAddresses(cmd *cli.Command, contract *relay.Contract) (addresses []common.Address, err error) {
	named := cmd.StringSlice("adapter")
	if slices.Equal(named, []string{"none"}) {
		return nil, nil
	}
	for _, text := range named {
		address, err := cmdline.ParseAddress("--adapter", text)
		if err != nil {
			return nil, err
		}
		addresses = append(addresses, address)
	}
	if len(addresses) > 0 {
		return addresses, nil
	}
	records, err := loadAdapterRecords(cmd)
	for _, record := range records.Adapters {
		if record.ChainID == contract.ChainID && record.Relay == contract.Address {
			addresses = append(addresses, record.Address)
		}
	}
	return addresses, err
}

// addRecorders has the daemon record the blocks that --watch finds. Its watchers must be those alone.
func addRecorders(ctx context.Context, cmd *cli.Command, config *relay.Config) error {
	if len(config.Watchers) == 0 || config.Sender == nil {
		named := cmd.StringSlice("adapter")
		if len(named) > 0 && named[0] != "none" {
			return errors.New("--adapter needs blocks to record and a key: set --watch, and --key-file or --keystore")
		}
		return nil
	}
	adapters, err := attachAdapters(ctx, cmd, config.Contract)
	if err != nil {
		return err
	}
	for _, attached := range adapters {
		recorder, err := attached.Recorder(ctx, *config, strings.Join(cmd.StringSlice("watch"), ","))
		if err != nil {
			return err
		}
		config.Tasks = append(config.Tasks, recorder)
		config.Schedule.Confirmations = max(config.Schedule.Confirmations, attached.Confirmations)
	}
	return nil
}

type recordResult struct {
	Adapter common.Address `json:"adapter"`
	Height  uint32         `json:"height"`
	// Gas is zero if the block was recorded already.
	Gas uint64 `json:"gas"`
}

func recordBlock(ctx context.Context, cmd *cli.Command) error {
	height, err := strconv.ParseUint(cmd.Args().First(), 10, 32)
	if err != nil || cmd.NArg() != 1 {
		return fmt.Errorf("give the height of one block: `%s HEIGHT`", cmd.FullName())
	}
	contract, err := cmdline.AttachRelay(ctx, cmd)
	if err != nil {
		return err
	}
	defer contract.Client().Close()
	adapters, err := attachAdapters(ctx, cmd, contract)
	if err != nil {
		return err
	}
	if len(adapters) == 0 {
		return errors.New("there is no adapter: name one with --adapter, or run `grubrelay adapter deploy`")
	}
	sender, err := cmdline.NewSender(cmd, contract.Client(), cmdline.FileJournal(cmdline.Datadir(cmd, "record.pending")))
	if err != nil {
		return err
	}
	if _, err := sender.Resume(ctx); err != nil {
		return err
	}
	var results []recordResult
	for _, attached := range adapters {
		receipt, err := attached.Record(ctx, sender, cmdline.NewProver(cmd, contract), uint32(height))
		if err != nil {
			return err
		}
		result := recordResult{Adapter: attached.Address, Height: uint32(height)}
		if receipt != nil {
			result.Gas = receipt.GasUsed
		}
		results = append(results, result)
	}
	listing := struct {
		Records []recordResult `json:"records"`
	}{results}
	return cmdline.PrintResult(cmd, listing, func(w io.Writer) {
		for _, result := range results {
			fmt.Fprintf(w, "%s\tanswers for block %d\t%d gas\n", result.Adapter, result.Height, result.Gas)
		}
	})
}
