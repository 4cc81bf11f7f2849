package feed

import (
	"context"
	"encoding/json"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/eth"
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
func LoadDeployment(path string) (d Deployment, err error) {
	text, err := textfile.ReadFile(path, maxDeploymentSize)
	if err != nil {
		return d, err
	}
	switch err := json.Unmarshal(text, &d); {
	case d.Format > deploymentFormat:
		return d, fmt.Errorf("%s is from a later version of grubrelay: upgrade", path)
	case err != nil || d.Format < 1 || d.ChainID == 0 || d.Address == common.Address{}:
		return d, fmt.Errorf("%s is not a feed's record, with format, chainId and address: restore it, or name the feed with --contract", path)
	}
	return d, nil
}

// SaveDeployment writes the record of the feed at an address, whole or not at all.
func SaveDeployment(path string, chainID uint64, address common.Address) (Deployment, error) {
	d := Deployment{deploymentFormat, chainID, address}
	text, err := json.MarshalIndent(d, "", "  ")
	if err == nil {
		err = textfile.WriteFile(path, append(text, '\n'))
	}
	return d, err
}

// Attach reads the recorded feed, if the client is on its chain.
func (d Deployment) Attach(ctx context.Context, client *eth.Client) (*Contract, error) {
	if chainID, err := client.ChainID(ctx); err == nil && chainID != d.ChainID {
		return nil, fmt.Errorf("the feed is on chain %d, and --eth-url leads to chain %d", d.ChainID, chainID)
	}
	return Attach(ctx, client, d.Address)
}
