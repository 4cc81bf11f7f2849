package guard

import (
	"encoding/hex"
	"fmt"
	"math"
	"path/filepath"
	"time"

	"github.com/btcsuite/btcd/chainhash/v2"
	"github.com/btcsuite/btcd/txscript/v2"
	"github.com/btcsuite/btcd/wire/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/grubrelay/grubrelay/btc"
	"github.com/grubrelay/grubrelay/contracts/relaybind"
	"github.com/grubrelay/grubrelay/eth"
	"github.com/grubrelay/grubrelay/relay/api"
	"github.com/grubrelay/grubrelay/tokens"
)

const (
	custody      = "bcrt1qw508d6qejxtdg4y5r3zarvary0c5xw7kygt080"
	wallet       = "mrCDrCybB6J1vRfbwM5hemdJz73FwDBC8r"
	payoutBlocks = 24
)

type deployed struct{ Address common.Address }

// leaveRelay leaves a commit in flight, a pending request, a deposit that lacks a confirmation and two open redemptions.
func leaveRelay(w *world, trust string) {
	w.bitcoin.mine(20)
	relay := decode[deployed](w.ok(owner, "deploy", "--trust", trust)).Address
	w.ok(owner, "run", "--once")
	w.left.Token = decode[deployed](w.ok(holder, "token", "deploy", "--custody", custody,
		"--confirmations", "2", "--payout-blocks", fmt.Sprint(payoutBlocks), "--refund-delay", "1h")).Address
	writeFile(filepath.Join(w.datadir, "config.toml"), fmt.Sprintf("token = [%q]\nmax-fee-gwei = 50\n", w.left.Token))
	w.bitcoin.reorg(2)
	deposit(w, "1")
	w.bitcoin.mine(1)
	w.ok(owner, "run", "--once", "--complete")
	w.ok(holder, "token", "redeem", "0.25", wallet)
	w.ok(holder, "token", "redeem", "0.125", wallet)

	w.left.Reader = w.deployReleased("HeaderReader", relay)
	w.callWithFee(w.left.Reader, relaybind.NewHeaderReader().PackRead(w.bitcoin.tip().Height, 5, nil, nil))
	w.bitcoin.pay(wire.NewTxOut(7000, must(tokens.ParseAddress(custody, btc.Regtest))))
	deposit(w, "0.5")
	w.ok(owner, "run", "--once")
	w.bitcoin.mineBlock()
	w.leaveInFlight("run")
}

func carryOnRelay(w *world) {
	finishRelayWork(w)

	w.bitcoin.mine(2)
	w.ok(owner, "run", "--once")
	w.bitcoin.reorg(2)
	minted := deposit(w, "2")
	w.bitcoin.mine(1)
	w.ok(owner, "run", "--once")
	requireAtTip(w)
	w.ok(holder, "verify", minted.String(), "--confirmations", "2")
	w.ok(holder, "token", "mint", minted.String())
	requireTokens(w, 3.125, 3.5)

	must(0, w.ethereum.Finalize())
	listing := decode[tokens.Listing](w.ok(holder, "token", "list"))
	if len(listing.Offers) == 0 {
		w.t.Fatalf("the open redemptions are not offered for payout: %+v", listing.Redemptions)
	}
	payout := payOrder(w, listing.Offers[0])
	w.bitcoin.mine(1)
	w.ok(owner, "run", "--once")
	w.ok(holder, "token", "burn", payout.String())
	requireTokens(w, 3.125, 3.25)

	daemon := serveRelay(w)
	askRelayRoutes(w, daemon, minted)
	requireAtTip(w)
	daemon.stop()
	w.ok(owner, "doctor")
	w.ok(owner, "version")

	w.bitcoin.mine(payoutBlocks)
	w.ok(owner, "run", "--once")
	w.ok(holder, "token", "refund", "2")
	must(0, w.ethereum.AdvanceTime(time.Hour))
	w.ok(holder, "token", "refund", "2")
	requireTokens(w, 3.25, 3.25)
	w.ok(holder, "token", "redeem", "1", wallet)
	requireTokens(w, 2.25, 3.25)
	w.ok(holder, "token", "deploy", "--custody", custody)

	payConsumers(w)
}

// serveRelay starts the daemon, and waits until it shows Bitcoin's tip.
func serveRelay(w *world) *daemon {
	daemon := w.serve("api.url", "run")
	w.await("the daemon's first step", func() bool {
		status, err := must(api.NewClient(daemon.url)).Status(w.t.Context())
		return err == nil && status.Hash == w.bitcoin.tip().Hash
	})
	return daemon
}

func askRelayRoutes(w *world, daemon *daemon, txid chainhash.Hash) {
	w.askRoutes(daemon,
		"{id}", fmt.Sprint(w.bitcoin.tip().Height), "{txid}", txid.String(),
		"{address}", w.left.Token.Hex(), "{account}", w.ethereum.Signer(holder).Address().Hex(),
		" /rpc", " /bridge/rpc", " /config.json", " /bridge/config.json")
}

// finishRelayWork takes away the old blocks, so only the stored ledger and its proof can mint the deposit.
func finishRelayWork(w *world) {
	w.bitcoin.prune()
	w.bitcoin.mine(1) // A commit made afresh would now differ from the one in flight.
	answered := len(w.logsOf(w.left.Reader))
	if answered != 0 {
		w.t.Fatalf("the request has %d answers before the upgrade", answered)
	}
	w.ok(owner, "run", "--once", "--complete")
	w.requireFlightLanded()
	requireAtTip(w)
	requireTokens(w, 1.125, 1.5)

	answers := w.logsOf(w.left.Reader)
	if len(answers) != 1 {
		w.t.Fatalf("the pending request got %d answers", len(answers))
	}
	answer := must(relaybind.NewHeaderReader().UnpackHeaderReadEvent(&answers[0]))
	header := must(w.bitcoin.playback.Headers(w.t.Context(), answer.Height, 1))[0]
	if answer.Fingerprint != crypto.Keccak256Hash(header[:]) {
		w.t.Error("the pending request got another header")
	}
}

// payConsumers has the consumers of w.release read the data directory's relay by every path.
func payConsumers(w *world) {
	const sats = 5000
	relay := decode[struct{ Contract common.Address }](w.ok(holder, "status")).Contract
	binding := relaybind.NewPaymentRecorder()
	recorder, verifier := w.deployReleased("PaymentRecorder", relay), w.deployReleased("PaymentVerifier", relay)
	var txids [3]chainhash.Hash
	for i := range txids {
		txids[i] = w.bitcoin.pay(wire.NewTxOut(sats, []byte{txscript.OP_1 + byte(i)}))
	}
	w.bitcoin.mine(6)
	w.ok(owner, "run", "--once", "--policy", "lookahead", "--watch", hex.EncodeToString([]byte{txscript.OP_2}))
	var proofs [3]api.TxProof
	for i, txid := range txids {
		proofs[i] = decode[api.TxProof](w.ok(holder, "proof", txid.String()))
	}
	carried, replicated, requested := proofs[0], proofs[1], proofs[2]
	requirePaid := func(path string, consumer common.Address, proof api.TxProof, want int64) {
		got := must(eth.View(w.t.Context(), w.ethereum.Client(), consumer, binding.PackPaid(proof.TxID), binding.UnpackPaid))
		if got.Int64() != want {
			w.t.Errorf("%s, the consumer has recorded %d sats, want %d", path, got, want)
		}
	}
	for _, consumer := range []common.Address{recorder, verifier} {
		w.send(eth.Tx{To: &consumer, Data: binding.PackRecord(carried.RawTx, carried.Proof)})
		requirePaid("by carried proof", consumer, carried, sats)
		w.send(eth.Tx{To: &consumer, Data: binding.PackRecord(replicated.RawTx, replicated.BareProof)})
		requirePaid("by replica", consumer, replicated, sats)
	}
	w.callWithFee(recorder, binding.PackRecord(requested.RawTx, requested.BareProof))
	requirePaid("before the delivery", recorder, requested, 0)
	w.ok(owner, "run", "--once", "--policy", "lookahead")
	requirePaid("by request", recorder, requested, sats)
}

func deposit(w *world, amount string) chainhash.Hash {
	return payOrder(w, decode[tokens.Order](w.ok(holder, "token", "deposit", amount)))
}

func payOrder(w *world, order tokens.Order) chainhash.Hash {
	outputs := []*wire.TxOut{wire.NewTxOut(0, must(txscript.NullDataScript(must(hex.DecodeString(order.Data)))))}
	for _, output := range order.Outputs {
		outputs = append(outputs, wire.NewTxOut(int64(output.Amount), must(tokens.ParseAddress(output.Address, btc.Regtest))))
	}
	return w.bitcoin.pay(outputs...)
}

func requireAtTip(w *world) {
	w.t.Helper()
	got := decode[api.Status](w.ok(holder, "status"))
	if got.Hash != w.bitcoin.tip().Hash {
		w.t.Fatalf("the relay is at block %d, %s, and not at Bitcoin's tip, %d", got.Height, got.Hash, w.bitcoin.tip().Height)
	}
}

func requireTokens(w *world, balance, supply float64) {
	w.t.Helper()
	got := decode[struct{ BalanceSats, SupplySats float64 }](w.ok(holder, "token", "balance"))
	if got.BalanceSats != math.Round(balance*1e8) || got.SupplySats != math.Round(supply*1e8) {
		w.t.Fatalf("the tokens are %+v, want a balance of %v and a supply of %v BTC", got, balance, supply)
	}
}
