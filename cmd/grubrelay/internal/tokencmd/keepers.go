package tokencmd

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/settings"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/tokens"
	"github.com/grubrelay/grubrelay/tokens/tokenapi"
)

// defaultIssueRate makes the default range last for 240 days, however many strangers ask.
const defaultIssueRate = 200

func KeeperFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringSliceFlag{
			Name: "token", Usage: "find the deposits and payouts of the pegged token at this `ADDRESS`; repeatable",
			Sources: settings.Named("token"),
		},
		&cli.BoolFlag{Name: "complete", Usage: "with --token, pay for the mints and burns too", Sources: settings.Named("complete")},
		&cli.BoolFlag{Name: "complete-burns", Usage: "with --token, pay for burns only", Sources: settings.Named("complete-burns")},
		&cli.UintFlag{
			Name: "issue-rate", Value: defaultIssueRate, Config: cmdline.Decimal, Sources: settings.Named("issue-rate"),
			Usage: "with --token and its assigner's key, issue at most `N` wallet addresses a day, and fewer as they run out; 0 issues none",
		},
		&cli.StringFlag{
			Name: "min-deposit", Value: "0.0001", Usage: "with --token, spend no gas on a deposit below this `AMOUNT` of bitcoin",
			Sources: settings.Named("min-deposit"),
		},
	}
}

// Keepers are the tokens that a daemon keeps.
type Keepers struct {
	Tokens []*tokens.Token
	*tokenapi.Server
}

// Add puts a keeper for each --token into a relay's configuration, and their routes into mux.
func (k *Keepers) Add(ctx context.Context, cmd *cli.Command, daemon *relay.Config, mux *http.ServeMux) error {
	addresses, err := namedTokens(cmd)
	if err != nil {
		return err
	}
	config := tokens.KeeperConfig{Logger: daemon.Logger, Standby: daemon.Schedule.Standby, BurnsOnly: !cmd.Bool("complete")}
	if config.MinDeposit, err = amountFlag(cmd, "min-deposit"); err != nil {
		return err
	}
	if cmd.Bool("complete") || cmd.Bool("complete-burns") {
		config.Sender = daemon.Sender
		if config.Sender == nil || len(addresses) == 0 {
			return errors.New("--complete needs a token and a key, as does --complete-burns: set --token, and --key-file or --keystore")
		}
	}
	var ledgers []*tokens.Ledger
	for i, address := range addresses {
		if slices.Contains(addresses[:i], address) {
			continue
		}
		token, err := tokens.Attach(ctx, daemon.Contract.Client(), address)
		if err != nil {
			return err
		}
		relay := token.Terms().Relay
		if relay != daemon.Contract.Address {
			return fmt.Errorf("token %s uses the relay at %s, not this one: keep it in a daemon with --contract %[2]s", address, relay)
		}
		ledger := tokens.NewLedgerWithBook(token, daemon.Bitcoin, daemon.Store, cmdline.Datadir(cmd, bookFolder))
		if daemon.Sender != nil && cmd.Uint("issue-rate") > 0 {
			ledger.Book().IssueWith(daemon.Sender.Signer(), int(cmd.Uint("issue-rate")))
		}
		k.Tokens, ledgers = append(k.Tokens, token), append(ledgers, ledger)
		keeper := tokens.NewKeeper(ledger, config)
		daemon.Watchers, daemon.Tasks = append(daemon.Watchers, keeper), append(daemon.Tasks, keeper)
		daemon.Schedule.Confirmations = max(daemon.Schedule.Confirmations, token.Terms().Confirmations)
	}
	k.Server = tokenapi.NewServer(ledgers...)
	k.Register(mux)
	return nil
}
