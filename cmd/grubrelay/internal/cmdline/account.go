package cmdline

import (
	"errors"
	"fmt"
	"io/fs"
	"math/big"
	"os"
	"strings"

	"github.com/ethereum/go-ethereum/params"
	"github.com/urfave/cli/v3"
	"golang.org/x/term"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/store/textfile"
)

const maxKeyFileSize = 64 << 10

var ErrNoKey = errors.New("no Ethereum key is given: set --key-file or --keystore")

func LoadSigner(cmd *cli.Command) (*eth.Signer, error) {
	hasKey, hasKeystore := cmd.String("key-file") != "", cmd.String("keystore") != ""
	switch {
	case hasKey && hasKeystore:
		return nil, errors.New("both --key-file and --keystore are set: keep one")
	case hasKey:
		text, err := readSecret(cmd, "key-file")
		if err != nil {
			return nil, err
		}
		return eth.ParseKey(text)
	case hasKeystore:
		text, err := readSecret(cmd, "keystore")
		if err != nil {
			return nil, err
		}
		password, err := readPassword(cmd)
		if err != nil {
			return nil, err
		}
		return eth.DecryptKeystore(text, password)
	}
	return nil, ErrNoKey
}

// readSecret never quotes the path, since people pass the secret itself by mistake.
func readSecret(cmd *cli.Command, flag string) ([]byte, error) {
	text, err := textfile.ReadFile(PathFlag(cmd, flag), maxKeyFileSize)
	problem, ok := errors.AsType[*fs.PathError](err)
	if ok {
		return nil, fmt.Errorf("cannot read --%s (%w): give the path of a file", flag, problem.Err)
	}
	return text, err
}

func readPassword(cmd *cli.Command) (string, error) {
	if cmd.String("password-file") != "" {
		text, err := readSecret(cmd, "password-file")
		firstLine, _, _ := strings.Cut(string(text), "\n")
		return firstLine, err
	}
	if !term.IsTerminal(int(os.Stdin.Fd())) {
		return "", errors.New("the keystore needs its password: set --password-file")
	}
	fmt.Fprint(cmd.Root().ErrWriter, "Keystore password: ")
	defer fmt.Fprintln(cmd.Root().ErrWriter)
	password, err := term.ReadPassword(int(os.Stdin.Fd()))
	return string(password), err
}

// NewSender returns the configured account's sender. The journal may be nil.
func NewSender(cmd *cli.Command, client *eth.Client, journal eth.Journal) (*eth.Sender, error) {
	gwei := cmd.Float("max-fee-gwei")
	if !(gwei >= 1e-9 && gwei <= 1e9) {
		return nil, errors.New("--max-fee-gwei must be above 0 and at most 1e9")
	}
	signer, err := LoadSigner(cmd)
	if err != nil {
		return nil, err
	}
	ceiling := big.NewInt(int64(gwei * params.GWei))
	return eth.NewSender(client, signer, eth.SenderConfig{Journal: journal, MaxFeePerGas: ceiling, Logger: NewLogger(cmd)}), nil
}

// FileJournal is an eth.Journal for commands that have no store.
type FileJournal string

func (path FileJournal) Load() ([]byte, error) {
	saved, err := os.ReadFile(string(path))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	return saved, err
}

func (path FileJournal) Save(content []byte) error { return textfile.WriteFile(string(path), content) }
