package eth

import "context"

// BlockAt returns the block of the best chain that has a number.
func (c *Client) BlockAt(ctx context.Context, number uint64) (Block, error) {
	found, err := c.headerAt(ctx, number)
	if err != nil {
		return Block{}, err
	}
	return found.block(), nil
}
