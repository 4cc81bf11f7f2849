// Package feedcmd holds the key-value feed's commands.
package feedcmd

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"runtime/debug"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/feed"
	"github.com/grubrelay/grubrelay/store"
)

// What the data directory holds of a feed.
const (
	feedDeploymentFile = "feed.json"
	feedJournalFile    = "feed-deploy.pending"
	feedStoreFolder    = "feed-store"
	URLFile            = "feed.url"
)

func Command(version string) *cli.Command {
	return &cli.Command{
		Name:        "feed",
		Usage:       "run, write and read a key-value feed",
		Description: "Here --contract and --provider name a feed and its server. Keys and values are text, or hex after 0x.",
		Commands: []*cli.Command{
			feedDeployCommand(), feedRunCommand(version), feedPutCommand(), feedGetCommand(), feedRangeCommand(),
			feedBackupCommand(), feedRestoreCommand(),
		},
	}
}

// collectEarly keeps the heap near its live size, where Go would let it double during a large load.
func collectEarly() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(30)
	}
}

// feedSession is a command's connection to a feed.
type feedSession struct {
	cmd      *cli.Command
	client   *eth.Client
	contract *feed.Contract
	signer   *eth.Signer  // Nil until useKey.
	db       *store.Store // Nil until openStore.
}

// withFeed connects to the feed of --contract or of the deployment record, for the time of use.
func withFeed(ctx context.Context, cmd *cli.Command, use func(*feedSession) error) (err error) {
	attach, err := locateFeed(cmd)
	if err != nil {
		return err
	}
	s := &feedSession{cmd: cmd}
	if s.client, err = cmdline.DialEthereum(cmd); err != nil {
		return err
	}
	defer s.client.Close()
	if s.contract, err = attach(ctx, s.client); err != nil {
		return err
	}
	err = advise(use(s))
	if s.db == nil {
		return err
	}
	return errors.Join(err, s.db.Close())
}

func locateFeed(cmd *cli.Command) (func(context.Context, *eth.Client) (*feed.Contract, error), error) {
	if cmd.String("contract") == "" {
		deployment, err := feed.LoadDeployment(cmdline.Datadir(cmd, feedDeploymentFile))
		if errors.Is(err, fs.ErrNotExist) {
			err = fmt.Errorf("%s records no feed: run `grubrelay feed deploy`, or name one with --contract", cmdline.Datadir(cmd))
		}
		return deployment.Attach, err
	}
	address, err := cmdline.ParseAddress("--contract", cmd.String("contract"))
	return func(ctx context.Context, client *eth.Client) (*feed.Contract, error) {
		return feed.Attach(ctx, client, address)
	}, err
}

func (s *feedSession) useKey() (err error) {
	if s.signer == nil {
		s.signer, err = cmdline.LoadSigner(s.cmd)
	}
	return err
}

// openStore waits briefly for the store, which another short command may be holding.
func (s *feedSession) openStore(ctx context.Context) error {
	return cmdline.Retry(ctx, 8, func(err error) bool { return errors.Is(err, store.ErrLocked) }, func() (err error) {
		s.db, err = store.Open(cmdline.Datadir(s.cmd, feedStoreFolder), s.contract.StoreIdentity())
		return err
	})
}

// sender needs the store, which holds its journal.
func (s *feedSession) sender() (*eth.Sender, error) {
	return cmdline.NewSender(s.cmd, s.client, s.db.Record("sender"))
}

// feedServer is a server that has said that it serves this feed.
type feedServer struct {
	*feed.Client
	status feed.Status
	local  bool // It is the daemon of the data directory.
}

// server returns the daemon of the data directory, or else --provider, or else nil.
func (s *feedSession) server(ctx context.Context) (*feedServer, error) {
	if url, err := os.ReadFile(cmdline.Datadir(s.cmd, URLFile)); err == nil {
		if server, err := s.dial(ctx, string(url)); err == nil { // A daemon that was killed leaves its file behind.
			server.local = true
			return server, nil
		}
	}
	url := s.cmd.String("provider")
	if url != "" {
		return s.dial(ctx, url)
	}
	return nil, nil
}

func (s *feedSession) dial(ctx context.Context, url string) (*feedServer, error) {
	client, err := feed.NewClient(url, s.contract, s.signer)
	if err != nil {
		return nil, err
	}
	status, err := client.Status(ctx)
	return &feedServer{Client: client, status: status}, err
}

// prover returns a server or, if there is none, the records in the data directory.
func (s *feedSession) prover(ctx context.Context) (feed.Prover, error) {
	if server, err := s.server(ctx); server != nil || err != nil {
		return server, err
	}
	if err := s.openStore(ctx); err != nil {
		return nil, err
	}
	return s.storedRecords()
}

func (s *feedSession) storedRecords() (*feed.Provider, error) {
	return feed.NewProvider(feed.ProviderConfig{Contract: s.contract, Store: s.db, Runtime: feed.Runtime{Logger: cmdline.NewLogger(s.cmd)}})
}
