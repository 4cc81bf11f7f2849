package feed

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

// Deployment is the record of a deployed feed.
type Deployment struct {
	Format  int            `json:"format"`
	ChainID uint64         `json:"chainId"`
	Address common.Address `json:"address"`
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

// SaveDeployment writes the record of the feed at an address, whole or not at all.
func SaveDeployment(path string, chainID uint64, address common.Address) (Deployment, error) {
	d := Deployment{deploymentFormat, chainID, address}
	return d, textfile.WriteRecord(path, d)
}

// Attach reads the recorded feed, if the client is on its chain.
func (d Deployment) Attach(ctx context.Context, client *eth.Client) (*Contract, error) {
	if chainID, err := client.ChainID(ctx); err == nil && chainID != d.ChainID {
		return nil, fmt.Errorf("the feed is on chain %d, and the %s leads to chain %d", d.ChainID, setting.EthereumURL, chainID)
	}
	return Attach(ctx, client, d.Address)
}
