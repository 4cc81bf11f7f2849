package feedcmd

import (
	"context"
	"os"
	"time"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/doctor"
	"github.com/grubrelay/grubrelay/relay/feed"
)

// AddToDoctor adds the checks of the feed that the data directory or --contract names, if one does.
// Where there is no header relay beside it, they take the place of the relay's.
func AddToDoctor(ctx context.Context, cmd *cli.Command, setup *doctor.Setup) {
	holds := func(name string) bool {
		_, err := os.Stat(cmdline.Datadir(cmd, name))
		return err == nil
	}
	hasRelay := holds(cmdline.DeploymentFile) || holds(cmdline.StoreFolder)
	hasFeed := holds(feedDeploymentFile) || holds(feedStoreFolder)
	if cmd.String("contract") != "" {
		hasFeed = hasFeed && !hasRelay || namesFeed(ctx, cmd)
		hasRelay = !hasFeed
	}
	if !hasFeed {
		return
	}
	if !hasRelay {
		setup.Attach = nil
	}
	setup.Feed = &doctor.FeedSetup{
		Attach: func(ctx context.Context, client *eth.Client) (*feed.Contract, error) {
			attach, err := locateFeed(cmd)
			if err != nil {
				return nil, err
			}
			return attach(ctx, client)
		},
		Server: func(ctx context.Context, contract *feed.Contract) (*feed.Client, error) {
			server, err := (&feedSession{cmd: cmd, contract: contract}).server(ctx)
			if server == nil {
				return nil, err
			}
			return server.Client, err
		},
		StoreDir: cmdline.Datadir(cmd, feedStoreFolder),
		Epoch:    cmd.Duration("epoch"), Heartbeat: cmd.Duration("heartbeat"),
		Advise: advise,
	}
}

func namesFeed(ctx context.Context, cmd *cli.Command) bool {
	ctx, cancel := context.WithTimeout(ctx, 10*time.Second)
	defer cancel()
	return withFeed(ctx, cmd, func(*feedSession) error { return nil }) == nil
}
