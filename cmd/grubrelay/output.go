package main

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

// printResult writes a command's result: as JSON with --json, and otherwise by
// text, whose tabs are aligned as columns.
func printResult[T any](cmd *cli.Command, result T, text func(w io.Writer)) error {
	if cmd.Bool("json") {
		return printJSON(cmd, result)
	}
	table := tabwriter.NewWriter(cmd.Root().Writer, 0, 0, 2, ' ', 0)
	text(table)
	return table.Flush()
}

func printJSON[T any](cmd *cli.Command, result T) error {
	encoder := json.NewEncoder(cmd.Root().Writer)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(result)
}

func newLogger(cmd *cli.Command) *slog.Logger {
	var level slog.Level
	_ = level.UnmarshalText([]byte(cmd.String("log-level"))) // The flag has been validated.
	options := &slog.HandlerOptions{Level: level}
	if choice(cmd, "log-format") == "json" {
		return slog.New(slog.NewJSONHandler(cmd.Root().ErrWriter, options))
	}
	return slog.New(slog.NewTextHandler(cmd.Root().ErrWriter, options))
}

// ether words an amount of wei, to nine decimals.
func ether(wei *big.Int) string {
	text := new(big.Rat).SetFrac(wei, big.NewInt(params.Ether)).FloatString(9)
	return fmt.Sprintf("%s ETH", strings.TrimSuffix(strings.TrimRight(text, "0"), "."))
}
