// Package devcmd holds the commands that run on embedded chains.
package devcmd

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/urfave/cli/v3"
	"golang.org/x/sync/errgroup"

	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/cmdline"
	"github.com/grubrelay/grubrelay/cmd/grubrelay/internal/relaycmd"
	"github.com/grubrelay/grubrelay/eth/devchain"
	"github.com/grubrelay/grubrelay/internal/devnet"
	"github.com/grubrelay/grubrelay/relay"
	"github.com/grubrelay/grubrelay/store"
	"github.com/grubrelay/grubrelay/store/textfile"
)

const (
	// The daemon has an account of its own, so that a user's commands do not compete for its nonces.
	devOwnerKeyFile = "dev-owner.key"
	devUserKeyFile  = "dev-user.key"
	devEthereumTick = 2 * time.Second
	// devWindow passes while a block gets its confirmations, as the usual one does on mainnet.
	devWindow = 10 * time.Second
)

// DevCommand starts its daemon through newApp, as a user would.
func DevCommand(newApp func() *cli.Command) *cli.Command {
	return &cli.Command{
		Name:  "dev",
		Usage: "keep embedded Bitcoin and Ethereum chains and a relay running on loopback",
		Flags: append(append(relaycmd.DeployFlags(devWindow.String()), relaycmd.DaemonFlags()...), cmdline.EmbeddedForkFlag(),
			&cli.BoolFlag{Name: "bridge", Usage: "add a token, a custodian that pays, and the bridge page with a faucet"},
			&cli.StringFlag{Name: "btc-listen", Value: "127.0.0.1:18443", Usage: "`HOST:PORT` of Bitcoin's JSON-RPC"},
			&cli.StringFlag{Name: "eth-listen", Value: "127.0.0.1:8545", Usage: "`HOST:PORT` of Ethereum's JSON-RPC"},
			&cli.DurationFlag{Name: "block-interval", Value: 5 * time.Second, Usage: "mine a Bitcoin block this often; 0 mines only on request"}),
		Action: func(ctx context.Context, cmd *cli.Command) error { return dev(ctx, cmd, newApp()) },
	}
}

type devResult struct {
	Datadir     string         `json:"datadir"`
	BtcURL      string         `json:"btcUrl"`
	EthURL      string         `json:"ethUrl"`
	ProviderURL string         `json:"providerUrl"`
	Contract    common.Address `json:"contract"`
	Account     common.Address `json:"account"`
	KeyFile     string         `json:"keyFile"`
	Token       common.Address `json:"token,omitzero"`
	BridgeURL   string         `json:"bridgeUrl,omitempty"`
}

func dev(ctx context.Context, cmd, app *cli.Command) error {
	fork, err := cmdline.ForkNamed(cmd.String("fork"))
	if err != nil {
		return err
	}
	if err := devnet.RequireLoopback(cmd.String("eth-listen")); err != nil {
		return err
	}
	// The page's wallet signs for whoever asks. An address without a host is on loopback.
	listen := cmd.String("listen")
	if cmd.Bool("bridge") && !strings.HasPrefix(listen, ":") {
		if err := devnet.RequireLoopback(listen); err != nil {
			return err
		}
	}
	dir, err := devFolder(cmd)
	if err != nil {
		return err
	}
	if !cmd.IsSet("datadir") {
		defer os.RemoveAll(dir)
	}
	bitcoin, err := cmdline.ListenOrFreePort(cmd, "btc-listen", devnet.StartBitcoin)
	if err != nil {
		return err
	}
	defer bitcoin.Close()
	chain, err := devchain.Start(devchain.Options{Fork: fork, BlockInterval: devEthereumTick})
	if err != nil {
		return err
	}
	defer chain.Close()
	result := devResult{Datadir: dir, BtcURL: bitcoin.URL(), Account: chain.Signer(1).Address(), KeyFile: filepath.Join(dir, devUserKeyFile)}
	if result.EthURL, err = cmdline.ListenOrFreePort(cmd, "eth-listen", chain.Serve); err != nil {
		return err
	}
	options := relaycmd.DeployOptions(cmd)
	if options.Trust == relay.TrustOptimistic {
		options.ChallengeWindow = cmp.Or(options.ChallengeWindow, devWindow)
	}
	contract, _, err := relay.Deploy(ctx, chain.Sender(0), bitcoin.Client, options)
	if err != nil {
		return err
	}
	result.Contract = contract.Address
	if err := result.save(chain, contract); err != nil {
		return err
	}
	var bridged *devnet.Bridge
	if cmd.Bool("bridge") {
		if bridged, err = devnet.StartBridge(ctx, chain, bitcoin, contract.Address, result.EthURL); err != nil {
			return err
		}
		result.Token = bridged.Token.Address()
		if err := textfile.WriteFile(filepath.Join(result.Datadir, cmdline.DevTokenFile), []byte(result.Token.Hex())); err != nil {
			return err
		}
	}
	group, ctx := errgroup.WithContext(ctx)
	daemonCtx := relaycmd.WithDevDaemon(ctx, relaycmd.DevDaemon{Now: bitcoin.Node.Now, Serving: func(url string) error {
		result.ProviderURL = url
		if bridged != nil { // The page's URL follows.
			return nil
		}
		return cmdline.PrintResult(cmd, result, result.print)
	}})
	if bridged != nil {
		bridged.Page.Serving = func(url string) error {
			result.BridgeURL = url
			return cmdline.PrintResult(cmd, result, result.print)
		}
		daemonCtx = relaycmd.WithDevBridge(daemonCtx, &bridged.Page)
		group.Go(func() error { return bridged.Custodian.Run(ctx, bridged.Token, bitcoin.Client) })
	}
	group.Go(func() error { return bitcoin.MineEvery(ctx, cmd.Duration("block-interval")) })
	group.Go(func() error { return bitcoin.PullClock(ctx, chain) })
	arguments := result.runArguments(cmd)
	group.Go(func() error { return app.Run(daemonCtx, arguments) })
	return group.Wait()
}

// devFolder returns a folder for chains that last only as long as the process. It
// clears what an earlier dev left there, and refuses to touch a real deployment.
func devFolder(cmd *cli.Command) (string, error) {
	if !cmd.IsSet("datadir") {
		return os.MkdirTemp("", "grubrelay-dev-")
	}
	dir, err := filepath.Abs(cmdline.Datadir(cmd))
	if err != nil {
		return "", err
	}
	if _, err := os.Stat(filepath.Join(dir, devOwnerKeyFile)); err != nil {
		for _, name := range []string{cmdline.ConfigFile, cmdline.DeploymentFile, cmdline.StoreFolder} {
			if _, err := os.Stat(filepath.Join(dir, name)); err == nil {
				return "", fmt.Errorf("%s has a %s that dev did not make: use another --datadir, or none", dir, name)
			}
		}
		return dir, nil
	}
	if earlier, err := relay.LoadDeployment(filepath.Join(dir, cmdline.DeploymentFile)); err == nil &&
		earlier.ChainID != cmdline.DevChainIDs[0] {
		return "", fmt.Errorf("%s records a relay on chain %d: use another --datadir, or none", dir, earlier.ChainID)
	}
	if opened, err := store.Open(filepath.Join(dir, cmdline.StoreFolder), ""); errors.Is(err, store.ErrLocked) {
		return "", err
	} else if err == nil {
		opened.Close()
	}
	return dir, errors.Join(os.RemoveAll(filepath.Join(dir, cmdline.StoreFolder)), os.RemoveAll(filepath.Join(dir, relaycmd.AdaptersFile)))
}

func (d devResult) save(chain *devchain.Chain, contract *relay.Contract) error {
	for _, file := range []struct{ name, content string }{
		{devOwnerKeyFile, fmt.Sprintf("%x\n", crypto.FromECDSA(chain.Key(0)))},
		{devUserKeyFile, fmt.Sprintf("%x\n", crypto.FromECDSA(chain.Key(1)))},
		{cmdline.DevTokenFile, ""},
		{cmdline.ConfigFile, fmt.Sprintf("btc-url = %q\neth-url = %q\nkey-file = %q\n", d.BtcURL, d.EthURL, d.KeyFile)},
	} {
		if err := textfile.WriteFile(filepath.Join(d.Datadir, file.name), []byte(file.content)); err != nil {
			return err
		}
	}
	return contract.Deployment().Save(filepath.Join(d.Datadir, cmdline.DeploymentFile))
}

// runArguments starts the real daemon, with every connection overridden so that none of the user's own is touched.
func (d devResult) runArguments(cmd *cli.Command) []string {
	arguments := []string{"grubrelay", "run", "--role=both", "--datadir=" + d.Datadir, "--btc-url=" + d.BtcURL, "--eth-url=" + d.EthURL,
		"--key-file=" + filepath.Join(d.Datadir, devOwnerKeyFile), "--keystore=", "--btc-cookie=", "--btc-cert=", "--contract=",
		"--log-format=" + cmd.String("log-format"), "--log-level=" + cmd.String("log-level")}
	if cmd.Bool("bridge") {
		arguments = append(arguments, "--token="+d.Token.Hex())
		if !cmd.IsSet("complete") {
			arguments = append(arguments, "--complete")
		}
	}
	for _, flag := range relaycmd.DaemonFlags() {
		name := flag.Names()[0]
		list, isList := cmd.Value(name).([]string)
		if isList {
			for _, item := range list {
				arguments = append(arguments, "--"+name+"="+item)
			}
		} else if cmd.IsSet(name) {
			arguments = append(arguments, fmt.Sprint("--", name, "=", cmd.Value(name)))
		}
	}
	return arguments
}

func (d devResult) print(w io.Writer) {
	fmt.Fprintf(w, "Bitcoin\t%s\nEthereum\t%s\nprovider\t%s\nrelay\t%s\nfunded account\t%s, key in %s\n",
		d.BtcURL, d.EthURL, d.ProviderURL, d.Contract, d.Account, d.KeyFile)
	if d.BridgeURL != "" {
		fmt.Fprintf(w, "token\t%s\nbridge page\t%s\n", d.Token, d.BridgeURL)
	}
	fmt.Fprintf(w, "\nIn another terminal: export GRUBRELAY_DATADIR=%s; grubrelay status\n", d.Datadir)
}
