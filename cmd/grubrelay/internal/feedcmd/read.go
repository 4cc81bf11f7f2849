package feedcmd

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/relay/feed"
)

// Record is a record as `feed put` reads it.
type Record struct {
	Key   string  `json:"key"`
	Value *string `json:"value"` // Null if the key is absent.
}

func feedRecordOf(cmd *cli.Command, key, value []byte) (Record, error) {
	record := Record{Key: feed.FormatBytes(key)}
	if value == nil {
		return record, nil
	}
	text, err := notationOf(cmd).Format(value)
	if err != nil {
		return record, fmt.Errorf("the value of %q is not a number, since %w: read it without --decimals", record.Key, err)
	}
	record.Value = &text
	return record, nil
}

// readFeed gives a read the head on chain and someone to prove records under it.
func readFeed(ctx context.Context, cmd *cli.Command, read func(feed.Head, feed.Prover) error) error {
	return withFeed(ctx, cmd, func(s *feedSession) error {
		prover, err := s.prover(ctx)
		if err != nil {
			return err
		}
		head, err := s.contract.Head(ctx)
		if err != nil {
			return err
		}
		return read(head, prover)
	})
}

func feedGetCommand() *cli.Command {
	return &cli.Command{
		Name:        "get",
		Usage:       "read a record, and check it against the digest on chain",
		ArgsUsage:   "KEY",
		Description: "The exit status is 0 only if the key is present. --json adds the digest, its time and the proof for gGet.",
		Flags:       []cli.Flag{decimalsFlag()},
		Action:      feedGet,
	}
}

func feedGet(ctx context.Context, cmd *cli.Command) error {
	if cmd.NArg() != 1 {
		return errors.New("give one KEY")
	}
	key, err := feed.ParseBytes(cmd.Args().First())
	if err != nil {
		return err
	}
	return readFeed(ctx, cmd, func(head feed.Head, prover feed.Prover) error {
		proven, err := head.Get(ctx, prover, key)
		if err != nil {
			return err
		}
		record, err := feedRecordOf(cmd, key, proven.Value)
		if err != nil {
			return err
		}
		result := struct {
			Record
			feed.Head
			Proof hexutil.Bytes `json:"proof"`
		}{record, head, proven.Proof}
		err = cmdline.PrintResult(cmd, result, func(w io.Writer) {
			if result.Value != nil {
				fmt.Fprintln(w, *result.Value)
			}
		})
		if err == nil && result.Value == nil {
			return fmt.Errorf("%q is proven absent as of the last commit, at %s", result.Key, head.UpdatedAt)
		}
		return err
	})
}

func feedRangeCommand() *cli.Command {
	return &cli.Command{
		Name:      "range",
		Usage:     "read the records from START up to but not including END, and check that none is left out",
		ArgsUsage: "[START [END]]",
		Flags: []cli.Flag{
			&cli.UintFlag{Name: "limit", Value: 1000, Usage: "at most `N` records; 0 for all", Config: cmdline.Decimal},
			decimalsFlag(),
		},
		Action: feedRange,
	}
}

func feedRange(ctx context.Context, cmd *cli.Command) error {
	if cmd.NArg() > 2 {
		return errors.New("give at most a START and an END")
	}
	start, startErr := feed.ParseBytes(cmd.Args().Get(0))
	end, endErr := feed.ParseBytes(cmd.Args().Get(1))
	if err := cmp.Or(startErr, endErr); err != nil {
		return err
	}
	return readFeed(ctx, cmd, func(head feed.Head, prover feed.Prover) error {
		result := struct {
			feed.Head
			Records []Record `json:"records"`
			Next    *string  `json:"next"` // Null if the range is complete.
		}{Head: head, Records: []Record{}}
		for record, err := range head.Records(ctx, prover, start, end) {
			if err != nil {
				return err
			}
			limit := cmd.Uint("limit")
			if limit > 0 && uint(len(result.Records)) == limit {
				result.Next = new(feed.FormatBytes(record.Key))
				cmdline.NewLogger(cmd).Warn("the range goes on: raise --limit, or start again at the next key", "next", *result.Next)
				break
			}
			shown, err := feedRecordOf(cmd, record.Key, record.Value)
			if err != nil {
				return err
			}
			result.Records = append(result.Records, shown)
		}
		return cmdline.PrintResult(cmd, result, func(w io.Writer) {
			for _, record := range result.Records {
				fmt.Fprintf(w, "%s\t%s\n", record.Key, *record.Value)
			}
		})
	})
}
