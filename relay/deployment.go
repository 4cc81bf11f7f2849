package relay

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/setting"
	"github.com/grubrelay/grubrelay/store/textfile"
)

const (
	deploymentFormat  = 1
	maxDeploymentSize = 64 << 10
)

// Deployment is the record of a deployed relay. ChainID and Address find the
// contract; the other fields are for people.
type Deployment struct {
	Format       int            `json:"format"`
	ChainID      uint64         `json:"chainId"`
	Address      common.Address `json:"address"`
	Trust        Trust          `json:"trust"`
	Network      string         `json:"network"`
	AnchorHeight uint32         `json:"anchorHeight"`
	AnchorHash   string         `json:"anchorHash"`
	PoolSize     uint32         `json:"poolSize"`
}

// Deployment returns the contract's record.
func (c *Contract) Deployment() Deployment {
	return Deployment{deploymentFormat, c.ChainID, c.Address, c.Trust, c.NetworkName(), c.Anchor.Height, c.Anchor.Hash.String(), c.PoolSize}
}

// LoadDeployment reads a record. If there is none, the error is fs.ErrNotExist.
func LoadDeployment(path string) (Deployment, error) {
	const fix = "restore it, or give the " + setting.ContractAddress
	d, err := textfile.ReadRecord[Deployment](path, maxDeploymentSize, deploymentFormat, fix)
	if err == nil && (d.ChainID == 0 || d.Address == common.Address{}) {
		err = fmt.Errorf("%s lacks chainId or address: %s", path, fix)
	}
	return d, err
}

// Save writes the record durably, and whole or not at all.
func (d Deployment) Save(path string) error { return textfile.WriteRecord(path, d) }

// Attach reads the recorded contract, after checking that the client is on its chain.
func (d Deployment) Attach(ctx context.Context, client *eth.Client) (*Contract, error) {
	chainID, err := client.ChainID(ctx)
	if err != nil {
		return nil, err
	}
	if chainID != d.ChainID {
		return nil, fmt.Errorf("the Ethereum node is on chain %d, but the relay is deployed on chain %d: use an %s of that chain",
			chainID, d.ChainID, setting.EthereumURL)
	}
	return Attach(ctx, client, d.Address)
}
