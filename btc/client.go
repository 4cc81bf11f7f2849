package btc

import (
	"bytes"
	"cmp"
	"context"
	"crypto/x509"
	"encoding/hex"
	"errors"
	"fmt"
	"os"
	"sync/atomic"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc/internal/rpc"
	"github.com/grubrelay/grubrelay/internal/safetext"
	"github.com/grubrelay/grubrelay/internal/setting"
)

const (
	defaultTimeout = 30 * time.Second
	maxBatchSize   = 1000
	// spareTimeout bounds the look at a spare node, which must not delay a start.
	spareTimeout = 3 * time.Second
)

// Config says how to reach Bitcoin Core or btcd.
type Config struct {
	// URLs lists nodes of one network, the preferred one first, each as
	// http[s]://[USER:PASSWORD@]HOST[:PORT][/PATH].
	URLs []string
	// Cookie is the path of Bitcoin Core's .cookie file. It is one node's secret,
	// so of several URLs only the first with neither credentials nor a path gets it.
	Cookie string
	// CACert is the path of a PEM file, such as btcd's rpc.cert. If set, it
	// replaces the system's certificate authorities for every https URL.
	CACert string
	// Timeout is the deadline of each request. The default is 30 seconds.
	Timeout time.Duration
	// RatePeriod is the time over which a node is taken to count calls against a limit. The default is a second.
	RatePeriod time.Duration
}

// Client is a Source and TxLocator that reads from Bitcoin nodes over JSON-RPC.
// A call tries each node, at a pace that it takes, and then fails; waiting out
// ErrUnavailable is up to the caller. Errors hold no credentials. It is safe for
// concurrent use.
type Client struct {
	endpoints []*endpoint
	genesis   atomic.Pointer[chainhash.Hash]
	now       func() time.Time
	open      context.Context // Ends at Close.
	close     context.CancelFunc
}

// Dial checks the configuration. It does not connect: the first call does.
func Dial(config Config) (*Client, error) {
	if len(config.URLs) == 0 {
		return nil, errors.New("no Bitcoin node is given: set a " + setting.BitcoinURL)
	}
	caCert, err := readCACert(config.CACert)
	if err != nil {
		return nil, err
	}
	c := &Client{now: time.Now}
	for i, raw := range config.URLs {
		u, err := parseURL(raw)
		if err != nil && len(config.URLs) == 1 {
			return nil, fmt.Errorf("the %s %w", setting.BitcoinURL, err)
		}
		if err != nil {
			return nil, fmt.Errorf("%s number %d %w", setting.BitcoinURL, i+1, err)
		}
		e := &endpoint{url: u, secrets: safetext.SecretsOf(u), caCert: caCert, timeout: cmp.Or(config.Timeout, defaultTimeout)}
		e.pace.Period, e.batch.most = cmp.Or(config.RatePeriod, time.Second), maxBatchSize
		if u.User == nil && (len(config.URLs) == 1 || u.RequestURI() == "/") {
			e.cookie, config.Cookie = config.Cookie, ""
		}
		c.endpoints = append(c.endpoints, e)
	}
	c.open, c.close = context.WithCancel(context.Background())
	return c, nil
}

func readCACert(path string) ([]byte, error) {
	if path == "" {
		return nil, nil
	}
	pem, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("read the Bitcoin node's certificate: %w", err)
	}
	pem = bytes.TrimPrefix(pem, []byte("\ufeff"))
	if !x509.NewCertPool().AppendCertsFromPEM(pem) {
		return nil, fmt.Errorf("%s holds no PEM certificate: point the %s at a file such as btcd's rpc.cert", path, setting.CertificatePath)
	}
	return pem, nil
}

// Close cancels the calls in flight and makes later ones fail.
func (c *Client) Close() { c.close() }

// Network recognises the network by its genesis block. It fails if two nodes
// that can be reached disagree.
func (c *Client) Network(ctx context.Context) (Network, error) {
	genesis, err := ask(ctx, c, func(context.Context, *endpoint) (chainhash.Hash, error) {
		return *c.genesis.Load(), nil
	})
	if err != nil {
		return Network{}, err
	}
	ctx, cancel := context.WithTimeout(ctx, spareTimeout)
	defer cancel()
	for _, e := range c.byPreference() {
		if err := c.checkNetwork(ctx, e); errors.Is(err, errWrongNetwork) {
			return Network{}, e.blame(err)
		}
	}
	return NetworkByGenesis(genesis)
}

// Tip returns the height and hash of the node's best block. Of several nodes,
// one that is in its initial download gives way to the others.
func (c *Client) Tip(ctx context.Context) (uint32, chainhash.Hash, error) {
	fetch := fetchTip
	if len(c.endpoints) > 1 {
		fetch = fetchTipIfSynced
	}
	info, err := ask(ctx, c, fetch)
	if errors.Is(err, errSyncing) {
		info, err = ask(ctx, c, fetchTip)
	}
	return info.Height, info.Hash, err
}

func fetchTipIfSynced(ctx context.Context, e *endpoint) (Info, error) {
	info, err := fetchInfo(ctx, e)
	if err == nil && info.InitialDownload {
		return Info{}, errSyncing
	}
	return info, err
}

func fetchTip(ctx context.Context, e *endpoint) (info Info, err error) {
	if info.Height, err = call[uint32](ctx, e, "getblockcount"); err == nil {
		info.Hash, err = call[chainhash.Hash](ctx, e, "getblockhash", info.Height)
	}
	return info, err
}

// Info describes the state of a node.
type Info struct {
	// Height and Hash are those of the best block.
	Height uint32
	Hash   chainhash.Hash
	// HeaderHeight is the height of the best header, which leads Height while
	// the node catches up.
	HeaderHeight uint32
	// InitialDownload says that the node is far behind. btcd never reports it.
	InitialDownload bool
	// Pruned says that the node deletes old blocks, and PruneHeight is the lowest
	// that it still has. It keeps every header.
	Pruned      bool
	PruneHeight uint32
}

// Info asks the node about itself. From one that refuses to tell, as btcd does
// to a limited user, it returns only the tip.
func (c *Client) Info(ctx context.Context) (Info, error) { return ask(ctx, c, fetchInfo) }

func fetchInfo(ctx context.Context, e *endpoint) (Info, error) {
	// Only fields that every version of both nodes gives the same shape.
	reply, err := callIfOffered[struct {
		Height          uint32         `json:"blocks"`
		Hash            chainhash.Hash `json:"bestblockhash"`
		HeaderHeight    uint32         `json:"headers"`
		InitialDownload bool           `json:"initialblockdownload"`
		Pruned          bool           `json:"pruned"`
		PruneHeight     uint32         `json:"pruneheight"`
	}](ctx, e, "getblockchaininfo")
	if errors.Is(err, errors.ErrUnsupported) {
		info, err := fetchTip(ctx, e)
		info.HeaderHeight = info.Height
		return info, err
	}
	return Info(reply), err
}

// Headers returns up to count linked headers of the best chain from a height on.
func (c *Client) Headers(ctx context.Context, from uint32, count int) ([]Header, error) {
	return ask(ctx, c, func(ctx context.Context, e *endpoint) ([]Header, error) {
		tip, err := call[uint32](ctx, e, "getblockcount")
		if err != nil || from > tip || count <= 0 {
			return nil, err
		}
		total := int(min(int64(count), int64(tip-from)+1))
		headers := make([]Header, 0, min(total, maxBatchSize))
		for len(headers) < total {
			next := from + uint32(len(headers))
			if headers, err = appendHeaders(ctx, e, headers, next, min(total-len(headers), maxBatchSize)); err != nil {
				return nil, err
			}
		}
		return headers, nil
	})
}

// appendHeaders fetches the count headers that start at from and follow headers.
func appendHeaders(ctx context.Context, e *endpoint, headers []Header, from uint32, count int) ([]Header, error) {
	calls := make([]params, count)
	for i := range calls {
		calls[i] = paramsOf(from + uint32(i))
	}
	hashes, err := callEach[chainhash.Hash](ctx, e, "getblockhash", calls)
	if err != nil {
		return nil, err
	}
	for i, hash := range hashes {
		calls[i] = paramsOf(hash.String(), false)
	}
	raws, err := callEach[hexBytes](ctx, e, "getblockheader", calls)
	if errors.Is(err, ErrNotFound) { // Behind a load balancer, another node answered.
		return nil, errChainMoved
	}
	if err != nil {
		return nil, err
	}
	for i, raw := range raws {
		if len(raw) != HeaderSize || Header(raw).Hash() != hashes[i] {
			return nil, fmt.Errorf("%w: its header at height %d is not that of block %s", rpc.ErrBadReply, from+uint32(i), hashes[i])
		}
		if len(headers) > 0 && Header(raw).Prev() != headers[len(headers)-1].Hash() {
			return nil, fmt.Errorf("%w, or its header at height %d breaks the %s rule", errChainMoved, from+uint32(i), RuleLinkage)
		}
		headers = append(headers, Header(raw))
	}
	return headers, nil
}

// Block returns a block from the first node that has it.
func (c *Client) Block(ctx context.Context, hash chainhash.Hash) (*wire.MsgBlock, error) {
	return ask(ctx, c, func(ctx context.Context, e *endpoint) (*wire.MsgBlock, error) {
		raw, err := call[hexBytes](ctx, e, "getblock", hash.String(), 0)
		if err != nil {
			return nil, err
		}
		block := new(wire.MsgBlock)
		if block.Deserialize(bytes.NewReader(raw)) != nil || block.BlockHash() != hash {
			return nil, fmt.Errorf("%w: what it sent is not block %s", rpc.ErrBadReply, hash)
		}
		return block, nil
	})
}

// TxHeight looks a transaction up in the node's mempool and, if it keeps one,
// its transaction index. FindTx also works without the index.
func (c *Client) TxHeight(ctx context.Context, txid chainhash.Hash) (uint32, error) {
	return ask(ctx, c, func(ctx context.Context, e *endpoint) (uint32, error) {
		tx, err := callIfOffered[struct {
			Block *chainhash.Hash `json:"blockhash"`
		}](ctx, e, "getrawtransaction", txid.String(), 1)
		if errors.Is(err, ErrUnavailable) {
			return 0, err
		}
		if err != nil { // There are many ways to lack an index, or to forbid its use.
			return 0, fmt.Errorf("transaction %s %w in its index", txid, ErrNotFound)
		}
		if tx.Block == nil {
			return 0, fmt.Errorf("transaction %s is %w: wait until it is mined", txid, ErrUnconfirmed)
		}
		header, err := call[struct {
			Height        uint32 `json:"height"`
			Confirmations int64  `json:"confirmations"`
		}](ctx, e, "getblockheader", tx.Block.String(), true)
		// For a stale block Core gives -1 confirmations, and btcd an error.
		if !errors.Is(err, ErrUnavailable) && header.Confirmations < 1 {
			return 0, fmt.Errorf("transaction %s %w in its best chain", txid, ErrNotFound)
		}
		return header.Height, err
	})
}

// hexBytes decodes from a JSON string of hex digits.
type hexBytes []byte

func (b *hexBytes) UnmarshalText(text []byte) (err error) {
	*b, err = hex.AppendDecode(nil, text)
	return err
}
