package doctor

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/internal/setting"
)

// blockTimeSlack is ten Ethereum blocks.
const blockTimeSlack = 2 * time.Minute

// checkEthereumNodes tries each endpoint alone, and keeps the first that works.
func (e *exam) checkEthereumNodes(ctx context.Context) {
	const name = "ethereum node"
	if _, err := eth.Dial(e.Ethereum); err != nil {
		e.note(name, failed(err))
		return
	}
	for i, address := range e.Ethereum.URLs {
		config := e.Ethereum
		config.URLs = []string{address}
		e.check(ctx, numbered(name, i, len(e.Ethereum.URLs)), func(ctx context.Context) finding { return e.ethereumNode(ctx, config) })
	}
}

func (e *exam) ethereumNode(ctx context.Context, config eth.Config) finding {
	client, err := eth.Dial(config)
	if err != nil {
		return failed(err)
	}
	defer func() {
		if client != e.ethereum {
			client.Close()
		}
	}()
	id, err := client.ChainID(ctx)
	if err != nil {
		return failed(err)
	}
	schedule, err := client.Schedule(ctx)
	if err != nil {
		return failed(err)
	}
	if e.ethereum == nil {
		e.ethereum = client
	}
	name := client.Endpoints()[0].Name
	first, _ := e.ethereum.ChainID(ctx)
	if id != first {
		return fail("%s is on chain %d, and an earlier endpoint is on chain %d: give %ss of one chain", name, id, first, setting.EthereumURL)
	}
	warning := eth.RollupWarning(id)
	if warning != "" {
		return warn("%s", warning)
	}
	return ok("%s is on chain %d, with %s's gas prices", name, id, schedule.Name)
}

func (e *exam) ethereumSync(ctx context.Context) finding {
	if e.ethereum == nil {
		return needs("an Ethereum node")
	}
	head, err := e.ethereum.Head(ctx)
	if err != nil {
		return failed(err)
	}
	id, _ := e.ethereum.ChainID(ctx) // known by now
	age := e.Now().Sub(time.Unix(int64(head.Time), 0)).Round(time.Second)
	switch {
	case slices.Contains(e.DevChainIDs, id):
	case age > blockTimeSlack:
		return warn("block %d is %s old: check that the node and its consensus client have synced, and this machine's clock", head.Number, age)
	case age < -blockTimeSlack:
		return warn("block %d is %s ahead of this machine's clock: set the clock", head.Number, -age)
	}
	return ok("at block %d", head.Number)
}

func (e *exam) finality(ctx context.Context) finding {
	if e.ethereum == nil {
		return needs("an Ethereum node")
	}
	final, err := e.ethereum.Finalized(ctx)
	if errors.Is(err, eth.ErrNoFinality) && e.Attach == nil {
		return warn("%v. The feed runs without it, but keeps every old version of its records", err)
	}
	if errors.Is(err, eth.ErrNoFinality) {
		return warn("%v. Headers are relayed without it, but no redemption is offered for payout", err)
	}
	if err != nil {
		return failed(err)
	}
	return ok("block %d is final", final.Number)
}

func (e *exam) logs(ctx context.Context) finding {
	if e.contract == nil {
		return needs("the contract")
	}
	return e.logsSince(ctx, e.contract.Address, e.contract.DeployBlock)
}

func (e *exam) logsSince(ctx context.Context, contract common.Address, block uint64) finding {
	_, err := e.ethereum.Logs(ctx, eth.Filter{Addresses: []common.Address{contract}}, block, block)
	if errors.Is(err, eth.ErrLogsPruned) {
		return warn("the endpoint has dropped the logs of block %d, so a rebuilt store would miss old requests: "+
			"add an %s that keeps history", block, setting.EthereumURL)
	}
	if err != nil {
		return failed(fmt.Errorf("%w; the daemon needs an endpoint that serves eth_getLogs", err))
	}
	return ok("served back to the deployment, in block %d", block)
}
