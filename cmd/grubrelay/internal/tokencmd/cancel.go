package tokencmd

import (
	"context"
	"fmt"
	"io"
	"strconv"

	"github.com/urfave/cli/v3"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/store/textfile"
)

func tokenCancelCommand() *cli.Command {
	return &cli.Command{
		Name: "cancel", ArgsUsage: "REQUEST", Action: withToken(cancelRequest),
		Usage: "take back the fee of a mint's or a burn's request that has gone unanswered for an hour",
	}
}

func cancelRequest(ctx context.Context, s tokenSession) error {
	if err := wantArguments(s.cmd, 1, 1); err != nil {
		return err
	}
	id, err := strconv.ParseUint(s.cmd.Args().First(), 10, 64)
	if err != nil {
		return fmt.Errorf("%s is not a request's number, which a mint or a burn with --request prints", textfile.Quote(s.cmd.Args().First()))
	}
	sender, err := s.sender()
	if err != nil {
		return err
	}
	receipt, err := s.token.CancelRequest(ctx, sender, id)
	if err != nil {
		return err
	}
	result := struct {
		RequestID uint64 `json:"requestId"`
		sentTx
	}{id, sentTxOf(receipt)}
	return cmdline.PrintResult(s.cmd, result, func(w io.Writer) {
		fmt.Fprintf(w, "cancelled\trequest %d; its fee is back\n", id)
		result.print(w)
	})
}
