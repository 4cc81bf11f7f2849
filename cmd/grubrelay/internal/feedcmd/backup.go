package feedcmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/relay/feed"
)

func feedBackupCommand() *cli.Command {
	return &cli.Command{
		Name:        "backup",
		Usage:       "write all records to a new file, checked against their digest",
		ArgsUsage:   "FILE",
		Description: "It works while the feed runs, and then needs the owner's key.",
		Action:      feedBackupAction((*feedSession).backup),
	}
}

func feedRestoreCommand() *cli.Command {
	return &cli.Command{
		Name:      "restore",
		Usage:     "fill an empty store from a backup",
		ArgsUsage: "FILE",
		Flags: []cli.Flag{
			feedRoleFlag("what will run here; an owner keeps only the digest"),
			&cli.BoolFlag{Name: "rewind", Usage: "accept a backup that lacks committed writes; the owner's next commit undoes them"},
		},
		Action: feedBackupAction((*feedSession).restore),
	}
}

func feedBackupAction(act func(*feedSession, context.Context, string) (feed.BackupInfo, error)) cli.ActionFunc {
	return func(ctx context.Context, cmd *cli.Command) error {
		if cmd.NArg() != 1 {
			return errors.New("give one FILE")
		}
		return withFeed(ctx, cmd, func(s *feedSession) error {
			info, err := act(s, ctx, cmd.Args().First())
			if err != nil {
				return err
			}
			return cmdline.PrintResult(cmd, info, func(w io.Writer) {
				fmt.Fprintf(w, "records\t%d\ndigest\t%s\ntaken\t%s\n", info.Records, info.Digest, info.Time.Format(time.RFC3339))
			})
		})
	}
}

func (s *feedSession) backup(ctx context.Context, path string) (info feed.BackupInfo, err error) {
	if err := s.useKey(); err != nil && !errors.Is(err, cmdline.ErrNoKey) {
		return info, err
	}
	server, err := s.server(ctx)
	if err != nil {
		return info, err
	}
	config := feed.BackupConfig{Contract: s.contract, Source: server}
	if server != nil && server.local {
		config.Digest = server.status.Written
		return feed.Backup(ctx, config, path)
	}
	if err := s.openStore(ctx); err != nil {
		return info, err
	}
	if config.Digest, err = feed.WrittenDigest(s.db); err == nil && server == nil {
		config.Source, err = s.storedRecords()
	}
	if err != nil {
		return info, err
	}
	return feed.Backup(ctx, config, path)
}

func (s *feedSession) restore(ctx context.Context, path string) (info feed.BackupInfo, err error) {
	file, err := os.Open(path)
	if err != nil {
		return info, err
	}
	defer file.Close()
	if err := s.openStore(ctx); err != nil {
		return info, err
	}
	role := cmdline.Choice(s.cmd, "role")
	config := feed.RestoreConfig{
		Contract: s.contract, Store: s.db, OwnerOnly: role == "owner", ProviderOnly: role == "provider", Rewind: s.cmd.Bool("rewind"),
	}
	return feed.Restore(ctx, config, file)
}
