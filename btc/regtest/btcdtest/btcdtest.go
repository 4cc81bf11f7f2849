// Package btcdtest offers btcd to tests: a real process on regtest, and its
// header validation as a second opinion.
package btcdtest

import (
	"bytes"
	"encoding/hex"
	"encoding/json"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/rpcclient"
	"github.com/btcsuite/btcd/wire/v2"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/btc/regtest/internal/wallet"
)

const (
	user, password               = "admin", "btcdtest-admin-password"
	limitedUser, limitedPassword = "reader", "btcdtest-reader-password"
	startHeight                  = 110
	matureRewards                = startHeight - 100
	startTimeout                 = 30 * time.Second
)

// Node is a btcd process that serves JSON-RPC over TLS on loopback. Its methods
// fail the test on any error, so call them from the test's goroutine.
type Node struct {
	// URL has the administrator's credentials, and LimitedURL a limited user's.
	URL, LimitedURL string
	// CertFile is the path of the node's TLS certificate.
	CertFile string

	tb     testing.TB
	rpc    *rpcclient.Client
	wallet *wallet.Wallet
	coins  []wallet.Coin
}

// Start runs the btcd at path, with any further flags such as "--txindex", and
// mines 110 blocks to fund a wallet. The process ends with the test.
func Start(tb testing.TB, path string, flags ...string) *Node {
	tb.Helper()
	dir, host := tb.TempDir(), freeAddress(tb)
	n := &Node{
		URL:        "https://" + user + ":" + password + "@" + host,
		LimitedURL: "https://" + limitedUser + ":" + limitedPassword + "@" + host,
		CertFile:   filepath.Join(dir, "rpc.cert"),
		tb:         tb,
	}
	var err error
	n.wallet, err = wallet.New()
	n.check(err)

	var output bytes.Buffer
	cmd := exec.Command(path, append([]string{
		"--regtest", "--nolisten", "--nodnsseed", "--utxocachemaxsize=8", "--debuglevel=warn",
		"--datadir=" + dir, "--logdir=" + dir, "--miningaddr=" + n.wallet.Address.EncodeAddress(),
		"--rpclisten=" + host, "--rpccert=" + n.CertFile, "--rpckey=" + filepath.Join(dir, "rpc.key"),
		"--rpcuser=" + user, "--rpcpass=" + password, "--rpclimituser=" + limitedUser, "--rpclimitpass=" + limitedPassword,
	}, flags...)...)
	cmd.Env = append(os.Environ(), "HOME="+dir) // btcd creates ~/.btcd whatever the flags say.
	cmd.Stdout, cmd.Stderr = &output, &output
	n.check(cmd.Start())
	exited := make(chan struct{})
	go func() {
		defer close(exited)
		_ = cmd.Wait() // It always ends by being killed, or is reported below.
	}()
	stop := func() {
		_ = cmd.Process.Kill()
		<-exited
	}
	tb.Cleanup(stop)
	if !n.awaitRPC(exited) {
		stop()
		tb.Fatalf("btcd did not start:\n%s", &output)
	}
	n.fund(host)
	return n
}

func freeAddress(tb testing.TB) string {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		tb.Fatal(err)
	}
	defer listener.Close()
	return listener.Addr().String()
}

func (n *Node) awaitRPC(exited <-chan struct{}) bool {
	deadline := time.After(startTimeout)
	for {
		if client, err := btc.Dial(n.Config()); err == nil {
			_, err = client.Network(n.tb.Context())
			client.Close()
			if err == nil {
				return true
			}
		}
		select {
		case <-exited:
			return false
		case <-deadline:
			return false
		case <-time.After(20 * time.Millisecond):
		}
	}
}

func (n *Node) fund(host string) {
	cert, err := os.ReadFile(n.CertFile)
	n.check(err)
	n.rpc, err = rpcclient.New(&rpcclient.ConnConfig{Host: host, User: user, Pass: password, Certificates: cert, HTTPPostMode: true}, nil)
	n.check(err)
	n.tb.Cleanup(n.rpc.Shutdown)
	for _, hash := range n.Mine(startHeight)[:matureRewards] {
		block, err := n.rpc.GetBlock(&hash)
		n.check(err)
		n.coins = append(n.coins, n.wallet.Coins(block.Transactions[0])...)
	}
}

// Config returns the settings with which btc.Dial reaches the node.
func (n *Node) Config() btc.Config { return btc.Config{URLs: []string{n.URL}, CACert: n.CertFile} }

// Mine mines count blocks, starting with the mempool, and returns their hashes.
func (n *Node) Mine(count int) []chainhash.Hash {
	n.tb.Helper()
	mined, err := n.rpc.Generate(uint32(count))
	n.check(err)
	hashes := make([]chainhash.Hash, len(mined))
	for i, hash := range mined {
		hashes[i] = *hash
	}
	return hashes
}

// Pay puts a signed segwit payment in the mempool and returns its id. The
// outputs keep their positions, and change follows them.
func (n *Node) Pay(outputs ...*wire.TxOut) chainhash.Hash {
	n.tb.Helper()
	tx, err := n.wallet.Pay(slices.Values(n.coins), wallet.Payment{Outputs: outputs, AddInputs: true})
	n.check(err)
	n.coins = append(n.coins[len(tx.TxIn):], n.wallet.Coins(tx)...)
	return n.Send(tx)
}

// Send puts a signed transaction in the mempool and returns its id.
func (n *Node) Send(tx *wire.MsgTx) chainhash.Hash {
	n.tb.Helper()
	var raw bytes.Buffer
	n.check(tx.Serialize(&raw))
	_, err := n.rpc.RawRequest("sendrawtransaction", []json.RawMessage{[]byte(strconv.Quote(hex.EncodeToString(raw.Bytes())))})
	n.check(err)
	return tx.TxHash()
}

// Invalidate removes a block and those after it, so that Mine starts a fork.
func (n *Node) Invalidate(hash chainhash.Hash) {
	n.tb.Helper()
	n.check(n.rpc.InvalidateBlock(&hash))
}

func (n *Node) check(err error) {
	n.tb.Helper()
	if err != nil {
		n.tb.Fatalf("btcd: %v", err)
	}
}
