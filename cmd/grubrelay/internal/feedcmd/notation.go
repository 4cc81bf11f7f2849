package feedcmd

import (
	"fmt"
	"io"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/settings"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/store"
)

// maxDecimals is the most with which a uint256 can still hold the number 1.
const maxDecimals = 77

func decimalsFlag() cli.Flag {
	return &cli.UintFlag{
		Name: "decimals", Sources: settings.Named("decimals"), Config: cmdline.Decimal, HideDefault: true,
		Usage: "a feed's values are decimal numbers, stored as uint256 with `N` digits after the point",
		Validator: func(decimals uint) error {
			if decimals > maxDecimals {
				return fmt.Errorf("a uint256 holds at most %d decimals", maxDecimals)
			}
			return nil
		},
	}
}

// notation is how values are written on the command line and in files.
type notation interface {
	ParseChange(key, value string) (store.Change, error)
	ReadChanges(name string, r io.Reader) ([]store.Change, error)
	Format(value []byte) (string, error)
}

func notationOf(cmd *cli.Command) notation {
	if cmd.IsSet("decimals") {
		return feed.Decimals(cmd.Uint("decimals"))
	}
	return textOrHex{}
}

type textOrHex struct{}

func (textOrHex) ParseChange(key, value string) (store.Change, error) {
	return feed.ParseChange(key, value)
}

func (textOrHex) ReadChanges(name string, r io.Reader) ([]store.Change, error) {
	return feed.ReadChanges(name, r)
}

func (textOrHex) Format(value []byte) (string, error) { return feed.FormatBytes(value), nil }
