package relaycmd

import (
	"context"
	"io"
	"net/http"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/relay/api"
	"github.com/grubrelay/grubrelay/relay/monitor"
	"github.com/grubrelay/grubrelay/store/textfile"
)

const (
	// startingURLFile is apart from the daemon's, so that other commands do not ask it for proofs.
	startingURLFile = "starting.url"
	// usualStart is how long a start may take before the status page is served without the relay.
	usualStart = 2 * time.Second
)

// standIn serves the status page and the probes until stop is called. Whatever keeps
// it from doing so will stop the daemon too, which then reports it.
func standIn(ctx context.Context, cmd *cli.Command) (stop func()) {
	ctx, cancel := context.WithCancel(ctx)
	var serving sync.WaitGroup
	serving.Go(func() {
		select {
		case <-ctx.Done():
		case <-time.After(usualStart):
			_ = serveStarting(ctx, cmd)
		}
	})
	return func() {
		cancel()
		serving.Wait()
	}
}

func serveStarting(ctx context.Context, cmd *cli.Command) error {
	bitcoin, err := cmdline.DialBitcoin(cmd)
	if err != nil {
		return err
	}
	defer bitcoin.Close()
	ethereum, err := cmdline.DialEthereum(cmd)
	if err != nil {
		return err
	}
	defer ethereum.Close()
	server, err := cmdline.ListenOrFreePort(cmd, "listen", func(address string) (*api.Server, error) {
		return api.Listen(address, monitor.Starting(bitcoin, ethereum))
	})
	if err != nil {
		return err
	}
	defer server.Close()
	urlFile := cmdline.Datadir(cmd, startingURLFile)
	if err := textfile.WriteFile(urlFile, []byte(server.URL())); err != nil {
		return err
	}
	<-ctx.Done()
	return os.Remove(urlFile)
}

// whyStarting returns what holds up the data directory's daemon, if one is starting.
func whyStarting(ctx context.Context, cmd *cli.Command) string {
	const patience, longest = 10 * time.Second, 4 << 10
	url, err := os.ReadFile(cmdline.Datadir(cmd, startingURLFile))
	if err != nil {
		return ""
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, string(url)+"/readyz", nil)
	if err != nil {
		return ""
	}
	response, err := (&http.Client{Timeout: patience}).Do(request)
	if err != nil { // A daemon that was killed leaves its file behind.
		return ""
	}
	defer response.Body.Close()
	reasons, _ := io.ReadAll(io.LimitReader(response.Body, longest))
	return strings.Join(strings.Fields(string(reasons)), " ")
}
