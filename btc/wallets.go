package btc

import "context"

// Wallets returns the names of the wallets that Bitcoin Core has loaded. With
// btcd and most hosted nodes it fails with errors.ErrUnsupported.
func (c *Client) Wallets(ctx context.Context) ([]string, error) {
	return askIfOffered(ctx, c, "listwallets", func(ctx context.Context, e *endpoint) ([]string, error) {
		return call[[]string](ctx, e, "listwallets")
	})
}
