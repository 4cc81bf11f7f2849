package feedcmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/store"
)

func feedPutCommand() *cli.Command {
	return &cli.Command{
		Name:      "put",
		Usage:     "write or delete records",
		ArgsUsage: "KEY VALUE | --delete KEY... | --file FILE [--replace]",
		Description: "A running owner takes the writes into its epoch. Without one, they are committed at once.\n" +
			"A file is CSV or JSON Lines with the columns key, value and, optionally, delete.",
		Flags: append(cmdline.PolicyFlags(),
			&cli.StringFlag{Name: "file", Usage: "read records from `FILE`, or from standard input for -"},
			&cli.BoolFlag{Name: "replace", Usage: "make the file the feed's whole content, even if its records are lost, and commit now"},
			decimalsFlag(),
			&cli.BoolFlag{Name: "delete", Usage: "delete the keys given"},
			&cli.BoolFlag{Name: "urgent", Usage: "commit now, and wait until that is mined"}),
		Action: feedPut,
	}
}

type PutResult struct {
	Changes int `json:"changes"`
	// Commit is null while the changes wait for the end of the epoch.
	Commit *feed.Committed `json:"commit"`
}

func feedPut(ctx context.Context, cmd *cli.Command) error {
	collectEarly()
	changes, err := feedChanges(cmd)
	if err != nil {
		return err
	}
	result := PutResult{Changes: len(changes)}
	err = withFeed(ctx, cmd, func(s *feedSession) (err error) {
		handed := changes
		changes = nil // A large file is freed as it is written.
		result.Commit, err = s.put(ctx, handed)
		return err
	})
	if err != nil {
		return err
	}
	return cmdline.PrintResult(cmd, result, func(w io.Writer) {
		fmt.Fprintf(w, "changes\t%d\n", result.Changes)
		if result.Commit == nil {
			fmt.Fprintln(w, "commit\tat the end of the epoch")
		} else {
			fmt.Fprintf(w, "commit\t%s\ngas\t%d\n", result.Commit.Tx, result.Commit.GasUsed)
		}
	})
}

func feedChanges(cmd *cli.Command) (changes []store.Change, err error) {
	args, path, deleting := cmd.Args().Slice(), cmdline.PathFlag(cmd, "file"), cmd.Bool("delete")
	values := notationOf(cmd)
	switch {
	case cmd.Bool("replace") && path == "":
		return nil, errors.New("--replace needs --file, with every record that the feed is to have")
	case path == "-" && len(args) == 0 && !deleting:
		return values.ReadChanges("standard input", os.Stdin)
	case path != "" && len(args) == 0 && !deleting:
		file, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		defer file.Close()
		return values.ReadChanges(path, file)
	case path == "" && len(args) == 2 && !deleting:
		change, err := values.ParseChange(args[0], args[1])
		return []store.Change{change}, err
	case path == "" && len(args) > 0 && deleting:
		changes = make([]store.Change, len(args))
		for i := 0; err == nil && i < len(args); i++ {
			changes[i], err = feed.ParseDelete(args[i])
		}
		return changes, err
	}
	return nil, errors.New("give a KEY and a VALUE, or --delete and keys, or --file FILE")
}

func (s *feedSession) put(ctx context.Context, changes []store.Change) (*feed.Committed, error) {
	if err := s.useKey(); err != nil {
		return nil, err
	}
	server, err := s.server(ctx)
	switch {
	case err != nil:
		return nil, err
	case server == nil || server.status.Written == nil && !server.local:
		return s.putAsOwner(ctx, server, changes)
	case server.status.Written == nil:
		return nil, errors.New("only a provider runs in this data directory: use the owner's --datadir")
	}
	if err := s.write(ctx, server, changes); err != nil || !s.cmd.Bool("urgent") && !s.cmd.Bool("replace") {
		return nil, err
	}
	committed, err := server.Commit(ctx)
	return &committed, notCommitted(err)
}

// writer is an owner, or a client of one.
type writer interface {
	Put(ctx context.Context, changes ...store.Change) error
	Replace(ctx context.Context, records []store.Change) error
}

func (s *feedSession) write(ctx context.Context, owner writer, changes []store.Change) error {
	if s.cmd.Bool("replace") {
		return owner.Replace(ctx, changes)
	}
	return owner.Put(ctx, changes...)
}

// putAsOwner commits at once, since no daemon is there to end the epoch.
func (s *feedSession) putAsOwner(ctx context.Context, provider *feedServer, changes []store.Change) (_ *feed.Committed, err error) {
	if err := s.openStore(ctx); err != nil {
		return nil, err
	}
	var source feed.Source = provider
	if provider == nil {
		if source, err = s.storedRecords(); err != nil {
			return nil, err
		}
	}
	config, err := s.ownerConfig(source)
	if err != nil {
		return nil, err
	}
	owner, err := feed.NewOwner(ctx, config)
	if err == nil {
		err = s.write(ctx, owner, changes)
	}
	if err != nil {
		return nil, err
	}
	receipt, err := owner.Commit(ctx)
	if receipt == nil {
		return nil, notCommitted(err)
	}
	return &feed.Committed{Tx: receipt.TxHash, GasUsed: receipt.GasUsed}, errors.Join(err, owner.Save())
}

func notCommitted(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("the changes are stored, and `feed run` or the next put will commit them: %w", err)
}
