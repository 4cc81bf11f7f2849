package cmdline

import (
	"encoding/json"
	"fmt"
	"io"
	"log/slog"
	"math/big"
	"strings"
	"text/tabwriter"

	"github.com/ethereum/go-ethereum/params"
	"github.com/urfave/cli/v3"
)

// PrintResult writes a command's result: as JSON with --json, and otherwise by
// text, whose tabs are aligned as columns.
func PrintResult[T any](cmd *cli.Command, result T, text func(w io.Writer)) error {
	if cmd.Bool("json") {
		return PrintJSON(cmd, result)
	}
	table := tabwriter.NewWriter(cmd.Root().Writer, 0, 0, 2, ' ', 0)
	text(table)
	return table.Flush()
}

func PrintJSON[T any](cmd *cli.Command, result T) error {
	encoder := json.NewEncoder(cmd.Root().Writer)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(result)
}

func NewLogger(cmd *cli.Command) *slog.Logger {
	var level slog.Level
	_ = level.UnmarshalText([]byte(cmd.String("log-level"))) // The flag has been validated.
	options := &slog.HandlerOptions{Level: level, ReplaceAttr: attributeWithFlags}
	if Choice(cmd, "log-format") == "json" {
		return slog.New(slog.NewJSONHandler(cmd.Root().ErrWriter, options))
	}
	return slog.New(slog.NewTextHandler(cmd.Root().ErrWriter, options))
}

// ether words an amount of wei, to nine decimals.
func ether(wei *big.Int) string {
	text := new(big.Rat).SetFrac(wei, big.NewInt(params.Ether)).FloatString(9)
	return fmt.Sprintf("%s ETH", strings.TrimSuffix(strings.TrimRight(text, "0"), "."))
}
