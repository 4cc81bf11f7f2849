package cmdline

import (
	"errors"
	"syscall"

	"github.com/urfave/cli/v3"
)

// ListenOrFreePort listens where a flag says. If that is only its default and is taken, any loopback port does.
func ListenOrFreePort[Server any](cmd *cli.Command, flag string, listen func(address string) (Server, error)) (Server, error) {
	server, err := listen(cmd.String(flag))
	if errors.Is(err, syscall.EADDRINUSE) && !cmd.IsSet(flag) {
		return listen("127.0.0.1:0")
	}
	return server, err
}
