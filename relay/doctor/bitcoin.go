package doctor

import (
	"context"
	"fmt"
	"net/url"
	"strings"
	"time"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/internal/setting"
)

// quietBitcoin is a gap between blocks that chance alone almost never makes.
const quietBitcoin = 3 * time.Hour

// checkBitcoinNodes tries each node alone, since failover would hide a broken
// spare until the day that it is needed. It keeps the first that works.
func (e *exam) checkBitcoinNodes(ctx context.Context) {
	const name = "bitcoin node"
	all, err := btc.Dial(e.Bitcoin)
	if err != nil {
		e.note(name, failed(err))
		return
	}
	all.Close()
	cookie := e.Bitcoin.Cookie
	for i, address := range e.Bitcoin.URLs {
		config := e.Bitcoin
		config.URLs, config.Cookie = []string{address}, ""
		if takesCookie(address) {
			config.Cookie, cookie = cookie, ""
		}
		e.check(ctx, numbered(name, i, len(e.Bitcoin.URLs)), func(ctx context.Context) finding { return e.bitcoinNode(ctx, config) })
	}
}

// takesCookie follows the rule of btc.Config.Cookie.
func takesCookie(address string) bool {
	u, err := url.Parse(address)
	return err == nil && u.User == nil && strings.Trim(u.Path, "/") == ""
}

func (e *exam) bitcoinNode(ctx context.Context, config btc.Config) finding {
	client, err := btc.Dial(config)
	if err != nil {
		return failed(err)
	}
	defer func() {
		if client != e.bitcoin {
			client.Close()
		}
	}()
	network, err := client.Network(ctx)
	if err != nil {
		return failed(err)
	}
	tip, _, err := client.Tip(ctx)
	if err != nil {
		return failed(err)
	}
	if e.bitcoin == nil {
		e.bitcoin, e.network, e.tip = client, network, tip
	}
	if network.Genesis != e.network.Genesis {
		return fail("it is on %s, and an earlier node is on %s: give %ss of one network", network.Name, e.network.Name, setting.BitcoinURL)
	}
	return ok("%s, at height %d", network.Name, tip)
}

func (e *exam) bitcoinSync(ctx context.Context) finding {
	if e.bitcoin == nil {
		return needs("a Bitcoin node")
	}
	info, err := e.bitcoin.Info(ctx)
	if err != nil {
		return failed(err)
	}
	headers, err := e.bitcoin.Headers(ctx, info.Height, 1)
	if err != nil {
		return failed(err)
	}
	if len(headers) == 0 {
		return warn("the node's tip moved during the check: run it again")
	}
	return judgeBitcoinSync(e.network, info, e.Now().Sub(time.Unix(int64(headers[0].Time()), 0)))
}

func judgeBitcoinSync(network btc.Network, info btc.Info, tipAge time.Duration) finding {
	kept := ""
	if info.Pruned {
		kept = fmt.Sprintf("; it is pruned, so transactions below height %d cannot be proven", info.PruneHeight)
	}
	switch {
	case network.Genesis == btc.Regtest.Genesis:
	case info.InitialDownload:
		return warn("the node is in its initial download, at %d of %d: let it finish", info.Height, info.HeaderHeight)
	case tipAge > quietBitcoin:
		return warn("the node's last block is %s old: check that it has peers and has synced", tipAge.Round(time.Minute))
	case tipAge < -2*time.Hour:
		return fail("the node's last block is %s ahead of this machine's clock: set the clock", (-tipAge).Round(time.Minute))
	}
	return ok("in sync%s", kept)
}
