package relaycmd

import (
	"context"
	"net/http"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/tokens/bridge"
)

type devBridgeKey struct{}

// WithDevBridge hands dev to the daemon that runs under ctx. No flag or setting can do that.
func WithDevBridge(ctx context.Context, dev *bridge.Dev) context.Context {
	return context.WithValue(ctx, devBridgeKey{}, dev)
}

func devBridgeIn(ctx context.Context) *bridge.Dev {
	dev, _ := ctx.Value(devBridgeKey{}).(*bridge.Dev)
	return dev
}

// addBridge serves the bridge page, if the daemon keeps a token.
func (d *daemon) addBridge(ctx context.Context, cmd *cli.Command, mux *http.ServeMux, stall func() string) error {
	if len(d.keepers.Tokens) == 0 {
		return nil
	}
	keeper := bridge.Keeper{
		Mints: cmd.Bool("complete"), Burns: cmd.Bool("complete") || cmd.Bool("complete-burns"), OnDemand: d.config.Schedule.OnDemand,
	}
	config := bridge.Config{Relay: d.config.Contract, Keeper: keeper, Stall: stall, Dev: devBridgeIn(ctx)}
	for _, token := range d.keepers.Tokens {
		config.Tokens = append(config.Tokens, bridge.Token{Address: token.Address(), Symbol: token.Terms().Symbol, Keys: token.KeysContract()})
	}
	page, err := bridge.Handler(config)
	if err == nil {
		mux.Handle(bridge.Path, page)
	}
	return err
}

// announceBridge says where the page is, once the server answers.
func (d *daemon) announceBridge(ctx context.Context, serverURL string) error {
	dev := devBridgeIn(ctx)
	if dev != nil {
		return dev.Serving(serverURL + bridge.Path)
	}
	if len(d.keepers.Tokens) > 0 {
		d.config.Logger.Info("serving the bridge page", "url", serverURL+bridge.Path)
	}
	return nil
}
