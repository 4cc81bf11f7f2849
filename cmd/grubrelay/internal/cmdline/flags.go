package cmdline

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/settings"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/api"
	"github.com/grubrelay/grubrelay/store/textfile"
)

// Decimal keeps a number with a leading zero from being read as octal.
var Decimal = cli.IntegerConfig{Base: 10}

func EmbeddedForkFlag() cli.Flag {
	return &cli.StringFlag{Name: "fork", Value: "osaka", Usage: "Ethereum's gas rules: osaka or amsterdam"}
}

// ChoiceFlag is a setting that takes one of a few words, the first by default. Read it with Choice.
func ChoiceFlag(name, usage string, words ...string) *cli.StringFlag {
	list := strings.Join(words, ", ")
	return &cli.StringFlag{
		Name: name, Value: words[0], Usage: usage + ": " + list, Sources: settings.Named(name),
		Validator: func(word string) error {
			if !slices.Contains(words, strings.ToLower(word)) {
				return fmt.Errorf("use one of %s", list)
			}
			return nil
		},
	}
}

func Choice(cmd *cli.Command, name string) string { return strings.ToLower(cmd.String(name)) }

// PathFlag expands a leading ~, which no shell does in a settings file.
func PathFlag(cmd *cli.Command, name string) string {
	path := cmd.String(name)
	rest, found := strings.CutPrefix(path, "~/")
	if found {
		if home, err := os.UserHomeDir(); err == nil {
			return filepath.Join(home, rest)
		}
	}
	return path
}

// ParseAddress refuses a mixed-case address whose checksum is wrong, since that is a typo.
func ParseAddress(what, text string) (common.Address, error) {
	text = strings.TrimSpace(text)
	if !common.IsHexAddress(text) {
		if len(text) > 50 { // It may be a private key in the wrong place.
			return common.Address{}, fmt.Errorf("%s is too long for an Ethereum address: give 0x and 40 hex digits", what)
		}
		return common.Address{}, fmt.Errorf("%s %s is not an Ethereum address: give 0x and 40 hex digits", what, textfile.Quote(text))
	}
	address, digits := common.HexToAddress(text), text[len(text)-2*common.AddressLength:]
	if digits != strings.ToLower(digits) && digits != strings.ToUpper(digits) && digits != address.Hex()[2:] {
		return common.Address{}, fmt.Errorf("%s %s has a wrong checksum: copy it again", what, text)
	}
	return address, nil
}

func ForkNamed(name string) (eth.Schedule, error) {
	for _, fork := range []eth.Schedule{eth.Osaka, eth.Amsterdam} {
		if strings.EqualFold(name, fork.Name) {
			return fork, nil
		}
	}
	return eth.Schedule{}, fmt.Errorf("unknown fork %s: use osaka or amsterdam", textfile.Quote(name))
}

func HeightFlag() cli.Flag {
	return &cli.Uint32Flag{
		Name: "height", Usage: "the `HEIGHT` of the transaction's block",
		DefaultText: "ask the node's index, or search the last 144 blocks", Config: Decimal,
	}
}

func TxidArgument(cmd *cli.Command) (chainhash.Hash, error) {
	if cmd.NArg() != 1 {
		return chainhash.Hash{}, fmt.Errorf("give one transaction id: `%s TXID`", cmd.FullName())
	}
	txid, err := api.ParseHash(strings.TrimSpace(cmd.Args().First()))
	if err != nil {
		return txid, fmt.Errorf("the transaction id %w", err)
	}
	return txid, nil
}
