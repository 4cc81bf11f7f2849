package cmdline

import (
	"errors"
	"fmt"
	"syscall"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/settings"
	"github.com/grubrelay/grubrelay/relay/cors"
)

// ListenOrFreePort listens where a flag says. If that is only its default and is taken, any loopback port does.
func ListenOrFreePort[Server any](cmd *cli.Command, flag string, listen func(address string) (Server, error)) (Server, error) {
	server, err := listen(cmd.String(flag))
	if errors.Is(err, syscall.EADDRINUSE) && !cmd.IsSet(flag) {
		return listen("127.0.0.1:0")
	}
	return server, err
}

func OriginsFlag() cli.Flag {
	return &cli.StringSliceFlag{
		Name: "allow-origin", Usage: "let only pages from this `ORIGIN` read the API, or none; repeatable",
		DefaultText: "any", Sources: settings.Named("allow-origin"),
	}
}

func ParseOrigins(cmd *cli.Command) (*cors.Policy, error) {
	policy, err := cors.Parse(cmd.StringSlice("allow-origin"))
	if err != nil {
		return nil, fmt.Errorf("--allow-origin: %w", err)
	}
	return policy, nil
}
