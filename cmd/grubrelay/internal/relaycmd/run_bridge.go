package relaycmd

import (
	"context"
	"net/http"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/bridge"
)

// addBridge serves the bridge page, if the daemon keeps a token.
func (d *daemon) addBridge(ctx context.Context, cmd *cli.Command, mux *http.ServeMux, monitor http.Handler) error {
	if len(d.keepers.Tokens) == 0 {
		return nil
	}
	config := bridge.Config{Relay: d.config.Contract, Completes: cmd.Bool("complete"), Readiness: monitor, Dev: bridge.DevIn(ctx)}
	for _, token := range d.keepers.Tokens {
		config.Tokens = append(config.Tokens, bridge.Token{Address: token.Address(), Symbol: token.Terms().Symbol})
	}
	page, err := bridge.Handler(config)
	if err == nil {
		mux.Handle(bridge.Path, page)
	}
	return err
}

// announceBridge says where the page is, once the server answers.
func (d *daemon) announceBridge(ctx context.Context, serverURL string) error {
	if dev := bridge.DevIn(ctx); dev != nil {
		return dev.Serving(serverURL + bridge.Path)
	}
	if len(d.keepers.Tokens) > 0 {
		d.config.Logger.Info("serving the bridge page", "url", serverURL+bridge.Path)
	}
	return nil
}
